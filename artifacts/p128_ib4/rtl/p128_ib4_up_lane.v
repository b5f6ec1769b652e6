// One lane: each node's table on magnitudes; the sign passes by.
module p128_ib4_up_lane #(
  parameter NODE = 4,
  parameter IN = 3,
  parameter OUT = 4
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
          0: entry = 1; 1: entry = 2; 2: entry = 3; 3: entry = 4; 4: entry = 6; 5: entry = 8; 6: entry = 10; 7: entry = 13;
        endcase
      end
      2: begin : node2
        always @* case (a)
          0: entry = 1; 1: entry = 2; 2: entry = 4; 3: entry = 5; 4: entry = 7; 5: entry = 9; 6: entry = 12; 7: entry = 15;
        endcase
      end
      3: begin : node3
        always @* case (a)
          0: entry = 0; 1: entry = 1; 2: entry = 2; 3: entry = 3; 4: entry = 4; 5: entry = 5; 6: entry = 7; 7: entry = 9;
        endcase
      end
      4: begin : node4
        always @* case (a)
          0: entry = 1; 1: entry = 2; 2: entry = 4; 3: entry = 5; 4: entry = 7; 5: entry = 9; 6: entry = 11; 7: entry = 14;
        endcase
      end
      5: begin : node5
        always @* case (a)
          0: entry = 0; 1: entry = 1; 2: entry = 2; 3: entry = 3; 4: entry = 4; 5: entry = 6; 6: entry = 8; 7: entry = 11;
        endcase
      end
      6: begin : node6
        always @* case (a)
          0: entry = 0; 1: entry = 1; 2: entry = 2; 3: entry = 3; 4: entry = 4; 5: entry = 5; 6: entry = 7; 7: entry = 9;
        endcase
      end
      7: begin : node7
        always @* case (a)
          0: entry = 1; 1: entry = 2; 2: entry = 3; 3: entry = 4; 4: entry = 6; 5: entry = 8; 6: entry = 10; 7: entry = 14;
        endcase
      end
      9: begin : node9
        always @* case (a)
          0: entry = 0; 1: entry = 1; 2: entry = 2; 3: entry = 3; 4: entry = 4; 5: entry = 5; 6: entry = 7; 7: entry = 10;
        endcase
      end
      10: begin : node10
        always @* case (a)
          0: entry = 0; 1: entry = 1; 2: entry = 2; 3: entry = 3; 4: entry = 5; 5: entry = 7; 6: entry = 9; 7: entry = 12;
        endcase
      end
      11: begin : node11
        always @* case (a)
          0: entry = 0; 1: entry = 1; 2: entry = 2; 3: entry = 3; 4: entry = 4; 5: entry = 5; 6: entry = 6; 7: entry = 8;
        endcase
      end
      12: begin : node12
        always @* case (a)
          0: entry = 0; 1: entry = 1; 2: entry = 2; 3: entry = 3; 4: entry = 4; 5: entry = 5; 6: entry = 7; 7: entry = 9;
        endcase
      end
      13: begin : node13
        always @* case (a)
          0: entry = 1; 1: entry = 3; 2: entry = 4; 3: entry = 6; 4: entry = 9; 5: entry = 11; 6: entry = 14; 7: entry = 15;
        endcase
      end
      14: begin : node14
        always @* case (a)
          0: entry = 1; 1: entry = 2; 2: entry = 3; 3: entry = 4; 4: entry = 6; 5: entry = 7; 6: entry = 9; 7: entry = 13;
        endcase
      end
      19: begin : node19
        always @* case (a)
          0: entry = 0; 1: entry = 1; 2: entry = 2; 3: entry = 3; 4: entry = 4; 5: entry = 5; 6: entry = 6; 7: entry = 8;
        endcase
      end
      21: begin : node21
        always @* case (a)
          0: entry = 0; 1: entry = 1; 2: entry = 2; 3: entry = 3; 4: entry = 4; 5: entry = 5; 6: entry = 7; 7: entry = 9;
        endcase
      end
      22: begin : node22
        always @* case (a)
          0: entry = 0; 1: entry = 1; 2: entry = 2; 3: entry = 3; 4: entry = 4; 5: entry = 5; 6: entry = 6; 7: entry = 8;
        endcase
      end
      24: begin : node24
        always @* case (a)
          0: entry = 0; 1: entry = 2; 2: entry = 4; 3: entry = 6; 4: entry = 9; 5: entry = 11; 6: entry = 14; 7: entry = 15;
        endcase
      end
      25: begin : node25
        always @* case (a)
          0: entry = 1; 1: entry = 2; 2: entry = 3; 3: entry = 4; 4: entry = 5; 5: entry = 7; 6: entry = 9; 7: entry = 12;
        endcase
      end
      26: begin : node26
        always @* case (a)
          0: entry = 0; 1: entry = 1; 2: entry = 1; 3: entry = 2; 4: entry = 3; 5: entry = 4; 6: entry = 5; 7: entry = 7;
        endcase
      end
      28: begin : node28
        always @* case (a)
          0: entry = 1; 1: entry = 2; 2: entry = 3; 3: entry = 4; 4: entry = 6; 5: entry = 7; 6: entry = 10; 7: entry = 13;
        endcase
      end
      39: begin : node39
        always @* case (a)
          0: entry = 0; 1: entry = 1; 2: entry = 2; 3: entry = 3; 4: entry = 4; 5: entry = 5; 6: entry = 7; 7: entry = 11;
        endcase
      end
      42: begin : node42
        always @* case (a)
          0: entry = 0; 1: entry = 1; 2: entry = 3; 3: entry = 4; 4: entry = 6; 5: entry = 8; 6: entry = 10; 7: entry = 13;
        endcase
      end
      44: begin : node44
        always @* case (a)
          0: entry = 1; 1: entry = 2; 2: entry = 4; 3: entry = 6; 4: entry = 8; 5: entry = 10; 6: entry = 12; 7: entry = 15;
        endcase
      end
      50: begin : node50
        always @* case (a)
          0: entry = 1; 1: entry = 3; 2: entry = 4; 3: entry = 5; 4: entry = 7; 5: entry = 10; 6: entry = 13; 7: entry = 15;
        endcase
      end
      52: begin : node52
        always @* case (a)
          0: entry = 1; 1: entry = 3; 2: entry = 4; 3: entry = 6; 4: entry = 9; 5: entry = 12; 6: entry = 15; 7: entry = 15;
        endcase
      end
      56: begin : node56
        always @* case (a)
          0: entry = 1; 1: entry = 2; 2: entry = 3; 3: entry = 4; 4: entry = 6; 5: entry = 8; 6: entry = 10; 7: entry = 13;
        endcase
      end
    endcase
  endgenerate
endmodule
