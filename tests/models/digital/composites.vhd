-- Elements and records with no fixed bounds, aggregates, and the array operators of VHDL-2008.
--@ sim
--@ prints done

entity composites is
end entity;

architecture checks of composites is
  type matrix is array (natural range <>) of bit_vector;
  type packet is record
    header : bit_vector;
    count : natural;
    payload : matrix;
  end record;
  type grid is array (natural range <>, character range <>) of integer;
  type rows_ptr is access matrix;

  function transposed(m : matrix) return matrix is
    variable result : matrix(m(m'left)'range)(m'range);
  begin
    for i in m'range loop
      for j in m(i)'range loop
        result(j)(i) := m(i)(j);
      end loop;
    end loop;
    return result;
  end function;

  function bits(p : packet) return natural is
  begin
    return p.header'length + p.payload'length * p.payload(p.payload'left)'length;
  end function;

  function left_of(v : bit_vector) return integer is
  begin
    return v'left;
  end function;

  constant m : matrix := ("011", "110");
  constant table : grid := (1 => ('a' => 1, 'b' => 2), 2 => ('a' => 3, 'b' => 4));
  signal s : packet(header(3 downto 0), payload(0 to 1)(0 to 2));
begin
  process
    variable byte : bit_vector(7 downto 0) := x"A5";
    variable high, low : bit_vector(3 downto 0);
    variable a, b : integer;
    variable pair : integer_vector(0 to 1) := (7, 9);
    variable rows : rows_ptr;
    variable n : natural := 3;
    alias reversed : bit_vector(0 to 7) is byte;
  begin
    assert transposed(m) = matrix'("01", "11", "10");
    assert table(2, 'a') = 3 and table'left(1) = 1 and table'right(2) = 'b';
    s <= (header => x"C", count => 2, payload => m);
    wait for 0 ns;
    assert bits(s) = 10 and s.payload(1) = "110" and s.header(2) = '1';

    (high, low) := byte;
    assert high = x"A" and low = x"5";
    byte := (low, high);
    assert byte = x"5A";
    byte := (7 downto 4 => "1001", 0 => '1', others => '0');
    assert byte = x"91" and reversed(0 to 3) = "1001";
    (a, b) := pair;
    (a, b) := integer_vector'(b, a);
    assert a = 9 and b = 7;
    byte := x"FF" when n = 0 else x"08";
    assert left_of((n downto 1 => '1')) = 1 and left_of(byte(n downto 0)) = 3 and left_of(high & low) = 0;

    assert (bit_vector'(x"81") sll 1) = x"02" and (bit_vector'(x"81") sra 2) = x"E0" and (bit_vector'(x"81") rol 4) = x"18";
    assert (bit_vector'(x"81") sla 1) = x"03" and (bit_vector'(x"81") srl -1) = x"02";
    assert (and bit_vector'("111")) = '1' and (xor byte) = '1' and (nor high) = '0';
    assert (high and '1') = high and bit_vector'("01") < "1" and string'("abc") < "abd";
    assert maximum(pair) = 9 and minimum(integer_vector'(2, 1), integer_vector'(1, 5)) = (1, 5);

    rows := new matrix'(m & m(0));
    assert rows'length = 3 and rows(2) = "011";
    deallocate(rows);
    assert rows = null;
    assert to_string(byte) = "00001000" and to_hstring(byte) = "08" and to_ostring(byte) = "010";
    assert to_string(1.5, 2) = "1.50" and to_string(1500 ps, ns) = "1.5 ns" and to_string('x') = "x";
    assert integer'value(" -16#10# ") = -16 and time'value("2 us") = 2000 ns and boolean'value("TRUE");
    report "done";
    wait;
  end process;
end architecture;
