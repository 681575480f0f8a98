//! Each way in which a data-flow cluster can be wrong, and what is said of it.

use crate::support::Folder;

const MODULES: &str = "
library tdf; use tdf.dataflow.all;
entity source is
  generic (step : time := 1 us);
  port (y : out real);
  attribute timestep of y : signal is step;
end;
architecture flow of source is begin
  process begin await_activation; write(y, 1.0); end process;
end;

library tdf; use tdf.dataflow.all;
entity join is
  generic (a_rate, b_rate, y_rate : positive := 1; b_delay, y_delay : natural := 0);
  port (a, b : in real; y : out real);
  attribute rate of a : signal is a_rate;
  attribute rate of b : signal is b_rate;
  attribute rate of y : signal is y_rate;
  attribute delay of b : signal is b_delay;
  attribute delay of y : signal is y_delay;
end;
architecture flow of join is begin
  process begin await_activation; write(y, read(a) + read(b)); end process;
end;
";

/// The errors and warnings of a short run, each as its code and its message.
fn faults(statements: &str) -> Vec<String> {
    // Attribute specifications come first, and end with a bar.
    let (attributes, statements) = statements.split_once('|').unwrap_or(("", statements));
    let top = format!(
        "library tdf; use tdf.dataflow.all; use tdf.small_signal.all; entity top is end;
         architecture a of top is signal p, q, r, s : real := 0.0; {attributes}
         begin {statements} end;"
    );
    let folder = Folder::with(&[("modules.vhd", MODULES), ("top.vhd", &top)]);
    let found = folder.run("sim --top top --stop 20us --format json").records("diagnostic");
    let serious =
        found.iter().filter(|it| it["severity"] == "error" || it["severity"] == "warning");
    let text = |it: &serde_json::Value, key: &str| it[key].as_str().unwrap().to_owned();
    serious.map(|it| format!("{}: {}", text(it, "code"), text(it, "message"))).collect()
}

#[track_caller]
fn assert_fault(statements: &str, parts: &[&str]) {
    let faults = faults(statements);
    let says_all = |fault: &String| parts.iter().all(|part| fault.contains(part));
    assert!(faults.len() == 1 && says_all(&faults[0]), "{faults:#?}");
}

const SOURCE: &str = "one : entity work.source port map (p);";

#[test]
fn rates_must_balance() {
    let with = |b_rate| {
        format!(
            "{SOURCE} slow : entity work.join generic map (4, 4) port map (p, p, q);
             both : entity work.join generic map (b_rate => {b_rate}) port map (q, p, r);"
        )
    };
    assert_fault(&with(2), &["tdf-rate", "`slow.y`", "`both.a`", "`both.b`"]);
    assert_eq!(faults(&with(4)), [""; 0]);
}

#[test]
fn timesteps_must_agree_and_exist() {
    let with = |step| {
        format!(
            "{SOURCE} two : entity work.source generic map ({step}) port map (q);
             both : entity work.join generic map (a_rate => 3) port map (p, q, r);"
        )
    };
    assert_fault(&with("2 us"), &["tdf-timestep", "`one.y`", "`two.y`", "2us"]);
    assert_eq!(faults(&with("3 us")), [""; 0]);
    assert_fault("lone : entity work.join port map (p, q, r);", &["tdf-timestep", "`lone`"]);
    assert_fault("one : entity work.source generic map (0 us) port map (p);", &["tdf-timestep"]);
    assert_fault("one : entity work.source generic map (-1 us) port map (p);", &["positive"]);
}

#[test]
fn a_timestep_must_not_exceed_the_maximum() {
    let with = |most| format!("attribute max_timestep of p : signal is {most}; | {SOURCE}");
    assert_fault(&with("999 ns"), &["tdf-timestep", "`one.y` has a maximum timestep of 999ns"]);
    assert_eq!(faults(&with("1 us")), [""; 0]);
    let later =
        "process begin await_activation; write(q, read(p)); set_max_timestep(1 ns); end process;";
    assert_fault(&format!("{SOURCE} {later}"), &["tdf-timestep", "maximum timestep of 1ns"]);
}

#[test]
fn a_continuous_time_cut_needs_a_timestep_of_delay() {
    let with = |delay| {
        format!(
            "attribute decoupling of p : signal is ct_cut; attribute ct_delay of p : signal is {delay};
             | {SOURCE}"
        )
    };
    assert_fault(&with("999 ns"), &["tdf-deadlock", "`one.y`", "at least its timestep, 1us"]);
    assert_eq!(faults(&with("1 us")), [""; 0]);
}

#[test]
fn an_attribute_that_reaches_no_module_is_reported() {
    for (attribute, message) in [
        ("rate of p : signal is 2", "`rate` has no effect on `p`"),
        ("timestep of q : signal is 1 us", "no module reads or writes it"),
        ("decoupling of q : signal is dt_cut", "no module writes it"),
        ("ct_delay of p : signal is 1 us", "no decoupling output"),
        ("delay of one : label is 1", "only a signal can have it"),
        ("timestep of plain : label is 1 us", "no data-flow module"),
    ] {
        let design = format!("attribute {attribute}; | {SOURCE} plain : q <= 1.0;");
        assert_fault(&design, &["tdf-attribute", message]);
    }
    assert_fault("attribute timestep of q : signal is 1 us; | q <= 1.0;", &["tdf-attribute"]);
}

#[test]
fn a_deadlock_comes_with_the_smallest_delay_that_mends_it() {
    let with = |delay| {
        format!(
            "{SOURCE} sum : entity work.join generic map (3, 3, 3, {delay}) port map (p, q, q);"
        )
    };
    assert_fault(&with(2), &["tdf-deadlock", "`sum`", "a delay of 3 on `sum.b`"]);
    assert_eq!(faults(&with(3)), [""; 0]);
}

#[test]
fn ordinary_code_cannot_read_a_sample_before_it_is_known() {
    let with = |delay| {
        format!(
            "{SOURCE} q <= 1.0 after 1 us; s <= r;
             slow : entity work.join generic map (4, 4, 2, 0, {delay}) port map (p, q, r);"
        )
    };
    assert_fault(&with(1), &["tdf-deadlock", "only at 3us", "a delay of 2 on `slow.y`"]);
    assert_eq!(faults(&with(2)), [""; 0]);
}

#[test]
fn misuse_at_run_time_is_explained() {
    let cases = [
        ("await_activation; write(q, read(p, 1));", "`p` has no sample 1: its rate is 1"),
        ("write(q, read(p)); await_activation;", "no samples before `await_activation`"),
        ("write(q, 0.0); await_activation; write(q, read(p));", "`q` has no delay"),
        ("await_activation; write(q, read(p)); wait for 1 ns;", "may wait only in"),
        ("write(q, read(p)); wait;", "a process that calls `await_activation`"),
        ("await_activation; write_ac(q, ac(p));", "only while `ac_is_running`"),
        ("await_activation; write(q, read(p)); set_rate(p, 2 ** 30);", "limit-exceeded"),
    ];
    for (statements, message) in cases {
        assert_fault(&format!("{SOURCE} process begin {statements} end process;"), &[message]);
    }
    let rejected = format!(
        "{SOURCE} fixed : process begin reject_attribute_changes; await_activation;
           write(q, read(p)); end process;
         hasty : process begin await_activation; write(r, read(p)); set_timestep(1 ns); end process;"
    );
    assert_fault(&rejected, &["tdf-timestep", "`hasty`", "`fixed` rejects"]);
}

#[test]
fn an_interpolated_signal_needs_no_break() {
    let codes = |attribute: &str| -> Vec<_> {
        let model = format!(
            "library tdf; use tdf.dataflow.all; entity top is port (s : in real; quantity y : out real);
             {attribute} end; architecture a of top is begin y == s; end;"
        );
        let run = Folder::with(&[("top.vhd", &model)]).run("check --format json");
        run.records("diagnostic").iter().map(|it| it["code"].clone()).collect()
    };
    assert!(codes("").contains(&"missing-break".into()));
    assert!(
        !codes("attribute interpolated of s : signal is true;").contains(&"missing-break".into())
    );
}
