//! The design file that `optimize` writes: the user's own, with the keys that it chose.

use std::{
    collections::BTreeMap,
    path::{self, Path, PathBuf},
};

use datapath::Techniques;
use design::{CodeSource, Edit};
use flow::Target;
use optimize::Design;
use polar::NodeId;
use quant::{Bits, Cost, IbSpec};

use crate::failure::Failure;

/// The text of `best`, for a file at `out`.
pub(super) fn text(target: &Target, best: &Design, out: &Path) -> Result<String, Failure> {
    let (spec, techniques): (&IbSpec, Techniques) = (&best.quantizer, best.techniques);
    let whole = |value: usize| -> Edit { Edit::Whole(value as i64) };
    let number = |value: Option<f64>| -> Edit { value.map_or(Edit::Remove, Edit::Number) };
    let widths = |widths: &BTreeMap<NodeId, Bits>| -> Edit { Edit::Widths(widths.clone()) };
    let cost: &str =
        if spec.cost == Some(Cost::Bhattacharyya) { "bhattacharyya" } else { "mutual-information" };
    let mut edits: Vec<(&str, Edit)> = vec![
        ("quantizer.kind", Edit::Text("ib".to_owned())),
        ("quantizer.bits", whole(spec.bits.get().into())),
        ("quantizer.compute_bits", whole(spec.compute_bits.get().into())),
        ("quantizer.design_ebn0_db", number(spec.design_ebn0.map(polar::EbN0::db))),
        ("quantizer.cost", Edit::Text(cost.to_owned())),
        ("quantizer.uniform_step", number(spec.uniform_step)),
        ("quantizer.edge_bits", widths(&spec.edge_bits)),
        ("quantizer.delay_bits", widths(&spec.delay_bits)),
        ("quantizer.refine", Edit::Flag(spec.refine)),
        ("quantizer.gate_price", Edit::Number(spec.gate_price)),
        ("hardware.recompute_left", Edit::Flag(techniques.recompute_left)),
        ("hardware.compact_partial_sums", Edit::Flag(techniques.compact_partial_sums)),
        ("hardware.lookahead_g", whole(techniques.lookahead_g)),
        ("hardware.lookahead_rep", whole(techniques.lookahead_rep)),
        ("hardware.parallel_spc", whole(techniques.parallel_spc)),
        ("hardware.ring_buffers", whole(techniques.ring_buffers)),
    ];
    let stale: [&str; 5] =
        ["quantizer.step", "quantizer.llr_step", "quantizer.density", "quantizer.samples", "sweep"];
    edits.extend(stale.map(|key| (key, Edit::Remove)));
    edits.extend(moved_frozen_file(target, out).map(|path| ("code.file", Edit::Text(path))));
    target.project.file.rewrite(&edits).map_err(|problem| Failure::Failed(problem.into()))
}

/// A frozen-set file is found from the design's folder, so another folder needs its full path.
fn moved_frozen_file(target: &Target, out: &Path) -> Option<String> {
    let CodeSource::File { path: file, .. } = &target.design.code.source else { return None };
    let [old, new]: [Option<PathBuf>; 2] = [&target.project.path, out]
        .map(|design| Some(path::absolute(design).ok()?.parent()?.to_owned()));
    old.filter(|old| Some(old) != new.as_ref())?.join(file).to_str().map(str::to_owned)
}
