//! `amsel lsp`, driven over standard input and output.

mod editing;
mod previews;
mod workspace;
