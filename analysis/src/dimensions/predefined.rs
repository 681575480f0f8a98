//! The dimensions that have a name with no declaration.

/// The base dimensions, and one for each subtype of the nature packages.
const DIMENSIONS: &str = "length m, mass kg, duration s, current A, temperature K, amount mol, \
    luminous_intensity cd, voltage V, charge C, resistance Ohm, conductance S, capacitance F, mmf A, \
    electric_flux C, electric_flux_density C/m^2, electric_field_strength V/m, magnetic_flux Wb, \
    magnetic_flux_density T, magnetic_field_strength A/m, inductance H, reluctance A/Wb, \
    displacement m, force N, velocity m/s, acceleration m/s^2, stiffness N/m, damping N*s/m, \
    momentum kg*m/s, angle rad, torque N*m, angular_velocity rad/s, angular_acceleration rad/s^2, \
    moment_inertia kg*m^2, angular_momentum kg*m^2/s, angular_stiffness N*m/rad, \
    angular_damping N*m*s/rad, heat_flow W, thermal_capacitance J/K, thermal_resistance K/W, \
    thermal_conductance W/K, pressure Pa, vflow_rate m^3/s, mass_flow_rate kg/s, volume m^3, \
    density kg/m^3, viscosity Pa*s, fresistance Pa*s/m^3, fconductance m^3/(Pa*s), \
    fcapacitance m^3/Pa, inertance Pa*s^2/m^3, cfresistance Pa*s/kg, cfconductance kg/(Pa*s), \
    cfcapacitance kg/Pa, cfinertance Pa*s^2/kg, illuminance lx, luminous_flux lm, irradiance W/m^2, \
    energy J, power W";

/// Each name, with the symbol of its coherent unit.
pub(crate) fn predefined_dimensions() -> impl Iterator<Item = (&'static str, &'static str)> {
    DIMENSIONS.split(", ").filter_map(|entry| entry.split_once(' '))
}
