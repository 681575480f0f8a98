-- A data-flow module's behaviour in AC and noise analysis (IEEE 1666.1, 8.2.3):
--   await_activation;
--   if ac_is_running then
--     write_ac(y, 0.5 * (ac(x) + ac(x) * ac_z(-1)));
--   else ...
-- The branch must be linear in its inputs, and runs several times for each frequency. An output that
-- it does not write is zero, and the delay of a port counts only if the branch includes it.
library ieee;
use ieee.math_complex.all;
library tdf;
use tdf.dataflow.all;
use tdf.filters.all;

package small_signal is
  -- True in AC and in noise analysis.
  impure function ac_is_running return boolean;
  impure function ac_noise_is_running return boolean;

  -- The small-signal value of the input port or the quantity that `x` names.
  impure function ac(x : real) return complex;
  -- Sets the small-signal value of an output.
  procedure write_ac(signal p : out real; value : complex);
  -- Adds a noise source to an output, in its unit per root hertz.
  procedure write_ac_noise(signal p : out real; value : complex);

  -- The frequency in hertz.
  impure function ac_f return real;
  -- The frequency in radians per second.
  impure function ac_w return real;
  -- (j w) ** n
  impure function ac_s(n : integer := 1) return complex;
  -- exp(j w n step); the step is the module's unless it is given.
  impure function ac_z(n : integer := 1; step : time := get_timestep) return complex;
  -- exp(-j w span)
  impure function ac_delay(span : time) return complex;

  -- The responses of the three forms of `filters.filter`.
  impure function ac_ltf_nd(
    num, den : real_vector; input : complex := math_cbase_1; k : real := 1.0;
    delay : time := 0 fs) return complex;
  impure function ac_ltf_zp(
    zeros, poles : complex_vector; input : complex := math_cbase_1; k : real := 1.0;
    delay : time := 0 fs) return complex;
  impure function ac_ss(
    a, b, c, d : real_matrix; input : complex_vector; delay : time := 0 fs) return complex_vector;
end package;
