// One lane: SPC search, last level: whether the second neighbour is smaller.
module p128_fp5_spc_less_lane #(
  parameter MAG = 4
) (
  input  wire [(2*MAG)-1:0] pair,
  output wire second
);
  assign second = pair[MAG +: MAG] < pair[0 +: MAG];
endmodule
