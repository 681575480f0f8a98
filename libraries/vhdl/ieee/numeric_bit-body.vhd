package body numeric_bit is
  -- The helpers work on words: bits with the most significant first, signed if the caller says so.
  subtype word is unsigned;
  constant null_word : word(0 downto 1) := (others => '0');

  type weight_table is array (bit) of natural;
  constant weight_of         : weight_table := (0, 1);
  constant inverse_weight_of : weight_table := (1, 0);
  constant low_bit_of        : word(0 to 3) := "0101";

  -- Products and quotients are formed in limbs, so that a product of two fits an integer.
  constant limb_bits : positive := 15;
  constant limb_base : positive := 2 ** limb_bits;

  type ordering is (less, equal, greater, unordered);

  procedure warn(caller, problem : string) is
  begin
    report "numeric_bit." & caller & ": " & problem severity warning;
  end procedure;

  function is_negative(value : word; is_signed : boolean) return boolean is
  begin
    return is_signed and weight_of(value(value'left)) = 1;
  end function;

  -- The least number of bits that hold `value`.
  function bits_needed(value : integer; is_signed : boolean) return positive is
    variable rest  : integer := value;
    variable count : natural := boolean'pos(is_signed);
  begin
    if rest < 0 then
      rest := -(rest + 1);
    end if;
    while rest > 0 loop
      rest := rest / 2;
      count := count + 1;
    end loop;
    return maximum(count, 1);
  end function;

  procedure check_fit(value : integer; size : positive; is_signed : boolean) is
    constant magnitude_bits : natural := size - boolean'pos(is_signed);
  begin
    if magnitude_bits < 31 and (value >= 2 ** magnitude_bits or value < -(2 ** magnitude_bits)) then
      report "numeric_bit: " & integer'image(value) & " is truncated to " & integer'image(size)
        & " bits" severity warning;
    end if;
  end procedure;

  function to_word(value : integer; size : natural; is_signed : boolean) return word is
    variable y     : word(size - 1 downto 0) := (others => low_bit_of(boolean'pos(value < 0)));
    variable rest  : integer := value;
    variable digit : natural;
  begin
    if size = 0 then
      return null_word;
    end if;
    check_fit(value, size, is_signed);
    for i in 0 to size - 1 loop
      exit when rest = 0 or rest = -1;
      digit := rest mod 2;
      y(i) := low_bit_of(digit);
      rest := (rest - digit) / 2;
    end loop;
    return y;
  end function;

  -- The number that `value` stands for.
  function number_of(value : word; is_signed : boolean) return integer is
    variable total : integer := -boolean'pos(is_negative(value, is_signed));
  begin
    for i in value'range loop
      total := 2 * total + weight_of(value(i));
    end loop;
    return total;
  end function;

  -- `value` in `size` bits. A signed value keeps its sign bit even when it is cut.
  function resized(value : word; size : natural; is_signed : boolean) return word is
    constant kept : natural := minimum(size, value'length);
    alias a       : word(value'length - 1 downto 0) is value;
    variable y    : word(size - 1 downto 0) := (others => '0');
  begin
    if size = 0 then
      return null_word;
    elsif kept > 0 then
      y(kept - 1 downto 0) := a(kept - 1 downto 0);
      if is_signed then
        y(size - 1 downto kept - 1) := (others => a(a'left));
      end if;
    end if;
    return y;
  end function;

  -- `l + r`, or `l - r` as `l + not r + 1`.
  function sum(l, r : word; subtract, is_signed : boolean) return word is
    constant size  : natural := maximum(l'length, r'length);
    alias a        : word(l'length - 1 downto 0) is l;
    alias b        : word(r'length - 1 downto 0) is r;
    variable y     : word(size - 1 downto 0);
    variable total : natural := 2 * boolean'pos(subtract);
  begin
    if l'length = 0 or r'length = 0 then
      return null_word;
    elsif l'length < size then
      return sum(resized(l, size, is_signed), r, subtract, is_signed);
    elsif r'length < size then
      return sum(l, resized(r, size, is_signed), subtract, is_signed);
    end if;
    for i in 0 to size - 1 loop
      if subtract then
        total := total / 2 + weight_of(a(i)) + inverse_weight_of(b(i));
      else
        total := total / 2 + weight_of(a(i)) + weight_of(b(i));
      end if;
      y(i) := low_bit_of(total);
    end loop;
    return y;
  end function;

  -- `l + r` or `l - r`, in one pass: `r` is the first carry.
  function sum(l : word; r : integer; subtract, is_signed : boolean) return word is
    alias a        : word(l'length - 1 downto 0) is l;
    variable y     : word(a'range);
    variable carry : integer := r;
    variable digit : natural;
  begin
    if l'length = 0 or r = integer'low or r = integer'high then
      return sum(l, to_word(r, l'length, is_signed), subtract, is_signed);
    end if;
    check_fit(r, l'length, is_signed);
    if subtract then
      carry := -r;
    end if;
    for i in a'reverse_range loop
      digit := weight_of(a(i));
      carry := carry + digit;
      digit := carry mod 2;
      y(i) := low_bit_of(digit);
      carry := (carry - digit) / 2;
    end loop;
    return y;
  end function;

  -- `size` bits with `lowest` on the right and '0' elsewhere.
  function widened(lowest : bit; size : natural) return word is
  begin
    return resized(word'(0 => lowest), size, false);
  end function;

  function negated(value : word) return word is
  begin
    return sum(widened('0', value'length), value, true, false);
  end function;

  -- `value`, or its negation if `negate` is set.
  function negated_if(negate : boolean; value : word) return word is
  begin
    if negate then
      return negated(value);
    end if;
    return value;
  end function;

  -- `value` extended to `count` limbs, the least significant first.
  function to_limbs(value : word; count : positive; is_signed : boolean) return integer_vector is
    alias a        : word(value'length - 1 downto 0) is value;
    constant fill  : natural := boolean'pos(is_negative(value, is_signed));
    variable limbs : integer_vector(0 to count - 1) := (others => fill * (limb_base - 1));
    variable limb  : integer;
  begin
    for k in 0 to a'left / limb_bits loop
      limb := -fill;
      for i in minimum(a'left, (k + 1) * limb_bits - 1) downto k * limb_bits loop
        limb := 2 * limb + weight_of(a(i));
      end loop;
      limbs(k) := limb mod limb_base;
    end loop;
    return limbs;
  end function;

  function from_limbs(limbs : integer_vector; size : positive) return word is
    variable y    : word(size - 1 downto 0);
    variable limb : natural;
  begin
    for k in 0 to (size - 1) / limb_bits loop
      limb := limbs(k);
      for i in k * limb_bits to minimum(size, (k + 1) * limb_bits) - 1 loop
        y(i) := low_bit_of(limb rem 2);
        limb := limb / 2;
      end loop;
    end loop;
    return y;
  end function;

  function product(l, r : word; is_signed : boolean) return word is
    constant size    : natural := l'length + r'length;
    constant count   : positive := size / limb_bits + 1;
    variable a, b, y : integer_vector(0 to count - 1) := (others => 0);
    variable total   : natural;
  begin
    if l'length = 0 or r'length = 0 then
      return null_word;
    end if;
    a := to_limbs(l, count, is_signed);
    b := to_limbs(r, count, is_signed);
    for i in a'range loop
      next when a(i) = 0;
      total := 0;
      for k in i to count - 1 loop
        total := total / limb_base + y(k) + a(i) * b(k - i);
        y(k) := total rem limb_base;
      end loop;
    end loop;
    return from_limbs(y, size);
  end function;

  -- Long division of unsigned words, a bit at a time. `quotient` is as long as `l`, and `remainder`
  -- as `r`.
  procedure divide_magnitudes(l, r : word; quotient, remainder : out word) is
    constant count             : positive := r'length / limb_bits + 1;
    constant divisor           : integer_vector(0 to count - 1) := to_limbs(r, count, false);
    alias a                    : word(l'length - 1 downto 0) is l;
    alias q                    : word(l'length - 1 downto 0) is quotient;
    variable rest, trial       : integer_vector(0 to count - 1) := (others => 0);
    variable total, difference : integer;
    variable borrow            : natural;
  begin
    assert divisor /= rest report "numeric_bit: division by zero" severity error;
    for i in a'range loop
      total := weight_of(a(i)) * limb_base;
      borrow := 0;
      for k in rest'range loop
        total := total / limb_base + 2 * rest(k);
        rest(k) := total rem limb_base;
        difference := rest(k) - divisor(k) - borrow;
        borrow := boolean'pos(difference < 0);
        trial(k) := difference + borrow * limb_base;
      end loop;
      q(i) := low_bit_of(1 - borrow);
      if borrow = 0 then
        rest := trial;
      end if;
    end loop;
    remainder := from_limbs(rest, r'length);
  end procedure;

  type division_result is (quotient, remainder, modulus);

  -- `l / r` in the length of `l`, or `l rem r` or `l mod r` in the length of `r`.
  function divided(l, r : word; wanted : division_result; is_signed : boolean) return word is
    variable q                      : word(l'length - 1 downto 0);
    variable rest                   : word(r'length - 1 downto 0);
    variable l_negative, r_negative : boolean;
    variable a, b                   : integer;
  begin
    if l'length = 0 or r'length = 0 then
      return null_word;
    end if;
    if l'length <= 31 and r'length <= 31 then
      a := number_of(l, is_signed);
      b := number_of(r, is_signed);
      -- A divisor of -1 is left out since its quotient can overflow.
      if b /= 0 and b /= -1 then
        case wanted is
          when quotient  => return to_word(a / b, l'length, is_signed);
          when remainder => return to_word(a rem b, r'length, is_signed);
          when modulus   => return to_word(a mod b, r'length, is_signed);
        end case;
      end if;
    end if;
    l_negative := is_negative(l, is_signed);
    r_negative := is_negative(r, is_signed);
    divide_magnitudes(negated_if(l_negative, l), negated_if(r_negative, r), q, rest);
    if wanted = quotient then
      return negated_if(l_negative /= r_negative, q);
    end if;
    rest := negated_if(l_negative, rest);
    if wanted = modulus and l_negative /= r_negative and (or rest) = '1' then
      return sum(rest, r, false, false);
    end if;
    return rest;
  end function;

  -- `value` cut to `size` bits, with a warning if that changes it.
  function narrowed(value : word; size : natural; is_signed : boolean) return word is
    constant y : word := resized(value, size, is_signed);
  begin
    if size > 0 and size < value'length
       and bit_vector(resized(y, value'length, is_signed)) /= bit_vector(value) then
      report "numeric_bit: the result of a division is truncated to " & integer'image(size)
        & " bits" severity warning;
    end if;
    return y;
  end function;

  function divided(
    l : word; r : integer; wanted : division_result; is_signed : boolean
  ) return word is
    constant size : positive := maximum(l'length, bits_needed(r, is_signed));
  begin
    if l'length = 0 then
      return null_word;
    elsif wanted = quotient and size > l'length then
      return widened('0', l'length);
    end if;
    return narrowed(divided(l, to_word(r, size, is_signed), wanted, is_signed), l'length,
      is_signed);
  end function;

  function divided(
    l : integer; r : word; wanted : division_result; is_signed : boolean
  ) return word is
    constant size : positive := maximum(r'length, bits_needed(l, is_signed));
  begin
    return narrowed(divided(to_word(l, size, is_signed), r, wanted, is_signed), r'length,
      is_signed);
  end function;

  function order(l, r : word; is_signed : boolean) return ordering is
    alias a                            : word(l'length - 1 downto 0) is l;
    alias b                            : word(r'length - 1 downto 0) is r;
    variable left_weight, right_weight : natural;
  begin
    if l'length = 0 or r'length = 0 then
      return unordered;
    elsif l'length < r'length then
      return order(resized(l, r'length, is_signed), r, is_signed);
    elsif r'length < l'length then
      return order(l, resized(r, l'length, is_signed), is_signed);
    end if;
    for i in a'range loop
      left_weight := weight_of(a(i));
      right_weight := weight_of(b(i));
      if left_weight /= right_weight then
        -- A sign bit counts negatively.
        if (left_weight < right_weight) = (is_signed and i = a'left) then
          return greater;
        end if;
        return less;
      end if;
    end loop;
    return equal;
  end function;

  function order(l : word; r : integer; is_signed : boolean) return ordering is
    variable number : integer;
  begin
    if l'length > 31 then
      return order(l, to_word(r, l'length, is_signed), is_signed);
    elsif l'length = 0 then
      return unordered;
    end if;
    number := number_of(l, is_signed);
    if number < r then
      return less;
    elsif number > r then
      return greater;
    end if;
    return equal;
  end function;

  -- Whether `found` is one of the orderings from `first` to `last`.
  function holds(found, first, last : ordering) return boolean is
  begin
    assert found /= unordered report "numeric_bit: comparison with a null operand" severity warning;
    return found >= first and found <= last;
  end function;

  -- Whichever of `l` and `r` is on the side `wanted` of the other.
  function extreme(l, r : word; wanted : ordering; is_signed : boolean) return word is
    constant size  : natural := maximum(l'length, r'length);
    constant found : ordering := order(l, r, is_signed);
  begin
    if l'length = 0 or r'length = 0 then
      return null_word;
    elsif found = wanted then
      return resized(l, size, is_signed);
    end if;
    return resized(r, size, is_signed);
  end function;

  -- `value` with each bit moved `places` to the right, or to the left if that is negative. An
  -- arithmetic shift to the right fills with the sign.
  function shifted(value : word; places : integer; arithmetic : boolean) return word is
    constant n        : natural := value'length;
    constant distance : natural := abs maximum(-n, minimum(places, n));
    alias a           : word(n - 1 downto 0) is value;
    variable y        : word(n - 1 downto 0) := (others => '0');
  begin
    if n = 0 then
      return null_word;
    elsif places < 0 then
      y(n - 1 downto distance) := a(n - 1 - distance downto 0);
      return y;
    elsif arithmetic and (n = 1 or places = 0) then
      -- The standard keeps the index range here.
      return value;
    elsif arithmetic then
      y := (others => a(n - 1));
    end if;
    y(n - 1 - distance downto 0) := a(n - 1 downto distance);
    return y;
  end function;

  -- `-count`, except that the lowest integer does not overflow.
  function opposite(count : integer) return integer is
  begin
    return -maximum(count, -integer'high);
  end function;

  function rotated_left(value : word; places : integer) return word is
    constant n        : natural := value'length;
    constant distance : natural := places mod maximum(n, 1);
    alias a           : word(n - 1 downto 0) is value;
    variable y        : word(n - 1 downto 0);
  begin
    if n = 0 then
      return null_word;
    end if;
    y(n - 1 downto distance) := a(n - 1 - distance downto 0);
    y(distance - 1 downto 0) := a(n - 1 downto n - distance);
    return y;
  end function;

  function rotated_right(value : word; places : integer) return word is
  begin
    return rotated_left(value, -(places mod maximum(value'length, 1)));
  end function;

  -- The same bits, indexed down to 0.
  function renumbered(value : bit_vector) return word is
    alias y : bit_vector(value'length - 1 downto 0) is value;
  begin
    return word(y);
  end function;

  -- The bits of `value` with the index range of `model`.
  function numbered_like(model : word; value : bit_vector) return word is
    alias y : bit_vector(model'range) is value;
  begin
    return word(y);
  end function;

  -- `value` with its sign repeated up to a whole number of digits.
  function sign_padded(value : signed; digit_bits : positive) return bit_vector is
  begin
    return bit_vector(resized(word(value), value'length + (-value'length) mod digit_bits, true));
  end function;

  -- Arithmetic ------------------------------------------------------------------------------------

  function "abs"(arg : signed) return signed is
  begin
    if arg'length > 0 and is_negative(word(arg), true) then
      return -arg;
    end if;
    return arg + 0;
  end function;

  function "-"(arg : signed) return signed is
  begin
    return signed(negated(word(arg)));
  end function;

  function "+"(l, r : unsigned) return unsigned is
  begin
    return sum(l, r, false, false);
  end function;

  function "+"(l : unsigned; r : natural) return unsigned is
  begin
    return sum(l, r, false, false);
  end function;

  function "+"(l : natural; r : unsigned) return unsigned is
  begin
    return r + l;
  end function;

  function "+"(l : unsigned; r : bit) return unsigned is
  begin
    return l + widened(r, l'length);
  end function;

  function "+"(l : bit; r : unsigned) return unsigned is
  begin
    return widened(l, r'length) + r;
  end function;

  function "+"(l, r : signed) return signed is
  begin
    return signed(sum(word(l), word(r), false, true));
  end function;

  function "+"(l : signed; r : integer) return signed is
  begin
    return signed(sum(word(l), r, false, true));
  end function;

  function "+"(l : integer; r : signed) return signed is
  begin
    return r + l;
  end function;

  function "+"(l : signed; r : bit) return signed is
  begin
    return l + signed(widened(r, l'length));
  end function;

  function "+"(l : bit; r : signed) return signed is
  begin
    return signed(widened(l, r'length)) + r;
  end function;

  function "-"(l, r : unsigned) return unsigned is
  begin
    return sum(l, r, true, false);
  end function;

  function "-"(l : unsigned; r : natural) return unsigned is
  begin
    return sum(l, r, true, false);
  end function;

  function "-"(l : natural; r : unsigned) return unsigned is
  begin
    return to_unsigned(l, r'length) - r;
  end function;

  function "-"(l : unsigned; r : bit) return unsigned is
  begin
    return l - widened(r, l'length);
  end function;

  function "-"(l : bit; r : unsigned) return unsigned is
  begin
    return widened(l, r'length) - r;
  end function;

  function "-"(l, r : signed) return signed is
  begin
    return signed(sum(word(l), word(r), true, true));
  end function;

  function "-"(l : signed; r : integer) return signed is
  begin
    return signed(sum(word(l), r, true, true));
  end function;

  function "-"(l : integer; r : signed) return signed is
  begin
    return to_signed(l, r'length) - r;
  end function;

  function "-"(l : signed; r : bit) return signed is
  begin
    return l - signed(widened(r, l'length));
  end function;

  function "-"(l : bit; r : signed) return signed is
  begin
    return signed(widened(l, r'length)) - r;
  end function;

  function "*"(l, r : unsigned) return unsigned is
  begin
    return product(l, r, false);
  end function;

  function "*"(l : unsigned; r : natural) return unsigned is
  begin
    return l * to_unsigned(r, l'length);
  end function;

  function "*"(l : natural; r : unsigned) return unsigned is
  begin
    return to_unsigned(l, r'length) * r;
  end function;

  function "*"(l, r : signed) return signed is
  begin
    return signed(product(word(l), word(r), true));
  end function;

  function "*"(l : signed; r : integer) return signed is
  begin
    return l * to_signed(r, l'length);
  end function;

  function "*"(l : integer; r : signed) return signed is
  begin
    return to_signed(l, r'length) * r;
  end function;

  function "/"(l, r : unsigned) return unsigned is
  begin
    return divided(l, r, quotient, false);
  end function;

  function "/"(l : unsigned; r : natural) return unsigned is
  begin
    return divided(l, r, quotient, false);
  end function;

  function "/"(l : natural; r : unsigned) return unsigned is
  begin
    return divided(l, r, quotient, false);
  end function;

  function "/"(l, r : signed) return signed is
  begin
    return signed(divided(word(l), word(r), quotient, true));
  end function;

  function "/"(l : signed; r : integer) return signed is
  begin
    return signed(divided(word(l), r, quotient, true));
  end function;

  function "/"(l : integer; r : signed) return signed is
  begin
    return signed(divided(l, word(r), quotient, true));
  end function;

  function "rem"(l, r : unsigned) return unsigned is
  begin
    return divided(l, r, remainder, false);
  end function;

  function "rem"(l : unsigned; r : natural) return unsigned is
  begin
    return divided(l, r, remainder, false);
  end function;

  function "rem"(l : natural; r : unsigned) return unsigned is
  begin
    return divided(l, r, remainder, false);
  end function;

  function "rem"(l, r : signed) return signed is
  begin
    return signed(divided(word(l), word(r), remainder, true));
  end function;

  function "rem"(l : signed; r : integer) return signed is
  begin
    return signed(divided(word(l), r, remainder, true));
  end function;

  function "rem"(l : integer; r : signed) return signed is
  begin
    return signed(divided(l, word(r), remainder, true));
  end function;

  function "mod"(l, r : unsigned) return unsigned is
  begin
    return divided(l, r, modulus, false);
  end function;

  function "mod"(l : unsigned; r : natural) return unsigned is
  begin
    return divided(l, r, modulus, false);
  end function;

  function "mod"(l : natural; r : unsigned) return unsigned is
  begin
    return divided(l, r, modulus, false);
  end function;

  function "mod"(l, r : signed) return signed is
  begin
    return signed(divided(word(l), word(r), modulus, true));
  end function;

  function "mod"(l : signed; r : integer) return signed is
  begin
    return signed(divided(word(l), r, modulus, true));
  end function;

  function "mod"(l : integer; r : signed) return signed is
  begin
    return signed(divided(l, word(r), modulus, true));
  end function;

  -- Comparison ------------------------------------------------------------------------------------

  function "="(l, r : unsigned) return boolean is
  begin
    return holds(order(l, r, false), equal, equal);
  end function;

  function "="(l : unsigned; r : natural) return boolean is
  begin
    return holds(order(l, r, false), equal, equal);
  end function;

  function "="(l : natural; r : unsigned) return boolean is
  begin
    return r = l;
  end function;

  function "="(l, r : signed) return boolean is
  begin
    return holds(order(word(l), word(r), true), equal, equal);
  end function;

  function "="(l : signed; r : integer) return boolean is
  begin
    return holds(order(word(l), r, true), equal, equal);
  end function;

  function "="(l : integer; r : signed) return boolean is
  begin
    return r = l;
  end function;

  function "/="(l, r : unsigned) return boolean is
  begin
    return not (l = r);
  end function;

  function "/="(l : unsigned; r : natural) return boolean is
  begin
    return not (l = r);
  end function;

  function "/="(l : natural; r : unsigned) return boolean is
  begin
    return r /= l;
  end function;

  function "/="(l, r : signed) return boolean is
  begin
    return not (l = r);
  end function;

  function "/="(l : signed; r : integer) return boolean is
  begin
    return not (l = r);
  end function;

  function "/="(l : integer; r : signed) return boolean is
  begin
    return r /= l;
  end function;

  function "<"(l, r : unsigned) return boolean is
  begin
    return holds(order(l, r, false), less, less);
  end function;

  function "<"(l : unsigned; r : natural) return boolean is
  begin
    return holds(order(l, r, false), less, less);
  end function;

  function "<"(l : natural; r : unsigned) return boolean is
  begin
    return r > l;
  end function;

  function "<"(l, r : signed) return boolean is
  begin
    return holds(order(word(l), word(r), true), less, less);
  end function;

  function "<"(l : signed; r : integer) return boolean is
  begin
    return holds(order(word(l), r, true), less, less);
  end function;

  function "<"(l : integer; r : signed) return boolean is
  begin
    return r > l;
  end function;

  function "<="(l, r : unsigned) return boolean is
  begin
    return holds(order(l, r, false), less, equal);
  end function;

  function "<="(l : unsigned; r : natural) return boolean is
  begin
    return holds(order(l, r, false), less, equal);
  end function;

  function "<="(l : natural; r : unsigned) return boolean is
  begin
    return r >= l;
  end function;

  function "<="(l, r : signed) return boolean is
  begin
    return holds(order(word(l), word(r), true), less, equal);
  end function;

  function "<="(l : signed; r : integer) return boolean is
  begin
    return holds(order(word(l), r, true), less, equal);
  end function;

  function "<="(l : integer; r : signed) return boolean is
  begin
    return r >= l;
  end function;

  function ">"(l, r : unsigned) return boolean is
  begin
    return holds(order(l, r, false), greater, greater);
  end function;

  function ">"(l : unsigned; r : natural) return boolean is
  begin
    return holds(order(l, r, false), greater, greater);
  end function;

  function ">"(l : natural; r : unsigned) return boolean is
  begin
    return r < l;
  end function;

  function ">"(l, r : signed) return boolean is
  begin
    return holds(order(word(l), word(r), true), greater, greater);
  end function;

  function ">"(l : signed; r : integer) return boolean is
  begin
    return holds(order(word(l), r, true), greater, greater);
  end function;

  function ">"(l : integer; r : signed) return boolean is
  begin
    return r < l;
  end function;

  function ">="(l, r : unsigned) return boolean is
  begin
    return holds(order(l, r, false), equal, greater);
  end function;

  function ">="(l : unsigned; r : natural) return boolean is
  begin
    return holds(order(l, r, false), equal, greater);
  end function;

  function ">="(l : natural; r : unsigned) return boolean is
  begin
    return r <= l;
  end function;

  function ">="(l, r : signed) return boolean is
  begin
    return holds(order(word(l), word(r), true), equal, greater);
  end function;

  function ">="(l : signed; r : integer) return boolean is
  begin
    return holds(order(word(l), r, true), equal, greater);
  end function;

  function ">="(l : integer; r : signed) return boolean is
  begin
    return r <= l;
  end function;

  function "?="(l, r : unsigned) return bit is
  begin
    return low_bit_of(boolean'pos(l = r));
  end function;

  function "?="(l : unsigned; r : natural) return bit is
  begin
    return low_bit_of(boolean'pos(l = r));
  end function;

  function "?="(l : natural; r : unsigned) return bit is
  begin
    return low_bit_of(boolean'pos(l = r));
  end function;

  function "?="(l, r : signed) return bit is
  begin
    return low_bit_of(boolean'pos(l = r));
  end function;

  function "?="(l : signed; r : integer) return bit is
  begin
    return low_bit_of(boolean'pos(l = r));
  end function;

  function "?="(l : integer; r : signed) return bit is
  begin
    return low_bit_of(boolean'pos(l = r));
  end function;

  function "?/="(l, r : unsigned) return bit is
  begin
    return low_bit_of(boolean'pos(l /= r));
  end function;

  function "?/="(l : unsigned; r : natural) return bit is
  begin
    return low_bit_of(boolean'pos(l /= r));
  end function;

  function "?/="(l : natural; r : unsigned) return bit is
  begin
    return low_bit_of(boolean'pos(l /= r));
  end function;

  function "?/="(l, r : signed) return bit is
  begin
    return low_bit_of(boolean'pos(l /= r));
  end function;

  function "?/="(l : signed; r : integer) return bit is
  begin
    return low_bit_of(boolean'pos(l /= r));
  end function;

  function "?/="(l : integer; r : signed) return bit is
  begin
    return low_bit_of(boolean'pos(l /= r));
  end function;

  function "?<"(l, r : unsigned) return bit is
  begin
    return low_bit_of(boolean'pos(l < r));
  end function;

  function "?<"(l : unsigned; r : natural) return bit is
  begin
    return low_bit_of(boolean'pos(l < r));
  end function;

  function "?<"(l : natural; r : unsigned) return bit is
  begin
    return low_bit_of(boolean'pos(l < r));
  end function;

  function "?<"(l, r : signed) return bit is
  begin
    return low_bit_of(boolean'pos(l < r));
  end function;

  function "?<"(l : signed; r : integer) return bit is
  begin
    return low_bit_of(boolean'pos(l < r));
  end function;

  function "?<"(l : integer; r : signed) return bit is
  begin
    return low_bit_of(boolean'pos(l < r));
  end function;

  function "?<="(l, r : unsigned) return bit is
  begin
    return low_bit_of(boolean'pos(l <= r));
  end function;

  function "?<="(l : unsigned; r : natural) return bit is
  begin
    return low_bit_of(boolean'pos(l <= r));
  end function;

  function "?<="(l : natural; r : unsigned) return bit is
  begin
    return low_bit_of(boolean'pos(l <= r));
  end function;

  function "?<="(l, r : signed) return bit is
  begin
    return low_bit_of(boolean'pos(l <= r));
  end function;

  function "?<="(l : signed; r : integer) return bit is
  begin
    return low_bit_of(boolean'pos(l <= r));
  end function;

  function "?<="(l : integer; r : signed) return bit is
  begin
    return low_bit_of(boolean'pos(l <= r));
  end function;

  function "?>"(l, r : unsigned) return bit is
  begin
    return low_bit_of(boolean'pos(l > r));
  end function;

  function "?>"(l : unsigned; r : natural) return bit is
  begin
    return low_bit_of(boolean'pos(l > r));
  end function;

  function "?>"(l : natural; r : unsigned) return bit is
  begin
    return low_bit_of(boolean'pos(l > r));
  end function;

  function "?>"(l, r : signed) return bit is
  begin
    return low_bit_of(boolean'pos(l > r));
  end function;

  function "?>"(l : signed; r : integer) return bit is
  begin
    return low_bit_of(boolean'pos(l > r));
  end function;

  function "?>"(l : integer; r : signed) return bit is
  begin
    return low_bit_of(boolean'pos(l > r));
  end function;

  function "?>="(l, r : unsigned) return bit is
  begin
    return low_bit_of(boolean'pos(l >= r));
  end function;

  function "?>="(l : unsigned; r : natural) return bit is
  begin
    return low_bit_of(boolean'pos(l >= r));
  end function;

  function "?>="(l : natural; r : unsigned) return bit is
  begin
    return low_bit_of(boolean'pos(l >= r));
  end function;

  function "?>="(l, r : signed) return bit is
  begin
    return low_bit_of(boolean'pos(l >= r));
  end function;

  function "?>="(l : signed; r : integer) return bit is
  begin
    return low_bit_of(boolean'pos(l >= r));
  end function;

  function "?>="(l : integer; r : signed) return bit is
  begin
    return low_bit_of(boolean'pos(l >= r));
  end function;

  function minimum(l, r : unsigned) return unsigned is
  begin
    return extreme(l, r, less, false);
  end function;

  function minimum(l : unsigned; r : natural) return unsigned is
  begin
    return minimum(l, to_unsigned(r, l'length));
  end function;

  function minimum(l : natural; r : unsigned) return unsigned is
  begin
    return minimum(to_unsigned(l, r'length), r);
  end function;

  function minimum(l, r : signed) return signed is
  begin
    return signed(extreme(word(l), word(r), less, true));
  end function;

  function minimum(l : signed; r : integer) return signed is
  begin
    return minimum(l, to_signed(r, l'length));
  end function;

  function minimum(l : integer; r : signed) return signed is
  begin
    return minimum(to_signed(l, r'length), r);
  end function;

  function maximum(l, r : unsigned) return unsigned is
  begin
    return extreme(l, r, greater, false);
  end function;

  function maximum(l : unsigned; r : natural) return unsigned is
  begin
    return maximum(l, to_unsigned(r, l'length));
  end function;

  function maximum(l : natural; r : unsigned) return unsigned is
  begin
    return maximum(to_unsigned(l, r'length), r);
  end function;

  function maximum(l, r : signed) return signed is
  begin
    return signed(extreme(word(l), word(r), greater, true));
  end function;

  function maximum(l : signed; r : integer) return signed is
  begin
    return maximum(l, to_signed(r, l'length));
  end function;

  function maximum(l : integer; r : signed) return signed is
  begin
    return maximum(to_signed(l, r'length), r);
  end function;

  function find_leftmost(arg : unsigned; y : bit) return integer is
  begin
    for i in arg'range loop
      if arg(i) = y then
        return i;
      end if;
    end loop;
    return -1;
  end function;

  function find_leftmost(arg : signed; y : bit) return integer is
  begin
    return find_leftmost(word(arg), y);
  end function;

  function find_rightmost(arg : unsigned; y : bit) return integer is
  begin
    for i in arg'reverse_range loop
      if arg(i) = y then
        return i;
      end if;
    end loop;
    return -1;
  end function;

  function find_rightmost(arg : signed; y : bit) return integer is
  begin
    return find_rightmost(word(arg), y);
  end function;

  -- Shifts and rotations --------------------------------------------------------------------------

  function shift_left(arg : unsigned; count : natural) return unsigned is
  begin
    return shifted(arg, -count, false);
  end function;

  function shift_right(arg : unsigned; count : natural) return unsigned is
  begin
    return shifted(arg, count, false);
  end function;

  function rotate_left(arg : unsigned; count : natural) return unsigned is
  begin
    return rotated_left(arg, count);
  end function;

  function rotate_right(arg : unsigned; count : natural) return unsigned is
  begin
    return rotated_right(arg, count);
  end function;

  function "sll"(arg : unsigned; count : integer) return unsigned is
  begin
    return shifted(arg, opposite(count), false);
  end function;

  function "srl"(arg : unsigned; count : integer) return unsigned is
  begin
    return shifted(arg, count, false);
  end function;

  function "sla"(arg : unsigned; count : integer) return unsigned is
  begin
    return shifted(arg, opposite(count), false);
  end function;

  function "sra"(arg : unsigned; count : integer) return unsigned is
  begin
    return shifted(arg, count, false);
  end function;

  function "rol"(arg : unsigned; count : integer) return unsigned is
  begin
    return rotated_left(arg, count);
  end function;

  function "ror"(arg : unsigned; count : integer) return unsigned is
  begin
    return rotated_right(arg, count);
  end function;

  function shift_left(arg : signed; count : natural) return signed is
  begin
    return signed(shifted(word(arg), -count, false));
  end function;

  function shift_right(arg : signed; count : natural) return signed is
  begin
    return signed(shifted(word(arg), count, true));
  end function;

  function rotate_left(arg : signed; count : natural) return signed is
  begin
    return signed(rotated_left(word(arg), count));
  end function;

  function rotate_right(arg : signed; count : natural) return signed is
  begin
    return signed(rotated_right(word(arg), count));
  end function;

  function "sll"(arg : signed; count : integer) return signed is
  begin
    return signed(shifted(word(arg), opposite(count), false));
  end function;

  function "srl"(arg : signed; count : integer) return signed is
  begin
    return signed(shifted(word(arg), count, false));
  end function;

  function "sla"(arg : signed; count : integer) return signed is
  begin
    return signed(shifted(word(arg), opposite(count), count < 0));
  end function;

  function "sra"(arg : signed; count : integer) return signed is
  begin
    return signed(shifted(word(arg), count, true));
  end function;

  function "rol"(arg : signed; count : integer) return signed is
  begin
    return signed(rotated_left(word(arg), count));
  end function;

  function "ror"(arg : signed; count : integer) return signed is
  begin
    return signed(rotated_right(word(arg), count));
  end function;

  -- Conversions -----------------------------------------------------------------------------------

  function resize(arg : unsigned; new_size : natural) return unsigned is
  begin
    return resized(arg, new_size, false);
  end function;

  function resize(arg, size_res : unsigned) return unsigned is
  begin
    return resize(arg, size_res'length);
  end function;

  function to_integer(arg : unsigned) return natural is
  begin
    if arg'length = 0 then
      warn("to_integer", "the argument is null, so the result is 0");
      return 0;
    end if;
    return number_of(arg, false);
  end function;

  function to_unsigned(arg, size : natural) return unsigned is
  begin
    return to_word(arg, size, false);
  end function;

  function to_unsigned(arg : natural; size_res : unsigned) return unsigned is
  begin
    return to_unsigned(arg, size_res'length);
  end function;

  function resize(arg : signed; new_size : natural) return signed is
  begin
    return signed(resized(word(arg), new_size, true));
  end function;

  function resize(arg, size_res : signed) return signed is
  begin
    return resize(arg, size_res'length);
  end function;

  function to_integer(arg : signed) return integer is
  begin
    if arg'length = 0 then
      warn("to_integer", "the argument is null, so the result is 0");
      return 0;
    end if;
    return number_of(word(arg), true);
  end function;

  function to_signed(arg : integer; size : natural) return signed is
  begin
    return signed(to_word(arg, size, true));
  end function;

  function to_signed(arg : integer; size_res : signed) return signed is
  begin
    return to_signed(arg, size_res'length);
  end function;

  -- Logical operators -----------------------------------------------------------------------------

  function "not"(l : unsigned) return unsigned is
  begin
    return renumbered(not bit_vector(l));
  end function;

  function "and"(l, r : unsigned) return unsigned is
  begin
    return renumbered(bit_vector(l) and bit_vector(r));
  end function;

  function "and"(l : unsigned; r : bit) return unsigned is
  begin
    return numbered_like(l, bit_vector(l) and r);
  end function;

  function "and"(l : bit; r : unsigned) return unsigned is
  begin
    return r and l;
  end function;

  function "and"(l : unsigned) return bit is
  begin
    return and bit_vector(l);
  end function;

  function "nand"(l, r : unsigned) return unsigned is
  begin
    return renumbered(bit_vector(l) nand bit_vector(r));
  end function;

  function "nand"(l : unsigned; r : bit) return unsigned is
  begin
    return numbered_like(l, bit_vector(l) nand r);
  end function;

  function "nand"(l : bit; r : unsigned) return unsigned is
  begin
    return r nand l;
  end function;

  function "nand"(l : unsigned) return bit is
  begin
    return nand bit_vector(l);
  end function;

  function "or"(l, r : unsigned) return unsigned is
  begin
    return renumbered(bit_vector(l) or bit_vector(r));
  end function;

  function "or"(l : unsigned; r : bit) return unsigned is
  begin
    return numbered_like(l, bit_vector(l) or r);
  end function;

  function "or"(l : bit; r : unsigned) return unsigned is
  begin
    return r or l;
  end function;

  function "or"(l : unsigned) return bit is
  begin
    return or bit_vector(l);
  end function;

  function "nor"(l, r : unsigned) return unsigned is
  begin
    return renumbered(bit_vector(l) nor bit_vector(r));
  end function;

  function "nor"(l : unsigned; r : bit) return unsigned is
  begin
    return numbered_like(l, bit_vector(l) nor r);
  end function;

  function "nor"(l : bit; r : unsigned) return unsigned is
  begin
    return r nor l;
  end function;

  function "nor"(l : unsigned) return bit is
  begin
    return nor bit_vector(l);
  end function;

  function "xor"(l, r : unsigned) return unsigned is
  begin
    return renumbered(bit_vector(l) xor bit_vector(r));
  end function;

  function "xor"(l : unsigned; r : bit) return unsigned is
  begin
    return numbered_like(l, bit_vector(l) xor r);
  end function;

  function "xor"(l : bit; r : unsigned) return unsigned is
  begin
    return r xor l;
  end function;

  function "xor"(l : unsigned) return bit is
  begin
    return xor bit_vector(l);
  end function;

  function "xnor"(l, r : unsigned) return unsigned is
  begin
    return renumbered(bit_vector(l) xnor bit_vector(r));
  end function;

  function "xnor"(l : unsigned; r : bit) return unsigned is
  begin
    return numbered_like(l, bit_vector(l) xnor r);
  end function;

  function "xnor"(l : bit; r : unsigned) return unsigned is
  begin
    return r xnor l;
  end function;

  function "xnor"(l : unsigned) return bit is
  begin
    return xnor bit_vector(l);
  end function;

  function "not"(l : signed) return signed is
  begin
    return signed(renumbered(not bit_vector(l)));
  end function;

  function "and"(l, r : signed) return signed is
  begin
    return signed(renumbered(bit_vector(l) and bit_vector(r)));
  end function;

  function "and"(l : signed; r : bit) return signed is
  begin
    return signed(numbered_like(word(l), bit_vector(l) and r));
  end function;

  function "and"(l : bit; r : signed) return signed is
  begin
    return r and l;
  end function;

  function "and"(l : signed) return bit is
  begin
    return and bit_vector(l);
  end function;

  function "nand"(l, r : signed) return signed is
  begin
    return signed(renumbered(bit_vector(l) nand bit_vector(r)));
  end function;

  function "nand"(l : signed; r : bit) return signed is
  begin
    return signed(numbered_like(word(l), bit_vector(l) nand r));
  end function;

  function "nand"(l : bit; r : signed) return signed is
  begin
    return r nand l;
  end function;

  function "nand"(l : signed) return bit is
  begin
    return nand bit_vector(l);
  end function;

  function "or"(l, r : signed) return signed is
  begin
    return signed(renumbered(bit_vector(l) or bit_vector(r)));
  end function;

  function "or"(l : signed; r : bit) return signed is
  begin
    return signed(numbered_like(word(l), bit_vector(l) or r));
  end function;

  function "or"(l : bit; r : signed) return signed is
  begin
    return r or l;
  end function;

  function "or"(l : signed) return bit is
  begin
    return or bit_vector(l);
  end function;

  function "nor"(l, r : signed) return signed is
  begin
    return signed(renumbered(bit_vector(l) nor bit_vector(r)));
  end function;

  function "nor"(l : signed; r : bit) return signed is
  begin
    return signed(numbered_like(word(l), bit_vector(l) nor r));
  end function;

  function "nor"(l : bit; r : signed) return signed is
  begin
    return r nor l;
  end function;

  function "nor"(l : signed) return bit is
  begin
    return nor bit_vector(l);
  end function;

  function "xor"(l, r : signed) return signed is
  begin
    return signed(renumbered(bit_vector(l) xor bit_vector(r)));
  end function;

  function "xor"(l : signed; r : bit) return signed is
  begin
    return signed(numbered_like(word(l), bit_vector(l) xor r));
  end function;

  function "xor"(l : bit; r : signed) return signed is
  begin
    return r xor l;
  end function;

  function "xor"(l : signed) return bit is
  begin
    return xor bit_vector(l);
  end function;

  function "xnor"(l, r : signed) return signed is
  begin
    return signed(renumbered(bit_vector(l) xnor bit_vector(r)));
  end function;

  function "xnor"(l : signed; r : bit) return signed is
  begin
    return signed(numbered_like(word(l), bit_vector(l) xnor r));
  end function;

  function "xnor"(l : bit; r : signed) return signed is
  begin
    return r xnor l;
  end function;

  function "xnor"(l : signed) return bit is
  begin
    return xnor bit_vector(l);
  end function;

  -- Text ------------------------------------------------------------------------------------------

  -- Reads `value` in digits of `digit_bits` bits each. Bits of the first digit that `value` has no
  -- room for must repeat its sign.
  procedure read_signed(
    l : inout line; value : out signed; digit_bits : positive; good : out boolean
  ) is
    constant padding : natural := (-value'length) mod digit_bits;
    variable padded  : bit_vector(1 to value'length + padding);
  begin
    if digit_bits = 3 then
      oread(l, padded, good);
    else
      hread(l, padded, good);
    end if;
    for i in 1 to padding loop
      good := good and padded(i) = padded(padding + 1);
    end loop;
    if good then
      value := signed(padded(padding + 1 to padded'length));
    end if;
  end procedure;

  function to_ostring(value : unsigned) return string is
  begin
    return to_ostring(bit_vector(value));
  end function;

  function to_hstring(value : unsigned) return string is
  begin
    return to_hstring(bit_vector(value));
  end function;

  procedure read(l : inout line; value : out unsigned; good : out boolean) is
    variable bits : bit_vector(value'range);
  begin
    read(l, bits, good);
    value := unsigned(bits);
  end procedure;

  procedure read(l : inout line; value : out unsigned) is
    variable good : boolean;
  begin
    read(l, value, good);
    assert good report "numeric_bit.read: the line holds no such value" severity error;
  end procedure;

  procedure write(
    l : inout line; value : in unsigned; justified : in side := right; field : in width := 0
  ) is
  begin
    write(l, to_string(value), justified, field);
  end procedure;

  procedure oread(l : inout line; value : out unsigned; good : out boolean) is
    variable bits : bit_vector(value'range);
  begin
    oread(l, bits, good);
    value := unsigned(bits);
  end procedure;

  procedure oread(l : inout line; value : out unsigned) is
    variable good : boolean;
  begin
    oread(l, value, good);
    assert good report "numeric_bit.oread: the line holds no such value" severity error;
  end procedure;

  procedure owrite(
    l : inout line; value : in unsigned; justified : in side := right; field : in width := 0
  ) is
  begin
    write(l, to_ostring(value), justified, field);
  end procedure;

  procedure hread(l : inout line; value : out unsigned; good : out boolean) is
    variable bits : bit_vector(value'range);
  begin
    hread(l, bits, good);
    value := unsigned(bits);
  end procedure;

  procedure hread(l : inout line; value : out unsigned) is
    variable good : boolean;
  begin
    hread(l, value, good);
    assert good report "numeric_bit.hread: the line holds no such value" severity error;
  end procedure;

  procedure hwrite(
    l : inout line; value : in unsigned; justified : in side := right; field : in width := 0
  ) is
  begin
    write(l, to_hstring(value), justified, field);
  end procedure;

  function to_ostring(value : signed) return string is
  begin
    return to_ostring(sign_padded(value, 3));
  end function;

  function to_hstring(value : signed) return string is
  begin
    return to_hstring(sign_padded(value, 4));
  end function;

  procedure read(l : inout line; value : out signed; good : out boolean) is
    variable bits : bit_vector(value'range);
  begin
    read(l, bits, good);
    value := signed(bits);
  end procedure;

  procedure read(l : inout line; value : out signed) is
    variable good : boolean;
  begin
    read(l, value, good);
    assert good report "numeric_bit.read: the line holds no such value" severity error;
  end procedure;

  procedure write(
    l : inout line; value : in signed; justified : in side := right; field : in width := 0
  ) is
  begin
    write(l, to_string(value), justified, field);
  end procedure;

  procedure oread(l : inout line; value : out signed; good : out boolean) is
  begin
    read_signed(l, value, 3, good);
  end procedure;

  procedure oread(l : inout line; value : out signed) is
    variable good : boolean;
  begin
    oread(l, value, good);
    assert good report "numeric_bit.oread: the line holds no such value" severity error;
  end procedure;

  procedure owrite(
    l : inout line; value : in signed; justified : in side := right; field : in width := 0
  ) is
  begin
    write(l, to_ostring(value), justified, field);
  end procedure;

  procedure hread(l : inout line; value : out signed; good : out boolean) is
  begin
    read_signed(l, value, 4, good);
  end procedure;

  procedure hread(l : inout line; value : out signed) is
    variable good : boolean;
  begin
    hread(l, value, good);
    assert good report "numeric_bit.hread: the line holds no such value" severity error;
  end procedure;

  procedure hwrite(
    l : inout line; value : in signed; justified : in side := right; field : in width := 0
  ) is
  begin
    write(l, to_hstring(value), justified, field);
  end procedure;
end package body;
