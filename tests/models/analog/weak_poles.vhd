-- Neither a step nor a restart strides over a pole onto a branch that cannot be reached.
-- Expected values: the zeros of the right-hand sides, and the positive root of a quadratic.
--@ sim --stop 10sec --step 5sec
--@ at 10: charge = 1.99973 +- 2e-4
--@ at 10: substrate = 0 +- 1e-5
--@ at 10: ph = 12 +- 0.001
-- A removable singularity is no obstacle: Si(6) + Si(4).
--@ at 10: integral = 3.18289 +- 0.003

library ieee;
use ieee.math_real.all;

entity weak_poles is
end entity;

architecture approached of weak_poles is
  signal acid : real := 0.01;
  quantity charge, substrate, ph, angle, integral : real;
  quantity hydrogen : real := 1.0e-7;
begin
  break charge => 0.0, substrate => 1.0, angle => -4.0, integral => 0.0;
  3.7 * charge'dot == 3.7 - 0.001 / (2.0 - charge);
  substrate'dot == -0.3 * substrate / (1.0e-4 + substrate);

  acid <= -0.01 after 7 sec;
  break on acid;
  hydrogen - 1.0e-14 / hydrogen == acid;
  ph == -log10(hydrogen);

  angle'dot == 1.0;
  integral'dot == sin(angle) / angle;
end architecture;
