-- Turns a data-flow signal into a quantity, which jumps with it.
--
--     y = scale inp
--
-- Each sample holds until the next.
entity tdf_source is
  generic (scale : real := 1.0);
  port (signal inp : in real; quantity y : out real);
end entity;

architecture ideal of tdf_source is
begin
  y == scale * inp;
end architecture;
