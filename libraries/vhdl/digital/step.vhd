library ieee;
use ieee.std_logic_1164.all;

-- A source that changes once.
--
--     y = before_value   for t < step_time
--     y = after_value    from then on
entity step is
  generic (
    before_value : std_ulogic := '0';
    after_value  : std_ulogic := '1';
    step_time    : time := 1 sec
  );
  port (y : out std_ulogic);
end entity;

architecture source of step is
begin
  follow : entity work.table
    generic map (x => (1 => after_value), t => (1 => step_time), y0 => before_value)
    port map (y => y);
end architecture;
