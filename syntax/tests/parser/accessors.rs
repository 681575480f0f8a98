//! The accessors that choose among several children of one type, and the helpers beside the tree.

use amsel_syntax::ast::{self, AstNode};
use amsel_syntax::{Revision, Vhdl, comment_text, comments_above, designator, trailing_comment};

use crate::fixture::{Place, all, parse_checked, parse_legal};

fn first<N: AstNode<Language = Vhdl>>(place: Place, snippet: &str) -> N {
    all(&parse_checked(&place.around(snippet), Revision::Vhdl2008)).remove(0)
}

/// Checks the text that each accessor gives; a missing part is empty.
macro_rules! parts {
    ($node:ident in $place:ident $snippet:literal: $($accessor:ident = $text:literal),+) => {{
        let node: ast::$node = first(Place::$place, $snippet);
        $(
            let parts = node.$accessor().into_iter().map(|it| it.syntax().to_string());
            assert_eq!(parts.collect::<Vec<_>>().join("; "), $text, "{}", stringify!($accessor));
        )+
    }};
}

#[test]
fn parts_are_told_apart() {
    parts!(WaitStatement in Sequential "wait on a until b for c;": sensitivity = "a", condition = "b", timeout = "c");
    parts!(WaitStatement in Sequential "wait for c;": condition = "", timeout = "c");
    parts!(AssertStatement in Sequential "assert a severity c;": condition = "a", message = "", severity = "c");
    parts!(ExitStatement in Sequential "exit when b;": loop_label = "", condition = "b");
    parts!(SelectedVariableAssignment in Sequential "with a select? b := c when d;": selector = "a", target = "b");
    parts!(SelectedSignalAssignment in Concurrent "l : with a select b <= c when d;": selector = "a", target = "b");
    parts!(BreakElement in Concurrent "break for a use b => c;": selector = "for a use", quantity = "b", value = "c");
    parts!(SimpleSimultaneous in Concurrent "l : a == b tolerance c;": left = "a", right = "b", tolerance = "tolerance c");
    parts!(EntityAspect in Concurrent "u : entity a(b);": name = "a", architecture = "b");
    parts!(Association in Expression "f(a(1) => b)": formal = "a(1)", actual = "b");
    parts!(ElementAssociation in Expression "(a | b => c)": choices = "a | b", value = "c");
    parts!(QualifiedExpr in Expression "t'(a)": type_mark = "t", operand = "(a)");
    parts!(PhysicalLiteral in Expression "1.0 kilo a ** b": prefix = "kilo", unit = "a", exponent = "b");
    parts!(Signature in Expression "f[a, b return c]'d": parameter_types = "a; b", return_type = "c");
    parts!(SubtypeIndication in Declarations "signal s : f t(1 to 2);": resolution = "f", type_mark = "t", constraint = "(1 to 2)");
    parts!(ArrayDefinition in Declarations "type t is array (a, b range 1 to 2) of c;": indexes = "a; b range 1 to 2", element = "c");
    parts!(ScalarNatureDefinition in Declarations "nature n is a across b through c reference;": across = "a", through = "b", reference = "c");
    parts!(BranchQuantityDeclaration in Declarations "quantity v across i through a to b;": aspects = "v across; i through", plus = "a", minus = "b");
    parts!(ObjectDeclaration in Declarations "quantity a, b : t spectrum c, d;": names = "a; b", value = "", spectrum = "spectrum c, d");
    parts!(FileOpenInformation in Declarations "file f : t is a;": open_kind = "", logical_name = "a");
    parts!(AttributeSpecification in Declarations "attribute a of b, c : signal is d;": attribute = "a", designators = "b; c", value = "d");
    parts!(StepLimitSpecification in Declarations "limit a : b with c;": quantities = "a", type_mark = "b", limit = "c");
    parts!(ElementResolution in Declarations "subtype s is (a b) t;": name = "a", resolution = "b");
}

#[test]
fn a_missing_part_does_not_shift_the_others() {
    parts!(WaveformElement in Sequential "s <= after b;": value = "", delay = "b");
    parts!(AssertStatement in Sequential "assert report b;": condition = "", message = "b");
    parts!(SelectedName in Expression "a.": prefix = "a");
    let sum: ast::BinaryExpr = first(Place::Expression, "a + & c -");
    let rest = sum.rest().map(|(operator, operand)| (operator.to_string(), operand.is_some()));
    assert_eq!(
        rest.collect::<Vec<_>>(),
        [("+".into(), false), ("&".into(), true), ("-".into(), false)]
    );
}

#[test]
fn keywords_give_classes_and_modes() {
    let port: ast::InterfaceObject = first(Place::EntityHeader, "port (quantity q : out real);");
    assert_eq!(
        (port.class(), port.mode()),
        (Some(ast::ObjectClass::Quantity), Some(ast::Mode::Out))
    );
    let port: ast::InterfaceObject = first(Place::EntityHeader, "port (quantity : real);");
    assert_eq!((port.class(), port.mode()), (None, None));
    let path: ast::ExternalPath = first(Place::Expression, "<< signal ^.^.a.b : t >>");
    assert_eq!((path.levels_up(), path.is_absolute(), path.elements().count()), (2, false, 2));
}

#[test]
fn designators_fold_case_where_the_language_does() {
    for (written, expected) in [
        ("MixedCase", "mixedcase"),
        ("ÉTÉ", "été"),
        (r"\Mixed\", r"\Mixed\"),
        ("'A'", "'A'"),
        ("\"AND\"", "\"and\""),
        ("%Or%", "\"or\""),
    ] {
        let name: ast::DeclaredName =
            first::<ast::AliasDeclaration>(Place::Declarations, &format!("alias {written} is x;"))
                .name()
                .unwrap();
        assert_eq!(designator(&name.token().unwrap()), expected);
    }
}

#[test]
fn an_operator_has_the_designator_of_its_function() {
    for operator in ["=", "/=", "<=", ">=", "?=", "?/=", "?<=", "?>=", "**", "&", "mod", "xnor"] {
        let expression: ast::BinaryExpr =
            first(Place::Expression, &format!("a {} b", operator.to_uppercase()));
        assert_eq!(designator(&expression.rest().next().unwrap().0), format!("\"{operator}\""));
    }
}

#[test]
fn comments_belong_to_the_nodes_beside_them() {
    let text = "-- licence\n\n-- one\r\n/* two */\nentity e is\n  port (\n    a : bit; -- of a\n    \
                -- of b\n    b : bit\n  );\nend;";
    let parse = parse_legal(text);
    let above = |node| {
        comments_above(node).iter().map(|it| comment_text(it).to_owned()).collect::<Vec<_>>()
    };
    let (entities, ports) =
        (all::<ast::EntityDeclaration>(&parse), all::<ast::InterfaceObject>(&parse));
    assert_eq!(above(entities[0].syntax()), [" one", " two "]);
    assert_eq!(above(ports[0].syntax()), [""; 0]);
    assert_eq!(above(ports[1].syntax()), [" of b"]);
    assert_eq!(trailing_comment(ports[0].syntax()).unwrap().text(), "-- of a");
    assert_eq!(trailing_comment(ports[1].syntax()), None);
}
