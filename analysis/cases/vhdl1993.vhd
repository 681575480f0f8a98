-- What VHDL-93 forbids and VHDL-2008 allows.
--@ std 1993
entity inner is
  generic (a : natural := 1; b : natural := a); --~ invalid-declaration
  port (input : in bit := '0'; held : buffer bit);
end entity;

entity strict is
  generic (g : natural := 0);
  port (input : in bit; output : out bit);
end entity;

architecture a of strict is
  type rows is array (0 to 1) of bit_vector; --~ invalid-declaration
  constant minimum : integer := 1;
  signal s : bit;
  signal v : bit_vector(0 to 1);
  function late return time is begin return now; end; --~ impure
  function peek return bit is begin return s; end; --~ impure
begin
  s <= output; --~ wrong-mode
  u1 : entity work.inner port map (not s); --~ wrong-class
  u2 : entity work.inner port map (held => output); --~ wrong-mode
  process
    variable s : integer := 0;
    variable v2 : bit_vector(0 to g);
    variable r : real;
    variable minimum : integer := minimum; --~ unresolved-name
  begin
    assert input; --~ type-mismatch
    assert (v and '1') = "00"; --~ type-mismatch
    report to_string(s); --~ unresolved-name
    r := r / 1 ns; --~ type-mismatch
    case s is when g => null; when others => null; end case; --~ not-static
    case v2 is when others => null; end case; --~ not-static
    wait;
  end process;
end architecture;
