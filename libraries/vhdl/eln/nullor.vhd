library ieee;
use ieee.electrical_systems.all;

-- An operational amplifier of infinite gain. Its output, between `nop` and `non`, has whatever
-- voltage and current keep its input at zero, so it needs feedback.
--
--     v(nip, nin) = 0
--     i(nip, nin) = 0
entity nullor is
  port (terminal nip, nin, nop, non : electrical);
end entity;

architecture ideal of nullor is
  quantity vi across ii through nip to nin;
  quantity io through nop to non;
begin
  vi == 0.0;
  ii == 0.0;
end architecture;
