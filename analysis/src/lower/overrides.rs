//! The values that a caller gives to the generics of a top, as text.

use super::*;

/// The generic map of `entity`, and the unit `id` that holds whatever its expressions declare.
pub(crate) fn analyse_overrides(
    db: &dyn Db,
    id: UnitId,
    entity: DeclId,
    overrides: &[(String, String)],
) -> Result<(Vec<Association>, Analysis), String> {
    let mut map = Ok(Vec::new());
    let analysis = with_analyser(db, id, |analyser| {
        analyser.open_scope(None);
        let root = analyser.new_decl(Word::implied("", TextRange::default()), DeclKind::Context);
        analyser.inherit_context(entity);
        map = analyser.overrides(entity, overrides);
        Some(root)
    });
    Ok((map?, analysis))
}

impl Analyser<'_> {
    fn overrides(
        &mut self,
        entity: DeclId,
        overrides: &[(String, String)],
    ) -> Result<Vec<Association>, String> {
        let generics = self.decl(entity).interface().map_or(&[][..], |it| &it.generics);
        let names: Vec<_> = generics.iter().map(|&id| self.decl(id).name).collect();
        let mut map = vec![Association::Open; generics.len()];
        for (name, text) in overrides {
            let Some(position) = names.iter().position(|it| *it == Name::new(name.trim())) else {
                let known = if names.is_empty() { "none".to_owned() } else { listing(&names) };
                return Err(format!(
                    "{} has no generic `{name}`; it has {known}",
                    self.describe(entity)
                ));
            };
            if let Some(generic) = self.decl(generics[position]).object() {
                let value = self.overriding_value(text, generic.ty).map_err(|reason| {
                    format!(
                        "`{text}` is not a value for `{name}`, of type `{}`: {reason}",
                        self.type_name(generic.ty)
                    )
                })?;
                map[position] = Association::of(value);
            }
        }
        for (&id, association) in generics.iter().zip(&map) {
            let (name, entity) = (self.decl(id).spelling, self.describe(entity));
            match self.decl(id).object() {
                None => {
                    return Err(format!(
                        "{entity} cannot be a top, because `{name}` is not a constant"
                    ));
                }
                Some(generic) if generic.value.is_none() && *association == Association::Open => {
                    return Err(format!(
                        "generic `{name}` of {entity} has no default, so it needs a value"
                    ));
                }
                Some(_) => {}
            }
        }
        Ok(map)
    }

    /// Takes VHDL, and also what a shell leaves of it: text without quotes, a number without a point.
    fn overriding_value(&mut self, text: &str, ty: TypeId) -> Result<Expr, String> {
        let number = text.trim().parse::<f64>().ok().filter(|number| number.is_finite());
        let mut spellings = vec![text.to_owned()];
        if self.is_string_type(ty) {
            let quoted = format!("\"{}\"", text.replace('"', "\"\""));
            spellings.insert(
                usize::from(text.ends_with('"') || !self.same_type(ty, self.std.string)),
                quoted,
            );
        } else if self.is_character_type(ty) {
            spellings.push(format!("'{text}'"));
        } else if let Some(number) = number {
            let mut real = format!("{number:e}");
            if !real.contains('.') {
                real = real.replace('e', ".0e");
            }
            spellings.push(match self.same_type(ty, self.std.time) {
                true => format!("{real} sec"),
                false if self.is_floating(ty) => real,
                false => number.to_string(),
            });
        }
        let mut first_reason = None;
        for spelling in spellings {
            match self.parsed_value(&spelling, ty) {
                Ok(value) => return Ok(value),
                Err(reason) => _ = first_reason.get_or_insert(reason),
            }
        }
        Err(first_reason.unwrap_or_default())
    }

    fn parsed_value(&mut self, text: &str, ty: TypeId) -> Result<Expr, String> {
        let parse = amsel_syntax::parse(
            &format!("package p is constant c : t := {text}\n; end;"),
            self.revision,
        );
        let declarations: Vec<_> =
            parse.syntax().descendants().filter_map(ast::ObjectDeclaration::cast).collect();
        let node = match &declarations[..] {
            [only] if parse.diagnostics().iter().all(|it| !it.kind.is_error()) => only.value(),
            _ => None,
        };
        let operand = self.operand(&node.ok_or("it is not an expression")?);
        let value = self.value(operand, ty);
        self.check_fits(&value, ty);
        let error = self.findings.drain(..).find(|finding| finding.severity == Severity::Error);
        error.map_or(Ok(value), |error| Err(error.message))
    }
}
