library ieee;
use ieee.electrical_systems.all;

-- A voltage source that jumps with a data-flow signal.
--
--     v = scale inp
--
-- Each sample holds until the next.
entity tdf_vsource is
  generic (scale : real := 1.0);
  port (terminal p, n : electrical; signal inp : in real);
end entity;

architecture ideal of tdf_vsource is
  quantity v across i through p to n;
begin
  v == scale * inp;
end architecture;
