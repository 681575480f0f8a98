library ieee, spice;
use ieee.math_real.all;
use ieee.electrical_systems.all;
use spice.physics.all;

-- The MOSFET of level 1 (Shichman and Hodges), with Meyer's gate capacitances: in saturation,
-- id = kp/2 * w/l * (vgs - vth)^2 * (1 + lambda * vds). What is unset follows from the process.
entity mosfet is
  generic (
    polarity         : real := 1.0;      -- 1 for an N channel, -1 for a P channel
    vto              : real := unset;    -- threshold at zero bias
    kp               : real := unset;    -- transconductance coefficient
    gamma            : real := unset;    -- body effect
    phi              : real := unset;    -- surface potential
    lambda           : real := 0.0;      -- channel-length modulation
    tox              : real := 0.0;      -- oxide thickness; with none there is no channel capacitance
    uo               : real := 600.0;    -- mobility, in cm^2/(V s)
    nsub             : real := unset;    -- substrate doping, per cm^3
    nss              : real := 0.0;      -- surface states, per cm^2
    tpg              : real := 1.0;      -- gate doped against the substrate (1), like it (-1), or aluminium (0)
    ld               : real := 0.0;      -- lateral diffusion
    rd, rs           : real := unset;    -- series resistances
    rsh              : real := 0.0;      -- instead, the resistance of a square of diffusion
    isat             : real := 1.0e-14;  -- saturation current of the bulk junctions
    js               : real := 0.0;      -- instead, per area
    cbd, cbs         : real := unset;    -- their zero-bias capacitances
    cj, cjsw         : real := 0.0;      -- instead, per area; and besides, per perimeter
    mj, mjsw         : real := 0.5;      -- gradings
    pb               : real := 0.8;      -- built-in potential
    fc               : real := 0.5;      -- fraction of `pb` above which the capacitances are linear
    cgso, cgdo, cgbo : real := 0.0;      -- overlap capacitances, per width or length
    kf               : real := 0.0;      -- flicker noise coefficient
    af               : real := 1.0;      -- flicker noise exponent
    l, w             : real := 1.0e-4;   -- length and width of the channel
    ad, as, pd, ps   : real := 0.0;      -- areas and perimeters of drain and source
    nrd, nrs         : real := 1.0;      -- their squares
    count            : real := 1.0;      -- devices in parallel
    temp, tnom       : real := 27.0);    -- of the device and of its parameters, in degrees Celsius
  port (terminal drain, gate, source, bulk : electrical);
end entity;

architecture level_1 of mosfet is
  constant permittivity      : real := 8.854214871e-12;
  constant intrinsic_density : real := 1.45e10;
  constant oxide             : real := 3.9 * permittivity * inverse(tox);
  constant is_doped          : boolean := tox /= 0.0 and nsub /= unset;

  function nominal_kp return real is
  begin
    if tox = 0.0 then
      return given(kp, 2.0e-5);
    end if;
    return given(kp, 1.0e-4 * uo * oxide);
  end function;

  function nominal_phi return real is
  begin
    if not is_doped then
      return above_zero(given(phi, 0.6), "`phi`");
    end if;
    assert nsub > intrinsic_density report "`nsub` must be above 1.45e10" severity failure;
    return above_zero(
      given(phi, realmax(2.0 * thermal_voltage(tnom) * log(nsub / intrinsic_density), 0.1)),
      "`phi`");
  end function;

  function body_effect return real is
  begin
    if not is_doped then
      return given(gamma, 0.0);
    end if;
    return given(gamma, sqrt(2.0 * 11.7 * permittivity * electron * 1.0e6 * nsub) / oxide);
  end function;

  constant phi0   : real := nominal_phi;
  constant gamma0 : real := body_effect;

  function nominal_vto return real is
    variable flat_band : real := -0.5 * polarity * tpg * band_gap(tnom);
  begin
    if not is_doped then
      return given(vto, 0.0);
    end if;
    if tpg = 0.0 then
      flat_band := -0.05 - 0.5 * band_gap(tnom);
    end if;
    flat_band := flat_band - 0.5 * polarity * phi0 - 1.0e4 * nss * electron / oxide;
    return given(vto, flat_band + polarity * (gamma0 * sqrt(phi0) + phi0));
  end function;

  constant vt       : real := thermal_voltage(temp);
  constant length   : real := above_zero(l - 2.0 * ld, "the effective length of the channel");
  constant width    : real := above_zero(w, "`w`") * above_zero(count, "`m`");
  constant gain     : real := nominal_kp * (kelvin(tnom) / kelvin(temp)) ** 1.5 * width / length;
  constant surface  : real := potential_at(phi0, temp, tnom);
  constant built_in : real := polarity * (nominal_vto + 0.5 * (band_gap(tnom) - band_gap(temp))) -
    gamma0 * sqrt(phi0) + 0.5 * (surface - phi0);
  constant cox       : real := oxide * width * length;
  constant potential : real := potential_at(pb, temp, tnom);
  constant bottom    : real := count * capacitance_at(1.0, pb, mj, temp, tnom);
  constant sidewall  : real := count * capacitance_at(cjsw, pb, mjsw, temp, tnom);

  function saturation(area : real) return real is
    constant growth : real := exp(band_gap(tnom) / thermal_voltage(tnom) - band_gap(temp) / vt);
  begin
    if js = 0.0 or ad = 0.0 or as = 0.0 then
      return count * isat * growth;
    end if;
    return count * js * area * growth;
  end function;

  constant drain_saturation  : real := saturation(ad);
  constant source_saturation : real := saturation(as);

  function flicker_scale return real is
  begin
    if tox = 0.0 then
      return (1.0e-7 / (3.9 * permittivity)) ** 2 / (w * length);
    end if;
    return 1.0 / (w * length * oxide ** 2);
  end function;

  -- These take the voltages, and give the currents and charges, of an N channel.

  function bulk_current(v, reverse : real) return real is
  begin
    if v <= -3.0 * vt then
      return gmin * v - reverse;
    end if;
    return gmin * v + reverse * (exp(v / vt) - 1.0);
  end function;

  function bulk_charge(v, c0, perimeter : real) return real is
  begin
    return depletion_charge(v, bottom * c0, potential, mj, fc) +
      depletion_charge(v, sidewall * perimeter, potential, mjsw, fc);
  end function;

  -- The threshold, set by whichever end is the source.
  function threshold(vbs, vbd : real) return real is
    variable v : real;
  begin
    if gamma0 = 0.0 then
      return built_in;
    end if;
    v := realmax(vbs, vbd);
    if v <= 0.0 then
      return built_in + gamma0 * sqrt(surface - v);
    end if;
    return built_in + gamma0 * realmax(sqrt(surface) - 0.5 * v / sqrt(surface), 0.0);
  end function;

  function channel(vgs, vgd, vth : real) return real is
  begin
    return 0.5 * gain * (realmax(vgs - vth, 0.0) ** 2 - realmax(vgd - vth, 0.0) ** 2) *
      (1.0 + lambda * abs (vgs - vgd));
  end function;

  function transconductance(vgs, vgd, vth : real) return real is
  begin
    return gain * (realmax(vgs - vth, 0.0) - realmax(vgd - vth, 0.0)) *
      (1.0 + lambda * abs (vgs - vgd));
  end function;

  -- Between the gate and the end of the channel at which the gate's voltage is `near`.
  function to_channel(near, far, vth : real) return real is
    variable drive, pinch_off, vds, whole : real;
  begin
    if cox = 0.0 then
      return 0.0;
    end if;
    drive := realmax(near, far) - vth;
    pinch_off := realmax(drive, 0.025);
    vds := realmin(abs (near - far), pinch_off);
    whole := 2.0 / 3.0 * cox * realmin(realmax(1.0 + 2.0 * drive / surface, 0.0), 1.0);
    if near >= far then
      return whole * (1.0 - ((pinch_off - vds) / (2.0 * pinch_off - vds)) ** 2);
    end if;
    return whole * (1.0 - (pinch_off / (2.0 * pinch_off - vds)) ** 2);
  end function;

  function to_bulk(vgs, vgd, vth : real) return real is
  begin
    if cox = 0.0 then
      return 0.0;
    end if;
    return cox * realmin(realmax((vth - realmax(vgs, vgd)) / surface, 0.0), 1.0);
  end function;

  terminal d, s : electrical;
  quantity vgs across igs through gate to s;
  quantity vgd across igd through gate to d;
  quantity vgb across igb through gate to bulk;
  quantity vbs across ibs through bulk to s;
  quantity vbd across ibd through bulk to d;
  quantity id through d to s;
  quantity qbs, qbd : charge;
  quantity thermal  : current noise thermal_noise(2.0 / 3.0 * transconductance(
    polarity * vgs, polarity * vgd, threshold(polarity * vbs, polarity * vbd)), temp);
  quantity flicker : current
    noise flicker_noise(id - ibd, kf * flicker_scale, af, count, frequency);
begin
  drain_series : entity spice.series_resistance
    generic map (given(rd, rsh * nrd) / count, temp)
    port map (drain, d);
  source_series : entity spice.series_resistance
    generic map (given(rs, rsh * nrs) / count, temp)
    port map (source, s);

  qbs == bulk_charge(polarity * vbs, given(cbs, cj * as), ps);
  qbd == bulk_charge(polarity * vbd, given(cbd, cj * ad), pd);
  ibs == polarity * (bulk_current(polarity * vbs, source_saturation) + qbs'dot);
  ibd == polarity * (bulk_current(polarity * vbd, drain_saturation) + qbd'dot);

  id == thermal + flicker +
    polarity * channel(polarity * vgs, polarity * vgd, threshold(polarity * vbs, polarity * vbd));
  igs == vgs'dot * (cgso * width +
    to_channel(polarity * vgs, polarity * vgd, threshold(polarity * vbs, polarity * vbd)));
  igd == vgd'dot * (cgdo * width +
    to_channel(polarity * vgd, polarity * vgs, threshold(polarity * vbs, polarity * vbd)));
  igb == vgb'dot * (cgbo * count * length +
    to_bulk(polarity * vgs, polarity * vgd, threshold(polarity * vbs, polarity * vbd)));
end architecture;
