library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use work.tables.all;

-- A level-sensitive memory of `2 ** n_addr` words of `n_data` bits. It starts with `contents`, or
-- with the words of the file `file_name`; any others are 'U'.
--
--     re        addr      data_out
--     1         known     the word at addr
--     0         any       all 'Z'
--     1         unknown   all 'X'
--     unknown   any       all 'X' or 'U'
--
-- While `we` is high, the word at `addr` follows `data_in`. An unknown `we` or address makes each
-- bit unknown that the write may have changed; a `we` that is still 'U' does nothing. Each output
-- rises after `t_lh` and falls after `t_hl`, as that of `inertial_delay_sensitive` does.
entity ram is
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
    data_in  : in std_ulogic_vector(n_data - 1 downto 0);
    we       : in std_ulogic;
    data_out : out std_ulogic_vector(n_data - 1 downto 0);
    re       : in std_ulogic := '1'
  );
end entity;

architecture behaviour of ram is
  constant words : positive := 2 ** n_addr;
begin
  process
    variable cells : std_ulogic_vector(0 to words * n_data - 1) :=
      memory_image(contents, file_name, words, n_data);
    variable word   : std_ulogic_vector(data_out'range);
    variable result : std_ulogic;

    procedure store(address : natural; is_written : x01) is
      constant last : natural := (address + 1) * n_data - 1;
    begin
      for i in data_in'range loop
        cells(last - i) := choose(is_written, cells(last - i), data_in(i));
      end loop;
    end procedure;

    impure function fetch(address : natural) return std_ulogic_vector is
    begin
      return cells(address * n_data to (address + 1) * n_data - 1);
    end function;
  begin
    if is_asserted(we, '1') /= '0' and not is_x(addr) then
      store(to_integer(unsigned(addr)), is_asserted(we, '1'));
    elsif is_asserted(we, '1') /= '0' then
      for address in 0 to words - 1 loop
        if (or (addr xor std_ulogic_vector(to_unsigned(address, n_addr)))) /= '1' then
          store(address, 'X');
        end if;
      end loop;
    end if;

    if is_x(addr) then
      word := (others => 'X');
    else
      word := fetch(to_integer(unsigned(addr)));
    end if;
    for i in word'range loop
      result := tristate(to_ux01(re), word(i), '0', '1');
      data_out(i) <= result after edge_delay(data_out(i), result, t_lh, t_hl);
    end loop;
    wait on addr, data_in, we, re;
  end process;
end architecture;
