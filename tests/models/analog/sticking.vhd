-- Conditions that hold their own two sides together neither chatter nor creep, however long the
-- run. Expected values: closed forms.
--@ sim --stop 1000sec --step 500sec
-- The block stops after 0.5 m, and friction then balances the push:
--@ at 1000: position = 0.5 +- 1e-3
--@ at 1000: friction = 0.5 +- 1e-6
--@ at 1000: sampled = 0.5 +- 1e-6
-- The clutch locks, and passes on two thirds of the drive:
--@ at 1000: driven = 70 +- 0.01
--@ at 1000: torque = 0.133333 +- 1e-5
-- The charger holds its voltage with no current:
--@ at 1000: charge = 1.2 +- 1e-4
--@ at 1000: current = 0 +- 1e-6
--@ at 1000: rounded = 1 +- 1e-6

library ieee;
use ieee.math_real.all;

entity sticking is
end entity;

architecture contacts of sticking is
  quantity position, speed, friction, driving, driven, torque, charge, current, rounded : real;
  quantity sampled : real;
begin
  break position => 0.0, speed => 1.0, driving => 10.0, driven => 0.0;
  break charge => 0.0, rounded => 0.2;

  position'dot == speed;
  speed'dot == 0.5 - friction;
  friction == 1.5 * sign(speed);
  sampled == friction'zoh(70.0);

  driving'dot == 0.2 - torque;
  2.0 * driven'dot == torque;
  if driving > driven use torque == 5.0; else torque == -5.0; end use;

  charge'dot == current / 100.0;
  if 3.0 + charge < 4.2 use current == 1.0; else current == -0.01; end use;

  10.0 * rounded'dot == 0.5 - floor(rounded);
end architecture;
