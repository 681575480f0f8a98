//! The predefined attributes as a user meets them: what each applies to, takes and means.

use super::{names::Denoted, semantics::Semantics};
use crate::{
    classify::Classify,
    hir::{Class, Lookup, Name, TypeId},
    standard::standard,
};

pub(super) struct Predefined {
    pub(super) name: &'static str,
    pub(super) parameters: &'static [&'static str],
    prefixes: &'static [Prefix],
    pub(super) meaning: &'static str,
}

#[derive(Clone, Copy)]
enum Prefix {
    Anything,
    AnyType,
    ScalarType,
    /// A discrete or a physical one.
    CountedType,
    FloatingType,
    /// A value, a type or a nature.
    Array,
    Object,
    Signal,
    RealSignal,
    Quantity,
    Terminal,
    Nature,
    Wire,
}

use Prefix::*;

const fn row(
    name: &'static str,
    parameters: &'static [&'static str],
    prefixes: &'static [Prefix],
    meaning: &'static str,
) -> Predefined {
    Predefined { name, parameters, prefixes, meaning }
}

/// The more particular come first.
#[rustfmt::skip]
const ALL: &[Predefined] = &[
    row("dot", &[], &[Quantity], "The derivative with respect to time."),
    row("integ", &[], &[Quantity], "The integral over time, from time 0."),
    row("above", &["threshold"], &[Quantity], "A boolean signal that is true while the quantity is above the threshold. The solver finds the exact time of each crossing."),
    row("ramp", &["rise_time", "fall_time"], &[RealSignal], "A quantity that follows the signal, with edges that take these times. Both are 0 by default, and the second is the first if left out."),
    row("slew", &["rising_slope", "falling_slope"], &[Quantity, RealSignal], "A quantity that follows the prefix, but no faster than these slopes. The falling one is negative."),
    row("ltf", &["numerator", "denominator"], &[Quantity], "The quantity through a Laplace transfer function. The coefficients go by ascending powers of s."),
    row("zoh", &["period", "initial_delay"], &[Quantity], "The quantity, sampled once in each period and held."),
    row("ztf", &["numerator", "denominator", "period", "initial_delay"], &[Quantity], "The sampled quantity through a z-domain transfer function. The coefficients go by ascending powers of 1/z."),
    row("reference", &[], &[Terminal, Nature], "Of a terminal, the across quantity between it and the reference terminal. Of a nature, that reference terminal."),
    row("contribution", &[], &[Terminal], "The sum of the through quantities at the terminal."),
    row("across", &[], &[Nature], "The nature's across type."),
    row("through", &[], &[Nature], "The nature's through type."),
    row("signal", &["subtype", "mode"], &[Wire], "The wire seen as a signal."),
    row("quantity", &["subtype", "mode"], &[Wire], "The wire seen as a quantity."),
    row("terminal", &["nature"], &[Wire], "The wire seen as a terminal."),
    row("event", &[], &[Signal], "Whether the signal has changed in this simulation cycle."),
    row("delayed", &["delay"], &[Signal, Quantity], "The prefix as it was this long ago."),
    row("stable", &["time"], &[Signal], "A boolean signal that is true if the signal has not changed for this long."),
    row("quiet", &["time"], &[Signal], "A boolean signal that is true if the signal has had no transaction for this long."),
    row("transaction", &[], &[Signal], "A bit signal that toggles with each transaction."),
    row("active", &[], &[Signal], "Whether the signal has a transaction in this simulation cycle."),
    row("last_event", &[], &[Signal], "The time since the signal last changed."),
    row("last_active", &[], &[Signal], "The time since the signal's last transaction."),
    row("last_value", &[], &[Signal], "The value that the signal had before it last changed."),
    row("driving", &[], &[Signal], "Whether this process drives the signal, and is not disconnected."),
    row("driving_value", &[], &[Signal], "The value of this process's driver of the signal."),
    row("length", &["dimension"], &[Array], "The number of elements."),
    row("range", &["dimension"], &[Array], "The range of the indices."),
    row("reverse_range", &["dimension"], &[Array], "The range of the indices, from right to left."),
    row("left", &["dimension"], &[Array, ScalarType], "The left bound."),
    row("right", &["dimension"], &[Array, ScalarType], "The right bound."),
    row("high", &["dimension"], &[Array, ScalarType], "The upper bound."),
    row("low", &["dimension"], &[Array, ScalarType], "The lower bound."),
    row("ascending", &["dimension"], &[Array, ScalarType], "Whether the range is written with `to`."),
    row("image", &["value"], &[ScalarType], "The value as a string."),
    row("value", &["text"], &[ScalarType], "The value that the string spells."),
    row("pos", &["value"], &[CountedType], "The position number of the value."),
    row("val", &["position"], &[CountedType], "The value with this position number."),
    row("succ", &["value"], &[CountedType], "The next higher value."),
    row("pred", &["value"], &[CountedType], "The next lower value."),
    row("leftof", &["value"], &[CountedType], "The next value to the left."),
    row("rightof", &["value"], &[CountedType], "The next value to the right."),
    row("tolerance", &[], &[Quantity, FloatingType], "The name of the tolerance group."),
    row("element", &[], &[Array], "The subtype of the elements."),
    row("subtype", &[], &[Object], "The object's subtype, with its bounds."),
    row("base", &[], &[AnyType], "The base type, as the prefix of another attribute."),
    row("shape", &[], &[AnyType, Nature], "The structure of the type or nature, for a wire."),
    row("simple_name", &[], &[Anything], "The name as a string."),
    row("path_name", &[], &[Anything], "The path from the top of the design, as a string."),
    row("instance_name", &[], &[Anything], "The path from the top of the design, with the entities and architectures on the way."),
];

pub(super) fn named(name: Name) -> Option<&'static Predefined> {
    ALL.iter().find(|it| name == it.name)
}

/// Those that `prefix` has, or all if it is not known.
pub(super) fn valid_for(
    semantics: &Semantics,
    prefix: Option<&Denoted>,
) -> Vec<&'static Predefined> {
    let fits = |it: &Predefined| {
        prefix.is_none_or(|prefix| it.prefixes.iter().any(|kind| kind.admits(semantics, prefix)))
    };
    ALL.iter().filter(|it| fits(it)).collect()
}

impl Prefix {
    fn admits(self, semantics: &Semantics, prefix: &Denoted) -> bool {
        let is_array = |ty| semantics.is_array(semantics.designated(ty).unwrap_or(ty));
        match (self, prefix) {
            (Anything, _) => true,
            (Array, &Denoted::Type(ty)) => semantics.is_array(ty),
            (Array, _) => semantics.value_type(prefix).is_some_and(is_array),
            (_, &Denoted::Type(ty)) => match self {
                AnyType => !semantics.is_nature(ty),
                Nature => semantics.is_nature(ty),
                ScalarType => semantics.is_scalar(ty),
                CountedType => semantics.is_discrete(ty) || semantics.is_physical(ty),
                FloatingType => semantics.is_floating(ty),
                _ => false,
            },
            (_, &Denoted::Value(ty, Some(class))) => match self {
                Object => true,
                Signal => class == Class::Signal,
                RealSignal => class == Class::Signal && semantics.is_nature_type(ty),
                Quantity => class == Class::Quantity,
                Terminal => class == Class::Terminal,
                Wire => class == Class::Wire,
                _ => false,
            },
            _ => false,
        }
    }
}

/// What `prefix'name` denotes, for the attributes that a name may go on after.
pub(super) fn result(semantics: &Semantics, prefix: &Denoted, name: Name) -> Option<Denoted> {
    let (ty, class) = match *prefix {
        Denoted::Type(ty) => (ty, None),
        Denoted::Value(ty, class) => (ty, class),
        _ => return None,
    };
    let (standard, nature) = (standard(semantics.db), semantics.ty(ty).nature);
    let quantity = |ty: TypeId| Denoted::Value(ty, Some(Class::Quantity));
    Some(match name.as_str() {
        "dot" | "integ" | "ramp" | "slew" | "ltf" | "zoh" | "ztf" => quantity(ty),
        "reference" if class.is_none() => Denoted::Value(ty, Some(Class::Terminal)),
        "reference" => quantity(nature?.across),
        "contribution" => quantity(nature?.through),
        "delayed" => Denoted::Value(ty, class),
        "above" | "stable" | "quiet" => Denoted::Value(standard.boolean, Some(Class::Signal)),
        "transaction" => Denoted::Value(standard.bit, Some(Class::Signal)),
        "last_value" | "driving_value" | "value" | "val" | "succ" | "pred" => {
            Denoted::Value(ty, None)
        }
        "image" | "simple_name" | "path_name" | "instance_name" => {
            Denoted::Value(standard.string, None)
        }
        "subtype" => Denoted::Type(ty),
        "base" => Denoted::Type(semantics.base(ty)),
        "element" => Denoted::Type(semantics.element_type(ty)?),
        "across" => Denoted::Type(nature?.across),
        "through" => Denoted::Type(nature?.through),
        _ => return None,
    })
}
