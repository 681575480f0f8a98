-- The sources and the plain delays, sampled in the middle of each second. Expected values: by hand
-- from their definitions.
--@ sim --stop 13sec
--@ prints checked

library ieee;
use ieee.std_logic_1164.all;
library digital;

entity digital_sources is
end entity;

architecture bench of digital_sources is
  type waveforms is array (positive range <>) of std_ulogic_vector(0 to 11);
  constant wanted : waveforms := (
    1 => "HHHHHHHHHHHH",
    2 => "011111111111",
    3 => "ZZZZLLLLLLLL",
    4 => "WWWWWWWWWWWW",
    5 => "U10011100ZZZ",
    6 => "001000100010",
    7 => "110011001100",
    8 => "100110011001",
    9 => "LLHLLHLLLLLL",
    10 => "111111111111",
    11 => "001111110000",
    12 => "XXU10011100Z",
    13 => "XXXX0011100Z",
    14 => "U10011100ZZZ",
    15 => "000000000000",
    16 => "111000000000"
  );
  signal y : std_ulogic_vector(wanted'range);
begin
  u1 : entity digital.set generic map (x => 'H') port map (y => y(1));
  u2 : entity digital.step port map (y => y(2));
  u3 : entity digital.step generic map ('Z', 'L', 4 sec) port map (y => y(3));
  u4 : entity digital.step generic map (after_value => 'W', step_time => 0 sec) port map (y(4));
  u5 : entity digital.table
    generic map (x => "10X10Z", t => (1 sec, 2 sec, 4 sec, 4 sec, 7 sec, 9 sec))
    port map (y => y(5));
  u6 : entity digital.clock
    generic map (start_time => 2 sec, period => 4 sec, width => 25.0)
    port map (y => y(6));
  u7 : entity digital.clock generic map (period => 4 sec) port map (y => y(7));
  u8 : entity digital.clock generic map (start_time => -5 sec, period => 4 sec) port map (y(8));
  u9 : entity digital.pulse
    generic map (
      width => 100.0 / 3.0, period => 3 sec, start_time => 2 sec, pulse => 'H', quiet => 'L',
      nperiod => 2
    )
    port map (y => y(9));
  u10 : entity digital.pulse generic map (nperiod => 0) port map (y => y(10));
  u11 : entity digital.pulse generic map (100.0, 2 sec, 2 sec, '1', '0', 3) port map (y(11));
  u12 : entity digital.transport_delay
    generic map (delay_time => 2 sec, y0 => 'X')
    port map (x => y(5), y => y(12));
  u13 : entity digital.inertial_delay
    generic map (delay_time => 1900 ms, y0 => 'X')
    port map (x => y(5), y => y(13));
  u14 : entity digital.inertial_delay port map (x => y(5), y => y(14));
  u15 : entity digital.clock generic map (width => 0.0) port map (y => y(15));
  u16 : entity digital.table generic map ("010", (-1 sec, 0 sec, 3 sec)) port map (y(16));

  process
  begin
    assert y(1 to 11) = "H0ZWU011L10" and y(15 to 16) = "01"
      report "the sources start as " & to_string(y) severity failure;
    wait on y(1 to 11), y(15 to 16) for 500 ms;
    assert now = 500 ms report "a source has an edge at time zero" severity failure;
    for second in 0 to 11 loop
      for i in wanted'range loop
        assert y(i) = wanted(i)(second)
          report "y(" & to_string(i) & ") is " & to_string(y(i)) severity failure;
      end loop;
      wait for 1 sec;
    end loop;
    report "checked";
    wait;
  end process;
end architecture;
