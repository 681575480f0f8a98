library ieee;
use ieee.std_logic_1164.all;

-- Drives a quantity with the level of a std_ulogic. An unknown level lies halfway.
entity std_ulogic_to_quantity is
  generic (
    low  : real := 0.0;
    high : real := 5.0;
    edge : real := 1.0e-9  -- in seconds
  );
  port (signal d : in std_ulogic; quantity q : out real);
end entity;

architecture ramped of std_ulogic_to_quantity is
  function level_of(value : std_ulogic) return real is
  begin
    case to_x01(value) is
      when '0'    => return low;
      when '1'    => return high;
      when others => return (low + high) / 2.0;
    end case;
  end function;
begin
  -- As a port the level is right from the start, so the first solution makes no false edge.
  source : block
    port (level : in real);
    port map (level => level_of(d));
  begin
    q == level'ramp(edge);
  end block;
end architecture;
