library ieee;
use ieee.std_logic_1164.all;

-- The or of `n` inputs, without delay: '1' if any input is high, and '0' if all are low. Otherwise
-- `y` is 'U' if an input is, and else 'X'.
--
--     y = x(1) or ... or x(n)
entity basic_or is
  generic (n : positive := 2);  -- the number of inputs
  port (x : in std_ulogic_vector(1 to n); y : out std_ulogic);
end entity;

architecture behaviour of basic_or is
begin
  y <= or x;
end architecture;
