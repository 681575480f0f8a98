//! Literals, identifiers and the characters between tokens.

use amsel_syntax::Revision::Vhdl2008;
use amsel_syntax::ast;
use amsel_syntax::literal::{self, LiteralError};
use proptest::prelude::*;

use crate::fixture::{Place, all, check_table, parse_legal};
use crate::properties::seeded;

/// The text, once it is seen to be one legal literal.
fn lexed(text: &str) -> &str {
    let literals = all::<ast::Literal>(&parse_legal(&Place::Expression.around(text)));
    assert_eq!(literals[0].token().unwrap().text(), text);
    text
}

#[test]
fn integers() {
    for (text, value) in [
        ("0", 0),
        ("123_456", 123_456),
        ("1E6", 1_000_000),
        ("0e999999999999", 0),
        ("2#1111_1111#", 255),
        ("016#0fF#", 255),
        ("16:FF:", 255),
        ("16#E#E1", 224),
        ("170141183460469231731687303715884105727", i128::MAX),
    ] {
        assert_eq!(literal::integer(lexed(text)), Ok(value), "{text}");
    }
    for text in ["170141183460469231731687303715884105728", "1e39", "2#1#e127", "1e99999999999"] {
        assert_eq!(literal::integer(lexed(text)), Err(LiteralError::TooLarge), "{text}");
    }
}

#[test]
fn reals_are_correctly_rounded() {
    for (text, value) in [
        ("1_000.000_1", 1_000.000_1),
        ("1.34E-12", 1.34e-12),
        ("1.0e-99999999999", 0.0),
        ("16#F.FF#E+2", 4095.0),
        ("2#1.1111_1111_111#E11", 4095.0),
        ("3#0.1#", 1.0 / 3.0),
        ("7#0.0#", 0.0),
        // Halfway cases go to the even neighbour, and a digit far behind breaks the tie.
        ("16#20000000000001.0#", 9_007_199_254_740_992.0),
        ("16#20000000000003.0#", 9_007_199_254_740_996.0),
        ("16#20000000000001.00000000000000000001#", 9_007_199_254_740_994.0),
        ("2#1.0#e-1022", f64::MIN_POSITIVE),
        ("2#1.0#e-1074", f64::from_bits(1)),
        ("2#1.0#e-1075", 0.0),
        ("2#1.1#e-1075", f64::from_bits(1)),
        ("16#F.FFFFFFFFFFFF8#e255", f64::MAX),
    ] {
        assert_eq!(literal::real(lexed(text)), Ok(value), "{text}");
    }
    for text in ["1.0e309", "2#1.0#e1024", "16#F.FFFFFFFFFFFFC#e255", "3#1.0#e99999999999"] {
        assert_eq!(literal::real(lexed(text)), Err(LiteralError::TooLarge), "{text}");
    }
}

proptest! {
    #![proptest_config(seeded(1000))]

    /// Division of small integers is correctly rounded, so it is a reference.
    #[test]
    fn based_reals_match_division(digits in "[0-6]{1,18}") {
        let numerator = u64::from_str_radix(&digits, 7).unwrap() as f64;
        let quotient = numerator / 7u64.pow(digits.len() as u32) as f64;
        prop_assert_eq!(literal::real(&format!("7#0.{digits}#")), Ok(quotient));
    }
}

#[test]
fn strings_and_characters() {
    for (text, value) in
        [(r#""""#, ""), (r#""a""b""""#, r#"a"b""#), ("%5%%%", "5%"), ("\"-- Ω\"", "-- Ω")]
    {
        assert_eq!(literal::string(lexed(text)), value);
    }
    for text in ["'a'", "'''", "' '", "'('", "'é'"] {
        lexed(text);
    }
}

/// The examples of IEEE 1076-2008, 15.8.
#[test]
fn bit_strings() {
    for (text, bits) in [
        (r#"B"1111_1111_1111""#, "111111111111"),
        (r#"O"777""#, "111111111"),
        ("X%7a%", "01111010"),
        (r#"x"""#, ""),
        (r#"B"XXXX_01LH""#, "XXXX01LH"),
        (r#"UO"2C""#, "010CCC"),
        (r#"SX"3W""#, "0011WWWW"),
        (r#"D"35""#, "100011"),
        (r#"12UB"X1""#, "0000000000X1"),
        (r#"12SB"X1""#, "XXXXXXXXXXX1"),
        (r#"12UX"F-""#, "00001111----"),
        (r#"12SX"F-""#, "11111111----"),
        (r#"12D"13""#, "000000001101"),
        (r#"12UX"000WWW""#, "WWWWWWWWWWWW"),
        (r#"12SX"FFFC00""#, "110000000000"),
        (r#"12SX"XXXX00""#, "XXXX00000000"),
    ] {
        assert_eq!(literal::bit_string(lexed(text)).as_deref(), Ok(bits), "{text}");
    }
    assert_eq!(literal::bit_string(lexed(r#"d"18446744073709551616""#)), Ok(format!("1{:064}", 0)));
    assert_eq!(literal::bit_string(lexed(r#"99999999999x"0""#)), Err(LiteralError::TooLarge));
}

#[test]
fn malformed_tokens() {
    check_table(
        Place::Expression,
        Vhdl2008,
        &[
            ("«1__0»", "between two digits"),
            ("«1.»", "a digit on each side"),
            ("«.5»", "a digit on each side"),
            ("«1e-3»", "negative exponent"),
            ("«17#1#»", "from 2 to 16"),
            ("«2#12#»", "`2` is not a digit in base 2"),
            ("«16#FF»", "closing `#`"),
            (r#"«o"8"»"#, "`8` is not a digit in base 8"),
            (r#"«x"_1"»"#, "between two digits"),
            (r#"«8D"511"»"#, "does not fit in 8 bits"),
            (r#"«8UO"477"»"#, "does not fit"),
            (r#"«8SX"0FF"»"#, "does not fit"),
            (r#"«8SX"FXX"»"#, "does not fit"),
            ("«\"a\tb\"»", "a tab"),
            ("«%a\"b%»", "percent signs"),
            ("«a__b»", "two underscores"),
            ("«a_»", "underscore"),
            ("«Ω»", "Latin-1"),
            (r"«\\»", "cannot be empty"),
            ("a «!=» b", "`/=`"),
            ("a «$» b", "found `$`"),
            ("a «−» b", "U+2212"),
        ],
    );
    check_table(Place::Sequential, Vhdl2008, &[("report «\"open;»\nwait;", "closing `\"`")]);
    check_table(
        Place::File,
        Vhdl2008,
        &[
            ("entity e is «/*» end;", "closing `*/`"),
            ("entity e is\n«`protect begin_protected»\nend;", "`end_protected`"),
        ],
    );
}

#[test]
fn ticks_and_character_literals_are_told_apart() {
    for (text, characters) in [
        ("t'('a')", 1),
        ("t '('(')", 1),
        ("a'b'c", 0),
        ("f(''', ',')'x", 2),
        ("x'subtype'('1')", 1),
    ] {
        let literals = all::<ast::Literal>(&parse_legal(&Place::Expression.around(text)));
        assert_eq!(literals.len(), characters, "{text}");
    }
}

#[test]
fn files_as_editors_save_them() {
    let text = "\u{feff}entity\u{a0}Été -- ω \0 ✓\ris\u{b}\u{c}end\r\néTÉ;\u{1a}";
    let parse = parse_legal(text);
    assert_eq!((parse.diagnostics().len(), all::<ast::EntityDeclaration>(&parse).len()), (0, 1));
}
