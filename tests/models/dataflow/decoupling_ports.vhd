-- Squares at steps of 4 us, read at steps of 3 us and 1 us by other clusters. Expected values: the
-- last sample, or the polygon through the samples, moved by the delays.
--@ sim --stop 13us --step 500ns
--@ at 3e-6: last = 1.0
--@ at 6e-6: last = 4.0
--@ at 9e-6: last = 9.0
--@ at 12e-6: last = 16.0
--@ at 3e-6: between = 0.75 +- 1e-12
--@ at 6e-6: between = 2.5 +- 1e-12
--@ at 9e-6: between = 5.25 +- 1e-12
--@ at 12e-6: between = 9 +- 1e-12
--@ at 1e-6: shifted_last = -1.0
--@ at 2e-6: shifted_last = 1.0
--@ at 5e-6: shifted_last = 1.0
--@ at 5.5e-6: shifted = 4.0
--@ at 6e-6: shifted_last = 4.0
--@ at 4e-6: shifted_between = 0.0
--@ at 6e-6: shifted_between = 1.75 +- 1e-12
--@ at 10e-6: shifted_between = 5.25 +- 1e-12
--@ at 6e-6: second_hand = 4.0
--@ at 12e-6: second_hand = 16.0

library tdf;
use tdf.dataflow.all;

entity squares is
  generic (cut : cut_policy; samples : natural := 0; lag : time := 0 sec; first : real := 0.0);
  port (y : out real := first);
  attribute timestep of y : signal is 4 us;
  attribute decoupling of y : signal is cut;
  attribute delay of y : signal is samples;
  attribute ct_delay of y : signal is lag;
end entity;

architecture flow of squares is
begin
  process
  begin
    await_activation;
    write(y, real(now / 4 us + 1) ** 2);
  end process;
end architecture;

library tdf;
use tdf.dataflow.all;

entity copy is
  generic (step : time);
  port (x : in real; y : out real);
  attribute timestep of x : signal is step;
end entity;

architecture flow of copy is
begin
  process
  begin
    await_activation;
    write(y, read(x));
  end process;
end architecture;

library tdf;
use tdf.dataflow.all;

entity decoupling_ports is
end entity;

architecture clusters of decoupling_ports is
  signal held, last, joined, between, second_hand : real;
  signal shifted, shifted_last, shifted_joined, shifted_between : real;
  attribute decoupling of last : signal is dt_cut;
begin
  -- A sample passes two cuts at its own time, whatever the order of the statements.
  u0 : entity work.copy generic map (2 us) port map (last, second_hand);
  u1 : entity work.copy generic map (3 us) port map (held, last);
  u2 : entity work.squares generic map (dt_cut) port map (held);

  u3 : entity work.squares generic map (ct_cut, samples => 1) port map (joined);
  u4 : entity work.copy generic map (3 us) port map (joined, between);

  u5 : entity work.squares generic map (dt_cut, lag => 1.5 us, first => -1.0) port map (shifted);
  u6 : entity work.copy generic map (1 us) port map (shifted, shifted_last);

  u7 : entity work.squares generic map (ct_cut, lag => 5 us) port map (shifted_joined);
  u8 : entity work.copy generic map (1 us) port map (shifted_joined, shifted_between);
end architecture;
