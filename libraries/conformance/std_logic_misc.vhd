-- Calls each subprogram of `std_logic_misc` on seeded operands and reports checksums.
library ieee;
use ieee.std_logic_1164.all;
use ieee.std_logic_misc.all;

entity std_logic_misc_bench is
  generic (rounds : positive := 162; seed : positive := 1; trace : boolean := false);
end entity;

architecture bench of std_logic_misc_bench is
begin
  process
    variable state : positive := seed;
    variable checksum, round_number : natural := 0;
    variable current : string(1 to 100);
    variable current_length : natural;

    -- Park and Miller's generator: a number below `bound`.
    impure function draw(bound : positive) return natural is
    begin
      state := (16807 * (state rem 127773) - 2836 * (state / 127773)) mod 2147483647;
      return state rem bound;
    end function;

    -- Operands are cut from a pool in five parts: twice random bits, long runs, weak levels, any
    -- level.
    variable pool : std_ulogic_vector(0 to 1499);
    type cut is record
      start, length, low : integer;
      ascending : boolean;
    end record;
    variable first, second : cut;
    variable least_length : natural := 0;
    variable same_length : boolean := false;
    variable i, j, n, count, size : integer;
    variable x, y : std_ulogic;

    procedure fill_pool(levels : std_ulogic_vector) is
    begin
      for k in pool'range loop
        pool(k) := levels(draw(2));
        case k / 300 is
          when 2 => pool(k) := pool(k) when draw(9) = 0 else pool(k - 1);
          when 3 => pool(k) := levels(draw(minimum(4, levels'length)));
          when 4 => pool(k) := levels(draw(levels'length)) when draw(5) = 0 else pool(k);
          when others => null;
        end case;
      end loop;
    end procedure;

    procedure choose(operand : out cut) is
      constant longest : integer_vector(0 to 3) := (4, 9, 18, 70);
    begin
      operand.start := 300 * draw(5);
      operand.start := operand.start + draw(220);
      operand.length := longest(draw(4));
      operand.length := least_length + draw(operand.length);
      operand.low := draw(4);
      operand.ascending := draw(3) = 0;
    end procedure;

    impure function bits(operand : cut) return std_ulogic_vector is
      constant high : integer := operand.low + operand.length - 1;
      constant up : std_ulogic_vector(operand.low to high)
        := pool(operand.start to operand.start + operand.length - 1);
      constant down : std_ulogic_vector(high downto operand.low) := up;
    begin
      if operand.ascending then
        return up;
      end if;
      return down;
    end function;

    procedure choose_operands is
    begin
      choose(first);
      choose(second);
      second.length := first.length when same_length else second.length;
      if draw(6) = 0 then
        second.start := first.start;
        second.length := first.length;
      end if;
      n := draw(31);
      n := draw(2 ** (n / (1 + draw(4))) + 1);
      n := integer'high when draw(30) = 0 else n;
      i := -n - 1 when draw(2) = 0 else n;
      j := 1 when i = 0 else i;
      size := draw(36);
      count := draw(25) - 12;
      x := std_ulogic'val((round_number - 1) rem 9);
      y := std_ulogic'val((round_number - 1) / 9 rem 9);
    end procedure;

    impure function operands return string is
    begin
      return to_string(bits(first)) & " " & to_string(bits(second)) & " i=" & to_string(i) & " n="
        & to_string(n) & " size=" & to_string(size) & " count=" & to_string(count) & " "
        & to_string(x) & to_string(y);
    end function;

    -- Chooses operands `rounds` times, and then reports the checksum of what was kept.
    impure function more(name : string) return boolean is
    begin
      if round_number = rounds then
        report name & " = " & integer'image(checksum);
        round_number := 0;
        checksum := 0;
        return false;
      end if;
      round_number := round_number + 1;
      current(1 to name'length) := name;
      current_length := name'length;
      choose_operands;
      return true;
    end function;

    procedure keep_text(result : string) is
    begin
      if trace then
        report current(1 to current_length) & " | " & operands & " | " & result;
      end if;
      for k in result'range loop
        checksum := (checksum * 131 + character'pos(result(k))) rem 16000057;
      end loop;
    end procedure;

    procedure keep(result : bit) is
    begin
      keep_text(to_string(result));
    end procedure;

    procedure keep(result : std_ulogic) is
    begin
      keep_text(to_string(result));
    end procedure;

    procedure keep(result : bit_vector) is
    begin
      if result'length = 0 then
        keep_text("null");
      else
        keep_text(to_string(result'left) & ":" & to_string(result'right) & ":" & to_string(result));
      end if;
    end procedure;

    procedure keep(result : std_ulogic_vector) is
    begin
      if result'length = 0 then
        keep_text("null");
      else
        keep_text(to_string(result'left) & ":" & to_string(result'right) & ":" & to_string(result));
      end if;
    end procedure;

    impure function va return std_ulogic_vector is
    begin
      return bits(first);
    end function;

    impure function z return std_ulogic is
    begin
      return std_ulogic'val(size rem 9);
    end function;

    impure function strn return strength is
    begin
      return strength'val(abs count rem 10);
    end function;

    impure function b(k : natural) return bit is
    begin
      return to_bit(pool(size + k));
    end function;
  begin
    fill_pool("01LHUXZW-");

    while more("strength_map(x, strn)") loop keep(strength_map(x, strn)); end loop;
    while more("strength_map_z(x, strn)") loop keep(strength_map_z(x, strn)); end loop;
    while more("drive(va)") loop keep(drive(va)); end loop;
    while more("sense(x, y, z, x)") loop keep(sense(x, y, z, x)); end loop;
    while more("sense(va, y, z, x)") loop keep(sense(va, y, z, x)); end loop;
    while more("std_ulogictobit") loop
      keep(std_ulogictobit(x, b(1), b(2), b(3), b(4), b(5) = '1', b(6) = '1', b(7) = '1',
        b(8) = '1'));
    end loop;
    while more("std_ulogic_vectortobit_vector") loop
      keep(std_ulogic_vectortobit_vector(va, b(1), b(2), b(3), b(4), b(5) = '1', b(6) = '1',
        b(7) = '1', b(8) = '1'));
    end loop;
    while more("std_logic_vectortobit_vector") loop
      keep(std_logic_vectortobit_vector(va, b(1), b(2), b(3), b(4), b(5) = '1', b(6) = '1',
        b(7) = '1', b(8) = '1'));
    end loop;
    while more("and_reduce(va)") loop keep(and_reduce(va)); end loop;
    while more("nand_reduce(va)") loop keep(nand_reduce(va)); end loop;
    while more("or_reduce(va)") loop keep(or_reduce(va)); end loop;
    while more("nor_reduce(va)") loop keep(nor_reduce(va)); end loop;
    while more("xor_reduce(va)") loop keep(xor_reduce(va)); end loop;
    while more("xnor_reduce(va)") loop keep(xnor_reduce(va)); end loop;
    while more("fun_buf3s(to_ux01(x), to_ux01(y), strn)") loop
      keep(fun_buf3s(to_ux01(x), to_ux01(y), strn));
    end loop;
    while more("fun_buf3sl(to_ux01(x), to_ux01(y), strn)") loop
      keep(fun_buf3sl(to_ux01(x), to_ux01(y), strn));
    end loop;
    while more("fun_mux2x1(to_ux01(x), to_ux01(y), to_ux01(z))") loop
      keep(fun_mux2x1(to_ux01(x), to_ux01(y), to_ux01(z)));
    end loop;
    while more("fun_maj23(to_ux01(x), to_ux01(y), to_ux01(z))") loop
      keep(fun_maj23(to_ux01(x), to_ux01(y), to_ux01(z)));
    end loop;
    while more("fun_wiredx(x, y)") loop keep(fun_wiredx(x, y)); end loop;
    wait;
  end process;
end architecture;
