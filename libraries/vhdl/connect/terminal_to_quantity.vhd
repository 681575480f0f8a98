library ieee;
use ieee.electrical_systems.all;

-- An ideal across probe. As a default converter it serves any scalar nature.
entity terminal_to_quantity is
  port (terminal p : electrical; quantity q : out real);
end entity;

architecture ideal of terminal_to_quantity is
  quantity effort across p;
begin
  q == effort;
end architecture;
