//! Runs the binary in a scratch folder, and reads what it prints and writes.

pub(crate) mod editor;
pub(crate) mod models;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

use serde_json::Value;
use tempfile::TempDir;

pub(crate) const MANUAL_OF_CODES: &str = include_str!("../../docs/diagnostics.md");

/// A path in the repository.
pub(crate) fn repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).with_file_name(path)
}

/// A scratch folder, which is also the current folder of the commands run in it.
pub(crate) struct Folder {
    root: PathBuf,
    _guard: TempDir,
}

impl Folder {
    /// A folder with these pairs of a path and its content.
    pub(crate) fn with(files: &[(&str, &str)]) -> Folder {
        let guard = tempfile::Builder::new().prefix("amsel-test").tempdir().unwrap();
        let folder = Folder { root: guard.path().canonicalize().unwrap(), _guard: guard };
        files.iter().for_each(|(name, text)| folder.write(name, text));
        folder
    }

    pub(crate) fn path(&self, name: impl AsRef<Path>) -> PathBuf {
        self.root.join(name).components().collect()
    }

    pub(crate) fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), content).unwrap();
    }

    pub(crate) fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap_or_else(|error| panic!("{name}: {error}"))
    }

    /// The names in the folder itself, in order.
    pub(crate) fn names(&self) -> Vec<String> {
        let name = |entry: std::io::Result<fs::DirEntry>| {
            entry.unwrap().file_name().into_string().unwrap()
        };
        let mut names: Vec<String> = fs::read_dir(&self.root).unwrap().map(name).collect();
        names.sort();
        names
    }

    /// `amsel` with the words of `arguments`.
    pub(crate) fn command(&self, arguments: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_amsel"));
        command
            .args(arguments.split_whitespace())
            .current_dir(&self.root)
            .env_remove("CLICOLOR_FORCE");
        command
    }

    pub(crate) fn run(&self, arguments: &str) -> Run {
        Run::from(self.command(arguments).output().unwrap())
    }

    /// Runs `amsel` under the `ulimit` commands of a POSIX shell, where there is one.
    pub(crate) fn run_capped(&self, caps: &str, arguments: &str) -> Run {
        if !cfg!(unix) {
            return self.run(arguments);
        }
        self.shell(&format!("{caps}; amsel {arguments}"))
    }

    /// Runs a script in a POSIX shell that knows `amsel`.
    pub(crate) fn shell(&self, script: &str) -> Run {
        let script = format!("amsel() {{ \"$0\" \"$@\"; }}\n{script}");
        let mut shell = Command::new("sh");
        shell.args(["-c", &script, env!("CARGO_BIN_EXE_amsel")]).current_dir(&self.root);
        // Each thread reserves a large stack, which counts against a cap on memory.
        Run::from(
            shell.env("RAYON_NUM_THREADS", "2").env_remove("CLICOLOR_FORCE").output().unwrap(),
        )
    }

    pub(crate) fn csv(&self, name: &str) -> Table {
        Table::parse(&self.read(name))
    }
}

#[derive(Debug)]
pub(crate) struct Run {
    pub(crate) code: Option<i32>,
    pub(crate) stdout: String,
    pub(crate) stderr: String,
}

impl From<Output> for Run {
    fn from(output: Output) -> Run {
        let [stdout, stderr] =
            [output.stdout, output.stderr].map(|it| String::from_utf8(it).unwrap());
        Run { code: output.status.code(), stdout, stderr }
    }
}

impl Run {
    #[track_caller]
    pub(crate) fn exits(self, code: i32) -> Run {
        assert_eq!(self.code, Some(code), "\n{}{}", self.stdout, self.stderr);
        self
    }

    /// Asserts that `text` is on standard output or error.
    #[track_caller]
    pub(crate) fn says(self, text: &str) -> Run {
        let printed = format!("{}{}", self.stdout, self.stderr);
        assert!(printed.contains(text), "no {text:?} in:\n{printed}");
        self
    }

    /// The records of one kind, from `--format json`. Every line must be JSON.
    pub(crate) fn records(&self, kind: &str) -> Vec<Value> {
        let records = self.stdout.lines().map(|line| serde_json::from_str::<Value>(line).unwrap());
        let records: Vec<_> = records.filter(|record| record["kind"] == kind).collect();
        for code in records.iter().filter_map(|record| record["code"].as_str()) {
            let heading = format!("### `{code}`");
            assert!(MANUAL_OF_CODES.contains(&heading), "docs/diagnostics.md lacks {heading}");
        }
        records
    }

    /// The errors and warnings, from `--format json`, each as `file:line:column code`.
    pub(crate) fn faults(&self) -> Vec<String> {
        let mut diagnostics = self.records("diagnostic");
        diagnostics.retain(|it| it["severity"] == "error" || it["severity"] == "warning");
        let brief = |it: &Value| {
            let [file, code] = ["file", "code"].map(|key| it[key].as_str().unwrap());
            format!("{}:{}:{} {code}", file.replace('\\', "/"), it["line"], it["column"])
        };
        diagnostics.iter().map(brief).collect()
    }
}

pub(crate) struct Table {
    pub(crate) header: Vec<String>,
    pub(crate) rows: Vec<Vec<String>>,
}

impl Table {
    pub(crate) fn parse(csv: &str) -> Table {
        let mut rows = csv.lines().map(|line| {
            let mut quoted = false;
            let cells = line.split(move |character| {
                quoted ^= character == '"';
                character == ',' && !quoted
            });
            let unquoted = |cell: &str| match cell.strip_prefix('"') {
                Some(rest) => rest[..rest.len() - 1].replace("\"\"", "\""),
                None => cell.to_owned(),
            };
            cells.map(unquoted).collect::<Vec<_>>()
        });
        Table { header: rows.next().unwrap(), rows: rows.collect() }
    }

    #[track_caller]
    pub(crate) fn texts(&self, column: &str) -> Vec<&str> {
        let index = self.header.iter().position(|name| name == column);
        let index = index.unwrap_or_else(|| panic!("no {column} in {:?}", self.header));
        self.rows.iter().map(|row| row[index].as_str()).collect()
    }

    #[track_caller]
    pub(crate) fn numbers(&self, column: &str) -> Vec<f64> {
        self.texts(column).iter().map(|cell| cell.parse().unwrap()).collect()
    }

    /// The number in `column` of the last row at time or frequency `x`.
    #[track_caller]
    pub(crate) fn at(&self, x: f64, column: &str) -> f64 {
        let row = self.numbers(&self.header[0]).iter().rposition(|it| (it - x).abs() <= x * 1e-9);
        self.texts(column)[row.unwrap_or_else(|| panic!("no row at {x}"))].parse().unwrap()
    }
}

#[track_caller]
pub(crate) fn assert_close(found: f64, expected: f64, tolerance: f64) {
    assert!((found - expected).abs() <= tolerance, "{found} is not {expected} ± {tolerance}");
}

/// Only a test that fails waits long.
#[cfg(unix)]
#[track_caller]
pub(crate) fn await_until(mut is_so: impl FnMut() -> bool) {
    let came = (0..6000).any(|_| {
        std::thread::sleep(std::time::Duration::from_millis(10));
        is_so()
    });
    assert!(came, "what was awaited never came");
}
