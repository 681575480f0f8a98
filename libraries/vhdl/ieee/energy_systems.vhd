-- Subtypes that all energy domains share, and a nature that belongs to none of them.
library ieee;
use ieee.fundamental_constants.all;

package energy_systems is
  -- An amount of energy, in J.
  subtype energy is real tolerance "DEFAULT_ENERGY";
  attribute unit of energy : subtype is "joule";
  attribute symbol of energy : subtype is "J";

  -- Energy per time, in W.
  subtype power is real tolerance "DEFAULT_POWER";
  attribute unit of power : subtype is "watt";
  attribute symbol of power : subtype is "W";

  -- The period of a value that repeats, with no unit.
  subtype periodicity is real tolerance "DEFAULT_PERIODICITY";

  -- An across value with no unit.
  subtype real_across is real tolerance "DEFAULT_REAL_ACROSS";

  -- A through value with no unit.
  subtype real_through is real tolerance "DEFAULT_REAL_THROUGH";

  -- A conserving node with no physical meaning attached.
  nature unspecified is real_across across real_through through unspecified_ref reference;
  -- An array of `unspecified` terminals.
  nature unspecified_vector is array (natural range <>) of unspecified;

  -- An array of `energy` values.
  subtype energy_vector is real_vector tolerance "DEFAULT_ENERGY";
  -- An array of `power` values.
  subtype power_vector is real_vector tolerance "DEFAULT_POWER";
  -- An array of `periodicity` values.
  subtype periodicity_vector is real_vector tolerance "DEFAULT_PERIODICITY";
  -- An array of `real_across` values.
  subtype real_across_vector is unspecified_vector'across;
  -- An array of `real_through` values.
  subtype real_through_vector is unspecified_vector'through;
end package;
