library ieee;
use ieee.electrical_systems.all;
use work.util.all;

-- A capacitor of `value` farads.
--
--     i = value dv/dt
--
-- It starts with the charge `q0`, so at `v = q0 / value`. With `q0 => eln.util.undefined` it starts
-- at the quiescent point, where no current flows through it.
entity c is
  generic (
    value : capacitance := 1.0;
    q0    : charge := 0.0  -- the charge at time zero
  );
  port (terminal p, n : electrical);
end entity;

architecture ideal of c is
  function checked_value return capacitance is
  begin
    assert value /= 0.0 report "`value` must not be zero" severity failure;
    return value;
  end function;

  constant farads : capacitance := checked_value;
  quantity v across i through p to n;
  quantity q : charge;
begin
  break q => q0 when q0 /= undefined;
  q == farads * v;
  i == q'dot;
end architecture;
