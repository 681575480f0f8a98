-- Aggregates and the choices of case statements.
entity choices is
  generic (g : natural := 1);
end entity;

architecture a of choices is
  type state is (idle, load, run);
  type pair is record n : integer; b, c : bit; end record;
  type grid is array (1 to 2, 1 to 3) of bit;
  subtype nibble is bit_vector(3 downto 0);
  constant p1 : pair := (1, others => '0');
  constant p2 : pair := (b | c => '1', n => 2);
  constant p3 : pair := (n => 1, b => '0'); --~ choices
  constant p4 : pair := (1, '0', '0', '0'); --~ choices
  constant p5 : pair := (1, n => 2, others => '0'); --~ choices
  constant p6 : pair := (others => '0'); --~ type-mismatch
  constant v1 : nibble := (3 => '1', 2 downto 1 => '0', others => '1');
  constant v2 : nibble := (3 downto 2 => "10", 1 downto 0 => v1(1 downto 0));
  constant v3 : nibble := ('1', "01", '0');
  constant v4 : nibble := ('1', '0'); --~ length-mismatch
  constant v5 : nibble := (4 => '1', others => '0'); --~ choices
  constant v6 : nibble := (1 => '1', 0 to 1 => '0', others => '0'); --~ choices
  constant v7 : bit_vector := (0 => '1', 2 => '0'); --~ choices
  constant v8 : bit_vector := (others => '0'); --~ choices
  constant v9 : bit_vector := (0 to g => '0');
  constant va : nibble := (g => '1', others => '0'); --~ portability
  constant g1 : grid := ("010", ('1', others => '0'));
  constant g2 : grid := ("010", "01"); --~ length-mismatch
  constant g3 : grid := ('0', "010"); --~ type-mismatch
begin
  process
    variable s : state;
    variable n : integer range 0 to 7;
    variable v : bit_vector(1 to 2);
    variable x, y : bit;
  begin
    case s is when idle => null; when load to run => null; end case;
    case s is when idle | run => null; end case; --~ choices
    case s is when idle | load => null; when load | run => null; end case; --~ choices
    case n is when 0 to 3 => null; when 7 downto 4 => null; end case;
    case n + 0 is when 0 to 7 => null; end case; --~ choices
    case n is when 8 => null; when others => null; end case; --~ choices
    case n is when p2.n => null; when others => null; end case;
    case 3 is when n => null; when others => null; end case; --~ not-static
    case 1.0 is when others => null; end case; --~ type-mismatch
    case v is when "00" | "01" => null; when "10" | '1' & '1' => null; end case;
    case v is when "00" | "01" => null; end case; --~ choices
    case v is when "00" | "00" => null; when others => null; end case; --~ choices
    case v is when "000" => null; when others => null; end case; --~ length-mismatch
    case? v is when "00" => null; when others => null; end case?;
    case? s is when others => null; end case?; --~ type-mismatch
    (x, y) := v;
    (n, x, y) := p1;
    (x, x) := v; --~ choices
    (x, y) := v1; --~ length-mismatch
    (x, y) := "01"; --~ ambiguous
    wait;
  end process;
end architecture;

library ieee;
use ieee.std_logic_1164.all;
entity patterns is
  port (v : in std_ulogic_vector(1 downto 0); b : in std_ulogic);
end entity;

architecture a of patterns is
begin
  process (all) begin
    case? v is when "1-" => null; when "01" | "X0" => null; when others => null; end case?;
    case? v is when "0-" => null; when "-0" => null; when others => null; end case?; --~ portability
    case? v is when "1-" | "H0" => null; when others => null; end case?; --~ portability
    case? v is when "00" | "01" | "10" | "-1" => null; when others => null; end case?; --~ portability
    case? v is when "X-" | "U-" | "0X" | "LX" => null; when others => null; end case?;
    case? v is when "X1" | "-H" => null; when others => null; end case?; --~ portability
    case? b is when '1' => null; when 'L' => null; when others => null; end case?;
    case? b is when '1' => null; when '-' => null; when others => null; end case?; --~ portability
  end process;
end architecture;
