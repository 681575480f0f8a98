library ieee;
use ieee.electrical_systems.all;
use work.util.all;
library tdf;
use tdf.dataflow.interpolated;

-- An inductor of `scale inp` henries, where `inp` is a data-flow signal that is never zero. A
-- change of `inp` leaves its flux as it is.
--
--     v = d(scale inp i)/dt
--
-- It starts with the linked flux `psi0`, so at `i = psi0 / (scale inp)`. With `psi0 =>
-- eln.util.undefined` it starts at the quiescent point, where it has no voltage across it.
--
-- `inp` runs straight from each sample to the next.
entity tdf_l is
  generic (
    scale : real := 1.0;
    psi0  : magnetic_flux := 0.0  -- the linked flux at time zero
  );
  port (terminal p, n : electrical; signal inp : in real);
  attribute interpolated of inp : signal is true;
end entity;

architecture ideal of tdf_l is
  quantity v across i through p to n;
  quantity psi : magnetic_flux;
begin
  postponed process
  begin
    wait on inp, domain;
    assert inp /= 0.0 report "`inp` must not be zero" severity failure;
  end process;

  break psi => psi0 on inp when psi0 /= undefined and now = 0 sec;
  psi == scale * inp * i;
  v == psi'dot;
end architecture;
