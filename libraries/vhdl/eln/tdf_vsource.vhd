library ieee;
use ieee.electrical_systems.all;
library tdf;
use tdf.dataflow.interpolated;

-- A voltage source that a data-flow signal sets.
--
--     v = scale inp
--
-- `inp` runs straight from each sample to the next.
entity tdf_vsource is
  generic (scale : real := 1.0);
  port (terminal p, n : electrical; signal inp : in real);
  attribute interpolated of inp : signal is true;
end entity;

architecture ideal of tdf_vsource is
  quantity v across i through p to n;
begin
  v == scale * inp;
end architecture;
