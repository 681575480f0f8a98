-- Composite wires through ports and blocks: of other types inside and outside, in parts, driven
-- half from each side, converted whole, and with elements of several classes.
--@ sim --stop 300ns --step 7ns --probe count --probe sum --probe back --probe level --probe lanes --probe re --probe flag --probe low --probe high --probe analog --probe seen

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use ieee.electrical_systems.all;

package shapes is
  subtype nibble is std_logic_vector(3 downto 0);
  subtype number is unsigned(3 downto 0);
  subnature pins is electrical_vector(3 downto 0);
  type sample is record
    value : real;
    is_valid : boolean;
  end record;
end package;

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use work.shapes.all;

entity counter is
  port (wire y : nibble'shape);
end entity;

architecture plain of counter is
  signal state : number := "0000";
begin
  state <= state + 1 after 20 ns;
  y'signal(number, out) <= state;
end architecture;

library ieee;
use ieee.electrical_systems.all;
use work.shapes.all;

entity ladder is
  port (wire bits : electrical_vector'shape; quantity total : out real);
end entity;

architecture plain of ladder is
  quantity v across bits'terminal(pins);
begin
  total == 8.0 * v(3) + 4.0 * v(2) + 2.0 * v(1) + v(0);
end architecture;

library ieee;
use ieee.std_logic_1164.all;
use work.shapes.all;

entity echo is
  port (wire both : nibble'shape);
end entity;

architecture plain of echo is
begin
  both(3)'signal(std_logic, out) <= both(0)'signal(std_logic, in);
end architecture;

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use ieee.electrical_systems.all;
use work.shapes.all;

entity buses is
end entity;

architecture checks of buses is
  signal count, seen : nibble;
  signal back : std_logic;
  signal low, high : std_logic_vector(1 downto 0);
  signal flag : boolean;
  quantity sum, level, re, analog : real;
  wire lanes, half, partly : nibble'shape;
  wire packet : sample'shape;
begin
  other_type : entity work.counter port map (count);
  to_analog : entity work.ladder port map (count, sum);
  source : entity work.counter port map (lanes);
  sink : entity work.ladder port map (total => level, bits => lanes);
  in_parts : entity work.counter port map (y(1 downto 0) => low, y(3 downto 2) => high);

  half(0)'signal(std_logic, out) <= count(1);
  back <= half(3)'signal(std_logic, in);
  mirror : entity work.echo port map (half);

  mixed : entity work.counter port map (partly);
  tap : block
    port (wire pin : real'shape);
    port map (partly(2));
    quantity v across pin'terminal(electrical);
  begin
    analog == v;
  end block;
  seen <= partly'signal(nibble, in);

  writer : block
  begin
    packet'signal(sample, out) <= (1.0, false), (2.5, true) after 100 ns;
  end block;
  re == packet.value'quantity(real, in);
  flag <= packet.is_valid'signal(boolean, in);
end architecture;
