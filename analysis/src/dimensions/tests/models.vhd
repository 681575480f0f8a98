-- Correct models for the mutation test. A comment gives the true unit of each name. The context
-- clause is put before each entity.
library ieee;
use ieee.math_real.all;
use ieee.fundamental_constants.all;
use ieee.electrical_systems.all;
use ieee.energy_systems.all;
use ieee.fluidic_systems.all;
use ieee.mechanical_systems.all;
use ieee.thermal_systems.all;

entity line_section is
  generic (
    r : resistance; -- in V / A
    l : inductance; -- in V * s / A
    g : conductance; -- in A / V
    c : capacitance); -- in A * s / V
  port (terminal near, far : electrical);
end entity;

architecture lumped of line_section is
  quantity vs across series through near to far; -- in V and A
  quantity vp across shunt through far; -- in V and A
  quantity loss : power; -- in W
  quantity stored : energy; -- in W * s
begin
  vs == r * series + l * series'dot;
  shunt == g * vp + c * vp'dot;
  loss == r * series ** 2 + g * vp * vp;
  stored == 0.5 * l * series ** 2 + 0.5 * c * vp ** 2;
end architecture;

entity transformer is
  generic (
    l1, l2 : inductance; -- in V * s / A
    r1, r2 : resistance; -- in V / A
    coupling : real); -- in 1
  port (terminal primary, secondary : electrical);
end entity;

architecture coupled of transformer is
  quantity v1 across i1 through primary; -- in V and A
  quantity v2 across i2 through secondary; -- in V and A
begin
  v1 == r1 * i1 + l1 * i1'dot + coupling * sqrt(l1 * l2) * i2'dot;
  v2 == r2 * i2 + l2 * i2'dot + coupling * sqrt(l1 * l2) * i1'dot;
end architecture;

entity diode is
  generic (
    isat : current; -- in A
    rs : resistance; -- in V / A
    cj : capacitance; -- in A * s / V
    transit : real); -- in s
  port (terminal anode, cathode : electrical; terminal junction : thermal);
end entity;

architecture self_heating of diode is
  quantity v across i through anode to cathode; -- in V and A
  quantity temp across heat through junction; -- in K and W
  quantity vj, vt : voltage; -- in V
  quantity forward : current; -- in A
  quantity q : charge; -- in A * s
begin
  vt == phys_k * temp / phys_q;
  vj == v - rs * i;
  forward == isat * (exp(vj / vt) - 1.0);
  q == cj * vj + transit * forward;
  i == forward + q'dot;
  heat == -v * i;
end architecture;

entity transistor is
  generic (
    vth : voltage; -- in V
    cgs : capacitance; -- in A * s / V
    beta : real; -- in A / V ** 2
    lambda : real); -- in 1 / V
  port (terminal drain, gate, source : electrical);
end entity;

architecture square_law of transistor is
  quantity vds across ids through drain to source; -- in V and A
  quantity vgs across igs through gate to source; -- in V and A
begin
  igs == cgs * vgs'dot;
  if vgs < vth use
    ids == 0.0;
  elsif vds < vgs - vth use
    ids == beta * (vgs - vth - vds / 2.0) * vds * (1.0 + lambda * vds);
  else
    ids == beta / 2.0 * (vgs - vth) ** 2 * (1.0 + lambda * vds);
  end use;
end architecture;

entity amplifier is
  generic (
    rin, rout : resistance; -- in V / A
    cin : capacitance; -- in A * s / V
    rail : voltage; -- in V
    gain : real; -- in 1
    tau : real); -- in s
  port (terminal input, output : electrical);
end entity;

architecture one_pole of amplifier is
  function clip(x, bound : real) return real is
  begin
    return realmax(-bound, realmin(x, bound));
  end function;
  quantity vin across iin through input; -- in V and A
  quantity vout across iout through output; -- in V and A
  quantity inner : real; -- in V
begin
  iin == vin / rin + cin * vin'dot;
  inner + tau * inner'dot == rail * tanh(gain * vin / rail);
  vout == clip(inner, rail) + rout * iout;
end architecture;

entity motor is
  generic (
    r : resistance; -- in V / A
    l : inductance; -- in V * s / A
    j : moment_inertia; -- in kg * m ** 2
    b : angular_damping; -- in N * m * s
    dry : torque; -- in N * m
    kt : real); -- in N * m / A
  port (terminal supply : electrical; terminal shaft : rotational_velocity);
end entity;

architecture brushed of motor is
  quantity v across i through supply; -- in V and A
  quantity w across load through shaft; -- in 1 / s and N * m
begin
  v == kt * w + r * i + l * i'dot;
  load == j * w'dot + b * w + dry * sign(w) - kt * i;
end architecture;

entity quarter_car is
  generic (
    sprung, unsprung : mass; -- in kg
    spring, tyre : stiffness; -- in N / m
    shock : damping); -- in N * s / m
  port (terminal chassis, hub, road : translational);
end entity;

architecture linear of quarter_car is
  quantity xc across fc through chassis; -- in m and N
  quantity xh across fh through hub; -- in m and N
  quantity travel across strut through chassis to hub; -- in m and N
  quantity squash across contact through hub to road; -- in m and N
  quantity speed : velocity; -- in m / s
begin
  fc == sprung * xc'dot'dot;
  speed == xh'dot;
  fh == unsprung * speed'dot;
  strut == spring * travel + shock * travel'dot;
  contact == tyre * realmax(squash, 0.0);
end architecture;

entity pendulum is
  generic (
    bob : mass; -- in kg
    arm : displacement; -- in m
    g : acceleration; -- in m / s ** 2
    friction : angular_damping); -- in N * m * s
  port (terminal pivot : rotational);
end entity;

architecture rigid of pendulum is
  quantity phi across drive through pivot; -- in 1 and N * m
  quantity height : displacement; -- in m
begin
  drive == bob * arm ** 2 * phi'dot'dot + friction * phi'dot + bob * g * arm * sin(phi);
  height == arm * (1.0 - cos(phi));
end architecture;

entity loudspeaker is
  generic (
    r : resistance; -- in V / A
    l : inductance; -- in V * s / A
    field : magnetic_flux_density; -- in V * s / m ** 2
    wire_length : displacement; -- in m
    moving : mass; -- in kg
    surround : stiffness; -- in N / m
    air : damping); -- in N * s / m
  port (terminal coil : electrical; terminal cone : translational);
end entity;

architecture piston of loudspeaker is
  quantity v across i through coil; -- in V and A
  quantity x across f through cone; -- in m and N
begin
  v == r * i + l * i'dot + field * wire_length * x'dot;
  f == moving * x'dot'dot + air * x'dot + surround * x - field * wire_length * i;
end architecture;

entity winding is
  generic (
    r : resistance; -- in V / A
    gap : reluctance; -- in A / (V * s)
    turns : real); -- in 1
  port (terminal lead : electrical; terminal pole, yoke : magnetic);
end entity;

architecture gapped of winding is
  quantity v across i through lead; -- in V and A
  quantity driven across linked through pole; -- in A and V * s
  quantity dropped across leaked through pole to yoke; -- in A and V * s
begin
  driven == turns * i;
  v == r * i - turns * linked'dot;
  dropped == gap * leaked;
end architecture;

entity heat_sink is
  generic (
    rth : thermal_resistance; -- in K / W
    cth : thermal_capacitance; -- in W * s / K
    convection : thermal_conductance); -- in W / K
  port (terminal device, fins, room : thermal);
end entity;

architecture lumped of heat_sink is
  quantity rise across conducted through device to fins; -- in K and W
  quantity temp across absorbed through fins; -- in K and W
  quantity excess across shed through fins to room; -- in K and W
begin
  conducted == rise / rth;
  absorbed == cth * temp'dot;
  shed == convection * excess;
end architecture;

entity cylinder is
  generic (
    drag : fresistance; -- in N * s / m ** 5
    inertia : inertance; -- in N * s ** 2 / m ** 5
    compliance : fcapacitance; -- in m ** 5 / N
    area : real); -- in m ** 2
  port (terminal inlet, chamber : fluidic; terminal rod : translational);
end entity;

architecture hydraulic of cylinder is
  quantity drop across feed through inlet to chamber; -- in N / m ** 2 and m ** 3 / s
  quantity p across fill through chamber; -- in N / m ** 2 and m ** 3 / s
  quantity x across f through rod; -- in m and N
begin
  drop == drag * feed + inertia * feed'dot;
  fill == compliance * p'dot + area * x'dot;
  f == -area * p;
end architecture;

entity cell is
  generic (
    full, swing : voltage; -- in V
    capacity : charge; -- in A * s
    r0, r1 : resistance; -- in V / A
    c1 : capacitance); -- in A * s / V
  port (terminal plus : electrical);
end entity;

architecture thevenin of cell is
  quantity v across i through plus; -- in V and A
  quantity state : real; -- in 1
  quantity relaxed : real; -- in V
begin
  state'dot == i / capacity;
  v == full + swing * log(state) + r0 * i + relaxed;
  c1 * relaxed'dot == i - relaxed / r1;
end architecture;
