library ieee, spice;
use ieee.math_real.all;
use ieee.electrical_systems.all;
use spice.physics.all;

-- PSpice's switch: as the control goes from `off_level` to `on_level`, the logarithm of the
-- resistance follows a cubic from `roff` to `ron`, level at both ends.
entity smooth_switch is
  generic (
    on_level  : real := 1.0;
    off_level : real := 0.0;
    ron       : real := 1.0;
    roff      : real := 1.0e6;
    temp      : real := 27.0);  -- for the thermal noise, in degrees Celsius
  port (terminal p, n : electrical; quantity control : in real);
end entity;

architecture cubic of smooth_switch is
  constant span : real := sign(on_level - off_level) *
    above_zero(abs (on_level - off_level), "the distance between the switch's two levels");
  constant log_ratio : real := log(above_zero(roff, "`roff`") / above_zero(ron, "`ron`"));

  function g(level : real) return real is
    constant x : real := realmin(realmax((level - off_level) / span, 0.0), 1.0);
  begin
    return exp(log_ratio * (x * x * (3.0 - 2.0 * x) - 1.0)) / ron;
  end function;

  quantity v across i through p to n;
  quantity thermal : current noise thermal_noise(g(control), temp);
begin
  i == g(control) * v + thermal;
end architecture;
