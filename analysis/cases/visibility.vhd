-- Scopes, hiding, homographs and use clauses.
package left is
  constant both : integer := 1;
  constant frequency : real := 50.0;
  type colour is (red, green);
  function "="(a, b : colour) return boolean;
  function twice(n : integer) return integer;
end package;

package body left is
  function "="(a, b : colour) return boolean is begin return true; end;
  function twice(n : integer) return integer is begin return 2 * n; end;
end package body;

package right is
  constant both : integer := 2;
  alias same is work.left.frequency;
  function twice(n : real) return real;
end package;

package body right is
  function twice(n : real) return real is begin return 2.0 * n; end;
end package body;

use work.left.all, work.right.all;
entity visibility is
  generic (size : integer := work.left.both);
end entity;

architecture a of visibility is
  constant unclear : integer := both; --~ ambiguous
  constant mains : real := frequency + same + twice(1.0) + real(twice(1));
  constant size : integer := 3; --~ duplicate-declaration
  constant early : integer := late; --~ unresolved-name
  constant late : integer := visibility.size;
  type light is (red, amber);
  constant stop : light := red;
  constant equal : boolean := red = red; --~ ambiguous
  constant told : boolean := colour'(red) = red;
  constant \Late\, \LATE\ : integer := 0;
  function f(n : integer) return bit is begin return '0'; end;
  function f(n : real) return bit is begin return '0'; end;
  function f(m : integer) return bit is begin return '1'; end; --~ duplicate-declaration
  constant absent : integer := work.left.nothing; --~ unresolved-name
begin
  outer : process
    variable late : real := real(a.late);
    variable stop : light := stop; --~ portability
    procedure p is
      variable late : bit;
    begin
      outer.late := 1.0;
      p.late := '1';
    end;
  begin
    wait;
  end process;
  assert outer.late > 0.0; --~ wrong-class
  stop : assert true; --~ duplicate-declaration
end architecture;

use work.left.colour;
package by_name is
  constant c : boolean := green /= red;
  constant d : integer := both; --~ unresolved-name
end package;

use work.left; use left.all;
use work.left.both.all; --~ wrong-class
package by_steps is
  constant c : colour := green;
end package;

context shared_names is
  library ieee;
  use ieee.std_logic_1164.all;
end context;

context work.shared_names;
package by_context is
  constant c : std_logic := 'Z';
  constant d : real := ieee.math_real.math_pi;
end package;
