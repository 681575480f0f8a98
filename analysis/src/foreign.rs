//! Architectures whose body is a SPICE subcircuit: `attribute foreign of A : architecture is
//! "spice FILE SUBCKT"`. The subcircuit is translated to an architecture that is in no file, and a
//! design binds that one instead.

mod files;
mod request;

use std::sync::Arc;

use amsel_spice::{FaultKind, Netlist, Subcircuit};
use amsel_syntax::{TextRange, TextSize};
use rustc_hash::FxHashMap;

pub use self::files::NetlistReader;
pub(crate) use self::files::{Netlists, is_netlist};
use self::request::Request;
use crate::{
    Diagnostic, Related, Severity, Span,
    database::{Db, hir, layout},
    diagnostic::{closest, counted, listing},
    hir::{FileId, Loc, Name, Unit, UnitId},
    lower::analyse_netlist,
    report::span_of,
};

#[salsa::interned(revisions = usize::MAX)]
struct ArchitectureKey<'db> {
    #[returns(copy)]
    id: UnitId,
}

/// The architecture that a subcircuit was translated to, over the bundled library `spice`.
#[derive(Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Translation {
    /// In VHDL-2008, with arbitrary names for the architecture and its entity.
    pub text: String,
    /// For each identifier that the text declares, what the netlist calls the thing.
    pub names: FxHashMap<String, Name>,
}

/// What stands in for one foreign architecture.
#[derive(Debug, PartialEq)]
pub(crate) struct Substitute {
    /// The word `foreign`, and the value of the attribute.
    attribute: [Loc; 2],
    /// The name in the `.subckt` card.
    definition: Option<Span>,
    /// Absent after an error.
    pub(crate) unit: Option<Arc<Unit>>,
    /// The place in the netlist of each [`Loc`] of `unit`.
    pub(crate) origins: Vec<Span>,
    pub(crate) translation: Arc<Translation>,
    /// The netlist and those that it includes.
    pub(crate) files: Vec<FileId>,
    complaints: Vec<Complaint>,
}

#[derive(Debug, PartialEq)]
struct Complaint {
    code: &'static str,
    severity: Severity,
    /// The attribute if absent.
    span: Option<Span>,
    message: String,
}

impl Complaint {
    fn error(code: &'static str, message: impl Into<String>) -> Complaint {
        Complaint { code, severity: Severity::Error, span: None, message: message.into() }
    }
}

impl UnitId {
    const GENERATED: u32 = 1 << 30;

    /// Whether it was translated from a netlist.
    pub fn is_generated(self) -> bool {
        self.index & (3 << 30) == UnitId::GENERATED
    }
}

/// Absent unless `unit` is a foreign architecture.
pub(crate) fn substitute(db: &dyn Db, unit: UnitId) -> Option<&Substitute> {
    let has_attributes = !hir(db, unit)?.attributes.is_empty();
    has_attributes.then(|| translate(db, ArchitectureKey::new(db, unit)).as_ref())?
}

/// The faults of a foreign architecture, which may lie in its netlist.
pub(crate) fn diagnostics(db: &dyn Db, unit: UnitId) -> Vec<Diagnostic> {
    let Some(substitute) = substitute(db, unit) else { return Vec::new() };
    let attribute = span_of(db, substitute.attribute[1]);
    let place = |Complaint { code, severity, span, message }: &Complaint| {
        let (other, note) = match span {
            Some(_) => (Some(attribute), "the netlist is used here"),
            None => (substitute.definition, "the subcircuit is defined here"),
        };
        Diagnostic {
            severity: *severity,
            related: Vec::from_iter(other.map(|span| Related { span, message: note.to_owned() })),
            ..Diagnostic::error(code, span.unwrap_or(attribute), message)
        }
    };
    substitute.complaints.iter().map(place).collect()
}

/// The subcircuit that the attribute at `offset` names.
pub(crate) fn definition_at(db: &dyn Db, file: FileId, offset: TextSize) -> Option<Span> {
    let mut units = layout(db, db.source(file)).iter();
    let index = units.position(|(_, range)| range.contains(offset))? as u32;
    let substitute = substitute(db, UnitId { file, index })?;
    let is_here = |&place: &Loc| span_of(db, place).range.contains_inclusive(offset);
    substitute.definition.filter(|_| substitute.attribute.iter().any(is_here))
}

#[salsa::tracked]
fn translate<'db>(db: &'db dyn Db, key: ArchitectureKey<'db>) -> Option<Substitute> {
    let id = key.id(db);
    let (attribute, request) = Request::of(db, hir(db, id)?)?;
    let (definition, unit, origins, translation, files, complaints) = Default::default();
    let mut substitute =
        Substitute { attribute, definition, unit, origins, translation, files, complaints };
    let id = UnitId { index: id.index | UnitId::GENERATED, ..id };
    let outcome = request.and_then(|request| substitute.build(db, id, &request));
    substitute.complaints.extend(outcome.err());
    Some(substitute)
}

impl Substitute {
    fn build(&mut self, db: &dyn Db, id: UnitId, request: &Request) -> Result<(), Complaint> {
        let Request { file, subcircuit, .. } = request;
        let mut read = |path: &std::path::Path| {
            let (file, text) = files::read(db, path)?;
            self.files.push(file);
            Ok(text)
        };
        let path = amsel_spice::resolve(db.source(id.file).path(db), file);
        let text = read(&path)
            .map_err(|why| Complaint::error("unreadable-file", format!("`{file}`: {why}")))?;
        let netlist = Netlist::read(&path, text, &mut read);

        let all = netlist.subcircuits();
        let Some(found) = all.iter().find(|it| it.name.eq_ignore_ascii_case(subcircuit)) else {
            netlist.faults().iter().for_each(|fault| self.note(fault));
            return if netlist.faults().is_empty() { Err(missing(request, &all)) } else { Ok(()) };
        };
        self.definition = Some(self.span(found.span));
        let Some(interface) = &request.interface else { return Ok(()) };
        let interface = interface.as_ref().map_err(|(code, why)| Complaint::error(code, why))?;
        let Some(translation) = netlist.translate(subcircuit, interface) else {
            let message = format!(
                "the entity has {}, but subcircuit `{subcircuit}` has {}: {}",
                counted(interface.ports.len(), "terminal"),
                counted(found.pins.len(), "pin"),
                if found.pins.is_empty() { "none".to_owned() } else { listing(&found.pins) }
            );
            return Err(Complaint::error("association", message));
        };
        translation.faults.iter().for_each(|fault| self.note(fault));
        if translation.faults.iter().all(|fault| fault.kind == FaultKind::Doubtful) {
            for name in translation.unpaired.iter().chain(&request.other_generics) {
                let message = format!(
                    "generic `{name}` has no effect: it is not a number for a parameter of \
                     subcircuit `{subcircuit}`"
                );
                let severity = Severity::Warning;
                self.complaints.push(Complaint { severity, ..Complaint::error("unused", message) });
            }
            self.analyse(db, id, request, &translation);
        }
        Ok(())
    }

    fn analyse(
        &mut self,
        db: &dyn Db,
        id: UnitId,
        request: &Request,
        translation: &amsel_spice::Translation,
    ) {
        let origin = |range: TextRange| self.span(translation.origin(range.start().into()));
        let complaint = |code, range, message: &str| Complaint {
            span: Some(origin(range)),
            ..Complaint::error(code, message)
        };
        let parse = amsel_syntax::parse(&translation.text, amsel_syntax::Revision::Vhdl2008);
        if let Some(error) = parse.diagnostics().iter().find(|it| it.kind.is_error()) {
            return self.complaints.push(complaint(error.kind.code(), error.range, &error.message));
        }
        let Some(node) = parse.tree().units().next() else { return };
        let mut analysis = analyse_netlist(db, id, request.entity, &node);
        let errors = analysis.findings.iter().filter(|it| it.severity == Severity::Error);
        let mut errors: Vec<_> =
            errors.map(|it| complaint(it.code, it.range, &it.message)).collect();
        if let Some(hole) = analysis.first_hole.filter(|_| errors.is_empty()) {
            errors.push(complaint("unsupported", hole, "this cannot be simulated"));
        }
        self.origins = analysis.ranges.iter().copied().map(origin).collect();
        self.unit = analysis.hir.take().filter(|_| errors.is_empty());
        self.complaints.extend(errors);

        let Some(unit) = self.unit.as_mut().map(Arc::make_mut) else { return };
        let mut names = FxHashMap::default();
        for decl in &mut unit.decls {
            if let Some(name) = translation.name(decl.name.as_str()).map(Name::verbatim) {
                names.insert(decl.name.to_string(), name);
                (decl.name, decl.spelling) = (name, name);
            }
        }
        self.translation = Arc::new(Translation { text: translation.text.clone(), names });
        let root = &mut unit.decls[unit.root.index as usize];
        (root.name, root.spelling) = (request.name, request.name);
    }

    fn span(&self, span: amsel_spice::Span) -> Span {
        let [start, end] = [span.start, span.end].map(|it| TextSize::new(it as u32));
        Span { file: self.files[span.file], range: TextRange::new(start, end) }
    }

    fn note(&mut self, fault: &amsel_spice::Fault) {
        let code = match fault.kind {
            FaultKind::Syntax => "syntax",
            FaultKind::Unresolved => "unresolved-name",
            FaultKind::Duplicate => "duplicate-declaration",
            FaultKind::Circular => "circular-dependency",
            FaultKind::Mismatch => "association",
            FaultKind::Unsupported => "unsupported",
            FaultKind::Unreadable => "unreadable-file",
            FaultKind::LimitExceeded => "limit-exceeded",
            FaultKind::Doubtful => "portability",
        };
        let severity =
            if fault.kind == FaultKind::Doubtful { Severity::Warning } else { Severity::Error };
        let (span, message) = (Some(self.span(fault.span)), fault.message.clone());
        self.complaints.push(Complaint { code, severity, span, message });
    }
}

fn missing(Request { file, subcircuit, .. }: &Request, all: &[Subcircuit]) -> Complaint {
    let names = || all.iter().map(|it| Name::new(&it.name));
    let advice = match closest(Name::new(subcircuit), names()) {
        Some(near) => format!("; did you mean `{near}`?"),
        None if all.is_empty() => String::new(),
        None => format!("; it has {}", listing(names())),
    };
    Complaint::error(
        "unresolved-name",
        format!("`{file}` has no subcircuit `{subcircuit}`{advice}"),
    )
}
