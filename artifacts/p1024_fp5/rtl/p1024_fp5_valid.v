// The valid pipeline: bit c is set while a frame is in cycle c.
module p1024_fp5_valid (
  input  wire clk,
  input  wire rst_n,
  input  wire in_valid,
  output wire [56:0] valid
);
  reg [55:0] passed;
  assign valid = {passed, in_valid};

  always @(posedge clk) passed <= rst_n ? valid[55:0] : 56'd0;
endmodule
