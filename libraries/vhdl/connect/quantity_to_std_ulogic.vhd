library ieee;
use ieee.std_logic_1164.all;

-- Reads a quantity as '0' or '1', or as 'X' once it has stayed between the two for a while.
entity quantity_to_std_ulogic is
  generic (
    low : real := 1.5;
    high : real := 3.5;
    patience : time := 2 ns
  );
  port (quantity q : in real; signal d : out std_ulogic);
end entity;

architecture window of quantity_to_std_ulogic is
begin
  process
  begin
    -- Until the first solution `q` has only its initial value, and a '0' now could make an edge.
    wait for 0 ns;
    loop
      if q'above(high) then
        d <= '1';
      elsif not q'above(low) then
        d <= '0';
      elsif domain = quiescent_domain then
        d <= 'X';
      else
        d <= 'X' after patience;
      end if;
      wait on q'above(high), q'above(low);
    end loop;
  end process;
end architecture;
