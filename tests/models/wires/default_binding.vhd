-- The wire ports of a component, bound by default to ports of other classes, are each a net of
-- their own. Expected values: closed form.
--@ sim --stop 1us --step 1us
--@ at 1e-06: top_rail = 6 +- 1e-06
--@ at 1e-06: tap = 2 +- 1e-06
--@ at 1e-06: is_high = 1
--@ at 1e-06: is_low = 0

library ieee;
use ieee.electrical_systems.all;

entity divider is
  port (terminal a, b : electrical);
end entity;

architecture ideal of divider is
  quantity va across ia through a;
  quantity vb across ib through b;
begin
  va == 6.0;
  vb == va / 3.0;
end architecture;

entity repeater is
  port (signal a, b : in bit; signal x, y : out bit);
end entity;

architecture plain of repeater is
begin
  x <= a;
  y <= b;
end architecture;

entity default_binding is
end entity;

architecture checks of default_binding is
  component divider is
    port (wire a, b : real'shape);
  end component;
  component repeater is
    port (wire a, b, x, y : real'shape);
  end component;
  wire top_rail, tap : real'shape;
  signal is_high, is_low : bit;
begin
  d : divider port map (top_rail, tap);
  r : repeater port map (top_rail, tap, is_high, is_low);
end architecture;
