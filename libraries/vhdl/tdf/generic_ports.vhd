-- The port operations of `dataflow` for any other type of sample:
--   package state_ports is new tdf.generic_ports generic map (sample => state);
package generic_ports is
  generic (type sample);

  -- Sample `n` of this activation, from 0 to the port's rate less one.
  impure function read(signal p : in sample; n : natural := 0) return sample;

  -- Sets sample `n` of this activation; one that is not set repeats the one before. Ahead of the
  -- first `await_activation` it sets a delayed sample, as `initialize` does.
  procedure write(signal p : out sample; value : sample; n : natural := 0);

  -- Sets delayed sample `n`, where 0 is the oldest. It belongs ahead of the first
  -- `await_activation`.
  procedure initialize(signal p : in sample; value : sample; n : natural := 0);

  -- The time of sample `n` of this activation, not counting the port's delay.
  impure function get_time(signal p : in sample; n : natural := 0) return time;

  -- The time between the port's samples.
  impure function get_timestep(signal p : in sample) return time;

  -- The longest that the cluster's maximum timesteps allow between the port's samples.
  impure function get_max_timestep(signal p : in sample) return time;

  -- The port's present rate.
  impure function get_rate(signal p : in sample) return positive;

  -- The port's present delay.
  impure function get_delay(signal p : in sample) return natural;

  -- Gives the port a timestep from the next period on, in place of all earlier ones in the cluster.
  procedure set_timestep(signal p : in sample; value : time);

  -- Replaces the port's maximum timestep from the next period on.
  procedure set_max_timestep(signal p : in sample; value : time);

  -- Gives the port a rate from the next period on.
  procedure set_rate(signal p : in sample; value : positive);

  -- Gives the port a delay from the next period on. Samples come and go at the old end.
  procedure set_delay(signal p : in sample; value : natural);

  -- Begins the next period at the next event on `p`, or after `timeout` if that is sooner.
  procedure request_next_activation(signal p : in sample; timeout : time := time'high);
end package;
