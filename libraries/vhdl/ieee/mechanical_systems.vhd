-- Natures and subtypes for motion along a line and about an axis.
library ieee;
use ieee.fundamental_constants.all;

package mechanical_systems is
  -- A position along a line, in m.
  subtype displacement is real tolerance "DEFAULT_DISPLACEMENT";
  attribute unit of displacement : subtype is "meter";
  attribute symbol of displacement : subtype is "m";

  -- A force along a line, in N.
  subtype force is real tolerance "DEFAULT_FORCE";
  attribute unit of force : subtype is "newton";
  attribute symbol of force : subtype is "N";

  -- Displacement per time, in m/s.
  subtype velocity is real tolerance "DEFAULT_VELOCITY";
  attribute unit of velocity : subtype is "meter/second";
  attribute symbol of velocity : subtype is "m/s";

  -- Velocity per time, in m/s^2.
  subtype acceleration is real tolerance "DEFAULT_ACCELERATION";
  attribute unit of acceleration : subtype is "meter/second^2";
  attribute symbol of acceleration : subtype is "m/s^2";

  -- Force per acceleration, in kg.
  subtype mass is real tolerance "DEFAULT_MASS";
  attribute unit of mass : subtype is "kilogram";
  attribute symbol of mass : subtype is "kg";

  -- Force per displacement, in N/m.
  subtype stiffness is real tolerance "DEFAULT_STIFFNESS";
  attribute unit of stiffness : subtype is "newton/meter";
  attribute symbol of stiffness : subtype is "N/m";

  -- Force per velocity, in N*s/m.
  subtype damping is real tolerance "DEFAULT_DAMPING";
  attribute unit of damping : subtype is "newton*second/meter";
  attribute symbol of damping : subtype is "N*s/m";

  -- Mass times velocity, in kg*m/s.
  subtype momentum is real tolerance "DEFAULT_MOMENTUM";
  attribute unit of momentum : subtype is "kilogram*meter/second";
  attribute symbol of momentum : subtype is "kg*m/s";

  -- A position about an axis, in rad.
  subtype angle is real tolerance "DEFAULT_ANGLE";
  attribute unit of angle : subtype is "radian";
  attribute symbol of angle : subtype is "rad";

  -- A moment about an axis, in N*m.
  subtype torque is real tolerance "DEFAULT_TORQUE";
  attribute unit of torque : subtype is "newton*meter";
  attribute symbol of torque : subtype is "N*m";

  -- Angle per time, in rad/s.
  subtype angular_velocity is real tolerance "DEFAULT_ANGULAR_VELOCITY";
  attribute unit of angular_velocity : subtype is "radian/second";
  attribute symbol of angular_velocity : subtype is "rad/s";

  -- Angular velocity per time, in rad/s^2.
  subtype angular_acceleration is real tolerance "DEFAULT_ANGULAR_ACCELERATION";
  attribute unit of angular_acceleration : subtype is "radian/second^2";
  attribute symbol of angular_acceleration : subtype is "rad/s^2";

  -- A moment of inertia, in kg*m^2.
  subtype moment_inertia is real tolerance "DEFAULT_MOMENT_INERTIA";
  attribute unit of moment_inertia : subtype is "kilogram*meter^2";
  attribute symbol of moment_inertia : subtype is "kg*m^2";

  -- Moment of inertia times angular velocity, in kg*m^2/s.
  subtype angular_momentum is real tolerance "DEFAULT_ANGULAR_MOMENTUM";
  attribute unit of angular_momentum : subtype is "kilogram*meter^2/second";
  attribute symbol of angular_momentum : subtype is "kg*m^2/s";

  -- Torque per angle, in N*m/rad.
  subtype angular_stiffness is real tolerance "DEFAULT_ANGULAR_STIFFNESS";
  attribute unit of angular_stiffness : subtype is "newton*meter/radian";
  attribute symbol of angular_stiffness : subtype is "N*m/rad";

  -- Torque per angular velocity, in N*m*s/rad.
  subtype angular_damping is real tolerance "DEFAULT_ANGULAR_DAMPING";
  attribute unit of angular_damping : subtype is "newton*meter*second/radian";
  attribute symbol of angular_damping : subtype is "N*m*s/rad";

  -- A point that moves along a line, described by its position.
  nature translational is displacement across force through translational_ref reference;
  -- An array of `translational` terminals.
  nature translational_vector is array (natural range <>) of translational;

  -- A point that moves along a line, described by its velocity.
  nature translational_velocity is
    velocity across force through translational_velocity_ref reference;
  -- An array of `translational_velocity` terminals.
  nature translational_velocity_vector is array (natural range <>) of translational_velocity;

  -- A shaft, described by its angle.
  nature rotational is angle across torque through rotational_ref reference;
  -- An array of `rotational` terminals.
  nature rotational_vector is array (natural range <>) of rotational;

  -- A shaft, described by its angular velocity.
  nature rotational_velocity is
    angular_velocity across torque through rotational_velocity_ref reference;
  -- An array of `rotational_velocity` terminals.
  nature rotational_velocity_vector is array (natural range <>) of rotational_velocity;

  -- An array of `displacement` values.
  subtype displacement_vector is translational_vector'across;
  -- An array of `force` values.
  subtype force_vector is translational_vector'through;
  -- An array of `velocity` values.
  subtype velocity_vector is translational_velocity_vector'across;
  -- An array of `acceleration` values.
  subtype acceleration_vector is real_vector tolerance "DEFAULT_ACCELERATION";
  -- An array of `mass` values.
  subtype mass_vector is real_vector tolerance "DEFAULT_MASS";
  -- An array of `stiffness` values.
  subtype stiffness_vector is real_vector tolerance "DEFAULT_STIFFNESS";
  -- An array of `damping` values.
  subtype damping_vector is real_vector tolerance "DEFAULT_DAMPING";
  -- An array of `momentum` values.
  subtype momentum_vector is real_vector tolerance "DEFAULT_MOMENTUM";
  -- An array of `angle` values.
  subtype angle_vector is rotational_vector'across;
  -- An array of `torque` values.
  subtype torque_vector is rotational_vector'through;
  -- An array of `angular_velocity` values.
  subtype angular_velocity_vector is rotational_velocity_vector'across;
  -- An array of `angular_acceleration` values.
  subtype angular_acceleration_vector is real_vector tolerance "DEFAULT_ANGULAR_ACCELERATION";
  -- An array of `moment_inertia` values.
  subtype moment_inertia_vector is real_vector tolerance "DEFAULT_MOMENT_INERTIA";
  -- An array of `angular_momentum` values.
  subtype angular_momentum_vector is real_vector tolerance "DEFAULT_ANGULAR_MOMENTUM";
  -- An array of `angular_stiffness` values.
  subtype angular_stiffness_vector is real_vector tolerance "DEFAULT_ANGULAR_STIFFNESS";
  -- An array of `angular_damping` values.
  subtype angular_damping_vector is real_vector tolerance "DEFAULT_ANGULAR_DAMPING";
  -- The forces through an array of `translational_velocity` terminals.
  subtype force_velocity_vector is translational_velocity_vector'through;
  -- The torques through an array of `rotational_velocity` terminals.
  subtype torque_velocity_vector is rotational_velocity_vector'through;

  -- The fixed point that displacements are measured from.
  alias anchor is translational_ref;
  -- Short for `translational_velocity`.
  alias translational_v is translational_velocity;
  -- Short for `translational_velocity_ref`.
  alias translational_v_ref is translational_velocity_ref;
  -- Short for `rotational_velocity`.
  alias rotational_v is rotational_velocity;
  -- Short for `rotational_velocity_ref`.
  alias rotational_v_ref is rotational_velocity_ref;
end package;
