library ieee;
use ieee.std_logic_1164.all;

-- An inverter without delay.
--
--     x   U X 0 1 Z W L H -
--     y   U X 1 0 X X 1 0 X
entity basic_not is
  port (x : in std_ulogic; y : out std_ulogic);
end entity;

architecture behaviour of basic_not is
begin
  y <= not x;
end architecture;
