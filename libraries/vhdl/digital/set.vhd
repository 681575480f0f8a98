library ieee;
use ieee.std_logic_1164.all;

-- A constant source: `y = x`.
entity set is
  generic (x : std_ulogic := '1');  -- the value
  port (y : out std_ulogic := x);
end entity;

architecture source of set is
begin
  y <= x;
end architecture;
