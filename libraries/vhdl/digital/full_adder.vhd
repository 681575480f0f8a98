library ieee;
use ieee.std_logic_1164.all;

-- Adds three bits with two half adders, each of which takes `delay_time`.
--
--     2 c_out + s = a + b + c_in
entity full_adder is
  generic (delay_time : delay_length := 0 sec);
  port (a, b, c_in : in std_ulogic; s, c_out : out std_ulogic);
end entity;

architecture gates of full_adder is
  signal partial : std_ulogic;
  signal carries : std_ulogic_vector(1 to 2);
begin
  first : entity work.half_adder
    generic map (delay_time)
    port map (a => a, b => b, s => partial, c => carries(1));
  second : entity work.half_adder
    generic map (delay_time)
    port map (a => partial, b => c_in, s => s, c => carries(2));
  either : entity work.basic_or port map (x => carries, y => c_out);
end architecture;
