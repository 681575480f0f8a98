-- Implicit quantities and signals whose prefixes and parameters are declared in a procedural or a
-- subprogram. With x = (t, t * t): slope = 2 t, and late = t - 0.25 + the integral of t.
--@ sim --stop 1sec --step 1sec --probe slope --probe late
--@ at 1: slope = 2 +- 1e-4
--@ at 1: late = 1.25 +- 1e-4
--@ prints done

library ieee;
use ieee.math_real.all;

entity local_declarations is
end entity;

architecture checks of local_declarations is
  quantity x : real_vector(0 to 1);
  quantity slope, late : real;
  signal bits : bit_vector(0 to 1);
  signal choice : natural := 0;

  impure function is_settled return boolean is
    constant span : time := 10 ms * integer(sqrt(4.0));
    alias reversed : bit_vector(1 downto 0) is bits;
  begin
    return reversed(0)'stable(span);
  end function;

  procedure await_each(tenths : natural; gain : real) is
    subtype steps is natural range 0 to tenths;
    constant levels : real_vector := (sqrt(4.0), sqrt(0.25));
    constant further : real := x(0) + 0.6;
    alias clock is x(0);

    impure function last_level return real is
    begin
      return 1.6 * gain;
    end function;
  begin
    wait until clock'above(0.1 * real(steps'high));
    assert abs (now - 0.2) < 1.0e-9;
    wait until clock'above(gain * levels(choice) + 0.15);
    assert abs (now - 0.4) < 1.0e-9;
    wait until clock'above(further);
    assert abs (now - 0.725) < 1.0e-9;
    wait until clock'above(last_level);
    assert abs (now - 0.8) < 1.0e-9;
  end procedure;
begin
  x == (now, now * now);
  bits <= "01" after 100 ms;
  choice <= 1 after 300 ms;

  procedural is
    constant delay : real := sqrt(0.0625);
    constant numerator : real_vector := (0 => 1.0);
    constant order : natural := integer(sqrt(1.0));
    subtype coefficients is real_vector(0 to order);
    constant denominator : coefficients := (0.0, 1.0);
    alias square is x(1);
  begin
    slope := square'dot;
    late := x(0)'delayed(delay) + x(0)'ltf(numerator, denominator);
  end procedural;

  process
  begin
    wait for 115 ms;
    assert not is_settled;
    wait for 10 ms;
    assert is_settled;
    await_each(2, 0.5);
    report "done";
    wait;
  end process;
end architecture;
