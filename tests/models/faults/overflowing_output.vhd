-- A quantity that no other equation reads is named when it outgrows the reals.
--@ sim --stop 1sec --probe y --reltol 1e-2
--@ exit 1
--@ says `y`

library ieee;
use ieee.math_real.all;

entity overflowing_output is
end entity;

architecture growing of overflowing_output is
  quantity y : real;
begin
  y == exp(1000.0 * now); --~ no-convergence
end architecture;
