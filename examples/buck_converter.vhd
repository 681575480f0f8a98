-- A buck converter from 12 V to 3.3 V at 200 kHz, with a digital controller. The load doubles
-- after 3 ms.

library ieee;
use ieee.electrical_systems.all;

entity freewheel_diode is
  port (terminal anode, cathode : electrical);
end entity;

architecture piecewise_linear of freewheel_diode is
  constant knee : voltage := 0.3;
  quantity v across i through anode to cathode;
begin
  if v'above(knee) use
    i == (v - knee) / 0.02;
  else
    i == (v - knee) / 1.0e6;
  end use;
  break on v'above(knee);
end architecture;

library ieee;
use ieee.math_real.all;
use ieee.electrical_systems.all;

-- amsel: sim --stop 6ms --probe vout --probe il --probe duty
entity buck_converter is
  generic (
    target : voltage := 3.3;
    l : inductance := 22.0e-6;
    c : capacitance := 47.0e-6;
    period : time := 5 us
  );
end entity;

architecture regulated of buck_converter is
  terminal supply, switched, output : electrical;
  quantity vin across iin through supply;
  quantity vswitch across iswitch through supply to switched;
  quantity vl across il through switched to output;
  quantity vout across ic, iload through output;
  signal closed : boolean := false;
  signal duty : real := 0.0;
  signal load : resistance := 2.2;
begin
  vin == 12.0;
  if closed use
    iswitch == vswitch / 0.02;
  else
    iswitch == vswitch / 1.0e6;
  end use;
  diode : entity work.freewheel_diode port map (anode => electrical_ref, cathode => switched);
  vl == l * il'dot;
  ic == c * vout'dot;
  iload == vout / load;

  break vout => 0.0, il => 0.0;
  load <= 1.1 after 3 ms;
  break on closed, load;

  -- An integral controller, with a derivative term that damps the filter's resonance.
  controller : process
    variable integral, previous, next_duty : real := 0.0;
  begin
    integral := integral + 1.5e-3 * (target - vout);
    next_duty := realmin(realmax(integral - 0.4 * (vout - previous), 0.01), 0.9);
    previous := vout;
    duty <= next_duty;
    closed <= true, false after period * next_duty;
    wait for period;
  end process;
end architecture;
