//! Finds a package that declares an undeclared name, and offers the use clause for it.

use amsel_syntax::{TextRange, ast};

use crate::{
    Diagnostic, Fix, bundled,
    database::{Db, parse},
    hir::{FileId, Name, UnitId},
    items::exports,
    library::project_files,
    source::{Ranged, Word},
};

pub(crate) fn suggest_use_clause(
    db: &dyn Db,
    unit: UnitId,
    name: Name,
    diagnostic: &mut Diagnostic,
) {
    let Some((library, package)) = declaring_package(db, unit.file, name) else { return };
    let units = parse(db, db.source(unit.file)).tree().units();
    let Some(node) = units.into_iter().nth(unit.index as usize) else { return };
    let Some(library_unit) = node.unit() else { return };
    let is_declared = library == "work"
        || library == "std"
        || node.context_items().any(|item| {
            matches!(item, ast::ContextItem::LibraryClause(clause)
                if clause.names().filter_map(|it| Word::simple(&it)).any(|it| it.name == library))
        });
    let clause = format!("use {library}.{package}.all;");
    let library_clause = if is_declared { String::new() } else { format!("library {library};\n") };
    diagnostic.help = Some(format!("`{name}` is in `{library}.{package}`: add `{clause}`"));
    diagnostic.fixes.insert(
        0,
        Fix {
            title: format!("Add `{clause}`"),
            range: TextRange::empty(library_unit.span().start()),
            replacement: format!("{library_clause}{clause}\n"),
        },
    );
}

/// The library and the name of a package that declares `name`.
fn declaring_package(db: &dyn Db, from: FileId, name: Name) -> Option<(Name, Name)> {
    const USUAL: [&str; 5] =
        ["std_logic_1164", "numeric_std", "math_real", "electrical_systems", "textio"];
    let mut shipped: Vec<_> = bundled::units()
        .filter(|(unit, file)| {
            *unit != UnitId::STANDARD && !file.is_body && file.text.contains(name.as_str())
        })
        .collect();
    shipped.sort_by_key(|(_, file)| {
        (
            USUAL.iter().position(|it| *it == file.unit).unwrap_or(USUAL.len()),
            file.library != "ieee",
        )
    });
    let mut own: Vec<_> = project_files(db).collect();
    own.sort_by_key(|&file| (file != from, db.source(file).path(db)));
    let work = db.source(from).libraries(db);
    shipped.into_iter().map(|(unit, _)| unit.file).chain(own).find_map(|file| {
        let source = db.source(file);
        let (_, package) = exports(db, source).iter().find(|(export, _)| *export == name)?;
        let library = *source.libraries(db).first()?;
        Some((if work.contains(&library) { Name::new("work") } else { library }, *package))
    })
}
