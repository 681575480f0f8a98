context tools is
  library ieee, util;
  use ieee.math_real.all, util.ops."+";
  context util.basics;
end context tools;

context work.tools;
entity gate is
  generic (n : natural := 2; constant delay : in time);
  port (a, b : in bit; signal y : out resolve bit bus := '0');
  alias first is a;
begin
  assert n > 0;
  postponed check(a);
end entity gate;

architecture \Odd\\Name\ of work.gate is
  for u1, u2 : cell use entity work.cell(fast) generic map (1) port map (open);
  for others : cell use configuration work.slow;
  end for;
begin
end \Odd\\Name\;

configuration bench of gate is
  use work.all;
  for structure
    use work.parts.all;
    for rows(0 to 3)
      for all : cell
        use open;
      end for;
    end for;
    for u1 : cell
      generic map (n => 2);
      for fast
      end for;
    end for;
  end for;
end configuration;
