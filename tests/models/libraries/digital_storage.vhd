-- Flip-flops, latches, registers and memories. Expected values: by hand from their tables.
--@ sim
--@ prints checked

library ieee;
use ieee.std_logic_1164.all;
library digital;
use std.textio.all;

entity digital_storage is
end entity;

architecture bench of digital_storage is
  signal inputs : std_ulogic_vector(1 to 4);
  alias d is inputs(1);
  alias clk is inputs(2);
  alias set is inputs(3);
  alias reset is inputs(4);
  signal set_low, reset_low : std_ulogic;
  signal q, qn, latched, latched_n : std_ulogic;
  signal pair, stored, held : std_ulogic_vector(1 downto 0);

  signal addr : std_ulogic_vector(1 downto 0) := "00";
  signal data, word, fixed, loaded : std_ulogic_vector(3 downto 0);
  signal we, re : std_ulogic;

  impure function written_file return string is
    file image : text open write_mode is "image.txt";
  begin
    write(image, "# A comment" & lf & "0011" & lf & lf & "  1100  # and another" & lf);
    file_close(image);
    return "image.txt";
  end function;

  procedure expect(name : string; found, wanted : std_ulogic_vector) is
  begin
    assert found = wanted
      report name & " is " & to_string(found) & ", not " & to_string(wanted) severity failure;
  end procedure;
begin
  set_low <= not set;
  reset_low <= not reset;
  pair <= d & d;
  u1 : entity digital.d_flip_flop generic map (y0 => '1') port map (d, clk, q, qn, set, reset);
  u2 : entity digital.d_latch
    generic map (y0 => '1')
    port map (d, clk, latched, latched_n, set, reset);
  u3 : entity digital.d_register
    generic map (n => 2, y0 => '1', active => '0')
    port map (d => pair, clk => clk, q => stored, set => set_low, reset => reset_low);
  u4 : entity digital.latch_register
    generic map (n => 2, y0 => '1', active => '0')
    port map (d => pair, enable => clk, q => held, set => set_low, reset => reset_low);

  u5 : entity digital.ram
    generic map (n_data => 4, contents => x"a5")
    port map (addr => addr, data_in => data, we => we, data_out => word, re => re);
  u6 : entity digital.rom
    generic map (n_data => 4, contents => x"1248")
    port map (addr => addr, data_out => fixed);
  u7 : entity digital.rom
    generic map (n_data => 4, file_name => written_file)
    port map (addr => addr, data_out => loaded, re => re);

  process
    procedure apply(values : std_ulogic_vector; flip_flop, latch : std_ulogic) is
    begin
      inputs <= values;
      wait for 1 ns;
      expect("flip-flops", q & not qn & stored, (1 to 4 => flip_flop));
      expect("latches", latched & not latched_n & held, (1 to 4 => latch));
    end procedure;

    procedure store(address, value : std_ulogic_vector; enable : std_ulogic := '1') is
    begin
      addr <= address;
      data <= value;
      we <= enable after 1 ns, '0' after 2 ns;
      wait for 3 ns;
    end procedure;

    procedure fetch(address, wanted : std_ulogic_vector; enable : std_ulogic := '1') is
    begin
      addr <= address;
      re <= enable;
      wait for 1 ns;
      expect("ram, rom and file at " & to_string(address), word & fixed & loaded, wanted);
    end procedure;
  begin
    -- d, clk, set, reset
    apply("UUUU", '1', '1');
    apply("0000", '1', '1');
    apply("0100", '0', '0');
    apply("1100", '0', '1');
    apply("1000", '0', '1');
    apply("0L00", '0', '1');
    apply("HL00", '0', '1');
    apply("HH00", '1', '1');
    apply("H100", '1', '1');
    apply("1101", '0', '0');
    apply("1001", '0', '0');
    apply("1101", '0', '0');
    apply("1001", '0', '0');
    apply("100X", '0', '0');
    apply("1011", '1', '1');
    apply("1010", '1', '1');
    apply("10X0", '1', '1');
    apply("1X00", '1', '1');
    apply("0X00", '1', 'X');
    apply("0100", 'X', '0');
    apply("0000", 'X', '0');
    apply("0100", '0', '0');
    apply("0000", '0', '0');
    apply("00X0", 'X', 'X');
    apply("0010", '1', '1');
    apply("000X", 'X', 'X');
    apply("Z000", 'X', 'X');
    apply("Z100", 'X', 'X');

    fetch("00", x"a13");
    fetch("0H", x"52c");
    fetch("10", x"U4U");
    fetch("1X", x"XXX");
    fetch("11", x"Z8Z", '0');
    fetch("00", x"X1X", 'X');
    store("10", "LH10");
    store("11", x"f");
    fetch("10", x"64U");
    fetch("11", x"f8U");
    store("00", x"9", 'X');
    fetch("00", "10XX" & x"13");
    store("1X", x"7");
    fetch("01", x"52c");
    fetch("10", "011X" & x"4U");
    fetch("11", "X111" & x"8U");
    report "checked";
    wait;
  end process;
end architecture;
