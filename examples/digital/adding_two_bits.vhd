-- A half adder whose gates take 0.5 s. Its inputs start unknown and then take all four pairs.

library ieee;
use ieee.std_logic_1164.all;
library digital;

-- amsel: sim --stop 10sec
entity adding_two_bits is
end entity;

architecture circuit of adding_two_bits is
  signal a, b, s, c : std_ulogic;
begin
  table_a : entity digital.table
    generic map (x => "0101", t => (2 sec, 4 sec, 6 sec, 8 sec), y0 => 'X')
    port map (y => a);
  table_b : entity digital.table
    generic map (x => "01", t => (2 sec, 6 sec), y0 => 'X')
    port map (y => b);
  adder : entity digital.half_adder generic map (delay_time => 500 ms) port map (a, b, s, c);
end architecture;
