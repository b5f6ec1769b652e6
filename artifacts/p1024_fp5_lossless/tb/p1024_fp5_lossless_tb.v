// Self-checking test bench for p1024_fp5_lossless. Written by polarsmith.
//
// Run it from the folder above, where it finds tb/in_llr.hex and tb/out_bits.hex. It sends every
// frame at full rate, sends them all again with gaps, and then resets the decoder with a frame in
// flight. It prints one line that begins with PASS, or lines that begin with FAIL.
module p1024_fp5_lossless_tb;
  localparam FRAMES = 64;
  localparam LATENCY = 38;
  localparam INTERVAL = 1;
  localparam NONE = -1;

  reg clk = 1'b0;
  reg rst_n = 1'b0;
  reg in_valid = 1'b0;
  reg [5119:0] in_llr = 0;
  wire out_valid;
  wire [1023:0] out_bits;

  p1024_fp5_lossless decoder (
    .clk(clk), .rst_n(rst_n), .in_valid(in_valid), .in_llr(in_llr),
    .out_valid(out_valid), .out_bits(out_bits));

  reg [5119:0] symbols [0:FRAMES-1];
  reg [1023:0] expected [0:FRAMES-1];
  // The frame that was presented in each of the last LATENCY cycles.
  integer in_flight [0:LATENCY-1];
  integer cycle = 0;
  integer sent = 0;
  integer checked = 0;
  integer failures = 0;
  integer idle = 0;
  integer drained = 0;
  integer frame;
  integer slot;

  initial begin
    $readmemh("tb/in_llr.hex", symbols);
    $readmemh("tb/out_bits.hex", expected);
    for (slot = 0; slot < LATENCY; slot = slot + 1) in_flight[slot] = NONE;
    forever #1 clk = ~clk;
  end

  // Checks and drives on the falling edge, away from the edge that the decoder uses.
  always @(negedge clk) if ($time > 0) begin
    frame = in_flight[cycle % LATENCY];
    if (out_valid !== (frame != NONE)) begin
      failures = failures + 1;
      if (failures <= 10) $display("FAIL cycle %0d: out_valid is %b", cycle, out_valid);
    end else if (frame != NONE) begin
      checked = checked + 1;
      if (out_bits !== expected[frame] || ^expected[frame] === 1'bx) begin
        failures = failures + 1;
        if (failures <= 10) $display("FAIL cycle %0d: frame %0d is decoded wrongly", cycle, frame);
      end
    end

    frame = NONE;
    if (idle > 0) begin
      idle = idle - 1;
    end else if (sent < 2 * FRAMES) begin
      frame = sent % FRAMES;
      idle = INTERVAL - 1 + (sent < FRAMES ? 0 : (sent * sent / 3 + 1) % 4);
      sent = sent + 1;
    end else begin
      drained = drained + 1;
    end
    in_flight[cycle % LATENCY] = frame;
    cycle = cycle + 1;

    // Between frames the inputs carry other symbols, which must leave no trace.
    in_llr <= frame == NONE ? ~symbols[cycle % FRAMES] : symbols[frame];
    // After the pipeline has drained, one more frame enters and is reset before it can leave.
    in_valid <= frame != NONE || drained == LATENCY;
    rst_n <= drained != LATENCY + LATENCY / 2;

    if (drained > 2 * LATENCY + 1) begin
      if (failures == 0 && checked == 2 * FRAMES) $display("PASS %0d frames, latency %0d", checked, LATENCY);
      else $display("FAIL %0d checks failed, %0d frames came out", failures, checked);
      $finish;
    end
  end
endmodule
