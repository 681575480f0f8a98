-- Advice on legal text.
--@ hints
library ieee;
use ieee.electrical_systems.all;
entity lints is
  port (clock, a, b : in bit; y, z, w : out bit; terminal p : electrical);
end entity;

architecture a of lints is
  signal spare : bit; --~ unused
  signal kept : bit; -- For the probe, so allow missing-break, unused.
  signal other : bit; -- allow portability --~ unused
  constant text : string := "-- allow unused"; --~ unused
  signal abrupt, announced, smooth : real;
  quantity ignored across p; --~ unused
  quantity shorted through p;
  quantity x : real;
  function idle return bit is begin return '0'; end; --~ unused
begin
  process (a) begin y <= a and b; end process; --~ sensitivity-list
  process (a, b) begin z <= a and b; end process;
  process (clock) begin if rising_edge(clock) then w <= a; end if; end process;
  x == abrupt + announced + smooth'ramp; --~ missing-break
  shorted == 0.0;
  break on announced;
end architecture;

architecture clocked of lints is
begin
  process (clock) begin if clock = '1' then y <= a; end if; end process;
  process (clock) begin z <= not z; end process;
  process (clock) begin if clock = '1' then w <= a; else w <= b; end if; end process; --~ sensitivity-list
end architecture;

architecture formal of lints is
  signal seen : bit;
  property follows is always a -> next seen;
begin
  assert always a -> next b; --~ unsupported
  assert follows; --~ unsupported
end architecture;

library ieee;
use ieee.electrical_systems.all;
entity bench is
end entity;

architecture probed of bench is
  terminal node : electrical;
  quantity plotted across node;
begin
end architecture;
