-- A square grid of resistors with a capacitor on each node, driven at one corner and loaded at
-- the other.

library ieee;
use ieee.electrical_systems.all;

entity mesh is
  generic (side : positive := 30);
end entity;

architecture structure of mesh is
  terminal input : electrical;
  terminal node : electrical_vector(0 to side * side - 1);
  quantity near across node(side + 1);
  quantity middle across node(side * side / 2 + side / 2);
  quantity far across node(side * side - 1);
begin
  drive : entity work.pulse_source
    generic map (high => 1.0, delay => 1 us, width => 50 us, period => 100 us, edge => 1.0e-6)
    port map (input, electrical_ref);
  feed : entity work.resistor generic map (10.0) port map (input, node(0));
  load : entity work.resistor generic map (1.0e3) port map (node(side * side - 1), electrical_ref);

  rows : for row in 0 to side - 1 generate
    columns : for column in 0 to side - 1 generate
      constant k : natural := row * side + column;
    begin
      store : entity work.capacitor generic map (100.0e-12) port map (node(k), electrical_ref);
      east : if column < side - 1 generate
        link : entity work.resistor generic map (100.0) port map (node(k), node(k + 1));
      end generate;
      south : if row < side - 1 generate
        link : entity work.resistor generic map (100.0) port map (node(k), node(k + side));
      end generate;
    end generate;
  end generate;
end architecture;
