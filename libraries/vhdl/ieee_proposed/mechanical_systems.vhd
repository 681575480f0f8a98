-- Adds the names of the drafts to `ieee.mechanical_systems`, all of which is visible here too.
library ieee;

package mechanical_systems is
  -- The draft name of `moment_inertia`.
  alias mmoment_i is ieee.mechanical_systems.moment_inertia;
  -- The draft name of `moment_inertia_vector`.
  alias mmoment_i_vector is ieee.mechanical_systems.moment_inertia_vector;
  -- The draft name of `angular_acceleration`.
  alias angular_accel is ieee.mechanical_systems.angular_acceleration;
  -- The draft name of `translational_velocity_vector`.
  alias translational_v_vector is ieee.mechanical_systems.translational_velocity_vector;
  -- The draft name of `rotational_velocity_vector`.
  alias rotational_v_vector is ieee.mechanical_systems.rotational_velocity_vector;
  -- The draft name of `force_velocity_vector`.
  alias force_v_vector is ieee.mechanical_systems.force_velocity_vector;
  -- The draft name of `torque_velocity_vector`.
  alias torque_v_vector is ieee.mechanical_systems.torque_velocity_vector;
end package;
