library ieee;
use ieee.std_logic_1164.all;
use ieee.electrical_systems.all;

-- Drives a terminal from a std_ulogic: a Norton source whose conductance follows the strength, so
-- that drivers fight in the analog domain. An unknown level, and 'Z', lie halfway.
entity std_ulogic_to_electrical is
  generic (
    low : voltage := 0.0;
    high : voltage := 5.0;
    strong : resistance := 1.0;
    weak : resistance := 10.0e3;
    off : resistance := 1.0e9;
    cout : capacitance := 1.0e-12;
    edge : real := 1.0e-9  -- in seconds
  );
  port (signal d : in std_ulogic; terminal p : electrical);
end entity;

architecture norton of std_ulogic_to_electrical is
  constant middle : voltage := (low + high) / 2.0;
  signal shunt : conductance := 1.0 / strong;
  signal source : current := middle / strong;
  quantity v across i through p;
begin
  process (d)
    variable level : voltage;
    variable rout : resistance;
  begin
    case to_x01(d) is
      when '0' => level := low;
      when '1' => level := high;
      when others => level := middle;
    end case;
    case d is
      when 'L' | 'H' | 'W' => rout := weak;
      when 'Z' => rout := off;
      when others => rout := strong;
    end case;
    shunt <= 1.0 / rout;
    source <= level / rout;
  end process;

  i == shunt'ramp(edge) * v - source'ramp(edge) + cout * v'dot;
end architecture;
