-- Samples a quantity whenever it has moved by a set amount.
entity quantity_to_real is
  generic (resolution : real := 1.0e-3);
  port (quantity q : in real; signal d : out real := 0.0);
end entity;

architecture tracking of quantity_to_real is
  signal sample : real := 0.0;
begin
  process
  begin
    sample <= q;
    d <= q;
    wait on q'above(sample + resolution), q'above(sample - resolution), domain;
  end process;
end architecture;
