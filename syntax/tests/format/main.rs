//! Tests of the formatter through its public interface.

mod corpus;
mod layout;
