library ieee;
use ieee.numeric_bit.all;

package body numeric_bit_unsigned is
  -- Arithmetic ------------------------------------------------------------------------------------

  function "+"(l, r : bit_vector) return bit_vector is
  begin
    return bit_vector(unsigned(l) + unsigned(r));
  end function;

  function "+"(l : bit_vector; r : natural) return bit_vector is
  begin
    return bit_vector(unsigned(l) + r);
  end function;

  function "+"(l : natural; r : bit_vector) return bit_vector is
  begin
    return bit_vector(l + unsigned(r));
  end function;

  function "+"(l : bit_vector; r : bit) return bit_vector is
  begin
    return bit_vector(unsigned(l) + r);
  end function;

  function "+"(l : bit; r : bit_vector) return bit_vector is
  begin
    return bit_vector(l + unsigned(r));
  end function;

  function "-"(l, r : bit_vector) return bit_vector is
  begin
    return bit_vector(unsigned(l) - unsigned(r));
  end function;

  function "-"(l : bit_vector; r : natural) return bit_vector is
  begin
    return bit_vector(unsigned(l) - r);
  end function;

  function "-"(l : natural; r : bit_vector) return bit_vector is
  begin
    return bit_vector(l - unsigned(r));
  end function;

  function "-"(l : bit_vector; r : bit) return bit_vector is
  begin
    return bit_vector(unsigned(l) - r);
  end function;

  function "-"(l : bit; r : bit_vector) return bit_vector is
  begin
    return bit_vector(l - unsigned(r));
  end function;

  function "*"(l, r : bit_vector) return bit_vector is
  begin
    return bit_vector(unsigned(l) * unsigned(r));
  end function;

  function "*"(l : bit_vector; r : natural) return bit_vector is
  begin
    return bit_vector(unsigned(l) * r);
  end function;

  function "*"(l : natural; r : bit_vector) return bit_vector is
  begin
    return bit_vector(l * unsigned(r));
  end function;

  function "/"(l, r : bit_vector) return bit_vector is
  begin
    return bit_vector(unsigned(l) / unsigned(r));
  end function;

  function "/"(l : bit_vector; r : natural) return bit_vector is
  begin
    return bit_vector(unsigned(l) / r);
  end function;

  function "/"(l : natural; r : bit_vector) return bit_vector is
  begin
    return bit_vector(l / unsigned(r));
  end function;

  function "rem"(l, r : bit_vector) return bit_vector is
  begin
    return bit_vector(unsigned(l) rem unsigned(r));
  end function;

  function "rem"(l : bit_vector; r : natural) return bit_vector is
  begin
    return bit_vector(unsigned(l) rem r);
  end function;

  function "rem"(l : natural; r : bit_vector) return bit_vector is
  begin
    return bit_vector(l rem unsigned(r));
  end function;

  function "mod"(l, r : bit_vector) return bit_vector is
  begin
    return bit_vector(unsigned(l) mod unsigned(r));
  end function;

  function "mod"(l : bit_vector; r : natural) return bit_vector is
  begin
    return bit_vector(unsigned(l) mod r);
  end function;

  function "mod"(l : natural; r : bit_vector) return bit_vector is
  begin
    return bit_vector(l mod unsigned(r));
  end function;

  -- Comparison ------------------------------------------------------------------------------------

  function "="(l, r : bit_vector) return boolean is
  begin
    return unsigned(l) = unsigned(r);
  end function;

  function "="(l : bit_vector; r : natural) return boolean is
  begin
    return unsigned(l) = r;
  end function;

  function "="(l : natural; r : bit_vector) return boolean is
  begin
    return l = unsigned(r);
  end function;

  function "/="(l, r : bit_vector) return boolean is
  begin
    return unsigned(l) /= unsigned(r);
  end function;

  function "/="(l : bit_vector; r : natural) return boolean is
  begin
    return unsigned(l) /= r;
  end function;

  function "/="(l : natural; r : bit_vector) return boolean is
  begin
    return l /= unsigned(r);
  end function;

  function "<"(l, r : bit_vector) return boolean is
  begin
    return unsigned(l) < unsigned(r);
  end function;

  function "<"(l : bit_vector; r : natural) return boolean is
  begin
    return unsigned(l) < r;
  end function;

  function "<"(l : natural; r : bit_vector) return boolean is
  begin
    return l < unsigned(r);
  end function;

  function "<="(l, r : bit_vector) return boolean is
  begin
    return unsigned(l) <= unsigned(r);
  end function;

  function "<="(l : bit_vector; r : natural) return boolean is
  begin
    return unsigned(l) <= r;
  end function;

  function "<="(l : natural; r : bit_vector) return boolean is
  begin
    return l <= unsigned(r);
  end function;

  function ">"(l, r : bit_vector) return boolean is
  begin
    return unsigned(l) > unsigned(r);
  end function;

  function ">"(l : bit_vector; r : natural) return boolean is
  begin
    return unsigned(l) > r;
  end function;

  function ">"(l : natural; r : bit_vector) return boolean is
  begin
    return l > unsigned(r);
  end function;

  function ">="(l, r : bit_vector) return boolean is
  begin
    return unsigned(l) >= unsigned(r);
  end function;

  function ">="(l : bit_vector; r : natural) return boolean is
  begin
    return unsigned(l) >= r;
  end function;

  function ">="(l : natural; r : bit_vector) return boolean is
  begin
    return l >= unsigned(r);
  end function;

  function "?="(l, r : bit_vector) return bit is
  begin
    return unsigned(l) ?= unsigned(r);
  end function;

  function "?="(l : bit_vector; r : natural) return bit is
  begin
    return unsigned(l) ?= r;
  end function;

  function "?="(l : natural; r : bit_vector) return bit is
  begin
    return l ?= unsigned(r);
  end function;

  function "?/="(l, r : bit_vector) return bit is
  begin
    return unsigned(l) ?/= unsigned(r);
  end function;

  function "?/="(l : bit_vector; r : natural) return bit is
  begin
    return unsigned(l) ?/= r;
  end function;

  function "?/="(l : natural; r : bit_vector) return bit is
  begin
    return l ?/= unsigned(r);
  end function;

  function "?<"(l, r : bit_vector) return bit is
  begin
    return unsigned(l) ?< unsigned(r);
  end function;

  function "?<"(l : bit_vector; r : natural) return bit is
  begin
    return unsigned(l) ?< r;
  end function;

  function "?<"(l : natural; r : bit_vector) return bit is
  begin
    return l ?< unsigned(r);
  end function;

  function "?<="(l, r : bit_vector) return bit is
  begin
    return unsigned(l) ?<= unsigned(r);
  end function;

  function "?<="(l : bit_vector; r : natural) return bit is
  begin
    return unsigned(l) ?<= r;
  end function;

  function "?<="(l : natural; r : bit_vector) return bit is
  begin
    return l ?<= unsigned(r);
  end function;

  function "?>"(l, r : bit_vector) return bit is
  begin
    return unsigned(l) ?> unsigned(r);
  end function;

  function "?>"(l : bit_vector; r : natural) return bit is
  begin
    return unsigned(l) ?> r;
  end function;

  function "?>"(l : natural; r : bit_vector) return bit is
  begin
    return l ?> unsigned(r);
  end function;

  function "?>="(l, r : bit_vector) return bit is
  begin
    return unsigned(l) ?>= unsigned(r);
  end function;

  function "?>="(l : bit_vector; r : natural) return bit is
  begin
    return unsigned(l) ?>= r;
  end function;

  function "?>="(l : natural; r : bit_vector) return bit is
  begin
    return l ?>= unsigned(r);
  end function;

  function minimum(l, r : bit_vector) return bit_vector is
  begin
    return bit_vector(minimum(unsigned(l), unsigned(r)));
  end function;

  function minimum(l : bit_vector; r : natural) return bit_vector is
  begin
    return bit_vector(minimum(unsigned(l), r));
  end function;

  function minimum(l : natural; r : bit_vector) return bit_vector is
  begin
    return bit_vector(minimum(l, unsigned(r)));
  end function;

  function maximum(l, r : bit_vector) return bit_vector is
  begin
    return bit_vector(maximum(unsigned(l), unsigned(r)));
  end function;

  function maximum(l : bit_vector; r : natural) return bit_vector is
  begin
    return bit_vector(maximum(unsigned(l), r));
  end function;

  function maximum(l : natural; r : bit_vector) return bit_vector is
  begin
    return bit_vector(maximum(l, unsigned(r)));
  end function;

  function find_leftmost(arg : bit_vector; y : bit) return integer is
  begin
    return find_leftmost(unsigned(arg), y);
  end function;

  function find_rightmost(arg : bit_vector; y : bit) return integer is
  begin
    return find_rightmost(unsigned(arg), y);
  end function;

  -- Shifts and rotations --------------------------------------------------------------------------

  function shift_left(arg : bit_vector; count : natural) return bit_vector is
  begin
    return bit_vector(shift_left(unsigned(arg), count));
  end function;

  function shift_right(arg : bit_vector; count : natural) return bit_vector is
  begin
    return bit_vector(shift_right(unsigned(arg), count));
  end function;

  function rotate_left(arg : bit_vector; count : natural) return bit_vector is
  begin
    return bit_vector(rotate_left(unsigned(arg), count));
  end function;

  function rotate_right(arg : bit_vector; count : natural) return bit_vector is
  begin
    return bit_vector(rotate_right(unsigned(arg), count));
  end function;

  function "sll"(arg : bit_vector; count : integer) return bit_vector is
  begin
    return bit_vector(unsigned(arg) sll count);
  end function;

  function "srl"(arg : bit_vector; count : integer) return bit_vector is
  begin
    return bit_vector(unsigned(arg) srl count);
  end function;

  function "rol"(arg : bit_vector; count : integer) return bit_vector is
  begin
    return bit_vector(unsigned(arg) rol count);
  end function;

  function "ror"(arg : bit_vector; count : integer) return bit_vector is
  begin
    return bit_vector(unsigned(arg) ror count);
  end function;

  function "sla"(arg : bit_vector; count : integer) return bit_vector is
  begin
    return bit_vector(unsigned(arg) sla count);
  end function;

  function "sra"(arg : bit_vector; count : integer) return bit_vector is
  begin
    return bit_vector(unsigned(arg) sra count);
  end function;

  -- Conversions -----------------------------------------------------------------------------------

  function resize(arg : bit_vector; new_size : natural) return bit_vector is
  begin
    return bit_vector(resize(unsigned(arg), new_size));
  end function;

  function resize(arg, size_res : bit_vector) return bit_vector is
  begin
    return resize(arg, size_res'length);
  end function;

  function to_integer(arg : bit_vector) return natural is
  begin
    return to_integer(unsigned(arg));
  end function;

  function to_bitvector(arg, size : natural) return bit_vector is
  begin
    return bit_vector(to_unsigned(arg, size));
  end function;

  function to_bitvector(arg : natural; size_res : bit_vector) return bit_vector is
  begin
    return bit_vector(to_unsigned(arg, size_res'length));
  end function;
end package body;
