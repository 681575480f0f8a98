-- From 2 s on, both statements give an equation for y.
--@ sim --stop 4sec
--@ exit 1
--@ says 2 equations for 1 unknown (at 2sec)

entity two_branches_taken is
end entity;

architecture bench of two_branches_taken is
  quantity y : real;
  signal first : boolean := true;
  signal second : boolean;
begin
  second <= true after 2 sec;
  if first use y == 1.0; end use; --~ equation-count
  if second use y == 2.0; end use;
end architecture;
