library ieee;
use ieee.electrical_systems.all;

-- Samples the voltage of a terminal whenever it has moved by a set amount, and draws no current.
entity electrical_to_real is
  generic (resolution : voltage := 1.0e-3);
  port (terminal p : electrical; signal d : out real := 0.0);
end entity;

architecture tracking of electrical_to_real is
  quantity v across p;
begin
  track : entity work.quantity_to_real generic map (resolution) port map (v, d);
end architecture;
