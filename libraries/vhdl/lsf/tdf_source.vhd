library tdf;
use tdf.dataflow.interpolated;

-- Turns a data-flow signal into a quantity.
--
--     y = scale inp
--
-- `inp` runs straight from each sample to the next.
entity tdf_source is
  generic (scale : real := 1.0);
  port (signal inp : in real; quantity y : out real);
  attribute interpolated of inp : signal is true;
end entity;

architecture ideal of tdf_source is
begin
  y == scale * inp;
end architecture;
