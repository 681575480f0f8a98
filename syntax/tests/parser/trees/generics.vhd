package queue is
  generic (
    type item;
    function "<" (a, b : item) return boolean is <>;
    procedure show (x : item) is work.io.put;
    package maths is new work.numbers generic map (<>);
    package plain is new work.numbers generic map (default);
    package small is new work.numbers generic map (bits => 4));
  type store is protected
    impure function size return natural;
  end protected store;
  procedure swap generic (type t) parameter (a, b : inout t);
  procedure swap_bits is new swap [bit, bit] generic map (t => bit);
end package queue;

package body queue is
  type store is protected body
    variable count : natural;
    impure function size return natural is
      package local is
        generic (n : natural);
        generic map (3);
        variable v : bit;
      end;
    begin
      return count;
    end function size;
  end protected body store;
  shared variable s : store;
end package body;

package bytes is new work.queue generic map (
  item => integer range 0 to 255, "<" => less, word => bit_vector(0 to 7),
  line => pick bit, lines => (pick) bit_vector, put[bit] => open);
