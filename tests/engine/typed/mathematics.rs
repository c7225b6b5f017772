//! What the mathematics and the diagram say of a model. The formulas themselves are tested beside their code.

use tumbuh::analysis::{Diagram, Mathematics};
use tumbuh::models::Node::{In, Rest};

use super::support::*;
use crate::support::*;

fn plain(markup: &str) -> String {
    markup.split('<').filter_map(|piece| piece.rsplit('>').next()).collect()
}

fn totals(mathematics: &Mathematics) -> Vec<String> {
    mathematics.totals.iter().map(|total| format!("{} {}", plain(&total.equation.concat()), total.about)).collect()
}

#[test]
fn an_epidemic_has_the_textbooks_matrices() {
    let text = "compartment S = 990; compartment I = 10; compartment R = 0; parameter beta = 0.003; parameter gamma = 1; \
        S' = -beta * S * I; I' = beta * S * I - gamma * I; R' = gamma * I; infected I";
    let mathematics = ask::<Mathematics>(text, "");
    let written =
        |rows: &[Vec<Vec<String>>]| -> Vec<_> { rows.iter().flatten().map(|terms| plain(&terms.concat())).collect() };
    assert_eq!(written(&mathematics.jacobian.entries), ["−βI", "−βS", "", "βI", "βS−γ", "", "", "γ", ""]);
    assert_eq!(totals(&mathematics), ["S+I+R=1000 This total is conserved: it never changes."]);
    let matrices = mathematics.next_generation.unwrap();
    assert_eq!(
        [&matrices.new_cases, &matrices.transfers, &matrices.product].map(|of| written(&of.entries)),
        [["βS"], ["γ"], ["3"]]
    );
}

#[test]
fn a_total_is_called_bounded_only_where_it_is() {
    let about =
        |mathematics: Mathematics| mathematics.totals.iter().map(|total| total.about.to_string()).collect::<String>();
    assert!(about(run("model=tb-stunting&initial.s_a=0")).contains("from 55,000 towards 100,000"));
    assert!(about(run("preset=published")).contains("stays at 100%"));
    for open in [
        run("preset=published&equations=printed"),
        run("model=bsir&exits=0"),
        ask("compartment x = 1; x' = 2 - x^2", ""),
    ] {
        assert_eq!(about(open), "This total is not conserved.");
    }
}

#[test]
fn formulas_that_would_fill_the_memory_are_refused() {
    let lets: String = (1..60).map(|at| format!("let a{at} = sin(a{0}) * cos(a{0}); ", at - 1)).collect();
    let study = typed(&format!("compartment x = 1; let a0 = x * x; {lets}x' = a59"), "");
    assert_eq!(<Mathematics as tumbuh::Analysis>::of(&study).unwrap_err().id, "maths-too-long");
}

#[test]
fn the_diagram_shows_wasting_and_stunting_raising_each_other() {
    let influences = run::<Diagram>("preset=published").influences;
    let ends: Vec<_> = influences.iter().map(|of| (of.compartment, of.from, of.to)).collect();
    assert_eq!(ends, [(4, In(1), In(2)), (2, Rest, In(4)), (3, Rest, In(4))]);
    assert_near(influences[0].rise, 0.5 * 0.198, 1e-12);
    assert!(run::<Diagram>("preset=published&alpha=0&eta=0").influences.is_empty());
}
