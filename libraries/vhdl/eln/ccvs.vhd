library ieee;
use ieee.electrical_systems.all;

-- A voltage source that a current controls. That current flows through a short from `ncp` to `ncn`.
--
--     v(np, nn)   = value i(ncp, ncn)
--     v(ncp, ncn) = 0
entity ccvs is
  generic (value : resistance := 1.0);  -- the transresistance
  port (terminal ncp, ncn, np, nn : electrical);
end entity;

architecture ideal of ccvs is
  quantity vc across ic through ncp to ncn;
  quantity v across i through np to nn;
begin
  v == value * ic;
  vc == 0.0;
end architecture;
