//! Sequential statements. Assertions, procedure calls, signal assignments, `break` and `null` have
//! the same nodes in a concurrent region. Every statement may start with a `Label`.

use super::*;

alternatives! {
    SequentialStatement = SignalAssignment | VariableAssignment | IfStatement | CaseStatement
        | LoopStatement | ProcedureCall | WaitStatement | AssertStatement | ReportStatement
        | ReturnStatement | NextStatement | ExitStatement | NullStatement | BreakStatement
        | SelectedSignalAssignment | SelectedVariableAssignment | ForceAssignment
        | SelectedForceAssignment | ReleaseAssignment;

    Target = Name | Aggregate;
}

nodes! {
    /// `DeclaredName :`
    Label { name: child(DeclaredName) }

    /// `wait [on NameList] [until Expr] [for Expr] ;`
    WaitStatement {
        sensitivity: child(NameList),
        condition: after(UntilKw, Expr),
        timeout: after(ForKw, Expr),
    }

    /// `[postponed] assert Expr [report Expr] [severity Expr] ;`
    AssertStatement {
        condition: after(AssertKw, Expr),
        message: after(ReportKw, Expr),
        severity: after(SeverityKw, Expr),
    }

    /// `report Expr [severity Expr] ;`
    ReportStatement { message: after(ReportKw, Expr), severity: after(SeverityKw, Expr) }

    /// `[postponed] Target <= [guarded] [DelayMechanism] ConditionalWaveform
    /// {else ConditionalWaveform} ;`
    SignalAssignment {
        target: child(Target),
        is_guarded: has(GuardedKw),
        delay: child(DelayMechanism),
        alternatives: children(ConditionalWaveform),
    }

    /// `[postponed] with Expr select [?] Target <= [guarded] [DelayMechanism] SelectedWaveform
    /// {, SelectedWaveform} ;`
    SelectedSignalAssignment {
        selector: after(WithKw, Expr),
        is_matching: has(Question),
        is_guarded: has(GuardedKw),
        delay: child(DelayMechanism),
        alternatives: children(SelectedWaveform),
    }

    /// `transport | [reject Expr] inertial`
    DelayMechanism { is_transport: has(TransportKw), reject: child(Expr) }

    /// `Waveform [when Expr]`
    ConditionalWaveform { waveform: child(Waveform), condition: child(Expr) }

    /// `Waveform when Choices`
    SelectedWaveform { waveform: child(Waveform), choices: child(Choices) }

    /// `WaveformElement {, WaveformElement} | unaffected`
    Waveform { elements: children(WaveformElement) }

    /// `Expr [after Expr]`; a null transaction is the `Literal` `null`.
    WaveformElement { value: before(AfterKw, Expr), delay: after(AfterKw, Expr) }

    /// `Target := ConditionalValue {else ConditionalValue} ;`
    VariableAssignment { target: child(Target), alternatives: children(ConditionalValue) }

    /// `with Expr select [?] Target := SelectedValue {, SelectedValue} ;`
    SelectedVariableAssignment {
        selector: after(WithKw, Expr),
        is_matching: has(Question),
        alternatives: children(SelectedValue),
    }

    /// `Target <= force [in | out] ConditionalValue {else ConditionalValue} ;`
    ForceAssignment { target: child(Target), alternatives: children(ConditionalValue) }

    /// `with Expr select [?] Target <= force [in | out] SelectedValue {, SelectedValue} ;`
    SelectedForceAssignment {
        selector: after(WithKw, Expr),
        is_matching: has(Question),
        alternatives: children(SelectedValue),
    }

    /// `Target <= release [in | out] ;`
    ReleaseAssignment { target: child(Target) }

    /// `Expr [when Expr]`
    ConditionalValue { value: before(WhenKw, Expr), condition: after(WhenKw, Expr) }

    /// `Expr when Choices`
    SelectedValue { value: child(Expr), choices: child(Choices) }

    /// `[postponed] Name ;`. In a concurrent region, `label : name;` may also instantiate a
    /// component.
    ProcedureCall { name: child(Name) }

    /// `IfBranch {IfBranch} end if [EndName] ;`
    IfStatement { branches: children(IfBranch) }

    /// `((if | elsif) Expr then | else) {SequentialStatement}`
    IfBranch {
        condition: child(Expr),
        is_else: has(ElseKw),
        statements: children(SequentialStatement),
    }

    /// `case [?] Expr is {CaseAlternative} end case [?] [EndName] ;`
    CaseStatement {
        selector: child(Expr),
        is_matching: has(Question),
        alternatives: children(CaseAlternative),
    }

    /// `when Choices => {SequentialStatement}`
    CaseAlternative { choices: child(Choices), statements: children(SequentialStatement) }

    /// `[while Expr | for ParameterSpecification] loop {SequentialStatement}
    /// end loop [EndName] ;`
    LoopStatement {
        condition: child(Expr),
        parameter: child(ParameterSpecification),
        statements: children(SequentialStatement),
    }

    /// `DeclaredName in DiscreteRange`
    ParameterSpecification { name: child(DeclaredName), range: child(DiscreteRange) }

    /// `next [SimpleName] [when Expr] ;`
    NextStatement { loop_label: after(NextKw, SimpleName), condition: after(WhenKw, Expr) }

    /// `exit [SimpleName] [when Expr] ;`
    ExitStatement { loop_label: after(ExitKw, SimpleName), condition: after(WhenKw, Expr) }

    /// `return [Expr] ;`
    ReturnStatement { value: child(Expr) }

    /// `null ;`
    NullStatement {}

    /// `break [BreakElement {, BreakElement}] [on NameList] [when Expr] ;`
    BreakStatement {
        elements: children(BreakElement),
        sensitivity: child(NameList),
        condition: child(Expr),
    }

    /// `[BreakSelector] Name => Expr`
    BreakElement {
        selector: child(BreakSelector),
        quantity: before(Arrow, Name),
        value: after(Arrow, Expr),
    }

    /// `for Name use`
    BreakSelector { quantity: child(Name) }
}

impl SequentialStatement {
    pub fn label(&self) -> Option<DeclaredName> {
        Label::cast(self.syntax().first_child()?)?.name()
    }
}

fn selected_target(statement: &SyntaxNode) -> Option<Target> {
    after(statement, SyntaxKind::SelectKw).or_else(|| after(statement, SyntaxKind::Question))
}

impl SelectedSignalAssignment {
    pub fn target(&self) -> Option<Target> {
        selected_target(&self.0)
    }
}

impl SelectedVariableAssignment {
    pub fn target(&self) -> Option<Target> {
        selected_target(&self.0)
    }
}

impl SelectedForceAssignment {
    pub fn target(&self) -> Option<Target> {
        selected_target(&self.0)
    }

    pub fn mode(&self) -> Option<Mode> {
        keyword(&self.0, Mode::of)
    }
}

impl ForceAssignment {
    pub fn mode(&self) -> Option<Mode> {
        keyword(&self.0, Mode::of)
    }
}

impl ReleaseAssignment {
    pub fn mode(&self) -> Option<Mode> {
        keyword(&self.0, Mode::of)
    }
}
