-- An entity that instantiates itself with ever new types.
--@ sim
--@ exit 1
--@ says this recursion goes too deep

entity nest is
  generic (type content);
end entity;

architecture endless of nest is
  type inner is (only);
begin
  deeper : entity work.nest generic map (inner); --~ limit-exceeded
end architecture;

entity endless_generics is
end entity;

architecture plain of endless_generics is
begin
  first : entity work.nest generic map (bit);
end architecture;
