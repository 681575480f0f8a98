//! What kind of thing can stand after a token.

use amsel_syntax::{SyntaxKind::*, SyntaxNode, SyntaxToken};

use super::keywords;
use crate::{
    ide::{
        SymbolKind, measures,
        tokens::{self, Step},
    },
    items::UnitKind,
};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Place {
    /// One that is being declared, which nothing can guess.
    NewName,
    Member,
    Attribute,
    Library,
    /// The start of the name in a use clause.
    UsedName,
    Unit(UnitKind),
    Architecture,
    End,
    Type {
        keywords: &'static str,
        or_nature: bool,
    },
    Nature,
    Object(SymbolKind),
    /// That of a unit, a declaration or a statement.
    Start {
        region: Region,
        is_labelled: bool,
    },
    Keywords(&'static str),
    AfterNumber,
    /// After a prefix such as `kilo`.
    AfterPrefix,
    Dimension,
    Expression,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Region {
    File,
    /// That of an entity, a component or a block, which starts with generics and ports.
    Header,
    Declarations,
    /// Those of a process or a subprogram.
    LocalDeclarations,
    Concurrent,
    Simultaneous,
    Sequential,
    Configuration,
}

impl Place {
    pub(super) fn after(last: &SyntaxToken) -> Place {
        let Some(parent) = last.parent() else { return Place::Expression };
        let start = |is_labelled| {
            region_after(last).map_or(Place::NewName, |region| Place::Start { region, is_labelled })
        };
        let any_type = |keywords| Place::Type { keywords, or_nature: false };
        match (last.kind(), parent.kind()) {
            (Dot, _) => Place::Member,
            (Tick, _)
                if [Identifier, RParen, RBracket, AllKw].iter().any(|&it| last.follows(it)) =>
            {
                Place::Attribute
            }
            // It starts a character literal.
            (Tick, _) => Place::NewName,
            (LBracket | LParen | Star | Slash | IsKw, _) | (DimensionKw, UnitDeclaration)
                if measures::is_among_dimensions(last) =>
            {
                Place::Dimension
            }
            (Identifier, _) if is_prefix(last) => Place::AfterPrefix,
            (IntegerLiteral | RealLiteral, _) => Place::AfterNumber,
            (EndKw, _) => Place::End,
            (kind, _) if kind.is_keyword() && last.follows(EndKw) => Place::End,
            (LibraryKw, _) | (Comma, LibraryClause) => Place::Library,
            (UseKw | Comma, UseClause) | (ContextKw | Comma, ContextReference) => Place::UsedName,
            (OfKw, ArchitectureBody | ConfigurationDeclaration) => Place::Unit(UnitKind::Entity),
            (BodyKw, PackageBody) => Place::Unit(UnitKind::Package),
            (EntityKw | ConfigurationKw, EntityAspect)
            | (NewKw, PackageInstantiation | InterfacePackage) => Place::UsedName,
            (LParen, EntityAspect) => Place::Architecture,
            (ComponentKw, EntityAspect)
            | (Colon, ConfigurationSpecification | ComponentConfiguration) => {
                Place::Object(SymbolKind::Component)
            }
            (UseKw, BindingIndication) => Place::Keywords("entity, configuration, open"),
            (PortKw | GenericKw, PortMap | GenericMap) => Place::Keywords("map"),
            (AttributeKw, _) => Place::Object(SymbolKind::Attribute),
            (AcrossKw | ThroughKw, BranchAspect) | (ToKw, BranchQuantityDeclaration) => {
                Place::Object(SymbolKind::Terminal)
            }
            (OnKw, _) | (LParen, ProcessStatement) => Place::Object(SymbolKind::Signal),
            (Comma, NameList)
                if last.parent_ancestors().nth(1).is_some_and(|it| {
                    matches!(it.kind(), ProcessStatement | WaitStatement | BreakStatement)
                }) =>
            {
                Place::Object(SymbolKind::Signal)
            }
            (Colon, Label) => start(true),
            (Colon, ObjectDeclaration | InterfaceObject)
                if tokens::own_token(&parent, TerminalKw).is_some() =>
            {
                Place::Nature
            }
            (Colon, ObjectDeclaration | InterfaceObject)
                if tokens::own_token(&parent, WireKw).is_some() =>
            {
                Place::Type { keywords: "", or_nature: true }
            }
            (Colon, InterfaceObject) => any_type("in, out, inout, buffer"),
            (Colon, AttributeSpecification) => Place::Keywords(keywords::ENTITY_CLASSES),
            (Colon | OfKw, ElementDeclaration | ArrayDefinition)
                if parent.ancestors().any(|it| it.kind() == NatureDeclaration) =>
            {
                Place::Nature
            }
            (IsKw, SubnatureDeclaration) => Place::Nature,
            (Colon, _) | (InKw | OutKw | InoutKw | BufferKw | LinkageKw, InterfaceObject) => {
                any_type("")
            }
            (OfKw, ArrayDefinition | FileDefinition)
            | (ReturnKw, SubprogramSpecification | Signature) => any_type(""),
            (IsKw, SubtypeDeclaration)
            | (AccessKw, _)
            | (NewKw, Allocator)
            | (AcrossKw, ScalarNatureDefinition) => any_type(""),
            (IsKw, NatureDeclaration) => any_type("array, record"),
            (IsKw, TypeDeclaration) => {
                Place::Keywords("array, record, range, access, file, protected")
            }
            (IsKw, CaseStatement) | (UseKw, SimultaneousCase) | (GenerateKw, CaseGenerate) => {
                Place::Keywords("when")
            }
            (
                IsKw,
                AliasDeclaration | AttributeSpecification | FileOpenInformation | UnitDeclaration,
            ) => Place::Expression,
            (LParen | Semicolon, InterfaceList) => {
                Place::Keywords(match parent.parent().map(|it| it.kind()) {
                    Some(PortClause) => "terminal, quantity, signal, wire",
                    Some(GenericClause) => "constant, type, function, procedure, package",
                    _ => "constant, signal, variable, file",
                })
            }
            (
                Semicolon | IsKw | BeginKw | ThenKw | LoopKw | GenerateKw | ProcessKw | BlockKw
                | ProceduralKw | ProtectedKw,
                _,
            )
            | (
                ElseKw | UseKw | Arrow,
                IfBranch
                | SimultaneousBranch
                | CaseAlternative
                | SimultaneousAlternative
                | GenerateAlternative,
            )
            | (BodyKw, ProtectedBody)
            | (RParen, ProcessStatement | BlockStatement) => start(false),
            (PackageKw, PackageDeclaration) => Place::Keywords("body"),
            (PureKw | ImpureKw, _) => Place::Keywords("function"),
            (SharedKw, _) => Place::Keywords("variable"),
            (WaitKw, _) => Place::Keywords("for, until, on"),
            (BreakKw, _) => Place::Expression,
            (
                EntityKw | ArchitectureKw | ConfigurationKw | ContextKw | ComponentKw | TypeKw
                | SubtypeKw | NatureKw | SubnatureKw,
                _,
            )
            | (
                ConstantKw | SignalKw | VariableKw | FileKw | QuantityKw | TerminalKw | WireKw
                | AliasKw | GroupKw,
                _,
            )
            | (
                FunctionKw | ProcedureKw | RecordKw | UnitsKw | DimensionKw | UnitKw | ThroughKw,
                _,
            )
            | (ForKw, LoopStatement | ForGenerate)
            | (LParen | Comma, EnumerationDefinition)
            | (Comma, ObjectDeclaration | InterfaceObject | ElementDeclaration | BranchAspect) => {
                Place::NewName
            }
            (
                Identifier | RParen | AllKw | StringLiteral | CharacterLiteral | BitStringLiteral,
                _,
            ) => Place::Keywords(keywords::after_name(last)),
            _ => Place::Expression,
        }
    }
}

fn is_prefix(word: &SyntaxToken) -> bool {
    (word.follows(IntegerLiteral) || word.follows(RealLiteral))
        && measures::prefixes().any(|it| word.name() == it.name())
}

/// None where only new names start, as in a record.
fn region_after(last: &SyntaxToken) -> Option<Region> {
    let is_past = |node: &SyntaxNode, kind| {
        tokens::own_token(node, kind).is_some_and(|it| it.start() <= last.start())
    };
    let region = |node: SyntaxNode| {
        let either = |before, after| if is_past(&node, BeginKw) { after } else { before };
        Some(Some(match node.kind() {
            RecordDefinition | PhysicalDefinition => return Some(None),
            ComponentDeclaration => Region::Header,
            EntityDeclaration | BlockStatement => either(Region::Header, Region::Concurrent),
            ArchitectureBody => either(Region::Declarations, Region::Concurrent),
            ForGenerate | GenerateBranch | GenerateAlternative => {
                match tokens::own_token(&node, BeginKw) {
                    Some(_) => either(Region::Declarations, Region::Concurrent),
                    None => Region::Concurrent,
                }
            }
            ProcessStatement | SubprogramBody | SimultaneousProcedural => {
                either(Region::LocalDeclarations, Region::Sequential)
            }
            PackageDeclaration | PackageBody => Region::Declarations,
            ProtectedDefinition | ProtectedBody => Region::LocalDeclarations,
            IfBranch | CaseAlternative | LoopStatement => Region::Sequential,
            SimultaneousBranch | SimultaneousAlternative => Region::Simultaneous,
            ConfigurationDeclaration => Region::Configuration,
            _ => return None,
        }))
    };
    // A label belongs to the statement that it starts, whatever that was taken for.
    let own = if last.parent_kind() == Some(Label) { 2 } else { 0 };
    tokens::open_nodes(last).skip(own).find_map(region).unwrap_or(Some(Region::File))
}
