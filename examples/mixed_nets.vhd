-- One schematic, a multiplexer of four NAND gates, under three configurations: all digital, all
-- analog, and mixed. The wires take whatever class the gates need, and nothing is rewired. Run it
-- with `--top all_digital`, `--top all_analog` or `--top mixed`.

library ieee;
use ieee.std_logic_1164.all;
use ieee.electrical_systems.all;

entity nand_gate is
  port (wire a, b, y : std_logic'shape; terminal vdd : electrical);
end entity;

architecture digital of nand_gate is
begin
  y'signal(std_logic, out) <= a'signal(std_logic, in) nand b'signal(std_logic, in) after 2 ns;
end architecture;

library ieee;
use ieee.math_real.all;

architecture cmos of nand_gate is
  terminal stack : electrical;
  quantity supply across vdd;
  quantity va across a'terminal(electrical);
  quantity vb across b'terminal(electrical);
  quantity vy across iload through y'terminal(electrical);
  quantity vstack across ilower, istray through stack;
  quantity iupper through y'terminal(electrical) to stack;
  quantity ipull through vdd to y'terminal(electrical);

  -- A square-law transistor, by the gate's voltage against source and against drain.
  function channel(vgs, vgd : voltage) return current is
  begin
    return 1.0e-4 * (realmax(vgs - 0.8, 0.0) ** 2 - realmax(vgd - 0.8, 0.0) ** 2) + 1.0e-9 * (vgs - vgd);
  end function;
begin
  ipull == channel(supply - va, vy - va) + channel(supply - vb, vy - vb);
  iupper == 2.0 * channel(va - vstack, va - vy);
  ilower == 2.0 * channel(vb, vb - vstack);
  iload == 0.5e-12 * vy'dot;
  istray == 0.02e-12 * vstack'dot;
end architecture;

library ieee;
use ieee.std_logic_1164.all;
use ieee.electrical_systems.all;

entity multiplexer_bench is
end entity;

architecture schematic of multiplexer_bench is
  component nand_gate is
    port (wire a, b, y : std_logic'shape; terminal vdd : electrical);
  end component;
  terminal vdd : electrical;
  quantity vsupply across isupply through vdd;
  signal first, second, choice : std_logic := '0';
  signal result : std_logic;
  wire inverted, upper, lower : std_logic'shape;
begin
  vsupply == 5.0;
  first <= not first after 50 ns;
  second <= not second after 100 ns;
  choice <= not choice after 200 ns;

  invert : nand_gate port map (choice, choice, inverted, vdd);
  pass_first : nand_gate port map (first, inverted, upper, vdd);
  pass_second : nand_gate port map (second, choice, lower, vdd);
  combine : nand_gate port map (upper, lower, result, vdd);
end architecture;

-- amsel: sim --stop 400ns
configuration all_digital of multiplexer_bench is
  for schematic
    for all : nand_gate use entity work.nand_gate(digital); end for;
  end for;
end configuration;

-- amsel: sim --stop 400ns
configuration all_analog of multiplexer_bench is
  for schematic
    for all : nand_gate use entity work.nand_gate(cmos); end for;
  end for;
end configuration;

-- amsel: sim --stop 400ns
configuration mixed of multiplexer_bench is
  for schematic
    for invert, pass_second : nand_gate use entity work.nand_gate(cmos); end for;
    for others : nand_gate use entity work.nand_gate(digital); end for;
  end for;
end configuration;
