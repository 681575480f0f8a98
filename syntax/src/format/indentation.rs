//! The column at which each line of code starts: by the structure for a line that starts a
//! declaration or statement, and by the line above for one that continues it.

use super::words::Words;
use crate::SyntaxKind::{self, *};
use crate::ast::{self, AstNode};
use crate::{SyntaxElement, SyntaxNode};

/// How many words back a line may find the one that it stands under.
const REACH: usize = 120;
/// A line this few columns left of an operand is meant to stand under it.
const SLACK: usize = 3;

pub(super) fn indent(words: &mut Words, step: usize) {
    for index in 0..words.len() {
        let word = &words[index];
        if word.is_frozen || !word.starts_line {
            words.follow(index);
        } else if let Some(code) = word.is_code().then_some(index).or(words.next_on_line(index)) {
            let (column, nesting) = Line { words, index: code, step }.place();
            (words[index].column, words[index].nesting) = (column, nesting);
        }
    }
}

/// Whether a list's elements stand under its first one whenever that follows the bracket.
pub(super) fn lines_up_with_bracket(list: &SyntaxNode) -> bool {
    let is_named = |element: SyntaxNode| {
        element.first_child().is_some_and(|it| matches!(it.kind(), Formal | Choices))
    };
    match list.kind() {
        InterfaceList => true,
        AssociationList | Aggregate => list.first_child().is_some_and(is_named),
        _ => false,
    }
}

/// A declaration, a statement or a like part of a region.
fn is_item(kind: SyntaxKind) -> bool {
    ast::Declaration::can_cast(kind)
        || ast::SequentialStatement::can_cast(kind)
        || ast::ConcurrentStatement::can_cast(kind)
        || ast::ContextItem::can_cast(kind)
        || ast::LibraryUnit::can_cast(kind)
        || ast::ConfigurationItem::can_cast(kind)
        || is_branch(kind)
        || is_alternative(kind)
        || matches!(
            kind,
            GenericClause
                | PortClause
                | ElementDeclaration
                | PhysicalUnit
                | ConversionSpecification
        )
}

pub(super) fn is_branch(kind: SyntaxKind) -> bool {
    matches!(kind, IfBranch | GenerateBranch | SimultaneousBranch)
}

pub(super) fn is_alternative(kind: SyntaxKind) -> bool {
    matches!(kind, CaseAlternative | GenerateAlternative | SimultaneousAlternative)
}

/// The first word of a line, with the columns of all words before it known.
struct Line<'a> {
    words: &'a Words<'a>,
    index: usize,
    step: usize,
}

impl Line<'_> {
    /// The column, and how much of it is nesting.
    fn place(&self) -> (usize, usize) {
        let (element, Some(parent)) = self.outermost(self.index) else { return (0, 0) };
        if let Some(column) = self.by_structure(&element, &parent) {
            return (column, column);
        }
        let item = parent.ancestors().find(|it| is_item(it.kind())).unwrap_or(parent.clone());
        let start = &self.words[self.words[self.words.first_of(&item)].leader];
        let column = self.continuation(&element, &parent, &item);
        let above = &self.words[self.words[self.index - 1].leader];
        let is_hanging = (column.saturating_sub(start.column)).is_multiple_of(self.step)
            && column <= above.nesting.max(start.nesting) + self.step;
        (column, if is_hanging { column } else { start.nesting })
    }

    /// The largest node that starts with a word, or else its token, and the node around that.
    fn outermost(&self, index: usize) -> (SyntaxElement, Option<SyntaxNode>) {
        let mut element = SyntaxElement::from(self.words[index].token.clone());
        let start = element.text_range().start();
        while let Some(parent) = element.parent().filter(|it| it.text_range().start() == start) {
            element = parent.into();
        }
        let parent = element.parent();
        (element, parent)
    }

    /// The column that the parts of a construct are indented from.
    fn base(&self, node: &SyntaxNode) -> usize {
        if let Some(whole) = node.parent().filter(|_| is_branch(node.kind())) {
            return self.base(&whole);
        }
        let first = match node.kind() {
            PhysicalDefinition => {
                self.words.child_of(node, &[UnitsKw]).filter(|&it| it < self.index)
            }
            _ => None,
        };
        let first = first.unwrap_or_else(|| self.words.first_of(node));
        let follows_arrow =
            is_item(node.kind()) && node.parent().is_some_and(|it| is_alternative(it.kind()));
        if follows_arrow { self.words[first].column } else { self.words.margin(first) }
    }

    fn by_structure(&self, element: &SyntaxElement, parent: &SyntaxNode) -> Option<usize> {
        let kind = element.kind();
        let is_compound = || {
            matches!(parent.kind(), SubprogramBody | SimultaneousProcedural)
                || is_branch(parent.kind())
                || parent.children_with_tokens().any(|it| it.kind() == EndKw)
        };
        let follows_label = || {
            let label = parent.first_child().filter(|it| it.kind() == Label);
            label.is_some_and(|it| self.words.last_of(&it) + 1 == self.index)
        };
        match kind {
            _ if matches!(parent.kind(), SourceFile | DesignUnit) => Some(0),
            _ if is_branch(kind) => Some(self.base(parent)),
            _ if is_item(kind) && is_alternative(parent.kind()) => {
                let first = parent.children().find(|it| is_item(it.kind()))?;
                let first = self.words.first_of(&first);
                let beside_arrow = first < self.index && !self.words[first].starts_line;
                Some(if beside_arrow {
                    self.words[first].column
                } else {
                    self.base(parent) + self.step
                })
            }
            _ if is_item(kind) => Some(self.base(parent) + self.step),
            GenericMap | PortMap
                if matches!(parent.kind(), BlockStatement | PackageDeclaration) =>
            {
                Some(self.base(parent) + self.step)
            }
            EndKw | BeginKw => Some(self.base(parent)),
            IsKw | ThenKw | LoopKw | GenerateKw | UseKw if is_compound() => Some(self.base(parent)),
            _ if follows_label() && is_compound() => Some(self.base(parent)),
            // A bracket on a line of its own stands under its keyword.
            InterfaceList | AssociationList if self.words.next_on_line(self.index).is_none() => {
                Some(self.base(parent))
            }
            _ => None,
        }
    }

    fn continuation(
        &self,
        element: &SyntaxElement,
        parent: &SyntaxNode,
        item: &SyntaxNode,
    ) -> usize {
        let inside = parent.ancestors().take_while(|it| it != item).chain([item.clone()]);
        let bracket = inside.into_iter().find_map(|node| Some((self.open_bracket(&node)?, node)));
        let Some((bracket, list)) = bracket else {
            let floor = self.base(item);
            return self.under_a_word(parent, self.words.first_of(item), floor).unwrap_or_else(
                || self.outside_brackets(element, parent, item, floor + self.step),
            );
        };
        let margin = self.words.margin(bracket);
        let first = self.words.next_on_line(bracket);
        let is_element = list == *parent || list.kind() == ParenExpr;
        match (element.kind(), first) {
            (RParen, None) => return margin,
            (RParen | Comma | Semicolon, Some(_)) => return self.words[bracket].column,
            (_, None) if list == *parent => return margin + self.step,
            (_, Some(first)) if list == *parent && lines_up_with_bracket(&list) => {
                return self.words[first].column;
            }
            _ => {}
        }
        if let Some(column) = self.under_a_word(parent, bracket, margin) {
            return column;
        }
        if is_element {
            return self.under_or_hanging(first, margin + self.step);
        }
        let own = parent.ancestors().find(|it| it.parent().as_ref() == Some(&list));
        let start = own.as_ref().map_or(bracket, |it| self.words.first_of(it));
        let hanging = match own.as_ref().and_then(|it| self.words.child_of(it, &[Arrow, ColonEq])) {
            Some(arrow) if arrow < self.index => {
                let hanging = self.words[start].column + self.step;
                return self.under_or_hanging(self.words.next_on_line(arrow), hanging);
            }
            _ => self.words.margin(start) + self.step,
        };
        self.under_or_hanging(Some(start).filter(|&it| !self.words[it].starts_line), hanging)
    }

    /// The node's own opening bracket, if this line starts between it and its partner.
    fn open_bracket(&self, node: &SyntaxNode) -> Option<usize> {
        if node.first_token()?.kind() == LParen && node.kind() != IndexConstraint {
            let is_own = node.first_child_or_token()?.as_token().is_some();
            return is_own.then(|| self.words.first_of(node));
        }
        let has_brackets =
            matches!(node.kind(), IndexConstraint | ProcessStatement | ArrayDefinition);
        let open = has_brackets.then(|| self.words.child_of(node, &[LParen]))??;
        let close = self.words.child_of(node, &[RParen])?;
        (open < self.index && self.index <= close).then_some(open)
    }

    fn outside_brackets(
        &self,
        element: &SyntaxElement,
        parent: &SyntaxNode,
        item: &SyntaxNode,
        hanging: usize,
    ) -> usize {
        let before = |kinds| self.words.child_of(item, kinds).filter(|&it| it < self.index);
        if is_branch(item.kind()) || item.kind() == LoopStatement {
            // Indented by one step, a condition would look like the first statement.
            let condition =
                before(&[IfKw, ElsifKw, WhileKw]).and_then(|it| self.words.next_on_line(it));
            return condition.map_or(hanging, |it| self.words[it].column);
        }
        if is_alternative(item.kind()) {
            let choice = self.words.next_on_line(self.words.first_of(item));
            return choice.map_or(hanging, |it| self.words[it].column);
        }
        if matches!(element.kind(), GenericMap | PortMap) && parent.kind() == BindingIndication {
            return self.base(parent) + self.step;
        }
        if matches!(element.kind(), ReportKw | SeverityKw) {
            return hanging;
        }
        let Some(lead) =
            before(&[ReportKw]).or_else(|| before(&[LessEq, ColonEq, EqEq, ReturnKw, AssertKw]))
        else {
            return hanging;
        };
        let hanging = hanging.max(self.words.margin(lead) + self.step);
        self.under_or_hanging(self.words.next_on_line(lead), hanging)
    }

    /// The column of `first`, unless the author has kept well to its left.
    fn under_or_hanging(&self, first: Option<usize>, hanging: usize) -> usize {
        let Some(first) = first.map(|it| &self.words[it]) else { return hanging };
        let is_under = self.words[self.index].written_column + SLACK >= first.written_column;
        if is_under || hanging + SLACK >= first.column { first.column } else { hanging }
    }

    /// Where the author has put this line, or the operand after its leading operator, under a word
    /// that comes after `start`, it stays under that word.
    fn under_a_word(&self, parent: &SyntaxNode, start: usize, floor: usize) -> Option<usize> {
        let word = &self.words[self.index];
        let is_operator = matches!(word.kind(), ElseKw | Bar) || word.parent_kind() == BinaryExpr;
        let operand =
            self.words.next_on_line(self.index).filter(|&it| is_operator && it == self.index + 1);
        let operand = operand.map(|it| (&self.words[it], word.width() + self.words[it].spaces));
        let earlier = (start + 1).max(self.index.saturating_sub(REACH))..self.index;
        [(word, 0)].into_iter().chain(operand).find_map(|(word, offset)| {
            let above = earlier.clone().rev().find(|&index| {
                let above = &self.words[index];
                above.written_column == word.written_column
                    && above.is_code()
                    && above.column > floor + offset
                    && match above.starts_line {
                        true => offset > 0 || self.outermost(index).1.as_ref() == Some(parent),
                        false => is_landmark(above.kind(), word.kind()),
                    }
            })?;
            Some(self.words[above].column - offset)
        })
    }
}

/// Whether a token of this kind is one that a line starting with `below` would be put under.
fn is_landmark(kind: SyntaxKind, below: SyntaxKind) -> bool {
    let is_punctuation = matches!(
        kind,
        Comma | Semicolon | RParen | Dot | Tick | Colon | LessEq | ColonEq | EqEq | Arrow
    );
    !is_punctuation || kind == below
}
