//! The engine against the denotational semantics of Breuer et al., "Reasoning about VHDL and
//! VHDL-AMS using denotational semantics", on seeded random programs of that paper's core language.

mod language;
mod oracle;
mod random;
mod translation;

use language::Program;
use oracle::{SAMPLE_STEP, STOP, Trace};

use crate::support::Folder;

/// The CSV that the engine writes for a program, sampled where the oracle samples it.
fn simulate(program: &Program, arguments: &str) -> Folder {
    let text = translation::to_vhdl(program);
    let folder = Folder::with(&[("core.vhd", &text)]);
    let run = folder
        .run(&format!("sim core.vhd --stop {STOP} --step {SAMPLE_STEP} -o out.csv {arguments}"));
    assert_eq!(run.code, Some(0), "{}\n{text}", run.stderr);
    folder
}

/// The greatest difference from the oracle's trace, relative to the size of each waveform.
fn error(folder: &Folder, trace: &Trace) -> f64 {
    let table = folder.csv("out.csv");
    let mut worst: f64 = 0.0;
    for (name, expected) in &trace.waveforms {
        let found = table.numbers(name);
        assert_eq!(found.len(), expected.len());
        let size = expected.iter().fold(1.0, |size: f64, value| size.max(value.abs()));
        worst = found
            .iter()
            .zip(expected)
            .fold(worst, |worst, (found, expected)| worst.max((found - expected).abs() / size));
    }
    worst
}

/// The programs whose behaviour does not hang on a close decision, with their seeds and traces.
fn robust_programs(seeds: std::ops::Range<u64>) -> Vec<(u64, Program, Trace)> {
    let count = seeds.end - seeds.start;
    let with_trace = |seed| {
        let program = random::program(seed, true);
        let trace = oracle::run(&program);
        (!trace.is_delicate).then_some((seed, program, trace))
    };
    let programs: Vec<_> = seeds.filter_map(with_trace).collect();
    assert!(2 * programs.len() as u64 > count, "only {} programs are robust", programs.len());
    programs
}

#[test]
fn mixed_programs_follow_their_worldlines() {
    let programs = robust_programs(1000..1400);
    assert!(programs.iter().map(|(.., trace)| trace.crossings).sum::<u32>() > 200);
    for (seed, program, trace) in programs {
        let error = error(&simulate(&program, "--reltol 1e-8"), &trace);
        assert!(error < 1e-4, "seed {seed} is off by {error}\n{}", translation::to_vhdl(&program));
    }
}

/// Proposition 1. The second run has the analog solver at work beside the same processes.
#[test]
fn a_digital_program_runs_as_in_plain_vhdl() {
    for seed in 200..240 {
        let mut program = random::program(seed, false);
        let trace = oracle::run(&program);
        assert_eq!(error(&simulate(&program, "--std 1993"), &trace), 0.0, "seed {seed}");
        program.quantities = random::program(seed, true).quantities;
        assert_eq!(error(&simulate(&program, ""), &trace), 0.0, "seed {seed}");
    }
}

/// Proposition 2.
#[test]
fn results_converge_as_the_tolerance_tightens() {
    let programs = robust_programs(300..325);
    let worst = |reltol| {
        programs
            .iter()
            .map(|(_, program, trace)| {
                error(&simulate(program, &format!("--reltol {reltol}")), trace)
            })
            .fold(0.0, f64::max)
    };
    let errors = [1e-5, 1e-7, 1e-9].map(worst);
    assert!(
        errors[1] < errors[0] / 5.0 && errors[2] < errors[1] / 5.0 && errors[2] < 1e-5,
        "{errors:?}"
    );
}

/// Proposition 3.
#[test]
fn the_order_of_processes_changes_nothing() {
    for seed in 400..425 {
        let program = random::program(seed, true);
        let plain = simulate(&program, "").read("out.csv");
        for shuffle in 1..3 {
            assert_eq!(
                simulate(&program, &format!("--shuffle {shuffle}")).read("out.csv"),
                plain,
                "seed {seed}"
            );
        }
    }
}
