//! What elaboration must know of views, converters and wire configurations.

use amsel_analysis::hir::{Class, DeclId, Mode, Name, TypeId};
use rustc_hash::FxHashMap;

use super::{DeclarationId, FunctionId};
use crate::index::{Table, index};

index!(ViewSiteId);
index!(WireConfigurationId);

#[derive(Default)]
pub(crate) struct WireTables {
    pub(crate) views: Table<ViewSiteId, ViewSite>,
    pub(crate) configurations: Table<WireConfigurationId, WireConfiguration>,
    /// The entities of library `connect`, by name.
    pub(crate) defaults: FxHashMap<&'static str, ConverterCode>,
}

/// A view as it is written or implied.
pub(crate) struct ViewSite {
    pub(crate) declaration: DeclarationId,
    pub(crate) class: Class,
    pub(crate) ty: TypeId,
    /// Absent for the actual of a wire port, unless it can only be read.
    pub(crate) mode: Option<Mode>,
    /// It is the actual of a wire port, and itself a port or view of mode `inout`.
    pub(crate) is_inout_actual: bool,
    /// A port association implies it.
    pub(crate) is_implied: bool,
    /// Those by which a conversion specification can choose it.
    pub(crate) names: Vec<Name>,
}

pub(crate) struct WireConfiguration {
    pub(crate) net: Selector,
    pub(crate) wires: WireChoice,
    pub(crate) conversions: Vec<(ViewChoice, ConverterCode)>,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Selector {
    pub(crate) class: Class,
    pub(crate) mode: Option<Mode>,
    pub(crate) ty: TypeId,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum WireChoice {
    Named,
    Others,
    All,
}

/// A conversion applies to the views that `selector` fits, and that have one of its `names` if
/// there are any.
pub(crate) struct ViewChoice {
    pub(crate) selector: Selector,
    pub(crate) names: Vec<Name>,
}

/// The function elaborates one instance. After its frame it takes the bounds for a port that has
/// none, and it ends by announcing where its two `ports` are.
pub(crate) struct ConverterCode {
    pub(crate) function: FunctionId,
    pub(crate) region: DeclarationId,
    pub(crate) entity: DeclId,
    pub(crate) architecture: DeclId,
    pub(crate) specification: Option<DeclId>,
    pub(crate) ports: [ConverterPort; 2],
}

#[derive(Clone, Copy)]
pub(crate) struct ConverterPort {
    pub(crate) decl: DeclId,
    pub(crate) class: Class,
    pub(crate) mode: Mode,
    pub(crate) is_composite: bool,
}
