-- A procedure of the architecture passes two signals as the parts of a parameter, and waits on it.
--@ sim --stop 5ns --step 1ns
--@ prints 01 at 2 ns
--@ prints 11 at 4 ns

entity parts_from_subprograms is
end entity;

architecture plain of parts_from_subprograms is
  signal high, low : bit;

  procedure await (signal pair : in bit_vector(1 downto 0)) is
  begin
    wait on pair;
    report to_string(pair) & " at " & to_string(now, ns);
  end procedure;

  procedure await_either is
  begin
    await(pair(1) => high, pair(0) => low);
  end procedure;
begin
  low <= '1' after 2 ns;
  high <= '1' after 4 ns;

  process
  begin
    await_either;
  end process;
end architecture;
