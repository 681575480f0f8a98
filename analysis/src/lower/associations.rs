//! Association lists: which actual goes with which parameter, generic or port (IEEE 1076-2008, 6.5.7).

use super::{
    calls::{Argument, Given},
    names::Named,
    operands::{Form, Operand},
    suffixes::Suffix,
    *,
};
use crate::default_binding::needs_actual;

/// What stands before `=>`.
pub(super) struct Formal {
    node: ast::Name,
    pub(super) first: Word,
    /// In `f(x)`, the name `x`, which is the formal if `f` is a conversion.
    inner: Option<(ast::Name, Word)>,
}

impl Formal {
    pub(super) fn of(node: ast::Name) -> Option<Formal> {
        let inner = match &node {
            ast::Name::CallName(call) => {
                let mut associations = source::associations(call.arguments());
                match (associations.next().and_then(|it| it.actual()), associations.next()) {
                    (Some(ast::Actual::Expr(ast::Expr::Name(name))), None) => {
                        Word::first(&name).map(|word| (name, word))
                    }
                    _ => None,
                }
            }
            _ => None,
        };
        Some(Formal { first: Word::first(&node)?, node, inner })
    }

    pub(super) fn is_simple(&self) -> bool {
        matches!(self.node, ast::Name::SimpleName(_))
    }

    /// The subtype of the part that this names of a formal of subtype `whole`, if it has such a
    /// part. With a conversion, or brackets that may be a slice, any subtype may do.
    pub(super) fn part_type<'a>(
        &self,
        lookup: &impl Lookup<'a>,
        formal: Name,
        whole: TypeId,
    ) -> Option<TypeId> {
        fn select<'a>(lookup: &impl Lookup<'a>, node: &ast::Name, whole: TypeId) -> Option<TypeId> {
            let prefix = match node {
                ast::Name::SimpleName(_) => return Some(whole),
                ast::Name::SelectedName(selected) => selected.prefix(),
                ast::Name::CallName(call) => call.prefix(),
                _ => None,
            };
            let outer = prefix.map_or(Some(TypeId::ERROR), |it| select(lookup, &it, whole))?;
            match node {
                _ if lookup.is_error(outer) => Some(TypeId::ERROR),
                ast::Name::CallName(call) => {
                    let element = lookup.element_type(outer)?;
                    let first = source::associations(call.arguments()).next();
                    Some(match first.and_then(|it| it.actual()) {
                        Some(ast::Actual::Range(_) | ast::Actual::SubtypeIndication(_)) => outer,
                        Some(ast::Actual::Expr(ast::Expr::Name(_))) => TypeId::ERROR,
                        _ => element,
                    })
                }
                _ => {
                    let name = Word::last(node)?.name;
                    lookup.fields(outer).iter().find(|it| it.name == name).map(|it| it.ty)
                }
            }
        }
        if self.first.name == formal {
            select(lookup, &self.node, whole)
        } else {
            Some(TypeId::ERROR)
        }
    }

    pub(super) fn position(&self, mut names: impl Iterator<Item = Name> + Clone) -> Option<usize> {
        let converted = self.inner.as_ref().map(|(_, word)| word.name);
        let direct = names.clone().position(|name| name == self.first.name);
        direct.or_else(|| names.position(|name| Some(name) == converted))
    }
}

/// The formals that an association list is for.
#[derive(Clone, Copy)]
pub(super) struct Interfaces<'a> {
    owner: DeclId,
    pub(super) formals: &'a [DeclId],
    /// Formals may be left out whether or not they have defaults.
    is_incremental: bool,
}

impl<'a> Interfaces<'a> {
    pub(super) fn complete(owner: DeclId, formals: &'a [DeclId]) -> Interfaces<'a> {
        Interfaces { owner, formals, is_incremental: false }
    }

    pub(super) fn incremental(self, is_incremental: bool) -> Interfaces<'a> {
        Interfaces { is_incremental, ..self }
    }
}

impl<'a> Analyser<'a> {
    /// One association for each formal. Those that are not objects were dealt with before.
    pub(super) fn associate(
        &mut self,
        interfaces: Interfaces<'_>,
        arguments: Vec<Argument<'a>>,
        range: TextRange,
    ) -> Vec<Association> {
        let Interfaces { owner, formals, is_incremental } = interfaces;
        let mut associations = vec![Association::Open; formals.len()];
        // Where each formal was last associated.
        let mut seen: Vec<Option<(usize, TextRange)>> = vec![None; formals.len()];
        let (mut has_named, mut is_confused) = (false, false);
        for (index, argument) in arguments.into_iter().enumerate() {
            let Some(position) = self.formal_position(interfaces, &argument, index, has_named)
            else {
                is_confused = true;
                continue;
            };
            has_named |= argument.formal.is_some();
            let (formal, at) = (formals[position], argument.range);
            let earlier = seen[position].replace((index, at));
            let association = match self.decl(formal).object() {
                Some(object) => self.association(formal, object, argument),
                None => Association::Open,
            };
            let name = self.decl(formal).spelling;
            match (&mut associations[position], association, earlier) {
                (slot, association, None) => *slot = association,
                (Association::Parts(parts), Association::Parts(more), Some((previous, _))) => {
                    if previous + 1 != index {
                        let message =
                            format!("the parts of `{name}` must be associated one after another");
                        self.error("association", at, message);
                    }
                    parts.extend(more);
                }
                _ => drop(self.error(
                    "association",
                    at,
                    format!("`{name}` is associated more than once"),
                )),
            }
        }
        let mut missing = Vec::new();
        for ((&formal, association), seen) in formals.iter().zip(&associations).zip(seen) {
            match (association, self.decl(formal).object()) {
                (Association::Parts(parts), Some(object)) => {
                    self.check_parts(formal, object, parts)
                }
                (Association::Open, Some(object)) if needs_actual(&*self, object) => match seen {
                    Some((_, at)) => {
                        let message = format!("{} cannot be left open", self.describe(formal));
                        self.error_about("association", at, formal, message);
                    }
                    None => missing.push(self.decl(formal).spelling),
                },
                _ => {}
            }
        }
        if !missing.is_empty() && !is_incremental && !is_confused {
            let message =
                format!("{} needs an actual for {}", self.describe(owner), listing(missing));
            self.error_about("association", range, owner, message);
        }
        associations
    }

    fn formal_position(
        &mut self,
        Interfaces { owner, formals, .. }: Interfaces<'_>,
        argument: &Argument<'a>,
        index: usize,
        has_named: bool,
    ) -> Option<usize> {
        let Some(formal) = &argument.formal else {
            if index == formals.len() && !has_named {
                let message =
                    format!("too many actuals: {} takes {index} here", self.describe(owner));
                self.error_about("association", argument.range, owner, message);
            }
            // One that follows a named association is a syntax error.
            return (index < formals.len() && !has_named).then_some(index);
        };
        let names = formals.iter().map(|&id| self.decl(id).name);
        let position = formal.position(names.clone());
        if position.is_none() && !self.was_skipped(formal.first.name) {
            let known: Vec<_> = names.collect();
            let message = format!("{} has no formal `{}` here", self.describe(owner), formal.first);
            let loc = self.decl(owner).loc;
            self.unresolved(formal.first, message, known).related(loc, "it is declared here");
        }
        position
    }

    fn association(
        &mut self,
        id: DeclId,
        formal: &'a Object,
        mut argument: Argument<'a>,
    ) -> Association {
        let (mut part, mut converter) = (None, None);
        if let Some(written) = argument.formal.take() {
            let mut name = written.node.clone();
            if let (Some((inner, _)), ast::Name::CallName(call)) = (written.inner, &written.node)
                && written.first.name != self.decl(id).name
            {
                converter = call.prefix();
                name = inner;
            }
            part = self.formal_part(id, &name);
        }
        if let Given::Open = argument.actual {
            if part.is_some() || converter.is_some() {
                let message = "only a whole formal with no conversion can be left open";
                self.pedantic("association", argument.range, message);
            }
            return match part {
                Some(_) if !self.is_1993() && formal.mode() != Some(Mode::In) => {
                    Association::Parts(Vec::new())
                }
                _ => Association::Open,
            };
        }
        let ty = part.as_ref().map_or(formal.ty, |part| part.ty);
        let actual = self.actual(id, formal, ty, converter, argument);
        match part {
            Some(formal) => Association::Parts(vec![Part { formal, actual }]),
            None => Association::Whole(actual),
        }
    }

    /// The sub-element of a formal that `node` names; nothing if it names the whole.
    fn formal_part(&mut self, formal: DeclId, node: &ast::Name) -> Option<Expr> {
        let (prefix, suffix) = match node {
            ast::Name::SelectedName(selected) => {
                let suffix =
                    selected.suffix().map_or(Suffix::All, |it| Suffix::Field(Word::of(&it)));
                (selected.prefix()?, suffix)
            }
            ast::Name::CallName(call) => {
                (call.prefix()?, Suffix::Brackets(self.arguments(call.arguments())))
            }
            ast::Name::SimpleName(_) => {
                self.refer(node.span(), formal);
                return None;
            }
            _ => {
                self.error(
                    "association",
                    node.span(),
                    "this is not the name of a formal or of a part of one",
                );
                return Some(self.error_expr(node.span()));
            }
        };
        let prefix = self
            .formal_part(formal, &prefix)
            .unwrap_or_else(|| self.object_expr(formal, prefix.span()));
        Some(self.apply_suffix(prefix, suffix, node.span()))
    }

    fn actual(
        &mut self,
        id: DeclId,
        formal: &'a Object,
        ty: TypeId,
        converter: Option<ast::Name>,
        argument: Argument<'a>,
    ) -> Actual {
        let is_inertial = argument.is_inertial;
        let operand = self.argument_operand(argument);
        if self.involves_wire(formal, &operand) {
            if let Some(converter) = converter {
                self.error(
                    "association",
                    converter.span(),
                    "a wire takes no conversion; a wire configuration chooses its converters",
                );
            }
            return Actual { value: self.wire_actual(id, formal, ty, operand), conversions: None };
        }
        if formal.class == Class::Constant {
            if let Some(converter) = converter {
                let message =
                    format!("{} is only read, so it takes no conversion", self.describe(id));
                self.error("association", converter.span(), message);
            }
            return Actual {
                value: self.constant_actual(id, formal, ty, operand),
                conversions: None,
            };
        }
        let is_expression = is_inertial
            || operand.is_parenthesised
            || matches!(&operand.form, Form::Call(call) if call.is_operator);
        let flows_in = converter.is_none() || formal.mode() != Some(Mode::Out);
        let fits = self.cost(&operand, self.target(ty)).is_some();
        let may_differ = converter.is_some() && formal.mode() != Some(Mode::Inout);
        let mut value = match !flows_in || (may_differ && !fits) {
            true => self.resolve_alone(operand),
            false => self.resolve(operand, ty),
        };
        // In VHDL-2008 a name that is not static drives an input as any other expression does.
        let takes_expressions =
            formal.class == Class::Signal && formal.role == Role::Port(Mode::In) && !self.is_1993();
        let can_connect =
            |name: &Expr| !takes_expressions || name.staticness_as_name() > Staticness::Dynamic;
        let mut to_formal = None;
        if let Some((inner, conversion)) = self
            .converted_object(&value, formal.class)
            .filter(|(inner, _)| !is_expression && can_connect(inner))
        {
            (value, to_formal) = (inner.clone(), Some(conversion));
        } else if self.class_of(&value).is_some() && (is_expression || !can_connect(&value)) {
            self.check_read(&value);
            let Expr { ty, loc, staticness, .. } = value;
            value = Expr { kind: ExprKind::Qualified(Box::new(value)), ty, loc, staticness };
        }
        let to_actual = converter.and_then(|name| self.formal_conversion(&name, ty, value.ty));
        let is_converted = to_formal.is_some() || to_actual.is_some();
        let conversions = is_converted.then(|| Box::new(Conversions { to_formal, to_actual }));
        let actual = Actual { value, conversions };
        self.check_actual(id, formal, ty, &actual);
        actual
    }

    fn constant_actual(
        &mut self,
        id: DeclId,
        formal: &Object,
        ty: TypeId,
        operand: Operand<'a>,
    ) -> Expr {
        let value = self.value(operand, ty);
        // The operands of predefined operators are of base types, as in `-2147483648`.
        if formal.role == Role::Generic || self.base(ty) != ty {
            self.check_fits(&value, ty);
        }
        if formal.role == Role::Generic {
            self.check_generic_actual(id, &value);
        }
        value
    }

    /// Reads `f(x)` or `t(x)` as a conversion of `x`, if that is an object of the formal's class.
    fn converted_object<'e>(
        &self,
        value: &'e Expr,
        class: Class,
    ) -> Option<(&'e Expr, Conversion)> {
        let (inner, conversion) = match &value.kind {
            ExprKind::Convert(inner) => (&**inner, Conversion::Type(value.ty)),
            ExprKind::Call(Call { callee, object: None, arguments }) => {
                let ([argument], [parameter]) =
                    (&arguments[..], &self.decl(*callee).subprogram()?.parameters[..])
                else {
                    return None;
                };
                let takes_value = self.decl(*parameter).object()?.class == Class::Constant;
                (argument.value().filter(|_| takes_value)?, Conversion::Function(*callee))
            }
            _ => return None,
        };
        (self.class_of(inner) == Some(class)).then_some((inner, conversion))
    }

    fn formal_conversion(
        &mut self,
        node: &ast::Name,
        from: TypeId,
        to: TypeId,
    ) -> Option<Conversion> {
        let found = match self.name(node) {
            _ if self.is_error(from) || self.is_error(to) => return None,
            Named::Type(ty) => (self.same_type(ty, to) && self.closely_related(from, ty))
                .then_some(Conversion::Type(ty)),
            Named::Overloads(overloads) => {
                let (from, to) = (self.base(from), self.base(to));
                let mut candidates = overloads.candidates.iter();
                let function = candidates.find(|it| it.result == Some(to) && it.types().eq([from]));
                function.map(|function| {
                    self.refer(overloads.word.range, function.decl);
                    Conversion::Function(self.bound_to(overloads.object.clone(), function.decl))
                })
            }
            other => {
                self.expected("a conversion function or a type", &other, node.span());
                return None;
            }
        };
        if found.is_none() {
            let (from, to) = (self.type_name(from), self.type_name(to));
            self.error(
                "type-mismatch",
                node.span(),
                format!("this does not convert `{from}` to `{to}`"),
            );
        }
        found
    }
}
