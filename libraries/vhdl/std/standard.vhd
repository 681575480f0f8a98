-- The types and subprograms that every design unit sees, with the additions of IEEE 1076.1.
-- The operators of each type, and `to_string`, `minimum` and `maximum`, are implicit.
package standard is
  -- A truth value.
  type boolean is (false, true);

  -- A two-valued logic level.
  type bit is ('0', '1');

  -- The 256 characters of ISO 8859-1.
  type character is (
    nul, soh, stx, etx, eot, enq, ack, bel, bs, ht, lf, vt, ff, cr, so, si,
    dle, dc1, dc2, dc3, dc4, nak, syn, etb, can, em, sub, esc, fsp, gsp, rsp, usp,
    ' ', '!', '"', '#', '$', '%', '&', ''', '(', ')', '*', '+', ',', '-', '.', '/',
    '0', '1', '2', '3', '4', '5', '6', '7', '8', '9', ':', ';', '<', '=', '>', '?',
    '@', 'A', 'B', 'C', 'D', 'E', 'F', 'G', 'H', 'I', 'J', 'K', 'L', 'M', 'N', 'O',
    'P', 'Q', 'R', 'S', 'T', 'U', 'V', 'W', 'X', 'Y', 'Z', '[', '\', ']', '^', '_',
    '`', 'a', 'b', 'c', 'd', 'e', 'f', 'g', 'h', 'i', 'j', 'k', 'l', 'm', 'n', 'o',
    'p', 'q', 'r', 's', 't', 'u', 'v', 'w', 'x', 'y', 'z', '{', '|', '}', '~', del,
    c128, c129, c130, c131, c132, c133, c134, c135, c136, c137, c138, c139, c140, c141, c142, c143,
    c144, c145, c146, c147, c148, c149, c150, c151, c152, c153, c154, c155, c156, c157, c158, c159,
    ' ', '¡', '¢', '£', '¤', '¥', '¦', '§', '¨', '©', 'ª', '«', '¬', '­', '®', '¯',
    '°', '±', '²', '³', '´', 'µ', '¶', '·', '¸', '¹', 'º', '»', '¼', '½', '¾', '¿',
    'À', 'Á', 'Â', 'Ã', 'Ä', 'Å', 'Æ', 'Ç', 'È', 'É', 'Ê', 'Ë', 'Ì', 'Í', 'Î', 'Ï',
    'Ð', 'Ñ', 'Ò', 'Ó', 'Ô', 'Õ', 'Ö', '×', 'Ø', 'Ù', 'Ú', 'Û', 'Ü', 'Ý', 'Þ', 'ß',
    'à', 'á', 'â', 'ã', 'ä', 'å', 'æ', 'ç', 'è', 'é', 'ê', 'ë', 'ì', 'í', 'î', 'ï',
    'ð', 'ñ', 'ò', 'ó', 'ô', 'õ', 'ö', '÷', 'ø', 'ù', 'ú', 'û', 'ü', 'ý', 'þ', 'ÿ'
  );

  -- How serious a report or a failed assertion is.
  type severity_level is (note, warning, error, failure);

  -- A 32-bit whole number.
  type integer is range -2147483648 to 2147483647;

  -- A double-precision floating-point number.
  type real is range -1.7976931348623157e308 to 1.7976931348623157e308;

  -- A point in simulated time, or the distance between two.
  type time is range -9223372036854775807 - 1 to 9223372036854775807
    units
      fs;
      ps = 1000 fs;
      ns = 1000 ps;
      us = 1000 ns;
      ms = 1000 us;
      sec = 1000 ms;
      min = 60 sec;
      hr = 60 min;
    end units;

  -- A time that is not negative.
  subtype delay_length is time range 0 fs to time'high;

  -- The current simulated time.
  impure function now return delay_length;

  -- A whole number from 0 up.
  subtype natural is integer range 0 to integer'high;

  -- A whole number from 1 up.
  subtype positive is integer range 1 to integer'high;

  -- A piece of text.
  type string is array (positive range <>) of character;

  -- An array of truth values.
  type boolean_vector is array (natural range <>) of boolean;

  -- An array of bits.
  type bit_vector is array (natural range <>) of bit;

  -- An array of whole numbers.
  type integer_vector is array (natural range <>) of integer;

  -- An array of real numbers.
  type real_vector is array (natural range <>) of real;

  -- An array of times.
  type time_vector is array (natural range <>) of time;

  -- How to open a file.
  type file_open_kind is (read_mode, write_mode, append_mode);

  -- The outcome of opening a file.
  type file_open_status is (open_ok, status_error, name_error, mode_error);

  -- Marks an architecture or a subprogram as implemented outside VHDL.
  attribute foreign : string;

  -- Analog and mixed-signal additions -------------------------------------------------------------

  -- The kinds of analysis.
  type domain_type is (quiescent_domain, time_domain, frequency_domain);

  -- The analysis in progress. Every run starts by finding the quiescent point.
  signal domain : domain_type := quiescent_domain;

  -- The current simulated time, in seconds.
  impure function now return real;

  -- The frequency being solved for, in hertz. Only source quantities may call it.
  function frequency return real;

  -- The operators below apply only where an expression has no meaning without them, so
  -- `2.0 * now` is a product of two reals.

  -- The sum as a real, with the time counted in seconds.
  function "+"(l : real; r : time) return real;
  -- The sum as a real, with the time counted in seconds.
  function "+"(l : time; r : real) return real;

  -- The difference as a real, with the time counted in seconds.
  function "-"(l : real; r : time) return real;
  -- The difference as a real, with the time counted in seconds.
  function "-"(l : time; r : real) return real;

  -- The product as a real, with the time counted in seconds.
  function "*"(l : real; r : time) return real;
  -- The product as a real, with the time counted in seconds.
  function "*"(l : time; r : real) return real;

  -- The quotient as a real, with the time counted in seconds.
  function "/"(l : real; r : time) return real;
  -- The quotient as a real, with the time counted in seconds.
  function "/"(l : time; r : real) return real;
end package;
