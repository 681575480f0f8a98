-- A chain whose stages differ from iteration to iteration, a bank whose stages do not, branches
-- that are not taken, and an entity that instantiates itself.
--@ sim --stop 300ns --step 7ns --probe result --probe taps --probe deep --probe chain(2).seen --probe bank(1).u.y
--@ renamed chain(2).seen chain(2).variant_3.seen

library ieee;
use ieee.electrical_systems.all;

entity stage is
  port (wire a, y : bit'shape);
end entity;

architecture digital of stage is
begin
  y'signal(bit, out) <= not a'signal(bit, in) after 10 ns;
end architecture;

architecture analog of stage is
  quantity vin across a'terminal(electrical);
  quantity vout across iout through y'terminal(electrical);
begin
  vout + 5.0e-9 * vout'dot == 5.0 - vin;
end architecture;

entity tree is
  generic (depth : natural);
  port (wire a, y : bit'shape);
end entity;

architecture recursive of tree is
begin
  choice : if depth = 0 generate
    leaf : entity work.stage(analog) port map (a, y);
  else generate
    wire middle : bit'shape;
  begin
    head : entity work.stage(digital) port map (a, middle);
    rest : entity work.tree generic map (depth - 1) port map (middle, y);
  end generate;
end architecture;

entity generates is
end entity;

architecture checks of generates is
  subtype links is bit_vector(0 to 5);
  subtype three is bit_vector(2 downto 0);
  wire link : links'shape;
  wire taps : three'shape;
  signal stimulus, result, deep : bit;
begin
  stimulus <= not stimulus after 100 ns;
  first : entity work.stage(digital) port map (stimulus, link(0));
  chain : for i in 0 to 4 generate
    signal seen : bit;
  begin
    seen <= link(i)'signal(bit, in);
    kind : case i generate
      when 2 =>
        u : entity work.stage(analog) port map (link(i), link(i + 1));
      when others =>
        u : entity work.stage(digital) port map (a => link(i), y => link(i + 1));
    end generate;
  end generate;
  result <= link(5)'signal(bit, in);

  bank : for i in three'range generate
    u : entity work.stage(analog) port map (stimulus, taps(i));
  end generate;
  none : for i in 1 to 0 generate
    u : entity work.stage(analog) port map (stimulus, open);
  end generate;
  unused : entity work.stage(analog) port map (a => stimulus);

  nest : entity work.tree generic map (3) port map (stimulus, deep);
end architecture;
