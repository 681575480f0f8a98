//! What may follow a value in a name: a field, `.all`, indices or a slice.

use super::{
    calls::{Argument, Given},
    *,
};

pub(super) enum Suffix<'a> {
    Field(Word),
    All,
    Brackets(Vec<Argument<'a>>),
}

impl<'a> Analyser<'a> {
    /// The type of `prefix suffix` for a prefix of type `ty`, if the suffix suits it.
    pub(super) fn suffix_type(&self, ty: TypeId, suffix: &Suffix<'a>) -> Option<TypeId> {
        let inner = self.designated(ty).unwrap_or(ty);
        match suffix {
            Suffix::All => self.designated(ty),
            Suffix::Field(word) => {
                self.fields(inner).iter().find(|it| it.name == word.name).map(|it| it.ty)
            }
            Suffix::Brackets(arguments) => self.indexed_type(ty, arguments),
        }
    }

    pub(super) fn indexed_type(&self, ty: TypeId, arguments: &[Argument<'a>]) -> Option<TypeId> {
        let array = self.designated(ty).unwrap_or(ty);
        let indices = self.index_types(array);
        if indices.len() != arguments.len() || arguments.iter().any(|it| it.formal.is_some()) {
            return None;
        }
        if is_slice(arguments) {
            return Some(array);
        }
        let all_fit = indices.iter().zip(arguments).all(|(&index, argument)| {
            matches!(&argument.actual, Given::Value(value) if self.cost(value, self.target(index)).is_some())
        });
        self.element_type(array).filter(|_| all_fit)
    }

    pub(super) fn apply_suffix(
        &mut self,
        prefix: Expr,
        suffix: Suffix<'a>,
        range: TextRange,
    ) -> Expr {
        let applied = match suffix {
            _ if self.is_error(prefix.ty) => None,
            Suffix::All if self.designated(prefix.ty).is_none() => {
                let message = format!(
                    "`.all` needs an access value, not one of type `{}`",
                    self.type_name(prefix.ty)
                );
                self.error("type-mismatch", range, message);
                None
            }
            Suffix::All => {
                let object = self.dereferenced(prefix);
                Some(Expr { loc: self.loc(range), ..object })
            }
            Suffix::Field(word) => self.field(prefix, word, range),
            Suffix::Brackets(arguments) => self.indexed(prefix, arguments, range),
        };
        applied.unwrap_or_else(|| self.error_expr(range))
    }

    /// The designated object of an access value; any other value itself.
    pub(super) fn dereferenced(&mut self, value: Expr) -> Expr {
        let Some(ty) = self.designated(value.ty) else { return value };
        self.check_read(&value);
        let loc = value.loc;
        Expr { kind: ExprKind::Deref(Box::new(value)), ty, loc, staticness: Staticness::Dynamic }
    }

    fn field(&mut self, prefix: Expr, word: Word, range: TextRange) -> Option<Expr> {
        let prefix = self.dereferenced(prefix);
        let field = self.field_position(prefix.ty, word)? as u32;
        let (ty, staticness) =
            (self.field_type(prefix.ty, field)?, self.part_staticness(prefix.staticness));
        Some(self.expr(ExprKind::Field { prefix: Box::new(prefix), field }, ty, range, staticness))
    }

    /// The position of the field that `word` names, or a report that there is none.
    pub(super) fn field_position(&mut self, record: TypeId, word: Word) -> Option<usize> {
        let (fields, ty) = (self.fields(record), self.type_name(record));
        let position = fields.iter().position(|field| field.name == word.name);
        match position {
            Some(position) => self.refer(word.range, fields[position].decl),
            None if self.is_error(record) || self.was_skipped(word.name) => {}
            None if fields.is_empty() => {
                let message = format!("`{ty}` is not a record, so it has no field `{word}`");
                self.error("type-mismatch", word.range, message);
            }
            None => {
                let message = format!("`{ty}` has no field `{word}`");
                self.unresolved(word, message, fields.iter().map(|field| field.name));
            }
        }
        position
    }

    /// VHDL-93 counts no part of a composite value as locally static.
    pub(super) fn part_staticness(&self, staticness: Staticness) -> Staticness {
        if self.is_1993() { staticness.min(Staticness::Global) } else { staticness }
    }

    fn indexed(
        &mut self,
        prefix: Expr,
        arguments: Vec<Argument<'a>>,
        range: TextRange,
    ) -> Option<Expr> {
        let prefix = Box::new(self.dereferenced(prefix));
        let (index_types, ty) = (self.index_types(prefix.ty), self.type_name(prefix.ty));
        if self.is_error(prefix.ty) {
            return None;
        }
        let fault = if index_types.is_empty() {
            Some(format!(
                "{} is of type `{ty}`, which is not an array",
                self.describe_name(&prefix)
            ))
        } else if index_types.len() != arguments.len() {
            let (needed, given) = (index_types.len(), arguments.len());
            Some(format!("`{ty}` has {}, but this gives {given}", counted(needed, "dimension")))
        } else if arguments.iter().any(|it| it.formal.is_some()) {
            Some("an index cannot be named with `=>`".to_owned())
        } else {
            None
        };
        if let Some(message) = fault {
            self.error("type-mismatch", range, message);
            return None;
        }
        if is_slice(&arguments) {
            return self.slice(prefix, arguments.into_iter().next()?, range);
        }
        let mut indices = Vec::with_capacity(arguments.len());
        for (dimension, (argument, &ty)) in (0..).zip(arguments.into_iter().zip(index_types)) {
            let operand = self.argument_operand(argument);
            let index = self.value(operand, self.base(ty));
            self.check_index(&prefix, dimension, &index);
            indices.push(index);
        }
        let staticness = indices.iter().map(|it| it.staticness).fold(prefix.staticness, Ord::min);
        let (ty, staticness) = (self.element_type(prefix.ty)?, self.part_staticness(staticness));
        Some(self.expr(ExprKind::Index { prefix, indices }, ty, range, staticness))
    }

    fn slice(
        &mut self,
        prefix: Box<Expr>,
        argument: Argument<'a>,
        whole: TextRange,
    ) -> Option<Expr> {
        let range = self.given_range(argument, self.index_types(prefix.ty).first().copied())?;
        self.check_slice(&prefix, &range);
        let base = self.base(prefix.ty);
        let element =
            self.element_type(prefix.ty).filter(|&it| Some(it) != self.element_type(base));
        let constraint = Constraint::Array { indices: Some(vec![range.clone()]), element };
        let ty = self.constrained(base, constraint, whole);
        let staticness = self.part_staticness(prefix.staticness.min(range.staticness));
        Some(self.expr(ExprKind::Slice { prefix, range: Box::new(range) }, ty, whole, staticness))
    }
}

fn is_slice(arguments: &[Argument<'_>]) -> bool {
    matches!(
        arguments,
        [Argument { actual: Given::Range(_) | Given::Type(_) | Given::Unanalysed(_), .. }]
    )
}
