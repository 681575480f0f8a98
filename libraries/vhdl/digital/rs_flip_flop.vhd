library ieee;
use ieee.std_logic_1164.all;

-- A static flip-flop of two crossed nor gates, with an inertial delay from `qn` to the gate of `q`.
--
--     s   r   q           qn
--     0   0   as it was   as it was
--     1   0   1           0
--     0   1   0           1
--     1   1   0           0
--
-- `q` starts as `q0`. A pulse on `s` or `r` is stored if it lasts for `delay_time`.
entity rs_flip_flop is
  generic (
    delay_time : delay_length := 1 ns;  -- of the loop
    q0         : std_ulogic := 'U'      -- what is stored at first
  );
  port (s, r : in std_ulogic; q, qn : out std_ulogic);
end entity;

architecture gates of rs_flip_flop is
  signal fed_back : std_ulogic;
begin
  upper : entity work.nor_gate
    generic map (y0 => not q0)
    port map (x(1) => s, x(2) => q, y => qn);
  lag : entity work.inertial_delay
    generic map (delay_time, y0 => not q0)
    port map (x => qn, y => fed_back);
  lower : entity work.nor_gate
    generic map (y0 => q0)
    port map (x(1) => r, x(2) => fed_back, y => q);
end architecture;
