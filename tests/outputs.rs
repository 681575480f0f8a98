//! The formats of result files.

use crate::support::models::{LOW_PASS, RC, bench, rc_voltage};
use crate::support::{Folder, assert_close};

const DIGITAL: &str = "\
library ieee;
use ieee.std_logic_1164.all;
entity top is end;
architecture a of top is
  type phase is (idle, busy);
  signal line : std_logic;
  signal data : std_logic_vector(3 downto 0) := \"0101\";
  signal state : phase;
  signal done : boolean;
  signal count : integer := 2;
begin
  line <= 'H' after 1 ns;
  data <= \"XZ10\" after 2 ns;
  state <= busy after 1 ns;
  done <= true after 2 ns;
  count <= -2 after 2 ns;
end;
";

#[test]
fn csv_writes_digital_values_bare() {
    let folder = Folder::with(&[("top.vhd", DIGITAL)]);
    folder.run("sim --stop 2ns --step 1ns -o top.csv").exits(0);
    let expected = "\
time,line,data,state,done,count
0.0,U,0101,idle,false,2
1e-9,H,0101,busy,false,2
2e-9,H,XZ10,busy,true,-2
";
    assert_eq!(folder.read("top.csv"), expected);
}

#[test]
fn vcd_holds_only_changes_and_runs_to_the_end() {
    let folder = Folder::with(&[("top.vhd", DIGITAL)]);
    folder.run("sim --stop 5ns -o top.vcd").exits(0);
    let expected = format!(
        "$timescale 1 fs $end
$scope module top $end
$var wire 1 % line $end
$var wire 4 & data $end
$var string 1 ' state $end
$var wire 1 ( done $end
$var integer 64 ) count $end
$upscope $end
$enddefinitions $end
#0\nx%\nb0101 &\nsidle '\n0(\nb10 )
#1000000\n1%\nsbusy '
#2000000\nbxz10 &\n1(\nb{}0 )
#5000000
",
        "1".repeat(63)
    );
    assert_eq!(folder.read("top.vcd").split_once('\n').unwrap().1, expected);
}

#[test]
fn vcd_counts_a_long_run_in_ticks_that_fit_64_bits() {
    let folder = Folder::with(&[("rc.vhd", RC)]);
    folder.run("sim --stop 100hr -o rc.vcd").exits(0);
    let vcd = folder.read("rc.vcd");
    assert!(vcd.contains("$timescale 1 ps $end") && vcd.contains("\n#360000000000000000\n"));
}

#[test]
fn vcd_changes_its_ticks_when_a_run_with_no_stop_outgrows_them() {
    let top = bench("top", "signal s : bit;", "s <= '1' after 2 ns, '0' after 100 hr;");
    let folder = Folder::with(&[("top.vhd", &top)]);
    folder.run("sim -o top.vcd").exits(0);
    let vcd = folder.read("top.vcd");
    assert!(vcd.contains("$timescale 1 ps $end\n$scope"), "{vcd}");
    assert!(vcd.ends_with("$end\n#0\n0%\n#2000\n1%\n#360000000000000000\n0%\n"), "{vcd}");
}

#[test]
fn raw_and_tabular_files_hold_the_waveform() {
    let folder = Folder::with(&[("rc.vhd", RC)]);
    folder.run("sim --step 1ms -o rc.raw -o rc.DAT").exits(0);
    let raw = std::fs::read(folder.path("rc.raw")).unwrap();
    let (header, data) = raw.split_at(raw.len() - 4 * 2 * 8);
    let header = str::from_utf8(header).unwrap();
    assert!(header.contains("No. Variables: 2\nNo. Points: 4 "), "{header}");
    assert!(header.ends_with("\t0\ttime\ttime\n\t1\tvc\tvoltage\nBinary:\n"), "{header}");
    let numbers: Vec<f64> = data.as_chunks().0.iter().map(|it| f64::from_le_bytes(*it)).collect();
    for row in numbers.chunks(2) {
        assert_close(row[1], rc_voltage(row[0], 1e3), 5e-3);
    }
    // Equal to the last bit, so the text round-trips.
    let tabular = folder.read("rc.DAT");
    let rows = tabular.strip_prefix("%time vc\n").unwrap();
    assert_eq!(
        rows.split_whitespace().map(|it| it.parse().unwrap()).collect::<Vec<f64>>(),
        numbers
    );
}

#[test]
fn a_sweep_is_complex_in_tables_and_a_bode_plot_in_pictures() {
    let folder = Folder::with(&[("filter.vhd", LOW_PASS)]);
    folder.run("sim --ac 1k:1k:1 --probe y -o y.dat").exits(0);
    let tabular = folder.read("y.dat");
    let row = tabular.strip_prefix("%frequency y.real y.imag\n").unwrap();
    for (cell, expected) in row.split_whitespace().zip([1e3, 0.5, -0.5]) {
        assert_close(cell.parse().unwrap(), expected, 1e-9);
    }
    folder.run("sim --ac 10:1e6:50 --probe y -o y.svg").exits(0);
    let svg = folder.read("y.svg");
    for label in ["mag(y)", "phase(y)", "10 Hz", "100 kHz", "0.01", "-40 dB", "-60°", "frequency"]
    {
        assert!(svg.contains(&format!(">{label}</text>")), "no {label}");
    }
}

#[test]
fn svg_labels_axes_lanes_and_buses() {
    let folder = Folder::with(&[("rc.vhd", RC), ("top.vhd", DIGITAL)]);
    folder.run("sim rc.vhd --probe vc --probe ic -o rc.svg").exits(0);
    folder.run("sim top.vhd --stop 4ns -o top.svg").exits(0);
    let pictures = folder.read("rc.svg") + &folder.read("top.svg");
    for label in ["vc", "4 V", "4 mA", "2 ms", "time", "line", "U", "0101", "XZ10", "busy"] {
        assert!(pictures.contains(&format!(">{label}</text>")), "no {label}");
    }
}

#[test]
fn pictures_of_a_long_run_stay_small_and_keep_a_glitch() {
    let statements =
        "n <= (n + 1) mod 7 after 1 ns;\nspike <= 9.0 after 123457 ns, 0.0 after 123458 ns;";
    let text = bench("top", "signal n : integer := 0; signal spike : real := 0.0;", statements);
    let folder = Folder::with(&[("top.vhd", &text)]);
    folder.run("sim --stop 400us -o top.svg -o top.html").exits(0);
    assert!(folder.read("top.svg").len() < 300_000);
    let page = folder.read("top.html");
    assert!(page.contains("\"y\":[0.0,0.0,9.0,0.0,0.0]") && page.contains("thinned"));
    assert!(!page.contains("http") && !page.contains("src="), "the page needs other files");
}

#[test]
fn names_and_values_stay_text_in_every_format() {
    let declarations = r#"signal \</script><b x="1">&, $end\ : string(1 to 9) := "=A1+""<i>""";"#;
    let folder = Folder::with(&[("top.vhd", &bench("top", declarations, ""))]);
    folder.run("sim --stop 1ns -o t.csv -o t.svg -o t.html -o t.vcd -o t.dat").exits(0);
    assert_eq!(folder.csv("t.csv").texts(r#"\</script><b x="1">&, $end\"#)[0], r#"'=A1+"<i>""#);
    for picture in [folder.read("t.svg"), folder.read("t.html")] {
        assert!(picture.contains("=A1+") && !picture.contains("<b ") && !picture.contains("<i>"));
    }
    let vcd = folder.read("t.vcd");
    let variable = vcd.lines().find(|line| line.starts_with("$var")).unwrap();
    assert_eq!((variable.split(' ').count(), variable.matches("$end").count()), (6, 1));
    assert!(folder.read("t.dat").lines().all(|line| line.split(' ').count() == 2));
}

#[test]
fn a_real_is_plotted_from_its_first_value_and_whatever_its_size() {
    let statements = "late <= 1.0 after 1 ns, 2.0 after 2 ns; wild <= real'high after 1 ns, real'low after 2 ns;";
    let folder = Folder::with(&[(
        "top.vhd",
        &bench("top", "signal late, never : real; signal wild : real := 0.0;", statements),
    )]);
    folder
        .run("sim --stop 3ns")
        .exits(0)
        .says(" 1 ┤")
        .says("never  ends at no value")
        .says("wild  ends at -");
    folder.run("sim --stop 3ns -o top.svg").exits(0);
    assert!(!folder.read("top.svg").contains("NaN"));
}
