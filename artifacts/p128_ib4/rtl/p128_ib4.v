// Unrolled Fast-SSC decoder for P(128,64), pipelined for 500 MHz. Written by polarsmith.
//
// Latency: 8 rising edges. One frame a cycle.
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
module p128_ib4 (
  input  wire clk,
  input  wire rst_n,
  input  wire in_valid,
  input  wire [511:0] in_llr,
  output wire out_valid,
  output wire [127:0] out_bits
);
  wire [8:0] valid;
  p128_ib4_valid valid_pipeline (.clk(clk), .rst_n(rst_n), .in_valid(in_valid), .valid(valid));
  assign out_valid = valid[8];

  wire [127:0] n1_in_sign;
  wire [383:0] n1_in_mag;
  wire [127:0] result;
  p128_ib4_ports ports (
    .in_llr(in_llr), .sign(n1_in_sign), .mag(n1_in_mag), .result(result), .out_bits(out_bits));

  // ---- Cycle 0 ----
  wire [63:0] n1_f_sign;
  wire [191:0] n1_f_mag;
  p128_ib4_f #(.LANES(64), .MAG(3)) n1_f (
    .a_sign(n1_in_sign[63:0]), .a_mag(n1_in_mag[191:0]),
    .b_sign(n1_in_sign[127:64]), .b_mag(n1_in_mag[383:192]),
    .sign(n1_f_sign), .mag(n1_f_mag));
  wire [31:0] n2_f_sign;
  wire [95:0] n2_f_mag;
  p128_ib4_f #(.LANES(32), .MAG(3)) n2_f (
    .a_sign(n1_f_sign[31:0]), .a_mag(n1_f_mag[95:0]),
    .b_sign(n1_f_sign[63:32]), .b_mag(n1_f_mag[191:96]),
    .sign(n2_f_sign), .mag(n2_f_mag));
  wire [127:0] n4_up_y;
  p128_ib4_up #(.LANES(32), .NODE(4), .IN(3), .OUT(4)) n4_up (
    .a(n2_f_mag),
    .y(n4_up_y));
  wire [15:0] n4_g0_sign;
  wire [63:0] n4_g0_mag;
  p128_ib4_g0 #(.LANES(16), .MAG(4), .SUM(4)) n4_g0 (
    .a_sign(n2_f_sign[15:0]), .a_mag(n4_up_y[63:0]),
    .b_sign(n2_f_sign[31:16]), .b_mag(n4_up_y[127:64]),
    .sign(n4_g0_sign), .mag(n4_g0_mag));
  wire [47:0] n4_down_y;
  p128_ib4_down #(.LANES(16), .NODE(4), .IN(4), .OUT(3)) n4_down (
    .a(n4_g0_mag),
    .y(n4_down_y));
  wire [63:0] n9_up_y;
  p128_ib4_up #(.LANES(16), .NODE(9), .IN(3), .OUT(4)) n9_up (
    .a(n4_down_y),
    .y(n9_up_y));
  wire [7:0] n9_g0_sign;
  wire [31:0] n9_g0_mag;
  p128_ib4_g0 #(.LANES(8), .MAG(4), .SUM(4)) n9_g0 (
    .a_sign(n4_g0_sign[7:0]), .a_mag(n9_up_y[31:0]),
    .b_sign(n4_g0_sign[15:8]), .b_mag(n9_up_y[63:32]),
    .sign(n9_g0_sign), .mag(n9_g0_mag));
  wire [23:0] n9_down_y;
  p128_ib4_down #(.LANES(8), .NODE(9), .IN(4), .OUT(3)) n9_down (
    .a(n9_g0_mag),
    .y(n9_down_y));
  wire [31:0] n19_up_y;
  p128_ib4_up #(.LANES(8), .NODE(19), .IN(3), .OUT(4)) n19_up (
    .a(n9_down_y),
    .y(n19_up_y));
  wire [3:0] n19_g0_sign;
  wire [15:0] n19_g0_mag;
  p128_ib4_g0 #(.LANES(4), .MAG(4), .SUM(4)) n19_g0 (
    .a_sign(n9_g0_sign[3:0]), .a_mag(n19_up_y[15:0]),
    .b_sign(n9_g0_sign[7:4]), .b_mag(n19_up_y[31:16]),
    .sign(n19_g0_sign), .mag(n19_g0_mag));
  wire [11:0] n19_down_y;
  p128_ib4_down #(.LANES(4), .NODE(19), .IN(4), .OUT(3)) n19_down (
    .a(n19_g0_mag),
    .y(n19_down_y));

  // ---- Cycle 1 ----
  wire [63:0] n1_f_sign_c1;
  p128_ib4_delay #(.WIDTH(64), .DEPTH(1)) n1_f_sign_c1_delay (
    .clk(clk), .d(n1_f_sign),
    .q(n1_f_sign_c1));
  wire [191:0] n1_f_mag_c1;
  p128_ib4_delay #(.WIDTH(192), .DEPTH(1)) n1_f_mag_c1_delay (
    .clk(clk), .d(n1_f_mag),
    .q(n1_f_mag_c1));
  wire [3:0] n19_g0_sign_c1;
  p128_ib4_delay #(.WIDTH(4), .DEPTH(1)) n19_g0_sign_c1_delay (
    .clk(clk), .d(n19_g0_sign),
    .q(n19_g0_sign_c1));
  wire [11:0] n19_down_y_c1;
  p128_ib4_delay #(.WIDTH(12), .DEPTH(1)) n19_down_y_c1_delay (
    .clk(clk), .d(n19_down_y),
    .q(n19_down_y_c1));
  wire [15:0] n39_up_y;
  p128_ib4_up #(.LANES(4), .NODE(39), .IN(3), .OUT(4)) n39_up (
    .a(n19_down_y_c1),
    .y(n39_up_y));
  wire [255:0] n2_up_y;
  p128_ib4_up #(.LANES(64), .NODE(2), .IN(3), .OUT(4)) n2_up (
    .a(n1_f_mag_c1),
    .y(n2_up_y));
  wire [1:0] n39_h1_g_sign;
  p128_ib4_g0_sign #(.LANES(2), .MAG(4)) n39_h1_g (
    .a_sign(n19_g0_sign_c1[1:0]), .a_mag(n39_up_y[7:0]),
    .b_sign(n19_g0_sign_c1[3:2]), .b_mag(n39_up_y[15:8]),
    .sign(n39_h1_g_sign));
  wire [31:0] n2_g_sign;
  wire [127:0] n2_g_mag;
  p128_ib4_g #(.LANES(32), .MAG(4), .SUM(4)) n2_g (
    .a_sign(n1_f_sign_c1[31:0]), .a_mag(n2_up_y[127:0]),
    .b_sign(n1_f_sign_c1[63:32]), .b_mag(n2_up_y[255:128]),
    .beta({16{n39_h1_g_sign}}),
    .sign(n2_g_sign), .mag(n2_g_mag));
  wire [95:0] n2_down_y;
  p128_ib4_down #(.LANES(32), .NODE(2), .IN(4), .OUT(3)) n2_down (
    .a(n2_g_mag),
    .y(n2_down_y));
  wire [15:0] n5_f_sign;
  wire [47:0] n5_f_mag;
  p128_ib4_f #(.LANES(16), .MAG(3)) n5_f (
    .a_sign(n2_g_sign[15:0]), .a_mag(n2_down_y[47:0]),
    .b_sign(n2_g_sign[31:16]), .b_mag(n2_down_y[95:48]),
    .sign(n5_f_sign), .mag(n5_f_mag));
  wire [63:0] n10_up_y;
  p128_ib4_up #(.LANES(16), .NODE(10), .IN(3), .OUT(4)) n10_up (
    .a(n5_f_mag),
    .y(n10_up_y));
  wire [7:0] n10_g0_sign;
  wire [31:0] n10_g0_mag;
  p128_ib4_g0 #(.LANES(8), .MAG(4), .SUM(4)) n10_g0 (
    .a_sign(n5_f_sign[7:0]), .a_mag(n10_up_y[31:0]),
    .b_sign(n5_f_sign[15:8]), .b_mag(n10_up_y[63:32]),
    .sign(n10_g0_sign), .mag(n10_g0_mag));
  wire [23:0] n10_down_y;
  p128_ib4_down #(.LANES(8), .NODE(10), .IN(4), .OUT(3)) n10_down (
    .a(n10_g0_mag),
    .y(n10_down_y));
  wire [3:0] n21_f_sign;
  wire [11:0] n21_f_mag;
  p128_ib4_f #(.LANES(4), .MAG(3)) n21_f (
    .a_sign(n10_g0_sign[3:0]), .a_mag(n10_down_y[11:0]),
    .b_sign(n10_g0_sign[7:4]), .b_mag(n10_down_y[23:12]),
    .sign(n21_f_sign), .mag(n21_f_mag));
  wire [15:0] n42_up_y;
  p128_ib4_up #(.LANES(4), .NODE(42), .IN(3), .OUT(4)) n42_up (
    .a(n21_f_mag),
    .y(n42_up_y));
  wire [11:0] n42_rep_add_sum;
  p128_ib4_rep_first #(.LANES(2), .MAG(4)) n42_rep_add (
    .a_sign(n21_f_sign[1:0]), .a_mag(n42_up_y[7:0]),
    .b_sign(n21_f_sign[3:2]), .b_mag(n42_up_y[15:8]),
    .sum(n42_rep_add_sum));
  wire [31:0] n21_up_y;
  p128_ib4_up #(.LANES(8), .NODE(21), .IN(3), .OUT(4)) n21_up (
    .a(n10_down_y),
    .y(n21_up_y));
  wire [0:0] n42_rep_sign;
  p128_ib4_rep_sign #(.LANES(1), .WIDTH(6)) n42_rep (
    .a(n42_rep_add_sum[5:0]), .b(n42_rep_add_sum[11:6]),
    .sign(n42_rep_sign));
  wire [3:0] n21_g_sign;
  wire [15:0] n21_g_mag;
  p128_ib4_g #(.LANES(4), .MAG(4), .SUM(4)) n21_g (
    .a_sign(n10_g0_sign[3:0]), .a_mag(n21_up_y[15:0]),
    .b_sign(n10_g0_sign[7:4]), .b_mag(n21_up_y[31:16]),
    .beta({4{n42_rep_sign}}),
    .sign(n21_g_sign), .mag(n21_g_mag));

  // ---- Cycle 2 ----
  wire [31:0] n2_g_sign_c2;
  p128_ib4_delay #(.WIDTH(32), .DEPTH(1)) n2_g_sign_c2_delay (
    .clk(clk), .d(n2_g_sign),
    .q(n2_g_sign_c2));
  wire [95:0] n2_down_y_c2;
  p128_ib4_delay #(.WIDTH(96), .DEPTH(1)) n2_down_y_c2_delay (
    .clk(clk), .d(n2_down_y),
    .q(n2_down_y_c2));
  wire [0:0] n42_rep_sign_c2;
  p128_ib4_delay #(.WIDTH(1), .DEPTH(1)) n42_rep_sign_c2_delay (
    .clk(clk), .d(n42_rep_sign),
    .q(n42_rep_sign_c2));
  wire [3:0] n21_g_sign_c2;
  p128_ib4_delay #(.WIDTH(4), .DEPTH(1)) n21_g_sign_c2_delay (
    .clk(clk), .d(n21_g_sign),
    .q(n21_g_sign_c2));
  wire [15:0] n21_g_mag_c2;
  p128_ib4_delay #(.WIDTH(16), .DEPTH(1)) n21_g_mag_c2_delay (
    .clk(clk), .d(n21_g_mag),
    .q(n21_g_mag_c2));
  wire [11:0] n21_down_y;
  p128_ib4_down #(.LANES(4), .NODE(21), .IN(4), .OUT(3)) n21_down (
    .a(n21_g_mag_c2),
    .y(n21_down_y));
  wire [1:0] n43_spc_min_second;
  wire [5:0] n43_spc_min_least;
  p128_ib4_spc_min #(.LANES(2), .MAG(3)) n43_spc_min (
    .pair(n21_down_y),
    .second(n43_spc_min_second), .least(n43_spc_min_least));
  wire [1:0] n43_spc_parity_y;
  p128_ib4_xor #(.LANES(2)) n43_spc_parity (
    .a(n21_g_sign_c2[1:0]), .b(n21_g_sign_c2[3:2]),
    .y(n43_spc_parity_y));
  wire [0:0] n43_spc_min_2_second;
  p128_ib4_spc_less #(.LANES(1), .MAG(3)) n43_spc_min_2 (
    .pair(n43_spc_min_least),
    .second(n43_spc_min_2_second));
  wire [0:0] n43_spc_parity_2_y;
  p128_ib4_xor #(.LANES(1)) n43_spc_parity_2 (
    .a(n43_spc_parity_y[0]), .b(n43_spc_parity_y[1]),
    .y(n43_spc_parity_2_y));
  wire [1:0] n43_spc_steer_flips;
  p128_ib4_spc_steer #(.LANES(1)) n43_spc_steer (
    .flip(n43_spc_parity_2_y), .second(n43_spc_min_2_second),
    .flips(n43_spc_steer_flips));
  wire [3:0] n43_spc_steer_2_flips;
  p128_ib4_spc_steer #(.LANES(2)) n43_spc_steer_2 (
    .flip(n43_spc_steer_flips), .second(n43_spc_min_second),
    .flips(n43_spc_steer_2_flips));
  wire [3:0] n43_spc_y;
  p128_ib4_xor #(.LANES(4)) n43_spc (
    .a(n21_g_sign_c2), .b(n43_spc_steer_2_flips),
    .y(n43_spc_y));
  wire [127:0] n5_up_y;
  p128_ib4_up #(.LANES(32), .NODE(5), .IN(3), .OUT(4)) n5_up (
    .a(n2_down_y_c2),
    .y(n5_up_y));
  wire [3:0] n21_h_y;
  p128_ib4_xor #(.LANES(4)) n21_h (
    .a({4{n42_rep_sign_c2}}), .b(n43_spc_y),
    .y(n21_h_y));
  wire [15:0] n5_g_sign;
  wire [63:0] n5_g_mag;
  p128_ib4_g #(.LANES(16), .MAG(4), .SUM(4)) n5_g (
    .a_sign(n2_g_sign_c2[15:0]), .a_mag(n5_up_y[63:0]),
    .b_sign(n2_g_sign_c2[31:16]), .b_mag(n5_up_y[127:64]),
    .beta({n43_spc_y, n21_h_y, n43_spc_y, n21_h_y}),
    .sign(n5_g_sign), .mag(n5_g_mag));
  wire [47:0] n5_down_y;
  p128_ib4_down #(.LANES(16), .NODE(5), .IN(4), .OUT(3)) n5_down (
    .a(n5_g_mag),
    .y(n5_down_y));
  wire [7:0] n11_f_sign;
  wire [23:0] n11_f_mag;
  p128_ib4_f #(.LANES(8), .MAG(3)) n11_f (
    .a_sign(n5_g_sign[7:0]), .a_mag(n5_down_y[23:0]),
    .b_sign(n5_g_sign[15:8]), .b_mag(n5_down_y[47:24]),
    .sign(n11_f_sign), .mag(n11_f_mag));
  wire [3:0] n22_f_sign;
  wire [11:0] n22_f_mag;
  p128_ib4_f #(.LANES(4), .MAG(3)) n22_f (
    .a_sign(n11_f_sign[3:0]), .a_mag(n11_f_mag[11:0]),
    .b_sign(n11_f_sign[7:4]), .b_mag(n11_f_mag[23:12]),
    .sign(n22_f_sign), .mag(n22_f_mag));
  wire [15:0] n44_up_y;
  p128_ib4_up #(.LANES(4), .NODE(44), .IN(3), .OUT(4)) n44_up (
    .a(n22_f_mag),
    .y(n44_up_y));
  wire [11:0] n44_rep_add_sum;
  p128_ib4_rep_first #(.LANES(2), .MAG(4)) n44_rep_add (
    .a_sign(n22_f_sign[1:0]), .a_mag(n44_up_y[7:0]),
    .b_sign(n22_f_sign[3:2]), .b_mag(n44_up_y[15:8]),
    .sum(n44_rep_add_sum));
  wire [31:0] n22_up_y;
  p128_ib4_up #(.LANES(8), .NODE(22), .IN(3), .OUT(4)) n22_up (
    .a(n11_f_mag),
    .y(n22_up_y));
  wire [0:0] n44_rep_sign;
  p128_ib4_rep_sign #(.LANES(1), .WIDTH(6)) n44_rep (
    .a(n44_rep_add_sum[5:0]), .b(n44_rep_add_sum[11:6]),
    .sign(n44_rep_sign));
  wire [3:0] n22_g_sign;
  wire [15:0] n22_g_mag;
  p128_ib4_g #(.LANES(4), .MAG(4), .SUM(4)) n22_g (
    .a_sign(n11_f_sign[3:0]), .a_mag(n22_up_y[15:0]),
    .b_sign(n11_f_sign[7:4]), .b_mag(n22_up_y[31:16]),
    .beta({4{n44_rep_sign}}),
    .sign(n22_g_sign), .mag(n22_g_mag));
  wire [11:0] n22_down_y;
  p128_ib4_down #(.LANES(4), .NODE(22), .IN(4), .OUT(3)) n22_down (
    .a(n22_g_mag),
    .y(n22_down_y));

  // ---- Cycle 3 ----
  wire [127:0] n1_in_sign_c3;
  p128_ib4_delay #(.WIDTH(128), .DEPTH(3)) n1_in_sign_c3_delay (
    .clk(clk), .d(n1_in_sign),
    .q(n1_in_sign_c3));
  wire [383:0] n1_in_mag_c3;
  p128_ib4_delay #(.WIDTH(384), .DEPTH(3)) n1_in_mag_c3_delay (
    .clk(clk), .d(n1_in_mag),
    .q(n1_in_mag_c3));
  wire [1:0] n39_h1_g_sign_c3;
  p128_ib4_delay #(.WIDTH(2), .DEPTH(2)) n39_h1_g_sign_c3_delay (
    .clk(clk), .d(n39_h1_g_sign),
    .q(n39_h1_g_sign_c3));
  wire [3:0] n43_spc_y_c3;
  p128_ib4_delay #(.WIDTH(4), .DEPTH(1)) n43_spc_y_c3_delay (
    .clk(clk), .d(n43_spc_y),
    .q(n43_spc_y_c3));
  wire [3:0] n21_h_y_c3;
  p128_ib4_delay #(.WIDTH(4), .DEPTH(1)) n21_h_y_c3_delay (
    .clk(clk), .d(n21_h_y),
    .q(n21_h_y_c3));
  wire [15:0] n5_g_sign_c3;
  p128_ib4_delay #(.WIDTH(16), .DEPTH(1)) n5_g_sign_c3_delay (
    .clk(clk), .d(n5_g_sign),
    .q(n5_g_sign_c3));
  wire [47:0] n5_down_y_c3;
  p128_ib4_delay #(.WIDTH(48), .DEPTH(1)) n5_down_y_c3_delay (
    .clk(clk), .d(n5_down_y),
    .q(n5_down_y_c3));
  wire [0:0] n44_rep_sign_c3;
  p128_ib4_delay #(.WIDTH(1), .DEPTH(1)) n44_rep_sign_c3_delay (
    .clk(clk), .d(n44_rep_sign),
    .q(n44_rep_sign_c3));
  wire [3:0] n22_g_sign_c3;
  p128_ib4_delay #(.WIDTH(4), .DEPTH(1)) n22_g_sign_c3_delay (
    .clk(clk), .d(n22_g_sign),
    .q(n22_g_sign_c3));
  wire [11:0] n22_down_y_c3;
  p128_ib4_delay #(.WIDTH(12), .DEPTH(1)) n22_down_y_c3_delay (
    .clk(clk), .d(n22_down_y),
    .q(n22_down_y_c3));
  wire [1:0] n45_spc_min_second;
  wire [5:0] n45_spc_min_least;
  p128_ib4_spc_min #(.LANES(2), .MAG(3)) n45_spc_min (
    .pair(n22_down_y_c3),
    .second(n45_spc_min_second), .least(n45_spc_min_least));
  wire [1:0] n45_spc_parity_y;
  p128_ib4_xor #(.LANES(2)) n45_spc_parity (
    .a(n22_g_sign_c3[1:0]), .b(n22_g_sign_c3[3:2]),
    .y(n45_spc_parity_y));
  wire [0:0] n45_spc_min_2_second;
  p128_ib4_spc_less #(.LANES(1), .MAG(3)) n45_spc_min_2 (
    .pair(n45_spc_min_least),
    .second(n45_spc_min_2_second));
  wire [0:0] n45_spc_parity_2_y;
  p128_ib4_xor #(.LANES(1)) n45_spc_parity_2 (
    .a(n45_spc_parity_y[0]), .b(n45_spc_parity_y[1]),
    .y(n45_spc_parity_2_y));
  wire [1:0] n45_spc_steer_flips;
  p128_ib4_spc_steer #(.LANES(1)) n45_spc_steer (
    .flip(n45_spc_parity_2_y), .second(n45_spc_min_2_second),
    .flips(n45_spc_steer_flips));
  wire [3:0] n45_spc_steer_2_flips;
  p128_ib4_spc_steer #(.LANES(2)) n45_spc_steer_2 (
    .flip(n45_spc_steer_flips), .second(n45_spc_min_second),
    .flips(n45_spc_steer_2_flips));
  wire [63:0] n11_up_y;
  p128_ib4_up #(.LANES(16), .NODE(11), .IN(3), .OUT(4)) n11_up (
    .a(n5_down_y_c3),
    .y(n11_up_y));
  wire [3:0] n45_spc_y;
  p128_ib4_xor #(.LANES(4)) n45_spc (
    .a(n22_g_sign_c3), .b(n45_spc_steer_2_flips),
    .y(n45_spc_y));
  wire [3:0] n22_h_y;
  p128_ib4_xor #(.LANES(4)) n22_h (
    .a({4{n44_rep_sign_c3}}), .b(n45_spc_y),
    .y(n22_h_y));
  wire [7:0] n11_g_sign;
  wire [31:0] n11_g_mag;
  p128_ib4_g #(.LANES(8), .MAG(4), .SUM(4)) n11_g (
    .a_sign(n5_g_sign_c3[7:0]), .a_mag(n11_up_y[31:0]),
    .b_sign(n5_g_sign_c3[15:8]), .b_mag(n11_up_y[63:32]),
    .beta({n45_spc_y, n22_h_y}),
    .sign(n11_g_sign), .mag(n11_g_mag));
  wire [23:0] n11_down_y;
  p128_ib4_down #(.LANES(8), .NODE(11), .IN(4), .OUT(3)) n11_down (
    .a(n11_g_mag),
    .y(n11_down_y));
  wire [3:0] n23_spc_min_second;
  wire [11:0] n23_spc_min_least;
  p128_ib4_spc_min #(.LANES(4), .MAG(3)) n23_spc_min (
    .pair(n11_down_y),
    .second(n23_spc_min_second), .least(n23_spc_min_least));
  wire [3:0] n23_spc_parity_y;
  p128_ib4_xor #(.LANES(4)) n23_spc_parity (
    .a(n11_g_sign[3:0]), .b(n11_g_sign[7:4]),
    .y(n23_spc_parity_y));
  wire [1:0] n23_spc_min_2_second;
  wire [5:0] n23_spc_min_2_least;
  p128_ib4_spc_min #(.LANES(2), .MAG(3)) n23_spc_min_2 (
    .pair(n23_spc_min_least),
    .second(n23_spc_min_2_second), .least(n23_spc_min_2_least));
  wire [1:0] n23_spc_parity_2_y;
  p128_ib4_xor #(.LANES(2)) n23_spc_parity_2 (
    .a(n23_spc_parity_y[1:0]), .b(n23_spc_parity_y[3:2]),
    .y(n23_spc_parity_2_y));
  wire [0:0] n23_spc_min_3_second;
  p128_ib4_spc_less #(.LANES(1), .MAG(3)) n23_spc_min_3 (
    .pair(n23_spc_min_2_least),
    .second(n23_spc_min_3_second));
  wire [0:0] n23_spc_parity_3_y;
  p128_ib4_xor #(.LANES(1)) n23_spc_parity_3 (
    .a(n23_spc_parity_2_y[0]), .b(n23_spc_parity_2_y[1]),
    .y(n23_spc_parity_3_y));
  wire [1:0] n23_spc_steer_flips;
  p128_ib4_spc_steer #(.LANES(1)) n23_spc_steer (
    .flip(n23_spc_parity_3_y), .second(n23_spc_min_3_second),
    .flips(n23_spc_steer_flips));
  wire [3:0] n23_spc_steer_2_flips;
  p128_ib4_spc_steer #(.LANES(2)) n23_spc_steer_2 (
    .flip(n23_spc_steer_flips), .second(n23_spc_min_2_second),
    .flips(n23_spc_steer_2_flips));
  wire [7:0] n23_spc_steer_3_flips;
  p128_ib4_spc_steer #(.LANES(4)) n23_spc_steer_3 (
    .flip(n23_spc_steer_2_flips), .second(n23_spc_min_second),
    .flips(n23_spc_steer_3_flips));
  wire [7:0] n23_spc_y;
  p128_ib4_xor #(.LANES(8)) n23_spc (
    .a(n11_g_sign), .b(n23_spc_steer_3_flips),
    .y(n23_spc_y));
  wire [7:0] n11_h_y;
  p128_ib4_xor #(.LANES(8)) n11_h (
    .a({n45_spc_y, n22_h_y}), .b(n23_spc_y),
    .y(n11_h_y));
  wire [511:0] n1_up_y;
  p128_ib4_up #(.LANES(128), .NODE(1), .IN(3), .OUT(4)) n1_up (
    .a(n1_in_mag_c3),
    .y(n1_up_y));
  wire [15:0] n5_h_y;
  p128_ib4_xor #(.LANES(16)) n5_h (
    .a({n43_spc_y_c3, n21_h_y_c3, n43_spc_y_c3, n21_h_y_c3}), .b({n23_spc_y, n11_h_y}),
    .y(n5_h_y));
  wire [31:0] n2_h_y;
  p128_ib4_xor #(.LANES(32)) n2_h (
    .a({16{n39_h1_g_sign_c3}}), .b({n23_spc_y, n11_h_y, n5_h_y}),
    .y(n2_h_y));
  wire [63:0] n1_g_sign;
  wire [255:0] n1_g_mag;
  p128_ib4_g #(.LANES(64), .MAG(4), .SUM(4)) n1_g (
    .a_sign(n1_in_sign_c3[63:0]), .a_mag(n1_up_y[255:0]),
    .b_sign(n1_in_sign_c3[127:64]), .b_mag(n1_up_y[511:256]),
    .beta({n23_spc_y, n11_h_y, n5_h_y, n2_h_y}),
    .sign(n1_g_sign), .mag(n1_g_mag));
  wire [191:0] n1_down_y;
  p128_ib4_down #(.LANES(64), .NODE(1), .IN(4), .OUT(3)) n1_down (
    .a(n1_g_mag),
    .y(n1_down_y));

  // ---- Cycle 4 ----
  wire [63:0] n1_g_sign_c4;
  p128_ib4_delay #(.WIDTH(64), .DEPTH(1)) n1_g_sign_c4_delay (
    .clk(clk), .d(n1_g_sign),
    .q(n1_g_sign_c4));
  wire [191:0] n1_down_y_c4;
  p128_ib4_delay #(.WIDTH(192), .DEPTH(1)) n1_down_y_c4_delay (
    .clk(clk), .d(n1_down_y),
    .q(n1_down_y_c4));
  wire [31:0] n3_f_sign;
  wire [95:0] n3_f_mag;
  p128_ib4_f #(.LANES(32), .MAG(3)) n3_f (
    .a_sign(n1_g_sign_c4[31:0]), .a_mag(n1_down_y_c4[95:0]),
    .b_sign(n1_g_sign_c4[63:32]), .b_mag(n1_down_y_c4[191:96]),
    .sign(n3_f_sign), .mag(n3_f_mag));
  wire [15:0] n6_f_sign;
  wire [47:0] n6_f_mag;
  p128_ib4_f #(.LANES(16), .MAG(3)) n6_f (
    .a_sign(n3_f_sign[15:0]), .a_mag(n3_f_mag[47:0]),
    .b_sign(n3_f_sign[31:16]), .b_mag(n3_f_mag[95:48]),
    .sign(n6_f_sign), .mag(n6_f_mag));
  wire [7:0] n12_f_sign;
  wire [23:0] n12_f_mag;
  p128_ib4_f #(.LANES(8), .MAG(3)) n12_f (
    .a_sign(n6_f_sign[7:0]), .a_mag(n6_f_mag[23:0]),
    .b_sign(n6_f_sign[15:8]), .b_mag(n6_f_mag[47:24]),
    .sign(n12_f_sign), .mag(n12_f_mag));
  wire [31:0] n24_up_y;
  p128_ib4_up #(.LANES(8), .NODE(24), .IN(3), .OUT(4)) n24_up (
    .a(n12_f_mag),
    .y(n24_up_y));
  wire [23:0] n24_rep_add_sum;
  p128_ib4_rep_first #(.LANES(4), .MAG(4)) n24_rep_add (
    .a_sign(n12_f_sign[3:0]), .a_mag(n24_up_y[15:0]),
    .b_sign(n12_f_sign[7:4]), .b_mag(n24_up_y[31:16]),
    .sum(n24_rep_add_sum));
  wire [13:0] n24_rep_add_2_sum;
  p128_ib4_rep_add #(.LANES(2), .WIDTH(6)) n24_rep_add_2 (
    .a(n24_rep_add_sum[11:0]), .b(n24_rep_add_sum[23:12]),
    .sum(n24_rep_add_2_sum));
  wire [63:0] n12_up_y;
  p128_ib4_up #(.LANES(16), .NODE(12), .IN(3), .OUT(4)) n12_up (
    .a(n6_f_mag),
    .y(n12_up_y));
  wire [0:0] n24_rep_sign;
  p128_ib4_rep_sign #(.LANES(1), .WIDTH(7)) n24_rep (
    .a(n24_rep_add_2_sum[6:0]), .b(n24_rep_add_2_sum[13:7]),
    .sign(n24_rep_sign));
  wire [7:0] n12_g_sign;
  wire [31:0] n12_g_mag;
  p128_ib4_g #(.LANES(8), .MAG(4), .SUM(4)) n12_g (
    .a_sign(n6_f_sign[7:0]), .a_mag(n12_up_y[31:0]),
    .b_sign(n6_f_sign[15:8]), .b_mag(n12_up_y[63:32]),
    .beta({8{n24_rep_sign}}),
    .sign(n12_g_sign), .mag(n12_g_mag));
  wire [23:0] n12_down_y;
  p128_ib4_down #(.LANES(8), .NODE(12), .IN(4), .OUT(3)) n12_down (
    .a(n12_g_mag),
    .y(n12_down_y));

  // ---- Cycle 5 ----
  wire [31:0] n3_f_sign_c5;
  p128_ib4_delay #(.WIDTH(32), .DEPTH(1)) n3_f_sign_c5_delay (
    .clk(clk), .d(n3_f_sign),
    .q(n3_f_sign_c5));
  wire [95:0] n3_f_mag_c5;
  p128_ib4_delay #(.WIDTH(96), .DEPTH(1)) n3_f_mag_c5_delay (
    .clk(clk), .d(n3_f_mag),
    .q(n3_f_mag_c5));
  wire [0:0] n24_rep_sign_c5;
  p128_ib4_delay #(.WIDTH(1), .DEPTH(1)) n24_rep_sign_c5_delay (
    .clk(clk), .d(n24_rep_sign),
    .q(n24_rep_sign_c5));
  wire [7:0] n12_g_sign_c5;
  p128_ib4_delay #(.WIDTH(8), .DEPTH(1)) n12_g_sign_c5_delay (
    .clk(clk), .d(n12_g_sign),
    .q(n12_g_sign_c5));
  wire [23:0] n12_down_y_c5;
  p128_ib4_delay #(.WIDTH(24), .DEPTH(1)) n12_down_y_c5_delay (
    .clk(clk), .d(n12_down_y),
    .q(n12_down_y_c5));
  wire [3:0] n25_f_sign;
  wire [11:0] n25_f_mag;
  p128_ib4_f #(.LANES(4), .MAG(3)) n25_f (
    .a_sign(n12_g_sign_c5[3:0]), .a_mag(n12_down_y_c5[11:0]),
    .b_sign(n12_g_sign_c5[7:4]), .b_mag(n12_down_y_c5[23:12]),
    .sign(n25_f_sign), .mag(n25_f_mag));
  wire [15:0] n50_up_y;
  p128_ib4_up #(.LANES(4), .NODE(50), .IN(3), .OUT(4)) n50_up (
    .a(n25_f_mag),
    .y(n50_up_y));
  wire [11:0] n50_rep_add_sum;
  p128_ib4_rep_first #(.LANES(2), .MAG(4)) n50_rep_add (
    .a_sign(n25_f_sign[1:0]), .a_mag(n50_up_y[7:0]),
    .b_sign(n25_f_sign[3:2]), .b_mag(n50_up_y[15:8]),
    .sum(n50_rep_add_sum));
  wire [31:0] n25_up_y;
  p128_ib4_up #(.LANES(8), .NODE(25), .IN(3), .OUT(4)) n25_up (
    .a(n12_down_y_c5),
    .y(n25_up_y));
  wire [0:0] n50_rep_sign;
  p128_ib4_rep_sign #(.LANES(1), .WIDTH(6)) n50_rep (
    .a(n50_rep_add_sum[5:0]), .b(n50_rep_add_sum[11:6]),
    .sign(n50_rep_sign));
  wire [3:0] n25_g_sign;
  wire [15:0] n25_g_mag;
  p128_ib4_g #(.LANES(4), .MAG(4), .SUM(4)) n25_g (
    .a_sign(n12_g_sign_c5[3:0]), .a_mag(n25_up_y[15:0]),
    .b_sign(n12_g_sign_c5[7:4]), .b_mag(n25_up_y[31:16]),
    .beta({4{n50_rep_sign}}),
    .sign(n25_g_sign), .mag(n25_g_mag));
  wire [11:0] n25_down_y;
  p128_ib4_down #(.LANES(4), .NODE(25), .IN(4), .OUT(3)) n25_down (
    .a(n25_g_mag),
    .y(n25_down_y));
  wire [1:0] n51_spc_min_second;
  wire [5:0] n51_spc_min_least;
  p128_ib4_spc_min #(.LANES(2), .MAG(3)) n51_spc_min (
    .pair(n25_down_y),
    .second(n51_spc_min_second), .least(n51_spc_min_least));
  wire [1:0] n51_spc_parity_y;
  p128_ib4_xor #(.LANES(2)) n51_spc_parity (
    .a(n25_g_sign[1:0]), .b(n25_g_sign[3:2]),
    .y(n51_spc_parity_y));
  wire [0:0] n51_spc_min_2_second;
  p128_ib4_spc_less #(.LANES(1), .MAG(3)) n51_spc_min_2 (
    .pair(n51_spc_min_least),
    .second(n51_spc_min_2_second));
  wire [0:0] n51_spc_parity_2_y;
  p128_ib4_xor #(.LANES(1)) n51_spc_parity_2 (
    .a(n51_spc_parity_y[0]), .b(n51_spc_parity_y[1]),
    .y(n51_spc_parity_2_y));
  wire [1:0] n51_spc_steer_flips;
  p128_ib4_spc_steer #(.LANES(1)) n51_spc_steer (
    .flip(n51_spc_parity_2_y), .second(n51_spc_min_2_second),
    .flips(n51_spc_steer_flips));
  wire [3:0] n51_spc_steer_2_flips;
  p128_ib4_spc_steer #(.LANES(2)) n51_spc_steer_2 (
    .flip(n51_spc_steer_flips), .second(n51_spc_min_second),
    .flips(n51_spc_steer_2_flips));
  wire [3:0] n51_spc_y;
  p128_ib4_xor #(.LANES(4)) n51_spc (
    .a(n25_g_sign), .b(n51_spc_steer_2_flips),
    .y(n51_spc_y));
  wire [127:0] n6_up_y;
  p128_ib4_up #(.LANES(32), .NODE(6), .IN(3), .OUT(4)) n6_up (
    .a(n3_f_mag_c5),
    .y(n6_up_y));
  wire [3:0] n25_h_y;
  p128_ib4_xor #(.LANES(4)) n25_h (
    .a({4{n50_rep_sign}}), .b(n51_spc_y),
    .y(n25_h_y));
  wire [7:0] n12_h_y;
  p128_ib4_xor #(.LANES(8)) n12_h (
    .a({8{n24_rep_sign_c5}}), .b({n51_spc_y, n25_h_y}),
    .y(n12_h_y));
  wire [15:0] n6_g_sign;
  wire [63:0] n6_g_mag;
  p128_ib4_g #(.LANES(16), .MAG(4), .SUM(4)) n6_g (
    .a_sign(n3_f_sign_c5[15:0]), .a_mag(n6_up_y[63:0]),
    .b_sign(n3_f_sign_c5[31:16]), .b_mag(n6_up_y[127:64]),
    .beta({n51_spc_y, n25_h_y, n12_h_y}),
    .sign(n6_g_sign), .mag(n6_g_mag));
  wire [47:0] n6_down_y;
  p128_ib4_down #(.LANES(16), .NODE(6), .IN(4), .OUT(3)) n6_down (
    .a(n6_g_mag),
    .y(n6_down_y));

  // ---- Cycle 6 ----
  wire [63:0] n1_g_sign_c6;
  p128_ib4_delay #(.WIDTH(64), .DEPTH(2)) n1_g_sign_c6_delay (
    .clk(clk), .d(n1_g_sign_c4),
    .q(n1_g_sign_c6));
  wire [191:0] n1_down_y_c6;
  p128_ib4_delay #(.WIDTH(192), .DEPTH(2)) n1_down_y_c6_delay (
    .clk(clk), .d(n1_down_y_c4),
    .q(n1_down_y_c6));
  wire [3:0] n51_spc_y_c6;
  p128_ib4_delay #(.WIDTH(4), .DEPTH(1)) n51_spc_y_c6_delay (
    .clk(clk), .d(n51_spc_y),
    .q(n51_spc_y_c6));
  wire [3:0] n25_h_y_c6;
  p128_ib4_delay #(.WIDTH(4), .DEPTH(1)) n25_h_y_c6_delay (
    .clk(clk), .d(n25_h_y),
    .q(n25_h_y_c6));
  wire [7:0] n12_h_y_c6;
  p128_ib4_delay #(.WIDTH(8), .DEPTH(1)) n12_h_y_c6_delay (
    .clk(clk), .d(n12_h_y),
    .q(n12_h_y_c6));
  wire [15:0] n6_g_sign_c6;
  p128_ib4_delay #(.WIDTH(16), .DEPTH(1)) n6_g_sign_c6_delay (
    .clk(clk), .d(n6_g_sign),
    .q(n6_g_sign_c6));
  wire [47:0] n6_down_y_c6;
  p128_ib4_delay #(.WIDTH(48), .DEPTH(1)) n6_down_y_c6_delay (
    .clk(clk), .d(n6_down_y),
    .q(n6_down_y_c6));
  wire [7:0] n13_f_sign;
  wire [23:0] n13_f_mag;
  p128_ib4_f #(.LANES(8), .MAG(3)) n13_f (
    .a_sign(n6_g_sign_c6[7:0]), .a_mag(n6_down_y_c6[23:0]),
    .b_sign(n6_g_sign_c6[15:8]), .b_mag(n6_down_y_c6[47:24]),
    .sign(n13_f_sign), .mag(n13_f_mag));
  wire [3:0] n26_f_sign;
  wire [11:0] n26_f_mag;
  p128_ib4_f #(.LANES(4), .MAG(3)) n26_f (
    .a_sign(n13_f_sign[3:0]), .a_mag(n13_f_mag[11:0]),
    .b_sign(n13_f_sign[7:4]), .b_mag(n13_f_mag[23:12]),
    .sign(n26_f_sign), .mag(n26_f_mag));
  wire [15:0] n52_up_y;
  p128_ib4_up #(.LANES(4), .NODE(52), .IN(3), .OUT(4)) n52_up (
    .a(n26_f_mag),
    .y(n52_up_y));
  wire [11:0] n52_rep_add_sum;
  p128_ib4_rep_first #(.LANES(2), .MAG(4)) n52_rep_add (
    .a_sign(n26_f_sign[1:0]), .a_mag(n52_up_y[7:0]),
    .b_sign(n26_f_sign[3:2]), .b_mag(n52_up_y[15:8]),
    .sum(n52_rep_add_sum));
  wire [0:0] n52_rep_sign;
  p128_ib4_rep_sign #(.LANES(1), .WIDTH(6)) n52_rep (
    .a(n52_rep_add_sum[5:0]), .b(n52_rep_add_sum[11:6]),
    .sign(n52_rep_sign));
  wire [23:0] n26_up_y;
  p128_ib4_up #(.LANES(8), .NODE(26), .IN(3), .OUT(3)) n26_up (
    .a(n13_f_mag),
    .y(n26_up_y));
  wire [3:0] n26_g_sign;
  wire [15:0] n26_g_mag;
  p128_ib4_g #(.LANES(4), .MAG(3), .SUM(4)) n26_g (
    .a_sign(n13_f_sign[3:0]), .a_mag(n26_up_y[11:0]),
    .b_sign(n13_f_sign[7:4]), .b_mag(n26_up_y[23:12]),
    .beta({4{n52_rep_sign}}),
    .sign(n26_g_sign), .mag(n26_g_mag));
  wire [11:0] n26_down_y;
  p128_ib4_down #(.LANES(4), .NODE(26), .IN(4), .OUT(3)) n26_down (
    .a(n26_g_mag),
    .y(n26_down_y));
  wire [1:0] n53_spc_min_second;
  wire [5:0] n53_spc_min_least;
  p128_ib4_spc_min #(.LANES(2), .MAG(3)) n53_spc_min (
    .pair(n26_down_y),
    .second(n53_spc_min_second), .least(n53_spc_min_least));
  wire [1:0] n53_spc_parity_y;
  p128_ib4_xor #(.LANES(2)) n53_spc_parity (
    .a(n26_g_sign[1:0]), .b(n26_g_sign[3:2]),
    .y(n53_spc_parity_y));
  wire [0:0] n53_spc_min_2_second;
  p128_ib4_spc_less #(.LANES(1), .MAG(3)) n53_spc_min_2 (
    .pair(n53_spc_min_least),
    .second(n53_spc_min_2_second));
  wire [0:0] n53_spc_parity_2_y;
  p128_ib4_xor #(.LANES(1)) n53_spc_parity_2 (
    .a(n53_spc_parity_y[0]), .b(n53_spc_parity_y[1]),
    .y(n53_spc_parity_2_y));
  wire [1:0] n53_spc_steer_flips;
  p128_ib4_spc_steer #(.LANES(1)) n53_spc_steer (
    .flip(n53_spc_parity_2_y), .second(n53_spc_min_2_second),
    .flips(n53_spc_steer_flips));
  wire [3:0] n53_spc_steer_2_flips;
  p128_ib4_spc_steer #(.LANES(2)) n53_spc_steer_2 (
    .flip(n53_spc_steer_flips), .second(n53_spc_min_second),
    .flips(n53_spc_steer_2_flips));
  wire [3:0] n53_spc_y;
  p128_ib4_xor #(.LANES(4)) n53_spc (
    .a(n26_g_sign), .b(n53_spc_steer_2_flips),
    .y(n53_spc_y));
  wire [63:0] n13_up_y;
  p128_ib4_up #(.LANES(16), .NODE(13), .IN(3), .OUT(4)) n13_up (
    .a(n6_down_y_c6),
    .y(n13_up_y));
  wire [3:0] n26_h_y;
  p128_ib4_xor #(.LANES(4)) n26_h (
    .a({4{n52_rep_sign}}), .b(n53_spc_y),
    .y(n26_h_y));
  wire [7:0] n13_h1_g_sign;
  p128_ib4_g_sign #(.LANES(8), .MAG(4)) n13_h1_g (
    .a_sign(n6_g_sign_c6[7:0]), .a_mag(n13_up_y[31:0]),
    .b_sign(n6_g_sign_c6[15:8]), .b_mag(n13_up_y[63:32]),
    .beta({n53_spc_y, n26_h_y}),
    .sign(n13_h1_g_sign));
  wire [255:0] n3_up_y;
  p128_ib4_up #(.LANES(64), .NODE(3), .IN(3), .OUT(4)) n3_up (
    .a(n1_down_y_c6),
    .y(n3_up_y));
  wire [7:0] n13_h1_y;
  p128_ib4_xor #(.LANES(8)) n13_h1 (
    .a({n53_spc_y, n26_h_y}), .b(n13_h1_g_sign),
    .y(n13_h1_y));
  wire [15:0] n6_h_y;
  p128_ib4_xor #(.LANES(16)) n6_h (
    .a({n51_spc_y_c6, n25_h_y_c6, n12_h_y_c6}), .b({n13_h1_g_sign, n13_h1_y}),
    .y(n6_h_y));
  wire [31:0] n3_g_sign;
  wire [127:0] n3_g_mag;
  p128_ib4_g #(.LANES(32), .MAG(4), .SUM(4)) n3_g (
    .a_sign(n1_g_sign_c6[31:0]), .a_mag(n3_up_y[127:0]),
    .b_sign(n1_g_sign_c6[63:32]), .b_mag(n3_up_y[255:128]),
    .beta({n13_h1_g_sign, n13_h1_y, n6_h_y}),
    .sign(n3_g_sign), .mag(n3_g_mag));

  // ---- Cycle 7 ----
  wire [7:0] n23_spc_y_c7;
  p128_ib4_delay #(.WIDTH(8), .DEPTH(4)) n23_spc_y_c7_delay (
    .clk(clk), .d(n23_spc_y),
    .q(n23_spc_y_c7));
  wire [7:0] n11_h_y_c7;
  p128_ib4_delay #(.WIDTH(8), .DEPTH(4)) n11_h_y_c7_delay (
    .clk(clk), .d(n11_h_y),
    .q(n11_h_y_c7));
  wire [15:0] n5_h_y_c7;
  p128_ib4_delay #(.WIDTH(16), .DEPTH(4)) n5_h_y_c7_delay (
    .clk(clk), .d(n5_h_y),
    .q(n5_h_y_c7));
  wire [31:0] n2_h_y_c7;
  p128_ib4_delay #(.WIDTH(32), .DEPTH(4)) n2_h_y_c7_delay (
    .clk(clk), .d(n2_h_y),
    .q(n2_h_y_c7));
  wire [7:0] n13_h1_g_sign_c7;
  p128_ib4_delay #(.WIDTH(8), .DEPTH(1)) n13_h1_g_sign_c7_delay (
    .clk(clk), .d(n13_h1_g_sign),
    .q(n13_h1_g_sign_c7));
  wire [7:0] n13_h1_y_c7;
  p128_ib4_delay #(.WIDTH(8), .DEPTH(1)) n13_h1_y_c7_delay (
    .clk(clk), .d(n13_h1_y),
    .q(n13_h1_y_c7));
  wire [15:0] n6_h_y_c7;
  p128_ib4_delay #(.WIDTH(16), .DEPTH(1)) n6_h_y_c7_delay (
    .clk(clk), .d(n6_h_y),
    .q(n6_h_y_c7));
  wire [31:0] n3_g_sign_c7;
  p128_ib4_delay #(.WIDTH(32), .DEPTH(1)) n3_g_sign_c7_delay (
    .clk(clk), .d(n3_g_sign),
    .q(n3_g_sign_c7));
  wire [127:0] n3_g_mag_c7;
  p128_ib4_delay #(.WIDTH(128), .DEPTH(1)) n3_g_mag_c7_delay (
    .clk(clk), .d(n3_g_mag),
    .q(n3_g_mag_c7));
  wire [95:0] n3_down_y;
  p128_ib4_down #(.LANES(32), .NODE(3), .IN(4), .OUT(3)) n3_down (
    .a(n3_g_mag_c7),
    .y(n3_down_y));
  wire [15:0] n7_f_sign;
  wire [47:0] n7_f_mag;
  p128_ib4_f #(.LANES(16), .MAG(3)) n7_f (
    .a_sign(n3_g_sign_c7[15:0]), .a_mag(n3_down_y[47:0]),
    .b_sign(n3_g_sign_c7[31:16]), .b_mag(n3_down_y[95:48]),
    .sign(n7_f_sign), .mag(n7_f_mag));
  wire [7:0] n14_f_sign;
  wire [23:0] n14_f_mag;
  p128_ib4_f #(.LANES(8), .MAG(3)) n14_f (
    .a_sign(n7_f_sign[7:0]), .a_mag(n7_f_mag[23:0]),
    .b_sign(n7_f_sign[15:8]), .b_mag(n7_f_mag[47:24]),
    .sign(n14_f_sign), .mag(n14_f_mag));
  wire [3:0] n28_f_sign;
  wire [11:0] n28_f_mag;
  p128_ib4_f #(.LANES(4), .MAG(3)) n28_f (
    .a_sign(n14_f_sign[3:0]), .a_mag(n14_f_mag[11:0]),
    .b_sign(n14_f_sign[7:4]), .b_mag(n14_f_mag[23:12]),
    .sign(n28_f_sign), .mag(n28_f_mag));
  wire [15:0] n56_up_y;
  p128_ib4_up #(.LANES(4), .NODE(56), .IN(3), .OUT(4)) n56_up (
    .a(n28_f_mag),
    .y(n56_up_y));
  wire [31:0] n28_up_y;
  p128_ib4_up #(.LANES(8), .NODE(28), .IN(3), .OUT(4)) n28_up (
    .a(n14_f_mag),
    .y(n28_up_y));
  wire [1:0] n56_h1_g_sign;
  p128_ib4_g0_sign #(.LANES(2), .MAG(4)) n56_h1_g (
    .a_sign(n28_f_sign[1:0]), .a_mag(n56_up_y[7:0]),
    .b_sign(n28_f_sign[3:2]), .b_mag(n56_up_y[15:8]),
    .sign(n56_h1_g_sign));
  wire [3:0] n28_h1_g_sign;
  p128_ib4_g_sign #(.LANES(4), .MAG(4)) n28_h1_g (
    .a_sign(n14_f_sign[3:0]), .a_mag(n28_up_y[15:0]),
    .b_sign(n14_f_sign[7:4]), .b_mag(n28_up_y[31:16]),
    .beta({2{n56_h1_g_sign}}),
    .sign(n28_h1_g_sign));
  wire [63:0] n14_up_y;
  p128_ib4_up #(.LANES(16), .NODE(14), .IN(3), .OUT(4)) n14_up (
    .a(n7_f_mag),
    .y(n14_up_y));
  wire [3:0] n28_h1_y;
  p128_ib4_xor #(.LANES(4)) n28_h1 (
    .a({2{n56_h1_g_sign}}), .b(n28_h1_g_sign),
    .y(n28_h1_y));
  wire [7:0] n14_h1_g_sign;
  p128_ib4_g_sign #(.LANES(8), .MAG(4)) n14_h1_g (
    .a_sign(n7_f_sign[7:0]), .a_mag(n14_up_y[31:0]),
    .b_sign(n7_f_sign[15:8]), .b_mag(n14_up_y[63:32]),
    .beta({n28_h1_g_sign, n28_h1_y}),
    .sign(n14_h1_g_sign));
  wire [127:0] n7_up_y;
  p128_ib4_up #(.LANES(32), .NODE(7), .IN(3), .OUT(4)) n7_up (
    .a(n3_down_y),
    .y(n7_up_y));
  wire [7:0] n14_h1_y;
  p128_ib4_xor #(.LANES(8)) n14_h1 (
    .a({n28_h1_g_sign, n28_h1_y}), .b(n14_h1_g_sign),
    .y(n14_h1_y));
  wire [15:0] n7_h1_g_sign;
  p128_ib4_g_sign #(.LANES(16), .MAG(4)) n7_h1_g (
    .a_sign(n3_g_sign_c7[15:0]), .a_mag(n7_up_y[63:0]),
    .b_sign(n3_g_sign_c7[31:16]), .b_mag(n7_up_y[127:64]),
    .beta({n14_h1_g_sign, n14_h1_y}),
    .sign(n7_h1_g_sign));
  wire [15:0] n7_h1_y;
  p128_ib4_xor #(.LANES(16)) n7_h1 (
    .a({n14_h1_g_sign, n14_h1_y}), .b(n7_h1_g_sign),
    .y(n7_h1_y));
  wire [31:0] n3_h_y;
  p128_ib4_xor #(.LANES(32)) n3_h (
    .a({n13_h1_g_sign_c7, n13_h1_y_c7, n6_h_y_c7}), .b({n7_h1_g_sign, n7_h1_y}),
    .y(n3_h_y));
  wire [63:0] n1_h_y;
  p128_ib4_xor #(.LANES(64)) n1_h (
    .a({n23_spc_y_c7, n11_h_y_c7, n5_h_y_c7, n2_h_y_c7}), .b({n7_h1_g_sign, n7_h1_y, n3_h_y}),
    .y(n1_h_y));
  wire [127:0] n1_out_y = {n7_h1_g_sign, n7_h1_y, n3_h_y, n1_h_y};

  // ---- Output registers ----
  wire [127:0] n1_out_y_c8;
  p128_ib4_delay #(.WIDTH(128), .DEPTH(1)) n1_out_y_c8_delay (
    .clk(clk), .d(n1_out_y),
    .q(n1_out_y_c8));
  assign result = n1_out_y_c8;

  // Wires of which the decoder needs only some bits.
  wire [8:0] unused_valid = valid;
endmodule
