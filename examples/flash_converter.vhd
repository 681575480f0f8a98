-- A flash converter of any width: a resistor ladder, a comparator on each tap, and an encoder.

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use ieee.electrical_systems.all;

entity flash is
  generic (bits : positive; rung : resistance := 50.0);
  port (terminal input, top : electrical; signal clk : in std_logic; signal code : out unsigned(bits - 1 downto 0));
end entity;

architecture ladder of flash is
  constant levels : positive := 2 ** bits;
  terminal taps : electrical_vector(1 to levels - 1);
  quantity vfirst across ifirst through taps(1);
  quantity vlast across ilast through top to taps(levels - 1);
  signal thermometer : boolean_vector(taps'range);
begin
  vfirst == rung * ifirst;
  vlast == rung * ilast;
  rungs : for k in 2 to levels - 1 generate
    quantity v across i through taps(k) to taps(k - 1);
  begin
    v == rung * i;
  end generate;

  comparators : for k in taps'range generate
    quantity excess across input to taps(k);
  begin
    thermometer(k) <= excess'above(0.0);
  end generate;

  encoder : process (clk)
  begin
    if rising_edge(clk) then
      code <= (others => '0');
      for k in thermometer'range loop
        if thermometer(k) then
          code <= to_unsigned(k, bits);
        end if;
      end loop;
    end if;
  end process;
end architecture;

library ieee;
use ieee.math_real.all;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use ieee.electrical_systems.all;

-- amsel: sim --stop 4us --probe vin --probe code --probe restored
entity flash_converter is
  generic (bits : positive := 5);
end entity;

architecture bench of flash_converter is
  terminal input, top : electrical;
  quantity vin across iin through input;
  quantity vtop across itop through top;
  signal clk : std_logic := '0';
  signal code : unsigned(bits - 1 downto 0);
  signal restored : voltage := 0.0;
begin
  vtop == 2.0;
  vin == 1.0 + 0.9 * sin(math_2_pi * 470.0e3 * now);
  clk <= not clk after 25 ns;
  adc : entity work.flash generic map (bits) port map (input, top, clk, code);

  restored <= 2.0 * real(to_integer(code)) / 2.0 ** bits when not is_x(code);
end architecture;
