//! `amsel lsp`, driven over standard input and output.

mod commands;
mod conformance;
mod editing;
mod features;
mod previews;
mod sweep;
mod workspace;
