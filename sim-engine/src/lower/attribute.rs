//! The predefined attributes that are values or functions.

use amsel_analysis::{
    Revision,
    hir::{Attribute, DeclId, DeclKind, Expr, ExprKind, Lookup, Prefix, TypeId},
};

use super::{
    Lowerer,
    scope::Key,
    shape::{Place, Value},
};
use crate::ir::{Binary, ElaborationService, Op, Reg, Service, SignalService, TextService, Word};

impl Lowerer<'_> {
    pub(super) fn attribute(
        &mut self,
        expr: &Expr,
        attribute: Attribute,
        prefix: &Prefix,
        arguments: &[Expr],
    ) -> Value {
        use Attribute::{
            Active, Ascending, Driving, DrivingValue, Event, High, Image, InstanceName, LastActive,
            LastEvent, LastValue, Left, LeftOf, Length, Low, PathName, Pos, Pred, Right, RightOf,
            Succ, Tolerance,
        };
        let word = match (attribute, prefix, arguments) {
            (Left(dimension), ..) => self.prefix_interval(prefix, dimension).0.left,
            (Right(dimension), ..) => self.prefix_interval(prefix, dimension).0.right,
            (Low(dimension) | High(dimension), ..) => {
                let range = self.prefix_interval(prefix, dimension).0;
                let (low, high) = self.low_and_high(range);
                if attribute == Low(dimension) { low } else { high }
            }
            (Ascending(dimension), ..) => {
                let step = self.prefix_interval(prefix, dimension).0.step;
                self.code.binary_with(Binary::Equal, step, 1)
            }
            (Length(dimension), ..) => self.prefix_bounds(prefix, dimension).length,
            (PathName | InstanceName, ..) => {
                return self.path_name(prefix, attribute == InstanceName);
            }
            (Tolerance, Prefix::Type(ty), _) => return self.tolerance_of(*ty),
            (Tolerance, Prefix::Value(quantity), _) => return self.tolerance_of(quantity.ty),
            (_, Prefix::Type(ty), [argument]) => {
                return self.scalar_function(attribute, *ty, argument);
            }
            (Image | Pos | Succ | Pred | LeftOf | RightOf, Prefix::Value(object), _) => {
                return self.scalar_function(
                    attribute,
                    object.ty,
                    arguments.first().unwrap_or(object),
                );
            }
            (
                Event | Active | LastEvent | LastActive | LastValue | Driving | DrivingValue,
                Prefix::Value(signal),
                _,
            ) => {
                return self.signal_attribute(attribute, signal);
            }
            _ => {
                self.unsupported("this attribute");
                return self.absent_value(expr.ty);
            }
        };
        Value::scalar(word)
    }

    fn tolerance_of(&mut self, ty: TypeId) -> Value {
        match self.design.tolerance(ty) {
            Some(group) => self.value(group, None),
            None => {
                let empty = self.text("");
                self.string(empty)
            }
        }
    }

    /// The span of the string that a service gives.
    pub(super) fn text_service(
        &mut self,
        service: impl Into<Service>,
        arguments: &[Reg],
    ) -> [Reg; 2] {
        let results = self.code.request_many(service, arguments, 2);
        self.code.note_allocation();
        [results[0], results[1]]
    }

    fn scalar_function(&mut self, attribute: Attribute, ty: TypeId, argument: &Expr) -> Value {
        let operand = self.value(argument, None);
        let tick = if self.is_time(ty) { self.program.tick.femtoseconds() as Word } else { 1 };
        let result = match attribute {
            Attribute::Image => {
                let ty = self.scalar_type(ty);
                let image = self.text_service(TextService::Image(ty), &[operand.word]);
                return self.string(image);
            }
            Attribute::Pos => {
                return Value::scalar(self.code.binary_with(
                    Binary::CheckedMultiply,
                    operand.word,
                    tick,
                ));
            }
            Attribute::Value => {
                let (length, ty) = (self.count(&operand.shape), self.scalar_type(ty));
                self.code.request(TextService::Value(ty), &[operand.word, length])
            }
            Attribute::Val if tick == 1 => operand.word,
            Attribute::Val => self.code.binary_with(Binary::Divide, operand.word, tick),
            _ => {
                self.check(operand.word, Some(argument.ty), ty);
                let step = match attribute {
                    Attribute::Succ | Attribute::Pred => self.constant(1),
                    _ => self.subtype_interval(ty).step,
                };
                let is_forward = matches!(attribute, Attribute::Succ | Attribute::RightOf);
                self.code.binary(
                    if is_forward { Binary::CheckedAdd } else { Binary::CheckedSubtract },
                    operand.word,
                    step,
                )
            }
        };
        self.check(result, None, ty);
        Value::scalar(result)
    }

    fn signal_attribute(&mut self, attribute: Attribute, name: &Expr) -> Value {
        let (signal, shape) = self.memory_place(name);
        let size = self.size(&shape);
        self.program.observes_activity |=
            matches!(attribute, Attribute::Active | Attribute::LastActive);
        let service = match attribute {
            Attribute::Event => {
                return Value::scalar(self.code.produce(|to| Op::Event { to, signal, size }));
            }
            Attribute::Active => SignalService::Active,
            Attribute::LastEvent => SignalService::LastEvent,
            Attribute::LastActive => SignalService::LastActive,
            Attribute::Driving => SignalService::Driving,
            _ => {
                let service = if attribute == Attribute::LastValue {
                    SignalService::LastValue
                } else {
                    SignalService::DrivingValue
                };
                let copy = self.code.allocate(size);
                self.code.perform(service, &[signal, size, copy]);
                return self.read(&Place::Memory(copy, shape));
            }
        };
        Value::scalar(self.code.request(service, &[signal, size]))
    }

    /// What follows the name of a subprogram in a path, since VHDL-2002.
    fn signature_in_path(&self, id: DeclId) -> String {
        let design = self.design;
        if design.decl(id).subprogram().is_none() || design.revision() == Revision::Vhdl1993 {
            return String::new();
        }
        let mark = |ty| design.ty(ty).name.as_str().to_lowercase();
        let parameters: Vec<_> = self.parameters(id).iter().map(|(_, it)| mark(it.ty)).collect();
        let result = self.result_type(id).map(|ty| format!(" return {}", mark(ty)));
        format!("[{}]", (parameters.join(",") + &result.unwrap_or_default()).trim_start())
    }

    /// The path of the nearest elaborated region, then the names from there to the prefix.
    fn path_name(&mut self, prefix: &Prefix, with_entities: bool) -> Value {
        let design = self.design;
        let mut decl = match prefix {
            Prefix::Named(decl) => Some(*decl),
            Prefix::Type(ty) => design.ty(*ty).decl,
            Prefix::Value(name) => match name.root().kind {
                ExprKind::Object(decl) => Some(decl),
                _ => None,
            },
        };
        let opens_region = |decl: DeclId| matches!(design.decl(decl).kind, DeclKind::Subprogram(_));
        let has_colon =
            decl.is_some_and(|decl| opens_region(decl) || self.home(Key::Region(decl)).is_some());
        let mut tail = if has_colon { ":".to_owned() } else { String::new() };
        let mut head = self.text("");
        while let Some(id) = decl {
            if let Some(Place::Register(region)) = self.place_of(Key::Region(id)) {
                head = self.text_service(ElaborationService::Path { with_entities }, &[region]);
                break;
            }
            let named = design.decl(id);
            let is_loop = matches!(named.kind, DeclKind::Label) && named.name.is_empty();
            if !is_loop {
                tail = format!(":{}{}{tail}", named.name, self.signature_in_path(id));
            }
            decl = named.parent;
        }
        let tail = self.text(&tail);
        let path = self.join_strings(&[head, tail]);
        self.string(path)
    }
}
