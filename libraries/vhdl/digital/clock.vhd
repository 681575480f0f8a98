library ieee;
use ieee.std_logic_1164.all;

-- An endless clock. It is '0' until `start_time`. From then on each `period` begins with `width`
-- per cent of '1' and ends with '0'.
entity clock is
  generic (
    start_time : time := 0 sec;  -- a negative one shifts the phase
    period     : time := 1 sec;
    width      : real range 0.0 to 100.0 := 50.0  -- in per cent of the period
  );
  port (y : out std_ulogic);
end entity;

architecture source of clock is
begin
  pulses : entity work.pulse
    generic map (
      width      => width,
      period     => period,
      start_time => start_time,
      pulse      => '1',
      quiet      => '0'
    )
    port map (y => y);
end architecture;
