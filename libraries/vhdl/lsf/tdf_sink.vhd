library ieee;
use ieee.math_complex.all;
library tdf;
use tdf.dataflow.all;
use tdf.small_signal.all;

-- Samples a quantity for a data-flow cluster.
--
--     outp = scale x
--
-- With no `timestep` of its own, it takes that of the modules that read `outp`, or of a data-flow
-- signal that drives the same network.
entity tdf_sink is
  generic (scale : real := 1.0; timestep : delay_length := 0 sec);
  port (quantity x : in real; signal outp : out real);
  alias pace is tdf.dataflow.timestep;
  attribute pace of outp : signal is timestep;
end entity;

architecture ideal of tdf_sink is
begin
  process
  begin
    await_activation;
    if ac_is_running then
      write_ac(outp, scale * ac(x));
    else
      write(outp, scale * x);
    end if;
  end process;
end architecture;
