-- Timed data flow (IEEE 1666.1, clause 5). A module is a process that calls `await_activation`, and
-- its ports are the signals that it passes to `read` and `write`. Modules that share signals form a
-- cluster with one static schedule. The engine provides the bodies.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

package dataflow is
  -- The samples that a port passes in one activation; 1 if it is not given.
  attribute rate : positive;
  -- The samples that stand on a port ahead of the first; 0 if it is not given.
  attribute delay : natural;
  -- The time between a port's samples or, on an entity, an architecture or a label, between
  -- activations. One in a cluster sets all the others; zero sets nothing.
  attribute timestep : time;
  -- The longest that timestep may be. A cluster with no timestep runs at its maximum.
  attribute max_timestep : time;

  -- Behind a decoupling output the readers have clusters of their own. They sample the straight
  -- lines between its samples (`ct_cut`, which needs a delay of one timestep) or its last sample
  -- (`dt_cut`).
  type cut_policy is (no_cut, ct_cut, dt_cut);
  attribute decoupling : cut_policy;
  -- A further delay of a decoupling output, which need not be a whole number of samples.
  attribute ct_delay : delay_length;

  -- On a signal that equations read: they see straight lines between its samples, not steps.
  attribute interpolated : boolean;

  -- Suspends the module until its inputs have their samples. What comes before the first call is
  -- the module's initialisation.
  procedure await_activation;

  -- A time as a real, for coefficients.
  function in_seconds(span : time) return real;
  -- The time of this activation, which is that of its first samples. So is `now`.
  impure function get_time return time;
  -- The time since the last activation; at first, the propagated timestep.
  impure function get_timestep return time;
  -- Gives the module a timestep from the next period on, in place of all earlier ones in the
  -- cluster.
  procedure set_timestep(value : time);
  -- The longest timestep that the cluster's maximum timesteps allow, or `time'high`.
  impure function get_max_timestep return time;
  -- Replaces the module's maximum timestep from the next period on. It also bounds a request.
  procedure set_max_timestep(value : time);
  -- Begins the next period so long after the last sample of this one. The earliest request wins.
  procedure request_next_activation(timeout : time);
  -- Makes it an error for another module of the cluster to change an attribute.
  procedure reject_attribute_changes;

  -- Sample `n` of this activation, from 0 to the port's rate less one.
  impure function read(signal p : in real; n : natural := 0) return real;
  impure function read(signal p : in integer; n : natural := 0) return integer;
  impure function read(signal p : in boolean; n : natural := 0) return boolean;
  impure function read(signal p : in bit; n : natural := 0) return bit;
  impure function read(signal p : in std_ulogic; n : natural := 0) return std_ulogic;
  impure function read(signal p : in real_vector; n : natural := 0) return real_vector;
  impure function read(signal p : in integer_vector; n : natural := 0) return integer_vector;
  impure function read(signal p : in bit_vector; n : natural := 0) return bit_vector;
  impure function read(signal p : in std_ulogic_vector; n : natural := 0) return std_ulogic_vector;
  impure function read(signal p : in unresolved_unsigned; n : natural := 0)
    return unresolved_unsigned;
  impure function read(signal p : in unresolved_signed; n : natural := 0) return unresolved_signed;

  -- Sets sample `n` of this activation; one that is not set repeats the one before. Ahead of the
  -- first `await_activation` it sets a delayed sample, as `initialize` does.
  procedure write(signal p : out real; value : real; n : natural := 0);
  procedure write(signal p : out integer; value : integer; n : natural := 0);
  procedure write(signal p : out boolean; value : boolean; n : natural := 0);
  procedure write(signal p : out bit; value : bit; n : natural := 0);
  procedure write(signal p : out std_ulogic; value : std_ulogic; n : natural := 0);
  procedure write(signal p : out real_vector; value : real_vector; n : natural := 0);
  procedure write(signal p : out integer_vector; value : integer_vector; n : natural := 0);
  procedure write(signal p : out bit_vector; value : bit_vector; n : natural := 0);
  procedure write(signal p : out std_ulogic_vector; value : std_ulogic_vector; n : natural := 0);
  procedure write(signal p : out unresolved_unsigned; value : unresolved_unsigned;
                  n : natural := 0);
  procedure write(signal p : out unresolved_signed; value : unresolved_signed; n : natural := 0);

  -- Sets delayed sample `n`, where 0 is the oldest. It belongs ahead of the first
  -- `await_activation`.
  procedure initialize(signal p : in real; value : real; n : natural := 0);
  procedure initialize(signal p : in integer; value : integer; n : natural := 0);
  procedure initialize(signal p : in boolean; value : boolean; n : natural := 0);
  procedure initialize(signal p : in bit; value : bit; n : natural := 0);
  procedure initialize(signal p : in std_ulogic; value : std_ulogic; n : natural := 0);
  procedure initialize(signal p : in real_vector; value : real_vector; n : natural := 0);
  procedure initialize(signal p : in integer_vector; value : integer_vector; n : natural := 0);
  procedure initialize(signal p : in bit_vector; value : bit_vector; n : natural := 0);
  procedure initialize(signal p : in std_ulogic_vector; value : std_ulogic_vector;
                       n : natural := 0);
  procedure initialize(signal p : in unresolved_unsigned; value : unresolved_unsigned;
                       n : natural := 0);
  procedure initialize(signal p : in unresolved_signed; value : unresolved_signed;
                       n : natural := 0);

  -- The time of sample `n` of this activation, not counting the port's delay.
  impure function get_time(signal p : in real; n : natural := 0) return time;
  impure function get_time(signal p : in integer; n : natural := 0) return time;
  impure function get_time(signal p : in boolean; n : natural := 0) return time;
  impure function get_time(signal p : in bit; n : natural := 0) return time;
  impure function get_time(signal p : in std_ulogic; n : natural := 0) return time;
  impure function get_time(signal p : in real_vector; n : natural := 0) return time;
  impure function get_time(signal p : in integer_vector; n : natural := 0) return time;
  impure function get_time(signal p : in bit_vector; n : natural := 0) return time;
  impure function get_time(signal p : in std_ulogic_vector; n : natural := 0) return time;
  impure function get_time(signal p : in unresolved_unsigned; n : natural := 0) return time;
  impure function get_time(signal p : in unresolved_signed; n : natural := 0) return time;

  -- The time between the port's samples.
  impure function get_timestep(signal p : in real) return time;
  impure function get_timestep(signal p : in integer) return time;
  impure function get_timestep(signal p : in boolean) return time;
  impure function get_timestep(signal p : in bit) return time;
  impure function get_timestep(signal p : in std_ulogic) return time;
  impure function get_timestep(signal p : in real_vector) return time;
  impure function get_timestep(signal p : in integer_vector) return time;
  impure function get_timestep(signal p : in bit_vector) return time;
  impure function get_timestep(signal p : in std_ulogic_vector) return time;
  impure function get_timestep(signal p : in unresolved_unsigned) return time;
  impure function get_timestep(signal p : in unresolved_signed) return time;

  -- The longest that the cluster's maximum timesteps allow between the port's samples.
  impure function get_max_timestep(signal p : in real) return time;
  impure function get_max_timestep(signal p : in integer) return time;
  impure function get_max_timestep(signal p : in boolean) return time;
  impure function get_max_timestep(signal p : in bit) return time;
  impure function get_max_timestep(signal p : in std_ulogic) return time;
  impure function get_max_timestep(signal p : in real_vector) return time;
  impure function get_max_timestep(signal p : in integer_vector) return time;
  impure function get_max_timestep(signal p : in bit_vector) return time;
  impure function get_max_timestep(signal p : in std_ulogic_vector) return time;
  impure function get_max_timestep(signal p : in unresolved_unsigned) return time;
  impure function get_max_timestep(signal p : in unresolved_signed) return time;

  -- The port's present rate.
  impure function get_rate(signal p : in real) return positive;
  impure function get_rate(signal p : in integer) return positive;
  impure function get_rate(signal p : in boolean) return positive;
  impure function get_rate(signal p : in bit) return positive;
  impure function get_rate(signal p : in std_ulogic) return positive;
  impure function get_rate(signal p : in real_vector) return positive;
  impure function get_rate(signal p : in integer_vector) return positive;
  impure function get_rate(signal p : in bit_vector) return positive;
  impure function get_rate(signal p : in std_ulogic_vector) return positive;
  impure function get_rate(signal p : in unresolved_unsigned) return positive;
  impure function get_rate(signal p : in unresolved_signed) return positive;

  -- The port's present delay.
  impure function get_delay(signal p : in real) return natural;
  impure function get_delay(signal p : in integer) return natural;
  impure function get_delay(signal p : in boolean) return natural;
  impure function get_delay(signal p : in bit) return natural;
  impure function get_delay(signal p : in std_ulogic) return natural;
  impure function get_delay(signal p : in real_vector) return natural;
  impure function get_delay(signal p : in integer_vector) return natural;
  impure function get_delay(signal p : in bit_vector) return natural;
  impure function get_delay(signal p : in std_ulogic_vector) return natural;
  impure function get_delay(signal p : in unresolved_unsigned) return natural;
  impure function get_delay(signal p : in unresolved_signed) return natural;

  -- Gives the port a timestep from the next period on, in place of all earlier ones in the cluster.
  procedure set_timestep(signal p : in real; value : time);
  procedure set_timestep(signal p : in integer; value : time);
  procedure set_timestep(signal p : in boolean; value : time);
  procedure set_timestep(signal p : in bit; value : time);
  procedure set_timestep(signal p : in std_ulogic; value : time);
  procedure set_timestep(signal p : in real_vector; value : time);
  procedure set_timestep(signal p : in integer_vector; value : time);
  procedure set_timestep(signal p : in bit_vector; value : time);
  procedure set_timestep(signal p : in std_ulogic_vector; value : time);
  procedure set_timestep(signal p : in unresolved_unsigned; value : time);
  procedure set_timestep(signal p : in unresolved_signed; value : time);

  -- Replaces the port's maximum timestep from the next period on.
  procedure set_max_timestep(signal p : in real; value : time);
  procedure set_max_timestep(signal p : in integer; value : time);
  procedure set_max_timestep(signal p : in boolean; value : time);
  procedure set_max_timestep(signal p : in bit; value : time);
  procedure set_max_timestep(signal p : in std_ulogic; value : time);
  procedure set_max_timestep(signal p : in real_vector; value : time);
  procedure set_max_timestep(signal p : in integer_vector; value : time);
  procedure set_max_timestep(signal p : in bit_vector; value : time);
  procedure set_max_timestep(signal p : in std_ulogic_vector; value : time);
  procedure set_max_timestep(signal p : in unresolved_unsigned; value : time);
  procedure set_max_timestep(signal p : in unresolved_signed; value : time);

  -- Gives the port a rate from the next period on.
  procedure set_rate(signal p : in real; value : positive);
  procedure set_rate(signal p : in integer; value : positive);
  procedure set_rate(signal p : in boolean; value : positive);
  procedure set_rate(signal p : in bit; value : positive);
  procedure set_rate(signal p : in std_ulogic; value : positive);
  procedure set_rate(signal p : in real_vector; value : positive);
  procedure set_rate(signal p : in integer_vector; value : positive);
  procedure set_rate(signal p : in bit_vector; value : positive);
  procedure set_rate(signal p : in std_ulogic_vector; value : positive);
  procedure set_rate(signal p : in unresolved_unsigned; value : positive);
  procedure set_rate(signal p : in unresolved_signed; value : positive);

  -- Gives the port a delay from the next period on. Samples come and go at the old end.
  procedure set_delay(signal p : in real; value : natural);
  procedure set_delay(signal p : in integer; value : natural);
  procedure set_delay(signal p : in boolean; value : natural);
  procedure set_delay(signal p : in bit; value : natural);
  procedure set_delay(signal p : in std_ulogic; value : natural);
  procedure set_delay(signal p : in real_vector; value : natural);
  procedure set_delay(signal p : in integer_vector; value : natural);
  procedure set_delay(signal p : in bit_vector; value : natural);
  procedure set_delay(signal p : in std_ulogic_vector; value : natural);
  procedure set_delay(signal p : in unresolved_unsigned; value : natural);
  procedure set_delay(signal p : in unresolved_signed; value : natural);

  -- Begins the next period at the next event on `p`, or after `timeout` if that is sooner.
  procedure request_next_activation(signal p : in real; timeout : time := time'high);
  procedure request_next_activation(signal p : in integer; timeout : time := time'high);
  procedure request_next_activation(signal p : in boolean; timeout : time := time'high);
  procedure request_next_activation(signal p : in bit; timeout : time := time'high);
  procedure request_next_activation(signal p : in std_ulogic; timeout : time := time'high);
  procedure request_next_activation(signal p : in real_vector; timeout : time := time'high);
  procedure request_next_activation(signal p : in integer_vector; timeout : time := time'high);
  procedure request_next_activation(signal p : in bit_vector; timeout : time := time'high);
  procedure request_next_activation(signal p : in std_ulogic_vector; timeout : time := time'high);
  procedure request_next_activation(signal p : in unresolved_unsigned; timeout : time := time'high);
  procedure request_next_activation(signal p : in unresolved_signed; timeout : time := time'high);
end package;
