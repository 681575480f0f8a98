package body math_real is
  -- Random numbers --------------------------------------------------------------------------------

  procedure uniform(variable seed1, seed2 : inout positive; variable x : out real) is
    -- L'Ecuyer's combination of two multiplicative generators (CACM 31(6), 1988).
    constant modulus1 : positive := 2147483563;
    constant modulus2 : positive := 2147483399;
    variable mixed    : integer;
  begin
    if seed1 >= modulus1 or seed2 >= modulus2 then
      report "math_real.uniform: a seed is too large" severity error;
      x := 0.0;
      return;
    end if;
    -- Schrage's factorisation keeps each product within 32 bits.
    seed1 := (40014 * (seed1 rem 53668) - 12211 * (seed1 / 53668)) mod modulus1;
    seed2 := (40692 * (seed2 rem 52774) - 3791 * (seed2 / 52774)) mod modulus2;
    mixed := seed1 - seed2;
    if mixed < 1 then
      mixed := mixed + (modulus1 - 1);
    end if;
    x := real(mixed) * 4.656613e-10;
  end procedure;
end package body;
