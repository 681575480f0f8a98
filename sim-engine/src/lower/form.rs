//! Describes types and named objects to the run.

use std::borrow::Cow;

use amsel_analysis::hir::{
    Class, Conversion, DeclId, DeclKind, Detail, ExprKind, Loc, Lookup, Mode, Object, SignalKind,
    TypeId, TypeKind,
};

use super::{
    Lowerer,
    scope::Key,
    shape::{Bounds, Interval, Shape, Value},
};
use crate::ir::{
    Declaration, DeclarationId, DeclarationKind, ElaborationService, Form, Reg, Resolution,
    ScalarKind, ScalarType, ScalarTypeId,
};

/// An object that is about to be created or named.
pub(super) struct Subject {
    pub(super) name: Cow<'static, str>,
    pub(super) loc: Loc,
    pub(super) class: Class,
    pub(super) ty: TypeId,
    pub(super) guard: Option<SignalKind>,
    pub(super) is_hidden: bool,
    pub(super) is_output: bool,
    pub(super) mode: Option<Mode>,
    pub(super) symbol: Option<String>,
}

impl Subject {
    pub(super) fn hidden(name: String, loc: Loc, class: Class, ty: TypeId) -> Self {
        Self {
            name: name.into(),
            loc,
            class,
            ty,
            guard: None,
            is_hidden: true,
            is_output: false,
            mode: None,
            symbol: None,
        }
    }
}

impl Lowerer<'_> {
    pub(super) fn scalar_type(&mut self, ty: TypeId) -> ScalarTypeId {
        if let Some(&id) = self.scalar_types.get(&ty) {
            return id;
        }
        let design = self.design;
        let position = |&unit: &DeclId| match design.decl(unit).kind {
            DeclKind::PhysicalUnit { value, .. } => (design.decl(unit).name.as_str(), value),
            _ => ("", 1),
        };
        let base = design.base(ty);
        let kind = match design.base_kind(ty) {
            TypeKind::Enumeration { literals } => ScalarKind::Enumeration(
                literals.iter().map(|&literal| design.decl(literal).name.as_str()).collect(),
            ),
            TypeKind::Physical { units } => ScalarKind::Physical {
                units: units.iter().map(position).collect(),
                is_time: self.is_time(ty),
            },
            _ if self.is_real(ty) => ScalarKind::Real,
            _ => ScalarKind::Integer,
        };
        let symbol = self
            .symbol(design.ty(ty).nature.map_or(ty, |nature| nature.across))
            .unwrap_or_default();
        let id = self.program.scalar_types.push(ScalarType {
            name: design.ty(ty).name.as_str(),
            subtype: ty,
            base,
            kind,
            symbol,
        });
        self.scalar_types.insert(ty, id);
        id
    }

    /// The `symbol` attribute of a subtype or of its nearest ancestor that has one.
    fn symbol(&self, ty: TypeId) -> Option<String> {
        let design = self.design;
        let own = design.ty(ty).decl.and_then(|decl| {
            let mut specified = design.unit(decl.unit).attributes.iter();
            let symbol = specified.find(|given| {
                given.target == decl && design.decl(given.attribute).name == "symbol"
            })?;
            match &design.decl(symbol.value).object()?.value.as_ref()?.kind {
                ExprKind::String(characters) => {
                    characters.iter().map(|&c| char::from_u32(c)).collect()
                }
                _ => None,
            }
        });
        match &design.ty(ty).kind {
            TypeKind::Subtype(subtype) if own.is_none() => self.symbol(subtype.parent),
            _ => own,
        }
    }

    pub(super) fn index_forms(
        &mut self,
        ty: TypeId,
        array: &Shape,
        arguments: &mut Vec<Reg>,
    ) -> Vec<ScalarTypeId> {
        for dimension in 0..array.indices().len() {
            let bounds = self.bounds_of(array, dimension);
            arguments.extend([bounds.range.left, bounds.range.step, bounds.length]);
        }
        self.design.index_types(ty).iter().map(|&index| self.scalar_type(index)).collect()
    }

    /// The form of a subtype. Appends its arguments for an object of the given shape.
    fn form(
        &mut self,
        ty: TypeId,
        shape: &Shape,
        is_signal: bool,
        arguments: &mut Vec<Reg>,
    ) -> Form {
        let design = self.design;
        let resolution = design
            .resolution(ty)
            .filter(|_| is_signal)
            .map(|function| self.resolution(function, ty, shape, arguments));
        let form = if let Some(element) = design.element_type(ty) {
            let indices = self.index_forms(ty, shape, arguments);
            Form::Array {
                indices,
                element: Box::new(self.form(element, shape.element(), is_signal, arguments)),
            }
        } else if let fields @ [_, ..] = design.fields(ty) {
            let field = |index: usize| {
                let ty = design.field_type(ty, index as u32).unwrap_or(fields[index].ty);
                (
                    fields[index].name.as_str(),
                    self.form(ty, shape.field(index), is_signal, arguments),
                )
            };
            Form::Record((0..fields.len()).map(field).collect())
        } else {
            Form::Scalar(self.scalar_type(ty))
        };
        match resolution {
            Some(resolution) => Form::Resolved(resolution, Box::new(form)),
            None => form,
        }
    }

    fn resolution(
        &mut self,
        function: DeclId,
        ty: TypeId,
        shape: &Shape,
        arguments: &mut Vec<Reg>,
    ) -> Resolution {
        if self.bundled_name(function) == Some(("std_logic_1164", "resolved")) {
            return Resolution::StdLogic;
        }
        let parameter = self.parameters(function).first().map(|(_, parameter)| parameter.ty);
        let vector = parameter.unwrap_or(self.standard.string);
        let index =
            self.design.index_types(vector).first().copied().unwrap_or(self.standard.natural);
        let range = self.subtype_interval(index);
        let needs_check = self.result_type(function).is_some_and(|it| self.may_exceed(it, ty));
        let (function, frame) = if self.open_shape(vector).holes() == 1 && !needs_check {
            self.subprogram(function, None)
        } else {
            // The kernel passes only the bounds of the array, not those of its elements.
            let element = self.keep_shape(shape);
            self.nested("resolution", move |lowerer| {
                let [word, left, right, step, length] = [(); 5].map(|()| lowerer.code.register());
                let bounds = Bounds { range: Interval { left, right, step }, length };
                let sources =
                    Value { word, shape: Shape::vector(bounds, lowerer.recall_shape(&element)) };
                let (resolved, origin) =
                    lowerer.apply(Some(Conversion::Function(function)), sources, vector);
                lowerer.check(resolved.word, Some(origin), ty);
                lowerer.code.keep_temporaries();
                lowerer.code.leave(&[resolved.word]);
            })
        };
        arguments.extend([frame, range.left, range.step]);
        Resolution::Function(function)
    }

    pub(super) fn subject(&self, id: DeclId, class: Class, ty: TypeId) -> Subject {
        let decl = self.design.decl(id);
        let guard = match decl.object().map(|object| &object.detail) {
            Some(Detail::Guarded(kind)) => Some(*kind),
            _ => None,
        };
        let is_hidden = decl
            .parent
            .is_some_and(|parent| matches!(self.design.decl(parent).kind, DeclKind::Component(_)));
        let symbol = self.design.unit_symbol(id).map(str::to_owned);
        let mode = decl.object().and_then(Object::mode);
        Subject {
            name: decl.name.as_str().into(),
            loc: decl.loc,
            class,
            ty,
            guard,
            is_hidden,
            is_output: mode == Some(Mode::Out),
            mode,
            symbol,
        }
    }

    pub(super) fn describe(
        &mut self,
        subject: Subject,
        shape: &Shape,
        arguments: &mut Vec<Reg>,
    ) -> DeclarationId {
        let Subject { name, loc, class, ty, guard, is_hidden, is_output, mode, symbol } = subject;
        let form = match class {
            Class::Wire => self.cell_form(ty, shape, arguments),
            _ => self.form(ty, shape, class == Class::Signal, arguments),
        };
        self.program.declarations.push(Declaration {
            name,
            loc,
            kind: DeclarationKind::Object {
                class,
                form,
                guard,
                is_hidden,
                is_output,
                mode,
                symbol,
            },
        })
    }

    /// The address of a new signal, quantity or terminal.
    pub(super) fn create(&mut self, subject: Subject, shape: &Shape) -> Reg {
        let mut arguments = Vec::new();
        let declaration = self.describe(subject, shape, &mut arguments);
        self.code.request(ElaborationService::Create(declaration), &arguments)
    }

    /// Gives storage that exists a name in the present region.
    pub(super) fn name_storage(&mut self, subject: Subject, address: Reg, shape: &Shape) {
        let mut arguments = vec![address];
        let declaration = self.describe(subject, shape, &mut arguments);
        self.code.perform(ElaborationService::Name(declaration), &arguments);
    }

    /// Lowers `body` inside a new region of the hierarchy, named as `decl` is.
    pub(super) fn in_region(
        &mut self,
        decl: DeclId,
        kind: DeclarationKind,
        index: Option<Reg>,
        body: impl FnOnce(&mut Self),
    ) {
        let decl = self.design.decl(decl);
        let declaration = self.program.declarations.push(Declaration {
            name: decl.name.as_str().into(),
            loc: decl.loc,
            kind,
        });
        self.code.perform(ElaborationService::Enter(declaration), index.as_slice());
        body(self);
        self.code.perform(ElaborationService::Leave, &[]);
    }

    /// Lets `'path_name` find the present region from what is declared in `decls`, and external
    /// names from the present scope.
    pub(super) fn mark_region(&mut self, decls: &[DeclId]) {
        if self.survey.has_path_names || self.survey.has_external_names {
            let region = Value::scalar(self.code.request(ElaborationService::Here, &[]));
            decls.iter().for_each(|&decl| self.settle_value(Key::Region(decl), &region));
            if self.scope != self.global_scope() {
                self.settle_value(Key::Here, &region);
            }
        }
    }
}
