library ieee;
use ieee.std_logic_1164.all;

-- Passes a value of `x` on once it has lasted for `delay_time`, and so swallows shorter pulses.
-- Until the first has, `y` is `y0`.
entity inertial_delay is
  generic (
    delay_time : delay_length := 0 sec;
    y0         : std_ulogic := 'U'  -- the first value of the output
  );
  port (x : in std_ulogic; y : out std_ulogic := y0);
end entity;

architecture ideal of inertial_delay is
begin
  y <= x after delay_time;
end architecture;
