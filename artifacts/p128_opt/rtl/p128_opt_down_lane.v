// One lane: each node's table on magnitudes; the sign passes by.
module p128_opt_down_lane #(
  parameter NODE = 26,
  parameter IN = 2,
  parameter OUT = 4
) (
  input  wire [IN-1:0] a,
  output wire [OUT-1:0] y
);
  reg [OUT-1:0] entry;
  assign y = entry;

  generate
    case (NODE)
      26: begin : node26
        always @* case (a)
          0: entry = 0; 1: entry = 1; 2: entry = 2; 3: entry = 3;
        endcase
      end
    endcase
  endgenerate
endmodule
