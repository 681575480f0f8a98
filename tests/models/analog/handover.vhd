-- The set of differential unknowns changes with a signal, and no break announces it. Two switches
-- change in different delta cycles, through a state with no solution. Expected values: closed form.
--@ sim --stop 3sec --step 500ms --reltol 1e-6
--@ at 0.5: x = 0.5 +- 0.0001
--@ at 1.5: x = 4 +- 0.0001
--@ at 3: x = 1.47151776 +- 0.0001
--@ at 0.5: node = 1 +- 1e-9
--@ at 1.5: node = 2 +- 1e-9

library ieee;
use ieee.electrical_systems.all;

entity handover is
end entity;

architecture checks of handover is
  signal mode : natural := 0;
  signal first : boolean := true;
  signal second : boolean := false;
  quantity x : real;
  terminal node : electrical;
  quantity v across i1, i2 through node;
begin
  mode <= 1 after 1 sec, 2 after 2 sec;
  if domain = quiescent_domain use
    x == 0.0;
  elsif mode = 0 use
    x'dot == 1.0;
  elsif mode = 1 use
    x == 4.0;
  else
    x'dot == -x;
  end use;

  first <= false after 1 sec;
  second <= not first;
  break on first, second;
  if first use v == 1.0; else i1 == 0.0; end use;
  if second use v == 2.0; else i2 == 0.0; end use;
end architecture;
