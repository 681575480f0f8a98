//! Half-typed code: one mistake gives one error, in the right place, and costs nothing else.

use amsel_syntax::Revision::Vhdl2008;
use amsel_syntax::ast::{self, AstNode};

use crate::fixture::Place::{self, *};
use crate::fixture::{
    SOURCES, all, apply_fixes, check_table, errors, parse_checked, parse_legal, unmarked,
};

/// Checks the errors, and that a line put after each snippet is whole and is not nested in it.
#[track_caller]
fn check(place: Place, next: &str, cases: &[(&str, &str)]) {
    let depth_of_next = |snippet: &str| {
        let tree = parse_checked(&place.around(&unmarked(snippet)), Vhdl2008).syntax();
        let node = tree.descendants().filter(|node| node.text() == next).last();
        node.map(|node| node.ancestors().map(|it| it.kind()).collect::<Vec<_>>())
    };
    let snippets: Vec<_> = cases.iter().map(|(marked, _)| format!("{marked}\n{next}")).collect();
    let rows: Vec<_> = snippets.iter().zip(cases).map(|(it, case)| (it.as_str(), case.1)).collect();
    check_table(place, Vhdl2008, &rows);
    let expected = depth_of_next(next).unwrap();
    for snippet in &snippets {
        assert_eq!(depth_of_next(snippet).as_ref(), Some(&expected), "after:\n{snippet}");
    }
}

#[test]
fn declarations() {
    let cases = [
        ("signal s : «bit»", "expected `;` after `bit`"),
        ("signal s «:»", "expected a type"),
        ("signal «s»", "expected `:`"),
        ("«signal»", "expected a name"),
        ("«singal» s : bit;", "expected `signal`, found `singal`"),
        ("«s» : bit;", "expected a declaration or `begin`"),
        ("signal a «b» : bit;", "expected `,`"),
        ("signal s : bit_vector(7 downto 0«;»", "expected `)`"),
        ("constant r : real := 1.0e3 * «;»", "expected an expression, found `;`"),
        ("constant r : real := «1.0»", "expected `;`"),
        ("constant r : real «=» 1.0;", "expected `:=`"),
        ("quantity v across i «through»", "expected a name"),
        ("type t «is»", "expected a type definition"),
        ("type t is (a, «b»", "expected `)`"),
        ("type t is record\n  a : bit«;»", "expected `end record;` to close `t` (line 2)"),
        ("type t is record\n  a : «bit»\n  b : bit;\nend record;", "expected `;`"),
        ("procedure p «(»", "the rest of the list"),
        ("procedure p (a : «bit»", "expected `)`"),
        ("function f return t «is»", "expected `begin` and the statements of `f`"),
        ("function f return «t»\nbegin\n  return 1;\nend;", "expected `is`"),
        ("procedure p is\n  «v» := 1;\nend;", "expected `begin` before the first statement"),
        ("procedure p is\nbegin\n  v := 1«;»", "expected `end procedure;` to close `p`"),
        ("procedure p is\nbegin\n  null«;»\nprocedure q;", "expected `end procedure;`"),
        ("component c is\n  port (a : bit)«;»", "expected `end component;`"),
    ];
    check(Declarations, "signal after_it : bit;", &cases);
    check(Declarations, "terminal after_it : electrical;", &cases);
}

#[test]
fn interface_lists() {
    check(
        EntityHeader,
        "constant after_it : bit;",
        &[
            ("port (\n  a : «bit»\n  b : bit);", "expected `;` after `bit`"),
            ("port (a : bit«,» b : bit);", "expected `;`, found `,`"),
            ("port (a : bit«;»);", "no `;` after it"),
            ("port (a «in» bit; b : bit);", "expected `:`"),
            ("port (\n  a : bit«;»", "expected `)`"),
            ("port (\n  a : t(0 to 1«;»\n  b : bit);", "expected `)`"),
            ("port (\n  a : bit«)»;\n  b : bit;\n  c : bit);", "expected `;`, found `)`"),
            ("generic (n : t«)»\nport (a : bit);", "expected `;`"),
        ],
    );
}

#[test]
fn sequential_statements() {
    check(
        Sequential,
        "after_it := 1;",
        &[
            ("v := «1»", "expected `;`"),
            ("v := a «+»", "expected an expression after `+`"),
            ("v := a«.»", "expected a name"),
            ("v := a«'»", "expected the name of an attribute"),
            ("v := f(a«,»", "expected an expression"),
            ("v := f(a «b», c);", "expected `,`"),
            ("v := a«)»;", "expected `;`"),
            ("v «=» 1;", "expected `:=`, `<=` or `;`"),
            ("«v»", "expected `;`"),
            ("if «a»\n  null;\nend if;", "expected `then` after `a`"),
            ("if (a «then»\n  null;\nend if;", "expected `)`"),
            ("if a «==» b then\n  null;\nend if;", "compare with `=`"),
            ("if «a»", "expected `then`"),
            ("if a then\n  null«;»", "expected `end if;` to close the `if` of line 5"),
            ("if a then\n  if b then\n    null«;»\nelse\n  null;\nend if;", "the `if` of line 6"),
            ("if a then\n  null;\n«endif»;", "expected `end if`"),
            ("if a then\n  null;\nend «loop»;", "expected `if`, found `loop`"),
            ("if a then\n  null;\nend«;»", "expected `if`"),
            ("if a then\n  null;\n«elseif» b then\n  null;\nend if;", "expected `elsif`"),
            ("a «=» b then\n  null;\nelse\n  null;\nend if;", "expected `:=`"),
            ("«end» if;", "nothing for this `end` to close"),
            ("for i in «r»\n  null;\nend loop;", "expected `loop`"),
            ("case a is\n  when 1 => v := «b»\n  when 2 => null;\nend case;", "expected `;`"),
            ("case a is\n  when 1 «:» null;\nend case;", "expected `=>`"),
        ],
    );
}

#[test]
fn concurrent_statements() {
    check(
        Concurrent,
        "after_it == 1.0;",
        &[
            ("v == r «*»", "expected an expression"),
            ("v «=» r * i;", "expected `==`"),
            ("if «a»\n  v == 1.0;\nend use;", "expected `use`"),
            ("if a use\n  v == 1.0;\nend «if»;", "expected `use`, found `if`"),
            ("if a use\n  v == 1.0«;»", "expected `end use;`"),
            ("p : process\nbegin\n  wait«;»", "expected `end process;` to close `p`"),
            ("p «process»\nbegin\nend process;", "expected `:`"),
            ("p : «proces» (a)\nbegin\nend process;", "expected `process`"),
            ("p : process\n«begn»\n  wait;\nend process;", "expected `begin`"),
            ("u : c port map (\n  a => b«;»\n  c => d);", "expected `,`"),
            ("u : c port map (\n  a => «1»\n  c => d);", "expected `,`"),
            ("u : c generic map (1)«;»\n  port map (a);", "expected `port map`"),
            ("u : c port «(»a);", "expected `map`"),
        ],
    );
}

#[test]
fn design_units() {
    check(
        File,
        "package after_it is end;",
        &[
            ("entity e «is»", "expected `end entity;`"),
            ("entity e is\n«end»", "expected `;`"),
            ("«entity»", "expected a name"),
            (
                "architecture a of e is\nbegin\n  process begin\n    if a then\n      v := «(»",
                "expected an expression",
            ),
            ("package p is\n  constant c : t«;»", "expected `end package;`"),
            ("«entty» e is\nend;", "expected `entity`"),
            ("library «l»", "expected `;`"),
            ("«stray» words;\nmore;", "expected a design unit"),
        ],
    );
}

#[test]
fn one_mistake_does_not_hide_the_next() {
    check_table(
        Sequential,
        Vhdl2008,
        &[
            ("a := «;»\nb := «1»\nif «c»\n  d := f(1«;»\nend if;", ""),
            ("p(\n  a => «,»\n  b => «,»\n  c => 1);", ""),
        ],
    );
    let unindented = "architecture a of e is\n«variable» u : t;\n«variable» v : t;\nbegin\n\
                      if a «==» b use\nx == «;»\nend use;\nend;";
    check_table(File, Vhdl2008, &[(unindented, "")]);
}

#[test]
fn a_faulty_line_keeps_the_context_clause_with_its_unit() {
    let parse = parse_checked("library l;\nus l.p.all;\nuse l.q.all;\nentity e is end;", Vhdl2008);
    let units = all::<ast::DesignUnit>(&parse);
    assert_eq!((errors(&parse).count(), units.len(), units[0].context_items().count()), (1, 1, 2));
}

#[test]
fn fixes_mend_the_text() {
    for (place, faulty, mended) in [
        (Sequential, "v := 1\nwait;", "v := 1;\nwait;"),
        (Sequential, "if a\n  null;\nend if;", "if a then\n  null;\nend if;"),
        (Sequential, "loop\n  null; -- last\nwait;", "loop\n  null; -- last\nend loop;\nwait;"),
        (Sequential, "loop\nend loop l;", "loop\nend loop;"),
        (Sequential, "k : loop\nend loop l;", "k : loop\nend loop k;"),
        (Expression, "a * -b", "a * (-b)"),
        (EntityHeader, "port (a : bit;);", "port (a : bit);"),
        (Declarations, "file f : t is out n;", "file f : t open write_mode is n;"),
    ] {
        let text = place.around(faulty);
        assert_eq!(apply_fixes(&text, &parse_checked(&text, Vhdl2008)), place.around(mended));
    }
}

#[test]
fn a_file_that_is_cut_off_has_one_error() {
    let mut failures = Vec::new();
    for (_, text) in SOURCES {
        let parse = parse_legal(text);
        let ends: Vec<_> = parse.tree().units().map(|it| it.syntax().text_range().end()).collect();
        let tokens = parse.syntax().descendants_with_tokens().filter_map(|it| it.into_token());
        for end in tokens.filter(|it| !it.kind().is_trivia()).map(|it| it.text_range().end()) {
            let cut = &text[..end.into()];
            let found: Vec<_> = errors(&parse_checked(cut, Vhdl2008)).cloned().collect();
            if found.len() != usize::from(!ends.contains(&end)) {
                failures.push(format!("{:?}: {found:?}", cut.lines().last()));
            }
        }
    }
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}
