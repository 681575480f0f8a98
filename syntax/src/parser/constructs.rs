//! The constructs that are open, and which of them an `end`, `else`, `when` or `begin` belongs to.

use rowan::{TextRange, TextSize};

use super::{Guess, Parser};
use crate::SyntaxKind::{self, *};
use crate::input::TokenId;
use crate::{Diagnostic, fold_case};

/// How a construct began.
#[derive(Clone, Copy)]
pub(crate) struct Header {
    pub(crate) first: TokenId,
    /// The name or label, which its `end` may repeat.
    pub(crate) name: Option<TokenId>,
}

/// What may go on with a construct, apart from its `end`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Awaits {
    Begin,
    Branch,
    Alternative,
    End,
}

#[derive(Clone, Copy)]
pub(super) struct Construct {
    header: Header,
    /// The keywords after its `end`.
    closer: &'static [SyntaxKind],
    awaits: Awaits,
}

impl Construct {
    fn needs_keyword(&self) -> bool {
        !matches!(
            self.closer[0],
            EntityKw
                | ArchitectureKw
                | PackageKw
                | ConfigurationKw
                | ContextKw
                | FunctionKw
                | ProcedureKw
        )
    }

    fn is_type_definition(&self) -> bool {
        matches!(self.closer[0], RecordKw | UnitsKw | ProtectedKw)
    }

    fn closer_text(&self) -> String {
        self.closer.iter().filter_map(|kind| kind.text()).collect::<Vec<_>>().join(" ")
    }
}

impl Parser<'_> {
    pub(crate) fn open(&mut self, header: Header, closer: &'static [SyntaxKind], awaits: Awaits) {
        self.constructs.push(Construct { header, closer, awaits });
    }

    /// Changes what the innermost construct awaits.
    pub(crate) fn awaits(&mut self, awaits: Awaits) {
        if let Some(construct) = self.constructs.last_mut() {
            construct.awaits = awaits;
        }
    }

    /// Skips the rest of a statement that cannot be parsed in its region, up to the `end` that is
    /// followed by `closer`, or is aligned with the header.
    pub(crate) fn skip_construct(&mut self, header: Header, closer: SyntaxKind) {
        let indent = self.token(header.first).indent;
        let mut depth = 0u32;
        self.node(Error, |p| {
            while !p.at_unit_boundary() {
                let token = p.peek(0);
                let is_end = token.kind == EndKw;
                if token.starts_line && token.indent < indent && is_end && p.nth(1) != closer {
                    return;
                }
                if is_end && (p.nth(1) == closer || token.starts_line && token.indent == indent) {
                    depth = depth.saturating_sub(1);
                    p.bump();
                    if depth == 0 {
                        p.skip_until(|_| false);
                        p.eat(Semicolon);
                        return;
                    }
                } else if depth == 0 || token.kind == closer {
                    depth += 1;
                }
                p.bump();
            }
        });
    }

    pub(crate) fn has_error_in_construct(&self) -> bool {
        self.constructs.last().is_some_and(|it| self.has_error_since(it.header.first))
    }

    fn indent_of(&self, construct: &Construct) -> u16 {
        self.token(construct.header.first).indent
    }

    /// Whether the text ends here, or a design unit starts that cannot be nested in another.
    pub(crate) fn at_unit_boundary(&self) -> bool {
        let token = self.peek(0);
        let starts_outermost_line = || {
            let unit = self.constructs.first();
            token.starts_line
                && unit.is_none_or(|unit| token.indent <= self.indent_of(unit))
                && self.token(self.position().previous()).kind == Semicolon
        };
        match token.kind {
            Eof => true,
            EntityKw => self.nth(1) == Identifier && self.nth(2) == IsKw || starts_outermost_line(),
            ArchitectureKw | ConfigurationKw => self.nth(2) == OfKw || starts_outermost_line(),
            LibraryKw => starts_outermost_line(),
            _ => false,
        }
    }

    /// Whether the layout puts the token here outside the innermost construct, and this reading
    /// follows the layout.
    fn has_left_construct(&mut self, is_closer: bool) -> bool {
        let token = self.peek(0);
        let Some(construct) = self.constructs.last().filter(|_| token.starts_line) else {
            return false;
        };
        let indent = self.indent_of(construct);
        let is_outside = match self.constructs[..] {
            _ if token.indent > indent => false,
            [_] => matches!(token.word, PackageKw | UseKw | ContextKw),
            _ if token.indent < indent => true,
            // Level with the header means something only where the author indents.
            [.., outer, _] => !is_closer && self.indent_of(&outer) < indent,
            [] => false,
        };
        is_outside && self.guess(Guess::MissingEnd(self.constructs.len()))
    }

    /// Whether a line is here that was meant to be the `end` of the innermost construct, such as
    /// `endif;` or `process;`.
    fn at_mistyped_end(&mut self) -> bool {
        let token = self.peek(0);
        let Some(construct) = self.constructs.last().filter(|_| token.starts_line) else {
            return false;
        };
        if token.indent > self.indent_of(construct) {
            return false;
        }
        let Some(length) = (1..5).find(|&ahead| self.nth(ahead) == Semicolon) else { return false };
        let names_construct = |ahead| {
            let id = self.position().plus(ahead);
            construct.closer.contains(&self.token(id).word)
                || construct.header.name.is_some_and(|name| self.same_name(name, id))
        };
        let start = self.text(self.position()).get(..3).unwrap_or_default();
        let fits_first = names_construct(0)
            || token.kind == Identifier && (length > 1 || start.eq_ignore_ascii_case("end"));
        fits_first && (1..length).all(names_construct) && self.guess(Guess::MistypedEnd)
    }

    /// Whether `kind` is here, and goes on with the innermost construct.
    pub(crate) fn at_own(&mut self, kind: SyntaxKind) -> bool {
        self.at(kind) && !self.has_left_construct(true)
    }

    /// Whether a list of declarations or statements is over.
    pub(crate) fn at_list_end(&mut self) -> bool {
        let awaited = match self.current() {
            EndKw => return !self.at_stray_end(),
            BeginKw => Awaits::Begin,
            ElseKw | ElsifKw => Awaits::Branch,
            WhenKw => Awaits::Alternative,
            _ => {
                return self.at_unit_boundary()
                    || self.at_mistyped_end()
                    || self.has_left_construct(false);
            }
        };
        match self.constructs.iter().rev().position(|construct| construct.awaits == awaited) {
            Some(0) => true,
            Some(_) => !self.guess(Guess::Stray),
            None => false,
        }
    }

    fn at_stray_end(&mut self) -> bool {
        let Some(construct) = self.constructs.last() else { return true };
        let is_doubtful = self.peek(0).indent > self.indent_of(construct)
            && !construct.is_type_definition()
            || !self.end_fits(construct);
        is_doubtful && self.guess(Guess::Stray)
    }

    /// Whether the words after the `end` here are right for a construct.
    fn end_fits(&self, construct: &Construct) -> bool {
        let next = self.peek(1);
        match next.kind {
            PostponedKw => construct.closer[0] == ProcessKw,
            _ if next.word == construct.closer[0] => true,
            _ if construct.needs_keyword() => false,
            Semicolon => true,
            _ => {
                construct.header.name.is_some_and(|it| self.same_name(it, self.position().plus(1)))
            }
        }
    }

    fn same_name(&self, a: TokenId, b: TokenId) -> bool {
        let (a, b) = (self.text(a), self.text(b));
        a == b || fold_case(a) == fold_case(b)
    }

    fn at_own_end(&mut self) -> bool {
        let Some((&construct, _)) = self.constructs.split_last().filter(|_| self.at(EndKw)) else {
            return false;
        };
        if self.end_fits(&construct) {
            return !self.has_left_construct(true);
        }
        let is_aligned = |it: &Construct| self.peek(0).indent == self.indent_of(it);
        let outer = self.constructs.iter().rev().find(|it| self.end_fits(it));
        let seems_own = outer.is_none_or(|outer| is_aligned(&construct) && !is_aligned(outer));
        seems_own != self.guess(Guess::OwnEnd)
    }

    /// Takes the innermost construct's `end`, keywords and name. Says whether it has an `end`.
    pub(crate) fn close(&mut self) -> bool {
        self.close_with(|_| {}, |_| {})
    }

    /// Closes a construct that has its own `;`.
    pub(crate) fn close_item(&mut self) {
        if self.close() {
            self.end_item();
        }
    }

    /// Like [`Self::close`], with more to take before and after the keywords.
    pub(crate) fn close_with(
        &mut self,
        before: impl FnOnce(&mut Self),
        after: impl FnOnce(&mut Self),
    ) -> bool {
        let is_mistyped = !self.at(EndKw) && self.at_mistyped_end();
        let has_end = self.at_own_end();
        let Some(construct) = self.constructs.pop() else { return false };
        if is_mistyped {
            self.begin_item();
            let (first, end) = (self.position(), format!("end {}", construct.closer_text()));
            self.node(Error, |p| {
                while !p.at(Semicolon) {
                    p.bump()
                }
            });
            self.fail(|p| {
                Diagnostic::syntax(p.range_from(first), format!("expected `{end}`"))
                    .with_replacement(&end)
            });
            return true;
        }
        if !has_end {
            self.fail(|p| p.missing_end(&construct));
            return false;
        }
        self.begin_item();
        self.bump();
        before(self);
        let is_next_item = self.peek(0).starts_line && !(1..4).any(|it| self.nth(it) == Semicolon);
        let has_keyword = self.at(construct.closer[0]) && !is_next_item;
        if construct.needs_keyword() && is_next_item {
            self.expected_token(construct.closer[0]);
        } else if construct.needs_keyword() || has_keyword || self.at_wrong_closer(&construct) {
            construct.closer.iter().for_each(|&keyword| self.closer_keyword(keyword, &construct));
        }
        after(self);
        self.end_name(construct.header.name, construct.closer[0]);
        true
    }

    fn at_wrong_closer(&self, construct: &Construct) -> bool {
        let is_keyword = self.current().is_reserved() && !self.peek(0).starts_line;
        (is_keyword || construct.closer.iter().any(|&it| self.at_misspelt(it)))
            && construct.header.name.is_none_or(|name| !self.same_name(name, self.position()))
    }

    fn closer_keyword(&mut self, keyword: SyntaxKind, construct: &Construct) {
        if self.eat(keyword) {
        } else if self.at_wrong_closer(construct) {
            self.bump_corrected(keyword);
        } else {
            self.expected_token(keyword);
        }
    }

    /// Takes the name after `end`, if there is one, and checks that it repeats `name`.
    pub(crate) fn end_name(&mut self, name: Option<TokenId>, closer: SyntaxKind) {
        let is_next_item = self.peek(0).starts_line && self.nth(1) != Semicolon;
        if self.current().is_reserved()
            && name.is_some_and(|it| self.same_name(it, self.position()))
        {
            // The name was reported where it was declared.
            self.node(EndName, |p| p.bump_as(Identifier));
            return;
        }
        if !matches!(self.current(), Identifier | StringLiteral) || is_next_item {
            return;
        }
        let (here, range) = (self.position(), self.peek(0).range);
        let found = self.text(here);
        let what = match closer {
            UseKw => "`if`".to_owned(),
            WhenKw => "alternative".to_owned(),
            RecordKw | UnitsKw | ProtectedKw => "type".to_owned(),
            _ => format!("`{}`", closer.text().unwrap_or_default()),
        };
        let has_label = matches!(
            closer,
            IfKw | UseKw | CaseKw | LoopKw | ProcessKw | ProceduralKw | ForKw | WhenKw
        );
        match name {
            Some(name) if self.same_name(name, here) => {}
            Some(name) => {
                let name = self.text(name);
                let message = format!("`{found}` does not match the name of this {what}, `{name}`");
                self.reject(Diagnostic::syntax(range, message).with_replacement(name));
            }
            // A name that is missing from the header has been reported there.
            None if !has_label => {}
            None => {
                let message = format!("`{found}` repeats no label: this {what} has none");
                let with_space =
                    TextRange::new(self.token(here.previous()).range.end(), range.end());
                let title = format!("Remove `{found}`");
                self.reject(Diagnostic::syntax(range, message).with_fix(title, with_space, ""));
            }
        }
        self.node(EndName, |p| p.bump_name(false));
    }

    /// The innermost construct stops before its `begin`.
    pub(crate) fn missing_begin(&self) -> Diagnostic {
        let what = self.constructs.last().map(|it| self.describe(it)).unwrap_or_default();
        let last = self.token(self.position().previous()).range;
        Diagnostic::syntax(last, format!("expected `begin` and the statements of {what}"))
    }

    fn describe(&self, construct: &Construct) -> String {
        let Header { first, name } = construct.header;
        let line = self.token(first).line;
        match name {
            Some(name) => format!("`{}` (line {line})", self.text(name)),
            None => format!("the `{}` of line {line}", self.text(first).to_lowercase()),
        }
    }

    fn missing_end(&self, construct: &Construct) -> Diagnostic {
        let first = self.token(construct.header.first);

        let end = format!("end {}", construct.closer_text());
        let last = self.token(self.position().previous()).range;
        let message = format!("expected `{end};` to close {}", self.describe(construct));
        let before = &self.input.text[TextRange::up_to(first.range.start())];
        let margin = &before[before.trim_end_matches([' ', '\t']).len()..];
        let rest_of_line = self.input.text[last.end().into()..self.peek(0).range.start().into()]
            .find(['\r', '\n']);
        let gap = TextRange::empty(last.end() + TextSize::new(rest_of_line.unwrap_or(0) as u32));
        Diagnostic::syntax(last, message).with_fix(
            format!("Insert `{end};`"),
            gap,
            &format!("\n{margin}{end};"),
        )
    }
}
