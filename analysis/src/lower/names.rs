//! What a name denotes: a value, a type, some overloads or another declaration.

use std::rc::Rc;

use super::{
    operands::{Form, Operand},
    suffixes::Suffix,
    *,
};

const MOST_SUGGESTIONS: usize = 100;

/// What a name denotes.
pub(super) enum Named<'a> {
    Error,
    Value(Operand<'a>),
    Overloads(Overloads<'a>),
    /// A type or a nature.
    Type(TypeId),
    Range(Range),
    /// Anything else that has a declaration.
    Decl(DeclId),
}

/// The subprograms and enumeration literals of one name.
pub(super) struct Overloads<'a> {
    pub(super) word: Word,
    pub(super) candidates: Rc<[&'a Signature]>,
    /// The protected object whose methods they are.
    pub(super) object: Option<Box<Expr>>,
}

impl Named<'_> {
    pub(super) fn method_object(&self) -> Option<Box<Expr>> {
        let Named::Overloads(overloads) = self else { return None };
        overloads.object.clone()
    }
}

impl<'a> Analyser<'a> {
    pub(super) fn name(&mut self, node: &ast::Name) -> Named<'a> {
        let named = match node {
            ast::Name::SimpleName(simple) => {
                Word::simple(simple).map(|word| self.simple_name(word))
            }
            ast::Name::SelectedName(selected) => self.selected_name(selected),
            ast::Name::CallName(call) => self.call_name(call),
            ast::Name::AttributeName(attribute) => self.attribute_name(attribute, &mut None),
            ast::Name::ExternalName(external) => self.external_name(external),
        };
        named.unwrap_or(Named::Error)
    }

    pub(super) fn simple_name(&mut self, word: Word) -> Named<'a> {
        match self.look_up(word.name) {
            Meaning::Nothing if self.is_unit(word) => {
                self.one_unit(word).map_or(Named::Error, Named::Value)
            }
            Meaning::Nothing => {
                // Suggestions cost a search, which a flood of errors is not worth.
                let suggests = self.findings.len() < MOST_SUGGESTIONS;
                let known = if suggests { self.visible_names() } else { Vec::new() };
                let message = match self.declaring.iter().any(|it| it.name == word.name) {
                    true => format!("`{word}` cannot be used in its own declaration"),
                    false => format!("`{word}` is not declared"),
                };
                self.unresolved(word, message, known).undeclared = suggests.then_some(word.name);
                Named::Error
            }
            meaning => {
                if self.declaring.iter().any(|it| it.name == word.name) {
                    let message =
                        format!("the outer `{word}` is hidden within this declaration of `{word}`");
                    self.pedantic("unresolved-name", word.range, message);
                }
                self.denote(meaning, word, word.range)
            }
        }
    }

    /// `range` is that of the whole name, of which `word` is the end.
    pub(super) fn denote(
        &mut self,
        meaning: Meaning<'a>,
        word: Word,
        range: TextRange,
    ) -> Named<'a> {
        match meaning {
            Meaning::Nothing | Meaning::Unknown => {
                self.first_hole.get_or_insert(range);
                Named::Error
            }
            Meaning::Overloads(candidates) => {
                Named::Overloads(Overloads { word, candidates, object: None })
            }
            Meaning::Conflict(ids) => {
                let places: Vec<_> = ids.iter().map(|&id| self.decl(id).loc).collect();
                let message = format!("use clauses offer several declarations of `{word}`");
                let finding = self.error("ambiguous", word.range, message);
                finding.help(format!("name the package, as in `package_name.{word}`"));
                for loc in places {
                    finding.related(loc, "one is here");
                }
                Named::Error
            }
            Meaning::One(id) => {
                self.refer(word.range, id);
                let id = self.unalias(id);
                match &self.decl(id).kind {
                    DeclKind::Error => Named::Error,
                    DeclKind::Type(ty) => Named::Type(*ty),
                    DeclKind::Object(_) | DeclKind::ObjectAlias { .. } => {
                        let object = self.object_expr(id, range);
                        Named::Value(self.typed(object, range))
                    }
                    _ => Named::Decl(id),
                }
            }
        }
    }

    pub(super) fn object_expr(&mut self, id: DeclId, range: TextRange) -> Expr {
        let (ty, staticness) = match &self.decl(id).kind {
            DeclKind::Object(object) => (object.ty, self.object_staticness(id, object)),
            DeclKind::ObjectAlias { ty, target } => {
                (*ty, target.staticness.min(self.ty(*ty).staticness))
            }
            _ => (TypeId::ERROR, Staticness::Local),
        };
        self.expr(ExprKind::Object(id), ty, range, staticness)
    }

    fn object_staticness(&self, id: DeclId, object: &Object) -> Staticness {
        match (object.class, object.role, &object.value) {
            (Class::Constant, Role::Declared | Role::AttributeValue, Some(value)) => {
                let mut staticness = value.staticness;
                if self.is_composite(object.ty) {
                    staticness = staticness.min(self.ty(object.ty).staticness);
                }
                if staticness == Staticness::Dynamic && !self.is_in_subprogram(id) {
                    Staticness::Global
                } else {
                    staticness
                }
            }
            (Class::Constant, Role::Parameter(_) | Role::LoopParameter, _) => Staticness::Dynamic,
            (Class::Constant, ..) => Staticness::Global,
            _ => Staticness::Dynamic,
        }
    }

    pub(super) fn is_in_subprogram(&self, id: DeclId) -> bool {
        self.parents(id).any(|parent| self.decl(parent).subprogram().is_some())
    }

    fn selected_name(&mut self, node: &ast::SelectedName) -> Option<Named<'a>> {
        let prefix_node = node.prefix()?;
        let prefix = self.wanting(Wanted::default(), |this| this.name(&prefix_node));
        let range = node.span();
        let suffix = match node.suffix() {
            Some(token) => Suffix::Field(Word::of(&token)),
            None => node.is_all().then_some(Suffix::All)?,
        };
        if let Suffix::Field(word) = suffix {
            if let Some(container) = self.container(&prefix, word) {
                let meaning = self.member(container, word, prefix_node.span());
                return Some(self.denote(meaning, word, range));
            }
            if let Named::Value(Operand { form: Form::Typed(object, _), .. }) = &prefix
                && self.is_protected(self.designated(object.ty).unwrap_or(object.ty))
            {
                return self.methods(object.clone(), word);
            }
        }
        let prefix = self.operand_of(prefix, prefix_node.span());
        Some(Named::Value(self.suffixed(prefix, suffix, range)))
    }

    /// The construct that the prefix of an expanded name denotes.
    fn container(&self, prefix: &Named<'a>, suffix: Word) -> Option<DeclId> {
        let encloses = |id: DeclId| self.scopes.iter().rev().find(|scope| scope.belongs_to(id));
        match prefix {
            Named::Decl(id) => Some(*id),
            Named::Type(ty) => self.ty(*ty).decl.filter(|&id| encloses(id).is_some()),
            Named::Overloads(overloads) => {
                overloads.candidates.iter().map(|it| it.decl).find(|&id| {
                    encloses(id).is_some_and(|scope| scope.get(suffix.name).next().is_some())
                })
            }
            _ => None,
        }
    }

    /// What `word` denotes in a library, a package or an enclosing construct.
    pub(super) fn member(
        &mut self,
        container: DeclId,
        word: Word,
        prefix: TextRange,
    ) -> Meaning<'a> {
        let decl = self.decl(container);
        if decl.kind == DeclKind::Library {
            return self.named_unit(decl.name, word).map_or(Meaning::Unknown, Meaning::One);
        }
        let open = self.scopes.iter().rev().find(|scope| scope.belongs_to(container));
        let found: Vec<_> = match (open, &decl.kind) {
            (Some(Scope { extended: Some((_, entity)), .. }), DeclKind::Entity(_))
                if self.is_1993() =>
            {
                entity.get(word.name).to_vec()
            }
            (Some(scope), _) => scope.get(word.name).collect(),
            (None, DeclKind::Package(package)) if package.generics.is_empty() => {
                self.region(container).map(|it| it.get(word.name).to_vec()).unwrap_or_default()
            }
            (None, DeclKind::Package(_)) => {
                self.uninstantiated(container, prefix);
                return Meaning::Unknown;
            }
            _ => {
                let message =
                    format!("names in {} can be selected only inside it", self.describe(container));
                self.error_about("wrong-class", prefix, container, message);
                return Meaning::Unknown;
            }
        };
        let meaning = self.combine(Vec::new(), found);
        if matches!(meaning, Meaning::Nothing) && !self.was_skipped(word.name) {
            let region = self.region(container);
            let known: Vec<_> =
                region.into_iter().flat_map(|it| it.names.keys()).copied().collect();
            self.unresolved(
                word,
                format!("{} declares no `{word}`", self.describe(container)),
                known,
            );
        }
        meaning
    }

    pub(super) fn uninstantiated(&mut self, generic: DeclId, range: TextRange) {
        let message =
            format!("{} has generics, so only its instances can be used", self.describe(generic));
        self.error_about("wrong-class", range, generic, message);
    }

    fn methods(&mut self, object: Expr, word: Word) -> Option<Named<'a>> {
        let object = self.dereferenced(object);
        let owner = self.ty(self.base(object.ty)).decl?;
        let found = self.region(owner).map(|it| it.get(word.name).to_vec()).unwrap_or_default();
        let Meaning::Overloads(candidates) = self.combine(Vec::new(), found) else {
            let TypeKind::Protected { methods } = self.base_kind(object.ty) else { return None };
            let known: Vec<_> = methods.iter().map(|&method| self.decl(method).name).collect();
            if !self.was_skipped(word.name) {
                self.unresolved(
                    word,
                    format!("{} has no method `{word}`", self.describe(owner)),
                    known,
                );
            }
            return Some(Named::Error);
        };
        self.check_purity(&object);
        Some(Named::Overloads(Overloads { word, candidates, object: Some(Box::new(object)) }))
    }

    fn call_name(&mut self, node: &ast::CallName) -> Option<Named<'a>> {
        let (prefix_node, range) = (node.prefix()?, node.span());
        let (prefix, arguments) = match &prefix_node {
            ast::Name::AttributeName(attribute) => {
                let mut brackets = Some((node.arguments(), range));
                let named = self.attribute_name(attribute, &mut brackets)?;
                match brackets {
                    Some((list, _)) => (named, list),
                    None => return Some(named),
                }
            }
            _ => (self.name(&prefix_node), node.arguments()),
        };
        let arguments = self.arguments(arguments);
        Some(Named::Value(match prefix {
            Named::Overloads(overloads) => self.function_call(overloads, arguments, range),
            Named::Type(ty) => self.conversion(ty, arguments, range)?,
            _ => {
                let prefix = self.operand_of(prefix, prefix_node.span());
                self.suffixed(prefix, Suffix::Brackets(arguments), range)
            }
        }))
    }

    /// The declaration that a name denotes, if `accept` takes it; `what` names the kind needed.
    pub(super) fn declaration_named(
        &mut self,
        node: Option<ast::Name>,
        what: &str,
        accept: impl Fn(&DeclKind) -> bool,
    ) -> Option<DeclId> {
        let node = node?;
        match self.name(&node) {
            Named::Decl(id) if accept(&self.decl(id).kind) => Some(id),
            other => {
                self.expected(what, &other, node.span());
                None
            }
        }
    }

    /// Reports that a name denotes the wrong kind of thing, unless it is in error already.
    pub(super) fn expected(&mut self, what: &str, found: &Named<'a>, range: TextRange) {
        let found = match found {
            Named::Error | Named::Value(Operand { form: Form::Error, .. }) => return,
            Named::Type(ty) if self.is_error(*ty) => return,
            Named::Type(ty) if self.is_nature(*ty) => format!("nature `{}`", self.type_name(*ty)),
            Named::Type(ty) => format!("type `{}`", self.type_name(*ty)),
            Named::Value(Operand { form: Form::Typed(expr, _), .. }) => self.describe_name(expr),
            Named::Value(_) => "a value".to_owned(),
            Named::Overloads(overloads) => self.describe(overloads.candidates[0].decl),
            Named::Range(_) => "a range".to_owned(),
            Named::Decl(id) => self.describe(*id),
        };
        self.error("wrong-class", range, format!("expected {what}, found {found}"));
    }
}
