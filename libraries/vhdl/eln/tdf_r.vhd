library ieee;
use ieee.electrical_systems.all;
library tdf;
use tdf.dataflow.interpolated;

-- A resistor of `scale inp` ohms, where `inp` is a data-flow signal.
--
--     v = scale inp i
--
-- `inp` runs straight from each sample to the next.
entity tdf_r is
  generic (scale : real := 1.0);
  port (terminal p, n : electrical; signal inp : in real);
  attribute interpolated of inp : signal is true;
end entity;

architecture ideal of tdf_r is
  quantity v across i through p to n;
begin
  v == scale * inp * i;
end architecture;
