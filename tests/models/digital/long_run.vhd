-- Times beyond 64 bits of femtoseconds.
--@ sim --stop 172800sec --step 86400sec
--@ at 86400: hours = 24
--@ at 172800: hours = 48
--@ at 86400: alarm = false
--@ at 172800: alarm = true
--@ prints done

entity long_run is
end entity;

architecture checks of long_run is
  signal hours : natural;
  signal alarm : boolean;
begin
  hours <= hours + 1 after 1 hr;
  alarm <= true after 30 hr + 1 us;

  process
  begin
    wait until alarm;
    assert now / 1 min = 1800 and now - 30 hr = 1 us and alarm'last_event = 0 ns;
    report "done";
    wait for time'high;
    assert false;
  end process;
end architecture;
