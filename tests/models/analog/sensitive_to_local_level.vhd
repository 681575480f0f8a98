-- Flash converters: a `process (all)` is sensitive to every level that it has named. x rises to 1
-- at 1 s and falls back, so it is above a level e for 2 (1 - e) seconds. The integral of the number
-- of levels passed is thus 3 for the quarters and 7 for the eighths. With a reference of 0.5 from
-- 1 s on, the quarters of it give 1.5 + (0.875 + 0.75 + 0.625).
--@ sim --stop 2sec --step 200ms --probe code --probe quarters --probe eighths --probe scaled --probe rises --probe half
--@ at 0.2: code = 000
--@ at 0.4: code = 100
--@ at 0.6: code = 110
--@ at 0.8: code = 111
--@ at 1.6: code = 100
--@ at 2: quarters = 3 +- 1e-4
--@ at 2: eighths = 7 +- 1e-4
--@ at 2: scaled = 3.75 +- 1e-4
--@ at 2: rises = 3
--@ at 0.6: half = true
--@ at 1.6: half = false

library ieee;
use ieee.math_real.all;

entity sensitive_to_local_level is
  generic (size : positive := 3);
end entity;

architecture flash of sensitive_to_local_level is
  quantity x, full_scale, quarters, eighths, scaled : real;
  signal code, scaled_code : bit_vector(1 to size);
  signal fine_code : bit_vector(1 to 7);
  signal reference_level : real := 1.0;
  signal rises : natural;
  signal half : boolean;

  function ones(bits : bit_vector) return real is
    variable count : real := 0.0;
  begin
    for k in bits'range loop
      count := count + real(bit'pos(bits(k)));
    end loop;
    return count;
  end function;

  -- The bounds of this loop are not known at elaboration.
  procedure convert(signal bits : out bit_vector) is
  begin
    for k in bits'range loop
      bits(k) <= '1' when x'above(real(k) / real(bits'length + 1)) else '0';
    end loop;
  end procedure;

  impure function is_past_half return boolean is
    constant level : real := sqrt(0.25);
  begin
    return x'above(level);
  end function;
begin
  x == 1.0 - abs (now - 1.0);
  reference_level <= 0.5 after 1 sec;
  full_scale == reference_level;
  quarters'dot == ones(code);
  eighths'dot == ones(fine_code);
  scaled'dot == ones(scaled_code);
  break quarters => 0.0, eighths => 0.0, scaled => 0.0;

  process (all)
    variable count : natural;
  begin
    for k in code'range loop
      code(k) <= '1' when x'above(0.25 * real(k)) else '0';
      scaled_code(k) <= '1' when x'above(0.25 * real(k) * full_scale) else '0';
      if rising_edge(x'above(0.25 * real(k))) then
        count := count + 1;
      end if;
    end loop;
    rises <= count;
  end process;

  process (all)
  begin
    convert(fine_code);
  end process;

  process (all)
  begin
    half <= is_past_half;
  end process;
end architecture;
