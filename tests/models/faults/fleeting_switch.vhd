-- A switch that closes for one delta cycle moves no charge, and the run says so.
--@ sim --stop 2sec --step 2sec
--@ at 2: held = 0 +- 1e-12
--@ reports unresolved-jump
--@ says only delta cycles

entity fleeting_switch is
end entity;

architecture sampling of fleeting_switch is
  signal closed : boolean;
  quantity held, current : real;
begin
  process
  begin
    wait for 1 sec;
    closed <= true;
    wait for 0 ns;
    closed <= false;
    wait;
  end process;

  break held => 0.0;
  break on closed;
  current == 1.0e-6 * held'dot;
  if closed use held == 3.0; else current == 0.0; end use;
end architecture;
