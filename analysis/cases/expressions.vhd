-- Overloading, literals, conversions, names and attributes.
library ieee;
use ieee.std_logic_1164.all, ieee.numeric_std.all;
entity expressions is
end entity;

architecture a of expressions is
  type point is record x, y : integer; end record;
  type metres is range 0 to 1000;
  function origin return point is begin return (0, 0); end;
  function origin return bit_vector is begin return "00"; end;
  function pick(n : integer := 0) return string is begin return "abc"; end;
  function scale(n : integer; by : integer := 2) return integer is begin return n * by; end;
  function kind(n : integer) return bit is begin return '0'; end;
  function kind(n : metres) return bit is begin return '1'; end;
  attribute weight : integer;
  attribute weight of point : type is 3;
  signal s : std_logic;
  signal u : unsigned(7 downto 0);
begin
  process
    variable i : integer := -2147483648;
    variable m : metres;
    variable r : real;
    variable b : bit;
    variable c : character;
    variable t : time;
    variable v : bit_vector(0 to 3);
  begin
    i := 2 ** 31 - 1;
    i := v'length + 10 ns / 1 ns - point'weight;
    i := 2 ** 31; --~ out-of-range
    m := v'length * 2;
    m := i; --~ type-mismatch
    m := metres(i) + metres(r);
    r := 2.0 * 3 + now;
    i := integer(now / r);
    r := 2 * r; --~ type-mismatch
    t := now + 2.0 * t - t / 2;
    i := origin.x + scale(by => 3, n => 1) + scale(1);
    b := origin(1);
    c := pick(1)(2);
    c := pick(2);
    b := kind(i) or kind(m);
    b := kind(1); --~ ambiguous
    b := kind(r); --~ type-mismatch
    i := scale; --~ association
    i := scale(1, 2, 3); --~ association
    i := scale(1, n => 2); --~ association
    i := scale(1, bye => 2); --~ unresolved-name
    i := origin.z; --~ ambiguous
    i := i(1); --~ type-mismatch
    i := integer(b); --~ type-mismatch
    i := integer("1"); --~ ambiguous
    i := point; --~ wrong-class
    v := "0120"; --~ type-mismatch
    v := 4x"A" xor ('1' & b"0_1" & b);
    v := v(0 to 1) & v(0 to 2); --~ length-mismatch
    b := v(4); --~ out-of-range
    v(0 to 1) := v(1 downto 0); --~ out-of-range
    v(3 to 2) := v(9 to 0);
    if i > 0 then
      b := v(4); --~ run-time-error
    end if;
    if v'length = 2 then
      v := "01"; --~ run-time-error
    end if;
    if s and (u ?= 3) then
      u <= u + 1 when s else unsigned(to_stdlogicvector(v & v));
    end if;
    i := metres'pos(metres'succ(m)) + v'high + integer'value(integer'image(i)) + metres'base'pos(0);
    i := i'high; --~ portability
    i := origin.x'length; --~ invalid-attribute
    for k in metres'range loop end loop; --~ portability
    i := v'length(2); --~ invalid-attribute
    r := real'succ(r); --~ invalid-attribute
    i := bit_vector'left; --~ invalid-attribute
    i := metres'weight; --~ invalid-attribute
    i := v'lenght; --~ unresolved-name
    assert s'event and s'last_value = '0' and s'delayed(1 ns)'stable report s'path_name;
    assert b'event; --~ wrong-class
    assert s'stable(t); --~ not-static
    assert << signal .expressions.s : std_logic >> = '1';
    wait for 1.0e-3;
    wait for 2.0 * now;
    wait for 1; --~ type-mismatch
  end process;
end architecture;

entity prefixes is end;
architecture a of prefixes is
  constant name : string := natural'base'simple_name;
begin
end;

entity paths is end;
architecture a of paths is
  constant too_short : integer := << constant @work : integer >>; --~ wrong-class
  constant too_long : integer := << constant @std.standard.integer.x : integer >>; --~ wrong-class
begin
end;
