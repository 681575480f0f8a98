-- Compares a quantity with a threshold.
entity quantity_to_bit is
  generic (
    threshold  : real := 2.5;
    hysteresis : real := 0.0  -- the distance between the upward and the downward threshold
  );
  port (quantity q : in real; signal d : out bit);
end entity;

architecture comparator of quantity_to_bit is
begin
  process
  begin
    if q'above(threshold + hysteresis / 2.0) then
      d <= '1';
    elsif not q'above(threshold - hysteresis / 2.0) then
      d <= '0';
    end if;
    wait on q'above(threshold + hysteresis / 2.0), q'above(threshold - hysteresis / 2.0);
  end process;
end architecture;
