-- Every device of library digital that has no memory, for every combination of its inputs.
-- Expected values: the tables of IEEE 1164, and those in the devices' own descriptions.
--@ sim
--@ prints checked

library ieee;
use ieee.std_logic_1164.all;
library digital;

entity digital_tables is
end entity;

architecture bench of digital_tables is
  type row is array (std_ulogic) of std_ulogic;
  type square is array (std_ulogic) of row;
  constant not_table : row := "UX10XX10X";
  constant and_table : square := (
    "UU0UUU0UU", "UX0XXX0XX", "000000000", "UX01XX01X", "UX0XXX0XX",
    "UX0XXX0XX", "000000000", "UX01XX01X", "UX0XXX0XX"
  );
  constant or_table : square := (
    "UUU1UUU1U", "UXX1XXX1X", "UX01XX01X", "111111111", "UXX1XXX1X",
    "UXX1XXX1X", "UX01XX01X", "111111111", "UXX1XXX1X"
  );
  constant xor_table : square := (
    "UUUUUUUUU", "UXXXXXXXX", "UX01XX01X", "UX10XX10X", "UXXXXXXXX",
    "UXXXXXXXX", "UX01XX01X", "UX10XX10X", "UXXXXXXXX"
  );
  constant wired_table : square := (
    "UUUUUUUUU", "UXXXXXXXX", "UX0X0000X", "UXX11111X", "UX01ZWLHX",
    "UX01WWWWX", "UX01LWLWX", "UX01HWWHX", "UXXXXXXXX"
  );
  -- A row for each value of the enable.
  constant buffer_table : square := (
    'U' => "UUUUUUUUU", '0' | 'L' => "ZZZZZZZZZ", '1' | 'H' => "UX01XX01X", others => "UXXXXXXXX"
  );
  constant low_inverter_table : square := (
    'U' => "UUUUUUUUU", '0' | 'L' => "UX10XX10X", '1' | 'H' => "ZZZZZZZZZ", others => "UXXXXXXXX"
  );
  constant weak_drain_table : square := (
    'U' => "UUUUUUUUU", '0' | 'L' => "ZZZZZZZZZ", '1' | 'H' => "UWLZWWLZW", others => "UWWWWWWWW"
  );
  constant n_pass_table : square := (
    'U' => "UUUUUUUUU", '0' | 'L' => "ZZZZZZZZZ", '1' | 'H' => "UX01ZWLH-", others => "UXXXXXXXX"
  );
  constant weak_p_pass_table : square := (
    'U' => "UUUUUUUUU", '0' | 'L' => "UWLHZWLH-", '1' | 'H' => "ZZZZZZZZZ", others => "UWWWWWWWW"
  );
  constant x01_table : row := "XX01XX01X";
  constant x01z_table : row := "XX01ZX01X";
  constant ux01_table : row := "UX01XX01X";
  constant truth_table : row := "000100010";
  -- What is left of two inputs when the select is 'X'.
  constant either_table : square := (
    'U' => "UUUUUUUUU", '0' | 'L' => "UX0XXX0XX", '1' | 'H' => "UXX1XXX1X", others => "UXXXXXXXX"
  );

  signal x : std_ulogic_vector(1 to 3);
  alias a is x(1);
  alias b is x(2);
  alias c is x(3);
  signal basic, gated : std_ulogic_vector(1 to 6);
  signal unary : std_ulogic_vector(1 to 7);
  signal switched : std_ulogic_vector(1 to 5);
  signal wired, muxed : std_ulogic;
  signal truth : boolean;
  signal choices : std_ulogic_vector(7 downto 0) := "11H00110";
  signal chosen : std_ulogic;

  procedure expect(name : string; found, wanted : std_ulogic_vector) is
  begin
    assert found = wanted
      report name & " is " & to_string(found) & ", not " & to_string(wanted) severity failure;
  end procedure;
begin
  b1 : entity digital.basic_and generic map (n => 3) port map (x => x, y => basic(1));
  b2 : entity digital.basic_nand generic map (n => 3) port map (x => x, y => basic(2));
  b3 : entity digital.basic_or generic map (n => 3) port map (x => x, y => basic(3));
  b4 : entity digital.basic_nor generic map (n => 3) port map (x => x, y => basic(4));
  b5 : entity digital.basic_xor generic map (n => 3) port map (x => x, y => basic(5));
  b6 : entity digital.basic_xnor generic map (n => 3) port map (x => x, y => basic(6));
  g1 : entity digital.and_gate generic map (3, 2 ns, 3 ns) port map (x => x, y => gated(1));
  g2 : entity digital.nand_gate generic map (3, 2 ns, 3 ns) port map (x => x, y => gated(2));
  g3 : entity digital.or_gate generic map (3, 2 ns, 3 ns) port map (x => x, y => gated(3));
  g4 : entity digital.nor_gate generic map (3, 2 ns, 3 ns) port map (x => x, y => gated(4));
  g5 : entity digital.xor_gate generic map (3, 2 ns, 3 ns) port map (x => x, y => gated(5));
  g6 : entity digital.xnor_gate generic map (3, 2 ns, 3 ns) port map (x => x, y => gated(6));
  u1 : entity digital.basic_not port map (x => a, y => unary(1));
  u2 : entity digital.inv_gate port map (x => a, y => unary(2));
  u3 : entity digital.buf_gate port map (x => a, y => unary(3));
  u4 : entity digital.logic_to_x01 port map (x => a, y => unary(4));
  u5 : entity digital.logic_to_x01z port map (x => a, y => unary(5));
  u6 : entity digital.logic_to_ux01 port map (x => a, y => unary(6));
  u7 : entity digital.logic_to_boolean port map (x => a, y => truth);
  u8 : entity digital.boolean_to_logic port map (x => truth, y => unary(7));
  s1 : entity digital.tristate_buffer port map (x => a, enable => b, y => switched(1));
  s2 : entity digital.tristate_inverter generic map (active => '0') port map (a, b, switched(2));
  s3 : entity digital.tristate_buffer
    generic map (low => 'L', high => 'Z')
    port map (a, b, switched(3));
  s4 : entity digital.transfer_gate port map (x => a, enable => b, y => switched(4));
  s5 : entity digital.transfer_gate
    generic map (active => '0', resistive => true)
    port map (a, b, switched(5));
  w : entity digital.wired_x generic map (n => 3) port map (x => x, y => wired);
  m1 : entity digital.mux2 port map (in0 => a, in1 => b, sel => c, y => muxed);
  m2 : entity digital.multiplexer
    generic map (n_sel => 3)
    port map (x => choices, sel => x, y => chosen);

  process
    variable all_of, any_of, odd, selected : std_ulogic;

    procedure expect_choice(sel : std_ulogic_vector; wanted : std_ulogic) is
    begin
      x <= sel;
      wait for 5 ns;
      expect("input " & to_string(sel), (1 => chosen), (1 => wanted));
    end procedure;
  begin
    for i in std_ulogic loop
      for j in std_ulogic loop
        for k in std_ulogic loop
          x <= (i, j, k);
          wait for 5 ns;
          all_of := and_table(and_table(i)(j))(k);
          any_of := or_table(or_table(i)(j))(k);
          odd := xor_table(xor_table(i)(j))(k);
          expect("basic", basic,
            (all_of, not_table(all_of), any_of, not_table(any_of), odd, not_table(odd)));
          expect("gated", gated, basic);
          expect("unary", unary,
            (not_table(i), not_table(i), i, x01_table(i), x01z_table(i), ux01_table(i),
              truth_table(i)));
          expect("switched", switched,
            (buffer_table(j)(i), low_inverter_table(j)(i), weak_drain_table(j)(i),
              n_pass_table(j)(i), weak_p_pass_table(j)(i)));
          expect("wired", (1 => wired), (1 => wired_table(wired_table(i)(j))(k)));
          case k is
            when '0' | 'L' => selected := ux01_table(i);
            when '1' | 'H' => selected := ux01_table(j);
            when others => selected := either_table(i)(j);
          end case;
          if k = 'U' and ux01_table(i) /= ux01_table(j) then
            selected := 'U';
          end if;
          expect("muxed", (1 => muxed), (1 => selected));
        end loop;
      end loop;
    end loop;

    expect_choice("000", '0');
    expect_choice("00H", '1');
    expect_choice("010", '1');
    expect_choice("L11", '0');
    expect_choice("100", '0');
    expect_choice("101", '1');
    expect_choice("11X", '1');
    expect_choice("X00", '0');
    expect_choice("0X0", 'X');
    expect_choice("1XX", 'X');
    report "checked";
    wait;
  end process;
end architecture;
