-- A charge-pump phase-locked loop multiplies a 1 MHz reference by eight.

library ieee;
use ieee.electrical_systems.all;

entity vco is
  generic (centre, hertz_per_volt : real);
  port (terminal control : electrical; signal clk : out bit);
end entity;

architecture integrating of vco is
  quantity v across control;
  -- In half periods, counted from the last edge.
  quantity phase : real;
begin
  phase'dot == 2.0 * (centre + hertz_per_volt * v);

  process
  begin
    break phase => 0.0;
    wait until phase'above(1.0);
    clk <= not clk;
  end process;
end architecture;

entity phase_detector is
  port (signal ref, feedback : in bit; signal up, down : out boolean);
end entity;

architecture three_state of phase_detector is
begin
  process (ref, feedback)
    variable lead : integer range -1 to 1 := 0;
  begin
    lead := maximum(-1, minimum(1, lead + boolean'pos(rising_edge(ref)) - boolean'pos(rising_edge(feedback))));
    up <= lead = 1;
    down <= lead = -1;
  end process;
end architecture;

library ieee;
use ieee.electrical_systems.all;

-- amsel: sim --stop 120us --probe vcontrol --probe vfilter
entity pll is
  generic (ratio : positive := 8; pump : current := 100.0e-6);
end entity;

architecture charge_pump of pll is
  signal ref, clk, feedback : bit;
  signal up, down : boolean;
  terminal control, filter : electrical;
  quantity vcontrol across ipump, iripple through control;
  quantity vr across ir through control to filter;
  quantity vfilter across ifilter through filter;
begin
  ref <= not ref after 500 ns;
  detector : entity work.phase_detector port map (ref, feedback, up, down);

  if up use
    ipump == -pump;
  elsif down use
    ipump == pump;
  else
    ipump == 0.0;
  end use;
  break on up, down;

  break vcontrol => 0.0, vfilter => 0.0;
  iripple == 68.0e-12 * vcontrol'dot;
  vr == 12.0e3 * ir;
  ifilter == 1.0e-9 * vfilter'dot;

  oscillator : entity work.vco generic map (centre => 5.0e6, hertz_per_volt => 2.0e6) port map (control, clk);

  divider : process (clk)
    variable edges : natural := 0;
  begin
    edges := edges + 1;
    if edges = ratio then
      edges := 0;
      feedback <= not feedback;
    end if;
  end process;
end architecture;
