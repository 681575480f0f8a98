-- Attribute specifications and groups.
entity specifications is
  port (clock : in bit);
  attribute note : string;
  attribute note of specifications : entity is "top";
end entity;

architecture a of specifications is
  attribute cost : integer;
  signal s, t, u : bit;
  function f(n : integer) return bit is begin return '0'; end;
  function f(n : real) return bit is begin return '0'; end;
  type pointer is access bit;
  attribute address : pointer; --~ type-mismatch
  attribute cost of s : signal is 1;
  attribute cost of s : signal is 2; --~ invalid-specification
  attribute cost of t : variable is 1; --~ wrong-class
  attribute cost of others : signal is 3;
  attribute cost of u : signal is 4; --~ invalid-specification invalid-specification
  attribute cost of f[real return bit] : function is 5;
  attribute cost of work_loop : label is 6;
  attribute note of t : signal is 7; --~ type-mismatch
  attribute note of clock : signal is "pin 3"; --~ portability
  attribute cost of specifications : entity is 8; --~ portability
  constant sum : integer := s'cost + t'cost + f[real return bit]'cost + work_loop'cost;
  constant first : character := specifications'note(1);

  group path is (signal, signal);
  group set is (signal <>);
  group one : path (s, t);
  group many : set (s, t, u);
  group short : path (s); --~ invalid-declaration
  group mixed : path (s, sum); --~ wrong-class
begin
  work_loop : process
    attribute note of s : signal is "far"; --~ invalid-specification
  begin
    wait;
  end process;
end architecture;
