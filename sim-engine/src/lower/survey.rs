//! What must be known of the whole design before any of it is lowered.

use amsel_analysis::{
    Design,
    hir::{
        Attribute, Call, Class, DeclId, Expr, ExprKind, Lookup, Name, Prefix, Scalar, Statement,
        StatementKind, Type, TypeId,
    },
};
use derive_visitor::{Drive, Visitor};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::Time;

#[derive(Default)]
pub(super) struct Survey {
    /// The signals, ports and aliases whose scalars are waited on or asked about one by one.
    pub(super) isolated: FxHashSet<DeclId>,
    pub(super) forced: FxHashSet<DeclId>,
    pub(super) has_forces: bool,
    pub(super) has_external_names: bool,
    /// The subtypes that external names give to the signals with each simple name.
    pub(super) external_signals: FxHashMap<Name, Vec<TypeId>>,
    pub(super) has_path_names: bool,
    pub(super) has_contributions: bool,
    pub(super) has_wires: bool,
    pub(super) has_dataflow: bool,
    pub(super) longest_time: Time,
}

pub(super) fn is_standard_library(library: Name) -> bool {
    library == "std" || library == "ieee" || library == "tdf"
}

/// `time'high` and `time'low` stay the ends of the range at any resolution.
pub(super) fn is_end_of_time(femtoseconds: i128) -> bool {
    femtoseconds == i64::MAX.into() || femtoseconds == i64::MIN.into()
}

#[derive(Visitor)]
#[visitor(Expr(enter), Statement(enter), Call(enter))]
struct Surveyor<'d> {
    design: &'d Design,
    survey: Survey,
}

impl Survey {
    pub(super) fn of(design: &Design) -> Survey {
        let mut surveyor = Surveyor { design, survey: Survey::default() };
        for unit in design.units().iter().filter(|unit| !is_standard_library(unit.library)) {
            unit.decls.iter().for_each(|decl| decl.drive(&mut surveyor));
            unit.types.iter().for_each(|ty: &Type| ty.drive(&mut surveyor));
        }
        surveyor.survey.has_wires = design.units().iter().any(|unit| unit.library == "connect");
        surveyor.survey.has_dataflow = design.units().iter().any(|unit| unit.library == "tdf");
        design.top().maps.drive(&mut surveyor);
        surveyor.survey
    }
}

pub(super) fn root_object(name: &Expr) -> Option<DeclId> {
    match name.root().kind {
        ExprKind::Object(id) => Some(id),
        _ => None,
    }
}

impl Surveyor<'_> {
    fn enter_expr(&mut self, expr: &Expr) {
        let survey = &mut self.survey;
        match &expr.kind {
            ExprKind::Literal(Scalar::Physical(value))
                if self.design.base(expr.ty) == self.design.base(self.design.standard().time)
                    && !is_end_of_time(*value) =>
            {
                survey.longest_time =
                    survey.longest_time.max(Time::from_femtoseconds(value.unsigned_abs()));
            }
            ExprKind::External(external) => {
                survey.has_external_names = true;
                if let (Class::Signal, Some((name, _))) = (external.class, external.path.last()) {
                    survey.external_signals.entry(*name).or_default().push(expr.ty);
                }
            }
            ExprKind::Attribute { attribute, prefix, .. } => match (attribute, prefix) {
                (Attribute::Contribution, _) => survey.has_contributions = true,
                (Attribute::PathName | Attribute::InstanceName, _) => survey.has_path_names = true,
                (
                    Attribute::Event
                    | Attribute::Active
                    | Attribute::LastEvent
                    | Attribute::LastActive
                    | Attribute::LastValue,
                    Prefix::Value(signal),
                ) => survey.isolated.extend(root_object(signal)),
                _ => {}
            },
            _ => {}
        }
    }

    fn enter_statement(&mut self, statement: &Statement) {
        match &statement.kind {
            StatementKind::Wait { on, .. } => {
                self.survey.isolated.extend(
                    on.iter().filter(|name| name.prefix().is_some()).filter_map(root_object),
                );
            }
            StatementKind::Force { target, .. } => {
                self.survey.has_forces = true;
                self.survey.forced.extend(root_object(target));
            }
            _ => {}
        }
    }

    /// A subprogram may do anything with a signal parameter.
    fn enter_call(&mut self, call: &Call) {
        let parameters =
            self.design.decl(call.callee).subprogram().map_or(&[][..], |callee| &callee.parameters);
        for (&parameter, association) in parameters.iter().zip(&call.arguments) {
            if self
                .design
                .decl(parameter)
                .object()
                .is_some_and(|object| object.class == Class::Signal)
            {
                self.survey
                    .isolated
                    .extend(association.actuals().filter_map(|actual| root_object(&actual.value)));
            }
        }
    }
}
