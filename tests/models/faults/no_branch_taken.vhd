-- No branch is taken while x, which is the time, lies between 1.25 and 1.26.
--@ sim --stop 4sec
--@ exit 1
--@ says 0 equations for 1 unknown (in `u`, at 1.25

entity gap is
  port (quantity x : in real; quantity y : out real);
end entity;

architecture narrow of gap is
begin
  if x < 1.25 use y == x; elsif x > 1.26 use y == x; end use; --~ equation-count
end architecture;

entity no_branch_taken is
end entity;

architecture bench of no_branch_taken is
  quantity x, y : real;
begin
  x == now;
  u : entity work.gap port map (x, y);
end architecture;
