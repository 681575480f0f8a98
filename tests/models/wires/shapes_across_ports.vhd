-- Records whose fields come in another order, nested and two-dimensional arrays, ports with no
-- bounds, reversed and partial associations, and a converter of a whole bus. Expected values: the
-- levels of docs/wires.md and closed form.
--@ sim --stop 1us --step 500ns
--@ renamed link.level link_level
--@ renamed grid(1,0) grid_1_0
--@ at 1e-06: link.level = 1.5 +- 1e-06
--@ at 1e-06: link.data = 10
--@ at 1e-06: seen.level = 1.5 +- 0.0011
--@ at 1e-06: seen.data = 10
--@ at 1e-06: grid(1,0) = 5 +- 0.001
--@ at 1e-06: grid(0,1) = 0
--@ at 1e-06: corner = 5 +- 0.001
--@ at 1e-06: total = 20 +- 0.001
--@ at 1e-06: swapped = 5 +- 0.001
--@ at 1e-06: coded = 4 +- 0.001
--@ at 1e-06: deep.below.below.leaf.sum = 20 +- 0.001
--@ at 1e-06: heat.inner = 300 +- 1e-06

library ieee;
use ieee.electrical_systems.all;

package shapes is
  subtype two is bit_vector(1 downto 0);
  subtype three is bit_vector(2 downto 0);
  subnature three_pins is electrical_vector(2 downto 0);
  type sent is record
    level : real;
    data : two;
  end record;
  type received is record
    data : two;
    level : real;
  end record;
  type square is array (0 to 1, 0 to 1) of bit;
end package;

library ieee;
use ieee.electrical_systems.all;

entity weigher is
  port (wire pins : electrical_vector'shape; quantity weight : out real);
end entity;

architecture binary of weigher is
  quantity v across pins'terminal(electrical_vector);
begin
  procedural is
    variable so_far : real := 0.0;
  begin
    for i in v'range loop
      so_far := 2.0 * so_far + v(i);
    end loop;
    weight := so_far;
  end procedural;
end architecture;

use work.shapes.all;

entity nest is
  generic (levels : natural);
  port (wire pins : three'shape);
end entity;

architecture recursive of nest is
begin
  leaf : if levels = 0 generate
    quantity sum : real;
  begin
    scale : entity work.weigher port map (pins, sum);
  end generate;
  below : if levels > 0 generate
    below : entity work.nest generic map (levels - 1) port map (pins);
  end generate;
end architecture;

library ieee;
use ieee.electrical_systems.all;

entity one_volt_bus is
  port (signal d : in bit_vector; terminal p : electrical_vector);
end entity;

architecture ideal of one_volt_bus is
begin
  each : for k in d'range generate
    quantity v across i through p(k);
  begin
    v == real(bit'pos(d(k)));
    break on d(k);
  end generate;
end architecture;

library ieee;
use ieee.electrical_systems.all;
use ieee.thermal_systems.all;
use work.shapes.all;

entity shapes_across_ports is
end entity;

architecture checks of shapes_across_ports is
  nature wall is record
    outer, inner : thermal;
  end record;
  type pair is record
    inner, outer : real;
  end record;
  wire link : sent'shape;
  wire grid : square'shape;
  wire word, low : three'shape;
  wire heat : wall'shape;
  signal seen : received;
  quantity corner, total, swapped, coded : real;
  quantity v across grid(1, 0)'terminal(electrical);
  quantity t across heat'terminal(wall);
  for terminal low : three_pins
    for signal out three use entity work.one_volt_bus;
  end for;
begin
  sources : block
  begin
    link.level'quantity(real, out) == 1.5;
    link.data'signal(two, out) <= "10";
    grid'signal(square, out) <= ("00", "10");
    word'signal(three, out) <= "100";
    low'signal(three, out) <= "100";
    heat'quantity(pair, out) == (inner => 300.0, outer => 250.0);
  end block;
  seen <= link'signal(received, in);
  corner == v;
  straight : entity work.weigher port map (word, total);
  crossed : entity work.weigher port map (pins(0 to 1) => word(1 downto 0), pins(2) => word(2), weight => swapped);
  configured : entity work.weigher port map (low, coded);
  deep : entity work.nest generic map (1) port map (word);
end architecture;
