-- The noise of the sources of lsf and eln. Expected values: the closed forms beside them.
--@ sim --noise 1:10:2
--@ at 1: noise(filtered) = 4.233665e-09 +- 4e-14
--@ at 10: noise(filtered) = 7.858836e-10 +- 8e-15
--@ at 1: noise(hiss) = 1e-06 +- 1e-11
--@ at 10: noise(hiss) = 1e-06 +- 1e-11
--@ at 1: noise(echoed) = 1.996053e-06 +- 2e-11
--@ at 10: noise(echoed) = 1.618034e-06 +- 2e-11
--@ at 1: noise(shaped) = 3.033145e-07 +- 3e-12
--@ at 10: noise(shaped) = 3.181488e-08 +- 3e-13

library ieee;
use ieee.electrical_systems.all;
library eln;
library lsf;

entity linear_noise is
end entity;

architecture bench of linear_noise is
  terminal noisy, filtered : electrical;
  quantity hiss, echo, echoed, shaped : real;
begin
  -- 3 nV and 2 nA through 2 ohms add in power: 5 nV / |1 + 0.1 s|
  u_v : entity eln.vsource
    generic map (ac_amplitude => 1.0, ac_noise_amplitude => 3.0e-9)
    port map (noisy, ground);
  u_i : entity eln.isource generic map (ac_noise_amplitude => 2.0e-9) port map (filtered, ground);
  r_filtered : entity eln.r generic map (2.0) port map (filtered, noisy);
  u_c : entity eln.c generic map (0.05) port map (filtered, ground);
  u_hiss : entity lsf.source generic map (ac_noise_amplitude => 1.0e-6) port map (hiss);
  -- One source by two ways adds in amplitude: 1 uV |1 + exp(-0.02 s)|
  u_echo : entity lsf.delay generic map (20 ms) port map (hiss, echo);
  u_sum : entity lsf.add port map (hiss, echo, echoed);
  u_shaped : entity lsf.ltf_nd generic map (den => (1.0, 0.5)) port map (hiss, shaped);
end architecture;
