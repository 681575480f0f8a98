-- Control of the simulator from within a design. The engine provides the bodies.
package env is
  procedure stop(status : integer);
  procedure stop;
  procedure finish(status : integer);
  procedure finish;

  -- The smallest delay that this run can represent.
  function resolution_limit return delay_length;
end package;
