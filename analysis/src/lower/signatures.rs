//! The profiles of subprograms and enumeration literals, which tell overloads apart.

use std::hash::BuildHasher;

use rustc_hash::FxBuildHasher;

use super::{names::Named, operands::Target, *};

/// The profile of a subprogram or an enumeration literal.
pub(super) struct Signature {
    pub(super) decl: DeclId,
    pub(super) parameters: Vec<Parameter>,
    /// A base type.
    pub(super) result: Option<TypeId>,
    pub(super) is_implicit: bool,
    /// A hash of the profile, which spares most comparisons among hundreds of operators.
    pub(super) key: u64,
}

pub(super) struct Parameter {
    pub(super) name: Name,
    pub(super) target: Target,
    pub(super) has_default: bool,
}

impl Signature {
    pub(super) fn types(&self) -> impl Iterator<Item = TypeId> {
        self.parameters.iter().map(|parameter| parameter.target.base)
    }

    pub(super) fn same_profile(&self, other: &Signature) -> bool {
        self.key == other.key && self.result == other.result && self.types().eq(other.types())
    }

    /// An operator of `std.standard` on a `real` and a `time`.
    pub(super) fn is_mixed_operator(&self) -> bool {
        !self.is_implicit && self.decl.unit == UnitId::STANDARD && !self.parameters.is_empty()
    }

    pub(super) fn has_error(&self) -> bool {
        self.types().chain(self.result).any(|ty| ty == TypeId::ERROR)
    }
}

impl<'a> Analyser<'a> {
    /// The profile of what a declaration denotes, if that can be overloaded.
    pub(super) fn signature(&mut self, id: DeclId) -> Option<&'a Signature> {
        if let Some(&known) = self.signatures.get(&id) {
            return Some(known);
        }
        let decl = self.unalias(id);
        let (parameters, result) = match &self.decl(decl).kind {
            DeclKind::Subprogram(subprogram) => (&subprogram.parameters[..], subprogram.result),
            DeclKind::EnumLiteral { ty, .. } => (&[][..], Some(*ty)),
            _ => return None,
        };
        let parameters = parameters.iter().map(|&parameter| {
            let decl = self.decl(parameter);
            Parameter {
                name: decl.name,
                target: self.target(decl.object().map_or(TypeId::ERROR, |object| object.ty)),
                has_default: decl.object().is_some_and(|object| object.value.is_some()),
            }
        });
        let (parameters, result): (Vec<_>, _) =
            (parameters.collect(), result.map(|ty| self.base(ty)));
        let key = parameters.iter().fold(FxBuildHasher.hash_one(result), |key, it| {
            FxBuildHasher.hash_one((key, it.target.base))
        });
        let signature = &*self.arenas.signatures.alloc(Signature {
            decl,
            parameters,
            result,
            key,
            is_implicit: self.builtin(decl).is_some(),
        });
        self.signatures.insert(id, signature);
        Some(signature)
    }

    /// The one subprogram or literal that a name and a signature denote.
    pub(super) fn by_signature(
        &mut self,
        named: Named<'a>,
        node: &ast::Signature,
        at: TextRange,
    ) -> Option<DeclId> {
        let parameters: Vec<_> =
            node.parameter_types().map(|mark| self.type_mark(Some(mark))).collect();
        let result = node.return_type().map(|mark| self.type_mark(Some(mark)));
        self.subprogram_like(named, &parameters, result, at)
    }

    /// The overload with this profile.
    pub(super) fn subprogram_like(
        &mut self,
        named: Named<'a>,
        parameters: &[TypeId],
        result: Option<TypeId>,
        at: TextRange,
    ) -> Option<DeclId> {
        let Named::Overloads(overloads) = named else {
            self.expected("a subprogram or an enumeration literal", &named, at);
            return None;
        };
        let found = overloads.candidates.iter().find(|candidate| {
            let (theirs, ours) = (
                candidate.types().chain(candidate.result),
                parameters.iter().copied().chain(result),
            );
            candidate.parameters.len() == parameters.len()
                && candidate.result.is_some() == result.is_some()
                && theirs.zip(ours).all(|(a, b)| self.same_type(a, b))
        });
        match found {
            Some(found) => self.refer(overloads.word.range, found.decl),
            None if self.may_be_lost(overloads.word.name) => {}
            None => {
                let profile = self.profile_image(parameters.iter().copied(), result);
                self.error(
                    "type-mismatch",
                    at,
                    format!("no `{}` has the signature `{profile}`", overloads.word),
                );
                self.list_candidates(&overloads.candidates);
            }
        }
        found.map(|found| found.decl)
    }

    pub(super) fn profile_image(
        &self,
        parameters: impl Iterator<Item = TypeId>,
        result: Option<TypeId>,
    ) -> String {
        let names: Vec<_> = parameters.map(|ty| self.type_name(ty).as_str()).collect();
        let result = result.map(|ty| format!(" return {}", self.type_name(ty))).unwrap_or_default();
        format!("[{}]", format!("{}{result}", names.join(", ")).trim())
    }
}
