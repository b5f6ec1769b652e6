// One lane: each node's table on magnitudes; the sign passes by.
module p1024_opt_down_lane #(
  parameter NODE = 4,
  parameter IN = 4,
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
          8: entry = 4; 9: entry = 4; 10: entry = 5; 11: entry = 5; 12: entry = 6; 13: entry = 6; 14: entry = 7; 15: entry = 7;
        endcase
      end
      4: begin : node4
        always @* case (a)
          0: entry = 0; 1: entry = 0; 2: entry = 0; 3: entry = 0; 4: entry = 1; 5: entry = 1; 6: entry = 1; 7: entry = 1;
          8: entry = 2; 9: entry = 2; 10: entry = 2; 11: entry = 2; 12: entry = 3; 13: entry = 3; 14: entry = 3; 15: entry = 3;
        endcase
      end
      9: begin : node9
        always @* case (a)
          0: entry = 0; 1: entry = 0; 2: entry = 1; 3: entry = 1; 4: entry = 2; 5: entry = 2; 6: entry = 3; 7: entry = 3;
          8: entry = 4; 9: entry = 4; 10: entry = 5; 11: entry = 5; 12: entry = 6; 13: entry = 6; 14: entry = 7; 15: entry = 7;
        endcase
      end
      10: begin : node10
        always @* case (a)
          0: entry = 0; 1: entry = 0; 2: entry = 1; 3: entry = 1; 4: entry = 2; 5: entry = 2; 6: entry = 3; 7: entry = 3;
          8: entry = 4; 9: entry = 4; 10: entry = 5; 11: entry = 5; 12: entry = 6; 13: entry = 6; 14: entry = 7; 15: entry = 7;
        endcase
      end
      12: begin : node12
        always @* case (a)
          0: entry = 0; 1: entry = 0; 2: entry = 1; 3: entry = 1; 4: entry = 2; 5: entry = 2; 6: entry = 3; 7: entry = 3;
          8: entry = 4; 9: entry = 4; 10: entry = 5; 11: entry = 5; 12: entry = 6; 13: entry = 6; 14: entry = 7; 15: entry = 7;
        endcase
      end
      19: begin : node19
        always @* case (a)
          0: entry = 0; 1: entry = 0; 2: entry = 1; 3: entry = 1; 4: entry = 2; 5: entry = 2; 6: entry = 3; 7: entry = 3;
          8: entry = 4; 9: entry = 4; 10: entry = 5; 11: entry = 5; 12: entry = 6; 13: entry = 6; 14: entry = 7; 15: entry = 7;
        endcase
      end
      20: begin : node20
        always @* case (a)
          0: entry = 0; 1: entry = 1; 2: entry = 2; 3: entry = 3; 4: entry = 4; 5: entry = 5; 6: entry = 6; 7: entry = 7;
        endcase
      end
      21: begin : node21
        always @* case (a)
          0: entry = 0; 1: entry = 0; 2: entry = 1; 3: entry = 1; 4: entry = 2; 5: entry = 2; 6: entry = 3; 7: entry = 3;
          8: entry = 4; 9: entry = 4; 10: entry = 5; 11: entry = 5; 12: entry = 6; 13: entry = 6; 14: entry = 7; 15: entry = 7;
        endcase
      end
      24: begin : node24
        always @* case (a)
          0: entry = 0; 1: entry = 0; 2: entry = 1; 3: entry = 1; 4: entry = 2; 5: entry = 2; 6: entry = 3; 7: entry = 3;
          8: entry = 4; 9: entry = 4; 10: entry = 5; 11: entry = 5; 12: entry = 6; 13: entry = 6; 14: entry = 7; 15: entry = 7;
        endcase
      end
      25: begin : node25
        always @* case (a)
          0: entry = 0; 1: entry = 1; 2: entry = 2; 3: entry = 3; 4: entry = 4; 5: entry = 5; 6: entry = 6; 7: entry = 7;
          8: entry = 7; 9: entry = 7; 10: entry = 7; 11: entry = 7; 12: entry = 7; 13: entry = 7; 14: entry = 7; 15: entry = 7;
        endcase
      end
      38: begin : node38
        always @* case (a)
          0: entry = 0; 1: entry = 0; 2: entry = 1; 3: entry = 1; 4: entry = 2; 5: entry = 2; 6: entry = 3; 7: entry = 3;
          8: entry = 4; 9: entry = 4; 10: entry = 5; 11: entry = 5; 12: entry = 6; 13: entry = 6; 14: entry = 7; 15: entry = 7;
        endcase
      end
      39: begin : node39
        always @* case (a)
          0: entry = 0; 1: entry = 0; 2: entry = 1; 3: entry = 1; 4: entry = 2; 5: entry = 2; 6: entry = 3; 7: entry = 3;
          8: entry = 4; 9: entry = 4; 10: entry = 5; 11: entry = 5; 12: entry = 6; 13: entry = 6; 14: entry = 7; 15: entry = 7;
        endcase
      end
      42: begin : node42
        always @* case (a)
          0: entry = 0; 1: entry = 0; 2: entry = 1; 3: entry = 1; 4: entry = 2; 5: entry = 2; 6: entry = 3; 7: entry = 3;
          8: entry = 4; 9: entry = 4; 10: entry = 5; 11: entry = 5; 12: entry = 6; 13: entry = 6; 14: entry = 7; 15: entry = 7;
        endcase
      end
      43: begin : node43
        always @* case (a)
          0: entry = 0; 1: entry = 0; 2: entry = 1; 3: entry = 1; 4: entry = 2; 5: entry = 2; 6: entry = 3; 7: entry = 3;
          8: entry = 4; 9: entry = 4; 10: entry = 5; 11: entry = 5; 12: entry = 6; 13: entry = 6; 14: entry = 7; 15: entry = 7;
        endcase
      end
      46: begin : node46
        always @* case (a)
          0: entry = 0; 1: entry = 1; 2: entry = 2; 3: entry = 3; 4: entry = 4; 5: entry = 5; 6: entry = 6; 7: entry = 7;
        endcase
      end
      49: begin : node49
        always @* case (a)
          0: entry = 1; 1: entry = 3; 2: entry = 5; 3: entry = 7; 4: entry = 7; 5: entry = 7; 6: entry = 7; 7: entry = 7;
          8: entry = 7; 9: entry = 7; 10: entry = 7; 11: entry = 7; 12: entry = 7; 13: entry = 7; 14: entry = 7; 15: entry = 7;
        endcase
      end
      50: begin : node50
        always @* case (a)
          0: entry = 0; 1: entry = 0; 2: entry = 1; 3: entry = 1; 4: entry = 2; 5: entry = 2; 6: entry = 3; 7: entry = 3;
          8: entry = 4; 9: entry = 4; 10: entry = 5; 11: entry = 5; 12: entry = 6; 13: entry = 6; 14: entry = 7; 15: entry = 7;
        endcase
      end
      51: begin : node51
        always @* case (a)
          0: entry = 0; 1: entry = 0; 2: entry = 1; 3: entry = 1; 4: entry = 2; 5: entry = 2; 6: entry = 3; 7: entry = 3;
        endcase
      end
      53: begin : node53
        always @* case (a)
          0: entry = 0; 1: entry = 1; 2: entry = 2; 3: entry = 3; 4: entry = 4; 5: entry = 5; 6: entry = 6; 7: entry = 7;
        endcase
      end
      56: begin : node56
        always @* case (a)
          0: entry = 0; 1: entry = 1; 2: entry = 2; 3: entry = 3; 4: entry = 4; 5: entry = 5; 6: entry = 6; 7: entry = 7;
        endcase
      end
      77: begin : node77
        always @* case (a)
          0: entry = 0; 1: entry = 0; 2: entry = 1; 3: entry = 1; 4: entry = 2; 5: entry = 2; 6: entry = 3; 7: entry = 3;
          8: entry = 4; 9: entry = 4; 10: entry = 5; 11: entry = 5; 12: entry = 6; 13: entry = 6; 14: entry = 7; 15: entry = 7;
        endcase
      end
      78: begin : node78
        always @* case (a)
          0: entry = 0; 1: entry = 0; 2: entry = 1; 3: entry = 1; 4: entry = 2; 5: entry = 2; 6: entry = 3; 7: entry = 3;
          8: entry = 4; 9: entry = 4; 10: entry = 5; 11: entry = 5; 12: entry = 6; 13: entry = 6; 14: entry = 7; 15: entry = 7;
        endcase
      end
      79: begin : node79
        always @* case (a)
          0: entry = 0; 1: entry = 0; 2: entry = 1; 3: entry = 1; 4: entry = 2; 5: entry = 2; 6: entry = 3; 7: entry = 3;
          8: entry = 4; 9: entry = 4; 10: entry = 5; 11: entry = 5; 12: entry = 6; 13: entry = 6; 14: entry = 7; 15: entry = 7;
        endcase
      end
      85: begin : node85
        always @* case (a)
          0: entry = 0; 1: entry = 0; 2: entry = 1; 3: entry = 1; 4: entry = 2; 5: entry = 2; 6: entry = 3; 7: entry = 3;
          8: entry = 4; 9: entry = 4; 10: entry = 5; 11: entry = 5; 12: entry = 6; 13: entry = 6; 14: entry = 7; 15: entry = 7;
        endcase
      end
      86: begin : node86
        always @* case (a)
          0: entry = 0; 1: entry = 0; 2: entry = 1; 3: entry = 1; 4: entry = 2; 5: entry = 2; 6: entry = 3; 7: entry = 3;
          8: entry = 4; 9: entry = 4; 10: entry = 5; 11: entry = 5; 12: entry = 6; 13: entry = 6; 14: entry = 7; 15: entry = 7;
        endcase
      end
      92: begin : node92
        always @* case (a)
          0: entry = 0; 1: entry = 1; 2: entry = 2; 3: entry = 3; 4: entry = 4; 5: entry = 5; 6: entry = 6; 7: entry = 7;
        endcase
      end
      99: begin : node99
        always @* case (a)
          0: entry = 0; 1: entry = 0; 2: entry = 1; 3: entry = 1; 4: entry = 2; 5: entry = 2; 6: entry = 3; 7: entry = 3;
        endcase
      end
      101: begin : node101
        always @* case (a)
          0: entry = 0; 1: entry = 0; 2: entry = 1; 3: entry = 1; 4: entry = 2; 5: entry = 2; 6: entry = 3; 7: entry = 3;
          8: entry = 4; 9: entry = 4; 10: entry = 5; 11: entry = 5; 12: entry = 6; 13: entry = 6; 14: entry = 7; 15: entry = 7;
        endcase
      end
      102: begin : node102
        always @* case (a)
          0: entry = 0; 1: entry = 0; 2: entry = 1; 3: entry = 1; 4: entry = 2; 5: entry = 2; 6: entry = 3; 7: entry = 3;
          8: entry = 4; 9: entry = 4; 10: entry = 5; 11: entry = 5; 12: entry = 6; 13: entry = 6; 14: entry = 7; 15: entry = 7;
        endcase
      end
      105: begin : node105
        always @* case (a)
          0: entry = 0; 1: entry = 1; 2: entry = 2; 3: entry = 3; 4: entry = 4; 5: entry = 5; 6: entry = 6; 7: entry = 7;
        endcase
      end
      106: begin : node106
        always @* case (a)
          0: entry = 0; 1: entry = 1; 2: entry = 2; 3: entry = 3; 4: entry = 4; 5: entry = 5; 6: entry = 6; 7: entry = 7;
        endcase
      end
      112: begin : node112
        always @* case (a)
          0: entry = 0; 1: entry = 1; 2: entry = 2; 3: entry = 3; 4: entry = 4; 5: entry = 5; 6: entry = 6; 7: entry = 7;
        endcase
      end
      155: begin : node155
        always @* case (a)
          0: entry = 0; 1: entry = 0; 2: entry = 1; 3: entry = 1; 4: entry = 2; 5: entry = 2; 6: entry = 3; 7: entry = 3;
          8: entry = 4; 9: entry = 4; 10: entry = 5; 11: entry = 5; 12: entry = 6; 13: entry = 6; 14: entry = 7; 15: entry = 7;
        endcase
      end
      157: begin : node157
        always @* case (a)
          0: entry = 0; 1: entry = 0; 2: entry = 1; 3: entry = 1; 4: entry = 2; 5: entry = 2; 6: entry = 3; 7: entry = 3;
          8: entry = 4; 9: entry = 4; 10: entry = 5; 11: entry = 5; 12: entry = 6; 13: entry = 6; 14: entry = 7; 15: entry = 7;
        endcase
      end
      158: begin : node158
        always @* case (a)
          0: entry = 0; 1: entry = 0; 2: entry = 1; 3: entry = 1; 4: entry = 2; 5: entry = 2; 6: entry = 3; 7: entry = 3;
          8: entry = 4; 9: entry = 4; 10: entry = 5; 11: entry = 5; 12: entry = 6; 13: entry = 6; 14: entry = 7; 15: entry = 7;
        endcase
      end
      171: begin : node171
        always @* case (a)
          0: entry = 0; 1: entry = 0; 2: entry = 1; 3: entry = 1; 4: entry = 2; 5: entry = 2; 6: entry = 3; 7: entry = 3;
          8: entry = 4; 9: entry = 4; 10: entry = 5; 11: entry = 5; 12: entry = 6; 13: entry = 6; 14: entry = 7; 15: entry = 7;
        endcase
      end
      199: begin : node199
        always @* case (a)
          0: entry = 0; 1: entry = 0; 2: entry = 1; 3: entry = 1; 4: entry = 2; 5: entry = 2; 6: entry = 3; 7: entry = 3;
          8: entry = 4; 9: entry = 4; 10: entry = 5; 11: entry = 5; 12: entry = 6; 13: entry = 6; 14: entry = 7; 15: entry = 7;
        endcase
      end
      204: begin : node204
        always @* case (a)
          0: entry = 0; 1: entry = 0; 2: entry = 1; 3: entry = 1; 4: entry = 2; 5: entry = 2; 6: entry = 3; 7: entry = 3;
          8: entry = 4; 9: entry = 4; 10: entry = 5; 11: entry = 5; 12: entry = 6; 13: entry = 6; 14: entry = 7; 15: entry = 7;
        endcase
      end
      212: begin : node212
        always @* case (a)
          0: entry = 0; 1: entry = 1; 2: entry = 2; 3: entry = 3; 4: entry = 4; 5: entry = 5; 6: entry = 6; 7: entry = 7;
        endcase
      end
      216: begin : node216
        always @* case (a)
          0: entry = 0; 1: entry = 1; 2: entry = 2; 3: entry = 3; 4: entry = 4; 5: entry = 5; 6: entry = 6; 7: entry = 7;
        endcase
      end
    endcase
  endgenerate
endmodule
