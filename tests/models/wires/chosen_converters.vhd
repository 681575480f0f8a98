-- Which specification wins: a name over `all`, an inner block over an outer, a port name over a
-- class. A converter may have further ports. Expected values: the levels given below.
--@ sim --stop 1us --step 1us
--@ at 1e-06: outer = 1 +- 1e-06
--@ at 1e-06: named = 2 +- 1e-06
--@ at 1e-06: inside.inner = 3 +- 1e-06
--@ at 1e-06: by_port.pin = 4 +- 1e-06
--@ at 1e-06: supplied = 3.3 +- 1e-06

library ieee;
use ieee.electrical_systems.all;

entity rail_driver is
  port (terminal vdd : electrical; signal d : in bit; terminal pad : electrical);
end entity;

architecture plain of rail_driver is
  quantity supply across vdd;
  quantity v across i through pad;
begin
  if d = '1' use v == supply; else v == 0.0; end use;
  break on d;
end architecture;

library ieee;
use ieee.electrical_systems.all;

entity ends is
  port (signal y : out bit; terminal p : electrical);
end entity;

architecture plain of ends is
begin
  y <= '1';
end architecture;

library ieee, connect;
use ieee.electrical_systems.all;

entity chosen_converters is
end entity;

architecture checks of chosen_converters is
  terminal vdd : electrical;
  quantity vs across isupply through vdd;
  wire outer, named, supplied : bit'shape;
  for terminal named : electrical
    for signal all : out bit use entity connect.bit_to_electrical generic map (high => 2.0);
  end for;
  for terminal supplied : electrical
    for signal out bit use entity work.rail_driver port map (vdd => vdd);
  end for;
  for terminal others : electrical
    for signal all : out bit use entity connect.bit_to_electrical generic map (high => 1.0);
  end for;
begin
  vs == 3.3;
  e1 : entity work.ends port map (outer, outer);
  e2 : entity work.ends port map (supplied, supplied);

  inside : block
    wire inner : bit'shape;
    for terminal all : electrical
      for signal all : out bit use entity connect.bit_to_electrical generic map (high => 3.0);
    end for;
  begin
    e3 : entity work.ends port map (inner, inner);
    e4 : entity work.ends port map (named, named);
  end block;

  by_port : block
    wire pin : bit'shape;
    for terminal all : electrical
      for signal all : out bit use entity connect.bit_to_electrical generic map (high => 9.0);
      for y use entity connect.bit_to_electrical generic map (high => 4.0);
    end for;
  begin
    e5 : entity work.ends port map (pin, pin);
  end block;
end architecture;
