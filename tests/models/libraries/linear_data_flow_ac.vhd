-- A phasor passes in and out of data flow three times. Expected values: the product of the gains.
--@ sim --ac 1:10:2
--@ at 1: mag(x) = 2 +- 2e-05
--@ at 1: phase(x) = 28.64789 +- 0.001
--@ at 10: mag(x) = 2 +- 2e-05
--@ at 10: phase(x) = 28.64789 +- 0.001
--@ at 1: mag(driven) = 12 +- 0.0001
--@ at 1: phase(driven) = 28.64789 +- 0.001
--@ at 10: mag(driven) = 12 +- 0.0001
--@ at 10: phase(driven) = 28.64789 +- 0.001
--@ at 1: mag(filtered) = 10.1608 +- 0.0001
--@ at 1: phase(filtered) = -3.494018 +- 0.001
--@ at 10: mag(filtered) = 1.886121 +- 2e-05
--@ at 10: phase(filtered) = -52.30905 +- 0.001
--@ at 1: mag(y) = 50.80398 +- 0.0005
--@ at 1: phase(y) = -3.494018 +- 0.001
--@ at 10: mag(y) = 9.430604 +- 9e-05
--@ at 10: phase(y) = -52.30905 +- 0.001

library ieee;
use ieee.electrical_systems.all;
library eln;
library lsf;

entity linear_data_flow_ac is
end entity;

architecture bench of linear_data_flow_ac is
  quantity x, y : real;
  terminal driven, filtered, meter : electrical;
  signal a, b, c : real;
begin
  u_x : entity lsf.source generic map (ac_amplitude => 2.0, ac_phase => 0.5) port map (x);
  u_a : entity lsf.tdf_sink generic map (2.0, timestep => 1 ms) port map (x, a);
  u_driven : entity eln.tdf_vsource generic map (3.0) port map (driven, ground, a);
  r_filtered : entity eln.r generic map (1.0) port map (filtered, driven);
  u_c : entity eln.c generic map (0.1) port map (filtered, ground);
  u_b : entity eln.tdf_vsink generic map (0.5) port map (filtered, ground, b);
  u_meter : entity eln.tdf_isource generic map (4.0) port map (ground, meter, b);
  u_current : entity eln.tdf_isink generic map (0.5) port map (meter, ground, c);
  -- 30 / (1 + 0.1 s)
  u_y : entity lsf.tdf_source generic map (5.0) port map (c, y);
end architecture;
