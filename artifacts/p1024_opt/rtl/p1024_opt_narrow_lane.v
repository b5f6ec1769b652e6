// One lane: each node's table on magnitudes; the sign passes by.
module p1024_opt_narrow_lane #(
  parameter NODE = 1,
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
      1: begin : node1
        always @* case (a)
          0: entry = 0; 1: entry = 0; 2: entry = 1; 3: entry = 1; 4: entry = 2; 5: entry = 2; 6: entry = 3; 7: entry = 3;
        endcase
      end
      5: begin : node5
        always @* case (a)
          0: entry = 0; 1: entry = 1; 2: entry = 1; 3: entry = 2; 4: entry = 3; 5: entry = 3; 6: entry = 4; 7: entry = 4;
          8: entry = 5; 9: entry = 5; 10: entry = 5; 11: entry = 5; 12: entry = 6; 13: entry = 6; 14: entry = 6; 15: entry = 7;
        endcase
      end
      12: begin : node12
        always @* case (a)
          0: entry = 0; 1: entry = 1; 2: entry = 2; 3: entry = 3; 4: entry = 3; 5: entry = 3; 6: entry = 3; 7: entry = 3;
        endcase
      end
      13: begin : node13
        always @* case (a)
          0: entry = 0; 1: entry = 1; 2: entry = 2; 3: entry = 3; 4: entry = 4; 5: entry = 5; 6: entry = 6; 7: entry = 7;
          8: entry = 7; 9: entry = 7; 10: entry = 7; 11: entry = 7; 12: entry = 7; 13: entry = 7; 14: entry = 7; 15: entry = 7;
        endcase
      end
      19: begin : node19
        always @* case (a)
          0: entry = 0; 1: entry = 0; 2: entry = 1; 3: entry = 1; 4: entry = 2; 5: entry = 2; 6: entry = 3; 7: entry = 3;
        endcase
      end
      28: begin : node28
        always @* case (a)
          0: entry = 0; 1: entry = 1; 2: entry = 2; 3: entry = 3; 4: entry = 4; 5: entry = 5; 6: entry = 6; 7: entry = 7;
          8: entry = 7; 9: entry = 7; 10: entry = 7; 11: entry = 7; 12: entry = 7; 13: entry = 7; 14: entry = 7; 15: entry = 7;
        endcase
      end
      52: begin : node52
        always @* case (a)
          0: entry = 0; 1: entry = 0; 2: entry = 1; 3: entry = 1; 4: entry = 2; 5: entry = 2; 6: entry = 3; 7: entry = 3;
          8: entry = 3; 9: entry = 3; 10: entry = 3; 11: entry = 3; 12: entry = 3; 13: entry = 3; 14: entry = 3; 15: entry = 3;
        endcase
      end
      112: begin : node112
        always @* case (a)
          0: entry = 0; 1: entry = 1; 2: entry = 2; 3: entry = 3; 4: entry = 4; 5: entry = 5; 6: entry = 6; 7: entry = 7;
          8: entry = 7; 9: entry = 7; 10: entry = 7; 11: entry = 7; 12: entry = 7; 13: entry = 7; 14: entry = 7; 15: entry = 7;
        endcase
      end
    endcase
  endgenerate
endmodule
