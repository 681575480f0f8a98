-- A module with small-signal code is no source unless it adds something of its own.
--@ sim --ac 1:10:2
--@ reports no-source
--@ at 1: mag(y) = 0.0

library lsf;

entity no_small_signal_source is
end entity;

architecture quiet of no_small_signal_source is
  quantity x : real;
  signal y : real;
begin
  x == 1.0;
  sink : entity lsf.tdf_sink generic map (timestep => 1 ms) port map (x, y);
end architecture;
