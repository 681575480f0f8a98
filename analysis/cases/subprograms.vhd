-- Bodies, conformance, purity and protected types.
package declared is
  constant given, forgotten : integer;
  constant differing : natural;
  constant too_soon : integer := given; --~ invalid-declaration
  function complete(n : integer := given) return integer;
  function renamed(n : integer) return integer;
  function bodiless return integer;
  impure function restless return integer;
  type counter is protected
    procedure add(amount : integer := 1);
    impure function total return integer;
  end protected;
end package;

package body declared is --~ missing-body missing-body
  constant given : integer := 1;
  constant differing : integer := 1; --~ conformance
  function complete(n : integer := given) return integer is begin return n; end;
  function complete(n : integer := given) return integer is begin return n; end; --~ duplicate-declaration
  function renamed(m : integer) return integer is begin return m; end; --~ conformance
  function restless return integer is begin return 0; end; --~ conformance
  procedure local; --~ missing-body
  type counter is protected body
    variable sum : integer;
    procedure add(amount : integer := 1) is begin sum := sum + amount; end;
    impure function total return integer is begin return sum; end;
    procedure pause is begin wait; end; --~ misplaced
  end protected body;
end package body;

use work.declared.all;
package purity is
end package;

package body purity is
  shared variable count : counter;
  shared variable copy : counter := count; --~ invalid-declaration
  shared variable plain : integer;
  procedure touch is begin plain := 1; end;
  impure function honest return integer is begin count.add; return count.total + plain; end;
  function reads return integer is begin return plain; end; --~ portability
  function calls return integer is begin return honest; end; --~ portability
  function hides return integer is begin touch; return 0; end; --~ portability
  function own return integer is
    variable v : integer;
    procedure bump is begin v := v + 1; end;
  begin
    bump;
    return v;
  end;
  procedure misuse is
  begin
    count.sum := 1; --~ unresolved-name
    count := count; --~ wrong-class
  end;
end package body;

package unfinished is --~ missing-body
  function f return bit;
end package;

use work.unfinished.all;
entity needs_the_body is end entity;
architecture a of needs_the_body is begin end architecture;

-- The parts of a formal choose among overloads.
package by_parts is
end package;

package body by_parts is
  type pair is record a, b : real; end record;
  function f(v : bit_vector) return integer is begin return 1; end;
  function f(v : boolean_vector) return boolean is begin return true; end;
  function f(v : pair) return real is begin return v.a; end;
  procedure p(v : bit_vector) is begin end;
  procedure p(v : integer_vector) is begin end;
  procedure p(v : pair) is begin end;
  procedure calls is
  begin
    p(v(0) => '1', v(1 to 2) => "01");
    p(v(0) => 1, v(1) => 2);
    p(v.a => 1.0, v.b => 2.0);
    p(v(0) => 1.0); --~ type-mismatch
    assert f(v(0) => '1') = f(v(0) => '0');
  end;
end package body;

package outside is
  procedure by_simulator;
  attribute foreign of by_simulator : procedure is "VHPI library; entry";
end package;

package body outside is
end package body;
