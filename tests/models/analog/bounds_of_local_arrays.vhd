-- The bounds of a constrained local array are static (IEEE 1076-2008, 9.4), so they may set a delay.
-- x = t, so a copy that is delayed by d is 1 - d at 1 s.
--@ sim --stop 1sec --step 0.5sec
--@ at 1: a = 0.6 +- 1e-6
--@ at 1: b = 0.7 +- 1e-6
--@ at 1: c = 0.7 +- 1e-6
--@ at 1: d = 0.8 +- 1e-6
--@ at 1: e = 0.5 +- 1e-6

entity bounds_of_local_arrays is
  generic (order : natural := 2);
end entity;

architecture checks of bounds_of_local_arrays is
  quantity x, a, b, c, d, e : real;

  impure function earlier return real is
    constant count : natural := order + 3;
    variable window : real_vector(1 to count);
  begin
    return x'delayed(0.1 * real(window'length));
  end function;
begin
  x == now;
  e == earlier;

  procedural is
    constant count : natural := order + 1;
    subtype history is real_vector(0 to count - 1);
    variable fixed : real_vector(1 to 4);
    variable taps : real_vector(1 to count);
    variable copy : real_vector(taps'range);
    variable past : history;
    constant span : real := 0.1 * real(copy'length);
  begin
    a := x'delayed(0.1 * real(fixed'length));
    b := x'delayed(0.1 * real(taps'high));
    c := x'delayed(span);
    d := x'delayed(0.1 * real(past'right));
  end procedural;
end architecture;
