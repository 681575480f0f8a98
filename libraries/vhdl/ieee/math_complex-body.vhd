package body math_complex is
  constant polar_zero : complex_polar := (0.0, 0.0);

  -- Reports `problem` as an error if `condition` holds, and returns `condition`.
  function fails(condition : boolean; problem : string) return boolean is
  begin
    assert not condition report "math_complex: " & problem severity error;
    return condition;
  end function;

  function is_invalid(z : complex_polar) return boolean is
  begin
    return fails(z.arg = -math_pi, "an angle of -pi is no principal value");
  end function;

  function polar(magnitude, angle : real) return complex_polar is
  begin
    if magnitude = 0.0 then
      return polar_zero;
    end if;
    return (magnitude, get_principal_value(angle));
  end function;

  function polar(x : real) return complex_polar is
  begin
    if x < 0.0 then
      return (-x, math_pi);
    end if;
    return (x, 0.0);
  end function;

  -- Conversions -----------------------------------------------------------------------------------

  function cmplx(x : in real; y : in real := 0.0) return complex is
  begin
    return (x, y);
  end function;

  function get_principal_value(x : in real) return principal_value is
    variable angle : real := x;
  begin
    if angle <= -math_pi or angle > math_pi then
      angle := angle - math_2_pi * round(angle / math_2_pi);
      if angle <= -math_pi or angle > math_pi then
        return math_pi;
      end if;
    end if;
    return angle;
  end function;

  function complex_to_polar(z : in complex) return complex_polar is
  begin
    return (abs z, arg(z));
  end function;

  function polar_to_complex(z : in complex_polar) return complex is
  begin
    if is_invalid(z) then
      return math_czero;
    end if;
    return (z.mag * cos(z.arg), z.mag * sin(z.arg));
  end function;

  function "abs"(z : in complex) return positive_real is
    -- Scaling keeps the squares from overflowing or vanishing.
    constant scale : real := realmax(abs z.re, abs z.im);
  begin
    if scale = 0.0 or (scale > 1.0e-150 and scale < 1.0e150) then
      return sqrt(z.re * z.re + z.im * z.im);
    end if;
    return scale * sqrt((z.re / scale) ** 2 + (z.im / scale) ** 2);
  end function;

  function "abs"(z : in complex_polar) return positive_real is
  begin
    if is_invalid(z) then
      return 0.0;
    end if;
    return z.mag;
  end function;

  function arg(z : in complex) return principal_value is
  begin
    if z = math_czero then
      return 0.0;
    end if;
    return get_principal_value(arctan(z.im, z.re));
  end function;

  function arg(z : in complex_polar) return principal_value is
  begin
    if is_invalid(z) then
      return 0.0;
    end if;
    return z.arg;
  end function;

  -- Comparison ------------------------------------------------------------------------------------

  function "="(l : in complex_polar; r : in complex_polar) return boolean is
  begin
    return not (is_invalid(l) or is_invalid(r)) and l.mag = r.mag
      and (l.mag = 0.0 or l.arg = r.arg);
  end function;

  function "/="(l : in complex_polar; r : in complex_polar) return boolean is
  begin
    return not (is_invalid(l) or is_invalid(r) or l = r);
  end function;

  -- Arithmetic ------------------------------------------------------------------------------------

  function "-"(z : in complex) return complex is
  begin
    return (-z.re, -z.im);
  end function;

  function "-"(z : in complex_polar) return complex_polar is
  begin
    if is_invalid(z) then
      return polar_zero;
    end if;
    return (z.mag, get_principal_value(z.arg + math_pi));
  end function;

  function conj(z : in complex) return complex is
  begin
    return (z.re, -z.im);
  end function;

  function conj(z : in complex_polar) return complex_polar is
  begin
    if is_invalid(z) then
      return polar_zero;
    end if;
    return (z.mag, get_principal_value(-z.arg));
  end function;

  function "+"(l : in complex; r : in complex) return complex is
  begin
    return (l.re + r.re, l.im + r.im);
  end function;

  function "+"(l : in real; r : in complex) return complex is
  begin
    return (l + r.re, r.im);
  end function;

  function "+"(l : in complex; r : in real) return complex is
  begin
    return (l.re + r, l.im);
  end function;

  function "+"(l : in complex_polar; r : in complex_polar) return complex_polar is
  begin
    if is_invalid(l) or is_invalid(r) then
      return polar_zero;
    end if;
    return complex_to_polar(polar_to_complex(l) + polar_to_complex(r));
  end function;

  function "+"(l : in real; r : in complex_polar) return complex_polar is
  begin
    if is_invalid(r) then
      return polar_zero;
    end if;
    return complex_to_polar(l + polar_to_complex(r));
  end function;

  function "+"(l : in complex_polar; r : in real) return complex_polar is
  begin
    if is_invalid(l) then
      return polar_zero;
    end if;
    return complex_to_polar(polar_to_complex(l) + r);
  end function;

  function "-"(l : in complex; r : in complex) return complex is
  begin
    return (l.re - r.re, l.im - r.im);
  end function;

  function "-"(l : in real; r : in complex) return complex is
  begin
    return (l - r.re, -r.im);
  end function;

  function "-"(l : in complex; r : in real) return complex is
  begin
    return (l.re - r, l.im);
  end function;

  function "-"(l : in complex_polar; r : in complex_polar) return complex_polar is
  begin
    if is_invalid(l) or is_invalid(r) then
      return polar_zero;
    end if;
    return complex_to_polar(polar_to_complex(l) - polar_to_complex(r));
  end function;

  function "-"(l : in real; r : in complex_polar) return complex_polar is
  begin
    if is_invalid(r) then
      return polar_zero;
    end if;
    return complex_to_polar(l - polar_to_complex(r));
  end function;

  function "-"(l : in complex_polar; r : in real) return complex_polar is
  begin
    if is_invalid(l) then
      return polar_zero;
    end if;
    return complex_to_polar(polar_to_complex(l) - r);
  end function;

  function "*"(l : in complex; r : in complex) return complex is
  begin
    return (l.re * r.re - l.im * r.im, l.re * r.im + l.im * r.re);
  end function;

  function "*"(l : in real; r : in complex) return complex is
  begin
    return (l * r.re, l * r.im);
  end function;

  function "*"(l : in complex; r : in real) return complex is
  begin
    return r * l;
  end function;

  function "*"(l : in complex_polar; r : in complex_polar) return complex_polar is
  begin
    if is_invalid(l) or is_invalid(r) then
      return polar_zero;
    end if;
    return (l.mag * r.mag, get_principal_value(l.arg + r.arg));
  end function;

  function "*"(l : in real; r : in complex_polar) return complex_polar is
  begin
    return polar(l) * r;
  end function;

  function "*"(l : in complex_polar; r : in real) return complex_polar is
  begin
    return l * polar(r);
  end function;

  function "/"(l : in complex; r : in complex) return complex is
    -- Scaling keeps the squares from overflowing or vanishing.
    constant scale : real := realmax(abs r.re, abs r.im);
    variable d     : complex;
  begin
    if fails(scale = 0.0, "division by zero") then
      return (real'high, 0.0);
    end if;
    d := r / scale;
    return l * conj(d) / (d.re * d.re + d.im * d.im) / scale;
  end function;

  function "/"(l : in real; r : in complex) return complex is
  begin
    return cmplx(l) / r;
  end function;

  function "/"(l : in complex; r : in real) return complex is
  begin
    if fails(r = 0.0, "division by zero") then
      return (real'high, 0.0);
    end if;
    return (l.re / r, l.im / r);
  end function;

  function "/"(l : in complex_polar; r : in complex_polar) return complex_polar is
  begin
    if fails(r.mag = 0.0, "division by zero") or is_invalid(l) or is_invalid(r) then
      return (real'high, 0.0);
    end if;
    return (l.mag / r.mag, get_principal_value(l.arg - r.arg));
  end function;

  function "/"(l : in real; r : in complex_polar) return complex_polar is
  begin
    return polar(l) / r;
  end function;

  function "/"(l : in complex_polar; r : in real) return complex_polar is
  begin
    return l / polar(r);
  end function;

  -- Roots, powers and logarithms ------------------------------------------------------------------

  function sqrt(z : in complex) return complex is
    -- The larger part comes from a sum and the smaller from a quotient, so nothing cancels.
    constant larger : real := sqrt(0.5 * (abs z) + 0.5 * (abs z.re));
  begin
    if larger = 0.0 then
      return math_czero;
    elsif z.re >= 0.0 then
      return (larger, 0.5 * z.im / larger);
    elsif z.im >= 0.0 then
      return (0.5 * z.im / larger, larger);
    end if;
    return (-0.5 * z.im / larger, -larger);
  end function;

  function sqrt(z : in complex_polar) return complex_polar is
  begin
    if is_invalid(z) then
      return polar_zero;
    end if;
    return polar(sqrt(z.mag), 0.5 * z.arg);
  end function;

  function exp(z : in complex) return complex is
  begin
    return exp(z.re) * cmplx(cos(z.im), sin(z.im));
  end function;

  function exp(z : in complex_polar) return complex_polar is
    constant power : complex := polar_to_complex(z);
  begin
    return polar(exp(power.re), power.im);
  end function;

  function log(z : in complex) return complex is
  begin
    if fails(z = math_czero, "logarithm of zero") then
      return (real'low, 0.0);
    end if;
    return (log(abs z), arg(z));
  end function;

  function log(z : in complex_polar) return complex_polar is
  begin
    if fails(z.mag = 0.0, "logarithm of zero") or is_invalid(z) then
      return (real'high, math_pi);
    end if;
    return complex_to_polar((log(z.mag), z.arg));
  end function;

  function log(z : in complex; base : in real) return complex is
  begin
    if fails(z = math_czero or base <= 0.0 or base = 1.0,
      "logarithm of zero, or to a bad base") then
      return (real'low, 0.0);
    end if;
    return log(z) / log(base);
  end function;

  function log2(z : in complex) return complex is
  begin
    return log(z, 2.0);
  end function;

  function log10(z : in complex) return complex is
  begin
    return log(z, 10.0);
  end function;

  function log(z : in complex_polar; base : in real) return complex_polar is
  begin
    if fails(z.mag = 0.0 or base <= 0.0 or base = 1.0, "logarithm of zero, or to a bad base") then
      return (real'high, math_pi);
    end if;
    return log(z) / log(base);
  end function;

  function log2(z : in complex_polar) return complex_polar is
  begin
    return log(z, 2.0);
  end function;

  function log10(z : in complex_polar) return complex_polar is
  begin
    return log(z, 10.0);
  end function;

  -- Trigonometric and hyperbolic functions --------------------------------------------------------

  function sin(z : in complex) return complex is
  begin
    return (sin(z.re) * cosh(z.im), cos(z.re) * sinh(z.im));
  end function;

  function sin(z : in complex_polar) return complex_polar is
  begin
    return complex_to_polar(sin(polar_to_complex(z)));
  end function;

  function cos(z : in complex) return complex is
  begin
    return (cos(z.re) * cosh(z.im), -sin(z.re) * sinh(z.im));
  end function;

  function cos(z : in complex_polar) return complex_polar is
  begin
    return complex_to_polar(cos(polar_to_complex(z)));
  end function;

  function sinh(z : in complex) return complex is
  begin
    return (sinh(z.re) * cos(z.im), cosh(z.re) * sin(z.im));
  end function;

  function sinh(z : in complex_polar) return complex_polar is
  begin
    return complex_to_polar(sinh(polar_to_complex(z)));
  end function;

  function cosh(z : in complex) return complex is
  begin
    return (cosh(z.re) * cos(z.im), sinh(z.re) * sin(z.im));
  end function;

  function cosh(z : in complex_polar) return complex_polar is
  begin
    return complex_to_polar(cosh(polar_to_complex(z)));
  end function;
end package body;
