//! Declarations in words for the user, as they are written wherever that is possible.

use amsel_syntax::{
    SyntaxKind::*, SyntaxNode, SyntaxToken, TextRange, comment_text, comments_above,
    trailing_comment,
};

use super::{
    semantics::Semantics,
    tokens::{self, Step},
};
use crate::{
    classify::{Classify, class_noun, mode_keyword},
    hir::{Class, DeclId, DeclKind, Lookup, Mode, Role},
};

const MOST_LINES: usize = 40;

impl Semantics<'_> {
    /// The whole construct that declares `id`, unless that is implicit.
    pub(super) fn declaration_node(&self, id: DeclId) -> Option<SyntaxNode> {
        let holder =
            self.declaring_token(id)?.parent().filter(|it| it.kind() == DeclaredName)?.parent()?;
        match holder.kind() {
            Label | SubprogramSpecification | BranchAspect => holder.parent(),
            _ => Some(holder),
        }
    }

    /// The declaration as VHDL, without bodies and without the other names that it declares.
    pub(super) fn signature(&self, id: DeclId) -> String {
        let decl = self.decl(id);
        let written = self.declaration_node(id).and_then(|node| self.as_written(id, &node));
        written.unwrap_or_else(|| match (&decl.kind, self.type_of(id)) {
            (DeclKind::Subprogram(_), _) => {
                format!("{} {}{}", self.noun(id), decl.spelling, self.detail(id))
            }
            (DeclKind::Object(object), _) => {
                format!(
                    "{} {} : {}",
                    class_noun(object.class),
                    decl.spelling,
                    self.type_name(object.ty)
                )
            }
            (_, Some(ty)) => format!("{} : {}", decl.spelling, self.type_name(ty)),
            _ => format!("{} {}", self.noun(id), decl.spelling),
        })
    }

    fn as_written(&self, id: DeclId, node: &SyntaxNode) -> Option<String> {
        let (name, text) = (self.decl(id).spelling, self.text(self.file_of(node)));
        let up_to = |end| excerpt(text, TextRange::new(node.text_range().start(), end));
        let last_of = |kinds: &[_]| {
            let parts = node.children_with_tokens().filter(|it| kinds.contains(&it.kind()));
            Some(up_to(parts.last()?.text_range().end()))
        };
        Some(match node.kind() {
            ObjectDeclaration | InterfaceObject | ElementDeclaration => {
                let class = self.decl(id).object().map(|object| match object.role {
                    Role::Shared => "shared variable ".to_owned(),
                    _ => format!("{} ", class_noun(object.class)),
                });
                format!("{}{name} {}", class.unwrap_or_default(), after_names(node, text)?)
            }
            BranchQuantityDeclaration => {
                let aspect = self.token(id)?.parent_ancestors().nth(1)?;
                let names_end = aspect.children().filter(|it| it.kind() == DeclaredName).last()?;
                let rest =
                    tokens::all_of(&aspect).filter(|it| it.start() >= names_end.text_range().end());
                let aspects_end = node.children().filter(|it| it.kind() == BranchAspect).last()?;
                let ends = tokens::all_of(node).filter(|it| {
                    it.start() >= aspects_end.text_range().end() && it.kind() != Semicolon
                });
                format!("quantity {name} {}", tokens::on_one_line(rest.chain(ends)))
            }
            EnumerationDefinition | ScalarNatureDefinition | PhysicalUnit => return None,
            ParameterSpecification => format!("for {}", tokens::on_one_line(tokens::all_of(node))),
            SubprogramBody | SubprogramDeclaration => last_of(&[SubprogramSpecification])?,
            EntityDeclaration | ComponentDeclaration | PackageDeclaration | PackageBody => {
                last_of(&[DeclaredName, GenericClause, PortClause])?
            }
            ArchitectureBody | ConfigurationDeclaration => {
                last_of(&[DeclaredName, SimpleName, SelectedName])?
            }
            Instantiation => last_of(&[EntityAspect])?,
            TypeDeclaration if tokens::child(node, ProtectedBody).is_some() => {
                last_of(&[DeclaredName])?
            }
            _ if self.decl(id).kind == DeclKind::Label => first_line(node),
            _ => up_to(node.text_range().end()).trim_end_matches(';').to_owned(),
        })
    }

    /// A formal on one line, such as `signal clk : in bit := '0'`.
    pub(super) fn formal(&self, id: DeclId) -> String {
        let decl = self.decl(id);
        let Some(object) = decl.object() else {
            return self.signature(id).split_whitespace().collect::<Vec<_>>().join(" ");
        };
        let is_usual = match object.role {
            Role::Port(_) => object.class == Class::Signal,
            _ => matches!(object.class, Class::Constant | Class::Variable),
        };
        let class = if is_usual { String::new() } else { format!("{} ", class_noun(object.class)) };
        let written = self.declaration_node(id).and_then(|node| {
            let colon = tokens::own_token(&node, Colon)?;
            Some(tokens::on_one_line(tokens::all_of(&node).filter(|it| it.start() > colon.start())))
        });
        format!("{class}{} : {}", decl.spelling, written.unwrap_or_else(|| self.detail(id)))
    }

    /// A few words to show beside the name in a list. They cost no look at the source.
    pub(super) fn detail(&self, id: DeclId) -> String {
        let decl = self.decl(self.unalias(id));
        match (&decl.kind, self.type_of(id)) {
            (DeclKind::Subprogram(subprogram), result) => {
                let parameter =
                    |&id: &DeclId| format!("{} : {}", self.decl(id).spelling, self.detail(id));
                let parameters =
                    Vec::from_iter(subprogram.parameters.iter().map(parameter)).join("; ");
                let brackets =
                    if parameters.is_empty() { parameters } else { format!("({parameters})") };
                brackets
                    + &result
                        .map(|ty| format!(" return {}", self.type_name(ty)))
                        .unwrap_or_default()
            }
            (DeclKind::Object(object), _) => match object.role {
                Role::Parameter(Mode::In) => self.type_name(object.ty).to_string(),
                Role::Port(mode) | Role::Parameter(mode) if self.has_direction(id) => {
                    format!("{} {}", mode_keyword(mode), self.type_name(object.ty))
                }
                _ => self.type_name(object.ty).to_string(),
            },
            (_, Some(ty)) => self.type_name(ty).to_string(),
            _ => self.noun(self.unalias(id)).to_owned(),
        }
    }

    fn has_direction(&self, id: DeclId) -> bool {
        !matches!(self.class_of_decl(id), Some(Class::Terminal | Class::Wire | Class::File))
    }

    /// Where a declaration lies, such as `ieee.math_real` or `work.filter(ideal).sample`.
    pub(super) fn container(&self, id: DeclId) -> String {
        let step = |id: DeclId| match &self.decl(id).kind {
            DeclKind::Architecture(it) => {
                format!("{}({})", self.decl(it.entity).spelling, self.decl(id).spelling)
            }
            _ => self.decl(id).spelling.to_string(),
        };
        let mut steps = Vec::from_iter(self.parents(id).map(step).filter(|it| !it.is_empty()));
        let unit = self.unit(id.unit).filter(|_| self.decl(id).kind != DeclKind::Library);
        steps.extend(unit.map(|unit| unit.library.to_string()));
        steps.reverse();
        steps.join(".")
    }

    /// The comments on a declaration, or else on its other half or on what it is an alias of.
    pub(super) fn documentation(&self, id: DeclId) -> String {
        let own = |id: DeclId| {
            Some(comments_on(&self.declaration_node(id)?, &self.token(id)?))
                .filter(|it| !it.is_empty())
        };
        let is_subprogram = self.decl(id).subprogram().is_some() && !self.is_bundled(id);
        let found = own(self.first_declaration(id))
            .or_else(|| own(id))
            .or_else(|| own(self.unalias(id)))
            .or_else(|| own(is_subprogram.then(|| self.completion(id))??));
        found.unwrap_or_default()
    }
}

/// From the colon of a declaration to its end.
fn after_names(node: &SyntaxNode, text: &str) -> Option<String> {
    let range = TextRange::new(tokens::own_token(node, Colon)?.start(), node.text_range().end());
    let rest = excerpt(text, range);
    // Declarations are often aligned in columns, which are of no use one at a time.
    let rest = match rest.contains('\n') {
        true => rest,
        false => tokens::on_one_line(tokens::all_of(node).filter(|it| it.start() >= range.start())),
    };
    Some(rest.trim_end_matches(';').trim_end().to_owned())
}

pub(super) fn first_line(node: &SyntaxNode) -> String {
    let line =
        tokens::all_of(node).take_while(|it| !(it.kind().is_trivia() && it.text().contains('\n')));
    tokens::on_one_line(line)
}

/// Source text without the indentation of its first line, cut short if it is long.
fn excerpt(text: &str, range: TextRange) -> String {
    let indentation = tokens::indentation(text, range.start());
    let mut lines =
        text[range].lines().map(|line| line.strip_prefix(indentation).unwrap_or(line).trim_end());
    let mut shown = Vec::from_iter(lines.by_ref().take(MOST_LINES));
    shown.extend(lines.next().map(|_| "..."));
    shown.join("\n")
}

fn comments_on(declaration: &SyntaxNode, name: &SyntaxToken) -> String {
    let holder = match declaration.kind() {
        EnumerationDefinition | ScalarNatureDefinition => {
            name.parent().unwrap_or(declaration.clone())
        }
        _ => declaration.clone(),
    };
    let above = |node: &SyntaxNode| prose(&comments_above(node));
    let unit = holder.parent().filter(|it| it.kind() == DesignUnit);
    // What is said on the declaration's own line is more particular than a heading above it.
    let trailing = prose(trailing_comment(&holder).as_slice());
    let parts = [above(&holder), trailing];
    let own = Vec::from_iter(parts.into_iter().filter(|it| !it.is_empty())).join("\n\n");
    unit.filter(|_| own.is_empty()).map_or(own, |unit| above(&unit))
}

/// The text of comments without their rulers, markers and directives.
fn prose(comments: &[SyntaxToken]) -> String {
    let lines = comments.iter().flat_map(|comment| comment_text(comment).lines()).map(|line| {
        let line = line.trim_start_matches(['-', '!', '|']);
        // One that is indented may be the bar of a fraction.
        let is_ruler =
            !line.starts_with("    ") && line.chars().all(|it| " \t-=*#_~+/".contains(it));
        if is_ruler { "" } else { line.strip_prefix(' ').unwrap_or(line).trim_end() }
    });
    let lines = lines.filter(|line| !line.trim_start().starts_with("amsel:"));
    Vec::from_iter(lines).join("\n").trim().to_owned()
}
