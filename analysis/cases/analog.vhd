-- Natures, terminals, quantities and simultaneous statements.
library ieee;
use ieee.electrical_systems.all, ieee.thermal_systems.all, ieee.math_real.all;
package natures is
  nature flow is real across real through flow_ref reference;
  nature counted is integer across real through counted_ref reference; --~ type-mismatch
  nature pins is array (natural range <>) of electrical;
  nature cable is record core : pins(0 to 1); shield : electrical; end record;
  nature mixed is record e : electrical; t : thermal; end record; --~ nature-mismatch
  nature of_types is array (0 to 1) of real; --~ wrong-class
  subnature pair is pins(0 to 1);
  subnature coarse is electrical tolerance "volts" across "amps" through;
  subtype fine is real tolerance "fine";
  subtype whole is integer tolerance "fine"; --~ type-mismatch
  subtype pair_voltages is pair'across;
  constant group_name : string := fine'tolerance;
  signal wrong : electrical; --~ wrong-class
end package;

library ieee;
use ieee.electrical_systems.all;
entity device is
  port (terminal p, m : electrical; quantity input : in real := 0.0; quantity output : out real);
end entity;

library ieee;
use ieee.electrical_systems.all, ieee.thermal_systems.all, work.natures.all;
entity analog is
  port (quantity given : in real);
end entity;

architecture a of analog is
  terminal t, u : electrical;
  terminal hot : thermal;
  terminal two : pair;
  terminal three : pins(0 to 2);
  terminal wires : cable;
  terminal endless : pins; --~ invalid-declaration
  terminal typed : real; --~ wrong-class
  quantity v tolerance "fine" := 1.0 across i, j through t to u;
  quantity vs across is_through through two to electrical'reference;
  quantity fan across t to two;
  quantity vw across wires;
  quantity sliced across three(0 to 1) to two;
  quantity uneven across three to two; --~ length-mismatch
  quantity crossed across t to hot; --~ nature-mismatch
  quantity of_quantity across v; --~ wrong-class
  quantity x, y : real;
  quantity xs : real_vector(0 to 1);
  quantity n : integer; --~ type-mismatch
  quantity started : real := x; --~ not-static
  quantity ac : real spectrum 1.0 / frequency, 0.0;
  quantity hiss : real noise 4.0 * v;
  signal level : real;
  signal state : bit;
  alias first is two(0);
  limit x, y : real with 1.0e-3;
  limit others : real with 1.0e-2;
  limit level : real with 1.0; --~ wrong-class invalid-specification
begin
  v == i * 1.0e3 + j'dot + x'integ + y'delayed(1.0e-3) + x'slew(1.0, -1.0) tolerance "fine";
  x == level'ramp(1.0e-9, 2.0e-9) + level'slew(1.0) + y'zoh(1.0e-3) + y'ltf((0 => 1.0), (1.0, 2.0));
  y == x'ztf((1.0, 0.5), (1.0, 0.1), 1.0e-3) + t'reference + first'contribution + now;
  vs == (others => 0.0);
  (x, y) == xs'dot;
  vw.shield == vw.core(1) + fan(0);
  xs == (1.0, 2.0, 3.0); --~ length-mismatch
  x == 1; --~ type-mismatch
  state == '1'; --~ type-mismatch
  x == t; --~ wrong-class
  x == 2.0 * t; --~ wrong-class
  x == level'dot; --~ wrong-class
  x == y'ramp; --~ wrong-class
  x == y'delayed(x); --~ not-static
  x == y'zoh(-1.0); --~ out-of-range
  x == y'ltf((1.0, 2.0)); --~ invalid-attribute
  x == frequency; --~ misplaced
  state <= '1' when x'above(y) else '0';
  assert xs'above(xs); --~ type-mismatch
  if domain = quiescent_domain use x == 0.0; elsif state use null; else x'dot == 1.0; end use;
  case state use when '0' => x == 0.0; when '1' => x == 1.0; end case;
  case state use when '0' => x == 0.0; end case; --~ choices
  procedural is
    variable sum : real;
  begin
    for k in xs'range loop sum := sum + xs(k); end loop;
    x := sum;
    y'dot := sum;
    y'delayed(1.0) := sum; --~ wrong-class
    given := sum; --~ wrong-mode
    ac := sum; --~ wrong-class
    level <= sum; --~ misplaced
    wait; --~ misplaced
    break; --~ misplaced
  end procedural;
  break x => 0.0, for y use x => 1.0 on state when level > 0.0;
  break level => 0.0; --~ wrong-class
  break x => 1; --~ type-mismatch
  process begin x := 1.0; wait on x; end process; --~ wrong-class wrong-class
  domain <= time_domain; --~ wrong-mode
  d1 : entity work.device port map (t, ground, x, y);
  d2 : entity work.device port map (p => first, m => open, input => 1.0);
  d3 : entity work.device port map (t, hot); --~ nature-mismatch
  d4 : entity work.device port map (t, x); --~ wrong-class
  d5 : entity work.device port map (t, u, level); --~ wrong-class
  d6 : entity work.device port map (t, u, output => given); --~ wrong-mode
end architecture;

entity passing_prefixes is
end entity;

architecture checks of passing_prefixes is
  quantity x : real;
  quantity xs : real_vector(0 to 1);
  signal level : real;
  signal bits : bit_vector(0 to 1);

  procedure watch(k : natural; given : real) is
    constant fixed : real := 0.5;
    alias chosen is bits(k);
    alias again is chosen;
    alias first is bits(0);
    alias part is xs(k);
    alias outer is level;
    alias is_high is x'above(given);
  begin
    assert chosen'stable; --~ not-static
    assert again'delayed(1 ns) = '1'; --~ not-static
    assert part'dot > 0.0; --~ not-static
    assert x'above(given)'stable; --~ not-static
    assert is_high'quiet; --~ not-static
    assert first'stable and x'above(fixed + outer)'stable and x'above(given)'event and chosen'event;
  end procedure;
begin
  xs'dot == (x, x);

  procedural is
    constant present : real := level;
    constant fixed : real := 0.5;
    constant count : natural := natural(level);
    variable taps : real_vector(1 to 4);
    variable varying : real_vector(1 to count);
  begin
    x := xs(0)'delayed(present); --~ not-static
    x := xs(0)'delayed(real(taps'length + taps'high));
    x := xs(0)'delayed(taps(taps'left)); --~ not-static
    x := xs(0)'delayed(real(varying'length)); --~ not-static
    assert x'above(present)'stable; --~ not-static
    assert xs(0)'delayed(fixed)'above(fixed)'stable;
  end procedural;

  process
    variable own : real;
    variable index : natural;
  begin
    for k in 1 to 3 loop
      wait on x'above(real(k))'delayed(1 ns); --~ not-static
    end loop;
    wait on x'above(own + level)'transaction;
    break for xs(index) use x => 0.0; --~ not-static
  end process;
end architecture;
