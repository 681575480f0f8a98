package body std_logic_1164 is
  -- Rows and columns follow the order of the type: U X 0 1 Z W L H -.
  type unary_table is array (std_ulogic) of std_ulogic;
  type binary_table is array (std_ulogic, std_ulogic) of std_ulogic;
  type level_set is array (std_ulogic) of boolean;
  type bit_table is array (bit) of std_ulogic;

  constant resolution_of : binary_table := (
    "UUUUUUUUU", "UXXXXXXXX", "UX0X0000X", "UXX11111X", "UX01ZWLHX",
    "UX01WWWWX", "UX01LWLWX", "UX01HWWHX", "UXXXXXXXX"
  );
  constant and_of : binary_table := (
    "UU0UUU0UU", "UX0XXX0XX", "000000000", "UX01XX01X", "UX0XXX0XX",
    "UX0XXX0XX", "000000000", "UX01XX01X", "UX0XXX0XX"
  );
  constant nand_of : binary_table := (
    "UU1UUU1UU", "UX1XXX1XX", "111111111", "UX10XX10X", "UX1XXX1XX",
    "UX1XXX1XX", "111111111", "UX10XX10X", "UX1XXX1XX"
  );
  constant or_of : binary_table := (
    "UUU1UUU1U", "UXX1XXX1X", "UX01XX01X", "111111111", "UXX1XXX1X",
    "UXX1XXX1X", "UX01XX01X", "111111111", "UXX1XXX1X"
  );
  constant nor_of : binary_table := (
    "UUU0UUU0U", "UXX0XXX0X", "UX10XX10X", "000000000", "UXX0XXX0X",
    "UXX0XXX0X", "UX10XX10X", "000000000", "UXX0XXX0X"
  );
  constant xor_of : binary_table := (
    "UUUUUUUUU", "UXXXXXXXX", "UX01XX01X", "UX10XX10X", "UXXXXXXXX",
    "UXXXXXXXX", "UX01XX01X", "UX10XX10X", "UXXXXXXXX"
  );
  constant xnor_of : binary_table := (
    "UUUUUUUUU", "UXXXXXXXX", "UX10XX10X", "UX01XX01X", "UXXXXXXXX",
    "UXXXXXXXX", "UX10XX10X", "UX01XX01X", "UXXXXXXXX"
  );
  constant not_of     : unary_table := "UX10XX10X";
  constant x01_of     : unary_table := "XX01XX01X";
  constant x01z_of    : unary_table := "XX01ZX01X";
  constant ux01_of    : unary_table := "UX01XX01X";
  constant level_of   : bit_table := "01";
  constant is_unknown : level_set := ('0' | '1' | 'L' | 'H' => false, others => true);

  procedure reject_lengths(operator : string; left_length, right_length : natural) is
  begin
    report "std_logic_1164.""" & operator & """: the operands have " & integer'image(left_length)
      & " and " & integer'image(right_length) & " elements" severity failure;
  end procedure;

  function resolved(s : std_ulogic_vector) return std_ulogic is
    variable level : std_ulogic := 'Z';
  begin
    -- A lone driver keeps its value, even '-'.
    if s'length = 1 then
      return s(s'left);
    end if;
    for i in s'range loop
      level := resolution_of(level, s(i));
    end loop;
    return level;
  end function;

  -- Logical operators -----------------------------------------------------------------------------

  function "and"(l : std_ulogic; r : std_ulogic) return ux01 is
  begin
    return and_of(l, r);
  end function;

  function "and"(l, r : std_ulogic_vector) return std_ulogic_vector is
    alias a    : std_ulogic_vector(1 to l'length) is l;
    alias b    : std_ulogic_vector(1 to r'length) is r;
    variable y : std_ulogic_vector(1 to l'length);
  begin
    if l'length /= r'length then
      reject_lengths("and", l'length, r'length);
      return y;
    end if;
    for i in y'range loop
      y(i) := and_of(a(i), b(i));
    end loop;
    return y;
  end function;

  function "and"(l : std_ulogic_vector; r : std_ulogic) return std_ulogic_vector is
    variable y : std_ulogic_vector(1 to l'length) := l;
  begin
    for i in y'range loop
      y(i) := and_of(y(i), r);
    end loop;
    return y;
  end function;

  function "and"(l : std_ulogic; r : std_ulogic_vector) return std_ulogic_vector is
  begin
    return r and l;
  end function;

  function "and"(l : std_ulogic_vector) return std_ulogic is
    variable y : std_ulogic := '1';
  begin
    for i in l'range loop
      y := and_of(y, l(i));
    end loop;
    return y;
  end function;

  function "nand"(l : std_ulogic; r : std_ulogic) return ux01 is
  begin
    return nand_of(l, r);
  end function;

  function "nand"(l, r : std_ulogic_vector) return std_ulogic_vector is
    alias a    : std_ulogic_vector(1 to l'length) is l;
    alias b    : std_ulogic_vector(1 to r'length) is r;
    variable y : std_ulogic_vector(1 to l'length);
  begin
    if l'length /= r'length then
      reject_lengths("nand", l'length, r'length);
      return y;
    end if;
    for i in y'range loop
      y(i) := nand_of(a(i), b(i));
    end loop;
    return y;
  end function;

  function "nand"(l : std_ulogic_vector; r : std_ulogic) return std_ulogic_vector is
    variable y : std_ulogic_vector(1 to l'length) := l;
  begin
    for i in y'range loop
      y(i) := nand_of(y(i), r);
    end loop;
    return y;
  end function;

  function "nand"(l : std_ulogic; r : std_ulogic_vector) return std_ulogic_vector is
  begin
    return r nand l;
  end function;

  function "nand"(l : std_ulogic_vector) return std_ulogic is
  begin
    return not_of(and l);
  end function;

  function "or"(l : std_ulogic; r : std_ulogic) return ux01 is
  begin
    return or_of(l, r);
  end function;

  function "or"(l, r : std_ulogic_vector) return std_ulogic_vector is
    alias a    : std_ulogic_vector(1 to l'length) is l;
    alias b    : std_ulogic_vector(1 to r'length) is r;
    variable y : std_ulogic_vector(1 to l'length);
  begin
    if l'length /= r'length then
      reject_lengths("or", l'length, r'length);
      return y;
    end if;
    for i in y'range loop
      y(i) := or_of(a(i), b(i));
    end loop;
    return y;
  end function;

  function "or"(l : std_ulogic_vector; r : std_ulogic) return std_ulogic_vector is
    variable y : std_ulogic_vector(1 to l'length) := l;
  begin
    for i in y'range loop
      y(i) := or_of(y(i), r);
    end loop;
    return y;
  end function;

  function "or"(l : std_ulogic; r : std_ulogic_vector) return std_ulogic_vector is
  begin
    return r or l;
  end function;

  function "or"(l : std_ulogic_vector) return std_ulogic is
    variable y : std_ulogic := '0';
  begin
    for i in l'range loop
      y := or_of(y, l(i));
    end loop;
    return y;
  end function;

  function "nor"(l : std_ulogic; r : std_ulogic) return ux01 is
  begin
    return nor_of(l, r);
  end function;

  function "nor"(l, r : std_ulogic_vector) return std_ulogic_vector is
    alias a    : std_ulogic_vector(1 to l'length) is l;
    alias b    : std_ulogic_vector(1 to r'length) is r;
    variable y : std_ulogic_vector(1 to l'length);
  begin
    if l'length /= r'length then
      reject_lengths("nor", l'length, r'length);
      return y;
    end if;
    for i in y'range loop
      y(i) := nor_of(a(i), b(i));
    end loop;
    return y;
  end function;

  function "nor"(l : std_ulogic_vector; r : std_ulogic) return std_ulogic_vector is
    variable y : std_ulogic_vector(1 to l'length) := l;
  begin
    for i in y'range loop
      y(i) := nor_of(y(i), r);
    end loop;
    return y;
  end function;

  function "nor"(l : std_ulogic; r : std_ulogic_vector) return std_ulogic_vector is
  begin
    return r nor l;
  end function;

  function "nor"(l : std_ulogic_vector) return std_ulogic is
  begin
    return not_of(or l);
  end function;

  function "xor"(l : std_ulogic; r : std_ulogic) return ux01 is
  begin
    return xor_of(l, r);
  end function;

  function "xor"(l, r : std_ulogic_vector) return std_ulogic_vector is
    alias a    : std_ulogic_vector(1 to l'length) is l;
    alias b    : std_ulogic_vector(1 to r'length) is r;
    variable y : std_ulogic_vector(1 to l'length);
  begin
    if l'length /= r'length then
      reject_lengths("xor", l'length, r'length);
      return y;
    end if;
    for i in y'range loop
      y(i) := xor_of(a(i), b(i));
    end loop;
    return y;
  end function;

  function "xor"(l : std_ulogic_vector; r : std_ulogic) return std_ulogic_vector is
    variable y : std_ulogic_vector(1 to l'length) := l;
  begin
    for i in y'range loop
      y(i) := xor_of(y(i), r);
    end loop;
    return y;
  end function;

  function "xor"(l : std_ulogic; r : std_ulogic_vector) return std_ulogic_vector is
  begin
    return r xor l;
  end function;

  function "xor"(l : std_ulogic_vector) return std_ulogic is
    variable y : std_ulogic := '0';
  begin
    for i in l'range loop
      y := xor_of(y, l(i));
    end loop;
    return y;
  end function;

  function "xnor"(l : std_ulogic; r : std_ulogic) return ux01 is
  begin
    return xnor_of(l, r);
  end function;

  function "xnor"(l, r : std_ulogic_vector) return std_ulogic_vector is
    alias a    : std_ulogic_vector(1 to l'length) is l;
    alias b    : std_ulogic_vector(1 to r'length) is r;
    variable y : std_ulogic_vector(1 to l'length);
  begin
    if l'length /= r'length then
      reject_lengths("xnor", l'length, r'length);
      return y;
    end if;
    for i in y'range loop
      y(i) := xnor_of(a(i), b(i));
    end loop;
    return y;
  end function;

  function "xnor"(l : std_ulogic_vector; r : std_ulogic) return std_ulogic_vector is
    variable y : std_ulogic_vector(1 to l'length) := l;
  begin
    for i in y'range loop
      y(i) := xnor_of(y(i), r);
    end loop;
    return y;
  end function;

  function "xnor"(l : std_ulogic; r : std_ulogic_vector) return std_ulogic_vector is
  begin
    return r xnor l;
  end function;

  function "xnor"(l : std_ulogic_vector) return std_ulogic is
  begin
    return not_of(xor l);
  end function;

  function "not"(l : std_ulogic) return ux01 is
  begin
    return not_of(l);
  end function;

  function "not"(l : std_ulogic_vector) return std_ulogic_vector is
    variable y : std_ulogic_vector(1 to l'length) := l;
  begin
    for i in y'range loop
      y(i) := not_of(y(i));
    end loop;
    return y;
  end function;

  function "??"(l : std_ulogic) return boolean is
  begin
    return l = '1' or l = 'H';
  end function;

  -- Shifts and rotations --------------------------------------------------------------------------

  -- `value` with each element moved `places` to the right, or to the left if that is negative.
  function shifted(value : std_ulogic_vector; places : integer) return std_ulogic_vector is
    constant n : natural := value'length;
    alias a    : std_ulogic_vector(1 to n) is value;
    variable y : std_ulogic_vector(1 to n) := (others => '0');
  begin
    if places >= 0 and places < n then
      y(places + 1 to n) := a(1 to n - places);
    elsif places < 0 and places > -n then
      y(1 to n + places) := a(1 - places to n);
    end if;
    return y;
  end function;

  function "sll"(l : std_ulogic_vector; r : integer) return std_ulogic_vector is
  begin
    return shifted(l, -maximum(r, -l'length));
  end function;

  function "srl"(l : std_ulogic_vector; r : integer) return std_ulogic_vector is
  begin
    return shifted(l, r);
  end function;

  function "rol"(l : std_ulogic_vector; r : integer) return std_ulogic_vector is
    constant n      : natural := l'length;
    constant places : natural := r mod maximum(n, 1);
    alias a         : std_ulogic_vector(1 to n) is l;
    variable y      : std_ulogic_vector(1 to n);
  begin
    y(1 to n - places) := a(places + 1 to n);
    y(n - places + 1 to n) := a(1 to places);
    return y;
  end function;

  function "ror"(l : std_ulogic_vector; r : integer) return std_ulogic_vector is
  begin
    return l rol -(r mod maximum(l'length, 1));
  end function;

  -- Conversions -----------------------------------------------------------------------------------

  function to_bit(s : std_ulogic; xmap : bit := '0') return bit is
  begin
    case s is
      when '0' | 'L' => return '0';
      when '1' | 'H' => return '1';
      when others    => return xmap;
    end case;
  end function;

  function to_bitvector(s : std_ulogic_vector; xmap : bit := '0') return bit_vector is
    alias a    : std_ulogic_vector(s'length - 1 downto 0) is s;
    variable y : bit_vector(a'range);
  begin
    for i in y'range loop
      case a(i) is
        when '0' | 'L' => null;
        when '1' | 'H' => y(i) := '1';
        when others    => y(i) := xmap;
      end case;
    end loop;
    return y;
  end function;

  function to_stdulogic(b : bit) return std_ulogic is
  begin
    return level_of(b);
  end function;

  function to_stdlogicvector(b : bit_vector) return std_logic_vector is
  begin
    return to_stdulogicvector(b);
  end function;

  function to_stdlogicvector(s : std_ulogic_vector) return std_logic_vector is
    alias y : std_ulogic_vector(s'length - 1 downto 0) is s;
  begin
    return y;
  end function;

  function to_stdulogicvector(b : bit_vector) return std_ulogic_vector is
    alias a    : bit_vector(b'length - 1 downto 0) is b;
    variable y : std_ulogic_vector(a'range);
  begin
    for i in y'range loop
      y(i) := level_of(a(i));
    end loop;
    return y;
  end function;

  function to_stdulogicvector(s : std_logic_vector) return std_ulogic_vector is
  begin
    return to_stdlogicvector(s);
  end function;

  -- Dropping strength -----------------------------------------------------------------------------

  function to_01(s : std_ulogic_vector; xmap : std_ulogic := '0') return std_ulogic_vector is
    variable y : std_ulogic_vector(s'length - 1 downto 0) := s;
  begin
    for i in y'range loop
      if is_unknown(y(i)) then
        y := (others => xmap);
        exit;
      end if;
      y(i) := x01_of(y(i));
    end loop;
    return y;
  end function;

  function to_01(s : std_ulogic; xmap : std_ulogic := '0') return std_ulogic is
  begin
    if is_unknown(s) then
      return xmap;
    end if;
    return x01_of(s);
  end function;

  function to_01(s : bit_vector; xmap : std_ulogic := '0') return std_ulogic_vector is
  begin
    return to_stdulogicvector(s);
  end function;

  function to_01(s : bit; xmap : std_ulogic := '0') return std_ulogic is
  begin
    return level_of(s);
  end function;

  function to_x01(s : std_ulogic_vector) return std_ulogic_vector is
    variable y : std_ulogic_vector(1 to s'length) := s;
  begin
    for i in y'range loop
      y(i) := x01_of(y(i));
    end loop;
    return y;
  end function;

  function to_x01(s : std_ulogic) return x01 is
  begin
    return x01_of(s);
  end function;

  function to_x01(b : bit_vector) return std_ulogic_vector is
    constant y : std_ulogic_vector(1 to b'length) := to_stdulogicvector(b);
  begin
    return y;
  end function;

  function to_x01(b : bit) return x01 is
  begin
    return level_of(b);
  end function;

  function to_x01z(s : std_ulogic_vector) return std_ulogic_vector is
    variable y : std_ulogic_vector(1 to s'length) := s;
  begin
    for i in y'range loop
      y(i) := x01z_of(y(i));
    end loop;
    return y;
  end function;

  function to_x01z(s : std_ulogic) return x01z is
  begin
    return x01z_of(s);
  end function;

  function to_x01z(b : bit_vector) return std_ulogic_vector is
  begin
    return to_x01(b);
  end function;

  function to_x01z(b : bit) return x01z is
  begin
    return level_of(b);
  end function;

  function to_ux01(s : std_ulogic_vector) return std_ulogic_vector is
    variable y : std_ulogic_vector(1 to s'length) := s;
  begin
    for i in y'range loop
      y(i) := ux01_of(y(i));
    end loop;
    return y;
  end function;

  function to_ux01(s : std_ulogic) return ux01 is
  begin
    return ux01_of(s);
  end function;

  function to_ux01(b : bit_vector) return std_ulogic_vector is
  begin
    return to_x01(b);
  end function;

  function to_ux01(b : bit) return ux01 is
  begin
    return level_of(b);
  end function;

  -- Edges and unknown levels ----------------------------------------------------------------------

  function rising_edge(signal s : std_ulogic) return boolean is
  begin
    return s'event and x01_of(s) = '1' and x01_of(s'last_value) = '0';
  end function;

  function falling_edge(signal s : std_ulogic) return boolean is
  begin
    return s'event and x01_of(s) = '0' and x01_of(s'last_value) = '1';
  end function;

  function is_x(s : std_ulogic_vector) return boolean is
  begin
    for i in s'range loop
      if is_unknown(s(i)) then
        return true;
      end if;
    end loop;
    return false;
  end function;

  function is_x(s : std_ulogic) return boolean is
  begin
    return is_unknown(s);
  end function;

  -- Text ------------------------------------------------------------------------------------------

  constant digit_symbols : string(1 to 16) := "0123456789ABCDEF";

  -- `value` in digits of `digit_bits` bits each.
  function digits_of(value : std_ulogic_vector; digit_bits : positive) return string is
    variable image           : string(1 to (value'length + digit_bits - 1) / digit_bits);
    variable padded          : std_ulogic_vector(1 to image'length * digit_bits) := (others => '0');
    variable digit, floating : natural;
    variable unknown         : boolean;
  begin
    if value'length > 0 and value(value'left) = 'Z' then
      padded := (others => 'Z');
    end if;
    padded(padded'length - value'length + 1 to padded'length) := value;
    for place in image'range loop
      digit := 0;
      floating := 0;
      unknown := false;
      for i in (place - 1) * digit_bits + 1 to place * digit_bits loop
        digit := 2 * digit;
        case padded(i) is
          when '0' | 'L' => null;
          when '1' | 'H' => digit := digit + 1;
          when 'Z'       => floating := floating + 1;
          when others    => unknown := true;
        end case;
      end loop;
      if floating = digit_bits then
        image(place) := 'Z';
      elsif unknown or floating > 0 then
        image(place) := 'X';
      else
        image(place) := digit_symbols(digit + 1);
      end if;
    end loop;
    return image;
  end function;

  procedure skip_blanks(l : inout line) is
    variable c : character;
  begin
    while l /= null and l'length > 0 loop
      c := l(l'left);
      exit when c /= ' ' and c /= ht and c /= character'val(160);
      read(l, c);
    end loop;
  end procedure;

  -- Fills `levels` with what the digit `c` stands for. A digit of one bit names any level.
  procedure decode(c : character; levels : out std_ulogic_vector; good : out boolean) is
    constant level_symbols : string(1 to 9) := "UX01ZWLH-";
    variable digit         : natural := 16;
  begin
    good := true;
    if levels'length = 1 then
      for level in std_ulogic loop
        if c = level_symbols(std_ulogic'pos(level) + 1) then
          levels(levels'left) := level;
          return;
        end if;
      end loop;
    else
      case c is
        when '0' to '9' => digit := character'pos(c) - character'pos('0');
        when 'A' to 'F' => digit := character'pos(c) - character'pos('A') + 10;
        when 'a' to 'f' => digit := character'pos(c) - character'pos('a') + 10;
        when 'X' =>
          levels := (levels'range => 'X');
          return;
        when 'Z' =>
          levels := (levels'range => 'Z');
          return;
        when others => null;
      end case;
    end if;
    good := digit < 2 ** levels'length;
    for i in levels'reverse_range loop
      levels(i) := level_of(bit'val(digit rem 2));
      digit := digit / 2;
    end loop;
  end procedure;

  -- Reads `value` in digits of `digit_bits` bits each. Single underscores may separate them.
  procedure read_digits(
    l : inout line; value : out std_ulogic_vector; digit_bits : positive; good : out boolean
  ) is
    constant count   : natural := (value'length + digit_bits - 1) / digit_bits;
    constant padding : natural := count * digit_bits - value'length;
    variable padded  : std_ulogic_vector(1 to count * digit_bits);
    variable c       : character;
    variable ok      : boolean;
  begin
    value := (value'range => 'U');
    good := false;
    skip_blanks(l);
    for place in 1 to count loop
      read(l, c, ok);
      if ok and c = '_' and place > 1 then
        read(l, c, ok);
      end if;
      if ok then
        decode(c, padded((place - 1) * digit_bits + 1 to place * digit_bits), ok);
      end if;
      if not ok then
        return;
      end if;
    end loop;
    if (or padded(1 to padding)) /= '1' then
      value := padded(padding + 1 to padded'length);
      good := true;
    end if;
  end procedure;

  procedure read_digits(
    l : inout line; value : out std_ulogic_vector; digit_bits : positive; caller : string
  ) is
    variable good : boolean;
  begin
    read_digits(l, value, digit_bits, good);
    assert good report "std_logic_1164." & caller & ": the line holds no value of length "
      & integer'image(value'length) severity error;
  end procedure;

  function to_ostring(value : std_ulogic_vector) return string is
  begin
    return digits_of(value, 3);
  end function;

  function to_hstring(value : std_ulogic_vector) return string is
  begin
    return digits_of(value, 4);
  end function;

  procedure read(l : inout line; value : out std_ulogic; good : out boolean) is
    variable levels : std_ulogic_vector(1 to 1);
  begin
    read_digits(l, levels, 1, good);
    value := levels(1);
  end procedure;

  procedure read(l : inout line; value : out std_ulogic) is
    variable levels : std_ulogic_vector(1 to 1);
  begin
    read_digits(l, levels, 1, "read");
    value := levels(1);
  end procedure;

  procedure write(
    l : inout line; value : in std_ulogic; justified : in side := right; field : in width := 0
  ) is
  begin
    write(l, to_string(value), justified, field);
  end procedure;

  procedure read(l : inout line; value : out std_ulogic_vector; good : out boolean) is
  begin
    read_digits(l, value, 1, good);
  end procedure;

  procedure read(l : inout line; value : out std_ulogic_vector) is
  begin
    read_digits(l, value, 1, "read");
  end procedure;

  procedure write(
    l         : inout line;
    value     : in std_ulogic_vector;
    justified : in side := right;
    field     : in width := 0
  ) is
  begin
    write(l, to_string(value), justified, field);
  end procedure;

  procedure oread(l : inout line; value : out std_ulogic_vector; good : out boolean) is
  begin
    read_digits(l, value, 3, good);
  end procedure;

  procedure oread(l : inout line; value : out std_ulogic_vector) is
  begin
    read_digits(l, value, 3, "oread");
  end procedure;

  procedure owrite(
    l         : inout line;
    value     : in std_ulogic_vector;
    justified : in side := right;
    field     : in width := 0
  ) is
  begin
    write(l, to_ostring(value), justified, field);
  end procedure;

  procedure hread(l : inout line; value : out std_ulogic_vector; good : out boolean) is
  begin
    read_digits(l, value, 4, good);
  end procedure;

  procedure hread(l : inout line; value : out std_ulogic_vector) is
  begin
    read_digits(l, value, 4, "hread");
  end procedure;

  procedure hwrite(
    l         : inout line;
    value     : in std_ulogic_vector;
    justified : in side := right;
    field     : in width := 0
  ) is
  begin
    write(l, to_hstring(value), justified, field);
  end procedure;
end package body;
