library ieee;
use ieee.std_logic_1164.all;
use work.tables.all;

-- A pass transistor from `x` to `y`, which keeps the strength of what it passes. `active` is '1'
-- for an n-channel one and '0' for a p-channel one.
--
--     enable \ x   U X 0 1 Z W L H -
--     active       U X 0 1 Z W L H -
--     idle         Z Z Z Z Z Z Z Z Z
--     X Z W -      U X X X X X X X X
--     U            U U U U U U U U U
--
-- A `resistive` one weakens '0', '1' and 'X' to 'L', 'H' and 'W'.
-- The output rises after `t_lh` and falls after `t_hl`, as that of `inertial_delay_sensitive` does.
entity transfer_gate is
  generic (
    t_lh      : delay_length := 0 sec;  -- the delay of a rising output
    t_hl      : delay_length := 0 sec;  -- the delay of a falling output
    active    : std_ulogic := '1';      -- the level of `enable` that turns it on
    resistive : boolean := false
  );
  port (x, enable : in std_ulogic; y : out std_ulogic);
end entity;

architecture behaviour of transfer_gate is
  type value_table is array (std_ulogic) of std_ulogic;
  constant weakened : value_table := "UWLHZWLH-";
begin
  process
    variable result : std_ulogic;
  begin
    if is_active(enable, active) = '1' then
      result := x;
    else
      result := tristate(is_active(enable, active), x, '0', '1');
    end if;
    if resistive then
      result := weakened(result);
    end if;
    y <= result after edge_delay(y, result, t_lh, t_hl);
    wait on x, enable;
  end process;
end architecture;
