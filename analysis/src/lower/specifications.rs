//! Attribute, disconnection and step limit specifications.

use super::{names::Named, *};

impl<'a> Analyser<'a> {
    /// Whether a declaration is of the entity class with this keyword.
    pub(super) fn is_of_class(&self, id: DeclId, class: &str) -> bool {
        let decl = self.decl(self.unalias(id));
        match &decl.kind {
            DeclKind::Object(object) => class_noun(object.class) == class,
            DeclKind::ObjectAlias { target, .. } => {
                self.class_of(target).map(class_noun) == Some(class)
            }
            DeclKind::Type(ty) => {
                let is_first = self.ty(self.base(*ty)).decl == self.ty(*ty).decl;
                let keywords =
                    if self.is_nature(*ty) { ["subnature", "nature"] } else { ["subtype", "type"] };
                self.is_error(*ty) || class == keywords[usize::from(is_first)]
            }
            DeclKind::PhysicalUnit { .. } => class == "units",
            DeclKind::Error => true,
            _ => self.noun(self.unalias(id)) == class,
        }
    }

    pub(super) fn attribute_specification(
        &mut self,
        node: &ast::AttributeSpecification,
        items: &mut Vec<Item>,
    ) {
        let Some(word) = node.attribute().and_then(|name| Word::simple(&name)) else { return };
        let Some(class) = node.class().and_then(|class| class.keyword()?.text()) else { return };
        let (attribute, ty) = match self.simple_name(word) {
            Named::Decl(id) if let DeclKind::Attribute(ty) = self.decl(id).kind => (id, ty),
            other => return self.expected("an attribute", &other, word.range),
        };
        let Some(value) = node.value().map(|value| self.initial_value(&value, Class::Constant, ty))
        else {
            return;
        };
        if self.is_1993() && matches!(class, "entity" | "architecture" | "configuration") {
            self.require_static(&value, Staticness::Local, "the attribute of a design unit");
        }
        let folded = self.fold(&value);
        let constant = Object {
            value: Some(value),
            folded,
            ..Object::new(Class::Constant, Role::AttributeValue, ty)
        };
        let value = self.new_decl(word, constant.into());
        items.push(Item::Decl(value));

        let mut targets = Vec::new();
        for designator in node.designators() {
            let at = designator.span();
            targets.extend(
                self.designated_entities(&designator, class).into_iter().map(|id| (id, at)),
            );
        }
        if node.is_all() || node.is_others() {
            let is_left = |id: DeclId| node.is_all() || self.specified(id, word.name).is_none();
            let own = self.scope().region.decls().into_iter().filter(|&id| {
                self.is_of_class(id, class)
                    && self.builtin(id).is_none()
                    && !matches!(
                        self.decl(id).kind,
                        DeclKind::Alias(_) | DeclKind::ObjectAlias { .. }
                    )
                    && is_left(id)
            });
            targets.extend(own.map(|id| (id, word.range)));
        }
        self.check_not_after_all(node.is_all() || node.is_others(), (attribute, class), word.range);
        for (target, at) in targets {
            if let Some(earlier) = self.specified(target, word.name) {
                let message =
                    format!("{} already has the attribute `{word}`", self.describe(target));
                let first = self.decl(earlier.value).loc;
                self.error("invalid-specification", at, message).related(first, "it is given here");
            }
            self.specify(AttributeValue { target, attribute, value });
        }
    }

    /// A specification for `all` or `others` must be the last of its kind in the declarative part.
    pub(super) fn check_not_after_all(
        &mut self,
        is_final: bool,
        subject: (DeclId, &'static str),
        at: TextRange,
    ) {
        if self.scope().closed.contains(&subject) {
            self.error(
                "invalid-specification",
                at,
                "an earlier specification for `all` or `others` leaves nothing for this one",
            );
        } else if is_final {
            self.scope_mut().closed.push(subject);
        }
    }

    fn designated_entities(&mut self, node: &ast::EntityDesignator, class: &str) -> Vec<DeclId> {
        let Some(word) = node.name().and_then(|name| Word::simple(&name)) else {
            return Vec::new();
        };
        let is_unit = matches!(class, "entity" | "architecture" | "configuration" | "package");
        let owner = self.owner().filter(|&owner| is_unit && self.decl(owner).name == word.name);
        let mut found: Vec<_> =
            owner.into_iter().chain(self.scope().region.get(word.name).iter().copied()).collect();
        if found.is_empty() {
            found.extend(self.scope().get(word.name));
            let message = format!(
                "the attributes of `{word}` must be given in the declarative part that declares it"
            );
            let entity = self.scope().extended.as_ref().map(|(first, _)| *first);
            found.extend(entity.filter(|&it| class == "entity" && self.decl(it).name == word.name));
            if !found.is_empty() {
                self.pedantic("invalid-specification", word.range, message);
            } else if !matches!(self.simple_name(word), Named::Error) {
                self.error("invalid-specification", word.range, message);
            }
        }
        if let Some(signature) = node.signature().filter(|_| !found.is_empty()) {
            let meaning = self.combine(Vec::new(), found);
            let named = self.denote(meaning, word, word.range);
            found = Vec::from_iter(self.by_signature(named, &signature, word.range));
        }
        let first = found.first().copied();
        found.retain(|&id| self.is_of_class(id, class));
        if let Some(first) = first.filter(|_| found.is_empty()) {
            let message = format!("{} is not of class `{class}`", self.describe(first));
            self.error_about("wrong-class", word.range, first, message);
        }
        for id in &mut found {
            self.refer(word.range, *id);
            *id = self.unalias(*id);
            match &self.decl(*id).kind {
                DeclKind::ObjectAlias { target, .. }
                    if let ExprKind::Object(aliased) = target.kind =>
                {
                    *id = aliased
                }
                DeclKind::ObjectAlias { .. } => {
                    self.error(
                        "invalid-specification",
                        word.range,
                        "a part of an object cannot have attributes",
                    );
                }
                _ => {}
            }
        }
        found
    }

    pub(super) fn disconnection(&mut self, node: &ast::DisconnectionSpecification) -> Option<Item> {
        let signals = self.specified_objects(node.signals()?, node.type_mark(), Class::Signal);
        let after = self.optional(node.delay(), self.std.time)?;
        self.require_static(&after, Staticness::Global, "a disconnection time");
        self.check_not_negative(&after, "a disconnection time");
        Some(Item::Disconnection { signals, after })
    }

    pub(super) fn step_limit(&mut self, node: &ast::StepLimitSpecification) -> Option<Item> {
        let quantities =
            self.specified_objects(node.quantities()?, node.type_mark(), Class::Quantity);
        Some(Item::StepLimit { quantities, limit: self.optional(node.limit(), self.std.real)? })
    }

    /// The guarded signals or the quantities that a specification is for.
    fn specified_objects(
        &mut self,
        list: ast::NameList,
        mark: Option<ast::Name>,
        class: Class,
    ) -> Vec<Expr> {
        let (ty, at) = (self.type_mark(mark), list.span());
        let what =
            if class == Class::Signal { "a disconnection specification" } else { "a step limit" };
        let can_have = |object: &Object| {
            object.class == class
                && (class == Class::Quantity || matches!(object.detail, Detail::Guarded(_)))
        };
        let mut names = Vec::new();
        for node in list.names() {
            let operand = self.name_operand(&node);
            let name = self.resolve(operand, ty);
            if !self.require_class(&name, class, what) {
                continue;
            }
            self.require_static_name(&name, &format!("a name in {what}"));
            match self.object_of(&name) {
                Some((id, object)) if !can_have(object) => {
                    let message = format!(
                        "{} is not guarded, so it cannot be disconnected",
                        self.describe(id)
                    );
                    self.error_about("invalid-specification", node.span(), id, message);
                }
                Some((id, _))
                    if class == Class::Signal
                        && !self.scope().get(self.decl(id).name).any(|it| it == id) =>
                {
                    let message =
                        format!("{what} must be in the region that declares {}", self.describe(id));
                    self.error_about("invalid-specification", node.span(), id, message);
                }
                _ => names.push(name),
            }
        }
        if list.is_all() || list.is_others() {
            let scope = self.scope();
            let inherited = scope.extended.iter().flat_map(|(_, region)| region.decls());
            let mut ids: Vec<_> = inherited.chain(scope.region.decls()).collect();
            ids.retain(|&id| {
                self.decl(id)
                    .object()
                    .is_some_and(|it| can_have(it) && self.mark_of(it.ty) == self.mark_of(ty))
                    && (list.is_all() || !scope.specified.contains(&id))
            });
            names.extend(ids.into_iter().map(|id| self.object_expr(id, at)));
        }
        for name in &names {
            if let ExprKind::Object(id) = name.kind {
                if self.scope().specified.contains(&id) {
                    self.error(
                        "invalid-specification",
                        name.loc,
                        format!("{} already has {what}", self.describe(id)),
                    );
                }
                self.scope_mut().specified.push(id);
            }
        }
        if let Some(mark) = self.mark_of(ty) {
            self.check_not_after_all(list.is_all() || list.is_others(), (mark, what), at);
        }
        names
    }

    /// The declaration of the type mark in the indication that gave a subtype.
    pub(super) fn mark_of(&self, ty: TypeId) -> Option<DeclId> {
        self.ty(ty).decl.or_else(|| self.inherited(ty, |subtype| self.ty(subtype.parent).decl))
    }

    /// The specification that gives `target` the attribute `name`.
    pub(super) fn specified(&self, target: DeclId, name: Name) -> Option<AttributeValue> {
        if let DeclKind::ObjectAlias { target, .. } = &self.decl(target).kind
            && let ExprKind::Object(aliased) = target.kind
        {
            return self.specified(aliased, name);
        }
        if let Some(&position) = self.attribute_positions.get(&(target, name)) {
            return Some(self.attributes[position]);
        }
        let elsewhere = (target.unit != self.id).then(|| self.unit(target.unit))??;
        let mut all = elsewhere.attributes.iter().copied();
        all.find(|it| it.target == target && self.decl(it.attribute).name == name)
    }

    pub(super) fn specify(&mut self, specified: AttributeValue) {
        let key = (specified.target, self.decl(specified.attribute).name);
        self.attribute_positions.insert(key, self.attributes.len());
        self.attributes.push(specified);
    }
}
