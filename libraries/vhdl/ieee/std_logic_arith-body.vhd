package body std_logic_arith is
  -- Every operand is first brought to a `word` of the result's length, indexed down to 0.
  subtype word is std_logic_vector;

  -- A sum of weights that reaches `unknown_weight` has met an unknown level.
  constant unknown_weight : natural := 4;
  type weight_table is array (std_ulogic) of natural;
  constant weight_of : weight_table :=
    ('0' | 'L' => 0, '1' | 'H' => 1, others => unknown_weight);
  constant low_bit_of : word(0 to 3) := "0101";

  procedure warn_unknown is
  begin
    report "std_logic_arith: an operand holds a metavalue" severity warning;
  end procedure;

  -- `value` in `size` strong bits, or all 'X' if one of those kept is unknown.
  function extended(value : word; size : integer; is_signed : boolean) return word is
    constant kept   : integer := minimum(size, value'length);
    alias a         : word(value'length - 1 downto 0) is value;
    variable y      : word(size - 1 downto 0) := (others => '0');
    variable weight : natural;
  begin
    for i in a'range loop
      weight := weight_of(a(i));
      if weight = unknown_weight then
        warn_unknown;
        y := (others => 'X');
        return y;
      elsif i < kept then
        y(i) := low_bit_of(weight);
      end if;
    end loop;
    if is_signed and kept > 0 then
      y(size - 1 downto kept) := (others => y(kept - 1));
    end if;
    return y;
  end function;

  function to_word(value : unsigned; size : integer) return word is
  begin
    return extended(word(value), size, false);
  end function;

  function to_word(value : signed; size : integer) return word is
  begin
    return extended(word(value), size, true);
  end function;

  function to_word(value : std_ulogic; size : integer) return word is
  begin
    return extended(word'(0 => value), size, false);
  end function;

  function to_word(value, size : integer) return word is
    variable y     : word(size - 1 downto 0) := (others => low_bit_of(boolean'pos(value < 0)));
    variable rest  : integer := value;
    variable digit : natural;
  begin
    for i in 0 to size - 1 loop
      exit when rest = 0 or rest = -1;
      digit := rest mod 2;
      y(i) := low_bit_of(digit);
      rest := (rest - digit) / 2;
    end loop;
    return y;
  end function;

  -- `l + r`, or `l - r` as `l + not r + 1`.
  function sum(l, r : word; subtract : boolean) return word is
    variable y     : word(l'range) := (others => 'X');
    variable total : natural := 2 * boolean'pos(subtract);
  begin
    if l'length = 0 or l(0) = 'X' or r(0) = 'X' then
      return y;
    end if;
    for i in y'reverse_range loop
      total := total / 2 + weight_of(l(i)) + boolean'pos((r(i) = '1') /= subtract);
      y(i) := low_bit_of(total);
    end loop;
    return y;
  end function;

  -- The low half of the product, which is the same for signed and unsigned words.
  function product(l, r : word) return word is
    constant limb_bits   : positive := 15;
    constant limb_base   : positive := 2 ** limb_bits;
    variable a, b, limbs : integer_vector(0 to l'length / limb_bits) := (others => 0);
    variable y           : word(l'range) := (others => 'X');
    variable total       : natural;
  begin
    if l'length = 0 or l(0) = 'X' or r(0) = 'X' then
      return y;
    end if;
    for i in y'range loop
      a(i / limb_bits) := 2 * a(i / limb_bits) + weight_of(l(i));
      b(i / limb_bits) := 2 * b(i / limb_bits) + weight_of(r(i));
    end loop;
    for i in a'range loop
      total := 0;
      for k in i to a'high loop
        total := total / limb_base + limbs(k) + a(i) * b(k - i);
        limbs(k) := total rem limb_base;
      end loop;
    end loop;
    for i in y'reverse_range loop
      y(i) := low_bit_of(limbs(i / limb_bits) rem 2);
      limbs(i / limb_bits) := limbs(i / limb_bits) / 2;
    end loop;
    return y;
  end function;

  -- An unknown bit counts as '1' in `l` and as '0' in `r`, so that the answer is false when in
  -- doubt.
  function is_less(l, r : word; is_signed, or_equal : boolean) return boolean is
  begin
    if is_signed and l'length > 0 and l(l'left) /= r(l'left) then
      return l(l'left) = '1';
    end if;
    for i in l'left - boolean'pos(is_signed) downto 0 loop
      if (l(i) = '0') = (r(i) = '1') then
        return l(i) = '0';
      end if;
    end loop;
    return or_equal;
  end function;

  -- `value` shifted by the unsigned number `count`.
  function shifted(value : word; count : unsigned; to_left, is_signed : boolean) return word is
    constant n             : natural := value'length;
    constant distance_bits : word := to_word(count, count'length);
    alias a                : word(n - 1 downto 0) is value;
    variable y             : word(n - 1 downto 0) := (others => '0');
    variable distance      : natural := 0;
  begin
    for i in distance_bits'range loop
      if distance_bits(i) = 'X' then
        y := (others => 'X');
        return y;
      end if;
      distance := minimum(2 * distance + weight_of(distance_bits(i)), n);
    end loop;
    if to_left then
      y(n - 1 downto distance) := a(n - 1 - distance downto 0);
    elsif n > 0 then
      if is_signed then
        y := (others => a(n - 1));
      end if;
      y(n - 1 - distance downto 0) := a(n - 1 downto distance);
    end if;
    return y;
  end function;

  -- The number that `value` stands for, with unknown bits taken as '0'.
  function number_of(value : word; is_signed : boolean) return integer is
    variable total  : integer := 0;
    variable weight : natural;
  begin
    assert value'length <= 31 + boolean'pos(is_signed)
      report "std_logic_arith.conv_integer: too many bits for an integer" severity failure;
    for i in value'range loop
      weight := weight_of(value(i));
      if weight = unknown_weight then
        warn_unknown;
        weight := 0;
      end if;
      if is_signed and i = value'left then
        total := -weight;
      else
        total := 2 * total + weight;
      end if;
    end loop;
    return total;
  end function;

  -- Arithmetic ------------------------------------------------------------------------------------

  function "+"(l : unsigned; r : unsigned) return unsigned is
  begin
    return unsigned(std_logic_vector'(l + r));
  end function;

  function "+"(l : signed; r : signed) return signed is
  begin
    return signed(std_logic_vector'(l + r));
  end function;

  function "+"(l : unsigned; r : signed) return signed is
  begin
    return signed(std_logic_vector'(l + r));
  end function;

  function "+"(l : signed; r : unsigned) return signed is
  begin
    return signed(std_logic_vector'(l + r));
  end function;

  function "+"(l : unsigned; r : integer) return unsigned is
  begin
    return unsigned(std_logic_vector'(l + r));
  end function;

  function "+"(l : integer; r : unsigned) return unsigned is
  begin
    return unsigned(std_logic_vector'(l + r));
  end function;

  function "+"(l : signed; r : integer) return signed is
  begin
    return signed(std_logic_vector'(l + r));
  end function;

  function "+"(l : integer; r : signed) return signed is
  begin
    return signed(std_logic_vector'(l + r));
  end function;

  function "+"(l : unsigned; r : std_ulogic) return unsigned is
  begin
    return unsigned(std_logic_vector'(l + r));
  end function;

  function "+"(l : std_ulogic; r : unsigned) return unsigned is
  begin
    return unsigned(std_logic_vector'(l + r));
  end function;

  function "+"(l : signed; r : std_ulogic) return signed is
  begin
    return signed(std_logic_vector'(l + r));
  end function;

  function "+"(l : std_ulogic; r : signed) return signed is
  begin
    return signed(std_logic_vector'(l + r));
  end function;

  function "+"(l : unsigned; r : unsigned) return std_logic_vector is
    constant size : natural := maximum(l'length, r'length);
  begin
    return sum(to_word(l, size), to_word(r, size), false);
  end function;

  function "+"(l : signed; r : signed) return std_logic_vector is
    constant size : natural := maximum(l'length, r'length);
  begin
    return sum(to_word(l, size), to_word(r, size), false);
  end function;

  function "+"(l : unsigned; r : signed) return std_logic_vector is
    constant size : natural := maximum(l'length + 1, r'length);
  begin
    return sum(to_word(l, size), to_word(r, size), false);
  end function;

  function "+"(l : signed; r : unsigned) return std_logic_vector is
    constant size : natural := maximum(l'length, r'length + 1);
  begin
    return sum(to_word(l, size), to_word(r, size), false);
  end function;

  function "+"(l : unsigned; r : integer) return std_logic_vector is
    constant size : natural := l'length;
  begin
    return sum(to_word(l, size), to_word(r, size), false);
  end function;

  function "+"(l : integer; r : unsigned) return std_logic_vector is
    constant size : natural := r'length;
  begin
    return sum(to_word(l, size), to_word(r, size), false);
  end function;

  function "+"(l : signed; r : integer) return std_logic_vector is
    constant size : natural := l'length;
  begin
    return sum(to_word(l, size), to_word(r, size), false);
  end function;

  function "+"(l : integer; r : signed) return std_logic_vector is
    constant size : natural := r'length;
  begin
    return sum(to_word(l, size), to_word(r, size), false);
  end function;

  function "+"(l : unsigned; r : std_ulogic) return std_logic_vector is
    constant size : natural := l'length;
  begin
    return sum(to_word(l, size), to_word(r, size), false);
  end function;

  function "+"(l : std_ulogic; r : unsigned) return std_logic_vector is
    constant size : natural := r'length;
  begin
    return sum(to_word(l, size), to_word(r, size), false);
  end function;

  function "+"(l : signed; r : std_ulogic) return std_logic_vector is
    constant size : natural := l'length;
  begin
    return sum(to_word(l, size), to_word(r, size), false);
  end function;

  function "+"(l : std_ulogic; r : signed) return std_logic_vector is
    constant size : natural := r'length;
  begin
    return sum(to_word(l, size), to_word(r, size), false);
  end function;

  function "-"(l : unsigned; r : unsigned) return unsigned is
  begin
    return unsigned(std_logic_vector'(l - r));
  end function;

  function "-"(l : signed; r : signed) return signed is
  begin
    return signed(std_logic_vector'(l - r));
  end function;

  function "-"(l : unsigned; r : signed) return signed is
  begin
    return signed(std_logic_vector'(l - r));
  end function;

  function "-"(l : signed; r : unsigned) return signed is
  begin
    return signed(std_logic_vector'(l - r));
  end function;

  function "-"(l : unsigned; r : integer) return unsigned is
  begin
    return unsigned(std_logic_vector'(l - r));
  end function;

  function "-"(l : integer; r : unsigned) return unsigned is
  begin
    return unsigned(std_logic_vector'(l - r));
  end function;

  function "-"(l : signed; r : integer) return signed is
  begin
    return signed(std_logic_vector'(l - r));
  end function;

  function "-"(l : integer; r : signed) return signed is
  begin
    return signed(std_logic_vector'(l - r));
  end function;

  function "-"(l : unsigned; r : std_ulogic) return unsigned is
  begin
    return unsigned(std_logic_vector'(l - r));
  end function;

  function "-"(l : std_ulogic; r : unsigned) return unsigned is
  begin
    return unsigned(std_logic_vector'(l - r));
  end function;

  function "-"(l : signed; r : std_ulogic) return signed is
  begin
    return signed(std_logic_vector'(l - r));
  end function;

  function "-"(l : std_ulogic; r : signed) return signed is
  begin
    return signed(std_logic_vector'(l - r));
  end function;

  function "-"(l : unsigned; r : unsigned) return std_logic_vector is
    constant size : natural := maximum(l'length, r'length);
  begin
    return sum(to_word(l, size), to_word(r, size), true);
  end function;

  function "-"(l : signed; r : signed) return std_logic_vector is
    constant size : natural := maximum(l'length, r'length);
  begin
    return sum(to_word(l, size), to_word(r, size), true);
  end function;

  function "-"(l : unsigned; r : signed) return std_logic_vector is
    constant size : natural := maximum(l'length + 1, r'length);
  begin
    return sum(to_word(l, size), to_word(r, size), true);
  end function;

  function "-"(l : signed; r : unsigned) return std_logic_vector is
    constant size : natural := maximum(l'length, r'length + 1);
  begin
    return sum(to_word(l, size), to_word(r, size), true);
  end function;

  function "-"(l : unsigned; r : integer) return std_logic_vector is
    constant size : natural := l'length;
  begin
    return sum(to_word(l, size), to_word(r, size), true);
  end function;

  function "-"(l : integer; r : unsigned) return std_logic_vector is
    constant size : natural := r'length;
  begin
    return sum(to_word(l, size), to_word(r, size), true);
  end function;

  function "-"(l : signed; r : integer) return std_logic_vector is
    constant size : natural := l'length;
  begin
    return sum(to_word(l, size), to_word(r, size), true);
  end function;

  function "-"(l : integer; r : signed) return std_logic_vector is
    constant size : natural := r'length;
  begin
    return sum(to_word(l, size), to_word(r, size), true);
  end function;

  function "-"(l : unsigned; r : std_ulogic) return std_logic_vector is
    constant size : natural := l'length;
  begin
    return sum(to_word(l, size), to_word(r, size), true);
  end function;

  function "-"(l : std_ulogic; r : unsigned) return std_logic_vector is
    constant size : natural := r'length;
  begin
    return sum(to_word(l, size), to_word(r, size), true);
  end function;

  function "-"(l : signed; r : std_ulogic) return std_logic_vector is
    constant size : natural := l'length;
  begin
    return sum(to_word(l, size), to_word(r, size), true);
  end function;

  function "-"(l : std_ulogic; r : signed) return std_logic_vector is
    constant size : natural := r'length;
  begin
    return sum(to_word(l, size), to_word(r, size), true);
  end function;

  function "*"(l : unsigned; r : unsigned) return unsigned is
  begin
    return unsigned(std_logic_vector'(l * r));
  end function;

  function "*"(l : signed; r : signed) return signed is
  begin
    return signed(std_logic_vector'(l * r));
  end function;

  function "*"(l : unsigned; r : signed) return signed is
  begin
    return signed(std_logic_vector'(l * r));
  end function;

  function "*"(l : signed; r : unsigned) return signed is
  begin
    return signed(std_logic_vector'(l * r));
  end function;

  function "*"(l : unsigned; r : unsigned) return std_logic_vector is
    constant size : natural := l'length + r'length;
  begin
    return product(to_word(l, size), to_word(r, size));
  end function;

  function "*"(l : signed; r : signed) return std_logic_vector is
    constant size : natural := l'length + r'length;
  begin
    return product(to_word(l, size), to_word(r, size));
  end function;

  function "*"(l : unsigned; r : signed) return std_logic_vector is
    constant size : natural := l'length + r'length + 1;
  begin
    return product(to_word(l, size), to_word(r, size));
  end function;

  function "*"(l : signed; r : unsigned) return std_logic_vector is
    constant size : natural := l'length + r'length + 1;
  begin
    return product(to_word(l, size), to_word(r, size));
  end function;

  function "+"(l : unsigned) return unsigned is
  begin
    return l;
  end function;

  function "+"(l : signed) return signed is
  begin
    return l;
  end function;

  function "-"(l : signed) return signed is
  begin
    return signed(std_logic_vector'(-l));
  end function;

  function "abs"(l : signed) return signed is
  begin
    return signed(std_logic_vector'(abs l));
  end function;

  function "+"(l : unsigned) return std_logic_vector is
  begin
    return word(l);
  end function;

  function "+"(l : signed) return std_logic_vector is
  begin
    return word(l);
  end function;

  function "-"(l : signed) return std_logic_vector is
  begin
    return 0 - l;
  end function;

  function "abs"(l : signed) return std_logic_vector is
  begin
    if l'length = 0 or weight_of(l(l'left)) = 0 then
      return word(l);
    end if;
    return 0 - l;
  end function;

  -- Comparison ------------------------------------------------------------------------------------

  function "="(l : unsigned; r : unsigned) return boolean is
    constant size : natural := maximum(l'length, r'length);
  begin
    return to_word(l, size) = to_word(r, size);
  end function;

  function "="(l : signed; r : signed) return boolean is
    constant size : natural := maximum(l'length, r'length);
  begin
    return to_word(l, size) = to_word(r, size);
  end function;

  function "="(l : unsigned; r : signed) return boolean is
    constant size : natural := maximum(l'length + 1, r'length);
  begin
    return to_word(l, size) = to_word(r, size);
  end function;

  function "="(l : signed; r : unsigned) return boolean is
    constant size : natural := maximum(l'length, r'length + 1);
  begin
    return to_word(l, size) = to_word(r, size);
  end function;

  function "="(l : unsigned; r : integer) return boolean is
    constant size : natural := l'length + 1;
  begin
    return to_word(l, size) = to_word(r, size);
  end function;

  function "="(l : integer; r : unsigned) return boolean is
    constant size : natural := r'length + 1;
  begin
    return to_word(l, size) = to_word(r, size);
  end function;

  function "="(l : signed; r : integer) return boolean is
    constant size : natural := l'length;
  begin
    return to_word(l, size) = to_word(r, size);
  end function;

  function "="(l : integer; r : signed) return boolean is
    constant size : natural := r'length;
  begin
    return to_word(l, size) = to_word(r, size);
  end function;

  function "/="(l : unsigned; r : unsigned) return boolean is
  begin
    return not (l = r);
  end function;

  function "/="(l : signed; r : signed) return boolean is
  begin
    return not (l = r);
  end function;

  function "/="(l : unsigned; r : signed) return boolean is
  begin
    return not (l = r);
  end function;

  function "/="(l : signed; r : unsigned) return boolean is
  begin
    return not (l = r);
  end function;

  function "/="(l : unsigned; r : integer) return boolean is
  begin
    return not (l = r);
  end function;

  function "/="(l : integer; r : unsigned) return boolean is
  begin
    return not (l = r);
  end function;

  function "/="(l : signed; r : integer) return boolean is
  begin
    return not (l = r);
  end function;

  function "/="(l : integer; r : signed) return boolean is
  begin
    return not (l = r);
  end function;

  function "<"(l : unsigned; r : unsigned) return boolean is
    constant size : natural := maximum(l'length, r'length);
  begin
    return is_less(to_word(l, size), to_word(r, size), false, false);
  end function;

  function "<"(l : signed; r : signed) return boolean is
    constant size : natural := maximum(l'length, r'length);
  begin
    return is_less(to_word(l, size), to_word(r, size), true, false);
  end function;

  function "<"(l : unsigned; r : signed) return boolean is
    constant size : natural := maximum(l'length + 1, r'length);
  begin
    return is_less(to_word(l, size), to_word(r, size), true, false);
  end function;

  function "<"(l : signed; r : unsigned) return boolean is
    constant size : natural := maximum(l'length, r'length + 1);
  begin
    return is_less(to_word(l, size), to_word(r, size), true, false);
  end function;

  function "<"(l : unsigned; r : integer) return boolean is
    constant size : natural := l'length + 1;
  begin
    return is_less(to_word(l, size), to_word(r, size), true, false);
  end function;

  function "<"(l : integer; r : unsigned) return boolean is
    constant size : natural := r'length + 1;
  begin
    return is_less(to_word(l, size), to_word(r, size), true, false);
  end function;

  function "<"(l : signed; r : integer) return boolean is
    constant size : natural := l'length;
  begin
    return is_less(to_word(l, size), to_word(r, size), true, false);
  end function;

  function "<"(l : integer; r : signed) return boolean is
    constant size : natural := r'length;
  begin
    return is_less(to_word(l, size), to_word(r, size), true, false);
  end function;

  function "<="(l : unsigned; r : unsigned) return boolean is
    constant size : natural := maximum(l'length, r'length);
  begin
    return is_less(to_word(l, size), to_word(r, size), false, true);
  end function;

  function "<="(l : signed; r : signed) return boolean is
    constant size : natural := maximum(l'length, r'length);
  begin
    return is_less(to_word(l, size), to_word(r, size), true, true);
  end function;

  function "<="(l : unsigned; r : signed) return boolean is
    constant size : natural := maximum(l'length + 1, r'length);
  begin
    return is_less(to_word(l, size), to_word(r, size), true, true);
  end function;

  function "<="(l : signed; r : unsigned) return boolean is
    constant size : natural := maximum(l'length, r'length + 1);
  begin
    return is_less(to_word(l, size), to_word(r, size), true, true);
  end function;

  function "<="(l : unsigned; r : integer) return boolean is
    constant size : natural := l'length + 1;
  begin
    return is_less(to_word(l, size), to_word(r, size), true, true);
  end function;

  function "<="(l : integer; r : unsigned) return boolean is
    constant size : natural := r'length + 1;
  begin
    return is_less(to_word(l, size), to_word(r, size), true, true);
  end function;

  function "<="(l : signed; r : integer) return boolean is
    constant size : natural := l'length;
  begin
    return is_less(to_word(l, size), to_word(r, size), true, true);
  end function;

  function "<="(l : integer; r : signed) return boolean is
    constant size : natural := r'length;
  begin
    return is_less(to_word(l, size), to_word(r, size), true, true);
  end function;

  function ">"(l : unsigned; r : unsigned) return boolean is
  begin
    return r < l;
  end function;

  function ">"(l : signed; r : signed) return boolean is
  begin
    return r < l;
  end function;

  function ">"(l : unsigned; r : signed) return boolean is
  begin
    return r < l;
  end function;

  function ">"(l : signed; r : unsigned) return boolean is
  begin
    return r < l;
  end function;

  function ">"(l : unsigned; r : integer) return boolean is
  begin
    return r < l;
  end function;

  function ">"(l : integer; r : unsigned) return boolean is
  begin
    return r < l;
  end function;

  function ">"(l : signed; r : integer) return boolean is
  begin
    return r < l;
  end function;

  function ">"(l : integer; r : signed) return boolean is
  begin
    return r < l;
  end function;

  function ">="(l : unsigned; r : unsigned) return boolean is
  begin
    return r <= l;
  end function;

  function ">="(l : signed; r : signed) return boolean is
  begin
    return r <= l;
  end function;

  function ">="(l : unsigned; r : signed) return boolean is
  begin
    return r <= l;
  end function;

  function ">="(l : signed; r : unsigned) return boolean is
  begin
    return r <= l;
  end function;

  function ">="(l : unsigned; r : integer) return boolean is
  begin
    return r <= l;
  end function;

  function ">="(l : integer; r : unsigned) return boolean is
  begin
    return r <= l;
  end function;

  function ">="(l : signed; r : integer) return boolean is
  begin
    return r <= l;
  end function;

  function ">="(l : integer; r : signed) return boolean is
  begin
    return r <= l;
  end function;

  -- Shifts ----------------------------------------------------------------------------------------

  function shl(arg : unsigned; count : unsigned) return unsigned is
  begin
    return unsigned(shifted(word(arg), count, true, false));
  end function;

  function shl(arg : signed; count : unsigned) return signed is
  begin
    return signed(shifted(word(arg), count, true, true));
  end function;

  function shr(arg : unsigned; count : unsigned) return unsigned is
  begin
    return unsigned(shifted(word(arg), count, false, false));
  end function;

  function shr(arg : signed; count : unsigned) return signed is
  begin
    return signed(shifted(word(arg), count, false, true));
  end function;

  -- Conversions -----------------------------------------------------------------------------------

  function conv_integer(arg : integer) return integer is
  begin
    return arg;
  end function;

  function conv_integer(arg : unsigned) return integer is
  begin
    return number_of(word(arg), false);
  end function;

  function conv_integer(arg : signed) return integer is
  begin
    return number_of(word(arg), true);
  end function;

  function conv_integer(arg : std_ulogic) return small_int is
  begin
    return number_of(word'(0 => arg), false);
  end function;

  function conv_unsigned(arg : integer; size : integer) return unsigned is
  begin
    return unsigned(to_word(arg, size));
  end function;

  function conv_unsigned(arg : unsigned; size : integer) return unsigned is
  begin
    return unsigned(to_word(arg, size));
  end function;

  function conv_unsigned(arg : signed; size : integer) return unsigned is
  begin
    return unsigned(to_word(arg, size));
  end function;

  function conv_unsigned(arg : std_ulogic; size : integer) return unsigned is
  begin
    return unsigned(to_word(arg, size));
  end function;

  function conv_signed(arg : integer; size : integer) return signed is
  begin
    return signed(to_word(arg, size));
  end function;

  function conv_signed(arg : unsigned; size : integer) return signed is
  begin
    return signed(to_word(arg, size));
  end function;

  function conv_signed(arg : signed; size : integer) return signed is
  begin
    return signed(to_word(arg, size));
  end function;

  function conv_signed(arg : std_ulogic; size : integer) return signed is
  begin
    return signed(to_word(arg, size));
  end function;

  function conv_std_logic_vector(arg : integer; size : integer) return std_logic_vector is
  begin
    return to_word(arg, size);
  end function;

  function conv_std_logic_vector(arg : unsigned; size : integer) return std_logic_vector is
  begin
    return to_word(arg, size);
  end function;

  function conv_std_logic_vector(arg : signed; size : integer) return std_logic_vector is
  begin
    return to_word(arg, size);
  end function;

  function conv_std_logic_vector(arg : std_ulogic; size : integer) return std_logic_vector is
  begin
    return to_word(arg, size);
  end function;

  function ext(arg : std_logic_vector; size : integer) return std_logic_vector is
  begin
    return extended(arg, size, false);
  end function;

  function sxt(arg : std_logic_vector; size : integer) return std_logic_vector is
  begin
    return extended(arg, size, true);
  end function;
end package body;
