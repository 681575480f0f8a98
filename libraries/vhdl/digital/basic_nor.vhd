library ieee;
use ieee.std_logic_1164.all;

-- The nor of `n` inputs, without delay: '0' if any input is high, and '1' if all are low. Otherwise
-- `y` is 'U' if an input is, and else 'X'.
--
--     y = not (x(1) or ... or x(n))
entity basic_nor is
  generic (n : positive := 2);  -- the number of inputs
  port (x : in std_ulogic_vector(1 to n); y : out std_ulogic);
end entity;

architecture behaviour of basic_nor is
begin
  y <= nor x;
end architecture;
