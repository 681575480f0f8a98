//! The one linear memory that holds every object of a design.
//!
//! Addresses are offsets and every access is checked, so even a dangling access value cannot
//! leave it. Address 0 is `null`.

use super::fault::Trap;
use crate::ir::{Width, Word};

pub(crate) type Address = Word;

const SMALLEST_CHUNK: usize = 1024;

pub(crate) struct Memory {
    bytes: Vec<u8>,
    limit: usize,
    /// Released heap blocks of 2^index bytes.
    free: [Vec<Address>; 64],
}

impl Memory {
    /// A heap block is preceded by its size class, or by `FREED`.
    pub(crate) const HEADER: Word = 8;
    pub(crate) const FREED: Word = -1;
    /// How far beyond a 32-bit address native code may reach.
    pub(crate) const SLACK: u32 = 8192;

    pub(crate) fn new(image: Vec<u8>, limit: usize) -> Self {
        Self { bytes: image, limit, free: std::array::from_fn(|_| Vec::new()) }
    }

    /// Makes room for every 32-bit address, so that memory never moves and native code needs no
    /// checks. Only the pages in use cost anything. Gives the address of byte 0.
    pub(crate) fn pin(&mut self) -> Option<*mut u8> {
        let all = usize::try_from(1_u64 << 32).ok().filter(|&all| self.limit <= all)?;
        self.bytes.try_reserve_exact(all + Self::SLACK as usize - self.bytes.len()).ok()?;
        Some(self.bytes.as_mut_ptr())
    }

    /// Zeroed bytes that last as long as the design.
    pub(crate) fn reserve(&mut self, size: Word) -> Result<Address, Trap> {
        let start = self.bytes.len();
        let end = usize::try_from(size).ok().and_then(|size| start.checked_add(size));
        match end {
            Some(end) if end <= self.limit && self.bytes.try_reserve(end - start).is_ok() => {
                self.bytes.resize(end, 0);
                Ok(start as Address)
            }
            _ => Err(Trap::OutOfMemory { limit: self.limit }),
        }
    }

    pub(crate) fn allocate(&mut self, size: Word) -> Result<Address, Trap> {
        if size as usize > self.limit {
            return Err(Trap::OutOfMemory { limit: self.limit });
        }
        let class = (size.max(16) as u64).next_power_of_two().trailing_zeros();
        let block = match self.free[class as usize].pop() {
            Some(block) => block,
            None => self.reserve(Self::HEADER + (1 << class))? + Self::HEADER,
        };
        self.store(block - Self::HEADER, Width::Word, class.into())?;
        Ok(block)
    }

    pub(crate) fn deallocate(&mut self, block: Address) -> Result<(), Trap> {
        let class = self.load(block - Self::HEADER, Width::Word)?;
        self.free.get_mut(class as usize).ok_or_else(dangling)?.push(block);
        self.store(block - Self::HEADER, Width::Word, Self::FREED)
    }

    /// Fails unless an access value designates an object.
    pub(crate) fn check_designated(&self, block: Address) -> Result<(), Trap> {
        match block {
            0 => Err(Trap::NullAccess),
            _ if self.load(block - Self::HEADER, Width::Word)? == Self::FREED => {
                Err(Trap::Dangling)
            }
            _ => Ok(()),
        }
    }

    #[inline(always)]
    pub(crate) fn bytes(&self, address: Address, size: Word) -> Result<&[u8], Trap> {
        let start = address as usize;
        self.bytes.get(start..start.wrapping_add(size as usize)).ok_or_else(dangling)
    }

    #[inline(always)]
    pub(crate) fn bytes_mut(&mut self, address: Address, size: Word) -> Result<&mut [u8], Trap> {
        let start = address as usize;
        self.bytes.get_mut(start..start.wrapping_add(size as usize)).ok_or_else(dangling)
    }

    #[inline(always)]
    pub(crate) fn load(&self, address: Address, width: Width) -> Result<Word, Trap> {
        let bytes = self.bytes.get(address as usize..).unwrap_or_default();
        match width {
            Width::Byte => bytes.first().map(|&byte| byte.into()),
            Width::Word => bytes.first_chunk().map(|&chunk| Word::from_le_bytes(chunk)),
        }
        .ok_or_else(dangling)
    }

    #[inline(always)]
    pub(crate) fn store(
        &mut self,
        address: Address,
        width: Width,
        value: Word,
    ) -> Result<(), Trap> {
        let bytes = self.bytes.get_mut(address as usize..).unwrap_or_default();
        match width {
            Width::Byte => bytes.first_mut().map(|byte| *byte = value as u8),
            Width::Word => bytes.first_chunk_mut().map(|chunk| *chunk = value.to_le_bytes()),
        }
        .ok_or_else(dangling)
    }

    /// The two ranges may overlap.
    #[inline(always)]
    pub(crate) fn copy(&mut self, to: Address, from: Address, size: Word) -> Result<(), Trap> {
        match size {
            0 => Ok(()),
            1 => self.store(to, Width::Byte, self.load(from, Width::Byte)?),
            8 => self.store(to, Width::Word, self.load(from, Width::Word)?),
            _ => {
                self.bytes(to, size)?;
                self.bytes(from, size)?;
                self.bytes.copy_within(from as usize..(from + size) as usize, to as usize);
                Ok(())
            }
        }
    }

    #[inline(always)]
    pub(crate) fn equal(&self, a: Address, b: Address, size: Word) -> Result<bool, Trap> {
        match size {
            0 => Ok(true),
            1 => Ok(self.load(a, Width::Byte)? == self.load(b, Width::Byte)?),
            _ => Ok(self.bytes(a, size)? == self.bytes(b, size)?),
        }
    }

    /// Repeats the `size` bytes at `address` until `total` bytes hold them.
    pub(crate) fn replicate(
        &mut self,
        address: Address,
        size: Word,
        total: Word,
    ) -> Result<(), Trap> {
        if size == 1 && total > 0 {
            let bytes = self.bytes_mut(address, total)?;
            bytes.fill(bytes[0]);
            return Ok(());
        }
        let mut done = size;
        while 0 < done && done < total {
            let count = done.min(total - done);
            self.copy(address + done, address, count)?;
            done += count;
        }
        Ok(())
    }
}

#[cold]
fn dangling() -> Trap {
    Trap::Dangling
}

/// Stack-like storage for the temporaries and locals of one thread of control.
///
/// It grows in chunks, so that a process can keep its own while it waits inside a procedure.
#[derive(Default)]
pub(crate) struct Arena {
    pub(crate) next: Address,
    pub(crate) end: Address,
    chunks: Vec<(Address, Address)>,
    /// How many of `chunks` are in use.
    pub(crate) depth: usize,
}

impl Arena {
    /// A mark holds the number of chunks in use above the next free address.
    pub(crate) const DEPTH_SHIFT: u32 = 48;

    /// An arena that is inside its first chunk for good, so that most marks are cheap to release.
    pub(crate) fn roomy(memory: &mut Memory) -> Arena {
        let mut arena = Arena::default();
        // Without the memory for this, the first allocation will say so.
        arena.enter_chunk(memory, 4 * SMALLEST_CHUNK as Word).ok();
        arena
    }

    #[inline(always)]
    pub(crate) fn allocate(&mut self, memory: &mut Memory, size: Word) -> Result<Address, Trap> {
        if size as u64 >= (self.end - self.next) as u64 {
            self.enter_chunk(memory, size)?;
        }
        let address = self.next;
        self.next += size;
        Ok(address)
    }

    #[cold]
    fn enter_chunk(&mut self, memory: &mut Memory, size: Word) -> Result<(), Trap> {
        let spare =
            self.chunks.get(self.depth).filter(|(start, end)| (0..end - start).contains(&size));
        if spare.is_none() {
            for (start, _) in self.chunks.split_off(self.depth) {
                memory.deallocate(start)?;
            }
            let least = (SMALLEST_CHUNK << self.depth.min(14)) as Word;
            let size = least.max(size.saturating_add(1));
            let start = memory.allocate(size)?;
            self.chunks.push((start, start + (size as u64).next_power_of_two() as Word));
        }
        (self.next, self.end) = self.chunks[self.depth];
        self.depth += 1;
        Ok(())
    }

    #[inline(always)]
    pub(crate) fn mark(&self) -> Word {
        (self.depth as Word) << Self::DEPTH_SHIFT | self.next
    }

    #[inline(always)]
    pub(crate) fn release(&mut self, mark: Word) {
        let depth = (mark >> Self::DEPTH_SHIFT) as usize;
        self.next = mark & ((1 << Self::DEPTH_SHIFT) - 1);
        if depth != self.depth {
            self.depth = depth;
            self.end = depth.checked_sub(1).map_or(0, |last| self.chunks[last].1);
        }
    }
}
