-- The nature and subtypes for light.
library ieee;
use ieee.fundamental_constants.all;

package radiant_systems is
  -- Luminous flux per area, in lx.
  subtype illuminance is real tolerance "DEFAULT_ILLUMINANCE";
  attribute unit of illuminance : subtype is "lux";
  attribute symbol of illuminance : subtype is "lx";

  -- The visible power of light, in lm.
  subtype luminous_flux is real tolerance "DEFAULT_LUMINOUS_FLUX";
  attribute unit of luminous_flux : subtype is "lumen";
  attribute symbol of luminous_flux : subtype is "lm";

  -- Luminous flux per solid angle, in cd.
  subtype luminous_intensity is real tolerance "DEFAULT_LUMINOUS_INTENSITY";
  attribute unit of luminous_intensity : subtype is "candela";
  attribute symbol of luminous_intensity : subtype is "cd";

  -- Radiant power per area, in W/m^2.
  subtype irradiance is real tolerance "DEFAULT_IRRADIANCE";
  attribute unit of irradiance : subtype is "watt/meter^2";
  attribute symbol of irradiance : subtype is "W/m^2";

  -- A point where light is exchanged.
  nature radiant is luminous_intensity across luminous_flux through radiant_ref reference;
  -- An array of `radiant` terminals.
  nature radiant_vector is array (natural range <>) of radiant;

  -- An array of `illuminance` values.
  subtype illuminance_vector is real_vector tolerance "DEFAULT_ILLUMINANCE";
  -- An array of `luminous_flux` values.
  subtype luminous_flux_vector is radiant_vector'through;
  -- An array of `luminous_intensity` values.
  subtype luminous_intensity_vector is radiant_vector'across;
  -- An array of `irradiance` values.
  subtype irradiance_vector is real_vector tolerance "DEFAULT_IRRADIANCE";
end package;
