library ieee;
use ieee.std_logic_1164.all;

-- Adds two bits with two gates, each of which takes `delay_time`.
--
--     s = a xor b
--     c = a and b
entity half_adder is
  generic (delay_time : delay_length := 0 sec);
  port (a, b : in std_ulogic; s, c : out std_ulogic);
end entity;

architecture gates of half_adder is
begin
  sum : entity work.xor_gate
    generic map (t_lh => delay_time, t_hl => delay_time)
    port map (x(1) => a, x(2) => b, y => s);
  carry : entity work.and_gate
    generic map (t_lh => delay_time, t_hl => delay_time)
    port map (x(1) => a, x(2) => b, y => c);
end architecture;
