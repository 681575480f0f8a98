//! Lists the files under `vhdl/` for `FILES`.

use std::{env, error::Error, fmt::Write, fs, path::Path};

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=vhdl");
    let mut paths = Vec::new();
    for library in fs::read_dir("vhdl")? {
        let library = library?;
        // A file manager may have left a file of its own here.
        if !library.path().is_dir() {
            continue;
        }
        for file in fs::read_dir(library.path())? {
            let name = |entry: &fs::DirEntry| entry.file_name().to_string_lossy().into_owned();
            paths.push((name(&library), name(&file?)));
        }
    }
    paths.sort();

    let mut table = String::from("&[\n");
    for (library, file) in &paths {
        let Some(stem) = file.strip_suffix(".vhd") else {
            continue;
        };
        let unit = stem.strip_suffix("-body").unwrap_or(stem);
        let is_body = unit != stem;
        let path = format!("{library}/{file}");
        writeln!(
            table,
            "BundledFile {{ library: {library:?}, unit: {unit:?}, is_body: {is_body}, \
             path: {path:?}, \
             text: include_str!(concat!(env!(\"CARGO_MANIFEST_DIR\"), \"/vhdl/\", {path:?})) }},"
        )?;
    }
    table.push(']');
    fs::write(Path::new(&env::var("OUT_DIR")?).join("files.rs"), table)?;
    Ok(())
}
