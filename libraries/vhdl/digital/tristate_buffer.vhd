library ieee;
use ieee.std_logic_1164.all;
use work.tables.all;

-- A buffer that drives `y` only while `enable` is at the level `active`.
--
--     enable \ x   0 L   1 H    X Z W -   U
--     active       low   high   X         U
--     idle         Z     Z      Z         Z
--     X Z W -      X     X      X         U
--     U            U     U      U         U
--
-- `high => 'Z'` gives an open drain. If neither `low` nor `high` is forcing, 'W' stands for 'X'.
-- The output rises after `t_lh` and falls after `t_hl`, as that of `inertial_delay_sensitive` does.
entity tristate_buffer is
  generic (
    t_lh   : delay_length := 0 sec;  -- the delay of a rising output
    t_hl   : delay_length := 0 sec;  -- the delay of a falling output
    active : std_ulogic := '1';      -- the level of `enable` that turns it on
    low    : std_ulogic := '0';      -- what a low output drives: '0', 'L' or 'Z'
    high   : std_ulogic := '1'       -- what a high output drives: '1', 'H' or 'Z'
  );
  port (x, enable : in std_ulogic; y : out std_ulogic);
end entity;

architecture behaviour of tristate_buffer is
begin
  process
    variable result : std_ulogic;
  begin
    result := tristate(is_active(enable, active), x, low, high);
    y <= result after edge_delay(y, result, t_lh, t_hl);
    wait on x, enable;
  end process;
end architecture;
