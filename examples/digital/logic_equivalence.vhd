-- The consensus theorem: x = a b + (not a) c + b c and y = a b + (not a) c are always equal.

library ieee;
use ieee.std_logic_1164.all;
library digital;

-- amsel: sim --stop 17sec
entity logic_equivalence is
end entity;

architecture circuit of logic_equivalence is
  signal a, b, c, x, y : std_ulogic;
  signal not_a, a_b, not_a_c, b_c : std_ulogic;
begin
  table_a : entity digital.table
    generic map (x => "01010", t => (0 sec, 2 sec, 5 sec, 10 sec, 13 sec))
    port map (y => a);
  table_b : entity digital.table
    generic map (x => "010", t => (0 sec, 2 sec, 7 sec))
    port map (y => b);
  table_c : entity digital.table
    generic map (
      x => "010101010",
      t => (0 sec, 2 sec, 3 sec, 5 sec, 6 sec, 10 sec, 11 sec, 14 sec, 15 sec)
    )
    port map (y => c);

  not1 : entity digital.basic_not port map (x => a, y => not_a);
  and1 : entity digital.basic_and port map (x(1) => b, x(2) => a, y => a_b);
  and2 : entity digital.basic_and port map (x(1) => c, x(2) => not_a, y => not_a_c);
  and3 : entity digital.basic_and port map (x(1) => c, x(2) => b, y => b_c);
  or1 : entity digital.basic_or port map (x(1) => not_a_c, x(2) => a_b, y => y);
  or2 : entity digital.basic_or
    generic map (n => 3)
    port map (x(1) => b_c, x(2) => not_a_c, x(3) => a_b, y => x);
end architecture;
