//! The keywords that can stand at each place, as lists with commas.

use amsel_syntax::{SyntaxKind, SyntaxKind::*, SyntaxToken};

use super::place::Region;
use crate::ide::tokens::Step;

pub(super) const AFTER_OPERAND: &str = "and, or, xor, nand, nor, xnor, mod, rem, to, downto, when, else, \
    after, then, use, loop, generate, is, select, report, severity, tolerance";

pub(super) const ENTITY_CLASSES: &str = "signal, quantity, terminal, constant, variable, type, subtype, nature, \
    subnature, entity, architecture, package, component, label, function, procedure, literal";

pub(super) fn starting(region: Region) -> &'static str {
    match region {
        Region::File => "library, use, entity, architecture, package, configuration, context",
        Region::Header => {
            "generic, port, constant, signal, quantity, terminal, type, subtype, attribute, use, begin, end"
        }
        Region::Declarations => {
            "quantity, terminal, signal, constant, wire, shared variable, file, type, subtype, nature, \
             subnature, function, impure function, procedure, component, alias, attribute, package, use, \
             for, limit, dimension, unit, begin, end"
        }
        Region::LocalDeclarations => {
            "variable, constant, file, type, subtype, function, impure function, procedure, alias, \
             attribute, use, begin, end"
        }
        Region::Concurrent => {
            "process, break, if, case, for, with, assert, block, procedural, entity, postponed, elsif, \
             else, when, end"
        }
        Region::Simultaneous => "if, case, procedural, null, elsif, else, when, end",
        Region::Sequential => {
            "if, case, for, while, loop, wait, assert, report, break, return, exit, next, null, with, \
             elsif, else, when, end"
        }
        Region::Configuration => "for, use, end",
    }
}

/// After a name, a literal or a closing bracket.
pub(super) fn after_name(last: &SyntaxToken) -> &'static str {
    let holder = last.parent_ancestors().find(|it| {
        !matches!(it.kind(), SimpleName | SelectedName | DeclaredName | AssociationList)
    });
    match holder.map(|it| it.kind()) {
        Some(EntityAspect | ProcedureCall) => "generic map, port map",
        Some(GenericMap) => "port map",
        Some(BranchAspect) => "across, through, tolerance",
        Some(ObjectDeclaration) if last.follows(QuantityKw) => "across, through",
        Some(BranchQuantityDeclaration) => "to, through",
        Some(SubtypeIndication) => "range, tolerance, spectrum, noise",
        Some(ArchitectureBody | ConfigurationDeclaration) if !last.follows(OfKw) => "of",
        Some(ParameterSpecification) if last.follows(ForKw) => "in",
        Some(InterfaceList | SubprogramSpecification) => "return, is",
        _ if last.parent_kind() == Some(DeclaredName) || last.follows(OfKw) => "is",
        _ => AFTER_OPERAND,
    }
}

/// What follows the `end` of a construct.
pub(super) fn ending(construct: SyntaxKind) -> Option<&'static str> {
    Some(match construct {
        EntityDeclaration => "entity",
        ArchitectureBody => "architecture",
        PackageDeclaration => "package",
        PackageBody => "package body",
        ConfigurationDeclaration => "configuration",
        ContextDeclaration => "context",
        ComponentDeclaration => "component",
        SubprogramBody => "procedure",
        RecordDefinition => "record",
        PhysicalDefinition => "units",
        ProtectedDefinition => "protected",
        ProtectedBody => "protected body",
        ProcessStatement => "process",
        BlockStatement => "block",
        ForGenerate | IfGenerate | CaseGenerate => "generate",
        IfStatement => "if",
        CaseStatement | SimultaneousCase => "case",
        LoopStatement => "loop",
        SimultaneousIf => "use",
        SimultaneousProcedural => "procedural",
        BlockConfiguration | ComponentConfiguration | WireConfiguration => "for",
        _ => return None,
    })
}
