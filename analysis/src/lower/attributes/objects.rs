//! The attributes of signals, quantities and terminals.

use super::Site;
use crate::lower::{names::Named, operands::Operand, *};

impl<'a> Analyser<'a> {
    pub(super) fn object_attribute(
        &mut self,
        prefix: Named<'a>,
        site: &mut Site<'_>,
    ) -> Option<Expr> {
        use Attribute::*;
        let object = match prefix {
            Named::Value(_) => Some(self.prefix_value(prefix, site)?),
            _ => None,
        };
        let class = object.as_ref().and_then(|object| self.class_of(object));
        let ty = object.as_ref().map_or(TypeId::ERROR, |object| object.ty);
        let (std, nature) = (self.std, self.ty(ty).nature);
        let (attribute, result, least, most) = match (site.word.name.as_str(), class) {
            ("delayed", Some(Class::Signal)) => (Delayed, ty, 0, 1),
            ("stable", Some(Class::Signal)) => (Stable, std.boolean, 0, 1),
            ("quiet", Some(Class::Signal)) => (Quiet, std.boolean, 0, 1),
            ("transaction", Some(Class::Signal)) => (Transaction, std.bit, 0, 0),
            ("event", Some(Class::Signal)) => (Event, std.boolean, 0, 0),
            ("active", Some(Class::Signal)) => (Active, std.boolean, 0, 0),
            ("last_event", Some(Class::Signal)) => (LastEvent, std.time, 0, 0),
            ("last_active", Some(Class::Signal)) => (LastActive, std.time, 0, 0),
            ("last_value", Some(Class::Signal)) => (LastValue, ty, 0, 0),
            ("driving", Some(Class::Signal)) => (Driving, std.boolean, 0, 0),
            ("driving_value", Some(Class::Signal)) => (DrivingValue, ty, 0, 0),
            ("ramp", Some(Class::Signal)) => (Ramp, ty, 0, 2),
            ("slew", Some(Class::Signal)) => (SignalSlew, ty, 0, 2),
            ("slew", Some(Class::Quantity)) => (Slew, ty, 0, 2),
            ("delayed", Some(Class::Quantity)) => (QuantityDelayed, ty, 0, 1),
            ("dot", Some(Class::Quantity)) => (Dot, ty, 0, 0),
            ("integ", Some(Class::Quantity)) => (Integ, ty, 0, 0),
            ("ltf", Some(Class::Quantity)) => (Ltf, ty, 2, 2),
            ("zoh", Some(Class::Quantity)) => (Zoh, ty, 1, 2),
            ("ztf", Some(Class::Quantity)) => (Ztf, ty, 3, 4),
            ("above", Some(Class::Quantity)) => (Above, std.boolean, 1, 1),
            ("tolerance", Some(Class::Quantity)) => (Tolerance, std.string, 0, 0),
            ("reference", Some(Class::Terminal)) => (Reference, nature?.across, 0, 0),
            ("contribution", Some(Class::Terminal)) => (Contribution, nature?.through, 0, 0),
            (_, Some(Class::Wire)) => {
                self.without_wire(self.typed(object?, site.prefix));
                return None;
            }
            (name, _) => {
                site.brackets.take();
                let needed = match name {
                    "delayed" | "slew" => "a signal or a quantity",
                    "dot" | "integ" | "ltf" | "zoh" | "ztf" | "above" | "tolerance" => "a quantity",
                    "reference" | "contribution" => "a terminal",
                    _ => "a signal",
                };
                let found = object.map_or("this".to_owned(), |object| self.describe_name(&object));
                self.error(
                    "wrong-class",
                    site.prefix,
                    format!("`'{name}` needs {needed}, and {found} is not one"),
                );
                return None;
            }
        };
        let object = object?;
        let operands = self.attribute_arguments(site, least, most)?;
        // The prefix and the arguments of an implicit object are not read where it is named.
        let mark = self.reads.len();
        let arguments = self.object_attribute_arguments(attribute, ty, operands);
        self.check_attribute(attribute, site.word, &object, &arguments);
        if attribute.class().is_some() {
            self.reads.truncate(mark);
        }
        let staticness =
            if attribute == Tolerance { Staticness::Global } else { Staticness::Dynamic };
        let kind =
            ExprKind::Attribute { attribute, prefix: Prefix::Value(Box::new(object)), arguments };
        Some(self.expr(kind, result, site.range, staticness))
    }

    fn object_attribute_arguments(
        &mut self,
        attribute: Attribute,
        ty: TypeId,
        operands: Vec<Operand<'a>>,
    ) -> Vec<Expr> {
        use Attribute::*;
        let arguments = operands.into_iter().enumerate().map(|(position, operand)| {
            match (attribute, position) {
                (Delayed | Stable | Quiet, _) => self.value(operand, self.std.time),
                (Above, _) => self.value(operand, self.base(ty)),
                (Slew | SignalSlew, _) => self.value(operand, self.std.real),
                (Ltf | Ztf, 0 | 1) => self.coefficients(operand),
                _ => self.duration(operand, self.std.real),
            }
        });
        arguments.collect()
    }

    /// Models older than `real_vector` declare an array of reals of their own.
    fn coefficients(&mut self, operand: Operand<'a>) -> Expr {
        let is_vector =
            |ty| self.vector_element(ty).is_some_and(|element| self.is_floating(element));
        let own = operand.types().map(|(ty, _)| ty).find(|&ty| is_vector(ty));
        let is_standard = self.cost(&operand, self.target(self.std.real_vector)).is_some();
        self.value(operand, own.filter(|_| !is_standard).unwrap_or(self.std.real_vector))
    }
}
