library ieee;
use ieee.math_complex.all;
use work.util.all;

-- A transfer function given by its zeros and poles, as pairs `(re, im)` in radians per second.
--
--              (s - zeros(0)) (s - zeros(1)) ...
--     H(s) = k --------------------------------- exp(-s delay)
--              (s - poles(0)) (s - poles(1)) ...
--
-- Each root that is not real needs its conjugate in the same list. It starts at rest, with every
-- state zero.
entity ltf_zp is
  generic (
    zeros : complex_vector := (1 to 0 => math_czero);
    poles : complex_vector := (1 to 0 => math_czero);
    delay : delay_length := 0 sec;  -- of the input
    k     : real := 1.0             -- the gain
  );
  port (quantity x : in real; quantity y : out real);
end entity;

architecture expansion of ltf_zp is
  -- The coefficients of the product of (s - root), the lowest power first.
  function expanded(roots : complex_vector; name : string) return real_vector is
    variable product      : complex_vector(0 to roots'length) := (others => math_czero);
    -- The same for the sizes of the roots, which bounds the rounding error.
    variable size, result : real_vector(0 to roots'length) := (others => 0.0);
  begin
    product(0) := math_cbase_1;
    size(0) := 1.0;
    for r in roots'range loop
      for i in roots'length downto 1 loop
        product(i) := product(i - 1) - roots(r) * product(i);
        size(i) := size(i - 1) + abs roots(r) * size(i);
      end loop;
      product(0) := -roots(r) * product(0);
      size(0) := abs roots(r) * size(0);
    end loop;
    for i in result'range loop
      assert abs product(i).im <= 1.0e-9 * size(i)
        report "each of the `" & name & "` that is not real needs its conjugate"
        severity failure;
      result(i) := product(i).re;
    end loop;
    return result;
  end function;
begin
  filter : entity work.ltf_nd
    generic map (expanded(zeros, "zeros"), expanded(poles, "poles"), delay, k)
    port map (x => x, y => y);
end architecture;
