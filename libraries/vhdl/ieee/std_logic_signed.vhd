-- Treats every `std_logic_vector` as a two's-complement number, as `std_logic_arith` treats
-- `signed`. It is no IEEE standard; new designs should use `numeric_std`.
library ieee;
use ieee.std_logic_1164.all;
use ieee.std_logic_arith.all;

package std_logic_signed is
  -- Arithmetic ------------------------------------------------------------------------------------

  -- The sum, as long as the longer operand. It wraps around on overflow.
  function "+"(l : std_logic_vector; r : std_logic_vector) return std_logic_vector;
  -- The sum, as long as `l`. It wraps around on overflow.
  function "+"(l : std_logic_vector; r : integer) return std_logic_vector;
  -- The sum, as long as `r`. It wraps around on overflow.
  function "+"(l : integer; r : std_logic_vector) return std_logic_vector;
  -- The sum, as long as `l`. It wraps around on overflow.
  function "+"(l : std_logic_vector; r : std_logic) return std_logic_vector;
  -- The sum, as long as `r`. It wraps around on overflow.
  function "+"(l : std_logic; r : std_logic_vector) return std_logic_vector;

  -- The difference, as long as the longer operand. It wraps around on overflow.
  function "-"(l : std_logic_vector; r : std_logic_vector) return std_logic_vector;
  -- The difference, as long as `l`. It wraps around on overflow.
  function "-"(l : std_logic_vector; r : integer) return std_logic_vector;
  -- The difference, as long as `r`. It wraps around on overflow.
  function "-"(l : integer; r : std_logic_vector) return std_logic_vector;
  -- The difference, as long as `l`. It wraps around on overflow.
  function "-"(l : std_logic_vector; r : std_logic) return std_logic_vector;
  -- The difference, as long as `r`. It wraps around on overflow.
  function "-"(l : std_logic; r : std_logic_vector) return std_logic_vector;

  -- The product, as long as both operands together.
  function "*"(l : std_logic_vector; r : std_logic_vector) return std_logic_vector;

  -- The operand itself.
  function "+"(l : std_logic_vector) return std_logic_vector;
  -- The negation, in the same length.
  function "-"(l : std_logic_vector) return std_logic_vector;
  -- The magnitude, in the same length.
  function "abs"(l : std_logic_vector) return std_logic_vector;

  -- Comparison ------------------------------------------------------------------------------------

  -- Whether `l` is equal to `r` as a number.
  function "="(l : std_logic_vector; r : std_logic_vector) return boolean;
  -- Whether `l` is equal to `r` as a number.
  function "="(l : std_logic_vector; r : integer) return boolean;
  -- Whether `l` is equal to `r` as a number.
  function "="(l : integer; r : std_logic_vector) return boolean;

  -- Whether `l` is not equal to `r` as a number.
  function "/="(l : std_logic_vector; r : std_logic_vector) return boolean;
  -- Whether `l` is not equal to `r` as a number.
  function "/="(l : std_logic_vector; r : integer) return boolean;
  -- Whether `l` is not equal to `r` as a number.
  function "/="(l : integer; r : std_logic_vector) return boolean;

  -- Whether `l` is less than `r` as a number.
  function "<"(l : std_logic_vector; r : std_logic_vector) return boolean;
  -- Whether `l` is less than `r` as a number.
  function "<"(l : std_logic_vector; r : integer) return boolean;
  -- Whether `l` is less than `r` as a number.
  function "<"(l : integer; r : std_logic_vector) return boolean;

  -- Whether `l` is at most `r` as a number.
  function "<="(l : std_logic_vector; r : std_logic_vector) return boolean;
  -- Whether `l` is at most `r` as a number.
  function "<="(l : std_logic_vector; r : integer) return boolean;
  -- Whether `l` is at most `r` as a number.
  function "<="(l : integer; r : std_logic_vector) return boolean;

  -- Whether `l` is greater than `r` as a number.
  function ">"(l : std_logic_vector; r : std_logic_vector) return boolean;
  -- Whether `l` is greater than `r` as a number.
  function ">"(l : std_logic_vector; r : integer) return boolean;
  -- Whether `l` is greater than `r` as a number.
  function ">"(l : integer; r : std_logic_vector) return boolean;

  -- Whether `l` is at least `r` as a number.
  function ">="(l : std_logic_vector; r : std_logic_vector) return boolean;
  -- Whether `l` is at least `r` as a number.
  function ">="(l : std_logic_vector; r : integer) return boolean;
  -- Whether `l` is at least `r` as a number.
  function ">="(l : integer; r : std_logic_vector) return boolean;

  -- Shifts and conversion -------------------------------------------------------------------------

  -- Shifts left by the unsigned number `count` and fills with '0'.
  function shl(arg : std_logic_vector; count : std_logic_vector) return std_logic_vector;
  -- Shifts right by the unsigned number `count` and fills with the sign.
  function shr(arg : std_logic_vector; count : std_logic_vector) return std_logic_vector;
  -- The number that `arg` stands for.
  function conv_integer(arg : std_logic_vector) return integer;
end package;
