library ieee;
use ieee.electrical_systems.all;
use work.util.all;

-- An inductor of `scale inp` henries, where `inp` is a signal that is never zero. When `inp`
-- changes, the flux stays and the current jumps.
--
--     v = d(scale inp i)/dt
--
-- It starts with the linked flux `psi0`, so at `i = psi0 / (scale inp)`. With `psi0 =>
-- eln.util.undefined` it starts at the quiescent point, where it has no voltage across it.
entity de_l is
  generic (
    scale : real := 1.0;
    psi0  : magnetic_flux := 0.0  -- the linked flux at time zero
  );
  port (terminal p, n : electrical; signal inp : in real);
end entity;

architecture ideal of de_l is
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
