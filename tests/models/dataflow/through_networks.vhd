-- A ramp passes two analog networks with no loss of a sample, and so does its timestep.
--@ sim --stop 5ms --step 500us
--@ at 0: first = 0.5 +- 1e-9
--@ at 3e-3: first = 2 +- 1e-9
--@ at 3.5e-3: first = 2 +- 1e-9
--@ at 3e-3: second = 6 +- 1e-9

library ieee;
use ieee.electrical_systems.all;
library tdf;
use tdf.dataflow.all;

entity through_networks is
end entity;

architecture mixed of through_networks is
  terminal top, middle : electrical;
  quantity drive across supplied through top;
  quantity upper across upper_current through top to middle;
  quantity lower across lower_current through middle;
  quantity tripled : real;
  signal ramp, first, second : real;
  attribute timestep of source : label is 1 ms;
begin
  last_sink : process
  begin
    await_activation;
    write(second, tripled);
  end process;

  first_sink : process
  begin
    await_activation;
    write(first, lower);
  end process;

  source : process
  begin
    await_activation;
    write(ramp, 1.0 + real(now / 1 ms));
  end process;

  drive == ramp;
  upper == 1.0e3 * upper_current;
  lower == 1.0e3 * lower_current;
  tripled == 3.0 * first;
  break on ramp, first;
end architecture;
