-- Text I/O of logic levels, which VHDL-2008 moved into `std_logic_1164`. These aliases denote the
-- subprograms there, so a design may use both packages.
use std.textio.all;

library ieee;
use ieee.std_logic_1164.all;

package std_logic_textio is
  -- Another name for `std_logic_1164.read`.
  alias read is ieee.std_logic_1164.read[line, std_ulogic];
  -- Another name for `std_logic_1164.read`.
  alias read is ieee.std_logic_1164.read[line, std_ulogic, boolean];
  -- Another name for `std_logic_1164.write`.
  alias write is ieee.std_logic_1164.write[line, std_ulogic, side, width];

  -- Another name for `std_logic_1164.read`.
  alias read is ieee.std_logic_1164.read[line, std_ulogic_vector];
  -- Another name for `std_logic_1164.read`.
  alias read is ieee.std_logic_1164.read[line, std_ulogic_vector, boolean];
  -- Another name for `std_logic_1164.write`.
  alias write is ieee.std_logic_1164.write[line, std_ulogic_vector, side, width];

  -- Another name for `std_logic_1164.oread`.
  alias oread is ieee.std_logic_1164.oread[line, std_ulogic_vector];
  -- Another name for `std_logic_1164.oread`.
  alias oread is ieee.std_logic_1164.oread[line, std_ulogic_vector, boolean];
  -- Another name for `std_logic_1164.owrite`.
  alias owrite is ieee.std_logic_1164.owrite[line, std_ulogic_vector, side, width];

  -- Another name for `std_logic_1164.hread`.
  alias hread is ieee.std_logic_1164.hread[line, std_ulogic_vector];
  -- Another name for `std_logic_1164.hread`.
  alias hread is ieee.std_logic_1164.hread[line, std_ulogic_vector, boolean];
  -- Another name for `std_logic_1164.hwrite`.
  alias hwrite is ieee.std_logic_1164.hwrite[line, std_ulogic_vector, side, width];
end package;
