library ieee;
use ieee.std_logic_1164.all;

-- Compares a quantity with two limits.
--
--     y = upper_value    for x > upper_limit
--     y = lower_value    for x < lower_limit
--     y = middle_value   otherwise, and so also on a limit
entity real_to_logic is
  generic (
    upper_limit  : real := 1.0;
    lower_limit  : real := 0.0;
    upper_value  : std_ulogic := '1';
    lower_value  : std_ulogic := '0';
    middle_value : std_ulogic := 'X'
  );
  port (quantity x : in real; signal y : out std_ulogic);
end entity;

architecture converter of real_to_logic is
  -- 'above keeps its value at equality, so the thresholds lie just outside the limits.
  constant margin : real := 1.0e-9 * maximum(abs upper_limit, abs lower_limit) + 1.0e-30;
  constant upper  : real := upper_limit + margin;
  constant lower  : real := lower_limit - margin;
begin
  process
  begin
    -- Until the first solution `x` has only its initial value, which could make a false edge.
    wait for 0 sec;
    loop
      if x'above(upper) then
        y <= upper_value;
      elsif x'above(lower) then
        y <= middle_value;
      else
        y <= lower_value;
      end if;
      wait on x'above(upper), x'above(lower);
    end loop;
  end process;
end architecture;
