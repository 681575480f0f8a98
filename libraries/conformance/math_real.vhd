-- Calls each subprogram of `math_real` on seeded operands and reports checksums.
library ieee;
use ieee.math_real.all;

entity math_real_bench is
  generic (rounds : positive := 60; seed : positive := 1; trace : boolean := false);
end entity;

architecture bench of math_real_bench is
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

    variable seed1, seed2 : positive := seed;

    procedure report_constant(name : string; value : real) is
    begin
      report name & " | its value | " & to_string(value, 13);
    end procedure;
  begin
    while more("sign(x)") loop keep(sign(x)); end loop;
    while more("ceil(x)") loop keep(ceil(x)); end loop;
    while more("floor(x)") loop keep(floor(x)); end loop;
    while more("round(x)") loop keep(round(x)); end loop;
    while more("trunc(x)") loop keep(trunc(x)); end loop;
    while more("x mod y") loop if y /= 0.0 then keep(x mod y); end if; end loop;
    while more("realmax(x, y)") loop keep(realmax(x, y)); end loop;
    while more("realmin(x, y)") loop keep(realmin(x, y)); end loop;
    while more("sqrt(x)") loop if x >= 0.0 then keep(sqrt(x)); end if; end loop;
    while more("cbrt(x)") loop keep(cbrt(x)); end loop;
    while more("integer(floor(x)) ** y") loop
      if x >= 1.0 then keep(integer(floor(x)) ** y); end if;
    end loop;
    while more("x ** y") loop if x >= 1.0 then keep(x ** y); end if; end loop;
    while more("exp(x)") loop keep(exp(x)); end loop;
    while more("log(x)") loop if x > 0.0 then keep(log(x)); end if; end loop;
    while more("log2(x)") loop if x > 0.0 then keep(log2(x)); end if; end loop;
    while more("log10(x)") loop if x > 0.0 then keep(log10(x)); end if; end loop;
    while more("log(x, y)") loop if x > 0.0 and y > 1.0 then keep(log(x, y)); end if; end loop;
    while more("sin(x)") loop keep(sin(x)); end loop;
    while more("cos(x)") loop keep(cos(x)); end loop;
    while more("tan(x)") loop keep(tan(x)); end loop;
    while more("arcsin(x)") loop if abs x <= 1.0 then keep(arcsin(x)); end if; end loop;
    while more("arccos(x)") loop if abs x <= 1.0 then keep(arccos(x)); end if; end loop;
    while more("arctan(x)") loop keep(arctan(x)); end loop;
    while more("arctan(x, y)") loop
      if x /= 0.0 or y /= 0.0 then keep(arctan(x, y)); end if;
    end loop;
    while more("sinh(x)") loop keep(sinh(x)); end loop;
    while more("cosh(x)") loop keep(cosh(x)); end loop;
    while more("tanh(x)") loop keep(tanh(x)); end loop;
    while more("arcsinh(x)") loop keep(arcsinh(x)); end loop;
    while more("arccosh(x)") loop if x >= 1.0 then keep(arccosh(x)); end if; end loop;
    while more("arctanh(x)") loop if abs x < 1.0 then keep(arctanh(x)); end if; end loop;
    while more("uniform") loop
      uniform(seed1, seed2, x);
      keep_text(to_string(seed1) & " " & to_string(seed2) & " " & to_string(integer(x * 1.0e9)));
    end loop;

    report_constant("math_e", math_e);
    report_constant("math_1_over_e", math_1_over_e);
    report_constant("math_pi", math_pi);
    report_constant("math_2_pi", math_2_pi);
    report_constant("math_1_over_pi", math_1_over_pi);
    report_constant("math_pi_over_2", math_pi_over_2);
    report_constant("math_pi_over_3", math_pi_over_3);
    report_constant("math_pi_over_4", math_pi_over_4);
    report_constant("math_3_pi_over_2", math_3_pi_over_2);
    report_constant("math_log_of_2", math_log_of_2);
    report_constant("math_log_of_10", math_log_of_10);
    report_constant("math_log2_of_e", math_log2_of_e);
    report_constant("math_log10_of_e", math_log10_of_e);
    report_constant("math_sqrt_2", math_sqrt_2);
    report_constant("math_1_over_sqrt_2", math_1_over_sqrt_2);
    report_constant("math_sqrt_pi", math_sqrt_pi);
    report_constant("math_deg_to_rad", math_deg_to_rad);
    report_constant("math_rad_to_deg", math_rad_to_deg);
    wait;
  end process;
end architecture;
