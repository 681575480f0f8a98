-- The second derivative of an impulse is beyond the solver, which says so.
--@ sim --stop 2sec
--@ reports unresolved-jump
--@ says at 1sec

entity third_derivative_of_step is
end entity;

architecture jerked of third_derivative_of_step is
  signal step : real := 0.0;
  quantity x, y : real;
begin
  step <= 1.0 after 1 sec;
  break on step;
  x == step;
  y'dot + y == x'dot'dot'dot;
end architecture;
