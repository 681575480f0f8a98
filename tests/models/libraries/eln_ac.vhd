-- The primitives of library eln in frequency. Expected values: their transfer functions, times the
-- source's phasor.
--@ sim --ac 1:10:2
--@ at 1: mag(x) = 2 +- 2e-05
--@ at 1: phase(x) = 28.64789 +- 0.001
--@ at 10: mag(x) = 2 +- 2e-05
--@ at 10: phase(x) = 28.64789 +- 0.001
--@ at 1: mag(tank) = 1.243465 +- 1e-05
--@ at 1: phase(tank) = 100.5364 +- 0.001
--@ at 10: mag(tank) = 2.916945 +- 3e-05
--@ at 10: phase(tank) = -14.52971 +- 0.001
--@ at 1: mag(e_out) = 6 +- 6e-05
--@ at 1: phase(e_out) = 28.64789 +- 0.001
--@ at 10: mag(e_out) = 6 +- 6e-05
--@ at 10: phase(e_out) = 28.64789 +- 0.001
--@ at 1: mag(g_out) = 0.9549297 +- 1e-05
--@ at 1: phase(g_out) = 118.6479 +- 0.001
--@ at 10: mag(g_out) = 0.09549297 +- 1e-06
--@ at 10: phase(g_out) = 118.6479 +- 0.001
--@ at 1: mag(h_out) = 3 +- 3e-05
--@ at 1: phase(h_out) = 28.64789 +- 0.001
--@ at 10: mag(h_out) = 3 +- 3e-05
--@ at 10: phase(h_out) = 28.64789 +- 0.001
--@ at 1: mag(f_out) = 12 +- 0.0001
--@ at 1: phase(f_out) = -151.3521 +- 0.001
--@ at 10: mag(f_out) = 12 +- 0.0001
--@ at 10: phase(f_out) = -151.3521 +- 0.001
--@ at 1: mag(inverted) = 0.3183099 +- 3e-06
--@ at 1: phase(inverted) = 118.6479 +- 0.001
--@ at 10: mag(inverted) = 0.03183099 +- 3e-07
--@ at 10: phase(inverted) = 118.6479 +- 0.001
--@ at 1: mag(gyrating) = 1.975141 +- 2e-05
--@ at 1: phase(gyrating) = 37.69095 +- 0.001
--@ at 10: mag(gyrating) = 1.999747 +- 2e-05
--@ at 10: phase(gyrating) = 29.5597 +- 0.001
--@ at 1: mag(secondary) = 0.75 +- 8e-06
--@ at 1: phase(secondary) = 28.64789 +- 0.001
--@ at 10: mag(secondary) = 0.75 +- 8e-06
--@ at 10: phase(secondary) = 28.64789 +- 0.001
--@ at 1: mag(far) = 2.005699 +- 2e-05
--@ at 1: phase(far) = 27.92652 +- 0.001
--@ at 10: mag(far) = 6.156765 +- 6e-05
--@ at 10: phase(far) = 11.59468 +- 0.001
--@ at 1: mag(varied) = 1.704292 +- 2e-05
--@ at 1: phase(varied) = 60.20204 +- 0.001
--@ at 10: mag(varied) = 0.1342189 +- 1e-06
--@ at 10: phase(varied) = -57.50413 +- 0.001
--@ at 1: mag(steady) = 0 +- 1e-12
--@ at 10: mag(steady) = 0 +- 1e-12

library ieee;
use ieee.electrical_systems.all;
library eln;

entity eln_ac is
end entity;

architecture bench of eln_ac is
  terminal x, tank, e_out, g_out, h_out, f_out, inverted, gyrating, secondary, far, varied, steady,
    h_in, f_in, summing, gyrated, primary, switched, supply : electrical;
  signal level : real := 3.0;
  signal ctrl : boolean := true;
begin
  u_x : entity eln.vsource
    generic map (offset => 1.0, ac_amplitude => 2.0, ac_phase => 0.5)
    port map (x, ground);
  u_tank : entity eln.isource
    generic map (delay => 1 sec, ac_amplitude => 2.0, ac_phase => 0.5)
    port map (ground, tank);
  r_tank : entity eln.r generic map (2.0) port map (tank, ground);
  c_tank : entity eln.c generic map (0.01) port map (tank, ground);
  l_tank : entity eln.l generic map (0.1) port map (tank, ground);
  u_e : entity eln.vcvs generic map (3.0) port map (x, ground, e_out, ground);
  u_g : entity eln.vccs generic map (3.0) port map (x, ground, g_out, ground);
  c_g : entity eln.c port map (g_out, ground);
  r_h_in : entity eln.r generic map (2.0) port map (h_in, x);
  u_h : entity eln.ccvs generic map (3.0) port map (h_in, ground, h_out, ground);
  r_f_in : entity eln.r generic map (2.0) port map (f_in, x);
  u_f : entity eln.cccs generic map (3.0) port map (f_in, ground, f_out, ground);
  r_f_out : entity eln.r generic map (4.0) port map (f_out, ground);
  -- -1 / s
  r_summing : entity eln.r generic map (2.0) port map (summing, x);
  u_feedback : entity eln.c generic map (0.5) port map (summing, inverted);
  u_nullor : entity eln.nullor port map (ground, summing, inverted, ground);
  -- s / (1 + s)
  r_gyrating : entity eln.r generic map (1.0) port map (gyrating, x);
  u_gyrator : entity eln.gyrator
    generic map (3.0, 2.0)
    port map (gyrating, ground, gyrated, ground);
  u_gyrated : entity eln.c generic map (6.0) port map (gyrated, ground);
  r_primary : entity eln.r generic map (4.0) port map (primary, x);
  u_transformer : entity eln.ideal_transformer
    generic map (2.0)
    port map (primary, ground, secondary, ground);
  r_secondary : entity eln.r generic map (3.0) port map (secondary, ground);
  -- 1 / cosh((s + 5) 0.02)
  u_line : entity eln.transmission_line
    generic map (50.0, 20 ms, 5.0)
    port map (x, ground, far, ground);
  -- A switch of 1 ohm and 3 ohms feed 0.06 F and 0.3 H in parallel
  u_switch : entity eln.de_rswitch generic map (ron => 1.0) port map (x, switched, ctrl);
  u_r : entity eln.de_r port map (switched, varied, level);
  u_c : entity eln.de_c generic map (0.02) port map (varied, ground, level);
  u_l : entity eln.de_l generic map (0.1) port map (varied, ground, level);
  u_v : entity eln.de_vsource port map (supply, ground, level);
  u_i : entity eln.de_isource port map (steady, ground, level);
  r_steady : entity eln.r generic map (1.0) port map (steady, supply);
end architecture;
