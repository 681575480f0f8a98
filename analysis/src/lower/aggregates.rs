//! Record and array aggregates, as values and as targets.

use super::{
    calls::Given,
    operands::{Form, Operand},
    *,
};

/// Whether the elements of an aggregate are read or assigned.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Purpose {
    Value,
    Target,
}

impl<'a> Analyser<'a> {
    pub(super) fn aggregate(&mut self, node: &ast::Aggregate, ty: TypeId) -> Expr {
        self.aggregate_for(Purpose::Value, node, ty)
    }

    pub(super) fn aggregate_for(
        &mut self,
        purpose: Purpose,
        node: &ast::Aggregate,
        ty: TypeId,
    ) -> Expr {
        let aggregate = match self.base_kind(ty) {
            TypeKind::Record { fields } => self.record_aggregate(purpose, node, ty, fields),
            TypeKind::Array { .. } => self.array_aggregate(purpose, node, ty, 0),
            TypeKind::Error => None,
            _ => {
                self.mismatch(&Operand::new(Form::Aggregate(node.clone()), node.span()), ty);
                None
            }
        };
        aggregate.unwrap_or_else(|| self.error_expr(node.span()))
    }

    fn element_value(&mut self, purpose: Purpose, operand: Operand<'a>, ty: TypeId) -> Expr {
        match (purpose, &operand.form) {
            (Purpose::Target, Form::Aggregate(node)) => self.aggregate_for(purpose, node, ty),
            (Purpose::Target, _) => self.resolve(operand, ty),
            (Purpose::Value, _) => {
                let value = self.value_for_object(operand, ty);
                self.check_fits(&value, ty);
                value
            }
        }
    }

    fn record_aggregate(
        &mut self,
        purpose: Purpose,
        node: &ast::Aggregate,
        ty: TypeId,
        fields: &'a [Field],
    ) -> Option<Expr> {
        let mut values: Vec<Option<Expr>> = vec![None; fields.len()];
        for (index, element) in node.elements().enumerate() {
            let operand = self.operand_or_error(element.value(), element.span());
            let chosen = self.chosen_fields(&element, index, ty, &values)?;
            let first = self.field_type(ty, *chosen.first()? as u32)?;
            if let Some(&odd) = chosen.iter().find(|&&it| !self.same_type(fields[it].ty, first)) {
                let (a, b) = (fields[chosen[0]].name, fields[odd].name);
                let message =
                    format!("`{a}` and `{b}` differ in type, so they cannot share a value");
                self.error("type-mismatch", element.span(), message);
                return None;
            }
            let value = self.element_value(purpose, operand, first);
            for &field in &chosen[1..] {
                let mut copy = value.clone();
                if matches!(
                    copy.kind,
                    ExprKind::Array(_) | ExprKind::String(_) | ExprKind::Record(_)
                ) {
                    copy.ty = self.field_type(ty, field as u32)?;
                }
                values[field] = Some(copy);
            }
            values[chosen[0]] = Some(value);
        }
        let missing = fields.iter().zip(&values).filter(|(_, value)| value.is_none());
        let missing: Vec<_> = missing.map(|(field, _)| field.name).collect();
        if !missing.is_empty() {
            let message = format!("this aggregate gives no value for {}", listing(missing));
            self.error("choices", node.span(), message);
            return None;
        }
        let values: Vec<_> = values.into_iter().flatten().collect();
        let staticness = self.part_staticness(values.iter().map(|it| it.staticness).min()?);
        Some(self.expr(ExprKind::Record(values), ty, node.span(), staticness))
    }

    /// The positions of the fields that an element gives values to.
    fn chosen_fields(
        &mut self,
        element: &ast::ElementAssociation,
        index: usize,
        ty: TypeId,
        values: &[Option<Expr>],
    ) -> Option<Vec<usize>> {
        let (fields, record) = (self.fields(ty), self.type_name(ty));
        let mut chosen =
            Vec::from_iter((element.choices().is_none() && index < fields.len()).then_some(index));
        for choice in element.choices().into_iter().flat_map(|it| it.iter()) {
            let word = match &choice {
                ast::Choice::Others(_) => {
                    chosen.extend((0..fields.len()).filter(|&field| values[field].is_none()));
                    continue;
                }
                ast::Choice::Expr(ast::Expr::Name(ast::Name::SimpleName(name))) => {
                    Word::simple(name)?
                }
                _ => {
                    self.error("choices", choice.span(), format!("expected a field of `{record}`"));
                    return None;
                }
            };
            let field = self.field_position(ty, word)?;
            if values[field].is_some() || chosen.contains(&field) {
                self.error("choices", word.range, format!("`{word}` already has a value"));
                return None;
            }
            chosen.push(field);
        }
        if chosen.is_empty() {
            self.error(
                "choices",
                element.span(),
                format!("no field of `{record}` is left for this value"),
            );
            return None;
        }
        Some(chosen)
    }

    fn array_aggregate(
        &mut self,
        purpose: Purpose,
        node: &ast::Aggregate,
        ty: TypeId,
        dimension: u32,
    ) -> Option<Expr> {
        let index_type = self.index_types(ty)[dimension as usize];
        let mut aggregate =
            ArrayAggregate { dimension, positional: Vec::new(), named: Vec::new(), others: None };
        let mut staticness = Staticness::Local;
        for element in node.elements() {
            let choices = self.choices(element.choices(), index_type);
            let may_be_slice =
                !self.is_1993() && choices.iter().all(|it| matches!(it, Choice::Range(_)));
            let operand = self.operand_or_error(element.value(), element.span());
            let value = self.array_element(purpose, operand, ty, dimension, may_be_slice);
            staticness = choices
                .iter()
                .map(choice_staticness)
                .fold(staticness.min(value.value.staticness), Ord::min);
            match choices[..] {
                [] => aggregate.positional.push(value),
                [Choice::Others] => aggregate.others = Some(value.value),
                _ => aggregate.named.push((choices, value)),
            }
        }
        if aggregate.others.is_some() {
            staticness = match self.index_constraint(ty) {
                Some(_) => staticness.min(self.ty(ty).staticness),
                None => staticness.min(Staticness::Global),
            };
        }
        self.check_array_aggregate(&aggregate, ty, node.span());
        let staticness = self.part_staticness(staticness);
        Some(self.expr(ExprKind::Array(Box::new(aggregate)), ty, node.span(), staticness))
    }

    fn array_element(
        &mut self,
        purpose: Purpose,
        operand: Operand<'a>,
        ty: TypeId,
        dimension: u32,
        may_be_slice: bool,
    ) -> Element {
        let (dimensions, range) = (self.index_types(ty).len() as u32, operand.range);
        let element = self.element_type(ty).unwrap_or(TypeId::ERROR);
        if dimension + 1 == dimensions {
            let is_slice = may_be_slice
                && dimensions == 1
                && self.cost(&operand, self.target(element)).is_none()
                && self.cost(&operand, self.target(ty)).is_some();
            let value = self.element_value(
                purpose,
                operand,
                if is_slice { self.base(ty) } else { element },
            );
            return Element { value, is_slice };
        }
        let row = match operand.form {
            Form::Aggregate(node) => self.array_aggregate(purpose, &node, ty, dimension + 1),
            Form::String(text)
                if dimension + 2 == dimensions && self.is_character_type(element) =>
            {
                Some(self.string_literal(&text, ty, range))
            }
            Form::Error => None,
            _ => {
                let message = format!(
                    "`{}` has {dimensions} dimensions, so this must be an aggregate",
                    self.type_name(ty)
                );
                self.error("type-mismatch", range, message);
                None
            }
        };
        if let Some(row) = &row {
            self.check_length(row, self.index_bounds(ty, dimension + 1).and_then(|it| it.length()));
        }
        Element { value: row.unwrap_or_else(|| self.error_expr(range)), is_slice: false }
    }

    /// The choices of an array aggregate or a case alternative, as values of the subtype `ty`.
    pub(super) fn choices(&mut self, node: Option<ast::Choices>, ty: TypeId) -> Vec<Choice> {
        node.into_iter().flat_map(|it| it.iter()).map(|choice| self.choice(choice, ty)).collect()
    }

    fn choice(&mut self, node: ast::Choice, ty: TypeId) -> Choice {
        let at = node.span();
        let given = match node {
            ast::Choice::Others(_) => return Choice::Others,
            ast::Choice::Expr(expr) => self.given(&expr),
            ast::Choice::Range(range) => Given::Unanalysed(range.into()),
            ast::Choice::SubtypeIndication(subtype) => Given::Unanalysed(subtype.into()),
        };
        let Given::Value(operand) = given else {
            let range = self.discrete_range_from(given, Some(ty), at);
            return range.map_or_else(|| Choice::Value(self.error_expr(at)), Choice::Range);
        };
        let value = self.value(operand, ty);
        Choice::Value(match self.fold(&value) {
            Some(folded) => Expr { kind: ExprKind::Literal(folded), ..value },
            None => value,
        })
    }
}

pub(super) fn choice_staticness(choice: &Choice) -> Staticness {
    match choice {
        Choice::Value(value) => value.staticness,
        Choice::Range(range) => range.staticness,
        Choice::Others => Staticness::Local,
    }
}
