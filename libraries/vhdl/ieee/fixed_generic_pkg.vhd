-- Fixed-point numbers. The bit at index i weighs 2 ** i, so `ufixed(3 downto -4)` has four bits
-- on each side of the point. Ranges must descend. Results grow so that nothing is lost; `resize`
-- brings them back. `fixed_pkg` is the usual instance.
use std.textio.all;

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use ieee.fixed_float_types.all;

package fixed_generic_pkg is
  generic (
    -- How results are rounded unless a call says otherwise.
    fixed_round_style    : fixed_round_style_type := fixed_round;
    -- How results are kept in range unless a call says otherwise.
    fixed_overflow_style : fixed_overflow_style_type := fixed_saturate;
    -- How many extra bits a quotient or a converted real has before it is rounded.
    fixed_guard_bits     : natural := 3;
    -- Silences the warnings of this package.
    no_warning           : boolean := false
  );

  -- Who wrote this implementation of the package.
  constant copyrightnotice : string := "Part of Amsel, under MIT OR Apache-2.0";

  -- An unsigned fixed-point number with one driver.
  type unresolved_ufixed is array (integer range <>) of std_ulogic;
  -- A two's-complement fixed-point number with one driver.
  type unresolved_sfixed is array (integer range <>) of std_ulogic;

  -- Short for `unresolved_ufixed`.
  alias u_ufixed is unresolved_ufixed;
  -- Short for `unresolved_sfixed`.
  alias u_sfixed is unresolved_sfixed;

  -- An unsigned fixed-point number.
  subtype ufixed is (resolved) unresolved_ufixed;
  -- A two's-complement fixed-point number.
  subtype sfixed is (resolved) unresolved_sfixed;

  -- Arithmetic ------------------------------------------------------------------------------------

  -- The magnitude, with one more bit on the left.
  function "abs"(arg : unresolved_sfixed) return unresolved_sfixed;
  -- The negation, with one more bit on the left.
  function "-"(arg : unresolved_sfixed) return unresolved_sfixed;

  -- The sum, with one more bit on the left than either operand.
  function "+"(l, r : unresolved_ufixed) return unresolved_ufixed;
  -- The sum, with `r` first brought to the range of `l`.
  function "+"(l : unresolved_ufixed; r : real) return unresolved_ufixed;
  -- The sum, with `l` first brought to the range of `r`.
  function "+"(l : real; r : unresolved_ufixed) return unresolved_ufixed;
  -- The sum, with `r` first brought to the range `l'high downto 0`.
  function "+"(l : unresolved_ufixed; r : natural) return unresolved_ufixed;
  -- The sum, with `l` first brought to the range `r'high downto 0`.
  function "+"(l : natural; r : unresolved_ufixed) return unresolved_ufixed;
  -- The sum, with one more bit on the left than either operand.
  function "+"(l, r : unresolved_sfixed) return unresolved_sfixed;
  -- The sum, with `r` first brought to the range of `l`.
  function "+"(l : unresolved_sfixed; r : real) return unresolved_sfixed;
  -- The sum, with `l` first brought to the range of `r`.
  function "+"(l : real; r : unresolved_sfixed) return unresolved_sfixed;
  -- The sum, with `r` first brought to the range `l'high downto 0`.
  function "+"(l : unresolved_sfixed; r : integer) return unresolved_sfixed;
  -- The sum, with `l` first brought to the range `r'high downto 0`.
  function "+"(l : integer; r : unresolved_sfixed) return unresolved_sfixed;

  -- The difference, with one more bit on the left than either operand.
  function "-"(l, r : unresolved_ufixed) return unresolved_ufixed;
  -- The difference, with `r` first brought to the range of `l`.
  function "-"(l : unresolved_ufixed; r : real) return unresolved_ufixed;
  -- The difference, with `l` first brought to the range of `r`.
  function "-"(l : real; r : unresolved_ufixed) return unresolved_ufixed;
  -- The difference, with `r` first brought to the range `l'high downto 0`.
  function "-"(l : unresolved_ufixed; r : natural) return unresolved_ufixed;
  -- The difference, with `l` first brought to the range `r'high downto 0`.
  function "-"(l : natural; r : unresolved_ufixed) return unresolved_ufixed;
  -- The difference, with one more bit on the left than either operand.
  function "-"(l, r : unresolved_sfixed) return unresolved_sfixed;
  -- The difference, with `r` first brought to the range of `l`.
  function "-"(l : unresolved_sfixed; r : real) return unresolved_sfixed;
  -- The difference, with `l` first brought to the range of `r`.
  function "-"(l : real; r : unresolved_sfixed) return unresolved_sfixed;
  -- The difference, with `r` first brought to the range `l'high downto 0`.
  function "-"(l : unresolved_sfixed; r : integer) return unresolved_sfixed;
  -- The difference, with `l` first brought to the range `r'high downto 0`.
  function "-"(l : integer; r : unresolved_sfixed) return unresolved_sfixed;

  -- The product, in `l'high + r'high + 1 downto l'low + r'low`.
  function "*"(l, r : unresolved_ufixed) return unresolved_ufixed;
  -- The product, with `r` first brought to the range of `l`.
  function "*"(l : unresolved_ufixed; r : real) return unresolved_ufixed;
  -- The product, with `l` first brought to the range of `r`.
  function "*"(l : real; r : unresolved_ufixed) return unresolved_ufixed;
  -- The product, with `r` first brought to the range `l'high downto 0`.
  function "*"(l : unresolved_ufixed; r : natural) return unresolved_ufixed;
  -- The product, with `l` first brought to the range `r'high downto 0`.
  function "*"(l : natural; r : unresolved_ufixed) return unresolved_ufixed;
  -- The product, in `l'high + r'high + 1 downto l'low + r'low`.
  function "*"(l, r : unresolved_sfixed) return unresolved_sfixed;
  -- The product, with `r` first brought to the range of `l`.
  function "*"(l : unresolved_sfixed; r : real) return unresolved_sfixed;
  -- The product, with `l` first brought to the range of `r`.
  function "*"(l : real; r : unresolved_sfixed) return unresolved_sfixed;
  -- The product, with `r` first brought to the range `l'high downto 0`.
  function "*"(l : unresolved_sfixed; r : integer) return unresolved_sfixed;
  -- The product, with `l` first brought to the range `r'high downto 0`.
  function "*"(l : integer; r : unresolved_sfixed) return unresolved_sfixed;

  -- The quotient, in `l'high - r'low downto l'low - r'high - 1`.
  function "/"(l, r : unresolved_ufixed) return unresolved_ufixed;
  -- The quotient, with `r` first brought to the range of `l`.
  function "/"(l : unresolved_ufixed; r : real) return unresolved_ufixed;
  -- The quotient, with `l` first brought to the range of `r`.
  function "/"(l : real; r : unresolved_ufixed) return unresolved_ufixed;
  -- The quotient, with `r` first brought to the range `l'high downto 0`.
  function "/"(l : unresolved_ufixed; r : natural) return unresolved_ufixed;
  -- The quotient, with `l` first brought to the range `r'high downto 0`.
  function "/"(l : natural; r : unresolved_ufixed) return unresolved_ufixed;
  -- The quotient, in `l'high - r'low + 1 downto l'low - r'high`.
  function "/"(l, r : unresolved_sfixed) return unresolved_sfixed;
  -- The quotient, with `r` first brought to the range of `l`.
  function "/"(l : unresolved_sfixed; r : real) return unresolved_sfixed;
  -- The quotient, with `l` first brought to the range of `r`.
  function "/"(l : real; r : unresolved_sfixed) return unresolved_sfixed;
  -- The quotient, with `r` first brought to the range `l'high downto 0`.
  function "/"(l : unresolved_sfixed; r : integer) return unresolved_sfixed;
  -- The quotient, with `l` first brought to the range `r'high downto 0`.
  function "/"(l : integer; r : unresolved_sfixed) return unresolved_sfixed;

  -- The remainder, which is exact.
  function "rem"(l, r : unresolved_ufixed) return unresolved_ufixed;
  -- The remainder, with `r` first brought to the range of `l`.
  function "rem"(l : unresolved_ufixed; r : real) return unresolved_ufixed;
  -- The remainder, with `l` first brought to the range of `r`.
  function "rem"(l : real; r : unresolved_ufixed) return unresolved_ufixed;
  -- The remainder, with `r` first brought to the range `l'high downto 0`.
  function "rem"(l : unresolved_ufixed; r : natural) return unresolved_ufixed;
  -- The remainder, with `l` first brought to the range `r'high downto 0`.
  function "rem"(l : natural; r : unresolved_ufixed) return unresolved_ufixed;
  -- The remainder, with the sign of `l`.
  function "rem"(l, r : unresolved_sfixed) return unresolved_sfixed;
  -- The remainder, with `r` first brought to the range of `l`.
  function "rem"(l : unresolved_sfixed; r : real) return unresolved_sfixed;
  -- The remainder, with `l` first brought to the range of `r`.
  function "rem"(l : real; r : unresolved_sfixed) return unresolved_sfixed;
  -- The remainder, with `r` first brought to the range `l'high downto 0`.
  function "rem"(l : unresolved_sfixed; r : integer) return unresolved_sfixed;
  -- The remainder, with `l` first brought to the range `r'high downto 0`.
  function "rem"(l : integer; r : unresolved_sfixed) return unresolved_sfixed;

  -- The remainder, which is exact.
  function "mod"(l, r : unresolved_ufixed) return unresolved_ufixed;
  -- The remainder, with `r` first brought to the range of `l`.
  function "mod"(l : unresolved_ufixed; r : real) return unresolved_ufixed;
  -- The remainder, with `l` first brought to the range of `r`.
  function "mod"(l : real; r : unresolved_ufixed) return unresolved_ufixed;
  -- The remainder, with `r` first brought to the range `l'high downto 0`.
  function "mod"(l : unresolved_ufixed; r : natural) return unresolved_ufixed;
  -- The remainder, with `l` first brought to the range `r'high downto 0`.
  function "mod"(l : natural; r : unresolved_ufixed) return unresolved_ufixed;
  -- The remainder, with the sign of `r`.
  function "mod"(l, r : unresolved_sfixed) return unresolved_sfixed;
  -- The remainder, with `r` first brought to the range of `l`.
  function "mod"(l : unresolved_sfixed; r : real) return unresolved_sfixed;
  -- The remainder, with `l` first brought to the range of `r`.
  function "mod"(l : real; r : unresolved_sfixed) return unresolved_sfixed;
  -- The remainder, with `r` first brought to the range `l'high downto 0`.
  function "mod"(l : unresolved_sfixed; r : integer) return unresolved_sfixed;
  -- The remainder, with `l` first brought to the range `r'high downto 0`.
  function "mod"(l : integer; r : unresolved_sfixed) return unresolved_sfixed;

  -- `l / r`, computed with `guard_bits` extra bits and then rounded.
  function divide(
    l, r        : unresolved_ufixed;
    round_style : fixed_round_style_type := fixed_round_style;
    guard_bits  : natural := fixed_guard_bits
  ) return unresolved_ufixed;
  -- `1 / arg`, in `-arg'low downto -arg'high - 1`.
  function reciprocal(
    arg         : unresolved_ufixed;
    round_style : fixed_round_style_type := fixed_round_style;
    guard_bits  : natural := fixed_guard_bits
  ) return unresolved_ufixed;
  -- `l rem r`. It is exact, so the other parameters have no effect.
  function remainder(
    l, r        : unresolved_ufixed;
    round_style : fixed_round_style_type := fixed_round_style;
    guard_bits  : natural := fixed_guard_bits
  ) return unresolved_ufixed;
  -- `l mod r`. It is exact, so the other parameters have no effect.
  function modulo(
    l, r        : unresolved_ufixed;
    round_style : fixed_round_style_type := fixed_round_style;
    guard_bits  : natural := fixed_guard_bits
  ) return unresolved_ufixed;
  -- `l + r + c_in` in a range that holds both operands; `c_out` is the next bit of the sum.
  procedure add_carry(
    l, r   : in unresolved_ufixed;
    c_in   : in std_ulogic;
    result : out unresolved_ufixed;
    c_out  : out std_ulogic
  );
  -- `y * 2 ** n`: the same bits with their indices moved.
  function scalb(y : unresolved_ufixed; n : integer) return unresolved_ufixed;
  -- `y * 2 ** n`: the same bits with their indices moved.
  function scalb(y : unresolved_ufixed; n : u_signed) return unresolved_ufixed;

  -- `l / r`, computed with `guard_bits` extra bits and then rounded.
  function divide(
    l, r        : unresolved_sfixed;
    round_style : fixed_round_style_type := fixed_round_style;
    guard_bits  : natural := fixed_guard_bits
  ) return unresolved_sfixed;
  -- `1 / arg`, in `1 - arg'low downto -arg'high`.
  function reciprocal(
    arg         : unresolved_sfixed;
    round_style : fixed_round_style_type := fixed_round_style;
    guard_bits  : natural := fixed_guard_bits
  ) return unresolved_sfixed;
  -- `l rem r`. It is exact, so the other parameters have no effect.
  function remainder(
    l, r        : unresolved_sfixed;
    round_style : fixed_round_style_type := fixed_round_style;
    guard_bits  : natural := fixed_guard_bits
  ) return unresolved_sfixed;
  -- `l mod r`. It is exact, so the other parameters have no effect.
  function modulo(
    l, r           : unresolved_sfixed;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style    : fixed_round_style_type := fixed_round_style;
    guard_bits     : natural := fixed_guard_bits
  ) return unresolved_sfixed;
  -- `l + r + c_in` in a range that holds both operands; `c_out` is the next bit of the sum.
  procedure add_carry(
    l, r   : in unresolved_sfixed;
    c_in   : in std_ulogic;
    result : out unresolved_sfixed;
    c_out  : out std_ulogic
  );
  -- `y * 2 ** n`: the same bits with their indices moved.
  function scalb(y : unresolved_sfixed; n : integer) return unresolved_sfixed;
  -- `y * 2 ** n`: the same bits with their indices moved.
  function scalb(y : unresolved_sfixed; n : u_signed) return unresolved_sfixed;

  -- Whether the sign bit is set.
  function is_negative(arg : unresolved_sfixed) return boolean;

  -- Comparison ------------------------------------------------------------------------------------

  -- Whether `l` is equal to `r`.
  function "="(l, r : unresolved_ufixed) return boolean;
  -- Whether `l` is equal to `r`, which is first brought to the range of `l`.
  function "="(l : unresolved_ufixed; r : natural) return boolean;
  -- Whether `l`, first brought to the range of `r`, is equal to `r`.
  function "="(l : natural; r : unresolved_ufixed) return boolean;
  -- Whether `l` is equal to `r`, which is first brought to the range of `l`.
  function "="(l : unresolved_ufixed; r : real) return boolean;
  -- Whether `l`, first brought to the range of `r`, is equal to `r`.
  function "="(l : real; r : unresolved_ufixed) return boolean;
  -- Whether `l` is equal to `r`.
  function "="(l, r : unresolved_sfixed) return boolean;
  -- Whether `l` is equal to `r`, which is first brought to the range of `l`.
  function "="(l : unresolved_sfixed; r : integer) return boolean;
  -- Whether `l`, first brought to the range of `r`, is equal to `r`.
  function "="(l : integer; r : unresolved_sfixed) return boolean;
  -- Whether `l` is equal to `r`, which is first brought to the range of `l`.
  function "="(l : unresolved_sfixed; r : real) return boolean;
  -- Whether `l`, first brought to the range of `r`, is equal to `r`.
  function "="(l : real; r : unresolved_sfixed) return boolean;

  -- Whether `l` is not equal to `r`.
  function "/="(l, r : unresolved_ufixed) return boolean;
  -- Whether `l` is not equal to `r`, which is first brought to the range of `l`.
  function "/="(l : unresolved_ufixed; r : natural) return boolean;
  -- Whether `l`, first brought to the range of `r`, is not equal to `r`.
  function "/="(l : natural; r : unresolved_ufixed) return boolean;
  -- Whether `l` is not equal to `r`, which is first brought to the range of `l`.
  function "/="(l : unresolved_ufixed; r : real) return boolean;
  -- Whether `l`, first brought to the range of `r`, is not equal to `r`.
  function "/="(l : real; r : unresolved_ufixed) return boolean;
  -- Whether `l` is not equal to `r`.
  function "/="(l, r : unresolved_sfixed) return boolean;
  -- Whether `l` is not equal to `r`, which is first brought to the range of `l`.
  function "/="(l : unresolved_sfixed; r : integer) return boolean;
  -- Whether `l`, first brought to the range of `r`, is not equal to `r`.
  function "/="(l : integer; r : unresolved_sfixed) return boolean;
  -- Whether `l` is not equal to `r`, which is first brought to the range of `l`.
  function "/="(l : unresolved_sfixed; r : real) return boolean;
  -- Whether `l`, first brought to the range of `r`, is not equal to `r`.
  function "/="(l : real; r : unresolved_sfixed) return boolean;

  -- Whether `l` is less than `r`.
  function "<"(l, r : unresolved_ufixed) return boolean;
  -- Whether `l` is less than `r`, which is first brought to the range of `l`.
  function "<"(l : unresolved_ufixed; r : natural) return boolean;
  -- Whether `l`, first brought to the range of `r`, is less than `r`.
  function "<"(l : natural; r : unresolved_ufixed) return boolean;
  -- Whether `l` is less than `r`, which is first brought to the range of `l`.
  function "<"(l : unresolved_ufixed; r : real) return boolean;
  -- Whether `l`, first brought to the range of `r`, is less than `r`.
  function "<"(l : real; r : unresolved_ufixed) return boolean;
  -- Whether `l` is less than `r`.
  function "<"(l, r : unresolved_sfixed) return boolean;
  -- Whether `l` is less than `r`, which is first brought to the range of `l`.
  function "<"(l : unresolved_sfixed; r : integer) return boolean;
  -- Whether `l`, first brought to the range of `r`, is less than `r`.
  function "<"(l : integer; r : unresolved_sfixed) return boolean;
  -- Whether `l` is less than `r`, which is first brought to the range of `l`.
  function "<"(l : unresolved_sfixed; r : real) return boolean;
  -- Whether `l`, first brought to the range of `r`, is less than `r`.
  function "<"(l : real; r : unresolved_sfixed) return boolean;

  -- Whether `l` is at most `r`.
  function "<="(l, r : unresolved_ufixed) return boolean;
  -- Whether `l` is at most `r`, which is first brought to the range of `l`.
  function "<="(l : unresolved_ufixed; r : natural) return boolean;
  -- Whether `l`, first brought to the range of `r`, is at most `r`.
  function "<="(l : natural; r : unresolved_ufixed) return boolean;
  -- Whether `l` is at most `r`, which is first brought to the range of `l`.
  function "<="(l : unresolved_ufixed; r : real) return boolean;
  -- Whether `l`, first brought to the range of `r`, is at most `r`.
  function "<="(l : real; r : unresolved_ufixed) return boolean;
  -- Whether `l` is at most `r`.
  function "<="(l, r : unresolved_sfixed) return boolean;
  -- Whether `l` is at most `r`, which is first brought to the range of `l`.
  function "<="(l : unresolved_sfixed; r : integer) return boolean;
  -- Whether `l`, first brought to the range of `r`, is at most `r`.
  function "<="(l : integer; r : unresolved_sfixed) return boolean;
  -- Whether `l` is at most `r`, which is first brought to the range of `l`.
  function "<="(l : unresolved_sfixed; r : real) return boolean;
  -- Whether `l`, first brought to the range of `r`, is at most `r`.
  function "<="(l : real; r : unresolved_sfixed) return boolean;

  -- Whether `l` is greater than `r`.
  function ">"(l, r : unresolved_ufixed) return boolean;
  -- Whether `l` is greater than `r`, which is first brought to the range of `l`.
  function ">"(l : unresolved_ufixed; r : natural) return boolean;
  -- Whether `l`, first brought to the range of `r`, is greater than `r`.
  function ">"(l : natural; r : unresolved_ufixed) return boolean;
  -- Whether `l` is greater than `r`, which is first brought to the range of `l`.
  function ">"(l : unresolved_ufixed; r : real) return boolean;
  -- Whether `l`, first brought to the range of `r`, is greater than `r`.
  function ">"(l : real; r : unresolved_ufixed) return boolean;
  -- Whether `l` is greater than `r`.
  function ">"(l, r : unresolved_sfixed) return boolean;
  -- Whether `l` is greater than `r`, which is first brought to the range of `l`.
  function ">"(l : unresolved_sfixed; r : integer) return boolean;
  -- Whether `l`, first brought to the range of `r`, is greater than `r`.
  function ">"(l : integer; r : unresolved_sfixed) return boolean;
  -- Whether `l` is greater than `r`, which is first brought to the range of `l`.
  function ">"(l : unresolved_sfixed; r : real) return boolean;
  -- Whether `l`, first brought to the range of `r`, is greater than `r`.
  function ">"(l : real; r : unresolved_sfixed) return boolean;

  -- Whether `l` is at least `r`.
  function ">="(l, r : unresolved_ufixed) return boolean;
  -- Whether `l` is at least `r`, which is first brought to the range of `l`.
  function ">="(l : unresolved_ufixed; r : natural) return boolean;
  -- Whether `l`, first brought to the range of `r`, is at least `r`.
  function ">="(l : natural; r : unresolved_ufixed) return boolean;
  -- Whether `l` is at least `r`, which is first brought to the range of `l`.
  function ">="(l : unresolved_ufixed; r : real) return boolean;
  -- Whether `l`, first brought to the range of `r`, is at least `r`.
  function ">="(l : real; r : unresolved_ufixed) return boolean;
  -- Whether `l` is at least `r`.
  function ">="(l, r : unresolved_sfixed) return boolean;
  -- Whether `l` is at least `r`, which is first brought to the range of `l`.
  function ">="(l : unresolved_sfixed; r : integer) return boolean;
  -- Whether `l`, first brought to the range of `r`, is at least `r`.
  function ">="(l : integer; r : unresolved_sfixed) return boolean;
  -- Whether `l` is at least `r`, which is first brought to the range of `l`.
  function ">="(l : unresolved_sfixed; r : real) return boolean;
  -- Whether `l`, first brought to the range of `r`, is at least `r`.
  function ">="(l : real; r : unresolved_sfixed) return boolean;

  -- '1' if `l` is equal to `r`.
  function "?="(l, r : unresolved_ufixed) return std_ulogic;
  -- '1' if `l` is equal to `r`, which is first brought to the range of `l`.
  function "?="(l : unresolved_ufixed; r : natural) return std_ulogic;
  -- '1' if `l`, first brought to the range of `r`, is equal to `r`.
  function "?="(l : natural; r : unresolved_ufixed) return std_ulogic;
  -- '1' if `l` is equal to `r`, which is first brought to the range of `l`.
  function "?="(l : unresolved_ufixed; r : real) return std_ulogic;
  -- '1' if `l`, first brought to the range of `r`, is equal to `r`.
  function "?="(l : real; r : unresolved_ufixed) return std_ulogic;
  -- '1' if `l` is equal to `r`.
  function "?="(l, r : unresolved_sfixed) return std_ulogic;
  -- '1' if `l` is equal to `r`, which is first brought to the range of `l`.
  function "?="(l : unresolved_sfixed; r : integer) return std_ulogic;
  -- '1' if `l`, first brought to the range of `r`, is equal to `r`.
  function "?="(l : integer; r : unresolved_sfixed) return std_ulogic;
  -- '1' if `l` is equal to `r`, which is first brought to the range of `l`.
  function "?="(l : unresolved_sfixed; r : real) return std_ulogic;
  -- '1' if `l`, first brought to the range of `r`, is equal to `r`.
  function "?="(l : real; r : unresolved_sfixed) return std_ulogic;

  -- '1' if `l` is not equal to `r`.
  function "?/="(l, r : unresolved_ufixed) return std_ulogic;
  -- '1' if `l` is not equal to `r`, which is first brought to the range of `l`.
  function "?/="(l : unresolved_ufixed; r : natural) return std_ulogic;
  -- '1' if `l`, first brought to the range of `r`, is not equal to `r`.
  function "?/="(l : natural; r : unresolved_ufixed) return std_ulogic;
  -- '1' if `l` is not equal to `r`, which is first brought to the range of `l`.
  function "?/="(l : unresolved_ufixed; r : real) return std_ulogic;
  -- '1' if `l`, first brought to the range of `r`, is not equal to `r`.
  function "?/="(l : real; r : unresolved_ufixed) return std_ulogic;
  -- '1' if `l` is not equal to `r`.
  function "?/="(l, r : unresolved_sfixed) return std_ulogic;
  -- '1' if `l` is not equal to `r`, which is first brought to the range of `l`.
  function "?/="(l : unresolved_sfixed; r : integer) return std_ulogic;
  -- '1' if `l`, first brought to the range of `r`, is not equal to `r`.
  function "?/="(l : integer; r : unresolved_sfixed) return std_ulogic;
  -- '1' if `l` is not equal to `r`, which is first brought to the range of `l`.
  function "?/="(l : unresolved_sfixed; r : real) return std_ulogic;
  -- '1' if `l`, first brought to the range of `r`, is not equal to `r`.
  function "?/="(l : real; r : unresolved_sfixed) return std_ulogic;

  -- '1' if `l` is less than `r`.
  function "?<"(l, r : unresolved_ufixed) return std_ulogic;
  -- '1' if `l` is less than `r`, which is first brought to the range of `l`.
  function "?<"(l : unresolved_ufixed; r : natural) return std_ulogic;
  -- '1' if `l`, first brought to the range of `r`, is less than `r`.
  function "?<"(l : natural; r : unresolved_ufixed) return std_ulogic;
  -- '1' if `l` is less than `r`, which is first brought to the range of `l`.
  function "?<"(l : unresolved_ufixed; r : real) return std_ulogic;
  -- '1' if `l`, first brought to the range of `r`, is less than `r`.
  function "?<"(l : real; r : unresolved_ufixed) return std_ulogic;
  -- '1' if `l` is less than `r`.
  function "?<"(l, r : unresolved_sfixed) return std_ulogic;
  -- '1' if `l` is less than `r`, which is first brought to the range of `l`.
  function "?<"(l : unresolved_sfixed; r : integer) return std_ulogic;
  -- '1' if `l`, first brought to the range of `r`, is less than `r`.
  function "?<"(l : integer; r : unresolved_sfixed) return std_ulogic;
  -- '1' if `l` is less than `r`, which is first brought to the range of `l`.
  function "?<"(l : unresolved_sfixed; r : real) return std_ulogic;
  -- '1' if `l`, first brought to the range of `r`, is less than `r`.
  function "?<"(l : real; r : unresolved_sfixed) return std_ulogic;

  -- '1' if `l` is at most `r`.
  function "?<="(l, r : unresolved_ufixed) return std_ulogic;
  -- '1' if `l` is at most `r`, which is first brought to the range of `l`.
  function "?<="(l : unresolved_ufixed; r : natural) return std_ulogic;
  -- '1' if `l`, first brought to the range of `r`, is at most `r`.
  function "?<="(l : natural; r : unresolved_ufixed) return std_ulogic;
  -- '1' if `l` is at most `r`, which is first brought to the range of `l`.
  function "?<="(l : unresolved_ufixed; r : real) return std_ulogic;
  -- '1' if `l`, first brought to the range of `r`, is at most `r`.
  function "?<="(l : real; r : unresolved_ufixed) return std_ulogic;
  -- '1' if `l` is at most `r`.
  function "?<="(l, r : unresolved_sfixed) return std_ulogic;
  -- '1' if `l` is at most `r`, which is first brought to the range of `l`.
  function "?<="(l : unresolved_sfixed; r : integer) return std_ulogic;
  -- '1' if `l`, first brought to the range of `r`, is at most `r`.
  function "?<="(l : integer; r : unresolved_sfixed) return std_ulogic;
  -- '1' if `l` is at most `r`, which is first brought to the range of `l`.
  function "?<="(l : unresolved_sfixed; r : real) return std_ulogic;
  -- '1' if `l`, first brought to the range of `r`, is at most `r`.
  function "?<="(l : real; r : unresolved_sfixed) return std_ulogic;

  -- '1' if `l` is greater than `r`.
  function "?>"(l, r : unresolved_ufixed) return std_ulogic;
  -- '1' if `l` is greater than `r`, which is first brought to the range of `l`.
  function "?>"(l : unresolved_ufixed; r : natural) return std_ulogic;
  -- '1' if `l`, first brought to the range of `r`, is greater than `r`.
  function "?>"(l : natural; r : unresolved_ufixed) return std_ulogic;
  -- '1' if `l` is greater than `r`, which is first brought to the range of `l`.
  function "?>"(l : unresolved_ufixed; r : real) return std_ulogic;
  -- '1' if `l`, first brought to the range of `r`, is greater than `r`.
  function "?>"(l : real; r : unresolved_ufixed) return std_ulogic;
  -- '1' if `l` is greater than `r`.
  function "?>"(l, r : unresolved_sfixed) return std_ulogic;
  -- '1' if `l` is greater than `r`, which is first brought to the range of `l`.
  function "?>"(l : unresolved_sfixed; r : integer) return std_ulogic;
  -- '1' if `l`, first brought to the range of `r`, is greater than `r`.
  function "?>"(l : integer; r : unresolved_sfixed) return std_ulogic;
  -- '1' if `l` is greater than `r`, which is first brought to the range of `l`.
  function "?>"(l : unresolved_sfixed; r : real) return std_ulogic;
  -- '1' if `l`, first brought to the range of `r`, is greater than `r`.
  function "?>"(l : real; r : unresolved_sfixed) return std_ulogic;

  -- '1' if `l` is at least `r`.
  function "?>="(l, r : unresolved_ufixed) return std_ulogic;
  -- '1' if `l` is at least `r`, which is first brought to the range of `l`.
  function "?>="(l : unresolved_ufixed; r : natural) return std_ulogic;
  -- '1' if `l`, first brought to the range of `r`, is at least `r`.
  function "?>="(l : natural; r : unresolved_ufixed) return std_ulogic;
  -- '1' if `l` is at least `r`, which is first brought to the range of `l`.
  function "?>="(l : unresolved_ufixed; r : real) return std_ulogic;
  -- '1' if `l`, first brought to the range of `r`, is at least `r`.
  function "?>="(l : real; r : unresolved_ufixed) return std_ulogic;
  -- '1' if `l` is at least `r`.
  function "?>="(l, r : unresolved_sfixed) return std_ulogic;
  -- '1' if `l` is at least `r`, which is first brought to the range of `l`.
  function "?>="(l : unresolved_sfixed; r : integer) return std_ulogic;
  -- '1' if `l`, first brought to the range of `r`, is at least `r`.
  function "?>="(l : integer; r : unresolved_sfixed) return std_ulogic;
  -- '1' if `l` is at least `r`, which is first brought to the range of `l`.
  function "?>="(l : unresolved_sfixed; r : real) return std_ulogic;
  -- '1' if `l`, first brought to the range of `r`, is at least `r`.
  function "?>="(l : real; r : unresolved_sfixed) return std_ulogic;

  -- The lesser number, in a range that holds both.
  function minimum(l, r : unresolved_ufixed) return unresolved_ufixed;
  -- The lesser number, in the range of `l`.
  function minimum(l : unresolved_ufixed; r : natural) return unresolved_ufixed;
  -- The lesser number, in the range of `r`.
  function minimum(l : natural; r : unresolved_ufixed) return unresolved_ufixed;
  -- The lesser number, in the range of `l`.
  function minimum(l : unresolved_ufixed; r : real) return unresolved_ufixed;
  -- The lesser number, in the range of `r`.
  function minimum(l : real; r : unresolved_ufixed) return unresolved_ufixed;
  -- The greater number, in a range that holds both.
  function maximum(l, r : unresolved_ufixed) return unresolved_ufixed;
  -- The greater number, in the range of `l`.
  function maximum(l : unresolved_ufixed; r : natural) return unresolved_ufixed;
  -- The greater number, in the range of `r`.
  function maximum(l : natural; r : unresolved_ufixed) return unresolved_ufixed;
  -- The greater number, in the range of `l`.
  function maximum(l : unresolved_ufixed; r : real) return unresolved_ufixed;
  -- The greater number, in the range of `r`.
  function maximum(l : real; r : unresolved_ufixed) return unresolved_ufixed;
  -- True if each pair of bits matches; '-' matches any. The ranges must be the same.
  function std_match(l, r : unresolved_ufixed) return boolean;
  -- The index of the leftmost bit that matches `y`, or `arg'low - 1`.
  function find_leftmost(arg : unresolved_ufixed; y : std_ulogic) return integer;
  -- The index of the rightmost bit that matches `y`, or `arg'high + 1`.
  function find_rightmost(arg : unresolved_ufixed; y : std_ulogic) return integer;

  -- The lesser number, in a range that holds both.
  function minimum(l, r : unresolved_sfixed) return unresolved_sfixed;
  -- The lesser number, in the range of `l`.
  function minimum(l : unresolved_sfixed; r : integer) return unresolved_sfixed;
  -- The lesser number, in the range of `r`.
  function minimum(l : integer; r : unresolved_sfixed) return unresolved_sfixed;
  -- The lesser number, in the range of `l`.
  function minimum(l : unresolved_sfixed; r : real) return unresolved_sfixed;
  -- The lesser number, in the range of `r`.
  function minimum(l : real; r : unresolved_sfixed) return unresolved_sfixed;
  -- The greater number, in a range that holds both.
  function maximum(l, r : unresolved_sfixed) return unresolved_sfixed;
  -- The greater number, in the range of `l`.
  function maximum(l : unresolved_sfixed; r : integer) return unresolved_sfixed;
  -- The greater number, in the range of `r`.
  function maximum(l : integer; r : unresolved_sfixed) return unresolved_sfixed;
  -- The greater number, in the range of `l`.
  function maximum(l : unresolved_sfixed; r : real) return unresolved_sfixed;
  -- The greater number, in the range of `r`.
  function maximum(l : real; r : unresolved_sfixed) return unresolved_sfixed;
  -- True if each pair of bits matches; '-' matches any. The ranges must be the same.
  function std_match(l, r : unresolved_sfixed) return boolean;
  -- The index of the leftmost bit that matches `y`, or `arg'low - 1`.
  function find_leftmost(arg : unresolved_sfixed; y : std_ulogic) return integer;
  -- The index of the rightmost bit that matches `y`, or `arg'high + 1`.
  function find_rightmost(arg : unresolved_sfixed; y : std_ulogic) return integer;

  -- Shifts and logical operators ------------------------------------------------------------------

  -- Shifts the bits left and fills with '0', within the range of `arg`.
  function "sll"(arg : unresolved_ufixed; count : integer) return unresolved_ufixed;
  -- Shifts the bits right and fills with '0', within the range of `arg`.
  function "srl"(arg : unresolved_ufixed; count : integer) return unresolved_ufixed;
  -- Rotates the bits left, within the range of `arg`.
  function "rol"(arg : unresolved_ufixed; count : integer) return unresolved_ufixed;
  -- Rotates the bits right, within the range of `arg`.
  function "ror"(arg : unresolved_ufixed; count : integer) return unresolved_ufixed;
  -- Multiplies by 2 ** `count`, within the range of `arg`.
  function "sla"(arg : unresolved_ufixed; count : integer) return unresolved_ufixed;
  -- Divides by 2 ** `count`, within the range of `arg`.
  function "sra"(arg : unresolved_ufixed; count : integer) return unresolved_ufixed;
  -- Multiplies by 2 ** `count`, within the range of `arg`.
  function shift_left(arg : unresolved_ufixed; count : natural) return unresolved_ufixed;
  -- Divides by 2 ** `count`, within the range of `arg`.
  function shift_right(arg : unresolved_ufixed; count : natural) return unresolved_ufixed;

  -- The inverse of each bit.
  function "not"(l : unresolved_ufixed) return unresolved_ufixed;
  -- The and of each pair of bits. The ranges must be the same.
  function "and"(l, r : unresolved_ufixed) return unresolved_ufixed;
  -- The and of each bit of `l` with `r`.
  function "and"(l : unresolved_ufixed; r : std_ulogic) return unresolved_ufixed;
  -- The and of `l` with each bit of `r`.
  function "and"(l : std_ulogic; r : unresolved_ufixed) return unresolved_ufixed;
  -- The and of all bits.
  function "and"(l : unresolved_ufixed) return std_ulogic;
  -- The nand of each pair of bits. The ranges must be the same.
  function "nand"(l, r : unresolved_ufixed) return unresolved_ufixed;
  -- The nand of each bit of `l` with `r`.
  function "nand"(l : unresolved_ufixed; r : std_ulogic) return unresolved_ufixed;
  -- The nand of `l` with each bit of `r`.
  function "nand"(l : std_ulogic; r : unresolved_ufixed) return unresolved_ufixed;
  -- The nand of all bits.
  function "nand"(l : unresolved_ufixed) return std_ulogic;
  -- The or of each pair of bits. The ranges must be the same.
  function "or"(l, r : unresolved_ufixed) return unresolved_ufixed;
  -- The or of each bit of `l` with `r`.
  function "or"(l : unresolved_ufixed; r : std_ulogic) return unresolved_ufixed;
  -- The or of `l` with each bit of `r`.
  function "or"(l : std_ulogic; r : unresolved_ufixed) return unresolved_ufixed;
  -- The or of all bits.
  function "or"(l : unresolved_ufixed) return std_ulogic;
  -- The nor of each pair of bits. The ranges must be the same.
  function "nor"(l, r : unresolved_ufixed) return unresolved_ufixed;
  -- The nor of each bit of `l` with `r`.
  function "nor"(l : unresolved_ufixed; r : std_ulogic) return unresolved_ufixed;
  -- The nor of `l` with each bit of `r`.
  function "nor"(l : std_ulogic; r : unresolved_ufixed) return unresolved_ufixed;
  -- The nor of all bits.
  function "nor"(l : unresolved_ufixed) return std_ulogic;
  -- The xor of each pair of bits. The ranges must be the same.
  function "xor"(l, r : unresolved_ufixed) return unresolved_ufixed;
  -- The xor of each bit of `l` with `r`.
  function "xor"(l : unresolved_ufixed; r : std_ulogic) return unresolved_ufixed;
  -- The xor of `l` with each bit of `r`.
  function "xor"(l : std_ulogic; r : unresolved_ufixed) return unresolved_ufixed;
  -- The xor of all bits.
  function "xor"(l : unresolved_ufixed) return std_ulogic;
  -- The xnor of each pair of bits. The ranges must be the same.
  function "xnor"(l, r : unresolved_ufixed) return unresolved_ufixed;
  -- The xnor of each bit of `l` with `r`.
  function "xnor"(l : unresolved_ufixed; r : std_ulogic) return unresolved_ufixed;
  -- The xnor of `l` with each bit of `r`.
  function "xnor"(l : std_ulogic; r : unresolved_ufixed) return unresolved_ufixed;
  -- The xnor of all bits.
  function "xnor"(l : unresolved_ufixed) return std_ulogic;

  -- Shifts the bits left and fills with '0', within the range of `arg`.
  function "sll"(arg : unresolved_sfixed; count : integer) return unresolved_sfixed;
  -- Shifts the bits right and fills with '0', within the range of `arg`.
  function "srl"(arg : unresolved_sfixed; count : integer) return unresolved_sfixed;
  -- Rotates the bits left, within the range of `arg`.
  function "rol"(arg : unresolved_sfixed; count : integer) return unresolved_sfixed;
  -- Rotates the bits right, within the range of `arg`.
  function "ror"(arg : unresolved_sfixed; count : integer) return unresolved_sfixed;
  -- Multiplies by 2 ** `count`, within the range of `arg`.
  function "sla"(arg : unresolved_sfixed; count : integer) return unresolved_sfixed;
  -- Divides by 2 ** `count`, within the range of `arg`.
  function "sra"(arg : unresolved_sfixed; count : integer) return unresolved_sfixed;
  -- Multiplies by 2 ** `count`, within the range of `arg`.
  function shift_left(arg : unresolved_sfixed; count : natural) return unresolved_sfixed;
  -- Divides by 2 ** `count`, within the range of `arg`.
  function shift_right(arg : unresolved_sfixed; count : natural) return unresolved_sfixed;

  -- The inverse of each bit.
  function "not"(l : unresolved_sfixed) return unresolved_sfixed;
  -- The and of each pair of bits. The ranges must be the same.
  function "and"(l, r : unresolved_sfixed) return unresolved_sfixed;
  -- The and of each bit of `l` with `r`.
  function "and"(l : unresolved_sfixed; r : std_ulogic) return unresolved_sfixed;
  -- The and of `l` with each bit of `r`.
  function "and"(l : std_ulogic; r : unresolved_sfixed) return unresolved_sfixed;
  -- The and of all bits.
  function "and"(l : unresolved_sfixed) return std_ulogic;
  -- The nand of each pair of bits. The ranges must be the same.
  function "nand"(l, r : unresolved_sfixed) return unresolved_sfixed;
  -- The nand of each bit of `l` with `r`.
  function "nand"(l : unresolved_sfixed; r : std_ulogic) return unresolved_sfixed;
  -- The nand of `l` with each bit of `r`.
  function "nand"(l : std_ulogic; r : unresolved_sfixed) return unresolved_sfixed;
  -- The nand of all bits.
  function "nand"(l : unresolved_sfixed) return std_ulogic;
  -- The or of each pair of bits. The ranges must be the same.
  function "or"(l, r : unresolved_sfixed) return unresolved_sfixed;
  -- The or of each bit of `l` with `r`.
  function "or"(l : unresolved_sfixed; r : std_ulogic) return unresolved_sfixed;
  -- The or of `l` with each bit of `r`.
  function "or"(l : std_ulogic; r : unresolved_sfixed) return unresolved_sfixed;
  -- The or of all bits.
  function "or"(l : unresolved_sfixed) return std_ulogic;
  -- The nor of each pair of bits. The ranges must be the same.
  function "nor"(l, r : unresolved_sfixed) return unresolved_sfixed;
  -- The nor of each bit of `l` with `r`.
  function "nor"(l : unresolved_sfixed; r : std_ulogic) return unresolved_sfixed;
  -- The nor of `l` with each bit of `r`.
  function "nor"(l : std_ulogic; r : unresolved_sfixed) return unresolved_sfixed;
  -- The nor of all bits.
  function "nor"(l : unresolved_sfixed) return std_ulogic;
  -- The xor of each pair of bits. The ranges must be the same.
  function "xor"(l, r : unresolved_sfixed) return unresolved_sfixed;
  -- The xor of each bit of `l` with `r`.
  function "xor"(l : unresolved_sfixed; r : std_ulogic) return unresolved_sfixed;
  -- The xor of `l` with each bit of `r`.
  function "xor"(l : std_ulogic; r : unresolved_sfixed) return unresolved_sfixed;
  -- The xor of all bits.
  function "xor"(l : unresolved_sfixed) return std_ulogic;
  -- The xnor of each pair of bits. The ranges must be the same.
  function "xnor"(l, r : unresolved_sfixed) return unresolved_sfixed;
  -- The xnor of each bit of `l` with `r`.
  function "xnor"(l : unresolved_sfixed; r : std_ulogic) return unresolved_sfixed;
  -- The xnor of `l` with each bit of `r`.
  function "xnor"(l : std_ulogic; r : unresolved_sfixed) return unresolved_sfixed;
  -- The xnor of all bits.
  function "xnor"(l : unresolved_sfixed) return std_ulogic;

  -- Conversions -----------------------------------------------------------------------------------

  -- `arg` in the range `left_index downto right_index`.
  function resize(
    arg            : unresolved_ufixed;
    left_index     : integer;
    right_index    : integer;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style    : fixed_round_style_type := fixed_round_style
  ) return unresolved_ufixed;
  -- `arg` in the range of `size_res`.
  function resize(
    arg            : unresolved_ufixed;
    size_res       : unresolved_ufixed;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style    : fixed_round_style_type := fixed_round_style
  ) return unresolved_ufixed;
  -- `arg` in the range `left_index downto right_index`, with a warning if it is too large.
  function to_ufixed(
    arg            : natural;
    left_index     : integer;
    right_index    : integer := 0;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style    : fixed_round_style_type := fixed_round_style
  ) return unresolved_ufixed;
  -- `arg` in the range of `size_res`, with a warning if it is too large.
  function to_ufixed(
    arg            : natural;
    size_res       : unresolved_ufixed;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style    : fixed_round_style_type := fixed_round_style
  ) return unresolved_ufixed;
  -- `arg` in the range `left_index downto right_index`, with a warning if it is too large.
  function to_ufixed(
    arg            : real;
    left_index     : integer;
    right_index    : integer;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style    : fixed_round_style_type := fixed_round_style;
    guard_bits     : natural := fixed_guard_bits
  ) return unresolved_ufixed;
  -- `arg` in the range of `size_res`, with a warning if it is too large.
  function to_ufixed(
    arg            : real;
    size_res       : unresolved_ufixed;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style    : fixed_round_style_type := fixed_round_style;
    guard_bits     : natural := fixed_guard_bits
  ) return unresolved_ufixed;
  -- The whole number `arg` in the range `left_index downto right_index`.
  function to_ufixed(
    arg            : unresolved_unsigned;
    left_index     : integer;
    right_index    : integer := 0;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style    : fixed_round_style_type := fixed_round_style
  ) return unresolved_ufixed;
  -- The whole number `arg` in the range of `size_res`.
  function to_ufixed(
    arg            : unresolved_unsigned;
    size_res       : unresolved_ufixed;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style    : fixed_round_style_type := fixed_round_style
  ) return unresolved_ufixed;
  -- The whole number `arg`, indexed down to 0.
  function to_ufixed(arg : unresolved_unsigned) return unresolved_ufixed;
  -- The bits of `arg`, which must fill the range `left_index downto right_index`.
  function to_ufixed(
    arg : std_ulogic_vector; left_index : integer; right_index : integer
  ) return unresolved_ufixed;
  -- The bits of `arg`, which must fill the range of `size_res`.
  function to_ufixed(
    arg : std_ulogic_vector; size_res : unresolved_ufixed
  ) return unresolved_ufixed;
  -- The `width` bits of `arg`, with `fraction` of them after the point.
  function to_ufix(
    arg : std_ulogic_vector; width : natural; fraction : natural
  ) return unresolved_ufixed;

  -- `arg` as a whole number of `size` bits.
  function to_unsigned(
    arg            : unresolved_ufixed;
    size           : natural;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style    : fixed_round_style_type := fixed_round_style
  ) return unresolved_unsigned;
  -- `arg` as a whole number of as many bits as `size_res` has.
  function to_unsigned(
    arg            : unresolved_ufixed;
    size_res       : unresolved_unsigned;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style    : fixed_round_style_type := fixed_round_style
  ) return unresolved_unsigned;
  -- The number that `arg` stands for.
  function to_real(arg : unresolved_ufixed) return real;
  -- `arg` as an integer.
  function to_integer(
    arg            : unresolved_ufixed;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style    : fixed_round_style_type := fixed_round_style
  ) return natural;
  -- The bits of `arg`, indexed down to 0.
  function to_slv(arg : unresolved_ufixed) return std_logic_vector;
  -- Another name for `to_slv`.
  alias to_stdlogicvector is to_slv[unresolved_ufixed return std_logic_vector];
  -- Another name for `to_slv`.
  alias to_std_logic_vector is to_slv[unresolved_ufixed return std_logic_vector];
  -- The bits of `arg`, indexed down to 0.
  function to_sulv(arg : unresolved_ufixed) return std_ulogic_vector;
  -- Another name for `to_sulv`.
  alias to_stdulogicvector is to_sulv[unresolved_ufixed return std_ulogic_vector];
  -- Another name for `to_sulv`.
  alias to_std_ulogic_vector is to_sulv[unresolved_ufixed return std_ulogic_vector];

  -- The greatest number in the range `left_index downto right_index`.
  function saturate(left_index : integer; right_index : integer) return unresolved_ufixed;
  -- The greatest number in the range of `size_res`.
  function saturate(size_res : unresolved_ufixed) return unresolved_ufixed;

  -- Makes weak levels strong. If any bit is unknown, all become `xmap`.
  function to_01(s : unresolved_ufixed; xmap : std_ulogic := '0') return unresolved_ufixed;
  -- Makes weak levels strong and turns the other unknown ones into 'X'.
  function to_x01(arg : unresolved_ufixed) return unresolved_ufixed;
  -- Makes weak levels strong, keeps 'Z', and turns the other unknown ones into 'X'.
  function to_x01z(arg : unresolved_ufixed) return unresolved_ufixed;
  -- Makes weak levels strong, keeps 'U', and turns the other unknown ones into 'X'.
  function to_ux01(arg : unresolved_ufixed) return unresolved_ufixed;
  -- True if any bit is 'U', 'X', 'Z', 'W' or '-'.
  function is_x(arg : unresolved_ufixed) return boolean;

  -- `arg` in the range `left_index downto right_index`.
  function resize(
    arg            : unresolved_sfixed;
    left_index     : integer;
    right_index    : integer;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style    : fixed_round_style_type := fixed_round_style
  ) return unresolved_sfixed;
  -- `arg` in the range of `size_res`.
  function resize(
    arg            : unresolved_sfixed;
    size_res       : unresolved_sfixed;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style    : fixed_round_style_type := fixed_round_style
  ) return unresolved_sfixed;
  -- `arg` in the range `left_index downto right_index`, with a warning if it is too large.
  function to_sfixed(
    arg            : integer;
    left_index     : integer;
    right_index    : integer := 0;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style    : fixed_round_style_type := fixed_round_style
  ) return unresolved_sfixed;
  -- `arg` in the range of `size_res`, with a warning if it is too large.
  function to_sfixed(
    arg            : integer;
    size_res       : unresolved_sfixed;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style    : fixed_round_style_type := fixed_round_style
  ) return unresolved_sfixed;
  -- `arg` in the range `left_index downto right_index`, with a warning if it is too large.
  function to_sfixed(
    arg            : real;
    left_index     : integer;
    right_index    : integer;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style    : fixed_round_style_type := fixed_round_style;
    guard_bits     : natural := fixed_guard_bits
  ) return unresolved_sfixed;
  -- `arg` in the range of `size_res`, with a warning if it is too large.
  function to_sfixed(
    arg            : real;
    size_res       : unresolved_sfixed;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style    : fixed_round_style_type := fixed_round_style;
    guard_bits     : natural := fixed_guard_bits
  ) return unresolved_sfixed;
  -- The whole number `arg` in the range `left_index downto right_index`.
  function to_sfixed(
    arg            : unresolved_signed;
    left_index     : integer;
    right_index    : integer := 0;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style    : fixed_round_style_type := fixed_round_style
  ) return unresolved_sfixed;
  -- The whole number `arg` in the range of `size_res`.
  function to_sfixed(
    arg            : unresolved_signed;
    size_res       : unresolved_sfixed;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style    : fixed_round_style_type := fixed_round_style
  ) return unresolved_sfixed;
  -- The whole number `arg`, indexed down to 0.
  function to_sfixed(arg : unresolved_signed) return unresolved_sfixed;
  -- The same number, with a sign bit added.
  function to_sfixed(arg : unresolved_ufixed) return unresolved_sfixed;
  -- The bits of `arg`, which must fill the range `left_index downto right_index`.
  function to_sfixed(
    arg : std_ulogic_vector; left_index : integer; right_index : integer
  ) return unresolved_sfixed;
  -- The bits of `arg`, which must fill the range of `size_res`.
  function to_sfixed(
    arg : std_ulogic_vector; size_res : unresolved_sfixed
  ) return unresolved_sfixed;
  -- The `width` bits of `arg`, with `fraction` of them after the point.
  function to_sfix(
    arg : std_ulogic_vector; width : natural; fraction : natural
  ) return unresolved_sfixed;

  -- `arg` as a whole number of `size` bits.
  function to_signed(
    arg            : unresolved_sfixed;
    size           : natural;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style    : fixed_round_style_type := fixed_round_style
  ) return unresolved_signed;
  -- `arg` as a whole number of as many bits as `size_res` has.
  function to_signed(
    arg            : unresolved_sfixed;
    size_res       : unresolved_signed;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style    : fixed_round_style_type := fixed_round_style
  ) return unresolved_signed;
  -- The number that `arg` stands for.
  function to_real(arg : unresolved_sfixed) return real;
  -- `arg` as an integer.
  function to_integer(
    arg            : unresolved_sfixed;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style    : fixed_round_style_type := fixed_round_style
  ) return integer;
  -- The bits of `arg`, indexed down to 0.
  function to_slv(arg : unresolved_sfixed) return std_logic_vector;
  -- Another name for `to_slv`.
  alias to_stdlogicvector is to_slv[unresolved_sfixed return std_logic_vector];
  -- Another name for `to_slv`.
  alias to_std_logic_vector is to_slv[unresolved_sfixed return std_logic_vector];
  -- The bits of `arg`, indexed down to 0.
  function to_sulv(arg : unresolved_sfixed) return std_ulogic_vector;
  -- Another name for `to_sulv`.
  alias to_stdulogicvector is to_sulv[unresolved_sfixed return std_ulogic_vector];
  -- Another name for `to_sulv`.
  alias to_std_ulogic_vector is to_sulv[unresolved_sfixed return std_ulogic_vector];

  -- The greatest number in the range `left_index downto right_index`.
  function saturate(left_index : integer; right_index : integer) return unresolved_sfixed;
  -- The greatest number in the range of `size_res`.
  function saturate(size_res : unresolved_sfixed) return unresolved_sfixed;

  -- Makes weak levels strong. If any bit is unknown, all become `xmap`.
  function to_01(s : unresolved_sfixed; xmap : std_ulogic := '0') return unresolved_sfixed;
  -- Makes weak levels strong and turns the other unknown ones into 'X'.
  function to_x01(arg : unresolved_sfixed) return unresolved_sfixed;
  -- Makes weak levels strong, keeps 'Z', and turns the other unknown ones into 'X'.
  function to_x01z(arg : unresolved_sfixed) return unresolved_sfixed;
  -- Makes weak levels strong, keeps 'U', and turns the other unknown ones into 'X'.
  function to_ux01(arg : unresolved_sfixed) return unresolved_sfixed;
  -- True if any bit is 'U', 'X', 'Z', 'W' or '-'.
  function is_x(arg : unresolved_sfixed) return boolean;

  -- The ranges of results -------------------------------------------------------------------------

  -- The highest index of the result of `operation`: '+', '-', '*', '/', '1' (reciprocal), 'r' (rem)
  -- or 'm' (mod).
  function ufixed_high(
    left_index, right_index   : integer;
    operation                 : character := 'X';
    left_index2, right_index2 : integer := 0
  ) return integer;
  -- The highest index of the result of `operation` on numbers like these.
  function ufixed_high(
    size_res : unresolved_ufixed; operation : character := 'X'; size_res2 : unresolved_ufixed
  ) return integer;
  -- The highest index of the result of `operation`, for operands given by their widths.
  function ufix_high(
    width, fraction : natural; operation : character := 'X'; width2, fraction2 : natural := 0
  ) return integer;
  -- The lowest index of the result of `operation`: '+', '-', '*', '/', '1' (reciprocal), 'r' (rem)
  -- or 'm' (mod).
  function ufixed_low(
    left_index, right_index   : integer;
    operation                 : character := 'X';
    left_index2, right_index2 : integer := 0
  ) return integer;
  -- The lowest index of the result of `operation` on numbers like these.
  function ufixed_low(
    size_res : unresolved_ufixed; operation : character := 'X'; size_res2 : unresolved_ufixed
  ) return integer;
  -- The lowest index of the result of `operation`, for operands given by their widths.
  function ufix_low(
    width, fraction : natural; operation : character := 'X'; width2, fraction2 : natural := 0
  ) return integer;

  -- The highest index of the result of `operation`: '+', '-', '*', '/', '1' (reciprocal), 'r'
  -- (rem), 'm' (mod), 'a' (abs) or 'n' (negation).
  function sfixed_high(
    left_index, right_index   : integer;
    operation                 : character := 'X';
    left_index2, right_index2 : integer := 0
  ) return integer;
  -- The highest index of the result of `operation` on numbers like these.
  function sfixed_high(
    size_res : unresolved_sfixed; operation : character := 'X'; size_res2 : unresolved_sfixed
  ) return integer;
  -- The highest index of the result of `operation`, for operands given by their widths.
  function sfix_high(
    width, fraction : natural; operation : character := 'X'; width2, fraction2 : natural := 0
  ) return integer;
  -- The lowest index of the result of `operation`: '+', '-', '*', '/', '1' (reciprocal), 'r' (rem),
  -- 'm' (mod), 'a' (abs) or 'n' (negation).
  function sfixed_low(
    left_index, right_index   : integer;
    operation                 : character := 'X';
    left_index2, right_index2 : integer := 0
  ) return integer;
  -- The lowest index of the result of `operation` on numbers like these.
  function sfixed_low(
    size_res : unresolved_sfixed; operation : character := 'X'; size_res2 : unresolved_sfixed
  ) return integer;
  -- The lowest index of the result of `operation`, for operands given by their widths.
  function sfix_low(
    width, fraction : natural; operation : character := 'X'; width2, fraction2 : natural := 0
  ) return integer;

  -- Text ------------------------------------------------------------------------------------------

  -- The value in binary, with a point.
  function to_string(value : unresolved_ufixed) return string;
  -- The number that binary digits give, in the range `left_index downto right_index`.
  function from_string(
    bstring : string; left_index : integer; right_index : integer
  ) return unresolved_ufixed;
  -- The number that binary digits give, in the range of `size_res`.
  function from_string(bstring : string; size_res : unresolved_ufixed) return unresolved_ufixed;
  -- The number that binary digits give, in the range that they span.
  function from_string(bstring : string) return unresolved_ufixed;
  -- Skips blanks and reads enough binary digits to fill `value`. `good` tells whether that worked.
  procedure read(l : inout line; value : out unresolved_ufixed; good : out boolean);
  -- Skips blanks and reads enough binary digits to fill `value`.
  procedure read(l : inout line; value : out unresolved_ufixed);
  -- Appends `value` in binary, padded to `field` characters.
  procedure write(
    l         : inout line;
    value     : in unresolved_ufixed;
    justified : in side := right;
    field     : in width := 0
  );
  -- Another name for `to_string`.
  alias to_bstring is to_string[unresolved_ufixed return string];
  -- Another name for `from_string`.
  alias from_bstring is from_string[string, integer, integer return unresolved_ufixed];
  -- Another name for `from_string`.
  alias from_bstring is from_string[string, unresolved_ufixed return unresolved_ufixed];
  -- Another name for `from_string`.
  alias from_bstring is from_string[string return unresolved_ufixed];
  -- Another name for `read`.
  alias bread is read[line, unresolved_ufixed, boolean];
  -- Another name for `read`.
  alias bread is read[line, unresolved_ufixed];
  -- Another name for `write`.
  alias bwrite is write[line, unresolved_ufixed, side, width];
  -- Another name for `to_string`.
  alias to_binary_string is to_string[unresolved_ufixed return string];
  -- Another name for `from_string`.
  alias from_binary_string is from_string[string, integer, integer return unresolved_ufixed];
  -- Another name for `from_string`.
  alias from_binary_string is from_string[string, unresolved_ufixed return unresolved_ufixed];
  -- Another name for `from_string`.
  alias from_binary_string is from_string[string return unresolved_ufixed];
  -- Another name for `read`.
  alias binary_read is read[line, unresolved_ufixed, boolean];
  -- Another name for `read`.
  alias binary_read is read[line, unresolved_ufixed];
  -- Another name for `write`.
  alias binary_write is write[line, unresolved_ufixed, side, width];

  -- The value in octal, with a point.
  function to_ostring(value : unresolved_ufixed) return string;
  -- The number that octal digits give, in the range `left_index downto right_index`.
  function from_ostring(
    ostring : string; left_index : integer; right_index : integer
  ) return unresolved_ufixed;
  -- The number that octal digits give, in the range of `size_res`.
  function from_ostring(ostring : string; size_res : unresolved_ufixed) return unresolved_ufixed;
  -- The number that octal digits give, in the range that they span.
  function from_ostring(ostring : string) return unresolved_ufixed;
  -- Skips blanks and reads enough octal digits to fill `value`. `good` tells whether that worked.
  procedure oread(l : inout line; value : out unresolved_ufixed; good : out boolean);
  -- Skips blanks and reads enough octal digits to fill `value`.
  procedure oread(l : inout line; value : out unresolved_ufixed);
  -- Appends `value` in octal, padded to `field` characters.
  procedure owrite(
    l         : inout line;
    value     : in unresolved_ufixed;
    justified : in side := right;
    field     : in width := 0
  );
  -- Another name for `to_ostring`.
  alias to_octal_string is to_ostring[unresolved_ufixed return string];
  -- Another name for `from_ostring`.
  alias from_octal_string is from_ostring[string, integer, integer return unresolved_ufixed];
  -- Another name for `from_ostring`.
  alias from_octal_string is from_ostring[string, unresolved_ufixed return unresolved_ufixed];
  -- Another name for `from_ostring`.
  alias from_octal_string is from_ostring[string return unresolved_ufixed];
  -- Another name for `oread`.
  alias octal_read is oread[line, unresolved_ufixed, boolean];
  -- Another name for `oread`.
  alias octal_read is oread[line, unresolved_ufixed];
  -- Another name for `owrite`.
  alias octal_write is owrite[line, unresolved_ufixed, side, width];

  -- The value in hex, with a point.
  function to_hstring(value : unresolved_ufixed) return string;
  -- The number that hex digits give, in the range `left_index downto right_index`.
  function from_hstring(
    hstring : string; left_index : integer; right_index : integer
  ) return unresolved_ufixed;
  -- The number that hex digits give, in the range of `size_res`.
  function from_hstring(hstring : string; size_res : unresolved_ufixed) return unresolved_ufixed;
  -- The number that hex digits give, in the range that they span.
  function from_hstring(hstring : string) return unresolved_ufixed;
  -- Skips blanks and reads enough hex digits to fill `value`. `good` tells whether that worked.
  procedure hread(l : inout line; value : out unresolved_ufixed; good : out boolean);
  -- Skips blanks and reads enough hex digits to fill `value`.
  procedure hread(l : inout line; value : out unresolved_ufixed);
  -- Appends `value` in hex, padded to `field` characters.
  procedure hwrite(
    l         : inout line;
    value     : in unresolved_ufixed;
    justified : in side := right;
    field     : in width := 0
  );
  -- Another name for `to_hstring`.
  alias to_hex_string is to_hstring[unresolved_ufixed return string];
  -- Another name for `from_hstring`.
  alias from_hex_string is from_hstring[string, integer, integer return unresolved_ufixed];
  -- Another name for `from_hstring`.
  alias from_hex_string is from_hstring[string, unresolved_ufixed return unresolved_ufixed];
  -- Another name for `from_hstring`.
  alias from_hex_string is from_hstring[string return unresolved_ufixed];
  -- Another name for `hread`.
  alias hex_read is hread[line, unresolved_ufixed, boolean];
  -- Another name for `hread`.
  alias hex_read is hread[line, unresolved_ufixed];
  -- Another name for `hwrite`.
  alias hex_write is hwrite[line, unresolved_ufixed, side, width];

  -- The value in binary, with a point.
  function to_string(value : unresolved_sfixed) return string;
  -- The number that binary digits give, in the range `left_index downto right_index`.
  function from_string(
    bstring : string; left_index : integer; right_index : integer
  ) return unresolved_sfixed;
  -- The number that binary digits give, in the range of `size_res`.
  function from_string(bstring : string; size_res : unresolved_sfixed) return unresolved_sfixed;
  -- The number that binary digits give, in the range that they span.
  function from_string(bstring : string) return unresolved_sfixed;
  -- Skips blanks and reads enough binary digits to fill `value`. `good` tells whether that worked.
  procedure read(l : inout line; value : out unresolved_sfixed; good : out boolean);
  -- Skips blanks and reads enough binary digits to fill `value`.
  procedure read(l : inout line; value : out unresolved_sfixed);
  -- Appends `value` in binary, padded to `field` characters.
  procedure write(
    l         : inout line;
    value     : in unresolved_sfixed;
    justified : in side := right;
    field     : in width := 0
  );
  -- Another name for `to_string`.
  alias to_bstring is to_string[unresolved_sfixed return string];
  -- Another name for `from_string`.
  alias from_bstring is from_string[string, integer, integer return unresolved_sfixed];
  -- Another name for `from_string`.
  alias from_bstring is from_string[string, unresolved_sfixed return unresolved_sfixed];
  -- Another name for `from_string`.
  alias from_bstring is from_string[string return unresolved_sfixed];
  -- Another name for `read`.
  alias bread is read[line, unresolved_sfixed, boolean];
  -- Another name for `read`.
  alias bread is read[line, unresolved_sfixed];
  -- Another name for `write`.
  alias bwrite is write[line, unresolved_sfixed, side, width];
  -- Another name for `to_string`.
  alias to_binary_string is to_string[unresolved_sfixed return string];
  -- Another name for `from_string`.
  alias from_binary_string is from_string[string, integer, integer return unresolved_sfixed];
  -- Another name for `from_string`.
  alias from_binary_string is from_string[string, unresolved_sfixed return unresolved_sfixed];
  -- Another name for `from_string`.
  alias from_binary_string is from_string[string return unresolved_sfixed];
  -- Another name for `read`.
  alias binary_read is read[line, unresolved_sfixed, boolean];
  -- Another name for `read`.
  alias binary_read is read[line, unresolved_sfixed];
  -- Another name for `write`.
  alias binary_write is write[line, unresolved_sfixed, side, width];

  -- The value in octal, with a point.
  function to_ostring(value : unresolved_sfixed) return string;
  -- The number that octal digits give, in the range `left_index downto right_index`.
  function from_ostring(
    ostring : string; left_index : integer; right_index : integer
  ) return unresolved_sfixed;
  -- The number that octal digits give, in the range of `size_res`.
  function from_ostring(ostring : string; size_res : unresolved_sfixed) return unresolved_sfixed;
  -- The number that octal digits give, in the range that they span.
  function from_ostring(ostring : string) return unresolved_sfixed;
  -- Skips blanks and reads enough octal digits to fill `value`. `good` tells whether that worked.
  procedure oread(l : inout line; value : out unresolved_sfixed; good : out boolean);
  -- Skips blanks and reads enough octal digits to fill `value`.
  procedure oread(l : inout line; value : out unresolved_sfixed);
  -- Appends `value` in octal, padded to `field` characters.
  procedure owrite(
    l         : inout line;
    value     : in unresolved_sfixed;
    justified : in side := right;
    field     : in width := 0
  );
  -- Another name for `to_ostring`.
  alias to_octal_string is to_ostring[unresolved_sfixed return string];
  -- Another name for `from_ostring`.
  alias from_octal_string is from_ostring[string, integer, integer return unresolved_sfixed];
  -- Another name for `from_ostring`.
  alias from_octal_string is from_ostring[string, unresolved_sfixed return unresolved_sfixed];
  -- Another name for `from_ostring`.
  alias from_octal_string is from_ostring[string return unresolved_sfixed];
  -- Another name for `oread`.
  alias octal_read is oread[line, unresolved_sfixed, boolean];
  -- Another name for `oread`.
  alias octal_read is oread[line, unresolved_sfixed];
  -- Another name for `owrite`.
  alias octal_write is owrite[line, unresolved_sfixed, side, width];

  -- The value in hex, with a point.
  function to_hstring(value : unresolved_sfixed) return string;
  -- The number that hex digits give, in the range `left_index downto right_index`.
  function from_hstring(
    hstring : string; left_index : integer; right_index : integer
  ) return unresolved_sfixed;
  -- The number that hex digits give, in the range of `size_res`.
  function from_hstring(hstring : string; size_res : unresolved_sfixed) return unresolved_sfixed;
  -- The number that hex digits give, in the range that they span.
  function from_hstring(hstring : string) return unresolved_sfixed;
  -- Skips blanks and reads enough hex digits to fill `value`. `good` tells whether that worked.
  procedure hread(l : inout line; value : out unresolved_sfixed; good : out boolean);
  -- Skips blanks and reads enough hex digits to fill `value`.
  procedure hread(l : inout line; value : out unresolved_sfixed);
  -- Appends `value` in hex, padded to `field` characters.
  procedure hwrite(
    l         : inout line;
    value     : in unresolved_sfixed;
    justified : in side := right;
    field     : in width := 0
  );
  -- Another name for `to_hstring`.
  alias to_hex_string is to_hstring[unresolved_sfixed return string];
  -- Another name for `from_hstring`.
  alias from_hex_string is from_hstring[string, integer, integer return unresolved_sfixed];
  -- Another name for `from_hstring`.
  alias from_hex_string is from_hstring[string, unresolved_sfixed return unresolved_sfixed];
  -- Another name for `from_hstring`.
  alias from_hex_string is from_hstring[string return unresolved_sfixed];
  -- Another name for `hread`.
  alias hex_read is hread[line, unresolved_sfixed, boolean];
  -- Another name for `hread`.
  alias hex_read is hread[line, unresolved_sfixed];
  -- Another name for `hwrite`.
  alias hex_write is hwrite[line, unresolved_sfixed, side, width];
end package;
