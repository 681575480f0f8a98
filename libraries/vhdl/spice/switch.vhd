library ieee, spice;
use ieee.electrical_systems.all;
use spice.physics.all;

-- SPICE's switch: it closes above `threshold + hysteresis` and opens below
-- `threshold - hysteresis`.
entity switch is
  generic (
    threshold, hysteresis : real := 0.0;
    ron                   : real := 1.0;
    roff                  : real := 1.0e12;
    starts_closed         : boolean := false;  -- counts if the control starts between the two levels
    temp                  : real := 27.0);     -- for the thermal noise, in degrees Celsius
  port (terminal p, n : electrical; quantity control : in real);
end entity;

architecture ideal of switch is
  constant closing : real := threshold + hysteresis;
  constant opening : real := threshold - hysteresis;
  constant gon     : real := 1.0 / above_zero(ron, "`ron`");
  constant goff    : real := 1.0 / above_zero(roff, "`roff`");
  signal g         : conductance := goff;
  quantity v across i through p to n;
  quantity thermal : current noise thermal_noise(g, temp);
begin
  process is
    variable is_closed : boolean;
  begin
    assert hysteresis >= 0.0 report "a negative hysteresis is not supported" severity failure;
    -- The trials that lead to the quiescent point leave no memory.
    if domain = quiescent_domain then
      is_closed := starts_closed;
    end if;
    is_closed := control'above(closing) or (is_closed and control'above(opening));
    g <= gon when is_closed else goff;
    wait on control'above(closing), control'above(opening);
  end process;

  break on g;
  i == g * v + thermal;
end architecture;
