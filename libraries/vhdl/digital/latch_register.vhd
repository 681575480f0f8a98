library ieee;
use ieee.std_logic_1164.all;

-- A register of `n` bits that follows `d` while `enable` is high. Each bit is a `d_latch` with
-- these generics: `set` makes all of them '1', and `reset` '0'.
entity latch_register is
  generic (
    n      : positive := 1;          -- the number of bits
    t_lh   : delay_length := 0 sec;  -- the delay of a rising output
    t_hl   : delay_length := 0 sec;  -- the delay of a falling output
    y0     : std_ulogic := 'U';      -- what is stored at first
    active : std_ulogic := '1'       -- the level at which `set` and `reset` act
  );
  port (
    d          : in std_ulogic_vector(n - 1 downto 0);
    enable     : in std_ulogic;
    q          : out std_ulogic_vector(n - 1 downto 0);
    set, reset : in std_ulogic := not active
  );
end entity;

architecture structure of latch_register is
begin
  bits : for i in d'range generate
    cell : entity work.d_latch
      generic map (t_lh => t_lh, t_hl => t_hl, y0 => y0, active => active)
      port map (d => d(i), enable => enable, q => q(i), qn => open, set => set, reset => reset);
  end generate;
end architecture;
