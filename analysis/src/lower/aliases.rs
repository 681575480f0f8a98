//! Alias declarations.

use super::{names::Named, *};

impl<'a> Analyser<'a> {
    pub(super) fn alias(&mut self, node: &ast::AliasDeclaration) -> Option<DeclId> {
        let word = Word::declared(node.name())?;
        let hidden = if node.signature().is_some() { &[][..] } else { &[word] };
        let kind = self.while_declaring(hidden, |this| this.aliased(node, word));
        let Some(kind) = kind else {
            // It may have been meant to overload others, which must stay visible.
            self.regions.skipped.push(word.name);
            return None;
        };
        let id = self.declare(word, kind);
        if let DeclKind::Type(ty) = self.decl(self.unalias(id)).kind {
            for companion in self.companions(ty) {
                self.alias_companion(companion);
            }
        }
        Some(id)
    }

    /// The alias of a type brings the type's literals, units and operations with it.
    fn alias_companion(&mut self, companion: DeclId) {
        let name = self.decl(companion).name;
        let present: Vec<_> = self.scope().get(name).collect();
        let signature = self.signature(companion);
        let is_hidden = present.into_iter().any(|other| {
            signature.zip(self.signature(other)).is_none_or(|(a, b)| a.same_profile(b))
        });
        if !is_hidden {
            self.enter(name, companion);
        }
    }

    fn aliased(&mut self, node: &ast::AliasDeclaration, word: Word) -> Option<DeclKind> {
        let name = node.target()?;
        let (named, at) = (self.name(&name), name.span());
        let target = match (named, node.signature()) {
            (Named::Error, _) => return None,
            (named, Some(signature)) => {
                let object = named.method_object();
                let found = self.by_signature(named, &signature, at)?;
                self.bound_to(object, found)
            }
            (Named::Value(operand), None) => {
                let operand = self.without_wire(operand);
                let object = self.resolve_alone(operand);
                return self.object_alias(node, object);
            }
            (Named::Overloads(_), None) => {
                let message =
                    "the alias of a subprogram or an enumeration literal needs a signature";
                self.error("invalid-declaration", at, message)
                    .help("add one, as in `[integer return bit]`");
                return None;
            }
            (named, None) => match self.named_entity(&named) {
                Some(id) if self.decl(id).kind != DeclKind::Label => {
                    // The across type of a nature has no declaration of its own.
                    if let Named::Type(ty) = named
                        && self.decl(id).kind != DeclKind::Type(ty)
                    {
                        return Some(DeclKind::Type(ty));
                    }
                    id
                }
                None if let Named::Type(ty) = named => return Some(DeclKind::Type(ty)),
                _ => {
                    self.expected("something that can have an alias", &named, at);
                    return None;
                }
            },
        };
        if let Some(subtype) = node.subtype() {
            self.error(
                "invalid-declaration",
                subtype.span(),
                "only the alias of an object has a subtype",
            );
        }
        self.check_alias_designator(target, word);
        Some(DeclKind::Alias(target))
    }

    fn object_alias(&mut self, node: &ast::AliasDeclaration, target: Expr) -> Option<DeclKind> {
        if self.is_error(target.ty) || !self.can_be_aliased(&target) {
            return None;
        }
        let Some(indication) = node.subtype() else {
            return Some(match target.kind {
                ExprKind::Object(id) => DeclKind::Alias(id),
                _ => DeclKind::ObjectAlias { ty: target.ty, target: Box::new(target) },
            });
        };
        let written = self.indication(&indication, self.is_nature(target.ty));
        if !self.same_type(written, target.ty) {
            let operand = self.typed(target.clone(), target.loc.range(self));
            self.mismatch(&operand, written);
            return None;
        }
        self.check_alias_subtype(written, &target, indication.span());
        let takes_bounds = self.is_array(written) && self.index_constraint(written).is_none();
        let ty = if takes_bounds { target.ty } else { written };
        Some(DeclKind::ObjectAlias { ty, target: Box::new(target) })
    }
}
