-- The actuals of generic types, subprograms and packages keep the objects of the instance that
-- declares them. Expected values: IEEE 1076-2008, 6.5.7.2 and 14.3.3.
--@ sim
--@ prints done

package tallies is
  generic (start : natural);
  signal total : natural := start;
end package;

entity holder is
  generic (type content);
  port (input : in content; output : out content);
end entity;

architecture plain of holder is
  signal held : content;
begin
  held <= input;
  output <= held;
end architecture;

entity follower is
  generic (impure function level return integer; package tally is new work.tallies generic map (<>));
  port (output : out integer);
end entity;

architecture plain of follower is
begin
  process (all) begin
    output <= level + tally.total;
  end process;
end architecture;

entity relay is
  generic (impure function level return integer; package tally is new work.tallies generic map (<>));
  port (output : out integer);
end entity;

architecture plain of relay is
  component follower is
    generic (impure function level return integer; package tally is new work.tallies generic map (<>));
    port (output : out integer);
  end component;
begin
  inner : follower generic map (level, tally) port map (output);
end architecture;

entity parent is
  generic (width : positive);
  port (input : in bit_vector; sums : out integer_vector(0 to 1));
end entity;

architecture plain of parent is
  subtype word is bit_vector(width - 1 downto 0);
  package own is new work.tallies generic map (100 * width);
  signal first, second, third : word;
  signal step : integer := 0;
begin
  in_place : entity work.holder generic map (bit_vector(width - 1 downto 0)) port map (input, first);
  named : entity work.holder generic map (word) port map (first, second);
  of_port : entity work.holder generic map (input'subtype) port map (second, third);

  step <= 10 after 1 ns;
  lanes : for lane in sums'range generate
    impure function level return integer is
    begin
      return step + lane;
    end function;
  begin
    passed_on : entity work.relay generic map (level, own) port map (sums(lane));
  end generate;

  process begin
    wait for 1 ns;
    assert third = input;
    wait;
  end process;
end architecture;

entity generics_from_parent is
end entity;

architecture checks of generics_from_parent is
  signal pair : bit_vector(1 downto 0) := "10";
  signal triple : bit_vector(0 to 2) := "011";
  signal narrow, wide : integer_vector(0 to 1);
begin
  two : entity work.parent generic map (2) port map (pair, narrow);
  three : entity work.parent generic map (3) port map (triple, wide);
  process begin
    wait for 0.5 ns;
    assert narrow = (200, 201) and wide = (300, 301);
    wait for 1 ns;
    assert narrow = (210, 211) and wide = (310, 311);
    report "done";
    wait;
  end process;
end architecture;
