package declarations is
  type state is (idle, 'x');
  type byte is range 255 downto 0;
  type distance is range 0 to 1e9 units
    um;
    mm = 1000 um;
    micron = um;
  end units distance;
  type grid is array (natural range <>, state range <>) of bit;
  type rom is array (0 to 3, state, byte range 1 to 2, v'range) of bit_vector(0 to 7);
  type cell;
  type link is access cell;
  type cell is record
    low, high : byte;
  end record cell;
  type log is file of string;
  subtype wired is work.logic.pick bit range '0' to '1';
  subtype each is (pick) bit_vector;
  subtype fields is (a pick, b (pick)) pair;
  subtype rows is matrix(open)(7 downto 0);
  subtype packet is frame(head(0 to 1), data(open)(f(1)'range));
  constant deferred : byte;
  signal s, t : table(1)'subtype register := x"0";
  file f : log open write_mode is "out.txt";
  alias low : bit is v(0);
  alias 'y' is 'x' [return state];
  alias "and" is work.logic."and" [bit, bit return bit];
  component part is
    port (p : linkage bit);
  end component part;
  attribute pin : positive;
  attribute pin of "or" [bit, bit return bit], both : function is 1;
  attribute pin of others : signal is 2;
  disconnect s, t : bit after 1 ns;
  group path is (signal, label <>);
  group p : path (s, 'x');
  pure function "abs" (file f : log; signal s : bit) return bit;
end;
