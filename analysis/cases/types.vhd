-- Type and subtype declarations.
package types is
  function size return integer;
  type small is range 0 to 2 ** 4 - 1;
  type huge is range 0 to 2 ** 40;
  type mixed is range 0 to 1.0; --~ type-mismatch
  type late is range 0 to size; --~ not-static
  type letters is ('a', b, 'a'); --~ duplicate-declaration
  type distance is range 0 to 1e9 units um; mm = 1000 um; end units;
  type odd is range 0 to 9 units one; two = 2 mm; end units; --~ type-mismatch
  constant inch : distance := 25.4 mm;
  constant ratio : integer := inch / mm;

  type by_real is array (real range <>) of bit; --~ type-mismatch
  type grid is array (small range <>, boolean range <>) of bit;
  type text_file is file of string;
  type files is array (0 to 1) of text_file; --~ type-mismatch
  type pair is record a, b : bit; a : bit; end record; --~ duplicate-declaration

  type node;
  type link is access node;
  constant too_soon : node; --~ invalid-declaration
  type node is record value : integer; rest : link; end record;
  type never; --~ missing-body
  type link_file is file of node; --~ type-mismatch
  type grid_file is file of grid; --~ type-mismatch
  type to_file is access text_file; --~ invalid-declaration

  subtype digit is small range 0 to 9;
  subtype nothing is digit range 20 to 10;
  subtype wider is digit range 0 to 10; --~ out-of-range
  subtype by_time is small range 0 ns to 9; --~ type-mismatch
  subtype byte is bit_vector(7 downto 0);
  subtype again is byte(3 downto 0); --~ invalid-declaration
  subtype flat is grid(0 to 1); --~ type-mismatch
  subtype ranged is bit_vector range 0 to 1; --~ type-mismatch
  subtype from_zero is string(0 to 3); --~ out-of-range

  function wired(values : bit_vector) return bit;
  function fixed(values : byte) return bit;
  impure function moody(values : bit_vector) return bit;
  subtype wired_bit is wired bit;
  subtype wired_bits is (wired) bit_vector;
  subtype wrong_type is wired boolean; --~ type-mismatch
  subtype wrong_parameter is fixed bit; --~ type-mismatch
  subtype wrong_purity is moody bit; --~ impure

  type rows is array (natural range <>) of bit_vector;
  type frame is record head : bit_vector; tail : rows; end record;
  subtype table is rows(0 to 3)(7 downto 0);
  subtype bytes is rows(open)(7 downto 0);
  subtype packet is frame(head(0 to 1), tail(0 to 1)(0 to 2));
  subtype typo is frame(haed(0 to 1)); --~ unresolved-name
  subtype row is table'element;
end package;
