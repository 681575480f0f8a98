library ieee;
use ieee.std_logic_1164.all;

-- A read-only memory of `2 ** n_addr` words of `n_data` bits. It holds `contents`, or the words of
-- the file `file_name`; any others are 'U'.
--
--     re        addr      data_out
--     1         known     the word at addr
--     0         any       all 'Z'
--     1         unknown   all 'X'
--     unknown   any       all 'X' or 'U'
--
-- Each output rises after `t_lh` and falls after `t_hl`, as that of `inertial_delay_sensitive` does.
entity rom is
  generic (
    n_addr    : positive := 2;            -- the number of address bits
    n_data    : positive := 2;            -- the number of bits in a word
    contents  : std_ulogic_vector := "";  -- the words in a row, address 0 first
    file_name : string := "";             -- or a file with a binary word on each line
    t_lh      : delay_length := 0 sec;    -- the delay of a rising output
    t_hl      : delay_length := 0 sec     -- the delay of a falling output
  );
  port (
    addr     : in std_ulogic_vector(n_addr - 1 downto 0);
    data_out : out std_ulogic_vector(n_data - 1 downto 0);
    re       : in std_ulogic := '1'
  );
end entity;

architecture structure of rom is
begin
  cells : entity work.ram
    generic map (n_addr, n_data, contents, file_name, t_lh, t_hl)
    port map (addr => addr, data_in => (others => '0'), we => '0', data_out => data_out, re => re);
end architecture;
