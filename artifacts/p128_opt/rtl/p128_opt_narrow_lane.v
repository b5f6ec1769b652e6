// One lane: each node's table on magnitudes; the sign passes by.
module p128_opt_narrow_lane #(
  parameter NODE = 2,
  parameter IN = 3,
  parameter OUT = 2
) (
  input  wire [IN-1:0] a,
  output wire [OUT-1:0] y
);
  reg [OUT-1:0] entry;
  assign y = entry;

  generate
    case (NODE)
      2: begin : node2
        always @* case (a)
          0: entry = 0; 1: entry = 1; 2: entry = 2; 3: entry = 3; 4: entry = 3; 5: entry = 3; 6: entry = 3; 7: entry = 3;
        endcase
      end
      11: begin : node11
        always @* case (a)
          0: entry = 0; 1: entry = 0; 2: entry = 1; 3: entry = 1; 4: entry = 2; 5: entry = 2; 6: entry = 3; 7: entry = 3;
        endcase
      end
      12: begin : node12
        always @* case (a)
          0: entry = 0; 1: entry = 0; 2: entry = 1; 3: entry = 1; 4: entry = 2; 5: entry = 2; 6: entry = 3; 7: entry = 3;
        endcase
      end
      21: begin : node21
        always @* case (a)
          0: entry = 0; 1: entry = 1; 2: entry = 1; 3: entry = 2; 4: entry = 2; 5: entry = 3; 6: entry = 3; 7: entry = 3;
        endcase
      end
      22: begin : node22
        always @* case (a)
          0: entry = 0; 1: entry = 0; 2: entry = 1; 3: entry = 1; 4: entry = 2; 5: entry = 2; 6: entry = 3; 7: entry = 3;
        endcase
      end
      26: begin : node26
        always @* case (a)
          0: entry = 0; 1: entry = 0; 2: entry = 0; 3: entry = 0; 4: entry = 2; 5: entry = 2; 6: entry = 2; 7: entry = 2;
          8: entry = 3; 9: entry = 3; 10: entry = 3; 11: entry = 3; 12: entry = 3; 13: entry = 3; 14: entry = 3; 15: entry = 3;
        endcase
      end
    endcase
  endgenerate
endmodule
