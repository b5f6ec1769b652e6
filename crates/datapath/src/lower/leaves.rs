//! The logic of REP and SPC nodes.

use polar::NodeId;

use crate::{
    Block, Bus, SignalId,
    builder::{Builder, Label, Symbols},
    circuit::Bit,
};

/// An adder tree that grows a bit a level, so that it never overflows. Gives the one decision.
pub(super) fn rep(builder: &mut Builder, node: NodeId, values: Symbols) -> Bit {
    let (decision, mag): (Label, u8) = (Label::beta(node, "rep"), values.mag);
    if values.lanes == 2 {
        return Some((
            builder.unit(decision, Block::GSign { mag, beta: false }, values.pairs())[0],
            0,
        ));
    }
    let add: Label = Label::internal(node, "rep_add");
    let mut sums: SignalId = builder.unit(add, Block::RepFirst { mag }, values.pairs())[0];
    let last_width: u8 = mag + values.lanes.ilog2() as u8;
    for width in mag + 2..last_width {
        sums = builder.unit(add, Block::RepAdd { width }, builder.halves(sums))[0];
    }
    Some((builder.unit(decision, Block::RepSign { width: last_width }, builder.halves(sums))[0], 0))
}

/// A tournament between neighbours finds the least reliable symbol, the lowest index among
/// equals; the signs' parity then runs back down its path and flips that sign.
pub(super) fn spc(builder: &mut Builder, node: NodeId, alpha: Symbols) -> Vec<Bit> {
    let (search, mag): (Label, u8) = (Label::internal(node, "spc_min"), alpha.mag);
    let mut least: SignalId = alpha.magnitudes;
    let mut winners: Vec<SignalId> = Vec::new();
    for _ in 1..alpha.lanes.ilog2() {
        let outputs: Vec<SignalId> =
            builder.unit(search, Block::SpcMin { mag }, vec![builder.whole(least)]);
        winners.push(outputs[0]);
        least = outputs[1];
    }
    winners.push(builder.unit(search, Block::SpcLess { mag }, vec![builder.whole(least)])[0]);

    let signs: Vec<Bit> = builder.bits(alpha.signs);
    let mut flips: Vec<Bit> = vec![builder.parity(Label::internal(node, "spc_parity"), &signs)];
    for &second in winners.iter().rev() {
        let inputs: Vec<Bus> = vec![Bus::of_bits(&flips), builder.whole(second)];
        let steered: SignalId =
            builder.unit(Label::internal(node, "spc_steer"), Block::SpcSteer, inputs)[0];
        flips = builder.bits(steered);
    }
    builder.xor(Label::beta(node, "spc"), &signs, &flips)
}
