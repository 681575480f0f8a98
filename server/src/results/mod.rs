//! Where a run's rows go. Every writer streams, so memory does not grow with time.

mod column;
mod noise;
mod raw;
mod sketch;
mod table;
mod vcd;

use std::io::{self, BufWriter, Write};
use std::path::PathBuf;

use amsel_sim::{Recorder, Row, Time};

pub(crate) use self::column::{Column, Layout, Part};
pub(crate) use self::noise::NoiseBudget;
pub(crate) use self::sketch::{Detail, Sketch};
use crate::plot::{self, Figure, Sweep};
use crate::staged::StagedFile;

type File = BufWriter<std::fs::File>;

trait Writer {
    fn row(&mut self, row: &Row, out: &mut File) -> io::Result<()>;

    fn finish(&mut self, _: &mut File) -> io::Result<()> {
        Ok(())
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Format {
    Csv,
    Vcd,
    Svg,
    Html,
    Tabular,
    Raw,
}

/// A file that the user asked for.
#[derive(Clone, Debug)]
pub(crate) struct Output {
    pub(crate) path: PathBuf,
    format: Format,
}

impl Output {
    pub(crate) fn new(path: PathBuf) -> Result<Output, String> {
        let extension = path.extension().unwrap_or_default().to_string_lossy().to_lowercase();
        let format = match extension.as_str() {
            "csv" => Format::Csv,
            "vcd" => Format::Vcd,
            "svg" => Format::Svg,
            "html" | "htm" => Format::Html,
            "dat" => Format::Tabular,
            "raw" => Format::Raw,
            _ => return Err("the name must end in .csv, .vcd, .svg, .html, .dat or .raw".into()),
        };
        Ok(Output { path, format })
    }

    pub(crate) fn can_hold(&self, sweep: Sweep) -> bool {
        self.format != Format::Vcd || !sweep.is_over_frequency()
    }

    /// Starts the file. `stop` is the end of the run, where that is known.
    pub(crate) fn open<'a>(
        &self,
        layout: &'a Layout,
        stop: Option<Time>,
    ) -> io::Result<OpenOutput<'a>> {
        let mut file = StagedFile::create(&self.path)?;
        let out = &mut file.out;
        let picture = |traces, points, draw| Picture {
            sketch: Sketch::new(layout, Detail { traces, points, noise_shares: true }),
            draw,
        };
        let writer: Box<dyn Writer> = match self.format {
            Format::Csv => Box::new(table::Table::csv(layout, out)?),
            Format::Tabular => Box::new(table::Table::tabular(layout, out)?),
            Format::Vcd => Box::new(vcd::Vcd::new(layout, stop, out)?),
            Format::Raw => Box::new(raw::Raw::new(layout, out)?),
            Format::Svg => Box::new(picture(64, 16_000, plot::svg::write)),
            Format::Html => {
                // Zooming wants many points, and a browser opens about half a million at once.
                let points = (500_000 / layout.probes.len().max(1)).clamp(8_000, 200_000);
                Box::new(picture(128, points, plot::html::write))
            }
        };
        Ok(OpenOutput { file, writer, has_rows: false, error: None })
    }
}

/// A file being written. Its target changes only when it is closed without an error.
pub(crate) struct OpenOutput<'a> {
    file: StagedFile,
    writer: Box<dyn Writer + 'a>,
    pub(crate) has_rows: bool,
    error: Option<io::Error>,
}

impl OpenOutput<'_> {
    pub(crate) fn close(mut self) -> io::Result<()> {
        self.error.map_or(Ok(()), Err)?;
        self.writer.finish(&mut self.file.out)?;
        self.file.commit()
    }
}

impl Recorder for OpenOutput<'_> {
    fn row(&mut self, row: Row<'_>) -> bool {
        self.has_rows = true;
        if self.error.is_none() {
            self.error = self.writer.row(&row, &mut self.file.out).err();
        }
        self.error.is_none()
    }
}

/// A format that is drawn when the run is over.
struct Picture<'a> {
    sketch: Sketch<'a>,
    draw: fn(&Figure, &mut dyn Write) -> io::Result<()>,
}

impl Writer for Picture<'_> {
    fn row(&mut self, row: &Row, _: &mut File) -> io::Result<()> {
        self.sketch.row(*row);
        Ok(())
    }

    fn finish(&mut self, out: &mut File) -> io::Result<()> {
        (self.draw)(&self.sketch.figure, out)
    }
}

/// Hands each row to several recorders.
pub(crate) struct Fork<'a>(pub(crate) Vec<&'a mut dyn Recorder>);

impl Recorder for Fork<'_> {
    fn row(&mut self, row: Row<'_>) -> bool {
        self.0.iter_mut().all(|recorder| recorder.row(row))
    }
}
