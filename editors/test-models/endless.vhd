-- amsel: sim --stop 1sec --timeout 1hr
entity endless is
end entity;

architecture test of endless is
  signal tick : bit;
begin
  tick <= not tick after 1 fs;
end architecture;
