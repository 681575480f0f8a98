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
-- With no `timestep` of its own, it takes that of the modules that read `outp`, or of a data-flow
-- signal that drives the same network.
entity tdf_vsink is
  generic (scale : real := 1.0; timestep : delay_length := 0 sec);
  port (terminal p, n : electrical; signal outp : out real);
  alias pace is tdf.dataflow.timestep;
  attribute pace of outp : signal is timestep;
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
