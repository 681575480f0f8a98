library ieee;
use ieee.electrical_systems.all;

-- Drives a terminal from a boolean: a voltage source behind a resistance.
entity boolean_to_electrical is
  generic (
    low  : voltage := 0.0;
    high : voltage := 5.0;
    rout : resistance := 1.0;
    edge : real := 1.0e-9  -- in seconds
  );
  port (signal d : in boolean; terminal p : electrical);
end entity;

architecture thevenin of boolean_to_electrical is
  function level_of(value : boolean) return voltage is
  begin
    if value then
      return high;
    end if;
    return low;
  end function;
  quantity v across i through p;
begin
  -- As a port the level is right from the start, so the first solution makes no false edge.
  source : block
    port (level : in voltage);
    port map (level => level_of(d));
  begin
    v == level'ramp(edge) + rout * i;
  end block;
end architecture;
