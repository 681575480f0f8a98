//! Keeps together the nets of an array or a record that has one resolution function for all of it.

use amsel_analysis::hir::Class;

use super::{CELL, ViewId, nets::Members};
use crate::{
    hierarchy::Object,
    ir::Word,
    layout::Layout,
    machine::{Address, Machine},
};

/// The outermost composite parts that have a resolution function.
fn list_resolved(layout: &Layout, address: Address, parts: &mut Vec<(Address, Layout)>) {
    match (layout.scalar(), layout.resolver()) {
        (Some(_), _) => {}
        (None, Some(_)) => parts.push((address, layout.clone())),
        (None, None) => {
            layout.each_part(address, &mut |part, address| list_resolved(part, address, parts))
        }
    }
}

impl Machine<'_> {
    /// Makes one signal of the nets under each such part of these views.
    pub(super) fn place_resolved_composites(&mut self, views: &[ViewId], members: &Members) {
        for &id in views {
            let (object, mut parts) =
                (&self.hierarchy.objects[self.wires.views[id].object], vec![]);
            list_resolved(&object.layout, object.address, &mut parts);
            for (start, layout) in parts {
                self.place_composite(id, start, layout, members);
            }
        }
    }

    fn place_composite(&mut self, id: ViewId, start: Address, layout: Layout, members: &Members) {
        let view = &self.wires.views[id];
        let span = start..start + layout.size;
        let scalars = view.scalars.iter().enumerate().filter(|(_, it)| span.contains(&it.address));
        let nets: Vec<_> = scalars
            .map(|(index, scalar)| (self.wires.root(view.cell(index)), scalar.address - start))
            .collect();
        let Some(&(first, _)) = nets.first() else { return };
        let is_free = |(index, &(root, _)): (usize, &(Address, Word))| {
            let is_peer = |&(other, _): &(ViewId, usize)| {
                self.class_of(other) == Class::Signal
                    && (view.is_actual || !self.wires.views[other].is_actual)
            };
            root == first + CELL * index as Word
                && members[&root].iter().all(is_peer)
                && !self.wires.nets.contains_key(&root)
                && !self.wires.resolved_together.contains_key(&root)
        };
        if !nets.iter().enumerate().all(is_free) {
            return;
        }
        // The cells have room for it, since no scalar is larger than a cell.
        let address = if view.is_actual { start } else { first };
        if !view.is_actual {
            let object = Object { address, layout, ..self.hierarchy.objects[view.object] };
            self.hierarchy.objects.push(object);
        }
        let places = nets.into_iter().map(|(root, offset)| (root, address + offset));
        self.wires.resolved_together.extend(places);
    }
}
