//! Generic maps: the values, types, subprograms and packages that they give to generics.

use super::{
    associations::{Formal, Interfaces},
    calls::{Argument, Given},
    names::Named,
    *,
};
use crate::generics::{Instance, SubprogramDefault};

impl<'a> Analyser<'a> {
    /// The associations of the generic constants; the other generics are left open.
    pub(super) fn generic_map(
        &mut self,
        formals: Interfaces<'_>,
        map: Option<ast::GenericMap>,
        at: TextRange,
    ) -> Vec<Association> {
        let at = map.as_ref().map_or(at, |map| source::head(map.syntax()));
        let arguments = source::associations(map.and_then(|map| map.list())).enumerate().map(
            |(index, node)| {
                let formal = self
                    .generic_position(formals.formals, index, &node)
                    .map(|it| formals.formals[it]);
                if formal.is_none_or(|formal| self.decl(formal).object().is_some()) {
                    return self.argument(&node);
                }
                Argument::with(&node, Given::Open)
            },
        );
        let arguments = arguments.collect();
        self.associate(formals, arguments, at)
    }

    /// Turns generic constants into constants that have their actuals as values.
    pub(super) fn give_generics_values(
        &mut self,
        owner: DeclId,
        generics: &[DeclId],
        map: Option<ast::GenericMap>,
        at: TextRange,
    ) {
        let associations = self.generic_map(Interfaces::complete(owner, generics), map, at);
        for (&id, association) in generics.iter().zip(associations) {
            let Some(generic) = self.decl(id).object() else { continue };
            let value = match association {
                Association::Whole(actual) => Some(actual.value),
                Association::Open => generic.value.clone(),
                Association::Parts(_) => {
                    self.unsupported(
                        at,
                        "generics of packages and subprograms associated in parts",
                    );
                    None
                }
            };
            let folded = value.as_ref().and_then(|value| self.fold(value));
            self.complete(
                id,
                Object { role: Role::Declared, value, folded, ..generic.clone() }.into(),
            );
        }
    }

    pub(super) fn require_constant_generics(&mut self, generics: &[DeclId], at: TextRange) {
        if generics
            .iter()
            .any(|&id| !matches!(self.decl(id).kind, DeclKind::Object(_) | DeclKind::Error))
        {
            self.unsupported(
                at,
                "generic types, subprograms and packages that are mapped where they are declared",
            );
        }
    }

    /// Finds the actuals of the generics that are types, subprograms or packages.
    pub(super) fn substitution(
        &mut self,
        generic: DeclId,
        formals: &[DeclId],
        map: Option<&ast::GenericMap>,
        at: TextRange,
    ) -> Option<Instance> {
        let mut instance = Instance::of(generic);
        let mut actuals = vec![None; formals.len()];
        for (index, node) in source::associations(map.and_then(|map| map.list())).enumerate() {
            if let Some(position) = self.generic_position(formals, index, &node) {
                actuals[position] = node.actual().filter(|it| !matches!(it, ast::Actual::Open(_)));
            }
        }
        let mut is_complete = true;
        for (&formal, actual) in formals.iter().zip(actuals) {
            let found = match (&self.decl(formal).kind, actual) {
                (DeclKind::Object(_) | DeclKind::Error, _) => Some(()),
                (DeclKind::Type(ty), Some(actual)) => {
                    self.type_actual(&actual).map(|it| instance.types.push((*ty, it)))
                }
                (DeclKind::Package(_), Some(actual)) => {
                    self.package_actual(formal, &actual, &mut instance)
                }
                (DeclKind::Subprogram(it), actual)
                    if actual.is_some() || it.default != Some(SubprogramDefault::None) =>
                {
                    // Its profile may mention a type whose actual is in error.
                    let actual = is_complete
                        .then(|| self.subprogram_actual(formal, actual, &instance, at))
                        .flatten();
                    actual.map(|actual| instance.subprograms.push((formal, actual)))
                }
                _ => {
                    let message = format!(
                        "{} needs an actual for `{}`",
                        self.describe(generic),
                        self.decl(formal).spelling
                    );
                    self.error_about("association", at, formal, message);
                    None
                }
            };
            is_complete &= found.is_some();
        }
        is_complete.then_some(instance)
    }

    fn generic_position(
        &self,
        formals: &[DeclId],
        index: usize,
        node: &ast::Association,
    ) -> Option<usize> {
        match node.formal() {
            Some(formal) => {
                Formal::of(formal.name()?)?.position(formals.iter().map(|&id| self.decl(id).name))
            }
            None => (index < formals.len()).then_some(index),
        }
    }

    fn type_actual(&mut self, node: &ast::Actual) -> Option<TypeId> {
        let ty = match node {
            ast::Actual::SubtypeIndication(indication) => self.indication(indication, false),
            ast::Actual::Expr(ast::Expr::Name(name)) => self.constrained_mark(name)?,
            _ => {
                self.error("wrong-class", node.span(), "expected a subtype");
                return None;
            }
        };
        (!self.is_error(ty)).then_some(ty)
    }

    /// A subtype written as a name, such as `bit_vector(7 downto 0)`.
    fn constrained_mark(&mut self, node: &ast::Name) -> Option<TypeId> {
        let mut levels = Vec::new();
        let mut mark = node.clone();
        while let ast::Name::CallName(call) = mark {
            levels.push(call.arguments());
            mark = call.prefix()?;
        }
        let ty = self.mark(&mark, false);
        self.apply_levels(ty, levels, node.span())
    }

    /// Applies index constraints, the last of `levels` to the array and the others to its elements.
    fn apply_levels(
        &mut self,
        ty: TypeId,
        mut levels: Vec<Option<ast::AssociationList>>,
        at: TextRange,
    ) -> Option<TypeId> {
        let Some(level) = levels.pop().filter(|_| !self.is_error(ty)) else { return Some(ty) };
        let (arguments, index_types) = (self.arguments(level), self.index_types(ty));
        let indices = match arguments[..] {
            [Argument { actual: Given::Open, .. }] if self.is_array(ty) => None,
            _ if arguments.len() == index_types.len() && self.index_constraint(ty).is_none() => {
                let ranges = arguments
                    .into_iter()
                    .zip(index_types)
                    .map(|(it, &index)| self.given_range(it, Some(index)));
                Some(ranges.collect::<Option<_>>()?)
            }
            _ => {
                self.error(
                    "type-mismatch",
                    at,
                    format!("`{}` does not take this constraint", self.type_name(ty)),
                );
                return None;
            }
        };
        let element = match levels.is_empty() {
            true => None,
            false => Some(self.apply_levels(self.element_type(ty)?, levels, at)?),
        };
        Some(self.constrained(ty, Constraint::Array { indices, element }, at))
    }

    fn subprogram_actual(
        &mut self,
        formal: DeclId,
        node: Option<ast::Actual>,
        instance: &Instance,
        at: TextRange,
    ) -> Option<DeclId> {
        let decl = self.decl(formal);
        let at = node.as_ref().map_or(at, Ranged::span);
        let named = match (node, decl.subprogram()?.default?) {
            (Some(ast::Actual::Expr(ast::Expr::Name(ast::Name::AttributeName(_)))), _) => {
                self.unsupported(at, "attributes as generic functions");
                return None;
            }
            (Some(ast::Actual::Expr(ast::Expr::Name(name))), _) => self.name(&name),
            (Some(ast::Actual::Expr(ast::Expr::Literal(symbol))), _) => {
                self.simple_name(Word::of(&symbol.token()?))
            }
            (Some(_), _) => {
                self.error("wrong-class", at, "expected a subprogram");
                return None;
            }
            (None, SubprogramDefault::Named(default)) => return Some(instance.map_decl(default)),
            (None, _) => {
                self.simple_name(Word { name: decl.name, spelling: decl.spelling, range: at })
            }
        };
        let signature = self.signature(formal)?;
        let parameters: Vec<_> = signature.types().map(|ty| instance.map_type(ty)).collect();
        let object = named.method_object();
        let actual = self.subprogram_like(
            named,
            &parameters,
            signature.result.map(|ty| instance.map_type(ty)),
            at,
        )?;
        if self.decl(actual).subprogram().is_none() {
            self.unsupported(at, "enumeration literals as generic functions");
            return None;
        }
        Some(self.bound_to(object, actual))
    }

    fn package_actual(
        &mut self,
        formal: DeclId,
        node: &ast::Actual,
        instance: &mut Instance,
    ) -> Option<()> {
        let DeclKind::Package(package) = &self.decl(formal).kind else { return None };
        let what = format!("an instance of {}", self.describe(package.instance.as_ref()?.generic));
        let named = match node {
            ast::Actual::Expr(ast::Expr::Name(name)) => self.name(name),
            _ => {
                self.error("wrong-class", node.span(), format!("expected {what}"));
                return None;
            }
        };
        let mapped = match named {
            Named::Decl(actual) => instance.map_package(self, formal, actual),
            _ => None,
        };
        if mapped.is_none() {
            self.expected(&what, &named, node.span());
        }
        mapped
    }
}
