-- The default force mode is that of the port that an external name denotes, and a released port
-- with no source goes back to its default. Expected values: IEEE 1076-2008, 10.5.2.1 and 14.7.3.2.
--@ sim
--@ prints done

entity cell is
  port (input : in integer; echo : out integer; idle : out integer := 5; both : inout bit_vector(1 to 2));
end entity;

architecture plain of cell is
begin
  echo <= input;
  both <= "01";
end architecture;

entity forced_ports is
end entity;

architecture checks of forced_ports is
  component cell is
    port (input : in integer; echo : out integer; idle : out integer; both : inout bit_vector(1 to 2));
  end component;
  signal input : integer := 1;
  signal echo, idle : integer;
  signal both : bit_vector(1 to 2);
begin
  dut : cell port map (input, echo, idle, both);

  process
    alias inner_both is << signal dut.both : bit_vector(1 to 2) >>;
  begin
    << signal dut.echo : integer >> <= force 20;
    << signal dut.idle : integer >> <= force 30;
    inner_both(1) <= force '1';
    wait for 1 ns;
    assert echo = 20 and idle = 30 and both = "11";
    << signal dut.idle : integer >> <= force 31;
    << signal dut.input : integer >> <= force 2;
    wait for 1 ns;
    assert input = 1 and idle = 31;
    << signal dut.echo : integer >> <= release;
    << signal dut.idle : integer >> <= release;
    inner_both <= release;
    wait for 1 ns;
    assert echo = 2 and idle = 5 and both = "01";
    report "done";
    wait;
  end process;
end architecture;
