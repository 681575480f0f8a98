//! Natures and branch quantities (IEEE 1076.1).

use super::*;

impl<'a> Analyser<'a> {
    pub(super) fn nature_declaration(
        &mut self,
        node: &ast::NatureDeclaration,
        items: &mut Vec<Item>,
    ) {
        use ast::NatureDefinition as Definition;
        let Some(word) = Word::declared(node.name()) else { return };
        let id = self.new_decl(word, DeclKind::Error);
        items.push(Item::Decl(id));
        let nature = self.while_declaring(&[word], |this| match node.definition()? {
            Definition::ScalarNatureDefinition(scalar) => this.scalar_nature(&scalar, id, items),
            Definition::ArrayDefinition(array) => this.array_type(&array, id, true),
            Definition::RecordDefinition(record) => Some(this.record_type(&record, id, true)),
        });
        self.complete(id, DeclKind::Type(nature.unwrap_or(TypeId::ERROR)));
        self.make_visible(id);
    }

    fn scalar_nature(
        &mut self,
        node: &ast::ScalarNatureDefinition,
        id: DeclId,
        items: &mut Vec<Item>,
    ) -> Option<TypeId> {
        let [across, through] = [node.across(), node.through()].map(|mark| {
            let ty = self.type_mark(mark.clone());
            if let Some(mark) = mark.filter(|_| !self.is_floating(ty) && !self.is_error(ty)) {
                let message = format!(
                    "a nature needs floating-point types, and `{}` is not one",
                    self.type_name(ty)
                );
                self.error("type-mismatch", mark.span(), message);
                return TypeId::ERROR;
            }
            ty
        });
        let terminal = Object::new(Class::Terminal, Role::Reference, self.next_type());
        let reference = self.new_decl(Word::declared(node.reference())?, terminal.into());
        let ty = self.new_type(id, TypeKind::ScalarNature { reference });
        self.set_nature(ty, Nature { across, through });
        self.make_visible(reference);
        items.push(Item::Decl(reference));
        Some(ty)
    }

    fn set_nature(&mut self, ty: TypeId, nature: Nature) {
        self.put_type(ty, Type { nature: Some(nature), ..self.ty(ty).clone() });
    }

    fn branch_type(&self, nature: TypeId, is_through: bool) -> TypeId {
        self.ty(nature)
            .nature
            .map_or(TypeId::ERROR, |it| if is_through { it.through } else { it.across })
    }

    /// An array or record type, or such a nature with the across and through types that it implies.
    pub(super) fn composite_type(&mut self, id: DeclId, kind: TypeKind, is_nature: bool) -> TypeId {
        let ty = self.new_type(id, kind);
        if !is_nature {
            return ty;
        }
        let simple = self.simple_nature(ty);
        if let Some(odd) =
            self.fields(ty).iter().find(|it| !self.same_type(self.simple_nature(it.ty), simple))
        {
            let message = format!(
                "every field of a record nature must be of nature `{}`",
                self.type_name(simple)
            );
            self.error("nature-mismatch", self.decl(odd.decl).loc, message);
        }
        let [across, through] =
            [(false, "across"), (true, "through")].map(|(is_through, suffix)| {
                let mut kind = self.ty(ty).kind.clone();
                match &mut kind {
                    TypeKind::Array { element, .. } => {
                        *element = self.branch_type(*element, is_through)
                    }
                    TypeKind::Record { fields } => {
                        fields
                            .iter_mut()
                            .for_each(|field| field.ty = self.branch_type(field.ty, is_through));
                    }
                    _ => {}
                }
                let implied = self.new_type(id, kind);
                let name = Name::verbatim(&format!("{}'{suffix}", self.decl(id).spelling));
                self.put_type(implied, Type { name, ..self.ty(implied).clone() });
                self.implicit_operations(implied, self.decl(id).loc.range(self));
                implied
            });
        self.set_nature(ty, Nature { across, through });
        ty
    }

    /// The across and through subtypes of a subnature with this constraint.
    pub(super) fn constrained_nature(
        &mut self,
        parent: Nature,
        constraint: &Option<Constraint>,
        at: TextRange,
    ) -> Nature {
        let Some(constraint) = constraint else { return parent };
        let [across, through] =
            [(parent.across, false), (parent.through, true)].map(|(parent, is_through)| {
                let mut constraint = constraint.clone();
                let elements = match &mut constraint {
                    Constraint::Array { element, .. } => std::slice::from_mut(element),
                    Constraint::Record(fields) => &mut fields[..],
                    Constraint::Range(_) => &mut [],
                };
                elements
                    .iter_mut()
                    .flatten()
                    .for_each(|element| *element = self.branch_type(*element, is_through));
                self.constrained(parent, constraint, at)
            });
        Nature { across, through }
    }

    pub(super) fn with_nature_tolerance(
        &mut self,
        ty: TypeId,
        node: &ast::NatureTolerance,
    ) -> TypeId {
        let at = node.span();
        let Some(nature) = self.ty(ty).nature else {
            self.error("wrong-class", at, "only a subnature has across and through tolerances");
            return ty;
        };
        let across = self.with_tolerance(nature.across, node.across(), at);
        let through = self.with_tolerance(nature.through, node.through(), at);
        let subnature = self.new_subtype(Subtype::of(ty), at);
        self.set_nature(subnature, Nature { across, through });
        subnature
    }

    pub(super) fn branch_quantities(
        &mut self,
        node: &ast::BranchQuantityDeclaration,
        items: &mut Vec<Item>,
    ) {
        let plus = node.plus().and_then(|name| self.branch_terminal(&name));
        let minus = node.minus().map(|name| self.branch_terminal(&name));
        let branch = match (plus, minus) {
            (Some(plus), None) => Some(Branch { plus, minus: None }),
            (Some(plus), Some(Some(minus))) => Some(Branch { plus, minus: Some(minus) }),
            _ => None,
        };
        let nature = branch.as_ref().map_or(TypeId::ERROR, |branch| self.branch_nature(branch));
        for aspect in node.aspects() {
            let mut ty = self.branch_type(nature, aspect.is_through());
            if let Some(tolerance) = aspect.tolerance() {
                ty = self.with_tolerance(ty, tolerance.group(), tolerance.span());
            }
            let value = aspect.value().map(|value| self.initial_value(&value, Class::Quantity, ty));
            let detail = match branch.clone().map(Box::new) {
                Some(branch) if aspect.is_through() => Detail::Through(branch),
                Some(branch) => Detail::Across(branch),
                None => Detail::None,
            };
            let object =
                Object { value, detail, ..Object::new(Class::Quantity, Role::Declared, ty) };
            for word in source::words(aspect.names()) {
                items.push(Item::Decl(self.declare(word, object.clone().into())));
            }
        }
    }

    fn branch_terminal(&mut self, node: &ast::Name) -> Option<Expr> {
        let terminal = self.object_name(node);
        self.require_class(&terminal, Class::Terminal, "a branch quantity").then(|| {
            self.require_static_name(&terminal, "the terminal of a branch");
            terminal
        })
    }

    /// The nature that gives a branch its shape.
    fn branch_nature(&mut self, Branch { plus, minus }: &Branch) -> TypeId {
        let Some(minus) = minus else { return plus.ty };
        let agree = match (self.is_composite(plus.ty), self.is_composite(minus.ty)) {
            (true, true) => self.same_type(plus.ty, minus.ty),
            _ => self.same_type(self.simple_nature(plus.ty), self.simple_nature(minus.ty)),
        };
        if !agree {
            let [plus_is, minus_is] = [plus, minus]
                .map(|it| format!("{} is `{}`", self.describe_name(it), self.type_name(it.ty)));
            let range = plus.loc.range(self).cover(minus.loc.range(self));
            self.error(
                "nature-mismatch",
                range,
                format!("a branch needs terminals of one nature, but {plus_is} and {minus_is}"),
            );
            return TypeId::ERROR;
        }
        if self.is_array(plus.ty) && self.is_array(minus.ty) {
            self.check_length(minus, self.length(plus));
        }
        if self.is_composite(minus.ty) && !self.is_composite(plus.ty) { minus.ty } else { plus.ty }
    }
}
