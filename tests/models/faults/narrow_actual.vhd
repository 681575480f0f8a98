-- What a port drives, after its conversion, must lie in the range of the actual.
--@ sim --step 1ns
--@ exit 1
--@ says 1.5
--@ says at 2ns
--@ at 1e-09: duty = 0.5 +- 0

entity percent is
  port (value : out integer := 0);
end entity;

architecture rising of percent is
begin
  value <= 50 after 1 ns, 150 after 2 ns;
end architecture;

entity narrow_actual is
end entity;

architecture plain of narrow_actual is
  function fraction (value : integer) return real is
  begin
    return real(value) / 100.0;
  end function;

  signal duty : real range 0.0 to 1.0;
begin
  source : entity work.percent port map (fraction(value) => duty); --~ run-time-error
end architecture;
