-- Continuous-time linear filters inside a data-flow module (IEEE 1666.1, 5.4).
library ieee;
use ieee.math_complex.all;
library tdf;
use tdf.dataflow.all;

package filters is
  type real_matrix is array (natural range <>, natural range <>) of real;
  type complex_vector is array (natural range <>) of complex;

  constant no_zeros : complex_vector(1 to 0) := (others => math_czero);

  -- A filter's state, which starts at zero. Each call gives it the input for the time `stamp` and
  -- returns the output for that time, which is exact for an input that runs straight from each
  -- sample to the next. With a rate above 1, pass `stamp => get_time(p, n)`. A second call for one
  -- time replaces the first. New coefficients clear the state, unless `keep_state` is true.
  type filter is protected
    -- H(s) = k * (num(0) + num(1) s + ...) / (den(0) + den(1) s + ...) * exp(-s delay)
    impure function ltf_nd(
      num, den : real_vector; input : real; k : real := 1.0; delay : time := 0 fs;
      stamp : time := now; keep_state : boolean := false) return real;

    -- H(s) = k * (s - zeros(0)) ... / ((s - poles(0)) ...) * exp(-s delay)
    impure function ltf_zp(
      zeros, poles : complex_vector; input : real; k : real := 1.0; delay : time := 0 fs;
      stamp : time := now; keep_state : boolean := false) return real;

    -- dx/dt = a x + b input(t - delay), and the result is c x + d input(t - delay)
    impure function ss(
      a, b, c, d : real_matrix; input : real_vector; delay : time := 0 fs;
      stamp : time := now; keep_state : boolean := false) return real_vector;
  end protected;
end package;
