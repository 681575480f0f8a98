-- External names, force and release, and the matching operators. Expected values: IEEE 1076-2008,
-- clauses 8.7, 9.2.3 and 14.7.3.
--@ sim
--@ prints done

library ieee;
use ieee.std_logic_1164.all;

entity counter is
  generic (limit_value : natural := 9);
  port (clk : in std_logic; count : out natural);
end entity;

architecture plain of counter is
  signal state : natural;
begin
  state <= state + 1 when rising_edge(clk);
  count <= state;
  lanes : for k in 0 to 1 generate
    signal lane : std_logic_vector(k + 1 downto 0) := (others => '1');
  begin
  end generate;
end architecture;

library ieee;
use ieee.std_logic_1164.all;

entity reaching_in is
end entity;

architecture checks of reaching_in is
  signal clk : std_logic := '0';
  signal count : natural;
begin
  process
    alias state is << signal dut.state : natural >>;
    variable code : std_logic_vector(2 downto 0) := "1H0";
  begin
    wait for 4 ns;
    assert state = 2 and << constant .reaching_in.dut.limit_value : natural >> = 7;
    assert << signal dut.lanes(1).lane : std_logic_vector >> = "111";
    state <= force 40;
    wait for 4 ns;
    assert count = 40;
    state <= release;
    wait for 0.5 ns;
    assert count = 41;

    assert (code ?= "11-") = '1' and (code ?/= "X10") = 'X' and (code ?= "U11") = '0' and ('L' ?< code(1)) = '1';
    case? code is
      when "0--" => assert false;
      when "11-" => report "done";
      when others => assert false;
    end case?;
    std.env.finish;
  end process;

  clk <= not clk after 1 ns;
  dut : entity work.counter generic map (7) port map (clk, count);
end architecture;
