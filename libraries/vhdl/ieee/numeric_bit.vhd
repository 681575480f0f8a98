-- Unsigned and two's-complement numbers made of `bit`, with the most significant bit on the left.
-- Results are indexed down to 0. Arithmetic on a null array gives a null array.
use std.textio.all;

package numeric_bit is
  -- Who wrote this implementation of the package.
  constant copyrightnotice : string := "Part of Amsel, under MIT OR Apache-2.0";

  -- An unsigned number.
  type unsigned is array (natural range <>) of bit;
  -- A two's-complement number.
  type signed is array (natural range <>) of bit;

  -- Arithmetic ------------------------------------------------------------------------------------

  -- The magnitude, in the same length. The most negative value stays as it is.
  function "abs"(arg : signed) return signed;
  -- The negation, in the same length. The most negative value stays as it is.
  function "-"(arg : signed) return signed;

  -- The sum, as long as the longer operand. It wraps around on overflow.
  function "+"(l, r : unsigned) return unsigned;
  -- The sum, as long as `l`. It wraps around on overflow.
  function "+"(l : unsigned; r : natural) return unsigned;
  -- The sum, as long as `r`. It wraps around on overflow.
  function "+"(l : natural; r : unsigned) return unsigned;
  -- The sum, as long as `l`, where `r` counts as 0 or 1.
  function "+"(l : unsigned; r : bit) return unsigned;
  -- The sum, as long as `r`, where `l` counts as 0 or 1.
  function "+"(l : bit; r : unsigned) return unsigned;
  -- The sum, as long as the longer operand. It wraps around on overflow.
  function "+"(l, r : signed) return signed;
  -- The sum, as long as `l`. It wraps around on overflow.
  function "+"(l : signed; r : integer) return signed;
  -- The sum, as long as `r`. It wraps around on overflow.
  function "+"(l : integer; r : signed) return signed;
  -- The sum, as long as `l`, where `r` counts as 0 or 1.
  function "+"(l : signed; r : bit) return signed;
  -- The sum, as long as `r`, where `l` counts as 0 or 1.
  function "+"(l : bit; r : signed) return signed;

  -- The difference, as long as the longer operand. It wraps around on overflow.
  function "-"(l, r : unsigned) return unsigned;
  -- The difference, as long as `l`. It wraps around on overflow.
  function "-"(l : unsigned; r : natural) return unsigned;
  -- The difference, as long as `r`. It wraps around on overflow.
  function "-"(l : natural; r : unsigned) return unsigned;
  -- The difference, as long as `l`, where `r` counts as 0 or 1.
  function "-"(l : unsigned; r : bit) return unsigned;
  -- The difference, as long as `r`, where `l` counts as 0 or 1.
  function "-"(l : bit; r : unsigned) return unsigned;
  -- The difference, as long as the longer operand. It wraps around on overflow.
  function "-"(l, r : signed) return signed;
  -- The difference, as long as `l`. It wraps around on overflow.
  function "-"(l : signed; r : integer) return signed;
  -- The difference, as long as `r`. It wraps around on overflow.
  function "-"(l : integer; r : signed) return signed;
  -- The difference, as long as `l`, where `r` counts as 0 or 1.
  function "-"(l : signed; r : bit) return signed;
  -- The difference, as long as `r`, where `l` counts as 0 or 1.
  function "-"(l : bit; r : signed) return signed;

  -- The product, as long as both operands together.
  function "*"(l, r : unsigned) return unsigned;
  -- The product, twice as long as `l`. `r` is first cut to the length of `l`.
  function "*"(l : unsigned; r : natural) return unsigned;
  -- The product, twice as long as `r`. `l` is first cut to the length of `r`.
  function "*"(l : natural; r : unsigned) return unsigned;
  -- The product, as long as both operands together.
  function "*"(l, r : signed) return signed;
  -- The product, twice as long as `l`. `r` is first cut to the length of `l`.
  function "*"(l : signed; r : integer) return signed;
  -- The product, twice as long as `r`. `l` is first cut to the length of `r`.
  function "*"(l : integer; r : signed) return signed;

  -- The quotient, rounded towards zero, as long as `l`.
  function "/"(l, r : unsigned) return unsigned;
  -- The quotient, rounded towards zero, as long as `l`.
  function "/"(l : unsigned; r : natural) return unsigned;
  -- The quotient, rounded towards zero, as long as `r`.
  function "/"(l : natural; r : unsigned) return unsigned;
  -- The quotient, rounded towards zero, as long as `l`.
  function "/"(l, r : signed) return signed;
  -- The quotient, rounded towards zero, as long as `l`.
  function "/"(l : signed; r : integer) return signed;
  -- The quotient, rounded towards zero, as long as `r`.
  function "/"(l : integer; r : signed) return signed;

  -- The remainder, as long as `r`.
  function "rem"(l, r : unsigned) return unsigned;
  -- The remainder, as long as `l`.
  function "rem"(l : unsigned; r : natural) return unsigned;
  -- The remainder, as long as `r`.
  function "rem"(l : natural; r : unsigned) return unsigned;
  -- The remainder, with the sign of `l`, as long as `r`.
  function "rem"(l, r : signed) return signed;
  -- The remainder, with the sign of `l`, as long as `l`.
  function "rem"(l : signed; r : integer) return signed;
  -- The remainder, with the sign of `l`, as long as `r`.
  function "rem"(l : integer; r : signed) return signed;

  -- The remainder, as long as `r`.
  function "mod"(l, r : unsigned) return unsigned;
  -- The remainder, as long as `l`.
  function "mod"(l : unsigned; r : natural) return unsigned;
  -- The remainder, as long as `r`.
  function "mod"(l : natural; r : unsigned) return unsigned;
  -- The remainder, with the sign of `r`, as long as `r`.
  function "mod"(l, r : signed) return signed;
  -- The remainder, with the sign of `r`, as long as `l`.
  function "mod"(l : signed; r : integer) return signed;
  -- The remainder, with the sign of `r`, as long as `r`.
  function "mod"(l : integer; r : signed) return signed;

  -- Comparison ------------------------------------------------------------------------------------

  -- Whether `l` is equal to `r` as a number.
  function "="(l, r : unsigned) return boolean;
  -- Whether `l` is equal to `r` as a number.
  function "="(l : unsigned; r : natural) return boolean;
  -- Whether `l` is equal to `r` as a number.
  function "="(l : natural; r : unsigned) return boolean;
  -- Whether `l` is equal to `r` as a number.
  function "="(l, r : signed) return boolean;
  -- Whether `l` is equal to `r` as a number.
  function "="(l : signed; r : integer) return boolean;
  -- Whether `l` is equal to `r` as a number.
  function "="(l : integer; r : signed) return boolean;

  -- Whether `l` is not equal to `r` as a number.
  function "/="(l, r : unsigned) return boolean;
  -- Whether `l` is not equal to `r` as a number.
  function "/="(l : unsigned; r : natural) return boolean;
  -- Whether `l` is not equal to `r` as a number.
  function "/="(l : natural; r : unsigned) return boolean;
  -- Whether `l` is not equal to `r` as a number.
  function "/="(l, r : signed) return boolean;
  -- Whether `l` is not equal to `r` as a number.
  function "/="(l : signed; r : integer) return boolean;
  -- Whether `l` is not equal to `r` as a number.
  function "/="(l : integer; r : signed) return boolean;

  -- Whether `l` is less than `r` as a number.
  function "<"(l, r : unsigned) return boolean;
  -- Whether `l` is less than `r` as a number.
  function "<"(l : unsigned; r : natural) return boolean;
  -- Whether `l` is less than `r` as a number.
  function "<"(l : natural; r : unsigned) return boolean;
  -- Whether `l` is less than `r` as a number.
  function "<"(l, r : signed) return boolean;
  -- Whether `l` is less than `r` as a number.
  function "<"(l : signed; r : integer) return boolean;
  -- Whether `l` is less than `r` as a number.
  function "<"(l : integer; r : signed) return boolean;

  -- Whether `l` is at most `r` as a number.
  function "<="(l, r : unsigned) return boolean;
  -- Whether `l` is at most `r` as a number.
  function "<="(l : unsigned; r : natural) return boolean;
  -- Whether `l` is at most `r` as a number.
  function "<="(l : natural; r : unsigned) return boolean;
  -- Whether `l` is at most `r` as a number.
  function "<="(l, r : signed) return boolean;
  -- Whether `l` is at most `r` as a number.
  function "<="(l : signed; r : integer) return boolean;
  -- Whether `l` is at most `r` as a number.
  function "<="(l : integer; r : signed) return boolean;

  -- Whether `l` is greater than `r` as a number.
  function ">"(l, r : unsigned) return boolean;
  -- Whether `l` is greater than `r` as a number.
  function ">"(l : unsigned; r : natural) return boolean;
  -- Whether `l` is greater than `r` as a number.
  function ">"(l : natural; r : unsigned) return boolean;
  -- Whether `l` is greater than `r` as a number.
  function ">"(l, r : signed) return boolean;
  -- Whether `l` is greater than `r` as a number.
  function ">"(l : signed; r : integer) return boolean;
  -- Whether `l` is greater than `r` as a number.
  function ">"(l : integer; r : signed) return boolean;

  -- Whether `l` is at least `r` as a number.
  function ">="(l, r : unsigned) return boolean;
  -- Whether `l` is at least `r` as a number.
  function ">="(l : unsigned; r : natural) return boolean;
  -- Whether `l` is at least `r` as a number.
  function ">="(l : natural; r : unsigned) return boolean;
  -- Whether `l` is at least `r` as a number.
  function ">="(l, r : signed) return boolean;
  -- Whether `l` is at least `r` as a number.
  function ">="(l : signed; r : integer) return boolean;
  -- Whether `l` is at least `r` as a number.
  function ">="(l : integer; r : signed) return boolean;

  -- '1' if `l` is equal to `r` as a number.
  function "?="(l, r : unsigned) return bit;
  -- '1' if `l` is equal to `r` as a number.
  function "?="(l : unsigned; r : natural) return bit;
  -- '1' if `l` is equal to `r` as a number.
  function "?="(l : natural; r : unsigned) return bit;
  -- '1' if `l` is equal to `r` as a number.
  function "?="(l, r : signed) return bit;
  -- '1' if `l` is equal to `r` as a number.
  function "?="(l : signed; r : integer) return bit;
  -- '1' if `l` is equal to `r` as a number.
  function "?="(l : integer; r : signed) return bit;

  -- '1' if `l` is not equal to `r` as a number.
  function "?/="(l, r : unsigned) return bit;
  -- '1' if `l` is not equal to `r` as a number.
  function "?/="(l : unsigned; r : natural) return bit;
  -- '1' if `l` is not equal to `r` as a number.
  function "?/="(l : natural; r : unsigned) return bit;
  -- '1' if `l` is not equal to `r` as a number.
  function "?/="(l, r : signed) return bit;
  -- '1' if `l` is not equal to `r` as a number.
  function "?/="(l : signed; r : integer) return bit;
  -- '1' if `l` is not equal to `r` as a number.
  function "?/="(l : integer; r : signed) return bit;

  -- '1' if `l` is less than `r` as a number.
  function "?<"(l, r : unsigned) return bit;
  -- '1' if `l` is less than `r` as a number.
  function "?<"(l : unsigned; r : natural) return bit;
  -- '1' if `l` is less than `r` as a number.
  function "?<"(l : natural; r : unsigned) return bit;
  -- '1' if `l` is less than `r` as a number.
  function "?<"(l, r : signed) return bit;
  -- '1' if `l` is less than `r` as a number.
  function "?<"(l : signed; r : integer) return bit;
  -- '1' if `l` is less than `r` as a number.
  function "?<"(l : integer; r : signed) return bit;

  -- '1' if `l` is at most `r` as a number.
  function "?<="(l, r : unsigned) return bit;
  -- '1' if `l` is at most `r` as a number.
  function "?<="(l : unsigned; r : natural) return bit;
  -- '1' if `l` is at most `r` as a number.
  function "?<="(l : natural; r : unsigned) return bit;
  -- '1' if `l` is at most `r` as a number.
  function "?<="(l, r : signed) return bit;
  -- '1' if `l` is at most `r` as a number.
  function "?<="(l : signed; r : integer) return bit;
  -- '1' if `l` is at most `r` as a number.
  function "?<="(l : integer; r : signed) return bit;

  -- '1' if `l` is greater than `r` as a number.
  function "?>"(l, r : unsigned) return bit;
  -- '1' if `l` is greater than `r` as a number.
  function "?>"(l : unsigned; r : natural) return bit;
  -- '1' if `l` is greater than `r` as a number.
  function "?>"(l : natural; r : unsigned) return bit;
  -- '1' if `l` is greater than `r` as a number.
  function "?>"(l, r : signed) return bit;
  -- '1' if `l` is greater than `r` as a number.
  function "?>"(l : signed; r : integer) return bit;
  -- '1' if `l` is greater than `r` as a number.
  function "?>"(l : integer; r : signed) return bit;

  -- '1' if `l` is at least `r` as a number.
  function "?>="(l, r : unsigned) return bit;
  -- '1' if `l` is at least `r` as a number.
  function "?>="(l : unsigned; r : natural) return bit;
  -- '1' if `l` is at least `r` as a number.
  function "?>="(l : natural; r : unsigned) return bit;
  -- '1' if `l` is at least `r` as a number.
  function "?>="(l, r : signed) return bit;
  -- '1' if `l` is at least `r` as a number.
  function "?>="(l : signed; r : integer) return bit;
  -- '1' if `l` is at least `r` as a number.
  function "?>="(l : integer; r : signed) return bit;

  -- The lesser number, as long as the longer operand.
  function minimum(l, r : unsigned) return unsigned;
  -- The lesser number, as long as `l`.
  function minimum(l : unsigned; r : natural) return unsigned;
  -- The lesser number, as long as `r`.
  function minimum(l : natural; r : unsigned) return unsigned;
  -- The lesser number, as long as the longer operand.
  function minimum(l, r : signed) return signed;
  -- The lesser number, as long as `l`.
  function minimum(l : signed; r : integer) return signed;
  -- The lesser number, as long as `r`.
  function minimum(l : integer; r : signed) return signed;

  -- The greater number, as long as the longer operand.
  function maximum(l, r : unsigned) return unsigned;
  -- The greater number, as long as `l`.
  function maximum(l : unsigned; r : natural) return unsigned;
  -- The greater number, as long as `r`.
  function maximum(l : natural; r : unsigned) return unsigned;
  -- The greater number, as long as the longer operand.
  function maximum(l, r : signed) return signed;
  -- The greater number, as long as `l`.
  function maximum(l : signed; r : integer) return signed;
  -- The greater number, as long as `r`.
  function maximum(l : integer; r : signed) return signed;

  -- The index of the leftmost bit that matches `y`, or -1.
  function find_leftmost(arg : unsigned; y : bit) return integer;
  -- The index of the leftmost bit that matches `y`, or -1.
  function find_leftmost(arg : signed; y : bit) return integer;
  -- The index of the rightmost bit that matches `y`, or -1.
  function find_rightmost(arg : unsigned; y : bit) return integer;
  -- The index of the rightmost bit that matches `y`, or -1.
  function find_rightmost(arg : signed; y : bit) return integer;

  -- Shifts and rotations --------------------------------------------------------------------------

  -- Shifts left and fills with '0'.
  function shift_left(arg : unsigned; count : natural) return unsigned;
  -- Shifts right and fills with '0'.
  function shift_right(arg : unsigned; count : natural) return unsigned;
  -- Rotates left.
  function rotate_left(arg : unsigned; count : natural) return unsigned;
  -- Rotates right.
  function rotate_right(arg : unsigned; count : natural) return unsigned;
  -- Shifts left and fills with '0'. A negative `count` shifts right.
  function "sll"(arg : unsigned; count : integer) return unsigned;
  -- Shifts right and fills with '0'. A negative `count` shifts left.
  function "srl"(arg : unsigned; count : integer) return unsigned;
  -- `shift_left`, or `shift_right` if `count` is negative.
  function "sla"(arg : unsigned; count : integer) return unsigned;
  -- `shift_right`, or `shift_left` if `count` is negative.
  function "sra"(arg : unsigned; count : integer) return unsigned;
  -- Rotates left. A negative `count` rotates right.
  function "rol"(arg : unsigned; count : integer) return unsigned;
  -- Rotates right. A negative `count` rotates left.
  function "ror"(arg : unsigned; count : integer) return unsigned;

  -- Shifts left and fills with '0'.
  function shift_left(arg : signed; count : natural) return signed;
  -- Shifts right and fills with the sign.
  function shift_right(arg : signed; count : natural) return signed;
  -- Rotates left.
  function rotate_left(arg : signed; count : natural) return signed;
  -- Rotates right.
  function rotate_right(arg : signed; count : natural) return signed;
  -- Shifts left and fills with '0'. A negative `count` shifts right.
  function "sll"(arg : signed; count : integer) return signed;
  -- Shifts right and fills with '0'. A negative `count` shifts left.
  function "srl"(arg : signed; count : integer) return signed;
  -- `shift_left`, or `shift_right` if `count` is negative.
  function "sla"(arg : signed; count : integer) return signed;
  -- `shift_right`, or `shift_left` if `count` is negative.
  function "sra"(arg : signed; count : integer) return signed;
  -- Rotates left. A negative `count` rotates right.
  function "rol"(arg : signed; count : integer) return signed;
  -- Rotates right. A negative `count` rotates left.
  function "ror"(arg : signed; count : integer) return signed;

  -- Conversions -----------------------------------------------------------------------------------

  -- `arg` in `new_size` bits. Bits are added or dropped on the left.
  function resize(arg : unsigned; new_size : natural) return unsigned;
  -- `arg` in as many bits as `size_res` has.
  function resize(arg, size_res : unsigned) return unsigned;
  -- The number that `arg` stands for.
  function to_integer(arg : unsigned) return natural;
  -- `arg` in `size` bits, with a warning if it does not fit.
  function to_unsigned(arg, size : natural) return unsigned;
  -- `arg` in as many bits as `size_res` has.
  function to_unsigned(arg : natural; size_res : unsigned) return unsigned;

  -- `arg` in `new_size` bits. The sign bit is repeated, or bits just below it are dropped.
  function resize(arg : signed; new_size : natural) return signed;
  -- `arg` in as many bits as `size_res` has.
  function resize(arg, size_res : signed) return signed;
  -- The number that `arg` stands for.
  function to_integer(arg : signed) return integer;
  -- `arg` in `size` bits, with a warning if it does not fit.
  function to_signed(arg : integer; size : natural) return signed;
  -- `arg` in as many bits as `size_res` has.
  function to_signed(arg : integer; size_res : signed) return signed;

  -- Logical operators -----------------------------------------------------------------------------

  -- The inverse of each bit.
  function "not"(l : unsigned) return unsigned;
  -- The and of each pair of bits. The lengths must be equal.
  function "and"(l, r : unsigned) return unsigned;
  -- The and of each bit of `l` with `r`.
  function "and"(l : unsigned; r : bit) return unsigned;
  -- The and of `l` with each bit of `r`.
  function "and"(l : bit; r : unsigned) return unsigned;
  -- The and of all bits.
  function "and"(l : unsigned) return bit;
  -- The nand of each pair of bits. The lengths must be equal.
  function "nand"(l, r : unsigned) return unsigned;
  -- The nand of each bit of `l` with `r`.
  function "nand"(l : unsigned; r : bit) return unsigned;
  -- The nand of `l` with each bit of `r`.
  function "nand"(l : bit; r : unsigned) return unsigned;
  -- The nand of all bits.
  function "nand"(l : unsigned) return bit;
  -- The or of each pair of bits. The lengths must be equal.
  function "or"(l, r : unsigned) return unsigned;
  -- The or of each bit of `l` with `r`.
  function "or"(l : unsigned; r : bit) return unsigned;
  -- The or of `l` with each bit of `r`.
  function "or"(l : bit; r : unsigned) return unsigned;
  -- The or of all bits.
  function "or"(l : unsigned) return bit;
  -- The nor of each pair of bits. The lengths must be equal.
  function "nor"(l, r : unsigned) return unsigned;
  -- The nor of each bit of `l` with `r`.
  function "nor"(l : unsigned; r : bit) return unsigned;
  -- The nor of `l` with each bit of `r`.
  function "nor"(l : bit; r : unsigned) return unsigned;
  -- The nor of all bits.
  function "nor"(l : unsigned) return bit;
  -- The xor of each pair of bits. The lengths must be equal.
  function "xor"(l, r : unsigned) return unsigned;
  -- The xor of each bit of `l` with `r`.
  function "xor"(l : unsigned; r : bit) return unsigned;
  -- The xor of `l` with each bit of `r`.
  function "xor"(l : bit; r : unsigned) return unsigned;
  -- The xor of all bits.
  function "xor"(l : unsigned) return bit;
  -- The xnor of each pair of bits. The lengths must be equal.
  function "xnor"(l, r : unsigned) return unsigned;
  -- The xnor of each bit of `l` with `r`.
  function "xnor"(l : unsigned; r : bit) return unsigned;
  -- The xnor of `l` with each bit of `r`.
  function "xnor"(l : bit; r : unsigned) return unsigned;
  -- The xnor of all bits.
  function "xnor"(l : unsigned) return bit;

  -- The inverse of each bit.
  function "not"(l : signed) return signed;
  -- The and of each pair of bits. The lengths must be equal.
  function "and"(l, r : signed) return signed;
  -- The and of each bit of `l` with `r`.
  function "and"(l : signed; r : bit) return signed;
  -- The and of `l` with each bit of `r`.
  function "and"(l : bit; r : signed) return signed;
  -- The and of all bits.
  function "and"(l : signed) return bit;
  -- The nand of each pair of bits. The lengths must be equal.
  function "nand"(l, r : signed) return signed;
  -- The nand of each bit of `l` with `r`.
  function "nand"(l : signed; r : bit) return signed;
  -- The nand of `l` with each bit of `r`.
  function "nand"(l : bit; r : signed) return signed;
  -- The nand of all bits.
  function "nand"(l : signed) return bit;
  -- The or of each pair of bits. The lengths must be equal.
  function "or"(l, r : signed) return signed;
  -- The or of each bit of `l` with `r`.
  function "or"(l : signed; r : bit) return signed;
  -- The or of `l` with each bit of `r`.
  function "or"(l : bit; r : signed) return signed;
  -- The or of all bits.
  function "or"(l : signed) return bit;
  -- The nor of each pair of bits. The lengths must be equal.
  function "nor"(l, r : signed) return signed;
  -- The nor of each bit of `l` with `r`.
  function "nor"(l : signed; r : bit) return signed;
  -- The nor of `l` with each bit of `r`.
  function "nor"(l : bit; r : signed) return signed;
  -- The nor of all bits.
  function "nor"(l : signed) return bit;
  -- The xor of each pair of bits. The lengths must be equal.
  function "xor"(l, r : signed) return signed;
  -- The xor of each bit of `l` with `r`.
  function "xor"(l : signed; r : bit) return signed;
  -- The xor of `l` with each bit of `r`.
  function "xor"(l : bit; r : signed) return signed;
  -- The xor of all bits.
  function "xor"(l : signed) return bit;
  -- The xnor of each pair of bits. The lengths must be equal.
  function "xnor"(l, r : signed) return signed;
  -- The xnor of each bit of `l` with `r`.
  function "xnor"(l : signed; r : bit) return signed;
  -- The xnor of `l` with each bit of `r`.
  function "xnor"(l : bit; r : signed) return signed;
  -- The xnor of all bits.
  function "xnor"(l : signed) return bit;

  -- Another name for `std.standard.rising_edge`.
  alias rising_edge is std.standard.rising_edge[bit return boolean];
  -- Another name for `std.standard.falling_edge`.
  alias falling_edge is std.standard.falling_edge[bit return boolean];

  -- Text ------------------------------------------------------------------------------------------

  -- Another name for `to_string`.
  alias to_bstring is to_string[unsigned return string];
  -- Another name for `to_string`.
  alias to_binary_string is to_string[unsigned return string];
  -- The value in octal.
  function to_ostring(value : unsigned) return string;
  -- Another name for `to_ostring`.
  alias to_octal_string is to_ostring[unsigned return string];
  -- The value in hex.
  function to_hstring(value : unsigned) return string;
  -- Another name for `to_hstring`.
  alias to_hex_string is to_hstring[unsigned return string];

  -- Skips blanks and reads enough binary digits to fill `value`. `good` tells whether that worked.
  procedure read(l : inout line; value : out unsigned; good : out boolean);
  -- Skips blanks and reads enough binary digits to fill `value`.
  procedure read(l : inout line; value : out unsigned);
  -- Appends `value` in binary, padded to `field` characters.
  procedure write(
    l : inout line; value : in unsigned; justified : in side := right; field : in width := 0
  );
  -- Another name for `read`.
  alias bread is read[line, unsigned, boolean];
  -- Another name for `read`.
  alias bread is read[line, unsigned];
  -- Another name for `write`.
  alias bwrite is write[line, unsigned, side, width];
  -- Another name for `read`.
  alias binary_read is read[line, unsigned, boolean];
  -- Another name for `read`.
  alias binary_read is read[line, unsigned];
  -- Another name for `write`.
  alias binary_write is write[line, unsigned, side, width];

  -- Skips blanks and reads enough octal digits to fill `value`. `good` tells whether that worked.
  procedure oread(l : inout line; value : out unsigned; good : out boolean);
  -- Skips blanks and reads enough octal digits to fill `value`.
  procedure oread(l : inout line; value : out unsigned);
  -- Appends `value` in octal, padded to `field` characters.
  procedure owrite(
    l : inout line; value : in unsigned; justified : in side := right; field : in width := 0
  );
  -- Another name for `oread`.
  alias octal_read is oread[line, unsigned, boolean];
  -- Another name for `oread`.
  alias octal_read is oread[line, unsigned];
  -- Another name for `owrite`.
  alias octal_write is owrite[line, unsigned, side, width];

  -- Skips blanks and reads enough hex digits to fill `value`. `good` tells whether that worked.
  procedure hread(l : inout line; value : out unsigned; good : out boolean);
  -- Skips blanks and reads enough hex digits to fill `value`.
  procedure hread(l : inout line; value : out unsigned);
  -- Appends `value` in hex, padded to `field` characters.
  procedure hwrite(
    l : inout line; value : in unsigned; justified : in side := right; field : in width := 0
  );
  -- Another name for `hread`.
  alias hex_read is hread[line, unsigned, boolean];
  -- Another name for `hread`.
  alias hex_read is hread[line, unsigned];
  -- Another name for `hwrite`.
  alias hex_write is hwrite[line, unsigned, side, width];

  -- Another name for `to_string`.
  alias to_bstring is to_string[signed return string];
  -- Another name for `to_string`.
  alias to_binary_string is to_string[signed return string];
  -- The value in octal, with the sign repeated to fill the first digit.
  function to_ostring(value : signed) return string;
  -- Another name for `to_ostring`.
  alias to_octal_string is to_ostring[signed return string];
  -- The value in hex, with the sign repeated to fill the first digit.
  function to_hstring(value : signed) return string;
  -- Another name for `to_hstring`.
  alias to_hex_string is to_hstring[signed return string];

  -- Skips blanks and reads enough binary digits to fill `value`. `good` tells whether that worked.
  procedure read(l : inout line; value : out signed; good : out boolean);
  -- Skips blanks and reads enough binary digits to fill `value`.
  procedure read(l : inout line; value : out signed);
  -- Appends `value` in binary, padded to `field` characters.
  procedure write(
    l : inout line; value : in signed; justified : in side := right; field : in width := 0
  );
  -- Another name for `read`.
  alias bread is read[line, signed, boolean];
  -- Another name for `read`.
  alias bread is read[line, signed];
  -- Another name for `write`.
  alias bwrite is write[line, signed, side, width];
  -- Another name for `read`.
  alias binary_read is read[line, signed, boolean];
  -- Another name for `read`.
  alias binary_read is read[line, signed];
  -- Another name for `write`.
  alias binary_write is write[line, signed, side, width];

  -- Skips blanks and reads enough octal digits to fill `value`. `good` tells whether that worked.
  procedure oread(l : inout line; value : out signed; good : out boolean);
  -- Skips blanks and reads enough octal digits to fill `value`.
  procedure oread(l : inout line; value : out signed);
  -- Appends `value` in octal, padded to `field` characters.
  procedure owrite(
    l : inout line; value : in signed; justified : in side := right; field : in width := 0
  );
  -- Another name for `oread`.
  alias octal_read is oread[line, signed, boolean];
  -- Another name for `oread`.
  alias octal_read is oread[line, signed];
  -- Another name for `owrite`.
  alias octal_write is owrite[line, signed, side, width];

  -- Skips blanks and reads enough hex digits to fill `value`. `good` tells whether that worked.
  procedure hread(l : inout line; value : out signed; good : out boolean);
  -- Skips blanks and reads enough hex digits to fill `value`.
  procedure hread(l : inout line; value : out signed);
  -- Appends `value` in hex, padded to `field` characters.
  procedure hwrite(
    l : inout line; value : in signed; justified : in side := right; field : in width := 0
  );
  -- Another name for `hread`.
  alias hex_read is hread[line, signed, boolean];
  -- Another name for `hread`.
  alias hex_read is hread[line, signed];
  -- Another name for `hwrite`.
  alias hex_write is hwrite[line, signed, side, width];
end package;
