-- Makes nine-valued logic and its arithmetic visible.
context ieee_std_context is
  library ieee;
  use ieee.std_logic_1164.all;
  use ieee.numeric_std.all;
end context;
