-- `'above` with levels that move while a subprogram waits. x is the time in seconds.
--@ sim --stop 4sec --step 1sec --probe edges --probe late
--@ at 1: edges = 0
--@ at 2: edges = 1
--@ at 4: edges = 2
--@ at 3: late = 1 +- 1e-4
--@ prints parameter
--@ prints table
--@ prints time
--@ prints events

library ieee;
use ieee.math_real.all;

entity followed_levels is
end entity;

architecture checks of followed_levels is
  quantity x : real;
  signal level : real := 0.5;
  signal first, second : real := 9.0;
  signal choice, edges : natural := 0;
  signal late : real := 0.0;

  procedure expect(instant : real) is
  begin
    assert abs (now - instant) < 1.0e-9 report "expected " & real'image(instant);
  end procedure;

  procedure await(signal bound : real; timeout : time := 10 sec) is
  begin
    wait until x'above(bound) for timeout;
  end procedure;

  procedure await_entry(table : real_vector) is
  begin
    wait on x'above(table(choice));
  end procedure;

  procedure count_edge(signal bound : real; count : inout natural) is
  begin
    if rising_edge(x'above(bound)) then
      count := count + 1;
    end if;
  end procedure;

  impure function delayed_x return real is
    constant delay : real := sqrt(4.0);
  begin
    return x'delayed(delay);
  end function;
begin
  x == now;
  level <= 0.8 after 0.2 sec, 5.0 after 1 sec, 1.0 after 1.5 sec, 1.2 after 1.7 sec;
  choice <= 1 after 0.5 sec, 2 after 2 sec;
  first <= 1.0 after 1.5 sec;
  second <= 2.5 after 1.5 sec;

  process
  begin
    await(level);
    expect(0.8);
    await(level);
    expect(1.5);
    await(level, timeout => 1 sec);
    expect(2.5);
    report "parameter";
    wait;
  end process;

  process
  begin
    await_entry((0.7, 0.9, 0.0));
    expect(0.9);
    await_entry((0.0, 0.1, 3.0));
    expect(2.0);
    report "table";
    wait;
  end process;

  process (all)
    variable count : natural;
  begin
    count_edge(first, count);
    count_edge(second, count);
    edges <= count;
  end process;

  -- Each level has events of its own.
  process
  begin
    for round in 0 to 2 loop
      for k in 1 to 2 loop
        assert x'above(real(k))'event = (k = round);
      end loop;
      if round = 2 then
        report "events";
      end if;
      wait on x'above(1.0), x'above(2.0);
    end loop;
  end process;

  -- t > k + t / 2 from t = 2 k on.
  process
  begin
    for k in 1 to 1 loop
      wait until x'above(real(k) + 0.5 * now);
    end loop;
    expect(2.0);
    wait for 3 sec - now;
    late <= delayed_x;
    report "time";
    wait;
  end process;
end architecture;
