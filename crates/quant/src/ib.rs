//! Information-bottleneck design at one SNR: density evolution and clustering, node by node.

use std::collections::BTreeMap;

use polar::{EbN0, Node, NodeId, NodeKind, Tree};
use serde::{Deserialize, Serialize};

use crate::{
    Bits, Cost, DensityMethod, IbSpec, NodeLuts, Table, cluster::Clusters,
    distribution::Distribution, leaf, sampling, search,
};

/// Magnitude bins of the unquantized channel; with the sign, 1024 bins.
const CHANNEL_BINS: usize = 512;

/// What density evolution found at one node.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct NodeDensity {
    delay: Option<Clusters>,
    up: Reconstruction,
    down: Option<Clusters>,
}

/// The LLR of each level, and the compute values an LLR that serve the node best.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
struct Reconstruction {
    llrs: Vec<f64>,
    scale: f64,
    /// The level that a noiseless frame reaches. It is never rounded to zero, which has no sign.
    noiseless: usize,
}

/// One run of the design, from the channel to the leaves.
pub(crate) struct Designer<'a> {
    pub(crate) tree: &'a Tree,
    pub(crate) spec: &'a IbSpec,
    pub(crate) cost: Cost,
    pub(crate) method: DensityMethod,
    /// The largest scale tried, in octaves above the one that puts the top level at full scale.
    pub(crate) scale_ceiling: f64,
}

/// An edge on the way down.
struct Edge {
    distribution: Distribution,
    noiseless: usize,
    /// The parent's delay quantizer, on the edge into a left child.
    inherited: Option<Clusters>,
}

/// The width and the distribution of the channel's bins: even over ±4, or wider in strong noise.
pub(crate) fn channel_bins(sigma: f64) -> (f64, Distribution) {
    let width: f64 = (1.0 + 3.0 * sigma).max(4.0) / CHANNEL_BINS as f64;
    let edges: Vec<f64> = (1..CHANNEL_BINS).map(|bin| bin as f64 * width).collect();
    (width, Distribution::of_channel(sigma, &edges))
}

impl NodeDensity {
    /// The integer tables.
    pub(crate) fn tables(&self, compute_bits: Bits) -> NodeLuts {
        NodeLuts {
            delay: self.delay.as_ref().map(Clusters::table),
            up: Some(self.up.table(compute_bits)),
            down: self.down.as_ref().map(Clusters::table),
        }
    }
}

impl Reconstruction {
    fn table(&self, bits: Bits) -> Table {
        let top: f64 = (bits.levels() - 1) as f64;
        let entry = |(level, llr): (usize, &f64)| -> u8 {
            ((llr * self.scale).round().min(top) as u8).max(u8::from(level >= self.noiseless))
        };
        Table { entries: self.llrs.iter().enumerate().map(entry).collect(), output: bits }
    }
}

impl Designer<'_> {
    /// The channel's amplitude thresholds, and every node that adds.
    pub(crate) fn design(&self, ebn0: EbN0) -> (Vec<f64>, BTreeMap<NodeId, NodeDensity>) {
        let sigma: f64 = ebn0.sigma(self.tree.code().rate());
        let (width, bins): (f64, Distribution) = channel_bins(sigma);
        let clusters: Clusters =
            Clusters::optimal(&bins, self.spec.width(NodeId::ROOT), self.cost).0;
        let thresholds: Vec<f64> =
            clusters.boundaries.iter().map(|&bin| bin as f64 * width).collect();
        let channel: Edge = Edge {
            distribution: self.observe(Distribution::of_channel(sigma, &thresholds), NodeId::ROOT),
            // A threshold at exactly 1 counts as not reached: the lower level is the safe one.
            noiseless: thresholds.partition_point(|&threshold| threshold < 1.0),
            inherited: None,
        };
        let mut nodes: BTreeMap<NodeId, NodeDensity> = BTreeMap::new();
        self.descend(self.tree.root(), channel, &mut nodes);
        (thresholds, nodes)
    }

    fn descend(&self, node: &Node, edge: Edge, nodes: &mut BTreeMap<NodeId, NodeDensity>) {
        let Some((left, right)) = self.tree.children(node) else {
            if node.kind == NodeKind::Rep {
                let error = |up: &[u8]| -> f64 { leaf::rep(&edge.distribution, up, node.size) };
                let up: Reconstruction =
                    self.reconstruction(&edge.distribution, edge.noiseless, error);
                nodes.insert(node.id, NodeDensity { delay: None, up, down: None });
            }
            return;
        };
        let delay: Option<Clusters> = self.delay_clusters(node.id, &edge);
        if left.information_bits > 0 {
            let distribution: Distribution = self.observe(edge.distribution.f(), left.id);
            self.descend(left, Edge { distribution, inherited: delay.clone(), ..edge }, nodes);
        }
        if right.information_bits == 0 {
            return;
        }
        let (stored, noiseless): (Distribution, usize) = match &delay {
            Some(clusters) => (clusters.apply(&edge.distribution), clusters.index(edge.noiseless)),
            None => (edge.distribution, edge.noiseless),
        };
        if right.kind == NodeKind::Rate1 {
            let up: Reconstruction =
                self.reconstruction(&stored, noiseless, |up| stored.sum(up).wrong());
            nodes.insert(node.id, NodeDensity { delay, up, down: None });
            return;
        }
        let (compute_bits, bits): (Bits, Bits) =
            (self.spec.compute_bits, self.spec.width(right.id));
        let sum = |up: &[u8]| -> Distribution { stored.sum(up).saturated(compute_bits.levels()) };
        let up: Reconstruction = self.reconstruction(&stored, noiseless, |up| {
            Clusters::optimal(&sum(up), bits, self.cost).1
        });
        let entries: Vec<u8> = up.table(compute_bits).entries;
        let observed: Distribution = self.observe(sum(&entries), right.id);
        let down: Clusters = Clusters::optimal(&observed, bits, self.cost).0;
        let child: Edge = Edge {
            distribution: down.apply(&observed),
            noiseless: down.index(2 * usize::from(entries[noiseless])),
            inherited: None,
        };
        nodes.insert(node.id, NodeDensity { delay, up, down: Some(down) });
        self.descend(right, child, nodes);
    }

    /// A left child that is no wider than its parent's delay line merges that line's levels, so
    /// that f on the parent's delay line can stand in for a delay line of its own.
    fn delay_clusters(&self, id: NodeId, edge: &Edge) -> Option<Clusters> {
        let bits: Bits = *self.spec.delay_bits.get(&id)?;
        if bits.levels() >= edge.distribution.0.len() {
            return None;
        }
        Some(match edge.inherited.as_ref().filter(|parent| bits <= parent.bits()) {
            Some(parent) => parent.coarsened(&edge.distribution, bits, self.cost),
            None => Clusters::optimal(&edge.distribution, bits, self.cost).0,
        })
    }

    /// Searches the two octaves below the ceiling for the scale of least `cost`.
    fn reconstruction(
        &self,
        edge: &Distribution,
        noiseless: usize,
        cost: impl Fn(&[u8]) -> f64,
    ) -> Reconstruction {
        let bits: Bits = self.spec.compute_bits;
        let mut result: Reconstruction =
            Reconstruction { llrs: edge.llrs(), scale: 0.0, noiseless };
        let full_scale: f64 =
            (bits.levels() - 1) as f64 / result.llrs[result.llrs.len() - 1].max(1e-30);
        // Rounding makes narrow tables erratic in the scale, so they get the finer grid.
        let (grid, halvings): ((f64, f64, usize), u32) = if bits.get() <= 5 {
            ((self.scale_ceiling - 2.0, 0.125, 17), 1)
        } else {
            ((self.scale_ceiling - 2.0, 0.5, 5), 3)
        };
        let mut last: (Vec<u8>, f64) = (Vec::new(), 0.0);
        let mut score = |&octaves: &f64| -> (f64, f64) {
            result.scale = full_scale * libm::exp2(octaves);
            let entries: Vec<u8> = result.table(bits).entries;
            if entries != last.0 {
                last.1 = cost(&entries);
                last.0 = entries;
            }
            (last.1, result.scale)
        };
        let scale: f64 =
            search::minimize(grid, halvings, |round| round.iter().map(&mut score).collect()).1;
        Reconstruction { scale, ..result }
    }

    fn observe(&self, edge: Distribution, id: NodeId) -> Distribution {
        sampling::observe(edge, self.method, id.0.into())
    }
}
