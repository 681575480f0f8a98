-- A square wave into an RC low-pass: a signal drives an analog source.

library ieee;
use ieee.electrical_systems.all;

-- amsel: sim --stop 8ms --probe level --probe vc
entity low_pass is
  generic (r : resistance := 1.0e3; c : capacitance := 470.0e-9);
end entity;

architecture ideal of low_pass is
  signal level : voltage := 0.0;
  terminal input, output : electrical;
  quantity vin across iin through input;
  quantity vr across ir through input to output;
  quantity vc across ic through output;
begin
  level <= 5.0 - level after 2 ms;
  break on level;

  vin == level;
  vr == r * ir;
  ic == c * vc'dot;
end architecture;
