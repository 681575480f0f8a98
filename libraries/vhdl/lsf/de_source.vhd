-- Turns a signal into a quantity, which jumps with it.
--
--     y = scale inp
entity de_source is
  generic (scale : real := 1.0);
  port (signal inp : in real; quantity y : out real);
end entity;

architecture ideal of de_source is
begin
  y == scale * inp;
end architecture;
