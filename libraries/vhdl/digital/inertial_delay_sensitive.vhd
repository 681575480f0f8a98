library ieee;
use ieee.std_logic_1164.all;
use work.tables.all;

-- An inertial delay that depends on the edge. A value of `x` reaches `y`, which starts as `y0`,
-- once it has lasted for this long:
--
--     y \ x        0 L    1 H    U X Z W -
--     0 L          0      t_lh   t_lh
--     1 H          t_hl   0      t_hl
--     U X Z W -    t_hl   t_lh   0
entity inertial_delay_sensitive is
  generic (
    t_lh : delay_length := 0 sec;  -- the delay of a rising output
    t_hl : delay_length := 0 sec;  -- the delay of a falling output
    y0   : std_ulogic := 'U'       -- the first value of the output
  );
  port (x : in std_ulogic; y : out std_ulogic := y0);
end entity;

architecture ideal of inertial_delay_sensitive is
begin
  process
  begin
    y <= x after edge_delay(y, x, t_lh, t_hl);
    wait on x;
  end process;
end architecture;
