//! Declarations, specifications and interface lists.

use super::*;

alternatives! {
    Declaration = ObjectDeclaration | BranchQuantityDeclaration | TypeDeclaration
        | SubtypeDeclaration | NatureDeclaration | SubnatureDeclaration | SubprogramDeclaration
        | SubprogramBody | SubprogramInstantiation | PackageDeclaration | PackageBody
        | PackageInstantiation | AliasDeclaration | ComponentDeclaration | AttributeDeclaration
        | AttributeSpecification | ConfigurationSpecification | DisconnectionSpecification
        | StepLimitSpecification | WireConfiguration | UseClause | GroupTemplateDeclaration
        | GroupDeclaration | DimensionDeclaration | UnitDeclaration | PslDeclaration;

    InterfaceDeclaration = InterfaceObject | InterfaceType | InterfaceSubprogram | InterfacePackage;
}

nodes! {
    /// The identifier, character literal or operator symbol that a declaration introduces.
    DeclaredName { token: token(Identifier | CharacterLiteral | StringLiteral) }

    /// The name repeated after `end`.
    EndName {}

    /// `[shared] class DeclaredName {, DeclaredName} : SubtypeIndication [register | bus]
    /// [:= Expr | FileOpenInformation | SpectrumAspect | NoiseAspect] ;`
    ///
    /// Every object but a branch quantity. A wire's type mark is an `AttributeName`, `t'shape`.
    ObjectDeclaration {
        names: children(DeclaredName),
        subtype: child(SubtypeIndication),
        value: child(Expr),
        is_shared: has(SharedKw),
        is_register: has(RegisterKw),
        is_bus: has(BusKw),
        file_open: child(FileOpenInformation),
        spectrum: child(SpectrumAspect),
        noise: child(NoiseAspect),
    }

    /// `[open Expr] is Expr`
    FileOpenInformation { open_kind: after(OpenKw, Expr), logical_name: after(IsKw, Expr) }

    /// `spectrum Expr , Expr`
    SpectrumAspect { magnitude: after(SpectrumKw, Expr), phase: after(Comma, Expr) }

    /// `noise Expr`
    NoiseAspect { power: child(Expr) }

    /// `quantity [BranchAspect] [BranchAspect] Name [to Name] ;`
    BranchQuantityDeclaration {
        aspects: children(BranchAspect),
        plus: before(ToKw, Name),
        minus: after(ToKw, Name),
    }

    /// `DeclaredName {, DeclaredName} [ToleranceAspect] [:= Expr] (across | through)`
    BranchAspect {
        names: children(DeclaredName),
        tolerance: child(ToleranceAspect),
        value: child(Expr),
        is_through: has(ThroughKw),
    }

    /// `(procedure | [pure | impure] function) DeclaredName [GenericClause [GenericMap]]
    /// [[parameter] InterfaceList] [return Name]`
    SubprogramSpecification {
        name: child(DeclaredName),
        is_function: has(FunctionKw),
        is_impure: has(ImpureKw),
        generic_clause: child(GenericClause),
        generic_map: child(GenericMap),
        parameters: child(InterfaceList),
        return_type: child(Name),
        return_dimension: child(DimensionAnnotation),
    }

    /// `SubprogramSpecification ;`
    SubprogramDeclaration { specification: child(SubprogramSpecification) }

    /// `SubprogramSpecification is {Declaration} begin {SequentialStatement}
    /// end [procedure | function] [EndName] ;`
    SubprogramBody {
        specification: child(SubprogramSpecification),
        declarations: children(Declaration),
        statements: children(SequentialStatement),
    }

    /// `(procedure | function) DeclaredName is new Name [Signature] [GenericMap] ;`
    SubprogramInstantiation {
        name: child(DeclaredName),
        is_function: has(FunctionKw),
        subprogram: child(Name),
        signature: child(Signature),
        generic_map: child(GenericMap),
    }

    /// `alias DeclaredName [: SubtypeIndication] is Name [Signature] ;`
    AliasDeclaration {
        name: child(DeclaredName),
        subtype: child(SubtypeIndication),
        target: child(Name),
        signature: child(Signature),
    }

    /// `component DeclaredName [is] [GenericClause] [PortClause] end component [EndName] ;`
    ComponentDeclaration {
        name: child(DeclaredName),
        generic_clause: child(GenericClause),
        port_clause: child(PortClause),
    }

    /// `attribute DeclaredName : Name ;`
    AttributeDeclaration { name: child(DeclaredName), type_mark: child(Name) }

    /// `attribute SimpleName of (EntityDesignator {, EntityDesignator} | others | all) :
    /// EntityClass is Expr ;`
    AttributeSpecification {
        attribute: after(AttributeKw, SimpleName),
        designators: children(EntityDesignator),
        is_others: has(OthersKw),
        is_all: has(AllKw),
        class: child(EntityClass),
        value: after(IsKw, Expr),
    }

    /// `SimpleName [Signature]`
    EntityDesignator { name: child(SimpleName), signature: child(Signature) }

    /// A keyword such as `signal` or `label`; in a group template it may be followed by `<>`.
    EntityClass { is_repeated: has(Box) }

    /// `disconnect NameList : Name after Expr ;`
    DisconnectionSpecification {
        signals: child(NameList),
        type_mark: after(Colon, Name),
        delay: after(AfterKw, Expr),
    }

    /// `limit NameList : Name with Expr ;`
    StepLimitSpecification {
        quantities: child(NameList),
        type_mark: after(Colon, Name),
        limit: after(WithKw, Expr),
    }

    /// `group DeclaredName is ( EntityClass {, EntityClass} ) ;`
    GroupTemplateDeclaration { name: child(DeclaredName), classes: children(EntityClass) }

    /// `group DeclaredName : Name ( NameList ) ;`
    GroupDeclaration {
        name: child(DeclaredName),
        template: child(Name),
        /// A character literal among them is a `SimpleName`.
        constituents: child(NameList),
    }

    /// `dimension DeclaredName is Expr ;`
    DimensionDeclaration { name: child(DeclaredName), definition: child(Expr) }

    /// `unit DeclaredName (dimension Expr | is Expr) ;`
    UnitDeclaration {
        name: child(DeclaredName),
        dimension: after(DimensionKw, Expr),
        value: after(IsKw, Expr),
    }

    /// A PSL `property`, `sequence` or `default clock`, or `use vunit`. But for the name of a
    /// property or sequence, it holds only tokens.
    PslDeclaration { name: child(DeclaredName) }

    /// `generic InterfaceList ;`, without the semicolon in a subprogram.
    GenericClause { list: child(InterfaceList) }

    /// `port InterfaceList ;`
    PortClause { list: child(InterfaceList) }

    /// `( InterfaceDeclaration {; InterfaceDeclaration} )`
    InterfaceList { declarations: children(InterfaceDeclaration) }

    /// `[class] DeclaredName {, DeclaredName} : [mode] SubtypeIndication [bus] [:= Expr]`
    InterfaceObject {
        names: children(DeclaredName),
        subtype: child(SubtypeIndication),
        is_bus: has(BusKw),
        default: child(Expr),
    }

    /// `type DeclaredName`
    InterfaceType { name: child(DeclaredName) }

    /// `SubprogramSpecification [is (Name | <>)]`
    InterfaceSubprogram {
        specification: child(SubprogramSpecification),
        default: child(Name),
        has_box_default: has(Box),
    }

    /// `package DeclaredName is new Name GenericMap`
    InterfacePackage {
        name: child(DeclaredName),
        package: child(Name),
        generic_map: child(GenericMap),
    }
}

/// The keyword that opens an object's declaration.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum ObjectClass {
    Constant,
    Signal,
    Variable,
    File,
    Quantity,
    Terminal,
    Wire,
}

impl ObjectClass {
    pub(crate) fn of(kind: SyntaxKind) -> Option<Self> {
        Some(match kind {
            SyntaxKind::ConstantKw => Self::Constant,
            SyntaxKind::SignalKw => Self::Signal,
            SyntaxKind::VariableKw => Self::Variable,
            SyntaxKind::FileKw => Self::File,
            SyntaxKind::QuantityKw => Self::Quantity,
            SyntaxKind::TerminalKw => Self::Terminal,
            SyntaxKind::WireKw => Self::Wire,
            _ => return None,
        })
    }
}

/// The direction of an interface object, a wire view or a force.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Mode {
    In,
    Out,
    Inout,
    Buffer,
    Linkage,
}

impl Mode {
    pub(crate) fn of(kind: SyntaxKind) -> Option<Self> {
        Some(match kind {
            SyntaxKind::InKw => Self::In,
            SyntaxKind::OutKw => Self::Out,
            SyntaxKind::InoutKw => Self::Inout,
            SyntaxKind::BufferKw => Self::Buffer,
            SyntaxKind::LinkageKw => Self::Linkage,
            _ => return None,
        })
    }
}

impl ObjectDeclaration {
    pub fn class(&self) -> ObjectClass {
        // Only `shared` can stand without its class.
        keyword(&self.0, ObjectClass::of).unwrap_or(ObjectClass::Variable)
    }
}

impl InterfaceObject {
    /// The class, if it is written.
    pub fn class(&self) -> Option<ObjectClass> {
        keyword(&self.0, ObjectClass::of)
    }

    /// The mode, if it is written.
    pub fn mode(&self) -> Option<Mode> {
        keyword(&self.0, Mode::of)
    }
}

impl EntityClass {
    /// The keyword, such as [`SyntaxKind::SignalKw`].
    pub fn keyword(&self) -> Option<SyntaxKind> {
        keyword(&self.0, |kind| kind.is_keyword().then_some(kind))
    }
}
