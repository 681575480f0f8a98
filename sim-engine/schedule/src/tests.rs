use proptest::{prelude::*, test_runner::RngSeed};

use crate::{Anchor, Edge, Fault, Graph, RateError, Remedy, Timing, period};

/// Each edge is its source, its rates, its target and its delay.
fn graph(actors: &[Timing], edges: &[(usize, u64, u64, usize, u64)]) -> Graph {
    let edge = |(delay_key, &(from, produced, consumed, to, delay))| Edge {
        from,
        to,
        produced,
        consumed,
        delay,
        delay_key,
    };
    Graph { actors: actors.to_vec(), edges: edges.iter().enumerate().map(edge).collect() }
}

fn schedule(graph: &Graph) -> Result<Vec<crate::Firing>, Fault> {
    graph.schedule(&graph.repetitions(10_000).unwrap(), 5_040_000)
}

#[test]
fn converts_44_1_to_48_kilohertz() {
    let edges =
        [(0, 1, 1, 1, 0), (1, 2, 3, 2, 0), (2, 2, 7, 3, 0), (3, 8, 7, 4, 0), (4, 5, 1, 5, 0)];
    let converter = graph(&[Timing::Free; 6], &edges);
    assert_eq!(converter.repetitions(612), Ok(vec![147, 147, 98, 28, 32, 160]));
    assert_eq!(converter.repetitions(611), Err(RateError::TooManyFirings));
}

#[test]
fn a_rate_conflict_names_only_its_loop() {
    let edges = [(0, 1, 1, 1, 0), (1, 1, 4, 2, 0), (1, 1, 1, 3, 0), (2, 1, 1, 3, 0)];
    let conflict = RateError::Conflict { edges: vec![3, 1, 2], ratio: (1, 4) };
    assert_eq!(graph(&[Timing::Free; 4], &edges).repetitions(100), Err(conflict));
}

#[test]
fn timesteps_agree_within_a_tick() {
    let anchor = |timestep, count| Anchor { timestep, count };
    assert_eq!(period(&[]), Ok(None));
    assert_eq!(period(&[anchor(333, 3), anchor(1000, 1)]), Ok(Some(1000)));
    assert_eq!(period(&[anchor(332, 3), anchor(1000, 1)]), Err([1, 0]));
}

#[test]
fn a_loop_of_two_needs_the_sum_of_its_rates_less_their_divisor() {
    for (p, q, needed) in [(1, 1, 1), (2, 3, 4), (4, 6, 8), (1, 5, 5)] {
        let ring = graph(&[Timing::Free; 2], &[(0, p, q, 1, 0), (1, q, p, 0, 0)]);
        let Err(Fault::Deadlock { edges, remedy }) = schedule(&ring) else { panic!("{p} {q}") };
        assert_eq!((edges.len(), remedy.extra_delay), (2, needed));
    }
}

#[test]
fn a_decimator_between_punctual_actors_needs_a_delay() {
    let actors = [Timing::Punctual { phase: 1 }, Timing::Free, Timing::Punctual { phase: 0 }];
    let with_delay = |delay| schedule(&graph(&actors, &[(0, 1, 4, 1, 0), (1, 1, 1, 2, delay)]));
    let Err(Fault::Late { firing, remedy }) = with_delay(0) else { panic!() };
    assert_eq!((firing.release.time, remedy), (3_780_000, Remedy { extra_delay: 1, edge: 1 }));
    assert!(with_delay(1).is_ok());
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(5), ..Default::default() })]

    /// Following the remedies ends in a schedule that never overdraws an edge and leaves each as
    /// it found it.
    #[test]
    fn remedies_lead_to_a_valid_schedule(
        actors in prop::collection::vec((1..6u64, 0..3u8), 2..7),
        extra in prop::collection::vec((0..6usize, 0..6usize, 0..4u64), 0..6),
    ) {
        let timings = [Timing::Free, Timing::NotEarly, Timing::Punctual { phase: 1 }];
        let chain = (1..actors.len()).map(|to| (to - 1, to, 0));
        let edges: Vec<_> = chain
            .chain(extra.iter().map(|&(a, b, delay)| (a % actors.len(), b % actors.len(), delay)))
            .map(|(from, to, delay)| (from, actors[to].0, actors[from].0, to, delay))
            .collect();
        let timings: Vec<_> = actors.iter().map(|actor| timings[usize::from(actor.1)]).collect();
        let mut graph = graph(&timings, &edges);
        let firings = loop {
            match schedule(&graph) {
                Ok(firings) => break firings,
                Err(Fault::Deadlock { remedy, .. } | Fault::Late { remedy, .. }) => {
                    prop_assert!(remedy.extra_delay > 0);
                    graph.edges[remedy.edge].delay += remedy.extra_delay;
                }
            }
        };
        prop_assert!(firings.is_sorted_by_key(|firing| firing.release));
        for edge in &graph.edges {
            let mut tokens = edge.delay;
            for firing in &firings {
                if firing.actor == edge.to {
                    prop_assert!(tokens >= edge.consumed);
                    tokens -= edge.consumed;
                }
                tokens += if firing.actor == edge.from { edge.produced } else { 0 };
            }
            prop_assert_eq!(tokens, edge.delay);
        }
        for firing in &firings {
            match graph.actors[firing.actor] {
                Timing::Free => {}
                Timing::NotEarly => prop_assert!(firing.release.time >= firing.stamp),
                Timing::Punctual { .. } => prop_assert_eq!(firing.release.time, firing.stamp),
            }
        }
    }
}
