-- The weighted sum of two inputs.
--
--     y = k1 x1 + k2 x2
entity add is
  generic (
    k1 : real := 1.0;  -- the weight of x1
    k2 : real := 1.0   -- the weight of x2
  );
  port (quantity x1, x2 : in real; quantity y : out real);
end entity;

architecture ideal of add is
begin
  y == k1 * x1 + k2 * x2;
end architecture;
