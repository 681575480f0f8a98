-- Responses to a unit step and to the ramp t, at t = 2: closed forms of the inverse transforms.
--@ sim --stop 3sec --step 1sec
--@ at 2: lag = 0.8646647167633873 +- 1e-12
--@ at 2: lag_of_ramp = 1.1353352832366128 +- 1e-12
--@ at 2: delayed = 0.7231301601484298 +- 1e-12
--@ at 2: oscillation = 1.4161468365471424 +- 1e-12
--@ at 2: damped = 0.9332593251863511 +- 1e-12
--@ at 2: lead = 0.1353352832366127 +- 1e-12
--@ at 2: slope = 1 +- 1e-12
--@ at 2: stiff = 0.8646647166280520 +- 1e-9
--@ at 2: position = 1.4161468365471424 +- 1e-12
--@ at 2: velocity = 0.9092974268256817 +- 1e-12

library tdf;
use tdf.dataflow.all;
use tdf.filters.all;

entity embedded_filters is
end entity;

architecture flow of embedded_filters is
  signal lag, lag_of_ramp, delayed, oscillation, damped, lead, slope, stiff : real;
  signal position, velocity : real;
  attribute timestep of lag : signal is 250 ms;
begin
  process
    variable f1, f2, f3, f4, f5, f6, f7, f8, f9 : filter;
    variable t : real;
    variable outputs : real_vector(0 to 1);
  begin
    await_activation;
    t := in_seconds(now);
    write(lag, f1.ltf_nd((0 => 1.0), (1.0, 1.0), 1.0));
    write(lag_of_ramp, f2.ltf_nd((0 => 1.0), (1.0, 1.0), t));
    write(delayed, f3.ltf_nd((0 => 1.0), (1.0, 1.0), t, delay => 500 ms));
    write(oscillation, f4.ltf_nd((0 => 3.0), (3.0, 0.0, 3.0), 1.0));
    write(damped, f5.ltf_zp(no_zeros, ((-1.0, 1.0), (-1.0, -1.0)), 1.0, k => 2.0));
    write(lead, f6.ltf_nd((0.0, 1.0), (1.0, 1.0), 1.0));
    write(slope, f7.ltf_nd((0.0, 1.0), (0 => 1.0), t));
    write(stiff, f8.ltf_nd((0 => 1.0), (1.0, 1.0 + 1.0e-9, 1.0e-9), 1.0));
    outputs := f9.ss(
      ((0.0, 1.0), (-1.0, 0.0)), ((0 => 0.0), (0 => 1.0)), ((1.0, 0.0), (0.0, 1.0)),
      ((0 => 0.0), (0 => 0.0)), (0 => 1.0));
    write(position, outputs(0));
    write(velocity, outputs(1));
  end process;
end architecture;
