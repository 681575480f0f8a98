-- Only elaboration can see that two iterations drive one unresolved signal.
--@ sim
--@ exit 1
--@ says `taken(1)` has 2 sources

entity two_sources is
  generic (last : natural := 2);
end entity;

architecture plain of two_sources is
  signal taken : bit_vector(0 to 1); --~ multiple-drivers
begin
  each : for k in 0 to last generate
    taken((k + 1) / 2) <= '1';
  end generate;
end architecture;
