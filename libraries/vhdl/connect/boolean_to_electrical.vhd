library ieee;
use ieee.electrical_systems.all;

-- Drives a terminal from a boolean: a voltage source behind a resistance.
entity boolean_to_electrical is
  generic (
    low : voltage := 0.0;
    high : voltage := 5.0;
    rout : resistance := 1.0;
    edge : real := 1.0e-9  -- in seconds
  );
  port (signal d : in boolean; terminal p : electrical);
end entity;

architecture thevenin of boolean_to_electrical is
  signal level : voltage := low;
  quantity v across i through p;
begin
  level <= high when d else low;
  v == level'ramp(edge) + rout * i;
end architecture;
