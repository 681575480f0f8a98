//! The `amsel` binary.

fn main() -> std::process::ExitCode {
    amsel::main()
}
