-- Legal VHDL-2008 that is easy to mistake for something else.
library ieee;
use ieee.std_logic_1164.all, ieee.numeric_std.all;
package buses is
  type request is record
    address : unsigned;
    data : std_logic_vector;
    valid : std_logic;
  end record;
  type requests is array (natural range <>) of request;
  type matrix is array (natural range <>, natural range <>) of real;
  type state is (idle, busy, done);
  type table is array (state) of natural;
  type handle is access requests;
  constant costs : table := (idle => 0, busy | done => 2);
  constant opcode : std_logic_vector(3 downto 0) := std_logic_vector(to_unsigned(5, 4));
  alias word is unsigned;
  alias next_state is state;
  function idle_request(template : request) return request;
  function "+"(s : state) return state;
  function "and"(r : requests) return std_logic;
  function "??"(s : state) return boolean;
  package nested is
    constant depth : natural;
    function twice(n : natural) return natural;
  end package;
end package;

package body buses is
  function idle_request(template : request) return request is
    variable result : template'subtype := (address => (others => '0'), data => (others => '-'), valid => '0');
    alias bits : std_logic_vector(1 to template.data'length) is result.data;
  begin
    bits(1) := '0';
    return result;
  end;
  function "+"(s : state) return state is begin return state'rightof(s); end;
  function "and"(r : requests) return std_logic is
    variable first : r'element;
  begin
    first := r(r'left);
    return first.valid and (and first.data);
  end;
  function "??"(s : state) return boolean is begin return s /= idle; end;
  package body nested is
    constant depth : natural := 2;
    function twice(n : natural) return natural is begin return depth * n; end;
  end package body;
end package body;

library ieee;
context ieee.ieee_std_context;
use work.buses.all;
entity stage is
  generic (width : positive := 4; reset : std_logic_vector(width - 1 downto 0) := (others => '0'));
  port (
    clock : in std_logic := '0';
    input : in request;
    count : out std_logic_vector(width - 1 downto 0);
    wide : out std_logic_vector
  );
end entity;

architecture a of stage is
  signal held : input'subtype;
begin
  held <= input when rising_edge(clock);
  count <= reset when not held.valid else held.data(count'range);
  wide <= (wide'range => count(0));
end architecture;

library ieee;
use ieee.std_logic_1164.all, ieee.numeric_std.all, std.textio.all, work.buses.all;
entity legal is
  generic (mode : string := "fast"; n : natural := 2);
end entity;

architecture a of legal is
  subtype small_request is request(address(3 downto 0), data(7 downto 0));
  signal r : small_request;
  signal rs : requests(0 to 1)(address(3 downto 0), data(7 downto 0));
  signal u, v : word(3 downto 0);
  signal carry, clock : std_logic;
  signal wide : std_logic_vector(0 to 2);
  signal clocks : std_logic_vector(0 to 1);
  signal i : natural range 0 to 1;
  signal s : next_state;
  constant identity : matrix := ((1.0, 0.0), (0.0, 1.0));
  constant names : string := "a" & 'b' & lf & ("c" & "d");
begin
  u1 : entity work.stage port map (clock => clocks(i), input => r, unsigned(count) => u, wide => wide);
  u2 : entity work.stage
    port map (
      clock => inertial clock,
      input.address => u, input.data => x"00", input.valid => '1',
      count => open, wide => wide
    );
  (carry, v) <= ('0' & u) + 1;
  rs <= (others => idle_request(r));
  with u select? s <= idle when "1---", busy when "01--", done when others;
  choose : if fast : mode = "fast" generate
    signal inner : bit;
  begin
    inner <= '1';
  end fast;
  elsif n > 1 generate
  else generate
  end generate;
  lanes : for k in rs'reverse_range generate
    constant lane : natural := k * n;
  begin
    assert rs(k).data'length = 8 and lane >= 0;
  end generate;

  process (all)
    variable l : line;
    variable h : handle;
    variable total : real := 0.0;
    variable ints : integer_vector(1 to 3) := (3, 1, 2);
  begin
    if s then null; elsif and rs then null; elsif (+s) = done then null; end if;
    case r.data(3 downto 0) is
      when opcode => null;
      when 4d"9" | 4sb"10" => null;
      when others => null;
    end case;
    case costs(s) is when 0 => null; when 1 to natural'high => null; end case;
    for row in identity'range(1) loop
      for column in identity'range(2) loop
        total := total + identity(row, column) ** 2 * real(nested.twice(row));
      end loop;
    end loop;
    h := new requests'(0 => r);
    h(0).data(0) := h.all(h'low).valid;
    h := null when h /= null else h;
    ints(maximum(ints)) := minimum(ints(1), 2 ** n mod 3) + abs (-n);
    write(l, string'("x") & to_string(total, 2) & to_string(now, ns) & to_hstring(u) & to_string(s));
    swrite(l, "text");
    writeline(output, l);
    assert "="(u, v) or ieee.numeric_std."<"(l => u, r => 3) report names & legal'instance_name;
    assert (u sll 1) = shift_left(u, 1) and (u and carry) = 0 and (?? (xor u));
    assert 1 ns * 2.5 > 10 ns mod 3 ns and real(1 ms / 1 us) > 1.0e2 and time'pos(ps) = 1000;
  end process;

  process
    alias far is << signal .legal.u1.held : small_request >>;
  begin
    far.valid <= force in '1';
    wait until clock for 1 ns;
    far.valid <= release;
    std.env.stop;
  end process;
end architecture;
