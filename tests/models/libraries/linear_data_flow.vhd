-- The tdf_ primitives of lsf and eln, fed by one module. They see `level` rise from 1 to 4 between
-- its samples at 0.8 and 1. Expected values: the closed forms beside them.
--@ sim --stop 3sec --step 100ms --reltol 1e-6
--@ at 0: stepped = 2 +- 0.0001
--@ at 0.5: stepped = 2 +- 0.0001
--@ at 0.9: stepped = 5 +- 0.0001
--@ at 2.5: stepped = 8 +- 0.0001
--@ at 0: pushed = 6 +- 0.0001
--@ at 0.5: pushed = 6 +- 0.0001
--@ at 0.9: pushed = 15 +- 0.0001
--@ at 2.5: pushed = 24 +- 0.0001
--@ at 0: tapped = 0.6666667 +- 0.0001
--@ at 0.5: tapped = 0.6666667 +- 0.0001
--@ at 0.9: tapped = 0.8333333 +- 0.0001
--@ at 2.5: tapped = 0.8888889 +- 0.0001
--@ at 0: squeezed = 2 +- 0.0001
--@ at 0.5: squeezed = 1.557602 +- 0.0001
--@ at 0.9: squeezed = 0.5201248 +- 0.0001
--@ at 2.5: squeezed = 0.2653098 +- 0.0001
--@ at 0: stretched = 2 +- 0.0001
--@ at 0.5: stretched = 1.557602 +- 0.0001
--@ at 0.9: stretched = 0.5201248 +- 0.0001
--@ at 2.5: stretched = 0.2653098 +- 0.0001
--@ at 0: primed = 1 +- 0.0001
--@ at 0.5: primed = 0.7788008 +- 0.0001
--@ at 2.5: primed = 0.2865048 +- 0.0001
--@ at 0: closing = 0 +- 0.0001
--@ at 0.5: closing = 0 +- 0.0001
--@ at 2.5: closing = 0.5 +- 0.0001
--@ at 0: slope = 2 +- 0.0001
--@ at 0.5: slope = 2 +- 0.0001
--@ at 0.9: slope = 5 +- 0.0001
--@ at 2.5: slope = 8 +- 0.0001
--@ at 0: area = 0 +- 0.0001
--@ at 0.5: area = 1 +- 0.0001
--@ at 0.9: area = 1.95 +- 0.0001
--@ at 2.5: area = 14.6 +- 0.0001
--@ at 0: varied = 6 +- 0.0001
--@ at 0.5: varied = 6 +- 0.0001
--@ at 0.9: varied = 37.5 +- 0.0001
--@ at 2.5: varied = 96 +- 0.0001
--@ at 0: picked = 2 +- 0.0001
--@ at 0.5: picked = 2 +- 0.0001
--@ at 2.5: picked = 96 +- 0.0001
--@ at 0: first = 2 +- 0.0001
--@ at 0.5: first = 2 +- 0.0001
--@ at 2.5: first = 0 +- 0.0001
--@ at 0: second = 0 +- 0.0001
--@ at 0.5: second = 0 +- 0.0001
--@ at 2.5: second = 8 +- 0.0001
--@ at 0: sampled = 0 +- 0.0001
--@ at 0.5: sampled = 2.4 +- 0.0001
--@ at 2.5: sampled = 41.4 +- 0.0001
--@ at 0: volts = 6 +- 0.0001
--@ at 0.5: volts = 4.912385 +- 0.0001
--@ at 2.5: volts = 0.8059410 +- 0.0001
--@ at 0: amperes = 1.5 +- 0.0001
--@ at 0.5: amperes = 1.5 +- 0.0001
--@ at 2.5: amperes = 6 +- 0.0001

library ieee;
use ieee.electrical_systems.all;
library eln;
library lsf, tdf;
use tdf.dataflow.all;

entity linear_data_flow is
end entity;

architecture bench of linear_data_flow is
  terminal one, stepped, pushed, tapped, squeezed, stretched, primed, closing, meter : electrical;
  quantity slope, area, varied, picked, first, second : real;
  signal level, probed, sampled, volts, amperes : real;
  signal ctrl : boolean;
  attribute timestep of level : signal is 200 ms;
begin
  process
  begin
    await_activation;
    write(ctrl, now >= 1 sec);
    if now < 1 sec then
      write(level, 1.0);
    else
      write(level, 4.0);
    end if;
  end process;

  u_one : entity eln.vsource generic map (offset => 1.0) port map (one, ground);
  u_stepped : entity eln.tdf_vsource
    generic map (scale => 2.0)
    port map (p => stepped, n => ground, inp => level);
  u_pushed : entity eln.tdf_isource
    generic map (scale => 2.0)
    port map (p => ground, n => pushed, inp => level);
  r_pushed : entity eln.r generic map (3.0) port map (pushed, ground);
  u_tapped : entity eln.tdf_r
    generic map (scale => 2.0)
    port map (p => tapped, n => ground, inp => level);
  r_tapped : entity eln.r generic map (1.0) port map (tapped, one);
  -- 2 / level * exp(-1/2 * the integral of 1 / level)
  u_squeezed : entity eln.tdf_c
    generic map (scale => 2.0, q0 => 4.0)
    port map (p => squeezed, n => ground, inp => level);
  r_squeezed : entity eln.r generic map (1.0) port map (squeezed, ground);
  -- The same
  u_stretched : entity eln.tdf_l
    generic map (scale => 2.0, psi0 => 4.0)
    port map (p => ground, n => stretched, inp => level);
  r_stretched : entity eln.r generic map (1.0) port map (stretched, ground);
  -- Its capacitance is sampled at time zero, and it still starts with q0: exp(-t / 2)
  u_probe : entity eln.tdf_vsink generic map (timestep => 200 ms) port map (one, ground, probed);
  u_primed : entity eln.tdf_c generic map (2.0, q0 => 2.0) port map (primed, ground, probed);
  r_primed : entity eln.r generic map (1.0) port map (primed, ground);
  u_closing : entity eln.tdf_rswitch
    generic map (ron => 1.0)
    port map (p => one, n => closing, ctrl => ctrl);
  r_closing : entity eln.r generic map (1.0) port map (closing, ground);
  u_slope : entity lsf.tdf_source generic map (scale => 2.0) port map (inp => level, y => slope);
  -- Twice the integral of level
  u_area : entity lsf.integ port map (slope, area);
  u_varied : entity lsf.tdf_gain
    generic map (scale => 3.0)
    port map (inp => level, x => slope, y => varied);
  u_picked : entity lsf.tdf_mux port map (x1 => slope, x2 => varied, y => picked, ctrl => ctrl);
  u_first : entity lsf.tdf_demux port map (x => slope, y1 => first, y2 => second, ctrl => ctrl);
  -- The sinks take the timestep of 200 ms through their networks
  u_sampled : entity lsf.tdf_sink generic map (scale => 3.0) port map (x => area, outp => sampled);
  u_volts : entity eln.tdf_vsink
    generic map (scale => 3.0)
    port map (p => squeezed, n => ground, outp => volts);
  r_meter : entity eln.r generic map (4.0) port map (meter, stepped);
  u_amperes : entity eln.tdf_isink
    generic map (scale => 3.0)
    port map (p => meter, n => ground, outp => amperes);
end architecture;
