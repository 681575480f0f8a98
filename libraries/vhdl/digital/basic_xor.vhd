library ieee;
use ieee.std_logic_1164.all;

-- The xor of `n` inputs, without delay: '1' if an odd number of inputs is high, and '0' if an even
-- number is. An input that is 'U' gives 'U', and any other unknown one 'X'.
--
--     y = x(1) xor ... xor x(n)
entity basic_xor is
  generic (n : positive := 2);  -- the number of inputs
  port (x : in std_ulogic_vector(1 to n); y : out std_ulogic);
end entity;

architecture behaviour of basic_xor is
begin
  y <= xor x;
end architecture;
