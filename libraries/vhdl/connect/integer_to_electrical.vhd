library ieee;
use ieee.electrical_systems.all;

-- Makes the voltage of a terminal follow a signal.
entity integer_to_electrical is
  generic (edge : real := 1.0e-9);  -- in seconds
  port (signal d : in integer; terminal p : electrical);
end entity;

architecture ideal of integer_to_electrical is
  quantity level : voltage;
  quantity v across i through p;
begin
  follow : entity work.integer_to_quantity generic map (edge) port map (d, level);
  v == level;
end architecture;
