library ieee;
use ieee.electrical_systems.all;

-- A voltage source that a voltage controls. The control terminals draw no current.
--
--     v(np, nn) = value v(ncp, ncn)
entity vcvs is
  generic (value : real := 1.0);  -- the voltage gain
  port (terminal ncp, ncn, np, nn : electrical);
end entity;

architecture ideal of vcvs is
  quantity vc across ncp to ncn;
  quantity v across i through np to nn;
begin
  v == value * vc;
end architecture;
