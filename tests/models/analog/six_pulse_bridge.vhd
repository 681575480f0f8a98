-- The line currents start at exactly zero, so that no diode conducts at first.
-- Closed form: the mean output is 3 sqrt(3) / pi times the amplitude, less two diodes and the
-- overlap's 3 w L / pi ohms.
--@ sim --stop 100ms --step 100ms
--@ at 0.1: current = 52.0 +- 0.3

library ieee;
use ieee.math_real.all;
use ieee.electrical_systems.all;

entity six_pulse_bridge is
end entity;

architecture diodes of six_pulse_bridge is
  terminal plus, minus : electrical;
  quantity output across current through plus to minus;
begin
  break current => 0.0;
  output == 10.0 * current + 0.1 * current'dot;

  phases : for phase in 0 to 2 generate
    terminal line : electrical;
    quantity v across i through line;
    quantity upper across upper_current through line to plus;
    quantity lower across lower_current through minus to line;
  begin
    break i => 0.0 when phase < 2;
    v == 325.0 * sin(math_2_pi * (50.0 * now - real(phase) / 3.0)) + 1.0e-3 * i'dot;
    upper_current == 1.0e-14 * (exp(upper / 0.02585) - 1.0);
    lower_current == 1.0e-14 * (exp(lower / 0.02585) - 1.0);
  end generate;
end architecture;
