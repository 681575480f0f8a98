-- Calls each subprogram of `std_logic_signed` on seeded operands and reports checksums.
library ieee;
use ieee.std_logic_1164.all;
use ieee.std_logic_signed.all;

entity std_logic_signed_bench is
  generic (rounds : positive := 24; seed : positive := 1; trace : boolean := false);
end entity;

architecture bench of std_logic_signed_bench is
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
      i := -n when draw(2) = 0 else n;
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

    procedure keep(result : std_logic_vector) is
    begin
      if result'length = 0 then
        keep_text("null");
      else
        keep_text(to_string(result'left) & ":" & to_string(result'right) & ":"
          & to_string(std_logic_vector(result)));
      end if;
    end procedure;

    impure function va return std_logic_vector is
    begin
      return std_logic_vector(bits(first));
    end function;

    impure function vb return std_logic_vector is
    begin
      return std_logic_vector(bits(second));
    end function;
  begin
    fill_pool("01LHUXZW-");

    while more("va + vb") loop keep(va + vb); end loop;
    while more("va + i") loop keep(va + i); end loop;
    while more("i + vb") loop keep(i + vb); end loop;
    while more("va + y") loop keep(va + y); end loop;
    while more("x + vb") loop keep(x + vb); end loop;
    while more("va - vb") loop keep(va - vb); end loop;
    while more("va - i") loop keep(va - i); end loop;
    while more("i - vb") loop keep(i - vb); end loop;
    while more("va - y") loop keep(va - y); end loop;
    while more("x - vb") loop keep(x - vb); end loop;
    while more("va * vb") loop keep(va * vb); end loop;
    while more("+va") loop keep(+va); end loop;
    while more("-va") loop keep(-va); end loop;
    while more("abs va") loop keep(abs va); end loop;
    while more("va = vb") loop keep(va = vb); end loop;
    while more("va = i") loop keep(va = i); end loop;
    while more("i = vb") loop keep(i = vb); end loop;
    while more("va /= vb") loop keep(va /= vb); end loop;
    while more("va /= i") loop keep(va /= i); end loop;
    while more("i /= vb") loop keep(i /= vb); end loop;
    while more("va < vb") loop keep(va < vb); end loop;
    while more("va < i") loop keep(va < i); end loop;
    while more("i < vb") loop keep(i < vb); end loop;
    while more("va <= vb") loop keep(va <= vb); end loop;
    while more("va <= i") loop keep(va <= i); end loop;
    while more("i <= vb") loop keep(i <= vb); end loop;
    while more("va > vb") loop keep(va > vb); end loop;
    while more("va > i") loop keep(va > i); end loop;
    while more("i > vb") loop keep(i > vb); end loop;
    while more("va >= vb") loop keep(va >= vb); end loop;
    while more("va >= i") loop keep(va >= i); end loop;
    while more("i >= vb") loop keep(i >= vb); end loop;
    while more("shl(va, vb)") loop if second.length < 20 then keep(shl(va, vb)); end if; end loop;
    while more("shr(va, vb)") loop if second.length < 20 then keep(shr(va, vb)); end if; end loop;
    while more("conv_integer(va)") loop
      if first.length < 32 then keep(conv_integer(va)); end if;
    end loop;
    wait;
  end process;
end architecture;
