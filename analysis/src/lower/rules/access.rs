//! What may be done with an object of each class and mode, and where it must be static.

use derive_visitor::{Drive, visitor_enter_fn};

use crate::lower::*;

fn not_a_static_name(what: &str) -> String {
    format!("{what} must be a static name, whose indices are known at elaboration")
}

impl Analyser<'_> {
    /// Notes that the value of an expression is used, which matters if it is a name.
    pub(in crate::lower) fn check_read(&mut self, value: &Expr) {
        let Some(class) = self.class_of(value) else { return };
        match class {
            Class::Constant => return self.check_has_value(value),
            Class::Signal => self.reads.push(value.longest_static_prefix().clone()),
            Class::Terminal => {
                let message = format!("{} has no value", self.describe_name(value));
                self.error("wrong-class", value.loc, message)
                    .help("declare a branch quantity, or use its `'reference`");
            }
            _ => {}
        }
        self.check_readable(value);
        self.check_purity(value);
    }

    /// A deferred constant has no value while its own package is being elaborated.
    fn check_has_value(&mut self, name: &Expr) {
        if let Some((id, Object { role: Role::Deferred, .. })) = self.object_of(name)
            && !self.completed.contains(&id)
            && self.context.subprogram.is_none()
            && self.decl(id).parent.is_some_and(|package| self.scope().belongs_to(package))
        {
            let message = format!("{} has no value until its full declaration", self.describe(id));
            self.error_about("invalid-declaration", name.loc, id, message);
        }
    }

    fn check_readable(&mut self, name: &Expr) {
        if self.is_1993() && self.class_of(name) == Some(Class::Signal) {
            self.check_view_mode(name, &[Mode::Out], "read");
        }
        let Some((id, object)) = self.object_of(name) else { return };
        let is_readable = match object.mode() {
            Some(Mode::Linkage) => false,
            Some(Mode::Out) if object.class == Class::Quantity => true,
            Some(Mode::Out) => {
                !self.is_1993()
                    && (object.class != Class::Signal || matches!(object.role, Role::Port(_)))
            }
            _ => true,
        };
        if let Some(mode) = object.mode().filter(|_| !is_readable) {
            let message = format!(
                "{} has mode `{}`, so it cannot be read",
                self.describe(id),
                mode_keyword(mode)
            );
            self.error_about("wrong-mode", name.loc, id, message);
        }
    }

    pub(in crate::lower) fn check_written(&mut self, name: &Expr) {
        self.check_purity(name);
        self.check_view_mode(name, &[Mode::In], "assigned");
        let Some((id, object)) = self.object_of(name) else {
            if let ExprKind::Attribute { .. } = self.aliased_root(name).kind {
                self.error("wrong-class", name.loc, "an attribute cannot be assigned");
            }
            return;
        };
        let reason = match (object.role, object.mode()) {
            (_, Some(mode @ (Mode::In | Mode::Linkage))) => {
                format!("has mode `{}`", mode_keyword(mode))
            }
            (Role::Guard, _) => "follows the condition of its block".to_owned(),
            _ if id == self.std.domain => "is set by the simulator".to_owned(),
            _ => return,
        };
        self.error_about(
            "wrong-mode",
            name.loc,
            id,
            format!("{} {reason}, so it cannot be assigned", self.describe(id)),
        );
    }

    /// Whether a target is made of objects that an assignment for `class` can update.
    pub(in crate::lower) fn check_target(&mut self, target: &Expr, class: Class) -> bool {
        let names = target.target_names();
        let is_aggregate = matches!(target.kind, ExprKind::Array(_) | ExprKind::Record(_));
        let mut is_legal = true;
        for name in &names {
            is_legal &= self.check_target_name(name, class);
            if is_aggregate && is_legal {
                let needed = if self.is_1993() { Staticness::Local } else { Staticness::Dynamic };
                if name.staticness_as_name() < needed {
                    self.error(
                        "not-static",
                        name.loc,
                        "a name in a target aggregate must be locally static",
                    );
                }
            }
        }
        if is_aggregate && is_legal {
            self.check_target_aggregate(target, &names);
        }
        is_legal
    }

    fn check_target_name(&mut self, name: &Expr, class: Class) -> bool {
        let found = self.class_of(name);
        let is_in_procedural =
            self.context.procedural.is_some() && self.context.subprogram.is_none();
        if self.is_error(name.ty) {
            return false;
        } else if self.is_protected(name.ty) {
            self.error(
                "wrong-class",
                name.loc,
                "a variable of a protected type cannot be assigned",
            );
            return false;
        } else if found == Some(Class::Quantity) && class == Class::Variable && is_in_procedural {
            self.check_quantity_target(name);
            return true;
        } else if found == Some(class) {
            self.check_written(name);
            return true;
        }
        let operator = if class == Class::Signal { "<=" } else { ":=" };
        let message = format!(
            "`{operator}` assigns to a {}, and {} is not one",
            class_noun(class),
            self.describe_name(name)
        );
        let finding = self.error("wrong-class", name.loc, message);
        match found {
            Some(Class::Signal) => finding.help("assign to a signal with `<=`"),
            Some(Class::Variable) => finding.help("assign to a variable with `:=`"),
            Some(Class::Quantity) => {
                finding.help("a quantity takes its value from a simultaneous statement, with `==`")
            }
            _ => finding,
        };
        false
    }

    fn check_quantity_target(&mut self, name: &Expr) {
        use Attribute::{Dot, Integ};
        if let ExprKind::Attribute { attribute: Dot | Integ, .. } = self.aliased_root(name).kind {
            return;
        }
        match self.object_of(name) {
            Some((id, Object { detail: Detail::Spectrum { .. } | Detail::Noise { .. }, .. })) => {
                self.error_about(
                    "wrong-class",
                    name.loc,
                    id,
                    "a source quantity cannot be assigned",
                );
            }
            _ => self.check_written(name),
        }
    }

    fn check_target_aggregate(&mut self, target: &Expr, names: &[&Expr]) {
        if let ExprKind::Array(aggregate) = &target.kind {
            let has_range = aggregate.named.iter().any(|(choices, element)| {
                !element.is_slice
                    && (choices.len() > 1 || matches!(choices[..], [Choice::Range(_)]))
            });
            if aggregate.others.is_some() || has_range {
                self.error(
                    "choices",
                    target.loc,
                    "in a target, each name must have exactly one choice",
                );
                return;
            }
        }
        let selections: Vec<_> =
            names.iter().filter_map(|name| Some((self.selection(name)?, name.loc))).collect();
        for (index, (selection, loc)) in selections.iter().enumerate() {
            if selections[..index].iter().any(|(earlier, _)| earlier.overlaps(selection)) {
                self.error("choices", *loc, "this target already assigns to that object");
            }
        }
    }

    /// Whether a name denotes an object of `class`. `user` says what needs one.
    pub(in crate::lower) fn require_class(
        &mut self,
        name: &Expr,
        class: Class,
        user: &str,
    ) -> bool {
        let is_of_class = self.class_of(name) == Some(class);
        if !is_of_class && !self.is_error(name.ty) {
            let message = format!(
                "{user} needs a {}, and {} is not one",
                class_noun(class),
                self.describe_name(name)
            );
            self.error("wrong-class", name.loc, message);
        }
        is_of_class
    }

    pub(in crate::lower) fn require_static(
        &mut self,
        value: &Expr,
        needed: Staticness,
        what: &str,
    ) {
        self.require_staticness(value.staticness, value.loc, needed, what);
    }

    pub(in crate::lower) fn require_staticness(
        &mut self,
        found: Staticness,
        loc: Loc,
        needed: Staticness,
        what: &str,
    ) {
        let when = if needed == Staticness::Local { "analysis" } else { "elaboration" };
        let message = || format!("{what} must be known at {when}");
        match found {
            _ if found >= needed => {}
            Staticness::Global => _ = self.pedantic("not-static", loc, message()),
            _ => _ = self.error("not-static", loc, message()),
        }
    }

    pub(in crate::lower) fn require_static_name(&mut self, name: &Expr, what: &str) {
        if name.staticness_as_name() > Staticness::Dynamic {
            return;
        }
        let message = not_a_static_name(what);
        // A subprogram's declarations are elaborated at each call, when its constants are known.
        if self.context.subprogram.is_some() {
            self.pedantic("not-static", name.loc, message);
        } else {
            self.error("not-static", name.loc, message);
        }
    }

    /// Signals have no values yet while a design is elaborated.
    pub(in crate::lower) fn check_no_signal_read(&mut self, mark: usize, what: &str) {
        if let Some(signal) = self.reads.get(mark).filter(|_| self.context.subprogram.is_none()) {
            let (loc, message) =
                (signal.loc, format!("{what} cannot depend on {}", self.describe_name(signal)));
            self.pedantic("not-static", loc, message);
        }
    }

    /// The rules for the attributes of signals, quantities and terminals.
    pub(in crate::lower) fn check_attribute(
        &mut self,
        attribute: Attribute,
        word: Word,
        prefix: &Expr,
        arguments: &[Expr],
    ) {
        use Attribute::*;
        let name = word.name;
        let what = format!("the prefix of `'{name}`");
        // An implicit signal or quantity exists from the start, even if a subprogram names it.
        if attribute.class().is_some() && prefix.staticness_as_name() == Staticness::Dynamic {
            self.error("not-static", prefix.loc, not_a_static_name(&what));
        } else if let Some(id) = attribute.class().and_then(|_| self.passing_part_of(prefix)) {
            let message =
                format!("{what} must be a static name, but it depends on {}", self.describe(id));
            self.error_about("not-static", prefix.loc, id, message);
        } else {
            self.require_static_name(prefix, &what);
        }
        let object = self.object_of(prefix);
        match attribute {
            Driving | DrivingValue => return self.check_driving(word, prefix),
            Reference | Contribution | Tolerance => return,
            Event => self.lints.has_edge = true,
            _ => {}
        }
        self.check_read(prefix);
        if attribute.class().is_none() {
            return;
        }
        if let Some((id, Object { role: Role::Parameter(_), .. })) = object {
            self.error_about(
                "invalid-attribute",
                word.range,
                id,
                format!("a parameter has no `'{name}`"),
            );
        }
        let needs_scalar = matches!(attribute, Above | Ltf | Ztf);
        if !self.is_nature_type(prefix.ty) && attribute.class() == Some(Class::Quantity) {
            let message = format!(
                "`'{name}` needs a floating-point type, not `{}`",
                self.type_name(prefix.ty)
            );
            self.error("type-mismatch", prefix.loc, message);
        } else if needs_scalar && !self.is_scalar(prefix.ty) {
            self.error("type-mismatch", prefix.loc, format!("`'{name}` needs a scalar quantity"));
        }
        for argument in arguments.iter().filter(|_| attribute != Above) {
            // A procedural's constants count as static elsewhere, whatever their values.
            let is_passing =
                self.context.procedural.is_some() && self.passing_object_in(argument).is_some();
            let found = if is_passing { Staticness::Dynamic } else { argument.staticness };
            let what = format!("an argument of `'{name}`");
            self.require_staticness(found, argument.loc, Staticness::Global, &what);
            if !matches!(attribute, Slew | SignalSlew) {
                self.check_not_negative(argument, &format!("a duration in `'{name}`"));
            }
        }
    }

    /// What makes a name with static indices denote other objects from time to time: a subprogram's
    /// alias of a name that is not static, or a passing object in the level of an `'above`.
    fn passing_part_of(&self, name: &Expr) -> Option<DeclId> {
        match &name.root().kind {
            &ExprKind::Object(id) => match &self.decl(id).kind {
                DeclKind::ObjectAlias { target, .. } if self.is_in_subprogram(id) => {
                    let is_dynamic = target.staticness_as_name() == Staticness::Dynamic;
                    is_dynamic.then_some(id).or_else(|| self.passing_part_of(target))
                }
                _ => None,
            },
            ExprKind::Attribute { attribute: Attribute::Above, arguments, .. } => {
                self.passing_object_in(arguments)
            }
            _ => None,
        }
    }

    /// Whether an array belongs to a subprogram or a procedural, but has bounds that never vary.
    pub(in crate::lower) fn is_local_with_static_bounds(&self, array: &Expr) -> bool {
        let is_local = |id| self.is_in_subprogram(id) || self.is_in_procedural(id);
        let mut parts = std::iter::successors(Some(array), |part| part.prefix());
        let is_lasting = |range: &Range| self.passing_object_in(range).is_none();
        parts.all(|part| match part.kind {
            ExprKind::Object(id) => is_local(id),
            ref kind => matches!(kind, ExprKind::Field { .. }),
        }) && self.ty(array.ty).staticness > Staticness::Dynamic
            && self.index_constraint(array.ty).is_some_and(|ranges| ranges.iter().all(is_lasting))
    }

    fn is_in_procedural(&self, id: DeclId) -> bool {
        self.parents(id).any(|it| Some(it) == self.context.procedural)
    }

    /// The first object that has a value only inside a loop, a call or a procedural statement.
    fn passing_object_in(&self, code: &impl Drive) -> Option<DeclId> {
        let passing = |name: &Expr| {
            let ExprKind::Object(id) = name.kind else { return None };
            let (root, object) = self.object_of(name)?;
            let is_passing = match object.value.as_ref().filter(|_| object.class == Class::Constant)
            {
                _ if object.role == Role::LoopParameter => true,
                _ if self.is_in_subprogram(root) => name.staticness == Staticness::Dynamic,
                _ if !self.is_in_procedural(root) => false,
                Some(value) => value.staticness == Staticness::Dynamic,
                None => true,
            };
            is_passing.then_some(id).or_else(|| self.passing_part_of(name))
        };
        let mut found = None;
        code.drive(&mut visitor_enter_fn(|part: &Expr| found = found.or_else(|| passing(part))));
        found
    }

    fn check_driving(&mut self, word: Word, signal: &Expr) {
        let name = word.name;
        if self.context.process.is_none() && self.context.subprogram.is_none() {
            self.error(
                "misplaced",
                word.range,
                format!("`'{name}` must be in a process or a subprogram"),
            );
        } else if let Some((id, object)) = self.object_of(signal)
            && matches!(object.mode(), Some(Mode::In | Mode::Linkage))
        {
            self.error_about(
                "wrong-mode",
                signal.loc,
                id,
                format!("{} cannot have a driver here", self.describe(id)),
            );
        }
    }

    pub(in crate::lower) fn can_be_aliased(&mut self, target: &Expr) -> bool {
        if self.class_of(target).is_none() {
            self.error(
                "wrong-class",
                target.loc,
                "an alias needs the name of an object or a declaration, not a value",
            );
            return false;
        }
        if self.context.subprogram.is_none() {
            self.require_static_name(target, "what an alias denotes");
        }
        true
    }
}
