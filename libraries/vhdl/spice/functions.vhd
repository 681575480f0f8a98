-- The operators and functions of netlist expressions that `math_real` lacks. A truth value is a
-- real: 1.0 or 0.0.
package functions is
  -- 1.0 for true, 0.0 for false.
  function truth(condition : boolean) return real;
  -- `yes` unless `condition` is zero, and then `no`.
  function choose(condition, yes, no : real) return real;
  -- A quotient that stays finite where the divisor is zero.
  function divide(dividend, divisor : real) return real;
  -- The remainder with the sign of the dividend.
  function remainder(dividend, divisor : real) return real;
  -- x to the power y. A negative x needs a whole y.
  function power(x, y : real) return real;
  -- |x| to the power y.
  function unsigned_power(x, y : real) return real;
  -- |x| to the power y, with the sign of x.
  function signed_power(x, y : real) return real;
  -- |x|.
  function magnitude(x : real) return real;
  -- The nearest whole number, halves to the even one.
  function nearest(x : real) return real;
  -- 0 below zero, 1/2 at zero, and 1 above.
  function unit_step(x : real) return real;
  -- 0 below zero, and x above.
  function unit_ramp(x : real) return real;
  -- x, kept between two bounds that may come in either order.
  function clamp(x, one, other : real) return real;
  -- x, kept between 0 and 1.
  function unit_clamp(x : real) return real;
  -- Straight lines through the points (x0, y0, x1, y1, ...), continued past both ends.
  function extrapolate(x : real; points : real_vector) return real;
  -- The same, but level past both ends.
  function table(x : real; points : real_vector) return real;
end package;
