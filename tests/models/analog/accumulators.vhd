-- Slow states do not pile up the errors of the restarts in 2,000 cycles.
-- Closed forms: a unit triangle has the mean 1/2 and the mean square 1/3.
--@ sim --stop 200ms --step 200ms
--@ at 0.2: charge = 0.1 +- 5e-5
--@ at 0.2: energy = 0.0666667 +- 5e-5
--@ at 0.2: reserve = 0.9333333 +- 1e-4
--@ at 0.2: average = 0.333333 +- 1e-3

entity accumulators is
end entity;

architecture switched of accumulators is
  signal is_falling : boolean := false;
  quantity triangle, charge, energy, reserve, average : real;
begin
  is_falling <= not is_falling after 50 us;
  break on is_falling;
  break triangle => 0.0, charge => 0.0, energy => 0.0, reserve => 1.0, average => 1.0 / 3.0;

  if is_falling use
    triangle'dot == -2.0e4;
  else
    triangle'dot == 2.0e4;
  end use;
  charge'dot == triangle;
  energy'dot == triangle**2;
  reserve'dot == -triangle**2;
  0.05 * average'dot == triangle**2 - average;
end architecture;
