//! Where declared things live, and how a nested function reaches them.
//!
//! What a declaration leaves behind never changes: an address, bounds, a constant. The declaring
//! function keeps it in registers. If functions can be nested in the region, it also goes into the
//! region's frame, whose first word is the enclosing frame.

use amsel_analysis::hir::{DeclId, Loc, TypeId};
use rustc_hash::FxHashMap;

use super::{
    Lowerer,
    shape::{Interval, Place, Shape, Value},
};
use crate::{
    index::{Id, index},
    ir::{ElaborationService, FunctionId, Reg, Width, Word},
};

index!(ScopeId);
index!(FrameId);

pub(super) struct Scope {
    parent: Option<ScopeId>,
    /// The frame that functions nested here receive; none in a library's packages.
    pub(super) frame: Option<FrameId>,
    /// Nested functions may refer to what is declared here.
    pub(super) is_shared: bool,
    /// Its objects last as long as the design, not just until a return.
    pub(super) is_static: bool,
    homes: FxHashMap<Key, Home>,
}

pub(super) struct Frame {
    parent: Option<FrameId>,
    size: u32,
    /// Receives the size, once all slots are known.
    size_register: Option<Reg>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Key {
    Decl(DeclId),
    Type(TypeId),
    /// An implicit signal or quantity, or an external name.
    Name(Loc),
    /// The cell that points to what was found for an external name in a subprogram.
    Finding(Loc),
    /// A part of the level of a threshold.
    LocalPart(Loc),
    /// The elaborated region of a unit or a label.
    Region(DeclId),
    /// The innermost elaborated region, from which a relative external name starts.
    Here,
    /// A subtype with no name that is the actual of a generic type.
    Substitute(TypeId),
}

#[derive(Clone)]
pub(super) enum Home {
    Scalar(Kept),
    Register(Reg),
    Memory(Kept, Shape<Kept>),
    Interval(Interval<Kept>),
    Shape(Shape<Kept>),
    /// Only the scope that declares it matters.
    Declared,
    /// An external name that cannot be looked up yet.
    Awaited,
    /// The scope of the body, and the function that makes an object.
    Protected(ScopeId, FunctionId),
}

/// A word that outlives the expression that computed it.
#[derive(Clone, Copy)]
pub(super) enum Kept {
    Constant(Word),
    Computed { function: FunctionId, register: Reg, slot: Option<(Option<FrameId>, u32)> },
}

impl Scope {
    pub(super) fn global() -> Scope {
        Scope {
            parent: None,
            frame: None,
            is_shared: true,
            is_static: true,
            homes: FxHashMap::default(),
        }
    }
}

impl Lowerer<'_> {
    pub(super) fn global_scope(&self) -> ScopeId {
        ScopeId::new(0)
    }

    /// A scope that sees `parent`, and stores things as the present one does.
    pub(super) fn scope_under(&mut self, parent: ScopeId) -> ScopeId {
        let Scope { frame, is_shared, is_static, .. } = self.scopes[self.scope];
        self.scopes.push(Scope {
            parent: Some(parent),
            frame,
            is_shared,
            is_static,
            homes: FxHashMap::default(),
        })
    }

    /// A scope for what only the present function refers to, such as a loop parameter.
    pub(super) fn local_scope(&mut self) -> ScopeId {
        let scope = self.scope_under(self.scope);
        self.scopes[scope].is_shared = false;
        scope
    }

    /// The scope of a function nested in the present scope, with a frame if it `is_shared`.
    pub(super) fn function_scope(&mut self, is_shared: bool, is_static: bool) -> ScopeId {
        let mut frame = self.scopes[self.scope].frame;
        if is_shared {
            frame = Some(self.frames.push(Frame { parent: frame, size: 8, size_register: None }));
        }
        self.scopes.push(Scope {
            parent: Some(self.scope),
            frame,
            is_shared,
            is_static,
            homes: FxHashMap::default(),
        })
    }

    /// Enters the function's own scope. Call it once the arguments have their registers.
    pub(super) fn open_scope(&mut self, is_shared: bool, is_static: bool) {
        let scope = self.function_scope(is_shared, is_static);
        self.enter_function_scope(scope);
    }

    pub(super) fn enter_function_scope(&mut self, scope: ScopeId) {
        (self.scope, self.current.scope) = (scope, Some(scope));
        if let Scope { is_shared: true, frame: Some(frame), .. } = self.scopes[scope] {
            let size = self.code.register();
            self.frames[frame].size_register = Some(size);
            let address = self.storage(size);
            self.code.store(address, 0, Width::Word, self.current.outer.1);
            self.current.own = Some((frame, address));
        }
    }

    /// Whether a scope is that of the present function, or lies inside it.
    pub(super) fn is_own(&self, scope: ScopeId) -> bool {
        self.current.scope.is_some_and(|own| scope >= own)
    }

    pub(super) fn close_frame(&mut self) {
        if let Some((frame, _)) = self.current.own
            && let Frame { size, size_register: Some(register), .. } = self.frames[frame]
        {
            self.code.define(register, size.into());
        }
    }

    pub(super) fn within<T>(&mut self, scope: ScopeId, body: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.scope, scope);
        let result = body(self);
        self.scope = outer;
        result
    }

    /// Memory that lasts as long as the present scope.
    pub(super) fn storage(&mut self, size: Reg) -> Reg {
        match self.scopes[self.scope].is_static {
            true => self.code.request(ElaborationService::Reserve, &[size]),
            false => self.code.allocate(size),
        }
    }

    /// The first argument for a function nested in `scope`.
    pub(super) fn frame_of(&mut self, scope: ScopeId) -> Reg {
        self.frame_address(self.scopes[scope].frame)
    }

    fn frame_address(&mut self, wanted: Option<FrameId>) -> Reg {
        match self.current.own {
            _ if wanted.is_none() => return self.constant(0),
            Some((frame, address)) if Some(frame) == wanted => return address,
            _ => {}
        }
        let (mut frame, mut address) = self.current.outer;
        while let Some(outer) = frame.filter(|_| frame != wanted) {
            (frame, address) = (self.frames[outer].parent, self.code.load_on_entry(address, 0));
        }
        address
    }

    pub(super) fn keep(&mut self, register: Reg) -> Kept {
        if let Some(value) = self.code.known(register) {
            return Kept::Constant(value);
        }
        let register = self.code.freeze(register);
        let Scope { frame, is_shared, .. } = self.scopes[self.scope];
        let slot = is_shared.then(|| {
            let offset = match frame {
                Some(frame) => {
                    self.frames[frame].size += 8;
                    self.frames[frame].size - 8
                }
                None => {
                    self.image.extend([0; 8]);
                    self.image.len() as u32 - 8
                }
            };
            let address = self.frame_address(frame);
            self.code.store(address, offset, Width::Word, register);
            (frame, offset)
        });
        Kept::Computed { function: self.current.function, register, slot }
    }

    pub(super) fn recall(&mut self, kept: Kept) -> Reg {
        match kept {
            Kept::Constant(value) => self.constant(value),
            Kept::Computed { function, register, .. } if function == self.current.function => {
                register
            }
            Kept::Computed { slot: Some((frame, offset)), .. } => {
                let address = self.frame_address(frame);
                self.code.load_on_entry(address, offset)
            }
            Kept::Computed { slot: None, .. } => {
                self.unsupported("a reference to this object from here");
                self.constant(0)
            }
        }
    }

    pub(super) fn keep_shape(&mut self, shape: &Shape) -> Shape<Kept> {
        shape.map(&mut |register| self.keep(register))
    }

    pub(super) fn recall_shape(&mut self, shape: &Shape<Kept>) -> Shape {
        shape.map(&mut |kept| self.recall(kept))
    }

    pub(super) fn settle(&mut self, key: Key, home: Home) {
        self.scopes[self.scope].homes.insert(key, home);
    }

    pub(super) fn settle_in_memory(&mut self, key: Key, address: Reg, shape: &Shape) {
        let home = Home::Memory(self.keep(address), self.keep_shape(shape));
        self.settle(key, home);
    }

    /// For a constant, whose storage if it is composite must last as long as the scope.
    pub(super) fn settle_value(&mut self, key: Key, value: &Value) {
        if value.shape.is_scalar() {
            let home = Home::Scalar(self.keep(value.word));
            self.settle(key, home);
        } else {
            self.settle_in_memory(key, value.word, &value.shape);
        }
    }

    /// The home of something, and the scope that declares it.
    pub(super) fn home(&self, key: Key) -> Option<(ScopeId, &Home)> {
        let mut scopes =
            std::iter::successors(Some(self.scope), |&scope| self.scopes[scope].parent);
        scopes.find_map(|scope| Some((scope, self.scopes[scope].homes.get(&key)?)))
    }

    pub(super) fn place_of(&mut self, key: Key) -> Option<Place> {
        match self.home(key)?.1.clone() {
            Home::Scalar(kept) => Some(Place::Register(self.recall(kept))),
            Home::Register(register) => Some(Place::Register(register)),
            Home::Memory(address, shape) => {
                Some(Place::Memory(self.recall(address), self.recall_shape(&shape)))
            }
            _ => None,
        }
    }
}
