//! `amsel lsp`, driven over standard input and output.

mod commands;
mod conformance;
mod editing;
mod features;
mod netlists;
mod previews;
mod sweep;
mod workspace;
