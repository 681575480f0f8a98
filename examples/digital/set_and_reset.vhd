-- An RS flip-flop is set, holds, is reset, holds, and at last gets both inputs at once.

library ieee;
use ieee.std_logic_1164.all;
library digital;

-- amsel: sim --stop 7sec
entity set_and_reset is
end entity;

architecture circuit of set_and_reset is
  signal s, r, q, qn : std_ulogic;
begin
  table_s : entity digital.table
    generic map (x => "1010", t => (1 sec, 2 sec, 5 sec, 6 sec), y0 => '0')
    port map (y => s);
  table_r : entity digital.table
    generic map (x => "101", t => (3 sec, 4 sec, 5 sec), y0 => '0')
    port map (y => r);
  memory : entity digital.rs_flip_flop port map (s, r, q, qn);
end architecture;
