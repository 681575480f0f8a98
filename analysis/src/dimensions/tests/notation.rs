//! Reading and writing units. The exponents are those of the SI brochure's tables.

use crate::dimensions::{Dimension, parse_unit};

#[test]
fn symbols_and_names_are_read() {
    let cases: [(&[&str], &[i16], bool); 9] = [
        (
            &["V/m", "volt/meter", "Volts per metre", "N/C", "V m-1", "V*m^-1"],
            &[1, 1, -3, -1],
            false,
        ),
        (&["N*m*s/rad", "J.s", "Newton-meter second", "kg*m**2/s"], &[2, 1, -1], false),
        (&["kOhm", "Megaohms", "mV/A"], &[2, 1, -3, -2], true),
        (&["m^3/(Pa*s)", "m3/Pa/s"], &[4, -1, 1], false),
        (&["ms", "min", "\u{b5}s"], &[0, 0, 1], true),
        (&["S", "siemens", "1/Ohm"], &[-2, -1, 3, 2], false),
        (&["kg", "kilogram"], &[0, 1], false),
        (&["m/s\u{b2}", "meter/second squared"], &[1, 0, -2], false),
        (&["rad", "1"], &[], false),
    ];
    for (texts, exponents, is_scaled) in cases {
        for text in texts {
            let unit = parse_unit(text).map(|unit| (unit.dimension, unit.is_scaled));
            assert_eq!(unit, Some((Dimension::of(exponents), is_scaled)), "{text}");
        }
    }
    assert_eq!(parse_unit("V/sqrt(Hz)"), parse_unit("V*s^(1/2)"));
}

#[test]
fn what_is_strange_or_ambiguous_is_not_guessed() {
    for text in ["", "dB", "%", "ppm", "W/m*K", "V/", "(V", "V)", "m^", "m^99999", "m^(1/0)", "10"]
    {
        assert_eq!(parse_unit(text), None, "{text}");
    }
}

#[test]
fn a_dimension_is_shown_in_its_simplest_unit() {
    for (text, shown) in [
        ("A/V", "S"),
        ("V*A*s", "J"),
        ("1/s", "Hz"),
        ("m*Hz", "m/s"),
        ("N/kg", "m/s^2"),
        ("N/C", "V/m"),
        ("A/F", "V/s"),
        ("S/V", "A/V^2"),
        ("kg/s^2", "N/m"),
        ("kg/s^3", "W/m^2"),
        ("K/(V*A)", "K/W"),
        ("C/V/m", "F/m"),
        ("J*s^2", "kg*m^2"),
        ("V/sqrt(Hz)", "V*s^(1/2)"),
        ("V/V", "1"),
    ] {
        assert_eq!(parse_unit(text).unwrap().dimension.to_string(), shown);
    }
}

proptest::proptest! {
    #[test]
    fn what_is_shown_reads_back_the_same(exponents in proptest::array::uniform7(-4i16..5)) {
        let dimension = Dimension::of(&exponents);
        assert_eq!(parse_unit(&dimension.to_string()).map(|unit| unit.dimension), Some(dimension));
    }
}
