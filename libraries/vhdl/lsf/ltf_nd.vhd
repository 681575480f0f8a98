library ieee;
use ieee.math_real.all;

-- A transfer function given by its coefficients, the lowest power of s first.
--
--              num(0) + num(1) s + num(2) s^2 + ...
--     H(s) = k ------------------------------------ exp(-s delay)
--              den(0) + den(1) s + den(2) s^2 + ...
--
-- It starts at rest, with every state zero. The numerator may have the higher degree.
entity ltf_nd is
  generic (
    num   : real_vector := (0 => 1.0);
    den   : real_vector := (0 => 1.0);
    delay : delay_length := 0 sec;  -- of the input
    k     : real := 1.0             -- the gain
  );
  port (quantity x : in real; quantity y : out real);
end entity;

architecture states of ltf_nd is
  -- The highest power whose coefficient is not zero, or -1.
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

  function checked_order return natural is
  begin
    assert num'length > 0 report "`num` needs at least one coefficient" severity failure;
    assert degree(den) >= 0 report "`den` needs a coefficient that is not zero" severity failure;
    return degree(den);
  end function;

  constant order    : natural := checked_order;
  constant excess   : natural := maximum(degree(num) - order, 0);
  alias denominator : real_vector(0 to den'length - 1) is den;

  -- The geometric mean of the sizes of the poles that are not zero. With s counted in this unit,
  -- the states are about as large as the output.
  function typical_rate return real is
  begin
    for i in 0 to order - 1 loop
      if denominator(i) /= 0.0 then
        return (abs (denominator(i) / denominator(order))) ** (1.0 / real(order - i));
      end if;
    end loop;
    return 1.0;
  end function;

  constant rate : real := typical_rate;

  -- The coefficients for the powers of s / rate, divided so that the denominator's highest is 1.
  function scaled(polynomial : real_vector) return real_vector is
    alias p         : real_vector(0 to polynomial'length - 1) is polynomial;
    variable result : real_vector(0 to order + excess) := (others => 0.0);
  begin
    for i in 0 to degree(p) loop
      result(i) := p(i) / denominator(order) * rate ** (i - order);
    end loop;
    return result;
  end function;

  constant a : real_vector := scaled(den);

  -- Long division by the denominator: the remainder, and from index `order` on the quotient.
  function divided(polynomial : real_vector) return real_vector is
    variable result : real_vector(0 to order + excess) := polynomial;
  begin
    for power in excess downto 0 loop
      for i in 0 to order - 1 loop
        result(power + i) := result(power + i) - result(power + order) * a(i);
      end loop;
    end loop;
    return result;
  end function;

  constant b : real_vector := divided(scaled(num));

  quantity u      : real;
  -- The remainder in observable canonical form. The last state is its output; state(0) is zero.
  quantity state  : real_vector(0 to order);
  -- The quotient's powers of s, by Horner's rule. The last element is zero.
  quantity direct : real_vector(1 to excess + 1);
begin
  input : entity work.delay generic map (delay => delay, k => k) port map (x => x, y => u);

  state(0) == 0.0;
  states : for i in 1 to order generate
    if domain = quiescent_domain use
      state(i) == 0.0;
    else
      state(i)'dot == rate * (state(i - 1) + b(i - 1) * u - a(i - 1) * state(order));
    end use;
  end generate;

  direct(excess + 1) == 0.0;
  derivatives : for i in 1 to excess generate
    if domain = quiescent_domain use
      direct(i) == 0.0;
    else
      direct(i) == b(order + i) * u + direct(i + 1)'dot / rate;
    end use;
  end generate;

  y == state(order) + b(order) * u + direct(1)'dot / rate;
end architecture;
