//! The `amsel` binary.

fn main() {}
