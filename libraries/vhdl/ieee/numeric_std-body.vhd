package body numeric_std is
  -- The helpers work on words: bits with the most significant first, signed if the caller says so.
  subtype word is unresolved_unsigned;
  constant null_word : word(0 downto 1) := (others => '0');

  -- A sum of weights that reaches `unknown_weight` has met an unknown level.
  constant unknown_weight : natural := 4;
  type weight_table is array (std_ulogic) of natural;
  constant weight_of : weight_table :=
    ('0' | 'L' => 0, '1' | 'H' => 1, others => unknown_weight);
  constant inverse_weight_of : weight_table
    := ('0' | 'L' => 1, '1' | 'H' => 0, others => unknown_weight);
  constant low_bit_of : word(0 to 3) := "0101";

  -- Products and quotients are formed in limbs, so that a product of two fits an integer.
  constant limb_bits : positive := 15;
  constant limb_base : positive := 2 ** limb_bits;

  type ordering is (less, equal, greater, unordered);

  procedure warn(caller, problem : string) is
  begin
    report "numeric_std." & caller & ": " & problem severity warning;
  end procedure;

  function unknown(size : natural) return word is
    constant y : word(size - 1 downto 0) := (others => 'X');
  begin
    return y;
  end function;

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
      report "numeric_std: " & integer'image(value) & " is truncated to " & integer'image(size)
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

  -- The number that `value` stands for. It must have no unknown bit.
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
      if total >= unknown_weight then
        return unknown(size);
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
      if digit = unknown_weight then
        return unknown(l'length);
      end if;
      carry := carry + digit;
      digit := carry mod 2;
      y(i) := low_bit_of(digit);
      carry := (carry - digit) / 2;
    end loop;
    return y;
  end function;

  -- `size` bits with `lowest` on the right and '0' elsewhere.
  function widened(lowest : std_ulogic; size : natural) return word is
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
    elsif is_x(l) or is_x(r) then
      return unknown(size);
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
    assert divisor /= rest report "numeric_std: division by zero" severity error;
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
    elsif is_x(l) or is_x(r) then
      if wanted = quotient then
        return unknown(l'length);
      end if;
      return unknown(r'length);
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
    if size > 0 and size < value'length and std_ulogic_vector(resized(y, value'length,
      is_signed)) /= std_ulogic_vector(value) and not is_x(value) then
      report "numeric_std: the result of a division is truncated to " & integer'image(size)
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
    if l'length = 0 or r'length = 0 or is_x(l) or is_x(r) then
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
    elsif l'length = 0 or is_x(l) then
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
    assert found /= unordered report "numeric_std: comparison with a null or unknown operand"
      severity warning;
    return found >= first and found <= last;
  end function;

  -- Whichever of `l` and `r` is on the side `wanted` of the other.
  function extreme(l, r : word; wanted : ordering; is_signed : boolean) return word is
    constant size  : natural := maximum(l'length, r'length);
    constant found : ordering := order(l, r, is_signed);
  begin
    if l'length = 0 or r'length = 0 then
      return null_word;
    elsif found = unordered then
      return unknown(size);
    elsif found = wanted then
      return to_01(resized(l, size, is_signed));
    end if;
    return to_01(resized(r, size, is_signed));
  end function;

  function has_dont_care(value : word) return boolean is
  begin
    for i in value'range loop
      if value(i) = '-' then
        return true;
      end if;
    end loop;
    return false;
  end function;

  -- Like `holds` of `order`, but 'X' where they cannot tell.
  function matches_order(
    l, r : word; first, last : ordering; is_signed : boolean
  ) return std_ulogic is
    constant found : ordering := order(l, r, is_signed);
  begin
    if found /= unordered then
      return low_bit_of(boolean'pos(found >= first and found <= last));
    elsif l'length = 0 or r'length = 0 then
      report "numeric_std: matching comparison with a null operand" severity warning;
    else
      assert not (has_dont_care(l) or has_dont_care(r)) report "numeric_std: '-' cannot be ordered"
        severity error;
    end if;
    return 'X';
  end function;

  function matches(l, r : word; is_signed : boolean) return std_ulogic is
    constant size : natural := maximum(l'length, r'length);
    constant a    : word := resized(l, size, is_signed);
    constant b    : word := resized(r, size, is_signed);
    variable y    : std_ulogic := '1';
    variable one  : std_ulogic;
  begin
    if l'length = 0 or r'length = 0 then
      report "numeric_std: matching comparison with a null operand" severity warning;
      return 'X';
    end if;
    for i in a'range loop
      one := a(i) ?= b(i);
      if one = 'U' then
        return 'U';
      elsif one = 'X' or y = '1' then
        y := one;
      end if;
    end loop;
    return y;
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
  function renumbered(value : std_ulogic_vector) return word is
    alias y : std_ulogic_vector(value'length - 1 downto 0) is value;
  begin
    return word(y);
  end function;

  -- `value` with its sign repeated up to a whole number of digits.
  function sign_padded(value : unresolved_signed; digit_bits : positive) return std_ulogic_vector is
  begin
    return std_ulogic_vector(resized(word(value), value'length + (-value'length) mod digit_bits,
      true));
  end function;

  -- Arithmetic ------------------------------------------------------------------------------------

  function "abs"(arg : unresolved_signed) return unresolved_signed is
  begin
    if arg'length > 0 and is_negative(word(arg), true) then
      return -arg;
    end if;
    return arg + 0;
  end function;

  function "-"(arg : unresolved_signed) return unresolved_signed is
  begin
    return unresolved_signed(negated(word(arg)));
  end function;

  function "+"(l, r : unresolved_unsigned) return unresolved_unsigned is
  begin
    return sum(l, r, false, false);
  end function;

  function "+"(l : unresolved_unsigned; r : natural) return unresolved_unsigned is
  begin
    return sum(l, r, false, false);
  end function;

  function "+"(l : natural; r : unresolved_unsigned) return unresolved_unsigned is
  begin
    return r + l;
  end function;

  function "+"(l : unresolved_unsigned; r : std_ulogic) return unresolved_unsigned is
  begin
    return l + widened(r, l'length);
  end function;

  function "+"(l : std_ulogic; r : unresolved_unsigned) return unresolved_unsigned is
  begin
    return widened(l, r'length) + r;
  end function;

  function "+"(l, r : unresolved_signed) return unresolved_signed is
  begin
    return unresolved_signed(sum(word(l), word(r), false, true));
  end function;

  function "+"(l : unresolved_signed; r : integer) return unresolved_signed is
  begin
    return unresolved_signed(sum(word(l), r, false, true));
  end function;

  function "+"(l : integer; r : unresolved_signed) return unresolved_signed is
  begin
    return r + l;
  end function;

  function "+"(l : unresolved_signed; r : std_ulogic) return unresolved_signed is
  begin
    return l + unresolved_signed(widened(r, l'length));
  end function;

  function "+"(l : std_ulogic; r : unresolved_signed) return unresolved_signed is
  begin
    return unresolved_signed(widened(l, r'length)) + r;
  end function;

  function "-"(l, r : unresolved_unsigned) return unresolved_unsigned is
  begin
    return sum(l, r, true, false);
  end function;

  function "-"(l : unresolved_unsigned; r : natural) return unresolved_unsigned is
  begin
    return sum(l, r, true, false);
  end function;

  function "-"(l : natural; r : unresolved_unsigned) return unresolved_unsigned is
  begin
    return to_unsigned(l, r'length) - r;
  end function;

  function "-"(l : unresolved_unsigned; r : std_ulogic) return unresolved_unsigned is
  begin
    return l - widened(r, l'length);
  end function;

  function "-"(l : std_ulogic; r : unresolved_unsigned) return unresolved_unsigned is
  begin
    return widened(l, r'length) - r;
  end function;

  function "-"(l, r : unresolved_signed) return unresolved_signed is
  begin
    return unresolved_signed(sum(word(l), word(r), true, true));
  end function;

  function "-"(l : unresolved_signed; r : integer) return unresolved_signed is
  begin
    return unresolved_signed(sum(word(l), r, true, true));
  end function;

  function "-"(l : integer; r : unresolved_signed) return unresolved_signed is
  begin
    return to_signed(l, r'length) - r;
  end function;

  function "-"(l : unresolved_signed; r : std_ulogic) return unresolved_signed is
  begin
    return l - unresolved_signed(widened(r, l'length));
  end function;

  function "-"(l : std_ulogic; r : unresolved_signed) return unresolved_signed is
  begin
    return unresolved_signed(widened(l, r'length)) - r;
  end function;

  function "*"(l, r : unresolved_unsigned) return unresolved_unsigned is
  begin
    return product(l, r, false);
  end function;

  function "*"(l : unresolved_unsigned; r : natural) return unresolved_unsigned is
  begin
    return l * to_unsigned(r, l'length);
  end function;

  function "*"(l : natural; r : unresolved_unsigned) return unresolved_unsigned is
  begin
    return to_unsigned(l, r'length) * r;
  end function;

  function "*"(l, r : unresolved_signed) return unresolved_signed is
  begin
    return unresolved_signed(product(word(l), word(r), true));
  end function;

  function "*"(l : unresolved_signed; r : integer) return unresolved_signed is
  begin
    return l * to_signed(r, l'length);
  end function;

  function "*"(l : integer; r : unresolved_signed) return unresolved_signed is
  begin
    return to_signed(l, r'length) * r;
  end function;

  function "/"(l, r : unresolved_unsigned) return unresolved_unsigned is
  begin
    return divided(l, r, quotient, false);
  end function;

  function "/"(l : unresolved_unsigned; r : natural) return unresolved_unsigned is
  begin
    return divided(l, r, quotient, false);
  end function;

  function "/"(l : natural; r : unresolved_unsigned) return unresolved_unsigned is
  begin
    return divided(l, r, quotient, false);
  end function;

  function "/"(l, r : unresolved_signed) return unresolved_signed is
  begin
    return unresolved_signed(divided(word(l), word(r), quotient, true));
  end function;

  function "/"(l : unresolved_signed; r : integer) return unresolved_signed is
  begin
    return unresolved_signed(divided(word(l), r, quotient, true));
  end function;

  function "/"(l : integer; r : unresolved_signed) return unresolved_signed is
  begin
    return unresolved_signed(divided(l, word(r), quotient, true));
  end function;

  function "rem"(l, r : unresolved_unsigned) return unresolved_unsigned is
  begin
    return divided(l, r, remainder, false);
  end function;

  function "rem"(l : unresolved_unsigned; r : natural) return unresolved_unsigned is
  begin
    return divided(l, r, remainder, false);
  end function;

  function "rem"(l : natural; r : unresolved_unsigned) return unresolved_unsigned is
  begin
    return divided(l, r, remainder, false);
  end function;

  function "rem"(l, r : unresolved_signed) return unresolved_signed is
  begin
    return unresolved_signed(divided(word(l), word(r), remainder, true));
  end function;

  function "rem"(l : unresolved_signed; r : integer) return unresolved_signed is
  begin
    return unresolved_signed(divided(word(l), r, remainder, true));
  end function;

  function "rem"(l : integer; r : unresolved_signed) return unresolved_signed is
  begin
    return unresolved_signed(divided(l, word(r), remainder, true));
  end function;

  function "mod"(l, r : unresolved_unsigned) return unresolved_unsigned is
  begin
    return divided(l, r, modulus, false);
  end function;

  function "mod"(l : unresolved_unsigned; r : natural) return unresolved_unsigned is
  begin
    return divided(l, r, modulus, false);
  end function;

  function "mod"(l : natural; r : unresolved_unsigned) return unresolved_unsigned is
  begin
    return divided(l, r, modulus, false);
  end function;

  function "mod"(l, r : unresolved_signed) return unresolved_signed is
  begin
    return unresolved_signed(divided(word(l), word(r), modulus, true));
  end function;

  function "mod"(l : unresolved_signed; r : integer) return unresolved_signed is
  begin
    return unresolved_signed(divided(word(l), r, modulus, true));
  end function;

  function "mod"(l : integer; r : unresolved_signed) return unresolved_signed is
  begin
    return unresolved_signed(divided(l, word(r), modulus, true));
  end function;

  -- Comparison ------------------------------------------------------------------------------------

  function "="(l, r : unresolved_unsigned) return boolean is
  begin
    return holds(order(l, r, false), equal, equal);
  end function;

  function "="(l : unresolved_unsigned; r : natural) return boolean is
  begin
    return holds(order(l, r, false), equal, equal);
  end function;

  function "="(l : natural; r : unresolved_unsigned) return boolean is
  begin
    return r = l;
  end function;

  function "="(l, r : unresolved_signed) return boolean is
  begin
    return holds(order(word(l), word(r), true), equal, equal);
  end function;

  function "="(l : unresolved_signed; r : integer) return boolean is
  begin
    return holds(order(word(l), r, true), equal, equal);
  end function;

  function "="(l : integer; r : unresolved_signed) return boolean is
  begin
    return r = l;
  end function;

  function "/="(l, r : unresolved_unsigned) return boolean is
  begin
    return not (l = r);
  end function;

  function "/="(l : unresolved_unsigned; r : natural) return boolean is
  begin
    return not (l = r);
  end function;

  function "/="(l : natural; r : unresolved_unsigned) return boolean is
  begin
    return r /= l;
  end function;

  function "/="(l, r : unresolved_signed) return boolean is
  begin
    return not (l = r);
  end function;

  function "/="(l : unresolved_signed; r : integer) return boolean is
  begin
    return not (l = r);
  end function;

  function "/="(l : integer; r : unresolved_signed) return boolean is
  begin
    return r /= l;
  end function;

  function "<"(l, r : unresolved_unsigned) return boolean is
  begin
    return holds(order(l, r, false), less, less);
  end function;

  function "<"(l : unresolved_unsigned; r : natural) return boolean is
  begin
    return holds(order(l, r, false), less, less);
  end function;

  function "<"(l : natural; r : unresolved_unsigned) return boolean is
  begin
    return r > l;
  end function;

  function "<"(l, r : unresolved_signed) return boolean is
  begin
    return holds(order(word(l), word(r), true), less, less);
  end function;

  function "<"(l : unresolved_signed; r : integer) return boolean is
  begin
    return holds(order(word(l), r, true), less, less);
  end function;

  function "<"(l : integer; r : unresolved_signed) return boolean is
  begin
    return r > l;
  end function;

  function "<="(l, r : unresolved_unsigned) return boolean is
  begin
    return holds(order(l, r, false), less, equal);
  end function;

  function "<="(l : unresolved_unsigned; r : natural) return boolean is
  begin
    return holds(order(l, r, false), less, equal);
  end function;

  function "<="(l : natural; r : unresolved_unsigned) return boolean is
  begin
    return r >= l;
  end function;

  function "<="(l, r : unresolved_signed) return boolean is
  begin
    return holds(order(word(l), word(r), true), less, equal);
  end function;

  function "<="(l : unresolved_signed; r : integer) return boolean is
  begin
    return holds(order(word(l), r, true), less, equal);
  end function;

  function "<="(l : integer; r : unresolved_signed) return boolean is
  begin
    return r >= l;
  end function;

  function ">"(l, r : unresolved_unsigned) return boolean is
  begin
    return holds(order(l, r, false), greater, greater);
  end function;

  function ">"(l : unresolved_unsigned; r : natural) return boolean is
  begin
    return holds(order(l, r, false), greater, greater);
  end function;

  function ">"(l : natural; r : unresolved_unsigned) return boolean is
  begin
    return r < l;
  end function;

  function ">"(l, r : unresolved_signed) return boolean is
  begin
    return holds(order(word(l), word(r), true), greater, greater);
  end function;

  function ">"(l : unresolved_signed; r : integer) return boolean is
  begin
    return holds(order(word(l), r, true), greater, greater);
  end function;

  function ">"(l : integer; r : unresolved_signed) return boolean is
  begin
    return r < l;
  end function;

  function ">="(l, r : unresolved_unsigned) return boolean is
  begin
    return holds(order(l, r, false), equal, greater);
  end function;

  function ">="(l : unresolved_unsigned; r : natural) return boolean is
  begin
    return holds(order(l, r, false), equal, greater);
  end function;

  function ">="(l : natural; r : unresolved_unsigned) return boolean is
  begin
    return r <= l;
  end function;

  function ">="(l, r : unresolved_signed) return boolean is
  begin
    return holds(order(word(l), word(r), true), equal, greater);
  end function;

  function ">="(l : unresolved_signed; r : integer) return boolean is
  begin
    return holds(order(word(l), r, true), equal, greater);
  end function;

  function ">="(l : integer; r : unresolved_signed) return boolean is
  begin
    return r <= l;
  end function;

  function "?="(l, r : unresolved_unsigned) return std_ulogic is
  begin
    return matches(l, r, false);
  end function;

  function "?="(l : unresolved_unsigned; r : natural) return std_ulogic is
  begin
    return l ?= to_unsigned(r, l'length);
  end function;

  function "?="(l : natural; r : unresolved_unsigned) return std_ulogic is
  begin
    return r ?= l;
  end function;

  function "?="(l, r : unresolved_signed) return std_ulogic is
  begin
    return matches(word(l), word(r), true);
  end function;

  function "?="(l : unresolved_signed; r : integer) return std_ulogic is
  begin
    return l ?= to_signed(r, l'length);
  end function;

  function "?="(l : integer; r : unresolved_signed) return std_ulogic is
  begin
    return r ?= l;
  end function;

  function "?/="(l, r : unresolved_unsigned) return std_ulogic is
  begin
    return not (l ?= r);
  end function;

  function "?/="(l : unresolved_unsigned; r : natural) return std_ulogic is
  begin
    return l ?/= to_unsigned(r, l'length);
  end function;

  function "?/="(l : natural; r : unresolved_unsigned) return std_ulogic is
  begin
    return r ?/= l;
  end function;

  function "?/="(l, r : unresolved_signed) return std_ulogic is
  begin
    return not (l ?= r);
  end function;

  function "?/="(l : unresolved_signed; r : integer) return std_ulogic is
  begin
    return l ?/= to_signed(r, l'length);
  end function;

  function "?/="(l : integer; r : unresolved_signed) return std_ulogic is
  begin
    return r ?/= l;
  end function;

  function "?<"(l, r : unresolved_unsigned) return std_ulogic is
  begin
    return matches_order(l, r, less, less, false);
  end function;

  function "?<"(l : unresolved_unsigned; r : natural) return std_ulogic is
  begin
    return l ?< to_unsigned(r, l'length);
  end function;

  function "?<"(l : natural; r : unresolved_unsigned) return std_ulogic is
  begin
    return r ?> l;
  end function;

  function "?<"(l, r : unresolved_signed) return std_ulogic is
  begin
    return matches_order(word(l), word(r), less, less, true);
  end function;

  function "?<"(l : unresolved_signed; r : integer) return std_ulogic is
  begin
    return l ?< to_signed(r, l'length);
  end function;

  function "?<"(l : integer; r : unresolved_signed) return std_ulogic is
  begin
    return r ?> l;
  end function;

  function "?<="(l, r : unresolved_unsigned) return std_ulogic is
  begin
    return matches_order(l, r, less, equal, false);
  end function;

  function "?<="(l : unresolved_unsigned; r : natural) return std_ulogic is
  begin
    return l ?<= to_unsigned(r, l'length);
  end function;

  function "?<="(l : natural; r : unresolved_unsigned) return std_ulogic is
  begin
    return r ?>= l;
  end function;

  function "?<="(l, r : unresolved_signed) return std_ulogic is
  begin
    return matches_order(word(l), word(r), less, equal, true);
  end function;

  function "?<="(l : unresolved_signed; r : integer) return std_ulogic is
  begin
    return l ?<= to_signed(r, l'length);
  end function;

  function "?<="(l : integer; r : unresolved_signed) return std_ulogic is
  begin
    return r ?>= l;
  end function;

  function "?>"(l, r : unresolved_unsigned) return std_ulogic is
  begin
    return matches_order(l, r, greater, greater, false);
  end function;

  function "?>"(l : unresolved_unsigned; r : natural) return std_ulogic is
  begin
    return l ?> to_unsigned(r, l'length);
  end function;

  function "?>"(l : natural; r : unresolved_unsigned) return std_ulogic is
  begin
    return r ?< l;
  end function;

  function "?>"(l, r : unresolved_signed) return std_ulogic is
  begin
    return matches_order(word(l), word(r), greater, greater, true);
  end function;

  function "?>"(l : unresolved_signed; r : integer) return std_ulogic is
  begin
    return l ?> to_signed(r, l'length);
  end function;

  function "?>"(l : integer; r : unresolved_signed) return std_ulogic is
  begin
    return r ?< l;
  end function;

  function "?>="(l, r : unresolved_unsigned) return std_ulogic is
  begin
    return matches_order(l, r, equal, greater, false);
  end function;

  function "?>="(l : unresolved_unsigned; r : natural) return std_ulogic is
  begin
    return l ?>= to_unsigned(r, l'length);
  end function;

  function "?>="(l : natural; r : unresolved_unsigned) return std_ulogic is
  begin
    return r ?<= l;
  end function;

  function "?>="(l, r : unresolved_signed) return std_ulogic is
  begin
    return matches_order(word(l), word(r), equal, greater, true);
  end function;

  function "?>="(l : unresolved_signed; r : integer) return std_ulogic is
  begin
    return l ?>= to_signed(r, l'length);
  end function;

  function "?>="(l : integer; r : unresolved_signed) return std_ulogic is
  begin
    return r ?<= l;
  end function;

  function minimum(l, r : unresolved_unsigned) return unresolved_unsigned is
  begin
    return extreme(l, r, less, false);
  end function;

  function minimum(l : unresolved_unsigned; r : natural) return unresolved_unsigned is
  begin
    return minimum(l, to_unsigned(r, l'length));
  end function;

  function minimum(l : natural; r : unresolved_unsigned) return unresolved_unsigned is
  begin
    return minimum(to_unsigned(l, r'length), r);
  end function;

  function minimum(l, r : unresolved_signed) return unresolved_signed is
  begin
    return unresolved_signed(extreme(word(l), word(r), less, true));
  end function;

  function minimum(l : unresolved_signed; r : integer) return unresolved_signed is
  begin
    return minimum(l, to_signed(r, l'length));
  end function;

  function minimum(l : integer; r : unresolved_signed) return unresolved_signed is
  begin
    return minimum(to_signed(l, r'length), r);
  end function;

  function maximum(l, r : unresolved_unsigned) return unresolved_unsigned is
  begin
    return extreme(l, r, greater, false);
  end function;

  function maximum(l : unresolved_unsigned; r : natural) return unresolved_unsigned is
  begin
    return maximum(l, to_unsigned(r, l'length));
  end function;

  function maximum(l : natural; r : unresolved_unsigned) return unresolved_unsigned is
  begin
    return maximum(to_unsigned(l, r'length), r);
  end function;

  function maximum(l, r : unresolved_signed) return unresolved_signed is
  begin
    return unresolved_signed(extreme(word(l), word(r), greater, true));
  end function;

  function maximum(l : unresolved_signed; r : integer) return unresolved_signed is
  begin
    return maximum(l, to_signed(r, l'length));
  end function;

  function maximum(l : integer; r : unresolved_signed) return unresolved_signed is
  begin
    return maximum(to_signed(l, r'length), r);
  end function;

  function find_leftmost(arg : unresolved_unsigned; y : std_ulogic) return integer is
  begin
    for i in arg'range loop
      if (arg(i) ?= y) = '1' then
        return i;
      end if;
    end loop;
    return -1;
  end function;

  function find_leftmost(arg : unresolved_signed; y : std_ulogic) return integer is
  begin
    return find_leftmost(word(arg), y);
  end function;

  function find_rightmost(arg : unresolved_unsigned; y : std_ulogic) return integer is
  begin
    for i in arg'reverse_range loop
      if (arg(i) ?= y) = '1' then
        return i;
      end if;
    end loop;
    return -1;
  end function;

  function find_rightmost(arg : unresolved_signed; y : std_ulogic) return integer is
  begin
    return find_rightmost(word(arg), y);
  end function;

  -- Shifts and rotations --------------------------------------------------------------------------

  function shift_left(arg : unresolved_unsigned; count : natural) return unresolved_unsigned is
  begin
    return shifted(arg, -count, false);
  end function;

  function shift_right(arg : unresolved_unsigned; count : natural) return unresolved_unsigned is
  begin
    return shifted(arg, count, false);
  end function;

  function rotate_left(arg : unresolved_unsigned; count : natural) return unresolved_unsigned is
  begin
    return rotated_left(arg, count);
  end function;

  function rotate_right(arg : unresolved_unsigned; count : natural) return unresolved_unsigned is
  begin
    return rotated_right(arg, count);
  end function;

  function "sll"(arg : unresolved_unsigned; count : integer) return unresolved_unsigned is
  begin
    return shifted(arg, opposite(count), false);
  end function;

  function "srl"(arg : unresolved_unsigned; count : integer) return unresolved_unsigned is
  begin
    return shifted(arg, count, false);
  end function;

  function "sla"(arg : unresolved_unsigned; count : integer) return unresolved_unsigned is
  begin
    return shifted(arg, opposite(count), false);
  end function;

  function "sra"(arg : unresolved_unsigned; count : integer) return unresolved_unsigned is
  begin
    return shifted(arg, count, false);
  end function;

  function "rol"(arg : unresolved_unsigned; count : integer) return unresolved_unsigned is
  begin
    return rotated_left(arg, count);
  end function;

  function "ror"(arg : unresolved_unsigned; count : integer) return unresolved_unsigned is
  begin
    return rotated_right(arg, count);
  end function;

  function shift_left(arg : unresolved_signed; count : natural) return unresolved_signed is
  begin
    return unresolved_signed(shifted(word(arg), -count, false));
  end function;

  function shift_right(arg : unresolved_signed; count : natural) return unresolved_signed is
  begin
    return unresolved_signed(shifted(word(arg), count, true));
  end function;

  function rotate_left(arg : unresolved_signed; count : natural) return unresolved_signed is
  begin
    return unresolved_signed(rotated_left(word(arg), count));
  end function;

  function rotate_right(arg : unresolved_signed; count : natural) return unresolved_signed is
  begin
    return unresolved_signed(rotated_right(word(arg), count));
  end function;

  function "sll"(arg : unresolved_signed; count : integer) return unresolved_signed is
  begin
    return unresolved_signed(shifted(word(arg), opposite(count), false));
  end function;

  function "srl"(arg : unresolved_signed; count : integer) return unresolved_signed is
  begin
    return unresolved_signed(shifted(word(arg), count, false));
  end function;

  function "sla"(arg : unresolved_signed; count : integer) return unresolved_signed is
  begin
    return unresolved_signed(shifted(word(arg), opposite(count), count < 0));
  end function;

  function "sra"(arg : unresolved_signed; count : integer) return unresolved_signed is
  begin
    return unresolved_signed(shifted(word(arg), count, true));
  end function;

  function "rol"(arg : unresolved_signed; count : integer) return unresolved_signed is
  begin
    return unresolved_signed(rotated_left(word(arg), count));
  end function;

  function "ror"(arg : unresolved_signed; count : integer) return unresolved_signed is
  begin
    return unresolved_signed(rotated_right(word(arg), count));
  end function;

  -- Conversions -----------------------------------------------------------------------------------

  function resize(arg : unresolved_unsigned; new_size : natural) return unresolved_unsigned is
  begin
    return resized(arg, new_size, false);
  end function;

  function resize(arg, size_res : unresolved_unsigned) return unresolved_unsigned is
  begin
    return resize(arg, size_res'length);
  end function;

  function to_integer(arg : unresolved_unsigned) return natural is
  begin
    if arg'length = 0 then
      warn("to_integer", "the argument is null, so the result is 0");
      return 0;
    elsif is_x(arg) then
      warn("to_integer", "the argument holds a metavalue, so the result is 0");
      return 0;
    end if;
    return number_of(arg, false);
  end function;

  function to_unsigned(arg, size : natural) return unresolved_unsigned is
  begin
    return to_word(arg, size, false);
  end function;

  function to_unsigned(arg : natural; size_res : unresolved_unsigned) return unresolved_unsigned is
  begin
    return to_unsigned(arg, size_res'length);
  end function;

  function resize(arg : unresolved_signed; new_size : natural) return unresolved_signed is
  begin
    return unresolved_signed(resized(word(arg), new_size, true));
  end function;

  function resize(arg, size_res : unresolved_signed) return unresolved_signed is
  begin
    return resize(arg, size_res'length);
  end function;

  function to_integer(arg : unresolved_signed) return integer is
  begin
    if arg'length = 0 then
      warn("to_integer", "the argument is null, so the result is 0");
      return 0;
    elsif is_x(arg) then
      warn("to_integer", "the argument holds a metavalue, so the result is 0");
      return 0;
    end if;
    return number_of(word(arg), true);
  end function;

  function to_signed(arg : integer; size : natural) return unresolved_signed is
  begin
    return unresolved_signed(to_word(arg, size, true));
  end function;

  function to_signed(arg : integer; size_res : unresolved_signed) return unresolved_signed is
  begin
    return to_signed(arg, size_res'length);
  end function;

  -- Logical operators -----------------------------------------------------------------------------

  function "not"(l : unresolved_unsigned) return unresolved_unsigned is
  begin
    return renumbered(not std_ulogic_vector(l));
  end function;

  function "and"(l, r : unresolved_unsigned) return unresolved_unsigned is
  begin
    return renumbered(std_ulogic_vector(l) and std_ulogic_vector(r));
  end function;

  function "and"(l : unresolved_unsigned; r : std_ulogic) return unresolved_unsigned is
  begin
    return unresolved_unsigned(std_ulogic_vector(l) and r);
  end function;

  function "and"(l : std_ulogic; r : unresolved_unsigned) return unresolved_unsigned is
  begin
    return r and l;
  end function;

  function "and"(l : unresolved_unsigned) return std_ulogic is
  begin
    return and std_ulogic_vector(l);
  end function;

  function "nand"(l, r : unresolved_unsigned) return unresolved_unsigned is
  begin
    return renumbered(std_ulogic_vector(l) nand std_ulogic_vector(r));
  end function;

  function "nand"(l : unresolved_unsigned; r : std_ulogic) return unresolved_unsigned is
  begin
    return unresolved_unsigned(std_ulogic_vector(l) nand r);
  end function;

  function "nand"(l : std_ulogic; r : unresolved_unsigned) return unresolved_unsigned is
  begin
    return r nand l;
  end function;

  function "nand"(l : unresolved_unsigned) return std_ulogic is
  begin
    return nand std_ulogic_vector(l);
  end function;

  function "or"(l, r : unresolved_unsigned) return unresolved_unsigned is
  begin
    return renumbered(std_ulogic_vector(l) or std_ulogic_vector(r));
  end function;

  function "or"(l : unresolved_unsigned; r : std_ulogic) return unresolved_unsigned is
  begin
    return unresolved_unsigned(std_ulogic_vector(l) or r);
  end function;

  function "or"(l : std_ulogic; r : unresolved_unsigned) return unresolved_unsigned is
  begin
    return r or l;
  end function;

  function "or"(l : unresolved_unsigned) return std_ulogic is
  begin
    return or std_ulogic_vector(l);
  end function;

  function "nor"(l, r : unresolved_unsigned) return unresolved_unsigned is
  begin
    return renumbered(std_ulogic_vector(l) nor std_ulogic_vector(r));
  end function;

  function "nor"(l : unresolved_unsigned; r : std_ulogic) return unresolved_unsigned is
  begin
    return unresolved_unsigned(std_ulogic_vector(l) nor r);
  end function;

  function "nor"(l : std_ulogic; r : unresolved_unsigned) return unresolved_unsigned is
  begin
    return r nor l;
  end function;

  function "nor"(l : unresolved_unsigned) return std_ulogic is
  begin
    return nor std_ulogic_vector(l);
  end function;

  function "xor"(l, r : unresolved_unsigned) return unresolved_unsigned is
  begin
    return renumbered(std_ulogic_vector(l) xor std_ulogic_vector(r));
  end function;

  function "xor"(l : unresolved_unsigned; r : std_ulogic) return unresolved_unsigned is
  begin
    return unresolved_unsigned(std_ulogic_vector(l) xor r);
  end function;

  function "xor"(l : std_ulogic; r : unresolved_unsigned) return unresolved_unsigned is
  begin
    return r xor l;
  end function;

  function "xor"(l : unresolved_unsigned) return std_ulogic is
  begin
    return xor std_ulogic_vector(l);
  end function;

  function "xnor"(l, r : unresolved_unsigned) return unresolved_unsigned is
  begin
    return renumbered(std_ulogic_vector(l) xnor std_ulogic_vector(r));
  end function;

  function "xnor"(l : unresolved_unsigned; r : std_ulogic) return unresolved_unsigned is
  begin
    return unresolved_unsigned(std_ulogic_vector(l) xnor r);
  end function;

  function "xnor"(l : std_ulogic; r : unresolved_unsigned) return unresolved_unsigned is
  begin
    return r xnor l;
  end function;

  function "xnor"(l : unresolved_unsigned) return std_ulogic is
  begin
    return xnor std_ulogic_vector(l);
  end function;

  function "not"(l : unresolved_signed) return unresolved_signed is
  begin
    return unresolved_signed(renumbered(not std_ulogic_vector(l)));
  end function;

  function "and"(l, r : unresolved_signed) return unresolved_signed is
  begin
    return unresolved_signed(renumbered(std_ulogic_vector(l) and std_ulogic_vector(r)));
  end function;

  function "and"(l : unresolved_signed; r : std_ulogic) return unresolved_signed is
  begin
    return unresolved_signed(std_ulogic_vector(l) and r);
  end function;

  function "and"(l : std_ulogic; r : unresolved_signed) return unresolved_signed is
  begin
    return r and l;
  end function;

  function "and"(l : unresolved_signed) return std_ulogic is
  begin
    return and std_ulogic_vector(l);
  end function;

  function "nand"(l, r : unresolved_signed) return unresolved_signed is
  begin
    return unresolved_signed(renumbered(std_ulogic_vector(l) nand std_ulogic_vector(r)));
  end function;

  function "nand"(l : unresolved_signed; r : std_ulogic) return unresolved_signed is
  begin
    return unresolved_signed(std_ulogic_vector(l) nand r);
  end function;

  function "nand"(l : std_ulogic; r : unresolved_signed) return unresolved_signed is
  begin
    return r nand l;
  end function;

  function "nand"(l : unresolved_signed) return std_ulogic is
  begin
    return nand std_ulogic_vector(l);
  end function;

  function "or"(l, r : unresolved_signed) return unresolved_signed is
  begin
    return unresolved_signed(renumbered(std_ulogic_vector(l) or std_ulogic_vector(r)));
  end function;

  function "or"(l : unresolved_signed; r : std_ulogic) return unresolved_signed is
  begin
    return unresolved_signed(std_ulogic_vector(l) or r);
  end function;

  function "or"(l : std_ulogic; r : unresolved_signed) return unresolved_signed is
  begin
    return r or l;
  end function;

  function "or"(l : unresolved_signed) return std_ulogic is
  begin
    return or std_ulogic_vector(l);
  end function;

  function "nor"(l, r : unresolved_signed) return unresolved_signed is
  begin
    return unresolved_signed(renumbered(std_ulogic_vector(l) nor std_ulogic_vector(r)));
  end function;

  function "nor"(l : unresolved_signed; r : std_ulogic) return unresolved_signed is
  begin
    return unresolved_signed(std_ulogic_vector(l) nor r);
  end function;

  function "nor"(l : std_ulogic; r : unresolved_signed) return unresolved_signed is
  begin
    return r nor l;
  end function;

  function "nor"(l : unresolved_signed) return std_ulogic is
  begin
    return nor std_ulogic_vector(l);
  end function;

  function "xor"(l, r : unresolved_signed) return unresolved_signed is
  begin
    return unresolved_signed(renumbered(std_ulogic_vector(l) xor std_ulogic_vector(r)));
  end function;

  function "xor"(l : unresolved_signed; r : std_ulogic) return unresolved_signed is
  begin
    return unresolved_signed(std_ulogic_vector(l) xor r);
  end function;

  function "xor"(l : std_ulogic; r : unresolved_signed) return unresolved_signed is
  begin
    return r xor l;
  end function;

  function "xor"(l : unresolved_signed) return std_ulogic is
  begin
    return xor std_ulogic_vector(l);
  end function;

  function "xnor"(l, r : unresolved_signed) return unresolved_signed is
  begin
    return unresolved_signed(renumbered(std_ulogic_vector(l) xnor std_ulogic_vector(r)));
  end function;

  function "xnor"(l : unresolved_signed; r : std_ulogic) return unresolved_signed is
  begin
    return unresolved_signed(std_ulogic_vector(l) xnor r);
  end function;

  function "xnor"(l : std_ulogic; r : unresolved_signed) return unresolved_signed is
  begin
    return r xnor l;
  end function;

  function "xnor"(l : unresolved_signed) return std_ulogic is
  begin
    return xnor std_ulogic_vector(l);
  end function;

  -- Unknown levels --------------------------------------------------------------------------------

  function std_match(l, r : std_ulogic) return boolean is
  begin
    return (l ?= r) = '1';
  end function;

  function std_match(l, r : std_ulogic_vector) return boolean is
    alias a : std_ulogic_vector(1 to l'length) is l;
    alias b : std_ulogic_vector(1 to r'length) is r;
  begin
    if l'length = 0 or l'length /= r'length then
      warn("std_match", "the arguments are null or differ in length, so the result is false");
      return false;
    end if;
    for i in a'range loop
      if (a(i) ?= b(i)) /= '1' then
        return false;
      end if;
    end loop;
    return true;
  end function;

  function std_match(l, r : unresolved_unsigned) return boolean is
  begin
    return std_match(std_ulogic_vector(l), std_ulogic_vector(r));
  end function;

  function to_01(s : unresolved_unsigned; xmap : std_ulogic := '0') return unresolved_unsigned is
  begin
    if s'length = 0 then
      warn("to_01", "the argument is null");
      return null_word;
    end if;
    return unresolved_unsigned(to_01(std_ulogic_vector(s), xmap));
  end function;

  function to_x01(s : unresolved_unsigned) return unresolved_unsigned is
  begin
    return unresolved_unsigned(to_x01(std_ulogic_vector(s)));
  end function;

  function to_x01z(s : unresolved_unsigned) return unresolved_unsigned is
  begin
    return unresolved_unsigned(to_x01z(std_ulogic_vector(s)));
  end function;

  function to_ux01(s : unresolved_unsigned) return unresolved_unsigned is
  begin
    return unresolved_unsigned(to_ux01(std_ulogic_vector(s)));
  end function;

  function is_x(s : unresolved_unsigned) return boolean is
  begin
    for i in s'range loop
      if weight_of(s(i)) = unknown_weight then
        return true;
      end if;
    end loop;
    return false;
  end function;

  function std_match(l, r : unresolved_signed) return boolean is
  begin
    return std_match(std_ulogic_vector(l), std_ulogic_vector(r));
  end function;

  function to_01(s : unresolved_signed; xmap : std_ulogic := '0') return unresolved_signed is
  begin
    return unresolved_signed(to_01(word(s), xmap));
  end function;

  function to_x01(s : unresolved_signed) return unresolved_signed is
  begin
    return unresolved_signed(to_x01(std_ulogic_vector(s)));
  end function;

  function to_x01z(s : unresolved_signed) return unresolved_signed is
  begin
    return unresolved_signed(to_x01z(std_ulogic_vector(s)));
  end function;

  function to_ux01(s : unresolved_signed) return unresolved_signed is
  begin
    return unresolved_signed(to_ux01(std_ulogic_vector(s)));
  end function;

  function is_x(s : unresolved_signed) return boolean is
  begin
    return is_x(word(s));
  end function;

  -- Text ------------------------------------------------------------------------------------------

  -- Reads `value` in digits of `digit_bits` bits each. Bits of the first digit that `value` has no
  -- room for must repeat its sign.
  procedure read_signed(
    l : inout line; value : out unresolved_signed; digit_bits : positive; good : out boolean
  ) is
    constant padding : natural := (-value'length) mod digit_bits;
    variable padded  : std_ulogic_vector(1 to value'length + padding);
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
      value := unresolved_signed(padded(padding + 1 to padded'length));
    else
      value := (value'range => 'U');
    end if;
  end procedure;

  function to_ostring(value : unresolved_unsigned) return string is
  begin
    return to_ostring(std_ulogic_vector(value));
  end function;

  function to_hstring(value : unresolved_unsigned) return string is
  begin
    return to_hstring(std_ulogic_vector(value));
  end function;

  procedure read(l : inout line; value : out unresolved_unsigned; good : out boolean) is
    variable bits : std_ulogic_vector(value'range);
  begin
    read(l, bits, good);
    value := unresolved_unsigned(bits);
  end procedure;

  procedure read(l : inout line; value : out unresolved_unsigned) is
    variable good : boolean;
  begin
    read(l, value, good);
    assert good report "numeric_std.read: the line holds no such value" severity error;
  end procedure;

  procedure write(
    l         : inout line;
    value     : in unresolved_unsigned;
    justified : in side := right;
    field     : in width := 0
  ) is
  begin
    write(l, to_string(value), justified, field);
  end procedure;

  procedure oread(l : inout line; value : out unresolved_unsigned; good : out boolean) is
    variable bits : std_ulogic_vector(value'range);
  begin
    oread(l, bits, good);
    value := unresolved_unsigned(bits);
  end procedure;

  procedure oread(l : inout line; value : out unresolved_unsigned) is
    variable good : boolean;
  begin
    oread(l, value, good);
    assert good report "numeric_std.oread: the line holds no such value" severity error;
  end procedure;

  procedure owrite(
    l         : inout line;
    value     : in unresolved_unsigned;
    justified : in side := right;
    field     : in width := 0
  ) is
  begin
    write(l, to_ostring(value), justified, field);
  end procedure;

  procedure hread(l : inout line; value : out unresolved_unsigned; good : out boolean) is
    variable bits : std_ulogic_vector(value'range);
  begin
    hread(l, bits, good);
    value := unresolved_unsigned(bits);
  end procedure;

  procedure hread(l : inout line; value : out unresolved_unsigned) is
    variable good : boolean;
  begin
    hread(l, value, good);
    assert good report "numeric_std.hread: the line holds no such value" severity error;
  end procedure;

  procedure hwrite(
    l         : inout line;
    value     : in unresolved_unsigned;
    justified : in side := right;
    field     : in width := 0
  ) is
  begin
    write(l, to_hstring(value), justified, field);
  end procedure;

  function to_ostring(value : unresolved_signed) return string is
  begin
    return to_ostring(sign_padded(value, 3));
  end function;

  function to_hstring(value : unresolved_signed) return string is
  begin
    return to_hstring(sign_padded(value, 4));
  end function;

  procedure read(l : inout line; value : out unresolved_signed; good : out boolean) is
    variable bits : std_ulogic_vector(value'range);
  begin
    read(l, bits, good);
    value := unresolved_signed(bits);
  end procedure;

  procedure read(l : inout line; value : out unresolved_signed) is
    variable good : boolean;
  begin
    read(l, value, good);
    assert good report "numeric_std.read: the line holds no such value" severity error;
  end procedure;

  procedure write(
    l         : inout line;
    value     : in unresolved_signed;
    justified : in side := right;
    field     : in width := 0
  ) is
  begin
    write(l, to_string(value), justified, field);
  end procedure;

  procedure oread(l : inout line; value : out unresolved_signed; good : out boolean) is
  begin
    read_signed(l, value, 3, good);
  end procedure;

  procedure oread(l : inout line; value : out unresolved_signed) is
    variable good : boolean;
  begin
    oread(l, value, good);
    assert good report "numeric_std.oread: the line holds no such value" severity error;
  end procedure;

  procedure owrite(
    l         : inout line;
    value     : in unresolved_signed;
    justified : in side := right;
    field     : in width := 0
  ) is
  begin
    write(l, to_ostring(value), justified, field);
  end procedure;

  procedure hread(l : inout line; value : out unresolved_signed; good : out boolean) is
  begin
    read_signed(l, value, 4, good);
  end procedure;

  procedure hread(l : inout line; value : out unresolved_signed) is
    variable good : boolean;
  begin
    hread(l, value, good);
    assert good report "numeric_std.hread: the line holds no such value" severity error;
  end procedure;

  procedure hwrite(
    l         : inout line;
    value     : in unresolved_signed;
    justified : in side := right;
    field     : in width := 0
  ) is
  begin
    write(l, to_hstring(value), justified, field);
  end procedure;
end package body;
