//! Subprogram bodies and protected types.

use amsel_analysis::hir::{
    Class, DeclId, DeclKind, Expr, ExprKind, Implementation, Item, Lookup, Object, Role, TypeId,
};

use super::{
    Lowerer,
    call::is_written,
    scope::{Home, Key},
    shape::Value,
};
use crate::ir::{FileService, FunctionId, Reg};

/// What a return statement must do.
#[derive(Default)]
pub(super) struct Exit {
    result: Option<TypeId>,
    /// The scalar variable parameters whose values go back to the caller.
    written: Vec<DeclId>,
    /// The files that the subprogram declares, which close on return.
    pub(super) files: Vec<Reg>,
}

impl<'d> Lowerer<'d> {
    /// The function for a subprogram, and the frame to call it with. That of a method is `object`.
    pub(super) fn subprogram(
        &mut self,
        id: DeclId,
        object: Option<(Reg, TypeId)>,
    ) -> (FunctionId, Reg) {
        let scope = match object.and_then(|(_, ty)| self.home(Key::Type(self.design.base(ty)))) {
            Some((_, Home::Protected(scope, _))) => *scope,
            _ => self.home(Key::Decl(id)).map_or(self.global_scope(), |(scope, _)| scope),
        };
        let frame = object.map_or_else(|| self.frame_of(scope), |(frame, _)| frame);
        if let Some(&function) = self.subprograms.get(&(scope, id)) {
            return (function, frame);
        }
        let body = self.design.completion(id).unwrap_or(id);
        let decl = self.design.decl(body);
        let function = self.function_in(scope, decl.spelling.as_str(), decl.loc, move |lowerer| {
            lowerer.subprogram_body(body)
        });
        self.subprograms.insert((scope, id), function);
        (function, frame)
    }

    /// Whether functions will be nested in a region with these declarations.
    pub(super) fn nests_functions(&self, items: &[Item]) -> bool {
        items.iter().any(|item| match item {
            Item::Decl(id) => matches!(
                self.design.decl(*id).kind,
                DeclKind::Subprogram(_) | DeclKind::ProtectedBody { .. } | DeclKind::Package(_)
            ),
            _ => false,
        })
    }

    /// Registers for the arguments that stand for these objects.
    pub(super) fn argument_registers(&mut self, objects: &[(DeclId, &Object)]) -> Vec<Vec<Reg>> {
        let registers = |(_, object): &(DeclId, &Object)| {
            (0..=self.open_object_shape(object).hole_words())
                .map(|_| self.code.register())
                .collect()
        };
        objects.iter().map(registers).collect()
    }

    /// Gives a parameter, a generic or a port the argument in `registers`.
    pub(super) fn receive(&mut self, id: DeclId, object: &Object, registers: &[Reg]) {
        self.elaborate_subtype(object.ty);
        let mut bounds = registers[1..].iter().copied();
        let shape =
            self.object_shape(object).fill_holes(&mut || bounds.next().unwrap_or(registers[0]));
        let value = Value { word: registers[0], shape };
        match object.class {
            Class::Constant => self.settle_value(Key::Decl(id), &value),
            Class::Variable if value.shape.is_scalar() && !self.scopes[self.scope].is_shared => {
                self.code.make_variable(value.word);
                self.settle(Key::Decl(id), Home::Register(value.word));
            }
            Class::Variable if value.shape.is_scalar() => {
                let address = self.spill(&value, &value.shape);
                self.settle_in_memory(Key::Decl(id), address, &value.shape);
            }
            _ => self.settle_in_memory(Key::Decl(id), value.word, &value.shape),
        }
    }

    fn subprogram_body(&mut self, id: DeclId) {
        let decl = self.design.decl(id);
        let parameters = self.parameters(id);
        let arguments = self.argument_registers(&parameters);
        let Some((subprogram, Implementation::Body { items, statements, .. })) =
            decl.subprogram().map(|body| (body, &body.implementation))
        else {
            return self.fail(&format!("`{}` has no body", decl.spelling));
        };
        self.open_scope(self.nests_functions(items), false);
        for (&(id, parameter), registers) in parameters.iter().zip(&arguments) {
            self.receive(id, parameter, registers);
            if is_written(parameter) && self.open_shape(parameter.ty).is_scalar() {
                self.current.exit.written.push(id);
            }
        }
        self.current.exit.result = subprogram.result;
        self.items(items);
        self.statements(statements);
        match subprogram.result {
            Some(_) => self.fail(&format!(
                "function `{}` came to its end without a return statement",
                decl.spelling
            )),
            None => self.return_statement(None),
        }
    }

    pub(super) fn return_statement(&mut self, value: Option<&Expr>) {
        let mut results = Vec::new();
        if let Some((value, ty)) = value.zip(self.current.exit.result) {
            let subtype = self.shape(ty);
            let mut result = self.value_as(value, ty, &subtype);
            if !subtype.is_scalar() {
                self.code.keep_temporaries();
                if self.may_change(value) {
                    result.word = self.spill(&result, &result.shape);
                }
            }
            results.push(result.word);
            subtype.list_holes(&result.shape, &mut results);
        }
        for id in self.current.exit.written.clone() {
            results.extend(self.place_of(Key::Decl(id)).map(|place| self.read(&place).word));
        }
        for file in self.current.exit.files.clone() {
            self.code.perform(FileService::Close, &[file]);
        }
        self.code.leave(&results);
    }

    /// Whether a value may be an object that changes or goes away after the return.
    fn may_change(&self, value: &Expr) -> bool {
        let root = self.design.aliased_root(value);
        match &root.kind {
            ExprKind::Convert(operand) | ExprKind::Qualified(operand) => self.may_change(operand),
            ExprKind::Object(id) => self.design.decl(*id).object().is_none_or(|object| {
                let is_local = self
                    .home(Key::Decl(*id))
                    .is_some_and(|(scope, _)| !self.scopes[scope].is_static && self.is_own(scope));
                matches!(object.role, Role::Parameter(_))
                    || object.class != Class::Constant && !is_local
            }),
            ExprKind::Deref(_) | ExprKind::External(_) => true,
            _ => false,
        }
    }

    /// An object of a protected type is a frame of its body, which its methods are nested in.
    pub(super) fn protected_type(&mut self, decl: DeclId, ty: TypeId) {
        let design = self.design;
        let Some(DeclKind::ProtectedBody { items, .. }) =
            design.completion(decl).map(|body| &design.decl(body).kind)
        else {
            return;
        };
        let scope = self.function_scope(true, true);
        let (constructor, _) = self.nested(design.decl(decl).spelling.as_str(), move |lowerer| {
            lowerer.enter_function_scope(scope);
            lowerer.items(items);
            let frame = lowerer.frame_of(scope);
            lowerer.code.leave(&[frame]);
        });
        self.settle(Key::Type(design.base(ty)), Home::Protected(scope, constructor));
    }

    pub(super) fn new_protected_object(&mut self, ty: TypeId) -> Reg {
        let Some((scope, &Home::Protected(_, constructor))) =
            self.home(Key::Type(self.design.base(ty)))
        else {
            self.fail("the protected type has no body");
            return self.constant(0);
        };
        let frame = self.frame_of(scope);
        self.code.call(constructor, &[frame], 1)[0]
    }
}
