//! Walks through an architecture, its blocks and its generate statements.

use amsel_analysis::hir::{Body, Concurrent, ConcurrentKind, Item};
use amsel_analysis::{Span, TextRange};
use amsel_syntax::SyntaxKind::*;
use amsel_syntax::TextSize;
use amsel_syntax::ast::{self, AstNode};

use super::edits::Edits;
use super::hierarchy::Hierarchy;
use super::instance::Writer;
use super::layout::{Node, Region, STEP, holds, indented, line_before};
use super::objects::Object;
use super::plainness::{Configuration, configuration_in, is_plain_body};
use super::{Facts, Outcome};

const NOT_ELABORATED: &str = "assert false report \"this part has wires, and was not lowered for these generics\" severity failure;";

/// What is to be added to a region.
pub(super) struct Frame {
    pub(super) region: Region,
    pub(super) declarations: Vec<String>,
    /// Configuration specifications, each with the place of its instance.
    pub(super) bindings: Vec<(TextSize, String)>,
    pub(super) statements: Vec<String>,
    pub(super) adapter: Option<Adapter>,
}

/// A block around some statements, whose ports gather scalars into composites. Unlike an
/// assignment, an association takes no delta cycle.
pub(super) struct Adapter {
    pub(super) statements: TextRange,
    pub(super) ports: Vec<String>,
    pub(super) associations: Vec<String>,
}

impl Adapter {
    pub(super) fn header(&self) -> String {
        let list = |items: &[String], separator| {
            format!("(\n{STEP}{}\n);", items.join(&format!("{separator}\n{STEP}")))
        };
        format!("port {}\nport map {}", list(&self.ports, ';'), list(&self.associations, ','))
    }
}

impl Frame {
    pub(super) fn new(region: Region) -> Frame {
        let (declarations, bindings, statements, adapter) = Default::default();
        Frame { region, declarations, bindings, statements, adapter }
    }
}

impl Writer<'_, '_> {
    /// `here` is absent for what needs no elaboration, or had none.
    pub(super) fn region(
        &mut self,
        region: Region,
        items: &[Item],
        statements: &[Concurrent],
        here: Option<&Hierarchy>,
        within: Configuration,
    ) -> Outcome<()> {
        let port_map = region.node.child(PortMap);
        let outer = std::mem::replace(&mut self.frame, Frame::new(region));
        if let Some(here) = here {
            self.declare_items(items, here)?;
            self.replace_views(here, |place| !port_map.as_ref().is_some_and(|it| it.holds(place)))?;
        }
        for statement in statements {
            self.statement(statement, here, within)?;
        }
        let frame = std::mem::replace(&mut self.frame, outer);
        self.close(frame);
        Ok(())
    }

    pub(super) fn declare(&mut self, object: &Object, used_at: Span) {
        let text = self.declaration(object, false, used_at) + ";";
        self.add_declaration(text, used_at);
    }

    /// Puts it ahead of its first use.
    pub(super) fn add_declaration(&mut self, text: String, used_at: Span) {
        let owner = if self.is_in_entity(used_at) {
            &self.entity.text.item
        } else {
            &self.frame.region.node
        };
        let user = owner.children().find(|it| it.holds(used_at));
        match (user, owner.token(&[BeginKw])) {
            (Some(user), _) if ast::Declaration::can_cast(user.kind()) => {
                self.edits.insert(user.file, user.before(), &(user.new_line() + &text));
            }
            (Some(user), Some(begin)) if owner.kind() == EntityDeclaration => {
                self.edits.insert(user.file, line_before(&begin), &(user.new_line() + &text));
            }
            _ => self.frame.declarations.push(text),
        }
    }

    fn close(&mut self, frame: Frame) {
        let Frame { region, mut declarations, mut bindings, statements, adapter } = frame;
        let (file, line) = (region.node.file, region.new_line());
        if let Some(adapter) = adapter {
            let span = Span { file, range: adapter.statements };
            let inner = bindings.extract_if(.., |it| span.range.contains(it.0)).map(|it| it.1);
            let items = String::from_iter(
                [adapter.header()].into_iter().chain(inner).map(|it| format!("\n{it}")),
            );
            let text = format!(
                "{} : block{}{line}begin{line}{STEP}{}{line}end block;",
                self.names.fresh("wires"),
                indented(&items).replace('\n', &line),
                indented(&self.text(span)),
            );
            self.edits.replace(span, text);
        }
        declarations.extend(bindings.into_iter().map(|it| it.1));
        let lines = |texts: &[String]| {
            String::from_iter(texts.iter().map(|it| format!("\n{it}").replace('\n', &line)))
        };
        self.edits.insert(file, region.declarations_end, &lines(&declarations));
        if !region.has_begin && !declarations.is_empty() {
            self.edits.insert(file, region.declarations_end, &(region.node.new_line() + "begin"));
        }
        self.edits.insert(file, region.body.range.end(), &lines(&statements));
    }

    fn statement(
        &mut self,
        statement: &Concurrent,
        here: Option<&Hierarchy>,
        within: Configuration,
    ) -> Outcome<()> {
        let Facts { design, units, nets, .. } = self.facts;
        if matches!(statement.kind, ConcurrentKind::Process(_) | ConcurrentKind::Simultaneous(_)) {
            return Ok(());
        }
        let label = design.span(design.decl(statement.label).loc);
        let is_statement = |it: &Node| ast::ConcurrentStatement::can_cast(it.kind());
        let Some(node) = units.node_at(label).and_then(|it| it.ancestors().find(is_statement))
        else {
            return Ok(());
        };
        let below = here.map_or(&[][..], |it| it.below(label));
        match &statement.kind {
            ConcurrentKind::Instantiation(instantiation) => {
                self.instantiation(statement.label, instantiation, &node, below.first(), within)
            }
            ConcurrentKind::Block(block) => {
                if let Some(inside) = below.first() {
                    self.block_ports(block, &node, inside)?;
                }
                let within = configuration_in(design, within, &block.body);
                self.region(
                    Region::new(node),
                    &block.body.items,
                    &block.body.statements,
                    below.first(),
                    within,
                )
            }
            ConcurrentKind::ForGenerate { body, .. } if below.is_empty() => {
                self.body(body, node, None, within)
            }
            ConcurrentKind::ForGenerate { parameter, body, .. } => self.iterations(
                design.decl(*parameter).spelling.as_str(),
                body,
                node,
                below,
                within,
            ),
            _ => {
                let branches = node
                    .children()
                    .filter(|it| matches!(it.kind(), GenerateBranch | GenerateAlternative));
                let bodies = statement.bodies();
                for (body, branch) in bodies.iter().zip(branches) {
                    let is_taken = |it: &&Hierarchy| {
                        bodies.len() == 1
                            || it.comes_from(branch.span(), |view| nets.view(view).places[0])
                    };
                    let inside = below.first().filter(is_taken);
                    self.body(body, branch, inside, within)?;
                }
                Ok(())
            }
        }
    }

    fn body(
        &mut self,
        body: &Body,
        node: Node,
        here: Option<&Hierarchy>,
        within: Configuration,
    ) -> Outcome<()> {
        let within = configuration_in(self.facts.design, within, body);
        let region = Region::new(node);
        if here.is_none() && !is_plain_body(self.facts, self.output, body, &region.node, within) {
            self.edits.clear(region.whole);
            self.edits.replace(region.whole, region.new_line() + NOT_ELABORATED);
            return Ok(());
        }
        self.region(region, &body.items, &body.statements, here, within)
    }

    /// Iterations that come out differently each get an `if` generate within the loop.
    fn iterations(
        &mut self,
        parameter: &str,
        body: &Body,
        node: Node,
        iterations: &[Hierarchy],
        within: Configuration,
    ) -> Outcome<()> {
        let region = Region::new(node.clone());
        let mut shared = Edits::default();
        shared.copy(&self.edits, region.whole);
        let mut variants: Vec<(String, Vec<&str>)> = Vec::new();
        for iteration in iterations {
            let (names, imports) = (self.names.clone(), self.imports.len());
            self.body(body, node.clone(), Some(iteration), within)?;
            let (text, index) =
                (self.text(region.whole), iteration.index.as_deref().unwrap_or_default());
            match variants.iter_mut().find(|it| it.0 == text) {
                Some((_, indices)) => indices.push(index),
                None => variants.push((text, vec![index])),
            }
            self.edits.clear(region.whole);
            self.edits.copy(&shared, region.whole);
            self.components.retain(|it| !holds(region.whole, it.original));
            self.names = names;
            self.imports[imports..].iter().for_each(|it| _ = self.names.claim(&it.object.name));
        }
        let line = region.new_line();
        let text = match &variants[..] {
            [(only, _)] => only.clone(),
            _ => String::from_iter(variants.iter().map(|(text, indices)| {
                let label = self.names.fresh("variant");
                let condition = condition(parameter, indices);
                format!(
                    "{line}{label} : if {condition} generate{}{line}end generate;",
                    indented(text)
                )
            })),
        };
        self.edits.clear(region.whole);
        self.edits.replace(region.whole, text);
        Ok(())
    }
}

fn condition(parameter: &str, indices: &[&str]) -> String {
    let number = |text: &str| text.parse::<i64>().ok();
    let runs = indices.chunk_by(|one, next| {
        number(one).zip(number(next)).is_some_and(|(one, next)| one.abs_diff(next) == 1)
    });
    let terms = runs.map(|run| {
        let numbers = || run.iter().filter_map(|it| number(it));
        match (numbers().min(), numbers().max()) {
            (Some(low), Some(high)) if low < high => {
                format!("({parameter} >= {low} and {parameter} <= {high})")
            }
            _ => format!("{parameter} = {}", run[0]),
        }
    });
    Vec::from_iter(terms).join(" or ")
}
