library ieee;
use ieee.std_logic_1164.all;
use work.tables.all;

-- A multiplexer of `2 ** n_sel` inputs: `y = x(sel)`, with `sel` read as an unsigned number. Where
-- bits of `sel` are unknown, `y` is known only if all the inputs that it may select agree.
--
-- The output rises after `t_lh` and falls after `t_hl`, as that of `inertial_delay_sensitive`
-- does, and starts as `y0`. It is one of 'U', 'X', '0' and '1'.
entity multiplexer is
  generic (
    n_sel : positive := 2;          -- the number of bits in `sel`
    t_lh  : delay_length := 0 sec;  -- the delay of a rising output
    t_hl  : delay_length := 0 sec;  -- the delay of a falling output
    y0    : std_ulogic := 'U'       -- the first value of the output
  );
  port (
    x   : in std_ulogic_vector(2 ** n_sel - 1 downto 0);
    sel : in std_ulogic_vector(n_sel - 1 downto 0);
    y   : out std_ulogic := y0
  );
end entity;

architecture behaviour of multiplexer is
begin
  process
    variable left : std_ulogic_vector(x'range);
  begin
    -- Each bit of `sel` halves the inputs that are left.
    left := x;
    for place in sel'range loop
      for i in 0 to 2 ** place - 1 loop
        left(i) := choose(sel(place), left(i), left(i + 2 ** place));
      end loop;
    end loop;
    y <= left(0) after edge_delay(y, left(0), t_lh, t_hl);
    wait on x, sel;
  end process;
end architecture;
