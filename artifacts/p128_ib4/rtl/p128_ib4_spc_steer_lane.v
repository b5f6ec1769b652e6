// One lane: SPC: passes the flip on to the smaller neighbour.
module p128_ib4_spc_steer_lane (
  input  wire flip,
  input  wire second,
  output wire [2-1:0] flips
);
  assign flips = {flip & second, flip & ~second};
endmodule
