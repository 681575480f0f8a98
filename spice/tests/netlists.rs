//! Netlists in, faults out. In a fixture, a line that ends in `;~ KIND` has a fault of that kind,
//! and no other line has one. A line `== NAME` starts another file.

use std::{collections::BTreeSet, path::Path};

use amsel_spice::{Fault, FaultKind, Generic, Interface, Netlist, Translation};
use proptest::prelude::*;

fn files(fixture: &str) -> Vec<(&str, &str)> {
    let mut parts = fixture.split("\n== ");
    let first = ("main.cir", parts.next().unwrap());
    [first].into_iter().chain(parts.map(|it| it.split_once('\n').unwrap_or((it, "")))).collect()
}

fn read(fixture: &str) -> Netlist {
    let files = files(fixture);
    let mut reader = |path: &Path| {
        let found = files.iter().find(|(name, _)| Path::new(name) == path);
        found.map(|(_, text)| (*text).into()).ok_or_else(|| "no such file".to_owned())
    };
    Netlist::read(Path::new("main.cir"), files[0].1.into(), &mut reader)
}

fn translate(netlist: &Netlist, name: &str, generics: &[&str]) -> Translation {
    let ports = netlist.subcircuits().into_iter().find(|it| it.name == name).unwrap().pins;
    let generic = |name: &&str| Generic { name: name.to_string(), value: name.to_string() };
    netlist
        .translate(name, &Interface { ports, generics: generics.iter().map(generic).collect() })
        .unwrap()
}

#[track_caller]
fn check(fixture: &str) {
    let (netlist, files) = (read(fixture), files(fixture));
    let faults = translate(&netlist, "top", &[]).faults;
    let place = |fault: &Fault| {
        let path = netlist.paths().nth(fault.span.file).unwrap();
        let (name, text) = files.iter().find(|(name, _)| Path::new(name) == path).unwrap();
        (*name, text[..fault.span.start].matches('\n').count(), format!("{:?}", fault.kind))
    };
    let marks = files.iter().flat_map(|(name, text)| {
        let lines = text.lines().enumerate();
        lines.filter_map(|(number, line)| {
            Some((*name, number, line.split_once(";~ ")?.1.to_owned()))
        })
    });
    assert_eq!(faults.iter().map(place).collect::<BTreeSet<_>>(), marks.collect(), "{faults:#?}");
}

#[track_caller]
fn text_of(fixture: &str) -> String {
    let translation = translate(&read(fixture), "top", &[]);
    assert_eq!(translation.faults, []);
    translation.text
}

#[test]
fn vendors_spellings_mean_what_plain_ones_do() {
    let plain = text_of(
        ".subckt top a b params: r=1k\nr1 a $n_1 {r*2}\nd1 $n_1 b d\ne1 x 0 a b 2\n.model d d(is=1n n=2)\n.ends",
    );
    for spelling in [
        "\u{feff}A title: 50 \u{3a9}\r\n.SUBCKT Top A B PARAMS: R=1K\r\nR1 A $N_1 {R*2}\r\nD1 $N_1 B D\r\n\
         E1 X 0 (A,B) 2\r\n.MODEL D D (IS=1N N=2)\r\n.ENDS Top\r\n.END\r\n\u{1a}",
        ".subckt top a\n* between\n\n  + b ; pins\n+params:r = 1kOhm $ load\nr1\ta\u{a0}$n_1 'r * 2' // twice\n\
         d1 $n_1 \\\\\n b d\ne1 x gnd vcvs a b 2.0\n.model d d\n+ is 1e-9, n = 2 mfg=Acme iave=1\n.ends",
        ".macro top a b r=1e3\rr1 a $n_1 r=r*2\rd1 $n_1 b d\re1 x 0 a b +2\r.model d d(is=.001u n=2 level=1)\r.eom",
    ] {
        assert_eq!(text_of(spelling), plain, "{spelling}");
    }
}

#[test]
fn a_tables_argument_and_a_substrate_have_several_spellings() {
    let with = |table: &str, substrate: &str| {
        text_of(&format!(
            ".subckt top a b\ne1 a 0 table {table}\nq1 a b 0 {substrate} q\n.model q npn\n.ends"
        ))
    };
    let plain = with("{v(b)} = (0,0) (1,2)", "s");
    assert_eq!(with("(v(b)) ((0 0) (1 2))", "[s]"), plain);
    assert_eq!(with("v(b) 0,0 1,2", "S"), plain);
}

#[test]
fn numbers_take_scale_factors_and_units() {
    let with = |value: &str| text_of(&format!(".subckt top a\nv1 a 0 {value}\n.ends"));
    for (written, meant) in [
        ("1T", "1e12"),
        ("2GHz", "2e9"),
        ("3MEG", "3e6"),
        ("3MegOhm", "3e6"),
        ("4.7k", "4700"),
        ("5M", "0.005"),
        ("5mV", "0.005"),
        ("6uF", "6e-6"),
        ("6\u{b5}F", "6e-6"),
        ("6\u{3bc}", "6e-6"),
        ("7n", "7e-9"),
        ("100pF", "1e-10"),
        ("1F", "1e-15"),
        ("1A", "1"),
        ("10V", "10"),
        ("1e3k", "1e6"),
        ("1.5D-3", "0.0015"),
        ("-.5", "-0.5"),
        ("2.", "2"),
        ("1000mil", "0.0254"),
    ] {
        let [written, meant] = [written, meant].map(|it| {
            let text = with(it);
            let number = text.split("== ").nth(1).unwrap().split(';').next().unwrap();
            number.trim_matches(['(', ')']).parse::<f64>().unwrap()
        });
        assert!((written / meant - 1.0).abs() < 1e-15, "{written} for {meant}");
    }
}

#[test]
fn what_is_not_supported_is_an_error_on_its_line() {
    check(
        ".options scale=1u ;~ Unsupported
.csparam x=1 ;~ Unsupported
.subckt top a b
.ends",
    );
    check(
        ".global vdd
.subckt top a b
t1 a 0 b 0 z0=50 td=1n ;~ Unsupported
a1 a b code ;~ Unsupported
z1 a b 0 mes ;~ Unsupported
e1 a 0 laplace {v(b)} = {1/(1+s)} ;~ Unsupported
b1 a 0 v=sdt(v(b)) ;~ Unsupported
b2 a 0 v=1 tc1=1m ;~ Unsupported
c1 a 0 1n rser=1 ;~ Unsupported
r1 a 0 1k ac=2k ;~ Unsupported
r2 a vdd 1k ;~ Unsupported
v1 a 0 trnoise(1 1n) ;~ Unsupported
v2 a 0 sin(0 1) ;~ Unsupported
v3 a 0 pwl repeat forever (0,0) (1,1) endrepeat ;~ Unsupported
l1 a 0 1m
l2 b 0 1m
k1 l1 l2 1 core ;~ Unsupported
m1 a b 0 0 bsim
m2 a b 0 power
m3 a b 0 0 short
d1 a b d
d2 a b varying
j1 a b 0 j
x1 a inner m=2 ;~ Unsupported
.ic v(a)=1 ;~ Unsupported
.tran 1n 1u ;~ Unsupported
.model bsim nmos(
+ level=49 ;~ Unsupported
+ k1=0.5)
.model power vdmos(vto=2) ;~ Unsupported
.model short nmos(vto=1
+ theta=0.1 ;~ Unsupported
+ vmax=1e5) ;~ Unsupported
.model d d(is=1n ibvl=0 jtun=1n) ;~ Unsupported
.model varying d(is={v(a)}) ;~ Unsupported
.model j njf(n=1 m=0.5
+ alpha=300u) ;~ Unsupported
.subckt inner p
.ends
.ends",
    );
}

#[test]
fn mistakes_are_errors_on_their_lines() {
    check(
        ".subckt top a b params: r=1k
.param loop={again} again={loop+1} ;~ Circular
.param broken={1+} ;~ Syntax
r1 a b {rload} ;~ Unresolved
r1 a b 1k ;~ Duplicate
r2 a b ;~ Syntax
r3 a b 4k7 ;~ Syntax
r4 a b 2*r ;~ Syntax
r5 a b 1k 2k ;~ Syntax
r6 a b {broken}
d1 a b missing ;~ Unresolved
d2 a b q ;~ Mismatch
m1 a b 0 n w=1u ;~ Syntax
.model n nmos
f1 a b vnone 2 ;~ Unresolved
k1 l1 l9 0.5 ;~ Unresolved
l1 a b 1m
l2 a b 1m
k2 l1 l2 1.5 ;~ Mismatch
b1 a b v=min(1) ;~ Mismatch
b2 a b v=(1 ;~ Syntax
v1 a b pwl(0 0 2 1 1 0) ;~ Mismatch
v2 a b 1 2 ;~ Duplicate
x1 a b b inner ;~ Mismatch
x2 a b outer ;~ Unresolved
x3 a b inner gian=2 ;~ Unresolved
x4 a b top ;~ Circular
1 2 3 ;~ Syntax
.model q npn
.ends
.subckt inner p n gain=1
.ends",
    );
    check(".subckt top a\nb1 a 0 v=v(typo) ;~ Unresolved\n.ends");
    check(".subckt top a a ;~ Duplicate\n.ends");
    check(".subckt top a ;~ Syntax\nr1 a 0 1");
    check(".subckt top a\n.ends\n.ends ;~ Syntax");
}

#[test]
fn what_has_no_effect_or_two_readings_is_a_warning() {
    check(
        ".subckt top a b
c1 a b 1n ic=2 ;~ Doubtful
d1 a b d off ;~ Doubtful
e1 a 0 poly(1) b 0 2 ;~ Doubtful
.model d d
.model d d(n=2) ;~ Doubtful
.ends",
    );
}

#[test]
fn the_rest_of_a_library_or_a_deck_is_not_looked_into() {
    check(
        "Test bench for top
.param unused={1+}
.model bsim nmos(level=49)
.subckt other a
t1 a 0 b 0 z0=50
.ic v(a)=1
.ends
.end
.subckt top a
r1 a 0 1
.ends
x1 n top
.options reltol=1e-4 method=gear
.tran 1n 1u
.control
.unknown
.endc",
    );
}

#[test]
fn models_and_subcircuits_are_found_where_they_are_written() {
    check(
        ".subckt top a
x1 a nested
x2 a apart
.model local d
.subckt nested p
d1 p 0 local
x1 p sibling
.ends
.subckt sibling p
.ends
.ends
.subckt apart p
d1 p 0 local ;~ Unresolved
x1 p nested ;~ Unresolved
.ends",
    );
}

#[test]
fn files_and_sections_are_included_from_beside_their_user() {
    let text = text_of(
        ".include \"Parts/My Diodes.lib\"
.lib 'Parts\\corners.lib' FAST
.lib Parts/../whole.lib
.inc whole.lib
.subckt top a
d1 a 0 d
.include body.inc
.ends
== Parts/My Diodes.lib
.model d d(is={isat} n={n} rs={rs})
== Parts/corners.lib
.lib slow
.param isat=1.25p
.endl
.lib fast
.param isat=7.5p
.lib corners.lib common
.endl fast
.lib common
.param n=1.125
.endl
== whole.lib
.param rs=33
.model twice d
== body.inc
d2 a 0 twice",
    );
    assert!(["7.5e-12", "1.125e0", "3.3e1", " d2"].iter().all(|it| text.contains(it)), "{text}");
    assert!(!text.contains("1.25e-12"));
    check(
        ".include missing.lib ;~ Unreadable
.lib a.lib nowhere ;~ Unresolved
.include a.lib
.subckt top a
d1 a 0 from_the_missing_file
.ends
== a.lib
.include main.cir ;~ Circular",
    );
}

#[test]
fn generics_pair_with_the_nearest_parameter() {
    let netlist = read(".param g=1 h=2\n.subckt top a p=1\n.param q=2\nr1 a 0 {p+q+g+h}\n.ends");
    let translation = translate(&netlist, "top", &["p", "q", "g", "temp", "other"]);
    assert_eq!(translation.unpaired, ["other"]);
    assert!(translation.text.contains("(p + q + g + \\"), "{}", translation.text);
    assert!(netlist.translate("top", &Interface::default()).is_none());
}

#[test]
fn generated_text_leads_back_to_the_netlist() {
    let source = ".subckt top a\nR1 a Mid+ 1k\nD1 Mid+ 0 d\n.model d d\n.ends";
    let translation = translate(&read(source), "top", &[]);
    let span = translation.origin(translation.text.find("spice.diode").unwrap());
    assert_eq!(&source[span.start..span.end], "D1 Mid+ 0 d");
    let terminal = translation.text.split("terminal ").nth(1).unwrap().split(" :").next().unwrap();
    assert_eq!(translation.name(terminal), Some("mid+"));
}

#[test]
fn growth_without_bound_is_refused() {
    let chain = |count, link: &dyn Fn(usize) -> String| (0..count).map(link).collect::<String>();
    let doubling = chain(40, &|n| format!(".subckt s{n} a\nx1 a s{0}\nx2 a s{0}\n.ends\n", n + 1));
    let deep = chain(200, &|n| format!(".subckt s{n} a\nx1 a s{}\n.ends\n", n + 1));
    let functions = chain(40, &|n| format!(".func f{n}(x) {{f{0}(x)+f{0}(x)}}\n", n + 1));
    let parameters = chain(2000, &|n| format!(".param p{n}={{p{}}}\n", n + 1));
    let includes = chain(20, &|n| format!("\n== {n}\n.inc {0}\n.inc {0}\n.inc {0}", n + 1));
    let top = |body: &str| format!(".subckt top a\n{body}\n.ends\n");
    for fixture in [
        top("x1 a s0") + &doubling + ".subckt s40 a\n.ends",
        top("x1 a s0") + &deep,
        top("r1 a 0 {f0(1)}") + &functions + &format!(".func f40(x) {{x{}}}", "+x".repeat(50)),
        top("r1 a 0 {f(1)}") + ".func f(x) {f(x)}",
        top("r1 a 0 {p0}") + &parameters,
        top(&format!("r1 a 0 {{{}1}}", "(".repeat(100_000))),
        top(&format!("r1 a 0 {{{}1}}", "-".repeat(100_000))),
        top("") + ".inc 0" + &includes + "\n== 20\n",
    ] {
        let faults = translate(&read(&fixture), "top", &[]).faults;
        assert!(
            faults.iter().any(|it| it.kind == FaultKind::LimitExceeded),
            "{:?}",
            faults.first()
        );
    }
    text_of(&top(&format!("b1 a 0 v=1{}", "+1".repeat(50_000))));
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 2000, failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn no_text_panics_and_every_fault_lies_within_it(
        pieces in prop::collection::vec(prop::sample::select(
            "\n|\n|\n+| | | |r1 a b|c1 a b|l1 a b|k1|v1 a 0|e1 a b|f1 a b|b1 a b v=|s1 a b|q1 a b 0|m1|x1 a|top|\
             .model|.param|.func|.subckt|.ends|.lib|.endl|.inc|main.cir|d|npn|sw|poly|table|pwl|pulse|ac|dc|tc|\
             ic|params:|(|)|{|}|'|\"|=|,|;|$|?|:|-|*|^|/|1|2k|.|1e|1e999|v(|i(|if(|\u{b5}|\u{a0}|\u{1f4a5}|\\\\"
                .split('|').collect::<Vec<_>>()), 0..40)
    ) {
        let source = format!(".subckt top a b\n{}\n.ends", pieces.concat());
        for Fault { span, .. } in translate(&read(&source), "top", &[]).faults {
            prop_assert!(source.get(span.start..span.end).is_some());
        }
    }
}
