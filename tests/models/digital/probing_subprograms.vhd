-- An external name in a subprogram needs its object only when it is evaluated, and a relative one
-- starts where it is written. Expected values: IEEE 1076-2008, 8.7 and 11.3.
--@ sim
--@ prints done

package probes is
  procedure jam(value : bit_vector);
  impure function elsewhere return bit;
end package;

package body probes is
  procedure jam(value : bit_vector) is
    alias word is << signal .probing_subprograms.core.word : bit_vector(value'range) >>;
  begin
    word <= force value;
    wait on word;
  end procedure;

  impure function elsewhere return bit is
  begin
    return << signal .another_bench.flag : bit >>;
  end function;
end package body;

entity probing_subprograms is
end entity;

architecture checks of probing_subprograms is
  impure function peek return integer is
  begin
    return << signal core.count : integer >>;
  end function;

  impure function lane_number return integer is
    constant lane : natural := 2;
  begin
    return << constant lanes(lane).index : natural >>;
  end function;

  signal copy : integer;
begin
  watcher : block
  begin
    core : block
      signal count : integer := -1;
    begin
    end block;
    process (all) begin copy <= peek; end process;
  end block;

  process begin
    assert peek = 1 and lane_number = 2;
    work.probes.jam("101");
    assert << signal core.word : bit_vector >> = "101";
    wait for 2 ns;
    assert peek = 2 and copy = 2;
    report "done";
    wait;
  end process;

  core : block
    signal count : integer := 1;
    signal word : bit_vector(0 to 2);
  begin
    count <= 2 after 1 ns;
  end block;

  lanes : for index in 1 to 2 generate
  end generate;
end architecture;
