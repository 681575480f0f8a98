-- A wire configuration at the top, whose converter needs a constant and a supply two levels down.
--@ sim --stop 300ns --step 7ns --probe pad --probe other --probe chip.core.y

library ieee;
use ieee.electrical_systems.all;

entity driver is
  generic (rout : resistance; scale : real := 1.0);
  port (terminal vdd : electrical; signal d : in bit; terminal pad : electrical);
end entity;

architecture plain of driver is
  quantity supply across vdd;
  quantity v across i through pad;
begin
  if d = '1' use v == scale * supply + rout * i; else v == rout * i; end use;
  break on d;
end architecture;

entity clock is
  port (wire y : bit'shape);
end entity;

architecture plain of clock is
  signal state : bit;
begin
  state <= not state after 100 ns;
  y'signal(bit, out) <= state;
end architecture;

entity wrapper is
  generic (unused : natural := 0);
  port (wire y : bit'shape);
end entity;

architecture plain of wrapper is
  component clock
    port (wire y : bit'shape);
  end component;
begin
  core : clock port map (y);
end architecture;

library ieee;
use ieee.electrical_systems.all;

entity passed_down is
  generic (strength : resistance := 50.0);
end entity;

architecture checks of passed_down is
  terminal rail : electrical;
  quantity vrail across irail through rail;
  wire pad, other : bit'shape;
  quantity v across i through pad'terminal(electrical);
  quantity vother across iother through other'terminal(electrical);
  for terminal all : electrical
    for signal out bit use entity work.driver generic map (2.0 * strength, 0.5) port map (vdd => rail);
  end for;
begin
  vrail == 3.0;
  v == 100.0 * i;
  vother == 300.0 * iother;
  chip : entity work.wrapper port map (pad);
  direct : entity work.clock port map (other);
end architecture;
