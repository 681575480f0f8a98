//! Small designs that the tests of the command line and of the server share.

/// 5 V from 1 ms on, into a low-pass with a time constant of `r` microseconds per ohm.
pub(crate) const RC: &str = "\
library ieee;
use ieee.electrical_systems.all;
-- amsel: sim --stop 3ms --probe vc
entity rc is
  generic (r : resistance := 1.0e3);
end entity;
architecture ideal of rc is
  terminal supply, tap : electrical;
  signal level : voltage := 0.0;
  quantity vs across isupply through supply;
  quantity vr across ir through supply to tap;
  quantity vc across ic through tap;
begin
  level <= 5.0 after 1 ms;
  break on level;
  vs == level;
  vr == r * ir;
  ic == 1.0e-6 * vc'dot;
end architecture;
";

/// The closed form of `vc` in [`RC`].
pub(crate) fn rc_voltage(time: f64, r: f64) -> f64 {
    5.0 * (1.0 - (-(time - 1e-3).max(0.0) / (r * 1e-6)).exp())
}

/// A low-pass with its corner at 1 kHz and a bias of 2, and two noise sources of power 9 and 16.
pub(crate) const LOW_PASS: &str = "\
entity low_pass is
end entity;
architecture first_order of low_pass is
  constant tau : real := 1.0 / (2.0e3 * 3.141592653589793);
  quantity drive : real spectrum 1.0, 0.0;
  quantity hum : real noise 9.0;
  quantity hiss : real noise 16.0;
  quantity y : real;
begin
  tau * y'dot + y == 2.0 + drive + hum + hiss;
end architecture;
";

/// A statement that never lets time pass.
pub(crate) const SPIN: &str = "process begin while now < 1 ns loop end loop; wait; end process;";

/// An entity `name` with these declarations and statements in its architecture, on lines 3 and 5.
pub(crate) fn bench(name: &str, declarations: &str, statements: &str) -> String {
    format!(
        "entity {name} is end;\narchitecture a of {name} is\n{declarations}\nbegin\n{statements}\nend;\n"
    )
}

/// A package `name` with the integer constant `width`.
pub(crate) fn package(name: &str, width: u32) -> String {
    format!("package {name} is\n  constant width : integer := {width};\nend;\n")
}

/// An entity `user` that reports `width` from `library.package`, which it names on line 2.
pub(crate) fn user_of(library: &str, package: &str) -> String {
    let entity = bench("user", "", "process begin report integer'image(width); wait; end process;");
    format!("library {library};\nuse {library}.{package}.all;\n{entity}")
}

/// `divider`: `upper` ohms from `top` to `tap`, and 1 kΩ from there, with node 7 at its middle.
pub(crate) const DIVIDER: &str = "\
* A divider
.subckt half p n params: r=1k
r1 p n {r}
.ends
.subckt divider top tap bottom params: upper=1k
x1 top tap half r={upper}
x2 tap 7 half r=500
r3 7 bottom 500
.ends
";

/// 6 V into two dividers from `divider.cir`, which line 7 names. `a` is 3 V and `b` 1.5 V.
pub(crate) const DIVIDER_BENCH: &str = "\
library ieee;
use ieee.electrical_systems.all;
entity divider is
  generic (upper : resistance := 1.0e3); port (terminal p, tap, n : electrical);
end entity;
architecture netlist of divider is
  attribute foreign of netlist : architecture is \"spice divider.cir divider\";
begin
end architecture;
library ieee;
use ieee.electrical_systems.all;
-- amsel: sim --stop 1ms --probe a
entity bench is
end entity;
architecture two_dividers of bench is
  terminal supply, a, b : electrical;
  quantity v across i through supply;
begin
  v == 6.0;
  one : entity work.divider port map (supply, a, ground);
  two : entity work.divider generic map (3.0e3) port map (supply, b, ground);
end architecture;
";
