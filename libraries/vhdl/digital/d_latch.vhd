library ieee;
use ieee.std_logic_1164.all;
use work.tables.all;

-- A latch that follows `d` while `enable` is high. `qn` is the inverse of `q`.
--
--     set      reset    enable   q
--     active   any      any      1
--     idle     active   any      0
--     idle     idle     1        d
--     idle     idle     0        as it was
--
-- `set` and `reset` act at once while they are at the level `active`, and may be left open. An
-- unknown control gives 'X' where its level would matter; one that is still 'U' does nothing.
-- The output rises after `t_lh` and falls after `t_hl`, as that of `inertial_delay_sensitive`
-- does, and starts as `y0`.
entity d_latch is
  generic (
    t_lh   : delay_length := 0 sec;  -- the delay of a rising output
    t_hl   : delay_length := 0 sec;  -- the delay of a falling output
    y0     : std_ulogic := 'U';      -- what is stored at first
    active : std_ulogic := '1'       -- the level at which `set` and `reset` act
  );
  port (
    d, enable  : in std_ulogic;
    q          : out std_ulogic := y0;
    qn         : out std_ulogic := not y0;
    set, reset : in std_ulogic := not active
  );
end entity;

architecture behaviour of d_latch is
begin
  process
    variable state : ux01 := to_ux01(y0);
  begin
    state := choose(is_asserted(enable, '1'), state, d);
    state := choose(is_asserted(reset, active), state, '0');
    state := choose(is_asserted(set, active), state, '1');
    q <= state after edge_delay(q, state, t_lh, t_hl);
    qn <= not state after edge_delay(qn, not state, t_lh, t_hl);
    wait on d, enable, set, reset;
  end process;
end architecture;
