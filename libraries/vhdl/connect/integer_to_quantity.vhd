-- Makes a quantity follow a signal.
entity integer_to_quantity is
  generic (edge : real := 1.0e-9);  -- in seconds
  port (signal d : in integer; quantity q : out real);
end entity;

architecture ramped of integer_to_quantity is
  signal level : real := 0.0;
begin
  -- A signal that was given no value yet is at the left end of its type.
  level <= real(d) when d > integer'low else 0.0;
  q == level'ramp(edge);
end architecture;
