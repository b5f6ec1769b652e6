// One lane: one bit out of two.
module p128_opt_select_lane (
  input  wire a,
  input  wire b,
  input  wire second,
  output wire y
);
  assign y = second ? b : a;
endmodule
