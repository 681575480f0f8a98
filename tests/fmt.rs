//! `amsel fmt`.

use std::fs;

use crate::support::Folder;

const UNTIDY: &str = "entity  e is -- café\r\nport(a:bit);\r\nend;\r\n";
const TIDY: &str = "entity e is  -- café\r\n  port (a : bit);\r\nend;\r\n";

#[test]
fn check_names_what_would_change_and_changes_nothing() {
    let folder = Folder::with(&[("a.vhd", UNTIDY), ("b.vhd", TIDY)]);
    let run = folder.run("fmt --check").exits(1).says("a.vhd:1: would be formatted");
    assert!(!run.stdout.contains("b.vhd"));
    assert_eq!(folder.read("a.vhd"), UNTIDY);

    let records = folder.run("fmt --format json").exits(0).records("formatted");
    assert_eq!(Vec::from_iter(records.iter().map(|it| &it["file"])), ["a.vhd"]);
    assert_eq!(folder.read("a.vhd"), TIDY);
    folder.run("fmt --check").exits(0);
    assert_eq!(folder.names(), ["a.vhd", "b.vhd"]);
}

#[test]
fn every_encoding_and_mark_is_kept() {
    let encodings: [fn(&str) -> Vec<u8>; 7] = [
        |text| format!("\u{feff}{text}").into(),
        |text| format!("{text}\u{1a}\0\0").into(),
        |text| text.chars().map(|it| it as u8).collect(),
        |text| text.replace("\r\n", "\r").into(),
        |text| format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_be_bytes).collect(),
        |text| text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        |text| {
            format!("\u{feff}{text}").chars().flat_map(|it| u32::from(it).to_le_bytes()).collect()
        },
    ];
    for encode in encodings {
        let folder = Folder::with(&[]);
        folder.write("a.vhd", encode(UNTIDY));
        folder.run("fmt a.vhd").exits(0);
        assert_eq!(fs::read(folder.path("a.vhd")).unwrap(), encode(TIDY));
    }
}

#[test]
fn a_file_with_errors_is_left_and_the_others_are_formatted() {
    let broken = "entity  e is\r\nport(a:bit;\r\nend;\r\n";
    let folder = Folder::with(&[("a.vhd", broken), ("c.vhd", UNTIDY)]);
    let damaged = [&b"\xef\xbb\xbf-- \xff\n"[..], UNTIDY.as_bytes()].concat();
    folder.write("b.vhd", &damaged);
    let faults = folder.run("fmt --format json").exits(1).faults();
    assert!(faults[0].starts_with("a.vhd:2:") && faults[0].ends_with("syntax"), "{faults:?}");
    assert_eq!(faults.last().unwrap(), "b.vhd:1:1 unreadable-file");
    assert_eq!([folder.read("a.vhd"), folder.read("c.vhd")], [broken, TIDY]);
    assert_eq!(fs::read(folder.path("b.vhd")).unwrap(), damaged);
}

#[test]
fn the_indentation_can_be_chosen() {
    let folder = Folder::with(&[("a.vhd", UNTIDY)]);
    folder.run("fmt --indent tab").exits(0);
    assert_eq!(folder.read("a.vhd"), TIDY.replace("\n  ", "\n\t"));
    folder.run("fmt --indent 0").exits(2);
}

#[test]
fn a_third_party_library_is_formatted_only_file_by_file() {
    let config = "[libraries]\nvendor.files = ['vendor/*.vhd']\nvendor.is_third_party = true\nown.files = ['a.vhd']";
    let folder =
        Folder::with(&[("vhdl_ls.toml", config), ("a.vhd", UNTIDY), ("vendor/b.vhd", UNTIDY)]);
    folder.run("fmt").exits(0);
    assert_eq!([folder.read("a.vhd"), folder.read("vendor/b.vhd")], [TIDY, UNTIDY]);
    folder.run("fmt vendor/b.vhd").exits(0);
    assert_eq!(folder.read("vendor/b.vhd"), TIDY);
}

#[cfg(unix)]
#[test]
fn permissions_and_links_are_kept() {
    use std::os::unix::fs::{PermissionsExt, symlink};

    let folder = Folder::with(&[("real.txt", UNTIDY)]);
    fs::set_permissions(folder.path("real.txt"), fs::Permissions::from_mode(0o750)).unwrap();
    symlink("real.txt", folder.path("link.vhd")).unwrap();
    folder.run("fmt").exits(0);
    assert!(folder.path("link.vhd").is_symlink());
    assert_eq!(folder.read("real.txt"), TIDY);
    assert_eq!(folder.path("real.txt").metadata().unwrap().permissions().mode() & 0o777, 0o750);
}

#[cfg(unix)]
#[test]
fn a_full_disk_leaves_the_source_as_it_was() {
    let text = format!("entity   top is end;\n{}", "-- a comment\n".repeat(2000));
    let folder = Folder::with(&[("top.vhd", &text)]);
    folder.run_capped("ulimit -f 8", "fmt").exits(1).says("unwritable-file");
    assert_eq!((folder.read("top.vhd"), folder.names()), (text, vec!["top.vhd".into()]));
}
