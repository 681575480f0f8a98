//! Library clauses, use clauses and contexts.

use super::{names::Named, *};
use crate::{
    items::UnitKind,
    library::{find_primary, is_known, unit_names},
};

impl<'a> Analyser<'a> {
    /// `library std, work; use std.standard.all;`
    pub(super) fn implicit_context(&mut self, range: TextRange) {
        if self.id != UnitId::STANDARD {
            for library in ["std", "work"] {
                self.declare(Word::implied(library, range), DeclKind::Library);
            }
            if let Some(standard) = self.unit(UnitId::STANDARD) {
                self.import(Import::Package(standard.root));
            }
        }
    }

    pub(super) fn inherit_context(&mut self, primary: DeclId) {
        if let Some(unit) = self.unit(primary.unit) {
            self.merge_context(&unit.regions.context);
            self.regions.missing.clone_from(&unit.regions.missing);
        }
    }

    pub(super) fn merge_context(&mut self, context: &Region) {
        for id in context.decls() {
            let name = self.decl(id).name;
            if self.scope().get(name).next().is_none() {
                self.enter(name, id);
            }
        }
        context.imports.iter().for_each(|&import| self.import(import));
    }

    pub(super) fn context_item(&mut self, item: &ast::ContextItem) {
        match item {
            ast::ContextItem::LibraryClause(clause) => {
                for word in clause.names().filter_map(|name| Word::simple(&name)) {
                    if self.scope().get(word.name).next().is_none() {
                        self.declare(word, DeclKind::Library);
                    }
                }
            }
            ast::ContextItem::UseClause(clause) => self.use_clause(clause),
            ast::ContextItem::ContextReference(reference) => {
                for name in reference.names() {
                    let context = self.wanting(Wanted::kind(UnitKind::Context), |this| {
                        this.declaration_named(Some(name), "a context", |it| {
                            *it == DeclKind::Context
                        })
                    });
                    match context.and_then(|context| self.region(context).cloned()) {
                        Some(region) => self.merge_context(&region),
                        None => self.import(Import::Unknown),
                    }
                }
            }
        }
    }

    pub(super) fn context_declaration(
        &mut self,
        node: &ast::ContextDeclaration,
        word: Word,
    ) -> DeclId {
        let id = self.new_decl(word, DeclKind::Context);
        self.open_scope(Some(id));
        node.items().for_each(|item| self.context_item(&item));
        self.close_and_keep_scope();
        id
    }

    pub(super) fn use_clause(&mut self, clause: &ast::UseClause) {
        for name in clause.names() {
            let ast::Name::SelectedName(selected) = &name else {
                self.import(Import::Unknown);
                continue;
            };
            let word = selected.suffix().map(|token| Word::of(&token));
            if self.import_from(selected, word).is_none() {
                self.import(word.map_or(Import::Unknown, |word| Import::Missing(word.name)));
            }
        }
    }

    fn import_from(&mut self, name: &ast::SelectedName, word: Option<Word>) -> Option<()> {
        let prefix = name.prefix()?;
        let named = self.wanting(Wanted::kind(UnitKind::Package), |this| this.name(&prefix));
        let (container, decl) = match named {
            Named::Decl(id)
                if matches!(self.decl(id).kind, DeclKind::Library | DeclKind::Package(_)) =>
            {
                (id, self.decl(id))
            }
            other => {
                self.expected("a library or a package", &other, prefix.span());
                return None;
            }
        };
        let Some(word) = word else {
            let import = match &decl.kind {
                _ if !name.is_all() => return None,
                DeclKind::Package(package) if !package.generics.is_empty() => {
                    self.uninstantiated(container, prefix.span());
                    return None;
                }
                DeclKind::Package(_) => Import::Package(container),
                _ => Import::Library(decl.name),
            };
            self.import(import);
            return Some(());
        };
        let mut measures = Vec::new();
        for name in
            [measures::Space::Dimension, measures::Space::Unit].map(|space| space.word(word).name)
        {
            measures.extend(
                self.region(container)
                    .into_iter()
                    .flat_map(|it| it.get(name))
                    .map(|&id| (name, id)),
            );
        }
        for &(name, id) in &measures {
            self.refer(word.range, id);
            self.import(Import::One(name, id));
        }
        if !measures.is_empty()
            && self.region(container).is_some_and(|it| it.get(word.name).is_empty())
        {
            return Some(());
        }
        let ids = match self.member(container, word, prefix.span()) {
            Meaning::One(id) => vec![id],
            Meaning::Overloads(overloads) => overloads.iter().map(|it| it.decl).collect(),
            _ => return None,
        };
        for id in ids {
            self.refer(word.range, id);
            self.import(Import::One(word.name, id));
            if let DeclKind::Type(ty) = self.decl(self.unalias(id)).kind
                && !self.is_1993()
            {
                self.import_companions(container, ty);
            }
        }
        Some(())
    }

    /// Naming a type also brings its literals and operations, or what the package hides them with.
    fn import_companions(&mut self, package: DeclId, ty: TypeId) {
        for companion in self.companions(ty) {
            let name = self.decl(companion).name;
            let offered = self.region(package).map(|it| it.get(name).to_vec()).unwrap_or_default();
            let implicit = self.signature(companion);
            let found = offered.into_iter().find(|&other| {
                implicit.zip(self.signature(other)).is_some_and(|(a, b)| a.same_profile(b))
            });
            self.import(Import::One(name, found.unwrap_or(companion)));
        }
    }

    /// Runs `work`, in which the name of a library unit denotes the one that best fits `wanted`.
    pub(super) fn wanting<T>(&mut self, wanted: Wanted, work: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.wanted, wanted);
        let result = work(self);
        self.wanted = outer;
        result
    }

    pub(super) fn library_unit(&mut self, library: Name, name: Name) -> Option<DeclId> {
        let unit = find_primary(self.db, self.id, library, name, &self.wanted)?;
        if unit == self.id {
            return self.scopes.iter().find_map(|scope| scope.owner);
        }
        Some(self.unit(unit)?.root)
    }

    /// Like [`Self::library_unit`], but reports a missing unit or library, once.
    pub(super) fn named_unit(&mut self, library: Name, word: Word) -> Option<DeclId> {
        let found = self.library_unit(library, word.name);
        if found.is_some() {
            return found;
        }
        let is_known = is_known(self.db, library);
        let key = (library, is_known.then_some(word.name));
        if !self.regions.missing.contains(&key) {
            self.regions.missing.push(key);
            let known = unit_names(self.db, self.id.file, library);
            let message = match find_primary(self.db, self.id, library, word.name, &self.wanted) {
                Some(_) => format!("`{word}` cannot be used, because it depends on itself"),
                None if is_known => format!("there is no `{word}` in library `{library}`"),
                None => format!(
                    "there is no library `{library}`, and no `{word}` among the project's files"
                ),
            };
            let finding = self.unresolved(word, message, known);
            if !is_known && finding.help.is_none() {
                finding.help("add the library's files to the project, or map them in `amsel.toml`");
            }
        }
        None
    }
}
