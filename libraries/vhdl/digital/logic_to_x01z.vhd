library ieee;
use ieee.std_logic_1164.all;

-- Narrows the nine values to 'X', '0', '1' and 'Z', without delay.
--
--     x   U X 0 1 Z W L H -
--     y   X X 0 1 Z X 0 1 X
entity logic_to_x01z is
  port (x : in std_ulogic; y : out std_ulogic);
end entity;

architecture converter of logic_to_x01z is
begin
  y <= to_x01z(x);
end architecture;
