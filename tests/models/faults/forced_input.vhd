-- A port of mode `in` cannot be forced with mode `out` (IEEE 1076-2008, 10.5.2.1).
--@ sim
--@ exit 1
--@ says has no driving value

entity sink is
  port (input : in bit);
end entity;

architecture idle of sink is
begin
end architecture;

entity forced_input is
end entity;

architecture plain of forced_input is
  signal line : bit;
begin
  dut : entity work.sink port map (line);
  process begin
    << signal dut.input : bit >> <= force out '1'; --~ run-time-error
    wait;
  end process;
end architecture;
