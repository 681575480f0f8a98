library ieee;
use ieee.std_logic_1164.all;
use work.tables.all;

-- An inverter.
--
--     x   U X 0 1 Z W L H -
--     y   U X 1 0 X X 1 0 X
--
-- The output rises after `t_lh` and falls after `t_hl`, as that of `inertial_delay_sensitive`
-- does, and starts as `y0`.
entity inv_gate is
  generic (
    t_lh : delay_length := 0 sec;  -- the delay of a rising output
    t_hl : delay_length := 0 sec;  -- the delay of a falling output
    y0   : std_ulogic := 'U'       -- the first value of the output
  );
  port (x : in std_ulogic; y : out std_ulogic := y0);
end entity;

architecture behaviour of inv_gate is
begin
  process
    variable result : std_ulogic;
  begin
    result := not x;
    y <= result after edge_delay(y, result, t_lh, t_hl);
    wait on x;
  end process;
end architecture;
