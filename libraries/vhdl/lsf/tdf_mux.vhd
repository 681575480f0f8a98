-- Selects one of two inputs by a data-flow signal.
--
--     y = x1   while ctrl is false
--     y = x2   while ctrl is true
--
-- Each sample holds until the next.
entity tdf_mux is
  port (quantity x1, x2 : in real; quantity y : out real; signal ctrl : in boolean);
end entity;

architecture ideal of tdf_mux is
begin
  if ctrl use
    y == x2;
  else
    y == x1;
  end use;
end architecture;
