-- A converter takes its supply from a wire, and has a wire inside that needs a converter itself.
-- Expected values: the supply's 3 V over the converter's 1 kΩ and the load's 2 kΩ, plus 1 V for
-- each 5 V of the inner default converter.
--@ sim --stop 2us --step 1us
--@ at 0: pad = 0.0 +- 1e-6
--@ at 2e-06: pad = 2.66666667 +- 1e-4

library ieee;
use ieee.electrical_systems.all;
entity pad_driver is
  port (signal d : in bit; terminal pad : electrical; terminal vdd : electrical);
end entity;

architecture boosted of pad_driver is
  wire gate : bit'shape;
  quantity v across i through pad;
  quantity supply across vdd;
  quantity level across gate'terminal(electrical);
begin
  logic : block
  begin
    gate'signal(bit, out) <= d;
  end block;

  v == (supply + 1.0) * level / 5.0 + 1.0e3 * i;
end architecture;

entity pulse is
  port (signal y : out bit);
end entity;

architecture once of pulse is
begin
  y <= '1' after 1 us;
end architecture;

library ieee;
use ieee.electrical_systems.all;
entity wired_converter is
end entity;

architecture schematic of wired_converter is
  wire pad, rail : electrical'shape;
  quantity v_rail across i_rail through rail'terminal(electrical);
  quantity v_load across i_load through pad'terminal(electrical);
  for terminal pad : electrical
    for signal all : out bit use entity work.pad_driver port map (vdd => rail);
  end for;
begin
  source : entity work.pulse port map (pad);
  v_rail == 3.0;
  v_load == 2.0e3 * i_load;
end architecture;
