-- A semi-flash converter finds six bits with 14 comparators instead of 63. The coarse ones pick a
-- segment of the ladder; switches then connect that segment's taps to the fine ones.

library ieee;
use ieee.electrical_systems.all;

entity analog_switch is
  port (signal closed : in boolean; terminal a, b : electrical);
end entity;

architecture resistive of analog_switch is
  quantity v across i through a to b;
begin
  if closed use
    i == v / 100.0;
  else
    i == v / 1.0e12;
  end use;
  break on closed;
end architecture;

library ieee;
use ieee.electrical_systems.all;

-- Counts the references that the input exceeds.
entity comparator_bank is
  port (terminal input : electrical; terminal references : electrical_vector; signal count : out natural);
end entity;

architecture ideal of comparator_bank is
  signal thermometer : boolean_vector(references'range);
begin
  comparators : for k in references'range generate
    quantity excess across input to references(k);
  begin
    thermometer(k) <= excess'above(0.0);
  end generate;

  process (thermometer)
    variable ones : natural;
  begin
    ones := 0;
    for k in thermometer'range loop
      ones := ones + boolean'pos(thermometer(k));
    end loop;
    count <= ones;
  end process;
end architecture;

library ieee;
use ieee.math_real.all;
use ieee.electrical_systems.all;

-- amsel: sim --stop 4us --probe vin --probe segment --probe code
entity semi_flash_converter is
end entity;

architecture two_step of semi_flash_converter is
  constant steps : positive := 8;
  terminal held : electrical;
  terminal taps : electrical_vector(0 to steps ** 2);
  terminal fine_taps : electrical_vector(1 to steps - 1);
  quantity vbottom across ibottom through taps(0);
  quantity vtop across itop through taps(steps ** 2);
  quantity vheld across iheld through held;
  quantity vin : voltage;
  signal sample : voltage := 1.0;
  signal coarse, fine, segment, code : natural := 0;
begin
  vin == 1.0 + 0.9 * sin(math_2_pi * 470.0e3 * now);
  vheld == sample;
  break on sample;

  vbottom == 0.0;
  vtop == 2.0;
  ladder : for k in 1 to steps ** 2 generate
    quantity v across i through taps(k) to taps(k - 1);
  begin
    v == 20.0 * i;
  end generate;

  coarse_bank : entity work.comparator_bank
    port map (
      input => held,
      references(1) => taps(8), references(2) => taps(16), references(3) => taps(24),
      references(4) => taps(32), references(5) => taps(40), references(6) => taps(48),
      references(7) => taps(56),
      count => coarse
    );

  segments : for s in 0 to steps - 1 generate
    switches : for k in fine_taps'range generate
      switch : entity work.analog_switch port map (segment = s, taps(s * steps + k), fine_taps(k));
    end generate;
  end generate;
  fine_bank : entity work.comparator_bank port map (held, fine_taps, fine);

  sequencer : process
  begin
    sample <= vin;
    wait for 20 ns;
    segment <= coarse;
    wait for 20 ns;
    code <= segment * steps + fine;
    wait for 10 ns;
  end process;
end architecture;
