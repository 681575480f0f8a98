-- The default of a port is no range fault, also in a signal that an external name or a procedure
-- could take out of its range.
--@ sim
--@ prints done

entity late_source is
  port (value : out natural);
end entity;

architecture plain of late_source is
begin
  value <= 3 after 1 ns;
end architecture;

entity unassigned_sources is
end entity;

architecture checks of unassigned_sources is
  function largest(values : integer_vector) return integer is
  begin
    return maximum(values);
  end function;

  procedure set(signal target : out integer) is
  begin
    target <= 2 after 1 ns;
  end procedure;

  signal namesake, named : positive;
  signal passed : largest integer range 1 to 9;
begin
  first : entity work.late_source port map (namesake);
  second : entity work.late_source port map (named);
  third : entity work.late_source port map (passed);
  set(passed);

  other : block
    signal namesake : integer := -4;
  begin
  end block;

  process begin
    wait for 2 ns;
    assert namesake = 3 and << signal other.namesake : integer >> = -4;
    assert << signal .unassigned_sources.named : integer >> = 3 and passed = 3;
    report "done";
    wait;
  end process;
end architecture;
