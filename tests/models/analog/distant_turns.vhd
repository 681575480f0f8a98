-- Equations that take turns are written in different generates. With x = t, y(i) is 0 until
-- t0 = i / 201 and then 1 - exp(t0 - t). u(i) and v(i) are i, 2 i and 3 i, and their negatives, in turn.
-- w(i) is 1 at first, and then 2 where i is even and 3 where it is odd.
--@ sim --stop 1sec --step 0.25sec
--@ at 1: y(1) = 0.630286 +- 2e-3
--@ at 1: y(100) = 0.394976 +- 2e-3
--@ at 0.5: y(200) = 0 +- 1e-9
--@ at 0.25: u(7) = 7 +- 1e-9
--@ at 0.5: u(7) = 14 +- 1e-9
--@ at 1: u(100) = 300 +- 1e-9
--@ at 0.5: v(100) = -200 +- 1e-9
--@ at 0.25: w(50) = 1 +- 1e-9
--@ at 0.5: w(50) = 2 +- 1e-9
--@ at 0.5: w(51) = 3 +- 1e-9

entity distant_turns is
end entity;

architecture checks of distant_turns is
  constant n : natural := 200;
  quantity x : real;
  quantity y : real_vector(1 to n);
  quantity u, v, w : real_vector(1 to 100);
  signal phase : natural;
  signal is_even : boolean_vector(w'range);
begin
  x == now;
  phase <= 1 after 0.4 sec, 2 after 0.8 sec;

  rising : for i in 1 to n generate
    if x > real(i) / real(n + 1) use y(i) + y(i)'dot == 1.0; end use;
  end generate;

  resting : for i in n downto 1 generate
    if x <= real(i) / real(n + 1) use y(i) + y(i)'dot == 0.0; end use;
  end generate;

  phases : for k in 0 to 2 generate
    cells : for i in u'range generate
      if phase = k use u(i) == real((k + 1) * i); v(i) == -u(i); end use;
    end generate;
  end generate;

  early : for i in w'range generate
    is_even(i) <= i mod 2 = 0;
    if phase = 0 use w(i) == 1.0; end use;
  end generate;

  even : for i in w'range generate
    if phase /= 0 and is_even(i) use w(i) == 2.0; end use;
  end generate;

  odd : for i in w'range generate
    if not (phase = 0 or is_even(i)) use w(i) == 3.0; end use;
  end generate;
end architecture;
