// One lane: each node's table on magnitudes; the sign passes by.
module p1024_opt_up_lane #(
  parameter NODE = 8,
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
          0: entry = 1; 1: entry = 3; 2: entry = 5; 3: entry = 7;
        endcase
      end
      2: begin : node2
        always @* case (a)
          0: entry = 1; 1: entry = 2; 2: entry = 4; 3: entry = 6; 4: entry = 8; 5: entry = 10; 6: entry = 13; 7: entry = 15;
        endcase
      end
      4: begin : node4
        always @* case (a)
          0: entry = 1; 1: entry = 3; 2: entry = 5; 3: entry = 7; 4: entry = 9; 5: entry = 11; 6: entry = 13; 7: entry = 15;
        endcase
      end
      5: begin : node5
        always @* case (a)
          0: entry = 0; 1: entry = 1; 2: entry = 2; 3: entry = 3; 4: entry = 4; 5: entry = 6; 6: entry = 8; 7: entry = 11;
        endcase
      end
      8: begin : node8
        always @* case (a)
          0: entry = 0; 1: entry = 0; 2: entry = 1; 3: entry = 1; 4: entry = 2; 5: entry = 2; 6: entry = 3; 7: entry = 3;
        endcase
      end
      9: begin : node9
        always @* case (a)
          0: entry = 1; 1: entry = 3; 2: entry = 5; 3: entry = 7;
        endcase
      end
      10: begin : node10
        always @* case (a)
          0: entry = 1; 1: entry = 1; 2: entry = 1; 3: entry = 3; 4: entry = 5; 5: entry = 7; 6: entry = 7; 7: entry = 7;
        endcase
      end
      11: begin : node11
        always @* case (a)
          0: entry = 0; 1: entry = 1; 2: entry = 1; 3: entry = 2; 4: entry = 2; 5: entry = 3; 6: entry = 3; 7: entry = 4;
          8: entry = 5; 9: entry = 5; 10: entry = 6; 11: entry = 6; 12: entry = 7; 13: entry = 7; 14: entry = 8; 15: entry = 10;
        endcase
      end
      12: begin : node12
        always @* case (a)
          0: entry = 0; 1: entry = 2; 2: entry = 4; 3: entry = 6;
        endcase
      end
      18: begin : node18
        always @* case (a)
          0: entry = 0; 1: entry = 0; 2: entry = 1; 3: entry = 1;
        endcase
      end
      19: begin : node19
        always @* case (a)
          0: entry = 1; 1: entry = 3; 2: entry = 5; 3: entry = 7;
        endcase
      end
      20: begin : node20
        always @* case (a)
          0: entry = 0; 1: entry = 0; 2: entry = 0; 3: entry = 0; 4: entry = 1; 5: entry = 1; 6: entry = 1; 7: entry = 1;
          8: entry = 2; 9: entry = 2; 10: entry = 2; 11: entry = 2; 12: entry = 3; 13: entry = 3; 14: entry = 3; 15: entry = 3;
        endcase
      end
      22: begin : node22
        always @* case (a)
          0: entry = 0; 1: entry = 0; 2: entry = 1; 3: entry = 1; 4: entry = 2; 5: entry = 2; 6: entry = 3; 7: entry = 3;
          8: entry = 4; 9: entry = 4; 10: entry = 5; 11: entry = 5; 12: entry = 6; 13: entry = 6; 14: entry = 7; 15: entry = 7;
        endcase
      end
      26: begin : node26
        always @* case (a)
          0: entry = 1; 1: entry = 1; 2: entry = 3; 3: entry = 3; 4: entry = 5; 5: entry = 5; 6: entry = 7; 7: entry = 7;
        endcase
      end
      38: begin : node38
        always @* case (a)
          0: entry = 0; 1: entry = 2; 2: entry = 4; 3: entry = 6; 4: entry = 8; 5: entry = 10; 6: entry = 12; 7: entry = 14;
        endcase
      end
      43: begin : node43
        always @* case (a)
          0: entry = 1; 1: entry = 3; 2: entry = 5; 3: entry = 7; 4: entry = 9; 5: entry = 11; 6: entry = 13; 7: entry = 15;
        endcase
      end
      44: begin : node44
        always @* case (a)
          0: entry = 0; 1: entry = 0; 2: entry = 1; 3: entry = 1; 4: entry = 2; 5: entry = 2; 6: entry = 3; 7: entry = 3;
          8: entry = 4; 9: entry = 4; 10: entry = 5; 11: entry = 5; 12: entry = 6; 13: entry = 6; 14: entry = 7; 15: entry = 7;
        endcase
      end
      45: begin : node45
        always @* case (a)
          0: entry = 0; 1: entry = 0; 2: entry = 1; 3: entry = 1; 4: entry = 2; 5: entry = 2; 6: entry = 3; 7: entry = 3;
          8: entry = 4; 9: entry = 4; 10: entry = 5; 11: entry = 5; 12: entry = 6; 13: entry = 6; 14: entry = 7; 15: entry = 7;
        endcase
      end
      46: begin : node46
        always @* case (a)
          0: entry = 0; 1: entry = 0; 2: entry = 0; 3: entry = 0; 4: entry = 1; 5: entry = 1; 6: entry = 1; 7: entry = 1;
          8: entry = 2; 9: entry = 2; 10: entry = 2; 11: entry = 2; 12: entry = 3; 13: entry = 3; 14: entry = 3; 15: entry = 3;
        endcase
      end
      51: begin : node51
        always @* case (a)
          0: entry = 0; 1: entry = 0; 2: entry = 1; 3: entry = 1; 4: entry = 2; 5: entry = 2; 6: entry = 3; 7: entry = 3;
        endcase
      end
      52: begin : node52
        always @* case (a)
          0: entry = 1; 1: entry = 3; 2: entry = 5; 3: entry = 7;
        endcase
      end
      53: begin : node53
        always @* case (a)
          0: entry = 0; 1: entry = 0; 2: entry = 0; 3: entry = 0; 4: entry = 1; 5: entry = 1; 6: entry = 1; 7: entry = 1;
          8: entry = 2; 9: entry = 2; 10: entry = 2; 11: entry = 2; 12: entry = 3; 13: entry = 3; 14: entry = 3; 15: entry = 3;
        endcase
      end
      56: begin : node56
        always @* case (a)
          0: entry = 0; 1: entry = 0; 2: entry = 1; 3: entry = 1; 4: entry = 2; 5: entry = 2; 6: entry = 3; 7: entry = 3;
        endcase
      end
      78: begin : node78
        always @* case (a)
          0: entry = 0; 1: entry = 2; 2: entry = 4; 3: entry = 6; 4: entry = 8; 5: entry = 10; 6: entry = 12; 7: entry = 14;
        endcase
      end
      86: begin : node86
        always @* case (a)
          0: entry = 1; 1: entry = 3; 2: entry = 5; 3: entry = 7; 4: entry = 9; 5: entry = 11; 6: entry = 13; 7: entry = 15;
        endcase
      end
      88: begin : node88
        always @* case (a)
          0: entry = 0; 1: entry = 0; 2: entry = 0; 3: entry = 0; 4: entry = 1; 5: entry = 1; 6: entry = 1; 7: entry = 1;
          8: entry = 2; 9: entry = 2; 10: entry = 2; 11: entry = 2; 12: entry = 3; 13: entry = 3; 14: entry = 3; 15: entry = 3;
        endcase
      end
      89: begin : node89
        always @* case (a)
          0: entry = 0; 1: entry = 0; 2: entry = 1; 3: entry = 1; 4: entry = 2; 5: entry = 2; 6: entry = 3; 7: entry = 3;
          8: entry = 4; 9: entry = 4; 10: entry = 5; 11: entry = 5; 12: entry = 6; 13: entry = 6; 14: entry = 7; 15: entry = 7;
        endcase
      end
      90: begin : node90
        always @* case (a)
          0: entry = 0; 1: entry = 0; 2: entry = 1; 3: entry = 1; 4: entry = 2; 5: entry = 2; 6: entry = 3; 7: entry = 3;
          8: entry = 4; 9: entry = 4; 10: entry = 5; 11: entry = 5; 12: entry = 6; 13: entry = 6; 14: entry = 7; 15: entry = 7;
        endcase
      end
      92: begin : node92
        always @* case (a)
          0: entry = 0; 1: entry = 0; 2: entry = 0; 3: entry = 1; 4: entry = 1; 5: entry = 1; 6: entry = 1; 7: entry = 1;
          8: entry = 2; 9: entry = 2; 10: entry = 2; 11: entry = 3; 12: entry = 3; 13: entry = 3; 14: entry = 3; 15: entry = 3;
        endcase
      end
      99: begin : node99
        always @* case (a)
          0: entry = 0; 1: entry = 0; 2: entry = 1; 3: entry = 1; 4: entry = 2; 5: entry = 2; 6: entry = 3; 7: entry = 3;
        endcase
      end
      100: begin : node100
        always @* case (a)
          0: entry = 0; 1: entry = 0; 2: entry = 1; 3: entry = 1; 4: entry = 2; 5: entry = 2; 6: entry = 3; 7: entry = 3;
        endcase
      end
      101: begin : node101
        always @* case (a)
          0: entry = 1; 1: entry = 3; 2: entry = 5; 3: entry = 7; 4: entry = 9; 5: entry = 11; 6: entry = 13; 7: entry = 15;
        endcase
      end
      105: begin : node105
        always @* case (a)
          0: entry = 0; 1: entry = 0; 2: entry = 0; 3: entry = 0; 4: entry = 1; 5: entry = 1; 6: entry = 1; 7: entry = 1;
          8: entry = 2; 9: entry = 2; 10: entry = 2; 11: entry = 2; 12: entry = 3; 13: entry = 3; 14: entry = 3; 15: entry = 3;
        endcase
      end
      106: begin : node106
        always @* case (a)
          0: entry = 0; 1: entry = 0; 2: entry = 0; 3: entry = 0; 4: entry = 1; 5: entry = 1; 6: entry = 1; 7: entry = 1;
          8: entry = 2; 9: entry = 2; 10: entry = 2; 11: entry = 2; 12: entry = 3; 13: entry = 3; 14: entry = 3; 15: entry = 3;
        endcase
      end
      112: begin : node112
        always @* case (a)
          0: entry = 0; 1: entry = 0; 2: entry = 1; 3: entry = 1; 4: entry = 2; 5: entry = 2; 6: entry = 3; 7: entry = 3;
        endcase
      end
      113: begin : node113
        always @* case (a)
          0: entry = 0; 1: entry = 0; 2: entry = 1; 3: entry = 1; 4: entry = 2; 5: entry = 2; 6: entry = 3; 7: entry = 3;
          8: entry = 4; 9: entry = 4; 10: entry = 5; 11: entry = 5; 12: entry = 6; 13: entry = 6; 14: entry = 7; 15: entry = 7;
        endcase
      end
      155: begin : node155
        always @* case (a)
          0: entry = 1; 1: entry = 3; 2: entry = 5; 3: entry = 7; 4: entry = 9; 5: entry = 11; 6: entry = 13; 7: entry = 15;
        endcase
      end
      167: begin : node167
        always @* case (a)
          0: entry = 0; 1: entry = 0; 2: entry = 1; 3: entry = 1; 4: entry = 2; 5: entry = 2; 6: entry = 3; 7: entry = 3;
          8: entry = 4; 9: entry = 4; 10: entry = 5; 11: entry = 5; 12: entry = 6; 13: entry = 6; 14: entry = 7; 15: entry = 7;
        endcase
      end
      172: begin : node172
        always @* case (a)
          0: entry = 0; 1: entry = 0; 2: entry = 1; 3: entry = 1; 4: entry = 2; 5: entry = 2; 6: entry = 3; 7: entry = 3;
        endcase
      end
      178: begin : node178
        always @* case (a)
          0: entry = 0; 1: entry = 0; 2: entry = 0; 3: entry = 0; 4: entry = 1; 5: entry = 1; 6: entry = 1; 7: entry = 1;
          8: entry = 2; 9: entry = 2; 10: entry = 2; 11: entry = 2; 12: entry = 3; 13: entry = 3; 14: entry = 3; 15: entry = 3;
        endcase
      end
      180: begin : node180
        always @* case (a)
          0: entry = 0; 1: entry = 0; 2: entry = 1; 3: entry = 1; 4: entry = 2; 5: entry = 2; 6: entry = 3; 7: entry = 3;
          8: entry = 4; 9: entry = 4; 10: entry = 5; 11: entry = 5; 12: entry = 6; 13: entry = 6; 14: entry = 7; 15: entry = 7;
        endcase
      end
      184: begin : node184
        always @* case (a)
          0: entry = 0; 1: entry = 0; 2: entry = 1; 3: entry = 1; 4: entry = 2; 5: entry = 2; 6: entry = 3; 7: entry = 3;
          8: entry = 4; 9: entry = 4; 10: entry = 5; 11: entry = 5; 12: entry = 6; 13: entry = 6; 14: entry = 7; 15: entry = 7;
        endcase
      end
      198: begin : node198
        always @* case (a)
          0: entry = 0; 1: entry = 0; 2: entry = 1; 3: entry = 1; 4: entry = 2; 5: entry = 2; 6: entry = 3; 7: entry = 3;
        endcase
      end
      202: begin : node202
        always @* case (a)
          0: entry = 0; 1: entry = 0; 2: entry = 1; 3: entry = 1; 4: entry = 2; 5: entry = 2; 6: entry = 3; 7: entry = 3;
        endcase
      end
      209: begin : node209
        always @* case (a)
          0: entry = 0; 1: entry = 0; 2: entry = 1; 3: entry = 1; 4: entry = 2; 5: entry = 2; 6: entry = 3; 7: entry = 3;
          8: entry = 4; 9: entry = 4; 10: entry = 5; 11: entry = 5; 12: entry = 6; 13: entry = 6; 14: entry = 7; 15: entry = 7;
        endcase
      end
      210: begin : node210
        always @* case (a)
          0: entry = 0; 1: entry = 0; 2: entry = 1; 3: entry = 1; 4: entry = 2; 5: entry = 2; 6: entry = 3; 7: entry = 3;
          8: entry = 4; 9: entry = 4; 10: entry = 5; 11: entry = 5; 12: entry = 6; 13: entry = 6; 14: entry = 7; 15: entry = 7;
        endcase
      end
      212: begin : node212
        always @* case (a)
          0: entry = 0; 1: entry = 0; 2: entry = 0; 3: entry = 0; 4: entry = 1; 5: entry = 1; 6: entry = 1; 7: entry = 1;
          8: entry = 2; 9: entry = 2; 10: entry = 2; 11: entry = 2; 12: entry = 3; 13: entry = 3; 14: entry = 3; 15: entry = 3;
        endcase
      end
      216: begin : node216
        always @* case (a)
          0: entry = 0; 1: entry = 0; 2: entry = 0; 3: entry = 1; 4: entry = 1; 5: entry = 1; 6: entry = 1; 7: entry = 1;
          8: entry = 2; 9: entry = 2; 10: entry = 2; 11: entry = 3; 12: entry = 3; 13: entry = 3; 14: entry = 3; 15: entry = 3;
        endcase
      end
      346: begin : node346
        always @* case (a)
          0: entry = 0; 1: entry = 0; 2: entry = 1; 3: entry = 1; 4: entry = 2; 5: entry = 2; 6: entry = 3; 7: entry = 3;
        endcase
      end
      358: begin : node358
        always @* case (a)
          0: entry = 0; 1: entry = 0; 2: entry = 1; 3: entry = 1; 4: entry = 2; 5: entry = 2; 6: entry = 3; 7: entry = 3;
          8: entry = 4; 9: entry = 4; 10: entry = 5; 11: entry = 5; 12: entry = 6; 13: entry = 6; 14: entry = 7; 15: entry = 7;
        endcase
      end
      368: begin : node368
        always @* case (a)
          0: entry = 0; 1: entry = 0; 2: entry = 1; 3: entry = 1; 4: entry = 2; 5: entry = 2; 6: entry = 3; 7: entry = 3;
          8: entry = 4; 9: entry = 4; 10: entry = 5; 11: entry = 5; 12: entry = 6; 13: entry = 6; 14: entry = 7; 15: entry = 7;
        endcase
      end
      406: begin : node406
        always @* case (a)
          0: entry = 0; 1: entry = 0; 2: entry = 1; 3: entry = 1; 4: entry = 2; 5: entry = 2; 6: entry = 3; 7: entry = 3;
        endcase
      end
      420: begin : node420
        always @* case (a)
          0: entry = 0; 1: entry = 0; 2: entry = 1; 3: entry = 1; 4: entry = 2; 5: entry = 2; 6: entry = 3; 7: entry = 3;
          8: entry = 4; 9: entry = 4; 10: entry = 5; 11: entry = 5; 12: entry = 6; 13: entry = 6; 14: entry = 7; 15: entry = 7;
        endcase
      end
      424: begin : node424
        always @* case (a)
          0: entry = 0; 1: entry = 0; 2: entry = 1; 3: entry = 1; 4: entry = 2; 5: entry = 2; 6: entry = 3; 7: entry = 3;
          8: entry = 4; 9: entry = 4; 10: entry = 5; 11: entry = 5; 12: entry = 6; 13: entry = 6; 14: entry = 7; 15: entry = 7;
        endcase
      end
      432: begin : node432
        always @* case (a)
          0: entry = 0; 1: entry = 0; 2: entry = 1; 3: entry = 1; 4: entry = 2; 5: entry = 2; 6: entry = 3; 7: entry = 3;
          8: entry = 4; 9: entry = 4; 10: entry = 5; 11: entry = 5; 12: entry = 6; 13: entry = 6; 14: entry = 7; 15: entry = 7;
        endcase
      end
      456: begin : node456
        always @* case (a)
          0: entry = 0; 1: entry = 0; 2: entry = 0; 3: entry = 0; 4: entry = 1; 5: entry = 1; 6: entry = 1; 7: entry = 1;
          8: entry = 2; 9: entry = 2; 10: entry = 2; 11: entry = 2; 12: entry = 3; 13: entry = 3; 14: entry = 3; 15: entry = 3;
        endcase
      end
    endcase
  endgenerate
endmodule
