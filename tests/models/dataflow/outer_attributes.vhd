-- Attributes on actuals and on instance labels reach the modules behind them. Each counter shows its
-- activations. Expected values: by hand.
--@ sim --stop 6us --step 1us
--@ at 6e-6: by_signal = 4
--@ at 6e-6: by_label = 3
--@ at 6e-6: in_generate = 7
--@ at 1e-6: late = 0
--@ at 6e-6: late = 5
--@ at 6e-6: copied = 5

library tdf;
use tdf.dataflow.all;

entity counter is
  port (y : out integer := 0);
end entity;

architecture flow of counter is
begin
  process
    variable n : natural := 0;
  begin
    await_activation;
    n := n + 1;
    write(y, n);
  end process;
end architecture;

library tdf;
use tdf.dataflow.all;

entity follower is
  port (x : in integer; y : out integer);
end entity;

architecture flow of follower is
begin
  process
  begin
    await_activation;
    write(y, read(x));
  end process;
end architecture;

library tdf;
use tdf.dataflow.all;

entity outer_attributes is
end entity;

architecture structure of outer_attributes is
  signal by_signal, by_label, in_generate, late, copied : integer := 0;
  attribute timestep of by_signal : signal is 2 us;
  attribute timestep of second : label is 3 us;
  attribute timestep of copied : signal is 1 us;
  attribute delay of late : signal is 2;
begin
  first : entity work.counter port map (by_signal);
  second : entity work.counter port map (by_label);
  only : for n in 1 to 1 generate
    attribute timestep of third : label is n * 1 us;
  begin
    third : entity work.counter port map (in_generate);
  end generate;
  fourth : entity work.counter port map (late);
  fifth : entity work.follower port map (late, copied);
end architecture;
