-- Just after a crossing, a quantity jumps back across the level by less than its tolerance.
--@ sim --stop 5sec --step 1sec
--@ at 2: v = 0 +- 1e-12
--@ at 2: high = false

library ieee;
use ieee.math_real.all;

entity small_jump_across_level is
end entity;

architecture clamped of small_jump_across_level is
  quantity v : real;
  signal high, shorted : boolean;
begin
  if shorted use v == 0.0; else v == -10.0 * cos(now); end use;
  break on shorted;
  high <= v'above(1.0e-6);
  shorted <= true when high;
end architecture;
