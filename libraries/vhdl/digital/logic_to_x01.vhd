library ieee;
use ieee.std_logic_1164.all;

-- Narrows the nine values to 'X', '0' and '1', without delay.
--
--     x   U X 0 1 Z W L H -
--     y   X X 0 1 X X 0 1 X
entity logic_to_x01 is
  port (x : in std_ulogic; y : out std_ulogic);
end entity;

architecture converter of logic_to_x01 is
begin
  y <= to_x01(x);
end architecture;
