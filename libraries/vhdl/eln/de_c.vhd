library ieee;
use ieee.electrical_systems.all;
use work.util.all;

-- A capacitor of `scale inp` farads, where `inp` is a signal that is never zero. When `inp`
-- changes, the charge stays and the voltage jumps.
--
--     i = d(scale inp v)/dt
--
-- It starts with the charge `q0`, so at `v = q0 / (scale inp)`. With `q0 => eln.util.undefined` it
-- starts at the quiescent point, where no current flows through it.
entity de_c is
  generic (
    scale : real := 1.0;
    q0    : charge := 0.0  -- the charge at time zero
  );
  port (terminal p, n : electrical; signal inp : in real);
end entity;

architecture ideal of de_c is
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
