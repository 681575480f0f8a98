library ieee, spice;
use ieee.electrical_systems.all;
use spice.physics.all;

-- The resistance between a device's pin and its junction, with its thermal noise. It may be zero.
entity series_resistance is
  generic (r : real; temp : real := 27.0);
  port (terminal p, n : electrical);
end entity;

architecture ohmic of series_resistance is
  quantity v across i through p to n;
  quantity thermal : current noise thermal_noise(inverse(r), temp);
begin
  if r = 0.0 use
    v == 0.0;
  else
    i == v / r + thermal;
  end use;
end architecture;
