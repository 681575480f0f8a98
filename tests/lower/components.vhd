-- Components whose ports are wires where the entity's are not, and the reverse; bindings with maps,
-- from specifications and from a configuration that tells iterations apart.
--@ sim --stop 300ns --step 7ns

library ieee;
use ieee.electrical_systems.all;

package cells is
  constant usual_delay : time := 10 ns;
  component inverter is
    generic (delay : time := usual_delay);
    port (wire a, y : bit'shape);
  end component inverter;
end package;

entity logic is
  generic (tpd : time; inverts : boolean := true);
  port (signal d : in bit; signal q : out bit);
end entity;

architecture plain of logic is
begin
  q <= not d after tpd when inverts else d after tpd;
end architecture;

library ieee;
use ieee.electrical_systems.all;

entity inverter is
  generic (delay : time := 1 ns);
  port (terminal a, y : electrical);
end entity;

architecture lag of inverter is
  quantity vin across a;
  quantity vout across iout through y;
begin
  vout + 1.0e-9 * real(delay / 1 ns) * vout'dot == 5.0 - vin;
end architecture;

library ieee;
use ieee.electrical_systems.all;

entity follower is
  port (wire a, y, spare : bit'shape);
end entity;

architecture analog of follower is
  quantity vin across a'terminal(electrical);
  quantity vout across iout through y'terminal(electrical);
  quantity vspare across ispare through spare'terminal(electrical);
begin
  vout == vin;
  vspare == 1.0;
end architecture;

architecture digital of follower is
begin
  y'signal(bit, out) <= a'signal(bit, in);
  spare'signal(bit, out) <= '1';
end architecture;

use work.cells.all;

entity bench is
end entity;

architecture checks of bench is
  component buffer_cell
    port (a : in bit; y : out bit);
  end component;
  signal stimulus, result, buffered, copied, tied, negated : bit;
  signal row : bit_vector(1 to 4);
  wire first, second : bit'shape;
  for fixed : inverter use entity work.logic generic map (tpd => 2 * delay) port map (q => y, d => a);
  for slow, unread, of_literal, of_expression : buffer_cell use entity work.follower(analog);
begin
  stimulus <= not stimulus after 100 ns;
  fixed : inverter port map (stimulus, first);
  by_default : inverter generic map (4 ns) port map (first, second);
  configured : component work.cells.inverter port map (a => second, y => result);
  slow : buffer_cell port map (result, buffered);
  fast : buffer_cell port map (result, copied);
  unread : buffer_cell port map (result, open);
  of_literal : buffer_cell port map ('1', tied);
  of_expression : buffer_cell port map (not result, negated);
  absent : inverter port map (first, second);
  each : for i in row'range generate
    u : inverter port map (stimulus, row(i));
  end generate;
end architecture;

package figures is
  constant extra : time := 3 ns;
end package;

use work.figures.all;

configuration components of bench is
  for checks
    for fixed : inverter generic map (inverts => false); end for;
    for configured : inverter
      use entity work.logic generic map (delay + extra) port map (a, y);
    end for;
    for fast : buffer_cell use entity work.follower(digital); end for;
    for absent : inverter use open; end for;
    for each(2 to 3)
      for u : inverter use entity work.logic generic map (30 ns) port map (a, y); end for;
    end for;
  end for;
end configuration;
