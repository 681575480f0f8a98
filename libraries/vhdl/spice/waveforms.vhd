-- The waveforms of SPICE's independent sources, as functions of the time `t` in seconds.
package waveforms is
  -- Whether the run is one over time. If so, its quiescent point takes each waveform's first value
  -- instead of the source's DC value. Only a constant's declaration may call it.
  function is_transient return boolean;

  -- From `v1` to `v2` and back. A `width` of zero never ends; a `period` of zero never repeats.
  function pulse(t, v1, v2, delay, rise, fall, width, period : real) return real;
  -- A sine that starts after `delay` and decays by `damping` per second; `phase` is in degrees.
  function sine(t, offset, amplitude, hertz, delay, damping, phase : real) return real;
  -- From `v1` towards `v2` after `delay1`, and back after `delay2`.
  function exponential(t, v1, v2, delay1, tau1, delay2, tau2 : real) return real;
  -- A carrier whose phase a sine modulates.
  function modulated(t, offset, amplitude, carrier, index, modulation : real) return real;
  -- The time within a waveform that goes back to `first` whenever it reaches `last`.
  function repeated(t, first, last : real) return real;
end package;
