library ieee;
use ieee.math_real.all;

package body small_signal is
  impure function ac_w return real is
  begin
    return math_2_pi * ac_f;
  end function;

  impure function ac_s(n : integer := 1) return complex is
    constant size : real := ac_w ** n;
  begin
    return size * cmplx(real((1 - n mod 4) * ((n + 1) mod 2)), real((2 - n mod 4) * (n mod 2)));
  end function;

  impure function ac_delay(span : time) return complex is
    constant angle : real := ac_w * in_seconds(span);
  begin
    return cmplx(cos(angle), -sin(angle));
  end function;

  impure function ac_z(n : integer := 1; step : time := get_timestep) return complex is
  begin
    return ac_delay(-n * step);
  end function;

  impure function polynomial(coefficients : real_vector) return complex is
    variable sum : complex := math_czero;
  begin
    for i in coefficients'reverse_range loop
      sum := sum * ac_s + coefficients(i);
    end loop;
    return sum;
  end function;

  impure function ac_ltf_nd(
    num, den : real_vector; input : complex := math_cbase_1; k : real := 1.0;
    delay : time := 0 fs) return complex is
  begin
    return k * input * ac_delay(delay) * polynomial(num) / polynomial(den);
  end function;

  impure function ac_ltf_zp(
    zeros, poles : complex_vector; input : complex := math_cbase_1; k : real := 1.0;
    delay : time := 0 fs) return complex is
    variable result : complex := k * input * ac_delay(delay);
  begin
    for i in zeros'range loop
      result := result * (ac_s - zeros(i));
    end loop;
    for i in poles'range loop
      result := result / (ac_s - poles(i));
    end loop;
    return result;
  end function;

  -- Solves (s I - a) x = b input by Gauss-Jordan elimination.
  impure function ac_ss(
    a, b, c, d : real_matrix; input : complex_vector; delay : time := 0 fs) return complex_vector is
    constant n : natural := a'length(1);
    alias u    : complex_vector(1 to input'length) is input;
    alias aa   : real_matrix(1 to n, 1 to n) is a;
    alias bb   : real_matrix(1 to n, u'range) is b;
    alias cc   : real_matrix(0 to c'length(1) - 1, 1 to n) is c;
    alias dd   : real_matrix(cc'range(1), u'range) is d;
    subtype row is complex_vector(0 to n);
    type rows is array (1 to n) of row;
    -- Column 0 is the right side.
    variable m      : rows := (others => (others => math_czero));
    variable pivot  : row;
    variable factor : complex;
    variable result : complex_vector(cc'range(1)) := (others => math_czero);
  begin
    for i in m'range loop
      for j in m'range loop
        m(i)(j) := cmplx(-aa(i, j));
      end loop;
      m(i)(i) := m(i)(i) + ac_s;
      for j in u'range loop
        m(i)(0) := m(i)(0) + bb(i, j) * u(j);
      end loop;
    end loop;
    for k in m'range loop
      for i in k + 1 to n loop
        if abs m(i)(k) > abs m(k)(k) then
          pivot := m(i);
          m(i) := m(k);
          m(k) := pivot;
        end if;
      end loop;
      for i in m'range loop
        next when i = k;
        factor := m(i)(k) / m(k)(k);
        for j in row'range loop
          m(i)(j) := m(i)(j) - factor * m(k)(j);
        end loop;
      end loop;
    end loop;
    for i in result'range loop
      for j in m'range loop
        result(i) := result(i) + cc(i, j) * m(j)(0) / m(j)(j);
      end loop;
      for j in u'range loop
        result(i) := result(i) + dd(i, j) * u(j);
      end loop;
      result(i) := result(i) * ac_delay(delay);
    end loop;
    return result;
  end function;
end package body;
