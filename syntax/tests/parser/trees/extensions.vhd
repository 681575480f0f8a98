architecture extensions of e is
  wire a, b : real'shape;
  for terminal a, b : electrical
    for signal all : out bit use entity work.driver(thevenin) generic map (high => 3.0);
    for signal in bit use entity work.sensor;
    for quantity real use open;
  end for;
  for signal others : inout std_logic
    for d1, d2 use entity work.pad port map (supply => vdd);
    for terminal electrical use entity work.pad;
  end for;
  dimension jerk is length / duration ** 3;
  unit jolt dimension jerk;
  unit inch is 2.54e-2 meter;
  constant mu : real [length ** 2 / voltage] := 580.0 centi meter ** 2 / milli volt;
  function speed (x : real [length]) return real [length / duration];
  component probe
    port (wire w : electrical'shape);
  end component;
  quantity v across a'terminal(electrical);
begin
  b'signal(bit, out) <= '1' when a'quantity(real, in) > 0.0 else '0';
end;
