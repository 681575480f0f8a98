-- Where dimensions come from, each rule with a slip beside a correct use.
library ieee;
use ieee.math_real.all;
use ieee.fundamental_constants.all;
use ieee.electrical_systems.all;
use ieee.thermal_systems.all;
entity sources_of_dimensions is
  generic (
    r : resistance := 1.0e3;
    c : capacitance := 1.0e-6;
    t : temperature := 300.0;
    tau : real := r * c;
    wrong : voltage := r * c); --~ dimension-mismatch
  port (terminal p, m : electrical; terminal bus_wires : electrical_vector(1 to 2));
end entity;

architecture attributes of sources_of_dimensions is
  quantity v across i through p to m;
  quantity q1, q2, q3, q4, q5, q6, q7, q8, q9, q10, q11 : voltage;
  quantity hiss : voltage noise phys_k * t * r;
  quantity loud : current noise phys_k * t * r; --~ dimension-mismatch
  quantity tone : voltage spectrum q1, frequency * tau;
  quantity sharp : current spectrum v, 0.0; --~ dimension-mismatch
  quantity late : voltage spectrum 1.0, tau; --~ dimension-mismatch
  constant peak : voltage := 5.0;
  signal level : voltage := 0.0;
  signal high, low : boolean;
  limit v : voltage with tau;
  limit i : current with r; --~ dimension-mismatch
begin
  i == c * v'dot;
  q1 == i'integ / c + p'reference + r * m'contribution;
  q2 == v'delayed(tau) + v'zoh(tau, tau) + level'ramp(tau) + v'slew(peak / tau);
  q3 == v'delayed(r); --~ dimension-mismatch
  q4 == i'zoh(tau); --~ dimension-mismatch
  q5 == level'ramp(tau, c); --~ dimension-mismatch
  q6 == v'slew(peak); --~ dimension-mismatch
  q7 == i'ltf((0 => 1.0), (1.0, tau)) + i'ztf((0 => 1.0), (1.0, 0.5), tau);
  q8 == v'ztf((0 => 1.0), (1.0, 0.5), r); --~ dimension-mismatch
  q9 == p'contribution; --~ dimension-mismatch
  q10 == peak * now / tau + hiss + tone + r * (loud + sharp) + late;
  q11 == peak * now; --~ dimension-mismatch
  high <= v'above(peak) and not low;
  low <= i'above(peak) and not high; --~ dimension-mismatch
  break v => peak;
  break i => peak; --~ dimension-mismatch
  process is
  begin
    level <= peak;
    wait for tau;
    level <= r * c; --~ dimension-mismatch
    wait for r; --~ dimension-mismatch
    assert v < i; --~ dimension-mismatch
    assert abs(v - r * i) < peak * (tau / 1 ms);
    assert v < peak * 1 ms; --~ dimension-mismatch
  end process;
end architecture;

architecture functions of sources_of_dimensions is
  quantity v across i through p to m;
  quantity q1, q2, q3, q4, q5, q6, q7, q8, q9 : voltage;
  constant thermal : real := phys_k * t / phys_q;
  constant cube : integer := 3;
begin
  i == thermal / r * (exp(v / thermal) - 1.0);
  q1 == thermal * log(i); --~ dimension-mismatch
  q2 == sqrt(v * i * r) + cbrt(v ** cube) + (v * v) ** 0.5 + abs v + realmax(v, thermal);
  q3 == sqrt(v); --~ dimension-mismatch
  q4 == realmin(v, i); --~ dimension-mismatch
  q5 == thermal * sign(i) + thermal * arctan(v, thermal) + v ** (v / thermal);
  q6 == sign(v); --~ dimension-mismatch
  q7 == v ** 2; --~ dimension-mismatch
  q8 == thermal * sin(math_2_pi * now * tau); --~ dimension-mismatch
  q9 == math_2_pi * i; --~ dimension-mismatch
end architecture;

architecture composites of sources_of_dimensions is
  type sample is record
    level : voltage;
    drawn : current;
    other : real;
  end record;
  quantity vs across currents through bus_wires;
  quantity stored : charge_vector(1 to 2);
  quantity state : real_vector(1 to 3);
  signal taken : sample;
begin
  real_vector(currents) == stored'dot;
  stored(1) == c * vs(1);
  stored(2) == c * currents(2); --~ dimension-mismatch
  state(1) == vs(1);
  state(2) == state(1)'dot;
  state(3) == state(1) + state(2); --~ dimension-mismatch
  process is
  begin
    taken <= (vs(1), currents(1), vs(2));
    taken <= (currents(1), 0.0, 0.0); --~ dimension-mismatch
    taken.drawn <= taken.level; --~ dimension-mismatch
    wait;
  end process;
end architecture;

architecture own_units of sources_of_dimensions is
  subtype kilohms is real;
  attribute symbol of kilohms : subtype is "kOhm";
  subtype celsius is real;
  attribute unit of celsius : subtype is "degrees Celsius";
  attribute symbol of celsius : subtype is "C";
  subtype decibels is real;
  attribute symbol of decibels : subtype is "dB";
  constant load : kilohms := r;
  constant room : celsius := t;
  constant loss : decibels := 3.0;
  quantity v across i through p to m;
  quantity slope, cast : real;
  attribute unit of slope : quantity is "volt per second";
begin
  v == load * i * loss * room / t;
  slope == i'dot; --~ dimension-mismatch
  cast == v + voltage(i) + voltage'(i); --~ dimension-mismatch
end architecture;
