library ieee;
use ieee.std_logic_1164.all;

-- A ripple counter of `n` bits, made of `jk_flip_flop`s. It starts at 0. While `enable` is high, `q`
-- goes up by one, modulo `2 ** n`, each time that `count` falls.
entity counter is
  generic (
    n          : positive := 3;        -- the number of bits
    delay_time : delay_length := 1 ns  -- of each flip-flop
  );
  port (enable, count : in std_ulogic; q : out std_ulogic_vector(n - 1 downto 0));
end entity;

architecture ripple of counter is
begin
  lowest : entity work.jk_flip_flop
    generic map (delay_time)
    port map (j => enable, k => enable, clk => count, q => q(0), qn => open);
  higher : for i in 1 to n - 1 generate
    stage : entity work.jk_flip_flop
      generic map (delay_time)
      port map (j => '1', k => '1', clk => q(i - 1), q => q(i), qn => open);
  end generate;
end architecture;
