-- A lossless oscillation keeps its amplitude and phase over 100 periods. Closed form: cos 2 pi t.
--@ sim --stop 100sec --step 100sec
--@ at 100: x = 1.0 +- 0.005
--@ at 100: v = 0.0 +- 0.005

library ieee;
use ieee.math_real.all;

entity long_oscillation is
end entity;

architecture lossless of long_oscillation is
  quantity x, v : real;
begin
  break x => 1.0, v => 0.0;
  x'dot == math_2_pi * v;
  v'dot == -math_2_pi * x;
end architecture;
