use std.textio.all;

package body tables is
  function edge_delay(old, target : std_ulogic; t_lh, t_hl : time) return time is
    constant from : x01 := to_x01(old);
    constant into : x01 := to_x01(target);
  begin
    if from = into then
      return 0 sec;
    elsif into = '1' or from = '0' then
      return t_lh;
    end if;
    return t_hl;
  end function;

  function choose(sel, if_0, if_1 : std_ulogic) return ux01 is
    constant first  : ux01 := to_ux01(if_0);
    constant second : ux01 := to_ux01(if_1);
  begin
    if to_x01(sel) = '0' or first = second then
      return first;
    elsif to_x01(sel) = '1' then
      return second;
    elsif sel = 'U' or first = 'U' or second = 'U' then
      return 'U';
    end if;
    return 'X';
  end function;

  function is_active(control, active : std_ulogic) return ux01 is
  begin
    return control xnor active;
  end function;

  function is_asserted(control, active : std_ulogic) return x01 is
  begin
    if control = 'U' then
      return '0';
    end if;
    return to_x01(control xnor active);
  end function;

  function drive(value, low, high : std_ulogic) return std_ulogic is
  begin
    case to_ux01(value) is
      when '0' => return low;
      when '1' => return high;
      when 'U' => return 'U';
      when 'X' =>
        if low = '0' or low = '1' or high = '0' or high = '1' then
          return 'X';
        end if;
        return 'W';
    end case;
  end function;

  function tristate(enabled, value, low, high : std_ulogic) return std_ulogic is
  begin
    if enabled = '0' then
      return 'Z';
    elsif enabled = '1' then
      return drive(value, low, high);
    elsif enabled = 'U' or value = 'U' then
      return 'U';
    end if;
    return drive('X', low, high);
  end function;

  function first_value(x : std_ulogic_vector; t : time_vector; y0 : std_ulogic) return std_ulogic is
    alias values : std_ulogic_vector(1 to x'length) is x;
    alias times  : time_vector(1 to t'length) is t;
  begin
    for i in minimum(x'length, t'length) downto 1 loop
      if times(i) <= 0 sec then
        return values(i);
      end if;
    end loop;
    return y0;
  end function;

  function first_value(
    width              : real;
    period, start_time : time;
    pulse, quiet       : std_ulogic;
    nperiod            : integer
  ) return std_ulogic is
  begin
    if period <= 0 sec or start_time > 0 sec then
      return quiet;
    elsif nperiod >= 0 and (-start_time) / period >= nperiod then
      return quiet;
    elsif (-start_time) mod period >= period * (width / 100.0) then
      return quiet;
    end if;
    return pulse;
  end function;

  impure function memory_image(
    contents     : std_ulogic_vector;
    file_name    : string;
    words, width : positive
  ) return std_ulogic_vector is
    variable image                : std_ulogic_vector(0 to words * width - 1) := (others => 'U');
    file source                   : text;
    variable status               : file_open_status;
    variable text_line            : line;
    variable word                 : std_ulogic_vector(1 to width);
    variable is_word              : boolean;
    variable line_number, address : natural := 0;

    -- Whether only spaces, or a comment that starts with `#`, are left.
    function is_blank(rest : string) return boolean is
    begin
      for i in rest'range loop
        exit when rest(i) = '#';
        if rest(i) /= ' ' and rest(i) /= ht and rest(i) /= cr then
          return false;
        end if;
      end loop;
      return true;
    end function;
  begin
    if file_name = "" then
      assert contents'length mod width = 0 and contents'length <= image'length
        report "`contents` has " & to_string(contents'length) & " bits, but must be at most "
          & to_string(words) & " whole words of " & to_string(width)
        severity failure;
      image(0 to contents'length - 1) := to_ux01(contents);
      return image;
    end if;

    file_open(status, source, file_name, read_mode);
    assert status = open_ok report "cannot open `" & file_name & "`" severity failure;
    while not endfile(source) loop
      readline(source, text_line);
      line_number := line_number + 1;
      next when is_blank(text_line.all);
      read(text_line, word, is_word);
      assert is_word and is_blank(text_line.all)
        report file_name & ":" & to_string(line_number) & ": expected one word of "
          & to_string(width) & " bits"
        severity failure;
      assert address < words
        report file_name & ":" & to_string(line_number) & ": the memory has only "
          & to_string(words) & " words"
        severity failure;
      image(address * width to (address + 1) * width - 1) := to_ux01(word);
      address := address + 1;
    end loop;
    file_close(source);
    return image;
  end function;
end package body;
