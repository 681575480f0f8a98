-- A second-order continuous-time sigma-delta modulator, and a decimator that restores its input
-- from the bit stream.

library ieee;
use ieee.math_real.all;

-- amsel: sim --stop 2ms --probe input --probe first --probe restored
entity sigma_delta is
  generic (period : time := 1 us; window : positive := 32);
end entity;

architecture second_order of sigma_delta is
  constant rate : real := real(1 sec / period);
  quantity input, first, second : real;
  signal stream : real := 1.0;
  signal restored : real := 0.0;
begin
  input == 0.5 * sin(math_2_pi * 1.0e3 * now);

  break first => 0.0, second => 0.0;
  first'dot == rate * (input - stream);
  second'dot == rate * (first - 1.5 * stream);
  break on stream;

  quantiser : process
  begin
    wait for period;
    stream <= 1.0 when second > 0.0 else -1.0;
  end process;

  -- Three moving averages in a row, as one third-order comb filter.
  decimator : process
    variable sums, combs : integer_vector(1 to 3) := (others => 0);
    variable value, difference : integer;
    constant modulus : positive := 4 * window ** 3;
  begin
    for k in 1 to window loop
      wait for period;
      value := integer(stream);
      for stage in sums'range loop
        sums(stage) := (sums(stage) + value) mod modulus;
        value := sums(stage);
      end loop;
    end loop;
    for stage in combs'range loop
      difference := value - combs(stage);
      combs(stage) := value;
      value := difference;
    end loop;
    restored <= real((value + modulus / 2) mod modulus - modulus / 2) / real(window ** 3);
  end process;
end architecture;
