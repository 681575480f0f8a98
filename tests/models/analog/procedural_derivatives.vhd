-- A procedural assigns to derivatives, whole and in parts, and reads back what it has assigned.
-- Closed forms: decay = exp(-2 t), first_slope = -decay, turn = (cos t, sin t), swing = cos 2 t.
--@ sim --stop 2sec --step 1sec
--@ at 1: decay = 0.135335283 +- 1e-4
--@ at 1: first_slope = -0.135335283 +- 1e-4
--@ at 2: turn(0) = -0.416146837 +- 1e-3
--@ at 2: turn(1) = 0.909297427 +- 1e-3
--@ at 2: swing = -0.653643621 +- 1e-3

entity procedural_derivatives is
end entity;

architecture explicit of procedural_derivatives is
  quantity decay, first_slope, swing : real;
  quantity turn : real_vector(0 to 1);
begin
  break decay => 1.0, turn => (1.0, 0.0), swing => 1.0, swing'dot => 0.0;

  procedural is
  begin
    decay'dot := -decay;
    first_slope := decay'dot;
    decay'dot := 2.0 * decay'dot;

    turn'dot := (0.0, turn(0));
    turn(0)'dot := -turn(1);

    if swing > 0.0 then
      swing'dot'dot := -4.0 * swing;
    else
      swing'dot'dot := 4.0 * abs swing;
    end if;
  end procedural;
end architecture;
