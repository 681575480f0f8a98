library ieee;
use ieee.std_logic_1164.all;
use work.tables.all;

-- A source of `nperiod` pulses, or of endless ones if that is negative. From `start_time` on, each
-- `period` begins with `width` per cent of the value `pulse`. At all other times `y` is `quiet`.
entity pulse is
  generic (
    width      : real range 0.0 to 100.0 := 50.0;  -- in per cent of the period
    period     : time := 1 sec;
    start_time : time := 0 sec;      -- a negative one shifts the phase
    pulse      : std_ulogic := '0';  -- the value during a pulse
    quiet      : std_ulogic := '1';  -- the value outside the pulses
    nperiod    : integer := -1       -- the number of pulses
  );
  port (y : out std_ulogic := first_value(width, period, start_time, pulse, quiet, nperiod));
end entity;

architecture source of pulse is
  constant length : time := period * (width / 100.0);
begin
  process
    variable start : time := start_time;
    variable left  : integer := nperiod;
  begin
    assert period > 0 sec report "`period` must be above zero" severity failure;
    while left /= 0 and length > 0 sec loop
      if start > now then
        y <= quiet;
        wait for start - now;
      end if;
      if start + length > now then
        y <= pulse;
        wait for start + length - now;
      end if;
      start := start + period;
      if left > 0 then
        left := left - 1;
      end if;
    end loop;
    y <= quiet;
    wait;
  end process;
end architecture;
