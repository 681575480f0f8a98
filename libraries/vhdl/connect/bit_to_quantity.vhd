-- Drives a quantity with the level of a bit.
entity bit_to_quantity is
  generic (
    low  : real := 0.0;
    high : real := 5.0;
    edge : real := 1.0e-9  -- in seconds
  );
  port (signal d : in bit; quantity q : out real);
end entity;

architecture ramped of bit_to_quantity is
  function level_of(value : bit) return real is
  begin
    if value = '1' then
      return high;
    end if;
    return low;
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
