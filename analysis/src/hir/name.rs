//! Interned identifiers, which compare and hash as one pointer.

use std::{
    cell::RefCell,
    cmp::Ordering,
    fmt,
    hash::{Hash, Hasher},
    sync::{LazyLock, Mutex, PoisonError},
};

use rustc_hash::FxHashMap;

/// An identifier, a character literal with its quotes (`'a'`) or an operator symbol with its
/// quotes (`"and"`).
#[derive(Clone, Copy)]
pub struct Name(&'static &'static str);

type Table = FxHashMap<&'static str, Name>;

static SHARED: LazyLock<Mutex<Table>> = LazyLock::new(Mutex::default);

thread_local! {
    /// Spares the lock for names that this thread has met.
    static SEEN: RefCell<Table> = RefCell::default();
}

impl Name {
    /// The name as VHDL compares it: in lower case, unless it is an extended identifier or a
    /// character literal.
    pub fn new(text: &str) -> Name {
        Name::verbatim(&amsel_syntax::fold_case(text))
    }

    pub(crate) fn verbatim(text: &str) -> Name {
        SEEN.with_borrow_mut(|seen| {
            if let Some(&name) = seen.get(text) {
                return name;
            }
            let mut shared = SHARED.lock().unwrap_or_else(PoisonError::into_inner);
            let name = shared.get(text).copied().unwrap_or_else(|| {
                let text: &'static str = String::leak(text.to_owned());
                let name = Name(Box::leak(Box::new(text)));
                shared.insert(text, name);
                name
            });
            seen.insert(name.as_str(), name);
            name
        })
    }

    pub fn as_str(self) -> &'static str {
        self.0
    }

    /// Whether this is the name of something anonymous, such as a process with no label.
    pub fn is_empty(self) -> bool {
        self.0.is_empty()
    }
}

impl PartialEq for Name {
    fn eq(&self, other: &Name) -> bool {
        std::ptr::eq(self.0, other.0)
    }
}

impl Eq for Name {}

impl PartialEq<&str> for Name {
    fn eq(&self, other: &&str) -> bool {
        self.0 == other
    }
}

impl Hash for Name {
    fn hash<H: Hasher>(&self, state: &mut H) {
        std::ptr::hash(self.0, state);
    }
}

impl Ord for Name {
    fn cmp(&self, other: &Name) -> Ordering {
        self.0.cmp(other.0)
    }
}

impl PartialOrd for Name {
    fn partial_cmp(&self, other: &Name) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for Name {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.0)
    }
}

impl fmt::Debug for Name {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "`{}`", self.0)
    }
}
