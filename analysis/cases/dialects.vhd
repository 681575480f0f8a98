-- What real models expect beyond the letter of the standards.
library ieee, ieee_proposed;
use ieee.electrical_systems.all, ieee_proposed.electrical_systems.all;
use ieee_proposed.energy_systems.all, ieee_proposed.thermal_systems.all, ieee.mechanical_systems.all;
package proposed is
  terminal t : ieee_proposed.electrical_systems.electrical;
  constant thermal_voltage : voltage := k * 300.0 / q;
  constant warm : temperature := 300.0;
  constant weight : force := 1.0;
  constant soon : time := 10ms; --~ portability
end package;

use work.electromagnetic_system.all;
entity hamster is
  port (terminal p : electrical);
end entity;

library ieee;
use ieee.std_logic_1164.all, ieee.std_logic_arith.all, ieee.std_logic_unsigned.all;
package synopsys is
  constant v : std_logic_vector(3 downto 0) := "0011";
  constant less : boolean := v < v + 1 and v = "11";
end package;

library ieee;
use ieee.std_logic_1164.all;
package older is
  subtype domain is integer;
  type real_vector is array (positive range <>) of real;
  function to_hstring(v : std_logic_vector) return string;
  function size(v : std_ulogic_vector) return integer;
  function size(v : std_logic_vector) return integer; --~ portability
end package;

package body older is
  function to_hstring(v : std_logic_vector) return string is begin return ""; end;
  function size(v : std_logic_vector) return integer is begin return 1; end;
  function size(v : std_ulogic_vector) return integer is begin return 2; end;
end package body;

library ieee;
use ieee.std_logic_1164.all, work.older.all;
package user is
  constant d : domain := size(work.synopsys.v);
  constant r : real_vector(1 to 1) := (1 => 0.0);
  constant s : string := to_hstring(work.synopsys.v);
end package;

use work.older.all;
entity filter is port (quantity x : in real; quantity y : out real); end entity;
architecture a of filter is
  constant numerator : real_vector(1 to 1) := (1 => 1.0);
begin
  y == x'ltf(numerator, (1.0, 2.0));
end architecture;
