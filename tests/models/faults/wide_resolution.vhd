-- The result of a resolution function must lie in the range of its signal.
--@ sim --step 1ns
--@ exit 1
--@ says 12 is outside the range 0 to 10
--@ at 1e-09: load = 9

entity wide_resolution is
end entity;

architecture plain of wide_resolution is
  function sum (parts : integer_vector) return integer is
  begin
    return parts(parts'left) + parts(parts'right);
  end function;

  signal load : sum integer range 0 to 10; --~ run-time-error
begin
  load <= 6;
  load <= 3 after 1 ns, 6 after 2 ns;
end architecture;
