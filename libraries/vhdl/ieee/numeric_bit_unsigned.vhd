-- Treats a `bit_vector` as an unsigned number, exactly as `numeric_bit` treats `unsigned`.
package numeric_bit_unsigned is
  -- Who wrote this implementation of the package.
  constant copyrightnotice : string := "Part of Amsel, under MIT OR Apache-2.0";

  -- Arithmetic ------------------------------------------------------------------------------------

  -- The sum, as long as the longer operand.
  function "+"(l, r : bit_vector) return bit_vector;
  -- The sum, as long as `l`.
  function "+"(l : bit_vector; r : natural) return bit_vector;
  -- The sum, as long as `r`.
  function "+"(l : natural; r : bit_vector) return bit_vector;
  -- The sum, as long as `l`.
  function "+"(l : bit_vector; r : bit) return bit_vector;
  -- The sum, as long as `r`.
  function "+"(l : bit; r : bit_vector) return bit_vector;

  -- The difference, as long as the longer operand.
  function "-"(l, r : bit_vector) return bit_vector;
  -- The difference, as long as `l`.
  function "-"(l : bit_vector; r : natural) return bit_vector;
  -- The difference, as long as `r`.
  function "-"(l : natural; r : bit_vector) return bit_vector;
  -- The difference, as long as `l`.
  function "-"(l : bit_vector; r : bit) return bit_vector;
  -- The difference, as long as `r`.
  function "-"(l : bit; r : bit_vector) return bit_vector;

  -- The product, as long as both operands together.
  function "*"(l, r : bit_vector) return bit_vector;
  -- The product, as long as two of `l`.
  function "*"(l : bit_vector; r : natural) return bit_vector;
  -- The product, as long as two of `r`.
  function "*"(l : natural; r : bit_vector) return bit_vector;

  -- The quotient, as long as `l`.
  function "/"(l, r : bit_vector) return bit_vector;
  -- The quotient, as long as `l`.
  function "/"(l : bit_vector; r : natural) return bit_vector;
  -- The quotient, as long as `r`.
  function "/"(l : natural; r : bit_vector) return bit_vector;

  -- The remainder, as long as `r`.
  function "rem"(l, r : bit_vector) return bit_vector;
  -- The remainder, as long as `l`.
  function "rem"(l : bit_vector; r : natural) return bit_vector;
  -- The remainder, as long as `r`.
  function "rem"(l : natural; r : bit_vector) return bit_vector;

  -- The remainder, as long as `r`.
  function "mod"(l, r : bit_vector) return bit_vector;
  -- The remainder, as long as `l`.
  function "mod"(l : bit_vector; r : natural) return bit_vector;
  -- The remainder, as long as `r`.
  function "mod"(l : natural; r : bit_vector) return bit_vector;

  -- Comparison ------------------------------------------------------------------------------------

  -- Whether `l` is equal to `r` as a number.
  function "="(l, r : bit_vector) return boolean;
  -- Whether `l` is equal to `r` as a number.
  function "="(l : bit_vector; r : natural) return boolean;
  -- Whether `l` is equal to `r` as a number.
  function "="(l : natural; r : bit_vector) return boolean;

  -- Whether `l` is not equal to `r` as a number.
  function "/="(l, r : bit_vector) return boolean;
  -- Whether `l` is not equal to `r` as a number.
  function "/="(l : bit_vector; r : natural) return boolean;
  -- Whether `l` is not equal to `r` as a number.
  function "/="(l : natural; r : bit_vector) return boolean;

  -- Whether `l` is less than `r` as a number.
  function "<"(l, r : bit_vector) return boolean;
  -- Whether `l` is less than `r` as a number.
  function "<"(l : bit_vector; r : natural) return boolean;
  -- Whether `l` is less than `r` as a number.
  function "<"(l : natural; r : bit_vector) return boolean;

  -- Whether `l` is at most `r` as a number.
  function "<="(l, r : bit_vector) return boolean;
  -- Whether `l` is at most `r` as a number.
  function "<="(l : bit_vector; r : natural) return boolean;
  -- Whether `l` is at most `r` as a number.
  function "<="(l : natural; r : bit_vector) return boolean;

  -- Whether `l` is greater than `r` as a number.
  function ">"(l, r : bit_vector) return boolean;
  -- Whether `l` is greater than `r` as a number.
  function ">"(l : bit_vector; r : natural) return boolean;
  -- Whether `l` is greater than `r` as a number.
  function ">"(l : natural; r : bit_vector) return boolean;

  -- Whether `l` is at least `r` as a number.
  function ">="(l, r : bit_vector) return boolean;
  -- Whether `l` is at least `r` as a number.
  function ">="(l : bit_vector; r : natural) return boolean;
  -- Whether `l` is at least `r` as a number.
  function ">="(l : natural; r : bit_vector) return boolean;

  -- '1' if `l` is equal to `r` as a number.
  function "?="(l, r : bit_vector) return bit;
  -- '1' if `l` is equal to `r` as a number.
  function "?="(l : bit_vector; r : natural) return bit;
  -- '1' if `l` is equal to `r` as a number.
  function "?="(l : natural; r : bit_vector) return bit;

  -- '1' if `l` is not equal to `r` as a number.
  function "?/="(l, r : bit_vector) return bit;
  -- '1' if `l` is not equal to `r` as a number.
  function "?/="(l : bit_vector; r : natural) return bit;
  -- '1' if `l` is not equal to `r` as a number.
  function "?/="(l : natural; r : bit_vector) return bit;

  -- '1' if `l` is less than `r` as a number.
  function "?<"(l, r : bit_vector) return bit;
  -- '1' if `l` is less than `r` as a number.
  function "?<"(l : bit_vector; r : natural) return bit;
  -- '1' if `l` is less than `r` as a number.
  function "?<"(l : natural; r : bit_vector) return bit;

  -- '1' if `l` is at most `r` as a number.
  function "?<="(l, r : bit_vector) return bit;
  -- '1' if `l` is at most `r` as a number.
  function "?<="(l : bit_vector; r : natural) return bit;
  -- '1' if `l` is at most `r` as a number.
  function "?<="(l : natural; r : bit_vector) return bit;

  -- '1' if `l` is greater than `r` as a number.
  function "?>"(l, r : bit_vector) return bit;
  -- '1' if `l` is greater than `r` as a number.
  function "?>"(l : bit_vector; r : natural) return bit;
  -- '1' if `l` is greater than `r` as a number.
  function "?>"(l : natural; r : bit_vector) return bit;

  -- '1' if `l` is at least `r` as a number.
  function "?>="(l, r : bit_vector) return bit;
  -- '1' if `l` is at least `r` as a number.
  function "?>="(l : bit_vector; r : natural) return bit;
  -- '1' if `l` is at least `r` as a number.
  function "?>="(l : natural; r : bit_vector) return bit;

  -- The lesser number.
  function minimum(l, r : bit_vector) return bit_vector;
  -- The lesser number.
  function minimum(l : bit_vector; r : natural) return bit_vector;
  -- The lesser number.
  function minimum(l : natural; r : bit_vector) return bit_vector;

  -- The greater number.
  function maximum(l, r : bit_vector) return bit_vector;
  -- The greater number.
  function maximum(l : bit_vector; r : natural) return bit_vector;
  -- The greater number.
  function maximum(l : natural; r : bit_vector) return bit_vector;

  -- The index of the leftmost bit that matches `y`, or -1.
  function find_leftmost(arg : bit_vector; y : bit) return integer;
  -- The index of the rightmost bit that matches `y`, or -1.
  function find_rightmost(arg : bit_vector; y : bit) return integer;

  -- Shifts and rotations --------------------------------------------------------------------------

  -- Shifts left and fills with '0'.
  function shift_left(arg : bit_vector; count : natural) return bit_vector;
  -- Shifts right and fills with '0'.
  function shift_right(arg : bit_vector; count : natural) return bit_vector;
  -- Rotates left.
  function rotate_left(arg : bit_vector; count : natural) return bit_vector;
  -- Rotates right.
  function rotate_right(arg : bit_vector; count : natural) return bit_vector;
  -- Shifts left and fills with '0'. A negative `count` shifts right.
  function "sll"(arg : bit_vector; count : integer) return bit_vector;
  -- Shifts right and fills with '0'. A negative `count` shifts left.
  function "srl"(arg : bit_vector; count : integer) return bit_vector;
  -- Rotates left. A negative `count` rotates right.
  function "rol"(arg : bit_vector; count : integer) return bit_vector;
  -- Rotates right. A negative `count` rotates left.
  function "ror"(arg : bit_vector; count : integer) return bit_vector;
  -- Shifts left and fills with '0'. A negative `count` shifts right.
  function "sla"(arg : bit_vector; count : integer) return bit_vector;
  -- Shifts right and fills with '0'. A negative `count` shifts left.
  function "sra"(arg : bit_vector; count : integer) return bit_vector;

  -- Conversions -----------------------------------------------------------------------------------

  -- `arg` in `new_size` bits. Bits are added or dropped on the left.
  function resize(arg : bit_vector; new_size : natural) return bit_vector;
  -- `arg` in as many bits as `size_res` has.
  function resize(arg, size_res : bit_vector) return bit_vector;
  -- The number that `arg` stands for.
  function to_integer(arg : bit_vector) return natural;

  -- `arg` in `size` bits, with a warning if it does not fit.
  function to_bitvector(arg, size : natural) return bit_vector;
  -- `arg` in as many bits as `size_res` has.
  function to_bitvector(arg : natural; size_res : bit_vector) return bit_vector;
  -- Another name for `to_bitvector`.
  alias to_bit_vector is to_bitvector[natural, natural return bit_vector];
  -- Another name for `to_bitvector`.
  alias to_bit_vector is to_bitvector[natural, bit_vector return bit_vector];
  -- Another name for `to_bitvector`.
  alias to_bv is to_bitvector[natural, natural return bit_vector];
  -- Another name for `to_bitvector`.
  alias to_bv is to_bitvector[natural, bit_vector return bit_vector];
end package;
