//! Folders as people keep them, their configuration, and files as people save them.

use crate::support::models::{bench, package, user_of};
use crate::support::{Folder, Run};

const NONE: [&str; 0] = [];

#[track_caller]
fn reported_width(folder: &Folder, arguments: &str) -> String {
    let run = folder.run(&format!("sim --format json {arguments}")).exits(0);
    run.records("report")[0]["message"].as_str().unwrap().into()
}

fn faults(folder: &Folder, arguments: &str) -> Vec<String> {
    folder.run(&format!("check --format json {arguments}")).faults()
}

#[test]
fn a_folder_needs_no_configuration() {
    let folder = Folder::with(&[
        ("my bench é/User.VHD", &user_of("parts", "sizes")),
        ("deep/er/sizes.Vhms", &package("sizes", 8)),
        (".git/old.vhd", "broken"),
        ("._sizes.vhd", "\0\x05"),
        ("notes.txt", "broken"),
    ]);
    folder.run("check").exits(0).says("Checked 2 files");
    assert_eq!(reported_width(&folder, ""), "8");
}

#[test]
fn amsel_toml_maps_libraries() {
    let config = "exclude = ['build']\n\
        [libraries.Narrow]\nfiles = ['a']\nexclude = ['a/*_old.vhd']\n\
        [libraries.wide]\nfiles = ['b/**/*.vho']\n";
    let folder = Folder::with(&[
        ("amsel.toml", config),
        ("a/sizes.vhd", &package("sizes", 8)),
        ("a/sizes_old.vhd", "broken"),
        ("b/c/sizes.VHO", &package("sizes", 64)),
        ("build/netlist.vhd", "broken"),
        ("a_bench/narrow.vhd", &user_of("narrow", "sizes")),
        ("a_bench/wide.vhd", &user_of("wide", "sizes")),
    ]);
    folder.run("check").exits(0).says("Checked 4 files");
    folder.run("check .").exits(0).says("Checked 4 files");
    folder.run("check a_bench/wide.vhd").exits(0).says("Checked 1 file");
    folder.run("check build").exits(1);
    assert_eq!(reported_width(&folder, "a_bench/narrow.vhd"), "8");
    assert_eq!(reported_width(&folder, "a_bench/wide.vhd"), "64");
    let below = folder.command("check").current_dir(folder.path("b/c")).output().unwrap();
    Run::from(below).exits(0).says("Checked 4 files");
}

#[test]
fn amsel_toml_makes_dimensions_strict() {
    let model = "library ieee; use ieee.electrical_systems.all;
entity e is port (terminal p : electrical); end;
architecture a of e is quantity v across i through p; begin
v == 1.0e3 * i; end;";
    let folder = Folder::with(&[("e.vhd", model), ("amsel.toml", "strict-dimensions = false")]);
    assert_eq!(faults(&folder, ""), NONE);
    folder.write("amsel.toml", "strict-dimensions = true");
    assert_eq!(faults(&folder, ""), ["e.vhd:4:6 dimension-mismatch"]);
}

#[test]
fn amsel_toml_sets_lint_levels_and_the_standard() {
    let folder = Folder::with(&[("lib/top.vhd", &bench("top", "signal idle : bit;", ""))]);
    let severities = |config: &str| {
        folder.write("amsel.toml", config);
        let diagnostics = folder.run("check --format json").records("diagnostic");
        diagnostics.iter().map(|it| it["severity"].as_str().unwrap().to_owned()).collect::<Vec<_>>()
    };
    assert_eq!(severities(""), ["hint"]);
    assert_eq!(severities("lints.unused = 'error'"), ["error"]);
    assert_eq!(severities("lints.unused = 'off'"), NONE);
    assert_eq!(severities("libraries.lib = { files = ['lib'], third-party = true }"), NONE);

    folder.write("lib/top.vhd", bench("top", "", "process (all) begin end process;"));
    folder.write("amsel.toml", "standard = 1993");
    folder.run("check").exits(1);
    folder.run("check --std 2008").exits(0);
}

#[test]
fn vhdl_ls_toml_is_read_as_it_is() {
    let config = r#"
standard = "2019"
preferred_case = "lower"
[libraries]
ieee.files = ['/nowhere/ieee2008/*.vhdl']
parts.files = ['${PARTS}\*.vhd']
parts.exclude = ['../parts/skip.vhd']
parts.is_third_party = true
defaultlib.files = ['src/user.vhd']
[lint]
unused = false
unnecessary_work_library = 'error'
"#;
    let folder = Folder::with(&[
        ("project/vhdl_ls.toml", config),
        ("project/src/user.vhd", &user_of("parts", "sizes")),
        ("project/src/unlisted.vhd", "broken"),
        ("parts/sizes.vhd", &package("sizes", 8)),
        ("parts/skip.vhd", "broken"),
    ]);
    let run =
        |arguments| Run::from(folder.command(arguments).env("PARTS", "../parts").output().unwrap());
    run("check project").exits(0).says("Checked 1 file: no errors\n");
    run("sim project").exits(0).says(": 8\n");
    run("check project/src/unlisted.vhd").exits(1);
}

#[test]
fn an_inner_project_keeps_its_own_configuration() {
    let folder = Folder::with(&[
        ("one/amsel.toml", "libraries.parts.files = ['far']"),
        ("one/far/sizes.vhd", &package("sizes", 8)),
        ("one/sizes.vhd", &package("sizes", 1)),
        ("one/user.vhd", &user_of("parts", "sizes")),
        ("loose.vhd", &package("other", 2)),
    ]);
    folder.run("check").exits(0).says("Checked 4 files");
    assert_eq!(reported_width(&folder, ""), "8");
}

#[test]
fn a_bad_configuration_is_reported_at_its_line_and_the_rest_applies() {
    let folder = Folder::with(&[
        ("a/sizes.vhd", &package("sizes", 8)),
        ("user.vhd", &user_of("parts", "sizes")),
    ]);
    for (line, column, code) in [
        ("standard = '2020'", 12, 1),
        ("solver.reltol = 2.0", 17, 1),
        ("solver.max-step = 'long'", 19, 1),
        ("lints.unused = 'loud'", 16, 1),
        ("exclude = 'build'", 11, 1),
        ("exclude = ['[a']", 12, 1),
        ("libraries.more = ['a']", 18, 1),
        ("libraries.'my lib'.files = []", 11, 1),
        ("standard 2008", 10, 1),
        ("libraries.more.files = ['nothing/*.vhd']", 25, 0),
        ("libraries.more.files = ['$AMSEL_UNSET/x.vhd']", 25, 0),
        ("lints.unusde = 'off'", 7, 0),
        ("from-a-later-version = true", 1, 0),
    ] {
        folder.write("amsel.toml", format!("\u{feff}libraries.parts.files = ['a']\r\n{line}\r\n"));
        assert_eq!(
            faults(&folder, ""),
            [format!("amsel.toml:2:{column} bad-configuration")],
            "{line}"
        );
        folder.run("sim").exits(code).says("amsel.toml:2:");
    }
}

#[test]
fn every_way_of_saving_gives_the_same_result() {
    let clean = bench("top", "-- Größe in µm", "assert false report \"é\" & missing;");
    let utf16 =
        |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
    let latin1 = |text: &str| text.chars().map(|it| it as u8).collect();
    let marked = format!("\u{feff}{clean}");
    let variants: [(&str, Vec<u8>); 14] = [
        ("UTF-8", clean.clone().into()),
        ("UTF-8 with a mark", marked.clone().into()),
        ("UTF-16LE", utf16(&marked, u16::to_le_bytes)),
        ("UTF-16BE", utf16(&marked, u16::to_be_bytes)),
        ("UTF-16 with no mark", utf16(&clean, u16::to_le_bytes)),
        ("UTF-32", marked.chars().flat_map(|it| u32::from(it).to_le_bytes()).collect()),
        ("Latin-1", latin1(&clean)),
        ("Windows-1252", latin1(&clean.replace("in µm", "\u{93}\u{80}\u{94}"))),
        ("CRLF", clean.replace('\n', "\r\n").into()),
        ("CR", clean.replace('\n', "\r").into()),
        ("no-break spaces", clean.replace(' ', "\u{a0}").into()),
        ("a NUL in a comment", clean.replace("µm", "\0").into()),
        ("Ctrl-Z", format!("{clean}\x1a").into()),
        ("Ctrl-Z and padding", format!("{clean}\x1a\r\n\0\0").into()),
    ];
    let folder = Folder::with(&[]);
    for (name, bytes) in variants {
        folder.write("top.vhd", bytes);
        assert_eq!(faults(&folder, ""), ["top.vhd:5:27 unresolved-name"], "{name}");
    }
}

#[test]
fn a_binary_file_gets_one_diagnostic() {
    let folder = Folder::with(&[("sizes.vhd", &package("sizes", 8))]);
    folder.write("disk.vhd", b"conectix\0\0\0\x02\0\x01\0\0\xff\xff\xff\xff\0\0\0\0");
    assert_eq!(faults(&folder, ""), ["disk.vhd:1:1 binary-file"]);
    folder.run("check").exits(1).says("--> disk.vhd");
    folder.run("sim").exits(1).says("binary-file");
}

#[cfg(unix)]
#[test]
fn links_are_followed_once_and_bad_ones_reported() {
    use std::os::unix::fs::symlink;
    let folder = Folder::with(&[
        ("src/user.vhd", &user_of("work", "sizes")),
        ("outside/sizes.vhd", &package("sizes", 8)),
    ]);
    symlink("../outside", folder.path("src/linked")).unwrap();
    symlink("user.vhd", folder.path("src/user_again.vhd")).unwrap();
    folder.run("check src").exits(0).says("Checked 2 files");
    assert_eq!(reported_width(&folder, "src"), "8");

    symlink(".", folder.path("src/round")).unwrap();
    symlink("gone.vhd", folder.path("src/broken.vhd")).unwrap();
    symlink("self.vhd", folder.path("src/self.vhd")).unwrap();
    assert_eq!(
        faults(&folder, "src"),
        [
            "src/broken.vhd:1:1 unreadable-file",
            "src/self.vhd:1:1 unreadable-file",
            "src/round:1:1 symlink-loop"
        ]
    );
}

#[test]
fn a_file_named_without_its_neighbours_gets_advice() {
    let folder = Folder::with(&[
        ("src/user.vhd", &user_of("work", "sizes")),
        ("src/sizes.vhd", &package("sizes", 8)),
    ]);
    folder.run("check src/user.vhd").exits(1).says("add `src`");
    folder.run("sim src/user.vhd").exits(1).says("add `src`");
    assert_eq!(reported_width(&folder, "src/user.vhd src"), "8");
}
