// One lane: last level of a REP tree: the sign of the total.
module p128_fp5_rep_sign_lane #(
  parameter WIDTH = 6
) (
  input  wire [WIDTH-1:0] a,
  input  wire [WIDTH-1:0] b,
  output wire sign
);
  // a + b < 0 exactly when a <= -b - 1, which is the complement of b.
  assign sign = $signed(a) <= $signed(~b);
endmodule
