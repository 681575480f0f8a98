-- A heated room over twelve hours. A process switches the heater where the temperature crosses a
-- limit, and the solver finds those times exactly.

library ieee;
use ieee.energy_systems.all;
use ieee.thermal_systems.all;

-- amsel: sim --stop 43200sec --probe inside --probe heating
entity thermostat is
  generic (
    outside : temperature := 278.0;
    low : temperature := 292.0;
    high : temperature := 294.0;
    heater : power := 2.5e3;
    walls : thermal_resistance := 0.01;
    air : thermal_capacitance := 1.0e6
  );
end entity;

architecture on_off of thermostat is
  terminal room : thermal;
  quantity inside across stored, lost, supplied through room;
  signal heating : boolean := true;
begin
  break inside => 285.0;
  stored == air * inside'dot;
  lost == (inside - outside) / walls;

  if heating use
    supplied == -heater;
  else
    supplied == 0.0;
  end use;
  break on heating;

  control : process
  begin
    wait until inside'above(high);
    heating <= false;
    wait until not inside'above(low);
    heating <= true;
  end process;
end architecture;
