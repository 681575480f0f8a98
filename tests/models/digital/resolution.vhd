-- Resolved signals across ports, conversions in port maps, guarded signals and composite resolution.
--@ sim
--@ prints done

library ieee;
use ieee.std_logic_1164.all;

entity tristate is
  port (enable : in boolean; value : in std_logic_vector; pins : inout std_logic_vector; seen : out std_logic_vector);
end entity;

architecture plain of tristate is
begin
  pins <= value when enable else (pins'range => 'Z');
  seen <= pins;
end architecture;

entity doubler is
  port (x : in integer; y : out integer := 5);
end entity;

architecture plain of doubler is
begin
  y <= 2 * x after 1 ns;
end architecture;

library ieee;
use ieee.std_logic_1164.all;

entity resolution is
end entity;

architecture checks of resolution is
  function sum(values : integer_vector) return integer is
    variable total : integer := 0;
  begin
    for k in values'range loop
      total := total + values(k);
    end loop;
    return total;
  end function;

  type request is record
    priority, id : natural;
  end record;
  type requests is array (natural range <>) of request;

  function most_urgent(all_of : requests) return request is
    variable best : request := (0, 0);
  begin
    for k in all_of'range loop
      best := all_of(k) when all_of(k).priority > best.priority;
    end loop;
    return best;
  end function;

  function to_count(b : bit) return integer is
  begin
    return bit'pos(b) * 21;
  end function;

  signal shared_bus, seen_a : std_logic_vector(3 downto 0);
  signal seen_b : std_logic_vector(0 to 1);
  signal pattern : std_logic_vector(3 downto 0) := "0101";
  signal zeros : std_logic_vector(1 downto 0) := "00";
  signal turn : natural;
  signal total : sum integer bus := 0;
  signal held : sum integer register := 0;
  signal winner : most_urgent request;
  signal go : bit;
  signal result : real;
  disconnect total : integer after 2 ns;
begin
  shared_bus <= "HHHH";
  a : entity work.tristate port map (turn = 1 or turn = 3, pattern, shared_bus, seen_a);
  b : entity work.tristate port map (turn >= 2, zeros, shared_bus(1 downto 0), seen_b);
  c : entity work.doubler port map (x => to_count(go), real(y) => result);

  first : block (turn = 1 or turn = 2)
  begin
    total <= guarded 10;
    held <= guarded 7;
  end block;
  second : block (turn = 2)
  begin
    total <= guarded 3;
  end block;

  winner <= (turn, 1);
  winner <= (2, 2) after 1 ns;

  process
  begin
    assert result = 5.0;
    wait for 5 ns;
    assert shared_bus = "HHHH" and total = 0 and result = 0.0;
    turn <= 1;
    go <= '1';
    wait for 5 ns;
    assert seen_a = "0101" and seen_b = "01" and total = 10 and winner.id = 2 and result = 42.0;
    turn <= 2;
    wait for 5 ns;
    assert seen_a = "HH00" and total = 13;
    turn <= 3;
    wait for 1 ns;
    assert seen_a = "010X" and total = 13 and winner = (3, 1);
    wait for 2 ns;
    assert total = 0 and held = 7;
    report "done";
    wait;
  end process;
end architecture;
