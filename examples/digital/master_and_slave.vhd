-- A JK flip-flop holds, is set, holds, is reset, and then toggles each time that its clock falls.

library ieee;
use ieee.std_logic_1164.all;
library digital;

-- amsel: sim --stop 100sec
entity master_and_slave is
end entity;

architecture circuit of master_and_slave is
  signal j, k, clk, q, qn : std_ulogic;
begin
  ticks : entity digital.clock generic map (period => 10 sec) port map (y => clk);
  table_j : entity digital.table
    generic map (x => "101", t => (8 sec, 28 sec, 58 sec), y0 => '0')
    port map (y => j);
  step_k : entity digital.step generic map (step_time => 38 sec) port map (y => k);
  memory : entity digital.jk_flip_flop port map (j, k, clk, q, qn);
end architecture;
