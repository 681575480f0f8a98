library ieee;
use ieee.electrical_systems.all;

-- An ideal across source. As a default converter it serves any scalar nature.
entity quantity_to_terminal is
  port (quantity q : in real; terminal p : electrical);
end entity;

architecture ideal of quantity_to_terminal is
  quantity effort across flow through p;
begin
  effort == q;
end architecture;
