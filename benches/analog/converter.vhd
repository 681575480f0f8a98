-- A buck converter at 100 kHz, from its start. It overshoots into discontinuous conduction.

library ieee;
use ieee.electrical_systems.all;

entity converter is
end entity;

architecture structure of converter is
  terminal rail, phase, coil, load : electrical;
  signal is_on : boolean := false;
  quantity output across load;
  quantity sensed across coil to load;
begin
  modulator : process is
  begin
    wait for 1 us;
    is_on <= true, false after 4.5 us;
    wait for 9 us;
  end process;

  power : entity work.supply generic map (12.0) port map (rail, electrical_ref);
  high_side : entity work.switch generic map (0.05, 1.0e6) port map (is_on, rail, phase);
  freewheel : entity work.diode generic map (1.0e-9, 0.02, 0.0) port map (electrical_ref, phase);
  choke : entity work.inductor generic map (47.0e-6) port map (phase, coil);
  sense : entity work.resistor generic map (0.05) port map (coil, load);
  filter : entity work.capacitor generic map (100.0e-6) port map (load, electrical_ref);
  consumer : entity work.resistor generic map (5.0) port map (load, electrical_ref);
end architecture;
