-- The primitives of library eln in time. Expected values: the closed forms beside them.
--@ sim --stop 3sec --step 500ms --reltol 1e-6
--@ at 0: one = 1 +- 0.0001
--@ at 0.5: one = 1 +- 0.0001
--@ at 2.5: one = 1 +- 0.0001
--@ at 0: wave = 0 +- 0.0001
--@ at 0.5: wave = 0.7071068 +- 0.0001
--@ at 2.5: wave = -0.7071068 +- 0.0001
--@ at 0: late = -3 +- 0.0001
--@ at 0.5: late = -3 +- 0.0001
--@ at 2.5: late = -0.910673 +- 0.0001
--@ at 0: fed = -6 +- 0.0001
--@ at 0.5: fed = -6 +- 0.0001
--@ at 2.5: fed = -1.821346 +- 0.0001
--@ at 0: charged = 3 +- 0.0001
--@ at 0.5: charged = 2.213061 +- 0.0001
--@ at 2.5: charged = 1.16417 +- 0.0001
--@ at 0: settled = 1 +- 0.0001
--@ at 0.5: settled = 1 +- 0.0001
--@ at 2.5: settled = 1 +- 0.0001
--@ at 0: coil = 2 +- 0.0001
--@ at 0.5: coil = 1.606531 +- 0.0001
--@ at 2.5: coil = 1.082085 +- 0.0001
--@ at 0: shorted = 1 +- 0.0001
--@ at 0.5: shorted = 1 +- 0.0001
--@ at 2.5: shorted = 1 +- 0.0001
--@ at 0: pooled = 1 +- 0.0001
--@ at 0.5: pooled = 0.8464817 +- 0.0001
--@ at 2.5: pooled = 0.4345982 +- 0.0001
--@ at 0: divided = 0.25 +- 0.0001
--@ at 0.5: divided = 0.2206242 +- 0.0001
--@ at 2.5: divided = 0.1338154 +- 0.0001
--@ at 0: chain = 0 +- 0.0001
--@ at 0.5: chain = 0.1535183 +- 0.0001
--@ at 2.5: chain = 0.5654018 +- 0.0001
--@ at 0: e_out = 3 +- 0.0001
--@ at 0.5: e_out = 0.8786797 +- 0.0001
--@ at 2.5: e_out = 5.12132 +- 0.0001
--@ at 0: g_out = 0 +- 0.0001
--@ at 0.5: g_out = -4.242641 +- 0.0001
--@ at 2.5: g_out = 4.242641 +- 0.0001
--@ at 0: h_out = 0 +- 0.0001
--@ at 0.5: h_out = 1.06066 +- 0.0001
--@ at 2.5: h_out = -1.06066 +- 0.0001
--@ at 0: f_out = 0 +- 0.0001
--@ at 0.5: f_out = -4.242641 +- 0.0001
--@ at 2.5: f_out = 4.242641 +- 0.0001
--@ at 0: inverted = 0 +- 0.0001
--@ at 0.5: inverted = -0.5 +- 0.0001
--@ at 2.5: inverted = -2.5 +- 0.0001
--@ at 0: gyrated = 0 +- 0.0001
--@ at 0.5: gyrated = 0.1967347 +- 0.0001
--@ at 2.5: gyrated = 0.4589575 +- 0.0001
--@ at 0: secondary = 0 +- 0.0001
--@ at 0.5: secondary = 0.265165 +- 0.0001
--@ at 2.5: secondary = -0.265165 +- 0.0001
--@ at 0: far = 0 +- 0.0001
--@ at 0.5: far = 0 +- 0.0001
--@ at 2.5: far = 0.67032 +- 0.0001
--@ at 0: near = 0.5 +- 0.0001
--@ at 0.5: near = 0.5 +- 0.0001
--@ at 2.5: near = 0.7246645 +- 0.0001
--@ at 0: joined = 0 +- 0.0001
--@ at 0.5: joined = 0.7071068 +- 0.0001
--@ at 2.5: joined = -0.7071068 +- 0.0001
--@ at 0: stepped = 2 +- 0.0001
--@ at 0.5: stepped = 2 +- 0.0001
--@ at 2.5: stepped = 8 +- 0.0001
--@ at 0: pushed = 6 +- 0.0001
--@ at 0.5: pushed = 6 +- 0.0001
--@ at 2.5: pushed = 24 +- 0.0001
--@ at 0: tapped = 0.6666667 +- 0.0001
--@ at 0.5: tapped = 0.6666667 +- 0.0001
--@ at 2.5: tapped = 0.8888889 +- 0.0001
--@ at 0: squeezed = 2 +- 0.0001
--@ at 0.5: squeezed = 1.557602 +- 0.0001
--@ at 2.5: squeezed = 0.2514158 +- 0.0001
--@ at 0: stretched = 2 +- 0.0001
--@ at 0.5: stretched = 1.557602 +- 0.0001
--@ at 2.5: stretched = 0.2514158 +- 0.0001
--@ at 0: closing = 0 +- 0.0001
--@ at 0.5: closing = 0 +- 0.0001
--@ at 2.5: closing = 1 +- 0.0001
--@ at 0: opening = 0.5 +- 0.0001
--@ at 0.5: opening = 0.5 +- 0.0001
--@ at 2.5: opening = 0.1 +- 0.0001
--@ at 0: carried = 0 +- 0.0001
--@ at 0.5: carried = 0.3934693 +- 0.0001
--@ at 2.5: carried = 0.1410452 +- 0.0001
--@ at 0: volts = -2 +- 0.0021
--@ at 0.5: volts = -0.5857864 +- 0.0021
--@ at 2.5: volts = -3.414214 +- 0.0021
--@ at 0: amperes = 0 +- 0.0001
--@ at 0.5: amperes = 0.2938926 +- 0.0001
--@ at 2.5: amperes = -0.2938926 +- 0.0001

library ieee;
use ieee.electrical_systems.all;
library eln;
use eln.util.all;

entity eln_transient is
end entity;

architecture bench of eln_transient is
  terminal one, wave, late, fed, charged, settled, coil, shorted, pooled, divided, chain, e_out,
    g_out, h_out, f_out, inverted, gyrated, secondary, far, near, joined, stepped, pushed, tapped,
    squeezed, stretched, closing, opening, carried, link, h_in, f_in, summing, gyrating, primary,
    meter, bridge : electrical;
  signal volts, amperes : real;
  signal level : real := 1.0;
  signal ctrl, later : boolean := false;
begin
  later <= ctrl;
  level <= 4.0 after 1 sec;
  ctrl <= true after 1 sec;

  u_one : entity eln.vsource generic map (offset => 1.0) port map (p => one, n => ground);
  -- sin(pi t / 2)
  u_wave : entity eln.vsource
    generic map (amplitude => 1.0, frequency => 0.25)
    port map (wave, ground);
  -- -3, then 1 + 2 sin(pi (t - 1) + 0.3)
  u_late : entity eln.vsource generic map (-3.0, 1.0, 2.0, 0.5, 0.3, 1 sec) port map (late, ground);
  -- Twice the same
  u_fed : entity eln.isource
    generic map (-3.0, 1.0, 2.0, 0.5, 0.3, 1 sec)
    port map (p => ground, n => fed);
  r_fed : entity eln.r generic map (value => 2.0) port map (fed, ground);
  -- 1 + 2 exp(-t)
  u_charged : entity eln.c generic map (value => 0.5, q0 => 1.5) port map (charged, ground);
  r_charged : entity eln.r generic map (2.0) port map (charged, one);
  u_settled : entity eln.c generic map (q0 => undefined) port map (settled, ground);
  r_settled : entity eln.r generic map (2.0) port map (settled, one);
  -- 1 + exp(-t)
  u_coil : entity eln.l generic map (value => 2.0, psi0 => 2.0) port map (one, coil);
  r_coil : entity eln.r generic map (2.0) port map (coil, ground);
  u_shorted : entity eln.l generic map (psi0 => undefined) port map (one, shorted);
  r_shorted : entity eln.r generic map (2.0) port map (shorted, ground);
  -- Two capacitors share 3 C, and give 1 exp(-t / 3)
  u_pooled1 : entity eln.c generic map (1.0, q0 => 3.0) port map (pooled, ground);
  u_pooled2 : entity eln.c generic map (2.0) port map (pooled, ground);
  r_pooled : entity eln.r generic map (1.0) port map (pooled, ground);
  -- A divider of capacitors on a source: exp(-t / 4) / 4
  u_divided1 : entity eln.c generic map (1.0) port map (one, divided);
  u_divided2 : entity eln.c generic map (3.0) port map (divided, ground);
  r_divided : entity eln.r generic map (1.0) port map (divided, ground);
  -- Two inductors in series: 1 - exp(-t / 3)
  u_chain1 : entity eln.l generic map (1.0) port map (one, link);
  u_chain2 : entity eln.l generic map (2.0) port map (link, chain);
  r_chain : entity eln.r generic map (1.0) port map (chain, ground);
  u_e : entity eln.vcvs
    generic map (value => 3.0)
    port map (ncp => one, ncn => wave, np => e_out, nn => ground);
  u_g : entity eln.vccs
    generic map (value => 3.0)
    port map (ncp => wave, ncn => ground, np => g_out, nn => ground);
  r_g_out : entity eln.r generic map (2.0) port map (g_out, ground);
  r_h_in : entity eln.r generic map (2.0) port map (h_in, wave);
  u_h : entity eln.ccvs
    generic map (value => 3.0)
    port map (ncp => h_in, ncn => ground, np => h_out, nn => ground);
  r_f_in : entity eln.r generic map (2.0) port map (f_in, wave);
  u_f : entity eln.cccs
    generic map (value => 3.0)
    port map (ncp => f_in, ncn => ground, np => f_out, nn => ground);
  r_f_out : entity eln.r generic map (4.0) port map (f_out, ground);
  -- An integrator: -t
  r_summing : entity eln.r generic map (2.0) port map (summing, one);
  u_feedback : entity eln.c generic map (0.5) port map (summing, inverted);
  u_nullor : entity eln.nullor
    port map (nip => ground, nin => summing, nop => inverted, non => ground);
  -- The capacitor acts as 1 H, so its voltage is (1 - exp(-t)) / 2
  r_gyrating : entity eln.r generic map (1.0) port map (gyrating, one);
  u_gyrator : entity eln.gyrator
    generic map (g1 => 3.0, g2 => 2.0)
    port map (p1 => gyrating, n1 => ground, p2 => gyrated, n2 => ground);
  u_gyrated : entity eln.c generic map (6.0) port map (gyrated, ground);
  -- The load acts as 12 ohms, so it has 3/8 of the source
  r_primary : entity eln.r generic map (4.0) port map (primary, wave);
  u_transformer : entity eln.ideal_transformer
    generic map (ratio => 2.0)
    port map (p1 => primary, n1 => ground, p2 => secondary, n2 => ground);
  r_secondary : entity eln.r generic map (3.0) port map (secondary, ground);
  -- A matched source and an open end: exp(-0.4) from t = 0.8
  r_near : entity eln.r generic map (50.0) port map (near, one);
  u_line : entity eln.transmission_line
    generic map (z0 => 50.0, delay => 800 ms, delta0 => 0.5)
    port map (a1 => near, b1 => ground, a2 => far, b2 => ground);
  u_joined : entity eln.transmission_line port map (wave, ground, joined, ground);
  r_joined : entity eln.r generic map (7.0) port map (joined, ground);
  u_stepped : entity eln.de_vsource
    generic map (scale => 2.0)
    port map (p => stepped, n => ground, inp => level);
  u_pushed : entity eln.de_isource
    generic map (scale => 2.0)
    port map (p => ground, n => pushed, inp => level);
  r_pushed : entity eln.r generic map (3.0) port map (pushed, ground);
  u_tapped : entity eln.de_r
    generic map (scale => 2.0)
    port map (p => tapped, n => ground, inp => level);
  r_tapped : entity eln.r generic map (1.0) port map (tapped, one);
  -- 2 exp(-t / 2), and from t = 1 a quarter of that, four times as slowly
  u_squeezed : entity eln.de_c
    generic map (scale => 2.0, q0 => 4.0)
    port map (p => squeezed, n => ground, inp => level);
  r_squeezed : entity eln.r generic map (1.0) port map (squeezed, ground);
  -- The same
  u_stretched : entity eln.de_l
    generic map (scale => 2.0, psi0 => 4.0)
    port map (p => ground, n => stretched, inp => level);
  r_stretched : entity eln.r generic map (1.0) port map (stretched, ground);
  u_closing : entity eln.de_rswitch port map (p => one, n => closing, ctrl => ctrl);
  r_closing : entity eln.r generic map (1.0) port map (closing, ground);
  u_opening : entity eln.de_rswitch
    generic map (ron => 1.0, roff => 9.0, off_state => true)
    port map (one, opening, ctrl);
  r_opening : entity eln.r generic map (1.0) port map (opening, ground);
  -- The current survives a handover of one delta cycle: 1 - exp(-t), then a decay
  u_upper : entity eln.de_rswitch generic map (off_state => true) port map (one, bridge, ctrl);
  u_lower : entity eln.de_rswitch port map (bridge, ground, later);
  u_carried : entity eln.l port map (bridge, carried);
  r_carried : entity eln.r generic map (1.0) port map (carried, ground);
  u_volts : entity eln.de_vsink
    generic map (scale => 2.0)
    port map (p => wave, n => one, outp => volts);
  r_meter : entity eln.r generic map (4.0) port map (meter, wave);
  u_amperes : entity eln.de_isink
    generic map (scale => 2.0, timestep => 400 ms)
    port map (p => meter, n => ground, outp => amperes);
end architecture;
