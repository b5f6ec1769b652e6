/* Decodes N finite LLRs, on any scale, to the @output@. */
void @name@_decode(const float *in_llr, uint8_t *out_bits);
