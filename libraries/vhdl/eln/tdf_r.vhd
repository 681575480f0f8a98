library ieee;
use ieee.electrical_systems.all;

-- A resistor of `scale inp` ohms, where `inp` is a data-flow signal.
--
--     v = scale inp i
--
-- Each sample holds until the next.
entity tdf_r is
  generic (scale : real := 1.0);
  port (terminal p, n : electrical; signal inp : in real);
end entity;

architecture ideal of tdf_r is
  quantity v across i through p to n;
begin
  v == scale * inp * i;
end architecture;
