//! What the place of an expression asks for: the formals of an association list, and a type.

use amsel_syntax::{
    SyntaxKind::*,
    SyntaxNode, SyntaxToken,
    ast::{self, AstNode},
};

use super::{
    names::Denoted,
    scope::configured_component,
    semantics::Semantics,
    tokens::{self, Step},
};
use crate::{
    classify::Classify,
    hir::{DeclId, DeclKind, Lookup, Role, TypeId},
    standard::standard,
};

/// The parameters, generics or ports of one declaration.
pub(super) struct Formals {
    pub(super) owner: DeclId,
    pub(super) formals: Vec<DeclId>,
}

impl Semantics<'_> {
    /// The formals of the list that `open` starts, for each overload that may be meant.
    pub(super) fn formals_in(&self, open: &SyntaxToken) -> Vec<Formals> {
        let Some(before) = open.previous() else { return Vec::new() };
        if before.kind() != MapKw {
            return self.parameters_of(self.resolve(&before));
        }
        let owner = before.parent_ancestors().find_map(|node| self.mapped_unit(&node));
        Vec::from_iter(owner.map(|owner| self.interface_of(owner, before.follows(PortKw))))
    }

    pub(super) fn parameters_of(&self, ids: Vec<DeclId>) -> Vec<Formals> {
        let parameters = |id| {
            let owner = self.unalias(id);
            Some(Formals { owner, formals: self.decl(owner).subprogram()?.parameters.clone() })
        };
        ids.into_iter().filter_map(parameters).collect()
    }

    /// The ports or the generics of anything that can have them.
    pub(super) fn interface_of(&self, owner: DeclId, wants_ports: bool) -> Formals {
        let decl = self.decl(owner);
        let formals = match decl.interface() {
            Some(interface) if wants_ports => interface.ports.clone(),
            _ if decl.kind == DeclKind::Label => {
                let mut ids = self.region(owner).map(|it| it.decls()).unwrap_or_default();
                ids.retain(|&id| match self.decl(id).object().map(|it| it.role) {
                    Some(Role::Port(_)) => wants_ports,
                    role => role == Some(Role::Generic) && !wants_ports,
                });
                ids
            }
            _ => decl.generics().to_vec(),
        };
        Formals { owner, formals }
    }

    /// What the maps directly in `node` are for.
    pub(super) fn mapped_unit(&self, node: &SyntaxNode) -> Option<DeclId> {
        let named = |holder: &SyntaxNode| {
            let last = holder.children().find_map(ast::Name::cast)?.syntax().last_token()?;
            Some(self.unalias(*self.resolve(&last).first()?))
        };
        let unit = match (node.kind(), tokens::child(node, EntityAspect)) {
            (Instantiation | BindingIndication, Some(aspect)) => named(&aspect)?,
            (BindingIndication, None) => {
                let component = *self.resolve(&configured_component(node)?).first()?;
                self.default_entity(self.unalias(component), self.unit_of(&node.first_token()?)?)?
            }
            (PackageInstantiation | InterfacePackage | SubprogramInstantiation, _) => named(node)?,
            (BlockStatement, _)
                if node.children().any(|it| matches!(it.kind(), GenericMap | PortMap)) =>
            {
                self.owner(node)?
            }
            _ => return None,
        };
        Some(match self.decl(unit).kind {
            DeclKind::Configuration { entity, .. } => entity,
            _ => unit,
        })
    }

    /// The type of the aggregate that `open` starts.
    pub(super) fn aggregate_type(&self, open: &SyntaxToken) -> Option<TypeId> {
        let before = open.previous()?;
        match before.kind() {
            Tick => match self.denote(&before.previous()?)? {
                Denoted::Type(ty) => Some(ty),
                _ => None,
            },
            _ => self.expected_type(&before),
        }
    }

    /// The type that an expression after `last` most likely has.
    pub(super) fn expected_type(&self, last: &SyntaxToken) -> Option<TypeId> {
        let on_the_left = || self.value_type(&self.denote(&last.previous()?)?);
        match (last.kind(), last.parent_kind()?) {
            (ColonEq, ObjectDeclaration | InterfaceObject | BranchAspect) => {
                self.type_of(self.owner(&last.parent()?)?)
            }
            (WhenKw, CaseAlternative | SimultaneousAlternative | GenerateAlternative)
            | (WhenKw, SelectedWaveform | SelectedValue)
            | (Bar, Choices) => {
                let mut around = last.parent_ancestors();
                self.selector_type(&around.find(|it| has_selector(it) || it.kind() == Aggregate)?)
            }
            (ColonEq | LessEq | EqEq | Eq | NotEq | Less | Greater | GreaterEq, _) => on_the_left(),
            (AfterKw | RejectKw, _) | (ForKw, WaitStatement) => Some(standard(self.db).time),
            (SeverityKw, _) => Some(standard(self.db).severity_level),
            (ReturnKw, ReturnStatement) => {
                let body = last.parent_ancestors().find(|it| it.kind() == SubprogramBody)?;
                self.type_of(self.owner(&body)?)
            }
            (Arrow | LParen | Comma, _) => self.type_in_brackets(last),
            _ => None,
        }
    }

    fn type_in_brackets(&self, last: &SyntaxToken) -> Option<TypeId> {
        let tokens::Bracket { open, elements } = tokens::enclosing_bracket(last)?;
        let formal = tokens::formal_of(elements.last()?).map(Step::name);
        let pick = |ids: &[DeclId]| match formal {
            Some(name) => ids.iter().copied().find(|&id| self.decl(id).name == name),
            None => ids.get(elements.len() - 1).copied(),
        };
        if let Some(formal) = self.formals_in(&open).iter().find_map(|it| pick(&it.formals)) {
            return self.type_of(formal);
        }
        let ty = self.aggregate_type(&open)?;
        let fields = Vec::from_iter(self.fields(ty).iter().map(|field| field.decl));
        self.element_type(ty).or_else(|| self.type_of(pick(&fields)?))
    }

    /// The type of the selector of any kind of `case`, or of a selected assignment.
    pub(super) fn selector_type(&self, case: &SyntaxNode) -> Option<TypeId> {
        let mut selector =
            case.children().find_map(ast::Expr::cast).filter(|_| has_selector(case))?;
        while let ast::Expr::ParenExpr(brackets) = &selector {
            selector = brackets.inner()?;
        }
        if matches!(selector, ast::Expr::BinaryExpr(_)) {
            let operator = ast::BinaryExpr::cast(selector.syntax().clone())?.rest().last()?.0;
            return self.type_of(*self.resolve(&operator).first()?);
        }
        self.value_type(&self.denote(&selector.syntax().last_token()?)?)
    }
}

fn has_selector(node: &SyntaxNode) -> bool {
    matches!(
        node.kind(),
        CaseStatement
            | SimultaneousCase
            | CaseGenerate
            | SelectedSignalAssignment
            | SelectedVariableAssignment
            | SelectedForceAssignment
    )
}
