library ieee;
use ieee.electrical_systems.all;

-- A current source that a current controls. They flow through it from `np` to `nn`, and through a
-- short from `ncp` to `ncn`.
--
--     i(np, nn)   = value i(ncp, ncn)
--     v(ncp, ncn) = 0
entity cccs is
  generic (value : real := 1.0);  -- the current gain
  port (terminal ncp, ncn, np, nn : electrical);
end entity;

architecture ideal of cccs is
  quantity vc across ic through ncp to ncn;
  quantity v across i through np to nn;
begin
  i == value * ic;
  vc == 0.0;
end architecture;
