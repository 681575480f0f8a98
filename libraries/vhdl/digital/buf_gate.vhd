library ieee;
use ieee.std_logic_1164.all;
use work.tables.all;

-- A buffer that passes all nine values unchanged: `y = x`.
--
-- The output rises after `t_lh` and falls after `t_hl`, as that of `inertial_delay_sensitive`
-- does, and starts as `y0`.
entity buf_gate is
  generic (
    t_lh : delay_length := 0 sec;  -- the delay of a rising output
    t_hl : delay_length := 0 sec;  -- the delay of a falling output
    y0   : std_ulogic := 'U'       -- the first value of the output
  );
  port (x : in std_ulogic; y : out std_ulogic := y0);
end entity;

architecture behaviour of buf_gate is
begin
  process
  begin
    y <= x after edge_delay(y, x, t_lh, t_hl);
    wait on x;
  end process;
end architecture;
