-- Calls each subprogram of `fixed_pkg` on seeded operands and reports checksums.
use std.textio.all;

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use ieee.fixed_float_types.all;
use ieee.fixed_pkg.all;

entity fixed_pkg_bench is
  generic (rounds : positive := 6; seed : positive := 1; trace : boolean := false);
end entity;

architecture bench of fixed_pkg_bench is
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
    end record;
    variable first, second : cut;
    variable least_length : natural := 1;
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
      constant longest : integer_vector(0 to 3) := (4, 9, 18, 30);
    begin
      operand.start := 300 * draw(5);
      operand.start := operand.start + draw(220);
      operand.length := longest(draw(4));
      operand.length := least_length + draw(operand.length);
      operand.low := 2 - draw(operand.length + 5);
    end procedure;

    impure function bits(operand : cut) return std_ulogic_vector is
    begin
      return pool(operand.start to operand.start + operand.length - 1);
    end function;

    procedure choose_operands is
    begin
      choose(first);
      choose(second);
      if draw(6) = 0 then
        second.start := first.start;
        second.length := first.length;
        second.low := first.low;
      end if;
      if same_length then
        second.length := first.length;
        second.low := first.low;
      end if;
      n := draw(31);
      n := draw(2 ** (n / (1 + draw(4))) + 1);
      n := integer'high when draw(30) = 0 else n;
      i := -n when draw(2) = 0 else n;
      j := 1 when i = 0 else i;
      size := draw(36);
      count := draw(25) - 12;
      x := pool(1200 + draw(300));
      y := pool(900 + draw(600));
    end procedure;

    impure function operands return string is
    begin
      return to_string(bits(first)) & "@" & to_string(first.low) & " " & to_string(bits(second))
        & "@" & to_string(second.low) & " i=" & to_string(i) & " n=" & to_string(n) & " size="
        & to_string(size) & " count=" & to_string(count) & " " & to_string(x) & to_string(y);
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

    procedure keep(result : std_ulogic) is
    begin
      keep_text(to_string(result));
    end procedure;

    procedure keep(result : std_ulogic_vector) is
    begin
      if result'length = 0 then
        keep_text("null");
      else
        keep_text(to_string(result'left) & ":" & to_string(result'right) & ":" & to_string(result));
      end if;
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

    procedure keep(result : ufixed) is
    begin
      keep_text(to_string(result'left) & ":" & to_string(result'right) & ":"
        & to_string(to_slv(result)));
    end procedure;

    impure function ua return ufixed is
    begin
      return to_ufixed(bits(first), first.low + first.length - 1, first.low);
    end function;

    impure function ub return ufixed is
    begin
      return to_ufixed(bits(second), second.low + second.length - 1, second.low);
    end function;

    procedure keep(result : sfixed) is
    begin
      keep_text(to_string(result'left) & ":" & to_string(result'right) & ":"
        & to_string(to_slv(result)));
    end procedure;

    impure function sa return sfixed is
    begin
      return to_sfixed(bits(first), first.low + first.length - 1, first.low);
    end function;

    impure function sb return sfixed is
    begin
      return to_sfixed(bits(second), second.low + second.length - 1, second.low);
    end function;

    procedure keep(result : real) is
    begin
      keep_text(to_string(result, "%.12e"));
    end procedure;

    impure function va return std_ulogic_vector is
    begin
      return bits(first);
    end function;

    impure function vb return std_ulogic_vector is
    begin
      return bits(second);
    end function;

    impure function r return real is
    begin
      return real(i) / 2.0 ** (size / 3);
    end function;

    impure function overflow return fixed_overflow_style_type is
    begin
      return fixed_overflow_style_type'val(size rem 2);
    end function;

    impure function rounding return fixed_round_style_type is
    begin
      return fixed_round_style_type'val(count mod 2);
    end function;

    impure function operation return character is
      constant choices : string(1 to 14) := "+-*/1rRmMaAnNX";
    begin
      return choices(1 + n rem 14);
    end function;

    function high(operand : cut) return integer is
    begin
      return operand.low + operand.length - 1;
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

    procedure read_back(original : ufixed; radix : character) is
      variable value : ufixed(original'range);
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

    procedure read_back(original : sfixed; radix : character) is
      variable value : sfixed(original'range);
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

    least_length := 1;
    while more("abs sa") loop keep(abs sa); end loop;
    while more("-sa") loop keep(-sa); end loop;
    while more("ua + ub") loop keep(ua + ub); end loop;
    while more("ua + abs r") loop keep(ua + abs r); end loop;
    while more("abs r + ub") loop keep(abs r + ub); end loop;
    while more("ua + n") loop if high(first) >= 0 then keep(ua + n); end if; end loop;
    while more("n + ub") loop if high(second) >= 0 then keep(n + ub); end if; end loop;
    while more("sa + sb") loop keep(sa + sb); end loop;
    while more("sa + r") loop keep(sa + r); end loop;
    while more("r + sb") loop keep(r + sb); end loop;
    while more("sa + i") loop if high(first) >= 0 then keep(sa + i); end if; end loop;
    while more("i + sb") loop if high(second) >= 0 then keep(i + sb); end if; end loop;
    while more("ua - ub") loop keep(ua - ub); end loop;
    while more("ua - abs r") loop keep(ua - abs r); end loop;
    while more("abs r - ub") loop keep(abs r - ub); end loop;
    while more("ua - n") loop if high(first) >= 0 then keep(ua - n); end if; end loop;
    while more("n - ub") loop if high(second) >= 0 then keep(n - ub); end if; end loop;
    while more("sa - sb") loop keep(sa - sb); end loop;
    while more("sa - r") loop keep(sa - r); end loop;
    while more("r - sb") loop keep(r - sb); end loop;
    while more("sa - i") loop if high(first) >= 0 then keep(sa - i); end if; end loop;
    while more("i - sb") loop if high(second) >= 0 then keep(i - sb); end if; end loop;
    while more("ua * ub") loop keep(ua * ub); end loop;
    while more("ua * abs r") loop keep(ua * abs r); end loop;
    while more("abs r * ub") loop keep(abs r * ub); end loop;
    while more("ua * n") loop if high(first) >= 0 then keep(ua * n); end if; end loop;
    while more("n * ub") loop if high(second) >= 0 then keep(n * ub); end if; end loop;
    while more("sa * sb") loop keep(sa * sb); end loop;
    while more("sa * r") loop keep(sa * r); end loop;
    while more("r * sb") loop keep(r * sb); end loop;
    while more("sa * i") loop if high(first) >= 0 then keep(sa * i); end if; end loop;
    while more("i * sb") loop if high(second) >= 0 then keep(i * sb); end if; end loop;
    while more("ua / ub") loop if (or ub) /= '0' then keep(ua / ub); end if; end loop;
    while more("ua / abs r") loop
      if abs r >= 2.0 ** first.low and first.length > 1 then keep(ua / abs r); end if;
    end loop;
    while more("abs r / ub") loop if (or ub) /= '0' then keep(abs r / ub); end if; end loop;
    while more("ua / n") loop if high(first) > 0 and n /= 0 then keep(ua / n); end if; end loop;
    while more("n / ub") loop
      if (or ub) /= '0' and high(second) >= 0 then keep(n / ub); end if;
    end loop;
    while more("sa / sb") loop if (or ub) /= '0' then keep(sa / sb); end if; end loop;
    while more("sa / r") loop
      if abs r >= 2.0 ** first.low and first.length > 1 then keep(sa / r); end if;
    end loop;
    while more("r / sb") loop if (or ub) /= '0' then keep(r / sb); end if; end loop;
    while more("sa / i") loop if high(first) > 0 and i /= 0 then keep(sa / i); end if; end loop;
    while more("i / sb") loop
      if (or ub) /= '0' and high(second) >= 0 then keep(i / sb); end if;
    end loop;
    while more("divide(ua, ub)") loop
      if (or ub) /= '0' then keep(divide(ua, ub, rounding, size rem 5)); end if;
    end loop;
    while more("reciprocal(ua)") loop
      if (or ua) /= '0' then keep(reciprocal(ua, rounding, size rem 5)); end if;
    end loop;
    while more("scalb(ua, count)") loop keep(scalb(ua, count)); end loop;
    while more("scalb(ua, to_signed(count, 6))") loop
      keep(scalb(ua, to_signed(count, 6)));
    end loop;
    while more("divide(sa, sb)") loop
      if (or ub) /= '0' then keep(divide(sa, sb, rounding, size rem 5)); end if;
    end loop;
    while more("reciprocal(sa)") loop
      if (or ua) /= '0' then keep(reciprocal(sa, rounding, size rem 5)); end if;
    end loop;
    while more("scalb(sa, count)") loop keep(scalb(sa, count)); end loop;
    while more("scalb(sa, to_signed(count, 6))") loop
      keep(scalb(sa, to_signed(count, 6)));
    end loop;
    while more("is_negative(sa)") loop keep(is_negative(sa)); end loop;
    while more("ua = ub") loop keep(ua = ub); end loop;
    while more("ua = n") loop keep(ua = n); end loop;
    while more("n = ub") loop keep(n = ub); end loop;
    while more("ua = abs r") loop keep(ua = abs r); end loop;
    while more("abs r = ub") loop keep(abs r = ub); end loop;
    while more("sa = sb") loop keep(sa = sb); end loop;
    while more("sa = i") loop keep(sa = i); end loop;
    while more("i = sb") loop keep(i = sb); end loop;
    while more("sa = r") loop keep(sa = r); end loop;
    while more("r = sb") loop keep(r = sb); end loop;
    while more("ua /= ub") loop keep(ua /= ub); end loop;
    while more("ua /= n") loop keep(ua /= n); end loop;
    while more("n /= ub") loop keep(n /= ub); end loop;
    while more("ua /= abs r") loop keep(ua /= abs r); end loop;
    while more("abs r /= ub") loop keep(abs r /= ub); end loop;
    while more("sa /= sb") loop keep(sa /= sb); end loop;
    while more("sa /= i") loop keep(sa /= i); end loop;
    while more("i /= sb") loop keep(i /= sb); end loop;
    while more("sa /= r") loop keep(sa /= r); end loop;
    while more("r /= sb") loop keep(r /= sb); end loop;
    while more("ua < ub") loop keep(ua < ub); end loop;
    while more("ua < n") loop keep(ua < n); end loop;
    while more("n < ub") loop keep(n < ub); end loop;
    while more("ua < abs r") loop keep(ua < abs r); end loop;
    while more("abs r < ub") loop keep(abs r < ub); end loop;
    while more("sa < sb") loop keep(sa < sb); end loop;
    while more("sa < i") loop keep(sa < i); end loop;
    while more("i < sb") loop keep(i < sb); end loop;
    while more("sa < r") loop keep(sa < r); end loop;
    while more("r < sb") loop keep(r < sb); end loop;
    while more("ua <= ub") loop keep(ua <= ub); end loop;
    while more("ua <= n") loop keep(ua <= n); end loop;
    while more("n <= ub") loop keep(n <= ub); end loop;
    while more("ua <= abs r") loop keep(ua <= abs r); end loop;
    while more("abs r <= ub") loop keep(abs r <= ub); end loop;
    while more("sa <= sb") loop keep(sa <= sb); end loop;
    while more("sa <= i") loop keep(sa <= i); end loop;
    while more("i <= sb") loop keep(i <= sb); end loop;
    while more("sa <= r") loop keep(sa <= r); end loop;
    while more("r <= sb") loop keep(r <= sb); end loop;
    while more("ua > ub") loop keep(ua > ub); end loop;
    while more("ua > n") loop keep(ua > n); end loop;
    while more("n > ub") loop keep(n > ub); end loop;
    while more("ua > abs r") loop keep(ua > abs r); end loop;
    while more("abs r > ub") loop keep(abs r > ub); end loop;
    while more("sa > sb") loop keep(sa > sb); end loop;
    while more("sa > i") loop keep(sa > i); end loop;
    while more("i > sb") loop keep(i > sb); end loop;
    while more("sa > r") loop keep(sa > r); end loop;
    while more("r > sb") loop keep(r > sb); end loop;
    while more("ua >= ub") loop keep(ua >= ub); end loop;
    while more("ua >= n") loop keep(ua >= n); end loop;
    while more("n >= ub") loop keep(n >= ub); end loop;
    while more("ua >= abs r") loop keep(ua >= abs r); end loop;
    while more("abs r >= ub") loop keep(abs r >= ub); end loop;
    while more("sa >= sb") loop keep(sa >= sb); end loop;
    while more("sa >= i") loop keep(sa >= i); end loop;
    while more("i >= sb") loop keep(i >= sb); end loop;
    while more("sa >= r") loop keep(sa >= r); end loop;
    while more("r >= sb") loop keep(r >= sb); end loop;
    while more("ua ?= ub") loop keep(ua ?= ub); end loop;
    while more("ua ?= n") loop keep(ua ?= n); end loop;
    while more("n ?= ub") loop keep(n ?= ub); end loop;
    while more("ua ?= abs r") loop keep(ua ?= abs r); end loop;
    while more("abs r ?= ub") loop keep(abs r ?= ub); end loop;
    while more("sa ?= sb") loop keep(sa ?= sb); end loop;
    while more("sa ?= i") loop keep(sa ?= i); end loop;
    while more("i ?= sb") loop keep(i ?= sb); end loop;
    while more("sa ?= r") loop keep(sa ?= r); end loop;
    while more("r ?= sb") loop keep(r ?= sb); end loop;
    while more("ua ?/= ub") loop keep(ua ?/= ub); end loop;
    while more("ua ?/= n") loop keep(ua ?/= n); end loop;
    while more("n ?/= ub") loop keep(n ?/= ub); end loop;
    while more("ua ?/= abs r") loop keep(ua ?/= abs r); end loop;
    while more("abs r ?/= ub") loop keep(abs r ?/= ub); end loop;
    while more("sa ?/= sb") loop keep(sa ?/= sb); end loop;
    while more("sa ?/= i") loop keep(sa ?/= i); end loop;
    while more("i ?/= sb") loop keep(i ?/= sb); end loop;
    while more("sa ?/= r") loop keep(sa ?/= r); end loop;
    while more("r ?/= sb") loop keep(r ?/= sb); end loop;
    while more("minimum(ua, ub)") loop keep(minimum(ua, ub)); end loop;
    while more("minimum(ua, n)") loop keep(minimum(ua, n)); end loop;
    while more("minimum(n, ub)") loop keep(minimum(n, ub)); end loop;
    while more("minimum(ua, abs r)") loop keep(minimum(ua, abs r)); end loop;
    while more("minimum(abs r, ub)") loop keep(minimum(abs r, ub)); end loop;
    while more("maximum(ua, ub)") loop keep(maximum(ua, ub)); end loop;
    while more("maximum(ua, n)") loop keep(maximum(ua, n)); end loop;
    while more("maximum(n, ub)") loop keep(maximum(n, ub)); end loop;
    while more("maximum(ua, abs r)") loop keep(maximum(ua, abs r)); end loop;
    while more("maximum(abs r, ub)") loop keep(maximum(abs r, ub)); end loop;
    while more("find_leftmost(ua, y)") loop keep(find_leftmost(ua, y)); end loop;
    while more("find_rightmost(ua, y)") loop keep(find_rightmost(ua, y)); end loop;
    while more("minimum(sa, sb)") loop keep(minimum(sa, sb)); end loop;
    while more("minimum(sa, i)") loop keep(minimum(sa, i)); end loop;
    while more("minimum(i, sb)") loop keep(minimum(i, sb)); end loop;
    while more("minimum(sa, r)") loop keep(minimum(sa, r)); end loop;
    while more("minimum(r, sb)") loop keep(minimum(r, sb)); end loop;
    while more("maximum(sa, sb)") loop keep(maximum(sa, sb)); end loop;
    while more("maximum(sa, i)") loop keep(maximum(sa, i)); end loop;
    while more("maximum(i, sb)") loop keep(maximum(i, sb)); end loop;
    while more("maximum(sa, r)") loop keep(maximum(sa, r)); end loop;
    while more("maximum(r, sb)") loop keep(maximum(r, sb)); end loop;
    while more("find_leftmost(sa, y)") loop keep(find_leftmost(sa, y)); end loop;
    while more("find_rightmost(sa, y)") loop keep(find_rightmost(sa, y)); end loop;
    while more("ua sll count") loop keep(ua sll count); end loop;
    while more("ua srl count") loop keep(ua srl count); end loop;
    while more("ua rol count") loop keep(ua rol count); end loop;
    while more("ua ror count") loop keep(ua ror count); end loop;
    while more("ua sla count") loop keep(ua sla count); end loop;
    while more("ua sra count") loop keep(ua sra count); end loop;
    while more("shift_left(ua, abs count)") loop keep(shift_left(ua, abs count)); end loop;
    while more("shift_right(ua, abs count)") loop keep(shift_right(ua, abs count)); end loop;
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
    while more("sa sll count") loop keep(sa sll count); end loop;
    while more("sa srl count") loop keep(sa srl count); end loop;
    while more("sa rol count") loop keep(sa rol count); end loop;
    while more("sa ror count") loop keep(sa ror count); end loop;
    while more("sa sla count") loop keep(sa sla count); end loop;
    while more("sa sra count") loop keep(sa sra count); end loop;
    while more("shift_left(sa, abs count)") loop keep(shift_left(sa, abs count)); end loop;
    while more("shift_right(sa, abs count)") loop keep(shift_right(sa, abs count)); end loop;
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
    while more("to_ufixed(n, high(second), second.low)") loop
      if high(second) >= 0 then keep(to_ufixed(n, high(second), second.low, overflow,
        rounding)); end if;
    end loop;
    while more("to_ufixed(n, ub)") loop
      if high(second) >= 0 then keep(to_ufixed(n, ub, overflow, rounding)); end if;
    end loop;
    while more("to_ufixed(abs r, high(second), second.low)") loop
      keep(to_ufixed(abs r, high(second), second.low, overflow, rounding, size rem 5));
    end loop;
    while more("to_ufixed(abs r, ub)") loop
      keep(to_ufixed(abs r, ub, overflow, rounding, size rem 5));
    end loop;
    while more("to_ufixed(va, high(first), first.low)") loop
      keep(to_ufixed(va, high(first), first.low));
    end loop;
    while more("to_ufix(va, first.length, abs count)") loop
      keep(to_ufix(va, first.length, abs count));
    end loop;
    while more("to_real(ua)") loop keep(to_real(ua)); end loop;
    while more("to_slv(ua)") loop keep(to_slv(ua)); end loop;
    while more("to_sulv(ua)") loop keep(to_sulv(ua)); end loop;
    while more("ufixed'(saturate(high(second), second.low))") loop
      keep(ufixed'(saturate(high(second), second.low)));
    end loop;
    while more("saturate(ua)") loop keep(saturate(ua)); end loop;
    while more("to_01(ua, y)") loop keep(to_01(ua, y)); end loop;
    while more("to_x01(ua)") loop keep(to_x01(ua)); end loop;
    while more("to_x01z(ua)") loop keep(to_x01z(ua)); end loop;
    while more("to_ux01(ua)") loop keep(to_ux01(ua)); end loop;
    while more("is_x(ua)") loop keep(is_x(ua)); end loop;
    while more("to_sfixed(i, high(second), second.low)") loop
      if high(second) >= 0 then keep(to_sfixed(i, high(second), second.low, overflow,
        rounding)); end if;
    end loop;
    while more("to_sfixed(i, sb)") loop
      if high(second) >= 0 then keep(to_sfixed(i, sb, overflow, rounding)); end if;
    end loop;
    while more("to_sfixed(r, high(second), second.low)") loop
      keep(to_sfixed(r, high(second), second.low, overflow, rounding, size rem 5));
    end loop;
    while more("to_sfixed(r, sb)") loop
      keep(to_sfixed(r, sb, overflow, rounding, size rem 5));
    end loop;
    while more("to_sfixed(ua)") loop keep(to_sfixed(ua)); end loop;
    while more("to_sfixed(va, high(first), first.low)") loop
      keep(to_sfixed(va, high(first), first.low));
    end loop;
    while more("to_sfix(va, first.length, abs count)") loop
      keep(to_sfix(va, first.length, abs count));
    end loop;
    while more("to_real(sa)") loop keep(to_real(sa)); end loop;
    while more("to_slv(sa)") loop keep(to_slv(sa)); end loop;
    while more("to_sulv(sa)") loop keep(to_sulv(sa)); end loop;
    while more("sfixed'(saturate(high(second), second.low))") loop
      keep(sfixed'(saturate(high(second), second.low)));
    end loop;
    while more("saturate(sa)") loop keep(saturate(sa)); end loop;
    while more("to_01(sa, y)") loop keep(to_01(sa, y)); end loop;
    while more("to_x01(sa)") loop keep(to_x01(sa)); end loop;
    while more("to_x01z(sa)") loop keep(to_x01z(sa)); end loop;
    while more("to_ux01(sa)") loop keep(to_ux01(sa)); end loop;
    while more("is_x(sa)") loop keep(is_x(sa)); end loop;
    while more("ufixed_high(high(second), second.low, operation, high(first), first.low)") loop
      keep(ufixed_high(high(second), second.low, operation, high(first), first.low));
    end loop;
    while more("ufixed_high(ua, operation, ub)") loop
      keep(ufixed_high(ua, operation, ub));
    end loop;
    while more("ufix_high(size, abs count, operation, first.length, second.length)") loop
      keep(ufix_high(size, abs count, operation, first.length, second.length));
    end loop;
    while more("ufixed_low(high(second), second.low, operation, high(first), first.low)") loop
      keep(ufixed_low(high(second), second.low, operation, high(first), first.low));
    end loop;
    while more("ufixed_low(ua, operation, ub)") loop keep(ufixed_low(ua, operation, ub)); end loop;
    while more("ufix_low(size, abs count, operation, first.length, second.length)") loop
      keep(ufix_low(size, abs count, operation, first.length, second.length));
    end loop;
    while more("sfixed_high(high(second), second.low, operation, high(first), first.low)") loop
      keep(sfixed_high(high(second), second.low, operation, high(first), first.low));
    end loop;
    while more("sfixed_high(sa, operation, sb)") loop
      keep(sfixed_high(sa, operation, sb));
    end loop;
    while more("sfix_high(size, abs count, operation, first.length, second.length)") loop
      keep(sfix_high(size, abs count, operation, first.length, second.length));
    end loop;
    while more("sfixed_low(high(second), second.low, operation, high(first), first.low)") loop
      keep(sfixed_low(high(second), second.low, operation, high(first), first.low));
    end loop;
    while more("sfixed_low(sa, operation, sb)") loop keep(sfixed_low(sa, operation, sb)); end loop;
    while more("sfix_low(size, abs count, operation, first.length, second.length)") loop
      keep(sfix_low(size, abs count, operation, first.length, second.length));
    end loop;
    while more("to_string(ua)") loop keep_text(to_string(ua)); end loop;
    while more("to_ostring(ua)") loop keep_text(to_ostring(ua)); end loop;
    while more("to_hstring(ua)") loop keep_text(to_hstring(ua)); end loop;
    while more("to_string(sa)") loop keep_text(to_string(sa)); end loop;
    while more("to_ostring(sa)") loop keep_text(to_ostring(sa)); end loop;
    while more("to_hstring(sa)") loop keep_text(to_hstring(sa)); end loop;

    same_length := true;
    while more("std_match(ua, ub)") loop keep(std_match(ua, ub)); end loop;
    while more("std_match(sa, sb)") loop keep(std_match(sa, sb)); end loop;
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
    while more("to_ufixed(va, ub)") loop keep(to_ufixed(va, ub)); end loop;
    while more("to_sfixed(va, sb)") loop keep(to_sfixed(va, sb)); end loop;

    same_length := false;
    -- Ordering a '-' is an error.
    fill_pool("01LHUXZW");
    while more("ua ?< ub") loop keep(ua ?< ub); end loop;
    while more("ua ?< n") loop keep(ua ?< n); end loop;
    while more("n ?< ub") loop keep(n ?< ub); end loop;
    while more("ua ?< abs r") loop keep(ua ?< abs r); end loop;
    while more("abs r ?< ub") loop keep(abs r ?< ub); end loop;
    while more("sa ?< sb") loop keep(sa ?< sb); end loop;
    while more("sa ?< i") loop keep(sa ?< i); end loop;
    while more("i ?< sb") loop keep(i ?< sb); end loop;
    while more("sa ?< r") loop keep(sa ?< r); end loop;
    while more("r ?< sb") loop keep(r ?< sb); end loop;
    while more("ua ?<= ub") loop keep(ua ?<= ub); end loop;
    while more("ua ?<= n") loop keep(ua ?<= n); end loop;
    while more("n ?<= ub") loop keep(n ?<= ub); end loop;
    while more("ua ?<= abs r") loop keep(ua ?<= abs r); end loop;
    while more("abs r ?<= ub") loop keep(abs r ?<= ub); end loop;
    while more("sa ?<= sb") loop keep(sa ?<= sb); end loop;
    while more("sa ?<= i") loop keep(sa ?<= i); end loop;
    while more("i ?<= sb") loop keep(i ?<= sb); end loop;
    while more("sa ?<= r") loop keep(sa ?<= r); end loop;
    while more("r ?<= sb") loop keep(r ?<= sb); end loop;
    while more("ua ?> ub") loop keep(ua ?> ub); end loop;
    while more("ua ?> n") loop keep(ua ?> n); end loop;
    while more("n ?> ub") loop keep(n ?> ub); end loop;
    while more("ua ?> abs r") loop keep(ua ?> abs r); end loop;
    while more("abs r ?> ub") loop keep(abs r ?> ub); end loop;
    while more("sa ?> sb") loop keep(sa ?> sb); end loop;
    while more("sa ?> i") loop keep(sa ?> i); end loop;
    while more("i ?> sb") loop keep(i ?> sb); end loop;
    while more("sa ?> r") loop keep(sa ?> r); end loop;
    while more("r ?> sb") loop keep(r ?> sb); end loop;
    while more("ua ?>= ub") loop keep(ua ?>= ub); end loop;
    while more("ua ?>= n") loop keep(ua ?>= n); end loop;
    while more("n ?>= ub") loop keep(n ?>= ub); end loop;
    while more("ua ?>= abs r") loop keep(ua ?>= abs r); end loop;
    while more("abs r ?>= ub") loop keep(abs r ?>= ub); end loop;
    while more("sa ?>= sb") loop keep(sa ?>= sb); end loop;
    while more("sa ?>= i") loop keep(sa ?>= i); end loop;
    while more("i ?>= sb") loop keep(i ?>= sb); end loop;
    while more("sa ?>= r") loop keep(sa ?>= r); end loop;
    while more("r ?>= sb") loop keep(r ?>= sb); end loop;

    -- The standard takes weak levels for unknown ones in parts of these.
    fill_pool("01");
    while more("ua rem ub") loop if (or ub) /= '0' then keep(ua rem ub); end if; end loop;
    while more("ua rem abs r") loop
      if abs r >= 2.0 ** first.low and first.length > 1 then keep(ua rem abs r); end if;
    end loop;
    while more("abs r rem ub") loop if (or ub) /= '0' then keep(abs r rem ub); end if; end loop;
    while more("ua rem n") loop if high(first) > 0 and n /= 0 then keep(ua rem n); end if; end loop;
    while more("n rem ub") loop
      if (or ub) /= '0' and high(second) >= 0 then keep(n rem ub); end if;
    end loop;
    while more("sa rem sb") loop if (or ub) /= '0' then keep(sa rem sb); end if; end loop;
    while more("sa rem r") loop
      if abs r >= 2.0 ** first.low and first.length > 1 then keep(sa rem r); end if;
    end loop;
    while more("r rem sb") loop if (or ub) /= '0' then keep(r rem sb); end if; end loop;
    while more("sa rem i") loop if high(first) > 0 and i /= 0 then keep(sa rem i); end if; end loop;
    while more("i rem sb") loop
      if (or ub) /= '0' and high(second) >= 0 then keep(i rem sb); end if;
    end loop;
    while more("ua mod ub") loop if (or ub) /= '0' then keep(ua mod ub); end if; end loop;
    while more("ua mod abs r") loop
      if abs r >= 2.0 ** first.low and first.length > 1 then keep(ua mod abs r); end if;
    end loop;
    while more("abs r mod ub") loop if (or ub) /= '0' then keep(abs r mod ub); end if; end loop;
    while more("ua mod n") loop if high(first) > 0 and n /= 0 then keep(ua mod n); end if; end loop;
    while more("n mod ub") loop
      if (or ub) /= '0' and high(second) >= 0 then keep(n mod ub); end if;
    end loop;
    while more("sa mod sb") loop if (or ub) /= '0' then keep(sa mod sb); end if; end loop;
    while more("sa mod r") loop
      if abs r >= 2.0 ** first.low and first.length > 1 then keep(sa mod r); end if;
    end loop;
    while more("r mod sb") loop if (or ub) /= '0' then keep(r mod sb); end if; end loop;
    while more("sa mod i") loop if high(first) > 0 and i /= 0 then keep(sa mod i); end if; end loop;
    while more("i mod sb") loop
      if (or ub) /= '0' and high(second) >= 0 then keep(i mod sb); end if;
    end loop;
    while more("remainder(ua, ub)") loop
      if (or ub) /= '0' then keep(remainder(ua, ub, rounding, size rem 5)); end if;
    end loop;
    while more("modulo(ua, ub)") loop
      if (or ub) /= '0' then keep(modulo(ua, ub, rounding, size rem 5)); end if;
    end loop;
    while more("remainder(sa, sb)") loop
      if (or ub) /= '0' then keep(remainder(sa, sb, rounding, size rem 5)); end if;
    end loop;
    while more("modulo(sa, sb)") loop
      if (or ub) /= '0' then keep(modulo(sa, sb, overflow, rounding, size rem 5)); end if;
    end loop;
    while more("resize(ua, high(second), second.low)") loop
      keep(resize(ua, high(second), second.low, overflow, rounding));
    end loop;
    while more("resize(ua, ub)") loop
      keep(resize(ua, ub, overflow, rounding));
    end loop;
    while more("to_ufixed(unsigned(va), high(second), second.low)") loop
      keep(to_ufixed(unsigned(va), high(second), second.low, overflow, rounding));
    end loop;
    while more("to_ufixed(unsigned(va), ub)") loop
      keep(to_ufixed(unsigned(va), ub, overflow, rounding));
    end loop;
    while more("to_ufixed(unsigned(va))") loop keep(to_ufixed(unsigned(va))); end loop;
    while more("to_unsigned(ua, size + 1)") loop
      keep(to_unsigned(ua, size + 1, overflow, rounding));
    end loop;
    while more("to_unsigned(ua, unsigned(vb))") loop
      keep(to_unsigned(ua, unsigned(vb), overflow, rounding));
    end loop;
    while more("to_integer(ua)") loop
      keep(to_integer(ua, overflow, rounding));
    end loop;
    while more("resize(sa, high(second), second.low)") loop
      keep(resize(sa, high(second), second.low, overflow, rounding));
    end loop;
    while more("resize(sa, sb)") loop
      keep(resize(sa, sb, overflow, rounding));
    end loop;
    while more("to_sfixed(signed(va), high(second), second.low)") loop
      keep(to_sfixed(signed(va), high(second), second.low, overflow, rounding));
    end loop;
    while more("to_sfixed(signed(va), sb)") loop
      keep(to_sfixed(signed(va), sb, overflow, rounding));
    end loop;
    while more("to_sfixed(signed(va))") loop keep(to_sfixed(signed(va))); end loop;
    while more("to_signed(sa, size + 1)") loop
      keep(to_signed(sa, size + 1, overflow, rounding));
    end loop;
    while more("to_signed(sa, signed(vb))") loop
      keep(to_signed(sa, signed(vb), overflow, rounding));
    end loop;
    while more("to_integer(sa)") loop
      if high(first) /= -1 then keep(to_integer(sa, overflow, rounding)); end if;
    end loop;

    -- Text is read back only where it spans the point and has no metavalue.
    same_length := false;
    fill_pool("01");
    while more("read ua") loop
      if high(first) >= 0 then read_back(ua, 'b'); end if;
    end loop;
    while more("write ua") loop
      deallocate(l);
      write(l, ua, side'val(n rem 2), size);
      keep_text(l.all);
    end loop;
    while more("oread ua") loop
      if high(first) >= 0 then read_back(ua, 'o'); end if;
    end loop;
    while more("owrite ua") loop
      deallocate(l);
      owrite(l, ua, side'val(n rem 2), size);
      keep_text(l.all);
    end loop;
    while more("hread ua") loop
      if high(first) >= 0 then read_back(ua, 'h'); end if;
    end loop;
    while more("hwrite ua") loop
      deallocate(l);
      hwrite(l, ua, side'val(n rem 2), size);
      keep_text(l.all);
    end loop;
    while more("read sa") loop
      if high(first) >= 0 then read_back(sa, 'b'); end if;
    end loop;
    while more("write sa") loop
      next when high(first) < -1 or first.low > -1;
      deallocate(l);
      write(l, sa, side'val(n rem 2), size);
      keep_text(l.all);
    end loop;
    while more("oread sa") loop
      if high(first) >= 0 then read_back(sa, 'o'); end if;
    end loop;
    while more("owrite sa") loop
      deallocate(l);
      owrite(l, sa, side'val(n rem 2), size);
      keep_text(l.all);
    end loop;
    while more("hread sa") loop
      if high(first) >= 0 then read_back(sa, 'h'); end if;
    end loop;
    while more("hwrite sa") loop
      deallocate(l);
      hwrite(l, sa, side'val(n rem 2), size);
      keep_text(l.all);
    end loop;
    while more("ufixed'(from_string(to_string(ua)))") loop
      if high(first) >= 0 and first.low < 0 then keep(ufixed'(from_string(to_string(ua)))); end if;
    end loop;
    while more("ufixed'(from_string(to_string(ua), ua))") loop
      if high(first) >= 0
        and first.low < 0 then keep(ufixed'(from_string(to_string(ua), ua))); end if;
    end loop;
    while more("ufixed'(from_string(to_string(ua), high(first), first.low))") loop
      if high(first) >= 0 and first.low < 0 then
        keep(ufixed'(from_string(to_string(ua), high(first), first.low)));
      end if;
    end loop;
    while more("ufixed'(from_ostring(to_ostring(ua)))") loop
      if high(first) >= 0
        and first.low < 0 then keep(ufixed'(from_ostring(to_ostring(ua)))); end if;
    end loop;
    while more("ufixed'(from_ostring(to_ostring(ua), ua))") loop
      if high(first) >= 0
        and first.low < 0 then keep(ufixed'(from_ostring(to_ostring(ua), ua))); end if;
    end loop;
    while more("ufixed'(from_ostring(to_ostring(ua), high(first), first.low))") loop
      if high(first) >= 0 and first.low < 0 then
        keep(ufixed'(from_ostring(to_ostring(ua), high(first), first.low)));
      end if;
    end loop;
    while more("ufixed'(from_hstring(to_hstring(ua)))") loop
      if high(first) >= 0
        and first.low < 0 then keep(ufixed'(from_hstring(to_hstring(ua)))); end if;
    end loop;
    while more("ufixed'(from_hstring(to_hstring(ua), ua))") loop
      if high(first) >= 0
        and first.low < 0 then keep(ufixed'(from_hstring(to_hstring(ua), ua))); end if;
    end loop;
    while more("ufixed'(from_hstring(to_hstring(ua), high(first), first.low))") loop
      if high(first) >= 0 and first.low < 0 then
        keep(ufixed'(from_hstring(to_hstring(ua), high(first), first.low)));
      end if;
    end loop;
    while more("sfixed'(from_string(to_string(sa)))") loop
      if high(first) >= 0 and first.low < 0 then keep(sfixed'(from_string(to_string(sa)))); end if;
    end loop;
    while more("sfixed'(from_string(to_string(sa), sa))") loop
      if high(first) >= 0
        and first.low < 0 then keep(sfixed'(from_string(to_string(sa), sa))); end if;
    end loop;
    while more("sfixed'(from_string(to_string(sa), high(first), first.low))") loop
      if high(first) >= 0 and first.low < 0 then
        keep(sfixed'(from_string(to_string(sa), high(first), first.low)));
      end if;
    end loop;
    while more("sfixed'(from_ostring(to_ostring(sa)))") loop
      if high(first) >= 0
        and first.low < 0 then keep(sfixed'(from_ostring(to_ostring(sa)))); end if;
    end loop;
    while more("sfixed'(from_ostring(to_ostring(sa), sa))") loop
      if high(first) >= 0
        and first.low < 0 then keep(sfixed'(from_ostring(to_ostring(sa), sa))); end if;
    end loop;
    while more("sfixed'(from_ostring(to_ostring(sa), high(first), first.low))") loop
      if high(first) >= 0 and first.low < 0 then
        keep(sfixed'(from_ostring(to_ostring(sa), high(first), first.low)));
      end if;
    end loop;
    while more("sfixed'(from_hstring(to_hstring(sa)))") loop
      if high(first) >= 0
        and first.low < 0 then keep(sfixed'(from_hstring(to_hstring(sa)))); end if;
    end loop;
    while more("sfixed'(from_hstring(to_hstring(sa), sa))") loop
      if high(first) >= 0
        and first.low < 0 then keep(sfixed'(from_hstring(to_hstring(sa), sa))); end if;
    end loop;
    while more("sfixed'(from_hstring(to_hstring(sa), high(first), first.low))") loop
      if high(first) >= 0 and first.low < 0 then
        keep(sfixed'(from_hstring(to_hstring(sa), high(first), first.low)));
      end if;
    end loop;
    wait;
  end process;
end architecture;
