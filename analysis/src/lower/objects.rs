//! Declarations of constants, signals, variables, files, terminals and free or source quantities.

use super::*;

pub(super) fn class_of(class: ast::ObjectClass) -> Class {
    match class {
        ast::ObjectClass::Constant => Class::Constant,
        ast::ObjectClass::Signal => Class::Signal,
        ast::ObjectClass::Variable => Class::Variable,
        ast::ObjectClass::File => Class::File,
        ast::ObjectClass::Quantity => Class::Quantity,
        ast::ObjectClass::Terminal => Class::Terminal,
        ast::ObjectClass::Wire => Class::Wire,
    }
}

impl<'a> Analyser<'a> {
    pub(super) fn object_subtype(
        &mut self,
        node: Option<ast::SubtypeIndication>,
        class: Class,
    ) -> TypeId {
        let Some(node) = node else { return TypeId::ERROR };
        let ty = match class {
            Class::Wire => self.shape_indication(&node).unwrap_or(TypeId::ERROR),
            _ => self.indication(&node, class == Class::Terminal),
        };
        if self.suits_class(ty, class, node.span()) { ty } else { TypeId::ERROR }
    }

    pub(super) fn objects(&mut self, node: &ast::ObjectDeclaration, items: &mut Vec<Item>) {
        let words = source::words(node.names());
        let class = class_of(node.class());
        let is_full_declaration = words.iter().any(|&word| self.deferred_constant(word).is_some());
        let hidden = if is_full_declaration { &[][..] } else { &words };
        let object = self.while_declaring(hidden, |this| this.object(node, class));
        for word in words {
            let deferred = self
                .deferred_constant(word)
                .filter(|_| class == Class::Constant && object.value.is_some());
            let id = match deferred {
                Some(deferred) => {
                    self.refer(word.range, deferred);
                    self.mark_completed(deferred, word);
                    self.check_constant_conforms(deferred, &object, word);
                    self.new_decl(
                        word,
                        Object { detail: Detail::Completes(deferred), ..object.clone() }.into(),
                    )
                }
                None => self.declare(word, object.clone().into()),
            };
            items.push(Item::Decl(id));
        }
    }

    /// The constant of this name that the package of the present body defers.
    fn deferred_constant(&self, word: Word) -> Option<DeclId> {
        let (_, package) = self.scope().extended.as_ref()?;
        let mut named = package.get(word.name).iter().copied();
        named.find(|&id| self.decl(id).object().is_some_and(|it| it.role == Role::Deferred))
    }

    fn object(&mut self, node: &ast::ObjectDeclaration, class: Class) -> Object {
        let mark = self.reads.len();
        let ty = self.object_subtype(node.subtype(), class);
        self.check_no_signal_read(mark, "the bounds of an object");
        let mut object =
            Object::new(class, if node.is_shared() { Role::Shared } else { Role::Declared }, ty);
        object.value = node.value().map(|value| self.initial_value(&value, class, ty));
        if class == Class::Constant {
            object.folded = object.value.as_ref().and_then(|value| self.fold(value));
            let is_in_package =
                self.owner().is_some_and(|it| matches!(self.decl(it).kind, DeclKind::Package(_)));
            let has_assignment = source::tokens(node.syntax())
                .any(|it| it.kind() == amsel_syntax::SyntaxKind::ColonEq);
            if is_in_package && object.value.is_none() && !has_assignment {
                object.role = Role::Deferred;
            }
        }
        object.detail = self.detail(node, ty).unwrap_or(Detail::None);
        self.check_object(&object, node);
        object
    }

    pub(super) fn initial_value(&mut self, node: &ast::Expr, class: Class, ty: TypeId) -> Expr {
        let value = self.expression(Some(node.clone()), ty, node.span());
        self.check_fits(&value, ty);
        if class == Class::Quantity {
            self.require_static(&value, Staticness::Global, "the initial value of a quantity");
        }
        value
    }

    fn detail(&mut self, node: &ast::ObjectDeclaration, ty: TypeId) -> Option<Detail> {
        if node.is_register() || node.is_bus() {
            return Some(Detail::Guarded(if node.is_bus() {
                SignalKind::Bus
            } else {
                SignalKind::Register
            }));
        }
        if let Some(open) = node.file_open() {
            let kind = self.optional(open.open_kind(), self.std.file_open_kind);
            return Some(Detail::Opened {
                kind,
                name: self.optional(open.logical_name(), self.std.string)?,
            });
        }
        self.within(
            |context| context.in_source_aspect = true,
            |this| match node.spectrum() {
                Some(spectrum) => Some(Detail::Spectrum {
                    magnitude: this.optional(spectrum.magnitude(), ty)?,
                    phase: this.optional(spectrum.phase(), ty)?,
                }),
                None => Some(Detail::Noise { power: this.optional(node.noise()?.power(), ty)? }),
            },
        )
    }
}
