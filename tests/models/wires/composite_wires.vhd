-- Array and record wires, whose elements become different classes. Expected values: docs/wires.md.
--@ sim --stop 2us --step 500ns
--@ renamed mixed(0) mixed_0
--@ at 5e-07: word = 0101
--@ at 1.5e-06: word = 1100
--@ at 5e-07: copy = 0101
--@ at 1.5e-06: copy = 1100
--@ at 5e-07: mixed(0) = 2.5 +- 0.001
--@ at 1.5e-06: mixed(0) = 0 +- 0.001
--@ at 5e-07: mixed(2) = 1
--@ at 1.5e-06: upper = 11
--@ at 1.5e-06: pair.i = 1.5 +- 0.001
--@ at 1.5e-06: power = 6.25 +- 0.01

package shapes is
  subtype nibble is bit_vector(3 downto 0);
  type iq is record
    i, q : real;
  end record;
end package;

use work.shapes.all;

entity pattern is
  port (signal y : out nibble);
end entity;

architecture steps of pattern is
begin
  y <= "0101", "1100" after 1 us;
end architecture;

entity repeater is
  port (signal x : in bit_vector; signal y : out bit_vector);
end entity;

architecture plain of repeater is
begin
  y <= x;
end architecture;

library ieee;
use ieee.electrical_systems.all;

entity shunt is
  port (terminal p : electrical);
end entity;

architecture one_ohm of shunt is
  quantity v across i through p;
begin
  v == 1.0 * i;
end architecture;

use work.shapes.all;

entity composite_wires is
end entity;

architecture checks of composite_wires is
  wire word, mixed : nibble'shape;
  wire pair : iq'shape;
  signal copy : nibble;
  signal upper : bit_vector(3 downto 2);
  quantity power : real;
begin
  p1 : entity work.pattern port map (word);
  copy <= word'signal(nibble, in);

  p2 : entity work.pattern port map (mixed);
  load : entity work.shunt port map (mixed(0));
  r : entity work.repeater port map (mixed(3 downto 2), upper);

  source : block
  begin
    pair'quantity(iq, out) == (1.0e6 * now, 2.0);
  end block;
  sink : block
  begin
    power == pair'quantity(iq, in).i ** 2 + pair'quantity(iq, in).q ** 2;
  end block;
end architecture;
