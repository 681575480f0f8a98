library ieee;
use ieee.std_logic_1164.all;

-- Repeats `x` after `delay_time`, however short its pulses are.
--
--     y(t) = y0                  for t < delay_time
--     y(t) = x(t - delay_time)   from then on
entity transport_delay is
  generic (
    delay_time : delay_length := 0 sec;
    y0         : std_ulogic := 'U'  -- the first value of the output
  );
  port (x : in std_ulogic; y : out std_ulogic := y0);
end entity;

architecture ideal of transport_delay is
begin
  y <= transport x after delay_time;
end architecture;
