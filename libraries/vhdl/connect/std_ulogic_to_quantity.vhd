library ieee;
use ieee.std_logic_1164.all;

-- Drives a quantity with the level of a std_ulogic. An unknown level lies halfway.
entity std_ulogic_to_quantity is
  generic (
    low : real := 0.0;
    high : real := 5.0;
    edge : real := 1.0e-9  -- in seconds
  );
  port (signal d : in std_ulogic; quantity q : out real);
end entity;

architecture ramped of std_ulogic_to_quantity is
  signal level : real := (low + high) / 2.0;
begin
  with to_x01(d) select level <= low when '0', high when '1', (low + high) / 2.0 when others;
  q == level'ramp(edge);
end architecture;
