-- The primitives of library lsf in time. Expected values: the closed forms beside them.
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
--@ at 0: sum = 2 +- 0.0001
--@ at 0.5: sum = 4.12132 +- 0.0001
--@ at 2.5: sum = -0.1213203 +- 0.0001
--@ at 0: difference = 2 +- 0.0001
--@ at 0.5: difference = -0.1213203 +- 0.0001
--@ at 2.5: difference = 4.12132 +- 0.0001
--@ at 0: scaled = 0 +- 0.0001
--@ at 0.5: scaled = -2.828427 +- 0.0001
--@ at 2.5: scaled = 2.828427 +- 0.0001
--@ at 0: slope = 3.141593 +- 0.002
--@ at 0.5: slope = 2.221441 +- 0.002
--@ at 2.5: slope = -2.221441 +- 0.002
--@ at 0: area = 5 +- 0.0001
--@ at 0.5: area = 6 +- 0.0001
--@ at 2.5: area = 10 +- 0.0001
--@ at 0: free_area = 2 +- 0.0001
--@ at 0.5: free_area = 3 +- 0.0001
--@ at 2.5: free_area = 7 +- 0.0001
--@ at 0: delayed = 7 +- 0.0001
--@ at 0.5: delayed = 7 +- 0.0001
--@ at 2.5: delayed = 1.414214 +- 0.0001
--@ at 0: undelayed = 2 +- 0.0001
--@ at 0.5: undelayed = 2 +- 0.0001
--@ at 2.5: undelayed = 2 +- 0.0001
--@ at 0: lag = 0 +- 0.0001
--@ at 0.5: lag = 1.896362 +- 0.0001
--@ at 2.5: lag = 2.979786 +- 0.0001
--@ at 0: lead = 0 +- 0.0001
--@ at 0.5: lead = 0 +- 0.0001
--@ at 2.5: lead = 1.66939 +- 0.0001
--@ at 0: twice = 0 +- 0.0001
--@ at 0.5: twice = 0.125 +- 0.0001
--@ at 2.5: twice = 3.125 +- 0.0001
--@ at 0: improper = -3 +- 0.001
--@ at 0.5: improper = 0.360816 +- 0.001
--@ at 2.5: improper = 7.50749 +- 0.001
--@ at 0: kept = 2 +- 0.0001
--@ at 0.5: kept = 1.606531 +- 0.0001
--@ at 2.5: kept = 1.082085 +- 0.0001
--@ at 0: unity = 0 +- 0.0001
--@ at 0.5: unity = 0.7071068 +- 0.0001
--@ at 2.5: unity = -0.7071068 +- 0.0001
--@ at 0: ringing = 0 +- 0.0001
--@ at 0.5: ringing = 0.510378 +- 0.0001
--@ at 2.5: ringing = -0.0787133 +- 0.0001
--@ at 0: rootless = 0 +- 0.0001
--@ at 0.5: rootless = 0 +- 0.0001
--@ at 2.5: rootless = 2 +- 0.0001
--@ at 0: swing = 0 +- 0.001
--@ at 0.5: swing = 0.4596977 +- 0.001
--@ at 2.5: swing = 0.7163378 +- 0.001
--@ at 0: fed = 0 +- 0.0001
--@ at 0.5: fed = 0 +- 0.0001
--@ at 2.5: fed = 8.661219 +- 0.0001
--@ at 0: empty = 0 +- 0.0001
--@ at 0.5: empty = 0 +- 0.0001
--@ at 2.5: empty = 0 +- 0.0001
--@ at 0: stepped = 2 +- 0.0001
--@ at 0.5: stepped = 2 +- 0.0001
--@ at 2.5: stepped = -6 +- 0.0001
--@ at 0: varied = 0 +- 0.0001
--@ at 0.5: varied = 1.414214 +- 0.0001
--@ at 2.5: varied = 4.242641 +- 0.0001
--@ at 0: picked = 1 +- 0.0001
--@ at 0.5: picked = 1 +- 0.0001
--@ at 2.5: picked = -0.7071068 +- 0.0001
--@ at 0: first = 5 +- 0.0001
--@ at 0.5: first = 6 +- 0.0001
--@ at 2.5: first = 0 +- 0.0001
--@ at 0: second = 0 +- 0.0001
--@ at 0.5: second = 0 +- 0.0001
--@ at 2.5: second = 10 +- 0.0001
--@ at 0: tracked = 0 +- 0.0021
--@ at 0.5: tracked = 1.414214 +- 0.0021
--@ at 2.5: tracked = -1.414214 +- 0.0021
--@ at 0: sampled = 5 +- 0.0001
--@ at 0.5: sampled = 5.8 +- 0.0001
--@ at 2.5: sampled = 9.8 +- 0.0001

library lsf;
use lsf.util.all;

entity lsf_transient is
end entity;

architecture bench of lsf_transient is
  quantity one, wave, late, sum, difference, scaled, slope, area, free_area, delayed, undelayed,
    lag, lead, twice, improper, kicked, kept, unity, ringing, rootless, swing, fed, empty, stepped,
    varied, picked, first, second : real;
  signal tracked, sampled : real;
  signal level : real := 1.0;
  signal ctrl : boolean := false;
begin
  level <= -3.0 after 1 sec;
  ctrl <= true after 1 sec;

  u_one : entity lsf.source generic map (offset => 1.0) port map (y => one);
  -- sin(pi t / 2)
  u_wave : entity lsf.source generic map (amplitude => 1.0, frequency => 0.25) port map (y => wave);
  -- -3, then 1 + 2 sin(pi (t - 1) + 0.3)
  u_late : entity lsf.source generic map (-3.0, 1.0, 2.0, 0.5, 0.3, 1 sec) port map (y => late);
  u_sum : entity lsf.add
    generic map (k1 => 2.0, k2 => 3.0)
    port map (x1 => one, x2 => wave, y => sum);
  u_difference : entity lsf.sub
    generic map (k1 => 2.0, k2 => 3.0)
    port map (x1 => one, x2 => wave, y => difference);
  u_scaled : entity lsf.gain generic map (k => -4.0) port map (x => wave, y => scaled);
  -- pi cos(pi t / 2)
  u_slope : entity lsf.dot generic map (k => 2.0) port map (x => wave, y => slope);
  -- 5 + 2 t
  u_area : entity lsf.integ generic map (k => 2.0, y0 => 5.0) port map (x => one, y => area);
  -- 2 + 2 t
  u_free_area : entity lsf.integ
    generic map (k => 2.0, y0 => undefined)
    port map (x => one, y => free_area);
  -- 7, then 2 sin(pi (t - 1) / 2)
  u_delayed : entity lsf.delay
    generic map (delay => 1 sec, k => 2.0, y0 => 7.0)
    port map (x => wave, y => delayed);
  u_undelayed : entity lsf.delay
    generic map (k => 2.0, y0 => 7.0)
    port map (x => one, y => undelayed);
  -- 3 (1 - exp(-2 t))
  u_lag : entity lsf.ltf_nd generic map (den => (1.0, 0.5), k => 3.0) port map (x => one, y => lag);
  -- 1 + 3 exp(1 - t) from t = 1
  u_lead : entity lsf.ltf_nd generic map ((1.0, 4.0), (1.0, 1.0, 0.0), 1 sec) port map (one, lead);
  -- t^2 / 2
  u_twice : entity lsf.ltf_nd generic map (den => (0.0, 0.0, 1.0)) port map (one, twice);
  -- s - 1 + 2 / (s + 1) on 5 + 2 t gives 3 + 2 t - 6 exp(-t)
  u_improper : entity lsf.ltf_nd
    generic map (num => (1.0, 0.0, 1.0), den => (1.0, 1.0))
    port map (area, improper);
  -- The step at time zero gives an impulse, which the next filter keeps: 1 + exp(-t)
  u_kicked : entity lsf.ltf_nd generic map (num => (1.0, 2.0)) port map (one, kicked);
  u_kept : entity lsf.ltf_nd generic map (den => (1.0, 1.0)) port map (kicked, kept);
  u_unity : entity lsf.ltf_nd port map (wave, unity);
  -- exp(-t) sin(2 t)
  u_ringing : entity lsf.ltf_zp
    generic map (zeros => (0 => (0.0, 0.0)), poles => ((-1.0, 2.0), (-1.0, -2.0)), k => 2.0)
    port map (one, ringing);
  u_rootless : entity lsf.ltf_zp generic map (delay => 1 sec, k => 2.0) port map (one, rootless);
  -- 1 - cos(2 t)
  u_swing : entity lsf.ss
    generic map (((0.0, 1.0), (-4.0, 0.0)), ((0 => 0.0), (0 => 4.0)), (0 => (1.0, 0.0)))
    port map (one, swing);
  -- 4 + 6 (1 - exp(1 - t)) from t = 1
  u_fed : entity lsf.ss
    generic map ((0 => (0 => -1.0)), (0 => (0 => 2.0)), (0 => (0 => 3.0)), (0 => (0 => 4.0)), 1 sec)
    port map (one, fed);
  u_empty : entity lsf.ss port map (one, empty);
  u_stepped : entity lsf.de_source generic map (scale => 2.0) port map (inp => level, y => stepped);
  u_varied : entity lsf.de_gain
    generic map (scale => 2.0)
    port map (inp => level, x => wave, y => varied);
  u_picked : entity lsf.de_mux port map (x1 => one, x2 => wave, y => picked, ctrl => ctrl);
  u_first : entity lsf.de_demux port map (x => area, y1 => first, y2 => second, ctrl => ctrl);
  u_tracked : entity lsf.de_sink generic map (scale => 2.0) port map (x => wave, outp => tracked);
  u_sampled : entity lsf.de_sink
    generic map (timestep => 400 ms)
    port map (x => area, outp => sampled);
end architecture;
