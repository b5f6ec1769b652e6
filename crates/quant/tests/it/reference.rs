//! Figures from a separate density-evolution prototype: 5G construction, rate 1/2.

use polar::{CodeLength, Construction, EbN0, Pruning, Tree, gaussian_tail};
use polarsmith_quant::{Cost, DensityMethod, IbSpec, Predictor, Quantizer, Step};

use crate::{design, five_g, fixed, ib, needed_db};

/// Eb/N0 in dB at FER 1e-3 and 1e-7 must lie within `allowed` of the reference's.
fn check(n: usize, quantizer: Quantizer, reference: [f64; 2], allowed: (f64, f64)) {
    let tree = five_g(n, n / 2);
    let luts = design(&tree, quantizer.clone());
    let found = [1e-3, 1e-7].map(|fer| needed_db(&tree, luts.as_ref(), fer));
    println!("N = {n}, {quantizer:?}: {found:.3?}, reference {reference:?}");
    for (found, reference) in found.into_iter().zip(reference) {
        assert!((allowed.0..=allowed.1).contains(&(found - reference)), "{found} for {reference}");
    }
}

const MATCH: (f64, f64) = (-0.02, 0.02);
/// The reference is rounded to 0.01 dB.
const MATCH_OR_BEAT: (f64, f64) = (-0.5, 0.005);

#[test]
fn float_and_fixed_point_match() {
    for (quantizer, long, short) in [
        (Quantizer::Float, [3.12, 5.08], [4.26, 6.82]),
        (fixed(6, Step::Tuned), [3.13, 5.09], [4.27, 6.84]),
        (fixed(5, Step::Tuned), [3.17, 5.14], [4.30, 6.87]),
        (fixed(4, Step::Tuned), [3.30, 5.34], [4.40, 7.00]),
        (fixed(6, Step::Llr(0.5)), [3.13, 5.26], [4.27, 6.92]),
        (fixed(5, Step::Llr(1.0)), [3.17, 5.38], [4.30, 7.00]),
        (fixed(4, Step::Llr(1.0)), [3.67, 6.64], [4.68, 8.50]),
    ] {
        check(1024, quantizer.clone(), long, MATCH);
        check(128, quantizer, short, MATCH);
    }
}

fn ib4(db: f64, cost: Cost, density: DensityMethod) -> Quantizer {
    Quantizer::Ib(IbSpec { design_ebn0: EbN0::from_db(db), cost: Some(cost), density, ..ib(4) })
}

#[test]
fn information_bottleneck_matches_or_beats() {
    for (n, db, cost, reference) in [
        (1024, 2.0, Cost::MutualInformation, [3.26, 5.26]),
        (128, 3.0, Cost::MutualInformation, [4.38, 6.99]),
        (1024, 5.0, Cost::MutualInformation, [3.50, 5.71]),
        (128, 7.0, Cost::MutualInformation, [4.73, 7.50]),
        (1024, 5.0, Cost::Bhattacharyya, [3.25, 5.24]),
        (128, 7.0, Cost::Bhattacharyya, [4.39, 6.99]),
    ] {
        check(n, ib4(db, cost, DensityMethod::Exact), reference, MATCH_OR_BEAT);
    }
}

#[test]
fn sampled_tables_match_or_beat() {
    for (samples, reference) in [(100_000, [3.33, 5.40]), (1_000_000, [3.28, 5.31])] {
        let quantizer = ib4(2.0, Cost::MutualInformation, DensityMethod::Sampled(samples));
        check(1024, quantizer, reference, MATCH_OR_BEAT);
    }
}

#[test]
fn the_default_design_is_as_good_as_any_reference_row() {
    check(1024, Quantizer::Ib(ib(4)), [3.26, 5.24], MATCH_OR_BEAT);
}

#[test]
fn the_channel_quantizer_reaches_the_optimal_mutual_information() {
    for (db, width, optimum) in
        [(1.0, 3, 0.5547236), (1.0, 4, 0.5607134), (3.0, 3, 0.7136746), (3.0, 4, 0.7188946)]
    {
        let ebn0 = EbN0::clamped(db);
        let spec = IbSpec { design_ebn0: Some(ebn0), ..ib(width) };
        let sigma = ebn0.sigma(0.5);
        let thresholds =
            design(&five_g(8, 4), Quantizer::Ib(spec)).unwrap().channel.thresholds(sigma);
        let edges = [&[0.0], &thresholds[..], &[f64::INFINITY]].concat();
        let information: f64 = edges
            .windows(2)
            .map(|bin| {
                let [a, b] = [-1.0, 1.0].map(|x| {
                    gaussian_tail((bin[0] + x) / sigma) - gaussian_tail((bin[1] + x) / sigma)
                });
                a * (2.0 * a / (a + b)).log2() + b * (2.0 * b / (a + b)).log2()
            })
            .sum();
        assert!((information - optimum).abs() < 1e-7, "{db} dB, {width} bits: {information}");
    }
}

#[test]
fn float_prediction_equals_the_closed_forms_of_uncoded_and_repetition() {
    for db in [0.0, 6.0, 12.0] {
        let bit_error = gaussian_tail((2.0 * 10_f64.powf(db / 10.0)).sqrt());
        let uncoded = -(64.0 * (-bit_error).ln_1p()).exp_m1();
        for (k, expected) in [(1, bit_error), (64, uncoded)] {
            let found = Predictor::new(&five_g(64, k), None).fer(EbN0::clamped(db));
            assert!((found / expected - 1.0).abs() < 0.02, "K = {k}, {db} dB: {found} {expected}");
        }
    }
}

/// Tal-Vardy ranks for the exact f and the prediction is for min-sum, hence the 1 %.
#[test]
fn tal_vardy_is_no_worse_than_the_gaussian_approximation_at_its_design_point() {
    for (n, k, db) in
        [(128, 96, 4.0), (512, 64, 2.0), (1024, 512, 2.5), (1024, 512, 4.5), (2048, 1723, 4.5)]
    {
        let ebn0 = EbN0::clamped(db);
        let [tal_vardy, gaussian] = [Construction::TalVardy(ebn0), Construction::Gaussian(ebn0)]
            .map(|construction| {
                let code = construction.code(CodeLength::new(n).unwrap(), k).unwrap();
                Predictor::new(&Tree::new(&code, &Pruning::default()), None).fer(ebn0)
            });
        println!("P({n},{k}) at {db} dB: Tal-Vardy {tal_vardy:.4e}, GA {gaussian:.4e}");
        assert!(tal_vardy <= 1.01 * gaussian);
    }
}
