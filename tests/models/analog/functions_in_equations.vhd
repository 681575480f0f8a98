-- Equations through table look-ups, an iteration whose length depends on a quantity, a signal vector,
-- and a conversion function on a port. Expected values: closed form.
--@ sim --stop 4sec --step 500ms --reltol 1e-6
--@ at 0.5: interpolated = 5 +- 0.001
--@ at 1.5: interpolated = 25 +- 0.001
--@ at 3.5: interpolated = 90 +- 0.001
--@ at 0.5: searched = 5 +- 0.001
--@ at 2.5: searched = 65 +- 0.001
--@ at 2.5: indexed = 40 +- 0.001
--@ at 2: root = 1.7320508 +- 0.0001
--@ at 3: inverse = 16 +- 0.001
--@ at 0.5: dac = 2.5 +- 1e-9
--@ at 1.5: dac = 6 +- 1e-9
--@ at 3: doubled = 18 +- 0.001

entity doubler is
  port (quantity x : in real; quantity y : out real);
end entity;

architecture plain of doubler is
begin
  y == 2.0 * x;
end architecture;

library ieee;
use ieee.math_real.all;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity functions_in_equations is
end entity;

architecture checks of functions_in_equations is
  constant table : real_vector(0 to 3) := (0.0, 10.0, 40.0, 90.0);

  function look_up(x : real) return real is
  begin
    for k in 1 to table'high loop
      if x < real(k) then
        return table(k - 1) + (x - real(k - 1)) * (table(k) - table(k - 1));
      end if;
    end loop;
    return table(table'high);
  end function;

  function bisected(x : real) return real is
    variable low : natural := table'low;
    variable high : natural := table'high;
  begin
    while high - low > 1 loop
      if x < real((low + high) / 2) then
        high := (low + high) / 2;
      else
        low := (low + high) / 2;
      end if;
    end loop;
    return table(low) + (x - real(low)) * (table(high) - table(low));
  end function;

  function heron(x : real) return real is
    variable guess : real := 1.0;
  begin
    while abs (guess * guess - x) > 1.0e-13 loop
      guess := 0.5 * (guess + x / guess);
    end loop;
    return guess;
  end function;

  function squared(x : real) return real is
  begin
    return x * x;
  end function;

  signal code : std_logic_vector(3 downto 0) := "0101";
  quantity t, interpolated, searched, indexed, root, dac, doubled : real;
  quantity inverse : real := 1.0;
begin
  t == now;
  interpolated == look_up(t);
  searched == bisected(t);
  indexed == table(integer(floor(realmin(t, 3.0))));
  root == heron(t + 1.0);
  heron(inverse) == t + 1.0;
  code <= "H1L0" after 1 sec;
  break on code;
  dac == 0.5 * real(to_integer(unsigned(code)));
  u : entity work.doubler port map (x => squared(t), y => doubled);
end architecture;
