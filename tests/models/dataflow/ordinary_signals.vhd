-- Modules sample a counter. The sum of four samples is known only with the last, but is recorded at
-- the time of the first; ordinary code gets a delayed copy, and a vector, an enumeration and a flag.
--@ sim --stop 9us
--@ at 0: sum = 6
--@ at 4e-6: sum = 22
--@ at 8e-6: sum = 38
--@ at 9e-6: sum = 38
--@ at 4e-6: seen = 00000110
--@ at 8e-6: seen = 00010110
--@ at 0: size = small
--@ at 4e-6: size = large
--@ at 8e-6: edges = 2

package sizes is
  type size_class is (unknown, small, large);
end package;

library tdf;
package size_ports is new tdf.generic_ports generic map (sample => work.sizes.size_class);

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
library tdf;
use tdf.dataflow.all;
use work.sizes.all;
use work.size_ports.all;

entity ordinary_signals is
end entity;

architecture mixed of ordinary_signals is
  signal count, sum, edges : integer := 0;
  signal word, seen : unsigned(7 downto 0) := x"00";
  signal size : size_class;
  attribute rate of count : signal is 4;
  attribute timestep of count : signal is 1 us;
  attribute delay of word : signal is 1;
begin
  process
  begin
    wait for 500 ns;
    count <= count + 1;
    wait for 500 ns;
  end process;

  add : process
  begin
    await_activation;
    write(sum, read(count, 0) + read(count, 1) + read(count, 2) + read(count, 3));
  end process;

  encode : process
  begin
    await_activation;
    write(word, to_unsigned(read(sum), word'length));
    if read(sum) > 10 then write(size, large); else write(size, small); end if;
  end process;

  seen <= word;
  edges <= edges + 1 when word'event;
end architecture;
