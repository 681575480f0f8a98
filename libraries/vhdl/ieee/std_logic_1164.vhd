-- Nine-valued logic (IEEE 1164): the types, their resolution, operators, conversions and text
-- I/O.
use std.textio.all;

package std_logic_1164 is
  -- A logic level with one driver.
  type std_ulogic is (
    'U',  -- never assigned
    'X',  -- strong, unknown
    '0',  -- strong low
    '1',  -- strong high
    'Z',  -- not driven
    'W',  -- weak, unknown
    'L',  -- weak low
    'H',  -- weak high
    '-'   -- any value will do
  );

  -- An array of logic levels, each with one driver.
  type std_ulogic_vector is array (natural range <>) of std_ulogic;

  -- The level of a wire with the drivers `s`: the strongest wins, and a tie between different
  -- levels is unknown.
  function resolved(s : std_ulogic_vector) return std_ulogic;

  -- A logic level that may have several drivers.
  subtype std_logic is resolved std_ulogic;
  -- An array of logic levels that may have several drivers.
  subtype std_logic_vector is (resolved) std_ulogic_vector;

  -- The levels 'X', '0' and '1'.
  subtype x01 is resolved std_ulogic range 'X' to '1';
  -- The levels 'X', '0', '1' and 'Z'.
  subtype x01z is resolved std_ulogic range 'X' to 'Z';
  -- The levels 'U', 'X', '0' and '1'.
  subtype ux01 is resolved std_ulogic range 'U' to '1';
  -- The levels 'U', 'X', '0', '1' and 'Z'.
  subtype ux01z is resolved std_ulogic range 'U' to 'Z';

  -- Logical operators -----------------------------------------------------------------------------

  -- The and of two levels.
  function "and"(l : std_ulogic; r : std_ulogic) return ux01;
  -- The and of each pair of elements. The lengths must be equal.
  function "and"(l, r : std_ulogic_vector) return std_ulogic_vector;
  -- The and of each element of `l` with `r`.
  function "and"(l : std_ulogic_vector; r : std_ulogic) return std_ulogic_vector;
  -- The and of `l` with each element of `r`.
  function "and"(l : std_ulogic; r : std_ulogic_vector) return std_ulogic_vector;
  -- The and of all elements; '1' if there are none.
  function "and"(l : std_ulogic_vector) return std_ulogic;

  -- The nand of two levels.
  function "nand"(l : std_ulogic; r : std_ulogic) return ux01;
  -- The nand of each pair of elements. The lengths must be equal.
  function "nand"(l, r : std_ulogic_vector) return std_ulogic_vector;
  -- The nand of each element of `l` with `r`.
  function "nand"(l : std_ulogic_vector; r : std_ulogic) return std_ulogic_vector;
  -- The nand of `l` with each element of `r`.
  function "nand"(l : std_ulogic; r : std_ulogic_vector) return std_ulogic_vector;
  -- The inverse of the and of all elements.
  function "nand"(l : std_ulogic_vector) return std_ulogic;

  -- The or of two levels.
  function "or"(l : std_ulogic; r : std_ulogic) return ux01;
  -- The or of each pair of elements. The lengths must be equal.
  function "or"(l, r : std_ulogic_vector) return std_ulogic_vector;
  -- The or of each element of `l` with `r`.
  function "or"(l : std_ulogic_vector; r : std_ulogic) return std_ulogic_vector;
  -- The or of `l` with each element of `r`.
  function "or"(l : std_ulogic; r : std_ulogic_vector) return std_ulogic_vector;
  -- The or of all elements; '0' if there are none.
  function "or"(l : std_ulogic_vector) return std_ulogic;

  -- The nor of two levels.
  function "nor"(l : std_ulogic; r : std_ulogic) return ux01;
  -- The nor of each pair of elements. The lengths must be equal.
  function "nor"(l, r : std_ulogic_vector) return std_ulogic_vector;
  -- The nor of each element of `l` with `r`.
  function "nor"(l : std_ulogic_vector; r : std_ulogic) return std_ulogic_vector;
  -- The nor of `l` with each element of `r`.
  function "nor"(l : std_ulogic; r : std_ulogic_vector) return std_ulogic_vector;
  -- The inverse of the or of all elements.
  function "nor"(l : std_ulogic_vector) return std_ulogic;

  -- The xor of two levels.
  function "xor"(l : std_ulogic; r : std_ulogic) return ux01;
  -- The xor of each pair of elements. The lengths must be equal.
  function "xor"(l, r : std_ulogic_vector) return std_ulogic_vector;
  -- The xor of each element of `l` with `r`.
  function "xor"(l : std_ulogic_vector; r : std_ulogic) return std_ulogic_vector;
  -- The xor of `l` with each element of `r`.
  function "xor"(l : std_ulogic; r : std_ulogic_vector) return std_ulogic_vector;
  -- The xor of all elements; '0' if there are none.
  function "xor"(l : std_ulogic_vector) return std_ulogic;

  -- The xnor of two levels.
  function "xnor"(l : std_ulogic; r : std_ulogic) return ux01;
  -- The xnor of each pair of elements. The lengths must be equal.
  function "xnor"(l, r : std_ulogic_vector) return std_ulogic_vector;
  -- The xnor of each element of `l` with `r`.
  function "xnor"(l : std_ulogic_vector; r : std_ulogic) return std_ulogic_vector;
  -- The xnor of `l` with each element of `r`.
  function "xnor"(l : std_ulogic; r : std_ulogic_vector) return std_ulogic_vector;
  -- The inverse of the xor of all elements.
  function "xnor"(l : std_ulogic_vector) return std_ulogic;

  -- The inverse of a level.
  function "not"(l : std_ulogic) return ux01;
  -- The inverse of each element.
  function "not"(l : std_ulogic_vector) return std_ulogic_vector;

  -- True for '1' and 'H'. A condition applies it implicitly.
  function "??"(l : std_ulogic) return boolean;

  -- Shifts and rotations --------------------------------------------------------------------------

  -- Shifts left by `r` places and fills with '0'. A negative `r` shifts right.
  function "sll"(l : std_ulogic_vector; r : integer) return std_ulogic_vector;
  -- Shifts right by `r` places and fills with '0'. A negative `r` shifts left.
  function "srl"(l : std_ulogic_vector; r : integer) return std_ulogic_vector;
  -- Rotates left by `r` places. A negative `r` rotates right.
  function "rol"(l : std_ulogic_vector; r : integer) return std_ulogic_vector;
  -- Rotates right by `r` places. A negative `r` rotates left.
  function "ror"(l : std_ulogic_vector; r : integer) return std_ulogic_vector;

  -- Conversions -----------------------------------------------------------------------------------

  -- '0' for '0' and 'L', '1' for '1' and 'H', and `xmap` for every other level.
  function to_bit(s : std_ulogic; xmap : bit := '0') return bit;
  -- `to_bit` of each element, indexed down to 0.
  function to_bitvector(s : std_ulogic_vector; xmap : bit := '0') return bit_vector;
  -- The strong level of a bit.
  function to_stdulogic(b : bit) return std_ulogic;
  -- The strong level of each bit, indexed down to 0.
  function to_stdlogicvector(b : bit_vector) return std_logic_vector;
  -- The same elements, indexed down to 0.
  function to_stdlogicvector(s : std_ulogic_vector) return std_logic_vector;
  -- The strong level of each bit, indexed down to 0.
  function to_stdulogicvector(b : bit_vector) return std_ulogic_vector;
  -- The same elements, indexed down to 0.
  function to_stdulogicvector(s : std_logic_vector) return std_ulogic_vector;

  -- Another name for `to_bitvector`.
  alias to_bit_vector is to_bitvector[std_ulogic_vector, bit return bit_vector];
  -- Another name for `to_bitvector`.
  alias to_bv is to_bitvector[std_ulogic_vector, bit return bit_vector];
  -- Another name for `to_stdlogicvector`.
  alias to_std_logic_vector is to_stdlogicvector[bit_vector return std_logic_vector];
  -- Another name for `to_stdlogicvector`.
  alias to_std_logic_vector is to_stdlogicvector[std_ulogic_vector return std_logic_vector];
  -- Another name for `to_stdlogicvector`.
  alias to_slv is to_stdlogicvector[bit_vector return std_logic_vector];
  -- Another name for `to_stdlogicvector`.
  alias to_slv is to_stdlogicvector[std_ulogic_vector return std_logic_vector];
  -- Another name for `to_stdulogicvector`.
  alias to_std_ulogic_vector is to_stdulogicvector[bit_vector return std_ulogic_vector];
  -- Another name for `to_stdulogicvector`.
  alias to_std_ulogic_vector is to_stdulogicvector[std_logic_vector return std_ulogic_vector];
  -- Another name for `to_stdulogicvector`.
  alias to_sulv is to_stdulogicvector[bit_vector return std_ulogic_vector];
  -- Another name for `to_stdulogicvector`.
  alias to_sulv is to_stdulogicvector[std_logic_vector return std_ulogic_vector];

  -- Dropping strength -----------------------------------------------------------------------------

  -- Makes weak levels strong. If any element is unknown, all become `xmap`.
  function to_01(s : std_ulogic_vector; xmap : std_ulogic := '0') return std_ulogic_vector;
  -- '0' for '0' and 'L', '1' for '1' and 'H', and `xmap` for every other level.
  function to_01(s : std_ulogic; xmap : std_ulogic := '0') return std_ulogic;
  -- The strong level of each bit.
  function to_01(s : bit_vector; xmap : std_ulogic := '0') return std_ulogic_vector;
  -- The strong level of a bit.
  function to_01(s : bit; xmap : std_ulogic := '0') return std_ulogic;

  -- Makes weak levels strong and turns the other unknown ones into 'X'.
  function to_x01(s : std_ulogic_vector) return std_ulogic_vector;
  -- Makes a weak level strong and turns any other unknown one into 'X'.
  function to_x01(s : std_ulogic) return x01;
  -- The strong level of each bit.
  function to_x01(b : bit_vector) return std_ulogic_vector;
  -- The strong level of a bit.
  function to_x01(b : bit) return x01;

  -- Makes weak levels strong, keeps 'Z', and turns the other unknown ones into 'X'.
  function to_x01z(s : std_ulogic_vector) return std_ulogic_vector;
  -- Makes a weak level strong, keeps 'Z', and turns any other unknown one into 'X'.
  function to_x01z(s : std_ulogic) return x01z;
  -- The strong level of each bit.
  function to_x01z(b : bit_vector) return std_ulogic_vector;
  -- The strong level of a bit.
  function to_x01z(b : bit) return x01z;

  -- Makes weak levels strong, keeps 'U', and turns the other unknown ones into 'X'.
  function to_ux01(s : std_ulogic_vector) return std_ulogic_vector;
  -- Makes a weak level strong, keeps 'U', and turns any other unknown one into 'X'.
  function to_ux01(s : std_ulogic) return ux01;
  -- The strong level of each bit.
  function to_ux01(b : bit_vector) return std_ulogic_vector;
  -- The strong level of a bit.
  function to_ux01(b : bit) return ux01;

  -- Edges and unknown levels ----------------------------------------------------------------------

  -- True when `s` has just gone from low to high, weakly or strongly.
  function rising_edge(signal s : std_ulogic) return boolean;
  -- True when `s` has just gone from high to low, weakly or strongly.
  function falling_edge(signal s : std_ulogic) return boolean;

  -- True if any element is 'U', 'X', 'Z', 'W' or '-'.
  function is_x(s : std_ulogic_vector) return boolean;
  -- True for 'U', 'X', 'Z', 'W' and '-'.
  function is_x(s : std_ulogic) return boolean;

  -- Text ------------------------------------------------------------------------------------------

  -- Another name for `to_string`.
  alias to_bstring is to_string[std_ulogic_vector return string];
  -- Another name for `to_string`.
  alias to_binary_string is to_string[std_ulogic_vector return string];

  -- The value in octal. A digit is 'Z' if all its bits are, and otherwise 'X' if any is unknown.
  function to_ostring(value : std_ulogic_vector) return string;
  -- Another name for `to_ostring`.
  alias to_octal_string is to_ostring[std_ulogic_vector return string];

  -- The value in hex. A digit is 'Z' if all its bits are, and otherwise 'X' if any is unknown.
  function to_hstring(value : std_ulogic_vector) return string;
  -- Another name for `to_hstring`.
  alias to_hex_string is to_hstring[std_ulogic_vector return string];

  -- Skips blanks and reads one level. `good` tells whether there was one.
  procedure read(l : inout line; value : out std_ulogic; good : out boolean);
  -- Skips blanks and reads one level.
  procedure read(l : inout line; value : out std_ulogic);
  -- Appends a level, padded to `field` characters.
  procedure write(
    l : inout line; value : in std_ulogic; justified : in side := right; field : in width := 0
  );

  -- Skips blanks and reads enough binary digits to fill `value`. `good` tells whether that worked.
  procedure read(l : inout line; value : out std_ulogic_vector; good : out boolean);
  -- Skips blanks and reads enough binary digits to fill `value`.
  procedure read(l : inout line; value : out std_ulogic_vector);
  -- Appends `value` in binary, padded to `field` characters.
  procedure write(
    l         : inout line;
    value     : in std_ulogic_vector;
    justified : in side := right;
    field     : in width := 0
  );
  -- Another name for `read`.
  alias bread is read[line, std_ulogic_vector, boolean];
  -- Another name for `read`.
  alias bread is read[line, std_ulogic_vector];
  -- Another name for `write`.
  alias bwrite is write[line, std_ulogic_vector, side, width];
  -- Another name for `read`.
  alias binary_read is read[line, std_ulogic_vector, boolean];
  -- Another name for `read`.
  alias binary_read is read[line, std_ulogic_vector];
  -- Another name for `write`.
  alias binary_write is write[line, std_ulogic_vector, side, width];

  -- Skips blanks and reads enough octal digits to fill `value`. `good` tells whether that worked.
  procedure oread(l : inout line; value : out std_ulogic_vector; good : out boolean);
  -- Skips blanks and reads enough octal digits to fill `value`.
  procedure oread(l : inout line; value : out std_ulogic_vector);
  -- Appends `value` in octal, padded to `field` characters.
  procedure owrite(
    l         : inout line;
    value     : in std_ulogic_vector;
    justified : in side := right;
    field     : in width := 0
  );
  -- Another name for `oread`.
  alias octal_read is oread[line, std_ulogic_vector, boolean];
  -- Another name for `oread`.
  alias octal_read is oread[line, std_ulogic_vector];
  -- Another name for `owrite`.
  alias octal_write is owrite[line, std_ulogic_vector, side, width];

  -- Skips blanks and reads enough hex digits to fill `value`. `good` tells whether that worked.
  procedure hread(l : inout line; value : out std_ulogic_vector; good : out boolean);
  -- Skips blanks and reads enough hex digits to fill `value`.
  procedure hread(l : inout line; value : out std_ulogic_vector);
  -- Appends `value` in hex, padded to `field` characters.
  procedure hwrite(
    l         : inout line;
    value     : in std_ulogic_vector;
    justified : in side := right;
    field     : in width := 0
  );
  -- Another name for `hread`.
  alias hex_read is hread[line, std_ulogic_vector, boolean];
  -- Another name for `hread`.
  alias hex_read is hread[line, std_ulogic_vector];
  -- Another name for `hwrite`.
  alias hex_write is hwrite[line, std_ulogic_vector, side, width];
end package;
