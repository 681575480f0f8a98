-- A gain that a signal sets.
--
--     y = scale inp x
entity de_gain is
  generic (scale : real := 1.0);
  port (signal inp : in real; quantity x : in real; quantity y : out real);
end entity;

architecture ideal of de_gain is
begin
  y == scale * inp * x;
end architecture;
