-- At each turn-off the leakage inductance hands its current to a diode within picoseconds.
-- Expected value: ngspice 39 on the same circuit.
--@ sim --stop 200us --step 200us
--@ at 0.0002: output = 19.5186 +- 0.01

library ieee;
use ieee.math_real.all;
use ieee.electrical_systems.all;

entity flyback is
end entity;

architecture coupled of flyback is
  signal closed : boolean := true;
  terminal supply, drain, anode, load : electrical;
  quantity input across drawn through supply;
  quantity primary across primary_current through supply to drain;
  quantity switch across switch_current through drain;
  quantity secondary across secondary_current through ground to anode;
  quantity drop across diode_current through anode to load;
  quantity output across output_current through load;
begin
  closed <= false after 3 us when closed else true after 7 us;
  break on closed;
  break primary_current => 0.0, secondary_current => 0.0, output => 0.0;
  input == 48.0;
  primary == 100.0e-6 * primary_current'dot + 49.5e-6 * secondary_current'dot;
  secondary == 49.5e-6 * primary_current'dot + 25.0e-6 * secondary_current'dot;
  if closed use switch == 1.0e-3 * switch_current; else switch == 1.0e6 * switch_current; end use;
  diode_current == 1.0e-14 * (exp(drop / 0.025865) - 1.0);
  output_current == 10.0e-6 * output'dot + output / 50.0;
end architecture;
