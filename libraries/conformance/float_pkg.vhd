-- Calls each subprogram of `float_pkg` on seeded operands and reports checksums.
use std.textio.all;

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use ieee.fixed_float_types.all;
use ieee.fixed_pkg.all;
use ieee.float_pkg.all;

entity float_pkg_bench is
  generic (rounds : positive := 6; seed : positive := 1; trace : boolean := false);
end entity;

architecture bench of float_pkg_bench is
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
      moderate : boolean;
    end record;
    variable first, second : cut;
    variable moderate_only : boolean := false;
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

    -- A small format or single precision, often with an exponent near the bias.
    procedure choose(operand : out cut) is
      constant exponent_width : positive := 4 + 2 * draw(3);
    begin
      operand.start := 300 * draw(5);
      operand.start := operand.start + draw(220);
      operand.low := -23 when exponent_width = 8 else -4 - draw(8);
      operand.length := exponent_width + 1 - operand.low;
      operand.moderate := draw(2) = 0 or moderate_only;
    end procedure;

    impure function bits(operand : cut) return std_ulogic_vector is
      variable y : std_ulogic_vector(1 to operand.length)
        := pool(operand.start to operand.start + operand.length - 1);
    begin
      if operand.moderate then
        y(3 to operand.length + operand.low - 2) := (others => not y(2));
      end if;
      return y;
    end function;

    procedure choose_operands is
    begin
      choose(first);
      choose(second);
      if draw(6) = 0 then
        second := first;
      elsif same_length or draw(2) = 0 then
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

    function high(operand : cut) return integer is
    begin
      return operand.low + operand.length - 1;
    end function;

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

    procedure keep(result : valid_fpstate) is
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

    procedure keep(result : float) is
    begin
      keep_text(to_string(result'left) & ":" & to_string(result'right) & ":"
        & to_string(to_slv(result)));
    end procedure;

    procedure keep(result : ufixed) is
    begin
      keep_text(to_string(result'left) & ":" & to_string(result'right) & ":"
        & to_string(to_slv(result)));
    end procedure;

    procedure keep(result : sfixed) is
    begin
      keep_text(to_string(result'left) & ":" & to_string(result'right) & ":"
        & to_string(to_slv(result)));
    end procedure;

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

    impure function fa return float is
    begin
      return to_float(va, high(first), -first.low);
    end function;

    impure function fb return float is
    begin
      return to_float(vb, high(second), -second.low);
    end function;

    impure function r return real is
    begin
      return real(i rem 200000) / 1024.0;
    end function;

    impure function rounding return round_type is
    begin
      return round_type'val(size rem 4);
    end function;

    function is_normal(value : float) return boolean is
    begin
      return classfp(value) = pos_normal or classfp(value) = neg_normal;
    end function;

    function are_close(a, b : float) return boolean is
    begin
      return is_normal(a) and is_normal(b) and a'length = b'length and a'low = b'low
        and abs integer'(logb(a) - logb(b)) <= 2;
    end function;

    function is_power_of_two(value : float) return boolean is
    begin
      return value /= 0 and (or value(-1 downto value'low)) = '0';
    end function;

    procedure keep_parts(value : float) is
      variable whole : unsigned(-value'low downto 0);
      variable fixed : ufixed(0 downto value'low);
      variable exponent : signed(value'high - 1 downto 0);
      variable sign : std_ulogic;
    begin
      break_number(value, true, true, whole, exponent, sign);
      break_number(value, true, true, fixed, exponent, sign);
      keep_text(to_string(sign) & " " & to_string(whole) & " " & to_string(fixed) & " "
        & to_string(exponent));
    end procedure;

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

    procedure read_back(original : float; radix : character) is
      variable value : float(original'range);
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

    while more("classfp(fa)") loop keep(classfp(fa)); end loop;
    while more("abs fa") loop keep(abs fa); end loop;
    while more("find_leftmost(fa, y)") loop keep(find_leftmost(fa, y)); end loop;
    while more("find_rightmost(fa, y)") loop keep(find_rightmost(fa, y)); end loop;
    while more("not fa") loop keep(not fa); end loop;
    while more("to_slv(fa)") loop keep(to_slv(fa)); end loop;
    while more("to_sulv(fa)") loop keep(to_sulv(fa)); end loop;
    while more("to_01(fa, y)") loop keep(to_01(fa, y)); end loop;
    while more("to_x01(fa)") loop keep(to_x01(fa)); end loop;
    while more("to_x01z(fa)") loop keep(to_x01z(fa)); end loop;
    while more("to_ux01(fa)") loop keep(to_ux01(fa)); end loop;
    while more("is_x(fa)") loop keep(is_x(fa)); end loop;
    while more("to_string(fa)") loop keep_text(to_string(fa)); end loop;
    while more("to_ostring(fa)") loop keep_text(to_ostring(fa)); end loop;
    while more("to_hstring(fa)") loop keep_text(to_hstring(fa)); end loop;

    same_length := true;
    while more("std_match(fa, fb)") loop keep(std_match(fa, fb)); end loop;
    while more("fa and fb") loop keep(fa and fb); end loop;
    while more("fa and y") loop keep(fa and y); end loop;
    while more("x and fb") loop keep(x and fb); end loop;
    while more("and fa") loop keep(and fa); end loop;
    while more("fa nand fb") loop keep(fa nand fb); end loop;
    while more("fa nand y") loop keep(fa nand y); end loop;
    while more("x nand fb") loop keep(x nand fb); end loop;
    while more("nand fa") loop keep(nand fa); end loop;
    while more("fa or fb") loop keep(fa or fb); end loop;
    while more("fa or y") loop keep(fa or y); end loop;
    while more("x or fb") loop keep(x or fb); end loop;
    while more("or fa") loop keep(or fa); end loop;
    while more("fa nor fb") loop keep(fa nor fb); end loop;
    while more("fa nor y") loop keep(fa nor y); end loop;
    while more("x nor fb") loop keep(x nor fb); end loop;
    while more("nor fa") loop keep(nor fa); end loop;
    while more("fa xor fb") loop keep(fa xor fb); end loop;
    while more("fa xor y") loop keep(fa xor y); end loop;
    while more("x xor fb") loop keep(x xor fb); end loop;
    while more("xor fa") loop keep(xor fa); end loop;
    while more("fa xnor fb") loop keep(fa xnor fb); end loop;
    while more("fa xnor y") loop keep(fa xnor y); end loop;
    while more("x xnor fb") loop keep(x xnor fb); end loop;
    while more("xnor fa") loop keep(xnor fa); end loop;

    same_length := false;
    fill_pool("01");
    while more("is_negative(fa)") loop keep(is_negative(fa)); end loop;
    while more("finite(fa)") loop keep(finite(fa)); end loop;
    while more("isnan(fa)") loop keep(isnan(fa)); end loop;
    while more("unordered(fa, fb)") loop keep(unordered(fa, fb)); end loop;
    while more("zerofp(high(second))") loop
      keep(zerofp(high(second), -second.low));
    end loop;
    while more("zerofp(fa)") loop keep(zerofp(fa)); end loop;
    while more("neg_zerofp(high(second))") loop
      keep(neg_zerofp(high(second), -second.low));
    end loop;
    while more("neg_zerofp(fa)") loop keep(neg_zerofp(fa)); end loop;
    while more("pos_inffp(high(second))") loop
      keep(pos_inffp(high(second), -second.low));
    end loop;
    while more("pos_inffp(fa)") loop keep(pos_inffp(fa)); end loop;
    while more("neg_inffp(high(second))") loop
      keep(neg_inffp(high(second), -second.low));
    end loop;
    while more("neg_inffp(fa)") loop keep(neg_inffp(fa)); end loop;
    while more("nanfp(high(second))") loop
      keep(nanfp(high(second), -second.low));
    end loop;
    while more("nanfp(fa)") loop keep(nanfp(fa)); end loop;
    while more("qnanfp(high(second))") loop
      keep(qnanfp(high(second), -second.low));
    end loop;
    while more("qnanfp(fa)") loop keep(qnanfp(fa)); end loop;
    while more("-fa") loop keep(-fa); end loop;
    while more("add(fa, fb)") loop keep(add(fa, fb, rounding)); end loop;
    while more("subtract(fa, fb)") loop keep(subtract(fa, fb, rounding)); end loop;
    while more("mac(to_float(1 + abs count), to_float(8), to_float(size rem 8))") loop
      keep(mac(to_float(1 + abs count), to_float(8), to_float(size rem 8)));
    end loop;
    while more("sqrt(to_float(size * size * (count / 6) ** 2))") loop
      keep(sqrt(to_float(size * size * (count / 6) ** 2)));
    end loop;
    while more("fa + fb") loop keep(fa + fb); end loop;
    while more("fa + r") loop keep(fa + r); end loop;
    while more("fa + i") loop keep(fa + i); end loop;
    while more("r + fb") loop keep(r + fb); end loop;
    while more("i + fb") loop keep(i + fb); end loop;
    while more("fa - fb") loop keep(fa - fb); end loop;
    while more("fa - r") loop keep(fa - r); end loop;
    while more("fa - i") loop keep(fa - i); end loop;
    while more("r - fb") loop keep(r - fb); end loop;
    while more("i - fb") loop keep(i - fb); end loop;
    while more("copysign(fa, fb)") loop keep(to_slv(copysign(fa, fb))); end loop;
    while more("nextafter(fa, fb)") loop keep(nextafter(fa, fb)); end loop;
    while more("eq(fa, fb)") loop keep(eq(fa, fb)); end loop;
    while more("fa = fb") loop keep(fa = fb); end loop;
    while more("fa ?= fb") loop keep(fa ?= fb); end loop;
    while more("fa = r") loop keep(fa = r); end loop;
    while more("fa = i") loop keep(fa = i); end loop;
    while more("r = fb") loop keep(r = fb); end loop;
    while more("i = fb") loop keep(i = fb); end loop;
    while more("fa ?= r") loop keep(fa ?= r); end loop;
    while more("fa ?= i") loop keep(fa ?= i); end loop;
    while more("r ?= fb") loop keep(r ?= fb); end loop;
    while more("i ?= fb") loop keep(i ?= fb); end loop;
    while more("ne(fa, fb)") loop keep(ne(fa, fb)); end loop;
    while more("fa /= fb") loop keep(fa /= fb); end loop;
    while more("fa ?/= fb") loop keep(fa ?/= fb); end loop;
    while more("fa /= r") loop keep(fa /= r); end loop;
    while more("fa /= i") loop keep(fa /= i); end loop;
    while more("r /= fb") loop keep(r /= fb); end loop;
    while more("i /= fb") loop keep(i /= fb); end loop;
    while more("fa ?/= r") loop keep(fa ?/= r); end loop;
    while more("fa ?/= i") loop keep(fa ?/= i); end loop;
    while more("r ?/= fb") loop keep(r ?/= fb); end loop;
    while more("i ?/= fb") loop keep(i ?/= fb); end loop;
    while more("lt(fa, fb)") loop keep(lt(fa, fb)); end loop;
    while more("fa < fb") loop keep(fa < fb); end loop;
    while more("fa ?< fb") loop keep(fa ?< fb); end loop;
    while more("fa < r") loop keep(fa < r); end loop;
    while more("fa < i") loop keep(fa < i); end loop;
    while more("r < fb") loop keep(r < fb); end loop;
    while more("i < fb") loop keep(i < fb); end loop;
    while more("fa ?< r") loop keep(fa ?< r); end loop;
    while more("fa ?< i") loop keep(fa ?< i); end loop;
    while more("r ?< fb") loop keep(r ?< fb); end loop;
    while more("i ?< fb") loop keep(i ?< fb); end loop;
    while more("le(fa, fb)") loop keep(le(fa, fb)); end loop;
    while more("fa <= fb") loop keep(fa <= fb); end loop;
    while more("fa ?<= fb") loop keep(fa ?<= fb); end loop;
    while more("fa <= r") loop keep(fa <= r); end loop;
    while more("fa <= i") loop keep(fa <= i); end loop;
    while more("r <= fb") loop keep(r <= fb); end loop;
    while more("i <= fb") loop keep(i <= fb); end loop;
    while more("fa ?<= r") loop keep(fa ?<= r); end loop;
    while more("fa ?<= i") loop keep(fa ?<= i); end loop;
    while more("r ?<= fb") loop keep(r ?<= fb); end loop;
    while more("i ?<= fb") loop keep(i ?<= fb); end loop;
    while more("gt(fa, fb)") loop keep(gt(fa, fb)); end loop;
    while more("fa > fb") loop keep(fa > fb); end loop;
    while more("fa ?> fb") loop keep(fa ?> fb); end loop;
    while more("fa > r") loop keep(fa > r); end loop;
    while more("fa > i") loop keep(fa > i); end loop;
    while more("r > fb") loop keep(r > fb); end loop;
    while more("i > fb") loop keep(i > fb); end loop;
    while more("fa ?> r") loop keep(fa ?> r); end loop;
    while more("fa ?> i") loop keep(fa ?> i); end loop;
    while more("r ?> fb") loop keep(r ?> fb); end loop;
    while more("i ?> fb") loop keep(i ?> fb); end loop;
    while more("ge(fa, fb)") loop keep(ge(fa, fb)); end loop;
    while more("fa >= fb") loop keep(fa >= fb); end loop;
    while more("fa ?>= fb") loop keep(fa ?>= fb); end loop;
    while more("fa >= r") loop keep(fa >= r); end loop;
    while more("fa >= i") loop keep(fa >= i); end loop;
    while more("r >= fb") loop keep(r >= fb); end loop;
    while more("i >= fb") loop keep(i >= fb); end loop;
    while more("fa ?>= r") loop keep(fa ?>= r); end loop;
    while more("fa ?>= i") loop keep(fa ?>= i); end loop;
    while more("r ?>= fb") loop keep(r ?>= fb); end loop;
    while more("i ?>= fb") loop keep(i ?>= fb); end loop;
    while more("minimum(fa, fb)") loop keep(minimum(fa, fb)); end loop;
    while more("minimum(fa, r)") loop keep(minimum(fa, r)); end loop;
    while more("minimum(fa, i)") loop keep(minimum(fa, i)); end loop;
    while more("minimum(r, fb)") loop keep(minimum(r, fb)); end loop;
    while more("minimum(i, fb)") loop keep(minimum(i, fb)); end loop;
    while more("maximum(fa, fb)") loop keep(maximum(fa, fb)); end loop;
    while more("maximum(fa, r)") loop keep(maximum(fa, r)); end loop;
    while more("maximum(fa, i)") loop keep(maximum(fa, i)); end loop;
    while more("maximum(r, fb)") loop keep(maximum(r, fb)); end loop;
    while more("maximum(i, fb)") loop keep(maximum(i, fb)); end loop;
    while more("to_float32(fa)") loop keep(to_float32(fa, rounding)); end loop;
    while more("to_float64(fa)") loop keep(to_float64(fa, rounding)); end loop;
    while more("to_float128(fa)") loop keep(to_float128(fa, rounding)); end loop;
    while more("to_float(vb, high(second))") loop
      keep(to_float(vb, high(second), -second.low));
    end loop;
    while more("to_float(vb, fb)") loop keep(to_float(vb, fb)); end loop;
    while more("to_float(i, high(second))") loop
      keep(to_float(i, high(second), -second.low, rounding));
    end loop;
    while more("to_float(i, fb)") loop keep(to_float(i, fb, rounding)); end loop;
    while more("to_float(r, high(second))") loop
      keep(to_float(r, high(second), -second.low, rounding));
    end loop;
    while more("to_float(r, fb)") loop keep(to_float(r, fb, rounding)); end loop;
    while more("to_float(unsigned(va), high(second))") loop
      keep(to_float(unsigned(va), high(second), -second.low, rounding));
    end loop;
    while more("to_float(unsigned(va), fb)") loop
      keep(to_float(unsigned(va), fb, rounding));
    end loop;
    while more("to_float(signed(va), high(second))") loop
      keep(to_float(signed(va), high(second), -second.low, rounding));
    end loop;
    while more("to_float(signed(va), fb)") loop
      keep(to_float(signed(va), fb, rounding));
    end loop;
    while more("to_float(to_ufixed(va), high(second))") loop
      if high(second) = 8 then
        keep(to_float(to_ufixed(va, count, count + 1 - first.length), high(second), -second.low,
          rounding));
      end if;
    end loop;
    while more("to_float(to_ufixed(va), fb)") loop
      if high(second) = 8 then
        keep(to_float(to_ufixed(va, count, count + 1 - first.length), fb, rounding));
      end if;
    end loop;
    while more("to_float(to_sfixed(va), high(second))") loop
      if high(second) = 8 then
        keep(to_float(to_sfixed(va, count, count + 1 - first.length), high(second), -second.low,
          rounding));
      end if;
    end loop;
    while more("to_float(to_sfixed(va), fb)") loop
      if high(second) = 8 then
        keep(to_float(to_sfixed(va, count, count + 1 - first.length), fb, rounding));
      end if;
    end loop;
    while more("normalize(resize(unsigned(va), 28), high(second))") loop
      if high(second) = 8 then
        keep(normalize(resize(unsigned(va), 28), to_signed(count, 10), pool(size), pool(size + 1),
          high(second), -second.low, rounding));
      end if;
    end loop;
    while more("normalize(resize(unsigned(va), 28), fb)") loop
      if high(second) = 8 then
        keep(normalize(resize(unsigned(va), 28), to_signed(count, 10), pool(size), pool(size + 1),
          fb, rounding));
      end if;
    end loop;
    while more("normalize(scalb(to_ufixed(resize(unsigned(va), 25)), -23), high(second))") loop
      if high(second) = 8 then
        keep(normalize(scalb(to_ufixed(resize(unsigned(va), 25)), -23), to_signed(count, 10),
          pool(size), pool(size + 1), high(second), -second.low, rounding));
      end if;
    end loop;
    while more("normalize(scalb(to_ufixed(resize(unsigned(va), 25)), -23), fb)") loop
      if high(second) = 8 then
        keep(normalize(scalb(to_ufixed(resize(unsigned(va), 25)), -23), to_signed(count, 10),
          pool(size), pool(size + 1), fb, rounding));
      end if;
    end loop;
    while more("to_unsigned(to_float(real(i rem 999) / 4.0), size + 12)") loop
      keep(to_unsigned(to_float(real(i rem 999) / 4.0), size + 12, rounding));
    end loop;
    while more("to_unsigned(to_float(real(i rem 999) / 4.0), unsigned(vb))") loop
      if second.length > 11 then
        keep(to_unsigned(to_float(real(i rem 999) / 4.0), unsigned(vb), rounding));
      end if;
    end loop;
    while more("to_signed(to_float(real(i rem 999) / 4.0), size + 12)") loop
      keep(to_signed(to_float(real(i rem 999) / 4.0), size + 12, rounding));
    end loop;
    while more("to_signed(to_float(real(i rem 999) / 4.0), signed(vb))") loop
      if second.length > 11 then
        keep(to_signed(to_float(real(i rem 999) / 4.0), signed(vb), rounding));
      end if;
    end loop;
    while more("to_real(fa)") loop keep(to_real(fa)); end loop;
    while more("realtobits(r)") loop keep(realtobits(r)); end loop;
    while more("bitstoreal(to_slv(to_float64(fa)))") loop
      keep(bitstoreal(to_slv(to_float64(fa))));
    end loop;
    while more("from_string(to_string(fb), high(second))") loop
      keep(float'(from_string(to_string(fb), high(second), -second.low)));
    end loop;
    while more("from_string(to_string(fb), fb)") loop
      keep(float'(from_string(to_string(fb), fb)));
    end loop;
    while more("from_ostring(to_ostring(fb), high(second))") loop
      keep(float'(from_ostring(to_ostring(fb), high(second), -second.low)));
    end loop;
    while more("from_ostring(to_ostring(fb), fb)") loop
      keep(float'(from_ostring(to_ostring(fb), fb)));
    end loop;
    while more("from_hstring(to_hstring(fb), high(second))") loop
      keep(float'(from_hstring(to_hstring(fb), high(second), -second.low)));
    end loop;
    while more("from_hstring(to_hstring(fb), fb)") loop
      keep(float'(from_hstring(to_hstring(fb), fb)));
    end loop;

    moderate_only := true;
    while more("multiply(fa, fb)") loop keep(multiply(fa, fb, rounding)); end loop;
    while more("divide(fa, fb)") loop if fb /= 0 then keep(divide(fa, fb)); end if; end loop;
    while more("dividebyp2(fa, fb)") loop
      if is_power_of_two(fb) then keep(dividebyp2(fa, fb, rounding)); end if;
    end loop;
    while more("reciprocal(fa)") loop
      if high(first) > 4 then keep(reciprocal(fa)); end if;
    end loop;
    while more("remainder(fa, fb)") loop
      if are_close(fa, fb) then keep(remainder(fa, fb)); end if;
    end loop;
    while more("modulo(fa, fb)") loop
      if are_close(fa, fb) then keep(modulo(fa, fb)); end if;
    end loop;
    while more("fa * fb") loop keep(fa * fb); end loop;
    while more("fa * r") loop keep(fa * r); end loop;
    while more("fa * i") loop keep(fa * i); end loop;
    while more("r * fb") loop keep(r * fb); end loop;
    while more("i * fb") loop keep(i * fb); end loop;
    while more("fa / fb") loop if fb /= 0 then keep(fa / fb); end if; end loop;
    while more("fa / r") loop
      if high(first) = 8 and to_float(r, fa) /= 0 then keep(fa / r); end if;
    end loop;
    while more("fa / i") loop
      if high(first) = 8 and to_float(i, fa) /= 0 then keep(fa / i); end if;
    end loop;
    while more("r / fb") loop if high(second) = 8 and fb /= 0 then keep(r / fb); end if; end loop;
    while more("i / fb") loop if high(second) = 8 and fb /= 0 then keep(i / fb); end if; end loop;
    while more("fa rem fb") loop if are_close(fa, fb) then keep(fa rem fb); end if; end loop;
    while more("fa rem r") loop
      if are_close(fa, to_float(r, fa)) then keep(fa rem r); end if;
    end loop;
    while more("fa rem i") loop
      if are_close(fa, to_float(i, fa)) then keep(fa rem i); end if;
    end loop;
    while more("r rem fb") loop
      if are_close(to_float(r, fb), fb) then keep(r rem fb); end if;
    end loop;
    while more("i rem fb") loop
      if are_close(to_float(i, fb), fb) then keep(i rem fb); end if;
    end loop;
    while more("fa mod fb") loop if are_close(fa, fb) then keep(fa mod fb); end if; end loop;
    while more("fa mod r") loop
      if are_close(fa, to_float(r, fa)) then keep(fa mod r); end if;
    end loop;
    while more("fa mod i") loop
      if are_close(fa, to_float(i, fa)) then keep(fa mod i); end if;
    end loop;
    while more("r mod fb") loop
      if are_close(to_float(r, fb), fb) then keep(r mod fb); end if;
    end loop;
    while more("i mod fb") loop
      if are_close(to_float(i, fb), fb) then keep(i mod fb); end if;
    end loop;
    while more("scalb(fa, count)") loop
      if high(first) > 4 then keep(scalb(fa, count, rounding)); end if;
    end loop;
    while more("scalb(fa, to_signed(count, 6))") loop
      if high(first) > 4 then keep(scalb(fa, to_signed(count, 6), rounding)); end if;
    end loop;
    while more("integer'(logb(fa))") loop keep(integer'(logb(fa))); end loop;
    while more("u_signed'(logb(fa))") loop keep(u_signed'(logb(fa))); end loop;
    while more("resize(fa, high(second))") loop
      keep(resize(fa, high(second), -second.low, rounding));
    end loop;
    while more("resize(fa, fb)") loop keep(resize(fa, fb, rounding)); end loop;
    while more("to_integer(fa)") loop keep(to_integer(fa, rounding)); end loop;
    while more("to_ufixed(fa, count, count - size)") loop
      keep(to_ufixed(fa, count, count - size, fixed_saturate, fixed_round_style_type'val(n rem 2)));
    end loop;
    while more("to_ufixed(fa, to_ufixed(vb))") loop
      keep(to_ufixed(fa, to_ufixed(vb, count, count + 1 - second.length), fixed_saturate,
        fixed_round_style_type'val(n rem 2)));
    end loop;
    while more("to_sfixed(fa, count, count - size)") loop
      keep(to_sfixed(fa, count, count - size, fixed_saturate, fixed_round_style_type'val(n rem 2)));
    end loop;
    while more("to_sfixed(fa, to_sfixed(vb))") loop
      keep(to_sfixed(fa, to_sfixed(vb, count, count + 1 - second.length), fixed_saturate,
        fixed_round_style_type'val(n rem 2)));
    end loop;
    moderate_only := false;
    while more("break_number(fa)") loop
      if is_normal(fa) or fa = 0 then keep_parts(fa); end if;
    end loop;
    while more("read fa") loop read_back(fa, 'b'); end loop;
    while more("write fa") loop
      deallocate(l);
      write(l, fa, side'val(n rem 2), size);
      keep_text(l.all);
    end loop;
    while more("oread fa") loop read_back(fa, 'o'); end loop;
    while more("owrite fa") loop
      deallocate(l);
      owrite(l, fa, side'val(n rem 2), size);
      keep_text(l.all);
    end loop;
    while more("hread fa") loop read_back(fa, 'h'); end loop;
    while more("hwrite fa") loop
      deallocate(l);
      hwrite(l, fa, side'val(n rem 2), size);
      keep_text(l.all);
    end loop;
    wait;
  end process;
end architecture;
