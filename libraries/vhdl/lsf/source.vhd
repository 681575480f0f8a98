library ieee;
use ieee.math_real.all;

-- A constant, a step or a sine.
--
--     y = init_value                                                   for t < delay
--     y = offset + amplitude sin(2 pi frequency (t - delay) + phase)   from then on
--
-- AC analysis sees the phasor of `ac_amplitude` and `ac_phase`, and noise analysis white noise of
-- the density `ac_noise_amplitude`.
entity source is
  generic (
    init_value         : real := 0.0;  -- the value until `delay`
    offset             : real := 0.0;
    amplitude          : real := 0.0;
    frequency          : real := 0.0;  -- in hertz
    phase              : real := 0.0;  -- in radians
    delay              : time := 0 sec;
    ac_amplitude       : real := 0.0;
    ac_phase           : real := 0.0;  -- in radians
    ac_noise_amplitude : real := 0.0   -- per root hertz
  );
  port (quantity y : out real);
end entity;

architecture ideal of source is
  constant start     : real := 0.0 + delay;
  signal has_started : boolean := delay <= 0 sec;
  quantity phasor    : real spectrum ac_amplitude, ac_phase;
  quantity hiss      : real noise ac_noise_amplitude ** 2;
begin
  has_started <= true after maximum(delay, 0 sec);

  if has_started use
    y == offset + amplitude * sin(math_2_pi * frequency * (now - start) + phase) + phasor + hiss;
  else
    y == init_value + phasor + hiss;
  end use;
end architecture;
