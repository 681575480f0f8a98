-- A long wire as a chain of RC sections whose number is a generic. Try `-g sections=2000`.

library ieee;
use ieee.electrical_systems.all;

entity rc_section is
  generic (r : resistance; c : capacitance);
  port (terminal near, far : electrical);
end entity;

architecture lumped of rc_section is
  quantity vr across ir through near to far;
  quantity vc across ic through far;
begin
  vr == r * ir;
  ic == c * vc'dot;
end architecture;

library ieee;
use ieee.electrical_systems.all;

-- amsel: sim --stop 2us --probe vin --probe vmid --probe vout
entity rc_line is
  generic (
    sections : positive := 20;
    r_total : resistance := 10.0e3;
    c_total : capacitance := 100.0e-12
  );
end entity;

architecture ladder of rc_line is
  signal level : voltage := 0.0;
  terminal taps : electrical_vector(0 to sections);
  quantity vin across iin through taps(0);
  quantity vmid across taps(sections / 2);
  quantity vout across taps(sections);
begin
  level <= 1.0 after 100 ns;
  break on level;
  vin == level;

  chain : for k in 1 to sections generate
    section : entity work.rc_section
      generic map (r => r_total / real(sections), c => c_total / real(sections))
      port map (near => taps(k - 1), far => taps(k));
  end generate;
end architecture;
