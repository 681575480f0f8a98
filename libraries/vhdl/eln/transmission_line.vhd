library ieee;
use ieee.electrical_systems.all;
use ieee.math_real.all;
library lsf;

-- A line without distortion, from the pair `a1`, `b1` to the pair `a2`, `b2`. The currents flow in
-- at `a1` and `a2`.
--
--     v1(t) = z0 i1(t) + exp(-delta0 delay) (v2 + z0 i2)(t - delay)
--     v2(t) = z0 i2(t) + exp(-delta0 delay) (v1 + z0 i1)(t - delay)
--
-- It starts empty: until `delay` each end is a resistance of `z0`.
entity transmission_line is
  generic (
    z0     : resistance := 100.0;    -- the characteristic impedance
    delay  : delay_length := 0 sec;  -- from end to end
    delta0 : real := 0.0             -- the dissipation, in 1/s
  );
  port (terminal a1, b1, a2, b2 : electrical);
end entity;

architecture waves of transmission_line is
  constant loss : real := exp(-delta0 * (0.0 + delay));
  quantity v1 across i1 through a1 to b1;
  quantity v2 across i2 through a2 to b2;
  -- Twice the waves that leave and that reach each end.
  quantity sent1, sent2, received1, received2 : voltage;
begin
  sent1 == v1 + z0 * i1;
  sent2 == v2 + z0 * i2;
  forward : entity lsf.delay generic map (delay, loss) port map (x => sent1, y => received2);
  backward : entity lsf.delay generic map (delay, loss) port map (x => sent2, y => received1);
  v1 == z0 * i1 + received1;
  v2 == z0 * i2 + received2;
end architecture;
