library ieee;
use ieee.electrical_systems.all;

-- A voltage source that jumps with a signal.
--
--     v = scale inp
entity de_vsource is
  generic (scale : real := 1.0);
  port (terminal p, n : electrical; signal inp : in real);
end entity;

architecture ideal of de_vsource is
  quantity v across i through p to n;
begin
  v == scale * inp;
end architecture;
