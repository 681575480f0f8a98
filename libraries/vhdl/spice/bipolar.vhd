library ieee, spice;
use ieee.math_real.all;
use ieee.electrical_systems.all;
use spice.physics.all;

-- The Gummel-Poon transistor: ic = (forward - reverse) / qb, where the base charge qb holds the
-- Early effect and high injection. A voltage or current limit of zero stands for infinity.
entity bipolar is
  generic (
    polarity      : real := 1.0;       -- 1 for NPN, -1 for PNP
    subs          : real := polarity;  -- the substrate meets the collector (1) or the base (-1)
    isat          : real := 1.0e-16;   -- transport saturation current
    bf            : real := 100.0;     -- forward current gain
    br            : real := 1.0;       -- reverse current gain
    nf, nr        : real := 1.0;       -- emission coefficients
    vaf, var      : real := 0.0;       -- Early voltages
    ikf, ikr      : real := 0.0;       -- knee currents of high injection
    nkf           : real := 0.5;       -- exponent of high injection
    ise, isc, iss : real := 0.0;       -- leakage currents of emitter, collector and substrate
    ne            : real := 1.5;       -- their emission coefficients
    nc            : real := 2.0;
    ns            : real := 1.0;
    rb, rc, re    : real := 0.0;   -- series resistances
    rbm           : real := rb;    -- base resistance at high currents
    irb           : real := 0.0;   -- base current at which it is halfway there
    cje, cjc, cjs : real := 0.0;   -- zero-bias capacitances
    vje, vjc, vjs : real := 0.75;  -- built-in potentials
    mje, mjc      : real := 0.33;  -- gradings
    mjs           : real := 0.0;
    xcjc          : real := 1.0;                                   -- fraction of `cjc` behind the base resistance
    fc            : real := 0.5;                                   -- fraction of a potential above which its capacitance is linear
    tf, tr        : real := 0.0;                                   -- transit times
    xtf, vtf, itf : real := 0.0;                                   -- how `tf` grows with the bias
    ptf           : real := 0.0;                                   -- excess phase at 1 / (2 pi tf), in degrees
    eg            : real := 1.11;                                  -- activation energy
    xti           : real := 3.0;                                   -- temperature exponent of `isat`
    xtb           : real := 0.0;                                   -- temperature exponent of the gains
    trb1, trb2, trm1, trm2, trc1, trc2, tre1, tre2 : real := 0.0;  -- drift of the resistances
    kf          : real := 0.0;                                     -- flicker noise coefficient
    af          : real := 1.0;                                     -- flicker noise exponent
    area, count : real := 1.0;                                     -- relative size, and devices in parallel
    temp, tnom  : real := 27.0);                                   -- of the device and of its parameters, in degrees Celsius
  port (terminal collector, base, emitter, substrate : electrical);
end entity;

architecture gummel_poon of bipolar is
  constant size          : real := above_zero(area, "the area") * above_zero(count, "`m`");
  constant dt            : real := temp - tnom;
  constant vt            : real := thermal_voltage(temp);
  constant growth        : real := saturation_growth(eg, xti, temp, tnom);
  constant gain_growth   : real := (kelvin(temp) / kelvin(tnom)) ** xtb;
  constant saturation    : real := size * isat * exp(growth);
  constant forward_slope : real := above_zero(nf, "`nf`") * vt;
  constant reverse_slope : real := above_zero(nr, "`nr`") * vt;
  constant forward_gain  : real := above_zero(bf, "`bf`") * gain_growth;
  constant reverse_gain  : real := above_zero(br, "`br`") * gain_growth;
  constant highest_rb    : real := rb * drift(dt, trb1, trb2) / size;
  constant lowest_rb     : real := rbm * drift(dt, trm1, trm2) / size;
  constant excess_delay  : real := ptf * math_deg_to_rad * tf;
  constant linear_from   : real := realmin(fc, 0.9999);

  function leakage(rated, emission : real) return real is
  begin
    if rated = 0.0 then
      return 0.0;
    elsif rated > 1.0e-4 then
      -- SPICE 2 gave it as a multiple of the saturation current.
      return size * rated * isat * exp(growth / emission) / gain_growth;
    end if;
    return size * rated * exp(growth / emission) / gain_growth;
  end function;

  constant emitter_leakage   : real := leakage(ise, ne);
  constant collector_leakage : real := leakage(isc, nc);
  constant ce0               : real := size * capacitance_at(cje, vje, mje, temp, tnom);
  constant cc0               : real := size * capacitance_at(cjc, vjc, mjc, temp, tnom);
  constant cs0               : real := size * capacitance_at(cjs, vjs, mjs, temp, tnom);
  constant pe                : real := potential_at(vje, temp, tnom);
  constant pc                : real := potential_at(vjc, temp, tnom);
  constant ps                : real := potential_at(vjs, temp, tnom);

  -- These take the voltages at the junctions, and give the currents and charges, of an NPN.

  function forward(vbe : real) return real is
  begin
    return junction_current(polarity * vbe, saturation, forward_slope);
  end function;

  function reverse(vbc : real) return real is
  begin
    return junction_current(polarity * vbc, saturation, reverse_slope);
  end function;

  -- 1 / qb.
  function transport_share(vbe, vbc : real) return real is
    constant early     : real := 1.0 - polarity * (vbc * inverse(vaf) + vbe * inverse(var));
    constant injection : real := (forward(vbe) * inverse(ikf) + reverse(vbc) * inverse(ikr)) / size;
  begin
    if ikf = 0.0 and ikr = 0.0 then
      return early;
    elsif nkf = 0.5 then
      return 2.0 * early / (1.0 + sqrt(realmax(1.0 + 4.0 * injection, 1.0e-12)));
    end if;
    return 2.0 * early / (1.0 + realmax(1.0 + 4.0 * injection, 1.0e-12) ** realmin(nkf, 1.0));
  end function;

  function into_emitter(vbe : real) return real is
  begin
    return forward(vbe) / forward_gain + count * gmin * polarity * vbe +
      junction_current(polarity * vbe, emitter_leakage, ne * vt);
  end function;

  function into_collector(vbc : real) return real is
  begin
    return reverse(vbc) / reverse_gain + count * gmin * polarity * vbc +
      junction_current(polarity * vbc, collector_leakage, nc * vt);
  end function;

  function base_resistance(vbe, vbc : real) return real is
    variable crowding, z : real;
  begin
    if highest_rb = lowest_rb then
      return highest_rb;
    elsif irb = 0.0 then
      return lowest_rb + (highest_rb - lowest_rb) * transport_share(vbe, vbc);
    end if;
    crowding := realmax((into_emitter(vbe) + into_collector(vbc)) / (size * irb), 1.0e-9);
    z := 6.0 * sqrt(crowding) / (1.0 + sqrt(1.0 + 144.0 / math_pi ** 2 * crowding));
    return lowest_rb + 3.0 * (highest_rb - lowest_rb) * (tan(z) - z) / (z * tan(z) ** 2);
  end function;

  function diffusion_charge(vbe, vbc : real) return real is
    variable slowing : real := xtf * exp(polarity * vbc * inverse(1.44 * vtf));
  begin
    if tf = 0.0 or polarity * vbe <= 0.0 then
      return tf * forward(vbe);
    end if;
    if itf /= 0.0 then
      slowing := slowing * (forward(vbe) / (forward(vbe) + size * itf)) ** 2;
    end if;
    return tf * forward(vbe) * (1.0 + slowing) * transport_share(vbe, vbc);
  end function;

  terminal c, b, e : electrical;
  quantity vbe across ibe through b to e;
  quantity vbc across ibc through b to c;
  quantity ice through c to e;
  quantity vbx across ibx through base to c;
  quantity vrb across ib through base to b;
  quantity qbe, qbc, qbx, qs : charge;
  quantity collector_shot    : current noise shot_noise(ice - ibc);
  quantity base_shot         : current noise shot_noise(ibe + ibc);
  quantity flicker           : current noise flicker_noise(ibe + ibc, kf, af, count, frequency);
  quantity base_thermal      : voltage noise thermal_noise(base_resistance(vbe, vbc), temp);
begin
  collector_series : entity spice.series_resistance
    generic map (rc * drift(dt, trc1, trc2) / size, temp)
    port map (collector, c);
  emitter_series : entity spice.series_resistance
    generic map (re * drift(dt, tre1, tre2) / size, temp)
    port map (emitter, e);

  qbe == diffusion_charge(vbe, vbc) + depletion_charge(polarity * vbe, ce0, pe, mje, linear_from);
  qbc == tr * reverse(vbc) + depletion_charge(polarity * vbc, xcjc * cc0, pc, mjc, linear_from);
  qbx == depletion_charge(polarity * vbx, (1.0 - xcjc) * cc0, pc, mjc, linear_from);
  ibe == polarity * (into_emitter(vbe) + qbe'dot) + base_shot + flicker;
  ibc == polarity * (into_collector(vbc) + qbc'dot);
  ibx == polarity * qbx'dot;

  transfer : if excess_delay = 0.0 generate
    ice == polarity * (forward(vbe) - reverse(vbc)) * transport_share(vbe, vbc) + collector_shot;
  else generate
    signal bias                                : voltage := 0.0;
    quantity launched, from_emitter, shortfall : current;
  begin
    process is
    begin
      wait until domain = frequency_domain;
      bias <= vbc;
    end process;
    break on bias;

    launched == forward(vbe) * transport_share(vbe, vbc);
    if domain = frequency_domain use
      -- Only the response to `vbe` is late.
      from_emitter == (forward(vbe) - reverse(bias)) * transport_share(vbe, bias);
      shortfall == from_emitter - from_emitter'delayed(excess_delay);
    else
      -- Weil's approximation of the delay: a Bessel filter of the second order.
      from_emitter == 0.0;
      shortfall == launched - launched'ltf((0 => 1.0), (1.0, excess_delay, excess_delay ** 2 / 3.0));
    end use;
    ice == polarity * (launched - shortfall - reverse(vbc) * transport_share(vbe, vbc)) +
      collector_shot;
  end generate;

  spreading : if highest_rb = 0.0 generate
    vrb == 0.0;
  elsif highest_rb = lowest_rb generate
    ib == (vrb - base_thermal) / highest_rb;
  else generate
    signal at_bias : real := highest_rb;
  begin
    -- SPICE's small signals do not modulate the base resistance.
    process is
    begin
      wait until domain = frequency_domain;
      at_bias <= base_resistance(vbe, vbc);
    end process;
    break on at_bias;
    if domain = frequency_domain use
      ib == (vrb - base_thermal) / at_bias;
    else
      ib == vrb / base_resistance(vbe, vbc);
    end use;
  end generate;

  isolation : if subs > 0.0 generate
    quantity v across i through substrate to c;
  begin
    qs == depletion_charge(polarity * v, cs0, ps, mjs, 0.0);
    i == count * gmin * v +
         polarity * (junction_current(polarity * v, size * iss * exp(growth), ns * vt) + qs'dot);
  else generate
    quantity v across i through b to substrate;
  begin
    qs == depletion_charge(polarity * v, cs0, ps, mjs, 0.0);
    i == count * gmin * v +
         polarity * (junction_current(polarity * v, size * iss * exp(growth), ns * vt) + qs'dot);
  end generate;
end architecture;
