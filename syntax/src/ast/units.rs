//! Design units, context clauses, configurations and bindings.

use super::*;

alternatives! {
    ContextItem = LibraryClause | UseClause | ContextReference;

    LibraryUnit = EntityDeclaration | ArchitectureBody | PackageDeclaration | PackageBody
        | PackageInstantiation | ConfigurationDeclaration | ContextDeclaration | PslUnit;

    ConfigurationItem = BlockConfiguration | ComponentConfiguration;
}

nodes! {
    /// `{DesignUnit}`
    SourceFile { units: children(DesignUnit) }

    /// `{ContextItem} LibraryUnit`
    DesignUnit { context_items: children(ContextItem), unit: child(LibraryUnit) }

    /// `library SimpleName {, SimpleName} ;`
    LibraryClause { names: children(SimpleName) }

    /// `use Name {, Name} ;`
    UseClause { names: children(Name) }

    /// `context Name {, Name} ;`
    ContextReference { names: children(Name) }

    /// `context DeclaredName is {ContextItem} end [context] [EndName] ;`
    ContextDeclaration { name: child(DeclaredName), items: children(ContextItem) }

    /// `entity DeclaredName is [GenericClause] [PortClause] {Declaration}
    /// [begin {ConcurrentStatement}] end [entity] [EndName] ;`
    EntityDeclaration {
        name: child(DeclaredName),
        generic_clause: child(GenericClause),
        port_clause: child(PortClause),
        declarations: children(Declaration),
        statements: children(ConcurrentStatement),
    }

    /// `architecture DeclaredName of Name is {Declaration} begin {ConcurrentStatement}
    /// end [architecture] [EndName] ;`
    ArchitectureBody {
        name: child(DeclaredName),
        entity: child(Name),
        declarations: children(Declaration),
        statements: children(ConcurrentStatement),
    }

    /// `package DeclaredName is [GenericClause [GenericMap ;]] {Declaration}
    /// end [package] [EndName] ;`
    PackageDeclaration {
        name: child(DeclaredName),
        generic_clause: child(GenericClause),
        generic_map: child(GenericMap),
        declarations: children(Declaration),
    }

    /// `package body DeclaredName is {Declaration} end [package body] [EndName] ;`
    PackageBody { name: child(DeclaredName), declarations: children(Declaration) }

    /// `package DeclaredName is new Name [GenericMap] ;`
    PackageInstantiation {
        name: child(DeclaredName),
        package: child(Name),
        generic_map: child(GenericMap),
    }

    /// A PSL `vunit`, `vprop` or `vmode`; it holds only tokens.
    PslUnit {}

    /// `configuration DeclaredName of Name is {Declaration} BlockConfiguration
    /// end [configuration] [EndName] ;`
    ConfigurationDeclaration {
        name: child(DeclaredName),
        entity: child(Name),
        declarations: children(Declaration),
        block: child(BlockConfiguration),
    }

    /// `for Name {UseClause} {ConfigurationItem} end for ;`
    BlockConfiguration {
        /// An architecture, block or generate label; a `CallName` if it selects iterations or an
        /// alternative.
        block: child(Name),
        use_clauses: children(UseClause),
        items: children(ConfigurationItem),
    }

    /// `for NameList : Name [BindingIndication ;] [BlockConfiguration] end for ;`
    ComponentConfiguration {
        instances: child(NameList),
        component: child(Name),
        binding: child(BindingIndication),
        block: child(BlockConfiguration),
    }

    /// `for NameList : Name BindingIndication ; [end for ;]`
    ConfigurationSpecification {
        instances: child(NameList),
        component: child(Name),
        binding: child(BindingIndication),
    }

    /// `Name {, Name} | others | all`
    NameList { names: children(Name), is_others: has(OthersKw), is_all: has(AllKw) }

    /// `[use EntityAspect] [GenericMap] [PortMap]`; absent if all three are.
    BindingIndication {
        entity_aspect: child(EntityAspect),
        generic_map: child(GenericMap),
        port_map: child(PortMap),
    }

    /// `entity Name [( SimpleName )] | configuration Name | open | [component] Name`
    ///
    /// Only a binding has `open`, and only an instantiation names a component.
    EntityAspect { name: child(Name), architecture: after(LParen, SimpleName) }

    /// `generic map AssociationList`, or in an interface package `generic map ( <> | default )`
    GenericMap { list: child(AssociationList), is_box: has(Box), is_default: has(DefaultKw) }

    /// `port map AssociationList`
    PortMap { list: child(AssociationList) }

    /// `for WireObjectSpecification {ConversionSpecification} end for ;`
    WireConfiguration {
        wires: child(WireObjectSpecification),
        conversions: children(ConversionSpecification),
    }

    /// `for WireObjectSpecification BindingIndication ;`
    ConversionSpecification {
        views: child(WireObjectSpecification),
        binding: child(BindingIndication),
    }

    /// `(terminal | quantity | signal) [NameList :] [mode] Name | NameList`
    ///
    /// A wire configuration always has the class and the list; a conversion may lack either.
    WireObjectSpecification { names: child(NameList), mark: child(Name) }
}

/// What an [`EntityAspect`] names.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum EntityAspectKind {
    Entity,
    Configuration,
    Component,
    Open,
}

impl EntityAspect {
    pub fn kind(&self) -> EntityAspectKind {
        let written = keyword(&self.0, |kind| match kind {
            SyntaxKind::EntityKw => Some(EntityAspectKind::Entity),
            SyntaxKind::ConfigurationKw => Some(EntityAspectKind::Configuration),
            SyntaxKind::OpenKw => Some(EntityAspectKind::Open),
            _ => None,
        });
        written.unwrap_or(EntityAspectKind::Component)
    }
}

impl LibraryUnit {
    pub fn name(&self) -> Option<DeclaredName> {
        nth(self.syntax(), 0)
    }
}

impl WireObjectSpecification {
    pub fn class(&self) -> Option<ObjectClass> {
        keyword(&self.0, ObjectClass::of)
    }

    pub fn mode(&self) -> Option<Mode> {
        keyword(&self.0, Mode::of)
    }
}
