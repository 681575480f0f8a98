-- Unsigned and two's-complement numbers made of `std_ulogic`, with the most significant bit on
-- the left. Results are indexed down to 0. Arithmetic on an unknown bit gives all 'X', and on a
-- null array a null array.
use std.textio.all;

library ieee;
use ieee.std_logic_1164.all;

package numeric_std is
  -- Who wrote this implementation of the package.
  constant copyrightnotice : string := "Part of Amsel, under MIT OR Apache-2.0";

  -- An unsigned number with one driver.
  type unresolved_unsigned is array (natural range <>) of std_ulogic;
  -- A two's-complement number with one driver.
  type unresolved_signed is array (natural range <>) of std_ulogic;

  -- Short for `unresolved_unsigned`.
  subtype u_unsigned is unresolved_unsigned;
  -- Short for `unresolved_signed`.
  subtype u_signed is unresolved_signed;

  -- An unsigned number.
  subtype unsigned is (resolved) unresolved_unsigned;
  -- A two's-complement number.
  subtype signed is (resolved) unresolved_signed;

  -- Arithmetic ------------------------------------------------------------------------------------

  -- The magnitude, in the same length. The most negative value stays as it is.
  function "abs"(arg : unresolved_signed) return unresolved_signed;
  -- The negation, in the same length. The most negative value stays as it is.
  function "-"(arg : unresolved_signed) return unresolved_signed;

  -- The sum, as long as the longer operand. It wraps around on overflow.
  function "+"(l, r : unresolved_unsigned) return unresolved_unsigned;
  -- The sum, as long as `l`. It wraps around on overflow.
  function "+"(l : unresolved_unsigned; r : natural) return unresolved_unsigned;
  -- The sum, as long as `r`. It wraps around on overflow.
  function "+"(l : natural; r : unresolved_unsigned) return unresolved_unsigned;
  -- The sum, as long as `l`, where `r` counts as 0 or 1.
  function "+"(l : unresolved_unsigned; r : std_ulogic) return unresolved_unsigned;
  -- The sum, as long as `r`, where `l` counts as 0 or 1.
  function "+"(l : std_ulogic; r : unresolved_unsigned) return unresolved_unsigned;
  -- The sum, as long as the longer operand. It wraps around on overflow.
  function "+"(l, r : unresolved_signed) return unresolved_signed;
  -- The sum, as long as `l`. It wraps around on overflow.
  function "+"(l : unresolved_signed; r : integer) return unresolved_signed;
  -- The sum, as long as `r`. It wraps around on overflow.
  function "+"(l : integer; r : unresolved_signed) return unresolved_signed;
  -- The sum, as long as `l`, where `r` counts as 0 or 1.
  function "+"(l : unresolved_signed; r : std_ulogic) return unresolved_signed;
  -- The sum, as long as `r`, where `l` counts as 0 or 1.
  function "+"(l : std_ulogic; r : unresolved_signed) return unresolved_signed;

  -- The difference, as long as the longer operand. It wraps around on overflow.
  function "-"(l, r : unresolved_unsigned) return unresolved_unsigned;
  -- The difference, as long as `l`. It wraps around on overflow.
  function "-"(l : unresolved_unsigned; r : natural) return unresolved_unsigned;
  -- The difference, as long as `r`. It wraps around on overflow.
  function "-"(l : natural; r : unresolved_unsigned) return unresolved_unsigned;
  -- The difference, as long as `l`, where `r` counts as 0 or 1.
  function "-"(l : unresolved_unsigned; r : std_ulogic) return unresolved_unsigned;
  -- The difference, as long as `r`, where `l` counts as 0 or 1.
  function "-"(l : std_ulogic; r : unresolved_unsigned) return unresolved_unsigned;
  -- The difference, as long as the longer operand. It wraps around on overflow.
  function "-"(l, r : unresolved_signed) return unresolved_signed;
  -- The difference, as long as `l`. It wraps around on overflow.
  function "-"(l : unresolved_signed; r : integer) return unresolved_signed;
  -- The difference, as long as `r`. It wraps around on overflow.
  function "-"(l : integer; r : unresolved_signed) return unresolved_signed;
  -- The difference, as long as `l`, where `r` counts as 0 or 1.
  function "-"(l : unresolved_signed; r : std_ulogic) return unresolved_signed;
  -- The difference, as long as `r`, where `l` counts as 0 or 1.
  function "-"(l : std_ulogic; r : unresolved_signed) return unresolved_signed;

  -- The product, as long as both operands together.
  function "*"(l, r : unresolved_unsigned) return unresolved_unsigned;
  -- The product, twice as long as `l`. `r` is first cut to the length of `l`.
  function "*"(l : unresolved_unsigned; r : natural) return unresolved_unsigned;
  -- The product, twice as long as `r`. `l` is first cut to the length of `r`.
  function "*"(l : natural; r : unresolved_unsigned) return unresolved_unsigned;
  -- The product, as long as both operands together.
  function "*"(l, r : unresolved_signed) return unresolved_signed;
  -- The product, twice as long as `l`. `r` is first cut to the length of `l`.
  function "*"(l : unresolved_signed; r : integer) return unresolved_signed;
  -- The product, twice as long as `r`. `l` is first cut to the length of `r`.
  function "*"(l : integer; r : unresolved_signed) return unresolved_signed;

  -- The quotient, rounded towards zero, as long as `l`.
  function "/"(l, r : unresolved_unsigned) return unresolved_unsigned;
  -- The quotient, rounded towards zero, as long as `l`.
  function "/"(l : unresolved_unsigned; r : natural) return unresolved_unsigned;
  -- The quotient, rounded towards zero, as long as `r`.
  function "/"(l : natural; r : unresolved_unsigned) return unresolved_unsigned;
  -- The quotient, rounded towards zero, as long as `l`.
  function "/"(l, r : unresolved_signed) return unresolved_signed;
  -- The quotient, rounded towards zero, as long as `l`.
  function "/"(l : unresolved_signed; r : integer) return unresolved_signed;
  -- The quotient, rounded towards zero, as long as `r`.
  function "/"(l : integer; r : unresolved_signed) return unresolved_signed;

  -- The remainder, as long as `r`.
  function "rem"(l, r : unresolved_unsigned) return unresolved_unsigned;
  -- The remainder, as long as `l`.
  function "rem"(l : unresolved_unsigned; r : natural) return unresolved_unsigned;
  -- The remainder, as long as `r`.
  function "rem"(l : natural; r : unresolved_unsigned) return unresolved_unsigned;
  -- The remainder, with the sign of `l`, as long as `r`.
  function "rem"(l, r : unresolved_signed) return unresolved_signed;
  -- The remainder, with the sign of `l`, as long as `l`.
  function "rem"(l : unresolved_signed; r : integer) return unresolved_signed;
  -- The remainder, with the sign of `l`, as long as `r`.
  function "rem"(l : integer; r : unresolved_signed) return unresolved_signed;

  -- The remainder, as long as `r`.
  function "mod"(l, r : unresolved_unsigned) return unresolved_unsigned;
  -- The remainder, as long as `l`.
  function "mod"(l : unresolved_unsigned; r : natural) return unresolved_unsigned;
  -- The remainder, as long as `r`.
  function "mod"(l : natural; r : unresolved_unsigned) return unresolved_unsigned;
  -- The remainder, with the sign of `r`, as long as `r`.
  function "mod"(l, r : unresolved_signed) return unresolved_signed;
  -- The remainder, with the sign of `r`, as long as `l`.
  function "mod"(l : unresolved_signed; r : integer) return unresolved_signed;
  -- The remainder, with the sign of `r`, as long as `r`.
  function "mod"(l : integer; r : unresolved_signed) return unresolved_signed;

  -- Comparison ------------------------------------------------------------------------------------

  -- Whether `l` is equal to `r` as a number. False, with a warning, if a bit is unknown.
  function "="(l, r : unresolved_unsigned) return boolean;
  -- Whether `l` is equal to `r` as a number. False, with a warning, if a bit is unknown.
  function "="(l : unresolved_unsigned; r : natural) return boolean;
  -- Whether `l` is equal to `r` as a number. False, with a warning, if a bit is unknown.
  function "="(l : natural; r : unresolved_unsigned) return boolean;
  -- Whether `l` is equal to `r` as a number. False, with a warning, if a bit is unknown.
  function "="(l, r : unresolved_signed) return boolean;
  -- Whether `l` is equal to `r` as a number. False, with a warning, if a bit is unknown.
  function "="(l : unresolved_signed; r : integer) return boolean;
  -- Whether `l` is equal to `r` as a number. False, with a warning, if a bit is unknown.
  function "="(l : integer; r : unresolved_signed) return boolean;

  -- Whether `l` is not equal to `r` as a number. True, with a warning, if a bit is unknown.
  function "/="(l, r : unresolved_unsigned) return boolean;
  -- Whether `l` is not equal to `r` as a number. True, with a warning, if a bit is unknown.
  function "/="(l : unresolved_unsigned; r : natural) return boolean;
  -- Whether `l` is not equal to `r` as a number. True, with a warning, if a bit is unknown.
  function "/="(l : natural; r : unresolved_unsigned) return boolean;
  -- Whether `l` is not equal to `r` as a number. True, with a warning, if a bit is unknown.
  function "/="(l, r : unresolved_signed) return boolean;
  -- Whether `l` is not equal to `r` as a number. True, with a warning, if a bit is unknown.
  function "/="(l : unresolved_signed; r : integer) return boolean;
  -- Whether `l` is not equal to `r` as a number. True, with a warning, if a bit is unknown.
  function "/="(l : integer; r : unresolved_signed) return boolean;

  -- Whether `l` is less than `r` as a number. False, with a warning, if a bit is unknown.
  function "<"(l, r : unresolved_unsigned) return boolean;
  -- Whether `l` is less than `r` as a number. False, with a warning, if a bit is unknown.
  function "<"(l : unresolved_unsigned; r : natural) return boolean;
  -- Whether `l` is less than `r` as a number. False, with a warning, if a bit is unknown.
  function "<"(l : natural; r : unresolved_unsigned) return boolean;
  -- Whether `l` is less than `r` as a number. False, with a warning, if a bit is unknown.
  function "<"(l, r : unresolved_signed) return boolean;
  -- Whether `l` is less than `r` as a number. False, with a warning, if a bit is unknown.
  function "<"(l : unresolved_signed; r : integer) return boolean;
  -- Whether `l` is less than `r` as a number. False, with a warning, if a bit is unknown.
  function "<"(l : integer; r : unresolved_signed) return boolean;

  -- Whether `l` is at most `r` as a number. False, with a warning, if a bit is unknown.
  function "<="(l, r : unresolved_unsigned) return boolean;
  -- Whether `l` is at most `r` as a number. False, with a warning, if a bit is unknown.
  function "<="(l : unresolved_unsigned; r : natural) return boolean;
  -- Whether `l` is at most `r` as a number. False, with a warning, if a bit is unknown.
  function "<="(l : natural; r : unresolved_unsigned) return boolean;
  -- Whether `l` is at most `r` as a number. False, with a warning, if a bit is unknown.
  function "<="(l, r : unresolved_signed) return boolean;
  -- Whether `l` is at most `r` as a number. False, with a warning, if a bit is unknown.
  function "<="(l : unresolved_signed; r : integer) return boolean;
  -- Whether `l` is at most `r` as a number. False, with a warning, if a bit is unknown.
  function "<="(l : integer; r : unresolved_signed) return boolean;

  -- Whether `l` is greater than `r` as a number. False, with a warning, if a bit is unknown.
  function ">"(l, r : unresolved_unsigned) return boolean;
  -- Whether `l` is greater than `r` as a number. False, with a warning, if a bit is unknown.
  function ">"(l : unresolved_unsigned; r : natural) return boolean;
  -- Whether `l` is greater than `r` as a number. False, with a warning, if a bit is unknown.
  function ">"(l : natural; r : unresolved_unsigned) return boolean;
  -- Whether `l` is greater than `r` as a number. False, with a warning, if a bit is unknown.
  function ">"(l, r : unresolved_signed) return boolean;
  -- Whether `l` is greater than `r` as a number. False, with a warning, if a bit is unknown.
  function ">"(l : unresolved_signed; r : integer) return boolean;
  -- Whether `l` is greater than `r` as a number. False, with a warning, if a bit is unknown.
  function ">"(l : integer; r : unresolved_signed) return boolean;

  -- Whether `l` is at least `r` as a number. False, with a warning, if a bit is unknown.
  function ">="(l, r : unresolved_unsigned) return boolean;
  -- Whether `l` is at least `r` as a number. False, with a warning, if a bit is unknown.
  function ">="(l : unresolved_unsigned; r : natural) return boolean;
  -- Whether `l` is at least `r` as a number. False, with a warning, if a bit is unknown.
  function ">="(l : natural; r : unresolved_unsigned) return boolean;
  -- Whether `l` is at least `r` as a number. False, with a warning, if a bit is unknown.
  function ">="(l, r : unresolved_signed) return boolean;
  -- Whether `l` is at least `r` as a number. False, with a warning, if a bit is unknown.
  function ">="(l : unresolved_signed; r : integer) return boolean;
  -- Whether `l` is at least `r` as a number. False, with a warning, if a bit is unknown.
  function ">="(l : integer; r : unresolved_signed) return boolean;

  -- '1' if `l` is equal to `r` as a number; '-' matches any bit.
  function "?="(l, r : unresolved_unsigned) return std_ulogic;
  -- '1' if `l` is equal to `r` as a number; '-' matches any bit.
  function "?="(l : unresolved_unsigned; r : natural) return std_ulogic;
  -- '1' if `l` is equal to `r` as a number; '-' matches any bit.
  function "?="(l : natural; r : unresolved_unsigned) return std_ulogic;
  -- '1' if `l` is equal to `r` as a number; '-' matches any bit.
  function "?="(l, r : unresolved_signed) return std_ulogic;
  -- '1' if `l` is equal to `r` as a number; '-' matches any bit.
  function "?="(l : unresolved_signed; r : integer) return std_ulogic;
  -- '1' if `l` is equal to `r` as a number; '-' matches any bit.
  function "?="(l : integer; r : unresolved_signed) return std_ulogic;

  -- '1' if `l` is not equal to `r` as a number; '-' matches any bit.
  function "?/="(l, r : unresolved_unsigned) return std_ulogic;
  -- '1' if `l` is not equal to `r` as a number; '-' matches any bit.
  function "?/="(l : unresolved_unsigned; r : natural) return std_ulogic;
  -- '1' if `l` is not equal to `r` as a number; '-' matches any bit.
  function "?/="(l : natural; r : unresolved_unsigned) return std_ulogic;
  -- '1' if `l` is not equal to `r` as a number; '-' matches any bit.
  function "?/="(l, r : unresolved_signed) return std_ulogic;
  -- '1' if `l` is not equal to `r` as a number; '-' matches any bit.
  function "?/="(l : unresolved_signed; r : integer) return std_ulogic;
  -- '1' if `l` is not equal to `r` as a number; '-' matches any bit.
  function "?/="(l : integer; r : unresolved_signed) return std_ulogic;

  -- '1' if `l` is less than `r` as a number; 'X' if a bit is unknown.
  function "?<"(l, r : unresolved_unsigned) return std_ulogic;
  -- '1' if `l` is less than `r` as a number; 'X' if a bit is unknown.
  function "?<"(l : unresolved_unsigned; r : natural) return std_ulogic;
  -- '1' if `l` is less than `r` as a number; 'X' if a bit is unknown.
  function "?<"(l : natural; r : unresolved_unsigned) return std_ulogic;
  -- '1' if `l` is less than `r` as a number; 'X' if a bit is unknown.
  function "?<"(l, r : unresolved_signed) return std_ulogic;
  -- '1' if `l` is less than `r` as a number; 'X' if a bit is unknown.
  function "?<"(l : unresolved_signed; r : integer) return std_ulogic;
  -- '1' if `l` is less than `r` as a number; 'X' if a bit is unknown.
  function "?<"(l : integer; r : unresolved_signed) return std_ulogic;

  -- '1' if `l` is at most `r` as a number; 'X' if a bit is unknown.
  function "?<="(l, r : unresolved_unsigned) return std_ulogic;
  -- '1' if `l` is at most `r` as a number; 'X' if a bit is unknown.
  function "?<="(l : unresolved_unsigned; r : natural) return std_ulogic;
  -- '1' if `l` is at most `r` as a number; 'X' if a bit is unknown.
  function "?<="(l : natural; r : unresolved_unsigned) return std_ulogic;
  -- '1' if `l` is at most `r` as a number; 'X' if a bit is unknown.
  function "?<="(l, r : unresolved_signed) return std_ulogic;
  -- '1' if `l` is at most `r` as a number; 'X' if a bit is unknown.
  function "?<="(l : unresolved_signed; r : integer) return std_ulogic;
  -- '1' if `l` is at most `r` as a number; 'X' if a bit is unknown.
  function "?<="(l : integer; r : unresolved_signed) return std_ulogic;

  -- '1' if `l` is greater than `r` as a number; 'X' if a bit is unknown.
  function "?>"(l, r : unresolved_unsigned) return std_ulogic;
  -- '1' if `l` is greater than `r` as a number; 'X' if a bit is unknown.
  function "?>"(l : unresolved_unsigned; r : natural) return std_ulogic;
  -- '1' if `l` is greater than `r` as a number; 'X' if a bit is unknown.
  function "?>"(l : natural; r : unresolved_unsigned) return std_ulogic;
  -- '1' if `l` is greater than `r` as a number; 'X' if a bit is unknown.
  function "?>"(l, r : unresolved_signed) return std_ulogic;
  -- '1' if `l` is greater than `r` as a number; 'X' if a bit is unknown.
  function "?>"(l : unresolved_signed; r : integer) return std_ulogic;
  -- '1' if `l` is greater than `r` as a number; 'X' if a bit is unknown.
  function "?>"(l : integer; r : unresolved_signed) return std_ulogic;

  -- '1' if `l` is at least `r` as a number; 'X' if a bit is unknown.
  function "?>="(l, r : unresolved_unsigned) return std_ulogic;
  -- '1' if `l` is at least `r` as a number; 'X' if a bit is unknown.
  function "?>="(l : unresolved_unsigned; r : natural) return std_ulogic;
  -- '1' if `l` is at least `r` as a number; 'X' if a bit is unknown.
  function "?>="(l : natural; r : unresolved_unsigned) return std_ulogic;
  -- '1' if `l` is at least `r` as a number; 'X' if a bit is unknown.
  function "?>="(l, r : unresolved_signed) return std_ulogic;
  -- '1' if `l` is at least `r` as a number; 'X' if a bit is unknown.
  function "?>="(l : unresolved_signed; r : integer) return std_ulogic;
  -- '1' if `l` is at least `r` as a number; 'X' if a bit is unknown.
  function "?>="(l : integer; r : unresolved_signed) return std_ulogic;

  -- The lesser number, as long as the longer operand.
  function minimum(l, r : unresolved_unsigned) return unresolved_unsigned;
  -- The lesser number, as long as `l`.
  function minimum(l : unresolved_unsigned; r : natural) return unresolved_unsigned;
  -- The lesser number, as long as `r`.
  function minimum(l : natural; r : unresolved_unsigned) return unresolved_unsigned;
  -- The lesser number, as long as the longer operand.
  function minimum(l, r : unresolved_signed) return unresolved_signed;
  -- The lesser number, as long as `l`.
  function minimum(l : unresolved_signed; r : integer) return unresolved_signed;
  -- The lesser number, as long as `r`.
  function minimum(l : integer; r : unresolved_signed) return unresolved_signed;

  -- The greater number, as long as the longer operand.
  function maximum(l, r : unresolved_unsigned) return unresolved_unsigned;
  -- The greater number, as long as `l`.
  function maximum(l : unresolved_unsigned; r : natural) return unresolved_unsigned;
  -- The greater number, as long as `r`.
  function maximum(l : natural; r : unresolved_unsigned) return unresolved_unsigned;
  -- The greater number, as long as the longer operand.
  function maximum(l, r : unresolved_signed) return unresolved_signed;
  -- The greater number, as long as `l`.
  function maximum(l : unresolved_signed; r : integer) return unresolved_signed;
  -- The greater number, as long as `r`.
  function maximum(l : integer; r : unresolved_signed) return unresolved_signed;

  -- The index of the leftmost bit that matches `y`, or -1.
  function find_leftmost(arg : unresolved_unsigned; y : std_ulogic) return integer;
  -- The index of the leftmost bit that matches `y`, or -1.
  function find_leftmost(arg : unresolved_signed; y : std_ulogic) return integer;
  -- The index of the rightmost bit that matches `y`, or -1.
  function find_rightmost(arg : unresolved_unsigned; y : std_ulogic) return integer;
  -- The index of the rightmost bit that matches `y`, or -1.
  function find_rightmost(arg : unresolved_signed; y : std_ulogic) return integer;

  -- Shifts and rotations --------------------------------------------------------------------------

  -- Shifts left and fills with '0'.
  function shift_left(arg : unresolved_unsigned; count : natural) return unresolved_unsigned;
  -- Shifts right and fills with '0'.
  function shift_right(arg : unresolved_unsigned; count : natural) return unresolved_unsigned;
  -- Rotates left.
  function rotate_left(arg : unresolved_unsigned; count : natural) return unresolved_unsigned;
  -- Rotates right.
  function rotate_right(arg : unresolved_unsigned; count : natural) return unresolved_unsigned;
  -- Shifts left and fills with '0'. A negative `count` shifts right.
  function "sll"(arg : unresolved_unsigned; count : integer) return unresolved_unsigned;
  -- Shifts right and fills with '0'. A negative `count` shifts left.
  function "srl"(arg : unresolved_unsigned; count : integer) return unresolved_unsigned;
  -- `shift_left`, or `shift_right` if `count` is negative.
  function "sla"(arg : unresolved_unsigned; count : integer) return unresolved_unsigned;
  -- `shift_right`, or `shift_left` if `count` is negative.
  function "sra"(arg : unresolved_unsigned; count : integer) return unresolved_unsigned;
  -- Rotates left. A negative `count` rotates right.
  function "rol"(arg : unresolved_unsigned; count : integer) return unresolved_unsigned;
  -- Rotates right. A negative `count` rotates left.
  function "ror"(arg : unresolved_unsigned; count : integer) return unresolved_unsigned;

  -- Shifts left and fills with '0'.
  function shift_left(arg : unresolved_signed; count : natural) return unresolved_signed;
  -- Shifts right and fills with the sign.
  function shift_right(arg : unresolved_signed; count : natural) return unresolved_signed;
  -- Rotates left.
  function rotate_left(arg : unresolved_signed; count : natural) return unresolved_signed;
  -- Rotates right.
  function rotate_right(arg : unresolved_signed; count : natural) return unresolved_signed;
  -- Shifts left and fills with '0'. A negative `count` shifts right.
  function "sll"(arg : unresolved_signed; count : integer) return unresolved_signed;
  -- Shifts right and fills with '0'. A negative `count` shifts left.
  function "srl"(arg : unresolved_signed; count : integer) return unresolved_signed;
  -- `shift_left`, or `shift_right` if `count` is negative.
  function "sla"(arg : unresolved_signed; count : integer) return unresolved_signed;
  -- `shift_right`, or `shift_left` if `count` is negative.
  function "sra"(arg : unresolved_signed; count : integer) return unresolved_signed;
  -- Rotates left. A negative `count` rotates right.
  function "rol"(arg : unresolved_signed; count : integer) return unresolved_signed;
  -- Rotates right. A negative `count` rotates left.
  function "ror"(arg : unresolved_signed; count : integer) return unresolved_signed;

  -- Conversions -----------------------------------------------------------------------------------

  -- `arg` in `new_size` bits. Bits are added or dropped on the left.
  function resize(arg : unresolved_unsigned; new_size : natural) return unresolved_unsigned;
  -- `arg` in as many bits as `size_res` has.
  function resize(arg, size_res : unresolved_unsigned) return unresolved_unsigned;
  -- The number that `arg` stands for. 0, with a warning, if a bit is unknown.
  function to_integer(arg : unresolved_unsigned) return natural;
  -- `arg` in `size` bits, with a warning if it does not fit.
  function to_unsigned(arg, size : natural) return unresolved_unsigned;
  -- `arg` in as many bits as `size_res` has.
  function to_unsigned(arg : natural; size_res : unresolved_unsigned) return unresolved_unsigned;

  -- `arg` in `new_size` bits. The sign bit is repeated, or bits just below it are dropped.
  function resize(arg : unresolved_signed; new_size : natural) return unresolved_signed;
  -- `arg` in as many bits as `size_res` has.
  function resize(arg, size_res : unresolved_signed) return unresolved_signed;
  -- The number that `arg` stands for. 0, with a warning, if a bit is unknown.
  function to_integer(arg : unresolved_signed) return integer;
  -- `arg` in `size` bits, with a warning if it does not fit.
  function to_signed(arg : integer; size : natural) return unresolved_signed;
  -- `arg` in as many bits as `size_res` has.
  function to_signed(arg : integer; size_res : unresolved_signed) return unresolved_signed;

  -- Logical operators -----------------------------------------------------------------------------

  -- The inverse of each bit.
  function "not"(l : unresolved_unsigned) return unresolved_unsigned;
  -- The and of each pair of bits. The lengths must be equal.
  function "and"(l, r : unresolved_unsigned) return unresolved_unsigned;
  -- The and of each bit of `l` with `r`.
  function "and"(l : unresolved_unsigned; r : std_ulogic) return unresolved_unsigned;
  -- The and of `l` with each bit of `r`.
  function "and"(l : std_ulogic; r : unresolved_unsigned) return unresolved_unsigned;
  -- The and of all bits.
  function "and"(l : unresolved_unsigned) return std_ulogic;
  -- The nand of each pair of bits. The lengths must be equal.
  function "nand"(l, r : unresolved_unsigned) return unresolved_unsigned;
  -- The nand of each bit of `l` with `r`.
  function "nand"(l : unresolved_unsigned; r : std_ulogic) return unresolved_unsigned;
  -- The nand of `l` with each bit of `r`.
  function "nand"(l : std_ulogic; r : unresolved_unsigned) return unresolved_unsigned;
  -- The nand of all bits.
  function "nand"(l : unresolved_unsigned) return std_ulogic;
  -- The or of each pair of bits. The lengths must be equal.
  function "or"(l, r : unresolved_unsigned) return unresolved_unsigned;
  -- The or of each bit of `l` with `r`.
  function "or"(l : unresolved_unsigned; r : std_ulogic) return unresolved_unsigned;
  -- The or of `l` with each bit of `r`.
  function "or"(l : std_ulogic; r : unresolved_unsigned) return unresolved_unsigned;
  -- The or of all bits.
  function "or"(l : unresolved_unsigned) return std_ulogic;
  -- The nor of each pair of bits. The lengths must be equal.
  function "nor"(l, r : unresolved_unsigned) return unresolved_unsigned;
  -- The nor of each bit of `l` with `r`.
  function "nor"(l : unresolved_unsigned; r : std_ulogic) return unresolved_unsigned;
  -- The nor of `l` with each bit of `r`.
  function "nor"(l : std_ulogic; r : unresolved_unsigned) return unresolved_unsigned;
  -- The nor of all bits.
  function "nor"(l : unresolved_unsigned) return std_ulogic;
  -- The xor of each pair of bits. The lengths must be equal.
  function "xor"(l, r : unresolved_unsigned) return unresolved_unsigned;
  -- The xor of each bit of `l` with `r`.
  function "xor"(l : unresolved_unsigned; r : std_ulogic) return unresolved_unsigned;
  -- The xor of `l` with each bit of `r`.
  function "xor"(l : std_ulogic; r : unresolved_unsigned) return unresolved_unsigned;
  -- The xor of all bits.
  function "xor"(l : unresolved_unsigned) return std_ulogic;
  -- The xnor of each pair of bits. The lengths must be equal.
  function "xnor"(l, r : unresolved_unsigned) return unresolved_unsigned;
  -- The xnor of each bit of `l` with `r`.
  function "xnor"(l : unresolved_unsigned; r : std_ulogic) return unresolved_unsigned;
  -- The xnor of `l` with each bit of `r`.
  function "xnor"(l : std_ulogic; r : unresolved_unsigned) return unresolved_unsigned;
  -- The xnor of all bits.
  function "xnor"(l : unresolved_unsigned) return std_ulogic;

  -- The inverse of each bit.
  function "not"(l : unresolved_signed) return unresolved_signed;
  -- The and of each pair of bits. The lengths must be equal.
  function "and"(l, r : unresolved_signed) return unresolved_signed;
  -- The and of each bit of `l` with `r`.
  function "and"(l : unresolved_signed; r : std_ulogic) return unresolved_signed;
  -- The and of `l` with each bit of `r`.
  function "and"(l : std_ulogic; r : unresolved_signed) return unresolved_signed;
  -- The and of all bits.
  function "and"(l : unresolved_signed) return std_ulogic;
  -- The nand of each pair of bits. The lengths must be equal.
  function "nand"(l, r : unresolved_signed) return unresolved_signed;
  -- The nand of each bit of `l` with `r`.
  function "nand"(l : unresolved_signed; r : std_ulogic) return unresolved_signed;
  -- The nand of `l` with each bit of `r`.
  function "nand"(l : std_ulogic; r : unresolved_signed) return unresolved_signed;
  -- The nand of all bits.
  function "nand"(l : unresolved_signed) return std_ulogic;
  -- The or of each pair of bits. The lengths must be equal.
  function "or"(l, r : unresolved_signed) return unresolved_signed;
  -- The or of each bit of `l` with `r`.
  function "or"(l : unresolved_signed; r : std_ulogic) return unresolved_signed;
  -- The or of `l` with each bit of `r`.
  function "or"(l : std_ulogic; r : unresolved_signed) return unresolved_signed;
  -- The or of all bits.
  function "or"(l : unresolved_signed) return std_ulogic;
  -- The nor of each pair of bits. The lengths must be equal.
  function "nor"(l, r : unresolved_signed) return unresolved_signed;
  -- The nor of each bit of `l` with `r`.
  function "nor"(l : unresolved_signed; r : std_ulogic) return unresolved_signed;
  -- The nor of `l` with each bit of `r`.
  function "nor"(l : std_ulogic; r : unresolved_signed) return unresolved_signed;
  -- The nor of all bits.
  function "nor"(l : unresolved_signed) return std_ulogic;
  -- The xor of each pair of bits. The lengths must be equal.
  function "xor"(l, r : unresolved_signed) return unresolved_signed;
  -- The xor of each bit of `l` with `r`.
  function "xor"(l : unresolved_signed; r : std_ulogic) return unresolved_signed;
  -- The xor of `l` with each bit of `r`.
  function "xor"(l : std_ulogic; r : unresolved_signed) return unresolved_signed;
  -- The xor of all bits.
  function "xor"(l : unresolved_signed) return std_ulogic;
  -- The xnor of each pair of bits. The lengths must be equal.
  function "xnor"(l, r : unresolved_signed) return unresolved_signed;
  -- The xnor of each bit of `l` with `r`.
  function "xnor"(l : unresolved_signed; r : std_ulogic) return unresolved_signed;
  -- The xnor of `l` with each bit of `r`.
  function "xnor"(l : std_ulogic; r : unresolved_signed) return unresolved_signed;
  -- The xnor of all bits.
  function "xnor"(l : unresolved_signed) return std_ulogic;

  -- Unknown levels --------------------------------------------------------------------------------

  -- True if the levels are equal but for strength, or either is '-'. An unknown level matches only
  -- '-'.
  function std_match(l, r : std_ulogic) return boolean;
  -- True if each pair of elements matches. False, with a warning, if the lengths differ.
  function std_match(l, r : std_ulogic_vector) return boolean;

  -- True if each pair of bits matches. False, with a warning, if the lengths differ.
  function std_match(l, r : unresolved_unsigned) return boolean;
  -- Makes weak levels strong. If any bit is unknown, all become `xmap`.
  function to_01(s : unresolved_unsigned; xmap : std_ulogic := '0') return unresolved_unsigned;
  -- Makes weak levels strong and turns the other unknown ones into 'X'.
  function to_x01(s : unresolved_unsigned) return unresolved_unsigned;
  -- Makes weak levels strong, keeps 'Z', and turns the other unknown ones into 'X'.
  function to_x01z(s : unresolved_unsigned) return unresolved_unsigned;
  -- Makes weak levels strong, keeps 'U', and turns the other unknown ones into 'X'.
  function to_ux01(s : unresolved_unsigned) return unresolved_unsigned;
  -- True if any bit is 'U', 'X', 'Z', 'W' or '-'.
  function is_x(s : unresolved_unsigned) return boolean;

  -- True if each pair of bits matches. False, with a warning, if the lengths differ.
  function std_match(l, r : unresolved_signed) return boolean;
  -- Makes weak levels strong. If any bit is unknown, all become `xmap`.
  function to_01(s : unresolved_signed; xmap : std_ulogic := '0') return unresolved_signed;
  -- Makes weak levels strong and turns the other unknown ones into 'X'.
  function to_x01(s : unresolved_signed) return unresolved_signed;
  -- Makes weak levels strong, keeps 'Z', and turns the other unknown ones into 'X'.
  function to_x01z(s : unresolved_signed) return unresolved_signed;
  -- Makes weak levels strong, keeps 'U', and turns the other unknown ones into 'X'.
  function to_ux01(s : unresolved_signed) return unresolved_signed;
  -- True if any bit is 'U', 'X', 'Z', 'W' or '-'.
  function is_x(s : unresolved_signed) return boolean;

  -- Text ------------------------------------------------------------------------------------------

  -- Another name for `to_string`.
  alias to_bstring is to_string[unresolved_unsigned return string];
  -- Another name for `to_string`.
  alias to_binary_string is to_string[unresolved_unsigned return string];
  -- The value in octal.
  function to_ostring(value : unresolved_unsigned) return string;
  -- Another name for `to_ostring`.
  alias to_octal_string is to_ostring[unresolved_unsigned return string];
  -- The value in hex.
  function to_hstring(value : unresolved_unsigned) return string;
  -- Another name for `to_hstring`.
  alias to_hex_string is to_hstring[unresolved_unsigned return string];

  -- Skips blanks and reads enough binary digits to fill `value`. `good` tells whether that worked.
  procedure read(l : inout line; value : out unresolved_unsigned; good : out boolean);
  -- Skips blanks and reads enough binary digits to fill `value`.
  procedure read(l : inout line; value : out unresolved_unsigned);
  -- Appends `value` in binary, padded to `field` characters.
  procedure write(
    l         : inout line;
    value     : in unresolved_unsigned;
    justified : in side := right;
    field     : in width := 0
  );
  -- Another name for `read`.
  alias bread is read[line, unresolved_unsigned, boolean];
  -- Another name for `read`.
  alias bread is read[line, unresolved_unsigned];
  -- Another name for `write`.
  alias bwrite is write[line, unresolved_unsigned, side, width];
  -- Another name for `read`.
  alias binary_read is read[line, unresolved_unsigned, boolean];
  -- Another name for `read`.
  alias binary_read is read[line, unresolved_unsigned];
  -- Another name for `write`.
  alias binary_write is write[line, unresolved_unsigned, side, width];

  -- Skips blanks and reads enough octal digits to fill `value`. `good` tells whether that worked.
  procedure oread(l : inout line; value : out unresolved_unsigned; good : out boolean);
  -- Skips blanks and reads enough octal digits to fill `value`.
  procedure oread(l : inout line; value : out unresolved_unsigned);
  -- Appends `value` in octal, padded to `field` characters.
  procedure owrite(
    l         : inout line;
    value     : in unresolved_unsigned;
    justified : in side := right;
    field     : in width := 0
  );
  -- Another name for `oread`.
  alias octal_read is oread[line, unresolved_unsigned, boolean];
  -- Another name for `oread`.
  alias octal_read is oread[line, unresolved_unsigned];
  -- Another name for `owrite`.
  alias octal_write is owrite[line, unresolved_unsigned, side, width];

  -- Skips blanks and reads enough hex digits to fill `value`. `good` tells whether that worked.
  procedure hread(l : inout line; value : out unresolved_unsigned; good : out boolean);
  -- Skips blanks and reads enough hex digits to fill `value`.
  procedure hread(l : inout line; value : out unresolved_unsigned);
  -- Appends `value` in hex, padded to `field` characters.
  procedure hwrite(
    l         : inout line;
    value     : in unresolved_unsigned;
    justified : in side := right;
    field     : in width := 0
  );
  -- Another name for `hread`.
  alias hex_read is hread[line, unresolved_unsigned, boolean];
  -- Another name for `hread`.
  alias hex_read is hread[line, unresolved_unsigned];
  -- Another name for `hwrite`.
  alias hex_write is hwrite[line, unresolved_unsigned, side, width];

  -- Another name for `to_string`.
  alias to_bstring is to_string[unresolved_signed return string];
  -- Another name for `to_string`.
  alias to_binary_string is to_string[unresolved_signed return string];
  -- The value in octal, with the sign repeated to fill the first digit.
  function to_ostring(value : unresolved_signed) return string;
  -- Another name for `to_ostring`.
  alias to_octal_string is to_ostring[unresolved_signed return string];
  -- The value in hex, with the sign repeated to fill the first digit.
  function to_hstring(value : unresolved_signed) return string;
  -- Another name for `to_hstring`.
  alias to_hex_string is to_hstring[unresolved_signed return string];

  -- Skips blanks and reads enough binary digits to fill `value`. `good` tells whether that worked.
  procedure read(l : inout line; value : out unresolved_signed; good : out boolean);
  -- Skips blanks and reads enough binary digits to fill `value`.
  procedure read(l : inout line; value : out unresolved_signed);
  -- Appends `value` in binary, padded to `field` characters.
  procedure write(
    l         : inout line;
    value     : in unresolved_signed;
    justified : in side := right;
    field     : in width := 0
  );
  -- Another name for `read`.
  alias bread is read[line, unresolved_signed, boolean];
  -- Another name for `read`.
  alias bread is read[line, unresolved_signed];
  -- Another name for `write`.
  alias bwrite is write[line, unresolved_signed, side, width];
  -- Another name for `read`.
  alias binary_read is read[line, unresolved_signed, boolean];
  -- Another name for `read`.
  alias binary_read is read[line, unresolved_signed];
  -- Another name for `write`.
  alias binary_write is write[line, unresolved_signed, side, width];

  -- Skips blanks and reads enough octal digits to fill `value`. `good` tells whether that worked.
  procedure oread(l : inout line; value : out unresolved_signed; good : out boolean);
  -- Skips blanks and reads enough octal digits to fill `value`.
  procedure oread(l : inout line; value : out unresolved_signed);
  -- Appends `value` in octal, padded to `field` characters.
  procedure owrite(
    l         : inout line;
    value     : in unresolved_signed;
    justified : in side := right;
    field     : in width := 0
  );
  -- Another name for `oread`.
  alias octal_read is oread[line, unresolved_signed, boolean];
  -- Another name for `oread`.
  alias octal_read is oread[line, unresolved_signed];
  -- Another name for `owrite`.
  alias octal_write is owrite[line, unresolved_signed, side, width];

  -- Skips blanks and reads enough hex digits to fill `value`. `good` tells whether that worked.
  procedure hread(l : inout line; value : out unresolved_signed; good : out boolean);
  -- Skips blanks and reads enough hex digits to fill `value`.
  procedure hread(l : inout line; value : out unresolved_signed);
  -- Appends `value` in hex, padded to `field` characters.
  procedure hwrite(
    l         : inout line;
    value     : in unresolved_signed;
    justified : in side := right;
    field     : in width := 0
  );
  -- Another name for `hread`.
  alias hex_read is hread[line, unresolved_signed, boolean];
  -- Another name for `hread`.
  alias hex_read is hread[line, unresolved_signed];
  -- Another name for `hwrite`.
  alias hex_write is hwrite[line, unresolved_signed, side, width];
end package;
