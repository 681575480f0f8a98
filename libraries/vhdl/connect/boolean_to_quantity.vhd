-- Drives a quantity with the level of a boolean.
entity boolean_to_quantity is
  generic (
    low : real := 0.0;
    high : real := 5.0;
    edge : real := 1.0e-9  -- in seconds
  );
  port (signal d : in boolean; quantity q : out real);
end entity;

architecture ramped of boolean_to_quantity is
  signal level : real := low;
begin
  level <= high when d else low;
  q == level'ramp(edge);
end architecture;
