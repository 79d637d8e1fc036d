// What the kernel and its caller agree on. A field is a volume of floats whose rows have spare cells at both ends.

/** The spare cells before a row. There are at least as many after it. */
export const LEAD = 4

// The steps. Each works on one plane at a time, so that threads can share a field.
export const RESAMPLE = 0
export const NORMALISE = 1
export const RATE_SCALE = 2
export const KEEP_BEST = 3

/** Where the step and its arguments stand: whole numbers and addresses, then floats. Each step names its own. */
export const STEP = 0
export const WHOLES = 16
export const FLOATS = 128
export const HEADER_BYTES = 256

// The types of value that `RESAMPLE` reads.
export const FLOAT32 = 0
export const INT16 = 1
export const UINT16 = 2
export const UINT8 = 3

/** A table of taps has an entry for each output: the first input, how many inputs, and the address of their weights. */
export const TAP_BYTES = 12
