//! Calls of functions, operators and procedures: which overloads fit the arguments, and which wins.

use super::{
    associations::{Formal, Interfaces},
    names::{Named, Overloads},
    operands::{Cost, Form, Operand},
    signatures::Parameter,
    suffixes::Suffix,
    *,
};

/// One element of an association list, or an operand.
pub(super) struct Argument<'a> {
    pub(super) formal: Option<Box<Formal>>,
    pub(super) actual: Given<'a>,
    pub(super) range: TextRange,
    pub(super) is_inertial: bool,
}

pub(super) enum Given<'a> {
    Value(Operand<'a>),
    Open,
    Type(TypeId),
    Range(Box<Range>),
    /// A range that waits to learn the type of its bounds.
    Unanalysed(ast::DiscreteRange),
}

/// A call, or an enumeration literal, that waits for its context to choose among its readings.
pub(super) struct Overloaded<'a> {
    overloads: Overloads<'a>,
    arguments: Vec<Argument<'a>>,
    pub(super) readings: Vec<Reading<'a>>,
    pub(super) is_operator: bool,
}

#[derive(Clone, Copy)]
pub(super) struct Reading<'a> {
    signature: &'a Signature,
    /// A base type.
    pub(super) ty: TypeId,
    pub(super) cost: Cost,
    /// The function is called with no arguments, and the brackets index its result.
    is_indexed: bool,
}

/// The cost of the mixed `real` and `time` operators, which apply only if nothing else does.
const LAST_RESORT: Cost = 1 << 20;

impl<'a> Argument<'a> {
    pub(super) fn of(operand: Operand<'a>) -> Argument<'a> {
        Argument {
            formal: None,
            range: operand.range,
            actual: Given::Value(operand),
            is_inertial: false,
        }
    }

    pub(super) fn with(node: &ast::Association, actual: Given<'a>) -> Argument<'a> {
        let formal = node.formal().and_then(|formal| Formal::of(formal.name()?)).map(Box::new);
        Argument { formal, actual, range: node.span(), is_inertial: node.is_inertial() }
    }

    pub(super) fn is_error(&self) -> bool {
        matches!(&self.actual, Given::Value(operand) if operand.is_error())
    }
}

impl<'a> Analyser<'a> {
    pub(super) fn arguments(&mut self, list: Option<ast::AssociationList>) -> Vec<Argument<'a>> {
        source::associations(list).map(|node| self.argument(&node)).collect()
    }

    pub(super) fn argument(&mut self, node: &ast::Association) -> Argument<'a> {
        let range = node.span();
        let actual = match node.actual() {
            Some(ast::Actual::Expr(expr)) => self.given(&expr),
            Some(ast::Actual::Range(range)) => Given::Unanalysed(range.into()),
            Some(ast::Actual::SubtypeIndication(subtype)) => Given::Unanalysed(subtype.into()),
            Some(ast::Actual::Open(_)) => Given::Open,
            Some(ast::Actual::ViewMode(_)) | None => Given::Value(Operand::error(range)),
        };
        Argument::with(node, actual)
    }

    /// An expression in a place where a name may also denote a range.
    pub(super) fn given(&mut self, node: &ast::Expr) -> Given<'a> {
        let ast::Expr::Name(name) = node else { return Given::Value(self.operand(node)) };
        let named = self.name(name);
        self.given_name(named, name.span())
    }

    pub(super) fn given_name(&mut self, named: Named<'a>, range: TextRange) -> Given<'a> {
        match named {
            Named::Type(ty) if !self.is_error(ty) => Given::Type(ty),
            Named::Range(range) => Given::Range(Box::new(range)),
            named => {
                let operand = self.operand_of(named, range);
                Given::Value(self.without_wire(operand))
            }
        }
    }

    /// An argument that must be a value.
    pub(super) fn argument_operand(&mut self, argument: Argument<'a>) -> Operand<'a> {
        let found = match argument.actual {
            Given::Value(operand) => return operand,
            Given::Open => "`open`".to_owned(),
            Given::Type(ty) => format!("type `{}`", self.type_name(ty)),
            Given::Range(_) | Given::Unanalysed(_) => "a range".to_owned(),
        };
        self.error("wrong-class", argument.range, format!("expected a value, found {found}"));
        Operand::error(argument.range)
    }

    fn call_cost(&self, signature: &Signature, arguments: &[Argument<'a>]) -> Option<Cost> {
        let parameters = &signature.parameters;
        let mut total = self.surcharge(signature);
        let mut named = Vec::new();
        let mut positional = 0;
        for argument in arguments {
            let target = match &argument.formal {
                None => {
                    positional += 1;
                    parameters.get(positional - 1)?.target
                }
                Some(formal) => {
                    let position = formal.position(parameters.iter().map(|it| it.name))?;
                    named.push(position);
                    let Parameter { name, target, .. } = parameters[position];
                    match formal.is_simple() {
                        true => target,
                        false => self.target(formal.part_type(self, name, target.base)?),
                    }
                }
            };
            match &argument.actual {
                Given::Value(value) => {
                    total = total.saturating_add(self.cost(value, target)?);
                }
                Given::Open => {}
                _ => return None,
            }
        }
        let mut rest = parameters.iter().enumerate().skip(positional);
        rest.all(|(position, it)| it.has_default || named.contains(&position)).then_some(total)
    }

    /// Makes `now` a time where either would do, and the mixed operators a last resort.
    fn surcharge(&self, signature: &Signature) -> Cost {
        if signature.is_mixed_operator() {
            return LAST_RESORT;
        }
        let is_nullary = signature.decl.unit == UnitId::STANDARD && signature.parameters.is_empty();
        (is_nullary && signature.result == Some(self.base(self.std.real))).into()
    }

    pub(super) fn operator_call(
        &mut self,
        overloads: Overloads<'a>,
        operands: Vec<Argument<'a>>,
        range: TextRange,
    ) -> Operand<'a> {
        if operands.iter().any(Argument::is_error) {
            return Operand::error(range);
        }
        let fitting =
            overloads.candidates.iter().filter(|it| it.parameters.len() == operands.len());
        let readings: Vec<_> = fitting.filter_map(|it| self.reading(it, &operands)).collect();
        if readings.is_empty() {
            self.no_operator(overloads.word, &operands);
            return Operand::error(range);
        }
        self.overloaded(
            Overloaded { overloads, arguments: operands, readings, is_operator: true },
            range,
        )
    }

    fn reading(&self, signature: &'a Signature, arguments: &[Argument<'a>]) -> Option<Reading<'a>> {
        let ty = signature.result?;
        Some(Reading {
            signature,
            ty,
            cost: self.call_cost(signature, arguments)?,
            is_indexed: false,
        })
    }

    fn overloaded(&self, call: Overloaded<'a>, range: TextRange) -> Operand<'a> {
        match call.readings.iter().any(|reading| reading.ty == TypeId::ERROR) {
            true => Operand::error(range),
            false => Operand::new(Form::Call(Box::new(call)), range),
        }
    }

    pub(super) fn function_call(
        &mut self,
        overloads: Overloads<'a>,
        arguments: Vec<Argument<'a>>,
        range: TextRange,
    ) -> Operand<'a> {
        let mut readings = Vec::new();
        for &signature in overloads.candidates.iter() {
            readings.extend(self.reading(signature, &arguments));
            if let Some(result) = signature.result
                && !arguments.is_empty()
                && signature.parameters.iter().all(|parameter| parameter.has_default)
                && let Some(ty) = self.indexed_type(result, &arguments)
            {
                readings.push(Reading { signature, ty: self.base(ty), cost: 0, is_indexed: true });
            }
        }
        if readings.is_empty() {
            self.no_subprogram(overloads, arguments, true, range);
            return Operand::error(range);
        }
        if readings.len() > 1 && arguments.iter().any(Argument::is_error) {
            return Operand::error(range);
        }
        self.overloaded(Overloaded { overloads, arguments, readings, is_operator: false }, range)
    }

    /// Settles a call as one that gives the base type `ty`.
    ///
    /// A chain such as a long sum is as deep as it is long, so its left operands are settled in a
    /// loop: their types on the way down, and their values on the way back.
    pub(super) fn resolve_call(
        &mut self,
        mut call: Overloaded<'a>,
        mut ty: TypeId,
        mut range: TextRange,
    ) -> Expr {
        let mut outer = Vec::new();
        while let Some((left, left_ty, left_range)) = self.take_left_operation(&mut call, ty) {
            outer.push((call, ty, range));
            (call, ty, range) = (left, left_ty, left_range);
        }
        let mut value = self.resolve_one_call(call, ty, range);
        while let Some((mut call, ty, range)) = outer.pop() {
            call.arguments[0] = Argument::of(self.typed(value, call.arguments[0].range));
            value = self.resolve_one_call(call, ty, range);
        }
        value
    }

    /// The operation that is an operator's left operand, with the base type that it must give.
    fn take_left_operation(
        &self,
        call: &mut Overloaded<'a>,
        ty: TypeId,
    ) -> Option<(Overloaded<'a>, TypeId, TextRange)> {
        let Given::Value(left) = &mut call.arguments.first_mut()?.actual else { return None };
        if !call.is_operator || !matches!(&left.form, Form::Call(inner) if inner.is_operator) {
            return None;
        }
        let fitting = || call.readings.iter().filter(|reading| reading.ty == ty);
        let least = fitting().map(|reading| reading.cost).min()?;
        let mut best = fitting().filter(|reading| reading.cost == least);
        let (only, None) = (best.next()?, best.next()) else { return None };
        let target = only.signature.parameters[0].target;
        let base = (target.base != TypeId::ERROR).then(|| left.base_for(target))?;
        match std::mem::replace(&mut left.form, Form::Error) {
            Form::Call(inner) => Some((*inner, base, left.range)),
            _ => None,
        }
    }

    fn resolve_one_call(&mut self, call: Overloaded<'a>, ty: TypeId, range: TextRange) -> Expr {
        let Overloaded { overloads, arguments, mut readings, .. } = call;
        let is_universal = readings.iter().any(|reading| reading.ty.is_universal());
        readings.retain(|reading| reading.ty == ty);
        let Some(reading) = self.choose(overloads.word, readings, &arguments) else {
            return self.error_expr(range);
        };
        let callee = reading.signature.decl;
        if let DeclKind::EnumLiteral { ty, position } = self.decl(callee).kind {
            self.refer(overloads.word.range, callee);
            return self.expr(
                ExprKind::Literal(Scalar::Enum(position)),
                ty,
                range,
                Staticness::Local,
            );
        }
        if reading.is_indexed {
            let prefix = self.function_value(overloads, callee, Vec::new(), range);
            return self.apply_suffix(prefix, Suffix::Brackets(arguments), range);
        }
        let value = self.function_value(overloads, callee, arguments, range);
        // Arithmetic on literals is exact, so that `2**31 - 1` is an integer.
        if is_universal
            && let ExprKind::Call(call) = &value.kind
            && call
                .arguments
                .iter()
                .all(|it| matches!(it.value(), Some(Expr { kind: ExprKind::Literal(_), .. })))
            && let Some(folded) = self.fold(&value)
        {
            return Expr { kind: ExprKind::Literal(folded), ..value };
        }
        value
    }

    fn choose(
        &mut self,
        word: Word,
        mut readings: Vec<Reading<'a>>,
        arguments: &[Argument<'a>],
    ) -> Option<Reading<'a>> {
        let least = readings.iter().map(|reading| reading.cost).min()?;
        readings.retain(|reading| reading.cost == least);
        if readings.len() > 1 && !readings.iter().all(|it| self.is_on_added_type(it.signature)) {
            readings.retain(|reading| !self.is_on_added_type(reading.signature));
        }
        if let [only] = readings[..] {
            return Some(only);
        }
        let first = readings[0].signature;
        if readings[1..].iter().all(|it| {
            first.same_profile(it.signature) && self.are_twins(first.decl, it.signature.decl)
        }) {
            return readings
                .into_iter()
                .min_by_key(|it| self.twin_distance(it.signature, arguments));
        }
        if !readings.iter().any(|reading| reading.signature.has_error()) {
            let candidates: Vec<_> = readings.iter().map(|reading| reading.signature).collect();
            let message = format!("{} declarations of `{word}` fit here", candidates.len());
            self.error("ambiguous", word.range, message)
                .help("qualify an operand, as in `type_name'(...)`");
            self.list_candidates(&candidates);
        }
        None
    }

    fn function_value(
        &mut self,
        overloads: Overloads<'a>,
        callee: DeclId,
        arguments: Vec<Argument<'a>>,
        range: TextRange,
    ) -> Expr {
        let Some(function) = self.decl(callee).subprogram() else { return self.error_expr(range) };
        let call = self.call(overloads, callee, arguments, range);
        let actuals = call.arguments.iter().flat_map(Association::actuals);
        let ceiling = self.call_staticness(callee, function);
        let staticness = actuals.map(|it| it.value.staticness).fold(ceiling, Ord::min);
        self.expr(ExprKind::Call(call), function.result.unwrap_or(TypeId::ERROR), range, staticness)
    }

    /// The staticness of a call whose arguments are all locally static.
    fn call_staticness(&self, callee: DeclId, function: &Subprogram) -> Staticness {
        const STATIC_PACKAGES: [&str; 5] = [
            "std_logic_1164",
            "numeric_bit",
            "numeric_std",
            "numeric_bit_unsigned",
            "numeric_std_unsigned",
        ];
        let is_in_static_package = || {
            crate::bundled::file(callee.unit.file)
                .is_some_and(|it| STATIC_PACKAGES.contains(&it.unit))
        };
        if !function.is_pure || self.is_frequency(callee) {
            Staticness::Dynamic
        } else if self.builtin(callee).is_some() || (!self.is_1993() && is_in_static_package()) {
            Staticness::Local
        } else {
            Staticness::Global
        }
    }

    pub(super) fn is_frequency(&self, callee: DeclId) -> bool {
        callee.unit == UnitId::STANDARD && self.decl(callee).name == "frequency"
    }

    pub(super) fn call(
        &mut self,
        overloads: Overloads<'a>,
        callee: DeclId,
        arguments: Vec<Argument<'a>>,
        range: TextRange,
    ) -> Call {
        self.refer(overloads.word.range, callee);
        let parameters = self.decl(callee).subprogram().map_or(&[][..], |it| &it.parameters);
        let mut arguments =
            self.associate(Interfaces::complete(callee, parameters), arguments, range);
        if self.decl(callee).subprogram().is_some_and(|it| it.default.is_some()) {
            self.spell_out_defaults(parameters, &mut arguments);
        }
        self.check_call(callee, overloads.word.range);
        Call { callee, object: overloads.object, arguments }
    }

    /// A call of a generic subprogram takes its defaults, not those of the actual that replaces it.
    fn spell_out_defaults(&self, parameters: &[DeclId], arguments: &mut [Association]) {
        for (&parameter, argument) in parameters.iter().zip(arguments) {
            if let (Association::Open, Some(Object { value: Some(default), ty, .. })) =
                (&*argument, self.decl(parameter).object())
            {
                let kind = ExprKind::Qualified(Box::new(default.clone()));
                *argument = Association::of(Expr { kind, ty: *ty, ..*default });
            }
        }
    }

    pub(super) fn procedure_call(&mut self, node: &ast::Name) -> Option<Call> {
        let (name, list) = match node {
            ast::Name::CallName(call) => (call.prefix()?, call.arguments()),
            _ => (node.clone(), None),
        };
        let named = self.name(&name);
        let arguments = self.arguments(list);
        self.call_procedure(named, arguments, node.span())
    }

    pub(super) fn call_procedure(
        &mut self,
        named: Named<'a>,
        arguments: Vec<Argument<'a>>,
        range: TextRange,
    ) -> Option<Call> {
        let Named::Overloads(overloads) = named else {
            self.expected("a procedure", &named, range);
            return None;
        };
        let procedures = overloads.candidates.iter().filter(|signature| signature.result.is_none());
        let readings: Vec<_> = procedures
            .filter_map(|&signature| {
                let cost = self.call_cost(signature, &arguments)?;
                Some(Reading { signature, ty: TypeId::ERROR, cost, is_indexed: false })
            })
            .collect();
        if readings.is_empty() {
            self.no_subprogram(overloads, arguments, false, range);
            return None;
        }
        if readings.len() > 1 && arguments.iter().any(Argument::is_error) {
            return None;
        }
        let callee = self.choose(overloads.word, readings, &arguments)?.signature.decl;
        Some(self.call(overloads, callee, arguments, range))
    }
}
