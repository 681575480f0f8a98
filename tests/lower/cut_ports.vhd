-- Ports of components that are cut up, shared or converted where there are wires: in the maps of
-- the instances, of specifications and of a configuration.
--@ sim --stop 300ns --step 7ns

library ieee;
use ieee.std_logic_1164.all;
use ieee.electrical_systems.all;

package cut_cells is
  subtype pair is bit_vector(1 downto 0);
  subnature pins is electrical_vector(1 downto 0);
  component gate is
    generic (first : natural := 0; delay : time := 2 ns);
    port (wire inputs : pair'shape; y : out bit);
  end component;
end package;

library ieee;
use ieee.electrical_systems.all;
use work.cut_cells.all;

entity ladder is
  port (wire bits : pair'shape; quantity total : out real);
end entity;

architecture analog of ladder is
  quantity v across bits'terminal(pins);
begin
  total == 2.0 * v(1) + v(0);
end architecture;

library ieee;
use ieee.electrical_systems.all;
use work.cut_cells.all;

entity ramps is
  port (wire y : pair'shape);
end entity;

architecture analog of ramps is
  quantity v across i through y'terminal(pins);
begin
  v(1) == 5.0e7 * now;
  v(0) == 2.0e7 * now;
end architecture;

library ieee;
use ieee.electrical_systems.all;

entity lopsided is
  generic (tpd : time := 1 ns);
  port (wire a, b, y : bit'shape);
end entity;

architecture analog of lopsided is
  quantity va across a'terminal(electrical);
  quantity vb across b'terminal(electrical);
  quantity vy across iy through y'terminal(electrical);
begin
  vy == va - 0.8 * vb;
end architecture;

architecture digital of lopsided is
begin
  y'signal(bit, out) <= a'signal(bit, in) and not b'signal(bit, in) after tpd;
end architecture;

entity plain_gate is
  generic (tpd : time);
  port (a, b : in bit; y : out bit);
end entity;

architecture digital of plain_gate is
begin
  y <= a and not b after tpd;
end architecture;

library ieee;
use ieee.std_logic_1164.all;
use ieee.electrical_systems.all;
use work.cut_cells.all;

entity bench is
end entity;

architecture checks of bench is
  component ladder is
    port (bits : in pair; quantity total : out real);
  end component;
  component ramps is
    port (y : out pair);
  end component;
  component sized is
    generic (first : natural := 4);
    port (p : in bit_vector(first to first + 1); y : out bit);
  end component;
  component single is
    port (a : in bit; y : out bit);
  end component;
  component two is
    port (wire a, b : bit'shape; quantity total : out real);
  end component;

  signal a, y, early, late, split, split_again, shared_port, of_net, negated, by_default : bit;
  signal count : pair;
  signal wide, widened : std_ulogic_vector(1 downto 0);
  signal row : bit_vector(0 to 1);
  quantity in_parts, converted, gathered : real;
  wire slopes : pair'shape;

  for splits, splits_again : sized use entity work.lopsided(analog)
    generic map (open) port map (p(first), p(first + 1), y);
  for shares : single use entity work.lopsided(analog) port map (a => a, b => a, y => y);
  for cuts_a_net : gate use entity work.plain_gate generic map (delay) port map (inputs(0), inputs(1), y);
  for computes : gate use entity work.plain_gate
    generic map (3 * delay) port map (not inputs(0)'signal(bit, in), '0', y);
  for gathers : two use entity work.ladder port map (bits(0) => a, bits(1) => b, total => total);
begin
  a <= not a after 40 ns;
  y <= not y after 90 ns;
  count <= (a, y);
  wide <= to_stdulogicvector(count);

  reads_parts : ladder port map (bits(1) => y, bits(0) => a, total => in_parts);
  drives_parts : ramps port map (y(1) => early, y(0) => late);
  reads_converted : ladder port map (to_bitvector(wide), converted);
  drives_converted : ramps port map (to_stdulogicvector(y) => widened);

  splits : sized port map (count, split);
  splits_again : sized generic map (first => 7) port map (p(8) => a, p(7) => y, y => split_again);
  shares : single port map (a => a, y => shared_port);
  source : entity work.ramps port map (slopes);
  cuts_a_net : gate generic map (delay => 9 ns) port map (inputs => slopes, y => of_net);
  computes : gate port map (count, negated);
  gathers : two port map (a, slopes(0), gathered);
  configured : gate port map (count, by_default);
  each : for i in row'range generate
    u : gate generic map (i) port map (inputs(1) => count(i), inputs(0) => y, y => row(i));
  end generate;
end architecture;

package cut_figures is
  constant lowest : natural := 0;
end package;

use work.cut_figures.all;

configuration cut_ports of bench is
  for checks
    for configured : gate
      use entity work.lopsided(digital) generic map (5 * delay) port map (inputs(1), inputs(lowest), y);
    end for;
    for each
      for u : gate
        use entity work.lopsided(analog) generic map (delay) port map (inputs(1 - first), inputs(first), y);
      end for;
    end for;
  end for;
end configuration;
