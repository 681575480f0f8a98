//! Results as a table of text: CSV, or the tabular trace format of SystemC AMS.

use std::borrow::Cow;
use std::io::{self, Write};

use amsel_sim::{Row, Value};

use super::column::{Column, Layout, Part, one_word};
use super::{File, Writer};

pub(super) struct Table<'a> {
    columns: Vec<Column<'a>>,
    separator: u8,
    escape: fn(&str) -> Cow<'_, str>,
}

impl<'a> Table<'a> {
    pub(super) fn csv(layout: &'a Layout, out: &mut File) -> io::Result<Table<'a>> {
        let columns = layout.columns(&[Part::Magnitude, Part::Phase]).collect();
        Table { columns, separator: b',', escape: csv_cell }.with_header(layout, out)
    }

    pub(super) fn tabular(layout: &'a Layout, out: &mut File) -> io::Result<Table<'a>> {
        out.write_all(b"%")?;
        let columns = layout.columns(&[Part::Real, Part::Imaginary]).collect();
        Table { columns, separator: b' ', escape: one_word }.with_header(layout, out)
    }

    fn with_header(self, layout: &Layout, out: &mut File) -> io::Result<Table<'a>> {
        out.write_all(layout.sweep.x_name().as_bytes())?;
        for column in &self.columns {
            write!(out, "{}{}", char::from(self.separator), (self.escape)(&column.name))?;
        }
        writeln!(out).map(|()| self)
    }
}

impl Writer for Table<'_> {
    fn row(&mut self, row: &Row, out: &mut File) -> io::Result<()> {
        let mut digits = zmij::Buffer::new();
        out.write_all(digits.format(row.x).as_bytes())?;
        for column in &self.columns {
            out.write_all(&[self.separator])?;
            match (row.values[column.index], column.label(row)) {
                (_, Some(label)) => out.write_all((self.escape)(&label).as_bytes())?,
                (Value::Integer(value), _) => write!(out, "{value}")?,
                _ => out.write_all(digits.format(column.number(row) + 0.0).as_bytes())?,
            }
        }
        out.write_all(b"\n")
    }
}

fn csv_cell(text: &str) -> Cow<'_, str> {
    // A spreadsheet would run this as a formula. Logic values such as `-01X` cannot call anything.
    let is_formula = text.starts_with(['=', '+', '-', '@', '\t', '\r'])
        && text[1..].contains(|it| !"UX01ZWLH-".contains(it));
    let text: Cow<str> = if is_formula { format!("'{text}").into() } else { text.into() };
    match text.contains([',', '"', '\n', '\r']) {
        true => format!("\"{}\"", text.replace('"', "\"\"")).into(),
        false => text,
    }
}
