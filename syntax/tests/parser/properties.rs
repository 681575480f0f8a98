//! Any text round-trips through a well-formed tree, and none makes the parser panic.

use amsel_syntax::{Revision, SyntaxKind, literal};
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;

use crate::fixture::{Place, SOURCES, parse_checked, parse_legal};

pub(crate) fn seeded(cases: u32) -> ProptestConfig {
    let rng_seed = RngSeed::Fixed(1076);
    ProptestConfig { rng_seed, failure_persistence: None, ..ProptestConfig::with_cases(cases) }
}

fn check(text: &str) {
    parse_checked(text, Revision::Vhdl1993);
    let tree = parse_checked(text, Revision::Vhdl2008).syntax();
    // Analysis asks for the values of malformed literals too.
    for token in tree.descendants_with_tokens().filter_map(|it| it.into_token()) {
        match token.kind() {
            SyntaxKind::IntegerLiteral => _ = literal::integer(token.text()),
            SyntaxKind::RealLiteral => _ = literal::real(token.text()),
            SyntaxKind::BitStringLiteral => _ = literal::bit_string(token.text()),
            SyntaxKind::StringLiteral => _ = literal::string(token.text()),
            _ => {}
        }
    }
}

fn word() -> impl Strategy<Value = &'static str> {
    let keywords: Vec<_> = SyntaxKind::KEYWORDS.iter().filter_map(|kind| kind.text()).collect();
    let others = "( ) ( ) ; ; ; , : := <= == => . ' | [ ] { } << >> <> ? ?? + - * ** = @ ^ a a b 1 2.0 \
                  'x' \"+\" x\"F\" milli endif $";
    let others: Vec<_> = others.split(' ').chain(["\n", "\n  ", "\n    "]).collect();
    prop_oneof![select(keywords), select(others)]
}

fn source_tokens() -> impl Strategy<Value = Vec<String>> {
    let tokens_of = |text| {
        let elements = parse_legal(text).syntax().descendants_with_tokens();
        elements.filter_map(|it| it.into_token()).map(|it| it.to_string()).collect()
    };
    select(SOURCES.iter().map(|(_, text)| tokens_of(text)).collect::<Vec<_>>())
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn random_bytes(bytes in prop::collection::vec(any::<u8>(), 0..200)) {
        check(&String::from_utf8_lossy(&bytes));
        check(&bytes.iter().map(|&byte| char::from(byte)).collect::<String>());
    }

    #[test]
    fn pieces_of_literals(text in r#"[0129aAbdeEsx_.#:"%'\\`/*+\- \né]{0,24}"#) {
        check(&text);
    }

    #[test]
    fn token_soup(words in prop::collection::vec(word(), 0..60)) {
        use Place::*;
        for place in [File, EntityHeader, Declarations, Concurrent, Sequential, Expression] {
            check(&place.around(&words.join(" ")));
        }
    }

    #[test]
    fn mutated_sources(
        mut tokens in source_tokens(),
        edits in prop::collection::vec((any::<Index>(), 0..4u8, word()), 1..8),
        cut in any::<Index>(),
    ) {
        for (index, edit, word) in edits {
            let (at, last) = (index.index(tokens.len()), tokens.len() - 1);
            match edit {
                0 => tokens[at].clear(),
                1 => tokens[at] = word.to_owned(),
                2 => tokens.insert(at, format!(" {word} ")),
                _ => tokens.swap(at, last.min(at + 2)),
            }
        }
        let text = tokens.concat();
        check(&text);
        check(&text[..text.floor_char_boundary(cut.index(text.len()))]);
    }
}
