-- AC analysis of a design with no spectrum source, and with an instance that is bound to nothing.
--@ sim --ac 1:10:2
--@ reports no-source
--@ at 10: mag(x) = 0 +- 0

entity no_stimulus is
end entity;

architecture plain of no_stimulus is
  component absent is
  end component;
  quantity x : real;
begin
  x == 1.0;
  u : absent; --~ unbound-component
end architecture;
