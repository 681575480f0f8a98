-- Inertial, transport and rejecting delays, signal attributes, and postponed processes.
--@ sim --stop 60ns --step 1ns
--@ at 7e-09: inertial_out = 0
--@ at 6e-09: transport_out = 1
--@ at 8e-09: transport_out = 0
--@ at 7e-09: rejecting_out = 0
--@ at 1.6e-08: rejecting_out = 1
--@ at 1.6e-08: inertial_out = 0
--@ at 2.7e-08: inertial_out = 1
--@ at 1.3e-08: late = 1
--@ prints done

entity delays is
end entity;

architecture checks of delays is
  signal pulses, inertial_out, transport_out, rejecting_out, late : bit;
  signal word, echo : bit_vector(3 downto 0);
  signal glitch, toggles, settled : natural;
begin
  -- Pulses of 1, 3 and 10 ns.
  pulses <= '1' after 1 ns, '0' after 2 ns, '1' after 10 ns, '0' after 13 ns, '1' after 20 ns, '0' after 30 ns;
  inertial_out <= pulses after 5 ns;
  transport_out <= transport pulses after 5 ns;
  rejecting_out <= reject 2 ns inertial pulses after 5 ns;
  late <= pulses'delayed(2 ns);

  -- Each scalar rejects on its own: the left bit keeps its earlier transaction.
  word <= "1001" after 40 ns, "1010" after 42 ns;
  echo <= word after 5 ns;

  postponed process (glitch)
  begin
    assert glitch /= 1 report "a postponed process saw a delta value";
  end process;

  process (settled'transaction)
  begin
    toggles <= toggles + 1;
  end process;

  process
  begin
    wait for 14 ns;
    assert pulses'last_event = 1 ns and pulses'last_value = '1' and not pulses'stable(2 ns);
    wait until pulses'stable(2 ns);
    assert now = 15 ns;
    glitch <= 1;
    wait for 0 ns;
    assert glitch'event and not settled'active;
    glitch <= 2;
    settled <= 0;
    wait for 0 ns;
    assert settled'active and not settled'event and not settled'quiet and settled'stable;
    wait on word(0) for 100 ns;
    assert now = 40 ns and word(3)'event and not word(1)'event and toggles = 2;
    wait on echo;
    assert now = 45 ns and echo = "1000";
    wait until echo = "1111" for 10 ns;
    assert now = 55 ns and echo = "1010";
    report "done";
    wait;
  end process;
end architecture;
