-- An algorithmic test bench on integers: a sieve, a sort, a matrix product, and number theory.

entity algorithms is
  generic (rounds : positive := 20);
end entity;

architecture bench of algorithms is
  constant modulus : positive := 30_011;
  type matrix is array (natural range <>, natural range <>) of integer;

  function primes_below(bound : positive) return natural is
    type flags is access boolean_vector;
    variable crossed : flags := new boolean_vector(0 to bound);
    variable count, multiple : natural := 0;
  begin
    for n in 2 to bound - 1 loop
      if not crossed(n) then
        count := count + 1;
        multiple := 2 * n;
        while multiple < bound loop
          crossed(multiple) := true;
          multiple := multiple + n;
        end loop;
      end if;
    end loop;
    deallocate(crossed);
    return count;
  end function;

  procedure sort(values : inout integer_vector; first, last : integer) is
    constant pivot : integer := values((first + last) / 2);
    variable low : integer := first;
    variable high : integer := last;
    variable held : integer;
  begin
    while low <= high loop
      while values(low) < pivot loop
        low := low + 1;
      end loop;
      while values(high) > pivot loop
        high := high - 1;
      end loop;
      if low <= high then
        held := values(low);
        values(low) := values(high);
        values(high) := held;
        low := low + 1;
        high := high - 1;
      end if;
    end loop;
    if first < high then
      sort(values, first, high);
    end if;
    if low < last then
      sort(values, low, last);
    end if;
  end procedure;

  function "*"(a, b : matrix) return matrix is
    variable product : matrix(a'range(1), b'range(2));
    variable sum : integer;
  begin
    for i in a'range(1) loop
      for j in b'range(2) loop
        sum := 0;
        for k in a'range(2) loop
          sum := (sum + a(i, k) * b(k, j)) mod modulus;
        end loop;
        product(i, j) := sum;
      end loop;
    end loop;
    return product;
  end function;

  function gcd(a, b : natural) return natural is
  begin
    if b = 0 then
      return a;
    end if;
    return gcd(b, a mod b);
  end function;

  function collatz_steps(start : positive) return natural is
    variable n : positive := start;
    variable steps : natural := 0;
  begin
    while n /= 1 loop
      n := n / 2 when n mod 2 = 0 else 3 * n + 1;
      steps := steps + 1;
    end loop;
    return steps;
  end function;
begin
  process
    variable seed : natural := 1;
    variable checksum : natural := 0;
    variable values : integer_vector(1 to 100_000);
    variable m : matrix(1 to 100, 1 to 100);

    impure function random return natural is
    begin
      seed := (seed * 1_103 + 12_345) mod 1_000_003;
      return seed;
    end function;

    procedure note(value : natural) is
    begin
      checksum := (checksum * 31 + value) mod 1_000_003;
    end procedure;
  begin
    for round in 1 to rounds loop
      note(primes_below(1_000_000 + round));

      for k in values'range loop
        values(k) := random;
      end loop;
      sort(values, values'left, values'right);
      note(values(round * 1_000));

      for i in m'range(1) loop
        for j in m'range(2) loop
          m(i, j) := random mod modulus;
        end loop;
      end loop;
      m := m * m * m;
      note(m(round, 7));

      for k in 1 to 20_000 loop
        note(gcd(random, 720_720) + collatz_steps(k));
      end loop;
      wait for 1 ns;
    end loop;
    report "result " & integer'image(checksum);
    wait;
  end process;
end architecture;
