library ieee;
use ieee.std_logic_1164.all;

-- Reads a quantity as '0' or '1', or as 'X' once it has stayed between the two for a while.
entity quantity_to_std_ulogic is
  generic (
    low      : real := 1.5;
    high     : real := 3.5;
    patience : time := 2 ns
  );
  port (quantity q : in real; signal d : out std_ulogic);
end entity;

architecture window of quantity_to_std_ulogic is
begin
  process
    variable level, last : std_ulogic;
  begin
    -- Until the first solution `q` has only its initial value, and a '0' now could make an edge.
    wait for 0 ns;
    loop
      last := level;
      if q'above(high) then
        level := '1';
      elsif not q'above(low) then
        level := '0';
      else
        level := 'X';
      end if;

      if domain /= quiescent_domain and level = 'X' then
        d <= 'X' after patience;
      elsif domain = quiescent_domain and (level xor last) = '1' then
        -- The search for the quiescent point passes through false levels, which are no edges.
        level := 'X';
        d <= level;
        wait for 0 ns;
        next;
      else
        d <= level;
      end if;
      wait on q'above(high), q'above(low);
    end loop;
  end process;
end architecture;
