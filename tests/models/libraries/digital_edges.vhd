-- The sensitive delay for every pair of values, and the same delays on every device that has them.
-- Expected values: the delay table of Modelica.Electrical.Digital (Clauss et al., 2005).
--@ sim
--@ prints checked

library ieee;
use ieee.std_logic_1164.all;
library digital;

entity digital_edges is
end entity;

architecture bench of digital_edges is
  constant t_lh : time := 3 ns;
  constant t_hl : time := 2 ns;
  type row is array (std_ulogic) of integer;
  type square is array (std_ulogic) of row;
  constant edges : square := (
    '0' | 'L' => (1, 1, 0, 1, 1, 1, 0, 1, 1),
    '1' | 'H' => (-1, -1, -1, 0, -1, -1, -1, 0, -1),
    others => (0, 0, -1, 1, 0, 0, -1, 1, 0)
  );
  constant delays : time_vector(0 to 2) := (t_hl, 0 ns, t_lh);
  signal x, y, a, inverse : std_ulogic;
  signal followers : std_ulogic_vector(1 to 16);
  signal bus_line : std_logic;
  signal pull : std_ulogic := 'Z';

  procedure expect(name : string; found, wanted : std_ulogic_vector) is
  begin
    assert found = wanted
      report name & " is " & to_string(found) & ", not " & to_string(wanted) severity failure;
  end procedure;
begin
  dut : entity digital.inertial_delay_sensitive generic map (t_lh, t_hl) port map (x, y);

  -- Each of these is wired to follow `a`.
  inverse <= not a;
  f1 : entity digital.and_gate generic map (1, t_lh, t_hl) port map (x(1) => a, y => followers(1));
  f2 : entity digital.nand_gate generic map (1, t_lh, t_hl) port map (x(1) => inverse, y => followers(2));
  f3 : entity digital.or_gate generic map (1, t_lh, t_hl) port map (x(1) => a, y => followers(3));
  f4 : entity digital.nor_gate generic map (1, t_lh, t_hl) port map (x(1) => inverse, y => followers(4));
  f5 : entity digital.xor_gate generic map (1, t_lh, t_hl) port map (x(1) => a, y => followers(5));
  f6 : entity digital.xnor_gate generic map (1, t_lh, t_hl) port map (x(1) => inverse, y => followers(6));
  f7 : entity digital.inv_gate generic map (t_lh, t_hl) port map (inverse, followers(7));
  f8 : entity digital.buf_gate generic map (t_lh, t_hl) port map (a, followers(8));
  f9 : entity digital.tristate_buffer generic map (t_lh, t_hl) port map (a, '1', followers(9));
  f10 : entity digital.tristate_inverter generic map (t_lh, t_hl) port map (inverse, '1', followers(10));
  f11 : entity digital.transfer_gate generic map (t_lh, t_hl) port map (a, '1', followers(11));
  f12 : entity digital.mux2 generic map (t_lh, t_hl) port map ('0', '1', a, followers(12));
  f13 : entity digital.multiplexer
    generic map (1, t_lh, t_hl)
    port map (x => "10", sel(0) => a, y => followers(13));
  f14 : entity digital.d_latch generic map (t_lh, t_hl) port map (a, '1', followers(14));
  f15 : entity digital.d_flip_flop
    generic map (t_lh, t_hl)
    port map (d => '0', clk => '0', q => followers(15), set => a, reset => '1');
  f16 : entity digital.rom
    generic map (n_addr => 1, n_data => 1, contents => "01", t_lh => t_lh, t_hl => t_hl)
    port map (addr(0) => a, data_out(0) => followers(16));

  -- The delay depends on what the device drives, and not on what the bus has.
  bus_line <= 'H';
  puller : entity digital.buf_gate generic map (t_lh, t_hl) port map (pull, bus_line);

  process
    variable start : time;
  begin
    for old in std_ulogic loop
      for target in std_ulogic loop
        next when old = target;
        x <= old;
        wait for 5 ns;
        x <= target;
        start := now;
        wait on y;
        assert y = target
          and now - start = delays(edges(old)(target) + 1)
          report to_string(old) & " to " & to_string(target) & " took " & to_string(now - start)
          severity failure;
      end loop;
    end loop;

    a <= '0', '1' after 10 ns, '0' after 20 ns, '1' after 30 ns, '0' after 32500 ps;
    wait for 12999 ps;
    expect("before the rise", followers, x"0000");
    wait for 2 ps;
    expect("after the rise", followers, x"ffff");
    wait for 8998 ps;
    expect("before the fall", followers, x"ffff");
    wait for 2 ps;
    expect("after the fall", followers, x"0000");
    wait for 30 ns;
    assert followers'stable(30 ns) report "a short pulse came through" severity failure;

    pull <= '1';
    start := now;
    wait on bus_line;
    assert now - start = t_lh report "the bus took " & to_string(now - start) severity failure;
    report "checked";
    wait;
  end process;
end architecture;
