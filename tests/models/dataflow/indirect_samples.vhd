-- Modules that read a quantity and an ordinary signal through functions run at their own times.
-- Expected values: a ramp of 1 per millisecond, and a step at 1.5 ms, both sampled.
--@ sim --stop 3ms --step 1ms
--@ at 2e-3: ramp_samples = 2 +- 1e-6
--@ at 1e-3: step_samples = 0 +- 1e-9
--@ at 2e-3: step_samples = 1 +- 1e-9

library tdf;
use tdf.dataflow.all;

entity indirect_samples is
end entity;

architecture checks of indirect_samples is
  quantity x : real;
  signal step, ramp_samples, step_samples : real := 0.0;
  attribute timestep of ramp_samples, step_samples : signal is 1 ms;

  impure function present_ramp return real is
  begin
    return x;
  end function;

  impure function present_step return real is
  begin
    return step;
  end function;
begin
  x == 1.0e3 * now;
  step <= 1.0 after 1.5 ms;

  process
  begin
    await_activation;
    write(ramp_samples, present_ramp);
  end process;

  process
  begin
    await_activation;
    write(step_samples, present_step);
  end process;
end architecture;
