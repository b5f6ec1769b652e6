// One lane: each node's table on magnitudes; the sign passes by.
module p128_opt_up_lane #(
  parameter NODE = 9,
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
      9: begin : node9
        always @* case (a)
          0: entry = 0; 1: entry = 0; 2: entry = 1; 3: entry = 1; 4: entry = 1; 5: entry = 2; 6: entry = 2; 7: entry = 3;
        endcase
      end
      12: begin : node12
        always @* case (a)
          0: entry = 0; 1: entry = 1; 2: entry = 1; 3: entry = 1;
        endcase
      end
      24: begin : node24
        always @* case (a)
          0: entry = 0; 1: entry = 0; 2: entry = 1; 3: entry = 1; 4: entry = 2; 5: entry = 2; 6: entry = 3; 7: entry = 3;
        endcase
      end
      26: begin : node26
        always @* case (a)
          0: entry = 0; 1: entry = 0; 2: entry = 1; 3: entry = 1;
        endcase
      end
      52: begin : node52
        always @* case (a)
          0: entry = 0; 1: entry = 0; 2: entry = 0; 3: entry = 0; 4: entry = 1; 5: entry = 1; 6: entry = 1; 7: entry = 1;
          8: entry = 2; 9: entry = 2; 10: entry = 2; 11: entry = 2; 12: entry = 3; 13: entry = 3; 14: entry = 3; 15: entry = 3;
        endcase
      end
    endcase
  endgenerate
endmodule
