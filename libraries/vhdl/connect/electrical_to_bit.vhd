library ieee;
use ieee.electrical_systems.all;

-- Compares the voltage of a terminal with a threshold, and draws no current.
entity electrical_to_bit is
  generic (
    threshold  : voltage := 2.5;
    hysteresis : voltage := 0.0  -- the distance between the upward and the downward threshold
  );
  port (terminal p : electrical; signal d : out bit);
end entity;

architecture comparator of electrical_to_bit is
  quantity v across p;
begin
  compare : entity work.quantity_to_bit generic map (threshold, hysteresis) port map (v, d);
end architecture;
