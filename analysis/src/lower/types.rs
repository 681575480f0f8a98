//! Type declarations.

use super::*;

impl<'a> Analyser<'a> {
    /// A base type, which takes its name and place from `decl`.
    pub(super) fn new_type(&mut self, decl: DeclId, kind: TypeKind) -> TypeId {
        let (id, Decl { spelling, loc, .. }) = (self.next_type(), self.decl(decl));
        let staticness = match &kind {
            TypeKind::Array { element, .. } => self.ty(*element).staticness,
            TypeKind::Record { fields } => fields
                .iter()
                .map(|field| self.ty(field.ty).staticness)
                .min()
                .unwrap_or(Staticness::Local),
            _ => Staticness::Local,
        };
        self.put_type(
            id,
            Type {
                name: *spelling,
                decl: Some(decl),
                loc: *loc,
                base: id,
                kind,
                nature: None,
                staticness,
            },
        );
        id
    }

    pub(super) fn type_declaration(&mut self, node: &ast::TypeDeclaration) -> Option<DeclId> {
        use ast::TypeDefinition as Definition;
        let word = Word::declared(node.name())?;
        if let Some(Definition::ProtectedBody(body)) = node.definition() {
            return self.protected_body(&body, word);
        }
        let id = self.new_decl(word, DeclKind::Error);
        if !node.has_is() {
            let ty = self.new_type(id, TypeKind::Incomplete);
            self.complete(id, DeclKind::Type(ty));
            self.make_visible(id);
            self.incomplete.push(id);
            return None;
        }
        let incomplete = self
            .scope()
            .region
            .get(word.name)
            .iter()
            .copied()
            .find(|it| self.incomplete.contains(it));
        let hidden = if incomplete.is_some() { &[][..] } else { &[word] };
        let ty = match node.definition() {
            Some(Definition::ProtectedDefinition(definition)) => {
                self.protected_type(&definition, id, incomplete);
                return Some(id);
            }
            Some(definition) => {
                self.while_declaring(hidden, |this| this.type_definition(&definition, id))
            }
            None => None,
        };
        self.publish_type(id, ty.unwrap_or(TypeId::ERROR), incomplete);
        self.implicit_operations(ty?, word.range);
        Some(id)
    }

    fn publish_type(&mut self, id: DeclId, ty: TypeId, incomplete: Option<DeclId>) {
        self.complete(id, DeclKind::Type(ty));
        if let Some(incomplete) = incomplete
            && let DeclKind::Type(slot) = self.decl(incomplete).kind
        {
            let kind = TypeKind::Subtype(Box::new(Subtype::of(ty)));
            self.put_type(
                slot,
                Type { kind, base: self.base(ty), decl: None, ..self.ty(slot).clone() },
            );
            self.incomplete.retain(|&other| other != incomplete);
            let name = self.decl(id).name;
            self.scope_mut().region.names.remove(&name);
        }
        self.make_visible(id);
    }

    fn type_definition(&mut self, node: &ast::TypeDefinition, id: DeclId) -> Option<TypeId> {
        use ast::TypeDefinition as Definition;
        match node {
            Definition::EnumerationDefinition(node) => Some(self.enumeration(node, id)),
            Definition::RangeDefinition(node) => self.numeric_type(node.constraint(), None, id),
            Definition::PhysicalDefinition(node) => {
                self.numeric_type(node.constraint(), Some(node), id)
            }
            Definition::ArrayDefinition(node) => self.array_type(node, id, false),
            Definition::RecordDefinition(node) => Some(self.record_type(node, id, false)),
            Definition::AccessDefinition(node) => {
                let designated = self.designated_subtype(node.designated());
                if self.is_file(designated) {
                    self.error(
                        "invalid-declaration",
                        node.span(),
                        "an access type cannot designate a file",
                    );
                }
                Some(self.new_type(id, TypeKind::Access(designated)))
            }
            Definition::FileDefinition(node) => {
                let element = self.type_mark(node.type_mark());
                self.check_file_element(element, node.span());
                Some(self.new_type(id, TypeKind::File(element)))
            }
            Definition::ProtectedDefinition(_) | Definition::ProtectedBody(_) => None,
        }
    }

    fn enumeration(&mut self, node: &ast::EnumerationDefinition, id: DeclId) -> TypeId {
        let ty = self.next_type();
        let literals: Vec<_> = (0..)
            .zip(source::words(node.literals()))
            .map(|(position, word)| self.new_decl(word, DeclKind::EnumLiteral { ty, position }))
            .collect();
        self.new_type(id, TypeKind::Enumeration { literals: literals.clone() });
        literals.into_iter().for_each(|literal| self.make_visible(literal));
        ty
    }

    fn numeric_type(
        &mut self,
        constraint: Option<ast::RangeConstraint>,
        physical: Option<&ast::PhysicalDefinition>,
        id: DeclId,
    ) -> Option<TypeId> {
        let defining = constraint
            .and_then(|it| it.range())
            .and_then(|it| self.defining_range(&it, physical.is_some()));
        let Some((bounds, at)) = defining else {
            // The units must not be reported as undeclared.
            let units = physical.into_iter().flat_map(|it| it.units()).filter_map(|it| it.name());
            source::words(units)
                .into_iter()
                .for_each(|word| _ = self.declare(word, DeclKind::Error));
            return None;
        };
        let is_narrow =
            |bound: Scalar| bound.position().is_some_and(|it| i32::try_from(it).is_ok());
        let base = match (physical, bounds.left) {
            (Some(node), _) => self.physical_type(node, id),
            (None, Scalar::Real(_)) => self.new_type(id, TypeKind::Floating),
            _ if is_narrow(bounds.left) && is_narrow(bounds.right) => {
                self.new_type(id, TypeKind::Integer { low: i32::MIN.into(), high: i32::MAX.into() })
            }
            _ => self.new_type(id, TypeKind::Integer { low: i64::MIN, high: i64::MAX }),
        };
        let (left, right) = (self.convert(bounds.left, base)?, self.convert(bounds.right, base)?);
        let mut literal =
            |value| Box::new(self.expr(ExprKind::Literal(value), base, at, Staticness::Local));
        let kind = RangeKind::Explicit {
            left: literal(left),
            direction: bounds.direction,
            right: literal(right),
        };
        let folded = Some(Bounds { left, right, ..bounds });
        let range =
            Range { kind, ty: base, loc: self.loc(at), staticness: Staticness::Local, folded };
        let ty = self.constrained(base, Constraint::Range(range), at);
        Some(self.name_subtype(ty, id))
    }

    /// The bounds of a new numeric type. They may be of different types of one class.
    fn defining_range(
        &mut self,
        node: &ast::DiscreteRange,
        is_physical: bool,
    ) -> Option<(Bounds, TextRange)> {
        let at = node.span();
        let (range, right_type) = match node {
            ast::DiscreteRange::Range(explicit) => {
                let left = self.operand_or_error(explicit.left(), at);
                let right = self.operand_or_error(explicit.right(), at);
                let (left, right) = (self.resolve_alone(left), self.resolve_alone(right));
                let (left_type, right_type) = (left.ty, right.ty);
                (self.range_between(left, explicit, right, left_type), right_type)
            }
            _ => self.range(node, None).map(|range| (range.clone(), range.ty))?,
        };
        let both = |test: fn(&Self, TypeId) -> bool| test(self, range.ty) && test(self, right_type);
        let (code, fault) = match range.folded {
            _ if self.is_error(range.ty) || self.is_error(right_type) => return None,
            _ if is_physical && !both(Self::is_integer) => ("type-mismatch", "integers"),
            _ if !both(Self::is_integer) && !both(Self::is_floating) => {
                ("type-mismatch", "both integers or both floating-point")
            }
            Some(bounds) if range.staticness == Staticness::Local => return Some((bounds, at)),
            _ => ("not-static", "values that are known at analysis"),
        };
        self.error(code, at, format!("the bounds of this type must be {fault}"));
        None
    }

    fn physical_type(&mut self, node: &ast::PhysicalDefinition, id: DeclId) -> TypeId {
        let ty = self.new_type(id, TypeKind::Physical { units: Vec::new() });
        let mut units = Vec::new();
        for unit in node.units() {
            let Some(word) = Word::declared(unit.name()) else { continue };
            let value = unit.value().and_then(|value| self.unit_value(&value, ty)).unwrap_or(1);
            units.push(self.declare(word, DeclKind::PhysicalUnit { ty, value }));
        }
        self.put_type(ty, Type { kind: TypeKind::Physical { units }, ..self.ty(ty).clone() });
        ty
    }

    fn unit_value(&mut self, node: &ast::Expr, ty: TypeId) -> Option<i128> {
        let operand = self.operand(node);
        let value = self.value(operand, ty);
        self.fold(&value)?.position()
    }

    pub(super) fn array_type(
        &mut self,
        node: &ast::ArrayDefinition,
        id: DeclId,
        is_nature: bool,
    ) -> Option<TypeId> {
        let (mut indices, mut ranges) = (Vec::new(), Vec::new());
        for index in node.indexes() {
            indices.push(match &index {
                ast::ArrayIndex::UnboundedIndex(unbounded) => {
                    let ty = self.type_mark(unbounded.type_mark());
                    if !self.is_discrete(ty) && !self.is_error(ty) {
                        let message = format!(
                            "`{}` is not discrete, so it cannot be an index",
                            self.type_name(ty)
                        );
                        self.error("type-mismatch", index.span(), message);
                        return None;
                    }
                    ty
                }
                ast::ArrayIndex::DiscreteRange(range) => {
                    let range = self.discrete_range(Some(range.clone()), None)?;
                    let ty = self.index_subtype(&range);
                    ranges.push(range);
                    ty
                }
            });
        }
        let element = self.element_subtype(node.element(), is_nature);
        if indices.is_empty()
            || self.is_error(element)
            || indices.iter().any(|&it| self.is_error(it))
        {
            return None;
        }
        // A mixture of indices with and without bounds is a syntax error.
        if !ranges.is_empty() && ranges.len() != indices.len() {
            return None;
        }
        let base = self.composite_type(id, TypeKind::Array { indices, element }, is_nature);
        if ranges.is_empty() {
            return Some(base);
        }
        let ty = self.constrained(
            base,
            Constraint::Array { indices: Some(ranges), element: None },
            node.span(),
        );
        Some(self.name_subtype(ty, id))
    }

    /// The index subtype of the anonymous base of a constrained array.
    fn index_subtype(&mut self, range: &Range) -> TypeId {
        match range.kind {
            RangeKind::Subtype(ty) => ty,
            _ => self.constrained(
                self.base(range.ty),
                Constraint::Range(range.clone()),
                range.loc.range(self),
            ),
        }
    }

    pub(super) fn record_type(
        &mut self,
        node: &ast::RecordDefinition,
        id: DeclId,
        is_nature: bool,
    ) -> TypeId {
        let mut fields: Vec<Field> = Vec::new();
        for element in node.elements() {
            let ty = self.element_subtype(element.subtype(), is_nature);
            for word in source::words(element.names()) {
                if let Some(first) = fields.iter().find(|field| field.name == word.name) {
                    let message = format!("this record already has a field `{word}`");
                    self.error_about("duplicate-declaration", word.range, first.decl, message);
                    continue;
                }
                fields.push(Field {
                    name: word.name,
                    decl: self.new_decl(word, DeclKind::Field(ty)),
                    ty,
                });
            }
        }
        // Records of records multiply, and many rules visit every field.
        const MOST_FIELDS: usize = 100_000;
        if self.nested_fields(&fields).nth(MOST_FIELDS).is_some() {
            let message =
                format!("with the records in it, this record has more than {MOST_FIELDS} fields");
            self.error("limit-exceeded", self.decl(id).loc, message);
            return TypeId::ERROR;
        }
        self.composite_type(id, TypeKind::Record { fields }, is_nature)
    }

    fn nested_fields<'f>(&'f self, fields: &'f [Field]) -> impl Iterator<Item = &'f Field> {
        let mut pending: Vec<_> = fields.iter().collect();
        std::iter::from_fn(move || {
            let field = pending.pop()?;
            let innermost = std::iter::successors(Some(field.ty), |&ty| self.element_type(ty));
            pending.extend(self.fields(innermost.last()?));
            Some(field)
        })
    }

    fn element_subtype(&mut self, node: Option<ast::SubtypeIndication>, is_nature: bool) -> TypeId {
        let Some(node) = node else { return TypeId::ERROR };
        let ty = self.indication(&node, is_nature);
        self.check_element(ty, node.span());
        ty
    }

    fn protected_type(
        &mut self,
        node: &ast::ProtectedDefinition,
        id: DeclId,
        incomplete: Option<DeclId>,
    ) {
        let ty = self.new_type(id, TypeKind::Protected { methods: Vec::new() });
        self.publish_type(id, ty, incomplete);
        self.open_scope(Some(id));
        let items = self.declarations(node.declarations());
        self.close_and_keep_scope();
        let methods = items.into_iter().filter_map(|item| match item {
            Item::Decl(method) if self.decl(method).subprogram().is_some() => Some(method),
            _ => None,
        });
        let kind = TypeKind::Protected { methods: methods.collect() };
        self.put_type(ty, Type { kind, ..self.ty(ty).clone() });
    }

    fn protected_body(&mut self, node: &ast::ProtectedBody, word: Word) -> Option<DeclId> {
        let is_protected = |&id: &DeclId| matches!(self.decl(id).kind, DeclKind::Type(ty) if self.is_protected(ty));
        let Some(completes) = self.scope().get(word.name).find(is_protected) else {
            if !self.may_be_lost(word.name) {
                self.unresolved(
                    word,
                    format!("there is no protected type `{word}` in this region"),
                    [],
                );
            }
            return None;
        };
        self.refer(word.range, completes);
        self.mark_completed(completes, word);
        let id = self.new_decl(word, DeclKind::ProtectedBody { completes, items: Vec::new() });
        self.reopen_scope(Some(id), completes);
        let items = self.declarations(node.declarations());
        self.check_completions();
        self.close_scope();
        self.complete(id, DeclKind::ProtectedBody { completes, items });
        Some(id)
    }
}
