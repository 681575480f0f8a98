//! A netlist as it was read: its files, and the definitions in them.

mod sorting;

use std::{
    path::{Component, Path, PathBuf},
    rc::Rc,
    sync::Arc,
};

use rustc_hash::FxHashSet;

use crate::{
    Span,
    cards::Deck,
    cursor::Cursor,
    definition::{Defined, Definition, DefinitionId},
    expression::Expression,
};

/// Gives the text of an included file, or says why it cannot be had.
pub type Reader<'a> = dyn FnMut(&Path) -> Result<Arc<str>, String> + 'a;

pub struct Netlist {
    files: Vec<File>,
    definitions: Vec<Definition>,
    pub(crate) global_nodes: FxHashSet<String>,
    /// In degrees Celsius, as is the next.
    pub(crate) temperature: Option<Expression>,
    pub(crate) nominal_temperature: Option<Expression>,
    /// The step and the stop time of `.tran`, which stand in for what a waveform leaves out.
    pub(crate) transient: Option<[Expression; 2]>,
}

struct File {
    path: PathBuf,
    original: Arc<str>,
    deck: Rc<Deck>,
}

/// A subcircuit that lies in no other.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Subcircuit {
    /// In lower case.
    pub name: String,
    /// Of the name in its `.subckt` card.
    pub span: Span,
    pub pins: Vec<String>,
}

/// The file that `name` stands for where the file `from` names it. Either kind of slash will do.
pub fn resolve(from: &Path, name: &str) -> PathBuf {
    let mut resolved = PathBuf::new();
    for component in from.parent().unwrap_or(from).join(name.replace('\\', "/")).components() {
        match component {
            Component::CurDir => {}
            Component::ParentDir if resolved.file_name().is_some() => _ = resolved.pop(),
            other => resolved.push(other),
        }
    }
    resolved
}

impl Netlist {
    /// The first line is no title: a library may begin with a definition.
    pub fn read(path: &Path, text: Arc<str>, reader: &mut Reader) -> Netlist {
        let netlist = Netlist {
            files: vec![File::new(path, text)],
            definitions: vec![Definition::default()],
            global_nodes: FxHashSet::default(),
            temperature: None,
            nominal_temperature: None,
            transient: None,
        };
        sorting::sort(netlist, reader)
    }

    /// The files that were read, starting with the one given, as [`Span::file`] counts them.
    pub fn paths(&self) -> impl Iterator<Item = &Path> {
        self.files.iter().map(|file| file.path.as_path())
    }

    /// In the order of their places.
    pub fn subcircuits(&self) -> Vec<Subcircuit> {
        let describe = |it: &Defined<DefinitionId>| {
            let definition = self.definition(it.item);
            let (name, _) = definition.header.clone()?;
            let pins = definition.pins.iter().map(|pin| pin.text.clone()).collect();
            Some(Subcircuit { name: name.text, span: name.span, pins })
        };
        let outermost = self.definition(DefinitionId::TOP).subcircuits.values();
        let mut all: Vec<_> = outermost.filter_map(describe).collect();
        all.sort_by_key(|it| it.span);
        all
    }

    /// The faults that concern every subcircuit, such as a file that could not be included.
    pub fn faults(&self) -> &[crate::Fault] {
        &self.definition(DefinitionId::TOP).faults
    }

    pub(crate) fn definition(&self, id: DefinitionId) -> &Definition {
        &self.definitions[id.0]
    }

    pub(crate) fn cursor(&self, card: Span) -> Cursor<'_> {
        Cursor::new(&self.files[card.file].deck.text, card)
    }
}

impl File {
    fn new(path: &Path, original: Arc<str>) -> File {
        File { path: path.to_owned(), deck: Rc::new(Deck::new(&original)), original }
    }
}
