-- Assertions in a procedural see what it has assigned, and the elements that it leaves to others.
-- Closed forms: pair = (2 t, 1 + t), and decay'dot = -exp(-t) passes -0.5 at 0.69 s.
--@ sim --stop 1sec --step 1sec
--@ at 1: pair(0) = 2.0 +- 1e-6
--@ prints doubled
--@ prints other
--@ prints slow

entity procedural_assertions is
end entity;

architecture checked of procedural_assertions is
  quantity pair : real_vector(0 to 1);
  quantity decay : real;
begin
  break decay => 1.0;
  pair(1) == 1.0 + now;

  procedural is
  begin
    pair(0) := now;
    pair(0) := 2.0 * pair(0);
    decay'dot := -decay;
    assert pair(0) < 1.5 report "doubled" severity note;
    assert pair(1) < 1.5 report "other" severity note;
    assert decay'dot < -0.5 report "slow" severity note;
    assert abs (pair(0) - 2.0 * (pair(1) - 1.0)) < 1.0e-6 severity failure;
  end procedural;
end architecture;
