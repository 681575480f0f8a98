-- Three logic inverters in a ring, one of whose nodes is analog. Both sides control that node: the
-- logic drives it, and a transistor hangs a capacitor on it, which slows the ring down.

library ieee;
use ieee.std_logic_1164.all;
use ieee.electrical_systems.all;

-- Drives the pad through a resistance, and reads back the level that the pad really has.
entity bidirectional_pad is
  generic (vdd : voltage; rout : resistance);
  port (signal drive : in std_logic; signal sensed : out std_logic; terminal pad : electrical);
end entity;

architecture thevenin of bidirectional_pad is
  quantity v across i through pad;
begin
  case drive use
    when '1' => v == vdd + rout * i;
    when 'Z' => i == 0.0;
    when others => v == rout * i;
  end case;
  break on drive;

  sensed <= '1' when v'above(vdd / 2.0) else '0';
end architecture;

library ieee;
use ieee.math_real.all;
use ieee.electrical_systems.all;

entity nmos is
  generic (vth : voltage := 0.7; gain : real := 0.1);
  port (terminal d, g, s : electrical);
end entity;

architecture square_law of nmos is
  quantity vds across ids through d to s;
  quantity vgs across g to s;

  function saturated(overdrive : voltage) return current is
  begin
    return 0.5 * gain * realmax(overdrive, 0.0) ** 2;
  end function;
begin
  -- The forward less the reverse current covers cut-off, triode and saturation, either way round.
  ids == saturated(vgs - vth) - saturated(vgs - vds - vth) + 1.0e-9 * vds;
end architecture;

library ieee;
use ieee.std_logic_1164.all;
use ieee.electrical_systems.all;

-- amsel: sim --stop 800ns --probe vcontrol --probe vnode --probe a
entity ring_oscillator is
  generic (gate_delay : time := 2 ns);
end entity;

architecture mixed of ring_oscillator is
  signal a, c : std_logic := '0';
  signal b : std_logic := '1';
  signal sensed : std_logic;
  signal control : voltage := -3.3;
  terminal node, foot, gate : electrical;
  quantity vcontrol across icontrol through gate;
  quantity vnode across iwire through node;
  quantity vload across iload through node to foot;
begin
  a <= not sensed after gate_delay;
  b <= not a after gate_delay;
  c <= not b after gate_delay;
  pad : entity work.bidirectional_pad generic map (3.3, 5.0e3) port map (c, sensed, node);

  iwire == 1.0e-12 * vnode'dot;
  iload == 5.0e-12 * vload'dot;
  switch : entity work.nmos port map (d => foot, g => gate, s => electrical_ref);

  control <= 3.3 after 250 ns;
  vcontrol == control'ramp(10.0e-9);
end architecture;
