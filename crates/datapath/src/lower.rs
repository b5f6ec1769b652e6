//! Lowers the datapath's operations to rows of blocks.

mod leaves;
pub(crate) mod lookahead;
mod partial_sums;
pub(crate) mod storage;

use std::{collections::BTreeSet, ops::Range};

use polar::NodeId;
use quant::Table;

use self::{partial_sums::Subcode, storage::Storage};
use crate::{
    Architecture, Block, Bus, Circuit, Content, Datapath, Op, OpId, OpKind, Output, Role, SignalId,
    builder::{Builder, Label, Symbols},
    circuit::Bit,
};

/// The circuit, and for each operation a signal that carries the last of its result.
pub(crate) fn lower(
    datapath: &Datapath,
    architecture: &Architecture,
    storage: &Storage,
) -> (Circuit, Vec<SignalId>) {
    let ops: usize = datapath.ops().len();
    let mut lowering: Lowering<'_> = Lowering {
        datapath,
        architecture,
        storage,
        ahead_of_rep: lookahead::nodes_ahead_of_rep(
            datapath,
            architecture.techniques.lookahead_rep,
        ),
        builder: Builder::default(),
        alphas: vec![None; ops],
        betas: vec![Vec::new(); ops],
    };
    lowering.run(0..ops);
    let result = |(alpha, beta): (&Option<Symbols>, &Vec<Bit>)| -> SignalId {
        let signals =
            beta.iter().flatten().map(|bit| bit.0).chain(alpha.map(|symbols| symbols.magnitudes));
        signals.max().unwrap_or_default()
    };
    let results: Vec<SignalId> = lowering.alphas.iter().zip(&lowering.betas).map(result).collect();
    (lowering.finish(), results)
}

enum Value {
    Alpha(Symbols),
    Beta(Vec<Bit>),
}

struct Lowering<'a> {
    datapath: &'a Datapath,
    architecture: &'a Architecture,
    storage: &'a Storage,
    ahead_of_rep: BTreeSet<NodeId>,
    builder: Builder,
    /// By operation: its symbols, or its bits.
    alphas: Vec<Option<Symbols>>,
    betas: Vec<Vec<Bit>>,
}

impl Lowering<'_> {
    /// Lowers a run of operations, in place of whatever they were lowered to before.
    fn run(&mut self, mut ops: Range<usize>) {
        while let Some(index) = ops.next() {
            let op: &Op = &self.datapath.ops()[index];
            if let Some(resume) = self.right_child_ahead_of_rep(index) {
                ops.start = resume;
                continue;
            }
            // A REP node that nothing waits for should still shrink its LLRs to a bit at once.
            let owner: Option<NodeId> = match op.kind {
                OpKind::F { .. } => Some(op.node),
                OpKind::Rep { .. } if op.node.is_left() => op.node.parent(),
                _ => None,
            };
            self.builder.is_eager = owner.is_some_and(|node| self.ahead_of_rep.contains(&node));
            match self.operation(op) {
                Value::Alpha(symbols) => self.alphas[index] = Some(symbols),
                Value::Beta(bits) => self.betas[index] = bits,
            }
            self.builder.is_eager = false;
        }
    }

    fn operation(&mut self, op: &Op) -> Value {
        let node: NodeId = op.node;
        match &op.kind {
            OpKind::Input { table } => {
                let (mag, content): (u8, (NodeId, Content)) =
                    (magnitude_bits(table), (node, Content::Alpha));
                let signs: SignalId =
                    self.builder.signal("n1_in_sign".to_owned(), content, op.lanes);
                let magnitudes: SignalId = self.builder.signal(
                    "n1_in_mag".to_owned(),
                    content,
                    op.lanes * usize::from(mag),
                );
                Value::Alpha(Symbols { signs, magnitudes, lanes: op.lanes, mag })
            }
            OpKind::F { alpha } => {
                Value::Alpha(self.f(Label::alpha(node, "f", node.left()), self.alpha(*alpha)))
            }
            OpKind::Narrow { alpha, table } => {
                let (label, wide): (Label, Symbols) =
                    (Label::alpha(node, "narrow", node), self.alpha(*alpha));
                Value::Alpha(self.eagerly(|builder| {
                    builder.table(label, Role::Narrow, wide, table.entries(), magnitude_bits(table))
                }))
            }
            OpKind::G { alpha, beta, up, down } => {
                Value::Alpha(self.g(node, *alpha, *beta, up, down))
            }
            OpKind::H1 { alpha, beta, up } => {
                let values: Symbols = self.addends(node, *alpha, up);
                let block: Block = Block::GSign { mag: values.mag, beta: beta.is_some() };
                let signs: SignalId = self.builder.unit(
                    Label::beta(node, "h1_g"),
                    block,
                    self.with_beta(values.pairs(), *beta),
                )[0];
                let (left, right): (Vec<Bit>, Vec<Bit>) =
                    (self.beta(*beta, op.lanes / 2), self.builder.bits(signs));
                Value::Beta(partial_sums::combine(
                    &mut self.builder,
                    Label::beta(node, "h1"),
                    &left,
                    &right,
                ))
            }
            OpKind::H { left, right } => {
                let (left, right): (Vec<Bit>, Vec<Bit>) =
                    (self.waiting_beta(op, *left), self.beta(*right, op.lanes / 2));
                Value::Beta(partial_sums::combine(
                    &mut self.builder,
                    Label::beta(node, "h"),
                    &left,
                    &right,
                ))
            }
            OpKind::Rate1 { alpha } => Value::Beta(self.builder.bits(self.alpha(*alpha).signs)),
            OpKind::Rep { alpha, up } => {
                let values: Symbols = self.addends(node, *alpha, up);
                Value::Beta(vec![leaves::rep(&mut self.builder, node, values); op.lanes])
            }
            OpKind::Spc { alpha } => {
                let symbols: Symbols = self.alpha(*alpha);
                Value::Beta(leaves::spc(
                    &mut self.builder,
                    node,
                    symbols,
                    self.architecture.techniques.parallel_spc,
                ))
            }
        }
    }

    fn f(&mut self, label: Label, alpha: Symbols) -> Symbols {
        self.builder.symbols(label, Block::F { mag: alpha.mag }, alpha.pairs())
    }

    fn g(
        &mut self,
        node: NodeId,
        alpha: OpId,
        beta: Option<OpId>,
        up: &Table,
        down: &Table,
    ) -> Symbols {
        let lanes: usize = self.alpha(alpha).lanes;
        if let Some(beta) = beta.filter(|_| lanes <= self.architecture.techniques.lookahead_g) {
            let ahead: Vec<Bus> = self.g_ahead(node, alpha, up, down);
            return self.g_pick(node, ahead, Bus::of_bits(&self.betas[beta.0]));
        }
        let values: Symbols = self.addends(node, alpha, up);
        let block: Block =
            Block::G { mag: values.mag, sum: sum_bits(values, down), beta: beta.is_some() };
        let result = |name: &'static str| -> Label { Label::alpha(node, name, node.right()) };
        let sums: Symbols =
            self.builder.symbols(result(block.kind()), block, self.with_beta(values.pairs(), beta));
        self.builder.table(result("down"), Role::Down, sums, down.entries(), magnitude_bits(down))
    }

    /// What `node` adds: its LLRs, stored or recomputed, through `up`, in as few bits as fit.
    fn addends(&mut self, node: NodeId, alpha: OpId, up: &Table) -> Symbols {
        let mut symbols: Symbols = self.alpha(alpha);
        let mut entries: Vec<u8> = up.entries().to_vec();
        if let Some(recomputed) = self.storage.recomputed.get(&node) {
            let lanes: usize = std::mem::replace(&mut symbols, self.alpha(recomputed.source)).lanes;
            while symbols.lanes > lanes {
                symbols = self.f(Label::alpha(node, "recompute", node), symbols);
            }
            entries = recomputed
                .narrowing
                .entries()
                .iter()
                .map(|&level| entries[usize::from(level)])
                .collect();
        }
        let width: u8 = entries[entries.len() - 1].max(1).ilog2() as u8 + 1;
        self.builder.table(Label::internal(node, "up"), Role::Up, symbols, &entries, width)
    }

    /// The left partial sums of the H operation `op`, after their wait for the right ones.
    fn waiting_beta(&mut self, op: &Op, left: Option<OpId>) -> Vec<Bit> {
        let word: Vec<Bit> = self.beta(left, op.lanes / 2);
        if !self.storage.compacted.contains(&op.node) {
            return word;
        }
        let (code, node): (Subcode, NodeId) = (Subcode::of(self.datapath, left), op.node.left());
        let waiting: Vec<Bit> = self.eagerly(|builder| {
            let mut information: Vec<Bit> = Vec::new();
            code.reduce(builder, Label::beta(node, "reduce"), &word, word.len(), &mut information);
            builder.gather(Label::beta(node, "information"), &information)
        });
        code.encode(
            &mut self.builder,
            Label::beta(node, "encode"),
            &mut waiting.into_iter(),
            word.len(),
        )
    }

    fn finish(mut self) -> Circuit {
        let codeword: Vec<Bit> = self.betas.pop().unwrap_or_default();
        let indices: Vec<usize> = self.datapath.code().information();
        let result: Vec<Bit> = match (self.architecture.output, self.architecture.systematic) {
            (Output::Codeword, _) => codeword,
            (Output::Info, true) => indices.iter().map(|&index| codeword[index]).collect(),
            (Output::Info, false) => {
                partial_sums::transform(&mut self.builder, &codeword, &indices)
            }
        };
        let output: Bus =
            Bus::of_bits(&self.builder.gather(Label::beta(NodeId::ROOT, "out"), &result));
        let mut circuit: Circuit = Circuit { output, ..self.builder.circuit };
        circuit.remove_dead_units();
        circuit
    }

    fn eagerly<Built>(&mut self, build: impl FnOnce(&mut Builder) -> Built) -> Built {
        self.builder.is_eager = true;
        let built: Built = build(&mut self.builder);
        self.builder.is_eager = false;
        built
    }

    fn alpha(&self, op: OpId) -> Symbols {
        self.alphas[op.0].expect("a datapath reads alpha only from operations that yield symbols")
    }

    fn beta(&self, op: Option<OpId>, lanes: usize) -> Vec<Bit> {
        op.map_or_else(|| vec![None; lanes], |op| self.betas[op.0].clone())
    }

    fn with_beta(&self, mut inputs: Vec<Bus>, beta: Option<OpId>) -> Vec<Bus> {
        inputs.extend(beta.map(|op| Bus::of_bits(&self.betas[op.0])));
        inputs
    }
}

fn magnitude_bits(table: &Table) -> u8 {
    table.output_bits().get() - 1
}

/// Magnitude bits of the sum of two `values`, saturated for `down`.
fn sum_bits(values: Symbols, down: &Table) -> u8 {
    (values.mag + 1).min(down.input_bits().get() - 1)
}
