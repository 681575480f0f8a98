package body fixed_generic_pkg is
  -- The helpers work on words: fixed-point numbers that are signed if the caller says so.
  subtype word is unresolved_ufixed;
  constant null_word : word(0 downto 1) := (others => '0');

  procedure warn(problem : string) is
  begin
    assert no_warning report "fixed_pkg: " & problem severity warning;
  end procedure;

  procedure complain(problem : string) is
  begin
    report "fixed_pkg: " & problem severity error;
  end procedure;

  function filled(level : std_ulogic; high, low : integer) return word is
    constant y : word(high downto low) := (others => level);
  begin
    return y;
  end function;

  -- The bits of `value`, indexed down to 0.
  function bits_of(value : word) return std_ulogic_vector is
    subtype bits is std_ulogic_vector(value'length - 1 downto 0);
  begin
    return bits(value);
  end function;

  -- `bits` with the rightmost at index `low`.
  function placed(bits : std_ulogic_vector; low : integer) return word is
    subtype number is word(low + bits'length - 1 downto low);
  begin
    if bits'length = 0 then
      return null_word;
    end if;
    return number(bits);
  end function;

  -- Whether `value` has bits whose weights make sense.
  function is_usable(value : word) return boolean is
  begin
    if value'length = 0 then
      return false;
    elsif value'ascending and (value'length > 1 or value'low = integer'low) then
      complain("a number must have a descending range; a bare literal has none");
      return false;
    end if;
    return true;
  end function;

  -- '1' for a negative number, and otherwise '0'.
  function sign_of(value : word; is_signed : boolean) return std_ulogic is
  begin
    if is_signed then
      return to_x01(value(value'left));
    end if;
    return '0';
  end function;

  -- The least value of a range if `sign` is '1', and otherwise the greatest.
  function limit_of(sign : std_ulogic; high, low : integer; is_signed : boolean) return word is
    variable y : word(high downto low) := (others => not sign);
  begin
    if is_signed and high >= low then
      y(high) := sign;
    end if;
    return y;
  end function;

  -- `value` in the range `high downto low`. Bits that are merely moved keep their levels.
  function fitted(
    value          : word;
    high, low      : integer;
    is_signed      : boolean;
    overflow_style : fixed_overflow_style_type;
    round_style    : fixed_round_style_type
  ) return word is
    alias a       : word(value'high downto value'low) is value;
    variable y    : word(high downto low) := (others => '0');
    variable fill : std_ulogic := '0';
  begin
    if high < low or not is_usable(value) then
      return null_word;
    elsif is_signed then
      fill := a(a'high);
    end if;
    if overflow_style = fixed_saturate then
      for i in a'high downto maximum(high + 1 - boolean'pos(is_signed), a'low) loop
        if (a(i) xor fill) = '1' then
          return limit_of(to_x01(fill), high, low, is_signed);
        end if;
      end loop;
      -- The zeros to the right of a negative number are not copies of its sign.
      if to_x01(fill) = '1' and high < a'low then
        return limit_of('1', high, low, is_signed);
      end if;
    end if;
    y(high downto maximum(a'high + 1, low)) := (others => fill);
    y(minimum(high, a'high) downto maximum(low, a'low))
      := a(minimum(high, a'high) downto maximum(low, a'low));
    -- The standard does not round a number that lies wholly below the first dropped bit.
    if round_style = fixed_truncate or low <= a'low or low - 1 > a'high then
      return y;
    elsif (a(low - 1) and (y(low) or (or a(low - 2 downto a'low)))) /= '1' then
      return y;
    elsif overflow_style = fixed_saturate
      and to_x01(bits_of(y)) = bits_of(limit_of('0', high, low, is_signed)) then
      return y;
    end if;
    return placed(std_ulogic_vector(u_unsigned(bits_of(y)) + 1), low);
  end function;

  -- The bits from `high` down to `low`, a range that holds all of `value`.
  function aligned(value : word; high, low : integer; is_signed : boolean) return u_unsigned is
  begin
    return u_unsigned(bits_of(fitted(value, high, low, is_signed, fixed_wrap, fixed_truncate)));
  end function;

  function sum(l, r : word; subtract, is_signed : boolean) return word is
    variable high, low : integer;
  begin
    if not (is_usable(l) and is_usable(r)) then
      return null_word;
    end if;
    high := maximum(l'high, r'high) + 1;
    low := minimum(l'low, r'low);
    if subtract then
      return placed(std_ulogic_vector(aligned(l, high, low, is_signed) - aligned(r, high, low,
        is_signed)), low);
    end if;
    return placed(std_ulogic_vector(aligned(l, high, low, is_signed) + aligned(r, high, low,
      is_signed)), low);
  end function;

  function product(l, r : word; is_signed : boolean) return word is
  begin
    if not (is_usable(l) and is_usable(r)) then
      return null_word;
    elsif is_signed then
      return placed(std_ulogic_vector(u_signed(bits_of(l)) * u_signed(bits_of(r))), l'low + r'low);
    end if;
    return placed(std_ulogic_vector(u_unsigned(bits_of(l)) * u_unsigned(bits_of(r))),
      l'low + r'low);
  end function;

  function is_zero_divisor(r : word) return boolean is
  begin
    if is_x(r) then
      warn("the divisor holds a metavalue");
    end if;
    if (or r) /= '0' then
      return false;
    end if;
    complain("division by zero");
    return true;
  end function;

  function quotient(
    l, r : word; is_signed : boolean; round_style : fixed_round_style_type; guard_bits : natural
  ) return word is
    constant sign_bit  : natural := boolean'pos(is_signed);
    variable high, low : integer;
    variable dividend  : u_unsigned(l'length + r'length + guard_bits - 1 downto 0);
  begin
    if not (is_usable(l) and is_usable(r)) then
      return null_word;
    end if;
    high := l'high - r'low + sign_bit;
    low := l'low - r'high - 1 + sign_bit;
    if is_zero_divisor(r) then
      return limit_of('0', high, low, is_signed);
    end if;
    dividend := aligned(l, high + r'low, low + r'low - guard_bits, is_signed);
    if is_signed then
      dividend := u_unsigned(u_signed(dividend) / u_signed(bits_of(r)));
    else
      dividend := dividend / u_unsigned(bits_of(r));
    end if;
    return fitted(placed(std_ulogic_vector(dividend), low - guard_bits), high, low, is_signed,
      fixed_wrap, round_style);
  end function;

  -- `l rem r`, or `l mod r` of signed numbers if `floored` is set. Either is exact.
  function rest_of(l, r : word; floored, is_signed : boolean) return word is
    variable high, low, top : integer;
  begin
    if not (is_usable(l) and is_usable(r)) then
      return null_word;
    end if;
    top := maximum(l'high, r'high) + 1;
    high := r'high when floored else minimum(l'high, r'high);
    low := minimum(l'low, r'low);
    if is_zero_divisor(r) then
      return limit_of('0', high, low, is_signed);
    elsif floored then
      return placed(std_ulogic_vector(u_signed(aligned(l, top, low, true)) mod u_signed(aligned(r,
        top, low, true))), low)(high downto low);
    end if;
    return placed(std_ulogic_vector(u_signed(aligned(l, top, low,
      is_signed)) rem u_signed(aligned(r, top, low, is_signed))), low)(high downto low);
  end function;

  type ordering is (less, equal, greater, unordered);

  -- Whether `found` is one of the orderings from `first` to `last`.
  function holds(found, first, last : ordering) return boolean is
  begin
    if found = unordered then
      warn("comparison with a null or unknown operand");
    end if;
    return found >= first and found <= last;
  end function;

  -- `value` as a signed integer, in units that suit `other` too.
  function comparable(value, other : word; is_signed : boolean) return u_signed is
  begin
    if value'length = 0 or other'length = 0 then
      return u_signed(bits_of(null_word));
    end if;
    return u_signed(aligned(value, maximum(value'high, other'high) + boolean'pos(not is_signed),
      minimum(value'low, other'low), is_signed));
  end function;

  function order(l, r : word; is_signed : boolean) return ordering is
    constant a : u_signed := comparable(l, r, is_signed);
    constant b : u_signed := comparable(r, l, is_signed);
  begin
    if a'length = 0 or is_x(a) or is_x(b) then
      return unordered;
    elsif a < b then
      return less;
    elsif a = b then
      return equal;
    end if;
    return greater;
  end function;

  -- Whichever of `l` and `r` is on the side `wanted` of the other, in a range that holds both.
  function extreme(l, r : word; wanted : ordering; is_signed : boolean) return word is
    constant high  : integer := maximum(l'high, r'high);
    constant low   : integer := minimum(l'low, r'low);
    constant found : ordering := order(l, r, is_signed);
  begin
    if l'length = 0 or r'length = 0 then
      return null_word;
    elsif found = unordered then
      return filled('X', high, low);
    elsif found = wanted then
      return to_x01(fitted(l, high, low, is_signed, fixed_wrap, fixed_truncate));
    end if;
    return to_x01(fitted(r, high, low, is_signed, fixed_wrap, fixed_truncate));
  end function;

  function from_integer(
    value          : integer;
    high, low      : integer;
    is_signed      : boolean;
    overflow_style : fixed_overflow_style_type;
    round_style    : fixed_round_style_type
  ) return word is
    constant exact          : word := placed(std_ulogic_vector(to_signed(value, 32)), 0);
    constant magnitude_bits : integer := high + 1 - boolean'pos(is_signed);
  begin
    if high >= low and value /= 0 and (magnitude_bits < 0 or (magnitude_bits < 31
      and (value >= 2 ** magnitude_bits or value < -(2 ** magnitude_bits)))) then
      warn(integer'image(value) & " is out of range");
    end if;
    return fitted(exact, high, low, is_signed, overflow_style, round_style);
  end function;

  function from_real(
    value          : real;
    high, low      : integer;
    is_signed      : boolean;
    overflow_style : fixed_overflow_style_type;
    round_style    : fixed_round_style_type;
    guard_bits     : natural
  ) return word is
    constant bound    : real := 2.0 ** (high + 1 - boolean'pos(is_signed));
    variable y        : word(high + 1 downto low - guard_bits) := (others => '0');
    variable rest     : real := abs value;
    variable weight   : real := 2.0 ** high;
    variable position : integer := high;
  begin
    if high < low then
      return null_word;
    elsif value < 0.0 and not is_signed then
      complain("a negative real has no unsigned value");
      return filled('0', high, low);
    elsif value >= bound or value < -bound then
      warn(real'image(value) & " is out of range");
      if overflow_style = fixed_saturate then
        return limit_of(to_stdulogic(bit'val(boolean'pos(value < 0.0))), high, low, is_signed);
      end if;
    end if;
    while weight <= 0.5 * rest loop
      weight := 2.0 * weight;
      position := position + 1;
    end loop;
    for i in position downto y'low loop
      exit when rest = 0.0;
      if rest >= weight then
        rest := rest - weight;
        if i <= high then
          y(i) := '1';
        end if;
      end if;
      weight := 0.5 * weight;
    end loop;
    if value < 0.0 then
      y := placed(std_ulogic_vector(0 - u_unsigned(bits_of(y))), y'low);
    end if;
    return fitted(y(high downto y'low), high, low, is_signed, overflow_style, round_style);
  end function;

  function real_of(value : word; is_signed : boolean) return real is
    variable total  : real := 0.0;
    variable weight : real;
  begin
    if not is_usable(value) then
      return 0.0;
    elsif is_x(value) then
      warn("the argument of to_real holds a metavalue, so the result is 0.0");
      return 0.0;
    elsif sign_of(value, is_signed) = '1' then
      return -real_of(placed(std_ulogic_vector(0 - u_unsigned(bits_of(value))), value'low), false);
    end if;
    weight := 2.0 ** value'high;
    for i in value'range loop
      if to_x01(value(i)) = '1' then
        total := total + weight;
      end if;
      weight := 0.5 * weight;
    end loop;
    return total;
  end function;

  function integer_of(
    value          : word;
    is_signed      : boolean;
    overflow_style : fixed_overflow_style_type;
    round_style    : fixed_round_style_type
  ) return integer is
    variable whole : std_ulogic_vector(31 downto 0) := (others => '0');
    constant high  : natural := 30 + boolean'pos(is_signed);
  begin
    if not is_usable(value) then
      return 0;
    elsif is_x(value) then
      warn("the argument of to_integer holds a metavalue, so the result is 0");
      return 0;
    elsif value'high < -1 then
      return 0;
    end if;
    whole(high downto 0) := bits_of(fitted(value, high, 0, is_signed, overflow_style, round_style));
    return to_integer(u_signed(whole));
  end function;

  function from_bits(bits : std_ulogic_vector; high, low : integer) return word is
  begin
    if bits'length = 0 or high < low then
      return null_word;
    elsif bits'length /= high - low + 1 then
      complain(integer'image(bits'length) & " bits do not fill the range " & integer'image(high)
        & " downto " & integer'image(low));
      return null_word;
    end if;
    return placed(bits, low);
  end function;

  -- Arithmetic ------------------------------------------------------------------------------------

  function "abs"(arg : unresolved_sfixed) return unresolved_sfixed is
  begin
    if arg'length > 0 and is_negative(arg) then
      return -arg;
    end if;
    return to_01(resize(arg, arg'high + 1, arg'low), 'X');
  end function;

  function "-"(arg : unresolved_sfixed) return unresolved_sfixed is
  begin
    return unresolved_sfixed(sum(filled('0', arg'high, arg'low), word(arg), true, true));
  end function;

  function "+"(l, r : unresolved_ufixed) return unresolved_ufixed is
  begin
    return sum(l, r, false, false);
  end function;

  function "+"(l : unresolved_ufixed; r : real) return unresolved_ufixed is
  begin
    return l + to_ufixed(r, l'high, l'low);
  end function;

  function "+"(l : real; r : unresolved_ufixed) return unresolved_ufixed is
  begin
    return to_ufixed(l, r'high, r'low) + r;
  end function;

  function "+"(l : unresolved_ufixed; r : natural) return unresolved_ufixed is
  begin
    return l + to_ufixed(r, l'high, 0);
  end function;

  function "+"(l : natural; r : unresolved_ufixed) return unresolved_ufixed is
  begin
    return to_ufixed(l, r'high, 0) + r;
  end function;

  function "+"(l, r : unresolved_sfixed) return unresolved_sfixed is
  begin
    return unresolved_sfixed(sum(word(l), word(r), false, true));
  end function;

  function "+"(l : unresolved_sfixed; r : real) return unresolved_sfixed is
  begin
    return l + to_sfixed(r, l'high, l'low);
  end function;

  function "+"(l : real; r : unresolved_sfixed) return unresolved_sfixed is
  begin
    return to_sfixed(l, r'high, r'low) + r;
  end function;

  function "+"(l : unresolved_sfixed; r : integer) return unresolved_sfixed is
  begin
    return l + to_sfixed(r, l'high, 0);
  end function;

  function "+"(l : integer; r : unresolved_sfixed) return unresolved_sfixed is
  begin
    return to_sfixed(l, r'high, 0) + r;
  end function;

  function "-"(l, r : unresolved_ufixed) return unresolved_ufixed is
  begin
    return sum(l, r, true, false);
  end function;

  function "-"(l : unresolved_ufixed; r : real) return unresolved_ufixed is
  begin
    return l - to_ufixed(r, l'high, l'low);
  end function;

  function "-"(l : real; r : unresolved_ufixed) return unresolved_ufixed is
  begin
    return to_ufixed(l, r'high, r'low) - r;
  end function;

  function "-"(l : unresolved_ufixed; r : natural) return unresolved_ufixed is
  begin
    return l - to_ufixed(r, l'high, 0);
  end function;

  function "-"(l : natural; r : unresolved_ufixed) return unresolved_ufixed is
  begin
    return to_ufixed(l, r'high, 0) - r;
  end function;

  function "-"(l, r : unresolved_sfixed) return unresolved_sfixed is
  begin
    return unresolved_sfixed(sum(word(l), word(r), true, true));
  end function;

  function "-"(l : unresolved_sfixed; r : real) return unresolved_sfixed is
  begin
    return l - to_sfixed(r, l'high, l'low);
  end function;

  function "-"(l : real; r : unresolved_sfixed) return unresolved_sfixed is
  begin
    return to_sfixed(l, r'high, r'low) - r;
  end function;

  function "-"(l : unresolved_sfixed; r : integer) return unresolved_sfixed is
  begin
    return l - to_sfixed(r, l'high, 0);
  end function;

  function "-"(l : integer; r : unresolved_sfixed) return unresolved_sfixed is
  begin
    return to_sfixed(l, r'high, 0) - r;
  end function;

  function "*"(l, r : unresolved_ufixed) return unresolved_ufixed is
  begin
    return product(l, r, false);
  end function;

  function "*"(l : unresolved_ufixed; r : real) return unresolved_ufixed is
  begin
    return l * to_ufixed(r, l'high, l'low);
  end function;

  function "*"(l : real; r : unresolved_ufixed) return unresolved_ufixed is
  begin
    return to_ufixed(l, r'high, r'low) * r;
  end function;

  function "*"(l : unresolved_ufixed; r : natural) return unresolved_ufixed is
  begin
    return l * to_ufixed(r, l'high, 0);
  end function;

  function "*"(l : natural; r : unresolved_ufixed) return unresolved_ufixed is
  begin
    return to_ufixed(l, r'high, 0) * r;
  end function;

  function "*"(l, r : unresolved_sfixed) return unresolved_sfixed is
  begin
    return unresolved_sfixed(product(word(l), word(r), true));
  end function;

  function "*"(l : unresolved_sfixed; r : real) return unresolved_sfixed is
  begin
    return l * to_sfixed(r, l'high, l'low);
  end function;

  function "*"(l : real; r : unresolved_sfixed) return unresolved_sfixed is
  begin
    return to_sfixed(l, r'high, r'low) * r;
  end function;

  function "*"(l : unresolved_sfixed; r : integer) return unresolved_sfixed is
  begin
    return l * to_sfixed(r, l'high, 0);
  end function;

  function "*"(l : integer; r : unresolved_sfixed) return unresolved_sfixed is
  begin
    return to_sfixed(l, r'high, 0) * r;
  end function;

  function "/"(l, r : unresolved_ufixed) return unresolved_ufixed is
  begin
    return divide(l, r);
  end function;

  function "/"(l : unresolved_ufixed; r : real) return unresolved_ufixed is
  begin
    return l / to_ufixed(r, l'high, l'low);
  end function;

  function "/"(l : real; r : unresolved_ufixed) return unresolved_ufixed is
  begin
    return to_ufixed(l, r'high, r'low) / r;
  end function;

  function "/"(l : unresolved_ufixed; r : natural) return unresolved_ufixed is
  begin
    return l / to_ufixed(r, l'high, 0);
  end function;

  function "/"(l : natural; r : unresolved_ufixed) return unresolved_ufixed is
  begin
    return to_ufixed(l, r'high, 0) / r;
  end function;

  function "/"(l, r : unresolved_sfixed) return unresolved_sfixed is
  begin
    return divide(l, r);
  end function;

  function "/"(l : unresolved_sfixed; r : real) return unresolved_sfixed is
  begin
    return l / to_sfixed(r, l'high, l'low);
  end function;

  function "/"(l : real; r : unresolved_sfixed) return unresolved_sfixed is
  begin
    return to_sfixed(l, r'high, r'low) / r;
  end function;

  function "/"(l : unresolved_sfixed; r : integer) return unresolved_sfixed is
  begin
    return l / to_sfixed(r, l'high, 0);
  end function;

  function "/"(l : integer; r : unresolved_sfixed) return unresolved_sfixed is
  begin
    return to_sfixed(l, r'high, 0) / r;
  end function;

  function "rem"(l, r : unresolved_ufixed) return unresolved_ufixed is
  begin
    return remainder(l, r);
  end function;

  function "rem"(l : unresolved_ufixed; r : real) return unresolved_ufixed is
  begin
    return l rem to_ufixed(r, l'high, l'low);
  end function;

  function "rem"(l : real; r : unresolved_ufixed) return unresolved_ufixed is
  begin
    return to_ufixed(l, r'high, r'low) rem r;
  end function;

  function "rem"(l : unresolved_ufixed; r : natural) return unresolved_ufixed is
  begin
    return l rem to_ufixed(r, l'high, 0);
  end function;

  function "rem"(l : natural; r : unresolved_ufixed) return unresolved_ufixed is
  begin
    return to_ufixed(l, r'high, 0) rem r;
  end function;

  function "rem"(l, r : unresolved_sfixed) return unresolved_sfixed is
  begin
    return remainder(l, r);
  end function;

  function "rem"(l : unresolved_sfixed; r : real) return unresolved_sfixed is
  begin
    return l rem to_sfixed(r, l'high, l'low);
  end function;

  function "rem"(l : real; r : unresolved_sfixed) return unresolved_sfixed is
  begin
    return to_sfixed(l, r'high, r'low) rem r;
  end function;

  function "rem"(l : unresolved_sfixed; r : integer) return unresolved_sfixed is
  begin
    return l rem to_sfixed(r, l'high, 0);
  end function;

  function "rem"(l : integer; r : unresolved_sfixed) return unresolved_sfixed is
  begin
    return to_sfixed(l, r'high, 0) rem r;
  end function;

  function "mod"(l, r : unresolved_ufixed) return unresolved_ufixed is
  begin
    return modulo(l, r);
  end function;

  function "mod"(l : unresolved_ufixed; r : real) return unresolved_ufixed is
  begin
    return l mod to_ufixed(r, l'high, l'low);
  end function;

  function "mod"(l : real; r : unresolved_ufixed) return unresolved_ufixed is
  begin
    return to_ufixed(l, r'high, r'low) mod r;
  end function;

  function "mod"(l : unresolved_ufixed; r : natural) return unresolved_ufixed is
  begin
    return l mod to_ufixed(r, l'high, 0);
  end function;

  function "mod"(l : natural; r : unresolved_ufixed) return unresolved_ufixed is
  begin
    return to_ufixed(l, r'high, 0) mod r;
  end function;

  function "mod"(l, r : unresolved_sfixed) return unresolved_sfixed is
  begin
    return modulo(l, r);
  end function;

  function "mod"(l : unresolved_sfixed; r : real) return unresolved_sfixed is
  begin
    return l mod to_sfixed(r, l'high, l'low);
  end function;

  function "mod"(l : real; r : unresolved_sfixed) return unresolved_sfixed is
  begin
    return to_sfixed(l, r'high, r'low) mod r;
  end function;

  function "mod"(l : unresolved_sfixed; r : integer) return unresolved_sfixed is
  begin
    return l mod to_sfixed(r, l'high, 0);
  end function;

  function "mod"(l : integer; r : unresolved_sfixed) return unresolved_sfixed is
  begin
    return to_sfixed(l, r'high, 0) mod r;
  end function;

  function divide(
    l, r        : unresolved_ufixed;
    round_style : fixed_round_style_type := fixed_round_style;
    guard_bits  : natural := fixed_guard_bits
  ) return unresolved_ufixed is
  begin
    return quotient(l, r, false, round_style, guard_bits);
  end function;

  function reciprocal(
    arg         : unresolved_ufixed;
    round_style : fixed_round_style_type := fixed_round_style;
    guard_bits  : natural := fixed_guard_bits
  ) return unresolved_ufixed is
  begin
    return divide(placed("1", 0), arg, round_style, guard_bits);
  end function;

  function remainder(
    l, r        : unresolved_ufixed;
    round_style : fixed_round_style_type := fixed_round_style;
    guard_bits  : natural := fixed_guard_bits
  ) return unresolved_ufixed is
  begin
    return rest_of(l, r, false, false);
  end function;

  function modulo(
    l, r        : unresolved_ufixed;
    round_style : fixed_round_style_type := fixed_round_style;
    guard_bits  : natural := fixed_guard_bits
  ) return unresolved_ufixed is
  begin
    return rest_of(l, r, false, false);
  end function;

  procedure add_carry(
    l, r   : in unresolved_ufixed;
    c_in   : in std_ulogic;
    result : out unresolved_ufixed;
    c_out  : out std_ulogic
  ) is
    constant high  : integer := maximum(l'high, r'high) + 1;
    constant low   : integer := minimum(l'low, r'low);
    variable total : word(high downto low);
  begin
    c_out := '0';
    if l'length > 0 and r'length > 0 then
      total := placed(std_ulogic_vector(aligned(l, high, low, false) + aligned(r, high, low, false)
        + c_in), low);
      result := total(high - 1 downto low);
      c_out := total(high);
    end if;
  end procedure;

  function scalb(y : unresolved_ufixed; n : integer) return unresolved_ufixed is
  begin
    return placed(to_sulv(y), y'low + n);
  end function;

  function scalb(y : unresolved_ufixed; n : u_signed) return unresolved_ufixed is
  begin
    return scalb(y, to_integer(n));
  end function;

  function divide(
    l, r        : unresolved_sfixed;
    round_style : fixed_round_style_type := fixed_round_style;
    guard_bits  : natural := fixed_guard_bits
  ) return unresolved_sfixed is
  begin
    return unresolved_sfixed(quotient(word(l), word(r), true, round_style, guard_bits));
  end function;

  function reciprocal(
    arg         : unresolved_sfixed;
    round_style : fixed_round_style_type := fixed_round_style;
    guard_bits  : natural := fixed_guard_bits
  ) return unresolved_sfixed is
  begin
    return resize(divide(unresolved_sfixed(placed("01", 0)), arg, round_style, guard_bits),
      1 - arg'low, -arg'high, fixed_wrap, round_style);
  end function;

  function remainder(
    l, r        : unresolved_sfixed;
    round_style : fixed_round_style_type := fixed_round_style;
    guard_bits  : natural := fixed_guard_bits
  ) return unresolved_sfixed is
  begin
    return unresolved_sfixed(rest_of(word(l), word(r), false, true));
  end function;

  function modulo(
    l, r           : unresolved_sfixed;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style    : fixed_round_style_type := fixed_round_style;
    guard_bits     : natural := fixed_guard_bits
  ) return unresolved_sfixed is
  begin
    return unresolved_sfixed(rest_of(word(l), word(r), true, true));
  end function;

  procedure add_carry(
    l, r   : in unresolved_sfixed;
    c_in   : in std_ulogic;
    result : out unresolved_sfixed;
    c_out  : out std_ulogic
  ) is
    constant high  : integer := maximum(l'high, r'high) + 1;
    constant low   : integer := minimum(l'low, r'low);
    variable total : word(high downto low);
  begin
    c_out := '0';
    if l'length > 0 and r'length > 0 then
      total := placed(std_ulogic_vector(aligned(word(l), high, low, true) + aligned(word(r), high,
        low, true) + c_in), low);
      result := unresolved_sfixed(total(high - 1 downto low));
      c_out := total(high);
    end if;
  end procedure;

  function scalb(y : unresolved_sfixed; n : integer) return unresolved_sfixed is
  begin
    return unresolved_sfixed(placed(to_sulv(y), y'low + n));
  end function;

  function scalb(y : unresolved_sfixed; n : u_signed) return unresolved_sfixed is
  begin
    return scalb(y, to_integer(n));
  end function;

  function is_negative(arg : unresolved_sfixed) return boolean is
  begin
    return to_x01(arg(arg'left)) = '1';
  end function;

  -- Comparison ------------------------------------------------------------------------------------

  function "="(l, r : unresolved_ufixed) return boolean is
  begin
    return holds(order(l, r, false), equal, equal);
  end function;

  function "="(l : unresolved_ufixed; r : natural) return boolean is
  begin
    return l = to_ufixed(r, l'high, l'low);
  end function;

  function "="(l : natural; r : unresolved_ufixed) return boolean is
  begin
    return to_ufixed(l, r'high, r'low) = r;
  end function;

  function "="(l : unresolved_ufixed; r : real) return boolean is
  begin
    return l = to_ufixed(r, l'high, l'low);
  end function;

  function "="(l : real; r : unresolved_ufixed) return boolean is
  begin
    return to_ufixed(l, r'high, r'low) = r;
  end function;

  function "="(l, r : unresolved_sfixed) return boolean is
  begin
    return holds(order(word(l), word(r), true), equal, equal);
  end function;

  function "="(l : unresolved_sfixed; r : integer) return boolean is
  begin
    return l = to_sfixed(r, l'high, l'low);
  end function;

  function "="(l : integer; r : unresolved_sfixed) return boolean is
  begin
    return to_sfixed(l, r'high, r'low) = r;
  end function;

  function "="(l : unresolved_sfixed; r : real) return boolean is
  begin
    return l = to_sfixed(r, l'high, l'low);
  end function;

  function "="(l : real; r : unresolved_sfixed) return boolean is
  begin
    return to_sfixed(l, r'high, r'low) = r;
  end function;

  function "/="(l, r : unresolved_ufixed) return boolean is
  begin
    return not (l = r);
  end function;

  function "/="(l : unresolved_ufixed; r : natural) return boolean is
  begin
    return l /= to_ufixed(r, l'high, l'low);
  end function;

  function "/="(l : natural; r : unresolved_ufixed) return boolean is
  begin
    return to_ufixed(l, r'high, r'low) /= r;
  end function;

  function "/="(l : unresolved_ufixed; r : real) return boolean is
  begin
    return l /= to_ufixed(r, l'high, l'low);
  end function;

  function "/="(l : real; r : unresolved_ufixed) return boolean is
  begin
    return to_ufixed(l, r'high, r'low) /= r;
  end function;

  function "/="(l, r : unresolved_sfixed) return boolean is
  begin
    return not (l = r);
  end function;

  function "/="(l : unresolved_sfixed; r : integer) return boolean is
  begin
    return l /= to_sfixed(r, l'high, l'low);
  end function;

  function "/="(l : integer; r : unresolved_sfixed) return boolean is
  begin
    return to_sfixed(l, r'high, r'low) /= r;
  end function;

  function "/="(l : unresolved_sfixed; r : real) return boolean is
  begin
    return l /= to_sfixed(r, l'high, l'low);
  end function;

  function "/="(l : real; r : unresolved_sfixed) return boolean is
  begin
    return to_sfixed(l, r'high, r'low) /= r;
  end function;

  function "<"(l, r : unresolved_ufixed) return boolean is
  begin
    return holds(order(l, r, false), less, less);
  end function;

  function "<"(l : unresolved_ufixed; r : natural) return boolean is
  begin
    return l < to_ufixed(r, l'high, l'low);
  end function;

  function "<"(l : natural; r : unresolved_ufixed) return boolean is
  begin
    return to_ufixed(l, r'high, r'low) < r;
  end function;

  function "<"(l : unresolved_ufixed; r : real) return boolean is
  begin
    return l < to_ufixed(r, l'high, l'low);
  end function;

  function "<"(l : real; r : unresolved_ufixed) return boolean is
  begin
    return to_ufixed(l, r'high, r'low) < r;
  end function;

  function "<"(l, r : unresolved_sfixed) return boolean is
  begin
    return holds(order(word(l), word(r), true), less, less);
  end function;

  function "<"(l : unresolved_sfixed; r : integer) return boolean is
  begin
    return l < to_sfixed(r, l'high, l'low);
  end function;

  function "<"(l : integer; r : unresolved_sfixed) return boolean is
  begin
    return to_sfixed(l, r'high, r'low) < r;
  end function;

  function "<"(l : unresolved_sfixed; r : real) return boolean is
  begin
    return l < to_sfixed(r, l'high, l'low);
  end function;

  function "<"(l : real; r : unresolved_sfixed) return boolean is
  begin
    return to_sfixed(l, r'high, r'low) < r;
  end function;

  function "<="(l, r : unresolved_ufixed) return boolean is
  begin
    return holds(order(l, r, false), less, equal);
  end function;

  function "<="(l : unresolved_ufixed; r : natural) return boolean is
  begin
    return l <= to_ufixed(r, l'high, l'low);
  end function;

  function "<="(l : natural; r : unresolved_ufixed) return boolean is
  begin
    return to_ufixed(l, r'high, r'low) <= r;
  end function;

  function "<="(l : unresolved_ufixed; r : real) return boolean is
  begin
    return l <= to_ufixed(r, l'high, l'low);
  end function;

  function "<="(l : real; r : unresolved_ufixed) return boolean is
  begin
    return to_ufixed(l, r'high, r'low) <= r;
  end function;

  function "<="(l, r : unresolved_sfixed) return boolean is
  begin
    return holds(order(word(l), word(r), true), less, equal);
  end function;

  function "<="(l : unresolved_sfixed; r : integer) return boolean is
  begin
    return l <= to_sfixed(r, l'high, l'low);
  end function;

  function "<="(l : integer; r : unresolved_sfixed) return boolean is
  begin
    return to_sfixed(l, r'high, r'low) <= r;
  end function;

  function "<="(l : unresolved_sfixed; r : real) return boolean is
  begin
    return l <= to_sfixed(r, l'high, l'low);
  end function;

  function "<="(l : real; r : unresolved_sfixed) return boolean is
  begin
    return to_sfixed(l, r'high, r'low) <= r;
  end function;

  function ">"(l, r : unresolved_ufixed) return boolean is
  begin
    return holds(order(l, r, false), greater, greater);
  end function;

  function ">"(l : unresolved_ufixed; r : natural) return boolean is
  begin
    return l > to_ufixed(r, l'high, l'low);
  end function;

  function ">"(l : natural; r : unresolved_ufixed) return boolean is
  begin
    return to_ufixed(l, r'high, r'low) > r;
  end function;

  function ">"(l : unresolved_ufixed; r : real) return boolean is
  begin
    return l > to_ufixed(r, l'high, l'low);
  end function;

  function ">"(l : real; r : unresolved_ufixed) return boolean is
  begin
    return to_ufixed(l, r'high, r'low) > r;
  end function;

  function ">"(l, r : unresolved_sfixed) return boolean is
  begin
    return holds(order(word(l), word(r), true), greater, greater);
  end function;

  function ">"(l : unresolved_sfixed; r : integer) return boolean is
  begin
    return l > to_sfixed(r, l'high, l'low);
  end function;

  function ">"(l : integer; r : unresolved_sfixed) return boolean is
  begin
    return to_sfixed(l, r'high, r'low) > r;
  end function;

  function ">"(l : unresolved_sfixed; r : real) return boolean is
  begin
    return l > to_sfixed(r, l'high, l'low);
  end function;

  function ">"(l : real; r : unresolved_sfixed) return boolean is
  begin
    return to_sfixed(l, r'high, r'low) > r;
  end function;

  function ">="(l, r : unresolved_ufixed) return boolean is
  begin
    return holds(order(l, r, false), equal, greater);
  end function;

  function ">="(l : unresolved_ufixed; r : natural) return boolean is
  begin
    return l >= to_ufixed(r, l'high, l'low);
  end function;

  function ">="(l : natural; r : unresolved_ufixed) return boolean is
  begin
    return to_ufixed(l, r'high, r'low) >= r;
  end function;

  function ">="(l : unresolved_ufixed; r : real) return boolean is
  begin
    return l >= to_ufixed(r, l'high, l'low);
  end function;

  function ">="(l : real; r : unresolved_ufixed) return boolean is
  begin
    return to_ufixed(l, r'high, r'low) >= r;
  end function;

  function ">="(l, r : unresolved_sfixed) return boolean is
  begin
    return holds(order(word(l), word(r), true), equal, greater);
  end function;

  function ">="(l : unresolved_sfixed; r : integer) return boolean is
  begin
    return l >= to_sfixed(r, l'high, l'low);
  end function;

  function ">="(l : integer; r : unresolved_sfixed) return boolean is
  begin
    return to_sfixed(l, r'high, r'low) >= r;
  end function;

  function ">="(l : unresolved_sfixed; r : real) return boolean is
  begin
    return l >= to_sfixed(r, l'high, l'low);
  end function;

  function ">="(l : real; r : unresolved_sfixed) return boolean is
  begin
    return to_sfixed(l, r'high, r'low) >= r;
  end function;

  function "?="(l, r : unresolved_ufixed) return std_ulogic is
  begin
    return comparable(l, r, false) ?= comparable(r, l, false);
  end function;

  function "?="(l : unresolved_ufixed; r : natural) return std_ulogic is
  begin
    return l ?= to_ufixed(r, l'high, l'low);
  end function;

  function "?="(l : natural; r : unresolved_ufixed) return std_ulogic is
  begin
    return to_ufixed(l, r'high, r'low) ?= r;
  end function;

  function "?="(l : unresolved_ufixed; r : real) return std_ulogic is
  begin
    return l ?= to_ufixed(r, l'high, l'low);
  end function;

  function "?="(l : real; r : unresolved_ufixed) return std_ulogic is
  begin
    return to_ufixed(l, r'high, r'low) ?= r;
  end function;

  function "?="(l, r : unresolved_sfixed) return std_ulogic is
  begin
    return comparable(word(l), word(r), true) ?= comparable(word(r), word(l), true);
  end function;

  function "?="(l : unresolved_sfixed; r : integer) return std_ulogic is
  begin
    return l ?= to_sfixed(r, l'high, l'low);
  end function;

  function "?="(l : integer; r : unresolved_sfixed) return std_ulogic is
  begin
    return to_sfixed(l, r'high, r'low) ?= r;
  end function;

  function "?="(l : unresolved_sfixed; r : real) return std_ulogic is
  begin
    return l ?= to_sfixed(r, l'high, l'low);
  end function;

  function "?="(l : real; r : unresolved_sfixed) return std_ulogic is
  begin
    return to_sfixed(l, r'high, r'low) ?= r;
  end function;

  function "?/="(l, r : unresolved_ufixed) return std_ulogic is
  begin
    return not (l ?= r);
  end function;

  function "?/="(l : unresolved_ufixed; r : natural) return std_ulogic is
  begin
    return l ?/= to_ufixed(r, l'high, l'low);
  end function;

  function "?/="(l : natural; r : unresolved_ufixed) return std_ulogic is
  begin
    return to_ufixed(l, r'high, r'low) ?/= r;
  end function;

  function "?/="(l : unresolved_ufixed; r : real) return std_ulogic is
  begin
    return l ?/= to_ufixed(r, l'high, l'low);
  end function;

  function "?/="(l : real; r : unresolved_ufixed) return std_ulogic is
  begin
    return to_ufixed(l, r'high, r'low) ?/= r;
  end function;

  function "?/="(l, r : unresolved_sfixed) return std_ulogic is
  begin
    return not (l ?= r);
  end function;

  function "?/="(l : unresolved_sfixed; r : integer) return std_ulogic is
  begin
    return l ?/= to_sfixed(r, l'high, l'low);
  end function;

  function "?/="(l : integer; r : unresolved_sfixed) return std_ulogic is
  begin
    return to_sfixed(l, r'high, r'low) ?/= r;
  end function;

  function "?/="(l : unresolved_sfixed; r : real) return std_ulogic is
  begin
    return l ?/= to_sfixed(r, l'high, l'low);
  end function;

  function "?/="(l : real; r : unresolved_sfixed) return std_ulogic is
  begin
    return to_sfixed(l, r'high, r'low) ?/= r;
  end function;

  function "?<"(l, r : unresolved_ufixed) return std_ulogic is
  begin
    return comparable(l, r, false) ?< comparable(r, l, false);
  end function;

  function "?<"(l : unresolved_ufixed; r : natural) return std_ulogic is
  begin
    return l ?< to_ufixed(r, l'high, l'low);
  end function;

  function "?<"(l : natural; r : unresolved_ufixed) return std_ulogic is
  begin
    return to_ufixed(l, r'high, r'low) ?< r;
  end function;

  function "?<"(l : unresolved_ufixed; r : real) return std_ulogic is
  begin
    return l ?< to_ufixed(r, l'high, l'low);
  end function;

  function "?<"(l : real; r : unresolved_ufixed) return std_ulogic is
  begin
    return to_ufixed(l, r'high, r'low) ?< r;
  end function;

  function "?<"(l, r : unresolved_sfixed) return std_ulogic is
  begin
    return comparable(word(l), word(r), true) ?< comparable(word(r), word(l), true);
  end function;

  function "?<"(l : unresolved_sfixed; r : integer) return std_ulogic is
  begin
    return l ?< to_sfixed(r, l'high, l'low);
  end function;

  function "?<"(l : integer; r : unresolved_sfixed) return std_ulogic is
  begin
    return to_sfixed(l, r'high, r'low) ?< r;
  end function;

  function "?<"(l : unresolved_sfixed; r : real) return std_ulogic is
  begin
    return l ?< to_sfixed(r, l'high, l'low);
  end function;

  function "?<"(l : real; r : unresolved_sfixed) return std_ulogic is
  begin
    return to_sfixed(l, r'high, r'low) ?< r;
  end function;

  function "?<="(l, r : unresolved_ufixed) return std_ulogic is
  begin
    return comparable(l, r, false) ?<= comparable(r, l, false);
  end function;

  function "?<="(l : unresolved_ufixed; r : natural) return std_ulogic is
  begin
    return l ?<= to_ufixed(r, l'high, l'low);
  end function;

  function "?<="(l : natural; r : unresolved_ufixed) return std_ulogic is
  begin
    return to_ufixed(l, r'high, r'low) ?<= r;
  end function;

  function "?<="(l : unresolved_ufixed; r : real) return std_ulogic is
  begin
    return l ?<= to_ufixed(r, l'high, l'low);
  end function;

  function "?<="(l : real; r : unresolved_ufixed) return std_ulogic is
  begin
    return to_ufixed(l, r'high, r'low) ?<= r;
  end function;

  function "?<="(l, r : unresolved_sfixed) return std_ulogic is
  begin
    return comparable(word(l), word(r), true) ?<= comparable(word(r), word(l), true);
  end function;

  function "?<="(l : unresolved_sfixed; r : integer) return std_ulogic is
  begin
    return l ?<= to_sfixed(r, l'high, l'low);
  end function;

  function "?<="(l : integer; r : unresolved_sfixed) return std_ulogic is
  begin
    return to_sfixed(l, r'high, r'low) ?<= r;
  end function;

  function "?<="(l : unresolved_sfixed; r : real) return std_ulogic is
  begin
    return l ?<= to_sfixed(r, l'high, l'low);
  end function;

  function "?<="(l : real; r : unresolved_sfixed) return std_ulogic is
  begin
    return to_sfixed(l, r'high, r'low) ?<= r;
  end function;

  function "?>"(l, r : unresolved_ufixed) return std_ulogic is
  begin
    return comparable(l, r, false) ?> comparable(r, l, false);
  end function;

  function "?>"(l : unresolved_ufixed; r : natural) return std_ulogic is
  begin
    return l ?> to_ufixed(r, l'high, l'low);
  end function;

  function "?>"(l : natural; r : unresolved_ufixed) return std_ulogic is
  begin
    return to_ufixed(l, r'high, r'low) ?> r;
  end function;

  function "?>"(l : unresolved_ufixed; r : real) return std_ulogic is
  begin
    return l ?> to_ufixed(r, l'high, l'low);
  end function;

  function "?>"(l : real; r : unresolved_ufixed) return std_ulogic is
  begin
    return to_ufixed(l, r'high, r'low) ?> r;
  end function;

  function "?>"(l, r : unresolved_sfixed) return std_ulogic is
  begin
    return comparable(word(l), word(r), true) ?> comparable(word(r), word(l), true);
  end function;

  function "?>"(l : unresolved_sfixed; r : integer) return std_ulogic is
  begin
    return l ?> to_sfixed(r, l'high, l'low);
  end function;

  function "?>"(l : integer; r : unresolved_sfixed) return std_ulogic is
  begin
    return to_sfixed(l, r'high, r'low) ?> r;
  end function;

  function "?>"(l : unresolved_sfixed; r : real) return std_ulogic is
  begin
    return l ?> to_sfixed(r, l'high, l'low);
  end function;

  function "?>"(l : real; r : unresolved_sfixed) return std_ulogic is
  begin
    return to_sfixed(l, r'high, r'low) ?> r;
  end function;

  function "?>="(l, r : unresolved_ufixed) return std_ulogic is
  begin
    return comparable(l, r, false) ?>= comparable(r, l, false);
  end function;

  function "?>="(l : unresolved_ufixed; r : natural) return std_ulogic is
  begin
    return l ?>= to_ufixed(r, l'high, l'low);
  end function;

  function "?>="(l : natural; r : unresolved_ufixed) return std_ulogic is
  begin
    return to_ufixed(l, r'high, r'low) ?>= r;
  end function;

  function "?>="(l : unresolved_ufixed; r : real) return std_ulogic is
  begin
    return l ?>= to_ufixed(r, l'high, l'low);
  end function;

  function "?>="(l : real; r : unresolved_ufixed) return std_ulogic is
  begin
    return to_ufixed(l, r'high, r'low) ?>= r;
  end function;

  function "?>="(l, r : unresolved_sfixed) return std_ulogic is
  begin
    return comparable(word(l), word(r), true) ?>= comparable(word(r), word(l), true);
  end function;

  function "?>="(l : unresolved_sfixed; r : integer) return std_ulogic is
  begin
    return l ?>= to_sfixed(r, l'high, l'low);
  end function;

  function "?>="(l : integer; r : unresolved_sfixed) return std_ulogic is
  begin
    return to_sfixed(l, r'high, r'low) ?>= r;
  end function;

  function "?>="(l : unresolved_sfixed; r : real) return std_ulogic is
  begin
    return l ?>= to_sfixed(r, l'high, l'low);
  end function;

  function "?>="(l : real; r : unresolved_sfixed) return std_ulogic is
  begin
    return to_sfixed(l, r'high, r'low) ?>= r;
  end function;

  function minimum(l, r : unresolved_ufixed) return unresolved_ufixed is
  begin
    return extreme(l, r, less, false);
  end function;

  function minimum(l : unresolved_ufixed; r : natural) return unresolved_ufixed is
  begin
    return minimum(l, to_ufixed(r, l'high, l'low));
  end function;

  function minimum(l : natural; r : unresolved_ufixed) return unresolved_ufixed is
  begin
    return minimum(to_ufixed(l, r'high, r'low), r);
  end function;

  function minimum(l : unresolved_ufixed; r : real) return unresolved_ufixed is
  begin
    return minimum(l, to_ufixed(r, l'high, l'low));
  end function;

  function minimum(l : real; r : unresolved_ufixed) return unresolved_ufixed is
  begin
    return minimum(to_ufixed(l, r'high, r'low), r);
  end function;

  function maximum(l, r : unresolved_ufixed) return unresolved_ufixed is
  begin
    return extreme(l, r, greater, false);
  end function;

  function maximum(l : unresolved_ufixed; r : natural) return unresolved_ufixed is
  begin
    return maximum(l, to_ufixed(r, l'high, l'low));
  end function;

  function maximum(l : natural; r : unresolved_ufixed) return unresolved_ufixed is
  begin
    return maximum(to_ufixed(l, r'high, r'low), r);
  end function;

  function maximum(l : unresolved_ufixed; r : real) return unresolved_ufixed is
  begin
    return maximum(l, to_ufixed(r, l'high, l'low));
  end function;

  function maximum(l : real; r : unresolved_ufixed) return unresolved_ufixed is
  begin
    return maximum(to_ufixed(l, r'high, r'low), r);
  end function;

  function std_match(l, r : unresolved_ufixed) return boolean is
  begin
    if l'high /= r'high or l'low /= r'low then
      warn("the arguments of std_match have different ranges, so the result is false");
      return false;
    end if;
    return std_match(to_sulv(l), to_sulv(r));
  end function;

  function find_leftmost(arg : unresolved_ufixed; y : std_ulogic) return integer is
  begin
    for i in arg'range loop
      if (arg(i) ?= y) = '1' then
        return i;
      end if;
    end loop;
    return arg'low - 1;
  end function;

  function find_rightmost(arg : unresolved_ufixed; y : std_ulogic) return integer is
  begin
    for i in arg'reverse_range loop
      if (arg(i) ?= y) = '1' then
        return i;
      end if;
    end loop;
    return arg'high + 1;
  end function;

  function minimum(l, r : unresolved_sfixed) return unresolved_sfixed is
  begin
    return unresolved_sfixed(extreme(word(l), word(r), less, true));
  end function;

  function minimum(l : unresolved_sfixed; r : integer) return unresolved_sfixed is
  begin
    return minimum(l, to_sfixed(r, l'high, l'low));
  end function;

  function minimum(l : integer; r : unresolved_sfixed) return unresolved_sfixed is
  begin
    return minimum(to_sfixed(l, r'high, r'low), r);
  end function;

  function minimum(l : unresolved_sfixed; r : real) return unresolved_sfixed is
  begin
    return minimum(l, to_sfixed(r, l'high, l'low));
  end function;

  function minimum(l : real; r : unresolved_sfixed) return unresolved_sfixed is
  begin
    return minimum(to_sfixed(l, r'high, r'low), r);
  end function;

  function maximum(l, r : unresolved_sfixed) return unresolved_sfixed is
  begin
    return unresolved_sfixed(extreme(word(l), word(r), greater, true));
  end function;

  function maximum(l : unresolved_sfixed; r : integer) return unresolved_sfixed is
  begin
    return maximum(l, to_sfixed(r, l'high, l'low));
  end function;

  function maximum(l : integer; r : unresolved_sfixed) return unresolved_sfixed is
  begin
    return maximum(to_sfixed(l, r'high, r'low), r);
  end function;

  function maximum(l : unresolved_sfixed; r : real) return unresolved_sfixed is
  begin
    return maximum(l, to_sfixed(r, l'high, l'low));
  end function;

  function maximum(l : real; r : unresolved_sfixed) return unresolved_sfixed is
  begin
    return maximum(to_sfixed(l, r'high, r'low), r);
  end function;

  function std_match(l, r : unresolved_sfixed) return boolean is
  begin
    if l'high /= r'high or l'low /= r'low then
      warn("the arguments of std_match have different ranges, so the result is false");
      return false;
    end if;
    return std_match(to_sulv(l), to_sulv(r));
  end function;

  function find_leftmost(arg : unresolved_sfixed; y : std_ulogic) return integer is
  begin
    return find_leftmost(word(arg), y);
  end function;

  function find_rightmost(arg : unresolved_sfixed; y : std_ulogic) return integer is
  begin
    return find_rightmost(word(arg), y);
  end function;

  -- Shifts and logical operators ------------------------------------------------------------------

  function "sll"(arg : unresolved_ufixed; count : integer) return unresolved_ufixed is
  begin
    return placed(std_ulogic_vector(u_unsigned(to_sulv(arg)) sll count), arg'low);
  end function;

  function "srl"(arg : unresolved_ufixed; count : integer) return unresolved_ufixed is
  begin
    return placed(std_ulogic_vector(u_unsigned(to_sulv(arg)) srl count), arg'low);
  end function;

  function "rol"(arg : unresolved_ufixed; count : integer) return unresolved_ufixed is
  begin
    return placed(std_ulogic_vector(u_unsigned(to_sulv(arg)) rol count), arg'low);
  end function;

  function "ror"(arg : unresolved_ufixed; count : integer) return unresolved_ufixed is
  begin
    return placed(std_ulogic_vector(u_unsigned(to_sulv(arg)) ror count), arg'low);
  end function;

  function "sla"(arg : unresolved_ufixed; count : integer) return unresolved_ufixed is
  begin
    return placed(std_ulogic_vector(u_unsigned(to_sulv(arg)) sla count), arg'low);
  end function;

  function "sra"(arg : unresolved_ufixed; count : integer) return unresolved_ufixed is
  begin
    return placed(std_ulogic_vector(u_unsigned(to_sulv(arg)) sra count), arg'low);
  end function;

  function shift_left(arg : unresolved_ufixed; count : natural) return unresolved_ufixed is
  begin
    return placed(std_ulogic_vector(shift_left(u_unsigned(to_sulv(arg)), count)), arg'low);
  end function;

  function shift_right(arg : unresolved_ufixed; count : natural) return unresolved_ufixed is
  begin
    return placed(std_ulogic_vector(shift_right(u_unsigned(to_sulv(arg)), count)), arg'low);
  end function;

  function "not"(l : unresolved_ufixed) return unresolved_ufixed is
  begin
    return placed(not to_sulv(l), l'low);
  end function;

  function "and"(l, r : unresolved_ufixed) return unresolved_ufixed is
  begin
    if l'high /= r'high or l'low /= r'low then
      warn("the operands of ""and"" have different ranges");
      return filled('X', l'high, l'low);
    end if;
    return placed(to_sulv(l) and to_sulv(r), l'low);
  end function;

  function "and"(l : unresolved_ufixed; r : std_ulogic) return unresolved_ufixed is
  begin
    return placed(to_sulv(l) and r, l'low);
  end function;

  function "and"(l : std_ulogic; r : unresolved_ufixed) return unresolved_ufixed is
  begin
    return r and l;
  end function;

  function "and"(l : unresolved_ufixed) return std_ulogic is
  begin
    return and to_sulv(l);
  end function;

  function "nand"(l, r : unresolved_ufixed) return unresolved_ufixed is
  begin
    if l'high /= r'high or l'low /= r'low then
      warn("the operands of ""nand"" have different ranges");
      return filled('X', l'high, l'low);
    end if;
    return placed(to_sulv(l) nand to_sulv(r), l'low);
  end function;

  function "nand"(l : unresolved_ufixed; r : std_ulogic) return unresolved_ufixed is
  begin
    return placed(to_sulv(l) nand r, l'low);
  end function;

  function "nand"(l : std_ulogic; r : unresolved_ufixed) return unresolved_ufixed is
  begin
    return r nand l;
  end function;

  function "nand"(l : unresolved_ufixed) return std_ulogic is
  begin
    return nand to_sulv(l);
  end function;

  function "or"(l, r : unresolved_ufixed) return unresolved_ufixed is
  begin
    if l'high /= r'high or l'low /= r'low then
      warn("the operands of ""or"" have different ranges");
      return filled('X', l'high, l'low);
    end if;
    return placed(to_sulv(l) or to_sulv(r), l'low);
  end function;

  function "or"(l : unresolved_ufixed; r : std_ulogic) return unresolved_ufixed is
  begin
    return placed(to_sulv(l) or r, l'low);
  end function;

  function "or"(l : std_ulogic; r : unresolved_ufixed) return unresolved_ufixed is
  begin
    return r or l;
  end function;

  function "or"(l : unresolved_ufixed) return std_ulogic is
  begin
    return or to_sulv(l);
  end function;

  function "nor"(l, r : unresolved_ufixed) return unresolved_ufixed is
  begin
    if l'high /= r'high or l'low /= r'low then
      warn("the operands of ""nor"" have different ranges");
      return filled('X', l'high, l'low);
    end if;
    return placed(to_sulv(l) nor to_sulv(r), l'low);
  end function;

  function "nor"(l : unresolved_ufixed; r : std_ulogic) return unresolved_ufixed is
  begin
    return placed(to_sulv(l) nor r, l'low);
  end function;

  function "nor"(l : std_ulogic; r : unresolved_ufixed) return unresolved_ufixed is
  begin
    return r nor l;
  end function;

  function "nor"(l : unresolved_ufixed) return std_ulogic is
  begin
    return nor to_sulv(l);
  end function;

  function "xor"(l, r : unresolved_ufixed) return unresolved_ufixed is
  begin
    if l'high /= r'high or l'low /= r'low then
      warn("the operands of ""xor"" have different ranges");
      return filled('X', l'high, l'low);
    end if;
    return placed(to_sulv(l) xor to_sulv(r), l'low);
  end function;

  function "xor"(l : unresolved_ufixed; r : std_ulogic) return unresolved_ufixed is
  begin
    return placed(to_sulv(l) xor r, l'low);
  end function;

  function "xor"(l : std_ulogic; r : unresolved_ufixed) return unresolved_ufixed is
  begin
    return r xor l;
  end function;

  function "xor"(l : unresolved_ufixed) return std_ulogic is
  begin
    return xor to_sulv(l);
  end function;

  function "xnor"(l, r : unresolved_ufixed) return unresolved_ufixed is
  begin
    if l'high /= r'high or l'low /= r'low then
      warn("the operands of ""xnor"" have different ranges");
      return filled('X', l'high, l'low);
    end if;
    return placed(to_sulv(l) xnor to_sulv(r), l'low);
  end function;

  function "xnor"(l : unresolved_ufixed; r : std_ulogic) return unresolved_ufixed is
  begin
    return placed(to_sulv(l) xnor r, l'low);
  end function;

  function "xnor"(l : std_ulogic; r : unresolved_ufixed) return unresolved_ufixed is
  begin
    return r xnor l;
  end function;

  function "xnor"(l : unresolved_ufixed) return std_ulogic is
  begin
    return xnor to_sulv(l);
  end function;

  function "sll"(arg : unresolved_sfixed; count : integer) return unresolved_sfixed is
  begin
    return unresolved_sfixed(placed(std_ulogic_vector(u_signed(to_sulv(arg)) sll count), arg'low));
  end function;

  function "srl"(arg : unresolved_sfixed; count : integer) return unresolved_sfixed is
  begin
    return unresolved_sfixed(placed(std_ulogic_vector(u_signed(to_sulv(arg)) srl count), arg'low));
  end function;

  function "rol"(arg : unresolved_sfixed; count : integer) return unresolved_sfixed is
  begin
    return unresolved_sfixed(placed(std_ulogic_vector(u_signed(to_sulv(arg)) rol count), arg'low));
  end function;

  function "ror"(arg : unresolved_sfixed; count : integer) return unresolved_sfixed is
  begin
    return unresolved_sfixed(placed(std_ulogic_vector(u_signed(to_sulv(arg)) ror count), arg'low));
  end function;

  function "sla"(arg : unresolved_sfixed; count : integer) return unresolved_sfixed is
  begin
    return unresolved_sfixed(placed(std_ulogic_vector(u_signed(to_sulv(arg)) sla count), arg'low));
  end function;

  function "sra"(arg : unresolved_sfixed; count : integer) return unresolved_sfixed is
  begin
    return unresolved_sfixed(placed(std_ulogic_vector(u_signed(to_sulv(arg)) sra count), arg'low));
  end function;

  function shift_left(arg : unresolved_sfixed; count : natural) return unresolved_sfixed is
  begin
    return unresolved_sfixed(placed(std_ulogic_vector(shift_left(u_signed(to_sulv(arg)), count)),
      arg'low));
  end function;

  function shift_right(arg : unresolved_sfixed; count : natural) return unresolved_sfixed is
  begin
    return unresolved_sfixed(placed(std_ulogic_vector(shift_right(u_signed(to_sulv(arg)), count)),
      arg'low));
  end function;

  function "not"(l : unresolved_sfixed) return unresolved_sfixed is
  begin
    return unresolved_sfixed(placed(not to_sulv(l), l'low));
  end function;

  function "and"(l, r : unresolved_sfixed) return unresolved_sfixed is
  begin
    return unresolved_sfixed(word(l) and word(r));
  end function;

  function "and"(l : unresolved_sfixed; r : std_ulogic) return unresolved_sfixed is
  begin
    return unresolved_sfixed(placed(to_sulv(l) and r, l'low));
  end function;

  function "and"(l : std_ulogic; r : unresolved_sfixed) return unresolved_sfixed is
  begin
    return r and l;
  end function;

  function "and"(l : unresolved_sfixed) return std_ulogic is
  begin
    return and to_sulv(l);
  end function;

  function "nand"(l, r : unresolved_sfixed) return unresolved_sfixed is
  begin
    return unresolved_sfixed(word(l) nand word(r));
  end function;

  function "nand"(l : unresolved_sfixed; r : std_ulogic) return unresolved_sfixed is
  begin
    return unresolved_sfixed(placed(to_sulv(l) nand r, l'low));
  end function;

  function "nand"(l : std_ulogic; r : unresolved_sfixed) return unresolved_sfixed is
  begin
    return r nand l;
  end function;

  function "nand"(l : unresolved_sfixed) return std_ulogic is
  begin
    return nand to_sulv(l);
  end function;

  function "or"(l, r : unresolved_sfixed) return unresolved_sfixed is
  begin
    return unresolved_sfixed(word(l) or word(r));
  end function;

  function "or"(l : unresolved_sfixed; r : std_ulogic) return unresolved_sfixed is
  begin
    return unresolved_sfixed(placed(to_sulv(l) or r, l'low));
  end function;

  function "or"(l : std_ulogic; r : unresolved_sfixed) return unresolved_sfixed is
  begin
    return r or l;
  end function;

  function "or"(l : unresolved_sfixed) return std_ulogic is
  begin
    return or to_sulv(l);
  end function;

  function "nor"(l, r : unresolved_sfixed) return unresolved_sfixed is
  begin
    return unresolved_sfixed(word(l) nor word(r));
  end function;

  function "nor"(l : unresolved_sfixed; r : std_ulogic) return unresolved_sfixed is
  begin
    return unresolved_sfixed(placed(to_sulv(l) nor r, l'low));
  end function;

  function "nor"(l : std_ulogic; r : unresolved_sfixed) return unresolved_sfixed is
  begin
    return r nor l;
  end function;

  function "nor"(l : unresolved_sfixed) return std_ulogic is
  begin
    return nor to_sulv(l);
  end function;

  function "xor"(l, r : unresolved_sfixed) return unresolved_sfixed is
  begin
    return unresolved_sfixed(word(l) xor word(r));
  end function;

  function "xor"(l : unresolved_sfixed; r : std_ulogic) return unresolved_sfixed is
  begin
    return unresolved_sfixed(placed(to_sulv(l) xor r, l'low));
  end function;

  function "xor"(l : std_ulogic; r : unresolved_sfixed) return unresolved_sfixed is
  begin
    return r xor l;
  end function;

  function "xor"(l : unresolved_sfixed) return std_ulogic is
  begin
    return xor to_sulv(l);
  end function;

  function "xnor"(l, r : unresolved_sfixed) return unresolved_sfixed is
  begin
    return unresolved_sfixed(word(l) xnor word(r));
  end function;

  function "xnor"(l : unresolved_sfixed; r : std_ulogic) return unresolved_sfixed is
  begin
    return unresolved_sfixed(placed(to_sulv(l) xnor r, l'low));
  end function;

  function "xnor"(l : std_ulogic; r : unresolved_sfixed) return unresolved_sfixed is
  begin
    return r xnor l;
  end function;

  function "xnor"(l : unresolved_sfixed) return std_ulogic is
  begin
    return xnor to_sulv(l);
  end function;

  -- Conversions -----------------------------------------------------------------------------------

  function resize(
    arg            : unresolved_ufixed;
    left_index     : integer;
    right_index    : integer;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style    : fixed_round_style_type := fixed_round_style
  ) return unresolved_ufixed is
  begin
    return fitted(arg, left_index, right_index, false, overflow_style, round_style);
  end function;

  function resize(
    arg            : unresolved_ufixed;
    size_res       : unresolved_ufixed;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style    : fixed_round_style_type := fixed_round_style
  ) return unresolved_ufixed is
  begin
    return resize(arg, size_res'high, size_res'low, overflow_style, round_style);
  end function;

  function to_ufixed(
    arg            : natural;
    left_index     : integer;
    right_index    : integer := 0;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style    : fixed_round_style_type := fixed_round_style
  ) return unresolved_ufixed is
  begin
    return from_integer(arg, left_index, right_index, false, overflow_style, round_style);
  end function;

  function to_ufixed(
    arg            : natural;
    size_res       : unresolved_ufixed;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style    : fixed_round_style_type := fixed_round_style
  ) return unresolved_ufixed is
  begin
    return to_ufixed(arg, size_res'high, size_res'low, overflow_style, round_style);
  end function;

  function to_ufixed(
    arg            : real;
    left_index     : integer;
    right_index    : integer;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style    : fixed_round_style_type := fixed_round_style;
    guard_bits     : natural := fixed_guard_bits
  ) return unresolved_ufixed is
  begin
    return from_real(arg, left_index, right_index, false, overflow_style, round_style, guard_bits);
  end function;

  function to_ufixed(
    arg            : real;
    size_res       : unresolved_ufixed;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style    : fixed_round_style_type := fixed_round_style;
    guard_bits     : natural := fixed_guard_bits
  ) return unresolved_ufixed is
  begin
    return to_ufixed(arg, size_res'high, size_res'low, overflow_style, round_style, guard_bits);
  end function;

  function to_ufixed(
    arg            : unresolved_unsigned;
    left_index     : integer;
    right_index    : integer := 0;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style    : fixed_round_style_type := fixed_round_style
  ) return unresolved_ufixed is
  begin
    return resize(to_ufixed(arg), left_index, right_index, overflow_style, round_style);
  end function;

  function to_ufixed(
    arg            : unresolved_unsigned;
    size_res       : unresolved_ufixed;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style    : fixed_round_style_type := fixed_round_style
  ) return unresolved_ufixed is
  begin
    return resize(to_ufixed(arg), size_res, overflow_style, round_style);
  end function;

  function to_ufixed(arg : unresolved_unsigned) return unresolved_ufixed is
  begin
    return placed(std_ulogic_vector(arg), 0);
  end function;

  function to_ufixed(
    arg : std_ulogic_vector; left_index : integer; right_index : integer
  ) return unresolved_ufixed is
  begin
    return from_bits(arg, left_index, right_index);
  end function;

  function to_ufixed(
    arg : std_ulogic_vector; size_res : unresolved_ufixed
  ) return unresolved_ufixed is
  begin
    return to_ufixed(arg, size_res'high, size_res'low);
  end function;

  function to_ufix(
    arg : std_ulogic_vector; width : natural; fraction : natural
  ) return unresolved_ufixed is
  begin
    return to_ufixed(arg, width - fraction - 1, -fraction);
  end function;

  function to_unsigned(
    arg            : unresolved_ufixed;
    size           : natural;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style    : fixed_round_style_type := fixed_round_style
  ) return unresolved_unsigned is
  begin
    return unresolved_unsigned(to_sulv(resize(arg, size - 1, 0, overflow_style, round_style)));
  end function;

  function to_unsigned(
    arg            : unresolved_ufixed;
    size_res       : unresolved_unsigned;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style    : fixed_round_style_type := fixed_round_style
  ) return unresolved_unsigned is
  begin
    return to_unsigned(arg, size_res'length, overflow_style, round_style);
  end function;

  function to_real(arg : unresolved_ufixed) return real is
  begin
    return real_of(arg, false);
  end function;

  function to_integer(
    arg            : unresolved_ufixed;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style    : fixed_round_style_type := fixed_round_style
  ) return natural is
  begin
    return integer_of(arg, false, overflow_style, round_style);
  end function;

  function to_slv(arg : unresolved_ufixed) return std_logic_vector is
  begin
    return bits_of(arg);
  end function;

  function to_sulv(arg : unresolved_ufixed) return std_ulogic_vector is
  begin
    return bits_of(arg);
  end function;

  function saturate(left_index : integer; right_index : integer) return unresolved_ufixed is
  begin
    return limit_of('0', left_index, right_index, false);
  end function;

  function saturate(size_res : unresolved_ufixed) return unresolved_ufixed is
  begin
    return saturate(size_res'high, size_res'low);
  end function;

  function to_01(s : unresolved_ufixed; xmap : std_ulogic := '0') return unresolved_ufixed is
  begin
    if s'length = 0 then
      warn("the argument of to_01 is null");
    end if;
    return placed(to_01(to_sulv(s), xmap), s'low);
  end function;

  function to_x01(arg : unresolved_ufixed) return unresolved_ufixed is
  begin
    return placed(to_x01(to_sulv(arg)), arg'low);
  end function;

  function to_x01z(arg : unresolved_ufixed) return unresolved_ufixed is
  begin
    return placed(to_x01z(to_sulv(arg)), arg'low);
  end function;

  function to_ux01(arg : unresolved_ufixed) return unresolved_ufixed is
  begin
    return placed(to_ux01(to_sulv(arg)), arg'low);
  end function;

  function is_x(arg : unresolved_ufixed) return boolean is
  begin
    return is_x(to_sulv(arg));
  end function;

  function resize(
    arg            : unresolved_sfixed;
    left_index     : integer;
    right_index    : integer;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style    : fixed_round_style_type := fixed_round_style
  ) return unresolved_sfixed is
  begin
    return unresolved_sfixed(fitted(word(arg), left_index, right_index, true, overflow_style,
      round_style));
  end function;

  function resize(
    arg            : unresolved_sfixed;
    size_res       : unresolved_sfixed;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style    : fixed_round_style_type := fixed_round_style
  ) return unresolved_sfixed is
  begin
    return resize(arg, size_res'high, size_res'low, overflow_style, round_style);
  end function;

  function to_sfixed(
    arg            : integer;
    left_index     : integer;
    right_index    : integer := 0;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style    : fixed_round_style_type := fixed_round_style
  ) return unresolved_sfixed is
  begin
    return unresolved_sfixed(from_integer(arg, left_index, right_index, true, overflow_style,
      round_style));
  end function;

  function to_sfixed(
    arg            : integer;
    size_res       : unresolved_sfixed;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style    : fixed_round_style_type := fixed_round_style
  ) return unresolved_sfixed is
  begin
    return to_sfixed(arg, size_res'high, size_res'low, overflow_style, round_style);
  end function;

  function to_sfixed(
    arg            : real;
    left_index     : integer;
    right_index    : integer;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style    : fixed_round_style_type := fixed_round_style;
    guard_bits     : natural := fixed_guard_bits
  ) return unresolved_sfixed is
  begin
    return unresolved_sfixed(from_real(arg, left_index, right_index, true, overflow_style,
      round_style, guard_bits));
  end function;

  function to_sfixed(
    arg            : real;
    size_res       : unresolved_sfixed;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style    : fixed_round_style_type := fixed_round_style;
    guard_bits     : natural := fixed_guard_bits
  ) return unresolved_sfixed is
  begin
    return to_sfixed(arg, size_res'high, size_res'low, overflow_style, round_style, guard_bits);
  end function;

  function to_sfixed(
    arg            : unresolved_signed;
    left_index     : integer;
    right_index    : integer := 0;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style    : fixed_round_style_type := fixed_round_style
  ) return unresolved_sfixed is
  begin
    return resize(to_sfixed(arg), left_index, right_index, overflow_style, round_style);
  end function;

  function to_sfixed(
    arg            : unresolved_signed;
    size_res       : unresolved_sfixed;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style    : fixed_round_style_type := fixed_round_style
  ) return unresolved_sfixed is
  begin
    return resize(to_sfixed(arg), size_res, overflow_style, round_style);
  end function;

  function to_sfixed(arg : unresolved_signed) return unresolved_sfixed is
  begin
    return unresolved_sfixed(placed(std_ulogic_vector(arg), 0));
  end function;

  function to_sfixed(arg : unresolved_ufixed) return unresolved_sfixed is
  begin
    return unresolved_sfixed(resize(arg, arg'high + 1, arg'low));
  end function;

  function to_sfixed(
    arg : std_ulogic_vector; left_index : integer; right_index : integer
  ) return unresolved_sfixed is
  begin
    return unresolved_sfixed(from_bits(arg, left_index, right_index));
  end function;

  function to_sfixed(
    arg : std_ulogic_vector; size_res : unresolved_sfixed
  ) return unresolved_sfixed is
  begin
    return to_sfixed(arg, size_res'high, size_res'low);
  end function;

  function to_sfix(
    arg : std_ulogic_vector; width : natural; fraction : natural
  ) return unresolved_sfixed is
  begin
    return to_sfixed(arg, width - fraction - 1, -fraction);
  end function;

  function to_signed(
    arg            : unresolved_sfixed;
    size           : natural;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style    : fixed_round_style_type := fixed_round_style
  ) return unresolved_signed is
  begin
    return unresolved_signed(to_sulv(resize(arg, size - 1, 0, overflow_style, round_style)));
  end function;

  function to_signed(
    arg            : unresolved_sfixed;
    size_res       : unresolved_signed;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style    : fixed_round_style_type := fixed_round_style
  ) return unresolved_signed is
  begin
    return to_signed(arg, size_res'length, overflow_style, round_style);
  end function;

  function to_real(arg : unresolved_sfixed) return real is
  begin
    return real_of(word(arg), true);
  end function;

  function to_integer(
    arg            : unresolved_sfixed;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style    : fixed_round_style_type := fixed_round_style
  ) return integer is
  begin
    return integer_of(word(arg), true, overflow_style, round_style);
  end function;

  function to_slv(arg : unresolved_sfixed) return std_logic_vector is
  begin
    return bits_of(word(arg));
  end function;

  function to_sulv(arg : unresolved_sfixed) return std_ulogic_vector is
  begin
    return bits_of(word(arg));
  end function;

  function saturate(left_index : integer; right_index : integer) return unresolved_sfixed is
  begin
    return unresolved_sfixed(limit_of('0', left_index, right_index, true));
  end function;

  function saturate(size_res : unresolved_sfixed) return unresolved_sfixed is
  begin
    return saturate(size_res'high, size_res'low);
  end function;

  function to_01(s : unresolved_sfixed; xmap : std_ulogic := '0') return unresolved_sfixed is
  begin
    if s'length = 0 then
      warn("the argument of to_01 is null");
    end if;
    return unresolved_sfixed(placed(to_01(to_sulv(s), xmap), s'low));
  end function;

  function to_x01(arg : unresolved_sfixed) return unresolved_sfixed is
  begin
    return unresolved_sfixed(placed(to_x01(to_sulv(arg)), arg'low));
  end function;

  function to_x01z(arg : unresolved_sfixed) return unresolved_sfixed is
  begin
    return unresolved_sfixed(placed(to_x01z(to_sulv(arg)), arg'low));
  end function;

  function to_ux01(arg : unresolved_sfixed) return unresolved_sfixed is
  begin
    return unresolved_sfixed(placed(to_ux01(to_sulv(arg)), arg'low));
  end function;

  function is_x(arg : unresolved_sfixed) return boolean is
  begin
    return is_x(to_sulv(arg));
  end function;

  -- The ranges of results -------------------------------------------------------------------------

  function ufixed_high(
    left_index, right_index   : integer;
    operation                 : character := 'X';
    left_index2, right_index2 : integer := 0
  ) return integer is
  begin
    case operation is
      when '+' | '-'             => return maximum(left_index, left_index2) + 1;
      when '*'                   => return left_index + left_index2 + 1;
      when '/'                   => return left_index - right_index2;
      when '1'                   => return -right_index;
      when 'r' | 'R' | 'm' | 'M' => return minimum(left_index, left_index2);
      when others                => return left_index;
    end case;
  end function;

  function ufixed_high(
    size_res : unresolved_ufixed; operation : character := 'X'; size_res2 : unresolved_ufixed
  ) return integer is
  begin
    return ufixed_high(size_res'high, size_res'low, operation, size_res2'high, size_res2'low);
  end function;

  function ufix_high(
    width, fraction : natural; operation : character := 'X'; width2, fraction2 : natural := 0
  ) return integer is
  begin
    return ufixed_high(width - fraction - 1, -fraction, operation, width2 - fraction2 - 1,
      -fraction2);
  end function;

  function ufixed_low(
    left_index, right_index   : integer;
    operation                 : character := 'X';
    left_index2, right_index2 : integer := 0
  ) return integer is
  begin
    case operation is
      when '+' | '-' | 'r' | 'R' | 'm' | 'M' => return minimum(right_index, right_index2);
      when '*'                               => return right_index + right_index2;
      when '/'                               => return right_index - left_index2 - 1;
      when '1'                               => return -left_index - 1;
      when others                            => return right_index;
    end case;
  end function;

  function ufixed_low(
    size_res : unresolved_ufixed; operation : character := 'X'; size_res2 : unresolved_ufixed
  ) return integer is
  begin
    return ufixed_low(size_res'high, size_res'low, operation, size_res2'high, size_res2'low);
  end function;

  function ufix_low(
    width, fraction : natural; operation : character := 'X'; width2, fraction2 : natural := 0
  ) return integer is
  begin
    return ufixed_low(width - fraction - 1, -fraction, operation, width2 - fraction2 - 1,
      -fraction2);
  end function;

  function sfixed_high(
    left_index, right_index   : integer;
    operation                 : character := 'X';
    left_index2, right_index2 : integer := 0
  ) return integer is
  begin
    case operation is
      when '+' | '-'             => return maximum(left_index, left_index2) + 1;
      when '*'                   => return left_index + left_index2 + 1;
      when '/'                   => return left_index - right_index2 + 1;
      when '1'                   => return 1 - right_index;
      when 'r' | 'R'             => return minimum(left_index, left_index2);
      when 'm' | 'M'             => return left_index2;
      when 'a' | 'A' | 'n' | 'N' => return left_index + 1;
      when others                => return left_index;
    end case;
  end function;

  function sfixed_high(
    size_res : unresolved_sfixed; operation : character := 'X'; size_res2 : unresolved_sfixed
  ) return integer is
  begin
    return sfixed_high(size_res'high, size_res'low, operation, size_res2'high, size_res2'low);
  end function;

  function sfix_high(
    width, fraction : natural; operation : character := 'X'; width2, fraction2 : natural := 0
  ) return integer is
  begin
    return sfixed_high(width - fraction, -fraction, operation, width2 - fraction2, -fraction2);
  end function;

  function sfixed_low(
    left_index, right_index   : integer;
    operation                 : character := 'X';
    left_index2, right_index2 : integer := 0
  ) return integer is
  begin
    case operation is
      when '+' | '-' | 'r' | 'R' | 'm' | 'M' => return minimum(right_index, right_index2);
      when '*'                               => return right_index + right_index2;
      when '/'                               => return right_index - left_index2;
      when '1'                               => return -left_index;
      when others                            => return right_index;
    end case;
  end function;

  function sfixed_low(
    size_res : unresolved_sfixed; operation : character := 'X'; size_res2 : unresolved_sfixed
  ) return integer is
  begin
    return sfixed_low(size_res'high, size_res'low, operation, size_res2'high, size_res2'low);
  end function;

  function sfix_low(
    width, fraction : natural; operation : character := 'X'; width2, fraction2 : natural := 0
  ) return integer is
  begin
    return sfixed_low(width - fraction, -fraction, operation, width2 - fraction2, -fraction2);
  end function;

  -- Text ------------------------------------------------------------------------------------------

  -- The range of whole digits that holds a number with the indices `high` and `low`.
  function digit_high(high : integer; digit_bits : positive) return integer is
  begin
    return high + (-high - 1) mod digit_bits;
  end function;

  function digit_low(low : integer; digit_bits : positive) return integer is
  begin
    return low - low mod digit_bits;
  end function;

  function digits_of(bits : std_ulogic_vector; digit_bits : positive) return string is
  begin
    case digit_bits is
      when 1      => return to_string(bits);
      when 3      => return to_ostring(bits);
      when others => return to_hstring(bits);
    end case;
  end function;

  -- `value` with at least one digit on each side of the point.
  function image_of(value : word; digit_bits : positive; is_signed : boolean) return string is
    variable y : word(digit_high(maximum(value'high, 0),
      digit_bits) downto digit_low(minimum(value'low, -1), digit_bits)) := (others => '0');
  begin
    if not is_usable(value) then
      return "";
    end if;
    if is_signed or value(value'high) = 'Z' then
      y(y'high downto value'high) := (others => value(value'high));
    end if;
    if is_x(value(value'low)) then
      y(value'low downto y'low) := (others => value(value'low));
    end if;
    y(value'high downto value'low) := value;
    return digits_of(bits_of(y(y'high downto 0)), digit_bits) & '.'
      & digits_of(bits_of(y(-1 downto y'low)), digit_bits);
  end function;

  -- The bits of `value` alone, with a point before index -1 or else a space at the end.
  function bare_image_of(value : word) return string is
  begin
    if value'high < -1 or value'low > -1 then
      return to_string(bits_of(value)) & ' ';
    end if;
    return to_string(bits_of(value(value'high downto 0))) & '.'
      & to_string(bits_of(value(-1 downto value'low)));
  end function;

  function starts_with(l : string; c : character) return boolean is
  begin
    return l'length > 0 and l(l'left) = c;
  end function;

  -- Reads the digits that cover the range of `value`. The point is optional.
  procedure read_digits(
    l : inout line; value : out word; digit_bits : positive; is_signed : boolean; good : out boolean
  ) is
    variable y : word(digit_high(maximum(value'high, 0), digit_bits) downto digit_low(value'low,
      digit_bits));
    variable digit    : std_ulogic_vector(digit_bits - 1 downto 0);
    variable first    : integer := digit_high(value'high, digit_bits);
    variable position : integer;
    variable c        : character;
  begin
    value := (value'range => 'U');
    good := value'length = 0;
    if good or l = null then
      return;
    end if;
    while starts_with(l.all, ' ') or starts_with(l.all, ht)
          or starts_with(l.all, character'val(160)) loop
      read(l, c);
    end loop;
    -- A number below one may be written with a digit before its point.
    if l'length > 1 and l(l'left + 1) = '.' then
      first := y'high;
    end if;
    position := first;
    while position >= y'low loop
      if position < first and starts_with(l.all, '_') then
        read(l, c);
      end if;
      if position = -1 and starts_with(l.all, '.') then
        read(l, c);
        if starts_with(l.all, '_') then
          read(l, c);
        end if;
      end if;
      good := l'length > 0 and l(l'left) > ' ';
      exit when not good;
      case digit_bits is
        when 1      => read(l, digit, good);
        when 3      => oread(l, digit, good);
        when others => hread(l, digit, good);
      end case;
      exit when not good;
      y(position downto position - digit_bits + 1) := placed(digit, 0);
      position := position - digit_bits;
    end loop;
    for i in first downto value'high + 1 loop
      good := good and (y(i) = '1') = (is_signed and y(value'high) = '1');
    end loop;
    if good then
      value := y(value'high downto value'low);
      if (or y(value'low - 1 downto y'low)) = '1' then
        warn("the last digit read is truncated");
      end if;
    end if;
  end procedure;

  function parsed(
    image : string; high, low : integer; digit_bits : positive; is_signed : boolean
  ) return word is
    variable l    : line := new string'(image);
    variable y    : word(high downto low);
    variable good : boolean;
  begin
    read_digits(l, y, digit_bits, is_signed, good);
    deallocate(l);
    if not good then
      complain('"' & image & """ is no number in the range " & integer'image(high) & " downto "
        & integer'image(low));
    end if;
    return y;
  end function;

  -- Takes the range from the digits on each side of the point.
  function parsed(image : string; digit_bits : positive; is_signed : boolean) return word is
    variable whole, fraction : natural := 0;
    variable after_point     : boolean := false;
  begin
    for i in image'range loop
      if image(i) = '.' then
        after_point := true;
      elsif image(i) /= '_' and image(i) > ' ' and image(i) /= character'val(160) then
        whole := whole + boolean'pos(not after_point);
        fraction := fraction + boolean'pos(after_point);
      end if;
    end loop;
    return parsed(image, whole * digit_bits - 1, -fraction * digit_bits, digit_bits, is_signed);
  end function;

  function to_string(value : unresolved_ufixed) return string is
  begin
    return image_of(value, 1, false);
  end function;

  function from_string(
    bstring : string; left_index : integer; right_index : integer
  ) return unresolved_ufixed is
  begin
    return parsed(bstring, left_index, right_index, 1, false);
  end function;

  function from_string(bstring : string; size_res : unresolved_ufixed) return unresolved_ufixed is
  begin
    return from_string(bstring, size_res'high, size_res'low);
  end function;

  function from_string(bstring : string) return unresolved_ufixed is
  begin
    return parsed(bstring, 1, false);
  end function;

  procedure read(l : inout line; value : out unresolved_ufixed; good : out boolean) is
  begin
    read_digits(l, value, 1, false, good);
  end procedure;

  procedure read(l : inout line; value : out unresolved_ufixed) is
    variable good : boolean;
  begin
    read(l, value, good);
    assert good report "fixed_pkg.read: the line holds no such value" severity error;
  end procedure;

  procedure write(
    l         : inout line;
    value     : in unresolved_ufixed;
    justified : in side := right;
    field     : in width := 0
  ) is
  begin
    write(l, bare_image_of(value), justified, field);
  end procedure;

  function to_ostring(value : unresolved_ufixed) return string is
  begin
    return image_of(value, 3, false);
  end function;

  function from_ostring(
    ostring : string; left_index : integer; right_index : integer
  ) return unresolved_ufixed is
  begin
    return parsed(ostring, left_index, right_index, 3, false);
  end function;

  function from_ostring(ostring : string; size_res : unresolved_ufixed) return unresolved_ufixed is
  begin
    return from_ostring(ostring, size_res'high, size_res'low);
  end function;

  function from_ostring(ostring : string) return unresolved_ufixed is
  begin
    return parsed(ostring, 3, false);
  end function;

  procedure oread(l : inout line; value : out unresolved_ufixed; good : out boolean) is
  begin
    read_digits(l, value, 3, false, good);
  end procedure;

  procedure oread(l : inout line; value : out unresolved_ufixed) is
    variable good : boolean;
  begin
    oread(l, value, good);
    assert good report "fixed_pkg.oread: the line holds no such value" severity error;
  end procedure;

  procedure owrite(
    l         : inout line;
    value     : in unresolved_ufixed;
    justified : in side := right;
    field     : in width := 0
  ) is
  begin
    write(l, to_ostring(value), justified, field);
  end procedure;

  function to_hstring(value : unresolved_ufixed) return string is
  begin
    return image_of(value, 4, false);
  end function;

  function from_hstring(
    hstring : string; left_index : integer; right_index : integer
  ) return unresolved_ufixed is
  begin
    return parsed(hstring, left_index, right_index, 4, false);
  end function;

  function from_hstring(hstring : string; size_res : unresolved_ufixed) return unresolved_ufixed is
  begin
    return from_hstring(hstring, size_res'high, size_res'low);
  end function;

  function from_hstring(hstring : string) return unresolved_ufixed is
  begin
    return parsed(hstring, 4, false);
  end function;

  procedure hread(l : inout line; value : out unresolved_ufixed; good : out boolean) is
  begin
    read_digits(l, value, 4, false, good);
  end procedure;

  procedure hread(l : inout line; value : out unresolved_ufixed) is
    variable good : boolean;
  begin
    hread(l, value, good);
    assert good report "fixed_pkg.hread: the line holds no such value" severity error;
  end procedure;

  procedure hwrite(
    l         : inout line;
    value     : in unresolved_ufixed;
    justified : in side := right;
    field     : in width := 0
  ) is
  begin
    write(l, to_hstring(value), justified, field);
  end procedure;

  function to_string(value : unresolved_sfixed) return string is
  begin
    return image_of(word(value), 1, true);
  end function;

  function from_string(
    bstring : string; left_index : integer; right_index : integer
  ) return unresolved_sfixed is
  begin
    return unresolved_sfixed(parsed(bstring, left_index, right_index, 1, true));
  end function;

  function from_string(bstring : string; size_res : unresolved_sfixed) return unresolved_sfixed is
  begin
    return from_string(bstring, size_res'high, size_res'low);
  end function;

  function from_string(bstring : string) return unresolved_sfixed is
  begin
    return unresolved_sfixed(parsed(bstring, 1, true));
  end function;

  procedure read(l : inout line; value : out unresolved_sfixed; good : out boolean) is
    variable bits : word(value'high downto value'low);
  begin
    read_digits(l, bits, 1, true, good);
    value := unresolved_sfixed(bits);
  end procedure;

  procedure read(l : inout line; value : out unresolved_sfixed) is
    variable good : boolean;
  begin
    read(l, value, good);
    assert good report "fixed_pkg.read: the line holds no such value" severity error;
  end procedure;

  procedure write(
    l         : inout line;
    value     : in unresolved_sfixed;
    justified : in side := right;
    field     : in width := 0
  ) is
  begin
    write(l, bare_image_of(word(value)), justified, field);
  end procedure;

  function to_ostring(value : unresolved_sfixed) return string is
  begin
    return image_of(word(value), 3, true);
  end function;

  function from_ostring(
    ostring : string; left_index : integer; right_index : integer
  ) return unresolved_sfixed is
  begin
    return unresolved_sfixed(parsed(ostring, left_index, right_index, 3, true));
  end function;

  function from_ostring(ostring : string; size_res : unresolved_sfixed) return unresolved_sfixed is
  begin
    return from_ostring(ostring, size_res'high, size_res'low);
  end function;

  function from_ostring(ostring : string) return unresolved_sfixed is
  begin
    return unresolved_sfixed(parsed(ostring, 3, true));
  end function;

  procedure oread(l : inout line; value : out unresolved_sfixed; good : out boolean) is
    variable bits : word(value'high downto value'low);
  begin
    read_digits(l, bits, 3, true, good);
    value := unresolved_sfixed(bits);
  end procedure;

  procedure oread(l : inout line; value : out unresolved_sfixed) is
    variable good : boolean;
  begin
    oread(l, value, good);
    assert good report "fixed_pkg.oread: the line holds no such value" severity error;
  end procedure;

  procedure owrite(
    l         : inout line;
    value     : in unresolved_sfixed;
    justified : in side := right;
    field     : in width := 0
  ) is
  begin
    write(l, to_ostring(value), justified, field);
  end procedure;

  function to_hstring(value : unresolved_sfixed) return string is
  begin
    return image_of(word(value), 4, true);
  end function;

  function from_hstring(
    hstring : string; left_index : integer; right_index : integer
  ) return unresolved_sfixed is
  begin
    return unresolved_sfixed(parsed(hstring, left_index, right_index, 4, true));
  end function;

  function from_hstring(hstring : string; size_res : unresolved_sfixed) return unresolved_sfixed is
  begin
    return from_hstring(hstring, size_res'high, size_res'low);
  end function;

  function from_hstring(hstring : string) return unresolved_sfixed is
  begin
    return unresolved_sfixed(parsed(hstring, 4, true));
  end function;

  procedure hread(l : inout line; value : out unresolved_sfixed; good : out boolean) is
    variable bits : word(value'high downto value'low);
  begin
    read_digits(l, bits, 4, true, good);
    value := unresolved_sfixed(bits);
  end procedure;

  procedure hread(l : inout line; value : out unresolved_sfixed) is
    variable good : boolean;
  begin
    hread(l, value, good);
    assert good report "fixed_pkg.hread: the line holds no such value" severity error;
  end procedure;

  procedure hwrite(
    l         : inout line;
    value     : in unresolved_sfixed;
    justified : in side := right;
    field     : in width := 0
  ) is
  begin
    write(l, to_hstring(value), justified, field);
  end procedure;
end package body;
