library ieee;
use ieee.electrical_systems.all;

-- amsel: sim --stop 4ms --probe vc --probe tick --probe count
entity rc is
end entity;

architecture ideal of rc is
  constant r : resistance := 0.5;
  constant c : capacitance := 4.0e-3;
  terminal input, output : electrical;
  quantity vin across iin through input;
  quantity vr across ir through input to output;
  quantity vc across ic through output;
  signal tick : bit;
  signal count : bit_vector(1 to 2);
begin
  break vc => 0.0;
  vin == 5.0;
  ic == c * vc'dot;
  -- The slip: it makes the time constant 8 ms, where r * c is 2 ms.
  vr == ir / r;

  tick <= not tick after 1 ms;
  count <= "01" after 1 ms, "10" after 2 ms, "11" after 3 ms;
end architecture;
