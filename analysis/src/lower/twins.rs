//! Overloads that VHDL-93 tells apart and VHDL-2008 does not, because it made `std_logic_vector`
//! a subtype of `std_ulogic_vector`. Such twins are kept apart by the subtypes of their arguments.

use super::{
    calls::{Argument, Given},
    operands::{Form, Operand},
    *,
};

impl<'a> Analyser<'a> {
    fn is_std_logic_vector(&self, ty: TypeId) -> bool {
        let is_it = |ty: TypeId| self.type_name(ty) == "std_logic_vector" && ty.unit.is_bundled();
        is_it(ty) || self.inherited(ty, |subtype| is_it(subtype.parent).then_some(())).is_some()
    }

    /// For each parameter, and then the result, whether it is a `std_logic_vector`.
    fn resolved_vectors(&self, id: DeclId) -> Vec<bool> {
        let Some(subprogram) = self.decl(id).subprogram() else { return Vec::new() };
        let parameters =
            subprogram.parameters.iter().filter_map(|&it| Some(self.decl(it).object()?.ty));
        parameters.chain(subprogram.result).map(|ty| self.is_std_logic_vector(ty)).collect()
    }

    /// Whether two subprograms with one profile are a pair of twins.
    pub(super) fn are_twins(&self, a: DeclId, b: DeclId) -> bool {
        let is_users = |id: DeclId| !id.unit.is_bundled() && self.builtin(id).is_none();
        is_users(a) && is_users(b) && self.resolved_vectors(a) != self.resolved_vectors(b)
    }

    /// Whether a body belongs not to `declaration` but to a twin of it.
    pub(super) fn is_body_of_twin(&self, body: DeclId, declaration: DeclId) -> bool {
        let mut others = self.scope().get(self.decl(body).name);
        self.are_twins(body, declaration)
            && (self.completed.contains(&declaration)
                || others.any(|other| {
                    self.are_twins(other, declaration)
                        && self.resolved_vectors(other) == self.resolved_vectors(body)
                }))
    }

    pub(super) fn note_twins(&mut self, id: DeclId) {
        if !self.is_1993() {
            let Decl { spelling, loc, .. } = *self.decl(id);
            let message = format!(
                "VHDL-2008 cannot tell this `{spelling}` from the one for the other kind of logic vector"
            );
            self.report(Severity::Warning, "portability", loc, message)
                .help("`std_logic_vector` is now a subtype of `std_ulogic_vector`, so one overload serves both");
        }
    }

    /// How many of the arguments are of the other kind of vector than their parameters.
    pub(super) fn twin_distance(&self, signature: &Signature, arguments: &[Argument<'a>]) -> usize {
        let wanted = self.resolved_vectors(signature.decl);
        let differing = arguments.iter().enumerate().filter(|(index, argument)| {
            let names = signature.parameters.iter().map(|parameter| parameter.name);
            let position = argument.formal.as_ref().map_or(Some(*index), |formal| formal.position(names));
            matches!(&argument.actual, Given::Value(Operand { form: Form::Typed(value, _), .. })
                if position.and_then(|it| wanted.get(it)) != Some(&self.is_std_logic_vector(value.ty)))
        });
        differing.count()
    }
}
