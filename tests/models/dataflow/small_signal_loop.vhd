-- A loop through modules and equations. With u = 1, a low-pass L = 1 / (1 + s / w) and a delay z of
-- a quarter turn, v = L (u - z v), so v = 1 / (1 + j - j) at w. The filter forms all give L.
--@ sim --ac 250:250:1
--@ at 250: mag(v) = 1 +- 1e-9
--@ at 250: phase(v) = 0 +- 1e-7
--@ at 250: mag(fed) = 1 +- 1e-9
--@ at 250: phase(fed) = -90 +- 1e-7
--@ at 250: mag(cascade) = 0.3535533905932738 +- 1e-9
--@ at 250: phase(cascade) = -135 +- 1e-7

library ieee;
use ieee.math_real.all;
use ieee.math_complex.all;
library tdf;
use tdf.dataflow.all;
use tdf.filters.all;
use tdf.small_signal.all;

entity small_signal_loop is
end entity;

architecture mixed of small_signal_loop is
  constant w : real := math_2_pi * 250.0;
  quantity u : real spectrum 1.0, 0.0;
  quantity v : real;
  signal fed, own, cascade : real;
  attribute timestep of fed, own : signal is 1 ms;
  attribute delay of fed : signal is 1;
begin
  v + v'dot / w == u - fed;
  break on fed;

  feedback : process
  begin
    await_activation;
    if ac_is_running then write_ac(fed, ac(v) * ac_z(-1)); else write(fed, v); end if;
  end process;

  source : process
  begin
    await_activation;
    if ac_is_running then write_ac(own, math_cbase_1); else write(own, 0.0); end if;
  end process;

  low_passes : process
    variable last : complex_vector(0 to 0);
  begin
    await_activation;
    if ac_is_running then
      last(0) := ac_ltf_zp(no_zeros, (0 => (-w, 0.0)), ac_ltf_nd((0 => w), (w, 1.0), ac(own)), w);
      last := ac_ss(
        (0 => (0 => -w)), (0 => (0 => w)), (0 => (0 => 1.0)), (0 => (0 => 0.0)), last);
      write_ac(cascade, last(0));
    else
      write(cascade, read(own));
    end if;
  end process;
end architecture;
