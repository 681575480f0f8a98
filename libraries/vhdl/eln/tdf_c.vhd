library ieee;
use ieee.electrical_systems.all;
use work.util.all;
library tdf;
use tdf.dataflow.interpolated;

-- A capacitor of `scale inp` farads, where `inp` is a data-flow signal that is never zero. A
-- change of `inp` leaves its charge as it is.
--
--     i = d(scale inp v)/dt
--
-- It starts with the charge `q0`, so at `v = q0 / (scale inp)`. With `q0 => eln.util.undefined` it
-- starts at the quiescent point, where no current flows through it.
--
-- `inp` runs straight from each sample to the next.
entity tdf_c is
  generic (
    scale : real := 1.0;
    q0    : charge := 0.0  -- the charge at time zero
  );
  port (terminal p, n : electrical; signal inp : in real);
  attribute interpolated of inp : signal is true;
end entity;

architecture ideal of tdf_c is
  quantity v across i through p to n;
  quantity q : charge;
begin
  postponed process
  begin
    wait on inp, domain;
    assert inp /= 0.0 report "`inp` must not be zero" severity failure;
  end process;

  break q => q0 on inp when q0 /= undefined and now = 0 sec;
  q == scale * inp * v;
  i == q'dot;
end architecture;
