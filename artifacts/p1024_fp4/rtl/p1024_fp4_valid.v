// The valid pipeline: bit c is set while a frame is in cycle c.
module p1024_fp4_valid (
  input  wire clk,
  input  wire rst_n,
  input  wire in_valid,
  output wire [49:0] valid
);
  reg [48:0] passed;
  assign valid = {passed, in_valid};

  always @(posedge clk) passed <= rst_n ? valid[48:0] : 49'd0;
endmodule
