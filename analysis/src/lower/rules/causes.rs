//! The usual causes of a wrong count of equations, and the edits that mend them.

use amsel_syntax::{SyntaxKind, SyntaxToken};

use super::{equations::Tally, mentions::Mentions};
use crate::{Fix, lower::*};

pub(super) struct Cause {
    pub(super) reason: String,
    pub(super) help: String,
    pub(super) fixes: Vec<Fix>,
}

/// A simple simultaneous statement.
struct Equation<'s> {
    sides: [&'s Expr; 2],
    /// Absent within an `if` or a `case`.
    statement: Option<Loc>,
}

impl Analyser<'_> {
    pub(super) fn cause_of_excess(
        &mut self,
        tally: &Tally,
        body: &Body,
        node: &ast::ArchitectureBody,
    ) -> Option<Cause> {
        let mut equations = Vec::new();
        collect_equations(&body.statements, &mut equations);
        // An equation with no unknown in it is the likeliest to be the odd one.
        let unknowns: FxHashSet<_> = tally.unknowns.iter().map(|it| it.0).collect();
        let (idle, busy): (Vec<_>, Vec<_>) =
            equations.iter().partition(|it| Mentions::of(&it.sides).all.is_disjoint(&unknowns));
        let differentiated = Mentions::of(&[&body.statements]).differentiated;
        let start =
            equations.iter().find_map(|it| self.initial_condition(it, &differentiated, node));
        start
            .or_else(|| idle.iter().find_map(|it| self.source_without_through(it, node)))
            .or_else(|| idle.iter().find_map(|it| self.equation_of_input(it)))
            .or_else(|| self.doubly_determined(&equations, tally))
            .or_else(|| busy.iter().find_map(|it| self.source_without_through(it, node)))
            .or_else(|| busy.iter().find_map(|it| self.equation_of_input(it)))
    }

    /// `x == 0.0` beside an equation for `x'dot`.
    fn initial_condition(
        &self,
        equation: &Equation,
        differentiated: &FxHashSet<DeclId>,
        node: &ast::ArchitectureBody,
    ) -> Option<Cause> {
        let [left, right] = equation.sides;
        let ExprKind::Object(id) = left.kind else { return None };
        let statement = equation.statement?.range(self);
        let is_probe = self
            .branch_declaration(id, node)
            .is_some_and(|declaration| declaration.aspects().all(|aspect| !aspect.is_through()));
        if is_probe || !differentiated.contains(&id) || right.staticness == Staticness::Dynamic {
            return None;
        }
        let text = |expr: &Expr| text_at(node, expr.loc.range(self));
        let (name, value) = (text(left), text(right));
        let replacement = format!("break {name} => {value};");
        Some(Cause {
            reason: format!("`{name} == {value}` holds at all times, not only at the start"),
            help: format!("an initial condition is written `{replacement}`"),
            fixes: vec![Fix {
                title: format!("Change to `{replacement}`"),
                range: TextRange::new(left.loc.range(self).start(), statement.end()),
                replacement,
            }],
        })
    }

    fn source_without_through(
        &mut self,
        equation: &Equation,
        node: &ast::ArchitectureBody,
    ) -> Option<Cause> {
        let is_through = |&id: &DeclId| {
            self.decl(id).object().is_some_and(|it| matches!(it.detail, Detail::Through(_)))
        };
        if Mentions::of(&equation.sides).all.iter().any(is_through) {
            return None;
        }
        let across = equation.sides.into_iter().filter_map(|side| self.object_of(side));
        let across = across.filter(|(_, object)| matches!(object.detail, Detail::Across(_)));
        let declared = across.map(|(id, _)| (self.decl(id), self.branch_declaration(id, node)));
        let (decl, declaration) = declared.min_by_key(|(_, declaration)| {
            declaration.as_ref().is_some_and(|it| it.aspects().count() > 1)
        })?;
        let (name, flow) = (decl.spelling, self.unused_name(decl.spelling));
        let last = declaration.and_then(|declaration| declaration.aspects().last());
        let fix = last.as_ref().and_then(|aspect| {
            let (end, replacement) = match aspect.is_through() {
                true => (aspect.names().last()?.span().end(), format!(", {flow}")),
                false => (aspect.span().end(), format!(" {flow} through")),
            };
            let title = format!("Add the through quantity `{flow}`");
            Some(Fix { title, range: TextRange::empty(end), replacement })
        });
        let lack = if last.is_some_and(|it| it.is_through()) { "spare " } else { "" };
        Some(Cause {
            reason: format!("the branch of `{name}` has no {lack}through quantity"),
            help: format!(
                "a source needs a through quantity to carry its flow: `quantity {name} across {flow} through ...`"
            ),
            fixes: Vec::from_iter(fix),
        })
    }

    /// A name for the flow of the branch of `across`, which hides nothing and which nothing hides.
    fn unused_name(&mut self, across: Name) -> String {
        let stem = format!("i_{across}");
        let usual = ["i".to_owned()].into_iter();
        let numbered = (2..).map(|number| format!("i{number}"));
        let mut names = usual.chain(Some(stem).filter(|it| !it.contains('\\'))).chain(numbered);
        let own: FxHashSet<_> = self.decls.iter().map(|slot| slot.value.name).collect();
        let is_free = |name: &String| {
            let name = Name::new(name);
            !own.contains(&name)
                && matches!(self.look_up(name), Meaning::Nothing | Meaning::Unknown)
        };
        names.find(is_free).unwrap_or_default()
    }

    /// An equation for something that is determined elsewhere.
    fn equation_of_input(&self, equation: &Equation) -> Option<Cause> {
        let (id, object) = self.object_of(equation.sides[0])?;
        let name = self.decl(id).spelling;
        let (reason, help) = match (object.class, object.role, &object.detail) {
            (Class::Quantity, Role::Port(Mode::In), _) => (
                "an `in` port, which is determined outside",
                format!("make `{name}` an `out` port, or remove its equation"),
            ),
            (_, _, Detail::Spectrum { .. } | Detail::Noise { .. }) => (
                "a source quantity, which its declaration determines",
                format!("add `{name}` to the equation of another quantity"),
            ),
            (Class::Signal, ..) => (
                "a signal, which no equation can set",
                format!("assign it with `<=`, or declare `{name}` as a quantity"),
            ),
            (Class::Constant, ..) => (
                "a constant, which no equation can set",
                format!("declare `{name}` as a quantity, or remove its equation"),
            ),
            _ => return None,
        };
        Some(Cause { reason: format!("`{name}` is {reason}"), help, fixes: Vec::new() })
    }

    /// A quantity that an instance determines, and an equation too.
    fn doubly_determined(&self, equations: &[Equation], tally: &Tally) -> Option<Cause> {
        let actuals: FxHashSet<_> = tally.supplied.iter().map(|(loc, _)| loc.range(self)).collect();
        let named = self.references.iter().filter(|(range, _)| actuals.contains(range));
        let supplied: FxHashSet<_> = named.map(|&(_, id)| id).collect();
        let name = equations.iter().find_map(|equation| match equation.sides[0].kind {
            ExprKind::Object(id) if supplied.contains(&id) => Some(self.decl(id).spelling),
            _ => None,
        })?;
        Some(Cause {
            reason: format!("`{name}` is already determined by an `out` port"),
            help: format!(
                "remove the equation for `{name}`, or give the port a quantity of its own"
            ),
            fixes: Vec::new(),
        })
    }

    /// The unknowns that no statement mentions.
    pub(super) fn cause_of_shortage(
        &self,
        tally: &Tally,
        body: &Body,
        node: &ast::ArchitectureBody,
    ) -> Option<Cause> {
        let declared = |id| match &self.decl(id).kind {
            DeclKind::ObjectAlias { target, .. } => self.object_of(target).map_or(id, |(id, _)| id),
            _ => id,
        };
        let mentioned: FxHashSet<_> =
            Mentions::of(&[&body.statements]).all.into_iter().map(declared).collect();
        let idle: Vec<_> =
            tally.unknowns.iter().map(|it| it.0).filter(|id| !mentioned.contains(id)).collect();
        let first = *idle.first()?;
        let fixes =
            self.remove_through(first, node).into_iter().chain(self.add_equation(first, node));
        let names = listing(idle.iter().map(|&id| self.decl(id).spelling));
        Some(Cause {
            reason: format!("no statement mentions {names}"),
            help: "add an equation, or remove a quantity that is not needed; an ideal probe has no through quantity".to_owned(),
            fixes: fixes.collect(),
        })
    }

    fn remove_through(&self, id: DeclId, node: &ast::ArchitectureBody) -> Option<Fix> {
        let aspects: Vec<_> = self.branch_declaration(id, node)?.aspects().collect();
        let [across, through] = &aspects[..] else { return None };
        let is_used = self.references.iter().any(|&(_, used)| used == id);
        (!is_used && through.names().count() == 1).then(|| Fix {
            title: format!("Remove the through quantity `{}`", self.decl(id).spelling),
            range: TextRange::new(across.span().end(), through.span().end()),
            replacement: String::new(),
        })
    }

    fn add_equation(&self, id: DeclId, node: &ast::ArchitectureBody) -> Option<Fix> {
        let decl = self.decl(id);
        let is_nested = decl.parent.is_some_and(|it| self.decl(it).kind == DeclKind::Label);
        let value = match decl.object().filter(|_| !is_nested)?.ty {
            ty if self.is_floating(ty) => "0.0",
            ty if self.is_floating(self.vector_element(ty)?) => "(others => 0.0)",
            _ => return None,
        };
        let mut tokens = node.syntax().children_with_tokens().filter_map(|it| it.into_token());
        let begin = tokens.find(|token| token.kind() == SyntaxKind::BeginKw)?;
        let equation = format!("{} == {value};", decl.spelling);
        let first = node.statements().next().and_then(|it| it.syntax().first_token());
        let indent = first.and_then(|it| indentation(&it));
        let indent = indent.unwrap_or_else(|| indentation(&begin).unwrap_or_default() + "  ");
        Some(Fix {
            title: format!("Add `{equation}`"),
            range: TextRange::empty(begin.text_range().end()),
            replacement: format!("\n{indent}{equation}"),
        })
    }

    fn branch_declaration(
        &self,
        id: DeclId,
        node: &ast::ArchitectureBody,
    ) -> Option<ast::BranchQuantityDeclaration> {
        let name = (id.unit == self.id).then(|| self.decl(id).loc.range(self))?;
        let name =
            node.span().contains_range(name).then(|| node.syntax().covering_element(name))?;
        name.ancestors().find_map(ast::BranchQuantityDeclaration::cast)
    }
}

fn text_at(node: &ast::ArchitectureBody, range: TextRange) -> String {
    node.syntax().text().slice(range - node.span().start()).to_string()
}

/// The white space before a token that starts its line.
fn indentation(token: &SyntaxToken) -> Option<String> {
    Some(token.prev_token()?.text().rsplit_once('\n')?.1.to_owned())
}

fn collect_equations<'s>(statements: &'s [Concurrent], equations: &mut Vec<Equation<'s>>) {
    fn within<'s>(kind: &'s SimultaneousKind, at: Option<Loc>, equations: &mut Vec<Equation<'s>>) {
        let branches: Vec<_> = match kind {
            SimultaneousKind::Simple { left, right, .. } => {
                return equations.push(Equation { sides: [left, right], statement: at });
            }
            SimultaneousKind::If(statement) => statement.bodies().collect(),
            SimultaneousKind::Case(statement) => statement.bodies().collect(),
            SimultaneousKind::Procedural { .. } => return,
        };
        branches.into_iter().flatten().for_each(|it| within(&it.kind, None, equations));
    }
    for statement in statements {
        if let ConcurrentKind::Simultaneous(kind) = &statement.kind {
            within(kind, Some(statement.loc), equations);
        }
        for body in statement.bodies() {
            collect_equations(&body.statements, equations);
        }
    }
}
