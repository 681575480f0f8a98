-- `'-'` can neither be ordered nor be the expression of a `case?` (IEEE 1076-2008, 9.2.3 and 10.9).
--@ sim
--@ exit 1
--@ says must not hold '-'
--@ prints '-' is an operand of a matching ordering operator
--@ prints X

library ieee;
use ieee.std_logic_1164.all;

entity dont_care_operands is
end entity;

architecture plain of dont_care_operands is
begin
  process
    variable code : std_ulogic_vector(1 downto 0) := "1-";
  begin
    report to_string(code(0) ?< '1');
    case? code is --~ run-time-error
      when "10" => null;
      when others => null;
    end case?;
    wait;
  end process;
end architecture;
