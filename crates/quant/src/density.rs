//! The two stages of table design: density evolution, which settles every free choice, and the
//! integer tables that follow from it.

use std::collections::BTreeMap;

use polar::{EbN0, NodeId, Tree};
use rayon::prelude::*;
use serde::{Deserialize, Serialize};

use crate::{
    Channel, Cost, DensityMethod, FixedSpec, IbSpec, Luts, Predictor, Quantizer, Spec, SpecError,
    Step, fixed,
    ib::{Designer, NodeDensity},
    search, widths,
};

/// The outcome of density evolution: the channel's levels, and each node's LLRs and clusters.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Density {
    /// The SNR that IB tables are made for.
    pub design_ebn0: Option<EbN0>,
    /// What IB clustering preserved.
    pub cost: Option<Cost>,
    /// The amplitude a level of a fixed-point decoder, unless it follows the SNR.
    pub step: Option<f64>,
    channel: Option<Channel>,
    nodes: BTreeMap<NodeId, NodeDensity>,
}

/// Runs density evolution, searching whatever `spec` leaves open.
pub fn evolve(tree: &Tree, spec: &Spec) -> Result<Density, SpecError> {
    Ok(match &spec.quantizer {
        Quantizer::Float => Density::default(),
        Quantizer::Fixed(fixed) => evolve_fixed(tree, fixed, spec.target_fer),
        Quantizer::Ib(ib) => {
            widths::check(tree, ib)?;
            evolve_ib(tree, ib, spec.target_fer)
        }
    })
}

/// The tables for the `density` that [`evolve`] gave for `tree` and `spec`; float has none.
pub fn luts(tree: &Tree, spec: &Spec, density: &Density) -> Option<Luts> {
    match &spec.quantizer {
        Quantizer::Float => None,
        Quantizer::Fixed(fixed) => Some(Luts {
            channel: density.channel.clone()?,
            nodes: fixed::identity_tables(tree, fixed.bits),
        }),
        Quantizer::Ib(ib) => ib_luts(ib, density),
    }
}

fn evolve_fixed(tree: &Tree, spec: &FixedSpec, target_fer: f64) -> Density {
    let step: f64 = match spec.step {
        Step::Tuned => fixed::tuned_step(tree, spec.bits, target_fer),
        Step::Amplitude(step) => step,
        Step::Llr(step) => {
            let channel: Channel = Channel::Llr(fixed::thresholds(spec.bits, step));
            return Density { channel: Some(channel), ..Density::default() };
        }
    };
    let channel: Channel = Channel::Amplitude(fixed::thresholds(spec.bits, step));
    Density { step: Some(step), channel: Some(channel), ..Density::default() }
}

fn evolve_ib(tree: &Tree, spec: &IbSpec, target_fer: f64) -> Density {
    let design = |ebn0: EbN0, cost: Cost, method: DensityMethod| -> Density {
        let (thresholds, nodes): (Vec<f64>, BTreeMap<NodeId, NodeDensity>) =
            Designer { tree, spec, cost, method }.design(ebn0);
        let channel: Option<Channel> = Some(Channel::Amplitude(thresholds));
        Density { design_ebn0: Some(ebn0), cost: Some(cost), step: None, channel, nodes }
    };
    if let Some(ebn0) = spec.design_ebn0 {
        return design(ebn0, spec.cost.unwrap_or(Cost::MutualInformation), spec.density);
    }
    let needed_db = |db: f64, cost: Cost| -> f64 {
        let luts: Option<Luts> =
            ib_luts(spec, &design(EbN0::clamped(db), cost, DensityMethod::Exact));
        Predictor::new(tree, luts.as_ref()).ebn0_at(target_fer).map_or(EbN0::LIMIT_DB, EbN0::db)
    };
    // Bhattacharyya designs do best near the SNR that they need, mutual information some dB lower.
    let centre: f64 = needed_db(5.0, Cost::Bhattacharyya).min(20.0).round();
    let best = |cost: Cost| -> (f64, (f64, Cost)) {
        let first: f64 = centre - if cost == Cost::Bhattacharyya { 3.0 } else { 7.0 };
        let score = |&db: &f64| -> (f64, (f64, Cost)) { (needed_db(db, cost), (db, cost)) };
        let points: usize = (centre - first) as usize + 2;
        search::minimize((first, 1.0, points), 2, |round: &[f64]| {
            round.par_iter().map(score).collect()
        })
    };
    let (db, cost): (f64, Cost) = match (spec.cost, spec.density) {
        (Some(cost), _) => best(cost).1,
        (None, DensityMethod::Sampled(_)) => best(Cost::MutualInformation).1,
        (None, DensityMethod::Exact) => {
            std::cmp::min_by(best(Cost::MutualInformation), best(Cost::Bhattacharyya), |a, b| {
                a.0.total_cmp(&b.0)
            })
            .1
        }
    };
    design(EbN0::clamped(db), cost, spec.density)
}

fn ib_luts(spec: &IbSpec, density: &Density) -> Option<Luts> {
    Some(Luts {
        channel: density.channel.clone()?,
        nodes: density
            .nodes
            .iter()
            .map(|(&id, node)| (id, node.tables(spec.compute_bits)))
            .collect(),
    })
}
