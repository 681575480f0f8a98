library ieee;
use ieee.std_logic_1164.all;

-- Makes a quantity jump to the level of each logic value. `value_m` is that of '-'. By default:
--
--     x   U    X    0   1   Z    W    L   H   -
--     y   0.5  0.5  0   1   0.5  0.5  0   1   0.5
entity logic_to_real is
  generic (
    value_u : real := 0.5;
    value_x : real := 0.5;
    value_0 : real := 0.0;
    value_1 : real := 1.0;
    value_z : real := 0.5;
    value_w : real := 0.5;
    value_l : real := 0.0;
    value_h : real := 1.0;
    value_m : real := 0.5
  );
  port (signal x : in std_ulogic; quantity y : out real);
end entity;

architecture converter of logic_to_real is
  type level_table is array (std_ulogic) of real;
  constant levels : level_table := (
    value_u, value_x, value_0, value_1, value_z, value_w, value_l, value_h, value_m
  );
  signal level : real := value_u;
begin
  level <= levels(x);
  y == level;
end architecture;
