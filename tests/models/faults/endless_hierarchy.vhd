-- An entity that instantiates itself without end.
--@ sim
--@ exit 1

entity endless_hierarchy is
  generic (depth : natural := 0);
end entity;

architecture plain of endless_hierarchy is
begin
  again : entity work.endless_hierarchy generic map (depth + 1); --~ limit-exceeded
end architecture;
