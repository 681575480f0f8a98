library ieee;
use ieee.std_logic_1164.all;
use work.tables.all;

-- A multiplexer of two inputs.
--
--     sel       y
--     0 L       in0
--     1 H       in1
--     unknown   their value if the inputs agree, else 'X', or 'U' if one of the three is
--
-- The output rises after `t_lh` and falls after `t_hl`, as that of `inertial_delay_sensitive`
-- does, and starts as `y0`. It is one of 'U', 'X', '0' and '1'.
entity mux2 is
  generic (
    t_lh : delay_length := 0 sec;  -- the delay of a rising output
    t_hl : delay_length := 0 sec;  -- the delay of a falling output
    y0   : std_ulogic := 'U'       -- the first value of the output
  );
  port (in0, in1, sel : in std_ulogic; y : out std_ulogic := y0);
end entity;

architecture behaviour of mux2 is
begin
  process
    variable result : std_ulogic;
  begin
    result := choose(sel, in0, in1);
    y <= result after edge_delay(y, result, t_lh, t_hl);
    wait on in0, in1, sel;
  end process;
end architecture;
