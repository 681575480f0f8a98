//! Declared dimensions and units, and literals that have them. Each kind has its own name space.

use amsel_syntax::SyntaxKind;

use super::{operands::Operand, *};
use crate::dimensions::{Exponent, parse_unit, predefined_dimensions, si};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Space {
    Dimension,
    Unit,
}

impl Space {
    fn keyword(self) -> &'static str {
        if self == Space::Dimension { "dimension" } else { "unit" }
    }

    /// The word under the name that it has in this name space.
    pub(super) fn word(self, word: Word) -> Word {
        Word { name: Name::verbatim(&format!("{} {}", self.keyword(), word.name)), ..word }
    }
}

/// An amount in coherent SI units. A dimension is an amount of one.
#[derive(Clone, Copy)]
struct Measure {
    size: f64,
    dimension: Dimension,
}

impl Measure {
    fn number(size: f64) -> Measure {
        Measure { size, dimension: Dimension::ONE }
    }

    fn power(self, exponent: Measure) -> Option<Measure> {
        let dimension = match self.dimension {
            _ if exponent.dimension != Dimension::ONE => return None,
            Dimension::ONE => Dimension::ONE,
            other => other.power(Exponent::of_real(exponent.size)?)?,
        };
        Some(Measure { size: self.size.powf(exponent.size), dimension })
    }

    fn combine(self, operator: SyntaxKind, other: Measure) -> Option<Measure> {
        let (size, dimension) = match operator {
            SyntaxKind::Star => (self.size * other.size, self.dimension.times(other.dimension)?),
            SyntaxKind::Slash => (self.size / other.size, self.dimension.over(other.dimension)?),
            SyntaxKind::StarStar => return self.power(other),
            _ => return None,
        };
        Some(Measure { size, dimension })
    }
}

impl<'a> Analyser<'a> {
    pub(super) fn dimension_declaration(&mut self, node: &ast::DimensionDeclaration) {
        let kind = self.dimension(node.definition()).map_or(DeclKind::Error, DeclKind::Dimension);
        if let Some(word) = Word::declared(node.name()) {
            self.declare(Space::Dimension.word(word), kind);
        }
    }

    pub(super) fn unit_declaration(&mut self, node: &ast::UnitDeclaration) {
        let measure = match node.value() {
            Some(value) => self.measure(&value, Space::Unit).filter(|measure| {
                let is_usable = measure.size.is_finite() && measure.size > 0.0;
                if !is_usable {
                    self.error(
                        "out-of-range",
                        value.span(),
                        "the size of a unit must be positive and finite",
                    );
                }
                is_usable
            }),
            None => {
                self.dimension(node.dimension()).map(|dimension| Measure { size: 1.0, dimension })
            }
        };
        let kind = measure.map_or(DeclKind::Error, |Measure { size, dimension }| {
            DeclKind::MeasuringUnit { size, dimension }
        });
        if let Some(word) = Word::declared(node.name()) {
            self.declare(Space::Unit.word(word), kind);
        }
    }

    fn dimension(&mut self, node: Option<ast::Expr>) -> Option<Dimension> {
        let node = node?;
        let measure = self.measure(&node, Space::Dimension)?;
        if measure.size != 1.0 {
            self.error("invalid-declaration", node.span(), "a dimension has no factor")
                .help("declare a `unit` for a scaled amount");
        }
        Some(measure.dimension)
    }

    /// The subtype `ty [dimension]`.
    pub(super) fn with_dimension(&mut self, ty: TypeId, node: &ast::DimensionAnnotation) -> TypeId {
        let dimension = self.dimension(node.dimension());
        if self.is_error(ty) || dimension.is_none() {
            return ty;
        } else if !self.is_nature_type(ty) {
            let message = format!(
                "`{}` is not a floating-point type, so it has no dimension",
                self.type_name(ty)
            );
            self.error("type-mismatch", node.span(), message);
            return ty;
        }
        self.new_subtype(Subtype { dimension, ..Subtype::of(ty) }, node.span())
    }

    /// Evaluates a product of powers of the dimensions or the units of `space`.
    fn measure(&mut self, node: &ast::Expr, space: Space) -> Option<Measure> {
        let measure = match node {
            ast::Expr::ParenExpr(inner) => return self.measure(&inner.inner()?, space),
            ast::Expr::PhysicalLiteral(literal) if space == Space::Unit => {
                return self.literal_measure(literal);
            }
            ast::Expr::Name(name) if space == Space::Dimension => {
                return self.named_measure(name, space);
            }
            ast::Expr::Name(name) if self.names_unit(name) => {
                return self.named_measure(name, space);
            }
            ast::Expr::BinaryExpr(chain)
                if chain.rest().all(|(it, _)| {
                    matches!(it.kind(), SyntaxKind::Star | SyntaxKind::Slash | SyntaxKind::StarStar)
                }) =>
            {
                let mut product = Some(self.measure(&chain.first()?, space)?);
                for (operator, operand) in chain.rest() {
                    let is_exponent = operator.kind() == SyntaxKind::StarStar;
                    let operand =
                        self.measure(&operand?, if is_exponent { Space::Unit } else { space })?;
                    product = product.and_then(|product| product.combine(operator.kind(), operand));
                }
                product
            }
            ast::Expr::UnaryExpr(unary) if unary.operator()?.kind() == SyntaxKind::Minus => {
                let operand = self.measure(&unary.operand()?, space)?;
                Some(Measure { size: -operand.size, ..operand })
            }
            _ => return self.static_measure(node),
        };
        self.or_bad_exponent(measure, node.span())
    }

    fn or_bad_exponent(&mut self, measure: Option<Measure>, at: TextRange) -> Option<Measure> {
        if measure.is_none() {
            self.error(
                "out-of-range",
                at,
                "an exponent here must be a small whole number or a simple fraction",
            );
        }
        measure
    }

    /// An ordinary number or constant.
    fn static_measure(&mut self, node: &ast::Expr) -> Option<Measure> {
        let operand = self.operand(node);
        let value = self.value_where(operand, "a number", |this, ty| {
            this.is_integer(ty) || this.is_floating(ty)
        });
        let size = match self.fold(&value) {
            _ if self.is_error(value.ty) => return None,
            Some(Scalar::Real(real)) => real,
            Some(Scalar::Integer(integer)) => integer as f64,
            _ => {
                self.error("not-static", node.span(), "this number must be known at analysis");
                return None;
            }
        };
        Some(Measure {
            size,
            dimension: self.declared_dimension(value.ty).unwrap_or(Dimension::ONE),
        })
    }

    /// Whether a name is that of a predefined or a declared unit.
    fn names_unit(&mut self, node: &ast::Name) -> bool {
        let Some(word) = Word::last(node) else { return false };
        let name = Space::Unit.word(word).name;
        match node {
            ast::Name::SimpleName(_) => self.is_unit(word),
            _ => self.package_declares(name, node),
        }
    }

    /// Whether the prefix of a selected name is a package that declares `name`.
    fn package_declares(&mut self, name: Name, node: &ast::Name) -> bool {
        let ast::Name::SelectedName(selected) = node else { return false };
        let marks = (self.findings.len(), self.references.len());
        let prefix = selected.prefix().map(|prefix| self.name(&prefix));
        self.findings.truncate(marks.0);
        self.references.truncate(marks.1);
        matches!(prefix, Some(names::Named::Decl(id)) if self.region(id).is_some_and(|it| !it.get(name).is_empty()))
    }

    pub(super) fn is_unit(&mut self, word: Word) -> bool {
        si::unit(word.name.as_str()).is_some()
            || matches!(
                self.look_up(Space::Unit.word(word).name),
                Meaning::One(_) | Meaning::Conflict(_)
            )
    }

    fn named_measure(&mut self, node: &ast::Name, space: Space) -> Option<Measure> {
        let (keyword, Some(word)) = (space.keyword(), Word::last(node)) else {
            self.error(
                "wrong-class",
                node.span(),
                format!("expected the name of a {}", space.keyword()),
            );
            return None;
        };
        let ast::Name::SelectedName(selected) = node else {
            return self.visible_measure(word, space);
        };
        let is_package = |kind: &DeclKind| matches!(kind, DeclKind::Package(_));
        let package = self.declaration_named(selected.prefix(), "a package", is_package)?;
        let Some(&id) =
            self.region(package).and_then(|region| region.get(space.word(word).name).first())
        else {
            self.unresolved(
                word,
                format!("{} declares no {keyword} `{word}`", self.describe(package)),
                [],
            );
            return None;
        };
        self.declared_measure(Meaning::One(id), word)
    }

    fn declared_measure(&mut self, meaning: Meaning<'a>, word: Word) -> Option<Measure> {
        let names::Named::Decl(id) = self.denote(meaning, word, word.range) else { return None };
        match self.decl(id).kind {
            DeclKind::Dimension(dimension) => Some(Measure { size: 1.0, dimension }),
            DeclKind::MeasuringUnit { size, dimension } => Some(Measure { size, dimension }),
            _ => None,
        }
    }

    fn visible_measure(&mut self, word: Word, space: Space) -> Option<Measure> {
        let meaning = self.look_up(space.word(word).name);
        let predefined = match space {
            Space::Unit => si::unit(word.name.as_str()),
            Space::Dimension => predefined_dimensions()
                .find(|(name, _)| word.name == *name)
                .and_then(|(_, symbol)| Some((1.0, parse_unit(symbol)?.dimension))),
        };
        match (meaning, predefined) {
            (Meaning::Nothing | Meaning::Unknown, Some((size, dimension))) => {
                Some(Measure { size, dimension })
            }
            (Meaning::Nothing, None) if !self.was_skipped(word.name) => {
                let prefix = format!("{} ", space.keyword());
                let declared = self
                    .visible_names()
                    .into_iter()
                    .filter_map(|it| it.as_str().strip_prefix(&prefix));
                let predefined = predefined_dimensions()
                    .filter(|_| space == Space::Dimension)
                    .map(|(name, _)| name);
                let known: Vec<_> = declared.chain(predefined).map(Name::new).collect();
                self.unresolved(word, format!("there is no {} `{word}`", space.keyword()), known);
                None
            }
            (meaning, _) => self.declared_measure(meaning, word),
        }
    }

    /// The exponent binds to the prefixed unit, so `2.0 centi meter ** 2` is 2e-4 square metres.
    fn literal_measure(&mut self, node: &ast::PhysicalLiteral) -> Option<Measure> {
        let mut unit = self.named_measure(&node.unit()?, Space::Unit)?;
        if let Some(prefix) = node.prefix() {
            unit.size *= si::prefix(Word::of(&prefix.token()?).name.as_str())?;
        }
        if let Some(exponent) = node.exponent() {
            let power = unit.power(self.measure(&exponent, Space::Unit)?);
            unit = self.or_bad_exponent(power, exponent.span())?;
        }
        let number = match node.number() {
            Some(token) => {
                self.lexed(amsel_syntax::literal::real(token.text()), token.text_range())?
            }
            None => 1.0,
        };
        Measure::number(number).combine(SyntaxKind::Star, unit)
    }

    /// Whether a literal's unit is one of these, and not one of a physical type.
    pub(super) fn is_measured(&mut self, node: &ast::PhysicalLiteral) -> bool {
        let is_physical = |this: &mut Self, word: Word| {
            matches!(this.look_up(word.name), Meaning::One(id)
                if matches!(this.decl(this.unalias(id)).kind, DeclKind::PhysicalUnit { .. }))
        };
        match node.unit() {
            _ if node.prefix().is_some() => true,
            Some(ast::Name::SimpleName(name))
                if Word::simple(&name).is_some_and(|word| is_physical(self, word)) =>
            {
                false
            }
            unit => unit.is_some_and(|unit| self.names_unit(&unit)),
        }
    }

    pub(super) fn measured_literal(&mut self, node: &ast::PhysicalLiteral) -> Option<Operand<'a>> {
        let measure = self.literal_measure(node)?;
        self.measured_value(measure, node.span())
    }

    /// The name of a unit by itself is one of that unit.
    pub(super) fn one_unit(&mut self, word: Word) -> Option<Operand<'a>> {
        let measure = self.visible_measure(word, Space::Unit)?;
        self.measured_value(measure, word.range)
    }

    fn measured_value(
        &mut self,
        Measure { size, dimension }: Measure,
        at: TextRange,
    ) -> Option<Operand<'a>> {
        if !size.is_finite() {
            self.error("out-of-range", at, "this literal is too large");
            return None;
        }
        let real = self.base(self.std.real);
        let number = self.expr(ExprKind::Literal(Scalar::Real(size)), real, at, Staticness::Local);
        let ty = self
            .new_subtype(Subtype { dimension: Some(dimension), ..Subtype::of(self.std.real) }, at);
        let value = self.expr(ExprKind::Qualified(Box::new(number)), ty, at, Staticness::Local);
        Some(self.typed(value, at))
    }
}
