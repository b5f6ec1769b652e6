# OpenROAD-flow-scripts copies its SDC file, so this one stands alone. It asks the timer for the
# platform's unit of time.
set units_per_ns [expr {round([sta::time_sta_ui 1e-9])}]

# Timing constraints for p1024_ib4_sampled at 750 MHz. Written by polarsmith.
#
# Times are in the library's unit. For a library in ps, such as ASAP7, first `set units_per_ns 1000`.
if {![info exists units_per_ns]} { set units_per_ns 1 }

create_clock -name clk -period [expr {1.3333 * $units_per_ns}] [get_ports clk]

# The inputs enter logic directly. The schedule leaves them the clock-to-output time of one
# flip-flop, so they must come from registers close by.
set_input_delay -clock clk [expr {0.097 * $units_per_ns}] [get_ports {rst_n in_valid in_llr*}]

# The outputs come from registers, and leave half a cycle to what follows.
set_output_delay -clock clk [expr {1.3333 / 2 * $units_per_ns}] [get_ports {out_valid out_bits*}]
