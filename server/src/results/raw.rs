//! Results as a binary SPICE raw file, which ngspice loads.

use std::io::{self, Seek, SeekFrom, Write};

use amsel_sim::{Row, Value};

use super::column::{Column, Layout, Part, one_word};
use super::{File, Writer};
use crate::plot::Sweep;

pub(super) struct Raw<'a> {
    columns: Vec<Column<'a>>,
    is_complex: bool,
    points: u64,
    /// Where the header leaves room for the number of points.
    points_offset: u64,
}

impl<'a> Raw<'a> {
    pub(super) fn new(layout: &'a Layout, out: &mut File) -> io::Result<Raw<'a>> {
        let columns: Vec<Column> = layout.columns(&[Part::Whole]).collect();
        let plot_name = match layout.sweep {
            Sweep::QuiescentPoint => "Operating Point",
            Sweep::Transient => "Transient Analysis",
            Sweep::Ac => "AC Analysis",
            Sweep::Noise => "Noise Spectral Density Curves",
        };
        let is_complex = layout.sweep == Sweep::Ac;
        // Readers expect a date line. It stays empty, so that equal runs give equal files.
        writeln!(out, "Title: {}\nDate: \nPlotname: {plot_name}", one_word(&layout.title))?;
        writeln!(out, "Flags: {}", if is_complex { "complex" } else { "real" })?;
        write!(out, "No. Variables: {}\nNo. Points: ", columns.len() + 1)?;
        let points_offset = out.stream_position()?;
        let x = layout.sweep.x_name();
        let grid = if layout.sweep.is_over_frequency() { " grid=3" } else { "" };
        writeln!(out, "{:<20}\nVariables:\n\t0\t{x}\t{x}{grid}", 0)?;
        for (index, column) in columns.iter().enumerate() {
            let kind = match column.unit().as_str() {
                "V" => "voltage",
                "A" => "current",
                "V/√Hz" => "voltage-density",
                "A/√Hz" => "current-density",
                _ => "notype",
            };
            writeln!(out, "\t{}\t{}\t{kind}", index + 1, one_word(&column.name))?;
        }
        writeln!(out, "Binary:")?;
        Ok(Raw { columns, is_complex, points: 0, points_offset })
    }
}

impl Writer for Raw<'_> {
    fn row(&mut self, row: &Row, out: &mut File) -> io::Result<()> {
        let mut put = |re: f64, im: f64| {
            out.write_all(&re.to_le_bytes())?;
            if self.is_complex { out.write_all(&im.to_le_bytes()) } else { Ok(()) }
        };
        put(row.x, 0.0)?;
        for column in &self.columns {
            match row.values[column.index] {
                Value::Phasor { re, im } => put(re, im)?,
                _ => put(column.number(row), 0.0)?,
            }
        }
        self.points += 1;
        Ok(())
    }

    fn finish(&mut self, out: &mut File) -> io::Result<()> {
        out.seek(SeekFrom::Start(self.points_offset))?;
        write!(out, "{}", self.points)
    }
}
