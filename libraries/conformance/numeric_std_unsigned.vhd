-- Calls each subprogram of `numeric_std_unsigned` on seeded operands and reports checksums.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std_unsigned.all;

entity numeric_std_unsigned_bench is
  generic (rounds : positive := 16; seed : positive := 1; trace : boolean := false);
end entity;

architecture bench of numeric_std_unsigned_bench is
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

    impure function va return std_ulogic_vector is
    begin
      return bits(first);
    end function;

    impure function vb return std_ulogic_vector is
    begin
      return bits(second);
    end function;

    impure function can_divide return boolean is
    begin
      return second.length = 0 or (or bits(second)) /= '0';
    end function;
  begin
    fill_pool("01LHUXZW-");

    while more("va + vb") loop keep(va + vb); end loop;
    while more("va + n") loop keep(va + n); end loop;
    while more("n + vb") loop keep(n + vb); end loop;
    while more("va - vb") loop keep(va - vb); end loop;
    while more("va - n") loop keep(va - n); end loop;
    while more("n - vb") loop keep(n - vb); end loop;
    while more("va * vb") loop keep(va * vb); end loop;
    while more("va * n") loop keep(va * n); end loop;
    while more("n * vb") loop keep(n * vb); end loop;
    while more("va / vb") loop if can_divide then keep(va / vb); end if; end loop;
    while more("va / maximum(n, 1)") loop keep(va / maximum(n, 1)); end loop;
    while more("va rem vb") loop if can_divide then keep(va rem vb); end if; end loop;
    while more("va rem maximum(n, 1)") loop keep(va rem maximum(n, 1)); end loop;
    while more("va mod vb") loop if can_divide then keep(va mod vb); end if; end loop;
    while more("va mod maximum(n, 1)") loop keep(va mod maximum(n, 1)); end loop;
    while more("va = vb") loop keep(va = vb); end loop;
    while more("va = n") loop keep(va = n); end loop;
    while more("n = vb") loop keep(n = vb); end loop;
    while more("va /= vb") loop keep(va /= vb); end loop;
    while more("va /= n") loop keep(va /= n); end loop;
    while more("n /= vb") loop keep(n /= vb); end loop;
    while more("va < vb") loop keep(va < vb); end loop;
    while more("va < n") loop keep(va < n); end loop;
    while more("n < vb") loop keep(n < vb); end loop;
    while more("va <= vb") loop keep(va <= vb); end loop;
    while more("va <= n") loop keep(va <= n); end loop;
    while more("n <= vb") loop keep(n <= vb); end loop;
    while more("va > vb") loop keep(va > vb); end loop;
    while more("va > n") loop keep(va > n); end loop;
    while more("n > vb") loop keep(n > vb); end loop;
    while more("va >= vb") loop keep(va >= vb); end loop;
    while more("va >= n") loop keep(va >= n); end loop;
    while more("n >= vb") loop keep(n >= vb); end loop;
    while more("va ?= vb") loop keep(va ?= vb); end loop;
    while more("va ?= n") loop keep(va ?= n); end loop;
    while more("n ?= vb") loop keep(n ?= vb); end loop;
    while more("va ?/= vb") loop keep(va ?/= vb); end loop;
    while more("va ?/= n") loop keep(va ?/= n); end loop;
    while more("n ?/= vb") loop keep(n ?/= vb); end loop;
    while more("minimum(va, vb)") loop keep(minimum(va, vb)); end loop;
    while more("minimum(va, n)") loop keep(minimum(va, n)); end loop;
    while more("minimum(n, vb)") loop keep(minimum(n, vb)); end loop;
    while more("maximum(va, vb)") loop keep(maximum(va, vb)); end loop;
    while more("maximum(va, n)") loop keep(maximum(va, n)); end loop;
    while more("maximum(n, vb)") loop keep(maximum(n, vb)); end loop;
    while more("find_leftmost(va, y)") loop keep(find_leftmost(va, y)); end loop;
    while more("find_rightmost(va, y)") loop keep(find_rightmost(va, y)); end loop;
    while more("shift_left(va, abs count)") loop keep(shift_left(va, abs count)); end loop;
    while more("shift_right(va, abs count)") loop keep(shift_right(va, abs count)); end loop;
    while more("rotate_left(va, abs count)") loop keep(rotate_left(va, abs count)); end loop;
    while more("rotate_right(va, abs count)") loop keep(rotate_right(va, abs count)); end loop;
    while more("va sla count") loop keep(va sla count); end loop;
    while more("va sra count") loop keep(va sra count); end loop;
    while more("resize(va, size)") loop keep(resize(va, size)); end loop;
    while more("resize(va, vb)") loop keep(resize(va, vb)); end loop;
    while more("to_integer(va)") loop
      if first.length < 32 then keep(to_integer(va)); end if;
    end loop;
    while more("to_stdlogicvector(n, size)") loop keep(to_stdlogicvector(n, size)); end loop;
    while more("to_stdlogicvector(n, vb)") loop keep(to_stdlogicvector(n, vb)); end loop;
    while more("to_stdulogicvector(n, size)") loop keep(to_stdulogicvector(n, size)); end loop;
    while more("to_stdulogicvector(n, vb)") loop keep(to_stdulogicvector(n, vb)); end loop;

    least_length := 1;
    while more("va + y") loop keep(va + y); end loop;
    while more("x + vb") loop keep(x + vb); end loop;
    while more("va - y") loop keep(va - y); end loop;
    while more("x - vb") loop keep(x - vb); end loop;
    while more("n / vb") loop if can_divide then keep(n / vb); end if; end loop;
    while more("n mod 2 ** minimum(second.length, 30) rem vb") loop
      if can_divide then keep(n mod 2 ** minimum(second.length, 30) rem vb); end if;
    end loop;
    while more("n mod vb") loop if can_divide then keep(n mod vb); end if; end loop;

    -- Ordering a '-' is an error.
    fill_pool("01LHUXZW");
    while more("va ?< vb") loop keep(va ?< vb); end loop;
    while more("va ?< n") loop keep(va ?< n); end loop;
    while more("n ?< vb") loop keep(n ?< vb); end loop;
    while more("va ?<= vb") loop keep(va ?<= vb); end loop;
    while more("va ?<= n") loop keep(va ?<= n); end loop;
    while more("n ?<= vb") loop keep(n ?<= vb); end loop;
    while more("va ?> vb") loop keep(va ?> vb); end loop;
    while more("va ?> n") loop keep(va ?> n); end loop;
    while more("n ?> vb") loop keep(n ?> vb); end loop;
    while more("va ?>= vb") loop keep(va ?>= vb); end loop;
    while more("va ?>= n") loop keep(va ?>= n); end loop;
    while more("n ?>= vb") loop keep(n ?>= vb); end loop;
    wait;
  end process;
end architecture;
