-- Natures and subtypes for hydraulic and pneumatic circuits.
library ieee;
use ieee.fundamental_constants.all;

package fluidic_systems is
  -- Force per area, in Pa.
  subtype pressure is real tolerance "DEFAULT_PRESSURE";
  attribute unit of pressure : subtype is "pascal";
  attribute symbol of pressure : subtype is "Pa";

  -- Volume per time, in m^3/s.
  subtype vflow_rate is real tolerance "DEFAULT_VFLOW_RATE";
  attribute unit of vflow_rate : subtype is "meter^3/second";
  attribute symbol of vflow_rate : subtype is "m^3/s";

  -- Mass per time, in kg/s.
  subtype mass_flow_rate is real tolerance "DEFAULT_MASS_FLOW_RATE";
  attribute unit of mass_flow_rate : subtype is "kilogram/second";
  attribute symbol of mass_flow_rate : subtype is "kg/s";

  -- A volume, in m^3.
  subtype volume is real tolerance "DEFAULT_VOLUME";
  attribute unit of volume : subtype is "meter^3";
  attribute symbol of volume : subtype is "m^3";

  -- Mass per volume, in kg/m^3.
  subtype density is real tolerance "DEFAULT_DENSITY";
  attribute unit of density : subtype is "kilogram/meter^3";
  attribute symbol of density : subtype is "kg/m^3";

  -- A dynamic viscosity, in Pa*s.
  subtype viscosity is real tolerance "DEFAULT_VISCOSITY";
  attribute unit of viscosity : subtype is "pascal*second";
  attribute symbol of viscosity : subtype is "Pa*s";

  -- Pressure per volume flow, in Pa*s/m^3.
  subtype fresistance is real tolerance "DEFAULT_FRESISTANCE";
  attribute unit of fresistance : subtype is "pascal*second/meter^3";
  attribute symbol of fresistance : subtype is "Pa*s/m^3";

  -- Volume flow per pressure, in m^3/(Pa*s).
  subtype fconductance is real tolerance "DEFAULT_FCONDUCTANCE";
  attribute unit of fconductance : subtype is "meter^3/(pascal*second)";
  attribute symbol of fconductance : subtype is "m^3/(Pa*s)";

  -- Volume stored per pressure, in m^3/Pa.
  subtype fcapacitance is real tolerance "DEFAULT_FCAPACITANCE";
  attribute unit of fcapacitance : subtype is "meter^3/pascal";
  attribute symbol of fcapacitance : subtype is "m^3/Pa";

  -- Pressure per rate of change of volume flow, in Pa*s^2/m^3.
  subtype inertance is real tolerance "DEFAULT_INERTANCE";
  attribute unit of inertance : subtype is "pascal*second^2/meter^3";
  attribute symbol of inertance : subtype is "Pa*s^2/m^3";

  -- Pressure per mass flow, in Pa*s/kg.
  subtype cfresistance is real tolerance "DEFAULT_CFRESISTANCE";
  attribute unit of cfresistance : subtype is "pascal*second/kilogram";
  attribute symbol of cfresistance : subtype is "Pa*s/kg";

  -- Mass flow per pressure, in kg/(Pa*s).
  subtype cfconductance is real tolerance "DEFAULT_CFCONDUCTANCE";
  attribute unit of cfconductance : subtype is "kilogram/(pascal*second)";
  attribute symbol of cfconductance : subtype is "kg/(Pa*s)";

  -- Mass stored per pressure, in kg/Pa.
  subtype cfcapacitance is real tolerance "DEFAULT_CFCAPACITANCE";
  attribute unit of cfcapacitance : subtype is "kilogram/pascal";
  attribute symbol of cfcapacitance : subtype is "kg/Pa";

  -- Pressure per rate of change of mass flow, in Pa*s^2/kg.
  subtype cfinertance is real tolerance "DEFAULT_CFINERTANCE";
  attribute unit of cfinertance : subtype is "pascal*second^2/kilogram";
  attribute symbol of cfinertance : subtype is "Pa*s^2/kg";

  -- A junction of pipes that conserves volume.
  nature fluidic is pressure across vflow_rate through fluidic_ref reference;
  -- An array of `fluidic` terminals.
  nature fluidic_vector is array (natural range <>) of fluidic;

  -- A junction of pipes that conserves mass.
  nature compressible_fluidic is
    pressure across mass_flow_rate through compressible_fluidic_ref reference;
  -- An array of `compressible_fluidic` terminals.
  nature compressible_fluidic_vector is array (natural range <>) of compressible_fluidic;

  -- An array of `pressure` values.
  subtype pressure_vector is fluidic_vector'across;
  -- An array of `vflow_rate` values.
  subtype vflow_rate_vector is fluidic_vector'through;
  -- An array of `mass_flow_rate` values.
  subtype mass_flow_rate_vector is compressible_fluidic_vector'through;
  -- An array of `volume` values.
  subtype volume_vector is real_vector tolerance "DEFAULT_VOLUME";
  -- An array of `density` values.
  subtype density_vector is real_vector tolerance "DEFAULT_DENSITY";
  -- An array of `viscosity` values.
  subtype viscosity_vector is real_vector tolerance "DEFAULT_VISCOSITY";
  -- An array of `fresistance` values.
  subtype fresistance_vector is real_vector tolerance "DEFAULT_FRESISTANCE";
  -- An array of `fconductance` values.
  subtype fconductance_vector is real_vector tolerance "DEFAULT_FCONDUCTANCE";
  -- An array of `fcapacitance` values.
  subtype fcapacitance_vector is real_vector tolerance "DEFAULT_FCAPACITANCE";
  -- An array of `inertance` values.
  subtype inertance_vector is real_vector tolerance "DEFAULT_INERTANCE";
  -- An array of `cfresistance` values.
  subtype cfresistance_vector is real_vector tolerance "DEFAULT_CFRESISTANCE";
  -- An array of `cfconductance` values.
  subtype cfconductance_vector is real_vector tolerance "DEFAULT_CFCONDUCTANCE";
  -- An array of `cfcapacitance` values.
  subtype cfcapacitance_vector is real_vector tolerance "DEFAULT_CFCAPACITANCE";
  -- An array of `cfinertance` values.
  subtype cfinertance_vector is real_vector tolerance "DEFAULT_CFINERTANCE";
end package;
