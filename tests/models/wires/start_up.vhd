-- Levels that hold from the start pass through any number of converters before time begins: the
-- filter starts charged, and no flip-flop sees an edge. Expected values: closed form.
--@ sim --stop 3us --step 500ns
--@ at 0: a = 5 +- 0.01
--@ at 0: b = 0 +- 0.01
--@ at 0: c = 5 +- 0.01
--@ at 0: d = 0 +- 0.01
--@ at 0: e = 5 +- 0.01
--@ at 0: filtered = 5 +- 0.01
--@ at 0: result = 0
--@ at 5e-07: filtered = 5 +- 0.01
--@ at 5e-07: edges = 0
--@ at 2e-06: filtered = 1.845 +- 0.01
--@ at 1.5e-06: result = X
--@ at 3e-06: result = 1
--@ at 3e-06: edges = 0
--@ at 3e-06: ticks = 1
--@ at 5e-07: ticks = 0

library ieee;
use ieee.std_logic_1164.all;
use ieee.electrical_systems.all;

entity stage is
  port (wire input, output : real'shape);
end entity;

architecture of_bit of stage is
begin
  output'signal(bit, out) <= not input'signal(bit, in);
end architecture;

architecture of_logic of stage is
begin
  output'signal(std_logic, out) <= not input'signal(std_logic, in);
end architecture;

architecture of_quantities of stage is
begin
  output'quantity(real, out) == 5.0 - input'quantity(real, in);
end architecture;

architecture of_terminals of stage is
  quantity vin across input'terminal(electrical);
  quantity vout across iout through output'terminal(electrical);
begin
  vout == 5.0 - vin;
end architecture;

architecture low_pass of stage is
  quantity vr across ir through input'terminal(electrical) to output'terminal(electrical);
  quantity vc across ic through output'terminal(electrical);
begin
  vr == 1.0e3 * ir;
  ic == 1.0e-9 * vc'dot;
end architecture;

library ieee;
use ieee.std_logic_1164.all;

entity start_up is
end entity;

architecture checks of start_up is
  signal stimulus : std_logic := '0';
  signal result : std_logic;
  signal edges, ticks : natural := 0;
  signal enable : bit := '1';
  signal inverted : bit;
  wire a, b, c, d, e, filtered : real'shape;
begin
  stimulus <= '1' after 1 us;
  u1 : entity work.stage(of_logic) port map (stimulus, a);
  u2 : entity work.stage(of_terminals) port map (a, b);
  u3 : entity work.stage(of_bit) port map (b, c);
  u4 : entity work.stage(of_quantities) port map (c, d);
  u5 : entity work.stage(of_logic) port map (d, e);
  u6 : entity work.stage(low_pass) port map (e, filtered);
  u7 : entity work.stage(of_logic) port map (filtered, result);

  process
  begin
    wait until rising_edge(result) or falling_edge(result);
    edges <= edges + 1;
  end process;

  enable <= '0' after 1 us;
  u8 : entity work.stage(of_terminals) port map (enable, inverted);
  ticks <= ticks + 1 when rising_edge(inverted);
end architecture;
