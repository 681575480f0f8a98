//! The architectures that are translated from SPICE subcircuits.

use super::*;

/// The unit `id` for `node`, an architecture of `entity` whatever entity it names. It does not
/// inherit the entity's context, whose names might hide those that it uses.
pub(crate) fn analyse_netlist(
    db: &dyn Db,
    id: UnitId,
    entity: DeclId,
    node: &ast::DesignUnit,
) -> Analysis {
    with_analyser(db, id, |analyser| {
        let ast::LibraryUnit::ArchitectureBody(body) = node.unit()? else { return None };
        let word = Word::declared(body.name())?;
        analyser.revision = Revision::Vhdl2008;
        analyser.loc(word.range);
        analyser.open_scope(None);
        analyser.implicit_context(word.range);
        node.context_items().for_each(|item| analyser.context_item(&item));
        analyser.open_scope(None);
        Some(analyser.architecture(&body, word, Some(entity)))
    })
}
