library ieee;
use ieee.electrical_systems.all;
use work.util.all;

-- An inductor of `value` henries.
--
--     v = value di/dt
--
-- It starts with the linked flux `psi0`, so at `i = psi0 / value`. With `psi0 =>
-- eln.util.undefined` it starts at the quiescent point, where it has no voltage across it.
entity l is
  generic (
    value : inductance := 1.0;
    psi0  : magnetic_flux := 0.0  -- the linked flux at time zero
  );
  port (terminal p, n : electrical);
end entity;

architecture ideal of l is
  function checked_value return inductance is
  begin
    assert value /= 0.0 report "`value` must not be zero" severity failure;
    return value;
  end function;

  constant henries : inductance := checked_value;
  quantity v across i through p to n;
  quantity psi : magnetic_flux;
begin
  break psi => psi0 when psi0 /= undefined;
  psi == henries * i;
  v == psi'dot;
end architecture;
