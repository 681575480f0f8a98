//! What the formatter makes of each construct.

use amsel_syntax::{FormatError, Indentation, Revision, format};

fn formatted(text: &str) -> String {
    format(text, Revision::Vhdl2008, Indentation::default()).unwrap()
}

/// Lines of an architecture's statement part, written from the margin.
#[track_caller]
fn assert_statements(written: &str, expected: &str) {
    let unit = |lines: &str| {
        let indented = |it: &str| if it.is_empty() { "\n".into() } else { format!("  {it}\n") };
        format!(
            "architecture a of e is\nbegin\n{}end;\n",
            String::from_iter(lines.lines().map(indented))
        )
    };
    assert_eq!(formatted(&unit(written)), unit(expected));
}

#[test]
fn indentation_follows_the_structure() {
    let expected = "\
library ieee;
use ieee.math_real.all;
entity e is
  generic (
    n : natural := 2
  );
  port (a    : in bit;
        out1 : out bit);
end;
architecture a of e is
  type r is record
    x : real;
  end record;
  type t is range 0 to 9
    units
      one;
    end units;
  function f(x : real)
    return real is
  begin
    return x;
  end;
begin
  p : process
  begin
    l : if a = '1' and
           b = '0' then
      case n is
        when 1 =>
          null;
        -- The rest.
        when others => x := 1;
                       y := 2;
      end case;
    else
      wait;
      -- Nothing more.
    end if;
  end process;
  g : for i in 1 to n generate
    signal s : bit;
  begin
    u : entity work.cell
      port map (
        a => s
      );
  end generate;
  if v > 0.0 use
    i == v;
  else
    i == 0.0;
  end use;
end;
configuration c of e is
  for a
    for u : cell
      use entity work.cell
        generic map (1);
    end for;
  end for;
end;
";
    let flat: String = expected.lines().map(|it| format!("{}\n", it.trim())).collect();
    assert_eq!(formatted(&flat), expected);
}

#[test]
fn spacing_is_normalised_and_letter_case_is_not() {
    assert_statements(
        "Y ( 1 )<=NOT  f(a ,-b)&t ' ( '1','0' ) AFTER 2*10ns ;\nv==x . re'dot+2**n-( - k ** 2);",
        "Y(1) <= NOT f(a, -b) & t'('1', '0') AFTER 2 * 10 ns;\nv == x.re'dot + 2**n - (-k ** 2);",
    );
}

#[test]
fn arrows_and_comments_line_up_until_a_blank_line() {
    assert_statements(
        "u : c port map (\na=>x, -- first\n   -- between\nlonger=>y,   -- second\n                   \n\n\n\nz=>open);",
        "u : c port map (\n  a      => x,  -- first\n  -- between\n  longer => y,  -- second\n\n\n  z => open);",
    );
}

#[test]
fn assignments_line_up_only_where_the_author_began_to() {
    assert_statements("a <= x;\nlonger <= y;", "a <= x;\nlonger <= y;");
    assert_statements("a  <= x;\nlonger <= y;", "a      <= x;\nlonger <= y;");
}

#[test]
fn a_continuation_stays_under_its_word_or_hangs() {
    assert_statements("y<=f(a+\n     b)\n + c;", "y <= f(a +\n       b)\n   + c;");
    assert_statements("long_target <= a +\nb;", "long_target <= a +\n  b;");
    assert_statements("y<=a; -- one\n      -- two", "y <= a;  -- one\n         -- two");
}

#[test]
fn tables_directives_psl_and_marked_stretches_are_kept() {
    let kept = "\
y <= ((1,  20),
      (10, 2));
   `if  A = \"b\" then
  assert always  a   ->
        next b;
-- fmt: off
     y<=a ;
  -- fmt: on";
    assert_statements(&format!("{kept}\nz<=b;"), &format!("{kept}\nz <= b;"));
}

#[test]
fn tabs_nest_and_spaces_align() {
    let text = "entity e is\nport (a : bit;\nb : bit);\nend;";
    let expected = "entity e is\n\tport (a : bit;\n\t      b : bit);\nend;\n";
    assert_eq!(format(text, Revision::Vhdl2008, Indentation::Tab).unwrap(), expected);
}

#[test]
fn each_line_keeps_its_ending() {
    assert_eq!(formatted("\nentity  e is \r\n\n  end;"), "entity e is\r\n\nend;\r\n");
    assert_eq!(formatted(" \n"), "");
}

#[test]
fn a_syntax_error_is_refused() {
    let outcome = format("entity e is port (; end;", Revision::Vhdl2008, Indentation::default());
    assert!(matches!(outcome, Err(FormatError::Syntax(errors)) if !errors.is_empty()));
}
