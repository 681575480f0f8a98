library ieee;
use ieee.electrical_systems.all;
library lsf;

-- Turns the voltage from `p` against `n` into a signal, and draws no current.
--
--     outp = scale v
--
-- With a `timestep`, it samples at that interval from time zero on. With none, it samples whenever
-- `outp` is off by `reltol` of its largest size so far, or by `abstol` if that is more.
entity de_vsink is
  generic (
    scale    : real := 1.0;
    timestep : delay_length := 0 sec;
    reltol   : real := 1.0e-3;
    abstol   : real := 1.0e-6
  );
  port (terminal p, n : electrical; signal outp : out real := 0.0);
end entity;

architecture ideal of de_vsink is
  quantity v across p to n;
begin
  sample : entity lsf.de_sink
    generic map (scale, timestep, reltol, abstol)
    port map (x => v, outp => outp);
end architecture;
