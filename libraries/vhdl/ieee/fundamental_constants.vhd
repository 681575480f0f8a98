-- Physical constants in SI units, the SI prefixes, and the attributes that name a unit.
package fundamental_constants is
  -- The unit of a subtype or an object, written in full: "meter/second".
  attribute unit : string;
  -- The unit of a subtype or an object, abbreviated: "m/s".
  attribute symbol : string;

  -- The elementary charge, in C.
  constant phys_q           : real := 1.602176462e-19;
  -- The permittivity of vacuum, in F/m.
  constant phys_eps0        : real := 8.854187817e-12;
  -- The permeability of vacuum, in H/m.
  constant phys_mu0         : real := 4.0e-7 * 3.14159265358979323846;
  -- Boltzmann's constant, in J/K.
  constant phys_k           : real := 1.3806503e-23;
  -- The standard acceleration of gravity, in m/s^2.
  constant phys_gravity     : real := 9.80665;
  -- What to add to degrees Celsius to get kelvins.
  constant phys_ctok        : real := 273.15;
  -- The speed of light in vacuum, in m/s.
  constant phys_c           : real := 299792458.0;
  -- Planck's constant, in J*s.
  constant phys_h           : real := 6.62606876e-34;
  -- The reduced Planck constant, in J*s.
  constant phys_h_over_2_pi : real := phys_h / 6.28318530717958647693;

  -- The SI prefix for 10 ** -24.
  constant yocto : real := 1.0e-24;
  -- The SI prefix for 10 ** -21.
  constant zepto : real := 1.0e-21;
  -- The SI prefix for 10 ** -18.
  constant atto  : real := 1.0e-18;
  -- The SI prefix for 10 ** -15.
  constant femto : real := 1.0e-15;
  -- The SI prefix for 10 ** -12.
  constant pico  : real := 1.0e-12;
  -- The SI prefix for 10 ** -9.
  constant nano  : real := 1.0e-9;
  -- The SI prefix for 10 ** -6.
  constant micro : real := 1.0e-6;
  -- The SI prefix for 10 ** -3.
  constant milli : real := 1.0e-3;
  -- The SI prefix for 10 ** -2.
  constant centi : real := 1.0e-2;
  -- The SI prefix for 10 ** -1.
  constant deci  : real := 1.0e-1;
  -- The SI prefix for 10 ** 1.
  constant deka  : real := 1.0e1;
  -- The SI prefix for 10 ** 2.
  constant hecto : real := 1.0e2;
  -- The SI prefix for 10 ** 3.
  constant kilo  : real := 1.0e3;
  -- The SI prefix for 10 ** 6.
  constant mega  : real := 1.0e6;
  -- The SI prefix for 10 ** 9.
  constant giga  : real := 1.0e9;
  -- The SI prefix for 10 ** 12.
  constant tera  : real := 1.0e12;
  -- The SI prefix for 10 ** 15.
  constant peta  : real := 1.0e15;
  -- The SI prefix for 10 ** 18.
  constant exa   : real := 1.0e18;
  -- The SI prefix for 10 ** 21.
  constant zetta : real := 1.0e21;
  -- The SI prefix for 10 ** 24.
  constant yotta : real := 1.0e24;
  -- Another spelling of `deka`.
  alias deca is deka;
end package;
