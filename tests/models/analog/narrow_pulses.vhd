-- Modulators with no break, whose pulses are far shorter than the steps between them. Expected
-- values: the width of a pulse times its height and their number.
--@ sim --stop 200ms --step 100ms
--@ at 0.2: sawn = 0.2 +- 0.001
--@ at 0.2: crests = 0.2 +- 0.002
--@ at 0.2: window = 1 +- 0.001

library ieee;
use ieee.math_real.all;

entity narrow_pulses is
end entity;

architecture modulators of narrow_pulses is
  quantity duty, level, position, sawn, crests, window : real;
begin
  break duty => 0.02, level => cos(math_pi / 100.0), position => 0.0;
  break sawn => 0.0, crests => 0.0, window => 0.0;
  duty'dot == 0.0;
  level'dot == 0.0;
  position'dot == 1.0;

  if duty > 100.0 * now - floor(100.0 * now) use
    sawn'dot == 50.0;
  else
    sawn'dot == 0.0;
  end use;

  if sin(math_2_pi * 100.0 * now) > level use
    crests'dot == 100.0;
  else
    crests'dot == 0.0;
  end use;

  if abs (position - 0.1372) < 1.0e-6 use
    window'dot == 5.0e5;
  else
    window'dot == 0.0;
  end use;
end architecture;
