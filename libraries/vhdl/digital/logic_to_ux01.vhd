library ieee;
use ieee.std_logic_1164.all;

-- Narrows the nine values to 'U', 'X', '0' and '1', without delay.
--
--     x   U X 0 1 Z W L H -
--     y   U X 0 1 X X 0 1 X
entity logic_to_ux01 is
  port (x : in std_ulogic; y : out std_ulogic);
end entity;

architecture converter of logic_to_ux01 is
begin
  y <= to_ux01(x);
end architecture;
