-- An element beside a slice in an aggregate must lie in its range (IEEE 1076-2008, 9.3.3.3).
--@ sim
--@ exit 1
--@ says -1 is outside the range 0 to

entity narrow_spliced_element is
end entity;

architecture plain of narrow_spliced_element is
  type naturals is array (natural range <>) of natural;
begin
  process
    variable wide : integer := -1;
    variable pair : naturals(0 to 1);
  begin
    pair := (wide, pair(0 to 0)); --~ run-time-error
    wait;
  end process;
end architecture;
