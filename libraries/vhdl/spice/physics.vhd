-- What the device models share: junctions, noise, and how both follow the temperature.
-- Temperatures are in degrees Celsius.
package physics is
  -- The default of a parameter whose absence has a meaning of its own.
  constant unset     : real := real'low;
  -- The conductance across every junction, in S.
  constant gmin      : real := 1.0e-12;
  -- The elementary charge, in C.
  constant electron  : real := 1.6021766208e-19;
  -- Boltzmann's constant, in J/K.
  constant boltzmann : real := 1.38064852e-23;

  -- `value`, unless that is `unset`.
  function given(value, fallback : real) return real;
  -- 1 / x, where zero stands for infinity.
  function inverse(x : real) return real;
  -- `value`, which must be above zero.
  function above_zero(value : real; name : string) return real;

  -- The absolute temperature.
  function kelvin(temp : real) return real;
  -- kT/q.
  function thermal_voltage(temp : real) return real;
  -- The band gap of silicon, in eV.
  function band_gap(temp : real) return real;
  -- 1 + first * dt + second * dt^2.
  function drift(dt, first, second : real) return real;
  -- The logarithm of the factor by which a saturation current grows from `tnom` to `temp`.
  function saturation_growth(eg, xti, temp, tnom : real) return real;
  -- A built-in potential that was measured at `tnom`.
  function potential_at(potential, temp, tnom : real) return real;
  -- A zero-bias capacitance that was measured at `tnom`, as was `potential`.
  function capacitance_at(capacitance, potential, grading, temp, tnom : real) return real;

  -- Shockley's law, with a cubic approach to `-saturation` below `-3 * nvt`.
  function junction_current(v, saturation, nvt : real) return real;
  -- The charge whose derivative is c0 / (1 - v / potential)^grading, which goes on as a straight
  -- line above `fc * potential`.
  function depletion_charge(v, c0, potential, grading, fc : real) return real;

  -- A resistance of zero counts as a milliohm.
  function nonzero_resistance(resistance : real) return real;
  -- 4kTG, in A^2/Hz.
  function thermal_noise(conductance, temp : real) return real;
  -- 2qI, in A^2/Hz.
  function shot_noise(i : real) return real;
  -- kf * |i|^af / f for each of `count` devices that share `i`, in A^2/Hz.
  function flicker_noise(i, kf, af, count, f : real) return real;
end package;
