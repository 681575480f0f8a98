library ieee;
use ieee.electrical_systems.all;
use work.util.all;

-- A switch that a data-flow signal controls.
--
--     v = ron i    while ctrl /= off_state
--     v = roff i   while ctrl = off_state
--
-- By default it is ideal: a resistance may be zero, or `eln.util.infinity` for no current.
--
-- Each sample holds until the next.
entity tdf_rswitch is
  generic (
    ron       : resistance := 0.0;
    roff      : resistance := infinity;
    off_state : boolean := false  -- the value of `ctrl` that opens it
  );
  port (terminal p, n : electrical; signal ctrl : in boolean);
end entity;

architecture ideal of tdf_rswitch is
  quantity v across i through p to n;
begin
  if ctrl /= off_state and ron /= infinity use
    v == ron * i;
  elsif ctrl = off_state and roff /= infinity use
    v == roff * i;
  else
    i == 0.0;
  end use;
end architecture;
