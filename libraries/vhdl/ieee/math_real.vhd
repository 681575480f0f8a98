-- Constants and elementary functions on `real` (IEEE 1076.2). Angles are in radians.
-- The simulator provides the functions; an argument outside a function's domain is an error.
package math_real is
  -- Who wrote this implementation of the package.
  constant copyrightnotice : string := "Part of Amsel, under MIT OR Apache-2.0";

  -- Euler's number.
  constant math_e             : real := 2.71828182845904523536;
  -- 1 / e.
  constant math_1_over_e      : real := 0.36787944117144232160;
  -- Half a turn.
  constant math_pi            : real := 3.14159265358979323846;
  -- 2 pi, a full turn.
  constant math_2_pi          : real := 6.28318530717958647693;
  -- 1 / pi.
  constant math_1_over_pi     : real := 0.31830988618379067154;
  -- pi / 2.
  constant math_pi_over_2     : real := 1.57079632679489661923;
  -- pi / 3.
  constant math_pi_over_3     : real := 1.04719755119659774615;
  -- pi / 4.
  constant math_pi_over_4     : real := 0.78539816339744830962;
  -- 3 pi / 2.
  constant math_3_pi_over_2   : real := 4.71238898038468985769;
  -- The natural logarithm of 2.
  constant math_log_of_2      : real := 0.69314718055994530942;
  -- The natural logarithm of 10.
  constant math_log_of_10     : real := 2.30258509299404568402;
  -- The base-2 logarithm of e.
  constant math_log2_of_e     : real := 1.44269504088896340736;
  -- The base-10 logarithm of e.
  constant math_log10_of_e    : real := 0.43429448190325182765;
  -- The square root of 2.
  constant math_sqrt_2        : real := 1.41421356237309504880;
  -- 1 / sqrt(2).
  constant math_1_over_sqrt_2 : real := 0.70710678118654752440;
  -- The square root of pi.
  constant math_sqrt_pi       : real := 1.77245385090551602730;
  -- Radians in one degree.
  constant math_deg_to_rad    : real := 0.01745329251994329577;
  -- Degrees in one radian.
  constant math_rad_to_deg    : real := 57.29577951308232087680;

  -- Rounding and selection ------------------------------------------------------------------------

  -- 1.0, 0.0 or -1.0, as `x` is positive, zero or negative.
  function sign(x : in real) return real;
  -- The least whole number that is not below `x`.
  function ceil(x : in real) return real;
  -- The greatest whole number that is not above `x`.
  function floor(x : in real) return real;
  -- The nearest whole number; a half goes away from zero.
  function round(x : in real) return real;
  -- `x` without its fraction.
  function trunc(x : in real) return real;
  -- `x - y * floor(x / y)`, which has the sign of `y`. `y` must not be zero.
  function "mod"(x, y : in real) return real;
  -- The greater of `x` and `y`.
  function realmax(x, y : in real) return real;
  -- The lesser of `x` and `y`.
  function realmin(x, y : in real) return real;

  -- Random numbers --------------------------------------------------------------------------------

  -- Draws `x` uniformly from the open interval (0.0, 1.0) and advances the seeds.
  -- `seed1` must lie in 1 to 2147483562, and `seed2` in 1 to 2147483398.
  procedure uniform(variable seed1, seed2 : inout positive; variable x : out real);

  -- Powers and logarithms -------------------------------------------------------------------------

  -- The square root of `x`, which must not be negative.
  function sqrt(x : in real) return real;
  -- The cube root of `x`.
  function cbrt(x : in real) return real;
  -- `x` to the power `y`. A negative `x` needs `y` = 0.0, and a zero `x` a positive `y`.
  function "**"(x : in integer; y : in real) return real;
  -- `x` to the power `y`. A negative `x` needs `y` = 0.0, and a zero `x` a positive `y`.
  function "**"(x : in real; y : in real) return real;
  -- e to the power `x`.
  function exp(x : in real) return real;
  -- The natural logarithm of `x`, which must be positive.
  function log(x : in real) return real;
  -- The base-2 logarithm of `x`, which must be positive.
  function log2(x : in real) return real;
  -- The base-10 logarithm of `x`, which must be positive.
  function log10(x : in real) return real;
  -- The logarithm of `x` to `base`. Both must be positive, and `base` must not be 1.0.
  function log(x : in real; base : in real) return real;

  -- Trigonometric functions -----------------------------------------------------------------------

  -- The sine of `x` radians.
  function sin(x : in real) return real;
  -- The cosine of `x` radians.
  function cos(x : in real) return real;
  -- The tangent of `x` radians.
  function tan(x : in real) return real;
  -- The angle in [-pi/2, pi/2] whose sine is `x`, for `x` in [-1.0, 1.0].
  function arcsin(x : in real) return real;
  -- The angle in [0, pi] whose cosine is `x`, for `x` in [-1.0, 1.0].
  function arccos(x : in real) return real;
  -- The angle in [-pi/2, pi/2] whose tangent is `y`.
  function arctan(y : in real) return real;
  -- The angle in (-pi, pi] of the point (`x`, `y`), which must not be the origin.
  function arctan(y : in real; x : in real) return real;

  -- Hyperbolic functions --------------------------------------------------------------------------

  -- The hyperbolic sine of `x`.
  function sinh(x : in real) return real;
  -- The hyperbolic cosine of `x`.
  function cosh(x : in real) return real;
  -- The hyperbolic tangent of `x`.
  function tanh(x : in real) return real;
  -- The inverse hyperbolic sine of `x`.
  function arcsinh(x : in real) return real;
  -- The inverse hyperbolic cosine of `x`, which must be at least 1.0.
  function arccosh(x : in real) return real;
  -- The inverse hyperbolic tangent of `x`, for `x` in (-1.0, 1.0).
  function arctanh(x : in real) return real;
end package;
