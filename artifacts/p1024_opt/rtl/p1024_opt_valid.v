// The valid pipeline: bit c is set while a frame is in cycle c.
module p1024_opt_valid (
  input  wire clk,
  input  wire rst_n,
  input  wire in_valid,
  output wire [34:0] valid
);
  reg [33:0] passed;
  assign valid = {passed, in_valid};

  always @(posedge clk) passed <= rst_n ? valid[33:0] : 34'd0;
endmodule
