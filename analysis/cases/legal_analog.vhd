-- Legal VHDL-AMS in its less common forms.
library ieee;
use ieee.electrical_systems.all, ieee.math_real.all;
package lines is
  nature rows is array (natural range <>, natural range <>) of electrical;
  nature three_phase is array (1 to 3) of electrical;
  subtype phases is three_phase'across;
  type state is record position, speed : real; end record;
  terminal rail : electrical;
  function "*"(v : phases; k : real) return three_phase'through;
  function rate(s : state) return state;
end package;

package body lines is
  function "*"(v : phases; k : real) return three_phase'through is
    variable result : three_phase'through;
  begin
    for n in three_phase'range loop result(n) := v(n) * k; end loop;
    return result;
  end;
  function rate(s : state) return state is begin return (s.speed, -s.position); end;
end package body;

library ieee;
use ieee.electrical_systems.all;
entity ladder is
  generic (r : real_vector := (1.0, 2.0); tolerance_group : string := "coarse");
  port (terminal taps : electrical_vector; quantity total : out voltage; signal high : out boolean);
  quantity vs across taps;
begin
  assert not vs(vs'left)'above(100.0);
end entity;

architecture a of ladder is
  terminal inner : electrical_vector(taps'range);
  quantity copy : vs'subtype;
begin
  sections : for n in taps'range generate
    quantity v across i tolerance tolerance_group through taps(n) to inner(n);
  begin
    v == r(r'left) * i;
    break v => 0.0 when n = taps'left;
  end generate;
  copy == vs;
  total == inner(inner'low)'reference - total'delayed(1.0e-6);
  high <= total'above(vs(vs'right) / 2.0)'delayed(1 ns);
end architecture;

library ieee;
use ieee.electrical_systems.all, ieee.math_real.all, work.lines.all;
entity legal is end entity;

architecture a of legal is
  terminal mains : three_phase;
  terminal grid : rows(0 to 1, 0 to 1);
  terminal a, b : electrical;
  quantity v across i through mains to rail;
  quantity corner across grid(0, 1) to ground;
  quantity s : state := (1.0, 0.0);
  quantity sum, x : real;
  quantity ac : real_vector(0 to 1) spectrum (1.0, 2.0), (others => math_pi);
  alias position is s.position;
  alias supply : electrical is rail;
  signal levels : real_vector(0 to 1) := (others => 0.0);
  signal crossed : boolean;
  component ladder is
    port (terminal taps : electrical_vector; quantity total : out voltage; signal high : out boolean);
  end component;
begin
  i == v * 0.1;
  s'dot == rate(s);
  labelled : x == levels'ramp(1.0e-9)(0) + position'dot'dot + s'integ.speed + mains'contribution(2);
  u : ladder port map (taps(0) => a, taps(1) => b, total => sum, high => crossed);
  inner : block is
    port (terminal p : electrical; quantity q : in real);
    port map (p => supply, q => x'dot);
    quantity vp across ip through p;
  begin
    choice : if q'above(0.0) and now > 1.0e-3 use
      one : vp == q; -- allow dimension-mismatch
    else
      procedural is
        function limited(y : real) return real is begin return realmin(y, 1.0); end;
      begin
        ip := limited(vp) when q > 0.0 else 0.0; -- allow dimension-mismatch
      end procedural;
    end use choice;
  end block;
  process (position'above(0.0), domain) is
  begin
    break s.speed => -s.speed when domain = time_domain;
    levels <= (x, corner) after 1.5 us;
  end process;
end architecture;
