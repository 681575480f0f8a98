-- No default converts a temperature to a bit.
--@ sim --stop 1us
--@ exit 1
--@ says in signal of `bit`

library ieee;
use ieee.thermal_systems.all;

entity no_converter is
end entity;

architecture checks of no_converter is
  wire spot : real'shape;
  quantity t across flow through spot'terminal(thermal);
  signal hot : bit;
begin
  t == 300.0;
  sensor : block
  begin
    hot <= spot'signal(bit, in); --~ wire-without-converter
  end block;
end architecture;
