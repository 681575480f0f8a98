library ieee;
use ieee.electrical_systems.all;
library lsf;

-- A short from `p` to `n` that turns its current into a signal.
--
--     outp = scale i
--
-- With a `timestep`, it samples at that interval from time zero on. With none, it samples whenever
-- `outp` is off by `reltol` of its largest size so far, or by `abstol` if that is more.
entity de_isink is
  generic (
    scale    : real := 1.0;
    timestep : delay_length := 0 sec;
    reltol   : real := 1.0e-3;
    abstol   : real := 1.0e-9
  );
  port (terminal p, n : electrical; signal outp : out real := 0.0);
end entity;

architecture ideal of de_isink is
  quantity v across i through p to n;
begin
  v == 0.0;
  sample : entity lsf.de_sink
    generic map (scale, timestep, reltol, abstol)
    port map (x => i, outp => outp);
end architecture;
