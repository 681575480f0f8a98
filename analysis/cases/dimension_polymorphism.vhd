-- Plain reals in subprograms, packages and entities take their dimensions afresh at each use.
library ieee;
use ieee.fundamental_constants.all;
use ieee.material_constants.all;
package helpers is
  constant thermal_voltage : real := phys_k * ambient_temperature / phys_q;
  function clip(x, bound : real) return real;
  function power(x : real; n : natural) return real;
  procedure scale(x : inout real; by : real);
end package;

package body helpers is
  function clip(x, bound : real) return real is
  begin
    if x > bound then
      return bound;
    end if;
    return x;
  end function;

  function power(x : real; n : natural) return real is
  begin
    if n = 1 then
      return x;
    end if;
    return x * power(x, n - 1);
  end function;

  procedure scale(x : inout real; by : real) is
  begin
    x := x * by;
  end procedure;
end package body;

entity adder is
  port (quantity a, b : in real; quantity sum : out real);
end entity;

architecture ideal of adder is
begin
  sum == a + b;
end architecture;

entity converter is
  port (quantity x : in real; quantity y : out real);
end entity;

architecture same of converter is
begin
  y == x;
end architecture;

architecture squaring of converter is
begin
  y == x * x;
end architecture;

-- Its signature comes through its own instance.
entity doubler is
  port (quantity x : in real; quantity y : out real);
end entity;

architecture structure of doubler is
begin
  inner : entity work.adder port map (x, x, y);
end architecture;

library ieee;
use ieee.electrical_systems.all;
use ieee.energy_systems.all;
entity user is
  port (terminal p : electrical);
end entity;

architecture calls of user is
  use work.helpers.clip, work.helpers.scale, work.helpers.thermal_voltage;
  quantity v across i through p;
  quantity v1, v2, v3, v4, v5, v6 : voltage;
  quantity heat : power;
  constant r : real := 50.0;
  function drop(x : real) return real is
  begin
    return r * x;
  end function;
begin
  v == drop(i);
  v1 == drop(v); --~ dimension-mismatch
  v2 == clip(v, thermal_voltage) + r * clip(i, 1.0);
  v3 == clip(v, i); --~ dimension-mismatch
  v4 == clip(i, 1.0); --~ dimension-mismatch
  heat == work.helpers.power(v, 2) / r;
  procedural is
    variable x : real;
  begin
    x := i;
    scale(x, r);
    v5 := x;
    scale(x, r);
    v6 := x; --~ dimension-mismatch
  end procedural;
end architecture;

architecture instances of user is
  component adder is
    port (quantity a, b : in real; quantity sum : out real);
  end component;
  quantity v across i through p;
  quantity v1, v2, v3, v4, v5, v6, v7 : voltage;
  quantity i1 : current;
begin
  i == 0.0;
  u1 : entity work.adder port map (v, v, v1);
  u2 : entity work.adder port map (i, i, i1);
  u3 : entity work.adder port map (v, i, v2); --~ dimension-mismatch
  u4 : adder port map (i, i, v3); --~ dimension-mismatch
  u5 : entity work.converter(same) port map (v, v4);
  u6 : entity work.converter(squaring) port map (v, v5); --~ dimension-mismatch
  u7 : entity work.doubler port map (v, v6);
  u8 : entity work.doubler port map (i, v7); --~ dimension-mismatch
end architecture;

architecture components of user is
  component converter is
    port (quantity x : in real; quantity y : out real);
  end component;
  for plain : converter use entity work.converter(same);
  for square : converter use entity work.converter(squaring);
  quantity v across i through p;
  quantity v1, v2, v3 : voltage;
begin
  i == 0.0;
  plain : converter port map (v, v1);
  square : converter port map (v, v2); --~ dimension-mismatch
  either : converter port map (v, v3);
end architecture;

-- Entities that contain one another are still checked.
library ieee;
use ieee.electrical_systems.all;
entity ping is
  generic (depth : natural; level : real; r : resistance := 1.0);
end entity;

library ieee;
use ieee.electrical_systems.all;
entity pong is
  generic (depth : natural; level : real; r : resistance := 1.0);
end entity;

architecture nested of ping is
  constant wrong : voltage := r; --~ dimension-mismatch
begin
  deeper : if depth > 0 generate
    other : entity work.pong generic map (depth - 1, level + wrong);
    itself : entity work.ping generic map (depth - 1, level);
  end generate;
end architecture;

architecture nested of pong is
  constant wrong : current := r; --~ dimension-mismatch
begin
  other : entity work.ping generic map (depth, wrong);
end architecture;
