-- Adds the names of the drafts to `ieee.energy_systems`, all of which is visible here too.
library ieee;

package energy_systems is
  -- Boltzmann's constant, in J/K.
  alias k is ieee.fundamental_constants.phys_k;
  -- The elementary charge, in C.
  alias q is ieee.fundamental_constants.phys_q;
  -- The permittivity of vacuum, in F/m.
  alias eps0 is ieee.fundamental_constants.phys_eps0;
  -- The permeability of vacuum, in H/m.
  alias mu0 is ieee.fundamental_constants.phys_mu0;
  -- The standard acceleration of gravity, in m/s^2.
  alias grav is ieee.fundamental_constants.phys_gravity;
  -- What to add to degrees Celsius to get kelvins.
  alias ctok is ieee.fundamental_constants.phys_ctok;
  -- The relative permittivity of silicon.
  alias eps_si is ieee.material_constants.phys_eps_si;
  -- The relative permittivity of silicon dioxide.
  alias eps_sio2 is ieee.material_constants.phys_eps_sio2;
  -- The temperature of the surroundings, in K.
  alias ambient_temperature is ieee.material_constants.ambient_temperature;
  -- The pressure of the surroundings, in Pa.
  alias ambient_pressure is ieee.material_constants.ambient_pressure;
  -- The SI prefix for 10 ** -12.
  alias pico is ieee.fundamental_constants.pico;
  -- The SI prefix for 10 ** -9.
  alias nano is ieee.fundamental_constants.nano;
  -- The SI prefix for 10 ** -6.
  alias micro is ieee.fundamental_constants.micro;
  -- The SI prefix for 10 ** -3.
  alias milli is ieee.fundamental_constants.milli;
  -- The SI prefix for 10 ** 3.
  alias kilo is ieee.fundamental_constants.kilo;
  -- The SI prefix for 10 ** 6.
  alias mega is ieee.fundamental_constants.mega;
  -- The SI prefix for 10 ** 9.
  alias giga is ieee.fundamental_constants.giga;
  -- The SI prefix for 10 ** 12.
  alias tera is ieee.fundamental_constants.tera;
end package;
