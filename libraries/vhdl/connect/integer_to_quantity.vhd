-- Makes a quantity follow a signal.
entity integer_to_quantity is
  generic (edge : real := 1.0e-9);  -- in seconds
  port (signal d : in integer; quantity q : out real);
end entity;

architecture ramped of integer_to_quantity is
  function level_of(value : integer) return real is
  begin
    -- A signal that was given no value yet is at the left end of its type.
    if value = integer'low then
      return 0.0;
    end if;
    return real(value);
  end function;
begin
  -- As a port the level is right from the start, so the first solution makes no false edge.
  source : block
    port (level : in real);
    port map (level => level_of(d));
  begin
    q == level'ramp(edge);
  end block;
end architecture;
