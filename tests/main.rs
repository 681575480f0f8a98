//! Tests that drive the real `amsel` binary.

mod check;
mod diagnostics;
mod docs;
mod fmt;
mod limits;
mod lower;
mod netlists;
mod outputs;
mod projects;
mod server;
mod sim;
mod simulation;
mod support;
