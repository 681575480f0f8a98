//! The shape of the tree for legal text. `UPDATE_EXPECT=1 cargo test` rewrites the `.tree` files.

use amsel_syntax::ast::{self, AstNode};
use amsel_syntax::{SyntaxElement, SyntaxKind, SyntaxNode};
use expect_test::expect_file;

use crate::fixture::{Place, SOURCES, all, parse_legal};

fn children(node: &SyntaxNode) -> impl Iterator<Item = SyntaxElement> {
    node.children_with_tokens().filter(|child| !child.kind().is_trivia())
}

/// `Kind{children}`, with a simple name or a literal as its bare text and a contextual keyword in
/// capitals.
fn one_line(element: &SyntaxElement) -> String {
    match (element.kind(), element.as_node()) {
        (kind, None) if kind.is_keyword() && !kind.is_reserved() => {
            element.to_string().to_uppercase()
        }
        (SyntaxKind::SimpleName | SyntaxKind::Literal, _) | (_, None) => element.to_string(),
        (kind, Some(node)) => {
            format!(
                "{kind:?}{{{}}}",
                children(node).map(|it| one_line(&it)).collect::<Vec<_>>().join(" ")
            )
        }
    }
}

fn outline(element: &SyntaxElement, indent: usize, out: &mut String) {
    let line = one_line(element);
    match element.as_node().filter(|_| indent + line.len() > 140) {
        Some(node) => {
            *out += &format!("{:indent$}{:?}\n", "", node.kind());
            children(node).for_each(|child| outline(&child, indent + 2, out));
        }
        None => *out += &format!("{:indent$}{line}\n", ""),
    }
}

#[test]
fn every_construct_has_its_tree() {
    for (name, text) in SOURCES {
        let mut tree = String::new();
        outline(&parse_legal(text).syntax().into(), 0, &mut tree);
        expect_file![format!("{}/tests/parser/trees/{name}.tree", env!("CARGO_MANIFEST_DIR"))]
            .assert_eq(&tree);
    }
}

#[test]
fn the_sources_hold_every_kind_of_node() {
    let trees = SOURCES.iter().map(|(_, text)| parse_legal(text).syntax());
    let seen: Vec<_> = trees.flat_map(|tree| tree.descendants()).map(|node| node.kind()).collect();
    let kinds =
        (SyntaxKind::Error as u16 + 1..).map(|raw| SyntaxKind::from(rowan::SyntaxKind(raw)));
    for kind in kinds.take_while(|&kind| kind != SyntaxKind::Error) {
        assert!(seen.contains(&kind), "no source has a {kind:?}");
    }
}

#[test]
fn layout_and_letter_case_do_not_change_a_legal_tree() {
    let shape = |text: &str| {
        let elements = parse_legal(text).syntax().descendants_with_tokens();
        elements.map(|it| it.kind()).filter(|kind| !kind.is_trivia()).collect::<Vec<_>>()
    };
    for (name, text) in SOURCES.iter().filter(|(name, _)| *name != "opaque") {
        let elements = parse_legal(text).syntax().descendants_with_tokens();
        let tokens =
            elements.filter_map(SyntaxElement::into_token).filter(|it| !it.kind().is_trivia());
        let words: Vec<_> = tokens.map(|token| token.text().to_owned()).collect();
        // An SI prefix is one only if its unit is on the same line.
        let column = words.join("\n").replace("centi\n", "centi ").replace("milli\n", "milli ");
        for variant in [words.join(" "), column, text.to_uppercase()] {
            assert_eq!(shape(&variant), shape(text), "{name}");
        }
    }
}

/// The expression with each operator node in square brackets.
fn grouped(element: &SyntaxElement) -> String {
    match (element.kind(), element.as_node()) {
        (
            SyntaxKind::BinaryExpr | SyntaxKind::UnaryExpr | SyntaxKind::PhysicalLiteral,
            Some(node),
        ) => {
            format!("[{}]", children(node).map(|it| grouped(&it)).collect::<Vec<_>>().join(" "))
        }
        _ => element.to_string(),
    }
}

#[test]
fn operators_group_as_the_standard_says() {
    for expected in [
        "[a + b - c & d]",
        "[a + [b * c / d mod e] - f]",
        "[[- [a * b]] + c]",
        "[- [a ** 2]]",
        "[[abs a] * [not b] * [c ** 2]]",
        "[[a = b] and [c /= [- d]] and e]",
        "[[not a] = b]",
        "[[a sll [- 1]] ?< [b + 1]]",
        "[[and a] or [xor b]]",
        "[a nand (b nand c)]",
        "[?? a]",
        "[[2 ns] * 3]",
        "[[580.0 centi meter ** 2] / volt / [milli second]]",
    ] {
        let parse = parse_legal(&Place::Expression.around(&expected.replace(['[', ']'], "")));
        let value = all::<ast::ConditionalValue>(&parse)[0].value().unwrap();
        assert_eq!(grouped(&value.syntax().clone().into()), expected);
    }
}

#[test]
fn an_edit_leaves_the_other_units_equal() {
    let units = |text: &str| -> Vec<_> {
        let parse = amsel_syntax::parse(text, Default::default());
        parse.tree().units().map(|unit| unit.syntax().green().to_owned()).collect()
    };
    let before =
        units("entity a is end; -- one\n\npackage b is end;\n-- two\nuse p.q;\nentity c is end;");
    let after = units(
        "entity a is end; -- 1\npackage b is\n  constant\n--2\n\nuse p.q;\nentity c is end; ",
    );
    assert_eq!((&before[0], &before[2]), (&after[0], &after[2]));
    assert_ne!(before[1], after[1]);
}

#[test]
fn a_parse_can_be_shared_between_threads() {
    let parse = parse_legal("entity e is end;");
    let text = std::thread::scope(|scope| scope.spawn(|| parse.syntax().to_string()).join());
    assert_eq!(text.unwrap(), "entity e is end;");
}
