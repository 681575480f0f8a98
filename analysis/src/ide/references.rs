//! Finds the places that name a declaration: by its spelling first, and then by what each means.

use amsel_syntax::{SyntaxKind::*, SyntaxToken, TextSize};

use super::{
    semantics::Semantics,
    tokens::{self, Step},
};
use crate::{
    Span,
    hir::{DeclId, DeclKind, FileId, Lookup, Name, Role},
    library::project_files,
};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Reference {
    pub span: Span,
    pub usage: Usage,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Usage {
    /// Also the name of a body, and one repeated after `end`.
    Declaration,
    Read,
    /// The target of an assignment.
    Write,
}

/// Those in the project, or only those `within` one file, in the order of paths and of the text.
pub(super) fn references(
    semantics: &Semantics,
    file: FileId,
    offset: TextSize,
    within: Option<FileId>,
) -> Vec<Reference> {
    let Some(token) = tokens::name_at(&semantics.root(file), offset) else { return Vec::new() };
    let found = semantics.occurrences(&semantics.resolve(&token), within);
    let reference =
        |it: &SyntaxToken| Some(Reference { span: semantics.span_of_token(it)?, usage: usage(it) });
    found.iter().filter_map(reference).collect()
}

fn usage(token: &SyntaxToken) -> Usage {
    if matches!(token.parent_kind(), Some(DeclaredName | EndName)) {
        return Usage::Declaration;
    }
    // The name may be the start or a field of the target, but no index in it.
    let is_part = |kind| matches!(kind, SimpleName | SelectedName | CallName);
    let name = token.parent_ancestors().take_while(|it| is_part(it.kind())).last();
    let operator = name.and_then(|it| it.last_token()?.next());
    match operator.map(|it| (it.kind(), it.parent_kind())) {
        Some((LessEq | ColonEq, Some(parent)))
            if !matches!(
                parent,
                BinaryExpr | ObjectDeclaration | InterfaceObject | BranchAspect
            ) =>
        {
            Usage::Write
        }
        _ => Usage::Read,
    }
}

impl Semantics<'_> {
    /// The tokens that name any of `targets`, which have one name.
    pub(super) fn occurrences(
        &self,
        targets: &[DeclId],
        within: Option<FileId>,
    ) -> Vec<SyntaxToken> {
        let Some(&first) = targets.first() else { return Vec::new() };
        let identities = Vec::from_iter(targets.iter().map(|&id| self.identity(id)));
        let home = self.decl(first).loc.unit.file;
        let files = match within {
            Some(file) => vec![file],
            None if targets.iter().all(|&it| self.is_private(it)) && targets.len() == 1 => {
                vec![home]
            }
            None => self.files_and(home),
        };
        let mut found = self.spelled(self.name(first), &files);
        found.retain(|token| {
            self.resolve(token).iter().any(|&id| identities.contains(&self.identity(id)))
        });
        found
    }

    /// The files of the project and `other`, in the order of their paths.
    pub(super) fn files_and(&self, other: FileId) -> Vec<FileId> {
        let mut files =
            Vec::from_iter(project_files(self.db).filter(|&it| it != other).chain([other]));
        files.sort_by_key(|&file| self.db.source(file).path(self.db));
        files
    }

    /// Whether only the text around a declaration can name it.
    fn is_private(&self, id: DeclId) -> bool {
        let decl = self.decl(id);
        match decl.object().map(|object| object.role) {
            Some(Role::LoopParameter) => true,
            Some(Role::Declared) => {
                decl.parent.is_some_and(|it| self.decl(it).subprogram().is_some())
            }
            _ => decl.kind == DeclKind::Error,
        }
    }

    /// The tokens in `files` that spell `name`, whatever they mean.
    pub(super) fn spelled(&self, name: Name, files: &[FileId]) -> Vec<SyntaxToken> {
        let spelling = name.as_str().trim_matches('"').to_ascii_lowercase();
        // Only ASCII keeps its length in another letter case.
        let sought = spelling.split(|it: char| !it.is_ascii()).next().unwrap_or_default();
        let in_word = |it: char| it.is_alphanumeric() || it == '_';
        let is_word = spelling.chars().all(in_word);
        let mut found: Vec<SyntaxToken> = Vec::new();
        for &file in files {
            self.db.unwind_if_revision_cancelled();
            let text = self.text(file).to_ascii_lowercase();
            for (at, _) in text.match_indices(sought) {
                let continues = sought.len() == spelling.len()
                    && text[at + sought.len()..].starts_with(in_word);
                if is_word && (text[..at].ends_with(in_word) || continues) {
                    continue;
                }
                let token = tokens::touching(&self.root(file), TextSize::new(at as u32)).pop();
                let token = token.filter(|it| !it.kind().is_trivia() && it.name() == name);
                found.extend(token.filter(|it| found.last() != Some(it)));
            }
        }
        found
    }
}
