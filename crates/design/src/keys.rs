//! Every key of a design file and of `workspace.toml`. The checks, the suggestions and the JSON
//! Schema all come from these tables; `read` gives the keys their meaning.

use polar::{CodeLength, EbN0};

use crate::kind::{
    Key,
    Kind::{self, Any, Either, Flag, List, Map, Number, Table, Text, Whole, Word},
    key,
};

/// A design file: the tables that a workspace or a sweep may also set, and then `[sweep]`.
pub(crate) const DESIGN: &[Key] = &[
    key("code", Table(CODE), "The polar code."),
    key("pruning", Table(PRUNING), "Which subtrees are decoded directly."),
    key("quantizer", Table(QUANTIZER), "The number format of the decoder."),
    key("hardware", Table(HARDWARE), "Clock, ports and techniques; a float design needs none."),
    key("simulation", Table(SIMULATION), "The Monte Carlo run."),
    key("sweep", Map(&Any), "Dotted keys, each with the values that `sweep` tries."),
];

pub(crate) const SETTINGS: &[Key] = DESIGN.split_at(DESIGN.len() - 1).0;

pub(crate) const WORKSPACE: &[Key] = &[
    key("defaults", Table(SETTINGS), "Values for the keys that a design leaves out."),
    key("folders", Table(FOLDERS), "Folders, relative to this file."),
    key("technology", Map(&Table(TECHNOLOGY)), "Cell libraries, by the name that designs use."),
    key("slurm", Table(SLURM), "What `--executor slurm` asks of the cluster."),
];

/// `{ from, to, step }` in a sweep.
pub(crate) const SWEEP_RANGE: Kind = Table(&[
    key("from", Number(-1e15, 1e15), "The first value."),
    key("to", Number(-1e15, 1e15), "No value is above this."),
    key("step", Number(1e-6, 1e15), "The distance between values."),
]);

const DECIBELS: Kind = Number(-EbN0::LIMIT_DB, EbN0::LIMIT_DB);
const COUNT: Kind = Whole(1, u64::MAX);
const SIZE: Kind = Whole(0, CodeLength::MAX as u64);
const CAP: Kind = Either(&[Flag, Whole(1, CodeLength::MAX as u64)]);
const STEP: Kind = Number(1e-4, 100.0);

const CODE: &[Key] = &[
    key("n", COUNT, "The code length N, a power of two from 4 to 32768."),
    key("k", COUNT, "The number of information bits K, from 1 to N."),
    key(
        "construction",
        Word(&["5g", "ga", "bhattacharyya", "tal-vardy", "file"]),
        "How the frozen set is chosen.",
    ),
    key("design_ebn0_db", DECIBELS, "The Eb/N0 that ga, bhattacharyya and tal-vardy design for."),
    key("frozen", List(&Whole(0, u64::MAX)), "The frozen indices from 0; replaces construction."),
    key("file", Text, "A frozen-set file, relative to the design file."),
    key(
        "file_form",
        Word(&[
            "least-reliable-first",
            "most-reliable-first",
            "frozen-indices",
            "information-indices",
            "frozen-mask",
            "information-mask",
            "reliabilities",
            "unreliabilities",
        ]),
        "What the file's list means. Default: inferred.",
    ),
    key("file_base", Whole(0, 1), "The file's first index. Default: inferred."),
    key("file_bit_reversed", Flag, "Whether the file's indices have their bits reversed."),
    key("file_list", COUNT, "Which of the file's lists or columns to read, from 1."),
    key("systematic", Flag, "Whether the message appears in the codeword. Default: false."),
    key(
        "bit_order",
        Word(&["natural", "bit-reversed"]),
        "The order of the codeword on the ports. Default: natural.",
    ),
];

const PRUNING: &[Key] = &[
    key("rate0", CAP, "Rate-0 nodes: true (default), false or the largest size."),
    key("rate1", CAP, "Rate-1 nodes: true (default), false or the largest size."),
    key("rep", CAP, "Repetition nodes: true (default), false or the largest size."),
    key("spc", CAP, "Single-parity-check nodes: true (default), false or the largest size."),
];

const QUANTIZER: &[Key] = &[
    key("kind", Word(&["ib", "fixed", "float"]), "Information bottleneck, fixed point or float."),
    key("bits", COUNT, "Symbol width with the sign: 2 to 6 for ib, 3 to 8 for fixed."),
    key("compute_bits", Whole(2, 8), "ib: width of g's sums, from bits to 8. Default: bits + 1."),
    key("design_ebn0_db", DECIBELS, "ib: the tables' Eb/N0. Default: the best at target_fer."),
    key("target_fer", Number(1e-15, 0.1), "The frame error rate to tune for. Default: 1e-7."),
    key(
        "cost",
        Word(&["mutual-information", "bhattacharyya"]),
        "ib: what clustering preserves. Default: the best at target_fer.",
    ),
    key("density", Word(&["exact", "sampled"]), "ib: the source of densities. Default: exact."),
    key("samples", Whole(100_000, 1_000_000_000), "sampled: samples an edge. Default: 1000000."),
    key("refine", Flag, "ib: refine the tables for error rate and gate count. Default: false."),
    key("gate_price", Number(0.0, 100.0), "refine: 1/100 dB for 1 % of area. Default: 0.8."),
    key("uniform_step", STEP, "ib: uniform levels on the edges, this amplitude apart."),
    key("edge_bits", Map(&Whole(2, 6)), "ib: by id of a right child, its subtree's width."),
    key("delay_bits", Map(&Whole(2, 6)), "ib: by node id, the width of the node's delay line."),
    key("step", STEP, "fixed: received amplitude a level. Default: the best at target_fer."),
    key("llr_step", STEP, "fixed: LLR a level at each SNR; replaces step."),
];

const HARDWARE: &[Key] = &[
    key("frequency_mhz", Number(0.001, 1e6), "The clock frequency in MHz."),
    key("technology", Text, "asap7 (default), osu018 or a technology of workspace.toml."),
    key("output", Word(&["codeword", "info"]), "What out_bits carries. Default: codeword."),
    key("initiation_interval", Whole(1, 1024), "Cycles from one frame to the next. Default: 1."),
    key("timing_margin_percent", Number(0.0, 90.0), "Share of the period left unused. Default: 0."),
    key("recompute_left", Flag, "Recompute a left child's LLRs from its parent's delay line."),
    key("compact_partial_sums", Flag, "Delay partial sums as information bits."),
    key("lookahead_g", SIZE, "Nodes up to this size compute both results of g. Default: 0, off."),
    key("lookahead_rep", Whole(0, 256), "Nodes up to this size work ahead of a REP. Default: 0."),
    key("parallel_spc", Whole(0, 64), "SPC compares this many candidates at once. Default: 0."),
    key("ring_buffers", SIZE, "Delay lines this long are ring buffers. Default: 0, off."),
    key("power_ebn0_db", DECIBELS, "The Eb/N0 of the frames that power is measured on."),
    key("axi_stream", Flag, "Emit an AXI4-Stream wrapper. Default: false."),
    key(
        "channel_quantizer",
        Table(&[
            key("sample_bits", Whole(2, 24), "The width of a sample, sign included."),
            key("fraction_bits", Whole(0, 23), "The amplitude 1 is 2^fraction_bits."),
        ]),
        "Emit a module that turns two's-complement samples into channel symbols.",
    ),
    key("fpga", List(&Word(&["xilinx7", "ice40"])), "FPGA families to map the decoder to."),
];

const SIMULATION: &[Key] = &[
    key(
        "ebn0_db",
        Either(&[
            List(&DECIBELS),
            DECIBELS,
            Table(&[
                key("from", DECIBELS, "The first point."),
                key("to", DECIBELS, "No point is above this."),
                key("step", Number(0.001, 200.0), "The distance between points."),
            ]),
        ]),
        "The Eb/N0 points in dB. Default: chosen from the predicted curve.",
    ),
    key("min_frame_errors", COUNT, "A point ends at this many frame errors. Default: 100."),
    key("max_frames", COUNT, "A point ends at this many frames. Default: 100000000."),
    key("seed", Whole(0, u64::MAX), "The seed of every random stream. Default: 1."),
];

const FOLDERS: &[Key] = &[
    key("artifacts", Text, "Where each design's folder of results goes."),
    key("cache", Text, "Where stage results are kept between builds."),
    key("templates", Text, "Templates that replace the built-in ones of the same name."),
];

const TECHNOLOGY: &[Key] = &[
    key("folder", Text, "Where a built-in technology's Liberty files are."),
    key("timing", List(&Text), "Liberty files of the slow corner, for mapping and timing."),
    key("power", List(&Text), "Liberty files of the typical corner. Default: those of timing."),
    key("dont_use", List(&Text), "Cells that mapping avoids; * matches any text."),
    key("table", Text, "The delay, area and energy table that `characterize` writes."),
];

const SLURM: &[Key] = &[
    key("partition", Text, "sbatch's --partition."),
    key("account", Text, "sbatch's --account."),
    key("time", Text, "sbatch's --time for each task, such as \"01:00:00\"."),
    key("memory", Text, "sbatch's --mem for each task, such as \"4G\"."),
    key("retries", Whole(0, 100), "How often a failed task is sent again. Default: 2."),
];
