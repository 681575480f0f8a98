library lsf;

-- The special values that the generics of library `eln` take.
package util is
  -- For an initial charge or flux: take it from the quiescent point instead.
  alias undefined is lsf.util.undefined;

  -- For the resistance of a switch: no current flows.
  constant infinity : real := real'high;
end package;
