//! Attribute names: the predefined attributes of VHDL and IEEE 1076.1, and user-defined ones.

mod objects;

use super::{
    names::Named,
    operands::{Form, Operand},
    *,
};

/// The brackets after an attribute name with the range of the whole, until the attribute takes them.
pub(super) type Brackets = Option<(Option<ast::AssociationList>, TextRange)>;

const OF_VHDL: &str = "base left right high low ascending length range reverse_range image value \
    pos val succ pred leftof rightof delayed stable quiet transaction event active last_event \
    last_active last_value driving driving_value simple_name path_name instance_name";
/// A user may have declared attributes of these names.
const ADDED: &str = "subtype element dot integ slew ramp ltf zoh ztf above reference contribution \
    tolerance across through shape signal quantity terminal";

/// An attribute name on its way to becoming an expression.
struct Site<'b> {
    word: Word,
    prefix: TextRange,
    range: TextRange,
    brackets: &'b mut Brackets,
}

impl<'a> Analyser<'a> {
    pub(super) fn attribute_name(
        &mut self,
        node: &ast::AttributeName,
        brackets: &mut Brackets,
    ) -> Option<Named<'a>> {
        let (prefix_node, word) = (node.prefix()?, Word::of(&node.attribute()?));
        let mut prefix = match &prefix_node {
            ast::Name::AttributeName(inner) if is_base(inner) => {
                let ty = self.type_mark(inner.prefix());
                Named::Type(self.base(ty))
            }
            _ => self.name(&prefix_node),
        };
        if let Some(signature) = node.signature() {
            prefix = Named::Decl(self.by_signature(prefix, &signature, prefix_node.span())?);
        }
        if matches!(&prefix, Named::Error | Named::Value(Operand { form: Form::Error, .. })) {
            return None;
        }
        let site = &mut Site { word, prefix: prefix_node.span(), range: node.span(), brackets };
        let name = word.name.as_str();
        let is_among = |list: &str| list.split(' ').any(|known| known == name);
        if !is_among(OF_VHDL) && (!is_among(ADDED) || self.is_user_attribute(word.name)) {
            return self.user_attribute(prefix, site);
        }
        let expr = match name {
            "base" => return self.misapplied(site, "another attribute after it"),
            "shape" => return self.misapplied(site, "to stand in the declaration of a wire"),
            "signal" | "quantity" | "terminal" => {
                let class =
                    [Class::Signal, Class::Quantity].into_iter().find(|&it| class_noun(it) == name);
                let wire = self.operand_of(prefix, site.prefix);
                return self.view(
                    wire,
                    class.unwrap_or(Class::Terminal),
                    site.brackets,
                    site.range,
                );
            }
            "subtype" | "element" | "across" | "through" => {
                return self.type_attribute(prefix, site).map(Named::Type);
            }
            "range" | "reverse_range" => {
                return self.range_attribute(prefix, site).map(Named::Range);
            }
            "left" | "right" | "high" | "low" | "ascending" | "length" => {
                self.bound_attribute(prefix, site)
            }
            "image" | "value" | "pos" | "val" | "succ" | "pred" | "leftof" | "rightof" => {
                self.scalar_function(prefix, site)
            }
            "simple_name" | "path_name" | "instance_name" => {
                self.naming_attribute(prefix, &prefix_node, site)
            }
            "tolerance" | "reference" if let Named::Type(ty) = prefix => {
                self.nature_value(ty, site)
            }
            _ => self.object_attribute(prefix, site),
        }?;
        Some(Named::Value(self.typed(expr, site.range)))
    }

    fn misapplied<T>(&mut self, site: &Site<'_>, needed: &str) -> Option<T> {
        self.error(
            "invalid-attribute",
            site.range,
            format!("`'{}` needs {needed}", site.word.name),
        );
        None
    }

    /// Takes the arguments, of which there must be from `least` to `most`.
    fn attribute_arguments(
        &mut self,
        site: &mut Site<'_>,
        least: usize,
        most: usize,
    ) -> Option<Vec<Operand<'a>>> {
        let mut arguments = Vec::new();
        if most > 0
            && let Some((list, range)) = site.brackets.take()
        {
            site.range = range;
            arguments = self.arguments(list);
        }
        if !(least..=most).contains(&arguments.len())
            || arguments.iter().any(|it| it.formal.is_some())
        {
            let count = if least == most { most.to_string() } else { format!("{least} to {most}") };
            return self.misapplied(site, &counted(count, "positional argument"));
        }
        Some(arguments.into_iter().map(|argument| self.argument_operand(argument)).collect())
    }

    fn prefix_value(&mut self, prefix: Named<'a>, site: &Site<'_>) -> Option<Expr> {
        let operand = self.operand_of(prefix, site.prefix);
        Some(self.resolve_alone(operand)).filter(|value| !self.is_error(value.ty))
    }

    /// A type, or a value with any access value followed, with its subtype.
    fn typed_prefix(&mut self, prefix: Named<'a>, site: &Site<'_>) -> Option<(Prefix, TypeId)> {
        if let Named::Type(ty) = prefix {
            return (!self.is_error(ty)).then_some((Prefix::Type(ty), ty));
        }
        let value = self.prefix_value(prefix, site)?;
        let value = self.dereferenced(value);
        let ty = value.ty;
        (!self.is_error(ty)).then(|| (Prefix::Value(Box::new(value)), ty))
    }

    fn type_attribute(&mut self, prefix: Named<'a>, site: &Site<'_>) -> Option<TypeId> {
        let (is_type, ty) = match prefix {
            Named::Type(ty) => (true, ty),
            _ => {
                let object = self.prefix_value(prefix, site)?;
                (false, self.subtype_of(object, site.range))
            }
        };
        let nature = self.ty(ty).nature;
        let (found, needed) = match site.word.name.as_str() {
            _ if self.is_error(ty) => return None,
            "subtype" => ((!is_type).then_some(ty), "an object"),
            "element" => (self.element_type(self.designated(ty).unwrap_or(ty)), "an array"),
            "across" => (nature.map(|it| it.across), "a nature"),
            _ => (nature.map(|it| it.through), "a nature"),
        };
        found.or_else(|| self.misapplied(site, needed))
    }

    /// The prefix of an attribute of bounds, with the dimension and the type of the bounds.
    fn bounded_prefix(
        &mut self,
        prefix: Named<'a>,
        site: &mut Site<'_>,
    ) -> Option<(Prefix, u32, TypeId)> {
        let (prefix, ty) = self.typed_prefix(prefix, site)?;
        let is_type = matches!(prefix, Prefix::Type(_));
        let indices = self.index_types(ty);
        if indices.is_empty() {
            if !self.is_scalar(ty) || site.word.name == "length" {
                return self.misapplied(site, "an array");
            } else if !is_type || site.word.name.as_str().ends_with("range") {
                let what = if is_type { "a scalar subtype" } else { "a scalar object" };
                self.pedantic(
                    "invalid-attribute",
                    site.range,
                    format!("{what} has no `'{}` before VHDL-2019", site.word.name),
                );
            }
            return Some((Prefix::Type(ty), 0, ty));
        }
        if is_type && self.index_constraint(ty).is_none() && self.ty(ty).decl.is_some() {
            return self.misapplied(site, "an array with bounds, and this subtype has none");
        }
        let mut dimension = 0;
        if let Some(operand) = self.attribute_arguments(site, 0, 1)?.pop() {
            let value = self.value_where(operand, "an integer", Self::is_integer);
            dimension = match self.fold(&value).and_then(Scalar::position) {
                _ if self.is_error(value.ty) => return None,
                Some(number) if (1..=indices.len() as i128).contains(&number) => number as u32 - 1,
                _ => {
                    return self.misapplied(
                        site,
                        &format!("a dimension from 1 to {}, known at analysis", indices.len()),
                    );
                }
            };
        }
        // Bounds may be needed at elaboration, when such an array does not exist yet.
        let prefix = match prefix {
            Prefix::Value(array) if self.is_local_with_static_bounds(&array) => Prefix::Type(ty),
            prefix => prefix,
        };
        Some((prefix, dimension, indices[dimension as usize]))
    }

    /// When the bounds of a prefix are known.
    pub(super) fn bounds_staticness(&self, prefix: &Prefix) -> Staticness {
        let array = match prefix {
            Prefix::Value(array) => array,
            Prefix::Type(ty) if self.is_array(*ty) && self.index_constraint(*ty).is_none() => {
                return Staticness::Dynamic;
            }
            Prefix::Type(ty) => return self.ty(*ty).staticness,
            Prefix::Named(_) => return Staticness::Local,
        };
        if let Some(ranges) = self.index_constraint(array.ty) {
            let of_ranges = ranges.iter().map(|range| range.staticness).min();
            return self.ty(array.ty).staticness.max(of_ranges.unwrap_or(Staticness::Local));
        }
        match self.object_of(array) {
            _ if array.staticness > Staticness::Dynamic => array.staticness,
            Some((id, _)) if !self.is_in_subprogram(id) => Staticness::Global,
            _ => Staticness::Dynamic,
        }
    }

    fn range_attribute(&mut self, prefix: Named<'a>, site: &mut Site<'_>) -> Option<Range> {
        let (prefix, dimension, ty) = self.bounded_prefix(prefix, site)?;
        let reverse = site.word.name == "reverse_range";
        let folded = self.prefix_bounds(&prefix, dimension).map(|bounds| {
            match (reverse, bounds.direction) {
                (false, _) => bounds,
                (true, Direction::To) => {
                    Bounds { left: bounds.right, direction: Direction::Downto, right: bounds.left }
                }
                (true, Direction::Downto) => {
                    Bounds { left: bounds.right, direction: Direction::To, right: bounds.left }
                }
            }
        });
        let (staticness, loc) = (self.bounds_staticness(&prefix), self.loc(site.range));
        let kind = match prefix {
            Prefix::Type(ty) if !reverse && self.is_scalar(ty) => RangeKind::Subtype(ty),
            _ => RangeKind::Attribute { prefix, dimension, reverse },
        };
        Some(Range { kind, ty: self.base(ty), loc, staticness, folded })
    }

    fn bound_attribute(&mut self, prefix: Named<'a>, site: &mut Site<'_>) -> Option<Expr> {
        let (prefix, dimension, ty) = self.bounded_prefix(prefix, site)?;
        let ty = self.base(ty);
        let (attribute, ty) = match site.word.name.as_str() {
            "left" => (Attribute::Left(dimension), ty),
            "right" => (Attribute::Right(dimension), ty),
            "low" => (Attribute::Low(dimension), ty),
            "high" => (Attribute::High(dimension), ty),
            "ascending" => (Attribute::Ascending(dimension), self.std.boolean),
            _ => (Attribute::Length(dimension), TypeId::UNIVERSAL_INTEGER),
        };
        let staticness = self.bounds_staticness(&prefix);
        let kind = ExprKind::Attribute { attribute, prefix, arguments: Vec::new() };
        Some(self.expr(kind, ty, site.range, staticness))
    }

    fn scalar_function(&mut self, prefix: Named<'a>, site: &mut Site<'_>) -> Option<Expr> {
        let name = site.word.name.as_str();
        let operand = self.attribute_arguments(site, 1, 1)?.pop()?;
        let is_textual = matches!(name, "image" | "value");
        let ty = match prefix {
            Named::Type(ty) if self.is_error(ty) => return None,
            Named::Type(ty) if self.is_scalar(ty) && (is_textual || !self.is_floating(ty)) => ty,
            _ if is_textual => return self.misapplied(site, "a scalar subtype"),
            _ => return self.misapplied(site, "a discrete or physical subtype"),
        };
        let base = self.base(ty);
        let (attribute, parameter, result) = match name {
            "image" => (Attribute::Image, Some(base), self.std.string),
            "value" => (Attribute::Value, Some(self.std.string), base),
            "pos" => (Attribute::Pos, Some(base), TypeId::UNIVERSAL_INTEGER),
            "val" => (Attribute::Val, None, base),
            "succ" => (Attribute::Succ, Some(base), base),
            "pred" => (Attribute::Pred, Some(base), base),
            "leftof" => (Attribute::LeftOf, Some(base), base),
            _ => (Attribute::RightOf, Some(base), base),
        };
        let argument = match parameter {
            Some(parameter) => self.value(operand, parameter),
            None if operand.types().any(|(ty, _)| ty == TypeId::UNIVERSAL_INTEGER) => {
                self.value(operand, TypeId::UNIVERSAL_INTEGER)
            }
            None => self.value_where(operand, "an integer", Self::is_integer),
        };
        let staticness = argument.staticness.min(self.ty(ty).staticness);
        let kind =
            ExprKind::Attribute { attribute, prefix: Prefix::Type(ty), arguments: vec![argument] };
        Some(self.expr(kind, result, site.range, staticness))
    }

    /// The named entity that a prefix denotes as a whole.
    pub(super) fn named_entity(&self, named: &Named<'a>) -> Option<DeclId> {
        match named {
            Named::Decl(id) => Some(*id),
            Named::Type(ty) => self.ty(*ty).decl,
            Named::Overloads(overloads) => match overloads.candidates[..] {
                [only] => Some(only.decl),
                _ => None,
            },
            Named::Value(Operand {
                form: Form::Typed(Expr { kind: ExprKind::Object(id), .. }, _),
                ..
            }) => Some(*id),
            _ => None,
        }
    }

    fn naming_attribute(
        &mut self,
        prefix: Named<'a>,
        node: &ast::Name,
        site: &Site<'_>,
    ) -> Option<Expr> {
        let Some(entity) = self.named_entity(&prefix) else {
            return self.misapplied(site, "the name of one declaration");
        };
        let attribute = match site.word.name.as_str() {
            "path_name" => Attribute::PathName,
            "instance_name" => Attribute::InstanceName,
            _ => {
                // A prefix such as `x'subtype` is not the name of what it denotes.
                let name = Word::last(node).map_or(self.decl(entity).name, |word| word.name);
                let name = name.as_str().trim_matches('"');
                return Some(self.string_literal(name, self.std.string, site.range));
            }
        };
        let kind =
            ExprKind::Attribute { attribute, prefix: Prefix::Named(entity), arguments: Vec::new() };
        Some(self.expr(kind, self.std.string, site.range, Staticness::Global))
    }

    /// `'tolerance` of a subtype and `'reference` of a nature.
    fn nature_value(&mut self, ty: TypeId, site: &Site<'_>) -> Option<Expr> {
        if site.word.name == "tolerance" {
            if !self.is_floating(ty) {
                return self.misapplied(site, "a floating-point subtype or a scalar quantity");
            }
            let (attribute, prefix) = (Attribute::Tolerance, Prefix::Type(ty));
            let kind = ExprKind::Attribute { attribute, prefix, arguments: Vec::new() };
            return Some(self.expr(kind, self.std.string, site.range, Staticness::Global));
        }
        match self.base_kind(self.simple_nature(ty)) {
            TypeKind::ScalarNature { reference } => Some(self.object_expr(*reference, site.range)),
            TypeKind::Error => None,
            _ => self.misapplied(site, "a nature or a terminal"),
        }
    }

    fn is_user_attribute(&mut self, name: Name) -> bool {
        matches!(self.look_up(name), Meaning::One(id)
            if matches!(self.decl(self.unalias(id)).kind, DeclKind::Attribute(_)))
    }

    fn user_attribute(&mut self, prefix: Named<'a>, site: &Site<'_>) -> Option<Named<'a>> {
        let word = site.word;
        let target = self.named_entity(&prefix);
        let Some(specified) = target.and_then(|target| self.specified(target, word.name)) else {
            if self.is_user_attribute(word.name) {
                let message = match target {
                    Some(target) => {
                        format!("{} has been given no attribute `{word}`", self.describe(target))
                    }
                    None => format!("`'{word}` needs the name of one whole declaration"),
                };
                self.error("invalid-attribute", site.range, message);
            } else if !self.may_be_lost(word.name) {
                let known = OF_VHDL.split(' ').chain(ADDED.split(' ')).map(Name::new);
                self.unresolved(word, format!("there is no attribute `{word}`"), known);
            }
            return None;
        };
        self.refer(word.range, specified.attribute);
        let value = self.object_expr(specified.value, site.range);
        Some(Named::Value(self.typed(value, site.range)))
    }
}

fn is_base(node: &ast::AttributeName) -> bool {
    node.attribute().is_some_and(|token| Word::of(&token).name == "base")
}
