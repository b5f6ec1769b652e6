// Unrolled Fast-SSC decoder for P(1024,512), pipelined for 750 MHz. Written by polarsmith.
//
// Latency: 49 rising edges. One frame a cycle.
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
module p1024_fp4 (
  input  wire clk,
  input  wire rst_n,
  input  wire in_valid,
  input  wire [4095:0] in_llr,
  output wire out_valid,
  output wire [1023:0] out_bits
);
  wire [49:0] valid;
  p1024_fp4_valid valid_pipeline (.clk(clk), .rst_n(rst_n), .in_valid(in_valid), .valid(valid));
  assign out_valid = valid[49];

  wire [1023:0] n1_in_sign;
  wire [3071:0] n1_in_mag;
  wire [1023:0] result;
  p1024_fp4_ports ports (
    .in_llr(in_llr), .sign(n1_in_sign), .mag(n1_in_mag), .result(result), .out_bits(out_bits));

  // ---- Cycle 0 ----
  wire [511:0] n1_f_sign;
  wire [1535:0] n1_f_mag;
  p1024_fp4_f #(.LANES(512), .MAG(3)) n1_f (
    .a_sign(n1_in_sign[511:0]), .a_mag(n1_in_mag[1535:0]),
    .b_sign(n1_in_sign[1023:512]), .b_mag(n1_in_mag[3071:1536]),
    .sign(n1_f_sign), .mag(n1_f_mag));
  wire [255:0] n2_f_sign;
  wire [767:0] n2_f_mag;
  p1024_fp4_f #(.LANES(256), .MAG(3)) n2_f (
    .a_sign(n1_f_sign[255:0]), .a_mag(n1_f_mag[767:0]),
    .b_sign(n1_f_sign[511:256]), .b_mag(n1_f_mag[1535:768]),
    .sign(n2_f_sign), .mag(n2_f_mag));
  wire [127:0] n4_f_sign;
  wire [383:0] n4_f_mag;
  p1024_fp4_f #(.LANES(128), .MAG(3)) n4_f (
    .a_sign(n2_f_sign[127:0]), .a_mag(n2_f_mag[383:0]),
    .b_sign(n2_f_sign[255:128]), .b_mag(n2_f_mag[767:384]),
    .sign(n4_f_sign), .mag(n4_f_mag));
  wire [319:0] n8_rep_add_sum;
  p1024_fp4_rep_first #(.LANES(64), .MAG(3)) n8_rep_add (
    .a_sign(n4_f_sign[63:0]), .a_mag(n4_f_mag[191:0]),
    .b_sign(n4_f_sign[127:64]), .b_mag(n4_f_mag[383:192]),
    .sum(n8_rep_add_sum));
  wire [191:0] n8_rep_add_2_sum;
  p1024_fp4_rep_add #(.LANES(32), .WIDTH(5)) n8_rep_add_2 (
    .a(n8_rep_add_sum[159:0]), .b(n8_rep_add_sum[319:160]),
    .sum(n8_rep_add_2_sum));
  wire [111:0] n8_rep_add_3_sum;
  p1024_fp4_rep_add #(.LANES(16), .WIDTH(6)) n8_rep_add_3 (
    .a(n8_rep_add_2_sum[95:0]), .b(n8_rep_add_2_sum[191:96]),
    .sum(n8_rep_add_3_sum));

  // ---- Cycle 1 ----
  wire [255:0] n2_f_sign_c1;
  p1024_fp4_delay #(.WIDTH(256), .DEPTH(1)) n2_f_sign_c1_delay (
    .clk(clk), .d(n2_f_sign),
    .q(n2_f_sign_c1));
  wire [767:0] n2_f_mag_c1;
  p1024_fp4_delay #(.WIDTH(768), .DEPTH(1)) n2_f_mag_c1_delay (
    .clk(clk), .d(n2_f_mag),
    .q(n2_f_mag_c1));
  wire [111:0] n8_rep_add_3_sum_c1;
  p1024_fp4_delay #(.WIDTH(112), .DEPTH(1)) n8_rep_add_3_sum_c1_delay (
    .clk(clk), .d(n8_rep_add_3_sum),
    .q(n8_rep_add_3_sum_c1));
  wire [63:0] n8_rep_add_4_sum;
  p1024_fp4_rep_add #(.LANES(8), .WIDTH(7)) n8_rep_add_4 (
    .a(n8_rep_add_3_sum_c1[55:0]), .b(n8_rep_add_3_sum_c1[111:56]),
    .sum(n8_rep_add_4_sum));
  wire [35:0] n8_rep_add_5_sum;
  p1024_fp4_rep_add #(.LANES(4), .WIDTH(8)) n8_rep_add_5 (
    .a(n8_rep_add_4_sum[31:0]), .b(n8_rep_add_4_sum[63:32]),
    .sum(n8_rep_add_5_sum));
  wire [19:0] n8_rep_add_6_sum;
  p1024_fp4_rep_add #(.LANES(2), .WIDTH(9)) n8_rep_add_6 (
    .a(n8_rep_add_5_sum[17:0]), .b(n8_rep_add_5_sum[35:18]),
    .sum(n8_rep_add_6_sum));
  wire [0:0] n8_rep_sign;
  p1024_fp4_rep_sign #(.LANES(1), .WIDTH(10)) n8_rep (
    .a(n8_rep_add_6_sum[9:0]), .b(n8_rep_add_6_sum[19:10]),
    .sign(n8_rep_sign));
  wire [127:0] n4_g_sign;
  wire [383:0] n4_g_mag;
  p1024_fp4_g #(.LANES(128), .MAG(3), .SUM(3)) n4_g (
    .a_sign(n2_f_sign_c1[127:0]), .a_mag(n2_f_mag_c1[383:0]),
    .b_sign(n2_f_sign_c1[255:128]), .b_mag(n2_f_mag_c1[767:384]),
    .beta({128{n8_rep_sign}}),
    .sign(n4_g_sign), .mag(n4_g_mag));

  // ---- Cycle 2 ----
  wire [127:0] n4_g_sign_c2;
  p1024_fp4_delay #(.WIDTH(128), .DEPTH(1)) n4_g_sign_c2_delay (
    .clk(clk), .d(n4_g_sign),
    .q(n4_g_sign_c2));
  wire [383:0] n4_g_mag_c2;
  p1024_fp4_delay #(.WIDTH(384), .DEPTH(1)) n4_g_mag_c2_delay (
    .clk(clk), .d(n4_g_mag),
    .q(n4_g_mag_c2));
  wire [63:0] n9_f_sign;
  wire [191:0] n9_f_mag;
  p1024_fp4_f #(.LANES(64), .MAG(3)) n9_f (
    .a_sign(n4_g_sign_c2[63:0]), .a_mag(n4_g_mag_c2[191:0]),
    .b_sign(n4_g_sign_c2[127:64]), .b_mag(n4_g_mag_c2[383:192]),
    .sign(n9_f_sign), .mag(n9_f_mag));
  wire [159:0] n18_rep_add_sum;
  p1024_fp4_rep_first #(.LANES(32), .MAG(3)) n18_rep_add (
    .a_sign(n9_f_sign[31:0]), .a_mag(n9_f_mag[95:0]),
    .b_sign(n9_f_sign[63:32]), .b_mag(n9_f_mag[191:96]),
    .sum(n18_rep_add_sum));
  wire [95:0] n18_rep_add_2_sum;
  p1024_fp4_rep_add #(.LANES(16), .WIDTH(5)) n18_rep_add_2 (
    .a(n18_rep_add_sum[79:0]), .b(n18_rep_add_sum[159:80]),
    .sum(n18_rep_add_2_sum));
  wire [55:0] n18_rep_add_3_sum;
  p1024_fp4_rep_add #(.LANES(8), .WIDTH(6)) n18_rep_add_3 (
    .a(n18_rep_add_2_sum[47:0]), .b(n18_rep_add_2_sum[95:48]),
    .sum(n18_rep_add_3_sum));
  wire [31:0] n18_rep_add_4_sum;
  p1024_fp4_rep_add #(.LANES(4), .WIDTH(7)) n18_rep_add_4 (
    .a(n18_rep_add_3_sum[27:0]), .b(n18_rep_add_3_sum[55:28]),
    .sum(n18_rep_add_4_sum));

  // ---- Cycle 3 ----
  wire [127:0] n4_g_sign_c3;
  p1024_fp4_delay #(.WIDTH(128), .DEPTH(1)) n4_g_sign_c3_delay (
    .clk(clk), .d(n4_g_sign_c2),
    .q(n4_g_sign_c3));
  wire [383:0] n4_g_mag_c3;
  p1024_fp4_delay #(.WIDTH(384), .DEPTH(1)) n4_g_mag_c3_delay (
    .clk(clk), .d(n4_g_mag_c2),
    .q(n4_g_mag_c3));
  wire [31:0] n18_rep_add_4_sum_c3;
  p1024_fp4_delay #(.WIDTH(32), .DEPTH(1)) n18_rep_add_4_sum_c3_delay (
    .clk(clk), .d(n18_rep_add_4_sum),
    .q(n18_rep_add_4_sum_c3));
  wire [17:0] n18_rep_add_5_sum;
  p1024_fp4_rep_add #(.LANES(2), .WIDTH(8)) n18_rep_add_5 (
    .a(n18_rep_add_4_sum_c3[15:0]), .b(n18_rep_add_4_sum_c3[31:16]),
    .sum(n18_rep_add_5_sum));
  wire [0:0] n18_rep_sign;
  p1024_fp4_rep_sign #(.LANES(1), .WIDTH(9)) n18_rep (
    .a(n18_rep_add_5_sum[8:0]), .b(n18_rep_add_5_sum[17:9]),
    .sign(n18_rep_sign));
  wire [63:0] n9_g_sign;
  wire [191:0] n9_g_mag;
  p1024_fp4_g #(.LANES(64), .MAG(3), .SUM(3)) n9_g (
    .a_sign(n4_g_sign_c3[63:0]), .a_mag(n4_g_mag_c3[191:0]),
    .b_sign(n4_g_sign_c3[127:64]), .b_mag(n4_g_mag_c3[383:192]),
    .beta({64{n18_rep_sign}}),
    .sign(n9_g_sign), .mag(n9_g_mag));
  wire [31:0] n19_f_sign;
  wire [95:0] n19_f_mag;
  p1024_fp4_f #(.LANES(32), .MAG(3)) n19_f (
    .a_sign(n9_g_sign[31:0]), .a_mag(n9_g_mag[95:0]),
    .b_sign(n9_g_sign[63:32]), .b_mag(n9_g_mag[191:96]),
    .sign(n19_f_sign), .mag(n19_f_mag));
  wire [15:0] n38_g0_sign;
  wire [47:0] n38_g0_mag;
  p1024_fp4_g0 #(.LANES(16), .MAG(3), .SUM(3)) n38_g0 (
    .a_sign(n19_f_sign[15:0]), .a_mag(n19_f_mag[47:0]),
    .b_sign(n19_f_sign[31:16]), .b_mag(n19_f_mag[95:48]),
    .sign(n38_g0_sign), .mag(n38_g0_mag));

  // ---- Cycle 4 ----
  wire [63:0] n9_g_sign_c4;
  p1024_fp4_delay #(.WIDTH(64), .DEPTH(1)) n9_g_sign_c4_delay (
    .clk(clk), .d(n9_g_sign),
    .q(n9_g_sign_c4));
  wire [191:0] n9_g_mag_c4;
  p1024_fp4_delay #(.WIDTH(192), .DEPTH(1)) n9_g_mag_c4_delay (
    .clk(clk), .d(n9_g_mag),
    .q(n9_g_mag_c4));
  wire [15:0] n38_g0_sign_c4;
  p1024_fp4_delay #(.WIDTH(16), .DEPTH(1)) n38_g0_sign_c4_delay (
    .clk(clk), .d(n38_g0_sign),
    .q(n38_g0_sign_c4));
  wire [47:0] n38_g0_mag_c4;
  p1024_fp4_delay #(.WIDTH(48), .DEPTH(1)) n38_g0_mag_c4_delay (
    .clk(clk), .d(n38_g0_mag),
    .q(n38_g0_mag_c4));
  wire [7:0] n77_g0_sign;
  wire [23:0] n77_g0_mag;
  p1024_fp4_g0 #(.LANES(8), .MAG(3), .SUM(3)) n77_g0 (
    .a_sign(n38_g0_sign_c4[7:0]), .a_mag(n38_g0_mag_c4[23:0]),
    .b_sign(n38_g0_sign_c4[15:8]), .b_mag(n38_g0_mag_c4[47:24]),
    .sign(n77_g0_sign), .mag(n77_g0_mag));
  wire [3:0] n155_g0_sign;
  wire [11:0] n155_g0_mag;
  p1024_fp4_g0 #(.LANES(4), .MAG(3), .SUM(3)) n155_g0 (
    .a_sign(n77_g0_sign[3:0]), .a_mag(n77_g0_mag[11:0]),
    .b_sign(n77_g0_sign[7:4]), .b_mag(n77_g0_mag[23:12]),
    .sign(n155_g0_sign), .mag(n155_g0_mag));
  wire [1:0] n311_spc_min_second;
  wire [5:0] n311_spc_min_least;
  p1024_fp4_spc_min #(.LANES(2), .MAG(3)) n311_spc_min (
    .pair(n155_g0_mag),
    .second(n311_spc_min_second), .least(n311_spc_min_least));
  wire [1:0] n311_spc_parity_y;
  p1024_fp4_xor #(.LANES(2)) n311_spc_parity (
    .a(n155_g0_sign[1:0]), .b(n155_g0_sign[3:2]),
    .y(n311_spc_parity_y));
  wire [0:0] n311_spc_min_2_second;
  p1024_fp4_spc_less #(.LANES(1), .MAG(3)) n311_spc_min_2 (
    .pair(n311_spc_min_least),
    .second(n311_spc_min_2_second));
  wire [0:0] n311_spc_parity_2_y;
  p1024_fp4_xor #(.LANES(1)) n311_spc_parity_2 (
    .a(n311_spc_parity_y[0]), .b(n311_spc_parity_y[1]),
    .y(n311_spc_parity_2_y));
  wire [1:0] n311_spc_steer_flips;
  p1024_fp4_spc_steer #(.LANES(1)) n311_spc_steer (
    .flip(n311_spc_parity_2_y), .second(n311_spc_min_2_second),
    .flips(n311_spc_steer_flips));
  wire [3:0] n311_spc_steer_2_flips;
  p1024_fp4_spc_steer #(.LANES(2)) n311_spc_steer_2 (
    .flip(n311_spc_steer_flips), .second(n311_spc_min_second),
    .flips(n311_spc_steer_2_flips));
  wire [3:0] n311_spc_y;
  p1024_fp4_xor #(.LANES(4)) n311_spc (
    .a(n155_g0_sign), .b(n311_spc_steer_2_flips),
    .y(n311_spc_y));
  wire [31:0] n19_g_sign;
  wire [95:0] n19_g_mag;
  p1024_fp4_g #(.LANES(32), .MAG(3), .SUM(3)) n19_g (
    .a_sign(n9_g_sign_c4[31:0]), .a_mag(n9_g_mag_c4[95:0]),
    .b_sign(n9_g_sign_c4[63:32]), .b_mag(n9_g_mag_c4[191:96]),
    .beta({8{n311_spc_y}}),
    .sign(n19_g_sign), .mag(n19_g_mag));

  // ---- Cycle 5 ----
  wire [31:0] n19_g_sign_c5;
  p1024_fp4_delay #(.WIDTH(32), .DEPTH(1)) n19_g_sign_c5_delay (
    .clk(clk), .d(n19_g_sign),
    .q(n19_g_sign_c5));
  wire [95:0] n19_g_mag_c5;
  p1024_fp4_delay #(.WIDTH(96), .DEPTH(1)) n19_g_mag_c5_delay (
    .clk(clk), .d(n19_g_mag),
    .q(n19_g_mag_c5));
  wire [15:0] n39_f_sign;
  wire [47:0] n39_f_mag;
  p1024_fp4_f #(.LANES(16), .MAG(3)) n39_f (
    .a_sign(n19_g_sign_c5[15:0]), .a_mag(n19_g_mag_c5[47:0]),
    .b_sign(n19_g_sign_c5[31:16]), .b_mag(n19_g_mag_c5[95:48]),
    .sign(n39_f_sign), .mag(n39_f_mag));
  wire [7:0] n78_g0_sign;
  wire [23:0] n78_g0_mag;
  p1024_fp4_g0 #(.LANES(8), .MAG(3), .SUM(3)) n78_g0 (
    .a_sign(n39_f_sign[7:0]), .a_mag(n39_f_mag[23:0]),
    .b_sign(n39_f_sign[15:8]), .b_mag(n39_f_mag[47:24]),
    .sign(n78_g0_sign), .mag(n78_g0_mag));
  wire [3:0] n157_f_sign;
  wire [11:0] n157_f_mag;
  p1024_fp4_f #(.LANES(4), .MAG(3)) n157_f (
    .a_sign(n78_g0_sign[3:0]), .a_mag(n78_g0_mag[11:0]),
    .b_sign(n78_g0_sign[7:4]), .b_mag(n78_g0_mag[23:12]),
    .sign(n157_f_sign), .mag(n157_f_mag));
  wire [9:0] n314_rep_add_sum;
  p1024_fp4_rep_first #(.LANES(2), .MAG(3)) n314_rep_add (
    .a_sign(n157_f_sign[1:0]), .a_mag(n157_f_mag[5:0]),
    .b_sign(n157_f_sign[3:2]), .b_mag(n157_f_mag[11:6]),
    .sum(n314_rep_add_sum));
  wire [0:0] n314_rep_sign;
  p1024_fp4_rep_sign #(.LANES(1), .WIDTH(5)) n314_rep (
    .a(n314_rep_add_sum[4:0]), .b(n314_rep_add_sum[9:5]),
    .sign(n314_rep_sign));
  wire [3:0] n157_g_sign;
  wire [11:0] n157_g_mag;
  p1024_fp4_g #(.LANES(4), .MAG(3), .SUM(3)) n157_g (
    .a_sign(n78_g0_sign[3:0]), .a_mag(n78_g0_mag[11:0]),
    .b_sign(n78_g0_sign[7:4]), .b_mag(n78_g0_mag[23:12]),
    .beta({4{n314_rep_sign}}),
    .sign(n157_g_sign), .mag(n157_g_mag));
  wire [1:0] n315_spc_min_second;
  wire [5:0] n315_spc_min_least;
  p1024_fp4_spc_min #(.LANES(2), .MAG(3)) n315_spc_min (
    .pair(n157_g_mag),
    .second(n315_spc_min_second), .least(n315_spc_min_least));
  wire [1:0] n315_spc_parity_y;
  p1024_fp4_xor #(.LANES(2)) n315_spc_parity (
    .a(n157_g_sign[1:0]), .b(n157_g_sign[3:2]),
    .y(n315_spc_parity_y));
  wire [0:0] n315_spc_min_2_second;
  p1024_fp4_spc_less #(.LANES(1), .MAG(3)) n315_spc_min_2 (
    .pair(n315_spc_min_least),
    .second(n315_spc_min_2_second));
  wire [0:0] n315_spc_parity_2_y;
  p1024_fp4_xor #(.LANES(1)) n315_spc_parity_2 (
    .a(n315_spc_parity_y[0]), .b(n315_spc_parity_y[1]),
    .y(n315_spc_parity_2_y));

  // ---- Cycle 6 ----
  wire [31:0] n19_g_sign_c6;
  p1024_fp4_delay #(.WIDTH(32), .DEPTH(1)) n19_g_sign_c6_delay (
    .clk(clk), .d(n19_g_sign_c5),
    .q(n19_g_sign_c6));
  wire [95:0] n19_g_mag_c6;
  p1024_fp4_delay #(.WIDTH(96), .DEPTH(1)) n19_g_mag_c6_delay (
    .clk(clk), .d(n19_g_mag_c5),
    .q(n19_g_mag_c6));
  wire [0:0] n314_rep_sign_c6;
  p1024_fp4_delay #(.WIDTH(1), .DEPTH(1)) n314_rep_sign_c6_delay (
    .clk(clk), .d(n314_rep_sign),
    .q(n314_rep_sign_c6));
  wire [3:0] n157_g_sign_c6;
  p1024_fp4_delay #(.WIDTH(4), .DEPTH(1)) n157_g_sign_c6_delay (
    .clk(clk), .d(n157_g_sign),
    .q(n157_g_sign_c6));
  wire [1:0] n315_spc_min_second_c6;
  p1024_fp4_delay #(.WIDTH(2), .DEPTH(1)) n315_spc_min_second_c6_delay (
    .clk(clk), .d(n315_spc_min_second),
    .q(n315_spc_min_second_c6));
  wire [0:0] n315_spc_parity_2_y_c6;
  p1024_fp4_delay #(.WIDTH(1), .DEPTH(1)) n315_spc_parity_2_y_c6_delay (
    .clk(clk), .d(n315_spc_parity_2_y),
    .q(n315_spc_parity_2_y_c6));
  wire [0:0] n315_spc_min_2_second_c6;
  p1024_fp4_delay #(.WIDTH(1), .DEPTH(1)) n315_spc_min_2_second_c6_delay (
    .clk(clk), .d(n315_spc_min_2_second),
    .q(n315_spc_min_2_second_c6));
  wire [1:0] n315_spc_steer_flips;
  p1024_fp4_spc_steer #(.LANES(1)) n315_spc_steer (
    .flip(n315_spc_parity_2_y_c6), .second(n315_spc_min_2_second_c6),
    .flips(n315_spc_steer_flips));
  wire [3:0] n315_spc_steer_2_flips;
  p1024_fp4_spc_steer #(.LANES(2)) n315_spc_steer_2 (
    .flip(n315_spc_steer_flips), .second(n315_spc_min_second_c6),
    .flips(n315_spc_steer_2_flips));
  wire [3:0] n315_spc_y;
  p1024_fp4_xor #(.LANES(4)) n315_spc (
    .a(n157_g_sign_c6), .b(n315_spc_steer_2_flips),
    .y(n315_spc_y));
  wire [3:0] n157_h_y;
  p1024_fp4_xor #(.LANES(4)) n157_h (
    .a({4{n314_rep_sign_c6}}), .b(n315_spc_y),
    .y(n157_h_y));
  wire [15:0] n39_g_sign;
  wire [47:0] n39_g_mag;
  p1024_fp4_g #(.LANES(16), .MAG(3), .SUM(3)) n39_g (
    .a_sign(n19_g_sign_c6[15:0]), .a_mag(n19_g_mag_c6[47:0]),
    .b_sign(n19_g_sign_c6[31:16]), .b_mag(n19_g_mag_c6[95:48]),
    .beta({n315_spc_y, n157_h_y, n315_spc_y, n157_h_y}),
    .sign(n39_g_sign), .mag(n39_g_mag));
  wire [7:0] n79_f_sign;
  wire [23:0] n79_f_mag;
  p1024_fp4_f #(.LANES(8), .MAG(3)) n79_f (
    .a_sign(n39_g_sign[7:0]), .a_mag(n39_g_mag[23:0]),
    .b_sign(n39_g_sign[15:8]), .b_mag(n39_g_mag[47:24]),
    .sign(n79_f_sign), .mag(n79_f_mag));
  wire [3:0] n158_f_sign;
  wire [11:0] n158_f_mag;
  p1024_fp4_f #(.LANES(4), .MAG(3)) n158_f (
    .a_sign(n79_f_sign[3:0]), .a_mag(n79_f_mag[11:0]),
    .b_sign(n79_f_sign[7:4]), .b_mag(n79_f_mag[23:12]),
    .sign(n158_f_sign), .mag(n158_f_mag));
  wire [9:0] n316_rep_add_sum;
  p1024_fp4_rep_first #(.LANES(2), .MAG(3)) n316_rep_add (
    .a_sign(n158_f_sign[1:0]), .a_mag(n158_f_mag[5:0]),
    .b_sign(n158_f_sign[3:2]), .b_mag(n158_f_mag[11:6]),
    .sum(n316_rep_add_sum));
  wire [0:0] n316_rep_sign;
  p1024_fp4_rep_sign #(.LANES(1), .WIDTH(5)) n316_rep (
    .a(n316_rep_add_sum[4:0]), .b(n316_rep_add_sum[9:5]),
    .sign(n316_rep_sign));
  wire [3:0] n158_g_sign;
  wire [11:0] n158_g_mag;
  p1024_fp4_g #(.LANES(4), .MAG(3), .SUM(3)) n158_g (
    .a_sign(n79_f_sign[3:0]), .a_mag(n79_f_mag[11:0]),
    .b_sign(n79_f_sign[7:4]), .b_mag(n79_f_mag[23:12]),
    .beta({4{n316_rep_sign}}),
    .sign(n158_g_sign), .mag(n158_g_mag));

  // ---- Cycle 7 ----
  wire [15:0] n39_g_sign_c7;
  p1024_fp4_delay #(.WIDTH(16), .DEPTH(1)) n39_g_sign_c7_delay (
    .clk(clk), .d(n39_g_sign),
    .q(n39_g_sign_c7));
  wire [47:0] n39_g_mag_c7;
  p1024_fp4_delay #(.WIDTH(48), .DEPTH(1)) n39_g_mag_c7_delay (
    .clk(clk), .d(n39_g_mag),
    .q(n39_g_mag_c7));
  wire [0:0] n316_rep_sign_c7;
  p1024_fp4_delay #(.WIDTH(1), .DEPTH(1)) n316_rep_sign_c7_delay (
    .clk(clk), .d(n316_rep_sign),
    .q(n316_rep_sign_c7));
  wire [3:0] n158_g_sign_c7;
  p1024_fp4_delay #(.WIDTH(4), .DEPTH(1)) n158_g_sign_c7_delay (
    .clk(clk), .d(n158_g_sign),
    .q(n158_g_sign_c7));
  wire [11:0] n158_g_mag_c7;
  p1024_fp4_delay #(.WIDTH(12), .DEPTH(1)) n158_g_mag_c7_delay (
    .clk(clk), .d(n158_g_mag),
    .q(n158_g_mag_c7));
  wire [1:0] n317_spc_min_second;
  wire [5:0] n317_spc_min_least;
  p1024_fp4_spc_min #(.LANES(2), .MAG(3)) n317_spc_min (
    .pair(n158_g_mag_c7),
    .second(n317_spc_min_second), .least(n317_spc_min_least));
  wire [1:0] n317_spc_parity_y;
  p1024_fp4_xor #(.LANES(2)) n317_spc_parity (
    .a(n158_g_sign_c7[1:0]), .b(n158_g_sign_c7[3:2]),
    .y(n317_spc_parity_y));
  wire [0:0] n317_spc_min_2_second;
  p1024_fp4_spc_less #(.LANES(1), .MAG(3)) n317_spc_min_2 (
    .pair(n317_spc_min_least),
    .second(n317_spc_min_2_second));
  wire [0:0] n317_spc_parity_2_y;
  p1024_fp4_xor #(.LANES(1)) n317_spc_parity_2 (
    .a(n317_spc_parity_y[0]), .b(n317_spc_parity_y[1]),
    .y(n317_spc_parity_2_y));
  wire [1:0] n317_spc_steer_flips;
  p1024_fp4_spc_steer #(.LANES(1)) n317_spc_steer (
    .flip(n317_spc_parity_2_y), .second(n317_spc_min_2_second),
    .flips(n317_spc_steer_flips));
  wire [3:0] n317_spc_steer_2_flips;
  p1024_fp4_spc_steer #(.LANES(2)) n317_spc_steer_2 (
    .flip(n317_spc_steer_flips), .second(n317_spc_min_second),
    .flips(n317_spc_steer_2_flips));
  wire [3:0] n317_spc_y;
  p1024_fp4_xor #(.LANES(4)) n317_spc (
    .a(n158_g_sign_c7), .b(n317_spc_steer_2_flips),
    .y(n317_spc_y));
  wire [3:0] n158_h_y;
  p1024_fp4_xor #(.LANES(4)) n158_h (
    .a({4{n316_rep_sign_c7}}), .b(n317_spc_y),
    .y(n158_h_y));
  wire [7:0] n79_g_sign;
  wire [23:0] n79_g_mag;
  p1024_fp4_g #(.LANES(8), .MAG(3), .SUM(3)) n79_g (
    .a_sign(n39_g_sign_c7[7:0]), .a_mag(n39_g_mag_c7[23:0]),
    .b_sign(n39_g_sign_c7[15:8]), .b_mag(n39_g_mag_c7[47:24]),
    .beta({n317_spc_y, n158_h_y}),
    .sign(n79_g_sign), .mag(n79_g_mag));
  wire [3:0] n159_spc_min_second;
  wire [11:0] n159_spc_min_least;
  p1024_fp4_spc_min #(.LANES(4), .MAG(3)) n159_spc_min (
    .pair(n79_g_mag),
    .second(n159_spc_min_second), .least(n159_spc_min_least));
  wire [3:0] n159_spc_parity_y;
  p1024_fp4_xor #(.LANES(4)) n159_spc_parity (
    .a(n79_g_sign[3:0]), .b(n79_g_sign[7:4]),
    .y(n159_spc_parity_y));
  wire [1:0] n159_spc_min_2_second;
  wire [5:0] n159_spc_min_2_least;
  p1024_fp4_spc_min #(.LANES(2), .MAG(3)) n159_spc_min_2 (
    .pair(n159_spc_min_least),
    .second(n159_spc_min_2_second), .least(n159_spc_min_2_least));
  wire [1:0] n159_spc_parity_2_y;
  p1024_fp4_xor #(.LANES(2)) n159_spc_parity_2 (
    .a(n159_spc_parity_y[1:0]), .b(n159_spc_parity_y[3:2]),
    .y(n159_spc_parity_2_y));
  wire [0:0] n159_spc_min_3_second;
  p1024_fp4_spc_less #(.LANES(1), .MAG(3)) n159_spc_min_3 (
    .pair(n159_spc_min_2_least),
    .second(n159_spc_min_3_second));
  wire [0:0] n159_spc_parity_3_y;
  p1024_fp4_xor #(.LANES(1)) n159_spc_parity_3 (
    .a(n159_spc_parity_2_y[0]), .b(n159_spc_parity_2_y[1]),
    .y(n159_spc_parity_3_y));
  wire [1:0] n159_spc_steer_flips;
  p1024_fp4_spc_steer #(.LANES(1)) n159_spc_steer (
    .flip(n159_spc_parity_3_y), .second(n159_spc_min_3_second),
    .flips(n159_spc_steer_flips));
  wire [3:0] n159_spc_steer_2_flips;
  p1024_fp4_spc_steer #(.LANES(2)) n159_spc_steer_2 (
    .flip(n159_spc_steer_flips), .second(n159_spc_min_2_second),
    .flips(n159_spc_steer_2_flips));
  wire [7:0] n159_spc_steer_3_flips;
  p1024_fp4_spc_steer #(.LANES(4)) n159_spc_steer_3 (
    .flip(n159_spc_steer_2_flips), .second(n159_spc_min_second),
    .flips(n159_spc_steer_3_flips));
  wire [7:0] n159_spc_y;
  p1024_fp4_xor #(.LANES(8)) n159_spc (
    .a(n79_g_sign), .b(n159_spc_steer_3_flips),
    .y(n159_spc_y));
  wire [7:0] n79_h_y;
  p1024_fp4_xor #(.LANES(8)) n79_h (
    .a({n317_spc_y, n158_h_y}), .b(n159_spc_y),
    .y(n79_h_y));

  // ---- Cycle 8 ----
  wire [511:0] n1_f_sign_c8;
  p1024_fp4_delay #(.WIDTH(512), .DEPTH(8)) n1_f_sign_c8_delay (
    .clk(clk), .d(n1_f_sign),
    .q(n1_f_sign_c8));
  wire [1535:0] n1_f_mag_c8;
  p1024_fp4_delay #(.WIDTH(1536), .DEPTH(8)) n1_f_mag_c8_delay (
    .clk(clk), .d(n1_f_mag),
    .q(n1_f_mag_c8));
  wire [0:0] n8_rep_sign_c8;
  p1024_fp4_delay #(.WIDTH(1), .DEPTH(7)) n8_rep_sign_c8_delay (
    .clk(clk), .d(n8_rep_sign),
    .q(n8_rep_sign_c8));
  wire [0:0] n18_rep_sign_c8;
  p1024_fp4_delay #(.WIDTH(1), .DEPTH(5)) n18_rep_sign_c8_delay (
    .clk(clk), .d(n18_rep_sign),
    .q(n18_rep_sign_c8));
  wire [3:0] n311_spc_y_c8;
  p1024_fp4_delay #(.WIDTH(4), .DEPTH(4)) n311_spc_y_c8_delay (
    .clk(clk), .d(n311_spc_y),
    .q(n311_spc_y_c8));
  wire [3:0] n315_spc_y_c8;
  p1024_fp4_delay #(.WIDTH(4), .DEPTH(2)) n315_spc_y_c8_delay (
    .clk(clk), .d(n315_spc_y),
    .q(n315_spc_y_c8));
  wire [3:0] n157_h_y_c8;
  p1024_fp4_delay #(.WIDTH(4), .DEPTH(2)) n157_h_y_c8_delay (
    .clk(clk), .d(n157_h_y),
    .q(n157_h_y_c8));
  wire [7:0] n159_spc_y_c8;
  p1024_fp4_delay #(.WIDTH(8), .DEPTH(1)) n159_spc_y_c8_delay (
    .clk(clk), .d(n159_spc_y),
    .q(n159_spc_y_c8));
  wire [7:0] n79_h_y_c8;
  p1024_fp4_delay #(.WIDTH(8), .DEPTH(1)) n79_h_y_c8_delay (
    .clk(clk), .d(n79_h_y),
    .q(n79_h_y_c8));
  wire [15:0] n39_h_y;
  p1024_fp4_xor #(.LANES(16)) n39_h (
    .a({n315_spc_y_c8, n157_h_y_c8, n315_spc_y_c8, n157_h_y_c8}), .b({n159_spc_y_c8, n79_h_y_c8}),
    .y(n39_h_y));
  wire [31:0] n19_h_y;
  p1024_fp4_xor #(.LANES(32)) n19_h (
    .a({8{n311_spc_y_c8}}), .b({n159_spc_y_c8, n79_h_y_c8, n39_h_y}),
    .y(n19_h_y));
  wire [63:0] n9_h_y;
  p1024_fp4_xor #(.LANES(64)) n9_h (
    .a({64{n18_rep_sign_c8}}), .b({n159_spc_y_c8, n79_h_y_c8, n39_h_y, n19_h_y}),
    .y(n9_h_y));
  wire [127:0] n4_h_y;
  p1024_fp4_xor #(.LANES(128)) n4_h (
    .a({128{n8_rep_sign_c8}}), .b({n159_spc_y_c8, n79_h_y_c8, n39_h_y, n19_h_y,
      n9_h_y}),
    .y(n4_h_y));
  wire [255:0] n2_g_sign;
  wire [767:0] n2_g_mag;
  p1024_fp4_g #(.LANES(256), .MAG(3), .SUM(3)) n2_g (
    .a_sign(n1_f_sign_c8[255:0]), .a_mag(n1_f_mag_c8[767:0]),
    .b_sign(n1_f_sign_c8[511:256]), .b_mag(n1_f_mag_c8[1535:768]),
    .beta({n159_spc_y_c8, n79_h_y_c8, n39_h_y, n19_h_y,
      n9_h_y, n4_h_y}),
    .sign(n2_g_sign), .mag(n2_g_mag));
  wire [127:0] n5_f_sign;
  wire [383:0] n5_f_mag;
  p1024_fp4_f #(.LANES(128), .MAG(3)) n5_f (
    .a_sign(n2_g_sign[127:0]), .a_mag(n2_g_mag[383:0]),
    .b_sign(n2_g_sign[255:128]), .b_mag(n2_g_mag[767:384]),
    .sign(n5_f_sign), .mag(n5_f_mag));
  wire [63:0] n10_f_sign;
  wire [191:0] n10_f_mag;
  p1024_fp4_f #(.LANES(64), .MAG(3)) n10_f (
    .a_sign(n5_f_sign[63:0]), .a_mag(n5_f_mag[191:0]),
    .b_sign(n5_f_sign[127:64]), .b_mag(n5_f_mag[383:192]),
    .sign(n10_f_sign), .mag(n10_f_mag));
  wire [31:0] n20_g0_sign;
  wire [95:0] n20_g0_mag;
  p1024_fp4_g0 #(.LANES(32), .MAG(3), .SUM(3)) n20_g0 (
    .a_sign(n10_f_sign[31:0]), .a_mag(n10_f_mag[95:0]),
    .b_sign(n10_f_sign[63:32]), .b_mag(n10_f_mag[191:96]),
    .sign(n20_g0_sign), .mag(n20_g0_mag));
  wire [15:0] n41_g0_sign;
  wire [47:0] n41_g0_mag;
  p1024_fp4_g0 #(.LANES(16), .MAG(3), .SUM(3)) n41_g0 (
    .a_sign(n20_g0_sign[15:0]), .a_mag(n20_g0_mag[47:0]),
    .b_sign(n20_g0_sign[31:16]), .b_mag(n20_g0_mag[95:48]),
    .sign(n41_g0_sign), .mag(n41_g0_mag));

  // ---- Cycle 9 ----
  wire [15:0] n41_g0_sign_c9;
  p1024_fp4_delay #(.WIDTH(16), .DEPTH(1)) n41_g0_sign_c9_delay (
    .clk(clk), .d(n41_g0_sign),
    .q(n41_g0_sign_c9));
  wire [47:0] n41_g0_mag_c9;
  p1024_fp4_delay #(.WIDTH(48), .DEPTH(1)) n41_g0_mag_c9_delay (
    .clk(clk), .d(n41_g0_mag),
    .q(n41_g0_mag_c9));
  wire [7:0] n83_g0_sign;
  wire [23:0] n83_g0_mag;
  p1024_fp4_g0 #(.LANES(8), .MAG(3), .SUM(3)) n83_g0 (
    .a_sign(n41_g0_sign_c9[7:0]), .a_mag(n41_g0_mag_c9[23:0]),
    .b_sign(n41_g0_sign_c9[15:8]), .b_mag(n41_g0_mag_c9[47:24]),
    .sign(n83_g0_sign), .mag(n83_g0_mag));
  wire [3:0] n167_f_sign;
  wire [11:0] n167_f_mag;
  p1024_fp4_f #(.LANES(4), .MAG(3)) n167_f (
    .a_sign(n83_g0_sign[3:0]), .a_mag(n83_g0_mag[11:0]),
    .b_sign(n83_g0_sign[7:4]), .b_mag(n83_g0_mag[23:12]),
    .sign(n167_f_sign), .mag(n167_f_mag));
  wire [9:0] n334_rep_add_sum;
  p1024_fp4_rep_first #(.LANES(2), .MAG(3)) n334_rep_add (
    .a_sign(n167_f_sign[1:0]), .a_mag(n167_f_mag[5:0]),
    .b_sign(n167_f_sign[3:2]), .b_mag(n167_f_mag[11:6]),
    .sum(n334_rep_add_sum));
  wire [0:0] n334_rep_sign;
  p1024_fp4_rep_sign #(.LANES(1), .WIDTH(5)) n334_rep (
    .a(n334_rep_add_sum[4:0]), .b(n334_rep_add_sum[9:5]),
    .sign(n334_rep_sign));
  wire [3:0] n167_g_sign;
  wire [11:0] n167_g_mag;
  p1024_fp4_g #(.LANES(4), .MAG(3), .SUM(3)) n167_g (
    .a_sign(n83_g0_sign[3:0]), .a_mag(n83_g0_mag[11:0]),
    .b_sign(n83_g0_sign[7:4]), .b_mag(n83_g0_mag[23:12]),
    .beta({4{n334_rep_sign}}),
    .sign(n167_g_sign), .mag(n167_g_mag));
  wire [1:0] n335_spc_min_second;
  wire [5:0] n335_spc_min_least;
  p1024_fp4_spc_min #(.LANES(2), .MAG(3)) n335_spc_min (
    .pair(n167_g_mag),
    .second(n335_spc_min_second), .least(n335_spc_min_least));
  wire [1:0] n335_spc_parity_y;
  p1024_fp4_xor #(.LANES(2)) n335_spc_parity (
    .a(n167_g_sign[1:0]), .b(n167_g_sign[3:2]),
    .y(n335_spc_parity_y));
  wire [0:0] n335_spc_min_2_second;
  p1024_fp4_spc_less #(.LANES(1), .MAG(3)) n335_spc_min_2 (
    .pair(n335_spc_min_least),
    .second(n335_spc_min_2_second));
  wire [0:0] n335_spc_parity_2_y;
  p1024_fp4_xor #(.LANES(1)) n335_spc_parity_2 (
    .a(n335_spc_parity_y[0]), .b(n335_spc_parity_y[1]),
    .y(n335_spc_parity_2_y));
  wire [1:0] n335_spc_steer_flips;
  p1024_fp4_spc_steer #(.LANES(1)) n335_spc_steer (
    .flip(n335_spc_parity_2_y), .second(n335_spc_min_2_second),
    .flips(n335_spc_steer_flips));
  wire [3:0] n335_spc_steer_2_flips;
  p1024_fp4_spc_steer #(.LANES(2)) n335_spc_steer_2 (
    .flip(n335_spc_steer_flips), .second(n335_spc_min_second),
    .flips(n335_spc_steer_2_flips));
  wire [3:0] n335_spc_y;
  p1024_fp4_xor #(.LANES(4)) n335_spc (
    .a(n167_g_sign), .b(n335_spc_steer_2_flips),
    .y(n335_spc_y));

  // ---- Cycle 10 ----
  wire [127:0] n5_f_sign_c10;
  p1024_fp4_delay #(.WIDTH(128), .DEPTH(2)) n5_f_sign_c10_delay (
    .clk(clk), .d(n5_f_sign),
    .q(n5_f_sign_c10));
  wire [383:0] n5_f_mag_c10;
  p1024_fp4_delay #(.WIDTH(384), .DEPTH(2)) n5_f_mag_c10_delay (
    .clk(clk), .d(n5_f_mag),
    .q(n5_f_mag_c10));
  wire [0:0] n334_rep_sign_c10;
  p1024_fp4_delay #(.WIDTH(1), .DEPTH(1)) n334_rep_sign_c10_delay (
    .clk(clk), .d(n334_rep_sign),
    .q(n334_rep_sign_c10));
  wire [3:0] n335_spc_y_c10;
  p1024_fp4_delay #(.WIDTH(4), .DEPTH(1)) n335_spc_y_c10_delay (
    .clk(clk), .d(n335_spc_y),
    .q(n335_spc_y_c10));
  wire [3:0] n167_h_y;
  p1024_fp4_xor #(.LANES(4)) n167_h (
    .a({4{n334_rep_sign_c10}}), .b(n335_spc_y_c10),
    .y(n167_h_y));
  wire [63:0] n10_g_sign;
  wire [191:0] n10_g_mag;
  p1024_fp4_g #(.LANES(64), .MAG(3), .SUM(3)) n10_g (
    .a_sign(n5_f_sign_c10[63:0]), .a_mag(n5_f_mag_c10[191:0]),
    .b_sign(n5_f_sign_c10[127:64]), .b_mag(n5_f_mag_c10[383:192]),
    .beta({n335_spc_y_c10, n167_h_y, n335_spc_y_c10, n167_h_y,
      n335_spc_y_c10, n167_h_y, n335_spc_y_c10, n167_h_y,
      n335_spc_y_c10, n167_h_y, n335_spc_y_c10, n167_h_y,
      n335_spc_y_c10, n167_h_y, n335_spc_y_c10, n167_h_y}),
    .sign(n10_g_sign), .mag(n10_g_mag));
  wire [31:0] n21_f_sign;
  wire [95:0] n21_f_mag;
  p1024_fp4_f #(.LANES(32), .MAG(3)) n21_f (
    .a_sign(n10_g_sign[31:0]), .a_mag(n10_g_mag[95:0]),
    .b_sign(n10_g_sign[63:32]), .b_mag(n10_g_mag[191:96]),
    .sign(n21_f_sign), .mag(n21_f_mag));
  wire [15:0] n42_f_sign;
  wire [47:0] n42_f_mag;
  p1024_fp4_f #(.LANES(16), .MAG(3)) n42_f (
    .a_sign(n21_f_sign[15:0]), .a_mag(n21_f_mag[47:0]),
    .b_sign(n21_f_sign[31:16]), .b_mag(n21_f_mag[95:48]),
    .sign(n42_f_sign), .mag(n42_f_mag));
  wire [39:0] n84_rep_add_sum;
  p1024_fp4_rep_first #(.LANES(8), .MAG(3)) n84_rep_add (
    .a_sign(n42_f_sign[7:0]), .a_mag(n42_f_mag[23:0]),
    .b_sign(n42_f_sign[15:8]), .b_mag(n42_f_mag[47:24]),
    .sum(n84_rep_add_sum));
  wire [23:0] n84_rep_add_2_sum;
  p1024_fp4_rep_add #(.LANES(4), .WIDTH(5)) n84_rep_add_2 (
    .a(n84_rep_add_sum[19:0]), .b(n84_rep_add_sum[39:20]),
    .sum(n84_rep_add_2_sum));
  wire [13:0] n84_rep_add_3_sum;
  p1024_fp4_rep_add #(.LANES(2), .WIDTH(6)) n84_rep_add_3 (
    .a(n84_rep_add_2_sum[11:0]), .b(n84_rep_add_2_sum[23:12]),
    .sum(n84_rep_add_3_sum));

  // ---- Cycle 11 ----
  wire [31:0] n21_f_sign_c11;
  p1024_fp4_delay #(.WIDTH(32), .DEPTH(1)) n21_f_sign_c11_delay (
    .clk(clk), .d(n21_f_sign),
    .q(n21_f_sign_c11));
  wire [95:0] n21_f_mag_c11;
  p1024_fp4_delay #(.WIDTH(96), .DEPTH(1)) n21_f_mag_c11_delay (
    .clk(clk), .d(n21_f_mag),
    .q(n21_f_mag_c11));
  wire [13:0] n84_rep_add_3_sum_c11;
  p1024_fp4_delay #(.WIDTH(14), .DEPTH(1)) n84_rep_add_3_sum_c11_delay (
    .clk(clk), .d(n84_rep_add_3_sum),
    .q(n84_rep_add_3_sum_c11));
  wire [0:0] n84_rep_sign;
  p1024_fp4_rep_sign #(.LANES(1), .WIDTH(7)) n84_rep (
    .a(n84_rep_add_3_sum_c11[6:0]), .b(n84_rep_add_3_sum_c11[13:7]),
    .sign(n84_rep_sign));
  wire [15:0] n42_g_sign;
  wire [47:0] n42_g_mag;
  p1024_fp4_g #(.LANES(16), .MAG(3), .SUM(3)) n42_g (
    .a_sign(n21_f_sign_c11[15:0]), .a_mag(n21_f_mag_c11[47:0]),
    .b_sign(n21_f_sign_c11[31:16]), .b_mag(n21_f_mag_c11[95:48]),
    .beta({16{n84_rep_sign}}),
    .sign(n42_g_sign), .mag(n42_g_mag));
  wire [7:0] n85_f_sign;
  wire [23:0] n85_f_mag;
  p1024_fp4_f #(.LANES(8), .MAG(3)) n85_f (
    .a_sign(n42_g_sign[7:0]), .a_mag(n42_g_mag[23:0]),
    .b_sign(n42_g_sign[15:8]), .b_mag(n42_g_mag[47:24]),
    .sign(n85_f_sign), .mag(n85_f_mag));
  wire [19:0] n170_rep_add_sum;
  p1024_fp4_rep_first #(.LANES(4), .MAG(3)) n170_rep_add (
    .a_sign(n85_f_sign[3:0]), .a_mag(n85_f_mag[11:0]),
    .b_sign(n85_f_sign[7:4]), .b_mag(n85_f_mag[23:12]),
    .sum(n170_rep_add_sum));
  wire [11:0] n170_rep_add_2_sum;
  p1024_fp4_rep_add #(.LANES(2), .WIDTH(5)) n170_rep_add_2 (
    .a(n170_rep_add_sum[9:0]), .b(n170_rep_add_sum[19:10]),
    .sum(n170_rep_add_2_sum));
  wire [0:0] n170_rep_sign;
  p1024_fp4_rep_sign #(.LANES(1), .WIDTH(6)) n170_rep (
    .a(n170_rep_add_2_sum[5:0]), .b(n170_rep_add_2_sum[11:6]),
    .sign(n170_rep_sign));
  wire [7:0] n85_g_sign;
  wire [23:0] n85_g_mag;
  p1024_fp4_g #(.LANES(8), .MAG(3), .SUM(3)) n85_g (
    .a_sign(n42_g_sign[7:0]), .a_mag(n42_g_mag[23:0]),
    .b_sign(n42_g_sign[15:8]), .b_mag(n42_g_mag[47:24]),
    .beta({8{n170_rep_sign}}),
    .sign(n85_g_sign), .mag(n85_g_mag));

  // ---- Cycle 12 ----
  wire [0:0] n84_rep_sign_c12;
  p1024_fp4_delay #(.WIDTH(1), .DEPTH(1)) n84_rep_sign_c12_delay (
    .clk(clk), .d(n84_rep_sign),
    .q(n84_rep_sign_c12));
  wire [0:0] n170_rep_sign_c12;
  p1024_fp4_delay #(.WIDTH(1), .DEPTH(1)) n170_rep_sign_c12_delay (
    .clk(clk), .d(n170_rep_sign),
    .q(n170_rep_sign_c12));
  wire [7:0] n85_g_sign_c12;
  p1024_fp4_delay #(.WIDTH(8), .DEPTH(1)) n85_g_sign_c12_delay (
    .clk(clk), .d(n85_g_sign),
    .q(n85_g_sign_c12));
  wire [23:0] n85_g_mag_c12;
  p1024_fp4_delay #(.WIDTH(24), .DEPTH(1)) n85_g_mag_c12_delay (
    .clk(clk), .d(n85_g_mag),
    .q(n85_g_mag_c12));
  wire [3:0] n171_f_sign;
  wire [11:0] n171_f_mag;
  p1024_fp4_f #(.LANES(4), .MAG(3)) n171_f (
    .a_sign(n85_g_sign_c12[3:0]), .a_mag(n85_g_mag_c12[11:0]),
    .b_sign(n85_g_sign_c12[7:4]), .b_mag(n85_g_mag_c12[23:12]),
    .sign(n171_f_sign), .mag(n171_f_mag));
  wire [9:0] n342_rep_add_sum;
  p1024_fp4_rep_first #(.LANES(2), .MAG(3)) n342_rep_add (
    .a_sign(n171_f_sign[1:0]), .a_mag(n171_f_mag[5:0]),
    .b_sign(n171_f_sign[3:2]), .b_mag(n171_f_mag[11:6]),
    .sum(n342_rep_add_sum));
  wire [0:0] n342_rep_sign;
  p1024_fp4_rep_sign #(.LANES(1), .WIDTH(5)) n342_rep (
    .a(n342_rep_add_sum[4:0]), .b(n342_rep_add_sum[9:5]),
    .sign(n342_rep_sign));
  wire [3:0] n171_g_sign;
  wire [11:0] n171_g_mag;
  p1024_fp4_g #(.LANES(4), .MAG(3), .SUM(3)) n171_g (
    .a_sign(n85_g_sign_c12[3:0]), .a_mag(n85_g_mag_c12[11:0]),
    .b_sign(n85_g_sign_c12[7:4]), .b_mag(n85_g_mag_c12[23:12]),
    .beta({4{n342_rep_sign}}),
    .sign(n171_g_sign), .mag(n171_g_mag));
  wire [1:0] n343_spc_min_second;
  wire [5:0] n343_spc_min_least;
  p1024_fp4_spc_min #(.LANES(2), .MAG(3)) n343_spc_min (
    .pair(n171_g_mag),
    .second(n343_spc_min_second), .least(n343_spc_min_least));
  wire [1:0] n343_spc_parity_y;
  p1024_fp4_xor #(.LANES(2)) n343_spc_parity (
    .a(n171_g_sign[1:0]), .b(n171_g_sign[3:2]),
    .y(n343_spc_parity_y));
  wire [0:0] n343_spc_min_2_second;
  p1024_fp4_spc_less #(.LANES(1), .MAG(3)) n343_spc_min_2 (
    .pair(n343_spc_min_least),
    .second(n343_spc_min_2_second));
  wire [0:0] n343_spc_parity_2_y;
  p1024_fp4_xor #(.LANES(1)) n343_spc_parity_2 (
    .a(n343_spc_parity_y[0]), .b(n343_spc_parity_y[1]),
    .y(n343_spc_parity_2_y));
  wire [1:0] n343_spc_steer_flips;
  p1024_fp4_spc_steer #(.LANES(1)) n343_spc_steer (
    .flip(n343_spc_parity_2_y), .second(n343_spc_min_2_second),
    .flips(n343_spc_steer_flips));
  wire [3:0] n343_spc_steer_2_flips;
  p1024_fp4_spc_steer #(.LANES(2)) n343_spc_steer_2 (
    .flip(n343_spc_steer_flips), .second(n343_spc_min_second),
    .flips(n343_spc_steer_2_flips));
  wire [3:0] n343_spc_y;
  p1024_fp4_xor #(.LANES(4)) n343_spc (
    .a(n171_g_sign), .b(n343_spc_steer_2_flips),
    .y(n343_spc_y));
  wire [3:0] n171_h_y;
  p1024_fp4_xor #(.LANES(4)) n171_h (
    .a({4{n342_rep_sign}}), .b(n343_spc_y),
    .y(n171_h_y));
  wire [7:0] n85_h_y;
  p1024_fp4_xor #(.LANES(8)) n85_h (
    .a({8{n170_rep_sign_c12}}), .b({n343_spc_y, n171_h_y}),
    .y(n85_h_y));
  wire [15:0] n42_h_y;
  p1024_fp4_xor #(.LANES(16)) n42_h (
    .a({16{n84_rep_sign_c12}}), .b({n343_spc_y, n171_h_y, n85_h_y}),
    .y(n42_h_y));

  // ---- Cycle 13 ----
  wire [63:0] n10_g_sign_c13;
  p1024_fp4_delay #(.WIDTH(64), .DEPTH(3)) n10_g_sign_c13_delay (
    .clk(clk), .d(n10_g_sign),
    .q(n10_g_sign_c13));
  wire [191:0] n10_g_mag_c13;
  p1024_fp4_delay #(.WIDTH(192), .DEPTH(3)) n10_g_mag_c13_delay (
    .clk(clk), .d(n10_g_mag),
    .q(n10_g_mag_c13));
  wire [3:0] n343_spc_y_c13;
  p1024_fp4_delay #(.WIDTH(4), .DEPTH(1)) n343_spc_y_c13_delay (
    .clk(clk), .d(n343_spc_y),
    .q(n343_spc_y_c13));
  wire [3:0] n171_h_y_c13;
  p1024_fp4_delay #(.WIDTH(4), .DEPTH(1)) n171_h_y_c13_delay (
    .clk(clk), .d(n171_h_y),
    .q(n171_h_y_c13));
  wire [7:0] n85_h_y_c13;
  p1024_fp4_delay #(.WIDTH(8), .DEPTH(1)) n85_h_y_c13_delay (
    .clk(clk), .d(n85_h_y),
    .q(n85_h_y_c13));
  wire [15:0] n42_h_y_c13;
  p1024_fp4_delay #(.WIDTH(16), .DEPTH(1)) n42_h_y_c13_delay (
    .clk(clk), .d(n42_h_y),
    .q(n42_h_y_c13));
  wire [31:0] n21_g_sign;
  wire [95:0] n21_g_mag;
  p1024_fp4_g #(.LANES(32), .MAG(3), .SUM(3)) n21_g (
    .a_sign(n10_g_sign_c13[31:0]), .a_mag(n10_g_mag_c13[95:0]),
    .b_sign(n10_g_sign_c13[63:32]), .b_mag(n10_g_mag_c13[191:96]),
    .beta({n343_spc_y_c13, n171_h_y_c13, n85_h_y_c13, n42_h_y_c13}),
    .sign(n21_g_sign), .mag(n21_g_mag));
  wire [15:0] n43_f_sign;
  wire [47:0] n43_f_mag;
  p1024_fp4_f #(.LANES(16), .MAG(3)) n43_f (
    .a_sign(n21_g_sign[15:0]), .a_mag(n21_g_mag[47:0]),
    .b_sign(n21_g_sign[31:16]), .b_mag(n21_g_mag[95:48]),
    .sign(n43_f_sign), .mag(n43_f_mag));
  wire [7:0] n86_f_sign;
  wire [23:0] n86_f_mag;
  p1024_fp4_f #(.LANES(8), .MAG(3)) n86_f (
    .a_sign(n43_f_sign[7:0]), .a_mag(n43_f_mag[23:0]),
    .b_sign(n43_f_sign[15:8]), .b_mag(n43_f_mag[47:24]),
    .sign(n86_f_sign), .mag(n86_f_mag));
  wire [19:0] n172_rep_add_sum;
  p1024_fp4_rep_first #(.LANES(4), .MAG(3)) n172_rep_add (
    .a_sign(n86_f_sign[3:0]), .a_mag(n86_f_mag[11:0]),
    .b_sign(n86_f_sign[7:4]), .b_mag(n86_f_mag[23:12]),
    .sum(n172_rep_add_sum));
  wire [11:0] n172_rep_add_2_sum;
  p1024_fp4_rep_add #(.LANES(2), .WIDTH(5)) n172_rep_add_2 (
    .a(n172_rep_add_sum[9:0]), .b(n172_rep_add_sum[19:10]),
    .sum(n172_rep_add_2_sum));
  wire [0:0] n172_rep_sign;
  p1024_fp4_rep_sign #(.LANES(1), .WIDTH(6)) n172_rep (
    .a(n172_rep_add_2_sum[5:0]), .b(n172_rep_add_2_sum[11:6]),
    .sign(n172_rep_sign));
  wire [7:0] n86_g_sign;
  wire [23:0] n86_g_mag;
  p1024_fp4_g #(.LANES(8), .MAG(3), .SUM(3)) n86_g (
    .a_sign(n43_f_sign[7:0]), .a_mag(n43_f_mag[23:0]),
    .b_sign(n43_f_sign[15:8]), .b_mag(n43_f_mag[47:24]),
    .beta({8{n172_rep_sign}}),
    .sign(n86_g_sign), .mag(n86_g_mag));

  // ---- Cycle 14 ----
  wire [31:0] n21_g_sign_c14;
  p1024_fp4_delay #(.WIDTH(32), .DEPTH(1)) n21_g_sign_c14_delay (
    .clk(clk), .d(n21_g_sign),
    .q(n21_g_sign_c14));
  wire [95:0] n21_g_mag_c14;
  p1024_fp4_delay #(.WIDTH(96), .DEPTH(1)) n21_g_mag_c14_delay (
    .clk(clk), .d(n21_g_mag),
    .q(n21_g_mag_c14));
  wire [0:0] n172_rep_sign_c14;
  p1024_fp4_delay #(.WIDTH(1), .DEPTH(1)) n172_rep_sign_c14_delay (
    .clk(clk), .d(n172_rep_sign),
    .q(n172_rep_sign_c14));
  wire [7:0] n86_g_sign_c14;
  p1024_fp4_delay #(.WIDTH(8), .DEPTH(1)) n86_g_sign_c14_delay (
    .clk(clk), .d(n86_g_sign),
    .q(n86_g_sign_c14));
  wire [23:0] n86_g_mag_c14;
  p1024_fp4_delay #(.WIDTH(24), .DEPTH(1)) n86_g_mag_c14_delay (
    .clk(clk), .d(n86_g_mag),
    .q(n86_g_mag_c14));
  wire [3:0] n173_f_sign;
  wire [11:0] n173_f_mag;
  p1024_fp4_f #(.LANES(4), .MAG(3)) n173_f (
    .a_sign(n86_g_sign_c14[3:0]), .a_mag(n86_g_mag_c14[11:0]),
    .b_sign(n86_g_sign_c14[7:4]), .b_mag(n86_g_mag_c14[23:12]),
    .sign(n173_f_sign), .mag(n173_f_mag));
  wire [9:0] n346_rep_add_sum;
  p1024_fp4_rep_first #(.LANES(2), .MAG(3)) n346_rep_add (
    .a_sign(n173_f_sign[1:0]), .a_mag(n173_f_mag[5:0]),
    .b_sign(n173_f_sign[3:2]), .b_mag(n173_f_mag[11:6]),
    .sum(n346_rep_add_sum));
  wire [0:0] n346_rep_sign;
  p1024_fp4_rep_sign #(.LANES(1), .WIDTH(5)) n346_rep (
    .a(n346_rep_add_sum[4:0]), .b(n346_rep_add_sum[9:5]),
    .sign(n346_rep_sign));
  wire [3:0] n173_h1_g_sign;
  p1024_fp4_g_sign #(.LANES(4), .MAG(3)) n173_h1_g (
    .a_sign(n86_g_sign_c14[3:0]), .a_mag(n86_g_mag_c14[11:0]),
    .b_sign(n86_g_sign_c14[7:4]), .b_mag(n86_g_mag_c14[23:12]),
    .beta({4{n346_rep_sign}}),
    .sign(n173_h1_g_sign));
  wire [3:0] n173_h1_y;
  p1024_fp4_xor #(.LANES(4)) n173_h1 (
    .a({4{n346_rep_sign}}), .b(n173_h1_g_sign),
    .y(n173_h1_y));
  wire [7:0] n86_h_y;
  p1024_fp4_xor #(.LANES(8)) n86_h (
    .a({8{n172_rep_sign_c14}}), .b({n173_h1_g_sign, n173_h1_y}),
    .y(n86_h_y));
  wire [15:0] n43_g_sign;
  wire [47:0] n43_g_mag;
  p1024_fp4_g #(.LANES(16), .MAG(3), .SUM(3)) n43_g (
    .a_sign(n21_g_sign_c14[15:0]), .a_mag(n21_g_mag_c14[47:0]),
    .b_sign(n21_g_sign_c14[31:16]), .b_mag(n21_g_mag_c14[95:48]),
    .beta({n173_h1_g_sign, n173_h1_y, n86_h_y}),
    .sign(n43_g_sign), .mag(n43_g_mag));
  wire [7:0] n87_f_sign;
  wire [23:0] n87_f_mag;
  p1024_fp4_f #(.LANES(8), .MAG(3)) n87_f (
    .a_sign(n43_g_sign[7:0]), .a_mag(n43_g_mag[23:0]),
    .b_sign(n43_g_sign[15:8]), .b_mag(n43_g_mag[47:24]),
    .sign(n87_f_sign), .mag(n87_f_mag));

  // ---- Cycle 15 ----
  wire [255:0] n2_g_sign_c15;
  p1024_fp4_delay #(.WIDTH(256), .DEPTH(7)) n2_g_sign_c15_delay (
    .clk(clk), .d(n2_g_sign),
    .q(n2_g_sign_c15));
  wire [767:0] n2_g_mag_c15;
  p1024_fp4_delay #(.WIDTH(768), .DEPTH(7)) n2_g_mag_c15_delay (
    .clk(clk), .d(n2_g_mag),
    .q(n2_g_mag_c15));
  wire [3:0] n335_spc_y_c15;
  p1024_fp4_delay #(.WIDTH(4), .DEPTH(5)) n335_spc_y_c15_delay (
    .clk(clk), .d(n335_spc_y_c10),
    .q(n335_spc_y_c15));
  wire [3:0] n167_h_y_c15;
  p1024_fp4_delay #(.WIDTH(4), .DEPTH(5)) n167_h_y_c15_delay (
    .clk(clk), .d(n167_h_y),
    .q(n167_h_y_c15));
  wire [3:0] n343_spc_y_c15;
  p1024_fp4_delay #(.WIDTH(4), .DEPTH(2)) n343_spc_y_c15_delay (
    .clk(clk), .d(n343_spc_y_c13),
    .q(n343_spc_y_c15));
  wire [3:0] n171_h_y_c15;
  p1024_fp4_delay #(.WIDTH(4), .DEPTH(2)) n171_h_y_c15_delay (
    .clk(clk), .d(n171_h_y_c13),
    .q(n171_h_y_c15));
  wire [7:0] n85_h_y_c15;
  p1024_fp4_delay #(.WIDTH(8), .DEPTH(2)) n85_h_y_c15_delay (
    .clk(clk), .d(n85_h_y_c13),
    .q(n85_h_y_c15));
  wire [15:0] n42_h_y_c15;
  p1024_fp4_delay #(.WIDTH(16), .DEPTH(2)) n42_h_y_c15_delay (
    .clk(clk), .d(n42_h_y_c13),
    .q(n42_h_y_c15));
  wire [3:0] n173_h1_g_sign_c15;
  p1024_fp4_delay #(.WIDTH(4), .DEPTH(1)) n173_h1_g_sign_c15_delay (
    .clk(clk), .d(n173_h1_g_sign),
    .q(n173_h1_g_sign_c15));
  wire [3:0] n173_h1_y_c15;
  p1024_fp4_delay #(.WIDTH(4), .DEPTH(1)) n173_h1_y_c15_delay (
    .clk(clk), .d(n173_h1_y),
    .q(n173_h1_y_c15));
  wire [7:0] n86_h_y_c15;
  p1024_fp4_delay #(.WIDTH(8), .DEPTH(1)) n86_h_y_c15_delay (
    .clk(clk), .d(n86_h_y),
    .q(n86_h_y_c15));
  wire [15:0] n43_g_sign_c15;
  p1024_fp4_delay #(.WIDTH(16), .DEPTH(1)) n43_g_sign_c15_delay (
    .clk(clk), .d(n43_g_sign),
    .q(n43_g_sign_c15));
  wire [47:0] n43_g_mag_c15;
  p1024_fp4_delay #(.WIDTH(48), .DEPTH(1)) n43_g_mag_c15_delay (
    .clk(clk), .d(n43_g_mag),
    .q(n43_g_mag_c15));
  wire [7:0] n87_f_sign_c15;
  p1024_fp4_delay #(.WIDTH(8), .DEPTH(1)) n87_f_sign_c15_delay (
    .clk(clk), .d(n87_f_sign),
    .q(n87_f_sign_c15));
  wire [23:0] n87_f_mag_c15;
  p1024_fp4_delay #(.WIDTH(24), .DEPTH(1)) n87_f_mag_c15_delay (
    .clk(clk), .d(n87_f_mag),
    .q(n87_f_mag_c15));
  wire [3:0] n174_f_sign;
  wire [11:0] n174_f_mag;
  p1024_fp4_f #(.LANES(4), .MAG(3)) n174_f (
    .a_sign(n87_f_sign_c15[3:0]), .a_mag(n87_f_mag_c15[11:0]),
    .b_sign(n87_f_sign_c15[7:4]), .b_mag(n87_f_mag_c15[23:12]),
    .sign(n174_f_sign), .mag(n174_f_mag));
  wire [1:0] n348_h1_g_sign;
  p1024_fp4_g0_sign #(.LANES(2), .MAG(3)) n348_h1_g (
    .a_sign(n174_f_sign[1:0]), .a_mag(n174_f_mag[5:0]),
    .b_sign(n174_f_sign[3:2]), .b_mag(n174_f_mag[11:6]),
    .sign(n348_h1_g_sign));
  wire [3:0] n174_h1_g_sign;
  p1024_fp4_g_sign #(.LANES(4), .MAG(3)) n174_h1_g (
    .a_sign(n87_f_sign_c15[3:0]), .a_mag(n87_f_mag_c15[11:0]),
    .b_sign(n87_f_sign_c15[7:4]), .b_mag(n87_f_mag_c15[23:12]),
    .beta({2{n348_h1_g_sign}}),
    .sign(n174_h1_g_sign));
  wire [3:0] n174_h1_y;
  p1024_fp4_xor #(.LANES(4)) n174_h1 (
    .a({2{n348_h1_g_sign}}), .b(n174_h1_g_sign),
    .y(n174_h1_y));
  wire [7:0] n87_h1_g_sign;
  p1024_fp4_g_sign #(.LANES(8), .MAG(3)) n87_h1_g (
    .a_sign(n43_g_sign_c15[7:0]), .a_mag(n43_g_mag_c15[23:0]),
    .b_sign(n43_g_sign_c15[15:8]), .b_mag(n43_g_mag_c15[47:24]),
    .beta({n174_h1_g_sign, n174_h1_y}),
    .sign(n87_h1_g_sign));
  wire [7:0] n87_h1_y;
  p1024_fp4_xor #(.LANES(8)) n87_h1 (
    .a({n174_h1_g_sign, n174_h1_y}), .b(n87_h1_g_sign),
    .y(n87_h1_y));
  wire [15:0] n43_h_y;
  p1024_fp4_xor #(.LANES(16)) n43_h (
    .a({n173_h1_g_sign_c15, n173_h1_y_c15, n86_h_y_c15}), .b({n87_h1_g_sign, n87_h1_y}),
    .y(n43_h_y));
  wire [31:0] n21_h_y;
  p1024_fp4_xor #(.LANES(32)) n21_h (
    .a({n343_spc_y_c15, n171_h_y_c15, n85_h_y_c15, n42_h_y_c15}), .b({n87_h1_g_sign, n87_h1_y, n43_h_y}),
    .y(n21_h_y));
  wire [63:0] n10_h_y;
  p1024_fp4_xor #(.LANES(64)) n10_h (
    .a({n335_spc_y_c15, n167_h_y_c15, n335_spc_y_c15, n167_h_y_c15,
      n335_spc_y_c15, n167_h_y_c15, n335_spc_y_c15, n167_h_y_c15,
      n335_spc_y_c15, n167_h_y_c15, n335_spc_y_c15, n167_h_y_c15,
      n335_spc_y_c15, n167_h_y_c15, n335_spc_y_c15, n167_h_y_c15}), .b({n87_h1_g_sign, n87_h1_y, n43_h_y, n21_h_y}),
    .y(n10_h_y));
  wire [127:0] n5_g_sign;
  wire [383:0] n5_g_mag;
  p1024_fp4_g #(.LANES(128), .MAG(3), .SUM(3)) n5_g (
    .a_sign(n2_g_sign_c15[127:0]), .a_mag(n2_g_mag_c15[383:0]),
    .b_sign(n2_g_sign_c15[255:128]), .b_mag(n2_g_mag_c15[767:384]),
    .beta({n87_h1_g_sign, n87_h1_y, n43_h_y, n21_h_y,
      n10_h_y}),
    .sign(n5_g_sign), .mag(n5_g_mag));
  wire [63:0] n11_f_sign;
  wire [191:0] n11_f_mag;
  p1024_fp4_f #(.LANES(64), .MAG(3)) n11_f (
    .a_sign(n5_g_sign[63:0]), .a_mag(n5_g_mag[191:0]),
    .b_sign(n5_g_sign[127:64]), .b_mag(n5_g_mag[383:192]),
    .sign(n11_f_sign), .mag(n11_f_mag));

  // ---- Cycle 16 ----
  wire [63:0] n11_f_sign_c16;
  p1024_fp4_delay #(.WIDTH(64), .DEPTH(1)) n11_f_sign_c16_delay (
    .clk(clk), .d(n11_f_sign),
    .q(n11_f_sign_c16));
  wire [191:0] n11_f_mag_c16;
  p1024_fp4_delay #(.WIDTH(192), .DEPTH(1)) n11_f_mag_c16_delay (
    .clk(clk), .d(n11_f_mag),
    .q(n11_f_mag_c16));
  wire [31:0] n22_f_sign;
  wire [95:0] n22_f_mag;
  p1024_fp4_f #(.LANES(32), .MAG(3)) n22_f (
    .a_sign(n11_f_sign_c16[31:0]), .a_mag(n11_f_mag_c16[95:0]),
    .b_sign(n11_f_sign_c16[63:32]), .b_mag(n11_f_mag_c16[191:96]),
    .sign(n22_f_sign), .mag(n22_f_mag));
  wire [15:0] n44_f_sign;
  wire [47:0] n44_f_mag;
  p1024_fp4_f #(.LANES(16), .MAG(3)) n44_f (
    .a_sign(n22_f_sign[15:0]), .a_mag(n22_f_mag[47:0]),
    .b_sign(n22_f_sign[31:16]), .b_mag(n22_f_mag[95:48]),
    .sign(n44_f_sign), .mag(n44_f_mag));
  wire [39:0] n88_rep_add_sum;
  p1024_fp4_rep_first #(.LANES(8), .MAG(3)) n88_rep_add (
    .a_sign(n44_f_sign[7:0]), .a_mag(n44_f_mag[23:0]),
    .b_sign(n44_f_sign[15:8]), .b_mag(n44_f_mag[47:24]),
    .sum(n88_rep_add_sum));
  wire [23:0] n88_rep_add_2_sum;
  p1024_fp4_rep_add #(.LANES(4), .WIDTH(5)) n88_rep_add_2 (
    .a(n88_rep_add_sum[19:0]), .b(n88_rep_add_sum[39:20]),
    .sum(n88_rep_add_2_sum));
  wire [13:0] n88_rep_add_3_sum;
  p1024_fp4_rep_add #(.LANES(2), .WIDTH(6)) n88_rep_add_3 (
    .a(n88_rep_add_2_sum[11:0]), .b(n88_rep_add_2_sum[23:12]),
    .sum(n88_rep_add_3_sum));
  wire [0:0] n88_rep_sign;
  p1024_fp4_rep_sign #(.LANES(1), .WIDTH(7)) n88_rep (
    .a(n88_rep_add_3_sum[6:0]), .b(n88_rep_add_3_sum[13:7]),
    .sign(n88_rep_sign));
  wire [15:0] n44_g_sign;
  wire [47:0] n44_g_mag;
  p1024_fp4_g #(.LANES(16), .MAG(3), .SUM(3)) n44_g (
    .a_sign(n22_f_sign[15:0]), .a_mag(n22_f_mag[47:0]),
    .b_sign(n22_f_sign[31:16]), .b_mag(n22_f_mag[95:48]),
    .beta({16{n88_rep_sign}}),
    .sign(n44_g_sign), .mag(n44_g_mag));

  // ---- Cycle 17 ----
  wire [15:0] n44_g_sign_c17;
  p1024_fp4_delay #(.WIDTH(16), .DEPTH(1)) n44_g_sign_c17_delay (
    .clk(clk), .d(n44_g_sign),
    .q(n44_g_sign_c17));
  wire [47:0] n44_g_mag_c17;
  p1024_fp4_delay #(.WIDTH(48), .DEPTH(1)) n44_g_mag_c17_delay (
    .clk(clk), .d(n44_g_mag),
    .q(n44_g_mag_c17));
  wire [7:0] n89_f_sign;
  wire [23:0] n89_f_mag;
  p1024_fp4_f #(.LANES(8), .MAG(3)) n89_f (
    .a_sign(n44_g_sign_c17[7:0]), .a_mag(n44_g_mag_c17[23:0]),
    .b_sign(n44_g_sign_c17[15:8]), .b_mag(n44_g_mag_c17[47:24]),
    .sign(n89_f_sign), .mag(n89_f_mag));
  wire [19:0] n178_rep_add_sum;
  p1024_fp4_rep_first #(.LANES(4), .MAG(3)) n178_rep_add (
    .a_sign(n89_f_sign[3:0]), .a_mag(n89_f_mag[11:0]),
    .b_sign(n89_f_sign[7:4]), .b_mag(n89_f_mag[23:12]),
    .sum(n178_rep_add_sum));
  wire [11:0] n178_rep_add_2_sum;
  p1024_fp4_rep_add #(.LANES(2), .WIDTH(5)) n178_rep_add_2 (
    .a(n178_rep_add_sum[9:0]), .b(n178_rep_add_sum[19:10]),
    .sum(n178_rep_add_2_sum));
  wire [0:0] n178_rep_sign;
  p1024_fp4_rep_sign #(.LANES(1), .WIDTH(6)) n178_rep (
    .a(n178_rep_add_2_sum[5:0]), .b(n178_rep_add_2_sum[11:6]),
    .sign(n178_rep_sign));
  wire [7:0] n89_g_sign;
  wire [23:0] n89_g_mag;
  p1024_fp4_g #(.LANES(8), .MAG(3), .SUM(3)) n89_g (
    .a_sign(n44_g_sign_c17[7:0]), .a_mag(n44_g_mag_c17[23:0]),
    .b_sign(n44_g_sign_c17[15:8]), .b_mag(n44_g_mag_c17[47:24]),
    .beta({8{n178_rep_sign}}),
    .sign(n89_g_sign), .mag(n89_g_mag));
  wire [3:0] n179_f_sign;
  wire [11:0] n179_f_mag;
  p1024_fp4_f #(.LANES(4), .MAG(3)) n179_f (
    .a_sign(n89_g_sign[3:0]), .a_mag(n89_g_mag[11:0]),
    .b_sign(n89_g_sign[7:4]), .b_mag(n89_g_mag[23:12]),
    .sign(n179_f_sign), .mag(n179_f_mag));
  wire [9:0] n358_rep_add_sum;
  p1024_fp4_rep_first #(.LANES(2), .MAG(3)) n358_rep_add (
    .a_sign(n179_f_sign[1:0]), .a_mag(n179_f_mag[5:0]),
    .b_sign(n179_f_sign[3:2]), .b_mag(n179_f_mag[11:6]),
    .sum(n358_rep_add_sum));

  // ---- Cycle 18 ----
  wire [63:0] n11_f_sign_c18;
  p1024_fp4_delay #(.WIDTH(64), .DEPTH(2)) n11_f_sign_c18_delay (
    .clk(clk), .d(n11_f_sign_c16),
    .q(n11_f_sign_c18));
  wire [191:0] n11_f_mag_c18;
  p1024_fp4_delay #(.WIDTH(192), .DEPTH(2)) n11_f_mag_c18_delay (
    .clk(clk), .d(n11_f_mag_c16),
    .q(n11_f_mag_c18));
  wire [0:0] n88_rep_sign_c18;
  p1024_fp4_delay #(.WIDTH(1), .DEPTH(2)) n88_rep_sign_c18_delay (
    .clk(clk), .d(n88_rep_sign),
    .q(n88_rep_sign_c18));
  wire [0:0] n178_rep_sign_c18;
  p1024_fp4_delay #(.WIDTH(1), .DEPTH(1)) n178_rep_sign_c18_delay (
    .clk(clk), .d(n178_rep_sign),
    .q(n178_rep_sign_c18));
  wire [7:0] n89_g_sign_c18;
  p1024_fp4_delay #(.WIDTH(8), .DEPTH(1)) n89_g_sign_c18_delay (
    .clk(clk), .d(n89_g_sign),
    .q(n89_g_sign_c18));
  wire [23:0] n89_g_mag_c18;
  p1024_fp4_delay #(.WIDTH(24), .DEPTH(1)) n89_g_mag_c18_delay (
    .clk(clk), .d(n89_g_mag),
    .q(n89_g_mag_c18));
  wire [9:0] n358_rep_add_sum_c18;
  p1024_fp4_delay #(.WIDTH(10), .DEPTH(1)) n358_rep_add_sum_c18_delay (
    .clk(clk), .d(n358_rep_add_sum),
    .q(n358_rep_add_sum_c18));
  wire [0:0] n358_rep_sign;
  p1024_fp4_rep_sign #(.LANES(1), .WIDTH(5)) n358_rep (
    .a(n358_rep_add_sum_c18[4:0]), .b(n358_rep_add_sum_c18[9:5]),
    .sign(n358_rep_sign));
  wire [3:0] n179_h1_g_sign;
  p1024_fp4_g_sign #(.LANES(4), .MAG(3)) n179_h1_g (
    .a_sign(n89_g_sign_c18[3:0]), .a_mag(n89_g_mag_c18[11:0]),
    .b_sign(n89_g_sign_c18[7:4]), .b_mag(n89_g_mag_c18[23:12]),
    .beta({4{n358_rep_sign}}),
    .sign(n179_h1_g_sign));
  wire [3:0] n179_h1_y;
  p1024_fp4_xor #(.LANES(4)) n179_h1 (
    .a({4{n358_rep_sign}}), .b(n179_h1_g_sign),
    .y(n179_h1_y));
  wire [7:0] n89_h_y;
  p1024_fp4_xor #(.LANES(8)) n89_h (
    .a({8{n178_rep_sign_c18}}), .b({n179_h1_g_sign, n179_h1_y}),
    .y(n89_h_y));
  wire [15:0] n44_h_y;
  p1024_fp4_xor #(.LANES(16)) n44_h (
    .a({16{n88_rep_sign_c18}}), .b({n179_h1_g_sign, n179_h1_y, n89_h_y}),
    .y(n44_h_y));
  wire [31:0] n22_g_sign;
  wire [95:0] n22_g_mag;
  p1024_fp4_g #(.LANES(32), .MAG(3), .SUM(3)) n22_g (
    .a_sign(n11_f_sign_c18[31:0]), .a_mag(n11_f_mag_c18[95:0]),
    .b_sign(n11_f_sign_c18[63:32]), .b_mag(n11_f_mag_c18[191:96]),
    .beta({n179_h1_g_sign, n179_h1_y, n89_h_y, n44_h_y}),
    .sign(n22_g_sign), .mag(n22_g_mag));
  wire [15:0] n45_f_sign;
  wire [47:0] n45_f_mag;
  p1024_fp4_f #(.LANES(16), .MAG(3)) n45_f (
    .a_sign(n22_g_sign[15:0]), .a_mag(n22_g_mag[47:0]),
    .b_sign(n22_g_sign[31:16]), .b_mag(n22_g_mag[95:48]),
    .sign(n45_f_sign), .mag(n45_f_mag));
  wire [7:0] n90_f_sign;
  wire [23:0] n90_f_mag;
  p1024_fp4_f #(.LANES(8), .MAG(3)) n90_f (
    .a_sign(n45_f_sign[7:0]), .a_mag(n45_f_mag[23:0]),
    .b_sign(n45_f_sign[15:8]), .b_mag(n45_f_mag[47:24]),
    .sign(n90_f_sign), .mag(n90_f_mag));
  wire [3:0] n180_g0_sign;
  wire [11:0] n180_g0_mag;
  p1024_fp4_g0 #(.LANES(4), .MAG(3), .SUM(3)) n180_g0 (
    .a_sign(n90_f_sign[3:0]), .a_mag(n90_f_mag[11:0]),
    .b_sign(n90_f_sign[7:4]), .b_mag(n90_f_mag[23:12]),
    .sign(n180_g0_sign), .mag(n180_g0_mag));
  wire [1:0] n361_h1_g_sign;
  p1024_fp4_g0_sign #(.LANES(2), .MAG(3)) n361_h1_g (
    .a_sign(n180_g0_sign[1:0]), .a_mag(n180_g0_mag[5:0]),
    .b_sign(n180_g0_sign[3:2]), .b_mag(n180_g0_mag[11:6]),
    .sign(n361_h1_g_sign));

  // ---- Cycle 19 ----
  wire [31:0] n22_g_sign_c19;
  p1024_fp4_delay #(.WIDTH(32), .DEPTH(1)) n22_g_sign_c19_delay (
    .clk(clk), .d(n22_g_sign),
    .q(n22_g_sign_c19));
  wire [95:0] n22_g_mag_c19;
  p1024_fp4_delay #(.WIDTH(96), .DEPTH(1)) n22_g_mag_c19_delay (
    .clk(clk), .d(n22_g_mag),
    .q(n22_g_mag_c19));
  wire [15:0] n45_f_sign_c19;
  p1024_fp4_delay #(.WIDTH(16), .DEPTH(1)) n45_f_sign_c19_delay (
    .clk(clk), .d(n45_f_sign),
    .q(n45_f_sign_c19));
  wire [47:0] n45_f_mag_c19;
  p1024_fp4_delay #(.WIDTH(48), .DEPTH(1)) n45_f_mag_c19_delay (
    .clk(clk), .d(n45_f_mag),
    .q(n45_f_mag_c19));
  wire [1:0] n361_h1_g_sign_c19;
  p1024_fp4_delay #(.WIDTH(2), .DEPTH(1)) n361_h1_g_sign_c19_delay (
    .clk(clk), .d(n361_h1_g_sign),
    .q(n361_h1_g_sign_c19));
  wire [7:0] n90_g_sign;
  wire [23:0] n90_g_mag;
  p1024_fp4_g #(.LANES(8), .MAG(3), .SUM(3)) n90_g (
    .a_sign(n45_f_sign_c19[7:0]), .a_mag(n45_f_mag_c19[23:0]),
    .b_sign(n45_f_sign_c19[15:8]), .b_mag(n45_f_mag_c19[47:24]),
    .beta({4{n361_h1_g_sign_c19}}),
    .sign(n90_g_sign), .mag(n90_g_mag));
  wire [3:0] n181_spc_min_second;
  wire [11:0] n181_spc_min_least;
  p1024_fp4_spc_min #(.LANES(4), .MAG(3)) n181_spc_min (
    .pair(n90_g_mag),
    .second(n181_spc_min_second), .least(n181_spc_min_least));
  wire [3:0] n181_spc_parity_y;
  p1024_fp4_xor #(.LANES(4)) n181_spc_parity (
    .a(n90_g_sign[3:0]), .b(n90_g_sign[7:4]),
    .y(n181_spc_parity_y));
  wire [1:0] n181_spc_min_2_second;
  wire [5:0] n181_spc_min_2_least;
  p1024_fp4_spc_min #(.LANES(2), .MAG(3)) n181_spc_min_2 (
    .pair(n181_spc_min_least),
    .second(n181_spc_min_2_second), .least(n181_spc_min_2_least));
  wire [1:0] n181_spc_parity_2_y;
  p1024_fp4_xor #(.LANES(2)) n181_spc_parity_2 (
    .a(n181_spc_parity_y[1:0]), .b(n181_spc_parity_y[3:2]),
    .y(n181_spc_parity_2_y));
  wire [0:0] n181_spc_min_3_second;
  p1024_fp4_spc_less #(.LANES(1), .MAG(3)) n181_spc_min_3 (
    .pair(n181_spc_min_2_least),
    .second(n181_spc_min_3_second));
  wire [0:0] n181_spc_parity_3_y;
  p1024_fp4_xor #(.LANES(1)) n181_spc_parity_3 (
    .a(n181_spc_parity_2_y[0]), .b(n181_spc_parity_2_y[1]),
    .y(n181_spc_parity_3_y));
  wire [1:0] n181_spc_steer_flips;
  p1024_fp4_spc_steer #(.LANES(1)) n181_spc_steer (
    .flip(n181_spc_parity_3_y), .second(n181_spc_min_3_second),
    .flips(n181_spc_steer_flips));
  wire [3:0] n181_spc_steer_2_flips;
  p1024_fp4_spc_steer #(.LANES(2)) n181_spc_steer_2 (
    .flip(n181_spc_steer_flips), .second(n181_spc_min_2_second),
    .flips(n181_spc_steer_2_flips));
  wire [7:0] n181_spc_steer_3_flips;
  p1024_fp4_spc_steer #(.LANES(4)) n181_spc_steer_3 (
    .flip(n181_spc_steer_2_flips), .second(n181_spc_min_second),
    .flips(n181_spc_steer_3_flips));
  wire [7:0] n181_spc_y;
  p1024_fp4_xor #(.LANES(8)) n181_spc (
    .a(n90_g_sign), .b(n181_spc_steer_3_flips),
    .y(n181_spc_y));
  wire [7:0] n90_h_y;
  p1024_fp4_xor #(.LANES(8)) n90_h (
    .a({4{n361_h1_g_sign_c19}}), .b(n181_spc_y),
    .y(n90_h_y));
  wire [15:0] n45_g_sign;
  wire [47:0] n45_g_mag;
  p1024_fp4_g #(.LANES(16), .MAG(3), .SUM(3)) n45_g (
    .a_sign(n22_g_sign_c19[15:0]), .a_mag(n22_g_mag_c19[47:0]),
    .b_sign(n22_g_sign_c19[31:16]), .b_mag(n22_g_mag_c19[95:48]),
    .beta({n181_spc_y, n90_h_y}),
    .sign(n45_g_sign), .mag(n45_g_mag));
  wire [7:0] n91_spc_min_second;
  wire [23:0] n91_spc_min_least;
  p1024_fp4_spc_min #(.LANES(8), .MAG(3)) n91_spc_min (
    .pair(n45_g_mag),
    .second(n91_spc_min_second), .least(n91_spc_min_least));

  // ---- Cycle 20 ----
  wire [127:0] n5_g_sign_c20;
  p1024_fp4_delay #(.WIDTH(128), .DEPTH(5)) n5_g_sign_c20_delay (
    .clk(clk), .d(n5_g_sign),
    .q(n5_g_sign_c20));
  wire [383:0] n5_g_mag_c20;
  p1024_fp4_delay #(.WIDTH(384), .DEPTH(5)) n5_g_mag_c20_delay (
    .clk(clk), .d(n5_g_mag),
    .q(n5_g_mag_c20));
  wire [3:0] n179_h1_g_sign_c20;
  p1024_fp4_delay #(.WIDTH(4), .DEPTH(2)) n179_h1_g_sign_c20_delay (
    .clk(clk), .d(n179_h1_g_sign),
    .q(n179_h1_g_sign_c20));
  wire [3:0] n179_h1_y_c20;
  p1024_fp4_delay #(.WIDTH(4), .DEPTH(2)) n179_h1_y_c20_delay (
    .clk(clk), .d(n179_h1_y),
    .q(n179_h1_y_c20));
  wire [7:0] n89_h_y_c20;
  p1024_fp4_delay #(.WIDTH(8), .DEPTH(2)) n89_h_y_c20_delay (
    .clk(clk), .d(n89_h_y),
    .q(n89_h_y_c20));
  wire [15:0] n44_h_y_c20;
  p1024_fp4_delay #(.WIDTH(16), .DEPTH(2)) n44_h_y_c20_delay (
    .clk(clk), .d(n44_h_y),
    .q(n44_h_y_c20));
  wire [7:0] n181_spc_y_c20;
  p1024_fp4_delay #(.WIDTH(8), .DEPTH(1)) n181_spc_y_c20_delay (
    .clk(clk), .d(n181_spc_y),
    .q(n181_spc_y_c20));
  wire [7:0] n90_h_y_c20;
  p1024_fp4_delay #(.WIDTH(8), .DEPTH(1)) n90_h_y_c20_delay (
    .clk(clk), .d(n90_h_y),
    .q(n90_h_y_c20));
  wire [15:0] n45_g_sign_c20;
  p1024_fp4_delay #(.WIDTH(16), .DEPTH(1)) n45_g_sign_c20_delay (
    .clk(clk), .d(n45_g_sign),
    .q(n45_g_sign_c20));
  wire [7:0] n91_spc_min_second_c20;
  p1024_fp4_delay #(.WIDTH(8), .DEPTH(1)) n91_spc_min_second_c20_delay (
    .clk(clk), .d(n91_spc_min_second),
    .q(n91_spc_min_second_c20));
  wire [23:0] n91_spc_min_least_c20;
  p1024_fp4_delay #(.WIDTH(24), .DEPTH(1)) n91_spc_min_least_c20_delay (
    .clk(clk), .d(n91_spc_min_least),
    .q(n91_spc_min_least_c20));
  wire [3:0] n91_spc_min_2_second;
  wire [11:0] n91_spc_min_2_least;
  p1024_fp4_spc_min #(.LANES(4), .MAG(3)) n91_spc_min_2 (
    .pair(n91_spc_min_least_c20),
    .second(n91_spc_min_2_second), .least(n91_spc_min_2_least));
  wire [7:0] n91_spc_parity_y;
  p1024_fp4_xor #(.LANES(8)) n91_spc_parity (
    .a(n45_g_sign_c20[7:0]), .b(n45_g_sign_c20[15:8]),
    .y(n91_spc_parity_y));
  wire [3:0] n91_spc_parity_2_y;
  p1024_fp4_xor #(.LANES(4)) n91_spc_parity_2 (
    .a(n91_spc_parity_y[3:0]), .b(n91_spc_parity_y[7:4]),
    .y(n91_spc_parity_2_y));
  wire [1:0] n91_spc_min_3_second;
  wire [5:0] n91_spc_min_3_least;
  p1024_fp4_spc_min #(.LANES(2), .MAG(3)) n91_spc_min_3 (
    .pair(n91_spc_min_2_least),
    .second(n91_spc_min_3_second), .least(n91_spc_min_3_least));
  wire [1:0] n91_spc_parity_3_y;
  p1024_fp4_xor #(.LANES(2)) n91_spc_parity_3 (
    .a(n91_spc_parity_2_y[1:0]), .b(n91_spc_parity_2_y[3:2]),
    .y(n91_spc_parity_3_y));
  wire [0:0] n91_spc_min_4_second;
  p1024_fp4_spc_less #(.LANES(1), .MAG(3)) n91_spc_min_4 (
    .pair(n91_spc_min_3_least),
    .second(n91_spc_min_4_second));
  wire [0:0] n91_spc_parity_4_y;
  p1024_fp4_xor #(.LANES(1)) n91_spc_parity_4 (
    .a(n91_spc_parity_3_y[0]), .b(n91_spc_parity_3_y[1]),
    .y(n91_spc_parity_4_y));
  wire [1:0] n91_spc_steer_flips;
  p1024_fp4_spc_steer #(.LANES(1)) n91_spc_steer (
    .flip(n91_spc_parity_4_y), .second(n91_spc_min_4_second),
    .flips(n91_spc_steer_flips));
  wire [3:0] n91_spc_steer_2_flips;
  p1024_fp4_spc_steer #(.LANES(2)) n91_spc_steer_2 (
    .flip(n91_spc_steer_flips), .second(n91_spc_min_3_second),
    .flips(n91_spc_steer_2_flips));
  wire [7:0] n91_spc_steer_3_flips;
  p1024_fp4_spc_steer #(.LANES(4)) n91_spc_steer_3 (
    .flip(n91_spc_steer_2_flips), .second(n91_spc_min_2_second),
    .flips(n91_spc_steer_3_flips));
  wire [15:0] n91_spc_steer_4_flips;
  p1024_fp4_spc_steer #(.LANES(8)) n91_spc_steer_4 (
    .flip(n91_spc_steer_3_flips), .second(n91_spc_min_second_c20),
    .flips(n91_spc_steer_4_flips));
  wire [15:0] n91_spc_y;
  p1024_fp4_xor #(.LANES(16)) n91_spc (
    .a(n45_g_sign_c20), .b(n91_spc_steer_4_flips),
    .y(n91_spc_y));
  wire [15:0] n45_h_y;
  p1024_fp4_xor #(.LANES(16)) n45_h (
    .a({n181_spc_y_c20, n90_h_y_c20}), .b(n91_spc_y),
    .y(n45_h_y));
  wire [31:0] n22_h_y;
  p1024_fp4_xor #(.LANES(32)) n22_h (
    .a({n179_h1_g_sign_c20, n179_h1_y_c20, n89_h_y_c20, n44_h_y_c20}), .b({n91_spc_y, n45_h_y}),
    .y(n22_h_y));
  wire [63:0] n11_g_sign;
  wire [191:0] n11_g_mag;
  p1024_fp4_g #(.LANES(64), .MAG(3), .SUM(3)) n11_g (
    .a_sign(n5_g_sign_c20[63:0]), .a_mag(n5_g_mag_c20[191:0]),
    .b_sign(n5_g_sign_c20[127:64]), .b_mag(n5_g_mag_c20[383:192]),
    .beta({n91_spc_y, n45_h_y, n22_h_y}),
    .sign(n11_g_sign), .mag(n11_g_mag));
  wire [31:0] n23_f_sign;
  wire [95:0] n23_f_mag;
  p1024_fp4_f #(.LANES(32), .MAG(3)) n23_f (
    .a_sign(n11_g_sign[31:0]), .a_mag(n11_g_mag[95:0]),
    .b_sign(n11_g_sign[63:32]), .b_mag(n11_g_mag[191:96]),
    .sign(n23_f_sign), .mag(n23_f_mag));

  // ---- Cycle 21 ----
  wire [31:0] n23_f_sign_c21;
  p1024_fp4_delay #(.WIDTH(32), .DEPTH(1)) n23_f_sign_c21_delay (
    .clk(clk), .d(n23_f_sign),
    .q(n23_f_sign_c21));
  wire [95:0] n23_f_mag_c21;
  p1024_fp4_delay #(.WIDTH(96), .DEPTH(1)) n23_f_mag_c21_delay (
    .clk(clk), .d(n23_f_mag),
    .q(n23_f_mag_c21));
  wire [15:0] n46_f_sign;
  wire [47:0] n46_f_mag;
  p1024_fp4_f #(.LANES(16), .MAG(3)) n46_f (
    .a_sign(n23_f_sign_c21[15:0]), .a_mag(n23_f_mag_c21[47:0]),
    .b_sign(n23_f_sign_c21[31:16]), .b_mag(n23_f_mag_c21[95:48]),
    .sign(n46_f_sign), .mag(n46_f_mag));
  wire [7:0] n92_f_sign;
  wire [23:0] n92_f_mag;
  p1024_fp4_f #(.LANES(8), .MAG(3)) n92_f (
    .a_sign(n46_f_sign[7:0]), .a_mag(n46_f_mag[23:0]),
    .b_sign(n46_f_sign[15:8]), .b_mag(n46_f_mag[47:24]),
    .sign(n92_f_sign), .mag(n92_f_mag));
  wire [3:0] n184_f_sign;
  wire [11:0] n184_f_mag;
  p1024_fp4_f #(.LANES(4), .MAG(3)) n184_f (
    .a_sign(n92_f_sign[3:0]), .a_mag(n92_f_mag[11:0]),
    .b_sign(n92_f_sign[7:4]), .b_mag(n92_f_mag[23:12]),
    .sign(n184_f_sign), .mag(n184_f_mag));
  wire [9:0] n368_rep_add_sum;
  p1024_fp4_rep_first #(.LANES(2), .MAG(3)) n368_rep_add (
    .a_sign(n184_f_sign[1:0]), .a_mag(n184_f_mag[5:0]),
    .b_sign(n184_f_sign[3:2]), .b_mag(n184_f_mag[11:6]),
    .sum(n368_rep_add_sum));
  wire [0:0] n368_rep_sign;
  p1024_fp4_rep_sign #(.LANES(1), .WIDTH(5)) n368_rep (
    .a(n368_rep_add_sum[4:0]), .b(n368_rep_add_sum[9:5]),
    .sign(n368_rep_sign));
  wire [3:0] n184_g_sign;
  wire [11:0] n184_g_mag;
  p1024_fp4_g #(.LANES(4), .MAG(3), .SUM(3)) n184_g (
    .a_sign(n92_f_sign[3:0]), .a_mag(n92_f_mag[11:0]),
    .b_sign(n92_f_sign[7:4]), .b_mag(n92_f_mag[23:12]),
    .beta({4{n368_rep_sign}}),
    .sign(n184_g_sign), .mag(n184_g_mag));
  wire [1:0] n369_spc_min_second;
  wire [5:0] n369_spc_min_least;
  p1024_fp4_spc_min #(.LANES(2), .MAG(3)) n369_spc_min (
    .pair(n184_g_mag),
    .second(n369_spc_min_second), .least(n369_spc_min_least));
  wire [1:0] n369_spc_parity_y;
  p1024_fp4_xor #(.LANES(2)) n369_spc_parity (
    .a(n184_g_sign[1:0]), .b(n184_g_sign[3:2]),
    .y(n369_spc_parity_y));
  wire [0:0] n369_spc_min_2_second;
  p1024_fp4_spc_less #(.LANES(1), .MAG(3)) n369_spc_min_2 (
    .pair(n369_spc_min_least),
    .second(n369_spc_min_2_second));
  wire [0:0] n369_spc_parity_2_y;
  p1024_fp4_xor #(.LANES(1)) n369_spc_parity_2 (
    .a(n369_spc_parity_y[0]), .b(n369_spc_parity_y[1]),
    .y(n369_spc_parity_2_y));
  wire [1:0] n369_spc_steer_flips;
  p1024_fp4_spc_steer #(.LANES(1)) n369_spc_steer (
    .flip(n369_spc_parity_2_y), .second(n369_spc_min_2_second),
    .flips(n369_spc_steer_flips));
  wire [3:0] n369_spc_steer_2_flips;
  p1024_fp4_spc_steer #(.LANES(2)) n369_spc_steer_2 (
    .flip(n369_spc_steer_flips), .second(n369_spc_min_second),
    .flips(n369_spc_steer_2_flips));
  wire [3:0] n369_spc_y;
  p1024_fp4_xor #(.LANES(4)) n369_spc (
    .a(n184_g_sign), .b(n369_spc_steer_2_flips),
    .y(n369_spc_y));

  // ---- Cycle 22 ----
  wire [31:0] n23_f_sign_c22;
  p1024_fp4_delay #(.WIDTH(32), .DEPTH(1)) n23_f_sign_c22_delay (
    .clk(clk), .d(n23_f_sign_c21),
    .q(n23_f_sign_c22));
  wire [95:0] n23_f_mag_c22;
  p1024_fp4_delay #(.WIDTH(96), .DEPTH(1)) n23_f_mag_c22_delay (
    .clk(clk), .d(n23_f_mag_c21),
    .q(n23_f_mag_c22));
  wire [15:0] n46_f_sign_c22;
  p1024_fp4_delay #(.WIDTH(16), .DEPTH(1)) n46_f_sign_c22_delay (
    .clk(clk), .d(n46_f_sign),
    .q(n46_f_sign_c22));
  wire [47:0] n46_f_mag_c22;
  p1024_fp4_delay #(.WIDTH(48), .DEPTH(1)) n46_f_mag_c22_delay (
    .clk(clk), .d(n46_f_mag),
    .q(n46_f_mag_c22));
  wire [0:0] n368_rep_sign_c22;
  p1024_fp4_delay #(.WIDTH(1), .DEPTH(1)) n368_rep_sign_c22_delay (
    .clk(clk), .d(n368_rep_sign),
    .q(n368_rep_sign_c22));
  wire [3:0] n369_spc_y_c22;
  p1024_fp4_delay #(.WIDTH(4), .DEPTH(1)) n369_spc_y_c22_delay (
    .clk(clk), .d(n369_spc_y),
    .q(n369_spc_y_c22));
  wire [3:0] n184_h_y;
  p1024_fp4_xor #(.LANES(4)) n184_h (
    .a({4{n368_rep_sign_c22}}), .b(n369_spc_y_c22),
    .y(n184_h_y));
  wire [7:0] n92_g_sign;
  wire [23:0] n92_g_mag;
  p1024_fp4_g #(.LANES(8), .MAG(3), .SUM(3)) n92_g (
    .a_sign(n46_f_sign_c22[7:0]), .a_mag(n46_f_mag_c22[23:0]),
    .b_sign(n46_f_sign_c22[15:8]), .b_mag(n46_f_mag_c22[47:24]),
    .beta({n369_spc_y_c22, n184_h_y}),
    .sign(n92_g_sign), .mag(n92_g_mag));
  wire [3:0] n185_spc_min_second;
  wire [11:0] n185_spc_min_least;
  p1024_fp4_spc_min #(.LANES(4), .MAG(3)) n185_spc_min (
    .pair(n92_g_mag),
    .second(n185_spc_min_second), .least(n185_spc_min_least));
  wire [3:0] n185_spc_parity_y;
  p1024_fp4_xor #(.LANES(4)) n185_spc_parity (
    .a(n92_g_sign[3:0]), .b(n92_g_sign[7:4]),
    .y(n185_spc_parity_y));
  wire [1:0] n185_spc_min_2_second;
  wire [5:0] n185_spc_min_2_least;
  p1024_fp4_spc_min #(.LANES(2), .MAG(3)) n185_spc_min_2 (
    .pair(n185_spc_min_least),
    .second(n185_spc_min_2_second), .least(n185_spc_min_2_least));
  wire [1:0] n185_spc_parity_2_y;
  p1024_fp4_xor #(.LANES(2)) n185_spc_parity_2 (
    .a(n185_spc_parity_y[1:0]), .b(n185_spc_parity_y[3:2]),
    .y(n185_spc_parity_2_y));
  wire [0:0] n185_spc_min_3_second;
  p1024_fp4_spc_less #(.LANES(1), .MAG(3)) n185_spc_min_3 (
    .pair(n185_spc_min_2_least),
    .second(n185_spc_min_3_second));
  wire [0:0] n185_spc_parity_3_y;
  p1024_fp4_xor #(.LANES(1)) n185_spc_parity_3 (
    .a(n185_spc_parity_2_y[0]), .b(n185_spc_parity_2_y[1]),
    .y(n185_spc_parity_3_y));
  wire [1:0] n185_spc_steer_flips;
  p1024_fp4_spc_steer #(.LANES(1)) n185_spc_steer (
    .flip(n185_spc_parity_3_y), .second(n185_spc_min_3_second),
    .flips(n185_spc_steer_flips));
  wire [3:0] n185_spc_steer_2_flips;
  p1024_fp4_spc_steer #(.LANES(2)) n185_spc_steer_2 (
    .flip(n185_spc_steer_flips), .second(n185_spc_min_2_second),
    .flips(n185_spc_steer_2_flips));
  wire [7:0] n185_spc_steer_3_flips;
  p1024_fp4_spc_steer #(.LANES(4)) n185_spc_steer_3 (
    .flip(n185_spc_steer_2_flips), .second(n185_spc_min_second),
    .flips(n185_spc_steer_3_flips));
  wire [7:0] n185_spc_y;
  p1024_fp4_xor #(.LANES(8)) n185_spc (
    .a(n92_g_sign), .b(n185_spc_steer_3_flips),
    .y(n185_spc_y));
  wire [7:0] n92_h_y;
  p1024_fp4_xor #(.LANES(8)) n92_h (
    .a({n369_spc_y_c22, n184_h_y}), .b(n185_spc_y),
    .y(n92_h_y));
  wire [15:0] n46_g_sign;
  wire [47:0] n46_g_mag;
  p1024_fp4_g #(.LANES(16), .MAG(3), .SUM(3)) n46_g (
    .a_sign(n23_f_sign_c22[15:0]), .a_mag(n23_f_mag_c22[47:0]),
    .b_sign(n23_f_sign_c22[31:16]), .b_mag(n23_f_mag_c22[95:48]),
    .beta({n185_spc_y, n92_h_y}),
    .sign(n46_g_sign), .mag(n46_g_mag));
  wire [7:0] n93_spc_min_second;
  wire [23:0] n93_spc_min_least;
  p1024_fp4_spc_min #(.LANES(8), .MAG(3)) n93_spc_min (
    .pair(n46_g_mag),
    .second(n93_spc_min_second), .least(n93_spc_min_least));

  // ---- Cycle 23 ----
  wire [1023:0] n1_in_sign_c23;
  p1024_fp4_delay #(.WIDTH(1024), .DEPTH(23)) n1_in_sign_c23_delay (
    .clk(clk), .d(n1_in_sign),
    .q(n1_in_sign_c23));
  wire [3071:0] n1_in_mag_c23;
  p1024_fp4_delay #(.WIDTH(3072), .DEPTH(23)) n1_in_mag_c23_delay (
    .clk(clk), .d(n1_in_mag),
    .q(n1_in_mag_c23));
  wire [7:0] n159_spc_y_c23;
  p1024_fp4_delay #(.WIDTH(8), .DEPTH(15)) n159_spc_y_c23_delay (
    .clk(clk), .d(n159_spc_y_c8),
    .q(n159_spc_y_c23));
  wire [7:0] n79_h_y_c23;
  p1024_fp4_delay #(.WIDTH(8), .DEPTH(15)) n79_h_y_c23_delay (
    .clk(clk), .d(n79_h_y_c8),
    .q(n79_h_y_c23));
  wire [15:0] n39_h_y_c23;
  p1024_fp4_delay #(.WIDTH(16), .DEPTH(15)) n39_h_y_c23_delay (
    .clk(clk), .d(n39_h_y),
    .q(n39_h_y_c23));
  wire [31:0] n19_h_y_c23;
  p1024_fp4_delay #(.WIDTH(32), .DEPTH(15)) n19_h_y_c23_delay (
    .clk(clk), .d(n19_h_y),
    .q(n19_h_y_c23));
  wire [63:0] n9_h_y_c23;
  p1024_fp4_delay #(.WIDTH(64), .DEPTH(15)) n9_h_y_c23_delay (
    .clk(clk), .d(n9_h_y),
    .q(n9_h_y_c23));
  wire [127:0] n4_h_y_c23;
  p1024_fp4_delay #(.WIDTH(128), .DEPTH(15)) n4_h_y_c23_delay (
    .clk(clk), .d(n4_h_y),
    .q(n4_h_y_c23));
  wire [7:0] n87_h1_g_sign_c23;
  p1024_fp4_delay #(.WIDTH(8), .DEPTH(8)) n87_h1_g_sign_c23_delay (
    .clk(clk), .d(n87_h1_g_sign),
    .q(n87_h1_g_sign_c23));
  wire [7:0] n87_h1_y_c23;
  p1024_fp4_delay #(.WIDTH(8), .DEPTH(8)) n87_h1_y_c23_delay (
    .clk(clk), .d(n87_h1_y),
    .q(n87_h1_y_c23));
  wire [15:0] n43_h_y_c23;
  p1024_fp4_delay #(.WIDTH(16), .DEPTH(8)) n43_h_y_c23_delay (
    .clk(clk), .d(n43_h_y),
    .q(n43_h_y_c23));
  wire [31:0] n21_h_y_c23;
  p1024_fp4_delay #(.WIDTH(32), .DEPTH(8)) n21_h_y_c23_delay (
    .clk(clk), .d(n21_h_y),
    .q(n21_h_y_c23));
  wire [63:0] n10_h_y_c23;
  p1024_fp4_delay #(.WIDTH(64), .DEPTH(8)) n10_h_y_c23_delay (
    .clk(clk), .d(n10_h_y),
    .q(n10_h_y_c23));
  wire [15:0] n91_spc_y_c23;
  p1024_fp4_delay #(.WIDTH(16), .DEPTH(3)) n91_spc_y_c23_delay (
    .clk(clk), .d(n91_spc_y),
    .q(n91_spc_y_c23));
  wire [15:0] n45_h_y_c23;
  p1024_fp4_delay #(.WIDTH(16), .DEPTH(3)) n45_h_y_c23_delay (
    .clk(clk), .d(n45_h_y),
    .q(n45_h_y_c23));
  wire [31:0] n22_h_y_c23;
  p1024_fp4_delay #(.WIDTH(32), .DEPTH(3)) n22_h_y_c23_delay (
    .clk(clk), .d(n22_h_y),
    .q(n22_h_y_c23));
  wire [63:0] n11_g_sign_c23;
  p1024_fp4_delay #(.WIDTH(64), .DEPTH(3)) n11_g_sign_c23_delay (
    .clk(clk), .d(n11_g_sign),
    .q(n11_g_sign_c23));
  wire [191:0] n11_g_mag_c23;
  p1024_fp4_delay #(.WIDTH(192), .DEPTH(3)) n11_g_mag_c23_delay (
    .clk(clk), .d(n11_g_mag),
    .q(n11_g_mag_c23));
  wire [7:0] n185_spc_y_c23;
  p1024_fp4_delay #(.WIDTH(8), .DEPTH(1)) n185_spc_y_c23_delay (
    .clk(clk), .d(n185_spc_y),
    .q(n185_spc_y_c23));
  wire [7:0] n92_h_y_c23;
  p1024_fp4_delay #(.WIDTH(8), .DEPTH(1)) n92_h_y_c23_delay (
    .clk(clk), .d(n92_h_y),
    .q(n92_h_y_c23));
  wire [15:0] n46_g_sign_c23;
  p1024_fp4_delay #(.WIDTH(16), .DEPTH(1)) n46_g_sign_c23_delay (
    .clk(clk), .d(n46_g_sign),
    .q(n46_g_sign_c23));
  wire [7:0] n93_spc_min_second_c23;
  p1024_fp4_delay #(.WIDTH(8), .DEPTH(1)) n93_spc_min_second_c23_delay (
    .clk(clk), .d(n93_spc_min_second),
    .q(n93_spc_min_second_c23));
  wire [23:0] n93_spc_min_least_c23;
  p1024_fp4_delay #(.WIDTH(24), .DEPTH(1)) n93_spc_min_least_c23_delay (
    .clk(clk), .d(n93_spc_min_least),
    .q(n93_spc_min_least_c23));
  wire [3:0] n93_spc_min_2_second;
  wire [11:0] n93_spc_min_2_least;
  p1024_fp4_spc_min #(.LANES(4), .MAG(3)) n93_spc_min_2 (
    .pair(n93_spc_min_least_c23),
    .second(n93_spc_min_2_second), .least(n93_spc_min_2_least));
  wire [7:0] n93_spc_parity_y;
  p1024_fp4_xor #(.LANES(8)) n93_spc_parity (
    .a(n46_g_sign_c23[7:0]), .b(n46_g_sign_c23[15:8]),
    .y(n93_spc_parity_y));
  wire [3:0] n93_spc_parity_2_y;
  p1024_fp4_xor #(.LANES(4)) n93_spc_parity_2 (
    .a(n93_spc_parity_y[3:0]), .b(n93_spc_parity_y[7:4]),
    .y(n93_spc_parity_2_y));
  wire [1:0] n93_spc_min_3_second;
  wire [5:0] n93_spc_min_3_least;
  p1024_fp4_spc_min #(.LANES(2), .MAG(3)) n93_spc_min_3 (
    .pair(n93_spc_min_2_least),
    .second(n93_spc_min_3_second), .least(n93_spc_min_3_least));
  wire [1:0] n93_spc_parity_3_y;
  p1024_fp4_xor #(.LANES(2)) n93_spc_parity_3 (
    .a(n93_spc_parity_2_y[1:0]), .b(n93_spc_parity_2_y[3:2]),
    .y(n93_spc_parity_3_y));
  wire [0:0] n93_spc_min_4_second;
  p1024_fp4_spc_less #(.LANES(1), .MAG(3)) n93_spc_min_4 (
    .pair(n93_spc_min_3_least),
    .second(n93_spc_min_4_second));
  wire [0:0] n93_spc_parity_4_y;
  p1024_fp4_xor #(.LANES(1)) n93_spc_parity_4 (
    .a(n93_spc_parity_3_y[0]), .b(n93_spc_parity_3_y[1]),
    .y(n93_spc_parity_4_y));
  wire [1:0] n93_spc_steer_flips;
  p1024_fp4_spc_steer #(.LANES(1)) n93_spc_steer (
    .flip(n93_spc_parity_4_y), .second(n93_spc_min_4_second),
    .flips(n93_spc_steer_flips));
  wire [3:0] n93_spc_steer_2_flips;
  p1024_fp4_spc_steer #(.LANES(2)) n93_spc_steer_2 (
    .flip(n93_spc_steer_flips), .second(n93_spc_min_3_second),
    .flips(n93_spc_steer_2_flips));
  wire [7:0] n93_spc_steer_3_flips;
  p1024_fp4_spc_steer #(.LANES(4)) n93_spc_steer_3 (
    .flip(n93_spc_steer_2_flips), .second(n93_spc_min_2_second),
    .flips(n93_spc_steer_3_flips));
  wire [15:0] n93_spc_steer_4_flips;
  p1024_fp4_spc_steer #(.LANES(8)) n93_spc_steer_4 (
    .flip(n93_spc_steer_3_flips), .second(n93_spc_min_second_c23),
    .flips(n93_spc_steer_4_flips));
  wire [15:0] n93_spc_y;
  p1024_fp4_xor #(.LANES(16)) n93_spc (
    .a(n46_g_sign_c23), .b(n93_spc_steer_4_flips),
    .y(n93_spc_y));
  wire [15:0] n46_h_y;
  p1024_fp4_xor #(.LANES(16)) n46_h (
    .a({n185_spc_y_c23, n92_h_y_c23}), .b(n93_spc_y),
    .y(n46_h_y));
  wire [31:0] n23_h1_g_sign;
  p1024_fp4_g_sign #(.LANES(32), .MAG(3)) n23_h1_g (
    .a_sign(n11_g_sign_c23[31:0]), .a_mag(n11_g_mag_c23[95:0]),
    .b_sign(n11_g_sign_c23[63:32]), .b_mag(n11_g_mag_c23[191:96]),
    .beta({n93_spc_y, n46_h_y}),
    .sign(n23_h1_g_sign));
  wire [31:0] n23_h1_y;
  p1024_fp4_xor #(.LANES(32)) n23_h1 (
    .a({n93_spc_y, n46_h_y}), .b(n23_h1_g_sign),
    .y(n23_h1_y));
  wire [63:0] n11_h_y;
  p1024_fp4_xor #(.LANES(64)) n11_h (
    .a({n91_spc_y_c23, n45_h_y_c23, n22_h_y_c23}), .b({n23_h1_g_sign, n23_h1_y}),
    .y(n11_h_y));
  wire [127:0] n5_h_y;
  p1024_fp4_xor #(.LANES(128)) n5_h (
    .a({n87_h1_g_sign_c23, n87_h1_y_c23, n43_h_y_c23, n21_h_y_c23,
      n10_h_y_c23}), .b({n23_h1_g_sign, n23_h1_y, n11_h_y}),
    .y(n5_h_y));
  wire [255:0] n2_h_y;
  p1024_fp4_xor #(.LANES(256)) n2_h (
    .a({n159_spc_y_c23, n79_h_y_c23, n39_h_y_c23, n19_h_y_c23,
      n9_h_y_c23, n4_h_y_c23}), .b({n23_h1_g_sign, n23_h1_y, n11_h_y, n5_h_y}),
    .y(n2_h_y));
  wire [511:0] n1_g_sign;
  wire [1535:0] n1_g_mag;
  p1024_fp4_g #(.LANES(512), .MAG(3), .SUM(3)) n1_g (
    .a_sign(n1_in_sign_c23[511:0]), .a_mag(n1_in_mag_c23[1535:0]),
    .b_sign(n1_in_sign_c23[1023:512]), .b_mag(n1_in_mag_c23[3071:1536]),
    .beta({n23_h1_g_sign, n23_h1_y, n11_h_y, n5_h_y,
      n2_h_y}),
    .sign(n1_g_sign), .mag(n1_g_mag));

  // ---- Cycle 24 ----
  wire [511:0] n1_g_sign_c24;
  p1024_fp4_delay #(.WIDTH(512), .DEPTH(1)) n1_g_sign_c24_delay (
    .clk(clk), .d(n1_g_sign),
    .q(n1_g_sign_c24));
  wire [1535:0] n1_g_mag_c24;
  p1024_fp4_delay #(.WIDTH(1536), .DEPTH(1)) n1_g_mag_c24_delay (
    .clk(clk), .d(n1_g_mag),
    .q(n1_g_mag_c24));
  wire [255:0] n3_f_sign;
  wire [767:0] n3_f_mag;
  p1024_fp4_f #(.LANES(256), .MAG(3)) n3_f (
    .a_sign(n1_g_sign_c24[255:0]), .a_mag(n1_g_mag_c24[767:0]),
    .b_sign(n1_g_sign_c24[511:256]), .b_mag(n1_g_mag_c24[1535:768]),
    .sign(n3_f_sign), .mag(n3_f_mag));
  wire [127:0] n6_f_sign;
  wire [383:0] n6_f_mag;
  p1024_fp4_f #(.LANES(128), .MAG(3)) n6_f (
    .a_sign(n3_f_sign[127:0]), .a_mag(n3_f_mag[383:0]),
    .b_sign(n3_f_sign[255:128]), .b_mag(n3_f_mag[767:384]),
    .sign(n6_f_sign), .mag(n6_f_mag));
  wire [63:0] n12_f_sign;
  wire [191:0] n12_f_mag;
  p1024_fp4_f #(.LANES(64), .MAG(3)) n12_f (
    .a_sign(n6_f_sign[63:0]), .a_mag(n6_f_mag[191:0]),
    .b_sign(n6_f_sign[127:64]), .b_mag(n6_f_mag[383:192]),
    .sign(n12_f_sign), .mag(n12_f_mag));
  wire [31:0] n24_f_sign;
  wire [95:0] n24_f_mag;
  p1024_fp4_f #(.LANES(32), .MAG(3)) n24_f (
    .a_sign(n12_f_sign[31:0]), .a_mag(n12_f_mag[95:0]),
    .b_sign(n12_f_sign[63:32]), .b_mag(n12_f_mag[191:96]),
    .sign(n24_f_sign), .mag(n24_f_mag));
  wire [79:0] n48_rep_add_sum;
  p1024_fp4_rep_first #(.LANES(16), .MAG(3)) n48_rep_add (
    .a_sign(n24_f_sign[15:0]), .a_mag(n24_f_mag[47:0]),
    .b_sign(n24_f_sign[31:16]), .b_mag(n24_f_mag[95:48]),
    .sum(n48_rep_add_sum));
  wire [47:0] n48_rep_add_2_sum;
  p1024_fp4_rep_add #(.LANES(8), .WIDTH(5)) n48_rep_add_2 (
    .a(n48_rep_add_sum[39:0]), .b(n48_rep_add_sum[79:40]),
    .sum(n48_rep_add_2_sum));
  wire [27:0] n48_rep_add_3_sum;
  p1024_fp4_rep_add #(.LANES(4), .WIDTH(6)) n48_rep_add_3 (
    .a(n48_rep_add_2_sum[23:0]), .b(n48_rep_add_2_sum[47:24]),
    .sum(n48_rep_add_3_sum));

  // ---- Cycle 25 ----
  wire [63:0] n12_f_sign_c25;
  p1024_fp4_delay #(.WIDTH(64), .DEPTH(1)) n12_f_sign_c25_delay (
    .clk(clk), .d(n12_f_sign),
    .q(n12_f_sign_c25));
  wire [191:0] n12_f_mag_c25;
  p1024_fp4_delay #(.WIDTH(192), .DEPTH(1)) n12_f_mag_c25_delay (
    .clk(clk), .d(n12_f_mag),
    .q(n12_f_mag_c25));
  wire [27:0] n48_rep_add_3_sum_c25;
  p1024_fp4_delay #(.WIDTH(28), .DEPTH(1)) n48_rep_add_3_sum_c25_delay (
    .clk(clk), .d(n48_rep_add_3_sum),
    .q(n48_rep_add_3_sum_c25));
  wire [15:0] n48_rep_add_4_sum;
  p1024_fp4_rep_add #(.LANES(2), .WIDTH(7)) n48_rep_add_4 (
    .a(n48_rep_add_3_sum_c25[13:0]), .b(n48_rep_add_3_sum_c25[27:14]),
    .sum(n48_rep_add_4_sum));
  wire [0:0] n48_rep_sign;
  p1024_fp4_rep_sign #(.LANES(1), .WIDTH(8)) n48_rep (
    .a(n48_rep_add_4_sum[7:0]), .b(n48_rep_add_4_sum[15:8]),
    .sign(n48_rep_sign));
  wire [31:0] n24_g_sign;
  wire [95:0] n24_g_mag;
  p1024_fp4_g #(.LANES(32), .MAG(3), .SUM(3)) n24_g (
    .a_sign(n12_f_sign_c25[31:0]), .a_mag(n12_f_mag_c25[95:0]),
    .b_sign(n12_f_sign_c25[63:32]), .b_mag(n12_f_mag_c25[191:96]),
    .beta({32{n48_rep_sign}}),
    .sign(n24_g_sign), .mag(n24_g_mag));
  wire [15:0] n49_f_sign;
  wire [47:0] n49_f_mag;
  p1024_fp4_f #(.LANES(16), .MAG(3)) n49_f (
    .a_sign(n24_g_sign[15:0]), .a_mag(n24_g_mag[47:0]),
    .b_sign(n24_g_sign[31:16]), .b_mag(n24_g_mag[95:48]),
    .sign(n49_f_sign), .mag(n49_f_mag));
  wire [39:0] n98_rep_add_sum;
  p1024_fp4_rep_first #(.LANES(8), .MAG(3)) n98_rep_add (
    .a_sign(n49_f_sign[7:0]), .a_mag(n49_f_mag[23:0]),
    .b_sign(n49_f_sign[15:8]), .b_mag(n49_f_mag[47:24]),
    .sum(n98_rep_add_sum));
  wire [23:0] n98_rep_add_2_sum;
  p1024_fp4_rep_add #(.LANES(4), .WIDTH(5)) n98_rep_add_2 (
    .a(n98_rep_add_sum[19:0]), .b(n98_rep_add_sum[39:20]),
    .sum(n98_rep_add_2_sum));

  // ---- Cycle 26 ----
  wire [31:0] n24_g_sign_c26;
  p1024_fp4_delay #(.WIDTH(32), .DEPTH(1)) n24_g_sign_c26_delay (
    .clk(clk), .d(n24_g_sign),
    .q(n24_g_sign_c26));
  wire [95:0] n24_g_mag_c26;
  p1024_fp4_delay #(.WIDTH(96), .DEPTH(1)) n24_g_mag_c26_delay (
    .clk(clk), .d(n24_g_mag),
    .q(n24_g_mag_c26));
  wire [23:0] n98_rep_add_2_sum_c26;
  p1024_fp4_delay #(.WIDTH(24), .DEPTH(1)) n98_rep_add_2_sum_c26_delay (
    .clk(clk), .d(n98_rep_add_2_sum),
    .q(n98_rep_add_2_sum_c26));
  wire [13:0] n98_rep_add_3_sum;
  p1024_fp4_rep_add #(.LANES(2), .WIDTH(6)) n98_rep_add_3 (
    .a(n98_rep_add_2_sum_c26[11:0]), .b(n98_rep_add_2_sum_c26[23:12]),
    .sum(n98_rep_add_3_sum));
  wire [0:0] n98_rep_sign;
  p1024_fp4_rep_sign #(.LANES(1), .WIDTH(7)) n98_rep (
    .a(n98_rep_add_3_sum[6:0]), .b(n98_rep_add_3_sum[13:7]),
    .sign(n98_rep_sign));
  wire [15:0] n49_g_sign;
  wire [47:0] n49_g_mag;
  p1024_fp4_g #(.LANES(16), .MAG(3), .SUM(3)) n49_g (
    .a_sign(n24_g_sign_c26[15:0]), .a_mag(n24_g_mag_c26[47:0]),
    .b_sign(n24_g_sign_c26[31:16]), .b_mag(n24_g_mag_c26[95:48]),
    .beta({16{n98_rep_sign}}),
    .sign(n49_g_sign), .mag(n49_g_mag));
  wire [7:0] n99_f_sign;
  wire [23:0] n99_f_mag;
  p1024_fp4_f #(.LANES(8), .MAG(3)) n99_f (
    .a_sign(n49_g_sign[7:0]), .a_mag(n49_g_mag[23:0]),
    .b_sign(n49_g_sign[15:8]), .b_mag(n49_g_mag[47:24]),
    .sign(n99_f_sign), .mag(n99_f_mag));
  wire [19:0] n198_rep_add_sum;
  p1024_fp4_rep_first #(.LANES(4), .MAG(3)) n198_rep_add (
    .a_sign(n99_f_sign[3:0]), .a_mag(n99_f_mag[11:0]),
    .b_sign(n99_f_sign[7:4]), .b_mag(n99_f_mag[23:12]),
    .sum(n198_rep_add_sum));
  wire [11:0] n198_rep_add_2_sum;
  p1024_fp4_rep_add #(.LANES(2), .WIDTH(5)) n198_rep_add_2 (
    .a(n198_rep_add_sum[9:0]), .b(n198_rep_add_sum[19:10]),
    .sum(n198_rep_add_2_sum));
  wire [0:0] n198_rep_sign;
  p1024_fp4_rep_sign #(.LANES(1), .WIDTH(6)) n198_rep (
    .a(n198_rep_add_2_sum[5:0]), .b(n198_rep_add_2_sum[11:6]),
    .sign(n198_rep_sign));

  // ---- Cycle 27 ----
  wire [15:0] n49_g_sign_c27;
  p1024_fp4_delay #(.WIDTH(16), .DEPTH(1)) n49_g_sign_c27_delay (
    .clk(clk), .d(n49_g_sign),
    .q(n49_g_sign_c27));
  wire [47:0] n49_g_mag_c27;
  p1024_fp4_delay #(.WIDTH(48), .DEPTH(1)) n49_g_mag_c27_delay (
    .clk(clk), .d(n49_g_mag),
    .q(n49_g_mag_c27));
  wire [0:0] n198_rep_sign_c27;
  p1024_fp4_delay #(.WIDTH(1), .DEPTH(1)) n198_rep_sign_c27_delay (
    .clk(clk), .d(n198_rep_sign),
    .q(n198_rep_sign_c27));
  wire [7:0] n99_g_sign;
  wire [23:0] n99_g_mag;
  p1024_fp4_g #(.LANES(8), .MAG(3), .SUM(3)) n99_g (
    .a_sign(n49_g_sign_c27[7:0]), .a_mag(n49_g_mag_c27[23:0]),
    .b_sign(n49_g_sign_c27[15:8]), .b_mag(n49_g_mag_c27[47:24]),
    .beta({8{n198_rep_sign_c27}}),
    .sign(n99_g_sign), .mag(n99_g_mag));
  wire [3:0] n199_f_sign;
  wire [11:0] n199_f_mag;
  p1024_fp4_f #(.LANES(4), .MAG(3)) n199_f (
    .a_sign(n99_g_sign[3:0]), .a_mag(n99_g_mag[11:0]),
    .b_sign(n99_g_sign[7:4]), .b_mag(n99_g_mag[23:12]),
    .sign(n199_f_sign), .mag(n199_f_mag));
  wire [9:0] n398_rep_add_sum;
  p1024_fp4_rep_first #(.LANES(2), .MAG(3)) n398_rep_add (
    .a_sign(n199_f_sign[1:0]), .a_mag(n199_f_mag[5:0]),
    .b_sign(n199_f_sign[3:2]), .b_mag(n199_f_mag[11:6]),
    .sum(n398_rep_add_sum));
  wire [0:0] n398_rep_sign;
  p1024_fp4_rep_sign #(.LANES(1), .WIDTH(5)) n398_rep (
    .a(n398_rep_add_sum[4:0]), .b(n398_rep_add_sum[9:5]),
    .sign(n398_rep_sign));
  wire [3:0] n199_g_sign;
  wire [11:0] n199_g_mag;
  p1024_fp4_g #(.LANES(4), .MAG(3), .SUM(3)) n199_g (
    .a_sign(n99_g_sign[3:0]), .a_mag(n99_g_mag[11:0]),
    .b_sign(n99_g_sign[7:4]), .b_mag(n99_g_mag[23:12]),
    .beta({4{n398_rep_sign}}),
    .sign(n199_g_sign), .mag(n199_g_mag));
  wire [1:0] n399_spc_min_second;
  wire [5:0] n399_spc_min_least;
  p1024_fp4_spc_min #(.LANES(2), .MAG(3)) n399_spc_min (
    .pair(n199_g_mag),
    .second(n399_spc_min_second), .least(n399_spc_min_least));
  wire [1:0] n399_spc_parity_y;
  p1024_fp4_xor #(.LANES(2)) n399_spc_parity (
    .a(n199_g_sign[1:0]), .b(n199_g_sign[3:2]),
    .y(n399_spc_parity_y));
  wire [0:0] n399_spc_min_2_second;
  p1024_fp4_spc_less #(.LANES(1), .MAG(3)) n399_spc_min_2 (
    .pair(n399_spc_min_least),
    .second(n399_spc_min_2_second));
  wire [0:0] n399_spc_parity_2_y;
  p1024_fp4_xor #(.LANES(1)) n399_spc_parity_2 (
    .a(n399_spc_parity_y[0]), .b(n399_spc_parity_y[1]),
    .y(n399_spc_parity_2_y));
  wire [1:0] n399_spc_steer_flips;
  p1024_fp4_spc_steer #(.LANES(1)) n399_spc_steer (
    .flip(n399_spc_parity_2_y), .second(n399_spc_min_2_second),
    .flips(n399_spc_steer_flips));
  wire [3:0] n399_spc_steer_2_flips;
  p1024_fp4_spc_steer #(.LANES(2)) n399_spc_steer_2 (
    .flip(n399_spc_steer_flips), .second(n399_spc_min_second),
    .flips(n399_spc_steer_2_flips));
  wire [3:0] n399_spc_y;
  p1024_fp4_xor #(.LANES(4)) n399_spc (
    .a(n199_g_sign), .b(n399_spc_steer_2_flips),
    .y(n399_spc_y));

  // ---- Cycle 28 ----
  wire [127:0] n6_f_sign_c28;
  p1024_fp4_delay #(.WIDTH(128), .DEPTH(4)) n6_f_sign_c28_delay (
    .clk(clk), .d(n6_f_sign),
    .q(n6_f_sign_c28));
  wire [383:0] n6_f_mag_c28;
  p1024_fp4_delay #(.WIDTH(384), .DEPTH(4)) n6_f_mag_c28_delay (
    .clk(clk), .d(n6_f_mag),
    .q(n6_f_mag_c28));
  wire [0:0] n48_rep_sign_c28;
  p1024_fp4_delay #(.WIDTH(1), .DEPTH(3)) n48_rep_sign_c28_delay (
    .clk(clk), .d(n48_rep_sign),
    .q(n48_rep_sign_c28));
  wire [0:0] n98_rep_sign_c28;
  p1024_fp4_delay #(.WIDTH(1), .DEPTH(2)) n98_rep_sign_c28_delay (
    .clk(clk), .d(n98_rep_sign),
    .q(n98_rep_sign_c28));
  wire [0:0] n198_rep_sign_c28;
  p1024_fp4_delay #(.WIDTH(1), .DEPTH(1)) n198_rep_sign_c28_delay (
    .clk(clk), .d(n198_rep_sign_c27),
    .q(n198_rep_sign_c28));
  wire [0:0] n398_rep_sign_c28;
  p1024_fp4_delay #(.WIDTH(1), .DEPTH(1)) n398_rep_sign_c28_delay (
    .clk(clk), .d(n398_rep_sign),
    .q(n398_rep_sign_c28));
  wire [3:0] n399_spc_y_c28;
  p1024_fp4_delay #(.WIDTH(4), .DEPTH(1)) n399_spc_y_c28_delay (
    .clk(clk), .d(n399_spc_y),
    .q(n399_spc_y_c28));
  wire [3:0] n199_h_y;
  p1024_fp4_xor #(.LANES(4)) n199_h (
    .a({4{n398_rep_sign_c28}}), .b(n399_spc_y_c28),
    .y(n199_h_y));
  wire [7:0] n99_h_y;
  p1024_fp4_xor #(.LANES(8)) n99_h (
    .a({8{n198_rep_sign_c28}}), .b({n399_spc_y_c28, n199_h_y}),
    .y(n99_h_y));
  wire [15:0] n49_h_y;
  p1024_fp4_xor #(.LANES(16)) n49_h (
    .a({16{n98_rep_sign_c28}}), .b({n399_spc_y_c28, n199_h_y, n99_h_y}),
    .y(n49_h_y));
  wire [31:0] n24_h_y;
  p1024_fp4_xor #(.LANES(32)) n24_h (
    .a({32{n48_rep_sign_c28}}), .b({n399_spc_y_c28, n199_h_y, n99_h_y, n49_h_y}),
    .y(n24_h_y));
  wire [63:0] n12_g_sign;
  wire [191:0] n12_g_mag;
  p1024_fp4_g #(.LANES(64), .MAG(3), .SUM(3)) n12_g (
    .a_sign(n6_f_sign_c28[63:0]), .a_mag(n6_f_mag_c28[191:0]),
    .b_sign(n6_f_sign_c28[127:64]), .b_mag(n6_f_mag_c28[383:192]),
    .beta({n399_spc_y_c28, n199_h_y, n99_h_y, n49_h_y,
      n24_h_y}),
    .sign(n12_g_sign), .mag(n12_g_mag));
  wire [31:0] n25_f_sign;
  wire [95:0] n25_f_mag;
  p1024_fp4_f #(.LANES(32), .MAG(3)) n25_f (
    .a_sign(n12_g_sign[31:0]), .a_mag(n12_g_mag[95:0]),
    .b_sign(n12_g_sign[63:32]), .b_mag(n12_g_mag[191:96]),
    .sign(n25_f_sign), .mag(n25_f_mag));
  wire [15:0] n50_f_sign;
  wire [47:0] n50_f_mag;
  p1024_fp4_f #(.LANES(16), .MAG(3)) n50_f (
    .a_sign(n25_f_sign[15:0]), .a_mag(n25_f_mag[47:0]),
    .b_sign(n25_f_sign[31:16]), .b_mag(n25_f_mag[95:48]),
    .sign(n50_f_sign), .mag(n50_f_mag));
  wire [39:0] n100_rep_add_sum;
  p1024_fp4_rep_first #(.LANES(8), .MAG(3)) n100_rep_add (
    .a_sign(n50_f_sign[7:0]), .a_mag(n50_f_mag[23:0]),
    .b_sign(n50_f_sign[15:8]), .b_mag(n50_f_mag[47:24]),
    .sum(n100_rep_add_sum));
  wire [23:0] n100_rep_add_2_sum;
  p1024_fp4_rep_add #(.LANES(4), .WIDTH(5)) n100_rep_add_2 (
    .a(n100_rep_add_sum[19:0]), .b(n100_rep_add_sum[39:20]),
    .sum(n100_rep_add_2_sum));

  // ---- Cycle 29 ----
  wire [31:0] n25_f_sign_c29;
  p1024_fp4_delay #(.WIDTH(32), .DEPTH(1)) n25_f_sign_c29_delay (
    .clk(clk), .d(n25_f_sign),
    .q(n25_f_sign_c29));
  wire [95:0] n25_f_mag_c29;
  p1024_fp4_delay #(.WIDTH(96), .DEPTH(1)) n25_f_mag_c29_delay (
    .clk(clk), .d(n25_f_mag),
    .q(n25_f_mag_c29));
  wire [23:0] n100_rep_add_2_sum_c29;
  p1024_fp4_delay #(.WIDTH(24), .DEPTH(1)) n100_rep_add_2_sum_c29_delay (
    .clk(clk), .d(n100_rep_add_2_sum),
    .q(n100_rep_add_2_sum_c29));
  wire [13:0] n100_rep_add_3_sum;
  p1024_fp4_rep_add #(.LANES(2), .WIDTH(6)) n100_rep_add_3 (
    .a(n100_rep_add_2_sum_c29[11:0]), .b(n100_rep_add_2_sum_c29[23:12]),
    .sum(n100_rep_add_3_sum));
  wire [0:0] n100_rep_sign;
  p1024_fp4_rep_sign #(.LANES(1), .WIDTH(7)) n100_rep (
    .a(n100_rep_add_3_sum[6:0]), .b(n100_rep_add_3_sum[13:7]),
    .sign(n100_rep_sign));
  wire [15:0] n50_g_sign;
  wire [47:0] n50_g_mag;
  p1024_fp4_g #(.LANES(16), .MAG(3), .SUM(3)) n50_g (
    .a_sign(n25_f_sign_c29[15:0]), .a_mag(n25_f_mag_c29[47:0]),
    .b_sign(n25_f_sign_c29[31:16]), .b_mag(n25_f_mag_c29[95:48]),
    .beta({16{n100_rep_sign}}),
    .sign(n50_g_sign), .mag(n50_g_mag));
  wire [7:0] n101_f_sign;
  wire [23:0] n101_f_mag;
  p1024_fp4_f #(.LANES(8), .MAG(3)) n101_f (
    .a_sign(n50_g_sign[7:0]), .a_mag(n50_g_mag[23:0]),
    .b_sign(n50_g_sign[15:8]), .b_mag(n50_g_mag[47:24]),
    .sign(n101_f_sign), .mag(n101_f_mag));
  wire [19:0] n202_rep_add_sum;
  p1024_fp4_rep_first #(.LANES(4), .MAG(3)) n202_rep_add (
    .a_sign(n101_f_sign[3:0]), .a_mag(n101_f_mag[11:0]),
    .b_sign(n101_f_sign[7:4]), .b_mag(n101_f_mag[23:12]),
    .sum(n202_rep_add_sum));
  wire [11:0] n202_rep_add_2_sum;
  p1024_fp4_rep_add #(.LANES(2), .WIDTH(5)) n202_rep_add_2 (
    .a(n202_rep_add_sum[9:0]), .b(n202_rep_add_sum[19:10]),
    .sum(n202_rep_add_2_sum));
  wire [0:0] n202_rep_sign;
  p1024_fp4_rep_sign #(.LANES(1), .WIDTH(6)) n202_rep (
    .a(n202_rep_add_2_sum[5:0]), .b(n202_rep_add_2_sum[11:6]),
    .sign(n202_rep_sign));

  // ---- Cycle 30 ----
  wire [63:0] n12_g_sign_c30;
  p1024_fp4_delay #(.WIDTH(64), .DEPTH(2)) n12_g_sign_c30_delay (
    .clk(clk), .d(n12_g_sign),
    .q(n12_g_sign_c30));
  wire [191:0] n12_g_mag_c30;
  p1024_fp4_delay #(.WIDTH(192), .DEPTH(2)) n12_g_mag_c30_delay (
    .clk(clk), .d(n12_g_mag),
    .q(n12_g_mag_c30));
  wire [0:0] n100_rep_sign_c30;
  p1024_fp4_delay #(.WIDTH(1), .DEPTH(1)) n100_rep_sign_c30_delay (
    .clk(clk), .d(n100_rep_sign),
    .q(n100_rep_sign_c30));
  wire [15:0] n50_g_sign_c30;
  p1024_fp4_delay #(.WIDTH(16), .DEPTH(1)) n50_g_sign_c30_delay (
    .clk(clk), .d(n50_g_sign),
    .q(n50_g_sign_c30));
  wire [47:0] n50_g_mag_c30;
  p1024_fp4_delay #(.WIDTH(48), .DEPTH(1)) n50_g_mag_c30_delay (
    .clk(clk), .d(n50_g_mag),
    .q(n50_g_mag_c30));
  wire [0:0] n202_rep_sign_c30;
  p1024_fp4_delay #(.WIDTH(1), .DEPTH(1)) n202_rep_sign_c30_delay (
    .clk(clk), .d(n202_rep_sign),
    .q(n202_rep_sign_c30));
  wire [7:0] n101_g_sign;
  wire [23:0] n101_g_mag;
  p1024_fp4_g #(.LANES(8), .MAG(3), .SUM(3)) n101_g (
    .a_sign(n50_g_sign_c30[7:0]), .a_mag(n50_g_mag_c30[23:0]),
    .b_sign(n50_g_sign_c30[15:8]), .b_mag(n50_g_mag_c30[47:24]),
    .beta({8{n202_rep_sign_c30}}),
    .sign(n101_g_sign), .mag(n101_g_mag));
  wire [3:0] n203_f_sign;
  wire [11:0] n203_f_mag;
  p1024_fp4_f #(.LANES(4), .MAG(3)) n203_f (
    .a_sign(n101_g_sign[3:0]), .a_mag(n101_g_mag[11:0]),
    .b_sign(n101_g_sign[7:4]), .b_mag(n101_g_mag[23:12]),
    .sign(n203_f_sign), .mag(n203_f_mag));
  wire [9:0] n406_rep_add_sum;
  p1024_fp4_rep_first #(.LANES(2), .MAG(3)) n406_rep_add (
    .a_sign(n203_f_sign[1:0]), .a_mag(n203_f_mag[5:0]),
    .b_sign(n203_f_sign[3:2]), .b_mag(n203_f_mag[11:6]),
    .sum(n406_rep_add_sum));
  wire [0:0] n406_rep_sign;
  p1024_fp4_rep_sign #(.LANES(1), .WIDTH(5)) n406_rep (
    .a(n406_rep_add_sum[4:0]), .b(n406_rep_add_sum[9:5]),
    .sign(n406_rep_sign));
  wire [3:0] n203_h1_g_sign;
  p1024_fp4_g_sign #(.LANES(4), .MAG(3)) n203_h1_g (
    .a_sign(n101_g_sign[3:0]), .a_mag(n101_g_mag[11:0]),
    .b_sign(n101_g_sign[7:4]), .b_mag(n101_g_mag[23:12]),
    .beta({4{n406_rep_sign}}),
    .sign(n203_h1_g_sign));
  wire [3:0] n203_h1_y;
  p1024_fp4_xor #(.LANES(4)) n203_h1 (
    .a({4{n406_rep_sign}}), .b(n203_h1_g_sign),
    .y(n203_h1_y));
  wire [7:0] n101_h_y;
  p1024_fp4_xor #(.LANES(8)) n101_h (
    .a({8{n202_rep_sign_c30}}), .b({n203_h1_g_sign, n203_h1_y}),
    .y(n101_h_y));
  wire [15:0] n50_h_y;
  p1024_fp4_xor #(.LANES(16)) n50_h (
    .a({16{n100_rep_sign_c30}}), .b({n203_h1_g_sign, n203_h1_y, n101_h_y}),
    .y(n50_h_y));
  wire [31:0] n25_g_sign;
  wire [95:0] n25_g_mag;
  p1024_fp4_g #(.LANES(32), .MAG(3), .SUM(3)) n25_g (
    .a_sign(n12_g_sign_c30[31:0]), .a_mag(n12_g_mag_c30[95:0]),
    .b_sign(n12_g_sign_c30[63:32]), .b_mag(n12_g_mag_c30[191:96]),
    .beta({n203_h1_g_sign, n203_h1_y, n101_h_y, n50_h_y}),
    .sign(n25_g_sign), .mag(n25_g_mag));

  // ---- Cycle 31 ----
  wire [31:0] n25_g_sign_c31;
  p1024_fp4_delay #(.WIDTH(32), .DEPTH(1)) n25_g_sign_c31_delay (
    .clk(clk), .d(n25_g_sign),
    .q(n25_g_sign_c31));
  wire [95:0] n25_g_mag_c31;
  p1024_fp4_delay #(.WIDTH(96), .DEPTH(1)) n25_g_mag_c31_delay (
    .clk(clk), .d(n25_g_mag),
    .q(n25_g_mag_c31));
  wire [15:0] n51_f_sign;
  wire [47:0] n51_f_mag;
  p1024_fp4_f #(.LANES(16), .MAG(3)) n51_f (
    .a_sign(n25_g_sign_c31[15:0]), .a_mag(n25_g_mag_c31[47:0]),
    .b_sign(n25_g_sign_c31[31:16]), .b_mag(n25_g_mag_c31[95:48]),
    .sign(n51_f_sign), .mag(n51_f_mag));
  wire [7:0] n102_f_sign;
  wire [23:0] n102_f_mag;
  p1024_fp4_f #(.LANES(8), .MAG(3)) n102_f (
    .a_sign(n51_f_sign[7:0]), .a_mag(n51_f_mag[23:0]),
    .b_sign(n51_f_sign[15:8]), .b_mag(n51_f_mag[47:24]),
    .sign(n102_f_sign), .mag(n102_f_mag));
  wire [3:0] n204_g0_sign;
  wire [11:0] n204_g0_mag;
  p1024_fp4_g0 #(.LANES(4), .MAG(3), .SUM(3)) n204_g0 (
    .a_sign(n102_f_sign[3:0]), .a_mag(n102_f_mag[11:0]),
    .b_sign(n102_f_sign[7:4]), .b_mag(n102_f_mag[23:12]),
    .sign(n204_g0_sign), .mag(n204_g0_mag));
  wire [1:0] n409_spc_min_second;
  wire [5:0] n409_spc_min_least;
  p1024_fp4_spc_min #(.LANES(2), .MAG(3)) n409_spc_min (
    .pair(n204_g0_mag),
    .second(n409_spc_min_second), .least(n409_spc_min_least));
  wire [1:0] n409_spc_parity_y;
  p1024_fp4_xor #(.LANES(2)) n409_spc_parity (
    .a(n204_g0_sign[1:0]), .b(n204_g0_sign[3:2]),
    .y(n409_spc_parity_y));
  wire [0:0] n409_spc_min_2_second;
  p1024_fp4_spc_less #(.LANES(1), .MAG(3)) n409_spc_min_2 (
    .pair(n409_spc_min_least),
    .second(n409_spc_min_2_second));
  wire [0:0] n409_spc_parity_2_y;
  p1024_fp4_xor #(.LANES(1)) n409_spc_parity_2 (
    .a(n409_spc_parity_y[0]), .b(n409_spc_parity_y[1]),
    .y(n409_spc_parity_2_y));
  wire [1:0] n409_spc_steer_flips;
  p1024_fp4_spc_steer #(.LANES(1)) n409_spc_steer (
    .flip(n409_spc_parity_2_y), .second(n409_spc_min_2_second),
    .flips(n409_spc_steer_flips));
  wire [3:0] n409_spc_steer_2_flips;
  p1024_fp4_spc_steer #(.LANES(2)) n409_spc_steer_2 (
    .flip(n409_spc_steer_flips), .second(n409_spc_min_second),
    .flips(n409_spc_steer_2_flips));
  wire [3:0] n409_spc_y;
  p1024_fp4_xor #(.LANES(4)) n409_spc (
    .a(n204_g0_sign), .b(n409_spc_steer_2_flips),
    .y(n409_spc_y));
  wire [7:0] n102_g_sign;
  wire [23:0] n102_g_mag;
  p1024_fp4_g #(.LANES(8), .MAG(3), .SUM(3)) n102_g (
    .a_sign(n51_f_sign[7:0]), .a_mag(n51_f_mag[23:0]),
    .b_sign(n51_f_sign[15:8]), .b_mag(n51_f_mag[47:24]),
    .beta({2{n409_spc_y}}),
    .sign(n102_g_sign), .mag(n102_g_mag));
  wire [3:0] n205_spc_min_second;
  wire [11:0] n205_spc_min_least;
  p1024_fp4_spc_min #(.LANES(4), .MAG(3)) n205_spc_min (
    .pair(n102_g_mag),
    .second(n205_spc_min_second), .least(n205_spc_min_least));

  // ---- Cycle 32 ----
  wire [31:0] n25_g_sign_c32;
  p1024_fp4_delay #(.WIDTH(32), .DEPTH(1)) n25_g_sign_c32_delay (
    .clk(clk), .d(n25_g_sign_c31),
    .q(n25_g_sign_c32));
  wire [95:0] n25_g_mag_c32;
  p1024_fp4_delay #(.WIDTH(96), .DEPTH(1)) n25_g_mag_c32_delay (
    .clk(clk), .d(n25_g_mag_c31),
    .q(n25_g_mag_c32));
  wire [3:0] n409_spc_y_c32;
  p1024_fp4_delay #(.WIDTH(4), .DEPTH(1)) n409_spc_y_c32_delay (
    .clk(clk), .d(n409_spc_y),
    .q(n409_spc_y_c32));
  wire [7:0] n102_g_sign_c32;
  p1024_fp4_delay #(.WIDTH(8), .DEPTH(1)) n102_g_sign_c32_delay (
    .clk(clk), .d(n102_g_sign),
    .q(n102_g_sign_c32));
  wire [3:0] n205_spc_min_second_c32;
  p1024_fp4_delay #(.WIDTH(4), .DEPTH(1)) n205_spc_min_second_c32_delay (
    .clk(clk), .d(n205_spc_min_second),
    .q(n205_spc_min_second_c32));
  wire [11:0] n205_spc_min_least_c32;
  p1024_fp4_delay #(.WIDTH(12), .DEPTH(1)) n205_spc_min_least_c32_delay (
    .clk(clk), .d(n205_spc_min_least),
    .q(n205_spc_min_least_c32));
  wire [3:0] n205_spc_parity_y;
  p1024_fp4_xor #(.LANES(4)) n205_spc_parity (
    .a(n102_g_sign_c32[3:0]), .b(n102_g_sign_c32[7:4]),
    .y(n205_spc_parity_y));
  wire [1:0] n205_spc_min_2_second;
  wire [5:0] n205_spc_min_2_least;
  p1024_fp4_spc_min #(.LANES(2), .MAG(3)) n205_spc_min_2 (
    .pair(n205_spc_min_least_c32),
    .second(n205_spc_min_2_second), .least(n205_spc_min_2_least));
  wire [1:0] n205_spc_parity_2_y;
  p1024_fp4_xor #(.LANES(2)) n205_spc_parity_2 (
    .a(n205_spc_parity_y[1:0]), .b(n205_spc_parity_y[3:2]),
    .y(n205_spc_parity_2_y));
  wire [0:0] n205_spc_min_3_second;
  p1024_fp4_spc_less #(.LANES(1), .MAG(3)) n205_spc_min_3 (
    .pair(n205_spc_min_2_least),
    .second(n205_spc_min_3_second));
  wire [0:0] n205_spc_parity_3_y;
  p1024_fp4_xor #(.LANES(1)) n205_spc_parity_3 (
    .a(n205_spc_parity_2_y[0]), .b(n205_spc_parity_2_y[1]),
    .y(n205_spc_parity_3_y));
  wire [1:0] n205_spc_steer_flips;
  p1024_fp4_spc_steer #(.LANES(1)) n205_spc_steer (
    .flip(n205_spc_parity_3_y), .second(n205_spc_min_3_second),
    .flips(n205_spc_steer_flips));
  wire [3:0] n205_spc_steer_2_flips;
  p1024_fp4_spc_steer #(.LANES(2)) n205_spc_steer_2 (
    .flip(n205_spc_steer_flips), .second(n205_spc_min_2_second),
    .flips(n205_spc_steer_2_flips));
  wire [7:0] n205_spc_steer_3_flips;
  p1024_fp4_spc_steer #(.LANES(4)) n205_spc_steer_3 (
    .flip(n205_spc_steer_2_flips), .second(n205_spc_min_second_c32),
    .flips(n205_spc_steer_3_flips));
  wire [7:0] n205_spc_y;
  p1024_fp4_xor #(.LANES(8)) n205_spc (
    .a(n102_g_sign_c32), .b(n205_spc_steer_3_flips),
    .y(n205_spc_y));
  wire [7:0] n102_h_y;
  p1024_fp4_xor #(.LANES(8)) n102_h (
    .a({2{n409_spc_y_c32}}), .b(n205_spc_y),
    .y(n102_h_y));
  wire [15:0] n51_g_sign;
  wire [47:0] n51_g_mag;
  p1024_fp4_g #(.LANES(16), .MAG(3), .SUM(3)) n51_g (
    .a_sign(n25_g_sign_c32[15:0]), .a_mag(n25_g_mag_c32[47:0]),
    .b_sign(n25_g_sign_c32[31:16]), .b_mag(n25_g_mag_c32[95:48]),
    .beta({n205_spc_y, n102_h_y}),
    .sign(n51_g_sign), .mag(n51_g_mag));
  wire [7:0] n103_spc_min_second;
  wire [23:0] n103_spc_min_least;
  p1024_fp4_spc_min #(.LANES(8), .MAG(3)) n103_spc_min (
    .pair(n51_g_mag),
    .second(n103_spc_min_second), .least(n103_spc_min_least));
  wire [3:0] n103_spc_min_2_second;
  wire [11:0] n103_spc_min_2_least;
  p1024_fp4_spc_min #(.LANES(4), .MAG(3)) n103_spc_min_2 (
    .pair(n103_spc_min_least),
    .second(n103_spc_min_2_second), .least(n103_spc_min_2_least));
  wire [7:0] n103_spc_parity_y;
  p1024_fp4_xor #(.LANES(8)) n103_spc_parity (
    .a(n51_g_sign[7:0]), .b(n51_g_sign[15:8]),
    .y(n103_spc_parity_y));
  wire [3:0] n103_spc_parity_2_y;
  p1024_fp4_xor #(.LANES(4)) n103_spc_parity_2 (
    .a(n103_spc_parity_y[3:0]), .b(n103_spc_parity_y[7:4]),
    .y(n103_spc_parity_2_y));
  wire [1:0] n103_spc_min_3_second;
  wire [5:0] n103_spc_min_3_least;
  p1024_fp4_spc_min #(.LANES(2), .MAG(3)) n103_spc_min_3 (
    .pair(n103_spc_min_2_least),
    .second(n103_spc_min_3_second), .least(n103_spc_min_3_least));
  wire [1:0] n103_spc_parity_3_y;
  p1024_fp4_xor #(.LANES(2)) n103_spc_parity_3 (
    .a(n103_spc_parity_2_y[1:0]), .b(n103_spc_parity_2_y[3:2]),
    .y(n103_spc_parity_3_y));
  wire [0:0] n103_spc_min_4_second;
  p1024_fp4_spc_less #(.LANES(1), .MAG(3)) n103_spc_min_4 (
    .pair(n103_spc_min_3_least),
    .second(n103_spc_min_4_second));
  wire [0:0] n103_spc_parity_4_y;
  p1024_fp4_xor #(.LANES(1)) n103_spc_parity_4 (
    .a(n103_spc_parity_3_y[0]), .b(n103_spc_parity_3_y[1]),
    .y(n103_spc_parity_4_y));

  // ---- Cycle 33 ----
  wire [255:0] n3_f_sign_c33;
  p1024_fp4_delay #(.WIDTH(256), .DEPTH(9)) n3_f_sign_c33_delay (
    .clk(clk), .d(n3_f_sign),
    .q(n3_f_sign_c33));
  wire [767:0] n3_f_mag_c33;
  p1024_fp4_delay #(.WIDTH(768), .DEPTH(9)) n3_f_mag_c33_delay (
    .clk(clk), .d(n3_f_mag),
    .q(n3_f_mag_c33));
  wire [3:0] n399_spc_y_c33;
  p1024_fp4_delay #(.WIDTH(4), .DEPTH(5)) n399_spc_y_c33_delay (
    .clk(clk), .d(n399_spc_y_c28),
    .q(n399_spc_y_c33));
  wire [3:0] n199_h_y_c33;
  p1024_fp4_delay #(.WIDTH(4), .DEPTH(5)) n199_h_y_c33_delay (
    .clk(clk), .d(n199_h_y),
    .q(n199_h_y_c33));
  wire [7:0] n99_h_y_c33;
  p1024_fp4_delay #(.WIDTH(8), .DEPTH(5)) n99_h_y_c33_delay (
    .clk(clk), .d(n99_h_y),
    .q(n99_h_y_c33));
  wire [15:0] n49_h_y_c33;
  p1024_fp4_delay #(.WIDTH(16), .DEPTH(5)) n49_h_y_c33_delay (
    .clk(clk), .d(n49_h_y),
    .q(n49_h_y_c33));
  wire [31:0] n24_h_y_c33;
  p1024_fp4_delay #(.WIDTH(32), .DEPTH(5)) n24_h_y_c33_delay (
    .clk(clk), .d(n24_h_y),
    .q(n24_h_y_c33));
  wire [3:0] n203_h1_g_sign_c33;
  p1024_fp4_delay #(.WIDTH(4), .DEPTH(3)) n203_h1_g_sign_c33_delay (
    .clk(clk), .d(n203_h1_g_sign),
    .q(n203_h1_g_sign_c33));
  wire [3:0] n203_h1_y_c33;
  p1024_fp4_delay #(.WIDTH(4), .DEPTH(3)) n203_h1_y_c33_delay (
    .clk(clk), .d(n203_h1_y),
    .q(n203_h1_y_c33));
  wire [7:0] n101_h_y_c33;
  p1024_fp4_delay #(.WIDTH(8), .DEPTH(3)) n101_h_y_c33_delay (
    .clk(clk), .d(n101_h_y),
    .q(n101_h_y_c33));
  wire [15:0] n50_h_y_c33;
  p1024_fp4_delay #(.WIDTH(16), .DEPTH(3)) n50_h_y_c33_delay (
    .clk(clk), .d(n50_h_y),
    .q(n50_h_y_c33));
  wire [7:0] n205_spc_y_c33;
  p1024_fp4_delay #(.WIDTH(8), .DEPTH(1)) n205_spc_y_c33_delay (
    .clk(clk), .d(n205_spc_y),
    .q(n205_spc_y_c33));
  wire [7:0] n102_h_y_c33;
  p1024_fp4_delay #(.WIDTH(8), .DEPTH(1)) n102_h_y_c33_delay (
    .clk(clk), .d(n102_h_y),
    .q(n102_h_y_c33));
  wire [15:0] n51_g_sign_c33;
  p1024_fp4_delay #(.WIDTH(16), .DEPTH(1)) n51_g_sign_c33_delay (
    .clk(clk), .d(n51_g_sign),
    .q(n51_g_sign_c33));
  wire [7:0] n103_spc_min_second_c33;
  p1024_fp4_delay #(.WIDTH(8), .DEPTH(1)) n103_spc_min_second_c33_delay (
    .clk(clk), .d(n103_spc_min_second),
    .q(n103_spc_min_second_c33));
  wire [3:0] n103_spc_min_2_second_c33;
  p1024_fp4_delay #(.WIDTH(4), .DEPTH(1)) n103_spc_min_2_second_c33_delay (
    .clk(clk), .d(n103_spc_min_2_second),
    .q(n103_spc_min_2_second_c33));
  wire [1:0] n103_spc_min_3_second_c33;
  p1024_fp4_delay #(.WIDTH(2), .DEPTH(1)) n103_spc_min_3_second_c33_delay (
    .clk(clk), .d(n103_spc_min_3_second),
    .q(n103_spc_min_3_second_c33));
  wire [0:0] n103_spc_parity_4_y_c33;
  p1024_fp4_delay #(.WIDTH(1), .DEPTH(1)) n103_spc_parity_4_y_c33_delay (
    .clk(clk), .d(n103_spc_parity_4_y),
    .q(n103_spc_parity_4_y_c33));
  wire [0:0] n103_spc_min_4_second_c33;
  p1024_fp4_delay #(.WIDTH(1), .DEPTH(1)) n103_spc_min_4_second_c33_delay (
    .clk(clk), .d(n103_spc_min_4_second),
    .q(n103_spc_min_4_second_c33));
  wire [1:0] n103_spc_steer_flips;
  p1024_fp4_spc_steer #(.LANES(1)) n103_spc_steer (
    .flip(n103_spc_parity_4_y_c33), .second(n103_spc_min_4_second_c33),
    .flips(n103_spc_steer_flips));
  wire [3:0] n103_spc_steer_2_flips;
  p1024_fp4_spc_steer #(.LANES(2)) n103_spc_steer_2 (
    .flip(n103_spc_steer_flips), .second(n103_spc_min_3_second_c33),
    .flips(n103_spc_steer_2_flips));
  wire [7:0] n103_spc_steer_3_flips;
  p1024_fp4_spc_steer #(.LANES(4)) n103_spc_steer_3 (
    .flip(n103_spc_steer_2_flips), .second(n103_spc_min_2_second_c33),
    .flips(n103_spc_steer_3_flips));
  wire [15:0] n103_spc_steer_4_flips;
  p1024_fp4_spc_steer #(.LANES(8)) n103_spc_steer_4 (
    .flip(n103_spc_steer_3_flips), .second(n103_spc_min_second_c33),
    .flips(n103_spc_steer_4_flips));
  wire [15:0] n103_spc_y;
  p1024_fp4_xor #(.LANES(16)) n103_spc (
    .a(n51_g_sign_c33), .b(n103_spc_steer_4_flips),
    .y(n103_spc_y));
  wire [15:0] n51_h_y;
  p1024_fp4_xor #(.LANES(16)) n51_h (
    .a({n205_spc_y_c33, n102_h_y_c33}), .b(n103_spc_y),
    .y(n51_h_y));
  wire [31:0] n25_h_y;
  p1024_fp4_xor #(.LANES(32)) n25_h (
    .a({n203_h1_g_sign_c33, n203_h1_y_c33, n101_h_y_c33, n50_h_y_c33}), .b({n103_spc_y, n51_h_y}),
    .y(n25_h_y));
  wire [63:0] n12_h_y;
  p1024_fp4_xor #(.LANES(64)) n12_h (
    .a({n399_spc_y_c33, n199_h_y_c33, n99_h_y_c33, n49_h_y_c33,
      n24_h_y_c33}), .b({n103_spc_y, n51_h_y, n25_h_y}),
    .y(n12_h_y));
  wire [127:0] n6_g_sign;
  wire [383:0] n6_g_mag;
  p1024_fp4_g #(.LANES(128), .MAG(3), .SUM(3)) n6_g (
    .a_sign(n3_f_sign_c33[127:0]), .a_mag(n3_f_mag_c33[383:0]),
    .b_sign(n3_f_sign_c33[255:128]), .b_mag(n3_f_mag_c33[767:384]),
    .beta({n103_spc_y, n51_h_y, n25_h_y, n12_h_y}),
    .sign(n6_g_sign), .mag(n6_g_mag));
  wire [63:0] n13_f_sign;
  wire [191:0] n13_f_mag;
  p1024_fp4_f #(.LANES(64), .MAG(3)) n13_f (
    .a_sign(n6_g_sign[63:0]), .a_mag(n6_g_mag[191:0]),
    .b_sign(n6_g_sign[127:64]), .b_mag(n6_g_mag[383:192]),
    .sign(n13_f_sign), .mag(n13_f_mag));

  // ---- Cycle 34 ----
  wire [63:0] n13_f_sign_c34;
  p1024_fp4_delay #(.WIDTH(64), .DEPTH(1)) n13_f_sign_c34_delay (
    .clk(clk), .d(n13_f_sign),
    .q(n13_f_sign_c34));
  wire [191:0] n13_f_mag_c34;
  p1024_fp4_delay #(.WIDTH(192), .DEPTH(1)) n13_f_mag_c34_delay (
    .clk(clk), .d(n13_f_mag),
    .q(n13_f_mag_c34));
  wire [31:0] n26_f_sign;
  wire [95:0] n26_f_mag;
  p1024_fp4_f #(.LANES(32), .MAG(3)) n26_f (
    .a_sign(n13_f_sign_c34[31:0]), .a_mag(n13_f_mag_c34[95:0]),
    .b_sign(n13_f_sign_c34[63:32]), .b_mag(n13_f_mag_c34[191:96]),
    .sign(n26_f_sign), .mag(n26_f_mag));
  wire [15:0] n52_f_sign;
  wire [47:0] n52_f_mag;
  p1024_fp4_f #(.LANES(16), .MAG(3)) n52_f (
    .a_sign(n26_f_sign[15:0]), .a_mag(n26_f_mag[47:0]),
    .b_sign(n26_f_sign[31:16]), .b_mag(n26_f_mag[95:48]),
    .sign(n52_f_sign), .mag(n52_f_mag));
  wire [7:0] n104_g0_sign;
  wire [23:0] n104_g0_mag;
  p1024_fp4_g0 #(.LANES(8), .MAG(3), .SUM(3)) n104_g0 (
    .a_sign(n52_f_sign[7:0]), .a_mag(n52_f_mag[23:0]),
    .b_sign(n52_f_sign[15:8]), .b_mag(n52_f_mag[47:24]),
    .sign(n104_g0_sign), .mag(n104_g0_mag));
  wire [3:0] n209_g0_sign;
  wire [11:0] n209_g0_mag;
  p1024_fp4_g0 #(.LANES(4), .MAG(3), .SUM(3)) n209_g0 (
    .a_sign(n104_g0_sign[3:0]), .a_mag(n104_g0_mag[11:0]),
    .b_sign(n104_g0_sign[7:4]), .b_mag(n104_g0_mag[23:12]),
    .sign(n209_g0_sign), .mag(n209_g0_mag));
  wire [1:0] n419_h1_g_sign;
  p1024_fp4_g0_sign #(.LANES(2), .MAG(3)) n419_h1_g (
    .a_sign(n209_g0_sign[1:0]), .a_mag(n209_g0_mag[5:0]),
    .b_sign(n209_g0_sign[3:2]), .b_mag(n209_g0_mag[11:6]),
    .sign(n419_h1_g_sign));
  wire [15:0] n52_g_sign;
  wire [47:0] n52_g_mag;
  p1024_fp4_g #(.LANES(16), .MAG(3), .SUM(3)) n52_g (
    .a_sign(n26_f_sign[15:0]), .a_mag(n26_f_mag[47:0]),
    .b_sign(n26_f_sign[31:16]), .b_mag(n26_f_mag[95:48]),
    .beta({8{n419_h1_g_sign}}),
    .sign(n52_g_sign), .mag(n52_g_mag));
  wire [7:0] n105_f_sign;
  wire [23:0] n105_f_mag;
  p1024_fp4_f #(.LANES(8), .MAG(3)) n105_f (
    .a_sign(n52_g_sign[7:0]), .a_mag(n52_g_mag[23:0]),
    .b_sign(n52_g_sign[15:8]), .b_mag(n52_g_mag[47:24]),
    .sign(n105_f_sign), .mag(n105_f_mag));

  // ---- Cycle 35 ----
  wire [15:0] n52_g_sign_c35;
  p1024_fp4_delay #(.WIDTH(16), .DEPTH(1)) n52_g_sign_c35_delay (
    .clk(clk), .d(n52_g_sign),
    .q(n52_g_sign_c35));
  wire [47:0] n52_g_mag_c35;
  p1024_fp4_delay #(.WIDTH(48), .DEPTH(1)) n52_g_mag_c35_delay (
    .clk(clk), .d(n52_g_mag),
    .q(n52_g_mag_c35));
  wire [7:0] n105_f_sign_c35;
  p1024_fp4_delay #(.WIDTH(8), .DEPTH(1)) n105_f_sign_c35_delay (
    .clk(clk), .d(n105_f_sign),
    .q(n105_f_sign_c35));
  wire [23:0] n105_f_mag_c35;
  p1024_fp4_delay #(.WIDTH(24), .DEPTH(1)) n105_f_mag_c35_delay (
    .clk(clk), .d(n105_f_mag),
    .q(n105_f_mag_c35));
  wire [3:0] n210_f_sign;
  wire [11:0] n210_f_mag;
  p1024_fp4_f #(.LANES(4), .MAG(3)) n210_f (
    .a_sign(n105_f_sign_c35[3:0]), .a_mag(n105_f_mag_c35[11:0]),
    .b_sign(n105_f_sign_c35[7:4]), .b_mag(n105_f_mag_c35[23:12]),
    .sign(n210_f_sign), .mag(n210_f_mag));
  wire [9:0] n420_rep_add_sum;
  p1024_fp4_rep_first #(.LANES(2), .MAG(3)) n420_rep_add (
    .a_sign(n210_f_sign[1:0]), .a_mag(n210_f_mag[5:0]),
    .b_sign(n210_f_sign[3:2]), .b_mag(n210_f_mag[11:6]),
    .sum(n420_rep_add_sum));
  wire [0:0] n420_rep_sign;
  p1024_fp4_rep_sign #(.LANES(1), .WIDTH(5)) n420_rep (
    .a(n420_rep_add_sum[4:0]), .b(n420_rep_add_sum[9:5]),
    .sign(n420_rep_sign));
  wire [3:0] n210_g_sign;
  wire [11:0] n210_g_mag;
  p1024_fp4_g #(.LANES(4), .MAG(3), .SUM(3)) n210_g (
    .a_sign(n105_f_sign_c35[3:0]), .a_mag(n105_f_mag_c35[11:0]),
    .b_sign(n105_f_sign_c35[7:4]), .b_mag(n105_f_mag_c35[23:12]),
    .beta({4{n420_rep_sign}}),
    .sign(n210_g_sign), .mag(n210_g_mag));
  wire [1:0] n421_spc_min_second;
  wire [5:0] n421_spc_min_least;
  p1024_fp4_spc_min #(.LANES(2), .MAG(3)) n421_spc_min (
    .pair(n210_g_mag),
    .second(n421_spc_min_second), .least(n421_spc_min_least));
  wire [1:0] n421_spc_parity_y;
  p1024_fp4_xor #(.LANES(2)) n421_spc_parity (
    .a(n210_g_sign[1:0]), .b(n210_g_sign[3:2]),
    .y(n421_spc_parity_y));
  wire [0:0] n421_spc_min_2_second;
  p1024_fp4_spc_less #(.LANES(1), .MAG(3)) n421_spc_min_2 (
    .pair(n421_spc_min_least),
    .second(n421_spc_min_2_second));
  wire [0:0] n421_spc_parity_2_y;
  p1024_fp4_xor #(.LANES(1)) n421_spc_parity_2 (
    .a(n421_spc_parity_y[0]), .b(n421_spc_parity_y[1]),
    .y(n421_spc_parity_2_y));
  wire [1:0] n421_spc_steer_flips;
  p1024_fp4_spc_steer #(.LANES(1)) n421_spc_steer (
    .flip(n421_spc_parity_2_y), .second(n421_spc_min_2_second),
    .flips(n421_spc_steer_flips));
  wire [3:0] n421_spc_steer_2_flips;
  p1024_fp4_spc_steer #(.LANES(2)) n421_spc_steer_2 (
    .flip(n421_spc_steer_flips), .second(n421_spc_min_second),
    .flips(n421_spc_steer_2_flips));
  wire [3:0] n421_spc_y;
  p1024_fp4_xor #(.LANES(4)) n421_spc (
    .a(n210_g_sign), .b(n421_spc_steer_2_flips),
    .y(n421_spc_y));
  wire [3:0] n210_h_y;
  p1024_fp4_xor #(.LANES(4)) n210_h (
    .a({4{n420_rep_sign}}), .b(n421_spc_y),
    .y(n210_h_y));
  wire [7:0] n105_g_sign;
  wire [23:0] n105_g_mag;
  p1024_fp4_g #(.LANES(8), .MAG(3), .SUM(3)) n105_g (
    .a_sign(n52_g_sign_c35[7:0]), .a_mag(n52_g_mag_c35[23:0]),
    .b_sign(n52_g_sign_c35[15:8]), .b_mag(n52_g_mag_c35[47:24]),
    .beta({n421_spc_y, n210_h_y}),
    .sign(n105_g_sign), .mag(n105_g_mag));

  // ---- Cycle 36 ----
  wire [63:0] n13_f_sign_c36;
  p1024_fp4_delay #(.WIDTH(64), .DEPTH(2)) n13_f_sign_c36_delay (
    .clk(clk), .d(n13_f_sign_c34),
    .q(n13_f_sign_c36));
  wire [191:0] n13_f_mag_c36;
  p1024_fp4_delay #(.WIDTH(192), .DEPTH(2)) n13_f_mag_c36_delay (
    .clk(clk), .d(n13_f_mag_c34),
    .q(n13_f_mag_c36));
  wire [1:0] n419_h1_g_sign_c36;
  p1024_fp4_delay #(.WIDTH(2), .DEPTH(2)) n419_h1_g_sign_c36_delay (
    .clk(clk), .d(n419_h1_g_sign),
    .q(n419_h1_g_sign_c36));
  wire [3:0] n421_spc_y_c36;
  p1024_fp4_delay #(.WIDTH(4), .DEPTH(1)) n421_spc_y_c36_delay (
    .clk(clk), .d(n421_spc_y),
    .q(n421_spc_y_c36));
  wire [3:0] n210_h_y_c36;
  p1024_fp4_delay #(.WIDTH(4), .DEPTH(1)) n210_h_y_c36_delay (
    .clk(clk), .d(n210_h_y),
    .q(n210_h_y_c36));
  wire [7:0] n105_g_sign_c36;
  p1024_fp4_delay #(.WIDTH(8), .DEPTH(1)) n105_g_sign_c36_delay (
    .clk(clk), .d(n105_g_sign),
    .q(n105_g_sign_c36));
  wire [23:0] n105_g_mag_c36;
  p1024_fp4_delay #(.WIDTH(24), .DEPTH(1)) n105_g_mag_c36_delay (
    .clk(clk), .d(n105_g_mag),
    .q(n105_g_mag_c36));
  wire [3:0] n211_spc_min_second;
  wire [11:0] n211_spc_min_least;
  p1024_fp4_spc_min #(.LANES(4), .MAG(3)) n211_spc_min (
    .pair(n105_g_mag_c36),
    .second(n211_spc_min_second), .least(n211_spc_min_least));
  wire [3:0] n211_spc_parity_y;
  p1024_fp4_xor #(.LANES(4)) n211_spc_parity (
    .a(n105_g_sign_c36[3:0]), .b(n105_g_sign_c36[7:4]),
    .y(n211_spc_parity_y));
  wire [1:0] n211_spc_min_2_second;
  wire [5:0] n211_spc_min_2_least;
  p1024_fp4_spc_min #(.LANES(2), .MAG(3)) n211_spc_min_2 (
    .pair(n211_spc_min_least),
    .second(n211_spc_min_2_second), .least(n211_spc_min_2_least));
  wire [1:0] n211_spc_parity_2_y;
  p1024_fp4_xor #(.LANES(2)) n211_spc_parity_2 (
    .a(n211_spc_parity_y[1:0]), .b(n211_spc_parity_y[3:2]),
    .y(n211_spc_parity_2_y));
  wire [0:0] n211_spc_min_3_second;
  p1024_fp4_spc_less #(.LANES(1), .MAG(3)) n211_spc_min_3 (
    .pair(n211_spc_min_2_least),
    .second(n211_spc_min_3_second));
  wire [0:0] n211_spc_parity_3_y;
  p1024_fp4_xor #(.LANES(1)) n211_spc_parity_3 (
    .a(n211_spc_parity_2_y[0]), .b(n211_spc_parity_2_y[1]),
    .y(n211_spc_parity_3_y));
  wire [1:0] n211_spc_steer_flips;
  p1024_fp4_spc_steer #(.LANES(1)) n211_spc_steer (
    .flip(n211_spc_parity_3_y), .second(n211_spc_min_3_second),
    .flips(n211_spc_steer_flips));
  wire [3:0] n211_spc_steer_2_flips;
  p1024_fp4_spc_steer #(.LANES(2)) n211_spc_steer_2 (
    .flip(n211_spc_steer_flips), .second(n211_spc_min_2_second),
    .flips(n211_spc_steer_2_flips));
  wire [7:0] n211_spc_steer_3_flips;
  p1024_fp4_spc_steer #(.LANES(4)) n211_spc_steer_3 (
    .flip(n211_spc_steer_2_flips), .second(n211_spc_min_second),
    .flips(n211_spc_steer_3_flips));
  wire [7:0] n211_spc_y;
  p1024_fp4_xor #(.LANES(8)) n211_spc (
    .a(n105_g_sign_c36), .b(n211_spc_steer_3_flips),
    .y(n211_spc_y));
  wire [7:0] n105_h_y;
  p1024_fp4_xor #(.LANES(8)) n105_h (
    .a({n421_spc_y_c36, n210_h_y_c36}), .b(n211_spc_y),
    .y(n105_h_y));
  wire [15:0] n52_h_y;
  p1024_fp4_xor #(.LANES(16)) n52_h (
    .a({8{n419_h1_g_sign_c36}}), .b({n211_spc_y, n105_h_y}),
    .y(n52_h_y));
  wire [31:0] n26_g_sign;
  wire [95:0] n26_g_mag;
  p1024_fp4_g #(.LANES(32), .MAG(3), .SUM(3)) n26_g (
    .a_sign(n13_f_sign_c36[31:0]), .a_mag(n13_f_mag_c36[95:0]),
    .b_sign(n13_f_sign_c36[63:32]), .b_mag(n13_f_mag_c36[191:96]),
    .beta({n211_spc_y, n105_h_y, n52_h_y}),
    .sign(n26_g_sign), .mag(n26_g_mag));
  wire [15:0] n53_f_sign;
  wire [47:0] n53_f_mag;
  p1024_fp4_f #(.LANES(16), .MAG(3)) n53_f (
    .a_sign(n26_g_sign[15:0]), .a_mag(n26_g_mag[47:0]),
    .b_sign(n26_g_sign[31:16]), .b_mag(n26_g_mag[95:48]),
    .sign(n53_f_sign), .mag(n53_f_mag));
  wire [7:0] n106_f_sign;
  wire [23:0] n106_f_mag;
  p1024_fp4_f #(.LANES(8), .MAG(3)) n106_f (
    .a_sign(n53_f_sign[7:0]), .a_mag(n53_f_mag[23:0]),
    .b_sign(n53_f_sign[15:8]), .b_mag(n53_f_mag[47:24]),
    .sign(n106_f_sign), .mag(n106_f_mag));
  wire [3:0] n212_f_sign;
  wire [11:0] n212_f_mag;
  p1024_fp4_f #(.LANES(4), .MAG(3)) n212_f (
    .a_sign(n106_f_sign[3:0]), .a_mag(n106_f_mag[11:0]),
    .b_sign(n106_f_sign[7:4]), .b_mag(n106_f_mag[23:12]),
    .sign(n212_f_sign), .mag(n212_f_mag));

  // ---- Cycle 37 ----
  wire [15:0] n53_f_sign_c37;
  p1024_fp4_delay #(.WIDTH(16), .DEPTH(1)) n53_f_sign_c37_delay (
    .clk(clk), .d(n53_f_sign),
    .q(n53_f_sign_c37));
  wire [47:0] n53_f_mag_c37;
  p1024_fp4_delay #(.WIDTH(48), .DEPTH(1)) n53_f_mag_c37_delay (
    .clk(clk), .d(n53_f_mag),
    .q(n53_f_mag_c37));
  wire [7:0] n106_f_sign_c37;
  p1024_fp4_delay #(.WIDTH(8), .DEPTH(1)) n106_f_sign_c37_delay (
    .clk(clk), .d(n106_f_sign),
    .q(n106_f_sign_c37));
  wire [23:0] n106_f_mag_c37;
  p1024_fp4_delay #(.WIDTH(24), .DEPTH(1)) n106_f_mag_c37_delay (
    .clk(clk), .d(n106_f_mag),
    .q(n106_f_mag_c37));
  wire [3:0] n212_f_sign_c37;
  p1024_fp4_delay #(.WIDTH(4), .DEPTH(1)) n212_f_sign_c37_delay (
    .clk(clk), .d(n212_f_sign),
    .q(n212_f_sign_c37));
  wire [11:0] n212_f_mag_c37;
  p1024_fp4_delay #(.WIDTH(12), .DEPTH(1)) n212_f_mag_c37_delay (
    .clk(clk), .d(n212_f_mag),
    .q(n212_f_mag_c37));
  wire [9:0] n424_rep_add_sum;
  p1024_fp4_rep_first #(.LANES(2), .MAG(3)) n424_rep_add (
    .a_sign(n212_f_sign_c37[1:0]), .a_mag(n212_f_mag_c37[5:0]),
    .b_sign(n212_f_sign_c37[3:2]), .b_mag(n212_f_mag_c37[11:6]),
    .sum(n424_rep_add_sum));
  wire [0:0] n424_rep_sign;
  p1024_fp4_rep_sign #(.LANES(1), .WIDTH(5)) n424_rep (
    .a(n424_rep_add_sum[4:0]), .b(n424_rep_add_sum[9:5]),
    .sign(n424_rep_sign));
  wire [3:0] n212_g_sign;
  wire [11:0] n212_g_mag;
  p1024_fp4_g #(.LANES(4), .MAG(3), .SUM(3)) n212_g (
    .a_sign(n106_f_sign_c37[3:0]), .a_mag(n106_f_mag_c37[11:0]),
    .b_sign(n106_f_sign_c37[7:4]), .b_mag(n106_f_mag_c37[23:12]),
    .beta({4{n424_rep_sign}}),
    .sign(n212_g_sign), .mag(n212_g_mag));
  wire [1:0] n425_spc_min_second;
  wire [5:0] n425_spc_min_least;
  p1024_fp4_spc_min #(.LANES(2), .MAG(3)) n425_spc_min (
    .pair(n212_g_mag),
    .second(n425_spc_min_second), .least(n425_spc_min_least));
  wire [1:0] n425_spc_parity_y;
  p1024_fp4_xor #(.LANES(2)) n425_spc_parity (
    .a(n212_g_sign[1:0]), .b(n212_g_sign[3:2]),
    .y(n425_spc_parity_y));
  wire [0:0] n425_spc_min_2_second;
  p1024_fp4_spc_less #(.LANES(1), .MAG(3)) n425_spc_min_2 (
    .pair(n425_spc_min_least),
    .second(n425_spc_min_2_second));
  wire [0:0] n425_spc_parity_2_y;
  p1024_fp4_xor #(.LANES(1)) n425_spc_parity_2 (
    .a(n425_spc_parity_y[0]), .b(n425_spc_parity_y[1]),
    .y(n425_spc_parity_2_y));
  wire [1:0] n425_spc_steer_flips;
  p1024_fp4_spc_steer #(.LANES(1)) n425_spc_steer (
    .flip(n425_spc_parity_2_y), .second(n425_spc_min_2_second),
    .flips(n425_spc_steer_flips));
  wire [3:0] n425_spc_steer_2_flips;
  p1024_fp4_spc_steer #(.LANES(2)) n425_spc_steer_2 (
    .flip(n425_spc_steer_flips), .second(n425_spc_min_second),
    .flips(n425_spc_steer_2_flips));
  wire [3:0] n425_spc_y;
  p1024_fp4_xor #(.LANES(4)) n425_spc (
    .a(n212_g_sign), .b(n425_spc_steer_2_flips),
    .y(n425_spc_y));
  wire [3:0] n212_h_y;
  p1024_fp4_xor #(.LANES(4)) n212_h (
    .a({4{n424_rep_sign}}), .b(n425_spc_y),
    .y(n212_h_y));
  wire [7:0] n106_g_sign;
  wire [23:0] n106_g_mag;
  p1024_fp4_g #(.LANES(8), .MAG(3), .SUM(3)) n106_g (
    .a_sign(n53_f_sign_c37[7:0]), .a_mag(n53_f_mag_c37[23:0]),
    .b_sign(n53_f_sign_c37[15:8]), .b_mag(n53_f_mag_c37[47:24]),
    .beta({n425_spc_y, n212_h_y}),
    .sign(n106_g_sign), .mag(n106_g_mag));
  wire [3:0] n213_spc_min_second;
  wire [11:0] n213_spc_min_least;
  p1024_fp4_spc_min #(.LANES(4), .MAG(3)) n213_spc_min (
    .pair(n106_g_mag),
    .second(n213_spc_min_second), .least(n213_spc_min_least));

  // ---- Cycle 38 ----
  wire [31:0] n26_g_sign_c38;
  p1024_fp4_delay #(.WIDTH(32), .DEPTH(2)) n26_g_sign_c38_delay (
    .clk(clk), .d(n26_g_sign),
    .q(n26_g_sign_c38));
  wire [95:0] n26_g_mag_c38;
  p1024_fp4_delay #(.WIDTH(96), .DEPTH(2)) n26_g_mag_c38_delay (
    .clk(clk), .d(n26_g_mag),
    .q(n26_g_mag_c38));
  wire [3:0] n425_spc_y_c38;
  p1024_fp4_delay #(.WIDTH(4), .DEPTH(1)) n425_spc_y_c38_delay (
    .clk(clk), .d(n425_spc_y),
    .q(n425_spc_y_c38));
  wire [3:0] n212_h_y_c38;
  p1024_fp4_delay #(.WIDTH(4), .DEPTH(1)) n212_h_y_c38_delay (
    .clk(clk), .d(n212_h_y),
    .q(n212_h_y_c38));
  wire [7:0] n106_g_sign_c38;
  p1024_fp4_delay #(.WIDTH(8), .DEPTH(1)) n106_g_sign_c38_delay (
    .clk(clk), .d(n106_g_sign),
    .q(n106_g_sign_c38));
  wire [3:0] n213_spc_min_second_c38;
  p1024_fp4_delay #(.WIDTH(4), .DEPTH(1)) n213_spc_min_second_c38_delay (
    .clk(clk), .d(n213_spc_min_second),
    .q(n213_spc_min_second_c38));
  wire [11:0] n213_spc_min_least_c38;
  p1024_fp4_delay #(.WIDTH(12), .DEPTH(1)) n213_spc_min_least_c38_delay (
    .clk(clk), .d(n213_spc_min_least),
    .q(n213_spc_min_least_c38));
  wire [3:0] n213_spc_parity_y;
  p1024_fp4_xor #(.LANES(4)) n213_spc_parity (
    .a(n106_g_sign_c38[3:0]), .b(n106_g_sign_c38[7:4]),
    .y(n213_spc_parity_y));
  wire [1:0] n213_spc_min_2_second;
  wire [5:0] n213_spc_min_2_least;
  p1024_fp4_spc_min #(.LANES(2), .MAG(3)) n213_spc_min_2 (
    .pair(n213_spc_min_least_c38),
    .second(n213_spc_min_2_second), .least(n213_spc_min_2_least));
  wire [1:0] n213_spc_parity_2_y;
  p1024_fp4_xor #(.LANES(2)) n213_spc_parity_2 (
    .a(n213_spc_parity_y[1:0]), .b(n213_spc_parity_y[3:2]),
    .y(n213_spc_parity_2_y));
  wire [0:0] n213_spc_min_3_second;
  p1024_fp4_spc_less #(.LANES(1), .MAG(3)) n213_spc_min_3 (
    .pair(n213_spc_min_2_least),
    .second(n213_spc_min_3_second));
  wire [0:0] n213_spc_parity_3_y;
  p1024_fp4_xor #(.LANES(1)) n213_spc_parity_3 (
    .a(n213_spc_parity_2_y[0]), .b(n213_spc_parity_2_y[1]),
    .y(n213_spc_parity_3_y));
  wire [1:0] n213_spc_steer_flips;
  p1024_fp4_spc_steer #(.LANES(1)) n213_spc_steer (
    .flip(n213_spc_parity_3_y), .second(n213_spc_min_3_second),
    .flips(n213_spc_steer_flips));
  wire [3:0] n213_spc_steer_2_flips;
  p1024_fp4_spc_steer #(.LANES(2)) n213_spc_steer_2 (
    .flip(n213_spc_steer_flips), .second(n213_spc_min_2_second),
    .flips(n213_spc_steer_2_flips));
  wire [7:0] n213_spc_steer_3_flips;
  p1024_fp4_spc_steer #(.LANES(4)) n213_spc_steer_3 (
    .flip(n213_spc_steer_2_flips), .second(n213_spc_min_second_c38),
    .flips(n213_spc_steer_3_flips));
  wire [7:0] n213_spc_y;
  p1024_fp4_xor #(.LANES(8)) n213_spc (
    .a(n106_g_sign_c38), .b(n213_spc_steer_3_flips),
    .y(n213_spc_y));
  wire [7:0] n106_h_y;
  p1024_fp4_xor #(.LANES(8)) n106_h (
    .a({n425_spc_y_c38, n212_h_y_c38}), .b(n213_spc_y),
    .y(n106_h_y));
  wire [15:0] n53_g_sign;
  wire [47:0] n53_g_mag;
  p1024_fp4_g #(.LANES(16), .MAG(3), .SUM(3)) n53_g (
    .a_sign(n26_g_sign_c38[15:0]), .a_mag(n26_g_mag_c38[47:0]),
    .b_sign(n26_g_sign_c38[31:16]), .b_mag(n26_g_mag_c38[95:48]),
    .beta({n213_spc_y, n106_h_y}),
    .sign(n53_g_sign), .mag(n53_g_mag));
  wire [7:0] n107_spc_min_second;
  wire [23:0] n107_spc_min_least;
  p1024_fp4_spc_min #(.LANES(8), .MAG(3)) n107_spc_min (
    .pair(n53_g_mag),
    .second(n107_spc_min_second), .least(n107_spc_min_least));
  wire [3:0] n107_spc_min_2_second;
  wire [11:0] n107_spc_min_2_least;
  p1024_fp4_spc_min #(.LANES(4), .MAG(3)) n107_spc_min_2 (
    .pair(n107_spc_min_least),
    .second(n107_spc_min_2_second), .least(n107_spc_min_2_least));
  wire [7:0] n107_spc_parity_y;
  p1024_fp4_xor #(.LANES(8)) n107_spc_parity (
    .a(n53_g_sign[7:0]), .b(n53_g_sign[15:8]),
    .y(n107_spc_parity_y));
  wire [3:0] n107_spc_parity_2_y;
  p1024_fp4_xor #(.LANES(4)) n107_spc_parity_2 (
    .a(n107_spc_parity_y[3:0]), .b(n107_spc_parity_y[7:4]),
    .y(n107_spc_parity_2_y));
  wire [1:0] n107_spc_min_3_second;
  wire [5:0] n107_spc_min_3_least;
  p1024_fp4_spc_min #(.LANES(2), .MAG(3)) n107_spc_min_3 (
    .pair(n107_spc_min_2_least),
    .second(n107_spc_min_3_second), .least(n107_spc_min_3_least));
  wire [1:0] n107_spc_parity_3_y;
  p1024_fp4_xor #(.LANES(2)) n107_spc_parity_3 (
    .a(n107_spc_parity_2_y[1:0]), .b(n107_spc_parity_2_y[3:2]),
    .y(n107_spc_parity_3_y));
  wire [0:0] n107_spc_min_4_second;
  p1024_fp4_spc_less #(.LANES(1), .MAG(3)) n107_spc_min_4 (
    .pair(n107_spc_min_3_least),
    .second(n107_spc_min_4_second));
  wire [0:0] n107_spc_parity_4_y;
  p1024_fp4_xor #(.LANES(1)) n107_spc_parity_4 (
    .a(n107_spc_parity_3_y[0]), .b(n107_spc_parity_3_y[1]),
    .y(n107_spc_parity_4_y));
  wire [1:0] n107_spc_steer_flips;
  p1024_fp4_spc_steer #(.LANES(1)) n107_spc_steer (
    .flip(n107_spc_parity_4_y), .second(n107_spc_min_4_second),
    .flips(n107_spc_steer_flips));
  wire [3:0] n107_spc_steer_2_flips;
  p1024_fp4_spc_steer #(.LANES(2)) n107_spc_steer_2 (
    .flip(n107_spc_steer_flips), .second(n107_spc_min_3_second),
    .flips(n107_spc_steer_2_flips));
  wire [7:0] n107_spc_steer_3_flips;
  p1024_fp4_spc_steer #(.LANES(4)) n107_spc_steer_3 (
    .flip(n107_spc_steer_2_flips), .second(n107_spc_min_2_second),
    .flips(n107_spc_steer_3_flips));

  // ---- Cycle 39 ----
  wire [127:0] n6_g_sign_c39;
  p1024_fp4_delay #(.WIDTH(128), .DEPTH(6)) n6_g_sign_c39_delay (
    .clk(clk), .d(n6_g_sign),
    .q(n6_g_sign_c39));
  wire [383:0] n6_g_mag_c39;
  p1024_fp4_delay #(.WIDTH(384), .DEPTH(6)) n6_g_mag_c39_delay (
    .clk(clk), .d(n6_g_mag),
    .q(n6_g_mag_c39));
  wire [7:0] n211_spc_y_c39;
  p1024_fp4_delay #(.WIDTH(8), .DEPTH(3)) n211_spc_y_c39_delay (
    .clk(clk), .d(n211_spc_y),
    .q(n211_spc_y_c39));
  wire [7:0] n105_h_y_c39;
  p1024_fp4_delay #(.WIDTH(8), .DEPTH(3)) n105_h_y_c39_delay (
    .clk(clk), .d(n105_h_y),
    .q(n105_h_y_c39));
  wire [15:0] n52_h_y_c39;
  p1024_fp4_delay #(.WIDTH(16), .DEPTH(3)) n52_h_y_c39_delay (
    .clk(clk), .d(n52_h_y),
    .q(n52_h_y_c39));
  wire [7:0] n213_spc_y_c39;
  p1024_fp4_delay #(.WIDTH(8), .DEPTH(1)) n213_spc_y_c39_delay (
    .clk(clk), .d(n213_spc_y),
    .q(n213_spc_y_c39));
  wire [7:0] n106_h_y_c39;
  p1024_fp4_delay #(.WIDTH(8), .DEPTH(1)) n106_h_y_c39_delay (
    .clk(clk), .d(n106_h_y),
    .q(n106_h_y_c39));
  wire [15:0] n53_g_sign_c39;
  p1024_fp4_delay #(.WIDTH(16), .DEPTH(1)) n53_g_sign_c39_delay (
    .clk(clk), .d(n53_g_sign),
    .q(n53_g_sign_c39));
  wire [7:0] n107_spc_min_second_c39;
  p1024_fp4_delay #(.WIDTH(8), .DEPTH(1)) n107_spc_min_second_c39_delay (
    .clk(clk), .d(n107_spc_min_second),
    .q(n107_spc_min_second_c39));
  wire [7:0] n107_spc_steer_3_flips_c39;
  p1024_fp4_delay #(.WIDTH(8), .DEPTH(1)) n107_spc_steer_3_flips_c39_delay (
    .clk(clk), .d(n107_spc_steer_3_flips),
    .q(n107_spc_steer_3_flips_c39));
  wire [15:0] n107_spc_steer_4_flips;
  p1024_fp4_spc_steer #(.LANES(8)) n107_spc_steer_4 (
    .flip(n107_spc_steer_3_flips_c39), .second(n107_spc_min_second_c39),
    .flips(n107_spc_steer_4_flips));
  wire [15:0] n107_spc_y;
  p1024_fp4_xor #(.LANES(16)) n107_spc (
    .a(n53_g_sign_c39), .b(n107_spc_steer_4_flips),
    .y(n107_spc_y));
  wire [15:0] n53_h_y;
  p1024_fp4_xor #(.LANES(16)) n53_h (
    .a({n213_spc_y_c39, n106_h_y_c39}), .b(n107_spc_y),
    .y(n53_h_y));
  wire [31:0] n26_h_y;
  p1024_fp4_xor #(.LANES(32)) n26_h (
    .a({n211_spc_y_c39, n105_h_y_c39, n52_h_y_c39}), .b({n107_spc_y, n53_h_y}),
    .y(n26_h_y));
  wire [63:0] n13_g_sign;
  wire [191:0] n13_g_mag;
  p1024_fp4_g #(.LANES(64), .MAG(3), .SUM(3)) n13_g (
    .a_sign(n6_g_sign_c39[63:0]), .a_mag(n6_g_mag_c39[191:0]),
    .b_sign(n6_g_sign_c39[127:64]), .b_mag(n6_g_mag_c39[383:192]),
    .beta({n107_spc_y, n53_h_y, n26_h_y}),
    .sign(n13_g_sign), .mag(n13_g_mag));
  wire [31:0] n27_f_sign;
  wire [95:0] n27_f_mag;
  p1024_fp4_f #(.LANES(32), .MAG(3)) n27_f (
    .a_sign(n13_g_sign[31:0]), .a_mag(n13_g_mag[95:0]),
    .b_sign(n13_g_sign[63:32]), .b_mag(n13_g_mag[191:96]),
    .sign(n27_f_sign), .mag(n27_f_mag));
  wire [15:0] n54_f_sign;
  wire [47:0] n54_f_mag;
  p1024_fp4_f #(.LANES(16), .MAG(3)) n54_f (
    .a_sign(n27_f_sign[15:0]), .a_mag(n27_f_mag[47:0]),
    .b_sign(n27_f_sign[31:16]), .b_mag(n27_f_mag[95:48]),
    .sign(n54_f_sign), .mag(n54_f_mag));
  wire [7:0] n108_f_sign;
  wire [23:0] n108_f_mag;
  p1024_fp4_f #(.LANES(8), .MAG(3)) n108_f (
    .a_sign(n54_f_sign[7:0]), .a_mag(n54_f_mag[23:0]),
    .b_sign(n54_f_sign[15:8]), .b_mag(n54_f_mag[47:24]),
    .sign(n108_f_sign), .mag(n108_f_mag));
  wire [3:0] n216_f_sign;
  wire [11:0] n216_f_mag;
  p1024_fp4_f #(.LANES(4), .MAG(3)) n216_f (
    .a_sign(n108_f_sign[3:0]), .a_mag(n108_f_mag[11:0]),
    .b_sign(n108_f_sign[7:4]), .b_mag(n108_f_mag[23:12]),
    .sign(n216_f_sign), .mag(n216_f_mag));
  wire [9:0] n432_rep_add_sum;
  p1024_fp4_rep_first #(.LANES(2), .MAG(3)) n432_rep_add (
    .a_sign(n216_f_sign[1:0]), .a_mag(n216_f_mag[5:0]),
    .b_sign(n216_f_sign[3:2]), .b_mag(n216_f_mag[11:6]),
    .sum(n432_rep_add_sum));
  wire [0:0] n432_rep_sign;
  p1024_fp4_rep_sign #(.LANES(1), .WIDTH(5)) n432_rep (
    .a(n432_rep_add_sum[4:0]), .b(n432_rep_add_sum[9:5]),
    .sign(n432_rep_sign));

  // ---- Cycle 40 ----
  wire [63:0] n13_g_sign_c40;
  p1024_fp4_delay #(.WIDTH(64), .DEPTH(1)) n13_g_sign_c40_delay (
    .clk(clk), .d(n13_g_sign),
    .q(n13_g_sign_c40));
  wire [191:0] n13_g_mag_c40;
  p1024_fp4_delay #(.WIDTH(192), .DEPTH(1)) n13_g_mag_c40_delay (
    .clk(clk), .d(n13_g_mag),
    .q(n13_g_mag_c40));
  wire [31:0] n27_f_sign_c40;
  p1024_fp4_delay #(.WIDTH(32), .DEPTH(1)) n27_f_sign_c40_delay (
    .clk(clk), .d(n27_f_sign),
    .q(n27_f_sign_c40));
  wire [95:0] n27_f_mag_c40;
  p1024_fp4_delay #(.WIDTH(96), .DEPTH(1)) n27_f_mag_c40_delay (
    .clk(clk), .d(n27_f_mag),
    .q(n27_f_mag_c40));
  wire [15:0] n54_f_sign_c40;
  p1024_fp4_delay #(.WIDTH(16), .DEPTH(1)) n54_f_sign_c40_delay (
    .clk(clk), .d(n54_f_sign),
    .q(n54_f_sign_c40));
  wire [47:0] n54_f_mag_c40;
  p1024_fp4_delay #(.WIDTH(48), .DEPTH(1)) n54_f_mag_c40_delay (
    .clk(clk), .d(n54_f_mag),
    .q(n54_f_mag_c40));
  wire [7:0] n108_f_sign_c40;
  p1024_fp4_delay #(.WIDTH(8), .DEPTH(1)) n108_f_sign_c40_delay (
    .clk(clk), .d(n108_f_sign),
    .q(n108_f_sign_c40));
  wire [23:0] n108_f_mag_c40;
  p1024_fp4_delay #(.WIDTH(24), .DEPTH(1)) n108_f_mag_c40_delay (
    .clk(clk), .d(n108_f_mag),
    .q(n108_f_mag_c40));
  wire [0:0] n432_rep_sign_c40;
  p1024_fp4_delay #(.WIDTH(1), .DEPTH(1)) n432_rep_sign_c40_delay (
    .clk(clk), .d(n432_rep_sign),
    .q(n432_rep_sign_c40));
  wire [3:0] n216_g_sign;
  wire [11:0] n216_g_mag;
  p1024_fp4_g #(.LANES(4), .MAG(3), .SUM(3)) n216_g (
    .a_sign(n108_f_sign_c40[3:0]), .a_mag(n108_f_mag_c40[11:0]),
    .b_sign(n108_f_sign_c40[7:4]), .b_mag(n108_f_mag_c40[23:12]),
    .beta({4{n432_rep_sign_c40}}),
    .sign(n216_g_sign), .mag(n216_g_mag));
  wire [1:0] n433_spc_min_second;
  wire [5:0] n433_spc_min_least;
  p1024_fp4_spc_min #(.LANES(2), .MAG(3)) n433_spc_min (
    .pair(n216_g_mag),
    .second(n433_spc_min_second), .least(n433_spc_min_least));
  wire [1:0] n433_spc_parity_y;
  p1024_fp4_xor #(.LANES(2)) n433_spc_parity (
    .a(n216_g_sign[1:0]), .b(n216_g_sign[3:2]),
    .y(n433_spc_parity_y));
  wire [0:0] n433_spc_min_2_second;
  p1024_fp4_spc_less #(.LANES(1), .MAG(3)) n433_spc_min_2 (
    .pair(n433_spc_min_least),
    .second(n433_spc_min_2_second));
  wire [0:0] n433_spc_parity_2_y;
  p1024_fp4_xor #(.LANES(1)) n433_spc_parity_2 (
    .a(n433_spc_parity_y[0]), .b(n433_spc_parity_y[1]),
    .y(n433_spc_parity_2_y));
  wire [1:0] n433_spc_steer_flips;
  p1024_fp4_spc_steer #(.LANES(1)) n433_spc_steer (
    .flip(n433_spc_parity_2_y), .second(n433_spc_min_2_second),
    .flips(n433_spc_steer_flips));
  wire [3:0] n433_spc_steer_2_flips;
  p1024_fp4_spc_steer #(.LANES(2)) n433_spc_steer_2 (
    .flip(n433_spc_steer_flips), .second(n433_spc_min_second),
    .flips(n433_spc_steer_2_flips));
  wire [3:0] n433_spc_y;
  p1024_fp4_xor #(.LANES(4)) n433_spc (
    .a(n216_g_sign), .b(n433_spc_steer_2_flips),
    .y(n433_spc_y));
  wire [3:0] n216_h_y;
  p1024_fp4_xor #(.LANES(4)) n216_h (
    .a({4{n432_rep_sign_c40}}), .b(n433_spc_y),
    .y(n216_h_y));
  wire [7:0] n108_h1_g_sign;
  p1024_fp4_g_sign #(.LANES(8), .MAG(3)) n108_h1_g (
    .a_sign(n54_f_sign_c40[7:0]), .a_mag(n54_f_mag_c40[23:0]),
    .b_sign(n54_f_sign_c40[15:8]), .b_mag(n54_f_mag_c40[47:24]),
    .beta({n433_spc_y, n216_h_y}),
    .sign(n108_h1_g_sign));
  wire [7:0] n108_h1_y;
  p1024_fp4_xor #(.LANES(8)) n108_h1 (
    .a({n433_spc_y, n216_h_y}), .b(n108_h1_g_sign),
    .y(n108_h1_y));
  wire [15:0] n54_h1_g_sign;
  p1024_fp4_g_sign #(.LANES(16), .MAG(3)) n54_h1_g (
    .a_sign(n27_f_sign_c40[15:0]), .a_mag(n27_f_mag_c40[47:0]),
    .b_sign(n27_f_sign_c40[31:16]), .b_mag(n27_f_mag_c40[95:48]),
    .beta({n108_h1_g_sign, n108_h1_y}),
    .sign(n54_h1_g_sign));
  wire [15:0] n54_h1_y;
  p1024_fp4_xor #(.LANES(16)) n54_h1 (
    .a({n108_h1_g_sign, n108_h1_y}), .b(n54_h1_g_sign),
    .y(n54_h1_y));
  wire [31:0] n27_h1_g_sign;
  p1024_fp4_g_sign #(.LANES(32), .MAG(3)) n27_h1_g (
    .a_sign(n13_g_sign_c40[31:0]), .a_mag(n13_g_mag_c40[95:0]),
    .b_sign(n13_g_sign_c40[63:32]), .b_mag(n13_g_mag_c40[191:96]),
    .beta({n54_h1_g_sign, n54_h1_y}),
    .sign(n27_h1_g_sign));
  wire [31:0] n27_h1_y;
  p1024_fp4_xor #(.LANES(32)) n27_h1 (
    .a({n54_h1_g_sign, n54_h1_y}), .b(n27_h1_g_sign),
    .y(n27_h1_y));

  // ---- Cycle 41 ----
  wire [511:0] n1_g_sign_c41;
  p1024_fp4_delay #(.WIDTH(512), .DEPTH(17)) n1_g_sign_c41_delay (
    .clk(clk), .d(n1_g_sign_c24),
    .q(n1_g_sign_c41));
  wire [1535:0] n1_g_mag_c41;
  p1024_fp4_delay #(.WIDTH(1536), .DEPTH(17)) n1_g_mag_c41_delay (
    .clk(clk), .d(n1_g_mag_c24),
    .q(n1_g_mag_c41));
  wire [15:0] n103_spc_y_c41;
  p1024_fp4_delay #(.WIDTH(16), .DEPTH(8)) n103_spc_y_c41_delay (
    .clk(clk), .d(n103_spc_y),
    .q(n103_spc_y_c41));
  wire [15:0] n51_h_y_c41;
  p1024_fp4_delay #(.WIDTH(16), .DEPTH(8)) n51_h_y_c41_delay (
    .clk(clk), .d(n51_h_y),
    .q(n51_h_y_c41));
  wire [31:0] n25_h_y_c41;
  p1024_fp4_delay #(.WIDTH(32), .DEPTH(8)) n25_h_y_c41_delay (
    .clk(clk), .d(n25_h_y),
    .q(n25_h_y_c41));
  wire [63:0] n12_h_y_c41;
  p1024_fp4_delay #(.WIDTH(64), .DEPTH(8)) n12_h_y_c41_delay (
    .clk(clk), .d(n12_h_y),
    .q(n12_h_y_c41));
  wire [15:0] n107_spc_y_c41;
  p1024_fp4_delay #(.WIDTH(16), .DEPTH(2)) n107_spc_y_c41_delay (
    .clk(clk), .d(n107_spc_y),
    .q(n107_spc_y_c41));
  wire [15:0] n53_h_y_c41;
  p1024_fp4_delay #(.WIDTH(16), .DEPTH(2)) n53_h_y_c41_delay (
    .clk(clk), .d(n53_h_y),
    .q(n53_h_y_c41));
  wire [31:0] n26_h_y_c41;
  p1024_fp4_delay #(.WIDTH(32), .DEPTH(2)) n26_h_y_c41_delay (
    .clk(clk), .d(n26_h_y),
    .q(n26_h_y_c41));
  wire [31:0] n27_h1_g_sign_c41;
  p1024_fp4_delay #(.WIDTH(32), .DEPTH(1)) n27_h1_g_sign_c41_delay (
    .clk(clk), .d(n27_h1_g_sign),
    .q(n27_h1_g_sign_c41));
  wire [31:0] n27_h1_y_c41;
  p1024_fp4_delay #(.WIDTH(32), .DEPTH(1)) n27_h1_y_c41_delay (
    .clk(clk), .d(n27_h1_y),
    .q(n27_h1_y_c41));
  wire [63:0] n13_h_y;
  p1024_fp4_xor #(.LANES(64)) n13_h (
    .a({n107_spc_y_c41, n53_h_y_c41, n26_h_y_c41}), .b({n27_h1_g_sign_c41, n27_h1_y_c41}),
    .y(n13_h_y));
  wire [127:0] n6_h_y;
  p1024_fp4_xor #(.LANES(128)) n6_h (
    .a({n103_spc_y_c41, n51_h_y_c41, n25_h_y_c41, n12_h_y_c41}), .b({n27_h1_g_sign_c41, n27_h1_y_c41, n13_h_y}),
    .y(n6_h_y));
  wire [255:0] n3_g_sign;
  wire [767:0] n3_g_mag;
  p1024_fp4_g #(.LANES(256), .MAG(3), .SUM(3)) n3_g (
    .a_sign(n1_g_sign_c41[255:0]), .a_mag(n1_g_mag_c41[767:0]),
    .b_sign(n1_g_sign_c41[511:256]), .b_mag(n1_g_mag_c41[1535:768]),
    .beta({n27_h1_g_sign_c41, n27_h1_y_c41, n13_h_y, n6_h_y}),
    .sign(n3_g_sign), .mag(n3_g_mag));
  wire [127:0] n7_f_sign;
  wire [383:0] n7_f_mag;
  p1024_fp4_f #(.LANES(128), .MAG(3)) n7_f (
    .a_sign(n3_g_sign[127:0]), .a_mag(n3_g_mag[383:0]),
    .b_sign(n3_g_sign[255:128]), .b_mag(n3_g_mag[767:384]),
    .sign(n7_f_sign), .mag(n7_f_mag));
  wire [63:0] n14_f_sign;
  wire [191:0] n14_f_mag;
  p1024_fp4_f #(.LANES(64), .MAG(3)) n14_f (
    .a_sign(n7_f_sign[63:0]), .a_mag(n7_f_mag[191:0]),
    .b_sign(n7_f_sign[127:64]), .b_mag(n7_f_mag[383:192]),
    .sign(n14_f_sign), .mag(n14_f_mag));
  wire [31:0] n28_f_sign;
  wire [95:0] n28_f_mag;
  p1024_fp4_f #(.LANES(32), .MAG(3)) n28_f (
    .a_sign(n14_f_sign[31:0]), .a_mag(n14_f_mag[95:0]),
    .b_sign(n14_f_sign[63:32]), .b_mag(n14_f_mag[191:96]),
    .sign(n28_f_sign), .mag(n28_f_mag));
  wire [15:0] n56_f_sign;
  wire [47:0] n56_f_mag;
  p1024_fp4_f #(.LANES(16), .MAG(3)) n56_f (
    .a_sign(n28_f_sign[15:0]), .a_mag(n28_f_mag[47:0]),
    .b_sign(n28_f_sign[31:16]), .b_mag(n28_f_mag[95:48]),
    .sign(n56_f_sign), .mag(n56_f_mag));
  wire [7:0] n112_f_sign;
  wire [23:0] n112_f_mag;
  p1024_fp4_f #(.LANES(8), .MAG(3)) n112_f (
    .a_sign(n56_f_sign[7:0]), .a_mag(n56_f_mag[23:0]),
    .b_sign(n56_f_sign[15:8]), .b_mag(n56_f_mag[47:24]),
    .sign(n112_f_sign), .mag(n112_f_mag));
  wire [19:0] n224_rep_add_sum;
  p1024_fp4_rep_first #(.LANES(4), .MAG(3)) n224_rep_add (
    .a_sign(n112_f_sign[3:0]), .a_mag(n112_f_mag[11:0]),
    .b_sign(n112_f_sign[7:4]), .b_mag(n112_f_mag[23:12]),
    .sum(n224_rep_add_sum));

  // ---- Cycle 42 ----
  wire [15:0] n56_f_sign_c42;
  p1024_fp4_delay #(.WIDTH(16), .DEPTH(1)) n56_f_sign_c42_delay (
    .clk(clk), .d(n56_f_sign),
    .q(n56_f_sign_c42));
  wire [47:0] n56_f_mag_c42;
  p1024_fp4_delay #(.WIDTH(48), .DEPTH(1)) n56_f_mag_c42_delay (
    .clk(clk), .d(n56_f_mag),
    .q(n56_f_mag_c42));
  wire [19:0] n224_rep_add_sum_c42;
  p1024_fp4_delay #(.WIDTH(20), .DEPTH(1)) n224_rep_add_sum_c42_delay (
    .clk(clk), .d(n224_rep_add_sum),
    .q(n224_rep_add_sum_c42));
  wire [11:0] n224_rep_add_2_sum;
  p1024_fp4_rep_add #(.LANES(2), .WIDTH(5)) n224_rep_add_2 (
    .a(n224_rep_add_sum_c42[9:0]), .b(n224_rep_add_sum_c42[19:10]),
    .sum(n224_rep_add_2_sum));
  wire [0:0] n224_rep_sign;
  p1024_fp4_rep_sign #(.LANES(1), .WIDTH(6)) n224_rep (
    .a(n224_rep_add_2_sum[5:0]), .b(n224_rep_add_2_sum[11:6]),
    .sign(n224_rep_sign));
  wire [7:0] n112_g_sign;
  wire [23:0] n112_g_mag;
  p1024_fp4_g #(.LANES(8), .MAG(3), .SUM(3)) n112_g (
    .a_sign(n56_f_sign_c42[7:0]), .a_mag(n56_f_mag_c42[23:0]),
    .b_sign(n56_f_sign_c42[15:8]), .b_mag(n56_f_mag_c42[47:24]),
    .beta({8{n224_rep_sign}}),
    .sign(n112_g_sign), .mag(n112_g_mag));
  wire [3:0] n225_f_sign;
  wire [11:0] n225_f_mag;
  p1024_fp4_f #(.LANES(4), .MAG(3)) n225_f (
    .a_sign(n112_g_sign[3:0]), .a_mag(n112_g_mag[11:0]),
    .b_sign(n112_g_sign[7:4]), .b_mag(n112_g_mag[23:12]),
    .sign(n225_f_sign), .mag(n225_f_mag));
  wire [9:0] n450_rep_add_sum;
  p1024_fp4_rep_first #(.LANES(2), .MAG(3)) n450_rep_add (
    .a_sign(n225_f_sign[1:0]), .a_mag(n225_f_mag[5:0]),
    .b_sign(n225_f_sign[3:2]), .b_mag(n225_f_mag[11:6]),
    .sum(n450_rep_add_sum));
  wire [0:0] n450_rep_sign;
  p1024_fp4_rep_sign #(.LANES(1), .WIDTH(5)) n450_rep (
    .a(n450_rep_add_sum[4:0]), .b(n450_rep_add_sum[9:5]),
    .sign(n450_rep_sign));
  wire [3:0] n225_g_sign;
  wire [11:0] n225_g_mag;
  p1024_fp4_g #(.LANES(4), .MAG(3), .SUM(3)) n225_g (
    .a_sign(n112_g_sign[3:0]), .a_mag(n112_g_mag[11:0]),
    .b_sign(n112_g_sign[7:4]), .b_mag(n112_g_mag[23:12]),
    .beta({4{n450_rep_sign}}),
    .sign(n225_g_sign), .mag(n225_g_mag));

  // ---- Cycle 43 ----
  wire [31:0] n28_f_sign_c43;
  p1024_fp4_delay #(.WIDTH(32), .DEPTH(2)) n28_f_sign_c43_delay (
    .clk(clk), .d(n28_f_sign),
    .q(n28_f_sign_c43));
  wire [95:0] n28_f_mag_c43;
  p1024_fp4_delay #(.WIDTH(96), .DEPTH(2)) n28_f_mag_c43_delay (
    .clk(clk), .d(n28_f_mag),
    .q(n28_f_mag_c43));
  wire [0:0] n224_rep_sign_c43;
  p1024_fp4_delay #(.WIDTH(1), .DEPTH(1)) n224_rep_sign_c43_delay (
    .clk(clk), .d(n224_rep_sign),
    .q(n224_rep_sign_c43));
  wire [0:0] n450_rep_sign_c43;
  p1024_fp4_delay #(.WIDTH(1), .DEPTH(1)) n450_rep_sign_c43_delay (
    .clk(clk), .d(n450_rep_sign),
    .q(n450_rep_sign_c43));
  wire [3:0] n225_g_sign_c43;
  p1024_fp4_delay #(.WIDTH(4), .DEPTH(1)) n225_g_sign_c43_delay (
    .clk(clk), .d(n225_g_sign),
    .q(n225_g_sign_c43));
  wire [11:0] n225_g_mag_c43;
  p1024_fp4_delay #(.WIDTH(12), .DEPTH(1)) n225_g_mag_c43_delay (
    .clk(clk), .d(n225_g_mag),
    .q(n225_g_mag_c43));
  wire [1:0] n451_spc_min_second;
  wire [5:0] n451_spc_min_least;
  p1024_fp4_spc_min #(.LANES(2), .MAG(3)) n451_spc_min (
    .pair(n225_g_mag_c43),
    .second(n451_spc_min_second), .least(n451_spc_min_least));
  wire [1:0] n451_spc_parity_y;
  p1024_fp4_xor #(.LANES(2)) n451_spc_parity (
    .a(n225_g_sign_c43[1:0]), .b(n225_g_sign_c43[3:2]),
    .y(n451_spc_parity_y));
  wire [0:0] n451_spc_min_2_second;
  p1024_fp4_spc_less #(.LANES(1), .MAG(3)) n451_spc_min_2 (
    .pair(n451_spc_min_least),
    .second(n451_spc_min_2_second));
  wire [0:0] n451_spc_parity_2_y;
  p1024_fp4_xor #(.LANES(1)) n451_spc_parity_2 (
    .a(n451_spc_parity_y[0]), .b(n451_spc_parity_y[1]),
    .y(n451_spc_parity_2_y));
  wire [1:0] n451_spc_steer_flips;
  p1024_fp4_spc_steer #(.LANES(1)) n451_spc_steer (
    .flip(n451_spc_parity_2_y), .second(n451_spc_min_2_second),
    .flips(n451_spc_steer_flips));
  wire [3:0] n451_spc_steer_2_flips;
  p1024_fp4_spc_steer #(.LANES(2)) n451_spc_steer_2 (
    .flip(n451_spc_steer_flips), .second(n451_spc_min_second),
    .flips(n451_spc_steer_2_flips));
  wire [3:0] n451_spc_y;
  p1024_fp4_xor #(.LANES(4)) n451_spc (
    .a(n225_g_sign_c43), .b(n451_spc_steer_2_flips),
    .y(n451_spc_y));
  wire [3:0] n225_h_y;
  p1024_fp4_xor #(.LANES(4)) n225_h (
    .a({4{n450_rep_sign_c43}}), .b(n451_spc_y),
    .y(n225_h_y));
  wire [7:0] n112_h_y;
  p1024_fp4_xor #(.LANES(8)) n112_h (
    .a({8{n224_rep_sign_c43}}), .b({n451_spc_y, n225_h_y}),
    .y(n112_h_y));
  wire [15:0] n56_g_sign;
  wire [47:0] n56_g_mag;
  p1024_fp4_g #(.LANES(16), .MAG(3), .SUM(3)) n56_g (
    .a_sign(n28_f_sign_c43[15:0]), .a_mag(n28_f_mag_c43[47:0]),
    .b_sign(n28_f_sign_c43[31:16]), .b_mag(n28_f_mag_c43[95:48]),
    .beta({n451_spc_y, n225_h_y, n112_h_y}),
    .sign(n56_g_sign), .mag(n56_g_mag));
  wire [7:0] n113_f_sign;
  wire [23:0] n113_f_mag;
  p1024_fp4_f #(.LANES(8), .MAG(3)) n113_f (
    .a_sign(n56_g_sign[7:0]), .a_mag(n56_g_mag[23:0]),
    .b_sign(n56_g_sign[15:8]), .b_mag(n56_g_mag[47:24]),
    .sign(n113_f_sign), .mag(n113_f_mag));
  wire [3:0] n226_f_sign;
  wire [11:0] n226_f_mag;
  p1024_fp4_f #(.LANES(4), .MAG(3)) n226_f (
    .a_sign(n113_f_sign[3:0]), .a_mag(n113_f_mag[11:0]),
    .b_sign(n113_f_sign[7:4]), .b_mag(n113_f_mag[23:12]),
    .sign(n226_f_sign), .mag(n226_f_mag));
  wire [9:0] n452_rep_add_sum;
  p1024_fp4_rep_first #(.LANES(2), .MAG(3)) n452_rep_add (
    .a_sign(n226_f_sign[1:0]), .a_mag(n226_f_mag[5:0]),
    .b_sign(n226_f_sign[3:2]), .b_mag(n226_f_mag[11:6]),
    .sum(n452_rep_add_sum));
  wire [0:0] n452_rep_sign;
  p1024_fp4_rep_sign #(.LANES(1), .WIDTH(5)) n452_rep (
    .a(n452_rep_add_sum[4:0]), .b(n452_rep_add_sum[9:5]),
    .sign(n452_rep_sign));

  // ---- Cycle 44 ----
  wire [15:0] n56_g_sign_c44;
  p1024_fp4_delay #(.WIDTH(16), .DEPTH(1)) n56_g_sign_c44_delay (
    .clk(clk), .d(n56_g_sign),
    .q(n56_g_sign_c44));
  wire [47:0] n56_g_mag_c44;
  p1024_fp4_delay #(.WIDTH(48), .DEPTH(1)) n56_g_mag_c44_delay (
    .clk(clk), .d(n56_g_mag),
    .q(n56_g_mag_c44));
  wire [7:0] n113_f_sign_c44;
  p1024_fp4_delay #(.WIDTH(8), .DEPTH(1)) n113_f_sign_c44_delay (
    .clk(clk), .d(n113_f_sign),
    .q(n113_f_sign_c44));
  wire [23:0] n113_f_mag_c44;
  p1024_fp4_delay #(.WIDTH(24), .DEPTH(1)) n113_f_mag_c44_delay (
    .clk(clk), .d(n113_f_mag),
    .q(n113_f_mag_c44));
  wire [0:0] n452_rep_sign_c44;
  p1024_fp4_delay #(.WIDTH(1), .DEPTH(1)) n452_rep_sign_c44_delay (
    .clk(clk), .d(n452_rep_sign),
    .q(n452_rep_sign_c44));
  wire [3:0] n226_g_sign;
  wire [11:0] n226_g_mag;
  p1024_fp4_g #(.LANES(4), .MAG(3), .SUM(3)) n226_g (
    .a_sign(n113_f_sign_c44[3:0]), .a_mag(n113_f_mag_c44[11:0]),
    .b_sign(n113_f_sign_c44[7:4]), .b_mag(n113_f_mag_c44[23:12]),
    .beta({4{n452_rep_sign_c44}}),
    .sign(n226_g_sign), .mag(n226_g_mag));
  wire [1:0] n453_spc_min_second;
  wire [5:0] n453_spc_min_least;
  p1024_fp4_spc_min #(.LANES(2), .MAG(3)) n453_spc_min (
    .pair(n226_g_mag),
    .second(n453_spc_min_second), .least(n453_spc_min_least));
  wire [1:0] n453_spc_parity_y;
  p1024_fp4_xor #(.LANES(2)) n453_spc_parity (
    .a(n226_g_sign[1:0]), .b(n226_g_sign[3:2]),
    .y(n453_spc_parity_y));
  wire [0:0] n453_spc_min_2_second;
  p1024_fp4_spc_less #(.LANES(1), .MAG(3)) n453_spc_min_2 (
    .pair(n453_spc_min_least),
    .second(n453_spc_min_2_second));
  wire [0:0] n453_spc_parity_2_y;
  p1024_fp4_xor #(.LANES(1)) n453_spc_parity_2 (
    .a(n453_spc_parity_y[0]), .b(n453_spc_parity_y[1]),
    .y(n453_spc_parity_2_y));
  wire [1:0] n453_spc_steer_flips;
  p1024_fp4_spc_steer #(.LANES(1)) n453_spc_steer (
    .flip(n453_spc_parity_2_y), .second(n453_spc_min_2_second),
    .flips(n453_spc_steer_flips));
  wire [3:0] n453_spc_steer_2_flips;
  p1024_fp4_spc_steer #(.LANES(2)) n453_spc_steer_2 (
    .flip(n453_spc_steer_flips), .second(n453_spc_min_second),
    .flips(n453_spc_steer_2_flips));
  wire [3:0] n453_spc_y;
  p1024_fp4_xor #(.LANES(4)) n453_spc (
    .a(n226_g_sign), .b(n453_spc_steer_2_flips),
    .y(n453_spc_y));
  wire [3:0] n226_h_y;
  p1024_fp4_xor #(.LANES(4)) n226_h (
    .a({4{n452_rep_sign_c44}}), .b(n453_spc_y),
    .y(n226_h_y));
  wire [7:0] n113_g_sign;
  wire [23:0] n113_g_mag;
  p1024_fp4_g #(.LANES(8), .MAG(3), .SUM(3)) n113_g (
    .a_sign(n56_g_sign_c44[7:0]), .a_mag(n56_g_mag_c44[23:0]),
    .b_sign(n56_g_sign_c44[15:8]), .b_mag(n56_g_mag_c44[47:24]),
    .beta({n453_spc_y, n226_h_y}),
    .sign(n113_g_sign), .mag(n113_g_mag));
  wire [3:0] n227_spc_min_second;
  wire [11:0] n227_spc_min_least;
  p1024_fp4_spc_min #(.LANES(4), .MAG(3)) n227_spc_min (
    .pair(n113_g_mag),
    .second(n227_spc_min_second), .least(n227_spc_min_least));
  wire [3:0] n227_spc_parity_y;
  p1024_fp4_xor #(.LANES(4)) n227_spc_parity (
    .a(n113_g_sign[3:0]), .b(n113_g_sign[7:4]),
    .y(n227_spc_parity_y));
  wire [1:0] n227_spc_min_2_second;
  wire [5:0] n227_spc_min_2_least;
  p1024_fp4_spc_min #(.LANES(2), .MAG(3)) n227_spc_min_2 (
    .pair(n227_spc_min_least),
    .second(n227_spc_min_2_second), .least(n227_spc_min_2_least));
  wire [1:0] n227_spc_parity_2_y;
  p1024_fp4_xor #(.LANES(2)) n227_spc_parity_2 (
    .a(n227_spc_parity_y[1:0]), .b(n227_spc_parity_y[3:2]),
    .y(n227_spc_parity_2_y));
  wire [0:0] n227_spc_min_3_second;
  p1024_fp4_spc_less #(.LANES(1), .MAG(3)) n227_spc_min_3 (
    .pair(n227_spc_min_2_least),
    .second(n227_spc_min_3_second));
  wire [0:0] n227_spc_parity_3_y;
  p1024_fp4_xor #(.LANES(1)) n227_spc_parity_3 (
    .a(n227_spc_parity_2_y[0]), .b(n227_spc_parity_2_y[1]),
    .y(n227_spc_parity_3_y));
  wire [1:0] n227_spc_steer_flips;
  p1024_fp4_spc_steer #(.LANES(1)) n227_spc_steer (
    .flip(n227_spc_parity_3_y), .second(n227_spc_min_3_second),
    .flips(n227_spc_steer_flips));
  wire [3:0] n227_spc_steer_2_flips;
  p1024_fp4_spc_steer #(.LANES(2)) n227_spc_steer_2 (
    .flip(n227_spc_steer_flips), .second(n227_spc_min_2_second),
    .flips(n227_spc_steer_2_flips));

  // ---- Cycle 45 ----
  wire [63:0] n14_f_sign_c45;
  p1024_fp4_delay #(.WIDTH(64), .DEPTH(4)) n14_f_sign_c45_delay (
    .clk(clk), .d(n14_f_sign),
    .q(n14_f_sign_c45));
  wire [191:0] n14_f_mag_c45;
  p1024_fp4_delay #(.WIDTH(192), .DEPTH(4)) n14_f_mag_c45_delay (
    .clk(clk), .d(n14_f_mag),
    .q(n14_f_mag_c45));
  wire [3:0] n451_spc_y_c45;
  p1024_fp4_delay #(.WIDTH(4), .DEPTH(2)) n451_spc_y_c45_delay (
    .clk(clk), .d(n451_spc_y),
    .q(n451_spc_y_c45));
  wire [3:0] n225_h_y_c45;
  p1024_fp4_delay #(.WIDTH(4), .DEPTH(2)) n225_h_y_c45_delay (
    .clk(clk), .d(n225_h_y),
    .q(n225_h_y_c45));
  wire [7:0] n112_h_y_c45;
  p1024_fp4_delay #(.WIDTH(8), .DEPTH(2)) n112_h_y_c45_delay (
    .clk(clk), .d(n112_h_y),
    .q(n112_h_y_c45));
  wire [3:0] n453_spc_y_c45;
  p1024_fp4_delay #(.WIDTH(4), .DEPTH(1)) n453_spc_y_c45_delay (
    .clk(clk), .d(n453_spc_y),
    .q(n453_spc_y_c45));
  wire [3:0] n226_h_y_c45;
  p1024_fp4_delay #(.WIDTH(4), .DEPTH(1)) n226_h_y_c45_delay (
    .clk(clk), .d(n226_h_y),
    .q(n226_h_y_c45));
  wire [7:0] n113_g_sign_c45;
  p1024_fp4_delay #(.WIDTH(8), .DEPTH(1)) n113_g_sign_c45_delay (
    .clk(clk), .d(n113_g_sign),
    .q(n113_g_sign_c45));
  wire [3:0] n227_spc_min_second_c45;
  p1024_fp4_delay #(.WIDTH(4), .DEPTH(1)) n227_spc_min_second_c45_delay (
    .clk(clk), .d(n227_spc_min_second),
    .q(n227_spc_min_second_c45));
  wire [3:0] n227_spc_steer_2_flips_c45;
  p1024_fp4_delay #(.WIDTH(4), .DEPTH(1)) n227_spc_steer_2_flips_c45_delay (
    .clk(clk), .d(n227_spc_steer_2_flips),
    .q(n227_spc_steer_2_flips_c45));
  wire [7:0] n227_spc_steer_3_flips;
  p1024_fp4_spc_steer #(.LANES(4)) n227_spc_steer_3 (
    .flip(n227_spc_steer_2_flips_c45), .second(n227_spc_min_second_c45),
    .flips(n227_spc_steer_3_flips));
  wire [7:0] n227_spc_y;
  p1024_fp4_xor #(.LANES(8)) n227_spc (
    .a(n113_g_sign_c45), .b(n227_spc_steer_3_flips),
    .y(n227_spc_y));
  wire [7:0] n113_h_y;
  p1024_fp4_xor #(.LANES(8)) n113_h (
    .a({n453_spc_y_c45, n226_h_y_c45}), .b(n227_spc_y),
    .y(n113_h_y));
  wire [15:0] n56_h_y;
  p1024_fp4_xor #(.LANES(16)) n56_h (
    .a({n451_spc_y_c45, n225_h_y_c45, n112_h_y_c45}), .b({n227_spc_y, n113_h_y}),
    .y(n56_h_y));
  wire [31:0] n28_g_sign;
  wire [95:0] n28_g_mag;
  p1024_fp4_g #(.LANES(32), .MAG(3), .SUM(3)) n28_g (
    .a_sign(n14_f_sign_c45[31:0]), .a_mag(n14_f_mag_c45[95:0]),
    .b_sign(n14_f_sign_c45[63:32]), .b_mag(n14_f_mag_c45[191:96]),
    .beta({n227_spc_y, n113_h_y, n56_h_y}),
    .sign(n28_g_sign), .mag(n28_g_mag));
  wire [15:0] n57_f_sign;
  wire [47:0] n57_f_mag;
  p1024_fp4_f #(.LANES(16), .MAG(3)) n57_f (
    .a_sign(n28_g_sign[15:0]), .a_mag(n28_g_mag[47:0]),
    .b_sign(n28_g_sign[31:16]), .b_mag(n28_g_mag[95:48]),
    .sign(n57_f_sign), .mag(n57_f_mag));
  wire [7:0] n114_f_sign;
  wire [23:0] n114_f_mag;
  p1024_fp4_f #(.LANES(8), .MAG(3)) n114_f (
    .a_sign(n57_f_sign[7:0]), .a_mag(n57_f_mag[23:0]),
    .b_sign(n57_f_sign[15:8]), .b_mag(n57_f_mag[47:24]),
    .sign(n114_f_sign), .mag(n114_f_mag));
  wire [3:0] n228_f_sign;
  wire [11:0] n228_f_mag;
  p1024_fp4_f #(.LANES(4), .MAG(3)) n228_f (
    .a_sign(n114_f_sign[3:0]), .a_mag(n114_f_mag[11:0]),
    .b_sign(n114_f_sign[7:4]), .b_mag(n114_f_mag[23:12]),
    .sign(n228_f_sign), .mag(n228_f_mag));
  wire [9:0] n456_rep_add_sum;
  p1024_fp4_rep_first #(.LANES(2), .MAG(3)) n456_rep_add (
    .a_sign(n228_f_sign[1:0]), .a_mag(n228_f_mag[5:0]),
    .b_sign(n228_f_sign[3:2]), .b_mag(n228_f_mag[11:6]),
    .sum(n456_rep_add_sum));
  wire [0:0] n456_rep_sign;
  p1024_fp4_rep_sign #(.LANES(1), .WIDTH(5)) n456_rep (
    .a(n456_rep_add_sum[4:0]), .b(n456_rep_add_sum[9:5]),
    .sign(n456_rep_sign));
  wire [3:0] n228_h1_g_sign;
  p1024_fp4_g_sign #(.LANES(4), .MAG(3)) n228_h1_g (
    .a_sign(n114_f_sign[3:0]), .a_mag(n114_f_mag[11:0]),
    .b_sign(n114_f_sign[7:4]), .b_mag(n114_f_mag[23:12]),
    .beta({4{n456_rep_sign}}),
    .sign(n228_h1_g_sign));

  // ---- Cycle 46 ----
  wire [127:0] n7_f_sign_c46;
  p1024_fp4_delay #(.WIDTH(128), .DEPTH(5)) n7_f_sign_c46_delay (
    .clk(clk), .d(n7_f_sign),
    .q(n7_f_sign_c46));
  wire [383:0] n7_f_mag_c46;
  p1024_fp4_delay #(.WIDTH(384), .DEPTH(5)) n7_f_mag_c46_delay (
    .clk(clk), .d(n7_f_mag),
    .q(n7_f_mag_c46));
  wire [7:0] n227_spc_y_c46;
  p1024_fp4_delay #(.WIDTH(8), .DEPTH(1)) n227_spc_y_c46_delay (
    .clk(clk), .d(n227_spc_y),
    .q(n227_spc_y_c46));
  wire [7:0] n113_h_y_c46;
  p1024_fp4_delay #(.WIDTH(8), .DEPTH(1)) n113_h_y_c46_delay (
    .clk(clk), .d(n113_h_y),
    .q(n113_h_y_c46));
  wire [15:0] n56_h_y_c46;
  p1024_fp4_delay #(.WIDTH(16), .DEPTH(1)) n56_h_y_c46_delay (
    .clk(clk), .d(n56_h_y),
    .q(n56_h_y_c46));
  wire [31:0] n28_g_sign_c46;
  p1024_fp4_delay #(.WIDTH(32), .DEPTH(1)) n28_g_sign_c46_delay (
    .clk(clk), .d(n28_g_sign),
    .q(n28_g_sign_c46));
  wire [95:0] n28_g_mag_c46;
  p1024_fp4_delay #(.WIDTH(96), .DEPTH(1)) n28_g_mag_c46_delay (
    .clk(clk), .d(n28_g_mag),
    .q(n28_g_mag_c46));
  wire [15:0] n57_f_sign_c46;
  p1024_fp4_delay #(.WIDTH(16), .DEPTH(1)) n57_f_sign_c46_delay (
    .clk(clk), .d(n57_f_sign),
    .q(n57_f_sign_c46));
  wire [47:0] n57_f_mag_c46;
  p1024_fp4_delay #(.WIDTH(48), .DEPTH(1)) n57_f_mag_c46_delay (
    .clk(clk), .d(n57_f_mag),
    .q(n57_f_mag_c46));
  wire [0:0] n456_rep_sign_c46;
  p1024_fp4_delay #(.WIDTH(1), .DEPTH(1)) n456_rep_sign_c46_delay (
    .clk(clk), .d(n456_rep_sign),
    .q(n456_rep_sign_c46));
  wire [3:0] n228_h1_g_sign_c46;
  p1024_fp4_delay #(.WIDTH(4), .DEPTH(1)) n228_h1_g_sign_c46_delay (
    .clk(clk), .d(n228_h1_g_sign),
    .q(n228_h1_g_sign_c46));
  wire [3:0] n228_h1_y;
  p1024_fp4_xor #(.LANES(4)) n228_h1 (
    .a({4{n456_rep_sign_c46}}), .b(n228_h1_g_sign_c46),
    .y(n228_h1_y));
  wire [7:0] n114_h1_g_sign;
  p1024_fp4_g_sign #(.LANES(8), .MAG(3)) n114_h1_g (
    .a_sign(n57_f_sign_c46[7:0]), .a_mag(n57_f_mag_c46[23:0]),
    .b_sign(n57_f_sign_c46[15:8]), .b_mag(n57_f_mag_c46[47:24]),
    .beta({n228_h1_g_sign_c46, n228_h1_y}),
    .sign(n114_h1_g_sign));
  wire [7:0] n114_h1_y;
  p1024_fp4_xor #(.LANES(8)) n114_h1 (
    .a({n228_h1_g_sign_c46, n228_h1_y}), .b(n114_h1_g_sign),
    .y(n114_h1_y));
  wire [15:0] n57_h1_g_sign;
  p1024_fp4_g_sign #(.LANES(16), .MAG(3)) n57_h1_g (
    .a_sign(n28_g_sign_c46[15:0]), .a_mag(n28_g_mag_c46[47:0]),
    .b_sign(n28_g_sign_c46[31:16]), .b_mag(n28_g_mag_c46[95:48]),
    .beta({n114_h1_g_sign, n114_h1_y}),
    .sign(n57_h1_g_sign));
  wire [15:0] n57_h1_y;
  p1024_fp4_xor #(.LANES(16)) n57_h1 (
    .a({n114_h1_g_sign, n114_h1_y}), .b(n57_h1_g_sign),
    .y(n57_h1_y));
  wire [31:0] n28_h_y;
  p1024_fp4_xor #(.LANES(32)) n28_h (
    .a({n227_spc_y_c46, n113_h_y_c46, n56_h_y_c46}), .b({n57_h1_g_sign, n57_h1_y}),
    .y(n28_h_y));
  wire [63:0] n14_g_sign;
  wire [191:0] n14_g_mag;
  p1024_fp4_g #(.LANES(64), .MAG(3), .SUM(3)) n14_g (
    .a_sign(n7_f_sign_c46[63:0]), .a_mag(n7_f_mag_c46[191:0]),
    .b_sign(n7_f_sign_c46[127:64]), .b_mag(n7_f_mag_c46[383:192]),
    .beta({n57_h1_g_sign, n57_h1_y, n28_h_y}),
    .sign(n14_g_sign), .mag(n14_g_mag));
  wire [31:0] n29_spc_min_second;
  wire [95:0] n29_spc_min_least;
  p1024_fp4_spc_min #(.LANES(32), .MAG(3)) n29_spc_min (
    .pair(n14_g_mag),
    .second(n29_spc_min_second), .least(n29_spc_min_least));
  wire [15:0] n29_spc_min_2_second;
  wire [47:0] n29_spc_min_2_least;
  p1024_fp4_spc_min #(.LANES(16), .MAG(3)) n29_spc_min_2 (
    .pair(n29_spc_min_least),
    .second(n29_spc_min_2_second), .least(n29_spc_min_2_least));
  wire [7:0] n29_spc_min_3_second;
  wire [23:0] n29_spc_min_3_least;
  p1024_fp4_spc_min #(.LANES(8), .MAG(3)) n29_spc_min_3 (
    .pair(n29_spc_min_2_least),
    .second(n29_spc_min_3_second), .least(n29_spc_min_3_least));
  wire [31:0] n29_spc_parity_y;
  p1024_fp4_xor #(.LANES(32)) n29_spc_parity (
    .a(n14_g_sign[31:0]), .b(n14_g_sign[63:32]),
    .y(n29_spc_parity_y));
  wire [3:0] n29_spc_min_4_second;
  wire [11:0] n29_spc_min_4_least;
  p1024_fp4_spc_min #(.LANES(4), .MAG(3)) n29_spc_min_4 (
    .pair(n29_spc_min_3_least),
    .second(n29_spc_min_4_second), .least(n29_spc_min_4_least));
  wire [15:0] n29_spc_parity_2_y;
  p1024_fp4_xor #(.LANES(16)) n29_spc_parity_2 (
    .a(n29_spc_parity_y[15:0]), .b(n29_spc_parity_y[31:16]),
    .y(n29_spc_parity_2_y));
  wire [7:0] n29_spc_parity_3_y;
  p1024_fp4_xor #(.LANES(8)) n29_spc_parity_3 (
    .a(n29_spc_parity_2_y[7:0]), .b(n29_spc_parity_2_y[15:8]),
    .y(n29_spc_parity_3_y));
  wire [3:0] n29_spc_parity_4_y;
  p1024_fp4_xor #(.LANES(4)) n29_spc_parity_4 (
    .a(n29_spc_parity_3_y[3:0]), .b(n29_spc_parity_3_y[7:4]),
    .y(n29_spc_parity_4_y));

  // ---- Cycle 47 ----
  wire [255:0] n3_g_sign_c47;
  p1024_fp4_delay #(.WIDTH(256), .DEPTH(6)) n3_g_sign_c47_delay (
    .clk(clk), .d(n3_g_sign),
    .q(n3_g_sign_c47));
  wire [767:0] n3_g_mag_c47;
  p1024_fp4_delay #(.WIDTH(768), .DEPTH(6)) n3_g_mag_c47_delay (
    .clk(clk), .d(n3_g_mag),
    .q(n3_g_mag_c47));
  wire [15:0] n57_h1_g_sign_c47;
  p1024_fp4_delay #(.WIDTH(16), .DEPTH(1)) n57_h1_g_sign_c47_delay (
    .clk(clk), .d(n57_h1_g_sign),
    .q(n57_h1_g_sign_c47));
  wire [15:0] n57_h1_y_c47;
  p1024_fp4_delay #(.WIDTH(16), .DEPTH(1)) n57_h1_y_c47_delay (
    .clk(clk), .d(n57_h1_y),
    .q(n57_h1_y_c47));
  wire [31:0] n28_h_y_c47;
  p1024_fp4_delay #(.WIDTH(32), .DEPTH(1)) n28_h_y_c47_delay (
    .clk(clk), .d(n28_h_y),
    .q(n28_h_y_c47));
  wire [63:0] n14_g_sign_c47;
  p1024_fp4_delay #(.WIDTH(64), .DEPTH(1)) n14_g_sign_c47_delay (
    .clk(clk), .d(n14_g_sign),
    .q(n14_g_sign_c47));
  wire [31:0] n29_spc_min_second_c47;
  p1024_fp4_delay #(.WIDTH(32), .DEPTH(1)) n29_spc_min_second_c47_delay (
    .clk(clk), .d(n29_spc_min_second),
    .q(n29_spc_min_second_c47));
  wire [15:0] n29_spc_min_2_second_c47;
  p1024_fp4_delay #(.WIDTH(16), .DEPTH(1)) n29_spc_min_2_second_c47_delay (
    .clk(clk), .d(n29_spc_min_2_second),
    .q(n29_spc_min_2_second_c47));
  wire [7:0] n29_spc_min_3_second_c47;
  p1024_fp4_delay #(.WIDTH(8), .DEPTH(1)) n29_spc_min_3_second_c47_delay (
    .clk(clk), .d(n29_spc_min_3_second),
    .q(n29_spc_min_3_second_c47));
  wire [3:0] n29_spc_min_4_second_c47;
  p1024_fp4_delay #(.WIDTH(4), .DEPTH(1)) n29_spc_min_4_second_c47_delay (
    .clk(clk), .d(n29_spc_min_4_second),
    .q(n29_spc_min_4_second_c47));
  wire [11:0] n29_spc_min_4_least_c47;
  p1024_fp4_delay #(.WIDTH(12), .DEPTH(1)) n29_spc_min_4_least_c47_delay (
    .clk(clk), .d(n29_spc_min_4_least),
    .q(n29_spc_min_4_least_c47));
  wire [3:0] n29_spc_parity_4_y_c47;
  p1024_fp4_delay #(.WIDTH(4), .DEPTH(1)) n29_spc_parity_4_y_c47_delay (
    .clk(clk), .d(n29_spc_parity_4_y),
    .q(n29_spc_parity_4_y_c47));
  wire [1:0] n29_spc_min_5_second;
  wire [5:0] n29_spc_min_5_least;
  p1024_fp4_spc_min #(.LANES(2), .MAG(3)) n29_spc_min_5 (
    .pair(n29_spc_min_4_least_c47),
    .second(n29_spc_min_5_second), .least(n29_spc_min_5_least));
  wire [1:0] n29_spc_parity_5_y;
  p1024_fp4_xor #(.LANES(2)) n29_spc_parity_5 (
    .a(n29_spc_parity_4_y_c47[1:0]), .b(n29_spc_parity_4_y_c47[3:2]),
    .y(n29_spc_parity_5_y));
  wire [0:0] n29_spc_min_6_second;
  p1024_fp4_spc_less #(.LANES(1), .MAG(3)) n29_spc_min_6 (
    .pair(n29_spc_min_5_least),
    .second(n29_spc_min_6_second));
  wire [0:0] n29_spc_parity_6_y;
  p1024_fp4_xor #(.LANES(1)) n29_spc_parity_6 (
    .a(n29_spc_parity_5_y[0]), .b(n29_spc_parity_5_y[1]),
    .y(n29_spc_parity_6_y));
  wire [1:0] n29_spc_steer_flips;
  p1024_fp4_spc_steer #(.LANES(1)) n29_spc_steer (
    .flip(n29_spc_parity_6_y), .second(n29_spc_min_6_second),
    .flips(n29_spc_steer_flips));
  wire [3:0] n29_spc_steer_2_flips;
  p1024_fp4_spc_steer #(.LANES(2)) n29_spc_steer_2 (
    .flip(n29_spc_steer_flips), .second(n29_spc_min_5_second),
    .flips(n29_spc_steer_2_flips));
  wire [7:0] n29_spc_steer_3_flips;
  p1024_fp4_spc_steer #(.LANES(4)) n29_spc_steer_3 (
    .flip(n29_spc_steer_2_flips), .second(n29_spc_min_4_second_c47),
    .flips(n29_spc_steer_3_flips));
  wire [15:0] n29_spc_steer_4_flips;
  p1024_fp4_spc_steer #(.LANES(8)) n29_spc_steer_4 (
    .flip(n29_spc_steer_3_flips), .second(n29_spc_min_3_second_c47),
    .flips(n29_spc_steer_4_flips));
  wire [31:0] n29_spc_steer_5_flips;
  p1024_fp4_spc_steer #(.LANES(16)) n29_spc_steer_5 (
    .flip(n29_spc_steer_4_flips), .second(n29_spc_min_2_second_c47),
    .flips(n29_spc_steer_5_flips));
  wire [63:0] n29_spc_steer_6_flips;
  p1024_fp4_spc_steer #(.LANES(32)) n29_spc_steer_6 (
    .flip(n29_spc_steer_5_flips), .second(n29_spc_min_second_c47),
    .flips(n29_spc_steer_6_flips));
  wire [63:0] n29_spc_y;
  p1024_fp4_xor #(.LANES(64)) n29_spc (
    .a(n14_g_sign_c47), .b(n29_spc_steer_6_flips),
    .y(n29_spc_y));
  wire [63:0] n14_h_y;
  p1024_fp4_xor #(.LANES(64)) n14_h (
    .a({n57_h1_g_sign_c47, n57_h1_y_c47, n28_h_y_c47}), .b(n29_spc_y),
    .y(n14_h_y));
  wire [127:0] n7_g_sign;
  wire [383:0] n7_g_mag;
  p1024_fp4_g #(.LANES(128), .MAG(3), .SUM(3)) n7_g (
    .a_sign(n3_g_sign_c47[127:0]), .a_mag(n3_g_mag_c47[383:0]),
    .b_sign(n3_g_sign_c47[255:128]), .b_mag(n3_g_mag_c47[767:384]),
    .beta({n29_spc_y, n14_h_y}),
    .sign(n7_g_sign), .mag(n7_g_mag));
  wire [63:0] n15_spc_min_second;
  wire [191:0] n15_spc_min_least;
  p1024_fp4_spc_min #(.LANES(64), .MAG(3)) n15_spc_min (
    .pair(n7_g_mag),
    .second(n15_spc_min_second), .least(n15_spc_min_least));
  wire [31:0] n15_spc_min_2_second;
  wire [95:0] n15_spc_min_2_least;
  p1024_fp4_spc_min #(.LANES(32), .MAG(3)) n15_spc_min_2 (
    .pair(n15_spc_min_least),
    .second(n15_spc_min_2_second), .least(n15_spc_min_2_least));
  wire [15:0] n15_spc_min_3_second;
  wire [47:0] n15_spc_min_3_least;
  p1024_fp4_spc_min #(.LANES(16), .MAG(3)) n15_spc_min_3 (
    .pair(n15_spc_min_2_least),
    .second(n15_spc_min_3_second), .least(n15_spc_min_3_least));

  // ---- Cycle 48 ----
  wire [31:0] n23_h1_g_sign_c48;
  p1024_fp4_delay #(.WIDTH(32), .DEPTH(25)) n23_h1_g_sign_c48_delay (
    .clk(clk), .d(n23_h1_g_sign),
    .q(n23_h1_g_sign_c48));
  wire [31:0] n23_h1_y_c48;
  p1024_fp4_delay #(.WIDTH(32), .DEPTH(25)) n23_h1_y_c48_delay (
    .clk(clk), .d(n23_h1_y),
    .q(n23_h1_y_c48));
  wire [63:0] n11_h_y_c48;
  p1024_fp4_delay #(.WIDTH(64), .DEPTH(25)) n11_h_y_c48_delay (
    .clk(clk), .d(n11_h_y),
    .q(n11_h_y_c48));
  wire [127:0] n5_h_y_c48;
  p1024_fp4_delay #(.WIDTH(128), .DEPTH(25)) n5_h_y_c48_delay (
    .clk(clk), .d(n5_h_y),
    .q(n5_h_y_c48));
  wire [255:0] n2_h_y_c48;
  p1024_fp4_delay #(.WIDTH(256), .DEPTH(25)) n2_h_y_c48_delay (
    .clk(clk), .d(n2_h_y),
    .q(n2_h_y_c48));
  wire [31:0] n27_h1_g_sign_c48;
  p1024_fp4_delay #(.WIDTH(32), .DEPTH(7)) n27_h1_g_sign_c48_delay (
    .clk(clk), .d(n27_h1_g_sign_c41),
    .q(n27_h1_g_sign_c48));
  wire [31:0] n27_h1_y_c48;
  p1024_fp4_delay #(.WIDTH(32), .DEPTH(7)) n27_h1_y_c48_delay (
    .clk(clk), .d(n27_h1_y_c41),
    .q(n27_h1_y_c48));
  wire [63:0] n13_h_y_c48;
  p1024_fp4_delay #(.WIDTH(64), .DEPTH(7)) n13_h_y_c48_delay (
    .clk(clk), .d(n13_h_y),
    .q(n13_h_y_c48));
  wire [127:0] n6_h_y_c48;
  p1024_fp4_delay #(.WIDTH(128), .DEPTH(7)) n6_h_y_c48_delay (
    .clk(clk), .d(n6_h_y),
    .q(n6_h_y_c48));
  wire [63:0] n29_spc_y_c48;
  p1024_fp4_delay #(.WIDTH(64), .DEPTH(1)) n29_spc_y_c48_delay (
    .clk(clk), .d(n29_spc_y),
    .q(n29_spc_y_c48));
  wire [63:0] n14_h_y_c48;
  p1024_fp4_delay #(.WIDTH(64), .DEPTH(1)) n14_h_y_c48_delay (
    .clk(clk), .d(n14_h_y),
    .q(n14_h_y_c48));
  wire [127:0] n7_g_sign_c48;
  p1024_fp4_delay #(.WIDTH(128), .DEPTH(1)) n7_g_sign_c48_delay (
    .clk(clk), .d(n7_g_sign),
    .q(n7_g_sign_c48));
  wire [63:0] n15_spc_min_second_c48;
  p1024_fp4_delay #(.WIDTH(64), .DEPTH(1)) n15_spc_min_second_c48_delay (
    .clk(clk), .d(n15_spc_min_second),
    .q(n15_spc_min_second_c48));
  wire [31:0] n15_spc_min_2_second_c48;
  p1024_fp4_delay #(.WIDTH(32), .DEPTH(1)) n15_spc_min_2_second_c48_delay (
    .clk(clk), .d(n15_spc_min_2_second),
    .q(n15_spc_min_2_second_c48));
  wire [15:0] n15_spc_min_3_second_c48;
  p1024_fp4_delay #(.WIDTH(16), .DEPTH(1)) n15_spc_min_3_second_c48_delay (
    .clk(clk), .d(n15_spc_min_3_second),
    .q(n15_spc_min_3_second_c48));
  wire [47:0] n15_spc_min_3_least_c48;
  p1024_fp4_delay #(.WIDTH(48), .DEPTH(1)) n15_spc_min_3_least_c48_delay (
    .clk(clk), .d(n15_spc_min_3_least),
    .q(n15_spc_min_3_least_c48));
  wire [7:0] n15_spc_min_4_second;
  wire [23:0] n15_spc_min_4_least;
  p1024_fp4_spc_min #(.LANES(8), .MAG(3)) n15_spc_min_4 (
    .pair(n15_spc_min_3_least_c48),
    .second(n15_spc_min_4_second), .least(n15_spc_min_4_least));
  wire [63:0] n15_spc_parity_y;
  p1024_fp4_xor #(.LANES(64)) n15_spc_parity (
    .a(n7_g_sign_c48[63:0]), .b(n7_g_sign_c48[127:64]),
    .y(n15_spc_parity_y));
  wire [31:0] n15_spc_parity_2_y;
  p1024_fp4_xor #(.LANES(32)) n15_spc_parity_2 (
    .a(n15_spc_parity_y[31:0]), .b(n15_spc_parity_y[63:32]),
    .y(n15_spc_parity_2_y));
  wire [3:0] n15_spc_min_5_second;
  wire [11:0] n15_spc_min_5_least;
  p1024_fp4_spc_min #(.LANES(4), .MAG(3)) n15_spc_min_5 (
    .pair(n15_spc_min_4_least),
    .second(n15_spc_min_5_second), .least(n15_spc_min_5_least));
  wire [15:0] n15_spc_parity_3_y;
  p1024_fp4_xor #(.LANES(16)) n15_spc_parity_3 (
    .a(n15_spc_parity_2_y[15:0]), .b(n15_spc_parity_2_y[31:16]),
    .y(n15_spc_parity_3_y));
  wire [7:0] n15_spc_parity_4_y;
  p1024_fp4_xor #(.LANES(8)) n15_spc_parity_4 (
    .a(n15_spc_parity_3_y[7:0]), .b(n15_spc_parity_3_y[15:8]),
    .y(n15_spc_parity_4_y));
  wire [3:0] n15_spc_parity_5_y;
  p1024_fp4_xor #(.LANES(4)) n15_spc_parity_5 (
    .a(n15_spc_parity_4_y[3:0]), .b(n15_spc_parity_4_y[7:4]),
    .y(n15_spc_parity_5_y));
  wire [1:0] n15_spc_min_6_second;
  wire [5:0] n15_spc_min_6_least;
  p1024_fp4_spc_min #(.LANES(2), .MAG(3)) n15_spc_min_6 (
    .pair(n15_spc_min_5_least),
    .second(n15_spc_min_6_second), .least(n15_spc_min_6_least));
  wire [1:0] n15_spc_parity_6_y;
  p1024_fp4_xor #(.LANES(2)) n15_spc_parity_6 (
    .a(n15_spc_parity_5_y[1:0]), .b(n15_spc_parity_5_y[3:2]),
    .y(n15_spc_parity_6_y));
  wire [0:0] n15_spc_min_7_second;
  p1024_fp4_spc_less #(.LANES(1), .MAG(3)) n15_spc_min_7 (
    .pair(n15_spc_min_6_least),
    .second(n15_spc_min_7_second));
  wire [0:0] n15_spc_parity_7_y;
  p1024_fp4_xor #(.LANES(1)) n15_spc_parity_7 (
    .a(n15_spc_parity_6_y[0]), .b(n15_spc_parity_6_y[1]),
    .y(n15_spc_parity_7_y));
  wire [1:0] n15_spc_steer_flips;
  p1024_fp4_spc_steer #(.LANES(1)) n15_spc_steer (
    .flip(n15_spc_parity_7_y), .second(n15_spc_min_7_second),
    .flips(n15_spc_steer_flips));
  wire [3:0] n15_spc_steer_2_flips;
  p1024_fp4_spc_steer #(.LANES(2)) n15_spc_steer_2 (
    .flip(n15_spc_steer_flips), .second(n15_spc_min_6_second),
    .flips(n15_spc_steer_2_flips));
  wire [7:0] n15_spc_steer_3_flips;
  p1024_fp4_spc_steer #(.LANES(4)) n15_spc_steer_3 (
    .flip(n15_spc_steer_2_flips), .second(n15_spc_min_5_second),
    .flips(n15_spc_steer_3_flips));
  wire [15:0] n15_spc_steer_4_flips;
  p1024_fp4_spc_steer #(.LANES(8)) n15_spc_steer_4 (
    .flip(n15_spc_steer_3_flips), .second(n15_spc_min_4_second),
    .flips(n15_spc_steer_4_flips));
  wire [31:0] n15_spc_steer_5_flips;
  p1024_fp4_spc_steer #(.LANES(16)) n15_spc_steer_5 (
    .flip(n15_spc_steer_4_flips), .second(n15_spc_min_3_second_c48),
    .flips(n15_spc_steer_5_flips));
  wire [63:0] n15_spc_steer_6_flips;
  p1024_fp4_spc_steer #(.LANES(32)) n15_spc_steer_6 (
    .flip(n15_spc_steer_5_flips), .second(n15_spc_min_2_second_c48),
    .flips(n15_spc_steer_6_flips));
  wire [127:0] n15_spc_steer_7_flips;
  p1024_fp4_spc_steer #(.LANES(64)) n15_spc_steer_7 (
    .flip(n15_spc_steer_6_flips), .second(n15_spc_min_second_c48),
    .flips(n15_spc_steer_7_flips));
  wire [127:0] n15_spc_y;
  p1024_fp4_xor #(.LANES(128)) n15_spc (
    .a(n7_g_sign_c48), .b(n15_spc_steer_7_flips),
    .y(n15_spc_y));
  wire [127:0] n7_h_y;
  p1024_fp4_xor #(.LANES(128)) n7_h (
    .a({n29_spc_y_c48, n14_h_y_c48}), .b(n15_spc_y),
    .y(n7_h_y));
  wire [255:0] n3_h_y;
  p1024_fp4_xor #(.LANES(256)) n3_h (
    .a({n27_h1_g_sign_c48, n27_h1_y_c48, n13_h_y_c48, n6_h_y_c48}), .b({n15_spc_y, n7_h_y}),
    .y(n3_h_y));
  wire [511:0] n1_h_y;
  p1024_fp4_xor #(.LANES(512)) n1_h (
    .a({n23_h1_g_sign_c48, n23_h1_y_c48, n11_h_y_c48, n5_h_y_c48,
      n2_h_y_c48}), .b({n15_spc_y, n7_h_y, n3_h_y}),
    .y(n1_h_y));
  wire [1023:0] n1_out_y = {n15_spc_y, n7_h_y, n3_h_y, n1_h_y};

  // ---- Output registers ----
  wire [1023:0] n1_out_y_c49;
  p1024_fp4_delay #(.WIDTH(1024), .DEPTH(1)) n1_out_y_c49_delay (
    .clk(clk), .d(n1_out_y),
    .q(n1_out_y_c49));
  assign result = n1_out_y_c49;

  // Wires of which the decoder needs only some bits.
  wire [49:0] unused_valid = valid;
endmodule
