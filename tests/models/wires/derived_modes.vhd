-- The actual of a wire port reads if something in its net drives, and else it drives. Expected
-- values: docs/wires.md and closed form.
--@ sim --stop 3us --step 500ns
--@ at 5e-07: tied = 1
--@ at 5e-07: tie_off.p = 4.995 +- 0.0001
--@ at 5e-07: relayed = 1
--@ at 1.5e-06: relayed = 0
--@ at 5e-07: decayed = 1
--@ at 1e-06: decayed = 0
--@ at 5e-07: sensed = 1
--@ at 1e-06: follow.p = 1.26424112 +- 0.001
--@ at 5e-07: near.p = 5 +- 0.01
--@ at 1.5e-06: near.p = 0 +- 0.01
--@ at 1.5e-06: line = 0
--@ at 2.5e-06: line = 0
--@ at 2.5e-06: near.p = 0.005 +- 0.001
--@ at 3e-06: line = 1
--@ at 5e-07: second.p = 4.995 +- 0.0001
--@ at 5e-07: measured = 5 +- 1e-06
--@ at 5e-07: through_terminal = 1
--@ at 5e-07: pad = 1
--@ at 1.5e-06: pad = 0
--@ at 1.5e-06: cell.inner.p = 0.005 +- 0.001

library ieee;
use ieee.std_logic_1164.all;
use ieee.electrical_systems.all;

entity one_pin is
  port (wire p : real'shape);
end entity;

architecture load of one_pin is
  quantity v across ir, ic through p'terminal(electrical);
begin
  v == 1.0e3 * ir;
  ic == 1.0e-12 * v'dot;
end architecture;

architecture charged of one_pin is
  quantity v across ir, ic through p'terminal(electrical);
begin
  break v => 5.0;
  v == 1.0e3 * ir;
  ic == 1.0e-9 * v'dot;
end architecture;

architecture clamped of one_pin is
  quantity v across i through p'terminal(electrical);
begin
  i == (v + maximum(0.0, v - 6.0)) / 1.0e3;
end architecture;

architecture pulled_up of one_pin is
  quantity v across i through p'terminal(electrical);
begin
  v == 5.0 + 1.0e3 * i;
end architecture;

architecture open_drain of one_pin is
  quantity v across i through p'terminal(electrical);
begin
  v == 5.0 + 1.0e3 * i;
  logic : block
  begin
    p'signal(std_logic, out) <= 'Z', '0' after 1 us, 'Z' after 2 us;
  end block;
end architecture;

library ieee;
use ieee.electrical_systems.all;

entity series is
  port (wire a, b : real'shape);
end entity;

architecture resistive of series is
  quantity v across i through a'terminal(electrical) to b'terminal(electrical);
begin
  i == v / 100.0;
end architecture;

library ieee;
use ieee.std_logic_1164.all;

entity pad_cell is
  port (signal pad : inout std_logic);
end entity;

architecture analog of pad_cell is
begin
  inner : entity work.one_pin(pulled_up) port map (pad);
end architecture;

entity gauge is
  port (quantity y : out real);
end entity;

architecture analog of gauge is
begin
  inner : entity work.one_pin(pulled_up) port map (y);
end architecture;

library ieee;
use ieee.electrical_systems.all;

entity wrapped is
  port (terminal p : electrical);
end entity;

architecture digital of wrapped is
begin
  inner : block
    port (wire w : bit'shape);
    port map (p);
  begin
    w'signal(bit, out) <= '1';
  end block;
end architecture;

library ieee;
use ieee.std_logic_1164.all;

entity derived_modes is
end entity;

architecture checks of derived_modes is
  signal tied, stimulus : bit := '1';
  signal relayed, decayed, sensed : bit := '0';
  signal line, pad : std_logic;
  signal between, through_terminal : bit;
  quantity lagged, measured : real;
begin
  -- A load does not drive, so a signal that has only its initial value does.
  tie_off : entity work.one_pin(load) port map (tied);
  -- Such a signal reads wherever a source is within reach.
  stimulus <= '0' after 1 us;
  relay : entity work.series port map (stimulus, relayed);
  decay : entity work.one_pin(charged) port map (decayed);
  sense : entity work.one_pin(pulled_up) port map (sensed);

  -- It reads one stage and drives the next.
  first : entity work.one_pin(pulled_up) port map (between);
  second : entity work.one_pin(clamped) port map (between);
  -- The source may be a converter further down.
  outer : block
    port (wire w : bit'shape);
    port map (through_terminal);
  begin
    u : entity work.wrapped port map (w);
  end block;

  meter : entity work.gauge port map (measured);
  break lagged => 0.0;
  1.0e-6 * lagged'dot + lagged == 2.0;
  follow : entity work.one_pin(load) port map (lagged);

  -- A std_logic that is driven from both sides is converted both ways.
  line <= 'Z', '0' after 2.2 us, 'Z' after 2.7 us;
  near : entity work.one_pin(open_drain) port map (line);
  pad <= 'Z', '0' after 1 us;
  cell : entity work.pad_cell port map (pad);
end architecture;
