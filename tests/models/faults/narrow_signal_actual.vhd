-- A procedure cannot take a signal out of its range by passing it on (IEEE 1076-2008, 4.2.2.3).
--@ sim
--@ exit 1
--@ says -1 is outside the range 0 to

entity narrow_signal_actual is
end entity;

architecture plain of narrow_signal_actual is
  signal count : natural;

  procedure set(signal target : out integer; value : integer) is
  begin
    target <= value;
  end procedure;

  procedure pass_on(signal target : out natural; value : integer) is
  begin
    set(target, value);
  end procedure;
begin
  process begin
    pass_on(count, -1); --~ run-time-error
    wait;
  end process;
end architecture;
