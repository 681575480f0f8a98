-- Complex numbers in Cartesian and polar form (IEEE 1076.2). Angles are in radians. Where a
-- function has several values, the result is the principal one.
library ieee;
use ieee.math_real.all;

package math_complex is
  -- Who wrote this implementation of the package.
  constant copyrightnotice : string := "Part of Amsel, under MIT OR Apache-2.0";

  -- A complex number as its real and imaginary parts.
  type complex is record
    re : real;
    im : real;
  end record;

  -- A real that is not negative.
  subtype positive_real is real range 0.0 to real'high;
  -- An angle above -pi and up to pi. The functions here reject -pi itself.
  subtype principal_value is real range -math_pi to math_pi;

  -- A complex number as its magnitude and angle.
  type complex_polar is record
    mag : positive_real;
    arg : principal_value;
  end record;

  -- One.
  constant math_cbase_1 : complex := complex'(1.0, 0.0);
  -- The imaginary unit.
  constant math_cbase_j : complex := complex'(0.0, 1.0);
  -- Zero.
  constant math_czero   : complex := complex'(0.0, 0.0);

  -- Conversions -----------------------------------------------------------------------------------

  -- The number `x` + j `y`.
  function cmplx(x : in real; y : in real := 0.0) return complex;
  -- The angle in (-pi, pi] that differs from `x` by whole turns.
  function get_principal_value(x : in real) return principal_value;
  -- The same number in polar form.
  function complex_to_polar(z : in complex) return complex_polar;
  -- The same number in Cartesian form.
  function polar_to_complex(z : in complex_polar) return complex;

  -- The magnitude.
  function "abs"(z : in complex) return positive_real;
  -- The magnitude.
  function "abs"(z : in complex_polar) return positive_real;
  -- The angle; 0.0 for zero.
  function arg(z : in complex) return principal_value;
  -- The angle.
  function arg(z : in complex_polar) return principal_value;

  -- Comparison ------------------------------------------------------------------------------------

  -- Whether the numbers are equal. Zeros are equal whatever their angles.
  function "="(l : in complex_polar; r : in complex_polar) return boolean;
  -- Whether the numbers differ. Zeros are equal whatever their angles.
  function "/="(l : in complex_polar; r : in complex_polar) return boolean;

  -- Arithmetic ------------------------------------------------------------------------------------

  -- The negation.
  function "-"(z : in complex) return complex;
  -- The negation.
  function "-"(z : in complex_polar) return complex_polar;
  -- The complex conjugate.
  function conj(z : in complex) return complex;
  -- The complex conjugate.
  function conj(z : in complex_polar) return complex_polar;

  -- The sum.
  function "+"(l : in complex; r : in complex) return complex;
  -- The sum.
  function "+"(l : in real; r : in complex) return complex;
  -- The sum.
  function "+"(l : in complex; r : in real) return complex;
  -- The sum.
  function "+"(l : in complex_polar; r : in complex_polar) return complex_polar;
  -- The sum.
  function "+"(l : in real; r : in complex_polar) return complex_polar;
  -- The sum.
  function "+"(l : in complex_polar; r : in real) return complex_polar;

  -- The difference.
  function "-"(l : in complex; r : in complex) return complex;
  -- The difference.
  function "-"(l : in real; r : in complex) return complex;
  -- The difference.
  function "-"(l : in complex; r : in real) return complex;
  -- The difference.
  function "-"(l : in complex_polar; r : in complex_polar) return complex_polar;
  -- The difference.
  function "-"(l : in real; r : in complex_polar) return complex_polar;
  -- The difference.
  function "-"(l : in complex_polar; r : in real) return complex_polar;

  -- The product.
  function "*"(l : in complex; r : in complex) return complex;
  -- The product.
  function "*"(l : in real; r : in complex) return complex;
  -- The product.
  function "*"(l : in complex; r : in real) return complex;
  -- The product.
  function "*"(l : in complex_polar; r : in complex_polar) return complex_polar;
  -- The product.
  function "*"(l : in real; r : in complex_polar) return complex_polar;
  -- The product.
  function "*"(l : in complex_polar; r : in real) return complex_polar;

  -- The quotient. `r` must not be zero.
  function "/"(l : in complex; r : in complex) return complex;
  -- The quotient. `r` must not be zero.
  function "/"(l : in real; r : in complex) return complex;
  -- The quotient. `r` must not be zero.
  function "/"(l : in complex; r : in real) return complex;
  -- The quotient. `r` must not be zero.
  function "/"(l : in complex_polar; r : in complex_polar) return complex_polar;
  -- The quotient. `r` must not be zero.
  function "/"(l : in real; r : in complex_polar) return complex_polar;
  -- The quotient. `r` must not be zero.
  function "/"(l : in complex_polar; r : in real) return complex_polar;

  -- Roots, powers and logarithms ------------------------------------------------------------------

  -- The square root whose real part is not negative.
  function sqrt(z : in complex) return complex;
  -- The square root whose angle is half that of `z`.
  function sqrt(z : in complex_polar) return complex_polar;
  -- e to the power `z`.
  function exp(z : in complex) return complex;
  -- e to the power `z`.
  function exp(z : in complex_polar) return complex_polar;
  -- The natural logarithm. `z` must not be zero.
  function log(z : in complex) return complex;
  -- The natural logarithm. `z` must not be zero.
  function log(z : in complex_polar) return complex_polar;
  -- The logarithm to `base`, which must be positive and not 1.0. `z` must not be zero.
  function log(z : in complex; base : in real) return complex;
  -- The base-2 logarithm. `z` must not be zero.
  function log2(z : in complex) return complex;
  -- The base-10 logarithm. `z` must not be zero.
  function log10(z : in complex) return complex;
  -- The logarithm to `base`, which must be positive and not 1.0. `z` must not be zero.
  function log(z : in complex_polar; base : in real) return complex_polar;
  -- The base-2 logarithm. `z` must not be zero.
  function log2(z : in complex_polar) return complex_polar;
  -- The base-10 logarithm. `z` must not be zero.
  function log10(z : in complex_polar) return complex_polar;

  -- Trigonometric and hyperbolic functions --------------------------------------------------------

  -- The sine.
  function sin(z : in complex) return complex;
  -- The sine.
  function sin(z : in complex_polar) return complex_polar;
  -- The cosine.
  function cos(z : in complex) return complex;
  -- The cosine.
  function cos(z : in complex_polar) return complex_polar;
  -- The hyperbolic sine.
  function sinh(z : in complex) return complex;
  -- The hyperbolic sine.
  function sinh(z : in complex_polar) return complex_polar;
  -- The hyperbolic cosine.
  function cosh(z : in complex) return complex;
  -- The hyperbolic cosine.
  function cosh(z : in complex_polar) return complex_polar;
end package;
