-- Array and record natures, 'reference, 'contribution, a break selector and a step limit.
-- Expected values: closed form.
--@ sim --stop 1ms --step 500us --reltol 1e-6
--@ at 0.0005: currents(0) = 0.001 +- 1e-9
--@ at 0.0005: currents(2) = 0.003 +- 1e-9
--@ at 0.0005: drawn = 0.006 +- 1e-9
--@ at 0.0005: pair.plus = 2 +- 1e-9
--@ at 0.0005: pair_current.minus = -0.04 +- 1e-9
--@ at 0.0005: potential = -2 +- 1e-9
--@ at 0: charge = 3e-06 +- 1e-12
--@ at 0.001: vc = 1.10363832 +- 0.0001

library ieee;
use ieee.electrical_systems.all;

entity loads is
  port (terminal common : electrical; terminal pins : electrical_vector(0 to 2); quantity drawn : out current);
end entity;

architecture resistive of loads is
  quantity v across i through pins to common;
begin
  each : for k in pins'range generate
    v(k) == 1.0e3 * i(k);
  end generate;
  drawn == -common'contribution;
end architecture;

library ieee;
use ieee.electrical_systems.all;

entity composite_natures is
end entity;

architecture checks of composite_natures is
  nature differential is record
    plus, minus : electrical;
  end record;
  terminal pins : electrical_vector(0 to 2);
  terminal pair : differential;
  terminal top : electrical;
  quantity volts across sources through pins;
  quantity pair_voltage across pair_source, pair_current through pair;
  quantity vc across ic, ir through top;
  quantity currents : real_vector(0 to 2);
  quantity drawn, potential, charge : real;
  limit vc : voltage with 10.0e-6;
begin
  volts == (1.0, 2.0, 3.0);
  currents == (-sources(0), -sources(1), -sources(2));
  u : entity work.loads port map (electrical_ref, pins, drawn);

  pair_voltage == (plus => 2.0, minus => -2.0);
  pair_current == (pair_voltage.plus / 50.0, pair_voltage.minus / 50.0);
  potential == pair.minus'reference;

  break for charge use vc => 3.0;
  charge == 1.0e-6 * vc;
  ic == charge'dot;
  ir == vc / 1.0e3;
end architecture;
