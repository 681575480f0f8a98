use work.util.all;

-- The scaled integral over time, which starts at `y0`.
--
--     y = y0 + k * (the integral of x from 0 to t)
--
-- With `y0 => lsf.util.undefined` it starts at the first value of `k x`.
entity integ is
  generic (
    k  : real := 1.0;  -- the gain
    y0 : real := 0.0   -- the output at time zero
  );
  port (quantity x : in real; quantity y : out real);
end entity;

architecture ideal of integ is
begin
  if domain /= quiescent_domain use
    y'dot == k * x;
  elsif y0 = undefined use
    y == k * x;  -- allow dimension-mismatch
  else
    y == y0;
  end use;
end architecture;
