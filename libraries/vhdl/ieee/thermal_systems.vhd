-- The nature and subtypes for the flow of heat.
library ieee;
use ieee.fundamental_constants.all;

package thermal_systems is
  -- A temperature, in K.
  subtype temperature is real tolerance "DEFAULT_TEMPERATURE";
  attribute unit of temperature : subtype is "kelvin";
  attribute symbol of temperature : subtype is "K";

  -- Heat per time, in W.
  subtype heat_flow is real tolerance "DEFAULT_HEAT_FLOW";
  attribute unit of heat_flow : subtype is "watt";
  attribute symbol of heat_flow : subtype is "W";

  -- Heat stored per temperature, in J/K.
  subtype thermal_capacitance is real tolerance "DEFAULT_THERMAL_CAPACITANCE";
  attribute unit of thermal_capacitance : subtype is "joule/kelvin";
  attribute symbol of thermal_capacitance : subtype is "J/K";

  -- Temperature per heat flow, in K/W.
  subtype thermal_resistance is real tolerance "DEFAULT_THERMAL_RESISTANCE";
  attribute unit of thermal_resistance : subtype is "kelvin/watt";
  attribute symbol of thermal_resistance : subtype is "K/W";

  -- Heat flow per temperature, in W/K.
  subtype thermal_conductance is real tolerance "DEFAULT_THERMAL_CONDUCTANCE";
  attribute unit of thermal_conductance : subtype is "watt/kelvin";
  attribute symbol of thermal_conductance : subtype is "W/K";

  -- A body at one temperature. The reference is at 0 K.
  nature thermal is temperature across heat_flow through thermal_ref reference;
  -- An array of `thermal` terminals.
  nature thermal_vector is array (natural range <>) of thermal;

  -- An array of `temperature` values.
  subtype temperature_vector is thermal_vector'across;
  -- An array of `heat_flow` values.
  subtype heat_flow_vector is thermal_vector'through;
  -- An array of `thermal_capacitance` values.
  subtype thermal_capacitance_vector is real_vector tolerance "DEFAULT_THERMAL_CAPACITANCE";
  -- An array of `thermal_resistance` values.
  subtype thermal_resistance_vector is real_vector tolerance "DEFAULT_THERMAL_RESISTANCE";
  -- An array of `thermal_conductance` values.
  subtype thermal_conductance_vector is real_vector tolerance "DEFAULT_THERMAL_CONDUCTANCE";
end package;
