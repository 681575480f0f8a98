-- The primitives of library lsf in frequency. Expected values: their transfer functions, times the
-- source's phasor.
--@ sim --ac 1:10:2
--@ at 1: mag(x) = 2 +- 2e-05
--@ at 1: phase(x) = 28.64789 +- 0.001
--@ at 10: mag(x) = 2 +- 2e-05
--@ at 10: phase(x) = 28.64789 +- 0.001
--@ at 1: mag(slope) = 1.256637 +- 1e-05
--@ at 1: phase(slope) = 118.6479 +- 0.001
--@ at 10: mag(slope) = 12.56637 +- 0.0001
--@ at 10: phase(slope) = 118.6479 +- 0.001
--@ at 1: mag(area) = 0.9549297 +- 1e-05
--@ at 1: phase(area) = -61.35211 +- 0.001
--@ at 10: mag(area) = 0.09549297 +- 1e-06
--@ at 10: phase(area) = -61.35211 +- 0.001
--@ at 1: mag(sum) = 5.496565 +- 5e-05
--@ at 1: phase(sum) = 71.9517 +- 0.001
--@ at 10: mag(sum) = 37.91072 +- 0.0004
--@ at 10: phase(sum) = 112.5913 +- 0.001
--@ at 1: mag(difference) = 5.496565 +- 5e-05
--@ at 1: phase(difference) = -14.65592 +- 0.001
--@ at 10: mag(difference) = 37.91072 +- 0.0004
--@ at 10: phase(difference) = -55.2955 +- 0.001
--@ at 1: mag(scaled) = 8 +- 8e-05
--@ at 1: phase(scaled) = -151.3521 +- 0.001
--@ at 10: mag(scaled) = 8 +- 8e-05
--@ at 10: phase(scaled) = -151.3521 +- 0.001
--@ at 1: mag(delayed) = 4 +- 4e-05
--@ at 1: phase(delayed) = 21.44789 +- 0.001
--@ at 10: mag(delayed) = 4 +- 4e-05
--@ at 10: phase(delayed) = -43.35211 +- 0.001
--@ at 1: mag(filtered) = 0.3549546 +- 4e-06
--@ at 1: phase(filtered) = 8.744424 +- 0.001
--@ at 10: mag(filtered) = 0.03858811 +- 4e-07
--@ at 10: phase(filtered) = -94.53513 +- 0.001
--@ at 1: mag(improper) = 0.02052172 +- 2e-07
--@ at 1: phase(improper) = 63.53029 +- 0.001
--@ at 10: mag(improper) = 6.281198 +- 6e-05
--@ at 10: phase(improper) = -158.1879 +- 0.001
--@ at 1: mag(rooted) = 0.5237405 +- 5e-06
--@ at 1: phase(rooted) = -83.33814 +- 0.001
--@ at 10: mag(rooted) = 0.1488468 +- 1e-06
--@ at 10: phase(rooted) = -40.06778 +- 0.001
--@ at 1: mag(stated) = 4.580544 +- 5e-05
--@ at 1: phase(stated) = -41.98235 +- 0.001
--@ at 10: mag(stated) = 0.3826553 +- 4e-06
--@ at 10: phase(stated) = -59.82874 +- 0.001
--@ at 1: mag(steady) = 0 +- 1e-12
--@ at 10: mag(steady) = 0 +- 1e-12
--@ at 1: mag(varied) = 12 +- 0.0001
--@ at 1: phase(varied) = 28.64789 +- 0.001
--@ at 10: mag(varied) = 12 +- 0.0001
--@ at 10: phase(varied) = 28.64789 +- 0.001
--@ at 1: mag(picked) = 1.256637 +- 1e-05
--@ at 1: phase(picked) = 118.6479 +- 0.001
--@ at 10: mag(picked) = 12.56637 +- 0.0001
--@ at 10: phase(picked) = 118.6479 +- 0.001
--@ at 1: mag(first) = 0 +- 1e-12
--@ at 10: mag(first) = 0 +- 1e-12
--@ at 1: mag(second) = 2 +- 2e-05
--@ at 1: phase(second) = 28.64789 +- 0.001
--@ at 10: mag(second) = 2 +- 2e-05
--@ at 10: phase(second) = 28.64789 +- 0.001

library lsf;

entity lsf_ac is
end entity;

architecture bench of lsf_ac is
  quantity x, slope, area, sum, difference, scaled, delayed, filtered, improper, rooted, stated,
    steady, varied, picked, first, second : real;
  signal level : real := 3.0;
  signal ctrl : boolean := true;
begin
  u_x : entity lsf.source
    generic map (offset => 1.0, delay => 1 sec, ac_amplitude => 2.0, ac_phase => 0.5)
    port map (x);
  -- 0.1 s
  u_slope : entity lsf.dot generic map (0.1) port map (x, slope);
  -- 3 / s
  u_area : entity lsf.integ generic map (3.0, y0 => 1.0) port map (x, area);
  u_sum : entity lsf.add generic map (2.0, 3.0) port map (x, slope, sum);
  u_difference : entity lsf.sub generic map (2.0, 3.0) port map (x, slope, difference);
  u_scaled : entity lsf.gain generic map (-4.0) port map (x, scaled);
  -- 2 exp(-0.02 s)
  u_delayed : entity lsf.delay generic map (20 ms, 2.0, 7.0) port map (x, delayed);
  u_filtered : entity lsf.ltf_nd
    generic map ((1.0, 0.2), (30.0, 4.0, 0.5), 10 ms, 3.0)
    port map (x, filtered);
  u_improper : entity lsf.ltf_nd
    generic map ((1.0, 0.2, 0.03, 0.004), (0.0, 5.0))
    port map (x, improper);
  u_rooted : entity lsf.ltf_zp
    generic map (((-1.0, 9.0), (-1.0, -9.0)), ((-3.0, 4.0), (-20.0, 0.0), (-3.0, -4.0)), k => 5.0)
    port map (x, rooted);
  -- 4 (1 + 3 s) / (s^2 + 2 s + 9)
  u_stated : entity lsf.ss
    generic map (((0.0, 1.0), (-9.0, -2.0)), ((0 => 0.0), (0 => 4.0)), (0 => (1.0, 3.0)))
    port map (x, stated);
  u_steady : entity lsf.de_source port map (level, steady);
  u_varied : entity lsf.de_gain generic map (2.0) port map (level, x, varied);
  u_picked : entity lsf.de_mux port map (x, slope, picked, ctrl);
  u_first : entity lsf.de_demux port map (x, first, second, ctrl);
end architecture;
