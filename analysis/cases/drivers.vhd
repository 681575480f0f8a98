-- Several sources need a resolution function.
library ieee;
use ieee.std_logic_1164.all;
entity source is
  port (a, b : out bit);
end entity;

library ieee;
use ieee.std_logic_1164.all;
entity drivers is
  generic (mode : boolean := true; g : natural := 0);
end entity;

architecture a of drivers is
  type pair is record x, y : bit; end record;
  signal twice, ported, blocked, either, same : bit;
  signal resolved : std_logic_vector(0 to 1);
  signal parts, overlapped, indexed, spread : bit_vector(0 to 3);
  signal fields : pair;
  signal i : natural;
  alias first is overlapped(1);
begin
  twice <= '0';
  twice <= '1'; --~ multiple-drivers
  resolved <= "00";
  resolved(0) <= '1';
  parts(0 to 1) <= "00";
  parts(2) <= '1';
  parts(3 to 2) <= "";
  fields.x <= '0';
  fields.y <= '0';
  overlapped(0 to 1) <= "00";
  first <= '1'; --~ multiple-drivers
  indexed(0) <= '0';
  indexed(i) <= '1'; --~ multiple-drivers
  spread(g) <= '0';
  spread(g + 1) <= '0';
  process begin same <= '0'; same <= '1'; wait; end process;
  u : entity work.source port map (ported, ported); --~ multiple-drivers
  blocked <= '0';
  b : block begin blocked <= '1'; end block; --~ multiple-drivers
  one : if mode generate either <= '0'; end generate;
  other : if not mode generate either <= '1'; end generate;
end architecture;

library ieee;
use ieee.std_logic_1164.all;
entity untyped_target is end;
architecture a of untyped_target is
  signal a, b : std_logic bus;
begin
  process begin
    (a, b) <= null, std_logic_vector'("01") after 1 ns;
    (a, b) <= null; --~ ambiguous
    wait;
  end process;
end;
