-- Two switches open on both ends of a coil, and diodes return its current to the supply.
-- Closed form: 10 V across 1 mH for 30 us, and then the reverse.
--@ sim --stop 50us --step 10us
--@ at 0.00005: i = 0.2 +- 0.001

library ieee;
use ieee.electrical_systems.all;

entity floating_coil is
end entity;

architecture bridge of floating_coil is
  signal closed : boolean;
  terminal supply : electrical;
  quantity input across drawn through supply;
  terminal x, y : electrical;
  quantity v across i through x to y;
  quantity upper across upper_current through supply to x;
  quantity lower across lower_current through y;
  quantity left across left_current through ground to x;
  quantity right across right_current through y to supply;
begin
  closed <= true after 10 us, false after 40 us;
  break on closed;
  input == 10.0;

  v == 1.0e-3 * i'dot;
  if closed use upper == 0.0; else upper_current == 0.0; end use;
  if closed use lower == 0.0; else lower_current == 0.0; end use;
  if left'above(0.0) use left_current == 1.0e3 * left; else left_current == 0.0; end use;
  if right'above(0.0) use right_current == 1.0e3 * right; else right_current == 0.0; end use;
  break on left'above(0.0), right'above(0.0);
end architecture;
