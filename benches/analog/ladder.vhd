-- A long RC line of 20 kΩ and 2 nF in all, driven by a square wave.

library ieee;
use ieee.electrical_systems.all;

entity ladder_section is
  generic (r : resistance; c : capacitance);
  port (terminal input, output : electrical);
end entity;

architecture structure of ladder_section is
begin
  series : entity work.resistor generic map (r) port map (input, output);
  shunt : entity work.capacitor generic map (c) port map (output, electrical_ref);
end architecture;

library ieee;
use ieee.electrical_systems.all;

entity ladder is
  generic (sections : positive := 2000);
end entity;

architecture structure of ladder is
  terminal tap : electrical_vector(0 to sections);
  quantity near across tap(sections / 10);
  quantity middle across tap(sections / 2);
  quantity far across tap(sections);
begin
  drive : entity work.pulse_source
    generic map (high => 1.0, delay => 1 us, width => 50 us, period => 100 us, edge => 1.0e-6)
    port map (tap(0), electrical_ref);

  line : for k in 1 to sections generate
    section : entity work.ladder_section
      generic map (r => 20.0e3 / real(sections), c => 2.0e-9 / real(sections))
      port map (tap(k - 1), tap(k));
  end generate;
end architecture;
