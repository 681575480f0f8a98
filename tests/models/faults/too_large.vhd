-- A design that cannot fit is refused before any memory is spent on it.
--@ sim
--@ exit 1

entity too_large is
end entity;

architecture plain of too_large is
  type rows is array (0 to 999_999) of real_vector(0 to 999_999);
  signal image : rows; --~ limit-exceeded
begin
end architecture;
