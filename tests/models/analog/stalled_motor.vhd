-- Pulses of torque below the dry friction do not turn the shaft; a larger one at 50 ms does.
-- Closed form: the angle is then 2,500 t ** 2.
--@ sim --stop 60ms --step 10ms
--@ at 0.05: angle = 0 +- 1e-9
--@ at 0.06: angle = 0.25 +- 1e-3

library ieee;
use ieee.math_real.all;

entity stalled_motor is
end entity;

architecture pulsed of stalled_motor is
  signal pulse, boost : boolean;
  quantity angle, speed, drive : real;
begin
  pulse <= not pulse after 1 ms;
  boost <= true after 50 ms;
  break on pulse, boost;
  break angle => 0.0, speed => 0.0;
  if boost use drive == 0.1; elsif pulse use drive == 0.045; else drive == -0.02; end use;
  angle'dot == speed;
  1.0e-5 * speed'dot == drive - 0.05 * sign(speed);
end architecture;
