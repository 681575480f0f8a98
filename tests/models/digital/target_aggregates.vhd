-- A slice in a named aggregate gives it its direction, as a target too. Expected values:
-- IEEE 1076-2008, 9.3.3.3 and 10.6.2.1.
--@ sim
--@ prints done

entity target_aggregates is
end entity;

architecture checks of target_aggregates is
  signal total : bit_vector(4 downto 0) := "10010";
  signal carry : bit;
  signal sum : bit_vector(3 downto 0);
begin
  (4 => carry, 3 downto 0 => sum) <= total;

  process
    type rows is array (natural range <>, character range <>) of bit;
    constant square : rows := ("10", "00");
    variable a, b, c, d : bit;
    variable pair : bit_vector(1 to 2);
  begin
    (0 => a, 2 downto 1 => pair, 3 => b) := bit_vector'("1100");
    assert b = '1' and pair = "10" and a = '0';
    (0 => a, 1 to 2 => pair, 3 => b) := bit_vector'("1100");
    assert a = '1' and pair = "10" and b = '0';
    (1 => a, 0 => b) := bit_vector'("10");
    assert b = '1' and a = '0';
    (1 => ('b' => d, 'a' => c), 0 => ('b' => b, 'a' => a)) := square;
    assert bit_vector'(a, b, c, d) = "1000";
    wait for 1 ns;
    assert carry = '1' and sum = "0010";
    report "done";
    wait;
  end process;
end architecture;
