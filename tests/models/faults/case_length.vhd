-- An array must be as long as the choices of its case statement (IEEE 1076-2008, 10.9).
--@ sim
--@ exit 1
--@ reports run-time-error

entity case_length is
end entity;

architecture plain of case_length is
  procedure decode(code : bit_vector) is
  begin
    case code is --~ run-time-error
      when "00" => null;
      when others => null;
    end case;
  end procedure;
begin
  decode("000");
end architecture;
