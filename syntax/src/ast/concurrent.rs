//! Concurrent and simultaneous statements. Every statement may start with a `Label`.

use super::*;

alternatives! {
    /// A statement of an architecture, a block or an entity.
    ConcurrentStatement = ProcessStatement | SignalAssignment | SelectedSignalAssignment
        | Instantiation | BlockStatement | ForGenerate | IfGenerate | CaseGenerate
        | AssertStatement | ProcedureCall | BreakStatement | PslDirective | SimultaneousStatement;

    SimultaneousStatement = SimpleSimultaneous | SimultaneousIf | SimultaneousCase
        | SimultaneousProcedural | NullStatement;
}

nodes! {
    /// `[postponed] process [( NameList )] [is] {Declaration} begin {SequentialStatement}
    /// end [postponed] process [EndName] ;`
    ProcessStatement {
        /// `process (all)` has a list that `is_all`.
        sensitivity: child(NameList),
        declarations: children(Declaration),
        statements: children(SequentialStatement),
    }

    /// `block [( Expr )] [is] [GenericClause [GenericMap ;]] [PortClause [PortMap ;]]
    /// {Declaration} begin {ConcurrentStatement} end block [EndName] ;`
    BlockStatement {
        guard: child(Expr),
        generic_clause: child(GenericClause),
        generic_map: child(GenericMap),
        port_clause: child(PortClause),
        port_map: child(PortMap),
        declarations: children(Declaration),
        statements: children(ConcurrentStatement),
    }

    /// `EntityAspect [GenericMap] [PortMap] ;`
    Instantiation {
        unit: child(EntityAspect),
        generic_map: child(GenericMap),
        port_map: child(PortMap),
    }

    /// `for ParameterSpecification generate body end generate [EndName] ;`, where a body is
    /// `[{Declaration} begin] {ConcurrentStatement} [end [EndName] ;]`
    ForGenerate {
        parameter: child(ParameterSpecification),
        declarations: children(Declaration),
        statements: children(ConcurrentStatement),
    }

    /// `GenerateBranch {GenerateBranch} end generate [EndName] ;`
    IfGenerate { branches: children(GenerateBranch) }

    /// `((if | elsif) [Label] Expr | else [Label]) generate body`
    GenerateBranch {
        label: child(Label),
        condition: child(Expr),
        is_else: has(ElseKw),
        declarations: children(Declaration),
        statements: children(ConcurrentStatement),
    }

    /// `case Expr generate {GenerateAlternative} end generate [EndName] ;`
    CaseGenerate { selector: child(Expr), alternatives: children(GenerateAlternative) }

    /// `when [Label] Choices => body`
    GenerateAlternative {
        label: child(Label),
        choices: child(Choices),
        declarations: children(Declaration),
        statements: children(ConcurrentStatement),
    }

    /// A PSL `assert`, `assume`, `cover`, `restrict` or `fairness`; after its label it holds only
    /// tokens.
    PslDirective {}

    /// `Expr == Expr [ToleranceAspect] ;`
    SimpleSimultaneous {
        left: before(EqEq, Expr),
        right: after(EqEq, Expr),
        tolerance: child(ToleranceAspect),
    }

    /// `SimultaneousBranch {SimultaneousBranch} end use [EndName] ;`
    SimultaneousIf { branches: children(SimultaneousBranch) }

    /// `((if | elsif) Expr use | else) {SimultaneousStatement}`
    SimultaneousBranch {
        condition: child(Expr),
        is_else: has(ElseKw),
        statements: children(SimultaneousStatement),
    }

    /// `case [?] Expr use {SimultaneousAlternative} end case [?] [EndName] ;`
    SimultaneousCase {
        selector: child(Expr),
        is_matching: has(Question),
        alternatives: children(SimultaneousAlternative),
    }

    /// `when Choices => {SimultaneousStatement}`
    SimultaneousAlternative { choices: child(Choices), statements: children(SimultaneousStatement) }

    /// `procedural [is] {Declaration} begin {SequentialStatement} end procedural [EndName] ;`
    SimultaneousProcedural {
        declarations: children(Declaration),
        statements: children(SequentialStatement),
    }
}

impl ConcurrentStatement {
    pub fn label(&self) -> Option<DeclaredName> {
        Label::cast(self.syntax().first_child()?)?.name()
    }

    pub fn is_postponed(&self) -> bool {
        has(self.syntax(), SyntaxKind::PostponedKw)
    }
}

impl SimultaneousStatement {
    pub fn label(&self) -> Option<DeclaredName> {
        Label::cast(self.syntax().first_child()?)?.name()
    }
}
