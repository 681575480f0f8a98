//! Types, natures, subtype indications and ranges. Natures share the array and record
//! definitions, and a subnature indication is a `SubtypeIndication`.

use super::*;

alternatives! {
    TypeDefinition = EnumerationDefinition | RangeDefinition | PhysicalDefinition
        | ArrayDefinition | RecordDefinition | AccessDefinition | FileDefinition
        | ProtectedDefinition | ProtectedBody;

    NatureDefinition = ScalarNatureDefinition | ArrayDefinition | RecordDefinition;

    /// A `Name` is a type mark or a range attribute. A `SubtypeIndication` has a constraint or a
    /// resolution function.
    DiscreteRange = Range | SubtypeIndication | Name;

    ArrayIndex = UnboundedIndex | DiscreteRange;

    Constraint = RangeConstraint | IndexConstraint | RecordConstraint;

    /// A `Name` is a resolution function.
    Resolution = Name | ArrayResolution | RecordResolution;
}

nodes! {
    /// `type DeclaredName [is TypeDefinition] ;`
    TypeDeclaration {
        name: child(DeclaredName),
        definition: child(TypeDefinition),
        /// False for an incomplete type.
        has_is: has(IsKw),
    }

    /// `subtype DeclaredName is SubtypeIndication ;`
    SubtypeDeclaration { name: child(DeclaredName), subtype: child(SubtypeIndication) }

    /// `nature DeclaredName is NatureDefinition ;`
    NatureDeclaration { name: child(DeclaredName), definition: child(NatureDefinition) }

    /// `subnature DeclaredName is SubtypeIndication ;`
    SubnatureDeclaration { name: child(DeclaredName), subnature: child(SubtypeIndication) }

    /// `Name across Name through DeclaredName reference`
    ScalarNatureDefinition {
        across: before(AcrossKw, Name),
        through: after(AcrossKw, Name),
        reference: child(DeclaredName),
    }

    /// `( DeclaredName {, DeclaredName} )`
    EnumerationDefinition { literals: children(DeclaredName) }

    /// `RangeConstraint`: an integer or floating-point type.
    RangeDefinition { constraint: child(RangeConstraint) }

    /// `RangeConstraint units {PhysicalUnit} end units [EndName]`
    PhysicalDefinition { constraint: child(RangeConstraint), units: children(PhysicalUnit) }

    /// `DeclaredName [= Expr] ;`; the value is a `PhysicalLiteral` or a unit's `Name`.
    PhysicalUnit { name: child(DeclaredName), value: child(Expr) }

    /// `array ( ArrayIndex {, ArrayIndex} ) of SubtypeIndication`
    ArrayDefinition { element: after(OfKw, SubtypeIndication) }

    /// `Name range <>`
    UnboundedIndex { type_mark: child(Name) }

    /// `record {ElementDeclaration} end record [EndName]`
    RecordDefinition { elements: children(ElementDeclaration) }

    /// `DeclaredName {, DeclaredName} : SubtypeIndication ;`
    ElementDeclaration { names: children(DeclaredName), subtype: child(SubtypeIndication) }

    /// `access SubtypeIndication`
    AccessDefinition { designated: child(SubtypeIndication) }

    /// `file of Name`
    FileDefinition { type_mark: child(Name) }

    /// `protected {Declaration} end protected [EndName]`
    ProtectedDefinition { declarations: children(Declaration) }

    /// `protected body {Declaration} end protected body [EndName]`
    ProtectedBody { declarations: children(Declaration) }

    /// `[ResolutionIndication] Name [Constraint] [DimensionAnnotation]
    /// [ToleranceAspect | NatureTolerance]`
    SubtypeIndication {
        resolution: child(ResolutionIndication),
        type_mark: child(Name),
        constraint: child(Constraint),
        dimension: child(DimensionAnnotation),
        tolerance: child(ToleranceAspect),
        nature_tolerance: child(NatureTolerance),
    }

    /// `Resolution`
    ResolutionIndication { resolution: child(Resolution) }

    /// `( Resolution )`
    ArrayResolution { element: child(Resolution) }

    /// `( ElementResolution {, ElementResolution} )`
    RecordResolution { elements: children(ElementResolution) }

    /// `SimpleName Resolution`
    ElementResolution { name: child(SimpleName), resolution: nth(1, Resolution) }

    /// `range (Range | Name)`
    RangeConstraint { range: child(DiscreteRange) }

    /// `( DiscreteRange {, DiscreteRange} | open ) [Constraint]`
    IndexConstraint {
        ranges: children(DiscreteRange),
        is_open: has(OpenKw),
        element: child(Constraint),
    }

    /// `( ElementConstraint {, ElementConstraint} )`
    RecordConstraint { elements: children(ElementConstraint) }

    /// `SimpleName Constraint`
    ElementConstraint { name: child(SimpleName), constraint: child(Constraint) }

    /// A dimension's `Expr` in square brackets.
    DimensionAnnotation { dimension: child(Expr) }

    /// `tolerance Expr`
    ToleranceAspect { group: child(Expr) }

    /// `tolerance Expr across Expr through`
    NatureTolerance { across: after(ToleranceKw, Expr), through: after(AcrossKw, Expr) }

    /// `Expr (to | downto) Expr`
    Range { left: child(Expr), right: nth(1, Expr), is_descending: has(DowntoKw) }
}

impl ArrayDefinition {
    pub fn indexes(&self) -> impl Iterator<Item = ArrayIndex> + use<> {
        let ahead = self.0.children_with_tokens().take_while(|it| it.kind() != SyntaxKind::OfKw);
        ahead.filter_map(SyntaxElement::into_node).filter_map(ArrayIndex::cast)
    }
}
