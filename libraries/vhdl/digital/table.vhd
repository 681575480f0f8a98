library ieee;
use ieee.std_logic_1164.all;
use work.tables.all;

-- A source that follows a list of values `x` and the times `t` at which they start.
--
--     y = y0     for t < t(1)
--     y = x(i)   from t(i) on
--
-- The two lists have one length, and the times must not fall. Of equal times the last counts.
entity table is
  generic (
    x  : std_ulogic_vector := "1";     -- the values
    t  : time_vector := (1 => 1 sec);  -- when each starts
    y0 : std_ulogic := 'U'             -- the value before the first
  );
  port (y : out std_ulogic := first_value(x, t, y0));
end entity;

architecture source of table is
  alias values : std_ulogic_vector(1 to x'length) is x;
  alias times  : time_vector(1 to t'length) is t;
begin
  process
  begin
    assert x'length = t'length
      report "`x` has " & to_string(x'length) & " values, but `t` has " & to_string(t'length)
        & " times"
      severity failure;
    for i in 2 to t'length loop
      assert times(i) >= times(i - 1)
        report "the times in `t` must not fall, but number " & to_string(i) & " does"
        severity failure;
    end loop;
    for i in times'range loop
      if times(i) > now then
        wait for times(i) - now;
      end if;
      y <= values(i);
    end loop;
    wait;
  end process;
end architecture;
