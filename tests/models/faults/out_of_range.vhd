-- A failed range check gives the value, the process and the time, and the rows before it are kept.
--@ sim --step 1ns
--@ exit 1
--@ says 4 is outside the range 0 to 3
--@ says in `counter`, at 3ns
--@ at 2e-09: count = 3

entity out_of_range is
end entity;

architecture plain of out_of_range is
  signal count : natural range 0 to 3;
begin
  counter : process
  begin
    count <= count + 1; --~ run-time-error
    wait for 1 ns;
  end process;
end architecture;
