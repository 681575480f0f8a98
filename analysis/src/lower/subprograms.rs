//! Subprogram declarations and bodies.

use super::{interfaces::List, *};
use crate::generics::SubprogramDefault;

impl<'a> Analyser<'a> {
    pub(super) fn subprogram(
        &mut self,
        specification: Option<ast::SubprogramSpecification>,
        body: Option<&ast::SubprogramBody>,
    ) -> Option<DeclId> {
        let specification = specification?;
        let word = Word::declared(specification.name())?;
        let generic = body
            .and(specification.generic_clause())
            .and_then(|_| self.generic_declaration(&specification, word));
        let (id, mut subprogram) = self.open_subprogram(&specification, word, generic);

        // The name belongs to the region around the subprogram's own.
        let own_scope = self.scopes.pop()?;
        subprogram.completes = generic.or_else(|| body.and_then(|_| self.earlier_declaration(id)));
        match subprogram.completes {
            Some(earlier) => {
                self.refer(word.range, earlier);
                self.mark_completed(earlier, word);
                self.check_subprogram_conforms(earlier, &subprogram, word);
            }
            None => self.make_visible(id),
        }
        self.scopes.push(own_scope);

        if let Some(body) = body {
            let first = subprogram.completes.unwrap_or(id);
            if generic.is_none() {
                self.extend_scope(first, Arc::default());
            }
            self.completed.insert(first);
            subprogram.implementation = self.subprogram_body(body, id, &subprogram);
            if let Some(effects) = self.effects.remove(&id) {
                self.effects.insert(first, effects);
            }
        }
        if subprogram.generics.is_empty() {
            self.close_scope();
        } else {
            self.close_and_keep_scope();
        }
        self.complete(id, DeclKind::Subprogram(Box::new(subprogram)));
        Some(id)
    }

    /// Analyses a specification and leaves its scope open. The body of an uninstantiated
    /// subprogram shares the generics of its `generic` declaration.
    fn open_subprogram(
        &mut self,
        node: &ast::SubprogramSpecification,
        word: Word,
        generic: Option<DeclId>,
    ) -> (DeclId, Subprogram) {
        let id = self.new_decl(word, DeclKind::Error);
        self.open_scope(Some(id));
        let generics =
            match generic.and_then(|generic| Some((generic, self.decl(generic).subprogram()?))) {
                Some((generic, declared)) => {
                    let mut region =
                        self.region(generic).map(|it| Region::clone(it)).unwrap_or_default();
                    region
                        .names
                        .values_mut()
                        .for_each(|ids| ids.retain(|it| !declared.parameters.contains(it)));
                    self.extend_scope(generic, Arc::new(region));
                    declared.generics.clone()
                }
                None => self.generics(node.generic_clause()),
            };
        if let Some(map) = node.generic_map() {
            self.unsupported(map.span(), "generic maps in subprogram specifications");
        }
        let parameters = self.interface_list(node.parameters(), List::Parameters);
        let subprogram = Subprogram {
            generics,
            parameters,
            result: node.is_function().then(|| {
                let ty = self.type_mark(node.return_type());
                node.return_dimension()
                    .map_or(ty, |annotation| self.with_dimension(ty, &annotation))
            }),
            is_pure: node.is_function() && !node.is_impure(),
            completes: None,
            implementation: Implementation::Elsewhere,
            default: None,
            instance: None,
        };
        self.check_specification(&subprogram, word);
        self.complete(id, DeclKind::Subprogram(Box::new(subprogram.clone())));
        (id, subprogram)
    }

    /// The explicit subprograms of this name in the innermost region.
    fn declared_subprograms(&self, name: Name) -> Vec<(DeclId, &'a Subprogram)> {
        let subprograms =
            self.scope().get(name).filter_map(|id| Some((id, self.decl(id).subprogram()?)));
        let is_declared = |it: &Subprogram| {
            it.implementation == Implementation::Elsewhere
                && it.instance.is_none()
                && it.default.is_none()
        };
        subprograms.filter(|(_, subprogram)| is_declared(subprogram)).collect()
    }

    fn earlier_declaration(&mut self, body: DeclId) -> Option<DeclId> {
        let signature = self.signature(body)?;
        let candidates = self.declared_subprograms(self.decl(body).name);
        candidates.into_iter().map(|(id, _)| id).find(|&id| {
            self.signature(id).is_some_and(|other| {
                other.same_profile(signature)
                    && !self.is_body_of_twin(body, id)
                    && !(signature.has_error() && self.completed.contains(&id))
            })
        })
    }

    /// Profiles that mention generic types cannot be compared, so the parameters' names are.
    fn generic_declaration(
        &self,
        node: &ast::SubprogramSpecification,
        word: Word,
    ) -> Option<DeclId> {
        let formals = source::interface_declarations(node.parameters());
        let names =
            formals.flat_map(|it| it.syntax().children()).filter_map(ast::DeclaredName::cast);
        let names: Vec<_> = source::words(names).into_iter().map(|word| word.name).collect();
        let found = self.declared_subprograms(word.name).into_iter().find(|(id, declared)| {
            !declared.generics.is_empty()
                && !self.completed.contains(id)
                && declared
                    .parameters
                    .iter()
                    .map(|&it| self.decl(it).name)
                    .eq(names.iter().copied())
        });
        found.map(|(id, _)| id)
    }

    fn subprogram_body(
        &mut self,
        node: &ast::SubprogramBody,
        id: DeclId,
        subprogram: &Subprogram,
    ) -> Implementation {
        let (loops, mark) = (std::mem::take(&mut self.loops), self.reads.len());
        let enter = |context: &mut Context| {
            context.subprogram = Some(id);
            context.in_statements = false;
            if subprogram.is_pure {
                context.pure_function = Some(id);
            }
        };
        let (items, statements) =
            self.within(enter, |this| this.sequential_body(node.declarations(), node.statements()));
        self.loops = loops;
        Implementation::Body { items, statements, signals_read: self.take_outer_reads(id, mark) }
    }

    /// A subprogram that calls `method` of a protected `object`; with no object, `method` itself.
    pub(super) fn bound_to(&mut self, object: Option<Box<Expr>>, method: DeclId) -> DeclId {
        let Decl { name, spelling, loc, parent, .. } = *self.decl(method);
        let Some((object, declared)) = object.zip(self.decl(method).subprogram()) else {
            return method;
        };
        let implementation = Implementation::Method { object, method };
        let bound = Subprogram { implementation, instance: None, ..declared.clone() };
        let (id, kind) = (self.next_decl(), DeclKind::Subprogram(Box::new(bound)));
        self.put_decl(id, Decl { name, spelling, loc, parent, kind });
        id
    }

    pub(super) fn generic_subprogram(&mut self, node: &ast::InterfaceSubprogram) -> Option<DeclId> {
        let specification = node.specification()?;
        let (id, mut subprogram) =
            self.open_subprogram(&specification, Word::declared(specification.name())?, None);
        self.close_scope();
        let signature = self.signature(id)?;
        let named = node.default().and_then(|name| {
            let named = self.name(&name);
            let (object, parameters) = (named.method_object(), Vec::from_iter(signature.types()));
            let found = self.subprogram_like(named, &parameters, signature.result, name.span())?;
            Some(self.bound_to(object, found))
        });
        subprogram.default = Some(match named {
            Some(default) => SubprogramDefault::Named(default),
            None if node.has_box_default() => SubprogramDefault::SameName,
            None => SubprogramDefault::None,
        });
        self.complete(id, DeclKind::Subprogram(Box::new(subprogram)));
        self.make_visible(id);
        Some(id)
    }
}
