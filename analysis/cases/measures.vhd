-- Declared dimensions and units, and their name spaces.
package imperial is
  dimension jerk is length / duration ** 3;
  dimension rate is 1 / duration;
  dimension root is (voltage * duration ** (1 / 2)) ** (-1);
  unit jolt dimension jerk;
  unit inch is 2.54e-2 meter;
  constant dozen : real := 12.0;
  unit foot is dozen * inch;
  constant jerk, inch : integer := 1;
  function height return real [length];
end package;

package body imperial is
  function height return real [length] is begin return 6.0 foot + 1 inch; end;
end package body;

use work.imperial.foot, work.imperial.jerk;
package users is
  constant a : real [jerk] := 1.0 foot / second ** 3;
  constant b : real [work.imperial.rate] := 2.0 kilo hertz;
  constant c : real_vector(0 to 1) [length] := (1.0 work.imperial.inch, foot);
  constant meter : integer := 3;
  constant d : integer := meter + jerk;
  constant e : time := 1.0 min;
end package;

entity extremes is end;
architecture prefixes of extremes is
  constant a : real [length] := 1.0 quecto meter + 1.0 ronto meter + 1.0 ronna meter + 1.0 quetta meter;
begin
end;

package wrong is
  dimension lenght2 is lenght ** 2; --~ unresolved-name
  dimension scaled is 2 * length; --~ invalid-declaration
  dimension odd is length ** 0.123; --~ out-of-range
  dimension speed is length / duration;
  dimension speed is length; --~ duplicate-declaration
  unit nothing is 0.0 meter; --~ out-of-range
  unit lost is 2.0 furlong; --~ unresolved-name
  constant later : real;
  unit unknown is later * meter; --~ not-static invalid-declaration
  constant n : integer [length] := 1; --~ type-mismatch
  constant m : integer := 3.0 meter; --~ type-mismatch
  constant x : real [meter] := 1.0; --~ unresolved-name
  constant y : real := 1.0 inch; --~ unresolved-name
  constant z : real [lenght2] := 1.0 lost;
end package;
