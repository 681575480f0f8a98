library ieee;
use ieee.electrical_systems.all;

-- A resistor of `value` ohms. It makes no noise.
--
--     v = value i
entity r is
  generic (value : resistance := 1.0);
  port (terminal p, n : electrical);
end entity;

architecture ideal of r is
  quantity v across i through p to n;
begin
  v == value * i;
end architecture;
