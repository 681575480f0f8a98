-- Text files, read and written a line at a time.
package textio is
  -- A line being taken apart by `read` or put together by `write`.
  type line is access string;

  -- A file of lines.
  type text is file of string;

  -- The end of its field that a value is moved to.
  type side is (right, left);

  -- The least number of characters that a value takes up.
  subtype width is natural;

  -- `value` padded with spaces to `field` characters.
  function justify(value : string; justified : side := right; field : width := 0) return string;

  -- The simulator's standard input.
  file input  : text open read_mode is "STD_INPUT";
  -- The simulator's standard output.
  file output : text open write_mode is "STD_OUTPUT";

  -- Whole lines -----------------------------------------------------------------------------------

  -- Replaces `l` by the next line of `f`, without its line ending.
  procedure readline(file f : text; l : inout line);
  -- Writes `l` and a line ending to `f`, and empties `l`.
  procedure writeline(file f : text; l : inout line);
  -- Like `writeline`, and also writes the line to `output`.
  procedure tee(file f : text; l : inout line);

  -- Reading ---------------------------------------------------------------------------------------

  -- Skips blanks and reads a bit. `good` tells whether that worked.
  procedure read(l : inout line; value : out bit; good : out boolean);
  -- Skips blanks and reads a bit.
  procedure read(l : inout line; value : out bit);

  -- Skips blanks and reads enough binary digits to fill `value`. `good` tells whether that worked.
  procedure read(l : inout line; value : out bit_vector; good : out boolean);
  -- Skips blanks and reads enough binary digits to fill `value`.
  procedure read(l : inout line; value : out bit_vector);

  -- Skips blanks and reads `true` or `false`, in any letter case. `good` tells whether that worked.
  procedure read(l : inout line; value : out boolean; good : out boolean);
  -- Skips blanks and reads `true` or `false`, in any letter case.
  procedure read(l : inout line; value : out boolean);

  -- Reads the next character, blank or not. `good` tells whether that worked.
  procedure read(l : inout line; value : out character; good : out boolean);
  -- Reads the next character, blank or not.
  procedure read(l : inout line; value : out character);

  -- Skips blanks and reads a decimal integer. `good` tells whether that worked.
  procedure read(l : inout line; value : out integer; good : out boolean);
  -- Skips blanks and reads a decimal integer.
  procedure read(l : inout line; value : out integer);

  -- Skips blanks and reads a decimal number. `good` tells whether that worked.
  procedure read(l : inout line; value : out real; good : out boolean);
  -- Skips blanks and reads a decimal number.
  procedure read(l : inout line; value : out real);

  -- Reads enough characters, blank or not, to fill `value`. `good` tells whether that worked.
  procedure read(l : inout line; value : out string; good : out boolean);
  -- Reads enough characters, blank or not, to fill `value`.
  procedure read(l : inout line; value : out string);

  -- Skips blanks and reads a number and a unit, such as `1.5 ns`. `good` tells whether that worked.
  procedure read(l : inout line; value : out time; good : out boolean);
  -- Skips blanks and reads a number and a unit, such as `1.5 ns`.
  procedure read(l : inout line; value : out time);

  -- Skips blanks and reads enough octal digits to fill `value`. `good` tells whether that worked.
  procedure oread(l : inout line; value : out bit_vector; good : out boolean);
  -- Skips blanks and reads enough octal digits to fill `value`.
  procedure oread(l : inout line; value : out bit_vector);

  -- Skips blanks and reads enough hex digits to fill `value`. `good` tells whether that worked.
  procedure hread(l : inout line; value : out bit_vector; good : out boolean);
  -- Skips blanks and reads enough hex digits to fill `value`.
  procedure hread(l : inout line; value : out bit_vector);

  -- Skips blanks and reads a word, up to the next blank or until `value` is full. `strlen` is the
  -- number of characters read.
  procedure sread(l : inout line; value : out string; strlen : out natural);

  -- Another name for `sread`.
  alias string_read is sread[line, string, natural];
  -- Another name for `read`.
  alias bread is read[line, bit_vector, boolean];
  -- Another name for `read`.
  alias bread is read[line, bit_vector];
  -- Another name for `read`.
  alias binary_read is read[line, bit_vector, boolean];
  -- Another name for `read`.
  alias binary_read is read[line, bit_vector];
  -- Another name for `oread`.
  alias octal_read is oread[line, bit_vector, boolean];
  -- Another name for `oread`.
  alias octal_read is oread[line, bit_vector];
  -- Another name for `hread`.
  alias hex_read is hread[line, bit_vector, boolean];
  -- Another name for `hread`.
  alias hex_read is hread[line, bit_vector];

  -- Writing ---------------------------------------------------------------------------------------

  -- Appends a string, padded to `field` characters.
  procedure write(
    l : inout line; value : in string; justified : in side := right; field : in width := 0
  );
  -- Appends a bit, padded to `field` characters.
  procedure write(
    l : inout line; value : in bit; justified : in side := right; field : in width := 0
  );
  -- Appends `value` in binary, padded to `field` characters.
  procedure write(
    l : inout line; value : in bit_vector; justified : in side := right; field : in width := 0
  );
  -- Appends `value` in octal, padded to `field` characters.
  procedure owrite(
    l : inout line; value : in bit_vector; justified : in side := right; field : in width := 0
  );
  -- Appends `value` in hex, padded to `field` characters.
  procedure hwrite(
    l : inout line; value : in bit_vector; justified : in side := right; field : in width := 0
  );
  -- Appends a character, padded to `field` characters.
  procedure write(
    l : inout line; value : in character; justified : in side := right; field : in width := 0
  );
  -- Appends an integer in decimal, padded to `field` characters.
  procedure write(
    l : inout line; value : in integer; justified : in side := right; field : in width := 0
  );
  -- Appends `TRUE` or `FALSE`, padded to `field` characters.
  procedure write(
    l : inout line; value : in boolean; justified : in side := right; field : in width := 0
  );
  -- Appends a real with `digits` digits after the point, or with an exponent if `digits` is 0.
  procedure write(
    l         : inout line;
    value     : in real;
    justified : in side := right;
    field     : in width := 0;
    digits    : in natural := 0
  );
  -- Appends a real as the C format `format` describes it, such as "%6.2f".
  procedure write(l : inout line; value : in real; format : in string);
  -- Appends a time as a multiple of `unit`, which must be one of the units of `time`.
  procedure write(
    l         : inout line;
    value     : in time;
    justified : in side := right;
    field     : in width := 0;
    unit      : in time := ns
  );

  -- Another name for `write`.
  alias swrite is write[line, string, side, width];
  -- Another name for `write`.
  alias string_write is write[line, string, side, width];
  -- Another name for `write`.
  alias bwrite is write[line, bit_vector, side, width];
  -- Another name for `write`.
  alias binary_write is write[line, bit_vector, side, width];
  -- Another name for `owrite`.
  alias octal_write is owrite[line, bit_vector, side, width];
  -- Another name for `hwrite`.
  alias hex_write is hwrite[line, bit_vector, side, width];
end package;
