//! Chooses the lossless techniques for given tables.

use datapath::{Datapath, Techniques};
use rayon::prelude::*;

use crate::{Design, Problem};

/// Sets one technique to a size, or turns it on for any size but 0.
type Setter = fn(&mut Techniques, usize);

const CHOICES: [(Setter, &[usize]); 6] = [
    (|techniques, on| techniques.recompute_left = on > 0, &[0, 1]),
    (|techniques, on| techniques.compact_partial_sums = on > 0, &[0, 1]),
    (|techniques, size| techniques.lookahead_rep = size, &[0, 8, 16, 32, 64, 128, 256]),
    (|techniques, size| techniques.parallel_spc = size, &[0, 4, 8, 16, 32]),
    (|techniques, size| techniques.lookahead_g = size, &[0, 8, 16, 32, 64, 128, 256]),
    (|techniques, words| techniques.ring_buffers = words, &[0, 4, 6, 10]),
];

/// `design` with each technique in turn at its cheapest setting, twice over.
pub(crate) fn tuned(problem: &Problem<'_>, mut design: Design) -> Design {
    let Some((_, luts)) = problem.tables(&design.quantizer) else { return design };
    let datapath: Datapath = Datapath::quantized(problem.tree, &luts);
    let allows_rings: bool = problem.architecture.initiation_interval.get() == 1;
    for (set, values) in CHOICES.iter().chain(&CHOICES) {
        let judge = |&value: &usize| -> Option<(f64, Techniques)> {
            let mut techniques: Techniques = design.techniques;
            set(&mut techniques, value);
            let is_new: bool =
                techniques != design.techniques && (allows_rings || techniques.ring_buffers == 0);
            is_new.then(|| problem.cost(&datapath, techniques))?.map(|cost| (cost, techniques))
        };
        for (cost, techniques) in
            values.par_iter().filter_map(judge).collect::<Vec<(f64, Techniques)>>()
        {
            if cost < design.cost {
                (design.cost, design.techniques) = (cost, techniques);
            }
        }
    }
    design
}
