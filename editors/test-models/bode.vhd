library ieee;
use ieee.math_real.all;
use ieee.electrical_systems.all;

-- A low-pass with its corner at 1 kHz, and white noise of 2 nV per root hertz at its input.
-- amsel: sim --ac 10:100kHz:201 --probe output
entity bode is
end entity;

architecture ideal of bode is
  quantity stimulus : voltage spectrum 1.0, 0.0;
  quantity hiss : voltage noise 4.0e-18;
  quantity output : voltage;
begin
  output + output'dot / (math_2_pi * 1.0e3) == 3.0 + stimulus + hiss;
end architecture;
