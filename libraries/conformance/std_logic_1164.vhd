-- Calls each subprogram of `std_logic_1164` on seeded operands and reports checksums.
use std.textio.all;

library ieee;
use ieee.std_logic_1164.all;

entity std_logic_1164_bench is
  generic (rounds : positive := 81; seed : positive := 1; trace : boolean := false);
end entity;

architecture bench of std_logic_1164_bench is
  signal level : std_ulogic;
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

    procedure keep(result : boolean) is
    begin
      keep_text(to_string(result));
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

    impure function vb return std_ulogic_vector is
    begin
      return bits(second);
    end function;

    variable l : line;

    -- Starts a line with `image`, sometimes with an underscore or a wrong character inside.
    procedure start_line(image : string) is
      alias digits : string(1 to image'length) is image;
      constant middle : natural := image'length / 2;
      constant inserts : string(1 to 3) := "_g ";
    begin
      deallocate(l);
      l := new string'("  " & digits(1 to middle) & inserts(1 + size rem 3 to minimum(1
        + size rem 3, size / 8)) & digits(middle + 1 to digits'length) & " rest");
    end procedure;

    procedure read_back(original : std_ulogic_vector; radix : character) is
      variable value : std_ulogic_vector(original'range);
      variable good : boolean;
      variable copy : line;
    begin
      case radix is
        when 'b' => start_line(to_string(original));
        when 'o' => start_line(to_ostring(original));
        when others => start_line(to_hstring(original));
      end case;
      copy := new string'(l.all);
      case radix is
        when 'b' => read(l, value, good);
        when 'o' => oread(l, value, good);
        when others => hread(l, value, good);
      end case;
      if not good then
        keep_text("bad");
        return;
      end if;
      write(l, to_string(value));
      case radix is
        when 'b' => read(copy, value);
        when 'o' => oread(copy, value);
        when others => hread(copy, value);
      end case;
      keep_text(l.all & copy.all & to_string(value));
    end procedure;
  begin
    fill_pool("01LHUXZW-");

    while more("resolved(va)") loop keep(resolved(va)); end loop;
    while more("x and y") loop keep(x and y); end loop;
    while more("va and y") loop keep(va and y); end loop;
    while more("x and vb") loop keep(x and vb); end loop;
    while more("and va") loop keep(and va); end loop;
    while more("x nand y") loop keep(x nand y); end loop;
    while more("va nand y") loop keep(va nand y); end loop;
    while more("x nand vb") loop keep(x nand vb); end loop;
    while more("nand va") loop keep(nand va); end loop;
    while more("x or y") loop keep(x or y); end loop;
    while more("va or y") loop keep(va or y); end loop;
    while more("x or vb") loop keep(x or vb); end loop;
    while more("or va") loop keep(or va); end loop;
    while more("x nor y") loop keep(x nor y); end loop;
    while more("va nor y") loop keep(va nor y); end loop;
    while more("x nor vb") loop keep(x nor vb); end loop;
    while more("nor va") loop keep(nor va); end loop;
    while more("x xor y") loop keep(x xor y); end loop;
    while more("va xor y") loop keep(va xor y); end loop;
    while more("x xor vb") loop keep(x xor vb); end loop;
    while more("xor va") loop keep(xor va); end loop;
    while more("x xnor y") loop keep(x xnor y); end loop;
    while more("va xnor y") loop keep(va xnor y); end loop;
    while more("x xnor vb") loop keep(x xnor vb); end loop;
    while more("xnor va") loop keep(xnor va); end loop;
    while more("not x") loop keep(not x); end loop;
    while more("not va") loop keep(not va); end loop;
    while more("?? x") loop keep(?? x); end loop;
    while more("va sll count") loop keep(va sll count); end loop;
    while more("va srl count") loop keep(va srl count); end loop;
    while more("to_bit(x, to_bit(y))") loop keep(to_bit(x, to_bit(y))); end loop;
    while more("to_bitvector(va, to_bit(y))") loop keep(to_bitvector(va, to_bit(y))); end loop;
    while more("to_stdulogic(to_bit(x))") loop keep(to_stdulogic(to_bit(x))); end loop;
    while more("to_stdlogicvector(to_bitvector(va))") loop
      keep(to_stdlogicvector(to_bitvector(va)));
    end loop;
    while more("to_stdlogicvector(va)") loop keep(to_stdlogicvector(va)); end loop;
    while more("to_stdulogicvector(to_bitvector(va))") loop
      keep(to_stdulogicvector(to_bitvector(va)));
    end loop;
    while more("to_stdulogicvector(va)") loop keep(to_stdulogicvector(va)); end loop;
    while more("to_01(va, y)") loop keep(to_01(va, y)); end loop;
    while more("to_01(x, y)") loop keep(to_01(x, y)); end loop;
    while more("to_01(to_bitvector(va), y)") loop keep(to_01(to_bitvector(va), y)); end loop;
    while more("to_01(to_bit(x), y)") loop keep(to_01(to_bit(x), y)); end loop;
    while more("to_x01(va)") loop keep(to_x01(va)); end loop;
    while more("to_x01(x)") loop keep(to_x01(x)); end loop;
    while more("to_x01(to_bitvector(va))") loop keep(to_x01(to_bitvector(va))); end loop;
    while more("to_x01(to_bit(x))") loop keep(to_x01(to_bit(x))); end loop;
    while more("to_x01z(va)") loop keep(to_x01z(va)); end loop;
    while more("to_x01z(x)") loop keep(to_x01z(x)); end loop;
    while more("to_x01z(to_bitvector(va))") loop keep(to_x01z(to_bitvector(va))); end loop;
    while more("to_x01z(to_bit(x))") loop keep(to_x01z(to_bit(x))); end loop;
    while more("to_ux01(va)") loop keep(to_ux01(va)); end loop;
    while more("to_ux01(x)") loop keep(to_ux01(x)); end loop;
    while more("to_ux01(to_bitvector(va))") loop keep(to_ux01(to_bitvector(va))); end loop;
    while more("to_ux01(to_bit(x))") loop keep(to_ux01(to_bit(x))); end loop;
    while more("is_x(va)") loop keep(is_x(va)); end loop;
    while more("is_x(x)") loop keep(is_x(x)); end loop;

    same_length := true;
    while more("va and vb") loop keep(va and vb); end loop;
    while more("va nand vb") loop keep(va nand vb); end loop;
    while more("va or vb") loop keep(va or vb); end loop;
    while more("va nor vb") loop keep(va nor vb); end loop;
    while more("va xor vb") loop keep(va xor vb); end loop;
    while more("va xnor vb") loop keep(va xnor vb); end loop;

    least_length := 1;
    same_length := false;
    while more("va rol count") loop keep(va rol count); end loop;
    while more("va ror count") loop keep(va ror count); end loop;
    while more("to_ostring(va)") loop keep_text(to_ostring(va)); end loop;
    while more("to_hstring(va)") loop keep_text(to_hstring(va)); end loop;
    while more("resolved(x & y)") loop keep(resolved(x & y)); end loop;
    while more("rising_edge") loop
      level <= x;
      wait for 1 ns;
      level <= y;
      wait for 0 ns;
      keep(rising_edge(level));
    end loop;
    while more("falling_edge") loop
      level <= x;
      wait for 1 ns;
      level <= y;
      wait for 0 ns;
      keep(falling_edge(level));
    end loop;

    least_length := 1;
    while more("read va") loop read_back(va, 'b'); end loop;
    while more("write va") loop
      deallocate(l);
      write(l, va, side'val(n rem 2), size);
      keep_text(l.all);
    end loop;
    while more("oread va") loop read_back(va, 'o'); end loop;
    while more("owrite va") loop
      deallocate(l);
      owrite(l, va, side'val(n rem 2), size);
      keep_text(l.all);
    end loop;
    while more("hread va") loop read_back(va, 'h'); end loop;
    while more("hwrite va") loop
      deallocate(l);
      hwrite(l, va, side'val(n rem 2), size);
      keep_text(l.all);
    end loop;
    while more("write and read x") loop
      deallocate(l);
      write(l, x, right, size);
      keep_text(l.all);
      read(l, y);
      keep(y);
    end loop;
    wait;
  end process;
end architecture;
