architecture concurrent of e is
begin
  main : postponed process (clk, d(1)) is
    variable v : bit;
  begin
  end postponed process main;
  process (all) begin end process;
  y <= guarded transport a after 1 ns when c else b;
  with k select y <= a when 0, unaffected when others;
  u1 : cell port map (to_bit(p) => inertial not a, q(0 to 1) => open);
  u2 : component work.parts.cell;
  u3 : entity work.cell(fast) generic map (1);
  u4 : configuration work.slow;
  u5 : either;
  guard_it : block (clk = '1') is
    generic (n : natural);
    generic map (1);
    port (p : bit);
    port map (a);
    signal s : bit;
  begin
  end block guard_it;
  rows : for i in 0 to 3 generate
    signal s : bit;
  begin
    s <= a;
  end;
  end generate rows;
  pick : if wide : n > 8 generate
    y <= a;
  end wide;
  elsif n > 4 generate
  else narrow : generate
  begin
  end generate;
  kind : case n generate
    when one : 1 => y <= a;
    when others => end;
  end generate kind;
end;
