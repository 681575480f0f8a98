library ieee;
use ieee.electrical_systems.all;
use ieee.math_complex.all;
library tdf;
use tdf.dataflow.all;
use tdf.small_signal.all;

-- A short from `p` to `n` that samples its current for a data-flow cluster.
--
--     outp = scale i
--
-- With no `timestep` of its own, it takes that of the modules that read `outp`, or of a data-flow
-- signal that drives the same network.
entity tdf_isink is
  generic (scale : real := 1.0; timestep : delay_length := 0 sec);
  port (terminal p, n : electrical; signal outp : out real);
  alias pace is tdf.dataflow.timestep;
  attribute pace of outp : signal is timestep;
end entity;

architecture ideal of tdf_isink is
  quantity v across i through p to n;
begin
  v == 0.0;
  process
  begin
    await_activation;
    if ac_is_running then
      write_ac(outp, scale * ac(i));
    else
      write(outp, scale * i);
    end if;
  end process;
end architecture;
