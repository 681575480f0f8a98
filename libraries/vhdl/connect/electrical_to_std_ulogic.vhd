library ieee;
use ieee.std_logic_1164.all;
use ieee.electrical_systems.all;

-- Reads the voltage of a terminal as '0' or '1', or as 'X' once it has stayed between the two for
-- a while. It draws no current.
entity electrical_to_std_ulogic is
  generic (
    low      : voltage := 1.5;
    high     : voltage := 3.5;
    patience : time := 2 ns
  );
  port (terminal p : electrical; signal d : out std_ulogic);
end entity;

architecture window of electrical_to_std_ulogic is
  quantity v across p;
begin
  compare : entity work.quantity_to_std_ulogic generic map (low, high, patience) port map (v, d);
end architecture;
