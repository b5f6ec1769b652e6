// Unrolled Fast-SSC decoder for P(128,64), pipelined for 500 MHz. Written by polarsmith.
//
// Latency: 5 rising edges. One frame a cycle.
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
module p128_opt (
  input  wire clk,
  input  wire rst_n,
  input  wire in_valid,
  input  wire [511:0] in_llr,
  output wire out_valid,
  output wire [127:0] out_bits
);
  wire [5:0] valid;
  p128_opt_valid valid_pipeline (.clk(clk), .rst_n(rst_n), .in_valid(in_valid), .valid(valid));
  assign out_valid = valid[5];

  wire [127:0] n1_in_sign;
  wire [383:0] n1_in_mag;
  wire [127:0] result;
  p128_opt_ports ports (
    .in_llr(in_llr), .sign(n1_in_sign), .mag(n1_in_mag), .result(result), .out_bits(out_bits));

  // ---- Cycle 0 ----
  wire [63:0] n1_f_sign;
  wire [191:0] n1_f_mag;
  p128_opt_f #(.LANES(64), .MAG(3)) n1_f (
    .a_sign(n1_in_sign[63:0]), .a_mag(n1_in_mag[191:0]),
    .b_sign(n1_in_sign[127:64]), .b_mag(n1_in_mag[383:192]),
    .sign(n1_f_sign), .mag(n1_f_mag));
  wire [127:0] n2_narrow_y;
  p128_opt_narrow #(.LANES(64), .NODE(2), .IN(3), .OUT(2)) n2_narrow (
    .a(n1_f_mag),
    .y(n2_narrow_y));
  wire [31:0] n2_f_sign;
  wire [95:0] n2_f_mag;
  p128_opt_f #(.LANES(32), .MAG(3)) n2_f (
    .a_sign(n1_f_sign[31:0]), .a_mag(n1_f_mag[95:0]),
    .b_sign(n1_f_sign[63:32]), .b_mag(n1_f_mag[191:96]),
    .sign(n2_f_sign), .mag(n2_f_mag));
  wire [15:0] n4_g0_sign;
  wire [47:0] n4_g0_mag;
  p128_opt_g0 #(.LANES(16), .MAG(3), .SUM(3)) n4_g0 (
    .a_sign(n2_f_sign[15:0]), .a_mag(n2_f_mag[47:0]),
    .b_sign(n2_f_sign[31:16]), .b_mag(n2_f_mag[95:48]),
    .sign(n4_g0_sign), .mag(n4_g0_mag));
  wire [31:0] n9_up_y;
  p128_opt_up #(.LANES(16), .NODE(9), .IN(3), .OUT(2)) n9_up (
    .a(n4_g0_mag),
    .y(n9_up_y));
  wire [7:0] n9_g0_sign;
  wire [15:0] n9_g0_mag;
  p128_opt_g0 #(.LANES(8), .MAG(2), .SUM(2)) n9_g0 (
    .a_sign(n4_g0_sign[7:0]), .a_mag(n9_up_y[15:0]),
    .b_sign(n4_g0_sign[15:8]), .b_mag(n9_up_y[31:16]),
    .sign(n9_g0_sign), .mag(n9_g0_mag));
  wire [3:0] n19_g0_sign;
  wire [7:0] n19_g0_mag;
  p128_opt_g0 #(.LANES(4), .MAG(2), .SUM(2)) n19_g0 (
    .a_sign(n9_g0_sign[3:0]), .a_mag(n9_g0_mag[7:0]),
    .b_sign(n9_g0_sign[7:4]), .b_mag(n9_g0_mag[15:8]),
    .sign(n19_g0_sign), .mag(n19_g0_mag));
  wire [1:0] n39_h1_g_sign;
  p128_opt_g0_sign #(.LANES(2), .MAG(2)) n39_h1_g (
    .a_sign(n19_g0_sign[1:0]), .a_mag(n19_g0_mag[3:0]),
    .b_sign(n19_g0_sign[3:2]), .b_mag(n19_g0_mag[7:4]),
    .sign(n39_h1_g_sign));
  wire [31:0] n2_g_sign;
  wire [63:0] n2_g_mag;
  p128_opt_g #(.LANES(32), .MAG(2), .SUM(2)) n2_g (
    .a_sign(n1_f_sign[31:0]), .a_mag(n2_narrow_y[63:0]),
    .b_sign(n1_f_sign[63:32]), .b_mag(n2_narrow_y[127:64]),
    .beta({16{n39_h1_g_sign}}),
    .sign(n2_g_sign), .mag(n2_g_mag));
  wire [15:0] n5_f_sign;
  wire [31:0] n5_f_mag;
  p128_opt_f #(.LANES(16), .MAG(2)) n5_f (
    .a_sign(n2_g_sign[15:0]), .a_mag(n2_g_mag[31:0]),
    .b_sign(n2_g_sign[31:16]), .b_mag(n2_g_mag[63:32]),
    .sign(n5_f_sign), .mag(n5_f_mag));
  wire [7:0] n10_g0_sign;
  wire [23:0] n10_g0_mag;
  p128_opt_g0 #(.LANES(8), .MAG(2), .SUM(3)) n10_g0 (
    .a_sign(n5_f_sign[7:0]), .a_mag(n5_f_mag[15:0]),
    .b_sign(n5_f_sign[15:8]), .b_mag(n5_f_mag[31:16]),
    .sign(n10_g0_sign), .mag(n10_g0_mag));
  wire [15:0] n21_narrow_y;
  p128_opt_narrow #(.LANES(8), .NODE(21), .IN(3), .OUT(2)) n21_narrow (
    .a(n10_g0_mag),
    .y(n21_narrow_y));
  wire [3:0] n21_f_sign;
  wire [11:0] n21_f_mag;
  p128_opt_f #(.LANES(4), .MAG(3)) n21_f (
    .a_sign(n10_g0_sign[3:0]), .a_mag(n10_g0_mag[11:0]),
    .b_sign(n10_g0_sign[7:4]), .b_mag(n10_g0_mag[23:12]),
    .sign(n21_f_sign), .mag(n21_f_mag));
  wire [3:0] n21_g_ahead_unlike;
  wire [3:0] n21_g_ahead_total_sign;
  wire [3:0] n21_g_ahead_distance_sign;
  wire [11:0] n21_g_ahead_total;
  wire [11:0] n21_g_ahead_distance;
  p128_opt_g_ahead #(.LANES(4), .MAG(2), .SUM(3)) n21_g_ahead (
    .a_sign(n10_g0_sign[3:0]), .a_mag(n21_narrow_y[7:0]),
    .b_sign(n10_g0_sign[7:4]), .b_mag(n21_narrow_y[15:8]),
    .unlike(n21_g_ahead_unlike), .total_sign(n21_g_ahead_total_sign), .distance_sign(n21_g_ahead_distance_sign), .total(n21_g_ahead_total), .distance(n21_g_ahead_distance));
  wire [3:0] n21_g_pick_sign;
  wire [11:0] n21_g_pick_mag;
  p128_opt_g_pick #(.LANES(4), .MAG(3)) n21_g_pick (
    .unlike(n21_g_ahead_unlike), .total_sign(n21_g_ahead_total_sign),
    .distance_sign(n21_g_ahead_distance_sign), .total(n21_g_ahead_total),
    .distance(n21_g_ahead_distance), .beta(4'b0),
    .sign(n21_g_pick_sign), .mag(n21_g_pick_mag));
  wire [3:0] n21_g_pick_2_sign;
  wire [11:0] n21_g_pick_2_mag;
  p128_opt_g_pick #(.LANES(4), .MAG(3)) n21_g_pick_2 (
    .unlike(n21_g_ahead_unlike), .total_sign(n21_g_ahead_distance_sign),
    .distance_sign(n21_g_ahead_total_sign), .total(n21_g_ahead_distance),
    .distance(n21_g_ahead_total), .beta(4'b0),
    .sign(n21_g_pick_2_sign), .mag(n21_g_pick_2_mag));
  wire [9:0] n42_rep_add_sum;
  p128_opt_rep_first #(.LANES(2), .MAG(3)) n42_rep_add (
    .a_sign(n21_f_sign[1:0]), .a_mag(n21_f_mag[5:0]),
    .b_sign(n21_f_sign[3:2]), .b_mag(n21_f_mag[11:6]),
    .sum(n42_rep_add_sum));
  wire [1:0] n43_spc_parity_y;
  p128_opt_xor #(.LANES(2)) n43_spc_parity (
    .a(n21_g_pick_sign[1:0]), .b(n21_g_pick_sign[3:2]),
    .y(n43_spc_parity_y));
  wire [1:0] n43_spc_parity_3_y;
  p128_opt_xor #(.LANES(2)) n43_spc_parity_3 (
    .a(n21_g_pick_2_sign[1:0]), .b(n21_g_pick_2_sign[3:2]),
    .y(n43_spc_parity_3_y));
  wire [0:0] n43_spc_parity_2_y;
  p128_opt_xor #(.LANES(1)) n43_spc_parity_2 (
    .a(n43_spc_parity_y[0]), .b(n43_spc_parity_y[1]),
    .y(n43_spc_parity_2_y));
  wire [0:0] n43_spc_parity_4_y;
  p128_opt_xor #(.LANES(1)) n43_spc_parity_4 (
    .a(n43_spc_parity_3_y[0]), .b(n43_spc_parity_3_y[1]),
    .y(n43_spc_parity_4_y));
  wire [0:0] n42_rep_sign;
  p128_opt_rep_sign #(.LANES(1), .WIDTH(5)) n42_rep (
    .a(n42_rep_add_sum[4:0]), .b(n42_rep_add_sum[9:5]),
    .sign(n42_rep_sign));
  wire [11:0] n43_spc_order_wins;
  p128_opt_spc_order #(.LANES(6), .MAG(3)) n43_spc_order (
    .pair({n21_g_pick_mag[11:6], n21_g_pick_mag[11:9], n21_g_pick_mag[5:3], n21_g_pick_mag[11:9],
      n21_g_pick_mag[2:0], n21_g_pick_mag[8:3], n21_g_pick_mag[8:6], n21_g_pick_mag[2:0],
      n21_g_pick_mag[5:0]}),
    .wins(n43_spc_order_wins));
  wire [11:0] n43_spc_order_2_wins;
  p128_opt_spc_order #(.LANES(6), .MAG(3)) n43_spc_order_2 (
    .pair({n21_g_pick_2_mag[11:6], n21_g_pick_2_mag[11:9], n21_g_pick_2_mag[5:3], n21_g_pick_2_mag[11:9],
      n21_g_pick_2_mag[2:0], n21_g_pick_2_mag[8:3], n21_g_pick_2_mag[8:6], n21_g_pick_2_mag[2:0],
      n21_g_pick_2_mag[5:0]}),
    .wins(n43_spc_order_2_wins));

  // ---- Cycle 1 ----
  wire [127:0] n1_in_sign_c1;
  p128_opt_delay #(.WIDTH(128), .DEPTH(1)) n1_in_sign_c1_delay (
    .clk(clk), .d(n1_in_sign),
    .q(n1_in_sign_c1));
  wire [383:0] n1_in_mag_c1;
  p128_opt_delay #(.WIDTH(384), .DEPTH(1)) n1_in_mag_c1_delay (
    .clk(clk), .d(n1_in_mag),
    .q(n1_in_mag_c1));
  wire [1:0] n39_h1_g_sign_c1;
  p128_opt_delay #(.WIDTH(2), .DEPTH(1)) n39_h1_g_sign_c1_delay (
    .clk(clk), .d(n39_h1_g_sign),
    .q(n39_h1_g_sign_c1));
  wire [31:0] n2_g_sign_c1;
  p128_opt_delay #(.WIDTH(32), .DEPTH(1)) n2_g_sign_c1_delay (
    .clk(clk), .d(n2_g_sign),
    .q(n2_g_sign_c1));
  wire [63:0] n2_g_mag_c1;
  p128_opt_delay #(.WIDTH(64), .DEPTH(1)) n2_g_mag_c1_delay (
    .clk(clk), .d(n2_g_mag),
    .q(n2_g_mag_c1));
  wire [0:0] n42_rep_sign_c1;
  p128_opt_delay #(.WIDTH(1), .DEPTH(1)) n42_rep_sign_c1_delay (
    .clk(clk), .d(n42_rep_sign),
    .q(n42_rep_sign_c1));
  wire [3:0] n21_g_pick_sign_c1;
  p128_opt_delay #(.WIDTH(4), .DEPTH(1)) n21_g_pick_sign_c1_delay (
    .clk(clk), .d(n21_g_pick_sign),
    .q(n21_g_pick_sign_c1));
  wire [0:0] n43_spc_parity_2_y_c1;
  p128_opt_delay #(.WIDTH(1), .DEPTH(1)) n43_spc_parity_2_y_c1_delay (
    .clk(clk), .d(n43_spc_parity_2_y),
    .q(n43_spc_parity_2_y_c1));
  wire [11:0] n43_spc_order_wins_c1;
  p128_opt_delay #(.WIDTH(12), .DEPTH(1)) n43_spc_order_wins_c1_delay (
    .clk(clk), .d(n43_spc_order_wins),
    .q(n43_spc_order_wins_c1));
  wire [3:0] n21_g_pick_2_sign_c1;
  p128_opt_delay #(.WIDTH(4), .DEPTH(1)) n21_g_pick_2_sign_c1_delay (
    .clk(clk), .d(n21_g_pick_2_sign),
    .q(n21_g_pick_2_sign_c1));
  wire [0:0] n43_spc_parity_4_y_c1;
  p128_opt_delay #(.WIDTH(1), .DEPTH(1)) n43_spc_parity_4_y_c1_delay (
    .clk(clk), .d(n43_spc_parity_4_y),
    .q(n43_spc_parity_4_y_c1));
  wire [11:0] n43_spc_order_2_wins_c1;
  p128_opt_delay #(.WIDTH(12), .DEPTH(1)) n43_spc_order_2_wins_c1_delay (
    .clk(clk), .d(n43_spc_order_2_wins),
    .q(n43_spc_order_2_wins_c1));
  wire [3:0] n43_spc_all_y;
  p128_opt_all #(.LANES(4)) n43_spc_all (
    .four({n43_spc_parity_2_y_c1, n43_spc_order_wins_c1[11], n43_spc_order_wins_c1[9], n43_spc_order_wins_c1[7],
      n43_spc_parity_2_y_c1, n43_spc_order_wins_c1[10], n43_spc_order_wins_c1[5], n43_spc_order_wins_c1[3],
      n43_spc_parity_2_y_c1, n43_spc_order_wins_c1[8], n43_spc_order_wins_c1[4], n43_spc_order_wins_c1[1],
      n43_spc_parity_2_y_c1, n43_spc_order_wins_c1[6], n43_spc_order_wins_c1[2], n43_spc_order_wins_c1[0]}),
    .y(n43_spc_all_y));
  wire [3:0] n43_spc_all_2_y;
  p128_opt_all #(.LANES(4)) n43_spc_all_2 (
    .four({n43_spc_parity_4_y_c1, n43_spc_order_2_wins_c1[11], n43_spc_order_2_wins_c1[9], n43_spc_order_2_wins_c1[7],
      n43_spc_parity_4_y_c1, n43_spc_order_2_wins_c1[10], n43_spc_order_2_wins_c1[5], n43_spc_order_2_wins_c1[3],
      n43_spc_parity_4_y_c1, n43_spc_order_2_wins_c1[8], n43_spc_order_2_wins_c1[4], n43_spc_order_2_wins_c1[1],
      n43_spc_parity_4_y_c1, n43_spc_order_2_wins_c1[6], n43_spc_order_2_wins_c1[2], n43_spc_order_2_wins_c1[0]}),
    .y(n43_spc_all_2_y));
  wire [3:0] n43_spc_y;
  p128_opt_xor #(.LANES(4)) n43_spc (
    .a(n21_g_pick_sign_c1), .b(n43_spc_all_y),
    .y(n43_spc_y));
  wire [3:0] n43_spc_2_y;
  p128_opt_xor #(.LANES(4)) n43_spc_2 (
    .a(n21_g_pick_2_sign_c1), .b(n43_spc_all_2_y),
    .y(n43_spc_2_y));
  wire [3:0] n43_select_y;
  p128_opt_select #(.LANES(4)) n43_select (
    .a(n43_spc_y), .b(n43_spc_2_y), .second({4{n42_rep_sign_c1}}),
    .y(n43_select_y));
  wire [3:0] n21_h_y;
  p128_opt_xor #(.LANES(4)) n21_h (
    .a({4{n42_rep_sign_c1}}), .b(n43_select_y),
    .y(n21_h_y));
  wire [15:0] n5_g_sign;
  wire [47:0] n5_g_mag;
  p128_opt_g #(.LANES(16), .MAG(2), .SUM(3)) n5_g (
    .a_sign(n2_g_sign_c1[15:0]), .a_mag(n2_g_mag_c1[31:0]),
    .b_sign(n2_g_sign_c1[31:16]), .b_mag(n2_g_mag_c1[63:32]),
    .beta({n43_select_y, n21_h_y, n43_select_y, n21_h_y}),
    .sign(n5_g_sign), .mag(n5_g_mag));
  wire [31:0] n11_narrow_y;
  p128_opt_narrow #(.LANES(16), .NODE(11), .IN(3), .OUT(2)) n11_narrow (
    .a(n5_g_mag),
    .y(n11_narrow_y));
  wire [7:0] n11_f_sign;
  wire [23:0] n11_f_mag;
  p128_opt_f #(.LANES(8), .MAG(3)) n11_f (
    .a_sign(n5_g_sign[7:0]), .a_mag(n5_g_mag[23:0]),
    .b_sign(n5_g_sign[15:8]), .b_mag(n5_g_mag[47:24]),
    .sign(n11_f_sign), .mag(n11_f_mag));
  wire [15:0] n22_narrow_y;
  p128_opt_narrow #(.LANES(8), .NODE(22), .IN(3), .OUT(2)) n22_narrow (
    .a(n11_f_mag),
    .y(n22_narrow_y));
  wire [3:0] n22_f_sign;
  wire [11:0] n22_f_mag;
  p128_opt_f #(.LANES(4), .MAG(3)) n22_f (
    .a_sign(n11_f_sign[3:0]), .a_mag(n11_f_mag[11:0]),
    .b_sign(n11_f_sign[7:4]), .b_mag(n11_f_mag[23:12]),
    .sign(n22_f_sign), .mag(n22_f_mag));
  wire [3:0] n22_g_ahead_unlike;
  wire [3:0] n22_g_ahead_total_sign;
  wire [3:0] n22_g_ahead_distance_sign;
  wire [11:0] n22_g_ahead_total;
  wire [11:0] n22_g_ahead_distance;
  p128_opt_g_ahead #(.LANES(4), .MAG(2), .SUM(3)) n22_g_ahead (
    .a_sign(n11_f_sign[3:0]), .a_mag(n22_narrow_y[7:0]),
    .b_sign(n11_f_sign[7:4]), .b_mag(n22_narrow_y[15:8]),
    .unlike(n22_g_ahead_unlike), .total_sign(n22_g_ahead_total_sign), .distance_sign(n22_g_ahead_distance_sign), .total(n22_g_ahead_total), .distance(n22_g_ahead_distance));
  wire [3:0] n22_g_pick_sign;
  wire [11:0] n22_g_pick_mag;
  p128_opt_g_pick #(.LANES(4), .MAG(3)) n22_g_pick (
    .unlike(n22_g_ahead_unlike), .total_sign(n22_g_ahead_total_sign),
    .distance_sign(n22_g_ahead_distance_sign), .total(n22_g_ahead_total),
    .distance(n22_g_ahead_distance), .beta(4'b0),
    .sign(n22_g_pick_sign), .mag(n22_g_pick_mag));
  wire [3:0] n22_g_pick_2_sign;
  wire [11:0] n22_g_pick_2_mag;
  p128_opt_g_pick #(.LANES(4), .MAG(3)) n22_g_pick_2 (
    .unlike(n22_g_ahead_unlike), .total_sign(n22_g_ahead_distance_sign),
    .distance_sign(n22_g_ahead_total_sign), .total(n22_g_ahead_distance),
    .distance(n22_g_ahead_total), .beta(4'b0),
    .sign(n22_g_pick_2_sign), .mag(n22_g_pick_2_mag));
  wire [1:0] n45_spc_parity_y;
  p128_opt_xor #(.LANES(2)) n45_spc_parity (
    .a(n22_g_pick_sign[1:0]), .b(n22_g_pick_sign[3:2]),
    .y(n45_spc_parity_y));
  wire [1:0] n45_spc_parity_3_y;
  p128_opt_xor #(.LANES(2)) n45_spc_parity_3 (
    .a(n22_g_pick_2_sign[1:0]), .b(n22_g_pick_2_sign[3:2]),
    .y(n45_spc_parity_3_y));
  wire [9:0] n44_rep_add_sum;
  p128_opt_rep_first #(.LANES(2), .MAG(3)) n44_rep_add (
    .a_sign(n22_f_sign[1:0]), .a_mag(n22_f_mag[5:0]),
    .b_sign(n22_f_sign[3:2]), .b_mag(n22_f_mag[11:6]),
    .sum(n44_rep_add_sum));
  wire [0:0] n45_spc_parity_2_y;
  p128_opt_xor #(.LANES(1)) n45_spc_parity_2 (
    .a(n45_spc_parity_y[0]), .b(n45_spc_parity_y[1]),
    .y(n45_spc_parity_2_y));
  wire [0:0] n45_spc_parity_4_y;
  p128_opt_xor #(.LANES(1)) n45_spc_parity_4 (
    .a(n45_spc_parity_3_y[0]), .b(n45_spc_parity_3_y[1]),
    .y(n45_spc_parity_4_y));
  wire [11:0] n45_spc_order_wins;
  p128_opt_spc_order #(.LANES(6), .MAG(3)) n45_spc_order (
    .pair({n22_g_pick_mag[11:6], n22_g_pick_mag[11:9], n22_g_pick_mag[5:3], n22_g_pick_mag[11:9],
      n22_g_pick_mag[2:0], n22_g_pick_mag[8:3], n22_g_pick_mag[8:6], n22_g_pick_mag[2:0],
      n22_g_pick_mag[5:0]}),
    .wins(n45_spc_order_wins));
  wire [11:0] n45_spc_order_2_wins;
  p128_opt_spc_order #(.LANES(6), .MAG(3)) n45_spc_order_2 (
    .pair({n22_g_pick_2_mag[11:6], n22_g_pick_2_mag[11:9], n22_g_pick_2_mag[5:3], n22_g_pick_2_mag[11:9],
      n22_g_pick_2_mag[2:0], n22_g_pick_2_mag[8:3], n22_g_pick_2_mag[8:6], n22_g_pick_2_mag[2:0],
      n22_g_pick_2_mag[5:0]}),
    .wins(n45_spc_order_2_wins));
  wire [0:0] n44_rep_sign;
  p128_opt_rep_sign #(.LANES(1), .WIDTH(5)) n44_rep (
    .a(n44_rep_add_sum[4:0]), .b(n44_rep_add_sum[9:5]),
    .sign(n44_rep_sign));
  wire [3:0] n45_spc_all_y;
  p128_opt_all #(.LANES(4)) n45_spc_all (
    .four({n45_spc_parity_2_y, n45_spc_order_wins[11], n45_spc_order_wins[9], n45_spc_order_wins[7],
      n45_spc_parity_2_y, n45_spc_order_wins[10], n45_spc_order_wins[5], n45_spc_order_wins[3],
      n45_spc_parity_2_y, n45_spc_order_wins[8], n45_spc_order_wins[4], n45_spc_order_wins[1],
      n45_spc_parity_2_y, n45_spc_order_wins[6], n45_spc_order_wins[2], n45_spc_order_wins[0]}),
    .y(n45_spc_all_y));
  wire [3:0] n45_spc_all_2_y;
  p128_opt_all #(.LANES(4)) n45_spc_all_2 (
    .four({n45_spc_parity_4_y, n45_spc_order_2_wins[11], n45_spc_order_2_wins[9], n45_spc_order_2_wins[7],
      n45_spc_parity_4_y, n45_spc_order_2_wins[10], n45_spc_order_2_wins[5], n45_spc_order_2_wins[3],
      n45_spc_parity_4_y, n45_spc_order_2_wins[8], n45_spc_order_2_wins[4], n45_spc_order_2_wins[1],
      n45_spc_parity_4_y, n45_spc_order_2_wins[6], n45_spc_order_2_wins[2], n45_spc_order_2_wins[0]}),
    .y(n45_spc_all_2_y));
  wire [3:0] n45_spc_y;
  p128_opt_xor #(.LANES(4)) n45_spc (
    .a(n22_g_pick_sign), .b(n45_spc_all_y),
    .y(n45_spc_y));
  wire [3:0] n45_spc_2_y;
  p128_opt_xor #(.LANES(4)) n45_spc_2 (
    .a(n22_g_pick_2_sign), .b(n45_spc_all_2_y),
    .y(n45_spc_2_y));
  wire [3:0] n45_select_y;
  p128_opt_select #(.LANES(4)) n45_select (
    .a(n45_spc_y), .b(n45_spc_2_y), .second({4{n44_rep_sign}}),
    .y(n45_select_y));
  wire [3:0] n22_h_y;
  p128_opt_xor #(.LANES(4)) n22_h (
    .a({4{n44_rep_sign}}), .b(n45_select_y),
    .y(n22_h_y));
  wire [7:0] n11_g_ahead_unlike;
  wire [7:0] n11_g_ahead_total_sign;
  wire [7:0] n11_g_ahead_distance_sign;
  wire [15:0] n11_g_ahead_total;
  wire [15:0] n11_g_ahead_distance;
  p128_opt_g_ahead #(.LANES(8), .MAG(2), .SUM(2)) n11_g_ahead (
    .a_sign(n5_g_sign[7:0]), .a_mag(n11_narrow_y[15:0]),
    .b_sign(n5_g_sign[15:8]), .b_mag(n11_narrow_y[31:16]),
    .unlike(n11_g_ahead_unlike), .total_sign(n11_g_ahead_total_sign), .distance_sign(n11_g_ahead_distance_sign), .total(n11_g_ahead_total), .distance(n11_g_ahead_distance));
  wire [7:0] n11_g_pick_sign;
  wire [15:0] n11_g_pick_mag;
  p128_opt_g_pick #(.LANES(8), .MAG(2)) n11_g_pick (
    .unlike(n11_g_ahead_unlike), .total_sign(n11_g_ahead_total_sign),
    .distance_sign(n11_g_ahead_distance_sign), .total(n11_g_ahead_total),
    .distance(n11_g_ahead_distance), .beta({n45_select_y, n22_h_y}),
    .sign(n11_g_pick_sign), .mag(n11_g_pick_mag));
  wire [3:0] n23_spc_parity_y;
  p128_opt_xor #(.LANES(4)) n23_spc_parity (
    .a(n11_g_pick_sign[3:0]), .b(n11_g_pick_sign[7:4]),
    .y(n23_spc_parity_y));
  wire [1:0] n23_spc_parity_2_y;
  p128_opt_xor #(.LANES(2)) n23_spc_parity_2 (
    .a(n23_spc_parity_y[1:0]), .b(n23_spc_parity_y[3:2]),
    .y(n23_spc_parity_2_y));
  wire [55:0] n23_spc_order_wins;
  p128_opt_spc_order #(.LANES(28), .MAG(2)) n23_spc_order (
    .pair({n11_g_pick_mag[15:12], n11_g_pick_mag[15:14], n11_g_pick_mag[11:10], n11_g_pick_mag[15:14],
      n11_g_pick_mag[9:8], n11_g_pick_mag[15:14], n11_g_pick_mag[7:6], n11_g_pick_mag[15:14],
      n11_g_pick_mag[5:4], n11_g_pick_mag[15:14], n11_g_pick_mag[3:2], n11_g_pick_mag[15:14],
      n11_g_pick_mag[1:0], n11_g_pick_mag[13:10], n11_g_pick_mag[13:12], n11_g_pick_mag[9:8],
      n11_g_pick_mag[13:12], n11_g_pick_mag[7:6], n11_g_pick_mag[13:12], n11_g_pick_mag[5:4],
      n11_g_pick_mag[13:12], n11_g_pick_mag[3:2], n11_g_pick_mag[13:12], n11_g_pick_mag[1:0],
      n11_g_pick_mag[11:8], n11_g_pick_mag[11:10], n11_g_pick_mag[7:6], n11_g_pick_mag[11:10],
      n11_g_pick_mag[5:4], n11_g_pick_mag[11:10], n11_g_pick_mag[3:2], n11_g_pick_mag[11:10],
      n11_g_pick_mag[1:0], n11_g_pick_mag[9:6], n11_g_pick_mag[9:8], n11_g_pick_mag[5:4],
      n11_g_pick_mag[9:8], n11_g_pick_mag[3:2], n11_g_pick_mag[9:8], n11_g_pick_mag[1:0],
      n11_g_pick_mag[7:4], n11_g_pick_mag[7:6], n11_g_pick_mag[3:2], n11_g_pick_mag[7:6],
      n11_g_pick_mag[1:0], n11_g_pick_mag[5:2], n11_g_pick_mag[5:4], n11_g_pick_mag[1:0],
      n11_g_pick_mag[3:0]}),
    .wins(n23_spc_order_wins));
  wire [0:0] n23_spc_parity_3_y;
  p128_opt_xor #(.LANES(1)) n23_spc_parity_3 (
    .a(n23_spc_parity_2_y[0]), .b(n23_spc_parity_2_y[1]),
    .y(n23_spc_parity_3_y));
  wire [15:0] n23_spc_all_y;
  p128_opt_all #(.LANES(16)) n23_spc_all (
    .four({n23_spc_order_wins[51], n23_spc_order_wins[55], n23_spc_order_wins[53], n23_spc_order_wins[51],
      n23_spc_order_wins[49], n23_spc_order_wins[47], n23_spc_order_wins[45], n23_spc_order_wins[43],
      n23_spc_order_wins[39], n23_spc_order_wins[54], n23_spc_order_wins[41], n23_spc_order_wins[39],
      n23_spc_order_wins[37], n23_spc_order_wins[35], n23_spc_order_wins[33], n23_spc_order_wins[31],
      n23_spc_order_wins[29], n23_spc_order_wins[52], n23_spc_order_wins[40], n23_spc_order_wins[29],
      n23_spc_order_wins[27], n23_spc_order_wins[25], n23_spc_order_wins[23], n23_spc_order_wins[21],
      n23_spc_order_wins[28], n23_spc_order_wins[50], n23_spc_order_wins[38], n23_spc_order_wins[28],
      n23_spc_order_wins[19], n23_spc_order_wins[17], n23_spc_order_wins[15], n23_spc_order_wins[13],
      n23_spc_order_wins[26], n23_spc_order_wins[48], n23_spc_order_wins[36], n23_spc_order_wins[26],
      n23_spc_order_wins[18], n23_spc_order_wins[11], n23_spc_order_wins[9], n23_spc_order_wins[7],
      n23_spc_order_wins[24], n23_spc_order_wins[46], n23_spc_order_wins[34], n23_spc_order_wins[24],
      n23_spc_order_wins[16], n23_spc_order_wins[10], n23_spc_order_wins[5], n23_spc_order_wins[3],
      n23_spc_order_wins[22], n23_spc_order_wins[44], n23_spc_order_wins[32], n23_spc_order_wins[22],
      n23_spc_order_wins[14], n23_spc_order_wins[8], n23_spc_order_wins[4], n23_spc_order_wins[1],
      n23_spc_order_wins[20], n23_spc_order_wins[42], n23_spc_order_wins[30], n23_spc_order_wins[20],
      n23_spc_order_wins[12], n23_spc_order_wins[6], n23_spc_order_wins[2], n23_spc_order_wins[0]}),
    .y(n23_spc_all_y));
  wire [7:0] n23_spc_all_2_y;
  p128_opt_all #(.LANES(8)) n23_spc_all_2 (
    .four({n23_spc_all_y[14], n23_spc_parity_3_y, n23_spc_all_y[15:14], n23_spc_all_y[12],
      n23_spc_parity_3_y, n23_spc_all_y[13:12], n23_spc_all_y[10], n23_spc_parity_3_y,
      n23_spc_all_y[11:10], n23_spc_all_y[8], n23_spc_parity_3_y, n23_spc_all_y[9:8],
      n23_spc_all_y[6], n23_spc_parity_3_y, n23_spc_all_y[7:6], n23_spc_all_y[4],
      n23_spc_parity_3_y, n23_spc_all_y[5:4], n23_spc_all_y[2], n23_spc_parity_3_y,
      n23_spc_all_y[3:2], n23_spc_all_y[0], n23_spc_parity_3_y, n23_spc_all_y[1:0]}),
    .y(n23_spc_all_2_y));
  wire [7:0] n23_spc_y;
  p128_opt_xor #(.LANES(8)) n23_spc (
    .a(n11_g_pick_sign), .b(n23_spc_all_2_y),
    .y(n23_spc_y));
  wire [7:0] n11_h_y;
  p128_opt_xor #(.LANES(8)) n11_h (
    .a({n45_select_y, n22_h_y}), .b(n23_spc_y),
    .y(n11_h_y));
  wire [15:0] n5_h_y;
  p128_opt_xor #(.LANES(16)) n5_h (
    .a({n43_select_y, n21_h_y, n43_select_y, n21_h_y}), .b({n23_spc_y, n11_h_y}),
    .y(n5_h_y));
  wire [6:0] n2_reduce_4_y;
  p128_opt_xor #(.LANES(7)) n2_reduce_4 (
    .a(n11_h_y[6:0]), .b(n23_spc_y[6:0]),
    .y(n2_reduce_4_y));
  wire [0:0] n2_reduce_5_y;
  p128_opt_xor #(.LANES(1)) n2_reduce_5 (
    .a(n2_reduce_4_y[0]), .b(n2_reduce_4_y[4]),
    .y(n2_reduce_5_y));
  wire [31:0] n2_h_y;
  p128_opt_xor #(.LANES(32)) n2_h (
    .a({16{n39_h1_g_sign_c1}}), .b({n23_spc_y, n11_h_y, n5_h_y}),
    .y(n2_h_y));
  wire [6:0] n2_reduce_2_y;
  p128_opt_xor #(.LANES(7)) n2_reduce_2 (
    .a(n5_h_y[6:0]), .b(n11_h_y[6:0]),
    .y(n2_reduce_2_y));
  wire [1:0] n2_reduce_y;
  p128_opt_xor #(.LANES(2)) n2_reduce (
    .a(n2_h_y[1:0]), .b(n5_h_y[1:0]),
    .y(n2_reduce_y));
  wire [0:0] n2_reduce_3_y;
  p128_opt_xor #(.LANES(1)) n2_reduce_3 (
    .a(n2_reduce_2_y[0]), .b(n2_reduce_2_y[4]),
    .y(n2_reduce_3_y));
  wire [16:0] n2_information_y = {n23_spc_y[6:0], n2_reduce_4_y[6:4], n2_reduce_5_y, n2_reduce_2_y[6:4],
      n2_reduce_3_y, n2_reduce_y};
  wire [63:0] n1_g_sign;
  wire [191:0] n1_g_mag;
  p128_opt_g #(.LANES(64), .MAG(3), .SUM(3)) n1_g (
    .a_sign(n1_in_sign_c1[63:0]), .a_mag(n1_in_mag_c1[191:0]),
    .b_sign(n1_in_sign_c1[127:64]), .b_mag(n1_in_mag_c1[383:192]),
    .beta({n23_spc_y, n11_h_y, n5_h_y, n2_h_y}),
    .sign(n1_g_sign), .mag(n1_g_mag));

  // ---- Cycle 2 ----
  wire [63:0] n1_g_sign_c2;
  p128_opt_delay #(.WIDTH(64), .DEPTH(1)) n1_g_sign_c2_delay (
    .clk(clk), .d(n1_g_sign),
    .q(n1_g_sign_c2));
  wire [191:0] n1_g_mag_c2;
  p128_opt_delay #(.WIDTH(192), .DEPTH(1)) n1_g_mag_c2_delay (
    .clk(clk), .d(n1_g_mag),
    .q(n1_g_mag_c2));
  wire [31:0] n3_f_sign;
  wire [95:0] n3_f_mag;
  p128_opt_f #(.LANES(32), .MAG(3)) n3_f (
    .a_sign(n1_g_sign_c2[31:0]), .a_mag(n1_g_mag_c2[95:0]),
    .b_sign(n1_g_sign_c2[63:32]), .b_mag(n1_g_mag_c2[191:96]),
    .sign(n3_f_sign), .mag(n3_f_mag));
  wire [15:0] n6_f_sign;
  wire [47:0] n6_f_mag;
  p128_opt_f #(.LANES(16), .MAG(3)) n6_f (
    .a_sign(n3_f_sign[15:0]), .a_mag(n3_f_mag[47:0]),
    .b_sign(n3_f_sign[31:16]), .b_mag(n3_f_mag[95:48]),
    .sign(n6_f_sign), .mag(n6_f_mag));
  wire [31:0] n12_narrow_y;
  p128_opt_narrow #(.LANES(16), .NODE(12), .IN(3), .OUT(2)) n12_narrow (
    .a(n6_f_mag),
    .y(n12_narrow_y));
  wire [7:0] n12_f_sign;
  wire [23:0] n12_f_mag;
  p128_opt_f #(.LANES(8), .MAG(3)) n12_f (
    .a_sign(n6_f_sign[7:0]), .a_mag(n6_f_mag[23:0]),
    .b_sign(n6_f_sign[15:8]), .b_mag(n6_f_mag[47:24]),
    .sign(n12_f_sign), .mag(n12_f_mag));
  wire [15:0] n24_up_y;
  p128_opt_up #(.LANES(8), .NODE(24), .IN(3), .OUT(2)) n24_up (
    .a(n12_f_mag),
    .y(n24_up_y));
  wire [15:0] n24_rep_add_sum;
  p128_opt_rep_first #(.LANES(4), .MAG(2)) n24_rep_add (
    .a_sign(n12_f_sign[3:0]), .a_mag(n24_up_y[7:0]),
    .b_sign(n12_f_sign[7:4]), .b_mag(n24_up_y[15:8]),
    .sum(n24_rep_add_sum));
  wire [9:0] n24_rep_add_2_sum;
  p128_opt_rep_add #(.LANES(2), .WIDTH(4)) n24_rep_add_2 (
    .a(n24_rep_add_sum[7:0]), .b(n24_rep_add_sum[15:8]),
    .sum(n24_rep_add_2_sum));
  wire [15:0] n12_up_y;
  p128_opt_up #(.LANES(16), .NODE(12), .IN(2), .OUT(1)) n12_up (
    .a(n12_narrow_y),
    .y(n12_up_y));
  wire [0:0] n24_rep_sign;
  p128_opt_rep_sign #(.LANES(1), .WIDTH(5)) n24_rep (
    .a(n24_rep_add_2_sum[4:0]), .b(n24_rep_add_2_sum[9:5]),
    .sign(n24_rep_sign));
  wire [7:0] n12_g_ahead_unlike;
  wire [7:0] n12_g_ahead_total_sign;
  wire [7:0] n12_g_ahead_distance_sign;
  wire [15:0] n12_g_ahead_total;
  wire [15:0] n12_g_ahead_distance;
  p128_opt_g_ahead #(.LANES(8), .MAG(1), .SUM(2)) n12_g_ahead (
    .a_sign(n6_f_sign[7:0]), .a_mag(n12_up_y[7:0]),
    .b_sign(n6_f_sign[15:8]), .b_mag(n12_up_y[15:8]),
    .unlike(n12_g_ahead_unlike), .total_sign(n12_g_ahead_total_sign), .distance_sign(n12_g_ahead_distance_sign), .total(n12_g_ahead_total), .distance(n12_g_ahead_distance));
  wire [7:0] n12_g_pick_sign;
  wire [15:0] n12_g_pick_mag;
  p128_opt_g_pick #(.LANES(8), .MAG(2)) n12_g_pick (
    .unlike(n12_g_ahead_unlike), .total_sign(n12_g_ahead_total_sign),
    .distance_sign(n12_g_ahead_distance_sign), .total(n12_g_ahead_total),
    .distance(n12_g_ahead_distance), .beta({8{n24_rep_sign}}),
    .sign(n12_g_pick_sign), .mag(n12_g_pick_mag));
  wire [3:0] n25_f_sign;
  wire [7:0] n25_f_mag;
  p128_opt_f #(.LANES(4), .MAG(2)) n25_f (
    .a_sign(n12_g_pick_sign[3:0]), .a_mag(n12_g_pick_mag[7:0]),
    .b_sign(n12_g_pick_sign[7:4]), .b_mag(n12_g_pick_mag[15:8]),
    .sign(n25_f_sign), .mag(n25_f_mag));
  wire [3:0] n25_g_ahead_unlike;
  wire [3:0] n25_g_ahead_total_sign;
  wire [3:0] n25_g_ahead_distance_sign;
  wire [7:0] n25_g_ahead_total;
  wire [7:0] n25_g_ahead_distance;
  p128_opt_g_ahead #(.LANES(4), .MAG(2), .SUM(2)) n25_g_ahead (
    .a_sign(n12_g_pick_sign[3:0]), .a_mag(n12_g_pick_mag[7:0]),
    .b_sign(n12_g_pick_sign[7:4]), .b_mag(n12_g_pick_mag[15:8]),
    .unlike(n25_g_ahead_unlike), .total_sign(n25_g_ahead_total_sign), .distance_sign(n25_g_ahead_distance_sign), .total(n25_g_ahead_total), .distance(n25_g_ahead_distance));
  wire [3:0] n25_g_pick_sign;
  wire [7:0] n25_g_pick_mag;
  p128_opt_g_pick #(.LANES(4), .MAG(2)) n25_g_pick (
    .unlike(n25_g_ahead_unlike), .total_sign(n25_g_ahead_total_sign),
    .distance_sign(n25_g_ahead_distance_sign), .total(n25_g_ahead_total),
    .distance(n25_g_ahead_distance), .beta(4'b0),
    .sign(n25_g_pick_sign), .mag(n25_g_pick_mag));
  wire [3:0] n25_g_pick_2_sign;
  wire [7:0] n25_g_pick_2_mag;
  p128_opt_g_pick #(.LANES(4), .MAG(2)) n25_g_pick_2 (
    .unlike(n25_g_ahead_unlike), .total_sign(n25_g_ahead_distance_sign),
    .distance_sign(n25_g_ahead_total_sign), .total(n25_g_ahead_distance),
    .distance(n25_g_ahead_total), .beta(4'b0),
    .sign(n25_g_pick_2_sign), .mag(n25_g_pick_2_mag));
  wire [7:0] n50_rep_add_sum;
  p128_opt_rep_first #(.LANES(2), .MAG(2)) n50_rep_add (
    .a_sign(n25_f_sign[1:0]), .a_mag(n25_f_mag[3:0]),
    .b_sign(n25_f_sign[3:2]), .b_mag(n25_f_mag[7:4]),
    .sum(n50_rep_add_sum));
  wire [1:0] n51_spc_parity_y;
  p128_opt_xor #(.LANES(2)) n51_spc_parity (
    .a(n25_g_pick_sign[1:0]), .b(n25_g_pick_sign[3:2]),
    .y(n51_spc_parity_y));
  wire [1:0] n51_spc_parity_3_y;
  p128_opt_xor #(.LANES(2)) n51_spc_parity_3 (
    .a(n25_g_pick_2_sign[1:0]), .b(n25_g_pick_2_sign[3:2]),
    .y(n51_spc_parity_3_y));
  wire [0:0] n50_rep_sign;
  p128_opt_rep_sign #(.LANES(1), .WIDTH(4)) n50_rep (
    .a(n50_rep_add_sum[3:0]), .b(n50_rep_add_sum[7:4]),
    .sign(n50_rep_sign));
  wire [0:0] n51_spc_parity_2_y;
  p128_opt_xor #(.LANES(1)) n51_spc_parity_2 (
    .a(n51_spc_parity_y[0]), .b(n51_spc_parity_y[1]),
    .y(n51_spc_parity_2_y));
  wire [0:0] n51_spc_parity_4_y;
  p128_opt_xor #(.LANES(1)) n51_spc_parity_4 (
    .a(n51_spc_parity_3_y[0]), .b(n51_spc_parity_3_y[1]),
    .y(n51_spc_parity_4_y));
  wire [11:0] n51_spc_order_wins;
  p128_opt_spc_order #(.LANES(6), .MAG(2)) n51_spc_order (
    .pair({n25_g_pick_mag[7:4], n25_g_pick_mag[7:6], n25_g_pick_mag[3:2], n25_g_pick_mag[7:6],
      n25_g_pick_mag[1:0], n25_g_pick_mag[5:2], n25_g_pick_mag[5:4], n25_g_pick_mag[1:0],
      n25_g_pick_mag[3:0]}),
    .wins(n51_spc_order_wins));
  wire [11:0] n51_spc_order_2_wins;
  p128_opt_spc_order #(.LANES(6), .MAG(2)) n51_spc_order_2 (
    .pair({n25_g_pick_2_mag[7:4], n25_g_pick_2_mag[7:6], n25_g_pick_2_mag[3:2], n25_g_pick_2_mag[7:6],
      n25_g_pick_2_mag[1:0], n25_g_pick_2_mag[5:2], n25_g_pick_2_mag[5:4], n25_g_pick_2_mag[1:0],
      n25_g_pick_2_mag[3:0]}),
    .wins(n51_spc_order_2_wins));
  wire [3:0] n51_spc_all_y;
  p128_opt_all #(.LANES(4)) n51_spc_all (
    .four({n51_spc_parity_2_y, n51_spc_order_wins[11], n51_spc_order_wins[9], n51_spc_order_wins[7],
      n51_spc_parity_2_y, n51_spc_order_wins[10], n51_spc_order_wins[5], n51_spc_order_wins[3],
      n51_spc_parity_2_y, n51_spc_order_wins[8], n51_spc_order_wins[4], n51_spc_order_wins[1],
      n51_spc_parity_2_y, n51_spc_order_wins[6], n51_spc_order_wins[2], n51_spc_order_wins[0]}),
    .y(n51_spc_all_y));
  wire [3:0] n51_spc_all_2_y;
  p128_opt_all #(.LANES(4)) n51_spc_all_2 (
    .four({n51_spc_parity_4_y, n51_spc_order_2_wins[11], n51_spc_order_2_wins[9], n51_spc_order_2_wins[7],
      n51_spc_parity_4_y, n51_spc_order_2_wins[10], n51_spc_order_2_wins[5], n51_spc_order_2_wins[3],
      n51_spc_parity_4_y, n51_spc_order_2_wins[8], n51_spc_order_2_wins[4], n51_spc_order_2_wins[1],
      n51_spc_parity_4_y, n51_spc_order_2_wins[6], n51_spc_order_2_wins[2], n51_spc_order_2_wins[0]}),
    .y(n51_spc_all_2_y));
  wire [3:0] n51_spc_y;
  p128_opt_xor #(.LANES(4)) n51_spc (
    .a(n25_g_pick_sign), .b(n51_spc_all_y),
    .y(n51_spc_y));
  wire [3:0] n51_spc_2_y;
  p128_opt_xor #(.LANES(4)) n51_spc_2 (
    .a(n25_g_pick_2_sign), .b(n51_spc_all_2_y),
    .y(n51_spc_2_y));
  wire [3:0] n51_select_y;
  p128_opt_select #(.LANES(4)) n51_select (
    .a(n51_spc_y), .b(n51_spc_2_y), .second({4{n50_rep_sign}}),
    .y(n51_select_y));
  wire [3:0] n25_h_y;
  p128_opt_xor #(.LANES(4)) n25_h (
    .a({4{n50_rep_sign}}), .b(n51_select_y),
    .y(n25_h_y));
  wire [7:0] n12_h_y;
  p128_opt_xor #(.LANES(8)) n12_h (
    .a({8{n24_rep_sign}}), .b({n51_select_y, n25_h_y}),
    .y(n12_h_y));
  wire [15:0] n6_g_sign;
  wire [63:0] n6_g_mag;
  p128_opt_g #(.LANES(16), .MAG(3), .SUM(4)) n6_g (
    .a_sign(n3_f_sign[15:0]), .a_mag(n3_f_mag[47:0]),
    .b_sign(n3_f_sign[31:16]), .b_mag(n3_f_mag[95:48]),
    .beta({n51_select_y, n25_h_y, n12_h_y}),
    .sign(n6_g_sign), .mag(n6_g_mag));

  // ---- Cycle 3 ----
  wire [63:0] n1_g_sign_c3;
  p128_opt_delay #(.WIDTH(64), .DEPTH(1)) n1_g_sign_c3_delay (
    .clk(clk), .d(n1_g_sign_c2),
    .q(n1_g_sign_c3));
  wire [191:0] n1_g_mag_c3;
  p128_opt_delay #(.WIDTH(192), .DEPTH(1)) n1_g_mag_c3_delay (
    .clk(clk), .d(n1_g_mag_c2),
    .q(n1_g_mag_c3));
  wire [3:0] n51_select_y_c3;
  p128_opt_delay #(.WIDTH(4), .DEPTH(1)) n51_select_y_c3_delay (
    .clk(clk), .d(n51_select_y),
    .q(n51_select_y_c3));
  wire [3:0] n25_h_y_c3;
  p128_opt_delay #(.WIDTH(4), .DEPTH(1)) n25_h_y_c3_delay (
    .clk(clk), .d(n25_h_y),
    .q(n25_h_y_c3));
  wire [7:0] n12_h_y_c3;
  p128_opt_delay #(.WIDTH(8), .DEPTH(1)) n12_h_y_c3_delay (
    .clk(clk), .d(n12_h_y),
    .q(n12_h_y_c3));
  wire [15:0] n6_g_sign_c3;
  p128_opt_delay #(.WIDTH(16), .DEPTH(1)) n6_g_sign_c3_delay (
    .clk(clk), .d(n6_g_sign),
    .q(n6_g_sign_c3));
  wire [63:0] n6_g_mag_c3;
  p128_opt_delay #(.WIDTH(64), .DEPTH(1)) n6_g_mag_c3_delay (
    .clk(clk), .d(n6_g_mag),
    .q(n6_g_mag_c3));
  wire [7:0] n13_f_sign;
  wire [31:0] n13_f_mag;
  p128_opt_f #(.LANES(8), .MAG(4)) n13_f (
    .a_sign(n6_g_sign_c3[7:0]), .a_mag(n6_g_mag_c3[31:0]),
    .b_sign(n6_g_sign_c3[15:8]), .b_mag(n6_g_mag_c3[63:32]),
    .sign(n13_f_sign), .mag(n13_f_mag));
  wire [15:0] n26_narrow_y;
  p128_opt_narrow #(.LANES(8), .NODE(26), .IN(4), .OUT(2)) n26_narrow (
    .a(n13_f_mag),
    .y(n26_narrow_y));
  wire [7:0] n26_up_y;
  p128_opt_up #(.LANES(8), .NODE(26), .IN(2), .OUT(1)) n26_up (
    .a(n26_narrow_y),
    .y(n26_up_y));
  wire [3:0] n26_f_sign;
  wire [15:0] n26_f_mag;
  p128_opt_f #(.LANES(4), .MAG(4)) n26_f (
    .a_sign(n13_f_sign[3:0]), .a_mag(n13_f_mag[15:0]),
    .b_sign(n13_f_sign[7:4]), .b_mag(n13_f_mag[31:16]),
    .sign(n26_f_sign), .mag(n26_f_mag));
  wire [7:0] n52_up_y;
  p128_opt_up #(.LANES(4), .NODE(52), .IN(4), .OUT(2)) n52_up (
    .a(n26_f_mag),
    .y(n52_up_y));
  wire [3:0] n26_g_ahead_unlike;
  wire [3:0] n26_g_ahead_total_sign;
  wire [3:0] n26_g_ahead_distance_sign;
  wire [7:0] n26_g_ahead_total;
  wire [7:0] n26_g_ahead_distance;
  p128_opt_g_ahead #(.LANES(4), .MAG(1), .SUM(2)) n26_g_ahead (
    .a_sign(n13_f_sign[3:0]), .a_mag(n26_up_y[3:0]),
    .b_sign(n13_f_sign[7:4]), .b_mag(n26_up_y[7:4]),
    .unlike(n26_g_ahead_unlike), .total_sign(n26_g_ahead_total_sign), .distance_sign(n26_g_ahead_distance_sign), .total(n26_g_ahead_total), .distance(n26_g_ahead_distance));
  wire [15:0] n26_down_2_y;
  p128_opt_down #(.LANES(4), .NODE(26), .IN(2), .OUT(4)) n26_down_2 (
    .a(n26_g_ahead_distance),
    .y(n26_down_2_y));
  wire [15:0] n26_down_y;
  p128_opt_down #(.LANES(4), .NODE(26), .IN(2), .OUT(4)) n26_down (
    .a(n26_g_ahead_total),
    .y(n26_down_y));
  wire [7:0] n52_rep_add_sum;
  p128_opt_rep_first #(.LANES(2), .MAG(2)) n52_rep_add (
    .a_sign(n26_f_sign[1:0]), .a_mag(n52_up_y[3:0]),
    .b_sign(n26_f_sign[3:2]), .b_mag(n52_up_y[7:4]),
    .sum(n52_rep_add_sum));
  wire [3:0] n26_g_pick_sign;
  wire [15:0] n26_g_pick_mag;
  p128_opt_g_pick #(.LANES(4), .MAG(4)) n26_g_pick (
    .unlike(n26_g_ahead_unlike), .total_sign(n26_g_ahead_total_sign),
    .distance_sign(n26_g_ahead_distance_sign), .total(n26_down_y),
    .distance(n26_down_2_y), .beta(4'b0),
    .sign(n26_g_pick_sign), .mag(n26_g_pick_mag));
  wire [3:0] n26_g_pick_2_sign;
  wire [15:0] n26_g_pick_2_mag;
  p128_opt_g_pick #(.LANES(4), .MAG(4)) n26_g_pick_2 (
    .unlike(n26_g_ahead_unlike), .total_sign(n26_g_ahead_distance_sign),
    .distance_sign(n26_g_ahead_total_sign), .total(n26_down_2_y),
    .distance(n26_down_y), .beta(4'b0),
    .sign(n26_g_pick_2_sign), .mag(n26_g_pick_2_mag));
  wire [1:0] n53_spc_parity_y;
  p128_opt_xor #(.LANES(2)) n53_spc_parity (
    .a(n26_g_pick_sign[1:0]), .b(n26_g_pick_sign[3:2]),
    .y(n53_spc_parity_y));
  wire [1:0] n53_spc_parity_3_y;
  p128_opt_xor #(.LANES(2)) n53_spc_parity_3 (
    .a(n26_g_pick_2_sign[1:0]), .b(n26_g_pick_2_sign[3:2]),
    .y(n53_spc_parity_3_y));
  wire [0:0] n52_rep_sign;
  p128_opt_rep_sign #(.LANES(1), .WIDTH(4)) n52_rep (
    .a(n52_rep_add_sum[3:0]), .b(n52_rep_add_sum[7:4]),
    .sign(n52_rep_sign));
  wire [0:0] n53_spc_parity_2_y;
  p128_opt_xor #(.LANES(1)) n53_spc_parity_2 (
    .a(n53_spc_parity_y[0]), .b(n53_spc_parity_y[1]),
    .y(n53_spc_parity_2_y));
  wire [0:0] n53_spc_parity_4_y;
  p128_opt_xor #(.LANES(1)) n53_spc_parity_4 (
    .a(n53_spc_parity_3_y[0]), .b(n53_spc_parity_3_y[1]),
    .y(n53_spc_parity_4_y));
  wire [11:0] n53_spc_order_wins;
  p128_opt_spc_order #(.LANES(6), .MAG(4)) n53_spc_order (
    .pair({n26_g_pick_mag[15:8], n26_g_pick_mag[15:12], n26_g_pick_mag[7:4], n26_g_pick_mag[15:12],
      n26_g_pick_mag[3:0], n26_g_pick_mag[11:4], n26_g_pick_mag[11:8], n26_g_pick_mag[3:0],
      n26_g_pick_mag[7:0]}),
    .wins(n53_spc_order_wins));
  wire [11:0] n53_spc_order_2_wins;
  p128_opt_spc_order #(.LANES(6), .MAG(4)) n53_spc_order_2 (
    .pair({n26_g_pick_2_mag[15:8], n26_g_pick_2_mag[15:12], n26_g_pick_2_mag[7:4], n26_g_pick_2_mag[15:12],
      n26_g_pick_2_mag[3:0], n26_g_pick_2_mag[11:4], n26_g_pick_2_mag[11:8], n26_g_pick_2_mag[3:0],
      n26_g_pick_2_mag[7:0]}),
    .wins(n53_spc_order_2_wins));
  wire [3:0] n53_spc_all_y;
  p128_opt_all #(.LANES(4)) n53_spc_all (
    .four({n53_spc_parity_2_y, n53_spc_order_wins[11], n53_spc_order_wins[9], n53_spc_order_wins[7],
      n53_spc_parity_2_y, n53_spc_order_wins[10], n53_spc_order_wins[5], n53_spc_order_wins[3],
      n53_spc_parity_2_y, n53_spc_order_wins[8], n53_spc_order_wins[4], n53_spc_order_wins[1],
      n53_spc_parity_2_y, n53_spc_order_wins[6], n53_spc_order_wins[2], n53_spc_order_wins[0]}),
    .y(n53_spc_all_y));
  wire [3:0] n53_spc_all_2_y;
  p128_opt_all #(.LANES(4)) n53_spc_all_2 (
    .four({n53_spc_parity_4_y, n53_spc_order_2_wins[11], n53_spc_order_2_wins[9], n53_spc_order_2_wins[7],
      n53_spc_parity_4_y, n53_spc_order_2_wins[10], n53_spc_order_2_wins[5], n53_spc_order_2_wins[3],
      n53_spc_parity_4_y, n53_spc_order_2_wins[8], n53_spc_order_2_wins[4], n53_spc_order_2_wins[1],
      n53_spc_parity_4_y, n53_spc_order_2_wins[6], n53_spc_order_2_wins[2], n53_spc_order_2_wins[0]}),
    .y(n53_spc_all_2_y));
  wire [3:0] n53_spc_y;
  p128_opt_xor #(.LANES(4)) n53_spc (
    .a(n26_g_pick_sign), .b(n53_spc_all_y),
    .y(n53_spc_y));
  wire [3:0] n53_spc_2_y;
  p128_opt_xor #(.LANES(4)) n53_spc_2 (
    .a(n26_g_pick_2_sign), .b(n53_spc_all_2_y),
    .y(n53_spc_2_y));
  wire [3:0] n53_select_y;
  p128_opt_select #(.LANES(4)) n53_select (
    .a(n53_spc_y), .b(n53_spc_2_y), .second({4{n52_rep_sign}}),
    .y(n53_select_y));
  wire [3:0] n26_h_y;
  p128_opt_xor #(.LANES(4)) n26_h (
    .a({4{n52_rep_sign}}), .b(n53_select_y),
    .y(n26_h_y));
  wire [7:0] n13_h1_g_sign;
  p128_opt_g_sign #(.LANES(8), .MAG(4)) n13_h1_g (
    .a_sign(n6_g_sign_c3[7:0]), .a_mag(n6_g_mag_c3[31:0]),
    .b_sign(n6_g_sign_c3[15:8]), .b_mag(n6_g_mag_c3[63:32]),
    .beta({n53_select_y, n26_h_y}),
    .sign(n13_h1_g_sign));
  wire [7:0] n13_h1_y;
  p128_opt_xor #(.LANES(8)) n13_h1 (
    .a({n53_select_y, n26_h_y}), .b(n13_h1_g_sign),
    .y(n13_h1_y));
  wire [15:0] n6_h_y;
  p128_opt_xor #(.LANES(16)) n6_h (
    .a({n51_select_y_c3, n25_h_y_c3, n12_h_y_c3}), .b({n13_h1_g_sign, n13_h1_y}),
    .y(n6_h_y));
  wire [31:0] n3_g_sign;
  wire [127:0] n3_g_mag;
  p128_opt_g #(.LANES(32), .MAG(3), .SUM(4)) n3_g (
    .a_sign(n1_g_sign_c3[31:0]), .a_mag(n1_g_mag_c3[95:0]),
    .b_sign(n1_g_sign_c3[63:32]), .b_mag(n1_g_mag_c3[191:96]),
    .beta({n13_h1_g_sign, n13_h1_y, n6_h_y}),
    .sign(n3_g_sign), .mag(n3_g_mag));

  // ---- Cycle 4 ----
  wire [7:0] n13_h1_g_sign_c4;
  p128_opt_delay #(.WIDTH(8), .DEPTH(1)) n13_h1_g_sign_c4_delay (
    .clk(clk), .d(n13_h1_g_sign),
    .q(n13_h1_g_sign_c4));
  wire [7:0] n13_h1_y_c4;
  p128_opt_delay #(.WIDTH(8), .DEPTH(1)) n13_h1_y_c4_delay (
    .clk(clk), .d(n13_h1_y),
    .q(n13_h1_y_c4));
  wire [15:0] n6_h_y_c4;
  p128_opt_delay #(.WIDTH(16), .DEPTH(1)) n6_h_y_c4_delay (
    .clk(clk), .d(n6_h_y),
    .q(n6_h_y_c4));
  wire [31:0] n3_g_sign_c4;
  p128_opt_delay #(.WIDTH(32), .DEPTH(1)) n3_g_sign_c4_delay (
    .clk(clk), .d(n3_g_sign),
    .q(n3_g_sign_c4));
  wire [127:0] n3_g_mag_c4;
  p128_opt_delay #(.WIDTH(128), .DEPTH(1)) n3_g_mag_c4_delay (
    .clk(clk), .d(n3_g_mag),
    .q(n3_g_mag_c4));
  wire [16:0] n2_information_y_c4;
  p128_opt_delay #(.WIDTH(17), .DEPTH(3)) n2_information_y_c4_delay (
    .clk(clk), .d(n2_information_y),
    .q(n2_information_y_c4));
  wire [15:0] n7_f_sign;
  wire [63:0] n7_f_mag;
  p128_opt_f #(.LANES(16), .MAG(4)) n7_f (
    .a_sign(n3_g_sign_c4[15:0]), .a_mag(n3_g_mag_c4[63:0]),
    .b_sign(n3_g_sign_c4[31:16]), .b_mag(n3_g_mag_c4[127:64]),
    .sign(n7_f_sign), .mag(n7_f_mag));
  wire [7:0] n14_f_sign;
  wire [31:0] n14_f_mag;
  p128_opt_f #(.LANES(8), .MAG(4)) n14_f (
    .a_sign(n7_f_sign[7:0]), .a_mag(n7_f_mag[31:0]),
    .b_sign(n7_f_sign[15:8]), .b_mag(n7_f_mag[63:32]),
    .sign(n14_f_sign), .mag(n14_f_mag));
  wire [3:0] n28_f_sign;
  wire [15:0] n28_f_mag;
  p128_opt_f #(.LANES(4), .MAG(4)) n28_f (
    .a_sign(n14_f_sign[3:0]), .a_mag(n14_f_mag[15:0]),
    .b_sign(n14_f_sign[7:4]), .b_mag(n14_f_mag[31:16]),
    .sign(n28_f_sign), .mag(n28_f_mag));
  wire [1:0] n56_h1_g_sign;
  p128_opt_g0_sign #(.LANES(2), .MAG(4)) n56_h1_g (
    .a_sign(n28_f_sign[1:0]), .a_mag(n28_f_mag[7:0]),
    .b_sign(n28_f_sign[3:2]), .b_mag(n28_f_mag[15:8]),
    .sign(n56_h1_g_sign));
  wire [3:0] n28_h1_g_sign;
  p128_opt_g_sign #(.LANES(4), .MAG(4)) n28_h1_g (
    .a_sign(n14_f_sign[3:0]), .a_mag(n14_f_mag[15:0]),
    .b_sign(n14_f_sign[7:4]), .b_mag(n14_f_mag[31:16]),
    .beta({2{n56_h1_g_sign}}),
    .sign(n28_h1_g_sign));
  wire [3:0] n28_h1_y;
  p128_opt_xor #(.LANES(4)) n28_h1 (
    .a({2{n56_h1_g_sign}}), .b(n28_h1_g_sign),
    .y(n28_h1_y));
  wire [7:0] n14_h1_g_sign;
  p128_opt_g_sign #(.LANES(8), .MAG(4)) n14_h1_g (
    .a_sign(n7_f_sign[7:0]), .a_mag(n7_f_mag[31:0]),
    .b_sign(n7_f_sign[15:8]), .b_mag(n7_f_mag[63:32]),
    .beta({n28_h1_g_sign, n28_h1_y}),
    .sign(n14_h1_g_sign));
  wire [2:0] n2_encode_7_y;
  p128_opt_xor #(.LANES(3)) n2_encode_7 (
    .a(n2_information_y_c4[12:10]), .b(n2_information_y_c4[16:14]),
    .y(n2_encode_7_y));
  wire [7:0] n14_h1_y;
  p128_opt_xor #(.LANES(8)) n14_h1 (
    .a({n28_h1_g_sign, n28_h1_y}), .b(n14_h1_g_sign),
    .y(n14_h1_y));
  wire [0:0] n2_encode_4_y;
  p128_opt_xor #(.LANES(1)) n2_encode_4 (
    .a(n2_information_y_c4[7]), .b(n2_information_y_c4[9]),
    .y(n2_encode_4_y));
  wire [1:0] n2_encode_8_y;
  p128_opt_xor #(.LANES(2)) n2_encode_8 (
    .a(n2_encode_7_y[1:0]), .b({n2_information_y_c4[13], n2_encode_7_y[2]}),
    .y(n2_encode_8_y));
  wire [0:0] n2_encode_y;
  p128_opt_xor #(.LANES(1)) n2_encode (
    .a(n2_information_y_c4[3]), .b(n2_information_y_c4[5]),
    .y(n2_encode_y));
  wire [0:0] n2_encode_5_y;
  p128_opt_xor #(.LANES(1)) n2_encode_5 (
    .a(n2_encode_4_y), .b(n2_information_y_c4[8]),
    .y(n2_encode_5_y));
  wire [0:0] n2_encode_9_y;
  p128_opt_xor #(.LANES(1)) n2_encode_9 (
    .a(n2_encode_8_y[0]), .b(n2_encode_8_y[1]),
    .y(n2_encode_9_y));
  wire [0:0] n2_encode_2_y;
  p128_opt_xor #(.LANES(1)) n2_encode_2 (
    .a(n2_encode_y), .b(n2_information_y_c4[4]),
    .y(n2_encode_2_y));
  wire [3:0] n2_encode_6_y;
  p128_opt_xor #(.LANES(4)) n2_encode_6 (
    .a({4{n2_information_y_c4[6]}}), .b({n2_encode_5_y, n2_information_y_c4[9:7]}),
    .y(n2_encode_6_y));
  wire [15:0] n7_h1_g_sign;
  p128_opt_g_sign #(.LANES(16), .MAG(4)) n7_h1_g (
    .a_sign(n3_g_sign_c4[15:0]), .a_mag(n3_g_mag_c4[63:0]),
    .b_sign(n3_g_sign_c4[31:16]), .b_mag(n3_g_mag_c4[127:64]),
    .beta({n14_h1_g_sign, n14_h1_y}),
    .sign(n7_h1_g_sign));
  wire [7:0] n2_encode_10_y;
  p128_opt_xor #(.LANES(8)) n2_encode_10 (
    .a({n2_encode_5_y, n2_information_y_c4[9:7], n2_encode_6_y}), .b({n2_encode_9_y, n2_information_y_c4[16:10]}),
    .y(n2_encode_10_y));
  wire [3:0] n2_encode_3_y;
  p128_opt_xor #(.LANES(4)) n2_encode_3 (
    .a({4{n2_information_y_c4[2]}}), .b({n2_encode_2_y, n2_information_y_c4[5:3]}),
    .y(n2_encode_3_y));
  wire [15:0] n7_h1_y;
  p128_opt_xor #(.LANES(16)) n7_h1 (
    .a({n14_h1_g_sign, n14_h1_y}), .b(n7_h1_g_sign),
    .y(n7_h1_y));
  wire [15:0] n2_encode_11_y;
  p128_opt_xor #(.LANES(16)) n2_encode_11 (
    .a({n2_encode_2_y, n2_information_y_c4[5:3], n2_encode_3_y, n2_encode_2_y,
      n2_information_y_c4[5:3], n2_encode_3_y}), .b({n2_encode_9_y, n2_information_y_c4[16:10], n2_encode_10_y}),
    .y(n2_encode_11_y));
  wire [31:0] n3_h_y;
  p128_opt_xor #(.LANES(32)) n3_h (
    .a({n13_h1_g_sign_c4, n13_h1_y_c4, n6_h_y_c4}), .b({n7_h1_g_sign, n7_h1_y}),
    .y(n3_h_y));
  wire [31:0] n2_encode_12_y;
  p128_opt_xor #(.LANES(32)) n2_encode_12 (
    .a({16{n2_information_y_c4[1:0]}}), .b({n2_encode_9_y, n2_information_y_c4[16:10], n2_encode_10_y, n2_encode_11_y}),
    .y(n2_encode_12_y));
  wire [63:0] n1_h_y;
  p128_opt_xor #(.LANES(64)) n1_h (
    .a({n2_encode_9_y, n2_information_y_c4[16:10], n2_encode_10_y, n2_encode_11_y,
      n2_encode_12_y}), .b({n7_h1_g_sign, n7_h1_y, n3_h_y}),
    .y(n1_h_y));
  wire [127:0] n1_out_y = {n7_h1_g_sign, n7_h1_y, n3_h_y, n1_h_y};

  // ---- Output registers ----
  wire [127:0] n1_out_y_c5;
  p128_opt_delay #(.WIDTH(128), .DEPTH(1)) n1_out_y_c5_delay (
    .clk(clk), .d(n1_out_y),
    .q(n1_out_y_c5));
  assign result = n1_out_y_c5;

  // Wires of which the decoder needs only some bits.
  wire [5:0] unused_valid = valid;
  wire [6:0] unused_n2_reduce_2_y = n2_reduce_2_y;
  wire [6:0] unused_n2_reduce_4_y = n2_reduce_4_y;
endmodule
