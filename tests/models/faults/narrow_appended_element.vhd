-- An element that `&` adds to an array must lie in its range (IEEE 1076-2008, 9.2.5).
--@ sim
--@ exit 1
--@ says -1 is outside the range 0 to

entity narrow_appended_element is
end entity;

architecture plain of narrow_appended_element is
  type naturals is array (natural range <>) of natural;
begin
  process
    variable wide : integer := -1;
    variable pair : naturals(0 to 1);
  begin
    pair := pair(1 to 1) & wide; --~ run-time-error
    wait;
  end process;
end architecture;
