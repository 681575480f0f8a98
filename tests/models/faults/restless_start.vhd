-- At rest the comparator always overturns its own input, so the run must start without a quiescent
-- point, and then oscillate.
--@ sim --stop 5ms
--@ reports no-quiescent-point

entity restless_start is
end entity;

architecture plain of restless_start is
  signal high : boolean;
  quantity x : real;
begin
  high <= true when not x'above(0.25) else false when x'above(0.75);
  break on high;
  1.0e-3 * x'dot + x == real(boolean'pos(high));
end architecture;
