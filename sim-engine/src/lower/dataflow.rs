//! Library `tdf`: finds the processes that are modules and their ports, and lowers the calls.

use amsel_analysis::hir::{
    Association, Attribute, Call, Class, DeclId, DeclKind, Expr, ExprKind, Loc, Lookup, Mode,
    Prefix, Process, RangeKind, TypeId,
};
use derive_visitor::{Drive, Visitor, visitor_enter_fn};

use super::{
    Lowerer,
    builtin::Operand,
    scope::Key,
    shape::{Place, Value},
    survey::root_object,
};
use crate::ir::{
    AnalogService, Binary, DataflowAttribute, DataflowService, Designated, Op, Reg, Service, Width,
};

/// What some code, with all that it calls, does with the library.
#[derive(Clone, Default)]
pub(super) struct Uses {
    awaits: bool,
    /// Each signal that is passed to the library, with the subprogram that gets it.
    ports: Vec<(Expr, &'static str)>,
}

/// The objects that are named only for their bounds.
#[derive(Default, Visitor)]
#[visitor(Expr(enter), RangeKind(enter))]
struct Measured(Vec<Loc>);

impl Measured {
    fn enter_expr(&mut self, expr: &Expr) {
        use Attribute::{Ascending, High, Left, Length, Low, Right};
        if let ExprKind::Attribute { attribute, prefix: Prefix::Value(array), .. } = &expr.kind
            && matches!(attribute, Left(_) | Right(_) | Low(_) | High(_) | Ascending(_) | Length(_))
        {
            self.0.push(array.root().loc);
        }
    }

    fn enter_range_kind(&mut self, range: &RangeKind) {
        if let RangeKind::Attribute { prefix: Prefix::Value(array), .. } = range {
            self.0.push(array.root().loc);
        }
    }
}

fn whole_actual(call: &Call, index: usize) -> Option<&Expr> {
    match call.arguments.get(index)? {
        Association::Whole(actual) => Some(&actual.value),
        _ => None,
    }
}

impl<'d> Lowerer<'d> {
    /// The name of something declared in the library, or in an instance of its generic package.
    fn dataflow_name(&self, id: DeclId) -> Option<&'static str> {
        let decl = self.design.decl(id);
        (self.survey.has_dataflow && self.design.unit(decl.loc.unit).library == "tdf")
            .then(|| decl.name.as_str())
    }

    fn uses_in(&mut self, code: &impl Drive) -> Uses {
        let mut calls = Vec::new();
        code.drive(&mut visitor_enter_fn(|call: &Call| calls.push(call.clone())));
        self.uses_of_calls(&calls)
    }

    fn uses_of_calls(&mut self, calls: &[Call]) -> Uses {
        let mut uses = Uses::default();
        for call in calls {
            if let Some(name) = self.dataflow_name(call.callee) {
                let takes_port = name == "ac"
                    || self
                        .parameters(call.callee)
                        .first()
                        .is_some_and(|(_, parameter)| parameter.class == Class::Signal);
                let port = whole_actual(call, 0)
                    .filter(|actual| takes_port && self.is_of_class(actual, Class::Signal));
                uses.awaits |= name == "await_activation";
                uses.ports.extend(port.map(|port| (port.clone(), name)));
            } else if !self.is_bundled(call.callee.unit) {
                let body = self.body_of(call.callee);
                let (inner, parameters) = (self.uses_of_subprogram(body), self.parameters(body));
                uses.awaits |= inner.awaits;
                for (port, name) in inner.ports {
                    let index = parameters.iter().position(|it| Some(it.0) == root_object(&port));
                    let port = index.map_or(Some(&port), |index| whole_actual(call, index));
                    uses.ports.extend(port.map(|port| (port.clone(), name)));
                }
            }
        }
        uses.ports.sort_by_key(|(port, name)| (port.loc, *name));
        uses.ports.dedup_by_key(|(port, name)| (port.loc, *name));
        uses
    }

    fn uses_of_subprogram(&mut self, body: DeclId) -> Uses {
        if !self.dataflow_uses.contains_key(&body) {
            // A recursive call adds nothing.
            self.dataflow_uses.insert(body, Uses::default());
            let uses = self.uses_in(self.design.decl(body));
            self.dataflow_uses.insert(body, uses);
        }
        self.dataflow_uses[&body].clone()
    }

    pub(super) fn is_module(&mut self, process: &Process) -> bool {
        self.survey.has_dataflow && self.uses_in(&process.statements).awaits
    }

    /// Tells the clusters which signals and quantities this code names outside the library's calls.
    pub(super) fn watch(&mut self, code: &impl Drive) {
        if !self.survey.has_dataflow {
            return;
        }
        let mut unread = Measured::default();
        self.visit_in_full(code, &mut unread);
        let mut calls = Vec::new();
        self.visit_in_full(code, &mut visitor_enter_fn(|call: &Call| calls.push(call.clone())));
        unread.0.extend(self.uses_of_calls(&calls).ports.iter().map(|(port, _)| port.root().loc));
        for class in [Class::Signal, Class::Quantity] {
            for name in self.names_read(code, class) {
                if !unread.0.contains(&name.root().loc) {
                    let span = self.span_of(&name);
                    self.code.perform(DataflowService::Watch, &span);
                }
            }
        }
    }

    /// A port that may be a module's needs an address of its own to be told from the others.
    pub(super) fn may_be_sampled(&self, port: DeclId) -> bool {
        self.survey.has_dataflow
            && (self.survey.isolated.contains(&port) || self.has_dataflow_attribute(port))
    }

    fn has_dataflow_attribute(&self, port: DeclId) -> bool {
        let specified = &self.design.unit(port.unit).attributes;
        specified.iter().any(|it| it.target == port && self.dataflow_name(it.attribute).is_some())
    }

    /// Tells the clusters of each attribute of the library that the constant `value` is the value of.
    pub(super) fn specify_dataflow(&mut self, value: DeclId) {
        if !self.survey.has_dataflow || !self.scopes[self.scope].is_static {
            return;
        }
        let design = self.design;
        for specified in design.unit(value.unit).attributes.iter().filter(|it| it.value == value) {
            let name = self.dataflow_name(specified.attribute);
            let Some(attribute) = name.and_then(DataflowAttribute::named) else { continue };
            let Some(constant) = design.decl(value).object() else { continue };
            let Some(given) = &constant.value else { continue };
            let (target, shape) = (design.decl(specified.target), self.shape(constant.ty));
            let word = self.value_as(given, constant.ty, &shape).word;
            let mut span = [self.constant(0); 2];
            let designated = match &target.kind {
                DeclKind::Entity(_) | DeclKind::Architecture(_) => Designated::Unit,
                DeclKind::Object(object) if object.class == Class::Signal => {
                    let Some(place) = self.place_of(Key::Decl(specified.target)) else { continue };
                    span = self.span(&place);
                    Designated::Signal
                }
                _ => Designated::Label(target.loc),
            };
            let service = DataflowService::Specify(attribute, designated);
            self.code.perform(service, &[span[0], span[1], word]);
        }
    }

    /// Declares a process that awaits activations, and its ports.
    pub(super) fn announce_module(&mut self, label: DeclId, process: &Process) {
        if !self.survey.has_dataflow {
            return;
        }
        let uses = self.uses_in(&process.statements);
        if !uses.awaits {
            return;
        }
        let unit = self.design.unit(label.unit).root;
        let entity = match &self.design.decl(unit).kind {
            DeclKind::Architecture(architecture) => architecture.entity,
            _ => unit,
        };
        let has_small_signal = uses.ports.iter().any(|(_, name)| name.starts_with("write_ac"));
        self.code.perform(DataflowService::Module { has_small_signal }, &[]);
        self.watch(&self.bodies_called(&process.statements));

        let mode = |id| self.design.decl(id).object().and_then(|port| port.mode());
        let is_written = |id| {
            let mut writes = uses.ports.iter().filter(|(_, name)| name.starts_with("write"));
            writes.any(|(port, _)| root_object(port) == Some(id))
        };
        let mut ports = Vec::new();
        for (port, name) in &uses.ports {
            let Some(id) = root_object(port) else { continue };
            let is_output = *name != "read" && is_written(id);
            if is_output || *name == "read" || mode(id) != Some(Mode::Out) {
                ports.push((port, id, is_output, *name == "write_ac_noise"));
            }
        }
        // An input that is never read still sets the pace, if it has an attribute.
        let specified = self.design.unit(entity.unit).attributes.iter().map(|it| it.target);
        let unread: Vec<_> = specified
            .filter(|&id| mode(id) == Some(Mode::In) && !self.survey.isolated.contains(&id))
            .filter(|&id| self.has_dataflow_attribute(id))
            .collect();

        for (port, id, is_output, is_noisy) in ports {
            if let Some(prefix) = self.static_prefix(port).cloned() {
                let span = self.span_of(&prefix);
                self.announce_port(id, span, DataflowService::Port { is_output, is_noisy });
            }
        }
        for id in unread {
            if let Some(place @ Place::Memory(..)) = self.place_of(Key::Decl(id)) {
                let span = self.span(&place);
                let service = DataflowService::Port { is_output: false, is_noisy: false };
                self.announce_port(id, span, service);
            }
        }
    }

    fn announce_port(&mut self, id: DeclId, span: [Reg; 2], service: DataflowService) {
        self.at(self.design.decl(id).loc, |lowerer| lowerer.code.perform(service, &span));
    }

    /// `ac(x)`, which needs the place of its argument and not its value.
    pub(super) fn phasor(&mut self, call: &Call, complex: TypeId) -> Option<Value> {
        self.dataflow_name(call.callee).filter(|&name| name == "ac")?;
        let name = whole_actual(call, 0).filter(|name| {
            matches!(self.design.class_of(name), Some(Class::Signal | Class::Quantity))
        });
        let Some(name) = name else {
            self.fail("`ac` takes the name of a port or a quantity");
            return Some(self.absent_value(complex));
        };
        let [address, _] = self.span_of(name);
        let (real, zero) =
            (self.code.request(DataflowService::Phasor, &[address]), self.constant(0));
        let shape = self.shape(complex);
        let size = self.size(&shape);
        let word = self.code.allocate(size);
        self.code.store(word, 0, Width::Word, real);
        self.code.store(word, Width::Word.size() as u32, Width::Word, zero);
        Some(Value { word, shape })
    }

    /// A call of a subprogram of the library that has no body.
    pub(super) fn dataflow_call(
        &mut self,
        callee: DeclId,
        operands: &[Operand],
    ) -> Option<Vec<Value>> {
        use DataflowService::*;
        let name = self.dataflow_name(callee)?;
        let has_port =
            self.parameters(callee).first().is_some_and(|it| it.1.class == Class::Signal);
        let port = operands.first().filter(|_| has_port).map(|port| &port.value);
        let is_scalar = port.is_none_or(|port| port.shape.is_scalar());
        let mut arguments = match port {
            Some(port) => vec![port.word, self.size(&port.shape)],
            None => vec![self.constant(0); 2],
        };
        let rest = &operands[usize::from(has_port)..];
        arguments.extend(rest.iter().rev().map(|operand| operand.value.word));
        if let (Some(port), [value, _], false) = (port, rest, is_scalar) {
            self.conform(&value.value.shape, &port.shape);
        }

        let service: Service = match name {
            "await_activation" => {
                self.code.perform(Await, &[]);
                self.code.emit(Op::Suspend);
                return Some(Vec::new());
            }
            "read" if !is_scalar => {
                let word = self.code.allocate(arguments[1]);
                arguments.push(word);
                self.code.perform(Read { is_scalar }, &arguments);
                return Some(vec![Value { word, shape: port?.shape.clone() }]);
            }
            "ac_is_running" | "ac_noise_is_running" => {
                let below = self.constant((name == "ac_noise_is_running").into());
                let domain = self.code.request(Domain, &[]);
                return Some(vec![Value::scalar(self.code.binary(Binary::Less, below, domain))]);
            }
            "in_seconds" => {
                let span = operands.first()?;
                return Some(vec![Value::scalar(self.seconds(span.value.word, span.ty))]);
            }
            "read" => Read { is_scalar }.into(),
            "write" => Write { is_scalar }.into(),
            "initialize" => Initialize { is_scalar }.into(),
            "get_rate" => Get(DataflowAttribute::Rate).into(),
            "get_delay" => Get(DataflowAttribute::Delay).into(),
            "get_timestep" => Get(DataflowAttribute::Timestep).into(),
            "get_max_timestep" => Get(DataflowAttribute::MaxTimestep).into(),
            "get_time" => Stamp.into(),
            "set_rate" => Set(DataflowAttribute::Rate).into(),
            "set_delay" => Set(DataflowAttribute::Delay).into(),
            "set_timestep" => Set(DataflowAttribute::Timestep).into(),
            "set_max_timestep" => Set(DataflowAttribute::MaxTimestep).into(),
            "request_next_activation" => RequestActivation.into(),
            "reject_attribute_changes" => RejectChanges.into(),
            "write_ac" => Contribute { is_noise: false }.into(),
            "write_ac_noise" => Contribute { is_noise: true }.into(),
            "ac_f" => AnalogService::Frequency.into(),
            _ => return None,
        };
        Some(vec![Value::scalar(self.code.request(service, &arguments))])
    }
}
