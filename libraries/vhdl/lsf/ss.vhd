use work.util.all;

-- A system of n states s, which start at zero.
--
--     ds/dt = a s + b x(t - delay)
--     y     = c s + d x(t - delay)
--
-- The matrices are written row by row. If `d` is left out, it is zero.
entity ss is
  generic (
    a     : real_matrix := (1 to 0 => (1 to 0 => 0.0));  -- n by n
    b     : real_matrix := (1 to 0 => (1 to 0 => 0.0));  -- n by 1
    c     : real_matrix := (1 to 0 => (1 to 0 => 0.0));  -- 1 by n
    d     : real_matrix := (1 to 0 => (1 to 0 => 0.0));  -- 1 by 1
    delay : delay_length := 0 sec                        -- of the input
  );
  port (quantity x : in real; quantity y : out real);
end entity;

architecture states of ss is
  constant n : natural := a'length(1);

  -- A copy whose indices count from 1. An empty matrix stands for zeros if it `may_be_empty`.
  function checked(m : real_matrix; name : string; rows, columns : natural; may_be_empty : boolean)
    return real_matrix is
    variable result      : real_matrix(1 to rows, 1 to columns) := (others => (others => 0.0));
    variable row, column : natural := 0;
  begin
    assert (m'length(1) = rows and m'length(2) = columns) or (may_be_empty and m'length(1) = 0)
      report "`" & name & "` is " & to_string(m'length(1)) & " by " & to_string(m'length(2))
        & ", but must be " & to_string(rows) & " by " & to_string(columns)
      severity failure;
    for i in m'range(1) loop
      row := row + 1;
      column := 0;
      for j in m'range(2) loop
        column := column + 1;
        result(row, column) := m(i, j);
      end loop;
    end loop;
    return result;
  end function;

  -- One row of a matrix times a vector.
  function times(m : real_matrix; row : positive; v : real_vector) return real is
    variable sum : real := 0.0;
  begin
    for i in v'range loop
      if m(row, i) /= 0.0 then
        sum := sum + m(row, i) * v(i);
      end if;
    end loop;
    return sum;
  end function;

  constant dynamics     : real_matrix := checked(a, "a", n, n, false);
  constant inputs       : real_matrix := checked(b, "b", n, 1, n = 0);
  constant outputs      : real_matrix := checked(c, "c", 1, n, n = 0);
  constant through_gain : real_matrix := checked(d, "d", 1, 1, true);

  quantity u : real;
  quantity s : real_vector(1 to n);
begin
  input : entity work.delay generic map (delay => delay) port map (x => x, y => u);

  states : for i in 1 to n generate
    if domain = quiescent_domain use
      s(i) == 0.0;
    else
      s(i)'dot == times(dynamics, i, s) + inputs(i, 1) * u;
    end use;
  end generate;

  y == times(outputs, 1, s) + through_gain(1, 1) * u;
end architecture;
