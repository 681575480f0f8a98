library ieee;
use ieee.std_logic_1164.all;
use ieee.electrical_systems.all;

-- Joins a std_logic and a terminal in both directions. The terminal gets what the signal's other
-- sources drive. While they drive weakly or not at all, the signal gets the terminal's level.
-- While they drive strongly it gets nothing, unless the terminal fails to follow.
entity std_logic_and_electrical is
  generic (
    low      : voltage := 0.0;
    high     : voltage := 5.0;
    settling : time := 10 ns  -- how long the terminal may take to follow
  );
  port (signal d : inout std_logic := 'Z'; terminal p : electrical);
end entity;

architecture transceiver of std_logic_and_electrical is
  signal driven, echo : std_ulogic := 'Z';
  signal sensed       : std_ulogic;
begin
  drive : entity work.std_ulogic_to_electrical generic map (low, high) port map (driven, p);
  sense : entity work.electrical_to_std_ulogic
    generic map (low + 0.3 * (high - low), low + 0.7 * (high - low))
    port map (p, sensed);

  process (driven, sensed)
  begin
    if driven /= '0' and driven /= '1' then
      echo <= sensed;
    else
      echo <= 'Z';
      if sensed /= driven then
        echo <= transport 'X' after settling;
      end if;
    end if;
  end process;

  -- The other sources can only be seen by letting go of the signal for a delta cycle.
  process
    variable own : std_ulogic := 'Z';
  begin
    if own /= 'Z' then
      own := 'Z';
      d <= 'Z';
      wait for 0 ns;
    end if;
    driven <= d;
    listen : loop
      -- Two delta cycles bring `echo` up to date.
      for cycle in 1 to 2 loop
        wait for 0 ns;
        exit listen when d'active;
      end loop;
      if own /= echo then
        own := echo;
        d <= own;
        wait for 0 ns;
        exit when d /= resolved(driven & own);
      else
        wait on d'transaction, echo;
        exit when d'active;
      end if;
    end loop;
  end process;
end architecture;
