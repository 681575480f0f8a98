library ieee;
use ieee.math_real.all;

package body physics is
  -- The temperature to which SPICE refers its laws for junctions.
  constant room : real := 27.0;

  function given(value, fallback : real) return real is
  begin
    if value = unset then
      return fallback;
    end if;
    return value;
  end function;

  function inverse(x : real) return real is
  begin
    if x = 0.0 then
      return 0.0;
    end if;
    return 1.0 / x;
  end function;

  function above_zero(value : real; name : string) return real is
  begin
    assert value > 0.0 report name & " must be above zero" severity failure;
    return value;
  end function;

  function kelvin(temp : real) return real is
  begin
    return temp + 273.15;
  end function;

  function thermal_voltage(temp : real) return real is
  begin
    return boltzmann / electron * above_zero(kelvin(temp), "the absolute temperature");
  end function;

  function band_gap(temp : real) return real is
  begin
    return 1.16 - 7.02e-4 * kelvin(temp) ** 2 / (kelvin(temp) + 1108.0);
  end function;

  function drift(dt, first, second : real) return real is
  begin
    return 1.0 + dt * (first + dt * second);
  end function;

  function saturation_growth(eg, xti, temp, tnom : real) return real is
    constant vt    : real := thermal_voltage(temp);
    constant ratio : real := vt / thermal_voltage(tnom);
  begin
    return (ratio - 1.0) * eg / vt + xti * log(ratio);
  end function;

  -- A potential P at room temperature becomes P * T / Troom plus this.
  function potential_offset(temp : real) return real is
    constant ratio : real := kelvin(temp) / kelvin(room);
  begin
    return band_gap(temp) - ratio * band_gap(room) - 3.0 * thermal_voltage(temp) * log(ratio);
  end function;

  function potential_at(potential, temp, tnom : real) return real is
  begin
    return (potential - potential_offset(tnom)) * kelvin(temp) / kelvin(tnom) +
      potential_offset(temp);
  end function;

  function capacitance_at(capacitance, potential, grading, temp, tnom : real) return real is
    function growth(t : real) return real is
      constant ratio : real :=
        potential_at(potential, t, tnom) / potential_at(potential, room, tnom);
    begin
      return 1.0 + grading * (4.0e-4 * (t - room) + 1.0 - ratio);
    end function;
  begin
    if capacitance = 0.0 then
      return 0.0;
    end if;
    assert potential > 0.0 report "a junction's potential must be above zero" severity failure;
    return capacitance * growth(temp) / growth(tnom);
  end function;

  function junction_current(v, saturation, nvt : real) return real is
  begin
    if saturation = 0.0 then
      return 0.0;
    elsif v >= -3.0 * nvt then
      return saturation * (exp(v / nvt) - 1.0);
    end if;
    return -saturation * (1.0 + (3.0 * nvt / math_e / v) ** 3);
  end function;

  function depletion_charge(v, c0, potential, grading, fc : real) return real is
    constant knee : real := fc * potential;

    function below_knee(u : real) return real is
    begin
      if grading = 1.0 then
        return -c0 * potential * log(1.0 - u / potential);
      end if;
      return c0 * potential / (1.0 - grading) * (1.0 - (1.0 - u / potential) ** (1.0 - grading));
    end function;
  begin
    if c0 = 0.0 or grading = 0.0 then
      return c0 * v;
    elsif v < knee then
      return below_knee(v);
    end if;
    return below_knee(knee) + c0 / (1.0 - fc) ** grading * (v - knee) *
      (1.0 + 0.5 * grading / (potential - knee) * (v - knee));
  end function;

  function nonzero_resistance(resistance : real) return real is
  begin
    if resistance = 0.0 then
      return 1.0e-3;
    end if;
    return resistance;
  end function;

  function thermal_noise(conductance, temp : real) return real is
  begin
    return 4.0 * boltzmann * kelvin(temp) * abs conductance;
  end function;

  function shot_noise(i : real) return real is
  begin
    return 2.0 * electron * abs i;
  end function;

  function flicker_noise(i, kf, af, count, f : real) return real is
  begin
    if kf = 0.0 then
      return 0.0;
    end if;
    return count * kf * realmax(abs i / count, 1.0e-38) ** af / f;
  end function;
end package body;
