-- A Cockcroft-Walton multiplier of eight stages, charging up from rest.

library ieee;
use ieee.electrical_systems.all;

entity multiplier_stage is
  port (terminal pump_in, store_in, pump_out, store_out : electrical);
end entity;

architecture structure of multiplier_stage is
begin
  pump : entity work.capacitor generic map (1.0e-6) port map (pump_in, pump_out);
  store : entity work.capacitor generic map (1.0e-6) port map (store_in, store_out);
  up : entity work.diode generic map (1.0e-12, 0.5, 10.0e-12) port map (store_in, pump_out);
  over : entity work.diode generic map (1.0e-12, 0.5, 10.0e-12) port map (pump_out, store_out);
end architecture;

library ieee;
use ieee.electrical_systems.all;

entity multiplier is
end entity;

architecture structure of multiplier is
  terminal mains : electrical;
  terminal pump : electrical_vector(0 to 8);
  terminal store : electrical_vector(1 to 8);
  quantity middle across store(4);
  quantity output across store(8);
begin
  drive : entity work.sine_source generic map (10.0, 1.0e3) port map (mains, electrical_ref);
  feed : entity work.resistor generic map (1.0) port map (mains, pump(0));
  load : entity work.resistor generic map (1.0e6) port map (store(8), electrical_ref);

  first : entity work.multiplier_stage port map (pump(0), electrical_ref, pump(1), store(1));
  stages : for k in 2 to 8 generate
    stage : entity work.multiplier_stage port map (pump(k - 1), store(k - 1), pump(k), store(k));
  end generate;
end architecture;
