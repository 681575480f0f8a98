//! What could be typed at the cursor.

mod instances;
mod keywords;
mod libraries;
mod place;

use amsel_syntax::{SyntaxKind, SyntaxKind::*, SyntaxToken, TextRange, TextSize};
use rustc_hash::FxHashSet;

use self::place::{Place, Region};
use super::{
    SymbolKind, attributes,
    measures::{self, Measure},
    names::Denoted,
    semantics::Semantics,
    tokens::{self, Bracket, Step},
};
use crate::{
    Span,
    classify::Classify,
    hir::{DeclId, DeclKind, FileId, Implementation, Lookup, Name, TypeId},
    items::UnitKind,
};

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Completions {
    /// The part of a word that is typed already, which each of them replaces.
    pub range: TextRange,
    /// The likeliest first.
    pub items: Vec<Completion>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Completion {
    pub label: String,
    /// None for a keyword.
    pub kind: Option<SymbolKind>,
    pub detail: String,
    /// What to insert if not the label, with tab stops such as `${1:text}`. Its lines after the
    /// first are indented relative to that.
    pub snippet: Option<String>,
    /// A hover there gives its documentation.
    pub declaration: Option<Span>,
    /// The library clause that it needs, and where to insert that.
    pub clause: Option<(TextSize, String)>,
    rank: Rank,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Rank {
    /// What the place asks for: a formal, or something of the expected type.
    Asked,
    /// Declared in the design, rather than imported.
    Near,
    Keyword,
    Far,
}

pub(super) fn complete(
    semantics: &Semantics,
    file: FileId,
    offset: TextSize,
) -> Option<Completions> {
    let root = semantics.root(file);
    let typed = tokens::touching(&root, offset).into_iter().find(|it| it.start() < offset);
    let start = match typed {
        Some(word) if word.kind() == Identifier || word.kind().is_keyword() => word.start(),
        Some(token) if is_opaque(&token, offset) => return None,
        _ => offset,
    };
    let mut list = List { semantics, items: Vec::new() };
    match tokens::before(&root, start) {
        Some(last) => list.fill(&last, Place::after(&last)),
        None => list.add_keywords(keywords::starting(Region::File)),
    }
    let mut items = list.items;
    items.sort_by_key(|item| item.rank);
    let mut seen = FxHashSet::default();
    items.retain(|item| {
        seen.insert((item.label.to_lowercase(), item.snippet.as_ref().map(|_| item.declaration)))
    });
    Some(Completions { range: TextRange::new(start, offset), items })
}

/// Whether the cursor is in a comment or a literal.
fn is_opaque(token: &SyntaxToken, offset: TextSize) -> bool {
    match token.kind() {
        BlockComment => offset < token.text_range().end(),
        kind => kind != Whitespace && kind.text().is_none(),
    }
}

struct List<'s, 'a> {
    semantics: &'s Semantics<'a>,
    items: Vec<Completion>,
}

impl List<'_, '_> {
    fn fill(&mut self, last: &SyntaxToken, place: Place) {
        use SymbolKind as Kind;
        let is_container = |kind| matches!(kind, Kind::Library | Kind::Package);
        match place {
            Place::NewName => {}
            Place::Member => drop(self.add_members(last)),
            Place::Attribute => self.add_attributes(last),
            Place::Library => self.add_libraries(),
            Place::UsedName => {
                self.add_visible(last, None, is_container);
                self.add_named_libraries(last);
                self.add_unnamed_libraries(last);
            }
            Place::Unit(kind) => {
                self.add_units(last, Name::new("work"), Some(kind));
                self.add_visible(last, None, |it| it == Kind::Library);
            }
            Place::Architecture => drop(self.add_architectures(last)),
            Place::End => self.add_ending(last),
            Place::Nature => {
                self.add_visible(last, None, |it| it == Kind::Nature || is_container(it))
            }
            Place::Type { keywords, or_nature } => {
                self.add_visible(last, None, |it| {
                    it == Kind::Type || is_container(it) || (or_nature && it == Kind::Nature)
                });
                self.add_keywords(keywords);
            }
            Place::Object(kind) => {
                self.add_visible(last, None, |it| it == kind || it == Kind::Wire);
                self.add_keywords(if last.parent_kind() == Some(ProcessStatement) {
                    "all"
                } else {
                    ""
                });
            }
            Place::Start { region, is_labelled } => self.add_statements(last, region, is_labelled),
            Place::Keywords(keywords) => self.add_keywords(keywords),
            Place::AfterNumber => {
                let expected = last.previous().and_then(|it| self.semantics.expected_type(&it));
                self.add_visible(last, expected, |it| it == Kind::Unit);
                if expected.is_none_or(|ty| self.semantics.is_floating(ty)) {
                    self.add_measures(measures::units().chain(measures::prefixes()));
                }
                self.add_keywords(keywords::AFTER_OPERAND);
            }
            Place::AfterPrefix => self.add_measures(measures::units()),
            Place::Dimension => {
                self.add_visible(last, None, |it| it == Kind::Dimension);
                self.add_measures(measures::dimensions());
            }
            Place::Expression => self.add_expressions(last),
        }
    }

    fn push(
        &mut self,
        label: impl ToString,
        kind: Option<SymbolKind>,
        rank: Rank,
    ) -> &mut Completion {
        let (detail, snippet, declaration, clause) = Default::default();
        self.items.push_mut(Completion {
            label: label.to_string(),
            kind,
            detail,
            snippet,
            declaration,
            clause,
            rank,
        })
    }

    fn add_keywords(&mut self, keywords: &str) {
        for keyword in keywords.split(',').map(str::trim).filter(|it| !it.is_empty()) {
            self.push(keyword, None, Rank::Keyword);
        }
    }

    /// Operators and character literals are not worth completing.
    fn add(&mut self, name: Name, id: DeclId, rank: Rank) -> Option<&mut Completion> {
        let (semantics, decl) = (self.semantics, self.semantics.decl(id));
        let kind = semantics.kind(id).filter(|_| !name.as_str().starts_with(['"', '\'']))?;
        let item = self.push(
            if decl.name == name || name.as_str().contains(' ') { decl.spelling } else { name },
            Some(kind),
            rank,
        );
        item.detail = semantics.detail(id).trim().to_owned();
        item.declaration = (kind != SymbolKind::Library).then(|| semantics.span(id));
        Some(item)
    }

    fn add_visible(
        &mut self,
        last: &SyntaxToken,
        expected: Option<TypeId>,
        is_wanted: impl Fn(SymbolKind) -> bool,
    ) {
        let semantics = self.semantics;
        let mut names =
            Vec::from_iter(semantics.scope_after(last).into_iter().flat_map(|it| it.names()));
        names.retain(|(_, (_, id))| semantics.kind(*id).is_some_and(&is_wanted));
        names.sort_by_key(|&(name, (distance, _))| (distance, name));
        for (name, (_, id)) in names {
            let has_type = |ty| {
                semantics.type_of(id).is_some_and(|it| semantics.base(it) == semantics.base(ty))
            };
            let decl = semantics.decl(id);
            let is_implicit = decl
                .subprogram()
                .is_some_and(|it| matches!(it.implementation, Implementation::Builtin(_)));
            let is_far = semantics.is_bundled(id) || decl.kind == DeclKind::Library || is_implicit;
            let is_asked = expected.is_some_and(has_type)
                && (semantics.decl(id).subprogram().is_none() || !is_far);
            self.add(
                name,
                id,
                if is_asked {
                    Rank::Asked
                } else if is_far {
                    Rank::Far
                } else {
                    Rank::Near
                },
            );
        }
    }

    fn add_members(&mut self, dot: &SyntaxToken) -> Option<()> {
        let semantics = self.semantics;
        let before = dot.previous()?;
        let unnamed = self.unnamed_libraries(dot).into_iter().find(|it| *it == before.name());
        let prefix = semantics.denote(&before).or(unnamed.map(Denoted::Library))?;
        let unnamed = unnamed.filter(|_| matches!(prefix, Denoted::Library(_)));
        let is_name = |it: &SyntaxToken| matches!(it.kind(), Identifier | Dot | Comma);
        let keyword =
            std::iter::successors(Some(dot.clone()), Step::previous).find(|it| !is_name(it))?;
        let is_used = keyword.kind() == UseKw && keyword.parent_kind() == Some(UseClause);
        let is_access =
            semantics.value_type(&prefix).is_some_and(|ty| semantics.designated(ty).is_some());
        if is_used || is_access {
            self.push(
                "all",
                None,
                if matches!(prefix, Denoted::Decls(_)) { Rank::Asked } else { Rank::Keyword },
            );
        }
        match (prefix, keyword.kind()) {
            (Denoted::Library(library), EntityKw) => self.add_entities(dot, &keyword, library),
            (Denoted::Library(library), ConfigurationKw) => {
                self.add_units(dot, library, Some(UnitKind::Configuration))
            }
            (Denoted::Library(library), ContextKw) => {
                self.add_units(dot, library, Some(UnitKind::Context))
            }
            (Denoted::Library(library), _) => self.add_units(dot, library, Some(UnitKind::Package)),
            (prefix, _) => {
                let mut members = semantics.members(&prefix);
                members.sort_by_key(|&(_, id)| id);
                for (name, id) in members {
                    self.add(name, id, Rank::Near);
                }
            }
        }
        unnamed.into_iter().for_each(|library| self.require_library(0, dot, library));
        Some(())
    }

    fn add_attributes(&mut self, tick: &SyntaxToken) {
        let prefix = tick.previous().and_then(|it| self.semantics.denote(&it));
        for attribute in attributes::valid_for(self.semantics, prefix.as_ref()) {
            let meaning = attribute.meaning.split_inclusive(". ").next().unwrap_or_default();
            self.push(attribute.name, Some(SymbolKind::Attribute), Rank::Near).detail =
                meaning.trim().into();
        }
        // Of those that users declare, a name has only the ones that it was given.
        let semantics = self.semantics;
        let target = tick
            .previous()
            .and_then(|it| semantics.resolve(&it).first().map(|&id| semantics.unalias(id)));
        let units = target.map(|it| it.unit).into_iter().chain(semantics.unit_of(tick));
        let given = units.filter_map(|it| semantics.unit(it)).flat_map(|it| &it.attributes);
        for specified in given.filter(|it| Some(it.target) == target) {
            self.add(semantics.decl(specified.attribute).name, specified.attribute, Rank::Near);
        }
    }

    fn add_architectures(&mut self, open: &SyntaxToken) -> Option<()> {
        let entity = *self.semantics.resolve(&open.previous()?).first()?;
        for id in self.semantics.architectures_of(entity) {
            self.add(self.semantics.decl(id).name, id, Rank::Near);
        }
        Some(())
    }

    fn add_measures(&mut self, measures: impl Iterator<Item = Measure>) {
        for measure in measures {
            self.push(measure.name(), Some(measure.kind()), Rank::Far).detail = measure.amount();
        }
    }

    /// After `end`, the keyword and the name of the construct that is open.
    fn add_ending(&mut self, last: &SyntaxToken) {
        let Some((construct, keyword)) =
            last.parent_ancestors().find_map(|it| Some((it.clone(), keywords::ending(it.kind())?)))
        else {
            return;
        };
        if last.kind() == EndKw {
            let is_function = || {
                construct
                    .first_child()
                    .is_some_and(|it| tokens::own_token(&it, FunctionKw).is_some())
            };
            self.push(
                if construct.kind() == SubprogramBody && is_function() {
                    "function"
                } else {
                    keyword
                },
                None,
                Rank::Asked,
            );
        }
        if let Some(name) = tokens::name_of(&construct) {
            self.push(name.text(), Some(SymbolKind::Label), Rank::Near);
        }
    }

    fn add_statements(&mut self, last: &SyntaxToken, region: Region, is_labelled: bool) {
        use SymbolKind::*;
        self.add_keywords(keywords::starting(region));
        match region {
            Region::Sequential => self.add_visible(last, None, |it| {
                matches!(it, Signal | Variable | Quantity | Procedure | Package | Library)
            }),
            Region::Concurrent | Region::Simultaneous => {
                self.add_visible(last, None, |it| {
                    matches!(
                        it,
                        Signal | Quantity | Terminal | Wire | Constant | Function | Procedure
                    )
                });
            }
            _ => {}
        }
        if region == Region::Concurrent {
            self.add_instances(last, is_labelled);
        }
    }

    fn add_expressions(&mut self, last: &SyntaxToken) {
        use SymbolKind::*;
        let bracket =
            tokens::enclosing_bracket(last).filter(|_| matches!(last.kind(), LParen | Comma));
        if let Some(bracket) = &bracket
            && self.add_formals(bracket)
        {
            return;
        }
        let is_in_map = tokens::enclosing_bracket(last).is_some_and(|it| it.open.follows(MapKw));
        let is_in_equation =
            last.parent_ancestors().any(|it| it.kind() == SyntaxKind::SimpleSimultaneous);
        self.add_visible(last, self.semantics.expected_type(last), |kind| match kind {
            Constant | Variable | File | Signal | Quantity | Wire | EnumLiteral | Function
            | Type | Package | Library => true,
            Terminal => is_in_map || is_in_equation,
            Procedure => is_in_map,
            _ => false,
        });
        self.add_keywords(match last.kind() {
            WhenKw if last.parent_kind() != Some(ConditionalWaveform) => "others",
            LParen | Comma if !is_in_map => "others, not, abs",
            _ if is_in_map => "open, not",
            _ => "not, abs, new, null",
        });
    }

    /// Offers the formals or the fields that are not associated yet. Returns whether only a name
    /// of one can follow.
    fn add_formals(&mut self, bracket: &Bracket) -> bool {
        let semantics = self.semantics;
        let mut lists =
            Vec::from_iter(semantics.formals_in(&bracket.open).into_iter().map(|it| it.formals));
        if lists.is_empty()
            && let Some(ty) = semantics.aggregate_type(&bracket.open)
        {
            lists.push(semantics.fields(ty).iter().map(|field| field.decl).collect());
        }
        let earlier = &bracket.elements[..bracket.elements.len() - 1];
        let positional = earlier.iter().take_while(|it| tokens::formal_of(it).is_none()).count();
        let mut taken =
            Vec::from_iter(earlier.iter().filter_map(|it| tokens::formal_of(it)).map(Step::name));
        let later = bracket.open.parent().into_iter().flat_map(|list| list.children());
        taken.extend(
            later
                .filter_map(|it| it.first_token())
                .filter(|it| it.precedes(Arrow))
                .map(|it| it.name()),
        );
        let is_map = bracket.open.follows(MapKw);
        let before = self.items.len();
        for id in lists.iter().flat_map(|list| list.iter().skip(positional)).copied() {
            let (name, rank) = (
                semantics.decl(id).name,
                if is_map || positional < earlier.len() { Rank::Asked } else { Rank::Keyword },
            );
            if !taken.contains(&name)
                && let Some(item) = self.add(name, id, rank)
            {
                item.snippet = Some(format!("{} => ", instances::escaped(&item.label)));
                item.label += " =>";
            }
        }
        positional < earlier.len() && (is_map || self.items.len() > before)
    }
}
