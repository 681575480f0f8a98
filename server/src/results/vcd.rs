//! Results as a value change dump (IEEE 1364), with GTKWave's string variables for enumerations.

use std::io::{self, Write};

use amsel_sim::{ProbeKind, Row, Time, Value};

use super::column::{Column, Layout, is_logic, level, one_word};
use super::{File, Writer};

pub(super) struct Vcd<'a> {
    variables: Vec<Variable<'a>>,
    femtoseconds_per_tick: u128,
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
        // Viewers count ticks in 64 bits, which hold 2.5 hours of femtoseconds.
        const UNITS: [&str; 6] = ["fs", "ps", "ns", "us", "ms", "s"];
        let stop = stop.unwrap_or_default().femtoseconds();
        let scale = (0..5).find(|it| stop / 1000u128.pow(*it) < 1 << 62).unwrap_or(5);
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
        let femtoseconds_per_tick = 1000u128.pow(scale);
        Ok(Vcd {
            variables,
            femtoseconds_per_tick,
            stamped: None,
            reached: None,
            value: Vec::new(),
        })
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
        let tick = row.time.femtoseconds() / self.femtoseconds_per_tick;
        self.reached = Some(tick);
        for variable in &mut self.variables {
            self.value.clear();
            variable.format(row, &mut self.value)?;
            if self.value == variable.written {
                continue;
            }
            if self.stamped.replace(tick) != Some(tick) {
                writeln!(out, "#{tick}")?;
            }
            out.write_all(&self.value)?;
            writeln!(out, "{}", variable.code)?;
            std::mem::swap(&mut self.value, &mut variable.written);
        }
        Ok(())
    }

    fn finish(&mut self, out: &mut File) -> io::Result<()> {
        match self.reached {
            Some(tick) if self.reached != self.stamped => writeln!(out, "#{tick}"),
            _ => Ok(()),
        }
    }
}
