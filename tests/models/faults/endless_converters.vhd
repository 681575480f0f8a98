-- A converter that needs itself.
--@ sim --stop 1us
--@ exit 1
--@ reports limit-exceeded

library ieee;
use ieee.electrical_systems.all;
entity selfish is
  port (signal d : in bit; terminal pad : electrical);
end entity;

architecture again of selfish is
  wire inner : bit'shape;
  quantity v across inner'terminal(electrical);
  for terminal all : electrical
    for signal all : out bit use entity work.selfish;
  end for;
begin
  logic : block
  begin
    inner'signal(bit, out) <= d;
  end block;
end architecture;

library ieee;
use ieee.electrical_systems.all;
entity endless_converters is
end entity;

architecture schematic of endless_converters is
  terminal pad : electrical;
begin
  first : entity work.selfish port map ('1', pad);
end architecture;
