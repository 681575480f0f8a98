library ieee;
use ieee.electrical_systems.all;

-- A two-port that turns the voltage of each side into the current of the other. The currents flow
-- in at `p1` and `p2`.
--
--     i1 =  g2 v2
--     i2 = -g1 v1
entity gyrator is
  generic (
    g1 : conductance := 1.0;  -- from side 1 to side 2
    g2 : conductance := 1.0   -- from side 2 to side 1
  );
  port (terminal p1, n1, p2, n2 : electrical);
end entity;

architecture ideal of gyrator is
  quantity v1 across i1 through p1 to n1;
  quantity v2 across i2 through p2 to n2;
begin
  i1 == g2 * v2;
  i2 == -g1 * v1;
end architecture;
