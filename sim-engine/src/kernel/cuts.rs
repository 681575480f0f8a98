//! Cuts signals into segments, wherever their scalars are not all treated alike.

use amsel_analysis::hir::{Class, SignalKind};

use super::{
    plan::{Connection, Plan},
    resolution::SharedResolver,
    segment::Segment,
};
use crate::{
    ir::{DeclarationKind, Program, ScalarKind, Width, Word},
    layout::{Layout, LayoutKind},
    machine::{Address, Machine},
};

/// Marks for each byte of memory.
struct Cuts(Vec<u8>);

const SCALAR_START: u8 = 1;
const REAL: u8 = 2;
const CUT: u8 = 4;

impl Cuts {
    fn bytes(&mut self, address: Address, size: Word) -> &mut [u8] {
        self.0.get_mut(address as usize..(address + size) as usize).unwrap_or_default()
    }

    fn around(&mut self, address: Address, size: Word) {
        for end in [address, address + size] {
            self.bytes(end, 1).iter_mut().for_each(|marks| *marks |= CUT);
        }
    }

    fn at_every_scalar(&mut self, address: Address, size: Word) {
        self.around(address, size);
        let scalars =
            self.bytes(address, size).iter_mut().filter(|marks| **marks & SCALAR_START != 0);
        scalars.for_each(|marks| *marks |= CUT);
    }

    /// Cuts both ends of a connection alike, and tells whether that changed anything.
    fn align(&mut self, connection: &Connection) -> bool {
        let mut has_changed = false;
        for offset in 1..connection.size as usize {
            let (formal, actual) =
                (connection.formal as usize + offset, connection.actual as usize + offset);
            if (self.0[formal] ^ self.0[actual]) & CUT != 0 {
                self.0[formal] |= CUT;
                self.0[actual] |= CUT;
                has_changed = true;
            }
        }
        has_changed
    }
}

/// Lists the resolved spans of a signal. The outermost resolution function wins.
fn find_resolvers(
    layout: &Layout,
    start: Address,
    is_register: bool,
    found: &mut Vec<SharedResolver>,
) {
    let LayoutKind::Resolved(resolved) = &layout.kind else {
        return layout
            .each_part(start, &mut |part, start| find_resolvers(part, start, is_register, found));
    };
    let (resolver, size) = (resolved.0, layout.size);
    let scalar = layout.scalar().map(|_| size);
    match found.last_mut() {
        Some(last)
            if scalar.is_some()
                && (last.scalar, last.start + last.size) == (scalar, start)
                && (last.resolver.resolution, last.resolver.frame)
                    == (resolver.resolution, resolver.frame)
                && last.is_register == is_register =>
        {
            last.size += size;
        }
        _ => found.push(SharedResolver { resolver, start, size, scalar, is_register }),
    }
}

fn mark_scalars(cuts: &mut Cuts, program: &Program, layout: &Layout, address: Address) {
    layout.each_scalar(address, &mut |ty, address| {
        // Reals are compared as numbers, one at a time.
        let is_real = matches!(program.scalar_types[ty].kind, ScalarKind::Real);
        cuts.0[address as usize] |= SCALAR_START | if is_real { REAL } else { 0 };
        if is_real {
            cuts.around(address, Width::Word.size());
        }
    });
}

impl Machine<'_> {
    pub(super) fn cut_into_segments(&mut self, plan: &Plan) {
        let (program, kernel) = (&*self.program, &mut self.kernel);
        let mut sorted: Vec<_> = self
            .hierarchy
            .objects
            .iter()
            .filter(|object| object.class(program) == Some(Class::Signal))
            .collect();
        sorted.sort_by_key(|signal| signal.address);
        let signals = || sorted.iter();
        let extent = signals().map(|signal| signal.span().end).max().unwrap_or(0) as usize;
        let mut cuts = Cuts(vec![0; extent + 1]);
        for signal in signals() {
            cuts.around(signal.address, signal.layout.size);
            if signal.is_owner {
                mark_scalars(&mut cuts, program, &signal.layout, signal.address);
                let kind = &program.declarations[signal.declaration].kind;
                let is_register = matches!(
                    kind,
                    DeclarationKind::Object { guard: Some(SignalKind::Register), .. }
                );
                find_resolvers(&signal.layout, signal.address, is_register, &mut kernel.resolvers);
            }
        }

        let bounded = (kernel.resolvers.iter().map(|resolver| (resolver.start, resolver.size)))
            .chain(plan.drives.iter().map(|drive| (drive.address, drive.size)))
            .chain(plan.listens.iter().map(|&(_, address, size)| (address, size)))
            .chain(plan.disconnections.iter().map(|&(address, size, _)| (address, size)))
            .chain(plan.connections.iter().flat_map(|c| [(c.formal, c.size), (c.actual, c.size)]))
            .chain(
                kernel
                    .derivations
                    .iter()
                    .flat_map(|d| d.operands.iter().copied().chain([d.target])),
            );
        bounded.for_each(|(address, size)| cuts.around(address, size));
        let timed = plan
            .drives
            .iter()
            .filter(|drive| drive.is_timed)
            .map(|drive| (drive.address, drive.size));
        let isolated = plan.isolated.iter().map(|&(address, size, _)| (address, size));
        timed.chain(isolated).for_each(|(address, size)| cuts.at_every_scalar(address, size));
        let both_ways = || plan.connections.iter().rev().chain(&plan.connections);
        while both_ways()
            .fold(false, |has_changed, connection| cuts.align(connection) | has_changed)
        {}

        kernel.segment_of = vec![0; extent];
        for signal in signals().filter(|signal| signal.is_owner) {
            let kind = &program.declarations[signal.declaration].kind;
            let &DeclarationKind::Object { guard, mode, .. } = kind else { continue };
            let mut start = signal.address;
            for end in
                (start + 1..=signal.span().end).filter(|&end| cuts.0[end as usize] & CUT != 0)
            {
                let is_real = cuts.0[start as usize] & REAL != 0;
                kernel.segments.push(Segment {
                    start,
                    size: end - start,
                    is_real,
                    is_guarded: guard.is_some(),
                    mode,
                    ..Segment::default()
                });
                kernel.segment_of[start as usize..end as usize].fill(kernel.segments.len() as u32);
                start = end;
            }
        }
    }
}
