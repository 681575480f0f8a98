-- Equations that take turns with no `else`. x = sin t, so each of a, b, c and f is |sin t|, and
-- sin 4 = -0.756802. The pair d, e is (x, 1) before 1.5 s and (2, -x) after it. The capacitor is
-- charged until 1.5 s, and keeps its charge through the delta cycle in which no branch is taken.
--@ sim --stop 4sec --step 1sec
--@ at 1: a = 0.841471 +- 1e-4
--@ at 4: a = 0.756802 +- 1e-4
--@ at 1: b = 0.841471 +- 1e-4
--@ at 4: b = 0.756802 +- 1e-4
--@ at 1: c = 0.841471 +- 1e-4
--@ at 4: c = 0.756802 +- 1e-4
--@ at 1: d = 0.841471 +- 1e-4
--@ at 1: e = 1 +- 1e-9
--@ at 4: d = 2 +- 1e-9
--@ at 4: e = 0.756802 +- 1e-4
--@ at 1: f = 0.841471 +- 1e-4
--@ at 4: f = 0.756802 +- 1e-4
--@ at 4: stored = 1.5 +- 1e-4

entity charge is
  port (is_charging, is_holding, is_shorted : boolean; quantity v : out real);
end entity;

architecture switched of charge is
begin
  if is_charging use v'dot == 1.0; end use;
  if is_holding use v'dot == 0.0; end use;
  if is_shorted use v == 0.0; end use;
  break v => 0.0;
  break on is_charging, is_holding;
end architecture;

library ieee;
use ieee.math_real.all;

entity missing_else is
end entity;

architecture checks of missing_else is
  quantity x, a, b, c, d, e, f, stored : real;
  signal is_early : boolean := true;
  signal is_late, is_shorted : boolean;
  signal phase : bit;

  -- Iterates until it converges, so only the interpreter can run it.
  function identity(target : real) return real is
    variable guess : real := 0.0;
  begin
    while abs (target - guess) > 1.0e-13 loop
      guess := 0.5 * (guess + target);
    end loop;
    return guess;
  end function;
begin
  x == sin(now);
  phase <= '1' after 1.5 sec;
  is_early <= phase = '0';
  is_late <= not is_early;

  if x < 0.0 use a == -x; elsif x >= 0.0 use a == x; end use;

  if x < 0.0 use b == -x; end use;
  if x >= 0.0 use b == x; end use;

  if x'above(0.0) use c == x; end use;
  if not x'above(0.0) use c == -x; end use;

  if phase = '0' use d == x; e == 1.0; end use;
  if phase = '1' use e == -x; end use;
  if phase = '1' use d == 2.0; end use;

  if x < 0.0 use f == identity(-x); elsif x >= 0.0 use f == identity(x); end use;

  cell : entity work.charge port map (is_early, is_late, is_shorted, stored);
end architecture;
