-- Libraries, missing units and cycles. What follows from a missing unit is not reported.
library unisim; use unisim.vcomponents.all; --~ unresolved-name
library mine; use mine.loose.all;
library mapped; use mapped.inside.all;
entity board is
  port (clock : in vendor_logic);
end entity;

architecture a of board is
  signal n : integer := from_loose + from_mapped;
  signal wrong : integer := 1.5; --~ type-mismatch
begin
  buffered : bufg port map (i => clock, o => open);
  direct : entity unisim.ibuf port map (clock);
  absent : entity work.nowhere; --~ unresolved-name
  again : entity work.nowhere;
  hidden : entity work.in_mapped; --~ unresolved-name
  shown : entity mapped.in_mapped(none); --~ unresolved-name
end architecture;

architecture orphan of no_entity is --~ unresolved-name
begin
  some_port <= '1';
end architecture;

package body no_package is --~ unresolved-name
end package body;

use work.all;
package all_units is
  constant c : integer := loose.from_loose;
  constant d : integer := work.all_units.c;
end package;

library ieee; use ieee.loose.all;
package supplied is constant c : integer := from_loose; end package;
--@ file loose.vhd
package loose is constant from_loose : integer := 1; end package;
--@ file again/loose.vhd
package loose is constant from_loose : real := 1.0; end package;
use work.loose.all;
package nearest is constant c : real := from_loose; end package;
--@ file wrapper/loose.vhd
library mine; use mine.loose.all;
package loose is alias c is mine.loose.from_loose; end package;
--@ file zoo/lib/mapped.vhd mapped
package inside is constant from_mapped : integer := 2; end package;
use work.inside.all;
entity in_mapped is end entity;
--@ file tie/a.vhd
entity counter is port (clock, reset : in bit); end entity;
--@ file tie/b.vhd
entity counter is port (clock : in bit; carry : out bit); end entity;
--@ file tie/user.vhd
entity user is port (clock : in bit); end entity;
architecture a of user is begin u : entity work.counter port map (clock => clock); end architecture;
--@ file cycle.vhd
use work.egg.all;
package hen is end package; --~ circular-dependency
use work.hen.all;
package egg is end package; --~ circular-dependency
