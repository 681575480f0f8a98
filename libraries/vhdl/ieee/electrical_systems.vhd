-- Natures and subtypes for electric and magnetic circuits.
library ieee;
use ieee.fundamental_constants.all;

package electrical_systems is
  -- A difference of electric potential, in V.
  subtype voltage is real tolerance "DEFAULT_VOLTAGE";
  attribute unit of voltage : subtype is "volt";
  attribute symbol of voltage : subtype is "V";

  -- An electric current, in A.
  subtype current is real tolerance "DEFAULT_CURRENT";
  attribute unit of current : subtype is "ampere";
  attribute symbol of current : subtype is "A";

  -- An electric charge, in C.
  subtype charge is real tolerance "DEFAULT_CHARGE";
  attribute unit of charge : subtype is "coulomb";
  attribute symbol of charge : subtype is "C";

  -- Voltage per current, in Ohm.
  subtype resistance is real tolerance "DEFAULT_RESISTANCE";
  attribute unit of resistance : subtype is "ohm";
  attribute symbol of resistance : subtype is "Ohm";

  -- Current per voltage, in S.
  subtype conductance is real tolerance "DEFAULT_CONDUCTANCE";
  attribute unit of conductance : subtype is "siemens";
  attribute symbol of conductance : subtype is "S";

  -- Charge per voltage, in F.
  subtype capacitance is real tolerance "DEFAULT_CAPACITANCE";
  attribute unit of capacitance : subtype is "farad";
  attribute symbol of capacitance : subtype is "F";

  -- A magnetomotive force, in A.
  subtype mmf is real tolerance "DEFAULT_MMF";
  attribute unit of mmf : subtype is "ampere";
  attribute symbol of mmf : subtype is "A";

  -- The electric flux through a surface, in C.
  subtype electric_flux is real tolerance "DEFAULT_ELECTRIC_FLUX";
  attribute unit of electric_flux : subtype is "coulomb";
  attribute symbol of electric_flux : subtype is "C";

  -- Electric flux per area, in C/m^2.
  subtype electric_flux_density is real tolerance "DEFAULT_ELECTRIC_FLUX_DENSITY";
  attribute unit of electric_flux_density : subtype is "coulomb/meter^2";
  attribute symbol of electric_flux_density : subtype is "C/m^2";

  -- Voltage per length, in V/m.
  subtype electric_field_strength is real tolerance "DEFAULT_ELECTRIC_FIELD_STRENGTH";
  attribute unit of electric_field_strength : subtype is "volt/meter";
  attribute symbol of electric_field_strength : subtype is "V/m";

  -- The magnetic flux through a surface, in Wb.
  subtype magnetic_flux is real tolerance "DEFAULT_MAGNETIC_FLUX";
  attribute unit of magnetic_flux : subtype is "weber";
  attribute symbol of magnetic_flux : subtype is "Wb";

  -- Magnetic flux per area, in T.
  subtype magnetic_flux_density is real tolerance "DEFAULT_MAGNETIC_FLUX_DENSITY";
  attribute unit of magnetic_flux_density : subtype is "tesla";
  attribute symbol of magnetic_flux_density : subtype is "T";

  -- Magnetomotive force per length, in A/m.
  subtype magnetic_field_strength is real tolerance "DEFAULT_MAGNETIC_FIELD_STRENGTH";
  attribute unit of magnetic_field_strength : subtype is "ampere/meter";
  attribute symbol of magnetic_field_strength : subtype is "A/m";

  -- Magnetic flux per current, in H.
  subtype inductance is real tolerance "DEFAULT_INDUCTANCE";
  attribute unit of inductance : subtype is "henry";
  attribute symbol of inductance : subtype is "H";

  -- Magnetomotive force per magnetic flux, in A/Wb.
  subtype reluctance is real tolerance "DEFAULT_RELUCTANCE";
  attribute unit of reluctance : subtype is "ampere/weber";
  attribute symbol of reluctance : subtype is "A/Wb";

  -- A node of an electric circuit.
  nature electrical is voltage across current through electrical_ref reference;
  -- An array of `electrical` terminals.
  nature electrical_vector is array (natural range <>) of electrical;

  -- A node of a magnetic circuit.
  nature magnetic is mmf across magnetic_flux through magnetic_ref reference;
  -- An array of `magnetic` terminals.
  nature magnetic_vector is array (natural range <>) of magnetic;

  -- An array of `voltage` values.
  subtype voltage_vector is electrical_vector'across;
  -- An array of `current` values.
  subtype current_vector is electrical_vector'through;
  -- An array of `charge` values.
  subtype charge_vector is real_vector tolerance "DEFAULT_CHARGE";
  -- An array of `resistance` values.
  subtype resistance_vector is real_vector tolerance "DEFAULT_RESISTANCE";
  -- An array of `conductance` values.
  subtype conductance_vector is real_vector tolerance "DEFAULT_CONDUCTANCE";
  -- An array of `capacitance` values.
  subtype capacitance_vector is real_vector tolerance "DEFAULT_CAPACITANCE";
  -- An array of `mmf` values.
  subtype mmf_vector is magnetic_vector'across;
  -- An array of `electric_flux` values.
  subtype electric_flux_vector is real_vector tolerance "DEFAULT_ELECTRIC_FLUX";
  -- An array of `electric_flux_density` values.
  subtype electric_flux_density_vector is real_vector tolerance "DEFAULT_ELECTRIC_FLUX_DENSITY";
  -- An array of `electric_field_strength` values.
  subtype electric_field_strength_vector is real_vector tolerance "DEFAULT_ELECTRIC_FIELD_STRENGTH";
  -- An array of `magnetic_flux` values.
  subtype magnetic_flux_vector is magnetic_vector'through;
  -- An array of `magnetic_flux_density` values.
  subtype magnetic_flux_density_vector is real_vector tolerance "DEFAULT_MAGNETIC_FLUX_DENSITY";
  -- An array of `magnetic_field_strength` values.
  subtype magnetic_field_strength_vector is real_vector tolerance "DEFAULT_MAGNETIC_FIELD_STRENGTH";
  -- An array of `inductance` values.
  subtype inductance_vector is real_vector tolerance "DEFAULT_INDUCTANCE";
  -- An array of `reluctance` values.
  subtype reluctance_vector is real_vector tolerance "DEFAULT_RELUCTANCE";

  -- The electrical reference terminal, at 0 V.
  alias ground is electrical_ref;
end package;
