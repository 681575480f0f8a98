-- A syntax error hides no other fault and causes none.
entity recovery is
  port (a : in bit; b : out ); --~ syntax
end entity;

architecture a of recovery is
  constant r : real := 1.0 * ; --~ syntax
  signal s : nothing; --~ unresolved-name
  signal n : integer;
  function f(x : nothing) return integer is begin return x; end; --~ unresolved-name
begin
  b <= a;
  s <= s + r;
  n <= f(s) + f(1) + ; --~ syntax
  assert r; --~ type-mismatch
end architecture;
