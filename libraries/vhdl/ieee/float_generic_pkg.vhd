-- Floating-point numbers laid out as in IEEE 754, of any size. In `float(8 downto -23)` index 8
-- is the sign, 7 to 0 the biased exponent, and the negative indices the fraction. `float_pkg` is
-- the usual instance.
use std.textio.all;

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use ieee.fixed_float_types.all;

package float_generic_pkg is
  generic (
    -- The bits of an exponent unless a call says otherwise.
    float_exponent_width : natural := 8;
    -- The bits of a fraction unless a call says otherwise.
    float_fraction_width : natural := 23;
    -- How results are rounded unless a call says otherwise.
    float_round_style    : round_type := round_nearest;
    -- Whether an exponent of all zeros marks a subnormal number.
    float_denormalize    : boolean := true;
    -- Whether an exponent of all ones marks an infinity or a NaN.
    float_check_error    : boolean := true;
    -- With 0, arithmetic truncates instead of rounding.
    float_guard_bits     : natural := 3;
    -- Silences the warnings of this package.
    no_warning           : boolean := false;
    -- The fixed-point numbers to convert to and from.
    package fixed_pkg is new ieee.fixed_generic_pkg generic map (<>)
  );

  use fixed_pkg.all;

  -- Who wrote this implementation of the package.
  constant copyrightnotice : string := "Part of Amsel, under MIT OR Apache-2.0";

  -- A floating-point number with one driver.
  type unresolved_float is array (integer range <>) of std_ulogic;
  -- Short for `unresolved_float`.
  alias u_float is unresolved_float;
  -- A floating-point number.
  subtype float is (resolved) unresolved_float;

  -- A single-precision number with one driver.
  subtype unresolved_float32 is unresolved_float(8 downto -23);
  -- Short for `unresolved_float32`.
  alias u_float32 is unresolved_float32;
  -- A single-precision number.
  subtype float32 is float(8 downto -23);

  -- A double-precision number with one driver.
  subtype unresolved_float64 is unresolved_float(11 downto -52);
  -- Short for `unresolved_float64`.
  alias u_float64 is unresolved_float64;
  -- A double-precision number.
  subtype float64 is float(11 downto -52);

  -- A quadruple-precision number with one driver.
  subtype unresolved_float128 is unresolved_float(15 downto -112);
  -- Short for `unresolved_float128`.
  alias u_float128 is unresolved_float128;
  -- A quadruple-precision number.
  subtype float128 is float(15 downto -112);

  -- The classes of values.
  type valid_fpstate is (
    nan,  -- a signalling NaN
    quiet_nan,
    neg_inf,
    neg_normal,
    neg_denormal,
    neg_zero,
    pos_zero,
    pos_denormal,
    pos_normal,
    pos_inf,
    isx   -- a bit is unknown
  );

  -- True: this package can be synthesised as well as simulated.
  constant fphdlsynth_or_real : boolean := true;

  -- Classes and special values --------------------------------------------------------------------

  -- The class of `x`. Without `check_error` there are no infinities or NaNs.
  function classfp(
    x : unresolved_float; check_error : boolean := float_check_error
  ) return valid_fpstate;
  -- Whether the sign bit is set.
  function is_negative(arg : unresolved_float) return boolean;
  -- Whether `x` is an infinity. Despite the name, that is what the standard's package tells.
  function finite(x : unresolved_float) return boolean;
  -- Whether `x` is a NaN of either kind.
  function isnan(x : unresolved_float) return boolean;
  -- Whether either number is a NaN or has an unknown bit.
  function unordered(x, y : unresolved_float) return boolean;

  -- Zero.
  function zerofp(
    exponent_width : natural := float_exponent_width;
    fraction_width : natural := float_fraction_width
  ) return unresolved_float;
  -- Zero in the format of `size_res`.
  function zerofp(size_res : unresolved_float) return unresolved_float;
  -- Negative zero.
  function neg_zerofp(
    exponent_width : natural := float_exponent_width;
    fraction_width : natural := float_fraction_width
  ) return unresolved_float;
  -- Negative zero in the format of `size_res`.
  function neg_zerofp(size_res : unresolved_float) return unresolved_float;
  -- Plus infinity.
  function pos_inffp(
    exponent_width : natural := float_exponent_width;
    fraction_width : natural := float_fraction_width
  ) return unresolved_float;
  -- Plus infinity in the format of `size_res`.
  function pos_inffp(size_res : unresolved_float) return unresolved_float;
  -- Minus infinity.
  function neg_inffp(
    exponent_width : natural := float_exponent_width;
    fraction_width : natural := float_fraction_width
  ) return unresolved_float;
  -- Minus infinity in the format of `size_res`.
  function neg_inffp(size_res : unresolved_float) return unresolved_float;
  -- A signalling NaN.
  function nanfp(
    exponent_width : natural := float_exponent_width;
    fraction_width : natural := float_fraction_width
  ) return unresolved_float;
  -- A signalling NaN in the format of `size_res`.
  function nanfp(size_res : unresolved_float) return unresolved_float;
  -- A quiet NaN.
  function qnanfp(
    exponent_width : natural := float_exponent_width;
    fraction_width : natural := float_fraction_width
  ) return unresolved_float;
  -- A quiet NaN in the format of `size_res`.
  function qnanfp(size_res : unresolved_float) return unresolved_float;

  -- Arithmetic ------------------------------------------------------------------------------------

  -- The magnitude.
  function "abs"(arg : unresolved_float) return unresolved_float;
  -- The negation.
  function "-"(arg : unresolved_float) return unresolved_float;

  -- The sum, in the larger of the operands' formats.
  function add(
    l, r        : unresolved_float;
    round_style : round_type := float_round_style;
    guard       : natural := float_guard_bits;
    check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize
  ) return unresolved_float;
  -- The difference, in the larger of the operands' formats.
  function subtract(
    l, r        : unresolved_float;
    round_style : round_type := float_round_style;
    guard       : natural := float_guard_bits;
    check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize
  ) return unresolved_float;
  -- The product, in the larger of the operands' formats.
  function multiply(
    l, r        : unresolved_float;
    round_style : round_type := float_round_style;
    guard       : natural := float_guard_bits;
    check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize
  ) return unresolved_float;
  -- The quotient, in the larger of the operands' formats. Dividing by zero is an error.
  function divide(
    l, r        : unresolved_float;
    round_style : round_type := float_round_style;
    guard       : natural := float_guard_bits;
    check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize
  ) return unresolved_float;
  -- `l / r` where `r` is a power of two.
  function dividebyp2(
    l, r        : unresolved_float;
    round_style : round_type := float_round_style;
    guard       : natural := float_guard_bits;
    check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize
  ) return unresolved_float;
  -- `1 / arg`.
  function reciprocal(
    arg         : unresolved_float;
    round_style : round_type := float_round_style;
    guard       : natural := float_guard_bits;
    check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize
  ) return unresolved_float;
  -- What is left of `l` after taking whole multiples of `r` from it. It has the sign of `l`.
  function remainder(
    l, r        : unresolved_float;
    round_style : round_type := float_round_style;
    guard       : natural := float_guard_bits;
    check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize
  ) return unresolved_float;
  -- `l - r * floor(l / r)`, which has the sign of `r`.
  function modulo(
    l, r        : unresolved_float;
    round_style : round_type := float_round_style;
    guard       : natural := float_guard_bits;
    check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize
  ) return unresolved_float;
  -- `l * r + c`, rounded once.
  function mac(
    l, r, c     : unresolved_float;
    round_style : round_type := float_round_style;
    guard       : natural := float_guard_bits;
    check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize
  ) return unresolved_float;
  -- The square root; a NaN for a negative number.
  function sqrt(
    arg         : unresolved_float;
    round_style : round_type := float_round_style;
    guard       : natural := float_guard_bits;
    check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize
  ) return unresolved_float;

  -- The sum, in the larger of the operands' formats.
  function "+"(l, r : unresolved_float) return unresolved_float;
  -- The sum, with `r` first brought to the format of `l`.
  function "+"(l : unresolved_float; r : real) return unresolved_float;
  -- The sum, with `r` first brought to the format of `l`.
  function "+"(l : unresolved_float; r : integer) return unresolved_float;
  -- The sum, with `l` first brought to the format of `r`.
  function "+"(l : real; r : unresolved_float) return unresolved_float;
  -- The sum, with `l` first brought to the format of `r`.
  function "+"(l : integer; r : unresolved_float) return unresolved_float;

  -- The difference, in the larger of the operands' formats.
  function "-"(l, r : unresolved_float) return unresolved_float;
  -- The difference, with `r` first brought to the format of `l`.
  function "-"(l : unresolved_float; r : real) return unresolved_float;
  -- The difference, with `r` first brought to the format of `l`.
  function "-"(l : unresolved_float; r : integer) return unresolved_float;
  -- The difference, with `l` first brought to the format of `r`.
  function "-"(l : real; r : unresolved_float) return unresolved_float;
  -- The difference, with `l` first brought to the format of `r`.
  function "-"(l : integer; r : unresolved_float) return unresolved_float;

  -- The product, in the larger of the operands' formats.
  function "*"(l, r : unresolved_float) return unresolved_float;
  -- The product, with `r` first brought to the format of `l`.
  function "*"(l : unresolved_float; r : real) return unresolved_float;
  -- The product, with `r` first brought to the format of `l`.
  function "*"(l : unresolved_float; r : integer) return unresolved_float;
  -- The product, with `l` first brought to the format of `r`.
  function "*"(l : real; r : unresolved_float) return unresolved_float;
  -- The product, with `l` first brought to the format of `r`.
  function "*"(l : integer; r : unresolved_float) return unresolved_float;

  -- The quotient, in the larger of the operands' formats.
  function "/"(l, r : unresolved_float) return unresolved_float;
  -- The quotient, with `r` first brought to the format of `l`.
  function "/"(l : unresolved_float; r : real) return unresolved_float;
  -- The quotient, with `r` first brought to the format of `l`.
  function "/"(l : unresolved_float; r : integer) return unresolved_float;
  -- The quotient, with `l` first brought to the format of `r`.
  function "/"(l : real; r : unresolved_float) return unresolved_float;
  -- The quotient, with `l` first brought to the format of `r`.
  function "/"(l : integer; r : unresolved_float) return unresolved_float;

  -- The remainder with the sign of `l`, in the larger of the operands' formats.
  function "rem"(l, r : unresolved_float) return unresolved_float;
  -- The remainder with the sign of `l`, with `r` first brought to the format of `l`.
  function "rem"(l : unresolved_float; r : real) return unresolved_float;
  -- The remainder with the sign of `l`, with `r` first brought to the format of `l`.
  function "rem"(l : unresolved_float; r : integer) return unresolved_float;
  -- The remainder with the sign of `l`, with `l` first brought to the format of `r`.
  function "rem"(l : real; r : unresolved_float) return unresolved_float;
  -- The remainder with the sign of `l`, with `l` first brought to the format of `r`.
  function "rem"(l : integer; r : unresolved_float) return unresolved_float;

  -- The remainder with the sign of `r`, in the larger of the operands' formats.
  function "mod"(l, r : unresolved_float) return unresolved_float;
  -- The remainder with the sign of `r`, with `r` first brought to the format of `l`.
  function "mod"(l : unresolved_float; r : real) return unresolved_float;
  -- The remainder with the sign of `r`, with `r` first brought to the format of `l`.
  function "mod"(l : unresolved_float; r : integer) return unresolved_float;
  -- The remainder with the sign of `r`, with `l` first brought to the format of `r`.
  function "mod"(l : real; r : unresolved_float) return unresolved_float;
  -- The remainder with the sign of `r`, with `l` first brought to the format of `r`.
  function "mod"(l : integer; r : unresolved_float) return unresolved_float;

  -- `x` with the sign of `y`.
  function copysign(x, y : unresolved_float) return unresolved_float;
  -- `y * 2 ** n`.
  function scalb(
    y           : unresolved_float;
    n           : integer;
    round_style : round_type := float_round_style;
    check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize
  ) return unresolved_float;
  -- `y * 2 ** n`.
  function scalb(
    y           : unresolved_float;
    n           : u_signed;
    round_style : round_type := float_round_style;
    check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize
  ) return unresolved_float;
  -- The exponent of the leading bit. For a zero or an infinity it is the field less the bias, and
  -- for a NaN 0.
  function logb(x : unresolved_float) return integer;
  -- The exponent of the leading bit, in as many bits as the exponent of `x` has.
  function logb(x : unresolved_float) return u_signed;
  -- The neighbour of `x` in the direction of `y`.
  function nextafter(
    x, y        : unresolved_float;
    check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize
  ) return unresolved_float;

  -- Comparison ------------------------------------------------------------------------------------

  -- Whether `l` is equal to `r`. False if either is a NaN.
  function eq(
    l, r        : unresolved_float;
    check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize
  ) return boolean;
  -- Whether `l` is equal to `r`. False if either is a NaN.
  function "="(l, r : unresolved_float) return boolean;
  -- '1' if `l` is equal to `r`; '-' matches any bit.
  function "?="(l, r : unresolved_float) return std_ulogic;
  -- Whether `l` is equal to `r`, with `r` first brought to the format of `l`.
  function "="(l : unresolved_float; r : real) return boolean;
  -- Whether `l` is equal to `r`, with `r` first brought to the format of `l`.
  function "="(l : unresolved_float; r : integer) return boolean;
  -- Whether `l` is equal to `r`, with `l` first brought to the format of `r`.
  function "="(l : real; r : unresolved_float) return boolean;
  -- Whether `l` is equal to `r`, with `l` first brought to the format of `r`.
  function "="(l : integer; r : unresolved_float) return boolean;
  -- '1' if `l` is equal to `r`, with `r` first brought to the format of `l`.
  function "?="(l : unresolved_float; r : real) return std_ulogic;
  -- '1' if `l` is equal to `r`, with `r` first brought to the format of `l`.
  function "?="(l : unresolved_float; r : integer) return std_ulogic;
  -- '1' if `l` is equal to `r`, with `l` first brought to the format of `r`.
  function "?="(l : real; r : unresolved_float) return std_ulogic;
  -- '1' if `l` is equal to `r`, with `l` first brought to the format of `r`.
  function "?="(l : integer; r : unresolved_float) return std_ulogic;

  -- Whether `l` is not equal to `r`. True if either is a NaN.
  function ne(
    l, r        : unresolved_float;
    check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize
  ) return boolean;
  -- Whether `l` is not equal to `r`. True if either is a NaN.
  function "/="(l, r : unresolved_float) return boolean;
  -- '1' if `l` is not equal to `r`; '-' matches any bit.
  function "?/="(l, r : unresolved_float) return std_ulogic;
  -- Whether `l` is not equal to `r`, with `r` first brought to the format of `l`.
  function "/="(l : unresolved_float; r : real) return boolean;
  -- Whether `l` is not equal to `r`, with `r` first brought to the format of `l`.
  function "/="(l : unresolved_float; r : integer) return boolean;
  -- Whether `l` is not equal to `r`, with `l` first brought to the format of `r`.
  function "/="(l : real; r : unresolved_float) return boolean;
  -- Whether `l` is not equal to `r`, with `l` first brought to the format of `r`.
  function "/="(l : integer; r : unresolved_float) return boolean;
  -- '1' if `l` is not equal to `r`, with `r` first brought to the format of `l`.
  function "?/="(l : unresolved_float; r : real) return std_ulogic;
  -- '1' if `l` is not equal to `r`, with `r` first brought to the format of `l`.
  function "?/="(l : unresolved_float; r : integer) return std_ulogic;
  -- '1' if `l` is not equal to `r`, with `l` first brought to the format of `r`.
  function "?/="(l : real; r : unresolved_float) return std_ulogic;
  -- '1' if `l` is not equal to `r`, with `l` first brought to the format of `r`.
  function "?/="(l : integer; r : unresolved_float) return std_ulogic;

  -- Whether `l` is less than `r`. False if either is a NaN.
  function lt(
    l, r        : unresolved_float;
    check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize
  ) return boolean;
  -- Whether `l` is less than `r`. False if either is a NaN.
  function "<"(l, r : unresolved_float) return boolean;
  -- '1' if `l` is less than `r`; 'X' if a bit is unknown.
  function "?<"(l, r : unresolved_float) return std_ulogic;
  -- Whether `l` is less than `r`, with `r` first brought to the format of `l`.
  function "<"(l : unresolved_float; r : real) return boolean;
  -- Whether `l` is less than `r`, with `r` first brought to the format of `l`.
  function "<"(l : unresolved_float; r : integer) return boolean;
  -- Whether `l` is less than `r`, with `l` first brought to the format of `r`.
  function "<"(l : real; r : unresolved_float) return boolean;
  -- Whether `l` is less than `r`, with `l` first brought to the format of `r`.
  function "<"(l : integer; r : unresolved_float) return boolean;
  -- '1' if `l` is less than `r`, with `r` first brought to the format of `l`.
  function "?<"(l : unresolved_float; r : real) return std_ulogic;
  -- '1' if `l` is less than `r`, with `r` first brought to the format of `l`.
  function "?<"(l : unresolved_float; r : integer) return std_ulogic;
  -- '1' if `l` is less than `r`, with `l` first brought to the format of `r`.
  function "?<"(l : real; r : unresolved_float) return std_ulogic;
  -- '1' if `l` is less than `r`, with `l` first brought to the format of `r`.
  function "?<"(l : integer; r : unresolved_float) return std_ulogic;

  -- Whether `l` is at most `r`. False if either is a NaN.
  function le(
    l, r        : unresolved_float;
    check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize
  ) return boolean;
  -- Whether `l` is at most `r`. False if either is a NaN.
  function "<="(l, r : unresolved_float) return boolean;
  -- '1' if `l` is at most `r`; 'X' if a bit is unknown.
  function "?<="(l, r : unresolved_float) return std_ulogic;
  -- Whether `l` is at most `r`, with `r` first brought to the format of `l`.
  function "<="(l : unresolved_float; r : real) return boolean;
  -- Whether `l` is at most `r`, with `r` first brought to the format of `l`.
  function "<="(l : unresolved_float; r : integer) return boolean;
  -- Whether `l` is at most `r`, with `l` first brought to the format of `r`.
  function "<="(l : real; r : unresolved_float) return boolean;
  -- Whether `l` is at most `r`, with `l` first brought to the format of `r`.
  function "<="(l : integer; r : unresolved_float) return boolean;
  -- '1' if `l` is at most `r`, with `r` first brought to the format of `l`.
  function "?<="(l : unresolved_float; r : real) return std_ulogic;
  -- '1' if `l` is at most `r`, with `r` first brought to the format of `l`.
  function "?<="(l : unresolved_float; r : integer) return std_ulogic;
  -- '1' if `l` is at most `r`, with `l` first brought to the format of `r`.
  function "?<="(l : real; r : unresolved_float) return std_ulogic;
  -- '1' if `l` is at most `r`, with `l` first brought to the format of `r`.
  function "?<="(l : integer; r : unresolved_float) return std_ulogic;

  -- Whether `l` is greater than `r`. False if either is a NaN.
  function gt(
    l, r        : unresolved_float;
    check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize
  ) return boolean;
  -- Whether `l` is greater than `r`. False if either is a NaN.
  function ">"(l, r : unresolved_float) return boolean;
  -- '1' if `l` is greater than `r`; 'X' if a bit is unknown.
  function "?>"(l, r : unresolved_float) return std_ulogic;
  -- Whether `l` is greater than `r`, with `r` first brought to the format of `l`.
  function ">"(l : unresolved_float; r : real) return boolean;
  -- Whether `l` is greater than `r`, with `r` first brought to the format of `l`.
  function ">"(l : unresolved_float; r : integer) return boolean;
  -- Whether `l` is greater than `r`, with `l` first brought to the format of `r`.
  function ">"(l : real; r : unresolved_float) return boolean;
  -- Whether `l` is greater than `r`, with `l` first brought to the format of `r`.
  function ">"(l : integer; r : unresolved_float) return boolean;
  -- '1' if `l` is greater than `r`, with `r` first brought to the format of `l`.
  function "?>"(l : unresolved_float; r : real) return std_ulogic;
  -- '1' if `l` is greater than `r`, with `r` first brought to the format of `l`.
  function "?>"(l : unresolved_float; r : integer) return std_ulogic;
  -- '1' if `l` is greater than `r`, with `l` first brought to the format of `r`.
  function "?>"(l : real; r : unresolved_float) return std_ulogic;
  -- '1' if `l` is greater than `r`, with `l` first brought to the format of `r`.
  function "?>"(l : integer; r : unresolved_float) return std_ulogic;

  -- Whether `l` is at least `r`. False if either is a NaN.
  function ge(
    l, r        : unresolved_float;
    check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize
  ) return boolean;
  -- Whether `l` is at least `r`. False if either is a NaN.
  function ">="(l, r : unresolved_float) return boolean;
  -- '1' if `l` is at least `r`; 'X' if a bit is unknown.
  function "?>="(l, r : unresolved_float) return std_ulogic;
  -- Whether `l` is at least `r`, with `r` first brought to the format of `l`.
  function ">="(l : unresolved_float; r : real) return boolean;
  -- Whether `l` is at least `r`, with `r` first brought to the format of `l`.
  function ">="(l : unresolved_float; r : integer) return boolean;
  -- Whether `l` is at least `r`, with `l` first brought to the format of `r`.
  function ">="(l : real; r : unresolved_float) return boolean;
  -- Whether `l` is at least `r`, with `l` first brought to the format of `r`.
  function ">="(l : integer; r : unresolved_float) return boolean;
  -- '1' if `l` is at least `r`, with `r` first brought to the format of `l`.
  function "?>="(l : unresolved_float; r : real) return std_ulogic;
  -- '1' if `l` is at least `r`, with `r` first brought to the format of `l`.
  function "?>="(l : unresolved_float; r : integer) return std_ulogic;
  -- '1' if `l` is at least `r`, with `l` first brought to the format of `r`.
  function "?>="(l : real; r : unresolved_float) return std_ulogic;
  -- '1' if `l` is at least `r`, with `l` first brought to the format of `r`.
  function "?>="(l : integer; r : unresolved_float) return std_ulogic;

  -- The lesser number, in the larger of the operands' formats.
  function minimum(l, r : unresolved_float) return unresolved_float;
  -- The lesser number, with `r` first brought to the format of `l`.
  function minimum(l : unresolved_float; r : real) return unresolved_float;
  -- The lesser number, with `r` first brought to the format of `l`.
  function minimum(l : unresolved_float; r : integer) return unresolved_float;
  -- The lesser number, with `l` first brought to the format of `r`.
  function minimum(l : real; r : unresolved_float) return unresolved_float;
  -- The lesser number, with `l` first brought to the format of `r`.
  function minimum(l : integer; r : unresolved_float) return unresolved_float;

  -- The greater number, in the larger of the operands' formats.
  function maximum(l, r : unresolved_float) return unresolved_float;
  -- The greater number, with `r` first brought to the format of `l`.
  function maximum(l : unresolved_float; r : real) return unresolved_float;
  -- The greater number, with `r` first brought to the format of `l`.
  function maximum(l : unresolved_float; r : integer) return unresolved_float;
  -- The greater number, with `l` first brought to the format of `r`.
  function maximum(l : real; r : unresolved_float) return unresolved_float;
  -- The greater number, with `l` first brought to the format of `r`.
  function maximum(l : integer; r : unresolved_float) return unresolved_float;

  -- True if each pair of bits matches; '-' matches any. The formats must be the same.
  function std_match(l, r : unresolved_float) return boolean;
  -- The index of the leftmost bit that matches `y`, or `arg'low - 1`.
  function find_leftmost(arg : unresolved_float; y : std_ulogic) return integer;
  -- The index of the rightmost bit that matches `y`, or `arg'high + 1`.
  function find_rightmost(arg : unresolved_float; y : std_ulogic) return integer;

  -- Logical operators -----------------------------------------------------------------------------

  -- The inverse of each bit.
  function "not"(l : unresolved_float) return unresolved_float;
  -- The and of each pair of bits. The formats must be the same.
  function "and"(l, r : unresolved_float) return unresolved_float;
  -- The and of each bit of `l` with `r`.
  function "and"(l : unresolved_float; r : std_ulogic) return unresolved_float;
  -- The and of `l` with each bit of `r`.
  function "and"(l : std_ulogic; r : unresolved_float) return unresolved_float;
  -- The and of all bits.
  function "and"(l : unresolved_float) return std_ulogic;
  -- The nand of each pair of bits. The formats must be the same.
  function "nand"(l, r : unresolved_float) return unresolved_float;
  -- The nand of each bit of `l` with `r`.
  function "nand"(l : unresolved_float; r : std_ulogic) return unresolved_float;
  -- The nand of `l` with each bit of `r`.
  function "nand"(l : std_ulogic; r : unresolved_float) return unresolved_float;
  -- The nand of all bits.
  function "nand"(l : unresolved_float) return std_ulogic;
  -- The or of each pair of bits. The formats must be the same.
  function "or"(l, r : unresolved_float) return unresolved_float;
  -- The or of each bit of `l` with `r`.
  function "or"(l : unresolved_float; r : std_ulogic) return unresolved_float;
  -- The or of `l` with each bit of `r`.
  function "or"(l : std_ulogic; r : unresolved_float) return unresolved_float;
  -- The or of all bits.
  function "or"(l : unresolved_float) return std_ulogic;
  -- The nor of each pair of bits. The formats must be the same.
  function "nor"(l, r : unresolved_float) return unresolved_float;
  -- The nor of each bit of `l` with `r`.
  function "nor"(l : unresolved_float; r : std_ulogic) return unresolved_float;
  -- The nor of `l` with each bit of `r`.
  function "nor"(l : std_ulogic; r : unresolved_float) return unresolved_float;
  -- The nor of all bits.
  function "nor"(l : unresolved_float) return std_ulogic;
  -- The xor of each pair of bits. The formats must be the same.
  function "xor"(l, r : unresolved_float) return unresolved_float;
  -- The xor of each bit of `l` with `r`.
  function "xor"(l : unresolved_float; r : std_ulogic) return unresolved_float;
  -- The xor of `l` with each bit of `r`.
  function "xor"(l : std_ulogic; r : unresolved_float) return unresolved_float;
  -- The xor of all bits.
  function "xor"(l : unresolved_float) return std_ulogic;
  -- The xnor of each pair of bits. The formats must be the same.
  function "xnor"(l, r : unresolved_float) return unresolved_float;
  -- The xnor of each bit of `l` with `r`.
  function "xnor"(l : unresolved_float; r : std_ulogic) return unresolved_float;
  -- The xnor of `l` with each bit of `r`.
  function "xnor"(l : std_ulogic; r : unresolved_float) return unresolved_float;
  -- The xnor of all bits.
  function "xnor"(l : unresolved_float) return std_ulogic;

  -- Conversions to floating point -----------------------------------------------------------------

  -- `arg` in another format. `denormalize_in` applies to `arg`, and `denormalize` to the result.
  function resize(
    arg            : unresolved_float;
    exponent_width : natural := float_exponent_width;
    fraction_width : natural := float_fraction_width;
    round_style    : round_type := float_round_style;
    check_error    : boolean := float_check_error;
    denormalize_in : boolean := float_denormalize;
    denormalize    : boolean := float_denormalize
  ) return unresolved_float;
  -- `arg` in the format of `size_res`.
  function resize(
    arg            : unresolved_float;
    size_res       : unresolved_float;
    round_style    : round_type := float_round_style;
    check_error    : boolean := float_check_error;
    denormalize_in : boolean := float_denormalize;
    denormalize    : boolean := float_denormalize
  ) return unresolved_float;
  -- `arg` in single precision.
  function to_float32(
    arg            : unresolved_float;
    round_style    : round_type := float_round_style;
    check_error    : boolean := float_check_error;
    denormalize_in : boolean := float_denormalize;
    denormalize    : boolean := float_denormalize
  ) return unresolved_float32;
  -- `arg` in double precision.
  function to_float64(
    arg            : unresolved_float;
    round_style    : round_type := float_round_style;
    check_error    : boolean := float_check_error;
    denormalize_in : boolean := float_denormalize;
    denormalize    : boolean := float_denormalize
  ) return unresolved_float64;
  -- `arg` in quadruple precision.
  function to_float128(
    arg            : unresolved_float;
    round_style    : round_type := float_round_style;
    check_error    : boolean := float_check_error;
    denormalize_in : boolean := float_denormalize;
    denormalize    : boolean := float_denormalize
  ) return unresolved_float128;

  -- The number whose bits are `arg`.
  function to_float(
    arg            : std_ulogic_vector;
    exponent_width : natural := float_exponent_width;
    fraction_width : natural := float_fraction_width
  ) return unresolved_float;
  -- The number whose bits are `arg`, in the format of `size_res`.
  function to_float(arg : std_ulogic_vector; size_res : unresolved_float) return unresolved_float;
  -- `arg` rounded to a floating-point number.
  function to_float(
    arg            : integer;
    exponent_width : natural := float_exponent_width;
    fraction_width : natural := float_fraction_width;
    round_style    : round_type := float_round_style
  ) return unresolved_float;
  -- `arg` rounded to the format of `size_res`.
  function to_float(
    arg : integer; size_res : unresolved_float; round_style : round_type := float_round_style
  ) return unresolved_float;
  -- `arg` rounded to a floating-point number.
  function to_float(
    arg            : real;
    exponent_width : natural := float_exponent_width;
    fraction_width : natural := float_fraction_width;
    round_style    : round_type := float_round_style;
    denormalize    : boolean := float_denormalize
  ) return unresolved_float;
  -- `arg` rounded to the format of `size_res`.
  function to_float(
    arg         : real;
    size_res    : unresolved_float;
    round_style : round_type := float_round_style;
    denormalize : boolean := float_denormalize
  ) return unresolved_float;
  -- `arg` rounded to a floating-point number.
  function to_float(
    arg            : u_unsigned;
    exponent_width : natural := float_exponent_width;
    fraction_width : natural := float_fraction_width;
    round_style    : round_type := float_round_style
  ) return unresolved_float;
  -- `arg` rounded to the format of `size_res`.
  function to_float(
    arg : u_unsigned; size_res : unresolved_float; round_style : round_type := float_round_style
  ) return unresolved_float;
  -- `arg` rounded to a floating-point number.
  function to_float(
    arg            : u_signed;
    exponent_width : natural := float_exponent_width;
    fraction_width : natural := float_fraction_width;
    round_style    : round_type := float_round_style
  ) return unresolved_float;
  -- `arg` rounded to the format of `size_res`.
  function to_float(
    arg : u_signed; size_res : unresolved_float; round_style : round_type := float_round_style
  ) return unresolved_float;
  -- `arg` rounded to a floating-point number.
  function to_float(
    arg            : u_ufixed;
    exponent_width : natural := float_exponent_width;
    fraction_width : natural := float_fraction_width;
    round_style    : round_type := float_round_style;
    denormalize    : boolean := float_denormalize
  ) return unresolved_float;
  -- `arg` rounded to the format of `size_res`.
  function to_float(
    arg         : u_ufixed;
    size_res    : unresolved_float;
    round_style : round_type := float_round_style;
    denormalize : boolean := float_denormalize
  ) return unresolved_float;
  -- `arg` rounded to a floating-point number.
  function to_float(
    arg            : u_sfixed;
    exponent_width : natural := float_exponent_width;
    fraction_width : natural := float_fraction_width;
    round_style    : round_type := float_round_style;
    denormalize    : boolean := float_denormalize
  ) return unresolved_float;
  -- `arg` rounded to the format of `size_res`.
  function to_float(
    arg         : u_sfixed;
    size_res    : unresolved_float;
    round_style : round_type := float_round_style;
    denormalize : boolean := float_denormalize
  ) return unresolved_float;

  -- Splits `arg` into its sign, its fraction with the hidden bit, and its exponent minus one.
  procedure break_number(
    arg         : in unresolved_float;
    denormalize : in boolean := float_denormalize;
    check_error : in boolean := float_check_error;
    fract       : out u_unsigned;
    expon       : out u_signed;
    sign        : out std_ulogic
  );
  -- The inverse of `break_number`: `fract * 2 ** (expon + 1)`, where `fract` has `fraction_width +
  -- nguard` bits after its point.
  function normalize(
    fract          : u_unsigned;
    expon          : u_signed;
    sign           : std_ulogic;
    sticky         : std_ulogic := '0';
    exponent_width : natural := float_exponent_width;
    fraction_width : natural := float_fraction_width;
    round_style    : round_type := float_round_style;
    denormalize    : boolean := float_denormalize;
    nguard         : natural := float_guard_bits
  ) return unresolved_float;
  -- `normalize` to the format of `size_res`.
  function normalize(
    fract       : u_unsigned;
    expon       : u_signed;
    sign        : std_ulogic;
    sticky      : std_ulogic := '0';
    size_res    : unresolved_float;
    round_style : round_type := float_round_style;
    denormalize : boolean := float_denormalize;
    nguard      : natural := float_guard_bits
  ) return unresolved_float;
  -- Splits `arg` into its sign, its fraction with the hidden bit, and its exponent minus one.
  procedure break_number(
    arg         : in unresolved_float;
    denormalize : in boolean := float_denormalize;
    check_error : in boolean := float_check_error;
    fract       : out u_ufixed;
    expon       : out u_signed;
    sign        : out std_ulogic
  );
  -- The inverse of `break_number`: `fract * 2 ** (expon + 1)`.
  function normalize(
    fract          : u_ufixed;
    expon          : u_signed;
    sign           : std_ulogic;
    sticky         : std_ulogic := '0';
    exponent_width : natural := float_exponent_width;
    fraction_width : natural := float_fraction_width;
    round_style    : round_type := float_round_style;
    denormalize    : boolean := float_denormalize;
    nguard         : natural := float_guard_bits
  ) return unresolved_float;
  -- `normalize` to the format of `size_res`.
  function normalize(
    fract       : u_ufixed;
    expon       : u_signed;
    sign        : std_ulogic;
    sticky      : std_ulogic := '0';
    size_res    : unresolved_float;
    round_style : round_type := float_round_style;
    denormalize : boolean := float_denormalize;
    nguard      : natural := float_guard_bits
  ) return unresolved_float;

  -- Conversions from floating point ---------------------------------------------------------------

  -- The bits of `arg`, indexed down to 0.
  function to_slv(arg : unresolved_float) return std_logic_vector;
  -- Another name for `to_slv`.
  alias to_stdlogicvector is to_slv[unresolved_float return std_logic_vector];
  -- Another name for `to_slv`.
  alias to_std_logic_vector is to_slv[unresolved_float return std_logic_vector];
  -- The bits of `arg`, indexed down to 0.
  function to_sulv(arg : unresolved_float) return std_ulogic_vector;
  -- Another name for `to_sulv`.
  alias to_stdulogicvector is to_sulv[unresolved_float return std_ulogic_vector];
  -- Another name for `to_sulv`.
  alias to_std_ulogic_vector is to_sulv[unresolved_float return std_ulogic_vector];

  -- `arg` rounded to a whole number of `size` bits. It saturates, and a NaN gives all 'X'.
  function to_unsigned(
    arg         : unresolved_float;
    size        : natural;
    round_style : round_type := float_round_style;
    check_error : boolean := float_check_error
  ) return u_unsigned;
  -- `arg` rounded to a whole number in the range of `size_res`.
  function to_unsigned(
    arg         : unresolved_float;
    size_res    : u_unsigned;
    round_style : round_type := float_round_style;
    check_error : boolean := float_check_error
  ) return u_unsigned;
  -- `arg` rounded to a whole number of `size` bits. It saturates, and a NaN gives all 'X'.
  function to_signed(
    arg         : unresolved_float;
    size        : natural;
    round_style : round_type := float_round_style;
    check_error : boolean := float_check_error
  ) return u_signed;
  -- `arg` rounded to a whole number in the range of `size_res`.
  function to_signed(
    arg         : unresolved_float;
    size_res    : u_signed;
    round_style : round_type := float_round_style;
    check_error : boolean := float_check_error
  ) return u_signed;
  -- `arg` rounded to an integer. It saturates, and a NaN gives 0.
  function to_integer(
    arg         : unresolved_float;
    round_style : round_type := float_round_style;
    check_error : boolean := float_check_error
  ) return integer;

  -- `arg` in the range `left_index downto right_index`. A NaN gives all 'X'.
  function to_ufixed(
    arg            : unresolved_float;
    left_index     : integer;
    right_index    : integer;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style    : fixed_round_style_type := fixed_round_style;
    check_error    : boolean := float_check_error;
    denormalize    : boolean := float_denormalize
  ) return u_ufixed;
  -- `arg` in the range of `size_res`.
  function to_ufixed(
    arg            : unresolved_float;
    size_res       : u_ufixed;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style    : fixed_round_style_type := fixed_round_style;
    check_error    : boolean := float_check_error;
    denormalize    : boolean := float_denormalize
  ) return u_ufixed;
  -- `arg` in the range `left_index downto right_index`. A NaN gives all 'X'.
  function to_sfixed(
    arg            : unresolved_float;
    left_index     : integer;
    right_index    : integer;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style    : fixed_round_style_type := fixed_round_style;
    check_error    : boolean := float_check_error;
    denormalize    : boolean := float_denormalize
  ) return u_sfixed;
  -- `arg` in the range of `size_res`.
  function to_sfixed(
    arg            : unresolved_float;
    size_res       : u_sfixed;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style    : fixed_round_style_type := fixed_round_style;
    check_error    : boolean := float_check_error;
    denormalize    : boolean := float_denormalize
  ) return u_sfixed;

  -- The number that `arg` stands for. An infinity gives the largest real, and a NaN 0.0.
  function to_real(
    arg         : unresolved_float;
    check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize
  ) return real;
  -- The 64 bits of a real.
  function realtobits(arg : real) return std_ulogic_vector;
  -- The real that 64 bits stand for.
  function bitstoreal(arg : std_ulogic_vector) return real;

  -- Unknown levels --------------------------------------------------------------------------------

  -- Makes weak levels strong. If any bit is unknown, all become `xmap`.
  function to_01(arg : unresolved_float; xmap : std_logic := '0') return unresolved_float;
  -- Makes weak levels strong and turns the other unknown ones into 'X'.
  function to_x01(arg : unresolved_float) return unresolved_float;
  -- Makes weak levels strong, keeps 'Z', and turns the other unknown ones into 'X'.
  function to_x01z(arg : unresolved_float) return unresolved_float;
  -- Makes weak levels strong, keeps 'U', and turns the other unknown ones into 'X'.
  function to_ux01(arg : unresolved_float) return unresolved_float;
  -- True if any bit is 'U', 'X', 'Z', 'W' or '-'.
  function is_x(arg : unresolved_float) return boolean;

  -- Text ------------------------------------------------------------------------------------------

  -- The bits as "sign:exponent:fraction".
  function to_string(value : unresolved_float) return string;
  -- The number whose bits are given in binary.
  function from_string(
    bstring        : string;
    exponent_width : natural := float_exponent_width;
    fraction_width : natural := float_fraction_width
  ) return unresolved_float;
  -- The number whose bits are given in binary, in the format of `size_res`.
  function from_string(bstring : string; size_res : unresolved_float) return unresolved_float;
  -- Skips blanks and reads enough binary digits to fill `value`. `good` tells whether that worked.
  procedure read(l : inout line; value : out unresolved_float; good : out boolean);
  -- Skips blanks and reads enough binary digits to fill `value`.
  procedure read(l : inout line; value : out unresolved_float);
  -- Appends `value` in binary, padded to `field` characters.
  procedure write(
    l : inout line; value : in unresolved_float; justified : in side := right; field : in width := 0
  );
  -- Another name for `to_string`.
  alias to_bstring is to_string[unresolved_float return string];
  -- Another name for `from_string`.
  alias from_bstring is from_string[string, natural, natural return unresolved_float];
  -- Another name for `from_string`.
  alias from_bstring is from_string[string, unresolved_float return unresolved_float];
  -- Another name for `read`.
  alias bread is read[line, unresolved_float, boolean];
  -- Another name for `read`.
  alias bread is read[line, unresolved_float];
  -- Another name for `write`.
  alias bwrite is write[line, unresolved_float, side, width];
  -- Another name for `to_string`.
  alias to_binary_string is to_string[unresolved_float return string];
  -- Another name for `from_string`.
  alias from_binary_string is from_string[string, natural, natural return unresolved_float];
  -- Another name for `from_string`.
  alias from_binary_string is from_string[string, unresolved_float return unresolved_float];
  -- Another name for `read`.
  alias binary_read is read[line, unresolved_float, boolean];
  -- Another name for `read`.
  alias binary_read is read[line, unresolved_float];
  -- Another name for `write`.
  alias binary_write is write[line, unresolved_float, side, width];

  -- The bits in octal.
  function to_ostring(value : unresolved_float) return string;
  -- The number whose bits are given in octal.
  function from_ostring(
    ostring        : string;
    exponent_width : natural := float_exponent_width;
    fraction_width : natural := float_fraction_width
  ) return unresolved_float;
  -- The number whose bits are given in octal, in the format of `size_res`.
  function from_ostring(ostring : string; size_res : unresolved_float) return unresolved_float;
  -- Skips blanks and reads enough octal digits to fill `value`. `good` tells whether that worked.
  procedure oread(l : inout line; value : out unresolved_float; good : out boolean);
  -- Skips blanks and reads enough octal digits to fill `value`.
  procedure oread(l : inout line; value : out unresolved_float);
  -- Appends `value` in octal, padded to `field` characters.
  procedure owrite(
    l : inout line; value : in unresolved_float; justified : in side := right; field : in width := 0
  );
  -- Another name for `to_ostring`.
  alias to_octal_string is to_ostring[unresolved_float return string];
  -- Another name for `from_ostring`.
  alias from_octal_string is from_ostring[string, natural, natural return unresolved_float];
  -- Another name for `from_ostring`.
  alias from_octal_string is from_ostring[string, unresolved_float return unresolved_float];
  -- Another name for `oread`.
  alias octal_read is oread[line, unresolved_float, boolean];
  -- Another name for `oread`.
  alias octal_read is oread[line, unresolved_float];
  -- Another name for `owrite`.
  alias octal_write is owrite[line, unresolved_float, side, width];

  -- The bits in hex.
  function to_hstring(value : unresolved_float) return string;
  -- The number whose bits are given in hex.
  function from_hstring(
    hstring        : string;
    exponent_width : natural := float_exponent_width;
    fraction_width : natural := float_fraction_width
  ) return unresolved_float;
  -- The number whose bits are given in hex, in the format of `size_res`.
  function from_hstring(hstring : string; size_res : unresolved_float) return unresolved_float;
  -- Skips blanks and reads enough hex digits to fill `value`. `good` tells whether that worked.
  procedure hread(l : inout line; value : out unresolved_float; good : out boolean);
  -- Skips blanks and reads enough hex digits to fill `value`.
  procedure hread(l : inout line; value : out unresolved_float);
  -- Appends `value` in hex, padded to `field` characters.
  procedure hwrite(
    l : inout line; value : in unresolved_float; justified : in side := right; field : in width := 0
  );
  -- Another name for `to_hstring`.
  alias to_hex_string is to_hstring[unresolved_float return string];
  -- Another name for `from_hstring`.
  alias from_hex_string is from_hstring[string, natural, natural return unresolved_float];
  -- Another name for `from_hstring`.
  alias from_hex_string is from_hstring[string, unresolved_float return unresolved_float];
  -- Another name for `hread`.
  alias hex_read is hread[line, unresolved_float, boolean];
  -- Another name for `hread`.
  alias hex_read is hread[line, unresolved_float];
  -- Another name for `hwrite`.
  alias hex_write is hwrite[line, unresolved_float, side, width];
end package;
