-- Object and interface declarations, and aliases.
use std.textio.all;
entity objects is
  generic (width : natural := 4; twice : natural := 2 * width);
  port (
    a : in bit_vector(width - 1 downto 0) := (others => '0');
    b : linkage bit := '0'; --~ invalid-declaration
    c : in line --~ type-mismatch
  );
end entity;

architecture a of objects is
  constant empty : integer; --~ invalid-declaration
  constant free : bit_vector := "0101";
  constant pointer : line := null; --~ type-mismatch
  signal loose : bit_vector; --~ invalid-declaration
  signal copy : a'subtype;
  signal guarded_bit : bit bus; --~ invalid-declaration
  signal count : natural := -1; --~ out-of-range
  signal sized : bit_vector(count downto 0); --~ portability
  shared variable old_style : integer;
  file log : text open write_mode is "log.txt";
  file not_file : integer; --~ type-mismatch

  procedure q(signal s : in bit := '0') is begin end; --~ invalid-declaration
  procedure r(v : out integer := 0) is begin end; --~ invalid-declaration
  procedure s(v : in integer := 0; file f : text; variable l : inout line) is begin end;
  function "and"(x, y, z : bit) return bit is begin return x; end; --~ invalid-declaration
  function "and"(x : integer; y : bit) return bit is begin return y; end;

  alias top : bit is copy(width - 1);
  alias turned : bit_vector(1 to 4) is free;
  alias short : bit_vector(1 to 3) is free; --~ length-mismatch
  alias other : integer is free; --~ type-mismatch
  alias moving is copy(count); --~ not-static
  alias both is "and"[integer, bit return bit];
  alias unsigned_and is "and"; --~ invalid-declaration
  alias none is s[integer]; --~ type-mismatch
  alias truth is boolean;
  alias yes is true[return boolean];
  alias typed : bit is bit; --~ invalid-declaration
  constant agreed : truth := yes and both(1, top) = turned(1);
begin
  process
    variable f : text; --~ type-mismatch
    variable l : line := new string(1 to 3);
    variable m : line := new string; --~ invalid-declaration
    variable n : line := new string'("abc");
  begin
    l.all := n.all;
    l(1) := n(n'right);
    deallocate(l);
    wait;
  end process;
end architecture;
