-- Generic types, subprograms and packages.
package stacks is
  generic (type element; depth : positive := 8; function image(e : element) return string is <>);
  type contents is array (1 to depth) of element;
  function top(s : contents) return element;
  function describe(s : contents) return string;
end package;

package body stacks is
  function top(s : contents) return element is begin return s(depth); end;
  function describe(s : contents) return string is begin return image(top(s)); end;
end package body;

package bit_stacks is new work.stacks generic map (bit, image => to_string);

package users is
  generic (package stack is new work.stacks generic map (<>));
  function same(a, b : stack.contents) return boolean;
end package;

package body users is
  use stack.all;
  function same(a, b : stack.contents) return boolean is begin return top(a) = top(b) and image(top(a)) = ""; end;
end package body;

package tools is
  procedure swap generic (type t) parameter (a, b : inout t);
end package;

package body tools is
  procedure swap generic (type t) parameter (a, b : inout t) is
    variable old : t := a;
  begin
    a := b;
    b := old;
  end;
end package body;

entity delay is
  generic (type t; initial : t; function "+"(a, b : t) return t is <>);
  port (input : in t; output : out t := initial);
end entity;

architecture a of delay is begin output <= input + initial; end architecture;

library ieee;
use ieee.fixed_pkg.all;
entity good is end entity;
architecture a of good is
  function image(v : bit_vector) return string is begin return ""; end;
  package words is new work.stacks generic map (element => bit_vector(7 downto 0), depth => 2);
  package bit_users is new work.users generic map (work.bit_stacks);
  procedure swap is new work.tools.swap generic map (integer);
  function largest generic (type t; function "<"(a, b : t) return boolean is <>) (a, b : t) return t is
  begin
    if a < b then return b; else return a; end if;
  end;
  function largest_time is new largest generic map (time);
  signal w : words.contents := (x"01", x"02");
  signal b : work.bit_stacks.contents;
  signal x, y, z : real;
  component delay is
    generic (type t; initial : t; function "+"(a, b : t) return t is <>);
    port (input : in t; output : out t);
  end component;
  signal f : sfixed(3 downto -4) := to_sfixed(1.5, 3, -4);
begin
  u : entity work.delay generic map (real, 1.0) port map (x, y);
  c : delay generic map (real, 2.0, "-") port map (y, z);
  process
    variable m, n : integer;
  begin
    swap(m, n);
    assert words.top(w) = x"02" and bit_users.same(b, b) and words.depth = 2 report words.describe(w);
    wait for largest_time(1 ns, 2 ns);
  end process;
end architecture;

use work.stacks.all; --~ wrong-class
package uninstantiated is end package;

package bad is
  package no_type is new work.stacks; --~ association
  package no_image is new work.stacks generic map (bit); --~ unresolved-name
  package wrong_image is new work.stacks generic map (bit, 1, "and"); --~ type-mismatch
  package attribute_image is new work.stacks generic map (bit, 1, bit'image); --~ unsupported
  package value_as_type is new work.stacks generic map (1); --~ wrong-class
  package scalar_with_bounds is new work.stacks generic map (bit(open)(0 to 1)); --~ type-mismatch
  package wrong_depth is new work.stacks generic map (bit, 0, to_string); --~ out-of-range
  package not_generic is new work.tools; --~ wrong-class
  package wrong_package is new work.users generic map (work.tools); --~ wrong-class
  function not_function is new work.tools.swap generic map (bit); --~ wrong-class
  constant c : integer := no_type.depth;
  package mapped is generic (type t); generic map (bit); end package; --~ unsupported
end package;

entity effects is end entity;
architecture a of effects is
  procedure pause generic (span : time) is begin wait for span; end;
  procedure short_pause is new pause generic map (1 ns);
  type store is protected procedure put generic (type t) parameter (x : t); end protected;
  type store is protected body
    procedure put generic (type t) parameter (x : t) is begin end;
  end protected body;
  shared variable kept : store;
  procedure put_bit is new kept.put generic map (bit); --~ unsupported
begin
  process (all) begin short_pause; end process; --~ misplaced
end architecture;
