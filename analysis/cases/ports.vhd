-- Generic maps and port maps.
entity part is
  generic (size : positive; gain : real := 1.0);
  port (a : in bit_vector(0 to 1); enable : in bit := '1'; y : out bit; z : inout bit);
end entity;

entity unbounded is
  port (y : out bit_vector);
end entity;

entity ports is
  port (input : in bit; output : out bit);
end entity;

architecture a of ports is
  function to_bit(b : boolean) return bit is begin return '0'; end;
  function to_boolean(b : bit) return boolean is begin return true; end;
  signal v : bit_vector(0 to 1);
  signal wide : bit_vector(0 to 2);
  signal s : bit;
  signal t1, t2, t3 : boolean;
  signal n : integer;
begin
  u1 : entity work.part generic map (1) port map (v, open, output);
  u2 : entity work.part generic map (size => 1) port map (a(0) => s, a(1) => '1', enable => not s);
  u3 : entity work.part generic map (1) port map (v, to_bit(t1), to_boolean(y) => t1, to_boolean(z) => to_bit(t2));
  u4 : entity work.part port map (v); --~ association
  u5 : entity work.part generic map (0) port map (v); --~ out-of-range
  u6 : entity work.part generic map (n) port map (v); --~ not-static
  u7 : entity work.part generic map (1) port map (enable => s); --~ association
  u8 : entity work.part generic map (1) port map (open); --~ association
  u9 : entity work.part generic map (1) port map (wide); --~ length-mismatch
  ua : entity work.part generic map (1) port map (v, y => input); --~ wrong-mode
  ub : entity work.part generic map (1) port map (v, y => '1'); --~ wrong-class
  uc : entity work.part generic map (1) port map (v, y => n); --~ type-mismatch
  ud : entity work.part generic map (1) port map (a(0) => s); --~ association
  ue : entity work.part generic map (1) port map (a(0) => s, a(0 to 1) => v); --~ association
  uf : entity work.part generic map (1) port map (a(0) => s, enable => s, a(1) => s); --~ association
  ug : entity work.part generic map (1) port map (v, z => to_bit(t3)); --~ association
  uh : entity work.part generic map (1) port map (v, enabel => s); --~ unresolved-name
  ui : entity work.unbounded; --~ association
  uj : entity work.unbounded port map (y(0) => v(0), y(1) => v(1));
  inner : block
    generic (width : natural);
    generic map (width => 2);
    port (s : in bit_vector(1 to width));
    port map (s => (s, s));
  begin
  end block;
end architecture;
