-- Calls each subprogram of `numeric_bit` on seeded operands and reports checksums.
use std.textio.all;

library ieee;
use ieee.numeric_bit.all;

entity numeric_bit_bench is
  generic (rounds : positive := 16; seed : positive := 1; trace : boolean := false);
end entity;

architecture bench of numeric_bit_bench is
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
    variable pool : bit_vector(0 to 1499);
    type cut is record
      start, length, low : integer;
      ascending : boolean;
    end record;
    variable first, second : cut;
    variable least_length : natural := 0;
    variable same_length : boolean := false;
    variable i, j, n, count, size : integer;
    variable x, y : bit;

    procedure fill_pool(levels : bit_vector) is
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

    impure function bits(operand : cut) return bit_vector is
      constant high : integer := operand.low + operand.length - 1;
      constant up : bit_vector(operand.low to high)
        := pool(operand.start to operand.start + operand.length - 1);
      constant down : bit_vector(high downto operand.low) := up;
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
      x := pool(1200 + draw(300));
      y := pool(900 + draw(600));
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

    procedure keep(result : integer) is
    begin
      keep_text(to_string(result));
    end procedure;

    procedure keep(result : bit) is
    begin
      keep_text(to_string(result));
    end procedure;

    procedure keep(result : unsigned) is
    begin
      if result'length = 0 then
        keep_text("null");
      else
        keep_text(to_string(result'left) & ":" & to_string(result'right) & ":" & to_string(result));
      end if;
    end procedure;

    procedure keep(result : signed) is
    begin
      if result'length = 0 then
        keep_text("null");
      else
        keep_text(to_string(result'left) & ":" & to_string(result'right) & ":" & to_string(result));
      end if;
    end procedure;

    impure function ua return unsigned is
    begin
      return unsigned(bits(first));
    end function;

    impure function ub return unsigned is
    begin
      return unsigned(bits(second));
    end function;

    impure function sa return signed is
    begin
      return signed(bits(first));
    end function;

    impure function sb return signed is
    begin
      return signed(bits(second));
    end function;

    impure function can_divide return boolean is
    begin
      return second.length = 0 or (or bits(second)) /= '0';
    end function;

    variable l : line;

    -- Starts a line with `image`, sometimes with a wrong character inside.
    procedure start_line(image : string) is
      alias digits : string(1 to image'length) is image;
      constant middle : natural := image'length / 2;
      constant inserts : string(1 to 3) := "g2 ";
    begin
      deallocate(l);
      l := new string'("  " & digits(1 to middle) & inserts(1 + size rem 3 to minimum(1
        + size rem 3, size / 8)) & digits(middle + 1 to digits'length) & " rest");
    end procedure;

    procedure read_back(original : unsigned; radix : character) is
      variable value : unsigned(original'range);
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

    procedure read_back(original : signed; radix : character) is
      variable value : signed(original'range);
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
    fill_pool("01");

    while more("abs sa") loop keep(abs sa); end loop;
    while more("-sa") loop keep(-sa); end loop;
    while more("ua + ub") loop keep(ua + ub); end loop;
    while more("ua + n") loop keep(ua + n); end loop;
    while more("n + ub") loop keep(n + ub); end loop;
    while more("sa + sb") loop keep(sa + sb); end loop;
    while more("sa + i") loop keep(sa + i); end loop;
    while more("i + sb") loop keep(i + sb); end loop;
    while more("ua - ub") loop keep(ua - ub); end loop;
    while more("ua - n") loop keep(ua - n); end loop;
    while more("n - ub") loop keep(n - ub); end loop;
    while more("sa - sb") loop keep(sa - sb); end loop;
    while more("sa - i") loop keep(sa - i); end loop;
    while more("i - sb") loop keep(i - sb); end loop;
    while more("ua * ub") loop keep(ua * ub); end loop;
    while more("ua * n") loop keep(ua * n); end loop;
    while more("n * ub") loop keep(n * ub); end loop;
    while more("sa * sb") loop keep(sa * sb); end loop;
    while more("sa * i") loop keep(sa * i); end loop;
    while more("i * sb") loop keep(i * sb); end loop;
    while more("ua / ub") loop if can_divide then keep(ua / ub); end if; end loop;
    while more("ua / maximum(n, 1)") loop keep(ua / maximum(n, 1)); end loop;
    while more("sa / sb") loop if can_divide then keep(sa / sb); end if; end loop;
    while more("sa / j") loop keep(sa / j); end loop;
    while more("ua rem ub") loop if can_divide then keep(ua rem ub); end if; end loop;
    while more("ua rem maximum(n, 1)") loop keep(ua rem maximum(n, 1)); end loop;
    while more("sa rem sb") loop if can_divide then keep(sa rem sb); end if; end loop;
    while more("sa rem j") loop keep(sa rem j); end loop;
    while more("ua mod ub") loop if can_divide then keep(ua mod ub); end if; end loop;
    while more("ua mod maximum(n, 1)") loop keep(ua mod maximum(n, 1)); end loop;
    while more("sa mod sb") loop if can_divide then keep(sa mod sb); end if; end loop;
    while more("sa mod j") loop keep(sa mod j); end loop;
    while more("ua = ub") loop keep(ua = ub); end loop;
    while more("ua = n") loop keep(ua = n); end loop;
    while more("n = ub") loop keep(n = ub); end loop;
    while more("sa = sb") loop keep(sa = sb); end loop;
    while more("sa = i") loop keep(sa = i); end loop;
    while more("i = sb") loop keep(i = sb); end loop;
    while more("ua /= ub") loop keep(ua /= ub); end loop;
    while more("ua /= n") loop keep(ua /= n); end loop;
    while more("n /= ub") loop keep(n /= ub); end loop;
    while more("sa /= sb") loop keep(sa /= sb); end loop;
    while more("sa /= i") loop keep(sa /= i); end loop;
    while more("i /= sb") loop keep(i /= sb); end loop;
    while more("ua < ub") loop keep(ua < ub); end loop;
    while more("ua < n") loop keep(ua < n); end loop;
    while more("n < ub") loop keep(n < ub); end loop;
    while more("sa < sb") loop keep(sa < sb); end loop;
    while more("sa < i") loop keep(sa < i); end loop;
    while more("i < sb") loop keep(i < sb); end loop;
    while more("ua <= ub") loop keep(ua <= ub); end loop;
    while more("ua <= n") loop keep(ua <= n); end loop;
    while more("n <= ub") loop keep(n <= ub); end loop;
    while more("sa <= sb") loop keep(sa <= sb); end loop;
    while more("sa <= i") loop keep(sa <= i); end loop;
    while more("i <= sb") loop keep(i <= sb); end loop;
    while more("ua > ub") loop keep(ua > ub); end loop;
    while more("ua > n") loop keep(ua > n); end loop;
    while more("n > ub") loop keep(n > ub); end loop;
    while more("sa > sb") loop keep(sa > sb); end loop;
    while more("sa > i") loop keep(sa > i); end loop;
    while more("i > sb") loop keep(i > sb); end loop;
    while more("ua >= ub") loop keep(ua >= ub); end loop;
    while more("ua >= n") loop keep(ua >= n); end loop;
    while more("n >= ub") loop keep(n >= ub); end loop;
    while more("sa >= sb") loop keep(sa >= sb); end loop;
    while more("sa >= i") loop keep(sa >= i); end loop;
    while more("i >= sb") loop keep(i >= sb); end loop;
    while more("ua ?= ub") loop keep(ua ?= ub); end loop;
    while more("ua ?= n") loop keep(ua ?= n); end loop;
    while more("n ?= ub") loop keep(n ?= ub); end loop;
    while more("sa ?= sb") loop keep(sa ?= sb); end loop;
    while more("sa ?= i") loop keep(sa ?= i); end loop;
    while more("i ?= sb") loop keep(i ?= sb); end loop;
    while more("ua ?/= ub") loop keep(ua ?/= ub); end loop;
    while more("ua ?/= n") loop keep(ua ?/= n); end loop;
    while more("n ?/= ub") loop keep(n ?/= ub); end loop;
    while more("sa ?/= sb") loop keep(sa ?/= sb); end loop;
    while more("sa ?/= i") loop keep(sa ?/= i); end loop;
    while more("i ?/= sb") loop keep(i ?/= sb); end loop;
    while more("ua ?< ub") loop keep(ua ?< ub); end loop;
    while more("ua ?< n") loop keep(ua ?< n); end loop;
    while more("n ?< ub") loop keep(n ?< ub); end loop;
    while more("sa ?< sb") loop keep(sa ?< sb); end loop;
    while more("sa ?< i") loop keep(sa ?< i); end loop;
    while more("i ?< sb") loop keep(i ?< sb); end loop;
    while more("ua ?<= ub") loop keep(ua ?<= ub); end loop;
    while more("ua ?<= n") loop keep(ua ?<= n); end loop;
    while more("n ?<= ub") loop keep(n ?<= ub); end loop;
    while more("sa ?<= sb") loop keep(sa ?<= sb); end loop;
    while more("sa ?<= i") loop keep(sa ?<= i); end loop;
    while more("i ?<= sb") loop keep(i ?<= sb); end loop;
    while more("ua ?> ub") loop keep(ua ?> ub); end loop;
    while more("ua ?> n") loop keep(ua ?> n); end loop;
    while more("n ?> ub") loop keep(n ?> ub); end loop;
    while more("sa ?> sb") loop keep(sa ?> sb); end loop;
    while more("sa ?> i") loop keep(sa ?> i); end loop;
    while more("i ?> sb") loop keep(i ?> sb); end loop;
    while more("ua ?>= ub") loop keep(ua ?>= ub); end loop;
    while more("ua ?>= n") loop keep(ua ?>= n); end loop;
    while more("n ?>= ub") loop keep(n ?>= ub); end loop;
    while more("sa ?>= sb") loop keep(sa ?>= sb); end loop;
    while more("sa ?>= i") loop keep(sa ?>= i); end loop;
    while more("i ?>= sb") loop keep(i ?>= sb); end loop;
    while more("minimum(ua, ub)") loop keep(minimum(ua, ub)); end loop;
    while more("minimum(ua, n)") loop keep(minimum(ua, n)); end loop;
    while more("minimum(n, ub)") loop keep(minimum(n, ub)); end loop;
    while more("minimum(sa, sb)") loop keep(minimum(sa, sb)); end loop;
    while more("minimum(sa, i)") loop keep(minimum(sa, i)); end loop;
    while more("minimum(i, sb)") loop keep(minimum(i, sb)); end loop;
    while more("maximum(ua, ub)") loop keep(maximum(ua, ub)); end loop;
    while more("maximum(ua, n)") loop keep(maximum(ua, n)); end loop;
    while more("maximum(n, ub)") loop keep(maximum(n, ub)); end loop;
    while more("maximum(sa, sb)") loop keep(maximum(sa, sb)); end loop;
    while more("maximum(sa, i)") loop keep(maximum(sa, i)); end loop;
    while more("maximum(i, sb)") loop keep(maximum(i, sb)); end loop;
    while more("find_leftmost(ua, y)") loop keep(find_leftmost(ua, y)); end loop;
    while more("find_leftmost(sa, y)") loop keep(find_leftmost(sa, y)); end loop;
    while more("find_rightmost(ua, y)") loop keep(find_rightmost(ua, y)); end loop;
    while more("find_rightmost(sa, y)") loop keep(find_rightmost(sa, y)); end loop;
    while more("shift_left(ua, abs count)") loop keep(shift_left(ua, abs count)); end loop;
    while more("shift_right(ua, abs count)") loop keep(shift_right(ua, abs count)); end loop;
    while more("rotate_left(ua, abs count)") loop keep(rotate_left(ua, abs count)); end loop;
    while more("rotate_right(ua, abs count)") loop keep(rotate_right(ua, abs count)); end loop;
    while more("ua sll count") loop keep(ua sll count); end loop;
    while more("ua srl count") loop keep(ua srl count); end loop;
    while more("ua sla count") loop keep(ua sla count); end loop;
    while more("ua sra count") loop keep(ua sra count); end loop;
    while more("ua rol count") loop keep(ua rol count); end loop;
    while more("ua ror count") loop keep(ua ror count); end loop;
    while more("shift_left(sa, abs count)") loop keep(shift_left(sa, abs count)); end loop;
    while more("shift_right(sa, abs count)") loop keep(shift_right(sa, abs count)); end loop;
    while more("rotate_left(sa, abs count)") loop keep(rotate_left(sa, abs count)); end loop;
    while more("rotate_right(sa, abs count)") loop keep(rotate_right(sa, abs count)); end loop;
    while more("sa sll count") loop keep(sa sll count); end loop;
    while more("sa srl count") loop keep(sa srl count); end loop;
    while more("sa sla count") loop keep(sa sla count); end loop;
    while more("sa sra count") loop keep(sa sra count); end loop;
    while more("sa rol count") loop keep(sa rol count); end loop;
    while more("sa ror count") loop keep(sa ror count); end loop;
    while more("resize(ua, size)") loop keep(resize(ua, size)); end loop;
    while more("resize(ua, ub)") loop keep(resize(ua, ub)); end loop;
    while more("to_integer(ua)") loop
      if first.length < 32 then keep(to_integer(ua)); end if;
    end loop;
    while more("to_unsigned(n, size)") loop keep(to_unsigned(n, size)); end loop;
    while more("to_unsigned(n, ub)") loop keep(to_unsigned(n, ub)); end loop;
    while more("resize(sa, size)") loop keep(resize(sa, size)); end loop;
    while more("resize(sa, sb)") loop keep(resize(sa, sb)); end loop;
    while more("to_integer(sa)") loop
      if first.length < 32 and first.length /= 1 then keep(to_integer(sa)); end if;
    end loop;
    while more("to_signed(i, size)") loop keep(to_signed(i, size)); end loop;
    while more("to_signed(i, sb)") loop keep(to_signed(i, sb)); end loop;
    while more("not ua") loop keep(not ua); end loop;
    while more("ua and y") loop keep(ua and y); end loop;
    while more("x and ub") loop keep(x and ub); end loop;
    while more("and ua") loop keep(and ua); end loop;
    while more("ua nand y") loop keep(ua nand y); end loop;
    while more("x nand ub") loop keep(x nand ub); end loop;
    while more("nand ua") loop keep(nand ua); end loop;
    while more("ua or y") loop keep(ua or y); end loop;
    while more("x or ub") loop keep(x or ub); end loop;
    while more("or ua") loop keep(or ua); end loop;
    while more("ua nor y") loop keep(ua nor y); end loop;
    while more("x nor ub") loop keep(x nor ub); end loop;
    while more("nor ua") loop keep(nor ua); end loop;
    while more("ua xor y") loop keep(ua xor y); end loop;
    while more("x xor ub") loop keep(x xor ub); end loop;
    while more("xor ua") loop keep(xor ua); end loop;
    while more("ua xnor y") loop keep(ua xnor y); end loop;
    while more("x xnor ub") loop keep(x xnor ub); end loop;
    while more("xnor ua") loop keep(xnor ua); end loop;
    while more("not sa") loop keep(not sa); end loop;
    while more("sa and y") loop keep(sa and y); end loop;
    while more("x and sb") loop keep(x and sb); end loop;
    while more("and sa") loop keep(and sa); end loop;
    while more("sa nand y") loop keep(sa nand y); end loop;
    while more("x nand sb") loop keep(x nand sb); end loop;
    while more("nand sa") loop keep(nand sa); end loop;
    while more("sa or y") loop keep(sa or y); end loop;
    while more("x or sb") loop keep(x or sb); end loop;
    while more("or sa") loop keep(or sa); end loop;
    while more("sa nor y") loop keep(sa nor y); end loop;
    while more("x nor sb") loop keep(x nor sb); end loop;
    while more("nor sa") loop keep(nor sa); end loop;
    while more("sa xor y") loop keep(sa xor y); end loop;
    while more("x xor sb") loop keep(x xor sb); end loop;
    while more("xor sa") loop keep(xor sa); end loop;
    while more("sa xnor y") loop keep(sa xnor y); end loop;
    while more("x xnor sb") loop keep(x xnor sb); end loop;
    while more("xnor sa") loop keep(xnor sa); end loop;

    same_length := true;
    while more("ua and ub") loop keep(ua and ub); end loop;
    while more("ua nand ub") loop keep(ua nand ub); end loop;
    while more("ua or ub") loop keep(ua or ub); end loop;
    while more("ua nor ub") loop keep(ua nor ub); end loop;
    while more("ua xor ub") loop keep(ua xor ub); end loop;
    while more("ua xnor ub") loop keep(ua xnor ub); end loop;
    while more("sa and sb") loop keep(sa and sb); end loop;
    while more("sa nand sb") loop keep(sa nand sb); end loop;
    while more("sa or sb") loop keep(sa or sb); end loop;
    while more("sa nor sb") loop keep(sa nor sb); end loop;
    while more("sa xor sb") loop keep(sa xor sb); end loop;
    while more("sa xnor sb") loop keep(sa xnor sb); end loop;

    least_length := 1;
    same_length := false;
    while more("ua + y") loop keep(ua + y); end loop;
    while more("x + ub") loop keep(x + ub); end loop;
    while more("sa + y") loop keep(sa + y); end loop;
    while more("x + sb") loop keep(x + sb); end loop;
    while more("ua - y") loop keep(ua - y); end loop;
    while more("x - ub") loop keep(x - ub); end loop;
    while more("sa - y") loop keep(sa - y); end loop;
    while more("x - sb") loop keep(x - sb); end loop;
    while more("n / ub") loop if can_divide then keep(n / ub); end if; end loop;
    while more("i / sb") loop if can_divide then keep(i / sb); end if; end loop;
    while more("n mod 2 ** minimum(second.length, 30) rem ub") loop
      if can_divide then keep(n mod 2 ** minimum(second.length, 30) rem ub); end if;
    end loop;
    while more("i rem sb") loop if can_divide then keep(i rem sb); end if; end loop;
    while more("n mod ub") loop if can_divide then keep(n mod ub); end if; end loop;
    while more("i mod sb") loop if can_divide then keep(i mod sb); end if; end loop;
    while more("to_ostring(ua)") loop keep_text(to_ostring(ua)); end loop;
    while more("to_hstring(ua)") loop keep_text(to_hstring(ua)); end loop;
    while more("to_ostring(sa)") loop keep_text(to_ostring(sa)); end loop;
    while more("to_hstring(sa)") loop keep_text(to_hstring(sa)); end loop;

    least_length := 1;
    while more("read ua") loop read_back(ua, 'b'); end loop;
    while more("write ua") loop
      deallocate(l);
      write(l, ua, side'val(n rem 2), size);
      keep_text(l.all);
    end loop;
    while more("oread ua") loop read_back(ua, 'o'); end loop;
    while more("owrite ua") loop
      deallocate(l);
      owrite(l, ua, side'val(n rem 2), size);
      keep_text(l.all);
    end loop;
    while more("hread ua") loop read_back(ua, 'h'); end loop;
    while more("hwrite ua") loop
      deallocate(l);
      hwrite(l, ua, side'val(n rem 2), size);
      keep_text(l.all);
    end loop;
    while more("read sa") loop read_back(sa, 'b'); end loop;
    while more("write sa") loop
      deallocate(l);
      write(l, sa, side'val(n rem 2), size);
      keep_text(l.all);
    end loop;
    while more("oread sa") loop read_back(sa, 'o'); end loop;
    while more("owrite sa") loop
      deallocate(l);
      owrite(l, sa, side'val(n rem 2), size);
      keep_text(l.all);
    end loop;
    while more("hread sa") loop read_back(sa, 'h'); end loop;
    while more("hwrite sa") loop
      deallocate(l);
      hwrite(l, sa, side'val(n rem 2), size);
      keep_text(l.all);
    end loop;
    wait;
  end process;
end architecture;
