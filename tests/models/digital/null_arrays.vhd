-- An array with no elements still has an element subtype. Expected values: IEEE 1076-2008, 16.2.3.
--@ sim
--@ prints done

entity null_arrays is
end entity;

architecture checks of null_arrays is
  type words is array (natural range <>) of bit_vector;
  type pages is array (natural range <>) of words;

  function width(list : words) return natural is
    variable word : list'element;
    variable copy : list'subtype;
  begin
    return word'length + copy'length;
  end function;

  function width(book : pages) return natural is
    variable page : book'element;
  begin
    return width(page);
  end function;

  signal none : words(1 to 0)(3 downto 0);
  signal two : words(0 to 1)(1 to 5);
  signal blank : pages(1 to 0)(1 to 0)(0 to 6);
begin
  process begin
    assert width(none) = 4 and width(two(1 to 0)) = 5 and width(two) = 7 and width(blank) = 7;
    report "done";
    wait;
  end process;
end architecture;
