-- Every name and text here would do something if an editor took it for markup.
-- amsel: sim --stop 2ns
entity \<u>top</u>\ is
end entity;

architecture test of \<u>top</u>\ is
  type state is (\<i>idle</i>\, \</svg>&amp;\);
  signal \<img src=x onerror=alert(1)>\ : state;
begin
  \<img src=x onerror=alert(1)>\ <= \</svg>&amp;\ after 1 ns;
  assert false report "<b>bold</b> %{1+1} vim: set shiftwidth=7:" severity note;
end architecture;
