library ieee;
use ieee.electrical_systems.all;
use ieee.math_complex.all;
library tdf;
use tdf.dataflow.all;
use tdf.small_signal.all;

-- Samples the voltage from `p` against `n` for a data-flow cluster, and draws no current.
--
--     outp = scale v
--
-- The timestep comes from the modules that read `outp`, or from a data-flow signal that drives the
-- same network.
entity tdf_vsink is
  generic (scale : real := 1.0);
  port (terminal p, n : electrical; signal outp : out real);
end entity;

architecture ideal of tdf_vsink is
  quantity v across p to n;
begin
  process
  begin
    await_activation;
    if ac_is_running then
      write_ac(outp, scale * ac(v));
    else
      write(outp, scale * v);
    end if;
  end process;
end architecture;
