-- The root of a negative number names its instance, and the rows before it are kept.
--@ sim --stop 2sec --step 250ms
--@ exit 1
--@ says inner.y
--@ at 0.75: inner.y = 0.5 +- 0.001

library ieee;
use ieee.math_real.all;

entity rooter is
end entity;

architecture plain of rooter is
  quantity y : real;
begin
  y == sqrt(1.0 - now); --~ no-convergence
end architecture;

entity not_a_number is
end entity;

architecture outer of not_a_number is
begin
  inner : entity work.rooter;
end architecture;
