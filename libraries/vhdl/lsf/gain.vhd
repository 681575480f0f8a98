-- Multiplies by a constant.
--
--     y = k x
entity gain is
  generic (k : real := 1.0);  -- the gain
  port (quantity x : in real; quantity y : out real);
end entity;

architecture ideal of gain is
begin
  y == k * x;
end architecture;
