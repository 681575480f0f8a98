-- The frequency domain has no equation for y.
--@ sim --ac 1:10:2
--@ exit 1

entity no_branch_for_domain is
end entity;

architecture bench of no_branch_for_domain is
  quantity x : real spectrum 1.0, 0.0;
  quantity y : real;
begin
  if domain = quiescent_domain use y == 0.0; elsif domain = time_domain use y == x; end use; --~ equation-count
end architecture;
