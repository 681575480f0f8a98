library ieee;
use ieee.electrical_systems.all;

-- A current source that a voltage controls. Its current flows through it from `np` to `nn`, and the
-- control terminals draw none.
--
--     i(np, nn) = value v(ncp, ncn)
entity vccs is
  generic (value : conductance := 1.0);  -- the transconductance
  port (terminal ncp, ncn, np, nn : electrical);
end entity;

architecture ideal of vccs is
  quantity vc across ncp to ncn;
  quantity v across i through np to nn;
begin
  i == value * vc;
end architecture;
