-- A view can stand wherever an object of its class can. Expected values: closed form.
--@ sim --stop 3us --step 500ns
--@ renamed tick clock
--@ at 3e-06: edges = 2
--@ at 1.5e-06: late = 0
--@ at 2e-06: late = 1
--@ at 1.5e-06: by_procedure = 1
--@ at 1.5e-06: combined = 0
--@ at 1.5e-06: widened = 1
--@ at 1.5e-06: smooth = 1 +- 0.001
--@ at 2e-06: slope = 1000000 +- 1
--@ at 2e-06: area = 2e-06 +- 1e-09
--@ at 1e-06: is_past = false
--@ at 2e-06: is_past = true
--@ at 2e-06: potential = 4 +- 1e-06
--@ at 2e-06: drawn = 0.04 +- 1e-08
--@ at 1.5e-06: held = 7
--@ at 2e-06: board.supply = 4 +- 1e-06

library ieee;
use ieee.electrical_systems.all;

package board is
  wire supply : electrical'shape;
end package;

library ieee;
use ieee.std_logic_1164.all;
use ieee.electrical_systems.all;

entity meter is
  port (quantity current_drawn : out current; wire pin, unused : real'shape; s : in std_ulogic; y : out std_ulogic);
end entity;

architecture plain of meter is
  quantity v across i through pin'terminal(electrical);
begin
  v == 100.0 * i;
  current_drawn == pin'terminal(electrical)'contribution;
  y <= s;
end architecture;

library ieee;
use ieee.std_logic_1164.all;
use ieee.electrical_systems.all;
use work.board.all;

entity view_uses is
end entity;

architecture checks of view_uses is
  subtype small is real range 0.0 to 5.0;
  wire clock, level, ramp, copy, number : real'shape;
  alias tick is clock'signal(bit, in);
  signal edges, held : natural := 0;
  signal late, by_procedure, combined : bit;
  signal widened : std_ulogic;
  signal is_past : boolean;
  quantity smooth, slope, area, potential, drawn : real;
  quantity v across i through supply'terminal(electrical);

  procedure repeat(signal x : in bit; signal y : out bit) is
  begin
    y <= x;
  end procedure;
begin
  sources : block
  begin
    clock'signal(bit, out) <= '1' after 1 us, '0' after 2 us, '1' after 2.5 us;
    level'signal(small, out) <= 2.0 after 1 us;
    ramp'quantity(real, out) == 1.0e6 * now;
    process
    begin
      number'signal(natural, buffer) <= 3;
      wait for 1 us;
      number'signal(natural, buffer) <= number'signal(natural, buffer) + 4;
      wait;
    end process;
  end block;

  process (tick)
  begin
    if clock'signal(bit, in)'event and tick = '1' then
      edges <= edges + 1;
    end if;
  end process;
  process (all)
  begin
    combined <= not clock'signal(bit, in);
  end process;
  late <= clock'signal(bit, in)'delayed(700 ns);
  again : block
  begin
    repeat(tick, copy'signal(bit, out));
  end block;
  by_procedure <= copy'signal(bit, in);
  held <= number'signal(natural, in);

  smooth == level'signal(real, in)'ramp(1.0e-6);
  slope == ramp'quantity(real, in)'dot;
  break area => 0.0;
  area'dot == ramp'quantity(real, in);
  is_past <= ramp'quantity(real, in)'above(1.5);

  v == 4.0;
  potential == supply'terminal(electrical)'reference;
  m : entity work.meter port map (drawn, work.board.supply, open, to_stdulogic(clock'signal(bit, in)), widened);
end architecture;
