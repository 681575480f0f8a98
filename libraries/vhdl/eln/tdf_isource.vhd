library ieee;
use ieee.electrical_systems.all;

-- A current source that jumps with a data-flow signal. The current flows through it from `p` to
-- `n`.
--
--     i = scale inp
--
-- Each sample holds until the next.
entity tdf_isource is
  generic (scale : real := 1.0);
  port (terminal p, n : electrical; signal inp : in real);
end entity;

architecture ideal of tdf_isource is
  quantity v across i through p to n;
begin
  i == scale * inp;
end architecture;
