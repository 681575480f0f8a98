-- Treats a `std_ulogic_vector` as an unsigned number, exactly as `numeric_std` treats `unsigned`.
library ieee;
use ieee.std_logic_1164.all;

package numeric_std_unsigned is
  -- Who wrote this implementation of the package.
  constant copyrightnotice : string := "Part of Amsel, under MIT OR Apache-2.0";

  -- Arithmetic ------------------------------------------------------------------------------------

  -- The sum, as long as the longer operand.
  function "+"(l, r : std_ulogic_vector) return std_ulogic_vector;
  -- The sum, as long as `l`.
  function "+"(l : std_ulogic_vector; r : natural) return std_ulogic_vector;
  -- The sum, as long as `r`.
  function "+"(l : natural; r : std_ulogic_vector) return std_ulogic_vector;
  -- The sum, as long as `l`.
  function "+"(l : std_ulogic_vector; r : std_ulogic) return std_ulogic_vector;
  -- The sum, as long as `r`.
  function "+"(l : std_ulogic; r : std_ulogic_vector) return std_ulogic_vector;

  -- The difference, as long as the longer operand.
  function "-"(l, r : std_ulogic_vector) return std_ulogic_vector;
  -- The difference, as long as `l`.
  function "-"(l : std_ulogic_vector; r : natural) return std_ulogic_vector;
  -- The difference, as long as `r`.
  function "-"(l : natural; r : std_ulogic_vector) return std_ulogic_vector;
  -- The difference, as long as `l`.
  function "-"(l : std_ulogic_vector; r : std_ulogic) return std_ulogic_vector;
  -- The difference, as long as `r`.
  function "-"(l : std_ulogic; r : std_ulogic_vector) return std_ulogic_vector;

  -- The product, as long as both operands together.
  function "*"(l, r : std_ulogic_vector) return std_ulogic_vector;
  -- The product, as long as two of `l`.
  function "*"(l : std_ulogic_vector; r : natural) return std_ulogic_vector;
  -- The product, as long as two of `r`.
  function "*"(l : natural; r : std_ulogic_vector) return std_ulogic_vector;

  -- The quotient, as long as `l`.
  function "/"(l, r : std_ulogic_vector) return std_ulogic_vector;
  -- The quotient, as long as `l`.
  function "/"(l : std_ulogic_vector; r : natural) return std_ulogic_vector;
  -- The quotient, as long as `r`.
  function "/"(l : natural; r : std_ulogic_vector) return std_ulogic_vector;

  -- The remainder, as long as `r`.
  function "rem"(l, r : std_ulogic_vector) return std_ulogic_vector;
  -- The remainder, as long as `l`.
  function "rem"(l : std_ulogic_vector; r : natural) return std_ulogic_vector;
  -- The remainder, as long as `r`.
  function "rem"(l : natural; r : std_ulogic_vector) return std_ulogic_vector;

  -- The remainder, as long as `r`.
  function "mod"(l, r : std_ulogic_vector) return std_ulogic_vector;
  -- The remainder, as long as `l`.
  function "mod"(l : std_ulogic_vector; r : natural) return std_ulogic_vector;
  -- The remainder, as long as `r`.
  function "mod"(l : natural; r : std_ulogic_vector) return std_ulogic_vector;

  -- Comparison ------------------------------------------------------------------------------------

  -- Whether `l` is equal to `r` as a number.
  function "="(l, r : std_ulogic_vector) return boolean;
  -- Whether `l` is equal to `r` as a number.
  function "="(l : std_ulogic_vector; r : natural) return boolean;
  -- Whether `l` is equal to `r` as a number.
  function "="(l : natural; r : std_ulogic_vector) return boolean;

  -- Whether `l` is not equal to `r` as a number.
  function "/="(l, r : std_ulogic_vector) return boolean;
  -- Whether `l` is not equal to `r` as a number.
  function "/="(l : std_ulogic_vector; r : natural) return boolean;
  -- Whether `l` is not equal to `r` as a number.
  function "/="(l : natural; r : std_ulogic_vector) return boolean;

  -- Whether `l` is less than `r` as a number.
  function "<"(l, r : std_ulogic_vector) return boolean;
  -- Whether `l` is less than `r` as a number.
  function "<"(l : std_ulogic_vector; r : natural) return boolean;
  -- Whether `l` is less than `r` as a number.
  function "<"(l : natural; r : std_ulogic_vector) return boolean;

  -- Whether `l` is at most `r` as a number.
  function "<="(l, r : std_ulogic_vector) return boolean;
  -- Whether `l` is at most `r` as a number.
  function "<="(l : std_ulogic_vector; r : natural) return boolean;
  -- Whether `l` is at most `r` as a number.
  function "<="(l : natural; r : std_ulogic_vector) return boolean;

  -- Whether `l` is greater than `r` as a number.
  function ">"(l, r : std_ulogic_vector) return boolean;
  -- Whether `l` is greater than `r` as a number.
  function ">"(l : std_ulogic_vector; r : natural) return boolean;
  -- Whether `l` is greater than `r` as a number.
  function ">"(l : natural; r : std_ulogic_vector) return boolean;

  -- Whether `l` is at least `r` as a number.
  function ">="(l, r : std_ulogic_vector) return boolean;
  -- Whether `l` is at least `r` as a number.
  function ">="(l : std_ulogic_vector; r : natural) return boolean;
  -- Whether `l` is at least `r` as a number.
  function ">="(l : natural; r : std_ulogic_vector) return boolean;

  -- '1' if `l` is equal to `r` as a number.
  function "?="(l, r : std_ulogic_vector) return std_ulogic;
  -- '1' if `l` is equal to `r` as a number.
  function "?="(l : std_ulogic_vector; r : natural) return std_ulogic;
  -- '1' if `l` is equal to `r` as a number.
  function "?="(l : natural; r : std_ulogic_vector) return std_ulogic;

  -- '1' if `l` is not equal to `r` as a number.
  function "?/="(l, r : std_ulogic_vector) return std_ulogic;
  -- '1' if `l` is not equal to `r` as a number.
  function "?/="(l : std_ulogic_vector; r : natural) return std_ulogic;
  -- '1' if `l` is not equal to `r` as a number.
  function "?/="(l : natural; r : std_ulogic_vector) return std_ulogic;

  -- '1' if `l` is less than `r` as a number.
  function "?<"(l, r : std_ulogic_vector) return std_ulogic;
  -- '1' if `l` is less than `r` as a number.
  function "?<"(l : std_ulogic_vector; r : natural) return std_ulogic;
  -- '1' if `l` is less than `r` as a number.
  function "?<"(l : natural; r : std_ulogic_vector) return std_ulogic;

  -- '1' if `l` is at most `r` as a number.
  function "?<="(l, r : std_ulogic_vector) return std_ulogic;
  -- '1' if `l` is at most `r` as a number.
  function "?<="(l : std_ulogic_vector; r : natural) return std_ulogic;
  -- '1' if `l` is at most `r` as a number.
  function "?<="(l : natural; r : std_ulogic_vector) return std_ulogic;

  -- '1' if `l` is greater than `r` as a number.
  function "?>"(l, r : std_ulogic_vector) return std_ulogic;
  -- '1' if `l` is greater than `r` as a number.
  function "?>"(l : std_ulogic_vector; r : natural) return std_ulogic;
  -- '1' if `l` is greater than `r` as a number.
  function "?>"(l : natural; r : std_ulogic_vector) return std_ulogic;

  -- '1' if `l` is at least `r` as a number.
  function "?>="(l, r : std_ulogic_vector) return std_ulogic;
  -- '1' if `l` is at least `r` as a number.
  function "?>="(l : std_ulogic_vector; r : natural) return std_ulogic;
  -- '1' if `l` is at least `r` as a number.
  function "?>="(l : natural; r : std_ulogic_vector) return std_ulogic;

  -- The lesser number.
  function minimum(l, r : std_ulogic_vector) return std_ulogic_vector;
  -- The lesser number.
  function minimum(l : std_ulogic_vector; r : natural) return std_ulogic_vector;
  -- The lesser number.
  function minimum(l : natural; r : std_ulogic_vector) return std_ulogic_vector;

  -- The greater number.
  function maximum(l, r : std_ulogic_vector) return std_ulogic_vector;
  -- The greater number.
  function maximum(l : std_ulogic_vector; r : natural) return std_ulogic_vector;
  -- The greater number.
  function maximum(l : natural; r : std_ulogic_vector) return std_ulogic_vector;

  -- The index of the leftmost bit that matches `y`, or -1.
  function find_leftmost(arg : std_ulogic_vector; y : std_ulogic) return integer;
  -- The index of the rightmost bit that matches `y`, or -1.
  function find_rightmost(arg : std_ulogic_vector; y : std_ulogic) return integer;

  -- Shifts and rotations --------------------------------------------------------------------------

  -- Shifts left and fills with '0'.
  function shift_left(arg : std_ulogic_vector; count : natural) return std_ulogic_vector;
  -- Shifts right and fills with '0'.
  function shift_right(arg : std_ulogic_vector; count : natural) return std_ulogic_vector;
  -- Rotates left.
  function rotate_left(arg : std_ulogic_vector; count : natural) return std_ulogic_vector;
  -- Rotates right.
  function rotate_right(arg : std_ulogic_vector; count : natural) return std_ulogic_vector;
  -- Shifts left and fills with '0'. A negative `count` shifts right.
  function "sla"(arg : std_ulogic_vector; count : integer) return std_ulogic_vector;
  -- Shifts right and fills with '0'. A negative `count` shifts left.
  function "sra"(arg : std_ulogic_vector; count : integer) return std_ulogic_vector;

  -- Conversions -----------------------------------------------------------------------------------

  -- `arg` in `new_size` bits. Bits are added or dropped on the left.
  function resize(arg : std_ulogic_vector; new_size : natural) return std_ulogic_vector;
  -- `arg` in as many bits as `size_res` has.
  function resize(arg, size_res : std_ulogic_vector) return std_ulogic_vector;
  -- The number that `arg` stands for.
  function to_integer(arg : std_ulogic_vector) return natural;

  -- `arg` in `size` bits, with a warning if it does not fit.
  function to_stdlogicvector(arg, size : natural) return std_logic_vector;
  -- `arg` in as many bits as `size_res` has.
  function to_stdlogicvector(arg : natural; size_res : std_ulogic_vector) return std_logic_vector;
  -- Another name for `to_stdlogicvector`.
  alias to_std_logic_vector is to_stdlogicvector[natural, natural return std_logic_vector];
  -- Another name for `to_stdlogicvector`.
  alias to_std_logic_vector
    is to_stdlogicvector[natural, std_ulogic_vector return std_logic_vector];
  -- Another name for `to_stdlogicvector`.
  alias to_slv is to_stdlogicvector[natural, natural return std_logic_vector];
  -- Another name for `to_stdlogicvector`.
  alias to_slv is to_stdlogicvector[natural, std_ulogic_vector return std_logic_vector];

  -- `arg` in `size` bits, with a warning if it does not fit.
  function to_stdulogicvector(arg, size : natural) return std_ulogic_vector;
  -- `arg` in as many bits as `size_res` has.
  function to_stdulogicvector(arg : natural; size_res : std_ulogic_vector) return std_ulogic_vector;
  -- Another name for `to_stdulogicvector`.
  alias to_std_ulogic_vector is to_stdulogicvector[natural, natural return std_ulogic_vector];
  -- Another name for `to_stdulogicvector`.
  alias to_std_ulogic_vector
    is to_stdulogicvector[natural, std_ulogic_vector return std_ulogic_vector];
  -- Another name for `to_stdulogicvector`.
  alias to_sulv is to_stdulogicvector[natural, natural return std_ulogic_vector];
  -- Another name for `to_stdulogicvector`.
  alias to_sulv is to_stdulogicvector[natural, std_ulogic_vector return std_ulogic_vector];
end package;
