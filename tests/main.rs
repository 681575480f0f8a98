//! Tests that drive the real `amsel` binary.
