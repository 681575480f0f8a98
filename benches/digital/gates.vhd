-- A gate-level netlist: an array multiplier of 1,536 gates with delays, on changing operands.

library ieee;
use ieee.std_logic_1164.all;

entity and_gate is
  port (a, b : in std_logic; y : out std_logic);
end entity;

architecture timed of and_gate is
begin
  y <= a and b after 110 ps;
end architecture;

library ieee;
use ieee.std_logic_1164.all;

entity or_gate is
  port (a, b : in std_logic; y : out std_logic);
end entity;

architecture timed of or_gate is
begin
  y <= a or b after 120 ps;
end architecture;

library ieee;
use ieee.std_logic_1164.all;

entity xor_gate is
  port (a, b : in std_logic; y : out std_logic);
end entity;

architecture timed of xor_gate is
begin
  y <= a xor b after 170 ps;
end architecture;

library ieee;
use ieee.std_logic_1164.all;

entity multiplier_cell is
  port (a, b, sum_in, carry_in : in std_logic; sum_out, carry_out : out std_logic);
end entity;

architecture netlist of multiplier_cell is
  signal product, half, first, second : std_logic;
begin
  g1 : entity work.and_gate port map (a, b, product);
  g2 : entity work.xor_gate port map (product, sum_in, half);
  g3 : entity work.xor_gate port map (half, carry_in, sum_out);
  g4 : entity work.and_gate port map (product, sum_in, first);
  g5 : entity work.and_gate port map (half, carry_in, second);
  g6 : entity work.or_gate port map (first, second, carry_out);
end architecture;

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity gates is
  generic (operands : positive := 1_000);
end entity;

architecture bench of gates is
  constant width : positive := 16;
  type rows is array (0 to width) of std_logic_vector(width downto 0);
  signal a, b : std_logic_vector(width - 1 downto 0);
  signal product : std_logic_vector(2 * width - 1 downto 0);
  signal sums, carries : rows;
begin
  sums(0) <= (others => '0');
  row : for i in 1 to width generate
    carries(i)(0) <= '0';
    column : for j in 0 to width - 1 generate
      cell : entity work.multiplier_cell
        port map (a(j), b(i - 1), sums(i - 1)(j + 1), carries(i)(j), sums(i)(j), carries(i)(j + 1));
    end generate;
    sums(i)(width) <= carries(i)(width);
    product(i - 1) <= sums(i)(0);
  end generate;
  product(2 * width - 1 downto width) <= sums(width)(width downto 1);

  process
    variable x, y : natural := 1;
    variable checksum : unsigned(31 downto 0) := (others => '0');
  begin
    for k in 1 to operands loop
      x := (x * 75 + 74) mod 65_537;
      y := (y * 171 + 11) mod 65_521;
      a <= std_logic_vector(to_unsigned(x mod 2 ** width, width));
      b <= std_logic_vector(to_unsigned(y, width));
      wait for 50 ns;
      checksum := rotate_left(checksum, 1) xor unsigned(product);
    end loop;
    report "result " & to_hstring(checksum);
    wait;
  end process;
end architecture;
