-- Routes its input to one of two outputs by a signal.
--
--     y1 = x, y2 = 0   while ctrl is false
--     y1 = 0, y2 = x   while ctrl is true
entity de_demux is
  port (quantity x : in real; quantity y1, y2 : out real; signal ctrl : in boolean);
end entity;

architecture ideal of de_demux is
begin
  if ctrl use
    y1 == 0.0;
    y2 == x;
  else
    y1 == x;
    y2 == 0.0;
  end use;
end architecture;
