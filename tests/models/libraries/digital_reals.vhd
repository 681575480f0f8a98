-- The converters between logic and quantities. Expected values: by hand from their definitions.
--@ sim --stop 9sec --step 500ms
--@ at 0.5: plain = 0.5 +- 1e-12
--@ at 0.5: numbered = 1 +- 1e-12
--@ at 1.5: plain = 0.5 +- 1e-12
--@ at 1.5: numbered = 2 +- 1e-12
--@ at 2.5: plain = 0 +- 1e-12
--@ at 2.5: numbered = 3 +- 1e-12
--@ at 3.5: plain = 1 +- 1e-12
--@ at 3.5: numbered = 4 +- 1e-12
--@ at 4.5: plain = 0.5 +- 1e-12
--@ at 4.5: numbered = 5 +- 1e-12
--@ at 5.5: plain = 0.5 +- 1e-12
--@ at 5.5: numbered = 6 +- 1e-12
--@ at 6.5: plain = 0 +- 1e-12
--@ at 6.5: numbered = 7 +- 1e-12
--@ at 7.5: plain = 1 +- 1e-12
--@ at 7.5: numbered = 8 +- 1e-12
--@ at 8.5: plain = 0.5 +- 1e-12
--@ at 8.5: numbered = 9 +- 1e-12
--@ at 0.5: banded = L
--@ at 1.5: banded = L
--@ at 2.5: banded = W
--@ at 3.5: banded = W
--@ at 4.5: banded = W
--@ at 5.5: banded = W
--@ at 6.5: banded = H
--@ at 7.5: banded = H
--@ at 8.5: banded = H
--@ at 0: sliced = X
--@ at 1: sliced = 1
--@ at 2.5: sliced = X
--@ at 4: sliced = 0
--@ at 2.5: on_limit = X
--@ at 3.5: on_limit = X
--@ at 0.5: falling = H
--@ at 3.5: falling = W
--@ at 6.5: falling = W
--@ at 7.5: falling = L

library ieee;
use ieee.std_logic_1164.all;
library digital;

entity digital_reals is
end entity;

architecture bench of digital_reals is
  signal x, banded, sliced, on_limit, falling : std_ulogic;
  quantity plain, numbered, reversed, wave : real;
begin
  x <= 'U', 'X' after 1 sec, '0' after 2 sec, '1' after 3 sec, 'Z' after 4 sec, 'W' after 5 sec,
    'L' after 6 sec, 'H' after 7 sec, '-' after 8 sec;
  wave == 2.0 * ieee.math_real.sin(now * 1.2);
  reversed == 10.0 - numbered;

  u1 : entity digital.logic_to_real port map (x => x, y => plain);
  u2 : entity digital.logic_to_real
    generic map (1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 7.0, 8.0, 9.0)
    port map (x => x, y => numbered);
  u3 : entity digital.real_to_logic
    generic map (
      upper_limit => 6.0, lower_limit => 3.0, upper_value => 'H', lower_value => 'L',
      middle_value => 'W'
    )
    port map (x => numbered, y => banded);
  u4 : entity digital.real_to_logic port map (x => wave, y => sliced);
  u5 : entity digital.real_to_logic port map (x => plain, y => on_limit);
  u6 : entity digital.real_to_logic generic map (6.0, 3.0, 'H', 'L', 'W') port map (reversed, falling);
end architecture;
