-- The default converters for numbers, booleans, quantities and strengths, and the modes that
-- actuals derive. Expected values: docs/wires.md.
--@ sim --stop 2ms --step 500us
--@ at 0.0005: from_real = 1.25 +- 1e-06
--@ at 0.0015: from_real = -2 +- 1e-06
--@ at 0.0015: from_integer = 7 +- 1e-06
--@ at 0.0015: sampled = 3 +- 0.0011
--@ at 0.001: is_high = false
--@ at 0.0015: is_high = true
--@ at 0.0005: level = 0
--@ at 0.001: level = X
--@ at 0.002: level = 1
--@ at 0.0015: heat = 3 +- 1e-06
--@ at 0.0015: probed = 3 +- 1e-06
--@ at 0.0005: weak = 2.5 +- 1e-06
--@ at 0.0015: weak = 1.25 +- 1e-06
--@ at 0.002: edges = 0

entity ramp_source is
  port (wire y : real'shape);
end entity;

architecture plain of ramp_source is
begin
  y'quantity(real, out) == 2.0e3 * now;
end architecture;

library ieee;
use ieee.electrical_systems.all;

entity resistive is
  port (wire p : real'shape; quantity seen : out real);
end entity;

architecture ten_kilohms of resistive is
  quantity v across i through p'terminal(electrical);
begin
  v == 10.0e3 * i;
  seen == v;
end architecture;

library ieee;
use ieee.std_logic_1164.all;
use ieee.electrical_systems.all;
use ieee.thermal_systems.all;

entity every_default is
end entity;

architecture checks of every_default is
  signal number : real := 1.25;
  signal count : integer := 0;
  signal strength : std_logic := 'H';
  signal sampled : real;
  signal is_high : boolean;
  signal level : std_logic;
  signal edges : natural := 0;
  quantity from_real, from_integer, weak, probed : real;
  wire heat, rail : real'shape;
  quantity supply across isupply through rail'terminal(electrical);
begin
  number <= -2.0 after 1 ms;
  count <= 7 after 1 ms;
  strength <= 'W' after 1 ms;
  r1 : entity work.resistive port map (number, from_real);
  r2 : entity work.resistive port map (count, from_integer);
  r3 : entity work.resistive port map (strength, weak);

  s1 : entity work.ramp_source port map (sampled);
  s2 : entity work.ramp_source port map (is_high);
  s3 : entity work.ramp_source port map (level);

  s4 : entity work.ramp_source port map (heat);
  thermal_side : block
    quantity t across flow through heat'terminal(thermal);
  begin
    t == 2.0 * flow;
  end block;
  reader : block
  begin
    probed == heat'quantity(real, in);
  end block;

  -- A line that is high from the start has no edge.
  supply == 5.0;
  watcher : block
  begin
    edges <= edges + 1 when rising_edge(rail'signal(std_logic, in));
  end block;
end architecture;
