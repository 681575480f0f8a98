//! `amsel lsp`, driven over standard input and output.

mod commands;
mod editing;
mod previews;
mod workspace;
