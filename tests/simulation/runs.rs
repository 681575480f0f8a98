//! Properties of a run as a whole: its steps, its stop time, its order and its rows.

use crate::support::{Folder, assert_close};

/// A decay with a time constant of 1 ms, and whatever `more` adds.
fn decay(more: &str) -> String {
    format!(
        "entity decay is end;
        architecture a of decay is
          quantity x : real;
          signal clk : bit;
          signal seen : real := 1.0;
        begin
          break x => 1.0;
          x'dot == -1.0e3 * x;
          {more}
        end;"
    )
}

fn statistic(model: &str, name: &str) -> u64 {
    let run = Folder::with(&[("m.vhd", model)])
        .run("sim m.vhd --stop 5ms --probe x --stats --format json");
    run.exits(0).records("stats")[0][name].as_u64().unwrap()
}

#[test]
fn a_clock_that_no_equation_reads_adds_no_steps() {
    let clocked = decay("clk <= not clk after 50 ns; seen <= x when rising_edge(clk);");
    assert!(statistic(&clocked, "events") >= 100_000);
    assert_eq!(statistic(&clocked, "steps"), statistic(&decay(""), "steps"));
}

#[test]
fn a_threshold_that_a_signal_moves_adds_no_steps() {
    let tracked = decay(
        "process begin
          wait until domain = time_domain;
          loop seen <= 0.99 * x; wait until not x'above(seen); end loop;
        end process;",
    );
    assert_eq!(statistic(&tracked, "steps"), statistic(&decay(""), "steps"));
    let folder = Folder::with(&[("m.vhd", &tracked)]);
    folder.run("sim m.vhd --stop 5ms --step 5ms --reltol 1e-7 -o out.csv").exits(0);
    // 0.99 ** 498 is the first power below exp(-5).
    assert_close(folder.csv("out.csv").at(5e-3, "seen"), 0.99_f64.powi(498), 1e-8);
}

#[test]
fn a_process_reads_a_quantity_inside_a_step() {
    let folder = Folder::with(&[(
        "m.vhd",
        &decay("process begin wait for 1234 us; seen <= x; wait; end process;"),
    )]);
    folder.run("sim m.vhd --stop 5ms --step 5ms --reltol 1e-7 -o out.csv").exits(0);
    assert_close(folder.csv("out.csv").at(5e-3, "seen"), (-1.234_f64).exp(), 1e-5);
}

#[test]
fn a_jump_has_a_row_before_and_a_row_after() {
    let folder = Folder::with(&[(
        "m.vhd",
        &decay("process begin wait for 1 ms; break x => 2.0; wait; end process;"),
    )]);
    folder.run("sim m.vhd --stop 2ms -o out.csv").exits(0);
    let table = folder.csv("out.csv");
    let (times, values) = (table.numbers("time"), table.numbers("x"));
    assert!(times.is_sorted() && times[0] == 0.0 && times[times.len() - 1] == 2e-3);
    let jump = times.iter().position(|&time| time == 1e-3).unwrap();
    assert_eq!(times[jump + 1], 1e-3);
    assert_close(values[jump], (-1.0_f64).exp(), 1e-3);
    assert_close(values[jump + 1], 2.0, 1e-9);
}

#[test]
fn a_chosen_stop_time_shows_the_model_at_its_own_scale() {
    let sine = |hertz: &str| {
        format!(
            "library ieee; use ieee.math_real.all; entity s is end; architecture a of s is quantity x : real; begin x == sin(math_2_pi * {hertz} * now); end;"
        )
    };
    for (model, scale) in [(decay(""), 1e-3), (sine("50.0"), 0.02), (sine("3.0e7"), 1.0 / 3e7)] {
        let folder = Folder::with(&[("m.vhd", &model)]);
        folder.run("sim m.vhd -o out.csv").exits(0);
        let end = *folder.csv("out.csv").numbers("time").last().unwrap();
        assert!((2.0 * scale..=50.0 * scale).contains(&end), "{end} for a scale of {scale}");
    }
}

#[test]
fn shuffling_exposes_a_race_on_a_shared_variable() {
    let folder = Folder::with(&[(
        "m.vhd",
        "entity race is end;
        architecture a of race is
          shared variable last : integer;
        begin
          process begin last := 1; wait; end process;
          process begin last := 2; wait; end process;
          process begin wait for 1 ns; report integer'image(last); wait; end process;
        end;",
    )]);
    let winner = |seed| {
        folder
            .run(&format!("sim m.vhd --std 1993 --format json --shuffle {seed}"))
            .exits(0)
            .records("report")[0]["message"]
            .to_string()
    };
    let winners: Vec<_> = (0..10).map(winner).collect();
    assert!(winners.contains(&"\"1\"".into()) && winners.contains(&"\"2\"".into()), "{winners:?}");
    assert_eq!(winner(3), winners[3]);
}
