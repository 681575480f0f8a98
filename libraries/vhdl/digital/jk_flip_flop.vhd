library ieee;
use ieee.std_logic_1164.all;

-- A master and a slave `rs_flip_flop`. The master listens to `j` and `k` while `clk` is high, and
-- `q` changes when `clk` falls. `qn` is its inverse.
--
--     j   k   q
--     0   0   as it was
--     1   0   1
--     0   1   0
--     1   1   the inverse of what it was
--
-- `q` starts as `q0`. Each half of the clock must be longer than `delay_time`.
entity jk_flip_flop is
  generic (
    delay_time : delay_length := 1 ns;  -- of the loop in the master and in the slave
    q0         : std_ulogic := '0'      -- what is stored at first
  );
  port (j, k, clk : in std_ulogic; q, qn : out std_ulogic);
end entity;

architecture gates of jk_flip_flop is
  signal set_master, reset_master, m, mn, clk_low, set_slave, reset_slave : std_ulogic;
begin
  take_j : entity work.basic_and
    generic map (n => 3)
    port map (x(1) => j, x(2) => clk, x(3) => qn, y => set_master);
  take_k : entity work.basic_and
    generic map (n => 3)
    port map (x(1) => k, x(2) => clk, x(3) => q, y => reset_master);
  master : entity work.rs_flip_flop
    generic map (delay_time, q0)
    port map (s => set_master, r => reset_master, q => m, qn => mn);

  invert : entity work.basic_not port map (x => clk, y => clk_low);
  pass_1 : entity work.basic_and port map (x(1) => m, x(2) => clk_low, y => set_slave);
  pass_0 : entity work.basic_and port map (x(1) => mn, x(2) => clk_low, y => reset_slave);
  slave : entity work.rs_flip_flop
    generic map (delay_time, q0)
    port map (s => set_slave, r => reset_slave, q => q, qn => qn);
end architecture;
