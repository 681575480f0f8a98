//! Tests that drive the real `amsel` binary.

#[allow(dead_code)]
mod support;
