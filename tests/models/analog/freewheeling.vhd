-- An ideal switch opens on a coil of 10 ohms and 0.1 H that carries 1.2 A from 12 V. Whatever else
-- can take the current gets it. Closed form: i = (1.2 + e) exp(-100 t) - e, where the clamp is
-- 10 e volts above the supply.
--@ sim --stop 1.5ms --step 500us --probe *.i
--@ at 0.0015: clamped.i = 0.97078 +- 0.001
--@ at 0.0015: threshold.i = 1.13806 +- 0.001
--@ at 0.0015: timed.i = 1.13806 +- 0.001
--@ at 0.0015: complementary.i = 1.14148 +- 0.001
--@ at 0.0015: unprotected.i = 0 +- 1e-9
--@ prints the spike is seen

library ieee;
use ieee.electrical_systems.all;

entity freewheeling is
end entity;

architecture five_coils of freewheeling is
  signal closed : boolean := true;
  signal opened : boolean;
begin
  closed <= false after 1 ms;
  opened <= not closed;
  break on closed, opened;

  clamped : block
    quantity v, i, switch, clamp : real;
  begin
    12.0 - v == 10.0 * i + 0.1 * i'dot;
    i == switch + clamp;
    if closed use v == 0.0; else switch == 0.0; end use;
    if v > 47.0 use clamp == (v - 47.0) / 0.001; else clamp == 0.0; end use;
  end block;

  threshold : block
    quantity v, i, switch, diode : real;
  begin
    12.0 - v == 10.0 * i + 0.1 * i'dot;
    i == switch + diode;
    if closed use v == 0.0; else switch == 0.0; end use;
    if v'above(12.7) use diode == (v - 12.7) / 0.001; else diode == 0.0; end use;
    break on v'above(12.7);
  end block;

  timed : block
    quantity v, i, switch, diode : real;
  begin
    12.0 - v == 10.0 * i + 0.1 * i'dot;
    i == switch + diode;
    if now < 1.0001e-3 use v == 0.0; else switch == 0.0; end use;
    if v'above(12.7) use diode == (v - 12.7) / 0.001; else diode == 0.0; end use;
    break on v'above(12.7);
  end block;

  complementary : block
    quantity v, i, low, high : real;
  begin
    12.0 - v == 10.0 * i + 0.1 * i'dot;
    i == low + high;
    if closed use v == 0.0; else low == 0.0; end use;
    if opened use v == 12.0; else high == 0.0; end use;
  end block;

  unprotected : block
    quantity v, i : real;
  begin
    12.0 - v == 10.0 * i + 0.1 * i'dot;
    if closed use v == 0.0; else i == 0.0; end use;
    assert not v'above(1000.0) report "the spike is seen" severity note;
  end block;
end architecture;
