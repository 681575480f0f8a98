-- Drives a quantity with the level of a bit.
entity bit_to_quantity is
  generic (
    low : real := 0.0;
    high : real := 5.0;
    edge : real := 1.0e-9  -- in seconds
  );
  port (signal d : in bit; quantity q : out real);
end entity;

architecture ramped of bit_to_quantity is
  signal level : real := low;
begin
  level <= high when d = '1' else low;
  q == level'ramp(edge);
end architecture;
