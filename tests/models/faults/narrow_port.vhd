-- A value that reaches a port must lie in the port's range. A source that is not yet assigned, and
-- wider ranges that are not used, are no fault.
--@ sim --step 1ns
--@ exit 1
--@ says 4 is outside the range 0 to 3
--@ says in `narrow`, at 4ns
--@ at 3e-09: count = 3

entity counter is
  port (count : out integer);
end entity;

architecture up of counter is
begin
  count <= 0, 1 after 1 ns, 2 after 2 ns, 3 after 3 ns, 4 after 4 ns;
end architecture;

entity reader is
  generic (size : positive);
  port (index : in natural range 0 to size - 1);
end entity;

architecture idle of reader is
begin
end architecture;

entity narrow_port is
end entity;

architecture plain of narrow_port is
  signal count : natural;
begin
  source : entity work.counter port map (count);
  wide : entity work.reader generic map (8) port map (count);
  narrow : entity work.reader generic map (4) port map (count); --~ run-time-error
end architecture;
