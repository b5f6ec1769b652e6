// One lane: parallel SPC search: the AND of four conditions.
module p128_opt_all_lane (
  input  wire [4-1:0] four,
  output wire y
);
  assign y = &four;
endmodule
