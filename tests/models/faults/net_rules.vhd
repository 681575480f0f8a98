-- Each rule for a whole net, broken once and kept once.
--@ sim --stop 1us
--@ exit 1
--@ says both `electrical` and `thermal`

library ieee;
use ieee.std_logic_1164.all;
use ieee.electrical_systems.all;
use ieee.thermal_systems.all;

entity user is
  port (wire w : real'shape);
end entity;

architecture volts of user is
  quantity v across i through w'terminal(electrical);
begin
  v == 50.0 * i;
end architecture;

architecture kelvins of user is
  quantity t across flow through w'terminal(thermal);
begin
  t == 50.0 * flow;
end architecture;

architecture sets_real of user is
begin
  w'quantity(real, out) == 1.0;
end architecture;

architecture reads_voltage of user is
  quantity copy : real;
begin
  copy == w'quantity(voltage, in);
end architecture;

architecture reads_other of user is
  type other is range -1.0e9 to 1.0e9;
  quantity copy : other;
begin
  copy == w'quantity(other, in);
end architecture;

architecture sets_bit of user is
begin
  w'signal(bit, out) <= '1';
end architecture;

architecture sets_logic of user is
begin
  w'signal(std_logic, out) <= 'Z';
end architecture;

architecture reads_ulogic of user is
  signal copy : std_ulogic;
begin
  copy <= w'signal(std_ulogic, in);
end architecture;

entity net_rules is
end entity;

architecture checks of net_rules is
  wire natures : real'shape; --~ wire-net-conflict
  wire one_nature : real'shape;
  wire quantity_types : real'shape; --~ wire-net-conflict
  wire quantity_subtypes : real'shape;
  wire signal_types : real'shape; --~ wire-net-conflict
  wire converted_types : real'shape;
  wire two_equations : real'shape; --~ wire-multiple-sources
  wire equation_and_driver : real'shape; --~ wire-multiple-sources
  wire two_drivers : real'shape; --~ wire-multiple-sources
  wire resolved_drivers : real'shape;
  wire idle : real'shape; --~ wire-net-without-view
begin
  a1 : entity work.user(volts) port map (natures);
  a2 : entity work.user(kelvins) port map (natures);
  b1 : entity work.user(volts) port map (one_nature);
  b2 : entity work.user(volts) port map (one_nature);
  c1 : entity work.user(sets_real) port map (quantity_types);
  c2 : entity work.user(reads_other) port map (quantity_types);
  d1 : entity work.user(sets_real) port map (quantity_subtypes);
  d2 : entity work.user(reads_voltage) port map (quantity_subtypes);
  e1 : entity work.user(sets_bit) port map (signal_types);
  e2 : entity work.user(reads_ulogic) port map (signal_types);
  f1 : entity work.user(sets_bit) port map (converted_types);
  f2 : entity work.user(reads_ulogic) port map (converted_types);
  f3 : entity work.user(volts) port map (converted_types);
  g1 : entity work.user(sets_real) port map (two_equations);
  g2 : entity work.user(sets_real) port map (two_equations);
  h1 : entity work.user(sets_real) port map (equation_and_driver);
  h2 : entity work.user(sets_bit) port map (equation_and_driver);
  i1 : entity work.user(sets_bit) port map (two_drivers);
  i2 : entity work.user(sets_bit) port map (two_drivers);
  j1 : entity work.user(sets_logic) port map (resolved_drivers);
  j2 : entity work.user(sets_logic) port map (resolved_drivers);
  j3 : entity work.user(reads_ulogic) port map (resolved_drivers);
end architecture;
