library ieee, spice;
use ieee.math_real.all;
use ieee.electrical_systems.all;
use spice.physics.all;

-- SPICE's junction diode: i = isat * (exp(v / (n * kT/q)) - 1), with recombination, high
-- injection, breakdown, and depletion and diffusion charge.
entity diode is
  generic (
    isat     : real := 1.0e-14;                                  -- saturation current
    n        : real := 1.0;                                      -- emission coefficient
    rs       : real := 0.0;                                      -- series resistance
    isr      : real := 0.0;                                      -- recombination current
    nr       : real := 2.0;                                      -- its emission coefficient
    ikf, ikr : real := 0.0;                                      -- knee currents of high injection
    bv       : real := unset;                                    -- breakdown voltage
    ibv      : real := 1.0e-3;                                   -- current at `bv`
    nbv      : real := unset;                                    -- emission coefficient in breakdown; `n` by default
    cjo      : real := 0.0;                                      -- zero-bias capacitance
    vj       : real := 1.0;                                      -- built-in potential
    mj       : real := 0.5;                                      -- grading
    fc       : real := 0.5;                                      -- fraction of `vj` above which the capacitance is linear
    tt       : real := 0.0;                                      -- transit time
    eg       : real := 1.11;                                     -- activation energy
    xti      : real := 3.0;                                      -- temperature exponent of `isat`
    tcv      : real := 0.0;                                      -- fall of `bv` per kelvin
    tbv1, tbv2, trs1, trs2, tm1, tm2, ttt1, ttt2 : real := 0.0;  -- drift of bv, rs, mj and tt
    kf          : real := 0.0;                                   -- flicker noise coefficient
    af          : real := 1.0;                                   -- flicker noise exponent
    area, count : real := 1.0;                                   -- relative size, and devices in parallel
    temp, tnom  : real := 27.0);                                 -- of the device and of its parameters, in degrees Celsius
  port (terminal anode, cathode : electrical);
end entity;

architecture spice3 of diode is
  constant size            : real := above_zero(area, "the area") * above_zero(count, "`m`");
  constant dt              : real := temp - tnom;
  constant vt              : real := thermal_voltage(temp);
  constant growth          : real := saturation_growth(eg, xti, temp, tnom);
  constant saturation      : real := size * realmax(isat, 1.0e-28) * exp(growth / above_zero(n, "`n`"));
  constant recombination   : real := size * isr * exp(growth / above_zero(nr, "`nr`"));
  constant grading         : real := realmin(mj * drift(dt, tm1, tm2), 0.9);
  constant linear_from     : real := realmin(fc, 0.95);
  constant potential       : real := realmin(potential_at(vj, temp, tnom), 1.0 / realmax(fc, 1.0e-9));
  constant c0              : real := size * capacitance_at(cjo, vj, grading, temp, tnom);
  constant breakdown_slope : real := above_zero(given(nbv, n), "`nbv`") * vt;

  -- The reverse voltage at which the exponential must start, to carry `ibv` at `bv`.
  function breakdown_onset return real is
    variable rated, onset : real;
  begin
    if bv = unset then
      return 0.0;
    end if;
    rated := bv * drift(dt, tbv1, tbv2) - tcv * dt;
    onset := rated;
    if count * ibv >= saturation * rated / vt then
      for iteration in 1 to 25 loop
        onset := rated - breakdown_slope * log(count * ibv / saturation + 1.0 - onset / vt);
      end loop;
    end if;
    return onset;
  end function;

  constant onset : real := breakdown_onset;

  function injected(ideal, knee : real) return real is
  begin
    if knee > 0.0 and ideal > 1.0e-18 then
      return ideal / (1.0 + sqrt(ideal / (size * knee)));
    end if;
    return ideal;
  end function;

  function conduction(v : real) return real is
    constant ideal : real := junction_current(v, saturation, n * vt);
  begin
    if v >= -3.0 * n * vt then
      if isr = 0.0 then
        return injected(ideal, ikf);
      end if;
      return injected(ideal + recombination * (exp(v / (nr * vt)) - 1.0) *
        ((1.0 - v / potential) ** 2 + 0.005) ** (grading / 2.0), ikf);
    elsif bv /= unset and v < -onset then
      return -injected(saturation * exp(-(v + onset) / breakdown_slope), ikr);
    end if;
    return -injected(-ideal, ikr);
  end function;

  terminal junction : electrical;
  quantity v across i through junction to cathode;
  quantity q       : charge;
  quantity shot    : current noise shot_noise(i);
  quantity flicker : current noise flicker_noise(i, kf, af, count, frequency);
begin
  series : entity spice.series_resistance
    generic map (rs * drift(dt, trs1, trs2) / size, temp)
    port map (anode, junction);

  q == tt * drift(dt, ttt1, ttt2) * (conduction(v) + gmin * v) +
       depletion_charge(v, c0, potential, grading, linear_from);
  i == conduction(v) + gmin * v + q'dot + shot + flicker;
end architecture;
