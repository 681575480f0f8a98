-- A gain that a data-flow signal sets.
--
--     y = scale inp x
--
-- Each sample holds until the next.
entity tdf_gain is
  generic (scale : real := 1.0);
  port (signal inp : in real; quantity x : in real; quantity y : out real);
end entity;

architecture ideal of tdf_gain is
begin
  y == scale * inp * x;
end architecture;
