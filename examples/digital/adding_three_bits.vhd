-- A full adder, which three clocks take through all eight of its cases.

library ieee;
use ieee.std_logic_1164.all;
library digital;

-- amsel: sim --stop 8sec
entity adding_three_bits is
end entity;

architecture circuit of adding_three_bits is
  signal a, b, c_in, s, c_out : std_ulogic;
begin
  ones : entity digital.clock generic map (start_time => 1 sec, period => 2 sec) port map (a);
  twos : entity digital.clock generic map (start_time => 2 sec, period => 4 sec) port map (b);
  fours : entity digital.clock generic map (start_time => 4 sec, period => 8 sec) port map (c_in);
  adder : entity digital.full_adder
    generic map (delay_time => 100 ms)
    port map (a, b, c_in, s, c_out);
end architecture;
