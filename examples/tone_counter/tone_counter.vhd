-- Five ways of modelling in one receiver: a SPICE stage amplifies a tone, an electrical network
-- filters it, data flow samples and decimates it, a block diagram holds the samples, and logic
-- counts the periods.

library ieee;
use ieee.electrical_systems.all;

entity amplifier is
  generic (rload : resistance := 10.0e3);
  port (terminal input, output, vdd : electrical);
end entity;

architecture netlist of amplifier is
  attribute foreign of netlist : architecture is "spice amplifier.cir amplifier";
begin
end architecture;

library tdf;
use tdf.dataflow.all;

-- The mean of every eight samples. It is known only after the last, hence the delay.
entity decimator is
  port (x : in real; y : out real := 0.0);
  attribute rate of x : signal is 8;
  attribute timestep of x : signal is 10 us;
  attribute delay of y : signal is 1;
end entity;

architecture mean of decimator is
begin
  process
    variable sum : real;
  begin
    await_activation;
    sum := 0.0;
    for n in 0 to 7 loop
      sum := sum + read(x, n);
    end loop;
    write(y, sum / 8.0);
  end process;
end architecture;

library ieee;
use ieee.std_logic_1164.all;
use ieee.electrical_systems.all;
library digital, eln, lsf;

-- amsel: sim --stop 10ms --probe filtered --probe slow --probe square --probe periods
entity tone_counter is
end entity;

architecture receiver of tone_counter is
  terminal supply, tone, amplified, filtered : electrical;
  signal fast, slow : real;
  quantity held : real;
  signal square : std_ulogic;
  signal periods : std_ulogic_vector(3 downto 0);
begin
  battery : entity eln.vsource generic map (offset => 5.0) port map (supply, ground);
  antenna : entity eln.vsource
    generic map (offset => 1.5, amplitude => 0.1, frequency => 1.0e3)
    port map (tone, ground);
  stage : entity work.amplifier port map (tone, amplified, supply);

  r1 : entity eln.r generic map (10.0e3) port map (amplified, filtered);
  c1 : entity eln.c generic map (4.7e-9, q0 => eln.util.undefined) port map (filtered, ground);

  sampler : entity eln.tdf_vsink port map (filtered, ground, fast);
  decimate : entity work.decimator port map (fast, slow);
  hold : entity lsf.de_source port map (slow, held);

  slicer : entity digital.real_to_logic
    generic map (upper_limit => 2.8, lower_limit => 2.8, middle_value => '0')
    port map (held, square);
  count : entity digital.counter generic map (n => 4) port map ('1', square, periods);
end architecture;
