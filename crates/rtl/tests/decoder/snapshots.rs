//! Tables and Verilog, locked for review.

use std::fmt::Write;

use polar::{Pruning, Tree};
use quant::{IbSpec, Luts, Quantizer, Spec};

use crate::{Case, PAPER_MASK, bits, five_g, masked};

/// The channel's thresholds, and then a node a line.
fn listing(luts: &Luts) -> String {
    let mut text = format!("channel {:?}\n", luts.channel);
    for (id, node) in &luts.nodes {
        write!(text, "node {id:>4}").unwrap();
        for (name, table) in [("delay", &node.delay), ("up", &node.up), ("down", &node.down)] {
            if let Some(table) = table {
                let entries: String =
                    table.entries().iter().map(|entry| format!("{entry:>3}")).collect();
                write!(text, "   {name}{entries}").unwrap();
            }
        }
        text.push('\n');
    }
    text
}

#[test]
fn tables_of_the_default_ib4_designs() {
    for n in [128, 1024] {
        let tree = Tree::new(&five_g(n, n / 2), &Pruning::default());
        let spec = Spec::new(Quantizer::Ib(IbSpec::uniform(bits(4), bits(5))));
        let luts = quant::luts(&tree, &spec, &quant::evolve(&tree, &spec).unwrap()).unwrap();
        insta::assert_snapshot!(format!("tables_p{n}_ib4"), listing(&luts));
    }
}

#[test]
fn verilog_of_the_papers_example() {
    let built = Case::new(masked(PAPER_MASK)).build(4);
    let text: String =
        built.files.iter().map(|(path, text)| format!("==== {path}\n{text}\n")).collect();
    insta::assert_snapshot!("verilog_p16_ib4", text);
}
