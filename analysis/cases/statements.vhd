-- Where each statement may stand, and what it may update.
entity statements is
  port (input : in bit; output : out bit; link : linkage bit);
begin
  assert input = '0';
  process begin output <= '1'; wait; end process; --~ misplaced
end entity;

architecture a of statements is
  function wired(values : bit_vector) return bit is begin return '0'; end;
  signal s, t, u : bit;
  signal shared_line : wired bit bus;
  signal v : bit_vector(0 to 3);
  disconnect shared_line : bit after 1 ns;
  disconnect s : bit after 1 ns; --~ invalid-specification
  procedure pause is begin wait for 1 ns; end;
  procedure drive(signal target : out bit) is begin target <= '1'; end;
  procedure sneak is begin s <= '1'; end; --~ misplaced
  procedure answer is begin return 1; end; --~ type-mismatch
  function silent return bit is begin return; end; --~ type-mismatch
  function slow return bit is begin wait; end; --~ misplaced
begin
  process
    variable n : integer;
    constant k : integer := 1;
  begin
    s <= output after 1 ns, '0' after 2 ns;
    s <= '1' after 2 ns, '0' after 1 ns; --~ out-of-range
    s <= reject 2 ns inertial '1' after 1 ns; --~ out-of-range
    s <= link; --~ wrong-mode
    s <= null; --~ wrong-class
    shared_line <= null after 1 ns;
    input <= '1'; --~ wrong-mode
    input <= force '1';
    input <= release;
    s := '1'; --~ wrong-class
    n <= 1; --~ wrong-class
    k := 2; --~ wrong-class
    s'delayed <= '1'; --~ wrong-class
    n := 1 when s else 2;
    with s select n := 1 when '0', 2 when '1';
    drive(s);
    drive(input); --~ wrong-mode
    drive(v(n)); --~ not-static
    drive('1'); --~ wrong-class
    pause;
    outer : for i in v'range loop
      next outer when v(i);
      i := 1; --~ wrong-class
    end loop;
    exit; --~ misplaced
    loop exit outer; end loop; --~ misplaced
    for r in 0.0 to 1.0 loop end loop; --~ type-mismatch
    return; --~ misplaced
    wait on v(k), s'transaction until n > 0 for 1 ns;
    wait on v(n); --~ not-static
    wait on n; --~ wrong-class
  end process;

  process (s) begin wait; end process; --~ misplaced
  process (s) begin pause; end process; --~ misplaced

  t <= guarded '1'; --~ misplaced
  shared_line <= '1'; --~ wrong-class
  latch : block (s = '1') is
  begin
    shared_line <= guarded input;
    u <= guarded input when guard else unaffected;
    guard <= true; --~ wrong-mode
  end block;

  fixed : if v'length > 2 generate else generate end generate;
  varying : if s = '1' generate end generate; --~ not-static
  chosen : case v'length generate when 4 => when others => end generate;
end architecture;
