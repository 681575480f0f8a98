-- Routes its input to one of two outputs by a data-flow signal.
--
--     y1 = x, y2 = 0   while ctrl is false
--     y1 = 0, y2 = x   while ctrl is true
--
-- Each sample holds until the next.
entity tdf_demux is
  port (quantity x : in real; quantity y1, y2 : out real; signal ctrl : in boolean);
end entity;

architecture ideal of tdf_demux is
begin
  if ctrl use
    y1 == 0.0;
    y2 == x;
  else
    y1 == x;
    y2 == 0.0;
  end use;
end architecture;
