library ieee;
use ieee.math_real.all;

package body functions is
  function truth(condition : boolean) return real is
  begin
    if condition then
      return 1.0;
    end if;
    return 0.0;
  end function;

  function choose(condition, yes, no : real) return real is
  begin
    if condition /= 0.0 then
      return yes;
    end if;
    return no;
  end function;

  function divide(dividend, divisor : real) return real is
  begin
    return dividend / (divisor + 1.0e-32);
  end function;

  function remainder(dividend, divisor : real) return real is
  begin
    return dividend - divisor * trunc(divide(dividend, divisor));
  end function;

  function power(x, y : real) return real is
  begin
    if x < 0.0 and y = trunc(y) then
      return (1.0 - 2.0 * (y mod 2.0)) * unsigned_power(x, y);
    end if;
    return x ** y;
  end function;

  function unsigned_power(x, y : real) return real is
  begin
    if y = 0.0 then
      return 1.0;
    elsif y = 2.0 then
      return x * x;
    end if;
    return (abs x) ** y;
  end function;

  function signed_power(x, y : real) return real is
  begin
    if x < 0.0 then
      return -((-x) ** y);
    end if;
    return x ** y;
  end function;

  function magnitude(x : real) return real is
  begin
    return abs x;
  end function;

  function nearest(x : real) return real is
  begin
    if x - floor(x) = 0.5 then
      return 2.0 * round(x / 2.0);
    end if;
    return round(x);
  end function;

  function unit_step(x : real) return real is
  begin
    return 0.5 + 0.5 * sign(x);
  end function;

  function unit_ramp(x : real) return real is
  begin
    return realmax(x, 0.0);
  end function;

  function clamp(x, one, other : real) return real is
  begin
    return realmin(realmax(x, realmin(one, other)), realmax(one, other));
  end function;

  function unit_clamp(x : real) return real is
  begin
    return clamp(x, 0.0, 1.0);
  end function;

  function extrapolate(x : real; points : real_vector) return real is
    alias p : real_vector(0 to points'length - 1) is points;

    -- Bisects the segments from point `first` to point `last`.
    function between(first, last : natural) return real is
      constant middle : natural := (first + last) / 2;
      constant width  : real := p(2 * last) - p(2 * first);
    begin
      if last - first > 1 then
        if x <= p(2 * middle) then
          return between(first, middle);
        end if;
        return between(middle, last);
      end if;
      assert width >= 0.0 report "the points must be in ascending order" severity failure;
      if width <= 0.0 then
        return p(2 * last + 1);
      end if;
      return p(2 * first + 1) + (p(2 * last + 1) - p(2 * first + 1)) / width * (x - p(2 * first));
    end function;
  begin
    return between(0, p'length / 2 - 1);
  end function;

  function table(x : real; points : real_vector) return real is
  begin
    if x <= points(points'left) then
      return points(points'left + 1);
    elsif x > points(points'right - 1) then
      return points(points'right);
    end if;
    return extrapolate(x, points);
  end function;
end package body;
