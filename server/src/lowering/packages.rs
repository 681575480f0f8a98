//! Writes the packages, with objects in the place of their wires.

use amsel_analysis::hir::DeclKind;

use super::instance::Writer;
use super::output::Output;
use super::{Facts, Outcome};

pub(super) fn write<'a>(facts: &'a Facts<'a>, output: &mut Output<'a>) -> Outcome<()> {
    let Facts { design, units, hierarchy, .. } = facts;
    for unit in design.units() {
        let (root, Some(text)) = (design.decl(unit.root), units.get(unit.id)) else { continue };
        let text = match &root.kind {
            DeclKind::PackageBody { .. } => units.text(text.span),
            DeclKind::Package(package) => {
                let mut writer = Writer::of_units(facts, output, [unit.root; 2])?;
                writer.storage.clear();
                writer.settle_kind_of_run(unit);
                writer.declare_items(&package.items, hierarchy)?;
                let text = writer.unit_text(&writer.entity);
                let prefix = format!("work.{}.", units.package_name(unit.id));
                for (wire, mut storage) in std::mem::take(&mut writer.storage) {
                    storage.scalars.iter_mut().for_each(|name| name.insert_str(0, &prefix));
                    output.package_wires.insert(wire, storage);
                }
                text
            }
            _ => continue,
        };
        output.write(&text, design.span(root.loc));
    }
    Ok(())
}
