-- What calls of generic subprograms take, read and drive. Expected values: IEEE 1076-2008, 10.7,
-- 11.3, 14.3.3.1 and 16.2.4.
--@ sim
--@ prints done

package callers is
  generic (
    type item;
    function weigh(x : integer := 5; mask : bit_vector(1 to 3) := (others => '1')) return integer
  );
  function by_default return integer;
  function same(a, b : item) return boolean;
end package;

package body callers is
  function by_default return integer is begin return weigh; end function;
  function same(a, b : item) return boolean is begin return a = b; end function;
end package body;

library ieee;
use ieee.std_logic_1164.all, ieee.numeric_std.all;

entity generic_subprograms is
end entity;

architecture checks of generic_subprograms is
  function bare(y : integer; m : bit_vector) return integer is
  begin
    return y * m'length;
  end function;
  function preset(y : integer := 100; m : bit_vector := "0") return integer is
  begin
    return y + m'length;
  end function;
  package with_bare is new work.callers generic map (unsigned, bare);
  package with_preset is new work.callers generic map (unsigned, preset);

  function equal generic (type t; function "="(a, b : t) return boolean is <>) (a, b : t) return boolean is
  begin
    return a = b;
  end function;
  function numerically_equal is new equal generic map (unsigned);

  signal source : integer := 0;
  signal shifted, forwarded, driven : integer;

  impure function plus generic (offset : integer) return integer is
  begin
    return source + offset;
  end function;
  function plus_one is new plus generic map (1);

  impure function past generic (age : time) return integer is
  begin
    return source'delayed(age);
  end function;
  function recent is new past generic map (0.5 ns);
  function distant is new past generic map (5 ns);

  impure function later return integer;
  impure function earlier return integer is begin return later; end function;
  impure function later return integer is begin return source; end function;
begin
  source <= 7 after 1 ns;
  process (all) begin shifted <= plus_one; end process;
  process (all) begin forwarded <= earlier; end process;

  process
    procedure drive generic (value : integer);
    procedure drive generic (value : integer) is begin driven <= value; end procedure;
    procedure drive_four is new drive generic map (4);
  begin
    assert with_bare.by_default = 15 and with_preset.by_default = 8;
    assert not with_bare.same("01", "001") and numerically_equal("01", "001");
    drive_four;
    wait for 2 ns;
    assert shifted = 8 and forwarded = 7 and driven = 4;
    assert recent = 7 and distant = 0;
    report "done";
    wait;
  end process;
end architecture;
