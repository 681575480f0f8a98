-- Typical properties of the materials of a chip, and of its surroundings, in SI units.
package material_constants is
  -- The relative permittivity of silicon.
  constant phys_eps_si   : real := 11.7;
  -- The relative permittivity of silicon dioxide.
  constant phys_eps_sio2 : real := 3.9;
  -- The elastic modulus of silicon, in Pa.
  constant phys_e_si     : real := 190.0e9;
  -- The elastic modulus of silicon dioxide, in Pa.
  constant phys_e_sio2   : real := 73.0e9;
  -- The elastic modulus of polysilicon, in Pa.
  constant phys_e_poly   : real := 162.0e9;
  -- The Poisson ratio of (100) silicon.
  constant phys_nu_si    : real := 0.28;
  -- The Poisson ratio of polysilicon.
  constant phys_nu_poly  : real := 0.22;
  -- The density of polysilicon, in kg/m^3.
  constant phys_rho_poly : real := 2330.0;
  -- The density of silicon dioxide, in kg/m^3.
  constant phys_rho_sio2 : real := 2220.0;

  -- The temperature of the surroundings, in K: 27 degrees Celsius, as in SPICE.
  constant ambient_temperature : real := 300.15;
  -- The pressure of the surroundings, in Pa: one standard atmosphere.
  constant ambient_pressure    : real := 101325.0;
  -- The illuminance of the surroundings, in lx: a lit office.
  constant ambient_illuminance : real := 500.0;
end package;
