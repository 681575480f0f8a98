library ieee;
use ieee.std_logic_1164.all;

-- The and of `n` inputs, without delay: '0' if any input is low, and '1' if all are high. Otherwise
-- `y` is 'U' if an input is, and else 'X'.
--
--     y = x(1) and ... and x(n)
entity basic_and is
  generic (n : positive := 2);  -- the number of inputs
  port (x : in std_ulogic_vector(1 to n); y : out std_ulogic);
end entity;

architecture behaviour of basic_and is
begin
  y <= and x;
end architecture;
