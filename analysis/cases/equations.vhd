-- As many equations as unknowns.
library ieee;
use ieee.electrical_systems.all;
entity part is
  generic (n : natural := 2; is_on : boolean := true);
  port (terminal p, m : electrical; s : in boolean := true; quantity input : in real := 0.0; quantity output : out real);
end entity;

architecture balanced of part is
  type pair is record a, b : real; end record;
  quantity v across i through p to m;
  quantity x, inner : real;
  quantity xs : real_vector(1 to 3);
  quantity r : pair;
  quantity ac : real spectrum 1.0, 0.0;
begin
  v == 50.0 * i + ac;
  output == input;
  r == (1.0, 2.0);
  u : entity work.part(outside) port map (p, m, output => inner);
  each : for k in 1 to 2 generate xs(k) == 1.0; end generate;
  procedural begin
    x := 1.0;
    if s then xs(3) := 2.0; else xs(3) := 3.0; x := 2.0; end if;
  end procedural;
  break on s;
end architecture;

architecture outside of part is
begin
  b : block
    port (quantity y : out real);
    port map (output);
  begin
    case s use when true => y == 1.0; when false => y == 0.0; end case;
  end block;
  break on s;
end architecture;

architecture forgotten of part is --~ equation-count
begin
end architecture;

architecture no_through of part is --~ equation-count
  quantity v across p to m;
begin
  v == 1.0;
  output == 0.0;
end architecture;

architecture doubly_determined of part is --~ equation-count
begin
  u : entity work.part(outside) port map (p, m, output => output);
  output == 0.0;
end architecture;

architecture short_array of part is --~ equation-count
  quantity xs : real_vector(1 to 3);
begin
  xs(1 to 2) == (1.0, 2.0);
  output == 0.0;
end architecture;

architecture uneven of part is
  quantity x : real;
begin
  if s use x == 0.0; output == 0.0; else x == 1.0; end use; --~ equation-count
  case s use when true => null; when false => x == 1.0; end case; --~ equation-count
end architecture;

architecture without_else of part is
begin
  if s use output == 0.0; end use; --~ equation-count
end architecture;

architecture exhaustive of part is
begin
  if s use output == 0.0; elsif not s use output == 1.0; end use;
  break on s;
end architecture;

architecture complementary of part is
begin
  if s use output == 0.0; end use;
  if not s use output == 1.0; end use;
  break on s;
end architecture;

architecture left_to_elaboration of part is
  quantity xs : real_vector(1 to n);
begin
  each : for k in 1 to n generate xs(k) == 1.0; end generate;
  maybe : if is_on generate output == 0.0; end generate;
end architecture;

architecture self_contained_generates of part is --~ equation-count
begin
  each : for k in 1 to n generate
    quantity x : real;
  begin
    x == 1.0;
  end generate;
end architecture;

architecture by_view of part is
  wire w : real'shape;
begin
  w'quantity(real, out) == 1.0;
  output == w'quantity(real, out);
end architecture;

architecture by_netlist of part is
  attribute foreign of by_netlist : architecture is "spice part.cir part"; --~ unreadable-file
begin
end architecture;
