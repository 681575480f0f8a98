//! Type marks, subtype and subnature indications, constraints and resolution.

use super::{names::Named, *};

impl<'a> Analyser<'a> {
    pub(super) fn type_mark(&mut self, node: Option<ast::Name>) -> TypeId {
        node.map_or(TypeId::ERROR, |node| self.mark(&node, false))
    }

    pub(super) fn mark(&mut self, node: &ast::Name, is_nature: bool) -> TypeId {
        match self.name(node) {
            Named::Type(ty) if self.is_incomplete(ty) => {
                let message = format!(
                    "until its full declaration, `{}` can only be designated by an access type",
                    self.type_name(ty)
                );
                self.error("invalid-declaration", node.span(), message);
            }
            Named::Type(ty) if self.is_nature(ty) == is_nature => return ty,
            other => {
                self.expected(if is_nature { "a nature" } else { "a type" }, &other, node.span())
            }
        }
        TypeId::ERROR
    }

    fn is_incomplete(&self, ty: TypeId) -> bool {
        self.ty(ty).decl.is_some_and(|decl| self.incomplete.contains(&decl))
    }

    pub(super) fn designated_subtype(&mut self, node: Option<ast::SubtypeIndication>) -> TypeId {
        let is_plain =
            node.as_ref().is_some_and(|it| it.constraint().is_none() && it.resolution().is_none());
        let incomplete = if is_plain { std::mem::take(&mut self.incomplete) } else { Vec::new() };
        let ty = self.subtype_indication(node);
        self.incomplete.extend(incomplete);
        ty
    }

    pub(super) fn subtype_declaration(
        &mut self,
        name: Option<ast::DeclaredName>,
        node: Option<ast::SubtypeIndication>,
        is_nature: bool,
    ) -> Option<DeclId> {
        let word = Word::declared(name)?;
        let (id, first_new) = (self.new_decl(word, DeclKind::Error), self.next_type());
        let mut ty = self.while_declaring(&[word], |this| {
            node.map_or(TypeId::ERROR, |it| this.indication(&it, is_nature))
        });
        if !self.is_error(ty) {
            if ty.unit != self.id || ty < first_new {
                ty = self.new_subtype(Subtype::of(ty), word.range);
            }
            self.name_subtype(ty, id);
        }
        self.complete(id, DeclKind::Type(ty));
        self.make_visible(id);
        Some(id)
    }

    pub(super) fn name_subtype(&mut self, ty: TypeId, id: DeclId) -> TypeId {
        let Decl { spelling, loc, .. } = *self.decl(id);
        self.put_type(ty, Type { name: spelling, decl: Some(id), loc, ..self.ty(ty).clone() });
        ty
    }

    pub(super) fn constrained(
        &mut self,
        parent: TypeId,
        constraint: Constraint,
        at: TextRange,
    ) -> TypeId {
        self.new_subtype(Subtype { constraint: Some(constraint), ..Subtype::of(parent) }, at)
    }

    pub(super) fn new_subtype(&mut self, subtype: Subtype, at: TextRange) -> TypeId {
        let parent = self.ty(subtype.parent);
        let nature =
            parent.nature.map(|nature| self.constrained_nature(nature, &subtype.constraint, at));
        let of_element = |element: &Option<TypeId>| {
            element.map_or(Staticness::Local, |it| self.ty(it).staticness)
        };
        let own = match &subtype.constraint {
            None => Staticness::Local,
            Some(Constraint::Range(range)) => range.staticness,
            Some(Constraint::Array { indices, element }) => indices
                .iter()
                .flatten()
                .map(|range| range.staticness)
                .fold(of_element(element), Ord::min),
            Some(Constraint::Record(fields)) => {
                fields.iter().map(of_element).fold(Staticness::Local, Ord::min)
            }
        };
        let (id, loc, staticness) = (self.next_type(), self.loc(at), own.min(parent.staticness));
        let kind = TypeKind::Subtype(Box::new(subtype));
        self.put_type(
            id,
            Type {
                name: parent.name,
                decl: None,
                loc,
                base: parent.base,
                kind,
                nature,
                staticness,
            },
        );
        id
    }

    /// The subtype of an object, with the bounds that the object has where its own leaves them open.
    pub(super) fn subtype_of(&mut self, object: Expr, at: TextRange) -> TypeId {
        let ty = object.ty;
        if self.is_fully_constrained(ty) {
            return ty;
        }
        let loc = self.loc(at);
        let part = |this: &mut Self, kind, ty| {
            (!this.is_fully_constrained(ty))
                .then(|| this.subtype_of(Expr { kind, ty, loc, staticness: object.staticness }, at))
        };
        let Some(element) = self.element_type(ty) else {
            let fields = (0..self.fields(ty).len() as u32).map(|field| {
                let (kind, ty) = (
                    ExprKind::Field { prefix: Box::new(object.clone()), field },
                    self.field_type(ty, field)?,
                );
                part(self, kind, ty)
            });
            let constraint = Constraint::Record(fields.collect());
            return self.constrained(ty, constraint, at);
        };
        let ranges = self.ranges_of(&object, at);
        let element = part(
            self,
            ExprKind::Index { prefix: Box::new(object.clone()), indices: Vec::new() },
            element,
        );
        let indices = self.index_constraint(ty).is_none().then_some(ranges);
        self.constrained(ty, Constraint::Array { indices, element }, at)
    }

    /// `array'range` for each dimension.
    pub(super) fn ranges_of(&mut self, array: &Expr, at: TextRange) -> Vec<Range> {
        let prefix = Prefix::Value(Box::new(array.clone()));
        let (staticness, loc) = (self.bounds_staticness(&prefix), self.loc(at));
        let ranges = (0..).zip(self.index_types(array.ty)).map(|(dimension, &index)| {
            let kind = RangeKind::Attribute { prefix: prefix.clone(), dimension, reverse: false };
            Range {
                kind,
                ty: self.base(index),
                loc,
                staticness,
                folded: self.array_bounds(array, dimension),
            }
        });
        ranges.collect()
    }

    pub(super) fn subtype_indication(&mut self, node: Option<ast::SubtypeIndication>) -> TypeId {
        node.map_or(TypeId::ERROR, |node| self.indication(&node, false))
    }

    pub(super) fn indication(&mut self, node: &ast::SubtypeIndication, is_nature: bool) -> TypeId {
        let mark = node.type_mark().map_or(TypeId::ERROR, |mark| self.mark(&mark, is_nature));
        self.indication_of(node, mark)
    }

    /// The subtype that an indication gives, once its mark is known.
    pub(super) fn indication_of(&mut self, node: &ast::SubtypeIndication, mark: TypeId) -> TypeId {
        if self.is_error(mark) {
            return TypeId::ERROR;
        }
        let (at, mut ty) = (node.span(), mark);
        if let Some(resolution) = node.resolution().and_then(|it| it.resolution()) {
            ty = self.resolved(ty, &resolution).unwrap_or(ty);
        }
        if let Some(constraint) = node.constraint() {
            let Some(constrained) = self.constraint(ty, &constraint) else { return TypeId::ERROR };
            ty = constrained;
        }
        if let Some(annotation) = node.dimension() {
            ty = self.with_dimension(ty, &annotation);
        }
        if let Some(aspect) = node.tolerance() {
            ty = self.with_tolerance(ty, aspect.group(), aspect.span());
        }
        if let Some(aspect) = node.nature_tolerance() {
            ty = self.with_nature_tolerance(ty, &aspect);
        }
        // Outside subprograms and statements, even a call of an impure function is made just once.
        if ty != mark
            && self.context.subprogram.is_none()
            && !self.context.in_statements
            && self.ty(ty).staticness == Staticness::Dynamic
        {
            let loc = self.loc(at);
            self.put_type(ty, Type { staticness: Staticness::Global, loc, ..self.ty(ty).clone() });
        }
        ty
    }

    pub(super) fn with_tolerance(
        &mut self,
        ty: TypeId,
        group: Option<ast::Expr>,
        at: TextRange,
    ) -> TypeId {
        let tolerance = self.tolerance_group(group, at);
        if !self.is_nature_type(ty) {
            let message = format!(
                "`{}` is not a floating-point type, so it has no tolerance",
                self.type_name(ty)
            );
            self.error("type-mismatch", at, message);
        }
        self.new_subtype(Subtype { tolerance: Some(tolerance), ..Subtype::of(ty) }, at)
    }

    pub(super) fn tolerance_group(&mut self, group: Option<ast::Expr>, at: TextRange) -> Expr {
        let group = self.expression(group, self.std.string, at);
        self.require_static(&group, Staticness::Global, "a tolerance group");
        group
    }

    fn constraint(&mut self, ty: TypeId, node: &ast::Constraint) -> Option<TypeId> {
        let (at, name) = (node.span(), self.type_name(ty));
        let inner = self.designated(ty).unwrap_or(ty);
        let constraint = match node {
            _ if self.is_error(inner) => return None,
            ast::Constraint::RangeConstraint(constraint) if self.is_scalar(ty) => {
                let written = constraint.range()?;
                let range = self.range(&written, Some(ty))?;
                let is_attribute =
                    matches!(written, ast::DiscreteRange::Name(ast::Name::AttributeName(_)));
                if matches!(range.kind, RangeKind::Subtype(_)) && !is_attribute {
                    self.error("wrong-class", written.span(), "expected a range, found a subtype");
                }
                self.check_range_within(&range, ty);
                Constraint::Range(range)
            }
            ast::Constraint::IndexConstraint(constraint) if self.is_array(inner) => {
                self.array_constraint(inner, constraint)?
            }
            ast::Constraint::RecordConstraint(constraint) if !self.fields(inner).is_empty() => {
                let mut fields = vec![None; self.fields(inner).len()];
                for element in constraint.elements() {
                    let (field, ty) = self.field_named(inner, element.name()?)?;
                    fields[field] = Some(self.constraint(ty, &element.constraint()?)?);
                }
                Constraint::Record(fields)
            }
            _ => {
                let kind = match node {
                    ast::Constraint::RangeConstraint(_) => "is not scalar, so it takes no range",
                    ast::Constraint::IndexConstraint(_) => "is not an array, so it takes no index",
                    ast::Constraint::RecordConstraint(_) => {
                        "is not a record, so it takes no record"
                    }
                };
                self.error("type-mismatch", at, format!("`{name}` {kind} constraint"));
                return None;
            }
        };
        if inner != ty {
            // What an access value designates has the bounds that it was allocated with.
            return Some(self.new_subtype(Subtype::of(ty), at));
        }
        Some(self.constrained(ty, constraint, at))
    }

    fn field_named(&mut self, record: TypeId, name: ast::SimpleName) -> Option<(usize, TypeId)> {
        let field = self.field_position(record, Word::simple(&name)?)?;
        Some((field, self.field_type(record, field as u32)?))
    }

    fn array_constraint(&mut self, ty: TypeId, node: &ast::IndexConstraint) -> Option<Constraint> {
        let (index_types, name) = (self.index_types(ty), self.type_name(ty));
        let mut indices = None;
        if !node.is_open() {
            let count = node.ranges().count();
            if self.index_constraint(ty).is_some() {
                self.error(
                    "invalid-declaration",
                    node.span(),
                    format!("`{name}` already has bounds"),
                );
                return None;
            } else if count != index_types.len() {
                let message = format!(
                    "`{name}` has {}, but this gives {count}",
                    counted(index_types.len(), "dimension")
                );
                self.error("type-mismatch", node.span(), message);
                return None;
            }
            let ranges = node.ranges().zip(index_types).map(|(range, &index)| {
                let range = self.discrete_range(Some(range), Some(index))?;
                self.check_range_within(&range, index);
                Some(range)
            });
            indices = Some(ranges.collect::<Option<_>>()?);
        }
        let element = match node.element() {
            Some(constraint) => Some(self.constraint(self.element_type(ty)?, &constraint)?),
            None => None,
        };
        Some(Constraint::Array { indices, element })
    }

    fn resolved(&mut self, ty: TypeId, node: &ast::Resolution) -> Option<TypeId> {
        let at = node.span();
        let constraint = match node {
            ast::Resolution::Name(name) => {
                let resolution = Some(self.resolution_function(name, ty)?);
                return Some(self.new_subtype(Subtype { resolution, ..Subtype::of(ty) }, at));
            }
            ast::Resolution::ArrayResolution(array) => {
                let Some(element) = self.element_type(ty) else {
                    let message = format!(
                        "`{}` is not an array, so it has no elements to resolve",
                        self.type_name(ty)
                    );
                    self.error("type-mismatch", at, message);
                    return None;
                };
                Constraint::Array {
                    indices: None,
                    element: Some(self.resolved(element, &array.element()?)?),
                }
            }
            ast::Resolution::RecordResolution(record) => {
                let mut fields = vec![None; self.fields(ty).len()];
                for element in record.elements() {
                    let (field, field_type) = self.field_named(ty, element.name()?)?;
                    fields[field] = self.resolved(field_type, &element.resolution()?);
                }
                Constraint::Record(fields)
            }
        };
        Some(self.constrained(ty, constraint, at))
    }

    fn resolution_function(&mut self, node: &ast::Name, ty: TypeId) -> Option<DeclId> {
        let overloads = match self.name(node) {
            Named::Overloads(overloads) => overloads,
            other => {
                self.expected("a resolution function", &other, node.span());
                return None;
            }
        };
        let resolves = |signature: &&&Signature| {
            let parameters =
                self.decl(signature.decl).subprogram().map_or(&[][..], |it| &it.parameters);
            let [parameter] = parameters else { return false };
            signature.result.is_some_and(|result| self.same_type(result, ty))
                && self.decl(*parameter).object().is_some_and(|values| {
                    values.class == Class::Constant
                        && self.index_constraint(values.ty).is_none()
                        && self.vector_element(values.ty).is_some_and(|it| self.same_type(it, ty))
                })
        };
        let Some(function) = overloads.candidates.iter().find(resolves).map(|it| it.decl) else {
            if !overloads.candidates.iter().any(|it| it.has_error()) {
                let (word, name) = (overloads.word, self.type_name(ty));
                self.error("type-mismatch", node.span(), format!("`{word}` cannot resolve `{name}`"))
                    .help(format!("it must take one constant, an unconstrained array of `{name}`, and return `{name}`"));
            }
            return None;
        };
        self.refer(overloads.word.range, function);
        if self.decl(function).subprogram().is_some_and(|it| !it.is_pure) {
            self.error_about("impure", node.span(), function, "a resolution function must be pure");
        }
        Some(function)
    }
}
