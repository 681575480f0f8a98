-- Only a guarded signal can be disconnected, also through a parameter (IEEE 1076-2008, 10.5.2.2).
--@ sim
--@ exit 1
--@ says only a `bus` or `register` signal
--@ says at 1ns

library ieee;
use ieee.std_logic_1164.all;

entity null_for_unguarded is
end entity;

architecture plain of null_for_unguarded is
  signal guarded_line : std_logic bus;
  signal plain_line : std_logic;

  procedure let_go(signal target : out std_logic) is
  begin
    target <= null; --~ run-time-error
  end procedure;
begin
  process begin
    let_go(guarded_line);
    wait for 1 ns;
    let_go(plain_line);
    wait;
  end process;
end architecture;
