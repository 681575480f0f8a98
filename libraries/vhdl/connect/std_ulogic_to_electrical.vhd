library ieee;
use ieee.std_logic_1164.all;
use ieee.electrical_systems.all;

-- Drives a terminal from a std_ulogic: a Norton source whose conductance follows the strength, so
-- that drivers fight in the analog domain. An unknown level, and 'Z', lie halfway.
entity std_ulogic_to_electrical is
  generic (
    low      : voltage := 0.0;
    high     : voltage := 5.0;
    r_strong : resistance := 1.0;
    r_weak   : resistance := 10.0e3;
    r_off    : resistance := 1.0e9;
    cout     : capacitance := 1.0e-12;
    edge     : real := 1.0e-9  -- in seconds
  );
  port (signal d : in std_ulogic; terminal p : electrical);
end entity;

architecture norton of std_ulogic_to_electrical is
  function conductance_of(value : std_ulogic) return conductance is
  begin
    case value is
      when 'L' | 'H' | 'W' => return 1.0 / r_weak;
      when 'Z'             => return 1.0 / r_off;
      when others          => return 1.0 / r_strong;
    end case;
  end function;

  function current_of(value : std_ulogic) return current is
  begin
    case to_x01(value) is
      when '0'    => return conductance_of(value) * low;
      when '1'    => return conductance_of(value) * high;
      when others => return conductance_of(value) * (low + high) / 2.0;
    end case;
  end function;

  quantity v across i through p;
begin
  -- As ports these are right from the start, so the first solution makes no false edge.
  source : block
    port (shunt : in conductance; supplied : in current);
    port map (shunt => conductance_of(d), supplied => current_of(d));
  begin
    i == shunt'ramp(edge) * v - supplied'ramp(edge) + cout * v'dot;
  end block;
end architecture;
