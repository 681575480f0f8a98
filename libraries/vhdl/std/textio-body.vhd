package body textio is
  function justify(value : string; justified : side := right; field : width := 0) return string is
    variable padded : string(1 to maximum(field, value'length)) := (others => ' ');
  begin
    if justified = left then
      padded(1 to value'length) := value;
    else
      padded(padded'length - value'length + 1 to padded'length) := value;
    end if;
    return padded;
  end function;

  -- Whole lines -----------------------------------------------------------------------------------

  procedure tee(file f : text; l : inout line) is
    variable copy : line;
  begin
    if l /= null then
      copy := new string'(l.all);
    end if;
    writeline(f, l);
    writeline(output, copy);
    deallocate(copy);
  end procedure;

  -- Reading ---------------------------------------------------------------------------------------

  -- Each `scan` procedure looks at `source` from `cursor` on, and moves `cursor` past what it
  -- accepts.
  -- `source` is indexed from 1.

  -- The character at `cursor`, or nul past the end.
  function peek(source : string; cursor : positive) return character is
  begin
    if cursor > source'length then
      return nul;
    end if;
    return source(cursor);
  end function;

  function is_blank(c : character) return boolean is
  begin
    return c = ' ' or c = ht or c = character'val(160) or c = cr or c = lf;
  end function;

  -- The value of a hex digit, or 16 for any other character.
  function digit_value(c : character) return natural is
  begin
    case c is
      when '0' to '9' => return character'pos(c) - character'pos('0');
      when 'A' to 'F' => return character'pos(c) - character'pos('A') + 10;
      when 'a' to 'f' => return character'pos(c) - character'pos('a') + 10;
      when others     => return 16;
    end case;
  end function;

  -- Makes `l` point to a string that is indexed from 1, and puts `cursor` after its leading blanks.
  procedure start_scan(l : inout line; cursor : out positive) is
    variable old   : line := l;
    variable first : positive := 1;
  begin
    if l = null then
      l := new string'("");
    elsif l'left /= 1 or not l'ascending then
      l := new string(1 to old'length);
      l.all := old.all;
      deallocate(old);
    end if;
    while first <= l'length and is_blank(l(first)) loop
      first := first + 1;
    end loop;
    cursor := first;
  end procedure;

  -- Removes the characters before `cursor`.
  procedure finish_scan(l : inout line; cursor : positive) is
    variable old : line := l;
  begin
    l := new string(1 to old'length - cursor + 1);
    l.all := old(cursor to old'length);
    deallocate(old);
  end procedure;

  procedure scan_sign(source : string; cursor : inout positive; negative : out boolean) is
    constant c : character := peek(source, cursor);
  begin
    negative := c = '-';
    if c = '-' or c = '+' then
      cursor := cursor + 1;
    end if;
  end procedure;

  -- Accepts decimal digits with single underscores between them.
  procedure scan_digits(source : string; cursor : inout positive; good : out boolean) is
  begin
    good := false;
    while digit_value(peek(source, cursor)) < 10 loop
      cursor := cursor + 1;
      good := peek(source, cursor) /= '_';
      if not good then
        cursor := cursor + 1;
      end if;
    end loop;
  end procedure;

  -- Accepts `word`, which is in lower case, in any letter case.
  procedure scan_word(
    source : string; cursor : inout positive; word : string; good : out boolean
  ) is
    variable c : character;
  begin
    good := false;
    for i in 0 to word'length - 1 loop
      c := peek(source, cursor + i);
      if c >= 'A' and c <= 'Z' then
        c := character'val(character'pos(c) + 32);
      end if;
      if c /= word(word'left + i) then
        return;
      end if;
    end loop;
    cursor := cursor + word'length;
    good := true;
  end procedure;

  procedure scan_integer(
    source : string; cursor : inout positive; value : out integer; good : out boolean
  ) is
    variable negative : boolean;
    variable first    : positive;
    variable digit    : natural;
    -- Kept negative, since integer'low has no positive counterpart.
    variable total    : integer := 0;
  begin
    scan_sign(source, cursor, negative);
    first := cursor;
    scan_digits(source, cursor, good);
    for i in first to cursor - 1 loop
      next when source(i) = '_';
      digit := digit_value(source(i));
      if total < (integer'low + digit) / 10 then
        good := false;
        return;
      end if;
      total := 10 * total - digit;
    end loop;
    if negative then
      value := total;
    elsif total = integer'low then
      good := false;
    else
      value := -total;
    end if;
  end procedure;

  -- Accepts a decimal number. Its digits, and perhaps a point, lie in `first` to `last`; the digit
  -- at `first` has the weight 10 ** `scale`.
  procedure scan_decimal(
    source      : string;
    cursor      : inout positive;
    negative    : out boolean;
    first, last : out natural;
    scale       : out integer;
    good        : out boolean
  ) is
    variable exponent : integer := 0;
  begin
    scan_sign(source, cursor, negative);
    first := cursor;
    scan_digits(source, cursor, good);
    scale := -1;
    for i in first to cursor - 1 loop
      scale := scale + boolean'pos(source(i) /= '_');
    end loop;
    if good and peek(source, cursor) = '.' then
      cursor := cursor + 1;
      scan_digits(source, cursor, good);
    end if;
    last := cursor - 1;
    if good and (peek(source, cursor) = 'e' or peek(source, cursor) = 'E') then
      cursor := cursor + 1;
      scan_integer(source, cursor, exponent, good);
    end if;
    if good then
      scale := scale + maximum(-100000, minimum(exponent, 100000));
    end if;
  end procedure;

  -- The digits of `source` alone.
  function digits_in(source : string) return string is
    variable kept  : string(1 to source'length);
    variable count : natural := 0;
  begin
    for i in source'range loop
      if source(i) /= '_' and source(i) /= '.' then
        count := count + 1;
        kept(count) := source(i);
      end if;
    end loop;
    return kept(1 to count);
  end function;

  -- The real whose decimal digits are `figures`, the first with the weight 10 ** `scale`.
  procedure to_real(figures : string; scale : integer; value : out real; good : out boolean) is
    constant largest : string := "17976931348623158";
    variable first   : positive := 1;
    variable weight  : integer;
  begin
    while first <= figures'length and figures(first) = '0' loop
      first := first + 1;
    end loop;
    weight := scale - first + 1;
    value := 0.0;
    good := true;
    if first > figures'length or weight < -324 then
      return;
    end if;
    good := weight < 308 or (weight = 308 and figures(first to figures'length) < largest);
    if good then
      value := real'value(figures(first) & '.' & figures(first + 1 to figures'length) & "0e"
        & integer'image(weight));
    end if;
  end procedure;

  -- The multiple of `unit` whose decimal digits are `figures`, the first with the weight 10 **
  -- `scale`. It is exact to the nearest femtosecond.
  procedure to_time(
    figures : string; scale : integer; unit : time; value : out time; good : out boolean
  ) is
    variable whole, fraction, share : time := 0 fs;
    variable digit                  : natural;
  begin
    good := false;
    for i in 1 to scale + 1 loop
      digit := digit_value(peek(figures, i)) rem 16;
      if whole > time'high / 10 or unit > (time'high - 10 * whole) / maximum(digit, 1) then
        if digit > 0 or whole > time'high / 10 then
          return;
        end if;
      end if;
      whole := 10 * whole + digit * unit;
    end loop;
    -- Horner's rule from the last digit, with each division by ten split so that nothing overflows.
    for i in figures'length downto maximum(scale + 2, -20) loop
      digit := 0;
      if i >= 1 then
        digit := digit_value(figures(i));
      end if;
      share := fraction + digit * (unit rem 10 fs);
      if i = scale + 2 then
        share := share + 5 fs;
      end if;
      fraction := digit * (unit / 10) + share / 10;
    end loop;
    good := fraction <= time'high - whole;
    if good then
      value := whole + fraction;
    end if;
  end procedure;

  -- The units of `time`.
  type unit_names is array (0 to 7) of string(1 to 3);
  constant unit_name   : unit_names := ("fs ", "ps ", "ns ", "us ", "ms ", "sec", "min", "hr ");
  constant unit_length : integer_vector(0 to 7) := (2, 2, 2, 2, 2, 3, 3, 2);
  constant unit_value  : time_vector(0 to 7) := (fs, ps, ns, us, ms, sec, min, hr);

  -- Reads `value` in digits of `digit_bits` bits each. Single underscores may separate them.
  procedure read_digits(
    l : inout line; value : out bit_vector; digit_bits : positive; good : out boolean
  ) is
    constant count   : natural := (value'length + digit_bits - 1) / digit_bits;
    constant padding : natural := count * digit_bits - value'length;
    variable padded  : bit_vector(1 to count * digit_bits);
    variable cursor  : positive;
    variable digit   : natural;
  begin
    good := false;
    start_scan(l, cursor);
    for place in 1 to count loop
      if place > 1 and peek(l.all, cursor) = '_' then
        cursor := cursor + 1;
      end if;
      digit := digit_value(peek(l.all, cursor));
      if digit >= 2 ** digit_bits then
        return;
      end if;
      cursor := cursor + 1;
      for i in place * digit_bits downto (place - 1) * digit_bits + 1 loop
        padded(i) := bit'val(digit rem 2);
        digit := digit / 2;
      end loop;
    end loop;
    for i in 1 to padding loop
      if padded(i) = '1' then
        return;
      end if;
    end loop;
    value := padded(padding + 1 to padded'length);
    good := true;
    finish_scan(l, cursor);
  end procedure;

  procedure expect(good : boolean; what : string) is
  begin
    assert good report "textio: cannot read " & what & " from the line" severity error;
  end procedure;

  procedure read(l : inout line; value : out bit; good : out boolean) is
    variable bits : bit_vector(1 to 1);
  begin
    read_digits(l, bits, 1, good);
    value := bits(1);
  end procedure;

  procedure read(l : inout line; value : out bit) is
    variable good : boolean;
  begin
    read(l, value, good);
    expect(good, "a bit");
  end procedure;

  procedure read(l : inout line; value : out bit_vector; good : out boolean) is
  begin
    read_digits(l, value, 1, good);
  end procedure;

  procedure read(l : inout line; value : out bit_vector) is
    variable good : boolean;
  begin
    read(l, value, good);
    expect(good, "binary digits");
  end procedure;

  procedure read(l : inout line; value : out boolean; good : out boolean) is
    variable cursor : positive;
  begin
    start_scan(l, cursor);
    scan_word(l.all, cursor, "true", good);
    value := good;
    if not good then
      scan_word(l.all, cursor, "false", good);
    end if;
    if good then
      finish_scan(l, cursor);
    end if;
  end procedure;

  procedure read(l : inout line; value : out boolean) is
    variable good : boolean;
  begin
    read(l, value, good);
    expect(good, "a boolean");
  end procedure;

  procedure read(l : inout line; value : out character; good : out boolean) is
    variable one : string(1 to 1);
  begin
    read(l, one, good);
    value := one(1);
  end procedure;

  procedure read(l : inout line; value : out character) is
    variable good : boolean;
  begin
    read(l, value, good);
    expect(good, "a character");
  end procedure;

  procedure read(l : inout line; value : out integer; good : out boolean) is
    variable cursor : positive;
  begin
    start_scan(l, cursor);
    scan_integer(l.all, cursor, value, good);
    if good then
      finish_scan(l, cursor);
    end if;
  end procedure;

  procedure read(l : inout line; value : out integer) is
    variable good : boolean;
  begin
    read(l, value, good);
    expect(good, "an integer");
  end procedure;

  procedure read(l : inout line; value : out real; good : out boolean) is
    variable cursor      : positive;
    variable negative    : boolean;
    variable first, last : natural;
    variable scale       : integer;
  begin
    start_scan(l, cursor);
    scan_decimal(l.all, cursor, negative, first, last, scale, good);
    if good then
      to_real(digits_in(l(first to last)), scale, value, good);
    end if;
    if good and negative then
      value := -value;
    end if;
    if good then
      finish_scan(l, cursor);
    end if;
  end procedure;

  procedure read(l : inout line; value : out real) is
    variable good : boolean;
  begin
    read(l, value, good);
    expect(good, "a real");
  end procedure;

  procedure read(l : inout line; value : out string; good : out boolean) is
    variable unused : positive;
  begin
    start_scan(l, unused);
    good := l'length >= value'length;
    if good then
      value := l(1 to value'length);
      finish_scan(l, value'length + 1);
    end if;
  end procedure;

  procedure read(l : inout line; value : out string) is
    variable good : boolean;
  begin
    read(l, value, good);
    expect(good, "a string");
  end procedure;

  procedure read(l : inout line; value : out time; good : out boolean) is
    variable cursor      : positive;
    variable negative    : boolean;
    variable first, last : natural;
    variable scale       : integer;
  begin
    start_scan(l, cursor);
    scan_decimal(l.all, cursor, negative, first, last, scale, good);
    if not good then
      return;
    end if;
    while is_blank(peek(l.all, cursor)) loop
      cursor := cursor + 1;
    end loop;
    for unit in unit_name'range loop
      scan_word(l.all, cursor, unit_name(unit)(1 to unit_length(unit)), good);
      if good then
        to_time(digits_in(l(first to last)), scale, unit_value(unit), value, good);
        exit;
      end if;
    end loop;
    if good and negative then
      value := -value;
    end if;
    if good then
      finish_scan(l, cursor);
    end if;
  end procedure;

  procedure read(l : inout line; value : out time) is
    variable good : boolean;
  begin
    read(l, value, good);
    expect(good, "a time");
  end procedure;

  procedure oread(l : inout line; value : out bit_vector; good : out boolean) is
  begin
    read_digits(l, value, 3, good);
  end procedure;

  procedure oread(l : inout line; value : out bit_vector) is
    variable good : boolean;
  begin
    oread(l, value, good);
    expect(good, "octal digits");
  end procedure;

  procedure hread(l : inout line; value : out bit_vector; good : out boolean) is
  begin
    read_digits(l, value, 4, good);
  end procedure;

  procedure hread(l : inout line; value : out bit_vector) is
    variable good : boolean;
  begin
    hread(l, value, good);
    expect(good, "hex digits");
  end procedure;

  procedure sread(l : inout line; value : out string; strlen : out natural) is
    alias word      : string(1 to value'length) is value;
    variable cursor : positive;
    variable count  : natural := 0;
  begin
    start_scan(l, cursor);
    while count < word'length and cursor <= l'length and not is_blank(l(cursor)) loop
      count := count + 1;
      word(count) := l(cursor);
      cursor := cursor + 1;
    end loop;
    strlen := count;
    finish_scan(l, cursor);
  end procedure;

  -- Writing ---------------------------------------------------------------------------------------

  -- `value` as "1.25e-3", with as few digits as give the same value back.
  function scientific(value : real; digits : positive := 14) return string is
    constant printed  : string := to_string(value, "%." & integer'image(digits) & "e");
    alias image       : string(1 to printed'length) is printed;
    constant point    : positive := 2 + boolean'pos(image(1) = '-');
    constant exponent : integer := integer'value(image(point + digits + 2 to image'length));
    variable last     : positive := point + digits;
  begin
    if digits < 16 and (exponent = 308 or real'value(image) /= value) then
      return scientific(value, digits + 1);
    end if;
    while last > point + 1 and image(last) = '0' loop
      last := last - 1;
    end loop;
    if exponent = 0 then
      return image(1 to last);
    end if;
    return image(1 to last) & 'e' & integer'image(exponent);
  end function;

  procedure write(
    l : inout line; value : in string; justified : in side := right; field : in width := 0
  ) is
    variable old  : line := l;
    variable kept : natural := 0;
  begin
    if old /= null then
      kept := old'length;
    end if;
    l := new string(1 to kept + maximum(field, value'length));
    if old /= null then
      l(1 to kept) := old.all;
      deallocate(old);
    end if;
    if field > value'length then
      l(kept + 1 to l'length) := justify(value, justified, field);
    else
      l(kept + 1 to l'length) := value;
    end if;
  end procedure;

  procedure write(
    l : inout line; value : in bit; justified : in side := right; field : in width := 0
  ) is
  begin
    write(l, to_string(value), justified, field);
  end procedure;

  procedure write(
    l : inout line; value : in bit_vector; justified : in side := right; field : in width := 0
  ) is
  begin
    write(l, to_string(value), justified, field);
  end procedure;

  procedure owrite(
    l : inout line; value : in bit_vector; justified : in side := right; field : in width := 0
  ) is
  begin
    write(l, to_ostring(value), justified, field);
  end procedure;

  procedure hwrite(
    l : inout line; value : in bit_vector; justified : in side := right; field : in width := 0
  ) is
  begin
    write(l, to_hstring(value), justified, field);
  end procedure;

  procedure write(
    l : inout line; value : in character; justified : in side := right; field : in width := 0
  ) is
  begin
    write(l, string'(1 => value), justified, field);
  end procedure;

  procedure write(
    l : inout line; value : in integer; justified : in side := right; field : in width := 0
  ) is
  begin
    write(l, integer'image(value), justified, field);
  end procedure;

  procedure write(
    l : inout line; value : in boolean; justified : in side := right; field : in width := 0
  ) is
  begin
    if value then
      write(l, string'("TRUE"), justified, field);
    else
      write(l, string'("FALSE"), justified, field);
    end if;
  end procedure;

  procedure write(
    l         : inout line;
    value     : in real;
    justified : in side := right;
    field     : in width := 0;
    digits    : in natural := 0
  ) is
  begin
    if digits = 0 then
      write(l, scientific(value), justified, field);
    else
      write(l, to_string(value, digits), justified, field);
    end if;
  end procedure;

  procedure write(l : inout line; value : in real; format : in string) is
  begin
    write(l, to_string(value, format));
  end procedure;

  procedure write(
    l         : inout line;
    value     : in time;
    justified : in side := right;
    field     : in width := 0;
    unit      : in time := ns
  ) is
  begin
    write(l, to_string(value, unit), justified, field);
  end procedure;
end package body;
