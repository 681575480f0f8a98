library ieee;
use ieee.math_real.all;

package body filters is
  -- Both are square and count from 0.
  function product(a, b : real_matrix) return real_matrix is
    variable result : real_matrix(a'range(1), a'range(1)) := (others => (others => 0.0));
  begin
    for i in a'range(1) loop
      for k in a'range(1) loop
        for j in a'range(1) loop
          result(i, j) := result(i, j) + a(i, k) * b(k, j);
        end loop;
      end loop;
    end loop;
    return result;
  end function;

  -- exp(m) - I, by scaling and squaring. Leaving out I keeps slow poles precise beside fast ones.
  function growth(m : real_matrix) return real_matrix is
    variable small, term, sum : real_matrix(m'range(1), m'range(1));
    variable size             : real := 0.0;
    variable halvings         : natural := 0;
  begin
    for i in m'range(1) loop
      for j in m'range(1) loop
        size := size + abs m(i, j);
      end loop;
    end loop;
    if size > 0.25 then
      halvings := natural(ceil(log2(4.0 * size)));
    end if;
    for i in m'range(1) loop
      for j in m'range(1) loop
        small(i, j) := m(i, j) * 0.5 ** halvings;
      end loop;
    end loop;
    term := small;
    sum := small;
    for power in 2 to 13 loop
      term := product(term, small);
      for i in m'range(1) loop
        for j in m'range(1) loop
          term(i, j) := term(i, j) / real(power);
          sum(i, j) := sum(i, j) + term(i, j);
        end loop;
      end loop;
    end loop;
    for doubling in 1 to halvings loop
      term := product(sum, sum);
      for i in m'range(1) loop
        for j in m'range(1) loop
          sum(i, j) := 2.0 * sum(i, j) + term(i, j);
        end loop;
      end loop;
    end loop;
    return sum;
  end function;

  -- The position of the last coefficient that is not zero, or -1.
  function degree(polynomial : real_vector) return integer is
    alias p : real_vector(0 to polynomial'length - 1) is polynomial;
  begin
    for i in p'reverse_range loop
      if p(i) /= 0.0 then
        return i;
      end if;
    end loop;
    return -1;
  end function;

  function with_roots(roots : complex_vector) return real_vector is
    variable p : complex_vector(0 to roots'length) :=
      (0 => math_cbase_1, others => math_czero);
    variable result : real_vector(p'range);
  begin
    for r in roots'range loop
      for i in p'high downto 1 loop
        p(i) := p(i - 1) - roots(r) * p(i);
      end loop;
      p(0) := -(roots(r) * p(0));
    end loop;
    for i in p'range loop
      assert abs p(i).im <= 1.0e-6 * abs p(i).re
        report "complex zeros and poles must come in conjugate pairs" severity failure;
      result(i) := p(i).re;
    end loop;
    return result;
  end function;

  -- The element in this position, whatever the bounds.
  function cell(m : real_matrix; row, column : natural) return real is
    alias plain : real_matrix(0 to m'length(1) - 1, 0 to m'length(2) - 1) is m;
  begin
    return plain(row, column);
  end function;

  type filter is protected body
    type vector_access is access real_vector;
    type matrix_access is access real_matrix;
    type sample;
    type sample_access is access sample;
    type sample is record
      stamp : time;
      input : vector_access;
      newer : sample_access;
    end record;

    -- The rows of a and b above those of c and d, and what they were made from.
    variable system                   : matrix_access;
    variable coefficients             : vector_access;
    variable states                   : natural := 0;
    -- The gain on the input's slope, where the numerator is one degree higher.
    variable slope_gain               : real := 0.0;
    -- How the states and the input move over `step`.
    variable transition               : matrix_access;
    variable step                     : time := 0 fs;
    -- The states and then the input, at the last two times.
    variable earlier, later           : vector_access;
    variable earlier_time, later_time : time := 0 fs;
    -- The inputs that the delay still holds.
    variable oldest, newest           : sample_access;

    -- Makes room for a system, unless `key` says that it is the one in use.
    impure function is_new(
      key : real_vector; order, inputs, outputs : natural; keep_state : boolean) return boolean is
    begin
      if coefficients /= null and coefficients.all = key then
        return false;
      end if;
      assert later = null or (order = states and later'length = order + inputs)
        report "the order of a filter cannot change" severity failure;
      if later /= null and not keep_state then
        earlier(0 to order - 1) := (others => 0.0);
        later(0 to order - 1) := (others => 0.0);
      end if;
      deallocate(coefficients);
      deallocate(system);
      deallocate(transition);
      coefficients := new real_vector'(key);
      system := new real_matrix'(0 to order + outputs - 1 => (0 to order + inputs - 1 => 0.0));
      states := order;
      slope_gain := 0.0;
      return true;
    end function;

    -- The input as it was `delay` before `stamp`; before the first sample, zero.
    impure function delayed(input : real_vector; stamp, delay : time) return real_vector is
      variable result : real_vector(0 to input'length - 1) := (others => 0.0);
      variable other  : sample_access;
      variable share  : real;
    begin
      if newest /= null and newest.stamp = stamp then
        newest.input.all := input;
      else
        other := new sample'(stamp, new real_vector'(result), null);
        other.input.all := input;
        if newest = null then oldest := other; else newest.newer := other; end if;
        newest := other;
      end if;
      while oldest.newer /= null and oldest.newer.stamp <= stamp - delay loop
        other := oldest;
        oldest := oldest.newer;
        deallocate(other.input);
        deallocate(other);
      end loop;
      if oldest.stamp = stamp - delay then
        result := oldest.input.all;
      elsif oldest.stamp < stamp - delay then
        share := in_seconds(stamp - delay - oldest.stamp) / in_seconds(oldest.newer.stamp - oldest.stamp);
        for i in result'range loop
          result(i) := oldest.input(i) + share * (oldest.newer.input(i) - oldest.input(i));
        end loop;
      end if;
      return result;
    end function;

    -- The input and its change over the step join the states, so one exponential covers all.
    procedure discretise(inputs : natural) is
      constant last : natural := states + 2 * inputs - 1;
      variable m    : real_matrix(0 to last, 0 to last) := (others => (others => 0.0));
    begin
      step := later_time - earlier_time;
      for i in 0 to states - 1 loop
        for j in 0 to states + inputs - 1 loop
          m(i, j) := system(i, j) * in_seconds(step);
        end loop;
      end loop;
      for i in states to states + inputs - 1 loop
        m(i, i + inputs) := 1.0;
      end loop;
      deallocate(transition);
      transition := new real_matrix'(growth(m));
    end procedure;

    procedure advance(input : real_vector; stamp : time) is
      constant inputs : natural := input'length;
      variable sum    : real;
    begin
      if later = null then
        earlier := new real_vector'(0 to states + inputs - 1 => 0.0);
        later := new real_vector'(earlier.all);
        earlier_time := stamp;
      elsif stamp /= later_time then
        assert stamp > later_time report "a filter cannot go back in time" severity failure;
        earlier.all := later.all;
        earlier_time := later_time;
      end if;
      later_time := stamp;
      later(states to later'high) := input;
      if later_time = earlier_time then
        return;
      elsif transition = null or step /= later_time - earlier_time then
        discretise(inputs);
      end if;
      for i in 0 to states - 1 loop
        sum := 0.0;
        for j in earlier'range loop
          sum := sum + transition(i, j) * earlier(j);
        end loop;
        for j in states to later'high loop
          sum := sum + transition(i, j + inputs) * (later(j) - earlier(j));
        end loop;
        later(i) := earlier(i) + sum;
      end loop;
    end procedure;

    impure function respond(input : real_vector; delay, stamp : time) return real_vector is
      variable result : real_vector(0 to system'length(1) - states - 1) := (others => 0.0);
    begin
      assert delay >= 0 fs report "a filter's delay must not be negative" severity failure;
      if delay = 0 fs then
        advance(input, stamp);
      else
        advance(delayed(input, stamp, delay), stamp);
      end if;
      for i in result'range loop
        for j in later'range loop
          result(i) := result(i) + system(states + i, j) * later(j);
        end loop;
      end loop;
      if slope_gain /= 0.0 and later_time > earlier_time then
        result(0) := result(0) + slope_gain * (later(states) - earlier(states)) / in_seconds(step);
      end if;
      return result;
    end function;

    -- The controllable canonical form, in a unit of time that gives the states like sizes.
    procedure realise(numerator, denominator : real_vector) is
      alias given           : real_vector(0 to numerator'length - 1) is numerator;
      alias den             : real_vector(0 to denominator'length - 1) is denominator;
      constant n            : natural := states;
      variable num          : real_vector(0 to n + 1) := (others => 0.0);
      variable corner, unit : real := 1.0;
    begin
      assert degree(given) <= n + 1
        report "the numerator's degree may exceed the denominator's by one at most" severity failure;
      num(0 to degree(given)) := given(0 to degree(given));
      slope_gain := num(n + 1) / den(n);
      for i in 0 to n loop
        num(i + 1) := num(i + 1) - slope_gain * den(i);
      end loop;
      system(n, n) := num(n) / den(n);
      for i in n - 1 downto 0 loop
        if den(i) /= 0.0 then
          corner := (abs (den(i) / den(n))) ** (1.0 / real(n - i));
        end if;
      end loop;
      for i in 0 to n - 1 loop
        unit := den(n) * corner ** (n - i);
        system(i, i + 1) := corner;
        system(n - 1, i) := system(n - 1, i) - corner * den(i) / unit;
        system(n, i) := (num(i) - system(n, n) * den(i)) / unit;
      end loop;
    end procedure;

    impure function ltf_nd(
      num, den : real_vector; input : real; k : real := 1.0; delay : time := 0 fs;
      stamp : time := now; keep_state : boolean := false) return real is
      variable result : real_vector(0 to 0);
    begin
      assert degree(den) >= 0 report "the denominator must not be zero" severity failure;
      if is_new(real(num'length) & num & den, degree(den), 1, 1, keep_state) then
        realise(num, den);
      end if;
      result := respond((0 => input), delay, stamp);
      return k * result(0);
    end function;

    impure function ltf_zp(
      zeros, poles : complex_vector; input : real; k : real := 1.0; delay : time := 0 fs;
      stamp : time := now; keep_state : boolean := false) return real is
    begin
      return ltf_nd(with_roots(zeros), with_roots(poles), input, k, delay, stamp, keep_state);
    end function;

    impure function ss(
      a, b, c, d : real_matrix; input : real_vector; delay : time := 0 fs;
      stamp : time := now; keep_state : boolean := false) return real_vector is
      constant n       : natural := a'length(1);
      constant columns : natural := n + input'length;
      variable key     : real_vector(0 to (n + c'length(1)) * columns - 1);
    begin
      assert a'length(2) = n and b'length(1) = n and c'length(2) = n and d'length(1) = c'length(1)
        and b'length(2) = input'length and d'length(2) = input'length
        report "the sizes of a, b, c, d and the input do not fit" severity failure;
      for i in 0 to n + c'length(1) - 1 loop
        for j in 0 to columns - 1 loop
          if i < n and j < n then key(i * columns + j) := cell(a, i, j);
          elsif i < n then key(i * columns + j) := cell(b, i, j - n);
          elsif j < n then key(i * columns + j) := cell(c, i - n, j);
          else key(i * columns + j) := cell(d, i - n, j - n);
          end if;
        end loop;
      end loop;
      if is_new(key, n, input'length, c'length(1), keep_state) then
        for i in key'range loop
          system(i / columns, i mod columns) := key(i);
        end loop;
      end if;
      return respond(input, delay, stamp);
    end function;
  end protected body;
end package body;
