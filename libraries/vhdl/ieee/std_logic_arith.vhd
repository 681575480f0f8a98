-- Arithmetic on vectors as older designs write it. It is no IEEE standard, and its `unsigned` and
-- `signed` are not those of `numeric_std`, which new designs should use instead. An unknown bit
-- in an operand gives a warning and a result of all 'X'.
library ieee;
use ieee.std_logic_1164.all;

package std_logic_arith is
  -- An unsigned number, with the most significant bit on the left.
  type unsigned is array (natural range <>) of std_logic;
  -- A two's-complement number, with the sign on the left.
  type signed is array (natural range <>) of std_logic;
  -- The value of one bit.
  subtype small_int is integer range 0 to 1;

  -- Arithmetic ------------------------------------------------------------------------------------

  -- The sum, as long as the longer operand.
  function "+"(l : unsigned; r : unsigned) return unsigned;
  -- The sum, as long as the longer operand.
  function "+"(l : signed; r : signed) return signed;
  -- The sum, as long as the longer operand, counting a sign bit for the unsigned one.
  function "+"(l : unsigned; r : signed) return signed;
  -- The sum, as long as the longer operand, counting a sign bit for the unsigned one.
  function "+"(l : signed; r : unsigned) return signed;
  -- The sum, as long as `l`.
  function "+"(l : unsigned; r : integer) return unsigned;
  -- The sum, as long as `r`.
  function "+"(l : integer; r : unsigned) return unsigned;
  -- The sum, as long as `l`.
  function "+"(l : signed; r : integer) return signed;
  -- The sum, as long as `r`.
  function "+"(l : integer; r : signed) return signed;
  -- The sum, as long as `l`.
  function "+"(l : unsigned; r : std_ulogic) return unsigned;
  -- The sum, as long as `r`.
  function "+"(l : std_ulogic; r : unsigned) return unsigned;
  -- The sum, as long as `l`.
  function "+"(l : signed; r : std_ulogic) return signed;
  -- The sum, as long as `r`.
  function "+"(l : std_ulogic; r : signed) return signed;

  -- The sum, as long as the longer operand.
  function "+"(l : unsigned; r : unsigned) return std_logic_vector;
  -- The sum, as long as the longer operand.
  function "+"(l : signed; r : signed) return std_logic_vector;
  -- The sum, as long as the longer operand, counting a sign bit for the unsigned one.
  function "+"(l : unsigned; r : signed) return std_logic_vector;
  -- The sum, as long as the longer operand, counting a sign bit for the unsigned one.
  function "+"(l : signed; r : unsigned) return std_logic_vector;
  -- The sum, as long as `l`.
  function "+"(l : unsigned; r : integer) return std_logic_vector;
  -- The sum, as long as `r`.
  function "+"(l : integer; r : unsigned) return std_logic_vector;
  -- The sum, as long as `l`.
  function "+"(l : signed; r : integer) return std_logic_vector;
  -- The sum, as long as `r`.
  function "+"(l : integer; r : signed) return std_logic_vector;
  -- The sum, as long as `l`.
  function "+"(l : unsigned; r : std_ulogic) return std_logic_vector;
  -- The sum, as long as `r`.
  function "+"(l : std_ulogic; r : unsigned) return std_logic_vector;
  -- The sum, as long as `l`.
  function "+"(l : signed; r : std_ulogic) return std_logic_vector;
  -- The sum, as long as `r`.
  function "+"(l : std_ulogic; r : signed) return std_logic_vector;

  -- The difference, as long as the longer operand.
  function "-"(l : unsigned; r : unsigned) return unsigned;
  -- The difference, as long as the longer operand.
  function "-"(l : signed; r : signed) return signed;
  -- The difference, as long as the longer operand, counting a sign bit for the unsigned one.
  function "-"(l : unsigned; r : signed) return signed;
  -- The difference, as long as the longer operand, counting a sign bit for the unsigned one.
  function "-"(l : signed; r : unsigned) return signed;
  -- The difference, as long as `l`.
  function "-"(l : unsigned; r : integer) return unsigned;
  -- The difference, as long as `r`.
  function "-"(l : integer; r : unsigned) return unsigned;
  -- The difference, as long as `l`.
  function "-"(l : signed; r : integer) return signed;
  -- The difference, as long as `r`.
  function "-"(l : integer; r : signed) return signed;
  -- The difference, as long as `l`.
  function "-"(l : unsigned; r : std_ulogic) return unsigned;
  -- The difference, as long as `r`.
  function "-"(l : std_ulogic; r : unsigned) return unsigned;
  -- The difference, as long as `l`.
  function "-"(l : signed; r : std_ulogic) return signed;
  -- The difference, as long as `r`.
  function "-"(l : std_ulogic; r : signed) return signed;

  -- The difference, as long as the longer operand.
  function "-"(l : unsigned; r : unsigned) return std_logic_vector;
  -- The difference, as long as the longer operand.
  function "-"(l : signed; r : signed) return std_logic_vector;
  -- The difference, as long as the longer operand, counting a sign bit for the unsigned one.
  function "-"(l : unsigned; r : signed) return std_logic_vector;
  -- The difference, as long as the longer operand, counting a sign bit for the unsigned one.
  function "-"(l : signed; r : unsigned) return std_logic_vector;
  -- The difference, as long as `l`.
  function "-"(l : unsigned; r : integer) return std_logic_vector;
  -- The difference, as long as `r`.
  function "-"(l : integer; r : unsigned) return std_logic_vector;
  -- The difference, as long as `l`.
  function "-"(l : signed; r : integer) return std_logic_vector;
  -- The difference, as long as `r`.
  function "-"(l : integer; r : signed) return std_logic_vector;
  -- The difference, as long as `l`.
  function "-"(l : unsigned; r : std_ulogic) return std_logic_vector;
  -- The difference, as long as `r`.
  function "-"(l : std_ulogic; r : unsigned) return std_logic_vector;
  -- The difference, as long as `l`.
  function "-"(l : signed; r : std_ulogic) return std_logic_vector;
  -- The difference, as long as `r`.
  function "-"(l : std_ulogic; r : signed) return std_logic_vector;

  -- The product, as long as both operands together.
  function "*"(l : unsigned; r : unsigned) return unsigned;
  -- The product, as long as both operands together.
  function "*"(l : signed; r : signed) return signed;
  -- The product, as long as both operands together, counting a sign bit for the unsigned one.
  function "*"(l : unsigned; r : signed) return signed;
  -- The product, as long as both operands together, counting a sign bit for the unsigned one.
  function "*"(l : signed; r : unsigned) return signed;

  -- The product, as long as both operands together.
  function "*"(l : unsigned; r : unsigned) return std_logic_vector;
  -- The product, as long as both operands together.
  function "*"(l : signed; r : signed) return std_logic_vector;
  -- The product, as long as both operands together, counting a sign bit for the unsigned one.
  function "*"(l : unsigned; r : signed) return std_logic_vector;
  -- The product, as long as both operands together, counting a sign bit for the unsigned one.
  function "*"(l : signed; r : unsigned) return std_logic_vector;

  -- The operand itself.
  function "+"(l : unsigned) return unsigned;
  -- The operand itself.
  function "+"(l : signed) return signed;
  -- The negation, in the same length.
  function "-"(l : signed) return signed;
  -- The magnitude, in the same length.
  function "abs"(l : signed) return signed;

  -- The operand itself.
  function "+"(l : unsigned) return std_logic_vector;
  -- The operand itself.
  function "+"(l : signed) return std_logic_vector;
  -- The negation, in the same length.
  function "-"(l : signed) return std_logic_vector;
  -- The magnitude, in the same length.
  function "abs"(l : signed) return std_logic_vector;

  -- Comparison ------------------------------------------------------------------------------------

  -- Whether `l` is equal to `r` as a number.
  function "="(l : unsigned; r : unsigned) return boolean;
  -- Whether `l` is equal to `r` as a number.
  function "="(l : signed; r : signed) return boolean;
  -- Whether `l` is equal to `r` as a number.
  function "="(l : unsigned; r : signed) return boolean;
  -- Whether `l` is equal to `r` as a number.
  function "="(l : signed; r : unsigned) return boolean;
  -- Whether `l` is equal to `r` as a number. The integer is first cut to the length of the vector
  -- and a sign bit.
  function "="(l : unsigned; r : integer) return boolean;
  -- Whether `l` is equal to `r` as a number. The integer is first cut to the length of the vector
  -- and a sign bit.
  function "="(l : integer; r : unsigned) return boolean;
  -- Whether `l` is equal to `r` as a number. The integer is first cut to the length of the vector.
  function "="(l : signed; r : integer) return boolean;
  -- Whether `l` is equal to `r` as a number. The integer is first cut to the length of the vector.
  function "="(l : integer; r : signed) return boolean;

  -- Whether `l` is not equal to `r` as a number.
  function "/="(l : unsigned; r : unsigned) return boolean;
  -- Whether `l` is not equal to `r` as a number.
  function "/="(l : signed; r : signed) return boolean;
  -- Whether `l` is not equal to `r` as a number.
  function "/="(l : unsigned; r : signed) return boolean;
  -- Whether `l` is not equal to `r` as a number.
  function "/="(l : signed; r : unsigned) return boolean;
  -- Whether `l` is not equal to `r` as a number. The integer is first cut to the length of the
  -- vector and a sign bit.
  function "/="(l : unsigned; r : integer) return boolean;
  -- Whether `l` is not equal to `r` as a number. The integer is first cut to the length of the
  -- vector and a sign bit.
  function "/="(l : integer; r : unsigned) return boolean;
  -- Whether `l` is not equal to `r` as a number. The integer is first cut to the length of the
  -- vector.
  function "/="(l : signed; r : integer) return boolean;
  -- Whether `l` is not equal to `r` as a number. The integer is first cut to the length of the
  -- vector.
  function "/="(l : integer; r : signed) return boolean;

  -- Whether `l` is less than `r` as a number.
  function "<"(l : unsigned; r : unsigned) return boolean;
  -- Whether `l` is less than `r` as a number.
  function "<"(l : signed; r : signed) return boolean;
  -- Whether `l` is less than `r` as a number.
  function "<"(l : unsigned; r : signed) return boolean;
  -- Whether `l` is less than `r` as a number.
  function "<"(l : signed; r : unsigned) return boolean;
  -- Whether `l` is less than `r` as a number. The integer is first cut to the length of the vector
  -- and a sign bit.
  function "<"(l : unsigned; r : integer) return boolean;
  -- Whether `l` is less than `r` as a number. The integer is first cut to the length of the vector
  -- and a sign bit.
  function "<"(l : integer; r : unsigned) return boolean;
  -- Whether `l` is less than `r` as a number. The integer is first cut to the length of the vector.
  function "<"(l : signed; r : integer) return boolean;
  -- Whether `l` is less than `r` as a number. The integer is first cut to the length of the vector.
  function "<"(l : integer; r : signed) return boolean;

  -- Whether `l` is at most `r` as a number.
  function "<="(l : unsigned; r : unsigned) return boolean;
  -- Whether `l` is at most `r` as a number.
  function "<="(l : signed; r : signed) return boolean;
  -- Whether `l` is at most `r` as a number.
  function "<="(l : unsigned; r : signed) return boolean;
  -- Whether `l` is at most `r` as a number.
  function "<="(l : signed; r : unsigned) return boolean;
  -- Whether `l` is at most `r` as a number. The integer is first cut to the length of the vector
  -- and a sign bit.
  function "<="(l : unsigned; r : integer) return boolean;
  -- Whether `l` is at most `r` as a number. The integer is first cut to the length of the vector
  -- and a sign bit.
  function "<="(l : integer; r : unsigned) return boolean;
  -- Whether `l` is at most `r` as a number. The integer is first cut to the length of the vector.
  function "<="(l : signed; r : integer) return boolean;
  -- Whether `l` is at most `r` as a number. The integer is first cut to the length of the vector.
  function "<="(l : integer; r : signed) return boolean;

  -- Whether `l` is greater than `r` as a number.
  function ">"(l : unsigned; r : unsigned) return boolean;
  -- Whether `l` is greater than `r` as a number.
  function ">"(l : signed; r : signed) return boolean;
  -- Whether `l` is greater than `r` as a number.
  function ">"(l : unsigned; r : signed) return boolean;
  -- Whether `l` is greater than `r` as a number.
  function ">"(l : signed; r : unsigned) return boolean;
  -- Whether `l` is greater than `r` as a number. The integer is first cut to the length of the
  -- vector and a sign bit.
  function ">"(l : unsigned; r : integer) return boolean;
  -- Whether `l` is greater than `r` as a number. The integer is first cut to the length of the
  -- vector and a sign bit.
  function ">"(l : integer; r : unsigned) return boolean;
  -- Whether `l` is greater than `r` as a number. The integer is first cut to the length of the
  -- vector.
  function ">"(l : signed; r : integer) return boolean;
  -- Whether `l` is greater than `r` as a number. The integer is first cut to the length of the
  -- vector.
  function ">"(l : integer; r : signed) return boolean;

  -- Whether `l` is at least `r` as a number.
  function ">="(l : unsigned; r : unsigned) return boolean;
  -- Whether `l` is at least `r` as a number.
  function ">="(l : signed; r : signed) return boolean;
  -- Whether `l` is at least `r` as a number.
  function ">="(l : unsigned; r : signed) return boolean;
  -- Whether `l` is at least `r` as a number.
  function ">="(l : signed; r : unsigned) return boolean;
  -- Whether `l` is at least `r` as a number. The integer is first cut to the length of the vector
  -- and a sign bit.
  function ">="(l : unsigned; r : integer) return boolean;
  -- Whether `l` is at least `r` as a number. The integer is first cut to the length of the vector
  -- and a sign bit.
  function ">="(l : integer; r : unsigned) return boolean;
  -- Whether `l` is at least `r` as a number. The integer is first cut to the length of the vector.
  function ">="(l : signed; r : integer) return boolean;
  -- Whether `l` is at least `r` as a number. The integer is first cut to the length of the vector.
  function ">="(l : integer; r : signed) return boolean;

  -- Shifts ----------------------------------------------------------------------------------------

  -- Shifts left by `count` places and fills with '0'.
  function shl(arg : unsigned; count : unsigned) return unsigned;
  -- Shifts left by `count` places and fills with '0'.
  function shl(arg : signed; count : unsigned) return signed;
  -- Shifts right by `count` places and fills with '0'.
  function shr(arg : unsigned; count : unsigned) return unsigned;
  -- Shifts right by `count` places and fills with the sign.
  function shr(arg : signed; count : unsigned) return signed;

  -- Conversions -----------------------------------------------------------------------------------

  -- The argument itself.
  function conv_integer(arg : integer) return integer;
  -- The number that `arg` stands for. It may have at most 31 bits.
  function conv_integer(arg : unsigned) return integer;
  -- The number that `arg` stands for. It may have at most 32 bits.
  function conv_integer(arg : signed) return integer;
  -- 1 for '1' and 'H', and otherwise 0.
  function conv_integer(arg : std_ulogic) return small_int;

  -- `arg` in `size` bits, extended with its sign or cut on the left.
  function conv_unsigned(arg : integer; size : integer) return unsigned;
  -- `arg` in `size` bits, extended with '0' or cut on the left.
  function conv_unsigned(arg : unsigned; size : integer) return unsigned;
  -- `arg` in `size` bits, extended with its sign or cut on the left.
  function conv_unsigned(arg : signed; size : integer) return unsigned;
  -- `arg` in `size` bits, extended with '0' or cut on the left.
  function conv_unsigned(arg : std_ulogic; size : integer) return unsigned;

  -- `arg` in `size` bits, extended with its sign or cut on the left.
  function conv_signed(arg : integer; size : integer) return signed;
  -- `arg` in `size` bits, extended with '0' or cut on the left.
  function conv_signed(arg : unsigned; size : integer) return signed;
  -- `arg` in `size` bits, extended with its sign or cut on the left.
  function conv_signed(arg : signed; size : integer) return signed;
  -- `arg` in `size` bits, extended with '0' or cut on the left.
  function conv_signed(arg : std_ulogic; size : integer) return signed;

  -- `arg` in `size` bits, extended with its sign or cut on the left.
  function conv_std_logic_vector(arg : integer; size : integer) return std_logic_vector;
  -- `arg` in `size` bits, extended with '0' or cut on the left.
  function conv_std_logic_vector(arg : unsigned; size : integer) return std_logic_vector;
  -- `arg` in `size` bits, extended with its sign or cut on the left.
  function conv_std_logic_vector(arg : signed; size : integer) return std_logic_vector;
  -- `arg` in `size` bits, extended with '0' or cut on the left.
  function conv_std_logic_vector(arg : std_ulogic; size : integer) return std_logic_vector;

  -- `arg` in `size` bits, extended with '0' or cut on the left.
  function ext(arg : std_logic_vector; size : integer) return std_logic_vector;
  -- `arg` in `size` bits, extended with its sign or cut on the left.
  function sxt(arg : std_logic_vector; size : integer) return std_logic_vector;
end package;
