-- The views of a net may have different ranges, and each holds for what it reads.
--@ sim --step 1ns
--@ exit 1
--@ says -1 is outside the range 0 to
--@ says at 2ns

entity narrow_view is
end entity;

architecture plain of narrow_view is
  wire count : integer'shape;
  signal copy : integer;
begin
  source : block
  begin
    count'signal(integer, out) <= 1, 0 after 1 ns, -1 after 2 ns;
  end block;

  copy <= count'signal(natural, in); --~ run-time-error
end architecture;
