-- Declared dimensions and literals with units.
--@ sim --stop 1sec --step 250ms

package imperial is
  dimension jerk is length / duration ** 3;
  unit jolt dimension jerk;
  unit inch is 2.54e-2 meter;
  constant gap : real [length] := 3.0 inch;
end package;

use work.imperial.all;

entity measures is
  generic (push : real [jerk] := 2.0 jolt);
end entity;

architecture checks of measures is
  constant mobility : real [length ** 2 / voltage / duration] := 580.0 centi meter ** 2 / volt / second;
  function twice(x : real [length]) return real [length] is
  begin
    return 2.0 * x;
  end function;
  quantity x : real [length];
  quantity mu : real;
begin
  x == twice(gap) + push * now ** 3 - 5.0 nano meter + 1.0 inch * now / milli second;
  mu == mobility;
end architecture;
