package body std_logic_misc is
  -- What each strength drives for 'U', 'X', '0' and '1'.
  type drive_table is array (strength, std_ulogic range 'U' to '1') of std_ulogic;
  constant driven : drive_table := (
    "UX01", "UX0H", "UXL1", "UX0Z", "UXZ1", "UWLH", "UWLZ", "UWZH", "UW0H", "UWL1"
  );

  -- Strengths -------------------------------------------------------------------------------------

  function strength_map(input : std_ulogic; strn : strength) return std_logic is
  begin
    return driven(strn, to_ux01(input));
  end function;

  function strength_map_z(input : std_ulogic; strn : strength) return std_logic is
  begin
    if input = 'Z' then
      return 'Z';
    end if;
    return strength_map(input, strn);
  end function;

  function drive(v : std_ulogic_vector) return std_logic_vector is
  begin
    return to_stdlogicvector(v);
  end function;

  function sense(v : std_ulogic; vz, vu, vdc : std_ulogic) return std_logic is
  begin
    case v is
      when 'Z'    => return vz;
      when 'U'    => return vu;
      when '-'    => return vdc;
      when others => return v;
    end case;
  end function;

  function sense(v : std_ulogic_vector; vz, vu, vdc : std_ulogic) return std_ulogic_vector is
    variable y : std_ulogic_vector(v'length - 1 downto 0) := v;
  begin
    for i in y'range loop
      y(i) := sense(y(i), vz, vu, vdc);
    end loop;
    return y;
  end function;

  -- Conversions to bits ---------------------------------------------------------------------------

  function std_ulogictobit(
    v : std_ulogic; vx, vz, vu, vdc : bit := '0'; xflag, zflag, uflag, dcflag : boolean := false
  ) return bit is
    variable y        : bit;
    variable expected : boolean;
  begin
    case v is
      when '0' | 'L' => return '0';
      when '1' | 'H' => return '1';
      when 'X' | 'W' =>
        y := vx;
        expected := xflag;
      when 'Z' =>
        y := vz;
        expected := zflag;
      when 'U' =>
        y := vu;
        expected := uflag;
      when '-' =>
        y := vdc;
        expected := dcflag;
    end case;
    if expected then
      return y;
    end if;
    report "std_logic_misc: " & std_ulogic'image(v) & " is taken as '0'" severity warning;
    return '0';
  end function;

  function std_ulogic_vectortobit_vector(
    v                           : std_ulogic_vector;
    vx, vz, vu, vdc             : bit := '0';
    xflag, zflag, uflag, dcflag : boolean := false
  ) return bit_vector is
    alias a    : std_ulogic_vector(v'length - 1 downto 0) is v;
    variable y : bit_vector(a'range);
  begin
    for i in y'range loop
      y(i) := std_ulogictobit(a(i), vx, vz, vu, vdc, xflag, zflag, uflag, dcflag);
    end loop;
    return y;
  end function;

  function std_logic_vectortobit_vector(
    v                           : std_logic_vector;
    vx, vz, vu, vdc             : bit := '0';
    xflag, zflag, uflag, dcflag : boolean := false
  ) return bit_vector is
  begin
    return std_ulogic_vectortobit_vector(v, vx, vz, vu, vdc, xflag, zflag, uflag, dcflag);
  end function;

  -- Reductions ------------------------------------------------------------------------------------

  function and_reduce(arg : std_ulogic_vector) return ux01 is
  begin
    return and arg;
  end function;

  function nand_reduce(arg : std_ulogic_vector) return ux01 is
  begin
    return nand arg;
  end function;

  function or_reduce(arg : std_ulogic_vector) return ux01 is
  begin
    return or arg;
  end function;

  function nor_reduce(arg : std_ulogic_vector) return ux01 is
  begin
    return nor arg;
  end function;

  function xor_reduce(arg : std_ulogic_vector) return ux01 is
  begin
    return xor arg;
  end function;

  function xnor_reduce(arg : std_ulogic_vector) return ux01 is
  begin
    return xnor arg;
  end function;

  -- Cells -----------------------------------------------------------------------------------------

  function fun_buf3s(input, enable : ux01; strn : strength) return std_logic is
  begin
    case enable is
      when '0' => return 'Z';
      when '1' => return driven(strn, input);
      when others =>
        -- These open-drain outputs float whether they are enabled or not.
        if input = '1' and (strn = strn_x0z or (strn = strn_wlz and enable = 'X')) then
          return 'Z';
        end if;
        return driven(strn, input xor enable);
    end case;
  end function;

  function fun_buf3sl(input, enable : ux01; strn : strength) return std_logic is
  begin
    return fun_buf3s(input, not enable, strn);
  end function;

  function fun_mux2x1(input0, input1, sel : ux01) return ux01 is
  begin
    if sel = '0' or input0 = input1 then
      return input0;
    elsif sel = '1' then
      return input1;
    end if;
    return input0 xor input1 xor sel;
  end function;

  function fun_maj23(input0, input1, input2 : ux01) return ux01 is
  begin
    return (input0 and input1) or (input1 and input2) or (input0 and input2);
  end function;

  function fun_wiredx(input0, input1 : std_ulogic) return std_logic is
  begin
    return resolved(input0 & input1);
  end function;
end package body;
