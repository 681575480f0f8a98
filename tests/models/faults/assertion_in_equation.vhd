-- An assertion in a function that an equation calls is not lost when the call is unrolled.
--@ sim --stop 2sec --step 500ms
--@ exit 1
--@ prints too hot
--@ at 0.5: y = 1 +- 0.001

entity assertion_in_equation is
end entity;

architecture plain of assertion_in_equation is
  function gain(x : real) return real is
  begin
    assert x < 1.0 report "too hot" severity failure;
    return 2.0 * x;
  end function;
  quantity y : real;
begin
  y == gain(now);
end architecture;
