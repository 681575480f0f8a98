//! Tests of the parser through its public interface.

mod accessors;
mod errors;
mod fixture;
mod lexical;
mod limits;
mod portability;
mod properties;
mod recovery;
mod trees;
