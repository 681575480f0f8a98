-- Calls each subprogram of `math_complex` on seeded operands and reports checksums.
library ieee;
use ieee.math_real.all;
use ieee.math_complex.all;

entity math_complex_bench is
  generic (rounds : positive := 40; seed : positive := 1; trace : boolean := false);
end entity;

architecture bench of math_complex_bench is
begin
  process
    variable state : positive := seed;
    variable checksum, round_number : natural := 0;
    variable current : string(1 to 100);
    variable current_length : natural;

    -- Park and Miller's generator: a number below `bound`.
    impure function draw(bound : positive) return natural is
    begin
      state := (16807 * (state rem 127773) - 2836 * (state / 127773)) mod 2147483647;
      return state rem bound;
    end function;

    variable x, y, u, v : real;

    -- A multiple of 1/64 between -4 and 4, often a whole number or a half.
    impure function any_real return real is
    begin
      if draw(3) = 0 then
        return real(draw(9) - 4) / 2.0;
      end if;
      return real(draw(513) - 256) / 64.0;
    end function;

    procedure choose_operands is
    begin
      x := any_real;
      y := any_real;
      u := any_real;
      v := any_real;
    end procedure;

    impure function operands return string is
    begin
      return to_string(x, 4) & " " & to_string(y, 4) & " " & to_string(u, 4) & " "
        & to_string(v, 4);
    end function;

    -- Chooses operands `rounds` times, and then reports the checksum of what was kept.
    impure function more(name : string) return boolean is
    begin
      if round_number = rounds then
        report name & " = " & integer'image(checksum);
        round_number := 0;
        checksum := 0;
        return false;
      end if;
      round_number := round_number + 1;
      current(1 to name'length) := name;
      current_length := name'length;
      choose_operands;
      return true;
    end function;

    procedure keep_text(result : string) is
    begin
      if trace then
        report current(1 to current_length) & " | " & operands & " | " & result;
      end if;
      for k in result'range loop
        checksum := (checksum * 131 + character'pos(result(k))) rem 16000057;
      end loop;
    end procedure;

    -- Three decimals, so that the last bits of a mathematics library do not count. The offset keeps
    -- exact results away from where rounding changes.
    function image(value : real) return string is
    begin
      return integer'image(integer(value * 1000.0 + 0.123));
    end function;

    procedure keep(result : real) is
    begin
      keep_text(image(result));
    end procedure;

    procedure keep(result : boolean) is
    begin
      keep_text(to_string(result));
    end procedure;

    procedure keep(result : complex) is
    begin
      keep_text(image(result.re) & " " & image(result.im));
    end procedure;

    -- Compared as a point, since rounding decides the angle of a zero and the sign of a half turn.
    procedure keep(result : complex_polar) is
    begin
      keep(complex'(result.mag * cos(result.arg), result.mag * sin(result.arg)));
    end procedure;

    impure function za return complex is
    begin
      return (x, y);
    end function;

    impure function zb return complex is
    begin
      return (u, v);
    end function;

    impure function pa return complex_polar is
    begin
      return (abs x, 0.75 * y);
    end function;

    impure function pb return complex_polar is
    begin
      return (abs u, 0.75 * v);
    end function;
  begin
    while more("cmplx(x, u)") loop keep(cmplx(x, u)); end loop;
    while more("get_principal_value(9.0 * x)") loop keep(get_principal_value(9.0 * x)); end loop;
    while more("complex_to_polar(za)") loop keep(complex_to_polar(za)); end loop;
    while more("polar_to_complex(pa)") loop keep(polar_to_complex(pa)); end loop;
    while more("abs za") loop keep(abs za); end loop;
    while more("abs pa") loop keep(abs pa); end loop;
    while more("arg(za)") loop keep(arg(za)); end loop;
    while more("arg(pa)") loop keep(arg(pa)); end loop;
    while more("pa = pb") loop keep(pa = pb); end loop;
    while more("pa /= pb") loop keep(pa /= pb); end loop;
    while more("-za") loop keep(-za); end loop;
    while more("-pa") loop keep(-pa); end loop;
    while more("conj(za)") loop keep(conj(za)); end loop;
    while more("conj(pa)") loop keep(conj(pa)); end loop;
    while more("za + zb") loop keep(za + zb); end loop;
    while more("x + zb") loop keep(x + zb); end loop;
    while more("za + u") loop keep(za + u); end loop;
    while more("pa + pb") loop keep(pa + pb); end loop;
    while more("x + pb") loop keep(x + pb); end loop;
    while more("pa + u") loop keep(pa + u); end loop;
    while more("za - zb") loop keep(za - zb); end loop;
    while more("x - zb") loop keep(x - zb); end loop;
    while more("za - u") loop keep(za - u); end loop;
    while more("pa - pb") loop keep(pa - pb); end loop;
    while more("x - pb") loop keep(x - pb); end loop;
    while more("pa - u") loop keep(pa - u); end loop;
    while more("za * zb") loop keep(za * zb); end loop;
    while more("x * zb") loop keep(x * zb); end loop;
    while more("za * u") loop keep(za * u); end loop;
    while more("pa * pb") loop keep(pa * pb); end loop;
    while more("x * pb") loop keep(x * pb); end loop;
    while more("pa * u") loop keep(pa * u); end loop;
    while more("za / zb") loop if u /= 0.0 then keep(za / zb); end if; end loop;
    while more("x / zb") loop if u /= 0.0 then keep(x / zb); end if; end loop;
    while more("za / u") loop if u /= 0.0 then keep(za / u); end if; end loop;
    while more("pa / pb") loop if u /= 0.0 then keep(pa / pb); end if; end loop;
    while more("x / pb") loop if u /= 0.0 then keep(x / pb); end if; end loop;
    while more("pa / u") loop if u /= 0.0 then keep(pa / u); end if; end loop;
    while more("sqrt(za)") loop keep(sqrt(za)); end loop;
    while more("sqrt(pa)") loop keep(sqrt(pa)); end loop;
    while more("exp(za)") loop keep(exp(za)); end loop;
    while more("exp(pa)") loop keep(exp(pa)); end loop;
    while more("log(za)") loop if x /= 0.0 then keep(log(za)); end if; end loop;
    while more("log(pa)") loop if x /= 0.0 then keep(log(pa)); end if; end loop;
    while more("log(za, (1.5 + abs u))") loop
      if x /= 0.0 then keep(log(za, (1.5 + abs u))); end if;
    end loop;
    while more("log2(za)") loop if x /= 0.0 then keep(log2(za)); end if; end loop;
    while more("log10(za)") loop if x /= 0.0 then keep(log10(za)); end if; end loop;
    while more("log(pa, (1.5 + abs u))") loop
      if x /= 0.0 then keep(log(pa, (1.5 + abs u))); end if;
    end loop;
    while more("log2(pa)") loop if x /= 0.0 then keep(log2(pa)); end if; end loop;
    while more("log10(pa)") loop if x /= 0.0 then keep(log10(pa)); end if; end loop;
    while more("sin(za)") loop keep(sin(za)); end loop;
    while more("sin(pa)") loop keep(sin(pa)); end loop;
    while more("cos(za)") loop keep(cos(za)); end loop;
    while more("cos(pa)") loop keep(cos(pa)); end loop;
    while more("sinh(za)") loop keep(sinh(za)); end loop;
    while more("sinh(pa)") loop keep(sinh(pa)); end loop;
    while more("cosh(za)") loop keep(cosh(za)); end loop;
    while more("cosh(pa)") loop keep(cosh(pa)); end loop;
    wait;
  end process;
end architecture;
