-- An external name cannot take a signal out of its range (IEEE 1076-2008, 8.7).
--@ sim
--@ exit 1
--@ says -1 is outside the range 0 to

entity narrow_external_signal is
end entity;

architecture plain of narrow_external_signal is
  signal count : natural; --~ run-time-error
begin
  << signal .narrow_external_signal.count : integer >> <= -1;
end architecture;
