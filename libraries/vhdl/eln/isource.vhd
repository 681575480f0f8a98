library ieee;
use ieee.electrical_systems.all;
use ieee.math_real.all;

-- A constant, a step or a sine of current, which flows through the source from `p` to `n`.
--
--     i = init_value                                                   for t < delay
--     i = offset + amplitude sin(2 pi frequency (t - delay) + phase)   from then on
--
-- AC analysis sees the phasor of `ac_amplitude` and `ac_phase`, and noise analysis white noise of
-- the density `ac_noise_amplitude`.
entity isource is
  generic (
    init_value         : current := 0.0;  -- the value until `delay`
    offset             : current := 0.0;
    amplitude          : current := 0.0;
    frequency          : real := 0.0;  -- in hertz
    phase              : real := 0.0;  -- in radians
    delay              : time := 0 sec;
    ac_amplitude       : current := 0.0;
    ac_phase           : real := 0.0;  -- in radians
    ac_noise_amplitude : real := 0.0   -- per root hertz
  );
  port (terminal p, n : electrical);
end entity;

architecture ideal of isource is
  quantity v across i through p to n;
  constant start     : real := 0.0 + delay;
  signal has_started : boolean := delay <= 0 sec;
  quantity phasor    : current spectrum ac_amplitude, ac_phase;
  quantity hiss      : current noise ac_noise_amplitude ** 2;
begin
  has_started <= true after maximum(delay, 0 sec);

  if has_started use
    i == offset + amplitude * sin(math_2_pi * frequency * (now - start) + phase) + phasor + hiss;
  else
    i == init_value + phasor + hiss;
  end use;
end architecture;
