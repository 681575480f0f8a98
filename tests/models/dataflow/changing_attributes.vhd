-- Three clusters. One halves its timestep at 2 us, one goes from rate 1 to 2 and gains a delay, and
-- one wakes on events, or after 3 us.
--@ sim --stop 8us --step 500ns
--@ at 2e-6: ticks = 3
--@ at 2.5e-6: ticks = 4
--@ at 4e-6: ticks = 7
--@ at 1e-6: sum = 1
--@ at 2e-6: sum = 2
--@ at 4e-6: sum = 7
--@ at 6e-6: sum = 11
--@ at 1e-6: gap = 10000
--@ at 1.5e-6: gap = 1200
--@ at 4.5e-6: gap = 3000
--@ at 5e-6: gap = 800

library tdf;
use tdf.dataflow.all;

entity changing_attributes is
end entity;

architecture flow of changing_attributes is
  signal ticks, count, sum, gap : integer := 0;
  signal trigger : bit;
  attribute timestep of ticks, count : signal is 1 us;
  attribute timestep of gap : signal is 10 us;
begin
  quicken : process
    variable n : natural := 0;
  begin
    await_activation;
    n := n + 1;
    write(ticks, n);
    if now = 2 us then
      set_timestep(500 ns);
    end if;
  end process;

  counter : process
  begin
    await_activation;
    write(count, now / 1 us);
  end process;

  gather : process
  begin
    await_activation;
    if get_rate(count) = 1 then
      write(sum, read(count));
    else
      write(sum, read(count, 0) + read(count, 1));
    end if;
    if now = 1 us then
      set_rate(count, 2);
      set_delay(count, 1);
    end if;
  end process;

  trigger <= '1' after 1200 ns, '0' after 5 us;

  wake : process
  begin
    await_activation;
    write(gap, get_timestep / 1 ns);
    request_next_activation(trigger, 3 us);
  end process;
end architecture;
