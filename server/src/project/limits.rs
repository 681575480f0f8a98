//! The keys of `[limits]` in `amsel.toml`. `docs/limits.md` says what each one bounds.

use amsel_sim::Options;
use serde::{Deserialize, Serialize};

const SIZE_UNITS: [(&str, u64); 4] =
    [("GiB", 1 << 30), ("MiB", 1 << 20), ("KiB", 1 << 10), ("B", 1)];

/// Offsets in a text have 32 bits, and decoding can triple its size.
const HIGHEST_FILE_SIZE: u64 = 1 << 30;
/// So have the addresses of native code.
const HIGHEST_MEMORY: u64 = 1 << 32;
/// Each level is a call or two, and calls have a limit of their own.
const HIGHEST_HIERARCHY_DEPTH: u32 = 20_000;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Limits {
    pub(crate) file_size: u64,
    pub(crate) nesting: u32,
    operators: u32,
    hierarchy_depth: u32,
    design_size: u32,
    memory: u64,
    delta_cycles: u32,
}

impl Default for Limits {
    fn default() -> Limits {
        let (analysis, run) = (amsel_analysis::Limits::default(), amsel_sim::Limits::default());
        Limits {
            file_size: 256 << 20,
            nesting: analysis.nesting,
            operators: analysis.operators,
            hierarchy_depth: run.hierarchy_depth as u32,
            design_size: run.regions as u32,
            memory: run.memory as u64,
            delta_cycles: run.delta_cycles,
        }
    }
}

impl Limits {
    pub(super) const KEYS: [&str; 7] = [
        "file-size",
        "nesting",
        "operators",
        "hierarchy-depth",
        "design-size",
        "memory",
        "delta-cycles",
    ];

    /// These limits, with one of the [`Self::KEYS`] set to the value that is written.
    pub(super) fn with(mut self, key: &str, text: &str) -> Result<Limits, String> {
        let highest = amsel_analysis::Limits::HIGHEST;
        match key {
            "file-size" => self.file_size = parse_size(text, HIGHEST_FILE_SIZE)?,
            "nesting" => self.nesting = parse_count(text, highest.nesting)?,
            "operators" => self.operators = parse_count(text, highest.operators)?,
            "hierarchy-depth" => self.hierarchy_depth = parse_count(text, HIGHEST_HIERARCHY_DEPTH)?,
            "design-size" => self.design_size = parse_count(text, i32::MAX as u32)?,
            "memory" => self.memory = parse_size(text, HIGHEST_MEMORY)?,
            _ => self.delta_cycles = parse_count(text, i32::MAX as u32)?,
        }
        Ok(self)
    }

    pub(crate) fn of_analysis(self) -> amsel_analysis::Limits {
        amsel_analysis::Limits { nesting: self.nesting, operators: self.operators }
    }

    pub(crate) fn impose_on(self, options: &mut Options) {
        options.limits.hierarchy_depth = self.hierarchy_depth as usize;
        options.limits.regions = self.design_size as usize;
        options.limits.memory = usize::try_from(self.memory).unwrap_or(usize::MAX);
        options.limits.delta_cycles = self.delta_cycles;
    }
}

fn parse_count(text: &str, highest: u32) -> Result<u32, String> {
    let count = text.replace('_', "").parse().ok().filter(|it| (1..=highest).contains(it));
    count.ok_or_else(|| format!("expected a whole number from 1 to {highest}"))
}

fn parse_size(text: &str, highest: u64) -> Result<u64, String> {
    let with_unit = SIZE_UNITS.iter().find_map(|it| Some((text.strip_suffix(it.0)?, it.1)));
    let (number, unit) = with_unit.unwrap_or((text, 1));
    let size =
        number.trim().replace('_', "").parse::<u64>().ok().and_then(|it| it.checked_mul(unit));
    size.filter(|it| (1..=highest).contains(it))
        .ok_or_else(|| format!("expected a size up to {}, such as \"512 MiB\"", size_text(highest)))
}

/// In the largest unit that gives a whole number.
pub(super) fn size_text(bytes: u64) -> String {
    let (name, unit) =
        SIZE_UNITS.into_iter().find(|it| bytes.is_multiple_of(it.1)).unwrap_or(("B", 1));
    format!("{} {name}", bytes / unit)
}
