-- Conditions that start on their edge, under a load that rises smoothly from nothing.
-- Closed form: both shafts gain (1 - cos t) / 2, and the pump takes what flows in.
--@ sim --stop 5sec --step 5sec
--@ at 5: driven = 100.358169 +- 0.01
--@ at 5: torque = -0.479462 +- 0.005
--@ at 5: level = 0 +- 1e-9
--@ at 5: pumped = 0.459768 +- 0.002

library ieee;
use ieee.math_real.all;

entity stuck_from_start is
end entity;

architecture smooth of stuck_from_start is
  quantity driving, driven, torque, level, pumped : real;
begin
  break driving => 100.0, driven => 100.0, level => 0.0;
  torque == 3.0 * sign(driving - driven);
  driving'dot == sin(now) - torque;
  driven'dot == torque;

  if level > 0.0 use pumped == 1.0; else pumped == 0.0; end use;
  level'dot == 0.5 * sin(now) ** 2 - pumped;
end architecture;
