// One lane: XOR of partial sums or signs.
module p128_fp4_llr_xor_lane (
  input  wire a,
  input  wire b,
  output wire y
);
  assign y = a ^ b;
endmodule
