//! The operations of file types, `deallocate`, and the line input and output of `textio`.
//!
//! A file holds its values as memory does, except that a 32-bit integer takes four bytes, as other
//! tools expect, and that an array with no fixed bounds comes after its length.

use amsel_analysis::hir::{Builtin, Lookup, TypeId};

use super::{
    Lowerer,
    builtin::Operand,
    shape::{Place, Shape, Value},
};
use crate::ir::{Binary, FileService, Reg, Service, Width, Word};

impl Lowerer<'_> {
    /// What the operation gives back, if it is one of these.
    pub(super) fn file_operation(
        &mut self,
        builtin: Builtin,
        operands: &[Operand],
    ) -> Option<Vec<Value>> {
        let first = operands.first()?.value.word;
        let results = match (builtin, operands) {
            (Builtin::Deallocate, _) => {
                self.code.perform(Service::Deallocate, &[first]);
                vec![self.constant(0)]
            }
            (Builtin::FileOpen | Builtin::FileOpenStatus, [.., file, name, kind]) => {
                let has_status = builtin == Builtin::FileOpenStatus;
                vec![self.open_file(file.value.word, &name.value, kind.value.word, has_status)]
            }
            (Builtin::FileClose | Builtin::Flush, _) => {
                self.code.perform(
                    if builtin == Builtin::Flush { FileService::Flush } else { FileService::Close },
                    &[first],
                );
                Vec::new()
            }
            (Builtin::Endfile, _) => vec![self.code.request(FileService::AtEnd, &[first])],
            (Builtin::Read | Builtin::ReadLength, [file, value, ..]) => {
                self.read_value(file, value)
            }
            (Builtin::Write, [file, value]) => {
                self.write_value(file, value);
                Vec::new()
            }
            _ => return None,
        };
        Some(results.into_iter().map(Value::scalar).collect())
    }

    pub(super) fn open_file(
        &mut self,
        file: Reg,
        name: &Value,
        kind: Reg,
        has_status: bool,
    ) -> Reg {
        let length = self.count(&name.shape);
        self.code.request(FileService::Open { has_status }, &[file, name.word, length, kind])
    }

    /// Whether values come after their length. Those of `textio.text` are bare text.
    fn has_lengths(&mut self, file: &Operand, value: TypeId) -> bool {
        let is_text = self.is_bundled(self.design.base(file.ty).unit);
        !is_text
            && self.design.element_type(value).is_some()
            && self.shape(value).index(0).is_none()
    }

    fn stored_size(&mut self, ty: TypeId, shape: &Shape) -> Reg {
        if self.has_32_bits(ty) { self.constant(4) } else { self.size(shape) }
    }

    fn write_value(&mut self, file: &Operand, operand: &Operand) {
        if self.has_lengths(file, operand.ty) {
            let length = Value::scalar(self.count(&operand.value.shape));
            self.write_value(file, &Operand { value: length, ty: self.standard.natural });
        }
        let subtype = self.shape(operand.ty);
        let (address, shape) = match operand.value.shape.is_scalar() {
            true => (self.spill(&operand.value, &subtype), &subtype),
            false => (operand.value.word, &operand.value.shape),
        };
        let size = self.stored_size(operand.ty, shape);
        self.code.perform(FileService::Write, &[file.value.word, address, size]);
    }

    fn read_value(&mut self, file: &Operand, operand: &Operand) -> Vec<Reg> {
        let (handle, value) = (file.value.word, &operand.value);
        if value.shape.is_scalar() {
            return vec![self.read_scalar(handle, operand.ty)];
        }
        let size = self.size(&value.shape);
        if !self.has_lengths(file, operand.ty) {
            self.code.perform(FileService::Read, &[handle, value.word, size]);
            return vec![self.count(&value.shape)];
        }
        let (length, stride) =
            (self.read_scalar(handle, self.standard.natural), self.size(value.shape.element()));
        let stored = self.code.binary(Binary::Multiply, length, stride);
        let kept = self.code.binary(Binary::Minimum, stored, size);
        self.code.perform(FileService::Read, &[handle, value.word, kept]);
        let excess = self.code.binary(Binary::Subtract, stored, kept);
        self.code.perform(FileService::Skip, &[handle, excess]);
        vec![length]
    }

    fn read_scalar(&mut self, file: Reg, ty: TypeId) -> Reg {
        let (shape, zero) = (self.shape(ty), self.constant(0));
        let (address, size) =
            (self.spill(&Value::scalar(zero), &shape), self.stored_size(ty, &shape));
        self.code.perform(FileService::Read, &[file, address, size]);
        let mut value = self.read(&Place::Memory(address, shape)).word;
        if self.code.known(size) == Some(4) {
            const SIGN: Word = 1 << 31;
            value = self.code.binary_with(Binary::Xor, value, SIGN);
            value = self.code.binary_with(Binary::Subtract, value, SIGN);
        }
        self.check(value, None, ty);
        value
    }

    /// Frees `line`, and gives a new one that holds `text`.
    fn replace_line(&mut self, line: Reg, text: [Reg; 2]) -> Reg {
        self.code.perform(Service::Deallocate, &[line]);
        let text = self.string(text);
        let (line, place) = self.new_object(&text.shape.without_bounds(), &text.shape);
        self.write(&place, &text);
        line
    }

    pub(super) fn read_line(&mut self, file: Reg, line: Reg) -> Reg {
        let text = self.text_service(FileService::ReadLine, &[file]);
        self.replace_line(line, text)
    }

    pub(super) fn write_line(&mut self, file: Reg, line: Reg) -> Reg {
        let empty = self.text("");
        let [text, length] = empty.map(|word| self.code.variable(word));
        self.only_if(line, |lowerer| {
            let string =
                Shape::Array { indices: vec![None], element: Box::new(Shape::Scalar(Width::Byte)) };
            let place = lowerer.designated(line, &string);
            let span = lowerer.span(&place);
            lowerer.code.assign(text, span[0]);
            lowerer.code.assign(length, span[1]);
        });
        self.code.perform(FileService::WriteLine, &[file, text, length]);
        self.replace_line(line, empty)
    }
}
