-- Each signal shows the time of its last activation in nanoseconds. Expected values: by hand.
--@ sim --stop 12us --step 500ns
--@ at 5e-6: smallest = 4000
--@ at 5e-6: allowed = 2000
--@ at 5e-6: assigned = 5000
--@ at 2.5e-6: bounded = 0
--@ at 3e-6: bounded = 3000
--@ at 4e-6: bounded = 4000
--@ at 7e-6: bounded = 7000
--@ at 4.5e-6: tightened = 4000
--@ at 5e-6: tightened = 5000
--@ at 6e-6: tightened = 6000

library tdf;
use tdf.dataflow.all;

entity maximum_timesteps is
end entity;

architecture flow of maximum_timesteps is
  signal fine, smallest, allowed, assigned, bounded, tightened : integer := 0;
  attribute rate of fine : signal is 2;
  attribute max_timestep of fine : signal is 1 us;
  attribute max_timestep of smallest, assigned, bounded : signal is 3 us;
  attribute timestep of assigned, bounded : signal is 1 us;
  attribute max_timestep of tighten : label is 4 us;
begin
  process
  begin
    await_activation;
    write(fine, 0);
    write(smallest, now / 1 ns);
    write(allowed, get_max_timestep / 1 ns);
    assert get_max_timestep(fine) = 1 us;
  end process;

  process
  begin
    await_activation;
    write(assigned, now / 1 ns);
  end process;

  process
  begin
    await_activation;
    write(bounded, now / 1 ns);
    if now /= 3 us then
      request_next_activation(1 ms);
    end if;
  end process;

  tighten : process
  begin
    await_activation;
    write(tightened, now / 1 ns);
    if now = 4 us then
      set_max_timestep(1 us);
    end if;
  end process;
end architecture;
