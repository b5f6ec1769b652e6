// One lane: SPC search: the smaller of two neighbours, the first on a tie.
module p1024_opt_spc_min_lane #(
  parameter MAG = 4
) (
  input  wire [(2*MAG)-1:0] pair,
  output wire second,
  output wire [MAG-1:0] least
);
  assign second = pair[MAG +: MAG] < pair[0 +: MAG];
  assign least = second ? pair[MAG +: MAG] : pair[0 +: MAG];
endmodule
