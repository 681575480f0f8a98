//! Names, expressions and association lists.

use super::*;
use crate::SyntaxToken;

alternatives! {
    Name = SimpleName | SelectedName | CallName | AttributeName | ExternalName;

    Expr = Name | Literal | PhysicalLiteral | BinaryExpr | UnaryExpr | ParenExpr | Aggregate
        | QualifiedExpr | Allocator;

    /// A subtype is a `SubtypeIndication` only where it cannot be read as a name:
    /// `bit_vector(7 downto 0)` is a `CallName`.
    Actual = Expr | Range | SubtypeIndication | Open | ViewMode;

    Choice = Expr | Range | SubtypeIndication | Others;
}

nodes! {
    /// An identifier. It is an operator symbol as a prefix (`"+"(a, b)`), and an operator symbol
    /// or a character literal where only a name can stand, as in an alias. Elsewhere those two are
    /// a `Literal`.
    SimpleName { token: token(Identifier | CharacterLiteral | StringLiteral) }

    /// `Name . (identifier | character literal | operator symbol | all)`
    SelectedName {
        prefix: child(Name),
        suffix: token(Identifier | CharacterLiteral | StringLiteral),
        is_all: has(AllKw),
    }

    /// `Name AssociationList`: a call, an indexed name, a slice, a conversion, or an attribute with
    /// arguments.
    CallName { prefix: child(Name), arguments: child(AssociationList) }

    /// `Name [Signature] ' identifier`; `range`, `subtype` and `signal` are identifiers here.
    AttributeName {
        prefix: child(Name),
        signature: child(Signature),
        attribute: token(Identifier),
    }

    /// `<< class ExternalPath : SubtypeIndication >>`
    ExternalName { path: child(ExternalPath), subtype: child(SubtypeIndication) }

    /// `(@ | . | {^ .}) PathElement {. PathElement}`
    ExternalPath { elements: children(PathElement), is_in_package: has(At) }

    /// `identifier [( Expr )]`
    PathElement { token: token(Identifier), index: child(Expr) }

    /// `[Name {, Name}] [return Name]` in square brackets.
    Signature { return_type: after(ReturnKw, Name) }

    /// One token; [`crate::literal`] gives its value.
    Literal {
        token: token(
            IntegerLiteral | RealLiteral | CharacterLiteral | StringLiteral | BitStringLiteral
                | NullKw
        ),
    }

    /// `[number] [UnitPrefix] Name [** Expr]`: `10 ns`, `3.0 inch` or `2.0 centi meter ** 2`.
    ///
    /// The number is absent only before a prefix, as in `x / milli second`. Where the unit turns
    /// out to be of a physical type, the exponent applies to the whole literal.
    PhysicalLiteral {
        number: token(IntegerLiteral | RealLiteral),
        prefix: child(UnitPrefix),
        unit: child(Name),
        exponent: after(StarStar, Expr),
    }

    /// An SI prefix by its full name.
    UnitPrefix { token: token(Identifier) }

    /// `Expr operator Expr {operator Expr}`: a whole run of one precedence level, which associates
    /// to the left.
    BinaryExpr { first: child(Expr) }

    /// `operator Expr`. A sign covers a whole term: `-a * b` is `-(a * b)`.
    UnaryExpr { operand: child(Expr) }

    /// `( Expr )`
    ParenExpr { inner: child(Expr) }

    /// `( ElementAssociation {, ElementAssociation} )`
    Aggregate { elements: children(ElementAssociation) }

    /// `[Choices =>] Expr`
    ElementAssociation { choices: child(Choices), value: child(Expr) }

    /// `Choice {| Choice}`
    Choices { iter: children(Choice) }

    /// `others`
    Others {}

    /// `Name ' (ParenExpr | Aggregate)`
    QualifiedExpr { type_mark: child(Name), operand: after(Tick, Expr) }

    /// `new (SubtypeIndication | QualifiedExpr)`
    Allocator { subtype: child(SubtypeIndication), value: child(QualifiedExpr) }

    /// `( Association {, Association} )`
    AssociationList { associations: children(Association) }

    /// `[Formal =>] [inertial] Actual`
    Association { formal: child(Formal), actual: child(Actual), is_inertial: has(InertialKw) }

    /// `Name [Signature]`; a conversion of the formal is a `CallName`.
    Formal { name: child(Name) }

    /// `open`
    Open {}

    /// The mode in a wire view, as in `w'signal(bit, out)`.
    ViewMode {}
}

impl BinaryExpr {
    /// Each operator with the operand on its right.
    pub fn rest(&self) -> impl Iterator<Item = (SyntaxToken, Option<Expr>)> + use<> {
        let mut children =
            self.0.children_with_tokens().filter(|it| !it.kind().is_trivia()).peekable();
        std::iter::from_fn(move || {
            let operator = children.find_map(SyntaxElement::into_token)?;
            let operand = children.next_if(|it| it.as_node().is_some());
            Some((operator, operand.and_then(SyntaxElement::into_node).and_then(Expr::cast)))
        })
    }
}

impl UnaryExpr {
    pub fn operator(&self) -> Option<SyntaxToken> {
        self.0.first_token()
    }
}

impl ExternalName {
    pub fn class(&self) -> Option<ObjectClass> {
        keyword(&self.0, ObjectClass::of)
    }
}

impl ExternalPath {
    /// Whether the path starts at the top of the design.
    pub fn is_absolute(&self) -> bool {
        self.0.first_token().is_some_and(|token| token.kind() == SyntaxKind::Dot)
    }

    /// The number of `^.` steps that a relative path starts with.
    pub fn levels_up(&self) -> usize {
        self.0.children_with_tokens().filter(|it| it.kind() == SyntaxKind::Caret).count()
    }
}

impl Signature {
    pub fn parameter_types(&self) -> impl Iterator<Item = Name> + use<> {
        let children = self.0.children_with_tokens();
        let ahead = children.take_while(|it| it.kind() != SyntaxKind::ReturnKw);
        ahead.filter_map(SyntaxElement::into_node).filter_map(Name::cast)
    }
}

impl ViewMode {
    pub fn mode(&self) -> Option<Mode> {
        keyword(&self.0, Mode::of)
    }
}
