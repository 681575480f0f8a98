-- The scaled derivative with respect to time.
--
--     y = k dx/dt
entity dot is
  generic (k : real := 1.0);  -- the gain
  port (quantity x : in real; quantity y : out real);
end entity;

architecture ideal of dot is
begin
  y == k * x'dot;
end architecture;
