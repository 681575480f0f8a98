package body std_logic_unsigned is
  -- Arithmetic ------------------------------------------------------------------------------------

  function "+"(l : std_logic_vector; r : std_logic_vector) return std_logic_vector is
  begin
    return unsigned(l) + unsigned(r);
  end function;

  function "+"(l : std_logic_vector; r : integer) return std_logic_vector is
    constant y : std_logic_vector(l'range) := unsigned(l) + r;
  begin
    return y;
  end function;

  function "+"(l : integer; r : std_logic_vector) return std_logic_vector is
    constant y : std_logic_vector(r'range) := l + unsigned(r);
  begin
    return y;
  end function;

  function "+"(l : std_logic_vector; r : std_logic) return std_logic_vector is
    constant y : std_logic_vector(l'range) := unsigned(l) + r;
  begin
    return y;
  end function;

  function "+"(l : std_logic; r : std_logic_vector) return std_logic_vector is
    constant y : std_logic_vector(r'range) := l + unsigned(r);
  begin
    return y;
  end function;

  function "-"(l : std_logic_vector; r : std_logic_vector) return std_logic_vector is
  begin
    return unsigned(l) - unsigned(r);
  end function;

  function "-"(l : std_logic_vector; r : integer) return std_logic_vector is
    constant y : std_logic_vector(l'range) := unsigned(l) - r;
  begin
    return y;
  end function;

  function "-"(l : integer; r : std_logic_vector) return std_logic_vector is
    constant y : std_logic_vector(r'range) := l - unsigned(r);
  begin
    return y;
  end function;

  function "-"(l : std_logic_vector; r : std_logic) return std_logic_vector is
    constant y : std_logic_vector(l'range) := unsigned(l) - r;
  begin
    return y;
  end function;

  function "-"(l : std_logic; r : std_logic_vector) return std_logic_vector is
    constant y : std_logic_vector(r'range) := l - unsigned(r);
  begin
    return y;
  end function;

  function "*"(l : std_logic_vector; r : std_logic_vector) return std_logic_vector is
  begin
    return unsigned(l) * unsigned(r);
  end function;

  function "+"(l : std_logic_vector) return std_logic_vector is
  begin
    return l;
  end function;

  -- Comparison ------------------------------------------------------------------------------------

  function "="(l : std_logic_vector; r : std_logic_vector) return boolean is
  begin
    return unsigned(l) = unsigned(r);
  end function;

  function "="(l : std_logic_vector; r : integer) return boolean is
  begin
    return unsigned(l) = r;
  end function;

  function "="(l : integer; r : std_logic_vector) return boolean is
  begin
    return l = unsigned(r);
  end function;

  function "/="(l : std_logic_vector; r : std_logic_vector) return boolean is
  begin
    return unsigned(l) /= unsigned(r);
  end function;

  function "/="(l : std_logic_vector; r : integer) return boolean is
  begin
    return unsigned(l) /= r;
  end function;

  function "/="(l : integer; r : std_logic_vector) return boolean is
  begin
    return l /= unsigned(r);
  end function;

  function "<"(l : std_logic_vector; r : std_logic_vector) return boolean is
  begin
    return unsigned(l) < unsigned(r);
  end function;

  function "<"(l : std_logic_vector; r : integer) return boolean is
  begin
    return unsigned(l) < r;
  end function;

  function "<"(l : integer; r : std_logic_vector) return boolean is
  begin
    return l < unsigned(r);
  end function;

  function "<="(l : std_logic_vector; r : std_logic_vector) return boolean is
  begin
    return unsigned(l) <= unsigned(r);
  end function;

  function "<="(l : std_logic_vector; r : integer) return boolean is
  begin
    return unsigned(l) <= r;
  end function;

  function "<="(l : integer; r : std_logic_vector) return boolean is
  begin
    return l <= unsigned(r);
  end function;

  function ">"(l : std_logic_vector; r : std_logic_vector) return boolean is
  begin
    return unsigned(l) > unsigned(r);
  end function;

  function ">"(l : std_logic_vector; r : integer) return boolean is
  begin
    return unsigned(l) > r;
  end function;

  function ">"(l : integer; r : std_logic_vector) return boolean is
  begin
    return l > unsigned(r);
  end function;

  function ">="(l : std_logic_vector; r : std_logic_vector) return boolean is
  begin
    return unsigned(l) >= unsigned(r);
  end function;

  function ">="(l : std_logic_vector; r : integer) return boolean is
  begin
    return unsigned(l) >= r;
  end function;

  function ">="(l : integer; r : std_logic_vector) return boolean is
  begin
    return l >= unsigned(r);
  end function;

  -- Shifts and conversion -------------------------------------------------------------------------

  function shl(arg : std_logic_vector; count : std_logic_vector) return std_logic_vector is
  begin
    return std_logic_vector(shl(unsigned(arg), unsigned(count)));
  end function;

  function shr(arg : std_logic_vector; count : std_logic_vector) return std_logic_vector is
  begin
    return std_logic_vector(shr(unsigned(arg), unsigned(count)));
  end function;

  function conv_integer(arg : std_logic_vector) return integer is
  begin
    return conv_integer(unsigned(arg));
  end function;
end package body;
