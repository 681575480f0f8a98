library ieee;
use ieee.std_logic_1164.all;

-- Turns `true` into '1' and `false` into '0', without delay.
entity boolean_to_logic is
  port (x : in boolean; y : out std_ulogic);
end entity;

architecture converter of boolean_to_logic is
begin
  y <= '1' when x else '0';
end architecture;
