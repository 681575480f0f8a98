//! The options of a run. The command line and `-- amsel: sim` directives share this one grammar.

use std::path::PathBuf;

use amsel_sim::{Analysis, NativeCode, Options, Stop, Time};
use clap::{Args, ValueEnum, ValueHint};

use super::time;
use crate::plot::Sweep;
use crate::project::Limits;
use crate::results::Output;

const MOST_FREQUENCIES: usize = 10_000_000;

#[derive(Args, Clone, Debug, Default)]
pub(crate) struct RunArguments {
    /// Entity or configuration to simulate, as NAME or 'NAME(ARCHITECTURE)'
    #[arg(long, value_name = "NAME", value_parser = TopName::parse)]
    pub(crate) top: Option<TopName>,
    /// When to stop: 5ms, 2sec, 1.5us, or seconds as 1e-3
    #[arg(long, value_name = "TIME", value_parser = time::parse, allow_hyphen_values = true)]
    pub(crate) stop: Option<Time>,
    /// Write rows at exactly 0, TIME, 2 TIME, ... [default: every solution point]
    #[arg(long, value_name = "TIME", value_parser = time::parse_positive, allow_hyphen_values = true)]
    step: Option<Time>,
    /// Find only the quiescent point
    #[arg(long, group = "analysis")]
    op: bool,
    /// Small-signal response at N log-spaced frequencies from F1 to F2 hertz
    #[arg(long, value_name = "F1:F2:N", value_parser = Frequencies::parse, group = "analysis")]
    ac: Option<Frequencies>,
    /// Noise density at N log-spaced frequencies, with each source's share
    #[arg(long, value_name = "F1:F2:N", value_parser = Frequencies::parse, group = "analysis")]
    noise: Option<Frequencies>,
    /// What to record; repeatable, with * and ? [default: every object of the top]
    #[arg(long = "probe", value_name = "NAME")]
    pub(crate) probes: Vec<String>,
    /// Set a generic of the top; repeatable
    #[arg(short = 'g', long = "generic", value_name = "NAME=VALUE", value_parser = parse_generic)]
    pub(crate) generics: Vec<(String, String)>,
    /// Write results to a .csv, .vcd, .svg, .html, .dat or .raw file; repeatable
    #[arg(short = 'o', long = "output", value_name = "FILE", value_parser = output_parser(), value_hint = ValueHint::FilePath)]
    pub(crate) outputs: Vec<Output>,
    #[command(flatten)]
    accuracy: Accuracy,
    /// Fail after this much wall-clock time
    #[arg(long, value_name = "TIME", value_parser = time::parse_positive)]
    pub(crate) timeout: Option<Time>,
    /// Run each cycle's processes in a random order, to expose races on shared variables
    #[arg(long, value_name = "SEED")]
    shuffle: Option<u64>,
    /// When to compile to machine code; the results are the same [default: hot]
    #[arg(long, value_name = "WHEN")]
    native: Option<Native>,
    /// Print steps, Newton iterations, factorisations, events and time per phase
    #[arg(long)]
    pub(crate) stats: bool,
}

#[derive(Clone, Copy, Debug, ValueEnum)]
enum Native {
    Never,
    Hot,
    Always,
}

#[derive(Args, Clone, Copy, Debug, Default)]
pub(crate) struct Accuracy {
    /// Relative tolerance of the solver [default: 1e-4]
    #[arg(long, value_name = "X", value_parser = parse_reltol, allow_hyphen_values = true)]
    pub(crate) reltol: Option<f64>,
    /// Absolute tolerance of the solver
    #[arg(long, value_name = "X", value_parser = parse_abstol, allow_hyphen_values = true)]
    pub(crate) abstol: Option<f64>,
    /// Longest step that the solver may take
    #[arg(long, value_name = "TIME", value_parser = time::parse_positive)]
    pub(crate) max_step: Option<Time>,
}

impl Accuracy {
    fn or(self, defaults: Accuracy) -> Accuracy {
        Accuracy {
            reltol: self.reltol.or(defaults.reltol),
            abstol: self.abstol.or(defaults.abstol),
            max_step: self.max_step.or(defaults.max_step),
        }
    }
}

impl RunArguments {
    pub(crate) fn for_top(top: TopName) -> RunArguments {
        RunArguments { top: Some(top), ..RunArguments::default() }
    }

    /// These arguments, with `defaults` where they are silent.
    pub(crate) fn or(self, defaults: RunArguments) -> RunArguments {
        let picks_analysis = self.sweep() != Sweep::Transient || self.stop.or(self.step).is_some();
        let analysis = if picks_analysis { &self } else { &defaults };
        let (op, ac, noise) = (analysis.op, analysis.ac, analysis.noise);
        let mut generics = defaults.generics;
        generics.retain(|(name, _)| self.generics.iter().all(|(set, _)| set != name));
        generics.extend(self.generics);
        let architecture = |top: &Option<TopName>| top.as_ref()?.architecture.clone();
        RunArguments {
            top: if architecture(&self.top).is_some() {
                self.top
            } else {
                defaults.top.or(self.top)
            },
            stop: self.stop.or(defaults.stop),
            step: self.step.or(defaults.step),
            op,
            ac,
            noise,
            probes: if self.probes.is_empty() { defaults.probes } else { self.probes },
            generics,
            outputs: if self.outputs.is_empty() { defaults.outputs } else { self.outputs },
            accuracy: self.accuracy.or(defaults.accuracy),
            timeout: self.timeout.or(defaults.timeout),
            shuffle: self.shuffle.or(defaults.shuffle),
            native: self.native.or(defaults.native),
            stats: self.stats || defaults.stats,
        }
    }

    pub(crate) fn architecture(&self) -> Option<&str> {
        self.top.as_ref()?.architecture.as_deref()
    }

    pub(crate) fn sweep(&self) -> Sweep {
        match self {
            RunArguments { op: true, .. } => Sweep::QuiescentPoint,
            RunArguments { ac: Some(_), .. } => Sweep::Ac,
            RunArguments { noise: Some(_), .. } => Sweep::Noise,
            _ => Sweep::Transient,
        }
    }

    /// The engine's options, with the project's limits, and its accuracy where none is given.
    pub(crate) fn options(&self, project: Accuracy, limits: Limits) -> Options {
        let mut options = Options::default();
        limits.impose_on(&mut options);
        options.analysis = match (self.ac, self.noise) {
            (Some(frequencies), _) => Analysis::Ac(frequencies.list()),
            (_, Some(frequencies)) => Analysis::Noise(frequencies.list()),
            _ if self.op => Analysis::OperatingPoint,
            _ => Analysis::Transient,
        };
        if self.sweep() == Sweep::Transient {
            options.stop = self.stop.map_or(Stop::WhenIdle, Stop::At);
            options.step = self.step;
        }
        Accuracy { reltol: options.reltol, abstol: options.abstol, max_step: options.max_step } =
            self.accuracy.or(project);
        options.shuffle = self.shuffle;
        options.native = match self.native {
            Some(Native::Never) => NativeCode::Never,
            Some(Native::Hot) | None => NativeCode::WhenHot,
            Some(Native::Always) => NativeCode::Always,
        };
        options.limits.timeout = self.timeout.map(time::wall_clock);
        options
    }
}

/// Whether `unit` is the rest of the value in `option value unit`, as in `--stop 1.5 us`.
pub(crate) fn continues_time(option: &str, value: &str, unit: &str) -> bool {
    ["--stop", "--step", "--max-step", "--timeout"].contains(&option)
        && value.ends_with(|last: char| last.is_ascii_digit())
        && time::unit(unit).is_some()
}

/// A VHDL name in the form that analysis keeps: only extended identifiers have letter case.
fn canonical(name: &str) -> String {
    let name = name.trim();
    if name.starts_with('\\') { name.into() } else { name.to_lowercase() }
}

#[derive(Clone, Debug)]
pub(crate) struct TopName {
    pub(crate) name: String,
    pub(crate) architecture: Option<String>,
}

impl TopName {
    pub(crate) fn parse(text: &str) -> Result<TopName, String> {
        let (name, architecture) = match text.trim().strip_suffix(')') {
            Some(rest) => rest.rsplit_once('(').map_or(("", None), |(name, it)| (name, Some(it))),
            None => (text, None),
        };
        let name = canonical(name);
        let top = TopName {
            name: name.strip_prefix("work.").unwrap_or(&name).into(),
            architecture: architecture.map(canonical),
        };
        match top.name.is_empty() || top.architecture.as_deref() == Some("") {
            true => Err("expected NAME or NAME(ARCHITECTURE)".into()),
            false => Ok(top),
        }
    }
}

#[derive(Clone, Copy, Debug)]
struct Frequencies {
    first: f64,
    last: f64,
    count: usize,
}

impl Frequencies {
    fn parse(text: &str) -> Result<Frequencies, String> {
        let [first, last, count] = text.split(':').map(str::trim).collect::<Vec<_>>()[..] else {
            return Err("expected F1:F2:N, such as `1e3:1e6:100`".into());
        };
        let (first, last) = (hertz(first)?, hertz(last)?);
        match count.parse() {
            _ if first > last => Err("F1 must not be above F2".into()),
            Ok(1) if first < last => Err("N must be at least 2, to include both ends".into()),
            Ok(count @ 1..=MOST_FREQUENCIES) => Ok(Frequencies { first, last, count }),
            _ => Err(format!("N must be a whole number from 1 to {MOST_FREQUENCIES}")),
        }
    }

    fn list(self) -> Vec<f64> {
        let (low, high) = (self.first.log10(), self.last.log10());
        let at = |index| match index {
            0 => self.first,
            _ if index + 1 == self.count => self.last,
            _ => 10f64.powf(low + (high - low) * index as f64 / (self.count - 1) as f64),
        };
        (0..self.count).map(|index| at(index).clamp(self.first, self.last)).collect()
    }
}

fn hertz(text: &str) -> Result<f64, String> {
    let number = text.trim_end_matches(char::is_alphabetic);
    let factor = match &text[number.len()..] {
        "" | "Hz" | "hz" => Some(1.0),
        "k" | "K" | "kHz" | "khz" => Some(1e3),
        "M" | "MHz" | "meg" | "MEG" => Some(1e6),
        "G" | "GHz" | "ghz" => Some(1e9),
        _ => None,
    };
    let value = factor.zip(number.trim().parse::<f64>().ok()).map(|(factor, it)| factor * it);
    value.filter(|it| *it > 0.0 && it.is_finite()).ok_or_else(|| {
        format!("`{text}` is not a frequency above zero, such as `50`, `1e3`, `10kHz` or `2MHz`")
    })
}

pub(crate) fn parse_generic(text: &str) -> Result<(String, String), String> {
    match text.split_once('=') {
        Some((name, value)) if !name.trim().is_empty() => Ok((canonical(name), value.into())),
        _ => Err("expected NAME=VALUE".into()),
    }
}

pub(crate) fn parse_reltol(text: &str) -> Result<f64, String> {
    let value = text.parse().ok().filter(|it| *it > 0.0 && *it < 1.0);
    value.ok_or("expected a number between 0 and 1, such as 1e-6".into())
}

pub(crate) fn parse_abstol(text: &str) -> Result<f64, String> {
    let value = text.parse().ok().filter(|it: &f64| *it > 0.0 && it.is_finite());
    value.ok_or("expected a number above 0, such as 1e-9".into())
}

fn output_parser() -> impl clap::builder::TypedValueParser<Value = Output> {
    use clap::builder::{OsStringValueParser, TypedValueParser};
    OsStringValueParser::new().try_map(|path| Output::new(PathBuf::from(path)))
}
