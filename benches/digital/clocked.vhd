-- Clocked RTL with numeric_std: lanes of a noise source, a FIFO, a FIR filter and an ALU.

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity noise_source is
  generic (seed : positive);
  port (clk, reset : in std_logic; word : out std_logic_vector(31 downto 0));
end entity;

architecture rtl of noise_source is
  signal state : unsigned(31 downto 0);
begin
  process (clk)
    variable mixed : unsigned(31 downto 0);
  begin
    if rising_edge(clk) then
      if reset = '1' then
        state <= to_unsigned(seed, 32);
      else
        mixed := state xor shift_left(state, 13);
        mixed := mixed xor shift_right(mixed, 17);
        state <= mixed xor shift_left(mixed, 5);
      end if;
    end if;
  end process;
  word <= std_logic_vector(state);
end architecture;

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity fifo is
  generic (width, depth_bits : positive);
  port (
    clk, reset, push, pop : in std_logic;
    input : in std_logic_vector(width - 1 downto 0);
    output : out std_logic_vector(width - 1 downto 0) := (others => '0')
  );
end entity;

architecture rtl of fifo is
  type words is array (0 to 2 ** depth_bits - 1) of std_logic_vector(width - 1 downto 0);
  signal store : words;
  signal head, tail : unsigned(depth_bits downto 0) := (others => '0');
  signal empty, full : std_logic;
begin
  empty <= '1' when head = tail else '0';
  full <= '1' when head - tail = 2 ** depth_bits else '0';

  process (clk)
  begin
    if rising_edge(clk) then
      if reset = '1' then
        head <= (others => '0');
        tail <= (others => '0');
      else
        if push = '1' and full = '0' then
          store(to_integer(head(depth_bits - 1 downto 0))) <= input;
          head <= head + 1;
        end if;
        if pop = '1' and empty = '0' then
          output <= store(to_integer(tail(depth_bits - 1 downto 0)));
          tail <= tail + 1;
        end if;
      end if;
    end if;
  end process;
end architecture;

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity fir is
  generic (taps : positive);
  port (clk : in std_logic; x : in signed(15 downto 0); y : out signed(31 downto 0) := (others => '0'));
end entity;

architecture rtl of fir is
  type samples is array (0 to taps - 1) of signed(15 downto 0);
  signal history : samples := (others => (others => '0'));
begin
  process (clk)
    variable sum : signed(35 downto 0);
  begin
    if rising_edge(clk) then
      history <= x & history(0 to taps - 2);
      sum := (others => '0');
      for k in history'range loop
        sum := sum + history(k) * to_signed(37 * k - 100, 10);
      end loop;
      y <= resize(sum, 32);
    end if;
  end process;
end architecture;

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity alu is
  port (op : in std_logic_vector(2 downto 0); a, b : in unsigned(31 downto 0); result : out unsigned(31 downto 0));
end entity;

architecture rtl of alu is
begin
  process (all)
  begin
    case op is
      when "000" | "110" => result <= a + b;
      when "001" => result <= a - b;
      when "010" => result <= a xor b;
      when "011" => result <= rotate_left(a, to_integer(b(4 downto 0)));
      when "100" => result <= a xor (b and x"0F0F_F0F0");
      when "101" => result <= not a when a < b else a + 1;
      when others => result <= a(30 downto 0) & a(31);
    end case;
  end process;
end architecture;

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity clocked is
  generic (lanes : positive := 4; cycles : positive := 10_000);
end entity;

architecture bench of clocked is
  type totals is array (1 to lanes) of unsigned(31 downto 0);
  signal total : totals := (others => (others => '0'));
  signal clk : std_logic := '0';
  signal reset : std_logic := '1';
begin
  lane : for k in total'range generate
    signal word : std_logic_vector(31 downto 0);
    signal sample : std_logic_vector(15 downto 0);
    signal filtered : signed(31 downto 0);
    signal result : unsigned(31 downto 0);
  begin
    source : entity work.noise_source generic map (k * 7919) port map (clk, reset, word);
    queue : entity work.fifo generic map (16, 4) port map (clk, reset, word(20), word(25), word(15 downto 0), sample);
    filter : entity work.fir generic map (8) port map (clk, signed(sample), filtered);
    mixer : entity work.alu port map (word(30 downto 28), total(k), unsigned(filtered), result);
    total(k) <= result when rising_edge(clk) and reset = '0';
  end generate;

  process
  begin
    for cycle in 1 to cycles loop
      wait for 5 ns;
      clk <= '1';
      wait for 5 ns;
      clk <= '0';
      reset <= '0';
    end loop;
    for k in total'range loop
      report "result " & to_hstring(total(k));
    end loop;
    wait;
  end process;
end architecture;
