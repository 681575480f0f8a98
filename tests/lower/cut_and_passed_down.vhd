-- A component whose ports are cut up, by a default binding: with an actual of a converter that is
-- passed down through it, and with a view whose elements became different classes.
--@ sim --stop 200ns --step 7ns --probe total --probe copy --probe seen --probe watched

library ieee;
use ieee.electrical_systems.all;

package doubles is
  subtype pair is bit_vector(1 downto 0);
  subnature pins is electrical_vector(1 downto 0);
end package;

library ieee;
use ieee.electrical_systems.all;
use work.doubles.all;

entity cell is
  generic (weight : real := 2.0);
  port (wire bits : pair'shape; both : in pair; copy : out pair; quantity total : out real);
end entity;

architecture mixed of cell is
  wire inner : bit'shape;
  quantity v across bits'terminal(pins);
  quantity extra across inner'terminal(electrical);
begin
  total == weight * v(1) + v(0) + 10.0 * extra;
  copy <= both;
  driver : block
  begin
    inner'signal(bit, out) <= both(0);
  end block;
end architecture;

library ieee, connect;
use ieee.electrical_systems.all;
use work.doubles.all;

entity cut_and_passed_down is
end entity;

architecture checks of cut_and_passed_down is
  constant supply : real := 1.8;
  constant weight : real := 3.0;
  component cell is
    generic (weight : real);
    port (bits : in pair; wire both : pair'shape; copy : out pair; quantity total : out real);
  end component;
  signal fast, slow : bit;
  signal copy, seen : pair;
  wire half : pair'shape;
  quantity total, watched : real;
  for terminal all : electrical
    for signal all : out bit use entity connect.bit_to_electrical generic map (high => supply);
  end for;
begin
  fast <= not fast after 30 ns;
  slow <= not slow after 70 ns;
  source : block
  begin
    half'signal(pair, out) <= (fast, slow);
  end block;
  watch : block
    quantity v across half(1)'terminal(electrical);
  begin
    watched == v;
  end block;
  u : cell generic map (weight => weight + 1.0)
    port map (bits(0) => fast, bits(1) => slow, both => half, copy => copy, total => total);
  seen <= half'signal(pair, in);
end architecture;
