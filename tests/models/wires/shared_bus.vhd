-- Two bidirectional pins and a pull-up on one line: each reads the other, reads the pull-up when
-- both let go, never mistakes its own echo for a conflict, and does see a real one.
-- Expected values: docs/wires.md.
--@ sim --stop 600ns --step 50ns
--@ at 5e-08: pad = 5 +- 0.01
--@ at 5e-08: seen_a = 1
--@ at 1.5e-07: pad = 0.005 +- 0.001
--@ at 1.5e-07: seen_a = 0
--@ at 1.5e-07: seen_b = 0
--@ at 2.5e-07: seen_b = 1
--@ at 3.5e-07: pad = 2.50125 +- 0.001
--@ at 3.5e-07: seen_a = X
--@ at 3.5e-07: seen_b = X
--@ at 4.5e-07: seen_a = 0
--@ at 5.5e-07: seen_a = 1
--@ at 5.5e-07: seen_b = 1

library ieee;
use ieee.std_logic_1164.all;

entity pin is
  port (signal drive : in std_logic; signal seen : out std_logic; signal io : inout std_logic);
end entity;

architecture plain of pin is
begin
  io <= drive;
  seen <= io;
end architecture;

library ieee;
use ieee.std_logic_1164.all;
use ieee.electrical_systems.all;

entity shared_bus is
end entity;

architecture checks of shared_bus is
  wire pad : std_logic'shape;
  quantity v across i through pad'terminal(electrical);
  signal drive_a, drive_b : std_logic := 'Z';
  signal seen_a, seen_b : std_logic;
begin
  v == 5.0 + 1.0e3 * i;
  drive_a <= '0' after 100 ns, '1' after 200 ns, 'Z' after 400 ns;
  drive_b <= '0' after 300 ns, 'Z' after 500 ns;
  a : entity work.pin port map (drive_a, seen_a, pad);
  b : entity work.pin port map (drive_b, seen_b, pad);

  postponed assert seen_a /= 'X' or now < 10 ns or now > 295 ns report "an echo was read as a conflict";
end architecture;
