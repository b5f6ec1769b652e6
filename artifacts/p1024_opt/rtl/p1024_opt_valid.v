// The valid pipeline: bit c is set while a frame is in cycle c.
module p1024_opt_valid (
  input  wire clk,
  input  wire rst_n,
  input  wire in_valid,
  output wire [33:0] valid
);
  reg [32:0] passed;
  assign valid = {passed, in_valid};

  always @(posedge clk) passed <= rst_n ? valid[32:0] : 33'd0;
endmodule
