-- Equations see straight lines between samples wherever the next one can be known. Expected values:
-- the polygons through the samples, and their slopes and areas.
--@ sim --stop 8ms --step 250us --reltol 1e-6
--@ at 1.25e-3: from_squares = 1.75 +- 1e-9
--@ at 1.25e-3: squares = 1.0
--@ at 2.5e-3: from_squares = 6.5 +- 1e-9
--@ at 2.5e-3: charging = 5e-3 +- 1e-9
--@ at 8e-3: from_squares = 64 +- 1e-9
--@ at 8e-3: charging = 15e-3 +- 1e-9
--@ at 3e-3: area = 9.5e-3 +- 1e-7
--@ at 0.5e-3: from_means = 2 +- 1e-9
--@ at 3.5e-3: from_means = 12.5 +- 1e-9
--@ at 0.5e-3: from_doubling = 0.5 +- 1e-9
--@ at 2e-3: from_doubling = 1.5 +- 1e-9
--@ at 4e-3: from_doubling = 2.25 +- 1e-9
--@ at 0.5e-3: fed_back = 0.5 +- 1e-9
--@ at 2.5e-3: fed_back = 1.625 +- 1e-9
--@ at 1.25e-3: from_ordinary = 1 +- 1e-9

library ieee;
use ieee.electrical_systems.all;
library eln, lsf, tdf;
use tdf.dataflow.all;

entity lines is
end entity;

architecture polygons of lines is
  terminal plate : electrical;
  quantity voltage across charging through plate;
  quantity from_squares, area, from_means, from_doubling, fed_back, from_ordinary : real;
  signal squares, means, doubling, command, ordinary : real;
  attribute timestep of squares, command : signal is 1 ms;
  attribute timestep of slow : label is 2 ms;
  attribute timestep of uneven : label is 1 ms;
  signal pair : real;
  attribute rate of pair : signal is 2;
begin
  -- Its table ends with the run, so it must not run once more.
  process
    constant table : real_vector(0 to 8) := (0.0, 1.0, 4.0, 9.0, 16.0, 25.0, 36.0, 49.0, 64.0);
  begin
    await_activation;
    write(squares, table(now / 1 ms));
  end process;
  u_squares : entity lsf.tdf_source port map (squares, from_squares);
  u_area : entity lsf.integ port map (from_squares, area);
  u_plate : entity eln.tdf_vsource port map (plate, ground, squares);
  charging == 1.0e-6 * voltage'dot;

  -- 0.5, 6.5, 14.5 at 0, 2 and 4 ms, beside a faster signal whose period is not over yet
  slow : process
    constant table : real_vector(0 to 4) := (0.5, 6.5, 14.5, 0.0, 0.0);
  begin
    await_activation;
    write(means, table(now / 2 ms));
    write(pair, 1.0, 1);
  end process;
  u_means : entity lsf.tdf_source port map (means, from_means);

  -- 0, 1, 2, 3 at 0, 1, 3 and 7 ms
  uneven : process
    variable n : natural := 0;
  begin
    await_activation;
    write(doubling, real(n));
    request_next_activation(2 ** n * 1 ms);
    n := n + 1;
  end process;
  u_doubling : entity lsf.tdf_source port map (doubling, from_doubling);

  -- 0, 1, 1.5, 1.75: each sample follows from the network at the one before
  process
  begin
    set_delay(command, 1);
    loop
      await_activation;
      write(command, 1.0 + 0.5 * fed_back);
    end loop;
  end process;
  u_command : entity lsf.tdf_source port map (command, fed_back);

  ordinary <= 1.0, 2.0 after 2 ms;
  u_ordinary : entity lsf.tdf_source port map (ordinary, from_ordinary);
end architecture;
