-- Asserts known values where the bundled packages differ from GHDL's on purpose.
use std.textio.all;

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use ieee.fixed_float_types.all;
use ieee.fixed_pkg.all;
use ieee.float_pkg.all;

entity deviations_bench is
end entity;

architecture bench of deviations_bench is
begin
  process
    variable l : line;
    variable whole : integer;
    variable number : real;
    variable delay : time;
    variable flag : boolean;
    variable bits : bit_vector(3 downto 0);
    variable small : ufixed(-3 downto -5);
    variable a, b : real;
  begin
    l := new string'("1_000 1_0.2_5 0.001 ns 1.5e-3 hr 10_01 true");
    read(l, whole);
    read(l, number);
    assert whole = 1000 and number = 10.25;
    read(l, delay);
    assert delay = 1 ps;
    read(l, delay);
    assert delay = 5400 ms;
    read(l, bits);
    read(l, flag);
    assert bits = "1001" and flag and l'length = 0;
    l := new string'("2147483648");
    read(l, whole, flag);
    assert not flag;
    l := new string'("3 hr");
    read(l, delay, flag);
    assert not flag;
    report "textio";

    assert 1000 rem unsigned'("111") = 6;
    assert signed'("HH0") mod signed'("0101") = 3;
    assert to_integer(signed'("1")) = -1;
    assert to_hstring(std_ulogic_vector'("")) = "";
    report "numeric_std";

    assert to_real(to_sfixed(std_ulogic_vector'("H0"), 1, 0) rem to_sfixed(1.25, 1, -2)) = -0.75;
    assert to_integer(to_ufixed(std_ulogic_vector'("HHL" & "HL1"), 2, -3)) = 7;
    l := new string'("0.38");
    hread(l, small);
    assert to_real(small) = 7.0 / 32.0;
    report "fixed_pkg";

    -- `real` is IEEE 754 double precision, so its results are the correctly rounded ones.
    for i in 1 to 8 loop
      a := real(i * i) / 7.0;
      b := 1.0e-3 - real(i) / 3.0;
      assert to_real(to_float(a, 11, 52) + to_float(b, 11, 52)) = a + b;
      assert to_real(to_float(a, 11, 52) * to_float(b, 11, 52)) = a * b;
      assert to_real(to_float(a, 11, 52) / to_float(b, 11, 52)) = a / b;
    end loop;
    assert to_hstring(sqrt(to_float(2))) = "3FB504F3";
    assert divide(to_float(3), to_float(3), round_inf) = 1;
    assert mac(to_float(-0.5), to_float(5), to_float(1)) = -1.5;
    assert to_float(2.0 ** 40) rem to_float(3) = 1;
    assert to_hstring(reciprocal(to_float(2.0 ** 127))) = "00400000";
    assert classfp(to_float(6.0e38)) = pos_inf;
    report "float_pkg";
    wait;
  end process;
end architecture;
