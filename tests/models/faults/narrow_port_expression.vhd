-- The value of an expression must lie in the range of its port (IEEE 1076-2008, 6.5.6.3).
--@ sim
--@ exit 1
--@ says 4 is outside the range 0 to 3
--@ says at 1ns

entity reader is
  generic (size : positive);
  port (index : in natural range 0 to size - 1);
end entity;

architecture idle of reader is
begin
end architecture;

entity narrow_port_expression is
end entity;

architecture plain of narrow_port_expression is
  signal count : integer := 2;
begin
  count <= 3 after 1 ns;
  narrow : entity work.reader generic map (4) port map (count + 1); --~ run-time-error
end architecture;
