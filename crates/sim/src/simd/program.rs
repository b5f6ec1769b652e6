//! A datapath compiled to steps on shared buffers, with its tables in the form the lanes need.

use std::collections::BTreeMap;

use datapath::{Datapath, Exact, Op, OpId, OpKind};
use quant::Table;

use super::{InstructionSet, lookup::Lut};

/// The steps that decode a group of frames.
pub(crate) struct Program {
    pub(super) n: usize,
    /// Frames in a group: 64 of bytes, or 16 of floats.
    pub(super) lanes: usize,
    pub(super) steps: Vec<Step>,
    pub(super) luts: Vec<Lut>,
}

/// An operation of the node that covers the `size` positions from `start`.
#[derive(Clone, Copy)]
pub(super) struct Step {
    pub(super) action: Action,
    pub(super) start: u16,
    pub(super) size: u16,
    pub(super) adder: Adder,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Action {
    F,
    G,
    H1,
    H,
    Rate1,
    Rep,
    Spc,
}

/// How a step on bytes adds; the tables are indices into [`Program::luts`].
#[derive(Clone, Copy, Default)]
pub(super) struct Adder {
    pub(super) method: Method,
    /// From a lane's symbol to its value in two's complement.
    pub(super) up: u32,
    /// From a sum's magnitude to a lane's positive symbol.
    pub(super) down: u32,
    /// For g the magnitude at which the sum saturates; for REP how many values fit in a byte.
    pub(super) limit: u8,
}

#[derive(Clone, Copy, Default)]
pub(super) enum Method {
    /// The tables change nothing, and are too long for a shuffle or two.
    #[default]
    Identity,
    Entries16,
    Entries32,
    Entries64,
    Entries256,
    /// g with values offset to be positive, so that their sum indexes one `down` table that
    /// also saturates and sets the sign.
    Offset,
}

impl Program {
    pub(crate) fn quantized(datapath: &Datapath, set: InstructionSet) -> Self {
        let mut tables: Tables = Tables { shuffle: set.shuffle_entries(), known: BTreeMap::new() };
        let ops: &[Op] = datapath.ops();
        let steps: Vec<Step> = steps(datapath, &mut |kind: &OpKind| match kind {
            OpKind::G { alpha, up, down, .. } => tables.g(&values(ops, *alpha, up), down),
            OpKind::H1 { alpha, up, .. } | OpKind::Rep { alpha, up } => {
                tables.sign_of_sum(&values(ops, *alpha, up))
            }
            _ => Adder::default(),
        });
        let mut luts: Vec<(Lut, u32)> = tables.known.into_iter().collect();
        luts.sort_by_key(|&(_, index)| index);
        let luts: Vec<Lut> = luts.into_iter().map(|(lut, _)| lut).collect();
        Self { n: datapath.code().n(), lanes: 64, steps, luts }
    }

    pub(crate) fn float(datapath: &Datapath<Exact>) -> Self {
        let steps: Vec<Step> = steps(datapath, &mut |_| Adder::default());
        Self { n: datapath.code().n(), lanes: 16, steps, luts: Vec::new() }
    }
}

fn steps<T: Clone>(
    datapath: &Datapath<T>,
    adder: &mut dyn FnMut(&OpKind<T>) -> Adder,
) -> Vec<Step> {
    let step = |op: &Op<T>| -> Option<Step> {
        let action: Action = match op.kind {
            OpKind::Input { .. } | OpKind::Narrow { .. } | OpKind::H { right: None, .. } => {
                return None;
            }
            OpKind::F { .. } => Action::F,
            OpKind::G { .. } => Action::G,
            OpKind::H1 { .. } => Action::H1,
            OpKind::H { .. } => Action::H,
            OpKind::Rate1 { .. } => Action::Rate1,
            OpKind::Rep { .. } => Action::Rep,
            OpKind::Spc { .. } => Action::Spc,
        };
        let size: usize = datapath.code().n() >> op.node.depth();
        let start: usize = (op.node.0 as usize - (1 << op.node.depth())) * size;
        Some(Step { action, start: start as u16, size: size as u16, adder: adder(&op.kind) })
    };
    datapath.ops().iter().filter_map(step).collect()
}

/// The value of each magnitude of a node's own symbols: a delay line's table is folded into `up`.
fn values(ops: &[Op], alpha: OpId, up: &Table) -> Vec<u8> {
    match &ops[alpha.0].kind {
        OpKind::Narrow { table, .. } => {
            table.entries().iter().map(|&narrow| up.entries()[usize::from(narrow)]).collect()
        }
        _ => up.entries().to_vec(),
    }
}

/// The distinct tables so far, each with its index.
struct Tables {
    shuffle: usize,
    known: BTreeMap<Lut, u32>,
}

impl Tables {
    fn g(&mut self, values: &[u8], down: &Table) -> Adder {
        let down: &[u8] = down.entries();
        let limit: u8 = (down.len() - 1) as u8;
        let largest: u8 = values[values.len() - 1];
        if self.shuffle == 64 && values.len() <= 32 && largest < 16 {
            let symbol = |index: u8| -> u8 {
                let magnitude: u8 = index.abs_diff(2 * largest).min(limit);
                down[usize::from(magnitude)] << 1 | u8::from(index < 2 * largest)
            };
            let down: u32 = self.add(Lut::new((0..64).map(symbol)));
            return Adder { method: Method::Offset, up: self.up(values, largest), down, limit };
        }
        Adder {
            method: self.method(values, down),
            up: self.up(values, 0),
            down: self.add(Lut::new(down.iter().map(|magnitude| magnitude << 1))),
            limit,
        }
    }

    fn sign_of_sum(&mut self, values: &[u8]) -> Adder {
        let limit: u8 = 127 / values[values.len() - 1].max(1);
        Adder { method: self.method(values, &[]), up: self.up(values, 0), down: 0, limit }
    }

    fn method(&self, values: &[u8], down: &[u8]) -> Method {
        let is_identity = |table: &[u8]| -> bool { (0..).zip(table).all(|(i, &to)| i == to) };
        let entries: usize = (2 * values.len()).max(down.len());
        match entries {
            _ if entries > self.shuffle && is_identity(values) && is_identity(down) => {
                Method::Identity
            }
            ..=16 => Method::Entries16,
            17..=32 => Method::Entries32,
            33..=64 => Method::Entries64,
            _ => Method::Entries256,
        }
    }

    fn up(&mut self, values: &[u8], offset: u8) -> u32 {
        self.add(Lut::new((0..2 * values.len()).map(|symbol| match symbol % 2 {
            0 => offset.wrapping_add(values[symbol / 2]),
            _ => offset.wrapping_sub(values[symbol / 2]),
        })))
    }

    fn add(&mut self, lut: Lut) -> u32 {
        let next: u32 = self.known.len() as u32;
        *self.known.entry(lut).or_insert(next)
    }
}
