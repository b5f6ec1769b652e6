//! The search itself.
//!
//! From each uniform width, a greedy walk with plain tables narrows whatever saves the most for
//! its loss. Points of those walks are refined, and the best of them is improved step by step.

use datapath::Techniques;
use quant::{Bits, FixedSpec, IbSpec, Quantizer, Step};
use rayon::prelude::*;

use crate::{
    Design, Problem,
    moves::{self, Move},
    techniques,
};

/// How far past the budget a walk goes: refinement wins some back, and the plot shows the rest.
const OVERSHOOT_DB: f64 = 0.15;
/// Points of each walk that are refined.
const REFINED_A_WALK: usize = 4;
/// Refined designs in the last phase at N = 1024; longer codes get fewer.
const STEPS: usize = 96;
/// Steps tried side by side. It is fixed, so that the result does not depend on the cores.
const BATCH: usize = 4;
/// Relative cost that a dB is worth below the budget, and above it.
const WORTH_OF_A_DB: [f64; 2] = [0.6, 3.0];

/// What the search found.
#[derive(Clone, Debug, PartialEq)]
pub struct Outcome {
    /// The cheapest design within the budget, if there is one.
    pub best: Option<Design>,
    /// Every design that was judged, for the trade-off plot.
    pub visited: Vec<Design>,
}

/// Searches widths, tables and techniques.
pub fn search(problem: &Problem<'_>) -> Outcome {
    let mut visited: Vec<Design> = starts(problem);
    // Of the starts far within the budget, only the narrowest is worth a walk.
    let is_near = |design: &&Design| -> bool { design.ebn0_db <= problem.budget_db + OVERSHOOT_DB };
    let mut near: Vec<Design> = visited.iter().filter(is_near).cloned().collect();
    near.sort_by(|a, b| a.cost.total_cmp(&b.cost));
    for start in near.into_iter().take(4) {
        let walk: Vec<Design> = narrowing_walk(problem, techniques::tuned(problem, start));
        let refine = |design: &Design| -> Option<Design> {
            problem.judge(&IbSpec { refine: true, ..design.quantizer.clone() }, design.techniques)
        };
        let refined: Vec<Design> = spread(&walk).into_par_iter().filter_map(refine).collect();
        visited.extend(walk.into_iter().chain(refined));
    }
    let refined = visited.iter().filter(|design| design.quantizer.refine);
    if let Some(start) =
        refined.min_by(|a, b| merit(problem, a).total_cmp(&merit(problem, b))).cloned()
    {
        climb(problem, techniques::tuned(problem, start), &mut visited);
    }
    let within = visited.iter().filter(|design| design.ebn0_db <= problem.budget_db);
    let best: Option<Design> = within
        .min_by(|a, b| a.cost.total_cmp(&b.cost))
        .map(|best| techniques::tuned(problem, best.clone()));
    visited.extend(best.clone());
    Outcome { best, visited }
}

/// One width everywhere: IB edges, and uniform edges at the tuned fixed-point step.
fn starts(problem: &Problem<'_>) -> Vec<Design> {
    let start = |(width, is_uniform): (u8, bool)| -> Option<Design> {
        let bits: Bits = Bits::new(width)?;
        let mut spec: IbSpec = IbSpec::uniform(bits, Bits::new(width + u8::from(!is_uniform))?);
        if is_uniform {
            let fixed: Quantizer = Quantizer::Fixed(FixedSpec { bits, step: Step::Tuned });
            spec.uniform_step = quant::evolve(problem.tree, &problem.spec(fixed)).ok()?.step;
        }
        problem.judge(&spec, Techniques::default())
    };
    [(3, false), (4, false), (5, false), (4, true), (5, true), (6, true)]
        .into_par_iter()
        .filter_map(start)
        .collect()
}

/// Narrows one width at a time. A move's worth changes little from step to step, so only the
/// most promising one is judged again.
fn narrowing_walk(problem: &Problem<'_>, start: Design) -> Vec<Design> {
    let attempt = |from: &Design, step: Move| -> Option<(f64, Design)> {
        let to: Design =
            problem.judge(&step.apply(problem.tree, &from.quantizer, -1)?, from.techniques)?;
        let worth: f64 = (1.0 - to.cost / from.cost) / (to.ebn0_db - from.ebn0_db).max(5e-4);
        (worth > 0.0).then_some((worth, to))
    };
    let mut queue: Vec<(f64, Move)> = (moves::of_widths(problem.tree).into_par_iter())
        .filter_map(|step| Some((attempt(&start, step)?.0, step)))
        .collect();
    let mut walk: Vec<Design> = vec![start];
    while let Some(here) =
        walk.last().filter(|here| here.ebn0_db <= problem.budget_db + OVERSHOOT_DB)
    {
        queue.sort_by(|a, b| a.0.total_cmp(&b.0));
        let Some((_, step)) = queue.pop() else { break };
        let Some((worth, next)) = attempt(here, step) else { continue };
        if queue.last().is_none_or(|rival| worth >= rival.0) {
            walk.push(next);
        }
        queue.push((worth, step));
    }
    walk
}

/// A few points of a walk, evenly spread over its loss: the last before each mark.
fn spread(walk: &[Design]) -> Vec<&Design> {
    let (first_db, last_db): (f64, f64) = (walk[0].ebn0_db, walk[walk.len() - 1].ebn0_db);
    let point = |mark: usize| -> Option<&Design> {
        let mark_db: f64 =
            first_db + (last_db - first_db) * (mark as f64 + 0.25) / REFINED_A_WALK as f64;
        walk.iter().rfind(|design| design.ebn0_db <= mark_db)
    };
    let mut points: Vec<&Design> = (0..REFINED_A_WALK).filter_map(point).collect();
    points.dedup();
    points
}

/// Takes every step that improves the merit, going round the moves until none does.
fn climb(problem: &Problem<'_>, mut here: Design, visited: &mut Vec<Design>) {
    let widths: Vec<Move> = moves::of_widths(problem.tree);
    let tuning: [Move; 3] = [Move::GatePrice, Move::DesignSnr, Move::Step];
    let moves: Vec<(Move, i8)> =
        (widths.chunks(8).flat_map(|some| tuning.iter().chain(some)).chain(&tuning))
            .flat_map(|&step| [(step, -1), (step, 1)])
            .collect();
    let mut round = moves.iter().cycle();
    let mut tried: Vec<IbSpec> = vec![here.quantizer.clone()];
    while tried.len() < (STEPS * 1024 / problem.tree.code().n()).clamp(2 * BATCH, 4 * STEPS) {
        let neighbours = round
            .by_ref()
            .take(moves.len())
            .filter_map(|&(step, direction)| step.apply(problem.tree, &here.quantizer, direction));
        let batch: Vec<IbSpec> =
            neighbours.filter(|spec| !tried.contains(spec)).take(BATCH).collect();
        if batch.is_empty() {
            break;
        }
        let designs: Vec<Design> =
            batch.par_iter().filter_map(|spec| problem.judge(spec, here.techniques)).collect();
        for design in &designs {
            if merit(problem, design) < merit(problem, &here) {
                here = design.clone();
            }
        }
        tried.extend(batch);
        visited.extend(designs);
    }
}

/// Lower is better: the log of the cost, with credit for budget left and a steep price beyond it.
fn merit(problem: &Problem<'_>, design: &Design) -> f64 {
    let excess_db: f64 = design.ebn0_db - problem.budget_db;
    libm::log(design.cost) + WORTH_OF_A_DB[usize::from(excess_db > 0.0)] * excess_db
}
