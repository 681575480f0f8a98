//! Where the parts of an elaborated object lie in memory.

use crate::{
    ir::{Form, Program, Resolution, ScalarTypeId, Word},
    machine::Address,
};

#[derive(Clone)]
pub(crate) struct Layout {
    pub(crate) size: Word,
    pub(crate) kind: LayoutKind,
}

#[derive(Clone)]
pub(crate) enum LayoutKind {
    Scalar(ScalarTypeId),
    /// The last index varies fastest.
    Array {
        indices: Vec<IndexRange>,
        element: Box<Layout>,
    },
    Record(Vec<(&'static str, Layout)>),
    Resolved(Box<(Resolver, Layout)>),
}

#[derive(Clone)]
pub(crate) struct IndexRange {
    pub(crate) ty: ScalarTypeId,
    pub(crate) left: Word,
    pub(crate) step: Word,
    pub(crate) length: Word,
}

#[derive(Clone, Copy)]
pub(crate) struct Resolver {
    pub(crate) resolution: Resolution,
    pub(crate) frame: Address,
    /// Of the array that the function receives.
    pub(crate) left: Word,
    pub(crate) step: Word,
}

impl Layout {
    pub(crate) fn new(
        program: &Program,
        form: &Form,
        arguments: &mut dyn Iterator<Item = Word>,
    ) -> Layout {
        let mut next = || arguments.next().unwrap_or(0);
        match form {
            Form::Scalar(ty) => Layout::of_scalar(program, *ty, None),
            Form::Array { indices, element } => {
                let range = |&ty| IndexRange { ty, left: next(), step: next(), length: next() };
                let indices: Vec<_> = indices.iter().map(range).collect();
                let element = Box::new(Layout::new(program, element, arguments));
                let size = indices
                    .iter()
                    .fold(element.size, |size, index| size.saturating_mul(index.length));
                Layout { size, kind: LayoutKind::Array { indices, element } }
            }
            Form::Record(fields) => {
                let fields: Vec<_> = fields
                    .iter()
                    .map(|(name, form)| (*name, Layout::new(program, form, arguments)))
                    .collect();
                let size =
                    fields.iter().fold(0, |size: Word, (_, field)| size.saturating_add(field.size));
                Layout { size, kind: LayoutKind::Record(fields) }
            }
            Form::Resolved(resolution, inner) => {
                let (frame, left, step) = match resolution {
                    Resolution::StdLogic => (0, 0, 1),
                    Resolution::Function(_) => (next(), next(), next()),
                };
                let resolver = Resolver { resolution: *resolution, frame, left, step };
                let inner = Layout::new(program, inner, arguments);
                Layout { size: inner.size, kind: LayoutKind::Resolved(Box::new((resolver, inner))) }
            }
        }
    }

    pub(crate) fn of_scalar(
        program: &Program,
        ty: ScalarTypeId,
        resolver: Option<Resolver>,
    ) -> Layout {
        let plain =
            Layout { size: program.scalar_types[ty].width().size(), kind: LayoutKind::Scalar(ty) };
        match resolver {
            Some(resolver) => {
                Layout { size: plain.size, kind: LayoutKind::Resolved(Box::new((resolver, plain))) }
            }
            None => plain,
        }
    }

    pub(crate) fn resolver(&self) -> Option<Resolver> {
        match &self.kind {
            LayoutKind::Resolved(resolved) => Some(resolved.0),
            _ => None,
        }
    }

    /// The layout without its resolution.
    pub(crate) fn plain(&self) -> &Layout {
        match &self.kind {
            LayoutKind::Resolved(resolved) => resolved.1.plain(),
            _ => self,
        }
    }

    pub(crate) fn scalar(&self) -> Option<ScalarTypeId> {
        match self.plain().kind {
            LayoutKind::Scalar(ty) => Some(ty),
            _ => None,
        }
    }

    /// Calls `visit` with each element or field and its address.
    pub(crate) fn each_part(&self, address: Address, visit: &mut dyn FnMut(&Layout, Address)) {
        match &self.plain().kind {
            LayoutKind::Array { element, .. } if element.size > 0 => {
                for part in (address..address + self.size).step_by(element.size as usize) {
                    visit(element, part);
                }
            }
            LayoutKind::Record(fields) => {
                let mut part = address;
                for (_, field) in fields {
                    visit(field, part);
                    part += field.size;
                }
            }
            _ => {}
        }
    }

    pub(crate) fn each_scalar(
        &self,
        address: Address,
        visit: &mut dyn FnMut(ScalarTypeId, Address),
    ) {
        match self.scalar() {
            Some(ty) => visit(ty, address),
            None => self.each_part(address, &mut |part, address| part.each_scalar(address, visit)),
        }
    }

    /// The element or field at a byte offset, with its own offset and its selector: `(3)`, `.re`.
    pub(crate) fn part_at(
        &self,
        offset: Word,
        image: &dyn Fn(ScalarTypeId, Word) -> String,
    ) -> Option<(&Layout, Word, String)> {
        match &self.plain().kind {
            LayoutKind::Array { indices, element } if element.size > 0 => {
                let mut position = offset / element.size;
                let start = position * element.size;
                let mut images = Vec::new();
                for index in indices.iter().rev() {
                    images.insert(
                        0,
                        image(index.ty, index.left + position % index.length.max(1) * index.step),
                    );
                    position /= index.length.max(1);
                }
                Some((element, start, format!("({})", images.join(","))))
            }
            LayoutKind::Record(fields) => {
                let mut start = 0;
                for (name, field) in fields {
                    if offset < start + field.size {
                        return Some((field, start, format!(".{name}")));
                    }
                    start += field.size;
                }
                None
            }
            _ => None,
        }
    }

    /// Appends left bound, step and length of every index, in the order of a walk from the root.
    pub(crate) fn list_bounds(&self, bounds: &mut Vec<Word>) {
        match &self.plain().kind {
            LayoutKind::Array { indices, element } => {
                bounds.extend(
                    indices.iter().flat_map(|index| [index.left, index.step, index.length]),
                );
                element.list_bounds(bounds);
            }
            LayoutKind::Record(fields) => {
                fields.iter().for_each(|(_, field)| field.list_bounds(bounds))
            }
            _ => {}
        }
    }
}
