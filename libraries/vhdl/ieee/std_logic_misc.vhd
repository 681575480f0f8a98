-- Reductions, drive strengths and simple cells, as older designs use them. It is no IEEE
-- standard.
library ieee;
use ieee.std_logic_1164.all;

package std_logic_misc is
  -- The levels that an output drives for unknown, low and high, in that order.
  type strength is (
    strn_x01, strn_x0h, strn_xl1, strn_x0z, strn_xz1,
    strn_wlh, strn_wlz, strn_wzh, strn_w0h, strn_wl1
  );

  -- A least, a typical and a greatest delay.
  type minomax is array (1 to 3) of time;

  -- Strengths -------------------------------------------------------------------------------------

  -- The level that an output of strength `strn` drives for `input`.
  function strength_map(input : std_ulogic; strn : strength) return std_logic;
  -- Like `strength_map`, but 'Z' stays 'Z'.
  function strength_map_z(input : std_ulogic; strn : strength) return std_logic;
  -- The same elements, indexed down to 0.
  function drive(v : std_ulogic_vector) return std_logic_vector;
  -- `v`, with `vz` in place of 'Z', `vu` of 'U' and `vdc` of '-'.
  function sense(v : std_ulogic; vz, vu, vdc : std_ulogic) return std_logic;
  -- `sense` of each element, indexed down to 0.
  function sense(v : std_ulogic_vector; vz, vu, vdc : std_ulogic) return std_ulogic_vector;

  -- Conversions to bits ---------------------------------------------------------------------------

  -- The bit for a level: `vx` for 'X' and 'W', `vz` for 'Z', `vu` for 'U' and `vdc` for '-'. Unless
  -- its flag is set, each of those gives '0' and a warning instead.
  function std_ulogictobit(
    v : std_ulogic; vx, vz, vu, vdc : bit := '0'; xflag, zflag, uflag, dcflag : boolean := false
  ) return bit;
  -- `std_ulogictobit` of each element, indexed down to 0.
  function std_ulogic_vectortobit_vector(
    v                           : std_ulogic_vector;
    vx, vz, vu, vdc             : bit := '0';
    xflag, zflag, uflag, dcflag : boolean := false
  ) return bit_vector;
  -- `std_ulogictobit` of each element, indexed down to 0.
  function std_logic_vectortobit_vector(
    v                           : std_logic_vector;
    vx, vz, vu, vdc             : bit := '0';
    xflag, zflag, uflag, dcflag : boolean := false
  ) return bit_vector;

  -- Reductions ------------------------------------------------------------------------------------

  -- The and of all elements.
  function and_reduce(arg : std_ulogic_vector) return ux01;
  -- The nand of all elements.
  function nand_reduce(arg : std_ulogic_vector) return ux01;
  -- The or of all elements.
  function or_reduce(arg : std_ulogic_vector) return ux01;
  -- The nor of all elements.
  function nor_reduce(arg : std_ulogic_vector) return ux01;
  -- The xor of all elements.
  function xor_reduce(arg : std_ulogic_vector) return ux01;
  -- The xnor of all elements.
  function xnor_reduce(arg : std_ulogic_vector) return ux01;

  -- Cells -----------------------------------------------------------------------------------------

  -- A tristate buffer that drives while `enable` is '1'.
  function fun_buf3s(input, enable : ux01; strn : strength) return std_logic;
  -- A tristate buffer that drives while `enable` is '0'.
  function fun_buf3sl(input, enable : ux01; strn : strength) return std_logic;
  -- `input0` if `sel` is '0', `input1` if it is '1', and either if they agree.
  function fun_mux2x1(input0, input1, sel : ux01) return ux01;
  -- The level that at least two of the inputs have.
  function fun_maj23(input0, input1, input2 : ux01) return ux01;
  -- The level of a wire that both inputs drive.
  function fun_wiredx(input0, input1 : std_ulogic) return std_logic;
end package;
