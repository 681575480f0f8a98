//! Says why no overload fits a call.

use super::{
    calls::{Argument, Given},
    names::{Named, Overloads},
    operands::{Form, Operand},
    *,
};

impl<'a> Analyser<'a> {
    pub(super) fn no_operator(&mut self, word: Word, operands: &[Argument<'a>]) {
        if self.may_be_lost(word.name) && !self.are_standard(operands) {
            return;
        }
        let operands: Vec<_> = operands
            .iter()
            .filter_map(|it| match &it.actual {
                Given::Value(operand) => Some(operand),
                _ => None,
            })
            .collect();
        let is_terminal = |it: &&&Operand<'a>| it.types().any(|(ty, _)| self.is_nature(ty));
        if let Some(Operand { form: Form::Typed(terminal, _), .. }) =
            operands.iter().find(is_terminal)
        {
            return self.check_read(terminal);
        }
        let symbol = word.name.as_str().trim_matches('"');
        let found: Vec<_> = operands.iter().map(|operand| self.describe_operand(operand)).collect();
        let message = format!("there is no operator `{symbol}` for {}", found.join(" and "));
        let has = |test: &dyn Fn(TypeId) -> bool| {
            operands.iter().any(|it| it.types().any(|(ty, _)| test(ty)))
        };
        let mixes_numbers = has(&|ty| self.is_integer(ty)) && has(&|ty| self.is_floating(ty));
        let finding = self.error("type-mismatch", word.range, message);
        if mixes_numbers {
            finding.help(
                "write a real literal with a point, as in `2.0`, or convert with `real(...)`",
            );
        }
    }

    /// Whether all operands are numbers, for which a missing package would hardly add an operator.
    fn are_standard(&self, operands: &[Argument<'a>]) -> bool {
        operands.iter().all(|argument| {
            matches!(&argument.actual, Given::Value(operand)
                if operand.types().any(|(ty, _)| self.is_integer(ty) || self.is_floating(ty)))
        })
    }

    pub(super) fn no_subprogram(
        &mut self,
        overloads: Overloads<'a>,
        arguments: Vec<Argument<'a>>,
        is_function: bool,
        range: TextRange,
    ) {
        let word = overloads.word;
        let candidates: Vec<_> = overloads
            .candidates
            .iter()
            .copied()
            .filter(|it| it.result.is_some() == is_function)
            .collect();
        if self.may_be_lost(word.name) {
            return;
        }
        match candidates[..] {
            [] => {
                let what = if is_function { "a value" } else { "a procedure" };
                self.expected(what, &Named::Overloads(overloads), word.range);
            }
            // With one candidate, associating the arguments says just what is wrong.
            [only] if self.decl(only.decl).subprogram().is_some() => {
                self.call(overloads, only.decl, arguments, range);
            }
            _ if arguments.iter().any(Argument::is_error) => {}
            _ => {
                let found = arguments.iter().map(|argument| match &argument.actual {
                    Given::Value(operand) => self.describe_operand(operand),
                    Given::Open => "`open`".to_owned(),
                    _ => "a range".to_owned(),
                });
                let message =
                    format!("no `{word}` takes ({})", found.collect::<Vec<_>>().join(", "));
                self.error("type-mismatch", range, message);
                self.list_candidates(&candidates);
            }
        }
    }

    /// Adds the first few candidates to the last finding.
    pub(super) fn list_candidates(&mut self, candidates: &[&Signature]) {
        let notes: Vec<_> = candidates
            .iter()
            .take(5)
            .map(|signature| {
                let profile = self.profile_image(signature.types(), signature.result);
                let decl = self.decl(signature.decl);
                (decl.loc, format!("candidate `{} {profile}`", decl.spelling))
            })
            .collect();
        if let Some(finding) = self.findings.last_mut() {
            finding.related.extend(notes);
        }
    }
}
