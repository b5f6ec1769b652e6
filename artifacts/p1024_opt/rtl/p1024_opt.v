// Unrolled Fast-SSC decoder for P(1024,512), pipelined for 750 MHz. Written by polarsmith.
//
// Latency: 34 rising edges. One frame a cycle.
//
// clk        Rising edge.
// rst_n      Synchronous, active low. Clears only the valid pipeline.
// in_valid   in_llr holds a frame. The inputs enter logic, so drive them from registers.
// in_llr     Symbol i is in_llr[i*4 +: 4], in natural order: sign on top, then the magnitude.
//            A set sign means bit 1, and -0 is legal.
// out_valid  out_bits holds a result. Both come from registers.
// out_bits   The codeword, in the order of in_llr.
//
// A name begins with its tree node: n1 is the root, and n<i> has the children n<2i> and n<2i+1>.
// The suffix _c<t> marks a value delayed to cycle t.
module p1024_opt (
  input  wire clk,
  input  wire rst_n,
  input  wire in_valid,
  input  wire [4095:0] in_llr,
  output wire out_valid,
  output wire [1023:0] out_bits
);
  wire [34:0] valid;
  p1024_opt_valid valid_pipeline (.clk(clk), .rst_n(rst_n), .in_valid(in_valid), .valid(valid));
  assign out_valid = valid[34];

  wire [1023:0] n1_in_sign;
  wire [3071:0] n1_in_mag;
  wire [1023:0] result;
  p1024_opt_ports ports (
    .in_llr(in_llr), .sign(n1_in_sign), .mag(n1_in_mag), .result(result), .out_bits(out_bits));

  // ---- Cycle 0 ----
  wire [2047:0] n1_narrow_y;
  p1024_opt_narrow #(.LANES(1024), .NODE(1), .IN(3), .OUT(2)) n1_narrow (
    .a(n1_in_mag),
    .y(n1_narrow_y));
  wire [511:0] n1_f_sign;
  wire [1535:0] n1_f_mag;
  p1024_opt_f #(.LANES(512), .MAG(3)) n1_f (
    .a_sign(n1_in_sign[511:0]), .a_mag(n1_in_mag[1535:0]),
    .b_sign(n1_in_sign[1023:512]), .b_mag(n1_in_mag[3071:1536]),
    .sign(n1_f_sign), .mag(n1_f_mag));
  wire [255:0] n2_f_sign;
  wire [767:0] n2_f_mag;
  p1024_opt_f #(.LANES(256), .MAG(3)) n2_f (
    .a_sign(n1_f_sign[255:0]), .a_mag(n1_f_mag[767:0]),
    .b_sign(n1_f_sign[511:256]), .b_mag(n1_f_mag[1535:768]),
    .sign(n2_f_sign), .mag(n2_f_mag));
  wire [127:0] n4_f_sign;
  wire [383:0] n4_f_mag;
  p1024_opt_f #(.LANES(128), .MAG(3)) n4_f (
    .a_sign(n2_f_sign[127:0]), .a_mag(n2_f_mag[383:0]),
    .b_sign(n2_f_sign[255:128]), .b_mag(n2_f_mag[767:384]),
    .sign(n4_f_sign), .mag(n4_f_mag));
  wire [255:0] n8_up_y;
  p1024_opt_up #(.LANES(128), .NODE(8), .IN(3), .OUT(2)) n8_up (
    .a(n4_f_mag),
    .y(n8_up_y));
  wire [255:0] n8_rep_add_sum;
  p1024_opt_rep_first #(.LANES(64), .MAG(2)) n8_rep_add (
    .a_sign(n4_f_sign[63:0]), .a_mag(n8_up_y[127:0]),
    .b_sign(n4_f_sign[127:64]), .b_mag(n8_up_y[255:128]),
    .sum(n8_rep_add_sum));
  wire [159:0] n8_rep_add_2_sum;
  p1024_opt_rep_add #(.LANES(32), .WIDTH(4)) n8_rep_add_2 (
    .a(n8_rep_add_sum[127:0]), .b(n8_rep_add_sum[255:128]),
    .sum(n8_rep_add_2_sum));
  wire [95:0] n8_rep_add_3_sum;
  p1024_opt_rep_add #(.LANES(16), .WIDTH(5)) n8_rep_add_3 (
    .a(n8_rep_add_2_sum[79:0]), .b(n8_rep_add_2_sum[159:80]),
    .sum(n8_rep_add_3_sum));
  wire [55:0] n8_rep_add_4_sum;
  p1024_opt_rep_add #(.LANES(8), .WIDTH(6)) n8_rep_add_4 (
    .a(n8_rep_add_3_sum[47:0]), .b(n8_rep_add_3_sum[95:48]),
    .sum(n8_rep_add_4_sum));

  // ---- Cycle 1 ----
  wire [511:0] n1_f_sign_c1;
  p1024_opt_delay #(.WIDTH(512), .DEPTH(1)) n1_f_sign_c1_delay (
    .clk(clk), .d(n1_f_sign),
    .q(n1_f_sign_c1));
  wire [1535:0] n1_f_mag_c1;
  p1024_opt_delay #(.WIDTH(1536), .DEPTH(1)) n1_f_mag_c1_delay (
    .clk(clk), .d(n1_f_mag),
    .q(n1_f_mag_c1));
  wire [55:0] n8_rep_add_4_sum_c1;
  p1024_opt_delay #(.WIDTH(56), .DEPTH(1)) n8_rep_add_4_sum_c1_delay (
    .clk(clk), .d(n8_rep_add_4_sum),
    .q(n8_rep_add_4_sum_c1));
  wire [31:0] n8_rep_add_5_sum;
  p1024_opt_rep_add #(.LANES(4), .WIDTH(7)) n8_rep_add_5 (
    .a(n8_rep_add_4_sum_c1[27:0]), .b(n8_rep_add_4_sum_c1[55:28]),
    .sum(n8_rep_add_5_sum));
  wire [17:0] n8_rep_add_6_sum;
  p1024_opt_rep_add #(.LANES(2), .WIDTH(8)) n8_rep_add_6 (
    .a(n8_rep_add_5_sum[15:0]), .b(n8_rep_add_5_sum[31:16]),
    .sum(n8_rep_add_6_sum));
  wire [0:0] n8_rep_sign;
  p1024_opt_rep_sign #(.LANES(1), .WIDTH(9)) n8_rep (
    .a(n8_rep_add_6_sum[8:0]), .b(n8_rep_add_6_sum[17:9]),
    .sign(n8_rep_sign));
  wire [255:0] n4_recompute_sign;
  wire [767:0] n4_recompute_mag;
  p1024_opt_f #(.LANES(256), .MAG(3)) n4_recompute (
    .a_sign(n1_f_sign_c1[255:0]), .a_mag(n1_f_mag_c1[767:0]),
    .b_sign(n1_f_sign_c1[511:256]), .b_mag(n1_f_mag_c1[1535:768]),
    .sign(n4_recompute_sign), .mag(n4_recompute_mag));
  wire [1023:0] n4_up_y;
  p1024_opt_up #(.LANES(256), .NODE(4), .IN(3), .OUT(4)) n4_up (
    .a(n4_recompute_mag),
    .y(n4_up_y));
  wire [127:0] n4_g_sign;
  wire [511:0] n4_g_mag;
  p1024_opt_g #(.LANES(128), .MAG(4), .SUM(4)) n4_g (
    .a_sign(n4_recompute_sign[127:0]), .a_mag(n4_up_y[511:0]),
    .b_sign(n4_recompute_sign[255:128]), .b_mag(n4_up_y[1023:512]),
    .beta({128{n8_rep_sign}}),
    .sign(n4_g_sign), .mag(n4_g_mag));
  wire [255:0] n4_down_y;
  p1024_opt_down #(.LANES(128), .NODE(4), .IN(4), .OUT(2)) n4_down (
    .a(n4_g_mag),
    .y(n4_down_y));
  wire [383:0] n9_up_y;
  p1024_opt_up #(.LANES(128), .NODE(9), .IN(2), .OUT(3)) n9_up (
    .a(n4_down_y),
    .y(n9_up_y));
  wire [63:0] n9_f_sign;
  wire [127:0] n9_f_mag;
  p1024_opt_f #(.LANES(64), .MAG(2)) n9_f (
    .a_sign(n4_g_sign[63:0]), .a_mag(n4_down_y[127:0]),
    .b_sign(n4_g_sign[127:64]), .b_mag(n4_down_y[255:128]),
    .sign(n9_f_sign), .mag(n9_f_mag));
  wire [63:0] n18_up_y;
  p1024_opt_up #(.LANES(64), .NODE(18), .IN(2), .OUT(1)) n18_up (
    .a(n9_f_mag),
    .y(n18_up_y));
  wire [95:0] n18_rep_add_sum;
  p1024_opt_rep_first #(.LANES(32), .MAG(1)) n18_rep_add (
    .a_sign(n9_f_sign[31:0]), .a_mag(n18_up_y[31:0]),
    .b_sign(n9_f_sign[63:32]), .b_mag(n18_up_y[63:32]),
    .sum(n18_rep_add_sum));
  wire [63:0] n9_g_ahead_unlike;
  wire [63:0] n9_g_ahead_total_sign;
  wire [63:0] n9_g_ahead_distance_sign;
  wire [255:0] n9_g_ahead_total;
  wire [255:0] n9_g_ahead_distance;
  p1024_opt_g_ahead #(.LANES(64), .MAG(3), .SUM(4)) n9_g_ahead (
    .a_sign(n4_g_sign[63:0]), .a_mag(n9_up_y[191:0]),
    .b_sign(n4_g_sign[127:64]), .b_mag(n9_up_y[383:192]),
    .unlike(n9_g_ahead_unlike), .total_sign(n9_g_ahead_total_sign), .distance_sign(n9_g_ahead_distance_sign), .total(n9_g_ahead_total), .distance(n9_g_ahead_distance));
  wire [191:0] n9_down_2_y;
  p1024_opt_down #(.LANES(64), .NODE(9), .IN(4), .OUT(3)) n9_down_2 (
    .a(n9_g_ahead_distance),
    .y(n9_down_2_y));
  wire [191:0] n9_down_y;
  p1024_opt_down #(.LANES(64), .NODE(9), .IN(4), .OUT(3)) n9_down (
    .a(n9_g_ahead_total),
    .y(n9_down_y));
  wire [63:0] n18_rep_add_2_sum;
  p1024_opt_rep_add #(.LANES(16), .WIDTH(3)) n18_rep_add_2 (
    .a(n18_rep_add_sum[47:0]), .b(n18_rep_add_sum[95:48]),
    .sum(n18_rep_add_2_sum));
  wire [63:0] n9_g_pick_sign;
  wire [191:0] n9_g_pick_mag;
  p1024_opt_g_pick #(.LANES(64), .MAG(3)) n9_g_pick (
    .unlike(n9_g_ahead_unlike), .total_sign(n9_g_ahead_total_sign),
    .distance_sign(n9_g_ahead_distance_sign), .total(n9_down_y),
    .distance(n9_down_2_y), .beta(64'b0),
    .sign(n9_g_pick_sign), .mag(n9_g_pick_mag));
  wire [63:0] n9_g_pick_2_sign;
  wire [191:0] n9_g_pick_2_mag;
  p1024_opt_g_pick #(.LANES(64), .MAG(3)) n9_g_pick_2 (
    .unlike(n9_g_ahead_unlike), .total_sign(n9_g_ahead_distance_sign),
    .distance_sign(n9_g_ahead_total_sign), .total(n9_down_2_y),
    .distance(n9_down_y), .beta(64'b0),
    .sign(n9_g_pick_2_sign), .mag(n9_g_pick_2_mag));

  // ---- Cycle 2 ----
  wire [63:0] n18_rep_add_2_sum_c2;
  p1024_opt_delay #(.WIDTH(64), .DEPTH(1)) n18_rep_add_2_sum_c2_delay (
    .clk(clk), .d(n18_rep_add_2_sum),
    .q(n18_rep_add_2_sum_c2));
  wire [63:0] n9_g_pick_sign_c2;
  p1024_opt_delay #(.WIDTH(64), .DEPTH(1)) n9_g_pick_sign_c2_delay (
    .clk(clk), .d(n9_g_pick_sign),
    .q(n9_g_pick_sign_c2));
  wire [191:0] n9_g_pick_mag_c2;
  p1024_opt_delay #(.WIDTH(192), .DEPTH(1)) n9_g_pick_mag_c2_delay (
    .clk(clk), .d(n9_g_pick_mag),
    .q(n9_g_pick_mag_c2));
  wire [63:0] n9_g_pick_2_sign_c2;
  p1024_opt_delay #(.WIDTH(64), .DEPTH(1)) n9_g_pick_2_sign_c2_delay (
    .clk(clk), .d(n9_g_pick_2_sign),
    .q(n9_g_pick_2_sign_c2));
  wire [191:0] n9_g_pick_2_mag_c2;
  p1024_opt_delay #(.WIDTH(192), .DEPTH(1)) n9_g_pick_2_mag_c2_delay (
    .clk(clk), .d(n9_g_pick_2_mag),
    .q(n9_g_pick_2_mag_c2));
  wire [127:0] n19_narrow_y;
  p1024_opt_narrow #(.LANES(64), .NODE(19), .IN(3), .OUT(2)) n19_narrow (
    .a(n9_g_pick_mag_c2),
    .y(n19_narrow_y));
  wire [127:0] n19_narrow_2_y;
  p1024_opt_narrow #(.LANES(64), .NODE(19), .IN(3), .OUT(2)) n19_narrow_2 (
    .a(n9_g_pick_2_mag_c2),
    .y(n19_narrow_2_y));
  wire [31:0] n19_f_sign;
  wire [95:0] n19_f_mag;
  p1024_opt_f #(.LANES(32), .MAG(3)) n19_f (
    .a_sign(n9_g_pick_sign_c2[31:0]), .a_mag(n9_g_pick_mag_c2[95:0]),
    .b_sign(n9_g_pick_sign_c2[63:32]), .b_mag(n9_g_pick_mag_c2[191:96]),
    .sign(n19_f_sign), .mag(n19_f_mag));
  wire [127:0] n38_up_y;
  p1024_opt_up #(.LANES(32), .NODE(38), .IN(3), .OUT(4)) n38_up (
    .a(n19_f_mag),
    .y(n38_up_y));
  wire [39:0] n18_rep_add_3_sum;
  p1024_opt_rep_add #(.LANES(8), .WIDTH(4)) n18_rep_add_3 (
    .a(n18_rep_add_2_sum_c2[31:0]), .b(n18_rep_add_2_sum_c2[63:32]),
    .sum(n18_rep_add_3_sum));
  wire [31:0] n19_f_2_sign;
  wire [95:0] n19_f_2_mag;
  p1024_opt_f #(.LANES(32), .MAG(3)) n19_f_2 (
    .a_sign(n9_g_pick_2_sign_c2[31:0]), .a_mag(n9_g_pick_2_mag_c2[95:0]),
    .b_sign(n9_g_pick_2_sign_c2[63:32]), .b_mag(n9_g_pick_2_mag_c2[191:96]),
    .sign(n19_f_2_sign), .mag(n19_f_2_mag));
  wire [127:0] n38_up_2_y;
  p1024_opt_up #(.LANES(32), .NODE(38), .IN(3), .OUT(4)) n38_up_2 (
    .a(n19_f_2_mag),
    .y(n38_up_2_y));
  wire [23:0] n18_rep_add_4_sum;
  p1024_opt_rep_add #(.LANES(4), .WIDTH(5)) n18_rep_add_4 (
    .a(n18_rep_add_3_sum[19:0]), .b(n18_rep_add_3_sum[39:20]),
    .sum(n18_rep_add_4_sum));
  wire [15:0] n38_g0_sign;
  wire [63:0] n38_g0_mag;
  p1024_opt_g0 #(.LANES(16), .MAG(4), .SUM(4)) n38_g0 (
    .a_sign(n19_f_sign[15:0]), .a_mag(n38_up_y[63:0]),
    .b_sign(n19_f_sign[31:16]), .b_mag(n38_up_y[127:64]),
    .sign(n38_g0_sign), .mag(n38_g0_mag));
  wire [15:0] n38_g0_2_sign;
  wire [63:0] n38_g0_2_mag;
  p1024_opt_g0 #(.LANES(16), .MAG(4), .SUM(4)) n38_g0_2 (
    .a_sign(n19_f_2_sign[15:0]), .a_mag(n38_up_2_y[63:0]),
    .b_sign(n19_f_2_sign[31:16]), .b_mag(n38_up_2_y[127:64]),
    .sign(n38_g0_2_sign), .mag(n38_g0_2_mag));
  wire [47:0] n38_down_y;
  p1024_opt_down #(.LANES(16), .NODE(38), .IN(4), .OUT(3)) n38_down (
    .a(n38_g0_mag),
    .y(n38_down_y));
  wire [47:0] n38_down_2_y;
  p1024_opt_down #(.LANES(16), .NODE(38), .IN(4), .OUT(3)) n38_down_2 (
    .a(n38_g0_2_mag),
    .y(n38_down_2_y));
  wire [13:0] n18_rep_add_5_sum;
  p1024_opt_rep_add #(.LANES(2), .WIDTH(6)) n18_rep_add_5 (
    .a(n18_rep_add_4_sum[11:0]), .b(n18_rep_add_4_sum[23:12]),
    .sum(n18_rep_add_5_sum));
  wire [7:0] n77_g0_sign;
  wire [31:0] n77_g0_mag;
  p1024_opt_g0 #(.LANES(8), .MAG(3), .SUM(4)) n77_g0 (
    .a_sign(n38_g0_sign[7:0]), .a_mag(n38_down_y[23:0]),
    .b_sign(n38_g0_sign[15:8]), .b_mag(n38_down_y[47:24]),
    .sign(n77_g0_sign), .mag(n77_g0_mag));
  wire [23:0] n77_down_y;
  p1024_opt_down #(.LANES(8), .NODE(77), .IN(4), .OUT(3)) n77_down (
    .a(n77_g0_mag),
    .y(n77_down_y));
  wire [31:0] n155_up_y;
  p1024_opt_up #(.LANES(8), .NODE(155), .IN(3), .OUT(4)) n155_up (
    .a(n77_down_y),
    .y(n155_up_y));
  wire [7:0] n77_g0_2_sign;
  wire [31:0] n77_g0_2_mag;
  p1024_opt_g0 #(.LANES(8), .MAG(3), .SUM(4)) n77_g0_2 (
    .a_sign(n38_g0_2_sign[7:0]), .a_mag(n38_down_2_y[23:0]),
    .b_sign(n38_g0_2_sign[15:8]), .b_mag(n38_down_2_y[47:24]),
    .sign(n77_g0_2_sign), .mag(n77_g0_2_mag));
  wire [23:0] n77_down_2_y;
  p1024_opt_down #(.LANES(8), .NODE(77), .IN(4), .OUT(3)) n77_down_2 (
    .a(n77_g0_2_mag),
    .y(n77_down_2_y));
  wire [31:0] n155_up_2_y;
  p1024_opt_up #(.LANES(8), .NODE(155), .IN(3), .OUT(4)) n155_up_2 (
    .a(n77_down_2_y),
    .y(n155_up_2_y));
  wire [0:0] n18_rep_sign;
  p1024_opt_rep_sign #(.LANES(1), .WIDTH(7)) n18_rep (
    .a(n18_rep_add_5_sum[6:0]), .b(n18_rep_add_5_sum[13:7]),
    .sign(n18_rep_sign));
  wire [3:0] n155_g0_sign;
  wire [15:0] n155_g0_mag;
  p1024_opt_g0 #(.LANES(4), .MAG(4), .SUM(4)) n155_g0 (
    .a_sign(n77_g0_sign[3:0]), .a_mag(n155_up_y[15:0]),
    .b_sign(n77_g0_sign[7:4]), .b_mag(n155_up_y[31:16]),
    .sign(n155_g0_sign), .mag(n155_g0_mag));
  wire [3:0] n155_g0_2_sign;
  wire [15:0] n155_g0_2_mag;
  p1024_opt_g0 #(.LANES(4), .MAG(4), .SUM(4)) n155_g0_2 (
    .a_sign(n77_g0_2_sign[3:0]), .a_mag(n155_up_2_y[15:0]),
    .b_sign(n77_g0_2_sign[7:4]), .b_mag(n155_up_2_y[31:16]),
    .sign(n155_g0_2_sign), .mag(n155_g0_2_mag));
  wire [11:0] n155_down_y;
  p1024_opt_down #(.LANES(4), .NODE(155), .IN(4), .OUT(3)) n155_down (
    .a(n155_g0_mag),
    .y(n155_down_y));
  wire [11:0] n155_down_2_y;
  p1024_opt_down #(.LANES(4), .NODE(155), .IN(4), .OUT(3)) n155_down_2 (
    .a(n155_g0_2_mag),
    .y(n155_down_2_y));
  wire [1:0] n311_spc_parity_y;
  p1024_opt_xor #(.LANES(2)) n311_spc_parity (
    .a(n155_g0_sign[1:0]), .b(n155_g0_sign[3:2]),
    .y(n311_spc_parity_y));
  wire [1:0] n311_spc_parity_3_y;
  p1024_opt_xor #(.LANES(2)) n311_spc_parity_3 (
    .a(n155_g0_2_sign[1:0]), .b(n155_g0_2_sign[3:2]),
    .y(n311_spc_parity_3_y));
  wire [191:0] n19_up_y;
  p1024_opt_up #(.LANES(64), .NODE(19), .IN(2), .OUT(3)) n19_up (
    .a(n19_narrow_y),
    .y(n19_up_y));
  wire [191:0] n19_up_2_y;
  p1024_opt_up #(.LANES(64), .NODE(19), .IN(2), .OUT(3)) n19_up_2 (
    .a(n19_narrow_2_y),
    .y(n19_up_2_y));
  wire [0:0] n311_spc_parity_2_y;
  p1024_opt_xor #(.LANES(1)) n311_spc_parity_2 (
    .a(n311_spc_parity_y[0]), .b(n311_spc_parity_y[1]),
    .y(n311_spc_parity_2_y));
  wire [0:0] n311_spc_parity_4_y;
  p1024_opt_xor #(.LANES(1)) n311_spc_parity_4 (
    .a(n311_spc_parity_3_y[0]), .b(n311_spc_parity_3_y[1]),
    .y(n311_spc_parity_4_y));
  wire [11:0] n311_spc_order_wins;
  p1024_opt_spc_order #(.LANES(6), .MAG(3)) n311_spc_order (
    .pair({n155_down_y[11:6], n155_down_y[11:9], n155_down_y[5:3], n155_down_y[11:9],
      n155_down_y[2:0], n155_down_y[8:3], n155_down_y[8:6], n155_down_y[2:0],
      n155_down_y[5:0]}),
    .wins(n311_spc_order_wins));
  wire [11:0] n311_spc_order_2_wins;
  p1024_opt_spc_order #(.LANES(6), .MAG(3)) n311_spc_order_2 (
    .pair({n155_down_2_y[11:6], n155_down_2_y[11:9], n155_down_2_y[5:3], n155_down_2_y[11:9],
      n155_down_2_y[2:0], n155_down_2_y[8:3], n155_down_2_y[8:6], n155_down_2_y[2:0],
      n155_down_2_y[5:0]}),
    .wins(n311_spc_order_2_wins));
  wire [3:0] n311_spc_all_y;
  p1024_opt_all #(.LANES(4)) n311_spc_all (
    .four({n311_spc_parity_2_y, n311_spc_order_wins[11], n311_spc_order_wins[9], n311_spc_order_wins[7],
      n311_spc_parity_2_y, n311_spc_order_wins[10], n311_spc_order_wins[5], n311_spc_order_wins[3],
      n311_spc_parity_2_y, n311_spc_order_wins[8], n311_spc_order_wins[4], n311_spc_order_wins[1],
      n311_spc_parity_2_y, n311_spc_order_wins[6], n311_spc_order_wins[2], n311_spc_order_wins[0]}),
    .y(n311_spc_all_y));
  wire [3:0] n311_spc_all_2_y;
  p1024_opt_all #(.LANES(4)) n311_spc_all_2 (
    .four({n311_spc_parity_4_y, n311_spc_order_2_wins[11], n311_spc_order_2_wins[9], n311_spc_order_2_wins[7],
      n311_spc_parity_4_y, n311_spc_order_2_wins[10], n311_spc_order_2_wins[5], n311_spc_order_2_wins[3],
      n311_spc_parity_4_y, n311_spc_order_2_wins[8], n311_spc_order_2_wins[4], n311_spc_order_2_wins[1],
      n311_spc_parity_4_y, n311_spc_order_2_wins[6], n311_spc_order_2_wins[2], n311_spc_order_2_wins[0]}),
    .y(n311_spc_all_2_y));
  wire [3:0] n311_spc_y;
  p1024_opt_xor #(.LANES(4)) n311_spc (
    .a(n155_g0_sign), .b(n311_spc_all_y),
    .y(n311_spc_y));
  wire [3:0] n311_spc_2_y;
  p1024_opt_xor #(.LANES(4)) n311_spc_2 (
    .a(n155_g0_2_sign), .b(n311_spc_all_2_y),
    .y(n311_spc_2_y));
  wire [31:0] n19_g_ahead_unlike;
  wire [31:0] n19_g_ahead_total_sign;
  wire [31:0] n19_g_ahead_distance_sign;
  wire [127:0] n19_g_ahead_total;
  wire [127:0] n19_g_ahead_distance;
  p1024_opt_g_ahead #(.LANES(32), .MAG(3), .SUM(4)) n19_g_ahead (
    .a_sign(n9_g_pick_sign_c2[31:0]), .a_mag(n19_up_y[95:0]),
    .b_sign(n9_g_pick_sign_c2[63:32]), .b_mag(n19_up_y[191:96]),
    .unlike(n19_g_ahead_unlike), .total_sign(n19_g_ahead_total_sign), .distance_sign(n19_g_ahead_distance_sign), .total(n19_g_ahead_total), .distance(n19_g_ahead_distance));
  wire [2:0] n38_information_y = n311_spc_y[2:0];
  wire [31:0] n19_g_ahead_2_unlike;
  wire [31:0] n19_g_ahead_2_total_sign;
  wire [31:0] n19_g_ahead_2_distance_sign;
  wire [127:0] n19_g_ahead_2_total;
  wire [127:0] n19_g_ahead_2_distance;
  p1024_opt_g_ahead #(.LANES(32), .MAG(3), .SUM(4)) n19_g_ahead_2 (
    .a_sign(n9_g_pick_2_sign_c2[31:0]), .a_mag(n19_up_2_y[95:0]),
    .b_sign(n9_g_pick_2_sign_c2[63:32]), .b_mag(n19_up_2_y[191:96]),
    .unlike(n19_g_ahead_2_unlike), .total_sign(n19_g_ahead_2_total_sign), .distance_sign(n19_g_ahead_2_distance_sign), .total(n19_g_ahead_2_total), .distance(n19_g_ahead_2_distance));
  wire [2:0] n38_information_2_y = n311_spc_2_y[2:0];
  wire [95:0] n19_down_2_y;
  p1024_opt_down #(.LANES(32), .NODE(19), .IN(4), .OUT(3)) n19_down_2 (
    .a(n19_g_ahead_distance),
    .y(n19_down_2_y));
  wire [95:0] n19_down_y;
  p1024_opt_down #(.LANES(32), .NODE(19), .IN(4), .OUT(3)) n19_down (
    .a(n19_g_ahead_total),
    .y(n19_down_y));
  wire [95:0] n19_down_4_y;
  p1024_opt_down #(.LANES(32), .NODE(19), .IN(4), .OUT(3)) n19_down_4 (
    .a(n19_g_ahead_2_distance),
    .y(n19_down_4_y));
  wire [95:0] n19_down_3_y;
  p1024_opt_down #(.LANES(32), .NODE(19), .IN(4), .OUT(3)) n19_down_3 (
    .a(n19_g_ahead_2_total),
    .y(n19_down_3_y));
  wire [31:0] n19_g_pick_sign;
  wire [95:0] n19_g_pick_mag;
  p1024_opt_g_pick #(.LANES(32), .MAG(3)) n19_g_pick (
    .unlike(n19_g_ahead_unlike), .total_sign(n19_g_ahead_total_sign),
    .distance_sign(n19_g_ahead_distance_sign), .total(n19_down_y),
    .distance(n19_down_2_y), .beta({8{n311_spc_y}}),
    .sign(n19_g_pick_sign), .mag(n19_g_pick_mag));
  wire [31:0] n19_g_pick_2_sign;
  wire [95:0] n19_g_pick_2_mag;
  p1024_opt_g_pick #(.LANES(32), .MAG(3)) n19_g_pick_2 (
    .unlike(n19_g_ahead_2_unlike), .total_sign(n19_g_ahead_2_total_sign),
    .distance_sign(n19_g_ahead_2_distance_sign), .total(n19_down_3_y),
    .distance(n19_down_4_y), .beta({8{n311_spc_2_y}}),
    .sign(n19_g_pick_2_sign), .mag(n19_g_pick_2_mag));

  // ---- Cycle 3 ----
  wire [31:0] n19_g_pick_sign_c3;
  p1024_opt_delay #(.WIDTH(32), .DEPTH(1)) n19_g_pick_sign_c3_delay (
    .clk(clk), .d(n19_g_pick_sign),
    .q(n19_g_pick_sign_c3));
  wire [95:0] n19_g_pick_mag_c3;
  p1024_opt_delay #(.WIDTH(96), .DEPTH(1)) n19_g_pick_mag_c3_delay (
    .clk(clk), .d(n19_g_pick_mag),
    .q(n19_g_pick_mag_c3));
  wire [31:0] n19_g_pick_2_sign_c3;
  p1024_opt_delay #(.WIDTH(32), .DEPTH(1)) n19_g_pick_2_sign_c3_delay (
    .clk(clk), .d(n19_g_pick_2_sign),
    .q(n19_g_pick_2_sign_c3));
  wire [95:0] n19_g_pick_2_mag_c3;
  p1024_opt_delay #(.WIDTH(96), .DEPTH(1)) n19_g_pick_2_mag_c3_delay (
    .clk(clk), .d(n19_g_pick_2_mag),
    .q(n19_g_pick_2_mag_c3));
  wire [15:0] n39_f_sign;
  wire [47:0] n39_f_mag;
  p1024_opt_f #(.LANES(16), .MAG(3)) n39_f (
    .a_sign(n19_g_pick_sign_c3[15:0]), .a_mag(n19_g_pick_mag_c3[47:0]),
    .b_sign(n19_g_pick_sign_c3[31:16]), .b_mag(n19_g_pick_mag_c3[95:48]),
    .sign(n39_f_sign), .mag(n39_f_mag));
  wire [63:0] n78_up_y;
  p1024_opt_up #(.LANES(16), .NODE(78), .IN(3), .OUT(4)) n78_up (
    .a(n39_f_mag),
    .y(n78_up_y));
  wire [15:0] n39_f_2_sign;
  wire [47:0] n39_f_2_mag;
  p1024_opt_f #(.LANES(16), .MAG(3)) n39_f_2 (
    .a_sign(n19_g_pick_2_sign_c3[15:0]), .a_mag(n19_g_pick_2_mag_c3[47:0]),
    .b_sign(n19_g_pick_2_sign_c3[31:16]), .b_mag(n19_g_pick_2_mag_c3[95:48]),
    .sign(n39_f_2_sign), .mag(n39_f_2_mag));
  wire [63:0] n78_up_2_y;
  p1024_opt_up #(.LANES(16), .NODE(78), .IN(3), .OUT(4)) n78_up_2 (
    .a(n39_f_2_mag),
    .y(n78_up_2_y));
  wire [7:0] n78_g0_sign;
  wire [31:0] n78_g0_mag;
  p1024_opt_g0 #(.LANES(8), .MAG(4), .SUM(4)) n78_g0 (
    .a_sign(n39_f_sign[7:0]), .a_mag(n78_up_y[31:0]),
    .b_sign(n39_f_sign[15:8]), .b_mag(n78_up_y[63:32]),
    .sign(n78_g0_sign), .mag(n78_g0_mag));
  wire [23:0] n78_down_y;
  p1024_opt_down #(.LANES(8), .NODE(78), .IN(4), .OUT(3)) n78_down (
    .a(n78_g0_mag),
    .y(n78_down_y));
  wire [7:0] n78_g0_2_sign;
  wire [31:0] n78_g0_2_mag;
  p1024_opt_g0 #(.LANES(8), .MAG(4), .SUM(4)) n78_g0_2 (
    .a_sign(n39_f_2_sign[7:0]), .a_mag(n78_up_2_y[31:0]),
    .b_sign(n39_f_2_sign[15:8]), .b_mag(n78_up_2_y[63:32]),
    .sign(n78_g0_2_sign), .mag(n78_g0_2_mag));
  wire [23:0] n78_down_2_y;
  p1024_opt_down #(.LANES(8), .NODE(78), .IN(4), .OUT(3)) n78_down_2 (
    .a(n78_g0_2_mag),
    .y(n78_down_2_y));
  wire [3:0] n157_f_sign;
  wire [11:0] n157_f_mag;
  p1024_opt_f #(.LANES(4), .MAG(3)) n157_f (
    .a_sign(n78_g0_sign[3:0]), .a_mag(n78_down_y[11:0]),
    .b_sign(n78_g0_sign[7:4]), .b_mag(n78_down_y[23:12]),
    .sign(n157_f_sign), .mag(n157_f_mag));
  wire [3:0] n157_f_2_sign;
  wire [11:0] n157_f_2_mag;
  p1024_opt_f #(.LANES(4), .MAG(3)) n157_f_2 (
    .a_sign(n78_g0_2_sign[3:0]), .a_mag(n78_down_2_y[11:0]),
    .b_sign(n78_g0_2_sign[7:4]), .b_mag(n78_down_2_y[23:12]),
    .sign(n157_f_2_sign), .mag(n157_f_2_mag));
  wire [3:0] n157_g_ahead_unlike;
  wire [3:0] n157_g_ahead_total_sign;
  wire [3:0] n157_g_ahead_distance_sign;
  wire [15:0] n157_g_ahead_total;
  wire [15:0] n157_g_ahead_distance;
  p1024_opt_g_ahead #(.LANES(4), .MAG(3), .SUM(4)) n157_g_ahead (
    .a_sign(n78_g0_sign[3:0]), .a_mag(n78_down_y[11:0]),
    .b_sign(n78_g0_sign[7:4]), .b_mag(n78_down_y[23:12]),
    .unlike(n157_g_ahead_unlike), .total_sign(n157_g_ahead_total_sign), .distance_sign(n157_g_ahead_distance_sign), .total(n157_g_ahead_total), .distance(n157_g_ahead_distance));
  wire [3:0] n157_g_ahead_2_unlike;
  wire [3:0] n157_g_ahead_2_total_sign;
  wire [3:0] n157_g_ahead_2_distance_sign;
  wire [15:0] n157_g_ahead_2_total;
  wire [15:0] n157_g_ahead_2_distance;
  p1024_opt_g_ahead #(.LANES(4), .MAG(3), .SUM(4)) n157_g_ahead_2 (
    .a_sign(n78_g0_2_sign[3:0]), .a_mag(n78_down_2_y[11:0]),
    .b_sign(n78_g0_2_sign[7:4]), .b_mag(n78_down_2_y[23:12]),
    .unlike(n157_g_ahead_2_unlike), .total_sign(n157_g_ahead_2_total_sign), .distance_sign(n157_g_ahead_2_distance_sign), .total(n157_g_ahead_2_total), .distance(n157_g_ahead_2_distance));
  wire [11:0] n157_down_2_y;
  p1024_opt_down #(.LANES(4), .NODE(157), .IN(4), .OUT(3)) n157_down_2 (
    .a(n157_g_ahead_distance),
    .y(n157_down_2_y));
  wire [11:0] n157_down_y;
  p1024_opt_down #(.LANES(4), .NODE(157), .IN(4), .OUT(3)) n157_down (
    .a(n157_g_ahead_total),
    .y(n157_down_y));
  wire [11:0] n157_down_4_y;
  p1024_opt_down #(.LANES(4), .NODE(157), .IN(4), .OUT(3)) n157_down_4 (
    .a(n157_g_ahead_2_distance),
    .y(n157_down_4_y));
  wire [11:0] n157_down_3_y;
  p1024_opt_down #(.LANES(4), .NODE(157), .IN(4), .OUT(3)) n157_down_3 (
    .a(n157_g_ahead_2_total),
    .y(n157_down_3_y));
  wire [3:0] n157_g_pick_sign;
  wire [11:0] n157_g_pick_mag;
  p1024_opt_g_pick #(.LANES(4), .MAG(3)) n157_g_pick (
    .unlike(n157_g_ahead_unlike), .total_sign(n157_g_ahead_total_sign),
    .distance_sign(n157_g_ahead_distance_sign), .total(n157_down_y),
    .distance(n157_down_2_y), .beta(4'b0),
    .sign(n157_g_pick_sign), .mag(n157_g_pick_mag));
  wire [3:0] n157_g_pick_2_sign;
  wire [11:0] n157_g_pick_2_mag;
  p1024_opt_g_pick #(.LANES(4), .MAG(3)) n157_g_pick_2 (
    .unlike(n157_g_ahead_unlike), .total_sign(n157_g_ahead_distance_sign),
    .distance_sign(n157_g_ahead_total_sign), .total(n157_down_2_y),
    .distance(n157_down_y), .beta(4'b0),
    .sign(n157_g_pick_2_sign), .mag(n157_g_pick_2_mag));
  wire [3:0] n157_g_pick_3_sign;
  wire [11:0] n157_g_pick_3_mag;
  p1024_opt_g_pick #(.LANES(4), .MAG(3)) n157_g_pick_3 (
    .unlike(n157_g_ahead_2_unlike), .total_sign(n157_g_ahead_2_total_sign),
    .distance_sign(n157_g_ahead_2_distance_sign), .total(n157_down_3_y),
    .distance(n157_down_4_y), .beta(4'b0),
    .sign(n157_g_pick_3_sign), .mag(n157_g_pick_3_mag));
  wire [3:0] n157_g_pick_4_sign;
  wire [11:0] n157_g_pick_4_mag;
  p1024_opt_g_pick #(.LANES(4), .MAG(3)) n157_g_pick_4 (
    .unlike(n157_g_ahead_2_unlike), .total_sign(n157_g_ahead_2_distance_sign),
    .distance_sign(n157_g_ahead_2_total_sign), .total(n157_down_4_y),
    .distance(n157_down_3_y), .beta(4'b0),
    .sign(n157_g_pick_4_sign), .mag(n157_g_pick_4_mag));
  wire [1:0] n315_spc_parity_y;
  p1024_opt_xor #(.LANES(2)) n315_spc_parity (
    .a(n157_g_pick_sign[1:0]), .b(n157_g_pick_sign[3:2]),
    .y(n315_spc_parity_y));
  wire [9:0] n314_rep_add_sum;
  p1024_opt_rep_first #(.LANES(2), .MAG(3)) n314_rep_add (
    .a_sign(n157_f_sign[1:0]), .a_mag(n157_f_mag[5:0]),
    .b_sign(n157_f_sign[3:2]), .b_mag(n157_f_mag[11:6]),
    .sum(n314_rep_add_sum));
  wire [1:0] n315_spc_parity_3_y;
  p1024_opt_xor #(.LANES(2)) n315_spc_parity_3 (
    .a(n157_g_pick_2_sign[1:0]), .b(n157_g_pick_2_sign[3:2]),
    .y(n315_spc_parity_3_y));
  wire [1:0] n315_spc_parity_5_y;
  p1024_opt_xor #(.LANES(2)) n315_spc_parity_5 (
    .a(n157_g_pick_3_sign[1:0]), .b(n157_g_pick_3_sign[3:2]),
    .y(n315_spc_parity_5_y));
  wire [9:0] n314_rep_add_2_sum;
  p1024_opt_rep_first #(.LANES(2), .MAG(3)) n314_rep_add_2 (
    .a_sign(n157_f_2_sign[1:0]), .a_mag(n157_f_2_mag[5:0]),
    .b_sign(n157_f_2_sign[3:2]), .b_mag(n157_f_2_mag[11:6]),
    .sum(n314_rep_add_2_sum));
  wire [1:0] n315_spc_parity_7_y;
  p1024_opt_xor #(.LANES(2)) n315_spc_parity_7 (
    .a(n157_g_pick_4_sign[1:0]), .b(n157_g_pick_4_sign[3:2]),
    .y(n315_spc_parity_7_y));
  wire [0:0] n315_spc_parity_2_y;
  p1024_opt_xor #(.LANES(1)) n315_spc_parity_2 (
    .a(n315_spc_parity_y[0]), .b(n315_spc_parity_y[1]),
    .y(n315_spc_parity_2_y));
  wire [0:0] n315_spc_parity_4_y;
  p1024_opt_xor #(.LANES(1)) n315_spc_parity_4 (
    .a(n315_spc_parity_3_y[0]), .b(n315_spc_parity_3_y[1]),
    .y(n315_spc_parity_4_y));
  wire [0:0] n315_spc_parity_6_y;
  p1024_opt_xor #(.LANES(1)) n315_spc_parity_6 (
    .a(n315_spc_parity_5_y[0]), .b(n315_spc_parity_5_y[1]),
    .y(n315_spc_parity_6_y));
  wire [0:0] n315_spc_parity_8_y;
  p1024_opt_xor #(.LANES(1)) n315_spc_parity_8 (
    .a(n315_spc_parity_7_y[0]), .b(n315_spc_parity_7_y[1]),
    .y(n315_spc_parity_8_y));
  wire [11:0] n315_spc_order_wins;
  p1024_opt_spc_order #(.LANES(6), .MAG(3)) n315_spc_order (
    .pair({n157_g_pick_mag[11:6], n157_g_pick_mag[11:9], n157_g_pick_mag[5:3], n157_g_pick_mag[11:9],
      n157_g_pick_mag[2:0], n157_g_pick_mag[8:3], n157_g_pick_mag[8:6], n157_g_pick_mag[2:0],
      n157_g_pick_mag[5:0]}),
    .wins(n315_spc_order_wins));
  wire [11:0] n315_spc_order_2_wins;
  p1024_opt_spc_order #(.LANES(6), .MAG(3)) n315_spc_order_2 (
    .pair({n157_g_pick_2_mag[11:6], n157_g_pick_2_mag[11:9], n157_g_pick_2_mag[5:3], n157_g_pick_2_mag[11:9],
      n157_g_pick_2_mag[2:0], n157_g_pick_2_mag[8:3], n157_g_pick_2_mag[8:6], n157_g_pick_2_mag[2:0],
      n157_g_pick_2_mag[5:0]}),
    .wins(n315_spc_order_2_wins));
  wire [11:0] n315_spc_order_3_wins;
  p1024_opt_spc_order #(.LANES(6), .MAG(3)) n315_spc_order_3 (
    .pair({n157_g_pick_3_mag[11:6], n157_g_pick_3_mag[11:9], n157_g_pick_3_mag[5:3], n157_g_pick_3_mag[11:9],
      n157_g_pick_3_mag[2:0], n157_g_pick_3_mag[8:3], n157_g_pick_3_mag[8:6], n157_g_pick_3_mag[2:0],
      n157_g_pick_3_mag[5:0]}),
    .wins(n315_spc_order_3_wins));
  wire [11:0] n315_spc_order_4_wins;
  p1024_opt_spc_order #(.LANES(6), .MAG(3)) n315_spc_order_4 (
    .pair({n157_g_pick_4_mag[11:6], n157_g_pick_4_mag[11:9], n157_g_pick_4_mag[5:3], n157_g_pick_4_mag[11:9],
      n157_g_pick_4_mag[2:0], n157_g_pick_4_mag[8:3], n157_g_pick_4_mag[8:6], n157_g_pick_4_mag[2:0],
      n157_g_pick_4_mag[5:0]}),
    .wins(n315_spc_order_4_wins));
  wire [0:0] n314_rep_sign;
  p1024_opt_rep_sign #(.LANES(1), .WIDTH(5)) n314_rep (
    .a(n314_rep_add_sum[4:0]), .b(n314_rep_add_sum[9:5]),
    .sign(n314_rep_sign));
  wire [0:0] n314_rep_2_sign;
  p1024_opt_rep_sign #(.LANES(1), .WIDTH(5)) n314_rep_2 (
    .a(n314_rep_add_2_sum[4:0]), .b(n314_rep_add_2_sum[9:5]),
    .sign(n314_rep_2_sign));
  wire [3:0] n315_spc_all_y;
  p1024_opt_all #(.LANES(4)) n315_spc_all (
    .four({n315_spc_parity_2_y, n315_spc_order_wins[11], n315_spc_order_wins[9], n315_spc_order_wins[7],
      n315_spc_parity_2_y, n315_spc_order_wins[10], n315_spc_order_wins[5], n315_spc_order_wins[3],
      n315_spc_parity_2_y, n315_spc_order_wins[8], n315_spc_order_wins[4], n315_spc_order_wins[1],
      n315_spc_parity_2_y, n315_spc_order_wins[6], n315_spc_order_wins[2], n315_spc_order_wins[0]}),
    .y(n315_spc_all_y));
  wire [3:0] n315_spc_all_2_y;
  p1024_opt_all #(.LANES(4)) n315_spc_all_2 (
    .four({n315_spc_parity_4_y, n315_spc_order_2_wins[11], n315_spc_order_2_wins[9], n315_spc_order_2_wins[7],
      n315_spc_parity_4_y, n315_spc_order_2_wins[10], n315_spc_order_2_wins[5], n315_spc_order_2_wins[3],
      n315_spc_parity_4_y, n315_spc_order_2_wins[8], n315_spc_order_2_wins[4], n315_spc_order_2_wins[1],
      n315_spc_parity_4_y, n315_spc_order_2_wins[6], n315_spc_order_2_wins[2], n315_spc_order_2_wins[0]}),
    .y(n315_spc_all_2_y));
  wire [3:0] n315_spc_all_3_y;
  p1024_opt_all #(.LANES(4)) n315_spc_all_3 (
    .four({n315_spc_parity_6_y, n315_spc_order_3_wins[11], n315_spc_order_3_wins[9], n315_spc_order_3_wins[7],
      n315_spc_parity_6_y, n315_spc_order_3_wins[10], n315_spc_order_3_wins[5], n315_spc_order_3_wins[3],
      n315_spc_parity_6_y, n315_spc_order_3_wins[8], n315_spc_order_3_wins[4], n315_spc_order_3_wins[1],
      n315_spc_parity_6_y, n315_spc_order_3_wins[6], n315_spc_order_3_wins[2], n315_spc_order_3_wins[0]}),
    .y(n315_spc_all_3_y));
  wire [3:0] n315_spc_all_4_y;
  p1024_opt_all #(.LANES(4)) n315_spc_all_4 (
    .four({n315_spc_parity_8_y, n315_spc_order_4_wins[11], n315_spc_order_4_wins[9], n315_spc_order_4_wins[7],
      n315_spc_parity_8_y, n315_spc_order_4_wins[10], n315_spc_order_4_wins[5], n315_spc_order_4_wins[3],
      n315_spc_parity_8_y, n315_spc_order_4_wins[8], n315_spc_order_4_wins[4], n315_spc_order_4_wins[1],
      n315_spc_parity_8_y, n315_spc_order_4_wins[6], n315_spc_order_4_wins[2], n315_spc_order_4_wins[0]}),
    .y(n315_spc_all_4_y));
  wire [3:0] n315_spc_y;
  p1024_opt_xor #(.LANES(4)) n315_spc (
    .a(n157_g_pick_sign), .b(n315_spc_all_y),
    .y(n315_spc_y));
  wire [3:0] n315_spc_2_y;
  p1024_opt_xor #(.LANES(4)) n315_spc_2 (
    .a(n157_g_pick_2_sign), .b(n315_spc_all_2_y),
    .y(n315_spc_2_y));
  wire [3:0] n315_spc_3_y;
  p1024_opt_xor #(.LANES(4)) n315_spc_3 (
    .a(n157_g_pick_3_sign), .b(n315_spc_all_3_y),
    .y(n315_spc_3_y));
  wire [3:0] n315_spc_4_y;
  p1024_opt_xor #(.LANES(4)) n315_spc_4 (
    .a(n157_g_pick_4_sign), .b(n315_spc_all_4_y),
    .y(n315_spc_4_y));
  wire [3:0] n315_select_y;
  p1024_opt_select #(.LANES(4)) n315_select (
    .a(n315_spc_y), .b(n315_spc_2_y), .second({4{n314_rep_sign}}),
    .y(n315_select_y));
  wire [3:0] n315_select_2_y;
  p1024_opt_select #(.LANES(4)) n315_select_2 (
    .a(n315_spc_3_y), .b(n315_spc_4_y), .second({4{n314_rep_2_sign}}),
    .y(n315_select_2_y));
  wire [3:0] n157_h_y;
  p1024_opt_xor #(.LANES(4)) n157_h (
    .a({4{n314_rep_sign}}), .b(n315_select_y),
    .y(n157_h_y));
  wire [3:0] n157_h_2_y;
  p1024_opt_xor #(.LANES(4)) n157_h_2 (
    .a({4{n314_rep_2_sign}}), .b(n315_select_2_y),
    .y(n157_h_2_y));
  wire [15:0] n39_g_ahead_unlike;
  wire [15:0] n39_g_ahead_total_sign;
  wire [15:0] n39_g_ahead_distance_sign;
  wire [63:0] n39_g_ahead_total;
  wire [63:0] n39_g_ahead_distance;
  p1024_opt_g_ahead #(.LANES(16), .MAG(3), .SUM(4)) n39_g_ahead (
    .a_sign(n19_g_pick_sign_c3[15:0]), .a_mag(n19_g_pick_mag_c3[47:0]),
    .b_sign(n19_g_pick_sign_c3[31:16]), .b_mag(n19_g_pick_mag_c3[95:48]),
    .unlike(n39_g_ahead_unlike), .total_sign(n39_g_ahead_total_sign), .distance_sign(n39_g_ahead_distance_sign), .total(n39_g_ahead_total), .distance(n39_g_ahead_distance));
  wire [15:0] n39_g_ahead_2_unlike;
  wire [15:0] n39_g_ahead_2_total_sign;
  wire [15:0] n39_g_ahead_2_distance_sign;
  wire [63:0] n39_g_ahead_2_total;
  wire [63:0] n39_g_ahead_2_distance;
  p1024_opt_g_ahead #(.LANES(16), .MAG(3), .SUM(4)) n39_g_ahead_2 (
    .a_sign(n19_g_pick_2_sign_c3[15:0]), .a_mag(n19_g_pick_2_mag_c3[47:0]),
    .b_sign(n19_g_pick_2_sign_c3[31:16]), .b_mag(n19_g_pick_2_mag_c3[95:48]),
    .unlike(n39_g_ahead_2_unlike), .total_sign(n39_g_ahead_2_total_sign), .distance_sign(n39_g_ahead_2_distance_sign), .total(n39_g_ahead_2_total), .distance(n39_g_ahead_2_distance));
  wire [0:0] n78_reduce_y;
  p1024_opt_xor #(.LANES(1)) n78_reduce (
    .a(n157_h_y[0]), .b(n315_select_y[0]),
    .y(n78_reduce_y));
  wire [3:0] n78_information_y = {n315_select_y[2:0], n78_reduce_y};
  wire [0:0] n78_reduce_2_y;
  p1024_opt_xor #(.LANES(1)) n78_reduce_2 (
    .a(n157_h_2_y[0]), .b(n315_select_2_y[0]),
    .y(n78_reduce_2_y));
  wire [3:0] n78_information_2_y = {n315_select_2_y[2:0], n78_reduce_2_y};
  wire [47:0] n39_down_2_y;
  p1024_opt_down #(.LANES(16), .NODE(39), .IN(4), .OUT(3)) n39_down_2 (
    .a(n39_g_ahead_distance),
    .y(n39_down_2_y));
  wire [47:0] n39_down_y;
  p1024_opt_down #(.LANES(16), .NODE(39), .IN(4), .OUT(3)) n39_down (
    .a(n39_g_ahead_total),
    .y(n39_down_y));
  wire [47:0] n39_down_4_y;
  p1024_opt_down #(.LANES(16), .NODE(39), .IN(4), .OUT(3)) n39_down_4 (
    .a(n39_g_ahead_2_distance),
    .y(n39_down_4_y));
  wire [47:0] n39_down_3_y;
  p1024_opt_down #(.LANES(16), .NODE(39), .IN(4), .OUT(3)) n39_down_3 (
    .a(n39_g_ahead_2_total),
    .y(n39_down_3_y));
  wire [15:0] n39_g_pick_sign;
  wire [47:0] n39_g_pick_mag;
  p1024_opt_g_pick #(.LANES(16), .MAG(3)) n39_g_pick (
    .unlike(n39_g_ahead_unlike), .total_sign(n39_g_ahead_total_sign),
    .distance_sign(n39_g_ahead_distance_sign), .total(n39_down_y),
    .distance(n39_down_2_y), .beta({n315_select_y, n157_h_y, n315_select_y, n157_h_y}),
    .sign(n39_g_pick_sign), .mag(n39_g_pick_mag));
  wire [15:0] n39_g_pick_2_sign;
  wire [47:0] n39_g_pick_2_mag;
  p1024_opt_g_pick #(.LANES(16), .MAG(3)) n39_g_pick_2 (
    .unlike(n39_g_ahead_2_unlike), .total_sign(n39_g_ahead_2_total_sign),
    .distance_sign(n39_g_ahead_2_distance_sign), .total(n39_down_3_y),
    .distance(n39_down_4_y), .beta({n315_select_2_y, n157_h_2_y, n315_select_2_y, n157_h_2_y}),
    .sign(n39_g_pick_2_sign), .mag(n39_g_pick_2_mag));

  // ---- Cycle 4 ----
  wire [15:0] n39_g_pick_sign_c4;
  p1024_opt_delay #(.WIDTH(16), .DEPTH(1)) n39_g_pick_sign_c4_delay (
    .clk(clk), .d(n39_g_pick_sign),
    .q(n39_g_pick_sign_c4));
  wire [47:0] n39_g_pick_mag_c4;
  p1024_opt_delay #(.WIDTH(48), .DEPTH(1)) n39_g_pick_mag_c4_delay (
    .clk(clk), .d(n39_g_pick_mag),
    .q(n39_g_pick_mag_c4));
  wire [3:0] n78_information_y_c4;
  p1024_opt_delay #(.WIDTH(4), .DEPTH(1)) n78_information_y_c4_delay (
    .clk(clk), .d(n78_information_y),
    .q(n78_information_y_c4));
  wire [2:0] n38_information_y_c4;
  p1024_opt_delay #(.WIDTH(3), .DEPTH(2)) n38_information_y_c4_delay (
    .clk(clk), .d(n38_information_y),
    .q(n38_information_y_c4));
  wire [15:0] n39_g_pick_2_sign_c4;
  p1024_opt_delay #(.WIDTH(16), .DEPTH(1)) n39_g_pick_2_sign_c4_delay (
    .clk(clk), .d(n39_g_pick_2_sign),
    .q(n39_g_pick_2_sign_c4));
  wire [47:0] n39_g_pick_2_mag_c4;
  p1024_opt_delay #(.WIDTH(48), .DEPTH(1)) n39_g_pick_2_mag_c4_delay (
    .clk(clk), .d(n39_g_pick_2_mag),
    .q(n39_g_pick_2_mag_c4));
  wire [3:0] n78_information_2_y_c4;
  p1024_opt_delay #(.WIDTH(4), .DEPTH(1)) n78_information_2_y_c4_delay (
    .clk(clk), .d(n78_information_2_y),
    .q(n78_information_2_y_c4));
  wire [2:0] n38_information_2_y_c4;
  p1024_opt_delay #(.WIDTH(3), .DEPTH(2)) n38_information_2_y_c4_delay (
    .clk(clk), .d(n38_information_2_y),
    .q(n38_information_2_y_c4));
  wire [7:0] n79_f_sign;
  wire [23:0] n79_f_mag;
  p1024_opt_f #(.LANES(8), .MAG(3)) n79_f (
    .a_sign(n39_g_pick_sign_c4[7:0]), .a_mag(n39_g_pick_mag_c4[23:0]),
    .b_sign(n39_g_pick_sign_c4[15:8]), .b_mag(n39_g_pick_mag_c4[47:24]),
    .sign(n79_f_sign), .mag(n79_f_mag));
  wire [7:0] n79_f_2_sign;
  wire [23:0] n79_f_2_mag;
  p1024_opt_f #(.LANES(8), .MAG(3)) n79_f_2 (
    .a_sign(n39_g_pick_2_sign_c4[7:0]), .a_mag(n39_g_pick_2_mag_c4[23:0]),
    .b_sign(n39_g_pick_2_sign_c4[15:8]), .b_mag(n39_g_pick_2_mag_c4[47:24]),
    .sign(n79_f_2_sign), .mag(n79_f_2_mag));
  wire [3:0] n158_f_sign;
  wire [11:0] n158_f_mag;
  p1024_opt_f #(.LANES(4), .MAG(3)) n158_f (
    .a_sign(n79_f_sign[3:0]), .a_mag(n79_f_mag[11:0]),
    .b_sign(n79_f_sign[7:4]), .b_mag(n79_f_mag[23:12]),
    .sign(n158_f_sign), .mag(n158_f_mag));
  wire [3:0] n158_f_2_sign;
  wire [11:0] n158_f_2_mag;
  p1024_opt_f #(.LANES(4), .MAG(3)) n158_f_2 (
    .a_sign(n79_f_2_sign[3:0]), .a_mag(n79_f_2_mag[11:0]),
    .b_sign(n79_f_2_sign[7:4]), .b_mag(n79_f_2_mag[23:12]),
    .sign(n158_f_2_sign), .mag(n158_f_2_mag));
  wire [3:0] n158_g_ahead_unlike;
  wire [3:0] n158_g_ahead_total_sign;
  wire [3:0] n158_g_ahead_distance_sign;
  wire [15:0] n158_g_ahead_total;
  wire [15:0] n158_g_ahead_distance;
  p1024_opt_g_ahead #(.LANES(4), .MAG(3), .SUM(4)) n158_g_ahead (
    .a_sign(n79_f_sign[3:0]), .a_mag(n79_f_mag[11:0]),
    .b_sign(n79_f_sign[7:4]), .b_mag(n79_f_mag[23:12]),
    .unlike(n158_g_ahead_unlike), .total_sign(n158_g_ahead_total_sign), .distance_sign(n158_g_ahead_distance_sign), .total(n158_g_ahead_total), .distance(n158_g_ahead_distance));
  wire [3:0] n158_g_ahead_2_unlike;
  wire [3:0] n158_g_ahead_2_total_sign;
  wire [3:0] n158_g_ahead_2_distance_sign;
  wire [15:0] n158_g_ahead_2_total;
  wire [15:0] n158_g_ahead_2_distance;
  p1024_opt_g_ahead #(.LANES(4), .MAG(3), .SUM(4)) n158_g_ahead_2 (
    .a_sign(n79_f_2_sign[3:0]), .a_mag(n79_f_2_mag[11:0]),
    .b_sign(n79_f_2_sign[7:4]), .b_mag(n79_f_2_mag[23:12]),
    .unlike(n158_g_ahead_2_unlike), .total_sign(n158_g_ahead_2_total_sign), .distance_sign(n158_g_ahead_2_distance_sign), .total(n158_g_ahead_2_total), .distance(n158_g_ahead_2_distance));
  wire [11:0] n158_down_2_y;
  p1024_opt_down #(.LANES(4), .NODE(158), .IN(4), .OUT(3)) n158_down_2 (
    .a(n158_g_ahead_distance),
    .y(n158_down_2_y));
  wire [11:0] n158_down_y;
  p1024_opt_down #(.LANES(4), .NODE(158), .IN(4), .OUT(3)) n158_down (
    .a(n158_g_ahead_total),
    .y(n158_down_y));
  wire [11:0] n158_down_4_y;
  p1024_opt_down #(.LANES(4), .NODE(158), .IN(4), .OUT(3)) n158_down_4 (
    .a(n158_g_ahead_2_distance),
    .y(n158_down_4_y));
  wire [11:0] n158_down_3_y;
  p1024_opt_down #(.LANES(4), .NODE(158), .IN(4), .OUT(3)) n158_down_3 (
    .a(n158_g_ahead_2_total),
    .y(n158_down_3_y));
  wire [3:0] n158_g_pick_sign;
  wire [11:0] n158_g_pick_mag;
  p1024_opt_g_pick #(.LANES(4), .MAG(3)) n158_g_pick (
    .unlike(n158_g_ahead_unlike), .total_sign(n158_g_ahead_total_sign),
    .distance_sign(n158_g_ahead_distance_sign), .total(n158_down_y),
    .distance(n158_down_2_y), .beta(4'b0),
    .sign(n158_g_pick_sign), .mag(n158_g_pick_mag));
  wire [3:0] n158_g_pick_2_sign;
  wire [11:0] n158_g_pick_2_mag;
  p1024_opt_g_pick #(.LANES(4), .MAG(3)) n158_g_pick_2 (
    .unlike(n158_g_ahead_unlike), .total_sign(n158_g_ahead_distance_sign),
    .distance_sign(n158_g_ahead_total_sign), .total(n158_down_2_y),
    .distance(n158_down_y), .beta(4'b0),
    .sign(n158_g_pick_2_sign), .mag(n158_g_pick_2_mag));
  wire [3:0] n158_g_pick_3_sign;
  wire [11:0] n158_g_pick_3_mag;
  p1024_opt_g_pick #(.LANES(4), .MAG(3)) n158_g_pick_3 (
    .unlike(n158_g_ahead_2_unlike), .total_sign(n158_g_ahead_2_total_sign),
    .distance_sign(n158_g_ahead_2_distance_sign), .total(n158_down_3_y),
    .distance(n158_down_4_y), .beta(4'b0),
    .sign(n158_g_pick_3_sign), .mag(n158_g_pick_3_mag));
  wire [3:0] n158_g_pick_4_sign;
  wire [11:0] n158_g_pick_4_mag;
  p1024_opt_g_pick #(.LANES(4), .MAG(3)) n158_g_pick_4 (
    .unlike(n158_g_ahead_2_unlike), .total_sign(n158_g_ahead_2_distance_sign),
    .distance_sign(n158_g_ahead_2_total_sign), .total(n158_down_4_y),
    .distance(n158_down_3_y), .beta(4'b0),
    .sign(n158_g_pick_4_sign), .mag(n158_g_pick_4_mag));
  wire [1:0] n317_spc_parity_y;
  p1024_opt_xor #(.LANES(2)) n317_spc_parity (
    .a(n158_g_pick_sign[1:0]), .b(n158_g_pick_sign[3:2]),
    .y(n317_spc_parity_y));
  wire [9:0] n316_rep_add_sum;
  p1024_opt_rep_first #(.LANES(2), .MAG(3)) n316_rep_add (
    .a_sign(n158_f_sign[1:0]), .a_mag(n158_f_mag[5:0]),
    .b_sign(n158_f_sign[3:2]), .b_mag(n158_f_mag[11:6]),
    .sum(n316_rep_add_sum));
  wire [1:0] n317_spc_parity_3_y;
  p1024_opt_xor #(.LANES(2)) n317_spc_parity_3 (
    .a(n158_g_pick_2_sign[1:0]), .b(n158_g_pick_2_sign[3:2]),
    .y(n317_spc_parity_3_y));
  wire [1:0] n317_spc_parity_5_y;
  p1024_opt_xor #(.LANES(2)) n317_spc_parity_5 (
    .a(n158_g_pick_3_sign[1:0]), .b(n158_g_pick_3_sign[3:2]),
    .y(n317_spc_parity_5_y));
  wire [9:0] n316_rep_add_2_sum;
  p1024_opt_rep_first #(.LANES(2), .MAG(3)) n316_rep_add_2 (
    .a_sign(n158_f_2_sign[1:0]), .a_mag(n158_f_2_mag[5:0]),
    .b_sign(n158_f_2_sign[3:2]), .b_mag(n158_f_2_mag[11:6]),
    .sum(n316_rep_add_2_sum));
  wire [1:0] n317_spc_parity_7_y;
  p1024_opt_xor #(.LANES(2)) n317_spc_parity_7 (
    .a(n158_g_pick_4_sign[1:0]), .b(n158_g_pick_4_sign[3:2]),
    .y(n317_spc_parity_7_y));
  wire [0:0] n317_spc_parity_2_y;
  p1024_opt_xor #(.LANES(1)) n317_spc_parity_2 (
    .a(n317_spc_parity_y[0]), .b(n317_spc_parity_y[1]),
    .y(n317_spc_parity_2_y));
  wire [0:0] n317_spc_parity_4_y;
  p1024_opt_xor #(.LANES(1)) n317_spc_parity_4 (
    .a(n317_spc_parity_3_y[0]), .b(n317_spc_parity_3_y[1]),
    .y(n317_spc_parity_4_y));
  wire [0:0] n317_spc_parity_6_y;
  p1024_opt_xor #(.LANES(1)) n317_spc_parity_6 (
    .a(n317_spc_parity_5_y[0]), .b(n317_spc_parity_5_y[1]),
    .y(n317_spc_parity_6_y));
  wire [0:0] n317_spc_parity_8_y;
  p1024_opt_xor #(.LANES(1)) n317_spc_parity_8 (
    .a(n317_spc_parity_7_y[0]), .b(n317_spc_parity_7_y[1]),
    .y(n317_spc_parity_8_y));
  wire [11:0] n317_spc_order_wins;
  p1024_opt_spc_order #(.LANES(6), .MAG(3)) n317_spc_order (
    .pair({n158_g_pick_mag[11:6], n158_g_pick_mag[11:9], n158_g_pick_mag[5:3], n158_g_pick_mag[11:9],
      n158_g_pick_mag[2:0], n158_g_pick_mag[8:3], n158_g_pick_mag[8:6], n158_g_pick_mag[2:0],
      n158_g_pick_mag[5:0]}),
    .wins(n317_spc_order_wins));
  wire [11:0] n317_spc_order_2_wins;
  p1024_opt_spc_order #(.LANES(6), .MAG(3)) n317_spc_order_2 (
    .pair({n158_g_pick_2_mag[11:6], n158_g_pick_2_mag[11:9], n158_g_pick_2_mag[5:3], n158_g_pick_2_mag[11:9],
      n158_g_pick_2_mag[2:0], n158_g_pick_2_mag[8:3], n158_g_pick_2_mag[8:6], n158_g_pick_2_mag[2:0],
      n158_g_pick_2_mag[5:0]}),
    .wins(n317_spc_order_2_wins));
  wire [11:0] n317_spc_order_3_wins;
  p1024_opt_spc_order #(.LANES(6), .MAG(3)) n317_spc_order_3 (
    .pair({n158_g_pick_3_mag[11:6], n158_g_pick_3_mag[11:9], n158_g_pick_3_mag[5:3], n158_g_pick_3_mag[11:9],
      n158_g_pick_3_mag[2:0], n158_g_pick_3_mag[8:3], n158_g_pick_3_mag[8:6], n158_g_pick_3_mag[2:0],
      n158_g_pick_3_mag[5:0]}),
    .wins(n317_spc_order_3_wins));
  wire [11:0] n317_spc_order_4_wins;
  p1024_opt_spc_order #(.LANES(6), .MAG(3)) n317_spc_order_4 (
    .pair({n158_g_pick_4_mag[11:6], n158_g_pick_4_mag[11:9], n158_g_pick_4_mag[5:3], n158_g_pick_4_mag[11:9],
      n158_g_pick_4_mag[2:0], n158_g_pick_4_mag[8:3], n158_g_pick_4_mag[8:6], n158_g_pick_4_mag[2:0],
      n158_g_pick_4_mag[5:0]}),
    .wins(n317_spc_order_4_wins));
  wire [0:0] n316_rep_sign;
  p1024_opt_rep_sign #(.LANES(1), .WIDTH(5)) n316_rep (
    .a(n316_rep_add_sum[4:0]), .b(n316_rep_add_sum[9:5]),
    .sign(n316_rep_sign));
  wire [0:0] n316_rep_2_sign;
  p1024_opt_rep_sign #(.LANES(1), .WIDTH(5)) n316_rep_2 (
    .a(n316_rep_add_2_sum[4:0]), .b(n316_rep_add_2_sum[9:5]),
    .sign(n316_rep_2_sign));
  wire [3:0] n317_spc_all_y;
  p1024_opt_all #(.LANES(4)) n317_spc_all (
    .four({n317_spc_parity_2_y, n317_spc_order_wins[11], n317_spc_order_wins[9], n317_spc_order_wins[7],
      n317_spc_parity_2_y, n317_spc_order_wins[10], n317_spc_order_wins[5], n317_spc_order_wins[3],
      n317_spc_parity_2_y, n317_spc_order_wins[8], n317_spc_order_wins[4], n317_spc_order_wins[1],
      n317_spc_parity_2_y, n317_spc_order_wins[6], n317_spc_order_wins[2], n317_spc_order_wins[0]}),
    .y(n317_spc_all_y));
  wire [3:0] n317_spc_all_2_y;
  p1024_opt_all #(.LANES(4)) n317_spc_all_2 (
    .four({n317_spc_parity_4_y, n317_spc_order_2_wins[11], n317_spc_order_2_wins[9], n317_spc_order_2_wins[7],
      n317_spc_parity_4_y, n317_spc_order_2_wins[10], n317_spc_order_2_wins[5], n317_spc_order_2_wins[3],
      n317_spc_parity_4_y, n317_spc_order_2_wins[8], n317_spc_order_2_wins[4], n317_spc_order_2_wins[1],
      n317_spc_parity_4_y, n317_spc_order_2_wins[6], n317_spc_order_2_wins[2], n317_spc_order_2_wins[0]}),
    .y(n317_spc_all_2_y));
  wire [3:0] n317_spc_all_3_y;
  p1024_opt_all #(.LANES(4)) n317_spc_all_3 (
    .four({n317_spc_parity_6_y, n317_spc_order_3_wins[11], n317_spc_order_3_wins[9], n317_spc_order_3_wins[7],
      n317_spc_parity_6_y, n317_spc_order_3_wins[10], n317_spc_order_3_wins[5], n317_spc_order_3_wins[3],
      n317_spc_parity_6_y, n317_spc_order_3_wins[8], n317_spc_order_3_wins[4], n317_spc_order_3_wins[1],
      n317_spc_parity_6_y, n317_spc_order_3_wins[6], n317_spc_order_3_wins[2], n317_spc_order_3_wins[0]}),
    .y(n317_spc_all_3_y));
  wire [3:0] n317_spc_all_4_y;
  p1024_opt_all #(.LANES(4)) n317_spc_all_4 (
    .four({n317_spc_parity_8_y, n317_spc_order_4_wins[11], n317_spc_order_4_wins[9], n317_spc_order_4_wins[7],
      n317_spc_parity_8_y, n317_spc_order_4_wins[10], n317_spc_order_4_wins[5], n317_spc_order_4_wins[3],
      n317_spc_parity_8_y, n317_spc_order_4_wins[8], n317_spc_order_4_wins[4], n317_spc_order_4_wins[1],
      n317_spc_parity_8_y, n317_spc_order_4_wins[6], n317_spc_order_4_wins[2], n317_spc_order_4_wins[0]}),
    .y(n317_spc_all_4_y));
  wire [3:0] n317_spc_y;
  p1024_opt_xor #(.LANES(4)) n317_spc (
    .a(n158_g_pick_sign), .b(n317_spc_all_y),
    .y(n317_spc_y));
  wire [3:0] n317_spc_2_y;
  p1024_opt_xor #(.LANES(4)) n317_spc_2 (
    .a(n158_g_pick_2_sign), .b(n317_spc_all_2_y),
    .y(n317_spc_2_y));
  wire [3:0] n317_spc_3_y;
  p1024_opt_xor #(.LANES(4)) n317_spc_3 (
    .a(n158_g_pick_3_sign), .b(n317_spc_all_3_y),
    .y(n317_spc_3_y));
  wire [3:0] n317_spc_4_y;
  p1024_opt_xor #(.LANES(4)) n317_spc_4 (
    .a(n158_g_pick_4_sign), .b(n317_spc_all_4_y),
    .y(n317_spc_4_y));
  wire [3:0] n317_select_y;
  p1024_opt_select #(.LANES(4)) n317_select (
    .a(n317_spc_y), .b(n317_spc_2_y), .second({4{n316_rep_sign}}),
    .y(n317_select_y));
  wire [3:0] n317_select_2_y;
  p1024_opt_select #(.LANES(4)) n317_select_2 (
    .a(n317_spc_3_y), .b(n317_spc_4_y), .second({4{n316_rep_2_sign}}),
    .y(n317_select_2_y));
  wire [3:0] n158_h_y;
  p1024_opt_xor #(.LANES(4)) n158_h (
    .a({4{n316_rep_sign}}), .b(n317_select_y),
    .y(n158_h_y));
  wire [3:0] n158_h_2_y;
  p1024_opt_xor #(.LANES(4)) n158_h_2 (
    .a({4{n316_rep_2_sign}}), .b(n317_select_2_y),
    .y(n158_h_2_y));
  wire [7:0] n79_g_ahead_unlike;
  wire [7:0] n79_g_ahead_total_sign;
  wire [7:0] n79_g_ahead_distance_sign;
  wire [31:0] n79_g_ahead_total;
  wire [31:0] n79_g_ahead_distance;
  p1024_opt_g_ahead #(.LANES(8), .MAG(3), .SUM(4)) n79_g_ahead (
    .a_sign(n39_g_pick_sign_c4[7:0]), .a_mag(n39_g_pick_mag_c4[23:0]),
    .b_sign(n39_g_pick_sign_c4[15:8]), .b_mag(n39_g_pick_mag_c4[47:24]),
    .unlike(n79_g_ahead_unlike), .total_sign(n79_g_ahead_total_sign), .distance_sign(n79_g_ahead_distance_sign), .total(n79_g_ahead_total), .distance(n79_g_ahead_distance));
  wire [7:0] n79_g_ahead_2_unlike;
  wire [7:0] n79_g_ahead_2_total_sign;
  wire [7:0] n79_g_ahead_2_distance_sign;
  wire [31:0] n79_g_ahead_2_total;
  wire [31:0] n79_g_ahead_2_distance;
  p1024_opt_g_ahead #(.LANES(8), .MAG(3), .SUM(4)) n79_g_ahead_2 (
    .a_sign(n39_g_pick_2_sign_c4[7:0]), .a_mag(n39_g_pick_2_mag_c4[23:0]),
    .b_sign(n39_g_pick_2_sign_c4[15:8]), .b_mag(n39_g_pick_2_mag_c4[47:24]),
    .unlike(n79_g_ahead_2_unlike), .total_sign(n79_g_ahead_2_total_sign), .distance_sign(n79_g_ahead_2_distance_sign), .total(n79_g_ahead_2_total), .distance(n79_g_ahead_2_distance));
  wire [23:0] n79_down_2_y;
  p1024_opt_down #(.LANES(8), .NODE(79), .IN(4), .OUT(3)) n79_down_2 (
    .a(n79_g_ahead_distance),
    .y(n79_down_2_y));
  wire [23:0] n79_down_y;
  p1024_opt_down #(.LANES(8), .NODE(79), .IN(4), .OUT(3)) n79_down (
    .a(n79_g_ahead_total),
    .y(n79_down_y));
  wire [23:0] n79_down_4_y;
  p1024_opt_down #(.LANES(8), .NODE(79), .IN(4), .OUT(3)) n79_down_4 (
    .a(n79_g_ahead_2_distance),
    .y(n79_down_4_y));
  wire [23:0] n79_down_3_y;
  p1024_opt_down #(.LANES(8), .NODE(79), .IN(4), .OUT(3)) n79_down_3 (
    .a(n79_g_ahead_2_total),
    .y(n79_down_3_y));
  wire [7:0] n79_g_pick_sign;
  wire [23:0] n79_g_pick_mag;
  p1024_opt_g_pick #(.LANES(8), .MAG(3)) n79_g_pick (
    .unlike(n79_g_ahead_unlike), .total_sign(n79_g_ahead_total_sign),
    .distance_sign(n79_g_ahead_distance_sign), .total(n79_down_y),
    .distance(n79_down_2_y), .beta({n317_select_y, n158_h_y}),
    .sign(n79_g_pick_sign), .mag(n79_g_pick_mag));
  wire [7:0] n79_g_pick_2_sign;
  wire [23:0] n79_g_pick_2_mag;
  p1024_opt_g_pick #(.LANES(8), .MAG(3)) n79_g_pick_2 (
    .unlike(n79_g_ahead_2_unlike), .total_sign(n79_g_ahead_2_total_sign),
    .distance_sign(n79_g_ahead_2_distance_sign), .total(n79_down_3_y),
    .distance(n79_down_4_y), .beta({n317_select_2_y, n158_h_2_y}),
    .sign(n79_g_pick_2_sign), .mag(n79_g_pick_2_mag));
  wire [3:0] n159_spc_parity_y;
  p1024_opt_xor #(.LANES(4)) n159_spc_parity (
    .a(n79_g_pick_sign[3:0]), .b(n79_g_pick_sign[7:4]),
    .y(n159_spc_parity_y));
  wire [3:0] n159_spc_parity_4_y;
  p1024_opt_xor #(.LANES(4)) n159_spc_parity_4 (
    .a(n79_g_pick_2_sign[3:0]), .b(n79_g_pick_2_sign[7:4]),
    .y(n159_spc_parity_4_y));
  wire [1:0] n159_spc_parity_2_y;
  p1024_opt_xor #(.LANES(2)) n159_spc_parity_2 (
    .a(n159_spc_parity_y[1:0]), .b(n159_spc_parity_y[3:2]),
    .y(n159_spc_parity_2_y));
  wire [1:0] n159_spc_parity_5_y;
  p1024_opt_xor #(.LANES(2)) n159_spc_parity_5 (
    .a(n159_spc_parity_4_y[1:0]), .b(n159_spc_parity_4_y[3:2]),
    .y(n159_spc_parity_5_y));
  wire [55:0] n159_spc_order_wins;
  p1024_opt_spc_order #(.LANES(28), .MAG(3)) n159_spc_order (
    .pair({n79_g_pick_mag[23:18], n79_g_pick_mag[23:21], n79_g_pick_mag[17:15], n79_g_pick_mag[23:21],
      n79_g_pick_mag[14:12], n79_g_pick_mag[23:21], n79_g_pick_mag[11:9], n79_g_pick_mag[23:21],
      n79_g_pick_mag[8:6], n79_g_pick_mag[23:21], n79_g_pick_mag[5:3], n79_g_pick_mag[23:21],
      n79_g_pick_mag[2:0], n79_g_pick_mag[20:15], n79_g_pick_mag[20:18], n79_g_pick_mag[14:12],
      n79_g_pick_mag[20:18], n79_g_pick_mag[11:9], n79_g_pick_mag[20:18], n79_g_pick_mag[8:6],
      n79_g_pick_mag[20:18], n79_g_pick_mag[5:3], n79_g_pick_mag[20:18], n79_g_pick_mag[2:0],
      n79_g_pick_mag[17:12], n79_g_pick_mag[17:15], n79_g_pick_mag[11:9], n79_g_pick_mag[17:15],
      n79_g_pick_mag[8:6], n79_g_pick_mag[17:15], n79_g_pick_mag[5:3], n79_g_pick_mag[17:15],
      n79_g_pick_mag[2:0], n79_g_pick_mag[14:9], n79_g_pick_mag[14:12], n79_g_pick_mag[8:6],
      n79_g_pick_mag[14:12], n79_g_pick_mag[5:3], n79_g_pick_mag[14:12], n79_g_pick_mag[2:0],
      n79_g_pick_mag[11:6], n79_g_pick_mag[11:9], n79_g_pick_mag[5:3], n79_g_pick_mag[11:9],
      n79_g_pick_mag[2:0], n79_g_pick_mag[8:3], n79_g_pick_mag[8:6], n79_g_pick_mag[2:0],
      n79_g_pick_mag[5:0]}),
    .wins(n159_spc_order_wins));
  wire [55:0] n159_spc_order_2_wins;
  p1024_opt_spc_order #(.LANES(28), .MAG(3)) n159_spc_order_2 (
    .pair({n79_g_pick_2_mag[23:18], n79_g_pick_2_mag[23:21], n79_g_pick_2_mag[17:15], n79_g_pick_2_mag[23:21],
      n79_g_pick_2_mag[14:12], n79_g_pick_2_mag[23:21], n79_g_pick_2_mag[11:9], n79_g_pick_2_mag[23:21],
      n79_g_pick_2_mag[8:6], n79_g_pick_2_mag[23:21], n79_g_pick_2_mag[5:3], n79_g_pick_2_mag[23:21],
      n79_g_pick_2_mag[2:0], n79_g_pick_2_mag[20:15], n79_g_pick_2_mag[20:18], n79_g_pick_2_mag[14:12],
      n79_g_pick_2_mag[20:18], n79_g_pick_2_mag[11:9], n79_g_pick_2_mag[20:18], n79_g_pick_2_mag[8:6],
      n79_g_pick_2_mag[20:18], n79_g_pick_2_mag[5:3], n79_g_pick_2_mag[20:18], n79_g_pick_2_mag[2:0],
      n79_g_pick_2_mag[17:12], n79_g_pick_2_mag[17:15], n79_g_pick_2_mag[11:9], n79_g_pick_2_mag[17:15],
      n79_g_pick_2_mag[8:6], n79_g_pick_2_mag[17:15], n79_g_pick_2_mag[5:3], n79_g_pick_2_mag[17:15],
      n79_g_pick_2_mag[2:0], n79_g_pick_2_mag[14:9], n79_g_pick_2_mag[14:12], n79_g_pick_2_mag[8:6],
      n79_g_pick_2_mag[14:12], n79_g_pick_2_mag[5:3], n79_g_pick_2_mag[14:12], n79_g_pick_2_mag[2:0],
      n79_g_pick_2_mag[11:6], n79_g_pick_2_mag[11:9], n79_g_pick_2_mag[5:3], n79_g_pick_2_mag[11:9],
      n79_g_pick_2_mag[2:0], n79_g_pick_2_mag[8:3], n79_g_pick_2_mag[8:6], n79_g_pick_2_mag[2:0],
      n79_g_pick_2_mag[5:0]}),
    .wins(n159_spc_order_2_wins));
  wire [0:0] n159_spc_parity_3_y;
  p1024_opt_xor #(.LANES(1)) n159_spc_parity_3 (
    .a(n159_spc_parity_2_y[0]), .b(n159_spc_parity_2_y[1]),
    .y(n159_spc_parity_3_y));
  wire [0:0] n159_spc_parity_6_y;
  p1024_opt_xor #(.LANES(1)) n159_spc_parity_6 (
    .a(n159_spc_parity_5_y[0]), .b(n159_spc_parity_5_y[1]),
    .y(n159_spc_parity_6_y));
  wire [15:0] n159_spc_all_y;
  p1024_opt_all #(.LANES(16)) n159_spc_all (
    .four({n159_spc_order_wins[51], n159_spc_order_wins[55], n159_spc_order_wins[53], n159_spc_order_wins[51],
      n159_spc_order_wins[49], n159_spc_order_wins[47], n159_spc_order_wins[45], n159_spc_order_wins[43],
      n159_spc_order_wins[39], n159_spc_order_wins[54], n159_spc_order_wins[41], n159_spc_order_wins[39],
      n159_spc_order_wins[37], n159_spc_order_wins[35], n159_spc_order_wins[33], n159_spc_order_wins[31],
      n159_spc_order_wins[29], n159_spc_order_wins[52], n159_spc_order_wins[40], n159_spc_order_wins[29],
      n159_spc_order_wins[27], n159_spc_order_wins[25], n159_spc_order_wins[23], n159_spc_order_wins[21],
      n159_spc_order_wins[28], n159_spc_order_wins[50], n159_spc_order_wins[38], n159_spc_order_wins[28],
      n159_spc_order_wins[19], n159_spc_order_wins[17], n159_spc_order_wins[15], n159_spc_order_wins[13],
      n159_spc_order_wins[26], n159_spc_order_wins[48], n159_spc_order_wins[36], n159_spc_order_wins[26],
      n159_spc_order_wins[18], n159_spc_order_wins[11], n159_spc_order_wins[9], n159_spc_order_wins[7],
      n159_spc_order_wins[24], n159_spc_order_wins[46], n159_spc_order_wins[34], n159_spc_order_wins[24],
      n159_spc_order_wins[16], n159_spc_order_wins[10], n159_spc_order_wins[5], n159_spc_order_wins[3],
      n159_spc_order_wins[22], n159_spc_order_wins[44], n159_spc_order_wins[32], n159_spc_order_wins[22],
      n159_spc_order_wins[14], n159_spc_order_wins[8], n159_spc_order_wins[4], n159_spc_order_wins[1],
      n159_spc_order_wins[20], n159_spc_order_wins[42], n159_spc_order_wins[30], n159_spc_order_wins[20],
      n159_spc_order_wins[12], n159_spc_order_wins[6], n159_spc_order_wins[2], n159_spc_order_wins[0]}),
    .y(n159_spc_all_y));
  wire [15:0] n159_spc_all_3_y;
  p1024_opt_all #(.LANES(16)) n159_spc_all_3 (
    .four({n159_spc_order_2_wins[51], n159_spc_order_2_wins[55], n159_spc_order_2_wins[53], n159_spc_order_2_wins[51],
      n159_spc_order_2_wins[49], n159_spc_order_2_wins[47], n159_spc_order_2_wins[45], n159_spc_order_2_wins[43],
      n159_spc_order_2_wins[39], n159_spc_order_2_wins[54], n159_spc_order_2_wins[41], n159_spc_order_2_wins[39],
      n159_spc_order_2_wins[37], n159_spc_order_2_wins[35], n159_spc_order_2_wins[33], n159_spc_order_2_wins[31],
      n159_spc_order_2_wins[29], n159_spc_order_2_wins[52], n159_spc_order_2_wins[40], n159_spc_order_2_wins[29],
      n159_spc_order_2_wins[27], n159_spc_order_2_wins[25], n159_spc_order_2_wins[23], n159_spc_order_2_wins[21],
      n159_spc_order_2_wins[28], n159_spc_order_2_wins[50], n159_spc_order_2_wins[38], n159_spc_order_2_wins[28],
      n159_spc_order_2_wins[19], n159_spc_order_2_wins[17], n159_spc_order_2_wins[15], n159_spc_order_2_wins[13],
      n159_spc_order_2_wins[26], n159_spc_order_2_wins[48], n159_spc_order_2_wins[36], n159_spc_order_2_wins[26],
      n159_spc_order_2_wins[18], n159_spc_order_2_wins[11], n159_spc_order_2_wins[9], n159_spc_order_2_wins[7],
      n159_spc_order_2_wins[24], n159_spc_order_2_wins[46], n159_spc_order_2_wins[34], n159_spc_order_2_wins[24],
      n159_spc_order_2_wins[16], n159_spc_order_2_wins[10], n159_spc_order_2_wins[5], n159_spc_order_2_wins[3],
      n159_spc_order_2_wins[22], n159_spc_order_2_wins[44], n159_spc_order_2_wins[32], n159_spc_order_2_wins[22],
      n159_spc_order_2_wins[14], n159_spc_order_2_wins[8], n159_spc_order_2_wins[4], n159_spc_order_2_wins[1],
      n159_spc_order_2_wins[20], n159_spc_order_2_wins[42], n159_spc_order_2_wins[30], n159_spc_order_2_wins[20],
      n159_spc_order_2_wins[12], n159_spc_order_2_wins[6], n159_spc_order_2_wins[2], n159_spc_order_2_wins[0]}),
    .y(n159_spc_all_3_y));
  wire [7:0] n159_spc_all_2_y;
  p1024_opt_all #(.LANES(8)) n159_spc_all_2 (
    .four({n159_spc_all_y[14], n159_spc_parity_3_y, n159_spc_all_y[15:14], n159_spc_all_y[12],
      n159_spc_parity_3_y, n159_spc_all_y[13:12], n159_spc_all_y[10], n159_spc_parity_3_y,
      n159_spc_all_y[11:10], n159_spc_all_y[8], n159_spc_parity_3_y, n159_spc_all_y[9:8],
      n159_spc_all_y[6], n159_spc_parity_3_y, n159_spc_all_y[7:6], n159_spc_all_y[4],
      n159_spc_parity_3_y, n159_spc_all_y[5:4], n159_spc_all_y[2], n159_spc_parity_3_y,
      n159_spc_all_y[3:2], n159_spc_all_y[0], n159_spc_parity_3_y, n159_spc_all_y[1:0]}),
    .y(n159_spc_all_2_y));
  wire [7:0] n159_spc_all_4_y;
  p1024_opt_all #(.LANES(8)) n159_spc_all_4 (
    .four({n159_spc_all_3_y[14], n159_spc_parity_6_y, n159_spc_all_3_y[15:14], n159_spc_all_3_y[12],
      n159_spc_parity_6_y, n159_spc_all_3_y[13:12], n159_spc_all_3_y[10], n159_spc_parity_6_y,
      n159_spc_all_3_y[11:10], n159_spc_all_3_y[8], n159_spc_parity_6_y, n159_spc_all_3_y[9:8],
      n159_spc_all_3_y[6], n159_spc_parity_6_y, n159_spc_all_3_y[7:6], n159_spc_all_3_y[4],
      n159_spc_parity_6_y, n159_spc_all_3_y[5:4], n159_spc_all_3_y[2], n159_spc_parity_6_y,
      n159_spc_all_3_y[3:2], n159_spc_all_3_y[0], n159_spc_parity_6_y, n159_spc_all_3_y[1:0]}),
    .y(n159_spc_all_4_y));
  wire [0:0] n78_encode_y;
  p1024_opt_xor #(.LANES(1)) n78_encode (
    .a(n78_information_y_c4[1]), .b(n78_information_y_c4[3]),
    .y(n78_encode_y));
  wire [0:0] n78_encode_4_y;
  p1024_opt_xor #(.LANES(1)) n78_encode_4 (
    .a(n78_information_2_y_c4[1]), .b(n78_information_2_y_c4[3]),
    .y(n78_encode_4_y));
  wire [7:0] n159_spc_y;
  p1024_opt_xor #(.LANES(8)) n159_spc (
    .a(n79_g_pick_sign), .b(n159_spc_all_2_y),
    .y(n159_spc_y));
  wire [7:0] n159_spc_2_y;
  p1024_opt_xor #(.LANES(8)) n159_spc_2 (
    .a(n79_g_pick_2_sign), .b(n159_spc_all_4_y),
    .y(n159_spc_2_y));
  wire [0:0] n78_encode_2_y;
  p1024_opt_xor #(.LANES(1)) n78_encode_2 (
    .a(n78_encode_y), .b(n78_information_y_c4[2]),
    .y(n78_encode_2_y));
  wire [0:0] n78_encode_5_y;
  p1024_opt_xor #(.LANES(1)) n78_encode_5 (
    .a(n78_encode_4_y), .b(n78_information_2_y_c4[2]),
    .y(n78_encode_5_y));
  wire [0:0] n38_encode_y;
  p1024_opt_xor #(.LANES(1)) n38_encode (
    .a(n38_information_y_c4[0]), .b(n38_information_y_c4[2]),
    .y(n38_encode_y));
  wire [0:0] n38_encode_3_y;
  p1024_opt_xor #(.LANES(1)) n38_encode_3 (
    .a(n38_information_2_y_c4[0]), .b(n38_information_2_y_c4[2]),
    .y(n38_encode_3_y));
  wire [7:0] n79_h_y;
  p1024_opt_xor #(.LANES(8)) n79_h (
    .a({n317_select_y, n158_h_y}), .b(n159_spc_y),
    .y(n79_h_y));
  wire [7:0] n79_h_2_y;
  p1024_opt_xor #(.LANES(8)) n79_h_2 (
    .a({n317_select_2_y, n158_h_2_y}), .b(n159_spc_2_y),
    .y(n79_h_2_y));
  wire [3:0] n78_encode_3_y;
  p1024_opt_xor #(.LANES(4)) n78_encode_3 (
    .a({4{n78_information_y_c4[0]}}), .b({n78_encode_2_y, n78_information_y_c4[3:1]}),
    .y(n78_encode_3_y));
  wire [3:0] n78_encode_6_y;
  p1024_opt_xor #(.LANES(4)) n78_encode_6 (
    .a({4{n78_information_2_y_c4[0]}}), .b({n78_encode_5_y, n78_information_2_y_c4[3:1]}),
    .y(n78_encode_6_y));

  // ---- Cycle 5 ----
  wire [511:0] n1_f_sign_c5;
  p1024_opt_delay #(.WIDTH(512), .DEPTH(4)) n1_f_sign_c5_delay (
    .clk(clk), .d(n1_f_sign_c1),
    .q(n1_f_sign_c5));
  wire [1535:0] n1_f_mag_c5;
  p1024_opt_delay #(.WIDTH(1536), .DEPTH(4)) n1_f_mag_c5_delay (
    .clk(clk), .d(n1_f_mag_c1),
    .q(n1_f_mag_c5));
  wire [0:0] n8_rep_sign_c5;
  p1024_opt_delay #(.WIDTH(1), .DEPTH(4)) n8_rep_sign_c5_delay (
    .clk(clk), .d(n8_rep_sign),
    .q(n8_rep_sign_c5));
  wire [0:0] n18_rep_sign_c5;
  p1024_opt_delay #(.WIDTH(1), .DEPTH(3)) n18_rep_sign_c5_delay (
    .clk(clk), .d(n18_rep_sign),
    .q(n18_rep_sign_c5));
  wire [7:0] n159_spc_y_c5;
  p1024_opt_delay #(.WIDTH(8), .DEPTH(1)) n159_spc_y_c5_delay (
    .clk(clk), .d(n159_spc_y),
    .q(n159_spc_y_c5));
  wire [7:0] n79_h_y_c5;
  p1024_opt_delay #(.WIDTH(8), .DEPTH(1)) n79_h_y_c5_delay (
    .clk(clk), .d(n79_h_y),
    .q(n79_h_y_c5));
  wire [3:0] n78_information_y_c5;
  p1024_opt_delay #(.WIDTH(4), .DEPTH(1)) n78_information_y_c5_delay (
    .clk(clk), .d(n78_information_y_c4),
    .q(n78_information_y_c5));
  wire [0:0] n78_encode_2_y_c5;
  p1024_opt_delay #(.WIDTH(1), .DEPTH(1)) n78_encode_2_y_c5_delay (
    .clk(clk), .d(n78_encode_2_y),
    .q(n78_encode_2_y_c5));
  wire [3:0] n78_encode_3_y_c5;
  p1024_opt_delay #(.WIDTH(4), .DEPTH(1)) n78_encode_3_y_c5_delay (
    .clk(clk), .d(n78_encode_3_y),
    .q(n78_encode_3_y_c5));
  wire [2:0] n38_information_y_c5;
  p1024_opt_delay #(.WIDTH(3), .DEPTH(1)) n38_information_y_c5_delay (
    .clk(clk), .d(n38_information_y_c4),
    .q(n38_information_y_c5));
  wire [0:0] n38_encode_y_c5;
  p1024_opt_delay #(.WIDTH(1), .DEPTH(1)) n38_encode_y_c5_delay (
    .clk(clk), .d(n38_encode_y),
    .q(n38_encode_y_c5));
  wire [7:0] n159_spc_2_y_c5;
  p1024_opt_delay #(.WIDTH(8), .DEPTH(1)) n159_spc_2_y_c5_delay (
    .clk(clk), .d(n159_spc_2_y),
    .q(n159_spc_2_y_c5));
  wire [7:0] n79_h_2_y_c5;
  p1024_opt_delay #(.WIDTH(8), .DEPTH(1)) n79_h_2_y_c5_delay (
    .clk(clk), .d(n79_h_2_y),
    .q(n79_h_2_y_c5));
  wire [3:0] n78_information_2_y_c5;
  p1024_opt_delay #(.WIDTH(4), .DEPTH(1)) n78_information_2_y_c5_delay (
    .clk(clk), .d(n78_information_2_y_c4),
    .q(n78_information_2_y_c5));
  wire [0:0] n78_encode_5_y_c5;
  p1024_opt_delay #(.WIDTH(1), .DEPTH(1)) n78_encode_5_y_c5_delay (
    .clk(clk), .d(n78_encode_5_y),
    .q(n78_encode_5_y_c5));
  wire [3:0] n78_encode_6_y_c5;
  p1024_opt_delay #(.WIDTH(4), .DEPTH(1)) n78_encode_6_y_c5_delay (
    .clk(clk), .d(n78_encode_6_y),
    .q(n78_encode_6_y_c5));
  wire [2:0] n38_information_2_y_c5;
  p1024_opt_delay #(.WIDTH(3), .DEPTH(1)) n38_information_2_y_c5_delay (
    .clk(clk), .d(n38_information_2_y_c4),
    .q(n38_information_2_y_c5));
  wire [0:0] n38_encode_3_y_c5;
  p1024_opt_delay #(.WIDTH(1), .DEPTH(1)) n38_encode_3_y_c5_delay (
    .clk(clk), .d(n38_encode_3_y),
    .q(n38_encode_3_y_c5));
  wire [0:0] n38_encode_2_y;
  p1024_opt_xor #(.LANES(1)) n38_encode_2 (
    .a(n38_encode_y_c5), .b(n38_information_y_c5[1]),
    .y(n38_encode_2_y));
  wire [0:0] n38_encode_4_y;
  p1024_opt_xor #(.LANES(1)) n38_encode_4 (
    .a(n38_encode_3_y_c5), .b(n38_information_2_y_c5[1]),
    .y(n38_encode_4_y));
  wire [15:0] n39_h_y;
  p1024_opt_xor #(.LANES(16)) n39_h (
    .a({n78_encode_2_y_c5, n78_information_y_c5[3:1], n78_encode_3_y_c5, n78_encode_2_y_c5,
      n78_information_y_c5[3:1], n78_encode_3_y_c5}), .b({n159_spc_y_c5, n79_h_y_c5}),
    .y(n39_h_y));
  wire [15:0] n39_h_2_y;
  p1024_opt_xor #(.LANES(16)) n39_h_2 (
    .a({n78_encode_5_y_c5, n78_information_2_y_c5[3:1], n78_encode_6_y_c5, n78_encode_5_y_c5,
      n78_information_2_y_c5[3:1], n78_encode_6_y_c5}), .b({n159_spc_2_y_c5, n79_h_2_y_c5}),
    .y(n39_h_2_y));
  wire [31:0] n19_h_y;
  p1024_opt_xor #(.LANES(32)) n19_h (
    .a({n38_encode_2_y, n38_information_y_c5, n38_encode_2_y, n38_information_y_c5,
      n38_encode_2_y, n38_information_y_c5, n38_encode_2_y, n38_information_y_c5,
      n38_encode_2_y, n38_information_y_c5, n38_encode_2_y, n38_information_y_c5,
      n38_encode_2_y, n38_information_y_c5, n38_encode_2_y, n38_information_y_c5}), .b({n159_spc_y_c5, n79_h_y_c5, n39_h_y}),
    .y(n19_h_y));
  wire [31:0] n19_h_2_y;
  p1024_opt_xor #(.LANES(32)) n19_h_2 (
    .a({n38_encode_4_y, n38_information_2_y_c5, n38_encode_4_y, n38_information_2_y_c5,
      n38_encode_4_y, n38_information_2_y_c5, n38_encode_4_y, n38_information_2_y_c5,
      n38_encode_4_y, n38_information_2_y_c5, n38_encode_4_y, n38_information_2_y_c5,
      n38_encode_4_y, n38_information_2_y_c5, n38_encode_4_y, n38_information_2_y_c5}), .b({n159_spc_2_y_c5, n79_h_2_y_c5, n39_h_2_y}),
    .y(n19_h_2_y));
  wire [63:0] n19_select_y;
  p1024_opt_select #(.LANES(64)) n19_select (
    .a({n159_spc_y_c5, n79_h_y_c5, n39_h_y, n19_h_y}), .b({n159_spc_2_y_c5, n79_h_2_y_c5, n39_h_2_y, n19_h_2_y}), .second({64{n18_rep_sign_c5}}),
    .y(n19_select_y));
  wire [2047:0] n2_up_y;
  p1024_opt_up #(.LANES(512), .NODE(2), .IN(3), .OUT(4)) n2_up (
    .a(n1_f_mag_c5),
    .y(n2_up_y));
  wire [63:0] n9_h_y;
  p1024_opt_xor #(.LANES(64)) n9_h (
    .a({64{n18_rep_sign_c5}}), .b(n19_select_y),
    .y(n9_h_y));
  wire [2:0] n4_reduce_3_y;
  p1024_opt_xor #(.LANES(3)) n4_reduce_3 (
    .a(n19_select_y[2:0]), .b(n19_select_y[34:32]),
    .y(n4_reduce_3_y));
  wire [6:0] n4_reduce_4_y;
  p1024_opt_xor #(.LANES(7)) n4_reduce_4 (
    .a(n19_select_y[38:32]), .b(n19_select_y[54:48]),
    .y(n4_reduce_4_y));
  wire [6:0] n4_reduce_6_y;
  p1024_opt_xor #(.LANES(7)) n4_reduce_6 (
    .a(n19_select_y[54:48]), .b(n19_select_y[62:56]),
    .y(n4_reduce_6_y));
  wire [0:0] n4_reduce_5_y;
  p1024_opt_xor #(.LANES(1)) n4_reduce_5 (
    .a(n4_reduce_4_y[0]), .b(n4_reduce_4_y[4]),
    .y(n4_reduce_5_y));
  wire [0:0] n4_reduce_7_y;
  p1024_opt_xor #(.LANES(1)) n4_reduce_7 (
    .a(n4_reduce_6_y[0]), .b(n4_reduce_6_y[4]),
    .y(n4_reduce_7_y));
  wire [127:0] n4_h_y;
  p1024_opt_xor #(.LANES(128)) n4_h (
    .a({128{n8_rep_sign_c5}}), .b({n19_select_y, n9_h_y}),
    .y(n4_h_y));
  wire [0:0] n4_reduce_2_y;
  p1024_opt_xor #(.LANES(1)) n4_reduce_2 (
    .a(n9_h_y[0]), .b(n19_select_y[0]),
    .y(n4_reduce_2_y));
  wire [0:0] n4_reduce_y;
  p1024_opt_xor #(.LANES(1)) n4_reduce (
    .a(n4_h_y[0]), .b(n9_h_y[0]),
    .y(n4_reduce_y));
  wire [19:0] n4_information_y = {n19_select_y[62:56], n4_reduce_6_y[6:4], n4_reduce_7_y, n4_reduce_4_y[6:4],
      n4_reduce_5_y, n4_reduce_3_y, n4_reduce_2_y, n4_reduce_y};
  wire [255:0] n2_g_sign;
  wire [1023:0] n2_g_mag;
  p1024_opt_g #(.LANES(256), .MAG(4), .SUM(4)) n2_g (
    .a_sign(n1_f_sign_c5[255:0]), .a_mag(n2_up_y[1023:0]),
    .b_sign(n1_f_sign_c5[511:256]), .b_mag(n2_up_y[2047:1024]),
    .beta({n19_select_y, n9_h_y, n4_h_y}),
    .sign(n2_g_sign), .mag(n2_g_mag));
  wire [767:0] n5_narrow_y;
  p1024_opt_narrow #(.LANES(256), .NODE(5), .IN(4), .OUT(3)) n5_narrow (
    .a(n2_g_mag),
    .y(n5_narrow_y));
  wire [127:0] n5_f_sign;
  wire [511:0] n5_f_mag;
  p1024_opt_f #(.LANES(128), .MAG(4)) n5_f (
    .a_sign(n2_g_sign[127:0]), .a_mag(n2_g_mag[511:0]),
    .b_sign(n2_g_sign[255:128]), .b_mag(n2_g_mag[1023:512]),
    .sign(n5_f_sign), .mag(n5_f_mag));
  wire [63:0] n10_f_sign;
  wire [255:0] n10_f_mag;
  p1024_opt_f #(.LANES(64), .MAG(4)) n10_f (
    .a_sign(n5_f_sign[63:0]), .a_mag(n5_f_mag[255:0]),
    .b_sign(n5_f_sign[127:64]), .b_mag(n5_f_mag[511:256]),
    .sign(n10_f_sign), .mag(n10_f_mag));
  wire [127:0] n20_up_y;
  p1024_opt_up #(.LANES(64), .NODE(20), .IN(4), .OUT(2)) n20_up (
    .a(n10_f_mag),
    .y(n20_up_y));
  wire [31:0] n20_g0_sign;
  wire [95:0] n20_g0_mag;
  p1024_opt_g0 #(.LANES(32), .MAG(2), .SUM(3)) n20_g0 (
    .a_sign(n10_f_sign[31:0]), .a_mag(n20_up_y[63:0]),
    .b_sign(n10_f_sign[63:32]), .b_mag(n20_up_y[127:64]),
    .sign(n20_g0_sign), .mag(n20_g0_mag));
  wire [127:0] n20_down_y;
  p1024_opt_down #(.LANES(32), .NODE(20), .IN(3), .OUT(4)) n20_down (
    .a(n20_g0_mag),
    .y(n20_down_y));
  wire [15:0] n41_g0_sign;
  wire [63:0] n41_g0_mag;
  p1024_opt_g0 #(.LANES(16), .MAG(4), .SUM(4)) n41_g0 (
    .a_sign(n20_g0_sign[15:0]), .a_mag(n20_down_y[63:0]),
    .b_sign(n20_g0_sign[31:16]), .b_mag(n20_down_y[127:64]),
    .sign(n41_g0_sign), .mag(n41_g0_mag));

  // ---- Cycle 6 ----
  wire [255:0] n2_g_sign_c6;
  p1024_opt_delay #(.WIDTH(256), .DEPTH(1)) n2_g_sign_c6_delay (
    .clk(clk), .d(n2_g_sign),
    .q(n2_g_sign_c6));
  wire [767:0] n5_narrow_y_c6;
  p1024_opt_delay #(.WIDTH(768), .DEPTH(1)) n5_narrow_y_c6_delay (
    .clk(clk), .d(n5_narrow_y),
    .q(n5_narrow_y_c6));
  wire [15:0] n41_g0_sign_c6;
  p1024_opt_delay #(.WIDTH(16), .DEPTH(1)) n41_g0_sign_c6_delay (
    .clk(clk), .d(n41_g0_sign),
    .q(n41_g0_sign_c6));
  wire [63:0] n41_g0_mag_c6;
  p1024_opt_delay #(.WIDTH(64), .DEPTH(1)) n41_g0_mag_c6_delay (
    .clk(clk), .d(n41_g0_mag),
    .q(n41_g0_mag_c6));
  wire [7:0] n83_g0_sign;
  wire [31:0] n83_g0_mag;
  p1024_opt_g0 #(.LANES(8), .MAG(4), .SUM(4)) n83_g0 (
    .a_sign(n41_g0_sign_c6[7:0]), .a_mag(n41_g0_mag_c6[31:0]),
    .b_sign(n41_g0_sign_c6[15:8]), .b_mag(n41_g0_mag_c6[63:32]),
    .sign(n83_g0_sign), .mag(n83_g0_mag));
  wire [23:0] n167_up_y;
  p1024_opt_up #(.LANES(8), .NODE(167), .IN(4), .OUT(3)) n167_up (
    .a(n83_g0_mag),
    .y(n167_up_y));
  wire [3:0] n167_f_sign;
  wire [15:0] n167_f_mag;
  p1024_opt_f #(.LANES(4), .MAG(4)) n167_f (
    .a_sign(n83_g0_sign[3:0]), .a_mag(n83_g0_mag[15:0]),
    .b_sign(n83_g0_sign[7:4]), .b_mag(n83_g0_mag[31:16]),
    .sign(n167_f_sign), .mag(n167_f_mag));
  wire [3:0] n167_g_ahead_unlike;
  wire [3:0] n167_g_ahead_total_sign;
  wire [3:0] n167_g_ahead_distance_sign;
  wire [15:0] n167_g_ahead_total;
  wire [15:0] n167_g_ahead_distance;
  p1024_opt_g_ahead #(.LANES(4), .MAG(3), .SUM(4)) n167_g_ahead (
    .a_sign(n83_g0_sign[3:0]), .a_mag(n167_up_y[11:0]),
    .b_sign(n83_g0_sign[7:4]), .b_mag(n167_up_y[23:12]),
    .unlike(n167_g_ahead_unlike), .total_sign(n167_g_ahead_total_sign), .distance_sign(n167_g_ahead_distance_sign), .total(n167_g_ahead_total), .distance(n167_g_ahead_distance));
  wire [3:0] n167_g_pick_sign;
  wire [15:0] n167_g_pick_mag;
  p1024_opt_g_pick #(.LANES(4), .MAG(4)) n167_g_pick (
    .unlike(n167_g_ahead_unlike), .total_sign(n167_g_ahead_total_sign),
    .distance_sign(n167_g_ahead_distance_sign), .total(n167_g_ahead_total),
    .distance(n167_g_ahead_distance), .beta(4'b0),
    .sign(n167_g_pick_sign), .mag(n167_g_pick_mag));
  wire [3:0] n167_g_pick_2_sign;
  wire [15:0] n167_g_pick_2_mag;
  p1024_opt_g_pick #(.LANES(4), .MAG(4)) n167_g_pick_2 (
    .unlike(n167_g_ahead_unlike), .total_sign(n167_g_ahead_distance_sign),
    .distance_sign(n167_g_ahead_total_sign), .total(n167_g_ahead_distance),
    .distance(n167_g_ahead_total), .beta(4'b0),
    .sign(n167_g_pick_2_sign), .mag(n167_g_pick_2_mag));
  wire [1:0] n335_spc_parity_y;
  p1024_opt_xor #(.LANES(2)) n335_spc_parity (
    .a(n167_g_pick_sign[1:0]), .b(n167_g_pick_sign[3:2]),
    .y(n335_spc_parity_y));
  wire [1:0] n335_spc_parity_3_y;
  p1024_opt_xor #(.LANES(2)) n335_spc_parity_3 (
    .a(n167_g_pick_2_sign[1:0]), .b(n167_g_pick_2_sign[3:2]),
    .y(n335_spc_parity_3_y));
  wire [11:0] n334_rep_add_sum;
  p1024_opt_rep_first #(.LANES(2), .MAG(4)) n334_rep_add (
    .a_sign(n167_f_sign[1:0]), .a_mag(n167_f_mag[7:0]),
    .b_sign(n167_f_sign[3:2]), .b_mag(n167_f_mag[15:8]),
    .sum(n334_rep_add_sum));
  wire [0:0] n335_spc_parity_2_y;
  p1024_opt_xor #(.LANES(1)) n335_spc_parity_2 (
    .a(n335_spc_parity_y[0]), .b(n335_spc_parity_y[1]),
    .y(n335_spc_parity_2_y));
  wire [0:0] n335_spc_parity_4_y;
  p1024_opt_xor #(.LANES(1)) n335_spc_parity_4 (
    .a(n335_spc_parity_3_y[0]), .b(n335_spc_parity_3_y[1]),
    .y(n335_spc_parity_4_y));
  wire [11:0] n335_spc_order_wins;
  p1024_opt_spc_order #(.LANES(6), .MAG(4)) n335_spc_order (
    .pair({n167_g_pick_mag[15:8], n167_g_pick_mag[15:12], n167_g_pick_mag[7:4], n167_g_pick_mag[15:12],
      n167_g_pick_mag[3:0], n167_g_pick_mag[11:4], n167_g_pick_mag[11:8], n167_g_pick_mag[3:0],
      n167_g_pick_mag[7:0]}),
    .wins(n335_spc_order_wins));
  wire [127:0] n10_recompute_sign;
  wire [383:0] n10_recompute_mag;
  p1024_opt_f #(.LANES(128), .MAG(3)) n10_recompute (
    .a_sign(n2_g_sign_c6[127:0]), .a_mag(n5_narrow_y_c6[383:0]),
    .b_sign(n2_g_sign_c6[255:128]), .b_mag(n5_narrow_y_c6[767:384]),
    .sign(n10_recompute_sign), .mag(n10_recompute_mag));
  wire [11:0] n335_spc_order_2_wins;
  p1024_opt_spc_order #(.LANES(6), .MAG(4)) n335_spc_order_2 (
    .pair({n167_g_pick_2_mag[15:8], n167_g_pick_2_mag[15:12], n167_g_pick_2_mag[7:4], n167_g_pick_2_mag[15:12],
      n167_g_pick_2_mag[3:0], n167_g_pick_2_mag[11:4], n167_g_pick_2_mag[11:8], n167_g_pick_2_mag[3:0],
      n167_g_pick_2_mag[7:0]}),
    .wins(n335_spc_order_2_wins));
  wire [0:0] n334_rep_sign;
  p1024_opt_rep_sign #(.LANES(1), .WIDTH(6)) n334_rep (
    .a(n334_rep_add_sum[5:0]), .b(n334_rep_add_sum[11:6]),
    .sign(n334_rep_sign));
  wire [3:0] n335_spc_all_y;
  p1024_opt_all #(.LANES(4)) n335_spc_all (
    .four({n335_spc_parity_2_y, n335_spc_order_wins[11], n335_spc_order_wins[9], n335_spc_order_wins[7],
      n335_spc_parity_2_y, n335_spc_order_wins[10], n335_spc_order_wins[5], n335_spc_order_wins[3],
      n335_spc_parity_2_y, n335_spc_order_wins[8], n335_spc_order_wins[4], n335_spc_order_wins[1],
      n335_spc_parity_2_y, n335_spc_order_wins[6], n335_spc_order_wins[2], n335_spc_order_wins[0]}),
    .y(n335_spc_all_y));
  wire [3:0] n335_spc_all_2_y;
  p1024_opt_all #(.LANES(4)) n335_spc_all_2 (
    .four({n335_spc_parity_4_y, n335_spc_order_2_wins[11], n335_spc_order_2_wins[9], n335_spc_order_2_wins[7],
      n335_spc_parity_4_y, n335_spc_order_2_wins[10], n335_spc_order_2_wins[5], n335_spc_order_2_wins[3],
      n335_spc_parity_4_y, n335_spc_order_2_wins[8], n335_spc_order_2_wins[4], n335_spc_order_2_wins[1],
      n335_spc_parity_4_y, n335_spc_order_2_wins[6], n335_spc_order_2_wins[2], n335_spc_order_2_wins[0]}),
    .y(n335_spc_all_2_y));
  wire [383:0] n10_up_y;
  p1024_opt_up #(.LANES(128), .NODE(10), .IN(3), .OUT(3)) n10_up (
    .a(n10_recompute_mag),
    .y(n10_up_y));
  wire [3:0] n335_spc_y;
  p1024_opt_xor #(.LANES(4)) n335_spc (
    .a(n167_g_pick_sign), .b(n335_spc_all_y),
    .y(n335_spc_y));
  wire [3:0] n335_spc_2_y;
  p1024_opt_xor #(.LANES(4)) n335_spc_2 (
    .a(n167_g_pick_2_sign), .b(n335_spc_all_2_y),
    .y(n335_spc_2_y));
  wire [3:0] n335_select_y;
  p1024_opt_select #(.LANES(4)) n335_select (
    .a(n335_spc_y), .b(n335_spc_2_y), .second({4{n334_rep_sign}}),
    .y(n335_select_y));
  wire [3:0] n167_h_y;
  p1024_opt_xor #(.LANES(4)) n167_h (
    .a({4{n334_rep_sign}}), .b(n335_select_y),
    .y(n167_h_y));
  wire [63:0] n10_g_ahead_unlike;
  wire [63:0] n10_g_ahead_total_sign;
  wire [63:0] n10_g_ahead_distance_sign;
  wire [255:0] n10_g_ahead_total;
  wire [255:0] n10_g_ahead_distance;
  p1024_opt_g_ahead #(.LANES(64), .MAG(3), .SUM(4)) n10_g_ahead (
    .a_sign(n10_recompute_sign[63:0]), .a_mag(n10_up_y[191:0]),
    .b_sign(n10_recompute_sign[127:64]), .b_mag(n10_up_y[383:192]),
    .unlike(n10_g_ahead_unlike), .total_sign(n10_g_ahead_total_sign), .distance_sign(n10_g_ahead_distance_sign), .total(n10_g_ahead_total), .distance(n10_g_ahead_distance));
  wire [0:0] n20_reduce_y;
  p1024_opt_xor #(.LANES(1)) n20_reduce (
    .a(n167_h_y[0]), .b(n335_select_y[0]),
    .y(n20_reduce_y));
  wire [3:0] n20_information_y = {n335_select_y[2:0], n20_reduce_y};
  wire [191:0] n10_down_2_y;
  p1024_opt_down #(.LANES(64), .NODE(10), .IN(4), .OUT(3)) n10_down_2 (
    .a(n10_g_ahead_distance),
    .y(n10_down_2_y));
  wire [191:0] n10_down_y;
  p1024_opt_down #(.LANES(64), .NODE(10), .IN(4), .OUT(3)) n10_down (
    .a(n10_g_ahead_total),
    .y(n10_down_y));
  wire [63:0] n10_g_pick_sign;
  wire [191:0] n10_g_pick_mag;
  p1024_opt_g_pick #(.LANES(64), .MAG(3)) n10_g_pick (
    .unlike(n10_g_ahead_unlike), .total_sign(n10_g_ahead_total_sign),
    .distance_sign(n10_g_ahead_distance_sign), .total(n10_down_y),
    .distance(n10_down_2_y), .beta({n335_select_y, n167_h_y, n335_select_y, n167_h_y,
      n335_select_y, n167_h_y, n335_select_y, n167_h_y,
      n335_select_y, n167_h_y, n335_select_y, n167_h_y,
      n335_select_y, n167_h_y, n335_select_y, n167_h_y}),
    .sign(n10_g_pick_sign), .mag(n10_g_pick_mag));
  wire [31:0] n21_f_sign;
  wire [95:0] n21_f_mag;
  p1024_opt_f #(.LANES(32), .MAG(3)) n21_f (
    .a_sign(n10_g_pick_sign[31:0]), .a_mag(n10_g_pick_mag[95:0]),
    .b_sign(n10_g_pick_sign[63:32]), .b_mag(n10_g_pick_mag[191:96]),
    .sign(n21_f_sign), .mag(n21_f_mag));

  // ---- Cycle 7 ----
  wire [31:0] n21_f_sign_c7;
  p1024_opt_delay #(.WIDTH(32), .DEPTH(1)) n21_f_sign_c7_delay (
    .clk(clk), .d(n21_f_sign),
    .q(n21_f_sign_c7));
  wire [95:0] n21_f_mag_c7;
  p1024_opt_delay #(.WIDTH(96), .DEPTH(1)) n21_f_mag_c7_delay (
    .clk(clk), .d(n21_f_mag),
    .q(n21_f_mag_c7));
  wire [15:0] n42_f_sign;
  wire [47:0] n42_f_mag;
  p1024_opt_f #(.LANES(16), .MAG(3)) n42_f (
    .a_sign(n21_f_sign_c7[15:0]), .a_mag(n21_f_mag_c7[47:0]),
    .b_sign(n21_f_sign_c7[31:16]), .b_mag(n21_f_mag_c7[95:48]),
    .sign(n42_f_sign), .mag(n42_f_mag));
  wire [15:0] n42_g_ahead_unlike;
  wire [15:0] n42_g_ahead_total_sign;
  wire [15:0] n42_g_ahead_distance_sign;
  wire [63:0] n42_g_ahead_total;
  wire [63:0] n42_g_ahead_distance;
  p1024_opt_g_ahead #(.LANES(16), .MAG(3), .SUM(4)) n42_g_ahead (
    .a_sign(n21_f_sign_c7[15:0]), .a_mag(n21_f_mag_c7[47:0]),
    .b_sign(n21_f_sign_c7[31:16]), .b_mag(n21_f_mag_c7[95:48]),
    .unlike(n42_g_ahead_unlike), .total_sign(n42_g_ahead_total_sign), .distance_sign(n42_g_ahead_distance_sign), .total(n42_g_ahead_total), .distance(n42_g_ahead_distance));
  wire [47:0] n42_down_2_y;
  p1024_opt_down #(.LANES(16), .NODE(42), .IN(4), .OUT(3)) n42_down_2 (
    .a(n42_g_ahead_distance),
    .y(n42_down_2_y));
  wire [47:0] n42_down_y;
  p1024_opt_down #(.LANES(16), .NODE(42), .IN(4), .OUT(3)) n42_down (
    .a(n42_g_ahead_total),
    .y(n42_down_y));
  wire [15:0] n42_g_pick_sign;
  wire [47:0] n42_g_pick_mag;
  p1024_opt_g_pick #(.LANES(16), .MAG(3)) n42_g_pick (
    .unlike(n42_g_ahead_unlike), .total_sign(n42_g_ahead_total_sign),
    .distance_sign(n42_g_ahead_distance_sign), .total(n42_down_y),
    .distance(n42_down_2_y), .beta(16'b0),
    .sign(n42_g_pick_sign), .mag(n42_g_pick_mag));
  wire [15:0] n42_g_pick_2_sign;
  wire [47:0] n42_g_pick_2_mag;
  p1024_opt_g_pick #(.LANES(16), .MAG(3)) n42_g_pick_2 (
    .unlike(n42_g_ahead_unlike), .total_sign(n42_g_ahead_distance_sign),
    .distance_sign(n42_g_ahead_total_sign), .total(n42_down_2_y),
    .distance(n42_down_y), .beta(16'b0),
    .sign(n42_g_pick_2_sign), .mag(n42_g_pick_2_mag));
  wire [39:0] n84_rep_add_sum;
  p1024_opt_rep_first #(.LANES(8), .MAG(3)) n84_rep_add (
    .a_sign(n42_f_sign[7:0]), .a_mag(n42_f_mag[23:0]),
    .b_sign(n42_f_sign[15:8]), .b_mag(n42_f_mag[47:24]),
    .sum(n84_rep_add_sum));
  wire [7:0] n85_f_sign;
  wire [23:0] n85_f_mag;
  p1024_opt_f #(.LANES(8), .MAG(3)) n85_f (
    .a_sign(n42_g_pick_sign[7:0]), .a_mag(n42_g_pick_mag[23:0]),
    .b_sign(n42_g_pick_sign[15:8]), .b_mag(n42_g_pick_mag[47:24]),
    .sign(n85_f_sign), .mag(n85_f_mag));
  wire [7:0] n85_f_2_sign;
  wire [23:0] n85_f_2_mag;
  p1024_opt_f #(.LANES(8), .MAG(3)) n85_f_2 (
    .a_sign(n42_g_pick_2_sign[7:0]), .a_mag(n42_g_pick_2_mag[23:0]),
    .b_sign(n42_g_pick_2_sign[15:8]), .b_mag(n42_g_pick_2_mag[47:24]),
    .sign(n85_f_2_sign), .mag(n85_f_2_mag));
  wire [7:0] n85_g_ahead_unlike;
  wire [7:0] n85_g_ahead_total_sign;
  wire [7:0] n85_g_ahead_distance_sign;
  wire [31:0] n85_g_ahead_total;
  wire [31:0] n85_g_ahead_distance;
  p1024_opt_g_ahead #(.LANES(8), .MAG(3), .SUM(4)) n85_g_ahead (
    .a_sign(n42_g_pick_sign[7:0]), .a_mag(n42_g_pick_mag[23:0]),
    .b_sign(n42_g_pick_sign[15:8]), .b_mag(n42_g_pick_mag[47:24]),
    .unlike(n85_g_ahead_unlike), .total_sign(n85_g_ahead_total_sign), .distance_sign(n85_g_ahead_distance_sign), .total(n85_g_ahead_total), .distance(n85_g_ahead_distance));
  wire [7:0] n85_g_ahead_2_unlike;
  wire [7:0] n85_g_ahead_2_total_sign;
  wire [7:0] n85_g_ahead_2_distance_sign;
  wire [31:0] n85_g_ahead_2_total;
  wire [31:0] n85_g_ahead_2_distance;
  p1024_opt_g_ahead #(.LANES(8), .MAG(3), .SUM(4)) n85_g_ahead_2 (
    .a_sign(n42_g_pick_2_sign[7:0]), .a_mag(n42_g_pick_2_mag[23:0]),
    .b_sign(n42_g_pick_2_sign[15:8]), .b_mag(n42_g_pick_2_mag[47:24]),
    .unlike(n85_g_ahead_2_unlike), .total_sign(n85_g_ahead_2_total_sign), .distance_sign(n85_g_ahead_2_distance_sign), .total(n85_g_ahead_2_total), .distance(n85_g_ahead_2_distance));
  wire [23:0] n84_rep_add_2_sum;
  p1024_opt_rep_add #(.LANES(4), .WIDTH(5)) n84_rep_add_2 (
    .a(n84_rep_add_sum[19:0]), .b(n84_rep_add_sum[39:20]),
    .sum(n84_rep_add_2_sum));
  wire [23:0] n85_down_2_y;
  p1024_opt_down #(.LANES(8), .NODE(85), .IN(4), .OUT(3)) n85_down_2 (
    .a(n85_g_ahead_distance),
    .y(n85_down_2_y));
  wire [23:0] n85_down_y;
  p1024_opt_down #(.LANES(8), .NODE(85), .IN(4), .OUT(3)) n85_down (
    .a(n85_g_ahead_total),
    .y(n85_down_y));
  wire [23:0] n85_down_4_y;
  p1024_opt_down #(.LANES(8), .NODE(85), .IN(4), .OUT(3)) n85_down_4 (
    .a(n85_g_ahead_2_distance),
    .y(n85_down_4_y));
  wire [23:0] n85_down_3_y;
  p1024_opt_down #(.LANES(8), .NODE(85), .IN(4), .OUT(3)) n85_down_3 (
    .a(n85_g_ahead_2_total),
    .y(n85_down_3_y));
  wire [7:0] n85_g_pick_sign;
  wire [23:0] n85_g_pick_mag;
  p1024_opt_g_pick #(.LANES(8), .MAG(3)) n85_g_pick (
    .unlike(n85_g_ahead_unlike), .total_sign(n85_g_ahead_total_sign),
    .distance_sign(n85_g_ahead_distance_sign), .total(n85_down_y),
    .distance(n85_down_2_y), .beta(8'b0),
    .sign(n85_g_pick_sign), .mag(n85_g_pick_mag));
  wire [7:0] n85_g_pick_2_sign;
  wire [23:0] n85_g_pick_2_mag;
  p1024_opt_g_pick #(.LANES(8), .MAG(3)) n85_g_pick_2 (
    .unlike(n85_g_ahead_unlike), .total_sign(n85_g_ahead_distance_sign),
    .distance_sign(n85_g_ahead_total_sign), .total(n85_down_2_y),
    .distance(n85_down_y), .beta(8'b0),
    .sign(n85_g_pick_2_sign), .mag(n85_g_pick_2_mag));
  wire [7:0] n85_g_pick_3_sign;
  wire [23:0] n85_g_pick_3_mag;
  p1024_opt_g_pick #(.LANES(8), .MAG(3)) n85_g_pick_3 (
    .unlike(n85_g_ahead_2_unlike), .total_sign(n85_g_ahead_2_total_sign),
    .distance_sign(n85_g_ahead_2_distance_sign), .total(n85_down_3_y),
    .distance(n85_down_4_y), .beta(8'b0),
    .sign(n85_g_pick_3_sign), .mag(n85_g_pick_3_mag));
  wire [7:0] n85_g_pick_4_sign;
  wire [23:0] n85_g_pick_4_mag;
  p1024_opt_g_pick #(.LANES(8), .MAG(3)) n85_g_pick_4 (
    .unlike(n85_g_ahead_2_unlike), .total_sign(n85_g_ahead_2_distance_sign),
    .distance_sign(n85_g_ahead_2_total_sign), .total(n85_down_4_y),
    .distance(n85_down_3_y), .beta(8'b0),
    .sign(n85_g_pick_4_sign), .mag(n85_g_pick_4_mag));
  wire [19:0] n170_rep_add_sum;
  p1024_opt_rep_first #(.LANES(4), .MAG(3)) n170_rep_add (
    .a_sign(n85_f_sign[3:0]), .a_mag(n85_f_mag[11:0]),
    .b_sign(n85_f_sign[7:4]), .b_mag(n85_f_mag[23:12]),
    .sum(n170_rep_add_sum));
  wire [19:0] n170_rep_add_3_sum;
  p1024_opt_rep_first #(.LANES(4), .MAG(3)) n170_rep_add_3 (
    .a_sign(n85_f_2_sign[3:0]), .a_mag(n85_f_2_mag[11:0]),
    .b_sign(n85_f_2_sign[7:4]), .b_mag(n85_f_2_mag[23:12]),
    .sum(n170_rep_add_3_sum));
  wire [3:0] n171_f_sign;
  wire [11:0] n171_f_mag;
  p1024_opt_f #(.LANES(4), .MAG(3)) n171_f (
    .a_sign(n85_g_pick_sign[3:0]), .a_mag(n85_g_pick_mag[11:0]),
    .b_sign(n85_g_pick_sign[7:4]), .b_mag(n85_g_pick_mag[23:12]),
    .sign(n171_f_sign), .mag(n171_f_mag));
  wire [3:0] n171_f_2_sign;
  wire [11:0] n171_f_2_mag;
  p1024_opt_f #(.LANES(4), .MAG(3)) n171_f_2 (
    .a_sign(n85_g_pick_2_sign[3:0]), .a_mag(n85_g_pick_2_mag[11:0]),
    .b_sign(n85_g_pick_2_sign[7:4]), .b_mag(n85_g_pick_2_mag[23:12]),
    .sign(n171_f_2_sign), .mag(n171_f_2_mag));
  wire [3:0] n171_f_3_sign;
  wire [11:0] n171_f_3_mag;
  p1024_opt_f #(.LANES(4), .MAG(3)) n171_f_3 (
    .a_sign(n85_g_pick_3_sign[3:0]), .a_mag(n85_g_pick_3_mag[11:0]),
    .b_sign(n85_g_pick_3_sign[7:4]), .b_mag(n85_g_pick_3_mag[23:12]),
    .sign(n171_f_3_sign), .mag(n171_f_3_mag));
  wire [3:0] n171_f_4_sign;
  wire [11:0] n171_f_4_mag;
  p1024_opt_f #(.LANES(4), .MAG(3)) n171_f_4 (
    .a_sign(n85_g_pick_4_sign[3:0]), .a_mag(n85_g_pick_4_mag[11:0]),
    .b_sign(n85_g_pick_4_sign[7:4]), .b_mag(n85_g_pick_4_mag[23:12]),
    .sign(n171_f_4_sign), .mag(n171_f_4_mag));
  wire [13:0] n84_rep_add_3_sum;
  p1024_opt_rep_add #(.LANES(2), .WIDTH(6)) n84_rep_add_3 (
    .a(n84_rep_add_2_sum[11:0]), .b(n84_rep_add_2_sum[23:12]),
    .sum(n84_rep_add_3_sum));
  wire [3:0] n171_g_ahead_unlike;
  wire [3:0] n171_g_ahead_total_sign;
  wire [3:0] n171_g_ahead_distance_sign;
  wire [15:0] n171_g_ahead_total;
  wire [15:0] n171_g_ahead_distance;
  p1024_opt_g_ahead #(.LANES(4), .MAG(3), .SUM(4)) n171_g_ahead (
    .a_sign(n85_g_pick_sign[3:0]), .a_mag(n85_g_pick_mag[11:0]),
    .b_sign(n85_g_pick_sign[7:4]), .b_mag(n85_g_pick_mag[23:12]),
    .unlike(n171_g_ahead_unlike), .total_sign(n171_g_ahead_total_sign), .distance_sign(n171_g_ahead_distance_sign), .total(n171_g_ahead_total), .distance(n171_g_ahead_distance));
  wire [3:0] n171_g_ahead_2_unlike;
  wire [3:0] n171_g_ahead_2_total_sign;
  wire [3:0] n171_g_ahead_2_distance_sign;
  wire [15:0] n171_g_ahead_2_total;
  wire [15:0] n171_g_ahead_2_distance;
  p1024_opt_g_ahead #(.LANES(4), .MAG(3), .SUM(4)) n171_g_ahead_2 (
    .a_sign(n85_g_pick_2_sign[3:0]), .a_mag(n85_g_pick_2_mag[11:0]),
    .b_sign(n85_g_pick_2_sign[7:4]), .b_mag(n85_g_pick_2_mag[23:12]),
    .unlike(n171_g_ahead_2_unlike), .total_sign(n171_g_ahead_2_total_sign), .distance_sign(n171_g_ahead_2_distance_sign), .total(n171_g_ahead_2_total), .distance(n171_g_ahead_2_distance));
  wire [3:0] n171_g_ahead_3_unlike;
  wire [3:0] n171_g_ahead_3_total_sign;
  wire [3:0] n171_g_ahead_3_distance_sign;
  wire [15:0] n171_g_ahead_3_total;
  wire [15:0] n171_g_ahead_3_distance;
  p1024_opt_g_ahead #(.LANES(4), .MAG(3), .SUM(4)) n171_g_ahead_3 (
    .a_sign(n85_g_pick_3_sign[3:0]), .a_mag(n85_g_pick_3_mag[11:0]),
    .b_sign(n85_g_pick_3_sign[7:4]), .b_mag(n85_g_pick_3_mag[23:12]),
    .unlike(n171_g_ahead_3_unlike), .total_sign(n171_g_ahead_3_total_sign), .distance_sign(n171_g_ahead_3_distance_sign), .total(n171_g_ahead_3_total), .distance(n171_g_ahead_3_distance));
  wire [3:0] n171_g_ahead_4_unlike;
  wire [3:0] n171_g_ahead_4_total_sign;
  wire [3:0] n171_g_ahead_4_distance_sign;
  wire [15:0] n171_g_ahead_4_total;
  wire [15:0] n171_g_ahead_4_distance;
  p1024_opt_g_ahead #(.LANES(4), .MAG(3), .SUM(4)) n171_g_ahead_4 (
    .a_sign(n85_g_pick_4_sign[3:0]), .a_mag(n85_g_pick_4_mag[11:0]),
    .b_sign(n85_g_pick_4_sign[7:4]), .b_mag(n85_g_pick_4_mag[23:12]),
    .unlike(n171_g_ahead_4_unlike), .total_sign(n171_g_ahead_4_total_sign), .distance_sign(n171_g_ahead_4_distance_sign), .total(n171_g_ahead_4_total), .distance(n171_g_ahead_4_distance));
  wire [11:0] n170_rep_add_2_sum;
  p1024_opt_rep_add #(.LANES(2), .WIDTH(5)) n170_rep_add_2 (
    .a(n170_rep_add_sum[9:0]), .b(n170_rep_add_sum[19:10]),
    .sum(n170_rep_add_2_sum));
  wire [11:0] n170_rep_add_4_sum;
  p1024_opt_rep_add #(.LANES(2), .WIDTH(5)) n170_rep_add_4 (
    .a(n170_rep_add_3_sum[9:0]), .b(n170_rep_add_3_sum[19:10]),
    .sum(n170_rep_add_4_sum));
  wire [0:0] n84_rep_sign;
  p1024_opt_rep_sign #(.LANES(1), .WIDTH(7)) n84_rep (
    .a(n84_rep_add_3_sum[6:0]), .b(n84_rep_add_3_sum[13:7]),
    .sign(n84_rep_sign));
  wire [11:0] n171_down_2_y;
  p1024_opt_down #(.LANES(4), .NODE(171), .IN(4), .OUT(3)) n171_down_2 (
    .a(n171_g_ahead_distance),
    .y(n171_down_2_y));
  wire [11:0] n171_down_y;
  p1024_opt_down #(.LANES(4), .NODE(171), .IN(4), .OUT(3)) n171_down (
    .a(n171_g_ahead_total),
    .y(n171_down_y));
  wire [11:0] n171_down_4_y;
  p1024_opt_down #(.LANES(4), .NODE(171), .IN(4), .OUT(3)) n171_down_4 (
    .a(n171_g_ahead_2_distance),
    .y(n171_down_4_y));
  wire [11:0] n171_down_6_y;
  p1024_opt_down #(.LANES(4), .NODE(171), .IN(4), .OUT(3)) n171_down_6 (
    .a(n171_g_ahead_3_distance),
    .y(n171_down_6_y));
  wire [11:0] n171_down_3_y;
  p1024_opt_down #(.LANES(4), .NODE(171), .IN(4), .OUT(3)) n171_down_3 (
    .a(n171_g_ahead_2_total),
    .y(n171_down_3_y));
  wire [11:0] n171_down_5_y;
  p1024_opt_down #(.LANES(4), .NODE(171), .IN(4), .OUT(3)) n171_down_5 (
    .a(n171_g_ahead_3_total),
    .y(n171_down_5_y));
  wire [11:0] n171_down_8_y;
  p1024_opt_down #(.LANES(4), .NODE(171), .IN(4), .OUT(3)) n171_down_8 (
    .a(n171_g_ahead_4_distance),
    .y(n171_down_8_y));
  wire [11:0] n171_down_7_y;
  p1024_opt_down #(.LANES(4), .NODE(171), .IN(4), .OUT(3)) n171_down_7 (
    .a(n171_g_ahead_4_total),
    .y(n171_down_7_y));
  wire [3:0] n171_g_pick_sign;
  wire [11:0] n171_g_pick_mag;
  p1024_opt_g_pick #(.LANES(4), .MAG(3)) n171_g_pick (
    .unlike(n171_g_ahead_unlike), .total_sign(n171_g_ahead_total_sign),
    .distance_sign(n171_g_ahead_distance_sign), .total(n171_down_y),
    .distance(n171_down_2_y), .beta(4'b0),
    .sign(n171_g_pick_sign), .mag(n171_g_pick_mag));
  wire [3:0] n171_g_pick_2_sign;
  wire [11:0] n171_g_pick_2_mag;
  p1024_opt_g_pick #(.LANES(4), .MAG(3)) n171_g_pick_2 (
    .unlike(n171_g_ahead_unlike), .total_sign(n171_g_ahead_distance_sign),
    .distance_sign(n171_g_ahead_total_sign), .total(n171_down_2_y),
    .distance(n171_down_y), .beta(4'b0),
    .sign(n171_g_pick_2_sign), .mag(n171_g_pick_2_mag));
  wire [3:0] n171_g_pick_3_sign;
  wire [11:0] n171_g_pick_3_mag;
  p1024_opt_g_pick #(.LANES(4), .MAG(3)) n171_g_pick_3 (
    .unlike(n171_g_ahead_2_unlike), .total_sign(n171_g_ahead_2_total_sign),
    .distance_sign(n171_g_ahead_2_distance_sign), .total(n171_down_3_y),
    .distance(n171_down_4_y), .beta(4'b0),
    .sign(n171_g_pick_3_sign), .mag(n171_g_pick_3_mag));
  wire [3:0] n171_g_pick_5_sign;
  wire [11:0] n171_g_pick_5_mag;
  p1024_opt_g_pick #(.LANES(4), .MAG(3)) n171_g_pick_5 (
    .unlike(n171_g_ahead_3_unlike), .total_sign(n171_g_ahead_3_total_sign),
    .distance_sign(n171_g_ahead_3_distance_sign), .total(n171_down_5_y),
    .distance(n171_down_6_y), .beta(4'b0),
    .sign(n171_g_pick_5_sign), .mag(n171_g_pick_5_mag));
  wire [3:0] n171_g_pick_4_sign;
  wire [11:0] n171_g_pick_4_mag;
  p1024_opt_g_pick #(.LANES(4), .MAG(3)) n171_g_pick_4 (
    .unlike(n171_g_ahead_2_unlike), .total_sign(n171_g_ahead_2_distance_sign),
    .distance_sign(n171_g_ahead_2_total_sign), .total(n171_down_4_y),
    .distance(n171_down_3_y), .beta(4'b0),
    .sign(n171_g_pick_4_sign), .mag(n171_g_pick_4_mag));
  wire [3:0] n171_g_pick_6_sign;
  wire [11:0] n171_g_pick_6_mag;
  p1024_opt_g_pick #(.LANES(4), .MAG(3)) n171_g_pick_6 (
    .unlike(n171_g_ahead_3_unlike), .total_sign(n171_g_ahead_3_distance_sign),
    .distance_sign(n171_g_ahead_3_total_sign), .total(n171_down_6_y),
    .distance(n171_down_5_y), .beta(4'b0),
    .sign(n171_g_pick_6_sign), .mag(n171_g_pick_6_mag));
  wire [3:0] n171_g_pick_7_sign;
  wire [11:0] n171_g_pick_7_mag;
  p1024_opt_g_pick #(.LANES(4), .MAG(3)) n171_g_pick_7 (
    .unlike(n171_g_ahead_4_unlike), .total_sign(n171_g_ahead_4_total_sign),
    .distance_sign(n171_g_ahead_4_distance_sign), .total(n171_down_7_y),
    .distance(n171_down_8_y), .beta(4'b0),
    .sign(n171_g_pick_7_sign), .mag(n171_g_pick_7_mag));
  wire [3:0] n171_g_pick_8_sign;
  wire [11:0] n171_g_pick_8_mag;
  p1024_opt_g_pick #(.LANES(4), .MAG(3)) n171_g_pick_8 (
    .unlike(n171_g_ahead_4_unlike), .total_sign(n171_g_ahead_4_distance_sign),
    .distance_sign(n171_g_ahead_4_total_sign), .total(n171_down_8_y),
    .distance(n171_down_7_y), .beta(4'b0),
    .sign(n171_g_pick_8_sign), .mag(n171_g_pick_8_mag));
  wire [0:0] n170_rep_sign;
  p1024_opt_rep_sign #(.LANES(1), .WIDTH(6)) n170_rep (
    .a(n170_rep_add_2_sum[5:0]), .b(n170_rep_add_2_sum[11:6]),
    .sign(n170_rep_sign));
  wire [0:0] n170_rep_2_sign;
  p1024_opt_rep_sign #(.LANES(1), .WIDTH(6)) n170_rep_2 (
    .a(n170_rep_add_4_sum[5:0]), .b(n170_rep_add_4_sum[11:6]),
    .sign(n170_rep_2_sign));
  wire [1:0] n343_spc_parity_y;
  p1024_opt_xor #(.LANES(2)) n343_spc_parity (
    .a(n171_g_pick_sign[1:0]), .b(n171_g_pick_sign[3:2]),
    .y(n343_spc_parity_y));
  wire [9:0] n342_rep_add_sum;
  p1024_opt_rep_first #(.LANES(2), .MAG(3)) n342_rep_add (
    .a_sign(n171_f_sign[1:0]), .a_mag(n171_f_mag[5:0]),
    .b_sign(n171_f_sign[3:2]), .b_mag(n171_f_mag[11:6]),
    .sum(n342_rep_add_sum));
  wire [1:0] n343_spc_parity_3_y;
  p1024_opt_xor #(.LANES(2)) n343_spc_parity_3 (
    .a(n171_g_pick_2_sign[1:0]), .b(n171_g_pick_2_sign[3:2]),
    .y(n343_spc_parity_3_y));
  wire [1:0] n343_spc_parity_5_y;
  p1024_opt_xor #(.LANES(2)) n343_spc_parity_5 (
    .a(n171_g_pick_3_sign[1:0]), .b(n171_g_pick_3_sign[3:2]),
    .y(n343_spc_parity_5_y));
  wire [1:0] n343_spc_parity_9_y;
  p1024_opt_xor #(.LANES(2)) n343_spc_parity_9 (
    .a(n171_g_pick_5_sign[1:0]), .b(n171_g_pick_5_sign[3:2]),
    .y(n343_spc_parity_9_y));
  wire [9:0] n342_rep_add_2_sum;
  p1024_opt_rep_first #(.LANES(2), .MAG(3)) n342_rep_add_2 (
    .a_sign(n171_f_2_sign[1:0]), .a_mag(n171_f_2_mag[5:0]),
    .b_sign(n171_f_2_sign[3:2]), .b_mag(n171_f_2_mag[11:6]),
    .sum(n342_rep_add_2_sum));
  wire [1:0] n343_spc_parity_7_y;
  p1024_opt_xor #(.LANES(2)) n343_spc_parity_7 (
    .a(n171_g_pick_4_sign[1:0]), .b(n171_g_pick_4_sign[3:2]),
    .y(n343_spc_parity_7_y));
  wire [9:0] n342_rep_add_3_sum;
  p1024_opt_rep_first #(.LANES(2), .MAG(3)) n342_rep_add_3 (
    .a_sign(n171_f_3_sign[1:0]), .a_mag(n171_f_3_mag[5:0]),
    .b_sign(n171_f_3_sign[3:2]), .b_mag(n171_f_3_mag[11:6]),
    .sum(n342_rep_add_3_sum));
  wire [1:0] n343_spc_parity_11_y;
  p1024_opt_xor #(.LANES(2)) n343_spc_parity_11 (
    .a(n171_g_pick_6_sign[1:0]), .b(n171_g_pick_6_sign[3:2]),
    .y(n343_spc_parity_11_y));
  wire [1:0] n343_spc_parity_13_y;
  p1024_opt_xor #(.LANES(2)) n343_spc_parity_13 (
    .a(n171_g_pick_7_sign[1:0]), .b(n171_g_pick_7_sign[3:2]),
    .y(n343_spc_parity_13_y));
  wire [9:0] n342_rep_add_4_sum;
  p1024_opt_rep_first #(.LANES(2), .MAG(3)) n342_rep_add_4 (
    .a_sign(n171_f_4_sign[1:0]), .a_mag(n171_f_4_mag[5:0]),
    .b_sign(n171_f_4_sign[3:2]), .b_mag(n171_f_4_mag[11:6]),
    .sum(n342_rep_add_4_sum));
  wire [1:0] n343_spc_parity_15_y;
  p1024_opt_xor #(.LANES(2)) n343_spc_parity_15 (
    .a(n171_g_pick_8_sign[1:0]), .b(n171_g_pick_8_sign[3:2]),
    .y(n343_spc_parity_15_y));
  wire [0:0] n343_spc_parity_2_y;
  p1024_opt_xor #(.LANES(1)) n343_spc_parity_2 (
    .a(n343_spc_parity_y[0]), .b(n343_spc_parity_y[1]),
    .y(n343_spc_parity_2_y));
  wire [0:0] n343_spc_parity_4_y;
  p1024_opt_xor #(.LANES(1)) n343_spc_parity_4 (
    .a(n343_spc_parity_3_y[0]), .b(n343_spc_parity_3_y[1]),
    .y(n343_spc_parity_4_y));
  wire [0:0] n343_spc_parity_6_y;
  p1024_opt_xor #(.LANES(1)) n343_spc_parity_6 (
    .a(n343_spc_parity_5_y[0]), .b(n343_spc_parity_5_y[1]),
    .y(n343_spc_parity_6_y));
  wire [0:0] n343_spc_parity_10_y;
  p1024_opt_xor #(.LANES(1)) n343_spc_parity_10 (
    .a(n343_spc_parity_9_y[0]), .b(n343_spc_parity_9_y[1]),
    .y(n343_spc_parity_10_y));
  wire [0:0] n343_spc_parity_8_y;
  p1024_opt_xor #(.LANES(1)) n343_spc_parity_8 (
    .a(n343_spc_parity_7_y[0]), .b(n343_spc_parity_7_y[1]),
    .y(n343_spc_parity_8_y));
  wire [0:0] n343_spc_parity_12_y;
  p1024_opt_xor #(.LANES(1)) n343_spc_parity_12 (
    .a(n343_spc_parity_11_y[0]), .b(n343_spc_parity_11_y[1]),
    .y(n343_spc_parity_12_y));
  wire [0:0] n343_spc_parity_14_y;
  p1024_opt_xor #(.LANES(1)) n343_spc_parity_14 (
    .a(n343_spc_parity_13_y[0]), .b(n343_spc_parity_13_y[1]),
    .y(n343_spc_parity_14_y));
  wire [0:0] n343_spc_parity_16_y;
  p1024_opt_xor #(.LANES(1)) n343_spc_parity_16 (
    .a(n343_spc_parity_15_y[0]), .b(n343_spc_parity_15_y[1]),
    .y(n343_spc_parity_16_y));
  wire [11:0] n343_spc_order_wins;
  p1024_opt_spc_order #(.LANES(6), .MAG(3)) n343_spc_order (
    .pair({n171_g_pick_mag[11:6], n171_g_pick_mag[11:9], n171_g_pick_mag[5:3], n171_g_pick_mag[11:9],
      n171_g_pick_mag[2:0], n171_g_pick_mag[8:3], n171_g_pick_mag[8:6], n171_g_pick_mag[2:0],
      n171_g_pick_mag[5:0]}),
    .wins(n343_spc_order_wins));
  wire [11:0] n343_spc_order_2_wins;
  p1024_opt_spc_order #(.LANES(6), .MAG(3)) n343_spc_order_2 (
    .pair({n171_g_pick_2_mag[11:6], n171_g_pick_2_mag[11:9], n171_g_pick_2_mag[5:3], n171_g_pick_2_mag[11:9],
      n171_g_pick_2_mag[2:0], n171_g_pick_2_mag[8:3], n171_g_pick_2_mag[8:6], n171_g_pick_2_mag[2:0],
      n171_g_pick_2_mag[5:0]}),
    .wins(n343_spc_order_2_wins));
  wire [11:0] n343_spc_order_3_wins;
  p1024_opt_spc_order #(.LANES(6), .MAG(3)) n343_spc_order_3 (
    .pair({n171_g_pick_3_mag[11:6], n171_g_pick_3_mag[11:9], n171_g_pick_3_mag[5:3], n171_g_pick_3_mag[11:9],
      n171_g_pick_3_mag[2:0], n171_g_pick_3_mag[8:3], n171_g_pick_3_mag[8:6], n171_g_pick_3_mag[2:0],
      n171_g_pick_3_mag[5:0]}),
    .wins(n343_spc_order_3_wins));
  wire [11:0] n343_spc_order_5_wins;
  p1024_opt_spc_order #(.LANES(6), .MAG(3)) n343_spc_order_5 (
    .pair({n171_g_pick_5_mag[11:6], n171_g_pick_5_mag[11:9], n171_g_pick_5_mag[5:3], n171_g_pick_5_mag[11:9],
      n171_g_pick_5_mag[2:0], n171_g_pick_5_mag[8:3], n171_g_pick_5_mag[8:6], n171_g_pick_5_mag[2:0],
      n171_g_pick_5_mag[5:0]}),
    .wins(n343_spc_order_5_wins));
  wire [11:0] n343_spc_order_4_wins;
  p1024_opt_spc_order #(.LANES(6), .MAG(3)) n343_spc_order_4 (
    .pair({n171_g_pick_4_mag[11:6], n171_g_pick_4_mag[11:9], n171_g_pick_4_mag[5:3], n171_g_pick_4_mag[11:9],
      n171_g_pick_4_mag[2:0], n171_g_pick_4_mag[8:3], n171_g_pick_4_mag[8:6], n171_g_pick_4_mag[2:0],
      n171_g_pick_4_mag[5:0]}),
    .wins(n343_spc_order_4_wins));
  wire [11:0] n343_spc_order_6_wins;
  p1024_opt_spc_order #(.LANES(6), .MAG(3)) n343_spc_order_6 (
    .pair({n171_g_pick_6_mag[11:6], n171_g_pick_6_mag[11:9], n171_g_pick_6_mag[5:3], n171_g_pick_6_mag[11:9],
      n171_g_pick_6_mag[2:0], n171_g_pick_6_mag[8:3], n171_g_pick_6_mag[8:6], n171_g_pick_6_mag[2:0],
      n171_g_pick_6_mag[5:0]}),
    .wins(n343_spc_order_6_wins));
  wire [11:0] n343_spc_order_7_wins;
  p1024_opt_spc_order #(.LANES(6), .MAG(3)) n343_spc_order_7 (
    .pair({n171_g_pick_7_mag[11:6], n171_g_pick_7_mag[11:9], n171_g_pick_7_mag[5:3], n171_g_pick_7_mag[11:9],
      n171_g_pick_7_mag[2:0], n171_g_pick_7_mag[8:3], n171_g_pick_7_mag[8:6], n171_g_pick_7_mag[2:0],
      n171_g_pick_7_mag[5:0]}),
    .wins(n343_spc_order_7_wins));
  wire [0:0] n342_rep_sign;
  p1024_opt_rep_sign #(.LANES(1), .WIDTH(5)) n342_rep (
    .a(n342_rep_add_sum[4:0]), .b(n342_rep_add_sum[9:5]),
    .sign(n342_rep_sign));
  wire [11:0] n343_spc_order_8_wins;
  p1024_opt_spc_order #(.LANES(6), .MAG(3)) n343_spc_order_8 (
    .pair({n171_g_pick_8_mag[11:6], n171_g_pick_8_mag[11:9], n171_g_pick_8_mag[5:3], n171_g_pick_8_mag[11:9],
      n171_g_pick_8_mag[2:0], n171_g_pick_8_mag[8:3], n171_g_pick_8_mag[8:6], n171_g_pick_8_mag[2:0],
      n171_g_pick_8_mag[5:0]}),
    .wins(n343_spc_order_8_wins));
  wire [0:0] n342_rep_2_sign;
  p1024_opt_rep_sign #(.LANES(1), .WIDTH(5)) n342_rep_2 (
    .a(n342_rep_add_2_sum[4:0]), .b(n342_rep_add_2_sum[9:5]),
    .sign(n342_rep_2_sign));
  wire [0:0] n342_rep_3_sign;
  p1024_opt_rep_sign #(.LANES(1), .WIDTH(5)) n342_rep_3 (
    .a(n342_rep_add_3_sum[4:0]), .b(n342_rep_add_3_sum[9:5]),
    .sign(n342_rep_3_sign));
  wire [0:0] n342_rep_4_sign;
  p1024_opt_rep_sign #(.LANES(1), .WIDTH(5)) n342_rep_4 (
    .a(n342_rep_add_4_sum[4:0]), .b(n342_rep_add_4_sum[9:5]),
    .sign(n342_rep_4_sign));
  wire [3:0] n343_spc_all_y;
  p1024_opt_all #(.LANES(4)) n343_spc_all (
    .four({n343_spc_parity_2_y, n343_spc_order_wins[11], n343_spc_order_wins[9], n343_spc_order_wins[7],
      n343_spc_parity_2_y, n343_spc_order_wins[10], n343_spc_order_wins[5], n343_spc_order_wins[3],
      n343_spc_parity_2_y, n343_spc_order_wins[8], n343_spc_order_wins[4], n343_spc_order_wins[1],
      n343_spc_parity_2_y, n343_spc_order_wins[6], n343_spc_order_wins[2], n343_spc_order_wins[0]}),
    .y(n343_spc_all_y));
  wire [3:0] n343_spc_all_2_y;
  p1024_opt_all #(.LANES(4)) n343_spc_all_2 (
    .four({n343_spc_parity_4_y, n343_spc_order_2_wins[11], n343_spc_order_2_wins[9], n343_spc_order_2_wins[7],
      n343_spc_parity_4_y, n343_spc_order_2_wins[10], n343_spc_order_2_wins[5], n343_spc_order_2_wins[3],
      n343_spc_parity_4_y, n343_spc_order_2_wins[8], n343_spc_order_2_wins[4], n343_spc_order_2_wins[1],
      n343_spc_parity_4_y, n343_spc_order_2_wins[6], n343_spc_order_2_wins[2], n343_spc_order_2_wins[0]}),
    .y(n343_spc_all_2_y));
  wire [3:0] n343_spc_all_3_y;
  p1024_opt_all #(.LANES(4)) n343_spc_all_3 (
    .four({n343_spc_parity_6_y, n343_spc_order_3_wins[11], n343_spc_order_3_wins[9], n343_spc_order_3_wins[7],
      n343_spc_parity_6_y, n343_spc_order_3_wins[10], n343_spc_order_3_wins[5], n343_spc_order_3_wins[3],
      n343_spc_parity_6_y, n343_spc_order_3_wins[8], n343_spc_order_3_wins[4], n343_spc_order_3_wins[1],
      n343_spc_parity_6_y, n343_spc_order_3_wins[6], n343_spc_order_3_wins[2], n343_spc_order_3_wins[0]}),
    .y(n343_spc_all_3_y));
  wire [3:0] n343_spc_all_5_y;
  p1024_opt_all #(.LANES(4)) n343_spc_all_5 (
    .four({n343_spc_parity_10_y, n343_spc_order_5_wins[11], n343_spc_order_5_wins[9], n343_spc_order_5_wins[7],
      n343_spc_parity_10_y, n343_spc_order_5_wins[10], n343_spc_order_5_wins[5], n343_spc_order_5_wins[3],
      n343_spc_parity_10_y, n343_spc_order_5_wins[8], n343_spc_order_5_wins[4], n343_spc_order_5_wins[1],
      n343_spc_parity_10_y, n343_spc_order_5_wins[6], n343_spc_order_5_wins[2], n343_spc_order_5_wins[0]}),
    .y(n343_spc_all_5_y));
  wire [3:0] n343_spc_all_4_y;
  p1024_opt_all #(.LANES(4)) n343_spc_all_4 (
    .four({n343_spc_parity_8_y, n343_spc_order_4_wins[11], n343_spc_order_4_wins[9], n343_spc_order_4_wins[7],
      n343_spc_parity_8_y, n343_spc_order_4_wins[10], n343_spc_order_4_wins[5], n343_spc_order_4_wins[3],
      n343_spc_parity_8_y, n343_spc_order_4_wins[8], n343_spc_order_4_wins[4], n343_spc_order_4_wins[1],
      n343_spc_parity_8_y, n343_spc_order_4_wins[6], n343_spc_order_4_wins[2], n343_spc_order_4_wins[0]}),
    .y(n343_spc_all_4_y));
  wire [3:0] n343_spc_all_6_y;
  p1024_opt_all #(.LANES(4)) n343_spc_all_6 (
    .four({n343_spc_parity_12_y, n343_spc_order_6_wins[11], n343_spc_order_6_wins[9], n343_spc_order_6_wins[7],
      n343_spc_parity_12_y, n343_spc_order_6_wins[10], n343_spc_order_6_wins[5], n343_spc_order_6_wins[3],
      n343_spc_parity_12_y, n343_spc_order_6_wins[8], n343_spc_order_6_wins[4], n343_spc_order_6_wins[1],
      n343_spc_parity_12_y, n343_spc_order_6_wins[6], n343_spc_order_6_wins[2], n343_spc_order_6_wins[0]}),
    .y(n343_spc_all_6_y));
  wire [3:0] n343_spc_all_7_y;
  p1024_opt_all #(.LANES(4)) n343_spc_all_7 (
    .four({n343_spc_parity_14_y, n343_spc_order_7_wins[11], n343_spc_order_7_wins[9], n343_spc_order_7_wins[7],
      n343_spc_parity_14_y, n343_spc_order_7_wins[10], n343_spc_order_7_wins[5], n343_spc_order_7_wins[3],
      n343_spc_parity_14_y, n343_spc_order_7_wins[8], n343_spc_order_7_wins[4], n343_spc_order_7_wins[1],
      n343_spc_parity_14_y, n343_spc_order_7_wins[6], n343_spc_order_7_wins[2], n343_spc_order_7_wins[0]}),
    .y(n343_spc_all_7_y));
  wire [3:0] n343_spc_all_8_y;
  p1024_opt_all #(.LANES(4)) n343_spc_all_8 (
    .four({n343_spc_parity_16_y, n343_spc_order_8_wins[11], n343_spc_order_8_wins[9], n343_spc_order_8_wins[7],
      n343_spc_parity_16_y, n343_spc_order_8_wins[10], n343_spc_order_8_wins[5], n343_spc_order_8_wins[3],
      n343_spc_parity_16_y, n343_spc_order_8_wins[8], n343_spc_order_8_wins[4], n343_spc_order_8_wins[1],
      n343_spc_parity_16_y, n343_spc_order_8_wins[6], n343_spc_order_8_wins[2], n343_spc_order_8_wins[0]}),
    .y(n343_spc_all_8_y));
  wire [3:0] n343_spc_y;
  p1024_opt_xor #(.LANES(4)) n343_spc (
    .a(n171_g_pick_sign), .b(n343_spc_all_y),
    .y(n343_spc_y));
  wire [3:0] n343_spc_2_y;
  p1024_opt_xor #(.LANES(4)) n343_spc_2 (
    .a(n171_g_pick_2_sign), .b(n343_spc_all_2_y),
    .y(n343_spc_2_y));
  wire [3:0] n343_spc_3_y;
  p1024_opt_xor #(.LANES(4)) n343_spc_3 (
    .a(n171_g_pick_3_sign), .b(n343_spc_all_3_y),
    .y(n343_spc_3_y));
  wire [3:0] n343_spc_5_y;
  p1024_opt_xor #(.LANES(4)) n343_spc_5 (
    .a(n171_g_pick_5_sign), .b(n343_spc_all_5_y),
    .y(n343_spc_5_y));
  wire [3:0] n343_spc_4_y;
  p1024_opt_xor #(.LANES(4)) n343_spc_4 (
    .a(n171_g_pick_4_sign), .b(n343_spc_all_4_y),
    .y(n343_spc_4_y));
  wire [3:0] n343_spc_6_y;
  p1024_opt_xor #(.LANES(4)) n343_spc_6 (
    .a(n171_g_pick_6_sign), .b(n343_spc_all_6_y),
    .y(n343_spc_6_y));
  wire [3:0] n343_spc_7_y;
  p1024_opt_xor #(.LANES(4)) n343_spc_7 (
    .a(n171_g_pick_7_sign), .b(n343_spc_all_7_y),
    .y(n343_spc_7_y));
  wire [3:0] n343_spc_8_y;
  p1024_opt_xor #(.LANES(4)) n343_spc_8 (
    .a(n171_g_pick_8_sign), .b(n343_spc_all_8_y),
    .y(n343_spc_8_y));
  wire [3:0] n343_select_y;
  p1024_opt_select #(.LANES(4)) n343_select (
    .a(n343_spc_y), .b(n343_spc_2_y), .second({4{n342_rep_sign}}),
    .y(n343_select_y));
  wire [3:0] n343_select_2_y;
  p1024_opt_select #(.LANES(4)) n343_select_2 (
    .a(n343_spc_3_y), .b(n343_spc_4_y), .second({4{n342_rep_2_sign}}),
    .y(n343_select_2_y));
  wire [3:0] n343_select_3_y;
  p1024_opt_select #(.LANES(4)) n343_select_3 (
    .a(n343_spc_5_y), .b(n343_spc_6_y), .second({4{n342_rep_3_sign}}),
    .y(n343_select_3_y));
  wire [3:0] n343_select_4_y;
  p1024_opt_select #(.LANES(4)) n343_select_4 (
    .a(n343_spc_7_y), .b(n343_spc_8_y), .second({4{n342_rep_4_sign}}),
    .y(n343_select_4_y));

  // ---- Cycle 8 ----
  wire [63:0] n10_g_pick_sign_c8;
  p1024_opt_delay #(.WIDTH(64), .DEPTH(2)) n10_g_pick_sign_c8_delay (
    .clk(clk), .d(n10_g_pick_sign),
    .q(n10_g_pick_sign_c8));
  wire [191:0] n10_g_pick_mag_c8;
  p1024_opt_delay #(.WIDTH(192), .DEPTH(2)) n10_g_pick_mag_c8_delay (
    .clk(clk), .d(n10_g_pick_mag),
    .q(n10_g_pick_mag_c8));
  wire [0:0] n84_rep_sign_c8;
  p1024_opt_delay #(.WIDTH(1), .DEPTH(1)) n84_rep_sign_c8_delay (
    .clk(clk), .d(n84_rep_sign),
    .q(n84_rep_sign_c8));
  wire [0:0] n170_rep_sign_c8;
  p1024_opt_delay #(.WIDTH(1), .DEPTH(1)) n170_rep_sign_c8_delay (
    .clk(clk), .d(n170_rep_sign),
    .q(n170_rep_sign_c8));
  wire [0:0] n342_rep_sign_c8;
  p1024_opt_delay #(.WIDTH(1), .DEPTH(1)) n342_rep_sign_c8_delay (
    .clk(clk), .d(n342_rep_sign),
    .q(n342_rep_sign_c8));
  wire [3:0] n343_select_y_c8;
  p1024_opt_delay #(.WIDTH(4), .DEPTH(1)) n343_select_y_c8_delay (
    .clk(clk), .d(n343_select_y),
    .q(n343_select_y_c8));
  wire [0:0] n342_rep_2_sign_c8;
  p1024_opt_delay #(.WIDTH(1), .DEPTH(1)) n342_rep_2_sign_c8_delay (
    .clk(clk), .d(n342_rep_2_sign),
    .q(n342_rep_2_sign_c8));
  wire [3:0] n343_select_2_y_c8;
  p1024_opt_delay #(.WIDTH(4), .DEPTH(1)) n343_select_2_y_c8_delay (
    .clk(clk), .d(n343_select_2_y),
    .q(n343_select_2_y_c8));
  wire [0:0] n170_rep_2_sign_c8;
  p1024_opt_delay #(.WIDTH(1), .DEPTH(1)) n170_rep_2_sign_c8_delay (
    .clk(clk), .d(n170_rep_2_sign),
    .q(n170_rep_2_sign_c8));
  wire [0:0] n342_rep_3_sign_c8;
  p1024_opt_delay #(.WIDTH(1), .DEPTH(1)) n342_rep_3_sign_c8_delay (
    .clk(clk), .d(n342_rep_3_sign),
    .q(n342_rep_3_sign_c8));
  wire [3:0] n343_select_3_y_c8;
  p1024_opt_delay #(.WIDTH(4), .DEPTH(1)) n343_select_3_y_c8_delay (
    .clk(clk), .d(n343_select_3_y),
    .q(n343_select_3_y_c8));
  wire [0:0] n342_rep_4_sign_c8;
  p1024_opt_delay #(.WIDTH(1), .DEPTH(1)) n342_rep_4_sign_c8_delay (
    .clk(clk), .d(n342_rep_4_sign),
    .q(n342_rep_4_sign_c8));
  wire [3:0] n343_select_4_y_c8;
  p1024_opt_delay #(.WIDTH(4), .DEPTH(1)) n343_select_4_y_c8_delay (
    .clk(clk), .d(n343_select_4_y),
    .q(n343_select_4_y_c8));
  wire [3:0] n171_h_y;
  p1024_opt_xor #(.LANES(4)) n171_h (
    .a({4{n342_rep_sign_c8}}), .b(n343_select_y_c8),
    .y(n171_h_y));
  wire [3:0] n171_h_2_y;
  p1024_opt_xor #(.LANES(4)) n171_h_2 (
    .a({4{n342_rep_2_sign_c8}}), .b(n343_select_2_y_c8),
    .y(n171_h_2_y));
  wire [3:0] n171_h_3_y;
  p1024_opt_xor #(.LANES(4)) n171_h_3 (
    .a({4{n342_rep_3_sign_c8}}), .b(n343_select_3_y_c8),
    .y(n171_h_3_y));
  wire [3:0] n171_h_4_y;
  p1024_opt_xor #(.LANES(4)) n171_h_4 (
    .a({4{n342_rep_4_sign_c8}}), .b(n343_select_4_y_c8),
    .y(n171_h_4_y));
  wire [7:0] n171_select_y;
  p1024_opt_select #(.LANES(8)) n171_select (
    .a({n343_select_y_c8, n171_h_y}), .b({n343_select_2_y_c8, n171_h_2_y}), .second({8{n170_rep_sign_c8}}),
    .y(n171_select_y));
  wire [7:0] n171_select_2_y;
  p1024_opt_select #(.LANES(8)) n171_select_2 (
    .a({n343_select_3_y_c8, n171_h_3_y}), .b({n343_select_4_y_c8, n171_h_4_y}), .second({8{n170_rep_2_sign_c8}}),
    .y(n171_select_2_y));
  wire [7:0] n85_h_y;
  p1024_opt_xor #(.LANES(8)) n85_h (
    .a({8{n170_rep_sign_c8}}), .b(n171_select_y),
    .y(n85_h_y));
  wire [7:0] n85_h_2_y;
  p1024_opt_xor #(.LANES(8)) n85_h_2 (
    .a({8{n170_rep_2_sign_c8}}), .b(n171_select_2_y),
    .y(n85_h_2_y));
  wire [15:0] n85_select_y;
  p1024_opt_select #(.LANES(16)) n85_select (
    .a({n171_select_y, n85_h_y}), .b({n171_select_2_y, n85_h_2_y}), .second({16{n84_rep_sign_c8}}),
    .y(n85_select_y));
  wire [31:0] n21_g_ahead_unlike;
  wire [31:0] n21_g_ahead_total_sign;
  wire [31:0] n21_g_ahead_distance_sign;
  wire [127:0] n21_g_ahead_total;
  wire [127:0] n21_g_ahead_distance;
  p1024_opt_g_ahead #(.LANES(32), .MAG(3), .SUM(4)) n21_g_ahead (
    .a_sign(n10_g_pick_sign_c8[31:0]), .a_mag(n10_g_pick_mag_c8[95:0]),
    .b_sign(n10_g_pick_sign_c8[63:32]), .b_mag(n10_g_pick_mag_c8[191:96]),
    .unlike(n21_g_ahead_unlike), .total_sign(n21_g_ahead_total_sign), .distance_sign(n21_g_ahead_distance_sign), .total(n21_g_ahead_total), .distance(n21_g_ahead_distance));
  wire [15:0] n42_h_y;
  p1024_opt_xor #(.LANES(16)) n42_h (
    .a({16{n84_rep_sign_c8}}), .b(n85_select_y),
    .y(n42_h_y));
  wire [0:0] n42_reduce_2_y;
  p1024_opt_xor #(.LANES(1)) n42_reduce_2 (
    .a(n85_select_y[0]), .b(n85_select_y[8]),
    .y(n42_reduce_2_y));
  wire [0:0] n42_reduce_3_y;
  p1024_opt_xor #(.LANES(1)) n42_reduce_3 (
    .a(n85_select_y[8]), .b(n85_select_y[12]),
    .y(n42_reduce_3_y));
  wire [0:0] n42_reduce_y;
  p1024_opt_xor #(.LANES(1)) n42_reduce (
    .a(n42_h_y[0]), .b(n85_select_y[0]),
    .y(n42_reduce_y));
  wire [5:0] n42_information_y = {n85_select_y[14:12], n42_reduce_3_y, n42_reduce_2_y, n42_reduce_y};
  wire [95:0] n21_down_2_y;
  p1024_opt_down #(.LANES(32), .NODE(21), .IN(4), .OUT(3)) n21_down_2 (
    .a(n21_g_ahead_distance),
    .y(n21_down_2_y));
  wire [95:0] n21_down_y;
  p1024_opt_down #(.LANES(32), .NODE(21), .IN(4), .OUT(3)) n21_down (
    .a(n21_g_ahead_total),
    .y(n21_down_y));
  wire [31:0] n21_g_pick_sign;
  wire [95:0] n21_g_pick_mag;
  p1024_opt_g_pick #(.LANES(32), .MAG(3)) n21_g_pick (
    .unlike(n21_g_ahead_unlike), .total_sign(n21_g_ahead_total_sign),
    .distance_sign(n21_g_ahead_distance_sign), .total(n21_down_y),
    .distance(n21_down_2_y), .beta({n85_select_y, n42_h_y}),
    .sign(n21_g_pick_sign), .mag(n21_g_pick_mag));
  wire [15:0] n43_f_sign;
  wire [47:0] n43_f_mag;
  p1024_opt_f #(.LANES(16), .MAG(3)) n43_f (
    .a_sign(n21_g_pick_sign[15:0]), .a_mag(n21_g_pick_mag[47:0]),
    .b_sign(n21_g_pick_sign[31:16]), .b_mag(n21_g_pick_mag[95:48]),
    .sign(n43_f_sign), .mag(n43_f_mag));
  wire [63:0] n86_up_y;
  p1024_opt_up #(.LANES(16), .NODE(86), .IN(3), .OUT(4)) n86_up (
    .a(n43_f_mag),
    .y(n86_up_y));
  wire [7:0] n86_f_sign;
  wire [23:0] n86_f_mag;
  p1024_opt_f #(.LANES(8), .MAG(3)) n86_f (
    .a_sign(n43_f_sign[7:0]), .a_mag(n43_f_mag[23:0]),
    .b_sign(n43_f_sign[15:8]), .b_mag(n43_f_mag[47:24]),
    .sign(n86_f_sign), .mag(n86_f_mag));
  wire [15:0] n172_up_y;
  p1024_opt_up #(.LANES(8), .NODE(172), .IN(3), .OUT(2)) n172_up (
    .a(n86_f_mag),
    .y(n172_up_y));
  wire [7:0] n86_g_ahead_unlike;
  wire [7:0] n86_g_ahead_total_sign;
  wire [7:0] n86_g_ahead_distance_sign;
  wire [31:0] n86_g_ahead_total;
  wire [31:0] n86_g_ahead_distance;
  p1024_opt_g_ahead #(.LANES(8), .MAG(4), .SUM(4)) n86_g_ahead (
    .a_sign(n43_f_sign[7:0]), .a_mag(n86_up_y[31:0]),
    .b_sign(n43_f_sign[15:8]), .b_mag(n86_up_y[63:32]),
    .unlike(n86_g_ahead_unlike), .total_sign(n86_g_ahead_total_sign), .distance_sign(n86_g_ahead_distance_sign), .total(n86_g_ahead_total), .distance(n86_g_ahead_distance));
  wire [15:0] n172_rep_add_sum;
  p1024_opt_rep_first #(.LANES(4), .MAG(2)) n172_rep_add (
    .a_sign(n86_f_sign[3:0]), .a_mag(n172_up_y[7:0]),
    .b_sign(n86_f_sign[7:4]), .b_mag(n172_up_y[15:8]),
    .sum(n172_rep_add_sum));
  wire [23:0] n86_down_2_y;
  p1024_opt_down #(.LANES(8), .NODE(86), .IN(4), .OUT(3)) n86_down_2 (
    .a(n86_g_ahead_distance),
    .y(n86_down_2_y));
  wire [23:0] n86_down_y;
  p1024_opt_down #(.LANES(8), .NODE(86), .IN(4), .OUT(3)) n86_down (
    .a(n86_g_ahead_total),
    .y(n86_down_y));
  wire [7:0] n86_g_pick_sign;
  wire [23:0] n86_g_pick_mag;
  p1024_opt_g_pick #(.LANES(8), .MAG(3)) n86_g_pick (
    .unlike(n86_g_ahead_unlike), .total_sign(n86_g_ahead_total_sign),
    .distance_sign(n86_g_ahead_distance_sign), .total(n86_down_y),
    .distance(n86_down_2_y), .beta(8'b0),
    .sign(n86_g_pick_sign), .mag(n86_g_pick_mag));
  wire [7:0] n86_g_pick_2_sign;
  wire [23:0] n86_g_pick_2_mag;
  p1024_opt_g_pick #(.LANES(8), .MAG(3)) n86_g_pick_2 (
    .unlike(n86_g_ahead_unlike), .total_sign(n86_g_ahead_distance_sign),
    .distance_sign(n86_g_ahead_total_sign), .total(n86_down_2_y),
    .distance(n86_down_y), .beta(8'b0),
    .sign(n86_g_pick_2_sign), .mag(n86_g_pick_2_mag));
  wire [9:0] n172_rep_add_2_sum;
  p1024_opt_rep_add #(.LANES(2), .WIDTH(4)) n172_rep_add_2 (
    .a(n172_rep_add_sum[7:0]), .b(n172_rep_add_sum[15:8]),
    .sum(n172_rep_add_2_sum));
  wire [3:0] n173_f_sign;
  wire [11:0] n173_f_mag;
  p1024_opt_f #(.LANES(4), .MAG(3)) n173_f (
    .a_sign(n86_g_pick_sign[3:0]), .a_mag(n86_g_pick_mag[11:0]),
    .b_sign(n86_g_pick_sign[7:4]), .b_mag(n86_g_pick_mag[23:12]),
    .sign(n173_f_sign), .mag(n173_f_mag));
  wire [7:0] n346_up_y;
  p1024_opt_up #(.LANES(4), .NODE(346), .IN(3), .OUT(2)) n346_up (
    .a(n173_f_mag),
    .y(n346_up_y));
  wire [3:0] n173_f_2_sign;
  wire [11:0] n173_f_2_mag;
  p1024_opt_f #(.LANES(4), .MAG(3)) n173_f_2 (
    .a_sign(n86_g_pick_2_sign[3:0]), .a_mag(n86_g_pick_2_mag[11:0]),
    .b_sign(n86_g_pick_2_sign[7:4]), .b_mag(n86_g_pick_2_mag[23:12]),
    .sign(n173_f_2_sign), .mag(n173_f_2_mag));
  wire [7:0] n346_up_2_y;
  p1024_opt_up #(.LANES(4), .NODE(346), .IN(3), .OUT(2)) n346_up_2 (
    .a(n173_f_2_mag),
    .y(n346_up_2_y));
  wire [0:0] n172_rep_sign;
  p1024_opt_rep_sign #(.LANES(1), .WIDTH(5)) n172_rep (
    .a(n172_rep_add_2_sum[4:0]), .b(n172_rep_add_2_sum[9:5]),
    .sign(n172_rep_sign));
  wire [7:0] n346_rep_add_sum;
  p1024_opt_rep_first #(.LANES(2), .MAG(2)) n346_rep_add (
    .a_sign(n173_f_sign[1:0]), .a_mag(n346_up_y[3:0]),
    .b_sign(n173_f_sign[3:2]), .b_mag(n346_up_y[7:4]),
    .sum(n346_rep_add_sum));
  wire [7:0] n346_rep_add_2_sum;
  p1024_opt_rep_first #(.LANES(2), .MAG(2)) n346_rep_add_2 (
    .a_sign(n173_f_2_sign[1:0]), .a_mag(n346_up_2_y[3:0]),
    .b_sign(n173_f_2_sign[3:2]), .b_mag(n346_up_2_y[7:4]),
    .sum(n346_rep_add_2_sum));

  // ---- Cycle 9 ----
  wire [31:0] n21_g_pick_sign_c9;
  p1024_opt_delay #(.WIDTH(32), .DEPTH(1)) n21_g_pick_sign_c9_delay (
    .clk(clk), .d(n21_g_pick_sign),
    .q(n21_g_pick_sign_c9));
  wire [95:0] n21_g_pick_mag_c9;
  p1024_opt_delay #(.WIDTH(96), .DEPTH(1)) n21_g_pick_mag_c9_delay (
    .clk(clk), .d(n21_g_pick_mag),
    .q(n21_g_pick_mag_c9));
  wire [0:0] n172_rep_sign_c9;
  p1024_opt_delay #(.WIDTH(1), .DEPTH(1)) n172_rep_sign_c9_delay (
    .clk(clk), .d(n172_rep_sign),
    .q(n172_rep_sign_c9));
  wire [7:0] n86_g_pick_sign_c9;
  p1024_opt_delay #(.WIDTH(8), .DEPTH(1)) n86_g_pick_sign_c9_delay (
    .clk(clk), .d(n86_g_pick_sign),
    .q(n86_g_pick_sign_c9));
  wire [23:0] n86_g_pick_mag_c9;
  p1024_opt_delay #(.WIDTH(24), .DEPTH(1)) n86_g_pick_mag_c9_delay (
    .clk(clk), .d(n86_g_pick_mag),
    .q(n86_g_pick_mag_c9));
  wire [7:0] n346_rep_add_sum_c9;
  p1024_opt_delay #(.WIDTH(8), .DEPTH(1)) n346_rep_add_sum_c9_delay (
    .clk(clk), .d(n346_rep_add_sum),
    .q(n346_rep_add_sum_c9));
  wire [7:0] n86_g_pick_2_sign_c9;
  p1024_opt_delay #(.WIDTH(8), .DEPTH(1)) n86_g_pick_2_sign_c9_delay (
    .clk(clk), .d(n86_g_pick_2_sign),
    .q(n86_g_pick_2_sign_c9));
  wire [23:0] n86_g_pick_2_mag_c9;
  p1024_opt_delay #(.WIDTH(24), .DEPTH(1)) n86_g_pick_2_mag_c9_delay (
    .clk(clk), .d(n86_g_pick_2_mag),
    .q(n86_g_pick_2_mag_c9));
  wire [7:0] n346_rep_add_2_sum_c9;
  p1024_opt_delay #(.WIDTH(8), .DEPTH(1)) n346_rep_add_2_sum_c9_delay (
    .clk(clk), .d(n346_rep_add_2_sum),
    .q(n346_rep_add_2_sum_c9));
  wire [5:0] n42_information_y_c9;
  p1024_opt_delay #(.WIDTH(6), .DEPTH(1)) n42_information_y_c9_delay (
    .clk(clk), .d(n42_information_y),
    .q(n42_information_y_c9));
  wire [3:0] n20_information_y_c9;
  p1024_opt_delay #(.WIDTH(4), .DEPTH(3)) n20_information_y_c9_delay (
    .clk(clk), .d(n20_information_y),
    .q(n20_information_y_c9));
  wire [0:0] n346_rep_sign;
  p1024_opt_rep_sign #(.LANES(1), .WIDTH(4)) n346_rep (
    .a(n346_rep_add_sum_c9[3:0]), .b(n346_rep_add_sum_c9[7:4]),
    .sign(n346_rep_sign));
  wire [0:0] n346_rep_2_sign;
  p1024_opt_rep_sign #(.LANES(1), .WIDTH(4)) n346_rep_2 (
    .a(n346_rep_add_2_sum_c9[3:0]), .b(n346_rep_add_2_sum_c9[7:4]),
    .sign(n346_rep_2_sign));
  wire [127:0] n43_up_y;
  p1024_opt_up #(.LANES(32), .NODE(43), .IN(3), .OUT(4)) n43_up (
    .a(n21_g_pick_mag_c9),
    .y(n43_up_y));
  wire [3:0] n173_h1_g_sign;
  p1024_opt_g_sign #(.LANES(4), .MAG(3)) n173_h1_g (
    .a_sign(n86_g_pick_sign_c9[3:0]), .a_mag(n86_g_pick_mag_c9[11:0]),
    .b_sign(n86_g_pick_sign_c9[7:4]), .b_mag(n86_g_pick_mag_c9[23:12]),
    .beta({4{n346_rep_sign}}),
    .sign(n173_h1_g_sign));
  wire [3:0] n173_h1_g_2_sign;
  p1024_opt_g_sign #(.LANES(4), .MAG(3)) n173_h1_g_2 (
    .a_sign(n86_g_pick_2_sign_c9[3:0]), .a_mag(n86_g_pick_2_mag_c9[11:0]),
    .b_sign(n86_g_pick_2_sign_c9[7:4]), .b_mag(n86_g_pick_2_mag_c9[23:12]),
    .beta({4{n346_rep_2_sign}}),
    .sign(n173_h1_g_2_sign));
  wire [3:0] n173_h1_y;
  p1024_opt_xor #(.LANES(4)) n173_h1 (
    .a({4{n346_rep_sign}}), .b(n173_h1_g_sign),
    .y(n173_h1_y));
  wire [3:0] n173_h1_2_y;
  p1024_opt_xor #(.LANES(4)) n173_h1_2 (
    .a({4{n346_rep_2_sign}}), .b(n173_h1_g_2_sign),
    .y(n173_h1_2_y));
  wire [7:0] n173_select_y;
  p1024_opt_select #(.LANES(8)) n173_select (
    .a({n173_h1_g_sign, n173_h1_y}), .b({n173_h1_g_2_sign, n173_h1_2_y}), .second({8{n172_rep_sign_c9}}),
    .y(n173_select_y));
  wire [7:0] n86_h_y;
  p1024_opt_xor #(.LANES(8)) n86_h (
    .a({8{n172_rep_sign_c9}}), .b(n173_select_y),
    .y(n86_h_y));
  wire [15:0] n43_g_ahead_unlike;
  wire [15:0] n43_g_ahead_total_sign;
  wire [15:0] n43_g_ahead_distance_sign;
  wire [63:0] n43_g_ahead_total;
  wire [63:0] n43_g_ahead_distance;
  p1024_opt_g_ahead #(.LANES(16), .MAG(4), .SUM(4)) n43_g_ahead (
    .a_sign(n21_g_pick_sign_c9[15:0]), .a_mag(n43_up_y[63:0]),
    .b_sign(n21_g_pick_sign_c9[31:16]), .b_mag(n43_up_y[127:64]),
    .unlike(n43_g_ahead_unlike), .total_sign(n43_g_ahead_total_sign), .distance_sign(n43_g_ahead_distance_sign), .total(n43_g_ahead_total), .distance(n43_g_ahead_distance));
  wire [47:0] n43_down_2_y;
  p1024_opt_down #(.LANES(16), .NODE(43), .IN(4), .OUT(3)) n43_down_2 (
    .a(n43_g_ahead_distance),
    .y(n43_down_2_y));
  wire [47:0] n43_down_y;
  p1024_opt_down #(.LANES(16), .NODE(43), .IN(4), .OUT(3)) n43_down (
    .a(n43_g_ahead_total),
    .y(n43_down_y));
  wire [15:0] n43_g_pick_sign;
  wire [47:0] n43_g_pick_mag;
  p1024_opt_g_pick #(.LANES(16), .MAG(3)) n43_g_pick (
    .unlike(n43_g_ahead_unlike), .total_sign(n43_g_ahead_total_sign),
    .distance_sign(n43_g_ahead_distance_sign), .total(n43_down_y),
    .distance(n43_down_2_y), .beta({n173_select_y, n86_h_y}),
    .sign(n43_g_pick_sign), .mag(n43_g_pick_mag));
  wire [7:0] n87_f_sign;
  wire [23:0] n87_f_mag;
  p1024_opt_f #(.LANES(8), .MAG(3)) n87_f (
    .a_sign(n43_g_pick_sign[7:0]), .a_mag(n43_g_pick_mag[23:0]),
    .b_sign(n43_g_pick_sign[15:8]), .b_mag(n43_g_pick_mag[47:24]),
    .sign(n87_f_sign), .mag(n87_f_mag));
  wire [3:0] n174_f_sign;
  wire [11:0] n174_f_mag;
  p1024_opt_f #(.LANES(4), .MAG(3)) n174_f (
    .a_sign(n87_f_sign[3:0]), .a_mag(n87_f_mag[11:0]),
    .b_sign(n87_f_sign[7:4]), .b_mag(n87_f_mag[23:12]),
    .sign(n174_f_sign), .mag(n174_f_mag));
  wire [1:0] n348_h1_g_sign;
  p1024_opt_g0_sign #(.LANES(2), .MAG(3)) n348_h1_g (
    .a_sign(n174_f_sign[1:0]), .a_mag(n174_f_mag[5:0]),
    .b_sign(n174_f_sign[3:2]), .b_mag(n174_f_mag[11:6]),
    .sign(n348_h1_g_sign));
  wire [3:0] n174_h1_g_sign;
  p1024_opt_g_sign #(.LANES(4), .MAG(3)) n174_h1_g (
    .a_sign(n87_f_sign[3:0]), .a_mag(n87_f_mag[11:0]),
    .b_sign(n87_f_sign[7:4]), .b_mag(n87_f_mag[23:12]),
    .beta({2{n348_h1_g_sign}}),
    .sign(n174_h1_g_sign));
  wire [3:0] n174_h1_y;
  p1024_opt_xor #(.LANES(4)) n174_h1 (
    .a({2{n348_h1_g_sign}}), .b(n174_h1_g_sign),
    .y(n174_h1_y));
  wire [0:0] n42_encode_y;
  p1024_opt_xor #(.LANES(1)) n42_encode (
    .a(n42_information_y_c9[3]), .b(n42_information_y_c9[5]),
    .y(n42_encode_y));
  wire [7:0] n87_h1_g_sign;
  p1024_opt_g_sign #(.LANES(8), .MAG(3)) n87_h1_g (
    .a_sign(n43_g_pick_sign[7:0]), .a_mag(n43_g_pick_mag[23:0]),
    .b_sign(n43_g_pick_sign[15:8]), .b_mag(n43_g_pick_mag[47:24]),
    .beta({n174_h1_g_sign, n174_h1_y}),
    .sign(n87_h1_g_sign));
  wire [0:0] n42_encode_2_y;
  p1024_opt_xor #(.LANES(1)) n42_encode_2 (
    .a(n42_encode_y), .b(n42_information_y_c9[4]),
    .y(n42_encode_2_y));
  wire [3:0] n42_encode_3_y;
  p1024_opt_xor #(.LANES(4)) n42_encode_3 (
    .a({4{n42_information_y_c9[2]}}), .b({n42_encode_2_y, n42_information_y_c9[5:3]}),
    .y(n42_encode_3_y));
  wire [7:0] n87_h1_y;
  p1024_opt_xor #(.LANES(8)) n87_h1 (
    .a({n174_h1_g_sign, n174_h1_y}), .b(n87_h1_g_sign),
    .y(n87_h1_y));
  wire [0:0] n20_encode_y;
  p1024_opt_xor #(.LANES(1)) n20_encode (
    .a(n20_information_y_c9[1]), .b(n20_information_y_c9[3]),
    .y(n20_encode_y));
  wire [0:0] n20_encode_2_y;
  p1024_opt_xor #(.LANES(1)) n20_encode_2 (
    .a(n20_encode_y), .b(n20_information_y_c9[2]),
    .y(n20_encode_2_y));
  wire [7:0] n42_encode_4_y;
  p1024_opt_xor #(.LANES(8)) n42_encode_4 (
    .a({8{n42_information_y_c9[1]}}), .b({n42_encode_2_y, n42_information_y_c9[5:3], n42_encode_3_y}),
    .y(n42_encode_4_y));

  // ---- Cycle 10 ----
  wire [255:0] n2_g_sign_c10;
  p1024_opt_delay #(.WIDTH(256), .DEPTH(4)) n2_g_sign_c10_delay (
    .clk(clk), .d(n2_g_sign_c6),
    .q(n2_g_sign_c10));
  wire [767:0] n5_narrow_y_c10;
  p1024_opt_delay #(.WIDTH(768), .DEPTH(4)) n5_narrow_y_c10_delay (
    .clk(clk), .d(n5_narrow_y_c6),
    .q(n5_narrow_y_c10));
  wire [7:0] n173_select_y_c10;
  p1024_opt_delay #(.WIDTH(8), .DEPTH(1)) n173_select_y_c10_delay (
    .clk(clk), .d(n173_select_y),
    .q(n173_select_y_c10));
  wire [7:0] n86_h_y_c10;
  p1024_opt_delay #(.WIDTH(8), .DEPTH(1)) n86_h_y_c10_delay (
    .clk(clk), .d(n86_h_y),
    .q(n86_h_y_c10));
  wire [7:0] n87_h1_g_sign_c10;
  p1024_opt_delay #(.WIDTH(8), .DEPTH(1)) n87_h1_g_sign_c10_delay (
    .clk(clk), .d(n87_h1_g_sign),
    .q(n87_h1_g_sign_c10));
  wire [7:0] n87_h1_y_c10;
  p1024_opt_delay #(.WIDTH(8), .DEPTH(1)) n87_h1_y_c10_delay (
    .clk(clk), .d(n87_h1_y),
    .q(n87_h1_y_c10));
  wire [5:0] n42_information_y_c10;
  p1024_opt_delay #(.WIDTH(6), .DEPTH(1)) n42_information_y_c10_delay (
    .clk(clk), .d(n42_information_y_c9),
    .q(n42_information_y_c10));
  wire [0:0] n42_encode_2_y_c10;
  p1024_opt_delay #(.WIDTH(1), .DEPTH(1)) n42_encode_2_y_c10_delay (
    .clk(clk), .d(n42_encode_2_y),
    .q(n42_encode_2_y_c10));
  wire [3:0] n42_encode_3_y_c10;
  p1024_opt_delay #(.WIDTH(4), .DEPTH(1)) n42_encode_3_y_c10_delay (
    .clk(clk), .d(n42_encode_3_y),
    .q(n42_encode_3_y_c10));
  wire [7:0] n42_encode_4_y_c10;
  p1024_opt_delay #(.WIDTH(8), .DEPTH(1)) n42_encode_4_y_c10_delay (
    .clk(clk), .d(n42_encode_4_y),
    .q(n42_encode_4_y_c10));
  wire [3:0] n20_information_y_c10;
  p1024_opt_delay #(.WIDTH(4), .DEPTH(1)) n20_information_y_c10_delay (
    .clk(clk), .d(n20_information_y_c9),
    .q(n20_information_y_c10));
  wire [0:0] n20_encode_2_y_c10;
  p1024_opt_delay #(.WIDTH(1), .DEPTH(1)) n20_encode_2_y_c10_delay (
    .clk(clk), .d(n20_encode_2_y),
    .q(n20_encode_2_y_c10));
  wire [15:0] n43_h_y;
  p1024_opt_xor #(.LANES(16)) n43_h (
    .a({n173_select_y_c10, n86_h_y_c10}), .b({n87_h1_g_sign_c10, n87_h1_y_c10}),
    .y(n43_h_y));
  wire [7:0] n10_reduce_10_y;
  p1024_opt_xor #(.LANES(8)) n10_reduce_10 (
    .a(n87_h1_y_c10), .b(n87_h1_g_sign_c10),
    .y(n10_reduce_10_y));
  wire [15:0] n42_encode_5_y;
  p1024_opt_xor #(.LANES(16)) n42_encode_5 (
    .a({16{n42_information_y_c10[0]}}), .b({n42_encode_2_y_c10, n42_information_y_c10[5:3], n42_encode_3_y_c10, n42_encode_4_y_c10}),
    .y(n42_encode_5_y));
  wire [1023:0] n5_up_y;
  p1024_opt_up #(.LANES(256), .NODE(5), .IN(3), .OUT(4)) n5_up (
    .a(n5_narrow_y_c10),
    .y(n5_up_y));
  wire [1:0] n10_reduce_11_y;
  p1024_opt_xor #(.LANES(2)) n10_reduce_11 (
    .a(n10_reduce_10_y[1:0]), .b(n10_reduce_10_y[5:4]),
    .y(n10_reduce_11_y));
  wire [3:0] n20_encode_3_y;
  p1024_opt_xor #(.LANES(4)) n20_encode_3 (
    .a({4{n20_information_y_c10[0]}}), .b({n20_encode_2_y_c10, n20_information_y_c10[3:1]}),
    .y(n20_encode_3_y));
  wire [31:0] n21_h_y;
  p1024_opt_xor #(.LANES(32)) n21_h (
    .a({n42_encode_2_y_c10, n42_information_y_c10[5:3], n42_encode_3_y_c10, n42_encode_4_y_c10,
      n42_encode_5_y}), .b({n87_h1_g_sign_c10, n87_h1_y_c10, n43_h_y}),
    .y(n21_h_y));
  wire [15:0] n10_reduce_7_y;
  p1024_opt_xor #(.LANES(16)) n10_reduce_7 (
    .a(n43_h_y), .b({n87_h1_g_sign_c10, n87_h1_y_c10}),
    .y(n10_reduce_7_y));
  wire [0:0] n10_reduce_8_y;
  p1024_opt_xor #(.LANES(1)) n10_reduce_8 (
    .a(n10_reduce_7_y[0]), .b(n10_reduce_7_y[8]),
    .y(n10_reduce_8_y));
  wire [0:0] n10_reduce_9_y;
  p1024_opt_xor #(.LANES(1)) n10_reduce_9 (
    .a(n10_reduce_7_y[8]), .b(n10_reduce_7_y[12]),
    .y(n10_reduce_9_y));
  wire [63:0] n10_h_y;
  p1024_opt_xor #(.LANES(64)) n10_h (
    .a({n20_encode_2_y_c10, n20_information_y_c10[3:1], n20_encode_3_y, n20_encode_2_y_c10,
      n20_information_y_c10[3:1], n20_encode_3_y, n20_encode_2_y_c10, n20_information_y_c10[3:1],
      n20_encode_3_y, n20_encode_2_y_c10, n20_information_y_c10[3:1], n20_encode_3_y,
      n20_encode_2_y_c10, n20_information_y_c10[3:1], n20_encode_3_y, n20_encode_2_y_c10,
      n20_information_y_c10[3:1], n20_encode_3_y, n20_encode_2_y_c10, n20_information_y_c10[3:1],
      n20_encode_3_y, n20_encode_2_y_c10, n20_information_y_c10[3:1], n20_encode_3_y}), .b({n87_h1_g_sign_c10, n87_h1_y_c10, n43_h_y, n21_h_y}),
    .y(n10_h_y));
  wire [30:0] n10_reduce_3_y;
  p1024_opt_xor #(.LANES(31)) n10_reduce_3 (
    .a(n21_h_y[30:0]), .b({n87_h1_g_sign_c10[6:0], n87_h1_y_c10, n43_h_y}),
    .y(n10_reduce_3_y));
  wire [6:0] n10_reduce_y;
  p1024_opt_xor #(.LANES(7)) n10_reduce (
    .a(n10_h_y[6:0]), .b(n21_h_y[6:0]),
    .y(n10_reduce_y));
  wire [0:0] n10_reduce_4_y;
  p1024_opt_xor #(.LANES(1)) n10_reduce_4 (
    .a(n10_reduce_3_y[0]), .b(n10_reduce_3_y[16]),
    .y(n10_reduce_4_y));
  wire [0:0] n10_reduce_5_y;
  p1024_opt_xor #(.LANES(1)) n10_reduce_5 (
    .a(n10_reduce_3_y[16]), .b(n10_reduce_3_y[24]),
    .y(n10_reduce_5_y));
  wire [0:0] n10_reduce_6_y;
  p1024_opt_xor #(.LANES(1)) n10_reduce_6 (
    .a(n10_reduce_3_y[24]), .b(n10_reduce_3_y[28]),
    .y(n10_reduce_6_y));
  wire [0:0] n10_reduce_2_y;
  p1024_opt_xor #(.LANES(1)) n10_reduce_2 (
    .a(n10_reduce_y[0]), .b(n10_reduce_y[4]),
    .y(n10_reduce_2_y));
  wire [29:0] n10_information_y = {n87_h1_g_sign_c10, n10_reduce_10_y[7:4], n10_reduce_11_y, n10_reduce_7_y[15:12],
      n10_reduce_9_y, n10_reduce_8_y, n10_reduce_3_y[30:28], n10_reduce_6_y,
      n10_reduce_5_y, n10_reduce_4_y, n10_reduce_y[6:4], n10_reduce_2_y};
  wire [127:0] n5_g_sign;
  wire [511:0] n5_g_mag;
  p1024_opt_g #(.LANES(128), .MAG(4), .SUM(4)) n5_g (
    .a_sign(n2_g_sign_c10[127:0]), .a_mag(n5_up_y[511:0]),
    .b_sign(n2_g_sign_c10[255:128]), .b_mag(n5_up_y[1023:512]),
    .beta({n87_h1_g_sign_c10, n87_h1_y_c10, n43_h_y, n21_h_y,
      n10_h_y}),
    .sign(n5_g_sign), .mag(n5_g_mag));
  wire [63:0] n11_f_sign;
  wire [255:0] n11_f_mag;
  p1024_opt_f #(.LANES(64), .MAG(4)) n11_f (
    .a_sign(n5_g_sign[63:0]), .a_mag(n5_g_mag[255:0]),
    .b_sign(n5_g_sign[127:64]), .b_mag(n5_g_mag[511:256]),
    .sign(n11_f_sign), .mag(n11_f_mag));
  wire [31:0] n22_f_sign;
  wire [127:0] n22_f_mag;
  p1024_opt_f #(.LANES(32), .MAG(4)) n22_f (
    .a_sign(n11_f_sign[31:0]), .a_mag(n11_f_mag[127:0]),
    .b_sign(n11_f_sign[63:32]), .b_mag(n11_f_mag[255:128]),
    .sign(n22_f_sign), .mag(n22_f_mag));
  wire [95:0] n44_up_y;
  p1024_opt_up #(.LANES(32), .NODE(44), .IN(4), .OUT(3)) n44_up (
    .a(n22_f_mag),
    .y(n44_up_y));
  wire [15:0] n44_f_sign;
  wire [63:0] n44_f_mag;
  p1024_opt_f #(.LANES(16), .MAG(4)) n44_f (
    .a_sign(n22_f_sign[15:0]), .a_mag(n22_f_mag[63:0]),
    .b_sign(n22_f_sign[31:16]), .b_mag(n22_f_mag[127:64]),
    .sign(n44_f_sign), .mag(n44_f_mag));
  wire [31:0] n88_up_y;
  p1024_opt_up #(.LANES(16), .NODE(88), .IN(4), .OUT(2)) n88_up (
    .a(n44_f_mag),
    .y(n88_up_y));
  wire [15:0] n44_g_ahead_unlike;
  wire [15:0] n44_g_ahead_total_sign;
  wire [15:0] n44_g_ahead_distance_sign;
  wire [63:0] n44_g_ahead_total;
  wire [63:0] n44_g_ahead_distance;
  p1024_opt_g_ahead #(.LANES(16), .MAG(3), .SUM(4)) n44_g_ahead (
    .a_sign(n22_f_sign[15:0]), .a_mag(n44_up_y[47:0]),
    .b_sign(n22_f_sign[31:16]), .b_mag(n44_up_y[95:48]),
    .unlike(n44_g_ahead_unlike), .total_sign(n44_g_ahead_total_sign), .distance_sign(n44_g_ahead_distance_sign), .total(n44_g_ahead_total), .distance(n44_g_ahead_distance));
  wire [15:0] n44_g_pick_sign;
  wire [63:0] n44_g_pick_mag;
  p1024_opt_g_pick #(.LANES(16), .MAG(4)) n44_g_pick (
    .unlike(n44_g_ahead_unlike), .total_sign(n44_g_ahead_total_sign),
    .distance_sign(n44_g_ahead_distance_sign), .total(n44_g_ahead_total),
    .distance(n44_g_ahead_distance), .beta(16'b0),
    .sign(n44_g_pick_sign), .mag(n44_g_pick_mag));
  wire [15:0] n44_g_pick_2_sign;
  wire [63:0] n44_g_pick_2_mag;
  p1024_opt_g_pick #(.LANES(16), .MAG(4)) n44_g_pick_2 (
    .unlike(n44_g_ahead_unlike), .total_sign(n44_g_ahead_distance_sign),
    .distance_sign(n44_g_ahead_total_sign), .total(n44_g_ahead_distance),
    .distance(n44_g_ahead_total), .beta(16'b0),
    .sign(n44_g_pick_2_sign), .mag(n44_g_pick_2_mag));
  wire [47:0] n89_up_y;
  p1024_opt_up #(.LANES(16), .NODE(89), .IN(4), .OUT(3)) n89_up (
    .a(n44_g_pick_mag),
    .y(n89_up_y));
  wire [47:0] n89_up_2_y;
  p1024_opt_up #(.LANES(16), .NODE(89), .IN(4), .OUT(3)) n89_up_2 (
    .a(n44_g_pick_2_mag),
    .y(n89_up_2_y));
  wire [31:0] n88_rep_add_sum;
  p1024_opt_rep_first #(.LANES(8), .MAG(2)) n88_rep_add (
    .a_sign(n44_f_sign[7:0]), .a_mag(n88_up_y[15:0]),
    .b_sign(n44_f_sign[15:8]), .b_mag(n88_up_y[31:16]),
    .sum(n88_rep_add_sum));
  wire [7:0] n89_f_sign;
  wire [31:0] n89_f_mag;
  p1024_opt_f #(.LANES(8), .MAG(4)) n89_f (
    .a_sign(n44_g_pick_sign[7:0]), .a_mag(n44_g_pick_mag[31:0]),
    .b_sign(n44_g_pick_sign[15:8]), .b_mag(n44_g_pick_mag[63:32]),
    .sign(n89_f_sign), .mag(n89_f_mag));
  wire [15:0] n178_up_y;
  p1024_opt_up #(.LANES(8), .NODE(178), .IN(4), .OUT(2)) n178_up (
    .a(n89_f_mag),
    .y(n178_up_y));
  wire [7:0] n89_f_2_sign;
  wire [31:0] n89_f_2_mag;
  p1024_opt_f #(.LANES(8), .MAG(4)) n89_f_2 (
    .a_sign(n44_g_pick_2_sign[7:0]), .a_mag(n44_g_pick_2_mag[31:0]),
    .b_sign(n44_g_pick_2_sign[15:8]), .b_mag(n44_g_pick_2_mag[63:32]),
    .sign(n89_f_2_sign), .mag(n89_f_2_mag));
  wire [15:0] n178_up_2_y;
  p1024_opt_up #(.LANES(8), .NODE(178), .IN(4), .OUT(2)) n178_up_2 (
    .a(n89_f_2_mag),
    .y(n178_up_2_y));
  wire [19:0] n88_rep_add_2_sum;
  p1024_opt_rep_add #(.LANES(4), .WIDTH(4)) n88_rep_add_2 (
    .a(n88_rep_add_sum[15:0]), .b(n88_rep_add_sum[31:16]),
    .sum(n88_rep_add_2_sum));
  wire [7:0] n89_g_ahead_unlike;
  wire [7:0] n89_g_ahead_total_sign;
  wire [7:0] n89_g_ahead_distance_sign;
  wire [31:0] n89_g_ahead_total;
  wire [31:0] n89_g_ahead_distance;
  p1024_opt_g_ahead #(.LANES(8), .MAG(3), .SUM(4)) n89_g_ahead (
    .a_sign(n44_g_pick_sign[7:0]), .a_mag(n89_up_y[23:0]),
    .b_sign(n44_g_pick_sign[15:8]), .b_mag(n89_up_y[47:24]),
    .unlike(n89_g_ahead_unlike), .total_sign(n89_g_ahead_total_sign), .distance_sign(n89_g_ahead_distance_sign), .total(n89_g_ahead_total), .distance(n89_g_ahead_distance));
  wire [7:0] n89_g_ahead_2_unlike;
  wire [7:0] n89_g_ahead_2_total_sign;
  wire [7:0] n89_g_ahead_2_distance_sign;
  wire [31:0] n89_g_ahead_2_total;
  wire [31:0] n89_g_ahead_2_distance;
  p1024_opt_g_ahead #(.LANES(8), .MAG(3), .SUM(4)) n89_g_ahead_2 (
    .a_sign(n44_g_pick_2_sign[7:0]), .a_mag(n89_up_2_y[23:0]),
    .b_sign(n44_g_pick_2_sign[15:8]), .b_mag(n89_up_2_y[47:24]),
    .unlike(n89_g_ahead_2_unlike), .total_sign(n89_g_ahead_2_total_sign), .distance_sign(n89_g_ahead_2_distance_sign), .total(n89_g_ahead_2_total), .distance(n89_g_ahead_2_distance));

  // ---- Cycle 11 ----
  wire [127:0] n5_g_sign_c11;
  p1024_opt_delay #(.WIDTH(128), .DEPTH(1)) n5_g_sign_c11_delay (
    .clk(clk), .d(n5_g_sign),
    .q(n5_g_sign_c11));
  wire [511:0] n5_g_mag_c11;
  p1024_opt_delay #(.WIDTH(512), .DEPTH(1)) n5_g_mag_c11_delay (
    .clk(clk), .d(n5_g_mag),
    .q(n5_g_mag_c11));
  wire [19:0] n88_rep_add_2_sum_c11;
  p1024_opt_delay #(.WIDTH(20), .DEPTH(1)) n88_rep_add_2_sum_c11_delay (
    .clk(clk), .d(n88_rep_add_2_sum),
    .q(n88_rep_add_2_sum_c11));
  wire [7:0] n89_f_sign_c11;
  p1024_opt_delay #(.WIDTH(8), .DEPTH(1)) n89_f_sign_c11_delay (
    .clk(clk), .d(n89_f_sign),
    .q(n89_f_sign_c11));
  wire [15:0] n178_up_y_c11;
  p1024_opt_delay #(.WIDTH(16), .DEPTH(1)) n178_up_y_c11_delay (
    .clk(clk), .d(n178_up_y),
    .q(n178_up_y_c11));
  wire [7:0] n89_g_ahead_unlike_c11;
  p1024_opt_delay #(.WIDTH(8), .DEPTH(1)) n89_g_ahead_unlike_c11_delay (
    .clk(clk), .d(n89_g_ahead_unlike),
    .q(n89_g_ahead_unlike_c11));
  wire [7:0] n89_g_ahead_total_sign_c11;
  p1024_opt_delay #(.WIDTH(8), .DEPTH(1)) n89_g_ahead_total_sign_c11_delay (
    .clk(clk), .d(n89_g_ahead_total_sign),
    .q(n89_g_ahead_total_sign_c11));
  wire [7:0] n89_g_ahead_distance_sign_c11;
  p1024_opt_delay #(.WIDTH(8), .DEPTH(1)) n89_g_ahead_distance_sign_c11_delay (
    .clk(clk), .d(n89_g_ahead_distance_sign),
    .q(n89_g_ahead_distance_sign_c11));
  wire [31:0] n89_g_ahead_total_c11;
  p1024_opt_delay #(.WIDTH(32), .DEPTH(1)) n89_g_ahead_total_c11_delay (
    .clk(clk), .d(n89_g_ahead_total),
    .q(n89_g_ahead_total_c11));
  wire [31:0] n89_g_ahead_distance_c11;
  p1024_opt_delay #(.WIDTH(32), .DEPTH(1)) n89_g_ahead_distance_c11_delay (
    .clk(clk), .d(n89_g_ahead_distance),
    .q(n89_g_ahead_distance_c11));
  wire [7:0] n89_f_2_sign_c11;
  p1024_opt_delay #(.WIDTH(8), .DEPTH(1)) n89_f_2_sign_c11_delay (
    .clk(clk), .d(n89_f_2_sign),
    .q(n89_f_2_sign_c11));
  wire [15:0] n178_up_2_y_c11;
  p1024_opt_delay #(.WIDTH(16), .DEPTH(1)) n178_up_2_y_c11_delay (
    .clk(clk), .d(n178_up_2_y),
    .q(n178_up_2_y_c11));
  wire [7:0] n89_g_ahead_2_unlike_c11;
  p1024_opt_delay #(.WIDTH(8), .DEPTH(1)) n89_g_ahead_2_unlike_c11_delay (
    .clk(clk), .d(n89_g_ahead_2_unlike),
    .q(n89_g_ahead_2_unlike_c11));
  wire [7:0] n89_g_ahead_2_total_sign_c11;
  p1024_opt_delay #(.WIDTH(8), .DEPTH(1)) n89_g_ahead_2_total_sign_c11_delay (
    .clk(clk), .d(n89_g_ahead_2_total_sign),
    .q(n89_g_ahead_2_total_sign_c11));
  wire [7:0] n89_g_ahead_2_distance_sign_c11;
  p1024_opt_delay #(.WIDTH(8), .DEPTH(1)) n89_g_ahead_2_distance_sign_c11_delay (
    .clk(clk), .d(n89_g_ahead_2_distance_sign),
    .q(n89_g_ahead_2_distance_sign_c11));
  wire [31:0] n89_g_ahead_2_total_c11;
  p1024_opt_delay #(.WIDTH(32), .DEPTH(1)) n89_g_ahead_2_total_c11_delay (
    .clk(clk), .d(n89_g_ahead_2_total),
    .q(n89_g_ahead_2_total_c11));
  wire [31:0] n89_g_ahead_2_distance_c11;
  p1024_opt_delay #(.WIDTH(32), .DEPTH(1)) n89_g_ahead_2_distance_c11_delay (
    .clk(clk), .d(n89_g_ahead_2_distance),
    .q(n89_g_ahead_2_distance_c11));
  wire [7:0] n89_g_pick_sign;
  wire [31:0] n89_g_pick_mag;
  p1024_opt_g_pick #(.LANES(8), .MAG(4)) n89_g_pick (
    .unlike(n89_g_ahead_unlike_c11), .total_sign(n89_g_ahead_total_sign_c11),
    .distance_sign(n89_g_ahead_distance_sign_c11), .total(n89_g_ahead_total_c11),
    .distance(n89_g_ahead_distance_c11), .beta(8'b0),
    .sign(n89_g_pick_sign), .mag(n89_g_pick_mag));
  wire [7:0] n89_g_pick_2_sign;
  wire [31:0] n89_g_pick_2_mag;
  p1024_opt_g_pick #(.LANES(8), .MAG(4)) n89_g_pick_2 (
    .unlike(n89_g_ahead_unlike_c11), .total_sign(n89_g_ahead_distance_sign_c11),
    .distance_sign(n89_g_ahead_total_sign_c11), .total(n89_g_ahead_distance_c11),
    .distance(n89_g_ahead_total_c11), .beta(8'b0),
    .sign(n89_g_pick_2_sign), .mag(n89_g_pick_2_mag));
  wire [7:0] n89_g_pick_3_sign;
  wire [31:0] n89_g_pick_3_mag;
  p1024_opt_g_pick #(.LANES(8), .MAG(4)) n89_g_pick_3 (
    .unlike(n89_g_ahead_2_unlike_c11), .total_sign(n89_g_ahead_2_total_sign_c11),
    .distance_sign(n89_g_ahead_2_distance_sign_c11), .total(n89_g_ahead_2_total_c11),
    .distance(n89_g_ahead_2_distance_c11), .beta(8'b0),
    .sign(n89_g_pick_3_sign), .mag(n89_g_pick_3_mag));
  wire [7:0] n89_g_pick_4_sign;
  wire [31:0] n89_g_pick_4_mag;
  p1024_opt_g_pick #(.LANES(8), .MAG(4)) n89_g_pick_4 (
    .unlike(n89_g_ahead_2_unlike_c11), .total_sign(n89_g_ahead_2_distance_sign_c11),
    .distance_sign(n89_g_ahead_2_total_sign_c11), .total(n89_g_ahead_2_distance_c11),
    .distance(n89_g_ahead_2_total_c11), .beta(8'b0),
    .sign(n89_g_pick_4_sign), .mag(n89_g_pick_4_mag));
  wire [15:0] n178_rep_add_sum;
  p1024_opt_rep_first #(.LANES(4), .MAG(2)) n178_rep_add (
    .a_sign(n89_f_sign_c11[3:0]), .a_mag(n178_up_y_c11[7:0]),
    .b_sign(n89_f_sign_c11[7:4]), .b_mag(n178_up_y_c11[15:8]),
    .sum(n178_rep_add_sum));
  wire [15:0] n178_rep_add_3_sum;
  p1024_opt_rep_first #(.LANES(4), .MAG(2)) n178_rep_add_3 (
    .a_sign(n89_f_2_sign_c11[3:0]), .a_mag(n178_up_2_y_c11[7:0]),
    .b_sign(n89_f_2_sign_c11[7:4]), .b_mag(n178_up_2_y_c11[15:8]),
    .sum(n178_rep_add_3_sum));
  wire [11:0] n88_rep_add_3_sum;
  p1024_opt_rep_add #(.LANES(2), .WIDTH(5)) n88_rep_add_3 (
    .a(n88_rep_add_2_sum_c11[9:0]), .b(n88_rep_add_2_sum_c11[19:10]),
    .sum(n88_rep_add_3_sum));
  wire [0:0] n88_rep_sign;
  p1024_opt_rep_sign #(.LANES(1), .WIDTH(6)) n88_rep (
    .a(n88_rep_add_3_sum[5:0]), .b(n88_rep_add_3_sum[11:6]),
    .sign(n88_rep_sign));
  wire [3:0] n179_f_sign;
  wire [15:0] n179_f_mag;
  p1024_opt_f #(.LANES(4), .MAG(4)) n179_f (
    .a_sign(n89_g_pick_sign[3:0]), .a_mag(n89_g_pick_mag[15:0]),
    .b_sign(n89_g_pick_sign[7:4]), .b_mag(n89_g_pick_mag[31:16]),
    .sign(n179_f_sign), .mag(n179_f_mag));
  wire [11:0] n358_up_y;
  p1024_opt_up #(.LANES(4), .NODE(358), .IN(4), .OUT(3)) n358_up (
    .a(n179_f_mag),
    .y(n358_up_y));
  wire [3:0] n179_f_2_sign;
  wire [15:0] n179_f_2_mag;
  p1024_opt_f #(.LANES(4), .MAG(4)) n179_f_2 (
    .a_sign(n89_g_pick_2_sign[3:0]), .a_mag(n89_g_pick_2_mag[15:0]),
    .b_sign(n89_g_pick_2_sign[7:4]), .b_mag(n89_g_pick_2_mag[31:16]),
    .sign(n179_f_2_sign), .mag(n179_f_2_mag));
  wire [11:0] n358_up_2_y;
  p1024_opt_up #(.LANES(4), .NODE(358), .IN(4), .OUT(3)) n358_up_2 (
    .a(n179_f_2_mag),
    .y(n358_up_2_y));
  wire [3:0] n179_f_3_sign;
  wire [15:0] n179_f_3_mag;
  p1024_opt_f #(.LANES(4), .MAG(4)) n179_f_3 (
    .a_sign(n89_g_pick_3_sign[3:0]), .a_mag(n89_g_pick_3_mag[15:0]),
    .b_sign(n89_g_pick_3_sign[7:4]), .b_mag(n89_g_pick_3_mag[31:16]),
    .sign(n179_f_3_sign), .mag(n179_f_3_mag));
  wire [11:0] n358_up_3_y;
  p1024_opt_up #(.LANES(4), .NODE(358), .IN(4), .OUT(3)) n358_up_3 (
    .a(n179_f_3_mag),
    .y(n358_up_3_y));
  wire [3:0] n179_f_4_sign;
  wire [15:0] n179_f_4_mag;
  p1024_opt_f #(.LANES(4), .MAG(4)) n179_f_4 (
    .a_sign(n89_g_pick_4_sign[3:0]), .a_mag(n89_g_pick_4_mag[15:0]),
    .b_sign(n89_g_pick_4_sign[7:4]), .b_mag(n89_g_pick_4_mag[31:16]),
    .sign(n179_f_4_sign), .mag(n179_f_4_mag));
  wire [11:0] n358_up_4_y;
  p1024_opt_up #(.LANES(4), .NODE(358), .IN(4), .OUT(3)) n358_up_4 (
    .a(n179_f_4_mag),
    .y(n358_up_4_y));
  wire [9:0] n178_rep_add_2_sum;
  p1024_opt_rep_add #(.LANES(2), .WIDTH(4)) n178_rep_add_2 (
    .a(n178_rep_add_sum[7:0]), .b(n178_rep_add_sum[15:8]),
    .sum(n178_rep_add_2_sum));
  wire [9:0] n178_rep_add_4_sum;
  p1024_opt_rep_add #(.LANES(2), .WIDTH(4)) n178_rep_add_4 (
    .a(n178_rep_add_3_sum[7:0]), .b(n178_rep_add_3_sum[15:8]),
    .sum(n178_rep_add_4_sum));
  wire [0:0] n178_rep_sign;
  p1024_opt_rep_sign #(.LANES(1), .WIDTH(5)) n178_rep (
    .a(n178_rep_add_2_sum[4:0]), .b(n178_rep_add_2_sum[9:5]),
    .sign(n178_rep_sign));
  wire [0:0] n178_rep_2_sign;
  p1024_opt_rep_sign #(.LANES(1), .WIDTH(5)) n178_rep_2 (
    .a(n178_rep_add_4_sum[4:0]), .b(n178_rep_add_4_sum[9:5]),
    .sign(n178_rep_2_sign));
  wire [9:0] n358_rep_add_sum;
  p1024_opt_rep_first #(.LANES(2), .MAG(3)) n358_rep_add (
    .a_sign(n179_f_sign[1:0]), .a_mag(n358_up_y[5:0]),
    .b_sign(n179_f_sign[3:2]), .b_mag(n358_up_y[11:6]),
    .sum(n358_rep_add_sum));
  wire [9:0] n358_rep_add_2_sum;
  p1024_opt_rep_first #(.LANES(2), .MAG(3)) n358_rep_add_2 (
    .a_sign(n179_f_2_sign[1:0]), .a_mag(n358_up_2_y[5:0]),
    .b_sign(n179_f_2_sign[3:2]), .b_mag(n358_up_2_y[11:6]),
    .sum(n358_rep_add_2_sum));
  wire [9:0] n358_rep_add_3_sum;
  p1024_opt_rep_first #(.LANES(2), .MAG(3)) n358_rep_add_3 (
    .a_sign(n179_f_3_sign[1:0]), .a_mag(n358_up_3_y[5:0]),
    .b_sign(n179_f_3_sign[3:2]), .b_mag(n358_up_3_y[11:6]),
    .sum(n358_rep_add_3_sum));
  wire [9:0] n358_rep_add_4_sum;
  p1024_opt_rep_first #(.LANES(2), .MAG(3)) n358_rep_add_4 (
    .a_sign(n179_f_4_sign[1:0]), .a_mag(n358_up_4_y[5:0]),
    .b_sign(n179_f_4_sign[3:2]), .b_mag(n358_up_4_y[11:6]),
    .sum(n358_rep_add_4_sum));
  wire [0:0] n358_rep_sign;
  p1024_opt_rep_sign #(.LANES(1), .WIDTH(5)) n358_rep (
    .a(n358_rep_add_sum[4:0]), .b(n358_rep_add_sum[9:5]),
    .sign(n358_rep_sign));
  wire [0:0] n358_rep_2_sign;
  p1024_opt_rep_sign #(.LANES(1), .WIDTH(5)) n358_rep_2 (
    .a(n358_rep_add_2_sum[4:0]), .b(n358_rep_add_2_sum[9:5]),
    .sign(n358_rep_2_sign));
  wire [0:0] n358_rep_3_sign;
  p1024_opt_rep_sign #(.LANES(1), .WIDTH(5)) n358_rep_3 (
    .a(n358_rep_add_3_sum[4:0]), .b(n358_rep_add_3_sum[9:5]),
    .sign(n358_rep_3_sign));
  wire [0:0] n358_rep_4_sign;
  p1024_opt_rep_sign #(.LANES(1), .WIDTH(5)) n358_rep_4 (
    .a(n358_rep_add_4_sum[4:0]), .b(n358_rep_add_4_sum[9:5]),
    .sign(n358_rep_4_sign));
  wire [3:0] n179_h1_g_sign;
  p1024_opt_g_sign #(.LANES(4), .MAG(4)) n179_h1_g (
    .a_sign(n89_g_pick_sign[3:0]), .a_mag(n89_g_pick_mag[15:0]),
    .b_sign(n89_g_pick_sign[7:4]), .b_mag(n89_g_pick_mag[31:16]),
    .beta({4{n358_rep_sign}}),
    .sign(n179_h1_g_sign));
  wire [3:0] n179_h1_g_2_sign;
  p1024_opt_g_sign #(.LANES(4), .MAG(4)) n179_h1_g_2 (
    .a_sign(n89_g_pick_2_sign[3:0]), .a_mag(n89_g_pick_2_mag[15:0]),
    .b_sign(n89_g_pick_2_sign[7:4]), .b_mag(n89_g_pick_2_mag[31:16]),
    .beta({4{n358_rep_2_sign}}),
    .sign(n179_h1_g_2_sign));
  wire [3:0] n179_h1_g_3_sign;
  p1024_opt_g_sign #(.LANES(4), .MAG(4)) n179_h1_g_3 (
    .a_sign(n89_g_pick_3_sign[3:0]), .a_mag(n89_g_pick_3_mag[15:0]),
    .b_sign(n89_g_pick_3_sign[7:4]), .b_mag(n89_g_pick_3_mag[31:16]),
    .beta({4{n358_rep_3_sign}}),
    .sign(n179_h1_g_3_sign));
  wire [3:0] n179_h1_g_4_sign;
  p1024_opt_g_sign #(.LANES(4), .MAG(4)) n179_h1_g_4 (
    .a_sign(n89_g_pick_4_sign[3:0]), .a_mag(n89_g_pick_4_mag[15:0]),
    .b_sign(n89_g_pick_4_sign[7:4]), .b_mag(n89_g_pick_4_mag[31:16]),
    .beta({4{n358_rep_4_sign}}),
    .sign(n179_h1_g_4_sign));
  wire [3:0] n179_h1_y;
  p1024_opt_xor #(.LANES(4)) n179_h1 (
    .a({4{n358_rep_sign}}), .b(n179_h1_g_sign),
    .y(n179_h1_y));
  wire [63:0] n22_recompute_sign;
  wire [255:0] n22_recompute_mag;
  p1024_opt_f #(.LANES(64), .MAG(4)) n22_recompute (
    .a_sign(n5_g_sign_c11[63:0]), .a_mag(n5_g_mag_c11[255:0]),
    .b_sign(n5_g_sign_c11[127:64]), .b_mag(n5_g_mag_c11[511:256]),
    .sign(n22_recompute_sign), .mag(n22_recompute_mag));
  wire [191:0] n22_up_y;
  p1024_opt_up #(.LANES(64), .NODE(22), .IN(4), .OUT(3)) n22_up (
    .a(n22_recompute_mag),
    .y(n22_up_y));
  wire [3:0] n179_h1_2_y;
  p1024_opt_xor #(.LANES(4)) n179_h1_2 (
    .a({4{n358_rep_2_sign}}), .b(n179_h1_g_2_sign),
    .y(n179_h1_2_y));
  wire [3:0] n179_h1_3_y;
  p1024_opt_xor #(.LANES(4)) n179_h1_3 (
    .a({4{n358_rep_3_sign}}), .b(n179_h1_g_3_sign),
    .y(n179_h1_3_y));
  wire [3:0] n179_h1_4_y;
  p1024_opt_xor #(.LANES(4)) n179_h1_4 (
    .a({4{n358_rep_4_sign}}), .b(n179_h1_g_4_sign),
    .y(n179_h1_4_y));
  wire [7:0] n179_select_y;
  p1024_opt_select #(.LANES(8)) n179_select (
    .a({n179_h1_g_sign, n179_h1_y}), .b({n179_h1_g_2_sign, n179_h1_2_y}), .second({8{n178_rep_sign}}),
    .y(n179_select_y));
  wire [7:0] n179_select_2_y;
  p1024_opt_select #(.LANES(8)) n179_select_2 (
    .a({n179_h1_g_3_sign, n179_h1_3_y}), .b({n179_h1_g_4_sign, n179_h1_4_y}), .second({8{n178_rep_2_sign}}),
    .y(n179_select_2_y));
  wire [7:0] n89_h_y;
  p1024_opt_xor #(.LANES(8)) n89_h (
    .a({8{n178_rep_sign}}), .b(n179_select_y),
    .y(n89_h_y));
  wire [7:0] n89_h_2_y;
  p1024_opt_xor #(.LANES(8)) n89_h_2 (
    .a({8{n178_rep_2_sign}}), .b(n179_select_2_y),
    .y(n89_h_2_y));
  wire [15:0] n89_select_y;
  p1024_opt_select #(.LANES(16)) n89_select (
    .a({n179_select_y, n89_h_y}), .b({n179_select_2_y, n89_h_2_y}), .second({16{n88_rep_sign}}),
    .y(n89_select_y));
  wire [31:0] n22_g_ahead_unlike;
  wire [31:0] n22_g_ahead_total_sign;
  wire [31:0] n22_g_ahead_distance_sign;
  wire [127:0] n22_g_ahead_total;
  wire [127:0] n22_g_ahead_distance;
  p1024_opt_g_ahead #(.LANES(32), .MAG(3), .SUM(4)) n22_g_ahead (
    .a_sign(n22_recompute_sign[31:0]), .a_mag(n22_up_y[95:0]),
    .b_sign(n22_recompute_sign[63:32]), .b_mag(n22_up_y[191:96]),
    .unlike(n22_g_ahead_unlike), .total_sign(n22_g_ahead_total_sign), .distance_sign(n22_g_ahead_distance_sign), .total(n22_g_ahead_total), .distance(n22_g_ahead_distance));
  wire [15:0] n44_h_y;
  p1024_opt_xor #(.LANES(16)) n44_h (
    .a({16{n88_rep_sign}}), .b(n89_select_y),
    .y(n44_h_y));
  wire [0:0] n44_reduce_2_y;
  p1024_opt_xor #(.LANES(1)) n44_reduce_2 (
    .a(n89_select_y[0]), .b(n89_select_y[8]),
    .y(n44_reduce_2_y));
  wire [0:0] n44_reduce_3_y;
  p1024_opt_xor #(.LANES(1)) n44_reduce_3 (
    .a(n89_select_y[8]), .b(n89_select_y[12]),
    .y(n44_reduce_3_y));
  wire [0:0] n44_reduce_y;
  p1024_opt_xor #(.LANES(1)) n44_reduce (
    .a(n44_h_y[0]), .b(n89_select_y[0]),
    .y(n44_reduce_y));
  wire [6:0] n44_information_y = {n89_select_y[15:12], n44_reduce_3_y, n44_reduce_2_y, n44_reduce_y};
  wire [31:0] n22_g_pick_sign;
  wire [127:0] n22_g_pick_mag;
  p1024_opt_g_pick #(.LANES(32), .MAG(4)) n22_g_pick (
    .unlike(n22_g_ahead_unlike), .total_sign(n22_g_ahead_total_sign),
    .distance_sign(n22_g_ahead_distance_sign), .total(n22_g_ahead_total),
    .distance(n22_g_ahead_distance), .beta({n89_select_y, n44_h_y}),
    .sign(n22_g_pick_sign), .mag(n22_g_pick_mag));

  // ---- Cycle 12 ----
  wire [31:0] n22_g_pick_sign_c12;
  p1024_opt_delay #(.WIDTH(32), .DEPTH(1)) n22_g_pick_sign_c12_delay (
    .clk(clk), .d(n22_g_pick_sign),
    .q(n22_g_pick_sign_c12));
  wire [127:0] n22_g_pick_mag_c12;
  p1024_opt_delay #(.WIDTH(128), .DEPTH(1)) n22_g_pick_mag_c12_delay (
    .clk(clk), .d(n22_g_pick_mag),
    .q(n22_g_pick_mag_c12));
  wire [15:0] n45_f_sign;
  wire [63:0] n45_f_mag;
  p1024_opt_f #(.LANES(16), .MAG(4)) n45_f (
    .a_sign(n22_g_pick_sign_c12[15:0]), .a_mag(n22_g_pick_mag_c12[63:0]),
    .b_sign(n22_g_pick_sign_c12[31:16]), .b_mag(n22_g_pick_mag_c12[127:64]),
    .sign(n45_f_sign), .mag(n45_f_mag));
  wire [7:0] n90_f_sign;
  wire [31:0] n90_f_mag;
  p1024_opt_f #(.LANES(8), .MAG(4)) n90_f (
    .a_sign(n45_f_sign[7:0]), .a_mag(n45_f_mag[31:0]),
    .b_sign(n45_f_sign[15:8]), .b_mag(n45_f_mag[63:32]),
    .sign(n90_f_sign), .mag(n90_f_mag));
  wire [23:0] n180_up_y;
  p1024_opt_up #(.LANES(8), .NODE(180), .IN(4), .OUT(3)) n180_up (
    .a(n90_f_mag),
    .y(n180_up_y));
  wire [47:0] n90_up_y;
  p1024_opt_up #(.LANES(16), .NODE(90), .IN(4), .OUT(3)) n90_up (
    .a(n45_f_mag),
    .y(n90_up_y));
  wire [3:0] n180_g0_sign;
  wire [15:0] n180_g0_mag;
  p1024_opt_g0 #(.LANES(4), .MAG(3), .SUM(4)) n180_g0 (
    .a_sign(n90_f_sign[3:0]), .a_mag(n180_up_y[11:0]),
    .b_sign(n90_f_sign[7:4]), .b_mag(n180_up_y[23:12]),
    .sign(n180_g0_sign), .mag(n180_g0_mag));
  wire [1:0] n361_h1_g_sign;
  p1024_opt_g0_sign #(.LANES(2), .MAG(4)) n361_h1_g (
    .a_sign(n180_g0_sign[1:0]), .a_mag(n180_g0_mag[7:0]),
    .b_sign(n180_g0_sign[3:2]), .b_mag(n180_g0_mag[15:8]),
    .sign(n361_h1_g_sign));
  wire [7:0] n90_g_ahead_unlike;
  wire [7:0] n90_g_ahead_total_sign;
  wire [7:0] n90_g_ahead_distance_sign;
  wire [31:0] n90_g_ahead_total;
  wire [31:0] n90_g_ahead_distance;
  p1024_opt_g_ahead #(.LANES(8), .MAG(3), .SUM(4)) n90_g_ahead (
    .a_sign(n45_f_sign[7:0]), .a_mag(n90_up_y[23:0]),
    .b_sign(n45_f_sign[15:8]), .b_mag(n90_up_y[47:24]),
    .unlike(n90_g_ahead_unlike), .total_sign(n90_g_ahead_total_sign), .distance_sign(n90_g_ahead_distance_sign), .total(n90_g_ahead_total), .distance(n90_g_ahead_distance));
  wire [7:0] n90_g_pick_sign;
  wire [31:0] n90_g_pick_mag;
  p1024_opt_g_pick #(.LANES(8), .MAG(4)) n90_g_pick (
    .unlike(n90_g_ahead_unlike), .total_sign(n90_g_ahead_total_sign),
    .distance_sign(n90_g_ahead_distance_sign), .total(n90_g_ahead_total),
    .distance(n90_g_ahead_distance), .beta({4{n361_h1_g_sign}}),
    .sign(n90_g_pick_sign), .mag(n90_g_pick_mag));
  wire [3:0] n181_spc_parity_y;
  p1024_opt_xor #(.LANES(4)) n181_spc_parity (
    .a(n90_g_pick_sign[3:0]), .b(n90_g_pick_sign[7:4]),
    .y(n181_spc_parity_y));
  wire [1:0] n181_spc_parity_2_y;
  p1024_opt_xor #(.LANES(2)) n181_spc_parity_2 (
    .a(n181_spc_parity_y[1:0]), .b(n181_spc_parity_y[3:2]),
    .y(n181_spc_parity_2_y));
  wire [55:0] n181_spc_order_wins;
  p1024_opt_spc_order #(.LANES(28), .MAG(4)) n181_spc_order (
    .pair({n90_g_pick_mag[31:24], n90_g_pick_mag[31:28], n90_g_pick_mag[23:20], n90_g_pick_mag[31:28],
      n90_g_pick_mag[19:16], n90_g_pick_mag[31:28], n90_g_pick_mag[15:12], n90_g_pick_mag[31:28],
      n90_g_pick_mag[11:8], n90_g_pick_mag[31:28], n90_g_pick_mag[7:4], n90_g_pick_mag[31:28],
      n90_g_pick_mag[3:0], n90_g_pick_mag[27:20], n90_g_pick_mag[27:24], n90_g_pick_mag[19:16],
      n90_g_pick_mag[27:24], n90_g_pick_mag[15:12], n90_g_pick_mag[27:24], n90_g_pick_mag[11:8],
      n90_g_pick_mag[27:24], n90_g_pick_mag[7:4], n90_g_pick_mag[27:24], n90_g_pick_mag[3:0],
      n90_g_pick_mag[23:16], n90_g_pick_mag[23:20], n90_g_pick_mag[15:12], n90_g_pick_mag[23:20],
      n90_g_pick_mag[11:8], n90_g_pick_mag[23:20], n90_g_pick_mag[7:4], n90_g_pick_mag[23:20],
      n90_g_pick_mag[3:0], n90_g_pick_mag[19:12], n90_g_pick_mag[19:16], n90_g_pick_mag[11:8],
      n90_g_pick_mag[19:16], n90_g_pick_mag[7:4], n90_g_pick_mag[19:16], n90_g_pick_mag[3:0],
      n90_g_pick_mag[15:8], n90_g_pick_mag[15:12], n90_g_pick_mag[7:4], n90_g_pick_mag[15:12],
      n90_g_pick_mag[3:0], n90_g_pick_mag[11:4], n90_g_pick_mag[11:8], n90_g_pick_mag[3:0],
      n90_g_pick_mag[7:0]}),
    .wins(n181_spc_order_wins));
  wire [0:0] n181_spc_parity_3_y;
  p1024_opt_xor #(.LANES(1)) n181_spc_parity_3 (
    .a(n181_spc_parity_2_y[0]), .b(n181_spc_parity_2_y[1]),
    .y(n181_spc_parity_3_y));
  wire [95:0] n45_up_y;
  p1024_opt_up #(.LANES(32), .NODE(45), .IN(4), .OUT(3)) n45_up (
    .a(n22_g_pick_mag_c12),
    .y(n45_up_y));
  wire [15:0] n181_spc_all_y;
  p1024_opt_all #(.LANES(16)) n181_spc_all (
    .four({n181_spc_order_wins[51], n181_spc_order_wins[55], n181_spc_order_wins[53], n181_spc_order_wins[51],
      n181_spc_order_wins[49], n181_spc_order_wins[47], n181_spc_order_wins[45], n181_spc_order_wins[43],
      n181_spc_order_wins[39], n181_spc_order_wins[54], n181_spc_order_wins[41], n181_spc_order_wins[39],
      n181_spc_order_wins[37], n181_spc_order_wins[35], n181_spc_order_wins[33], n181_spc_order_wins[31],
      n181_spc_order_wins[29], n181_spc_order_wins[52], n181_spc_order_wins[40], n181_spc_order_wins[29],
      n181_spc_order_wins[27], n181_spc_order_wins[25], n181_spc_order_wins[23], n181_spc_order_wins[21],
      n181_spc_order_wins[28], n181_spc_order_wins[50], n181_spc_order_wins[38], n181_spc_order_wins[28],
      n181_spc_order_wins[19], n181_spc_order_wins[17], n181_spc_order_wins[15], n181_spc_order_wins[13],
      n181_spc_order_wins[26], n181_spc_order_wins[48], n181_spc_order_wins[36], n181_spc_order_wins[26],
      n181_spc_order_wins[18], n181_spc_order_wins[11], n181_spc_order_wins[9], n181_spc_order_wins[7],
      n181_spc_order_wins[24], n181_spc_order_wins[46], n181_spc_order_wins[34], n181_spc_order_wins[24],
      n181_spc_order_wins[16], n181_spc_order_wins[10], n181_spc_order_wins[5], n181_spc_order_wins[3],
      n181_spc_order_wins[22], n181_spc_order_wins[44], n181_spc_order_wins[32], n181_spc_order_wins[22],
      n181_spc_order_wins[14], n181_spc_order_wins[8], n181_spc_order_wins[4], n181_spc_order_wins[1],
      n181_spc_order_wins[20], n181_spc_order_wins[42], n181_spc_order_wins[30], n181_spc_order_wins[20],
      n181_spc_order_wins[12], n181_spc_order_wins[6], n181_spc_order_wins[2], n181_spc_order_wins[0]}),
    .y(n181_spc_all_y));
  wire [7:0] n181_spc_all_2_y;
  p1024_opt_all #(.LANES(8)) n181_spc_all_2 (
    .four({n181_spc_all_y[14], n181_spc_parity_3_y, n181_spc_all_y[15:14], n181_spc_all_y[12],
      n181_spc_parity_3_y, n181_spc_all_y[13:12], n181_spc_all_y[10], n181_spc_parity_3_y,
      n181_spc_all_y[11:10], n181_spc_all_y[8], n181_spc_parity_3_y, n181_spc_all_y[9:8],
      n181_spc_all_y[6], n181_spc_parity_3_y, n181_spc_all_y[7:6], n181_spc_all_y[4],
      n181_spc_parity_3_y, n181_spc_all_y[5:4], n181_spc_all_y[2], n181_spc_parity_3_y,
      n181_spc_all_y[3:2], n181_spc_all_y[0], n181_spc_parity_3_y, n181_spc_all_y[1:0]}),
    .y(n181_spc_all_2_y));
  wire [7:0] n181_spc_y;
  p1024_opt_xor #(.LANES(8)) n181_spc (
    .a(n90_g_pick_sign), .b(n181_spc_all_2_y),
    .y(n181_spc_y));
  wire [7:0] n90_h_y;
  p1024_opt_xor #(.LANES(8)) n90_h (
    .a({4{n361_h1_g_sign}}), .b(n181_spc_y),
    .y(n90_h_y));
  wire [15:0] n45_g_ahead_unlike;
  wire [15:0] n45_g_ahead_total_sign;
  wire [15:0] n45_g_ahead_distance_sign;
  wire [63:0] n45_g_ahead_total;
  wire [63:0] n45_g_ahead_distance;
  p1024_opt_g_ahead #(.LANES(16), .MAG(3), .SUM(4)) n45_g_ahead (
    .a_sign(n22_g_pick_sign_c12[15:0]), .a_mag(n45_up_y[47:0]),
    .b_sign(n22_g_pick_sign_c12[31:16]), .b_mag(n45_up_y[95:48]),
    .unlike(n45_g_ahead_unlike), .total_sign(n45_g_ahead_total_sign), .distance_sign(n45_g_ahead_distance_sign), .total(n45_g_ahead_total), .distance(n45_g_ahead_distance));

  // ---- Cycle 13 ----
  wire [127:0] n5_g_sign_c13;
  p1024_opt_delay #(.WIDTH(128), .DEPTH(2)) n5_g_sign_c13_delay (
    .clk(clk), .d(n5_g_sign_c11),
    .q(n5_g_sign_c13));
  wire [511:0] n5_g_mag_c13;
  p1024_opt_delay #(.WIDTH(512), .DEPTH(2)) n5_g_mag_c13_delay (
    .clk(clk), .d(n5_g_mag_c11),
    .q(n5_g_mag_c13));
  wire [7:0] n181_spc_y_c13;
  p1024_opt_delay #(.WIDTH(8), .DEPTH(1)) n181_spc_y_c13_delay (
    .clk(clk), .d(n181_spc_y),
    .q(n181_spc_y_c13));
  wire [7:0] n90_h_y_c13;
  p1024_opt_delay #(.WIDTH(8), .DEPTH(1)) n90_h_y_c13_delay (
    .clk(clk), .d(n90_h_y),
    .q(n90_h_y_c13));
  wire [15:0] n45_g_ahead_unlike_c13;
  p1024_opt_delay #(.WIDTH(16), .DEPTH(1)) n45_g_ahead_unlike_c13_delay (
    .clk(clk), .d(n45_g_ahead_unlike),
    .q(n45_g_ahead_unlike_c13));
  wire [15:0] n45_g_ahead_total_sign_c13;
  p1024_opt_delay #(.WIDTH(16), .DEPTH(1)) n45_g_ahead_total_sign_c13_delay (
    .clk(clk), .d(n45_g_ahead_total_sign),
    .q(n45_g_ahead_total_sign_c13));
  wire [15:0] n45_g_ahead_distance_sign_c13;
  p1024_opt_delay #(.WIDTH(16), .DEPTH(1)) n45_g_ahead_distance_sign_c13_delay (
    .clk(clk), .d(n45_g_ahead_distance_sign),
    .q(n45_g_ahead_distance_sign_c13));
  wire [63:0] n45_g_ahead_total_c13;
  p1024_opt_delay #(.WIDTH(64), .DEPTH(1)) n45_g_ahead_total_c13_delay (
    .clk(clk), .d(n45_g_ahead_total),
    .q(n45_g_ahead_total_c13));
  wire [63:0] n45_g_ahead_distance_c13;
  p1024_opt_delay #(.WIDTH(64), .DEPTH(1)) n45_g_ahead_distance_c13_delay (
    .clk(clk), .d(n45_g_ahead_distance),
    .q(n45_g_ahead_distance_c13));
  wire [6:0] n44_information_y_c13;
  p1024_opt_delay #(.WIDTH(7), .DEPTH(2)) n44_information_y_c13_delay (
    .clk(clk), .d(n44_information_y),
    .q(n44_information_y_c13));
  wire [15:0] n45_g_pick_sign;
  wire [63:0] n45_g_pick_mag;
  p1024_opt_g_pick #(.LANES(16), .MAG(4)) n45_g_pick (
    .unlike(n45_g_ahead_unlike_c13), .total_sign(n45_g_ahead_total_sign_c13),
    .distance_sign(n45_g_ahead_distance_sign_c13), .total(n45_g_ahead_total_c13),
    .distance(n45_g_ahead_distance_c13), .beta({n181_spc_y_c13, n90_h_y_c13}),
    .sign(n45_g_pick_sign), .mag(n45_g_pick_mag));
  wire [7:0] n91_spc_parity_y;
  p1024_opt_xor #(.LANES(8)) n91_spc_parity (
    .a(n45_g_pick_sign[7:0]), .b(n45_g_pick_sign[15:8]),
    .y(n91_spc_parity_y));
  wire [3:0] n91_spc_parity_2_y;
  p1024_opt_xor #(.LANES(4)) n91_spc_parity_2 (
    .a(n91_spc_parity_y[3:0]), .b(n91_spc_parity_y[7:4]),
    .y(n91_spc_parity_2_y));
  wire [1:0] n91_spc_parity_3_y;
  p1024_opt_xor #(.LANES(2)) n91_spc_parity_3 (
    .a(n91_spc_parity_2_y[1:0]), .b(n91_spc_parity_2_y[3:2]),
    .y(n91_spc_parity_3_y));
  wire [239:0] n91_spc_order_wins;
  p1024_opt_spc_order #(.LANES(120), .MAG(4)) n91_spc_order (
    .pair({n45_g_pick_mag[63:56], n45_g_pick_mag[63:60], n45_g_pick_mag[55:52], n45_g_pick_mag[63:60],
      n45_g_pick_mag[51:48], n45_g_pick_mag[63:60], n45_g_pick_mag[47:44], n45_g_pick_mag[63:60],
      n45_g_pick_mag[43:40], n45_g_pick_mag[63:60], n45_g_pick_mag[39:36], n45_g_pick_mag[63:60],
      n45_g_pick_mag[35:32], n45_g_pick_mag[63:60], n45_g_pick_mag[31:28], n45_g_pick_mag[63:60],
      n45_g_pick_mag[27:24], n45_g_pick_mag[63:60], n45_g_pick_mag[23:20], n45_g_pick_mag[63:60],
      n45_g_pick_mag[19:16], n45_g_pick_mag[63:60], n45_g_pick_mag[15:12], n45_g_pick_mag[63:60],
      n45_g_pick_mag[11:8], n45_g_pick_mag[63:60], n45_g_pick_mag[7:4], n45_g_pick_mag[63:60],
      n45_g_pick_mag[3:0], n45_g_pick_mag[59:52], n45_g_pick_mag[59:56], n45_g_pick_mag[51:48],
      n45_g_pick_mag[59:56], n45_g_pick_mag[47:44], n45_g_pick_mag[59:56], n45_g_pick_mag[43:40],
      n45_g_pick_mag[59:56], n45_g_pick_mag[39:36], n45_g_pick_mag[59:56], n45_g_pick_mag[35:32],
      n45_g_pick_mag[59:56], n45_g_pick_mag[31:28], n45_g_pick_mag[59:56], n45_g_pick_mag[27:24],
      n45_g_pick_mag[59:56], n45_g_pick_mag[23:20], n45_g_pick_mag[59:56], n45_g_pick_mag[19:16],
      n45_g_pick_mag[59:56], n45_g_pick_mag[15:12], n45_g_pick_mag[59:56], n45_g_pick_mag[11:8],
      n45_g_pick_mag[59:56], n45_g_pick_mag[7:4], n45_g_pick_mag[59:56], n45_g_pick_mag[3:0],
      n45_g_pick_mag[55:48], n45_g_pick_mag[55:52], n45_g_pick_mag[47:44], n45_g_pick_mag[55:52],
      n45_g_pick_mag[43:40], n45_g_pick_mag[55:52], n45_g_pick_mag[39:36], n45_g_pick_mag[55:52],
      n45_g_pick_mag[35:32], n45_g_pick_mag[55:52], n45_g_pick_mag[31:28], n45_g_pick_mag[55:52],
      n45_g_pick_mag[27:24], n45_g_pick_mag[55:52], n45_g_pick_mag[23:20], n45_g_pick_mag[55:52],
      n45_g_pick_mag[19:16], n45_g_pick_mag[55:52], n45_g_pick_mag[15:12], n45_g_pick_mag[55:52],
      n45_g_pick_mag[11:8], n45_g_pick_mag[55:52], n45_g_pick_mag[7:4], n45_g_pick_mag[55:52],
      n45_g_pick_mag[3:0], n45_g_pick_mag[51:44], n45_g_pick_mag[51:48], n45_g_pick_mag[43:40],
      n45_g_pick_mag[51:48], n45_g_pick_mag[39:36], n45_g_pick_mag[51:48], n45_g_pick_mag[35:32],
      n45_g_pick_mag[51:48], n45_g_pick_mag[31:28], n45_g_pick_mag[51:48], n45_g_pick_mag[27:24],
      n45_g_pick_mag[51:48], n45_g_pick_mag[23:20], n45_g_pick_mag[51:48], n45_g_pick_mag[19:16],
      n45_g_pick_mag[51:48], n45_g_pick_mag[15:12], n45_g_pick_mag[51:48], n45_g_pick_mag[11:8],
      n45_g_pick_mag[51:48], n45_g_pick_mag[7:4], n45_g_pick_mag[51:48], n45_g_pick_mag[3:0],
      n45_g_pick_mag[47:40], n45_g_pick_mag[47:44], n45_g_pick_mag[39:36], n45_g_pick_mag[47:44],
      n45_g_pick_mag[35:32], n45_g_pick_mag[47:44], n45_g_pick_mag[31:28], n45_g_pick_mag[47:44],
      n45_g_pick_mag[27:24], n45_g_pick_mag[47:44], n45_g_pick_mag[23:20], n45_g_pick_mag[47:44],
      n45_g_pick_mag[19:16], n45_g_pick_mag[47:44], n45_g_pick_mag[15:12], n45_g_pick_mag[47:44],
      n45_g_pick_mag[11:8], n45_g_pick_mag[47:44], n45_g_pick_mag[7:4], n45_g_pick_mag[47:44],
      n45_g_pick_mag[3:0], n45_g_pick_mag[43:36], n45_g_pick_mag[43:40], n45_g_pick_mag[35:32],
      n45_g_pick_mag[43:40], n45_g_pick_mag[31:28], n45_g_pick_mag[43:40], n45_g_pick_mag[27:24],
      n45_g_pick_mag[43:40], n45_g_pick_mag[23:20], n45_g_pick_mag[43:40], n45_g_pick_mag[19:16],
      n45_g_pick_mag[43:40], n45_g_pick_mag[15:12], n45_g_pick_mag[43:40], n45_g_pick_mag[11:8],
      n45_g_pick_mag[43:40], n45_g_pick_mag[7:4], n45_g_pick_mag[43:40], n45_g_pick_mag[3:0],
      n45_g_pick_mag[39:32], n45_g_pick_mag[39:36], n45_g_pick_mag[31:28], n45_g_pick_mag[39:36],
      n45_g_pick_mag[27:24], n45_g_pick_mag[39:36], n45_g_pick_mag[23:20], n45_g_pick_mag[39:36],
      n45_g_pick_mag[19:16], n45_g_pick_mag[39:36], n45_g_pick_mag[15:12], n45_g_pick_mag[39:36],
      n45_g_pick_mag[11:8], n45_g_pick_mag[39:36], n45_g_pick_mag[7:4], n45_g_pick_mag[39:36],
      n45_g_pick_mag[3:0], n45_g_pick_mag[35:28], n45_g_pick_mag[35:32], n45_g_pick_mag[27:24],
      n45_g_pick_mag[35:32], n45_g_pick_mag[23:20], n45_g_pick_mag[35:32], n45_g_pick_mag[19:16],
      n45_g_pick_mag[35:32], n45_g_pick_mag[15:12], n45_g_pick_mag[35:32], n45_g_pick_mag[11:8],
      n45_g_pick_mag[35:32], n45_g_pick_mag[7:4], n45_g_pick_mag[35:32], n45_g_pick_mag[3:0],
      n45_g_pick_mag[31:24], n45_g_pick_mag[31:28], n45_g_pick_mag[23:20], n45_g_pick_mag[31:28],
      n45_g_pick_mag[19:16], n45_g_pick_mag[31:28], n45_g_pick_mag[15:12], n45_g_pick_mag[31:28],
      n45_g_pick_mag[11:8], n45_g_pick_mag[31:28], n45_g_pick_mag[7:4], n45_g_pick_mag[31:28],
      n45_g_pick_mag[3:0], n45_g_pick_mag[27:20], n45_g_pick_mag[27:24], n45_g_pick_mag[19:16],
      n45_g_pick_mag[27:24], n45_g_pick_mag[15:12], n45_g_pick_mag[27:24], n45_g_pick_mag[11:8],
      n45_g_pick_mag[27:24], n45_g_pick_mag[7:4], n45_g_pick_mag[27:24], n45_g_pick_mag[3:0],
      n45_g_pick_mag[23:16], n45_g_pick_mag[23:20], n45_g_pick_mag[15:12], n45_g_pick_mag[23:20],
      n45_g_pick_mag[11:8], n45_g_pick_mag[23:20], n45_g_pick_mag[7:4], n45_g_pick_mag[23:20],
      n45_g_pick_mag[3:0], n45_g_pick_mag[19:12], n45_g_pick_mag[19:16], n45_g_pick_mag[11:8],
      n45_g_pick_mag[19:16], n45_g_pick_mag[7:4], n45_g_pick_mag[19:16], n45_g_pick_mag[3:0],
      n45_g_pick_mag[15:8], n45_g_pick_mag[15:12], n45_g_pick_mag[7:4], n45_g_pick_mag[15:12],
      n45_g_pick_mag[3:0], n45_g_pick_mag[11:4], n45_g_pick_mag[11:8], n45_g_pick_mag[3:0],
      n45_g_pick_mag[7:0]}),
    .wins(n91_spc_order_wins));
  wire [0:0] n91_spc_parity_4_y;
  p1024_opt_xor #(.LANES(1)) n91_spc_parity_4 (
    .a(n91_spc_parity_3_y[0]), .b(n91_spc_parity_3_y[1]),
    .y(n91_spc_parity_4_y));
  wire [63:0] n91_spc_all_y;
  p1024_opt_all #(.LANES(64)) n91_spc_all (
    .four({n91_spc_order_wins[235], n91_spc_order_wins[239], n91_spc_order_wins[237], n91_spc_order_wins[235],
      n91_spc_order_wins[233], n91_spc_order_wins[231], n91_spc_order_wins[229], n91_spc_order_wins[227],
      n91_spc_order_wins[225], n91_spc_order_wins[223], n91_spc_order_wins[221], n91_spc_order_wins[219],
      n91_spc_order_wins[217], n91_spc_order_wins[215], n91_spc_order_wins[213], n91_spc_order_wins[211],
      n91_spc_order_wins[207], n91_spc_order_wins[238], n91_spc_order_wins[209], n91_spc_order_wins[207],
      n91_spc_order_wins[205], n91_spc_order_wins[203], n91_spc_order_wins[201], n91_spc_order_wins[199],
      n91_spc_order_wins[197], n91_spc_order_wins[195], n91_spc_order_wins[193], n91_spc_order_wins[191],
      n91_spc_order_wins[189], n91_spc_order_wins[187], n91_spc_order_wins[185], n91_spc_order_wins[183],
      n91_spc_order_wins[181], n91_spc_order_wins[236], n91_spc_order_wins[208], n91_spc_order_wins[181],
      n91_spc_order_wins[179], n91_spc_order_wins[177], n91_spc_order_wins[175], n91_spc_order_wins[173],
      n91_spc_order_wins[171], n91_spc_order_wins[169], n91_spc_order_wins[167], n91_spc_order_wins[165],
      n91_spc_order_wins[163], n91_spc_order_wins[161], n91_spc_order_wins[159], n91_spc_order_wins[157],
      n91_spc_order_wins[180], n91_spc_order_wins[234], n91_spc_order_wins[206], n91_spc_order_wins[180],
      n91_spc_order_wins[155], n91_spc_order_wins[153], n91_spc_order_wins[151], n91_spc_order_wins[149],
      n91_spc_order_wins[147], n91_spc_order_wins[145], n91_spc_order_wins[143], n91_spc_order_wins[141],
      n91_spc_order_wins[139], n91_spc_order_wins[137], n91_spc_order_wins[135], n91_spc_order_wins[133],
      n91_spc_order_wins[178], n91_spc_order_wins[232], n91_spc_order_wins[204], n91_spc_order_wins[178],
      n91_spc_order_wins[154], n91_spc_order_wins[131], n91_spc_order_wins[129], n91_spc_order_wins[127],
      n91_spc_order_wins[125], n91_spc_order_wins[123], n91_spc_order_wins[121], n91_spc_order_wins[119],
      n91_spc_order_wins[117], n91_spc_order_wins[115], n91_spc_order_wins[113], n91_spc_order_wins[111],
      n91_spc_order_wins[176], n91_spc_order_wins[230], n91_spc_order_wins[202], n91_spc_order_wins[176],
      n91_spc_order_wins[152], n91_spc_order_wins[130], n91_spc_order_wins[109], n91_spc_order_wins[107],
      n91_spc_order_wins[105], n91_spc_order_wins[103], n91_spc_order_wins[101], n91_spc_order_wins[99],
      n91_spc_order_wins[97], n91_spc_order_wins[95], n91_spc_order_wins[93], n91_spc_order_wins[91],
      n91_spc_order_wins[174], n91_spc_order_wins[228], n91_spc_order_wins[200], n91_spc_order_wins[174],
      n91_spc_order_wins[150], n91_spc_order_wins[128], n91_spc_order_wins[108], n91_spc_order_wins[89],
      n91_spc_order_wins[87], n91_spc_order_wins[85], n91_spc_order_wins[83], n91_spc_order_wins[81],
      n91_spc_order_wins[79], n91_spc_order_wins[77], n91_spc_order_wins[75], n91_spc_order_wins[73],
      n91_spc_order_wins[172], n91_spc_order_wins[226], n91_spc_order_wins[198], n91_spc_order_wins[172],
      n91_spc_order_wins[148], n91_spc_order_wins[126], n91_spc_order_wins[106], n91_spc_order_wins[88],
      n91_spc_order_wins[71], n91_spc_order_wins[69], n91_spc_order_wins[67], n91_spc_order_wins[65],
      n91_spc_order_wins[63], n91_spc_order_wins[61], n91_spc_order_wins[59], n91_spc_order_wins[57],
      n91_spc_order_wins[170], n91_spc_order_wins[224], n91_spc_order_wins[196], n91_spc_order_wins[170],
      n91_spc_order_wins[146], n91_spc_order_wins[124], n91_spc_order_wins[104], n91_spc_order_wins[86],
      n91_spc_order_wins[70], n91_spc_order_wins[55], n91_spc_order_wins[53], n91_spc_order_wins[51],
      n91_spc_order_wins[49], n91_spc_order_wins[47], n91_spc_order_wins[45], n91_spc_order_wins[43],
      n91_spc_order_wins[168], n91_spc_order_wins[222], n91_spc_order_wins[194], n91_spc_order_wins[168],
      n91_spc_order_wins[144], n91_spc_order_wins[122], n91_spc_order_wins[102], n91_spc_order_wins[84],
      n91_spc_order_wins[68], n91_spc_order_wins[54], n91_spc_order_wins[41], n91_spc_order_wins[39],
      n91_spc_order_wins[37], n91_spc_order_wins[35], n91_spc_order_wins[33], n91_spc_order_wins[31],
      n91_spc_order_wins[166], n91_spc_order_wins[220], n91_spc_order_wins[192], n91_spc_order_wins[166],
      n91_spc_order_wins[142], n91_spc_order_wins[120], n91_spc_order_wins[100], n91_spc_order_wins[82],
      n91_spc_order_wins[66], n91_spc_order_wins[52], n91_spc_order_wins[40], n91_spc_order_wins[29],
      n91_spc_order_wins[27], n91_spc_order_wins[25], n91_spc_order_wins[23], n91_spc_order_wins[21],
      n91_spc_order_wins[164], n91_spc_order_wins[218], n91_spc_order_wins[190], n91_spc_order_wins[164],
      n91_spc_order_wins[140], n91_spc_order_wins[118], n91_spc_order_wins[98], n91_spc_order_wins[80],
      n91_spc_order_wins[64], n91_spc_order_wins[50], n91_spc_order_wins[38], n91_spc_order_wins[28],
      n91_spc_order_wins[19], n91_spc_order_wins[17], n91_spc_order_wins[15], n91_spc_order_wins[13],
      n91_spc_order_wins[162], n91_spc_order_wins[216], n91_spc_order_wins[188], n91_spc_order_wins[162],
      n91_spc_order_wins[138], n91_spc_order_wins[116], n91_spc_order_wins[96], n91_spc_order_wins[78],
      n91_spc_order_wins[62], n91_spc_order_wins[48], n91_spc_order_wins[36], n91_spc_order_wins[26],
      n91_spc_order_wins[18], n91_spc_order_wins[11], n91_spc_order_wins[9], n91_spc_order_wins[7],
      n91_spc_order_wins[160], n91_spc_order_wins[214], n91_spc_order_wins[186], n91_spc_order_wins[160],
      n91_spc_order_wins[136], n91_spc_order_wins[114], n91_spc_order_wins[94], n91_spc_order_wins[76],
      n91_spc_order_wins[60], n91_spc_order_wins[46], n91_spc_order_wins[34], n91_spc_order_wins[24],
      n91_spc_order_wins[16], n91_spc_order_wins[10], n91_spc_order_wins[5], n91_spc_order_wins[3],
      n91_spc_order_wins[158], n91_spc_order_wins[212], n91_spc_order_wins[184], n91_spc_order_wins[158],
      n91_spc_order_wins[134], n91_spc_order_wins[112], n91_spc_order_wins[92], n91_spc_order_wins[74],
      n91_spc_order_wins[58], n91_spc_order_wins[44], n91_spc_order_wins[32], n91_spc_order_wins[22],
      n91_spc_order_wins[14], n91_spc_order_wins[8], n91_spc_order_wins[4], n91_spc_order_wins[1],
      n91_spc_order_wins[156], n91_spc_order_wins[210], n91_spc_order_wins[182], n91_spc_order_wins[156],
      n91_spc_order_wins[132], n91_spc_order_wins[110], n91_spc_order_wins[90], n91_spc_order_wins[72],
      n91_spc_order_wins[56], n91_spc_order_wins[42], n91_spc_order_wins[30], n91_spc_order_wins[20],
      n91_spc_order_wins[12], n91_spc_order_wins[6], n91_spc_order_wins[2], n91_spc_order_wins[0]}),
    .y(n91_spc_all_y));
  wire [511:0] n11_up_y;
  p1024_opt_up #(.LANES(128), .NODE(11), .IN(4), .OUT(4)) n11_up (
    .a(n5_g_mag_c13),
    .y(n11_up_y));
  wire [15:0] n91_spc_all_2_y;
  p1024_opt_all #(.LANES(16)) n91_spc_all_2 (
    .four(n91_spc_all_y),
    .y(n91_spc_all_2_y));
  wire [15:0] n91_spc_all_3_y;
  p1024_opt_all #(.LANES(16)) n91_spc_all_3 (
    .four({n91_spc_parity_4_y, n91_spc_all_2_y[15], n91_spc_parity_4_y, n91_spc_all_2_y[15],
      n91_spc_parity_4_y, n91_spc_all_2_y[14], n91_spc_parity_4_y, n91_spc_all_2_y[14],
      n91_spc_parity_4_y, n91_spc_all_2_y[13], n91_spc_parity_4_y, n91_spc_all_2_y[13],
      n91_spc_parity_4_y, n91_spc_all_2_y[12], n91_spc_parity_4_y, n91_spc_all_2_y[12],
      n91_spc_parity_4_y, n91_spc_all_2_y[11], n91_spc_parity_4_y, n91_spc_all_2_y[11],
      n91_spc_parity_4_y, n91_spc_all_2_y[10], n91_spc_parity_4_y, n91_spc_all_2_y[10],
      n91_spc_parity_4_y, n91_spc_all_2_y[9], n91_spc_parity_4_y, n91_spc_all_2_y[9],
      n91_spc_parity_4_y, n91_spc_all_2_y[8], n91_spc_parity_4_y, n91_spc_all_2_y[8],
      n91_spc_parity_4_y, n91_spc_all_2_y[7], n91_spc_parity_4_y, n91_spc_all_2_y[7],
      n91_spc_parity_4_y, n91_spc_all_2_y[6], n91_spc_parity_4_y, n91_spc_all_2_y[6],
      n91_spc_parity_4_y, n91_spc_all_2_y[5], n91_spc_parity_4_y, n91_spc_all_2_y[5],
      n91_spc_parity_4_y, n91_spc_all_2_y[4], n91_spc_parity_4_y, n91_spc_all_2_y[4],
      n91_spc_parity_4_y, n91_spc_all_2_y[3], n91_spc_parity_4_y, n91_spc_all_2_y[3],
      n91_spc_parity_4_y, n91_spc_all_2_y[2], n91_spc_parity_4_y, n91_spc_all_2_y[2],
      n91_spc_parity_4_y, n91_spc_all_2_y[1], n91_spc_parity_4_y, n91_spc_all_2_y[1],
      n91_spc_parity_4_y, n91_spc_all_2_y[0], n91_spc_parity_4_y, n91_spc_all_2_y[0]}),
    .y(n91_spc_all_3_y));
  wire [3:0] n44_encode_y;
  p1024_opt_xor #(.LANES(4)) n44_encode (
    .a({4{n44_information_y_c13[2]}}), .b(n44_information_y_c13[6:3]),
    .y(n44_encode_y));
  wire [15:0] n91_spc_y;
  p1024_opt_xor #(.LANES(16)) n91_spc (
    .a(n45_g_pick_sign), .b(n91_spc_all_3_y),
    .y(n91_spc_y));
  wire [7:0] n44_encode_2_y;
  p1024_opt_xor #(.LANES(8)) n44_encode_2 (
    .a({8{n44_information_y_c13[1]}}), .b({n44_information_y_c13[6:3], n44_encode_y}),
    .y(n44_encode_2_y));
  wire [15:0] n45_h_y;
  p1024_opt_xor #(.LANES(16)) n45_h (
    .a({n181_spc_y_c13, n90_h_y_c13}), .b(n91_spc_y),
    .y(n45_h_y));
  wire [15:0] n44_encode_3_y;
  p1024_opt_xor #(.LANES(16)) n44_encode_3 (
    .a({16{n44_information_y_c13[0]}}), .b({n44_information_y_c13[6:3], n44_encode_y, n44_encode_2_y}),
    .y(n44_encode_3_y));
  wire [31:0] n22_h_y;
  p1024_opt_xor #(.LANES(32)) n22_h (
    .a({n44_information_y_c13[6:3], n44_encode_y, n44_encode_2_y, n44_encode_3_y}), .b({n91_spc_y, n45_h_y}),
    .y(n22_h_y));
  wire [63:0] n11_g_ahead_unlike;
  wire [63:0] n11_g_ahead_total_sign;
  wire [63:0] n11_g_ahead_distance_sign;
  wire [255:0] n11_g_ahead_total;
  wire [255:0] n11_g_ahead_distance;
  p1024_opt_g_ahead #(.LANES(64), .MAG(4), .SUM(4)) n11_g_ahead (
    .a_sign(n5_g_sign_c13[63:0]), .a_mag(n11_up_y[255:0]),
    .b_sign(n5_g_sign_c13[127:64]), .b_mag(n11_up_y[511:256]),
    .unlike(n11_g_ahead_unlike), .total_sign(n11_g_ahead_total_sign), .distance_sign(n11_g_ahead_distance_sign), .total(n11_g_ahead_total), .distance(n11_g_ahead_distance));
  wire [63:0] n11_g_pick_sign;
  wire [255:0] n11_g_pick_mag;
  p1024_opt_g_pick #(.LANES(64), .MAG(4)) n11_g_pick (
    .unlike(n11_g_ahead_unlike), .total_sign(n11_g_ahead_total_sign),
    .distance_sign(n11_g_ahead_distance_sign), .total(n11_g_ahead_total),
    .distance(n11_g_ahead_distance), .beta({n91_spc_y, n45_h_y, n22_h_y}),
    .sign(n11_g_pick_sign), .mag(n11_g_pick_mag));
  wire [31:0] n23_f_sign;
  wire [127:0] n23_f_mag;
  p1024_opt_f #(.LANES(32), .MAG(4)) n23_f (
    .a_sign(n11_g_pick_sign[31:0]), .a_mag(n11_g_pick_mag[127:0]),
    .b_sign(n11_g_pick_sign[63:32]), .b_mag(n11_g_pick_mag[255:128]),
    .sign(n23_f_sign), .mag(n23_f_mag));
  wire [15:0] n46_f_sign;
  wire [63:0] n46_f_mag;
  p1024_opt_f #(.LANES(16), .MAG(4)) n46_f (
    .a_sign(n23_f_sign[15:0]), .a_mag(n23_f_mag[63:0]),
    .b_sign(n23_f_sign[31:16]), .b_mag(n23_f_mag[127:64]),
    .sign(n46_f_sign), .mag(n46_f_mag));
  wire [7:0] n92_f_sign;
  wire [31:0] n92_f_mag;
  p1024_opt_f #(.LANES(8), .MAG(4)) n92_f (
    .a_sign(n46_f_sign[7:0]), .a_mag(n46_f_mag[31:0]),
    .b_sign(n46_f_sign[15:8]), .b_mag(n46_f_mag[63:32]),
    .sign(n92_f_sign), .mag(n92_f_mag));

  // ---- Cycle 14 ----
  wire [63:0] n11_g_pick_sign_c14;
  p1024_opt_delay #(.WIDTH(64), .DEPTH(1)) n11_g_pick_sign_c14_delay (
    .clk(clk), .d(n11_g_pick_sign),
    .q(n11_g_pick_sign_c14));
  wire [255:0] n11_g_pick_mag_c14;
  p1024_opt_delay #(.WIDTH(256), .DEPTH(1)) n11_g_pick_mag_c14_delay (
    .clk(clk), .d(n11_g_pick_mag),
    .q(n11_g_pick_mag_c14));
  wire [15:0] n46_f_sign_c14;
  p1024_opt_delay #(.WIDTH(16), .DEPTH(1)) n46_f_sign_c14_delay (
    .clk(clk), .d(n46_f_sign),
    .q(n46_f_sign_c14));
  wire [63:0] n46_f_mag_c14;
  p1024_opt_delay #(.WIDTH(64), .DEPTH(1)) n46_f_mag_c14_delay (
    .clk(clk), .d(n46_f_mag),
    .q(n46_f_mag_c14));
  wire [7:0] n92_f_sign_c14;
  p1024_opt_delay #(.WIDTH(8), .DEPTH(1)) n92_f_sign_c14_delay (
    .clk(clk), .d(n92_f_sign),
    .q(n92_f_sign_c14));
  wire [31:0] n92_f_mag_c14;
  p1024_opt_delay #(.WIDTH(32), .DEPTH(1)) n92_f_mag_c14_delay (
    .clk(clk), .d(n92_f_mag),
    .q(n92_f_mag_c14));
  wire [23:0] n184_up_y;
  p1024_opt_up #(.LANES(8), .NODE(184), .IN(4), .OUT(3)) n184_up (
    .a(n92_f_mag_c14),
    .y(n184_up_y));
  wire [3:0] n184_f_sign;
  wire [15:0] n184_f_mag;
  p1024_opt_f #(.LANES(4), .MAG(4)) n184_f (
    .a_sign(n92_f_sign_c14[3:0]), .a_mag(n92_f_mag_c14[15:0]),
    .b_sign(n92_f_sign_c14[7:4]), .b_mag(n92_f_mag_c14[31:16]),
    .sign(n184_f_sign), .mag(n184_f_mag));
  wire [11:0] n368_up_y;
  p1024_opt_up #(.LANES(4), .NODE(368), .IN(4), .OUT(3)) n368_up (
    .a(n184_f_mag),
    .y(n368_up_y));
  wire [3:0] n184_g_ahead_unlike;
  wire [3:0] n184_g_ahead_total_sign;
  wire [3:0] n184_g_ahead_distance_sign;
  wire [15:0] n184_g_ahead_total;
  wire [15:0] n184_g_ahead_distance;
  p1024_opt_g_ahead #(.LANES(4), .MAG(3), .SUM(4)) n184_g_ahead (
    .a_sign(n92_f_sign_c14[3:0]), .a_mag(n184_up_y[11:0]),
    .b_sign(n92_f_sign_c14[7:4]), .b_mag(n184_up_y[23:12]),
    .unlike(n184_g_ahead_unlike), .total_sign(n184_g_ahead_total_sign), .distance_sign(n184_g_ahead_distance_sign), .total(n184_g_ahead_total), .distance(n184_g_ahead_distance));
  wire [3:0] n184_g_pick_sign;
  wire [15:0] n184_g_pick_mag;
  p1024_opt_g_pick #(.LANES(4), .MAG(4)) n184_g_pick (
    .unlike(n184_g_ahead_unlike), .total_sign(n184_g_ahead_total_sign),
    .distance_sign(n184_g_ahead_distance_sign), .total(n184_g_ahead_total),
    .distance(n184_g_ahead_distance), .beta(4'b0),
    .sign(n184_g_pick_sign), .mag(n184_g_pick_mag));
  wire [3:0] n184_g_pick_2_sign;
  wire [15:0] n184_g_pick_2_mag;
  p1024_opt_g_pick #(.LANES(4), .MAG(4)) n184_g_pick_2 (
    .unlike(n184_g_ahead_unlike), .total_sign(n184_g_ahead_distance_sign),
    .distance_sign(n184_g_ahead_total_sign), .total(n184_g_ahead_distance),
    .distance(n184_g_ahead_total), .beta(4'b0),
    .sign(n184_g_pick_2_sign), .mag(n184_g_pick_2_mag));
  wire [1:0] n369_spc_parity_y;
  p1024_opt_xor #(.LANES(2)) n369_spc_parity (
    .a(n184_g_pick_sign[1:0]), .b(n184_g_pick_sign[3:2]),
    .y(n369_spc_parity_y));
  wire [1:0] n369_spc_parity_3_y;
  p1024_opt_xor #(.LANES(2)) n369_spc_parity_3 (
    .a(n184_g_pick_2_sign[1:0]), .b(n184_g_pick_2_sign[3:2]),
    .y(n369_spc_parity_3_y));
  wire [9:0] n368_rep_add_sum;
  p1024_opt_rep_first #(.LANES(2), .MAG(3)) n368_rep_add (
    .a_sign(n184_f_sign[1:0]), .a_mag(n368_up_y[5:0]),
    .b_sign(n184_f_sign[3:2]), .b_mag(n368_up_y[11:6]),
    .sum(n368_rep_add_sum));
  wire [0:0] n369_spc_parity_2_y;
  p1024_opt_xor #(.LANES(1)) n369_spc_parity_2 (
    .a(n369_spc_parity_y[0]), .b(n369_spc_parity_y[1]),
    .y(n369_spc_parity_2_y));
  wire [0:0] n369_spc_parity_4_y;
  p1024_opt_xor #(.LANES(1)) n369_spc_parity_4 (
    .a(n369_spc_parity_3_y[0]), .b(n369_spc_parity_3_y[1]),
    .y(n369_spc_parity_4_y));
  wire [11:0] n369_spc_order_wins;
  p1024_opt_spc_order #(.LANES(6), .MAG(4)) n369_spc_order (
    .pair({n184_g_pick_mag[15:8], n184_g_pick_mag[15:12], n184_g_pick_mag[7:4], n184_g_pick_mag[15:12],
      n184_g_pick_mag[3:0], n184_g_pick_mag[11:4], n184_g_pick_mag[11:8], n184_g_pick_mag[3:0],
      n184_g_pick_mag[7:0]}),
    .wins(n369_spc_order_wins));
  wire [11:0] n369_spc_order_2_wins;
  p1024_opt_spc_order #(.LANES(6), .MAG(4)) n369_spc_order_2 (
    .pair({n184_g_pick_2_mag[15:8], n184_g_pick_2_mag[15:12], n184_g_pick_2_mag[7:4], n184_g_pick_2_mag[15:12],
      n184_g_pick_2_mag[3:0], n184_g_pick_2_mag[11:4], n184_g_pick_2_mag[11:8], n184_g_pick_2_mag[3:0],
      n184_g_pick_2_mag[7:0]}),
    .wins(n369_spc_order_2_wins));
  wire [0:0] n368_rep_sign;
  p1024_opt_rep_sign #(.LANES(1), .WIDTH(5)) n368_rep (
    .a(n368_rep_add_sum[4:0]), .b(n368_rep_add_sum[9:5]),
    .sign(n368_rep_sign));
  wire [3:0] n369_spc_all_y;
  p1024_opt_all #(.LANES(4)) n369_spc_all (
    .four({n369_spc_parity_2_y, n369_spc_order_wins[11], n369_spc_order_wins[9], n369_spc_order_wins[7],
      n369_spc_parity_2_y, n369_spc_order_wins[10], n369_spc_order_wins[5], n369_spc_order_wins[3],
      n369_spc_parity_2_y, n369_spc_order_wins[8], n369_spc_order_wins[4], n369_spc_order_wins[1],
      n369_spc_parity_2_y, n369_spc_order_wins[6], n369_spc_order_wins[2], n369_spc_order_wins[0]}),
    .y(n369_spc_all_y));
  wire [3:0] n369_spc_all_2_y;
  p1024_opt_all #(.LANES(4)) n369_spc_all_2 (
    .four({n369_spc_parity_4_y, n369_spc_order_2_wins[11], n369_spc_order_2_wins[9], n369_spc_order_2_wins[7],
      n369_spc_parity_4_y, n369_spc_order_2_wins[10], n369_spc_order_2_wins[5], n369_spc_order_2_wins[3],
      n369_spc_parity_4_y, n369_spc_order_2_wins[8], n369_spc_order_2_wins[4], n369_spc_order_2_wins[1],
      n369_spc_parity_4_y, n369_spc_order_2_wins[6], n369_spc_order_2_wins[2], n369_spc_order_2_wins[0]}),
    .y(n369_spc_all_2_y));
  wire [31:0] n92_up_y;
  p1024_opt_up #(.LANES(16), .NODE(92), .IN(4), .OUT(2)) n92_up (
    .a(n46_f_mag_c14),
    .y(n92_up_y));
  wire [3:0] n369_spc_y;
  p1024_opt_xor #(.LANES(4)) n369_spc (
    .a(n184_g_pick_sign), .b(n369_spc_all_y),
    .y(n369_spc_y));
  wire [3:0] n369_spc_2_y;
  p1024_opt_xor #(.LANES(4)) n369_spc_2 (
    .a(n184_g_pick_2_sign), .b(n369_spc_all_2_y),
    .y(n369_spc_2_y));
  wire [3:0] n369_select_y;
  p1024_opt_select #(.LANES(4)) n369_select (
    .a(n369_spc_y), .b(n369_spc_2_y), .second({4{n368_rep_sign}}),
    .y(n369_select_y));
  wire [3:0] n184_h_y;
  p1024_opt_xor #(.LANES(4)) n184_h (
    .a({4{n368_rep_sign}}), .b(n369_select_y),
    .y(n184_h_y));
  wire [7:0] n92_g_ahead_unlike;
  wire [7:0] n92_g_ahead_total_sign;
  wire [7:0] n92_g_ahead_distance_sign;
  wire [23:0] n92_g_ahead_total;
  wire [23:0] n92_g_ahead_distance;
  p1024_opt_g_ahead #(.LANES(8), .MAG(2), .SUM(3)) n92_g_ahead (
    .a_sign(n46_f_sign_c14[7:0]), .a_mag(n92_up_y[15:0]),
    .b_sign(n46_f_sign_c14[15:8]), .b_mag(n92_up_y[31:16]),
    .unlike(n92_g_ahead_unlike), .total_sign(n92_g_ahead_total_sign), .distance_sign(n92_g_ahead_distance_sign), .total(n92_g_ahead_total), .distance(n92_g_ahead_distance));
  wire [31:0] n92_down_2_y;
  p1024_opt_down #(.LANES(8), .NODE(92), .IN(3), .OUT(4)) n92_down_2 (
    .a(n92_g_ahead_distance),
    .y(n92_down_2_y));
  wire [31:0] n92_down_y;
  p1024_opt_down #(.LANES(8), .NODE(92), .IN(3), .OUT(4)) n92_down (
    .a(n92_g_ahead_total),
    .y(n92_down_y));
  wire [7:0] n92_g_pick_sign;
  wire [31:0] n92_g_pick_mag;
  p1024_opt_g_pick #(.LANES(8), .MAG(4)) n92_g_pick (
    .unlike(n92_g_ahead_unlike), .total_sign(n92_g_ahead_total_sign),
    .distance_sign(n92_g_ahead_distance_sign), .total(n92_down_y),
    .distance(n92_down_2_y), .beta({n369_select_y, n184_h_y}),
    .sign(n92_g_pick_sign), .mag(n92_g_pick_mag));
  wire [3:0] n185_spc_parity_y;
  p1024_opt_xor #(.LANES(4)) n185_spc_parity (
    .a(n92_g_pick_sign[3:0]), .b(n92_g_pick_sign[7:4]),
    .y(n185_spc_parity_y));
  wire [1:0] n185_spc_parity_2_y;
  p1024_opt_xor #(.LANES(2)) n185_spc_parity_2 (
    .a(n185_spc_parity_y[1:0]), .b(n185_spc_parity_y[3:2]),
    .y(n185_spc_parity_2_y));
  wire [55:0] n185_spc_order_wins;
  p1024_opt_spc_order #(.LANES(28), .MAG(4)) n185_spc_order (
    .pair({n92_g_pick_mag[31:24], n92_g_pick_mag[31:28], n92_g_pick_mag[23:20], n92_g_pick_mag[31:28],
      n92_g_pick_mag[19:16], n92_g_pick_mag[31:28], n92_g_pick_mag[15:12], n92_g_pick_mag[31:28],
      n92_g_pick_mag[11:8], n92_g_pick_mag[31:28], n92_g_pick_mag[7:4], n92_g_pick_mag[31:28],
      n92_g_pick_mag[3:0], n92_g_pick_mag[27:20], n92_g_pick_mag[27:24], n92_g_pick_mag[19:16],
      n92_g_pick_mag[27:24], n92_g_pick_mag[15:12], n92_g_pick_mag[27:24], n92_g_pick_mag[11:8],
      n92_g_pick_mag[27:24], n92_g_pick_mag[7:4], n92_g_pick_mag[27:24], n92_g_pick_mag[3:0],
      n92_g_pick_mag[23:16], n92_g_pick_mag[23:20], n92_g_pick_mag[15:12], n92_g_pick_mag[23:20],
      n92_g_pick_mag[11:8], n92_g_pick_mag[23:20], n92_g_pick_mag[7:4], n92_g_pick_mag[23:20],
      n92_g_pick_mag[3:0], n92_g_pick_mag[19:12], n92_g_pick_mag[19:16], n92_g_pick_mag[11:8],
      n92_g_pick_mag[19:16], n92_g_pick_mag[7:4], n92_g_pick_mag[19:16], n92_g_pick_mag[3:0],
      n92_g_pick_mag[15:8], n92_g_pick_mag[15:12], n92_g_pick_mag[7:4], n92_g_pick_mag[15:12],
      n92_g_pick_mag[3:0], n92_g_pick_mag[11:4], n92_g_pick_mag[11:8], n92_g_pick_mag[3:0],
      n92_g_pick_mag[7:0]}),
    .wins(n185_spc_order_wins));
  wire [0:0] n185_spc_parity_3_y;
  p1024_opt_xor #(.LANES(1)) n185_spc_parity_3 (
    .a(n185_spc_parity_2_y[0]), .b(n185_spc_parity_2_y[1]),
    .y(n185_spc_parity_3_y));
  wire [15:0] n185_spc_all_y;
  p1024_opt_all #(.LANES(16)) n185_spc_all (
    .four({n185_spc_order_wins[51], n185_spc_order_wins[55], n185_spc_order_wins[53], n185_spc_order_wins[51],
      n185_spc_order_wins[49], n185_spc_order_wins[47], n185_spc_order_wins[45], n185_spc_order_wins[43],
      n185_spc_order_wins[39], n185_spc_order_wins[54], n185_spc_order_wins[41], n185_spc_order_wins[39],
      n185_spc_order_wins[37], n185_spc_order_wins[35], n185_spc_order_wins[33], n185_spc_order_wins[31],
      n185_spc_order_wins[29], n185_spc_order_wins[52], n185_spc_order_wins[40], n185_spc_order_wins[29],
      n185_spc_order_wins[27], n185_spc_order_wins[25], n185_spc_order_wins[23], n185_spc_order_wins[21],
      n185_spc_order_wins[28], n185_spc_order_wins[50], n185_spc_order_wins[38], n185_spc_order_wins[28],
      n185_spc_order_wins[19], n185_spc_order_wins[17], n185_spc_order_wins[15], n185_spc_order_wins[13],
      n185_spc_order_wins[26], n185_spc_order_wins[48], n185_spc_order_wins[36], n185_spc_order_wins[26],
      n185_spc_order_wins[18], n185_spc_order_wins[11], n185_spc_order_wins[9], n185_spc_order_wins[7],
      n185_spc_order_wins[24], n185_spc_order_wins[46], n185_spc_order_wins[34], n185_spc_order_wins[24],
      n185_spc_order_wins[16], n185_spc_order_wins[10], n185_spc_order_wins[5], n185_spc_order_wins[3],
      n185_spc_order_wins[22], n185_spc_order_wins[44], n185_spc_order_wins[32], n185_spc_order_wins[22],
      n185_spc_order_wins[14], n185_spc_order_wins[8], n185_spc_order_wins[4], n185_spc_order_wins[1],
      n185_spc_order_wins[20], n185_spc_order_wins[42], n185_spc_order_wins[30], n185_spc_order_wins[20],
      n185_spc_order_wins[12], n185_spc_order_wins[6], n185_spc_order_wins[2], n185_spc_order_wins[0]}),
    .y(n185_spc_all_y));
  wire [31:0] n46_recompute_sign;
  wire [127:0] n46_recompute_mag;
  p1024_opt_f #(.LANES(32), .MAG(4)) n46_recompute (
    .a_sign(n11_g_pick_sign_c14[31:0]), .a_mag(n11_g_pick_mag_c14[127:0]),
    .b_sign(n11_g_pick_sign_c14[63:32]), .b_mag(n11_g_pick_mag_c14[255:128]),
    .sign(n46_recompute_sign), .mag(n46_recompute_mag));
  wire [63:0] n46_up_y;
  p1024_opt_up #(.LANES(32), .NODE(46), .IN(4), .OUT(2)) n46_up (
    .a(n46_recompute_mag),
    .y(n46_up_y));
  wire [7:0] n185_spc_all_2_y;
  p1024_opt_all #(.LANES(8)) n185_spc_all_2 (
    .four({n185_spc_all_y[14], n185_spc_parity_3_y, n185_spc_all_y[15:14], n185_spc_all_y[12],
      n185_spc_parity_3_y, n185_spc_all_y[13:12], n185_spc_all_y[10], n185_spc_parity_3_y,
      n185_spc_all_y[11:10], n185_spc_all_y[8], n185_spc_parity_3_y, n185_spc_all_y[9:8],
      n185_spc_all_y[6], n185_spc_parity_3_y, n185_spc_all_y[7:6], n185_spc_all_y[4],
      n185_spc_parity_3_y, n185_spc_all_y[5:4], n185_spc_all_y[2], n185_spc_parity_3_y,
      n185_spc_all_y[3:2], n185_spc_all_y[0], n185_spc_parity_3_y, n185_spc_all_y[1:0]}),
    .y(n185_spc_all_2_y));
  wire [7:0] n185_spc_y;
  p1024_opt_xor #(.LANES(8)) n185_spc (
    .a(n92_g_pick_sign), .b(n185_spc_all_2_y),
    .y(n185_spc_y));
  wire [7:0] n92_h_y;
  p1024_opt_xor #(.LANES(8)) n92_h (
    .a({n369_select_y, n184_h_y}), .b(n185_spc_y),
    .y(n92_h_y));
  wire [15:0] n46_g_ahead_unlike;
  wire [15:0] n46_g_ahead_total_sign;
  wire [15:0] n46_g_ahead_distance_sign;
  wire [47:0] n46_g_ahead_total;
  wire [47:0] n46_g_ahead_distance;
  p1024_opt_g_ahead #(.LANES(16), .MAG(2), .SUM(3)) n46_g_ahead (
    .a_sign(n46_recompute_sign[15:0]), .a_mag(n46_up_y[31:0]),
    .b_sign(n46_recompute_sign[31:16]), .b_mag(n46_up_y[63:32]),
    .unlike(n46_g_ahead_unlike), .total_sign(n46_g_ahead_total_sign), .distance_sign(n46_g_ahead_distance_sign), .total(n46_g_ahead_total), .distance(n46_g_ahead_distance));
  wire [63:0] n46_down_2_y;
  p1024_opt_down #(.LANES(16), .NODE(46), .IN(3), .OUT(4)) n46_down_2 (
    .a(n46_g_ahead_distance),
    .y(n46_down_2_y));
  wire [63:0] n46_down_y;
  p1024_opt_down #(.LANES(16), .NODE(46), .IN(3), .OUT(4)) n46_down (
    .a(n46_g_ahead_total),
    .y(n46_down_y));
  wire [15:0] n46_g_pick_sign;
  wire [63:0] n46_g_pick_mag;
  p1024_opt_g_pick #(.LANES(16), .MAG(4)) n46_g_pick (
    .unlike(n46_g_ahead_unlike), .total_sign(n46_g_ahead_total_sign),
    .distance_sign(n46_g_ahead_distance_sign), .total(n46_down_y),
    .distance(n46_down_2_y), .beta({n185_spc_y, n92_h_y}),
    .sign(n46_g_pick_sign), .mag(n46_g_pick_mag));

  // ---- Cycle 15 ----
  wire [1023:0] n1_in_sign_c15;
  p1024_opt_delay #(.WIDTH(1024), .DEPTH(15)) n1_in_sign_c15_delay (
    .clk(clk), .d(n1_in_sign),
    .q(n1_in_sign_c15));
  wire [2047:0] n1_narrow_y_c15;
  p1024_opt_delay #(.WIDTH(2048), .DEPTH(15)) n1_narrow_y_c15_delay (
    .clk(clk), .d(n1_narrow_y),
    .q(n1_narrow_y_c15));
  wire [15:0] n91_spc_y_c15;
  p1024_opt_delay #(.WIDTH(16), .DEPTH(2)) n91_spc_y_c15_delay (
    .clk(clk), .d(n91_spc_y),
    .q(n91_spc_y_c15));
  wire [15:0] n45_h_y_c15;
  p1024_opt_delay #(.WIDTH(16), .DEPTH(2)) n45_h_y_c15_delay (
    .clk(clk), .d(n45_h_y),
    .q(n45_h_y_c15));
  wire [31:0] n22_h_y_c15;
  p1024_opt_delay #(.WIDTH(32), .DEPTH(2)) n22_h_y_c15_delay (
    .clk(clk), .d(n22_h_y),
    .q(n22_h_y_c15));
  wire [63:0] n11_g_pick_sign_c15;
  p1024_opt_delay #(.WIDTH(64), .DEPTH(1)) n11_g_pick_sign_c15_delay (
    .clk(clk), .d(n11_g_pick_sign_c14),
    .q(n11_g_pick_sign_c15));
  wire [255:0] n11_g_pick_mag_c15;
  p1024_opt_delay #(.WIDTH(256), .DEPTH(1)) n11_g_pick_mag_c15_delay (
    .clk(clk), .d(n11_g_pick_mag_c14),
    .q(n11_g_pick_mag_c15));
  wire [7:0] n185_spc_y_c15;
  p1024_opt_delay #(.WIDTH(8), .DEPTH(1)) n185_spc_y_c15_delay (
    .clk(clk), .d(n185_spc_y),
    .q(n185_spc_y_c15));
  wire [7:0] n92_h_y_c15;
  p1024_opt_delay #(.WIDTH(8), .DEPTH(1)) n92_h_y_c15_delay (
    .clk(clk), .d(n92_h_y),
    .q(n92_h_y_c15));
  wire [15:0] n46_g_pick_sign_c15;
  p1024_opt_delay #(.WIDTH(16), .DEPTH(1)) n46_g_pick_sign_c15_delay (
    .clk(clk), .d(n46_g_pick_sign),
    .q(n46_g_pick_sign_c15));
  wire [63:0] n46_g_pick_mag_c15;
  p1024_opt_delay #(.WIDTH(64), .DEPTH(1)) n46_g_pick_mag_c15_delay (
    .clk(clk), .d(n46_g_pick_mag),
    .q(n46_g_pick_mag_c15));
  wire [29:0] n10_information_y_c15;
  p1024_opt_delay #(.WIDTH(30), .DEPTH(5)) n10_information_y_c15_delay (
    .clk(clk), .d(n10_information_y),
    .q(n10_information_y_c15));
  wire [19:0] n4_information_y_c15;
  p1024_opt_delay #(.WIDTH(20), .DEPTH(10)) n4_information_y_c15_delay (
    .clk(clk), .d(n4_information_y),
    .q(n4_information_y_c15));
  wire [7:0] n93_spc_parity_y;
  p1024_opt_xor #(.LANES(8)) n93_spc_parity (
    .a(n46_g_pick_sign_c15[7:0]), .b(n46_g_pick_sign_c15[15:8]),
    .y(n93_spc_parity_y));
  wire [3:0] n93_spc_parity_2_y;
  p1024_opt_xor #(.LANES(4)) n93_spc_parity_2 (
    .a(n93_spc_parity_y[3:0]), .b(n93_spc_parity_y[7:4]),
    .y(n93_spc_parity_2_y));
  wire [1:0] n93_spc_parity_3_y;
  p1024_opt_xor #(.LANES(2)) n93_spc_parity_3 (
    .a(n93_spc_parity_2_y[1:0]), .b(n93_spc_parity_2_y[3:2]),
    .y(n93_spc_parity_3_y));
  wire [239:0] n93_spc_order_wins;
  p1024_opt_spc_order #(.LANES(120), .MAG(4)) n93_spc_order (
    .pair({n46_g_pick_mag_c15[63:56], n46_g_pick_mag_c15[63:60], n46_g_pick_mag_c15[55:52], n46_g_pick_mag_c15[63:60],
      n46_g_pick_mag_c15[51:48], n46_g_pick_mag_c15[63:60], n46_g_pick_mag_c15[47:44], n46_g_pick_mag_c15[63:60],
      n46_g_pick_mag_c15[43:40], n46_g_pick_mag_c15[63:60], n46_g_pick_mag_c15[39:36], n46_g_pick_mag_c15[63:60],
      n46_g_pick_mag_c15[35:32], n46_g_pick_mag_c15[63:60], n46_g_pick_mag_c15[31:28], n46_g_pick_mag_c15[63:60],
      n46_g_pick_mag_c15[27:24], n46_g_pick_mag_c15[63:60], n46_g_pick_mag_c15[23:20], n46_g_pick_mag_c15[63:60],
      n46_g_pick_mag_c15[19:16], n46_g_pick_mag_c15[63:60], n46_g_pick_mag_c15[15:12], n46_g_pick_mag_c15[63:60],
      n46_g_pick_mag_c15[11:8], n46_g_pick_mag_c15[63:60], n46_g_pick_mag_c15[7:4], n46_g_pick_mag_c15[63:60],
      n46_g_pick_mag_c15[3:0], n46_g_pick_mag_c15[59:52], n46_g_pick_mag_c15[59:56], n46_g_pick_mag_c15[51:48],
      n46_g_pick_mag_c15[59:56], n46_g_pick_mag_c15[47:44], n46_g_pick_mag_c15[59:56], n46_g_pick_mag_c15[43:40],
      n46_g_pick_mag_c15[59:56], n46_g_pick_mag_c15[39:36], n46_g_pick_mag_c15[59:56], n46_g_pick_mag_c15[35:32],
      n46_g_pick_mag_c15[59:56], n46_g_pick_mag_c15[31:28], n46_g_pick_mag_c15[59:56], n46_g_pick_mag_c15[27:24],
      n46_g_pick_mag_c15[59:56], n46_g_pick_mag_c15[23:20], n46_g_pick_mag_c15[59:56], n46_g_pick_mag_c15[19:16],
      n46_g_pick_mag_c15[59:56], n46_g_pick_mag_c15[15:12], n46_g_pick_mag_c15[59:56], n46_g_pick_mag_c15[11:8],
      n46_g_pick_mag_c15[59:56], n46_g_pick_mag_c15[7:4], n46_g_pick_mag_c15[59:56], n46_g_pick_mag_c15[3:0],
      n46_g_pick_mag_c15[55:48], n46_g_pick_mag_c15[55:52], n46_g_pick_mag_c15[47:44], n46_g_pick_mag_c15[55:52],
      n46_g_pick_mag_c15[43:40], n46_g_pick_mag_c15[55:52], n46_g_pick_mag_c15[39:36], n46_g_pick_mag_c15[55:52],
      n46_g_pick_mag_c15[35:32], n46_g_pick_mag_c15[55:52], n46_g_pick_mag_c15[31:28], n46_g_pick_mag_c15[55:52],
      n46_g_pick_mag_c15[27:24], n46_g_pick_mag_c15[55:52], n46_g_pick_mag_c15[23:20], n46_g_pick_mag_c15[55:52],
      n46_g_pick_mag_c15[19:16], n46_g_pick_mag_c15[55:52], n46_g_pick_mag_c15[15:12], n46_g_pick_mag_c15[55:52],
      n46_g_pick_mag_c15[11:8], n46_g_pick_mag_c15[55:52], n46_g_pick_mag_c15[7:4], n46_g_pick_mag_c15[55:52],
      n46_g_pick_mag_c15[3:0], n46_g_pick_mag_c15[51:44], n46_g_pick_mag_c15[51:48], n46_g_pick_mag_c15[43:40],
      n46_g_pick_mag_c15[51:48], n46_g_pick_mag_c15[39:36], n46_g_pick_mag_c15[51:48], n46_g_pick_mag_c15[35:32],
      n46_g_pick_mag_c15[51:48], n46_g_pick_mag_c15[31:28], n46_g_pick_mag_c15[51:48], n46_g_pick_mag_c15[27:24],
      n46_g_pick_mag_c15[51:48], n46_g_pick_mag_c15[23:20], n46_g_pick_mag_c15[51:48], n46_g_pick_mag_c15[19:16],
      n46_g_pick_mag_c15[51:48], n46_g_pick_mag_c15[15:12], n46_g_pick_mag_c15[51:48], n46_g_pick_mag_c15[11:8],
      n46_g_pick_mag_c15[51:48], n46_g_pick_mag_c15[7:4], n46_g_pick_mag_c15[51:48], n46_g_pick_mag_c15[3:0],
      n46_g_pick_mag_c15[47:40], n46_g_pick_mag_c15[47:44], n46_g_pick_mag_c15[39:36], n46_g_pick_mag_c15[47:44],
      n46_g_pick_mag_c15[35:32], n46_g_pick_mag_c15[47:44], n46_g_pick_mag_c15[31:28], n46_g_pick_mag_c15[47:44],
      n46_g_pick_mag_c15[27:24], n46_g_pick_mag_c15[47:44], n46_g_pick_mag_c15[23:20], n46_g_pick_mag_c15[47:44],
      n46_g_pick_mag_c15[19:16], n46_g_pick_mag_c15[47:44], n46_g_pick_mag_c15[15:12], n46_g_pick_mag_c15[47:44],
      n46_g_pick_mag_c15[11:8], n46_g_pick_mag_c15[47:44], n46_g_pick_mag_c15[7:4], n46_g_pick_mag_c15[47:44],
      n46_g_pick_mag_c15[3:0], n46_g_pick_mag_c15[43:36], n46_g_pick_mag_c15[43:40], n46_g_pick_mag_c15[35:32],
      n46_g_pick_mag_c15[43:40], n46_g_pick_mag_c15[31:28], n46_g_pick_mag_c15[43:40], n46_g_pick_mag_c15[27:24],
      n46_g_pick_mag_c15[43:40], n46_g_pick_mag_c15[23:20], n46_g_pick_mag_c15[43:40], n46_g_pick_mag_c15[19:16],
      n46_g_pick_mag_c15[43:40], n46_g_pick_mag_c15[15:12], n46_g_pick_mag_c15[43:40], n46_g_pick_mag_c15[11:8],
      n46_g_pick_mag_c15[43:40], n46_g_pick_mag_c15[7:4], n46_g_pick_mag_c15[43:40], n46_g_pick_mag_c15[3:0],
      n46_g_pick_mag_c15[39:32], n46_g_pick_mag_c15[39:36], n46_g_pick_mag_c15[31:28], n46_g_pick_mag_c15[39:36],
      n46_g_pick_mag_c15[27:24], n46_g_pick_mag_c15[39:36], n46_g_pick_mag_c15[23:20], n46_g_pick_mag_c15[39:36],
      n46_g_pick_mag_c15[19:16], n46_g_pick_mag_c15[39:36], n46_g_pick_mag_c15[15:12], n46_g_pick_mag_c15[39:36],
      n46_g_pick_mag_c15[11:8], n46_g_pick_mag_c15[39:36], n46_g_pick_mag_c15[7:4], n46_g_pick_mag_c15[39:36],
      n46_g_pick_mag_c15[3:0], n46_g_pick_mag_c15[35:28], n46_g_pick_mag_c15[35:32], n46_g_pick_mag_c15[27:24],
      n46_g_pick_mag_c15[35:32], n46_g_pick_mag_c15[23:20], n46_g_pick_mag_c15[35:32], n46_g_pick_mag_c15[19:16],
      n46_g_pick_mag_c15[35:32], n46_g_pick_mag_c15[15:12], n46_g_pick_mag_c15[35:32], n46_g_pick_mag_c15[11:8],
      n46_g_pick_mag_c15[35:32], n46_g_pick_mag_c15[7:4], n46_g_pick_mag_c15[35:32], n46_g_pick_mag_c15[3:0],
      n46_g_pick_mag_c15[31:24], n46_g_pick_mag_c15[31:28], n46_g_pick_mag_c15[23:20], n46_g_pick_mag_c15[31:28],
      n46_g_pick_mag_c15[19:16], n46_g_pick_mag_c15[31:28], n46_g_pick_mag_c15[15:12], n46_g_pick_mag_c15[31:28],
      n46_g_pick_mag_c15[11:8], n46_g_pick_mag_c15[31:28], n46_g_pick_mag_c15[7:4], n46_g_pick_mag_c15[31:28],
      n46_g_pick_mag_c15[3:0], n46_g_pick_mag_c15[27:20], n46_g_pick_mag_c15[27:24], n46_g_pick_mag_c15[19:16],
      n46_g_pick_mag_c15[27:24], n46_g_pick_mag_c15[15:12], n46_g_pick_mag_c15[27:24], n46_g_pick_mag_c15[11:8],
      n46_g_pick_mag_c15[27:24], n46_g_pick_mag_c15[7:4], n46_g_pick_mag_c15[27:24], n46_g_pick_mag_c15[3:0],
      n46_g_pick_mag_c15[23:16], n46_g_pick_mag_c15[23:20], n46_g_pick_mag_c15[15:12], n46_g_pick_mag_c15[23:20],
      n46_g_pick_mag_c15[11:8], n46_g_pick_mag_c15[23:20], n46_g_pick_mag_c15[7:4], n46_g_pick_mag_c15[23:20],
      n46_g_pick_mag_c15[3:0], n46_g_pick_mag_c15[19:12], n46_g_pick_mag_c15[19:16], n46_g_pick_mag_c15[11:8],
      n46_g_pick_mag_c15[19:16], n46_g_pick_mag_c15[7:4], n46_g_pick_mag_c15[19:16], n46_g_pick_mag_c15[3:0],
      n46_g_pick_mag_c15[15:8], n46_g_pick_mag_c15[15:12], n46_g_pick_mag_c15[7:4], n46_g_pick_mag_c15[15:12],
      n46_g_pick_mag_c15[3:0], n46_g_pick_mag_c15[11:4], n46_g_pick_mag_c15[11:8], n46_g_pick_mag_c15[3:0],
      n46_g_pick_mag_c15[7:0]}),
    .wins(n93_spc_order_wins));
  wire [0:0] n93_spc_parity_4_y;
  p1024_opt_xor #(.LANES(1)) n93_spc_parity_4 (
    .a(n93_spc_parity_3_y[0]), .b(n93_spc_parity_3_y[1]),
    .y(n93_spc_parity_4_y));
  wire [63:0] n93_spc_all_y;
  p1024_opt_all #(.LANES(64)) n93_spc_all (
    .four({n93_spc_order_wins[235], n93_spc_order_wins[239], n93_spc_order_wins[237], n93_spc_order_wins[235],
      n93_spc_order_wins[233], n93_spc_order_wins[231], n93_spc_order_wins[229], n93_spc_order_wins[227],
      n93_spc_order_wins[225], n93_spc_order_wins[223], n93_spc_order_wins[221], n93_spc_order_wins[219],
      n93_spc_order_wins[217], n93_spc_order_wins[215], n93_spc_order_wins[213], n93_spc_order_wins[211],
      n93_spc_order_wins[207], n93_spc_order_wins[238], n93_spc_order_wins[209], n93_spc_order_wins[207],
      n93_spc_order_wins[205], n93_spc_order_wins[203], n93_spc_order_wins[201], n93_spc_order_wins[199],
      n93_spc_order_wins[197], n93_spc_order_wins[195], n93_spc_order_wins[193], n93_spc_order_wins[191],
      n93_spc_order_wins[189], n93_spc_order_wins[187], n93_spc_order_wins[185], n93_spc_order_wins[183],
      n93_spc_order_wins[181], n93_spc_order_wins[236], n93_spc_order_wins[208], n93_spc_order_wins[181],
      n93_spc_order_wins[179], n93_spc_order_wins[177], n93_spc_order_wins[175], n93_spc_order_wins[173],
      n93_spc_order_wins[171], n93_spc_order_wins[169], n93_spc_order_wins[167], n93_spc_order_wins[165],
      n93_spc_order_wins[163], n93_spc_order_wins[161], n93_spc_order_wins[159], n93_spc_order_wins[157],
      n93_spc_order_wins[180], n93_spc_order_wins[234], n93_spc_order_wins[206], n93_spc_order_wins[180],
      n93_spc_order_wins[155], n93_spc_order_wins[153], n93_spc_order_wins[151], n93_spc_order_wins[149],
      n93_spc_order_wins[147], n93_spc_order_wins[145], n93_spc_order_wins[143], n93_spc_order_wins[141],
      n93_spc_order_wins[139], n93_spc_order_wins[137], n93_spc_order_wins[135], n93_spc_order_wins[133],
      n93_spc_order_wins[178], n93_spc_order_wins[232], n93_spc_order_wins[204], n93_spc_order_wins[178],
      n93_spc_order_wins[154], n93_spc_order_wins[131], n93_spc_order_wins[129], n93_spc_order_wins[127],
      n93_spc_order_wins[125], n93_spc_order_wins[123], n93_spc_order_wins[121], n93_spc_order_wins[119],
      n93_spc_order_wins[117], n93_spc_order_wins[115], n93_spc_order_wins[113], n93_spc_order_wins[111],
      n93_spc_order_wins[176], n93_spc_order_wins[230], n93_spc_order_wins[202], n93_spc_order_wins[176],
      n93_spc_order_wins[152], n93_spc_order_wins[130], n93_spc_order_wins[109], n93_spc_order_wins[107],
      n93_spc_order_wins[105], n93_spc_order_wins[103], n93_spc_order_wins[101], n93_spc_order_wins[99],
      n93_spc_order_wins[97], n93_spc_order_wins[95], n93_spc_order_wins[93], n93_spc_order_wins[91],
      n93_spc_order_wins[174], n93_spc_order_wins[228], n93_spc_order_wins[200], n93_spc_order_wins[174],
      n93_spc_order_wins[150], n93_spc_order_wins[128], n93_spc_order_wins[108], n93_spc_order_wins[89],
      n93_spc_order_wins[87], n93_spc_order_wins[85], n93_spc_order_wins[83], n93_spc_order_wins[81],
      n93_spc_order_wins[79], n93_spc_order_wins[77], n93_spc_order_wins[75], n93_spc_order_wins[73],
      n93_spc_order_wins[172], n93_spc_order_wins[226], n93_spc_order_wins[198], n93_spc_order_wins[172],
      n93_spc_order_wins[148], n93_spc_order_wins[126], n93_spc_order_wins[106], n93_spc_order_wins[88],
      n93_spc_order_wins[71], n93_spc_order_wins[69], n93_spc_order_wins[67], n93_spc_order_wins[65],
      n93_spc_order_wins[63], n93_spc_order_wins[61], n93_spc_order_wins[59], n93_spc_order_wins[57],
      n93_spc_order_wins[170], n93_spc_order_wins[224], n93_spc_order_wins[196], n93_spc_order_wins[170],
      n93_spc_order_wins[146], n93_spc_order_wins[124], n93_spc_order_wins[104], n93_spc_order_wins[86],
      n93_spc_order_wins[70], n93_spc_order_wins[55], n93_spc_order_wins[53], n93_spc_order_wins[51],
      n93_spc_order_wins[49], n93_spc_order_wins[47], n93_spc_order_wins[45], n93_spc_order_wins[43],
      n93_spc_order_wins[168], n93_spc_order_wins[222], n93_spc_order_wins[194], n93_spc_order_wins[168],
      n93_spc_order_wins[144], n93_spc_order_wins[122], n93_spc_order_wins[102], n93_spc_order_wins[84],
      n93_spc_order_wins[68], n93_spc_order_wins[54], n93_spc_order_wins[41], n93_spc_order_wins[39],
      n93_spc_order_wins[37], n93_spc_order_wins[35], n93_spc_order_wins[33], n93_spc_order_wins[31],
      n93_spc_order_wins[166], n93_spc_order_wins[220], n93_spc_order_wins[192], n93_spc_order_wins[166],
      n93_spc_order_wins[142], n93_spc_order_wins[120], n93_spc_order_wins[100], n93_spc_order_wins[82],
      n93_spc_order_wins[66], n93_spc_order_wins[52], n93_spc_order_wins[40], n93_spc_order_wins[29],
      n93_spc_order_wins[27], n93_spc_order_wins[25], n93_spc_order_wins[23], n93_spc_order_wins[21],
      n93_spc_order_wins[164], n93_spc_order_wins[218], n93_spc_order_wins[190], n93_spc_order_wins[164],
      n93_spc_order_wins[140], n93_spc_order_wins[118], n93_spc_order_wins[98], n93_spc_order_wins[80],
      n93_spc_order_wins[64], n93_spc_order_wins[50], n93_spc_order_wins[38], n93_spc_order_wins[28],
      n93_spc_order_wins[19], n93_spc_order_wins[17], n93_spc_order_wins[15], n93_spc_order_wins[13],
      n93_spc_order_wins[162], n93_spc_order_wins[216], n93_spc_order_wins[188], n93_spc_order_wins[162],
      n93_spc_order_wins[138], n93_spc_order_wins[116], n93_spc_order_wins[96], n93_spc_order_wins[78],
      n93_spc_order_wins[62], n93_spc_order_wins[48], n93_spc_order_wins[36], n93_spc_order_wins[26],
      n93_spc_order_wins[18], n93_spc_order_wins[11], n93_spc_order_wins[9], n93_spc_order_wins[7],
      n93_spc_order_wins[160], n93_spc_order_wins[214], n93_spc_order_wins[186], n93_spc_order_wins[160],
      n93_spc_order_wins[136], n93_spc_order_wins[114], n93_spc_order_wins[94], n93_spc_order_wins[76],
      n93_spc_order_wins[60], n93_spc_order_wins[46], n93_spc_order_wins[34], n93_spc_order_wins[24],
      n93_spc_order_wins[16], n93_spc_order_wins[10], n93_spc_order_wins[5], n93_spc_order_wins[3],
      n93_spc_order_wins[158], n93_spc_order_wins[212], n93_spc_order_wins[184], n93_spc_order_wins[158],
      n93_spc_order_wins[134], n93_spc_order_wins[112], n93_spc_order_wins[92], n93_spc_order_wins[74],
      n93_spc_order_wins[58], n93_spc_order_wins[44], n93_spc_order_wins[32], n93_spc_order_wins[22],
      n93_spc_order_wins[14], n93_spc_order_wins[8], n93_spc_order_wins[4], n93_spc_order_wins[1],
      n93_spc_order_wins[156], n93_spc_order_wins[210], n93_spc_order_wins[182], n93_spc_order_wins[156],
      n93_spc_order_wins[132], n93_spc_order_wins[110], n93_spc_order_wins[90], n93_spc_order_wins[72],
      n93_spc_order_wins[56], n93_spc_order_wins[42], n93_spc_order_wins[30], n93_spc_order_wins[20],
      n93_spc_order_wins[12], n93_spc_order_wins[6], n93_spc_order_wins[2], n93_spc_order_wins[0]}),
    .y(n93_spc_all_y));
  wire [15:0] n93_spc_all_2_y;
  p1024_opt_all #(.LANES(16)) n93_spc_all_2 (
    .four(n93_spc_all_y),
    .y(n93_spc_all_2_y));
  wire [15:0] n93_spc_all_3_y;
  p1024_opt_all #(.LANES(16)) n93_spc_all_3 (
    .four({n93_spc_parity_4_y, n93_spc_all_2_y[15], n93_spc_parity_4_y, n93_spc_all_2_y[15],
      n93_spc_parity_4_y, n93_spc_all_2_y[14], n93_spc_parity_4_y, n93_spc_all_2_y[14],
      n93_spc_parity_4_y, n93_spc_all_2_y[13], n93_spc_parity_4_y, n93_spc_all_2_y[13],
      n93_spc_parity_4_y, n93_spc_all_2_y[12], n93_spc_parity_4_y, n93_spc_all_2_y[12],
      n93_spc_parity_4_y, n93_spc_all_2_y[11], n93_spc_parity_4_y, n93_spc_all_2_y[11],
      n93_spc_parity_4_y, n93_spc_all_2_y[10], n93_spc_parity_4_y, n93_spc_all_2_y[10],
      n93_spc_parity_4_y, n93_spc_all_2_y[9], n93_spc_parity_4_y, n93_spc_all_2_y[9],
      n93_spc_parity_4_y, n93_spc_all_2_y[8], n93_spc_parity_4_y, n93_spc_all_2_y[8],
      n93_spc_parity_4_y, n93_spc_all_2_y[7], n93_spc_parity_4_y, n93_spc_all_2_y[7],
      n93_spc_parity_4_y, n93_spc_all_2_y[6], n93_spc_parity_4_y, n93_spc_all_2_y[6],
      n93_spc_parity_4_y, n93_spc_all_2_y[5], n93_spc_parity_4_y, n93_spc_all_2_y[5],
      n93_spc_parity_4_y, n93_spc_all_2_y[4], n93_spc_parity_4_y, n93_spc_all_2_y[4],
      n93_spc_parity_4_y, n93_spc_all_2_y[3], n93_spc_parity_4_y, n93_spc_all_2_y[3],
      n93_spc_parity_4_y, n93_spc_all_2_y[2], n93_spc_parity_4_y, n93_spc_all_2_y[2],
      n93_spc_parity_4_y, n93_spc_all_2_y[1], n93_spc_parity_4_y, n93_spc_all_2_y[1],
      n93_spc_parity_4_y, n93_spc_all_2_y[0], n93_spc_parity_4_y, n93_spc_all_2_y[0]}),
    .y(n93_spc_all_3_y));
  wire [15:0] n93_spc_y;
  p1024_opt_xor #(.LANES(16)) n93_spc (
    .a(n46_g_pick_sign_c15), .b(n93_spc_all_3_y),
    .y(n93_spc_y));
  wire [2:0] n4_encode_9_y;
  p1024_opt_xor #(.LANES(3)) n4_encode_9 (
    .a(n4_information_y_c15[15:13]), .b(n4_information_y_c15[19:17]),
    .y(n4_encode_9_y));
  wire [0:0] n4_encode_6_y;
  p1024_opt_xor #(.LANES(1)) n4_encode_6 (
    .a(n4_information_y_c15[10]), .b(n4_information_y_c15[12]),
    .y(n4_encode_6_y));
  wire [15:0] n46_h_y;
  p1024_opt_xor #(.LANES(16)) n46_h (
    .a({n185_spc_y_c15, n92_h_y_c15}), .b(n93_spc_y),
    .y(n46_h_y));
  wire [0:0] n10_encode_4_y;
  p1024_opt_xor #(.LANES(1)) n10_encode_4 (
    .a(n10_information_y_c15[7]), .b(n10_information_y_c15[9]),
    .y(n10_encode_4_y));
  wire [1:0] n4_encode_10_y;
  p1024_opt_xor #(.LANES(2)) n4_encode_10 (
    .a(n4_encode_9_y[1:0]), .b({n4_information_y_c15[16], n4_encode_9_y[2]}),
    .y(n4_encode_10_y));
  wire [0:0] n4_encode_7_y;
  p1024_opt_xor #(.LANES(1)) n4_encode_7 (
    .a(n4_encode_6_y), .b(n4_information_y_c15[11]),
    .y(n4_encode_7_y));
  wire [0:0] n10_encode_5_y;
  p1024_opt_xor #(.LANES(1)) n10_encode_5 (
    .a(n10_encode_4_y), .b(n10_information_y_c15[8]),
    .y(n10_encode_5_y));
  wire [0:0] n4_encode_3_y;
  p1024_opt_xor #(.LANES(1)) n4_encode_3 (
    .a(n4_information_y_c15[6]), .b(n4_information_y_c15[8]),
    .y(n4_encode_3_y));
  wire [0:0] n4_encode_11_y;
  p1024_opt_xor #(.LANES(1)) n4_encode_11 (
    .a(n4_encode_10_y[0]), .b(n4_encode_10_y[1]),
    .y(n4_encode_11_y));
  wire [3:0] n4_encode_8_y;
  p1024_opt_xor #(.LANES(4)) n4_encode_8 (
    .a({4{n4_information_y_c15[9]}}), .b({n4_encode_7_y, n4_information_y_c15[12:10]}),
    .y(n4_encode_8_y));
  wire [0:0] n4_encode_4_y;
  p1024_opt_xor #(.LANES(1)) n4_encode_4 (
    .a(n4_encode_3_y), .b(n4_information_y_c15[7]),
    .y(n4_encode_4_y));
  wire [3:0] n10_encode_11_y;
  p1024_opt_xor #(.LANES(4)) n10_encode_11 (
    .a({2{n10_information_y_c15[17:16]}}), .b(n10_information_y_c15[21:18]),
    .y(n10_encode_11_y));
  wire [0:0] n10_encode_y;
  p1024_opt_xor #(.LANES(1)) n10_encode (
    .a(n10_information_y_c15[1]), .b(n10_information_y_c15[3]),
    .y(n10_encode_y));
  wire [3:0] n10_encode_6_y;
  p1024_opt_xor #(.LANES(4)) n10_encode_6 (
    .a({4{n10_information_y_c15[6]}}), .b({n10_encode_5_y, n10_information_y_c15[9:7]}),
    .y(n10_encode_6_y));
  wire [3:0] n10_encode_9_y;
  p1024_opt_xor #(.LANES(4)) n10_encode_9 (
    .a({4{n10_information_y_c15[11]}}), .b(n10_information_y_c15[15:12]),
    .y(n10_encode_9_y));
  wire [31:0] n23_h1_g_sign;
  p1024_opt_g_sign #(.LANES(32), .MAG(4)) n23_h1_g (
    .a_sign(n11_g_pick_sign_c15[31:0]), .a_mag(n11_g_pick_mag_c15[127:0]),
    .b_sign(n11_g_pick_sign_c15[63:32]), .b_mag(n11_g_pick_mag_c15[255:128]),
    .beta({n93_spc_y, n46_h_y}),
    .sign(n23_h1_g_sign));
  wire [7:0] n4_encode_12_y;
  p1024_opt_xor #(.LANES(8)) n4_encode_12 (
    .a({n4_encode_7_y, n4_information_y_c15[12:10], n4_encode_8_y}), .b({n4_encode_11_y, n4_information_y_c15[19:13]}),
    .y(n4_encode_12_y));
  wire [7:0] n10_encode_12_y;
  p1024_opt_xor #(.LANES(8)) n10_encode_12 (
    .a({n10_information_y_c15[21:18], n10_encode_11_y}), .b(n10_information_y_c15[29:22]),
    .y(n10_encode_12_y));
  wire [0:0] n4_encode_y;
  p1024_opt_xor #(.LANES(1)) n4_encode (
    .a(n4_information_y_c15[2]), .b(n4_information_y_c15[4]),
    .y(n4_encode_y));
  wire [0:0] n10_encode_2_y;
  p1024_opt_xor #(.LANES(1)) n10_encode_2 (
    .a(n10_encode_y), .b(n10_information_y_c15[2]),
    .y(n10_encode_2_y));
  wire [3:0] n4_encode_5_y;
  p1024_opt_xor #(.LANES(4)) n4_encode_5 (
    .a({4{n4_information_y_c15[5]}}), .b({n4_encode_4_y, n4_information_y_c15[8:6]}),
    .y(n4_encode_5_y));
  wire [7:0] n10_encode_10_y;
  p1024_opt_xor #(.LANES(8)) n10_encode_10 (
    .a({8{n10_information_y_c15[10]}}), .b({n10_information_y_c15[15:12], n10_encode_9_y}),
    .y(n10_encode_10_y));
  wire [7:0] n10_encode_7_y;
  p1024_opt_xor #(.LANES(8)) n10_encode_7 (
    .a({8{n10_information_y_c15[5]}}), .b({n10_encode_5_y, n10_information_y_c15[9:7], n10_encode_6_y}),
    .y(n10_encode_7_y));
  wire [0:0] n4_encode_2_y;
  p1024_opt_xor #(.LANES(1)) n4_encode_2 (
    .a(n4_encode_y), .b(n4_information_y_c15[3]),
    .y(n4_encode_2_y));
  wire [31:0] n23_h1_y;
  p1024_opt_xor #(.LANES(32)) n23_h1 (
    .a({n93_spc_y, n46_h_y}), .b(n23_h1_g_sign),
    .y(n23_h1_y));
  wire [15:0] n10_encode_13_y;
  p1024_opt_xor #(.LANES(16)) n10_encode_13 (
    .a({n10_information_y_c15[15:12], n10_encode_9_y, n10_encode_10_y}), .b({n10_information_y_c15[29:22], n10_encode_12_y}),
    .y(n10_encode_13_y));
  wire [15:0] n4_encode_13_y;
  p1024_opt_xor #(.LANES(16)) n4_encode_13 (
    .a({n4_encode_4_y, n4_information_y_c15[8:6], n4_encode_5_y, n4_encode_4_y,
      n4_information_y_c15[8:6], n4_encode_5_y}), .b({n4_encode_11_y, n4_information_y_c15[19:13], n4_encode_12_y}),
    .y(n4_encode_13_y));
  wire [15:0] n10_encode_8_y;
  p1024_opt_xor #(.LANES(16)) n10_encode_8 (
    .a({16{n10_information_y_c15[4]}}), .b({n10_encode_5_y, n10_information_y_c15[9:7], n10_encode_6_y, n10_encode_7_y}),
    .y(n10_encode_8_y));
  wire [3:0] n10_encode_3_y;
  p1024_opt_xor #(.LANES(4)) n10_encode_3 (
    .a({4{n10_information_y_c15[0]}}), .b({n10_encode_2_y, n10_information_y_c15[3:1]}),
    .y(n10_encode_3_y));
  wire [31:0] n10_encode_14_y;
  p1024_opt_xor #(.LANES(32)) n10_encode_14 (
    .a({n10_encode_5_y, n10_information_y_c15[9:7], n10_encode_6_y, n10_encode_7_y,
      n10_encode_8_y}), .b({n10_information_y_c15[29:22], n10_encode_12_y, n10_encode_13_y}),
    .y(n10_encode_14_y));
  wire [31:0] n4_encode_14_y;
  p1024_opt_xor #(.LANES(32)) n4_encode_14 (
    .a({n4_encode_2_y, n4_information_y_c15[4:2], n4_encode_2_y, n4_information_y_c15[4:2],
      n4_encode_2_y, n4_information_y_c15[4:2], n4_encode_2_y, n4_information_y_c15[4:2],
      n4_encode_2_y, n4_information_y_c15[4:2], n4_encode_2_y, n4_information_y_c15[4:2],
      n4_encode_2_y, n4_information_y_c15[4:2], n4_encode_2_y, n4_information_y_c15[4:2]}), .b({n4_encode_11_y, n4_information_y_c15[19:13], n4_encode_12_y, n4_encode_13_y}),
    .y(n4_encode_14_y));
  wire [63:0] n11_h_y;
  p1024_opt_xor #(.LANES(64)) n11_h (
    .a({n91_spc_y_c15, n45_h_y_c15, n22_h_y_c15}), .b({n23_h1_g_sign, n23_h1_y}),
    .y(n11_h_y));
  wire [30:0] n2_reduce_28_y;
  p1024_opt_xor #(.LANES(31)) n2_reduce_28 (
    .a(n23_h1_y[30:0]), .b(n23_h1_g_sign[30:0]),
    .y(n2_reduce_28_y));
  wire [63:0] n10_encode_15_y;
  p1024_opt_xor #(.LANES(64)) n10_encode_15 (
    .a({n10_encode_2_y, n10_information_y_c15[3:1], n10_encode_3_y, n10_encode_2_y,
      n10_information_y_c15[3:1], n10_encode_3_y, n10_encode_2_y, n10_information_y_c15[3:1],
      n10_encode_3_y, n10_encode_2_y, n10_information_y_c15[3:1], n10_encode_3_y,
      n10_encode_2_y, n10_information_y_c15[3:1], n10_encode_3_y, n10_encode_2_y,
      n10_information_y_c15[3:1], n10_encode_3_y, n10_encode_2_y, n10_information_y_c15[3:1],
      n10_encode_3_y, n10_encode_2_y, n10_information_y_c15[3:1], n10_encode_3_y}), .b({n10_information_y_c15[29:22], n10_encode_12_y, n10_encode_13_y, n10_encode_14_y}),
    .y(n10_encode_15_y));
  wire [63:0] n4_encode_15_y;
  p1024_opt_xor #(.LANES(64)) n4_encode_15 (
    .a({64{n4_information_y_c15[1]}}), .b({n4_encode_11_y, n4_information_y_c15[19:13], n4_encode_12_y, n4_encode_13_y,
      n4_encode_14_y}),
    .y(n4_encode_15_y));
  wire [14:0] n2_reduce_29_y;
  p1024_opt_xor #(.LANES(15)) n2_reduce_29 (
    .a(n2_reduce_28_y[14:0]), .b(n2_reduce_28_y[30:16]),
    .y(n2_reduce_29_y));
  wire [127:0] n5_h_y;
  p1024_opt_xor #(.LANES(128)) n5_h (
    .a({n10_information_y_c15[29:22], n10_encode_12_y, n10_encode_13_y, n10_encode_14_y,
      n10_encode_15_y}), .b({n23_h1_g_sign, n23_h1_y, n11_h_y}),
    .y(n5_h_y));
  wire [63:0] n2_reduce_21_y;
  p1024_opt_xor #(.LANES(64)) n2_reduce_21 (
    .a(n11_h_y), .b({n23_h1_g_sign, n23_h1_y}),
    .y(n2_reduce_21_y));
  wire [6:0] n2_reduce_30_y;
  p1024_opt_xor #(.LANES(7)) n2_reduce_30 (
    .a(n2_reduce_29_y[6:0]), .b(n2_reduce_29_y[14:8]),
    .y(n2_reduce_30_y));
  wire [127:0] n4_encode_16_y;
  p1024_opt_xor #(.LANES(128)) n4_encode_16 (
    .a({128{n4_information_y_c15[0]}}), .b({n4_encode_11_y, n4_information_y_c15[19:13], n4_encode_12_y, n4_encode_13_y,
      n4_encode_14_y, n4_encode_15_y}),
    .y(n4_encode_16_y));
  wire [3071:0] n1_up_y;
  p1024_opt_up #(.LANES(1024), .NODE(1), .IN(2), .OUT(3)) n1_up (
    .a(n1_narrow_y_c15),
    .y(n1_up_y));
  wire [31:0] n2_reduce_22_y;
  p1024_opt_xor #(.LANES(32)) n2_reduce_22 (
    .a(n2_reduce_21_y[31:0]), .b(n2_reduce_21_y[63:32]),
    .y(n2_reduce_22_y));
  wire [14:0] n2_reduce_26_y;
  p1024_opt_xor #(.LANES(15)) n2_reduce_26 (
    .a(n2_reduce_21_y[46:32]), .b(n2_reduce_21_y[62:48]),
    .y(n2_reduce_26_y));
  wire [0:0] n2_reduce_31_y;
  p1024_opt_xor #(.LANES(1)) n2_reduce_31 (
    .a(n2_reduce_30_y[0]), .b(n2_reduce_30_y[4]),
    .y(n2_reduce_31_y));
  wire [255:0] n2_h_y;
  p1024_opt_xor #(.LANES(256)) n2_h (
    .a({n4_encode_11_y, n4_information_y_c15[19:13], n4_encode_12_y, n4_encode_13_y,
      n4_encode_14_y, n4_encode_15_y, n4_encode_16_y}), .b({n23_h1_g_sign, n23_h1_y, n11_h_y, n5_h_y}),
    .y(n2_h_y));
  wire [127:0] n2_reduce_9_y;
  p1024_opt_xor #(.LANES(128)) n2_reduce_9 (
    .a(n5_h_y), .b({n23_h1_g_sign, n23_h1_y, n11_h_y}),
    .y(n2_reduce_9_y));
  wire [0:0] n2_reduce_23_y;
  p1024_opt_xor #(.LANES(1)) n2_reduce_23 (
    .a(n2_reduce_22_y[0]), .b(n2_reduce_22_y[16]),
    .y(n2_reduce_23_y));
  wire [0:0] n2_reduce_24_y;
  p1024_opt_xor #(.LANES(1)) n2_reduce_24 (
    .a(n2_reduce_22_y[16]), .b(n2_reduce_22_y[24]),
    .y(n2_reduce_24_y));
  wire [0:0] n2_reduce_25_y;
  p1024_opt_xor #(.LANES(1)) n2_reduce_25 (
    .a(n2_reduce_22_y[24]), .b(n2_reduce_22_y[28]),
    .y(n2_reduce_25_y));
  wire [1:0] n2_reduce_27_y;
  p1024_opt_xor #(.LANES(2)) n2_reduce_27 (
    .a(n2_reduce_26_y[1:0]), .b(n2_reduce_26_y[9:8]),
    .y(n2_reduce_27_y));
  wire [6:0] n2_reduce_10_y;
  p1024_opt_xor #(.LANES(7)) n2_reduce_10 (
    .a(n2_reduce_9_y[6:0]), .b(n2_reduce_9_y[70:64]),
    .y(n2_reduce_10_y));
  wire [30:0] n2_reduce_12_y;
  p1024_opt_xor #(.LANES(31)) n2_reduce_12 (
    .a(n2_reduce_9_y[94:64]), .b(n2_reduce_9_y[126:96]),
    .y(n2_reduce_12_y));
  wire [15:0] n2_reduce_16_y;
  p1024_opt_xor #(.LANES(16)) n2_reduce_16 (
    .a(n2_reduce_9_y[111:96]), .b(n2_reduce_9_y[127:112]),
    .y(n2_reduce_16_y));
  wire [7:0] n2_reduce_19_y;
  p1024_opt_xor #(.LANES(8)) n2_reduce_19 (
    .a(n2_reduce_9_y[119:112]), .b(n2_reduce_9_y[127:120]),
    .y(n2_reduce_19_y));
  wire [254:0] n2_reduce_y;
  p1024_opt_xor #(.LANES(255)) n2_reduce (
    .a(n2_h_y[254:0]), .b({n23_h1_g_sign[30:0], n23_h1_y, n11_h_y, n5_h_y}),
    .y(n2_reduce_y));
  wire [0:0] n2_reduce_11_y;
  p1024_opt_xor #(.LANES(1)) n2_reduce_11 (
    .a(n2_reduce_10_y[0]), .b(n2_reduce_10_y[4]),
    .y(n2_reduce_11_y));
  wire [0:0] n2_reduce_13_y;
  p1024_opt_xor #(.LANES(1)) n2_reduce_13 (
    .a(n2_reduce_12_y[0]), .b(n2_reduce_12_y[16]),
    .y(n2_reduce_13_y));
  wire [0:0] n2_reduce_14_y;
  p1024_opt_xor #(.LANES(1)) n2_reduce_14 (
    .a(n2_reduce_12_y[16]), .b(n2_reduce_12_y[24]),
    .y(n2_reduce_14_y));
  wire [0:0] n2_reduce_15_y;
  p1024_opt_xor #(.LANES(1)) n2_reduce_15 (
    .a(n2_reduce_12_y[24]), .b(n2_reduce_12_y[28]),
    .y(n2_reduce_15_y));
  wire [0:0] n2_reduce_17_y;
  p1024_opt_xor #(.LANES(1)) n2_reduce_17 (
    .a(n2_reduce_16_y[0]), .b(n2_reduce_16_y[8]),
    .y(n2_reduce_17_y));
  wire [0:0] n2_reduce_18_y;
  p1024_opt_xor #(.LANES(1)) n2_reduce_18 (
    .a(n2_reduce_16_y[8]), .b(n2_reduce_16_y[12]),
    .y(n2_reduce_18_y));
  wire [1:0] n2_reduce_20_y;
  p1024_opt_xor #(.LANES(2)) n2_reduce_20 (
    .a(n2_reduce_19_y[1:0]), .b(n2_reduce_19_y[5:4]),
    .y(n2_reduce_20_y));
  wire [0:0] n2_reduce_2_y;
  p1024_opt_xor #(.LANES(1)) n2_reduce_2 (
    .a(n2_reduce_y[0]), .b(n2_reduce_y[128]),
    .y(n2_reduce_2_y));
  wire [0:0] n2_reduce_3_y;
  p1024_opt_xor #(.LANES(1)) n2_reduce_3 (
    .a(n2_reduce_y[128]), .b(n2_reduce_y[192]),
    .y(n2_reduce_3_y));
  wire [2:0] n2_reduce_4_y;
  p1024_opt_xor #(.LANES(3)) n2_reduce_4 (
    .a(n2_reduce_y[194:192]), .b(n2_reduce_y[226:224]),
    .y(n2_reduce_4_y));
  wire [6:0] n2_reduce_5_y;
  p1024_opt_xor #(.LANES(7)) n2_reduce_5 (
    .a(n2_reduce_y[230:224]), .b(n2_reduce_y[246:240]),
    .y(n2_reduce_5_y));
  wire [6:0] n2_reduce_7_y;
  p1024_opt_xor #(.LANES(7)) n2_reduce_7 (
    .a(n2_reduce_y[246:240]), .b(n2_reduce_y[254:248]),
    .y(n2_reduce_7_y));
  wire [0:0] n2_reduce_6_y;
  p1024_opt_xor #(.LANES(1)) n2_reduce_6 (
    .a(n2_reduce_5_y[0]), .b(n2_reduce_5_y[4]),
    .y(n2_reduce_6_y));
  wire [0:0] n2_reduce_8_y;
  p1024_opt_xor #(.LANES(1)) n2_reduce_8 (
    .a(n2_reduce_7_y[0]), .b(n2_reduce_7_y[4]),
    .y(n2_reduce_8_y));
  wire [138:0] n2_information_y = {n23_h1_g_sign, n2_reduce_28_y[30:16], n2_reduce_29_y[14:8], n2_reduce_30_y[6:4],
      n2_reduce_31_y, n2_reduce_21_y[62:48], n2_reduce_26_y[14:8], n2_reduce_27_y,
      n2_reduce_22_y[31:28], n2_reduce_25_y, n2_reduce_24_y, n2_reduce_23_y,
      n2_reduce_9_y[127:120], n2_reduce_19_y[7:4], n2_reduce_20_y, n2_reduce_16_y[15:12],
      n2_reduce_18_y, n2_reduce_17_y, n2_reduce_12_y[30:28], n2_reduce_15_y,
      n2_reduce_14_y, n2_reduce_13_y, n2_reduce_10_y[6:4], n2_reduce_11_y,
      n2_reduce_y[254:248], n2_reduce_7_y[6:4], n2_reduce_8_y, n2_reduce_5_y[6:4],
      n2_reduce_6_y, n2_reduce_4_y, n2_reduce_3_y, n2_reduce_2_y};
  wire [511:0] n1_g_sign;
  wire [2047:0] n1_g_mag;
  p1024_opt_g #(.LANES(512), .MAG(3), .SUM(4)) n1_g (
    .a_sign(n1_in_sign_c15[511:0]), .a_mag(n1_up_y[1535:0]),
    .b_sign(n1_in_sign_c15[1023:512]), .b_mag(n1_up_y[3071:1536]),
    .beta({n23_h1_g_sign, n23_h1_y, n11_h_y, n5_h_y,
      n2_h_y}),
    .sign(n1_g_sign), .mag(n1_g_mag));
  wire [1535:0] n1_down_y;
  p1024_opt_down #(.LANES(512), .NODE(1), .IN(4), .OUT(3)) n1_down (
    .a(n1_g_mag),
    .y(n1_down_y));

  // ---- Cycle 16 ----
  wire [511:0] n1_g_sign_c16;
  p1024_opt_delay #(.WIDTH(512), .DEPTH(1)) n1_g_sign_c16_delay (
    .clk(clk), .d(n1_g_sign),
    .q(n1_g_sign_c16));
  wire [1535:0] n1_down_y_c16;
  p1024_opt_delay #(.WIDTH(1536), .DEPTH(1)) n1_down_y_c16_delay (
    .clk(clk), .d(n1_down_y),
    .q(n1_down_y_c16));
  wire [255:0] n3_f_sign;
  wire [767:0] n3_f_mag;
  p1024_opt_f #(.LANES(256), .MAG(3)) n3_f (
    .a_sign(n1_g_sign_c16[255:0]), .a_mag(n1_down_y_c16[767:0]),
    .b_sign(n1_g_sign_c16[511:256]), .b_mag(n1_down_y_c16[1535:768]),
    .sign(n3_f_sign), .mag(n3_f_mag));
  wire [127:0] n6_f_sign;
  wire [383:0] n6_f_mag;
  p1024_opt_f #(.LANES(128), .MAG(3)) n6_f (
    .a_sign(n3_f_sign[127:0]), .a_mag(n3_f_mag[383:0]),
    .b_sign(n3_f_sign[255:128]), .b_mag(n3_f_mag[767:384]),
    .sign(n6_f_sign), .mag(n6_f_mag));
  wire [255:0] n12_narrow_y;
  p1024_opt_narrow #(.LANES(128), .NODE(12), .IN(3), .OUT(2)) n12_narrow (
    .a(n6_f_mag),
    .y(n12_narrow_y));
  wire [63:0] n12_f_sign;
  wire [191:0] n12_f_mag;
  p1024_opt_f #(.LANES(64), .MAG(3)) n12_f (
    .a_sign(n6_f_sign[63:0]), .a_mag(n6_f_mag[191:0]),
    .b_sign(n6_f_sign[127:64]), .b_mag(n6_f_mag[383:192]),
    .sign(n12_f_sign), .mag(n12_f_mag));
  wire [31:0] n24_f_sign;
  wire [95:0] n24_f_mag;
  p1024_opt_f #(.LANES(32), .MAG(3)) n24_f (
    .a_sign(n12_f_sign[31:0]), .a_mag(n12_f_mag[95:0]),
    .b_sign(n12_f_sign[63:32]), .b_mag(n12_f_mag[191:96]),
    .sign(n24_f_sign), .mag(n24_f_mag));
  wire [31:0] n24_g_ahead_unlike;
  wire [31:0] n24_g_ahead_total_sign;
  wire [31:0] n24_g_ahead_distance_sign;
  wire [127:0] n24_g_ahead_total;
  wire [127:0] n24_g_ahead_distance;
  p1024_opt_g_ahead #(.LANES(32), .MAG(3), .SUM(4)) n24_g_ahead (
    .a_sign(n12_f_sign[31:0]), .a_mag(n12_f_mag[95:0]),
    .b_sign(n12_f_sign[63:32]), .b_mag(n12_f_mag[191:96]),
    .unlike(n24_g_ahead_unlike), .total_sign(n24_g_ahead_total_sign), .distance_sign(n24_g_ahead_distance_sign), .total(n24_g_ahead_total), .distance(n24_g_ahead_distance));
  wire [95:0] n24_down_2_y;
  p1024_opt_down #(.LANES(32), .NODE(24), .IN(4), .OUT(3)) n24_down_2 (
    .a(n24_g_ahead_distance),
    .y(n24_down_2_y));
  wire [95:0] n24_down_y;
  p1024_opt_down #(.LANES(32), .NODE(24), .IN(4), .OUT(3)) n24_down (
    .a(n24_g_ahead_total),
    .y(n24_down_y));
  wire [31:0] n24_g_pick_sign;
  wire [95:0] n24_g_pick_mag;
  p1024_opt_g_pick #(.LANES(32), .MAG(3)) n24_g_pick (
    .unlike(n24_g_ahead_unlike), .total_sign(n24_g_ahead_total_sign),
    .distance_sign(n24_g_ahead_distance_sign), .total(n24_down_y),
    .distance(n24_down_2_y), .beta(32'b0),
    .sign(n24_g_pick_sign), .mag(n24_g_pick_mag));
  wire [31:0] n24_g_pick_2_sign;
  wire [95:0] n24_g_pick_2_mag;
  p1024_opt_g_pick #(.LANES(32), .MAG(3)) n24_g_pick_2 (
    .unlike(n24_g_ahead_unlike), .total_sign(n24_g_ahead_distance_sign),
    .distance_sign(n24_g_ahead_total_sign), .total(n24_down_2_y),
    .distance(n24_down_y), .beta(32'b0),
    .sign(n24_g_pick_2_sign), .mag(n24_g_pick_2_mag));
  wire [79:0] n48_rep_add_sum;
  p1024_opt_rep_first #(.LANES(16), .MAG(3)) n48_rep_add (
    .a_sign(n24_f_sign[15:0]), .a_mag(n24_f_mag[47:0]),
    .b_sign(n24_f_sign[31:16]), .b_mag(n24_f_mag[95:48]),
    .sum(n48_rep_add_sum));
  wire [15:0] n49_f_sign;
  wire [47:0] n49_f_mag;
  p1024_opt_f #(.LANES(16), .MAG(3)) n49_f (
    .a_sign(n24_g_pick_sign[15:0]), .a_mag(n24_g_pick_mag[47:0]),
    .b_sign(n24_g_pick_sign[31:16]), .b_mag(n24_g_pick_mag[95:48]),
    .sign(n49_f_sign), .mag(n49_f_mag));
  wire [15:0] n49_f_2_sign;
  wire [47:0] n49_f_2_mag;
  p1024_opt_f #(.LANES(16), .MAG(3)) n49_f_2 (
    .a_sign(n24_g_pick_2_sign[15:0]), .a_mag(n24_g_pick_2_mag[47:0]),
    .b_sign(n24_g_pick_2_sign[31:16]), .b_mag(n24_g_pick_2_mag[95:48]),
    .sign(n49_f_2_sign), .mag(n49_f_2_mag));
  wire [15:0] n49_g_ahead_unlike;
  wire [15:0] n49_g_ahead_total_sign;
  wire [15:0] n49_g_ahead_distance_sign;
  wire [63:0] n49_g_ahead_total;
  wire [63:0] n49_g_ahead_distance;
  p1024_opt_g_ahead #(.LANES(16), .MAG(3), .SUM(4)) n49_g_ahead (
    .a_sign(n24_g_pick_sign[15:0]), .a_mag(n24_g_pick_mag[47:0]),
    .b_sign(n24_g_pick_sign[31:16]), .b_mag(n24_g_pick_mag[95:48]),
    .unlike(n49_g_ahead_unlike), .total_sign(n49_g_ahead_total_sign), .distance_sign(n49_g_ahead_distance_sign), .total(n49_g_ahead_total), .distance(n49_g_ahead_distance));
  wire [15:0] n49_g_ahead_2_unlike;
  wire [15:0] n49_g_ahead_2_total_sign;
  wire [15:0] n49_g_ahead_2_distance_sign;
  wire [63:0] n49_g_ahead_2_total;
  wire [63:0] n49_g_ahead_2_distance;
  p1024_opt_g_ahead #(.LANES(16), .MAG(3), .SUM(4)) n49_g_ahead_2 (
    .a_sign(n24_g_pick_2_sign[15:0]), .a_mag(n24_g_pick_2_mag[47:0]),
    .b_sign(n24_g_pick_2_sign[31:16]), .b_mag(n24_g_pick_2_mag[95:48]),
    .unlike(n49_g_ahead_2_unlike), .total_sign(n49_g_ahead_2_total_sign), .distance_sign(n49_g_ahead_2_distance_sign), .total(n49_g_ahead_2_total), .distance(n49_g_ahead_2_distance));
  wire [47:0] n48_rep_add_2_sum;
  p1024_opt_rep_add #(.LANES(8), .WIDTH(5)) n48_rep_add_2 (
    .a(n48_rep_add_sum[39:0]), .b(n48_rep_add_sum[79:40]),
    .sum(n48_rep_add_2_sum));
  wire [47:0] n49_down_2_y;
  p1024_opt_down #(.LANES(16), .NODE(49), .IN(4), .OUT(3)) n49_down_2 (
    .a(n49_g_ahead_distance),
    .y(n49_down_2_y));
  wire [47:0] n49_down_y;
  p1024_opt_down #(.LANES(16), .NODE(49), .IN(4), .OUT(3)) n49_down (
    .a(n49_g_ahead_total),
    .y(n49_down_y));
  wire [47:0] n49_down_4_y;
  p1024_opt_down #(.LANES(16), .NODE(49), .IN(4), .OUT(3)) n49_down_4 (
    .a(n49_g_ahead_2_distance),
    .y(n49_down_4_y));
  wire [47:0] n49_down_3_y;
  p1024_opt_down #(.LANES(16), .NODE(49), .IN(4), .OUT(3)) n49_down_3 (
    .a(n49_g_ahead_2_total),
    .y(n49_down_3_y));
  wire [15:0] n49_g_pick_sign;
  wire [47:0] n49_g_pick_mag;
  p1024_opt_g_pick #(.LANES(16), .MAG(3)) n49_g_pick (
    .unlike(n49_g_ahead_unlike), .total_sign(n49_g_ahead_total_sign),
    .distance_sign(n49_g_ahead_distance_sign), .total(n49_down_y),
    .distance(n49_down_2_y), .beta(16'b0),
    .sign(n49_g_pick_sign), .mag(n49_g_pick_mag));
  wire [15:0] n49_g_pick_2_sign;
  wire [47:0] n49_g_pick_2_mag;
  p1024_opt_g_pick #(.LANES(16), .MAG(3)) n49_g_pick_2 (
    .unlike(n49_g_ahead_unlike), .total_sign(n49_g_ahead_distance_sign),
    .distance_sign(n49_g_ahead_total_sign), .total(n49_down_2_y),
    .distance(n49_down_y), .beta(16'b0),
    .sign(n49_g_pick_2_sign), .mag(n49_g_pick_2_mag));
  wire [15:0] n49_g_pick_3_sign;
  wire [47:0] n49_g_pick_3_mag;
  p1024_opt_g_pick #(.LANES(16), .MAG(3)) n49_g_pick_3 (
    .unlike(n49_g_ahead_2_unlike), .total_sign(n49_g_ahead_2_total_sign),
    .distance_sign(n49_g_ahead_2_distance_sign), .total(n49_down_3_y),
    .distance(n49_down_4_y), .beta(16'b0),
    .sign(n49_g_pick_3_sign), .mag(n49_g_pick_3_mag));
  wire [15:0] n49_g_pick_4_sign;
  wire [47:0] n49_g_pick_4_mag;
  p1024_opt_g_pick #(.LANES(16), .MAG(3)) n49_g_pick_4 (
    .unlike(n49_g_ahead_2_unlike), .total_sign(n49_g_ahead_2_distance_sign),
    .distance_sign(n49_g_ahead_2_total_sign), .total(n49_down_4_y),
    .distance(n49_down_3_y), .beta(16'b0),
    .sign(n49_g_pick_4_sign), .mag(n49_g_pick_4_mag));
  wire [31:0] n99_up_y;
  p1024_opt_up #(.LANES(16), .NODE(99), .IN(3), .OUT(2)) n99_up (
    .a(n49_g_pick_mag),
    .y(n99_up_y));
  wire [31:0] n99_up_2_y;
  p1024_opt_up #(.LANES(16), .NODE(99), .IN(3), .OUT(2)) n99_up_2 (
    .a(n49_g_pick_2_mag),
    .y(n99_up_2_y));
  wire [31:0] n99_up_3_y;
  p1024_opt_up #(.LANES(16), .NODE(99), .IN(3), .OUT(2)) n99_up_3 (
    .a(n49_g_pick_3_mag),
    .y(n99_up_3_y));
  wire [31:0] n99_up_4_y;
  p1024_opt_up #(.LANES(16), .NODE(99), .IN(3), .OUT(2)) n99_up_4 (
    .a(n49_g_pick_4_mag),
    .y(n99_up_4_y));
  wire [39:0] n98_rep_add_sum;
  p1024_opt_rep_first #(.LANES(8), .MAG(3)) n98_rep_add (
    .a_sign(n49_f_sign[7:0]), .a_mag(n49_f_mag[23:0]),
    .b_sign(n49_f_sign[15:8]), .b_mag(n49_f_mag[47:24]),
    .sum(n98_rep_add_sum));
  wire [39:0] n98_rep_add_4_sum;
  p1024_opt_rep_first #(.LANES(8), .MAG(3)) n98_rep_add_4 (
    .a_sign(n49_f_2_sign[7:0]), .a_mag(n49_f_2_mag[23:0]),
    .b_sign(n49_f_2_sign[15:8]), .b_mag(n49_f_2_mag[47:24]),
    .sum(n98_rep_add_4_sum));
  wire [27:0] n48_rep_add_3_sum;
  p1024_opt_rep_add #(.LANES(4), .WIDTH(6)) n48_rep_add_3 (
    .a(n48_rep_add_2_sum[23:0]), .b(n48_rep_add_2_sum[47:24]),
    .sum(n48_rep_add_3_sum));

  // ---- Cycle 17 ----
  wire [127:0] n6_f_sign_c17;
  p1024_opt_delay #(.WIDTH(128), .DEPTH(1)) n6_f_sign_c17_delay (
    .clk(clk), .d(n6_f_sign),
    .q(n6_f_sign_c17));
  wire [255:0] n12_narrow_y_c17;
  p1024_opt_delay #(.WIDTH(256), .DEPTH(1)) n12_narrow_y_c17_delay (
    .clk(clk), .d(n12_narrow_y),
    .q(n12_narrow_y_c17));
  wire [27:0] n48_rep_add_3_sum_c17;
  p1024_opt_delay #(.WIDTH(28), .DEPTH(1)) n48_rep_add_3_sum_c17_delay (
    .clk(clk), .d(n48_rep_add_3_sum),
    .q(n48_rep_add_3_sum_c17));
  wire [39:0] n98_rep_add_sum_c17;
  p1024_opt_delay #(.WIDTH(40), .DEPTH(1)) n98_rep_add_sum_c17_delay (
    .clk(clk), .d(n98_rep_add_sum),
    .q(n98_rep_add_sum_c17));
  wire [15:0] n49_g_pick_sign_c17;
  p1024_opt_delay #(.WIDTH(16), .DEPTH(1)) n49_g_pick_sign_c17_delay (
    .clk(clk), .d(n49_g_pick_sign),
    .q(n49_g_pick_sign_c17));
  wire [47:0] n49_g_pick_mag_c17;
  p1024_opt_delay #(.WIDTH(48), .DEPTH(1)) n49_g_pick_mag_c17_delay (
    .clk(clk), .d(n49_g_pick_mag),
    .q(n49_g_pick_mag_c17));
  wire [31:0] n99_up_y_c17;
  p1024_opt_delay #(.WIDTH(32), .DEPTH(1)) n99_up_y_c17_delay (
    .clk(clk), .d(n99_up_y),
    .q(n99_up_y_c17));
  wire [15:0] n49_g_pick_2_sign_c17;
  p1024_opt_delay #(.WIDTH(16), .DEPTH(1)) n49_g_pick_2_sign_c17_delay (
    .clk(clk), .d(n49_g_pick_2_sign),
    .q(n49_g_pick_2_sign_c17));
  wire [47:0] n49_g_pick_2_mag_c17;
  p1024_opt_delay #(.WIDTH(48), .DEPTH(1)) n49_g_pick_2_mag_c17_delay (
    .clk(clk), .d(n49_g_pick_2_mag),
    .q(n49_g_pick_2_mag_c17));
  wire [31:0] n99_up_2_y_c17;
  p1024_opt_delay #(.WIDTH(32), .DEPTH(1)) n99_up_2_y_c17_delay (
    .clk(clk), .d(n99_up_2_y),
    .q(n99_up_2_y_c17));
  wire [39:0] n98_rep_add_4_sum_c17;
  p1024_opt_delay #(.WIDTH(40), .DEPTH(1)) n98_rep_add_4_sum_c17_delay (
    .clk(clk), .d(n98_rep_add_4_sum),
    .q(n98_rep_add_4_sum_c17));
  wire [15:0] n49_g_pick_3_sign_c17;
  p1024_opt_delay #(.WIDTH(16), .DEPTH(1)) n49_g_pick_3_sign_c17_delay (
    .clk(clk), .d(n49_g_pick_3_sign),
    .q(n49_g_pick_3_sign_c17));
  wire [47:0] n49_g_pick_3_mag_c17;
  p1024_opt_delay #(.WIDTH(48), .DEPTH(1)) n49_g_pick_3_mag_c17_delay (
    .clk(clk), .d(n49_g_pick_3_mag),
    .q(n49_g_pick_3_mag_c17));
  wire [31:0] n99_up_3_y_c17;
  p1024_opt_delay #(.WIDTH(32), .DEPTH(1)) n99_up_3_y_c17_delay (
    .clk(clk), .d(n99_up_3_y),
    .q(n99_up_3_y_c17));
  wire [15:0] n49_g_pick_4_sign_c17;
  p1024_opt_delay #(.WIDTH(16), .DEPTH(1)) n49_g_pick_4_sign_c17_delay (
    .clk(clk), .d(n49_g_pick_4_sign),
    .q(n49_g_pick_4_sign_c17));
  wire [47:0] n49_g_pick_4_mag_c17;
  p1024_opt_delay #(.WIDTH(48), .DEPTH(1)) n49_g_pick_4_mag_c17_delay (
    .clk(clk), .d(n49_g_pick_4_mag),
    .q(n49_g_pick_4_mag_c17));
  wire [31:0] n99_up_4_y_c17;
  p1024_opt_delay #(.WIDTH(32), .DEPTH(1)) n99_up_4_y_c17_delay (
    .clk(clk), .d(n99_up_4_y),
    .q(n99_up_4_y_c17));
  wire [7:0] n99_g_ahead_unlike;
  wire [7:0] n99_g_ahead_total_sign;
  wire [7:0] n99_g_ahead_distance_sign;
  wire [23:0] n99_g_ahead_total;
  wire [23:0] n99_g_ahead_distance;
  p1024_opt_g_ahead #(.LANES(8), .MAG(2), .SUM(3)) n99_g_ahead (
    .a_sign(n49_g_pick_sign_c17[7:0]), .a_mag(n99_up_y_c17[15:0]),
    .b_sign(n49_g_pick_sign_c17[15:8]), .b_mag(n99_up_y_c17[31:16]),
    .unlike(n99_g_ahead_unlike), .total_sign(n99_g_ahead_total_sign), .distance_sign(n99_g_ahead_distance_sign), .total(n99_g_ahead_total), .distance(n99_g_ahead_distance));
  wire [7:0] n99_f_sign;
  wire [23:0] n99_f_mag;
  p1024_opt_f #(.LANES(8), .MAG(3)) n99_f (
    .a_sign(n49_g_pick_sign_c17[7:0]), .a_mag(n49_g_pick_mag_c17[23:0]),
    .b_sign(n49_g_pick_sign_c17[15:8]), .b_mag(n49_g_pick_mag_c17[47:24]),
    .sign(n99_f_sign), .mag(n99_f_mag));
  wire [15:0] n198_up_y;
  p1024_opt_up #(.LANES(8), .NODE(198), .IN(3), .OUT(2)) n198_up (
    .a(n99_f_mag),
    .y(n198_up_y));
  wire [7:0] n99_g_ahead_2_unlike;
  wire [7:0] n99_g_ahead_2_total_sign;
  wire [7:0] n99_g_ahead_2_distance_sign;
  wire [23:0] n99_g_ahead_2_total;
  wire [23:0] n99_g_ahead_2_distance;
  p1024_opt_g_ahead #(.LANES(8), .MAG(2), .SUM(3)) n99_g_ahead_2 (
    .a_sign(n49_g_pick_2_sign_c17[7:0]), .a_mag(n99_up_2_y_c17[15:0]),
    .b_sign(n49_g_pick_2_sign_c17[15:8]), .b_mag(n99_up_2_y_c17[31:16]),
    .unlike(n99_g_ahead_2_unlike), .total_sign(n99_g_ahead_2_total_sign), .distance_sign(n99_g_ahead_2_distance_sign), .total(n99_g_ahead_2_total), .distance(n99_g_ahead_2_distance));
  wire [7:0] n99_g_ahead_3_unlike;
  wire [7:0] n99_g_ahead_3_total_sign;
  wire [7:0] n99_g_ahead_3_distance_sign;
  wire [23:0] n99_g_ahead_3_total;
  wire [23:0] n99_g_ahead_3_distance;
  p1024_opt_g_ahead #(.LANES(8), .MAG(2), .SUM(3)) n99_g_ahead_3 (
    .a_sign(n49_g_pick_3_sign_c17[7:0]), .a_mag(n99_up_3_y_c17[15:0]),
    .b_sign(n49_g_pick_3_sign_c17[15:8]), .b_mag(n99_up_3_y_c17[31:16]),
    .unlike(n99_g_ahead_3_unlike), .total_sign(n99_g_ahead_3_total_sign), .distance_sign(n99_g_ahead_3_distance_sign), .total(n99_g_ahead_3_total), .distance(n99_g_ahead_3_distance));
  wire [7:0] n99_f_2_sign;
  wire [23:0] n99_f_2_mag;
  p1024_opt_f #(.LANES(8), .MAG(3)) n99_f_2 (
    .a_sign(n49_g_pick_2_sign_c17[7:0]), .a_mag(n49_g_pick_2_mag_c17[23:0]),
    .b_sign(n49_g_pick_2_sign_c17[15:8]), .b_mag(n49_g_pick_2_mag_c17[47:24]),
    .sign(n99_f_2_sign), .mag(n99_f_2_mag));
  wire [15:0] n198_up_2_y;
  p1024_opt_up #(.LANES(8), .NODE(198), .IN(3), .OUT(2)) n198_up_2 (
    .a(n99_f_2_mag),
    .y(n198_up_2_y));
  wire [7:0] n99_f_3_sign;
  wire [23:0] n99_f_3_mag;
  p1024_opt_f #(.LANES(8), .MAG(3)) n99_f_3 (
    .a_sign(n49_g_pick_3_sign_c17[7:0]), .a_mag(n49_g_pick_3_mag_c17[23:0]),
    .b_sign(n49_g_pick_3_sign_c17[15:8]), .b_mag(n49_g_pick_3_mag_c17[47:24]),
    .sign(n99_f_3_sign), .mag(n99_f_3_mag));
  wire [15:0] n198_up_3_y;
  p1024_opt_up #(.LANES(8), .NODE(198), .IN(3), .OUT(2)) n198_up_3 (
    .a(n99_f_3_mag),
    .y(n198_up_3_y));
  wire [7:0] n99_g_ahead_4_unlike;
  wire [7:0] n99_g_ahead_4_total_sign;
  wire [7:0] n99_g_ahead_4_distance_sign;
  wire [23:0] n99_g_ahead_4_total;
  wire [23:0] n99_g_ahead_4_distance;
  p1024_opt_g_ahead #(.LANES(8), .MAG(2), .SUM(3)) n99_g_ahead_4 (
    .a_sign(n49_g_pick_4_sign_c17[7:0]), .a_mag(n99_up_4_y_c17[15:0]),
    .b_sign(n49_g_pick_4_sign_c17[15:8]), .b_mag(n99_up_4_y_c17[31:16]),
    .unlike(n99_g_ahead_4_unlike), .total_sign(n99_g_ahead_4_total_sign), .distance_sign(n99_g_ahead_4_distance_sign), .total(n99_g_ahead_4_total), .distance(n99_g_ahead_4_distance));
  wire [7:0] n99_f_4_sign;
  wire [23:0] n99_f_4_mag;
  p1024_opt_f #(.LANES(8), .MAG(3)) n99_f_4 (
    .a_sign(n49_g_pick_4_sign_c17[7:0]), .a_mag(n49_g_pick_4_mag_c17[23:0]),
    .b_sign(n49_g_pick_4_sign_c17[15:8]), .b_mag(n49_g_pick_4_mag_c17[47:24]),
    .sign(n99_f_4_sign), .mag(n99_f_4_mag));
  wire [15:0] n198_up_4_y;
  p1024_opt_up #(.LANES(8), .NODE(198), .IN(3), .OUT(2)) n198_up_4 (
    .a(n99_f_4_mag),
    .y(n198_up_4_y));
  wire [23:0] n98_rep_add_2_sum;
  p1024_opt_rep_add #(.LANES(4), .WIDTH(5)) n98_rep_add_2 (
    .a(n98_rep_add_sum_c17[19:0]), .b(n98_rep_add_sum_c17[39:20]),
    .sum(n98_rep_add_2_sum));
  wire [23:0] n98_rep_add_5_sum;
  p1024_opt_rep_add #(.LANES(4), .WIDTH(5)) n98_rep_add_5 (
    .a(n98_rep_add_4_sum_c17[19:0]), .b(n98_rep_add_4_sum_c17[39:20]),
    .sum(n98_rep_add_5_sum));
  wire [23:0] n99_down_2_y;
  p1024_opt_down #(.LANES(8), .NODE(99), .IN(3), .OUT(3)) n99_down_2 (
    .a(n99_g_ahead_distance),
    .y(n99_down_2_y));
  wire [23:0] n99_down_y;
  p1024_opt_down #(.LANES(8), .NODE(99), .IN(3), .OUT(3)) n99_down (
    .a(n99_g_ahead_total),
    .y(n99_down_y));
  wire [23:0] n99_down_4_y;
  p1024_opt_down #(.LANES(8), .NODE(99), .IN(3), .OUT(3)) n99_down_4 (
    .a(n99_g_ahead_2_distance),
    .y(n99_down_4_y));
  wire [23:0] n99_down_6_y;
  p1024_opt_down #(.LANES(8), .NODE(99), .IN(3), .OUT(3)) n99_down_6 (
    .a(n99_g_ahead_3_distance),
    .y(n99_down_6_y));
  wire [23:0] n99_down_3_y;
  p1024_opt_down #(.LANES(8), .NODE(99), .IN(3), .OUT(3)) n99_down_3 (
    .a(n99_g_ahead_2_total),
    .y(n99_down_3_y));
  wire [23:0] n99_down_5_y;
  p1024_opt_down #(.LANES(8), .NODE(99), .IN(3), .OUT(3)) n99_down_5 (
    .a(n99_g_ahead_3_total),
    .y(n99_down_5_y));
  wire [23:0] n99_down_8_y;
  p1024_opt_down #(.LANES(8), .NODE(99), .IN(3), .OUT(3)) n99_down_8 (
    .a(n99_g_ahead_4_distance),
    .y(n99_down_8_y));
  wire [23:0] n99_down_7_y;
  p1024_opt_down #(.LANES(8), .NODE(99), .IN(3), .OUT(3)) n99_down_7 (
    .a(n99_g_ahead_4_total),
    .y(n99_down_7_y));
  wire [7:0] n99_g_pick_sign;
  wire [23:0] n99_g_pick_mag;
  p1024_opt_g_pick #(.LANES(8), .MAG(3)) n99_g_pick (
    .unlike(n99_g_ahead_unlike), .total_sign(n99_g_ahead_total_sign),
    .distance_sign(n99_g_ahead_distance_sign), .total(n99_down_y),
    .distance(n99_down_2_y), .beta(8'b0),
    .sign(n99_g_pick_sign), .mag(n99_g_pick_mag));
  wire [7:0] n99_g_pick_2_sign;
  wire [23:0] n99_g_pick_2_mag;
  p1024_opt_g_pick #(.LANES(8), .MAG(3)) n99_g_pick_2 (
    .unlike(n99_g_ahead_unlike), .total_sign(n99_g_ahead_distance_sign),
    .distance_sign(n99_g_ahead_total_sign), .total(n99_down_2_y),
    .distance(n99_down_y), .beta(8'b0),
    .sign(n99_g_pick_2_sign), .mag(n99_g_pick_2_mag));
  wire [7:0] n99_g_pick_3_sign;
  wire [23:0] n99_g_pick_3_mag;
  p1024_opt_g_pick #(.LANES(8), .MAG(3)) n99_g_pick_3 (
    .unlike(n99_g_ahead_2_unlike), .total_sign(n99_g_ahead_2_total_sign),
    .distance_sign(n99_g_ahead_2_distance_sign), .total(n99_down_3_y),
    .distance(n99_down_4_y), .beta(8'b0),
    .sign(n99_g_pick_3_sign), .mag(n99_g_pick_3_mag));
  wire [7:0] n99_g_pick_5_sign;
  wire [23:0] n99_g_pick_5_mag;
  p1024_opt_g_pick #(.LANES(8), .MAG(3)) n99_g_pick_5 (
    .unlike(n99_g_ahead_3_unlike), .total_sign(n99_g_ahead_3_total_sign),
    .distance_sign(n99_g_ahead_3_distance_sign), .total(n99_down_5_y),
    .distance(n99_down_6_y), .beta(8'b0),
    .sign(n99_g_pick_5_sign), .mag(n99_g_pick_5_mag));
  wire [7:0] n99_g_pick_4_sign;
  wire [23:0] n99_g_pick_4_mag;
  p1024_opt_g_pick #(.LANES(8), .MAG(3)) n99_g_pick_4 (
    .unlike(n99_g_ahead_2_unlike), .total_sign(n99_g_ahead_2_distance_sign),
    .distance_sign(n99_g_ahead_2_total_sign), .total(n99_down_4_y),
    .distance(n99_down_3_y), .beta(8'b0),
    .sign(n99_g_pick_4_sign), .mag(n99_g_pick_4_mag));
  wire [7:0] n99_g_pick_6_sign;
  wire [23:0] n99_g_pick_6_mag;
  p1024_opt_g_pick #(.LANES(8), .MAG(3)) n99_g_pick_6 (
    .unlike(n99_g_ahead_3_unlike), .total_sign(n99_g_ahead_3_distance_sign),
    .distance_sign(n99_g_ahead_3_total_sign), .total(n99_down_6_y),
    .distance(n99_down_5_y), .beta(8'b0),
    .sign(n99_g_pick_6_sign), .mag(n99_g_pick_6_mag));
  wire [7:0] n99_g_pick_7_sign;
  wire [23:0] n99_g_pick_7_mag;
  p1024_opt_g_pick #(.LANES(8), .MAG(3)) n99_g_pick_7 (
    .unlike(n99_g_ahead_4_unlike), .total_sign(n99_g_ahead_4_total_sign),
    .distance_sign(n99_g_ahead_4_distance_sign), .total(n99_down_7_y),
    .distance(n99_down_8_y), .beta(8'b0),
    .sign(n99_g_pick_7_sign), .mag(n99_g_pick_7_mag));
  wire [7:0] n99_g_pick_8_sign;
  wire [23:0] n99_g_pick_8_mag;
  p1024_opt_g_pick #(.LANES(8), .MAG(3)) n99_g_pick_8 (
    .unlike(n99_g_ahead_4_unlike), .total_sign(n99_g_ahead_4_distance_sign),
    .distance_sign(n99_g_ahead_4_total_sign), .total(n99_down_8_y),
    .distance(n99_down_7_y), .beta(8'b0),
    .sign(n99_g_pick_8_sign), .mag(n99_g_pick_8_mag));
  wire [15:0] n198_rep_add_sum;
  p1024_opt_rep_first #(.LANES(4), .MAG(2)) n198_rep_add (
    .a_sign(n99_f_sign[3:0]), .a_mag(n198_up_y[7:0]),
    .b_sign(n99_f_sign[7:4]), .b_mag(n198_up_y[15:8]),
    .sum(n198_rep_add_sum));
  wire [15:0] n198_rep_add_3_sum;
  p1024_opt_rep_first #(.LANES(4), .MAG(2)) n198_rep_add_3 (
    .a_sign(n99_f_2_sign[3:0]), .a_mag(n198_up_2_y[7:0]),
    .b_sign(n99_f_2_sign[7:4]), .b_mag(n198_up_2_y[15:8]),
    .sum(n198_rep_add_3_sum));
  wire [15:0] n198_rep_add_5_sum;
  p1024_opt_rep_first #(.LANES(4), .MAG(2)) n198_rep_add_5 (
    .a_sign(n99_f_3_sign[3:0]), .a_mag(n198_up_3_y[7:0]),
    .b_sign(n99_f_3_sign[7:4]), .b_mag(n198_up_3_y[15:8]),
    .sum(n198_rep_add_5_sum));
  wire [15:0] n198_rep_add_7_sum;
  p1024_opt_rep_first #(.LANES(4), .MAG(2)) n198_rep_add_7 (
    .a_sign(n99_f_4_sign[3:0]), .a_mag(n198_up_4_y[7:0]),
    .b_sign(n99_f_4_sign[7:4]), .b_mag(n198_up_4_y[15:8]),
    .sum(n198_rep_add_7_sum));
  wire [15:0] n48_rep_add_4_sum;
  p1024_opt_rep_add #(.LANES(2), .WIDTH(7)) n48_rep_add_4 (
    .a(n48_rep_add_3_sum_c17[13:0]), .b(n48_rep_add_3_sum_c17[27:14]),
    .sum(n48_rep_add_4_sum));
  wire [3:0] n199_f_sign;
  wire [11:0] n199_f_mag;
  p1024_opt_f #(.LANES(4), .MAG(3)) n199_f (
    .a_sign(n99_g_pick_sign[3:0]), .a_mag(n99_g_pick_mag[11:0]),
    .b_sign(n99_g_pick_sign[7:4]), .b_mag(n99_g_pick_mag[23:12]),
    .sign(n199_f_sign), .mag(n199_f_mag));
  wire [3:0] n199_f_2_sign;
  wire [11:0] n199_f_2_mag;
  p1024_opt_f #(.LANES(4), .MAG(3)) n199_f_2 (
    .a_sign(n99_g_pick_2_sign[3:0]), .a_mag(n99_g_pick_2_mag[11:0]),
    .b_sign(n99_g_pick_2_sign[7:4]), .b_mag(n99_g_pick_2_mag[23:12]),
    .sign(n199_f_2_sign), .mag(n199_f_2_mag));
  wire [3:0] n199_f_3_sign;
  wire [11:0] n199_f_3_mag;
  p1024_opt_f #(.LANES(4), .MAG(3)) n199_f_3 (
    .a_sign(n99_g_pick_3_sign[3:0]), .a_mag(n99_g_pick_3_mag[11:0]),
    .b_sign(n99_g_pick_3_sign[7:4]), .b_mag(n99_g_pick_3_mag[23:12]),
    .sign(n199_f_3_sign), .mag(n199_f_3_mag));
  wire [3:0] n199_f_5_sign;
  wire [11:0] n199_f_5_mag;
  p1024_opt_f #(.LANES(4), .MAG(3)) n199_f_5 (
    .a_sign(n99_g_pick_5_sign[3:0]), .a_mag(n99_g_pick_5_mag[11:0]),
    .b_sign(n99_g_pick_5_sign[7:4]), .b_mag(n99_g_pick_5_mag[23:12]),
    .sign(n199_f_5_sign), .mag(n199_f_5_mag));
  wire [3:0] n199_f_4_sign;
  wire [11:0] n199_f_4_mag;
  p1024_opt_f #(.LANES(4), .MAG(3)) n199_f_4 (
    .a_sign(n99_g_pick_4_sign[3:0]), .a_mag(n99_g_pick_4_mag[11:0]),
    .b_sign(n99_g_pick_4_sign[7:4]), .b_mag(n99_g_pick_4_mag[23:12]),
    .sign(n199_f_4_sign), .mag(n199_f_4_mag));
  wire [3:0] n199_f_6_sign;
  wire [11:0] n199_f_6_mag;
  p1024_opt_f #(.LANES(4), .MAG(3)) n199_f_6 (
    .a_sign(n99_g_pick_6_sign[3:0]), .a_mag(n99_g_pick_6_mag[11:0]),
    .b_sign(n99_g_pick_6_sign[7:4]), .b_mag(n99_g_pick_6_mag[23:12]),
    .sign(n199_f_6_sign), .mag(n199_f_6_mag));
  wire [3:0] n199_f_7_sign;
  wire [11:0] n199_f_7_mag;
  p1024_opt_f #(.LANES(4), .MAG(3)) n199_f_7 (
    .a_sign(n99_g_pick_7_sign[3:0]), .a_mag(n99_g_pick_7_mag[11:0]),
    .b_sign(n99_g_pick_7_sign[7:4]), .b_mag(n99_g_pick_7_mag[23:12]),
    .sign(n199_f_7_sign), .mag(n199_f_7_mag));
  wire [3:0] n199_f_8_sign;
  wire [11:0] n199_f_8_mag;
  p1024_opt_f #(.LANES(4), .MAG(3)) n199_f_8 (
    .a_sign(n99_g_pick_8_sign[3:0]), .a_mag(n99_g_pick_8_mag[11:0]),
    .b_sign(n99_g_pick_8_sign[7:4]), .b_mag(n99_g_pick_8_mag[23:12]),
    .sign(n199_f_8_sign), .mag(n199_f_8_mag));
  wire [13:0] n98_rep_add_3_sum;
  p1024_opt_rep_add #(.LANES(2), .WIDTH(6)) n98_rep_add_3 (
    .a(n98_rep_add_2_sum[11:0]), .b(n98_rep_add_2_sum[23:12]),
    .sum(n98_rep_add_3_sum));
  wire [13:0] n98_rep_add_6_sum;
  p1024_opt_rep_add #(.LANES(2), .WIDTH(6)) n98_rep_add_6 (
    .a(n98_rep_add_5_sum[11:0]), .b(n98_rep_add_5_sum[23:12]),
    .sum(n98_rep_add_6_sum));
  wire [3:0] n199_g_ahead_unlike;
  wire [3:0] n199_g_ahead_total_sign;
  wire [3:0] n199_g_ahead_distance_sign;
  wire [15:0] n199_g_ahead_total;
  wire [15:0] n199_g_ahead_distance;
  p1024_opt_g_ahead #(.LANES(4), .MAG(3), .SUM(4)) n199_g_ahead (
    .a_sign(n99_g_pick_sign[3:0]), .a_mag(n99_g_pick_mag[11:0]),
    .b_sign(n99_g_pick_sign[7:4]), .b_mag(n99_g_pick_mag[23:12]),
    .unlike(n199_g_ahead_unlike), .total_sign(n199_g_ahead_total_sign), .distance_sign(n199_g_ahead_distance_sign), .total(n199_g_ahead_total), .distance(n199_g_ahead_distance));
  wire [3:0] n199_g_ahead_2_unlike;
  wire [3:0] n199_g_ahead_2_total_sign;
  wire [3:0] n199_g_ahead_2_distance_sign;
  wire [15:0] n199_g_ahead_2_total;
  wire [15:0] n199_g_ahead_2_distance;
  p1024_opt_g_ahead #(.LANES(4), .MAG(3), .SUM(4)) n199_g_ahead_2 (
    .a_sign(n99_g_pick_2_sign[3:0]), .a_mag(n99_g_pick_2_mag[11:0]),
    .b_sign(n99_g_pick_2_sign[7:4]), .b_mag(n99_g_pick_2_mag[23:12]),
    .unlike(n199_g_ahead_2_unlike), .total_sign(n199_g_ahead_2_total_sign), .distance_sign(n199_g_ahead_2_distance_sign), .total(n199_g_ahead_2_total), .distance(n199_g_ahead_2_distance));
  wire [3:0] n199_g_ahead_3_unlike;
  wire [3:0] n199_g_ahead_3_total_sign;
  wire [3:0] n199_g_ahead_3_distance_sign;
  wire [15:0] n199_g_ahead_3_total;
  wire [15:0] n199_g_ahead_3_distance;
  p1024_opt_g_ahead #(.LANES(4), .MAG(3), .SUM(4)) n199_g_ahead_3 (
    .a_sign(n99_g_pick_3_sign[3:0]), .a_mag(n99_g_pick_3_mag[11:0]),
    .b_sign(n99_g_pick_3_sign[7:4]), .b_mag(n99_g_pick_3_mag[23:12]),
    .unlike(n199_g_ahead_3_unlike), .total_sign(n199_g_ahead_3_total_sign), .distance_sign(n199_g_ahead_3_distance_sign), .total(n199_g_ahead_3_total), .distance(n199_g_ahead_3_distance));
  wire [3:0] n199_g_ahead_5_unlike;
  wire [3:0] n199_g_ahead_5_total_sign;
  wire [3:0] n199_g_ahead_5_distance_sign;
  wire [15:0] n199_g_ahead_5_total;
  wire [15:0] n199_g_ahead_5_distance;
  p1024_opt_g_ahead #(.LANES(4), .MAG(3), .SUM(4)) n199_g_ahead_5 (
    .a_sign(n99_g_pick_5_sign[3:0]), .a_mag(n99_g_pick_5_mag[11:0]),
    .b_sign(n99_g_pick_5_sign[7:4]), .b_mag(n99_g_pick_5_mag[23:12]),
    .unlike(n199_g_ahead_5_unlike), .total_sign(n199_g_ahead_5_total_sign), .distance_sign(n199_g_ahead_5_distance_sign), .total(n199_g_ahead_5_total), .distance(n199_g_ahead_5_distance));
  wire [3:0] n199_g_ahead_4_unlike;
  wire [3:0] n199_g_ahead_4_total_sign;
  wire [3:0] n199_g_ahead_4_distance_sign;
  wire [15:0] n199_g_ahead_4_total;
  wire [15:0] n199_g_ahead_4_distance;
  p1024_opt_g_ahead #(.LANES(4), .MAG(3), .SUM(4)) n199_g_ahead_4 (
    .a_sign(n99_g_pick_4_sign[3:0]), .a_mag(n99_g_pick_4_mag[11:0]),
    .b_sign(n99_g_pick_4_sign[7:4]), .b_mag(n99_g_pick_4_mag[23:12]),
    .unlike(n199_g_ahead_4_unlike), .total_sign(n199_g_ahead_4_total_sign), .distance_sign(n199_g_ahead_4_distance_sign), .total(n199_g_ahead_4_total), .distance(n199_g_ahead_4_distance));
  wire [3:0] n199_g_ahead_6_unlike;
  wire [3:0] n199_g_ahead_6_total_sign;
  wire [3:0] n199_g_ahead_6_distance_sign;
  wire [15:0] n199_g_ahead_6_total;
  wire [15:0] n199_g_ahead_6_distance;
  p1024_opt_g_ahead #(.LANES(4), .MAG(3), .SUM(4)) n199_g_ahead_6 (
    .a_sign(n99_g_pick_6_sign[3:0]), .a_mag(n99_g_pick_6_mag[11:0]),
    .b_sign(n99_g_pick_6_sign[7:4]), .b_mag(n99_g_pick_6_mag[23:12]),
    .unlike(n199_g_ahead_6_unlike), .total_sign(n199_g_ahead_6_total_sign), .distance_sign(n199_g_ahead_6_distance_sign), .total(n199_g_ahead_6_total), .distance(n199_g_ahead_6_distance));
  wire [3:0] n199_g_ahead_7_unlike;
  wire [3:0] n199_g_ahead_7_total_sign;
  wire [3:0] n199_g_ahead_7_distance_sign;
  wire [15:0] n199_g_ahead_7_total;
  wire [15:0] n199_g_ahead_7_distance;
  p1024_opt_g_ahead #(.LANES(4), .MAG(3), .SUM(4)) n199_g_ahead_7 (
    .a_sign(n99_g_pick_7_sign[3:0]), .a_mag(n99_g_pick_7_mag[11:0]),
    .b_sign(n99_g_pick_7_sign[7:4]), .b_mag(n99_g_pick_7_mag[23:12]),
    .unlike(n199_g_ahead_7_unlike), .total_sign(n199_g_ahead_7_total_sign), .distance_sign(n199_g_ahead_7_distance_sign), .total(n199_g_ahead_7_total), .distance(n199_g_ahead_7_distance));
  wire [3:0] n199_g_ahead_8_unlike;
  wire [3:0] n199_g_ahead_8_total_sign;
  wire [3:0] n199_g_ahead_8_distance_sign;
  wire [15:0] n199_g_ahead_8_total;
  wire [15:0] n199_g_ahead_8_distance;
  p1024_opt_g_ahead #(.LANES(4), .MAG(3), .SUM(4)) n199_g_ahead_8 (
    .a_sign(n99_g_pick_8_sign[3:0]), .a_mag(n99_g_pick_8_mag[11:0]),
    .b_sign(n99_g_pick_8_sign[7:4]), .b_mag(n99_g_pick_8_mag[23:12]),
    .unlike(n199_g_ahead_8_unlike), .total_sign(n199_g_ahead_8_total_sign), .distance_sign(n199_g_ahead_8_distance_sign), .total(n199_g_ahead_8_total), .distance(n199_g_ahead_8_distance));
  wire [9:0] n198_rep_add_2_sum;
  p1024_opt_rep_add #(.LANES(2), .WIDTH(4)) n198_rep_add_2 (
    .a(n198_rep_add_sum[7:0]), .b(n198_rep_add_sum[15:8]),
    .sum(n198_rep_add_2_sum));
  wire [9:0] n198_rep_add_4_sum;
  p1024_opt_rep_add #(.LANES(2), .WIDTH(4)) n198_rep_add_4 (
    .a(n198_rep_add_3_sum[7:0]), .b(n198_rep_add_3_sum[15:8]),
    .sum(n198_rep_add_4_sum));
  wire [9:0] n198_rep_add_6_sum;
  p1024_opt_rep_add #(.LANES(2), .WIDTH(4)) n198_rep_add_6 (
    .a(n198_rep_add_5_sum[7:0]), .b(n198_rep_add_5_sum[15:8]),
    .sum(n198_rep_add_6_sum));
  wire [9:0] n198_rep_add_8_sum;
  p1024_opt_rep_add #(.LANES(2), .WIDTH(4)) n198_rep_add_8 (
    .a(n198_rep_add_7_sum[7:0]), .b(n198_rep_add_7_sum[15:8]),
    .sum(n198_rep_add_8_sum));
  wire [0:0] n48_rep_sign;
  p1024_opt_rep_sign #(.LANES(1), .WIDTH(8)) n48_rep (
    .a(n48_rep_add_4_sum[7:0]), .b(n48_rep_add_4_sum[15:8]),
    .sign(n48_rep_sign));
  wire [0:0] n98_rep_sign;
  p1024_opt_rep_sign #(.LANES(1), .WIDTH(7)) n98_rep (
    .a(n98_rep_add_3_sum[6:0]), .b(n98_rep_add_3_sum[13:7]),
    .sign(n98_rep_sign));
  wire [11:0] n199_down_2_y;
  p1024_opt_down #(.LANES(4), .NODE(199), .IN(4), .OUT(3)) n199_down_2 (
    .a(n199_g_ahead_distance),
    .y(n199_down_2_y));
  wire [11:0] n199_down_y;
  p1024_opt_down #(.LANES(4), .NODE(199), .IN(4), .OUT(3)) n199_down (
    .a(n199_g_ahead_total),
    .y(n199_down_y));
  wire [0:0] n98_rep_2_sign;
  p1024_opt_rep_sign #(.LANES(1), .WIDTH(7)) n98_rep_2 (
    .a(n98_rep_add_6_sum[6:0]), .b(n98_rep_add_6_sum[13:7]),
    .sign(n98_rep_2_sign));
  wire [11:0] n199_down_4_y;
  p1024_opt_down #(.LANES(4), .NODE(199), .IN(4), .OUT(3)) n199_down_4 (
    .a(n199_g_ahead_2_distance),
    .y(n199_down_4_y));
  wire [11:0] n199_down_6_y;
  p1024_opt_down #(.LANES(4), .NODE(199), .IN(4), .OUT(3)) n199_down_6 (
    .a(n199_g_ahead_3_distance),
    .y(n199_down_6_y));
  wire [11:0] n199_down_10_y;
  p1024_opt_down #(.LANES(4), .NODE(199), .IN(4), .OUT(3)) n199_down_10 (
    .a(n199_g_ahead_5_distance),
    .y(n199_down_10_y));
  wire [11:0] n199_down_3_y;
  p1024_opt_down #(.LANES(4), .NODE(199), .IN(4), .OUT(3)) n199_down_3 (
    .a(n199_g_ahead_2_total),
    .y(n199_down_3_y));
  wire [11:0] n199_down_5_y;
  p1024_opt_down #(.LANES(4), .NODE(199), .IN(4), .OUT(3)) n199_down_5 (
    .a(n199_g_ahead_3_total),
    .y(n199_down_5_y));
  wire [11:0] n199_down_9_y;
  p1024_opt_down #(.LANES(4), .NODE(199), .IN(4), .OUT(3)) n199_down_9 (
    .a(n199_g_ahead_5_total),
    .y(n199_down_9_y));
  wire [11:0] n199_down_8_y;
  p1024_opt_down #(.LANES(4), .NODE(199), .IN(4), .OUT(3)) n199_down_8 (
    .a(n199_g_ahead_4_distance),
    .y(n199_down_8_y));
  wire [11:0] n199_down_12_y;
  p1024_opt_down #(.LANES(4), .NODE(199), .IN(4), .OUT(3)) n199_down_12 (
    .a(n199_g_ahead_6_distance),
    .y(n199_down_12_y));
  wire [11:0] n199_down_14_y;
  p1024_opt_down #(.LANES(4), .NODE(199), .IN(4), .OUT(3)) n199_down_14 (
    .a(n199_g_ahead_7_distance),
    .y(n199_down_14_y));
  wire [11:0] n199_down_7_y;
  p1024_opt_down #(.LANES(4), .NODE(199), .IN(4), .OUT(3)) n199_down_7 (
    .a(n199_g_ahead_4_total),
    .y(n199_down_7_y));
  wire [11:0] n199_down_11_y;
  p1024_opt_down #(.LANES(4), .NODE(199), .IN(4), .OUT(3)) n199_down_11 (
    .a(n199_g_ahead_6_total),
    .y(n199_down_11_y));
  wire [11:0] n199_down_13_y;
  p1024_opt_down #(.LANES(4), .NODE(199), .IN(4), .OUT(3)) n199_down_13 (
    .a(n199_g_ahead_7_total),
    .y(n199_down_13_y));
  wire [11:0] n199_down_16_y;
  p1024_opt_down #(.LANES(4), .NODE(199), .IN(4), .OUT(3)) n199_down_16 (
    .a(n199_g_ahead_8_distance),
    .y(n199_down_16_y));
  wire [11:0] n199_down_15_y;
  p1024_opt_down #(.LANES(4), .NODE(199), .IN(4), .OUT(3)) n199_down_15 (
    .a(n199_g_ahead_8_total),
    .y(n199_down_15_y));
  wire [0:0] n198_rep_sign;
  p1024_opt_rep_sign #(.LANES(1), .WIDTH(5)) n198_rep (
    .a(n198_rep_add_2_sum[4:0]), .b(n198_rep_add_2_sum[9:5]),
    .sign(n198_rep_sign));
  wire [0:0] n198_rep_2_sign;
  p1024_opt_rep_sign #(.LANES(1), .WIDTH(5)) n198_rep_2 (
    .a(n198_rep_add_4_sum[4:0]), .b(n198_rep_add_4_sum[9:5]),
    .sign(n198_rep_2_sign));
  wire [0:0] n198_rep_3_sign;
  p1024_opt_rep_sign #(.LANES(1), .WIDTH(5)) n198_rep_3 (
    .a(n198_rep_add_6_sum[4:0]), .b(n198_rep_add_6_sum[9:5]),
    .sign(n198_rep_3_sign));
  wire [0:0] n198_rep_4_sign;
  p1024_opt_rep_sign #(.LANES(1), .WIDTH(5)) n198_rep_4 (
    .a(n198_rep_add_8_sum[4:0]), .b(n198_rep_add_8_sum[9:5]),
    .sign(n198_rep_4_sign));
  wire [3:0] n199_g_pick_sign;
  wire [11:0] n199_g_pick_mag;
  p1024_opt_g_pick #(.LANES(4), .MAG(3)) n199_g_pick (
    .unlike(n199_g_ahead_unlike), .total_sign(n199_g_ahead_total_sign),
    .distance_sign(n199_g_ahead_distance_sign), .total(n199_down_y),
    .distance(n199_down_2_y), .beta(4'b0),
    .sign(n199_g_pick_sign), .mag(n199_g_pick_mag));
  wire [3:0] n199_g_pick_2_sign;
  wire [11:0] n199_g_pick_2_mag;
  p1024_opt_g_pick #(.LANES(4), .MAG(3)) n199_g_pick_2 (
    .unlike(n199_g_ahead_unlike), .total_sign(n199_g_ahead_distance_sign),
    .distance_sign(n199_g_ahead_total_sign), .total(n199_down_2_y),
    .distance(n199_down_y), .beta(4'b0),
    .sign(n199_g_pick_2_sign), .mag(n199_g_pick_2_mag));
  wire [3:0] n199_g_pick_3_sign;
  wire [11:0] n199_g_pick_3_mag;
  p1024_opt_g_pick #(.LANES(4), .MAG(3)) n199_g_pick_3 (
    .unlike(n199_g_ahead_2_unlike), .total_sign(n199_g_ahead_2_total_sign),
    .distance_sign(n199_g_ahead_2_distance_sign), .total(n199_down_3_y),
    .distance(n199_down_4_y), .beta(4'b0),
    .sign(n199_g_pick_3_sign), .mag(n199_g_pick_3_mag));
  wire [3:0] n199_g_pick_5_sign;
  wire [11:0] n199_g_pick_5_mag;
  p1024_opt_g_pick #(.LANES(4), .MAG(3)) n199_g_pick_5 (
    .unlike(n199_g_ahead_3_unlike), .total_sign(n199_g_ahead_3_total_sign),
    .distance_sign(n199_g_ahead_3_distance_sign), .total(n199_down_5_y),
    .distance(n199_down_6_y), .beta(4'b0),
    .sign(n199_g_pick_5_sign), .mag(n199_g_pick_5_mag));
  wire [3:0] n199_g_pick_9_sign;
  wire [11:0] n199_g_pick_9_mag;
  p1024_opt_g_pick #(.LANES(4), .MAG(3)) n199_g_pick_9 (
    .unlike(n199_g_ahead_5_unlike), .total_sign(n199_g_ahead_5_total_sign),
    .distance_sign(n199_g_ahead_5_distance_sign), .total(n199_down_9_y),
    .distance(n199_down_10_y), .beta(4'b0),
    .sign(n199_g_pick_9_sign), .mag(n199_g_pick_9_mag));
  wire [3:0] n199_g_pick_4_sign;
  wire [11:0] n199_g_pick_4_mag;
  p1024_opt_g_pick #(.LANES(4), .MAG(3)) n199_g_pick_4 (
    .unlike(n199_g_ahead_2_unlike), .total_sign(n199_g_ahead_2_distance_sign),
    .distance_sign(n199_g_ahead_2_total_sign), .total(n199_down_4_y),
    .distance(n199_down_3_y), .beta(4'b0),
    .sign(n199_g_pick_4_sign), .mag(n199_g_pick_4_mag));
  wire [3:0] n199_g_pick_6_sign;
  wire [11:0] n199_g_pick_6_mag;
  p1024_opt_g_pick #(.LANES(4), .MAG(3)) n199_g_pick_6 (
    .unlike(n199_g_ahead_3_unlike), .total_sign(n199_g_ahead_3_distance_sign),
    .distance_sign(n199_g_ahead_3_total_sign), .total(n199_down_6_y),
    .distance(n199_down_5_y), .beta(4'b0),
    .sign(n199_g_pick_6_sign), .mag(n199_g_pick_6_mag));
  wire [3:0] n199_g_pick_7_sign;
  wire [11:0] n199_g_pick_7_mag;
  p1024_opt_g_pick #(.LANES(4), .MAG(3)) n199_g_pick_7 (
    .unlike(n199_g_ahead_4_unlike), .total_sign(n199_g_ahead_4_total_sign),
    .distance_sign(n199_g_ahead_4_distance_sign), .total(n199_down_7_y),
    .distance(n199_down_8_y), .beta(4'b0),
    .sign(n199_g_pick_7_sign), .mag(n199_g_pick_7_mag));
  wire [3:0] n199_g_pick_10_sign;
  wire [11:0] n199_g_pick_10_mag;
  p1024_opt_g_pick #(.LANES(4), .MAG(3)) n199_g_pick_10 (
    .unlike(n199_g_ahead_5_unlike), .total_sign(n199_g_ahead_5_distance_sign),
    .distance_sign(n199_g_ahead_5_total_sign), .total(n199_down_10_y),
    .distance(n199_down_9_y), .beta(4'b0),
    .sign(n199_g_pick_10_sign), .mag(n199_g_pick_10_mag));
  wire [3:0] n199_g_pick_11_sign;
  wire [11:0] n199_g_pick_11_mag;
  p1024_opt_g_pick #(.LANES(4), .MAG(3)) n199_g_pick_11 (
    .unlike(n199_g_ahead_6_unlike), .total_sign(n199_g_ahead_6_total_sign),
    .distance_sign(n199_g_ahead_6_distance_sign), .total(n199_down_11_y),
    .distance(n199_down_12_y), .beta(4'b0),
    .sign(n199_g_pick_11_sign), .mag(n199_g_pick_11_mag));
  wire [3:0] n199_g_pick_13_sign;
  wire [11:0] n199_g_pick_13_mag;
  p1024_opt_g_pick #(.LANES(4), .MAG(3)) n199_g_pick_13 (
    .unlike(n199_g_ahead_7_unlike), .total_sign(n199_g_ahead_7_total_sign),
    .distance_sign(n199_g_ahead_7_distance_sign), .total(n199_down_13_y),
    .distance(n199_down_14_y), .beta(4'b0),
    .sign(n199_g_pick_13_sign), .mag(n199_g_pick_13_mag));
  wire [3:0] n199_g_pick_8_sign;
  wire [11:0] n199_g_pick_8_mag;
  p1024_opt_g_pick #(.LANES(4), .MAG(3)) n199_g_pick_8 (
    .unlike(n199_g_ahead_4_unlike), .total_sign(n199_g_ahead_4_distance_sign),
    .distance_sign(n199_g_ahead_4_total_sign), .total(n199_down_8_y),
    .distance(n199_down_7_y), .beta(4'b0),
    .sign(n199_g_pick_8_sign), .mag(n199_g_pick_8_mag));
  wire [3:0] n199_g_pick_12_sign;
  wire [11:0] n199_g_pick_12_mag;
  p1024_opt_g_pick #(.LANES(4), .MAG(3)) n199_g_pick_12 (
    .unlike(n199_g_ahead_6_unlike), .total_sign(n199_g_ahead_6_distance_sign),
    .distance_sign(n199_g_ahead_6_total_sign), .total(n199_down_12_y),
    .distance(n199_down_11_y), .beta(4'b0),
    .sign(n199_g_pick_12_sign), .mag(n199_g_pick_12_mag));
  wire [3:0] n199_g_pick_14_sign;
  wire [11:0] n199_g_pick_14_mag;
  p1024_opt_g_pick #(.LANES(4), .MAG(3)) n199_g_pick_14 (
    .unlike(n199_g_ahead_7_unlike), .total_sign(n199_g_ahead_7_distance_sign),
    .distance_sign(n199_g_ahead_7_total_sign), .total(n199_down_14_y),
    .distance(n199_down_13_y), .beta(4'b0),
    .sign(n199_g_pick_14_sign), .mag(n199_g_pick_14_mag));
  wire [3:0] n199_g_pick_15_sign;
  wire [11:0] n199_g_pick_15_mag;
  p1024_opt_g_pick #(.LANES(4), .MAG(3)) n199_g_pick_15 (
    .unlike(n199_g_ahead_8_unlike), .total_sign(n199_g_ahead_8_total_sign),
    .distance_sign(n199_g_ahead_8_distance_sign), .total(n199_down_15_y),
    .distance(n199_down_16_y), .beta(4'b0),
    .sign(n199_g_pick_15_sign), .mag(n199_g_pick_15_mag));
  wire [3:0] n199_g_pick_16_sign;
  wire [11:0] n199_g_pick_16_mag;
  p1024_opt_g_pick #(.LANES(4), .MAG(3)) n199_g_pick_16 (
    .unlike(n199_g_ahead_8_unlike), .total_sign(n199_g_ahead_8_distance_sign),
    .distance_sign(n199_g_ahead_8_total_sign), .total(n199_down_16_y),
    .distance(n199_down_15_y), .beta(4'b0),
    .sign(n199_g_pick_16_sign), .mag(n199_g_pick_16_mag));
  wire [1:0] n399_spc_parity_y;
  p1024_opt_xor #(.LANES(2)) n399_spc_parity (
    .a(n199_g_pick_sign[1:0]), .b(n199_g_pick_sign[3:2]),
    .y(n399_spc_parity_y));
  wire [9:0] n398_rep_add_sum;
  p1024_opt_rep_first #(.LANES(2), .MAG(3)) n398_rep_add (
    .a_sign(n199_f_sign[1:0]), .a_mag(n199_f_mag[5:0]),
    .b_sign(n199_f_sign[3:2]), .b_mag(n199_f_mag[11:6]),
    .sum(n398_rep_add_sum));
  wire [1:0] n399_spc_parity_3_y;
  p1024_opt_xor #(.LANES(2)) n399_spc_parity_3 (
    .a(n199_g_pick_2_sign[1:0]), .b(n199_g_pick_2_sign[3:2]),
    .y(n399_spc_parity_3_y));
  wire [1:0] n399_spc_parity_5_y;
  p1024_opt_xor #(.LANES(2)) n399_spc_parity_5 (
    .a(n199_g_pick_3_sign[1:0]), .b(n199_g_pick_3_sign[3:2]),
    .y(n399_spc_parity_5_y));
  wire [1:0] n399_spc_parity_9_y;
  p1024_opt_xor #(.LANES(2)) n399_spc_parity_9 (
    .a(n199_g_pick_5_sign[1:0]), .b(n199_g_pick_5_sign[3:2]),
    .y(n399_spc_parity_9_y));
  wire [1:0] n399_spc_parity_17_y;
  p1024_opt_xor #(.LANES(2)) n399_spc_parity_17 (
    .a(n199_g_pick_9_sign[1:0]), .b(n199_g_pick_9_sign[3:2]),
    .y(n399_spc_parity_17_y));
  wire [9:0] n398_rep_add_2_sum;
  p1024_opt_rep_first #(.LANES(2), .MAG(3)) n398_rep_add_2 (
    .a_sign(n199_f_2_sign[1:0]), .a_mag(n199_f_2_mag[5:0]),
    .b_sign(n199_f_2_sign[3:2]), .b_mag(n199_f_2_mag[11:6]),
    .sum(n398_rep_add_2_sum));
  wire [1:0] n399_spc_parity_7_y;
  p1024_opt_xor #(.LANES(2)) n399_spc_parity_7 (
    .a(n199_g_pick_4_sign[1:0]), .b(n199_g_pick_4_sign[3:2]),
    .y(n399_spc_parity_7_y));
  wire [9:0] n398_rep_add_3_sum;
  p1024_opt_rep_first #(.LANES(2), .MAG(3)) n398_rep_add_3 (
    .a_sign(n199_f_3_sign[1:0]), .a_mag(n199_f_3_mag[5:0]),
    .b_sign(n199_f_3_sign[3:2]), .b_mag(n199_f_3_mag[11:6]),
    .sum(n398_rep_add_3_sum));
  wire [1:0] n399_spc_parity_11_y;
  p1024_opt_xor #(.LANES(2)) n399_spc_parity_11 (
    .a(n199_g_pick_6_sign[1:0]), .b(n199_g_pick_6_sign[3:2]),
    .y(n399_spc_parity_11_y));
  wire [1:0] n399_spc_parity_13_y;
  p1024_opt_xor #(.LANES(2)) n399_spc_parity_13 (
    .a(n199_g_pick_7_sign[1:0]), .b(n199_g_pick_7_sign[3:2]),
    .y(n399_spc_parity_13_y));
  wire [9:0] n398_rep_add_5_sum;
  p1024_opt_rep_first #(.LANES(2), .MAG(3)) n398_rep_add_5 (
    .a_sign(n199_f_5_sign[1:0]), .a_mag(n199_f_5_mag[5:0]),
    .b_sign(n199_f_5_sign[3:2]), .b_mag(n199_f_5_mag[11:6]),
    .sum(n398_rep_add_5_sum));
  wire [1:0] n399_spc_parity_19_y;
  p1024_opt_xor #(.LANES(2)) n399_spc_parity_19 (
    .a(n199_g_pick_10_sign[1:0]), .b(n199_g_pick_10_sign[3:2]),
    .y(n399_spc_parity_19_y));
  wire [1:0] n399_spc_parity_21_y;
  p1024_opt_xor #(.LANES(2)) n399_spc_parity_21 (
    .a(n199_g_pick_11_sign[1:0]), .b(n199_g_pick_11_sign[3:2]),
    .y(n399_spc_parity_21_y));
  wire [1:0] n399_spc_parity_25_y;
  p1024_opt_xor #(.LANES(2)) n399_spc_parity_25 (
    .a(n199_g_pick_13_sign[1:0]), .b(n199_g_pick_13_sign[3:2]),
    .y(n399_spc_parity_25_y));
  wire [9:0] n398_rep_add_4_sum;
  p1024_opt_rep_first #(.LANES(2), .MAG(3)) n398_rep_add_4 (
    .a_sign(n199_f_4_sign[1:0]), .a_mag(n199_f_4_mag[5:0]),
    .b_sign(n199_f_4_sign[3:2]), .b_mag(n199_f_4_mag[11:6]),
    .sum(n398_rep_add_4_sum));
  wire [1:0] n399_spc_parity_15_y;
  p1024_opt_xor #(.LANES(2)) n399_spc_parity_15 (
    .a(n199_g_pick_8_sign[1:0]), .b(n199_g_pick_8_sign[3:2]),
    .y(n399_spc_parity_15_y));
  wire [9:0] n398_rep_add_6_sum;
  p1024_opt_rep_first #(.LANES(2), .MAG(3)) n398_rep_add_6 (
    .a_sign(n199_f_6_sign[1:0]), .a_mag(n199_f_6_mag[5:0]),
    .b_sign(n199_f_6_sign[3:2]), .b_mag(n199_f_6_mag[11:6]),
    .sum(n398_rep_add_6_sum));
  wire [1:0] n399_spc_parity_23_y;
  p1024_opt_xor #(.LANES(2)) n399_spc_parity_23 (
    .a(n199_g_pick_12_sign[1:0]), .b(n199_g_pick_12_sign[3:2]),
    .y(n399_spc_parity_23_y));
  wire [9:0] n398_rep_add_7_sum;
  p1024_opt_rep_first #(.LANES(2), .MAG(3)) n398_rep_add_7 (
    .a_sign(n199_f_7_sign[1:0]), .a_mag(n199_f_7_mag[5:0]),
    .b_sign(n199_f_7_sign[3:2]), .b_mag(n199_f_7_mag[11:6]),
    .sum(n398_rep_add_7_sum));
  wire [1:0] n399_spc_parity_27_y;
  p1024_opt_xor #(.LANES(2)) n399_spc_parity_27 (
    .a(n199_g_pick_14_sign[1:0]), .b(n199_g_pick_14_sign[3:2]),
    .y(n399_spc_parity_27_y));
  wire [1:0] n399_spc_parity_29_y;
  p1024_opt_xor #(.LANES(2)) n399_spc_parity_29 (
    .a(n199_g_pick_15_sign[1:0]), .b(n199_g_pick_15_sign[3:2]),
    .y(n399_spc_parity_29_y));
  wire [9:0] n398_rep_add_8_sum;
  p1024_opt_rep_first #(.LANES(2), .MAG(3)) n398_rep_add_8 (
    .a_sign(n199_f_8_sign[1:0]), .a_mag(n199_f_8_mag[5:0]),
    .b_sign(n199_f_8_sign[3:2]), .b_mag(n199_f_8_mag[11:6]),
    .sum(n398_rep_add_8_sum));
  wire [1:0] n399_spc_parity_31_y;
  p1024_opt_xor #(.LANES(2)) n399_spc_parity_31 (
    .a(n199_g_pick_16_sign[1:0]), .b(n199_g_pick_16_sign[3:2]),
    .y(n399_spc_parity_31_y));
  wire [0:0] n399_spc_parity_2_y;
  p1024_opt_xor #(.LANES(1)) n399_spc_parity_2 (
    .a(n399_spc_parity_y[0]), .b(n399_spc_parity_y[1]),
    .y(n399_spc_parity_2_y));
  wire [0:0] n399_spc_parity_4_y;
  p1024_opt_xor #(.LANES(1)) n399_spc_parity_4 (
    .a(n399_spc_parity_3_y[0]), .b(n399_spc_parity_3_y[1]),
    .y(n399_spc_parity_4_y));
  wire [0:0] n399_spc_parity_6_y;
  p1024_opt_xor #(.LANES(1)) n399_spc_parity_6 (
    .a(n399_spc_parity_5_y[0]), .b(n399_spc_parity_5_y[1]),
    .y(n399_spc_parity_6_y));
  wire [0:0] n399_spc_parity_10_y;
  p1024_opt_xor #(.LANES(1)) n399_spc_parity_10 (
    .a(n399_spc_parity_9_y[0]), .b(n399_spc_parity_9_y[1]),
    .y(n399_spc_parity_10_y));
  wire [0:0] n399_spc_parity_18_y;
  p1024_opt_xor #(.LANES(1)) n399_spc_parity_18 (
    .a(n399_spc_parity_17_y[0]), .b(n399_spc_parity_17_y[1]),
    .y(n399_spc_parity_18_y));
  wire [0:0] n399_spc_parity_8_y;
  p1024_opt_xor #(.LANES(1)) n399_spc_parity_8 (
    .a(n399_spc_parity_7_y[0]), .b(n399_spc_parity_7_y[1]),
    .y(n399_spc_parity_8_y));
  wire [0:0] n399_spc_parity_12_y;
  p1024_opt_xor #(.LANES(1)) n399_spc_parity_12 (
    .a(n399_spc_parity_11_y[0]), .b(n399_spc_parity_11_y[1]),
    .y(n399_spc_parity_12_y));
  wire [0:0] n399_spc_parity_14_y;
  p1024_opt_xor #(.LANES(1)) n399_spc_parity_14 (
    .a(n399_spc_parity_13_y[0]), .b(n399_spc_parity_13_y[1]),
    .y(n399_spc_parity_14_y));
  wire [0:0] n399_spc_parity_20_y;
  p1024_opt_xor #(.LANES(1)) n399_spc_parity_20 (
    .a(n399_spc_parity_19_y[0]), .b(n399_spc_parity_19_y[1]),
    .y(n399_spc_parity_20_y));
  wire [0:0] n399_spc_parity_22_y;
  p1024_opt_xor #(.LANES(1)) n399_spc_parity_22 (
    .a(n399_spc_parity_21_y[0]), .b(n399_spc_parity_21_y[1]),
    .y(n399_spc_parity_22_y));
  wire [0:0] n399_spc_parity_26_y;
  p1024_opt_xor #(.LANES(1)) n399_spc_parity_26 (
    .a(n399_spc_parity_25_y[0]), .b(n399_spc_parity_25_y[1]),
    .y(n399_spc_parity_26_y));
  wire [0:0] n399_spc_parity_16_y;
  p1024_opt_xor #(.LANES(1)) n399_spc_parity_16 (
    .a(n399_spc_parity_15_y[0]), .b(n399_spc_parity_15_y[1]),
    .y(n399_spc_parity_16_y));
  wire [0:0] n399_spc_parity_24_y;
  p1024_opt_xor #(.LANES(1)) n399_spc_parity_24 (
    .a(n399_spc_parity_23_y[0]), .b(n399_spc_parity_23_y[1]),
    .y(n399_spc_parity_24_y));
  wire [0:0] n399_spc_parity_28_y;
  p1024_opt_xor #(.LANES(1)) n399_spc_parity_28 (
    .a(n399_spc_parity_27_y[0]), .b(n399_spc_parity_27_y[1]),
    .y(n399_spc_parity_28_y));
  wire [0:0] n399_spc_parity_30_y;
  p1024_opt_xor #(.LANES(1)) n399_spc_parity_30 (
    .a(n399_spc_parity_29_y[0]), .b(n399_spc_parity_29_y[1]),
    .y(n399_spc_parity_30_y));
  wire [0:0] n399_spc_parity_32_y;
  p1024_opt_xor #(.LANES(1)) n399_spc_parity_32 (
    .a(n399_spc_parity_31_y[0]), .b(n399_spc_parity_31_y[1]),
    .y(n399_spc_parity_32_y));
  wire [11:0] n399_spc_order_wins;
  p1024_opt_spc_order #(.LANES(6), .MAG(3)) n399_spc_order (
    .pair({n199_g_pick_mag[11:6], n199_g_pick_mag[11:9], n199_g_pick_mag[5:3], n199_g_pick_mag[11:9],
      n199_g_pick_mag[2:0], n199_g_pick_mag[8:3], n199_g_pick_mag[8:6], n199_g_pick_mag[2:0],
      n199_g_pick_mag[5:0]}),
    .wins(n399_spc_order_wins));
  wire [11:0] n399_spc_order_2_wins;
  p1024_opt_spc_order #(.LANES(6), .MAG(3)) n399_spc_order_2 (
    .pair({n199_g_pick_2_mag[11:6], n199_g_pick_2_mag[11:9], n199_g_pick_2_mag[5:3], n199_g_pick_2_mag[11:9],
      n199_g_pick_2_mag[2:0], n199_g_pick_2_mag[8:3], n199_g_pick_2_mag[8:6], n199_g_pick_2_mag[2:0],
      n199_g_pick_2_mag[5:0]}),
    .wins(n399_spc_order_2_wins));
  wire [11:0] n399_spc_order_3_wins;
  p1024_opt_spc_order #(.LANES(6), .MAG(3)) n399_spc_order_3 (
    .pair({n199_g_pick_3_mag[11:6], n199_g_pick_3_mag[11:9], n199_g_pick_3_mag[5:3], n199_g_pick_3_mag[11:9],
      n199_g_pick_3_mag[2:0], n199_g_pick_3_mag[8:3], n199_g_pick_3_mag[8:6], n199_g_pick_3_mag[2:0],
      n199_g_pick_3_mag[5:0]}),
    .wins(n399_spc_order_3_wins));
  wire [11:0] n399_spc_order_5_wins;
  p1024_opt_spc_order #(.LANES(6), .MAG(3)) n399_spc_order_5 (
    .pair({n199_g_pick_5_mag[11:6], n199_g_pick_5_mag[11:9], n199_g_pick_5_mag[5:3], n199_g_pick_5_mag[11:9],
      n199_g_pick_5_mag[2:0], n199_g_pick_5_mag[8:3], n199_g_pick_5_mag[8:6], n199_g_pick_5_mag[2:0],
      n199_g_pick_5_mag[5:0]}),
    .wins(n399_spc_order_5_wins));
  wire [11:0] n399_spc_order_9_wins;
  p1024_opt_spc_order #(.LANES(6), .MAG(3)) n399_spc_order_9 (
    .pair({n199_g_pick_9_mag[11:6], n199_g_pick_9_mag[11:9], n199_g_pick_9_mag[5:3], n199_g_pick_9_mag[11:9],
      n199_g_pick_9_mag[2:0], n199_g_pick_9_mag[8:3], n199_g_pick_9_mag[8:6], n199_g_pick_9_mag[2:0],
      n199_g_pick_9_mag[5:0]}),
    .wins(n399_spc_order_9_wins));
  wire [11:0] n399_spc_order_4_wins;
  p1024_opt_spc_order #(.LANES(6), .MAG(3)) n399_spc_order_4 (
    .pair({n199_g_pick_4_mag[11:6], n199_g_pick_4_mag[11:9], n199_g_pick_4_mag[5:3], n199_g_pick_4_mag[11:9],
      n199_g_pick_4_mag[2:0], n199_g_pick_4_mag[8:3], n199_g_pick_4_mag[8:6], n199_g_pick_4_mag[2:0],
      n199_g_pick_4_mag[5:0]}),
    .wins(n399_spc_order_4_wins));
  wire [11:0] n399_spc_order_6_wins;
  p1024_opt_spc_order #(.LANES(6), .MAG(3)) n399_spc_order_6 (
    .pair({n199_g_pick_6_mag[11:6], n199_g_pick_6_mag[11:9], n199_g_pick_6_mag[5:3], n199_g_pick_6_mag[11:9],
      n199_g_pick_6_mag[2:0], n199_g_pick_6_mag[8:3], n199_g_pick_6_mag[8:6], n199_g_pick_6_mag[2:0],
      n199_g_pick_6_mag[5:0]}),
    .wins(n399_spc_order_6_wins));
  wire [11:0] n399_spc_order_7_wins;
  p1024_opt_spc_order #(.LANES(6), .MAG(3)) n399_spc_order_7 (
    .pair({n199_g_pick_7_mag[11:6], n199_g_pick_7_mag[11:9], n199_g_pick_7_mag[5:3], n199_g_pick_7_mag[11:9],
      n199_g_pick_7_mag[2:0], n199_g_pick_7_mag[8:3], n199_g_pick_7_mag[8:6], n199_g_pick_7_mag[2:0],
      n199_g_pick_7_mag[5:0]}),
    .wins(n399_spc_order_7_wins));
  wire [11:0] n399_spc_order_10_wins;
  p1024_opt_spc_order #(.LANES(6), .MAG(3)) n399_spc_order_10 (
    .pair({n199_g_pick_10_mag[11:6], n199_g_pick_10_mag[11:9], n199_g_pick_10_mag[5:3], n199_g_pick_10_mag[11:9],
      n199_g_pick_10_mag[2:0], n199_g_pick_10_mag[8:3], n199_g_pick_10_mag[8:6], n199_g_pick_10_mag[2:0],
      n199_g_pick_10_mag[5:0]}),
    .wins(n399_spc_order_10_wins));
  wire [11:0] n399_spc_order_11_wins;
  p1024_opt_spc_order #(.LANES(6), .MAG(3)) n399_spc_order_11 (
    .pair({n199_g_pick_11_mag[11:6], n199_g_pick_11_mag[11:9], n199_g_pick_11_mag[5:3], n199_g_pick_11_mag[11:9],
      n199_g_pick_11_mag[2:0], n199_g_pick_11_mag[8:3], n199_g_pick_11_mag[8:6], n199_g_pick_11_mag[2:0],
      n199_g_pick_11_mag[5:0]}),
    .wins(n399_spc_order_11_wins));
  wire [11:0] n399_spc_order_13_wins;
  p1024_opt_spc_order #(.LANES(6), .MAG(3)) n399_spc_order_13 (
    .pair({n199_g_pick_13_mag[11:6], n199_g_pick_13_mag[11:9], n199_g_pick_13_mag[5:3], n199_g_pick_13_mag[11:9],
      n199_g_pick_13_mag[2:0], n199_g_pick_13_mag[8:3], n199_g_pick_13_mag[8:6], n199_g_pick_13_mag[2:0],
      n199_g_pick_13_mag[5:0]}),
    .wins(n399_spc_order_13_wins));
  wire [0:0] n398_rep_sign;
  p1024_opt_rep_sign #(.LANES(1), .WIDTH(5)) n398_rep (
    .a(n398_rep_add_sum[4:0]), .b(n398_rep_add_sum[9:5]),
    .sign(n398_rep_sign));
  wire [11:0] n399_spc_order_8_wins;
  p1024_opt_spc_order #(.LANES(6), .MAG(3)) n399_spc_order_8 (
    .pair({n199_g_pick_8_mag[11:6], n199_g_pick_8_mag[11:9], n199_g_pick_8_mag[5:3], n199_g_pick_8_mag[11:9],
      n199_g_pick_8_mag[2:0], n199_g_pick_8_mag[8:3], n199_g_pick_8_mag[8:6], n199_g_pick_8_mag[2:0],
      n199_g_pick_8_mag[5:0]}),
    .wins(n399_spc_order_8_wins));
  wire [11:0] n399_spc_order_12_wins;
  p1024_opt_spc_order #(.LANES(6), .MAG(3)) n399_spc_order_12 (
    .pair({n199_g_pick_12_mag[11:6], n199_g_pick_12_mag[11:9], n199_g_pick_12_mag[5:3], n199_g_pick_12_mag[11:9],
      n199_g_pick_12_mag[2:0], n199_g_pick_12_mag[8:3], n199_g_pick_12_mag[8:6], n199_g_pick_12_mag[2:0],
      n199_g_pick_12_mag[5:0]}),
    .wins(n399_spc_order_12_wins));
  wire [11:0] n399_spc_order_14_wins;
  p1024_opt_spc_order #(.LANES(6), .MAG(3)) n399_spc_order_14 (
    .pair({n199_g_pick_14_mag[11:6], n199_g_pick_14_mag[11:9], n199_g_pick_14_mag[5:3], n199_g_pick_14_mag[11:9],
      n199_g_pick_14_mag[2:0], n199_g_pick_14_mag[8:3], n199_g_pick_14_mag[8:6], n199_g_pick_14_mag[2:0],
      n199_g_pick_14_mag[5:0]}),
    .wins(n399_spc_order_14_wins));
  wire [11:0] n399_spc_order_15_wins;
  p1024_opt_spc_order #(.LANES(6), .MAG(3)) n399_spc_order_15 (
    .pair({n199_g_pick_15_mag[11:6], n199_g_pick_15_mag[11:9], n199_g_pick_15_mag[5:3], n199_g_pick_15_mag[11:9],
      n199_g_pick_15_mag[2:0], n199_g_pick_15_mag[8:3], n199_g_pick_15_mag[8:6], n199_g_pick_15_mag[2:0],
      n199_g_pick_15_mag[5:0]}),
    .wins(n399_spc_order_15_wins));
  wire [0:0] n398_rep_2_sign;
  p1024_opt_rep_sign #(.LANES(1), .WIDTH(5)) n398_rep_2 (
    .a(n398_rep_add_2_sum[4:0]), .b(n398_rep_add_2_sum[9:5]),
    .sign(n398_rep_2_sign));
  wire [0:0] n398_rep_3_sign;
  p1024_opt_rep_sign #(.LANES(1), .WIDTH(5)) n398_rep_3 (
    .a(n398_rep_add_3_sum[4:0]), .b(n398_rep_add_3_sum[9:5]),
    .sign(n398_rep_3_sign));
  wire [0:0] n398_rep_5_sign;
  p1024_opt_rep_sign #(.LANES(1), .WIDTH(5)) n398_rep_5 (
    .a(n398_rep_add_5_sum[4:0]), .b(n398_rep_add_5_sum[9:5]),
    .sign(n398_rep_5_sign));
  wire [11:0] n399_spc_order_16_wins;
  p1024_opt_spc_order #(.LANES(6), .MAG(3)) n399_spc_order_16 (
    .pair({n199_g_pick_16_mag[11:6], n199_g_pick_16_mag[11:9], n199_g_pick_16_mag[5:3], n199_g_pick_16_mag[11:9],
      n199_g_pick_16_mag[2:0], n199_g_pick_16_mag[8:3], n199_g_pick_16_mag[8:6], n199_g_pick_16_mag[2:0],
      n199_g_pick_16_mag[5:0]}),
    .wins(n399_spc_order_16_wins));
  wire [0:0] n398_rep_4_sign;
  p1024_opt_rep_sign #(.LANES(1), .WIDTH(5)) n398_rep_4 (
    .a(n398_rep_add_4_sum[4:0]), .b(n398_rep_add_4_sum[9:5]),
    .sign(n398_rep_4_sign));
  wire [0:0] n398_rep_6_sign;
  p1024_opt_rep_sign #(.LANES(1), .WIDTH(5)) n398_rep_6 (
    .a(n398_rep_add_6_sum[4:0]), .b(n398_rep_add_6_sum[9:5]),
    .sign(n398_rep_6_sign));
  wire [0:0] n398_rep_7_sign;
  p1024_opt_rep_sign #(.LANES(1), .WIDTH(5)) n398_rep_7 (
    .a(n398_rep_add_7_sum[4:0]), .b(n398_rep_add_7_sum[9:5]),
    .sign(n398_rep_7_sign));
  wire [0:0] n398_rep_8_sign;
  p1024_opt_rep_sign #(.LANES(1), .WIDTH(5)) n398_rep_8 (
    .a(n398_rep_add_8_sum[4:0]), .b(n398_rep_add_8_sum[9:5]),
    .sign(n398_rep_8_sign));
  wire [3:0] n399_spc_all_y;
  p1024_opt_all #(.LANES(4)) n399_spc_all (
    .four({n399_spc_parity_2_y, n399_spc_order_wins[11], n399_spc_order_wins[9], n399_spc_order_wins[7],
      n399_spc_parity_2_y, n399_spc_order_wins[10], n399_spc_order_wins[5], n399_spc_order_wins[3],
      n399_spc_parity_2_y, n399_spc_order_wins[8], n399_spc_order_wins[4], n399_spc_order_wins[1],
      n399_spc_parity_2_y, n399_spc_order_wins[6], n399_spc_order_wins[2], n399_spc_order_wins[0]}),
    .y(n399_spc_all_y));
  wire [3:0] n399_spc_all_2_y;
  p1024_opt_all #(.LANES(4)) n399_spc_all_2 (
    .four({n399_spc_parity_4_y, n399_spc_order_2_wins[11], n399_spc_order_2_wins[9], n399_spc_order_2_wins[7],
      n399_spc_parity_4_y, n399_spc_order_2_wins[10], n399_spc_order_2_wins[5], n399_spc_order_2_wins[3],
      n399_spc_parity_4_y, n399_spc_order_2_wins[8], n399_spc_order_2_wins[4], n399_spc_order_2_wins[1],
      n399_spc_parity_4_y, n399_spc_order_2_wins[6], n399_spc_order_2_wins[2], n399_spc_order_2_wins[0]}),
    .y(n399_spc_all_2_y));
  wire [3:0] n399_spc_all_3_y;
  p1024_opt_all #(.LANES(4)) n399_spc_all_3 (
    .four({n399_spc_parity_6_y, n399_spc_order_3_wins[11], n399_spc_order_3_wins[9], n399_spc_order_3_wins[7],
      n399_spc_parity_6_y, n399_spc_order_3_wins[10], n399_spc_order_3_wins[5], n399_spc_order_3_wins[3],
      n399_spc_parity_6_y, n399_spc_order_3_wins[8], n399_spc_order_3_wins[4], n399_spc_order_3_wins[1],
      n399_spc_parity_6_y, n399_spc_order_3_wins[6], n399_spc_order_3_wins[2], n399_spc_order_3_wins[0]}),
    .y(n399_spc_all_3_y));
  wire [3:0] n399_spc_all_5_y;
  p1024_opt_all #(.LANES(4)) n399_spc_all_5 (
    .four({n399_spc_parity_10_y, n399_spc_order_5_wins[11], n399_spc_order_5_wins[9], n399_spc_order_5_wins[7],
      n399_spc_parity_10_y, n399_spc_order_5_wins[10], n399_spc_order_5_wins[5], n399_spc_order_5_wins[3],
      n399_spc_parity_10_y, n399_spc_order_5_wins[8], n399_spc_order_5_wins[4], n399_spc_order_5_wins[1],
      n399_spc_parity_10_y, n399_spc_order_5_wins[6], n399_spc_order_5_wins[2], n399_spc_order_5_wins[0]}),
    .y(n399_spc_all_5_y));
  wire [3:0] n399_spc_all_9_y;
  p1024_opt_all #(.LANES(4)) n399_spc_all_9 (
    .four({n399_spc_parity_18_y, n399_spc_order_9_wins[11], n399_spc_order_9_wins[9], n399_spc_order_9_wins[7],
      n399_spc_parity_18_y, n399_spc_order_9_wins[10], n399_spc_order_9_wins[5], n399_spc_order_9_wins[3],
      n399_spc_parity_18_y, n399_spc_order_9_wins[8], n399_spc_order_9_wins[4], n399_spc_order_9_wins[1],
      n399_spc_parity_18_y, n399_spc_order_9_wins[6], n399_spc_order_9_wins[2], n399_spc_order_9_wins[0]}),
    .y(n399_spc_all_9_y));
  wire [3:0] n399_spc_all_4_y;
  p1024_opt_all #(.LANES(4)) n399_spc_all_4 (
    .four({n399_spc_parity_8_y, n399_spc_order_4_wins[11], n399_spc_order_4_wins[9], n399_spc_order_4_wins[7],
      n399_spc_parity_8_y, n399_spc_order_4_wins[10], n399_spc_order_4_wins[5], n399_spc_order_4_wins[3],
      n399_spc_parity_8_y, n399_spc_order_4_wins[8], n399_spc_order_4_wins[4], n399_spc_order_4_wins[1],
      n399_spc_parity_8_y, n399_spc_order_4_wins[6], n399_spc_order_4_wins[2], n399_spc_order_4_wins[0]}),
    .y(n399_spc_all_4_y));
  wire [3:0] n399_spc_all_6_y;
  p1024_opt_all #(.LANES(4)) n399_spc_all_6 (
    .four({n399_spc_parity_12_y, n399_spc_order_6_wins[11], n399_spc_order_6_wins[9], n399_spc_order_6_wins[7],
      n399_spc_parity_12_y, n399_spc_order_6_wins[10], n399_spc_order_6_wins[5], n399_spc_order_6_wins[3],
      n399_spc_parity_12_y, n399_spc_order_6_wins[8], n399_spc_order_6_wins[4], n399_spc_order_6_wins[1],
      n399_spc_parity_12_y, n399_spc_order_6_wins[6], n399_spc_order_6_wins[2], n399_spc_order_6_wins[0]}),
    .y(n399_spc_all_6_y));
  wire [3:0] n399_spc_all_7_y;
  p1024_opt_all #(.LANES(4)) n399_spc_all_7 (
    .four({n399_spc_parity_14_y, n399_spc_order_7_wins[11], n399_spc_order_7_wins[9], n399_spc_order_7_wins[7],
      n399_spc_parity_14_y, n399_spc_order_7_wins[10], n399_spc_order_7_wins[5], n399_spc_order_7_wins[3],
      n399_spc_parity_14_y, n399_spc_order_7_wins[8], n399_spc_order_7_wins[4], n399_spc_order_7_wins[1],
      n399_spc_parity_14_y, n399_spc_order_7_wins[6], n399_spc_order_7_wins[2], n399_spc_order_7_wins[0]}),
    .y(n399_spc_all_7_y));
  wire [3:0] n399_spc_all_10_y;
  p1024_opt_all #(.LANES(4)) n399_spc_all_10 (
    .four({n399_spc_parity_20_y, n399_spc_order_10_wins[11], n399_spc_order_10_wins[9], n399_spc_order_10_wins[7],
      n399_spc_parity_20_y, n399_spc_order_10_wins[10], n399_spc_order_10_wins[5], n399_spc_order_10_wins[3],
      n399_spc_parity_20_y, n399_spc_order_10_wins[8], n399_spc_order_10_wins[4], n399_spc_order_10_wins[1],
      n399_spc_parity_20_y, n399_spc_order_10_wins[6], n399_spc_order_10_wins[2], n399_spc_order_10_wins[0]}),
    .y(n399_spc_all_10_y));
  wire [3:0] n399_spc_all_11_y;
  p1024_opt_all #(.LANES(4)) n399_spc_all_11 (
    .four({n399_spc_parity_22_y, n399_spc_order_11_wins[11], n399_spc_order_11_wins[9], n399_spc_order_11_wins[7],
      n399_spc_parity_22_y, n399_spc_order_11_wins[10], n399_spc_order_11_wins[5], n399_spc_order_11_wins[3],
      n399_spc_parity_22_y, n399_spc_order_11_wins[8], n399_spc_order_11_wins[4], n399_spc_order_11_wins[1],
      n399_spc_parity_22_y, n399_spc_order_11_wins[6], n399_spc_order_11_wins[2], n399_spc_order_11_wins[0]}),
    .y(n399_spc_all_11_y));
  wire [3:0] n399_spc_all_13_y;
  p1024_opt_all #(.LANES(4)) n399_spc_all_13 (
    .four({n399_spc_parity_26_y, n399_spc_order_13_wins[11], n399_spc_order_13_wins[9], n399_spc_order_13_wins[7],
      n399_spc_parity_26_y, n399_spc_order_13_wins[10], n399_spc_order_13_wins[5], n399_spc_order_13_wins[3],
      n399_spc_parity_26_y, n399_spc_order_13_wins[8], n399_spc_order_13_wins[4], n399_spc_order_13_wins[1],
      n399_spc_parity_26_y, n399_spc_order_13_wins[6], n399_spc_order_13_wins[2], n399_spc_order_13_wins[0]}),
    .y(n399_spc_all_13_y));
  wire [3:0] n399_spc_all_8_y;
  p1024_opt_all #(.LANES(4)) n399_spc_all_8 (
    .four({n399_spc_parity_16_y, n399_spc_order_8_wins[11], n399_spc_order_8_wins[9], n399_spc_order_8_wins[7],
      n399_spc_parity_16_y, n399_spc_order_8_wins[10], n399_spc_order_8_wins[5], n399_spc_order_8_wins[3],
      n399_spc_parity_16_y, n399_spc_order_8_wins[8], n399_spc_order_8_wins[4], n399_spc_order_8_wins[1],
      n399_spc_parity_16_y, n399_spc_order_8_wins[6], n399_spc_order_8_wins[2], n399_spc_order_8_wins[0]}),
    .y(n399_spc_all_8_y));
  wire [3:0] n399_spc_all_12_y;
  p1024_opt_all #(.LANES(4)) n399_spc_all_12 (
    .four({n399_spc_parity_24_y, n399_spc_order_12_wins[11], n399_spc_order_12_wins[9], n399_spc_order_12_wins[7],
      n399_spc_parity_24_y, n399_spc_order_12_wins[10], n399_spc_order_12_wins[5], n399_spc_order_12_wins[3],
      n399_spc_parity_24_y, n399_spc_order_12_wins[8], n399_spc_order_12_wins[4], n399_spc_order_12_wins[1],
      n399_spc_parity_24_y, n399_spc_order_12_wins[6], n399_spc_order_12_wins[2], n399_spc_order_12_wins[0]}),
    .y(n399_spc_all_12_y));
  wire [3:0] n399_spc_all_14_y;
  p1024_opt_all #(.LANES(4)) n399_spc_all_14 (
    .four({n399_spc_parity_28_y, n399_spc_order_14_wins[11], n399_spc_order_14_wins[9], n399_spc_order_14_wins[7],
      n399_spc_parity_28_y, n399_spc_order_14_wins[10], n399_spc_order_14_wins[5], n399_spc_order_14_wins[3],
      n399_spc_parity_28_y, n399_spc_order_14_wins[8], n399_spc_order_14_wins[4], n399_spc_order_14_wins[1],
      n399_spc_parity_28_y, n399_spc_order_14_wins[6], n399_spc_order_14_wins[2], n399_spc_order_14_wins[0]}),
    .y(n399_spc_all_14_y));
  wire [3:0] n399_spc_all_15_y;
  p1024_opt_all #(.LANES(4)) n399_spc_all_15 (
    .four({n399_spc_parity_30_y, n399_spc_order_15_wins[11], n399_spc_order_15_wins[9], n399_spc_order_15_wins[7],
      n399_spc_parity_30_y, n399_spc_order_15_wins[10], n399_spc_order_15_wins[5], n399_spc_order_15_wins[3],
      n399_spc_parity_30_y, n399_spc_order_15_wins[8], n399_spc_order_15_wins[4], n399_spc_order_15_wins[1],
      n399_spc_parity_30_y, n399_spc_order_15_wins[6], n399_spc_order_15_wins[2], n399_spc_order_15_wins[0]}),
    .y(n399_spc_all_15_y));
  wire [3:0] n399_spc_all_16_y;
  p1024_opt_all #(.LANES(4)) n399_spc_all_16 (
    .four({n399_spc_parity_32_y, n399_spc_order_16_wins[11], n399_spc_order_16_wins[9], n399_spc_order_16_wins[7],
      n399_spc_parity_32_y, n399_spc_order_16_wins[10], n399_spc_order_16_wins[5], n399_spc_order_16_wins[3],
      n399_spc_parity_32_y, n399_spc_order_16_wins[8], n399_spc_order_16_wins[4], n399_spc_order_16_wins[1],
      n399_spc_parity_32_y, n399_spc_order_16_wins[6], n399_spc_order_16_wins[2], n399_spc_order_16_wins[0]}),
    .y(n399_spc_all_16_y));
  wire [3:0] n399_spc_y;
  p1024_opt_xor #(.LANES(4)) n399_spc (
    .a(n199_g_pick_sign), .b(n399_spc_all_y),
    .y(n399_spc_y));
  wire [3:0] n399_spc_2_y;
  p1024_opt_xor #(.LANES(4)) n399_spc_2 (
    .a(n199_g_pick_2_sign), .b(n399_spc_all_2_y),
    .y(n399_spc_2_y));
  wire [3:0] n399_spc_3_y;
  p1024_opt_xor #(.LANES(4)) n399_spc_3 (
    .a(n199_g_pick_3_sign), .b(n399_spc_all_3_y),
    .y(n399_spc_3_y));
  wire [3:0] n399_spc_5_y;
  p1024_opt_xor #(.LANES(4)) n399_spc_5 (
    .a(n199_g_pick_5_sign), .b(n399_spc_all_5_y),
    .y(n399_spc_5_y));
  wire [3:0] n399_spc_9_y;
  p1024_opt_xor #(.LANES(4)) n399_spc_9 (
    .a(n199_g_pick_9_sign), .b(n399_spc_all_9_y),
    .y(n399_spc_9_y));
  wire [3:0] n399_spc_4_y;
  p1024_opt_xor #(.LANES(4)) n399_spc_4 (
    .a(n199_g_pick_4_sign), .b(n399_spc_all_4_y),
    .y(n399_spc_4_y));
  wire [3:0] n399_spc_6_y;
  p1024_opt_xor #(.LANES(4)) n399_spc_6 (
    .a(n199_g_pick_6_sign), .b(n399_spc_all_6_y),
    .y(n399_spc_6_y));
  wire [3:0] n399_spc_7_y;
  p1024_opt_xor #(.LANES(4)) n399_spc_7 (
    .a(n199_g_pick_7_sign), .b(n399_spc_all_7_y),
    .y(n399_spc_7_y));
  wire [3:0] n399_spc_10_y;
  p1024_opt_xor #(.LANES(4)) n399_spc_10 (
    .a(n199_g_pick_10_sign), .b(n399_spc_all_10_y),
    .y(n399_spc_10_y));
  wire [3:0] n399_spc_11_y;
  p1024_opt_xor #(.LANES(4)) n399_spc_11 (
    .a(n199_g_pick_11_sign), .b(n399_spc_all_11_y),
    .y(n399_spc_11_y));
  wire [3:0] n399_spc_13_y;
  p1024_opt_xor #(.LANES(4)) n399_spc_13 (
    .a(n199_g_pick_13_sign), .b(n399_spc_all_13_y),
    .y(n399_spc_13_y));
  wire [3:0] n399_spc_8_y;
  p1024_opt_xor #(.LANES(4)) n399_spc_8 (
    .a(n199_g_pick_8_sign), .b(n399_spc_all_8_y),
    .y(n399_spc_8_y));
  wire [3:0] n399_spc_12_y;
  p1024_opt_xor #(.LANES(4)) n399_spc_12 (
    .a(n199_g_pick_12_sign), .b(n399_spc_all_12_y),
    .y(n399_spc_12_y));
  wire [3:0] n399_spc_14_y;
  p1024_opt_xor #(.LANES(4)) n399_spc_14 (
    .a(n199_g_pick_14_sign), .b(n399_spc_all_14_y),
    .y(n399_spc_14_y));
  wire [3:0] n399_spc_15_y;
  p1024_opt_xor #(.LANES(4)) n399_spc_15 (
    .a(n199_g_pick_15_sign), .b(n399_spc_all_15_y),
    .y(n399_spc_15_y));
  wire [3:0] n399_spc_16_y;
  p1024_opt_xor #(.LANES(4)) n399_spc_16 (
    .a(n199_g_pick_16_sign), .b(n399_spc_all_16_y),
    .y(n399_spc_16_y));
  wire [3:0] n399_select_y;
  p1024_opt_select #(.LANES(4)) n399_select (
    .a(n399_spc_y), .b(n399_spc_2_y), .second({4{n398_rep_sign}}),
    .y(n399_select_y));
  wire [3:0] n399_select_2_y;
  p1024_opt_select #(.LANES(4)) n399_select_2 (
    .a(n399_spc_3_y), .b(n399_spc_4_y), .second({4{n398_rep_2_sign}}),
    .y(n399_select_2_y));
  wire [3:0] n399_select_3_y;
  p1024_opt_select #(.LANES(4)) n399_select_3 (
    .a(n399_spc_5_y), .b(n399_spc_6_y), .second({4{n398_rep_3_sign}}),
    .y(n399_select_3_y));
  wire [3:0] n399_select_5_y;
  p1024_opt_select #(.LANES(4)) n399_select_5 (
    .a(n399_spc_9_y), .b(n399_spc_10_y), .second({4{n398_rep_5_sign}}),
    .y(n399_select_5_y));
  wire [3:0] n399_select_4_y;
  p1024_opt_select #(.LANES(4)) n399_select_4 (
    .a(n399_spc_7_y), .b(n399_spc_8_y), .second({4{n398_rep_4_sign}}),
    .y(n399_select_4_y));
  wire [3:0] n399_select_6_y;
  p1024_opt_select #(.LANES(4)) n399_select_6 (
    .a(n399_spc_11_y), .b(n399_spc_12_y), .second({4{n398_rep_6_sign}}),
    .y(n399_select_6_y));
  wire [3:0] n399_select_7_y;
  p1024_opt_select #(.LANES(4)) n399_select_7 (
    .a(n399_spc_13_y), .b(n399_spc_14_y), .second({4{n398_rep_7_sign}}),
    .y(n399_select_7_y));
  wire [3:0] n399_select_8_y;
  p1024_opt_select #(.LANES(4)) n399_select_8 (
    .a(n399_spc_15_y), .b(n399_spc_16_y), .second({4{n398_rep_8_sign}}),
    .y(n399_select_8_y));
  wire [3:0] n199_h_y;
  p1024_opt_xor #(.LANES(4)) n199_h (
    .a({4{n398_rep_sign}}), .b(n399_select_y),
    .y(n199_h_y));
  wire [3:0] n199_h_2_y;
  p1024_opt_xor #(.LANES(4)) n199_h_2 (
    .a({4{n398_rep_2_sign}}), .b(n399_select_2_y),
    .y(n199_h_2_y));
  wire [3:0] n199_h_3_y;
  p1024_opt_xor #(.LANES(4)) n199_h_3 (
    .a({4{n398_rep_3_sign}}), .b(n399_select_3_y),
    .y(n199_h_3_y));
  wire [3:0] n199_h_5_y;
  p1024_opt_xor #(.LANES(4)) n199_h_5 (
    .a({4{n398_rep_5_sign}}), .b(n399_select_5_y),
    .y(n199_h_5_y));
  wire [3:0] n199_h_4_y;
  p1024_opt_xor #(.LANES(4)) n199_h_4 (
    .a({4{n398_rep_4_sign}}), .b(n399_select_4_y),
    .y(n199_h_4_y));
  wire [3:0] n199_h_6_y;
  p1024_opt_xor #(.LANES(4)) n199_h_6 (
    .a({4{n398_rep_6_sign}}), .b(n399_select_6_y),
    .y(n199_h_6_y));
  wire [3:0] n199_h_7_y;
  p1024_opt_xor #(.LANES(4)) n199_h_7 (
    .a({4{n398_rep_7_sign}}), .b(n399_select_7_y),
    .y(n199_h_7_y));
  wire [3:0] n199_h_8_y;
  p1024_opt_xor #(.LANES(4)) n199_h_8 (
    .a({4{n398_rep_8_sign}}), .b(n399_select_8_y),
    .y(n199_h_8_y));
  wire [7:0] n199_select_y;
  p1024_opt_select #(.LANES(8)) n199_select (
    .a({n399_select_y, n199_h_y}), .b({n399_select_2_y, n199_h_2_y}), .second({8{n198_rep_sign}}),
    .y(n199_select_y));
  wire [7:0] n199_select_2_y;
  p1024_opt_select #(.LANES(8)) n199_select_2 (
    .a({n399_select_3_y, n199_h_3_y}), .b({n399_select_4_y, n199_h_4_y}), .second({8{n198_rep_2_sign}}),
    .y(n199_select_2_y));
  wire [7:0] n199_select_3_y;
  p1024_opt_select #(.LANES(8)) n199_select_3 (
    .a({n399_select_5_y, n199_h_5_y}), .b({n399_select_6_y, n199_h_6_y}), .second({8{n198_rep_3_sign}}),
    .y(n199_select_3_y));
  wire [7:0] n199_select_4_y;
  p1024_opt_select #(.LANES(8)) n199_select_4 (
    .a({n399_select_7_y, n199_h_7_y}), .b({n399_select_8_y, n199_h_8_y}), .second({8{n198_rep_4_sign}}),
    .y(n199_select_4_y));
  wire [7:0] n99_h_y;
  p1024_opt_xor #(.LANES(8)) n99_h (
    .a({8{n198_rep_sign}}), .b(n199_select_y),
    .y(n99_h_y));
  wire [383:0] n12_up_y;
  p1024_opt_up #(.LANES(128), .NODE(12), .IN(2), .OUT(3)) n12_up (
    .a(n12_narrow_y_c17),
    .y(n12_up_y));
  wire [7:0] n99_h_2_y;
  p1024_opt_xor #(.LANES(8)) n99_h_2 (
    .a({8{n198_rep_2_sign}}), .b(n199_select_2_y),
    .y(n99_h_2_y));
  wire [7:0] n99_h_3_y;
  p1024_opt_xor #(.LANES(8)) n99_h_3 (
    .a({8{n198_rep_3_sign}}), .b(n199_select_3_y),
    .y(n99_h_3_y));
  wire [7:0] n99_h_4_y;
  p1024_opt_xor #(.LANES(8)) n99_h_4 (
    .a({8{n198_rep_4_sign}}), .b(n199_select_4_y),
    .y(n99_h_4_y));
  wire [15:0] n99_select_y;
  p1024_opt_select #(.LANES(16)) n99_select (
    .a({n199_select_y, n99_h_y}), .b({n199_select_2_y, n99_h_2_y}), .second({16{n98_rep_sign}}),
    .y(n99_select_y));
  wire [15:0] n99_select_2_y;
  p1024_opt_select #(.LANES(16)) n99_select_2 (
    .a({n199_select_3_y, n99_h_3_y}), .b({n199_select_4_y, n99_h_4_y}), .second({16{n98_rep_2_sign}}),
    .y(n99_select_2_y));
  wire [15:0] n49_h_y;
  p1024_opt_xor #(.LANES(16)) n49_h (
    .a({16{n98_rep_sign}}), .b(n99_select_y),
    .y(n49_h_y));
  wire [15:0] n49_h_2_y;
  p1024_opt_xor #(.LANES(16)) n49_h_2 (
    .a({16{n98_rep_2_sign}}), .b(n99_select_2_y),
    .y(n49_h_2_y));
  wire [31:0] n49_select_y;
  p1024_opt_select #(.LANES(32)) n49_select (
    .a({n99_select_y, n49_h_y}), .b({n99_select_2_y, n49_h_2_y}), .second({32{n48_rep_sign}}),
    .y(n49_select_y));
  wire [63:0] n12_g_ahead_unlike;
  wire [63:0] n12_g_ahead_total_sign;
  wire [63:0] n12_g_ahead_distance_sign;
  wire [255:0] n12_g_ahead_total;
  wire [255:0] n12_g_ahead_distance;
  p1024_opt_g_ahead #(.LANES(64), .MAG(3), .SUM(4)) n12_g_ahead (
    .a_sign(n6_f_sign_c17[63:0]), .a_mag(n12_up_y[191:0]),
    .b_sign(n6_f_sign_c17[127:64]), .b_mag(n12_up_y[383:192]),
    .unlike(n12_g_ahead_unlike), .total_sign(n12_g_ahead_total_sign), .distance_sign(n12_g_ahead_distance_sign), .total(n12_g_ahead_total), .distance(n12_g_ahead_distance));
  wire [31:0] n24_h_y;
  p1024_opt_xor #(.LANES(32)) n24_h (
    .a({32{n48_rep_sign}}), .b(n49_select_y),
    .y(n24_h_y));
  wire [0:0] n24_reduce_2_y;
  p1024_opt_xor #(.LANES(1)) n24_reduce_2 (
    .a(n49_select_y[0]), .b(n49_select_y[16]),
    .y(n24_reduce_2_y));
  wire [0:0] n24_reduce_3_y;
  p1024_opt_xor #(.LANES(1)) n24_reduce_3 (
    .a(n49_select_y[16]), .b(n49_select_y[24]),
    .y(n24_reduce_3_y));
  wire [0:0] n24_reduce_4_y;
  p1024_opt_xor #(.LANES(1)) n24_reduce_4 (
    .a(n49_select_y[24]), .b(n49_select_y[28]),
    .y(n24_reduce_4_y));
  wire [0:0] n24_reduce_y;
  p1024_opt_xor #(.LANES(1)) n24_reduce (
    .a(n24_h_y[0]), .b(n49_select_y[0]),
    .y(n24_reduce_y));
  wire [6:0] n24_information_y = {n49_select_y[30:28], n24_reduce_4_y, n24_reduce_3_y, n24_reduce_2_y,
      n24_reduce_y};
  wire [191:0] n12_down_2_y;
  p1024_opt_down #(.LANES(64), .NODE(12), .IN(4), .OUT(3)) n12_down_2 (
    .a(n12_g_ahead_distance),
    .y(n12_down_2_y));
  wire [191:0] n12_down_y;
  p1024_opt_down #(.LANES(64), .NODE(12), .IN(4), .OUT(3)) n12_down (
    .a(n12_g_ahead_total),
    .y(n12_down_y));
  wire [63:0] n12_g_pick_sign;
  wire [191:0] n12_g_pick_mag;
  p1024_opt_g_pick #(.LANES(64), .MAG(3)) n12_g_pick (
    .unlike(n12_g_ahead_unlike), .total_sign(n12_g_ahead_total_sign),
    .distance_sign(n12_g_ahead_distance_sign), .total(n12_down_y),
    .distance(n12_down_2_y), .beta({n49_select_y, n24_h_y}),
    .sign(n12_g_pick_sign), .mag(n12_g_pick_mag));

  // ---- Cycle 18 ----
  wire [63:0] n12_g_pick_sign_c18;
  p1024_opt_delay #(.WIDTH(64), .DEPTH(1)) n12_g_pick_sign_c18_delay (
    .clk(clk), .d(n12_g_pick_sign),
    .q(n12_g_pick_sign_c18));
  wire [191:0] n12_g_pick_mag_c18;
  p1024_opt_delay #(.WIDTH(192), .DEPTH(1)) n12_g_pick_mag_c18_delay (
    .clk(clk), .d(n12_g_pick_mag),
    .q(n12_g_pick_mag_c18));
  wire [31:0] n25_f_sign;
  wire [95:0] n25_f_mag;
  p1024_opt_f #(.LANES(32), .MAG(3)) n25_f (
    .a_sign(n12_g_pick_sign_c18[31:0]), .a_mag(n12_g_pick_mag_c18[95:0]),
    .b_sign(n12_g_pick_sign_c18[63:32]), .b_mag(n12_g_pick_mag_c18[191:96]),
    .sign(n25_f_sign), .mag(n25_f_mag));
  wire [15:0] n50_f_sign;
  wire [47:0] n50_f_mag;
  p1024_opt_f #(.LANES(16), .MAG(3)) n50_f (
    .a_sign(n25_f_sign[15:0]), .a_mag(n25_f_mag[47:0]),
    .b_sign(n25_f_sign[31:16]), .b_mag(n25_f_mag[95:48]),
    .sign(n50_f_sign), .mag(n50_f_mag));
  wire [31:0] n100_up_y;
  p1024_opt_up #(.LANES(16), .NODE(100), .IN(3), .OUT(2)) n100_up (
    .a(n50_f_mag),
    .y(n100_up_y));
  wire [15:0] n50_g_ahead_unlike;
  wire [15:0] n50_g_ahead_total_sign;
  wire [15:0] n50_g_ahead_distance_sign;
  wire [63:0] n50_g_ahead_total;
  wire [63:0] n50_g_ahead_distance;
  p1024_opt_g_ahead #(.LANES(16), .MAG(3), .SUM(4)) n50_g_ahead (
    .a_sign(n25_f_sign[15:0]), .a_mag(n25_f_mag[47:0]),
    .b_sign(n25_f_sign[31:16]), .b_mag(n25_f_mag[95:48]),
    .unlike(n50_g_ahead_unlike), .total_sign(n50_g_ahead_total_sign), .distance_sign(n50_g_ahead_distance_sign), .total(n50_g_ahead_total), .distance(n50_g_ahead_distance));
  wire [47:0] n50_down_2_y;
  p1024_opt_down #(.LANES(16), .NODE(50), .IN(4), .OUT(3)) n50_down_2 (
    .a(n50_g_ahead_distance),
    .y(n50_down_2_y));
  wire [47:0] n50_down_y;
  p1024_opt_down #(.LANES(16), .NODE(50), .IN(4), .OUT(3)) n50_down (
    .a(n50_g_ahead_total),
    .y(n50_down_y));
  wire [15:0] n50_g_pick_sign;
  wire [47:0] n50_g_pick_mag;
  p1024_opt_g_pick #(.LANES(16), .MAG(3)) n50_g_pick (
    .unlike(n50_g_ahead_unlike), .total_sign(n50_g_ahead_total_sign),
    .distance_sign(n50_g_ahead_distance_sign), .total(n50_down_y),
    .distance(n50_down_2_y), .beta(16'b0),
    .sign(n50_g_pick_sign), .mag(n50_g_pick_mag));
  wire [15:0] n50_g_pick_2_sign;
  wire [47:0] n50_g_pick_2_mag;
  p1024_opt_g_pick #(.LANES(16), .MAG(3)) n50_g_pick_2 (
    .unlike(n50_g_ahead_unlike), .total_sign(n50_g_ahead_distance_sign),
    .distance_sign(n50_g_ahead_total_sign), .total(n50_down_2_y),
    .distance(n50_down_y), .beta(16'b0),
    .sign(n50_g_pick_2_sign), .mag(n50_g_pick_2_mag));
  wire [31:0] n100_rep_add_sum;
  p1024_opt_rep_first #(.LANES(8), .MAG(2)) n100_rep_add (
    .a_sign(n50_f_sign[7:0]), .a_mag(n100_up_y[15:0]),
    .b_sign(n50_f_sign[15:8]), .b_mag(n100_up_y[31:16]),
    .sum(n100_rep_add_sum));
  wire [63:0] n101_up_y;
  p1024_opt_up #(.LANES(16), .NODE(101), .IN(3), .OUT(4)) n101_up (
    .a(n50_g_pick_mag),
    .y(n101_up_y));
  wire [63:0] n101_up_2_y;
  p1024_opt_up #(.LANES(16), .NODE(101), .IN(3), .OUT(4)) n101_up_2 (
    .a(n50_g_pick_2_mag),
    .y(n101_up_2_y));
  wire [7:0] n101_f_sign;
  wire [23:0] n101_f_mag;
  p1024_opt_f #(.LANES(8), .MAG(3)) n101_f (
    .a_sign(n50_g_pick_sign[7:0]), .a_mag(n50_g_pick_mag[23:0]),
    .b_sign(n50_g_pick_sign[15:8]), .b_mag(n50_g_pick_mag[47:24]),
    .sign(n101_f_sign), .mag(n101_f_mag));
  wire [15:0] n202_up_y;
  p1024_opt_up #(.LANES(8), .NODE(202), .IN(3), .OUT(2)) n202_up (
    .a(n101_f_mag),
    .y(n202_up_y));
  wire [7:0] n101_f_2_sign;
  wire [23:0] n101_f_2_mag;
  p1024_opt_f #(.LANES(8), .MAG(3)) n101_f_2 (
    .a_sign(n50_g_pick_2_sign[7:0]), .a_mag(n50_g_pick_2_mag[23:0]),
    .b_sign(n50_g_pick_2_sign[15:8]), .b_mag(n50_g_pick_2_mag[47:24]),
    .sign(n101_f_2_sign), .mag(n101_f_2_mag));
  wire [15:0] n202_up_2_y;
  p1024_opt_up #(.LANES(8), .NODE(202), .IN(3), .OUT(2)) n202_up_2 (
    .a(n101_f_2_mag),
    .y(n202_up_2_y));
  wire [19:0] n100_rep_add_2_sum;
  p1024_opt_rep_add #(.LANES(4), .WIDTH(4)) n100_rep_add_2 (
    .a(n100_rep_add_sum[15:0]), .b(n100_rep_add_sum[31:16]),
    .sum(n100_rep_add_2_sum));
  wire [7:0] n101_g_ahead_unlike;
  wire [7:0] n101_g_ahead_total_sign;
  wire [7:0] n101_g_ahead_distance_sign;
  wire [31:0] n101_g_ahead_total;
  wire [31:0] n101_g_ahead_distance;
  p1024_opt_g_ahead #(.LANES(8), .MAG(4), .SUM(4)) n101_g_ahead (
    .a_sign(n50_g_pick_sign[7:0]), .a_mag(n101_up_y[31:0]),
    .b_sign(n50_g_pick_sign[15:8]), .b_mag(n101_up_y[63:32]),
    .unlike(n101_g_ahead_unlike), .total_sign(n101_g_ahead_total_sign), .distance_sign(n101_g_ahead_distance_sign), .total(n101_g_ahead_total), .distance(n101_g_ahead_distance));
  wire [7:0] n101_g_ahead_2_unlike;
  wire [7:0] n101_g_ahead_2_total_sign;
  wire [7:0] n101_g_ahead_2_distance_sign;
  wire [31:0] n101_g_ahead_2_total;
  wire [31:0] n101_g_ahead_2_distance;
  p1024_opt_g_ahead #(.LANES(8), .MAG(4), .SUM(4)) n101_g_ahead_2 (
    .a_sign(n50_g_pick_2_sign[7:0]), .a_mag(n101_up_2_y[31:0]),
    .b_sign(n50_g_pick_2_sign[15:8]), .b_mag(n101_up_2_y[63:32]),
    .unlike(n101_g_ahead_2_unlike), .total_sign(n101_g_ahead_2_total_sign), .distance_sign(n101_g_ahead_2_distance_sign), .total(n101_g_ahead_2_total), .distance(n101_g_ahead_2_distance));
  wire [15:0] n202_rep_add_sum;
  p1024_opt_rep_first #(.LANES(4), .MAG(2)) n202_rep_add (
    .a_sign(n101_f_sign[3:0]), .a_mag(n202_up_y[7:0]),
    .b_sign(n101_f_sign[7:4]), .b_mag(n202_up_y[15:8]),
    .sum(n202_rep_add_sum));
  wire [15:0] n202_rep_add_3_sum;
  p1024_opt_rep_first #(.LANES(4), .MAG(2)) n202_rep_add_3 (
    .a_sign(n101_f_2_sign[3:0]), .a_mag(n202_up_2_y[7:0]),
    .b_sign(n101_f_2_sign[7:4]), .b_mag(n202_up_2_y[15:8]),
    .sum(n202_rep_add_3_sum));
  wire [11:0] n100_rep_add_3_sum;
  p1024_opt_rep_add #(.LANES(2), .WIDTH(5)) n100_rep_add_3 (
    .a(n100_rep_add_2_sum[9:0]), .b(n100_rep_add_2_sum[19:10]),
    .sum(n100_rep_add_3_sum));
  wire [23:0] n101_down_2_y;
  p1024_opt_down #(.LANES(8), .NODE(101), .IN(4), .OUT(3)) n101_down_2 (
    .a(n101_g_ahead_distance),
    .y(n101_down_2_y));
  wire [23:0] n101_down_y;
  p1024_opt_down #(.LANES(8), .NODE(101), .IN(4), .OUT(3)) n101_down (
    .a(n101_g_ahead_total),
    .y(n101_down_y));
  wire [23:0] n101_down_4_y;
  p1024_opt_down #(.LANES(8), .NODE(101), .IN(4), .OUT(3)) n101_down_4 (
    .a(n101_g_ahead_2_distance),
    .y(n101_down_4_y));
  wire [23:0] n101_down_3_y;
  p1024_opt_down #(.LANES(8), .NODE(101), .IN(4), .OUT(3)) n101_down_3 (
    .a(n101_g_ahead_2_total),
    .y(n101_down_3_y));
  wire [7:0] n101_g_pick_sign;
  wire [23:0] n101_g_pick_mag;
  p1024_opt_g_pick #(.LANES(8), .MAG(3)) n101_g_pick (
    .unlike(n101_g_ahead_unlike), .total_sign(n101_g_ahead_total_sign),
    .distance_sign(n101_g_ahead_distance_sign), .total(n101_down_y),
    .distance(n101_down_2_y), .beta(8'b0),
    .sign(n101_g_pick_sign), .mag(n101_g_pick_mag));
  wire [7:0] n101_g_pick_2_sign;
  wire [23:0] n101_g_pick_2_mag;
  p1024_opt_g_pick #(.LANES(8), .MAG(3)) n101_g_pick_2 (
    .unlike(n101_g_ahead_unlike), .total_sign(n101_g_ahead_distance_sign),
    .distance_sign(n101_g_ahead_total_sign), .total(n101_down_2_y),
    .distance(n101_down_y), .beta(8'b0),
    .sign(n101_g_pick_2_sign), .mag(n101_g_pick_2_mag));
  wire [7:0] n101_g_pick_3_sign;
  wire [23:0] n101_g_pick_3_mag;
  p1024_opt_g_pick #(.LANES(8), .MAG(3)) n101_g_pick_3 (
    .unlike(n101_g_ahead_2_unlike), .total_sign(n101_g_ahead_2_total_sign),
    .distance_sign(n101_g_ahead_2_distance_sign), .total(n101_down_3_y),
    .distance(n101_down_4_y), .beta(8'b0),
    .sign(n101_g_pick_3_sign), .mag(n101_g_pick_3_mag));
  wire [7:0] n101_g_pick_4_sign;
  wire [23:0] n101_g_pick_4_mag;
  p1024_opt_g_pick #(.LANES(8), .MAG(3)) n101_g_pick_4 (
    .unlike(n101_g_ahead_2_unlike), .total_sign(n101_g_ahead_2_distance_sign),
    .distance_sign(n101_g_ahead_2_total_sign), .total(n101_down_4_y),
    .distance(n101_down_3_y), .beta(8'b0),
    .sign(n101_g_pick_4_sign), .mag(n101_g_pick_4_mag));
  wire [0:0] n100_rep_sign;
  p1024_opt_rep_sign #(.LANES(1), .WIDTH(6)) n100_rep (
    .a(n100_rep_add_3_sum[5:0]), .b(n100_rep_add_3_sum[11:6]),
    .sign(n100_rep_sign));
  wire [9:0] n202_rep_add_2_sum;
  p1024_opt_rep_add #(.LANES(2), .WIDTH(4)) n202_rep_add_2 (
    .a(n202_rep_add_sum[7:0]), .b(n202_rep_add_sum[15:8]),
    .sum(n202_rep_add_2_sum));
  wire [9:0] n202_rep_add_4_sum;
  p1024_opt_rep_add #(.LANES(2), .WIDTH(4)) n202_rep_add_4 (
    .a(n202_rep_add_3_sum[7:0]), .b(n202_rep_add_3_sum[15:8]),
    .sum(n202_rep_add_4_sum));
  wire [3:0] n203_f_sign;
  wire [11:0] n203_f_mag;
  p1024_opt_f #(.LANES(4), .MAG(3)) n203_f (
    .a_sign(n101_g_pick_sign[3:0]), .a_mag(n101_g_pick_mag[11:0]),
    .b_sign(n101_g_pick_sign[7:4]), .b_mag(n101_g_pick_mag[23:12]),
    .sign(n203_f_sign), .mag(n203_f_mag));
  wire [7:0] n406_up_y;
  p1024_opt_up #(.LANES(4), .NODE(406), .IN(3), .OUT(2)) n406_up (
    .a(n203_f_mag),
    .y(n406_up_y));
  wire [3:0] n203_f_2_sign;
  wire [11:0] n203_f_2_mag;
  p1024_opt_f #(.LANES(4), .MAG(3)) n203_f_2 (
    .a_sign(n101_g_pick_2_sign[3:0]), .a_mag(n101_g_pick_2_mag[11:0]),
    .b_sign(n101_g_pick_2_sign[7:4]), .b_mag(n101_g_pick_2_mag[23:12]),
    .sign(n203_f_2_sign), .mag(n203_f_2_mag));
  wire [7:0] n406_up_2_y;
  p1024_opt_up #(.LANES(4), .NODE(406), .IN(3), .OUT(2)) n406_up_2 (
    .a(n203_f_2_mag),
    .y(n406_up_2_y));
  wire [3:0] n203_f_3_sign;
  wire [11:0] n203_f_3_mag;
  p1024_opt_f #(.LANES(4), .MAG(3)) n203_f_3 (
    .a_sign(n101_g_pick_3_sign[3:0]), .a_mag(n101_g_pick_3_mag[11:0]),
    .b_sign(n101_g_pick_3_sign[7:4]), .b_mag(n101_g_pick_3_mag[23:12]),
    .sign(n203_f_3_sign), .mag(n203_f_3_mag));
  wire [7:0] n406_up_3_y;
  p1024_opt_up #(.LANES(4), .NODE(406), .IN(3), .OUT(2)) n406_up_3 (
    .a(n203_f_3_mag),
    .y(n406_up_3_y));
  wire [0:0] n202_rep_sign;
  p1024_opt_rep_sign #(.LANES(1), .WIDTH(5)) n202_rep (
    .a(n202_rep_add_2_sum[4:0]), .b(n202_rep_add_2_sum[9:5]),
    .sign(n202_rep_sign));
  wire [3:0] n203_f_4_sign;
  wire [11:0] n203_f_4_mag;
  p1024_opt_f #(.LANES(4), .MAG(3)) n203_f_4 (
    .a_sign(n101_g_pick_4_sign[3:0]), .a_mag(n101_g_pick_4_mag[11:0]),
    .b_sign(n101_g_pick_4_sign[7:4]), .b_mag(n101_g_pick_4_mag[23:12]),
    .sign(n203_f_4_sign), .mag(n203_f_4_mag));
  wire [7:0] n406_up_4_y;
  p1024_opt_up #(.LANES(4), .NODE(406), .IN(3), .OUT(2)) n406_up_4 (
    .a(n203_f_4_mag),
    .y(n406_up_4_y));
  wire [0:0] n202_rep_2_sign;
  p1024_opt_rep_sign #(.LANES(1), .WIDTH(5)) n202_rep_2 (
    .a(n202_rep_add_4_sum[4:0]), .b(n202_rep_add_4_sum[9:5]),
    .sign(n202_rep_2_sign));
  wire [7:0] n406_rep_add_sum;
  p1024_opt_rep_first #(.LANES(2), .MAG(2)) n406_rep_add (
    .a_sign(n203_f_sign[1:0]), .a_mag(n406_up_y[3:0]),
    .b_sign(n203_f_sign[3:2]), .b_mag(n406_up_y[7:4]),
    .sum(n406_rep_add_sum));
  wire [7:0] n406_rep_add_2_sum;
  p1024_opt_rep_first #(.LANES(2), .MAG(2)) n406_rep_add_2 (
    .a_sign(n203_f_2_sign[1:0]), .a_mag(n406_up_2_y[3:0]),
    .b_sign(n203_f_2_sign[3:2]), .b_mag(n406_up_2_y[7:4]),
    .sum(n406_rep_add_2_sum));
  wire [7:0] n406_rep_add_3_sum;
  p1024_opt_rep_first #(.LANES(2), .MAG(2)) n406_rep_add_3 (
    .a_sign(n203_f_3_sign[1:0]), .a_mag(n406_up_3_y[3:0]),
    .b_sign(n203_f_3_sign[3:2]), .b_mag(n406_up_3_y[7:4]),
    .sum(n406_rep_add_3_sum));
  wire [7:0] n406_rep_add_4_sum;
  p1024_opt_rep_first #(.LANES(2), .MAG(2)) n406_rep_add_4 (
    .a_sign(n203_f_4_sign[1:0]), .a_mag(n406_up_4_y[3:0]),
    .b_sign(n203_f_4_sign[3:2]), .b_mag(n406_up_4_y[7:4]),
    .sum(n406_rep_add_4_sum));
  wire [0:0] n406_rep_sign;
  p1024_opt_rep_sign #(.LANES(1), .WIDTH(4)) n406_rep (
    .a(n406_rep_add_sum[3:0]), .b(n406_rep_add_sum[7:4]),
    .sign(n406_rep_sign));
  wire [0:0] n406_rep_2_sign;
  p1024_opt_rep_sign #(.LANES(1), .WIDTH(4)) n406_rep_2 (
    .a(n406_rep_add_2_sum[3:0]), .b(n406_rep_add_2_sum[7:4]),
    .sign(n406_rep_2_sign));
  wire [0:0] n406_rep_3_sign;
  p1024_opt_rep_sign #(.LANES(1), .WIDTH(4)) n406_rep_3 (
    .a(n406_rep_add_3_sum[3:0]), .b(n406_rep_add_3_sum[7:4]),
    .sign(n406_rep_3_sign));
  wire [0:0] n406_rep_4_sign;
  p1024_opt_rep_sign #(.LANES(1), .WIDTH(4)) n406_rep_4 (
    .a(n406_rep_add_4_sum[3:0]), .b(n406_rep_add_4_sum[7:4]),
    .sign(n406_rep_4_sign));

  // ---- Cycle 19 ----
  wire [63:0] n12_g_pick_sign_c19;
  p1024_opt_delay #(.WIDTH(64), .DEPTH(1)) n12_g_pick_sign_c19_delay (
    .clk(clk), .d(n12_g_pick_sign_c18),
    .q(n12_g_pick_sign_c19));
  wire [191:0] n12_g_pick_mag_c19;
  p1024_opt_delay #(.WIDTH(192), .DEPTH(1)) n12_g_pick_mag_c19_delay (
    .clk(clk), .d(n12_g_pick_mag_c18),
    .q(n12_g_pick_mag_c19));
  wire [0:0] n100_rep_sign_c19;
  p1024_opt_delay #(.WIDTH(1), .DEPTH(1)) n100_rep_sign_c19_delay (
    .clk(clk), .d(n100_rep_sign),
    .q(n100_rep_sign_c19));
  wire [0:0] n202_rep_sign_c19;
  p1024_opt_delay #(.WIDTH(1), .DEPTH(1)) n202_rep_sign_c19_delay (
    .clk(clk), .d(n202_rep_sign),
    .q(n202_rep_sign_c19));
  wire [7:0] n101_g_pick_sign_c19;
  p1024_opt_delay #(.WIDTH(8), .DEPTH(1)) n101_g_pick_sign_c19_delay (
    .clk(clk), .d(n101_g_pick_sign),
    .q(n101_g_pick_sign_c19));
  wire [23:0] n101_g_pick_mag_c19;
  p1024_opt_delay #(.WIDTH(24), .DEPTH(1)) n101_g_pick_mag_c19_delay (
    .clk(clk), .d(n101_g_pick_mag),
    .q(n101_g_pick_mag_c19));
  wire [0:0] n406_rep_sign_c19;
  p1024_opt_delay #(.WIDTH(1), .DEPTH(1)) n406_rep_sign_c19_delay (
    .clk(clk), .d(n406_rep_sign),
    .q(n406_rep_sign_c19));
  wire [7:0] n101_g_pick_2_sign_c19;
  p1024_opt_delay #(.WIDTH(8), .DEPTH(1)) n101_g_pick_2_sign_c19_delay (
    .clk(clk), .d(n101_g_pick_2_sign),
    .q(n101_g_pick_2_sign_c19));
  wire [23:0] n101_g_pick_2_mag_c19;
  p1024_opt_delay #(.WIDTH(24), .DEPTH(1)) n101_g_pick_2_mag_c19_delay (
    .clk(clk), .d(n101_g_pick_2_mag),
    .q(n101_g_pick_2_mag_c19));
  wire [0:0] n406_rep_2_sign_c19;
  p1024_opt_delay #(.WIDTH(1), .DEPTH(1)) n406_rep_2_sign_c19_delay (
    .clk(clk), .d(n406_rep_2_sign),
    .q(n406_rep_2_sign_c19));
  wire [0:0] n202_rep_2_sign_c19;
  p1024_opt_delay #(.WIDTH(1), .DEPTH(1)) n202_rep_2_sign_c19_delay (
    .clk(clk), .d(n202_rep_2_sign),
    .q(n202_rep_2_sign_c19));
  wire [7:0] n101_g_pick_3_sign_c19;
  p1024_opt_delay #(.WIDTH(8), .DEPTH(1)) n101_g_pick_3_sign_c19_delay (
    .clk(clk), .d(n101_g_pick_3_sign),
    .q(n101_g_pick_3_sign_c19));
  wire [23:0] n101_g_pick_3_mag_c19;
  p1024_opt_delay #(.WIDTH(24), .DEPTH(1)) n101_g_pick_3_mag_c19_delay (
    .clk(clk), .d(n101_g_pick_3_mag),
    .q(n101_g_pick_3_mag_c19));
  wire [0:0] n406_rep_3_sign_c19;
  p1024_opt_delay #(.WIDTH(1), .DEPTH(1)) n406_rep_3_sign_c19_delay (
    .clk(clk), .d(n406_rep_3_sign),
    .q(n406_rep_3_sign_c19));
  wire [7:0] n101_g_pick_4_sign_c19;
  p1024_opt_delay #(.WIDTH(8), .DEPTH(1)) n101_g_pick_4_sign_c19_delay (
    .clk(clk), .d(n101_g_pick_4_sign),
    .q(n101_g_pick_4_sign_c19));
  wire [23:0] n101_g_pick_4_mag_c19;
  p1024_opt_delay #(.WIDTH(24), .DEPTH(1)) n101_g_pick_4_mag_c19_delay (
    .clk(clk), .d(n101_g_pick_4_mag),
    .q(n101_g_pick_4_mag_c19));
  wire [0:0] n406_rep_4_sign_c19;
  p1024_opt_delay #(.WIDTH(1), .DEPTH(1)) n406_rep_4_sign_c19_delay (
    .clk(clk), .d(n406_rep_4_sign),
    .q(n406_rep_4_sign_c19));
  wire [3:0] n203_h1_g_sign;
  p1024_opt_g_sign #(.LANES(4), .MAG(3)) n203_h1_g (
    .a_sign(n101_g_pick_sign_c19[3:0]), .a_mag(n101_g_pick_mag_c19[11:0]),
    .b_sign(n101_g_pick_sign_c19[7:4]), .b_mag(n101_g_pick_mag_c19[23:12]),
    .beta({4{n406_rep_sign_c19}}),
    .sign(n203_h1_g_sign));
  wire [3:0] n203_h1_g_2_sign;
  p1024_opt_g_sign #(.LANES(4), .MAG(3)) n203_h1_g_2 (
    .a_sign(n101_g_pick_2_sign_c19[3:0]), .a_mag(n101_g_pick_2_mag_c19[11:0]),
    .b_sign(n101_g_pick_2_sign_c19[7:4]), .b_mag(n101_g_pick_2_mag_c19[23:12]),
    .beta({4{n406_rep_2_sign_c19}}),
    .sign(n203_h1_g_2_sign));
  wire [3:0] n203_h1_g_3_sign;
  p1024_opt_g_sign #(.LANES(4), .MAG(3)) n203_h1_g_3 (
    .a_sign(n101_g_pick_3_sign_c19[3:0]), .a_mag(n101_g_pick_3_mag_c19[11:0]),
    .b_sign(n101_g_pick_3_sign_c19[7:4]), .b_mag(n101_g_pick_3_mag_c19[23:12]),
    .beta({4{n406_rep_3_sign_c19}}),
    .sign(n203_h1_g_3_sign));
  wire [3:0] n203_h1_g_4_sign;
  p1024_opt_g_sign #(.LANES(4), .MAG(3)) n203_h1_g_4 (
    .a_sign(n101_g_pick_4_sign_c19[3:0]), .a_mag(n101_g_pick_4_mag_c19[11:0]),
    .b_sign(n101_g_pick_4_sign_c19[7:4]), .b_mag(n101_g_pick_4_mag_c19[23:12]),
    .beta({4{n406_rep_4_sign_c19}}),
    .sign(n203_h1_g_4_sign));
  wire [3:0] n203_h1_y;
  p1024_opt_xor #(.LANES(4)) n203_h1 (
    .a({4{n406_rep_sign_c19}}), .b(n203_h1_g_sign),
    .y(n203_h1_y));
  wire [3:0] n203_h1_2_y;
  p1024_opt_xor #(.LANES(4)) n203_h1_2 (
    .a({4{n406_rep_2_sign_c19}}), .b(n203_h1_g_2_sign),
    .y(n203_h1_2_y));
  wire [3:0] n203_h1_3_y;
  p1024_opt_xor #(.LANES(4)) n203_h1_3 (
    .a({4{n406_rep_3_sign_c19}}), .b(n203_h1_g_3_sign),
    .y(n203_h1_3_y));
  wire [3:0] n203_h1_4_y;
  p1024_opt_xor #(.LANES(4)) n203_h1_4 (
    .a({4{n406_rep_4_sign_c19}}), .b(n203_h1_g_4_sign),
    .y(n203_h1_4_y));
  wire [7:0] n203_select_y;
  p1024_opt_select #(.LANES(8)) n203_select (
    .a({n203_h1_g_sign, n203_h1_y}), .b({n203_h1_g_2_sign, n203_h1_2_y}), .second({8{n202_rep_sign_c19}}),
    .y(n203_select_y));
  wire [7:0] n203_select_2_y;
  p1024_opt_select #(.LANES(8)) n203_select_2 (
    .a({n203_h1_g_3_sign, n203_h1_3_y}), .b({n203_h1_g_4_sign, n203_h1_4_y}), .second({8{n202_rep_2_sign_c19}}),
    .y(n203_select_2_y));
  wire [7:0] n101_h_y;
  p1024_opt_xor #(.LANES(8)) n101_h (
    .a({8{n202_rep_sign_c19}}), .b(n203_select_y),
    .y(n101_h_y));
  wire [7:0] n101_h_2_y;
  p1024_opt_xor #(.LANES(8)) n101_h_2 (
    .a({8{n202_rep_2_sign_c19}}), .b(n203_select_2_y),
    .y(n101_h_2_y));
  wire [15:0] n101_select_y;
  p1024_opt_select #(.LANES(16)) n101_select (
    .a({n203_select_y, n101_h_y}), .b({n203_select_2_y, n101_h_2_y}), .second({16{n100_rep_sign_c19}}),
    .y(n101_select_y));
  wire [31:0] n25_g_ahead_unlike;
  wire [31:0] n25_g_ahead_total_sign;
  wire [31:0] n25_g_ahead_distance_sign;
  wire [127:0] n25_g_ahead_total;
  wire [127:0] n25_g_ahead_distance;
  p1024_opt_g_ahead #(.LANES(32), .MAG(3), .SUM(4)) n25_g_ahead (
    .a_sign(n12_g_pick_sign_c19[31:0]), .a_mag(n12_g_pick_mag_c19[95:0]),
    .b_sign(n12_g_pick_sign_c19[63:32]), .b_mag(n12_g_pick_mag_c19[191:96]),
    .unlike(n25_g_ahead_unlike), .total_sign(n25_g_ahead_total_sign), .distance_sign(n25_g_ahead_distance_sign), .total(n25_g_ahead_total), .distance(n25_g_ahead_distance));
  wire [15:0] n50_h_y;
  p1024_opt_xor #(.LANES(16)) n50_h (
    .a({16{n100_rep_sign_c19}}), .b(n101_select_y),
    .y(n50_h_y));
  wire [0:0] n50_reduce_2_y;
  p1024_opt_xor #(.LANES(1)) n50_reduce_2 (
    .a(n101_select_y[0]), .b(n101_select_y[8]),
    .y(n50_reduce_2_y));
  wire [0:0] n50_reduce_3_y;
  p1024_opt_xor #(.LANES(1)) n50_reduce_3 (
    .a(n101_select_y[8]), .b(n101_select_y[12]),
    .y(n50_reduce_3_y));
  wire [0:0] n50_reduce_y;
  p1024_opt_xor #(.LANES(1)) n50_reduce (
    .a(n50_h_y[0]), .b(n101_select_y[0]),
    .y(n50_reduce_y));
  wire [6:0] n50_information_y = {n101_select_y[15:12], n50_reduce_3_y, n50_reduce_2_y, n50_reduce_y};
  wire [95:0] n25_down_2_y;
  p1024_opt_down #(.LANES(32), .NODE(25), .IN(4), .OUT(3)) n25_down_2 (
    .a(n25_g_ahead_distance),
    .y(n25_down_2_y));
  wire [95:0] n25_down_y;
  p1024_opt_down #(.LANES(32), .NODE(25), .IN(4), .OUT(3)) n25_down (
    .a(n25_g_ahead_total),
    .y(n25_down_y));
  wire [31:0] n25_g_pick_sign;
  wire [95:0] n25_g_pick_mag;
  p1024_opt_g_pick #(.LANES(32), .MAG(3)) n25_g_pick (
    .unlike(n25_g_ahead_unlike), .total_sign(n25_g_ahead_total_sign),
    .distance_sign(n25_g_ahead_distance_sign), .total(n25_down_y),
    .distance(n25_down_2_y), .beta({n101_select_y, n50_h_y}),
    .sign(n25_g_pick_sign), .mag(n25_g_pick_mag));
  wire [15:0] n51_f_sign;
  wire [47:0] n51_f_mag;
  p1024_opt_f #(.LANES(16), .MAG(3)) n51_f (
    .a_sign(n25_g_pick_sign[15:0]), .a_mag(n25_g_pick_mag[47:0]),
    .b_sign(n25_g_pick_sign[31:16]), .b_mag(n25_g_pick_mag[95:48]),
    .sign(n51_f_sign), .mag(n51_f_mag));
  wire [7:0] n102_f_sign;
  wire [23:0] n102_f_mag;
  p1024_opt_f #(.LANES(8), .MAG(3)) n102_f (
    .a_sign(n51_f_sign[7:0]), .a_mag(n51_f_mag[23:0]),
    .b_sign(n51_f_sign[15:8]), .b_mag(n51_f_mag[47:24]),
    .sign(n102_f_sign), .mag(n102_f_mag));
  wire [3:0] n204_g0_sign;
  wire [15:0] n204_g0_mag;
  p1024_opt_g0 #(.LANES(4), .MAG(3), .SUM(4)) n204_g0 (
    .a_sign(n102_f_sign[3:0]), .a_mag(n102_f_mag[11:0]),
    .b_sign(n102_f_sign[7:4]), .b_mag(n102_f_mag[23:12]),
    .sign(n204_g0_sign), .mag(n204_g0_mag));
  wire [11:0] n204_down_y;
  p1024_opt_down #(.LANES(4), .NODE(204), .IN(4), .OUT(3)) n204_down (
    .a(n204_g0_mag),
    .y(n204_down_y));
  wire [1:0] n409_spc_parity_y;
  p1024_opt_xor #(.LANES(2)) n409_spc_parity (
    .a(n204_g0_sign[1:0]), .b(n204_g0_sign[3:2]),
    .y(n409_spc_parity_y));
  wire [0:0] n409_spc_parity_2_y;
  p1024_opt_xor #(.LANES(1)) n409_spc_parity_2 (
    .a(n409_spc_parity_y[0]), .b(n409_spc_parity_y[1]),
    .y(n409_spc_parity_2_y));
  wire [11:0] n409_spc_order_wins;
  p1024_opt_spc_order #(.LANES(6), .MAG(3)) n409_spc_order (
    .pair({n204_down_y[11:6], n204_down_y[11:9], n204_down_y[5:3], n204_down_y[11:9],
      n204_down_y[2:0], n204_down_y[8:3], n204_down_y[8:6], n204_down_y[2:0],
      n204_down_y[5:0]}),
    .wins(n409_spc_order_wins));
  wire [3:0] n409_spc_all_y;
  p1024_opt_all #(.LANES(4)) n409_spc_all (
    .four({n409_spc_parity_2_y, n409_spc_order_wins[11], n409_spc_order_wins[9], n409_spc_order_wins[7],
      n409_spc_parity_2_y, n409_spc_order_wins[10], n409_spc_order_wins[5], n409_spc_order_wins[3],
      n409_spc_parity_2_y, n409_spc_order_wins[8], n409_spc_order_wins[4], n409_spc_order_wins[1],
      n409_spc_parity_2_y, n409_spc_order_wins[6], n409_spc_order_wins[2], n409_spc_order_wins[0]}),
    .y(n409_spc_all_y));
  wire [3:0] n409_spc_y;
  p1024_opt_xor #(.LANES(4)) n409_spc (
    .a(n204_g0_sign), .b(n409_spc_all_y),
    .y(n409_spc_y));

  // ---- Cycle 20 ----
  wire [31:0] n25_g_pick_sign_c20;
  p1024_opt_delay #(.WIDTH(32), .DEPTH(1)) n25_g_pick_sign_c20_delay (
    .clk(clk), .d(n25_g_pick_sign),
    .q(n25_g_pick_sign_c20));
  wire [95:0] n25_g_pick_mag_c20;
  p1024_opt_delay #(.WIDTH(96), .DEPTH(1)) n25_g_pick_mag_c20_delay (
    .clk(clk), .d(n25_g_pick_mag),
    .q(n25_g_pick_mag_c20));
  wire [15:0] n51_f_sign_c20;
  p1024_opt_delay #(.WIDTH(16), .DEPTH(1)) n51_f_sign_c20_delay (
    .clk(clk), .d(n51_f_sign),
    .q(n51_f_sign_c20));
  wire [47:0] n51_f_mag_c20;
  p1024_opt_delay #(.WIDTH(48), .DEPTH(1)) n51_f_mag_c20_delay (
    .clk(clk), .d(n51_f_mag),
    .q(n51_f_mag_c20));
  wire [3:0] n409_spc_y_c20;
  p1024_opt_delay #(.WIDTH(4), .DEPTH(1)) n409_spc_y_c20_delay (
    .clk(clk), .d(n409_spc_y),
    .q(n409_spc_y_c20));
  wire [6:0] n50_information_y_c20;
  p1024_opt_delay #(.WIDTH(7), .DEPTH(1)) n50_information_y_c20_delay (
    .clk(clk), .d(n50_information_y),
    .q(n50_information_y_c20));
  wire [6:0] n24_information_y_c20;
  p1024_opt_delay #(.WIDTH(7), .DEPTH(3)) n24_information_y_c20_delay (
    .clk(clk), .d(n24_information_y),
    .q(n24_information_y_c20));
  wire [7:0] n102_g_ahead_unlike;
  wire [7:0] n102_g_ahead_total_sign;
  wire [7:0] n102_g_ahead_distance_sign;
  wire [31:0] n102_g_ahead_total;
  wire [31:0] n102_g_ahead_distance;
  p1024_opt_g_ahead #(.LANES(8), .MAG(3), .SUM(4)) n102_g_ahead (
    .a_sign(n51_f_sign_c20[7:0]), .a_mag(n51_f_mag_c20[23:0]),
    .b_sign(n51_f_sign_c20[15:8]), .b_mag(n51_f_mag_c20[47:24]),
    .unlike(n102_g_ahead_unlike), .total_sign(n102_g_ahead_total_sign), .distance_sign(n102_g_ahead_distance_sign), .total(n102_g_ahead_total), .distance(n102_g_ahead_distance));
  wire [23:0] n102_down_2_y;
  p1024_opt_down #(.LANES(8), .NODE(102), .IN(4), .OUT(3)) n102_down_2 (
    .a(n102_g_ahead_distance),
    .y(n102_down_2_y));
  wire [23:0] n102_down_y;
  p1024_opt_down #(.LANES(8), .NODE(102), .IN(4), .OUT(3)) n102_down (
    .a(n102_g_ahead_total),
    .y(n102_down_y));
  wire [7:0] n102_g_pick_sign;
  wire [23:0] n102_g_pick_mag;
  p1024_opt_g_pick #(.LANES(8), .MAG(3)) n102_g_pick (
    .unlike(n102_g_ahead_unlike), .total_sign(n102_g_ahead_total_sign),
    .distance_sign(n102_g_ahead_distance_sign), .total(n102_down_y),
    .distance(n102_down_2_y), .beta({2{n409_spc_y_c20}}),
    .sign(n102_g_pick_sign), .mag(n102_g_pick_mag));
  wire [3:0] n205_spc_parity_y;
  p1024_opt_xor #(.LANES(4)) n205_spc_parity (
    .a(n102_g_pick_sign[3:0]), .b(n102_g_pick_sign[7:4]),
    .y(n205_spc_parity_y));
  wire [1:0] n205_spc_parity_2_y;
  p1024_opt_xor #(.LANES(2)) n205_spc_parity_2 (
    .a(n205_spc_parity_y[1:0]), .b(n205_spc_parity_y[3:2]),
    .y(n205_spc_parity_2_y));
  wire [55:0] n205_spc_order_wins;
  p1024_opt_spc_order #(.LANES(28), .MAG(3)) n205_spc_order (
    .pair({n102_g_pick_mag[23:18], n102_g_pick_mag[23:21], n102_g_pick_mag[17:15], n102_g_pick_mag[23:21],
      n102_g_pick_mag[14:12], n102_g_pick_mag[23:21], n102_g_pick_mag[11:9], n102_g_pick_mag[23:21],
      n102_g_pick_mag[8:6], n102_g_pick_mag[23:21], n102_g_pick_mag[5:3], n102_g_pick_mag[23:21],
      n102_g_pick_mag[2:0], n102_g_pick_mag[20:15], n102_g_pick_mag[20:18], n102_g_pick_mag[14:12],
      n102_g_pick_mag[20:18], n102_g_pick_mag[11:9], n102_g_pick_mag[20:18], n102_g_pick_mag[8:6],
      n102_g_pick_mag[20:18], n102_g_pick_mag[5:3], n102_g_pick_mag[20:18], n102_g_pick_mag[2:0],
      n102_g_pick_mag[17:12], n102_g_pick_mag[17:15], n102_g_pick_mag[11:9], n102_g_pick_mag[17:15],
      n102_g_pick_mag[8:6], n102_g_pick_mag[17:15], n102_g_pick_mag[5:3], n102_g_pick_mag[17:15],
      n102_g_pick_mag[2:0], n102_g_pick_mag[14:9], n102_g_pick_mag[14:12], n102_g_pick_mag[8:6],
      n102_g_pick_mag[14:12], n102_g_pick_mag[5:3], n102_g_pick_mag[14:12], n102_g_pick_mag[2:0],
      n102_g_pick_mag[11:6], n102_g_pick_mag[11:9], n102_g_pick_mag[5:3], n102_g_pick_mag[11:9],
      n102_g_pick_mag[2:0], n102_g_pick_mag[8:3], n102_g_pick_mag[8:6], n102_g_pick_mag[2:0],
      n102_g_pick_mag[5:0]}),
    .wins(n205_spc_order_wins));
  wire [0:0] n205_spc_parity_3_y;
  p1024_opt_xor #(.LANES(1)) n205_spc_parity_3 (
    .a(n205_spc_parity_2_y[0]), .b(n205_spc_parity_2_y[1]),
    .y(n205_spc_parity_3_y));
  wire [15:0] n205_spc_all_y;
  p1024_opt_all #(.LANES(16)) n205_spc_all (
    .four({n205_spc_order_wins[51], n205_spc_order_wins[55], n205_spc_order_wins[53], n205_spc_order_wins[51],
      n205_spc_order_wins[49], n205_spc_order_wins[47], n205_spc_order_wins[45], n205_spc_order_wins[43],
      n205_spc_order_wins[39], n205_spc_order_wins[54], n205_spc_order_wins[41], n205_spc_order_wins[39],
      n205_spc_order_wins[37], n205_spc_order_wins[35], n205_spc_order_wins[33], n205_spc_order_wins[31],
      n205_spc_order_wins[29], n205_spc_order_wins[52], n205_spc_order_wins[40], n205_spc_order_wins[29],
      n205_spc_order_wins[27], n205_spc_order_wins[25], n205_spc_order_wins[23], n205_spc_order_wins[21],
      n205_spc_order_wins[28], n205_spc_order_wins[50], n205_spc_order_wins[38], n205_spc_order_wins[28],
      n205_spc_order_wins[19], n205_spc_order_wins[17], n205_spc_order_wins[15], n205_spc_order_wins[13],
      n205_spc_order_wins[26], n205_spc_order_wins[48], n205_spc_order_wins[36], n205_spc_order_wins[26],
      n205_spc_order_wins[18], n205_spc_order_wins[11], n205_spc_order_wins[9], n205_spc_order_wins[7],
      n205_spc_order_wins[24], n205_spc_order_wins[46], n205_spc_order_wins[34], n205_spc_order_wins[24],
      n205_spc_order_wins[16], n205_spc_order_wins[10], n205_spc_order_wins[5], n205_spc_order_wins[3],
      n205_spc_order_wins[22], n205_spc_order_wins[44], n205_spc_order_wins[32], n205_spc_order_wins[22],
      n205_spc_order_wins[14], n205_spc_order_wins[8], n205_spc_order_wins[4], n205_spc_order_wins[1],
      n205_spc_order_wins[20], n205_spc_order_wins[42], n205_spc_order_wins[30], n205_spc_order_wins[20],
      n205_spc_order_wins[12], n205_spc_order_wins[6], n205_spc_order_wins[2], n205_spc_order_wins[0]}),
    .y(n205_spc_all_y));
  wire [63:0] n51_up_y;
  p1024_opt_up #(.LANES(32), .NODE(51), .IN(3), .OUT(2)) n51_up (
    .a(n25_g_pick_mag_c20),
    .y(n51_up_y));
  wire [7:0] n205_spc_all_2_y;
  p1024_opt_all #(.LANES(8)) n205_spc_all_2 (
    .four({n205_spc_all_y[14], n205_spc_parity_3_y, n205_spc_all_y[15:14], n205_spc_all_y[12],
      n205_spc_parity_3_y, n205_spc_all_y[13:12], n205_spc_all_y[10], n205_spc_parity_3_y,
      n205_spc_all_y[11:10], n205_spc_all_y[8], n205_spc_parity_3_y, n205_spc_all_y[9:8],
      n205_spc_all_y[6], n205_spc_parity_3_y, n205_spc_all_y[7:6], n205_spc_all_y[4],
      n205_spc_parity_3_y, n205_spc_all_y[5:4], n205_spc_all_y[2], n205_spc_parity_3_y,
      n205_spc_all_y[3:2], n205_spc_all_y[0], n205_spc_parity_3_y, n205_spc_all_y[1:0]}),
    .y(n205_spc_all_2_y));
  wire [7:0] n205_spc_y;
  p1024_opt_xor #(.LANES(8)) n205_spc (
    .a(n102_g_pick_sign), .b(n205_spc_all_2_y),
    .y(n205_spc_y));
  wire [7:0] n102_h_y;
  p1024_opt_xor #(.LANES(8)) n102_h (
    .a({2{n409_spc_y_c20}}), .b(n205_spc_y),
    .y(n102_h_y));
  wire [15:0] n51_g_ahead_unlike;
  wire [15:0] n51_g_ahead_total_sign;
  wire [15:0] n51_g_ahead_distance_sign;
  wire [47:0] n51_g_ahead_total;
  wire [47:0] n51_g_ahead_distance;
  p1024_opt_g_ahead #(.LANES(16), .MAG(2), .SUM(3)) n51_g_ahead (
    .a_sign(n25_g_pick_sign_c20[15:0]), .a_mag(n51_up_y[31:0]),
    .b_sign(n25_g_pick_sign_c20[31:16]), .b_mag(n51_up_y[63:32]),
    .unlike(n51_g_ahead_unlike), .total_sign(n51_g_ahead_total_sign), .distance_sign(n51_g_ahead_distance_sign), .total(n51_g_ahead_total), .distance(n51_g_ahead_distance));
  wire [47:0] n51_down_2_y;
  p1024_opt_down #(.LANES(16), .NODE(51), .IN(3), .OUT(3)) n51_down_2 (
    .a(n51_g_ahead_distance),
    .y(n51_down_2_y));
  wire [47:0] n51_down_y;
  p1024_opt_down #(.LANES(16), .NODE(51), .IN(3), .OUT(3)) n51_down (
    .a(n51_g_ahead_total),
    .y(n51_down_y));
  wire [15:0] n51_g_pick_sign;
  wire [47:0] n51_g_pick_mag;
  p1024_opt_g_pick #(.LANES(16), .MAG(3)) n51_g_pick (
    .unlike(n51_g_ahead_unlike), .total_sign(n51_g_ahead_total_sign),
    .distance_sign(n51_g_ahead_distance_sign), .total(n51_down_y),
    .distance(n51_down_2_y), .beta({n205_spc_y, n102_h_y}),
    .sign(n51_g_pick_sign), .mag(n51_g_pick_mag));
  wire [7:0] n103_spc_parity_y;
  p1024_opt_xor #(.LANES(8)) n103_spc_parity (
    .a(n51_g_pick_sign[7:0]), .b(n51_g_pick_sign[15:8]),
    .y(n103_spc_parity_y));
  wire [3:0] n103_spc_parity_2_y;
  p1024_opt_xor #(.LANES(4)) n103_spc_parity_2 (
    .a(n103_spc_parity_y[3:0]), .b(n103_spc_parity_y[7:4]),
    .y(n103_spc_parity_2_y));
  wire [1:0] n103_spc_parity_3_y;
  p1024_opt_xor #(.LANES(2)) n103_spc_parity_3 (
    .a(n103_spc_parity_2_y[1:0]), .b(n103_spc_parity_2_y[3:2]),
    .y(n103_spc_parity_3_y));
  wire [239:0] n103_spc_order_wins;
  p1024_opt_spc_order #(.LANES(120), .MAG(3)) n103_spc_order (
    .pair({n51_g_pick_mag[47:42], n51_g_pick_mag[47:45], n51_g_pick_mag[41:39], n51_g_pick_mag[47:45],
      n51_g_pick_mag[38:36], n51_g_pick_mag[47:45], n51_g_pick_mag[35:33], n51_g_pick_mag[47:45],
      n51_g_pick_mag[32:30], n51_g_pick_mag[47:45], n51_g_pick_mag[29:27], n51_g_pick_mag[47:45],
      n51_g_pick_mag[26:24], n51_g_pick_mag[47:45], n51_g_pick_mag[23:21], n51_g_pick_mag[47:45],
      n51_g_pick_mag[20:18], n51_g_pick_mag[47:45], n51_g_pick_mag[17:15], n51_g_pick_mag[47:45],
      n51_g_pick_mag[14:12], n51_g_pick_mag[47:45], n51_g_pick_mag[11:9], n51_g_pick_mag[47:45],
      n51_g_pick_mag[8:6], n51_g_pick_mag[47:45], n51_g_pick_mag[5:3], n51_g_pick_mag[47:45],
      n51_g_pick_mag[2:0], n51_g_pick_mag[44:39], n51_g_pick_mag[44:42], n51_g_pick_mag[38:36],
      n51_g_pick_mag[44:42], n51_g_pick_mag[35:33], n51_g_pick_mag[44:42], n51_g_pick_mag[32:30],
      n51_g_pick_mag[44:42], n51_g_pick_mag[29:27], n51_g_pick_mag[44:42], n51_g_pick_mag[26:24],
      n51_g_pick_mag[44:42], n51_g_pick_mag[23:21], n51_g_pick_mag[44:42], n51_g_pick_mag[20:18],
      n51_g_pick_mag[44:42], n51_g_pick_mag[17:15], n51_g_pick_mag[44:42], n51_g_pick_mag[14:12],
      n51_g_pick_mag[44:42], n51_g_pick_mag[11:9], n51_g_pick_mag[44:42], n51_g_pick_mag[8:6],
      n51_g_pick_mag[44:42], n51_g_pick_mag[5:3], n51_g_pick_mag[44:42], n51_g_pick_mag[2:0],
      n51_g_pick_mag[41:36], n51_g_pick_mag[41:39], n51_g_pick_mag[35:33], n51_g_pick_mag[41:39],
      n51_g_pick_mag[32:30], n51_g_pick_mag[41:39], n51_g_pick_mag[29:27], n51_g_pick_mag[41:39],
      n51_g_pick_mag[26:24], n51_g_pick_mag[41:39], n51_g_pick_mag[23:21], n51_g_pick_mag[41:39],
      n51_g_pick_mag[20:18], n51_g_pick_mag[41:39], n51_g_pick_mag[17:15], n51_g_pick_mag[41:39],
      n51_g_pick_mag[14:12], n51_g_pick_mag[41:39], n51_g_pick_mag[11:9], n51_g_pick_mag[41:39],
      n51_g_pick_mag[8:6], n51_g_pick_mag[41:39], n51_g_pick_mag[5:3], n51_g_pick_mag[41:39],
      n51_g_pick_mag[2:0], n51_g_pick_mag[38:33], n51_g_pick_mag[38:36], n51_g_pick_mag[32:30],
      n51_g_pick_mag[38:36], n51_g_pick_mag[29:27], n51_g_pick_mag[38:36], n51_g_pick_mag[26:24],
      n51_g_pick_mag[38:36], n51_g_pick_mag[23:21], n51_g_pick_mag[38:36], n51_g_pick_mag[20:18],
      n51_g_pick_mag[38:36], n51_g_pick_mag[17:15], n51_g_pick_mag[38:36], n51_g_pick_mag[14:12],
      n51_g_pick_mag[38:36], n51_g_pick_mag[11:9], n51_g_pick_mag[38:36], n51_g_pick_mag[8:6],
      n51_g_pick_mag[38:36], n51_g_pick_mag[5:3], n51_g_pick_mag[38:36], n51_g_pick_mag[2:0],
      n51_g_pick_mag[35:30], n51_g_pick_mag[35:33], n51_g_pick_mag[29:27], n51_g_pick_mag[35:33],
      n51_g_pick_mag[26:24], n51_g_pick_mag[35:33], n51_g_pick_mag[23:21], n51_g_pick_mag[35:33],
      n51_g_pick_mag[20:18], n51_g_pick_mag[35:33], n51_g_pick_mag[17:15], n51_g_pick_mag[35:33],
      n51_g_pick_mag[14:12], n51_g_pick_mag[35:33], n51_g_pick_mag[11:9], n51_g_pick_mag[35:33],
      n51_g_pick_mag[8:6], n51_g_pick_mag[35:33], n51_g_pick_mag[5:3], n51_g_pick_mag[35:33],
      n51_g_pick_mag[2:0], n51_g_pick_mag[32:27], n51_g_pick_mag[32:30], n51_g_pick_mag[26:24],
      n51_g_pick_mag[32:30], n51_g_pick_mag[23:21], n51_g_pick_mag[32:30], n51_g_pick_mag[20:18],
      n51_g_pick_mag[32:30], n51_g_pick_mag[17:15], n51_g_pick_mag[32:30], n51_g_pick_mag[14:12],
      n51_g_pick_mag[32:30], n51_g_pick_mag[11:9], n51_g_pick_mag[32:30], n51_g_pick_mag[8:6],
      n51_g_pick_mag[32:30], n51_g_pick_mag[5:3], n51_g_pick_mag[32:30], n51_g_pick_mag[2:0],
      n51_g_pick_mag[29:24], n51_g_pick_mag[29:27], n51_g_pick_mag[23:21], n51_g_pick_mag[29:27],
      n51_g_pick_mag[20:18], n51_g_pick_mag[29:27], n51_g_pick_mag[17:15], n51_g_pick_mag[29:27],
      n51_g_pick_mag[14:12], n51_g_pick_mag[29:27], n51_g_pick_mag[11:9], n51_g_pick_mag[29:27],
      n51_g_pick_mag[8:6], n51_g_pick_mag[29:27], n51_g_pick_mag[5:3], n51_g_pick_mag[29:27],
      n51_g_pick_mag[2:0], n51_g_pick_mag[26:21], n51_g_pick_mag[26:24], n51_g_pick_mag[20:18],
      n51_g_pick_mag[26:24], n51_g_pick_mag[17:15], n51_g_pick_mag[26:24], n51_g_pick_mag[14:12],
      n51_g_pick_mag[26:24], n51_g_pick_mag[11:9], n51_g_pick_mag[26:24], n51_g_pick_mag[8:6],
      n51_g_pick_mag[26:24], n51_g_pick_mag[5:3], n51_g_pick_mag[26:24], n51_g_pick_mag[2:0],
      n51_g_pick_mag[23:18], n51_g_pick_mag[23:21], n51_g_pick_mag[17:15], n51_g_pick_mag[23:21],
      n51_g_pick_mag[14:12], n51_g_pick_mag[23:21], n51_g_pick_mag[11:9], n51_g_pick_mag[23:21],
      n51_g_pick_mag[8:6], n51_g_pick_mag[23:21], n51_g_pick_mag[5:3], n51_g_pick_mag[23:21],
      n51_g_pick_mag[2:0], n51_g_pick_mag[20:15], n51_g_pick_mag[20:18], n51_g_pick_mag[14:12],
      n51_g_pick_mag[20:18], n51_g_pick_mag[11:9], n51_g_pick_mag[20:18], n51_g_pick_mag[8:6],
      n51_g_pick_mag[20:18], n51_g_pick_mag[5:3], n51_g_pick_mag[20:18], n51_g_pick_mag[2:0],
      n51_g_pick_mag[17:12], n51_g_pick_mag[17:15], n51_g_pick_mag[11:9], n51_g_pick_mag[17:15],
      n51_g_pick_mag[8:6], n51_g_pick_mag[17:15], n51_g_pick_mag[5:3], n51_g_pick_mag[17:15],
      n51_g_pick_mag[2:0], n51_g_pick_mag[14:9], n51_g_pick_mag[14:12], n51_g_pick_mag[8:6],
      n51_g_pick_mag[14:12], n51_g_pick_mag[5:3], n51_g_pick_mag[14:12], n51_g_pick_mag[2:0],
      n51_g_pick_mag[11:6], n51_g_pick_mag[11:9], n51_g_pick_mag[5:3], n51_g_pick_mag[11:9],
      n51_g_pick_mag[2:0], n51_g_pick_mag[8:3], n51_g_pick_mag[8:6], n51_g_pick_mag[2:0],
      n51_g_pick_mag[5:0]}),
    .wins(n103_spc_order_wins));
  wire [0:0] n103_spc_parity_4_y;
  p1024_opt_xor #(.LANES(1)) n103_spc_parity_4 (
    .a(n103_spc_parity_3_y[0]), .b(n103_spc_parity_3_y[1]),
    .y(n103_spc_parity_4_y));
  wire [63:0] n103_spc_all_y;
  p1024_opt_all #(.LANES(64)) n103_spc_all (
    .four({n103_spc_order_wins[235], n103_spc_order_wins[239], n103_spc_order_wins[237], n103_spc_order_wins[235],
      n103_spc_order_wins[233], n103_spc_order_wins[231], n103_spc_order_wins[229], n103_spc_order_wins[227],
      n103_spc_order_wins[225], n103_spc_order_wins[223], n103_spc_order_wins[221], n103_spc_order_wins[219],
      n103_spc_order_wins[217], n103_spc_order_wins[215], n103_spc_order_wins[213], n103_spc_order_wins[211],
      n103_spc_order_wins[207], n103_spc_order_wins[238], n103_spc_order_wins[209], n103_spc_order_wins[207],
      n103_spc_order_wins[205], n103_spc_order_wins[203], n103_spc_order_wins[201], n103_spc_order_wins[199],
      n103_spc_order_wins[197], n103_spc_order_wins[195], n103_spc_order_wins[193], n103_spc_order_wins[191],
      n103_spc_order_wins[189], n103_spc_order_wins[187], n103_spc_order_wins[185], n103_spc_order_wins[183],
      n103_spc_order_wins[181], n103_spc_order_wins[236], n103_spc_order_wins[208], n103_spc_order_wins[181],
      n103_spc_order_wins[179], n103_spc_order_wins[177], n103_spc_order_wins[175], n103_spc_order_wins[173],
      n103_spc_order_wins[171], n103_spc_order_wins[169], n103_spc_order_wins[167], n103_spc_order_wins[165],
      n103_spc_order_wins[163], n103_spc_order_wins[161], n103_spc_order_wins[159], n103_spc_order_wins[157],
      n103_spc_order_wins[180], n103_spc_order_wins[234], n103_spc_order_wins[206], n103_spc_order_wins[180],
      n103_spc_order_wins[155], n103_spc_order_wins[153], n103_spc_order_wins[151], n103_spc_order_wins[149],
      n103_spc_order_wins[147], n103_spc_order_wins[145], n103_spc_order_wins[143], n103_spc_order_wins[141],
      n103_spc_order_wins[139], n103_spc_order_wins[137], n103_spc_order_wins[135], n103_spc_order_wins[133],
      n103_spc_order_wins[178], n103_spc_order_wins[232], n103_spc_order_wins[204], n103_spc_order_wins[178],
      n103_spc_order_wins[154], n103_spc_order_wins[131], n103_spc_order_wins[129], n103_spc_order_wins[127],
      n103_spc_order_wins[125], n103_spc_order_wins[123], n103_spc_order_wins[121], n103_spc_order_wins[119],
      n103_spc_order_wins[117], n103_spc_order_wins[115], n103_spc_order_wins[113], n103_spc_order_wins[111],
      n103_spc_order_wins[176], n103_spc_order_wins[230], n103_spc_order_wins[202], n103_spc_order_wins[176],
      n103_spc_order_wins[152], n103_spc_order_wins[130], n103_spc_order_wins[109], n103_spc_order_wins[107],
      n103_spc_order_wins[105], n103_spc_order_wins[103], n103_spc_order_wins[101], n103_spc_order_wins[99],
      n103_spc_order_wins[97], n103_spc_order_wins[95], n103_spc_order_wins[93], n103_spc_order_wins[91],
      n103_spc_order_wins[174], n103_spc_order_wins[228], n103_spc_order_wins[200], n103_spc_order_wins[174],
      n103_spc_order_wins[150], n103_spc_order_wins[128], n103_spc_order_wins[108], n103_spc_order_wins[89],
      n103_spc_order_wins[87], n103_spc_order_wins[85], n103_spc_order_wins[83], n103_spc_order_wins[81],
      n103_spc_order_wins[79], n103_spc_order_wins[77], n103_spc_order_wins[75], n103_spc_order_wins[73],
      n103_spc_order_wins[172], n103_spc_order_wins[226], n103_spc_order_wins[198], n103_spc_order_wins[172],
      n103_spc_order_wins[148], n103_spc_order_wins[126], n103_spc_order_wins[106], n103_spc_order_wins[88],
      n103_spc_order_wins[71], n103_spc_order_wins[69], n103_spc_order_wins[67], n103_spc_order_wins[65],
      n103_spc_order_wins[63], n103_spc_order_wins[61], n103_spc_order_wins[59], n103_spc_order_wins[57],
      n103_spc_order_wins[170], n103_spc_order_wins[224], n103_spc_order_wins[196], n103_spc_order_wins[170],
      n103_spc_order_wins[146], n103_spc_order_wins[124], n103_spc_order_wins[104], n103_spc_order_wins[86],
      n103_spc_order_wins[70], n103_spc_order_wins[55], n103_spc_order_wins[53], n103_spc_order_wins[51],
      n103_spc_order_wins[49], n103_spc_order_wins[47], n103_spc_order_wins[45], n103_spc_order_wins[43],
      n103_spc_order_wins[168], n103_spc_order_wins[222], n103_spc_order_wins[194], n103_spc_order_wins[168],
      n103_spc_order_wins[144], n103_spc_order_wins[122], n103_spc_order_wins[102], n103_spc_order_wins[84],
      n103_spc_order_wins[68], n103_spc_order_wins[54], n103_spc_order_wins[41], n103_spc_order_wins[39],
      n103_spc_order_wins[37], n103_spc_order_wins[35], n103_spc_order_wins[33], n103_spc_order_wins[31],
      n103_spc_order_wins[166], n103_spc_order_wins[220], n103_spc_order_wins[192], n103_spc_order_wins[166],
      n103_spc_order_wins[142], n103_spc_order_wins[120], n103_spc_order_wins[100], n103_spc_order_wins[82],
      n103_spc_order_wins[66], n103_spc_order_wins[52], n103_spc_order_wins[40], n103_spc_order_wins[29],
      n103_spc_order_wins[27], n103_spc_order_wins[25], n103_spc_order_wins[23], n103_spc_order_wins[21],
      n103_spc_order_wins[164], n103_spc_order_wins[218], n103_spc_order_wins[190], n103_spc_order_wins[164],
      n103_spc_order_wins[140], n103_spc_order_wins[118], n103_spc_order_wins[98], n103_spc_order_wins[80],
      n103_spc_order_wins[64], n103_spc_order_wins[50], n103_spc_order_wins[38], n103_spc_order_wins[28],
      n103_spc_order_wins[19], n103_spc_order_wins[17], n103_spc_order_wins[15], n103_spc_order_wins[13],
      n103_spc_order_wins[162], n103_spc_order_wins[216], n103_spc_order_wins[188], n103_spc_order_wins[162],
      n103_spc_order_wins[138], n103_spc_order_wins[116], n103_spc_order_wins[96], n103_spc_order_wins[78],
      n103_spc_order_wins[62], n103_spc_order_wins[48], n103_spc_order_wins[36], n103_spc_order_wins[26],
      n103_spc_order_wins[18], n103_spc_order_wins[11], n103_spc_order_wins[9], n103_spc_order_wins[7],
      n103_spc_order_wins[160], n103_spc_order_wins[214], n103_spc_order_wins[186], n103_spc_order_wins[160],
      n103_spc_order_wins[136], n103_spc_order_wins[114], n103_spc_order_wins[94], n103_spc_order_wins[76],
      n103_spc_order_wins[60], n103_spc_order_wins[46], n103_spc_order_wins[34], n103_spc_order_wins[24],
      n103_spc_order_wins[16], n103_spc_order_wins[10], n103_spc_order_wins[5], n103_spc_order_wins[3],
      n103_spc_order_wins[158], n103_spc_order_wins[212], n103_spc_order_wins[184], n103_spc_order_wins[158],
      n103_spc_order_wins[134], n103_spc_order_wins[112], n103_spc_order_wins[92], n103_spc_order_wins[74],
      n103_spc_order_wins[58], n103_spc_order_wins[44], n103_spc_order_wins[32], n103_spc_order_wins[22],
      n103_spc_order_wins[14], n103_spc_order_wins[8], n103_spc_order_wins[4], n103_spc_order_wins[1],
      n103_spc_order_wins[156], n103_spc_order_wins[210], n103_spc_order_wins[182], n103_spc_order_wins[156],
      n103_spc_order_wins[132], n103_spc_order_wins[110], n103_spc_order_wins[90], n103_spc_order_wins[72],
      n103_spc_order_wins[56], n103_spc_order_wins[42], n103_spc_order_wins[30], n103_spc_order_wins[20],
      n103_spc_order_wins[12], n103_spc_order_wins[6], n103_spc_order_wins[2], n103_spc_order_wins[0]}),
    .y(n103_spc_all_y));
  wire [0:0] n24_encode_y;
  p1024_opt_xor #(.LANES(1)) n24_encode (
    .a(n24_information_y_c20[4]), .b(n24_information_y_c20[6]),
    .y(n24_encode_y));
  wire [15:0] n103_spc_all_2_y;
  p1024_opt_all #(.LANES(16)) n103_spc_all_2 (
    .four(n103_spc_all_y),
    .y(n103_spc_all_2_y));
  wire [0:0] n24_encode_2_y;
  p1024_opt_xor #(.LANES(1)) n24_encode_2 (
    .a(n24_encode_y), .b(n24_information_y_c20[5]),
    .y(n24_encode_2_y));
  wire [15:0] n103_spc_all_3_y;
  p1024_opt_all #(.LANES(16)) n103_spc_all_3 (
    .four({n103_spc_parity_4_y, n103_spc_all_2_y[15], n103_spc_parity_4_y, n103_spc_all_2_y[15],
      n103_spc_parity_4_y, n103_spc_all_2_y[14], n103_spc_parity_4_y, n103_spc_all_2_y[14],
      n103_spc_parity_4_y, n103_spc_all_2_y[13], n103_spc_parity_4_y, n103_spc_all_2_y[13],
      n103_spc_parity_4_y, n103_spc_all_2_y[12], n103_spc_parity_4_y, n103_spc_all_2_y[12],
      n103_spc_parity_4_y, n103_spc_all_2_y[11], n103_spc_parity_4_y, n103_spc_all_2_y[11],
      n103_spc_parity_4_y, n103_spc_all_2_y[10], n103_spc_parity_4_y, n103_spc_all_2_y[10],
      n103_spc_parity_4_y, n103_spc_all_2_y[9], n103_spc_parity_4_y, n103_spc_all_2_y[9],
      n103_spc_parity_4_y, n103_spc_all_2_y[8], n103_spc_parity_4_y, n103_spc_all_2_y[8],
      n103_spc_parity_4_y, n103_spc_all_2_y[7], n103_spc_parity_4_y, n103_spc_all_2_y[7],
      n103_spc_parity_4_y, n103_spc_all_2_y[6], n103_spc_parity_4_y, n103_spc_all_2_y[6],
      n103_spc_parity_4_y, n103_spc_all_2_y[5], n103_spc_parity_4_y, n103_spc_all_2_y[5],
      n103_spc_parity_4_y, n103_spc_all_2_y[4], n103_spc_parity_4_y, n103_spc_all_2_y[4],
      n103_spc_parity_4_y, n103_spc_all_2_y[3], n103_spc_parity_4_y, n103_spc_all_2_y[3],
      n103_spc_parity_4_y, n103_spc_all_2_y[2], n103_spc_parity_4_y, n103_spc_all_2_y[2],
      n103_spc_parity_4_y, n103_spc_all_2_y[1], n103_spc_parity_4_y, n103_spc_all_2_y[1],
      n103_spc_parity_4_y, n103_spc_all_2_y[0], n103_spc_parity_4_y, n103_spc_all_2_y[0]}),
    .y(n103_spc_all_3_y));
  wire [15:0] n103_spc_y;
  p1024_opt_xor #(.LANES(16)) n103_spc (
    .a(n51_g_pick_sign), .b(n103_spc_all_3_y),
    .y(n103_spc_y));
  wire [3:0] n50_encode_y;
  p1024_opt_xor #(.LANES(4)) n50_encode (
    .a({4{n50_information_y_c20[2]}}), .b(n50_information_y_c20[6:3]),
    .y(n50_encode_y));
  wire [3:0] n24_encode_3_y;
  p1024_opt_xor #(.LANES(4)) n24_encode_3 (
    .a({4{n24_information_y_c20[3]}}), .b({n24_encode_2_y, n24_information_y_c20[6:4]}),
    .y(n24_encode_3_y));

  // ---- Cycle 21 ----
  wire [511:0] n1_g_sign_c21;
  p1024_opt_delay #(.WIDTH(512), .DEPTH(5)) n1_g_sign_c21_delay (
    .clk(clk), .d(n1_g_sign_c16),
    .q(n1_g_sign_c21));
  wire [1535:0] n1_down_y_c21;
  p1024_opt_delay #(.WIDTH(1536), .DEPTH(5)) n1_down_y_c21_delay (
    .clk(clk), .d(n1_down_y_c16),
    .q(n1_down_y_c21));
  wire [7:0] n205_spc_y_c21;
  p1024_opt_delay #(.WIDTH(8), .DEPTH(1)) n205_spc_y_c21_delay (
    .clk(clk), .d(n205_spc_y),
    .q(n205_spc_y_c21));
  wire [7:0] n102_h_y_c21;
  p1024_opt_delay #(.WIDTH(8), .DEPTH(1)) n102_h_y_c21_delay (
    .clk(clk), .d(n102_h_y),
    .q(n102_h_y_c21));
  wire [15:0] n103_spc_y_c21;
  p1024_opt_delay #(.WIDTH(16), .DEPTH(1)) n103_spc_y_c21_delay (
    .clk(clk), .d(n103_spc_y),
    .q(n103_spc_y_c21));
  wire [6:0] n50_information_y_c21;
  p1024_opt_delay #(.WIDTH(7), .DEPTH(1)) n50_information_y_c21_delay (
    .clk(clk), .d(n50_information_y_c20),
    .q(n50_information_y_c21));
  wire [3:0] n50_encode_y_c21;
  p1024_opt_delay #(.WIDTH(4), .DEPTH(1)) n50_encode_y_c21_delay (
    .clk(clk), .d(n50_encode_y),
    .q(n50_encode_y_c21));
  wire [6:0] n24_information_y_c21;
  p1024_opt_delay #(.WIDTH(7), .DEPTH(1)) n24_information_y_c21_delay (
    .clk(clk), .d(n24_information_y_c20),
    .q(n24_information_y_c21));
  wire [0:0] n24_encode_2_y_c21;
  p1024_opt_delay #(.WIDTH(1), .DEPTH(1)) n24_encode_2_y_c21_delay (
    .clk(clk), .d(n24_encode_2_y),
    .q(n24_encode_2_y_c21));
  wire [3:0] n24_encode_3_y_c21;
  p1024_opt_delay #(.WIDTH(4), .DEPTH(1)) n24_encode_3_y_c21_delay (
    .clk(clk), .d(n24_encode_3_y),
    .q(n24_encode_3_y_c21));
  wire [7:0] n50_encode_2_y;
  p1024_opt_xor #(.LANES(8)) n50_encode_2 (
    .a({8{n50_information_y_c21[1]}}), .b({n50_information_y_c21[6:3], n50_encode_y_c21}),
    .y(n50_encode_2_y));
  wire [7:0] n24_encode_4_y;
  p1024_opt_xor #(.LANES(8)) n24_encode_4 (
    .a({8{n24_information_y_c21[2]}}), .b({n24_encode_2_y_c21, n24_information_y_c21[6:4], n24_encode_3_y_c21}),
    .y(n24_encode_4_y));
  wire [15:0] n51_h_y;
  p1024_opt_xor #(.LANES(16)) n51_h (
    .a({n205_spc_y_c21, n102_h_y_c21}), .b(n103_spc_y_c21),
    .y(n51_h_y));
  wire [15:0] n50_encode_3_y;
  p1024_opt_xor #(.LANES(16)) n50_encode_3 (
    .a({16{n50_information_y_c21[0]}}), .b({n50_information_y_c21[6:3], n50_encode_y_c21, n50_encode_2_y}),
    .y(n50_encode_3_y));
  wire [15:0] n24_encode_5_y;
  p1024_opt_xor #(.LANES(16)) n24_encode_5 (
    .a({16{n24_information_y_c21[1]}}), .b({n24_encode_2_y_c21, n24_information_y_c21[6:4], n24_encode_3_y_c21, n24_encode_4_y}),
    .y(n24_encode_5_y));
  wire [31:0] n25_h_y;
  p1024_opt_xor #(.LANES(32)) n25_h (
    .a({n50_information_y_c21[6:3], n50_encode_y_c21, n50_encode_2_y, n50_encode_3_y}), .b({n103_spc_y_c21, n51_h_y}),
    .y(n25_h_y));
  wire [14:0] n12_reduce_10_y;
  p1024_opt_xor #(.LANES(15)) n12_reduce_10 (
    .a(n51_h_y[14:0]), .b(n103_spc_y_c21[14:0]),
    .y(n12_reduce_10_y));
  wire [31:0] n24_encode_6_y;
  p1024_opt_xor #(.LANES(32)) n24_encode_6 (
    .a({32{n24_information_y_c21[0]}}), .b({n24_encode_2_y_c21, n24_information_y_c21[6:4], n24_encode_3_y_c21, n24_encode_4_y,
      n24_encode_5_y}),
    .y(n24_encode_6_y));
  wire [255:0] n6_recompute_sign;
  wire [767:0] n6_recompute_mag;
  p1024_opt_f #(.LANES(256), .MAG(3)) n6_recompute (
    .a_sign(n1_g_sign_c21[255:0]), .a_mag(n1_down_y_c21[767:0]),
    .b_sign(n1_g_sign_c21[511:256]), .b_mag(n1_down_y_c21[1535:768]),
    .sign(n6_recompute_sign), .mag(n6_recompute_mag));
  wire [2:0] n12_reduce_11_y;
  p1024_opt_xor #(.LANES(3)) n12_reduce_11 (
    .a(n12_reduce_10_y[2:0]), .b(n12_reduce_10_y[10:8]),
    .y(n12_reduce_11_y));
  wire [63:0] n12_h_y;
  p1024_opt_xor #(.LANES(64)) n12_h (
    .a({n24_encode_2_y_c21, n24_information_y_c21[6:4], n24_encode_3_y_c21, n24_encode_4_y,
      n24_encode_5_y, n24_encode_6_y}), .b({n103_spc_y_c21, n51_h_y, n25_h_y}),
    .y(n12_h_y));
  wire [31:0] n12_reduce_6_y;
  p1024_opt_xor #(.LANES(32)) n12_reduce_6 (
    .a(n25_h_y), .b({n103_spc_y_c21, n51_h_y}),
    .y(n12_reduce_6_y));
  wire [0:0] n12_reduce_7_y;
  p1024_opt_xor #(.LANES(1)) n12_reduce_7 (
    .a(n12_reduce_6_y[0]), .b(n12_reduce_6_y[16]),
    .y(n12_reduce_7_y));
  wire [0:0] n12_reduce_8_y;
  p1024_opt_xor #(.LANES(1)) n12_reduce_8 (
    .a(n12_reduce_6_y[16]), .b(n12_reduce_6_y[24]),
    .y(n12_reduce_8_y));
  wire [0:0] n12_reduce_9_y;
  p1024_opt_xor #(.LANES(1)) n12_reduce_9 (
    .a(n12_reduce_6_y[24]), .b(n12_reduce_6_y[28]),
    .y(n12_reduce_9_y));
  wire [62:0] n12_reduce_y;
  p1024_opt_xor #(.LANES(63)) n12_reduce (
    .a(n12_h_y[62:0]), .b({n103_spc_y_c21[14:0], n51_h_y, n25_h_y}),
    .y(n12_reduce_y));
  wire [0:0] n12_reduce_2_y;
  p1024_opt_xor #(.LANES(1)) n12_reduce_2 (
    .a(n12_reduce_y[0]), .b(n12_reduce_y[32]),
    .y(n12_reduce_2_y));
  wire [0:0] n12_reduce_3_y;
  p1024_opt_xor #(.LANES(1)) n12_reduce_3 (
    .a(n12_reduce_y[32]), .b(n12_reduce_y[48]),
    .y(n12_reduce_3_y));
  wire [0:0] n12_reduce_4_y;
  p1024_opt_xor #(.LANES(1)) n12_reduce_4 (
    .a(n12_reduce_y[48]), .b(n12_reduce_y[56]),
    .y(n12_reduce_4_y));
  wire [0:0] n12_reduce_5_y;
  p1024_opt_xor #(.LANES(1)) n12_reduce_5 (
    .a(n12_reduce_y[56]), .b(n12_reduce_y[60]),
    .y(n12_reduce_5_y));
  wire [38:0] n12_information_y = {n103_spc_y_c21[14:0], n12_reduce_10_y[14:8], n12_reduce_11_y, n12_reduce_6_y[31:28],
      n12_reduce_9_y, n12_reduce_8_y, n12_reduce_7_y, n12_reduce_y[62:60],
      n12_reduce_5_y, n12_reduce_4_y, n12_reduce_3_y, n12_reduce_2_y};
  wire [127:0] n6_g_sign;
  wire [511:0] n6_g_mag;
  p1024_opt_g #(.LANES(128), .MAG(3), .SUM(4)) n6_g (
    .a_sign(n6_recompute_sign[127:0]), .a_mag(n6_recompute_mag[383:0]),
    .b_sign(n6_recompute_sign[255:128]), .b_mag(n6_recompute_mag[767:384]),
    .beta({n103_spc_y_c21, n51_h_y, n25_h_y, n12_h_y}),
    .sign(n6_g_sign), .mag(n6_g_mag));
  wire [383:0] n13_narrow_y;
  p1024_opt_narrow #(.LANES(128), .NODE(13), .IN(4), .OUT(3)) n13_narrow (
    .a(n6_g_mag),
    .y(n13_narrow_y));
  wire [63:0] n13_f_sign;
  wire [255:0] n13_f_mag;
  p1024_opt_f #(.LANES(64), .MAG(4)) n13_f (
    .a_sign(n6_g_sign[63:0]), .a_mag(n6_g_mag[255:0]),
    .b_sign(n6_g_sign[127:64]), .b_mag(n6_g_mag[511:256]),
    .sign(n13_f_sign), .mag(n13_f_mag));
  wire [31:0] n26_f_sign;
  wire [127:0] n26_f_mag;
  p1024_opt_f #(.LANES(32), .MAG(4)) n26_f (
    .a_sign(n13_f_sign[31:0]), .a_mag(n13_f_mag[127:0]),
    .b_sign(n13_f_sign[63:32]), .b_mag(n13_f_mag[255:128]),
    .sign(n26_f_sign), .mag(n26_f_mag));
  wire [63:0] n52_narrow_y;
  p1024_opt_narrow #(.LANES(32), .NODE(52), .IN(4), .OUT(2)) n52_narrow (
    .a(n26_f_mag),
    .y(n52_narrow_y));
  wire [15:0] n52_f_sign;
  wire [63:0] n52_f_mag;
  p1024_opt_f #(.LANES(16), .MAG(4)) n52_f (
    .a_sign(n26_f_sign[15:0]), .a_mag(n26_f_mag[63:0]),
    .b_sign(n26_f_sign[31:16]), .b_mag(n26_f_mag[127:64]),
    .sign(n52_f_sign), .mag(n52_f_mag));
  wire [7:0] n104_g0_sign;
  wire [31:0] n104_g0_mag;
  p1024_opt_g0 #(.LANES(8), .MAG(4), .SUM(4)) n104_g0 (
    .a_sign(n52_f_sign[7:0]), .a_mag(n52_f_mag[31:0]),
    .b_sign(n52_f_sign[15:8]), .b_mag(n52_f_mag[63:32]),
    .sign(n104_g0_sign), .mag(n104_g0_mag));
  wire [23:0] n209_up_y;
  p1024_opt_up #(.LANES(8), .NODE(209), .IN(4), .OUT(3)) n209_up (
    .a(n104_g0_mag),
    .y(n209_up_y));

  // ---- Cycle 22 ----
  wire [31:0] n26_f_sign_c22;
  p1024_opt_delay #(.WIDTH(32), .DEPTH(1)) n26_f_sign_c22_delay (
    .clk(clk), .d(n26_f_sign),
    .q(n26_f_sign_c22));
  wire [63:0] n52_narrow_y_c22;
  p1024_opt_delay #(.WIDTH(64), .DEPTH(1)) n52_narrow_y_c22_delay (
    .clk(clk), .d(n52_narrow_y),
    .q(n52_narrow_y_c22));
  wire [7:0] n104_g0_sign_c22;
  p1024_opt_delay #(.WIDTH(8), .DEPTH(1)) n104_g0_sign_c22_delay (
    .clk(clk), .d(n104_g0_sign),
    .q(n104_g0_sign_c22));
  wire [23:0] n209_up_y_c22;
  p1024_opt_delay #(.WIDTH(24), .DEPTH(1)) n209_up_y_c22_delay (
    .clk(clk), .d(n209_up_y),
    .q(n209_up_y_c22));
  wire [95:0] n52_up_y;
  p1024_opt_up #(.LANES(32), .NODE(52), .IN(2), .OUT(3)) n52_up (
    .a(n52_narrow_y_c22),
    .y(n52_up_y));
  wire [3:0] n209_g0_sign;
  wire [15:0] n209_g0_mag;
  p1024_opt_g0 #(.LANES(4), .MAG(3), .SUM(4)) n209_g0 (
    .a_sign(n104_g0_sign_c22[3:0]), .a_mag(n209_up_y_c22[11:0]),
    .b_sign(n104_g0_sign_c22[7:4]), .b_mag(n209_up_y_c22[23:12]),
    .sign(n209_g0_sign), .mag(n209_g0_mag));
  wire [1:0] n419_h1_g_sign;
  p1024_opt_g0_sign #(.LANES(2), .MAG(4)) n419_h1_g (
    .a_sign(n209_g0_sign[1:0]), .a_mag(n209_g0_mag[7:0]),
    .b_sign(n209_g0_sign[3:2]), .b_mag(n209_g0_mag[15:8]),
    .sign(n419_h1_g_sign));
  wire [15:0] n52_g_ahead_unlike;
  wire [15:0] n52_g_ahead_total_sign;
  wire [15:0] n52_g_ahead_distance_sign;
  wire [63:0] n52_g_ahead_total;
  wire [63:0] n52_g_ahead_distance;
  p1024_opt_g_ahead #(.LANES(16), .MAG(3), .SUM(4)) n52_g_ahead (
    .a_sign(n26_f_sign_c22[15:0]), .a_mag(n52_up_y[47:0]),
    .b_sign(n26_f_sign_c22[31:16]), .b_mag(n52_up_y[95:48]),
    .unlike(n52_g_ahead_unlike), .total_sign(n52_g_ahead_total_sign), .distance_sign(n52_g_ahead_distance_sign), .total(n52_g_ahead_total), .distance(n52_g_ahead_distance));
  wire [15:0] n52_g_pick_sign;
  wire [63:0] n52_g_pick_mag;
  p1024_opt_g_pick #(.LANES(16), .MAG(4)) n52_g_pick (
    .unlike(n52_g_ahead_unlike), .total_sign(n52_g_ahead_total_sign),
    .distance_sign(n52_g_ahead_distance_sign), .total(n52_g_ahead_total),
    .distance(n52_g_ahead_distance), .beta({8{n419_h1_g_sign}}),
    .sign(n52_g_pick_sign), .mag(n52_g_pick_mag));
  wire [7:0] n105_f_sign;
  wire [31:0] n105_f_mag;
  p1024_opt_f #(.LANES(8), .MAG(4)) n105_f (
    .a_sign(n52_g_pick_sign[7:0]), .a_mag(n52_g_pick_mag[31:0]),
    .b_sign(n52_g_pick_sign[15:8]), .b_mag(n52_g_pick_mag[63:32]),
    .sign(n105_f_sign), .mag(n105_f_mag));
  wire [23:0] n210_up_y;
  p1024_opt_up #(.LANES(8), .NODE(210), .IN(4), .OUT(3)) n210_up (
    .a(n105_f_mag),
    .y(n210_up_y));
  wire [3:0] n210_f_sign;
  wire [15:0] n210_f_mag;
  p1024_opt_f #(.LANES(4), .MAG(4)) n210_f (
    .a_sign(n105_f_sign[3:0]), .a_mag(n105_f_mag[15:0]),
    .b_sign(n105_f_sign[7:4]), .b_mag(n105_f_mag[31:16]),
    .sign(n210_f_sign), .mag(n210_f_mag));
  wire [11:0] n420_up_y;
  p1024_opt_up #(.LANES(4), .NODE(420), .IN(4), .OUT(3)) n420_up (
    .a(n210_f_mag),
    .y(n420_up_y));
  wire [3:0] n210_g_ahead_unlike;
  wire [3:0] n210_g_ahead_total_sign;
  wire [3:0] n210_g_ahead_distance_sign;
  wire [15:0] n210_g_ahead_total;
  wire [15:0] n210_g_ahead_distance;
  p1024_opt_g_ahead #(.LANES(4), .MAG(3), .SUM(4)) n210_g_ahead (
    .a_sign(n105_f_sign[3:0]), .a_mag(n210_up_y[11:0]),
    .b_sign(n105_f_sign[7:4]), .b_mag(n210_up_y[23:12]),
    .unlike(n210_g_ahead_unlike), .total_sign(n210_g_ahead_total_sign), .distance_sign(n210_g_ahead_distance_sign), .total(n210_g_ahead_total), .distance(n210_g_ahead_distance));
  wire [3:0] n210_g_pick_sign;
  wire [15:0] n210_g_pick_mag;
  p1024_opt_g_pick #(.LANES(4), .MAG(4)) n210_g_pick (
    .unlike(n210_g_ahead_unlike), .total_sign(n210_g_ahead_total_sign),
    .distance_sign(n210_g_ahead_distance_sign), .total(n210_g_ahead_total),
    .distance(n210_g_ahead_distance), .beta(4'b0),
    .sign(n210_g_pick_sign), .mag(n210_g_pick_mag));
  wire [3:0] n210_g_pick_2_sign;
  wire [15:0] n210_g_pick_2_mag;
  p1024_opt_g_pick #(.LANES(4), .MAG(4)) n210_g_pick_2 (
    .unlike(n210_g_ahead_unlike), .total_sign(n210_g_ahead_distance_sign),
    .distance_sign(n210_g_ahead_total_sign), .total(n210_g_ahead_distance),
    .distance(n210_g_ahead_total), .beta(4'b0),
    .sign(n210_g_pick_2_sign), .mag(n210_g_pick_2_mag));
  wire [1:0] n421_spc_parity_y;
  p1024_opt_xor #(.LANES(2)) n421_spc_parity (
    .a(n210_g_pick_sign[1:0]), .b(n210_g_pick_sign[3:2]),
    .y(n421_spc_parity_y));
  wire [1:0] n421_spc_parity_3_y;
  p1024_opt_xor #(.LANES(2)) n421_spc_parity_3 (
    .a(n210_g_pick_2_sign[1:0]), .b(n210_g_pick_2_sign[3:2]),
    .y(n421_spc_parity_3_y));
  wire [9:0] n420_rep_add_sum;
  p1024_opt_rep_first #(.LANES(2), .MAG(3)) n420_rep_add (
    .a_sign(n210_f_sign[1:0]), .a_mag(n420_up_y[5:0]),
    .b_sign(n210_f_sign[3:2]), .b_mag(n420_up_y[11:6]),
    .sum(n420_rep_add_sum));
  wire [0:0] n421_spc_parity_2_y;
  p1024_opt_xor #(.LANES(1)) n421_spc_parity_2 (
    .a(n421_spc_parity_y[0]), .b(n421_spc_parity_y[1]),
    .y(n421_spc_parity_2_y));
  wire [0:0] n421_spc_parity_4_y;
  p1024_opt_xor #(.LANES(1)) n421_spc_parity_4 (
    .a(n421_spc_parity_3_y[0]), .b(n421_spc_parity_3_y[1]),
    .y(n421_spc_parity_4_y));
  wire [11:0] n421_spc_order_wins;
  p1024_opt_spc_order #(.LANES(6), .MAG(4)) n421_spc_order (
    .pair({n210_g_pick_mag[15:8], n210_g_pick_mag[15:12], n210_g_pick_mag[7:4], n210_g_pick_mag[15:12],
      n210_g_pick_mag[3:0], n210_g_pick_mag[11:4], n210_g_pick_mag[11:8], n210_g_pick_mag[3:0],
      n210_g_pick_mag[7:0]}),
    .wins(n421_spc_order_wins));
  wire [11:0] n421_spc_order_2_wins;
  p1024_opt_spc_order #(.LANES(6), .MAG(4)) n421_spc_order_2 (
    .pair({n210_g_pick_2_mag[15:8], n210_g_pick_2_mag[15:12], n210_g_pick_2_mag[7:4], n210_g_pick_2_mag[15:12],
      n210_g_pick_2_mag[3:0], n210_g_pick_2_mag[11:4], n210_g_pick_2_mag[11:8], n210_g_pick_2_mag[3:0],
      n210_g_pick_2_mag[7:0]}),
    .wins(n421_spc_order_2_wins));
  wire [0:0] n420_rep_sign;
  p1024_opt_rep_sign #(.LANES(1), .WIDTH(5)) n420_rep (
    .a(n420_rep_add_sum[4:0]), .b(n420_rep_add_sum[9:5]),
    .sign(n420_rep_sign));
  wire [3:0] n421_spc_all_y;
  p1024_opt_all #(.LANES(4)) n421_spc_all (
    .four({n421_spc_parity_2_y, n421_spc_order_wins[11], n421_spc_order_wins[9], n421_spc_order_wins[7],
      n421_spc_parity_2_y, n421_spc_order_wins[10], n421_spc_order_wins[5], n421_spc_order_wins[3],
      n421_spc_parity_2_y, n421_spc_order_wins[8], n421_spc_order_wins[4], n421_spc_order_wins[1],
      n421_spc_parity_2_y, n421_spc_order_wins[6], n421_spc_order_wins[2], n421_spc_order_wins[0]}),
    .y(n421_spc_all_y));
  wire [3:0] n421_spc_all_2_y;
  p1024_opt_all #(.LANES(4)) n421_spc_all_2 (
    .four({n421_spc_parity_4_y, n421_spc_order_2_wins[11], n421_spc_order_2_wins[9], n421_spc_order_2_wins[7],
      n421_spc_parity_4_y, n421_spc_order_2_wins[10], n421_spc_order_2_wins[5], n421_spc_order_2_wins[3],
      n421_spc_parity_4_y, n421_spc_order_2_wins[8], n421_spc_order_2_wins[4], n421_spc_order_2_wins[1],
      n421_spc_parity_4_y, n421_spc_order_2_wins[6], n421_spc_order_2_wins[2], n421_spc_order_2_wins[0]}),
    .y(n421_spc_all_2_y));
  wire [31:0] n105_up_y;
  p1024_opt_up #(.LANES(16), .NODE(105), .IN(4), .OUT(2)) n105_up (
    .a(n52_g_pick_mag),
    .y(n105_up_y));
  wire [3:0] n421_spc_y;
  p1024_opt_xor #(.LANES(4)) n421_spc (
    .a(n210_g_pick_sign), .b(n421_spc_all_y),
    .y(n421_spc_y));
  wire [3:0] n421_spc_2_y;
  p1024_opt_xor #(.LANES(4)) n421_spc_2 (
    .a(n210_g_pick_2_sign), .b(n421_spc_all_2_y),
    .y(n421_spc_2_y));
  wire [3:0] n421_select_y;
  p1024_opt_select #(.LANES(4)) n421_select (
    .a(n421_spc_y), .b(n421_spc_2_y), .second({4{n420_rep_sign}}),
    .y(n421_select_y));

  // ---- Cycle 23 ----
  wire [127:0] n6_g_sign_c23;
  p1024_opt_delay #(.WIDTH(128), .DEPTH(2)) n6_g_sign_c23_delay (
    .clk(clk), .d(n6_g_sign),
    .q(n6_g_sign_c23));
  wire [383:0] n13_narrow_y_c23;
  p1024_opt_delay #(.WIDTH(384), .DEPTH(2)) n13_narrow_y_c23_delay (
    .clk(clk), .d(n13_narrow_y),
    .q(n13_narrow_y_c23));
  wire [1:0] n419_h1_g_sign_c23;
  p1024_opt_delay #(.WIDTH(2), .DEPTH(1)) n419_h1_g_sign_c23_delay (
    .clk(clk), .d(n419_h1_g_sign),
    .q(n419_h1_g_sign_c23));
  wire [15:0] n52_g_pick_sign_c23;
  p1024_opt_delay #(.WIDTH(16), .DEPTH(1)) n52_g_pick_sign_c23_delay (
    .clk(clk), .d(n52_g_pick_sign),
    .q(n52_g_pick_sign_c23));
  wire [0:0] n420_rep_sign_c23;
  p1024_opt_delay #(.WIDTH(1), .DEPTH(1)) n420_rep_sign_c23_delay (
    .clk(clk), .d(n420_rep_sign),
    .q(n420_rep_sign_c23));
  wire [3:0] n421_select_y_c23;
  p1024_opt_delay #(.WIDTH(4), .DEPTH(1)) n421_select_y_c23_delay (
    .clk(clk), .d(n421_select_y),
    .q(n421_select_y_c23));
  wire [31:0] n105_up_y_c23;
  p1024_opt_delay #(.WIDTH(32), .DEPTH(1)) n105_up_y_c23_delay (
    .clk(clk), .d(n105_up_y),
    .q(n105_up_y_c23));
  wire [3:0] n210_h_y;
  p1024_opt_xor #(.LANES(4)) n210_h (
    .a({4{n420_rep_sign_c23}}), .b(n421_select_y_c23),
    .y(n210_h_y));
  wire [7:0] n105_g_ahead_unlike;
  wire [7:0] n105_g_ahead_total_sign;
  wire [7:0] n105_g_ahead_distance_sign;
  wire [23:0] n105_g_ahead_total;
  wire [23:0] n105_g_ahead_distance;
  p1024_opt_g_ahead #(.LANES(8), .MAG(2), .SUM(3)) n105_g_ahead (
    .a_sign(n52_g_pick_sign_c23[7:0]), .a_mag(n105_up_y_c23[15:0]),
    .b_sign(n52_g_pick_sign_c23[15:8]), .b_mag(n105_up_y_c23[31:16]),
    .unlike(n105_g_ahead_unlike), .total_sign(n105_g_ahead_total_sign), .distance_sign(n105_g_ahead_distance_sign), .total(n105_g_ahead_total), .distance(n105_g_ahead_distance));
  wire [31:0] n105_down_2_y;
  p1024_opt_down #(.LANES(8), .NODE(105), .IN(3), .OUT(4)) n105_down_2 (
    .a(n105_g_ahead_distance),
    .y(n105_down_2_y));
  wire [31:0] n105_down_y;
  p1024_opt_down #(.LANES(8), .NODE(105), .IN(3), .OUT(4)) n105_down (
    .a(n105_g_ahead_total),
    .y(n105_down_y));
  wire [7:0] n105_g_pick_sign;
  wire [31:0] n105_g_pick_mag;
  p1024_opt_g_pick #(.LANES(8), .MAG(4)) n105_g_pick (
    .unlike(n105_g_ahead_unlike), .total_sign(n105_g_ahead_total_sign),
    .distance_sign(n105_g_ahead_distance_sign), .total(n105_down_y),
    .distance(n105_down_2_y), .beta({n421_select_y_c23, n210_h_y}),
    .sign(n105_g_pick_sign), .mag(n105_g_pick_mag));
  wire [3:0] n211_spc_parity_y;
  p1024_opt_xor #(.LANES(4)) n211_spc_parity (
    .a(n105_g_pick_sign[3:0]), .b(n105_g_pick_sign[7:4]),
    .y(n211_spc_parity_y));
  wire [1:0] n211_spc_parity_2_y;
  p1024_opt_xor #(.LANES(2)) n211_spc_parity_2 (
    .a(n211_spc_parity_y[1:0]), .b(n211_spc_parity_y[3:2]),
    .y(n211_spc_parity_2_y));
  wire [55:0] n211_spc_order_wins;
  p1024_opt_spc_order #(.LANES(28), .MAG(4)) n211_spc_order (
    .pair({n105_g_pick_mag[31:24], n105_g_pick_mag[31:28], n105_g_pick_mag[23:20], n105_g_pick_mag[31:28],
      n105_g_pick_mag[19:16], n105_g_pick_mag[31:28], n105_g_pick_mag[15:12], n105_g_pick_mag[31:28],
      n105_g_pick_mag[11:8], n105_g_pick_mag[31:28], n105_g_pick_mag[7:4], n105_g_pick_mag[31:28],
      n105_g_pick_mag[3:0], n105_g_pick_mag[27:20], n105_g_pick_mag[27:24], n105_g_pick_mag[19:16],
      n105_g_pick_mag[27:24], n105_g_pick_mag[15:12], n105_g_pick_mag[27:24], n105_g_pick_mag[11:8],
      n105_g_pick_mag[27:24], n105_g_pick_mag[7:4], n105_g_pick_mag[27:24], n105_g_pick_mag[3:0],
      n105_g_pick_mag[23:16], n105_g_pick_mag[23:20], n105_g_pick_mag[15:12], n105_g_pick_mag[23:20],
      n105_g_pick_mag[11:8], n105_g_pick_mag[23:20], n105_g_pick_mag[7:4], n105_g_pick_mag[23:20],
      n105_g_pick_mag[3:0], n105_g_pick_mag[19:12], n105_g_pick_mag[19:16], n105_g_pick_mag[11:8],
      n105_g_pick_mag[19:16], n105_g_pick_mag[7:4], n105_g_pick_mag[19:16], n105_g_pick_mag[3:0],
      n105_g_pick_mag[15:8], n105_g_pick_mag[15:12], n105_g_pick_mag[7:4], n105_g_pick_mag[15:12],
      n105_g_pick_mag[3:0], n105_g_pick_mag[11:4], n105_g_pick_mag[11:8], n105_g_pick_mag[3:0],
      n105_g_pick_mag[7:0]}),
    .wins(n211_spc_order_wins));
  wire [0:0] n211_spc_parity_3_y;
  p1024_opt_xor #(.LANES(1)) n211_spc_parity_3 (
    .a(n211_spc_parity_2_y[0]), .b(n211_spc_parity_2_y[1]),
    .y(n211_spc_parity_3_y));
  wire [15:0] n211_spc_all_y;
  p1024_opt_all #(.LANES(16)) n211_spc_all (
    .four({n211_spc_order_wins[51], n211_spc_order_wins[55], n211_spc_order_wins[53], n211_spc_order_wins[51],
      n211_spc_order_wins[49], n211_spc_order_wins[47], n211_spc_order_wins[45], n211_spc_order_wins[43],
      n211_spc_order_wins[39], n211_spc_order_wins[54], n211_spc_order_wins[41], n211_spc_order_wins[39],
      n211_spc_order_wins[37], n211_spc_order_wins[35], n211_spc_order_wins[33], n211_spc_order_wins[31],
      n211_spc_order_wins[29], n211_spc_order_wins[52], n211_spc_order_wins[40], n211_spc_order_wins[29],
      n211_spc_order_wins[27], n211_spc_order_wins[25], n211_spc_order_wins[23], n211_spc_order_wins[21],
      n211_spc_order_wins[28], n211_spc_order_wins[50], n211_spc_order_wins[38], n211_spc_order_wins[28],
      n211_spc_order_wins[19], n211_spc_order_wins[17], n211_spc_order_wins[15], n211_spc_order_wins[13],
      n211_spc_order_wins[26], n211_spc_order_wins[48], n211_spc_order_wins[36], n211_spc_order_wins[26],
      n211_spc_order_wins[18], n211_spc_order_wins[11], n211_spc_order_wins[9], n211_spc_order_wins[7],
      n211_spc_order_wins[24], n211_spc_order_wins[46], n211_spc_order_wins[34], n211_spc_order_wins[24],
      n211_spc_order_wins[16], n211_spc_order_wins[10], n211_spc_order_wins[5], n211_spc_order_wins[3],
      n211_spc_order_wins[22], n211_spc_order_wins[44], n211_spc_order_wins[32], n211_spc_order_wins[22],
      n211_spc_order_wins[14], n211_spc_order_wins[8], n211_spc_order_wins[4], n211_spc_order_wins[1],
      n211_spc_order_wins[20], n211_spc_order_wins[42], n211_spc_order_wins[30], n211_spc_order_wins[20],
      n211_spc_order_wins[12], n211_spc_order_wins[6], n211_spc_order_wins[2], n211_spc_order_wins[0]}),
    .y(n211_spc_all_y));
  wire [7:0] n211_spc_all_2_y;
  p1024_opt_all #(.LANES(8)) n211_spc_all_2 (
    .four({n211_spc_all_y[14], n211_spc_parity_3_y, n211_spc_all_y[15:14], n211_spc_all_y[12],
      n211_spc_parity_3_y, n211_spc_all_y[13:12], n211_spc_all_y[10], n211_spc_parity_3_y,
      n211_spc_all_y[11:10], n211_spc_all_y[8], n211_spc_parity_3_y, n211_spc_all_y[9:8],
      n211_spc_all_y[6], n211_spc_parity_3_y, n211_spc_all_y[7:6], n211_spc_all_y[4],
      n211_spc_parity_3_y, n211_spc_all_y[5:4], n211_spc_all_y[2], n211_spc_parity_3_y,
      n211_spc_all_y[3:2], n211_spc_all_y[0], n211_spc_parity_3_y, n211_spc_all_y[1:0]}),
    .y(n211_spc_all_2_y));
  wire [63:0] n26_recompute_sign;
  wire [191:0] n26_recompute_mag;
  p1024_opt_f #(.LANES(64), .MAG(3)) n26_recompute (
    .a_sign(n6_g_sign_c23[63:0]), .a_mag(n13_narrow_y_c23[191:0]),
    .b_sign(n6_g_sign_c23[127:64]), .b_mag(n13_narrow_y_c23[383:192]),
    .sign(n26_recompute_sign), .mag(n26_recompute_mag));
  wire [191:0] n26_up_y;
  p1024_opt_up #(.LANES(64), .NODE(26), .IN(3), .OUT(3)) n26_up (
    .a(n26_recompute_mag),
    .y(n26_up_y));
  wire [7:0] n211_spc_y;
  p1024_opt_xor #(.LANES(8)) n211_spc (
    .a(n105_g_pick_sign), .b(n211_spc_all_2_y),
    .y(n211_spc_y));
  wire [7:0] n105_h_y;
  p1024_opt_xor #(.LANES(8)) n105_h (
    .a({n421_select_y_c23, n210_h_y}), .b(n211_spc_y),
    .y(n105_h_y));
  wire [31:0] n26_g_ahead_unlike;
  wire [31:0] n26_g_ahead_total_sign;
  wire [31:0] n26_g_ahead_distance_sign;
  wire [127:0] n26_g_ahead_total;
  wire [127:0] n26_g_ahead_distance;
  p1024_opt_g_ahead #(.LANES(32), .MAG(3), .SUM(4)) n26_g_ahead (
    .a_sign(n26_recompute_sign[31:0]), .a_mag(n26_up_y[95:0]),
    .b_sign(n26_recompute_sign[63:32]), .b_mag(n26_up_y[191:96]),
    .unlike(n26_g_ahead_unlike), .total_sign(n26_g_ahead_total_sign), .distance_sign(n26_g_ahead_distance_sign), .total(n26_g_ahead_total), .distance(n26_g_ahead_distance));
  wire [15:0] n52_h_y;
  p1024_opt_xor #(.LANES(16)) n52_h (
    .a({8{n419_h1_g_sign_c23}}), .b({n211_spc_y, n105_h_y}),
    .y(n52_h_y));
  wire [6:0] n52_reduce_2_y;
  p1024_opt_xor #(.LANES(7)) n52_reduce_2 (
    .a(n105_h_y[6:0]), .b(n211_spc_y[6:0]),
    .y(n52_reduce_2_y));
  wire [1:0] n52_reduce_y;
  p1024_opt_xor #(.LANES(2)) n52_reduce (
    .a(n52_h_y[1:0]), .b(n105_h_y[1:0]),
    .y(n52_reduce_y));
  wire [0:0] n52_reduce_3_y;
  p1024_opt_xor #(.LANES(1)) n52_reduce_3 (
    .a(n52_reduce_2_y[0]), .b(n52_reduce_2_y[4]),
    .y(n52_reduce_3_y));
  wire [12:0] n52_information_y = {n211_spc_y[6:0], n52_reduce_2_y[6:4], n52_reduce_3_y, n52_reduce_y};
  wire [31:0] n26_g_pick_sign;
  wire [127:0] n26_g_pick_mag;
  p1024_opt_g_pick #(.LANES(32), .MAG(4)) n26_g_pick (
    .unlike(n26_g_ahead_unlike), .total_sign(n26_g_ahead_total_sign),
    .distance_sign(n26_g_ahead_distance_sign), .total(n26_g_ahead_total),
    .distance(n26_g_ahead_distance), .beta({n211_spc_y, n105_h_y, n52_h_y}),
    .sign(n26_g_pick_sign), .mag(n26_g_pick_mag));
  wire [15:0] n53_f_sign;
  wire [63:0] n53_f_mag;
  p1024_opt_f #(.LANES(16), .MAG(4)) n53_f (
    .a_sign(n26_g_pick_sign[15:0]), .a_mag(n26_g_pick_mag[63:0]),
    .b_sign(n26_g_pick_sign[31:16]), .b_mag(n26_g_pick_mag[127:64]),
    .sign(n53_f_sign), .mag(n53_f_mag));
  wire [7:0] n106_f_sign;
  wire [31:0] n106_f_mag;
  p1024_opt_f #(.LANES(8), .MAG(4)) n106_f (
    .a_sign(n53_f_sign[7:0]), .a_mag(n53_f_mag[31:0]),
    .b_sign(n53_f_sign[15:8]), .b_mag(n53_f_mag[63:32]),
    .sign(n106_f_sign), .mag(n106_f_mag));

  // ---- Cycle 24 ----
  wire [31:0] n26_g_pick_sign_c24;
  p1024_opt_delay #(.WIDTH(32), .DEPTH(1)) n26_g_pick_sign_c24_delay (
    .clk(clk), .d(n26_g_pick_sign),
    .q(n26_g_pick_sign_c24));
  wire [127:0] n26_g_pick_mag_c24;
  p1024_opt_delay #(.WIDTH(128), .DEPTH(1)) n26_g_pick_mag_c24_delay (
    .clk(clk), .d(n26_g_pick_mag),
    .q(n26_g_pick_mag_c24));
  wire [15:0] n53_f_sign_c24;
  p1024_opt_delay #(.WIDTH(16), .DEPTH(1)) n53_f_sign_c24_delay (
    .clk(clk), .d(n53_f_sign),
    .q(n53_f_sign_c24));
  wire [63:0] n53_f_mag_c24;
  p1024_opt_delay #(.WIDTH(64), .DEPTH(1)) n53_f_mag_c24_delay (
    .clk(clk), .d(n53_f_mag),
    .q(n53_f_mag_c24));
  wire [7:0] n106_f_sign_c24;
  p1024_opt_delay #(.WIDTH(8), .DEPTH(1)) n106_f_sign_c24_delay (
    .clk(clk), .d(n106_f_sign),
    .q(n106_f_sign_c24));
  wire [31:0] n106_f_mag_c24;
  p1024_opt_delay #(.WIDTH(32), .DEPTH(1)) n106_f_mag_c24_delay (
    .clk(clk), .d(n106_f_mag),
    .q(n106_f_mag_c24));
  wire [15:0] n212_up_y;
  p1024_opt_up #(.LANES(8), .NODE(212), .IN(4), .OUT(2)) n212_up (
    .a(n106_f_mag_c24),
    .y(n212_up_y));
  wire [3:0] n212_f_sign;
  wire [15:0] n212_f_mag;
  p1024_opt_f #(.LANES(4), .MAG(4)) n212_f (
    .a_sign(n106_f_sign_c24[3:0]), .a_mag(n106_f_mag_c24[15:0]),
    .b_sign(n106_f_sign_c24[7:4]), .b_mag(n106_f_mag_c24[31:16]),
    .sign(n212_f_sign), .mag(n212_f_mag));
  wire [11:0] n424_up_y;
  p1024_opt_up #(.LANES(4), .NODE(424), .IN(4), .OUT(3)) n424_up (
    .a(n212_f_mag),
    .y(n424_up_y));
  wire [3:0] n212_g_ahead_unlike;
  wire [3:0] n212_g_ahead_total_sign;
  wire [3:0] n212_g_ahead_distance_sign;
  wire [11:0] n212_g_ahead_total;
  wire [11:0] n212_g_ahead_distance;
  p1024_opt_g_ahead #(.LANES(4), .MAG(2), .SUM(3)) n212_g_ahead (
    .a_sign(n106_f_sign_c24[3:0]), .a_mag(n212_up_y[7:0]),
    .b_sign(n106_f_sign_c24[7:4]), .b_mag(n212_up_y[15:8]),
    .unlike(n212_g_ahead_unlike), .total_sign(n212_g_ahead_total_sign), .distance_sign(n212_g_ahead_distance_sign), .total(n212_g_ahead_total), .distance(n212_g_ahead_distance));
  wire [15:0] n212_down_2_y;
  p1024_opt_down #(.LANES(4), .NODE(212), .IN(3), .OUT(4)) n212_down_2 (
    .a(n212_g_ahead_distance),
    .y(n212_down_2_y));
  wire [15:0] n212_down_y;
  p1024_opt_down #(.LANES(4), .NODE(212), .IN(3), .OUT(4)) n212_down (
    .a(n212_g_ahead_total),
    .y(n212_down_y));
  wire [3:0] n212_g_pick_sign;
  wire [15:0] n212_g_pick_mag;
  p1024_opt_g_pick #(.LANES(4), .MAG(4)) n212_g_pick (
    .unlike(n212_g_ahead_unlike), .total_sign(n212_g_ahead_total_sign),
    .distance_sign(n212_g_ahead_distance_sign), .total(n212_down_y),
    .distance(n212_down_2_y), .beta(4'b0),
    .sign(n212_g_pick_sign), .mag(n212_g_pick_mag));
  wire [3:0] n212_g_pick_2_sign;
  wire [15:0] n212_g_pick_2_mag;
  p1024_opt_g_pick #(.LANES(4), .MAG(4)) n212_g_pick_2 (
    .unlike(n212_g_ahead_unlike), .total_sign(n212_g_ahead_distance_sign),
    .distance_sign(n212_g_ahead_total_sign), .total(n212_down_2_y),
    .distance(n212_down_y), .beta(4'b0),
    .sign(n212_g_pick_2_sign), .mag(n212_g_pick_2_mag));
  wire [1:0] n425_spc_parity_y;
  p1024_opt_xor #(.LANES(2)) n425_spc_parity (
    .a(n212_g_pick_sign[1:0]), .b(n212_g_pick_sign[3:2]),
    .y(n425_spc_parity_y));
  wire [1:0] n425_spc_parity_3_y;
  p1024_opt_xor #(.LANES(2)) n425_spc_parity_3 (
    .a(n212_g_pick_2_sign[1:0]), .b(n212_g_pick_2_sign[3:2]),
    .y(n425_spc_parity_3_y));
  wire [9:0] n424_rep_add_sum;
  p1024_opt_rep_first #(.LANES(2), .MAG(3)) n424_rep_add (
    .a_sign(n212_f_sign[1:0]), .a_mag(n424_up_y[5:0]),
    .b_sign(n212_f_sign[3:2]), .b_mag(n424_up_y[11:6]),
    .sum(n424_rep_add_sum));
  wire [0:0] n425_spc_parity_2_y;
  p1024_opt_xor #(.LANES(1)) n425_spc_parity_2 (
    .a(n425_spc_parity_y[0]), .b(n425_spc_parity_y[1]),
    .y(n425_spc_parity_2_y));
  wire [0:0] n425_spc_parity_4_y;
  p1024_opt_xor #(.LANES(1)) n425_spc_parity_4 (
    .a(n425_spc_parity_3_y[0]), .b(n425_spc_parity_3_y[1]),
    .y(n425_spc_parity_4_y));
  wire [11:0] n425_spc_order_wins;
  p1024_opt_spc_order #(.LANES(6), .MAG(4)) n425_spc_order (
    .pair({n212_g_pick_mag[15:8], n212_g_pick_mag[15:12], n212_g_pick_mag[7:4], n212_g_pick_mag[15:12],
      n212_g_pick_mag[3:0], n212_g_pick_mag[11:4], n212_g_pick_mag[11:8], n212_g_pick_mag[3:0],
      n212_g_pick_mag[7:0]}),
    .wins(n425_spc_order_wins));
  wire [11:0] n425_spc_order_2_wins;
  p1024_opt_spc_order #(.LANES(6), .MAG(4)) n425_spc_order_2 (
    .pair({n212_g_pick_2_mag[15:8], n212_g_pick_2_mag[15:12], n212_g_pick_2_mag[7:4], n212_g_pick_2_mag[15:12],
      n212_g_pick_2_mag[3:0], n212_g_pick_2_mag[11:4], n212_g_pick_2_mag[11:8], n212_g_pick_2_mag[3:0],
      n212_g_pick_2_mag[7:0]}),
    .wins(n425_spc_order_2_wins));
  wire [0:0] n424_rep_sign;
  p1024_opt_rep_sign #(.LANES(1), .WIDTH(5)) n424_rep (
    .a(n424_rep_add_sum[4:0]), .b(n424_rep_add_sum[9:5]),
    .sign(n424_rep_sign));
  wire [3:0] n425_spc_all_y;
  p1024_opt_all #(.LANES(4)) n425_spc_all (
    .four({n425_spc_parity_2_y, n425_spc_order_wins[11], n425_spc_order_wins[9], n425_spc_order_wins[7],
      n425_spc_parity_2_y, n425_spc_order_wins[10], n425_spc_order_wins[5], n425_spc_order_wins[3],
      n425_spc_parity_2_y, n425_spc_order_wins[8], n425_spc_order_wins[4], n425_spc_order_wins[1],
      n425_spc_parity_2_y, n425_spc_order_wins[6], n425_spc_order_wins[2], n425_spc_order_wins[0]}),
    .y(n425_spc_all_y));
  wire [3:0] n425_spc_all_2_y;
  p1024_opt_all #(.LANES(4)) n425_spc_all_2 (
    .four({n425_spc_parity_4_y, n425_spc_order_2_wins[11], n425_spc_order_2_wins[9], n425_spc_order_2_wins[7],
      n425_spc_parity_4_y, n425_spc_order_2_wins[10], n425_spc_order_2_wins[5], n425_spc_order_2_wins[3],
      n425_spc_parity_4_y, n425_spc_order_2_wins[8], n425_spc_order_2_wins[4], n425_spc_order_2_wins[1],
      n425_spc_parity_4_y, n425_spc_order_2_wins[6], n425_spc_order_2_wins[2], n425_spc_order_2_wins[0]}),
    .y(n425_spc_all_2_y));
  wire [31:0] n106_up_y;
  p1024_opt_up #(.LANES(16), .NODE(106), .IN(4), .OUT(2)) n106_up (
    .a(n53_f_mag_c24),
    .y(n106_up_y));
  wire [3:0] n425_spc_y;
  p1024_opt_xor #(.LANES(4)) n425_spc (
    .a(n212_g_pick_sign), .b(n425_spc_all_y),
    .y(n425_spc_y));
  wire [3:0] n425_spc_2_y;
  p1024_opt_xor #(.LANES(4)) n425_spc_2 (
    .a(n212_g_pick_2_sign), .b(n425_spc_all_2_y),
    .y(n425_spc_2_y));
  wire [3:0] n425_select_y;
  p1024_opt_select #(.LANES(4)) n425_select (
    .a(n425_spc_y), .b(n425_spc_2_y), .second({4{n424_rep_sign}}),
    .y(n425_select_y));
  wire [3:0] n212_h_y;
  p1024_opt_xor #(.LANES(4)) n212_h (
    .a({4{n424_rep_sign}}), .b(n425_select_y),
    .y(n212_h_y));
  wire [7:0] n106_g_ahead_unlike;
  wire [7:0] n106_g_ahead_total_sign;
  wire [7:0] n106_g_ahead_distance_sign;
  wire [23:0] n106_g_ahead_total;
  wire [23:0] n106_g_ahead_distance;
  p1024_opt_g_ahead #(.LANES(8), .MAG(2), .SUM(3)) n106_g_ahead (
    .a_sign(n53_f_sign_c24[7:0]), .a_mag(n106_up_y[15:0]),
    .b_sign(n53_f_sign_c24[15:8]), .b_mag(n106_up_y[31:16]),
    .unlike(n106_g_ahead_unlike), .total_sign(n106_g_ahead_total_sign), .distance_sign(n106_g_ahead_distance_sign), .total(n106_g_ahead_total), .distance(n106_g_ahead_distance));
  wire [31:0] n106_down_2_y;
  p1024_opt_down #(.LANES(8), .NODE(106), .IN(3), .OUT(4)) n106_down_2 (
    .a(n106_g_ahead_distance),
    .y(n106_down_2_y));
  wire [31:0] n106_down_y;
  p1024_opt_down #(.LANES(8), .NODE(106), .IN(3), .OUT(4)) n106_down (
    .a(n106_g_ahead_total),
    .y(n106_down_y));
  wire [7:0] n106_g_pick_sign;
  wire [31:0] n106_g_pick_mag;
  p1024_opt_g_pick #(.LANES(8), .MAG(4)) n106_g_pick (
    .unlike(n106_g_ahead_unlike), .total_sign(n106_g_ahead_total_sign),
    .distance_sign(n106_g_ahead_distance_sign), .total(n106_down_y),
    .distance(n106_down_2_y), .beta({n425_select_y, n212_h_y}),
    .sign(n106_g_pick_sign), .mag(n106_g_pick_mag));
  wire [3:0] n213_spc_parity_y;
  p1024_opt_xor #(.LANES(4)) n213_spc_parity (
    .a(n106_g_pick_sign[3:0]), .b(n106_g_pick_sign[7:4]),
    .y(n213_spc_parity_y));
  wire [1:0] n213_spc_parity_2_y;
  p1024_opt_xor #(.LANES(2)) n213_spc_parity_2 (
    .a(n213_spc_parity_y[1:0]), .b(n213_spc_parity_y[3:2]),
    .y(n213_spc_parity_2_y));
  wire [55:0] n213_spc_order_wins;
  p1024_opt_spc_order #(.LANES(28), .MAG(4)) n213_spc_order (
    .pair({n106_g_pick_mag[31:24], n106_g_pick_mag[31:28], n106_g_pick_mag[23:20], n106_g_pick_mag[31:28],
      n106_g_pick_mag[19:16], n106_g_pick_mag[31:28], n106_g_pick_mag[15:12], n106_g_pick_mag[31:28],
      n106_g_pick_mag[11:8], n106_g_pick_mag[31:28], n106_g_pick_mag[7:4], n106_g_pick_mag[31:28],
      n106_g_pick_mag[3:0], n106_g_pick_mag[27:20], n106_g_pick_mag[27:24], n106_g_pick_mag[19:16],
      n106_g_pick_mag[27:24], n106_g_pick_mag[15:12], n106_g_pick_mag[27:24], n106_g_pick_mag[11:8],
      n106_g_pick_mag[27:24], n106_g_pick_mag[7:4], n106_g_pick_mag[27:24], n106_g_pick_mag[3:0],
      n106_g_pick_mag[23:16], n106_g_pick_mag[23:20], n106_g_pick_mag[15:12], n106_g_pick_mag[23:20],
      n106_g_pick_mag[11:8], n106_g_pick_mag[23:20], n106_g_pick_mag[7:4], n106_g_pick_mag[23:20],
      n106_g_pick_mag[3:0], n106_g_pick_mag[19:12], n106_g_pick_mag[19:16], n106_g_pick_mag[11:8],
      n106_g_pick_mag[19:16], n106_g_pick_mag[7:4], n106_g_pick_mag[19:16], n106_g_pick_mag[3:0],
      n106_g_pick_mag[15:8], n106_g_pick_mag[15:12], n106_g_pick_mag[7:4], n106_g_pick_mag[15:12],
      n106_g_pick_mag[3:0], n106_g_pick_mag[11:4], n106_g_pick_mag[11:8], n106_g_pick_mag[3:0],
      n106_g_pick_mag[7:0]}),
    .wins(n213_spc_order_wins));
  wire [0:0] n213_spc_parity_3_y;
  p1024_opt_xor #(.LANES(1)) n213_spc_parity_3 (
    .a(n213_spc_parity_2_y[0]), .b(n213_spc_parity_2_y[1]),
    .y(n213_spc_parity_3_y));
  wire [15:0] n213_spc_all_y;
  p1024_opt_all #(.LANES(16)) n213_spc_all (
    .four({n213_spc_order_wins[51], n213_spc_order_wins[55], n213_spc_order_wins[53], n213_spc_order_wins[51],
      n213_spc_order_wins[49], n213_spc_order_wins[47], n213_spc_order_wins[45], n213_spc_order_wins[43],
      n213_spc_order_wins[39], n213_spc_order_wins[54], n213_spc_order_wins[41], n213_spc_order_wins[39],
      n213_spc_order_wins[37], n213_spc_order_wins[35], n213_spc_order_wins[33], n213_spc_order_wins[31],
      n213_spc_order_wins[29], n213_spc_order_wins[52], n213_spc_order_wins[40], n213_spc_order_wins[29],
      n213_spc_order_wins[27], n213_spc_order_wins[25], n213_spc_order_wins[23], n213_spc_order_wins[21],
      n213_spc_order_wins[28], n213_spc_order_wins[50], n213_spc_order_wins[38], n213_spc_order_wins[28],
      n213_spc_order_wins[19], n213_spc_order_wins[17], n213_spc_order_wins[15], n213_spc_order_wins[13],
      n213_spc_order_wins[26], n213_spc_order_wins[48], n213_spc_order_wins[36], n213_spc_order_wins[26],
      n213_spc_order_wins[18], n213_spc_order_wins[11], n213_spc_order_wins[9], n213_spc_order_wins[7],
      n213_spc_order_wins[24], n213_spc_order_wins[46], n213_spc_order_wins[34], n213_spc_order_wins[24],
      n213_spc_order_wins[16], n213_spc_order_wins[10], n213_spc_order_wins[5], n213_spc_order_wins[3],
      n213_spc_order_wins[22], n213_spc_order_wins[44], n213_spc_order_wins[32], n213_spc_order_wins[22],
      n213_spc_order_wins[14], n213_spc_order_wins[8], n213_spc_order_wins[4], n213_spc_order_wins[1],
      n213_spc_order_wins[20], n213_spc_order_wins[42], n213_spc_order_wins[30], n213_spc_order_wins[20],
      n213_spc_order_wins[12], n213_spc_order_wins[6], n213_spc_order_wins[2], n213_spc_order_wins[0]}),
    .y(n213_spc_all_y));
  wire [63:0] n53_up_y;
  p1024_opt_up #(.LANES(32), .NODE(53), .IN(4), .OUT(2)) n53_up (
    .a(n26_g_pick_mag_c24),
    .y(n53_up_y));
  wire [7:0] n213_spc_all_2_y;
  p1024_opt_all #(.LANES(8)) n213_spc_all_2 (
    .four({n213_spc_all_y[14], n213_spc_parity_3_y, n213_spc_all_y[15:14], n213_spc_all_y[12],
      n213_spc_parity_3_y, n213_spc_all_y[13:12], n213_spc_all_y[10], n213_spc_parity_3_y,
      n213_spc_all_y[11:10], n213_spc_all_y[8], n213_spc_parity_3_y, n213_spc_all_y[9:8],
      n213_spc_all_y[6], n213_spc_parity_3_y, n213_spc_all_y[7:6], n213_spc_all_y[4],
      n213_spc_parity_3_y, n213_spc_all_y[5:4], n213_spc_all_y[2], n213_spc_parity_3_y,
      n213_spc_all_y[3:2], n213_spc_all_y[0], n213_spc_parity_3_y, n213_spc_all_y[1:0]}),
    .y(n213_spc_all_2_y));
  wire [7:0] n213_spc_y;
  p1024_opt_xor #(.LANES(8)) n213_spc (
    .a(n106_g_pick_sign), .b(n213_spc_all_2_y),
    .y(n213_spc_y));
  wire [7:0] n106_h_y;
  p1024_opt_xor #(.LANES(8)) n106_h (
    .a({n425_select_y, n212_h_y}), .b(n213_spc_y),
    .y(n106_h_y));
  wire [15:0] n53_g_ahead_unlike;
  wire [15:0] n53_g_ahead_total_sign;
  wire [15:0] n53_g_ahead_distance_sign;
  wire [47:0] n53_g_ahead_total;
  wire [47:0] n53_g_ahead_distance;
  p1024_opt_g_ahead #(.LANES(16), .MAG(2), .SUM(3)) n53_g_ahead (
    .a_sign(n26_g_pick_sign_c24[15:0]), .a_mag(n53_up_y[31:0]),
    .b_sign(n26_g_pick_sign_c24[31:16]), .b_mag(n53_up_y[63:32]),
    .unlike(n53_g_ahead_unlike), .total_sign(n53_g_ahead_total_sign), .distance_sign(n53_g_ahead_distance_sign), .total(n53_g_ahead_total), .distance(n53_g_ahead_distance));
  wire [63:0] n53_down_2_y;
  p1024_opt_down #(.LANES(16), .NODE(53), .IN(3), .OUT(4)) n53_down_2 (
    .a(n53_g_ahead_distance),
    .y(n53_down_2_y));
  wire [63:0] n53_down_y;
  p1024_opt_down #(.LANES(16), .NODE(53), .IN(3), .OUT(4)) n53_down (
    .a(n53_g_ahead_total),
    .y(n53_down_y));
  wire [15:0] n53_g_pick_sign;
  wire [63:0] n53_g_pick_mag;
  p1024_opt_g_pick #(.LANES(16), .MAG(4)) n53_g_pick (
    .unlike(n53_g_ahead_unlike), .total_sign(n53_g_ahead_total_sign),
    .distance_sign(n53_g_ahead_distance_sign), .total(n53_down_y),
    .distance(n53_down_2_y), .beta({n213_spc_y, n106_h_y}),
    .sign(n53_g_pick_sign), .mag(n53_g_pick_mag));

  // ---- Cycle 25 ----
  wire [127:0] n6_g_sign_c25;
  p1024_opt_delay #(.WIDTH(128), .DEPTH(2)) n6_g_sign_c25_delay (
    .clk(clk), .d(n6_g_sign_c23),
    .q(n6_g_sign_c25));
  wire [383:0] n13_narrow_y_c25;
  p1024_opt_delay #(.WIDTH(384), .DEPTH(2)) n13_narrow_y_c25_delay (
    .clk(clk), .d(n13_narrow_y_c23),
    .q(n13_narrow_y_c25));
  wire [7:0] n213_spc_y_c25;
  p1024_opt_delay #(.WIDTH(8), .DEPTH(1)) n213_spc_y_c25_delay (
    .clk(clk), .d(n213_spc_y),
    .q(n213_spc_y_c25));
  wire [7:0] n106_h_y_c25;
  p1024_opt_delay #(.WIDTH(8), .DEPTH(1)) n106_h_y_c25_delay (
    .clk(clk), .d(n106_h_y),
    .q(n106_h_y_c25));
  wire [15:0] n53_g_pick_sign_c25;
  p1024_opt_delay #(.WIDTH(16), .DEPTH(1)) n53_g_pick_sign_c25_delay (
    .clk(clk), .d(n53_g_pick_sign),
    .q(n53_g_pick_sign_c25));
  wire [63:0] n53_g_pick_mag_c25;
  p1024_opt_delay #(.WIDTH(64), .DEPTH(1)) n53_g_pick_mag_c25_delay (
    .clk(clk), .d(n53_g_pick_mag),
    .q(n53_g_pick_mag_c25));
  wire [12:0] n52_information_y_c25;
  p1024_opt_delay #(.WIDTH(13), .DEPTH(2)) n52_information_y_c25_delay (
    .clk(clk), .d(n52_information_y),
    .q(n52_information_y_c25));
  wire [7:0] n107_spc_parity_y;
  p1024_opt_xor #(.LANES(8)) n107_spc_parity (
    .a(n53_g_pick_sign_c25[7:0]), .b(n53_g_pick_sign_c25[15:8]),
    .y(n107_spc_parity_y));
  wire [3:0] n107_spc_parity_2_y;
  p1024_opt_xor #(.LANES(4)) n107_spc_parity_2 (
    .a(n107_spc_parity_y[3:0]), .b(n107_spc_parity_y[7:4]),
    .y(n107_spc_parity_2_y));
  wire [1:0] n107_spc_parity_3_y;
  p1024_opt_xor #(.LANES(2)) n107_spc_parity_3 (
    .a(n107_spc_parity_2_y[1:0]), .b(n107_spc_parity_2_y[3:2]),
    .y(n107_spc_parity_3_y));
  wire [239:0] n107_spc_order_wins;
  p1024_opt_spc_order #(.LANES(120), .MAG(4)) n107_spc_order (
    .pair({n53_g_pick_mag_c25[63:56], n53_g_pick_mag_c25[63:60], n53_g_pick_mag_c25[55:52], n53_g_pick_mag_c25[63:60],
      n53_g_pick_mag_c25[51:48], n53_g_pick_mag_c25[63:60], n53_g_pick_mag_c25[47:44], n53_g_pick_mag_c25[63:60],
      n53_g_pick_mag_c25[43:40], n53_g_pick_mag_c25[63:60], n53_g_pick_mag_c25[39:36], n53_g_pick_mag_c25[63:60],
      n53_g_pick_mag_c25[35:32], n53_g_pick_mag_c25[63:60], n53_g_pick_mag_c25[31:28], n53_g_pick_mag_c25[63:60],
      n53_g_pick_mag_c25[27:24], n53_g_pick_mag_c25[63:60], n53_g_pick_mag_c25[23:20], n53_g_pick_mag_c25[63:60],
      n53_g_pick_mag_c25[19:16], n53_g_pick_mag_c25[63:60], n53_g_pick_mag_c25[15:12], n53_g_pick_mag_c25[63:60],
      n53_g_pick_mag_c25[11:8], n53_g_pick_mag_c25[63:60], n53_g_pick_mag_c25[7:4], n53_g_pick_mag_c25[63:60],
      n53_g_pick_mag_c25[3:0], n53_g_pick_mag_c25[59:52], n53_g_pick_mag_c25[59:56], n53_g_pick_mag_c25[51:48],
      n53_g_pick_mag_c25[59:56], n53_g_pick_mag_c25[47:44], n53_g_pick_mag_c25[59:56], n53_g_pick_mag_c25[43:40],
      n53_g_pick_mag_c25[59:56], n53_g_pick_mag_c25[39:36], n53_g_pick_mag_c25[59:56], n53_g_pick_mag_c25[35:32],
      n53_g_pick_mag_c25[59:56], n53_g_pick_mag_c25[31:28], n53_g_pick_mag_c25[59:56], n53_g_pick_mag_c25[27:24],
      n53_g_pick_mag_c25[59:56], n53_g_pick_mag_c25[23:20], n53_g_pick_mag_c25[59:56], n53_g_pick_mag_c25[19:16],
      n53_g_pick_mag_c25[59:56], n53_g_pick_mag_c25[15:12], n53_g_pick_mag_c25[59:56], n53_g_pick_mag_c25[11:8],
      n53_g_pick_mag_c25[59:56], n53_g_pick_mag_c25[7:4], n53_g_pick_mag_c25[59:56], n53_g_pick_mag_c25[3:0],
      n53_g_pick_mag_c25[55:48], n53_g_pick_mag_c25[55:52], n53_g_pick_mag_c25[47:44], n53_g_pick_mag_c25[55:52],
      n53_g_pick_mag_c25[43:40], n53_g_pick_mag_c25[55:52], n53_g_pick_mag_c25[39:36], n53_g_pick_mag_c25[55:52],
      n53_g_pick_mag_c25[35:32], n53_g_pick_mag_c25[55:52], n53_g_pick_mag_c25[31:28], n53_g_pick_mag_c25[55:52],
      n53_g_pick_mag_c25[27:24], n53_g_pick_mag_c25[55:52], n53_g_pick_mag_c25[23:20], n53_g_pick_mag_c25[55:52],
      n53_g_pick_mag_c25[19:16], n53_g_pick_mag_c25[55:52], n53_g_pick_mag_c25[15:12], n53_g_pick_mag_c25[55:52],
      n53_g_pick_mag_c25[11:8], n53_g_pick_mag_c25[55:52], n53_g_pick_mag_c25[7:4], n53_g_pick_mag_c25[55:52],
      n53_g_pick_mag_c25[3:0], n53_g_pick_mag_c25[51:44], n53_g_pick_mag_c25[51:48], n53_g_pick_mag_c25[43:40],
      n53_g_pick_mag_c25[51:48], n53_g_pick_mag_c25[39:36], n53_g_pick_mag_c25[51:48], n53_g_pick_mag_c25[35:32],
      n53_g_pick_mag_c25[51:48], n53_g_pick_mag_c25[31:28], n53_g_pick_mag_c25[51:48], n53_g_pick_mag_c25[27:24],
      n53_g_pick_mag_c25[51:48], n53_g_pick_mag_c25[23:20], n53_g_pick_mag_c25[51:48], n53_g_pick_mag_c25[19:16],
      n53_g_pick_mag_c25[51:48], n53_g_pick_mag_c25[15:12], n53_g_pick_mag_c25[51:48], n53_g_pick_mag_c25[11:8],
      n53_g_pick_mag_c25[51:48], n53_g_pick_mag_c25[7:4], n53_g_pick_mag_c25[51:48], n53_g_pick_mag_c25[3:0],
      n53_g_pick_mag_c25[47:40], n53_g_pick_mag_c25[47:44], n53_g_pick_mag_c25[39:36], n53_g_pick_mag_c25[47:44],
      n53_g_pick_mag_c25[35:32], n53_g_pick_mag_c25[47:44], n53_g_pick_mag_c25[31:28], n53_g_pick_mag_c25[47:44],
      n53_g_pick_mag_c25[27:24], n53_g_pick_mag_c25[47:44], n53_g_pick_mag_c25[23:20], n53_g_pick_mag_c25[47:44],
      n53_g_pick_mag_c25[19:16], n53_g_pick_mag_c25[47:44], n53_g_pick_mag_c25[15:12], n53_g_pick_mag_c25[47:44],
      n53_g_pick_mag_c25[11:8], n53_g_pick_mag_c25[47:44], n53_g_pick_mag_c25[7:4], n53_g_pick_mag_c25[47:44],
      n53_g_pick_mag_c25[3:0], n53_g_pick_mag_c25[43:36], n53_g_pick_mag_c25[43:40], n53_g_pick_mag_c25[35:32],
      n53_g_pick_mag_c25[43:40], n53_g_pick_mag_c25[31:28], n53_g_pick_mag_c25[43:40], n53_g_pick_mag_c25[27:24],
      n53_g_pick_mag_c25[43:40], n53_g_pick_mag_c25[23:20], n53_g_pick_mag_c25[43:40], n53_g_pick_mag_c25[19:16],
      n53_g_pick_mag_c25[43:40], n53_g_pick_mag_c25[15:12], n53_g_pick_mag_c25[43:40], n53_g_pick_mag_c25[11:8],
      n53_g_pick_mag_c25[43:40], n53_g_pick_mag_c25[7:4], n53_g_pick_mag_c25[43:40], n53_g_pick_mag_c25[3:0],
      n53_g_pick_mag_c25[39:32], n53_g_pick_mag_c25[39:36], n53_g_pick_mag_c25[31:28], n53_g_pick_mag_c25[39:36],
      n53_g_pick_mag_c25[27:24], n53_g_pick_mag_c25[39:36], n53_g_pick_mag_c25[23:20], n53_g_pick_mag_c25[39:36],
      n53_g_pick_mag_c25[19:16], n53_g_pick_mag_c25[39:36], n53_g_pick_mag_c25[15:12], n53_g_pick_mag_c25[39:36],
      n53_g_pick_mag_c25[11:8], n53_g_pick_mag_c25[39:36], n53_g_pick_mag_c25[7:4], n53_g_pick_mag_c25[39:36],
      n53_g_pick_mag_c25[3:0], n53_g_pick_mag_c25[35:28], n53_g_pick_mag_c25[35:32], n53_g_pick_mag_c25[27:24],
      n53_g_pick_mag_c25[35:32], n53_g_pick_mag_c25[23:20], n53_g_pick_mag_c25[35:32], n53_g_pick_mag_c25[19:16],
      n53_g_pick_mag_c25[35:32], n53_g_pick_mag_c25[15:12], n53_g_pick_mag_c25[35:32], n53_g_pick_mag_c25[11:8],
      n53_g_pick_mag_c25[35:32], n53_g_pick_mag_c25[7:4], n53_g_pick_mag_c25[35:32], n53_g_pick_mag_c25[3:0],
      n53_g_pick_mag_c25[31:24], n53_g_pick_mag_c25[31:28], n53_g_pick_mag_c25[23:20], n53_g_pick_mag_c25[31:28],
      n53_g_pick_mag_c25[19:16], n53_g_pick_mag_c25[31:28], n53_g_pick_mag_c25[15:12], n53_g_pick_mag_c25[31:28],
      n53_g_pick_mag_c25[11:8], n53_g_pick_mag_c25[31:28], n53_g_pick_mag_c25[7:4], n53_g_pick_mag_c25[31:28],
      n53_g_pick_mag_c25[3:0], n53_g_pick_mag_c25[27:20], n53_g_pick_mag_c25[27:24], n53_g_pick_mag_c25[19:16],
      n53_g_pick_mag_c25[27:24], n53_g_pick_mag_c25[15:12], n53_g_pick_mag_c25[27:24], n53_g_pick_mag_c25[11:8],
      n53_g_pick_mag_c25[27:24], n53_g_pick_mag_c25[7:4], n53_g_pick_mag_c25[27:24], n53_g_pick_mag_c25[3:0],
      n53_g_pick_mag_c25[23:16], n53_g_pick_mag_c25[23:20], n53_g_pick_mag_c25[15:12], n53_g_pick_mag_c25[23:20],
      n53_g_pick_mag_c25[11:8], n53_g_pick_mag_c25[23:20], n53_g_pick_mag_c25[7:4], n53_g_pick_mag_c25[23:20],
      n53_g_pick_mag_c25[3:0], n53_g_pick_mag_c25[19:12], n53_g_pick_mag_c25[19:16], n53_g_pick_mag_c25[11:8],
      n53_g_pick_mag_c25[19:16], n53_g_pick_mag_c25[7:4], n53_g_pick_mag_c25[19:16], n53_g_pick_mag_c25[3:0],
      n53_g_pick_mag_c25[15:8], n53_g_pick_mag_c25[15:12], n53_g_pick_mag_c25[7:4], n53_g_pick_mag_c25[15:12],
      n53_g_pick_mag_c25[3:0], n53_g_pick_mag_c25[11:4], n53_g_pick_mag_c25[11:8], n53_g_pick_mag_c25[3:0],
      n53_g_pick_mag_c25[7:0]}),
    .wins(n107_spc_order_wins));
  wire [0:0] n107_spc_parity_4_y;
  p1024_opt_xor #(.LANES(1)) n107_spc_parity_4 (
    .a(n107_spc_parity_3_y[0]), .b(n107_spc_parity_3_y[1]),
    .y(n107_spc_parity_4_y));
  wire [63:0] n107_spc_all_y;
  p1024_opt_all #(.LANES(64)) n107_spc_all (
    .four({n107_spc_order_wins[235], n107_spc_order_wins[239], n107_spc_order_wins[237], n107_spc_order_wins[235],
      n107_spc_order_wins[233], n107_spc_order_wins[231], n107_spc_order_wins[229], n107_spc_order_wins[227],
      n107_spc_order_wins[225], n107_spc_order_wins[223], n107_spc_order_wins[221], n107_spc_order_wins[219],
      n107_spc_order_wins[217], n107_spc_order_wins[215], n107_spc_order_wins[213], n107_spc_order_wins[211],
      n107_spc_order_wins[207], n107_spc_order_wins[238], n107_spc_order_wins[209], n107_spc_order_wins[207],
      n107_spc_order_wins[205], n107_spc_order_wins[203], n107_spc_order_wins[201], n107_spc_order_wins[199],
      n107_spc_order_wins[197], n107_spc_order_wins[195], n107_spc_order_wins[193], n107_spc_order_wins[191],
      n107_spc_order_wins[189], n107_spc_order_wins[187], n107_spc_order_wins[185], n107_spc_order_wins[183],
      n107_spc_order_wins[181], n107_spc_order_wins[236], n107_spc_order_wins[208], n107_spc_order_wins[181],
      n107_spc_order_wins[179], n107_spc_order_wins[177], n107_spc_order_wins[175], n107_spc_order_wins[173],
      n107_spc_order_wins[171], n107_spc_order_wins[169], n107_spc_order_wins[167], n107_spc_order_wins[165],
      n107_spc_order_wins[163], n107_spc_order_wins[161], n107_spc_order_wins[159], n107_spc_order_wins[157],
      n107_spc_order_wins[180], n107_spc_order_wins[234], n107_spc_order_wins[206], n107_spc_order_wins[180],
      n107_spc_order_wins[155], n107_spc_order_wins[153], n107_spc_order_wins[151], n107_spc_order_wins[149],
      n107_spc_order_wins[147], n107_spc_order_wins[145], n107_spc_order_wins[143], n107_spc_order_wins[141],
      n107_spc_order_wins[139], n107_spc_order_wins[137], n107_spc_order_wins[135], n107_spc_order_wins[133],
      n107_spc_order_wins[178], n107_spc_order_wins[232], n107_spc_order_wins[204], n107_spc_order_wins[178],
      n107_spc_order_wins[154], n107_spc_order_wins[131], n107_spc_order_wins[129], n107_spc_order_wins[127],
      n107_spc_order_wins[125], n107_spc_order_wins[123], n107_spc_order_wins[121], n107_spc_order_wins[119],
      n107_spc_order_wins[117], n107_spc_order_wins[115], n107_spc_order_wins[113], n107_spc_order_wins[111],
      n107_spc_order_wins[176], n107_spc_order_wins[230], n107_spc_order_wins[202], n107_spc_order_wins[176],
      n107_spc_order_wins[152], n107_spc_order_wins[130], n107_spc_order_wins[109], n107_spc_order_wins[107],
      n107_spc_order_wins[105], n107_spc_order_wins[103], n107_spc_order_wins[101], n107_spc_order_wins[99],
      n107_spc_order_wins[97], n107_spc_order_wins[95], n107_spc_order_wins[93], n107_spc_order_wins[91],
      n107_spc_order_wins[174], n107_spc_order_wins[228], n107_spc_order_wins[200], n107_spc_order_wins[174],
      n107_spc_order_wins[150], n107_spc_order_wins[128], n107_spc_order_wins[108], n107_spc_order_wins[89],
      n107_spc_order_wins[87], n107_spc_order_wins[85], n107_spc_order_wins[83], n107_spc_order_wins[81],
      n107_spc_order_wins[79], n107_spc_order_wins[77], n107_spc_order_wins[75], n107_spc_order_wins[73],
      n107_spc_order_wins[172], n107_spc_order_wins[226], n107_spc_order_wins[198], n107_spc_order_wins[172],
      n107_spc_order_wins[148], n107_spc_order_wins[126], n107_spc_order_wins[106], n107_spc_order_wins[88],
      n107_spc_order_wins[71], n107_spc_order_wins[69], n107_spc_order_wins[67], n107_spc_order_wins[65],
      n107_spc_order_wins[63], n107_spc_order_wins[61], n107_spc_order_wins[59], n107_spc_order_wins[57],
      n107_spc_order_wins[170], n107_spc_order_wins[224], n107_spc_order_wins[196], n107_spc_order_wins[170],
      n107_spc_order_wins[146], n107_spc_order_wins[124], n107_spc_order_wins[104], n107_spc_order_wins[86],
      n107_spc_order_wins[70], n107_spc_order_wins[55], n107_spc_order_wins[53], n107_spc_order_wins[51],
      n107_spc_order_wins[49], n107_spc_order_wins[47], n107_spc_order_wins[45], n107_spc_order_wins[43],
      n107_spc_order_wins[168], n107_spc_order_wins[222], n107_spc_order_wins[194], n107_spc_order_wins[168],
      n107_spc_order_wins[144], n107_spc_order_wins[122], n107_spc_order_wins[102], n107_spc_order_wins[84],
      n107_spc_order_wins[68], n107_spc_order_wins[54], n107_spc_order_wins[41], n107_spc_order_wins[39],
      n107_spc_order_wins[37], n107_spc_order_wins[35], n107_spc_order_wins[33], n107_spc_order_wins[31],
      n107_spc_order_wins[166], n107_spc_order_wins[220], n107_spc_order_wins[192], n107_spc_order_wins[166],
      n107_spc_order_wins[142], n107_spc_order_wins[120], n107_spc_order_wins[100], n107_spc_order_wins[82],
      n107_spc_order_wins[66], n107_spc_order_wins[52], n107_spc_order_wins[40], n107_spc_order_wins[29],
      n107_spc_order_wins[27], n107_spc_order_wins[25], n107_spc_order_wins[23], n107_spc_order_wins[21],
      n107_spc_order_wins[164], n107_spc_order_wins[218], n107_spc_order_wins[190], n107_spc_order_wins[164],
      n107_spc_order_wins[140], n107_spc_order_wins[118], n107_spc_order_wins[98], n107_spc_order_wins[80],
      n107_spc_order_wins[64], n107_spc_order_wins[50], n107_spc_order_wins[38], n107_spc_order_wins[28],
      n107_spc_order_wins[19], n107_spc_order_wins[17], n107_spc_order_wins[15], n107_spc_order_wins[13],
      n107_spc_order_wins[162], n107_spc_order_wins[216], n107_spc_order_wins[188], n107_spc_order_wins[162],
      n107_spc_order_wins[138], n107_spc_order_wins[116], n107_spc_order_wins[96], n107_spc_order_wins[78],
      n107_spc_order_wins[62], n107_spc_order_wins[48], n107_spc_order_wins[36], n107_spc_order_wins[26],
      n107_spc_order_wins[18], n107_spc_order_wins[11], n107_spc_order_wins[9], n107_spc_order_wins[7],
      n107_spc_order_wins[160], n107_spc_order_wins[214], n107_spc_order_wins[186], n107_spc_order_wins[160],
      n107_spc_order_wins[136], n107_spc_order_wins[114], n107_spc_order_wins[94], n107_spc_order_wins[76],
      n107_spc_order_wins[60], n107_spc_order_wins[46], n107_spc_order_wins[34], n107_spc_order_wins[24],
      n107_spc_order_wins[16], n107_spc_order_wins[10], n107_spc_order_wins[5], n107_spc_order_wins[3],
      n107_spc_order_wins[158], n107_spc_order_wins[212], n107_spc_order_wins[184], n107_spc_order_wins[158],
      n107_spc_order_wins[134], n107_spc_order_wins[112], n107_spc_order_wins[92], n107_spc_order_wins[74],
      n107_spc_order_wins[58], n107_spc_order_wins[44], n107_spc_order_wins[32], n107_spc_order_wins[22],
      n107_spc_order_wins[14], n107_spc_order_wins[8], n107_spc_order_wins[4], n107_spc_order_wins[1],
      n107_spc_order_wins[156], n107_spc_order_wins[210], n107_spc_order_wins[182], n107_spc_order_wins[156],
      n107_spc_order_wins[132], n107_spc_order_wins[110], n107_spc_order_wins[90], n107_spc_order_wins[72],
      n107_spc_order_wins[56], n107_spc_order_wins[42], n107_spc_order_wins[30], n107_spc_order_wins[20],
      n107_spc_order_wins[12], n107_spc_order_wins[6], n107_spc_order_wins[2], n107_spc_order_wins[0]}),
    .y(n107_spc_all_y));
  wire [2:0] n52_encode_4_y;
  p1024_opt_xor #(.LANES(3)) n52_encode_4 (
    .a(n52_information_y_c25[8:6]), .b(n52_information_y_c25[12:10]),
    .y(n52_encode_4_y));
  wire [0:0] n52_encode_y;
  p1024_opt_xor #(.LANES(1)) n52_encode (
    .a(n52_information_y_c25[3]), .b(n52_information_y_c25[5]),
    .y(n52_encode_y));
  wire [15:0] n107_spc_all_2_y;
  p1024_opt_all #(.LANES(16)) n107_spc_all_2 (
    .four(n107_spc_all_y),
    .y(n107_spc_all_2_y));
  wire [1:0] n52_encode_5_y;
  p1024_opt_xor #(.LANES(2)) n52_encode_5 (
    .a(n52_encode_4_y[1:0]), .b({n52_information_y_c25[9], n52_encode_4_y[2]}),
    .y(n52_encode_5_y));
  wire [0:0] n52_encode_2_y;
  p1024_opt_xor #(.LANES(1)) n52_encode_2 (
    .a(n52_encode_y), .b(n52_information_y_c25[4]),
    .y(n52_encode_2_y));
  wire [15:0] n107_spc_all_3_y;
  p1024_opt_all #(.LANES(16)) n107_spc_all_3 (
    .four({n107_spc_parity_4_y, n107_spc_all_2_y[15], n107_spc_parity_4_y, n107_spc_all_2_y[15],
      n107_spc_parity_4_y, n107_spc_all_2_y[14], n107_spc_parity_4_y, n107_spc_all_2_y[14],
      n107_spc_parity_4_y, n107_spc_all_2_y[13], n107_spc_parity_4_y, n107_spc_all_2_y[13],
      n107_spc_parity_4_y, n107_spc_all_2_y[12], n107_spc_parity_4_y, n107_spc_all_2_y[12],
      n107_spc_parity_4_y, n107_spc_all_2_y[11], n107_spc_parity_4_y, n107_spc_all_2_y[11],
      n107_spc_parity_4_y, n107_spc_all_2_y[10], n107_spc_parity_4_y, n107_spc_all_2_y[10],
      n107_spc_parity_4_y, n107_spc_all_2_y[9], n107_spc_parity_4_y, n107_spc_all_2_y[9],
      n107_spc_parity_4_y, n107_spc_all_2_y[8], n107_spc_parity_4_y, n107_spc_all_2_y[8],
      n107_spc_parity_4_y, n107_spc_all_2_y[7], n107_spc_parity_4_y, n107_spc_all_2_y[7],
      n107_spc_parity_4_y, n107_spc_all_2_y[6], n107_spc_parity_4_y, n107_spc_all_2_y[6],
      n107_spc_parity_4_y, n107_spc_all_2_y[5], n107_spc_parity_4_y, n107_spc_all_2_y[5],
      n107_spc_parity_4_y, n107_spc_all_2_y[4], n107_spc_parity_4_y, n107_spc_all_2_y[4],
      n107_spc_parity_4_y, n107_spc_all_2_y[3], n107_spc_parity_4_y, n107_spc_all_2_y[3],
      n107_spc_parity_4_y, n107_spc_all_2_y[2], n107_spc_parity_4_y, n107_spc_all_2_y[2],
      n107_spc_parity_4_y, n107_spc_all_2_y[1], n107_spc_parity_4_y, n107_spc_all_2_y[1],
      n107_spc_parity_4_y, n107_spc_all_2_y[0], n107_spc_parity_4_y, n107_spc_all_2_y[0]}),
    .y(n107_spc_all_3_y));
  wire [0:0] n52_encode_6_y;
  p1024_opt_xor #(.LANES(1)) n52_encode_6 (
    .a(n52_encode_5_y[0]), .b(n52_encode_5_y[1]),
    .y(n52_encode_6_y));
  wire [3:0] n52_encode_3_y;
  p1024_opt_xor #(.LANES(4)) n52_encode_3 (
    .a({4{n52_information_y_c25[2]}}), .b({n52_encode_2_y, n52_information_y_c25[5:3]}),
    .y(n52_encode_3_y));
  wire [15:0] n107_spc_y;
  p1024_opt_xor #(.LANES(16)) n107_spc (
    .a(n53_g_pick_sign_c25), .b(n107_spc_all_3_y),
    .y(n107_spc_y));
  wire [7:0] n52_encode_7_y;
  p1024_opt_xor #(.LANES(8)) n52_encode_7 (
    .a({n52_encode_2_y, n52_information_y_c25[5:3], n52_encode_3_y}), .b({n52_encode_6_y, n52_information_y_c25[12:6]}),
    .y(n52_encode_7_y));
  wire [15:0] n53_h_y;
  p1024_opt_xor #(.LANES(16)) n53_h (
    .a({n213_spc_y_c25, n106_h_y_c25}), .b(n107_spc_y),
    .y(n53_h_y));
  wire [15:0] n52_encode_8_y;
  p1024_opt_xor #(.LANES(16)) n52_encode_8 (
    .a({8{n52_information_y_c25[1:0]}}), .b({n52_encode_6_y, n52_information_y_c25[12:6], n52_encode_7_y}),
    .y(n52_encode_8_y));
  wire [31:0] n26_h_y;
  p1024_opt_xor #(.LANES(32)) n26_h (
    .a({n52_encode_6_y, n52_information_y_c25[12:6], n52_encode_7_y, n52_encode_8_y}), .b({n107_spc_y, n53_h_y}),
    .y(n26_h_y));
  wire [63:0] n13_g_ahead_unlike;
  wire [63:0] n13_g_ahead_total_sign;
  wire [63:0] n13_g_ahead_distance_sign;
  wire [255:0] n13_g_ahead_total;
  wire [255:0] n13_g_ahead_distance;
  p1024_opt_g_ahead #(.LANES(64), .MAG(3), .SUM(4)) n13_g_ahead (
    .a_sign(n6_g_sign_c25[63:0]), .a_mag(n13_narrow_y_c25[191:0]),
    .b_sign(n6_g_sign_c25[127:64]), .b_mag(n13_narrow_y_c25[383:192]),
    .unlike(n13_g_ahead_unlike), .total_sign(n13_g_ahead_total_sign), .distance_sign(n13_g_ahead_distance_sign), .total(n13_g_ahead_total), .distance(n13_g_ahead_distance));
  wire [63:0] n13_g_pick_sign;
  wire [255:0] n13_g_pick_mag;
  p1024_opt_g_pick #(.LANES(64), .MAG(4)) n13_g_pick (
    .unlike(n13_g_ahead_unlike), .total_sign(n13_g_ahead_total_sign),
    .distance_sign(n13_g_ahead_distance_sign), .total(n13_g_ahead_total),
    .distance(n13_g_ahead_distance), .beta({n107_spc_y, n53_h_y, n26_h_y}),
    .sign(n13_g_pick_sign), .mag(n13_g_pick_mag));
  wire [31:0] n27_f_sign;
  wire [127:0] n27_f_mag;
  p1024_opt_f #(.LANES(32), .MAG(4)) n27_f (
    .a_sign(n13_g_pick_sign[31:0]), .a_mag(n13_g_pick_mag[127:0]),
    .b_sign(n13_g_pick_sign[63:32]), .b_mag(n13_g_pick_mag[255:128]),
    .sign(n27_f_sign), .mag(n27_f_mag));
  wire [15:0] n54_f_sign;
  wire [63:0] n54_f_mag;
  p1024_opt_f #(.LANES(16), .MAG(4)) n54_f (
    .a_sign(n27_f_sign[15:0]), .a_mag(n27_f_mag[63:0]),
    .b_sign(n27_f_sign[31:16]), .b_mag(n27_f_mag[127:64]),
    .sign(n54_f_sign), .mag(n54_f_mag));
  wire [7:0] n108_f_sign;
  wire [31:0] n108_f_mag;
  p1024_opt_f #(.LANES(8), .MAG(4)) n108_f (
    .a_sign(n54_f_sign[7:0]), .a_mag(n54_f_mag[31:0]),
    .b_sign(n54_f_sign[15:8]), .b_mag(n54_f_mag[63:32]),
    .sign(n108_f_sign), .mag(n108_f_mag));

  // ---- Cycle 26 ----
  wire [63:0] n13_g_pick_sign_c26;
  p1024_opt_delay #(.WIDTH(64), .DEPTH(1)) n13_g_pick_sign_c26_delay (
    .clk(clk), .d(n13_g_pick_sign),
    .q(n13_g_pick_sign_c26));
  wire [255:0] n13_g_pick_mag_c26;
  p1024_opt_delay #(.WIDTH(256), .DEPTH(1)) n13_g_pick_mag_c26_delay (
    .clk(clk), .d(n13_g_pick_mag),
    .q(n13_g_pick_mag_c26));
  wire [15:0] n54_f_sign_c26;
  p1024_opt_delay #(.WIDTH(16), .DEPTH(1)) n54_f_sign_c26_delay (
    .clk(clk), .d(n54_f_sign),
    .q(n54_f_sign_c26));
  wire [63:0] n54_f_mag_c26;
  p1024_opt_delay #(.WIDTH(64), .DEPTH(1)) n54_f_mag_c26_delay (
    .clk(clk), .d(n54_f_mag),
    .q(n54_f_mag_c26));
  wire [7:0] n108_f_sign_c26;
  p1024_opt_delay #(.WIDTH(8), .DEPTH(1)) n108_f_sign_c26_delay (
    .clk(clk), .d(n108_f_sign),
    .q(n108_f_sign_c26));
  wire [31:0] n108_f_mag_c26;
  p1024_opt_delay #(.WIDTH(32), .DEPTH(1)) n108_f_mag_c26_delay (
    .clk(clk), .d(n108_f_mag),
    .q(n108_f_mag_c26));
  wire [38:0] n12_information_y_c26;
  p1024_opt_delay #(.WIDTH(39), .DEPTH(5)) n12_information_y_c26_delay (
    .clk(clk), .d(n12_information_y),
    .q(n12_information_y_c26));
  wire [15:0] n216_up_y;
  p1024_opt_up #(.LANES(8), .NODE(216), .IN(4), .OUT(2)) n216_up (
    .a(n108_f_mag_c26),
    .y(n216_up_y));
  wire [3:0] n216_f_sign;
  wire [15:0] n216_f_mag;
  p1024_opt_f #(.LANES(4), .MAG(4)) n216_f (
    .a_sign(n108_f_sign_c26[3:0]), .a_mag(n108_f_mag_c26[15:0]),
    .b_sign(n108_f_sign_c26[7:4]), .b_mag(n108_f_mag_c26[31:16]),
    .sign(n216_f_sign), .mag(n216_f_mag));
  wire [11:0] n432_up_y;
  p1024_opt_up #(.LANES(4), .NODE(432), .IN(4), .OUT(3)) n432_up (
    .a(n216_f_mag),
    .y(n432_up_y));
  wire [3:0] n216_g_ahead_unlike;
  wire [3:0] n216_g_ahead_total_sign;
  wire [3:0] n216_g_ahead_distance_sign;
  wire [11:0] n216_g_ahead_total;
  wire [11:0] n216_g_ahead_distance;
  p1024_opt_g_ahead #(.LANES(4), .MAG(2), .SUM(3)) n216_g_ahead (
    .a_sign(n108_f_sign_c26[3:0]), .a_mag(n216_up_y[7:0]),
    .b_sign(n108_f_sign_c26[7:4]), .b_mag(n216_up_y[15:8]),
    .unlike(n216_g_ahead_unlike), .total_sign(n216_g_ahead_total_sign), .distance_sign(n216_g_ahead_distance_sign), .total(n216_g_ahead_total), .distance(n216_g_ahead_distance));
  wire [15:0] n216_down_2_y;
  p1024_opt_down #(.LANES(4), .NODE(216), .IN(3), .OUT(4)) n216_down_2 (
    .a(n216_g_ahead_distance),
    .y(n216_down_2_y));
  wire [15:0] n216_down_y;
  p1024_opt_down #(.LANES(4), .NODE(216), .IN(3), .OUT(4)) n216_down (
    .a(n216_g_ahead_total),
    .y(n216_down_y));
  wire [3:0] n216_g_pick_sign;
  wire [15:0] n216_g_pick_mag;
  p1024_opt_g_pick #(.LANES(4), .MAG(4)) n216_g_pick (
    .unlike(n216_g_ahead_unlike), .total_sign(n216_g_ahead_total_sign),
    .distance_sign(n216_g_ahead_distance_sign), .total(n216_down_y),
    .distance(n216_down_2_y), .beta(4'b0),
    .sign(n216_g_pick_sign), .mag(n216_g_pick_mag));
  wire [3:0] n216_g_pick_2_sign;
  wire [15:0] n216_g_pick_2_mag;
  p1024_opt_g_pick #(.LANES(4), .MAG(4)) n216_g_pick_2 (
    .unlike(n216_g_ahead_unlike), .total_sign(n216_g_ahead_distance_sign),
    .distance_sign(n216_g_ahead_total_sign), .total(n216_down_2_y),
    .distance(n216_down_y), .beta(4'b0),
    .sign(n216_g_pick_2_sign), .mag(n216_g_pick_2_mag));
  wire [9:0] n432_rep_add_sum;
  p1024_opt_rep_first #(.LANES(2), .MAG(3)) n432_rep_add (
    .a_sign(n216_f_sign[1:0]), .a_mag(n432_up_y[5:0]),
    .b_sign(n216_f_sign[3:2]), .b_mag(n432_up_y[11:6]),
    .sum(n432_rep_add_sum));
  wire [1:0] n433_spc_parity_y;
  p1024_opt_xor #(.LANES(2)) n433_spc_parity (
    .a(n216_g_pick_sign[1:0]), .b(n216_g_pick_sign[3:2]),
    .y(n433_spc_parity_y));
  wire [1:0] n433_spc_parity_3_y;
  p1024_opt_xor #(.LANES(2)) n433_spc_parity_3 (
    .a(n216_g_pick_2_sign[1:0]), .b(n216_g_pick_2_sign[3:2]),
    .y(n433_spc_parity_3_y));
  wire [0:0] n433_spc_parity_2_y;
  p1024_opt_xor #(.LANES(1)) n433_spc_parity_2 (
    .a(n433_spc_parity_y[0]), .b(n433_spc_parity_y[1]),
    .y(n433_spc_parity_2_y));
  wire [0:0] n432_rep_sign;
  p1024_opt_rep_sign #(.LANES(1), .WIDTH(5)) n432_rep (
    .a(n432_rep_add_sum[4:0]), .b(n432_rep_add_sum[9:5]),
    .sign(n432_rep_sign));
  wire [0:0] n433_spc_parity_4_y;
  p1024_opt_xor #(.LANES(1)) n433_spc_parity_4 (
    .a(n433_spc_parity_3_y[0]), .b(n433_spc_parity_3_y[1]),
    .y(n433_spc_parity_4_y));
  wire [11:0] n433_spc_order_wins;
  p1024_opt_spc_order #(.LANES(6), .MAG(4)) n433_spc_order (
    .pair({n216_g_pick_mag[15:8], n216_g_pick_mag[15:12], n216_g_pick_mag[7:4], n216_g_pick_mag[15:12],
      n216_g_pick_mag[3:0], n216_g_pick_mag[11:4], n216_g_pick_mag[11:8], n216_g_pick_mag[3:0],
      n216_g_pick_mag[7:0]}),
    .wins(n433_spc_order_wins));
  wire [11:0] n433_spc_order_2_wins;
  p1024_opt_spc_order #(.LANES(6), .MAG(4)) n433_spc_order_2 (
    .pair({n216_g_pick_2_mag[15:8], n216_g_pick_2_mag[15:12], n216_g_pick_2_mag[7:4], n216_g_pick_2_mag[15:12],
      n216_g_pick_2_mag[3:0], n216_g_pick_2_mag[11:4], n216_g_pick_2_mag[11:8], n216_g_pick_2_mag[3:0],
      n216_g_pick_2_mag[7:0]}),
    .wins(n433_spc_order_2_wins));
  wire [3:0] n433_spc_all_y;
  p1024_opt_all #(.LANES(4)) n433_spc_all (
    .four({n433_spc_parity_2_y, n433_spc_order_wins[11], n433_spc_order_wins[9], n433_spc_order_wins[7],
      n433_spc_parity_2_y, n433_spc_order_wins[10], n433_spc_order_wins[5], n433_spc_order_wins[3],
      n433_spc_parity_2_y, n433_spc_order_wins[8], n433_spc_order_wins[4], n433_spc_order_wins[1],
      n433_spc_parity_2_y, n433_spc_order_wins[6], n433_spc_order_wins[2], n433_spc_order_wins[0]}),
    .y(n433_spc_all_y));
  wire [3:0] n433_spc_all_2_y;
  p1024_opt_all #(.LANES(4)) n433_spc_all_2 (
    .four({n433_spc_parity_4_y, n433_spc_order_2_wins[11], n433_spc_order_2_wins[9], n433_spc_order_2_wins[7],
      n433_spc_parity_4_y, n433_spc_order_2_wins[10], n433_spc_order_2_wins[5], n433_spc_order_2_wins[3],
      n433_spc_parity_4_y, n433_spc_order_2_wins[8], n433_spc_order_2_wins[4], n433_spc_order_2_wins[1],
      n433_spc_parity_4_y, n433_spc_order_2_wins[6], n433_spc_order_2_wins[2], n433_spc_order_2_wins[0]}),
    .y(n433_spc_all_2_y));
  wire [3:0] n433_spc_y;
  p1024_opt_xor #(.LANES(4)) n433_spc (
    .a(n216_g_pick_sign), .b(n433_spc_all_y),
    .y(n433_spc_y));
  wire [3:0] n433_spc_2_y;
  p1024_opt_xor #(.LANES(4)) n433_spc_2 (
    .a(n216_g_pick_2_sign), .b(n433_spc_all_2_y),
    .y(n433_spc_2_y));
  wire [3:0] n433_select_y;
  p1024_opt_select #(.LANES(4)) n433_select (
    .a(n433_spc_y), .b(n433_spc_2_y), .second({4{n432_rep_sign}}),
    .y(n433_select_y));
  wire [3:0] n216_h_y;
  p1024_opt_xor #(.LANES(4)) n216_h (
    .a({4{n432_rep_sign}}), .b(n433_select_y),
    .y(n216_h_y));
  wire [7:0] n108_h1_g_sign;
  p1024_opt_g_sign #(.LANES(8), .MAG(4)) n108_h1_g (
    .a_sign(n54_f_sign_c26[7:0]), .a_mag(n54_f_mag_c26[31:0]),
    .b_sign(n54_f_sign_c26[15:8]), .b_mag(n54_f_mag_c26[63:32]),
    .beta({n433_select_y, n216_h_y}),
    .sign(n108_h1_g_sign));
  wire [31:0] n54_recompute_sign;
  wire [127:0] n54_recompute_mag;
  p1024_opt_f #(.LANES(32), .MAG(4)) n54_recompute (
    .a_sign(n13_g_pick_sign_c26[31:0]), .a_mag(n13_g_pick_mag_c26[127:0]),
    .b_sign(n13_g_pick_sign_c26[63:32]), .b_mag(n13_g_pick_mag_c26[255:128]),
    .sign(n54_recompute_sign), .mag(n54_recompute_mag));
  wire [7:0] n108_h1_y;
  p1024_opt_xor #(.LANES(8)) n108_h1 (
    .a({n433_select_y, n216_h_y}), .b(n108_h1_g_sign),
    .y(n108_h1_y));
  wire [15:0] n54_h1_g_sign;
  p1024_opt_g_sign #(.LANES(16), .MAG(4)) n54_h1_g (
    .a_sign(n54_recompute_sign[15:0]), .a_mag(n54_recompute_mag[63:0]),
    .b_sign(n54_recompute_sign[31:16]), .b_mag(n54_recompute_mag[127:64]),
    .beta({n108_h1_g_sign, n108_h1_y}),
    .sign(n54_h1_g_sign));
  wire [0:0] n12_encode_y;
  p1024_opt_xor #(.LANES(1)) n12_encode (
    .a(n12_information_y_c26[4]), .b(n12_information_y_c26[6]),
    .y(n12_encode_y));
  wire [6:0] n12_encode_16_y;
  p1024_opt_xor #(.LANES(7)) n12_encode_16 (
    .a(n12_information_y_c26[30:24]), .b(n12_information_y_c26[38:32]),
    .y(n12_encode_16_y));
  wire [15:0] n54_h1_y;
  p1024_opt_xor #(.LANES(16)) n54_h1 (
    .a({n108_h1_g_sign, n108_h1_y}), .b(n54_h1_g_sign),
    .y(n54_h1_y));
  wire [2:0] n12_encode_12_y;
  p1024_opt_xor #(.LANES(3)) n12_encode_12 (
    .a(n12_information_y_c26[19:17]), .b(n12_information_y_c26[23:21]),
    .y(n12_encode_12_y));
  wire [0:0] n12_encode_2_y;
  p1024_opt_xor #(.LANES(1)) n12_encode_2 (
    .a(n12_encode_y), .b(n12_information_y_c26[5]),
    .y(n12_encode_2_y));
  wire [3:0] n12_encode_17_y;
  p1024_opt_xor #(.LANES(4)) n12_encode_17 (
    .a(n12_encode_16_y[3:0]), .b({n12_information_y_c26[31], n12_encode_16_y[6:4]}),
    .y(n12_encode_17_y));
  wire [0:0] n12_encode_10_y;
  p1024_opt_xor #(.LANES(1)) n12_encode_10 (
    .a(n12_information_y_c26[14]), .b(n12_information_y_c26[16]),
    .y(n12_encode_10_y));
  wire [1:0] n12_encode_13_y;
  p1024_opt_xor #(.LANES(2)) n12_encode_13 (
    .a(n12_encode_12_y[1:0]), .b({n12_information_y_c26[20], n12_encode_12_y[2]}),
    .y(n12_encode_13_y));
  wire [3:0] n12_encode_3_y;
  p1024_opt_xor #(.LANES(4)) n12_encode_3 (
    .a({4{n12_information_y_c26[3]}}), .b({n12_encode_2_y, n12_information_y_c26[6:4]}),
    .y(n12_encode_3_y));
  wire [1:0] n12_encode_18_y;
  p1024_opt_xor #(.LANES(2)) n12_encode_18 (
    .a(n12_encode_17_y[1:0]), .b(n12_encode_17_y[3:2]),
    .y(n12_encode_18_y));
  wire [0:0] n12_encode_11_y;
  p1024_opt_xor #(.LANES(1)) n12_encode_11 (
    .a(n12_encode_10_y), .b(n12_information_y_c26[15]),
    .y(n12_encode_11_y));
  wire [3:0] n12_encode_7_y;
  p1024_opt_xor #(.LANES(4)) n12_encode_7 (
    .a({4{n12_information_y_c26[9]}}), .b(n12_information_y_c26[13:10]),
    .y(n12_encode_7_y));
  wire [0:0] n12_encode_14_y;
  p1024_opt_xor #(.LANES(1)) n12_encode_14 (
    .a(n12_encode_13_y[0]), .b(n12_encode_13_y[1]),
    .y(n12_encode_14_y));
  wire [31:0] n27_h1_g_sign;
  p1024_opt_g_sign #(.LANES(32), .MAG(4)) n27_h1_g (
    .a_sign(n13_g_pick_sign_c26[31:0]), .a_mag(n13_g_pick_mag_c26[127:0]),
    .b_sign(n13_g_pick_sign_c26[63:32]), .b_mag(n13_g_pick_mag_c26[255:128]),
    .beta({n54_h1_g_sign, n54_h1_y}),
    .sign(n27_h1_g_sign));
  wire [0:0] n12_encode_19_y;
  p1024_opt_xor #(.LANES(1)) n12_encode_19 (
    .a(n12_encode_18_y[0]), .b(n12_encode_18_y[1]),
    .y(n12_encode_19_y));
  wire [7:0] n12_encode_4_y;
  p1024_opt_xor #(.LANES(8)) n12_encode_4 (
    .a({8{n12_information_y_c26[2]}}), .b({n12_encode_2_y, n12_information_y_c26[6:4], n12_encode_3_y}),
    .y(n12_encode_4_y));
  wire [7:0] n12_encode_15_y;
  p1024_opt_xor #(.LANES(8)) n12_encode_15 (
    .a({n12_encode_11_y, n12_information_y_c26[16:14], n12_encode_11_y, n12_information_y_c26[16:14]}), .b({n12_encode_14_y, n12_information_y_c26[23:17]}),
    .y(n12_encode_15_y));
  wire [7:0] n12_encode_8_y;
  p1024_opt_xor #(.LANES(8)) n12_encode_8 (
    .a({8{n12_information_y_c26[8]}}), .b({n12_information_y_c26[13:10], n12_encode_7_y}),
    .y(n12_encode_8_y));
  wire [15:0] n12_encode_20_y;
  p1024_opt_xor #(.LANES(16)) n12_encode_20 (
    .a({n12_encode_14_y, n12_information_y_c26[23:17], n12_encode_15_y}), .b({n12_encode_19_y, n12_information_y_c26[38:24]}),
    .y(n12_encode_20_y));

  // ---- Cycle 27 ----
  wire [511:0] n1_g_sign_c27;
  p1024_opt_delay #(.WIDTH(512), .DEPTH(6)) n1_g_sign_c27_delay (
    .clk(clk), .d(n1_g_sign_c21),
    .q(n1_g_sign_c27));
  wire [1535:0] n1_down_y_c27;
  p1024_opt_delay #(.WIDTH(1536), .DEPTH(6)) n1_down_y_c27_delay (
    .clk(clk), .d(n1_down_y_c21),
    .q(n1_down_y_c27));
  wire [15:0] n107_spc_y_c27;
  p1024_opt_delay #(.WIDTH(16), .DEPTH(2)) n107_spc_y_c27_delay (
    .clk(clk), .d(n107_spc_y),
    .q(n107_spc_y_c27));
  wire [15:0] n53_h_y_c27;
  p1024_opt_delay #(.WIDTH(16), .DEPTH(2)) n53_h_y_c27_delay (
    .clk(clk), .d(n53_h_y),
    .q(n53_h_y_c27));
  wire [31:0] n26_h_y_c27;
  p1024_opt_delay #(.WIDTH(32), .DEPTH(2)) n26_h_y_c27_delay (
    .clk(clk), .d(n26_h_y),
    .q(n26_h_y_c27));
  wire [15:0] n54_h1_g_sign_c27;
  p1024_opt_delay #(.WIDTH(16), .DEPTH(1)) n54_h1_g_sign_c27_delay (
    .clk(clk), .d(n54_h1_g_sign),
    .q(n54_h1_g_sign_c27));
  wire [15:0] n54_h1_y_c27;
  p1024_opt_delay #(.WIDTH(16), .DEPTH(1)) n54_h1_y_c27_delay (
    .clk(clk), .d(n54_h1_y),
    .q(n54_h1_y_c27));
  wire [31:0] n27_h1_g_sign_c27;
  p1024_opt_delay #(.WIDTH(32), .DEPTH(1)) n27_h1_g_sign_c27_delay (
    .clk(clk), .d(n27_h1_g_sign),
    .q(n27_h1_g_sign_c27));
  wire [38:0] n12_information_y_c27;
  p1024_opt_delay #(.WIDTH(39), .DEPTH(1)) n12_information_y_c27_delay (
    .clk(clk), .d(n12_information_y_c26),
    .q(n12_information_y_c27));
  wire [0:0] n12_encode_2_y_c27;
  p1024_opt_delay #(.WIDTH(1), .DEPTH(1)) n12_encode_2_y_c27_delay (
    .clk(clk), .d(n12_encode_2_y),
    .q(n12_encode_2_y_c27));
  wire [3:0] n12_encode_3_y_c27;
  p1024_opt_delay #(.WIDTH(4), .DEPTH(1)) n12_encode_3_y_c27_delay (
    .clk(clk), .d(n12_encode_3_y),
    .q(n12_encode_3_y_c27));
  wire [7:0] n12_encode_4_y_c27;
  p1024_opt_delay #(.WIDTH(8), .DEPTH(1)) n12_encode_4_y_c27_delay (
    .clk(clk), .d(n12_encode_4_y),
    .q(n12_encode_4_y_c27));
  wire [3:0] n12_encode_7_y_c27;
  p1024_opt_delay #(.WIDTH(4), .DEPTH(1)) n12_encode_7_y_c27_delay (
    .clk(clk), .d(n12_encode_7_y),
    .q(n12_encode_7_y_c27));
  wire [7:0] n12_encode_8_y_c27;
  p1024_opt_delay #(.WIDTH(8), .DEPTH(1)) n12_encode_8_y_c27_delay (
    .clk(clk), .d(n12_encode_8_y),
    .q(n12_encode_8_y_c27));
  wire [0:0] n12_encode_19_y_c27;
  p1024_opt_delay #(.WIDTH(1), .DEPTH(1)) n12_encode_19_y_c27_delay (
    .clk(clk), .d(n12_encode_19_y),
    .q(n12_encode_19_y_c27));
  wire [15:0] n12_encode_20_y_c27;
  p1024_opt_delay #(.WIDTH(16), .DEPTH(1)) n12_encode_20_y_c27_delay (
    .clk(clk), .d(n12_encode_20_y),
    .q(n12_encode_20_y_c27));
  wire [31:0] n27_h1_y;
  p1024_opt_xor #(.LANES(32)) n27_h1 (
    .a({n54_h1_g_sign_c27, n54_h1_y_c27}), .b(n27_h1_g_sign_c27),
    .y(n27_h1_y));
  wire [15:0] n12_encode_5_y;
  p1024_opt_xor #(.LANES(16)) n12_encode_5 (
    .a({16{n12_information_y_c27[1]}}), .b({n12_encode_2_y_c27, n12_information_y_c27[6:4], n12_encode_3_y_c27, n12_encode_4_y_c27}),
    .y(n12_encode_5_y));
  wire [15:0] n12_encode_9_y;
  p1024_opt_xor #(.LANES(16)) n12_encode_9 (
    .a({16{n12_information_y_c27[7]}}), .b({n12_information_y_c27[13:10], n12_encode_7_y_c27, n12_encode_8_y_c27}),
    .y(n12_encode_9_y));
  wire [31:0] n12_encode_21_y;
  p1024_opt_xor #(.LANES(32)) n12_encode_21 (
    .a({n12_information_y_c27[13:10], n12_encode_7_y_c27, n12_encode_8_y_c27, n12_encode_9_y}), .b({n12_encode_19_y_c27, n12_information_y_c27[38:24], n12_encode_20_y_c27}),
    .y(n12_encode_21_y));
  wire [31:0] n12_encode_6_y;
  p1024_opt_xor #(.LANES(32)) n12_encode_6 (
    .a({32{n12_information_y_c27[0]}}), .b({n12_encode_2_y_c27, n12_information_y_c27[6:4], n12_encode_3_y_c27, n12_encode_4_y_c27,
      n12_encode_5_y}),
    .y(n12_encode_6_y));
  wire [63:0] n13_h_y;
  p1024_opt_xor #(.LANES(64)) n13_h (
    .a({n107_spc_y_c27, n53_h_y_c27, n26_h_y_c27}), .b({n27_h1_g_sign_c27, n27_h1_y}),
    .y(n13_h_y));
  wire [31:0] n6_reduce_21_y;
  p1024_opt_xor #(.LANES(32)) n6_reduce_21 (
    .a(n27_h1_y), .b(n27_h1_g_sign_c27),
    .y(n6_reduce_21_y));
  wire [63:0] n12_encode_22_y;
  p1024_opt_xor #(.LANES(64)) n12_encode_22 (
    .a({n12_encode_2_y_c27, n12_information_y_c27[6:4], n12_encode_3_y_c27, n12_encode_4_y_c27,
      n12_encode_5_y, n12_encode_6_y}), .b({n12_encode_19_y_c27, n12_information_y_c27[38:24], n12_encode_20_y_c27, n12_encode_21_y}),
    .y(n12_encode_22_y));
  wire [15:0] n6_reduce_22_y;
  p1024_opt_xor #(.LANES(16)) n6_reduce_22 (
    .a(n6_reduce_21_y[15:0]), .b(n6_reduce_21_y[31:16]),
    .y(n6_reduce_22_y));
  wire [127:0] n6_h_y;
  p1024_opt_xor #(.LANES(128)) n6_h (
    .a({n12_encode_19_y_c27, n12_information_y_c27[38:24], n12_encode_20_y_c27, n12_encode_21_y,
      n12_encode_22_y}), .b({n27_h1_g_sign_c27, n27_h1_y, n13_h_y}),
    .y(n6_h_y));
  wire [62:0] n6_reduce_13_y;
  p1024_opt_xor #(.LANES(63)) n6_reduce_13 (
    .a(n13_h_y[62:0]), .b({n27_h1_g_sign_c27[30:0], n27_h1_y}),
    .y(n6_reduce_13_y));
  wire [6:0] n6_reduce_23_y;
  p1024_opt_xor #(.LANES(7)) n6_reduce_23 (
    .a(n6_reduce_22_y[6:0]), .b(n6_reduce_22_y[14:8]),
    .y(n6_reduce_23_y));
  wire [30:0] n6_reduce_14_y;
  p1024_opt_xor #(.LANES(31)) n6_reduce_14 (
    .a(n6_reduce_13_y[30:0]), .b(n6_reduce_13_y[62:32]),
    .y(n6_reduce_14_y));
  wire [14:0] n6_reduce_18_y;
  p1024_opt_xor #(.LANES(15)) n6_reduce_18 (
    .a(n6_reduce_13_y[46:32]), .b(n6_reduce_13_y[62:48]),
    .y(n6_reduce_18_y));
  wire [127:0] n6_reduce_y;
  p1024_opt_xor #(.LANES(128)) n6_reduce (
    .a(n6_h_y), .b({n27_h1_g_sign_c27, n27_h1_y, n13_h_y}),
    .y(n6_reduce_y));
  wire [0:0] n6_reduce_24_y;
  p1024_opt_xor #(.LANES(1)) n6_reduce_24 (
    .a(n6_reduce_23_y[0]), .b(n6_reduce_23_y[4]),
    .y(n6_reduce_24_y));
  wire [1:0] n6_reduce_15_y;
  p1024_opt_xor #(.LANES(2)) n6_reduce_15 (
    .a(n6_reduce_14_y[1:0]), .b(n6_reduce_14_y[17:16]),
    .y(n6_reduce_15_y));
  wire [6:0] n6_reduce_16_y;
  p1024_opt_xor #(.LANES(7)) n6_reduce_16 (
    .a(n6_reduce_14_y[22:16]), .b(n6_reduce_14_y[30:24]),
    .y(n6_reduce_16_y));
  wire [6:0] n6_reduce_19_y;
  p1024_opt_xor #(.LANES(7)) n6_reduce_19 (
    .a(n6_reduce_18_y[6:0]), .b(n6_reduce_18_y[14:8]),
    .y(n6_reduce_19_y));
  wire [62:0] n6_reduce_2_y;
  p1024_opt_xor #(.LANES(63)) n6_reduce_2 (
    .a(n6_reduce_y[62:0]), .b(n6_reduce_y[126:64]),
    .y(n6_reduce_2_y));
  wire [31:0] n6_reduce_7_y;
  p1024_opt_xor #(.LANES(32)) n6_reduce_7 (
    .a(n6_reduce_y[95:64]), .b(n6_reduce_y[127:96]),
    .y(n6_reduce_7_y));
  wire [14:0] n6_reduce_11_y;
  p1024_opt_xor #(.LANES(15)) n6_reduce_11 (
    .a(n6_reduce_y[110:96]), .b(n6_reduce_y[126:112]),
    .y(n6_reduce_11_y));
  wire [0:0] n6_reduce_17_y;
  p1024_opt_xor #(.LANES(1)) n6_reduce_17 (
    .a(n6_reduce_16_y[0]), .b(n6_reduce_16_y[4]),
    .y(n6_reduce_17_y));
  wire [0:0] n6_reduce_20_y;
  p1024_opt_xor #(.LANES(1)) n6_reduce_20 (
    .a(n6_reduce_19_y[0]), .b(n6_reduce_19_y[4]),
    .y(n6_reduce_20_y));
  wire [0:0] n6_reduce_3_y;
  p1024_opt_xor #(.LANES(1)) n6_reduce_3 (
    .a(n6_reduce_2_y[0]), .b(n6_reduce_2_y[32]),
    .y(n6_reduce_3_y));
  wire [0:0] n6_reduce_4_y;
  p1024_opt_xor #(.LANES(1)) n6_reduce_4 (
    .a(n6_reduce_2_y[32]), .b(n6_reduce_2_y[48]),
    .y(n6_reduce_4_y));
  wire [0:0] n6_reduce_5_y;
  p1024_opt_xor #(.LANES(1)) n6_reduce_5 (
    .a(n6_reduce_2_y[48]), .b(n6_reduce_2_y[56]),
    .y(n6_reduce_5_y));
  wire [0:0] n6_reduce_6_y;
  p1024_opt_xor #(.LANES(1)) n6_reduce_6 (
    .a(n6_reduce_2_y[56]), .b(n6_reduce_2_y[60]),
    .y(n6_reduce_6_y));
  wire [0:0] n6_reduce_8_y;
  p1024_opt_xor #(.LANES(1)) n6_reduce_8 (
    .a(n6_reduce_7_y[0]), .b(n6_reduce_7_y[16]),
    .y(n6_reduce_8_y));
  wire [0:0] n6_reduce_9_y;
  p1024_opt_xor #(.LANES(1)) n6_reduce_9 (
    .a(n6_reduce_7_y[16]), .b(n6_reduce_7_y[24]),
    .y(n6_reduce_9_y));
  wire [0:0] n6_reduce_10_y;
  p1024_opt_xor #(.LANES(1)) n6_reduce_10 (
    .a(n6_reduce_7_y[24]), .b(n6_reduce_7_y[28]),
    .y(n6_reduce_10_y));
  wire [2:0] n6_reduce_12_y;
  p1024_opt_xor #(.LANES(3)) n6_reduce_12 (
    .a(n6_reduce_11_y[2:0]), .b(n6_reduce_11_y[10:8]),
    .y(n6_reduce_12_y));
  wire [137:0] n6_information_y = {n27_h1_g_sign_c27, n6_reduce_21_y[31:16], n6_reduce_22_y[15:8], n6_reduce_23_y[6:4],
      n6_reduce_24_y, n6_reduce_13_y[62:48], n6_reduce_18_y[14:8], n6_reduce_19_y[6:4],
      n6_reduce_20_y, n6_reduce_14_y[30:24], n6_reduce_16_y[6:4], n6_reduce_17_y,
      n6_reduce_15_y, n6_reduce_y[126:112], n6_reduce_11_y[14:8], n6_reduce_12_y,
      n6_reduce_7_y[31:28], n6_reduce_10_y, n6_reduce_9_y, n6_reduce_8_y,
      n6_reduce_2_y[62:60], n6_reduce_6_y, n6_reduce_5_y, n6_reduce_4_y,
      n6_reduce_3_y};
  wire [255:0] n3_g_sign;
  wire [1023:0] n3_g_mag;
  p1024_opt_g #(.LANES(256), .MAG(3), .SUM(4)) n3_g (
    .a_sign(n1_g_sign_c27[255:0]), .a_mag(n1_down_y_c27[767:0]),
    .b_sign(n1_g_sign_c27[511:256]), .b_mag(n1_down_y_c27[1535:768]),
    .beta({n27_h1_g_sign_c27, n27_h1_y, n13_h_y, n6_h_y}),
    .sign(n3_g_sign), .mag(n3_g_mag));
  wire [127:0] n7_f_sign;
  wire [511:0] n7_f_mag;
  p1024_opt_f #(.LANES(128), .MAG(4)) n7_f (
    .a_sign(n3_g_sign[127:0]), .a_mag(n3_g_mag[511:0]),
    .b_sign(n3_g_sign[255:128]), .b_mag(n3_g_mag[1023:512]),
    .sign(n7_f_sign), .mag(n7_f_mag));
  wire [63:0] n14_f_sign;
  wire [255:0] n14_f_mag;
  p1024_opt_f #(.LANES(64), .MAG(4)) n14_f (
    .a_sign(n7_f_sign[63:0]), .a_mag(n7_f_mag[255:0]),
    .b_sign(n7_f_sign[127:64]), .b_mag(n7_f_mag[511:256]),
    .sign(n14_f_sign), .mag(n14_f_mag));
  wire [191:0] n28_narrow_y;
  p1024_opt_narrow #(.LANES(64), .NODE(28), .IN(4), .OUT(3)) n28_narrow (
    .a(n14_f_mag),
    .y(n28_narrow_y));
  wire [31:0] n28_f_sign;
  wire [127:0] n28_f_mag;
  p1024_opt_f #(.LANES(32), .MAG(4)) n28_f (
    .a_sign(n14_f_sign[31:0]), .a_mag(n14_f_mag[127:0]),
    .b_sign(n14_f_sign[63:32]), .b_mag(n14_f_mag[255:128]),
    .sign(n28_f_sign), .mag(n28_f_mag));
  wire [15:0] n56_f_sign;
  wire [63:0] n56_f_mag;
  p1024_opt_f #(.LANES(16), .MAG(4)) n56_f (
    .a_sign(n28_f_sign[15:0]), .a_mag(n28_f_mag[63:0]),
    .b_sign(n28_f_sign[31:16]), .b_mag(n28_f_mag[127:64]),
    .sign(n56_f_sign), .mag(n56_f_mag));
  wire [47:0] n112_narrow_y;
  p1024_opt_narrow #(.LANES(16), .NODE(112), .IN(4), .OUT(3)) n112_narrow (
    .a(n56_f_mag),
    .y(n112_narrow_y));
  wire [31:0] n112_up_y;
  p1024_opt_up #(.LANES(16), .NODE(112), .IN(3), .OUT(2)) n112_up (
    .a(n112_narrow_y),
    .y(n112_up_y));
  wire [7:0] n112_f_sign;
  wire [31:0] n112_f_mag;
  p1024_opt_f #(.LANES(8), .MAG(4)) n112_f (
    .a_sign(n56_f_sign[7:0]), .a_mag(n56_f_mag[31:0]),
    .b_sign(n56_f_sign[15:8]), .b_mag(n56_f_mag[63:32]),
    .sign(n112_f_sign), .mag(n112_f_mag));

  // ---- Cycle 28 ----
  wire [63:0] n14_f_sign_c28;
  p1024_opt_delay #(.WIDTH(64), .DEPTH(1)) n14_f_sign_c28_delay (
    .clk(clk), .d(n14_f_sign),
    .q(n14_f_sign_c28));
  wire [191:0] n28_narrow_y_c28;
  p1024_opt_delay #(.WIDTH(192), .DEPTH(1)) n28_narrow_y_c28_delay (
    .clk(clk), .d(n28_narrow_y),
    .q(n28_narrow_y_c28));
  wire [15:0] n56_f_sign_c28;
  p1024_opt_delay #(.WIDTH(16), .DEPTH(1)) n56_f_sign_c28_delay (
    .clk(clk), .d(n56_f_sign),
    .q(n56_f_sign_c28));
  wire [7:0] n112_f_sign_c28;
  p1024_opt_delay #(.WIDTH(8), .DEPTH(1)) n112_f_sign_c28_delay (
    .clk(clk), .d(n112_f_sign),
    .q(n112_f_sign_c28));
  wire [31:0] n112_f_mag_c28;
  p1024_opt_delay #(.WIDTH(32), .DEPTH(1)) n112_f_mag_c28_delay (
    .clk(clk), .d(n112_f_mag),
    .q(n112_f_mag_c28));
  wire [31:0] n112_up_y_c28;
  p1024_opt_delay #(.WIDTH(32), .DEPTH(1)) n112_up_y_c28_delay (
    .clk(clk), .d(n112_up_y),
    .q(n112_up_y_c28));
  wire [7:0] n112_g_ahead_unlike;
  wire [7:0] n112_g_ahead_total_sign;
  wire [7:0] n112_g_ahead_distance_sign;
  wire [23:0] n112_g_ahead_total;
  wire [23:0] n112_g_ahead_distance;
  p1024_opt_g_ahead #(.LANES(8), .MAG(2), .SUM(3)) n112_g_ahead (
    .a_sign(n56_f_sign_c28[7:0]), .a_mag(n112_up_y_c28[15:0]),
    .b_sign(n56_f_sign_c28[15:8]), .b_mag(n112_up_y_c28[31:16]),
    .unlike(n112_g_ahead_unlike), .total_sign(n112_g_ahead_total_sign), .distance_sign(n112_g_ahead_distance_sign), .total(n112_g_ahead_total), .distance(n112_g_ahead_distance));
  wire [31:0] n112_down_2_y;
  p1024_opt_down #(.LANES(8), .NODE(112), .IN(3), .OUT(4)) n112_down_2 (
    .a(n112_g_ahead_distance),
    .y(n112_down_2_y));
  wire [31:0] n112_down_y;
  p1024_opt_down #(.LANES(8), .NODE(112), .IN(3), .OUT(4)) n112_down (
    .a(n112_g_ahead_total),
    .y(n112_down_y));
  wire [7:0] n112_g_pick_sign;
  wire [31:0] n112_g_pick_mag;
  p1024_opt_g_pick #(.LANES(8), .MAG(4)) n112_g_pick (
    .unlike(n112_g_ahead_unlike), .total_sign(n112_g_ahead_total_sign),
    .distance_sign(n112_g_ahead_distance_sign), .total(n112_down_y),
    .distance(n112_down_2_y), .beta(8'b0),
    .sign(n112_g_pick_sign), .mag(n112_g_pick_mag));
  wire [7:0] n112_g_pick_2_sign;
  wire [31:0] n112_g_pick_2_mag;
  p1024_opt_g_pick #(.LANES(8), .MAG(4)) n112_g_pick_2 (
    .unlike(n112_g_ahead_unlike), .total_sign(n112_g_ahead_distance_sign),
    .distance_sign(n112_g_ahead_total_sign), .total(n112_down_2_y),
    .distance(n112_down_y), .beta(8'b0),
    .sign(n112_g_pick_2_sign), .mag(n112_g_pick_2_mag));
  wire [23:0] n224_rep_add_sum;
  p1024_opt_rep_first #(.LANES(4), .MAG(4)) n224_rep_add (
    .a_sign(n112_f_sign_c28[3:0]), .a_mag(n112_f_mag_c28[15:0]),
    .b_sign(n112_f_sign_c28[7:4]), .b_mag(n112_f_mag_c28[31:16]),
    .sum(n224_rep_add_sum));
  wire [3:0] n225_f_sign;
  wire [15:0] n225_f_mag;
  p1024_opt_f #(.LANES(4), .MAG(4)) n225_f (
    .a_sign(n112_g_pick_sign[3:0]), .a_mag(n112_g_pick_mag[15:0]),
    .b_sign(n112_g_pick_sign[7:4]), .b_mag(n112_g_pick_mag[31:16]),
    .sign(n225_f_sign), .mag(n225_f_mag));
  wire [3:0] n225_f_2_sign;
  wire [15:0] n225_f_2_mag;
  p1024_opt_f #(.LANES(4), .MAG(4)) n225_f_2 (
    .a_sign(n112_g_pick_2_sign[3:0]), .a_mag(n112_g_pick_2_mag[15:0]),
    .b_sign(n112_g_pick_2_sign[7:4]), .b_mag(n112_g_pick_2_mag[31:16]),
    .sign(n225_f_2_sign), .mag(n225_f_2_mag));
  wire [3:0] n225_g_ahead_unlike;
  wire [3:0] n225_g_ahead_total_sign;
  wire [3:0] n225_g_ahead_distance_sign;
  wire [15:0] n225_g_ahead_total;
  wire [15:0] n225_g_ahead_distance;
  p1024_opt_g_ahead #(.LANES(4), .MAG(4), .SUM(4)) n225_g_ahead (
    .a_sign(n112_g_pick_sign[3:0]), .a_mag(n112_g_pick_mag[15:0]),
    .b_sign(n112_g_pick_sign[7:4]), .b_mag(n112_g_pick_mag[31:16]),
    .unlike(n225_g_ahead_unlike), .total_sign(n225_g_ahead_total_sign), .distance_sign(n225_g_ahead_distance_sign), .total(n225_g_ahead_total), .distance(n225_g_ahead_distance));
  wire [3:0] n225_g_ahead_2_unlike;
  wire [3:0] n225_g_ahead_2_total_sign;
  wire [3:0] n225_g_ahead_2_distance_sign;
  wire [15:0] n225_g_ahead_2_total;
  wire [15:0] n225_g_ahead_2_distance;
  p1024_opt_g_ahead #(.LANES(4), .MAG(4), .SUM(4)) n225_g_ahead_2 (
    .a_sign(n112_g_pick_2_sign[3:0]), .a_mag(n112_g_pick_2_mag[15:0]),
    .b_sign(n112_g_pick_2_sign[7:4]), .b_mag(n112_g_pick_2_mag[31:16]),
    .unlike(n225_g_ahead_2_unlike), .total_sign(n225_g_ahead_2_total_sign), .distance_sign(n225_g_ahead_2_distance_sign), .total(n225_g_ahead_2_total), .distance(n225_g_ahead_2_distance));
  wire [13:0] n224_rep_add_2_sum;
  p1024_opt_rep_add #(.LANES(2), .WIDTH(6)) n224_rep_add_2 (
    .a(n224_rep_add_sum[11:0]), .b(n224_rep_add_sum[23:12]),
    .sum(n224_rep_add_2_sum));
  wire [0:0] n224_rep_sign;
  p1024_opt_rep_sign #(.LANES(1), .WIDTH(7)) n224_rep (
    .a(n224_rep_add_2_sum[6:0]), .b(n224_rep_add_2_sum[13:7]),
    .sign(n224_rep_sign));
  wire [3:0] n225_g_pick_sign;
  wire [15:0] n225_g_pick_mag;
  p1024_opt_g_pick #(.LANES(4), .MAG(4)) n225_g_pick (
    .unlike(n225_g_ahead_unlike), .total_sign(n225_g_ahead_total_sign),
    .distance_sign(n225_g_ahead_distance_sign), .total(n225_g_ahead_total),
    .distance(n225_g_ahead_distance), .beta(4'b0),
    .sign(n225_g_pick_sign), .mag(n225_g_pick_mag));
  wire [3:0] n225_g_pick_2_sign;
  wire [15:0] n225_g_pick_2_mag;
  p1024_opt_g_pick #(.LANES(4), .MAG(4)) n225_g_pick_2 (
    .unlike(n225_g_ahead_unlike), .total_sign(n225_g_ahead_distance_sign),
    .distance_sign(n225_g_ahead_total_sign), .total(n225_g_ahead_distance),
    .distance(n225_g_ahead_total), .beta(4'b0),
    .sign(n225_g_pick_2_sign), .mag(n225_g_pick_2_mag));
  wire [3:0] n225_g_pick_3_sign;
  wire [15:0] n225_g_pick_3_mag;
  p1024_opt_g_pick #(.LANES(4), .MAG(4)) n225_g_pick_3 (
    .unlike(n225_g_ahead_2_unlike), .total_sign(n225_g_ahead_2_total_sign),
    .distance_sign(n225_g_ahead_2_distance_sign), .total(n225_g_ahead_2_total),
    .distance(n225_g_ahead_2_distance), .beta(4'b0),
    .sign(n225_g_pick_3_sign), .mag(n225_g_pick_3_mag));
  wire [3:0] n225_g_pick_4_sign;
  wire [15:0] n225_g_pick_4_mag;
  p1024_opt_g_pick #(.LANES(4), .MAG(4)) n225_g_pick_4 (
    .unlike(n225_g_ahead_2_unlike), .total_sign(n225_g_ahead_2_distance_sign),
    .distance_sign(n225_g_ahead_2_total_sign), .total(n225_g_ahead_2_distance),
    .distance(n225_g_ahead_2_total), .beta(4'b0),
    .sign(n225_g_pick_4_sign), .mag(n225_g_pick_4_mag));
  wire [11:0] n450_rep_add_sum;
  p1024_opt_rep_first #(.LANES(2), .MAG(4)) n450_rep_add (
    .a_sign(n225_f_sign[1:0]), .a_mag(n225_f_mag[7:0]),
    .b_sign(n225_f_sign[3:2]), .b_mag(n225_f_mag[15:8]),
    .sum(n450_rep_add_sum));
  wire [11:0] n450_rep_add_2_sum;
  p1024_opt_rep_first #(.LANES(2), .MAG(4)) n450_rep_add_2 (
    .a_sign(n225_f_2_sign[1:0]), .a_mag(n225_f_2_mag[7:0]),
    .b_sign(n225_f_2_sign[3:2]), .b_mag(n225_f_2_mag[15:8]),
    .sum(n450_rep_add_2_sum));
  wire [1:0] n451_spc_parity_y;
  p1024_opt_xor #(.LANES(2)) n451_spc_parity (
    .a(n225_g_pick_sign[1:0]), .b(n225_g_pick_sign[3:2]),
    .y(n451_spc_parity_y));
  wire [1:0] n451_spc_parity_3_y;
  p1024_opt_xor #(.LANES(2)) n451_spc_parity_3 (
    .a(n225_g_pick_2_sign[1:0]), .b(n225_g_pick_2_sign[3:2]),
    .y(n451_spc_parity_3_y));
  wire [1:0] n451_spc_parity_5_y;
  p1024_opt_xor #(.LANES(2)) n451_spc_parity_5 (
    .a(n225_g_pick_3_sign[1:0]), .b(n225_g_pick_3_sign[3:2]),
    .y(n451_spc_parity_5_y));
  wire [1:0] n451_spc_parity_7_y;
  p1024_opt_xor #(.LANES(2)) n451_spc_parity_7 (
    .a(n225_g_pick_4_sign[1:0]), .b(n225_g_pick_4_sign[3:2]),
    .y(n451_spc_parity_7_y));
  wire [0:0] n451_spc_parity_2_y;
  p1024_opt_xor #(.LANES(1)) n451_spc_parity_2 (
    .a(n451_spc_parity_y[0]), .b(n451_spc_parity_y[1]),
    .y(n451_spc_parity_2_y));
  wire [0:0] n451_spc_parity_4_y;
  p1024_opt_xor #(.LANES(1)) n451_spc_parity_4 (
    .a(n451_spc_parity_3_y[0]), .b(n451_spc_parity_3_y[1]),
    .y(n451_spc_parity_4_y));
  wire [0:0] n451_spc_parity_6_y;
  p1024_opt_xor #(.LANES(1)) n451_spc_parity_6 (
    .a(n451_spc_parity_5_y[0]), .b(n451_spc_parity_5_y[1]),
    .y(n451_spc_parity_6_y));
  wire [0:0] n451_spc_parity_8_y;
  p1024_opt_xor #(.LANES(1)) n451_spc_parity_8 (
    .a(n451_spc_parity_7_y[0]), .b(n451_spc_parity_7_y[1]),
    .y(n451_spc_parity_8_y));
  wire [0:0] n450_rep_sign;
  p1024_opt_rep_sign #(.LANES(1), .WIDTH(6)) n450_rep (
    .a(n450_rep_add_sum[5:0]), .b(n450_rep_add_sum[11:6]),
    .sign(n450_rep_sign));
  wire [0:0] n450_rep_2_sign;
  p1024_opt_rep_sign #(.LANES(1), .WIDTH(6)) n450_rep_2 (
    .a(n450_rep_add_2_sum[5:0]), .b(n450_rep_add_2_sum[11:6]),
    .sign(n450_rep_2_sign));
  wire [11:0] n451_spc_order_wins;
  p1024_opt_spc_order #(.LANES(6), .MAG(4)) n451_spc_order (
    .pair({n225_g_pick_mag[15:8], n225_g_pick_mag[15:12], n225_g_pick_mag[7:4], n225_g_pick_mag[15:12],
      n225_g_pick_mag[3:0], n225_g_pick_mag[11:4], n225_g_pick_mag[11:8], n225_g_pick_mag[3:0],
      n225_g_pick_mag[7:0]}),
    .wins(n451_spc_order_wins));
  wire [11:0] n451_spc_order_2_wins;
  p1024_opt_spc_order #(.LANES(6), .MAG(4)) n451_spc_order_2 (
    .pair({n225_g_pick_2_mag[15:8], n225_g_pick_2_mag[15:12], n225_g_pick_2_mag[7:4], n225_g_pick_2_mag[15:12],
      n225_g_pick_2_mag[3:0], n225_g_pick_2_mag[11:4], n225_g_pick_2_mag[11:8], n225_g_pick_2_mag[3:0],
      n225_g_pick_2_mag[7:0]}),
    .wins(n451_spc_order_2_wins));
  wire [11:0] n451_spc_order_3_wins;
  p1024_opt_spc_order #(.LANES(6), .MAG(4)) n451_spc_order_3 (
    .pair({n225_g_pick_3_mag[15:8], n225_g_pick_3_mag[15:12], n225_g_pick_3_mag[7:4], n225_g_pick_3_mag[15:12],
      n225_g_pick_3_mag[3:0], n225_g_pick_3_mag[11:4], n225_g_pick_3_mag[11:8], n225_g_pick_3_mag[3:0],
      n225_g_pick_3_mag[7:0]}),
    .wins(n451_spc_order_3_wins));
  wire [11:0] n451_spc_order_4_wins;
  p1024_opt_spc_order #(.LANES(6), .MAG(4)) n451_spc_order_4 (
    .pair({n225_g_pick_4_mag[15:8], n225_g_pick_4_mag[15:12], n225_g_pick_4_mag[7:4], n225_g_pick_4_mag[15:12],
      n225_g_pick_4_mag[3:0], n225_g_pick_4_mag[11:4], n225_g_pick_4_mag[11:8], n225_g_pick_4_mag[3:0],
      n225_g_pick_4_mag[7:0]}),
    .wins(n451_spc_order_4_wins));
  wire [3:0] n451_spc_all_y;
  p1024_opt_all #(.LANES(4)) n451_spc_all (
    .four({n451_spc_parity_2_y, n451_spc_order_wins[11], n451_spc_order_wins[9], n451_spc_order_wins[7],
      n451_spc_parity_2_y, n451_spc_order_wins[10], n451_spc_order_wins[5], n451_spc_order_wins[3],
      n451_spc_parity_2_y, n451_spc_order_wins[8], n451_spc_order_wins[4], n451_spc_order_wins[1],
      n451_spc_parity_2_y, n451_spc_order_wins[6], n451_spc_order_wins[2], n451_spc_order_wins[0]}),
    .y(n451_spc_all_y));
  wire [3:0] n451_spc_all_2_y;
  p1024_opt_all #(.LANES(4)) n451_spc_all_2 (
    .four({n451_spc_parity_4_y, n451_spc_order_2_wins[11], n451_spc_order_2_wins[9], n451_spc_order_2_wins[7],
      n451_spc_parity_4_y, n451_spc_order_2_wins[10], n451_spc_order_2_wins[5], n451_spc_order_2_wins[3],
      n451_spc_parity_4_y, n451_spc_order_2_wins[8], n451_spc_order_2_wins[4], n451_spc_order_2_wins[1],
      n451_spc_parity_4_y, n451_spc_order_2_wins[6], n451_spc_order_2_wins[2], n451_spc_order_2_wins[0]}),
    .y(n451_spc_all_2_y));
  wire [3:0] n451_spc_all_3_y;
  p1024_opt_all #(.LANES(4)) n451_spc_all_3 (
    .four({n451_spc_parity_6_y, n451_spc_order_3_wins[11], n451_spc_order_3_wins[9], n451_spc_order_3_wins[7],
      n451_spc_parity_6_y, n451_spc_order_3_wins[10], n451_spc_order_3_wins[5], n451_spc_order_3_wins[3],
      n451_spc_parity_6_y, n451_spc_order_3_wins[8], n451_spc_order_3_wins[4], n451_spc_order_3_wins[1],
      n451_spc_parity_6_y, n451_spc_order_3_wins[6], n451_spc_order_3_wins[2], n451_spc_order_3_wins[0]}),
    .y(n451_spc_all_3_y));
  wire [3:0] n451_spc_all_4_y;
  p1024_opt_all #(.LANES(4)) n451_spc_all_4 (
    .four({n451_spc_parity_8_y, n451_spc_order_4_wins[11], n451_spc_order_4_wins[9], n451_spc_order_4_wins[7],
      n451_spc_parity_8_y, n451_spc_order_4_wins[10], n451_spc_order_4_wins[5], n451_spc_order_4_wins[3],
      n451_spc_parity_8_y, n451_spc_order_4_wins[8], n451_spc_order_4_wins[4], n451_spc_order_4_wins[1],
      n451_spc_parity_8_y, n451_spc_order_4_wins[6], n451_spc_order_4_wins[2], n451_spc_order_4_wins[0]}),
    .y(n451_spc_all_4_y));
  wire [3:0] n451_spc_y;
  p1024_opt_xor #(.LANES(4)) n451_spc (
    .a(n225_g_pick_sign), .b(n451_spc_all_y),
    .y(n451_spc_y));
  wire [3:0] n451_spc_2_y;
  p1024_opt_xor #(.LANES(4)) n451_spc_2 (
    .a(n225_g_pick_2_sign), .b(n451_spc_all_2_y),
    .y(n451_spc_2_y));
  wire [3:0] n451_spc_3_y;
  p1024_opt_xor #(.LANES(4)) n451_spc_3 (
    .a(n225_g_pick_3_sign), .b(n451_spc_all_3_y),
    .y(n451_spc_3_y));
  wire [3:0] n451_spc_4_y;
  p1024_opt_xor #(.LANES(4)) n451_spc_4 (
    .a(n225_g_pick_4_sign), .b(n451_spc_all_4_y),
    .y(n451_spc_4_y));
  wire [3:0] n451_select_y;
  p1024_opt_select #(.LANES(4)) n451_select (
    .a(n451_spc_y), .b(n451_spc_2_y), .second({4{n450_rep_sign}}),
    .y(n451_select_y));
  wire [3:0] n451_select_2_y;
  p1024_opt_select #(.LANES(4)) n451_select_2 (
    .a(n451_spc_3_y), .b(n451_spc_4_y), .second({4{n450_rep_2_sign}}),
    .y(n451_select_2_y));
  wire [31:0] n56_recompute_sign;
  wire [95:0] n56_recompute_mag;
  p1024_opt_f #(.LANES(32), .MAG(3)) n56_recompute (
    .a_sign(n14_f_sign_c28[31:0]), .a_mag(n28_narrow_y_c28[95:0]),
    .b_sign(n14_f_sign_c28[63:32]), .b_mag(n28_narrow_y_c28[191:96]),
    .sign(n56_recompute_sign), .mag(n56_recompute_mag));
  wire [63:0] n56_up_y;
  p1024_opt_up #(.LANES(32), .NODE(56), .IN(3), .OUT(2)) n56_up (
    .a(n56_recompute_mag),
    .y(n56_up_y));
  wire [3:0] n225_h_y;
  p1024_opt_xor #(.LANES(4)) n225_h (
    .a({4{n450_rep_sign}}), .b(n451_select_y),
    .y(n225_h_y));
  wire [3:0] n225_h_2_y;
  p1024_opt_xor #(.LANES(4)) n225_h_2 (
    .a({4{n450_rep_2_sign}}), .b(n451_select_2_y),
    .y(n225_h_2_y));
  wire [7:0] n225_select_y;
  p1024_opt_select #(.LANES(8)) n225_select (
    .a({n451_select_y, n225_h_y}), .b({n451_select_2_y, n225_h_2_y}), .second({8{n224_rep_sign}}),
    .y(n225_select_y));
  wire [15:0] n56_g_ahead_unlike;
  wire [15:0] n56_g_ahead_total_sign;
  wire [15:0] n56_g_ahead_distance_sign;
  wire [47:0] n56_g_ahead_total;
  wire [47:0] n56_g_ahead_distance;
  p1024_opt_g_ahead #(.LANES(16), .MAG(2), .SUM(3)) n56_g_ahead (
    .a_sign(n56_recompute_sign[15:0]), .a_mag(n56_up_y[31:0]),
    .b_sign(n56_recompute_sign[31:16]), .b_mag(n56_up_y[63:32]),
    .unlike(n56_g_ahead_unlike), .total_sign(n56_g_ahead_total_sign), .distance_sign(n56_g_ahead_distance_sign), .total(n56_g_ahead_total), .distance(n56_g_ahead_distance));
  wire [7:0] n112_h_y;
  p1024_opt_xor #(.LANES(8)) n112_h (
    .a({8{n224_rep_sign}}), .b(n225_select_y),
    .y(n112_h_y));
  wire [0:0] n112_reduce_2_y;
  p1024_opt_xor #(.LANES(1)) n112_reduce_2 (
    .a(n225_select_y[0]), .b(n225_select_y[4]),
    .y(n112_reduce_2_y));
  wire [0:0] n112_reduce_y;
  p1024_opt_xor #(.LANES(1)) n112_reduce (
    .a(n112_h_y[0]), .b(n225_select_y[0]),
    .y(n112_reduce_y));
  wire [4:0] n112_information_y = {n225_select_y[6:4], n112_reduce_2_y, n112_reduce_y};
  wire [63:0] n56_down_2_y;
  p1024_opt_down #(.LANES(16), .NODE(56), .IN(3), .OUT(4)) n56_down_2 (
    .a(n56_g_ahead_distance),
    .y(n56_down_2_y));
  wire [63:0] n56_down_y;
  p1024_opt_down #(.LANES(16), .NODE(56), .IN(3), .OUT(4)) n56_down (
    .a(n56_g_ahead_total),
    .y(n56_down_y));
  wire [15:0] n56_g_pick_sign;
  wire [63:0] n56_g_pick_mag;
  p1024_opt_g_pick #(.LANES(16), .MAG(4)) n56_g_pick (
    .unlike(n56_g_ahead_unlike), .total_sign(n56_g_ahead_total_sign),
    .distance_sign(n56_g_ahead_distance_sign), .total(n56_down_y),
    .distance(n56_down_2_y), .beta({n225_select_y, n112_h_y}),
    .sign(n56_g_pick_sign), .mag(n56_g_pick_mag));

  // ---- Cycle 29 ----
  wire [15:0] n56_g_pick_sign_c29;
  p1024_opt_delay #(.WIDTH(16), .DEPTH(1)) n56_g_pick_sign_c29_delay (
    .clk(clk), .d(n56_g_pick_sign),
    .q(n56_g_pick_sign_c29));
  wire [63:0] n56_g_pick_mag_c29;
  p1024_opt_delay #(.WIDTH(64), .DEPTH(1)) n56_g_pick_mag_c29_delay (
    .clk(clk), .d(n56_g_pick_mag),
    .q(n56_g_pick_mag_c29));
  wire [4:0] n112_information_y_c29;
  p1024_opt_delay #(.WIDTH(5), .DEPTH(1)) n112_information_y_c29_delay (
    .clk(clk), .d(n112_information_y),
    .q(n112_information_y_c29));
  wire [7:0] n113_f_sign;
  wire [31:0] n113_f_mag;
  p1024_opt_f #(.LANES(8), .MAG(4)) n113_f (
    .a_sign(n56_g_pick_sign_c29[7:0]), .a_mag(n56_g_pick_mag_c29[31:0]),
    .b_sign(n56_g_pick_sign_c29[15:8]), .b_mag(n56_g_pick_mag_c29[63:32]),
    .sign(n113_f_sign), .mag(n113_f_mag));
  wire [3:0] n226_f_sign;
  wire [15:0] n226_f_mag;
  p1024_opt_f #(.LANES(4), .MAG(4)) n226_f (
    .a_sign(n113_f_sign[3:0]), .a_mag(n113_f_mag[15:0]),
    .b_sign(n113_f_sign[7:4]), .b_mag(n113_f_mag[31:16]),
    .sign(n226_f_sign), .mag(n226_f_mag));
  wire [3:0] n226_g_ahead_unlike;
  wire [3:0] n226_g_ahead_total_sign;
  wire [3:0] n226_g_ahead_distance_sign;
  wire [15:0] n226_g_ahead_total;
  wire [15:0] n226_g_ahead_distance;
  p1024_opt_g_ahead #(.LANES(4), .MAG(4), .SUM(4)) n226_g_ahead (
    .a_sign(n113_f_sign[3:0]), .a_mag(n113_f_mag[15:0]),
    .b_sign(n113_f_sign[7:4]), .b_mag(n113_f_mag[31:16]),
    .unlike(n226_g_ahead_unlike), .total_sign(n226_g_ahead_total_sign), .distance_sign(n226_g_ahead_distance_sign), .total(n226_g_ahead_total), .distance(n226_g_ahead_distance));
  wire [3:0] n226_g_pick_sign;
  wire [15:0] n226_g_pick_mag;
  p1024_opt_g_pick #(.LANES(4), .MAG(4)) n226_g_pick (
    .unlike(n226_g_ahead_unlike), .total_sign(n226_g_ahead_total_sign),
    .distance_sign(n226_g_ahead_distance_sign), .total(n226_g_ahead_total),
    .distance(n226_g_ahead_distance), .beta(4'b0),
    .sign(n226_g_pick_sign), .mag(n226_g_pick_mag));
  wire [3:0] n226_g_pick_2_sign;
  wire [15:0] n226_g_pick_2_mag;
  p1024_opt_g_pick #(.LANES(4), .MAG(4)) n226_g_pick_2 (
    .unlike(n226_g_ahead_unlike), .total_sign(n226_g_ahead_distance_sign),
    .distance_sign(n226_g_ahead_total_sign), .total(n226_g_ahead_distance),
    .distance(n226_g_ahead_total), .beta(4'b0),
    .sign(n226_g_pick_2_sign), .mag(n226_g_pick_2_mag));
  wire [11:0] n452_rep_add_sum;
  p1024_opt_rep_first #(.LANES(2), .MAG(4)) n452_rep_add (
    .a_sign(n226_f_sign[1:0]), .a_mag(n226_f_mag[7:0]),
    .b_sign(n226_f_sign[3:2]), .b_mag(n226_f_mag[15:8]),
    .sum(n452_rep_add_sum));
  wire [1:0] n453_spc_parity_y;
  p1024_opt_xor #(.LANES(2)) n453_spc_parity (
    .a(n226_g_pick_sign[1:0]), .b(n226_g_pick_sign[3:2]),
    .y(n453_spc_parity_y));
  wire [1:0] n453_spc_parity_3_y;
  p1024_opt_xor #(.LANES(2)) n453_spc_parity_3 (
    .a(n226_g_pick_2_sign[1:0]), .b(n226_g_pick_2_sign[3:2]),
    .y(n453_spc_parity_3_y));
  wire [0:0] n453_spc_parity_2_y;
  p1024_opt_xor #(.LANES(1)) n453_spc_parity_2 (
    .a(n453_spc_parity_y[0]), .b(n453_spc_parity_y[1]),
    .y(n453_spc_parity_2_y));
  wire [0:0] n453_spc_parity_4_y;
  p1024_opt_xor #(.LANES(1)) n453_spc_parity_4 (
    .a(n453_spc_parity_3_y[0]), .b(n453_spc_parity_3_y[1]),
    .y(n453_spc_parity_4_y));
  wire [0:0] n452_rep_sign;
  p1024_opt_rep_sign #(.LANES(1), .WIDTH(6)) n452_rep (
    .a(n452_rep_add_sum[5:0]), .b(n452_rep_add_sum[11:6]),
    .sign(n452_rep_sign));
  wire [11:0] n453_spc_order_wins;
  p1024_opt_spc_order #(.LANES(6), .MAG(4)) n453_spc_order (
    .pair({n226_g_pick_mag[15:8], n226_g_pick_mag[15:12], n226_g_pick_mag[7:4], n226_g_pick_mag[15:12],
      n226_g_pick_mag[3:0], n226_g_pick_mag[11:4], n226_g_pick_mag[11:8], n226_g_pick_mag[3:0],
      n226_g_pick_mag[7:0]}),
    .wins(n453_spc_order_wins));
  wire [11:0] n453_spc_order_2_wins;
  p1024_opt_spc_order #(.LANES(6), .MAG(4)) n453_spc_order_2 (
    .pair({n226_g_pick_2_mag[15:8], n226_g_pick_2_mag[15:12], n226_g_pick_2_mag[7:4], n226_g_pick_2_mag[15:12],
      n226_g_pick_2_mag[3:0], n226_g_pick_2_mag[11:4], n226_g_pick_2_mag[11:8], n226_g_pick_2_mag[3:0],
      n226_g_pick_2_mag[7:0]}),
    .wins(n453_spc_order_2_wins));
  wire [47:0] n113_up_y;
  p1024_opt_up #(.LANES(16), .NODE(113), .IN(4), .OUT(3)) n113_up (
    .a(n56_g_pick_mag_c29),
    .y(n113_up_y));
  wire [3:0] n453_spc_all_y;
  p1024_opt_all #(.LANES(4)) n453_spc_all (
    .four({n453_spc_parity_2_y, n453_spc_order_wins[11], n453_spc_order_wins[9], n453_spc_order_wins[7],
      n453_spc_parity_2_y, n453_spc_order_wins[10], n453_spc_order_wins[5], n453_spc_order_wins[3],
      n453_spc_parity_2_y, n453_spc_order_wins[8], n453_spc_order_wins[4], n453_spc_order_wins[1],
      n453_spc_parity_2_y, n453_spc_order_wins[6], n453_spc_order_wins[2], n453_spc_order_wins[0]}),
    .y(n453_spc_all_y));
  wire [3:0] n453_spc_all_2_y;
  p1024_opt_all #(.LANES(4)) n453_spc_all_2 (
    .four({n453_spc_parity_4_y, n453_spc_order_2_wins[11], n453_spc_order_2_wins[9], n453_spc_order_2_wins[7],
      n453_spc_parity_4_y, n453_spc_order_2_wins[10], n453_spc_order_2_wins[5], n453_spc_order_2_wins[3],
      n453_spc_parity_4_y, n453_spc_order_2_wins[8], n453_spc_order_2_wins[4], n453_spc_order_2_wins[1],
      n453_spc_parity_4_y, n453_spc_order_2_wins[6], n453_spc_order_2_wins[2], n453_spc_order_2_wins[0]}),
    .y(n453_spc_all_2_y));
  wire [3:0] n453_spc_y;
  p1024_opt_xor #(.LANES(4)) n453_spc (
    .a(n226_g_pick_sign), .b(n453_spc_all_y),
    .y(n453_spc_y));
  wire [3:0] n453_spc_2_y;
  p1024_opt_xor #(.LANES(4)) n453_spc_2 (
    .a(n226_g_pick_2_sign), .b(n453_spc_all_2_y),
    .y(n453_spc_2_y));
  wire [3:0] n453_select_y;
  p1024_opt_select #(.LANES(4)) n453_select (
    .a(n453_spc_y), .b(n453_spc_2_y), .second({4{n452_rep_sign}}),
    .y(n453_select_y));
  wire [3:0] n226_h_y;
  p1024_opt_xor #(.LANES(4)) n226_h (
    .a({4{n452_rep_sign}}), .b(n453_select_y),
    .y(n226_h_y));
  wire [7:0] n113_g_ahead_unlike;
  wire [7:0] n113_g_ahead_total_sign;
  wire [7:0] n113_g_ahead_distance_sign;
  wire [31:0] n113_g_ahead_total;
  wire [31:0] n113_g_ahead_distance;
  p1024_opt_g_ahead #(.LANES(8), .MAG(3), .SUM(4)) n113_g_ahead (
    .a_sign(n56_g_pick_sign_c29[7:0]), .a_mag(n113_up_y[23:0]),
    .b_sign(n56_g_pick_sign_c29[15:8]), .b_mag(n113_up_y[47:24]),
    .unlike(n113_g_ahead_unlike), .total_sign(n113_g_ahead_total_sign), .distance_sign(n113_g_ahead_distance_sign), .total(n113_g_ahead_total), .distance(n113_g_ahead_distance));
  wire [7:0] n113_g_pick_sign;
  wire [31:0] n113_g_pick_mag;
  p1024_opt_g_pick #(.LANES(8), .MAG(4)) n113_g_pick (
    .unlike(n113_g_ahead_unlike), .total_sign(n113_g_ahead_total_sign),
    .distance_sign(n113_g_ahead_distance_sign), .total(n113_g_ahead_total),
    .distance(n113_g_ahead_distance), .beta({n453_select_y, n226_h_y}),
    .sign(n113_g_pick_sign), .mag(n113_g_pick_mag));
  wire [3:0] n227_spc_parity_y;
  p1024_opt_xor #(.LANES(4)) n227_spc_parity (
    .a(n113_g_pick_sign[3:0]), .b(n113_g_pick_sign[7:4]),
    .y(n227_spc_parity_y));
  wire [1:0] n227_spc_parity_2_y;
  p1024_opt_xor #(.LANES(2)) n227_spc_parity_2 (
    .a(n227_spc_parity_y[1:0]), .b(n227_spc_parity_y[3:2]),
    .y(n227_spc_parity_2_y));
  wire [55:0] n227_spc_order_wins;
  p1024_opt_spc_order #(.LANES(28), .MAG(4)) n227_spc_order (
    .pair({n113_g_pick_mag[31:24], n113_g_pick_mag[31:28], n113_g_pick_mag[23:20], n113_g_pick_mag[31:28],
      n113_g_pick_mag[19:16], n113_g_pick_mag[31:28], n113_g_pick_mag[15:12], n113_g_pick_mag[31:28],
      n113_g_pick_mag[11:8], n113_g_pick_mag[31:28], n113_g_pick_mag[7:4], n113_g_pick_mag[31:28],
      n113_g_pick_mag[3:0], n113_g_pick_mag[27:20], n113_g_pick_mag[27:24], n113_g_pick_mag[19:16],
      n113_g_pick_mag[27:24], n113_g_pick_mag[15:12], n113_g_pick_mag[27:24], n113_g_pick_mag[11:8],
      n113_g_pick_mag[27:24], n113_g_pick_mag[7:4], n113_g_pick_mag[27:24], n113_g_pick_mag[3:0],
      n113_g_pick_mag[23:16], n113_g_pick_mag[23:20], n113_g_pick_mag[15:12], n113_g_pick_mag[23:20],
      n113_g_pick_mag[11:8], n113_g_pick_mag[23:20], n113_g_pick_mag[7:4], n113_g_pick_mag[23:20],
      n113_g_pick_mag[3:0], n113_g_pick_mag[19:12], n113_g_pick_mag[19:16], n113_g_pick_mag[11:8],
      n113_g_pick_mag[19:16], n113_g_pick_mag[7:4], n113_g_pick_mag[19:16], n113_g_pick_mag[3:0],
      n113_g_pick_mag[15:8], n113_g_pick_mag[15:12], n113_g_pick_mag[7:4], n113_g_pick_mag[15:12],
      n113_g_pick_mag[3:0], n113_g_pick_mag[11:4], n113_g_pick_mag[11:8], n113_g_pick_mag[3:0],
      n113_g_pick_mag[7:0]}),
    .wins(n227_spc_order_wins));
  wire [0:0] n227_spc_parity_3_y;
  p1024_opt_xor #(.LANES(1)) n227_spc_parity_3 (
    .a(n227_spc_parity_2_y[0]), .b(n227_spc_parity_2_y[1]),
    .y(n227_spc_parity_3_y));
  wire [15:0] n227_spc_all_y;
  p1024_opt_all #(.LANES(16)) n227_spc_all (
    .four({n227_spc_order_wins[51], n227_spc_order_wins[55], n227_spc_order_wins[53], n227_spc_order_wins[51],
      n227_spc_order_wins[49], n227_spc_order_wins[47], n227_spc_order_wins[45], n227_spc_order_wins[43],
      n227_spc_order_wins[39], n227_spc_order_wins[54], n227_spc_order_wins[41], n227_spc_order_wins[39],
      n227_spc_order_wins[37], n227_spc_order_wins[35], n227_spc_order_wins[33], n227_spc_order_wins[31],
      n227_spc_order_wins[29], n227_spc_order_wins[52], n227_spc_order_wins[40], n227_spc_order_wins[29],
      n227_spc_order_wins[27], n227_spc_order_wins[25], n227_spc_order_wins[23], n227_spc_order_wins[21],
      n227_spc_order_wins[28], n227_spc_order_wins[50], n227_spc_order_wins[38], n227_spc_order_wins[28],
      n227_spc_order_wins[19], n227_spc_order_wins[17], n227_spc_order_wins[15], n227_spc_order_wins[13],
      n227_spc_order_wins[26], n227_spc_order_wins[48], n227_spc_order_wins[36], n227_spc_order_wins[26],
      n227_spc_order_wins[18], n227_spc_order_wins[11], n227_spc_order_wins[9], n227_spc_order_wins[7],
      n227_spc_order_wins[24], n227_spc_order_wins[46], n227_spc_order_wins[34], n227_spc_order_wins[24],
      n227_spc_order_wins[16], n227_spc_order_wins[10], n227_spc_order_wins[5], n227_spc_order_wins[3],
      n227_spc_order_wins[22], n227_spc_order_wins[44], n227_spc_order_wins[32], n227_spc_order_wins[22],
      n227_spc_order_wins[14], n227_spc_order_wins[8], n227_spc_order_wins[4], n227_spc_order_wins[1],
      n227_spc_order_wins[20], n227_spc_order_wins[42], n227_spc_order_wins[30], n227_spc_order_wins[20],
      n227_spc_order_wins[12], n227_spc_order_wins[6], n227_spc_order_wins[2], n227_spc_order_wins[0]}),
    .y(n227_spc_all_y));
  wire [0:0] n112_encode_y;
  p1024_opt_xor #(.LANES(1)) n112_encode (
    .a(n112_information_y_c29[2]), .b(n112_information_y_c29[4]),
    .y(n112_encode_y));
  wire [7:0] n227_spc_all_2_y;
  p1024_opt_all #(.LANES(8)) n227_spc_all_2 (
    .four({n227_spc_all_y[14], n227_spc_parity_3_y, n227_spc_all_y[15:14], n227_spc_all_y[12],
      n227_spc_parity_3_y, n227_spc_all_y[13:12], n227_spc_all_y[10], n227_spc_parity_3_y,
      n227_spc_all_y[11:10], n227_spc_all_y[8], n227_spc_parity_3_y, n227_spc_all_y[9:8],
      n227_spc_all_y[6], n227_spc_parity_3_y, n227_spc_all_y[7:6], n227_spc_all_y[4],
      n227_spc_parity_3_y, n227_spc_all_y[5:4], n227_spc_all_y[2], n227_spc_parity_3_y,
      n227_spc_all_y[3:2], n227_spc_all_y[0], n227_spc_parity_3_y, n227_spc_all_y[1:0]}),
    .y(n227_spc_all_2_y));
  wire [0:0] n112_encode_2_y;
  p1024_opt_xor #(.LANES(1)) n112_encode_2 (
    .a(n112_encode_y), .b(n112_information_y_c29[3]),
    .y(n112_encode_2_y));

  // ---- Cycle 30 ----
  wire [63:0] n14_f_sign_c30;
  p1024_opt_delay #(.WIDTH(64), .DEPTH(2)) n14_f_sign_c30_delay (
    .clk(clk), .d(n14_f_sign_c28),
    .q(n14_f_sign_c30));
  wire [191:0] n28_narrow_y_c30;
  p1024_opt_delay #(.WIDTH(192), .DEPTH(2)) n28_narrow_y_c30_delay (
    .clk(clk), .d(n28_narrow_y_c28),
    .q(n28_narrow_y_c30));
  wire [3:0] n453_select_y_c30;
  p1024_opt_delay #(.WIDTH(4), .DEPTH(1)) n453_select_y_c30_delay (
    .clk(clk), .d(n453_select_y),
    .q(n453_select_y_c30));
  wire [3:0] n226_h_y_c30;
  p1024_opt_delay #(.WIDTH(4), .DEPTH(1)) n226_h_y_c30_delay (
    .clk(clk), .d(n226_h_y),
    .q(n226_h_y_c30));
  wire [7:0] n113_g_pick_sign_c30;
  p1024_opt_delay #(.WIDTH(8), .DEPTH(1)) n113_g_pick_sign_c30_delay (
    .clk(clk), .d(n113_g_pick_sign),
    .q(n113_g_pick_sign_c30));
  wire [7:0] n227_spc_all_2_y_c30;
  p1024_opt_delay #(.WIDTH(8), .DEPTH(1)) n227_spc_all_2_y_c30_delay (
    .clk(clk), .d(n227_spc_all_2_y),
    .q(n227_spc_all_2_y_c30));
  wire [4:0] n112_information_y_c30;
  p1024_opt_delay #(.WIDTH(5), .DEPTH(1)) n112_information_y_c30_delay (
    .clk(clk), .d(n112_information_y_c29),
    .q(n112_information_y_c30));
  wire [0:0] n112_encode_2_y_c30;
  p1024_opt_delay #(.WIDTH(1), .DEPTH(1)) n112_encode_2_y_c30_delay (
    .clk(clk), .d(n112_encode_2_y),
    .q(n112_encode_2_y_c30));
  wire [7:0] n227_spc_y;
  p1024_opt_xor #(.LANES(8)) n227_spc (
    .a(n113_g_pick_sign_c30), .b(n227_spc_all_2_y_c30),
    .y(n227_spc_y));
  wire [3:0] n112_encode_3_y;
  p1024_opt_xor #(.LANES(4)) n112_encode_3 (
    .a({4{n112_information_y_c30[1]}}), .b({n112_encode_2_y_c30, n112_information_y_c30[4:2]}),
    .y(n112_encode_3_y));
  wire [7:0] n113_h_y;
  p1024_opt_xor #(.LANES(8)) n113_h (
    .a({n453_select_y_c30, n226_h_y_c30}), .b(n227_spc_y),
    .y(n113_h_y));
  wire [7:0] n112_encode_4_y;
  p1024_opt_xor #(.LANES(8)) n112_encode_4 (
    .a({8{n112_information_y_c30[0]}}), .b({n112_encode_2_y_c30, n112_information_y_c30[4:2], n112_encode_3_y}),
    .y(n112_encode_4_y));
  wire [15:0] n56_h_y;
  p1024_opt_xor #(.LANES(16)) n56_h (
    .a({n112_encode_2_y_c30, n112_information_y_c30[4:2], n112_encode_3_y, n112_encode_4_y}), .b({n227_spc_y, n113_h_y}),
    .y(n56_h_y));
  wire [31:0] n28_g_ahead_unlike;
  wire [31:0] n28_g_ahead_total_sign;
  wire [31:0] n28_g_ahead_distance_sign;
  wire [127:0] n28_g_ahead_total;
  wire [127:0] n28_g_ahead_distance;
  p1024_opt_g_ahead #(.LANES(32), .MAG(3), .SUM(4)) n28_g_ahead (
    .a_sign(n14_f_sign_c30[31:0]), .a_mag(n28_narrow_y_c30[95:0]),
    .b_sign(n14_f_sign_c30[63:32]), .b_mag(n28_narrow_y_c30[191:96]),
    .unlike(n28_g_ahead_unlike), .total_sign(n28_g_ahead_total_sign), .distance_sign(n28_g_ahead_distance_sign), .total(n28_g_ahead_total), .distance(n28_g_ahead_distance));
  wire [31:0] n28_g_pick_sign;
  wire [127:0] n28_g_pick_mag;
  p1024_opt_g_pick #(.LANES(32), .MAG(4)) n28_g_pick (
    .unlike(n28_g_ahead_unlike), .total_sign(n28_g_ahead_total_sign),
    .distance_sign(n28_g_ahead_distance_sign), .total(n28_g_ahead_total),
    .distance(n28_g_ahead_distance), .beta({n227_spc_y, n113_h_y, n56_h_y}),
    .sign(n28_g_pick_sign), .mag(n28_g_pick_mag));
  wire [15:0] n57_f_sign;
  wire [63:0] n57_f_mag;
  p1024_opt_f #(.LANES(16), .MAG(4)) n57_f (
    .a_sign(n28_g_pick_sign[15:0]), .a_mag(n28_g_pick_mag[63:0]),
    .b_sign(n28_g_pick_sign[31:16]), .b_mag(n28_g_pick_mag[127:64]),
    .sign(n57_f_sign), .mag(n57_f_mag));
  wire [7:0] n114_f_sign;
  wire [31:0] n114_f_mag;
  p1024_opt_f #(.LANES(8), .MAG(4)) n114_f (
    .a_sign(n57_f_sign[7:0]), .a_mag(n57_f_mag[31:0]),
    .b_sign(n57_f_sign[15:8]), .b_mag(n57_f_mag[63:32]),
    .sign(n114_f_sign), .mag(n114_f_mag));
  wire [3:0] n228_f_sign;
  wire [15:0] n228_f_mag;
  p1024_opt_f #(.LANES(4), .MAG(4)) n228_f (
    .a_sign(n114_f_sign[3:0]), .a_mag(n114_f_mag[15:0]),
    .b_sign(n114_f_sign[7:4]), .b_mag(n114_f_mag[31:16]),
    .sign(n228_f_sign), .mag(n228_f_mag));
  wire [7:0] n456_up_y;
  p1024_opt_up #(.LANES(4), .NODE(456), .IN(4), .OUT(2)) n456_up (
    .a(n228_f_mag),
    .y(n456_up_y));
  wire [7:0] n456_rep_add_sum;
  p1024_opt_rep_first #(.LANES(2), .MAG(2)) n456_rep_add (
    .a_sign(n228_f_sign[1:0]), .a_mag(n456_up_y[3:0]),
    .b_sign(n228_f_sign[3:2]), .b_mag(n456_up_y[7:4]),
    .sum(n456_rep_add_sum));
  wire [0:0] n456_rep_sign;
  p1024_opt_rep_sign #(.LANES(1), .WIDTH(4)) n456_rep (
    .a(n456_rep_add_sum[3:0]), .b(n456_rep_add_sum[7:4]),
    .sign(n456_rep_sign));
  wire [3:0] n228_h1_g_sign;
  p1024_opt_g_sign #(.LANES(4), .MAG(4)) n228_h1_g (
    .a_sign(n114_f_sign[3:0]), .a_mag(n114_f_mag[15:0]),
    .b_sign(n114_f_sign[7:4]), .b_mag(n114_f_mag[31:16]),
    .beta({4{n456_rep_sign}}),
    .sign(n228_h1_g_sign));

  // ---- Cycle 31 ----
  wire [255:0] n3_g_sign_c31;
  p1024_opt_delay #(.WIDTH(256), .DEPTH(4)) n3_g_sign_c31_delay (
    .clk(clk), .d(n3_g_sign),
    .q(n3_g_sign_c31));
  wire [1023:0] n3_g_mag_c31;
  p1024_opt_delay #(.WIDTH(1024), .DEPTH(4)) n3_g_mag_c31_delay (
    .clk(clk), .d(n3_g_mag),
    .q(n3_g_mag_c31));
  wire [7:0] n227_spc_y_c31;
  p1024_opt_delay #(.WIDTH(8), .DEPTH(1)) n227_spc_y_c31_delay (
    .clk(clk), .d(n227_spc_y),
    .q(n227_spc_y_c31));
  wire [7:0] n113_h_y_c31;
  p1024_opt_delay #(.WIDTH(8), .DEPTH(1)) n113_h_y_c31_delay (
    .clk(clk), .d(n113_h_y),
    .q(n113_h_y_c31));
  wire [15:0] n56_h_y_c31;
  p1024_opt_delay #(.WIDTH(16), .DEPTH(1)) n56_h_y_c31_delay (
    .clk(clk), .d(n56_h_y),
    .q(n56_h_y_c31));
  wire [31:0] n28_g_pick_sign_c31;
  p1024_opt_delay #(.WIDTH(32), .DEPTH(1)) n28_g_pick_sign_c31_delay (
    .clk(clk), .d(n28_g_pick_sign),
    .q(n28_g_pick_sign_c31));
  wire [127:0] n28_g_pick_mag_c31;
  p1024_opt_delay #(.WIDTH(128), .DEPTH(1)) n28_g_pick_mag_c31_delay (
    .clk(clk), .d(n28_g_pick_mag),
    .q(n28_g_pick_mag_c31));
  wire [15:0] n57_f_sign_c31;
  p1024_opt_delay #(.WIDTH(16), .DEPTH(1)) n57_f_sign_c31_delay (
    .clk(clk), .d(n57_f_sign),
    .q(n57_f_sign_c31));
  wire [63:0] n57_f_mag_c31;
  p1024_opt_delay #(.WIDTH(64), .DEPTH(1)) n57_f_mag_c31_delay (
    .clk(clk), .d(n57_f_mag),
    .q(n57_f_mag_c31));
  wire [0:0] n456_rep_sign_c31;
  p1024_opt_delay #(.WIDTH(1), .DEPTH(1)) n456_rep_sign_c31_delay (
    .clk(clk), .d(n456_rep_sign),
    .q(n456_rep_sign_c31));
  wire [3:0] n228_h1_g_sign_c31;
  p1024_opt_delay #(.WIDTH(4), .DEPTH(1)) n228_h1_g_sign_c31_delay (
    .clk(clk), .d(n228_h1_g_sign),
    .q(n228_h1_g_sign_c31));
  wire [3:0] n228_h1_y;
  p1024_opt_xor #(.LANES(4)) n228_h1 (
    .a({4{n456_rep_sign_c31}}), .b(n228_h1_g_sign_c31),
    .y(n228_h1_y));
  wire [7:0] n114_h1_g_sign;
  p1024_opt_g_sign #(.LANES(8), .MAG(4)) n114_h1_g (
    .a_sign(n57_f_sign_c31[7:0]), .a_mag(n57_f_mag_c31[31:0]),
    .b_sign(n57_f_sign_c31[15:8]), .b_mag(n57_f_mag_c31[63:32]),
    .beta({n228_h1_g_sign_c31, n228_h1_y}),
    .sign(n114_h1_g_sign));
  wire [127:0] n14_recompute_sign;
  wire [511:0] n14_recompute_mag;
  p1024_opt_f #(.LANES(128), .MAG(4)) n14_recompute (
    .a_sign(n3_g_sign_c31[127:0]), .a_mag(n3_g_mag_c31[511:0]),
    .b_sign(n3_g_sign_c31[255:128]), .b_mag(n3_g_mag_c31[1023:512]),
    .sign(n14_recompute_sign), .mag(n14_recompute_mag));
  wire [7:0] n114_h1_y;
  p1024_opt_xor #(.LANES(8)) n114_h1 (
    .a({n228_h1_g_sign_c31, n228_h1_y}), .b(n114_h1_g_sign),
    .y(n114_h1_y));
  wire [15:0] n57_h1_g_sign;
  p1024_opt_g_sign #(.LANES(16), .MAG(4)) n57_h1_g (
    .a_sign(n28_g_pick_sign_c31[15:0]), .a_mag(n28_g_pick_mag_c31[63:0]),
    .b_sign(n28_g_pick_sign_c31[31:16]), .b_mag(n28_g_pick_mag_c31[127:64]),
    .beta({n114_h1_g_sign, n114_h1_y}),
    .sign(n57_h1_g_sign));
  wire [15:0] n57_h1_y;
  p1024_opt_xor #(.LANES(16)) n57_h1 (
    .a({n114_h1_g_sign, n114_h1_y}), .b(n57_h1_g_sign),
    .y(n57_h1_y));
  wire [31:0] n28_h_y;
  p1024_opt_xor #(.LANES(32)) n28_h (
    .a({n227_spc_y_c31, n113_h_y_c31, n56_h_y_c31}), .b({n57_h1_g_sign, n57_h1_y}),
    .y(n28_h_y));
  wire [63:0] n14_g_ahead_unlike;
  wire [63:0] n14_g_ahead_total_sign;
  wire [63:0] n14_g_ahead_distance_sign;
  wire [255:0] n14_g_ahead_total;
  wire [255:0] n14_g_ahead_distance;
  p1024_opt_g_ahead #(.LANES(64), .MAG(4), .SUM(4)) n14_g_ahead (
    .a_sign(n14_recompute_sign[63:0]), .a_mag(n14_recompute_mag[255:0]),
    .b_sign(n14_recompute_sign[127:64]), .b_mag(n14_recompute_mag[511:256]),
    .unlike(n14_g_ahead_unlike), .total_sign(n14_g_ahead_total_sign), .distance_sign(n14_g_ahead_distance_sign), .total(n14_g_ahead_total), .distance(n14_g_ahead_distance));
  wire [63:0] n14_g_pick_sign;
  wire [255:0] n14_g_pick_mag;
  p1024_opt_g_pick #(.LANES(64), .MAG(4)) n14_g_pick (
    .unlike(n14_g_ahead_unlike), .total_sign(n14_g_ahead_total_sign),
    .distance_sign(n14_g_ahead_distance_sign), .total(n14_g_ahead_total),
    .distance(n14_g_ahead_distance), .beta({n57_h1_g_sign, n57_h1_y, n28_h_y}),
    .sign(n14_g_pick_sign), .mag(n14_g_pick_mag));
  wire [31:0] n29_spc_min_second;
  wire [127:0] n29_spc_min_least;
  p1024_opt_spc_min #(.LANES(32), .MAG(4)) n29_spc_min (
    .pair(n14_g_pick_mag),
    .second(n29_spc_min_second), .least(n29_spc_min_least));
  wire [31:0] n29_spc_parity_y;
  p1024_opt_xor #(.LANES(32)) n29_spc_parity (
    .a(n14_g_pick_sign[31:0]), .b(n14_g_pick_sign[63:32]),
    .y(n29_spc_parity_y));
  wire [15:0] n29_spc_min_2_second;
  wire [63:0] n29_spc_min_2_least;
  p1024_opt_spc_min #(.LANES(16), .MAG(4)) n29_spc_min_2 (
    .pair(n29_spc_min_least),
    .second(n29_spc_min_2_second), .least(n29_spc_min_2_least));
  wire [15:0] n29_spc_parity_2_y;
  p1024_opt_xor #(.LANES(16)) n29_spc_parity_2 (
    .a(n29_spc_parity_y[15:0]), .b(n29_spc_parity_y[31:16]),
    .y(n29_spc_parity_2_y));
  wire [7:0] n29_spc_parity_3_y;
  p1024_opt_xor #(.LANES(8)) n29_spc_parity_3 (
    .a(n29_spc_parity_2_y[7:0]), .b(n29_spc_parity_2_y[15:8]),
    .y(n29_spc_parity_3_y));
  wire [3:0] n29_spc_parity_4_y;
  p1024_opt_xor #(.LANES(4)) n29_spc_parity_4 (
    .a(n29_spc_parity_3_y[3:0]), .b(n29_spc_parity_3_y[7:4]),
    .y(n29_spc_parity_4_y));
  wire [1:0] n29_spc_parity_5_y;
  p1024_opt_xor #(.LANES(2)) n29_spc_parity_5 (
    .a(n29_spc_parity_4_y[1:0]), .b(n29_spc_parity_4_y[3:2]),
    .y(n29_spc_parity_5_y));
  wire [239:0] n29_spc_order_wins;
  p1024_opt_spc_order #(.LANES(120), .MAG(4)) n29_spc_order (
    .pair({n29_spc_min_2_least[63:56], n29_spc_min_2_least[63:60], n29_spc_min_2_least[55:52], n29_spc_min_2_least[63:60],
      n29_spc_min_2_least[51:48], n29_spc_min_2_least[63:60], n29_spc_min_2_least[47:44], n29_spc_min_2_least[63:60],
      n29_spc_min_2_least[43:40], n29_spc_min_2_least[63:60], n29_spc_min_2_least[39:36], n29_spc_min_2_least[63:60],
      n29_spc_min_2_least[35:32], n29_spc_min_2_least[63:60], n29_spc_min_2_least[31:28], n29_spc_min_2_least[63:60],
      n29_spc_min_2_least[27:24], n29_spc_min_2_least[63:60], n29_spc_min_2_least[23:20], n29_spc_min_2_least[63:60],
      n29_spc_min_2_least[19:16], n29_spc_min_2_least[63:60], n29_spc_min_2_least[15:12], n29_spc_min_2_least[63:60],
      n29_spc_min_2_least[11:8], n29_spc_min_2_least[63:60], n29_spc_min_2_least[7:4], n29_spc_min_2_least[63:60],
      n29_spc_min_2_least[3:0], n29_spc_min_2_least[59:52], n29_spc_min_2_least[59:56], n29_spc_min_2_least[51:48],
      n29_spc_min_2_least[59:56], n29_spc_min_2_least[47:44], n29_spc_min_2_least[59:56], n29_spc_min_2_least[43:40],
      n29_spc_min_2_least[59:56], n29_spc_min_2_least[39:36], n29_spc_min_2_least[59:56], n29_spc_min_2_least[35:32],
      n29_spc_min_2_least[59:56], n29_spc_min_2_least[31:28], n29_spc_min_2_least[59:56], n29_spc_min_2_least[27:24],
      n29_spc_min_2_least[59:56], n29_spc_min_2_least[23:20], n29_spc_min_2_least[59:56], n29_spc_min_2_least[19:16],
      n29_spc_min_2_least[59:56], n29_spc_min_2_least[15:12], n29_spc_min_2_least[59:56], n29_spc_min_2_least[11:8],
      n29_spc_min_2_least[59:56], n29_spc_min_2_least[7:4], n29_spc_min_2_least[59:56], n29_spc_min_2_least[3:0],
      n29_spc_min_2_least[55:48], n29_spc_min_2_least[55:52], n29_spc_min_2_least[47:44], n29_spc_min_2_least[55:52],
      n29_spc_min_2_least[43:40], n29_spc_min_2_least[55:52], n29_spc_min_2_least[39:36], n29_spc_min_2_least[55:52],
      n29_spc_min_2_least[35:32], n29_spc_min_2_least[55:52], n29_spc_min_2_least[31:28], n29_spc_min_2_least[55:52],
      n29_spc_min_2_least[27:24], n29_spc_min_2_least[55:52], n29_spc_min_2_least[23:20], n29_spc_min_2_least[55:52],
      n29_spc_min_2_least[19:16], n29_spc_min_2_least[55:52], n29_spc_min_2_least[15:12], n29_spc_min_2_least[55:52],
      n29_spc_min_2_least[11:8], n29_spc_min_2_least[55:52], n29_spc_min_2_least[7:4], n29_spc_min_2_least[55:52],
      n29_spc_min_2_least[3:0], n29_spc_min_2_least[51:44], n29_spc_min_2_least[51:48], n29_spc_min_2_least[43:40],
      n29_spc_min_2_least[51:48], n29_spc_min_2_least[39:36], n29_spc_min_2_least[51:48], n29_spc_min_2_least[35:32],
      n29_spc_min_2_least[51:48], n29_spc_min_2_least[31:28], n29_spc_min_2_least[51:48], n29_spc_min_2_least[27:24],
      n29_spc_min_2_least[51:48], n29_spc_min_2_least[23:20], n29_spc_min_2_least[51:48], n29_spc_min_2_least[19:16],
      n29_spc_min_2_least[51:48], n29_spc_min_2_least[15:12], n29_spc_min_2_least[51:48], n29_spc_min_2_least[11:8],
      n29_spc_min_2_least[51:48], n29_spc_min_2_least[7:4], n29_spc_min_2_least[51:48], n29_spc_min_2_least[3:0],
      n29_spc_min_2_least[47:40], n29_spc_min_2_least[47:44], n29_spc_min_2_least[39:36], n29_spc_min_2_least[47:44],
      n29_spc_min_2_least[35:32], n29_spc_min_2_least[47:44], n29_spc_min_2_least[31:28], n29_spc_min_2_least[47:44],
      n29_spc_min_2_least[27:24], n29_spc_min_2_least[47:44], n29_spc_min_2_least[23:20], n29_spc_min_2_least[47:44],
      n29_spc_min_2_least[19:16], n29_spc_min_2_least[47:44], n29_spc_min_2_least[15:12], n29_spc_min_2_least[47:44],
      n29_spc_min_2_least[11:8], n29_spc_min_2_least[47:44], n29_spc_min_2_least[7:4], n29_spc_min_2_least[47:44],
      n29_spc_min_2_least[3:0], n29_spc_min_2_least[43:36], n29_spc_min_2_least[43:40], n29_spc_min_2_least[35:32],
      n29_spc_min_2_least[43:40], n29_spc_min_2_least[31:28], n29_spc_min_2_least[43:40], n29_spc_min_2_least[27:24],
      n29_spc_min_2_least[43:40], n29_spc_min_2_least[23:20], n29_spc_min_2_least[43:40], n29_spc_min_2_least[19:16],
      n29_spc_min_2_least[43:40], n29_spc_min_2_least[15:12], n29_spc_min_2_least[43:40], n29_spc_min_2_least[11:8],
      n29_spc_min_2_least[43:40], n29_spc_min_2_least[7:4], n29_spc_min_2_least[43:40], n29_spc_min_2_least[3:0],
      n29_spc_min_2_least[39:32], n29_spc_min_2_least[39:36], n29_spc_min_2_least[31:28], n29_spc_min_2_least[39:36],
      n29_spc_min_2_least[27:24], n29_spc_min_2_least[39:36], n29_spc_min_2_least[23:20], n29_spc_min_2_least[39:36],
      n29_spc_min_2_least[19:16], n29_spc_min_2_least[39:36], n29_spc_min_2_least[15:12], n29_spc_min_2_least[39:36],
      n29_spc_min_2_least[11:8], n29_spc_min_2_least[39:36], n29_spc_min_2_least[7:4], n29_spc_min_2_least[39:36],
      n29_spc_min_2_least[3:0], n29_spc_min_2_least[35:28], n29_spc_min_2_least[35:32], n29_spc_min_2_least[27:24],
      n29_spc_min_2_least[35:32], n29_spc_min_2_least[23:20], n29_spc_min_2_least[35:32], n29_spc_min_2_least[19:16],
      n29_spc_min_2_least[35:32], n29_spc_min_2_least[15:12], n29_spc_min_2_least[35:32], n29_spc_min_2_least[11:8],
      n29_spc_min_2_least[35:32], n29_spc_min_2_least[7:4], n29_spc_min_2_least[35:32], n29_spc_min_2_least[3:0],
      n29_spc_min_2_least[31:24], n29_spc_min_2_least[31:28], n29_spc_min_2_least[23:20], n29_spc_min_2_least[31:28],
      n29_spc_min_2_least[19:16], n29_spc_min_2_least[31:28], n29_spc_min_2_least[15:12], n29_spc_min_2_least[31:28],
      n29_spc_min_2_least[11:8], n29_spc_min_2_least[31:28], n29_spc_min_2_least[7:4], n29_spc_min_2_least[31:28],
      n29_spc_min_2_least[3:0], n29_spc_min_2_least[27:20], n29_spc_min_2_least[27:24], n29_spc_min_2_least[19:16],
      n29_spc_min_2_least[27:24], n29_spc_min_2_least[15:12], n29_spc_min_2_least[27:24], n29_spc_min_2_least[11:8],
      n29_spc_min_2_least[27:24], n29_spc_min_2_least[7:4], n29_spc_min_2_least[27:24], n29_spc_min_2_least[3:0],
      n29_spc_min_2_least[23:16], n29_spc_min_2_least[23:20], n29_spc_min_2_least[15:12], n29_spc_min_2_least[23:20],
      n29_spc_min_2_least[11:8], n29_spc_min_2_least[23:20], n29_spc_min_2_least[7:4], n29_spc_min_2_least[23:20],
      n29_spc_min_2_least[3:0], n29_spc_min_2_least[19:12], n29_spc_min_2_least[19:16], n29_spc_min_2_least[11:8],
      n29_spc_min_2_least[19:16], n29_spc_min_2_least[7:4], n29_spc_min_2_least[19:16], n29_spc_min_2_least[3:0],
      n29_spc_min_2_least[15:8], n29_spc_min_2_least[15:12], n29_spc_min_2_least[7:4], n29_spc_min_2_least[15:12],
      n29_spc_min_2_least[3:0], n29_spc_min_2_least[11:4], n29_spc_min_2_least[11:8], n29_spc_min_2_least[3:0],
      n29_spc_min_2_least[7:0]}),
    .wins(n29_spc_order_wins));
  wire [0:0] n29_spc_parity_6_y;
  p1024_opt_xor #(.LANES(1)) n29_spc_parity_6 (
    .a(n29_spc_parity_5_y[0]), .b(n29_spc_parity_5_y[1]),
    .y(n29_spc_parity_6_y));
  wire [63:0] n29_spc_all_y;
  p1024_opt_all #(.LANES(64)) n29_spc_all (
    .four({n29_spc_order_wins[235], n29_spc_order_wins[239], n29_spc_order_wins[237], n29_spc_order_wins[235],
      n29_spc_order_wins[233], n29_spc_order_wins[231], n29_spc_order_wins[229], n29_spc_order_wins[227],
      n29_spc_order_wins[225], n29_spc_order_wins[223], n29_spc_order_wins[221], n29_spc_order_wins[219],
      n29_spc_order_wins[217], n29_spc_order_wins[215], n29_spc_order_wins[213], n29_spc_order_wins[211],
      n29_spc_order_wins[207], n29_spc_order_wins[238], n29_spc_order_wins[209], n29_spc_order_wins[207],
      n29_spc_order_wins[205], n29_spc_order_wins[203], n29_spc_order_wins[201], n29_spc_order_wins[199],
      n29_spc_order_wins[197], n29_spc_order_wins[195], n29_spc_order_wins[193], n29_spc_order_wins[191],
      n29_spc_order_wins[189], n29_spc_order_wins[187], n29_spc_order_wins[185], n29_spc_order_wins[183],
      n29_spc_order_wins[181], n29_spc_order_wins[236], n29_spc_order_wins[208], n29_spc_order_wins[181],
      n29_spc_order_wins[179], n29_spc_order_wins[177], n29_spc_order_wins[175], n29_spc_order_wins[173],
      n29_spc_order_wins[171], n29_spc_order_wins[169], n29_spc_order_wins[167], n29_spc_order_wins[165],
      n29_spc_order_wins[163], n29_spc_order_wins[161], n29_spc_order_wins[159], n29_spc_order_wins[157],
      n29_spc_order_wins[180], n29_spc_order_wins[234], n29_spc_order_wins[206], n29_spc_order_wins[180],
      n29_spc_order_wins[155], n29_spc_order_wins[153], n29_spc_order_wins[151], n29_spc_order_wins[149],
      n29_spc_order_wins[147], n29_spc_order_wins[145], n29_spc_order_wins[143], n29_spc_order_wins[141],
      n29_spc_order_wins[139], n29_spc_order_wins[137], n29_spc_order_wins[135], n29_spc_order_wins[133],
      n29_spc_order_wins[178], n29_spc_order_wins[232], n29_spc_order_wins[204], n29_spc_order_wins[178],
      n29_spc_order_wins[154], n29_spc_order_wins[131], n29_spc_order_wins[129], n29_spc_order_wins[127],
      n29_spc_order_wins[125], n29_spc_order_wins[123], n29_spc_order_wins[121], n29_spc_order_wins[119],
      n29_spc_order_wins[117], n29_spc_order_wins[115], n29_spc_order_wins[113], n29_spc_order_wins[111],
      n29_spc_order_wins[176], n29_spc_order_wins[230], n29_spc_order_wins[202], n29_spc_order_wins[176],
      n29_spc_order_wins[152], n29_spc_order_wins[130], n29_spc_order_wins[109], n29_spc_order_wins[107],
      n29_spc_order_wins[105], n29_spc_order_wins[103], n29_spc_order_wins[101], n29_spc_order_wins[99],
      n29_spc_order_wins[97], n29_spc_order_wins[95], n29_spc_order_wins[93], n29_spc_order_wins[91],
      n29_spc_order_wins[174], n29_spc_order_wins[228], n29_spc_order_wins[200], n29_spc_order_wins[174],
      n29_spc_order_wins[150], n29_spc_order_wins[128], n29_spc_order_wins[108], n29_spc_order_wins[89],
      n29_spc_order_wins[87], n29_spc_order_wins[85], n29_spc_order_wins[83], n29_spc_order_wins[81],
      n29_spc_order_wins[79], n29_spc_order_wins[77], n29_spc_order_wins[75], n29_spc_order_wins[73],
      n29_spc_order_wins[172], n29_spc_order_wins[226], n29_spc_order_wins[198], n29_spc_order_wins[172],
      n29_spc_order_wins[148], n29_spc_order_wins[126], n29_spc_order_wins[106], n29_spc_order_wins[88],
      n29_spc_order_wins[71], n29_spc_order_wins[69], n29_spc_order_wins[67], n29_spc_order_wins[65],
      n29_spc_order_wins[63], n29_spc_order_wins[61], n29_spc_order_wins[59], n29_spc_order_wins[57],
      n29_spc_order_wins[170], n29_spc_order_wins[224], n29_spc_order_wins[196], n29_spc_order_wins[170],
      n29_spc_order_wins[146], n29_spc_order_wins[124], n29_spc_order_wins[104], n29_spc_order_wins[86],
      n29_spc_order_wins[70], n29_spc_order_wins[55], n29_spc_order_wins[53], n29_spc_order_wins[51],
      n29_spc_order_wins[49], n29_spc_order_wins[47], n29_spc_order_wins[45], n29_spc_order_wins[43],
      n29_spc_order_wins[168], n29_spc_order_wins[222], n29_spc_order_wins[194], n29_spc_order_wins[168],
      n29_spc_order_wins[144], n29_spc_order_wins[122], n29_spc_order_wins[102], n29_spc_order_wins[84],
      n29_spc_order_wins[68], n29_spc_order_wins[54], n29_spc_order_wins[41], n29_spc_order_wins[39],
      n29_spc_order_wins[37], n29_spc_order_wins[35], n29_spc_order_wins[33], n29_spc_order_wins[31],
      n29_spc_order_wins[166], n29_spc_order_wins[220], n29_spc_order_wins[192], n29_spc_order_wins[166],
      n29_spc_order_wins[142], n29_spc_order_wins[120], n29_spc_order_wins[100], n29_spc_order_wins[82],
      n29_spc_order_wins[66], n29_spc_order_wins[52], n29_spc_order_wins[40], n29_spc_order_wins[29],
      n29_spc_order_wins[27], n29_spc_order_wins[25], n29_spc_order_wins[23], n29_spc_order_wins[21],
      n29_spc_order_wins[164], n29_spc_order_wins[218], n29_spc_order_wins[190], n29_spc_order_wins[164],
      n29_spc_order_wins[140], n29_spc_order_wins[118], n29_spc_order_wins[98], n29_spc_order_wins[80],
      n29_spc_order_wins[64], n29_spc_order_wins[50], n29_spc_order_wins[38], n29_spc_order_wins[28],
      n29_spc_order_wins[19], n29_spc_order_wins[17], n29_spc_order_wins[15], n29_spc_order_wins[13],
      n29_spc_order_wins[162], n29_spc_order_wins[216], n29_spc_order_wins[188], n29_spc_order_wins[162],
      n29_spc_order_wins[138], n29_spc_order_wins[116], n29_spc_order_wins[96], n29_spc_order_wins[78],
      n29_spc_order_wins[62], n29_spc_order_wins[48], n29_spc_order_wins[36], n29_spc_order_wins[26],
      n29_spc_order_wins[18], n29_spc_order_wins[11], n29_spc_order_wins[9], n29_spc_order_wins[7],
      n29_spc_order_wins[160], n29_spc_order_wins[214], n29_spc_order_wins[186], n29_spc_order_wins[160],
      n29_spc_order_wins[136], n29_spc_order_wins[114], n29_spc_order_wins[94], n29_spc_order_wins[76],
      n29_spc_order_wins[60], n29_spc_order_wins[46], n29_spc_order_wins[34], n29_spc_order_wins[24],
      n29_spc_order_wins[16], n29_spc_order_wins[10], n29_spc_order_wins[5], n29_spc_order_wins[3],
      n29_spc_order_wins[158], n29_spc_order_wins[212], n29_spc_order_wins[184], n29_spc_order_wins[158],
      n29_spc_order_wins[134], n29_spc_order_wins[112], n29_spc_order_wins[92], n29_spc_order_wins[74],
      n29_spc_order_wins[58], n29_spc_order_wins[44], n29_spc_order_wins[32], n29_spc_order_wins[22],
      n29_spc_order_wins[14], n29_spc_order_wins[8], n29_spc_order_wins[4], n29_spc_order_wins[1],
      n29_spc_order_wins[156], n29_spc_order_wins[210], n29_spc_order_wins[182], n29_spc_order_wins[156],
      n29_spc_order_wins[132], n29_spc_order_wins[110], n29_spc_order_wins[90], n29_spc_order_wins[72],
      n29_spc_order_wins[56], n29_spc_order_wins[42], n29_spc_order_wins[30], n29_spc_order_wins[20],
      n29_spc_order_wins[12], n29_spc_order_wins[6], n29_spc_order_wins[2], n29_spc_order_wins[0]}),
    .y(n29_spc_all_y));

  // ---- Cycle 32 ----
  wire [255:0] n3_g_sign_c32;
  p1024_opt_delay #(.WIDTH(256), .DEPTH(1)) n3_g_sign_c32_delay (
    .clk(clk), .d(n3_g_sign_c31),
    .q(n3_g_sign_c32));
  wire [1023:0] n3_g_mag_c32;
  p1024_opt_delay #(.WIDTH(1024), .DEPTH(1)) n3_g_mag_c32_delay (
    .clk(clk), .d(n3_g_mag_c31),
    .q(n3_g_mag_c32));
  wire [15:0] n57_h1_g_sign_c32;
  p1024_opt_delay #(.WIDTH(16), .DEPTH(1)) n57_h1_g_sign_c32_delay (
    .clk(clk), .d(n57_h1_g_sign),
    .q(n57_h1_g_sign_c32));
  wire [15:0] n57_h1_y_c32;
  p1024_opt_delay #(.WIDTH(16), .DEPTH(1)) n57_h1_y_c32_delay (
    .clk(clk), .d(n57_h1_y),
    .q(n57_h1_y_c32));
  wire [31:0] n28_h_y_c32;
  p1024_opt_delay #(.WIDTH(32), .DEPTH(1)) n28_h_y_c32_delay (
    .clk(clk), .d(n28_h_y),
    .q(n28_h_y_c32));
  wire [63:0] n14_g_pick_sign_c32;
  p1024_opt_delay #(.WIDTH(64), .DEPTH(1)) n14_g_pick_sign_c32_delay (
    .clk(clk), .d(n14_g_pick_sign),
    .q(n14_g_pick_sign_c32));
  wire [31:0] n29_spc_min_second_c32;
  p1024_opt_delay #(.WIDTH(32), .DEPTH(1)) n29_spc_min_second_c32_delay (
    .clk(clk), .d(n29_spc_min_second),
    .q(n29_spc_min_second_c32));
  wire [15:0] n29_spc_min_2_second_c32;
  p1024_opt_delay #(.WIDTH(16), .DEPTH(1)) n29_spc_min_2_second_c32_delay (
    .clk(clk), .d(n29_spc_min_2_second),
    .q(n29_spc_min_2_second_c32));
  wire [0:0] n29_spc_parity_6_y_c32;
  p1024_opt_delay #(.WIDTH(1), .DEPTH(1)) n29_spc_parity_6_y_c32_delay (
    .clk(clk), .d(n29_spc_parity_6_y),
    .q(n29_spc_parity_6_y_c32));
  wire [63:0] n29_spc_all_y_c32;
  p1024_opt_delay #(.WIDTH(64), .DEPTH(1)) n29_spc_all_y_c32_delay (
    .clk(clk), .d(n29_spc_all_y),
    .q(n29_spc_all_y_c32));
  wire [15:0] n29_spc_all_2_y;
  p1024_opt_all #(.LANES(16)) n29_spc_all_2 (
    .four(n29_spc_all_y_c32),
    .y(n29_spc_all_2_y));
  wire [15:0] n29_spc_all_3_y;
  p1024_opt_all #(.LANES(16)) n29_spc_all_3 (
    .four({n29_spc_parity_6_y_c32, n29_spc_all_2_y[15], n29_spc_parity_6_y_c32, n29_spc_all_2_y[15],
      n29_spc_parity_6_y_c32, n29_spc_all_2_y[14], n29_spc_parity_6_y_c32, n29_spc_all_2_y[14],
      n29_spc_parity_6_y_c32, n29_spc_all_2_y[13], n29_spc_parity_6_y_c32, n29_spc_all_2_y[13],
      n29_spc_parity_6_y_c32, n29_spc_all_2_y[12], n29_spc_parity_6_y_c32, n29_spc_all_2_y[12],
      n29_spc_parity_6_y_c32, n29_spc_all_2_y[11], n29_spc_parity_6_y_c32, n29_spc_all_2_y[11],
      n29_spc_parity_6_y_c32, n29_spc_all_2_y[10], n29_spc_parity_6_y_c32, n29_spc_all_2_y[10],
      n29_spc_parity_6_y_c32, n29_spc_all_2_y[9], n29_spc_parity_6_y_c32, n29_spc_all_2_y[9],
      n29_spc_parity_6_y_c32, n29_spc_all_2_y[8], n29_spc_parity_6_y_c32, n29_spc_all_2_y[8],
      n29_spc_parity_6_y_c32, n29_spc_all_2_y[7], n29_spc_parity_6_y_c32, n29_spc_all_2_y[7],
      n29_spc_parity_6_y_c32, n29_spc_all_2_y[6], n29_spc_parity_6_y_c32, n29_spc_all_2_y[6],
      n29_spc_parity_6_y_c32, n29_spc_all_2_y[5], n29_spc_parity_6_y_c32, n29_spc_all_2_y[5],
      n29_spc_parity_6_y_c32, n29_spc_all_2_y[4], n29_spc_parity_6_y_c32, n29_spc_all_2_y[4],
      n29_spc_parity_6_y_c32, n29_spc_all_2_y[3], n29_spc_parity_6_y_c32, n29_spc_all_2_y[3],
      n29_spc_parity_6_y_c32, n29_spc_all_2_y[2], n29_spc_parity_6_y_c32, n29_spc_all_2_y[2],
      n29_spc_parity_6_y_c32, n29_spc_all_2_y[1], n29_spc_parity_6_y_c32, n29_spc_all_2_y[1],
      n29_spc_parity_6_y_c32, n29_spc_all_2_y[0], n29_spc_parity_6_y_c32, n29_spc_all_2_y[0]}),
    .y(n29_spc_all_3_y));
  wire [31:0] n29_spc_steer_flips;
  p1024_opt_spc_steer #(.LANES(16)) n29_spc_steer (
    .flip(n29_spc_all_3_y), .second(n29_spc_min_2_second_c32),
    .flips(n29_spc_steer_flips));
  wire [63:0] n29_spc_steer_2_flips;
  p1024_opt_spc_steer #(.LANES(32)) n29_spc_steer_2 (
    .flip(n29_spc_steer_flips), .second(n29_spc_min_second_c32),
    .flips(n29_spc_steer_2_flips));
  wire [63:0] n29_spc_y;
  p1024_opt_xor #(.LANES(64)) n29_spc (
    .a(n14_g_pick_sign_c32), .b(n29_spc_steer_2_flips),
    .y(n29_spc_y));
  wire [63:0] n14_h_y;
  p1024_opt_xor #(.LANES(64)) n14_h (
    .a({n57_h1_g_sign_c32, n57_h1_y_c32, n28_h_y_c32}), .b(n29_spc_y),
    .y(n14_h_y));
  wire [127:0] n7_g_sign;
  wire [511:0] n7_g_mag;
  p1024_opt_g #(.LANES(128), .MAG(4), .SUM(4)) n7_g (
    .a_sign(n3_g_sign_c32[127:0]), .a_mag(n3_g_mag_c32[511:0]),
    .b_sign(n3_g_sign_c32[255:128]), .b_mag(n3_g_mag_c32[1023:512]),
    .beta({n29_spc_y, n14_h_y}),
    .sign(n7_g_sign), .mag(n7_g_mag));
  wire [63:0] n15_spc_min_second;
  wire [255:0] n15_spc_min_least;
  p1024_opt_spc_min #(.LANES(64), .MAG(4)) n15_spc_min (
    .pair(n7_g_mag),
    .second(n15_spc_min_second), .least(n15_spc_min_least));
  wire [31:0] n15_spc_min_2_second;
  wire [127:0] n15_spc_min_2_least;
  p1024_opt_spc_min #(.LANES(32), .MAG(4)) n15_spc_min_2 (
    .pair(n15_spc_min_least),
    .second(n15_spc_min_2_second), .least(n15_spc_min_2_least));
  wire [63:0] n15_spc_parity_y;
  p1024_opt_xor #(.LANES(64)) n15_spc_parity (
    .a(n7_g_sign[63:0]), .b(n7_g_sign[127:64]),
    .y(n15_spc_parity_y));
  wire [31:0] n15_spc_parity_2_y;
  p1024_opt_xor #(.LANES(32)) n15_spc_parity_2 (
    .a(n15_spc_parity_y[31:0]), .b(n15_spc_parity_y[63:32]),
    .y(n15_spc_parity_2_y));
  wire [15:0] n15_spc_min_3_second;
  wire [63:0] n15_spc_min_3_least;
  p1024_opt_spc_min #(.LANES(16), .MAG(4)) n15_spc_min_3 (
    .pair(n15_spc_min_2_least),
    .second(n15_spc_min_3_second), .least(n15_spc_min_3_least));
  wire [15:0] n15_spc_parity_3_y;
  p1024_opt_xor #(.LANES(16)) n15_spc_parity_3 (
    .a(n15_spc_parity_2_y[15:0]), .b(n15_spc_parity_2_y[31:16]),
    .y(n15_spc_parity_3_y));
  wire [7:0] n15_spc_parity_4_y;
  p1024_opt_xor #(.LANES(8)) n15_spc_parity_4 (
    .a(n15_spc_parity_3_y[7:0]), .b(n15_spc_parity_3_y[15:8]),
    .y(n15_spc_parity_4_y));
  wire [3:0] n15_spc_parity_5_y;
  p1024_opt_xor #(.LANES(4)) n15_spc_parity_5 (
    .a(n15_spc_parity_4_y[3:0]), .b(n15_spc_parity_4_y[7:4]),
    .y(n15_spc_parity_5_y));

  // ---- Cycle 33 ----
  wire [63:0] n29_spc_y_c33;
  p1024_opt_delay #(.WIDTH(64), .DEPTH(1)) n29_spc_y_c33_delay (
    .clk(clk), .d(n29_spc_y),
    .q(n29_spc_y_c33));
  wire [63:0] n14_h_y_c33;
  p1024_opt_delay #(.WIDTH(64), .DEPTH(1)) n14_h_y_c33_delay (
    .clk(clk), .d(n14_h_y),
    .q(n14_h_y_c33));
  wire [127:0] n7_g_sign_c33;
  p1024_opt_delay #(.WIDTH(128), .DEPTH(1)) n7_g_sign_c33_delay (
    .clk(clk), .d(n7_g_sign),
    .q(n7_g_sign_c33));
  wire [63:0] n15_spc_min_second_c33;
  p1024_opt_delay #(.WIDTH(64), .DEPTH(1)) n15_spc_min_second_c33_delay (
    .clk(clk), .d(n15_spc_min_second),
    .q(n15_spc_min_second_c33));
  wire [31:0] n15_spc_min_2_second_c33;
  p1024_opt_delay #(.WIDTH(32), .DEPTH(1)) n15_spc_min_2_second_c33_delay (
    .clk(clk), .d(n15_spc_min_2_second),
    .q(n15_spc_min_2_second_c33));
  wire [15:0] n15_spc_min_3_second_c33;
  p1024_opt_delay #(.WIDTH(16), .DEPTH(1)) n15_spc_min_3_second_c33_delay (
    .clk(clk), .d(n15_spc_min_3_second),
    .q(n15_spc_min_3_second_c33));
  wire [63:0] n15_spc_min_3_least_c33;
  p1024_opt_delay #(.WIDTH(64), .DEPTH(1)) n15_spc_min_3_least_c33_delay (
    .clk(clk), .d(n15_spc_min_3_least),
    .q(n15_spc_min_3_least_c33));
  wire [3:0] n15_spc_parity_5_y_c33;
  p1024_opt_delay #(.WIDTH(4), .DEPTH(1)) n15_spc_parity_5_y_c33_delay (
    .clk(clk), .d(n15_spc_parity_5_y),
    .q(n15_spc_parity_5_y_c33));
  wire [137:0] n6_information_y_c33;
  p1024_opt_delay #(.WIDTH(138), .DEPTH(6)) n6_information_y_c33_delay (
    .clk(clk), .d(n6_information_y),
    .q(n6_information_y_c33));
  wire [138:0] n2_information_y_c33;
  p1024_opt_delay #(.WIDTH(139), .DEPTH(18)) n2_information_y_c33_delay (
    .clk(clk), .d(n2_information_y),
    .q(n2_information_y_c33));
  wire [2:0] n2_encode_9_y;
  p1024_opt_xor #(.LANES(3)) n2_encode_9 (
    .a(n2_information_y_c33[15:13]), .b(n2_information_y_c33[19:17]),
    .y(n2_encode_9_y));
  wire [1:0] n15_spc_parity_6_y;
  p1024_opt_xor #(.LANES(2)) n15_spc_parity_6 (
    .a(n15_spc_parity_5_y_c33[1:0]), .b(n15_spc_parity_5_y_c33[3:2]),
    .y(n15_spc_parity_6_y));
  wire [239:0] n15_spc_order_wins;
  p1024_opt_spc_order #(.LANES(120), .MAG(4)) n15_spc_order (
    .pair({n15_spc_min_3_least_c33[63:56], n15_spc_min_3_least_c33[63:60], n15_spc_min_3_least_c33[55:52], n15_spc_min_3_least_c33[63:60],
      n15_spc_min_3_least_c33[51:48], n15_spc_min_3_least_c33[63:60], n15_spc_min_3_least_c33[47:44], n15_spc_min_3_least_c33[63:60],
      n15_spc_min_3_least_c33[43:40], n15_spc_min_3_least_c33[63:60], n15_spc_min_3_least_c33[39:36], n15_spc_min_3_least_c33[63:60],
      n15_spc_min_3_least_c33[35:32], n15_spc_min_3_least_c33[63:60], n15_spc_min_3_least_c33[31:28], n15_spc_min_3_least_c33[63:60],
      n15_spc_min_3_least_c33[27:24], n15_spc_min_3_least_c33[63:60], n15_spc_min_3_least_c33[23:20], n15_spc_min_3_least_c33[63:60],
      n15_spc_min_3_least_c33[19:16], n15_spc_min_3_least_c33[63:60], n15_spc_min_3_least_c33[15:12], n15_spc_min_3_least_c33[63:60],
      n15_spc_min_3_least_c33[11:8], n15_spc_min_3_least_c33[63:60], n15_spc_min_3_least_c33[7:4], n15_spc_min_3_least_c33[63:60],
      n15_spc_min_3_least_c33[3:0], n15_spc_min_3_least_c33[59:52], n15_spc_min_3_least_c33[59:56], n15_spc_min_3_least_c33[51:48],
      n15_spc_min_3_least_c33[59:56], n15_spc_min_3_least_c33[47:44], n15_spc_min_3_least_c33[59:56], n15_spc_min_3_least_c33[43:40],
      n15_spc_min_3_least_c33[59:56], n15_spc_min_3_least_c33[39:36], n15_spc_min_3_least_c33[59:56], n15_spc_min_3_least_c33[35:32],
      n15_spc_min_3_least_c33[59:56], n15_spc_min_3_least_c33[31:28], n15_spc_min_3_least_c33[59:56], n15_spc_min_3_least_c33[27:24],
      n15_spc_min_3_least_c33[59:56], n15_spc_min_3_least_c33[23:20], n15_spc_min_3_least_c33[59:56], n15_spc_min_3_least_c33[19:16],
      n15_spc_min_3_least_c33[59:56], n15_spc_min_3_least_c33[15:12], n15_spc_min_3_least_c33[59:56], n15_spc_min_3_least_c33[11:8],
      n15_spc_min_3_least_c33[59:56], n15_spc_min_3_least_c33[7:4], n15_spc_min_3_least_c33[59:56], n15_spc_min_3_least_c33[3:0],
      n15_spc_min_3_least_c33[55:48], n15_spc_min_3_least_c33[55:52], n15_spc_min_3_least_c33[47:44], n15_spc_min_3_least_c33[55:52],
      n15_spc_min_3_least_c33[43:40], n15_spc_min_3_least_c33[55:52], n15_spc_min_3_least_c33[39:36], n15_spc_min_3_least_c33[55:52],
      n15_spc_min_3_least_c33[35:32], n15_spc_min_3_least_c33[55:52], n15_spc_min_3_least_c33[31:28], n15_spc_min_3_least_c33[55:52],
      n15_spc_min_3_least_c33[27:24], n15_spc_min_3_least_c33[55:52], n15_spc_min_3_least_c33[23:20], n15_spc_min_3_least_c33[55:52],
      n15_spc_min_3_least_c33[19:16], n15_spc_min_3_least_c33[55:52], n15_spc_min_3_least_c33[15:12], n15_spc_min_3_least_c33[55:52],
      n15_spc_min_3_least_c33[11:8], n15_spc_min_3_least_c33[55:52], n15_spc_min_3_least_c33[7:4], n15_spc_min_3_least_c33[55:52],
      n15_spc_min_3_least_c33[3:0], n15_spc_min_3_least_c33[51:44], n15_spc_min_3_least_c33[51:48], n15_spc_min_3_least_c33[43:40],
      n15_spc_min_3_least_c33[51:48], n15_spc_min_3_least_c33[39:36], n15_spc_min_3_least_c33[51:48], n15_spc_min_3_least_c33[35:32],
      n15_spc_min_3_least_c33[51:48], n15_spc_min_3_least_c33[31:28], n15_spc_min_3_least_c33[51:48], n15_spc_min_3_least_c33[27:24],
      n15_spc_min_3_least_c33[51:48], n15_spc_min_3_least_c33[23:20], n15_spc_min_3_least_c33[51:48], n15_spc_min_3_least_c33[19:16],
      n15_spc_min_3_least_c33[51:48], n15_spc_min_3_least_c33[15:12], n15_spc_min_3_least_c33[51:48], n15_spc_min_3_least_c33[11:8],
      n15_spc_min_3_least_c33[51:48], n15_spc_min_3_least_c33[7:4], n15_spc_min_3_least_c33[51:48], n15_spc_min_3_least_c33[3:0],
      n15_spc_min_3_least_c33[47:40], n15_spc_min_3_least_c33[47:44], n15_spc_min_3_least_c33[39:36], n15_spc_min_3_least_c33[47:44],
      n15_spc_min_3_least_c33[35:32], n15_spc_min_3_least_c33[47:44], n15_spc_min_3_least_c33[31:28], n15_spc_min_3_least_c33[47:44],
      n15_spc_min_3_least_c33[27:24], n15_spc_min_3_least_c33[47:44], n15_spc_min_3_least_c33[23:20], n15_spc_min_3_least_c33[47:44],
      n15_spc_min_3_least_c33[19:16], n15_spc_min_3_least_c33[47:44], n15_spc_min_3_least_c33[15:12], n15_spc_min_3_least_c33[47:44],
      n15_spc_min_3_least_c33[11:8], n15_spc_min_3_least_c33[47:44], n15_spc_min_3_least_c33[7:4], n15_spc_min_3_least_c33[47:44],
      n15_spc_min_3_least_c33[3:0], n15_spc_min_3_least_c33[43:36], n15_spc_min_3_least_c33[43:40], n15_spc_min_3_least_c33[35:32],
      n15_spc_min_3_least_c33[43:40], n15_spc_min_3_least_c33[31:28], n15_spc_min_3_least_c33[43:40], n15_spc_min_3_least_c33[27:24],
      n15_spc_min_3_least_c33[43:40], n15_spc_min_3_least_c33[23:20], n15_spc_min_3_least_c33[43:40], n15_spc_min_3_least_c33[19:16],
      n15_spc_min_3_least_c33[43:40], n15_spc_min_3_least_c33[15:12], n15_spc_min_3_least_c33[43:40], n15_spc_min_3_least_c33[11:8],
      n15_spc_min_3_least_c33[43:40], n15_spc_min_3_least_c33[7:4], n15_spc_min_3_least_c33[43:40], n15_spc_min_3_least_c33[3:0],
      n15_spc_min_3_least_c33[39:32], n15_spc_min_3_least_c33[39:36], n15_spc_min_3_least_c33[31:28], n15_spc_min_3_least_c33[39:36],
      n15_spc_min_3_least_c33[27:24], n15_spc_min_3_least_c33[39:36], n15_spc_min_3_least_c33[23:20], n15_spc_min_3_least_c33[39:36],
      n15_spc_min_3_least_c33[19:16], n15_spc_min_3_least_c33[39:36], n15_spc_min_3_least_c33[15:12], n15_spc_min_3_least_c33[39:36],
      n15_spc_min_3_least_c33[11:8], n15_spc_min_3_least_c33[39:36], n15_spc_min_3_least_c33[7:4], n15_spc_min_3_least_c33[39:36],
      n15_spc_min_3_least_c33[3:0], n15_spc_min_3_least_c33[35:28], n15_spc_min_3_least_c33[35:32], n15_spc_min_3_least_c33[27:24],
      n15_spc_min_3_least_c33[35:32], n15_spc_min_3_least_c33[23:20], n15_spc_min_3_least_c33[35:32], n15_spc_min_3_least_c33[19:16],
      n15_spc_min_3_least_c33[35:32], n15_spc_min_3_least_c33[15:12], n15_spc_min_3_least_c33[35:32], n15_spc_min_3_least_c33[11:8],
      n15_spc_min_3_least_c33[35:32], n15_spc_min_3_least_c33[7:4], n15_spc_min_3_least_c33[35:32], n15_spc_min_3_least_c33[3:0],
      n15_spc_min_3_least_c33[31:24], n15_spc_min_3_least_c33[31:28], n15_spc_min_3_least_c33[23:20], n15_spc_min_3_least_c33[31:28],
      n15_spc_min_3_least_c33[19:16], n15_spc_min_3_least_c33[31:28], n15_spc_min_3_least_c33[15:12], n15_spc_min_3_least_c33[31:28],
      n15_spc_min_3_least_c33[11:8], n15_spc_min_3_least_c33[31:28], n15_spc_min_3_least_c33[7:4], n15_spc_min_3_least_c33[31:28],
      n15_spc_min_3_least_c33[3:0], n15_spc_min_3_least_c33[27:20], n15_spc_min_3_least_c33[27:24], n15_spc_min_3_least_c33[19:16],
      n15_spc_min_3_least_c33[27:24], n15_spc_min_3_least_c33[15:12], n15_spc_min_3_least_c33[27:24], n15_spc_min_3_least_c33[11:8],
      n15_spc_min_3_least_c33[27:24], n15_spc_min_3_least_c33[7:4], n15_spc_min_3_least_c33[27:24], n15_spc_min_3_least_c33[3:0],
      n15_spc_min_3_least_c33[23:16], n15_spc_min_3_least_c33[23:20], n15_spc_min_3_least_c33[15:12], n15_spc_min_3_least_c33[23:20],
      n15_spc_min_3_least_c33[11:8], n15_spc_min_3_least_c33[23:20], n15_spc_min_3_least_c33[7:4], n15_spc_min_3_least_c33[23:20],
      n15_spc_min_3_least_c33[3:0], n15_spc_min_3_least_c33[19:12], n15_spc_min_3_least_c33[19:16], n15_spc_min_3_least_c33[11:8],
      n15_spc_min_3_least_c33[19:16], n15_spc_min_3_least_c33[7:4], n15_spc_min_3_least_c33[19:16], n15_spc_min_3_least_c33[3:0],
      n15_spc_min_3_least_c33[15:8], n15_spc_min_3_least_c33[15:12], n15_spc_min_3_least_c33[7:4], n15_spc_min_3_least_c33[15:12],
      n15_spc_min_3_least_c33[3:0], n15_spc_min_3_least_c33[11:4], n15_spc_min_3_least_c33[11:8], n15_spc_min_3_least_c33[3:0],
      n15_spc_min_3_least_c33[7:0]}),
    .wins(n15_spc_order_wins));
  wire [0:0] n6_encode_y;
  p1024_opt_xor #(.LANES(1)) n6_encode (
    .a(n6_information_y_c33[4]), .b(n6_information_y_c33[6]),
    .y(n6_encode_y));
  wire [0:0] n2_encode_6_y;
  p1024_opt_xor #(.LANES(1)) n2_encode_6 (
    .a(n2_information_y_c33[10]), .b(n2_information_y_c33[12]),
    .y(n2_encode_6_y));
  wire [0:0] n2_encode_20_y;
  p1024_opt_xor #(.LANES(1)) n2_encode_20 (
    .a(n2_information_y_c33[27]), .b(n2_information_y_c33[29]),
    .y(n2_encode_20_y));
  wire [1:0] n2_encode_10_y;
  p1024_opt_xor #(.LANES(2)) n2_encode_10 (
    .a(n2_encode_9_y[1:0]), .b({n2_information_y_c33[16], n2_encode_9_y[2]}),
    .y(n2_encode_10_y));
  wire [6:0] n6_encode_16_y;
  p1024_opt_xor #(.LANES(7)) n6_encode_16 (
    .a(n6_information_y_c33[30:24]), .b(n6_information_y_c33[38:32]),
    .y(n6_encode_16_y));
  wire [0:0] n2_encode_45_y;
  p1024_opt_xor #(.LANES(1)) n2_encode_45 (
    .a(n2_information_y_c33[82]), .b(n2_information_y_c33[84]),
    .y(n2_encode_45_y));
  wire [2:0] n2_encode_48_y;
  p1024_opt_xor #(.LANES(3)) n2_encode_48 (
    .a(n2_information_y_c33[87:85]), .b(n2_information_y_c33[91:89]),
    .y(n2_encode_48_y));
  wire [6:0] n2_encode_52_y;
  p1024_opt_xor #(.LANES(7)) n2_encode_52 (
    .a(n2_information_y_c33[98:92]), .b(n2_information_y_c33[106:100]),
    .y(n2_encode_52_y));
  wire [0:0] n15_spc_parity_7_y;
  p1024_opt_xor #(.LANES(1)) n15_spc_parity_7 (
    .a(n15_spc_parity_6_y[0]), .b(n15_spc_parity_6_y[1]),
    .y(n15_spc_parity_7_y));
  wire [6:0] n2_encode_39_y;
  p1024_opt_xor #(.LANES(7)) n2_encode_39 (
    .a(n2_information_y_c33[72:66]), .b(n2_information_y_c33[80:74]),
    .y(n2_encode_39_y));
  wire [2:0] n6_encode_12_y;
  p1024_opt_xor #(.LANES(3)) n6_encode_12 (
    .a(n6_information_y_c33[19:17]), .b(n6_information_y_c33[23:21]),
    .y(n6_encode_12_y));
  wire [2:0] n6_encode_26_y;
  p1024_opt_xor #(.LANES(3)) n6_encode_26 (
    .a(n6_information_y_c33[47:45]), .b(n6_information_y_c33[51:49]),
    .y(n6_encode_26_y));
  wire [6:0] n6_encode_38_y;
  p1024_opt_xor #(.LANES(7)) n6_encode_38 (
    .a(n6_information_y_c33[69:63]), .b(n6_information_y_c33[77:71]),
    .y(n6_encode_38_y));
  wire [0:0] n6_encode_44_y;
  p1024_opt_xor #(.LANES(1)) n6_encode_44 (
    .a(n6_information_y_c33[79]), .b(n6_information_y_c33[81]),
    .y(n6_encode_44_y));
  wire [2:0] n2_encode_35_y;
  p1024_opt_xor #(.LANES(3)) n2_encode_35 (
    .a(n2_information_y_c33[61:59]), .b(n2_information_y_c33[65:63]),
    .y(n2_encode_35_y));
  wire [63:0] n15_spc_all_y;
  p1024_opt_all #(.LANES(64)) n15_spc_all (
    .four({n15_spc_order_wins[235], n15_spc_order_wins[239], n15_spc_order_wins[237], n15_spc_order_wins[235],
      n15_spc_order_wins[233], n15_spc_order_wins[231], n15_spc_order_wins[229], n15_spc_order_wins[227],
      n15_spc_order_wins[225], n15_spc_order_wins[223], n15_spc_order_wins[221], n15_spc_order_wins[219],
      n15_spc_order_wins[217], n15_spc_order_wins[215], n15_spc_order_wins[213], n15_spc_order_wins[211],
      n15_spc_order_wins[207], n15_spc_order_wins[238], n15_spc_order_wins[209], n15_spc_order_wins[207],
      n15_spc_order_wins[205], n15_spc_order_wins[203], n15_spc_order_wins[201], n15_spc_order_wins[199],
      n15_spc_order_wins[197], n15_spc_order_wins[195], n15_spc_order_wins[193], n15_spc_order_wins[191],
      n15_spc_order_wins[189], n15_spc_order_wins[187], n15_spc_order_wins[185], n15_spc_order_wins[183],
      n15_spc_order_wins[181], n15_spc_order_wins[236], n15_spc_order_wins[208], n15_spc_order_wins[181],
      n15_spc_order_wins[179], n15_spc_order_wins[177], n15_spc_order_wins[175], n15_spc_order_wins[173],
      n15_spc_order_wins[171], n15_spc_order_wins[169], n15_spc_order_wins[167], n15_spc_order_wins[165],
      n15_spc_order_wins[163], n15_spc_order_wins[161], n15_spc_order_wins[159], n15_spc_order_wins[157],
      n15_spc_order_wins[180], n15_spc_order_wins[234], n15_spc_order_wins[206], n15_spc_order_wins[180],
      n15_spc_order_wins[155], n15_spc_order_wins[153], n15_spc_order_wins[151], n15_spc_order_wins[149],
      n15_spc_order_wins[147], n15_spc_order_wins[145], n15_spc_order_wins[143], n15_spc_order_wins[141],
      n15_spc_order_wins[139], n15_spc_order_wins[137], n15_spc_order_wins[135], n15_spc_order_wins[133],
      n15_spc_order_wins[178], n15_spc_order_wins[232], n15_spc_order_wins[204], n15_spc_order_wins[178],
      n15_spc_order_wins[154], n15_spc_order_wins[131], n15_spc_order_wins[129], n15_spc_order_wins[127],
      n15_spc_order_wins[125], n15_spc_order_wins[123], n15_spc_order_wins[121], n15_spc_order_wins[119],
      n15_spc_order_wins[117], n15_spc_order_wins[115], n15_spc_order_wins[113], n15_spc_order_wins[111],
      n15_spc_order_wins[176], n15_spc_order_wins[230], n15_spc_order_wins[202], n15_spc_order_wins[176],
      n15_spc_order_wins[152], n15_spc_order_wins[130], n15_spc_order_wins[109], n15_spc_order_wins[107],
      n15_spc_order_wins[105], n15_spc_order_wins[103], n15_spc_order_wins[101], n15_spc_order_wins[99],
      n15_spc_order_wins[97], n15_spc_order_wins[95], n15_spc_order_wins[93], n15_spc_order_wins[91],
      n15_spc_order_wins[174], n15_spc_order_wins[228], n15_spc_order_wins[200], n15_spc_order_wins[174],
      n15_spc_order_wins[150], n15_spc_order_wins[128], n15_spc_order_wins[108], n15_spc_order_wins[89],
      n15_spc_order_wins[87], n15_spc_order_wins[85], n15_spc_order_wins[83], n15_spc_order_wins[81],
      n15_spc_order_wins[79], n15_spc_order_wins[77], n15_spc_order_wins[75], n15_spc_order_wins[73],
      n15_spc_order_wins[172], n15_spc_order_wins[226], n15_spc_order_wins[198], n15_spc_order_wins[172],
      n15_spc_order_wins[148], n15_spc_order_wins[126], n15_spc_order_wins[106], n15_spc_order_wins[88],
      n15_spc_order_wins[71], n15_spc_order_wins[69], n15_spc_order_wins[67], n15_spc_order_wins[65],
      n15_spc_order_wins[63], n15_spc_order_wins[61], n15_spc_order_wins[59], n15_spc_order_wins[57],
      n15_spc_order_wins[170], n15_spc_order_wins[224], n15_spc_order_wins[196], n15_spc_order_wins[170],
      n15_spc_order_wins[146], n15_spc_order_wins[124], n15_spc_order_wins[104], n15_spc_order_wins[86],
      n15_spc_order_wins[70], n15_spc_order_wins[55], n15_spc_order_wins[53], n15_spc_order_wins[51],
      n15_spc_order_wins[49], n15_spc_order_wins[47], n15_spc_order_wins[45], n15_spc_order_wins[43],
      n15_spc_order_wins[168], n15_spc_order_wins[222], n15_spc_order_wins[194], n15_spc_order_wins[168],
      n15_spc_order_wins[144], n15_spc_order_wins[122], n15_spc_order_wins[102], n15_spc_order_wins[84],
      n15_spc_order_wins[68], n15_spc_order_wins[54], n15_spc_order_wins[41], n15_spc_order_wins[39],
      n15_spc_order_wins[37], n15_spc_order_wins[35], n15_spc_order_wins[33], n15_spc_order_wins[31],
      n15_spc_order_wins[166], n15_spc_order_wins[220], n15_spc_order_wins[192], n15_spc_order_wins[166],
      n15_spc_order_wins[142], n15_spc_order_wins[120], n15_spc_order_wins[100], n15_spc_order_wins[82],
      n15_spc_order_wins[66], n15_spc_order_wins[52], n15_spc_order_wins[40], n15_spc_order_wins[29],
      n15_spc_order_wins[27], n15_spc_order_wins[25], n15_spc_order_wins[23], n15_spc_order_wins[21],
      n15_spc_order_wins[164], n15_spc_order_wins[218], n15_spc_order_wins[190], n15_spc_order_wins[164],
      n15_spc_order_wins[140], n15_spc_order_wins[118], n15_spc_order_wins[98], n15_spc_order_wins[80],
      n15_spc_order_wins[64], n15_spc_order_wins[50], n15_spc_order_wins[38], n15_spc_order_wins[28],
      n15_spc_order_wins[19], n15_spc_order_wins[17], n15_spc_order_wins[15], n15_spc_order_wins[13],
      n15_spc_order_wins[162], n15_spc_order_wins[216], n15_spc_order_wins[188], n15_spc_order_wins[162],
      n15_spc_order_wins[138], n15_spc_order_wins[116], n15_spc_order_wins[96], n15_spc_order_wins[78],
      n15_spc_order_wins[62], n15_spc_order_wins[48], n15_spc_order_wins[36], n15_spc_order_wins[26],
      n15_spc_order_wins[18], n15_spc_order_wins[11], n15_spc_order_wins[9], n15_spc_order_wins[7],
      n15_spc_order_wins[160], n15_spc_order_wins[214], n15_spc_order_wins[186], n15_spc_order_wins[160],
      n15_spc_order_wins[136], n15_spc_order_wins[114], n15_spc_order_wins[94], n15_spc_order_wins[76],
      n15_spc_order_wins[60], n15_spc_order_wins[46], n15_spc_order_wins[34], n15_spc_order_wins[24],
      n15_spc_order_wins[16], n15_spc_order_wins[10], n15_spc_order_wins[5], n15_spc_order_wins[3],
      n15_spc_order_wins[158], n15_spc_order_wins[212], n15_spc_order_wins[184], n15_spc_order_wins[158],
      n15_spc_order_wins[134], n15_spc_order_wins[112], n15_spc_order_wins[92], n15_spc_order_wins[74],
      n15_spc_order_wins[58], n15_spc_order_wins[44], n15_spc_order_wins[32], n15_spc_order_wins[22],
      n15_spc_order_wins[14], n15_spc_order_wins[8], n15_spc_order_wins[4], n15_spc_order_wins[1],
      n15_spc_order_wins[156], n15_spc_order_wins[210], n15_spc_order_wins[182], n15_spc_order_wins[156],
      n15_spc_order_wins[132], n15_spc_order_wins[110], n15_spc_order_wins[90], n15_spc_order_wins[72],
      n15_spc_order_wins[56], n15_spc_order_wins[42], n15_spc_order_wins[30], n15_spc_order_wins[20],
      n15_spc_order_wins[12], n15_spc_order_wins[6], n15_spc_order_wins[2], n15_spc_order_wins[0]}),
    .y(n15_spc_all_y));
  wire [0:0] n6_encode_2_y;
  p1024_opt_xor #(.LANES(1)) n6_encode_2 (
    .a(n6_encode_y), .b(n6_information_y_c33[5]),
    .y(n6_encode_2_y));
  wire [0:0] n2_encode_7_y;
  p1024_opt_xor #(.LANES(1)) n2_encode_7 (
    .a(n2_encode_6_y), .b(n2_information_y_c33[11]),
    .y(n2_encode_7_y));
  wire [0:0] n6_encode_23_y;
  p1024_opt_xor #(.LANES(1)) n6_encode_23 (
    .a(n6_information_y_c33[42]), .b(n6_information_y_c33[44]),
    .y(n6_encode_23_y));
  wire [0:0] n6_encode_31_y;
  p1024_opt_xor #(.LANES(1)) n6_encode_31 (
    .a(n6_information_y_c33[53]), .b(n6_information_y_c33[55]),
    .y(n6_encode_31_y));
  wire [2:0] n6_encode_34_y;
  p1024_opt_xor #(.LANES(3)) n6_encode_34 (
    .a(n6_information_y_c33[58:56]), .b(n6_information_y_c33[62:60]),
    .y(n6_encode_34_y));
  wire [0:0] n2_encode_3_y;
  p1024_opt_xor #(.LANES(1)) n2_encode_3 (
    .a(n2_information_y_c33[6]), .b(n2_information_y_c33[8]),
    .y(n2_encode_3_y));
  wire [0:0] n2_encode_21_y;
  p1024_opt_xor #(.LANES(1)) n2_encode_21 (
    .a(n2_encode_20_y), .b(n2_information_y_c33[28]),
    .y(n2_encode_21_y));
  wire [0:0] n2_encode_11_y;
  p1024_opt_xor #(.LANES(1)) n2_encode_11 (
    .a(n2_encode_10_y[0]), .b(n2_encode_10_y[1]),
    .y(n2_encode_11_y));
  wire [3:0] n6_encode_17_y;
  p1024_opt_xor #(.LANES(4)) n6_encode_17 (
    .a(n6_encode_16_y[3:0]), .b({n6_information_y_c33[31], n6_encode_16_y[6:4]}),
    .y(n6_encode_17_y));
  wire [0:0] n2_encode_46_y;
  p1024_opt_xor #(.LANES(1)) n2_encode_46 (
    .a(n2_encode_45_y), .b(n2_information_y_c33[83]),
    .y(n2_encode_46_y));
  wire [1:0] n2_encode_49_y;
  p1024_opt_xor #(.LANES(2)) n2_encode_49 (
    .a(n2_encode_48_y[1:0]), .b({n2_information_y_c33[88], n2_encode_48_y[2]}),
    .y(n2_encode_49_y));
  wire [3:0] n2_encode_53_y;
  p1024_opt_xor #(.LANES(4)) n2_encode_53 (
    .a(n2_encode_52_y[3:0]), .b({n2_information_y_c33[99], n2_encode_52_y[6:4]}),
    .y(n2_encode_53_y));
  wire [3:0] n2_encode_40_y;
  p1024_opt_xor #(.LANES(4)) n2_encode_40 (
    .a(n2_encode_39_y[3:0]), .b({n2_information_y_c33[73], n2_encode_39_y[6:4]}),
    .y(n2_encode_40_y));
  wire [0:0] n6_encode_10_y;
  p1024_opt_xor #(.LANES(1)) n6_encode_10 (
    .a(n6_information_y_c33[14]), .b(n6_information_y_c33[16]),
    .y(n6_encode_10_y));
  wire [1:0] n6_encode_13_y;
  p1024_opt_xor #(.LANES(2)) n6_encode_13 (
    .a(n6_encode_12_y[1:0]), .b({n6_information_y_c33[20], n6_encode_12_y[2]}),
    .y(n6_encode_13_y));
  wire [1:0] n6_encode_27_y;
  p1024_opt_xor #(.LANES(2)) n6_encode_27 (
    .a(n6_encode_26_y[1:0]), .b({n6_information_y_c33[48], n6_encode_26_y[2]}),
    .y(n6_encode_27_y));
  wire [3:0] n6_encode_39_y;
  p1024_opt_xor #(.LANES(4)) n6_encode_39 (
    .a(n6_encode_38_y[3:0]), .b({n6_information_y_c33[70], n6_encode_38_y[6:4]}),
    .y(n6_encode_39_y));
  wire [0:0] n6_encode_45_y;
  p1024_opt_xor #(.LANES(1)) n6_encode_45 (
    .a(n6_encode_44_y), .b(n6_information_y_c33[80]),
    .y(n6_encode_45_y));
  wire [1:0] n2_encode_36_y;
  p1024_opt_xor #(.LANES(2)) n2_encode_36 (
    .a(n2_encode_35_y[1:0]), .b({n2_information_y_c33[62], n2_encode_35_y[2]}),
    .y(n2_encode_36_y));
  wire [15:0] n15_spc_all_2_y;
  p1024_opt_all #(.LANES(16)) n15_spc_all_2 (
    .four(n15_spc_all_y),
    .y(n15_spc_all_2_y));
  wire [0:0] n6_encode_24_y;
  p1024_opt_xor #(.LANES(1)) n6_encode_24 (
    .a(n6_encode_23_y), .b(n6_information_y_c33[43]),
    .y(n6_encode_24_y));
  wire [0:0] n6_encode_32_y;
  p1024_opt_xor #(.LANES(1)) n6_encode_32 (
    .a(n6_encode_31_y), .b(n6_information_y_c33[54]),
    .y(n6_encode_32_y));
  wire [1:0] n6_encode_35_y;
  p1024_opt_xor #(.LANES(2)) n6_encode_35 (
    .a(n6_encode_34_y[1:0]), .b({n6_information_y_c33[59], n6_encode_34_y[2]}),
    .y(n6_encode_35_y));
  wire [3:0] n2_encode_8_y;
  p1024_opt_xor #(.LANES(4)) n2_encode_8 (
    .a({4{n2_information_y_c33[9]}}), .b({n2_encode_7_y, n2_information_y_c33[12:10]}),
    .y(n2_encode_8_y));
  wire [0:0] n2_encode_4_y;
  p1024_opt_xor #(.LANES(1)) n2_encode_4 (
    .a(n2_encode_3_y), .b(n2_information_y_c33[7]),
    .y(n2_encode_4_y));
  wire [3:0] n6_encode_3_y;
  p1024_opt_xor #(.LANES(4)) n6_encode_3 (
    .a({4{n6_information_y_c33[3]}}), .b({n6_encode_2_y, n6_information_y_c33[6:4]}),
    .y(n6_encode_3_y));
  wire [1:0] n6_encode_18_y;
  p1024_opt_xor #(.LANES(2)) n6_encode_18 (
    .a(n6_encode_17_y[1:0]), .b(n6_encode_17_y[3:2]),
    .y(n6_encode_18_y));
  wire [3:0] n2_encode_27_y;
  p1024_opt_xor #(.LANES(4)) n2_encode_27 (
    .a({2{n2_information_y_c33[37:36]}}), .b(n2_information_y_c33[41:38]),
    .y(n2_encode_27_y));
  wire [0:0] n2_encode_50_y;
  p1024_opt_xor #(.LANES(1)) n2_encode_50 (
    .a(n2_encode_49_y[0]), .b(n2_encode_49_y[1]),
    .y(n2_encode_50_y));
  wire [1:0] n2_encode_54_y;
  p1024_opt_xor #(.LANES(2)) n2_encode_54 (
    .a(n2_encode_53_y[1:0]), .b(n2_encode_53_y[3:2]),
    .y(n2_encode_54_y));
  wire [3:0] n2_encode_32_y;
  p1024_opt_xor #(.LANES(4)) n2_encode_32 (
    .a({4{n2_information_y_c33[52]}}), .b(n2_information_y_c33[56:53]),
    .y(n2_encode_32_y));
  wire [1:0] n2_encode_41_y;
  p1024_opt_xor #(.LANES(2)) n2_encode_41 (
    .a(n2_encode_40_y[1:0]), .b(n2_encode_40_y[3:2]),
    .y(n2_encode_41_y));
  wire [3:0] n2_encode_47_y;
  p1024_opt_xor #(.LANES(4)) n2_encode_47 (
    .a({4{n2_information_y_c33[81]}}), .b({n2_encode_46_y, n2_information_y_c33[84:82]}),
    .y(n2_encode_47_y));
  wire [0:0] n2_encode_17_y;
  p1024_opt_xor #(.LANES(1)) n2_encode_17 (
    .a(n2_information_y_c33[21]), .b(n2_information_y_c33[23]),
    .y(n2_encode_17_y));
  wire [0:0] n6_encode_11_y;
  p1024_opt_xor #(.LANES(1)) n6_encode_11 (
    .a(n6_encode_10_y), .b(n6_information_y_c33[15]),
    .y(n6_encode_11_y));
  wire [3:0] n6_encode_7_y;
  p1024_opt_xor #(.LANES(4)) n6_encode_7 (
    .a({4{n6_information_y_c33[9]}}), .b(n6_information_y_c33[13:10]),
    .y(n6_encode_7_y));
  wire [0:0] n6_encode_14_y;
  p1024_opt_xor #(.LANES(1)) n6_encode_14 (
    .a(n6_encode_13_y[0]), .b(n6_encode_13_y[1]),
    .y(n6_encode_14_y));
  wire [0:0] n6_encode_28_y;
  p1024_opt_xor #(.LANES(1)) n6_encode_28 (
    .a(n6_encode_27_y[0]), .b(n6_encode_27_y[1]),
    .y(n6_encode_28_y));
  wire [1:0] n6_encode_40_y;
  p1024_opt_xor #(.LANES(2)) n6_encode_40 (
    .a(n6_encode_39_y[1:0]), .b(n6_encode_39_y[3:2]),
    .y(n6_encode_40_y));
  wire [3:0] n2_encode_22_y;
  p1024_opt_xor #(.LANES(4)) n2_encode_22 (
    .a({4{n2_information_y_c33[26]}}), .b({n2_encode_21_y, n2_information_y_c33[29:27]}),
    .y(n2_encode_22_y));
  wire [3:0] n2_encode_25_y;
  p1024_opt_xor #(.LANES(4)) n2_encode_25 (
    .a({4{n2_information_y_c33[31]}}), .b(n2_information_y_c33[35:32]),
    .y(n2_encode_25_y));
  wire [0:0] n2_encode_37_y;
  p1024_opt_xor #(.LANES(1)) n2_encode_37 (
    .a(n2_encode_36_y[0]), .b(n2_encode_36_y[1]),
    .y(n2_encode_37_y));
  wire [3:0] n6_encode_46_y;
  p1024_opt_xor #(.LANES(4)) n6_encode_46 (
    .a({4{n6_information_y_c33[78]}}), .b({n6_encode_45_y, n6_information_y_c33[81:79]}),
    .y(n6_encode_46_y));
  wire [0:0] n6_encode_36_y;
  p1024_opt_xor #(.LANES(1)) n6_encode_36 (
    .a(n6_encode_35_y[0]), .b(n6_encode_35_y[1]),
    .y(n6_encode_36_y));
  wire [7:0] n2_encode_12_y;
  p1024_opt_xor #(.LANES(8)) n2_encode_12 (
    .a({n2_encode_7_y, n2_information_y_c33[12:10], n2_encode_8_y}), .b({n2_encode_11_y, n2_information_y_c33[19:13]}),
    .y(n2_encode_12_y));
  wire [15:0] n15_spc_all_3_y;
  p1024_opt_all #(.LANES(16)) n15_spc_all_3 (
    .four({n15_spc_parity_7_y, n15_spc_all_2_y[15], n15_spc_parity_7_y, n15_spc_all_2_y[15],
      n15_spc_parity_7_y, n15_spc_all_2_y[14], n15_spc_parity_7_y, n15_spc_all_2_y[14],
      n15_spc_parity_7_y, n15_spc_all_2_y[13], n15_spc_parity_7_y, n15_spc_all_2_y[13],
      n15_spc_parity_7_y, n15_spc_all_2_y[12], n15_spc_parity_7_y, n15_spc_all_2_y[12],
      n15_spc_parity_7_y, n15_spc_all_2_y[11], n15_spc_parity_7_y, n15_spc_all_2_y[11],
      n15_spc_parity_7_y, n15_spc_all_2_y[10], n15_spc_parity_7_y, n15_spc_all_2_y[10],
      n15_spc_parity_7_y, n15_spc_all_2_y[9], n15_spc_parity_7_y, n15_spc_all_2_y[9],
      n15_spc_parity_7_y, n15_spc_all_2_y[8], n15_spc_parity_7_y, n15_spc_all_2_y[8],
      n15_spc_parity_7_y, n15_spc_all_2_y[7], n15_spc_parity_7_y, n15_spc_all_2_y[7],
      n15_spc_parity_7_y, n15_spc_all_2_y[6], n15_spc_parity_7_y, n15_spc_all_2_y[6],
      n15_spc_parity_7_y, n15_spc_all_2_y[5], n15_spc_parity_7_y, n15_spc_all_2_y[5],
      n15_spc_parity_7_y, n15_spc_all_2_y[4], n15_spc_parity_7_y, n15_spc_all_2_y[4],
      n15_spc_parity_7_y, n15_spc_all_2_y[3], n15_spc_parity_7_y, n15_spc_all_2_y[3],
      n15_spc_parity_7_y, n15_spc_all_2_y[2], n15_spc_parity_7_y, n15_spc_all_2_y[2],
      n15_spc_parity_7_y, n15_spc_all_2_y[1], n15_spc_parity_7_y, n15_spc_all_2_y[1],
      n15_spc_parity_7_y, n15_spc_all_2_y[0], n15_spc_parity_7_y, n15_spc_all_2_y[0]}),
    .y(n15_spc_all_3_y));
  wire [3:0] n6_encode_25_y;
  p1024_opt_xor #(.LANES(4)) n6_encode_25 (
    .a({4{n6_information_y_c33[41]}}), .b({n6_encode_24_y, n6_information_y_c33[44:42]}),
    .y(n6_encode_25_y));
  wire [3:0] n6_encode_33_y;
  p1024_opt_xor #(.LANES(4)) n6_encode_33 (
    .a({4{n6_information_y_c33[52]}}), .b({n6_encode_32_y, n6_information_y_c33[55:53]}),
    .y(n6_encode_33_y));
  wire [0:0] n2_encode_y;
  p1024_opt_xor #(.LANES(1)) n2_encode (
    .a(n2_information_y_c33[2]), .b(n2_information_y_c33[4]),
    .y(n2_encode_y));
  wire [3:0] n2_encode_5_y;
  p1024_opt_xor #(.LANES(4)) n2_encode_5 (
    .a({4{n2_information_y_c33[5]}}), .b({n2_encode_4_y, n2_information_y_c33[8:6]}),
    .y(n2_encode_5_y));
  wire [0:0] n6_encode_19_y;
  p1024_opt_xor #(.LANES(1)) n6_encode_19 (
    .a(n6_encode_18_y[0]), .b(n6_encode_18_y[1]),
    .y(n6_encode_19_y));
  wire [7:0] n2_encode_28_y;
  p1024_opt_xor #(.LANES(8)) n2_encode_28 (
    .a({n2_information_y_c33[41:38], n2_encode_27_y}), .b(n2_information_y_c33[49:42]),
    .y(n2_encode_28_y));
  wire [0:0] n2_encode_55_y;
  p1024_opt_xor #(.LANES(1)) n2_encode_55 (
    .a(n2_encode_54_y[0]), .b(n2_encode_54_y[1]),
    .y(n2_encode_55_y));
  wire [0:0] n2_encode_42_y;
  p1024_opt_xor #(.LANES(1)) n2_encode_42 (
    .a(n2_encode_41_y[0]), .b(n2_encode_41_y[1]),
    .y(n2_encode_42_y));
  wire [7:0] n2_encode_51_y;
  p1024_opt_xor #(.LANES(8)) n2_encode_51 (
    .a({n2_encode_46_y, n2_information_y_c33[84:82], n2_encode_47_y}), .b({n2_encode_50_y, n2_information_y_c33[91:85]}),
    .y(n2_encode_51_y));
  wire [0:0] n2_encode_18_y;
  p1024_opt_xor #(.LANES(1)) n2_encode_18 (
    .a(n2_encode_17_y), .b(n2_information_y_c33[22]),
    .y(n2_encode_18_y));
  wire [0:0] n6_encode_41_y;
  p1024_opt_xor #(.LANES(1)) n6_encode_41 (
    .a(n6_encode_40_y[0]), .b(n6_encode_40_y[1]),
    .y(n6_encode_41_y));
  wire [31:0] n15_spc_steer_flips;
  p1024_opt_spc_steer #(.LANES(16)) n15_spc_steer (
    .flip(n15_spc_all_3_y), .second(n15_spc_min_3_second_c33),
    .flips(n15_spc_steer_flips));
  wire [7:0] n6_encode_4_y;
  p1024_opt_xor #(.LANES(8)) n6_encode_4 (
    .a({8{n6_information_y_c33[2]}}), .b({n6_encode_2_y, n6_information_y_c33[6:4], n6_encode_3_y}),
    .y(n6_encode_4_y));
  wire [7:0] n6_encode_15_y;
  p1024_opt_xor #(.LANES(8)) n6_encode_15 (
    .a({n6_encode_11_y, n6_information_y_c33[16:14], n6_encode_11_y, n6_information_y_c33[16:14]}), .b({n6_encode_14_y, n6_information_y_c33[23:17]}),
    .y(n6_encode_15_y));
  wire [7:0] n6_encode_47_y;
  p1024_opt_xor #(.LANES(8)) n6_encode_47 (
    .a({n6_encode_45_y, n6_information_y_c33[81:79], n6_encode_46_y}), .b(n6_information_y_c33[89:82]),
    .y(n6_encode_47_y));
  wire [7:0] n2_encode_26_y;
  p1024_opt_xor #(.LANES(8)) n2_encode_26 (
    .a({8{n2_information_y_c33[30]}}), .b({n2_information_y_c33[35:32], n2_encode_25_y}),
    .y(n2_encode_26_y));
  wire [7:0] n2_encode_33_y;
  p1024_opt_xor #(.LANES(8)) n2_encode_33 (
    .a({8{n2_information_y_c33[51]}}), .b({n2_information_y_c33[56:53], n2_encode_32_y}),
    .y(n2_encode_33_y));
  wire [7:0] n2_encode_38_y;
  p1024_opt_xor #(.LANES(8)) n2_encode_38 (
    .a({4{n2_information_y_c33[58:57]}}), .b({n2_encode_37_y, n2_information_y_c33[65:59]}),
    .y(n2_encode_38_y));
  wire [7:0] n6_encode_8_y;
  p1024_opt_xor #(.LANES(8)) n6_encode_8 (
    .a({8{n6_information_y_c33[8]}}), .b({n6_information_y_c33[13:10], n6_encode_7_y}),
    .y(n6_encode_8_y));
  wire [7:0] n6_encode_29_y;
  p1024_opt_xor #(.LANES(8)) n6_encode_29 (
    .a({n6_encode_24_y, n6_information_y_c33[44:42], n6_encode_25_y}), .b({n6_encode_28_y, n6_information_y_c33[51:45]}),
    .y(n6_encode_29_y));
  wire [7:0] n6_encode_37_y;
  p1024_opt_xor #(.LANES(8)) n6_encode_37 (
    .a({n6_encode_32_y, n6_information_y_c33[55:53], n6_encode_33_y}), .b({n6_encode_36_y, n6_information_y_c33[62:56]}),
    .y(n6_encode_37_y));
  wire [7:0] n2_encode_23_y;
  p1024_opt_xor #(.LANES(8)) n2_encode_23 (
    .a({8{n2_information_y_c33[25]}}), .b({n2_encode_21_y, n2_information_y_c33[29:27], n2_encode_22_y}),
    .y(n2_encode_23_y));
  wire [0:0] n2_encode_2_y;
  p1024_opt_xor #(.LANES(1)) n2_encode_2 (
    .a(n2_encode_y), .b(n2_information_y_c33[3]),
    .y(n2_encode_2_y));
  wire [15:0] n2_encode_13_y;
  p1024_opt_xor #(.LANES(16)) n2_encode_13 (
    .a({n2_encode_4_y, n2_information_y_c33[8:6], n2_encode_5_y, n2_encode_4_y,
      n2_information_y_c33[8:6], n2_encode_5_y}), .b({n2_encode_11_y, n2_information_y_c33[19:13], n2_encode_12_y}),
    .y(n2_encode_13_y));
  wire [15:0] n2_encode_56_y;
  p1024_opt_xor #(.LANES(16)) n2_encode_56 (
    .a({n2_encode_50_y, n2_information_y_c33[91:85], n2_encode_51_y}), .b({n2_encode_55_y, n2_information_y_c33[106:92]}),
    .y(n2_encode_56_y));
  wire [63:0] n15_spc_steer_2_flips;
  p1024_opt_spc_steer #(.LANES(32)) n15_spc_steer_2 (
    .flip(n15_spc_steer_flips), .second(n15_spc_min_2_second_c33),
    .flips(n15_spc_steer_2_flips));
  wire [15:0] n6_encode_20_y;
  p1024_opt_xor #(.LANES(16)) n6_encode_20 (
    .a({n6_encode_14_y, n6_information_y_c33[23:17], n6_encode_15_y}), .b({n6_encode_19_y, n6_information_y_c33[38:24]}),
    .y(n6_encode_20_y));
  wire [15:0] n6_encode_48_y;
  p1024_opt_xor #(.LANES(16)) n6_encode_48 (
    .a({n6_information_y_c33[89:82], n6_encode_47_y}), .b(n6_information_y_c33[105:90]),
    .y(n6_encode_48_y));
  wire [15:0] n2_encode_29_y;
  p1024_opt_xor #(.LANES(16)) n2_encode_29 (
    .a({n2_information_y_c33[35:32], n2_encode_25_y, n2_encode_26_y}), .b({n2_information_y_c33[49:42], n2_encode_28_y}),
    .y(n2_encode_29_y));
  wire [15:0] n2_encode_43_y;
  p1024_opt_xor #(.LANES(16)) n2_encode_43 (
    .a({n2_encode_37_y, n2_information_y_c33[65:59], n2_encode_38_y}), .b({n2_encode_42_y, n2_information_y_c33[80:66]}),
    .y(n2_encode_43_y));
  wire [15:0] n2_encode_34_y;
  p1024_opt_xor #(.LANES(16)) n2_encode_34 (
    .a({16{n2_information_y_c33[50]}}), .b({n2_information_y_c33[56:53], n2_encode_32_y, n2_encode_33_y}),
    .y(n2_encode_34_y));
  wire [15:0] n6_encode_42_y;
  p1024_opt_xor #(.LANES(16)) n6_encode_42 (
    .a({n6_encode_36_y, n6_information_y_c33[62:56], n6_encode_37_y}), .b({n6_encode_41_y, n6_information_y_c33[77:63]}),
    .y(n6_encode_42_y));
  wire [15:0] n6_encode_5_y;
  p1024_opt_xor #(.LANES(16)) n6_encode_5 (
    .a({16{n6_information_y_c33[1]}}), .b({n6_encode_2_y, n6_information_y_c33[6:4], n6_encode_3_y, n6_encode_4_y}),
    .y(n6_encode_5_y));
  wire [15:0] n6_encode_9_y;
  p1024_opt_xor #(.LANES(16)) n6_encode_9 (
    .a({16{n6_information_y_c33[7]}}), .b({n6_information_y_c33[13:10], n6_encode_7_y, n6_encode_8_y}),
    .y(n6_encode_9_y));
  wire [15:0] n6_encode_30_y;
  p1024_opt_xor #(.LANES(16)) n6_encode_30 (
    .a({8{n6_information_y_c33[40:39]}}), .b({n6_encode_28_y, n6_information_y_c33[51:45], n6_encode_29_y}),
    .y(n6_encode_30_y));
  wire [15:0] n2_encode_24_y;
  p1024_opt_xor #(.LANES(16)) n2_encode_24 (
    .a({16{n2_information_y_c33[24]}}), .b({n2_encode_21_y, n2_information_y_c33[29:27], n2_encode_22_y, n2_encode_23_y}),
    .y(n2_encode_24_y));
  wire [3:0] n2_encode_19_y;
  p1024_opt_xor #(.LANES(4)) n2_encode_19 (
    .a({4{n2_information_y_c33[20]}}), .b({n2_encode_18_y, n2_information_y_c33[23:21]}),
    .y(n2_encode_19_y));
  wire [31:0] n2_encode_57_y;
  p1024_opt_xor #(.LANES(32)) n2_encode_57 (
    .a({n2_encode_55_y, n2_information_y_c33[106:92], n2_encode_56_y}), .b(n2_information_y_c33[138:107]),
    .y(n2_encode_57_y));
  wire [127:0] n15_spc_steer_3_flips;
  p1024_opt_spc_steer #(.LANES(64)) n15_spc_steer_3 (
    .flip(n15_spc_steer_2_flips), .second(n15_spc_min_second_c33),
    .flips(n15_spc_steer_3_flips));
  wire [31:0] n6_encode_49_y;
  p1024_opt_xor #(.LANES(32)) n6_encode_49 (
    .a({n6_information_y_c33[105:90], n6_encode_48_y}), .b(n6_information_y_c33[137:106]),
    .y(n6_encode_49_y));
  wire [31:0] n2_encode_14_y;
  p1024_opt_xor #(.LANES(32)) n2_encode_14 (
    .a({n2_encode_2_y, n2_information_y_c33[4:2], n2_encode_2_y, n2_information_y_c33[4:2],
      n2_encode_2_y, n2_information_y_c33[4:2], n2_encode_2_y, n2_information_y_c33[4:2],
      n2_encode_2_y, n2_information_y_c33[4:2], n2_encode_2_y, n2_information_y_c33[4:2],
      n2_encode_2_y, n2_information_y_c33[4:2], n2_encode_2_y, n2_information_y_c33[4:2]}), .b({n2_encode_11_y, n2_information_y_c33[19:13], n2_encode_12_y, n2_encode_13_y}),
    .y(n2_encode_14_y));
  wire [31:0] n2_encode_44_y;
  p1024_opt_xor #(.LANES(32)) n2_encode_44 (
    .a({n2_information_y_c33[56:53], n2_encode_32_y, n2_encode_33_y, n2_encode_34_y}), .b({n2_encode_42_y, n2_information_y_c33[80:66], n2_encode_43_y}),
    .y(n2_encode_44_y));
  wire [31:0] n6_encode_21_y;
  p1024_opt_xor #(.LANES(32)) n6_encode_21 (
    .a({n6_information_y_c33[13:10], n6_encode_7_y, n6_encode_8_y, n6_encode_9_y}), .b({n6_encode_19_y, n6_information_y_c33[38:24], n6_encode_20_y}),
    .y(n6_encode_21_y));
  wire [31:0] n6_encode_43_y;
  p1024_opt_xor #(.LANES(32)) n6_encode_43 (
    .a({n6_encode_28_y, n6_information_y_c33[51:45], n6_encode_29_y, n6_encode_30_y}), .b({n6_encode_41_y, n6_information_y_c33[77:63], n6_encode_42_y}),
    .y(n6_encode_43_y));
  wire [31:0] n2_encode_30_y;
  p1024_opt_xor #(.LANES(32)) n2_encode_30 (
    .a({n2_encode_21_y, n2_information_y_c33[29:27], n2_encode_22_y, n2_encode_23_y,
      n2_encode_24_y}), .b({n2_information_y_c33[49:42], n2_encode_28_y, n2_encode_29_y}),
    .y(n2_encode_30_y));
  wire [31:0] n6_encode_6_y;
  p1024_opt_xor #(.LANES(32)) n6_encode_6 (
    .a({32{n6_information_y_c33[0]}}), .b({n6_encode_2_y, n6_information_y_c33[6:4], n6_encode_3_y, n6_encode_4_y,
      n6_encode_5_y}),
    .y(n6_encode_6_y));
  wire [127:0] n15_spc_y;
  p1024_opt_xor #(.LANES(128)) n15_spc (
    .a(n7_g_sign_c33), .b(n15_spc_steer_3_flips),
    .y(n15_spc_y));
  wire [63:0] n2_encode_58_y;
  p1024_opt_xor #(.LANES(64)) n2_encode_58 (
    .a({n2_encode_42_y, n2_information_y_c33[80:66], n2_encode_43_y, n2_encode_44_y}), .b({n2_information_y_c33[138:107], n2_encode_57_y}),
    .y(n2_encode_58_y));
  wire [63:0] n6_encode_50_y;
  p1024_opt_xor #(.LANES(64)) n6_encode_50 (
    .a({n6_encode_41_y, n6_information_y_c33[77:63], n6_encode_42_y, n6_encode_43_y}), .b({n6_information_y_c33[137:106], n6_encode_49_y}),
    .y(n6_encode_50_y));
  wire [63:0] n6_encode_22_y;
  p1024_opt_xor #(.LANES(64)) n6_encode_22 (
    .a({n6_encode_2_y, n6_information_y_c33[6:4], n6_encode_3_y, n6_encode_4_y,
      n6_encode_5_y, n6_encode_6_y}), .b({n6_encode_19_y, n6_information_y_c33[38:24], n6_encode_20_y, n6_encode_21_y}),
    .y(n6_encode_22_y));
  wire [63:0] n2_encode_15_y;
  p1024_opt_xor #(.LANES(64)) n2_encode_15 (
    .a({64{n2_information_y_c33[1]}}), .b({n2_encode_11_y, n2_information_y_c33[19:13], n2_encode_12_y, n2_encode_13_y,
      n2_encode_14_y}),
    .y(n2_encode_15_y));
  wire [63:0] n2_encode_31_y;
  p1024_opt_xor #(.LANES(64)) n2_encode_31 (
    .a({n2_encode_18_y, n2_information_y_c33[23:21], n2_encode_19_y, n2_encode_18_y,
      n2_information_y_c33[23:21], n2_encode_19_y, n2_encode_18_y, n2_information_y_c33[23:21],
      n2_encode_19_y, n2_encode_18_y, n2_information_y_c33[23:21], n2_encode_19_y,
      n2_encode_18_y, n2_information_y_c33[23:21], n2_encode_19_y, n2_encode_18_y,
      n2_information_y_c33[23:21], n2_encode_19_y, n2_encode_18_y, n2_information_y_c33[23:21],
      n2_encode_19_y, n2_encode_18_y, n2_information_y_c33[23:21], n2_encode_19_y}), .b({n2_information_y_c33[49:42], n2_encode_28_y, n2_encode_29_y, n2_encode_30_y}),
    .y(n2_encode_31_y));
  wire [127:0] n7_h_y;
  p1024_opt_xor #(.LANES(128)) n7_h (
    .a({n29_spc_y_c33, n14_h_y_c33}), .b(n15_spc_y),
    .y(n7_h_y));
  wire [127:0] n6_encode_51_y;
  p1024_opt_xor #(.LANES(128)) n6_encode_51 (
    .a({n6_encode_19_y, n6_information_y_c33[38:24], n6_encode_20_y, n6_encode_21_y,
      n6_encode_22_y}), .b({n6_information_y_c33[137:106], n6_encode_49_y, n6_encode_50_y}),
    .y(n6_encode_51_y));
  wire [127:0] n2_encode_59_y;
  p1024_opt_xor #(.LANES(128)) n2_encode_59 (
    .a({n2_information_y_c33[49:42], n2_encode_28_y, n2_encode_29_y, n2_encode_30_y,
      n2_encode_31_y}), .b({n2_information_y_c33[138:107], n2_encode_57_y, n2_encode_58_y}),
    .y(n2_encode_59_y));
  wire [127:0] n2_encode_16_y;
  p1024_opt_xor #(.LANES(128)) n2_encode_16 (
    .a({128{n2_information_y_c33[0]}}), .b({n2_encode_11_y, n2_information_y_c33[19:13], n2_encode_12_y, n2_encode_13_y,
      n2_encode_14_y, n2_encode_15_y}),
    .y(n2_encode_16_y));
  wire [255:0] n3_h_y;
  p1024_opt_xor #(.LANES(256)) n3_h (
    .a({n6_information_y_c33[137:106], n6_encode_49_y, n6_encode_50_y, n6_encode_51_y}), .b({n15_spc_y, n7_h_y}),
    .y(n3_h_y));
  wire [255:0] n2_encode_60_y;
  p1024_opt_xor #(.LANES(256)) n2_encode_60 (
    .a({n2_encode_11_y, n2_information_y_c33[19:13], n2_encode_12_y, n2_encode_13_y,
      n2_encode_14_y, n2_encode_15_y, n2_encode_16_y}), .b({n2_information_y_c33[138:107], n2_encode_57_y, n2_encode_58_y, n2_encode_59_y}),
    .y(n2_encode_60_y));
  wire [511:0] n1_h_y;
  p1024_opt_xor #(.LANES(512)) n1_h (
    .a({n2_information_y_c33[138:107], n2_encode_57_y, n2_encode_58_y, n2_encode_59_y,
      n2_encode_60_y}), .b({n15_spc_y, n7_h_y, n3_h_y}),
    .y(n1_h_y));
  wire [1023:0] n1_out_y = {n15_spc_y, n7_h_y, n3_h_y, n1_h_y};

  // ---- Output registers ----
  wire [1023:0] n1_out_y_c34;
  p1024_opt_delay #(.WIDTH(1024), .DEPTH(1)) n1_out_y_c34_delay (
    .clk(clk), .d(n1_out_y),
    .q(n1_out_y_c34));
  assign result = n1_out_y_c34;

  // Wires of which the decoder needs only some bits.
  wire [34:0] unused_valid = valid;
  wire [3:0] unused_n78_information_y_c5 = n78_information_y_c5;
  wire [3:0] unused_n78_information_2_y_c5 = n78_information_2_y_c5;
  wire [5:0] unused_n42_information_y_c10 = n42_information_y_c10;
  wire [6:0] unused_n10_reduce_y = n10_reduce_y;
  wire [30:0] unused_n10_reduce_3_y = n10_reduce_3_y;
  wire [15:0] unused_n10_reduce_7_y = n10_reduce_7_y;
  wire [7:0] unused_n10_reduce_10_y = n10_reduce_10_y;
  wire [6:0] unused_n4_reduce_4_y = n4_reduce_4_y;
  wire [6:0] unused_n4_reduce_6_y = n4_reduce_6_y;
  wire [6:0] unused_n50_information_y_c21 = n50_information_y_c21;
  wire [6:0] unused_n24_information_y_c21 = n24_information_y_c21;
  wire [6:0] unused_n52_reduce_2_y = n52_reduce_2_y;
  wire [62:0] unused_n12_reduce_y = n12_reduce_y;
  wire [31:0] unused_n12_reduce_6_y = n12_reduce_6_y;
  wire [14:0] unused_n12_reduce_10_y = n12_reduce_10_y;
  wire [38:0] unused_n12_information_y_c27 = n12_information_y_c27;
  wire [127:0] unused_n6_reduce_y = n6_reduce_y;
  wire [62:0] unused_n6_reduce_2_y = n6_reduce_2_y;
  wire [31:0] unused_n6_reduce_7_y = n6_reduce_7_y;
  wire [14:0] unused_n6_reduce_11_y = n6_reduce_11_y;
  wire [62:0] unused_n6_reduce_13_y = n6_reduce_13_y;
  wire [30:0] unused_n6_reduce_14_y = n6_reduce_14_y;
  wire [6:0] unused_n6_reduce_16_y = n6_reduce_16_y;
  wire [14:0] unused_n6_reduce_18_y = n6_reduce_18_y;
  wire [6:0] unused_n6_reduce_19_y = n6_reduce_19_y;
  wire [15:0] unused_n6_reduce_22_y = n6_reduce_22_y;
  wire [6:0] unused_n6_reduce_23_y = n6_reduce_23_y;
  wire [254:0] unused_n2_reduce_y = n2_reduce_y;
  wire [6:0] unused_n2_reduce_5_y = n2_reduce_5_y;
  wire [6:0] unused_n2_reduce_7_y = n2_reduce_7_y;
  wire [127:0] unused_n2_reduce_9_y = n2_reduce_9_y;
  wire [6:0] unused_n2_reduce_10_y = n2_reduce_10_y;
  wire [30:0] unused_n2_reduce_12_y = n2_reduce_12_y;
  wire [15:0] unused_n2_reduce_16_y = n2_reduce_16_y;
  wire [7:0] unused_n2_reduce_19_y = n2_reduce_19_y;
  wire [31:0] unused_n2_reduce_22_y = n2_reduce_22_y;
  wire [14:0] unused_n2_reduce_26_y = n2_reduce_26_y;
  wire [30:0] unused_n2_reduce_28_y = n2_reduce_28_y;
  wire [14:0] unused_n2_reduce_29_y = n2_reduce_29_y;
  wire [6:0] unused_n2_reduce_30_y = n2_reduce_30_y;
endmodule
