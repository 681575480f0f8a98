library ieee;
use ieee.std_logic_1164.all;

-- Joins `n` outputs as one `std_logic` signal would, without delay. The strongest value wins:
-- '0' and '1' beat 'L' and 'H', which beat 'Z'. Equally strong values that differ give 'X' or 'W',
-- and one 'U' gives 'U'.
entity wired_x is
  generic (n : positive := 2);  -- the number of inputs
  port (x : in std_ulogic_vector(1 to n); y : out std_ulogic);
end entity;

architecture behaviour of wired_x is
begin
  y <= resolved(x);
end architecture;
