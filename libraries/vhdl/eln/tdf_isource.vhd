library ieee;
use ieee.electrical_systems.all;
library tdf;
use tdf.dataflow.interpolated;

-- A current source that a data-flow signal sets. The current flows through it from `p` to
-- `n`.
--
--     i = scale inp
--
-- `inp` runs straight from each sample to the next.
entity tdf_isource is
  generic (scale : real := 1.0);
  port (terminal p, n : electrical; signal inp : in real);
  attribute interpolated of inp : signal is true;
end entity;

architecture ideal of tdf_isource is
  quantity v across i through p to n;
begin
  i == scale * inp;
end architecture;
