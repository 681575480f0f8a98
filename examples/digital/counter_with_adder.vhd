-- A full adder sums the three bits of a counter, and so counts how many of them are '1'.

library ieee;
use ieee.std_logic_1164.all;
library digital;

-- amsel: sim --stop 10sec
entity counter_with_adder is
end entity;

architecture circuit of counter_with_adder is
  signal enable, clk, s, c_out : std_ulogic;
  signal q : std_ulogic_vector(2 downto 0);
begin
  high : entity digital.set port map (y => enable);
  ticks : entity digital.clock port map (y => clk);
  bits : entity digital.counter generic map (n => 3) port map (enable, clk, q);
  adder : entity digital.full_adder port map (q(2), q(1), q(0), s, c_out);
end architecture;
