//! Follows a netlist through the files that it includes, and sorts its cards into definitions.

use std::{collections::hash_map::Entry, ops::Range};

use rustc_hash::FxHashMap;

use super::{File, Netlist, Reader, resolve};
use crate::{
    FaultKind, Span,
    cards::Deck,
    cursor::{Cursor, Word},
    definition::{Defined, Definition, DefinitionId},
    fault::Result,
};

const DEEPEST_INCLUDE: usize = 32;
/// A file counts each time that it is included.
const MOST_BYTES: usize = 256 << 20;
const MOST_INCLUDES: usize = 10_000;

/// Cards that run or print a simulation. Outside a subcircuit they belong to a test bench.
const BENCH_CARDS: &str = ".ac .backanno .dc .disto .four .ic .meas .measure .nodeset .noise .op \
    .plot .print .probe .pz .save .sens .tf .title .width";

/// Options that steer SPICE's own solver or its listing, and leave the circuit as it is.
const SOLVER_OPTIONS: &str = "abstol acct chgtol gminsteps itl1 itl2 itl3 itl4 itl5 itl6 limpts \
    list maxord method noacct node noinit nomod noopiter nopage numdgt opts pivrel pivtol post \
    reltol savecurrents srcsteps trtol vntol";

/// `netlist` has its first file and nothing else.
pub(super) fn sort(netlist: Netlist, reader: &mut Reader) -> Netlist {
    let (current, trail) = (DefinitionId::TOP, Vec::new());
    let mut sorter = Sorter { netlist, reader, current, trail, bytes: 0, includes: 0 };
    sorter.sort(0, 0..sorter.netlist.files[0].deck.cards.len());
    while let Some((name, parent)) = sorter.definition().header.clone() {
        let fault = name.span.fault(FaultKind::Syntax, format!("`{name}` has no `.ends`"));
        // What follows it was meant to lie outside, and is now missed there.
        sorter.netlist.definitions[DefinitionId::TOP.0].faults.push(fault);
        sorter.current = parent;
    }
    sorter.netlist
}

impl Deck {
    fn cursor(&self, file: usize, card: usize) -> Cursor<'_> {
        let Range { start, end } = self.cards[card];
        Cursor::new(&self.text, Span { file, start, end })
    }

    /// If a card is `.lib NAME` and opens a section: the name, and the card that closes it.
    fn section_at(&self, first: usize) -> Option<(String, usize)> {
        let heading = |card| {
            let mut cursor = self.cursor(0, card);
            let name = cursor.eat_word(".lib").then(|| cursor.word("").ok())??;
            cursor.is_done().then_some(name.text)
        };
        let closes = |card| self.cursor(0, card).peek() == ".endl";
        let name = heading(first)?;
        let last = (first + 1..self.cards.len()).find(|&it| closes(it) || heading(it).is_some())?;
        closes(last).then_some((name, last))
    }
}

struct Sorter<'r, 'a> {
    netlist: Netlist,
    reader: &'r mut Reader<'a>,
    current: DefinitionId,
    /// The files and the cards of them that are being read.
    trail: Vec<(usize, Range<usize>)>,
    bytes: usize,
    includes: usize,
}

impl Sorter<'_, '_> {
    fn definition(&mut self) -> &mut Definition {
        &mut self.netlist.definitions[self.current.0]
    }

    fn sort(&mut self, file: usize, mut cards: Range<usize>) {
        self.trail.push((file, cards.clone()));
        let deck = self.netlist.files[file].deck.clone();
        while let Some(card) = cards.next() {
            let cursor = deck.cursor(file, card);
            if let Some((_, last)) = deck.section_at(card) {
                cards.start = last + 1;
            } else if cursor.peek() == ".control" && self.current == DefinitionId::TOP {
                cards.find(|&it| deck.cursor(file, it).peek() == ".endc");
            } else if let Err(fault) = self.card(cursor) {
                self.definition().faults.push(fault);
            }
        }
        self.trail.pop();
    }

    fn card(&mut self, mut cursor: Cursor) -> Result<()> {
        let is_outside = self.current == DefinitionId::TOP;
        if !cursor.rest().starts_with('.') {
            self.definition().elements.extend((!is_outside).then_some(cursor.card));
            return Ok(());
        }
        let keyword = cursor.word("a card")?;
        match keyword.text.as_str() {
            ".subckt" | ".macro" => self.open(cursor),
            ".ends" | ".eom" => self.close(&keyword),
            ".param" | ".params" | ".func" => self.definition().read_parameters(cursor),
            ".model" => {
                let name = cursor.word("the name of the model")?;
                self.define(name, (), cursor.card, |it| &mut it.models);
                Ok(())
            }
            ".include" | ".inc" | ".incl" | ".lib" => self.include(cursor, keyword.text == ".lib"),
            ".global" => {
                let nodes = cursor.words_before_parameters()?;
                self.netlist.global_nodes.extend(nodes.into_iter().map(|node| node.text));
                cursor.finish()
            }
            ".temp" if is_outside => {
                cursor.eat("=");
                self.netlist.temperature = Some(cursor.value("a temperature")?);
                cursor.finish()
            }
            ".tran" if is_outside => {
                let [step, stop] = [(); 2].map(|()| cursor.value("a time").ok());
                self.netlist.transient = step.zip(stop).map(Into::into);
                Ok(())
            }
            ".option" | ".options" | ".opt" => self.options(cursor),
            // Libraries are often files that were joined, each with its `.end`.
            ".end" if is_outside => Ok(()),
            other if BENCH_CARDS.split_whitespace().any(|it| it == other) && is_outside => Ok(()),
            other => {
                let place = if is_outside { "" } else { " in a subcircuit" };
                let message = format!("`{other}` is not supported{place}");
                Err(keyword.span.fault(FaultKind::Unsupported, message))
            }
        }
    }

    fn open(&mut self, mut cursor: Cursor) -> Result<()> {
        let name = cursor.word("the name of the subcircuit")?;
        let id = DefinitionId(self.netlist.definitions.len());
        self.define(name.clone(), id, cursor.card, |it| &mut it.subcircuits);
        let header = Some((name, std::mem::replace(&mut self.current, id)));
        self.netlist.definitions.push(Definition { header, ..Definition::default() });
        self.definition().read_header(cursor)
    }

    fn close(&mut self, keyword: &Word) -> Result<()> {
        let stray = || keyword.span.fault(FaultKind::Syntax, "there is no `.subckt` to end here");
        self.current = self.definition().header.as_ref().ok_or_else(stray)?.1;
        Ok(())
    }

    fn define<T>(
        &mut self,
        name: Word,
        item: T,
        card: Span,
        table: fn(&mut Definition) -> &mut FxHashMap<String, Defined<T>>,
    ) {
        match table(self.definition()).entry(name.text) {
            Entry::Vacant(entry) => _ = entry.insert(Defined { item, card, rival: None }),
            // A file may be included twice.
            Entry::Occupied(entry) if entry.get().card == card => {}
            Entry::Occupied(entry) => entry.into_mut().rival = Some(name.span),
        }
    }

    fn options(&mut self, mut cursor: Cursor) -> Result<()> {
        while cursor.has_more() {
            let name = cursor.word("the name of an option")?;
            let value = cursor.eat("=").then(|| cursor.value("a value")).transpose()?;
            match name.text.as_str() {
                "temp" if self.current == DefinitionId::TOP => self.netlist.temperature = value,
                "tnom" if self.current == DefinitionId::TOP => {
                    self.netlist.nominal_temperature = value
                }
                other if SOLVER_OPTIONS.split_whitespace().any(|it| it == other) => {}
                other => {
                    let message = format!("the option `{other}` is not supported here");
                    return Err(name.span.fault(FaultKind::Unsupported, message));
                }
            }
        }
        Ok(())
    }

    fn include(&mut self, mut cursor: Cursor, has_sections: bool) -> Result<()> {
        let span = cursor.file_name()?;
        let wants_section = has_sections && !cursor.is_done();
        let section = wants_section.then(|| cursor.word("the name of a section")).transpose()?;
        cursor.finish()?;
        self.includes += 1;
        let limit = |what: String| span.fault(FaultKind::LimitExceeded, what);
        if self.trail.len() > DEEPEST_INCLUDE {
            return Err(limit(format!(
                "files include each other more than {DEEPEST_INCLUDE} deep"
            )));
        } else if self.includes > MOST_INCLUDES || self.bytes > MOST_BYTES {
            let most = format!("{MOST_INCLUDES} files or {} MiB", MOST_BYTES >> 20);
            return Err(limit(format!("the netlist includes more than {most}")));
        }

        let name = self.netlist.files[span.file].original[span.start..span.end].to_owned();
        let file = self.load(&name, span)?;
        let deck = &self.netlist.files[file].deck;
        self.bytes += deck.text.len();
        let mut cards = 0..deck.cards.len();
        if let Some(section) = section {
            let body = |first| {
                let (name, last) = deck.section_at(first)?;
                (name == section.text).then_some(first + 1..last)
            };
            cards = cards.find_map(body).ok_or_else(|| {
                let message = format!("`{name}` has no section `{section}`");
                section.span.fault(FaultKind::Unresolved, message)
            })?;
        }
        if self.trail.contains(&(file, cards.clone())) {
            return Err(span.fault(FaultKind::Circular, format!("`{name}` includes itself")));
        }
        self.sort(file, cards);
        Ok(())
    }

    fn load(&mut self, name: &str, span: Span) -> Result<usize> {
        let files = &mut self.netlist.files;
        let path = resolve(&files[span.file].path, name);
        if let Some(known) = files.iter().position(|file| file.path == path) {
            return Ok(known);
        }
        let text = (self.reader)(&path)
            .map_err(|why| span.fault(FaultKind::Unreadable, format!("`{name}`: {why}")))?;
        files.push(File::new(&path, text));
        Ok(files.len() - 1)
    }
}
