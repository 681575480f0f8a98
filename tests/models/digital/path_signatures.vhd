-- A subprogram in a path is followed by its signature. Expected values: GHDL, and for the function
-- IEEE 1076-2008, 16.2.5.
--@ sim
--@ prints :work:paths:show[natural,bit_vector]:local
--@ prints :work:paths:show[]:local
--@ prints :work:paths:path[bit return string]:local

package paths is
  procedure show(count : natural; word : bit_vector(1 downto 0));
  procedure show;
  function path(flag : bit) return string;
end package;

package body paths is
  procedure show(count : natural; word : bit_vector(1 downto 0)) is
    variable local : bit;
  begin
    report local'path_name;
  end procedure;

  procedure show is
    variable local : bit;
  begin
    report local'instance_name;
  end procedure;

  function path(flag : bit) return string is
    variable local : bit;
  begin
    return local'path_name;
  end function;
end package body;

use work.paths.all;

entity path_signatures is
end entity;

architecture plain of path_signatures is
begin
  process begin
    show(0, "00");
    show;
    report path('0');
    wait;
  end process;
end architecture;
