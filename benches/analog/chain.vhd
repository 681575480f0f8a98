-- A chain of 100 CMOS inverters, with several edges on their way at once.

library ieee;
use ieee.electrical_systems.all;

entity inverter is
  port (terminal input, output, vdd : electrical);
end entity;

architecture structure of inverter is
begin
  pull_up : entity work.mosfet
    generic map (polarity => -1.0, threshold => 0.7, gain => 200.0e-6, lambda => 0.05)
    port map (output, input, vdd);
  pull_down : entity work.mosfet
    generic map (polarity => 1.0, threshold => 0.7, gain => 240.0e-6, lambda => 0.04)
    port map (output, input, electrical_ref);
  load : entity work.capacitor generic map (100.0e-15) port map (output, electrical_ref);
end architecture;

library ieee;
use ieee.electrical_systems.all;

entity chain is
end entity;

architecture structure of chain is
  terminal vdd : electrical;
  terminal node : electrical_vector(0 to 100);
  quantity near across node(10);
  quantity middle across node(50);
  quantity far across node(100);
begin
  power : entity work.supply generic map (3.3) port map (vdd, electrical_ref);
  drive : entity work.pulse_source
    generic map (high => 3.3, delay => 1 ns, width => 10 ns, period => 20 ns, edge => 0.5e-9)
    port map (node(0), electrical_ref);

  stages : for k in 1 to 100 generate
    stage : entity work.inverter port map (node(k - 1), node(k), vdd);
  end generate;
end architecture;
