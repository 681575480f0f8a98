library ieee;
use ieee.std_logic_1164.all;
use work.tables.all;

-- The nor of `n` inputs: '0' if any input is high, and '1' if all are low. Otherwise `y` is 'U' if
-- an input is, and else 'X'.
--
--     y = not (x(1) or ... or x(n))
--
-- The output rises after `t_lh` and falls after `t_hl`, as that of `inertial_delay_sensitive`
-- does, and starts as `y0`.
entity nor_gate is
  generic (
    n    : positive := 2;          -- the number of inputs
    t_lh : delay_length := 0 sec;  -- the delay of a rising output
    t_hl : delay_length := 0 sec;  -- the delay of a falling output
    y0   : std_ulogic := 'U'       -- the first value of the output
  );
  port (x : in std_ulogic_vector(1 to n); y : out std_ulogic := y0);
end entity;

architecture behaviour of nor_gate is
begin
  process
    variable result : std_ulogic;
  begin
    result := nor x;
    y <= result after edge_delay(y, result, t_lh, t_hl);
    wait on x;
  end process;
end architecture;
