-- An allocated value must lie in the designated subtype (IEEE 1076-2008, 9.3.7).
--@ sim
--@ exit 1
--@ says -1 is outside the range 0 to

entity narrow_allocator is
end entity;

architecture plain of narrow_allocator is
  type pointer is access natural;
begin
  process
    variable wide : integer := -1;
    variable cell : pointer;
  begin
    cell := new integer'(wide); --~ run-time-error
    wait;
  end process;
end architecture;
