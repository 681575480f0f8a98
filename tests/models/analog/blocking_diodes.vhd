-- At first only two blocking diodes hold the ends of a coil. Closed form: 10 V across 1 mH for
-- 30 us, and then the reverse with two drops of 0.68 V.
--@ sim --stop 50us --step 10us
--@ at 0.00005: i = 0.1864 +- 0.001

library ieee;
use ieee.math_real.all;
use ieee.electrical_systems.all;

entity blocking_diodes is
end entity;

architecture bridge of blocking_diodes is
  signal closed : boolean;
  terminal supply : electrical;
  quantity input across drawn through supply;
  terminal x, y : electrical;
  quantity v across i through x to y;
  quantity upper across upper_current through supply to x;
  quantity lower across lower_current through y;
  quantity left across left_current through ground to x;
  quantity right across right_current through y to supply;
begin
  closed <= true after 10 us, false after 40 us;
  break on closed;
  input == 10.0;

  v == 1.0e-3 * i'dot;
  if closed use upper == 0.0; else upper_current == 0.0; end use;
  if closed use lower == 0.0; else lower_current == 0.0; end use;
  left_current == 1.0e-12 * (exp(left / 0.026) - 1.0);
  right_current == 1.0e-12 * (exp(right / 0.026) - 1.0);
end architecture;
