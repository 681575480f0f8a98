-- The devices of the analog benchmarks, with the equations of their SPICE namesakes at 27 °C.

library ieee;
use ieee.electrical_systems.all;

entity resistor is
  generic (r : resistance);
  port (terminal p, n : electrical);
end entity;

architecture ideal of resistor is
  quantity v across i through p to n;
begin
  v == r * i;
end architecture;

library ieee;
use ieee.electrical_systems.all;

entity capacitor is
  generic (c : capacitance);
  port (terminal p, n : electrical);
end entity;

architecture ideal of capacitor is
  quantity v across i through p to n;
begin
  i == c * v'dot;
end architecture;

library ieee;
use ieee.electrical_systems.all;

entity inductor is
  generic (l : inductance);
  port (terminal p, n : electrical);
end entity;

architecture ideal of inductor is
  quantity v across i through p to n;
begin
  v == l * i'dot;
end architecture;

library ieee;
use ieee.electrical_systems.all;

entity supply is
  generic (level : voltage);
  port (terminal p, n : electrical);
end entity;

architecture ideal of supply is
  quantity v across i through p to n;
begin
  v == level;
end architecture;

library ieee;
use ieee.math_real.all;
use ieee.electrical_systems.all;

entity sine_source is
  generic (amplitude : voltage; hertz : real);
  port (terminal p, n : electrical);
end entity;

architecture ideal of sine_source is
  quantity v across i through p to n;
begin
  v == amplitude * sin(math_2_pi * hertz * now);
end architecture;

library ieee;
use ieee.electrical_systems.all;

entity pulse_source is
  generic (high : voltage; delay, width, period : time; edge : real);
  port (terminal p, n : electrical);
end entity;

architecture ideal of pulse_source is
  quantity v across i through p to n;
  signal level : voltage := 0.0;
begin
  v == level'ramp(edge);

  pulses : process is
  begin
    wait for delay;
    loop
      level <= high, 0.0 after width;
      wait for period;
    end loop;
  end process;
end architecture;

library ieee;
use ieee.math_real.all;
use ieee.electrical_systems.all;

entity diode is
  generic (saturation : current; rs : resistance; cj : capacitance);
  port (terminal anode, cathode : electrical);
end entity;

architecture shockley of diode is
  constant vt : voltage := 0.025864917;
  terminal inner : electrical;
  quantity v_series across i_series through anode to inner;
  quantity v across i through inner to cathode;
begin
  v_series == rs * i_series;
  i == saturation * (exp(v / vt) - 1.0) + cj * v'dot;
end architecture;

library ieee;
use ieee.math_real.all;
use ieee.electrical_systems.all;

entity npn is
  generic (
    saturation : current     := 1.0e-14;
    forward    : real        := 150.0;
    reverse    : real        := 2.0;
    cje        : capacitance := 20.0e-12;
    cjc        : capacitance := 5.0e-12
  );
  port (terminal collector, base, emitter : electrical);
end entity;

architecture ebers_moll of npn is
  constant vt : voltage := 0.025864917;
  quantity vbe across ibe through base to emitter;
  quantity vbc across ibc through base to collector;
  quantity ice through collector to emitter;
begin
  ibe == saturation / forward * (exp(vbe / vt) - 1.0) + cje * vbe'dot;
  ibc == saturation / reverse * (exp(vbc / vt) - 1.0) + cjc * vbc'dot;
  ice == saturation * (exp(vbe / vt) - exp(vbc / vt));
end architecture;

library ieee;
use ieee.electrical_systems.all;

-- `polarity` is 1 for an n channel and -1 for a p channel.
entity mosfet is
  generic (polarity, threshold, gain, lambda : real);
  port (terminal drain, gate, source : electrical);
end entity;

architecture square_law of mosfet is
  quantity vds across ids through drain to source;
  quantity vgs across gate to source;

  function channel (vgs, vds : voltage) return current is
    constant overdrive : voltage := vgs - threshold;
  begin
    if overdrive <= 0.0 then
      return 0.0;
    elsif vds < overdrive then
      return gain * (overdrive - 0.5 * vds) * vds * (1.0 + lambda * vds);
    else
      return 0.5 * gain * overdrive ** 2 * (1.0 + lambda * vds);
    end if;
  end function;
begin
  if polarity * vds >= 0.0 use
    ids == polarity * channel(polarity * vgs, polarity * vds);
  else
    ids == -polarity * channel(polarity * (vgs - vds), -polarity * vds);
  end use;
end architecture;

library ieee;
use ieee.electrical_systems.all;

entity switch is
  generic (closed, opened : resistance);
  port (signal is_closed : in boolean; terminal p, n : electrical);
end entity;

architecture resistive of switch is
  quantity v across i through p to n;
begin
  if is_closed use
    v == closed * i;
  else
    v == opened * i;
  end use;
  break on is_closed;
end architecture;
