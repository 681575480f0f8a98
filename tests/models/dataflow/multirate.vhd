-- A ramp of one per microsecond is averaged in threes, summed in a loop, and repeated twice.
--@ sim --stop 12us --step 500ns
--@ at 2.5e-6: ramp = 2 +- 0
--@ at 0: mean = 1 +- 0
--@ at 5.5e-6: mean = 4 +- 0
--@ at 9e-6: total = 122 +- 0
--@ at 1e-6: repeated = -1 +- 0
--@ at 1.5e-6: repeated = -2 +- 0
--@ at 3e-6: repeated = 101 +- 0
--@ at 4.5e-6: repeated = 101.5 +- 0
--@ at 12e-6: repeated = 122 +- 0
--@ at 7e-6: difference = 2 +- 0
--@ prints 3000000000 fs 1500000000 fs 2 2

library tdf;
use tdf.dataflow.all;

entity clock_reader is
  port (y : out real);
end entity;

architecture flow of clock_reader is
begin
  process
  begin
    await_activation;
    write(y, real(now / 1 us));
  end process;
end architecture;

library tdf;
use tdf.dataflow.all;

entity averager is
  generic (count : positive);
  port (x : in real; y : out real);
  attribute rate of x : signal is count;
  attribute timestep of averager : entity is 3 us;
end entity;

architecture flow of averager is
  impure function sum_of(signal samples : real) return real is
    variable sum : real := 0.0;
  begin
    for n in 0 to get_rate(samples) - 1 loop
      sum := sum + read(samples, n);
    end loop;
    return sum;
  end function;
begin
  process
  begin
    await_activation;
    write(y, sum_of(x) / real(count));
  end process;
end architecture;

library tdf;
use tdf.dataflow.all;

entity weighted is
  generic (lag : natural; weight, first : real);
  port (a, b : in real; y : out real);
  attribute delay of b : signal is lag;
end entity;

architecture flow of weighted is
begin
  process
  begin
    initialize(b, first);
    loop
      await_activation;
      write(y, read(a) + weight * read(b));
    end loop;
  end process;
end architecture;

library tdf;
use tdf.dataflow.all;

entity doubler is
  port (x : in real; y : out real);
  attribute rate of y : signal is 2;
  attribute delay of y : signal is 2;
end entity;

architecture flow of doubler is
begin
  process
  begin
    report time'image(get_timestep) & " " & time'image(get_timestep(y)) & " "
      & integer'image(get_rate(y)) & " " & integer'image(get_delay(y));
    write(y, -1.0, 0);
    write(y, -2.0, 1);
    loop
      await_activation;
      write(y, read(x));
      if now < 3 us then
        write(y, read(x) + 0.5, 1);
      end if;
    end loop;
  end process;
end architecture;

entity multirate is
end entity;

architecture cluster of multirate is
  signal ramp, mean, total, repeated, difference : real;
begin
  repeat : entity work.doubler port map (total, repeated);
  sum : entity work.weighted generic map (1, 1.0, 100.0) port map (mean, total, total);
  average : entity work.averager generic map (3) port map (ramp, mean);
  subtract : entity work.weighted generic map (2, -1.0, 0.0) port map (ramp, ramp, difference);
  source : entity work.clock_reader port map (ramp);
end architecture;
