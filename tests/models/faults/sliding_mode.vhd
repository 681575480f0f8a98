-- A relay with no hysteresis switches without end once it reaches its threshold.
--@ sim --stop 2sec --step 500ms
--@ exit 1
--@ at 0.5: x = 0.5 +- 0.001

entity sliding_mode is
end entity;

architecture relay of sliding_mode is
  quantity x : real;
  signal high : boolean;
begin
  break x => 0.0;
  high <= x'above(1.0); --~ event-chatter
  break on high;
  if high use x'dot == -1.0; else x'dot == 1.0; end use;
end architecture;
