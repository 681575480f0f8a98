-- Configuration specifications and declarations, and default bindings.
entity gate is
  generic (delay : time := 1 ns);
  port (a : in bit; y : out bit);
end entity;
architecture simple of gate is begin end architecture;

entity board is end entity;
architecture a of board is
  component gate is port (a : in bit := '0'; y : out bit); end component;
  component renamed is port (input : in bit := '0'); end component;
  for g1 : gate use entity work.gate(simple) generic map (2 ns);
  for r1 : renamed use entity work.gate port map (a => input);
  for r2 : renamed use open;
  signal n : integer;
begin
  g1 : gate;
  g2 : gate;
  r1 : renamed;
  r2 : renamed;
  rows : for i in 1 to 4 generate g : gate; end generate;
  maybe : if on_branch : true generate g : gate; end generate;
end architecture;

configuration good of board is
  for a
    for g1 : gate generic map (delay => 3 ns); end for;
    for others : gate use entity work.gate; for simple end for; end for;
    for rows(1 to 2) end for;
    for rows(3) for all : gate end for; end for;
    for maybe(on_branch) for g : gate use open; end for; end for;
  end for;
end configuration;

configuration bad of board is
  for a
    for r1 : gate end for; --~ binding
    for nobody : gate end for; --~ binding
    for g2 : gate end for;
    for g2 : gate end for; --~ binding
    for r2 : renamed for simple end for; end for; --~ binding
    for g1 : gate use entity work.board port map (open); end for; --~ binding association
    for rows(1 to 2) end for;
    for rows(2) end for; --~ binding
    for rows(3 to n) end for; --~ not-static
    for g1 end for; --~ binding
  end for;
end configuration;

configuration lost of board is
  for b end for; --~ unresolved-name
end configuration;

entity specifications is end entity;
architecture a of specifications is
  component renamed is port (input : in bit := '0'); end component;
  component gate is port (a : in boolean := false); end component;
  for r1 : renamed use entity work.gate; --~ binding
  for all : gate use entity work.gate; --~ binding
  for r2 : renamed use open port map (input); --~ binding
begin
  r1 : renamed;
  r2 : renamed;
end architecture;

entity bodiless is end entity;
entity by_default is end entity;
architecture a of by_default is
  component gate is port (a : in integer := 0); end component;
begin
  g : gate; --~ binding
  b : entity work.bodiless; --~ binding
end architecture;
