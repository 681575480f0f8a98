//! Results as a value change dump (IEEE 1364), with GTKWave's string variables for enumerations.

use std::io::{self, BufRead, BufReader, Seek, Write};

use amsel_sim::{ProbeKind, Row, Time, Value};

use super::column::{Column, Layout, is_logic, level, one_word};
use super::{File, Writer};

const UNITS: [&str; 6] = ["fs", "ps", "ns", "us", "ms", "s"];

/// The finest of [`UNITS`] that can count to a time. Viewers count in 64 bits, which hold 2.5 hours
/// of femtoseconds.
fn scale_for(time: Time) -> u32 {
    (0..5).find(|it| time.femtoseconds() / 1000u128.pow(*it) < 1 << 62).unwrap_or(5)
}

pub(super) struct Vcd<'a> {
    variables: Vec<Variable<'a>>,
    /// An index into [`UNITS`].
    scale: u32,
    /// The last time stamp written, and the time of the last row.
    stamped: Option<u128>,
    reached: Option<u128>,
    value: Vec<u8>,
}

struct Variable<'a> {
    column: Column<'a>,
    /// Whether it is made of logic levels, and not a number or text.
    is_logic: bool,
    code: String,
    /// Its value as it was last written.
    written: Vec<u8>,
}

impl<'a> Vcd<'a> {
    pub(super) fn new(
        layout: &'a Layout,
        stop: Option<Time>,
        out: &mut File,
    ) -> io::Result<Vcd<'a>> {
        let scale = scale_for(stop.unwrap_or_default());
        writeln!(out, "$version Amsel {} $end", env!("CARGO_PKG_VERSION"))?;
        writeln!(out, "$timescale 1 {} $end", UNITS[scale as usize])?;

        let variable = |column: Column<'a>| Variable {
            is_logic: match &column.probe.kind {
                ProbeKind::Vector { length: 0, .. } => false,
                ProbeKind::Enumeration { literals } | ProbeKind::Vector { literals, .. } => {
                    is_logic(literals)
                }
                _ => false,
            },
            code: identifier_code(column.index),
            written: Vec::new(),
            column,
        };
        let variables: Vec<Variable> = layout.columns(&[]).map(variable).collect();
        declare(&layout.title, &variables, out)?;
        Ok(Vcd { variables, scale, stamped: None, reached: None, value: Vec::new() })
    }

    /// Writes the file so far again in a coarser unit, for a run whose end was not known.
    fn rescale(&mut self, scale: u32, out: &mut File) -> io::Result<()> {
        out.flush()?;
        let mut earlier = tempfile::tempfile()?;
        out.rewind()?;
        io::copy(out.get_mut(), &mut earlier)?;
        earlier.rewind()?;
        out.rewind()?;
        out.get_ref().set_len(0)?;
        self.stamped = None;
        for line in BufReader::new(earlier).lines() {
            let line = line?;
            if let Some(tick) = line.strip_prefix('#').and_then(|it| it.parse::<u128>().ok()) {
                self.stamp(tick / 1000u128.pow(scale - self.scale), out)?;
            } else if line.starts_with("$timescale") {
                writeln!(out, "$timescale 1 {} $end", UNITS[scale as usize])?;
            } else {
                writeln!(out, "{line}")?;
            }
        }
        self.scale = scale;
        Ok(())
    }

    fn stamp(&mut self, tick: u128, out: &mut File) -> io::Result<()> {
        if self.stamped.replace(tick) == Some(tick) { Ok(()) } else { writeln!(out, "#{tick}") }
    }
}

/// A short name from the printable characters. `$` is left out, since it starts keywords.
fn identifier_code(mut index: usize) -> String {
    const FIRST: u8 = b'%';
    const COUNT: usize = (b'~' - FIRST + 1) as usize;
    let mut code = String::new();
    loop {
        code.push(char::from(FIRST + (index % COUNT) as u8));
        index /= COUNT;
        if index == 0 {
            return code;
        }
    }
}

/// The parts of a dotted name. Dots inside an extended identifier do not count.
fn path_of(name: &str) -> Vec<&str> {
    let mut extended = false;
    let is_separator = |character| {
        extended ^= character == '\\';
        character == '.' && !extended
    };
    name.split(is_separator).collect()
}

fn declare(top: &str, variables: &[Variable], out: &mut File) -> io::Result<()> {
    let word = |name| one_word(name).replace('$', "_");
    let mut sorted: Vec<_> = variables.iter().map(|it| (path_of(&it.column.name), it)).collect();
    sorted.sort_by(|(a, _), (b, _)| a[..a.len() - 1].cmp(&b[..b.len() - 1]));
    writeln!(out, "$scope module {} $end", word(top))?;
    let mut open: &[&str] = &[];
    for (path, variable) in &sorted {
        let Some((name, scopes)) = path.split_last() else { continue };
        let shared = open.iter().zip(scopes).take_while(|(a, b)| a == b).count();
        out.write_all("$upscope $end\n".repeat(open.len() - shared).as_bytes())?;
        for scope in &scopes[shared..] {
            writeln!(out, "$scope module {} $end", word(scope))?;
        }
        open = scopes;
        let (kind, width) = match variable.column.probe.kind {
            ProbeKind::Real => ("real", 64),
            ProbeKind::Integer => ("integer", 64),
            _ if !variable.is_logic => ("string", 1),
            ProbeKind::Vector { length, .. } => ("wire", length),
            ProbeKind::Enumeration { .. } => ("wire", 1),
        };
        writeln!(out, "$var {kind} {width} {} {} $end", variable.code, word(name))?;
    }
    out.write_all("$upscope $end\n".repeat(open.len() + 1).as_bytes())?;
    writeln!(out, "$enddefinitions $end")
}

impl Variable<'_> {
    /// Writes the part of a value change that comes before the identifier code.
    fn format(&self, row: &Row, out: &mut Vec<u8>) -> io::Result<()> {
        let column = &self.column;
        let level = |position| level(column.literal(position)).unwrap_or(b'x');
        match row.values[column.index] {
            Value::Enumeration(position) if self.is_logic => {
                return out.write_all(&[level(position)]);
            }
            Value::Vector(elements) if self.is_logic => {
                out.push(b'b');
                out.extend(elements.iter().map(|it| level(usize::from(*it))));
            }
            Value::Integer(value) => write!(out, "b{value:b}")?,
            _ => match column.label(row) {
                Some(label) => write!(out, "s{}", one_word(&label).replace('\\', "\\\\"))?,
                None => write!(out, "r{}", zmij::Buffer::new().format(column.number(row)))?,
            },
        }
        out.write_all(b" ")
    }
}

impl Writer for Vcd<'_> {
    fn row(&mut self, row: &Row, out: &mut File) -> io::Result<()> {
        let scale = scale_for(row.time);
        // What went down a pipe cannot be taken back.
        if scale > self.scale && out.get_ref().metadata()?.is_file() {
            self.rescale(scale, out)?;
        }
        let tick = row.time.femtoseconds() / 1000u128.pow(self.scale);
        self.reached = Some(tick);
        for index in 0..self.variables.len() {
            self.value.clear();
            self.variables[index].format(row, &mut self.value)?;
            if self.value == self.variables[index].written {
                continue;
            }
            self.stamp(tick, out)?;
            let variable = &mut self.variables[index];
            out.write_all(&self.value)?;
            writeln!(out, "{}", variable.code)?;
            std::mem::swap(&mut self.value, &mut variable.written);
        }
        Ok(())
    }

    fn finish(&mut self, out: &mut File) -> io::Result<()> {
        self.reached.map_or(Ok(()), |tick| self.stamp(tick, out))
    }
}
