-- An ideal step puts volts across a diode, which charges its capacitor faster than time can resolve.
-- Closed form: v = 5 + Vt ln(Is t / (C Vt)), and the pump's capacitors share the charge.
--@ sim --stop 2sec --step 1sec --reltol 1e-6
--@ at 2: held = 4.61595 +- 0.001
-- C v ** 2 / 2:
--@ at 2: energy = 1.06535e-5 +- 1e-8
-- (5 - Vt ln(C Vt / (Is t))) / 4, where C is 0.75 uF:
--@ at 2: pumped = 1.15586 +- 0.001

library ieee;
use ieee.math_real.all;
use ieee.electrical_systems.all;

entity peak_detector is
end entity;

architecture stepped of peak_detector is
  function diode (drop : real) return real is
  begin
    return 1.0e-14 * (exp(drop / 0.026) - 1.0);
  end function;

  signal step : real := 0.0;
  terminal input, peak, middle, store : electrical;
  quantity supply across drawn through input;
  quantity drop across passed through input to peak;
  quantity held across charging through peak;
  quantity coupled across coupling through input to middle;
  quantity pump_drop across pump_current through middle to store;
  quantity pumped across storing through store;
  quantity energy : real;
begin
  step <= 5.0 after 1 sec;
  break on step;
  break held => 0.0, coupled => 0.0, pumped => 0.0, energy => 0.0;
  supply == step;
  passed == diode(drop);
  charging == 1.0e-6 * held'dot;
  energy'dot == held * charging;
  coupling == 1.0e-6 * coupled'dot;
  pump_current == diode(pump_drop);
  storing == 3.0e-6 * pumped'dot;
end architecture;
