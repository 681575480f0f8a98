library ieee;
use ieee.electrical_systems.all;

-- A transformer that neither stores nor loses energy, and so also passes direct current. The
-- currents flow in at `p1` and `p2`.
--
--     v1 =  ratio v2
--     i2 = -ratio i1
entity ideal_transformer is
  generic (ratio : real := 1.0);  -- the turns of side 1 for each turn of side 2
  port (terminal p1, n1, p2, n2 : electrical);
end entity;

architecture ideal of ideal_transformer is
  quantity v1 across i1 through p1 to n1;
  quantity v2 across i2 through p2 to n2;
begin
  v1 == ratio * v2;
  i2 == -ratio * i1;
end architecture;
