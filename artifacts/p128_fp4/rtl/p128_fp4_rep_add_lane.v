// One lane: middle level of a REP tree; the sum grows a bit.
module p128_fp4_rep_add_lane #(
  parameter WIDTH = 5
) (
  input  wire [WIDTH-1:0] a,
  input  wire [WIDTH-1:0] b,
  output wire [(WIDTH+1)-1:0] sum
);
  assign sum = {a[WIDTH-1], a} + {b[WIDTH-1], b};
endmodule
