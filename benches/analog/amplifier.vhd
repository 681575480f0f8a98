-- Two common-emitter stages and a follower, driven into clipping. The time constants run from
-- nanoseconds in the junctions to a tenth of a second in the coupling capacitors.

library ieee;
use ieee.electrical_systems.all;

entity gain_stage is
  port (terminal input, output, vcc : electrical);
end entity;

architecture structure of gain_stage is
  terminal base, emitter, bypassed : electrical;
begin
  coupling : entity work.capacitor generic map (10.0e-6) port map (input, base);
  upper : entity work.resistor generic map (47.0e3) port map (vcc, base);
  lower : entity work.resistor generic map (10.0e3) port map (base, electrical_ref);
  transistor : entity work.npn port map (output, base, emitter);
  load : entity work.resistor generic map (4.7e3) port map (vcc, output);
  degeneration : entity work.resistor generic map (150.0) port map (emitter, bypassed);
  bias : entity work.resistor generic map (1.0e3) port map (bypassed, electrical_ref);
  bypass : entity work.capacitor generic map (100.0e-6) port map (bypassed, electrical_ref);
end architecture;

library ieee;
use ieee.electrical_systems.all;

entity amplifier is
end entity;

architecture structure of amplifier is
  terminal vcc, source, input, first, second, emitter, load : electrical;
  quantity middle across first;
  quantity output across load;
begin
  power : entity work.supply generic map (12.0) port map (vcc, electrical_ref);
  drive : entity work.sine_source generic map (0.02, 1.0e3) port map (source, electrical_ref);
  feed : entity work.resistor generic map (600.0) port map (source, input);
  one : entity work.gain_stage port map (input, first, vcc);
  two : entity work.gain_stage port map (first, second, vcc);
  follower : entity work.npn port map (vcc, second, emitter);
  tail : entity work.resistor generic map (1.0e3) port map (emitter, electrical_ref);
  coupling : entity work.capacitor generic map (10.0e-6) port map (emitter, load);
  consumer : entity work.resistor generic map (10.0e3) port map (load, electrical_ref);
end architecture;
