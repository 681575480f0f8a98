-- A step whose impulse is differentiated again, delayed, or passes through a nonlinear term has the
-- effect of a very short ramp. Expected values: closed forms, with t counted from the step.
--@ sim --stop 2sec --step 500ms
-- (1 - t) exp(-t), and one less that:
--@ at 1.5: filtered = 0.303265 +- 3e-4
--@ at 1.5: body_height = 0.696735 +- 3e-4
-- exp(0.25 - t):
--@ at 1.5: late = 0.778801 +- 3e-4
-- The root of 2 v + v ** 3 / 3 = 10:
--@ at 1.5: lower = 2.47455 +- 3e-4
-- The integrals of x dx up to 1, and of one or a quarter up to 5:
--@ at 1.5: work = 0.5 +- 1e-4
--@ at 1.5: kinked = 2 +- 3e-4
-- sin(1), and (1 - exp(-t)) behind a sampler that is due at the step:
--@ at 1.5: way = 0.841471 +- 2e-4
--@ at 1.5: smoothed = 0.393469 +- 3e-4

library ieee;
use ieee.math_real.all;
use ieee.electrical_systems.all;

entity sharp_jumps is
end entity;

architecture stepped of sharp_jumps is
  signal step : real := 0.0;
  quantity x, filtered, road, road_force, body_height, source, pulse, late, work, kinked : real;
  quantity heading, turning, way, command, smoothed : real;
  terminal top, tap : electrical;
  quantity supply across drawn through top;
  quantity upper across upper_current through top to tap;
  quantity lower across lower_current through tap;
begin
  step <= 1.0 after 1 sec;
  break on step;
  break lower => 0.0, work => 0.0, kinked => 0.0, way => 0.0;

  x == step;
  filtered'dot'dot + 2.0 * filtered'dot + filtered == x'dot'dot;

  road == step;
  road_force == 3.0 * road'dot'dot;
  body_height'dot'dot == 2.0 * (road'dot - body_height'dot) + road - body_height;

  source == step;
  pulse == source'dot;
  late'dot + late == pulse'delayed(0.25);
  work'dot == source * source'dot;
  if kinked < 1.0 use
    kinked'dot == 5.0 * source'dot;
  else
    4.0 * kinked'dot == 5.0 * source'dot;
  end use;

  heading == step;
  turning == heading'dot;
  way'dot == turning * cos(heading);
  command == 0.5 * turning + heading;
  smoothed'dot + smoothed == command'zoh(0.25);

  supply == 10.0 * step;
  upper_current == 1.0e-9 * upper'dot;
  lower_current == 1.0e-9 * (1.0 + lower ** 2) * lower'dot;
end architecture;
