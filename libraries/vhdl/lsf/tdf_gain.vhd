library tdf;
use tdf.dataflow.interpolated;

-- A gain that a data-flow signal sets.
--
--     y = scale inp x
--
-- `inp` runs straight from each sample to the next.
entity tdf_gain is
  generic (scale : real := 1.0);
  port (signal inp : in real; quantity x : in real; quantity y : out real);
  attribute interpolated of inp : signal is true;
end entity;

architecture ideal of tdf_gain is
begin
  y == scale * inp * x;
end architecture;
