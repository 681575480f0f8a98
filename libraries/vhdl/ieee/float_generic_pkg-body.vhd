package body float_generic_pkg is
  -- An operation finds its result exactly, as a magnitude times a power of two, and `rounded` then
  -- brings that to the format of the result.

  constant null_float : unresolved_float(0 downto 1) := (others => '0');

  procedure warn(problem : string) is
  begin
    assert no_warning report "float_pkg: " & problem severity warning;
  end procedure;

  procedure complain(problem : string) is
  begin
    report "float_pkg: " & problem severity error;
  end procedure;

  function is_nan(class : valid_fpstate) return boolean is
  begin
    return class = nan or class = quiet_nan;
  end function;

  function is_infinite(class : valid_fpstate) return boolean is
  begin
    return class = neg_inf or class = pos_inf;
  end function;

  function is_zero(class : valid_fpstate) return boolean is
  begin
    return class = neg_zero or class = pos_zero;
  end function;

  function bias_of(exponent_width : natural) return integer is
  begin
    return 2 ** (exponent_width - 1) - 1;
  end function;

  function filled(
    level : std_ulogic; exponent_width, fraction_width : natural
  ) return unresolved_float is
    constant y : unresolved_float(exponent_width downto -fraction_width) := (others => level);
  begin
    return y;
  end function;

  function zero(
    sign : std_ulogic; exponent_width, fraction_width : natural
  ) return unresolved_float is
    variable y : unresolved_float(exponent_width downto -fraction_width) := (others => '0');
  begin
    y(exponent_width) := sign;
    return y;
  end function;

  function infinity(
    sign : std_ulogic; exponent_width, fraction_width : natural
  ) return unresolved_float is
    variable y : unresolved_float(exponent_width downto -fraction_width)
      := zero(sign, exponent_width, fraction_width);
  begin
    y(exponent_width - 1 downto 0) := (others => '1');
    return y;
  end function;

  -- `bits` in the index range of `model`.
  function shaped(bits : std_ulogic_vector; model : unresolved_float) return unresolved_float is
    subtype number is unresolved_float(model'high downto model'low);
  begin
    return number(bits);
  end function;

  function sign_of(x : unresolved_float) return std_ulogic is
  begin
    return to_x01(x(x'high));
  end function;

  function exponent_field(x : unresolved_float) return natural is
  begin
    return to_integer(u_unsigned(to_sulv(x(x'high - 1 downto 0))));
  end function;

  function is_subnormal(x : unresolved_float; denormalize : boolean) return boolean is
  begin
    return (or x(x'high - 1 downto 0)) = '0' and (denormalize or (or x(-1 downto x'low)) = '0');
  end function;

  -- The fraction with its hidden bit. The magnitude of `x` is this times 2 ** `scale_of`.
  function magnitude_of(x : unresolved_float; denormalize : boolean) return u_unsigned is
    variable y : u_unsigned(-x'low downto 0) := u_unsigned(to_x01(to_sulv(x(0 downto x'low))));
  begin
    y(y'high) := '0' when is_subnormal(x, denormalize) else '1';
    return y;
  end function;

  function scale_of(x : unresolved_float; denormalize : boolean) return integer is
  begin
    return exponent_field(x) + boolean'pos(is_subnormal(x, denormalize)) - bias_of(x'high) + x'low;
  end function;

  -- `magnitude * 2 ** places` in `size` bits, without its fraction.
  function moved(magnitude : u_unsigned; places : integer; size : positive) return u_unsigned is
  begin
    if places >= 0 then
      return shift_left(resize(magnitude, size), places);
    end if;
    return resize(shift_right(magnitude, -places), size);
  end function;

  -- `magnitude / 2 ** places`, rounded to a whole number of `size` bits. `magnitude` is indexed
  -- down to 0, and `sticky` stands for further bits that are not all zero.
  function rounded_off(
    sign        : std_ulogic;
    magnitude   : u_unsigned;
    places      : integer;
    sticky      : boolean;
    size        : positive;
    round_style : round_type
  ) return u_unsigned is
    constant y    : u_unsigned(size - 1 downto 0) := moved(magnitude, -places, size);
    constant half : boolean
      := places > 0 and places <= magnitude'length and magnitude(places - 1) = '1';
    constant more : boolean
      := sticky or (or magnitude(minimum(places - 2, magnitude'high) downto 0)) = '1';
    variable up : boolean;
  begin
    case round_style is
      when round_nearest => up := half and (more or y(0) = '1');
      when round_inf     => up := (half or more) and sign = '0';
      when round_neginf  => up := (half or more) and sign = '1';
      when round_zero    => up := false;
    end case;
    if up then
      return y + 1;
    end if;
    return y;
  end function;

  -- The number nearest to `magnitude * 2 ** scale`. `magnitude` is indexed down to 0.
  function rounded(
    sign                           : std_ulogic;
    magnitude                      : u_unsigned;
    scale                          : integer;
    exponent_width, fraction_width : natural;
    round_style                    : round_type;
    denormalize                    : boolean;
    sticky                         : boolean := false
  ) return unresolved_float is
    constant bias  : integer := bias_of(exponent_width);
    constant top   : integer := find_leftmost(magnitude, '1');
    variable field : integer := maximum(top + scale + bias, boolean'pos(denormalize));
    variable kept  : u_unsigned(fraction_width + 1 downto 0);
    variable y     : unresolved_float(exponent_width downto -fraction_width)
      := zero(sign, exponent_width, fraction_width);
  begin
    if top < 0 or (not denormalize and top + scale + bias < 0) then
      return y;
    end if;
    kept := rounded_off(sign, magnitude, field - bias - fraction_width - scale, sticky,
      kept'length, round_style);
    if kept(fraction_width + 1) = '1' then
      field := field + 1;
    elsif kept(fraction_width) = '0' then
      field := 0;
    end if;
    if field > 2 * bias then
      return infinity(sign, exponent_width, fraction_width);
    end if;
    return shaped(sign & std_ulogic_vector(to_unsigned(field, exponent_width)
      & kept(fraction_width - 1 downto 0)), y);
  end function;

  -- A NaN in another format, with as much of its fraction as fits.
  function resized_nan(
    x : unresolved_float; exponent_width, fraction_width : natural
  ) return unresolved_float is
    constant low : integer := maximum(x'low, -fraction_width);
    variable y   : unresolved_float(exponent_width downto -fraction_width)
      := infinity(sign_of(x), exponent_width, fraction_width);
  begin
    y(-1 downto low) := to_x01(x(-1 downto low));
    if (or y(-1 downto low)) = '0' then
      y(low) := '1';
    end if;
    return y;
  end function;

  function style_for(round_style : round_type; guard : natural) return round_type is
  begin
    if guard = 0 then
      return round_zero;
    end if;
    return round_style;
  end function;

  -- The rounded sum of two signed magnitudes, each times a power of two.
  function rounded_sum(
    l_sign                         : std_ulogic;
    l_magnitude                    : u_unsigned;
    l_scale                        : integer;
    r_sign                         : std_ulogic;
    r_magnitude                    : u_unsigned;
    r_scale                        : integer;
    exponent_width, fraction_width : natural;
    round_style                    : round_type;
    denormalize                    : boolean
  ) return unresolved_float is
    constant l_top : integer := l_scale + find_leftmost(l_magnitude, '1');
    constant r_top : integer := r_scale + find_leftmost(r_magnitude, '1');
    -- Room for either operand, a carry, and three bits to round by. What falls off the right of the
    -- smaller operand is folded into the last bit.
    constant size  : positive
      := maximum(maximum(l_magnitude'length, r_magnitude'length), fraction_width + 1) + 4;
    constant scale : integer := maximum(l_top, r_top) - size + 2;
    variable a     : u_unsigned(size - 1 downto 0) := moved(l_magnitude, l_scale - scale, size);
    variable b     : u_unsigned(size - 1 downto 0) := moved(r_magnitude, r_scale - scale, size);
  begin
    if l_top < l_scale and r_top < r_scale and l_sign = r_sign then
      return zero(l_sign, exponent_width, fraction_width);
    elsif l_top < l_scale and r_top >= r_scale then
      return rounded(r_sign, r_magnitude, r_scale, exponent_width, fraction_width, round_style,
        denormalize);
    elsif r_top < r_scale and l_top >= l_scale then
      return rounded(l_sign, l_magnitude, l_scale, exponent_width, fraction_width, round_style,
        denormalize);
    end if;
    a(0) := a(0) or (or l_magnitude(minimum(scale - l_scale - 1, l_magnitude'high) downto 0));
    b(0) := b(0) or (or r_magnitude(minimum(scale - r_scale - 1, r_magnitude'high) downto 0));
    if l_sign = r_sign then
      return rounded(l_sign, a + b, scale, exponent_width, fraction_width, round_style,
        denormalize);
    elsif a > b then
      return rounded(l_sign, a - b, scale, exponent_width, fraction_width, round_style,
        denormalize);
    elsif b > a then
      return rounded(r_sign, b - a, scale, exponent_width, fraction_width, round_style,
        denormalize);
    end if;
    return zero('0', exponent_width, fraction_width);
  end function;

  type ordering is (less, equal, greater, incomparable);

  -- How the magnitudes of two numbers compare.
  function magnitude_order(l, r : unresolved_float; denormalize : boolean) return ordering is
    constant size       : positive := 1 - minimum(l'low, r'low);
    constant a          : u_unsigned := magnitude_of(l, denormalize);
    constant b          : u_unsigned := magnitude_of(r, denormalize);
    constant a_top      : integer := find_leftmost(a, '1');
    constant b_top      : integer := find_leftmost(b, '1');
    variable difference : integer := a_top - b_top;
  begin
    if a_top >= 0 and b_top >= 0 then
      difference := difference + scale_of(l, denormalize) - scale_of(r, denormalize);
    end if;
    if difference > 0 or (difference = 0
      and moved(a, size - 1 - a_top, size) > moved(b, size - 1 - b_top, size)) then
      return greater;
    elsif difference = 0
      and moved(a, size - 1 - a_top, size) = moved(b, size - 1 - b_top, size) then
      return equal;
    end if;
    return less;
  end function;

  function order(l, r : unresolved_float; check_error, denormalize : boolean) return ordering is
    constant l_class : valid_fpstate := classfp(l, check_error);
    constant r_class : valid_fpstate := classfp(r, check_error);
  begin
    if l_class = isx or r_class = isx or is_nan(l_class) or is_nan(r_class) then
      return incomparable;
    elsif (is_zero(l_class) and is_zero(r_class))
          or (is_infinite(l_class) and l_class = r_class) then
      return equal;
    elsif sign_of(l) /= sign_of(r) or is_infinite(l_class) or is_infinite(r_class) then
      -- The classes are declared in ascending order.
      return ordering'val(2 * boolean'pos(l_class > r_class));
    elsif sign_of(l) = '1' then
      return magnitude_order(r, l, denormalize);
    end if;
    return magnitude_order(l, r, denormalize);
  end function;

  function has_dont_care(x : unresolved_float) return boolean is
  begin
    for i in x'range loop
      if x(i) = '-' then
        return true;
      end if;
    end loop;
    return false;
  end function;

  -- The result of a matching comparison whose plain form gave `holds`.
  function matched(l, r : unresolved_float; holds : boolean) return std_ulogic is
  begin
    if has_dont_care(l) or has_dont_care(r) then
      complain("'-' cannot be ordered");
    end if;
    if is_x(l) or is_x(r) then
      return 'X';
    elsif holds then
      return '1';
    end if;
    return '0';
  end function;

  -- The magnitude of `x` rounded to a whole number, or all ones if it needs more than `size` bits.
  function whole_magnitude(
    x : unresolved_float; size : positive; round_style : round_type
  ) return u_unsigned is
    constant magnitude : u_unsigned := magnitude_of(x, true);
    constant scale     : integer := scale_of(x, true);
    variable y         : u_unsigned(size downto 0) := (others => '1');
  begin
    if find_leftmost(magnitude, '1') + scale >= size then
      return y(size - 1 downto 0);
    elsif round_style = round_nearest then
      y := rounded_off(sign_of(x), magnitude, -scale, false, size + 1, round_style);
    else
      -- In the standard, the directed styles look at the first bit after the point alone.
      y := rounded_off(sign_of(x), moved(magnitude, scale + 1, size + 1), 1, false, size + 1,
        round_style);
    end if;
    return y(size - 1 downto 0) or y(size);
  end function;

  -- `x` as a fixed-point number that rounds and overflows in the range `high downto low` as the
  -- exact value would.
  function near_fixed(
    x : unresolved_float; high, low : integer; denormalize : boolean
  ) return u_sfixed is
    constant magnitude : u_unsigned := magnitude_of(x, denormalize);
    constant places    : integer := scale_of(x, denormalize) - (low - 3);
    variable y         : u_unsigned(high - low + 5 downto 0);
  begin
    y := '0' & moved(magnitude, places, y'length - 1);
    if sign_of(x) = '1' then
      y := 0 - y;
    end if;
    return to_sfixed(std_ulogic_vector(y), high + 2, low - 3);
  end function;

  -- Whether the magnitude of `x` is at least 2 ** `power`.
  function reaches(
    x : unresolved_float; power : integer; check_error, denormalize : boolean
  ) return boolean is
  begin
    return is_infinite(classfp(x, check_error))
      or find_leftmost(magnitude_of(x, denormalize), '1') + scale_of(x, denormalize) >= power;
  end function;

  -- Classes and special values --------------------------------------------------------------------

  function classfp(
    x : unresolved_float; check_error : boolean := float_check_error
  ) return valid_fpstate is
    variable class : valid_fpstate := pos_normal;
  begin
    if x'length < 1 or x'ascending or x'high < 3 or x'low > -3 then
      complain("a number needs a descending range with 3 bits each of exponent and fraction");
      return isx;
    elsif is_x(x) then
      return isx;
    elsif (or x(x'high - 1 downto 0)) = '0' then
      class := pos_zero when (or x(-1 downto x'low)) = '0' else pos_denormal;
    elsif check_error and (and x(x'high - 1 downto 0)) = '1' then
      if to_x01(x(-1)) = '1' then
        return nan;
      elsif (or x(-1 downto x'low)) = '1' then
        return quiet_nan;
      end if;
      class := pos_inf;
    end if;
    if is_negative(x) then
      -- The negative classes mirror the positive ones.
      return valid_fpstate'val(valid_fpstate'pos(neg_zero) + valid_fpstate'pos(pos_zero)
        - valid_fpstate'pos(class));
    end if;
    return class;
  end function;

  function is_negative(arg : unresolved_float) return boolean is
  begin
    return to_x01(arg(arg'high)) = '1';
  end function;

  function finite(x : unresolved_float) return boolean is
  begin
    return is_infinite(classfp(x, true));
  end function;

  function isnan(x : unresolved_float) return boolean is
  begin
    return is_nan(classfp(x, true));
  end function;

  function unordered(x, y : unresolved_float) return boolean is
  begin
    return isnan(x) or isnan(y) or is_x(x) or is_x(y);
  end function;

  function zerofp(
    exponent_width : natural := float_exponent_width;
    fraction_width : natural := float_fraction_width
  ) return unresolved_float is
  begin
    return zero('0', exponent_width, fraction_width);
  end function;

  function zerofp(size_res : unresolved_float) return unresolved_float is
  begin
    return zerofp(size_res'high, -size_res'low);
  end function;

  function neg_zerofp(
    exponent_width : natural := float_exponent_width;
    fraction_width : natural := float_fraction_width
  ) return unresolved_float is
  begin
    return zero('1', exponent_width, fraction_width);
  end function;

  function neg_zerofp(size_res : unresolved_float) return unresolved_float is
  begin
    return neg_zerofp(size_res'high, -size_res'low);
  end function;

  function pos_inffp(
    exponent_width : natural := float_exponent_width;
    fraction_width : natural := float_fraction_width
  ) return unresolved_float is
  begin
    return infinity('0', exponent_width, fraction_width);
  end function;

  function pos_inffp(size_res : unresolved_float) return unresolved_float is
  begin
    return pos_inffp(size_res'high, -size_res'low);
  end function;

  function neg_inffp(
    exponent_width : natural := float_exponent_width;
    fraction_width : natural := float_fraction_width
  ) return unresolved_float is
  begin
    return infinity('1', exponent_width, fraction_width);
  end function;

  function neg_inffp(size_res : unresolved_float) return unresolved_float is
  begin
    return neg_inffp(size_res'high, -size_res'low);
  end function;

  function nanfp(
    exponent_width : natural := float_exponent_width;
    fraction_width : natural := float_fraction_width
  ) return unresolved_float is
    variable y : unresolved_float(exponent_width downto -fraction_width)
      := pos_inffp(exponent_width, fraction_width);
  begin
    y(-1) := '1';
    return y;
  end function;

  function nanfp(size_res : unresolved_float) return unresolved_float is
  begin
    return nanfp(size_res'high, -size_res'low);
  end function;

  function qnanfp(
    exponent_width : natural := float_exponent_width;
    fraction_width : natural := float_fraction_width
  ) return unresolved_float is
    variable y : unresolved_float(exponent_width downto -fraction_width)
      := pos_inffp(exponent_width, fraction_width);
  begin
    y(-fraction_width) := '1';
    return y;
  end function;

  function qnanfp(size_res : unresolved_float) return unresolved_float is
  begin
    return qnanfp(size_res'high, -size_res'low);
  end function;

  -- Arithmetic ------------------------------------------------------------------------------------

  function "abs"(arg : unresolved_float) return unresolved_float is
    variable y : unresolved_float(arg'range) := to_01(arg, 'X');
  begin
    if y'length > 0 then
      y(y'high) := '0';
    end if;
    return y;
  end function;

  function "-"(arg : unresolved_float) return unresolved_float is
    variable y : unresolved_float(arg'range) := to_01(arg, 'X');
  begin
    if y'length > 0 then
      y(y'high) := not y(y'high);
    end if;
    return y;
  end function;

  function add(
    l, r        : unresolved_float;
    round_style : round_type := float_round_style;
    guard       : natural := float_guard_bits;
    check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize
  ) return unresolved_float is
    constant exponent_width : natural := maximum(l'high, r'high);
    constant fraction_width : natural := -minimum(l'low, r'low);
    constant l_class        : valid_fpstate := classfp(l, check_error);
    constant r_class        : valid_fpstate := classfp(r, check_error);
  begin
    if l_class = isx or r_class = isx then
      return filled('X', exponent_width, fraction_width);
    elsif is_nan(l_class) or is_nan(r_class)
          or (is_infinite(l_class) and is_infinite(r_class) and l_class /= r_class) then
      return qnanfp(exponent_width, fraction_width);
    elsif is_infinite(l_class) then
      return infinity(sign_of(l), exponent_width, fraction_width);
    elsif is_infinite(r_class) then
      return infinity(sign_of(r), exponent_width, fraction_width);
    end if;
    return rounded_sum(sign_of(l), magnitude_of(l, denormalize), scale_of(l, denormalize),
      sign_of(r), magnitude_of(r, denormalize), scale_of(r, denormalize), exponent_width,
      fraction_width, style_for(round_style, guard), denormalize);
  end function;

  function subtract(
    l, r        : unresolved_float;
    round_style : round_type := float_round_style;
    guard       : natural := float_guard_bits;
    check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize
  ) return unresolved_float is
  begin
    return add(l, -r, round_style, guard, check_error, denormalize);
  end function;

  function multiply(
    l, r        : unresolved_float;
    round_style : round_type := float_round_style;
    guard       : natural := float_guard_bits;
    check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize
  ) return unresolved_float is
    constant exponent_width : natural := maximum(l'high, r'high);
    constant fraction_width : natural := -minimum(l'low, r'low);
    constant l_class        : valid_fpstate := classfp(l, check_error);
    constant r_class        : valid_fpstate := classfp(r, check_error);
  begin
    if l_class = isx or r_class = isx then
      return filled('X', exponent_width, fraction_width);
    elsif is_nan(l_class) or is_nan(r_class) or (is_infinite(l_class) and is_zero(r_class))
          or (is_zero(l_class) and is_infinite(r_class)) then
      return qnanfp(exponent_width, fraction_width);
    elsif is_infinite(l_class) or is_infinite(r_class) then
      return infinity(sign_of(l) xor sign_of(r), exponent_width, fraction_width);
    end if;
    return rounded(sign_of(l) xor sign_of(r), magnitude_of(l, denormalize) * magnitude_of(r,
      denormalize), scale_of(l, denormalize) + scale_of(r, denormalize), exponent_width,
      fraction_width, style_for(round_style, guard), denormalize);
  end function;

  function divide(
    l, r        : unresolved_float;
    round_style : round_type := float_round_style;
    guard       : natural := float_guard_bits;
    check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize
  ) return unresolved_float is
    constant exponent_width     : natural := maximum(l'high, r'high);
    constant fraction_width     : natural := -minimum(l'low, r'low);
    constant l_class            : valid_fpstate := classfp(l, check_error);
    constant r_class            : valid_fpstate := classfp(r, check_error);
    -- Enough for a full quotient and two bits to round by, even from a subnormal `l`.
    constant places             : natural := fraction_width - r'low + 3;
    variable dividend, quotient : u_unsigned(places - l'low downto 0);
  begin
    if l_class = isx or r_class = isx then
      return filled('X', exponent_width, fraction_width);
    elsif is_nan(l_class) or is_nan(r_class) or (is_infinite(l_class) and is_infinite(r_class))
          or (is_zero(l_class) and is_zero(r_class)) then
      return qnanfp(exponent_width, fraction_width);
    elsif is_infinite(l_class) or is_zero(r_class) then
      assert is_infinite(l_class) report "float_pkg: division by zero" severity error;
      return infinity(sign_of(l) xor sign_of(r), exponent_width, fraction_width);
    elsif is_infinite(r_class) then
      return zero(sign_of(l) xor sign_of(r), exponent_width, fraction_width);
    end if;
    dividend := moved(magnitude_of(l, denormalize), places, dividend'length);
    quotient := dividend / magnitude_of(r, denormalize);
    return rounded(sign_of(l) xor sign_of(r), quotient, scale_of(l, denormalize) - scale_of(r,
      denormalize) - places, exponent_width, fraction_width, style_for(round_style, guard),
      denormalize, sticky => quotient * magnitude_of(r, denormalize) /= dividend);
  end function;

  function dividebyp2(
    l, r        : unresolved_float;
    round_style : round_type := float_round_style;
    guard       : natural := float_guard_bits;
    check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize
  ) return unresolved_float is
  begin
    if (classfp(r, check_error) = pos_normal or classfp(r, check_error) = neg_normal)
       and (or r(-1 downto r'low)) = '1' then
      complain("the divisor of dividebyp2 is no power of two");
    end if;
    return divide(l, r, round_style, guard, check_error, denormalize);
  end function;

  function reciprocal(
    arg         : unresolved_float;
    round_style : round_type := float_round_style;
    guard       : natural := float_guard_bits;
    check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize
  ) return unresolved_float is
  begin
    return divide(to_float(1, arg), arg, round_style, guard, check_error, denormalize);
  end function;

  function remainder(
    l, r        : unresolved_float;
    round_style : round_type := float_round_style;
    guard       : natural := float_guard_bits;
    check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize
  ) return unresolved_float is
    constant exponent_width      : natural := maximum(l'high, r'high);
    constant fraction_width      : natural := -minimum(l'low, r'low);
    constant l_class             : valid_fpstate := classfp(l, check_error);
    constant r_class             : valid_fpstate := classfp(r, check_error);
    variable divisor, rest       : u_unsigned(2 * fraction_width + 1 downto 0);
    variable scale, places, step : integer;
  begin
    if l_class = isx or r_class = isx then
      return filled('X', exponent_width, fraction_width);
    elsif is_nan(l_class) or is_nan(r_class) or is_infinite(l_class) or is_zero(r_class) then
      return qnanfp(exponent_width, fraction_width);
    elsif is_infinite(r_class) or magnitude_order(l, r, denormalize) = less then
      return rounded(sign_of(l), magnitude_of(l, denormalize), scale_of(l, denormalize),
        exponent_width, fraction_width, style_for(round_style, guard), denormalize);
    end if;
    scale := minimum(scale_of(l, denormalize), scale_of(r, denormalize));
    divisor := moved(magnitude_of(r, denormalize), scale_of(r, denormalize) - scale,
      divisor'length);
    rest := resize(magnitude_of(l, denormalize), rest'length) rem divisor;
    places := scale_of(l, denormalize) - scale;
    while places > 0 loop
      step := minimum(places, fraction_width + 1);
      rest := shift_left(rest, step) rem divisor;
      places := places - step;
    end loop;
    return rounded(sign_of(l), rest, scale, exponent_width, fraction_width,
      style_for(round_style, guard), denormalize);
  end function;

  function modulo(
    l, r        : unresolved_float;
    round_style : round_type := float_round_style;
    guard       : natural := float_guard_bits;
    check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize
  ) return unresolved_float is
    constant rest : unresolved_float
      := remainder(l, r, round_style, guard, check_error, denormalize);
    constant class : valid_fpstate := classfp(rest, check_error);
  begin
    if class = isx or is_nan(class) or is_zero(class) or sign_of(l) = sign_of(r) then
      return rest;
    end if;
    return add(rest, r, round_style, guard, check_error, denormalize);
  end function;

  function mac(
    l, r, c     : unresolved_float;
    round_style : round_type := float_round_style;
    guard       : natural := float_guard_bits;
    check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize
  ) return unresolved_float is
    constant exponent_width : natural := maximum(maximum(l'high, r'high), c'high);
    constant fraction_width : natural := -minimum(minimum(l'low, r'low), c'low);
    subtype finite_class is valid_fpstate range neg_normal to pos_normal;

    function is_number(x : unresolved_float) return boolean is
      constant class : valid_fpstate := classfp(x, check_error);
    begin
      return class >= finite_class'low and class <= finite_class'high;
    end function;
  begin
    if not (is_number(l) and is_number(r)) then
      return add(multiply(l, r, round_style, guard, check_error, denormalize), c, round_style,
        guard, check_error, denormalize);
    elsif not is_number(c) then
      return add(zerofp(exponent_width, fraction_width), c, round_style, guard, check_error,
        denormalize);
    end if;
    return rounded_sum(sign_of(l) xor sign_of(r), magnitude_of(l, denormalize) * magnitude_of(r,
      denormalize), scale_of(l, denormalize) + scale_of(r, denormalize), sign_of(c),
      magnitude_of(c, denormalize), scale_of(c, denormalize), exponent_width, fraction_width,
      style_for(round_style, guard), denormalize);
  end function;

  function sqrt(
    arg         : unresolved_float;
    round_style : round_type := float_round_style;
    guard       : natural := float_guard_bits;
    check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize
  ) return unresolved_float is
    constant exponent_width    : natural := arg'high;
    constant fraction_width    : natural := -arg'low;
    constant class             : valid_fpstate := classfp(arg, check_error);
    -- The root of a radicand this long has two bits to round by.
    constant root_bits         : positive := fraction_width + 3;
    variable radicand          : u_unsigned(2 * root_bits - 1 downto 0);
    variable root, rest, trial : u_unsigned(root_bits + 1 downto 0) := (others => '0');
    variable scale             : integer;
  begin
    if class = isx then
      return filled('X', exponent_width, fraction_width);
    elsif is_zero(class) or class = pos_inf then
      return to_x01(arg);
    elsif class < neg_zero then
      return qnanfp(exponent_width, fraction_width);
    end if;
    scale := scale_of(arg, denormalize) + find_leftmost(magnitude_of(arg, denormalize), '1')
      - radicand'high;
    scale := scale + scale mod 2;
    radicand := moved(magnitude_of(arg, denormalize), scale_of(arg, denormalize) - scale,
      radicand'length);
    for i in root_bits - 1 downto 0 loop
      rest := rest(root_bits - 1 downto 0) & radicand(2 * i + 1 downto 2 * i);
      trial := root(root_bits - 1 downto 0) & "01";
      root := shift_left(root, 1);
      if rest >= trial then
        rest := rest - trial;
        root(0) := '1';
      end if;
    end loop;
    return rounded('0', root, scale / 2, exponent_width, fraction_width,
      style_for(round_style, guard), denormalize, sticky => rest /= 0);
  end function;

  function "+"(l, r : unresolved_float) return unresolved_float is
  begin
    return add(l, r);
  end function;

  function "+"(l : unresolved_float; r : real) return unresolved_float is
  begin
    return add(l, to_float(r, l));
  end function;

  function "+"(l : unresolved_float; r : integer) return unresolved_float is
  begin
    return add(l, to_float(r, l));
  end function;

  function "+"(l : real; r : unresolved_float) return unresolved_float is
  begin
    return add(to_float(l, r), r);
  end function;

  function "+"(l : integer; r : unresolved_float) return unresolved_float is
  begin
    return add(to_float(l, r), r);
  end function;

  function "-"(l, r : unresolved_float) return unresolved_float is
  begin
    return subtract(l, r);
  end function;

  function "-"(l : unresolved_float; r : real) return unresolved_float is
  begin
    return subtract(l, to_float(r, l));
  end function;

  function "-"(l : unresolved_float; r : integer) return unresolved_float is
  begin
    return subtract(l, to_float(r, l));
  end function;

  function "-"(l : real; r : unresolved_float) return unresolved_float is
  begin
    return subtract(to_float(l, r), r);
  end function;

  function "-"(l : integer; r : unresolved_float) return unresolved_float is
  begin
    return subtract(to_float(l, r), r);
  end function;

  function "*"(l, r : unresolved_float) return unresolved_float is
  begin
    return multiply(l, r);
  end function;

  function "*"(l : unresolved_float; r : real) return unresolved_float is
  begin
    return multiply(l, to_float(r, l));
  end function;

  function "*"(l : unresolved_float; r : integer) return unresolved_float is
  begin
    return multiply(l, to_float(r, l));
  end function;

  function "*"(l : real; r : unresolved_float) return unresolved_float is
  begin
    return multiply(to_float(l, r), r);
  end function;

  function "*"(l : integer; r : unresolved_float) return unresolved_float is
  begin
    return multiply(to_float(l, r), r);
  end function;

  function "/"(l, r : unresolved_float) return unresolved_float is
  begin
    return divide(l, r);
  end function;

  function "/"(l : unresolved_float; r : real) return unresolved_float is
  begin
    return divide(l, to_float(r, l));
  end function;

  function "/"(l : unresolved_float; r : integer) return unresolved_float is
  begin
    return divide(l, to_float(r, l));
  end function;

  function "/"(l : real; r : unresolved_float) return unresolved_float is
  begin
    return divide(to_float(l, r), r);
  end function;

  function "/"(l : integer; r : unresolved_float) return unresolved_float is
  begin
    return divide(to_float(l, r), r);
  end function;

  function "rem"(l, r : unresolved_float) return unresolved_float is
  begin
    return remainder(l, r);
  end function;

  function "rem"(l : unresolved_float; r : real) return unresolved_float is
  begin
    return remainder(l, to_float(r, l));
  end function;

  function "rem"(l : unresolved_float; r : integer) return unresolved_float is
  begin
    return remainder(l, to_float(r, l));
  end function;

  function "rem"(l : real; r : unresolved_float) return unresolved_float is
  begin
    return remainder(to_float(l, r), r);
  end function;

  function "rem"(l : integer; r : unresolved_float) return unresolved_float is
  begin
    return remainder(to_float(l, r), r);
  end function;

  function "mod"(l, r : unresolved_float) return unresolved_float is
  begin
    return modulo(l, r);
  end function;

  function "mod"(l : unresolved_float; r : real) return unresolved_float is
  begin
    return modulo(l, to_float(r, l));
  end function;

  function "mod"(l : unresolved_float; r : integer) return unresolved_float is
  begin
    return modulo(l, to_float(r, l));
  end function;

  function "mod"(l : real; r : unresolved_float) return unresolved_float is
  begin
    return modulo(to_float(l, r), r);
  end function;

  function "mod"(l : integer; r : unresolved_float) return unresolved_float is
  begin
    return modulo(to_float(l, r), r);
  end function;

  function copysign(x, y : unresolved_float) return unresolved_float is
  begin
    return shaped(y(y'high) & to_sulv(x(x'high - 1 downto x'low)), x);
  end function;

  function scalb(
    y           : unresolved_float;
    n           : integer;
    round_style : round_type := float_round_style;
    check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize
  ) return unresolved_float is
    constant class : valid_fpstate := classfp(y, check_error);
    -- Any larger step leaves the format too.
    constant reach : positive := 2 ** y'high + y'length;
  begin
    if class = isx then
      return filled('X', y'high, -y'low);
    elsif is_nan(class) then
      return qnanfp(y);
    elsif is_infinite(class) then
      return to_x01(y);
    end if;
    return rounded(sign_of(y), magnitude_of(y, denormalize), scale_of(y, denormalize)
      + maximum(-reach, minimum(n, reach)), y'high, -y'low, round_style, denormalize);
  end function;

  function scalb(
    y           : unresolved_float;
    n           : u_signed;
    round_style : round_type := float_round_style;
    check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize
  ) return unresolved_float is
  begin
    return scalb(y, to_integer(n), round_style, check_error, denormalize);
  end function;

  function logb(x : unresolved_float) return integer is
  begin
    case classfp(x) is
      when neg_normal | neg_denormal | pos_denormal | pos_normal =>
        return find_leftmost(magnitude_of(x, true), '1') + scale_of(x, true);
      when neg_zero | pos_zero => return -bias_of(x'high);
      when neg_inf | pos_inf   => return bias_of(x'high) + 1;
      when others              => return 0;
    end case;
  end function;

  function logb(x : unresolved_float) return u_signed is
  begin
    return resize(to_signed(logb(x), 32), x'high);
  end function;

  function nextafter(
    x, y        : unresolved_float;
    check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize
  ) return unresolved_float is
    constant found   : ordering := order(x, y, check_error, denormalize);
    -- Neighbouring magnitudes have neighbouring bit patterns.
    variable pattern : u_unsigned(x'length - 2 downto 0)
      := u_unsigned(to_x01(to_sulv(x(x'high - 1 downto x'low))));
    variable sign : std_ulogic := sign_of(x);
  begin
    if is_x(x) or is_x(y) then
      return filled('X', x'high, -x'low);
    elsif classfp(x, check_error) = nan or classfp(y, check_error) = nan then
      return nanfp(x);
    elsif found = incomparable then
      return qnanfp(x);
    elsif found = equal then
      return x;
    elsif pattern = 0 then
      sign := '1' when found = greater else '0';
    end if;
    pattern := pattern + 1 when (found = greater) = (sign = '1') else pattern - 1;
    return shaped(sign & std_ulogic_vector(pattern), x);
  end function;

  -- Comparison ------------------------------------------------------------------------------------

  function eq(
    l, r        : unresolved_float;
    check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize
  ) return boolean is
  begin
    return order(l, r, check_error, denormalize) = equal;
  end function;

  function "="(l, r : unresolved_float) return boolean is
  begin
    return eq(l, r);
  end function;

  function "?="(l, r : unresolved_float) return std_ulogic is
  begin
    if not (is_x(l) or is_x(r)) then
      return matched(l, r, l = r);
    elsif l'high = r'high and l'low = r'low then
      return to_sulv(l) ?= to_sulv(r);
    end if;
    return 'X';
  end function;

  function "="(l : unresolved_float; r : real) return boolean is
  begin
    return l = to_float(r, l);
  end function;

  function "="(l : unresolved_float; r : integer) return boolean is
  begin
    return l = to_float(r, l);
  end function;

  function "="(l : real; r : unresolved_float) return boolean is
  begin
    return to_float(l, r) = r;
  end function;

  function "="(l : integer; r : unresolved_float) return boolean is
  begin
    return to_float(l, r) = r;
  end function;

  function "?="(l : unresolved_float; r : real) return std_ulogic is
  begin
    return l ?= to_float(r, l);
  end function;

  function "?="(l : unresolved_float; r : integer) return std_ulogic is
  begin
    return l ?= to_float(r, l);
  end function;

  function "?="(l : real; r : unresolved_float) return std_ulogic is
  begin
    return to_float(l, r) ?= r;
  end function;

  function "?="(l : integer; r : unresolved_float) return std_ulogic is
  begin
    return to_float(l, r) ?= r;
  end function;

  function ne(
    l, r        : unresolved_float;
    check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize
  ) return boolean is
  begin
    return order(l, r, check_error, denormalize) /= equal;
  end function;

  function "/="(l, r : unresolved_float) return boolean is
  begin
    return ne(l, r);
  end function;

  function "?/="(l, r : unresolved_float) return std_ulogic is
  begin
    return not (l ?= r);
  end function;

  function "/="(l : unresolved_float; r : real) return boolean is
  begin
    return l /= to_float(r, l);
  end function;

  function "/="(l : unresolved_float; r : integer) return boolean is
  begin
    return l /= to_float(r, l);
  end function;

  function "/="(l : real; r : unresolved_float) return boolean is
  begin
    return to_float(l, r) /= r;
  end function;

  function "/="(l : integer; r : unresolved_float) return boolean is
  begin
    return to_float(l, r) /= r;
  end function;

  function "?/="(l : unresolved_float; r : real) return std_ulogic is
  begin
    return l ?/= to_float(r, l);
  end function;

  function "?/="(l : unresolved_float; r : integer) return std_ulogic is
  begin
    return l ?/= to_float(r, l);
  end function;

  function "?/="(l : real; r : unresolved_float) return std_ulogic is
  begin
    return to_float(l, r) ?/= r;
  end function;

  function "?/="(l : integer; r : unresolved_float) return std_ulogic is
  begin
    return to_float(l, r) ?/= r;
  end function;

  function lt(
    l, r        : unresolved_float;
    check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize
  ) return boolean is
  begin
    return order(l, r, check_error, denormalize) = less;
  end function;

  function "<"(l, r : unresolved_float) return boolean is
  begin
    return lt(l, r);
  end function;

  function "?<"(l, r : unresolved_float) return std_ulogic is
  begin
    return matched(l, r, l < r);
  end function;

  function "<"(l : unresolved_float; r : real) return boolean is
  begin
    return l < to_float(r, l);
  end function;

  function "<"(l : unresolved_float; r : integer) return boolean is
  begin
    return l < to_float(r, l);
  end function;

  function "<"(l : real; r : unresolved_float) return boolean is
  begin
    return to_float(l, r) < r;
  end function;

  function "<"(l : integer; r : unresolved_float) return boolean is
  begin
    return to_float(l, r) < r;
  end function;

  function "?<"(l : unresolved_float; r : real) return std_ulogic is
  begin
    return l ?< to_float(r, l);
  end function;

  function "?<"(l : unresolved_float; r : integer) return std_ulogic is
  begin
    return l ?< to_float(r, l);
  end function;

  function "?<"(l : real; r : unresolved_float) return std_ulogic is
  begin
    return to_float(l, r) ?< r;
  end function;

  function "?<"(l : integer; r : unresolved_float) return std_ulogic is
  begin
    return to_float(l, r) ?< r;
  end function;

  function le(
    l, r        : unresolved_float;
    check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize
  ) return boolean is
  begin
    return order(l, r, check_error, denormalize) <= equal;
  end function;

  function "<="(l, r : unresolved_float) return boolean is
  begin
    return le(l, r);
  end function;

  function "?<="(l, r : unresolved_float) return std_ulogic is
  begin
    return matched(l, r, l <= r);
  end function;

  function "<="(l : unresolved_float; r : real) return boolean is
  begin
    return l <= to_float(r, l);
  end function;

  function "<="(l : unresolved_float; r : integer) return boolean is
  begin
    return l <= to_float(r, l);
  end function;

  function "<="(l : real; r : unresolved_float) return boolean is
  begin
    return to_float(l, r) <= r;
  end function;

  function "<="(l : integer; r : unresolved_float) return boolean is
  begin
    return to_float(l, r) <= r;
  end function;

  function "?<="(l : unresolved_float; r : real) return std_ulogic is
  begin
    return l ?<= to_float(r, l);
  end function;

  function "?<="(l : unresolved_float; r : integer) return std_ulogic is
  begin
    return l ?<= to_float(r, l);
  end function;

  function "?<="(l : real; r : unresolved_float) return std_ulogic is
  begin
    return to_float(l, r) ?<= r;
  end function;

  function "?<="(l : integer; r : unresolved_float) return std_ulogic is
  begin
    return to_float(l, r) ?<= r;
  end function;

  function gt(
    l, r        : unresolved_float;
    check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize
  ) return boolean is
  begin
    return order(l, r, check_error, denormalize) = greater;
  end function;

  function ">"(l, r : unresolved_float) return boolean is
  begin
    return gt(l, r);
  end function;

  function "?>"(l, r : unresolved_float) return std_ulogic is
  begin
    return matched(l, r, l > r);
  end function;

  function ">"(l : unresolved_float; r : real) return boolean is
  begin
    return l > to_float(r, l);
  end function;

  function ">"(l : unresolved_float; r : integer) return boolean is
  begin
    return l > to_float(r, l);
  end function;

  function ">"(l : real; r : unresolved_float) return boolean is
  begin
    return to_float(l, r) > r;
  end function;

  function ">"(l : integer; r : unresolved_float) return boolean is
  begin
    return to_float(l, r) > r;
  end function;

  function "?>"(l : unresolved_float; r : real) return std_ulogic is
  begin
    return l ?> to_float(r, l);
  end function;

  function "?>"(l : unresolved_float; r : integer) return std_ulogic is
  begin
    return l ?> to_float(r, l);
  end function;

  function "?>"(l : real; r : unresolved_float) return std_ulogic is
  begin
    return to_float(l, r) ?> r;
  end function;

  function "?>"(l : integer; r : unresolved_float) return std_ulogic is
  begin
    return to_float(l, r) ?> r;
  end function;

  function ge(
    l, r        : unresolved_float;
    check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize
  ) return boolean is
  begin
    return le(r, l, check_error, denormalize);
  end function;

  function ">="(l, r : unresolved_float) return boolean is
  begin
    return ge(l, r);
  end function;

  function "?>="(l, r : unresolved_float) return std_ulogic is
  begin
    return matched(l, r, l >= r);
  end function;

  function ">="(l : unresolved_float; r : real) return boolean is
  begin
    return l >= to_float(r, l);
  end function;

  function ">="(l : unresolved_float; r : integer) return boolean is
  begin
    return l >= to_float(r, l);
  end function;

  function ">="(l : real; r : unresolved_float) return boolean is
  begin
    return to_float(l, r) >= r;
  end function;

  function ">="(l : integer; r : unresolved_float) return boolean is
  begin
    return to_float(l, r) >= r;
  end function;

  function "?>="(l : unresolved_float; r : real) return std_ulogic is
  begin
    return l ?>= to_float(r, l);
  end function;

  function "?>="(l : unresolved_float; r : integer) return std_ulogic is
  begin
    return l ?>= to_float(r, l);
  end function;

  function "?>="(l : real; r : unresolved_float) return std_ulogic is
  begin
    return to_float(l, r) ?>= r;
  end function;

  function "?>="(l : integer; r : unresolved_float) return std_ulogic is
  begin
    return to_float(l, r) ?>= r;
  end function;

  function minimum(l, r : unresolved_float) return unresolved_float is
    constant exponent_width : natural := maximum(l'high, r'high);
    constant fraction_width : natural := -minimum(l'low, r'low);
  begin
    if l > r then
      return resize(r, exponent_width, fraction_width);
    end if;
    return resize(l, exponent_width, fraction_width);
  end function;

  function minimum(l : unresolved_float; r : real) return unresolved_float is
  begin
    return minimum(l, to_float(r, l));
  end function;

  function minimum(l : unresolved_float; r : integer) return unresolved_float is
  begin
    return minimum(l, to_float(r, l));
  end function;

  function minimum(l : real; r : unresolved_float) return unresolved_float is
  begin
    return minimum(to_float(l, r), r);
  end function;

  function minimum(l : integer; r : unresolved_float) return unresolved_float is
  begin
    return minimum(to_float(l, r), r);
  end function;

  function maximum(l, r : unresolved_float) return unresolved_float is
    constant exponent_width : natural := maximum(l'high, r'high);
    constant fraction_width : natural := -minimum(l'low, r'low);
  begin
    if not (l > r) then
      return resize(r, exponent_width, fraction_width);
    end if;
    return resize(l, exponent_width, fraction_width);
  end function;

  function maximum(l : unresolved_float; r : real) return unresolved_float is
  begin
    return maximum(l, to_float(r, l));
  end function;

  function maximum(l : unresolved_float; r : integer) return unresolved_float is
  begin
    return maximum(l, to_float(r, l));
  end function;

  function maximum(l : real; r : unresolved_float) return unresolved_float is
  begin
    return maximum(to_float(l, r), r);
  end function;

  function maximum(l : integer; r : unresolved_float) return unresolved_float is
  begin
    return maximum(to_float(l, r), r);
  end function;

  function std_match(l, r : unresolved_float) return boolean is
  begin
    if l'high /= r'high or l'low /= r'low then
      warn("the arguments of std_match have different formats, so the result is false");
      return false;
    end if;
    return std_match(to_sulv(l), to_sulv(r));
  end function;

  function find_leftmost(arg : unresolved_float; y : std_ulogic) return integer is
  begin
    for i in arg'range loop
      if (arg(i) ?= y) = '1' then
        return i;
      end if;
    end loop;
    return arg'low - 1;
  end function;

  function find_rightmost(arg : unresolved_float; y : std_ulogic) return integer is
  begin
    for i in arg'reverse_range loop
      if (arg(i) ?= y) = '1' then
        return i;
      end if;
    end loop;
    return arg'high + 1;
  end function;

  -- Logical operators -----------------------------------------------------------------------------

  function "not"(l : unresolved_float) return unresolved_float is
  begin
    return shaped(not to_sulv(l), l);
  end function;

  function "and"(l, r : unresolved_float) return unresolved_float is
  begin
    if l'high /= r'high or l'low /= r'low then
      warn("the operands of ""and"" have different formats");
      return filled('X', l'high, -l'low);
    end if;
    return shaped(to_sulv(l) and to_sulv(r), l);
  end function;

  function "and"(l : unresolved_float; r : std_ulogic) return unresolved_float is
  begin
    return shaped(to_sulv(l) and r, l);
  end function;

  function "and"(l : std_ulogic; r : unresolved_float) return unresolved_float is
  begin
    return r and l;
  end function;

  function "and"(l : unresolved_float) return std_ulogic is
  begin
    return and to_sulv(l);
  end function;

  function "nand"(l, r : unresolved_float) return unresolved_float is
  begin
    if l'high /= r'high or l'low /= r'low then
      warn("the operands of ""nand"" have different formats");
      return filled('X', l'high, -l'low);
    end if;
    return shaped(to_sulv(l) nand to_sulv(r), l);
  end function;

  function "nand"(l : unresolved_float; r : std_ulogic) return unresolved_float is
  begin
    return shaped(to_sulv(l) nand r, l);
  end function;

  function "nand"(l : std_ulogic; r : unresolved_float) return unresolved_float is
  begin
    return r nand l;
  end function;

  function "nand"(l : unresolved_float) return std_ulogic is
  begin
    return nand to_sulv(l);
  end function;

  function "or"(l, r : unresolved_float) return unresolved_float is
  begin
    if l'high /= r'high or l'low /= r'low then
      warn("the operands of ""or"" have different formats");
      return filled('X', l'high, -l'low);
    end if;
    return shaped(to_sulv(l) or to_sulv(r), l);
  end function;

  function "or"(l : unresolved_float; r : std_ulogic) return unresolved_float is
  begin
    return shaped(to_sulv(l) or r, l);
  end function;

  function "or"(l : std_ulogic; r : unresolved_float) return unresolved_float is
  begin
    return r or l;
  end function;

  function "or"(l : unresolved_float) return std_ulogic is
  begin
    return or to_sulv(l);
  end function;

  function "nor"(l, r : unresolved_float) return unresolved_float is
  begin
    if l'high /= r'high or l'low /= r'low then
      warn("the operands of ""nor"" have different formats");
      return filled('X', l'high, -l'low);
    end if;
    return shaped(to_sulv(l) nor to_sulv(r), l);
  end function;

  function "nor"(l : unresolved_float; r : std_ulogic) return unresolved_float is
  begin
    return shaped(to_sulv(l) nor r, l);
  end function;

  function "nor"(l : std_ulogic; r : unresolved_float) return unresolved_float is
  begin
    return r nor l;
  end function;

  function "nor"(l : unresolved_float) return std_ulogic is
  begin
    return nor to_sulv(l);
  end function;

  function "xor"(l, r : unresolved_float) return unresolved_float is
  begin
    if l'high /= r'high or l'low /= r'low then
      warn("the operands of ""xor"" have different formats");
      return filled('X', l'high, -l'low);
    end if;
    return shaped(to_sulv(l) xor to_sulv(r), l);
  end function;

  function "xor"(l : unresolved_float; r : std_ulogic) return unresolved_float is
  begin
    return shaped(to_sulv(l) xor r, l);
  end function;

  function "xor"(l : std_ulogic; r : unresolved_float) return unresolved_float is
  begin
    return r xor l;
  end function;

  function "xor"(l : unresolved_float) return std_ulogic is
  begin
    return xor to_sulv(l);
  end function;

  function "xnor"(l, r : unresolved_float) return unresolved_float is
  begin
    if l'high /= r'high or l'low /= r'low then
      warn("the operands of ""xnor"" have different formats");
      return filled('X', l'high, -l'low);
    end if;
    return shaped(to_sulv(l) xnor to_sulv(r), l);
  end function;

  function "xnor"(l : unresolved_float; r : std_ulogic) return unresolved_float is
  begin
    return shaped(to_sulv(l) xnor r, l);
  end function;

  function "xnor"(l : std_ulogic; r : unresolved_float) return unresolved_float is
  begin
    return r xnor l;
  end function;

  function "xnor"(l : unresolved_float) return std_ulogic is
  begin
    return xnor to_sulv(l);
  end function;

  -- Conversions to floating point -----------------------------------------------------------------

  function resize(
    arg            : unresolved_float;
    exponent_width : natural := float_exponent_width;
    fraction_width : natural := float_fraction_width;
    round_style    : round_type := float_round_style;
    check_error    : boolean := float_check_error;
    denormalize_in : boolean := float_denormalize;
    denormalize    : boolean := float_denormalize
  ) return unresolved_float is
    constant class : valid_fpstate := classfp(arg, check_error);
  begin
    if class = isx then
      return filled('X', exponent_width, fraction_width);
    elsif is_nan(class) then
      return resized_nan(arg, exponent_width, fraction_width);
    elsif is_infinite(class) then
      return infinity(sign_of(arg), exponent_width, fraction_width);
    end if;
    return rounded(sign_of(arg), magnitude_of(arg, denormalize_in), scale_of(arg, denormalize_in),
      exponent_width, fraction_width, round_style, denormalize);
  end function;

  function resize(
    arg            : unresolved_float;
    size_res       : unresolved_float;
    round_style    : round_type := float_round_style;
    check_error    : boolean := float_check_error;
    denormalize_in : boolean := float_denormalize;
    denormalize    : boolean := float_denormalize
  ) return unresolved_float is
  begin
    return resize(arg, size_res'high, -size_res'low, round_style, check_error, denormalize_in,
      denormalize);
  end function;

  function to_float32(
    arg            : unresolved_float;
    round_style    : round_type := float_round_style;
    check_error    : boolean := float_check_error;
    denormalize_in : boolean := float_denormalize;
    denormalize    : boolean := float_denormalize
  ) return unresolved_float32 is
  begin
    return resize(arg, 8, 23, round_style, check_error, denormalize_in, denormalize);
  end function;

  function to_float64(
    arg            : unresolved_float;
    round_style    : round_type := float_round_style;
    check_error    : boolean := float_check_error;
    denormalize_in : boolean := float_denormalize;
    denormalize    : boolean := float_denormalize
  ) return unresolved_float64 is
  begin
    return resize(arg, 11, 52, round_style, check_error, denormalize_in, denormalize);
  end function;

  function to_float128(
    arg            : unresolved_float;
    round_style    : round_type := float_round_style;
    check_error    : boolean := float_check_error;
    denormalize_in : boolean := float_denormalize;
    denormalize    : boolean := float_denormalize
  ) return unresolved_float128 is
  begin
    return resize(arg, 15, 112, round_style, check_error, denormalize_in, denormalize);
  end function;

  function to_float(
    arg            : std_ulogic_vector;
    exponent_width : natural := float_exponent_width;
    fraction_width : natural := float_fraction_width
  ) return unresolved_float is
  begin
    return shaped(arg, zerofp(exponent_width, fraction_width));
  end function;

  function to_float(arg : std_ulogic_vector; size_res : unresolved_float) return unresolved_float is
  begin
    return to_float(arg, size_res'high, -size_res'low);
  end function;

  function to_float(
    arg            : integer;
    exponent_width : natural := float_exponent_width;
    fraction_width : natural := float_fraction_width;
    round_style    : round_type := float_round_style
  ) return unresolved_float is
  begin
    return to_float(to_signed(arg, 32), exponent_width, fraction_width, round_style);
  end function;

  function to_float(
    arg : integer; size_res : unresolved_float; round_style : round_type := float_round_style
  ) return unresolved_float is
  begin
    return to_float(arg, size_res'high, -size_res'low, round_style);
  end function;

  function to_float(
    arg            : real;
    exponent_width : natural := float_exponent_width;
    fraction_width : natural := float_fraction_width;
    round_style    : round_type := float_round_style;
    denormalize    : boolean := float_denormalize
  ) return unresolved_float is
    variable magnitude : u_unsigned(52 downto 0) := (others => '0');
    variable rest      : real := abs arg;
    variable scale     : integer := -52;
    variable sign      : std_ulogic := '0';
  begin
    if arg = 0.0 then
      return zerofp(exponent_width, fraction_width);
    elsif arg < 0.0 then
      sign := '1';
    end if;
    -- Brings `rest` into [1.0, 2.0) by exact steps.
    while rest < 1.0 loop
      rest := rest * 65536.0;
      scale := scale - 16;
    end loop;
    while rest >= 65536.0 loop
      rest := rest / 65536.0;
      scale := scale + 16;
    end loop;
    while rest >= 2.0 loop
      rest := 0.5 * rest;
      scale := scale + 1;
    end loop;
    for i in magnitude'range loop
      if rest >= 1.0 then
        magnitude(i) := '1';
        rest := rest - 1.0;
      end if;
      rest := 2.0 * rest;
    end loop;
    return rounded(sign, magnitude, scale, exponent_width, fraction_width, round_style,
      denormalize);
  end function;

  function to_float(
    arg         : real;
    size_res    : unresolved_float;
    round_style : round_type := float_round_style;
    denormalize : boolean := float_denormalize
  ) return unresolved_float is
  begin
    return to_float(arg, size_res'high, -size_res'low, round_style, denormalize);
  end function;

  function to_float(
    arg            : u_unsigned;
    exponent_width : natural := float_exponent_width;
    fraction_width : natural := float_fraction_width;
    round_style    : round_type := float_round_style
  ) return unresolved_float is
  begin
    return to_float(to_ufixed(arg), exponent_width, fraction_width, round_style, false);
  end function;

  function to_float(
    arg : u_unsigned; size_res : unresolved_float; round_style : round_type := float_round_style
  ) return unresolved_float is
  begin
    return to_float(arg, size_res'high, -size_res'low, round_style);
  end function;

  function to_float(
    arg            : u_signed;
    exponent_width : natural := float_exponent_width;
    fraction_width : natural := float_fraction_width;
    round_style    : round_type := float_round_style
  ) return unresolved_float is
  begin
    return to_float(to_sfixed(arg), exponent_width, fraction_width, round_style, false);
  end function;

  function to_float(
    arg : u_signed; size_res : unresolved_float; round_style : round_type := float_round_style
  ) return unresolved_float is
  begin
    return to_float(arg, size_res'high, -size_res'low, round_style);
  end function;

  function to_float(
    arg            : u_ufixed;
    exponent_width : natural := float_exponent_width;
    fraction_width : natural := float_fraction_width;
    round_style    : round_type := float_round_style;
    denormalize    : boolean := float_denormalize
  ) return unresolved_float is
  begin
    return to_float(to_sfixed(arg), exponent_width, fraction_width, round_style, denormalize);
  end function;

  function to_float(
    arg         : u_ufixed;
    size_res    : unresolved_float;
    round_style : round_type := float_round_style;
    denormalize : boolean := float_denormalize
  ) return unresolved_float is
  begin
    return to_float(arg, size_res'high, -size_res'low, round_style, denormalize);
  end function;

  function to_float(
    arg            : u_sfixed;
    exponent_width : natural := float_exponent_width;
    fraction_width : natural := float_fraction_width;
    round_style    : round_type := float_round_style;
    denormalize    : boolean := float_denormalize
  ) return unresolved_float is
  begin
    if arg'length = 0 then
      return null_float;
    elsif is_x(arg) then
      return filled('X', exponent_width, fraction_width);
    end if;
    return rounded(to_x01(arg(arg'high)), u_unsigned(to_sulv(abs arg)), arg'low, exponent_width,
      fraction_width, round_style, denormalize);
  end function;

  function to_float(
    arg         : u_sfixed;
    size_res    : unresolved_float;
    round_style : round_type := float_round_style;
    denormalize : boolean := float_denormalize
  ) return unresolved_float is
  begin
    return to_float(arg, size_res'high, -size_res'low, round_style, denormalize);
  end function;

  procedure break_number(
    arg         : in unresolved_float;
    denormalize : in boolean := float_denormalize;
    check_error : in boolean := float_check_error;
    fract       : out u_unsigned;
    expon       : out u_signed;
    sign        : out std_ulogic
  ) is
  begin
    sign := sign_of(arg);
    fract := u_unsigned(to_x01(to_sulv(arg(0 downto arg'low))));
    fract(fract'left) := '0' when is_subnormal(arg, denormalize) else '1';
    -- With its first bit inverted, the field is a signed number that is one too small.
    expon := u_signed(to_x01(to_sulv(arg(arg'high - 1 downto 0))));
    expon(expon'left) := not expon(expon'left);
    if denormalize and is_subnormal(arg, true) then
      expon := expon + 1;
    end if;
  end procedure;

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
  ) return unresolved_float is
  begin
    if is_x(fract) or is_x(expon) then
      return filled('X', exponent_width, fraction_width);
    end if;
    return rounded(sign, to_01(fract), to_integer(expon) + 1 - fraction_width - nguard,
      exponent_width, fraction_width, style_for(round_style, nguard), denormalize, sticky = '1');
  end function;

  function normalize(
    fract       : u_unsigned;
    expon       : u_signed;
    sign        : std_ulogic;
    sticky      : std_ulogic := '0';
    size_res    : unresolved_float;
    round_style : round_type := float_round_style;
    denormalize : boolean := float_denormalize;
    nguard      : natural := float_guard_bits
  ) return unresolved_float is
  begin
    return normalize(fract, expon, sign, sticky, size_res'high, -size_res'low, round_style,
      denormalize, nguard);
  end function;

  procedure break_number(
    arg         : in unresolved_float;
    denormalize : in boolean := float_denormalize;
    check_error : in boolean := float_check_error;
    fract       : out u_ufixed;
    expon       : out u_signed;
    sign        : out std_ulogic
  ) is
    variable bits : u_unsigned(-arg'low downto 0);
  begin
    break_number(arg, denormalize, check_error, bits, expon, sign);
    fract := to_ufixed(std_ulogic_vector(bits), 0, arg'low);
  end procedure;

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
  ) return unresolved_float is
  begin
    return normalize(u_unsigned(to_sulv(resize(fract, maximum(fract'high, 0) + 1,
      -fraction_width - nguard))), expon, sign, sticky, exponent_width, fraction_width,
      round_style, denormalize, nguard);
  end function;

  function normalize(
    fract       : u_ufixed;
    expon       : u_signed;
    sign        : std_ulogic;
    sticky      : std_ulogic := '0';
    size_res    : unresolved_float;
    round_style : round_type := float_round_style;
    denormalize : boolean := float_denormalize;
    nguard      : natural := float_guard_bits
  ) return unresolved_float is
  begin
    return normalize(fract, expon, sign, sticky, size_res'high, -size_res'low, round_style,
      denormalize, nguard);
  end function;

  -- Conversions from floating point ---------------------------------------------------------------

  function to_slv(arg : unresolved_float) return std_logic_vector is
  begin
    return to_sulv(arg);
  end function;

  function to_sulv(arg : unresolved_float) return std_ulogic_vector is
    subtype bits is std_ulogic_vector(arg'length - 1 downto 0);
  begin
    return bits(arg);
  end function;

  function to_unsigned(
    arg         : unresolved_float;
    size        : natural;
    round_style : round_type := float_round_style;
    check_error : boolean := float_check_error
  ) return u_unsigned is
    constant class : valid_fpstate := classfp(arg, check_error);
    variable y     : u_unsigned(size - 1 downto 0) := (others => 'X');
  begin
    if size = 0 or class = isx or is_nan(class) then
      return y;
    elsif is_negative(arg) then
      return to_unsigned(0, size);
    end if;
    y := (others => '1') when is_infinite(class) else whole_magnitude(arg, size, round_style);
    return y;
  end function;

  function to_unsigned(
    arg         : unresolved_float;
    size_res    : u_unsigned;
    round_style : round_type := float_round_style;
    check_error : boolean := float_check_error
  ) return u_unsigned is
    constant y : u_unsigned(size_res'range)
      := to_unsigned(arg, size_res'length, round_style, check_error);
  begin
    return y;
  end function;

  function to_signed(
    arg         : unresolved_float;
    size        : natural;
    round_style : round_type := float_round_style;
    check_error : boolean := float_check_error
  ) return u_signed is
    constant class : valid_fpstate := classfp(arg, check_error);
    variable y     : u_unsigned(size - 1 downto 0) := (others => 'X');
  begin
    if size = 0 or class = isx or is_nan(class) then
      return u_signed(y);
    end if;
    y := (others => '1') when is_infinite(class) else whole_magnitude(arg, size, round_style);
    if y(y'high) = '1' then
      y := (others => not sign_of(arg));
      y(y'high) := sign_of(arg);
    elsif is_negative(arg) then
      y := 0 - y;
    end if;
    return u_signed(y);
  end function;

  function to_signed(
    arg         : unresolved_float;
    size_res    : u_signed;
    round_style : round_type := float_round_style;
    check_error : boolean := float_check_error
  ) return u_signed is
    constant y : u_signed(size_res'range)
      := to_signed(arg, size_res'length, round_style, check_error);
  begin
    return y;
  end function;

  function to_integer(
    arg         : unresolved_float;
    round_style : round_type := float_round_style;
    check_error : boolean := float_check_error
  ) return integer is
  begin
    return to_integer(to_01(to_signed(arg, 32, round_style, check_error)));
  end function;

  function to_ufixed(
    arg            : unresolved_float;
    left_index     : integer;
    right_index    : integer;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style    : fixed_round_style_type := fixed_round_style;
    check_error    : boolean := float_check_error;
    denormalize    : boolean := float_denormalize
  ) return u_ufixed is
    constant class : valid_fpstate := classfp(arg, check_error);
    variable y     : u_ufixed(left_index downto right_index) := (others => 'X');
  begin
    if class = isx or is_nan(class) then
      return y;
    elsif class < pos_denormal then
      y := (others => '0');
      return y;
    elsif class = pos_inf or (overflow_style = fixed_saturate
      and reaches(arg, left_index + 1, check_error, denormalize)) then
      return saturate(y);
    end if;
    return resize(u_ufixed(near_fixed(arg, left_index, right_index, denormalize)), y,
      overflow_style, round_style);
  end function;

  function to_ufixed(
    arg            : unresolved_float;
    size_res       : u_ufixed;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style    : fixed_round_style_type := fixed_round_style;
    check_error    : boolean := float_check_error;
    denormalize    : boolean := float_denormalize
  ) return u_ufixed is
  begin
    return to_ufixed(arg, size_res'high, size_res'low, overflow_style, round_style, check_error,
      denormalize);
  end function;

  function to_sfixed(
    arg            : unresolved_float;
    left_index     : integer;
    right_index    : integer;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style    : fixed_round_style_type := fixed_round_style;
    check_error    : boolean := float_check_error;
    denormalize    : boolean := float_denormalize
  ) return u_sfixed is
    constant class : valid_fpstate := classfp(arg, check_error);
    variable y     : u_sfixed(left_index downto right_index) := (others => 'X');
  begin
    if class = isx or is_nan(class) then
      return y;
    elsif is_infinite(class) or (overflow_style = fixed_saturate and not is_zero(class)
      and reaches(arg, left_index, check_error, denormalize)) then
      return saturate(y) xor sign_of(arg);
    end if;
    return resize(near_fixed(arg, left_index, right_index, denormalize), y, overflow_style,
      round_style);
  end function;

  function to_sfixed(
    arg            : unresolved_float;
    size_res       : u_sfixed;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style    : fixed_round_style_type := fixed_round_style;
    check_error    : boolean := float_check_error;
    denormalize    : boolean := float_denormalize
  ) return u_sfixed is
  begin
    return to_sfixed(arg, size_res'high, size_res'low, overflow_style, round_style, check_error,
      denormalize);
  end function;

  function to_real(
    arg         : unresolved_float;
    check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize
  ) return real is
    constant class     : valid_fpstate := classfp(arg, check_error);
    variable magnitude : u_unsigned(-arg'low downto 0);
    variable exponent  : integer;
    variable y         : real := 0.0;
  begin
    if class = isx or is_nan(class) or is_zero(class) then
      return 0.0;
    elsif reaches(arg, 1024, check_error, denormalize) then
      y := real'high;
    else
      magnitude := magnitude_of(arg, denormalize);
      for i in magnitude'reverse_range loop
        y := 0.5 * y + real(boolean'pos(magnitude(i) = '1'));
      end loop;
      -- In two steps, since the power alone may be out of range.
      exponent := maximum(scale_of(arg, denormalize) - arg'low, -2000);
      y := y * 2.0 ** (exponent / 2) * 2.0 ** (exponent - exponent / 2);
    end if;
    if is_negative(arg) then
      return -y;
    end if;
    return y;
  end function;

  function realtobits(arg : real) return std_ulogic_vector is
  begin
    return to_sulv(to_float(arg, 11, 52));
  end function;

  function bitstoreal(arg : std_ulogic_vector) return real is
  begin
    return to_real(to_float(arg, 11, 52));
  end function;

  -- Unknown levels --------------------------------------------------------------------------------

  function to_01(arg : unresolved_float; xmap : std_logic := '0') return unresolved_float is
  begin
    if arg'length = 0 then
      warn("the argument of to_01 is null");
      return null_float;
    end if;
    return shaped(to_01(to_sulv(arg), xmap), arg);
  end function;

  function to_x01(arg : unresolved_float) return unresolved_float is
  begin
    return shaped(to_x01(to_sulv(arg)), arg);
  end function;

  function to_x01z(arg : unresolved_float) return unresolved_float is
  begin
    return shaped(to_x01z(to_sulv(arg)), arg);
  end function;

  function to_ux01(arg : unresolved_float) return unresolved_float is
  begin
    return shaped(to_ux01(to_sulv(arg)), arg);
  end function;

  function is_x(arg : unresolved_float) return boolean is
  begin
    return is_x(to_sulv(arg));
  end function;

  -- Text ------------------------------------------------------------------------------------------

  function starts_with(l : string; c : character) return boolean is
  begin
    return l'length > 0 and l(l'left) = c;
  end function;

  function to_string(value : unresolved_float) return string is
  begin
    return to_string(value(value'high)) & ':' & to_string(to_sulv(value(value'high - 1 downto 0)))
      & ':' & to_string(to_sulv(value(-1 downto value'low)));
  end function;

  function from_string(
    bstring        : string;
    exponent_width : natural := float_exponent_width;
    fraction_width : natural := float_fraction_width
  ) return unresolved_float is
    variable l : line := new string'(bstring);
    variable y : unresolved_float(exponent_width downto -fraction_width);
  begin
    read(l, y);
    deallocate(l);
    return y;
  end function;

  function from_string(bstring : string; size_res : unresolved_float) return unresolved_float is
  begin
    return from_string(bstring, size_res'high, -size_res'low);
  end function;

  procedure read(l : inout line; value : out unresolved_float; good : out boolean) is
    variable y : unresolved_float(value'range);
    variable c : character;
  begin
    value := (value'range => 'U');
    good := true;
    for i in y'range loop
      if i < y'high then
        if starts_with(l.all, '_') then
          read(l, c);
        end if;
        if (i = y'high - 1 or i = -1) and (starts_with(l.all, ':') or starts_with(l.all, '.')) then
          read(l, c);
        end if;
        good := l'length > 0 and l(l'left) > ' ';
      end if;
      if good then
        read(l, y(i), good);
      end if;
      if not good then
        return;
      end if;
    end loop;
    value := y;
  end procedure;

  procedure read(l : inout line; value : out unresolved_float) is
    variable good : boolean;
  begin
    read(l, value, good);
    assert good report "float_pkg.read: the line holds no such value" severity error;
  end procedure;

  procedure write(
    l : inout line; value : in unresolved_float; justified : in side := right; field : in width := 0
  ) is
  begin
    write(l, to_string(value), justified, field);
  end procedure;

  function to_ostring(value : unresolved_float) return string is
  begin
    return to_ostring(to_sulv(value));
  end function;

  function from_ostring(
    ostring        : string;
    exponent_width : natural := float_exponent_width;
    fraction_width : natural := float_fraction_width
  ) return unresolved_float is
    variable l : line := new string'(ostring);
    variable y : unresolved_float(exponent_width downto -fraction_width);
  begin
    oread(l, y);
    deallocate(l);
    return y;
  end function;

  function from_ostring(ostring : string; size_res : unresolved_float) return unresolved_float is
  begin
    return from_ostring(ostring, size_res'high, -size_res'low);
  end function;

  procedure oread(l : inout line; value : out unresolved_float; good : out boolean) is
    variable bits : std_ulogic_vector(value'length - 1 downto 0);
  begin
    oread(l, bits, good);
    value := shaped(bits, value);
  end procedure;

  procedure oread(l : inout line; value : out unresolved_float) is
    variable good : boolean;
  begin
    oread(l, value, good);
    assert good report "float_pkg.oread: the line holds no such value" severity error;
  end procedure;

  procedure owrite(
    l : inout line; value : in unresolved_float; justified : in side := right; field : in width := 0
  ) is
  begin
    write(l, to_ostring(value), justified, field);
  end procedure;

  function to_hstring(value : unresolved_float) return string is
  begin
    return to_hstring(to_sulv(value));
  end function;

  function from_hstring(
    hstring        : string;
    exponent_width : natural := float_exponent_width;
    fraction_width : natural := float_fraction_width
  ) return unresolved_float is
    variable l : line := new string'(hstring);
    variable y : unresolved_float(exponent_width downto -fraction_width);
  begin
    hread(l, y);
    deallocate(l);
    return y;
  end function;

  function from_hstring(hstring : string; size_res : unresolved_float) return unresolved_float is
  begin
    return from_hstring(hstring, size_res'high, -size_res'low);
  end function;

  procedure hread(l : inout line; value : out unresolved_float; good : out boolean) is
    variable bits : std_ulogic_vector(value'length - 1 downto 0);
  begin
    hread(l, bits, good);
    value := shaped(bits, value);
  end procedure;

  procedure hread(l : inout line; value : out unresolved_float) is
    variable good : boolean;
  begin
    hread(l, value, good);
    assert good report "float_pkg.hread: the line holds no such value" severity error;
  end procedure;

  procedure hwrite(
    l : inout line; value : in unresolved_float; justified : in side := right; field : in width := 0
  ) is
  begin
    write(l, to_hstring(value), justified, field);
  end procedure;
end package body;
