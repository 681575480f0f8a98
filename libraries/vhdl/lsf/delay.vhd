-- Delays and scales its input.
--
--     y(t) = y0               for t < delay
--     y(t) = k x(t - delay)   from then on
--
-- In the frequency domain the gain is `k exp(-j w delay)`.
entity delay is
  generic (
    delay : delay_length := 0 sec;
    k     : real := 1.0;  -- the gain
    y0    : real := 0.0   -- the output until the input arrives
  );
  port (quantity x : in real; quantity y : out real);
end entity;

architecture ideal of delay is
  constant seconds   : real := 0.0 + delay;
  signal has_arrived : boolean := false;
begin
  has_arrived <= true after delay;

  if delay = 0 sec use
    y == k * x;
  elsif has_arrived or domain = frequency_domain use
    y == k * x'delayed(seconds);
  else
    y == y0;
  end use;
end architecture;
