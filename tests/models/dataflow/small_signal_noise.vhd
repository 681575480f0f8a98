-- Noise of 1 from an equation is tripled by a module, which adds 4 of its own: 5, and then doubled.
--@ sim --noise 10:1000:3
--@ at 100: noise(sampled) = 5 +- 1e-9
--@ at 100: noise(doubled) = 10 +- 1e-9

library ieee;
use ieee.math_complex.all;
library tdf;
use tdf.dataflow.all;
use tdf.small_signal.all;

entity small_signal_noise is
end entity;

architecture mixed of small_signal_noise is
  quantity hiss : real noise 1.0;
  quantity doubled : real;
  signal sampled : real;
  attribute timestep of sampled : signal is 1 us;
begin
  process
  begin
    await_activation;
    if ac_is_running then
      write_ac(sampled, 3.0 * ac(hiss));
      write_ac_noise(sampled, cmplx(4.0));
    else
      write(sampled, 3.0 * hiss);
    end if;
  end process;

  doubled == 2.0 * sampled'ramp(1.0e-9);
end architecture;
