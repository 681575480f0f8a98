-- The contributions of views that share their wires: whole, in parts, through aliases, in an entity,
-- in a generate, and of a wire whose elements have several classes.
--@ sim --stop 2us --step 250ns
--@ renamed same single
--@ renamed mixed(0) mixed_0
--@ renamed mixed(1) mixed_1

library ieee;
use ieee.electrical_systems.all;

package rails is
  subnature pair is electrical_vector(0 to 1);
  subnature reversed is electrical_vector(5 downto 4);
  subnature triple is electrical_vector(0 to 2);
end package;

library ieee;
use ieee.electrical_systems.all;

entity load is
  generic (r : real);
  port (wire pin : electrical'shape; quantity drawn : out real);
  quantity v across i through pin'terminal(electrical);
end entity;

architecture two_branches of load is
begin
  v == r * i;
  drawn == pin'terminal(electrical)'contribution;
  other : block
    quantity u across j through pin'terminal(electrical);
  begin
    u == 7.0 * j;
  end block;
end architecture;

library ieee;
use ieee.electrical_systems.all;
use work.rails.all;

entity resistors is
  port (terminal pins : pair);
end entity;

architecture plain of resistors is
  quantity v across i through pins;
begin
  v(0) == 3.0 * i(0);
  v(1) == 3.0 * i(1);
end architecture;

library ieee;
use ieee.electrical_systems.all;
use work.rails.all;

entity contributions is
end entity;

architecture checks of contributions is
  wire single : electrical'shape;
  wire both : pair'shape;
  wire mixed : triple'shape;
  quantity supplied, drawn, rate, aliased, element, last, flows, gathered : real;
  quantity rows, whole : real_vector(0 to 1);
  quantity v across i through single'terminal(electrical);
  alias same is single'terminal(electrical);
begin
  v == 1.0 + 1.0e6 * now;
  supplied == single'terminal(electrical)'contribution;
  rate == 1.0e-6 * single'terminal(electrical)'contribution'dot;
  aliased == same'contribution;
  u : entity work.load generic map (2.0) port map (single, drawn);

  sources : block
    quantity vs across isrc through both'terminal(pair);
    alias second is both'terminal(pair)(1);
  begin
    vs(0) == 3.0;
    vs(1) == 4.0e6 * now;
    element == both'terminal(pair)(0)'contribution;
    last == second'contribution;
    whole == real_vector(both'terminal(pair)'contribution);
  end block;

  each : for n in 0 to 1 generate
    quantity vr across ir through both(n)'terminal(electrical);
  begin
    vr == real(n + 2) * ir;
    rows(n) == both(n)'terminal(electrical)'contribution;
  end generate;

  mixed(2)'signal(bit, out) <= '1';
  feed : block
    quantity vf across jf through mixed(0)'terminal(electrical);
  begin
    vf == 6.0;
  end block;
  tap : block
  begin
    first : entity work.load generic map (5.0) port map (mixed(0), flows);
    second : entity work.resistors port map (mixed(0 to 1)'terminal(pair));
    gathered == flows + mixed(0 to 1)'terminal(pair)(0)'contribution;
  end block;
end architecture;
