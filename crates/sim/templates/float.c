typedef float port_t;
typedef float level_t;
typedef float sum_t;

/* Reads the sign bit, so that -0 is negative. */
static int port_is_negative(port_t llr) {
    union { float value; uint32_t bits; } pun;
    pun.value = llr;
    return (int)(pun.bits >> 31);
}

static level_t port_magnitude(port_t llr) { return port_is_negative(llr) ? -llr : llr; }

/* Floating point has no tables. */
static level_t look_up(uint32_t table, sum_t magnitude) {
    (void)table;
    return magnitude;
}
