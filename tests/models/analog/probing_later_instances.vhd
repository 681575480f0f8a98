-- Subprograms name the quantities and signals of instances that come later (IEEE 1076-2008, 8.7).
-- In the cell with gain g, q = g (1 + t), and the level moves from 0.2 to 0.7 g before x = t is there.
--@ sim --stop 1sec --step 0.5sec
--@ at 1: rows(1).sample = 1.9 +- 1e-6
--@ at 1: rows(2).sample = 3.8 +- 1e-6
--@ at 1: rows(1).element = 0.9 +- 1e-6
--@ at 1: rows(2).element = 1.8 +- 1e-6
--@ at 1: crossing = 0.7 +- 1e-6
--@ at 1: scaled_crossing = 0.35 +- 1e-6
--@ at 1: cube_root = 2 +- 1e-4

entity probed_cell is
  generic (gain : real);
end entity;

architecture plain of probed_cell is
  quantity q : real;
  quantity pair : real_vector(3 downto 2);
  signal level : real := 0.2;
begin
  q == gain * (1.0 + now);
  pair == (0.0, gain * now);
  level <= 0.7 * gain after 50 ms;
end architecture;

entity probing_later_instances is
end entity;

architecture checks of probing_later_instances is
  quantity x : real;
  quantity cube_root : real := 1.0;
  signal crossing, scaled_crossing : real := 0.0;

  impure function level return real is
  begin
    return << signal rows(1).cell.level : real >>;
  end function;

  impure function mismatch(root : real) return real is
  begin
    return root ** 3 - 2.0 * << quantity rows(2).cell.q : real >>;
  end function;

  procedure await_share(share : real) is
  begin
    wait until x'above(share * level);
  end procedure;
begin
  x == now;

  process begin
    wait until x'above(level);
    crossing <= now;
    wait;
  end process;

  process begin
    await_share(0.5);
    scaled_crossing <= now;
    wait;
  end process;

  rows : for index in 1 to 2 generate
    signal sample, element : real := 0.0;

    impure function peek return real is
    begin
      return << quantity cell.q : real >>;
    end function;

    impure function peek_at(position : natural) return real is
      alias pair is << quantity cell.pair : real_vector >>;
    begin
      return pair(position);
    end function;
  begin
    process begin
      wait for 0.9 sec;
      sample <= peek;
      element <= peek_at(2);
      wait;
    end process;

    cell : entity work.probed_cell generic map (real(index));
  end generate;

  mismatch(cube_root) == 0.0;
end architecture;
