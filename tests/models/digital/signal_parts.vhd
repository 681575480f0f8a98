-- Signal parameters associated in parts, a resolution function on vectors of any length, and a
-- delay computed from seconds.
--@ sim
--@ prints done

entity signal_parts is
end entity;

architecture checks of signal_parts is
  type words is array (natural range <>) of bit_vector;

  function wired_or(sources : words) return bit_vector is
    variable result : bit_vector(sources(sources'left)'range);
  begin
    for k in sources'range loop
      result := result or sources(k);
    end loop;
    return result;
  end function;

  procedure swap_when_changed(signal from : in bit_vector(0 to 1); signal onto : out bit_vector(0 to 1)) is
  begin
    wait on from;
    onto <= from(1) & from(0) after 1 ns;
  end procedure;

  signal a, b, x, y : bit;
  signal both : wired_or bit_vector(2 downto 0);
begin
  both <= "100";
  both <= "001";
  b <= '1' after 2 ns;

  process
    variable seconds : real := 0.25;
  begin
    swap_when_changed(from(0) => a, from(1) => b, onto(0) => x, onto(1) => y);
    wait on x;
    assert now = 3 ns and x = '1' and y = '0' and both = "101";
    wait for integer(seconds * 1.0e15) * 1 fs;
    assert now = 250 ms + 3 ns;
    report "done";
    wait;
  end process;
end architecture;
