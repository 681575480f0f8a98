library ieee, spice;
use ieee.math_real.all;
use ieee.electrical_systems.all;
use spice.physics.all;

-- SPICE's junction field-effect transistor: in saturation,
-- id = beta * (vgs - vto)^2 * (1 + lambda * vds), with Parker and Skellern's doping tail.
entity jfet is
  generic (
    polarity    : real := 1.0;      -- 1 for an N channel, -1 for a P channel
    vto         : real := -2.0;     -- pinch-off voltage, negative for a depletion device of either kind
    beta        : real := 1.0e-4;   -- transconductance coefficient
    lambda      : real := 0.0;      -- channel-length modulation
    b           : real := 1.0;      -- doping tail; 1 gives the square law
    rd, rs      : real := 0.0;      -- series resistances
    isat        : real := 1.0e-14;  -- saturation current of the gate
    cgs, cgd    : real := 0.0;      -- zero-bias capacitances
    pb          : real := 1.0;      -- built-in potential
    fc          : real := 0.5;      -- fraction of `pb` above which the capacitances are linear
    eg          : real := 1.11;     -- activation energy
    xti         : real := 0.0;      -- temperature exponent of `isat`
    tcv         : real := 0.0;      -- fall of `vto` per kelvin
    vtotc       : real := -tcv;     -- its rise per kelvin
    bex         : real := 0.0;      -- temperature exponent of `beta`
    betatce     : real := unset;    -- instead, its growth in per cent per kelvin
    kf          : real := 0.0;      -- flicker noise coefficient
    af          : real := 1.0;      -- flicker noise exponent
    area, count : real := 1.0;      -- relative size, and devices in parallel
    temp, tnom  : real := 27.0);    -- of the device and of its parameters, in degrees Celsius
  port (terminal drain, gate, source : electrical);
end entity;

architecture spice3 of jfet is
  function gain_growth return real is
  begin
    if betatce = unset then
      return (kelvin(temp) / kelvin(tnom)) ** bex;
    end if;
    return 1.01 ** (betatce * (temp - tnom));
  end function;

  constant size       : real := above_zero(area, "the area") * above_zero(count, "`m`");
  constant vt         : real := thermal_voltage(temp);
  constant gain       : real := size * beta * gain_growth;
  constant threshold  : real := vto + vtotc * (temp - tnom);
  constant tail       : real := (1.0 - b) * inverse(pb - vto);
  constant saturation : real := size * isat * exp(saturation_growth(eg, xti, temp, tnom));
  constant potential  : real := potential_at(pb, temp, tnom);
  constant scale      : real := size * capacitance_at(1.0, pb, 0.5, temp, tnom);

  -- The part of the current that one end of the channel lets through, by its gate voltage.
  function opening(v : real) return real is
    constant drive : real := realmax(v - threshold, 0.0);
  begin
    return drive * drive * (b + tail * drive);
  end function;

  function channel(vgs, vgd : real) return real is
  begin
    return gain * (opening(vgs) - opening(vgd)) * (1.0 + lambda * abs (vgs - vgd));
  end function;

  function transconductance(vgs, vgd : real) return real is
    constant h : real := 1.0e-6;
  begin
    return (channel(vgs + h, vgd + h) - channel(vgs - h, vgd - h)) / (2.0 * h);
  end function;

  terminal d, s : electrical;
  quantity vgs across igs through gate to s;
  quantity vgd across igd through gate to d;
  quantity id through d to s;
  quantity qgs, qgd : charge;
  quantity thermal  : current
    noise thermal_noise(2.0 / 3.0 * transconductance(polarity * vgs, polarity * vgd), temp);
  quantity flicker : current noise flicker_noise(id - igd, kf, af, count, frequency);
begin
  drain_series : entity spice.series_resistance generic map (rd / size, temp) port map (drain, d);
  source_series : entity spice.series_resistance generic map (rs / size, temp) port map (source, s);

  qgs == depletion_charge(polarity * vgs, scale * cgs, potential, 0.5, realmin(fc, 0.95));
  qgd == depletion_charge(polarity * vgd, scale * cgd, potential, 0.5, realmin(fc, 0.95));
  igs == polarity * (junction_current(polarity * vgs, saturation, vt) + qgs'dot) +
    count * gmin * vgs;
  igd == polarity * (junction_current(polarity * vgd, saturation, vt) + qgd'dot) +
    count * gmin * vgd;
  id == polarity * channel(polarity * vgs, polarity * vgd) + thermal + flicker;
end architecture;
