-- Errors must not pile up over a long smooth run. Closed form: a Kepler orbit of eccentricity 0.6
-- is back at its perihelion after each 2 pi, here for the third time.
--@ sim --stop 18849555921539ps --step 18849555921539ps
--@ at 18.849555921539: x = 0.4 +- 0.001
--@ at 18.849555921539: y = 0.0 +- 0.004

entity long_orbits is
end entity;

architecture kepler of long_orbits is
  quantity x, y, u, v, radius : real := 0.4;
begin
  break x => 0.4, y => 0.0, u => 0.0, v => 2.0;
  radius ** 2 == x ** 2 + y ** 2;
  x'dot == u;
  y'dot == v;
  u'dot == -x / radius ** 3;
  v'dot == -y / radius ** 3;
end architecture;
