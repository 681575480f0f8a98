-- A sample that follows from the equations of its own time cannot be known ahead, so it is held and
-- the run says so. Expected values: a ramp of 1 per millisecond, sampled.
--@ sim --stop 3ms --step 500us
--@ reports tdf-held
--@ says the samples of `sink.outp` are held
--@ at 1.5e-3: y = 1 +- 1e-6
--@ at 2e-3: y = 2 +- 1e-6

library lsf;

entity held_samples is
end entity;

architecture prompt of held_samples is
  quantity x, y : real;
  signal samples : real;
begin
  x == 1.0e3 * now;
  sink : entity lsf.tdf_sink generic map (timestep => 1 ms) port map (x, samples);
  source : entity lsf.tdf_source port map (samples, y);
end architecture;
