-- Recursive instantiation, generates, configurations and path names.
--@ sim
--@ prints done

entity parity is
  port (bits : in bit_vector; odd : out bit);
end entity;

architecture tree of parity is
  signal ordered : bit_vector(1 to bits'length);
begin
  ordered <= bits;
  split : case bits'length generate
    when 1 =>
      odd <= ordered(1);
    when others =>
      signal left_half, right_half : bit;
    begin
      l : entity work.parity port map (ordered(1 to bits'length / 2), left_half);
      r : entity work.parity port map (ordered(bits'length / 2 + 1 to bits'length), right_half);
      odd <= left_half xor right_half;
  end generate;
end architecture;

entity scaler is
  generic (factor : integer := 1; offset : integer := 0);
  port (x : in integer; y : out integer := 0);
end entity;

architecture times of scaler is
begin
  y <= factor * x + offset;
  assert y'path_name /= "" and x'simple_name = "x";
end architecture;

architecture negated of scaler is
begin
  y <= -factor * x;
end architecture;

entity bench is
end entity;

architecture checks of bench is
  component stage is
    generic (gain : integer := 2);
    port (input : in integer; output : out integer := 0);
  end component;
  signal chain : integer_vector(0 to 3) := (others => 1);
  signal word : bit_vector(10 downto 0);
  signal a, b, odd, either : bit;
begin
  tree : entity work.parity port map (word, odd);
  pair : entity work.parity port map (bits(0) => a, bits(1) => b, odd => either);

  stages : for k in 1 to 3 generate
    signal local : bit;
  begin
    s : stage generic map (k + 1) port map (chain(k - 1), chain(k));
    assert local'path_name = ":bench:stages(" & integer'image(k) & "):local" report local'path_name;
  end generate;

  process
  begin
    word <= "10110000001";
    a <= '1';
    wait for 1 ns;
    assert odd = '0' and either = '1';
    word(4) <= '1';
    wait for 1 ns;
    assert odd = '1';
    assert chain = (1, 12, 46, -184);
    assert odd'instance_name = ":bench(checks):odd" report odd'instance_name;
    report "done";
    wait;
  end process;
end architecture;

configuration hierarchy of bench is
  for checks
    for stages(1 to 2)
      for s : stage
        use entity work.scaler(times) generic map (factor => gain, offset => 10) port map (input, output);
      end for;
    end for;
    for stages(3)
      for all : stage
        use entity work.scaler(negated) generic map (gain) port map (x => input, y => output);
      end for;
    end for;
  end for;
end configuration;
