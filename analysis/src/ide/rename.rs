//! Renames a declaration wherever it is named, unless that would change what some name means.

use amsel_syntax::{
    SyntaxKind,
    SyntaxKind::*,
    SyntaxToken, TextRange, TextSize,
    ast::{self, AstNode},
};

use super::{
    Edit,
    names::{is_choice, list_of_formal},
    semantics::Semantics,
    tokens::{self, Step},
};
use crate::{
    Span,
    classify::Classify,
    hir::{DeclId, DeclKind, FileId, Lookup, Name},
    tops::tops,
};

/// The name under the cursor, or why it cannot be renamed.
pub(super) fn prepare(
    semantics: &Semantics,
    file: FileId,
    offset: TextSize,
) -> Result<TextRange, String> {
    target(semantics, file, offset).map(|(token, _)| token.text_range())
}

fn target(
    semantics: &Semantics,
    file: FileId,
    offset: TextSize,
) -> Result<(SyntaxToken, DeclId), String> {
    let token = tokens::name_at(&semantics.root(file), offset).filter(|it| it.kind() == Identifier);
    let token = token.ok_or("there is no name here to rename")?;
    let name = token.text();
    let id = match semantics.resolve(&token)[..] {
        [id] => id,
        [] => return Err(format!("`{name}` has no declaration in the project")),
        _ => {
            return Err(format!(
                "`{name}` names several overloads here: rename each at its declaration"
            ));
        }
    };
    if semantics.decl(id).kind == DeclKind::Library {
        Err(format!("`{name}` is a library, which the project's configuration names"))
    } else if semantics.is_bundled(id) {
        Err(format!("`{name}` is part of a bundled package"))
    } else if semantics.declaring_token(id).is_none_or(|it| it.name() != token.name()) {
        Err(format!("`{name}` is declared implicitly"))
    } else {
        Ok((token, id))
    }
}

pub(super) fn rename(
    semantics: &Semantics,
    file: FileId,
    offset: TextSize,
    new: &str,
) -> Result<Vec<Edit>, String> {
    let (token, id) = target(semantics, file, offset)?;
    check_spelling(new)?;
    let targets = with_namesakes(semantics, id);
    let renaming = Renaming { semantics, old: token.name(), new: Name::new(new), targets };
    let occurrences = semantics.occurrences(&renaming.targets, None);
    if renaming.new != renaming.old
        && let Some(rival) = renaming.rival(&occurrences)
    {
        let Span { file, range } = semantics.span(rival);
        let line = semantics.text(file)[..range.start().into()].matches('\n').count() + 1;
        let path = semantics.db.source(file).path(semantics.db);
        let place = format!("{}:{line}", path.file_name().unwrap_or_default().display());
        return Err(format!("`{new}` would clash with {} ({place})", semantics.describe(rival)));
    }
    let mut edits = Vec::from_iter(occurrences.iter().filter_map(|it| renaming.edit(it, new)));
    edits.extend(in_directive(semantics, id, new).unwrap_or_default());
    Ok(edits)
}

pub(super) fn check_spelling(name: &str) -> Result<(), String> {
    let folded = name.to_ascii_lowercase();
    let keyword = SyntaxKind::KEYWORDS.iter().find(|it| it.text() == Some(&folded));
    if keyword.is_some_and(|it| !matches!(it, DimensionKw | UnitKw | WireKw)) {
        return Err(format!("`{name}` is a reserved word"));
    }
    let parse = amsel_syntax::parse(&format!("entity {name} is end;"), Default::default());
    let declared = parse.tree().units().next().and_then(|it| it.unit()?.name()?.token());
    match declared.is_some_and(|it| it.text() == name) && parse.diagnostics().is_empty() {
        true => Ok(()),
        false => Err(format!("`{name}` is not an identifier")),
    }
}

/// A component is bound to its entity, formal by formal, by their names, so they change together.
/// So does an alias that keeps the name of what it denotes.
fn with_namesakes(semantics: &Semantics, id: DeclId) -> Vec<DeclId> {
    let name = semantics.decl(id).name;
    let spelled = semantics.spelled(name, &semantics.files_and(id.unit.file));
    let mut links = Vec::new();
    for other in spelled.iter().filter_map(|token| semantics.declared_by(token)) {
        let decl = semantics.decl(other);
        let is_component = |&it: &DeclId| matches!(semantics.decl(it).kind, DeclKind::Component(_));
        let linked = match (&decl.kind, decl.parent.filter(is_component)) {
            (DeclKind::Component(_), _) => semantics.entities_of(other),
            (DeclKind::Alias(target), _) => vec![*target],
            (_, Some(component)) => semantics.formals_bound_to(component, name),
            _ => Vec::new(),
        };
        let is_namesake =
            |&it: &DeclId| semantics.decl(it).name == name && !semantics.is_bundled(it);
        links.extend(linked.into_iter().filter(is_namesake).map(|it| [other, it]));
    }
    let mut targets = vec![id];
    let is_among = |targets: &[DeclId], id| {
        targets.iter().any(|&it| semantics.identity(it) == semantics.identity(id))
    };
    while let Some(at) = links.iter().position(|link| link.iter().any(|&it| is_among(&targets, it)))
    {
        for linked in links.swap_remove(at) {
            if !is_among(&targets, linked) {
                targets.push(linked);
            }
        }
    }
    targets
}

struct Renaming<'s, 'a> {
    semantics: &'s Semantics<'a>,
    old: Name,
    new: Name,
    targets: Vec<DeclId>,
}

impl Renaming<'_, '_> {
    fn is_target(&self, id: DeclId) -> bool {
        self.targets.iter().any(|&it| self.semantics.identity(it) == self.semantics.identity(id))
    }

    fn edit(&self, token: &SyntaxToken, new: &str) -> Option<Edit> {
        let span = self.semantics.span_of_token(token)?;
        let holder = token.parent()?;
        let is_listed =
            holder.parent().is_some_and(|it| matches!(it.kind(), UseClause | EntityDesignator));
        // A name in a list that also stands for other overloads must stay for them.
        if is_listed && !self.semantics.resolve(token).into_iter().all(|id| self.is_target(id)) {
            let whole = holder.to_string();
            let text = format!(", {}{new}", whole.strip_suffix(token.text())?);
            return Some(Edit {
                span: Span { range: TextRange::empty(span.range.end()), ..span },
                text,
            });
        }
        Some(Edit { span, text: new.to_owned() })
    }

    /// A declaration that has the new name, and would hide a target or be hidden by it.
    fn rival(&self, occurrences: &[SyntaxToken]) -> Option<DeclId> {
        let semantics = self.semantics;
        let of_target = |&target: &DeclId| match (
            &semantics.decl(target).kind,
            semantics.decl(target).parent,
        ) {
            (DeclKind::Field(_), _) => {
                let record = semantics.declaration_node(target)?.parent()?;
                tokens::all_of(&record)
                    .filter(|it| it.name() == self.new)
                    .find_map(|it| semantics.declared_by(&it))
            }
            (DeclKind::Architecture(it), _) => semantics.architecture_of(it.entity, Some(self.new)),
            (_, None) => semantics.library_unit(target.unit, Name::new("work"), self.new),
            _ => None,
        };
        let files = semantics.files_and(self.targets[0].unit.file);
        (self.targets.iter().find_map(of_target))
            .or_else(|| occurrences.iter().find_map(|it| self.rival_at(it, true)))
            .or_else(|| {
                semantics.spelled(self.new, &files).iter().find_map(|it| self.rival_at(it, false))
            })
    }

    /// `token` is the name of a target, or else already has the new name.
    fn rival_at(&self, token: &SyntaxToken, is_renamed: bool) -> Option<DeclId> {
        let semantics = self.semantics;
        let is_field = semantics
            .resolve(token)
            .iter()
            .any(|&it| matches!(semantics.decl(it).kind, DeclKind::Field(_)));
        let is_direct = !token.follows(Dot)
            && list_of_formal(token).is_none()
            && !(is_field && (is_choice(token) || token.parent_kind() == Some(DeclaredName)));
        let scope = semantics.scope_after(token).filter(|_| is_direct)?;
        let (ours, target) =
            scope.look_up(self.old).into_iter().find(|&(_, id)| self.is_target(id))?;
        let clashes = |&(theirs, rival): &(usize, DeclId)| {
            let is_declaration = token.parent_kind() == Some(DeclaredName);
            let hides = match (is_declaration, is_renamed) {
                (true, _) => theirs == ours,
                (false, true) => theirs <= ours,
                (false, false) => ours <= theirs,
            };
            hides && !self.can_overload(target, rival)
        };
        scope.look_up(self.new).into_iter().find(clashes).map(|(_, rival)| rival)
    }

    fn can_overload(&self, a: DeclId, b: DeclId) -> bool {
        let semantics = self.semantics;
        let profile = |id| {
            let parameters =
                semantics.parameters_of(vec![id]).into_iter().flat_map(|it| it.formals);
            Vec::from_iter(
                parameters.chain([id]).map(|it| semantics.type_of(it).map(|ty| semantics.base(ty))),
            )
        };
        semantics.is_overloadable(a) && semantics.is_overloadable(b) && profile(a) != profile(b)
    }
}

/// The preview directive of a top names its objects and generics.
fn in_directive(semantics: &Semantics, id: DeclId, new: &str) -> Option<Vec<Edit>> {
    let decl = semantics.decl(id);
    let entity = *semantics.parts_of(decl.parent?).last()?;
    ast::EntityDeclaration::cast(semantics.declaration_node(entity)?)?;
    let top = tops(semantics.db, entity.unit.file).into_iter().find(|it| it.unit == entity.unit)?;
    let directive = top.directive?;
    let mut edits = Vec::new();
    for option in ["--probe", "--generic", "-g"] {
        for (at, _) in directive
            .text
            .match_indices(option)
            .filter(|(at, _)| directive.text[..*at].ends_with(' '))
        {
            let rest =
                directive.text[at + option.len()..].trim_start_matches([' ', '=', '\'', '"']);
            let word = rest.split([' ', '=', '\'', '"', '.', '(']).next()?;
            if Name::new(word) == decl.name {
                let start = directive.range.end() - TextSize::of(rest);
                let span = Span {
                    file: entity.unit.file,
                    range: TextRange::at(start, TextSize::of(word)),
                };
                edits.push(Edit { span, text: new.to_owned() });
            }
        }
    }
    Some(edits)
}
