//! The driving value of a segment that has several sources, or that can be forced.

use super::{Kernel, SegmentId, segment::Dirty};
use crate::{
    index::Id,
    ir::{FunctionId, Resolution, Width, Word},
    layout::Resolver,
    machine::{Address, Machine, Memory, Trap},
};

/// How a span of a signal is resolved.
#[derive(Clone, Copy)]
pub(super) struct SharedResolver {
    pub(super) resolver: Resolver,
    pub(super) start: Address,
    pub(super) size: Word,
    /// The size of each scalar, or none if the span is resolved as one composite.
    pub(super) scalar: Option<Word>,
    /// With no connected source, the value stays.
    pub(super) is_register: bool,
}

/// The positions of `std_ulogic`.
const U: u8 = 0;
const X: u8 = 1;
const Z: u8 = 4;
const W: u8 = 5;
const DONT_CARE: u8 = 8;

fn resolve_std_logic(a: u8, b: u8) -> u8 {
    let known = |value| if value == DONT_CARE { X } else { value };
    let strength = |value| match value {
        U => 3,
        X..Z => 2,
        Z => 0,
        _ => 1,
    };
    let (a, b) = (known(a), known(b));
    match strength(a).cmp(&strength(b)) {
        std::cmp::Ordering::Greater => a,
        std::cmp::Ordering::Less => b,
        std::cmp::Ordering::Equal if a == b => a,
        std::cmp::Ordering::Equal if a < Z => X,
        std::cmp::Ordering::Equal => W,
    }
}

impl Kernel {
    fn resolver(&self, id: SegmentId) -> Option<SharedResolver> {
        self.segments[id].resolver.map(|index| self.resolvers[index as usize])
    }

    /// The first of the segments that are resolved together with this one.
    pub(super) fn resolution_leader(&self, id: SegmentId) -> SegmentId {
        let composite = self.resolver(id).filter(|resolver| resolver.scalar.is_none());
        composite.and_then(|resolver| self.segment_at(resolver.start)).unwrap_or(id)
    }

    /// The values of the sources that are connected.
    fn sources(&self, id: SegmentId) -> impl Iterator<Item = Address> {
        let segment = &self.segments[id];
        let drivers = segment.drivers().map(|driver| &self.drivers[driver]);
        drivers
            .filter(|driver| driver.is_connected)
            .map(|driver| driver.value)
            .chain(segment.ports.iter().copied())
    }

    fn resolve_std_logic(
        &self,
        memory: &mut Memory,
        id: SegmentId,
        bytes: Dirty,
    ) -> Result<(), Trap> {
        for offset in Word::from(bytes.from)..bytes.to.into() {
            let mut resolved = None;
            for source in self.sources(id) {
                let value = memory.load(source + offset, Width::Byte)? as u8;
                resolved = Some(resolved.map_or(value, |so_far| resolve_std_logic(so_far, value)));
            }
            memory.store(
                self.segments[id].driving + offset,
                Width::Byte,
                resolved.unwrap_or(Z).into(),
            )?;
        }
        Ok(())
    }
}

impl Machine<'_> {
    /// Gives the segments, and their bytes, whose driving values it has computed.
    pub(super) fn compute_driving(
        &mut self,
        id: SegmentId,
        stale: Dirty,
    ) -> Result<impl Iterator<Item = (SegmentId, Dirty)> + use<>, Trap> {
        let segment = &self.kernel.segments[id];
        let (driving, size) = (segment.driving, segment.size);
        let first_source = self.kernel.sources(id).next();
        let mut group = Vec::new();
        match self.kernel.resolver(id).filter(|_| segment.source_count() > 0) {
            Some(shared) if shared.is_register && first_source.is_none() => {}
            Some(shared) => match (shared.resolver.resolution, shared.scalar) {
                (Resolution::StdLogic, _) => {
                    self.kernel.resolve_std_logic(&mut self.memory, id, stale)?
                }
                (Resolution::Function(function), Some(size)) => {
                    self.resolve_scalars(id, stale, function, shared.resolver, size)?;
                }
                (Resolution::Function(function), None) => {
                    group = self.resolve_composite(function, shared)?
                }
            },
            None => {
                if let Some(source) = first_source {
                    self.memory.copy(driving, source, size)?;
                }
            }
        }
        let alone = group.is_empty().then_some((id, stale));
        for &(id, _) in alone.iter().chain(&group) {
            let segment = &self.kernel.segments[id];
            if let Some(forced) = segment.forces.as_ref().and_then(|forces| forces.driving) {
                self.memory.store(segment.driving, Width::of_size(segment.size), forced)?;
            }
        }
        Ok(alone.into_iter().chain(group))
    }

    fn call_resolver(
        &mut self,
        function: FunctionId,
        resolver: Resolver,
        values: Address,
        count: Word,
    ) -> Result<Word, Trap> {
        let Resolver { frame, left, step, .. } = resolver;
        Ok(self.call(function, &[frame, values, left, left + (count - 1) * step, step, count])?)
    }

    fn resolve_scalars(
        &mut self,
        id: SegmentId,
        bytes: Dirty,
        function: FunctionId,
        resolver: Resolver,
        size: Word,
    ) -> Result<(), Trap> {
        let count = self.kernel.sources(id).count() as Word;
        let mark = self.arena.mark();
        let values = self.arena.allocate(&mut self.memory, count * size)?;
        for offset in (Word::from(bytes.from)..bytes.to.into()).step_by(size as usize) {
            for (index, source) in self.kernel.sources(id).enumerate() {
                self.memory.copy(values + index as Word * size, source + offset, size)?;
            }
            let resolved = self.call_resolver(function, resolver, values, count)?;
            self.memory.store(
                self.kernel.segments[id].driving + offset,
                Width::of_size(size),
                resolved,
            )?;
        }
        self.arena.release(mark);
        Ok(())
    }

    fn resolve_composite(
        &mut self,
        function: FunctionId,
        shared: SharedResolver,
    ) -> Result<Vec<(SegmentId, Dirty)>, Trap> {
        let members: Vec<_> = self.kernel.segments_in(shared.start, shared.size).collect();
        let count =
            self.kernel.sources(members.first().copied().unwrap_or(SegmentId::new(0))).count();
        let mark = self.arena.mark();
        let values = self.arena.allocate(&mut self.memory, count as Word * shared.size)?;
        for &id in &members {
            let segment = &self.kernel.segments[id];
            if self.kernel.sources(id).count() != count {
                let name = self.describe(shared.start, shared.size).name;
                return Err(Trap::Error(format!(
                    "each source of the resolved signal `{name}` must drive all of it"
                )));
            }
            for (index, source) in self.kernel.sources(id).enumerate() {
                let value = values + index as Word * shared.size;
                self.memory.copy(value + segment.start - shared.start, source, segment.size)?;
            }
        }
        let resolved = self.call_resolver(function, shared.resolver, values, count as Word)?;
        for &id in &members {
            let segment = &self.kernel.segments[id];
            self.memory.copy(
                segment.driving,
                resolved + segment.start - shared.start,
                segment.size,
            )?;
        }
        self.arena.release(mark);
        Ok(members.into_iter().map(|id| (id, self.kernel.segments[id].whole())).collect())
    }
}

#[cfg(test)]
mod tests {
    use super::resolve_std_logic;

    /// The resolution table of IEEE 1164.
    #[test]
    fn resolves_as_the_standard_table() {
        const VALUES: &str = "UX01ZWLH-";
        let table = [
            "UUUUUUUUU",
            "UXXXXXXXX",
            "UX0X0000X",
            "UXX11111X",
            "UX01ZWLHX",
            "UX01WWWWX",
            "UX01LWLWX",
            "UX01HWWHX",
            "UXXXXXXXX",
        ];
        for (a, row) in table.into_iter().enumerate() {
            let resolved =
                |b| char::from(VALUES.as_bytes()[usize::from(resolve_std_logic(a as u8, b))]);
            assert_eq!((0..9).map(resolved).collect::<String>(), row);
        }
    }
}
