-- Adds the names of the drafts to `ieee.electrical_systems`, all of which is visible here too.
library ieee;

package electrical_systems is
  -- The draft name of `magnetic_flux`.
  alias flux is ieee.electrical_systems.magnetic_flux;
  -- The draft name of `magnetic_flux_vector`.
  alias flux_vector is ieee.electrical_systems.magnetic_flux_vector;
end package;
