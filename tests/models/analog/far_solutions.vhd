-- Solutions that Newton's method must go a long way for. Expected values: the roots.
--@ sim --stop 2sec --step 2sec
--@ at 0: temperature = 332.274 +- 0.01
--@ at 2: carriers = 1.70820e18 +- 1e15
--@ at 2: output = 2 +- 1e-4

library ieee;
use ieee.math_real.all;

entity far_solutions is
end entity;

architecture roots of far_solutions is
  signal input : real := 0.0;
  quantity temperature, carriers, output : real;
begin
  500.0 * temperature'dot == 100.0 - 1.3 * (temperature - 300.0) ** 1.25;

  break carriers => 0.0;
  carriers'dot == 2.0e27 - carriers / 1.0e-9 - 1.0e-10 * carriers ** 2;

  input <= 1.0 after 1 sec;
  break on input;
  output == 1.0e3 * cbrt(input - output / 2.0);
end architecture;
