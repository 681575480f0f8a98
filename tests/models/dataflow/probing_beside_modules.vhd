-- A module and an ordinary process call a function that names a signal of a later block
-- (IEEE 1076-2008, 8.7).
--@ sim --stop 2ms
--@ at 2e-3: seen = 19
--@ at 2e-3: doubled = 38

library tdf;
use tdf.dataflow.all;

entity probing_beside_modules is
end entity;

architecture checks of probing_beside_modules is
  impure function peek return integer is
  begin
    return << signal core.setting : integer >>;
  end function;

  signal seen, doubled : integer := 0;
  attribute timestep of doubled : signal is 1 ms;
begin
  process begin
    await_activation;
    write(doubled, 2 * peek);
  end process;

  process begin
    wait for 1 ms;
    seen <= peek;
    wait;
  end process;

  core : block
    signal setting : integer := 19;
  begin
  end block;
end architecture;
