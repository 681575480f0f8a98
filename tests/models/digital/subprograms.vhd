-- Nested and waiting subprograms, protected types, files and generic packages.
--@ sim
--@ prints done

package stacks is
  generic (type item; size : positive);
  type stack is protected
    procedure push(value : item);
    impure function pop return item;
    impure function depth return natural;
  end protected;
end package;

package body stacks is
  type stack is protected body
    type items is array (1 to size) of item;
    variable store : items;
    variable top : natural := 0;

    procedure push(value : item) is
    begin
      top := top + 1;
      store(top) := value;
    end procedure;

    impure function pop return item is
    begin
      top := top - 1;
      return store(top + 1);
    end function;

    impure function depth return natural is
    begin
      return top;
    end function;
  end protected body;
end package body;

package real_stacks is new work.stacks generic map (item => real, size => 4);

use std.textio.all;

entity subprograms is
  generic (width : positive := 3);
end entity;

architecture checks of subprograms is
  shared variable reals, others_too : work.real_stacks.stack;
  signal clk : bit;
  signal serial : character;

  procedure send(text : string; signal line_out : out character; signal clock : in bit) is
    variable copy : string(1 to text'length) := text;
  begin
    for k in copy'range loop
      wait until clock = '1';
      line_out <= copy(k);
    end loop;
  end procedure;

  impure function fibonacci(n : natural) return natural is
    variable calls : natural := 0;
    impure function step(k : natural) return natural is
    begin
      calls := calls + 1;
      if k < 2 then
        return k;
      end if;
      return step(k - 1) + step(k - 2);
    end function;
  begin
    return step(n) * 1000 + calls + width;
  end function;

  procedure divide(a, b : integer; quotient, remainder : out integer) is
  begin
    quotient := a / b;
    remainder := a rem b;
  end procedure;
begin
  clk <= not clk after 1 ns when now < 20 ns;

  process
  begin
    send("ab" & integer'image(width), serial, clk);
    wait;
  end process;

  process
    type integer_file is file of integer;
    file numbers : integer_file;
    file words : text;
    variable status : file_open_status;
    variable row : line;
    variable received : string(1 to 3);
    variable q, r : integer;
  begin
    for k in received'range loop
      wait on serial;
      received(k) := serial;
    end loop;
    assert received = "ab3" and now = 5 ns;
    assert fibonacci(10) = 55_000 + 177 + 3;
    divide(-7, 2, remainder => r, quotient => q);
    assert q = -3 and r = -1 and (-7) mod 2 = 1 and 2 ** 10 = 1024;

    reals.push(1.5);
    reals.push(2.5);
    others_too.push(9.0);
    assert reals.pop = 2.5 and reals.depth = 1 and others_too.pop = 9.0;

    file_open(status, words, "absent/none.txt");
    assert status = name_error;
    file_open(words, "words.txt", write_mode);
    write(row, string'("count "));
    write(row, 42);
    writeline(words, row);
    file_close(words);
    file_open(words, "words.txt");
    readline(words, row);
    assert row.all = "count 42" and endfile(words);

    file_open(numbers, "numbers.bin", write_mode);
    write(numbers, -5);
    file_close(numbers);
    file_open(numbers, "numbers.bin");
    read(numbers, q);
    assert q = -5 and endfile(numbers);
    report "done";
    wait;
  end process;
end architecture;
