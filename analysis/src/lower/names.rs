//! Names: simple, selected, indexed, sliced and external.

use std::rc::Rc;

use super::{
    calls::{Argument, Given},
    operands::{Form, Operand},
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

/// What may follow a value in a name.
pub(super) enum Suffix<'a> {
    Field(Word),
    All,
    Brackets(Vec<Argument<'a>>),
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
        let mut parents = std::iter::successors(self.decl(id).parent, |&it| self.decl(it).parent);
        parents.any(|parent| self.decl(parent).subprogram().is_some())
    }

    fn selected_name(&mut self, node: &ast::SelectedName) -> Option<Named<'a>> {
        let wanted = std::mem::take(&mut self.wanted);
        let prefix = self.name(&node.prefix()?);
        self.wanted = wanted;
        let range = node.span();
        let suffix = match node.suffix() {
            Some(token) => Suffix::Field(Word::of(&token)),
            None => node.is_all().then_some(Suffix::All)?,
        };
        if let Suffix::Field(word) = suffix {
            if let Some(container) = self.container(&prefix, word) {
                let meaning = self.member(container, word, node.prefix()?.span());
                return Some(self.denote(meaning, word, range));
            }
            if let Named::Value(Operand { form: Form::Typed(object, _), .. }) = &prefix
                && self.is_protected(self.designated(object.ty).unwrap_or(object.ty))
            {
                return self.methods(object.clone(), word);
            }
        }
        let prefix = self.operand_of(prefix, node.prefix()?.span());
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

    /// The type of `prefix suffix` for a prefix of type `ty`, if the suffix suits it.
    pub(super) fn suffix_type(&self, ty: TypeId, suffix: &Suffix<'a>) -> Option<TypeId> {
        let inner = self.designated(ty).unwrap_or(ty);
        match suffix {
            Suffix::All => self.designated(ty),
            Suffix::Field(word) => {
                self.fields(inner).iter().find(|it| it.name == word.name).map(|it| it.ty)
            }
            Suffix::Brackets(arguments) => self.indexed_type(ty, arguments),
        }
    }

    pub(super) fn indexed_type(&self, ty: TypeId, arguments: &[Argument<'a>]) -> Option<TypeId> {
        let array = self.designated(ty).unwrap_or(ty);
        let indices = self.index_types(array);
        if indices.len() != arguments.len() || arguments.iter().any(|it| it.formal.is_some()) {
            return None;
        }
        if is_slice(arguments) {
            return Some(array);
        }
        let all_fit = indices.iter().zip(arguments).all(|(&index, argument)| {
            matches!(&argument.actual, Given::Value(value) if self.cost(value, self.target(index)).is_some())
        });
        self.element_type(array).filter(|_| all_fit)
    }

    pub(super) fn apply_suffix(
        &mut self,
        prefix: Expr,
        suffix: Suffix<'a>,
        range: TextRange,
    ) -> Expr {
        let applied = match suffix {
            _ if self.is_error(prefix.ty) => None,
            Suffix::All if self.designated(prefix.ty).is_none() => {
                let message = format!(
                    "`.all` needs an access value, not one of type `{}`",
                    self.type_name(prefix.ty)
                );
                self.error("type-mismatch", range, message);
                None
            }
            Suffix::All => {
                let object = self.dereferenced(prefix);
                Some(Expr { loc: self.loc(range), ..object })
            }
            Suffix::Field(word) => self.field(prefix, word, range),
            Suffix::Brackets(arguments) => self.indexed(prefix, arguments, range),
        };
        applied.unwrap_or_else(|| self.error_expr(range))
    }

    /// The designated object of an access value; any other value itself.
    pub(super) fn dereferenced(&mut self, value: Expr) -> Expr {
        let Some(ty) = self.designated(value.ty) else { return value };
        self.check_read(&value);
        let loc = value.loc;
        Expr { kind: ExprKind::Deref(Box::new(value)), ty, loc, staticness: Staticness::Dynamic }
    }

    fn field(&mut self, prefix: Expr, word: Word, range: TextRange) -> Option<Expr> {
        let prefix = self.dereferenced(prefix);
        let fields = self.fields(prefix.ty);
        let Some(position) = fields.iter().position(|field| field.name == word.name) else {
            let ty = self.type_name(prefix.ty);
            if self.is_error(prefix.ty) || self.was_skipped(word.name) {
                return None;
            } else if fields.is_empty() {
                let message = format!("`{ty}` is not a record, so it has no field `{word}`");
                self.error("type-mismatch", word.range, message);
            } else {
                let message = format!("`{ty}` has no field `{word}`");
                self.unresolved(word, message, fields.iter().map(|field| field.name));
            }
            return None;
        };
        self.refer(word.range, fields[position].decl);
        let (field, staticness) = (position as u32, self.part_staticness(prefix.staticness));
        let ty = self.field_type(prefix.ty, field)?;
        Some(self.expr(ExprKind::Field { prefix: Box::new(prefix), field }, ty, range, staticness))
    }

    /// VHDL-93 counts no part of a composite value as locally static.
    pub(super) fn part_staticness(&self, staticness: Staticness) -> Staticness {
        if self.is_1993() { staticness.min(Staticness::Global) } else { staticness }
    }

    fn indexed(
        &mut self,
        prefix: Expr,
        arguments: Vec<Argument<'a>>,
        range: TextRange,
    ) -> Option<Expr> {
        let prefix = Box::new(self.dereferenced(prefix));
        let (index_types, ty) = (self.index_types(prefix.ty), self.type_name(prefix.ty));
        if self.is_error(prefix.ty) {
            return None;
        }
        let fault = if index_types.is_empty() {
            Some(format!(
                "{} is of type `{ty}`, which is not an array",
                self.describe_name(&prefix)
            ))
        } else if index_types.len() != arguments.len() {
            let (needed, given) = (index_types.len(), arguments.len());
            Some(format!("`{ty}` has {}, but this gives {given}", counted(needed, "dimension")))
        } else if arguments.iter().any(|it| it.formal.is_some()) {
            Some("an index cannot be named with `=>`".to_owned())
        } else {
            None
        };
        if let Some(message) = fault {
            self.error("type-mismatch", range, message);
            return None;
        }
        if is_slice(&arguments) {
            return self.slice(prefix, arguments.into_iter().next()?, range);
        }
        let mut indices = Vec::with_capacity(arguments.len());
        for (dimension, (argument, &ty)) in (0..).zip(arguments.into_iter().zip(index_types)) {
            let operand = self.argument_operand(argument);
            let index = self.value(operand, self.base(ty));
            self.check_index(&prefix, dimension, &index);
            indices.push(index);
        }
        let staticness = indices.iter().map(|it| it.staticness).fold(prefix.staticness, Ord::min);
        let (ty, staticness) = (self.element_type(prefix.ty)?, self.part_staticness(staticness));
        Some(self.expr(ExprKind::Index { prefix, indices }, ty, range, staticness))
    }

    fn slice(
        &mut self,
        prefix: Box<Expr>,
        argument: Argument<'a>,
        whole: TextRange,
    ) -> Option<Expr> {
        let range = self.given_range(argument, self.index_types(prefix.ty).first().copied())?;
        self.check_slice(&prefix, &range);
        let base = self.base(prefix.ty);
        let element =
            self.element_type(prefix.ty).filter(|&it| Some(it) != self.element_type(base));
        let constraint = Constraint::Array { indices: Some(vec![range.clone()]), element };
        let ty = self.constrained(base, constraint, whole);
        let staticness = self.part_staticness(prefix.staticness.min(range.staticness));
        Some(self.expr(ExprKind::Slice { prefix, range: Box::new(range) }, ty, whole, staticness))
    }

    fn external_name(&mut self, node: &ast::ExternalName) -> Option<Named<'a>> {
        let (path, range) = (node.path()?, node.span());
        let class = objects::class_of(node.class()?);
        let ty = self.object_subtype(node.subtype(), class);
        if path.is_in_package() {
            return self.object_in_package(&path, class, ty);
        }
        let mut steps = Vec::new();
        for element in path.elements() {
            let index = element.index().map(|index| {
                let operand = self.operand(&index);
                self.value_alone(operand)
            });
            steps.push((Word::of(&element.token()?).name, index));
        }
        let up = (!path.is_absolute()).then(|| path.levels_up() as u32);
        let kind = ExprKind::External(Box::new(ExternalName { class, up, path: steps }));
        let staticness =
            if class == Class::Constant { Staticness::Global } else { Staticness::Dynamic };
        let expr = self.expr(kind, ty, range, staticness);
        Some(Named::Value(self.typed(expr, range)))
    }

    fn object_in_package(
        &mut self,
        path: &ast::ExternalPath,
        class: Class,
        ty: TypeId,
    ) -> Option<Named<'a>> {
        let mut words = path.elements().filter_map(|it| Some(Word::of(&it.token()?)));
        let mut named = Named::Decl(self.named_unit(words.next()?.name, words.next()?)?);
        for word in words {
            let Named::Decl(package) = named else { return None };
            let meaning = self.member(package, word, path.span());
            named = self.denote(meaning, word, path.span());
        }
        let operand = self.operand_of(named, path.span());
        let object = self.resolve(operand, ty);
        self.require_class(&object, class, "this external name");
        Some(Named::Value(self.typed(object, path.span())))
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

fn is_slice(arguments: &[Argument<'_>]) -> bool {
    matches!(
        arguments,
        [Argument { actual: Given::Range(_) | Given::Type(_) | Given::Unanalysed(_), .. }]
    )
}
