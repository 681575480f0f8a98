library ieee;
use ieee.math_complex.all;

-- The types and the special value that the generics of library `lsf` take.
package util is
  -- For an initial value: take it from the first solution instead.
  constant undefined : real := real'low;

  -- The zeros or the poles of a transfer function, in radians per second.
  type complex_vector is array (natural range <>) of complex;

  -- A matrix, row by row.
  type real_matrix is array (natural range <>, natural range <>) of real;
end package;
