-- Shapes, views and the association of wires.
library ieee;
use ieee.electrical_systems.all;
package shapes is
  subtype nibble is bit_vector(3 downto 0);
  subtype rising is bit_vector(0 to 3);
  subnature four_pins is electrical_vector(3 downto 0);
  type iq is record i, q : real; end record;
  type qi is record q, i : bit; end record;
  type wide_iq is record i : real; q : nibble; end record;
  type pointer is access bit;
end package;

library ieee;
use ieee.electrical_systems.all, work.shapes.all;
entity part is
  port (wire w : real'shape; wire bus_of : bit_vector'shape; terminal t : electrical; s : in bit := '0'; n : out rising);
end entity;
architecture a of part is begin end architecture;

entity linked is port (l : linkage bit); end entity;

library ieee;
use ieee.electrical_systems.all, work.shapes.all;
entity wrong is end entity;

architecture a of wrong is
  wire a, b, c, d, e, f : real'shape;
  wire four, split : nibble'shape;
  wire pins : rising'shape;
  wire pair : iq'shape;
  wire endless : bit_vector'shape; --~ invalid-declaration
  wire pointing : pointer'shape; --~ type-mismatch
  signal s : bit;
  signal i : natural;
  wire of_signal : s'shape; --~ wrong-class
  signal shaped : real'shape; --~ invalid-attribute
  quantity q : real;
  terminal t : electrical;
  alias seen is a'signal(bit, in);
  alias bare is a; --~ wire-without-view
  quantity v across b'terminal(electrical);
  quantity vs across four'terminal(four_pins);
  quantity mismatched across c'terminal(four_pins); --~ shape-mismatch
  quantity typed across c'terminal(real); --~ wrong-class
begin
  assert seen = a'signal(bit, in) and a'signal(bit, in)'event and pins'length = 4;
  assert a'signal(boolean, in); --~ wire-view-conflict
  a'signal(bit, out) <= '1'; --~ wire-view-conflict
  own_region : block begin a'signal(boolean, out) <= true; end block;
  seen <= '1'; --~ wrong-mode
  assert a = '1'; --~ wire-without-view
  assert a'event; --~ wire-without-view
  process (a) begin end process; --~ wire-without-view
  assert s'signal(bit, in) = '1'; --~ wrong-class
  assert c'signal(bit) = '1'; --~ invalid-attribute
  assert c'signal(bit, linkage) = '1'; --~ wrong-mode
  assert c'quantity(real, inout) > 0.0; --~ wrong-mode
  assert c'quantity(bit, in) = '1'; --~ type-mismatch
  assert split(i)'signal(bit, in) = '1'; --~ not-static
  split(0)'signal(bit, out) <= split(3 downto 2)'signal(bit_vector, in)(3);
  assert split(2)'quantity(real, in) > 0.0; --~ wire-view-conflict
  assert pins'signal(rising, in) = "0000";
  assert pins'signal(nibble, in) = "0000"; --~ shape-mismatch
  assert pair'signal(qi, in).i = '0';
  assert pair'signal(wide_iq, in).i = 0.0; --~ shape-mismatch
  d'quantity(real, out) == e'quantity(real, in)'dot;

  u1 : entity work.part port map (f, four, f, f, four);
  u2 : entity work.part port map (w => s, bus_of => pins(1 to 2), t => pair.i, s => four(0), n(0 to 2) => four(2 downto 0), n(3) => f);
  u3 : entity work.part port map (q, vs, t);
  u4 : entity work.part port map (t, four, b'terminal(electrical));
  u5 : entity work.part port map (four, four, t); --~ shape-mismatch
  u6 : entity work.part port map (f, four, four); --~ shape-mismatch
  u7 : entity work.part port map (f, four, t, n => pins(0 to 1)); --~ shape-mismatch
  u8 : entity work.part port map (1.0, four, t); --~ wrong-class
  u9 : entity work.part port map (f, open, t); --~ association
  ua : entity work.part port map (f, four, t, not f); --~ wire-without-view
  ub : entity work.part port map (f, four, t, n(0) => seen, n(1 to 3) => pins(1 to 3)); --~ wrong-mode
  uc : entity work.linked port map (f); --~ wrong-mode
end architecture;

library ieee;
use ieee.electrical_systems.all, work.shapes.all;
entity by_component is end entity;
architecture a of by_component is
  component part is
    port (terminal w : electrical; wire bus_of : nibble'shape; wire t, s : real'shape; wire n : nibble'shape);
  end component;
begin
  good : part;
end architecture;

use work.shapes.all;
entity misshapen is end entity;
architecture a of misshapen is
  component part is port (wire w, bus_of : nibble'shape); end component;
begin
  bad : part; --~ binding
end architecture;
