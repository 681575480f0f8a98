library ieee;
use ieee.std_logic_1164.all;

-- The rules that the devices of library `digital` share. In all of them 'L' counts as '0', 'H' as
-- '1', and every other value as unknown.
package tables is
  -- The sensitive delay of an output that changes from `old` to `target`: `t_lh` if it reaches '1'
  -- or leaves '0', `t_hl` if it reaches '0' or leaves '1', and otherwise none.
  function edge_delay(old, target : std_ulogic; t_lh, t_hl : time) return time;

  -- `if_0` or `if_1`, as `sel` says. If `sel` is unknown and the two differ, the result is 'X', or
  -- 'U' if one of the three is.
  function choose(sel, if_0, if_1 : std_ulogic) return ux01;

  -- '1' if `control` is at the level `active`, '0' if it is at the other, and otherwise 'U' or 'X'.
  function is_active(control, active : std_ulogic) return ux01;

  -- As `is_active`, for the inputs that change what a device stores. There 'U' gives '0', so an
  -- input that nothing has driven yet leaves the initial contents alone.
  function is_asserted(control, active : std_ulogic) return x01;

  -- `value` as an output with the levels `low` and `high` drives it. An unknown value is 'X', or
  -- 'W' if neither level is forcing.
  function drive(value, low, high : std_ulogic) return std_ulogic;

  -- What a tristate output drives: `value` while `enabled` is '1', 'Z' while it is '0', and
  -- otherwise an unknown value.
  function tristate(enabled, value, low, high : std_ulogic) return std_ulogic;

  -- The value of a `table` at time zero. A source starts with it, and so makes no edge then.
  function first_value(x : std_ulogic_vector; t : time_vector; y0 : std_ulogic) return std_ulogic;

  -- The value of a `pulse` at time zero.
  function first_value(
    width              : real;
    period, start_time : time;
    pulse, quiet       : std_ulogic;
    nperiod            : integer
  ) return std_ulogic;

  -- The `words` words of `width` bits that a memory starts with, address 0 first. They come from
  -- the file if it has a name, and otherwise from `contents`. The rest is 'U'.
  impure function memory_image(
    contents     : std_ulogic_vector;
    file_name    : string;
    words, width : positive
  ) return std_ulogic_vector;
end package;
