-- A loop with no static bounds gets room for 256 levels.
--@ sim --stop 1sec
--@ exit 1

entity too_many_levels is
end entity;

architecture flash of too_many_levels is
  quantity x : real;
  signal size : natural := 300;
  signal code : boolean_vector(1 to 300);
begin
  x == now;

  process (all)
  begin
    for k in 1 to size loop
      code(k) <= x'above(real(k)); --~ limit-exceeded
    end loop;
  end process;
end architecture;
