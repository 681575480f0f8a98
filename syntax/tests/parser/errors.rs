//! Rules that need no names. Each row marks its errors with `«` and `»`, and gives words of the
//! message.

use amsel_syntax::Revision::{Vhdl1993, Vhdl2008};

use crate::fixture::Place::*;
use crate::fixture::{check_table, parse_legal, unmarked};

#[test]
fn expressions() {
    check_table(
        Expression,
        Vhdl2008,
        &[
            ("a and b «or» c", "`or` cannot follow `and` without parentheses"),
            ("a nand b «nand» c", "without parentheses"),
            ("a < b «<» c", "without parentheses"),
            ("a sll 1 «srl» 2", "without parentheses"),
            ("a ** b «**» c", "without parentheses"),
            ("abs a «**» 2", "without parentheses"),
            ("?? a «and» b", "without parentheses"),
            ("a * «-b» + c", "`-` cannot follow `*`"),
            ("a ** «abs b»", "without parentheses"),
            ("not «not a»", "without parentheses"),
            ("f(a => 1, «2», 3)", "positional association cannot follow a named one"),
            ("f(«1» => 2)", "name of a formal"),
            ("(a => 1, «2»)", "positional element"),
            ("(«others» => 0, 1 => 1)", "must be the last"),
            ("(1 | «others» => 0)", "the only choice"),
            ("(«a = b» => 0)", "needs parentheses to be a choice"),
            ("«t(0 to 1)»'(a)", "no constraint"),
            ("«\"abc\"»(1)", "not an operator symbol"),
            ("f(«)»", "expected an expression"),
        ],
    );
}

#[test]
fn closing_names() {
    check_table(
        File,
        Vhdl2008,
        &[
            ("entity a is end «b»;", "`b` does not match the name of this `entity`, `a`"),
            (r"entity \a\ is end «\A\»;", "does not match"),
            ("package body p is end package«;»", "expected `body`"),
            ("entity a is end «package» a;", "expected `entity`"),
        ],
    );
    check_table(
        Declarations,
        Vhdl2008,
        &[
            ("type t is record a : bit; end record «u»;", "this type, `t`"),
            ("function \"+\" return t is begin end «\"-\"»;", "does not match"),
        ],
    );
    check_table(
        Concurrent,
        Vhdl2008,
        &[
            ("process begin end process «p»;", "this `process` has none"),
            ("process begin end «postponed» process;", "does not start with `postponed`"),
            ("g : if a : c generate end «b»; end generate;", "this alternative, `a`"),
            ("l : if c use end use «m»;", "this `if`, `l`"),
        ],
    );
    check_table(
        Sequential,
        Vhdl2008,
        &[
            ("case? a is when b => end case«;»", "expected `?`"),
            ("case a is when b => end case«?»;", "only `case?`"),
        ],
    );
}

#[test]
fn regions() {
    check_table(
        File,
        Vhdl2008,
        &[
            (
                "package p is «procedure» q is begin end; end;",
                "a subprogram body is not allowed in a package declaration",
            ),
            ("package p is «quantity» q : real; end;", "a quantity declaration is not allowed"),
            (
                "package p is type t is «protected body» end protected body; end;",
                "belongs in the package body",
            ),
            (
                "package body p is «signal» s : bit; end;",
                "a signal declaration is not allowed in a package body",
            ),
            ("configuration c of e is «constant» k : t; for a end for; end;", "in a configuration"),
            ("configuration c of e is «end»;", "expected `for`"),
            ("use p«;» entity e is end;", "expected `.`"),
            ("library l«;»\n", "expected a design unit"),
        ],
    );
    check_table(
        EntityHeader,
        Vhdl2008,
        &[
            ("«component» c end component;", "not allowed in an entity"),
            ("port (a : bit); «generic» (n : t);", "out of place"),
            ("begin «s» <= a;", "statements of an entity"),
            ("begin «a» == b;", "statements of an entity"),
        ],
    );
    check_table(
        Declarations,
        Vhdl2008,
        &[
            ("«variable» v : bit;", "must be `shared`"),
            (
                "type t is protected «variable» v : bit; end protected;",
                "protected type declaration",
            ),
            (
                "procedure p is «shared» variable v : t; begin end;",
                "a shared variable is not allowed in a subprogram",
            ),
            ("procedure p is package q is «signal» s : t; end; begin end;", "not allowed"),
        ],
    );
    check_table(
        Concurrent,
        Vhdl2008,
        &[
            (
                "process «signal» s : bit; begin end process;",
                "a signal declaration is not allowed in a process",
            ),
            ("procedural «file» f : t; begin end procedural;", "in a procedural"),
            ("«signal» s : bit;", "belongs before `begin`"),
            ("«block» begin end block;", "a block needs a label"),
            ("«entity» work.e;", "an instance needs a label"),
            ("«for» i in r generate end generate;", "a generate statement needs a label"),
            ("if c use «s» <= a; end use;", "only simultaneous statements"),
            ("«postponed» a == b;", "cannot be `postponed`"),
            ("«wait»;", "only stand in a process"),
            ("v «:=» 1;", "only stand in a process"),
            ("if a «then» if b then s <= 1; end if; end if; t <= 1;", "only stand in a process"),
            ("s <= «force» 1;", "forced only in a process"),
            ("«a + b» <= c;", "only a name or an aggregate"),
        ],
    );
    check_table(
        Sequential,
        Vhdl2008,
        &[
            ("a «==» b;", "an equation cannot stand"),
            ("s <= «guarded» a;", "only a concurrent assignment"),
            ("break «on» s;", "only a concurrent `break`"),
            ("«process» begin end process;", "concurrent statement cannot"),
            ("case a is when «others» => when 1 => end case;", "must be the last"),
            ("with a select v := 1 when «others», 2 when 3;", "must be the last"),
        ],
    );
}

#[test]
fn interface_lists() {
    check_table(
        EntityHeader,
        Vhdl2008,
        &[
            ("generic («signal» s : bit);", "a generic cannot be a signal"),
            ("generic (n : «out» t);", "the only mode of a generic is `in`"),
            ("port («variable» v : out t);", "a port cannot be a variable"),
            ("port («type» t);", "only a generic can be a type"),
            ("port (terminal t : «in» n);", "a terminal has no mode"),
            ("port (quantity q : «inout» t);", "`in` or `out`"),
            ("port (quantity q : t «bus»);", "only a signal"),
            ("port (terminal t : n «:=» 0.0);", "a terminal cannot have a value"),
            ("port (wire w : «real»);", "a wire needs a shape"),
            ("port («in» : bit);", "`in` is a reserved word"),
        ],
    );
    check_table(
        Declarations,
        Vhdl2008,
        &[
            ("function f (a : «out» t) return t;", "the only mode of a function's parameter"),
            ("function f («variable» a : t) return t;", "cannot be a variable"),
            ("procedure p (a : «buffer» t);", "the mode of a parameter"),
            ("procedure p (constant a : «out» t);", "the only mode of a constant"),
            ("procedure p (file f : «in» t);", "has no mode"),
        ],
    );
}

#[test]
fn declarations() {
    check_table(
        Declarations,
        Vhdl2008,
        &[
            ("procedure «\"+\"»;", "only a function"),
            ("procedure p «return» t;", "no return type"),
            ("function «\"eor\"» return t;", "not an operator symbol"),
            ("function f return t«(»0 to 1);", "cannot have a constraint"),
            ("type t is array (0 to 1, «n range <>») of bit;", "all indexes"),
            ("type t is array (5«)» of bit;", "expected `to` or `downto`"),
            ("type t is record «end» record;", "expected an element"),
            ("type t is range 0 to 9 units a; b = «1.5 a»; end units;", "whole multiple"),
            ("nature n is a across b through«;»", "reference terminal"),
            ("signal s : «in» bit;", "only a port or a parameter"),
            ("file f : text «is in» \"x\";", "VHDL-87"),
            ("group g is (signal «<>», label);", "only the last class"),
            ("quantity i through «;»", "expected a name"),
        ],
    );
}

/// Each of these is legal under VHDL-2008.
#[test]
fn syntax_that_1993_lacks() {
    let tables: [(_, &[&str]); 6] = [
        (
            File,
            &[
                "«context» c is end;",
                "«context» l.c; entity e is end;",
                "package p is «generic» (n : t); end;",
                "package p is «new» q;",
                "package body p is «attribute» a : t; end;",
                "«/*» c */",
            ],
        ),
        (EntityHeader, &["generic («type» t);", "generic («function» f return t);"]),
        (
            Declarations,
            &[
                "type t is «protected» end protected;",
                "«package» p is end;",
                "procedure p «generic» (n : t);",
                "procedure p «parameter» (n : t);",
                "«procedure» p is new q;",
                "subtype s is «(»f) t;",
                "subtype s is t«(»open);",
                "subtype s is t(0 to 1)«(»0 to 1);",
                "subtype s is t«(»a(0 to 1));",
                "subtype s is x'«subtype»;",
                "for all : c use open; «end» for;",
                "«property» p is always a;",
            ],
        ),
        (
            Concurrent,
            &[
                "process («all») begin end process;",
                "g : if a generate «else» generate end generate;",
                "g : if «l» : a generate end generate;",
                "g : case a «generate» when b => end generate;",
                "g : for i in r generate «end»; end generate;",
                "u : c port map (a => «inertial» b);",
            ],
        ),
        (
            Sequential,
            &[
                "s <= a «when» b;",
                "v := a «when» b;",
                "«with» a select s <= b when c;",
                "s <= «force» a;",
                "s <= «release» in;",
                "s <= «unaffected»;",
                "case«?» a is when b => end case?;",
            ],
        ),
        (
            Expression,
            &["a «?=» b", "«??» a", "«and» a", "«<<» signal s : t >>", "«8x\"1\"»", "«b\"Z\"»"],
        ),
    ];
    for (place, snippets) in tables {
        let rows: Vec<_> = snippets.iter().map(|&snippet| (snippet, "needs VHDL-2008")).collect();
        check_table(place, Vhdl1993, &rows);
        snippets.iter().for_each(|snippet| _ = parse_legal(&place.around(&unmarked(snippet))));
    }
}
