// Unrolled Fast-SSC decoder for P(1024,512), pipelined for 750 MHz. Written by polarsmith.
//
// Latency: 63 rising edges. One frame a cycle.
//
// clk        Rising edge.
// rst_n      Synchronous, active low. Clears only the valid pipeline.
// in_valid   in_llr holds a frame. The inputs enter logic, so drive them from registers.
// in_llr     Symbol i is in_llr[i*6 +: 6], in natural order: sign on top, then the magnitude.
//            A set sign means bit 1, and -0 is legal.
// out_valid  out_bits holds a result. Both come from registers.
// out_bits   The codeword, in the order of in_llr.
//
// A name begins with its tree node: n1 is the root, and n<i> has the children n<2i> and n<2i+1>.
// The suffix _c<t> marks a value delayed to cycle t.
module p1024_fp6_llr (
  input  wire clk,
  input  wire rst_n,
  input  wire in_valid,
  input  wire [6143:0] in_llr,
  output wire out_valid,
  output wire [1023:0] out_bits
);
  wire [63:0] valid;
  p1024_fp6_llr_valid valid_pipeline (.clk(clk), .rst_n(rst_n), .in_valid(in_valid), .valid(valid));
  assign out_valid = valid[63];

  wire [1023:0] n1_in_sign;
  wire [5119:0] n1_in_mag;
  wire [1023:0] result;
  p1024_fp6_llr_ports ports (
    .in_llr(in_llr), .sign(n1_in_sign), .mag(n1_in_mag), .result(result), .out_bits(out_bits));

  // ---- Cycle 0 ----
  wire [511:0] n1_f_sign;
  wire [2559:0] n1_f_mag;
  p1024_fp6_llr_f #(.LANES(512), .MAG(5)) n1_f (
    .a_sign(n1_in_sign[511:0]), .a_mag(n1_in_mag[2559:0]),
    .b_sign(n1_in_sign[1023:512]), .b_mag(n1_in_mag[5119:2560]),
    .sign(n1_f_sign), .mag(n1_f_mag));
  wire [255:0] n2_f_sign;
  wire [1279:0] n2_f_mag;
  p1024_fp6_llr_f #(.LANES(256), .MAG(5)) n2_f (
    .a_sign(n1_f_sign[255:0]), .a_mag(n1_f_mag[1279:0]),
    .b_sign(n1_f_sign[511:256]), .b_mag(n1_f_mag[2559:1280]),
    .sign(n2_f_sign), .mag(n2_f_mag));
  wire [127:0] n4_f_sign;
  wire [639:0] n4_f_mag;
  p1024_fp6_llr_f #(.LANES(128), .MAG(5)) n4_f (
    .a_sign(n2_f_sign[127:0]), .a_mag(n2_f_mag[639:0]),
    .b_sign(n2_f_sign[255:128]), .b_mag(n2_f_mag[1279:640]),
    .sign(n4_f_sign), .mag(n4_f_mag));
  wire [447:0] n8_rep_add_sum;
  p1024_fp6_llr_rep_first #(.LANES(64), .MAG(5)) n8_rep_add (
    .a_sign(n4_f_sign[63:0]), .a_mag(n4_f_mag[319:0]),
    .b_sign(n4_f_sign[127:64]), .b_mag(n4_f_mag[639:320]),
    .sum(n8_rep_add_sum));
  wire [255:0] n8_rep_add_2_sum;
  p1024_fp6_llr_rep_add #(.LANES(32), .WIDTH(7)) n8_rep_add_2 (
    .a(n8_rep_add_sum[223:0]), .b(n8_rep_add_sum[447:224]),
    .sum(n8_rep_add_2_sum));

  // ---- Cycle 1 ----
  wire [255:0] n8_rep_add_2_sum_c1;
  p1024_fp6_llr_delay #(.WIDTH(256), .DEPTH(1)) n8_rep_add_2_sum_c1_delay (
    .clk(clk), .d(n8_rep_add_2_sum),
    .q(n8_rep_add_2_sum_c1));
  wire [143:0] n8_rep_add_3_sum;
  p1024_fp6_llr_rep_add #(.LANES(16), .WIDTH(8)) n8_rep_add_3 (
    .a(n8_rep_add_2_sum_c1[127:0]), .b(n8_rep_add_2_sum_c1[255:128]),
    .sum(n8_rep_add_3_sum));
  wire [79:0] n8_rep_add_4_sum;
  p1024_fp6_llr_rep_add #(.LANES(8), .WIDTH(9)) n8_rep_add_4 (
    .a(n8_rep_add_3_sum[71:0]), .b(n8_rep_add_3_sum[143:72]),
    .sum(n8_rep_add_4_sum));
  wire [43:0] n8_rep_add_5_sum;
  p1024_fp6_llr_rep_add #(.LANES(4), .WIDTH(10)) n8_rep_add_5 (
    .a(n8_rep_add_4_sum[39:0]), .b(n8_rep_add_4_sum[79:40]),
    .sum(n8_rep_add_5_sum));

  // ---- Cycle 2 ----
  wire [255:0] n2_f_sign_c2;
  p1024_fp6_llr_delay #(.WIDTH(256), .DEPTH(2)) n2_f_sign_c2_delay (
    .clk(clk), .d(n2_f_sign),
    .q(n2_f_sign_c2));
  wire [1279:0] n2_f_mag_c2;
  p1024_fp6_llr_delay #(.WIDTH(1280), .DEPTH(2)) n2_f_mag_c2_delay (
    .clk(clk), .d(n2_f_mag),
    .q(n2_f_mag_c2));
  wire [43:0] n8_rep_add_5_sum_c2;
  p1024_fp6_llr_delay #(.WIDTH(44), .DEPTH(1)) n8_rep_add_5_sum_c2_delay (
    .clk(clk), .d(n8_rep_add_5_sum),
    .q(n8_rep_add_5_sum_c2));
  wire [23:0] n8_rep_add_6_sum;
  p1024_fp6_llr_rep_add #(.LANES(2), .WIDTH(11)) n8_rep_add_6 (
    .a(n8_rep_add_5_sum_c2[21:0]), .b(n8_rep_add_5_sum_c2[43:22]),
    .sum(n8_rep_add_6_sum));
  wire [0:0] n8_rep_sign;
  p1024_fp6_llr_rep_sign #(.LANES(1), .WIDTH(12)) n8_rep (
    .a(n8_rep_add_6_sum[11:0]), .b(n8_rep_add_6_sum[23:12]),
    .sign(n8_rep_sign));
  wire [127:0] n4_g_sign;
  wire [639:0] n4_g_mag;
  p1024_fp6_llr_g #(.LANES(128), .MAG(5), .SUM(5)) n4_g (
    .a_sign(n2_f_sign_c2[127:0]), .a_mag(n2_f_mag_c2[639:0]),
    .b_sign(n2_f_sign_c2[255:128]), .b_mag(n2_f_mag_c2[1279:640]),
    .beta({128{n8_rep_sign}}),
    .sign(n4_g_sign), .mag(n4_g_mag));

  // ---- Cycle 3 ----
  wire [127:0] n4_g_sign_c3;
  p1024_fp6_llr_delay #(.WIDTH(128), .DEPTH(1)) n4_g_sign_c3_delay (
    .clk(clk), .d(n4_g_sign),
    .q(n4_g_sign_c3));
  wire [639:0] n4_g_mag_c3;
  p1024_fp6_llr_delay #(.WIDTH(640), .DEPTH(1)) n4_g_mag_c3_delay (
    .clk(clk), .d(n4_g_mag),
    .q(n4_g_mag_c3));
  wire [63:0] n9_f_sign;
  wire [319:0] n9_f_mag;
  p1024_fp6_llr_f #(.LANES(64), .MAG(5)) n9_f (
    .a_sign(n4_g_sign_c3[63:0]), .a_mag(n4_g_mag_c3[319:0]),
    .b_sign(n4_g_sign_c3[127:64]), .b_mag(n4_g_mag_c3[639:320]),
    .sign(n9_f_sign), .mag(n9_f_mag));
  wire [223:0] n18_rep_add_sum;
  p1024_fp6_llr_rep_first #(.LANES(32), .MAG(5)) n18_rep_add (
    .a_sign(n9_f_sign[31:0]), .a_mag(n9_f_mag[159:0]),
    .b_sign(n9_f_sign[63:32]), .b_mag(n9_f_mag[319:160]),
    .sum(n18_rep_add_sum));
  wire [127:0] n18_rep_add_2_sum;
  p1024_fp6_llr_rep_add #(.LANES(16), .WIDTH(7)) n18_rep_add_2 (
    .a(n18_rep_add_sum[111:0]), .b(n18_rep_add_sum[223:112]),
    .sum(n18_rep_add_2_sum));
  wire [71:0] n18_rep_add_3_sum;
  p1024_fp6_llr_rep_add #(.LANES(8), .WIDTH(8)) n18_rep_add_3 (
    .a(n18_rep_add_2_sum[63:0]), .b(n18_rep_add_2_sum[127:64]),
    .sum(n18_rep_add_3_sum));

  // ---- Cycle 4 ----
  wire [127:0] n4_g_sign_c4;
  p1024_fp6_llr_delay #(.WIDTH(128), .DEPTH(1)) n4_g_sign_c4_delay (
    .clk(clk), .d(n4_g_sign_c3),
    .q(n4_g_sign_c4));
  wire [639:0] n4_g_mag_c4;
  p1024_fp6_llr_delay #(.WIDTH(640), .DEPTH(1)) n4_g_mag_c4_delay (
    .clk(clk), .d(n4_g_mag_c3),
    .q(n4_g_mag_c4));
  wire [71:0] n18_rep_add_3_sum_c4;
  p1024_fp6_llr_delay #(.WIDTH(72), .DEPTH(1)) n18_rep_add_3_sum_c4_delay (
    .clk(clk), .d(n18_rep_add_3_sum),
    .q(n18_rep_add_3_sum_c4));
  wire [39:0] n18_rep_add_4_sum;
  p1024_fp6_llr_rep_add #(.LANES(4), .WIDTH(9)) n18_rep_add_4 (
    .a(n18_rep_add_3_sum_c4[35:0]), .b(n18_rep_add_3_sum_c4[71:36]),
    .sum(n18_rep_add_4_sum));
  wire [21:0] n18_rep_add_5_sum;
  p1024_fp6_llr_rep_add #(.LANES(2), .WIDTH(10)) n18_rep_add_5 (
    .a(n18_rep_add_4_sum[19:0]), .b(n18_rep_add_4_sum[39:20]),
    .sum(n18_rep_add_5_sum));
  wire [0:0] n18_rep_sign;
  p1024_fp6_llr_rep_sign #(.LANES(1), .WIDTH(11)) n18_rep (
    .a(n18_rep_add_5_sum[10:0]), .b(n18_rep_add_5_sum[21:11]),
    .sign(n18_rep_sign));
  wire [63:0] n9_g_sign;
  wire [319:0] n9_g_mag;
  p1024_fp6_llr_g #(.LANES(64), .MAG(5), .SUM(5)) n9_g (
    .a_sign(n4_g_sign_c4[63:0]), .a_mag(n4_g_mag_c4[319:0]),
    .b_sign(n4_g_sign_c4[127:64]), .b_mag(n4_g_mag_c4[639:320]),
    .beta({64{n18_rep_sign}}),
    .sign(n9_g_sign), .mag(n9_g_mag));

  // ---- Cycle 5 ----
  wire [63:0] n9_g_sign_c5;
  p1024_fp6_llr_delay #(.WIDTH(64), .DEPTH(1)) n9_g_sign_c5_delay (
    .clk(clk), .d(n9_g_sign),
    .q(n9_g_sign_c5));
  wire [319:0] n9_g_mag_c5;
  p1024_fp6_llr_delay #(.WIDTH(320), .DEPTH(1)) n9_g_mag_c5_delay (
    .clk(clk), .d(n9_g_mag),
    .q(n9_g_mag_c5));
  wire [31:0] n19_f_sign;
  wire [159:0] n19_f_mag;
  p1024_fp6_llr_f #(.LANES(32), .MAG(5)) n19_f (
    .a_sign(n9_g_sign_c5[31:0]), .a_mag(n9_g_mag_c5[159:0]),
    .b_sign(n9_g_sign_c5[63:32]), .b_mag(n9_g_mag_c5[319:160]),
    .sign(n19_f_sign), .mag(n19_f_mag));
  wire [15:0] n38_g0_sign;
  wire [79:0] n38_g0_mag;
  p1024_fp6_llr_g0 #(.LANES(16), .MAG(5), .SUM(5)) n38_g0 (
    .a_sign(n19_f_sign[15:0]), .a_mag(n19_f_mag[79:0]),
    .b_sign(n19_f_sign[31:16]), .b_mag(n19_f_mag[159:80]),
    .sign(n38_g0_sign), .mag(n38_g0_mag));
  wire [7:0] n77_g0_sign;
  wire [39:0] n77_g0_mag;
  p1024_fp6_llr_g0 #(.LANES(8), .MAG(5), .SUM(5)) n77_g0 (
    .a_sign(n38_g0_sign[7:0]), .a_mag(n38_g0_mag[39:0]),
    .b_sign(n38_g0_sign[15:8]), .b_mag(n38_g0_mag[79:40]),
    .sign(n77_g0_sign), .mag(n77_g0_mag));
  wire [3:0] n155_g0_sign;
  wire [19:0] n155_g0_mag;
  p1024_fp6_llr_g0 #(.LANES(4), .MAG(5), .SUM(5)) n155_g0 (
    .a_sign(n77_g0_sign[3:0]), .a_mag(n77_g0_mag[19:0]),
    .b_sign(n77_g0_sign[7:4]), .b_mag(n77_g0_mag[39:20]),
    .sign(n155_g0_sign), .mag(n155_g0_mag));

  // ---- Cycle 6 ----
  wire [63:0] n9_g_sign_c6;
  p1024_fp6_llr_delay #(.WIDTH(64), .DEPTH(1)) n9_g_sign_c6_delay (
    .clk(clk), .d(n9_g_sign_c5),
    .q(n9_g_sign_c6));
  wire [319:0] n9_g_mag_c6;
  p1024_fp6_llr_delay #(.WIDTH(320), .DEPTH(1)) n9_g_mag_c6_delay (
    .clk(clk), .d(n9_g_mag_c5),
    .q(n9_g_mag_c6));
  wire [3:0] n155_g0_sign_c6;
  p1024_fp6_llr_delay #(.WIDTH(4), .DEPTH(1)) n155_g0_sign_c6_delay (
    .clk(clk), .d(n155_g0_sign),
    .q(n155_g0_sign_c6));
  wire [19:0] n155_g0_mag_c6;
  p1024_fp6_llr_delay #(.WIDTH(20), .DEPTH(1)) n155_g0_mag_c6_delay (
    .clk(clk), .d(n155_g0_mag),
    .q(n155_g0_mag_c6));
  wire [1:0] n311_spc_min_second;
  wire [9:0] n311_spc_min_least;
  p1024_fp6_llr_spc_min #(.LANES(2), .MAG(5)) n311_spc_min (
    .pair(n155_g0_mag_c6),
    .second(n311_spc_min_second), .least(n311_spc_min_least));
  wire [1:0] n311_spc_parity_y;
  p1024_fp6_llr_xor #(.LANES(2)) n311_spc_parity (
    .a(n155_g0_sign_c6[1:0]), .b(n155_g0_sign_c6[3:2]),
    .y(n311_spc_parity_y));
  wire [0:0] n311_spc_min_2_second;
  p1024_fp6_llr_spc_less #(.LANES(1), .MAG(5)) n311_spc_min_2 (
    .pair(n311_spc_min_least),
    .second(n311_spc_min_2_second));
  wire [0:0] n311_spc_parity_2_y;
  p1024_fp6_llr_xor #(.LANES(1)) n311_spc_parity_2 (
    .a(n311_spc_parity_y[0]), .b(n311_spc_parity_y[1]),
    .y(n311_spc_parity_2_y));
  wire [1:0] n311_spc_steer_flips;
  p1024_fp6_llr_spc_steer #(.LANES(1)) n311_spc_steer (
    .flip(n311_spc_parity_2_y), .second(n311_spc_min_2_second),
    .flips(n311_spc_steer_flips));
  wire [3:0] n311_spc_steer_2_flips;
  p1024_fp6_llr_spc_steer #(.LANES(2)) n311_spc_steer_2 (
    .flip(n311_spc_steer_flips), .second(n311_spc_min_second),
    .flips(n311_spc_steer_2_flips));
  wire [3:0] n311_spc_y;
  p1024_fp6_llr_xor #(.LANES(4)) n311_spc (
    .a(n155_g0_sign_c6), .b(n311_spc_steer_2_flips),
    .y(n311_spc_y));
  wire [31:0] n19_g_sign;
  wire [159:0] n19_g_mag;
  p1024_fp6_llr_g #(.LANES(32), .MAG(5), .SUM(5)) n19_g (
    .a_sign(n9_g_sign_c6[31:0]), .a_mag(n9_g_mag_c6[159:0]),
    .b_sign(n9_g_sign_c6[63:32]), .b_mag(n9_g_mag_c6[319:160]),
    .beta({8{n311_spc_y}}),
    .sign(n19_g_sign), .mag(n19_g_mag));
  wire [15:0] n39_f_sign;
  wire [79:0] n39_f_mag;
  p1024_fp6_llr_f #(.LANES(16), .MAG(5)) n39_f (
    .a_sign(n19_g_sign[15:0]), .a_mag(n19_g_mag[79:0]),
    .b_sign(n19_g_sign[31:16]), .b_mag(n19_g_mag[159:80]),
    .sign(n39_f_sign), .mag(n39_f_mag));
  wire [7:0] n78_g0_sign;
  wire [39:0] n78_g0_mag;
  p1024_fp6_llr_g0 #(.LANES(8), .MAG(5), .SUM(5)) n78_g0 (
    .a_sign(n39_f_sign[7:0]), .a_mag(n39_f_mag[39:0]),
    .b_sign(n39_f_sign[15:8]), .b_mag(n39_f_mag[79:40]),
    .sign(n78_g0_sign), .mag(n78_g0_mag));

  // ---- Cycle 7 ----
  wire [7:0] n78_g0_sign_c7;
  p1024_fp6_llr_delay #(.WIDTH(8), .DEPTH(1)) n78_g0_sign_c7_delay (
    .clk(clk), .d(n78_g0_sign),
    .q(n78_g0_sign_c7));
  wire [39:0] n78_g0_mag_c7;
  p1024_fp6_llr_delay #(.WIDTH(40), .DEPTH(1)) n78_g0_mag_c7_delay (
    .clk(clk), .d(n78_g0_mag),
    .q(n78_g0_mag_c7));
  wire [3:0] n157_f_sign;
  wire [19:0] n157_f_mag;
  p1024_fp6_llr_f #(.LANES(4), .MAG(5)) n157_f (
    .a_sign(n78_g0_sign_c7[3:0]), .a_mag(n78_g0_mag_c7[19:0]),
    .b_sign(n78_g0_sign_c7[7:4]), .b_mag(n78_g0_mag_c7[39:20]),
    .sign(n157_f_sign), .mag(n157_f_mag));
  wire [13:0] n314_rep_add_sum;
  p1024_fp6_llr_rep_first #(.LANES(2), .MAG(5)) n314_rep_add (
    .a_sign(n157_f_sign[1:0]), .a_mag(n157_f_mag[9:0]),
    .b_sign(n157_f_sign[3:2]), .b_mag(n157_f_mag[19:10]),
    .sum(n314_rep_add_sum));
  wire [0:0] n314_rep_sign;
  p1024_fp6_llr_rep_sign #(.LANES(1), .WIDTH(7)) n314_rep (
    .a(n314_rep_add_sum[6:0]), .b(n314_rep_add_sum[13:7]),
    .sign(n314_rep_sign));
  wire [3:0] n157_g_sign;
  wire [19:0] n157_g_mag;
  p1024_fp6_llr_g #(.LANES(4), .MAG(5), .SUM(5)) n157_g (
    .a_sign(n78_g0_sign_c7[3:0]), .a_mag(n78_g0_mag_c7[19:0]),
    .b_sign(n78_g0_sign_c7[7:4]), .b_mag(n78_g0_mag_c7[39:20]),
    .beta({4{n314_rep_sign}}),
    .sign(n157_g_sign), .mag(n157_g_mag));
  wire [1:0] n315_spc_min_second;
  wire [9:0] n315_spc_min_least;
  p1024_fp6_llr_spc_min #(.LANES(2), .MAG(5)) n315_spc_min (
    .pair(n157_g_mag),
    .second(n315_spc_min_second), .least(n315_spc_min_least));
  wire [1:0] n315_spc_parity_y;
  p1024_fp6_llr_xor #(.LANES(2)) n315_spc_parity (
    .a(n157_g_sign[1:0]), .b(n157_g_sign[3:2]),
    .y(n315_spc_parity_y));
  wire [0:0] n315_spc_min_2_second;
  p1024_fp6_llr_spc_less #(.LANES(1), .MAG(5)) n315_spc_min_2 (
    .pair(n315_spc_min_least),
    .second(n315_spc_min_2_second));
  wire [0:0] n315_spc_parity_2_y;
  p1024_fp6_llr_xor #(.LANES(1)) n315_spc_parity_2 (
    .a(n315_spc_parity_y[0]), .b(n315_spc_parity_y[1]),
    .y(n315_spc_parity_2_y));
  wire [1:0] n315_spc_steer_flips;
  p1024_fp6_llr_spc_steer #(.LANES(1)) n315_spc_steer (
    .flip(n315_spc_parity_2_y), .second(n315_spc_min_2_second),
    .flips(n315_spc_steer_flips));
  wire [3:0] n315_spc_steer_2_flips;
  p1024_fp6_llr_spc_steer #(.LANES(2)) n315_spc_steer_2 (
    .flip(n315_spc_steer_flips), .second(n315_spc_min_second),
    .flips(n315_spc_steer_2_flips));
  wire [3:0] n315_spc_y;
  p1024_fp6_llr_xor #(.LANES(4)) n315_spc (
    .a(n157_g_sign), .b(n315_spc_steer_2_flips),
    .y(n315_spc_y));

  // ---- Cycle 8 ----
  wire [31:0] n19_g_sign_c8;
  p1024_fp6_llr_delay #(.WIDTH(32), .DEPTH(2)) n19_g_sign_c8_delay (
    .clk(clk), .d(n19_g_sign),
    .q(n19_g_sign_c8));
  wire [159:0] n19_g_mag_c8;
  p1024_fp6_llr_delay #(.WIDTH(160), .DEPTH(2)) n19_g_mag_c8_delay (
    .clk(clk), .d(n19_g_mag),
    .q(n19_g_mag_c8));
  wire [0:0] n314_rep_sign_c8;
  p1024_fp6_llr_delay #(.WIDTH(1), .DEPTH(1)) n314_rep_sign_c8_delay (
    .clk(clk), .d(n314_rep_sign),
    .q(n314_rep_sign_c8));
  wire [3:0] n315_spc_y_c8;
  p1024_fp6_llr_delay #(.WIDTH(4), .DEPTH(1)) n315_spc_y_c8_delay (
    .clk(clk), .d(n315_spc_y),
    .q(n315_spc_y_c8));
  wire [3:0] n157_h_y;
  p1024_fp6_llr_xor #(.LANES(4)) n157_h (
    .a({4{n314_rep_sign_c8}}), .b(n315_spc_y_c8),
    .y(n157_h_y));
  wire [15:0] n39_g_sign;
  wire [79:0] n39_g_mag;
  p1024_fp6_llr_g #(.LANES(16), .MAG(5), .SUM(5)) n39_g (
    .a_sign(n19_g_sign_c8[15:0]), .a_mag(n19_g_mag_c8[79:0]),
    .b_sign(n19_g_sign_c8[31:16]), .b_mag(n19_g_mag_c8[159:80]),
    .beta({n315_spc_y_c8, n157_h_y, n315_spc_y_c8, n157_h_y}),
    .sign(n39_g_sign), .mag(n39_g_mag));
  wire [7:0] n79_f_sign;
  wire [39:0] n79_f_mag;
  p1024_fp6_llr_f #(.LANES(8), .MAG(5)) n79_f (
    .a_sign(n39_g_sign[7:0]), .a_mag(n39_g_mag[39:0]),
    .b_sign(n39_g_sign[15:8]), .b_mag(n39_g_mag[79:40]),
    .sign(n79_f_sign), .mag(n79_f_mag));
  wire [3:0] n158_f_sign;
  wire [19:0] n158_f_mag;
  p1024_fp6_llr_f #(.LANES(4), .MAG(5)) n158_f (
    .a_sign(n79_f_sign[3:0]), .a_mag(n79_f_mag[19:0]),
    .b_sign(n79_f_sign[7:4]), .b_mag(n79_f_mag[39:20]),
    .sign(n158_f_sign), .mag(n158_f_mag));
  wire [13:0] n316_rep_add_sum;
  p1024_fp6_llr_rep_first #(.LANES(2), .MAG(5)) n316_rep_add (
    .a_sign(n158_f_sign[1:0]), .a_mag(n158_f_mag[9:0]),
    .b_sign(n158_f_sign[3:2]), .b_mag(n158_f_mag[19:10]),
    .sum(n316_rep_add_sum));
  wire [0:0] n316_rep_sign;
  p1024_fp6_llr_rep_sign #(.LANES(1), .WIDTH(7)) n316_rep (
    .a(n316_rep_add_sum[6:0]), .b(n316_rep_add_sum[13:7]),
    .sign(n316_rep_sign));

  // ---- Cycle 9 ----
  wire [15:0] n39_g_sign_c9;
  p1024_fp6_llr_delay #(.WIDTH(16), .DEPTH(1)) n39_g_sign_c9_delay (
    .clk(clk), .d(n39_g_sign),
    .q(n39_g_sign_c9));
  wire [79:0] n39_g_mag_c9;
  p1024_fp6_llr_delay #(.WIDTH(80), .DEPTH(1)) n39_g_mag_c9_delay (
    .clk(clk), .d(n39_g_mag),
    .q(n39_g_mag_c9));
  wire [7:0] n79_f_sign_c9;
  p1024_fp6_llr_delay #(.WIDTH(8), .DEPTH(1)) n79_f_sign_c9_delay (
    .clk(clk), .d(n79_f_sign),
    .q(n79_f_sign_c9));
  wire [39:0] n79_f_mag_c9;
  p1024_fp6_llr_delay #(.WIDTH(40), .DEPTH(1)) n79_f_mag_c9_delay (
    .clk(clk), .d(n79_f_mag),
    .q(n79_f_mag_c9));
  wire [0:0] n316_rep_sign_c9;
  p1024_fp6_llr_delay #(.WIDTH(1), .DEPTH(1)) n316_rep_sign_c9_delay (
    .clk(clk), .d(n316_rep_sign),
    .q(n316_rep_sign_c9));
  wire [3:0] n158_g_sign;
  wire [19:0] n158_g_mag;
  p1024_fp6_llr_g #(.LANES(4), .MAG(5), .SUM(5)) n158_g (
    .a_sign(n79_f_sign_c9[3:0]), .a_mag(n79_f_mag_c9[19:0]),
    .b_sign(n79_f_sign_c9[7:4]), .b_mag(n79_f_mag_c9[39:20]),
    .beta({4{n316_rep_sign_c9}}),
    .sign(n158_g_sign), .mag(n158_g_mag));
  wire [1:0] n317_spc_min_second;
  wire [9:0] n317_spc_min_least;
  p1024_fp6_llr_spc_min #(.LANES(2), .MAG(5)) n317_spc_min (
    .pair(n158_g_mag),
    .second(n317_spc_min_second), .least(n317_spc_min_least));
  wire [1:0] n317_spc_parity_y;
  p1024_fp6_llr_xor #(.LANES(2)) n317_spc_parity (
    .a(n158_g_sign[1:0]), .b(n158_g_sign[3:2]),
    .y(n317_spc_parity_y));
  wire [0:0] n317_spc_min_2_second;
  p1024_fp6_llr_spc_less #(.LANES(1), .MAG(5)) n317_spc_min_2 (
    .pair(n317_spc_min_least),
    .second(n317_spc_min_2_second));
  wire [0:0] n317_spc_parity_2_y;
  p1024_fp6_llr_xor #(.LANES(1)) n317_spc_parity_2 (
    .a(n317_spc_parity_y[0]), .b(n317_spc_parity_y[1]),
    .y(n317_spc_parity_2_y));
  wire [1:0] n317_spc_steer_flips;
  p1024_fp6_llr_spc_steer #(.LANES(1)) n317_spc_steer (
    .flip(n317_spc_parity_2_y), .second(n317_spc_min_2_second),
    .flips(n317_spc_steer_flips));
  wire [3:0] n317_spc_steer_2_flips;
  p1024_fp6_llr_spc_steer #(.LANES(2)) n317_spc_steer_2 (
    .flip(n317_spc_steer_flips), .second(n317_spc_min_second),
    .flips(n317_spc_steer_2_flips));
  wire [3:0] n317_spc_y;
  p1024_fp6_llr_xor #(.LANES(4)) n317_spc (
    .a(n158_g_sign), .b(n317_spc_steer_2_flips),
    .y(n317_spc_y));
  wire [3:0] n158_h_y;
  p1024_fp6_llr_xor #(.LANES(4)) n158_h (
    .a({4{n316_rep_sign_c9}}), .b(n317_spc_y),
    .y(n158_h_y));
  wire [7:0] n79_g_sign;
  wire [39:0] n79_g_mag;
  p1024_fp6_llr_g #(.LANES(8), .MAG(5), .SUM(5)) n79_g (
    .a_sign(n39_g_sign_c9[7:0]), .a_mag(n39_g_mag_c9[39:0]),
    .b_sign(n39_g_sign_c9[15:8]), .b_mag(n39_g_mag_c9[79:40]),
    .beta({n317_spc_y, n158_h_y}),
    .sign(n79_g_sign), .mag(n79_g_mag));
  wire [3:0] n159_spc_min_second;
  wire [19:0] n159_spc_min_least;
  p1024_fp6_llr_spc_min #(.LANES(4), .MAG(5)) n159_spc_min (
    .pair(n79_g_mag),
    .second(n159_spc_min_second), .least(n159_spc_min_least));

  // ---- Cycle 10 ----
  wire [511:0] n1_f_sign_c10;
  p1024_fp6_llr_delay #(.WIDTH(512), .DEPTH(10)) n1_f_sign_c10_delay (
    .clk(clk), .d(n1_f_sign),
    .q(n1_f_sign_c10));
  wire [2559:0] n1_f_mag_c10;
  p1024_fp6_llr_delay #(.WIDTH(2560), .DEPTH(10)) n1_f_mag_c10_delay (
    .clk(clk), .d(n1_f_mag),
    .q(n1_f_mag_c10));
  wire [0:0] n8_rep_sign_c10;
  p1024_fp6_llr_delay #(.WIDTH(1), .DEPTH(8)) n8_rep_sign_c10_delay (
    .clk(clk), .d(n8_rep_sign),
    .q(n8_rep_sign_c10));
  wire [0:0] n18_rep_sign_c10;
  p1024_fp6_llr_delay #(.WIDTH(1), .DEPTH(6)) n18_rep_sign_c10_delay (
    .clk(clk), .d(n18_rep_sign),
    .q(n18_rep_sign_c10));
  wire [3:0] n311_spc_y_c10;
  p1024_fp6_llr_delay #(.WIDTH(4), .DEPTH(4)) n311_spc_y_c10_delay (
    .clk(clk), .d(n311_spc_y),
    .q(n311_spc_y_c10));
  wire [3:0] n315_spc_y_c10;
  p1024_fp6_llr_delay #(.WIDTH(4), .DEPTH(2)) n315_spc_y_c10_delay (
    .clk(clk), .d(n315_spc_y_c8),
    .q(n315_spc_y_c10));
  wire [3:0] n157_h_y_c10;
  p1024_fp6_llr_delay #(.WIDTH(4), .DEPTH(2)) n157_h_y_c10_delay (
    .clk(clk), .d(n157_h_y),
    .q(n157_h_y_c10));
  wire [3:0] n317_spc_y_c10;
  p1024_fp6_llr_delay #(.WIDTH(4), .DEPTH(1)) n317_spc_y_c10_delay (
    .clk(clk), .d(n317_spc_y),
    .q(n317_spc_y_c10));
  wire [3:0] n158_h_y_c10;
  p1024_fp6_llr_delay #(.WIDTH(4), .DEPTH(1)) n158_h_y_c10_delay (
    .clk(clk), .d(n158_h_y),
    .q(n158_h_y_c10));
  wire [7:0] n79_g_sign_c10;
  p1024_fp6_llr_delay #(.WIDTH(8), .DEPTH(1)) n79_g_sign_c10_delay (
    .clk(clk), .d(n79_g_sign),
    .q(n79_g_sign_c10));
  wire [3:0] n159_spc_min_second_c10;
  p1024_fp6_llr_delay #(.WIDTH(4), .DEPTH(1)) n159_spc_min_second_c10_delay (
    .clk(clk), .d(n159_spc_min_second),
    .q(n159_spc_min_second_c10));
  wire [19:0] n159_spc_min_least_c10;
  p1024_fp6_llr_delay #(.WIDTH(20), .DEPTH(1)) n159_spc_min_least_c10_delay (
    .clk(clk), .d(n159_spc_min_least),
    .q(n159_spc_min_least_c10));
  wire [1:0] n159_spc_min_2_second;
  wire [9:0] n159_spc_min_2_least;
  p1024_fp6_llr_spc_min #(.LANES(2), .MAG(5)) n159_spc_min_2 (
    .pair(n159_spc_min_least_c10),
    .second(n159_spc_min_2_second), .least(n159_spc_min_2_least));
  wire [3:0] n159_spc_parity_y;
  p1024_fp6_llr_xor #(.LANES(4)) n159_spc_parity (
    .a(n79_g_sign_c10[3:0]), .b(n79_g_sign_c10[7:4]),
    .y(n159_spc_parity_y));
  wire [1:0] n159_spc_parity_2_y;
  p1024_fp6_llr_xor #(.LANES(2)) n159_spc_parity_2 (
    .a(n159_spc_parity_y[1:0]), .b(n159_spc_parity_y[3:2]),
    .y(n159_spc_parity_2_y));
  wire [0:0] n159_spc_min_3_second;
  p1024_fp6_llr_spc_less #(.LANES(1), .MAG(5)) n159_spc_min_3 (
    .pair(n159_spc_min_2_least),
    .second(n159_spc_min_3_second));
  wire [0:0] n159_spc_parity_3_y;
  p1024_fp6_llr_xor #(.LANES(1)) n159_spc_parity_3 (
    .a(n159_spc_parity_2_y[0]), .b(n159_spc_parity_2_y[1]),
    .y(n159_spc_parity_3_y));
  wire [1:0] n159_spc_steer_flips;
  p1024_fp6_llr_spc_steer #(.LANES(1)) n159_spc_steer (
    .flip(n159_spc_parity_3_y), .second(n159_spc_min_3_second),
    .flips(n159_spc_steer_flips));
  wire [3:0] n159_spc_steer_2_flips;
  p1024_fp6_llr_spc_steer #(.LANES(2)) n159_spc_steer_2 (
    .flip(n159_spc_steer_flips), .second(n159_spc_min_2_second),
    .flips(n159_spc_steer_2_flips));
  wire [7:0] n159_spc_steer_3_flips;
  p1024_fp6_llr_spc_steer #(.LANES(4)) n159_spc_steer_3 (
    .flip(n159_spc_steer_2_flips), .second(n159_spc_min_second_c10),
    .flips(n159_spc_steer_3_flips));
  wire [7:0] n159_spc_y;
  p1024_fp6_llr_xor #(.LANES(8)) n159_spc (
    .a(n79_g_sign_c10), .b(n159_spc_steer_3_flips),
    .y(n159_spc_y));
  wire [7:0] n79_h_y;
  p1024_fp6_llr_xor #(.LANES(8)) n79_h (
    .a({n317_spc_y_c10, n158_h_y_c10}), .b(n159_spc_y),
    .y(n79_h_y));
  wire [15:0] n39_h_y;
  p1024_fp6_llr_xor #(.LANES(16)) n39_h (
    .a({n315_spc_y_c10, n157_h_y_c10, n315_spc_y_c10, n157_h_y_c10}), .b({n159_spc_y, n79_h_y}),
    .y(n39_h_y));
  wire [31:0] n19_h_y;
  p1024_fp6_llr_xor #(.LANES(32)) n19_h (
    .a({8{n311_spc_y_c10}}), .b({n159_spc_y, n79_h_y, n39_h_y}),
    .y(n19_h_y));
  wire [63:0] n9_h_y;
  p1024_fp6_llr_xor #(.LANES(64)) n9_h (
    .a({64{n18_rep_sign_c10}}), .b({n159_spc_y, n79_h_y, n39_h_y, n19_h_y}),
    .y(n9_h_y));
  wire [127:0] n4_h_y;
  p1024_fp6_llr_xor #(.LANES(128)) n4_h (
    .a({128{n8_rep_sign_c10}}), .b({n159_spc_y, n79_h_y, n39_h_y, n19_h_y,
      n9_h_y}),
    .y(n4_h_y));
  wire [255:0] n2_g_sign;
  wire [1279:0] n2_g_mag;
  p1024_fp6_llr_g #(.LANES(256), .MAG(5), .SUM(5)) n2_g (
    .a_sign(n1_f_sign_c10[255:0]), .a_mag(n1_f_mag_c10[1279:0]),
    .b_sign(n1_f_sign_c10[511:256]), .b_mag(n1_f_mag_c10[2559:1280]),
    .beta({n159_spc_y, n79_h_y, n39_h_y, n19_h_y,
      n9_h_y, n4_h_y}),
    .sign(n2_g_sign), .mag(n2_g_mag));

  // ---- Cycle 11 ----
  wire [255:0] n2_g_sign_c11;
  p1024_fp6_llr_delay #(.WIDTH(256), .DEPTH(1)) n2_g_sign_c11_delay (
    .clk(clk), .d(n2_g_sign),
    .q(n2_g_sign_c11));
  wire [1279:0] n2_g_mag_c11;
  p1024_fp6_llr_delay #(.WIDTH(1280), .DEPTH(1)) n2_g_mag_c11_delay (
    .clk(clk), .d(n2_g_mag),
    .q(n2_g_mag_c11));
  wire [127:0] n5_f_sign;
  wire [639:0] n5_f_mag;
  p1024_fp6_llr_f #(.LANES(128), .MAG(5)) n5_f (
    .a_sign(n2_g_sign_c11[127:0]), .a_mag(n2_g_mag_c11[639:0]),
    .b_sign(n2_g_sign_c11[255:128]), .b_mag(n2_g_mag_c11[1279:640]),
    .sign(n5_f_sign), .mag(n5_f_mag));
  wire [63:0] n10_f_sign;
  wire [319:0] n10_f_mag;
  p1024_fp6_llr_f #(.LANES(64), .MAG(5)) n10_f (
    .a_sign(n5_f_sign[63:0]), .a_mag(n5_f_mag[319:0]),
    .b_sign(n5_f_sign[127:64]), .b_mag(n5_f_mag[639:320]),
    .sign(n10_f_sign), .mag(n10_f_mag));
  wire [31:0] n20_g0_sign;
  wire [159:0] n20_g0_mag;
  p1024_fp6_llr_g0 #(.LANES(32), .MAG(5), .SUM(5)) n20_g0 (
    .a_sign(n10_f_sign[31:0]), .a_mag(n10_f_mag[159:0]),
    .b_sign(n10_f_sign[63:32]), .b_mag(n10_f_mag[319:160]),
    .sign(n20_g0_sign), .mag(n20_g0_mag));
  wire [15:0] n41_g0_sign;
  wire [79:0] n41_g0_mag;
  p1024_fp6_llr_g0 #(.LANES(16), .MAG(5), .SUM(5)) n41_g0 (
    .a_sign(n20_g0_sign[15:0]), .a_mag(n20_g0_mag[79:0]),
    .b_sign(n20_g0_sign[31:16]), .b_mag(n20_g0_mag[159:80]),
    .sign(n41_g0_sign), .mag(n41_g0_mag));

  // ---- Cycle 12 ----
  wire [15:0] n41_g0_sign_c12;
  p1024_fp6_llr_delay #(.WIDTH(16), .DEPTH(1)) n41_g0_sign_c12_delay (
    .clk(clk), .d(n41_g0_sign),
    .q(n41_g0_sign_c12));
  wire [79:0] n41_g0_mag_c12;
  p1024_fp6_llr_delay #(.WIDTH(80), .DEPTH(1)) n41_g0_mag_c12_delay (
    .clk(clk), .d(n41_g0_mag),
    .q(n41_g0_mag_c12));
  wire [7:0] n83_g0_sign;
  wire [39:0] n83_g0_mag;
  p1024_fp6_llr_g0 #(.LANES(8), .MAG(5), .SUM(5)) n83_g0 (
    .a_sign(n41_g0_sign_c12[7:0]), .a_mag(n41_g0_mag_c12[39:0]),
    .b_sign(n41_g0_sign_c12[15:8]), .b_mag(n41_g0_mag_c12[79:40]),
    .sign(n83_g0_sign), .mag(n83_g0_mag));
  wire [3:0] n167_f_sign;
  wire [19:0] n167_f_mag;
  p1024_fp6_llr_f #(.LANES(4), .MAG(5)) n167_f (
    .a_sign(n83_g0_sign[3:0]), .a_mag(n83_g0_mag[19:0]),
    .b_sign(n83_g0_sign[7:4]), .b_mag(n83_g0_mag[39:20]),
    .sign(n167_f_sign), .mag(n167_f_mag));
  wire [13:0] n334_rep_add_sum;
  p1024_fp6_llr_rep_first #(.LANES(2), .MAG(5)) n334_rep_add (
    .a_sign(n167_f_sign[1:0]), .a_mag(n167_f_mag[9:0]),
    .b_sign(n167_f_sign[3:2]), .b_mag(n167_f_mag[19:10]),
    .sum(n334_rep_add_sum));
  wire [0:0] n334_rep_sign;
  p1024_fp6_llr_rep_sign #(.LANES(1), .WIDTH(7)) n334_rep (
    .a(n334_rep_add_sum[6:0]), .b(n334_rep_add_sum[13:7]),
    .sign(n334_rep_sign));
  wire [3:0] n167_g_sign;
  wire [19:0] n167_g_mag;
  p1024_fp6_llr_g #(.LANES(4), .MAG(5), .SUM(5)) n167_g (
    .a_sign(n83_g0_sign[3:0]), .a_mag(n83_g0_mag[19:0]),
    .b_sign(n83_g0_sign[7:4]), .b_mag(n83_g0_mag[39:20]),
    .beta({4{n334_rep_sign}}),
    .sign(n167_g_sign), .mag(n167_g_mag));

  // ---- Cycle 13 ----
  wire [127:0] n5_f_sign_c13;
  p1024_fp6_llr_delay #(.WIDTH(128), .DEPTH(2)) n5_f_sign_c13_delay (
    .clk(clk), .d(n5_f_sign),
    .q(n5_f_sign_c13));
  wire [639:0] n5_f_mag_c13;
  p1024_fp6_llr_delay #(.WIDTH(640), .DEPTH(2)) n5_f_mag_c13_delay (
    .clk(clk), .d(n5_f_mag),
    .q(n5_f_mag_c13));
  wire [0:0] n334_rep_sign_c13;
  p1024_fp6_llr_delay #(.WIDTH(1), .DEPTH(1)) n334_rep_sign_c13_delay (
    .clk(clk), .d(n334_rep_sign),
    .q(n334_rep_sign_c13));
  wire [3:0] n167_g_sign_c13;
  p1024_fp6_llr_delay #(.WIDTH(4), .DEPTH(1)) n167_g_sign_c13_delay (
    .clk(clk), .d(n167_g_sign),
    .q(n167_g_sign_c13));
  wire [19:0] n167_g_mag_c13;
  p1024_fp6_llr_delay #(.WIDTH(20), .DEPTH(1)) n167_g_mag_c13_delay (
    .clk(clk), .d(n167_g_mag),
    .q(n167_g_mag_c13));
  wire [1:0] n335_spc_min_second;
  wire [9:0] n335_spc_min_least;
  p1024_fp6_llr_spc_min #(.LANES(2), .MAG(5)) n335_spc_min (
    .pair(n167_g_mag_c13),
    .second(n335_spc_min_second), .least(n335_spc_min_least));
  wire [1:0] n335_spc_parity_y;
  p1024_fp6_llr_xor #(.LANES(2)) n335_spc_parity (
    .a(n167_g_sign_c13[1:0]), .b(n167_g_sign_c13[3:2]),
    .y(n335_spc_parity_y));
  wire [0:0] n335_spc_min_2_second;
  p1024_fp6_llr_spc_less #(.LANES(1), .MAG(5)) n335_spc_min_2 (
    .pair(n335_spc_min_least),
    .second(n335_spc_min_2_second));
  wire [0:0] n335_spc_parity_2_y;
  p1024_fp6_llr_xor #(.LANES(1)) n335_spc_parity_2 (
    .a(n335_spc_parity_y[0]), .b(n335_spc_parity_y[1]),
    .y(n335_spc_parity_2_y));
  wire [1:0] n335_spc_steer_flips;
  p1024_fp6_llr_spc_steer #(.LANES(1)) n335_spc_steer (
    .flip(n335_spc_parity_2_y), .second(n335_spc_min_2_second),
    .flips(n335_spc_steer_flips));
  wire [3:0] n335_spc_steer_2_flips;
  p1024_fp6_llr_spc_steer #(.LANES(2)) n335_spc_steer_2 (
    .flip(n335_spc_steer_flips), .second(n335_spc_min_second),
    .flips(n335_spc_steer_2_flips));
  wire [3:0] n335_spc_y;
  p1024_fp6_llr_xor #(.LANES(4)) n335_spc (
    .a(n167_g_sign_c13), .b(n335_spc_steer_2_flips),
    .y(n335_spc_y));
  wire [3:0] n167_h_y;
  p1024_fp6_llr_xor #(.LANES(4)) n167_h (
    .a({4{n334_rep_sign_c13}}), .b(n335_spc_y),
    .y(n167_h_y));
  wire [63:0] n10_g_sign;
  wire [319:0] n10_g_mag;
  p1024_fp6_llr_g #(.LANES(64), .MAG(5), .SUM(5)) n10_g (
    .a_sign(n5_f_sign_c13[63:0]), .a_mag(n5_f_mag_c13[319:0]),
    .b_sign(n5_f_sign_c13[127:64]), .b_mag(n5_f_mag_c13[639:320]),
    .beta({n335_spc_y, n167_h_y, n335_spc_y, n167_h_y,
      n335_spc_y, n167_h_y, n335_spc_y, n167_h_y,
      n335_spc_y, n167_h_y, n335_spc_y, n167_h_y,
      n335_spc_y, n167_h_y, n335_spc_y, n167_h_y}),
    .sign(n10_g_sign), .mag(n10_g_mag));
  wire [31:0] n21_f_sign;
  wire [159:0] n21_f_mag;
  p1024_fp6_llr_f #(.LANES(32), .MAG(5)) n21_f (
    .a_sign(n10_g_sign[31:0]), .a_mag(n10_g_mag[159:0]),
    .b_sign(n10_g_sign[63:32]), .b_mag(n10_g_mag[319:160]),
    .sign(n21_f_sign), .mag(n21_f_mag));
  wire [15:0] n42_f_sign;
  wire [79:0] n42_f_mag;
  p1024_fp6_llr_f #(.LANES(16), .MAG(5)) n42_f (
    .a_sign(n21_f_sign[15:0]), .a_mag(n21_f_mag[79:0]),
    .b_sign(n21_f_sign[31:16]), .b_mag(n21_f_mag[159:80]),
    .sign(n42_f_sign), .mag(n42_f_mag));

  // ---- Cycle 14 ----
  wire [31:0] n21_f_sign_c14;
  p1024_fp6_llr_delay #(.WIDTH(32), .DEPTH(1)) n21_f_sign_c14_delay (
    .clk(clk), .d(n21_f_sign),
    .q(n21_f_sign_c14));
  wire [159:0] n21_f_mag_c14;
  p1024_fp6_llr_delay #(.WIDTH(160), .DEPTH(1)) n21_f_mag_c14_delay (
    .clk(clk), .d(n21_f_mag),
    .q(n21_f_mag_c14));
  wire [15:0] n42_f_sign_c14;
  p1024_fp6_llr_delay #(.WIDTH(16), .DEPTH(1)) n42_f_sign_c14_delay (
    .clk(clk), .d(n42_f_sign),
    .q(n42_f_sign_c14));
  wire [79:0] n42_f_mag_c14;
  p1024_fp6_llr_delay #(.WIDTH(80), .DEPTH(1)) n42_f_mag_c14_delay (
    .clk(clk), .d(n42_f_mag),
    .q(n42_f_mag_c14));
  wire [55:0] n84_rep_add_sum;
  p1024_fp6_llr_rep_first #(.LANES(8), .MAG(5)) n84_rep_add (
    .a_sign(n42_f_sign_c14[7:0]), .a_mag(n42_f_mag_c14[39:0]),
    .b_sign(n42_f_sign_c14[15:8]), .b_mag(n42_f_mag_c14[79:40]),
    .sum(n84_rep_add_sum));
  wire [31:0] n84_rep_add_2_sum;
  p1024_fp6_llr_rep_add #(.LANES(4), .WIDTH(7)) n84_rep_add_2 (
    .a(n84_rep_add_sum[27:0]), .b(n84_rep_add_sum[55:28]),
    .sum(n84_rep_add_2_sum));
  wire [17:0] n84_rep_add_3_sum;
  p1024_fp6_llr_rep_add #(.LANES(2), .WIDTH(8)) n84_rep_add_3 (
    .a(n84_rep_add_2_sum[15:0]), .b(n84_rep_add_2_sum[31:16]),
    .sum(n84_rep_add_3_sum));
  wire [0:0] n84_rep_sign;
  p1024_fp6_llr_rep_sign #(.LANES(1), .WIDTH(9)) n84_rep (
    .a(n84_rep_add_3_sum[8:0]), .b(n84_rep_add_3_sum[17:9]),
    .sign(n84_rep_sign));
  wire [15:0] n42_g_sign;
  wire [79:0] n42_g_mag;
  p1024_fp6_llr_g #(.LANES(16), .MAG(5), .SUM(5)) n42_g (
    .a_sign(n21_f_sign_c14[15:0]), .a_mag(n21_f_mag_c14[79:0]),
    .b_sign(n21_f_sign_c14[31:16]), .b_mag(n21_f_mag_c14[159:80]),
    .beta({16{n84_rep_sign}}),
    .sign(n42_g_sign), .mag(n42_g_mag));

  // ---- Cycle 15 ----
  wire [15:0] n42_g_sign_c15;
  p1024_fp6_llr_delay #(.WIDTH(16), .DEPTH(1)) n42_g_sign_c15_delay (
    .clk(clk), .d(n42_g_sign),
    .q(n42_g_sign_c15));
  wire [79:0] n42_g_mag_c15;
  p1024_fp6_llr_delay #(.WIDTH(80), .DEPTH(1)) n42_g_mag_c15_delay (
    .clk(clk), .d(n42_g_mag),
    .q(n42_g_mag_c15));
  wire [7:0] n85_f_sign;
  wire [39:0] n85_f_mag;
  p1024_fp6_llr_f #(.LANES(8), .MAG(5)) n85_f (
    .a_sign(n42_g_sign_c15[7:0]), .a_mag(n42_g_mag_c15[39:0]),
    .b_sign(n42_g_sign_c15[15:8]), .b_mag(n42_g_mag_c15[79:40]),
    .sign(n85_f_sign), .mag(n85_f_mag));
  wire [27:0] n170_rep_add_sum;
  p1024_fp6_llr_rep_first #(.LANES(4), .MAG(5)) n170_rep_add (
    .a_sign(n85_f_sign[3:0]), .a_mag(n85_f_mag[19:0]),
    .b_sign(n85_f_sign[7:4]), .b_mag(n85_f_mag[39:20]),
    .sum(n170_rep_add_sum));
  wire [15:0] n170_rep_add_2_sum;
  p1024_fp6_llr_rep_add #(.LANES(2), .WIDTH(7)) n170_rep_add_2 (
    .a(n170_rep_add_sum[13:0]), .b(n170_rep_add_sum[27:14]),
    .sum(n170_rep_add_2_sum));
  wire [0:0] n170_rep_sign;
  p1024_fp6_llr_rep_sign #(.LANES(1), .WIDTH(8)) n170_rep (
    .a(n170_rep_add_2_sum[7:0]), .b(n170_rep_add_2_sum[15:8]),
    .sign(n170_rep_sign));
  wire [7:0] n85_g_sign;
  wire [39:0] n85_g_mag;
  p1024_fp6_llr_g #(.LANES(8), .MAG(5), .SUM(5)) n85_g (
    .a_sign(n42_g_sign_c15[7:0]), .a_mag(n42_g_mag_c15[39:0]),
    .b_sign(n42_g_sign_c15[15:8]), .b_mag(n42_g_mag_c15[79:40]),
    .beta({8{n170_rep_sign}}),
    .sign(n85_g_sign), .mag(n85_g_mag));

  // ---- Cycle 16 ----
  wire [7:0] n85_g_sign_c16;
  p1024_fp6_llr_delay #(.WIDTH(8), .DEPTH(1)) n85_g_sign_c16_delay (
    .clk(clk), .d(n85_g_sign),
    .q(n85_g_sign_c16));
  wire [39:0] n85_g_mag_c16;
  p1024_fp6_llr_delay #(.WIDTH(40), .DEPTH(1)) n85_g_mag_c16_delay (
    .clk(clk), .d(n85_g_mag),
    .q(n85_g_mag_c16));
  wire [3:0] n171_f_sign;
  wire [19:0] n171_f_mag;
  p1024_fp6_llr_f #(.LANES(4), .MAG(5)) n171_f (
    .a_sign(n85_g_sign_c16[3:0]), .a_mag(n85_g_mag_c16[19:0]),
    .b_sign(n85_g_sign_c16[7:4]), .b_mag(n85_g_mag_c16[39:20]),
    .sign(n171_f_sign), .mag(n171_f_mag));
  wire [13:0] n342_rep_add_sum;
  p1024_fp6_llr_rep_first #(.LANES(2), .MAG(5)) n342_rep_add (
    .a_sign(n171_f_sign[1:0]), .a_mag(n171_f_mag[9:0]),
    .b_sign(n171_f_sign[3:2]), .b_mag(n171_f_mag[19:10]),
    .sum(n342_rep_add_sum));
  wire [0:0] n342_rep_sign;
  p1024_fp6_llr_rep_sign #(.LANES(1), .WIDTH(7)) n342_rep (
    .a(n342_rep_add_sum[6:0]), .b(n342_rep_add_sum[13:7]),
    .sign(n342_rep_sign));
  wire [3:0] n171_g_sign;
  wire [19:0] n171_g_mag;
  p1024_fp6_llr_g #(.LANES(4), .MAG(5), .SUM(5)) n171_g (
    .a_sign(n85_g_sign_c16[3:0]), .a_mag(n85_g_mag_c16[19:0]),
    .b_sign(n85_g_sign_c16[7:4]), .b_mag(n85_g_mag_c16[39:20]),
    .beta({4{n342_rep_sign}}),
    .sign(n171_g_sign), .mag(n171_g_mag));
  wire [1:0] n343_spc_min_second;
  wire [9:0] n343_spc_min_least;
  p1024_fp6_llr_spc_min #(.LANES(2), .MAG(5)) n343_spc_min (
    .pair(n171_g_mag),
    .second(n343_spc_min_second), .least(n343_spc_min_least));
  wire [1:0] n343_spc_parity_y;
  p1024_fp6_llr_xor #(.LANES(2)) n343_spc_parity (
    .a(n171_g_sign[1:0]), .b(n171_g_sign[3:2]),
    .y(n343_spc_parity_y));
  wire [0:0] n343_spc_min_2_second;
  p1024_fp6_llr_spc_less #(.LANES(1), .MAG(5)) n343_spc_min_2 (
    .pair(n343_spc_min_least),
    .second(n343_spc_min_2_second));
  wire [0:0] n343_spc_parity_2_y;
  p1024_fp6_llr_xor #(.LANES(1)) n343_spc_parity_2 (
    .a(n343_spc_parity_y[0]), .b(n343_spc_parity_y[1]),
    .y(n343_spc_parity_2_y));
  wire [1:0] n343_spc_steer_flips;
  p1024_fp6_llr_spc_steer #(.LANES(1)) n343_spc_steer (
    .flip(n343_spc_parity_2_y), .second(n343_spc_min_2_second),
    .flips(n343_spc_steer_flips));
  wire [3:0] n343_spc_steer_2_flips;
  p1024_fp6_llr_spc_steer #(.LANES(2)) n343_spc_steer_2 (
    .flip(n343_spc_steer_flips), .second(n343_spc_min_second),
    .flips(n343_spc_steer_2_flips));
  wire [3:0] n343_spc_y;
  p1024_fp6_llr_xor #(.LANES(4)) n343_spc (
    .a(n171_g_sign), .b(n343_spc_steer_2_flips),
    .y(n343_spc_y));

  // ---- Cycle 17 ----
  wire [63:0] n10_g_sign_c17;
  p1024_fp6_llr_delay #(.WIDTH(64), .DEPTH(4)) n10_g_sign_c17_delay (
    .clk(clk), .d(n10_g_sign),
    .q(n10_g_sign_c17));
  wire [319:0] n10_g_mag_c17;
  p1024_fp6_llr_delay #(.WIDTH(320), .DEPTH(4)) n10_g_mag_c17_delay (
    .clk(clk), .d(n10_g_mag),
    .q(n10_g_mag_c17));
  wire [0:0] n84_rep_sign_c17;
  p1024_fp6_llr_delay #(.WIDTH(1), .DEPTH(3)) n84_rep_sign_c17_delay (
    .clk(clk), .d(n84_rep_sign),
    .q(n84_rep_sign_c17));
  wire [0:0] n170_rep_sign_c17;
  p1024_fp6_llr_delay #(.WIDTH(1), .DEPTH(2)) n170_rep_sign_c17_delay (
    .clk(clk), .d(n170_rep_sign),
    .q(n170_rep_sign_c17));
  wire [0:0] n342_rep_sign_c17;
  p1024_fp6_llr_delay #(.WIDTH(1), .DEPTH(1)) n342_rep_sign_c17_delay (
    .clk(clk), .d(n342_rep_sign),
    .q(n342_rep_sign_c17));
  wire [3:0] n343_spc_y_c17;
  p1024_fp6_llr_delay #(.WIDTH(4), .DEPTH(1)) n343_spc_y_c17_delay (
    .clk(clk), .d(n343_spc_y),
    .q(n343_spc_y_c17));
  wire [3:0] n171_h_y;
  p1024_fp6_llr_xor #(.LANES(4)) n171_h (
    .a({4{n342_rep_sign_c17}}), .b(n343_spc_y_c17),
    .y(n171_h_y));
  wire [7:0] n85_h_y;
  p1024_fp6_llr_xor #(.LANES(8)) n85_h (
    .a({8{n170_rep_sign_c17}}), .b({n343_spc_y_c17, n171_h_y}),
    .y(n85_h_y));
  wire [15:0] n42_h_y;
  p1024_fp6_llr_xor #(.LANES(16)) n42_h (
    .a({16{n84_rep_sign_c17}}), .b({n343_spc_y_c17, n171_h_y, n85_h_y}),
    .y(n42_h_y));
  wire [31:0] n21_g_sign;
  wire [159:0] n21_g_mag;
  p1024_fp6_llr_g #(.LANES(32), .MAG(5), .SUM(5)) n21_g (
    .a_sign(n10_g_sign_c17[31:0]), .a_mag(n10_g_mag_c17[159:0]),
    .b_sign(n10_g_sign_c17[63:32]), .b_mag(n10_g_mag_c17[319:160]),
    .beta({n343_spc_y_c17, n171_h_y, n85_h_y, n42_h_y}),
    .sign(n21_g_sign), .mag(n21_g_mag));
  wire [15:0] n43_f_sign;
  wire [79:0] n43_f_mag;
  p1024_fp6_llr_f #(.LANES(16), .MAG(5)) n43_f (
    .a_sign(n21_g_sign[15:0]), .a_mag(n21_g_mag[79:0]),
    .b_sign(n21_g_sign[31:16]), .b_mag(n21_g_mag[159:80]),
    .sign(n43_f_sign), .mag(n43_f_mag));
  wire [7:0] n86_f_sign;
  wire [39:0] n86_f_mag;
  p1024_fp6_llr_f #(.LANES(8), .MAG(5)) n86_f (
    .a_sign(n43_f_sign[7:0]), .a_mag(n43_f_mag[39:0]),
    .b_sign(n43_f_sign[15:8]), .b_mag(n43_f_mag[79:40]),
    .sign(n86_f_sign), .mag(n86_f_mag));
  wire [27:0] n172_rep_add_sum;
  p1024_fp6_llr_rep_first #(.LANES(4), .MAG(5)) n172_rep_add (
    .a_sign(n86_f_sign[3:0]), .a_mag(n86_f_mag[19:0]),
    .b_sign(n86_f_sign[7:4]), .b_mag(n86_f_mag[39:20]),
    .sum(n172_rep_add_sum));

  // ---- Cycle 18 ----
  wire [15:0] n43_f_sign_c18;
  p1024_fp6_llr_delay #(.WIDTH(16), .DEPTH(1)) n43_f_sign_c18_delay (
    .clk(clk), .d(n43_f_sign),
    .q(n43_f_sign_c18));
  wire [79:0] n43_f_mag_c18;
  p1024_fp6_llr_delay #(.WIDTH(80), .DEPTH(1)) n43_f_mag_c18_delay (
    .clk(clk), .d(n43_f_mag),
    .q(n43_f_mag_c18));
  wire [27:0] n172_rep_add_sum_c18;
  p1024_fp6_llr_delay #(.WIDTH(28), .DEPTH(1)) n172_rep_add_sum_c18_delay (
    .clk(clk), .d(n172_rep_add_sum),
    .q(n172_rep_add_sum_c18));
  wire [15:0] n172_rep_add_2_sum;
  p1024_fp6_llr_rep_add #(.LANES(2), .WIDTH(7)) n172_rep_add_2 (
    .a(n172_rep_add_sum_c18[13:0]), .b(n172_rep_add_sum_c18[27:14]),
    .sum(n172_rep_add_2_sum));
  wire [0:0] n172_rep_sign;
  p1024_fp6_llr_rep_sign #(.LANES(1), .WIDTH(8)) n172_rep (
    .a(n172_rep_add_2_sum[7:0]), .b(n172_rep_add_2_sum[15:8]),
    .sign(n172_rep_sign));
  wire [7:0] n86_g_sign;
  wire [39:0] n86_g_mag;
  p1024_fp6_llr_g #(.LANES(8), .MAG(5), .SUM(5)) n86_g (
    .a_sign(n43_f_sign_c18[7:0]), .a_mag(n43_f_mag_c18[39:0]),
    .b_sign(n43_f_sign_c18[15:8]), .b_mag(n43_f_mag_c18[79:40]),
    .beta({8{n172_rep_sign}}),
    .sign(n86_g_sign), .mag(n86_g_mag));
  wire [3:0] n173_f_sign;
  wire [19:0] n173_f_mag;
  p1024_fp6_llr_f #(.LANES(4), .MAG(5)) n173_f (
    .a_sign(n86_g_sign[3:0]), .a_mag(n86_g_mag[19:0]),
    .b_sign(n86_g_sign[7:4]), .b_mag(n86_g_mag[39:20]),
    .sign(n173_f_sign), .mag(n173_f_mag));
  wire [13:0] n346_rep_add_sum;
  p1024_fp6_llr_rep_first #(.LANES(2), .MAG(5)) n346_rep_add (
    .a_sign(n173_f_sign[1:0]), .a_mag(n173_f_mag[9:0]),
    .b_sign(n173_f_sign[3:2]), .b_mag(n173_f_mag[19:10]),
    .sum(n346_rep_add_sum));
  wire [0:0] n346_rep_sign;
  p1024_fp6_llr_rep_sign #(.LANES(1), .WIDTH(7)) n346_rep (
    .a(n346_rep_add_sum[6:0]), .b(n346_rep_add_sum[13:7]),
    .sign(n346_rep_sign));

  // ---- Cycle 19 ----
  wire [31:0] n21_g_sign_c19;
  p1024_fp6_llr_delay #(.WIDTH(32), .DEPTH(2)) n21_g_sign_c19_delay (
    .clk(clk), .d(n21_g_sign),
    .q(n21_g_sign_c19));
  wire [159:0] n21_g_mag_c19;
  p1024_fp6_llr_delay #(.WIDTH(160), .DEPTH(2)) n21_g_mag_c19_delay (
    .clk(clk), .d(n21_g_mag),
    .q(n21_g_mag_c19));
  wire [0:0] n172_rep_sign_c19;
  p1024_fp6_llr_delay #(.WIDTH(1), .DEPTH(1)) n172_rep_sign_c19_delay (
    .clk(clk), .d(n172_rep_sign),
    .q(n172_rep_sign_c19));
  wire [7:0] n86_g_sign_c19;
  p1024_fp6_llr_delay #(.WIDTH(8), .DEPTH(1)) n86_g_sign_c19_delay (
    .clk(clk), .d(n86_g_sign),
    .q(n86_g_sign_c19));
  wire [39:0] n86_g_mag_c19;
  p1024_fp6_llr_delay #(.WIDTH(40), .DEPTH(1)) n86_g_mag_c19_delay (
    .clk(clk), .d(n86_g_mag),
    .q(n86_g_mag_c19));
  wire [0:0] n346_rep_sign_c19;
  p1024_fp6_llr_delay #(.WIDTH(1), .DEPTH(1)) n346_rep_sign_c19_delay (
    .clk(clk), .d(n346_rep_sign),
    .q(n346_rep_sign_c19));
  wire [3:0] n173_h1_g_sign;
  p1024_fp6_llr_g_sign #(.LANES(4), .MAG(5)) n173_h1_g (
    .a_sign(n86_g_sign_c19[3:0]), .a_mag(n86_g_mag_c19[19:0]),
    .b_sign(n86_g_sign_c19[7:4]), .b_mag(n86_g_mag_c19[39:20]),
    .beta({4{n346_rep_sign_c19}}),
    .sign(n173_h1_g_sign));
  wire [3:0] n173_h1_y;
  p1024_fp6_llr_xor #(.LANES(4)) n173_h1 (
    .a({4{n346_rep_sign_c19}}), .b(n173_h1_g_sign),
    .y(n173_h1_y));
  wire [7:0] n86_h_y;
  p1024_fp6_llr_xor #(.LANES(8)) n86_h (
    .a({8{n172_rep_sign_c19}}), .b({n173_h1_g_sign, n173_h1_y}),
    .y(n86_h_y));
  wire [15:0] n43_g_sign;
  wire [79:0] n43_g_mag;
  p1024_fp6_llr_g #(.LANES(16), .MAG(5), .SUM(5)) n43_g (
    .a_sign(n21_g_sign_c19[15:0]), .a_mag(n21_g_mag_c19[79:0]),
    .b_sign(n21_g_sign_c19[31:16]), .b_mag(n21_g_mag_c19[159:80]),
    .beta({n173_h1_g_sign, n173_h1_y, n86_h_y}),
    .sign(n43_g_sign), .mag(n43_g_mag));
  wire [7:0] n87_f_sign;
  wire [39:0] n87_f_mag;
  p1024_fp6_llr_f #(.LANES(8), .MAG(5)) n87_f (
    .a_sign(n43_g_sign[7:0]), .a_mag(n43_g_mag[39:0]),
    .b_sign(n43_g_sign[15:8]), .b_mag(n43_g_mag[79:40]),
    .sign(n87_f_sign), .mag(n87_f_mag));
  wire [3:0] n174_f_sign;
  wire [19:0] n174_f_mag;
  p1024_fp6_llr_f #(.LANES(4), .MAG(5)) n174_f (
    .a_sign(n87_f_sign[3:0]), .a_mag(n87_f_mag[19:0]),
    .b_sign(n87_f_sign[7:4]), .b_mag(n87_f_mag[39:20]),
    .sign(n174_f_sign), .mag(n174_f_mag));
  wire [1:0] n348_h1_g_sign;
  p1024_fp6_llr_g0_sign #(.LANES(2), .MAG(5)) n348_h1_g (
    .a_sign(n174_f_sign[1:0]), .a_mag(n174_f_mag[9:0]),
    .b_sign(n174_f_sign[3:2]), .b_mag(n174_f_mag[19:10]),
    .sign(n348_h1_g_sign));
  wire [3:0] n174_h1_g_sign;
  p1024_fp6_llr_g_sign #(.LANES(4), .MAG(5)) n174_h1_g (
    .a_sign(n87_f_sign[3:0]), .a_mag(n87_f_mag[19:0]),
    .b_sign(n87_f_sign[7:4]), .b_mag(n87_f_mag[39:20]),
    .beta({2{n348_h1_g_sign}}),
    .sign(n174_h1_g_sign));

  // ---- Cycle 20 ----
  wire [255:0] n2_g_sign_c20;
  p1024_fp6_llr_delay #(.WIDTH(256), .DEPTH(9)) n2_g_sign_c20_delay (
    .clk(clk), .d(n2_g_sign_c11),
    .q(n2_g_sign_c20));
  wire [1279:0] n2_g_mag_c20;
  p1024_fp6_llr_delay #(.WIDTH(1280), .DEPTH(9)) n2_g_mag_c20_delay (
    .clk(clk), .d(n2_g_mag_c11),
    .q(n2_g_mag_c20));
  wire [3:0] n335_spc_y_c20;
  p1024_fp6_llr_delay #(.WIDTH(4), .DEPTH(7)) n335_spc_y_c20_delay (
    .clk(clk), .d(n335_spc_y),
    .q(n335_spc_y_c20));
  wire [3:0] n167_h_y_c20;
  p1024_fp6_llr_delay #(.WIDTH(4), .DEPTH(7)) n167_h_y_c20_delay (
    .clk(clk), .d(n167_h_y),
    .q(n167_h_y_c20));
  wire [3:0] n343_spc_y_c20;
  p1024_fp6_llr_delay #(.WIDTH(4), .DEPTH(3)) n343_spc_y_c20_delay (
    .clk(clk), .d(n343_spc_y_c17),
    .q(n343_spc_y_c20));
  wire [3:0] n171_h_y_c20;
  p1024_fp6_llr_delay #(.WIDTH(4), .DEPTH(3)) n171_h_y_c20_delay (
    .clk(clk), .d(n171_h_y),
    .q(n171_h_y_c20));
  wire [7:0] n85_h_y_c20;
  p1024_fp6_llr_delay #(.WIDTH(8), .DEPTH(3)) n85_h_y_c20_delay (
    .clk(clk), .d(n85_h_y),
    .q(n85_h_y_c20));
  wire [15:0] n42_h_y_c20;
  p1024_fp6_llr_delay #(.WIDTH(16), .DEPTH(3)) n42_h_y_c20_delay (
    .clk(clk), .d(n42_h_y),
    .q(n42_h_y_c20));
  wire [3:0] n173_h1_g_sign_c20;
  p1024_fp6_llr_delay #(.WIDTH(4), .DEPTH(1)) n173_h1_g_sign_c20_delay (
    .clk(clk), .d(n173_h1_g_sign),
    .q(n173_h1_g_sign_c20));
  wire [3:0] n173_h1_y_c20;
  p1024_fp6_llr_delay #(.WIDTH(4), .DEPTH(1)) n173_h1_y_c20_delay (
    .clk(clk), .d(n173_h1_y),
    .q(n173_h1_y_c20));
  wire [7:0] n86_h_y_c20;
  p1024_fp6_llr_delay #(.WIDTH(8), .DEPTH(1)) n86_h_y_c20_delay (
    .clk(clk), .d(n86_h_y),
    .q(n86_h_y_c20));
  wire [15:0] n43_g_sign_c20;
  p1024_fp6_llr_delay #(.WIDTH(16), .DEPTH(1)) n43_g_sign_c20_delay (
    .clk(clk), .d(n43_g_sign),
    .q(n43_g_sign_c20));
  wire [79:0] n43_g_mag_c20;
  p1024_fp6_llr_delay #(.WIDTH(80), .DEPTH(1)) n43_g_mag_c20_delay (
    .clk(clk), .d(n43_g_mag),
    .q(n43_g_mag_c20));
  wire [1:0] n348_h1_g_sign_c20;
  p1024_fp6_llr_delay #(.WIDTH(2), .DEPTH(1)) n348_h1_g_sign_c20_delay (
    .clk(clk), .d(n348_h1_g_sign),
    .q(n348_h1_g_sign_c20));
  wire [3:0] n174_h1_g_sign_c20;
  p1024_fp6_llr_delay #(.WIDTH(4), .DEPTH(1)) n174_h1_g_sign_c20_delay (
    .clk(clk), .d(n174_h1_g_sign),
    .q(n174_h1_g_sign_c20));
  wire [3:0] n174_h1_y;
  p1024_fp6_llr_xor #(.LANES(4)) n174_h1 (
    .a({2{n348_h1_g_sign_c20}}), .b(n174_h1_g_sign_c20),
    .y(n174_h1_y));
  wire [7:0] n87_h1_g_sign;
  p1024_fp6_llr_g_sign #(.LANES(8), .MAG(5)) n87_h1_g (
    .a_sign(n43_g_sign_c20[7:0]), .a_mag(n43_g_mag_c20[39:0]),
    .b_sign(n43_g_sign_c20[15:8]), .b_mag(n43_g_mag_c20[79:40]),
    .beta({n174_h1_g_sign_c20, n174_h1_y}),
    .sign(n87_h1_g_sign));
  wire [7:0] n87_h1_y;
  p1024_fp6_llr_xor #(.LANES(8)) n87_h1 (
    .a({n174_h1_g_sign_c20, n174_h1_y}), .b(n87_h1_g_sign),
    .y(n87_h1_y));
  wire [15:0] n43_h_y;
  p1024_fp6_llr_xor #(.LANES(16)) n43_h (
    .a({n173_h1_g_sign_c20, n173_h1_y_c20, n86_h_y_c20}), .b({n87_h1_g_sign, n87_h1_y}),
    .y(n43_h_y));
  wire [31:0] n21_h_y;
  p1024_fp6_llr_xor #(.LANES(32)) n21_h (
    .a({n343_spc_y_c20, n171_h_y_c20, n85_h_y_c20, n42_h_y_c20}), .b({n87_h1_g_sign, n87_h1_y, n43_h_y}),
    .y(n21_h_y));
  wire [63:0] n10_h_y;
  p1024_fp6_llr_xor #(.LANES(64)) n10_h (
    .a({n335_spc_y_c20, n167_h_y_c20, n335_spc_y_c20, n167_h_y_c20,
      n335_spc_y_c20, n167_h_y_c20, n335_spc_y_c20, n167_h_y_c20,
      n335_spc_y_c20, n167_h_y_c20, n335_spc_y_c20, n167_h_y_c20,
      n335_spc_y_c20, n167_h_y_c20, n335_spc_y_c20, n167_h_y_c20}), .b({n87_h1_g_sign, n87_h1_y, n43_h_y, n21_h_y}),
    .y(n10_h_y));
  wire [127:0] n5_g_sign;
  wire [639:0] n5_g_mag;
  p1024_fp6_llr_g #(.LANES(128), .MAG(5), .SUM(5)) n5_g (
    .a_sign(n2_g_sign_c20[127:0]), .a_mag(n2_g_mag_c20[639:0]),
    .b_sign(n2_g_sign_c20[255:128]), .b_mag(n2_g_mag_c20[1279:640]),
    .beta({n87_h1_g_sign, n87_h1_y, n43_h_y, n21_h_y,
      n10_h_y}),
    .sign(n5_g_sign), .mag(n5_g_mag));
  wire [63:0] n11_f_sign;
  wire [319:0] n11_f_mag;
  p1024_fp6_llr_f #(.LANES(64), .MAG(5)) n11_f (
    .a_sign(n5_g_sign[63:0]), .a_mag(n5_g_mag[319:0]),
    .b_sign(n5_g_sign[127:64]), .b_mag(n5_g_mag[639:320]),
    .sign(n11_f_sign), .mag(n11_f_mag));
  wire [31:0] n22_f_sign;
  wire [159:0] n22_f_mag;
  p1024_fp6_llr_f #(.LANES(32), .MAG(5)) n22_f (
    .a_sign(n11_f_sign[31:0]), .a_mag(n11_f_mag[159:0]),
    .b_sign(n11_f_sign[63:32]), .b_mag(n11_f_mag[319:160]),
    .sign(n22_f_sign), .mag(n22_f_mag));
  wire [15:0] n44_f_sign;
  wire [79:0] n44_f_mag;
  p1024_fp6_llr_f #(.LANES(16), .MAG(5)) n44_f (
    .a_sign(n22_f_sign[15:0]), .a_mag(n22_f_mag[79:0]),
    .b_sign(n22_f_sign[31:16]), .b_mag(n22_f_mag[159:80]),
    .sign(n44_f_sign), .mag(n44_f_mag));

  // ---- Cycle 21 ----
  wire [31:0] n22_f_sign_c21;
  p1024_fp6_llr_delay #(.WIDTH(32), .DEPTH(1)) n22_f_sign_c21_delay (
    .clk(clk), .d(n22_f_sign),
    .q(n22_f_sign_c21));
  wire [159:0] n22_f_mag_c21;
  p1024_fp6_llr_delay #(.WIDTH(160), .DEPTH(1)) n22_f_mag_c21_delay (
    .clk(clk), .d(n22_f_mag),
    .q(n22_f_mag_c21));
  wire [15:0] n44_f_sign_c21;
  p1024_fp6_llr_delay #(.WIDTH(16), .DEPTH(1)) n44_f_sign_c21_delay (
    .clk(clk), .d(n44_f_sign),
    .q(n44_f_sign_c21));
  wire [79:0] n44_f_mag_c21;
  p1024_fp6_llr_delay #(.WIDTH(80), .DEPTH(1)) n44_f_mag_c21_delay (
    .clk(clk), .d(n44_f_mag),
    .q(n44_f_mag_c21));
  wire [55:0] n88_rep_add_sum;
  p1024_fp6_llr_rep_first #(.LANES(8), .MAG(5)) n88_rep_add (
    .a_sign(n44_f_sign_c21[7:0]), .a_mag(n44_f_mag_c21[39:0]),
    .b_sign(n44_f_sign_c21[15:8]), .b_mag(n44_f_mag_c21[79:40]),
    .sum(n88_rep_add_sum));
  wire [31:0] n88_rep_add_2_sum;
  p1024_fp6_llr_rep_add #(.LANES(4), .WIDTH(7)) n88_rep_add_2 (
    .a(n88_rep_add_sum[27:0]), .b(n88_rep_add_sum[55:28]),
    .sum(n88_rep_add_2_sum));
  wire [17:0] n88_rep_add_3_sum;
  p1024_fp6_llr_rep_add #(.LANES(2), .WIDTH(8)) n88_rep_add_3 (
    .a(n88_rep_add_2_sum[15:0]), .b(n88_rep_add_2_sum[31:16]),
    .sum(n88_rep_add_3_sum));
  wire [0:0] n88_rep_sign;
  p1024_fp6_llr_rep_sign #(.LANES(1), .WIDTH(9)) n88_rep (
    .a(n88_rep_add_3_sum[8:0]), .b(n88_rep_add_3_sum[17:9]),
    .sign(n88_rep_sign));
  wire [15:0] n44_g_sign;
  wire [79:0] n44_g_mag;
  p1024_fp6_llr_g #(.LANES(16), .MAG(5), .SUM(5)) n44_g (
    .a_sign(n22_f_sign_c21[15:0]), .a_mag(n22_f_mag_c21[79:0]),
    .b_sign(n22_f_sign_c21[31:16]), .b_mag(n22_f_mag_c21[159:80]),
    .beta({16{n88_rep_sign}}),
    .sign(n44_g_sign), .mag(n44_g_mag));

  // ---- Cycle 22 ----
  wire [15:0] n44_g_sign_c22;
  p1024_fp6_llr_delay #(.WIDTH(16), .DEPTH(1)) n44_g_sign_c22_delay (
    .clk(clk), .d(n44_g_sign),
    .q(n44_g_sign_c22));
  wire [79:0] n44_g_mag_c22;
  p1024_fp6_llr_delay #(.WIDTH(80), .DEPTH(1)) n44_g_mag_c22_delay (
    .clk(clk), .d(n44_g_mag),
    .q(n44_g_mag_c22));
  wire [7:0] n89_f_sign;
  wire [39:0] n89_f_mag;
  p1024_fp6_llr_f #(.LANES(8), .MAG(5)) n89_f (
    .a_sign(n44_g_sign_c22[7:0]), .a_mag(n44_g_mag_c22[39:0]),
    .b_sign(n44_g_sign_c22[15:8]), .b_mag(n44_g_mag_c22[79:40]),
    .sign(n89_f_sign), .mag(n89_f_mag));
  wire [27:0] n178_rep_add_sum;
  p1024_fp6_llr_rep_first #(.LANES(4), .MAG(5)) n178_rep_add (
    .a_sign(n89_f_sign[3:0]), .a_mag(n89_f_mag[19:0]),
    .b_sign(n89_f_sign[7:4]), .b_mag(n89_f_mag[39:20]),
    .sum(n178_rep_add_sum));
  wire [15:0] n178_rep_add_2_sum;
  p1024_fp6_llr_rep_add #(.LANES(2), .WIDTH(7)) n178_rep_add_2 (
    .a(n178_rep_add_sum[13:0]), .b(n178_rep_add_sum[27:14]),
    .sum(n178_rep_add_2_sum));
  wire [0:0] n178_rep_sign;
  p1024_fp6_llr_rep_sign #(.LANES(1), .WIDTH(8)) n178_rep (
    .a(n178_rep_add_2_sum[7:0]), .b(n178_rep_add_2_sum[15:8]),
    .sign(n178_rep_sign));
  wire [7:0] n89_g_sign;
  wire [39:0] n89_g_mag;
  p1024_fp6_llr_g #(.LANES(8), .MAG(5), .SUM(5)) n89_g (
    .a_sign(n44_g_sign_c22[7:0]), .a_mag(n44_g_mag_c22[39:0]),
    .b_sign(n44_g_sign_c22[15:8]), .b_mag(n44_g_mag_c22[79:40]),
    .beta({8{n178_rep_sign}}),
    .sign(n89_g_sign), .mag(n89_g_mag));

  // ---- Cycle 23 ----
  wire [63:0] n11_f_sign_c23;
  p1024_fp6_llr_delay #(.WIDTH(64), .DEPTH(3)) n11_f_sign_c23_delay (
    .clk(clk), .d(n11_f_sign),
    .q(n11_f_sign_c23));
  wire [319:0] n11_f_mag_c23;
  p1024_fp6_llr_delay #(.WIDTH(320), .DEPTH(3)) n11_f_mag_c23_delay (
    .clk(clk), .d(n11_f_mag),
    .q(n11_f_mag_c23));
  wire [0:0] n88_rep_sign_c23;
  p1024_fp6_llr_delay #(.WIDTH(1), .DEPTH(2)) n88_rep_sign_c23_delay (
    .clk(clk), .d(n88_rep_sign),
    .q(n88_rep_sign_c23));
  wire [0:0] n178_rep_sign_c23;
  p1024_fp6_llr_delay #(.WIDTH(1), .DEPTH(1)) n178_rep_sign_c23_delay (
    .clk(clk), .d(n178_rep_sign),
    .q(n178_rep_sign_c23));
  wire [7:0] n89_g_sign_c23;
  p1024_fp6_llr_delay #(.WIDTH(8), .DEPTH(1)) n89_g_sign_c23_delay (
    .clk(clk), .d(n89_g_sign),
    .q(n89_g_sign_c23));
  wire [39:0] n89_g_mag_c23;
  p1024_fp6_llr_delay #(.WIDTH(40), .DEPTH(1)) n89_g_mag_c23_delay (
    .clk(clk), .d(n89_g_mag),
    .q(n89_g_mag_c23));
  wire [3:0] n179_f_sign;
  wire [19:0] n179_f_mag;
  p1024_fp6_llr_f #(.LANES(4), .MAG(5)) n179_f (
    .a_sign(n89_g_sign_c23[3:0]), .a_mag(n89_g_mag_c23[19:0]),
    .b_sign(n89_g_sign_c23[7:4]), .b_mag(n89_g_mag_c23[39:20]),
    .sign(n179_f_sign), .mag(n179_f_mag));
  wire [13:0] n358_rep_add_sum;
  p1024_fp6_llr_rep_first #(.LANES(2), .MAG(5)) n358_rep_add (
    .a_sign(n179_f_sign[1:0]), .a_mag(n179_f_mag[9:0]),
    .b_sign(n179_f_sign[3:2]), .b_mag(n179_f_mag[19:10]),
    .sum(n358_rep_add_sum));
  wire [0:0] n358_rep_sign;
  p1024_fp6_llr_rep_sign #(.LANES(1), .WIDTH(7)) n358_rep (
    .a(n358_rep_add_sum[6:0]), .b(n358_rep_add_sum[13:7]),
    .sign(n358_rep_sign));
  wire [3:0] n179_h1_g_sign;
  p1024_fp6_llr_g_sign #(.LANES(4), .MAG(5)) n179_h1_g (
    .a_sign(n89_g_sign_c23[3:0]), .a_mag(n89_g_mag_c23[19:0]),
    .b_sign(n89_g_sign_c23[7:4]), .b_mag(n89_g_mag_c23[39:20]),
    .beta({4{n358_rep_sign}}),
    .sign(n179_h1_g_sign));
  wire [3:0] n179_h1_y;
  p1024_fp6_llr_xor #(.LANES(4)) n179_h1 (
    .a({4{n358_rep_sign}}), .b(n179_h1_g_sign),
    .y(n179_h1_y));
  wire [7:0] n89_h_y;
  p1024_fp6_llr_xor #(.LANES(8)) n89_h (
    .a({8{n178_rep_sign_c23}}), .b({n179_h1_g_sign, n179_h1_y}),
    .y(n89_h_y));
  wire [15:0] n44_h_y;
  p1024_fp6_llr_xor #(.LANES(16)) n44_h (
    .a({16{n88_rep_sign_c23}}), .b({n179_h1_g_sign, n179_h1_y, n89_h_y}),
    .y(n44_h_y));
  wire [31:0] n22_g_sign;
  wire [159:0] n22_g_mag;
  p1024_fp6_llr_g #(.LANES(32), .MAG(5), .SUM(5)) n22_g (
    .a_sign(n11_f_sign_c23[31:0]), .a_mag(n11_f_mag_c23[159:0]),
    .b_sign(n11_f_sign_c23[63:32]), .b_mag(n11_f_mag_c23[319:160]),
    .beta({n179_h1_g_sign, n179_h1_y, n89_h_y, n44_h_y}),
    .sign(n22_g_sign), .mag(n22_g_mag));

  // ---- Cycle 24 ----
  wire [31:0] n22_g_sign_c24;
  p1024_fp6_llr_delay #(.WIDTH(32), .DEPTH(1)) n22_g_sign_c24_delay (
    .clk(clk), .d(n22_g_sign),
    .q(n22_g_sign_c24));
  wire [159:0] n22_g_mag_c24;
  p1024_fp6_llr_delay #(.WIDTH(160), .DEPTH(1)) n22_g_mag_c24_delay (
    .clk(clk), .d(n22_g_mag),
    .q(n22_g_mag_c24));
  wire [15:0] n45_f_sign;
  wire [79:0] n45_f_mag;
  p1024_fp6_llr_f #(.LANES(16), .MAG(5)) n45_f (
    .a_sign(n22_g_sign_c24[15:0]), .a_mag(n22_g_mag_c24[79:0]),
    .b_sign(n22_g_sign_c24[31:16]), .b_mag(n22_g_mag_c24[159:80]),
    .sign(n45_f_sign), .mag(n45_f_mag));
  wire [7:0] n90_f_sign;
  wire [39:0] n90_f_mag;
  p1024_fp6_llr_f #(.LANES(8), .MAG(5)) n90_f (
    .a_sign(n45_f_sign[7:0]), .a_mag(n45_f_mag[39:0]),
    .b_sign(n45_f_sign[15:8]), .b_mag(n45_f_mag[79:40]),
    .sign(n90_f_sign), .mag(n90_f_mag));
  wire [3:0] n180_g0_sign;
  wire [19:0] n180_g0_mag;
  p1024_fp6_llr_g0 #(.LANES(4), .MAG(5), .SUM(5)) n180_g0 (
    .a_sign(n90_f_sign[3:0]), .a_mag(n90_f_mag[19:0]),
    .b_sign(n90_f_sign[7:4]), .b_mag(n90_f_mag[39:20]),
    .sign(n180_g0_sign), .mag(n180_g0_mag));
  wire [1:0] n361_h1_g_sign;
  p1024_fp6_llr_g0_sign #(.LANES(2), .MAG(5)) n361_h1_g (
    .a_sign(n180_g0_sign[1:0]), .a_mag(n180_g0_mag[9:0]),
    .b_sign(n180_g0_sign[3:2]), .b_mag(n180_g0_mag[19:10]),
    .sign(n361_h1_g_sign));
  wire [7:0] n90_g_sign;
  wire [39:0] n90_g_mag;
  p1024_fp6_llr_g #(.LANES(8), .MAG(5), .SUM(5)) n90_g (
    .a_sign(n45_f_sign[7:0]), .a_mag(n45_f_mag[39:0]),
    .b_sign(n45_f_sign[15:8]), .b_mag(n45_f_mag[79:40]),
    .beta({4{n361_h1_g_sign}}),
    .sign(n90_g_sign), .mag(n90_g_mag));

  // ---- Cycle 25 ----
  wire [31:0] n22_g_sign_c25;
  p1024_fp6_llr_delay #(.WIDTH(32), .DEPTH(1)) n22_g_sign_c25_delay (
    .clk(clk), .d(n22_g_sign_c24),
    .q(n22_g_sign_c25));
  wire [159:0] n22_g_mag_c25;
  p1024_fp6_llr_delay #(.WIDTH(160), .DEPTH(1)) n22_g_mag_c25_delay (
    .clk(clk), .d(n22_g_mag_c24),
    .q(n22_g_mag_c25));
  wire [1:0] n361_h1_g_sign_c25;
  p1024_fp6_llr_delay #(.WIDTH(2), .DEPTH(1)) n361_h1_g_sign_c25_delay (
    .clk(clk), .d(n361_h1_g_sign),
    .q(n361_h1_g_sign_c25));
  wire [7:0] n90_g_sign_c25;
  p1024_fp6_llr_delay #(.WIDTH(8), .DEPTH(1)) n90_g_sign_c25_delay (
    .clk(clk), .d(n90_g_sign),
    .q(n90_g_sign_c25));
  wire [39:0] n90_g_mag_c25;
  p1024_fp6_llr_delay #(.WIDTH(40), .DEPTH(1)) n90_g_mag_c25_delay (
    .clk(clk), .d(n90_g_mag),
    .q(n90_g_mag_c25));
  wire [3:0] n181_spc_min_second;
  wire [19:0] n181_spc_min_least;
  p1024_fp6_llr_spc_min #(.LANES(4), .MAG(5)) n181_spc_min (
    .pair(n90_g_mag_c25),
    .second(n181_spc_min_second), .least(n181_spc_min_least));
  wire [1:0] n181_spc_min_2_second;
  wire [9:0] n181_spc_min_2_least;
  p1024_fp6_llr_spc_min #(.LANES(2), .MAG(5)) n181_spc_min_2 (
    .pair(n181_spc_min_least),
    .second(n181_spc_min_2_second), .least(n181_spc_min_2_least));
  wire [3:0] n181_spc_parity_y;
  p1024_fp6_llr_xor #(.LANES(4)) n181_spc_parity (
    .a(n90_g_sign_c25[3:0]), .b(n90_g_sign_c25[7:4]),
    .y(n181_spc_parity_y));
  wire [1:0] n181_spc_parity_2_y;
  p1024_fp6_llr_xor #(.LANES(2)) n181_spc_parity_2 (
    .a(n181_spc_parity_y[1:0]), .b(n181_spc_parity_y[3:2]),
    .y(n181_spc_parity_2_y));
  wire [0:0] n181_spc_min_3_second;
  p1024_fp6_llr_spc_less #(.LANES(1), .MAG(5)) n181_spc_min_3 (
    .pair(n181_spc_min_2_least),
    .second(n181_spc_min_3_second));
  wire [0:0] n181_spc_parity_3_y;
  p1024_fp6_llr_xor #(.LANES(1)) n181_spc_parity_3 (
    .a(n181_spc_parity_2_y[0]), .b(n181_spc_parity_2_y[1]),
    .y(n181_spc_parity_3_y));
  wire [1:0] n181_spc_steer_flips;
  p1024_fp6_llr_spc_steer #(.LANES(1)) n181_spc_steer (
    .flip(n181_spc_parity_3_y), .second(n181_spc_min_3_second),
    .flips(n181_spc_steer_flips));
  wire [3:0] n181_spc_steer_2_flips;
  p1024_fp6_llr_spc_steer #(.LANES(2)) n181_spc_steer_2 (
    .flip(n181_spc_steer_flips), .second(n181_spc_min_2_second),
    .flips(n181_spc_steer_2_flips));
  wire [7:0] n181_spc_steer_3_flips;
  p1024_fp6_llr_spc_steer #(.LANES(4)) n181_spc_steer_3 (
    .flip(n181_spc_steer_2_flips), .second(n181_spc_min_second),
    .flips(n181_spc_steer_3_flips));
  wire [7:0] n181_spc_y;
  p1024_fp6_llr_xor #(.LANES(8)) n181_spc (
    .a(n90_g_sign_c25), .b(n181_spc_steer_3_flips),
    .y(n181_spc_y));
  wire [7:0] n90_h_y;
  p1024_fp6_llr_xor #(.LANES(8)) n90_h (
    .a({4{n361_h1_g_sign_c25}}), .b(n181_spc_y),
    .y(n90_h_y));
  wire [15:0] n45_g_sign;
  wire [79:0] n45_g_mag;
  p1024_fp6_llr_g #(.LANES(16), .MAG(5), .SUM(5)) n45_g (
    .a_sign(n22_g_sign_c25[15:0]), .a_mag(n22_g_mag_c25[79:0]),
    .b_sign(n22_g_sign_c25[31:16]), .b_mag(n22_g_mag_c25[159:80]),
    .beta({n181_spc_y, n90_h_y}),
    .sign(n45_g_sign), .mag(n45_g_mag));
  wire [7:0] n91_spc_min_second;
  wire [39:0] n91_spc_min_least;
  p1024_fp6_llr_spc_min #(.LANES(8), .MAG(5)) n91_spc_min (
    .pair(n45_g_mag),
    .second(n91_spc_min_second), .least(n91_spc_min_least));

  // ---- Cycle 26 ----
  wire [127:0] n5_g_sign_c26;
  p1024_fp6_llr_delay #(.WIDTH(128), .DEPTH(6)) n5_g_sign_c26_delay (
    .clk(clk), .d(n5_g_sign),
    .q(n5_g_sign_c26));
  wire [639:0] n5_g_mag_c26;
  p1024_fp6_llr_delay #(.WIDTH(640), .DEPTH(6)) n5_g_mag_c26_delay (
    .clk(clk), .d(n5_g_mag),
    .q(n5_g_mag_c26));
  wire [3:0] n179_h1_g_sign_c26;
  p1024_fp6_llr_delay #(.WIDTH(4), .DEPTH(3)) n179_h1_g_sign_c26_delay (
    .clk(clk), .d(n179_h1_g_sign),
    .q(n179_h1_g_sign_c26));
  wire [3:0] n179_h1_y_c26;
  p1024_fp6_llr_delay #(.WIDTH(4), .DEPTH(3)) n179_h1_y_c26_delay (
    .clk(clk), .d(n179_h1_y),
    .q(n179_h1_y_c26));
  wire [7:0] n89_h_y_c26;
  p1024_fp6_llr_delay #(.WIDTH(8), .DEPTH(3)) n89_h_y_c26_delay (
    .clk(clk), .d(n89_h_y),
    .q(n89_h_y_c26));
  wire [15:0] n44_h_y_c26;
  p1024_fp6_llr_delay #(.WIDTH(16), .DEPTH(3)) n44_h_y_c26_delay (
    .clk(clk), .d(n44_h_y),
    .q(n44_h_y_c26));
  wire [7:0] n181_spc_y_c26;
  p1024_fp6_llr_delay #(.WIDTH(8), .DEPTH(1)) n181_spc_y_c26_delay (
    .clk(clk), .d(n181_spc_y),
    .q(n181_spc_y_c26));
  wire [7:0] n90_h_y_c26;
  p1024_fp6_llr_delay #(.WIDTH(8), .DEPTH(1)) n90_h_y_c26_delay (
    .clk(clk), .d(n90_h_y),
    .q(n90_h_y_c26));
  wire [15:0] n45_g_sign_c26;
  p1024_fp6_llr_delay #(.WIDTH(16), .DEPTH(1)) n45_g_sign_c26_delay (
    .clk(clk), .d(n45_g_sign),
    .q(n45_g_sign_c26));
  wire [7:0] n91_spc_min_second_c26;
  p1024_fp6_llr_delay #(.WIDTH(8), .DEPTH(1)) n91_spc_min_second_c26_delay (
    .clk(clk), .d(n91_spc_min_second),
    .q(n91_spc_min_second_c26));
  wire [39:0] n91_spc_min_least_c26;
  p1024_fp6_llr_delay #(.WIDTH(40), .DEPTH(1)) n91_spc_min_least_c26_delay (
    .clk(clk), .d(n91_spc_min_least),
    .q(n91_spc_min_least_c26));
  wire [3:0] n91_spc_min_2_second;
  wire [19:0] n91_spc_min_2_least;
  p1024_fp6_llr_spc_min #(.LANES(4), .MAG(5)) n91_spc_min_2 (
    .pair(n91_spc_min_least_c26),
    .second(n91_spc_min_2_second), .least(n91_spc_min_2_least));
  wire [7:0] n91_spc_parity_y;
  p1024_fp6_llr_xor #(.LANES(8)) n91_spc_parity (
    .a(n45_g_sign_c26[7:0]), .b(n45_g_sign_c26[15:8]),
    .y(n91_spc_parity_y));
  wire [1:0] n91_spc_min_3_second;
  wire [9:0] n91_spc_min_3_least;
  p1024_fp6_llr_spc_min #(.LANES(2), .MAG(5)) n91_spc_min_3 (
    .pair(n91_spc_min_2_least),
    .second(n91_spc_min_3_second), .least(n91_spc_min_3_least));
  wire [3:0] n91_spc_parity_2_y;
  p1024_fp6_llr_xor #(.LANES(4)) n91_spc_parity_2 (
    .a(n91_spc_parity_y[3:0]), .b(n91_spc_parity_y[7:4]),
    .y(n91_spc_parity_2_y));
  wire [1:0] n91_spc_parity_3_y;
  p1024_fp6_llr_xor #(.LANES(2)) n91_spc_parity_3 (
    .a(n91_spc_parity_2_y[1:0]), .b(n91_spc_parity_2_y[3:2]),
    .y(n91_spc_parity_3_y));
  wire [0:0] n91_spc_min_4_second;
  p1024_fp6_llr_spc_less #(.LANES(1), .MAG(5)) n91_spc_min_4 (
    .pair(n91_spc_min_3_least),
    .second(n91_spc_min_4_second));
  wire [0:0] n91_spc_parity_4_y;
  p1024_fp6_llr_xor #(.LANES(1)) n91_spc_parity_4 (
    .a(n91_spc_parity_3_y[0]), .b(n91_spc_parity_3_y[1]),
    .y(n91_spc_parity_4_y));
  wire [1:0] n91_spc_steer_flips;
  p1024_fp6_llr_spc_steer #(.LANES(1)) n91_spc_steer (
    .flip(n91_spc_parity_4_y), .second(n91_spc_min_4_second),
    .flips(n91_spc_steer_flips));
  wire [3:0] n91_spc_steer_2_flips;
  p1024_fp6_llr_spc_steer #(.LANES(2)) n91_spc_steer_2 (
    .flip(n91_spc_steer_flips), .second(n91_spc_min_3_second),
    .flips(n91_spc_steer_2_flips));
  wire [7:0] n91_spc_steer_3_flips;
  p1024_fp6_llr_spc_steer #(.LANES(4)) n91_spc_steer_3 (
    .flip(n91_spc_steer_2_flips), .second(n91_spc_min_2_second),
    .flips(n91_spc_steer_3_flips));
  wire [15:0] n91_spc_steer_4_flips;
  p1024_fp6_llr_spc_steer #(.LANES(8)) n91_spc_steer_4 (
    .flip(n91_spc_steer_3_flips), .second(n91_spc_min_second_c26),
    .flips(n91_spc_steer_4_flips));
  wire [15:0] n91_spc_y;
  p1024_fp6_llr_xor #(.LANES(16)) n91_spc (
    .a(n45_g_sign_c26), .b(n91_spc_steer_4_flips),
    .y(n91_spc_y));
  wire [15:0] n45_h_y;
  p1024_fp6_llr_xor #(.LANES(16)) n45_h (
    .a({n181_spc_y_c26, n90_h_y_c26}), .b(n91_spc_y),
    .y(n45_h_y));
  wire [31:0] n22_h_y;
  p1024_fp6_llr_xor #(.LANES(32)) n22_h (
    .a({n179_h1_g_sign_c26, n179_h1_y_c26, n89_h_y_c26, n44_h_y_c26}), .b({n91_spc_y, n45_h_y}),
    .y(n22_h_y));
  wire [63:0] n11_g_sign;
  wire [319:0] n11_g_mag;
  p1024_fp6_llr_g #(.LANES(64), .MAG(5), .SUM(5)) n11_g (
    .a_sign(n5_g_sign_c26[63:0]), .a_mag(n5_g_mag_c26[319:0]),
    .b_sign(n5_g_sign_c26[127:64]), .b_mag(n5_g_mag_c26[639:320]),
    .beta({n91_spc_y, n45_h_y, n22_h_y}),
    .sign(n11_g_sign), .mag(n11_g_mag));
  wire [31:0] n23_f_sign;
  wire [159:0] n23_f_mag;
  p1024_fp6_llr_f #(.LANES(32), .MAG(5)) n23_f (
    .a_sign(n11_g_sign[31:0]), .a_mag(n11_g_mag[159:0]),
    .b_sign(n11_g_sign[63:32]), .b_mag(n11_g_mag[319:160]),
    .sign(n23_f_sign), .mag(n23_f_mag));

  // ---- Cycle 27 ----
  wire [31:0] n23_f_sign_c27;
  p1024_fp6_llr_delay #(.WIDTH(32), .DEPTH(1)) n23_f_sign_c27_delay (
    .clk(clk), .d(n23_f_sign),
    .q(n23_f_sign_c27));
  wire [159:0] n23_f_mag_c27;
  p1024_fp6_llr_delay #(.WIDTH(160), .DEPTH(1)) n23_f_mag_c27_delay (
    .clk(clk), .d(n23_f_mag),
    .q(n23_f_mag_c27));
  wire [15:0] n46_f_sign;
  wire [79:0] n46_f_mag;
  p1024_fp6_llr_f #(.LANES(16), .MAG(5)) n46_f (
    .a_sign(n23_f_sign_c27[15:0]), .a_mag(n23_f_mag_c27[79:0]),
    .b_sign(n23_f_sign_c27[31:16]), .b_mag(n23_f_mag_c27[159:80]),
    .sign(n46_f_sign), .mag(n46_f_mag));
  wire [7:0] n92_f_sign;
  wire [39:0] n92_f_mag;
  p1024_fp6_llr_f #(.LANES(8), .MAG(5)) n92_f (
    .a_sign(n46_f_sign[7:0]), .a_mag(n46_f_mag[39:0]),
    .b_sign(n46_f_sign[15:8]), .b_mag(n46_f_mag[79:40]),
    .sign(n92_f_sign), .mag(n92_f_mag));
  wire [3:0] n184_f_sign;
  wire [19:0] n184_f_mag;
  p1024_fp6_llr_f #(.LANES(4), .MAG(5)) n184_f (
    .a_sign(n92_f_sign[3:0]), .a_mag(n92_f_mag[19:0]),
    .b_sign(n92_f_sign[7:4]), .b_mag(n92_f_mag[39:20]),
    .sign(n184_f_sign), .mag(n184_f_mag));
  wire [13:0] n368_rep_add_sum;
  p1024_fp6_llr_rep_first #(.LANES(2), .MAG(5)) n368_rep_add (
    .a_sign(n184_f_sign[1:0]), .a_mag(n184_f_mag[9:0]),
    .b_sign(n184_f_sign[3:2]), .b_mag(n184_f_mag[19:10]),
    .sum(n368_rep_add_sum));
  wire [0:0] n368_rep_sign;
  p1024_fp6_llr_rep_sign #(.LANES(1), .WIDTH(7)) n368_rep (
    .a(n368_rep_add_sum[6:0]), .b(n368_rep_add_sum[13:7]),
    .sign(n368_rep_sign));
  wire [3:0] n184_g_sign;
  wire [19:0] n184_g_mag;
  p1024_fp6_llr_g #(.LANES(4), .MAG(5), .SUM(5)) n184_g (
    .a_sign(n92_f_sign[3:0]), .a_mag(n92_f_mag[19:0]),
    .b_sign(n92_f_sign[7:4]), .b_mag(n92_f_mag[39:20]),
    .beta({4{n368_rep_sign}}),
    .sign(n184_g_sign), .mag(n184_g_mag));

  // ---- Cycle 28 ----
  wire [15:0] n46_f_sign_c28;
  p1024_fp6_llr_delay #(.WIDTH(16), .DEPTH(1)) n46_f_sign_c28_delay (
    .clk(clk), .d(n46_f_sign),
    .q(n46_f_sign_c28));
  wire [79:0] n46_f_mag_c28;
  p1024_fp6_llr_delay #(.WIDTH(80), .DEPTH(1)) n46_f_mag_c28_delay (
    .clk(clk), .d(n46_f_mag),
    .q(n46_f_mag_c28));
  wire [0:0] n368_rep_sign_c28;
  p1024_fp6_llr_delay #(.WIDTH(1), .DEPTH(1)) n368_rep_sign_c28_delay (
    .clk(clk), .d(n368_rep_sign),
    .q(n368_rep_sign_c28));
  wire [3:0] n184_g_sign_c28;
  p1024_fp6_llr_delay #(.WIDTH(4), .DEPTH(1)) n184_g_sign_c28_delay (
    .clk(clk), .d(n184_g_sign),
    .q(n184_g_sign_c28));
  wire [19:0] n184_g_mag_c28;
  p1024_fp6_llr_delay #(.WIDTH(20), .DEPTH(1)) n184_g_mag_c28_delay (
    .clk(clk), .d(n184_g_mag),
    .q(n184_g_mag_c28));
  wire [1:0] n369_spc_min_second;
  wire [9:0] n369_spc_min_least;
  p1024_fp6_llr_spc_min #(.LANES(2), .MAG(5)) n369_spc_min (
    .pair(n184_g_mag_c28),
    .second(n369_spc_min_second), .least(n369_spc_min_least));
  wire [1:0] n369_spc_parity_y;
  p1024_fp6_llr_xor #(.LANES(2)) n369_spc_parity (
    .a(n184_g_sign_c28[1:0]), .b(n184_g_sign_c28[3:2]),
    .y(n369_spc_parity_y));
  wire [0:0] n369_spc_min_2_second;
  p1024_fp6_llr_spc_less #(.LANES(1), .MAG(5)) n369_spc_min_2 (
    .pair(n369_spc_min_least),
    .second(n369_spc_min_2_second));
  wire [0:0] n369_spc_parity_2_y;
  p1024_fp6_llr_xor #(.LANES(1)) n369_spc_parity_2 (
    .a(n369_spc_parity_y[0]), .b(n369_spc_parity_y[1]),
    .y(n369_spc_parity_2_y));
  wire [1:0] n369_spc_steer_flips;
  p1024_fp6_llr_spc_steer #(.LANES(1)) n369_spc_steer (
    .flip(n369_spc_parity_2_y), .second(n369_spc_min_2_second),
    .flips(n369_spc_steer_flips));
  wire [3:0] n369_spc_steer_2_flips;
  p1024_fp6_llr_spc_steer #(.LANES(2)) n369_spc_steer_2 (
    .flip(n369_spc_steer_flips), .second(n369_spc_min_second),
    .flips(n369_spc_steer_2_flips));
  wire [3:0] n369_spc_y;
  p1024_fp6_llr_xor #(.LANES(4)) n369_spc (
    .a(n184_g_sign_c28), .b(n369_spc_steer_2_flips),
    .y(n369_spc_y));
  wire [3:0] n184_h_y;
  p1024_fp6_llr_xor #(.LANES(4)) n184_h (
    .a({4{n368_rep_sign_c28}}), .b(n369_spc_y),
    .y(n184_h_y));
  wire [7:0] n92_g_sign;
  wire [39:0] n92_g_mag;
  p1024_fp6_llr_g #(.LANES(8), .MAG(5), .SUM(5)) n92_g (
    .a_sign(n46_f_sign_c28[7:0]), .a_mag(n46_f_mag_c28[39:0]),
    .b_sign(n46_f_sign_c28[15:8]), .b_mag(n46_f_mag_c28[79:40]),
    .beta({n369_spc_y, n184_h_y}),
    .sign(n92_g_sign), .mag(n92_g_mag));
  wire [3:0] n185_spc_min_second;
  wire [19:0] n185_spc_min_least;
  p1024_fp6_llr_spc_min #(.LANES(4), .MAG(5)) n185_spc_min (
    .pair(n92_g_mag),
    .second(n185_spc_min_second), .least(n185_spc_min_least));
  wire [1:0] n185_spc_min_2_second;
  wire [9:0] n185_spc_min_2_least;
  p1024_fp6_llr_spc_min #(.LANES(2), .MAG(5)) n185_spc_min_2 (
    .pair(n185_spc_min_least),
    .second(n185_spc_min_2_second), .least(n185_spc_min_2_least));
  wire [3:0] n185_spc_parity_y;
  p1024_fp6_llr_xor #(.LANES(4)) n185_spc_parity (
    .a(n92_g_sign[3:0]), .b(n92_g_sign[7:4]),
    .y(n185_spc_parity_y));
  wire [1:0] n185_spc_parity_2_y;
  p1024_fp6_llr_xor #(.LANES(2)) n185_spc_parity_2 (
    .a(n185_spc_parity_y[1:0]), .b(n185_spc_parity_y[3:2]),
    .y(n185_spc_parity_2_y));
  wire [0:0] n185_spc_min_3_second;
  p1024_fp6_llr_spc_less #(.LANES(1), .MAG(5)) n185_spc_min_3 (
    .pair(n185_spc_min_2_least),
    .second(n185_spc_min_3_second));
  wire [0:0] n185_spc_parity_3_y;
  p1024_fp6_llr_xor #(.LANES(1)) n185_spc_parity_3 (
    .a(n185_spc_parity_2_y[0]), .b(n185_spc_parity_2_y[1]),
    .y(n185_spc_parity_3_y));
  wire [1:0] n185_spc_steer_flips;
  p1024_fp6_llr_spc_steer #(.LANES(1)) n185_spc_steer (
    .flip(n185_spc_parity_3_y), .second(n185_spc_min_3_second),
    .flips(n185_spc_steer_flips));
  wire [3:0] n185_spc_steer_2_flips;
  p1024_fp6_llr_spc_steer #(.LANES(2)) n185_spc_steer_2 (
    .flip(n185_spc_steer_flips), .second(n185_spc_min_2_second),
    .flips(n185_spc_steer_2_flips));

  // ---- Cycle 29 ----
  wire [31:0] n23_f_sign_c29;
  p1024_fp6_llr_delay #(.WIDTH(32), .DEPTH(2)) n23_f_sign_c29_delay (
    .clk(clk), .d(n23_f_sign_c27),
    .q(n23_f_sign_c29));
  wire [159:0] n23_f_mag_c29;
  p1024_fp6_llr_delay #(.WIDTH(160), .DEPTH(2)) n23_f_mag_c29_delay (
    .clk(clk), .d(n23_f_mag_c27),
    .q(n23_f_mag_c29));
  wire [3:0] n369_spc_y_c29;
  p1024_fp6_llr_delay #(.WIDTH(4), .DEPTH(1)) n369_spc_y_c29_delay (
    .clk(clk), .d(n369_spc_y),
    .q(n369_spc_y_c29));
  wire [3:0] n184_h_y_c29;
  p1024_fp6_llr_delay #(.WIDTH(4), .DEPTH(1)) n184_h_y_c29_delay (
    .clk(clk), .d(n184_h_y),
    .q(n184_h_y_c29));
  wire [7:0] n92_g_sign_c29;
  p1024_fp6_llr_delay #(.WIDTH(8), .DEPTH(1)) n92_g_sign_c29_delay (
    .clk(clk), .d(n92_g_sign),
    .q(n92_g_sign_c29));
  wire [3:0] n185_spc_min_second_c29;
  p1024_fp6_llr_delay #(.WIDTH(4), .DEPTH(1)) n185_spc_min_second_c29_delay (
    .clk(clk), .d(n185_spc_min_second),
    .q(n185_spc_min_second_c29));
  wire [3:0] n185_spc_steer_2_flips_c29;
  p1024_fp6_llr_delay #(.WIDTH(4), .DEPTH(1)) n185_spc_steer_2_flips_c29_delay (
    .clk(clk), .d(n185_spc_steer_2_flips),
    .q(n185_spc_steer_2_flips_c29));
  wire [7:0] n185_spc_steer_3_flips;
  p1024_fp6_llr_spc_steer #(.LANES(4)) n185_spc_steer_3 (
    .flip(n185_spc_steer_2_flips_c29), .second(n185_spc_min_second_c29),
    .flips(n185_spc_steer_3_flips));
  wire [7:0] n185_spc_y;
  p1024_fp6_llr_xor #(.LANES(8)) n185_spc (
    .a(n92_g_sign_c29), .b(n185_spc_steer_3_flips),
    .y(n185_spc_y));
  wire [7:0] n92_h_y;
  p1024_fp6_llr_xor #(.LANES(8)) n92_h (
    .a({n369_spc_y_c29, n184_h_y_c29}), .b(n185_spc_y),
    .y(n92_h_y));
  wire [15:0] n46_g_sign;
  wire [79:0] n46_g_mag;
  p1024_fp6_llr_g #(.LANES(16), .MAG(5), .SUM(5)) n46_g (
    .a_sign(n23_f_sign_c29[15:0]), .a_mag(n23_f_mag_c29[79:0]),
    .b_sign(n23_f_sign_c29[31:16]), .b_mag(n23_f_mag_c29[159:80]),
    .beta({n185_spc_y, n92_h_y}),
    .sign(n46_g_sign), .mag(n46_g_mag));
  wire [7:0] n93_spc_min_second;
  wire [39:0] n93_spc_min_least;
  p1024_fp6_llr_spc_min #(.LANES(8), .MAG(5)) n93_spc_min (
    .pair(n46_g_mag),
    .second(n93_spc_min_second), .least(n93_spc_min_least));
  wire [3:0] n93_spc_min_2_second;
  wire [19:0] n93_spc_min_2_least;
  p1024_fp6_llr_spc_min #(.LANES(4), .MAG(5)) n93_spc_min_2 (
    .pair(n93_spc_min_least),
    .second(n93_spc_min_2_second), .least(n93_spc_min_2_least));
  wire [7:0] n93_spc_parity_y;
  p1024_fp6_llr_xor #(.LANES(8)) n93_spc_parity (
    .a(n46_g_sign[7:0]), .b(n46_g_sign[15:8]),
    .y(n93_spc_parity_y));
  wire [1:0] n93_spc_min_3_second;
  wire [9:0] n93_spc_min_3_least;
  p1024_fp6_llr_spc_min #(.LANES(2), .MAG(5)) n93_spc_min_3 (
    .pair(n93_spc_min_2_least),
    .second(n93_spc_min_3_second), .least(n93_spc_min_3_least));
  wire [3:0] n93_spc_parity_2_y;
  p1024_fp6_llr_xor #(.LANES(4)) n93_spc_parity_2 (
    .a(n93_spc_parity_y[3:0]), .b(n93_spc_parity_y[7:4]),
    .y(n93_spc_parity_2_y));
  wire [1:0] n93_spc_parity_3_y;
  p1024_fp6_llr_xor #(.LANES(2)) n93_spc_parity_3 (
    .a(n93_spc_parity_2_y[1:0]), .b(n93_spc_parity_2_y[3:2]),
    .y(n93_spc_parity_3_y));
  wire [0:0] n93_spc_min_4_second;
  p1024_fp6_llr_spc_less #(.LANES(1), .MAG(5)) n93_spc_min_4 (
    .pair(n93_spc_min_3_least),
    .second(n93_spc_min_4_second));
  wire [0:0] n93_spc_parity_4_y;
  p1024_fp6_llr_xor #(.LANES(1)) n93_spc_parity_4 (
    .a(n93_spc_parity_3_y[0]), .b(n93_spc_parity_3_y[1]),
    .y(n93_spc_parity_4_y));
  wire [1:0] n93_spc_steer_flips;
  p1024_fp6_llr_spc_steer #(.LANES(1)) n93_spc_steer (
    .flip(n93_spc_parity_4_y), .second(n93_spc_min_4_second),
    .flips(n93_spc_steer_flips));
  wire [3:0] n93_spc_steer_2_flips;
  p1024_fp6_llr_spc_steer #(.LANES(2)) n93_spc_steer_2 (
    .flip(n93_spc_steer_flips), .second(n93_spc_min_3_second),
    .flips(n93_spc_steer_2_flips));
  wire [7:0] n93_spc_steer_3_flips;
  p1024_fp6_llr_spc_steer #(.LANES(4)) n93_spc_steer_3 (
    .flip(n93_spc_steer_2_flips), .second(n93_spc_min_2_second),
    .flips(n93_spc_steer_3_flips));
  wire [15:0] n93_spc_steer_4_flips;
  p1024_fp6_llr_spc_steer #(.LANES(8)) n93_spc_steer_4 (
    .flip(n93_spc_steer_3_flips), .second(n93_spc_min_second),
    .flips(n93_spc_steer_4_flips));
  wire [15:0] n93_spc_y;
  p1024_fp6_llr_xor #(.LANES(16)) n93_spc (
    .a(n46_g_sign), .b(n93_spc_steer_4_flips),
    .y(n93_spc_y));

  // ---- Cycle 30 ----
  wire [1023:0] n1_in_sign_c30;
  p1024_fp6_llr_delay #(.WIDTH(1024), .DEPTH(30)) n1_in_sign_c30_delay (
    .clk(clk), .d(n1_in_sign),
    .q(n1_in_sign_c30));
  wire [5119:0] n1_in_mag_c30;
  p1024_fp6_llr_delay #(.WIDTH(5120), .DEPTH(30)) n1_in_mag_c30_delay (
    .clk(clk), .d(n1_in_mag),
    .q(n1_in_mag_c30));
  wire [7:0] n159_spc_y_c30;
  p1024_fp6_llr_delay #(.WIDTH(8), .DEPTH(20)) n159_spc_y_c30_delay (
    .clk(clk), .d(n159_spc_y),
    .q(n159_spc_y_c30));
  wire [7:0] n79_h_y_c30;
  p1024_fp6_llr_delay #(.WIDTH(8), .DEPTH(20)) n79_h_y_c30_delay (
    .clk(clk), .d(n79_h_y),
    .q(n79_h_y_c30));
  wire [15:0] n39_h_y_c30;
  p1024_fp6_llr_delay #(.WIDTH(16), .DEPTH(20)) n39_h_y_c30_delay (
    .clk(clk), .d(n39_h_y),
    .q(n39_h_y_c30));
  wire [31:0] n19_h_y_c30;
  p1024_fp6_llr_delay #(.WIDTH(32), .DEPTH(20)) n19_h_y_c30_delay (
    .clk(clk), .d(n19_h_y),
    .q(n19_h_y_c30));
  wire [63:0] n9_h_y_c30;
  p1024_fp6_llr_delay #(.WIDTH(64), .DEPTH(20)) n9_h_y_c30_delay (
    .clk(clk), .d(n9_h_y),
    .q(n9_h_y_c30));
  wire [127:0] n4_h_y_c30;
  p1024_fp6_llr_delay #(.WIDTH(128), .DEPTH(20)) n4_h_y_c30_delay (
    .clk(clk), .d(n4_h_y),
    .q(n4_h_y_c30));
  wire [7:0] n87_h1_g_sign_c30;
  p1024_fp6_llr_delay #(.WIDTH(8), .DEPTH(10)) n87_h1_g_sign_c30_delay (
    .clk(clk), .d(n87_h1_g_sign),
    .q(n87_h1_g_sign_c30));
  wire [7:0] n87_h1_y_c30;
  p1024_fp6_llr_delay #(.WIDTH(8), .DEPTH(10)) n87_h1_y_c30_delay (
    .clk(clk), .d(n87_h1_y),
    .q(n87_h1_y_c30));
  wire [15:0] n43_h_y_c30;
  p1024_fp6_llr_delay #(.WIDTH(16), .DEPTH(10)) n43_h_y_c30_delay (
    .clk(clk), .d(n43_h_y),
    .q(n43_h_y_c30));
  wire [31:0] n21_h_y_c30;
  p1024_fp6_llr_delay #(.WIDTH(32), .DEPTH(10)) n21_h_y_c30_delay (
    .clk(clk), .d(n21_h_y),
    .q(n21_h_y_c30));
  wire [63:0] n10_h_y_c30;
  p1024_fp6_llr_delay #(.WIDTH(64), .DEPTH(10)) n10_h_y_c30_delay (
    .clk(clk), .d(n10_h_y),
    .q(n10_h_y_c30));
  wire [15:0] n91_spc_y_c30;
  p1024_fp6_llr_delay #(.WIDTH(16), .DEPTH(4)) n91_spc_y_c30_delay (
    .clk(clk), .d(n91_spc_y),
    .q(n91_spc_y_c30));
  wire [15:0] n45_h_y_c30;
  p1024_fp6_llr_delay #(.WIDTH(16), .DEPTH(4)) n45_h_y_c30_delay (
    .clk(clk), .d(n45_h_y),
    .q(n45_h_y_c30));
  wire [31:0] n22_h_y_c30;
  p1024_fp6_llr_delay #(.WIDTH(32), .DEPTH(4)) n22_h_y_c30_delay (
    .clk(clk), .d(n22_h_y),
    .q(n22_h_y_c30));
  wire [63:0] n11_g_sign_c30;
  p1024_fp6_llr_delay #(.WIDTH(64), .DEPTH(4)) n11_g_sign_c30_delay (
    .clk(clk), .d(n11_g_sign),
    .q(n11_g_sign_c30));
  wire [319:0] n11_g_mag_c30;
  p1024_fp6_llr_delay #(.WIDTH(320), .DEPTH(4)) n11_g_mag_c30_delay (
    .clk(clk), .d(n11_g_mag),
    .q(n11_g_mag_c30));
  wire [7:0] n185_spc_y_c30;
  p1024_fp6_llr_delay #(.WIDTH(8), .DEPTH(1)) n185_spc_y_c30_delay (
    .clk(clk), .d(n185_spc_y),
    .q(n185_spc_y_c30));
  wire [7:0] n92_h_y_c30;
  p1024_fp6_llr_delay #(.WIDTH(8), .DEPTH(1)) n92_h_y_c30_delay (
    .clk(clk), .d(n92_h_y),
    .q(n92_h_y_c30));
  wire [15:0] n93_spc_y_c30;
  p1024_fp6_llr_delay #(.WIDTH(16), .DEPTH(1)) n93_spc_y_c30_delay (
    .clk(clk), .d(n93_spc_y),
    .q(n93_spc_y_c30));
  wire [15:0] n46_h_y;
  p1024_fp6_llr_xor #(.LANES(16)) n46_h (
    .a({n185_spc_y_c30, n92_h_y_c30}), .b(n93_spc_y_c30),
    .y(n46_h_y));
  wire [31:0] n23_h1_g_sign;
  p1024_fp6_llr_g_sign #(.LANES(32), .MAG(5)) n23_h1_g (
    .a_sign(n11_g_sign_c30[31:0]), .a_mag(n11_g_mag_c30[159:0]),
    .b_sign(n11_g_sign_c30[63:32]), .b_mag(n11_g_mag_c30[319:160]),
    .beta({n93_spc_y_c30, n46_h_y}),
    .sign(n23_h1_g_sign));
  wire [31:0] n23_h1_y;
  p1024_fp6_llr_xor #(.LANES(32)) n23_h1 (
    .a({n93_spc_y_c30, n46_h_y}), .b(n23_h1_g_sign),
    .y(n23_h1_y));
  wire [63:0] n11_h_y;
  p1024_fp6_llr_xor #(.LANES(64)) n11_h (
    .a({n91_spc_y_c30, n45_h_y_c30, n22_h_y_c30}), .b({n23_h1_g_sign, n23_h1_y}),
    .y(n11_h_y));
  wire [127:0] n5_h_y;
  p1024_fp6_llr_xor #(.LANES(128)) n5_h (
    .a({n87_h1_g_sign_c30, n87_h1_y_c30, n43_h_y_c30, n21_h_y_c30,
      n10_h_y_c30}), .b({n23_h1_g_sign, n23_h1_y, n11_h_y}),
    .y(n5_h_y));
  wire [255:0] n2_h_y;
  p1024_fp6_llr_xor #(.LANES(256)) n2_h (
    .a({n159_spc_y_c30, n79_h_y_c30, n39_h_y_c30, n19_h_y_c30,
      n9_h_y_c30, n4_h_y_c30}), .b({n23_h1_g_sign, n23_h1_y, n11_h_y, n5_h_y}),
    .y(n2_h_y));
  wire [511:0] n1_g_sign;
  wire [2559:0] n1_g_mag;
  p1024_fp6_llr_g #(.LANES(512), .MAG(5), .SUM(5)) n1_g (
    .a_sign(n1_in_sign_c30[511:0]), .a_mag(n1_in_mag_c30[2559:0]),
    .b_sign(n1_in_sign_c30[1023:512]), .b_mag(n1_in_mag_c30[5119:2560]),
    .beta({n23_h1_g_sign, n23_h1_y, n11_h_y, n5_h_y,
      n2_h_y}),
    .sign(n1_g_sign), .mag(n1_g_mag));
  wire [255:0] n3_f_sign;
  wire [1279:0] n3_f_mag;
  p1024_fp6_llr_f #(.LANES(256), .MAG(5)) n3_f (
    .a_sign(n1_g_sign[255:0]), .a_mag(n1_g_mag[1279:0]),
    .b_sign(n1_g_sign[511:256]), .b_mag(n1_g_mag[2559:1280]),
    .sign(n3_f_sign), .mag(n3_f_mag));

  // ---- Cycle 31 ----
  wire [255:0] n3_f_sign_c31;
  p1024_fp6_llr_delay #(.WIDTH(256), .DEPTH(1)) n3_f_sign_c31_delay (
    .clk(clk), .d(n3_f_sign),
    .q(n3_f_sign_c31));
  wire [1279:0] n3_f_mag_c31;
  p1024_fp6_llr_delay #(.WIDTH(1280), .DEPTH(1)) n3_f_mag_c31_delay (
    .clk(clk), .d(n3_f_mag),
    .q(n3_f_mag_c31));
  wire [127:0] n6_f_sign;
  wire [639:0] n6_f_mag;
  p1024_fp6_llr_f #(.LANES(128), .MAG(5)) n6_f (
    .a_sign(n3_f_sign_c31[127:0]), .a_mag(n3_f_mag_c31[639:0]),
    .b_sign(n3_f_sign_c31[255:128]), .b_mag(n3_f_mag_c31[1279:640]),
    .sign(n6_f_sign), .mag(n6_f_mag));
  wire [63:0] n12_f_sign;
  wire [319:0] n12_f_mag;
  p1024_fp6_llr_f #(.LANES(64), .MAG(5)) n12_f (
    .a_sign(n6_f_sign[63:0]), .a_mag(n6_f_mag[319:0]),
    .b_sign(n6_f_sign[127:64]), .b_mag(n6_f_mag[639:320]),
    .sign(n12_f_sign), .mag(n12_f_mag));
  wire [31:0] n24_f_sign;
  wire [159:0] n24_f_mag;
  p1024_fp6_llr_f #(.LANES(32), .MAG(5)) n24_f (
    .a_sign(n12_f_sign[31:0]), .a_mag(n12_f_mag[159:0]),
    .b_sign(n12_f_sign[63:32]), .b_mag(n12_f_mag[319:160]),
    .sign(n24_f_sign), .mag(n24_f_mag));
  wire [111:0] n48_rep_add_sum;
  p1024_fp6_llr_rep_first #(.LANES(16), .MAG(5)) n48_rep_add (
    .a_sign(n24_f_sign[15:0]), .a_mag(n24_f_mag[79:0]),
    .b_sign(n24_f_sign[31:16]), .b_mag(n24_f_mag[159:80]),
    .sum(n48_rep_add_sum));
  wire [63:0] n48_rep_add_2_sum;
  p1024_fp6_llr_rep_add #(.LANES(8), .WIDTH(7)) n48_rep_add_2 (
    .a(n48_rep_add_sum[55:0]), .b(n48_rep_add_sum[111:56]),
    .sum(n48_rep_add_2_sum));

  // ---- Cycle 32 ----
  wire [63:0] n12_f_sign_c32;
  p1024_fp6_llr_delay #(.WIDTH(64), .DEPTH(1)) n12_f_sign_c32_delay (
    .clk(clk), .d(n12_f_sign),
    .q(n12_f_sign_c32));
  wire [319:0] n12_f_mag_c32;
  p1024_fp6_llr_delay #(.WIDTH(320), .DEPTH(1)) n12_f_mag_c32_delay (
    .clk(clk), .d(n12_f_mag),
    .q(n12_f_mag_c32));
  wire [63:0] n48_rep_add_2_sum_c32;
  p1024_fp6_llr_delay #(.WIDTH(64), .DEPTH(1)) n48_rep_add_2_sum_c32_delay (
    .clk(clk), .d(n48_rep_add_2_sum),
    .q(n48_rep_add_2_sum_c32));
  wire [35:0] n48_rep_add_3_sum;
  p1024_fp6_llr_rep_add #(.LANES(4), .WIDTH(8)) n48_rep_add_3 (
    .a(n48_rep_add_2_sum_c32[31:0]), .b(n48_rep_add_2_sum_c32[63:32]),
    .sum(n48_rep_add_3_sum));
  wire [19:0] n48_rep_add_4_sum;
  p1024_fp6_llr_rep_add #(.LANES(2), .WIDTH(9)) n48_rep_add_4 (
    .a(n48_rep_add_3_sum[17:0]), .b(n48_rep_add_3_sum[35:18]),
    .sum(n48_rep_add_4_sum));
  wire [0:0] n48_rep_sign;
  p1024_fp6_llr_rep_sign #(.LANES(1), .WIDTH(10)) n48_rep (
    .a(n48_rep_add_4_sum[9:0]), .b(n48_rep_add_4_sum[19:10]),
    .sign(n48_rep_sign));
  wire [31:0] n24_g_sign;
  wire [159:0] n24_g_mag;
  p1024_fp6_llr_g #(.LANES(32), .MAG(5), .SUM(5)) n24_g (
    .a_sign(n12_f_sign_c32[31:0]), .a_mag(n12_f_mag_c32[159:0]),
    .b_sign(n12_f_sign_c32[63:32]), .b_mag(n12_f_mag_c32[319:160]),
    .beta({32{n48_rep_sign}}),
    .sign(n24_g_sign), .mag(n24_g_mag));
  wire [15:0] n49_f_sign;
  wire [79:0] n49_f_mag;
  p1024_fp6_llr_f #(.LANES(16), .MAG(5)) n49_f (
    .a_sign(n24_g_sign[15:0]), .a_mag(n24_g_mag[79:0]),
    .b_sign(n24_g_sign[31:16]), .b_mag(n24_g_mag[159:80]),
    .sign(n49_f_sign), .mag(n49_f_mag));

  // ---- Cycle 33 ----
  wire [31:0] n24_g_sign_c33;
  p1024_fp6_llr_delay #(.WIDTH(32), .DEPTH(1)) n24_g_sign_c33_delay (
    .clk(clk), .d(n24_g_sign),
    .q(n24_g_sign_c33));
  wire [159:0] n24_g_mag_c33;
  p1024_fp6_llr_delay #(.WIDTH(160), .DEPTH(1)) n24_g_mag_c33_delay (
    .clk(clk), .d(n24_g_mag),
    .q(n24_g_mag_c33));
  wire [15:0] n49_f_sign_c33;
  p1024_fp6_llr_delay #(.WIDTH(16), .DEPTH(1)) n49_f_sign_c33_delay (
    .clk(clk), .d(n49_f_sign),
    .q(n49_f_sign_c33));
  wire [79:0] n49_f_mag_c33;
  p1024_fp6_llr_delay #(.WIDTH(80), .DEPTH(1)) n49_f_mag_c33_delay (
    .clk(clk), .d(n49_f_mag),
    .q(n49_f_mag_c33));
  wire [55:0] n98_rep_add_sum;
  p1024_fp6_llr_rep_first #(.LANES(8), .MAG(5)) n98_rep_add (
    .a_sign(n49_f_sign_c33[7:0]), .a_mag(n49_f_mag_c33[39:0]),
    .b_sign(n49_f_sign_c33[15:8]), .b_mag(n49_f_mag_c33[79:40]),
    .sum(n98_rep_add_sum));
  wire [31:0] n98_rep_add_2_sum;
  p1024_fp6_llr_rep_add #(.LANES(4), .WIDTH(7)) n98_rep_add_2 (
    .a(n98_rep_add_sum[27:0]), .b(n98_rep_add_sum[55:28]),
    .sum(n98_rep_add_2_sum));
  wire [17:0] n98_rep_add_3_sum;
  p1024_fp6_llr_rep_add #(.LANES(2), .WIDTH(8)) n98_rep_add_3 (
    .a(n98_rep_add_2_sum[15:0]), .b(n98_rep_add_2_sum[31:16]),
    .sum(n98_rep_add_3_sum));
  wire [0:0] n98_rep_sign;
  p1024_fp6_llr_rep_sign #(.LANES(1), .WIDTH(9)) n98_rep (
    .a(n98_rep_add_3_sum[8:0]), .b(n98_rep_add_3_sum[17:9]),
    .sign(n98_rep_sign));
  wire [15:0] n49_g_sign;
  wire [79:0] n49_g_mag;
  p1024_fp6_llr_g #(.LANES(16), .MAG(5), .SUM(5)) n49_g (
    .a_sign(n24_g_sign_c33[15:0]), .a_mag(n24_g_mag_c33[79:0]),
    .b_sign(n24_g_sign_c33[31:16]), .b_mag(n24_g_mag_c33[159:80]),
    .beta({16{n98_rep_sign}}),
    .sign(n49_g_sign), .mag(n49_g_mag));

  // ---- Cycle 34 ----
  wire [15:0] n49_g_sign_c34;
  p1024_fp6_llr_delay #(.WIDTH(16), .DEPTH(1)) n49_g_sign_c34_delay (
    .clk(clk), .d(n49_g_sign),
    .q(n49_g_sign_c34));
  wire [79:0] n49_g_mag_c34;
  p1024_fp6_llr_delay #(.WIDTH(80), .DEPTH(1)) n49_g_mag_c34_delay (
    .clk(clk), .d(n49_g_mag),
    .q(n49_g_mag_c34));
  wire [7:0] n99_f_sign;
  wire [39:0] n99_f_mag;
  p1024_fp6_llr_f #(.LANES(8), .MAG(5)) n99_f (
    .a_sign(n49_g_sign_c34[7:0]), .a_mag(n49_g_mag_c34[39:0]),
    .b_sign(n49_g_sign_c34[15:8]), .b_mag(n49_g_mag_c34[79:40]),
    .sign(n99_f_sign), .mag(n99_f_mag));
  wire [27:0] n198_rep_add_sum;
  p1024_fp6_llr_rep_first #(.LANES(4), .MAG(5)) n198_rep_add (
    .a_sign(n99_f_sign[3:0]), .a_mag(n99_f_mag[19:0]),
    .b_sign(n99_f_sign[7:4]), .b_mag(n99_f_mag[39:20]),
    .sum(n198_rep_add_sum));
  wire [15:0] n198_rep_add_2_sum;
  p1024_fp6_llr_rep_add #(.LANES(2), .WIDTH(7)) n198_rep_add_2 (
    .a(n198_rep_add_sum[13:0]), .b(n198_rep_add_sum[27:14]),
    .sum(n198_rep_add_2_sum));
  wire [0:0] n198_rep_sign;
  p1024_fp6_llr_rep_sign #(.LANES(1), .WIDTH(8)) n198_rep (
    .a(n198_rep_add_2_sum[7:0]), .b(n198_rep_add_2_sum[15:8]),
    .sign(n198_rep_sign));
  wire [7:0] n99_g_sign;
  wire [39:0] n99_g_mag;
  p1024_fp6_llr_g #(.LANES(8), .MAG(5), .SUM(5)) n99_g (
    .a_sign(n49_g_sign_c34[7:0]), .a_mag(n49_g_mag_c34[39:0]),
    .b_sign(n49_g_sign_c34[15:8]), .b_mag(n49_g_mag_c34[79:40]),
    .beta({8{n198_rep_sign}}),
    .sign(n99_g_sign), .mag(n99_g_mag));

  // ---- Cycle 35 ----
  wire [7:0] n99_g_sign_c35;
  p1024_fp6_llr_delay #(.WIDTH(8), .DEPTH(1)) n99_g_sign_c35_delay (
    .clk(clk), .d(n99_g_sign),
    .q(n99_g_sign_c35));
  wire [39:0] n99_g_mag_c35;
  p1024_fp6_llr_delay #(.WIDTH(40), .DEPTH(1)) n99_g_mag_c35_delay (
    .clk(clk), .d(n99_g_mag),
    .q(n99_g_mag_c35));
  wire [3:0] n199_f_sign;
  wire [19:0] n199_f_mag;
  p1024_fp6_llr_f #(.LANES(4), .MAG(5)) n199_f (
    .a_sign(n99_g_sign_c35[3:0]), .a_mag(n99_g_mag_c35[19:0]),
    .b_sign(n99_g_sign_c35[7:4]), .b_mag(n99_g_mag_c35[39:20]),
    .sign(n199_f_sign), .mag(n199_f_mag));
  wire [13:0] n398_rep_add_sum;
  p1024_fp6_llr_rep_first #(.LANES(2), .MAG(5)) n398_rep_add (
    .a_sign(n199_f_sign[1:0]), .a_mag(n199_f_mag[9:0]),
    .b_sign(n199_f_sign[3:2]), .b_mag(n199_f_mag[19:10]),
    .sum(n398_rep_add_sum));
  wire [0:0] n398_rep_sign;
  p1024_fp6_llr_rep_sign #(.LANES(1), .WIDTH(7)) n398_rep (
    .a(n398_rep_add_sum[6:0]), .b(n398_rep_add_sum[13:7]),
    .sign(n398_rep_sign));
  wire [3:0] n199_g_sign;
  wire [19:0] n199_g_mag;
  p1024_fp6_llr_g #(.LANES(4), .MAG(5), .SUM(5)) n199_g (
    .a_sign(n99_g_sign_c35[3:0]), .a_mag(n99_g_mag_c35[19:0]),
    .b_sign(n99_g_sign_c35[7:4]), .b_mag(n99_g_mag_c35[39:20]),
    .beta({4{n398_rep_sign}}),
    .sign(n199_g_sign), .mag(n199_g_mag));
  wire [1:0] n399_spc_min_second;
  wire [9:0] n399_spc_min_least;
  p1024_fp6_llr_spc_min #(.LANES(2), .MAG(5)) n399_spc_min (
    .pair(n199_g_mag),
    .second(n399_spc_min_second), .least(n399_spc_min_least));
  wire [1:0] n399_spc_parity_y;
  p1024_fp6_llr_xor #(.LANES(2)) n399_spc_parity (
    .a(n199_g_sign[1:0]), .b(n199_g_sign[3:2]),
    .y(n399_spc_parity_y));
  wire [0:0] n399_spc_min_2_second;
  p1024_fp6_llr_spc_less #(.LANES(1), .MAG(5)) n399_spc_min_2 (
    .pair(n399_spc_min_least),
    .second(n399_spc_min_2_second));
  wire [0:0] n399_spc_parity_2_y;
  p1024_fp6_llr_xor #(.LANES(1)) n399_spc_parity_2 (
    .a(n399_spc_parity_y[0]), .b(n399_spc_parity_y[1]),
    .y(n399_spc_parity_2_y));
  wire [1:0] n399_spc_steer_flips;
  p1024_fp6_llr_spc_steer #(.LANES(1)) n399_spc_steer (
    .flip(n399_spc_parity_2_y), .second(n399_spc_min_2_second),
    .flips(n399_spc_steer_flips));
  wire [3:0] n399_spc_steer_2_flips;
  p1024_fp6_llr_spc_steer #(.LANES(2)) n399_spc_steer_2 (
    .flip(n399_spc_steer_flips), .second(n399_spc_min_second),
    .flips(n399_spc_steer_2_flips));
  wire [3:0] n399_spc_y;
  p1024_fp6_llr_xor #(.LANES(4)) n399_spc (
    .a(n199_g_sign), .b(n399_spc_steer_2_flips),
    .y(n399_spc_y));

  // ---- Cycle 36 ----
  wire [127:0] n6_f_sign_c36;
  p1024_fp6_llr_delay #(.WIDTH(128), .DEPTH(5)) n6_f_sign_c36_delay (
    .clk(clk), .d(n6_f_sign),
    .q(n6_f_sign_c36));
  wire [639:0] n6_f_mag_c36;
  p1024_fp6_llr_delay #(.WIDTH(640), .DEPTH(5)) n6_f_mag_c36_delay (
    .clk(clk), .d(n6_f_mag),
    .q(n6_f_mag_c36));
  wire [0:0] n48_rep_sign_c36;
  p1024_fp6_llr_delay #(.WIDTH(1), .DEPTH(4)) n48_rep_sign_c36_delay (
    .clk(clk), .d(n48_rep_sign),
    .q(n48_rep_sign_c36));
  wire [0:0] n98_rep_sign_c36;
  p1024_fp6_llr_delay #(.WIDTH(1), .DEPTH(3)) n98_rep_sign_c36_delay (
    .clk(clk), .d(n98_rep_sign),
    .q(n98_rep_sign_c36));
  wire [0:0] n198_rep_sign_c36;
  p1024_fp6_llr_delay #(.WIDTH(1), .DEPTH(2)) n198_rep_sign_c36_delay (
    .clk(clk), .d(n198_rep_sign),
    .q(n198_rep_sign_c36));
  wire [0:0] n398_rep_sign_c36;
  p1024_fp6_llr_delay #(.WIDTH(1), .DEPTH(1)) n398_rep_sign_c36_delay (
    .clk(clk), .d(n398_rep_sign),
    .q(n398_rep_sign_c36));
  wire [3:0] n399_spc_y_c36;
  p1024_fp6_llr_delay #(.WIDTH(4), .DEPTH(1)) n399_spc_y_c36_delay (
    .clk(clk), .d(n399_spc_y),
    .q(n399_spc_y_c36));
  wire [3:0] n199_h_y;
  p1024_fp6_llr_xor #(.LANES(4)) n199_h (
    .a({4{n398_rep_sign_c36}}), .b(n399_spc_y_c36),
    .y(n199_h_y));
  wire [7:0] n99_h_y;
  p1024_fp6_llr_xor #(.LANES(8)) n99_h (
    .a({8{n198_rep_sign_c36}}), .b({n399_spc_y_c36, n199_h_y}),
    .y(n99_h_y));
  wire [15:0] n49_h_y;
  p1024_fp6_llr_xor #(.LANES(16)) n49_h (
    .a({16{n98_rep_sign_c36}}), .b({n399_spc_y_c36, n199_h_y, n99_h_y}),
    .y(n49_h_y));
  wire [31:0] n24_h_y;
  p1024_fp6_llr_xor #(.LANES(32)) n24_h (
    .a({32{n48_rep_sign_c36}}), .b({n399_spc_y_c36, n199_h_y, n99_h_y, n49_h_y}),
    .y(n24_h_y));
  wire [63:0] n12_g_sign;
  wire [319:0] n12_g_mag;
  p1024_fp6_llr_g #(.LANES(64), .MAG(5), .SUM(5)) n12_g (
    .a_sign(n6_f_sign_c36[63:0]), .a_mag(n6_f_mag_c36[319:0]),
    .b_sign(n6_f_sign_c36[127:64]), .b_mag(n6_f_mag_c36[639:320]),
    .beta({n399_spc_y_c36, n199_h_y, n99_h_y, n49_h_y,
      n24_h_y}),
    .sign(n12_g_sign), .mag(n12_g_mag));
  wire [31:0] n25_f_sign;
  wire [159:0] n25_f_mag;
  p1024_fp6_llr_f #(.LANES(32), .MAG(5)) n25_f (
    .a_sign(n12_g_sign[31:0]), .a_mag(n12_g_mag[159:0]),
    .b_sign(n12_g_sign[63:32]), .b_mag(n12_g_mag[319:160]),
    .sign(n25_f_sign), .mag(n25_f_mag));
  wire [15:0] n50_f_sign;
  wire [79:0] n50_f_mag;
  p1024_fp6_llr_f #(.LANES(16), .MAG(5)) n50_f (
    .a_sign(n25_f_sign[15:0]), .a_mag(n25_f_mag[79:0]),
    .b_sign(n25_f_sign[31:16]), .b_mag(n25_f_mag[159:80]),
    .sign(n50_f_sign), .mag(n50_f_mag));
  wire [55:0] n100_rep_add_sum;
  p1024_fp6_llr_rep_first #(.LANES(8), .MAG(5)) n100_rep_add (
    .a_sign(n50_f_sign[7:0]), .a_mag(n50_f_mag[39:0]),
    .b_sign(n50_f_sign[15:8]), .b_mag(n50_f_mag[79:40]),
    .sum(n100_rep_add_sum));

  // ---- Cycle 37 ----
  wire [31:0] n25_f_sign_c37;
  p1024_fp6_llr_delay #(.WIDTH(32), .DEPTH(1)) n25_f_sign_c37_delay (
    .clk(clk), .d(n25_f_sign),
    .q(n25_f_sign_c37));
  wire [159:0] n25_f_mag_c37;
  p1024_fp6_llr_delay #(.WIDTH(160), .DEPTH(1)) n25_f_mag_c37_delay (
    .clk(clk), .d(n25_f_mag),
    .q(n25_f_mag_c37));
  wire [55:0] n100_rep_add_sum_c37;
  p1024_fp6_llr_delay #(.WIDTH(56), .DEPTH(1)) n100_rep_add_sum_c37_delay (
    .clk(clk), .d(n100_rep_add_sum),
    .q(n100_rep_add_sum_c37));
  wire [31:0] n100_rep_add_2_sum;
  p1024_fp6_llr_rep_add #(.LANES(4), .WIDTH(7)) n100_rep_add_2 (
    .a(n100_rep_add_sum_c37[27:0]), .b(n100_rep_add_sum_c37[55:28]),
    .sum(n100_rep_add_2_sum));
  wire [17:0] n100_rep_add_3_sum;
  p1024_fp6_llr_rep_add #(.LANES(2), .WIDTH(8)) n100_rep_add_3 (
    .a(n100_rep_add_2_sum[15:0]), .b(n100_rep_add_2_sum[31:16]),
    .sum(n100_rep_add_3_sum));
  wire [0:0] n100_rep_sign;
  p1024_fp6_llr_rep_sign #(.LANES(1), .WIDTH(9)) n100_rep (
    .a(n100_rep_add_3_sum[8:0]), .b(n100_rep_add_3_sum[17:9]),
    .sign(n100_rep_sign));
  wire [15:0] n50_g_sign;
  wire [79:0] n50_g_mag;
  p1024_fp6_llr_g #(.LANES(16), .MAG(5), .SUM(5)) n50_g (
    .a_sign(n25_f_sign_c37[15:0]), .a_mag(n25_f_mag_c37[79:0]),
    .b_sign(n25_f_sign_c37[31:16]), .b_mag(n25_f_mag_c37[159:80]),
    .beta({16{n100_rep_sign}}),
    .sign(n50_g_sign), .mag(n50_g_mag));
  wire [7:0] n101_f_sign;
  wire [39:0] n101_f_mag;
  p1024_fp6_llr_f #(.LANES(8), .MAG(5)) n101_f (
    .a_sign(n50_g_sign[7:0]), .a_mag(n50_g_mag[39:0]),
    .b_sign(n50_g_sign[15:8]), .b_mag(n50_g_mag[79:40]),
    .sign(n101_f_sign), .mag(n101_f_mag));

  // ---- Cycle 38 ----
  wire [15:0] n50_g_sign_c38;
  p1024_fp6_llr_delay #(.WIDTH(16), .DEPTH(1)) n50_g_sign_c38_delay (
    .clk(clk), .d(n50_g_sign),
    .q(n50_g_sign_c38));
  wire [79:0] n50_g_mag_c38;
  p1024_fp6_llr_delay #(.WIDTH(80), .DEPTH(1)) n50_g_mag_c38_delay (
    .clk(clk), .d(n50_g_mag),
    .q(n50_g_mag_c38));
  wire [7:0] n101_f_sign_c38;
  p1024_fp6_llr_delay #(.WIDTH(8), .DEPTH(1)) n101_f_sign_c38_delay (
    .clk(clk), .d(n101_f_sign),
    .q(n101_f_sign_c38));
  wire [39:0] n101_f_mag_c38;
  p1024_fp6_llr_delay #(.WIDTH(40), .DEPTH(1)) n101_f_mag_c38_delay (
    .clk(clk), .d(n101_f_mag),
    .q(n101_f_mag_c38));
  wire [27:0] n202_rep_add_sum;
  p1024_fp6_llr_rep_first #(.LANES(4), .MAG(5)) n202_rep_add (
    .a_sign(n101_f_sign_c38[3:0]), .a_mag(n101_f_mag_c38[19:0]),
    .b_sign(n101_f_sign_c38[7:4]), .b_mag(n101_f_mag_c38[39:20]),
    .sum(n202_rep_add_sum));
  wire [15:0] n202_rep_add_2_sum;
  p1024_fp6_llr_rep_add #(.LANES(2), .WIDTH(7)) n202_rep_add_2 (
    .a(n202_rep_add_sum[13:0]), .b(n202_rep_add_sum[27:14]),
    .sum(n202_rep_add_2_sum));
  wire [0:0] n202_rep_sign;
  p1024_fp6_llr_rep_sign #(.LANES(1), .WIDTH(8)) n202_rep (
    .a(n202_rep_add_2_sum[7:0]), .b(n202_rep_add_2_sum[15:8]),
    .sign(n202_rep_sign));
  wire [7:0] n101_g_sign;
  wire [39:0] n101_g_mag;
  p1024_fp6_llr_g #(.LANES(8), .MAG(5), .SUM(5)) n101_g (
    .a_sign(n50_g_sign_c38[7:0]), .a_mag(n50_g_mag_c38[39:0]),
    .b_sign(n50_g_sign_c38[15:8]), .b_mag(n50_g_mag_c38[79:40]),
    .beta({8{n202_rep_sign}}),
    .sign(n101_g_sign), .mag(n101_g_mag));
  wire [3:0] n203_f_sign;
  wire [19:0] n203_f_mag;
  p1024_fp6_llr_f #(.LANES(4), .MAG(5)) n203_f (
    .a_sign(n101_g_sign[3:0]), .a_mag(n101_g_mag[19:0]),
    .b_sign(n101_g_sign[7:4]), .b_mag(n101_g_mag[39:20]),
    .sign(n203_f_sign), .mag(n203_f_mag));

  // ---- Cycle 39 ----
  wire [63:0] n12_g_sign_c39;
  p1024_fp6_llr_delay #(.WIDTH(64), .DEPTH(3)) n12_g_sign_c39_delay (
    .clk(clk), .d(n12_g_sign),
    .q(n12_g_sign_c39));
  wire [319:0] n12_g_mag_c39;
  p1024_fp6_llr_delay #(.WIDTH(320), .DEPTH(3)) n12_g_mag_c39_delay (
    .clk(clk), .d(n12_g_mag),
    .q(n12_g_mag_c39));
  wire [0:0] n100_rep_sign_c39;
  p1024_fp6_llr_delay #(.WIDTH(1), .DEPTH(2)) n100_rep_sign_c39_delay (
    .clk(clk), .d(n100_rep_sign),
    .q(n100_rep_sign_c39));
  wire [0:0] n202_rep_sign_c39;
  p1024_fp6_llr_delay #(.WIDTH(1), .DEPTH(1)) n202_rep_sign_c39_delay (
    .clk(clk), .d(n202_rep_sign),
    .q(n202_rep_sign_c39));
  wire [7:0] n101_g_sign_c39;
  p1024_fp6_llr_delay #(.WIDTH(8), .DEPTH(1)) n101_g_sign_c39_delay (
    .clk(clk), .d(n101_g_sign),
    .q(n101_g_sign_c39));
  wire [39:0] n101_g_mag_c39;
  p1024_fp6_llr_delay #(.WIDTH(40), .DEPTH(1)) n101_g_mag_c39_delay (
    .clk(clk), .d(n101_g_mag),
    .q(n101_g_mag_c39));
  wire [3:0] n203_f_sign_c39;
  p1024_fp6_llr_delay #(.WIDTH(4), .DEPTH(1)) n203_f_sign_c39_delay (
    .clk(clk), .d(n203_f_sign),
    .q(n203_f_sign_c39));
  wire [19:0] n203_f_mag_c39;
  p1024_fp6_llr_delay #(.WIDTH(20), .DEPTH(1)) n203_f_mag_c39_delay (
    .clk(clk), .d(n203_f_mag),
    .q(n203_f_mag_c39));
  wire [13:0] n406_rep_add_sum;
  p1024_fp6_llr_rep_first #(.LANES(2), .MAG(5)) n406_rep_add (
    .a_sign(n203_f_sign_c39[1:0]), .a_mag(n203_f_mag_c39[9:0]),
    .b_sign(n203_f_sign_c39[3:2]), .b_mag(n203_f_mag_c39[19:10]),
    .sum(n406_rep_add_sum));
  wire [0:0] n406_rep_sign;
  p1024_fp6_llr_rep_sign #(.LANES(1), .WIDTH(7)) n406_rep (
    .a(n406_rep_add_sum[6:0]), .b(n406_rep_add_sum[13:7]),
    .sign(n406_rep_sign));
  wire [3:0] n203_h1_g_sign;
  p1024_fp6_llr_g_sign #(.LANES(4), .MAG(5)) n203_h1_g (
    .a_sign(n101_g_sign_c39[3:0]), .a_mag(n101_g_mag_c39[19:0]),
    .b_sign(n101_g_sign_c39[7:4]), .b_mag(n101_g_mag_c39[39:20]),
    .beta({4{n406_rep_sign}}),
    .sign(n203_h1_g_sign));
  wire [3:0] n203_h1_y;
  p1024_fp6_llr_xor #(.LANES(4)) n203_h1 (
    .a({4{n406_rep_sign}}), .b(n203_h1_g_sign),
    .y(n203_h1_y));
  wire [7:0] n101_h_y;
  p1024_fp6_llr_xor #(.LANES(8)) n101_h (
    .a({8{n202_rep_sign_c39}}), .b({n203_h1_g_sign, n203_h1_y}),
    .y(n101_h_y));
  wire [15:0] n50_h_y;
  p1024_fp6_llr_xor #(.LANES(16)) n50_h (
    .a({16{n100_rep_sign_c39}}), .b({n203_h1_g_sign, n203_h1_y, n101_h_y}),
    .y(n50_h_y));
  wire [31:0] n25_g_sign;
  wire [159:0] n25_g_mag;
  p1024_fp6_llr_g #(.LANES(32), .MAG(5), .SUM(5)) n25_g (
    .a_sign(n12_g_sign_c39[31:0]), .a_mag(n12_g_mag_c39[159:0]),
    .b_sign(n12_g_sign_c39[63:32]), .b_mag(n12_g_mag_c39[319:160]),
    .beta({n203_h1_g_sign, n203_h1_y, n101_h_y, n50_h_y}),
    .sign(n25_g_sign), .mag(n25_g_mag));
  wire [15:0] n51_f_sign;
  wire [79:0] n51_f_mag;
  p1024_fp6_llr_f #(.LANES(16), .MAG(5)) n51_f (
    .a_sign(n25_g_sign[15:0]), .a_mag(n25_g_mag[79:0]),
    .b_sign(n25_g_sign[31:16]), .b_mag(n25_g_mag[159:80]),
    .sign(n51_f_sign), .mag(n51_f_mag));

  // ---- Cycle 40 ----
  wire [15:0] n51_f_sign_c40;
  p1024_fp6_llr_delay #(.WIDTH(16), .DEPTH(1)) n51_f_sign_c40_delay (
    .clk(clk), .d(n51_f_sign),
    .q(n51_f_sign_c40));
  wire [79:0] n51_f_mag_c40;
  p1024_fp6_llr_delay #(.WIDTH(80), .DEPTH(1)) n51_f_mag_c40_delay (
    .clk(clk), .d(n51_f_mag),
    .q(n51_f_mag_c40));
  wire [7:0] n102_f_sign;
  wire [39:0] n102_f_mag;
  p1024_fp6_llr_f #(.LANES(8), .MAG(5)) n102_f (
    .a_sign(n51_f_sign_c40[7:0]), .a_mag(n51_f_mag_c40[39:0]),
    .b_sign(n51_f_sign_c40[15:8]), .b_mag(n51_f_mag_c40[79:40]),
    .sign(n102_f_sign), .mag(n102_f_mag));
  wire [3:0] n204_g0_sign;
  wire [19:0] n204_g0_mag;
  p1024_fp6_llr_g0 #(.LANES(4), .MAG(5), .SUM(5)) n204_g0 (
    .a_sign(n102_f_sign[3:0]), .a_mag(n102_f_mag[19:0]),
    .b_sign(n102_f_sign[7:4]), .b_mag(n102_f_mag[39:20]),
    .sign(n204_g0_sign), .mag(n204_g0_mag));
  wire [1:0] n409_spc_min_second;
  wire [9:0] n409_spc_min_least;
  p1024_fp6_llr_spc_min #(.LANES(2), .MAG(5)) n409_spc_min (
    .pair(n204_g0_mag),
    .second(n409_spc_min_second), .least(n409_spc_min_least));
  wire [1:0] n409_spc_parity_y;
  p1024_fp6_llr_xor #(.LANES(2)) n409_spc_parity (
    .a(n204_g0_sign[1:0]), .b(n204_g0_sign[3:2]),
    .y(n409_spc_parity_y));
  wire [0:0] n409_spc_min_2_second;
  p1024_fp6_llr_spc_less #(.LANES(1), .MAG(5)) n409_spc_min_2 (
    .pair(n409_spc_min_least),
    .second(n409_spc_min_2_second));
  wire [0:0] n409_spc_parity_2_y;
  p1024_fp6_llr_xor #(.LANES(1)) n409_spc_parity_2 (
    .a(n409_spc_parity_y[0]), .b(n409_spc_parity_y[1]),
    .y(n409_spc_parity_2_y));
  wire [1:0] n409_spc_steer_flips;
  p1024_fp6_llr_spc_steer #(.LANES(1)) n409_spc_steer (
    .flip(n409_spc_parity_2_y), .second(n409_spc_min_2_second),
    .flips(n409_spc_steer_flips));
  wire [3:0] n409_spc_steer_2_flips;
  p1024_fp6_llr_spc_steer #(.LANES(2)) n409_spc_steer_2 (
    .flip(n409_spc_steer_flips), .second(n409_spc_min_second),
    .flips(n409_spc_steer_2_flips));
  wire [3:0] n409_spc_y;
  p1024_fp6_llr_xor #(.LANES(4)) n409_spc (
    .a(n204_g0_sign), .b(n409_spc_steer_2_flips),
    .y(n409_spc_y));
  wire [7:0] n102_g_sign;
  wire [39:0] n102_g_mag;
  p1024_fp6_llr_g #(.LANES(8), .MAG(5), .SUM(5)) n102_g (
    .a_sign(n51_f_sign_c40[7:0]), .a_mag(n51_f_mag_c40[39:0]),
    .b_sign(n51_f_sign_c40[15:8]), .b_mag(n51_f_mag_c40[79:40]),
    .beta({2{n409_spc_y}}),
    .sign(n102_g_sign), .mag(n102_g_mag));

  // ---- Cycle 41 ----
  wire [31:0] n25_g_sign_c41;
  p1024_fp6_llr_delay #(.WIDTH(32), .DEPTH(2)) n25_g_sign_c41_delay (
    .clk(clk), .d(n25_g_sign),
    .q(n25_g_sign_c41));
  wire [159:0] n25_g_mag_c41;
  p1024_fp6_llr_delay #(.WIDTH(160), .DEPTH(2)) n25_g_mag_c41_delay (
    .clk(clk), .d(n25_g_mag),
    .q(n25_g_mag_c41));
  wire [3:0] n409_spc_y_c41;
  p1024_fp6_llr_delay #(.WIDTH(4), .DEPTH(1)) n409_spc_y_c41_delay (
    .clk(clk), .d(n409_spc_y),
    .q(n409_spc_y_c41));
  wire [7:0] n102_g_sign_c41;
  p1024_fp6_llr_delay #(.WIDTH(8), .DEPTH(1)) n102_g_sign_c41_delay (
    .clk(clk), .d(n102_g_sign),
    .q(n102_g_sign_c41));
  wire [39:0] n102_g_mag_c41;
  p1024_fp6_llr_delay #(.WIDTH(40), .DEPTH(1)) n102_g_mag_c41_delay (
    .clk(clk), .d(n102_g_mag),
    .q(n102_g_mag_c41));
  wire [3:0] n205_spc_min_second;
  wire [19:0] n205_spc_min_least;
  p1024_fp6_llr_spc_min #(.LANES(4), .MAG(5)) n205_spc_min (
    .pair(n102_g_mag_c41),
    .second(n205_spc_min_second), .least(n205_spc_min_least));
  wire [1:0] n205_spc_min_2_second;
  wire [9:0] n205_spc_min_2_least;
  p1024_fp6_llr_spc_min #(.LANES(2), .MAG(5)) n205_spc_min_2 (
    .pair(n205_spc_min_least),
    .second(n205_spc_min_2_second), .least(n205_spc_min_2_least));
  wire [3:0] n205_spc_parity_y;
  p1024_fp6_llr_xor #(.LANES(4)) n205_spc_parity (
    .a(n102_g_sign_c41[3:0]), .b(n102_g_sign_c41[7:4]),
    .y(n205_spc_parity_y));
  wire [1:0] n205_spc_parity_2_y;
  p1024_fp6_llr_xor #(.LANES(2)) n205_spc_parity_2 (
    .a(n205_spc_parity_y[1:0]), .b(n205_spc_parity_y[3:2]),
    .y(n205_spc_parity_2_y));
  wire [0:0] n205_spc_min_3_second;
  p1024_fp6_llr_spc_less #(.LANES(1), .MAG(5)) n205_spc_min_3 (
    .pair(n205_spc_min_2_least),
    .second(n205_spc_min_3_second));
  wire [0:0] n205_spc_parity_3_y;
  p1024_fp6_llr_xor #(.LANES(1)) n205_spc_parity_3 (
    .a(n205_spc_parity_2_y[0]), .b(n205_spc_parity_2_y[1]),
    .y(n205_spc_parity_3_y));
  wire [1:0] n205_spc_steer_flips;
  p1024_fp6_llr_spc_steer #(.LANES(1)) n205_spc_steer (
    .flip(n205_spc_parity_3_y), .second(n205_spc_min_3_second),
    .flips(n205_spc_steer_flips));
  wire [3:0] n205_spc_steer_2_flips;
  p1024_fp6_llr_spc_steer #(.LANES(2)) n205_spc_steer_2 (
    .flip(n205_spc_steer_flips), .second(n205_spc_min_2_second),
    .flips(n205_spc_steer_2_flips));
  wire [7:0] n205_spc_steer_3_flips;
  p1024_fp6_llr_spc_steer #(.LANES(4)) n205_spc_steer_3 (
    .flip(n205_spc_steer_2_flips), .second(n205_spc_min_second),
    .flips(n205_spc_steer_3_flips));
  wire [7:0] n205_spc_y;
  p1024_fp6_llr_xor #(.LANES(8)) n205_spc (
    .a(n102_g_sign_c41), .b(n205_spc_steer_3_flips),
    .y(n205_spc_y));
  wire [7:0] n102_h_y;
  p1024_fp6_llr_xor #(.LANES(8)) n102_h (
    .a({2{n409_spc_y_c41}}), .b(n205_spc_y),
    .y(n102_h_y));
  wire [15:0] n51_g_sign;
  wire [79:0] n51_g_mag;
  p1024_fp6_llr_g #(.LANES(16), .MAG(5), .SUM(5)) n51_g (
    .a_sign(n25_g_sign_c41[15:0]), .a_mag(n25_g_mag_c41[79:0]),
    .b_sign(n25_g_sign_c41[31:16]), .b_mag(n25_g_mag_c41[159:80]),
    .beta({n205_spc_y, n102_h_y}),
    .sign(n51_g_sign), .mag(n51_g_mag));
  wire [7:0] n103_spc_min_second;
  wire [39:0] n103_spc_min_least;
  p1024_fp6_llr_spc_min #(.LANES(8), .MAG(5)) n103_spc_min (
    .pair(n51_g_mag),
    .second(n103_spc_min_second), .least(n103_spc_min_least));

  // ---- Cycle 42 ----
  wire [255:0] n3_f_sign_c42;
  p1024_fp6_llr_delay #(.WIDTH(256), .DEPTH(11)) n3_f_sign_c42_delay (
    .clk(clk), .d(n3_f_sign_c31),
    .q(n3_f_sign_c42));
  wire [1279:0] n3_f_mag_c42;
  p1024_fp6_llr_delay #(.WIDTH(1280), .DEPTH(11)) n3_f_mag_c42_delay (
    .clk(clk), .d(n3_f_mag_c31),
    .q(n3_f_mag_c42));
  wire [3:0] n399_spc_y_c42;
  p1024_fp6_llr_delay #(.WIDTH(4), .DEPTH(6)) n399_spc_y_c42_delay (
    .clk(clk), .d(n399_spc_y_c36),
    .q(n399_spc_y_c42));
  wire [3:0] n199_h_y_c42;
  p1024_fp6_llr_delay #(.WIDTH(4), .DEPTH(6)) n199_h_y_c42_delay (
    .clk(clk), .d(n199_h_y),
    .q(n199_h_y_c42));
  wire [7:0] n99_h_y_c42;
  p1024_fp6_llr_delay #(.WIDTH(8), .DEPTH(6)) n99_h_y_c42_delay (
    .clk(clk), .d(n99_h_y),
    .q(n99_h_y_c42));
  wire [15:0] n49_h_y_c42;
  p1024_fp6_llr_delay #(.WIDTH(16), .DEPTH(6)) n49_h_y_c42_delay (
    .clk(clk), .d(n49_h_y),
    .q(n49_h_y_c42));
  wire [31:0] n24_h_y_c42;
  p1024_fp6_llr_delay #(.WIDTH(32), .DEPTH(6)) n24_h_y_c42_delay (
    .clk(clk), .d(n24_h_y),
    .q(n24_h_y_c42));
  wire [3:0] n203_h1_g_sign_c42;
  p1024_fp6_llr_delay #(.WIDTH(4), .DEPTH(3)) n203_h1_g_sign_c42_delay (
    .clk(clk), .d(n203_h1_g_sign),
    .q(n203_h1_g_sign_c42));
  wire [3:0] n203_h1_y_c42;
  p1024_fp6_llr_delay #(.WIDTH(4), .DEPTH(3)) n203_h1_y_c42_delay (
    .clk(clk), .d(n203_h1_y),
    .q(n203_h1_y_c42));
  wire [7:0] n101_h_y_c42;
  p1024_fp6_llr_delay #(.WIDTH(8), .DEPTH(3)) n101_h_y_c42_delay (
    .clk(clk), .d(n101_h_y),
    .q(n101_h_y_c42));
  wire [15:0] n50_h_y_c42;
  p1024_fp6_llr_delay #(.WIDTH(16), .DEPTH(3)) n50_h_y_c42_delay (
    .clk(clk), .d(n50_h_y),
    .q(n50_h_y_c42));
  wire [7:0] n205_spc_y_c42;
  p1024_fp6_llr_delay #(.WIDTH(8), .DEPTH(1)) n205_spc_y_c42_delay (
    .clk(clk), .d(n205_spc_y),
    .q(n205_spc_y_c42));
  wire [7:0] n102_h_y_c42;
  p1024_fp6_llr_delay #(.WIDTH(8), .DEPTH(1)) n102_h_y_c42_delay (
    .clk(clk), .d(n102_h_y),
    .q(n102_h_y_c42));
  wire [15:0] n51_g_sign_c42;
  p1024_fp6_llr_delay #(.WIDTH(16), .DEPTH(1)) n51_g_sign_c42_delay (
    .clk(clk), .d(n51_g_sign),
    .q(n51_g_sign_c42));
  wire [7:0] n103_spc_min_second_c42;
  p1024_fp6_llr_delay #(.WIDTH(8), .DEPTH(1)) n103_spc_min_second_c42_delay (
    .clk(clk), .d(n103_spc_min_second),
    .q(n103_spc_min_second_c42));
  wire [39:0] n103_spc_min_least_c42;
  p1024_fp6_llr_delay #(.WIDTH(40), .DEPTH(1)) n103_spc_min_least_c42_delay (
    .clk(clk), .d(n103_spc_min_least),
    .q(n103_spc_min_least_c42));
  wire [3:0] n103_spc_min_2_second;
  wire [19:0] n103_spc_min_2_least;
  p1024_fp6_llr_spc_min #(.LANES(4), .MAG(5)) n103_spc_min_2 (
    .pair(n103_spc_min_least_c42),
    .second(n103_spc_min_2_second), .least(n103_spc_min_2_least));
  wire [7:0] n103_spc_parity_y;
  p1024_fp6_llr_xor #(.LANES(8)) n103_spc_parity (
    .a(n51_g_sign_c42[7:0]), .b(n51_g_sign_c42[15:8]),
    .y(n103_spc_parity_y));
  wire [1:0] n103_spc_min_3_second;
  wire [9:0] n103_spc_min_3_least;
  p1024_fp6_llr_spc_min #(.LANES(2), .MAG(5)) n103_spc_min_3 (
    .pair(n103_spc_min_2_least),
    .second(n103_spc_min_3_second), .least(n103_spc_min_3_least));
  wire [3:0] n103_spc_parity_2_y;
  p1024_fp6_llr_xor #(.LANES(4)) n103_spc_parity_2 (
    .a(n103_spc_parity_y[3:0]), .b(n103_spc_parity_y[7:4]),
    .y(n103_spc_parity_2_y));
  wire [1:0] n103_spc_parity_3_y;
  p1024_fp6_llr_xor #(.LANES(2)) n103_spc_parity_3 (
    .a(n103_spc_parity_2_y[1:0]), .b(n103_spc_parity_2_y[3:2]),
    .y(n103_spc_parity_3_y));
  wire [0:0] n103_spc_min_4_second;
  p1024_fp6_llr_spc_less #(.LANES(1), .MAG(5)) n103_spc_min_4 (
    .pair(n103_spc_min_3_least),
    .second(n103_spc_min_4_second));
  wire [0:0] n103_spc_parity_4_y;
  p1024_fp6_llr_xor #(.LANES(1)) n103_spc_parity_4 (
    .a(n103_spc_parity_3_y[0]), .b(n103_spc_parity_3_y[1]),
    .y(n103_spc_parity_4_y));
  wire [1:0] n103_spc_steer_flips;
  p1024_fp6_llr_spc_steer #(.LANES(1)) n103_spc_steer (
    .flip(n103_spc_parity_4_y), .second(n103_spc_min_4_second),
    .flips(n103_spc_steer_flips));
  wire [3:0] n103_spc_steer_2_flips;
  p1024_fp6_llr_spc_steer #(.LANES(2)) n103_spc_steer_2 (
    .flip(n103_spc_steer_flips), .second(n103_spc_min_3_second),
    .flips(n103_spc_steer_2_flips));
  wire [7:0] n103_spc_steer_3_flips;
  p1024_fp6_llr_spc_steer #(.LANES(4)) n103_spc_steer_3 (
    .flip(n103_spc_steer_2_flips), .second(n103_spc_min_2_second),
    .flips(n103_spc_steer_3_flips));
  wire [15:0] n103_spc_steer_4_flips;
  p1024_fp6_llr_spc_steer #(.LANES(8)) n103_spc_steer_4 (
    .flip(n103_spc_steer_3_flips), .second(n103_spc_min_second_c42),
    .flips(n103_spc_steer_4_flips));
  wire [15:0] n103_spc_y;
  p1024_fp6_llr_xor #(.LANES(16)) n103_spc (
    .a(n51_g_sign_c42), .b(n103_spc_steer_4_flips),
    .y(n103_spc_y));
  wire [15:0] n51_h_y;
  p1024_fp6_llr_xor #(.LANES(16)) n51_h (
    .a({n205_spc_y_c42, n102_h_y_c42}), .b(n103_spc_y),
    .y(n51_h_y));
  wire [31:0] n25_h_y;
  p1024_fp6_llr_xor #(.LANES(32)) n25_h (
    .a({n203_h1_g_sign_c42, n203_h1_y_c42, n101_h_y_c42, n50_h_y_c42}), .b({n103_spc_y, n51_h_y}),
    .y(n25_h_y));
  wire [63:0] n12_h_y;
  p1024_fp6_llr_xor #(.LANES(64)) n12_h (
    .a({n399_spc_y_c42, n199_h_y_c42, n99_h_y_c42, n49_h_y_c42,
      n24_h_y_c42}), .b({n103_spc_y, n51_h_y, n25_h_y}),
    .y(n12_h_y));
  wire [127:0] n6_g_sign;
  wire [639:0] n6_g_mag;
  p1024_fp6_llr_g #(.LANES(128), .MAG(5), .SUM(5)) n6_g (
    .a_sign(n3_f_sign_c42[127:0]), .a_mag(n3_f_mag_c42[639:0]),
    .b_sign(n3_f_sign_c42[255:128]), .b_mag(n3_f_mag_c42[1279:640]),
    .beta({n103_spc_y, n51_h_y, n25_h_y, n12_h_y}),
    .sign(n6_g_sign), .mag(n6_g_mag));

  // ---- Cycle 43 ----
  wire [127:0] n6_g_sign_c43;
  p1024_fp6_llr_delay #(.WIDTH(128), .DEPTH(1)) n6_g_sign_c43_delay (
    .clk(clk), .d(n6_g_sign),
    .q(n6_g_sign_c43));
  wire [639:0] n6_g_mag_c43;
  p1024_fp6_llr_delay #(.WIDTH(640), .DEPTH(1)) n6_g_mag_c43_delay (
    .clk(clk), .d(n6_g_mag),
    .q(n6_g_mag_c43));
  wire [63:0] n13_f_sign;
  wire [319:0] n13_f_mag;
  p1024_fp6_llr_f #(.LANES(64), .MAG(5)) n13_f (
    .a_sign(n6_g_sign_c43[63:0]), .a_mag(n6_g_mag_c43[319:0]),
    .b_sign(n6_g_sign_c43[127:64]), .b_mag(n6_g_mag_c43[639:320]),
    .sign(n13_f_sign), .mag(n13_f_mag));
  wire [31:0] n26_f_sign;
  wire [159:0] n26_f_mag;
  p1024_fp6_llr_f #(.LANES(32), .MAG(5)) n26_f (
    .a_sign(n13_f_sign[31:0]), .a_mag(n13_f_mag[159:0]),
    .b_sign(n13_f_sign[63:32]), .b_mag(n13_f_mag[319:160]),
    .sign(n26_f_sign), .mag(n26_f_mag));
  wire [15:0] n52_f_sign;
  wire [79:0] n52_f_mag;
  p1024_fp6_llr_f #(.LANES(16), .MAG(5)) n52_f (
    .a_sign(n26_f_sign[15:0]), .a_mag(n26_f_mag[79:0]),
    .b_sign(n26_f_sign[31:16]), .b_mag(n26_f_mag[159:80]),
    .sign(n52_f_sign), .mag(n52_f_mag));
  wire [7:0] n104_g0_sign;
  wire [39:0] n104_g0_mag;
  p1024_fp6_llr_g0 #(.LANES(8), .MAG(5), .SUM(5)) n104_g0 (
    .a_sign(n52_f_sign[7:0]), .a_mag(n52_f_mag[39:0]),
    .b_sign(n52_f_sign[15:8]), .b_mag(n52_f_mag[79:40]),
    .sign(n104_g0_sign), .mag(n104_g0_mag));
  wire [3:0] n209_g0_sign;
  wire [19:0] n209_g0_mag;
  p1024_fp6_llr_g0 #(.LANES(4), .MAG(5), .SUM(5)) n209_g0 (
    .a_sign(n104_g0_sign[3:0]), .a_mag(n104_g0_mag[19:0]),
    .b_sign(n104_g0_sign[7:4]), .b_mag(n104_g0_mag[39:20]),
    .sign(n209_g0_sign), .mag(n209_g0_mag));

  // ---- Cycle 44 ----
  wire [31:0] n26_f_sign_c44;
  p1024_fp6_llr_delay #(.WIDTH(32), .DEPTH(1)) n26_f_sign_c44_delay (
    .clk(clk), .d(n26_f_sign),
    .q(n26_f_sign_c44));
  wire [159:0] n26_f_mag_c44;
  p1024_fp6_llr_delay #(.WIDTH(160), .DEPTH(1)) n26_f_mag_c44_delay (
    .clk(clk), .d(n26_f_mag),
    .q(n26_f_mag_c44));
  wire [3:0] n209_g0_sign_c44;
  p1024_fp6_llr_delay #(.WIDTH(4), .DEPTH(1)) n209_g0_sign_c44_delay (
    .clk(clk), .d(n209_g0_sign),
    .q(n209_g0_sign_c44));
  wire [19:0] n209_g0_mag_c44;
  p1024_fp6_llr_delay #(.WIDTH(20), .DEPTH(1)) n209_g0_mag_c44_delay (
    .clk(clk), .d(n209_g0_mag),
    .q(n209_g0_mag_c44));
  wire [1:0] n419_h1_g_sign;
  p1024_fp6_llr_g0_sign #(.LANES(2), .MAG(5)) n419_h1_g (
    .a_sign(n209_g0_sign_c44[1:0]), .a_mag(n209_g0_mag_c44[9:0]),
    .b_sign(n209_g0_sign_c44[3:2]), .b_mag(n209_g0_mag_c44[19:10]),
    .sign(n419_h1_g_sign));
  wire [15:0] n52_g_sign;
  wire [79:0] n52_g_mag;
  p1024_fp6_llr_g #(.LANES(16), .MAG(5), .SUM(5)) n52_g (
    .a_sign(n26_f_sign_c44[15:0]), .a_mag(n26_f_mag_c44[79:0]),
    .b_sign(n26_f_sign_c44[31:16]), .b_mag(n26_f_mag_c44[159:80]),
    .beta({8{n419_h1_g_sign}}),
    .sign(n52_g_sign), .mag(n52_g_mag));
  wire [7:0] n105_f_sign;
  wire [39:0] n105_f_mag;
  p1024_fp6_llr_f #(.LANES(8), .MAG(5)) n105_f (
    .a_sign(n52_g_sign[7:0]), .a_mag(n52_g_mag[39:0]),
    .b_sign(n52_g_sign[15:8]), .b_mag(n52_g_mag[79:40]),
    .sign(n105_f_sign), .mag(n105_f_mag));
  wire [3:0] n210_f_sign;
  wire [19:0] n210_f_mag;
  p1024_fp6_llr_f #(.LANES(4), .MAG(5)) n210_f (
    .a_sign(n105_f_sign[3:0]), .a_mag(n105_f_mag[19:0]),
    .b_sign(n105_f_sign[7:4]), .b_mag(n105_f_mag[39:20]),
    .sign(n210_f_sign), .mag(n210_f_mag));
  wire [13:0] n420_rep_add_sum;
  p1024_fp6_llr_rep_first #(.LANES(2), .MAG(5)) n420_rep_add (
    .a_sign(n210_f_sign[1:0]), .a_mag(n210_f_mag[9:0]),
    .b_sign(n210_f_sign[3:2]), .b_mag(n210_f_mag[19:10]),
    .sum(n420_rep_add_sum));
  wire [0:0] n420_rep_sign;
  p1024_fp6_llr_rep_sign #(.LANES(1), .WIDTH(7)) n420_rep (
    .a(n420_rep_add_sum[6:0]), .b(n420_rep_add_sum[13:7]),
    .sign(n420_rep_sign));

  // ---- Cycle 45 ----
  wire [15:0] n52_g_sign_c45;
  p1024_fp6_llr_delay #(.WIDTH(16), .DEPTH(1)) n52_g_sign_c45_delay (
    .clk(clk), .d(n52_g_sign),
    .q(n52_g_sign_c45));
  wire [79:0] n52_g_mag_c45;
  p1024_fp6_llr_delay #(.WIDTH(80), .DEPTH(1)) n52_g_mag_c45_delay (
    .clk(clk), .d(n52_g_mag),
    .q(n52_g_mag_c45));
  wire [7:0] n105_f_sign_c45;
  p1024_fp6_llr_delay #(.WIDTH(8), .DEPTH(1)) n105_f_sign_c45_delay (
    .clk(clk), .d(n105_f_sign),
    .q(n105_f_sign_c45));
  wire [39:0] n105_f_mag_c45;
  p1024_fp6_llr_delay #(.WIDTH(40), .DEPTH(1)) n105_f_mag_c45_delay (
    .clk(clk), .d(n105_f_mag),
    .q(n105_f_mag_c45));
  wire [0:0] n420_rep_sign_c45;
  p1024_fp6_llr_delay #(.WIDTH(1), .DEPTH(1)) n420_rep_sign_c45_delay (
    .clk(clk), .d(n420_rep_sign),
    .q(n420_rep_sign_c45));
  wire [3:0] n210_g_sign;
  wire [19:0] n210_g_mag;
  p1024_fp6_llr_g #(.LANES(4), .MAG(5), .SUM(5)) n210_g (
    .a_sign(n105_f_sign_c45[3:0]), .a_mag(n105_f_mag_c45[19:0]),
    .b_sign(n105_f_sign_c45[7:4]), .b_mag(n105_f_mag_c45[39:20]),
    .beta({4{n420_rep_sign_c45}}),
    .sign(n210_g_sign), .mag(n210_g_mag));
  wire [1:0] n421_spc_min_second;
  wire [9:0] n421_spc_min_least;
  p1024_fp6_llr_spc_min #(.LANES(2), .MAG(5)) n421_spc_min (
    .pair(n210_g_mag),
    .second(n421_spc_min_second), .least(n421_spc_min_least));
  wire [1:0] n421_spc_parity_y;
  p1024_fp6_llr_xor #(.LANES(2)) n421_spc_parity (
    .a(n210_g_sign[1:0]), .b(n210_g_sign[3:2]),
    .y(n421_spc_parity_y));
  wire [0:0] n421_spc_min_2_second;
  p1024_fp6_llr_spc_less #(.LANES(1), .MAG(5)) n421_spc_min_2 (
    .pair(n421_spc_min_least),
    .second(n421_spc_min_2_second));
  wire [0:0] n421_spc_parity_2_y;
  p1024_fp6_llr_xor #(.LANES(1)) n421_spc_parity_2 (
    .a(n421_spc_parity_y[0]), .b(n421_spc_parity_y[1]),
    .y(n421_spc_parity_2_y));
  wire [1:0] n421_spc_steer_flips;
  p1024_fp6_llr_spc_steer #(.LANES(1)) n421_spc_steer (
    .flip(n421_spc_parity_2_y), .second(n421_spc_min_2_second),
    .flips(n421_spc_steer_flips));
  wire [3:0] n421_spc_steer_2_flips;
  p1024_fp6_llr_spc_steer #(.LANES(2)) n421_spc_steer_2 (
    .flip(n421_spc_steer_flips), .second(n421_spc_min_second),
    .flips(n421_spc_steer_2_flips));
  wire [3:0] n421_spc_y;
  p1024_fp6_llr_xor #(.LANES(4)) n421_spc (
    .a(n210_g_sign), .b(n421_spc_steer_2_flips),
    .y(n421_spc_y));
  wire [3:0] n210_h_y;
  p1024_fp6_llr_xor #(.LANES(4)) n210_h (
    .a({4{n420_rep_sign_c45}}), .b(n421_spc_y),
    .y(n210_h_y));
  wire [7:0] n105_g_sign;
  wire [39:0] n105_g_mag;
  p1024_fp6_llr_g #(.LANES(8), .MAG(5), .SUM(5)) n105_g (
    .a_sign(n52_g_sign_c45[7:0]), .a_mag(n52_g_mag_c45[39:0]),
    .b_sign(n52_g_sign_c45[15:8]), .b_mag(n52_g_mag_c45[79:40]),
    .beta({n421_spc_y, n210_h_y}),
    .sign(n105_g_sign), .mag(n105_g_mag));
  wire [3:0] n211_spc_min_second;
  wire [19:0] n211_spc_min_least;
  p1024_fp6_llr_spc_min #(.LANES(4), .MAG(5)) n211_spc_min (
    .pair(n105_g_mag),
    .second(n211_spc_min_second), .least(n211_spc_min_least));

  // ---- Cycle 46 ----
  wire [63:0] n13_f_sign_c46;
  p1024_fp6_llr_delay #(.WIDTH(64), .DEPTH(3)) n13_f_sign_c46_delay (
    .clk(clk), .d(n13_f_sign),
    .q(n13_f_sign_c46));
  wire [319:0] n13_f_mag_c46;
  p1024_fp6_llr_delay #(.WIDTH(320), .DEPTH(3)) n13_f_mag_c46_delay (
    .clk(clk), .d(n13_f_mag),
    .q(n13_f_mag_c46));
  wire [1:0] n419_h1_g_sign_c46;
  p1024_fp6_llr_delay #(.WIDTH(2), .DEPTH(2)) n419_h1_g_sign_c46_delay (
    .clk(clk), .d(n419_h1_g_sign),
    .q(n419_h1_g_sign_c46));
  wire [3:0] n421_spc_y_c46;
  p1024_fp6_llr_delay #(.WIDTH(4), .DEPTH(1)) n421_spc_y_c46_delay (
    .clk(clk), .d(n421_spc_y),
    .q(n421_spc_y_c46));
  wire [3:0] n210_h_y_c46;
  p1024_fp6_llr_delay #(.WIDTH(4), .DEPTH(1)) n210_h_y_c46_delay (
    .clk(clk), .d(n210_h_y),
    .q(n210_h_y_c46));
  wire [7:0] n105_g_sign_c46;
  p1024_fp6_llr_delay #(.WIDTH(8), .DEPTH(1)) n105_g_sign_c46_delay (
    .clk(clk), .d(n105_g_sign),
    .q(n105_g_sign_c46));
  wire [3:0] n211_spc_min_second_c46;
  p1024_fp6_llr_delay #(.WIDTH(4), .DEPTH(1)) n211_spc_min_second_c46_delay (
    .clk(clk), .d(n211_spc_min_second),
    .q(n211_spc_min_second_c46));
  wire [19:0] n211_spc_min_least_c46;
  p1024_fp6_llr_delay #(.WIDTH(20), .DEPTH(1)) n211_spc_min_least_c46_delay (
    .clk(clk), .d(n211_spc_min_least),
    .q(n211_spc_min_least_c46));
  wire [1:0] n211_spc_min_2_second;
  wire [9:0] n211_spc_min_2_least;
  p1024_fp6_llr_spc_min #(.LANES(2), .MAG(5)) n211_spc_min_2 (
    .pair(n211_spc_min_least_c46),
    .second(n211_spc_min_2_second), .least(n211_spc_min_2_least));
  wire [3:0] n211_spc_parity_y;
  p1024_fp6_llr_xor #(.LANES(4)) n211_spc_parity (
    .a(n105_g_sign_c46[3:0]), .b(n105_g_sign_c46[7:4]),
    .y(n211_spc_parity_y));
  wire [1:0] n211_spc_parity_2_y;
  p1024_fp6_llr_xor #(.LANES(2)) n211_spc_parity_2 (
    .a(n211_spc_parity_y[1:0]), .b(n211_spc_parity_y[3:2]),
    .y(n211_spc_parity_2_y));
  wire [0:0] n211_spc_min_3_second;
  p1024_fp6_llr_spc_less #(.LANES(1), .MAG(5)) n211_spc_min_3 (
    .pair(n211_spc_min_2_least),
    .second(n211_spc_min_3_second));
  wire [0:0] n211_spc_parity_3_y;
  p1024_fp6_llr_xor #(.LANES(1)) n211_spc_parity_3 (
    .a(n211_spc_parity_2_y[0]), .b(n211_spc_parity_2_y[1]),
    .y(n211_spc_parity_3_y));
  wire [1:0] n211_spc_steer_flips;
  p1024_fp6_llr_spc_steer #(.LANES(1)) n211_spc_steer (
    .flip(n211_spc_parity_3_y), .second(n211_spc_min_3_second),
    .flips(n211_spc_steer_flips));
  wire [3:0] n211_spc_steer_2_flips;
  p1024_fp6_llr_spc_steer #(.LANES(2)) n211_spc_steer_2 (
    .flip(n211_spc_steer_flips), .second(n211_spc_min_2_second),
    .flips(n211_spc_steer_2_flips));
  wire [7:0] n211_spc_steer_3_flips;
  p1024_fp6_llr_spc_steer #(.LANES(4)) n211_spc_steer_3 (
    .flip(n211_spc_steer_2_flips), .second(n211_spc_min_second_c46),
    .flips(n211_spc_steer_3_flips));
  wire [7:0] n211_spc_y;
  p1024_fp6_llr_xor #(.LANES(8)) n211_spc (
    .a(n105_g_sign_c46), .b(n211_spc_steer_3_flips),
    .y(n211_spc_y));
  wire [7:0] n105_h_y;
  p1024_fp6_llr_xor #(.LANES(8)) n105_h (
    .a({n421_spc_y_c46, n210_h_y_c46}), .b(n211_spc_y),
    .y(n105_h_y));
  wire [15:0] n52_h_y;
  p1024_fp6_llr_xor #(.LANES(16)) n52_h (
    .a({8{n419_h1_g_sign_c46}}), .b({n211_spc_y, n105_h_y}),
    .y(n52_h_y));
  wire [31:0] n26_g_sign;
  wire [159:0] n26_g_mag;
  p1024_fp6_llr_g #(.LANES(32), .MAG(5), .SUM(5)) n26_g (
    .a_sign(n13_f_sign_c46[31:0]), .a_mag(n13_f_mag_c46[159:0]),
    .b_sign(n13_f_sign_c46[63:32]), .b_mag(n13_f_mag_c46[319:160]),
    .beta({n211_spc_y, n105_h_y, n52_h_y}),
    .sign(n26_g_sign), .mag(n26_g_mag));
  wire [15:0] n53_f_sign;
  wire [79:0] n53_f_mag;
  p1024_fp6_llr_f #(.LANES(16), .MAG(5)) n53_f (
    .a_sign(n26_g_sign[15:0]), .a_mag(n26_g_mag[79:0]),
    .b_sign(n26_g_sign[31:16]), .b_mag(n26_g_mag[159:80]),
    .sign(n53_f_sign), .mag(n53_f_mag));
  wire [7:0] n106_f_sign;
  wire [39:0] n106_f_mag;
  p1024_fp6_llr_f #(.LANES(8), .MAG(5)) n106_f (
    .a_sign(n53_f_sign[7:0]), .a_mag(n53_f_mag[39:0]),
    .b_sign(n53_f_sign[15:8]), .b_mag(n53_f_mag[79:40]),
    .sign(n106_f_sign), .mag(n106_f_mag));

  // ---- Cycle 47 ----
  wire [7:0] n106_f_sign_c47;
  p1024_fp6_llr_delay #(.WIDTH(8), .DEPTH(1)) n106_f_sign_c47_delay (
    .clk(clk), .d(n106_f_sign),
    .q(n106_f_sign_c47));
  wire [39:0] n106_f_mag_c47;
  p1024_fp6_llr_delay #(.WIDTH(40), .DEPTH(1)) n106_f_mag_c47_delay (
    .clk(clk), .d(n106_f_mag),
    .q(n106_f_mag_c47));
  wire [3:0] n212_f_sign;
  wire [19:0] n212_f_mag;
  p1024_fp6_llr_f #(.LANES(4), .MAG(5)) n212_f (
    .a_sign(n106_f_sign_c47[3:0]), .a_mag(n106_f_mag_c47[19:0]),
    .b_sign(n106_f_sign_c47[7:4]), .b_mag(n106_f_mag_c47[39:20]),
    .sign(n212_f_sign), .mag(n212_f_mag));
  wire [13:0] n424_rep_add_sum;
  p1024_fp6_llr_rep_first #(.LANES(2), .MAG(5)) n424_rep_add (
    .a_sign(n212_f_sign[1:0]), .a_mag(n212_f_mag[9:0]),
    .b_sign(n212_f_sign[3:2]), .b_mag(n212_f_mag[19:10]),
    .sum(n424_rep_add_sum));
  wire [0:0] n424_rep_sign;
  p1024_fp6_llr_rep_sign #(.LANES(1), .WIDTH(7)) n424_rep (
    .a(n424_rep_add_sum[6:0]), .b(n424_rep_add_sum[13:7]),
    .sign(n424_rep_sign));
  wire [3:0] n212_g_sign;
  wire [19:0] n212_g_mag;
  p1024_fp6_llr_g #(.LANES(4), .MAG(5), .SUM(5)) n212_g (
    .a_sign(n106_f_sign_c47[3:0]), .a_mag(n106_f_mag_c47[19:0]),
    .b_sign(n106_f_sign_c47[7:4]), .b_mag(n106_f_mag_c47[39:20]),
    .beta({4{n424_rep_sign}}),
    .sign(n212_g_sign), .mag(n212_g_mag));
  wire [1:0] n425_spc_min_second;
  wire [9:0] n425_spc_min_least;
  p1024_fp6_llr_spc_min #(.LANES(2), .MAG(5)) n425_spc_min (
    .pair(n212_g_mag),
    .second(n425_spc_min_second), .least(n425_spc_min_least));
  wire [1:0] n425_spc_parity_y;
  p1024_fp6_llr_xor #(.LANES(2)) n425_spc_parity (
    .a(n212_g_sign[1:0]), .b(n212_g_sign[3:2]),
    .y(n425_spc_parity_y));
  wire [0:0] n425_spc_min_2_second;
  p1024_fp6_llr_spc_less #(.LANES(1), .MAG(5)) n425_spc_min_2 (
    .pair(n425_spc_min_least),
    .second(n425_spc_min_2_second));
  wire [0:0] n425_spc_parity_2_y;
  p1024_fp6_llr_xor #(.LANES(1)) n425_spc_parity_2 (
    .a(n425_spc_parity_y[0]), .b(n425_spc_parity_y[1]),
    .y(n425_spc_parity_2_y));
  wire [1:0] n425_spc_steer_flips;
  p1024_fp6_llr_spc_steer #(.LANES(1)) n425_spc_steer (
    .flip(n425_spc_parity_2_y), .second(n425_spc_min_2_second),
    .flips(n425_spc_steer_flips));
  wire [3:0] n425_spc_steer_2_flips;
  p1024_fp6_llr_spc_steer #(.LANES(2)) n425_spc_steer_2 (
    .flip(n425_spc_steer_flips), .second(n425_spc_min_second),
    .flips(n425_spc_steer_2_flips));
  wire [3:0] n425_spc_y;
  p1024_fp6_llr_xor #(.LANES(4)) n425_spc (
    .a(n212_g_sign), .b(n425_spc_steer_2_flips),
    .y(n425_spc_y));

  // ---- Cycle 48 ----
  wire [31:0] n26_g_sign_c48;
  p1024_fp6_llr_delay #(.WIDTH(32), .DEPTH(2)) n26_g_sign_c48_delay (
    .clk(clk), .d(n26_g_sign),
    .q(n26_g_sign_c48));
  wire [159:0] n26_g_mag_c48;
  p1024_fp6_llr_delay #(.WIDTH(160), .DEPTH(2)) n26_g_mag_c48_delay (
    .clk(clk), .d(n26_g_mag),
    .q(n26_g_mag_c48));
  wire [15:0] n53_f_sign_c48;
  p1024_fp6_llr_delay #(.WIDTH(16), .DEPTH(2)) n53_f_sign_c48_delay (
    .clk(clk), .d(n53_f_sign),
    .q(n53_f_sign_c48));
  wire [79:0] n53_f_mag_c48;
  p1024_fp6_llr_delay #(.WIDTH(80), .DEPTH(2)) n53_f_mag_c48_delay (
    .clk(clk), .d(n53_f_mag),
    .q(n53_f_mag_c48));
  wire [0:0] n424_rep_sign_c48;
  p1024_fp6_llr_delay #(.WIDTH(1), .DEPTH(1)) n424_rep_sign_c48_delay (
    .clk(clk), .d(n424_rep_sign),
    .q(n424_rep_sign_c48));
  wire [3:0] n425_spc_y_c48;
  p1024_fp6_llr_delay #(.WIDTH(4), .DEPTH(1)) n425_spc_y_c48_delay (
    .clk(clk), .d(n425_spc_y),
    .q(n425_spc_y_c48));
  wire [3:0] n212_h_y;
  p1024_fp6_llr_xor #(.LANES(4)) n212_h (
    .a({4{n424_rep_sign_c48}}), .b(n425_spc_y_c48),
    .y(n212_h_y));
  wire [7:0] n106_g_sign;
  wire [39:0] n106_g_mag;
  p1024_fp6_llr_g #(.LANES(8), .MAG(5), .SUM(5)) n106_g (
    .a_sign(n53_f_sign_c48[7:0]), .a_mag(n53_f_mag_c48[39:0]),
    .b_sign(n53_f_sign_c48[15:8]), .b_mag(n53_f_mag_c48[79:40]),
    .beta({n425_spc_y_c48, n212_h_y}),
    .sign(n106_g_sign), .mag(n106_g_mag));
  wire [3:0] n213_spc_min_second;
  wire [19:0] n213_spc_min_least;
  p1024_fp6_llr_spc_min #(.LANES(4), .MAG(5)) n213_spc_min (
    .pair(n106_g_mag),
    .second(n213_spc_min_second), .least(n213_spc_min_least));
  wire [1:0] n213_spc_min_2_second;
  wire [9:0] n213_spc_min_2_least;
  p1024_fp6_llr_spc_min #(.LANES(2), .MAG(5)) n213_spc_min_2 (
    .pair(n213_spc_min_least),
    .second(n213_spc_min_2_second), .least(n213_spc_min_2_least));
  wire [3:0] n213_spc_parity_y;
  p1024_fp6_llr_xor #(.LANES(4)) n213_spc_parity (
    .a(n106_g_sign[3:0]), .b(n106_g_sign[7:4]),
    .y(n213_spc_parity_y));
  wire [1:0] n213_spc_parity_2_y;
  p1024_fp6_llr_xor #(.LANES(2)) n213_spc_parity_2 (
    .a(n213_spc_parity_y[1:0]), .b(n213_spc_parity_y[3:2]),
    .y(n213_spc_parity_2_y));
  wire [0:0] n213_spc_min_3_second;
  p1024_fp6_llr_spc_less #(.LANES(1), .MAG(5)) n213_spc_min_3 (
    .pair(n213_spc_min_2_least),
    .second(n213_spc_min_3_second));
  wire [0:0] n213_spc_parity_3_y;
  p1024_fp6_llr_xor #(.LANES(1)) n213_spc_parity_3 (
    .a(n213_spc_parity_2_y[0]), .b(n213_spc_parity_2_y[1]),
    .y(n213_spc_parity_3_y));
  wire [1:0] n213_spc_steer_flips;
  p1024_fp6_llr_spc_steer #(.LANES(1)) n213_spc_steer (
    .flip(n213_spc_parity_3_y), .second(n213_spc_min_3_second),
    .flips(n213_spc_steer_flips));
  wire [3:0] n213_spc_steer_2_flips;
  p1024_fp6_llr_spc_steer #(.LANES(2)) n213_spc_steer_2 (
    .flip(n213_spc_steer_flips), .second(n213_spc_min_2_second),
    .flips(n213_spc_steer_2_flips));
  wire [7:0] n213_spc_steer_3_flips;
  p1024_fp6_llr_spc_steer #(.LANES(4)) n213_spc_steer_3 (
    .flip(n213_spc_steer_2_flips), .second(n213_spc_min_second),
    .flips(n213_spc_steer_3_flips));
  wire [7:0] n213_spc_y;
  p1024_fp6_llr_xor #(.LANES(8)) n213_spc (
    .a(n106_g_sign), .b(n213_spc_steer_3_flips),
    .y(n213_spc_y));
  wire [7:0] n106_h_y;
  p1024_fp6_llr_xor #(.LANES(8)) n106_h (
    .a({n425_spc_y_c48, n212_h_y}), .b(n213_spc_y),
    .y(n106_h_y));
  wire [15:0] n53_g_sign;
  wire [79:0] n53_g_mag;
  p1024_fp6_llr_g #(.LANES(16), .MAG(5), .SUM(5)) n53_g (
    .a_sign(n26_g_sign_c48[15:0]), .a_mag(n26_g_mag_c48[79:0]),
    .b_sign(n26_g_sign_c48[31:16]), .b_mag(n26_g_mag_c48[159:80]),
    .beta({n213_spc_y, n106_h_y}),
    .sign(n53_g_sign), .mag(n53_g_mag));

  // ---- Cycle 49 ----
  wire [127:0] n6_g_sign_c49;
  p1024_fp6_llr_delay #(.WIDTH(128), .DEPTH(6)) n6_g_sign_c49_delay (
    .clk(clk), .d(n6_g_sign_c43),
    .q(n6_g_sign_c49));
  wire [639:0] n6_g_mag_c49;
  p1024_fp6_llr_delay #(.WIDTH(640), .DEPTH(6)) n6_g_mag_c49_delay (
    .clk(clk), .d(n6_g_mag_c43),
    .q(n6_g_mag_c49));
  wire [7:0] n211_spc_y_c49;
  p1024_fp6_llr_delay #(.WIDTH(8), .DEPTH(3)) n211_spc_y_c49_delay (
    .clk(clk), .d(n211_spc_y),
    .q(n211_spc_y_c49));
  wire [7:0] n105_h_y_c49;
  p1024_fp6_llr_delay #(.WIDTH(8), .DEPTH(3)) n105_h_y_c49_delay (
    .clk(clk), .d(n105_h_y),
    .q(n105_h_y_c49));
  wire [15:0] n52_h_y_c49;
  p1024_fp6_llr_delay #(.WIDTH(16), .DEPTH(3)) n52_h_y_c49_delay (
    .clk(clk), .d(n52_h_y),
    .q(n52_h_y_c49));
  wire [7:0] n213_spc_y_c49;
  p1024_fp6_llr_delay #(.WIDTH(8), .DEPTH(1)) n213_spc_y_c49_delay (
    .clk(clk), .d(n213_spc_y),
    .q(n213_spc_y_c49));
  wire [7:0] n106_h_y_c49;
  p1024_fp6_llr_delay #(.WIDTH(8), .DEPTH(1)) n106_h_y_c49_delay (
    .clk(clk), .d(n106_h_y),
    .q(n106_h_y_c49));
  wire [15:0] n53_g_sign_c49;
  p1024_fp6_llr_delay #(.WIDTH(16), .DEPTH(1)) n53_g_sign_c49_delay (
    .clk(clk), .d(n53_g_sign),
    .q(n53_g_sign_c49));
  wire [79:0] n53_g_mag_c49;
  p1024_fp6_llr_delay #(.WIDTH(80), .DEPTH(1)) n53_g_mag_c49_delay (
    .clk(clk), .d(n53_g_mag),
    .q(n53_g_mag_c49));
  wire [7:0] n107_spc_min_second;
  wire [39:0] n107_spc_min_least;
  p1024_fp6_llr_spc_min #(.LANES(8), .MAG(5)) n107_spc_min (
    .pair(n53_g_mag_c49),
    .second(n107_spc_min_second), .least(n107_spc_min_least));
  wire [3:0] n107_spc_min_2_second;
  wire [19:0] n107_spc_min_2_least;
  p1024_fp6_llr_spc_min #(.LANES(4), .MAG(5)) n107_spc_min_2 (
    .pair(n107_spc_min_least),
    .second(n107_spc_min_2_second), .least(n107_spc_min_2_least));
  wire [7:0] n107_spc_parity_y;
  p1024_fp6_llr_xor #(.LANES(8)) n107_spc_parity (
    .a(n53_g_sign_c49[7:0]), .b(n53_g_sign_c49[15:8]),
    .y(n107_spc_parity_y));
  wire [1:0] n107_spc_min_3_second;
  wire [9:0] n107_spc_min_3_least;
  p1024_fp6_llr_spc_min #(.LANES(2), .MAG(5)) n107_spc_min_3 (
    .pair(n107_spc_min_2_least),
    .second(n107_spc_min_3_second), .least(n107_spc_min_3_least));
  wire [3:0] n107_spc_parity_2_y;
  p1024_fp6_llr_xor #(.LANES(4)) n107_spc_parity_2 (
    .a(n107_spc_parity_y[3:0]), .b(n107_spc_parity_y[7:4]),
    .y(n107_spc_parity_2_y));
  wire [1:0] n107_spc_parity_3_y;
  p1024_fp6_llr_xor #(.LANES(2)) n107_spc_parity_3 (
    .a(n107_spc_parity_2_y[1:0]), .b(n107_spc_parity_2_y[3:2]),
    .y(n107_spc_parity_3_y));
  wire [0:0] n107_spc_min_4_second;
  p1024_fp6_llr_spc_less #(.LANES(1), .MAG(5)) n107_spc_min_4 (
    .pair(n107_spc_min_3_least),
    .second(n107_spc_min_4_second));
  wire [0:0] n107_spc_parity_4_y;
  p1024_fp6_llr_xor #(.LANES(1)) n107_spc_parity_4 (
    .a(n107_spc_parity_3_y[0]), .b(n107_spc_parity_3_y[1]),
    .y(n107_spc_parity_4_y));
  wire [1:0] n107_spc_steer_flips;
  p1024_fp6_llr_spc_steer #(.LANES(1)) n107_spc_steer (
    .flip(n107_spc_parity_4_y), .second(n107_spc_min_4_second),
    .flips(n107_spc_steer_flips));
  wire [3:0] n107_spc_steer_2_flips;
  p1024_fp6_llr_spc_steer #(.LANES(2)) n107_spc_steer_2 (
    .flip(n107_spc_steer_flips), .second(n107_spc_min_3_second),
    .flips(n107_spc_steer_2_flips));
  wire [7:0] n107_spc_steer_3_flips;
  p1024_fp6_llr_spc_steer #(.LANES(4)) n107_spc_steer_3 (
    .flip(n107_spc_steer_2_flips), .second(n107_spc_min_2_second),
    .flips(n107_spc_steer_3_flips));
  wire [15:0] n107_spc_steer_4_flips;
  p1024_fp6_llr_spc_steer #(.LANES(8)) n107_spc_steer_4 (
    .flip(n107_spc_steer_3_flips), .second(n107_spc_min_second),
    .flips(n107_spc_steer_4_flips));
  wire [15:0] n107_spc_y;
  p1024_fp6_llr_xor #(.LANES(16)) n107_spc (
    .a(n53_g_sign_c49), .b(n107_spc_steer_4_flips),
    .y(n107_spc_y));
  wire [15:0] n53_h_y;
  p1024_fp6_llr_xor #(.LANES(16)) n53_h (
    .a({n213_spc_y_c49, n106_h_y_c49}), .b(n107_spc_y),
    .y(n53_h_y));
  wire [31:0] n26_h_y;
  p1024_fp6_llr_xor #(.LANES(32)) n26_h (
    .a({n211_spc_y_c49, n105_h_y_c49, n52_h_y_c49}), .b({n107_spc_y, n53_h_y}),
    .y(n26_h_y));
  wire [63:0] n13_g_sign;
  wire [319:0] n13_g_mag;
  p1024_fp6_llr_g #(.LANES(64), .MAG(5), .SUM(5)) n13_g (
    .a_sign(n6_g_sign_c49[63:0]), .a_mag(n6_g_mag_c49[319:0]),
    .b_sign(n6_g_sign_c49[127:64]), .b_mag(n6_g_mag_c49[639:320]),
    .beta({n107_spc_y, n53_h_y, n26_h_y}),
    .sign(n13_g_sign), .mag(n13_g_mag));

  // ---- Cycle 50 ----
  wire [63:0] n13_g_sign_c50;
  p1024_fp6_llr_delay #(.WIDTH(64), .DEPTH(1)) n13_g_sign_c50_delay (
    .clk(clk), .d(n13_g_sign),
    .q(n13_g_sign_c50));
  wire [319:0] n13_g_mag_c50;
  p1024_fp6_llr_delay #(.WIDTH(320), .DEPTH(1)) n13_g_mag_c50_delay (
    .clk(clk), .d(n13_g_mag),
    .q(n13_g_mag_c50));
  wire [31:0] n27_f_sign;
  wire [159:0] n27_f_mag;
  p1024_fp6_llr_f #(.LANES(32), .MAG(5)) n27_f (
    .a_sign(n13_g_sign_c50[31:0]), .a_mag(n13_g_mag_c50[159:0]),
    .b_sign(n13_g_sign_c50[63:32]), .b_mag(n13_g_mag_c50[319:160]),
    .sign(n27_f_sign), .mag(n27_f_mag));
  wire [15:0] n54_f_sign;
  wire [79:0] n54_f_mag;
  p1024_fp6_llr_f #(.LANES(16), .MAG(5)) n54_f (
    .a_sign(n27_f_sign[15:0]), .a_mag(n27_f_mag[79:0]),
    .b_sign(n27_f_sign[31:16]), .b_mag(n27_f_mag[159:80]),
    .sign(n54_f_sign), .mag(n54_f_mag));
  wire [7:0] n108_f_sign;
  wire [39:0] n108_f_mag;
  p1024_fp6_llr_f #(.LANES(8), .MAG(5)) n108_f (
    .a_sign(n54_f_sign[7:0]), .a_mag(n54_f_mag[39:0]),
    .b_sign(n54_f_sign[15:8]), .b_mag(n54_f_mag[79:40]),
    .sign(n108_f_sign), .mag(n108_f_mag));
  wire [3:0] n216_f_sign;
  wire [19:0] n216_f_mag;
  p1024_fp6_llr_f #(.LANES(4), .MAG(5)) n216_f (
    .a_sign(n108_f_sign[3:0]), .a_mag(n108_f_mag[19:0]),
    .b_sign(n108_f_sign[7:4]), .b_mag(n108_f_mag[39:20]),
    .sign(n216_f_sign), .mag(n216_f_mag));
  wire [13:0] n432_rep_add_sum;
  p1024_fp6_llr_rep_first #(.LANES(2), .MAG(5)) n432_rep_add (
    .a_sign(n216_f_sign[1:0]), .a_mag(n216_f_mag[9:0]),
    .b_sign(n216_f_sign[3:2]), .b_mag(n216_f_mag[19:10]),
    .sum(n432_rep_add_sum));
  wire [0:0] n432_rep_sign;
  p1024_fp6_llr_rep_sign #(.LANES(1), .WIDTH(7)) n432_rep (
    .a(n432_rep_add_sum[6:0]), .b(n432_rep_add_sum[13:7]),
    .sign(n432_rep_sign));

  // ---- Cycle 51 ----
  wire [31:0] n27_f_sign_c51;
  p1024_fp6_llr_delay #(.WIDTH(32), .DEPTH(1)) n27_f_sign_c51_delay (
    .clk(clk), .d(n27_f_sign),
    .q(n27_f_sign_c51));
  wire [159:0] n27_f_mag_c51;
  p1024_fp6_llr_delay #(.WIDTH(160), .DEPTH(1)) n27_f_mag_c51_delay (
    .clk(clk), .d(n27_f_mag),
    .q(n27_f_mag_c51));
  wire [15:0] n54_f_sign_c51;
  p1024_fp6_llr_delay #(.WIDTH(16), .DEPTH(1)) n54_f_sign_c51_delay (
    .clk(clk), .d(n54_f_sign),
    .q(n54_f_sign_c51));
  wire [79:0] n54_f_mag_c51;
  p1024_fp6_llr_delay #(.WIDTH(80), .DEPTH(1)) n54_f_mag_c51_delay (
    .clk(clk), .d(n54_f_mag),
    .q(n54_f_mag_c51));
  wire [7:0] n108_f_sign_c51;
  p1024_fp6_llr_delay #(.WIDTH(8), .DEPTH(1)) n108_f_sign_c51_delay (
    .clk(clk), .d(n108_f_sign),
    .q(n108_f_sign_c51));
  wire [39:0] n108_f_mag_c51;
  p1024_fp6_llr_delay #(.WIDTH(40), .DEPTH(1)) n108_f_mag_c51_delay (
    .clk(clk), .d(n108_f_mag),
    .q(n108_f_mag_c51));
  wire [0:0] n432_rep_sign_c51;
  p1024_fp6_llr_delay #(.WIDTH(1), .DEPTH(1)) n432_rep_sign_c51_delay (
    .clk(clk), .d(n432_rep_sign),
    .q(n432_rep_sign_c51));
  wire [3:0] n216_g_sign;
  wire [19:0] n216_g_mag;
  p1024_fp6_llr_g #(.LANES(4), .MAG(5), .SUM(5)) n216_g (
    .a_sign(n108_f_sign_c51[3:0]), .a_mag(n108_f_mag_c51[19:0]),
    .b_sign(n108_f_sign_c51[7:4]), .b_mag(n108_f_mag_c51[39:20]),
    .beta({4{n432_rep_sign_c51}}),
    .sign(n216_g_sign), .mag(n216_g_mag));
  wire [1:0] n433_spc_min_second;
  wire [9:0] n433_spc_min_least;
  p1024_fp6_llr_spc_min #(.LANES(2), .MAG(5)) n433_spc_min (
    .pair(n216_g_mag),
    .second(n433_spc_min_second), .least(n433_spc_min_least));
  wire [1:0] n433_spc_parity_y;
  p1024_fp6_llr_xor #(.LANES(2)) n433_spc_parity (
    .a(n216_g_sign[1:0]), .b(n216_g_sign[3:2]),
    .y(n433_spc_parity_y));
  wire [0:0] n433_spc_min_2_second;
  p1024_fp6_llr_spc_less #(.LANES(1), .MAG(5)) n433_spc_min_2 (
    .pair(n433_spc_min_least),
    .second(n433_spc_min_2_second));
  wire [0:0] n433_spc_parity_2_y;
  p1024_fp6_llr_xor #(.LANES(1)) n433_spc_parity_2 (
    .a(n433_spc_parity_y[0]), .b(n433_spc_parity_y[1]),
    .y(n433_spc_parity_2_y));
  wire [1:0] n433_spc_steer_flips;
  p1024_fp6_llr_spc_steer #(.LANES(1)) n433_spc_steer (
    .flip(n433_spc_parity_2_y), .second(n433_spc_min_2_second),
    .flips(n433_spc_steer_flips));
  wire [3:0] n433_spc_steer_2_flips;
  p1024_fp6_llr_spc_steer #(.LANES(2)) n433_spc_steer_2 (
    .flip(n433_spc_steer_flips), .second(n433_spc_min_second),
    .flips(n433_spc_steer_2_flips));
  wire [3:0] n433_spc_y;
  p1024_fp6_llr_xor #(.LANES(4)) n433_spc (
    .a(n216_g_sign), .b(n433_spc_steer_2_flips),
    .y(n433_spc_y));
  wire [3:0] n216_h_y;
  p1024_fp6_llr_xor #(.LANES(4)) n216_h (
    .a({4{n432_rep_sign_c51}}), .b(n433_spc_y),
    .y(n216_h_y));
  wire [7:0] n108_h1_g_sign;
  p1024_fp6_llr_g_sign #(.LANES(8), .MAG(5)) n108_h1_g (
    .a_sign(n54_f_sign_c51[7:0]), .a_mag(n54_f_mag_c51[39:0]),
    .b_sign(n54_f_sign_c51[15:8]), .b_mag(n54_f_mag_c51[79:40]),
    .beta({n433_spc_y, n216_h_y}),
    .sign(n108_h1_g_sign));
  wire [7:0] n108_h1_y;
  p1024_fp6_llr_xor #(.LANES(8)) n108_h1 (
    .a({n433_spc_y, n216_h_y}), .b(n108_h1_g_sign),
    .y(n108_h1_y));
  wire [15:0] n54_h1_g_sign;
  p1024_fp6_llr_g_sign #(.LANES(16), .MAG(5)) n54_h1_g (
    .a_sign(n27_f_sign_c51[15:0]), .a_mag(n27_f_mag_c51[79:0]),
    .b_sign(n27_f_sign_c51[31:16]), .b_mag(n27_f_mag_c51[159:80]),
    .beta({n108_h1_g_sign, n108_h1_y}),
    .sign(n54_h1_g_sign));

  // ---- Cycle 52 ----
  wire [511:0] n1_g_sign_c52;
  p1024_fp6_llr_delay #(.WIDTH(512), .DEPTH(22)) n1_g_sign_c52_delay (
    .clk(clk), .d(n1_g_sign),
    .q(n1_g_sign_c52));
  wire [2559:0] n1_g_mag_c52;
  p1024_fp6_llr_delay #(.WIDTH(2560), .DEPTH(22)) n1_g_mag_c52_delay (
    .clk(clk), .d(n1_g_mag),
    .q(n1_g_mag_c52));
  wire [15:0] n103_spc_y_c52;
  p1024_fp6_llr_delay #(.WIDTH(16), .DEPTH(10)) n103_spc_y_c52_delay (
    .clk(clk), .d(n103_spc_y),
    .q(n103_spc_y_c52));
  wire [15:0] n51_h_y_c52;
  p1024_fp6_llr_delay #(.WIDTH(16), .DEPTH(10)) n51_h_y_c52_delay (
    .clk(clk), .d(n51_h_y),
    .q(n51_h_y_c52));
  wire [31:0] n25_h_y_c52;
  p1024_fp6_llr_delay #(.WIDTH(32), .DEPTH(10)) n25_h_y_c52_delay (
    .clk(clk), .d(n25_h_y),
    .q(n25_h_y_c52));
  wire [63:0] n12_h_y_c52;
  p1024_fp6_llr_delay #(.WIDTH(64), .DEPTH(10)) n12_h_y_c52_delay (
    .clk(clk), .d(n12_h_y),
    .q(n12_h_y_c52));
  wire [15:0] n107_spc_y_c52;
  p1024_fp6_llr_delay #(.WIDTH(16), .DEPTH(3)) n107_spc_y_c52_delay (
    .clk(clk), .d(n107_spc_y),
    .q(n107_spc_y_c52));
  wire [15:0] n53_h_y_c52;
  p1024_fp6_llr_delay #(.WIDTH(16), .DEPTH(3)) n53_h_y_c52_delay (
    .clk(clk), .d(n53_h_y),
    .q(n53_h_y_c52));
  wire [31:0] n26_h_y_c52;
  p1024_fp6_llr_delay #(.WIDTH(32), .DEPTH(3)) n26_h_y_c52_delay (
    .clk(clk), .d(n26_h_y),
    .q(n26_h_y_c52));
  wire [63:0] n13_g_sign_c52;
  p1024_fp6_llr_delay #(.WIDTH(64), .DEPTH(2)) n13_g_sign_c52_delay (
    .clk(clk), .d(n13_g_sign_c50),
    .q(n13_g_sign_c52));
  wire [319:0] n13_g_mag_c52;
  p1024_fp6_llr_delay #(.WIDTH(320), .DEPTH(2)) n13_g_mag_c52_delay (
    .clk(clk), .d(n13_g_mag_c50),
    .q(n13_g_mag_c52));
  wire [7:0] n108_h1_g_sign_c52;
  p1024_fp6_llr_delay #(.WIDTH(8), .DEPTH(1)) n108_h1_g_sign_c52_delay (
    .clk(clk), .d(n108_h1_g_sign),
    .q(n108_h1_g_sign_c52));
  wire [7:0] n108_h1_y_c52;
  p1024_fp6_llr_delay #(.WIDTH(8), .DEPTH(1)) n108_h1_y_c52_delay (
    .clk(clk), .d(n108_h1_y),
    .q(n108_h1_y_c52));
  wire [15:0] n54_h1_g_sign_c52;
  p1024_fp6_llr_delay #(.WIDTH(16), .DEPTH(1)) n54_h1_g_sign_c52_delay (
    .clk(clk), .d(n54_h1_g_sign),
    .q(n54_h1_g_sign_c52));
  wire [15:0] n54_h1_y;
  p1024_fp6_llr_xor #(.LANES(16)) n54_h1 (
    .a({n108_h1_g_sign_c52, n108_h1_y_c52}), .b(n54_h1_g_sign_c52),
    .y(n54_h1_y));
  wire [31:0] n27_h1_g_sign;
  p1024_fp6_llr_g_sign #(.LANES(32), .MAG(5)) n27_h1_g (
    .a_sign(n13_g_sign_c52[31:0]), .a_mag(n13_g_mag_c52[159:0]),
    .b_sign(n13_g_sign_c52[63:32]), .b_mag(n13_g_mag_c52[319:160]),
    .beta({n54_h1_g_sign_c52, n54_h1_y}),
    .sign(n27_h1_g_sign));
  wire [31:0] n27_h1_y;
  p1024_fp6_llr_xor #(.LANES(32)) n27_h1 (
    .a({n54_h1_g_sign_c52, n54_h1_y}), .b(n27_h1_g_sign),
    .y(n27_h1_y));
  wire [63:0] n13_h_y;
  p1024_fp6_llr_xor #(.LANES(64)) n13_h (
    .a({n107_spc_y_c52, n53_h_y_c52, n26_h_y_c52}), .b({n27_h1_g_sign, n27_h1_y}),
    .y(n13_h_y));
  wire [127:0] n6_h_y;
  p1024_fp6_llr_xor #(.LANES(128)) n6_h (
    .a({n103_spc_y_c52, n51_h_y_c52, n25_h_y_c52, n12_h_y_c52}), .b({n27_h1_g_sign, n27_h1_y, n13_h_y}),
    .y(n6_h_y));
  wire [255:0] n3_g_sign;
  wire [1279:0] n3_g_mag;
  p1024_fp6_llr_g #(.LANES(256), .MAG(5), .SUM(5)) n3_g (
    .a_sign(n1_g_sign_c52[255:0]), .a_mag(n1_g_mag_c52[1279:0]),
    .b_sign(n1_g_sign_c52[511:256]), .b_mag(n1_g_mag_c52[2559:1280]),
    .beta({n27_h1_g_sign, n27_h1_y, n13_h_y, n6_h_y}),
    .sign(n3_g_sign), .mag(n3_g_mag));

  // ---- Cycle 53 ----
  wire [255:0] n3_g_sign_c53;
  p1024_fp6_llr_delay #(.WIDTH(256), .DEPTH(1)) n3_g_sign_c53_delay (
    .clk(clk), .d(n3_g_sign),
    .q(n3_g_sign_c53));
  wire [1279:0] n3_g_mag_c53;
  p1024_fp6_llr_delay #(.WIDTH(1280), .DEPTH(1)) n3_g_mag_c53_delay (
    .clk(clk), .d(n3_g_mag),
    .q(n3_g_mag_c53));
  wire [127:0] n7_f_sign;
  wire [639:0] n7_f_mag;
  p1024_fp6_llr_f #(.LANES(128), .MAG(5)) n7_f (
    .a_sign(n3_g_sign_c53[127:0]), .a_mag(n3_g_mag_c53[639:0]),
    .b_sign(n3_g_sign_c53[255:128]), .b_mag(n3_g_mag_c53[1279:640]),
    .sign(n7_f_sign), .mag(n7_f_mag));
  wire [63:0] n14_f_sign;
  wire [319:0] n14_f_mag;
  p1024_fp6_llr_f #(.LANES(64), .MAG(5)) n14_f (
    .a_sign(n7_f_sign[63:0]), .a_mag(n7_f_mag[319:0]),
    .b_sign(n7_f_sign[127:64]), .b_mag(n7_f_mag[639:320]),
    .sign(n14_f_sign), .mag(n14_f_mag));
  wire [31:0] n28_f_sign;
  wire [159:0] n28_f_mag;
  p1024_fp6_llr_f #(.LANES(32), .MAG(5)) n28_f (
    .a_sign(n14_f_sign[31:0]), .a_mag(n14_f_mag[159:0]),
    .b_sign(n14_f_sign[63:32]), .b_mag(n14_f_mag[319:160]),
    .sign(n28_f_sign), .mag(n28_f_mag));
  wire [15:0] n56_f_sign;
  wire [79:0] n56_f_mag;
  p1024_fp6_llr_f #(.LANES(16), .MAG(5)) n56_f (
    .a_sign(n28_f_sign[15:0]), .a_mag(n28_f_mag[79:0]),
    .b_sign(n28_f_sign[31:16]), .b_mag(n28_f_mag[159:80]),
    .sign(n56_f_sign), .mag(n56_f_mag));
  wire [7:0] n112_f_sign;
  wire [39:0] n112_f_mag;
  p1024_fp6_llr_f #(.LANES(8), .MAG(5)) n112_f (
    .a_sign(n56_f_sign[7:0]), .a_mag(n56_f_mag[39:0]),
    .b_sign(n56_f_sign[15:8]), .b_mag(n56_f_mag[79:40]),
    .sign(n112_f_sign), .mag(n112_f_mag));
  wire [27:0] n224_rep_add_sum;
  p1024_fp6_llr_rep_first #(.LANES(4), .MAG(5)) n224_rep_add (
    .a_sign(n112_f_sign[3:0]), .a_mag(n112_f_mag[19:0]),
    .b_sign(n112_f_sign[7:4]), .b_mag(n112_f_mag[39:20]),
    .sum(n224_rep_add_sum));

  // ---- Cycle 54 ----
  wire [15:0] n56_f_sign_c54;
  p1024_fp6_llr_delay #(.WIDTH(16), .DEPTH(1)) n56_f_sign_c54_delay (
    .clk(clk), .d(n56_f_sign),
    .q(n56_f_sign_c54));
  wire [79:0] n56_f_mag_c54;
  p1024_fp6_llr_delay #(.WIDTH(80), .DEPTH(1)) n56_f_mag_c54_delay (
    .clk(clk), .d(n56_f_mag),
    .q(n56_f_mag_c54));
  wire [27:0] n224_rep_add_sum_c54;
  p1024_fp6_llr_delay #(.WIDTH(28), .DEPTH(1)) n224_rep_add_sum_c54_delay (
    .clk(clk), .d(n224_rep_add_sum),
    .q(n224_rep_add_sum_c54));
  wire [15:0] n224_rep_add_2_sum;
  p1024_fp6_llr_rep_add #(.LANES(2), .WIDTH(7)) n224_rep_add_2 (
    .a(n224_rep_add_sum_c54[13:0]), .b(n224_rep_add_sum_c54[27:14]),
    .sum(n224_rep_add_2_sum));
  wire [0:0] n224_rep_sign;
  p1024_fp6_llr_rep_sign #(.LANES(1), .WIDTH(8)) n224_rep (
    .a(n224_rep_add_2_sum[7:0]), .b(n224_rep_add_2_sum[15:8]),
    .sign(n224_rep_sign));
  wire [7:0] n112_g_sign;
  wire [39:0] n112_g_mag;
  p1024_fp6_llr_g #(.LANES(8), .MAG(5), .SUM(5)) n112_g (
    .a_sign(n56_f_sign_c54[7:0]), .a_mag(n56_f_mag_c54[39:0]),
    .b_sign(n56_f_sign_c54[15:8]), .b_mag(n56_f_mag_c54[79:40]),
    .beta({8{n224_rep_sign}}),
    .sign(n112_g_sign), .mag(n112_g_mag));
  wire [3:0] n225_f_sign;
  wire [19:0] n225_f_mag;
  p1024_fp6_llr_f #(.LANES(4), .MAG(5)) n225_f (
    .a_sign(n112_g_sign[3:0]), .a_mag(n112_g_mag[19:0]),
    .b_sign(n112_g_sign[7:4]), .b_mag(n112_g_mag[39:20]),
    .sign(n225_f_sign), .mag(n225_f_mag));
  wire [13:0] n450_rep_add_sum;
  p1024_fp6_llr_rep_first #(.LANES(2), .MAG(5)) n450_rep_add (
    .a_sign(n225_f_sign[1:0]), .a_mag(n225_f_mag[9:0]),
    .b_sign(n225_f_sign[3:2]), .b_mag(n225_f_mag[19:10]),
    .sum(n450_rep_add_sum));
  wire [0:0] n450_rep_sign;
  p1024_fp6_llr_rep_sign #(.LANES(1), .WIDTH(7)) n450_rep (
    .a(n450_rep_add_sum[6:0]), .b(n450_rep_add_sum[13:7]),
    .sign(n450_rep_sign));

  // ---- Cycle 55 ----
  wire [31:0] n28_f_sign_c55;
  p1024_fp6_llr_delay #(.WIDTH(32), .DEPTH(2)) n28_f_sign_c55_delay (
    .clk(clk), .d(n28_f_sign),
    .q(n28_f_sign_c55));
  wire [159:0] n28_f_mag_c55;
  p1024_fp6_llr_delay #(.WIDTH(160), .DEPTH(2)) n28_f_mag_c55_delay (
    .clk(clk), .d(n28_f_mag),
    .q(n28_f_mag_c55));
  wire [0:0] n224_rep_sign_c55;
  p1024_fp6_llr_delay #(.WIDTH(1), .DEPTH(1)) n224_rep_sign_c55_delay (
    .clk(clk), .d(n224_rep_sign),
    .q(n224_rep_sign_c55));
  wire [7:0] n112_g_sign_c55;
  p1024_fp6_llr_delay #(.WIDTH(8), .DEPTH(1)) n112_g_sign_c55_delay (
    .clk(clk), .d(n112_g_sign),
    .q(n112_g_sign_c55));
  wire [39:0] n112_g_mag_c55;
  p1024_fp6_llr_delay #(.WIDTH(40), .DEPTH(1)) n112_g_mag_c55_delay (
    .clk(clk), .d(n112_g_mag),
    .q(n112_g_mag_c55));
  wire [0:0] n450_rep_sign_c55;
  p1024_fp6_llr_delay #(.WIDTH(1), .DEPTH(1)) n450_rep_sign_c55_delay (
    .clk(clk), .d(n450_rep_sign),
    .q(n450_rep_sign_c55));
  wire [3:0] n225_g_sign;
  wire [19:0] n225_g_mag;
  p1024_fp6_llr_g #(.LANES(4), .MAG(5), .SUM(5)) n225_g (
    .a_sign(n112_g_sign_c55[3:0]), .a_mag(n112_g_mag_c55[19:0]),
    .b_sign(n112_g_sign_c55[7:4]), .b_mag(n112_g_mag_c55[39:20]),
    .beta({4{n450_rep_sign_c55}}),
    .sign(n225_g_sign), .mag(n225_g_mag));
  wire [1:0] n451_spc_min_second;
  wire [9:0] n451_spc_min_least;
  p1024_fp6_llr_spc_min #(.LANES(2), .MAG(5)) n451_spc_min (
    .pair(n225_g_mag),
    .second(n451_spc_min_second), .least(n451_spc_min_least));
  wire [1:0] n451_spc_parity_y;
  p1024_fp6_llr_xor #(.LANES(2)) n451_spc_parity (
    .a(n225_g_sign[1:0]), .b(n225_g_sign[3:2]),
    .y(n451_spc_parity_y));
  wire [0:0] n451_spc_min_2_second;
  p1024_fp6_llr_spc_less #(.LANES(1), .MAG(5)) n451_spc_min_2 (
    .pair(n451_spc_min_least),
    .second(n451_spc_min_2_second));
  wire [0:0] n451_spc_parity_2_y;
  p1024_fp6_llr_xor #(.LANES(1)) n451_spc_parity_2 (
    .a(n451_spc_parity_y[0]), .b(n451_spc_parity_y[1]),
    .y(n451_spc_parity_2_y));
  wire [1:0] n451_spc_steer_flips;
  p1024_fp6_llr_spc_steer #(.LANES(1)) n451_spc_steer (
    .flip(n451_spc_parity_2_y), .second(n451_spc_min_2_second),
    .flips(n451_spc_steer_flips));
  wire [3:0] n451_spc_steer_2_flips;
  p1024_fp6_llr_spc_steer #(.LANES(2)) n451_spc_steer_2 (
    .flip(n451_spc_steer_flips), .second(n451_spc_min_second),
    .flips(n451_spc_steer_2_flips));
  wire [3:0] n451_spc_y;
  p1024_fp6_llr_xor #(.LANES(4)) n451_spc (
    .a(n225_g_sign), .b(n451_spc_steer_2_flips),
    .y(n451_spc_y));
  wire [3:0] n225_h_y;
  p1024_fp6_llr_xor #(.LANES(4)) n225_h (
    .a({4{n450_rep_sign_c55}}), .b(n451_spc_y),
    .y(n225_h_y));
  wire [7:0] n112_h_y;
  p1024_fp6_llr_xor #(.LANES(8)) n112_h (
    .a({8{n224_rep_sign_c55}}), .b({n451_spc_y, n225_h_y}),
    .y(n112_h_y));
  wire [15:0] n56_g_sign;
  wire [79:0] n56_g_mag;
  p1024_fp6_llr_g #(.LANES(16), .MAG(5), .SUM(5)) n56_g (
    .a_sign(n28_f_sign_c55[15:0]), .a_mag(n28_f_mag_c55[79:0]),
    .b_sign(n28_f_sign_c55[31:16]), .b_mag(n28_f_mag_c55[159:80]),
    .beta({n451_spc_y, n225_h_y, n112_h_y}),
    .sign(n56_g_sign), .mag(n56_g_mag));

  // ---- Cycle 56 ----
  wire [15:0] n56_g_sign_c56;
  p1024_fp6_llr_delay #(.WIDTH(16), .DEPTH(1)) n56_g_sign_c56_delay (
    .clk(clk), .d(n56_g_sign),
    .q(n56_g_sign_c56));
  wire [79:0] n56_g_mag_c56;
  p1024_fp6_llr_delay #(.WIDTH(80), .DEPTH(1)) n56_g_mag_c56_delay (
    .clk(clk), .d(n56_g_mag),
    .q(n56_g_mag_c56));
  wire [7:0] n113_f_sign;
  wire [39:0] n113_f_mag;
  p1024_fp6_llr_f #(.LANES(8), .MAG(5)) n113_f (
    .a_sign(n56_g_sign_c56[7:0]), .a_mag(n56_g_mag_c56[39:0]),
    .b_sign(n56_g_sign_c56[15:8]), .b_mag(n56_g_mag_c56[79:40]),
    .sign(n113_f_sign), .mag(n113_f_mag));
  wire [3:0] n226_f_sign;
  wire [19:0] n226_f_mag;
  p1024_fp6_llr_f #(.LANES(4), .MAG(5)) n226_f (
    .a_sign(n113_f_sign[3:0]), .a_mag(n113_f_mag[19:0]),
    .b_sign(n113_f_sign[7:4]), .b_mag(n113_f_mag[39:20]),
    .sign(n226_f_sign), .mag(n226_f_mag));
  wire [13:0] n452_rep_add_sum;
  p1024_fp6_llr_rep_first #(.LANES(2), .MAG(5)) n452_rep_add (
    .a_sign(n226_f_sign[1:0]), .a_mag(n226_f_mag[9:0]),
    .b_sign(n226_f_sign[3:2]), .b_mag(n226_f_mag[19:10]),
    .sum(n452_rep_add_sum));
  wire [0:0] n452_rep_sign;
  p1024_fp6_llr_rep_sign #(.LANES(1), .WIDTH(7)) n452_rep (
    .a(n452_rep_add_sum[6:0]), .b(n452_rep_add_sum[13:7]),
    .sign(n452_rep_sign));
  wire [3:0] n226_g_sign;
  wire [19:0] n226_g_mag;
  p1024_fp6_llr_g #(.LANES(4), .MAG(5), .SUM(5)) n226_g (
    .a_sign(n113_f_sign[3:0]), .a_mag(n113_f_mag[19:0]),
    .b_sign(n113_f_sign[7:4]), .b_mag(n113_f_mag[39:20]),
    .beta({4{n452_rep_sign}}),
    .sign(n226_g_sign), .mag(n226_g_mag));
  wire [1:0] n453_spc_min_second;
  wire [9:0] n453_spc_min_least;
  p1024_fp6_llr_spc_min #(.LANES(2), .MAG(5)) n453_spc_min (
    .pair(n226_g_mag),
    .second(n453_spc_min_second), .least(n453_spc_min_least));

  // ---- Cycle 57 ----
  wire [15:0] n56_g_sign_c57;
  p1024_fp6_llr_delay #(.WIDTH(16), .DEPTH(1)) n56_g_sign_c57_delay (
    .clk(clk), .d(n56_g_sign_c56),
    .q(n56_g_sign_c57));
  wire [79:0] n56_g_mag_c57;
  p1024_fp6_llr_delay #(.WIDTH(80), .DEPTH(1)) n56_g_mag_c57_delay (
    .clk(clk), .d(n56_g_mag_c56),
    .q(n56_g_mag_c57));
  wire [0:0] n452_rep_sign_c57;
  p1024_fp6_llr_delay #(.WIDTH(1), .DEPTH(1)) n452_rep_sign_c57_delay (
    .clk(clk), .d(n452_rep_sign),
    .q(n452_rep_sign_c57));
  wire [3:0] n226_g_sign_c57;
  p1024_fp6_llr_delay #(.WIDTH(4), .DEPTH(1)) n226_g_sign_c57_delay (
    .clk(clk), .d(n226_g_sign),
    .q(n226_g_sign_c57));
  wire [1:0] n453_spc_min_second_c57;
  p1024_fp6_llr_delay #(.WIDTH(2), .DEPTH(1)) n453_spc_min_second_c57_delay (
    .clk(clk), .d(n453_spc_min_second),
    .q(n453_spc_min_second_c57));
  wire [9:0] n453_spc_min_least_c57;
  p1024_fp6_llr_delay #(.WIDTH(10), .DEPTH(1)) n453_spc_min_least_c57_delay (
    .clk(clk), .d(n453_spc_min_least),
    .q(n453_spc_min_least_c57));
  wire [1:0] n453_spc_parity_y;
  p1024_fp6_llr_xor #(.LANES(2)) n453_spc_parity (
    .a(n226_g_sign_c57[1:0]), .b(n226_g_sign_c57[3:2]),
    .y(n453_spc_parity_y));
  wire [0:0] n453_spc_min_2_second;
  p1024_fp6_llr_spc_less #(.LANES(1), .MAG(5)) n453_spc_min_2 (
    .pair(n453_spc_min_least_c57),
    .second(n453_spc_min_2_second));
  wire [0:0] n453_spc_parity_2_y;
  p1024_fp6_llr_xor #(.LANES(1)) n453_spc_parity_2 (
    .a(n453_spc_parity_y[0]), .b(n453_spc_parity_y[1]),
    .y(n453_spc_parity_2_y));
  wire [1:0] n453_spc_steer_flips;
  p1024_fp6_llr_spc_steer #(.LANES(1)) n453_spc_steer (
    .flip(n453_spc_parity_2_y), .second(n453_spc_min_2_second),
    .flips(n453_spc_steer_flips));
  wire [3:0] n453_spc_steer_2_flips;
  p1024_fp6_llr_spc_steer #(.LANES(2)) n453_spc_steer_2 (
    .flip(n453_spc_steer_flips), .second(n453_spc_min_second_c57),
    .flips(n453_spc_steer_2_flips));
  wire [3:0] n453_spc_y;
  p1024_fp6_llr_xor #(.LANES(4)) n453_spc (
    .a(n226_g_sign_c57), .b(n453_spc_steer_2_flips),
    .y(n453_spc_y));
  wire [3:0] n226_h_y;
  p1024_fp6_llr_xor #(.LANES(4)) n226_h (
    .a({4{n452_rep_sign_c57}}), .b(n453_spc_y),
    .y(n226_h_y));
  wire [7:0] n113_g_sign;
  wire [39:0] n113_g_mag;
  p1024_fp6_llr_g #(.LANES(8), .MAG(5), .SUM(5)) n113_g (
    .a_sign(n56_g_sign_c57[7:0]), .a_mag(n56_g_mag_c57[39:0]),
    .b_sign(n56_g_sign_c57[15:8]), .b_mag(n56_g_mag_c57[79:40]),
    .beta({n453_spc_y, n226_h_y}),
    .sign(n113_g_sign), .mag(n113_g_mag));
  wire [3:0] n227_spc_min_second;
  wire [19:0] n227_spc_min_least;
  p1024_fp6_llr_spc_min #(.LANES(4), .MAG(5)) n227_spc_min (
    .pair(n113_g_mag),
    .second(n227_spc_min_second), .least(n227_spc_min_least));
  wire [1:0] n227_spc_min_2_second;
  wire [9:0] n227_spc_min_2_least;
  p1024_fp6_llr_spc_min #(.LANES(2), .MAG(5)) n227_spc_min_2 (
    .pair(n227_spc_min_least),
    .second(n227_spc_min_2_second), .least(n227_spc_min_2_least));
  wire [3:0] n227_spc_parity_y;
  p1024_fp6_llr_xor #(.LANES(4)) n227_spc_parity (
    .a(n113_g_sign[3:0]), .b(n113_g_sign[7:4]),
    .y(n227_spc_parity_y));
  wire [1:0] n227_spc_parity_2_y;
  p1024_fp6_llr_xor #(.LANES(2)) n227_spc_parity_2 (
    .a(n227_spc_parity_y[1:0]), .b(n227_spc_parity_y[3:2]),
    .y(n227_spc_parity_2_y));
  wire [0:0] n227_spc_min_3_second;
  p1024_fp6_llr_spc_less #(.LANES(1), .MAG(5)) n227_spc_min_3 (
    .pair(n227_spc_min_2_least),
    .second(n227_spc_min_3_second));
  wire [0:0] n227_spc_parity_3_y;
  p1024_fp6_llr_xor #(.LANES(1)) n227_spc_parity_3 (
    .a(n227_spc_parity_2_y[0]), .b(n227_spc_parity_2_y[1]),
    .y(n227_spc_parity_3_y));
  wire [1:0] n227_spc_steer_flips;
  p1024_fp6_llr_spc_steer #(.LANES(1)) n227_spc_steer (
    .flip(n227_spc_parity_3_y), .second(n227_spc_min_3_second),
    .flips(n227_spc_steer_flips));
  wire [3:0] n227_spc_steer_2_flips;
  p1024_fp6_llr_spc_steer #(.LANES(2)) n227_spc_steer_2 (
    .flip(n227_spc_steer_flips), .second(n227_spc_min_2_second),
    .flips(n227_spc_steer_2_flips));
  wire [7:0] n227_spc_steer_3_flips;
  p1024_fp6_llr_spc_steer #(.LANES(4)) n227_spc_steer_3 (
    .flip(n227_spc_steer_2_flips), .second(n227_spc_min_second),
    .flips(n227_spc_steer_3_flips));
  wire [7:0] n227_spc_y;
  p1024_fp6_llr_xor #(.LANES(8)) n227_spc (
    .a(n113_g_sign), .b(n227_spc_steer_3_flips),
    .y(n227_spc_y));

  // ---- Cycle 58 ----
  wire [63:0] n14_f_sign_c58;
  p1024_fp6_llr_delay #(.WIDTH(64), .DEPTH(5)) n14_f_sign_c58_delay (
    .clk(clk), .d(n14_f_sign),
    .q(n14_f_sign_c58));
  wire [319:0] n14_f_mag_c58;
  p1024_fp6_llr_delay #(.WIDTH(320), .DEPTH(5)) n14_f_mag_c58_delay (
    .clk(clk), .d(n14_f_mag),
    .q(n14_f_mag_c58));
  wire [3:0] n451_spc_y_c58;
  p1024_fp6_llr_delay #(.WIDTH(4), .DEPTH(3)) n451_spc_y_c58_delay (
    .clk(clk), .d(n451_spc_y),
    .q(n451_spc_y_c58));
  wire [3:0] n225_h_y_c58;
  p1024_fp6_llr_delay #(.WIDTH(4), .DEPTH(3)) n225_h_y_c58_delay (
    .clk(clk), .d(n225_h_y),
    .q(n225_h_y_c58));
  wire [7:0] n112_h_y_c58;
  p1024_fp6_llr_delay #(.WIDTH(8), .DEPTH(3)) n112_h_y_c58_delay (
    .clk(clk), .d(n112_h_y),
    .q(n112_h_y_c58));
  wire [3:0] n453_spc_y_c58;
  p1024_fp6_llr_delay #(.WIDTH(4), .DEPTH(1)) n453_spc_y_c58_delay (
    .clk(clk), .d(n453_spc_y),
    .q(n453_spc_y_c58));
  wire [3:0] n226_h_y_c58;
  p1024_fp6_llr_delay #(.WIDTH(4), .DEPTH(1)) n226_h_y_c58_delay (
    .clk(clk), .d(n226_h_y),
    .q(n226_h_y_c58));
  wire [7:0] n227_spc_y_c58;
  p1024_fp6_llr_delay #(.WIDTH(8), .DEPTH(1)) n227_spc_y_c58_delay (
    .clk(clk), .d(n227_spc_y),
    .q(n227_spc_y_c58));
  wire [7:0] n113_h_y;
  p1024_fp6_llr_xor #(.LANES(8)) n113_h (
    .a({n453_spc_y_c58, n226_h_y_c58}), .b(n227_spc_y_c58),
    .y(n113_h_y));
  wire [15:0] n56_h_y;
  p1024_fp6_llr_xor #(.LANES(16)) n56_h (
    .a({n451_spc_y_c58, n225_h_y_c58, n112_h_y_c58}), .b({n227_spc_y_c58, n113_h_y}),
    .y(n56_h_y));
  wire [31:0] n28_g_sign;
  wire [159:0] n28_g_mag;
  p1024_fp6_llr_g #(.LANES(32), .MAG(5), .SUM(5)) n28_g (
    .a_sign(n14_f_sign_c58[31:0]), .a_mag(n14_f_mag_c58[159:0]),
    .b_sign(n14_f_sign_c58[63:32]), .b_mag(n14_f_mag_c58[319:160]),
    .beta({n227_spc_y_c58, n113_h_y, n56_h_y}),
    .sign(n28_g_sign), .mag(n28_g_mag));
  wire [15:0] n57_f_sign;
  wire [79:0] n57_f_mag;
  p1024_fp6_llr_f #(.LANES(16), .MAG(5)) n57_f (
    .a_sign(n28_g_sign[15:0]), .a_mag(n28_g_mag[79:0]),
    .b_sign(n28_g_sign[31:16]), .b_mag(n28_g_mag[159:80]),
    .sign(n57_f_sign), .mag(n57_f_mag));
  wire [7:0] n114_f_sign;
  wire [39:0] n114_f_mag;
  p1024_fp6_llr_f #(.LANES(8), .MAG(5)) n114_f (
    .a_sign(n57_f_sign[7:0]), .a_mag(n57_f_mag[39:0]),
    .b_sign(n57_f_sign[15:8]), .b_mag(n57_f_mag[79:40]),
    .sign(n114_f_sign), .mag(n114_f_mag));
  wire [3:0] n228_f_sign;
  wire [19:0] n228_f_mag;
  p1024_fp6_llr_f #(.LANES(4), .MAG(5)) n228_f (
    .a_sign(n114_f_sign[3:0]), .a_mag(n114_f_mag[19:0]),
    .b_sign(n114_f_sign[7:4]), .b_mag(n114_f_mag[39:20]),
    .sign(n228_f_sign), .mag(n228_f_mag));
  wire [13:0] n456_rep_add_sum;
  p1024_fp6_llr_rep_first #(.LANES(2), .MAG(5)) n456_rep_add (
    .a_sign(n228_f_sign[1:0]), .a_mag(n228_f_mag[9:0]),
    .b_sign(n228_f_sign[3:2]), .b_mag(n228_f_mag[19:10]),
    .sum(n456_rep_add_sum));

  // ---- Cycle 59 ----
  wire [127:0] n7_f_sign_c59;
  p1024_fp6_llr_delay #(.WIDTH(128), .DEPTH(6)) n7_f_sign_c59_delay (
    .clk(clk), .d(n7_f_sign),
    .q(n7_f_sign_c59));
  wire [639:0] n7_f_mag_c59;
  p1024_fp6_llr_delay #(.WIDTH(640), .DEPTH(6)) n7_f_mag_c59_delay (
    .clk(clk), .d(n7_f_mag),
    .q(n7_f_mag_c59));
  wire [7:0] n227_spc_y_c59;
  p1024_fp6_llr_delay #(.WIDTH(8), .DEPTH(1)) n227_spc_y_c59_delay (
    .clk(clk), .d(n227_spc_y_c58),
    .q(n227_spc_y_c59));
  wire [7:0] n113_h_y_c59;
  p1024_fp6_llr_delay #(.WIDTH(8), .DEPTH(1)) n113_h_y_c59_delay (
    .clk(clk), .d(n113_h_y),
    .q(n113_h_y_c59));
  wire [15:0] n56_h_y_c59;
  p1024_fp6_llr_delay #(.WIDTH(16), .DEPTH(1)) n56_h_y_c59_delay (
    .clk(clk), .d(n56_h_y),
    .q(n56_h_y_c59));
  wire [31:0] n28_g_sign_c59;
  p1024_fp6_llr_delay #(.WIDTH(32), .DEPTH(1)) n28_g_sign_c59_delay (
    .clk(clk), .d(n28_g_sign),
    .q(n28_g_sign_c59));
  wire [159:0] n28_g_mag_c59;
  p1024_fp6_llr_delay #(.WIDTH(160), .DEPTH(1)) n28_g_mag_c59_delay (
    .clk(clk), .d(n28_g_mag),
    .q(n28_g_mag_c59));
  wire [15:0] n57_f_sign_c59;
  p1024_fp6_llr_delay #(.WIDTH(16), .DEPTH(1)) n57_f_sign_c59_delay (
    .clk(clk), .d(n57_f_sign),
    .q(n57_f_sign_c59));
  wire [79:0] n57_f_mag_c59;
  p1024_fp6_llr_delay #(.WIDTH(80), .DEPTH(1)) n57_f_mag_c59_delay (
    .clk(clk), .d(n57_f_mag),
    .q(n57_f_mag_c59));
  wire [7:0] n114_f_sign_c59;
  p1024_fp6_llr_delay #(.WIDTH(8), .DEPTH(1)) n114_f_sign_c59_delay (
    .clk(clk), .d(n114_f_sign),
    .q(n114_f_sign_c59));
  wire [39:0] n114_f_mag_c59;
  p1024_fp6_llr_delay #(.WIDTH(40), .DEPTH(1)) n114_f_mag_c59_delay (
    .clk(clk), .d(n114_f_mag),
    .q(n114_f_mag_c59));
  wire [13:0] n456_rep_add_sum_c59;
  p1024_fp6_llr_delay #(.WIDTH(14), .DEPTH(1)) n456_rep_add_sum_c59_delay (
    .clk(clk), .d(n456_rep_add_sum),
    .q(n456_rep_add_sum_c59));
  wire [0:0] n456_rep_sign;
  p1024_fp6_llr_rep_sign #(.LANES(1), .WIDTH(7)) n456_rep (
    .a(n456_rep_add_sum_c59[6:0]), .b(n456_rep_add_sum_c59[13:7]),
    .sign(n456_rep_sign));
  wire [3:0] n228_h1_g_sign;
  p1024_fp6_llr_g_sign #(.LANES(4), .MAG(5)) n228_h1_g (
    .a_sign(n114_f_sign_c59[3:0]), .a_mag(n114_f_mag_c59[19:0]),
    .b_sign(n114_f_sign_c59[7:4]), .b_mag(n114_f_mag_c59[39:20]),
    .beta({4{n456_rep_sign}}),
    .sign(n228_h1_g_sign));
  wire [3:0] n228_h1_y;
  p1024_fp6_llr_xor #(.LANES(4)) n228_h1 (
    .a({4{n456_rep_sign}}), .b(n228_h1_g_sign),
    .y(n228_h1_y));
  wire [7:0] n114_h1_g_sign;
  p1024_fp6_llr_g_sign #(.LANES(8), .MAG(5)) n114_h1_g (
    .a_sign(n57_f_sign_c59[7:0]), .a_mag(n57_f_mag_c59[39:0]),
    .b_sign(n57_f_sign_c59[15:8]), .b_mag(n57_f_mag_c59[79:40]),
    .beta({n228_h1_g_sign, n228_h1_y}),
    .sign(n114_h1_g_sign));
  wire [7:0] n114_h1_y;
  p1024_fp6_llr_xor #(.LANES(8)) n114_h1 (
    .a({n228_h1_g_sign, n228_h1_y}), .b(n114_h1_g_sign),
    .y(n114_h1_y));
  wire [15:0] n57_h1_g_sign;
  p1024_fp6_llr_g_sign #(.LANES(16), .MAG(5)) n57_h1_g (
    .a_sign(n28_g_sign_c59[15:0]), .a_mag(n28_g_mag_c59[79:0]),
    .b_sign(n28_g_sign_c59[31:16]), .b_mag(n28_g_mag_c59[159:80]),
    .beta({n114_h1_g_sign, n114_h1_y}),
    .sign(n57_h1_g_sign));
  wire [15:0] n57_h1_y;
  p1024_fp6_llr_xor #(.LANES(16)) n57_h1 (
    .a({n114_h1_g_sign, n114_h1_y}), .b(n57_h1_g_sign),
    .y(n57_h1_y));
  wire [31:0] n28_h_y;
  p1024_fp6_llr_xor #(.LANES(32)) n28_h (
    .a({n227_spc_y_c59, n113_h_y_c59, n56_h_y_c59}), .b({n57_h1_g_sign, n57_h1_y}),
    .y(n28_h_y));
  wire [63:0] n14_g_sign;
  wire [319:0] n14_g_mag;
  p1024_fp6_llr_g #(.LANES(64), .MAG(5), .SUM(5)) n14_g (
    .a_sign(n7_f_sign_c59[63:0]), .a_mag(n7_f_mag_c59[319:0]),
    .b_sign(n7_f_sign_c59[127:64]), .b_mag(n7_f_mag_c59[639:320]),
    .beta({n57_h1_g_sign, n57_h1_y, n28_h_y}),
    .sign(n14_g_sign), .mag(n14_g_mag));
  wire [31:0] n29_spc_min_second;
  wire [159:0] n29_spc_min_least;
  p1024_fp6_llr_spc_min #(.LANES(32), .MAG(5)) n29_spc_min (
    .pair(n14_g_mag),
    .second(n29_spc_min_second), .least(n29_spc_min_least));

  // ---- Cycle 60 ----
  wire [63:0] n14_g_sign_c60;
  p1024_fp6_llr_delay #(.WIDTH(64), .DEPTH(1)) n14_g_sign_c60_delay (
    .clk(clk), .d(n14_g_sign),
    .q(n14_g_sign_c60));
  wire [31:0] n29_spc_min_second_c60;
  p1024_fp6_llr_delay #(.WIDTH(32), .DEPTH(1)) n29_spc_min_second_c60_delay (
    .clk(clk), .d(n29_spc_min_second),
    .q(n29_spc_min_second_c60));
  wire [159:0] n29_spc_min_least_c60;
  p1024_fp6_llr_delay #(.WIDTH(160), .DEPTH(1)) n29_spc_min_least_c60_delay (
    .clk(clk), .d(n29_spc_min_least),
    .q(n29_spc_min_least_c60));
  wire [15:0] n29_spc_min_2_second;
  wire [79:0] n29_spc_min_2_least;
  p1024_fp6_llr_spc_min #(.LANES(16), .MAG(5)) n29_spc_min_2 (
    .pair(n29_spc_min_least_c60),
    .second(n29_spc_min_2_second), .least(n29_spc_min_2_least));
  wire [7:0] n29_spc_min_3_second;
  wire [39:0] n29_spc_min_3_least;
  p1024_fp6_llr_spc_min #(.LANES(8), .MAG(5)) n29_spc_min_3 (
    .pair(n29_spc_min_2_least),
    .second(n29_spc_min_3_second), .least(n29_spc_min_3_least));
  wire [3:0] n29_spc_min_4_second;
  wire [19:0] n29_spc_min_4_least;
  p1024_fp6_llr_spc_min #(.LANES(4), .MAG(5)) n29_spc_min_4 (
    .pair(n29_spc_min_3_least),
    .second(n29_spc_min_4_second), .least(n29_spc_min_4_least));
  wire [31:0] n29_spc_parity_y;
  p1024_fp6_llr_xor #(.LANES(32)) n29_spc_parity (
    .a(n14_g_sign_c60[31:0]), .b(n14_g_sign_c60[63:32]),
    .y(n29_spc_parity_y));
  wire [15:0] n29_spc_parity_2_y;
  p1024_fp6_llr_xor #(.LANES(16)) n29_spc_parity_2 (
    .a(n29_spc_parity_y[15:0]), .b(n29_spc_parity_y[31:16]),
    .y(n29_spc_parity_2_y));
  wire [7:0] n29_spc_parity_3_y;
  p1024_fp6_llr_xor #(.LANES(8)) n29_spc_parity_3 (
    .a(n29_spc_parity_2_y[7:0]), .b(n29_spc_parity_2_y[15:8]),
    .y(n29_spc_parity_3_y));
  wire [1:0] n29_spc_min_5_second;
  wire [9:0] n29_spc_min_5_least;
  p1024_fp6_llr_spc_min #(.LANES(2), .MAG(5)) n29_spc_min_5 (
    .pair(n29_spc_min_4_least),
    .second(n29_spc_min_5_second), .least(n29_spc_min_5_least));
  wire [3:0] n29_spc_parity_4_y;
  p1024_fp6_llr_xor #(.LANES(4)) n29_spc_parity_4 (
    .a(n29_spc_parity_3_y[3:0]), .b(n29_spc_parity_3_y[7:4]),
    .y(n29_spc_parity_4_y));
  wire [1:0] n29_spc_parity_5_y;
  p1024_fp6_llr_xor #(.LANES(2)) n29_spc_parity_5 (
    .a(n29_spc_parity_4_y[1:0]), .b(n29_spc_parity_4_y[3:2]),
    .y(n29_spc_parity_5_y));
  wire [0:0] n29_spc_min_6_second;
  p1024_fp6_llr_spc_less #(.LANES(1), .MAG(5)) n29_spc_min_6 (
    .pair(n29_spc_min_5_least),
    .second(n29_spc_min_6_second));
  wire [0:0] n29_spc_parity_6_y;
  p1024_fp6_llr_xor #(.LANES(1)) n29_spc_parity_6 (
    .a(n29_spc_parity_5_y[0]), .b(n29_spc_parity_5_y[1]),
    .y(n29_spc_parity_6_y));
  wire [1:0] n29_spc_steer_flips;
  p1024_fp6_llr_spc_steer #(.LANES(1)) n29_spc_steer (
    .flip(n29_spc_parity_6_y), .second(n29_spc_min_6_second),
    .flips(n29_spc_steer_flips));
  wire [3:0] n29_spc_steer_2_flips;
  p1024_fp6_llr_spc_steer #(.LANES(2)) n29_spc_steer_2 (
    .flip(n29_spc_steer_flips), .second(n29_spc_min_5_second),
    .flips(n29_spc_steer_2_flips));
  wire [7:0] n29_spc_steer_3_flips;
  p1024_fp6_llr_spc_steer #(.LANES(4)) n29_spc_steer_3 (
    .flip(n29_spc_steer_2_flips), .second(n29_spc_min_4_second),
    .flips(n29_spc_steer_3_flips));
  wire [15:0] n29_spc_steer_4_flips;
  p1024_fp6_llr_spc_steer #(.LANES(8)) n29_spc_steer_4 (
    .flip(n29_spc_steer_3_flips), .second(n29_spc_min_3_second),
    .flips(n29_spc_steer_4_flips));
  wire [31:0] n29_spc_steer_5_flips;
  p1024_fp6_llr_spc_steer #(.LANES(16)) n29_spc_steer_5 (
    .flip(n29_spc_steer_4_flips), .second(n29_spc_min_2_second),
    .flips(n29_spc_steer_5_flips));
  wire [63:0] n29_spc_steer_6_flips;
  p1024_fp6_llr_spc_steer #(.LANES(32)) n29_spc_steer_6 (
    .flip(n29_spc_steer_5_flips), .second(n29_spc_min_second_c60),
    .flips(n29_spc_steer_6_flips));
  wire [63:0] n29_spc_y;
  p1024_fp6_llr_xor #(.LANES(64)) n29_spc (
    .a(n14_g_sign_c60), .b(n29_spc_steer_6_flips),
    .y(n29_spc_y));

  // ---- Cycle 61 ----
  wire [255:0] n3_g_sign_c61;
  p1024_fp6_llr_delay #(.WIDTH(256), .DEPTH(8)) n3_g_sign_c61_delay (
    .clk(clk), .d(n3_g_sign_c53),
    .q(n3_g_sign_c61));
  wire [1279:0] n3_g_mag_c61;
  p1024_fp6_llr_delay #(.WIDTH(1280), .DEPTH(8)) n3_g_mag_c61_delay (
    .clk(clk), .d(n3_g_mag_c53),
    .q(n3_g_mag_c61));
  wire [15:0] n57_h1_g_sign_c61;
  p1024_fp6_llr_delay #(.WIDTH(16), .DEPTH(2)) n57_h1_g_sign_c61_delay (
    .clk(clk), .d(n57_h1_g_sign),
    .q(n57_h1_g_sign_c61));
  wire [15:0] n57_h1_y_c61;
  p1024_fp6_llr_delay #(.WIDTH(16), .DEPTH(2)) n57_h1_y_c61_delay (
    .clk(clk), .d(n57_h1_y),
    .q(n57_h1_y_c61));
  wire [31:0] n28_h_y_c61;
  p1024_fp6_llr_delay #(.WIDTH(32), .DEPTH(2)) n28_h_y_c61_delay (
    .clk(clk), .d(n28_h_y),
    .q(n28_h_y_c61));
  wire [63:0] n29_spc_y_c61;
  p1024_fp6_llr_delay #(.WIDTH(64), .DEPTH(1)) n29_spc_y_c61_delay (
    .clk(clk), .d(n29_spc_y),
    .q(n29_spc_y_c61));
  wire [63:0] n14_h_y;
  p1024_fp6_llr_xor #(.LANES(64)) n14_h (
    .a({n57_h1_g_sign_c61, n57_h1_y_c61, n28_h_y_c61}), .b(n29_spc_y_c61),
    .y(n14_h_y));
  wire [127:0] n7_g_sign;
  wire [639:0] n7_g_mag;
  p1024_fp6_llr_g #(.LANES(128), .MAG(5), .SUM(5)) n7_g (
    .a_sign(n3_g_sign_c61[127:0]), .a_mag(n3_g_mag_c61[639:0]),
    .b_sign(n3_g_sign_c61[255:128]), .b_mag(n3_g_mag_c61[1279:640]),
    .beta({n29_spc_y_c61, n14_h_y}),
    .sign(n7_g_sign), .mag(n7_g_mag));
  wire [63:0] n15_spc_min_second;
  wire [319:0] n15_spc_min_least;
  p1024_fp6_llr_spc_min #(.LANES(64), .MAG(5)) n15_spc_min (
    .pair(n7_g_mag),
    .second(n15_spc_min_second), .least(n15_spc_min_least));
  wire [31:0] n15_spc_min_2_second;
  wire [159:0] n15_spc_min_2_least;
  p1024_fp6_llr_spc_min #(.LANES(32), .MAG(5)) n15_spc_min_2 (
    .pair(n15_spc_min_least),
    .second(n15_spc_min_2_second), .least(n15_spc_min_2_least));
  wire [15:0] n15_spc_min_3_second;
  wire [79:0] n15_spc_min_3_least;
  p1024_fp6_llr_spc_min #(.LANES(16), .MAG(5)) n15_spc_min_3 (
    .pair(n15_spc_min_2_least),
    .second(n15_spc_min_3_second), .least(n15_spc_min_3_least));
  wire [7:0] n15_spc_min_4_second;
  wire [39:0] n15_spc_min_4_least;
  p1024_fp6_llr_spc_min #(.LANES(8), .MAG(5)) n15_spc_min_4 (
    .pair(n15_spc_min_3_least),
    .second(n15_spc_min_4_second), .least(n15_spc_min_4_least));

  // ---- Cycle 62 ----
  wire [31:0] n23_h1_g_sign_c62;
  p1024_fp6_llr_delay #(.WIDTH(32), .DEPTH(32)) n23_h1_g_sign_c62_delay (
    .clk(clk), .d(n23_h1_g_sign),
    .q(n23_h1_g_sign_c62));
  wire [31:0] n23_h1_y_c62;
  p1024_fp6_llr_delay #(.WIDTH(32), .DEPTH(32)) n23_h1_y_c62_delay (
    .clk(clk), .d(n23_h1_y),
    .q(n23_h1_y_c62));
  wire [63:0] n11_h_y_c62;
  p1024_fp6_llr_delay #(.WIDTH(64), .DEPTH(32)) n11_h_y_c62_delay (
    .clk(clk), .d(n11_h_y),
    .q(n11_h_y_c62));
  wire [127:0] n5_h_y_c62;
  p1024_fp6_llr_delay #(.WIDTH(128), .DEPTH(32)) n5_h_y_c62_delay (
    .clk(clk), .d(n5_h_y),
    .q(n5_h_y_c62));
  wire [255:0] n2_h_y_c62;
  p1024_fp6_llr_delay #(.WIDTH(256), .DEPTH(32)) n2_h_y_c62_delay (
    .clk(clk), .d(n2_h_y),
    .q(n2_h_y_c62));
  wire [31:0] n27_h1_g_sign_c62;
  p1024_fp6_llr_delay #(.WIDTH(32), .DEPTH(10)) n27_h1_g_sign_c62_delay (
    .clk(clk), .d(n27_h1_g_sign),
    .q(n27_h1_g_sign_c62));
  wire [31:0] n27_h1_y_c62;
  p1024_fp6_llr_delay #(.WIDTH(32), .DEPTH(10)) n27_h1_y_c62_delay (
    .clk(clk), .d(n27_h1_y),
    .q(n27_h1_y_c62));
  wire [63:0] n13_h_y_c62;
  p1024_fp6_llr_delay #(.WIDTH(64), .DEPTH(10)) n13_h_y_c62_delay (
    .clk(clk), .d(n13_h_y),
    .q(n13_h_y_c62));
  wire [127:0] n6_h_y_c62;
  p1024_fp6_llr_delay #(.WIDTH(128), .DEPTH(10)) n6_h_y_c62_delay (
    .clk(clk), .d(n6_h_y),
    .q(n6_h_y_c62));
  wire [63:0] n29_spc_y_c62;
  p1024_fp6_llr_delay #(.WIDTH(64), .DEPTH(1)) n29_spc_y_c62_delay (
    .clk(clk), .d(n29_spc_y_c61),
    .q(n29_spc_y_c62));
  wire [63:0] n14_h_y_c62;
  p1024_fp6_llr_delay #(.WIDTH(64), .DEPTH(1)) n14_h_y_c62_delay (
    .clk(clk), .d(n14_h_y),
    .q(n14_h_y_c62));
  wire [127:0] n7_g_sign_c62;
  p1024_fp6_llr_delay #(.WIDTH(128), .DEPTH(1)) n7_g_sign_c62_delay (
    .clk(clk), .d(n7_g_sign),
    .q(n7_g_sign_c62));
  wire [63:0] n15_spc_min_second_c62;
  p1024_fp6_llr_delay #(.WIDTH(64), .DEPTH(1)) n15_spc_min_second_c62_delay (
    .clk(clk), .d(n15_spc_min_second),
    .q(n15_spc_min_second_c62));
  wire [31:0] n15_spc_min_2_second_c62;
  p1024_fp6_llr_delay #(.WIDTH(32), .DEPTH(1)) n15_spc_min_2_second_c62_delay (
    .clk(clk), .d(n15_spc_min_2_second),
    .q(n15_spc_min_2_second_c62));
  wire [15:0] n15_spc_min_3_second_c62;
  p1024_fp6_llr_delay #(.WIDTH(16), .DEPTH(1)) n15_spc_min_3_second_c62_delay (
    .clk(clk), .d(n15_spc_min_3_second),
    .q(n15_spc_min_3_second_c62));
  wire [7:0] n15_spc_min_4_second_c62;
  p1024_fp6_llr_delay #(.WIDTH(8), .DEPTH(1)) n15_spc_min_4_second_c62_delay (
    .clk(clk), .d(n15_spc_min_4_second),
    .q(n15_spc_min_4_second_c62));
  wire [39:0] n15_spc_min_4_least_c62;
  p1024_fp6_llr_delay #(.WIDTH(40), .DEPTH(1)) n15_spc_min_4_least_c62_delay (
    .clk(clk), .d(n15_spc_min_4_least),
    .q(n15_spc_min_4_least_c62));
  wire [3:0] n15_spc_min_5_second;
  wire [19:0] n15_spc_min_5_least;
  p1024_fp6_llr_spc_min #(.LANES(4), .MAG(5)) n15_spc_min_5 (
    .pair(n15_spc_min_4_least_c62),
    .second(n15_spc_min_5_second), .least(n15_spc_min_5_least));
  wire [63:0] n15_spc_parity_y;
  p1024_fp6_llr_xor #(.LANES(64)) n15_spc_parity (
    .a(n7_g_sign_c62[63:0]), .b(n7_g_sign_c62[127:64]),
    .y(n15_spc_parity_y));
  wire [31:0] n15_spc_parity_2_y;
  p1024_fp6_llr_xor #(.LANES(32)) n15_spc_parity_2 (
    .a(n15_spc_parity_y[31:0]), .b(n15_spc_parity_y[63:32]),
    .y(n15_spc_parity_2_y));
  wire [15:0] n15_spc_parity_3_y;
  p1024_fp6_llr_xor #(.LANES(16)) n15_spc_parity_3 (
    .a(n15_spc_parity_2_y[15:0]), .b(n15_spc_parity_2_y[31:16]),
    .y(n15_spc_parity_3_y));
  wire [7:0] n15_spc_parity_4_y;
  p1024_fp6_llr_xor #(.LANES(8)) n15_spc_parity_4 (
    .a(n15_spc_parity_3_y[7:0]), .b(n15_spc_parity_3_y[15:8]),
    .y(n15_spc_parity_4_y));
  wire [1:0] n15_spc_min_6_second;
  wire [9:0] n15_spc_min_6_least;
  p1024_fp6_llr_spc_min #(.LANES(2), .MAG(5)) n15_spc_min_6 (
    .pair(n15_spc_min_5_least),
    .second(n15_spc_min_6_second), .least(n15_spc_min_6_least));
  wire [3:0] n15_spc_parity_5_y;
  p1024_fp6_llr_xor #(.LANES(4)) n15_spc_parity_5 (
    .a(n15_spc_parity_4_y[3:0]), .b(n15_spc_parity_4_y[7:4]),
    .y(n15_spc_parity_5_y));
  wire [1:0] n15_spc_parity_6_y;
  p1024_fp6_llr_xor #(.LANES(2)) n15_spc_parity_6 (
    .a(n15_spc_parity_5_y[1:0]), .b(n15_spc_parity_5_y[3:2]),
    .y(n15_spc_parity_6_y));
  wire [0:0] n15_spc_min_7_second;
  p1024_fp6_llr_spc_less #(.LANES(1), .MAG(5)) n15_spc_min_7 (
    .pair(n15_spc_min_6_least),
    .second(n15_spc_min_7_second));
  wire [0:0] n15_spc_parity_7_y;
  p1024_fp6_llr_xor #(.LANES(1)) n15_spc_parity_7 (
    .a(n15_spc_parity_6_y[0]), .b(n15_spc_parity_6_y[1]),
    .y(n15_spc_parity_7_y));
  wire [1:0] n15_spc_steer_flips;
  p1024_fp6_llr_spc_steer #(.LANES(1)) n15_spc_steer (
    .flip(n15_spc_parity_7_y), .second(n15_spc_min_7_second),
    .flips(n15_spc_steer_flips));
  wire [3:0] n15_spc_steer_2_flips;
  p1024_fp6_llr_spc_steer #(.LANES(2)) n15_spc_steer_2 (
    .flip(n15_spc_steer_flips), .second(n15_spc_min_6_second),
    .flips(n15_spc_steer_2_flips));
  wire [7:0] n15_spc_steer_3_flips;
  p1024_fp6_llr_spc_steer #(.LANES(4)) n15_spc_steer_3 (
    .flip(n15_spc_steer_2_flips), .second(n15_spc_min_5_second),
    .flips(n15_spc_steer_3_flips));
  wire [15:0] n15_spc_steer_4_flips;
  p1024_fp6_llr_spc_steer #(.LANES(8)) n15_spc_steer_4 (
    .flip(n15_spc_steer_3_flips), .second(n15_spc_min_4_second_c62),
    .flips(n15_spc_steer_4_flips));
  wire [31:0] n15_spc_steer_5_flips;
  p1024_fp6_llr_spc_steer #(.LANES(16)) n15_spc_steer_5 (
    .flip(n15_spc_steer_4_flips), .second(n15_spc_min_3_second_c62),
    .flips(n15_spc_steer_5_flips));
  wire [63:0] n15_spc_steer_6_flips;
  p1024_fp6_llr_spc_steer #(.LANES(32)) n15_spc_steer_6 (
    .flip(n15_spc_steer_5_flips), .second(n15_spc_min_2_second_c62),
    .flips(n15_spc_steer_6_flips));
  wire [127:0] n15_spc_steer_7_flips;
  p1024_fp6_llr_spc_steer #(.LANES(64)) n15_spc_steer_7 (
    .flip(n15_spc_steer_6_flips), .second(n15_spc_min_second_c62),
    .flips(n15_spc_steer_7_flips));
  wire [127:0] n15_spc_y;
  p1024_fp6_llr_xor #(.LANES(128)) n15_spc (
    .a(n7_g_sign_c62), .b(n15_spc_steer_7_flips),
    .y(n15_spc_y));
  wire [127:0] n7_h_y;
  p1024_fp6_llr_xor #(.LANES(128)) n7_h (
    .a({n29_spc_y_c62, n14_h_y_c62}), .b(n15_spc_y),
    .y(n7_h_y));
  wire [255:0] n3_h_y;
  p1024_fp6_llr_xor #(.LANES(256)) n3_h (
    .a({n27_h1_g_sign_c62, n27_h1_y_c62, n13_h_y_c62, n6_h_y_c62}), .b({n15_spc_y, n7_h_y}),
    .y(n3_h_y));
  wire [511:0] n1_h_y;
  p1024_fp6_llr_xor #(.LANES(512)) n1_h (
    .a({n23_h1_g_sign_c62, n23_h1_y_c62, n11_h_y_c62, n5_h_y_c62,
      n2_h_y_c62}), .b({n15_spc_y, n7_h_y, n3_h_y}),
    .y(n1_h_y));
  wire [1023:0] n1_out_y = {n15_spc_y, n7_h_y, n3_h_y, n1_h_y};

  // ---- Output registers ----
  wire [1023:0] n1_out_y_c63;
  p1024_fp6_llr_delay #(.WIDTH(1024), .DEPTH(1)) n1_out_y_c63_delay (
    .clk(clk), .d(n1_out_y),
    .q(n1_out_y_c63));
  assign result = n1_out_y_c63;

  // Wires of which the decoder needs only some bits.
  wire [63:0] unused_valid = valid;
endmodule
