library ieee;
use ieee.std_logic_1164.all;

-- The xnor of `n` inputs, without delay: '0' if an odd number of inputs is high, and '1' if an even
-- number is. An input that is 'U' gives 'U', and any other unknown one 'X'.
--
--     y = not (x(1) xor ... xor x(n))
entity basic_xnor is
  generic (n : positive := 2);  -- the number of inputs
  port (x : in std_ulogic_vector(1 to n); y : out std_ulogic);
end entity;

architecture behaviour of basic_xnor is
begin
  y <= xnor x;
end architecture;
