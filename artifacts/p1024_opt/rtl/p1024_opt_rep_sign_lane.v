// One lane: last level of a REP tree: the sign of the total.
module p1024_opt_rep_sign_lane #(
  parameter WIDTH = 9
) (
  input  wire [WIDTH-1:0] a,
  input  wire [WIDTH-1:0] b,
  output wire sign
);
  // a + b < 0 exactly when a <= -b - 1, which is the complement of b.
  assign sign = $signed(a) <= $signed(~b);
endmodule
