-- A threshold closes an ideal switch across a capacitor, and another opens it at the same instant.
-- Closed form: a sawtooth of period one.
--@ sim --stop 3.5sec --step 3.5sec
--@ at 3.5: v = 0.5 +- 1e-4
--@ at 3.5: teeth = 3

entity ideal_discharge is
end entity;

architecture sawtooth of ideal_discharge is
  quantity v, switch : real;
  signal closed, lamp : boolean;
  signal teeth : natural;
begin
  break v => 0.0;
  v'dot == 1.0 - switch;
  if closed use v == 0.0; else switch == 0.0; end use;
  break on closed;
  lamp <= closed;

  process
  begin
    wait until v'above(1.0);
    closed <= true;
    teeth <= teeth + 1;
    wait until not v'above(0.1);
    closed <= false;
  end process;
end architecture;
