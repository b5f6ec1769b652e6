// One lane: each node's table on magnitudes; the sign passes by.
module p128_ib4_down_lane #(
  parameter NODE = 4,
  parameter IN = 4,
  parameter OUT = 3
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
          0: entry = 0; 1: entry = 1; 2: entry = 1; 3: entry = 2; 4: entry = 2; 5: entry = 3; 6: entry = 3; 7: entry = 4;
          8: entry = 4; 9: entry = 5; 10: entry = 5; 11: entry = 5; 12: entry = 6; 13: entry = 6; 14: entry = 6; 15: entry = 7;
        endcase
      end
      2: begin : node2
        always @* case (a)
          0: entry = 0; 1: entry = 1; 2: entry = 1; 3: entry = 2; 4: entry = 3; 5: entry = 3; 6: entry = 4; 7: entry = 4;
          8: entry = 4; 9: entry = 5; 10: entry = 5; 11: entry = 5; 12: entry = 6; 13: entry = 6; 14: entry = 6; 15: entry = 7;
        endcase
      end
      3: begin : node3
        always @* case (a)
          0: entry = 0; 1: entry = 0; 2: entry = 1; 3: entry = 2; 4: entry = 3; 5: entry = 3; 6: entry = 4; 7: entry = 4;
          8: entry = 5; 9: entry = 5; 10: entry = 6; 11: entry = 6; 12: entry = 6; 13: entry = 7; 14: entry = 7; 15: entry = 7;
        endcase
      end
      4: begin : node4
        always @* case (a)
          0: entry = 0; 1: entry = 1; 2: entry = 1; 3: entry = 2; 4: entry = 3; 5: entry = 3; 6: entry = 4; 7: entry = 5;
          8: entry = 5; 9: entry = 5; 10: entry = 6; 11: entry = 6; 12: entry = 6; 13: entry = 6; 14: entry = 7; 15: entry = 7;
        endcase
      end
      5: begin : node5
        always @* case (a)
          0: entry = 0; 1: entry = 0; 2: entry = 1; 3: entry = 1; 4: entry = 2; 5: entry = 2; 6: entry = 3; 7: entry = 3;
          8: entry = 4; 9: entry = 4; 10: entry = 5; 11: entry = 5; 12: entry = 6; 13: entry = 6; 14: entry = 6; 15: entry = 7;
        endcase
      end
      6: begin : node6
        always @* case (a)
          0: entry = 0; 1: entry = 0; 2: entry = 1; 3: entry = 2; 4: entry = 3; 5: entry = 3; 6: entry = 4; 7: entry = 4;
          8: entry = 5; 9: entry = 5; 10: entry = 6; 11: entry = 6; 12: entry = 6; 13: entry = 7; 14: entry = 7; 15: entry = 7;
        endcase
      end
      9: begin : node9
        always @* case (a)
          0: entry = 0; 1: entry = 0; 2: entry = 1; 3: entry = 2; 4: entry = 2; 5: entry = 3; 6: entry = 3; 7: entry = 4;
          8: entry = 4; 9: entry = 5; 10: entry = 5; 11: entry = 6; 12: entry = 6; 13: entry = 6; 14: entry = 7; 15: entry = 7;
        endcase
      end
      10: begin : node10
        always @* case (a)
          0: entry = 0; 1: entry = 1; 2: entry = 1; 3: entry = 2; 4: entry = 2; 5: entry = 3; 6: entry = 3; 7: entry = 4;
          8: entry = 4; 9: entry = 5; 10: entry = 5; 11: entry = 5; 12: entry = 6; 13: entry = 6; 14: entry = 6; 15: entry = 7;
        endcase
      end
      11: begin : node11
        always @* case (a)
          0: entry = 0; 1: entry = 1; 2: entry = 2; 3: entry = 3; 4: entry = 3; 5: entry = 4; 6: entry = 4; 7: entry = 5;
          8: entry = 5; 9: entry = 6; 10: entry = 6; 11: entry = 6; 12: entry = 7; 13: entry = 7; 14: entry = 7; 15: entry = 7;
        endcase
      end
      12: begin : node12
        always @* case (a)
          0: entry = 0; 1: entry = 0; 2: entry = 1; 3: entry = 2; 4: entry = 3; 5: entry = 4; 6: entry = 4; 7: entry = 5;
          8: entry = 5; 9: entry = 6; 10: entry = 6; 11: entry = 6; 12: entry = 7; 13: entry = 7; 14: entry = 7; 15: entry = 7;
        endcase
      end
      19: begin : node19
        always @* case (a)
          0: entry = 0; 1: entry = 1; 2: entry = 2; 3: entry = 3; 4: entry = 4; 5: entry = 4; 6: entry = 5; 7: entry = 5;
          8: entry = 6; 9: entry = 6; 10: entry = 6; 11: entry = 7; 12: entry = 7; 13: entry = 7; 14: entry = 7; 15: entry = 7;
        endcase
      end
      21: begin : node21
        always @* case (a)
          0: entry = 0; 1: entry = 0; 2: entry = 1; 3: entry = 2; 4: entry = 3; 5: entry = 3; 6: entry = 4; 7: entry = 4;
          8: entry = 5; 9: entry = 5; 10: entry = 6; 11: entry = 6; 12: entry = 6; 13: entry = 7; 14: entry = 7; 15: entry = 7;
        endcase
      end
      22: begin : node22
        always @* case (a)
          0: entry = 0; 1: entry = 1; 2: entry = 2; 3: entry = 3; 4: entry = 4; 5: entry = 4; 6: entry = 5; 7: entry = 5;
          8: entry = 6; 9: entry = 6; 10: entry = 6; 11: entry = 7; 12: entry = 7; 13: entry = 7; 14: entry = 7; 15: entry = 7;
        endcase
      end
      25: begin : node25
        always @* case (a)
          0: entry = 0; 1: entry = 0; 2: entry = 1; 3: entry = 1; 4: entry = 2; 5: entry = 2; 6: entry = 3; 7: entry = 3;
          8: entry = 4; 9: entry = 4; 10: entry = 5; 11: entry = 5; 12: entry = 6; 13: entry = 6; 14: entry = 6; 15: entry = 7;
        endcase
      end
      26: begin : node26
        always @* case (a)
          0: entry = 0; 1: entry = 1; 2: entry = 2; 3: entry = 3; 4: entry = 4; 5: entry = 5; 6: entry = 5; 7: entry = 6;
          8: entry = 6; 9: entry = 7; 10: entry = 7; 11: entry = 7; 12: entry = 7; 13: entry = 7; 14: entry = 7; 15: entry = 7;
        endcase
      end
    endcase
  endgenerate
endmodule
