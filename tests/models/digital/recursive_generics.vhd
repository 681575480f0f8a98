-- Entities that instantiate themselves with new generic subprograms and types, until a generate
-- statement ends that. Expected values: IEEE 1076-2008, 6.5.7.2 and 14.5.3.
--@ sim
--@ prints done

entity chain is
  generic (links : natural; function digits return natural);
  port (result : out natural; ticked : out time);
end entity;

architecture nested of chain is
  function longer return natural is
  begin
    return 10 * digits + links;
  end function;

  signal tick : bit;
  procedure await_tick is
  begin
    wait on tick'transaction;
  end procedure;
begin
  tick <= '1' after (4 - links) * 1 ns;
  more : if links > 0 generate
    next_link : entity work.chain generic map (links - 1, longer) port map (result, ticked);
  else generate
    result <= digits;
    process begin
      await_tick;
      ticked <= now;
    end process;
  end generate;
end architecture;

entity tree is
  generic (size : positive; type label_type);
  port (leaves : out natural := 0);
end entity;

architecture halves of tree is
  signal left, right : natural;
begin
  fork : if size > 1 generate
    low : entity work.tree generic map (size / 2, bit_vector(1 to size / 2)) port map (left);
    high : entity work.tree generic map (size - size / 2, string(1 to size)) port map (right);
    leaves <= left + right;
  else generate
    leaves <= 1;
  end generate;
end architecture;

entity recursive_generics is
end entity;

architecture checks of recursive_generics is
  function nine return natural is
  begin
    return 9;
  end function;
  signal result, leaves : natural;
  signal ticked : time;
begin
  line : entity work.chain generic map (3, nine) port map (result, ticked);
  root : entity work.tree generic map (21, bit) port map (leaves);
  process begin
    wait for 5 ns;
    assert result = 9321 and ticked = 4 ns and leaves = 21;
    report "done";
    wait;
  end process;
end architecture;
