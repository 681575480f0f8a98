-- What people write on purpose draws no warning, while the slip next to it does.
library ieee;
use ieee.math_real.all;
use ieee.fundamental_constants.all;
use ieee.electrical_systems.all;
entity idioms is
  generic (is_voltage : boolean := true; level : real := 1.0; ohms : integer := 50);
  port (terminal p : electrical);
end entity;

architecture constants of idioms is
  constant zero : real := 0.0;
  constant eps : real := 1.0e-9;
  constant pi : real := 3.1416;
  constant tau : real := 1.0e-6;
  constant knee : real := 0.7;
  constant fit : real_vector(0 to 2) := (0.1, 0.2, 0.3);
  quantity v across i through p;
  quantity v1, v2, v3, v4, v5, v6, v7 : voltage;
begin
  v == 1.0e3 * i + kilo * i + real(ohms) * i + zero;
  v1 + tau * v1'dot == v + pi + math_pi;
  v2 == sin(pi * now / tau) + exp(-now / tau);
  v3 == exp(v / v1); --~ dimension-mismatch
  v4 == fit(0) + fit(1) * i + fit(2) * i ** 2;
  v5 == v + tau; --~ dimension-mismatch
  v6 == v * i; -- A multiplier, so allow dimension-mismatch.
  v7 == v * i; --~ dimension-mismatch
  assert abs v > eps or abs i > eps or i = zero;
  assert v > knee;
  assert i > knee; --~ dimension-mismatch
end architecture;

architecture modes of idioms is
  quantity v across i through p;
begin
  if is_voltage use
    v == level;
  else
    i == level;
  end use;
  checked : if is_voltage generate
    assert v > i; --~ dimension-mismatch
  end generate;
end architecture;

architecture variables of idioms is
  function root(x : real) return real is
    variable guess : real := x;
  begin
    for step in 1 to 20 loop
      guess := (guess + x / guess) / 2.0;
    end loop;
    return guess;
  end function;
  quantity v across i through p;
begin
  v == root(v * v);
  process is
    variable x, product : real;
    variable volts : voltage;
    variable amperes : current;
    procedure sample is
    begin
      product := i;
    end procedure;
  begin
    x := v;
    volts := x;
    x := i;
    amperes := x;
    volts := x; --~ dimension-mismatch
    if v > 0.0 then
      x := v;
    end if;
    volts := x;
    x := 0.0;
    for k in 1 to 3 loop
      x := x + v;
    end loop;
    amperes := x; --~ dimension-mismatch
    product := v;
    sample;
    amperes := product;
    assert volts > 0.0 and amperes > 0.0;
    wait;
  end process;
end architecture;

-- In mathematics time has no dimension, unless the model has time constants.
architecture mathematics of idioms is
  quantity x, y : real;
begin
  x'dot == y;
  y'dot == -x + sin(now);
end architecture;

architecture with_time_constant of idioms is
  constant tau : real := 0.1;
  quantity x, y : real;
begin
  x + tau * x'dot == 1.0;
  y == exp(-now * tau); --~ dimension-mismatch
end architecture;
