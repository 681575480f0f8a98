library ieee;
use ieee.std_logic_1164.all;

-- Turns '1' and 'H' into `true` and every other value into `false`, without delay.
entity logic_to_boolean is
  port (x : in std_ulogic; y : out boolean);
end entity;

architecture converter of logic_to_boolean is
begin
  y <= to_x01(x) = '1';
end architecture;
